import { addressOnSheet } from '../../../src/sheets/address';
import { Collection, demand, Settable } from './hostObject';

const addressOf = ({ worksheet, rowIndex: row, columnIndex: column, rowCount: rows, columnCount: columns }) =>
  addressOnSheet(worksheet.name, { row, column, rows, columns });

export class NamedItemCollection extends Collection {
  add(name, range) {
    const isAddress = /^([a-z]{1,3}\d+|r\d*c?\d*|c\d*)$/i.test(name);
    demand(
      /^[\p{L}_\\][\p{L}\d_.]{0,254}$/u.test(name) && !isAddress,
      'InvalidArgument',
      `${name} is no legal name.`,
    );
    demand(!this.find(name), 'ItemAlreadyExists');
    demand(
      typeof range !== 'string' || /^=./.test(range),
      'InvalidArgument',
      'A name needs a range or a formula.',
    );
    const formula = typeof range === 'string' ? range : `=${addressOf(range)}`;
    const item = Object.assign(new Settable('NamedItem'), {
      id: name,
      name,
      range,
      formula,
      visible: true,
      delete: () => this.remove(item),
    });
    return this.insert(item);
  }
}
