import { describeKeyForms } from '../../testing/key-forms';

jest.mock('./compile', () => jest.requireActual('./compile.browser'));

describeKeyForms('with no compiled code');
