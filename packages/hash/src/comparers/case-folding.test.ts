import fc from 'fast-check';
import { caseInsensitive, checkComparer } from '..';

test('ASCII text of any length has the same hash as its case variants', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary-ascii', maxLength: 70, size: 'max' }), (text) => {
      const group = [`k${text}`, `K${text.toUpperCase()}`, `\u212a${text.toLowerCase()}`];
      expect(checkComparer(caseInsensitive, [group]).groups).toBe(1);
    }),
  );
});
