/** The names of the columns that say what a row is about, for prices and positions alike. */
export const INSTRUMENT_COLUMNS = {
  instrument: `instrument symbol ticker sym localsymbol rawsymbol contract series contractsymbol
    contractcode contractname code security financialinstrument`,
  commodity: 'commodity product market root underlyingsymbol underlying',
  month: 'month contractmonth mmy deliverymonth delivery futuresmonth expirymonth label',
  year: 'year contractyear',
  right: 'right putcall callput callorput putorcall optiontype cp pc type',
  strike: 'strike strikeprice strk strkpx strikepx optionstrike exerciseprice',
  expiry: 'expiry expiration expirydate expirationdate expdate exp expires',
  exchange: 'exchange exch listingexchange',
  description: 'description contractdescription securitydescription',
};

export type InstrumentField = keyof typeof INSTRUMENT_COLUMNS;
