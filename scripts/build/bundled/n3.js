// Every run that checks reads shapes in Turtle. The whole package is 40 modules, most of them for streams.
export { Lexer, Parser } from 'n3';
