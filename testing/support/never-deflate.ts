import type { Width } from '../../lib/core/matrix.js';
import * as deflation from '../../lib/nonsymmetric/deflation.js';

const { lastUnreducedBlock } = deflation;

/** Until the spy is restored, the QR and QZ iterations find no small subdiagonal entry in a matrix of this width. */
export const neverDeflate = (width: Width): jest.SpyInstance =>
  jest
    .spyOn(deflation, 'lastUnreducedBlock')
    .mockImplementation((pencil, span, floor) =>
      pencil.a.width === width ? span : lastUnreducedBlock(pencil, span, floor),
    );
