import { describeWidening } from '../../testing/widening';

jest.mock('./compile', () => jest.requireActual('./compile.browser'));

describeWidening('shared');
