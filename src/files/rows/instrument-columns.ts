/** The names of the columns that say what a row is about, for prices and positions alike. */
export const INSTRUMENT_COLUMNS = {
  instrument: `instrument symbol ticker sym localsymbol rawsymbol contract series contractsymbol
    contractcode contractname code security financialinstrument leg1 firstleg frontleg nearleg`,
  commodity: 'commodity product market root underlyingsymbol underlying',
  month: `month contractmonth mmy deliverymonth delivery futuresmonth expirymonth label frontmonth
    nearmonth nearbymonth firstmonth month1`,
  secondLeg: `leg2 secondleg backleg farleg backmonth farmonth deferredmonth secondmonth month2
    contract2 symbol2`,
  year: 'year contractyear',
  right: 'right putcall callput callorput putorcall optiontype cp pc type',
  strike: 'strike strikeprice strk strkpx strikepx optionstrike exerciseprice',
  expiry:
    'expiry expiration expirydate expirationdate expdate exp expires lasttradedateorcontractmonth',
  exchange: 'exchange exch listingexchange',
  description: 'description contractdescription securitydescription',
};

export type InstrumentField = keyof typeof INSTRUMENT_COLUMNS;
