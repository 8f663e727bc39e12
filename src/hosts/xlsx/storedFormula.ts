// A file spells some of a formula differently from the formula bar.
import { addInFunction, STORED_PREFIX } from '../../sheets/formula/addIn';
import { tokenize, type Token } from '../../sheets/formula/tokens';

/** Functions newer than Excel 2007, which a file marks with _xlfn. */
const NEWER_FUNCTIONS = new Set(
  `ACOT ACOTH ARABIC ARRAYTOTEXT BASE BETA.DIST BETA.INV BINOM.DIST BINOM.DIST.RANGE BINOM.INV BITAND
  BITLSHIFT BITOR BITRSHIFT BITXOR BYCOL BYROW CEILING.MATH CEILING.PRECISE CHISQ.DIST CHISQ.DIST.RT CHISQ.INV
  CHISQ.INV.RT CHISQ.TEST CHOOSECOLS CHOOSEROWS COMBINA CONCAT CONFIDENCE.NORM CONFIDENCE.T COT COTH
  COVARIANCE.P COVARIANCE.S CSC CSCH DAYS DECIMAL DROP ENCODEURL ERF.PRECISE ERFC.PRECISE EXPAND EXPON.DIST
  F.DIST F.DIST.RT F.INV F.INV.RT F.TEST FLOOR.MATH FLOOR.PRECISE FORECAST.LINEAR FORMULATEXT GAMMA GAMMA.DIST
  GAMMA.INV GAMMALN.PRECISE GAUSS GROUPBY HSTACK HYPGEOM.DIST IFNA IFS IMAGE IMCOSH IMCOT IMCSC IMCSCH IMSEC
  IMSECH IMSINH IMTAN ISFORMULA ISOMITTED ISOWEEKNUM LAMBDA LET LOGNORM.DIST LOGNORM.INV MAKEARRAY MAP MAXIFS
  MINIFS MODE.MULT MODE.SNGL MUNIT NEGBINOM.DIST NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV NUMBERVALUE
  PDURATION PERCENTILE.EXC PERCENTILE.INC PERCENTOF PERCENTRANK.EXC PERCENTRANK.INC PERMUTATIONA PHI PIVOTBY
  POISSON.DIST QUARTILE.EXC QUARTILE.INC RANDARRAY RANK.AVG RANK.EQ REDUCE REGEXEXTRACT REGEXREPLACE REGEXTEST
  RRI SCAN SEC SECH SEQUENCE SHEET SHEETS SINGLE SKEW.P SORTBY STDEV.P STDEV.S SWITCH T.DIST T.DIST.2T T.DIST.RT
  T.INV T.INV.2T T.TEST TAKE TEXTAFTER TEXTBEFORE TEXTJOIN TEXTSPLIT TOCOL TOROW TRIMRANGE UNICHAR UNICODE
  UNIQUE VALUETOTEXT VAR.P VAR.S VSTACK WEIBULL.DIST WRAPCOLS WRAPROWS XLOOKUP XMATCH XOR Z.TEST AGGREGATE`.split(
    /\s+/,
  ),
);

const CALLED_NAME = /\b[\w.]+(?=\()/g;
/** A file's prefix, a spill, or the dot in the name of one of our functions. */
const MAY_DIFFER = /_xl|ANCHORARRAY|[a-z]\.[a-z]/i;

function storedName(typed: string): string {
  const name = typed.toUpperCase();
  const ours = addInFunction(name);
  if (ours) return STORED_PREFIX + ours.id;
  if (name === 'FILTER' || name === 'SORT') return `_xlfn._xlws.${name}`;
  return NEWER_FUNCTIONS.has(name) ? `_xlfn.${name}` : typed;
}

/** The variables that LET and LAMBDA introduce, in upper case. */
function variablesOf(tokens: readonly Token[]): Set<string> {
  const variables = new Set<string>();
  const open: { name: string; argument: number }[] = [];
  const written = tokens.filter(({ source }) => source.trim() !== '');
  written.forEach(({ kind, text, source }, i) => {
    const inner = open.at(-1);
    if (kind === 'call' || source === '(' || source === '{')
      open.push({ name: text.toUpperCase(), argument: 0 });
    else if (source === ')' || source === '}') open.pop();
    else if (inner && source === ',') inner.argument++;
    else if (inner && kind === 'name' && written[i + 1]?.source === ',') {
      if (inner.name === 'LAMBDA' || (inner.name === 'LET' && inner.argument % 2 === 0))
        variables.add(text.toUpperCase());
    }
  });
  return variables;
}

/** CDS.PARSPREAD(4,D1#) as _xldudf_CDS_PARSPREAD(4,_xlfn.ANCHORARRAY(D1)). */
export function storedFormula(typed: string): string {
  // A live sheet has thousands of classic formulas, which are stored as typed.
  const calls = typed.match(CALLED_NAME) ?? [];
  if (!typed.includes('#') && calls.every((name) => storedName(name) === name)) return typed;
  const tokens = tokenize(typed);
  const variables = variablesOf(tokens);
  return tokens
    .map(({ kind, text, source, sheet, isSpill }) => {
      const isWord = kind === 'call' || (kind === 'name' && sheet === undefined);
      const word = isWord && variables.has(text.toUpperCase()) ? `_xlpm.${source}` : undefined;
      if (isSpill) return `_xlfn.ANCHORARRAY(${(word ?? source).slice(0, -1)})`;
      return word ?? (kind === 'call' ? `${storedName(text)}(` : source);
    })
    .join('');
}

/** The inverse of `storedFormula`. */
export function typedFormula(stored: string): string {
  if (!MAY_DIFFER.test(stored)) return stored;
  const tokens = tokenize(stored);
  const bare = (source: string): string => source.replace(/^(_xl(fn|ws|pm)\.)+/i, '');
  let typed = '';
  for (let i = 0; i < tokens.length; i++) {
    const { kind, text, source } = tokens[i];
    if (kind === 'call' && /^(_xlfn\.)?ANCHORARRAY$/i.test(text) && tokens[i + 2]?.source === ')') {
      typed += `${bare(tokens[i + 1].source)}#`;
      i += 2;
    } else if (kind === 'call') typed += `${addInFunction(text)?.name ?? bare(text)}(`;
    else typed += kind === 'name' ? bare(source) : source;
  }
  return typed;
}
