import fs from 'node:fs';
import { basename } from 'node:path';
import { mapHolding, useFolder } from '../testing/helpers';
import { save, saveSync } from '.';
import { temporaryPath } from './temporary-files';

const at = useFolder();
const HOUR = 3600;
/** Higher than any process id that Linux or macOS assigns. */
const NO_PROCESS = 2 ** 22 + 1;

/** Creates the temporary file of a writer, last changed `age` seconds ago. Returns its name. */
function leave({ pid, host = undefined, age = 0 }) {
  const [start, ownHost, , end] = basename(temporaryPath(at())).split('-');
  const name = [start, host ?? ownHost, pid, end].join('-');
  const time = Date.now() / 1000 - age;
  fs.writeFileSync(at(name), 'part');
  fs.utimesSync(at(name), time, time);
  return name;
}

it.each([save, saveSync])('%p removes abandoned files, and none in use', async (write) => {
  leave({ pid: NO_PROCESS });
  leave({ pid: process.pid, age: process.uptime() + 10 });
  leave({ pid: 1, host: 'abc', age: 25 * HOUR });
  const kept = [
    leave({ pid: process.pid }),
    leave({ pid: process.ppid, age: 25 * HOUR }),
    leave({ pid: NO_PROCESS, host: 'abc', age: 23 * HOUR }),
    leave({ pid: 'notes', age: 25 * HOUR }),
  ];
  await write(at('a.tk'), mapHolding(1));
  expect(fs.readdirSync(at()).sort()).toEqual([...kept, 'a.tk'].sort());
});

it('does not list a large folder for every save', () => {
  for (let i = 0; i < 1001; i++) fs.writeFileSync(at(`${i}`), '');
  const first = leave({ pid: NO_PROCESS });
  saveSync(at('a.tk'), mapHolding(1));
  const second = leave({ pid: NO_PROCESS });
  saveSync(at('b.tk'), mapHolding(1));
  expect([first, second].map((name) => fs.existsSync(at(name)))).toEqual([false, true]);
  const now = jest.spyOn(Date, 'now').mockReturnValue(Date.now() + 60_000);
  saveSync(at('b.tk'), mapHolding(1));
  now.mockRestore();
  expect(fs.existsSync(at(second))).toBe(false);
});
