// What Excel's functions take. Any that is not listed is treated like an add-in's: it may take and give arrays.

/**
 * - `v`: one value.
 * - `r`: a range, though a calculation in its place works on single values.
 * - `a`: an array, in any formula.
 * - `p`: whatever the call's own place takes, as the argument is passed on.
 */
export type Takes = 'v' | 'r' | 'a' | 'p';

/** A letter for each parameter. Those after "?" are optional, and those in brackets repeat. */
const FUNCTIONS_TAKING: Readonly<Record<string, string>> = {
  '': 'FALSE NA NOW PI RAND TODAY TRUE',
  v: `ABS ACOS ACOSH ASIN ASINH ATAN ATANH CHAR CLEAN CODE COS COSH DATEVALUE DAY DEGREES ERFC ERROR.TYPE EVEN EXP
    FACT FISHER FISHERINV GAMMA GAMMALN GAUSS HOUR INT ISBLANK ISERR ISERROR ISEVEN ISLOGICAL ISNA ISNONTEXT ISNUMBER
    ISODD ISOWEEKNUM ISTEXT LEN LN LOG10 LOWER MINUTE MONTH MUNIT NORM.S.INV NORMSDIST NORMSINV NOT ODD PHI PROPER
    RADIANS SECOND SIGN SIN SINH SQRT TAN TANH TIMEVALUE TRIM UNICHAR UNICODE UPPER VALUE YEAR`,
  'v?v': 'DOLLAR ERF HYPERLINK INDIRECT LEFT LOG RIGHT ROMAN TRUNC WEEKDAY WEEKNUM',
  'v?vv': 'CEILING.MATH FIXED FLOOR.MATH NUMBERVALUE',
  'v?vvv': 'SEQUENCE',
  'v?(v)': 'CONCATENATE',
  vv: `ATAN2 CEILING CHIDIST CHIINV CHISQ.DIST.RT CHISQ.INV CHISQ.INV.RT COMBIN DAYS EDATE EFFECT EOMONTH EXACT FLOOR
    IFERROR IFNA MOD MROUND NOMINAL NORM.S.DIST PERMUT POWER QUOTIENT RANDBETWEEN REPT ROUND ROUNDDOWN ROUNDUP
    T.DIST.2T T.DIST.RT T.INV T.INV.2T TEXT TINV`,
  'vv?v': 'DAYS360 FIND SEARCH YEARFRAC',
  'vv?vvv': 'ADDRESS',
  'vv?(v)': 'IFS',
  vvv: `BINOM.INV CHISQ.DIST CRITBINOM DATE DATEDIF EXPON.DIST EXPONDIST GAMMA.INV GAMMAINV LOGINV LOGNORM.INV
    LOGNORMDIST MID NORM.INV NORMINV POISSON POISSON.DIST RRI SLN STANDARDIZE T.DIST TBILLEQ TBILLPRICE TBILLYIELD
    TDIST TIME`,
  'vvv?v': 'COUPDAYBS COUPDAYS COUPDAYSNC COUPNCD COUPNUM COUPPCD SUBSTITUTE',
  'vvv?vv': 'BETA.INV BETADIST BETAINV FV NPER PMT PV',
  'vvv?vvv': 'RATE',
  'vvv?(v)': 'SWITCH',
  vvvv: `BINOM.DIST BINOMDIST GAMMA.DIST GAMMADIST LOGNORM.DIST NORM.DIST NORMDIST REPLACE SYD WEIBULL WEIBULL.DIST`,
  'vvvv?v': 'ACCRINTM DB DDB DISC INTRATE PRICEDISC RECEIVED YIELDDISC',
  'vvvv?vv': 'BETA.DIST IPMT PPMT',
  'vvvvv?v': 'DURATION MDURATION PRICEMAT YIELDMAT',
  vvvvvv: 'CUMIPMT CUMPRINC',
  'vvvvvv?v': 'PRICE YIELD',
  'vvvvvv?vv': 'ACCRINT',
  'vp?p': 'IF',
  'vp?(p)': 'CHOOSE',
  '?r': 'COLUMN ROW',
  r: 'AREAS COUNTBLANK FORMULATEXT ISFORMULA ISREF N T',
  'r?(r)': `AND AVEDEV AVERAGE AVERAGEA CONCAT COUNT COUNTA DEVSQ GCD GEOMEAN HARMEAN KURT LCM MAX MAXA MEDIAN MIN
    MINA OR PRODUCT SKEW STDEV STDEV.P STDEV.S STDEVP SUM SUMSQ VAR VAR.P VAR.S VARP XOR`,
  rv: 'COUNTIF LARGE PERCENTILE PERCENTILE.EXC PERCENTILE.INC QUARTILE QUARTILE.EXC QUARTILE.INC SMALL TRIMMEAN',
  'rv?v': 'PERCENTRANK PERCENTRANK.EXC PERCENTRANK.INC',
  'rv?r': 'AVERAGEIF SUMIF',
  'rv?(rv)': 'COUNTIFS',
  'rrv?(rv)': 'AVERAGEIFS MAXIFS MINIFS SUMIFS',
  rrr: 'DAVERAGE DCOUNT DCOUNTA DGET DMAX DMIN DSUM',
  'rvv?vv': 'OFFSET',
  'v?r': 'CELL',
  'vr?v': 'MATCH RANK RANK.AVG RANK.EQ',
  'vr?(r)': 'NPV SUBTOTAL',
  'vrv?v': 'HLOOKUP VLOOKUP',
  'vv?r': 'NETWORKDAYS WORKDAY',
  'vv?vr': 'NETWORKDAYS.INTL WORKDAY.INTL',
  'vvr?(r)': 'TEXTJOIN',
  a: 'COLUMNS MDETERM MINVERSE ROWS TRANSPOSE',
  'a?v': 'IRR',
  'a?vv': 'UNIQUE',
  'a?avv': 'LINEST LOGEST',
  'a?aav': 'GROWTH TREND',
  'a?(a)': 'MODE MODE.SNGL SUMPRODUCT',
  'av?vv': 'INDEX',
  avv: 'MIRR',
  aa: `CORREL COVAR COVARIANCE.P COVARIANCE.S FREQUENCY INTERCEPT MMULT PEARSON RSQ SLOPE STEYX SUMX2MY2 SUMX2PY2
    SUMXMY2`,
  'aa?v': 'XIRR',
  'va?a': 'LOOKUP',
  vaa: 'FORECAST FORECAST.LINEAR XNPV',
  'vva?(a)': 'AGGREGATE',
};

export interface BuiltIn {
  readonly fewest: number;
  readonly most: number;
  takes(argument: number): Takes;
}

const MOST_ARGUMENTS = 255;

function builtInTaking(signature: string): BuiltIn {
  const [, required, optional = '', repeated = ''] = /^(\w*)\??(\w+)?(?:\((\w+)\))?$/.exec(
    signature,
  ) as string[];
  const listed = required + optional;
  return {
    fewest: required.length,
    most: repeated ? MOST_ARGUMENTS : listed.length,
    takes: (i) => (listed[i] ?? repeated[(i - listed.length) % repeated.length] ?? 'a') as Takes,
  };
}

export const wordsIn = (list: string): Set<string> => new Set(list.split(/\s+/));

/** By name, in upper case. */
export const BUILT_INS: ReadonlyMap<string, BuiltIn> = new Map(
  Object.entries(FUNCTIONS_TAKING).flatMap(([signature, names]) =>
    [...wordsIn(names)].map((name) => [name, builtInTaking(signature)] as const),
  ),
);

export const GIVE_ARRAYS = wordsIn(
  'FREQUENCY GROWTH LINEST LOGEST MINVERSE MMULT MUNIT SEQUENCE TRANSPOSE TREND UNIQUE',
);

/** Their results are intersected wherever a range would be. */
export const GIVE_RANGES = wordsIn('COLUMN INDEX INDIRECT OFFSET ROW');

/** The playground has these, from other spreadsheets. */
export const NOT_IN_EXCEL = wordsIn(
  `ARRAY_CONSTRAIN AVERAGE.WEIGHTED EPOCHTODATE FLATTEN IMCOTH IMLOG IMTANH ISBETWEEN ISDATE ISEMAIL ISURL
  MARGINOFERROR REGEXMATCH ROUNDBANK TO_DATE`,
);
