import { RowCursor, type Rows, VALUE } from '../../hash-table';
import type { Group } from './groups';
import type { Cursor } from '../../iteration/iterator';
import type { KeyRange } from '../../tree/bounds';
import { KeyCursor } from '../../tree/key-cursor';
import { placeOfPosition } from '../../tree/weights';
import type { SortedOrder } from './sorted-order';

/** Visits the records in insertion order. */
export class RecordCursor extends RowCursor implements Cursor {
  key(): undefined {
    return undefined;
  }

  value(): unknown {
    return this.rows.get(this.row, VALUE);
  }
}

/**
 * Visits the records in a range of a sorted index, key by key. In reverse, the inherited `next`
 * holds the row visited last, which is the exclusive upper bound of the next step.
 */
export class RangeCursor extends RecordCursor {
  /** Undefined until the first step, which applies the range's offset. */
  private keys: KeyCursor<unknown, Group> | undefined = undefined;
  private group: Group | undefined = undefined;
  /** The current row's rank in its group, valid while the groups have the version `rankedAt`. */
  private rank = 0;
  private rankedAt = -1;
  private allowed: number;

  constructor(
    records: Rows,
    private readonly order: SortedOrder,
    private readonly range: KeyRange,
  ) {
    super(records);
    this.allowed = range.limit;
  }

  override fork(): this {
    const copy = super.fork();
    copy.keys = this.keys?.fork();
    return copy;
  }

  override advance(): boolean {
    if (this.allowed-- <= 0) return false;
    const { groups } = this.order;
    const { isReverse } = this.range;
    this.catchUp();
    if (this.keys === undefined) {
      if (!this.start()) return false;
    } else if (this.rankedAt === groups.version) this.rank += isReverse ? -1 : 1;
    else this.resume();
    while (this.group === undefined || (this.row = groups.rowAt(this.group, this.rank)) < 0) {
      if (!this.keys!.advance()) return false;
      this.group = this.keys!.value();
      this.rank = isReverse ? this.group.size - 1 : 0;
    }
    this.rankedAt = groups.version;
    this.next = isReverse ? this.row : this.row + 1;
    return true;
  }

  /** Moves to the group and rank of the first record. Returns false if there is none. */
  private start(): boolean {
    const { order, range } = this;
    const { tree } = order;
    const [low, high] = [range.start(tree), range.end(tree)];
    const { first, count } = order.spanOf(range, low, high);
    if (count === 0) return false;
    const place = placeOfPosition(tree, range.isReverse ? first + count - 1 : first);
    const offset = range.isReverse ? high - 1 - tree.rankOf(place) : tree.rankOf(place) - low;
    this.keys = new KeyCursor(tree, { ...range, offset, limit: Infinity });
    this.keys.advance();
    this.group = this.keys.value();
    this.rank = place.within;
    return true;
  }

  /** Finds the rank of the next record after some writes. */
  private resume(): void {
    const { groups } = this.order;
    // The key's group may have been dropped and created again since the last step.
    if (!groups.isLive(this.group!)) this.group = this.keys!.findAgain();
    if (this.group) this.rank = groups.countBelow(this.group, this.next) - +this.range.isReverse;
  }
}
