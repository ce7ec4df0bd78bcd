import * as library from 'tuplekey';
import { samples, verify } from './samples.mjs';

globalThis.onmessage = ({ data: { name, bytes } }) => {
  const collection = library.deserialize(bytes, samples(library)[name].loadOptions);
  verify(library, name, collection);
  globalThis.postMessage(library.serialize(collection));
};
