import { type Cursor, forkOf } from '../iteration/iterator';
import type { DirectoryItem } from './directory';

/** The part of `HashDirectory` that its cursor uses. */
interface Positioned<T> {
  readonly first: number;
  readonly end: number;
  readonly epoch: number;
  itemAt(at: number): T | undefined;
  keyAt(at: number): unknown;
  positionFrom(id: number): number;
}

/** Visits a directory's items in order. If they move, it finds its place again by their ids. */
export class DirectoryCursor<T extends DirectoryItem> implements Cursor<unknown, T> {
  /** The position after the current item, in `epoch`. */
  private next = 0;
  private epoch: number;
  private lastId = -1;

  /** @param directory It may be replaced by a copy of itself. */
  constructor(public directory: Positioned<T>) {
    this.epoch = directory.epoch;
  }

  advance(): boolean {
    return this.step() !== undefined;
  }

  /** Moves to the next item and returns it, or returns undefined at the end. */
  step(): T | undefined {
    const { directory } = this;
    if (this.epoch !== directory.epoch) this.catchUp();
    for (let at = Math.max(this.next, directory.first), { end } = directory; at < end; at++) {
      const item = directory.itemAt(at);
      if (item === undefined) continue;
      this.next = at + 1;
      this.lastId = item.id;
      return item;
    }
    return undefined;
  }

  private catchUp(): void {
    const { directory, lastId } = this;
    const at = directory.positionFrom(lastId);
    this.next = at < directory.end && directory.itemAt(at)?.id === lastId ? at + 1 : at;
    this.epoch = directory.epoch;
  }

  /** Returns the current item as it is after some writes, or undefined if it was dropped. */
  refresh(): T | undefined {
    if (this.epoch !== this.directory.epoch) this.catchUp();
    const item = this.next > 0 ? this.directory.itemAt(this.next - 1) : undefined;
    return item?.id === this.lastId ? item : undefined;
  }

  key(): unknown {
    return this.directory.keyAt(this.next - 1);
  }

  value(): T {
    return this.directory.itemAt(this.next - 1)!;
  }

  fork(): this {
    return forkOf(this);
  }
}
