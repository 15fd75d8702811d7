export { heapStart } from '../../../../numerics/assembly/common';
export { varianceSpan } from '../../assembly/blend';
export { blendRow } from './blend';
export { decode, decodingAt } from './decode';
export { encode, encodingAt } from './encode';
export { doubleRow, halveDown, halveRow, padRow } from './resample';
