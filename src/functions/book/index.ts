import { book } from './book';
import { bookRisk } from './bookRisk';
import { explain } from './explain';
import { settle } from './settle';

export const BOOK_FUNCTIONS = [book, bookRisk, explain, settle];
