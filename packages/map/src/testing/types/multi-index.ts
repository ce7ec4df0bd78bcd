import { caseInsensitive, number, string, tuple } from 'tuplekey';
import { MultiIndex } from 'tuplekey';
import { typeOf } from './same';

interface Book {
  id: number;
  title: string;
  isbn?: string;
  tags: string[];
  year: number;
}
declare const book: Book;

const books = new MultiIndex({
  id: { key: (b: Book) => b.id, unique: true },
  title: { key: (b: Book) => b.title, unique: true, comparer: caseInsensitive },
  isbn: { key: (b: Book) => b.isbn, unique: true },
  tag: { keys: (b: Book) => b.tags },
  alias: { keys: (b: Book) => new Set(b.tags), unique: true },
  year: { key: (b: Book) => b.year, sorted: true },
  edition: { key: (b: Book) => [b.title, b.year] as const, comparer: tuple(string, number) },
  loose: { key: (b: Book) => [b.title, b.year], unique: false },
});

typeOf([...books, ...books.clone(), ...books.upsert(book)]).is<Book[]>();
typeOf(books.by.id.get(7)).is<Book | undefined>();
typeOf(books.by.isbn.get('x')).is<Book | undefined>();
typeOf(books.by.alias.get('x')).is<Book | undefined>();
typeOf(books.by.tag.get('sea')).is<readonly Book[]>();
typeOf(books.by.edition.get(['x', 1])).is<readonly Book[]>();
typeOf(books.by.loose.get(['x', 1])).is<readonly Book[]>();
typeOf([...books.by.year.range({ gte: 1990 })]).is<Book[]>();
typeOf(books.add(book).by.title.delete('x')).is<boolean>();

// @ts-expect-error no such index
books.by.author.get('x');
// @ts-expect-error a key of the wrong type
books.by.id.get('7');
// @ts-expect-error one of the keys, not the list
books.by.tag.get(['sea']);
// @ts-expect-error a part of the wrong type
books.by.edition.get([1, 1]);
// @ts-expect-error the index is not sorted
books.by.id.range();
// @ts-expect-error a bound of the wrong type
books.by.year.range({ gte: '1990' });
// @ts-expect-error not a book
books.add({ id: 1 });
// @ts-expect-error a comparer of other keys
new MultiIndex({ id: { key: (b: Book) => b.id, comparer: string } });
// @ts-expect-error a string is not a list of keys
new MultiIndex({ id: { keys: (b: Book) => b.title } });
// @ts-expect-error a misspelt field
new MultiIndex({ id: { key: (b: Book) => b.id, uniqe: true } });

// The record type can be inferred from the records alone.
typeOf(new MultiIndex({ id: { key: (b) => b.id, unique: true } }, [book]).by.id.get(1)).is<
  Book | undefined
>();
// A tuple comparer needs no `as const`.
new MultiIndex({
  edition: { key: (b: Book) => [b.title, b.year], comparer: tuple(string, number) },
}).by.edition.get(['x', 1]);
