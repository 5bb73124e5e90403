grammar L;
options { a = b; }
s[int n] returns [int v] @init { } : x=t (',' y+=t)* EOF # all | {p}? <assoc=right> t+? ;
t : ID | '(' s? ')' ;
COMMA : ',' ;
fragment ID : [a-z\]]+ -> skip ;
