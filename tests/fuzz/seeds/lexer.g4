grammar L;
s: (ID | NUM | STR | '\n' | '+')* EOF;
ID: LETTER (LETTER | DIGIT)*;
NUM: DIGIT+ ('.' DIGIT+)?;
STR: '"' (~["\\] | '\\' .)* '"';
fragment LETTER: 'a'..'z' | [_\u00C0-\u00FF];
fragment DIGIT: [0-9];
NOTE: '/*' .*? '*/' -> channel(HIDDEN);
WS: [ \t]+ -> skip;
