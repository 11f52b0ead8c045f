// Union, intersection and difference of two arrays of sorted, distinct records.
//
// All three are the same single pass. It compares the next record of each array, and advances past
// the smaller record, or past both if they are equal. A `MergeRule` says which records to keep.

import { tooLongError } from '../../checks/limits.js';
import { dataView } from '../../kernels/bytes.js';
import { MAX_PACKED_LENGTH, compareRecords, copyRecord, shrink } from '../../kernels/records.js';

/** Which records a merge keeps, according to the arrays that contain them. */
export interface MergeRule {
  readonly onlyInLeft: boolean;
  readonly inBoth: boolean;
  readonly onlyInRight: boolean;
}

export const UNION: MergeRule = { onlyInLeft: true, inBoth: true, onlyInRight: true };
export const INTERSECTION: MergeRule = { onlyInLeft: false, inBoth: true, onlyInRight: false };
export const DIFFERENCE: MergeRule = { onlyInLeft: true, inBoth: false, onlyInRight: false };

/** Throws a `RangeError` if an index cannot hold this many bytes of ids. */
function checkIndexBytes(byteLength: number): void {
  if (byteLength > MAX_PACKED_LENGTH) {
    throw tooLongError('an index', `${byteLength} or more`, MAX_PACKED_LENGTH);
  }
}

/** Returns the records that the rule keeps, in ascending order, in a new array. */
export function mergeRecords(
  left: Uint8Array,
  right: Uint8Array,
  width: number,
  { onlyInLeft, inBoth, onlyInRight }: MergeRule,
): Uint8Array {
  const leftView = dataView(left);
  const rightView = dataView(right);
  const leftEnd = left.length;
  const rightEnd = right.length;
  const maxBytesFromLeft = onlyInLeft ? leftEnd : Math.min(leftEnd, rightEnd);
  const maxBytes = maxBytesFromLeft + (onlyInRight ? rightEnd : 0);
  // A union may fit the limit even if its inputs together do not, so the loop checks the limit.
  const output = new Uint8Array(Math.min(maxBytes, MAX_PACKED_LENGTH));
  const outputView = dataView(output);
  let leftOffset = 0;
  let rightOffset = 0;
  let writtenBytes = 0;
  for (;;) {
    // Negative if the next record is only in `left`, and positive if it is only in `right`.
    let order: number;
    if (leftOffset < leftEnd && rightOffset < rightEnd) {
      order = compareRecords(leftView, leftOffset, rightView, rightOffset, width);
    } else if (leftOffset < leftEnd && onlyInLeft) {
      order = -1;
    } else if (rightOffset < rightEnd && onlyInRight) {
      order = 1;
    } else {
      return shrink(output, writtenBytes);
    }

    if (order < 0 ? onlyInLeft : order > 0 ? onlyInRight : inBoth) {
      checkIndexBytes(writtenBytes + width);
      const view = order > 0 ? rightView : leftView;
      copyRecord(outputView, writtenBytes, view, order > 0 ? rightOffset : leftOffset, width);
      writtenBytes += width;
    }
    if (order <= 0) leftOffset += width;
    if (order >= 0) rightOffset += width;
  }
}
