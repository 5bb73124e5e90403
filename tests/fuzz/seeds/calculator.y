%{ int x; %}
%token <n> NUM "number" END 0
%left '+' '-'
%start e
%%
e[r]: e '+' e { $r = 1; } | '-' { f('}'); } e %prec '+' | "number" | error | %empty ;
