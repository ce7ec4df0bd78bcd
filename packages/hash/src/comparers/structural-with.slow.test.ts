import { execFileSync } from 'node:child_process';
import { by, checkComparer, keyToString, structuralWith } from '..';

class Point {
  constructor(
    public x,
    public y,
  ) {}
}
class Pixel extends Point {}

const byX = by((point) => point.x);

describe('is', () => {
  it('matches every object that the test accepts, including plain data', () => {
    const money = { is: (value) => 'cents' in value };
    const comparer = structuralWith([[money, by((it) => it.cents)]]);
    checkComparer(comparer, [[[{ cents: 1, note: 'a' }], [{ cents: 1 }]], [[{ cents: 2 }]], [[1]]]);
    expect(keyToString({ price: { cents: 1, note: 'a' } }, comparer)).toBe(
      '{"price":Instance(0,1)}',
    );
  });

  it('is not confused with a static is() method of a class', () => {
    class Tag extends Point {
      static is = () => true;
    }
    expect(structuralWith([[Tag, byX]]).equals(new Pixel(1, 2), new Pixel(1, 2))).toBe(false);
  });

  it('refuses by(String) for an object that has no toString', () => {
    const comparer = structuralWith([[{ is: (value) => value instanceof Point }, by(String)]]);
    expect(() => comparer.hash([new Point(1, 2)], 0)).toThrow(/key\[0\] is Point.*no toString/);
  });

  it("can match both the ESM and the CommonJS copy of bson's ObjectId", () => {
    const program = `
      import { createRequire } from 'node:module';
      import { ObjectId } from 'bson';
      import { by, checkComparer, keyToString, structuralWith } from '@tuplekey/hash';
      const Other = createRequire(process.cwd() + '/')('bson').ObjectId;
      const ids = (digit) => [ObjectId, Other].map((Id) => ({ id: new Id(digit.repeat(24)) }));
      const strictly = (type) => structuralWith([[type, by(String)]], { strict: true });
      const comparer = strictly({ is: (value) => value._bsontype === 'ObjectId' });
      checkComparer(comparer, [ids('a'), ids('b')]);
      console.log(Other === ObjectId, ...ids('a').map((key) => keyToString(key, comparer)));
      try {
        strictly(ObjectId).hash(ids('a'), 0);
      } catch (error) {
        console.log(error.message);
      }`;
    const output = execFileSync(process.execPath, ['--input-type=module', '-e', program], {
      cwd: __dirname,
      encoding: 'utf8',
    });
    const text = `{"id":Instance(0,"${'a'.repeat(24)}")}`;
    expect(output).toContain(`false ${text} ${text}`);
    expect(output).toMatch(
      /key\[1\].id is an instance of ObjectId.*ESM and as CommonJS. List { is/,
    );
  });
});
