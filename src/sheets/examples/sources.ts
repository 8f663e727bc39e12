// The teaching texts whose figures the examples quote. Their authors and titles are not on record.
export const POISSON_CHAPTER = 'a book chapter on Poisson models of default';
export const REDUCED_FORM_CHAPTER = 'a book chapter on reduced-form models';
export const LECTURE_NOTES = 'lecture notes on credit risk';
export const SLIDES = 'lecture slides on credit risk';
export const SURVEY = 'a survey of credit risk models';
