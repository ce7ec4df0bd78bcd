import { array } from '@tuplekey/hash';
import { HashMap } from '.';
import { describeMap } from './testing/conformance';

const options = (part) => ({ comparer: part && array(part) });

describeMap('HashMap', (entries, part) => new HashMap(entries, options(part)));
