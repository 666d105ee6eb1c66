/** A list that gives up its first item in constant time, as a long array does not. */
export class Fifo<Item> {
  private items: (Item | undefined)[] = [];
  private head = 0;

  get length(): number {
    return this.items.length - this.head;
  }

  at(index: number): Item | undefined {
    return this.items[this.head + index];
  }

  push(item: Item): void {
    this.items.push(item);
  }

  insert(index: number, item: Item): void {
    this.items.splice(this.head + index, 0, item);
  }

  shift(): Item | undefined {
    const first = this.at(0);
    this.items[this.head++] = undefined;
    if (this.head * 2 >= this.items.length) [this.items, this.head] = [this.items.slice(this.head), 0];
    return first;
  }
}
