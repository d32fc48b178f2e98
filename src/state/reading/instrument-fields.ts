/** The part of a form that names an instrument. */
export const INSTRUMENT_FIELDS = [
  { name: 'instrument', label: 'Contract or series', size: 14 },
  {
    name: 'right',
    label: 'Right',
    options: [
      ['', 'Futures'],
      ['call', 'Call'],
      ['put', 'Put'],
    ],
  },
  { name: 'strike', label: 'Strike', size: 5 },
] as const;

/** The names of the fields that price files and position files have in common. */
export const INSTRUMENT_FIELD_NAMES = {
  instrument: 'Contract or series',
  commodity: 'Commodity',
  month: 'Contract month',
  secondLeg: 'Second leg',
  year: 'Contract year',
  expiry: 'Expiry',
  exchange: 'Exchange or class',
  description: 'Description',
  right: 'Call or put',
  strike: 'Strike',
  delta: 'Delta',
  date: 'Date',
};
