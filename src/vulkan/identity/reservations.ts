import type { DeviceChild } from '../device/device-child.ts';

export interface Reservation {
  readonly start: number;
  readonly end: number;
  readonly owner: DeviceChild;
  /** Whether the program asked for this address. */
  readonly isReplay: boolean;
}

/** At most 64 reservations meet in a zone, and the largest crosses about 256. */
const ZONE_SIZE = 2 ** 23;

function* zonesOf(start: number, end: number): Iterable<number> {
  for (let zone = Math.floor(start / ZONE_SIZE); zone * ZONE_SIZE < end; zone++) yield zone;
}

/** Spans of addresses that do not overlap, each with its owner. */
export class Reservations {
  private readonly byZone = new Map<number, Set<Reservation>>();
  private readonly byOwner = new Map<DeviceChild, Reservation>();

  of(owner: DeviceChild): Reservation | undefined {
    return this.byOwner.get(owner);
  }

  /** One that shares an address with this span. */
  overlapping(start: number, end: number): Reservation | undefined {
    for (const zone of zonesOf(start, end)) {
      for (const other of this.byZone.get(zone) ?? []) if (other.start < end && start < other.end) return other;
    }
    return undefined;
  }

  add(reservation: Reservation): void {
    for (const zone of zonesOf(reservation.start, reservation.end))
      this.byZone.set(zone, (this.byZone.get(zone) ?? new Set<Reservation>()).add(reservation));
    this.byOwner.set(reservation.owner, reservation);
  }

  delete(owner: DeviceChild): void {
    const reservation = this.of(owner);
    if (!reservation) return;
    for (const zone of zonesOf(reservation.start, reservation.end)) {
      const members = this.byZone.get(zone);
      members?.delete(reservation);
      if (members?.size === 0) this.byZone.delete(zone);
    }
    this.byOwner.delete(owner);
  }
}
