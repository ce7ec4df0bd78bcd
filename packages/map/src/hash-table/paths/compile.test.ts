import { describeKeyForms } from '../../testing/key-forms';

describeKeyForms('with fast paths');
