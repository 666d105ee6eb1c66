const REMEMBERED = 2048;

interface Departure<Owner> {
  readonly first: number;
  readonly end: number;
  readonly owner: Owner;
}

/** Who last held some addresses or slots, for messages. Only the latest departures are kept. */
export class FormerOwners<Owner = string> {
  /** A ring, so that a long run's memory stays level. */
  private readonly departures: Departure<Owner>[] = [];
  private next = 0;

  add(first: number, count: number, owner: Owner): void {
    this.departures[this.next] = { first, end: first + count, owner };
    this.next = (this.next + 1) % REMEMBERED;
  }

  of(number: number): Owner | undefined {
    const { departures, next } = this;
    for (let back = 1; back <= departures.length; back++) {
      const departure = departures[(next - back + REMEMBERED) % REMEMBERED];
      if (departure && number >= departure.first && number < departure.end) return departure.owner;
    }
    return undefined;
  }
}
