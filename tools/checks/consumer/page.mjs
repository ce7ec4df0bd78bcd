/* global Worker */
import { loadState, saveState } from 'recipe';
import * as library from 'tuplekey';
import { samples, verify } from './samples.mjs';

try {
  // eslint-disable-next-line no-new-func -- it proves that the policy is in force
  new Function('');
} catch (error) {
  globalThis.evalError = error.name;
}

const worker = new Worker('worker.js', { type: 'module' });

/** One run of an application whose second version counts by page and day. */
globalThis.visit = async (version) => {
  const state = await loadState({
    into: { visits: new library.HashMap() },
    version,
    migrate: ([page, count]) => [[page, 0], count],
  });
  state.visits.update(version === 1 ? '/' : ['/', 0], (n = 0) => n + 1);
  await saveState(state, { version });
  return [...state.visits];
};

globalThis.roundTrip = async (name) => {
  const response = await fetch(`${name}.tk`);
  const collection = await library.deserializeStream(
    response.body,
    samples(library)[name].loadOptions,
  );
  verify(library, name, collection);

  const bytes = library.serialize(collection);
  return new Promise((resolve, reject) => {
    worker.onmessage = ({ data }) => resolve([...data]);
    worker.onerror = ({ message }) => reject(new Error(`In the worker: ${message}`));
    worker.postMessage({ name, bytes }, [bytes.buffer]);
  });
};
