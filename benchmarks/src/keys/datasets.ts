// Real rows, from the package vega-datasets.
import { readFileSync } from 'node:fs';
import { csvParse } from 'd3-dsv';

export interface Flight {
  readonly origin: string;
  readonly destination: string;
  readonly date: string;
  readonly delay: number;
  readonly distance: number;
}

export interface Place {
  readonly zip: string;
  readonly state: string;
  readonly county: string;
  readonly city: string;
  readonly latitude: number;
  readonly longitude: number;
}

/** A collision of an aircraft with wildlife. */
export interface Strike {
  readonly state: string;
  readonly phase: string;
  readonly size: string;
  /** In knots, where it was reported. */
  readonly speed: number | null;
  readonly isAtNight: boolean;
  readonly isDamaged: boolean;
  readonly cost: number;
}

function read(name: string): string {
  return readFileSync(new URL(`../data/${name}`, import.meta.resolve('vega-datasets')), 'utf8');
}

export function flights(): Flight[] {
  return JSON.parse(read('flights-20k.json'));
}

export function places(): Place[] {
  return csvParse(read('zipcodes.csv'), (row) => ({
    zip: row.zip_code,
    state: row.state,
    county: row.county,
    city: row.city,
    latitude: Number(row.latitude),
    longitude: Number(row.longitude),
  }));
}

export function strikes(): Strike[] {
  return csvParse(read('birdstrikes.csv'), (row) => ({
    state: row['Origin State'],
    phase: row['Phase of flight'],
    size: row['Wildlife Size'],
    speed: row['Speed IAS in knots'] === '' ? null : Number(row['Speed IAS in knots']),
    isAtNight: row['Time of day'] === 'Night',
    isDamaged: row['Effect Amount of damage'] !== 'None',
    cost: Number(row['Cost Total $']),
  }));
}
