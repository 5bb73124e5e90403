<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pl">
<context>
<name>derivo::Text</name>
<message>
<source>%1 (default: %2)</source>
<translation>%1 (domyślnie: %2)</translation>
</message>
<message>
<source>%1 accepts %2, so the scanner notes this position.</source>
<translation>%1 akceptuje %2, więc skaner zapamiętuje tę pozycję.</translation>
</message>
<message>
<source>%1 accepts and %2 does not, so the empty word tells them apart.</source>
<translation>Stan %1 akceptuje, a %2 nie, więc rozróżnia je słowo puste.</translation>
</message>
<message>
<source>%1 accepts, so a word may end there: %2.</source>
<translation>%1 akceptuje, więc słowo może się tam skończyć: %2.</translation>
</message>
<message>
<source>%1 accepts, so it stays with all the states that do.</source>
<translation>Stan %1 akceptuje, więc zostaje ze wszystkimi stanami akceptującymi.</translation>
</message>
<message>
<source>%1 adds no new move.</source>
<translation>%1 nie dodaje nowego przejścia.</translation>
</message>
<message>
<source>%1 adds no word, so it goes.</source>
<translation>%1 nie dodaje żadnego słowa, więc usuwamy tę produkcję.</translation>
</message>
<message>
<source>%1 alone is too short: a lookahead has length %2, unless it ends in the end marker.</source>
<translation>Samo %1 to za mało: podgląd ma długość %2, chyba że kończy się znacznikiem końca.</translation>
</message>
<message>
<source>%1 and %2</source>
<translation>%1 i %2</translation>
</message>
<message>
<source>%1 and %2 enclose the handle %3, the shape of %4: reduce it to %5.</source>
<translation>%1 i %2 obejmują uchwyt %3, kształt %4: redukujemy go do %5.</translation>
</message>
<message>
<source>%1 and %2 have the same precedence, which groups to the left. So the reduction wins, and the shift is struck out.</source>
<translation>%1 i %2 mają ten sam priorytet, z łącznością lewostronną. Wygrywa więc redukcja, a przesunięcie skreślamy.</translation>
</message>
<message>
<source>%1 and %2 have the same precedence, which groups to the right. So the shift wins, and the reduction is struck out.</source>
<translation>%1 i %2 mają ten sam priorytet, z łącznością prawostronną. Wygrywa więc przesunięcie, a redukcję skreślamy.</translation>
</message>
<message>
<source>%1 and %2 have the same precedence, which is non-associative. So neither wins: %2 here is an error.</source>
<translation>%1 i %2 mają ten sam priorytet, bez łączności. Nie wygrywa więc żadna akcja: %2 jest tu błędem.</translation>
</message>
<message>
<source>%1 and %2 have the same right side.</source>
<translation>%1 i %2 mają tę samą prawą stronę.</translation>
</message>
<message>
<source>%1 and %2 mean the same. Give only one of them.</source>
<translation>%1 i %2 znaczą to samo. Podaj tylko jedno z nich.</translation>
</message>
<message>
<source>%1 and the following %2 share a level that is declared left-associative, so the left one is reduced first: only ⋗ stays.</source>
<translation>%1 i następujący po nim %2 są na poziomie o łączności lewostronnej, więc lewy jest redukowany pierwszy: zostaje tylko ⋗.</translation>
</message>
<message>
<source>%1 and the following %2 share a level that is declared non-associative, so no relation stays: the pair is an error.</source>
<translation>%1 i następujący po nim %2 są na poziomie bez łączności, więc nie zostaje żadna relacja: ta para to błąd.</translation>
</message>
<message>
<source>%1 and the following %2 share a level that is declared right-associative, so the right one is shifted: ⋗ is struck out.</source>
<translation>%1 i następujący po nim %2 są na poziomie o łączności prawostronnej, więc prawy jest przesuwany: ⋗ skreślamy.</translation>
</message>
<message>
<source>%1 and then %2</source>
<translation>%1, a potem %2</translation>
</message>
<message>
<source>%1 and then %2, with %3 read</source>
<translation>%1, potem %2; przeczytano %3</translation>
</message>
<message>
<source>%1 at the end, with %2 read</source>
<translation>%1 na końcu; przeczytano %2</translation>
</message>
<message>
<source>%1 becomes a way from %2 to %3 that reads %4.</source>
<translation>%1 staje się drogą z %2 do %3, która czyta %4.</translation>
</message>
<message>
<source>%1 can end with itself: %2.</source>
<translation>%1 może kończyć się samym sobą: %2.</translation>
</message>
<message>
<source>%1 can start with itself: %2.</source>
<translation>%1 może zaczynać się od samego siebie: %2.</translation>
</message>
<message>
<source>%1 can vanish, so it is nullable: %2.</source>
<translation>%1 może zniknąć, więc jest wymazywalny: %2.</translation>
</message>
<message>
<source>%1 can vanish, so it joins the symbol before it, or else has a ⁺.</source>
<translation>%1 może zniknąć, więc dołącza do poprzedniego symbolu albo dostaje ⁺.</translation>
</message>
<message>
<source>%1 can vanish, so we add the rule with each choice left out: %2.</source>
<translation>Można wymazać %1, więc dodajemy produkcję z każdym możliwym pominięciem: %2.</translation>
</message>
<message>
<source>%1 can vanish, so we start from %2, which has its other words.</source>
<translation>%1 może zniknąć, więc zaczynamy od %2, który ma jego pozostałe słowa.</translation>
</message>
<message>
<source>%1 cannot be read as an answer here.</source>
<translation>%1 nie da się tu odczytać jako odpowiedzi.</translation>
</message>
<message>
<source>%1 cannot follow %2. Put an operator between them, or ; between two rules.</source>
<translation>%1 nie może stać po %2. Wstaw między nimi operator albo ; między dwiema regułami.</translation>
</message>
<message>
<source>%1 cannot stand here in a Yacc file. A terminal of one character is written '%1'.</source>
<translation>%1 nie może stać w tym miejscu pliku Yacc. Terminal jednoznakowy zapisuje się jako '%1'.</translation>
</message>
<message>
<source>%1 cannot stand in a rule.</source>
<translation>%1 nie może stać w produkcji.</translation>
</message>
<message>
<source>%1 cannot vanish anyway, so it needs no ⁺.</source>
<translation>%1 i tak nie może zniknąć, więc nie potrzebuje ⁺.</translation>
</message>
<message>
<source>%1 cannot vanish, since each of its right sides has a symbol that cannot: %2.</source>
<translation>%1 nie może zniknąć, bo każda jego prawa strona ma symbol, który nie może: %2.</translation>
</message>
<message>
<source>%1 cannot vanish, so it starts a piece of its own.</source>
<translation>%1 nie może zniknąć, więc zaczyna własny kawałek.</translation>
</message>
<message>
<source>%1 comes back with symbols on both sides: %2.</source>
<translation>%1 powraca z symbolami po obu stronach: %2.</translation>
</message>
<message>
<source>%1 could not be read: %2</source>
<translation>Nie udało się odczytać %1: %2</translation>
</message>
<message>
<source>%1 could not be written: %2</source>
<translation>Nie udało się zapisać %1: %2</translation>
</message>
<message>
<source>%1 derive each other, and so the same words. %2 takes all their rules, and the others stand for it.</source>
<translation>%1 wyprowadzają się nawzajem, a więc wyprowadzają te same słowa. %2 przejmuje wszystkie ich produkcje, a pozostałe go reprezentują.</translation>
</message>
<message>
<source>%1 derives %2 and %3 derives %4, so by %5, %6 derives %7.</source>
<translation>%1 wyprowadza %2, a %3 wyprowadza %4, więc według %5 nieterminal %6 wyprowadza %7.</translation>
</message>
<message>
<source>%1 derives itself.</source>
<translation>%1 wyprowadza sam siebie.</translation>
</message>
<message>
<source>%1 derives just itself: %2.</source>
<translation>%1 wyprowadza dokładnie sam siebie: %2.</translation>
</message>
<message>
<source>%1 derives no word of terminals, so the language is empty.</source>
<translation>%1 nie wyprowadza żadnego słowa terminalnego, więc język jest pusty.</translation>
</message>
<message>
<source>%1 derives no word of terminals, so the parsers leave out every rule that has it.</source>
<translation>%1 nie wyprowadza żadnego słowa terminalnego, więc parsery pomijają każdą produkcję z tym symbolem.</translation>
</message>
<message>
<source>%1 derives no word, so every rule with it goes: %2.</source>
<translation>%1 nie wyprowadza żadnego słowa, więc usuwamy każdą produkcję z tym symbolem: %2.</translation>
</message>
<message>
<source>%1 derives nothing but %2, so it disappears from every rule.</source>
<translation>%1 wyprowadza wyłącznie %2, więc znika z każdej produkcji.</translation>
</message>
<message>
<source>%1 derives the words of %2 except %3: %4.</source>
<translation>%1 wyprowadza te same słowa co %2, z wyjątkiem %3: %4.</translation>
</message>
<message>
<source>%1 does not accept, so a word cannot simply end there.</source>
<translation>Stan %1 nie akceptuje, więc słowo nie może się tam po prostu skończyć.</translation>
</message>
<message>
<source>%1 does not accept, so it stays with all the states that do not.</source>
<translation>Stan %1 nie akceptuje, więc zostaje ze wszystkimi stanami nieakceptującymi.</translation>
</message>
<message>
<source>%1 does not accept, so nothing has matched yet.</source>
<translation>%1 nie akceptuje, więc nic jeszcze nie pasuje.</translation>
</message>
<message>
<source>%1 does not accept, so the longest match is still %2.</source>
<translation>%1 nie akceptuje, więc najdłuższym dopasowaniem jest nadal %2.</translation>
</message>
<message>
<source>%1 does not belong here.</source>
<translation>%1 tu nie pasuje.</translation>
</message>
<message>
<source>%1 does not count, since %2 derives no word. No other right side of %3 can start with %4.</source>
<translation>Produkcja %1 się nie liczy, bo %2 nie wyprowadza żadnego słowa. Żadna inna prawa strona dla %3 nie może zaczynać się od %4.</translation>
</message>
<message>
<source>%1 does not have the form αAβ → αγβ with a γ that is not empty.</source>
<translation>%1 nie ma postaci αAβ → αγβ z niepustym γ.</translation>
</message>
<message>
<source>%1 does not occur in the pattern of the words, so it has no part in them.</source>
<translation>%1 nie występuje we wzorcu słów, więc nie ma na nie wpływu.</translation>
</message>
<message>
<source>%1 ends %2, so it gets all of %3.</source>
<translation>%1 kończy produkcję %2, więc dostaje cały zbiór %3.</translation>
</message>
<message>
<source>%1 ends %2, so whatever follows %3 can follow %1. %4 is in %5, and joins %6.</source>
<translation>%1 kończy produkcję %2, więc to, co następuje po %3, może nastąpić po %1. %4 należy do %5 i dołącza do %6.</translation>
</message>
<message>
<source>%1 ends before the pattern %2 is complete.</source>
<translation>%1 kończy się przed końcem wzorca %2.</translation>
</message>
<message>
<source>%1 expects %2, and %2 comes next: read it and go to %3.</source>
<translation>%1 oczekuje %2 i na wejściu jest %2: czytamy ten symbol i przechodzimy do %3.</translation>
</message>
<message>
<source>%1 expects %2, and the lookahead is %3. Of the rules for %2, only %4 followed by %5 can start that way: push %6, go to %7.</source>
<translation>%1 oczekuje %2, a podgląd to %3. Z produkcji dla %2 tylko %4 z następującym po niej %5 może się tak zaczynać: odkładamy %6 i przechodzimy do %7.</translation>
</message>
<message>
<source>%1 expects %2, and the lookahead is %3. Several rules fit, and %4 is chosen: push %5, go to %6.</source>
<translation>%1 oczekuje %2, a podgląd to %3. Pasuje kilka produkcji; wybieramy %4: odkładamy %5 i przechodzimy do %6.</translation>
</message>
<message>
<source>%1 fails</source>
<translation>nie zachodzi %1</translation>
</message>
<message>
<source>%1 followed by its context %2 can start with %3. On that lookahead, push %4 and go to %5, reading nothing: %6.</source>
<translation>%1 wraz z kontekstem %2 może zaczynać się od %3. Dla tego podglądu odkładamy %4 i przechodzimy do %5, niczego nie czytając: %6.</translation>
</message>
<message>
<source>%1 from %2</source>
<translation>%1 z %2</translation>
</message>
<message>
<source>%1 gets rules again after a blank line, and all are read as one grammar. If this is another, put it in a file of its own.</source>
<translation>%1 znów dostaje produkcje po pustym wierszu i wszystkie są czytane jako jedna gramatyka. Jeśli to inna, umieść ją w osobnym pliku.</translation>
</message>
<message>
<source>%1 gets the moves of %2, led into blocks.</source>
<translation>%1 dostaje przejścia stanu %2, skierowane do bloków.</translation>
</message>
<message>
<source>%1 goes in row %2 under each lookahead that predicts it: %3.</source>
<translation>%1 trafia do wiersza %2 pod każdy podgląd, który wskazuje tę produkcję: %3.</translation>
</message>
<message>
<source>%1 has %2 parse trees.</source>
<translation>Liczba drzew wyprowadzenia słowa %1 to %2.</translation>
</message>
<message>
<source>%1 has %2 trees, so the grammar is ambiguous. This is tree %3.</source>
<translation>Liczba drzew słowa %1 wynosi %2, więc gramatyka jest niejednoznaczna. To jest drzewo %3.</translation>
</message>
<message>
<source>%1 has a move on %2.</source>
<translation>%1 ma przejście po %2.</translation>
</message>
<message>
<source>%1 has a nonterminal that does not stand first, so the grammar is not left linear.</source>
<translation>%1 ma nieterminal, który nie stoi na początku, więc gramatyka nie jest lewostronnie liniowa.</translation>
</message>
<message>
<source>%1 has a nonterminal that does not stand last, so the grammar is not right linear.</source>
<translation>%1 ma nieterminal, który nie stoi na końcu, więc gramatyka nie jest prawostronnie liniowa.</translation>
</message>
<message>
<source>%1 has a precedence already.</source>
<translation>%1 ma już priorytet.</translation>
</message>
<message>
<source>%1 has a rule already.</source>
<translation>%1 ma już produkcję.</translation>
</message>
<message>
<source>%1 has all its rules.</source>
<translation>%1 ma już wszystkie produkcje.</translation>
</message>
<message>
<source>%1 has an empty right side, so the grammar is not %2-free.</source>
<translation>%1 ma pustą prawą stronę, więc gramatyka nie jest %2-wolna.</translation>
</message>
<message>
<source>%1 has an empty right side.</source>
<translation>%1 ma pustą prawą stronę.</translation>
</message>
<message>
<source>%1 has come to the end of its branch, and returns to where it was called.</source>
<translation>Procedura %1 doszła do końca swojej gałęzi i wraca do miejsca wywołania.</translation>
</message>
<message>
<source>%1 has exactly one tree.</source>
<translation>%1 ma dokładnie jedno drzewo.</translation>
</message>
<message>
<source>%1 has infinitely many parse trees.</source>
<translation>%1 ma nieskończenie wiele drzew wyprowadzenia.</translation>
</message>
<message>
<source>%1 has infinitely many trees, because a nonterminal in them derives itself. This is tree %2.</source>
<translation>%1 ma nieskończenie wiele drzew, bo pewien nieterminal wyprowadza w nich sam siebie. To jest drzewo %2.</translation>
</message>
<message>
<source>%1 has it already.</source>
<translation>%1 już ją zawiera.</translation>
</message>
<message>
<source>%1 has no declared precedence, so this rule has none.</source>
<translation>%1 nie ma zadeklarowanego priorytetu, więc ta produkcja też go nie ma.</translation>
</message>
<message>
<source>%1 has no derivation.</source>
<translation>%1 nie ma wyprowadzenia.</translation>
</message>
<message>
<source>%1 has no dot, so it is a constant and no attribute. Did you mean %2?</source>
<translation>%1 nie ma kropki, więc jest stałą, a nie atrybutem. Czy chodziło o %2?</translation>
</message>
<message>
<source>%1 has no effect with %2 %3.</source>
<translation>%1 nie ma znaczenia przy %2 %3.</translation>
</message>
<message>
<source>%1 has no move on %2 to %3.</source>
<translation>Stan %1 nie ma przejścia po %2 do %3.</translation>
</message>
<message>
<source>%1 has no rule for %2. A synthesised attribute needs one in every production of %3.</source>
<translation>%1 nie ma reguły dla %2. Atrybut syntetyzowany potrzebuje jej w każdej produkcji symbolu %3.</translation>
</message>
<message>
<source>%1 has no rule for %2. An inherited attribute needs one wherever %3 stands on a right side.</source>
<translation>%1 nie ma reguły dla %2. Atrybut dziedziczony potrzebuje jej wszędzie, gdzie %3 stoi po prawej stronie.</translation>
</message>
<message>
<source>%1 has no rule in this file.</source>
<translation>%1 nie ma produkcji w tym pliku.</translation>
</message>
<message>
<source>%1 has no rule in this file. Derivo does not follow imports, so paste the rules of %2 here.</source>
<translation>%1 nie ma produkcji w tym pliku. Derivo nie wczytuje importów, więc wklej tu produkcje z %2.</translation>
</message>
<message>
<source>%1 has no rule left, so the rules that use it go too: %2.</source>
<translation>%1 nie ma już żadnej produkcji, więc usuwamy też produkcje, które używają tego symbolu: %2.</translation>
</message>
<message>
<source>%1 has no rule with two nonterminals, so it cannot derive %2.</source>
<translation>%1 nie ma produkcji z dwoma nieterminalami, więc nie wyprowadza %2.</translation>
</message>
<message>
<source>%1 has no rule, so it derives nothing.</source>
<translation>%1 nie ma produkcji, więc niczego nie wyprowadza.</translation>
</message>
<message>
<source>%1 has no rule, so it is read as a terminal. Did you mean %2?</source>
<translation>%1 nie ma produkcji, więc jest czytany jako terminal. Czy chodziło o %2?</translation>
</message>
<message>
<source>%1 has no terminal, so this parser never reduces by it.</source>
<translation>%1 nie ma terminala, więc ten parser nigdy według niej nie redukuje.</translation>
</message>
<message>
<source>%1 has no word: nothing leads from its start to its accepting state.</source>
<translation>%1 nie zawiera żadnego słowa: nic nie prowadzi od stanu początkowego do akceptującego.</translation>
</message>
<message>
<source>%1 has nothing tied to it, so it needs no brackets.</source>
<translation>Z %1 nic nie jest związane, więc nawiasy są zbędne.</translation>
</message>
<message>
<source>%1 has reached the end of %2, so that rule is done: pop %3 and go on there.</source>
<translation>Stan %1 doszedł do końca produkcji %2, więc jest ona rozpoznana: zdejmujemy %3 i tam kontynuujemy.</translation>
</message>
<message>
<source>%1 has several symbols on its left, so the grammar is not context-free.</source>
<translation>%1 ma kilka symboli po lewej stronie, więc gramatyka nie jest bezkontekstowa.</translation>
</message>
<message>
<source>%1 has several symbols on its left.</source>
<translation>Produkcja %1 ma kilka symboli po lewej stronie.</translation>
</message>
<message>
<source>%1 has the empty word, so it is nullable.</source>
<translation>%1 zawiera słowo puste, więc węzeł jest wymazywalny.</translation>
</message>
<message>
<source>%1 has the precedence of %2, and %3 binds tighter. So the shift wins, and the reduction is struck out.</source>
<translation>%1 ma priorytet symbolu %2, a %3 wiąże silniej. Wygrywa więc przesunięcie, a redukcję skreślamy.</translation>
</message>
<message>
<source>%1 has the precedence of %2, which binds tighter than %3. So the reduction wins, and the shift is struck out.</source>
<translation>%1 ma priorytet symbolu %2, który wiąże silniej niż %3. Wygrywa więc redukcja, a przesunięcie skreślamy.</translation>
</message>
<message>
<source>%1 has the wrong number of arguments.</source>
<translation>%1 ma niewłaściwą liczbę argumentów.</translation>
</message>
<message>
<source>%1 has the wrong number of arguments. Write it as in %2.</source>
<translation>%1 ma złą liczbę argumentów. Zapisz to jak w %2.</translation>
</message>
<message>
<source>%1 has two moves on %2.</source>
<translation>%1 ma dwa przejścia po %2.</translation>
</message>
<message>
<source>%1 has two trees, so no k will do.</source>
<translation>Słowo %1 ma dwa drzewa, więc żadne k nie wystarczy.</translation>
</message>
<message>
<source>%1 has very many parse trees.</source>
<translation>%1 ma bardzo wiele drzew wyprowadzenia.</translation>
</message>
<message>
<source>%1 holds %2.</source>
<translation>%1 zawiera %2.</translation>
</message>
<message>
<source>%1 holds no accepting state of the rule for %2.</source>
<translation>%1 nie zawiera stanu akceptującego reguły dla %2.</translation>
</message>
<message>
<source>%1 in %2</source>
<translation>%1 w %2</translation>
</message>
<message>
<source>%1 includes %2, so whatever follows there can follow here. Its Follow set gains %3.</source>
<translation>%1 obejmuje %2, więc to, co następuje tam, może nastąpić i tu. Jego zbiór Follow zyskuje %3.</translation>
</message>
<message>
<source>%1 includes %2: the rule %3, begun in state %4, can end with this %5.</source>
<translation>%1 obejmuje %2: produkcja %3, rozpoczęta w stanie %4, może kończyć się tym %5.</translation>
</message>
<message>
<source>%1 is %2, and that is not what the members of %3 reach by reading %4.</source>
<translation>%1 to %2, a nie to osiągają elementy %3 po przeczytaniu %4.</translation>
</message>
<message>
<source>%1 is %2.</source>
<translation>%1 to %2.</translation>
</message>
<message>
<source>%1 is 0 if no edge leaves its node, and otherwise one more than the greatest value that an edge leads to.</source>
<translation>%1 wynosi 0, jeśli z jego węzła nie wychodzi krawędź, a inaczej o jeden więcej niż największa wartość, do której prowadzi krawędź.</translation>
</message>
<message>
<source>%1 is a division by zero.</source>
<translation>%1 to dzielenie przez zero.</translation>
</message>
<message>
<source>%1 is a lazy repeat, but a scanner always takes the longest match. Say instead what may not come, as in "[^"]*".</source>
<translation>%1 to powtórzenie leniwe, a skaner zawsze bierze najdłuższe dopasowanie. Zamiast tego podaj, co nie może wystąpić, jak w "[^"]*".</translation>
</message>
<message>
<source>%1 is a lookahead of %2, but there %3 comes after %4 and cannot vanish. So it is not handed down.</source>
<translation>%1 jest podglądem sytuacji %2, ale tam po %4 stoi %3, co nie może zniknąć. Podgląd nie jest więc dziedziczony.</translation>
</message>
<message>
<source>%1 is a nonterminal, and a %2 set is made of terminals.</source>
<translation>%1 to nieterminal, a zbiór %2 składa się z terminali.</translation>
</message>
<message>
<source>%1 is a nonterminal, and these sets hold only terminals.</source>
<translation>%1 jest nieterminalem, a te zbiory zawierają tylko terminale.</translation>
</message>
<message>
<source>%1 is a nonterminal, so its column holds only gotos: the bare number of a state.</source>
<translation>%1 to nieterminal, więc w jego kolumnie są tylko goto: sam numer stanu.</translation>
</message>
<message>
<source>%1 is a nonterminal. Only terminals have a precedence.</source>
<translation>%1 to nieterminal. Priorytet mają tylko terminale.</translation>
</message>
<message>
<source>%1 is a state, but here it is read as a symbol. The symbol comes before the next state, as in q0 a q1.</source>
<translation>%1 jest stanem, ale tutaj jest czytany jako symbol. Symbol stoi przed następnym stanem, jak w q0 a q1.</translation>
</message>
<message>
<source>%1 is a symbol, and has no value. Name one of its attributes, as in %2.</source>
<translation>%1 jest symbolem i nie ma wartości. Podaj jeden z jego atrybutów, jak w %2.</translation>
</message>
<message>
<source>%1 is a terminal. Its attributes come from the scanner, and no rule can define them.</source>
<translation>%1 to terminal. Jego atrybuty pochodzą ze skanera i żadna reguła nie może ich definiować.</translation>
</message>
<message>
<source>%1 is a terminal. The order lists nonterminals.</source>
<translation>%1 to terminal. Kolejność obejmuje tylko nieterminale.</translation>
</message>
<message>
<source>%1 is a useless rule, and those are left out.</source>
<translation>Produkcja %1 jest bezużyteczna, a takie pomijamy.</translation>
</message>
<message>
<source>%1 is a viable prefix. It leads to state %2, which holds exactly the items that are valid for it.</source>
<translation>%1 jest żywotnym przedrostkiem. Prowadzi do stanu %2, który zawiera dokładnie sytuacje poprawne dla niego.</translation>
</message>
<message>
<source>%1 is a viable prefix. It leads to state %2, whose items are valid for it, though perhaps not with every lookahead.</source>
<translation>%1 jest żywotnym przedrostkiem. Prowadzi do stanu %2, którego sytuacje są dla niego poprawne, choć może nie z każdym podglądem.</translation>
</message>
<message>
<source>%1 is a word of the language, but not the input %2.</source>
<translation>%1 jest słowem języka, ale nie słowem wejściowym %2.</translation>
</message>
<message>
<source>%1 is a word, and a number is needed here. Its length is written |%1|.</source>
<translation>%1 jest słowem, a tu potrzebna jest liczba. Jego długość zapisuje się |%1|.</translation>
</message>
<message>
<source>%1 is an empty rule.</source>
<translation>%1 jest produkcją pustą.</translation>
</message>
<message numerus="yes">
<source>%1 is complete, with %n item.</source>
<comment>%1 is complete, with %n items.</comment>
<translation>
<numerusform>Zbiór %1 jest gotowy i ma %n sytuację.</numerusform>
<numerusform>Zbiór %1 jest gotowy i ma %n sytuacje.</numerusform>
<numerusform>Zbiór %1 jest gotowy i ma %n sytuacji.</numerusform>
</translation>
</message>
<message>
<source>%1 is declared a terminal, so it cannot have a rule.</source>
<translation>%1 zadeklarowano jako terminal, więc nie może mieć produkcji.</translation>
</message>
<message>
<source>%1 is declared later than %2, so it binds tighter and is reduced first: only ⋗ stays.</source>
<translation>%1 zadeklarowano później niż %2, więc wiąże silniej i jest redukowany pierwszy: zostaje tylko ⋗.</translation>
</message>
<message>
<source>%1 is defined both for a head and on a right side: here and in line %2. An attribute is either synthesised or inherited, so use two names.</source>
<translation>%1 jest definiowany i dla lewej, i dla prawej strony: tutaj oraz w wierszu %2. Atrybut jest albo syntetyzowany, albo dziedziczony, więc użyj dwóch nazw.</translation>
</message>
<message>
<source>%1 is defined twice in %2. Keep one of its rules.</source>
<translation>%1 jest zdefiniowany dwukrotnie w %2. Zostaw jedną z jego reguł.</translation>
</message>
<message numerus="yes">
<source>%1 is derived in %n step.</source>
<comment>%1 is derived in %n steps.</comment>
<translation>
<numerusform>Słowo %1 wyprowadzamy w %n kroku.</numerusform>
<numerusform>Słowo %1 wyprowadzamy w %n krokach.</numerusform>
<numerusform>Słowo %1 wyprowadzamy w %n krokach.</numerusform>
</translation>
</message>
<message>
<source>%1 is expected, and %1 comes next: read it.</source>
<translation>Oczekujemy %1 i na wejściu jest %1: czytamy ten symbol.</translation>
</message>
<message>
<source>%1 is finished, so the dot moves on in each item of %2 that waits for %3.</source>
<translation>Sytuacja %1 jest zakończona, więc kropka przesuwa się w każdej sytuacji z %2, która czeka na %3.</translation>
</message>
<message>
<source>%1 is found for one language only. The other has a grammar of type 0, where a bounded search can miss a word, so this proves nothing.</source>
<translation>%1 znaleziono tylko w jednym języku. Drugi ma gramatykę typu 0, w której ograniczone przeszukiwanie może pominąć słowo, więc to niczego nie dowodzi.</translation>
</message>
<message>
<source>%1 is in %2, and %3 ends %4. But FOLLOW is handed from a rule's left side to its last symbol, and not back.</source>
<translation>%1 należy do %2, a %3 kończy produkcję %4. Ale FOLLOW przechodzi z lewej strony produkcji na jej ostatni symbol, a nie odwrotnie.</translation>
</message>
<message>
<source>%1 is in %2, and the terminal %3 is in %4. So a handle can end between them: %5.</source>
<translation>%1 należy do %2, a terminal %3 do %4. Między nimi może więc kończyć się uchwyt: %5.</translation>
</message>
<message>
<source>%1 is in %2, but in %3, %4 stands after %5 and cannot vanish. So %2 is not handed on there.</source>
<translation>%1 należy do %2, ale w %3 po %5 stoi %4, co nie może zniknąć. Zbiór %2 nie jest więc tam przekazywany.</translation>
</message>
<message>
<source>%1 is in %2, but only by erasing a leading nonterminal.</source>
<translation>%1 należy do %2, ale tylko dzięki wymazaniu początkowego nieterminala.</translation>
</message>
<message>
<source>%1 is in %2, so a handle can end with it: %3.</source>
<translation>%1 należy do %2, więc może kończyć uchwyt: %3.</translation>
</message>
<message>
<source>%1 is in %2, so a handle can start with it: %3.</source>
<translation>%1 należy do %2, więc może zaczynać uchwyt: %3.</translation>
</message>
<message>
<source>%1 is in %2, so it lies deeper in the tree and a new handle starts: %3.</source>
<translation>%1 należy do %2, więc leży głębiej w drzewie i zaczyna się nowy uchwyt: %3.</translation>
</message>
<message>
<source>%1 is in %2, so it lies deeper in the tree and its handle ends first: %3.</source>
<translation>%1 należy do %2, więc leży głębiej w drzewie i jego uchwyt kończy się wcześniej: %3.</translation>
</message>
<message>
<source>%1 is in %2.</source>
<translation>%1 należy do %2.</translation>
</message>
<message>
<source>%1 is in no derivation of a word from the start symbol, so the parsers leave out its rules.</source>
<translation>%1 nie występuje w żadnym wyprowadzeniu słowa z symbolu początkowego, więc parsery pomijają produkcje tego symbolu.</translation>
</message>
<message>
<source>%1 is in no exponent, and no equation ties it to one. If it stands for a word, say which, as in %2.</source>
<translation>%1 nie występuje w żadnym wykładniku i nie wiąże jej z nim żadne równanie. Jeśli oznacza słowo, podaj jakie, jak w %2.</translation>
</message>
<message>
<source>%1 is in no trailing set, so no handle ends with it.</source>
<translation>%1 nie należy do żadnego zbioru prawych symboli, więc nie kończy żadnego uchwytu.</translation>
</message>
<message>
<source>%1 is in the language, but a bounded search finds no derivation of it in your grammar of type 0.</source>
<translation>%1 należy do języka, ale ograniczone przeszukiwanie nie znajduje jego wyprowadzenia w twojej gramatyce typu 0.</translation>
</message>
<message>
<source>%1 is in the language, but your answer lacks it.</source>
<translation>%1 należy do języka, ale brakuje go w twojej odpowiedzi.</translation>
</message>
<message>
<source>%1 is in the language, with %2.</source>
<translation>%1 należy do języka, dla %2.</translation>
</message>
<message>
<source>%1 is in the language.</source>
<translation>%1 należy do języka.</translation>
</message>
<message>
<source>%1 is in the order twice.</source>
<translation>%1 występuje w kolejności dwa razy.</translation>
</message>
<message>
<source>%1 is in the trailing set of no nonterminal that stands right before %2: %3.</source>
<translation>%1 nie należy do zbioru prawych żadnego nieterminala stojącego tuż przed %2: %3.</translation>
</message>
<message>
<source>%1 is inherited, but the root of the tree has no parent to give it a value. Add a new start symbol whose production does.</source>
<translation>%1 jest dziedziczony, ale korzeń drzewa nie ma rodzica, który nadałby mu wartość. Dodaj nowy symbol początkowy, którego produkcja to zrobi.</translation>
</message>
<message>
<source>%1 is left-recursive, so no k will do.</source>
<translation>Nieterminal %1 jest lewostronnie rekurencyjny, więc żadne k nie wystarczy.</translation>
</message>
<message>
<source>%1 is listed as a terminal, but it has a rule, so it is read as a nonterminal.</source>
<translation>%1 jest na liście terminali, ale ma produkcję, więc jest czytany jako nieterminal.</translation>
</message>
<message>
<source>%1 is missing.</source>
<translation>Brakuje: %1.</translation>
</message>
<message>
<source>%1 is neither in %2 nor in %3.</source>
<translation>%1 nie należy ani do %2, ani do %3.</translation>
</message>
<message>
<source>%1 is neither right linear nor left linear.</source>
<translation>Produkcja %1 nie jest ani prawostronnie, ani lewostronnie liniowa.</translation>
</message>
<message>
<source>%1 is no character. Write its code in hexadecimal, as in \x41, \u03B1 or \u{1F600}.</source>
<translation>%1 nie jest znakiem. Zapisz jego kod szesnastkowo, jak w \x41, \u03B1 lub \u{1F600}.</translation>
</message>
<message>
<source>%1 is no general category of Unicode, such as \p{L} or \p{Nd}. For a script, write a range such as [α-ω].</source>
<translation>%1 nie jest kategorią ogólną Unicode, taką jak \p{L} czy \p{Nd}. Dla alfabetu napisz zakres, na przykład [α-ω].</translation>
</message>
<message>
<source>%1 is no token. It could be the start of %2, but that cannot go on with %3.</source>
<translation>%1 nie jest tokenem. Mógłby to być początek %2, ale dalej nie może stać %3.</translation>
</message>
<message>
<source>%1 is no token. It could be the start of %2, but the text ends there.</source>
<translation>%1 nie jest tokenem. Mógłby to być początek %2, ale tekst się tam kończy.</translation>
</message>
<message>
<source>%1 is not a real number.</source>
<translation>%1 nie jest liczbą rzeczywistą.</translation>
</message>
<message>
<source>%1 is not a start state.</source>
<translation>%1 nie jest stanem początkowym.</translation>
</message>
<message>
<source>%1 is not a symbol of this grammar.</source>
<translation>%1 nie jest symbolem tej gramatyki.</translation>
</message>
<message>
<source>%1 is not a terminal of this grammar. Its terminals are %2</source>
<translation>%1 nie jest terminalem tej gramatyki. Jej terminale to %2</translation>
</message>
<message>
<source>%1 is not a viable prefix: it stops being one at symbol %2, which is %3.</source>
<translation>%1 nie jest żywotnym przedrostkiem: przestaje nim być na symbolu nr %2, czyli %3.</translation>
</message>
<message>
<source>%1 is not among the listed nonterminals, but is read as one.</source>
<translation>%1 nie występuje na liście nieterminali, ale jest czytany jako nieterminal.</translation>
</message>
<message>
<source>%1 is not among the listed terminals, but is read as one.</source>
<translation>%1 nie występuje na liście terminali, ale jest czytany jako terminal.</translation>
</message>
<message>
<source>%1 is not declared and has no rule, so it is read as a terminal.</source>
<translation>%1 nie ma deklaracji ani produkcji, więc jest czytany jako terminal.</translation>
</message>
<message>
<source>%1 is not declared, and is read as ε.</source>
<translation>%1 nie jest zadeklarowany i jest czytany jako ε.</translation>
</message>
<message>
<source>%1 is not in %2.</source>
<translation>%1 nie należy do %2.</translation>
</message>
<message>
<source>%1 is not in the FIRST set of %2.</source>
<translation>%1 nie należy do zbioru FIRST dla %2.</translation>
</message>
<message>
<source>%1 is not in the alphabet, which has %2</source>
<translation>%1 nie należy do alfabetu, który zawiera: %2</translation>
</message>
<message>
<source>%1 is not in the alphabet, which is empty.</source>
<translation>%1 nie należy do alfabetu, który jest pusty.</translation>
</message>
<message>
<source>%1 is not in the language.</source>
<translation>%1 nie należy do języka.</translation>
</message>
<message>
<source>%1 is not in the language. No rule makes a form shorter, so only forms of up to %2 symbols matter, and none of them leads to it.</source>
<translation>%1 nie należy do języka. Żadna produkcja nie skraca formy, więc liczą się tylko formy o długości do %2, a żadna z nich nie prowadzi do tego słowa.</translation>
</message>
<message>
<source>%1 is not known as a part of an automaton. Write the parts as in %2.</source>
<translation>%1 nie jest znaną częścią automatu. Zapisz części tak jak w %2.</translation>
</message>
<message>
<source>%1 is not on its own right side, so it needs no lemma.</source>
<translation>%1 nie występuje po swojej prawej stronie, więc lemat nie jest potrzebny.</translation>
</message>
<message>
<source>%1 is not right here.</source>
<translation>%1 nie jest tu dobrą odpowiedzią.</translation>
</message>
<message>
<source>%1 is not right linear, and %2 is not left linear.</source>
<translation>Produkcja %1 nie jest prawostronnie liniowa, a %2 nie jest lewostronnie liniowa.</translation>
</message>
<message>
<source>%1 is not valid for %2: no derivation has %3 after the right side there.</source>
<translation>Sytuacja %1 nie jest poprawna dla %2: żadne wyprowadzenie nie ma tam %3 po prawej stronie produkcji.</translation>
</message>
<message>
<source>%1 is not what is asked for now.</source>
<translation>Nie o %1 teraz chodzi.</translation>
</message>
<message>
<source>%1 is nullable, by %2.</source>
<translation>%1 jest wymazywalny dzięki %2.</translation>
</message>
<message>
<source>%1 is on its own right side: a word reads %2 any number of times, and then goes on with %3.</source>
<translation>%1 występuje po swojej prawej stronie: słowo czyta %2 dowolnie wiele razy, a potem następuje %3.</translation>
</message>
<message>
<source>%1 is on top and %2 comes next, so look in row %1, under %2. An empty cell rejects the word.</source>
<translation>Na szczycie jest %1, a na wejściu %2, więc spójrz do wiersza %1, w kolumnę %2. Pusta komórka odrzuca słowo.</translation>
</message>
<message>
<source>%1 is on top and %2 comes next. The table gives %3, so %1 is replaced by %4, first symbol on top.</source>
<translation>Na szczycie jest %1, a na wejściu %2. Tablica podaje %3, więc zastępujemy %1 przez %4, z pierwszym symbolem na szczycie.</translation>
</message>
<message>
<source>%1 is on top and %2 comes next. The table gives %3, so %1 vanishes.</source>
<translation>Na szczycie jest %1, a na wejściu %2. Tablica podaje %3, więc %1 znika.</translation>
</message>
<message>
<source>%1 is on top and %2 comes next. The table has several rules there, and %3 is chosen.</source>
<translation>Na szczycie jest %1, a na wejściu %2. Tablica ma tam kilka produkcji; wybieramy %3.</translation>
</message>
<message>
<source>%1 is on top and also next in the input: pop it and read on.</source>
<translation>%1 jest na szczycie i zarazem na wejściu: zdejmujemy ten symbol i czytamy dalej.</translation>
</message>
<message>
<source>%1 is on top, and is replaced as %2 says.</source>
<translation>Na szczycie jest %1; zastępujemy ten symbol według %2.</translation>
</message>
<message>
<source>%1 is on top, but %2 comes next.</source>
<translation>Na szczycie jest %1, ale na wejściu %2.</translation>
</message>
<message>
<source>%1 is on top, not %2.</source>
<translation>Na szczycie jest %1, a nie %2.</translation>
</message>
<message>
<source>%1 is one of several start states, so an added start symbol leads to it: %2.</source>
<translation>%1 to jeden z kilku stanów początkowych, więc prowadzi do niego dodany symbol początkowy: %2.</translation>
</message>
<message>
<source>%1 is one repeat straight after another. Put the first in parentheses, or a backslash before a sign that is meant as itself.</source>
<translation>%1 to jedno powtórzenie zaraz po drugim. Ujmij pierwsze w nawiasy albo postaw ukośnik wsteczny przed znakiem, który ma oznaczać sam siebie.</translation>
</message>
<message>
<source>%1 is reachable through %2.</source>
<translation>%1 jest osiągalny przez %2.</translation>
</message>
<message>
<source>%1 is read already, and so is the rest of the input, so there is nothing to read in its place: %2.</source>
<translation>%1 już przeczytano, resztę wejścia też, więc nie ma czego czytać w zamian: %2.</translation>
</message>
<message>
<source>%1 is read already. The triple reads only what is left of %2 after that.</source>
<translation>%1 już przeczytano. Trójka czyta tylko to, co potem zostaje z %2.</translation>
</message>
<message>
<source>%1 is read already. To stay ahead, the triple reads the next unread symbol, %2, in its place: %3.</source>
<translation>%1 już przeczytano. By zachować wyprzedzenie, trójka czyta w zamian następny symbol, %2: %3.</translation>
</message>
<message>
<source>%1 is read as a symbol, not as a part of the arrow.</source>
<translation>Znak %1 jest czytany jako symbol, a nie jako część strzałki.</translation>
</message>
<message>
<source>%1 is read as a symbol. If the empty word is meant, write ε.</source>
<translation>%1 jest czytany jako symbol. Jeśli chodzi o słowo puste, napisz ε.</translation>
</message>
<message>
<source>%1 is read as a terminal here, not as the arrow of a rule.</source>
<translation>Znak %1 jest tu czytany jako terminal, a nie jako strzałka produkcji.</translation>
</message>
<message>
<source>%1 is read as a terminal here. For the nonterminal, write &lt;%2&gt;.</source>
<translation>%1 odczytano tu jako terminal. Jeśli to nieterminal, napisz &lt;%2&gt;.</translation>
</message>
<message>
<source>%1 is read as a terminal, not as a bar between alternatives.</source>
<translation>Znak %1 jest czytany jako terminal, a nie jako kreska między alternatywami.</translation>
</message>
<message>
<source>%1 is read as a terminal. For EBNF, add the line %2.</source>
<translation>%1 odczytano jako terminal. Jeśli to EBNF, dodaj wiersz %2.</translation>
</message>
<message>
<source>%1 is read as a terminal. For the empty word, write ε or add the line %2.</source>
<translation>%1 odczytano jako terminal. Jeśli to słowo puste, napisz ε lub dodaj wiersz %2.</translation>
</message>
<message>
<source>%1 is read as an ordinary symbol. The operators are |, *, + and ?.</source>
<translation>%1 odczytano jako zwykły symbol. Operatory to |, *, + i ?.</translation>
</message>
<message>
<source>%1 is read as no word at all, though to JFLAP it is a symbol.</source>
<translation>%1 odczytano jako brak jakiegokolwiek słowa, choć dla JFLAP jest to symbol.</translation>
</message>
<message>
<source>%1 is read as one state, though its name holds a separator.</source>
<translation>%1 jest czytany jako jeden stan, choć jego nazwa zawiera separator.</translation>
</message>
<message>
<source>%1 is read as one symbol. To read its letters in turn, put a state between them.</source>
<translation>%1 odczytano jako jeden symbol. Aby czytać jego litery po kolei, wstaw między nie stan.</translation>
</message>
<message>
<source>%1 is read as one terminal. For several, put spaces between them or add the line %2.</source>
<translation>%1 odczytano jako jeden terminal. Jeśli jest ich kilka, rozdziel je spacjami lub dodaj wiersz %2.</translation>
</message>
<message>
<source>%1 is read as the empty word, though to JFLAP it is a symbol.</source>
<translation>%1 odczytano jako słowo puste, choć dla JFLAP jest to symbol.</translation>
</message>
<message>
<source>%1 is read as the empty word. For a terminal, write "%1".</source>
<translation>%1 odczytano jako słowo puste. Jeśli to terminal, napisz "%1".</translation>
</message>
<message>
<source>%1 is read as the empty word. JFLAP writes that as !, and may take %1 for a symbol.</source>
<translation>%1 odczytano jako słowo puste. JFLAP zapisuje je jako ! i może wziąć %1 za symbol.</translation>
</message>
<message>
<source>%1 is read as the letter %2. The classes are %3 for a digit, %4 for a letter, digit or _, and %5 for a space or tab.</source>
<translation>%1 jest czytane jako litera %2. Klasy to %3 dla cyfry, %4 dla litery, cyfry lub _ oraz %5 dla spacji lub tabulatora.</translation>
</message>
<message>
<source>%1 is read as the name of a state, not as the number of states.</source>
<translation>%1 jest czytane jako nazwa stanu, a nie jako liczba stanów.</translation>
</message>
<message>
<source>%1 is read before the words of %2, so it stands on the left.</source>
<translation>%1 czyta się przed słowami z %2, więc stoi po lewej.</translation>
</message>
<message>
<source>%1 is read first on every way, so it stands before every summand.</source>
<translation>%1 czyta się najpierw na każdej drodze, więc stoi przed każdym składnikiem.</translation>
</message>
<message>
<source>%1 is read here, but no rule gives it a value.</source>
<translation>%1 jest tu odczytywany, ale żadna reguła nie nadaje mu wartości.</translation>
</message>
<message>
<source>%1 is read, so the dot moves on in each item of %2 that waits for it.</source>
<translation>Czytamy %1, więc kropka przesuwa się w każdej sytuacji z %2, która czeka na ten symbol.</translation>
</message>
<message>
<source>%1 is scanned as the token %2, which no rule of the grammar has.</source>
<translation>%1 jest rozpoznawane jako token %2, którego nie ma w żadnej produkcji gramatyki.</translation>
</message>
<message>
<source>%1 is shorter than k = %2, so it would have to be a whole word that %3 derives, and it is not.</source>
<translation>Słowo %1 jest krótsze niż k = %2, więc musiałoby być całym słowem wyprowadzanym z %3, a nie jest.</translation>
</message>
<message>
<source>%1 is solved and put into the equations that are left, so they have one unknown less.</source>
<translation>Niewiadoma %1 jest wyznaczona i podstawiona do pozostałych równań, więc mają o jedną niewiadomą mniej.</translation>
</message>
<message>
<source>%1 is taken for the number of states. Their names come from the other lines.</source>
<translation>%1 uznano za liczbę stanów. Ich nazwy pochodzą z pozostałych wierszy.</translation>
</message>
<message>
<source>%1 is taken on %2, which can follow here. There is nothing to read.</source>
<translation>Produkcję %1 wybieramy dla %2, czyli tego, co może tu nastąpić. Nie ma nic do przeczytania.</translation>
</message>
<message>
<source>%1 is taken on %2. Each terminal of it is expected, and each nonterminal called.</source>
<translation>Produkcję %1 wybieramy dla %2. Każdego jej terminala oczekujemy, a każdy nieterminal wywołujemy.</translation>
</message>
<message>
<source>%1 is the part of %2 that can be derived without erasing a leading nonterminal. So rules for %3 add nothing here.</source>
<translation>%1 to ta część zbioru %2, którą można wyprowadzić bez wymazywania początkowego nieterminala. Dlatego %3-produkcje niczego tu nie dodają.</translation>
</message>
<message>
<source>%1 is the start symbol, and the input ends after it. So %2 joins %3.</source>
<translation>%1 to symbol początkowy, a po nim kończy się wejście. Zatem %2 dołącza do %3.</translation>
</message>
<message>
<source>%1 is the start symbol, so it is reachable.</source>
<translation>%1 to symbol początkowy, więc jest osiągalny.</translation>
</message>
<message>
<source>%1 is the start symbol, so the input can end after it.</source>
<translation>%1 to symbol początkowy, więc wejście może się po nim skończyć.</translation>
</message>
<message>
<source>%1 is there twice, and once is enough.</source>
<translation>%1 występuje dwa razy, a raz wystarczy.</translation>
</message>
<message>
<source>%1 is too long, so it is cut into pairs: %2.</source>
<translation>Produkcja %1 jest za długa, więc tniemy ją na pary: %2.</translation>
</message>
<message>
<source>%1 is unproductive: whichever rules are applied, a nonterminal always remains.</source>
<translation>%1 jest nieproduktywny: jakiekolwiek produkcje zastosować, zawsze zostaje nieterminal.</translation>
</message>
<message>
<source>%1 is unreachable: it is in no form that %2 derives.</source>
<translation>%1 jest nieosiągalny: nie występuje w żadnej formie wyprowadzanej z %2.</translation>
</message>
<message>
<source>%1 is useless, so its row stays empty.</source>
<translation>%1 jest bezużyteczny, więc jego wiersz pozostaje pusty.</translation>
</message>
<message>
<source>%1 is valid for %2, but its shortest derivation is too long to show.</source>
<translation>Sytuacja %1 jest poprawna dla %2, ale jej najkrótsze wyprowadzenie jest za długie, by je pokazać.</translation>
</message>
<message>
<source>%1 is valid: the last step rewrites %2 by this rule, and then exactly %3 stands before the dot.</source>
<translation>Sytuacja %1 jest poprawna: ostatni krok zastępuje %2 według tej produkcji i wtedy przed kropką stoi dokładnie %3.</translation>
</message>
<message>
<source>%1 lacks a position that follows when %2 reads %3.</source>
<translation>W %1 brakuje pozycji, która następuje, gdy %2 przeczyta %3.</translation>
</message>
<message>
<source>%1 lacks a state that the members of %2 reach by reading %3.</source>
<translation>W %1 brakuje stanu, do którego elementy %2 dochodzą po przeczytaniu %3.</translation>
</message>
<message>
<source>%1 lacks the empty word, so it is not nullable.</source>
<translation>%1 nie zawiera słowa pustego, więc węzeł nie jest wymazywalny.</translation>
</message>
<message>
<source>%1 leads to no rule that %2 lacks, so it goes.</source>
<translation>%1 nie prowadzi do żadnej produkcji, której brakowałoby nieterminalowi %2, więc ją usuwamy.</translation>
</message>
<message>
<source>%1 leads to state %2, so these are the items to prove. Each is one thing that the parser may be in the middle of.</source>
<translation>%1 prowadzi do stanu %2, więc te sytuacje trzeba udowodnić. Każda to coś, w trakcie czego parser może być.</translation>
</message>
<message>
<source>%1 lies on a cycle, because %2 can vanish. The case in which it does gets a rule of its own.</source>
<translation>%1 leży na cyklu, bo %2 może zniknąć. Przypadek, w którym znika, dostaje własną produkcję.</translation>
</message>
<message>
<source>%1 looks like a nonterminal but has no rule, so it is read as a terminal.</source>
<translation>%1 wygląda na nieterminal, ale nie ma produkcji, więc jest czytany jako terminal.</translation>
</message>
<message>
<source>%1 makes a form shorter, so the grammar is not non-contracting.</source>
<translation>%1 skraca formę, więc gramatyka nie jest nieskracająca.</translation>
</message>
<message>
<source>%1 means nothing in a token rule. Leave out the backslash for the letter itself.</source>
<translation>%1 nic nie znaczy w regule tokenu. Pomiń ukośnik wsteczny, jeśli chodzi o samą literę.</translation>
</message>
<message>
<source>%1 means nothing in an automaton or an expression.</source>
<translation>%1 nic nie znaczy w automacie ani w wyrażeniu.</translation>
</message>
<message>
<source>%1 means nothing in set notation.</source>
<translation>%1 nic nie znaczy w zapisie zbioru.</translation>
</message>
<message>
<source>%1 means that the symbol after the dot leads to state %2.</source>
<translation>%1 oznacza, że symbol po kropce prowadzi do stanu %2.</translation>
</message>
<message>
<source>%1 must be a whole number from %2 up, not “%3”.</source>
<translation>%1 musi być liczbą całkowitą od %2 wzwyż, a nie „%3”.</translation>
</message>
<message>
<source>%1 must be greater than %2, because of %3, and %4 is too small for that.</source>
<translation>%1 musi być większe niż %2 z powodu %3, a %4 to na to za mało.</translation>
</message>
<message>
<source>%1 must be one of %2, not “%3”.</source>
<translation>%1 musi mieć jedną z wartości %2, a nie „%3”.</translation>
</message>
<message>
<source>%1 must end with what %2 starts with.</source>
<translation>%1 musi kończyć się tym, czym zaczyna się %2.</translation>
</message>
<message>
<source>%1 needs a language after it, such as %2.</source>
<translation>Po %1 musi stać język, na przykład %2.</translation>
</message>
<message>
<source>%1 needs a symbol after it.</source>
<translation>Po %1 musi stać symbol.</translation>
</message>
<message>
<source>%1 needs a value after it.</source>
<translation>Po %1 trzeba podać wartość.</translation>
</message>
<message>
<source>%1 needs a whole number, not “%2”.</source>
<translation>%1 wymaga liczby całkowitej, a nie „%2”.</translation>
</message>
<message>
<source>%1 needs just one state, without moves.</source>
<translation>Dla %1 wystarczy jeden stan, bez przejść.</translation>
</message>
<message>
<source>%1 needs one terminal after it.</source>
<translation>Po %1 musi stać jeden terminal.</translation>
</message>
<message>
<source>%1 needs something before it. For a symbol, write %2.</source>
<translation>Przed %1 musi coś stać. Jeśli to symbol, napisz %2.</translation>
</message>
<message>
<source>%1 never comes right after %2.</source>
<translation>%1 nigdy nie występuje zaraz po %2.</translation>
</message>
<message>
<source>%1 never erases a leading nonterminal, so it never holds %2.</source>
<translation>%1 nigdy nie wymazuje początkowego nieterminala, więc nigdy nie zawiera %2.</translation>
</message>
<message>
<source>%1 never gets anywhere but back to %2, so it goes.</source>
<translation>%1 prowadzi wyłącznie z powrotem do %2, więc usuwamy tę produkcję.</translation>
</message>
<message>
<source>%1 never leads to it</source>
<translation>%1 nigdy do niego nie prowadzi</translation>
</message>
<message>
<source>%1 of a nonterminal holds the first %2 of each word that it derives, or the whole word if that is shorter. We pass over the rules until nothing changes.</source>
<translation>Zbiór %1 nieterminala bierze %2 z początku każdego wyprowadzanego z niego słowa albo całe słowo, jeśli jest krótsze. Przeglądamy produkcje, aż nic się nie zmieni.</translation>
</message>
<message>
<source>%1 of a nonterminal holds the first %2 of what can come after it. We look at each place where it stands on a right side, until nothing changes.</source>
<translation>Zbiór %1 nieterminala bierze %2 z początku tego, co może po nim nastąpić. Przeglądamy każde jego wystąpienie po prawej stronie, aż nic się nie zmieni.</translation>
</message>
<message>
<source>%1 parsing</source>
<translation>Analiza składniowa %1</translation>
</message>
<message>
<source>%1 plays no part, since the matrix relates terminals and not rules. Textbooks give a unary minus a terminal of its own.</source>
<translation>%1 nie gra roli, bo macierz wiąże terminale, a nie produkcje. Podręczniki dają jednoargumentowemu minusowi osobny terminal.</translation>
</message>
<message>
<source>%1 reads %2, so its Read set gains %3.</source>
<translation>%1 czyta %2, więc jego zbiór Read zyskuje %3.</translation>
</message>
<message>
<source>%1 reads %2: it leads to that state, and %3 can vanish.</source>
<translation>%1 czyta %2: prowadzi do tego stanu, a %3 może zniknąć.</translation>
</message>
<message>
<source>%1 reads its first terminal, and puts off the choice of a rule until after that: %2.</source>
<translation>%1 czyta swój pierwszy terminal, a wybór produkcji odkłada na później: %2.</translation>
</message>
<message>
<source>%1 reads nothing, so it is nullable and has no position.</source>
<translation>%1 niczego nie czyta, więc jest wymazywalny i nie ma pozycji.</translation>
</message>
<message>
<source>%1 refers back to what a group matched. That is not regular: no finite automaton can remember it.</source>
<translation>%1 odwołuje się do tego, co dopasowała grupa. To nie jest regularne: żaden automat skończony tego nie zapamięta.</translation>
</message>
<message>
<source>%1 seems to end the rules, but is read as a terminal.</source>
<translation>Znak %1 zdaje się kończyć produkcje, ale jest czytany jako terminal.</translation>
</message>
<message>
<source>%1 simplifies to %2 once the common factor is taken out.</source>
<translation>%1 upraszcza się do %2 po wyłączeniu wspólnego czynnika.</translation>
</message>
<message>
<source>%1 simplifies to %2, by laws such as %3.</source>
<translation>%1 upraszcza się do %2 na mocy praw takich jak %3.</translation>
</message>
<message>
<source>%1 simplifies to %2: take out the common factor, and use %3 with X = %4.</source>
<translation>%1 upraszcza się do %2: wyłączamy wspólny czynnik i stosujemy %3 dla X = %4.</translation>
</message>
<message>
<source>%1 simplifies to %2: use %3 with X = %4.</source>
<translation>%1 upraszcza się do %2: stosujemy %3 dla X = %4.</translation>
</message>
<message>
<source>%1 stands for an edge to state %2.</source>
<translation>%1 oznacza krawędź do stanu %2.</translation>
</message>
<message>
<source>%1 stands in %2, and nothing that comes after it there can start with %3.</source>
<translation>%1 występuje w %2 i nic, co tam po nim stoi, nie może zaczynać się od %3.</translation>
</message>
<message>
<source>%1 stands in %2. There the rest of the rule, and what follows its left side, cannot start with %3.</source>
<translation>%1 występuje w %2. Reszta produkcji wraz z tym, co następuje po jej lewej stronie, nie może tam zaczynać się od %3.</translation>
</message>
<message>
<source>%1 stands in the pattern as a symbol, and in a condition as a number. An exponent needs ^ before it, as in %2.</source>
<translation>%1 stoi we wzorcu jako symbol, a w warunku jako liczba. Przed wykładnikiem musi stać ^, jak w %2.</translation>
</message>
<message>
<source>%1 stands more than once in this production. Say which you mean, as in %2.</source>
<translation>%1 występuje w tej produkcji więcej niż raz. Wskaż, o które wystąpienie chodzi, jak w %2.</translation>
</message>
<message>
<source>%1 stands on no right side, so no rule puts %2 after it.</source>
<translation>%1 nie występuje w żadnej prawej stronie, więc żadna produkcja nie stawia po nim %2.</translation>
</message>
<message>
<source>%1 stands only in useless rules, and those do not count.</source>
<translation>%1 występuje tylko w produkcjach bezużytecznych, a te się nie liczą.</translation>
</message>
<message>
<source>%1 starts with %2, which comes earlier in the order, so the alternatives of %2 take its place: %3.</source>
<translation>%1 zaczyna się od nieterminala %2, wcześniejszego w kolejności, więc w miejsce %2 wchodzą jego alternatywy: %3.</translation>
</message>
<message>
<source>%1 starts with %2, which is read already, so the rest is left: %3.</source>
<translation>%1 zaczyna się od %2, które już przeczytano, więc zostaje reszta: %3.</translation>
</message>
<message>
<source>%1 starts with itself. It now starts with one of its other alternatives, and %2 repeats what followed %1: %3.</source>
<translation>%1 zaczyna się od samego siebie. Teraz zaczyna się od jednej z pozostałych alternatyw, a %2 powtarza to, co stało po %1: %3.</translation>
</message>
<message>
<source>%1 takes one symbol only.</source>
<translation>%1 przyjmuje tylko jeden symbol.</translation>
</message>
<message>
<source>%1 takes the branch whose case has the next symbol, %2.</source>
<translation>%1 wybiera gałąź, której przypadek zawiera następny symbol, %2.</translation>
</message>
<message>
<source>%1 takes the right side of %2, with %3 after it.</source>
<translation>%1 bierze prawą stronę %2, a po niej %3.</translation>
</message>
<message>
<source>%1 takes the right side of %2.</source>
<translation>%1 bierze prawą stronę %2.</translation>
</message>
<message>
<source>%1 waits for %2, so each rule of %2 is predicted, begun in this set.</source>
<translation>%1 czeka na %2, więc przewidujemy każdą produkcję dla %2, rozpoczętą w tym zbiorze.</translation>
</message>
<message>
<source>%1 without a number is the head, so this rule defines %2 by itself. For the %1 on the right side, write %3.</source>
<translation>%1 bez numeru to lewa strona produkcji, więc ta reguła definiuje %2 przez samego siebie. Dla %1 po prawej stronie napisz %3.</translation>
</message>
<message>
<source>%1 → %2 in the rule for %3</source>
<translation>%1 → %2 w regule dla %3</translation>
</message>
<message>
<source>%1 ≐ %2 if %2 stands right after %1. %1 ⋖ %2 if a nonterminal right after %1 has %2 in its leading set.</source>
<translation>%1 ≐ %2, jeśli %2 stoi zaraz po %1. %1 ⋖ %2, jeśli nieterminal stojący zaraz po %1 ma %2 wśród lewych symboli.</translation>
</message>
<message>
<source>%1 ≐ %2 if at most a nonterminal stands between them. %1 ⋖ %2 if a nonterminal right after %1 has %2 in its leading set. %1 ⋗ %2 if a nonterminal right before %2 has %1 in its trailing set.</source>
<translation>%1 ≐ %2, jeśli stoi między nimi co najwyżej nieterminal. %1 ⋖ %2, jeśli nieterminal tuż po %1 ma %2 w zbiorze lewych. %1 ⋗ %2, jeśli nieterminal tuż przed %2 ma %1 w zbiorze prawych.</translation>
</message>
<message>
<source>%1 ⋗ %2 holds, and %3 adds another relation. The part up to %1 becomes %4, so that only ⋗ is left: %5.</source>
<translation>Zachodzi %1 ⋗ %2, a %3 dodaje inną relację. Część do %1 włącznie staje się nieterminalem %4, więc zostaje tylko ⋗: %5.</translation>
</message>
<message>
<source>%1 ⋗ %2 if a nonterminal has %1 in its trailing set, and what stands right after it is %2 or can start with it.</source>
<translation>%1 ⋗ %2, jeśli nieterminal ma %1 wśród prawych symboli, a zaraz po nim stoi %2 lub coś, co może się od niego zaczynać.</translation>
</message>
<message>
<source>%1, after %2</source>
<translation>%1, po %2</translation>
</message>
<message>
<source>%1, continued</source>
<translation>%1, ciąg dalszy</translation>
</message>
<message>
<source>%1, for the chapter “%2”</source>
<translation>%1, do rozdziału „%2”</translation>
</message>
<message>
<source>%1, line %2: %3</source>
<translation>%1, wiersz %2: %3</translation>
</message>
<message>
<source>%1, so %2 must be greater than %3. A longer path will say that too, so the picture leaves this edge out.</source>
<translation>%1, więc %2 musi być większe niż %3. To samo powie dłuższa ścieżka, więc rysunek pomija tę krawędź.</translation>
</message>
<message>
<source>%1, so %2 must be greater than %3: an edge leads from %2 to %3.</source>
<translation>%1, więc %2 musi być większe niż %3: krawędź prowadzi od %2 do %3.</translation>
</message>
<message>
<source>%1, so a handle ends here. Back to the nearest %4 it is %2: reduce by %3.</source>
<translation>%1, więc tu kończy się uchwyt. Wstecz do najbliższego %4 jest to %2: redukujemy według %3.</translation>
</message>
<message>
<source>%1, so a handle may start here: shift %2.</source>
<translation>%1, więc może się tu zaczynać uchwyt: przesuwamy %2.</translation>
</message>
<message>
<source>%1, so the handle goes on: shift %2.</source>
<translation>%1, więc uchwyt trwa: przesuwamy %2.</translation>
</message>
<message>
<source>%1, variant %2</source>
<translation>%1, wariant %2</translation>
</message>
<message>
<source>%1-free</source>
<translation>%1-wolna</translation>
</message>
<message>
<source>%1-moves lead from the accepting states of a part to the starts of the next. Only the last part accepts.</source>
<translation>%1-przejścia prowadzą ze stanów akceptujących części do stanów początkowych następnej. Akceptuje tylko ostatnia część.</translation>
</message>
<message numerus="yes">
<source>%1. %2 (%n mark)</source>
<comment>%1. %2 (%n marks)</comment>
<translation>
<numerusform>%1. %2 (%n punkt)</numerusform>
<numerusform>%1. %2 (%n punkty)</numerusform>
<numerusform>%1. %2 (%n punktów)</numerusform>
</translation>
</message>
<message>
<source>%1: answers</source>
<translation>%1: odpowiedzi</translation>
</message>
<message>
<source>%1: before and after</source>
<translation>%1: przed i po</translation>
</message>
<message>
<source>%1: building the automaton</source>
<translation>%1: budowa automatu</translation>
</message>
<message>
<source>%1: does the theorem apply?</source>
<translation>%1: czy twierdzenie ma zastosowanie?</translation>
</message>
<message>
<source>%1: filling in the table</source>
<translation>%1: wypełnianie tablicy</translation>
</message>
<message>
<source>%1: left-associative</source>
<translation>%1: łączność lewostronna</translation>
</message>
<message>
<source>%1: not associative</source>
<translation>%1: brak łączności</translation>
</message>
<message>
<source>%1: parsing %2</source>
<translation>%1: analiza słowa %2</translation>
</message>
<message>
<source>%1: pop</source>
<translation>%1: zdejmij</translation>
</message>
<message>
<source>%1: right-associative</source>
<translation>%1: łączność prawostronna</translation>
</message>
<message>
<source>%1: why the table has conflicts</source>
<translation>%1: dlaczego w tablicy są konflikty</translation>
</message>
<message>
<source>%2 does not belong after %1.</source>
<translation>%2 nie pasuje po %1.</translation>
</message>
<message>
<source>%2 is declared later than %1, so it binds tighter and is shifted: ⋗ is struck out.</source>
<translation>%2 zadeklarowano później niż %1, więc wiąże silniej i jest przesuwany: ⋗ skreślamy.</translation>
</message>
<message>
<source>%2 is in the leading set of no nonterminal that stands right after %1: %3.</source>
<translation>%2 nie należy do lewych symboli żadnego nieterminala stojącego zaraz po %1: %3.</translation>
</message>
<message>
<source>%2 is read already, and is all of %1, so nothing is left: %3.</source>
<translation>%2 już przeczytano, a to całe %1, więc nic nie zostaje: %3.</translation>
</message>
<message>
<source>%3 needs %2 to bind tighter than %1, or both on one right-associative level, and must be in the cell already.</source>
<translation>%3 wymaga, by %2 wiązał silniej niż %1 lub by oba były na jednym poziomie o łączności prawostronnej, i musi już być w komórce.</translation>
</message>
<message>
<source>%4 is in %5, but in %1, %2 comes before %3 and cannot vanish.</source>
<translation>%4 należy do %5, ale w %1 symbol %2 stoi przed %3 i nie może zniknąć.</translation>
</message>
<message numerus="yes">
<source>%n cell has several rules, so the grammar is not %1.</source>
<comment>%n cells have several rules, so the grammar is not %1.</comment>
<translation>
<numerusform>%n komórka ma kilka produkcji, więc gramatyka nie jest %1.</numerusform>
<numerusform>%n komórki mają po kilka produkcji, więc gramatyka nie jest %1.</numerusform>
<numerusform>%n komórek ma po kilka produkcji, więc gramatyka nie jest %1.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n group of states shares a core. It has a colour and a sign.</source>
<comment>%n groups of states share a core. Each has its own colour and sign.</comment>
<translation>
<numerusform>%n grupa stanów ma wspólny rdzeń. Oznaczono ją kolorem i znakiem.</numerusform>
<numerusform>%n grupy stanów mają wspólny rdzeń. Każda ma własny kolor i znak.</numerusform>
<numerusform>%n grup stanów ma wspólny rdzeń. Każda ma własny kolor i znak.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n mark in all</source>
<comment>%n marks in all</comment>
<translation>
<numerusform>Razem %n punkt</numerusform>
<numerusform>Razem %n punkty</numerusform>
<numerusform>Razem %n punktów</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n more is missing.</source>
<comment>%n more are missing.</comment>
<translation>
<numerusform>Brakuje jeszcze %n elementu.</numerusform>
<numerusform>Brakuje jeszcze %n elementów.</numerusform>
<numerusform>Brakuje jeszcze %n elementów.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n more way to split it fails too.</source>
<comment>%n more ways to split it fail too.</comment>
<translation>
<numerusform>Zawodzi też %n inny podział.</numerusform>
<numerusform>Zawodzą też %n inne podziały.</numerusform>
<numerusform>Zawodzi też %n innych podziałów.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n more: point at a line to read its messages.</source>
<comment>%n more: point at a line to read its messages.</comment>
<translation>
<numerusform>Jeszcze %n: wskaż wiersz, aby przeczytać jego komunikaty.</numerusform>
<numerusform>Jeszcze %n: wskaż wiersz, aby przeczytać jego komunikaty.</numerusform>
<numerusform>Jeszcze %n: wskaż wiersz, aby przeczytać jego komunikaty.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n of them can be reached.</source>
<comment>%n of them can be reached.</comment>
<translation>
<numerusform>%n z nich jest osiągalny.</numerusform>
<numerusform>%n z nich są osiągalne.</numerusform>
<numerusform>%n z nich jest osiągalnych.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n pair has several relations, so this is not an operator precedence grammar.</source>
<comment>%n pairs have several relations, so this is not an operator precedence grammar.</comment>
<translation>
<numerusform>%n para ma kilka relacji, więc to nie jest gramatyka z pierwszeństwem operatorów.</numerusform>
<numerusform>%n pary mają kilka relacji, więc to nie jest gramatyka z pierwszeństwem operatorów.</numerusform>
<numerusform>%n par ma kilka relacji, więc to nie jest gramatyka z pierwszeństwem operatorów.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n reduce/reduce conflict</source>
<comment>%n reduce/reduce conflicts</comment>
<translation>
<numerusform>%n konflikt redukcja/redukcja</numerusform>
<numerusform>%n konflikty redukcja/redukcja</numerusform>
<numerusform>%n konfliktów redukcja/redukcja</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n rule</source>
<comment>%n rules</comment>
<translation>
<numerusform>%n produkcja</numerusform>
<numerusform>%n produkcje</numerusform>
<numerusform>%n produkcji</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n rule never wins</source>
<comment>%n rules never win</comment>
<translation>
<numerusform>%n reguła nigdy nie wygrywa</numerusform>
<numerusform>%n reguły nigdy nie wygrywają</numerusform>
<numerusform>%n reguł nigdy nie wygrywa</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n shift/reduce conflict</source>
<comment>%n shift/reduce conflicts</comment>
<translation>
<numerusform>%n konflikt przesunięcie/redukcja</numerusform>
<numerusform>%n konflikty przesunięcie/redukcja</numerusform>
<numerusform>%n konfliktów przesunięcie/redukcja</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n state</source>
<comment>%n states</comment>
<translation>
<numerusform>%n stan</numerusform>
<numerusform>%n stany</numerusform>
<numerusform>%n stanów</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n symbol</source>
<comment>%n symbols</comment>
<translation>
<numerusform>%n symbol</numerusform>
<numerusform>%n symbole</numerusform>
<numerusform>%n symboli</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n terminal</source>
<comment>%n terminals</comment>
<translation>
<numerusform>%n terminal</numerusform>
<numerusform>%n terminale</numerusform>
<numerusform>%n terminali</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n transition</source>
<comment>%n transitions</comment>
<translation>
<numerusform>%n przejście</numerusform>
<numerusform>%n przejścia</numerusform>
<numerusform>%n przejść</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n word has length %1.</source>
<comment>%n words have length %1.</comment>
<translation>
<numerusform>%n słowo ma długość %1.</numerusform>
<numerusform>%n słowa mają długość %1.</numerusform>
<numerusform>%n słów ma długość %1.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n word, one tree</source>
<comment>%n words, one tree each</comment>
<translation>
<numerusform>%n słowo, jedno drzewo</numerusform>
<numerusform>%n słowa, po jednym drzewie</numerusform>
<numerusform>%n słów, po jednym drzewie</numerusform>
</translation>
</message>
<message>
<source>(none)</source>
<translation>(brak)</translation>
</message>
<message>
<source>(p, A) includes (q, B) if B → βAγ, where β leads from q to p, and γ is empty or can vanish.</source>
<translation>(p, A) obejmuje (q, B), jeśli B → βAγ, gdzie β prowadzi z q do p, a ciąg γ jest pusty lub może zniknąć.</translation>
</message>
<message>
<source>(p, A) reads (r, C) if p goes to r on A, and C can vanish. Then Read(p, A) gains Read(r, C).</source>
<translation>(p, A) czyta (r, C), jeśli p przechodzi po A do r, a C może zniknąć. Wtedy Read(p, A) zyskuje Read(r, C).</translation>
</message>
<message>
<source>(precedence forbids another move of this parse)</source>
<translation>(priorytety zabraniają innego ruchu tej analizy)</translation>
</message>
<message>
<source>+ is read as union. For “once or more”, add the line %1 or use %2.</source>
<translation>+ odczytano jako sumę. Jeśli ma znaczyć „raz lub więcej”, dodaj wiersz %1 lub użyj %2.</translation>
</message>
<message>
<source>--ask, --give, --marks and --title are for a sheet. Add --worksheet or --answers.</source>
<translation>--ask, --give, --marks i --title dotyczą karty. Dodaj --worksheet lub --answers.</translation>
</message>
<message>
<source>--bom is for CSV only.</source>
<translation>--bom dotyczy tylko CSV.</translation>
</message>
<message>
<source>--limit takes NAME=N, where NAME is one of %1.</source>
<translation>--limit przyjmuje NAME=N, gdzie NAME to jedna z nazw: %1.</translation>
</message>
<message>
<source>--marks takes a task and from 1 to %1 marks, such as table=6, not “%2”.</source>
<translation>--marks przyjmuje zadanie i od 1 do %1 punktów, na przykład table=6, a nie „%2”.</translation>
</message>
<message>
<source>--seed takes a whole number from 0 to %1, not “%2”.</source>
<translation>--seed przyjmuje liczbę całkowitą od 0 do %1, a nie „%2”.</translation>
</message>
<message>
<source>--steps makes slides as pdf, pptx, beamer, html, svg or png, or prints captions as text. For %1, choose one step with --step.</source>
<translation>--steps tworzy slajdy w formacie pdf, pptx, beamer, html, svg lub png albo wypisuje objaśnienia w formacie text. Dla formatu %1 wybierz jeden krok opcją --step.</translation>
</message>
<message>
<source>--steps takes “all” or a range such as 2-7, not “%1”.</source>
<translation>--steps przyjmuje „all” lub zakres, np. 2-7, a nie „%1”.</translation>
</message>
<message>
<source>--summary gives text or JSON only.</source>
<translation>--summary daje tylko tekst lub JSON.</translation>
</message>
<message>
<source>/ is read as a bar between alternatives.</source>
<translation>Znak / jest czytany jako kreska między alternatywami.</translation>
</message>
<message>
<source>&lt;%1&gt; is read as the nonterminal %1. If the brackets are terminals, write %2.</source>
<translation>&lt;%1&gt; odczytano jako nieterminal %1. Jeśli nawiasy są terminalami, napisz %2.</translation>
</message>
<message>
<source>A %1 set never holds %2: where nothing else comes next, the end marker does.</source>
<translation>Zbiór %1 nigdy nie zawiera %2: gdzie nie następuje nic innego, następuje znacznik końca.</translation>
</message>
<message>
<source>A DFA for an even number of zeros</source>
<translation>DFA dla parzystej liczby zer</translation>
</message>
<message>
<source>A DFA of two states that you can edit, with five test words judged at once.</source>
<translation>DFA o dwóch stanach, który możesz edytować, i pięć słów testowych sprawdzanych naraz.</translation>
</message>
<message>
<source>A DFA to minimise</source>
<translation>DFA do minimalizacji</translation>
</message>
<message>
<source>A Follow set is the Read set, and the Follow sets of all the transitions that it includes.</source>
<translation>Zbiór Follow przejścia to jego zbiór Read wraz ze zbiorami Follow wszystkich przejść, które obejmuje.</translation>
</message>
<message>
<source>A backslash needs a character after it.</source>
<translation>Po ukośniku wstecznym musi stać znak.</translation>
</message>
<message>
<source>A bare number is a goto, and %1 is no nonterminal. Write s or r before it.</source>
<translation>Sam numer oznacza goto, a %1 nie jest nieterminalem. Dopisz przed nim s lub r.</translation>
</message>
<message>
<source>A bounded search finds f, ff, fff and so on, but cannot promise that it missed none.</source>
<translation>Ograniczone przeszukiwanie znajduje f, ff, fff i tak dalej, ale nie gwarantuje, że niczego nie pominęło.</translation>
</message>
<message>
<source>A bounded search finds no derivation of %1.</source>
<translation>Ograniczone przeszukiwanie nie znajduje wyprowadzenia słowa %1.</translation>
</message>
<message>
<source>A bounded search finds these words; there may be shorter ones.</source>
<translation>Ograniczone przeszukiwanie znajduje te słowa; mogą istnieć krótsze.</translation>
</message>
<message>
<source>A bounded search found no word with two trees. LR(1) might tell the cases apart, but its automaton is too large to try.</source>
<translation>Ograniczone przeszukiwanie nie znalazło słowa o dwóch drzewach. Być może LR(1) rozróżnia te przypadki, ale automat jest za duży, by to sprawdzić.</translation>
</message>
<message>
<source>A can start with B if A → αBβ, where α is empty or can vanish.</source>
<translation>A może zaczynać się od B, jeśli A → αBβ, gdzie ciąg α jest pusty lub może zniknąć.</translation>
</message>
<message>
<source>A cell may need several entries, or none.</source>
<translation>Komórka może wymagać kilku wpisów albo żadnego.</translation>
</message>
<message>
<source>A cell with two entries is a conflict, and an empty cell is an error.</source>
<translation>Komórka z dwoma wpisami to konflikt, a pusta komórka to błąd.</translation>
</message>
<message>
<source>A choice that came after a terminal now comes before it, which can cost one symbol.</source>
<translation>Wybór, który następował po terminalu, teraz go poprzedza, co może kosztować jeden symbol.</translation>
</message>
<message>
<source>A circle is a way along the arrows that comes back to its start.</source>
<translation>Cykl to droga wzdłuż strzałek, która wraca do swojego początku.</translation>
</message>
<message>
<source>A class cannot be negated, since there is no fixed alphabet. List the symbols that are allowed.</source>
<translation>Klasy nie można zanegować, bo alfabet nie jest ustalony. Wymień dozwolone symbole.</translation>
</message>
<message>
<source>A class reads one symbol, so it is one position.</source>
<translation>Klasa czyta jeden symbol, więc jest jedną pozycją.</translation>
</message>
<message>
<source>A click on a conflict goes straight to it.</source>
<translation>Kliknięcie konfliktu prowadzi prosto do niego.</translation>
</message>
<message>
<source>A column stands for the next %1 symbols of the input, and a shift reads only the first of them.</source>
<translation>Kolumna oznacza następne symbole wejścia (jest ich %1), a przesunięcie czyta tylko pierwszy z nich.</translation>
</message>
<message>
<source>A comparison is needed here, such as %1.</source>
<translation>Tu potrzebne jest porównanie, na przykład %1.</translation>
</message>
<message>
<source>A complete item A → α%1 reduces by its rule under each of its lookaheads.</source>
<translation>Sytuacja końcowa A → α%1 redukuje według swojej produkcji pod każdym swoim symbolem podglądu.</translation>
</message>
<message>
<source>A complete item A → α%1 reduces by its rule under every terminal.</source>
<translation>Sytuacja końcowa A → α%1 redukuje według swojej produkcji pod każdym terminalem.</translation>
</message>
<message>
<source>A complete item A → α%1 reduces by its rule under everything in FOLLOW(A).</source>
<translation>Sytuacja końcowa A → α%1 redukuje według swojej produkcji pod każdym elementem FOLLOW(A).</translation>
</message>
<message>
<source>A concatenation is nullable only if both %1 and %2 are.</source>
<translation>Konkatenacja jest wymazywalna tylko wtedy, gdy wymazywalne są i %1, i %2.</translation>
</message>
<message>
<source>A condition on a word has one of the forms %1.</source>
<translation>Warunek na słowo ma jedną z postaci %1.</translation>
</message>
<message>
<source>A conflict remains: on %1, %2 has the rules %3. Up to %4 substitutions did not remove it; an LL(1) grammar may or may not exist.</source>
<translation>Pozostaje konflikt: dla %1 nieterminal %2 ma produkcje %3. Podstawienia (najwyżej %4) go nie usunęły; gramatyka LL(1) może istnieć, ale nie musi.</translation>
</message>
<message>
<source>A congruence is written as in %1.</source>
<translation>Przystawanie zapisuje się jak w %1.</translation>
</message>
<message>
<source>A count is written {3}, {3,} or {3,5}. Write \{ for the brace itself.</source>
<translation>Liczbę powtórzeń zapisuje się {3}, {3,} lub {3,5}. Sam nawias klamrowy to \{.</translation>
</message>
<message>
<source>A cycle of arrows is left recursion: none of its nonterminals can be numbered.</source>
<translation>Cykl strzałek to rekurencja lewostronna: żadnego z jego nieterminali nie da się ponumerować.</translation>
</message>
<message>
<source>A deck has from 1 to %1 slides, and this would have %2. Choose other steps, or big ones.</source>
<translation>Liczba slajdów w prezentacji może wynosić od 1 do %1, a tu wyniosłaby %2. Wybierz inne kroki albo duże kroki.</translation>
</message>
<message>
<source>A derivation of %1 was not found within the bound: %2 forms of up to %3 symbols. It may still be in the language.</source>
<translation>Nie znaleziono wyprowadzenia słowa %1 w zadanych granicach (liczba form: %2, długość do %3). Może ono mimo to należeć do języka.</translation>
</message>
<message>
<source>A derivation of type 0: aaaabbbb</source>
<translation>Wyprowadzenie typu 0: aaaabbbb</translation>
</message>
<message>
<source>A derivation of type 1: aaabbbccc</source>
<translation>Wyprowadzenie typu 1: aaabbbccc</translation>
</message>
<message>
<source>A desk calculator: 3 * 5 + 4</source>
<translation>Kalkulator: 3 * 5 + 4</translation>
</message>
<message>
<source>A direct edge %1 does the same.</source>
<translation>To samo robi bezpośrednia krawędź %1.</translation>
</message>
<message>
<source>A file in another format cannot be drawn in. “Make this my document” puts Derivo's own notation in its place.</source>
<translation>W pliku w innym formacie nie można rysować. „Ustaw jako mój dokument” wstawia w jego miejsce notację Derivo.</translation>
</message>
<message>
<source>A finite automaton to draw in, and its run on a word</source>
<translation>Automat skończony do rysowania i jego obliczenie na słowie</translation>
</message>
<message>
<source>A fresh exercise, or variants of one for an exam</source>
<translation>Nowe zadanie lub jego warianty na egzamin</translation>
</message>
<message>
<source>A function that the rules do not know builds a term. Drawn as a tree, the root’s term is a syntax tree, which keeps the structure of the word and drops the rest.</source>
<translation>Funkcja nieznana regułom buduje term. Term korzenia narysowany jako drzewo to drzewo składni, które zachowuje strukturę słowa i pomija resztę.</translation>
</message>
<message>
<source>A grammar has nonterminals, terminals, productions and a start symbol. We look first at the form of its rules.</source>
<translation>Gramatyka ma nieterminale, terminale, produkcje i symbol początkowy. Najpierw przyglądamy się postaci jej produkcji.</translation>
</message>
<message>
<source>A grammar is LL(k) if the next k symbols always tell which rule to expand by.</source>
<translation>Gramatyka jest LL(k), jeśli k następnych symboli zawsze wskazuje produkcję do rozwinięcia.</translation>
</message>
<message>
<source>A grammar is LR(k) if the stack and the next k symbols always tell the move.</source>
<translation>Gramatyka jest LR(k), jeśli stos i k następnych symboli zawsze wskazują ruch.</translation>
</message>
<message>
<source>A grammar is ambiguous if some word has two trees. We count the trees of every word, length by length.</source>
<translation>Gramatyka jest niejednoznaczna, jeśli jakieś słowo ma dwa drzewa. Liczymy drzewa każdego słowa, dla kolejnych długości.</translation>
</message>
<message>
<source>A handle ends only at ⋗, and that does not hold between %1 and %2.</source>
<translation>Uchwyt kończy się tylko na ⋗, a ta relacja nie zachodzi między %1 i %2.</translation>
</message>
<message>
<source>A handle starts only at ⋖, and that does not hold between %1 and %2.</source>
<translation>Uchwyt zaczyna się tylko na ⋖, a ta relacja nie zachodzi między %1 i %2.</translation>
</message>
<message>
<source>A handout is a PDF of the whole lesson, so it takes no other format and no --steps.</source>
<translation>Konspekt to PDF z całą lekcją, więc nie można podać innego formatu ani --steps.</translation>
</message>
<message>
<source>A is in the cell of a longer part if A → BC, and B and C are in the cells of two pieces that make it up.</source>
<translation>A jest w komórce dłuższego podsłowa, jeśli A → BC, a B i C są w komórkach dwóch części, które je tworzą.</translation>
</message>
<message>
<source>A is in the cell of a single symbol a if there is a rule A → a.</source>
<translation>A jest w komórce pojedynczego symbolu a, jeśli istnieje produkcja A → a.</translation>
</message>
<message>
<source>A is nullable if A ⇒* %1, productive if it derives a word, and reachable if S ⇒* αAβ.</source>
<translation>A jest wymazywalny, jeśli A ⇒* %1, produktywny, jeśli wyprowadza słowo, i osiągalny, jeśli S ⇒* αAβ.</translation>
</message>
<message>
<source>A is nullable if it has a right side that is empty or has only nullable symbols.</source>
<translation>A jest wymazywalny, jeśli ma prawą stronę pustą lub złożoną z samych symboli wymazywalnych.</translation>
</message>
<message>
<source>A is productive if it has a right side with only terminals and productive nonterminals.</source>
<translation>A jest produktywny, jeśli ma prawą stronę złożoną z samych terminali i nieterminali produktywnych.</translation>
</message>
<message>
<source>A keyword and a name: if ifs</source>
<translation>Słowo kluczowe i nazwa: if ifs</translation>
</message>
<message>
<source>A label cannot hold a comment. Put such signs in quotes.</source>
<translation>Etykieta nie może zawierać komentarza. Ujmij takie znaki w cudzysłów.</translation>
</message>
<message>
<source>A label says what is read, what is popped, and after the stroke what is pushed.</source>
<translation>Etykieta mówi, co czytamy, co zdejmujemy, a po ukośniku, co odkładamy na stos.</translation>
</message>
<message>
<source>A language in set notation: aabbbc</source>
<translation>Język zapisany jako zbiór: aabbbc</translation>
</message>
<message>
<source>A later round parts two states if some symbol takes them to states that were parted before.</source>
<translation>Kolejna runda rozdziela dwa stany, jeśli jakiś symbol prowadzi z nich do stanów już rozdzielonych.</translation>
</message>
<message>
<source>A left-recursive grammar is not LL(k) for any k.</source>
<translation>Gramatyka lewostronnie rekurencyjna nie jest LL(k) dla żadnego k.</translation>
</message>
<message>
<source>A leftmost derivation always rewrites the leftmost nonterminal.</source>
<translation>Wyprowadzenie lewostronne zawsze zastępuje skrajnie lewy nieterminal.</translation>
</message>
<message>
<source>A leftmost derivation of %1</source>
<translation>Wyprowadzenie lewostronne słowa %1</translation>
</message>
<message>
<source>A lexeme begins, so the DFA starts in %1. Reading %2 leads to %3.</source>
<translation>Zaczyna się leksem, więc DFA startuje w %1. Przeczytanie %2 prowadzi do %3.</translation>
</message>
<message>
<source>A longer one starts with a symbol that has an edge from there: %1.</source>
<translation>Dłuższy zaczyna się od symbolu, po którym wychodzi stamtąd krawędź: %1.</translation>
</message>
<message>
<source>A lookahead is the start of what %1 derives, followed by the context %2.</source>
<translation>Podgląd to początek tego, co wyprowadza %1, z dopisanym kontekstem %2.</translation>
</message>
<message>
<source>A matrix without precedence functions</source>
<translation>Macierz bez funkcji pierwszeństwa</translation>
</message>
<message>
<source>A member does not stay in the subset by itself.</source>
<translation>Element nie zostaje w podzbiorze sam z siebie.</translation>
</message>
<message>
<source>A move a, X / γ reads a, pops X and pushes γ, first symbol on top. Any of the three may be %1.</source>
<translation>Ruch a, X / γ czyta a, zdejmuje X i odkłada γ, z pierwszym symbolem na szczycie. Każde z tych trzech może być równe %1.</translation>
</message>
<message>
<source>A move from P on a to Q becomes P → aQ, and an %1-move becomes P → Q.</source>
<translation>Przejście z P po a do Q daje P → aQ, a %1-przejście daje P → Q.</translation>
</message>
<message>
<source>A move from P on a to Q puts aQ into the equation of P, and an %1-move puts Q.</source>
<translation>Przejście z P po a do Q dodaje aQ do równania dla P, a %1-przejście dodaje Q.</translation>
</message>
<message>
<source>A move from p to q becomes one from q to p, on the same symbol.</source>
<translation>Przejście z p do q staje się przejściem z q do p, po tym samym symbolu.</translation>
</message>
<message>
<source>A move reads one terminal, so new states stand in between.</source>
<translation>Przejście czyta jeden terminal, więc po drodze stoją nowe stany.</translation>
</message>
<message>
<source>A name must stand here.</source>
<translation>Tutaj musi stać nazwa.</translation>
</message>
<message>
<source>A named class stands within brackets of its own. Write %1.</source>
<translation>Nazwana klasa stoi wewnątrz własnych nawiasów. Napisz %1.</translation>
</message>
<message>
<source>A new start state %1 accepts the empty word. An old start could not: a move may lead back to it in the middle of a word.</source>
<translation>Nowy stan początkowy %1 akceptuje słowo puste. Stary nie mógłby: jakieś przejście może do niego wracać w środku słowa.</translation>
</message>
<message>
<source>A new start state has an %1-move to the start of each rule's automaton.</source>
<translation>Nowy stan początkowy ma %1-przejście do początku automatu każdej reguły.</translation>
</message>
<message>
<source>A node that no edge leaves has the value 0.</source>
<translation>Węzeł, z którego nie wychodzi krawędź, ma wartość 0.</translation>
</message>
<message>
<source>A nondeterministic pushdown automaton, and its run with backtracking</source>
<translation>Niedeterministyczny automat ze stosem i jego obliczenie z nawrotami</translation>
</message>
<message>
<source>A nonterminal can read its first terminal in advance only if it cannot vanish.</source>
<translation>Nieterminal może zawczasu przeczytać swój pierwszy terminal tylko wtedy, gdy nie może zniknąć.</translation>
</message>
<message>
<source>A nonterminal in a rule can be replaced by each of its alternatives. Click a rule on the left to choose the place.</source>
<translation>Nieterminal w produkcji można zastąpić każdą z jego alternatyw. Kliknij produkcję po lewej, aby wybrać miejsce.</translation>
</message>
<message>
<source>A nonterminal is nullable if one of its right sides is %1, or has only nullable symbols. Repeat that until no more are found.</source>
<translation>Nieterminal jest wymazywalny, jeśli któraś jego prawa strona to %1 albo ma same symbole wymazywalne. Powtarzaj, aż nie znajdziesz nowych.</translation>
</message>
<message>
<source>A nonterminal on top is replaced by the right side that the table gives for the lookahead.</source>
<translation>Nieterminal na szczycie zastępujemy prawą stroną, którą tablica podaje dla podglądu.</translation>
</message>
<message>
<source>A nonterminal only ever stands first in a right side, so the grammar is left linear.</source>
<translation>Nieterminal stoi zawsze tylko na początku prawej strony, więc gramatyka jest lewostronnie liniowa.</translation>
</message>
<message>
<source>A nonterminal only ever stands last in a right side, so the grammar is right linear.</source>
<translation>Nieterminal stoi zawsze tylko na końcu prawej strony, więc gramatyka jest prawostronnie liniowa.</translation>
</message>
<message>
<source>A number here can be at most %1.</source>
<translation>Liczba może tu wynosić najwyżej %1.</translation>
</message>
<message>
<source>A number or a variable is missing here.</source>
<translation>Brakuje tu liczby lub zmiennej.</translation>
</message>
<message>
<source>A page could not be added.</source>
<translation>Nie udało się dodać strony.</translation>
</message>
<message>
<source>A pair accepts if at least one of its states does.</source>
<translation>Para akceptuje, jeśli akceptuje co najmniej jeden z jej stanów.</translation>
</message>
<message>
<source>A pair accepts if both of its states do.</source>
<translation>Para akceptuje, jeśli akceptują oba jej stany.</translation>
</message>
<message>
<source>A pair accepts if its first state does and its second does not.</source>
<translation>Para akceptuje, jeśli jej pierwszy stan akceptuje, a drugi nie.</translation>
</message>
<message>
<source>A parser cannot choose between alternatives that start alike, so we put the choice off until they differ.</source>
<translation>Parser nie umie wybrać między alternatywami o takim samym początku, więc odkładamy wybór do miejsca, w którym się różnią.</translation>
</message>
<message>
<source>A parser cannot guess, so it keeps all the items that the NFA could be in. That is the subset construction. A number is a state of the NFA, and the subsets are called %1, %2 and so on.</source>
<translation>Parser nie umie zgadywać, więc pamięta wszystkie sytuacje, w których NFA mógłby być. To konstrukcja podzbiorów. Liczba to stan NFA, a podzbiory nazywają się %1, %2 i tak dalej.</translation>
</message>
<message>
<source>A phrase is what one node of the tree derives. It is simple if one rule derives it, and the leftmost simple phrase is the handle.</source>
<translation>Fraza to ciąg wyprowadzany z jednego węzła drzewa. Jest prosta, jeśli wyprowadza ją jedna produkcja, a skrajnie lewa fraza prosta to uchwyt.</translation>
</message>
<message>
<source>A phrase of %1 must come next, so its procedure is called.</source>
<translation>Teraz musi nastąpić fraza nieterminala %1, więc wywołujemy jego procedurę.</translation>
</message>
<message>
<source>A plus reads %1 at least once, so it is nullable only if that is.</source>
<translation>Plus czyta %1 co najmniej raz, więc jest wymazywalny tylko wtedy, gdy to wyrażenie jest.</translation>
</message>
<message>
<source>A position is its own firstpos and lastpos, while %1 and ∅ have none. Of all leaves, only %1 is nullable.</source>
<translation>Pozycja sama tworzy swój firstpos i lastpos, a %1 i ∅ nie mają pozycji. Spośród liści tylko %1 jest wymazywalny.</translation>
</message>
<message>
<source>A print has no value. Make it a rule of its own.</source>
<translation>Instrukcja print nie ma wartości. Zrób z niej osobną regułę.</translation>
</message>
<message>
<source>A pushdown automaton for aⁿb²ⁿ</source>
<translation>Automat ze stosem dla aⁿb²ⁿ</translation>
</message>
<message>
<source>A pushdown automaton for palindromes: abba</source>
<translation>Automat ze stosem dla palindromów: abba</translation>
</message>
<message>
<source>A pushdown automaton has one start state.</source>
<translation>Automat ze stosem ma jeden stan początkowy.</translation>
</message>
<message>
<source>A range must run upwards, and a class may have up to %1 symbols.</source>
<translation>Zakres musi być rosnący, a liczba symboli w klasie nie może przekraczać %1.</translation>
</message>
<message>
<source>A range needs one character at each end. Write \- for the hyphen itself.</source>
<translation>Zakres wymaga jednego znaku na każdym końcu. Sam łącznik to \-.</translation>
</message>
<message>
<source>A reduction is followed by a transition on its nonterminal. So we find what can follow each such transition, written (state, nonterminal), and hand that back to the complete items.</source>
<translation>Po redukcji następuje przejście po jej nieterminalu. Ustalamy więc, co może nastąpić po każdym takim przejściu, zapisywanym jako (stan, nieterminal), i przekazujemy to sytuacjom końcowym.</translation>
</message>
<message>
<source>A regular expression, in place of FILE</source>
<translation>Wyrażenie regularne zamiast FILE</translation>
</message>
<message>
<source>A right side reads the start of %1, and ends with a new nonterminal that remembers it.</source>
<translation>Prawa strona czyta początek %1 i kończy się nowym nieterminalem, który go pamięta.</translation>
</message>
<message>
<source>A rightmost derivation builds the same tree, but always rewrites the rightmost nonterminal.</source>
<translation>Wyprowadzenie prawostronne buduje to samo drzewo, ale zawsze zastępuje skrajnie prawy nieterminal.</translation>
</message>
<message>
<source>A rightmost derivation of %1</source>
<translation>Wyprowadzenie prawostronne słowa %1</translation>
</message>
<message>
<source>A rule adds its own lines to those that it reads.</source>
<translation>Reguła dodaje własne wiersze do tych, które czyta.</translation>
</message>
<message>
<source>A rule for %1 goes only under what can follow %2, and %3 is not in %4.</source>
<translation>Produkcja z %1 trafia tylko pod to, co może nastąpić po %2, a %3 nie należy do %4.</translation>
</message>
<message>
<source>A rule gives one attribute its value. Write ; between two rules, or == to compare.</source>
<translation>Reguła nadaje wartość jednemu atrybutowi. Wpisz ; między dwiema regułami albo ==, aby porównać.</translation>
</message>
<message>
<source>A rule has many nullable symbols. Cutting it into pairs first keeps the number of rules from doubling with each of them.</source>
<translation>Pewna produkcja ma wiele symboli wymazywalnych. Jeśli najpierw potniemy ją na pary, liczba produkcji nie będzie się podwajać z każdym z nich.</translation>
</message>
<message>
<source>A rule in braces defines an attribute of one symbol of its production from those of the others.</source>
<translation>Reguła w klamrach definiuje atrybut jednego symbolu produkcji z atrybutów pozostałych.</translation>
</message>
<message>
<source>A rule matches %1, but a longer match starts at the same place.</source>
<translation>Pewna reguła pasuje do %1, ale w tym samym miejscu zaczyna się dłuższe dopasowanie.</translation>
</message>
<message>
<source>A rule must start with a name and a colon.</source>
<translation>Produkcja musi zaczynać się od nazwy i dwukropka.</translation>
</message>
<message>
<source>A rule of %1 goes here if %2 is in its set of lookaheads: %3.</source>
<translation>Produkcja dla %1 trafia tu, jeśli %2 należy do jej zbioru podglądów: %3.</translation>
</message>
<message>
<source>A rule of %1 goes here if %2 is in the FIRST set of its right side: %3. If that set holds %4, the rule also goes here if %2 is in %5.</source>
<translation>Produkcja dla %1 trafia tu, jeśli %2 należy do zbioru FIRST jej prawej strony: %3. Jeśli ten zbiór zawiera %4, trafia tu także wtedy, gdy %2 należy do %5.</translation>
</message>
<message>
<source>A rule that only renames a nonterminal gives way to the rules that it leads to.</source>
<translation>Produkcja, która tylko zmienia nazwę nieterminala, ustępuje miejsca produkcjom, do których prowadzi.</translation>
</message>
<message>
<source>A run begins in the start state, or in all of them if there are several.</source>
<translation>Obliczenie zaczyna się w stanie początkowym albo we wszystkich, jeśli jest ich kilka.</translation>
</message>
<message>
<source>A scanner cuts a text into lexemes, and gives the parser a token for each. The token rules say which lexemes there are.</source>
<translation>Skaner tnie tekst na leksemy i dla każdego daje parserowi token. Reguły tokenów mówią, jakie są leksemy.</translation>
</message>
<message>
<source>A scanner that goes back: 25em</source>
<translation>Skaner, który się cofa: 25em</translation>
</message>
<message numerus="yes">
<source>A search among %2 forms finds %n word of length up to %1. The grammar is of type 0, so there may be more.</source>
<comment>A search among %2 forms finds %n words of length up to %1. The grammar is of type 0, so there may be more.</comment>
<translation>
<numerusform>Przeszukanie form (w liczbie %2) daje %n słowo o długości do %1. Gramatyka jest typu 0, więc słów może być więcej.</numerusform>
<numerusform>Przeszukanie form (w liczbie %2) daje %n słowa o długości do %1. Gramatyka jest typu 0, więc słów może być więcej.</numerusform>
<numerusform>Przeszukanie form (w liczbie %2) daje %n słów o długości do %1. Gramatyka jest typu 0, więc słów może być więcej.</numerusform>
</translation>
</message>
<message>
<source>A search by length stops at abab, and shows its two trees side by side.</source>
<translation>Przeszukiwanie według długości zatrzymuje się na abab i pokazuje obok siebie jego dwa drzewa.</translation>
</message>
<message>
<source>A second symbol of lookahead tells S → 0S1 from S → 01, so the run never guesses.</source>
<translation>Drugi symbol podglądu odróżnia S → 0S1 od S → 01, więc obliczenie nigdy nie zgaduje.</translation>
</message>
<message>
<source>A semantic rule cannot stand within a group of EBNF. Give the group a nonterminal of its own.</source>
<translation>Reguła semantyczna nie może stać wewnątrz grupy EBNF. Nadaj tej grupie własny nieterminal.</translation>
</message>
<message>
<source>A semantic rule gives an attribute its value, as in %1, or is a print.</source>
<translation>Reguła semantyczna nadaje wartość atrybutowi, jak w %1, albo jest instrukcją print.</translation>
</message>
<message>
<source>A semantic rule must stand in braces, as in %1.</source>
<translation>Reguła semantyczna musi stać w klamrach, jak w %1.</translation>
</message>
<message>
<source>A semantic rule must stand within or after an alternative.</source>
<translation>Reguła semantyczna musi stać wewnątrz alternatywy albo po niej.</translation>
</message>
<message>
<source>A set to which no rule adds anything is empty.</source>
<translation>Zbiór, do którego żadna produkcja niczego nie dodaje, jest pusty.</translation>
</message>
<message>
<source>A shift needs ⋖ or ≐, and neither holds between %1 and %2.</source>
<translation>Przesunięcie wymaga ⋖ lub ≐, a żadna z tych relacji nie zachodzi między %1 i %2.</translation>
</message>
<message>
<source>A short search finds no word.</source>
<translation>Krótkie przeszukiwanie nie znajduje żadnego słowa.</translation>
</message>
<message>
<source>A shorter word is joined with each word of %1(A) and cut to length %2. A → α goes under those too.</source>
<translation>Krótsze słowo sklejamy z każdym słowem z %1(A) i obcinamy do długości %2. A → α trafia także pod te słowa.</translation>
</message>
<message>
<source>A shortest ambiguous word</source>
<translation>Najkrótsze słowo niejednoznaczne</translation>
</message>
<message>
<source>A shortest word on which two languages differ</source>
<translation>Najkrótsze słowo, którym różnią się dwa języki</translation>
</message>
<message>
<source>A shortest word with two trees</source>
<translation>Najkrótsze słowo o dwóch drzewach</translation>
</message>
<message>
<source>A single | means nothing in a semantic rule. Write || to join strings, or close the brace before it.</source>
<translation>Pojedynczy znak | nic nie znaczy w regule semantycznej. Wpisz ||, aby połączyć napisy, albo zamknij przed nim klamrę.</translation>
</message>
<message>
<source>A situation is a rule with a dot, and the context that can follow its left side. We start from %1 and treat the states in the order in which they appear.</source>
<translation>Sytuacja to produkcja z kropką oraz kontekst, który może nastąpić po jej lewej stronie. Zaczynamy od %1 i rozpatrujemy stany w kolejności ich pojawiania się.</translation>
</message>
<message>
<source>A small language, from text to value</source>
<translation>Mały język, od tekstu do wartości</translation>
</message>
<message>
<source>A small start: seven situations, and a run that reads, pushes and pops.</source>
<translation>Prosty początek: siedem sytuacji i obliczenie, które czyta, odkłada i zdejmuje.</translation>
</message>
<message>
<source>A state accepts if it has the position of the end marker.</source>
<translation>Stan akceptuje, jeśli zawiera pozycję znacznika końca.</translation>
</message>
<message>
<source>A state also gains those of each other state that leads to it.</source>
<translation>Stan zyskuje też podglądy z każdego innego stanu, który do niego prowadzi.</translation>
</message>
<message>
<source>A state and position that once led nowhere are not tried again, which keeps the time linear.</source>
<translation>Stanu i pozycji, które raz donikąd nie doprowadziły, nie próbuje się ponownie, więc czas jest liniowy.</translation>
</message>
<message>
<source>A state is expected here. Put a name with other signs than letters and digits in quotes.</source>
<translation>Tu powinien być stan. Nazwę ze znakami innymi niż litery i cyfry ujmij w cudzysłów.</translation>
</message>
<message>
<source>A state needs a name that no other state has.</source>
<translation>Stan musi mieć nazwę, której nie ma żaden inny stan.</translation>
</message>
<message>
<source>A state of the deterministic automaton is the set of all positions that could be read next.</source>
<translation>Stan automatu deterministycznego to zbiór wszystkich pozycji, które mogą być przeczytane jako następne.</translation>
</message>
<message>
<source>A state of the deterministic automaton is the set of all states that the given one could be in.</source>
<translation>Stan automatu deterministycznego to zbiór wszystkich stanów, w których mógłby być dany automat.</translation>
</message>
<message>
<source>A state of the scanner's DFA is the set of all states that the union could be in.</source>
<translation>Stan DFA skanera to zbiór wszystkich stanów, w których mogłaby być suma automatów.</translation>
</message>
<message>
<source>A state that gains lookaheads passes them on, through its closure, to its successors.</source>
<translation>Stan, który zyskuje symbole podglądu, przekazuje je przez swoje domknięcie następnikom.</translation>
</message>
<message>
<source>A state that no word leads to makes no difference, and can be dropped.</source>
<translation>Stan, do którego nie prowadzi żadne słowo, nie ma znaczenia i można go usunąć.</translation>
</message>
<message>
<source>A string of terminals and nonterminals whose sets are wanted too</source>
<translation>Ciąg terminali i nieterminali, dla którego też wyznaczyć zbiory</translation>
</message>
<message>
<source>A subset accepts a token if it contains an accepting state of that token's rule.</source>
<translation>Podzbiór akceptuje token, jeśli zawiera stan akceptujący reguły tego tokenu.</translation>
</message>
<message>
<source>A subset accepts if it contains an accepting state.</source>
<translation>Podzbiór akceptuje, jeśli zawiera stan akceptujący.</translation>
</message>
<message>
<source>A subset that has been found before is the same state.</source>
<translation>Podzbiór znaleziony wcześniej to ten sam stan.</translation>
</message>
<message>
<source>A symbol gets two states and a move on it. %1 gets one accepting state, and ∅ one that does not accept.</source>
<translation>Symbol dostaje dwa stany i przejście po nim. %1 dostaje jeden stan akceptujący, a ∅ jeden nieakceptujący.</translation>
</message>
<message>
<source>A symbol is useless if it is in no derivation of a word.</source>
<translation>Symbol jest bezużyteczny, jeśli nie występuje w żadnym wyprowadzeniu słowa.</translation>
</message>
<message>
<source>A symbol that occurs more than once gets a number on the right side.</source>
<translation>Symbol występujący więcej niż raz dostaje po prawej stronie numer.</translation>
</message>
<message>
<source>A symbol, or %1, gets a start and an end, and a move on it between them. ∅ gets no move.</source>
<translation>Symbol lub %1 dostaje początek, koniec i przejście po nim między nimi. ∅ nie dostaje przejścia.</translation>
</message>
<message>
<source>A syntax tree: a - 4 + c</source>
<translation>Drzewo składni: a - 4 + c</translation>
</message>
<message>
<source>A tag ▸n beside an item is a transition to state n.</source>
<translation>Znacznik ▸n obok sytuacji oznacza przejście do stanu n.</translation>
</message>
<message>
<source>A task. Type your answer below its lines.</source>
<translation>Zadanie. Wpisz odpowiedź pod jego wierszami.</translation>
</message>
<message>
<source>A term made of other terms joins their trees under a new node.</source>
<translation>Term złożony z innych termów łączy ich drzewa pod nowym węzłem.</translation>
</message>
<message>
<source>A term made of plain values starts a new tree.</source>
<translation>Term złożony ze zwykłych wartości zaczyna nowe drzewo.</translation>
</message>
<message>
<source>A terminal of α must come next in the input, and is read.</source>
<translation>Terminal z α musi być następny na wejściu i zostaje przeczytany.</translation>
</message>
<message>
<source>A terminal on top is popped if it is also next in the input, which is then read.</source>
<translation>Terminal ze szczytu zdejmujemy, jeśli jest też następny na wejściu, i wtedy go czytamy.</translation>
</message>
<message>
<source>A terminal on top is popped when it is also next in the input. The bottom of the stack, %1, accepts at the end of the input.</source>
<translation>Terminal ze szczytu zdejmujemy, gdy jest zarazem następny na wejściu. Dno stosu, %1, akceptuje na końcu wejścia.</translation>
</message>
<message>
<source>A terminal without a rule of its own is a literal, and matches itself.</source>
<translation>Terminal bez własnej reguły jest literałem i pasuje do samego siebie.</translation>
</message>
<message>
<source>A token brings its text and its value with it.</source>
<translation>Token przynosi ze sobą swój tekst i wartość.</translation>
</message>
<message>
<source>A token rule cannot look ahead or behind, as %1 does. It describes the lexeme alone.</source>
<translation>Reguła tokenu nie może patrzeć w przód ani wstecz, jak robi to %1. Opisuje sam leksem.</translation>
</message>
<message>
<source>A token rule cannot name another, as %1 does. Write that expression out, or \{ for the brace itself.</source>
<translation>Reguła tokenu nie może przywoływać innej, jak robi to %1. Wypisz tamto wyrażenie albo napisz \{, jeśli chodzi o sam nawias.</translation>
</message>
<message>
<source>A token rule has no anchors such as %1. A token starts where the last one ended, and is as long as it can be.</source>
<translation>Reguła tokenu nie ma kotwic takich jak %1. Token zaczyna się tam, gdzie skończył się poprzedni, i jest możliwie najdłuższy.</translation>
</message>
<message>
<source>A token rule has no anchors such as %1. Write %2 for the sign itself.</source>
<translation>Reguła tokenu nie ma kotwic takich jak %1. Sam znak to %2.</translation>
</message>
<message>
<source>A token rule has no group that starts with %1. It has (…), (?:…), and the flags (?i) and (?s).</source>
<translation>Reguła tokenu nie ma grupy zaczynającej się od %1. Ma (…), (?:…) oraz flagi (?i) i (?s).</translation>
</message>
<message>
<source>A token rule names a terminal, and gives its lexemes as an expression between slashes.</source>
<translation>Reguła tokenu wskazuje terminal i podaje jego leksemy jako wyrażenie między ukośnikami.</translation>
</message>
<message>
<source>A token rule names its terminal first, as in %1.</source>
<translation>Reguła tokenu podaje najpierw swój terminal, jak w %1.</translation>
</message>
<message>
<source>A top-down parser would loop on left recursion, so we turn it into right recursion.</source>
<translation>Parser zstępujący zapętliłby się na rekurencji lewostronnej, więc zamieniamy ją na prawostronną.</translation>
</message>
<message>
<source>A transition also reads what can come after any nullable nonterminal that follows it. That completes the Read sets.</source>
<translation>Przejście czyta też to, co może wystąpić po każdym następującym po nim nieterminalu wymazywalnym. To uzupełnia zbiory Read.</translation>
</message>
<message>
<source>A transition includes another when its nonterminal can end a rule that was begun there.</source>
<translation>Przejście obejmuje inne, gdy jego nieterminal może kończyć produkcję tam rozpoczętą.</translation>
</message>
<message>
<source>A transition on %1 is not enough: state %2 shifts only under the words of %3, and %4 is none of them.</source>
<translation>Przejście po %1 nie wystarcza: stan %2 przesuwa tylko dla słów z %3, a %4 do nich nie należy.</translation>
</message>
<message>
<source>A transition on a nonterminal A to state j is a goto to j, under A.</source>
<translation>Przejście po nieterminalu A do stanu j to goto do j, w kolumnie A.</translation>
</message>
<message>
<source>A transition on a terminal a to state j is a shift to j, under a.</source>
<translation>Przejście po terminalu a do stanu j to przesunięcie do j, w kolumnie a.</translation>
</message>
<message>
<source>A transition reads one symbol. Put commas between several that lead to the same state, or quotes around a long one.</source>
<translation>Przejście czyta jeden symbol. Symbole prowadzące do tego samego stanu rozdziel przecinkami, a długi symbol ujmij w cudzysłów.</translation>
</message>
<message>
<source>A tree, with tags</source>
<translation>Drzewo ze znacznikami</translation>
</message>
<message>
<source>A union is nullable if %1 or %2 is.</source>
<translation>Suma jest wymazywalna, jeśli wymazywalne jest %1 lub %2.</translation>
</message>
<message>
<source>A unit rule A → B gives way to A → α, for each other rule C → α that unit rules lead to.</source>
<translation>Produkcję łańcuchową A → B zastępujemy przez A → α dla każdej innej produkcji C → α, do której prowadzą produkcje łańcuchowe.</translation>
</message>
<message>
<source>A value is missing before %1.</source>
<translation>Brakuje wartości przed %1.</translation>
</message>
<message>
<source>A viable prefix is a string that can stand on the stack of an LR parser. The item automaton accepts exactly those. No symbols are given yet.</source>
<translation>Żywotny przedrostek to ciąg, który może stać na stosie parsera LR. Automat sytuacji akceptuje dokładnie takie ciągi. Nie podano jeszcze żadnych symboli.</translation>
</message>
<message>
<source>A viable prefix is a string that can stand on the stack of an LR parser. This NFA accepts them by guessing which rule it is in: each state is one item, and the start is %1.</source>
<translation>Żywotny przedrostek to ciąg, który może stać na stosie parsera LR. Ten NFA akceptuje je, zgadując, w której produkcji jest: każdy stan to jedna sytuacja, a początkowy to %1.</translation>
</message>
<message>
<source>A viable prefix starts a right-sentential form, and does not go past the end of its handle.</source>
<translation>Żywotny przedrostek zaczyna prawostronną formę zdaniową i nie sięga poza koniec jej uchwytu.</translation>
</message>
<message>
<source>A whole number between −%1 and %1 is expected here, so this line has no effect.</source>
<translation>Tu powinna stać liczba całkowita od −%1 do %1, więc ten wiersz jest pomijany.</translation>
</message>
<message>
<source>A word begins as one of %1 does, or as one of %2.</source>
<translation>Słowo zaczyna się tak jak słowo z %1 albo z %2.</translation>
</message>
<message>
<source>A word begins as one of %1 does.</source>
<translation>Słowo zaczyna się tak jak słowo z %1.</translation>
</message>
<message>
<source>A word begins in the firstpos of the root, which is %1.</source>
<translation>Słowo zaczyna się w zbiorze firstpos korzenia, czyli w %1.</translation>
</message>
<message>
<source>A word can take a move from %1 and go on from its target, which gives %2.</source>
<translation>Słowo może wykonać przejście z %1 i iść dalej od stanu docelowego, co daje %2.</translation>
</message>
<message>
<source>A word does not limit %1, so Derivo cannot tell which words belong to this set. Give it an upper bound, as in %2.</source>
<translation>Słowo nie ogranicza %1, więc Derivo nie może stwierdzić, które słowa należą do tego zbioru. Podaj górne ograniczenie, jak w %2.</translation>
</message>
<message>
<source>A word ends as one of %1 does, or as one of %2.</source>
<translation>Słowo kończy się tak jak słowo z %1 albo z %2.</translation>
</message>
<message>
<source>A word ends as one of %1 does.</source>
<translation>Słowo kończy się tak jak słowo z %1.</translation>
</message>
<message>
<source>A word goes round before it leaves the state, so the star stands first.</source>
<translation>Słowo obiega pętlę, zanim opuści stan, więc gwiazdka stoi na początku.</translation>
</message>
<message>
<source>A word of a %1 set has %2 terminals, or fewer and then the end marker.</source>
<translation>Słowo ze zbioru %1 ma długość %2 albo jest krótsze i kończy się znacznikiem końca.</translation>
</message>
<message>
<source>A word of the first language is followed by one of the second.</source>
<translation>Po słowie pierwszego języka następuje słowo drugiego.</translation>
</message>
<message>
<source>A word or a pattern is missing here. The empty word is written ε.</source>
<translation>Brakuje tu słowa lub wzorca. Słowo puste zapisuje się ε.</translation>
</message>
<message>
<source>A workbench for grammars and parsing</source>
<translation>Pracownia gramatyk i analizy składniowej</translation>
</message>
<message>
<source>A worksheet is a whole lesson as pdf, latex, markdown, html, text or moodle, and takes no --steps or --summary.</source>
<translation>Karta pracy to cała lekcja jako pdf, latex, markdown, html, text lub moodle i nie przyjmuje --steps ani --summary.</translation>
</message>
<message>
<source>A worksheet is made from the open lesson. Type a grammar or open an example first.</source>
<translation>Karta pracy powstaje z otwartej lekcji. Najpierw wpisz gramatykę lub otwórz przykład.</translation>
</message>
<message>
<source>A → %1 makes A a start state.</source>
<translation>A → %1 czyni A stanem początkowym.</translation>
</message>
<message>
<source>A → %1 makes A an accepting state.</source>
<translation>A → %1 czyni A stanem akceptującym.</translation>
</message>
<message>
<source>A → Bw becomes a way from state B to state A that reads the terminals w.</source>
<translation>A → Bw staje się drogą ze stanu B do stanu A, która czyta terminale w.</translation>
</message>
<message>
<source>A → XY gives each [x,A,z] → [x,X,y][y,Y,z] in which Yz can start with y, and Xy with x.</source>
<translation>A → XY daje każdą [x,A,z] → [x,X,y][y,Y,z], w której Yz może zaczynać się od y, a Xy od x.</translation>
</message>
<message>
<source>A → XYβ with more than two symbols becomes A → XA' and A' → Yβ, until only pairs are left.</source>
<translation>A → XYβ o więcej niż dwóch symbolach zamieniamy na A → XA' i A' → Yβ, aż zostaną same pary.</translation>
</message>
<message>
<source>A → a[A,a] for each terminal a in FIRST(A).</source>
<translation>A → a[A,a] dla każdego terminala a z FIRST(A).</translation>
</message>
<message>
<source>A → aβ gives [A,a] → β. If a is in FIRST(B), A → Bβ gives [A,a] → [B,a]β.</source>
<translation>A → aβ daje [A,a] → β. Jeśli a należy do FIRST(B), to A → Bβ daje [A,a] → [B,a]β.</translation>
</message>
<message>
<source>A → w becomes a way from A to an added accepting state.</source>
<translation>A → w staje się drogą z A do dodanego stanu akceptującego.</translation>
</message>
<message>
<source>A → w becomes a way from an added start state to A.</source>
<translation>A → w staje się drogą z dodanego stanu początkowego do A.</translation>
</message>
<message>
<source>A → wB becomes a way from state A to state B that reads the terminals w.</source>
<translation>A → wB staje się drogą ze stanu A do stanu B, która czyta terminale w.</translation>
</message>
<message>
<source>A → α goes in row A, under each terminal in FIRST(α).</source>
<translation>A → α trafia do wiersza A pod każdy terminal z FIRST(α).</translation>
</message>
<message>
<source>A → α goes in row A, under each word of length %2 in %1(α).</source>
<translation>A → α trafia do wiersza A pod każde słowo długości %2 z %1(α).</translation>
</message>
<message>
<source>A → α%1β is valid for δα if %2 ⇒* δAw ⇒ δαβw by a rightmost derivation.</source>
<translation>Sytuacja A → α%1β jest poprawna dla δα, jeśli %2 ⇒* δAw ⇒ δαβw w wyprowadzeniu prawostronnym.</translation>
</message>
<message>
<source>A → αβ | αγ becomes A → αA' and A' → β | γ.</source>
<translation>A → αβ | αγ zamieniamy na A → αA' i A' → β | γ.</translation>
</message>
<message>
<source>A ⇒⁺ αAβ is recursion: left if α is empty, right if β is, a cycle if both are, self-embedding if neither is.</source>
<translation>A ⇒⁺ αAβ to rekurencja: lewostronna, gdy pusty jest ciąg α, prawostronna, gdy β, cykl, gdy oba, samozanurzenie, gdy żaden.</translation>
</message>
<message>
<source>ANTLR ranks the operators of %1 by the order of its alternatives. Derivo takes the rules as they stand, so here they are ambiguous.</source>
<translation>ANTLR ustala priorytety operatorów w %1 według kolejności alternatyw. Derivo bierze produkcje tak, jak stoją, więc tutaj są one niejednoznaczne.</translation>
</message>
<message>
<source>Accept at %1 %2 %1. A pair without a relation, or a handle without a rule, is an error.</source>
<translation>Akceptuj przy %1 %2 %1. Para bez relacji lub uchwyt bez produkcji to błąd.</translation>
</message>
<message>
<source>Accept at %1 S %1, for the start symbol S. A pair without a relation, or a handle without a rule, is an error.</source>
<translation>Akceptujemy przy %1 S %1, gdzie S to symbol początkowy. Para bez relacji lub uchwyt bez produkcji to błąd.</translation>
</message>
<message>
<source>Accept by</source>
<translation>Akceptacja przez</translation>
</message>
<message>
<source>Action</source>
<translation>Akcja</translation>
</message>
<message>
<source>Actions hang in the tree like leaves, and print when the walk comes to them.</source>
<translation>Akcje wiszą w drzewie jak liście i wypisują, gdy dotrze do nich obchód.</translation>
</message>
<message>
<source>Add a new start and a new end by %1-edges. The last edge left between them is the expression.</source>
<translation>Dołączamy %1-krawędziami nowy początek i nowy koniec. Ostatnia krawędź, która między nimi zostanie, to wyrażenie.</translation>
</message>
<message>
<source>Add a row for each terminal and for the bottom of the stack</source>
<translation>Dodaj wiersz dla każdego terminala i dla dna stosu</translation>
</message>
<message>
<source>Add each configuration of the parse to JSON</source>
<translation>Dodaj do JSON każdą konfigurację analizy</translation>
</message>
<message>
<source>Add each rule again with every choice of its nullable symbols left out, but never A → %1 or A → A.</source>
<translation>Każdą produkcję dodajemy ponownie, pomijając jej symbole wymazywalne na wszystkie sposoby, ale nigdy A → %1 ani A → A.</translation>
</message>
<message>
<source>Add no ε-rule; a normal form or ε-removal then drops the empty word</source>
<translation>Nie dodawaj ε-produkcji; postać normalna lub usuwanie ε-produkcji gubi wtedy słowo puste</translation>
</message>
<message>
<source>Add the headings</source>
<translation>Dodaj nagłówki</translation>
</message>
<message>
<source>Add the line %1</source>
<translation>Dodaj wiersz %1</translation>
</message>
<message>
<source>Add the rule %1.</source>
<translation>Dodaj produkcję %1.</translation>
</message>
<message>
<source>Add token rules</source>
<translation>Dodaj reguły tokenów</translation>
</message>
<message>
<source>After</source>
<translation>Po</translation>
</message>
<message>
<source>After %1 in %2, take in turn %3. That starts with %4, which joins %5.</source>
<translation>Po %1 w %2 bierzemy po kolei %3. Początek wyniku, %4, dołącza do %5.</translation>
</message>
<message>
<source>After %1 the parser is in state %2. On %3 it could accept, or reduce by %4.</source>
<translation>Po %1 parser jest w stanie %2. Dla %3 mógłby zaakceptować albo redukować według %4.</translation>
</message>
<message>
<source>After %1 the parser is in state %2. On %3 it could reduce by %4 or by %5.</source>
<translation>Po %1 parser jest w stanie %2. Dla %3 mógłby redukować według %4 albo według %5.</translation>
</message>
<message>
<source>After %1 the parser is in state %2. On %3 it could shift, or reduce by %4.</source>
<translation>Po %1 parser jest w stanie %2. Dla %3 mógłby przesunąć albo redukować według %4.</translation>
</message>
<message>
<source>After %1, %2 is missing.</source>
<translation>Po %1 brakuje: %2.</translation>
</message>
<message>
<source>After %1, something is still missing.</source>
<translation>Po %1 czegoś jeszcze brakuje.</translation>
</message>
<message>
<source>After a word of %1 another can begin, so its lastpos %2 is followed by its firstpos %3.</source>
<translation>Po słowie z %1 może zacząć się kolejne, więc po lastpos %2 następuje firstpos %3.</translation>
</message>
<message>
<source>After a word of %1 comes one of %2, so the lastpos %3 is followed by the firstpos %4.</source>
<translation>Po słowie z %1 idzie słowo z %2, więc po lastpos %3 następuje firstpos %4.</translation>
</message>
<message>
<source>After an error</source>
<translation>Po błędzie</translation>
</message>
<message>
<source>After bc, one a cannot tell a shift from a reduction, but two symbols can.</source>
<translation>Po bc jedno a nie odróżnia przesunięcia od redukcji, ale dwa symbole już tak.</translation>
</message>
<message>
<source>After it come %1 and then %2, and %3 of that gives %4.</source>
<translation>Po nim następuje %1, a potem %2, z czego %3 daje %4.</translation>
</message>
<message>
<source>After it come %1 and then %2, which can start with %3.</source>
<translation>Po nim następuje %1, a potem %2, co może zaczynać się od %3.</translation>
</message>
<message>
<source>After reading %1 the parser has %2 on top. If %3 comes next, several rules fit: %4.</source>
<translation>Po przeczytaniu %1 parser ma na szczycie %2. Jeśli na wejściu jest %3, pasuje kilka produkcji: %4.</translation>
</message>
<message>
<source>After round %1 there are %2 blocks: states stay together if each symbol takes them into one block of the round before.</source>
<translation>Po rundzie %1 liczba bloków wynosi %2: stany zostają razem, jeśli każdy symbol prowadzi z nich do jednego bloku z poprzedniej rundy.</translation>
</message>
<message>
<source>After the children that it reads, a node’s own rule gives it a synthesised attribute.</source>
<translation>Po dzieciach, które czyta, własna reguła węzła nadaje mu atrybut syntetyzowany.</translation>
</message>
<message>
<source>After the right side comes %1, which gives the lookahead %2.</source>
<translation>Za prawą stroną stoi %1, co daje podgląd %2.</translation>
</message>
<message>
<source>After “is”, Derivo understands only “even”, “odd” and “prime”. Write any other property as a formula, such as %1.</source>
<translation>Po „is” Derivo rozumie tylko „even”, „odd” i „prime”. Każdą inną własność zapisz wzorem, na przykład %1.</translation>
</message>
<message>
<source>All</source>
<translation>Wszystkie</translation>
</message>
<message>
<source>All are numbered, so there is no left recursion.</source>
<translation>Wszystkie są ponumerowane, więc nie ma rekurencji lewostronnej.</translation>
</message>
<message>
<source>All concatenations and repetitions are done, so the table is complete.</source>
<translation>Wszystkie konkatenacje i powtórzenia są rozpatrzone, więc tabela jest pełna.</translation>
</message>
<message>
<source>All five conditions hold, so this is a simple precedence grammar.</source>
<translation>Wszystkie pięć warunków jest spełnionych, więc to gramatyka z prostym pierwszeństwem.</translation>
</message>
<message>
<source>All five conditions hold.</source>
<translation>Wszystkie pięć warunków jest spełnionych.</translation>
</message>
<message numerus="yes">
<source>All is right so far, and %n cell still needs an entry.</source>
<comment>All is right so far, and %n cells still need an entry.</comment>
<translation>
<numerusform>Jak dotąd wszystko dobrze; jeszcze %n komórka wymaga wpisu.</numerusform>
<numerusform>Jak dotąd wszystko dobrze; jeszcze %n komórki wymagają wpisu.</numerusform>
<numerusform>Jak dotąd wszystko dobrze; jeszcze %n komórek wymaga wpisu.</numerusform>
</translation>
</message>
<message>
<source>All of the input is read, and nothing more is expected.</source>
<translation>Całe wejście jest przeczytane i nic więcej nie jest oczekiwane.</translation>
</message>
<message>
<source>All subsets</source>
<translation>Wszystkie podzbiory</translation>
</message>
<message>
<source>All their automata would be too much for one picture, so some are only listed.</source>
<translation>Wszystkie ich automaty to za dużo na jeden rysunek, więc niektóre są tylko wymienione.</translation>
</message>
<message>
<source>All, if none cross</source>
<translation>Wszystkie, jeśli się nie przecinają</translation>
</message>
<message>
<source>Along the right side of %1, take in turn %2. That starts with %3, which joins %4.</source>
<translation>Wzdłuż prawej strony produkcji %1 bierzemy po kolei %2. Początek wyniku, %3, dołącza do %4.</translation>
</message>
<message>
<source>Also the subsets that no word leads to</source>
<translation>Także podzbiory, do których nie prowadzi żadne słowo</translation>
</message>
<message>
<source>Also wrong: %1.</source>
<translation>Błędne są też: %1.</translation>
</message>
<message>
<source>Always take the first, as Yacc does</source>
<translation>Zawsze wybieraj pierwszy, jak Yacc</translation>
</message>
<message>
<source>Ambiguity</source>
<translation>Niejednoznaczność</translation>
</message>
<message>
<source>Among the states that can be reached, find the pairs that are equivalent.</source>
<translation>Wśród stanów osiągalnych znajdź pary równoważne.</translation>
</message>
<message>
<source>An %1 item is a rule with a dot, and the lookaheads that may follow the rule: words of length %2, or shorter ones that end in the end marker. State 0 starts from the added rule, %3.</source>
<translation>Sytuacja %1 to produkcja z kropką oraz podglądy, które mogą po niej nastąpić: słowa długości %2 albo krótsze, zakończone znacznikiem końca. Stan 0 zaczyna się od dodanej produkcji, %3.</translation>
</message>
<message>
<source>An LALR(1) state also has the lookaheads of the other prefixes that lead to it.</source>
<translation>Stan LALR(1) ma też podglądy innych przedrostków, które do niego prowadzą.</translation>
</message>
<message>
<source>An LL(1) grammar loses its ε-rules, and is then not even LL(3).</source>
<translation>Gramatyka LL(1) traci ε-produkcje i nie jest już nawet LL(3).</translation>
</message>
<message>
<source>An LR(1) item is a rule with a dot after the part seen so far, and the lookaheads that may follow it. State 0 starts from the added rule, %1, with the end marker.</source>
<translation>Sytuacja LR(1) to produkcja z kropką za dotąd rozpoznaną częścią oraz symbole podglądu, które mogą po niej nastąpić. Stan 0 zaczyna się od dodanej produkcji, %1, ze znacznikiem końca.</translation>
</message>
<message>
<source>An NFA for words whose third letter from the end is a</source>
<translation>NFA dla słów, których trzecią literą od końca jest a</translation>
</message>
<message>
<source>An NFA may guess where the last three letters begin.</source>
<translation>NFA może zgadnąć, gdzie zaczynają się trzy ostatnie litery.</translation>
</message>
<message>
<source>An NFA that guesses: aabb</source>
<translation>NFA, który zgaduje: aabb</translation>
</message>
<message>
<source>An NFA to make deterministic and minimal</source>
<translation>NFA do determinizacji i minimalizacji</translation>
</message>
<message>
<source>An NFA without empty moves</source>
<translation>Automat niedeterministyczny bez pustych przejść</translation>
</message>
<message>
<source>An accepting state P gets the rule P → %1.</source>
<translation>Stan akceptujący P dostaje produkcję P → %1.</translation>
</message>
<message>
<source>An action runs when the walk comes to its place.</source>
<translation>Akcja wykonuje się, gdy obchód dociera do jej miejsca.</translation>
</message>
<message>
<source>An added %1 leads to the start, and the accepting states lead to an added %2.</source>
<translation>Dodany stan %1 prowadzi do początkowego, a stany akceptujące prowadzą do dodanego stanu %2.</translation>
</message>
<message>
<source>An arrow comes from each attribute that the rule %1 reads.</source>
<translation>Strzałka biegnie od każdego atrybutu, który czyta reguła %1.</translation>
</message>
<message>
<source>An attribute of a production’s head is synthesised: its value flows up the tree.</source>
<translation>Atrybut lewej strony produkcji jest syntetyzowany: jego wartość płynie w górę drzewa.</translation>
</message>
<message>
<source>An attribute of a symbol on the right side is inherited: its value flows down or sideways.</source>
<translation>Atrybut symbolu z prawej strony jest dziedziczony: jego wartość płynie w dół lub w bok.</translation>
</message>
<message>
<source>An automaton for each token rule</source>
<translation>Automat dla każdej reguły tokenu</translation>
</message>
<message>
<source>An automaton has one tuple, such as %1, or %2 with a stack.</source>
<translation>Automat ma jedną krotkę, na przykład %1, a ze stosem %2.</translation>
</message>
<message>
<source>An edge moves the dot over one symbol of the same rule, and no further.</source>
<translation>Krawędź przesuwa kropkę o jeden symbol tej samej produkcji i nie dalej.</translation>
</message>
<message>
<source>An edge on X keeps the lookahead u. An ε-edge leads to each lookahead that βu can start with.</source>
<translation>Krawędź po X zachowuje podgląd u. ε-krawędź prowadzi do każdego podglądu, od którego może się zaczynać βu.</translation>
</message>
<message>
<source>An edge on X leads from A → α%1Xβ to A → αX%1β.</source>
<translation>Krawędź po X prowadzi z A → α%1Xβ do A → αX%1β.</translation>
</message>
<message>
<source>An empty cell is an error. In grey: recovery would skip the input there, or give up at the end marker.</source>
<translation>Pusta komórka to błąd. Na szaro: obsługa błędów pominęłaby tam symbol wejścia albo poddała się przy znaczniku końca.</translation>
</message>
<message>
<source>An empty cell is an error. In grey: the terminal that recovery would insert there, after the shortest way into the state, or that it would skip the input.</source>
<translation>Pusta komórka to błąd. Na szaro: terminal, który obsługa błędów wstawiłaby tam po najkrótszej drodze do tego stanu, albo informacja, że pominęłaby symbol wejścia.</translation>
</message>
<message>
<source>An empty handle has no place between two relations.</source>
<translation>Na pusty uchwyt nie ma miejsca między dwiema relacjami.</translation>
</message>
<message>
<source>An equation for each state</source>
<translation>Równanie dla każdego stanu</translation>
</message>
<message>
<source>An expression for words without aa</source>
<translation>Wyrażenie dla słów bez aa</translation>
</message>
<message>
<source>An expression takes one line.</source>
<translation>Wyrażenie zajmuje jeden wiersz.</translation>
</message>
<message>
<source>An inherited attribute carries the value so far to the right, and the result comes back up.</source>
<translation>Atrybut dziedziczony niesie dotychczasową wartość w prawo, a wynik wraca w górę.</translation>
</message>
<message>
<source>An input for each move</source>
<translation>Wejście dla każdego ruchu</translation>
</message>
<message>
<source>An intersection, pair by pair</source>
<translation>Przecięcie, para po parze</translation>
</message>
<message>
<source>An item [A → α%1aβ, u] shifts to the successor on a, under each word of %2(aβu).</source>
<translation>Sytuacja [A → α%1aβ, u] daje przesunięcie do następnika po a, w kolumnie każdego słowa z %2(aβu).</translation>
</message>
<message>
<source>An item is a rule with a dot after the part seen so far. State 0 starts from the added rule, %1. The states will form the DFA of viable prefixes.</source>
<translation>Sytuacja to produkcja z kropką za dotąd rozpoznaną częścią. Stan 0 zaczyna się od dodanej produkcji, %1. Stany utworzą DFA żywotnych przedrostków.</translation>
</message>
<message>
<source>An item is a rule with a dot, and the set in which the rule was begun. Set j holds the items that fit the first j symbols.</source>
<translation>Sytuacja to produkcja z kropką oraz zbiór, w którym tę produkcję rozpoczęto. Zbiór j zawiera sytuacje pasujące do pierwszych j symboli.</translation>
</message>
<message>
<source>An item is valid for %1 if a rightmost derivation can end with its rule, so that exactly %1 stands before the dot. We find such a derivation for each item.</source>
<translation>Sytuacja jest poprawna dla %1, jeśli wyprowadzenie prawostronne może się skończyć jej produkcją tak, że przed kropką stoi dokładnie %1. Znajdujemy takie wyprowadzenie dla każdej sytuacji.</translation>
</message>
<message>
<source>An item of state %1 has the dot before %2.</source>
<translation>Pewna sytuacja stanu %1 ma kropkę przed %2.</translation>
</message>
<message>
<source>An item with the dot in front is begun in the set that holds it.</source>
<translation>Sytuacja z kropką na początku jest rozpoczęta w zbiorze, który ją zawiera.</translation>
</message>
<message>
<source>An unreachable state needs no equation. One that leads to no accepting state has the language ∅.</source>
<translation>Stan nieosiągalny nie potrzebuje równania. Stan, który nie prowadzi do akceptującego, ma język ∅.</translation>
</message>
<message>
<source>An ε-edge leads from A → α%1Bβ to B → %1γ, for each rule of B.</source>
<translation>ε-krawędź prowadzi z A → α%1Bβ do B → %1γ, dla każdej produkcji B.</translation>
</message>
<message>
<source>Annotated parse tree</source>
<translation>Drzewo z atrybutami</translation>
</message>
<message>
<source>Another grammar seems to start here. Only the first is read; put this one in a file of its own.</source>
<translation>Wygląda na to, że zaczyna się tu inna gramatyka. Czytana jest tylko pierwsza; tę umieść w osobnym pliku.</translation>
</message>
<message>
<source>Another order of the states gives another expression, which is right too.</source>
<translation>Inna kolejność stanów daje inne wyrażenie, również poprawne.</translation>
</message>
<message>
<source>Another tree</source>
<translation>Inne drzewo</translation>
</message>
<message>
<source>Answer</source>
<translation>Odpowiedź</translation>
</message>
<message>
<source>Any context-free grammar</source>
<translation>Dowolna gramatyka bezkontekstowa</translation>
</message>
<message>
<source>Any context-free language</source>
<translation>Dowolny język bezkontekstowy</translation>
</message>
<message>
<source>Any order is right in which a rule comes after all that it reads, and the actions keep their order.</source>
<translation>Poprawna jest każda kolejność, w której reguła następuje po wszystkim, co czyta, a akcje zachowują swój porządek.</translation>
</message>
<message>
<source>Any order will do. If the start state comes last, its solution is the expression.</source>
<translation>Kolejność jest dowolna. Jeśli stan początkowy jest ostatni, jego rozwiązanie jest szukanym wyrażeniem.</translation>
</message>
<message>
<source>Any other node has one more than the greatest value that its edges lead to.</source>
<translation>Każdy inny węzeł ma o jeden więcej niż największa wartość, do której prowadzą jego krawędzie.</translation>
</message>
<message>
<source>Append an end marker to the expression, and draw the syntax tree. Number the positions, and find nullable, firstpos and lastpos at each node.</source>
<translation>Dopisz do wyrażenia znacznik końca i narysuj drzewo składni. Ponumeruj pozycje i wyznacz nullable, firstpos i lastpos w każdym węźle.</translation>
</message>
<message>
<source>Apply one rule in each row. You may not need all the rows.</source>
<translation>W każdym wierszu zastosuj jedną produkcję. Nie wszystkie wiersze muszą być potrzebne.</translation>
</message>
<message>
<source>Apply the rules to the tree of %1, one in each row.</source>
<translation>Zastosuj reguły do drzewa słowa %1, po jednej w wierszu.</translation>
</message>
<message>
<source>Apply the semantic rules of an S-attributed grammar at each reduction</source>
<translation>Stosuj reguły semantyczne gramatyki S-atrybutowanej przy każdej redukcji</translation>
</message>
<message>
<source>Apply the subset construction to the NFA of items. Leave out the empty set.</source>
<translation>Zastosuj konstrukcję podzbiorów do NFA sytuacji. Pomiń zbiór pusty.</translation>
</message>
<message>
<source>Apply to my grammar</source>
<translation>Zastosuj do mojej gramatyki</translation>
</message>
<message>
<source>Apply, and drop the semantic rules</source>
<translation>Zastosuj i usuń reguły semantyczne</translation>
</message>
<message>
<source>Apply, without the file's code and comments</source>
<translation>Zastosuj, bez kodu i komentarzy z pliku</translation>
</message>
<message>
<source>Arden’s lemma</source>
<translation>Lemat Ardena</translation>
</message>
<message>
<source>Arden’s lemma: if %1 is not in A, the only solution of X = AX | B is X = A*B.</source>
<translation>Lemat Ardena: jeśli %1 nie należy do A, jedynym rozwiązaniem X = AX | B jest X = A*B.</translation>
</message>
<message>
<source>Are the two languages equal?</source>
<translation>Czy te dwa języki są równe?</translation>
</message>
<message>
<source>Are two expressions equal?</source>
<translation>Czy dwa wyrażenia są równoważne?</translation>
</message>
<message>
<source>Around one of %1 states:</source>
<translation>Wokół jednego z %1 stanów:</translation>
</message>
<message>
<source>As %1 accepts, a word can also end here, which gives %2.</source>
<translation>Ponieważ %1 akceptuje, słowo może się też tutaj skończyć, co daje %2.</translation>
</message>
<message>
<source>As %1 is not nullable, a word must begin in it.</source>
<translation>Ponieważ %1 nie jest wymazywalne, słowo musi się w nim zaczynać.</translation>
</message>
<message>
<source>As %1 is not nullable, a word must end in it.</source>
<translation>Ponieważ %1 nie jest wymazywalne, słowo musi się w nim kończyć.</translation>
</message>
<message>
<source>As %1 is nullable, a word can begin in it or in %2.</source>
<translation>Ponieważ %1 jest wymazywalne, słowo może się zaczynać w nim albo w %2.</translation>
</message>
<message>
<source>As %1 is nullable, a word can end in it or in %2.</source>
<translation>Ponieważ %1 jest wymazywalne, słowo może się kończyć w nim albo w %2.</translation>
</message>
<message>
<source>As a union, + needs something on its right.</source>
<translation>Jako suma + wymaga czegoś po prawej stronie.</translation>
</message>
<message>
<source>As long as alternatives of A start alike, take the longest prefix α that two or more share.</source>
<translation>Dopóki alternatywy A zaczynają się tak samo, bierzemy najdłuższy przedrostek α wspólny dla co najmniej dwóch.</translation>
</message>
<message>
<source>As source text, that could be “%1”.</source>
<translation>Jako tekst źródłowy może to być „%1”.</translation>
</message>
<message>
<source>Ask for one of these: %1.</source>
<translation>Zadaj jedno z tych: %1.</translation>
</message>
<message>
<source>Asked for by</source>
<translation>Wynika z</translation>
</message>
<message>
<source>At</source>
<translation>Pozycja</translation>
</message>
<message>
<source>At a clash, try each move in turn, stop, or always take the first</source>
<translation>Przy kolizji próbuj ruchów po kolei, zatrzymaj się albo zawsze wybieraj pierwszy</translation>
</message>
<message>
<source>At a conflict</source>
<translation>Przy konflikcie</translation>
</message>
<message>
<source>At an error with a terminal on top, act as if it were in the input, and pop it.</source>
<translation>Przy błędzie z terminalem na szczycie postępujemy tak, jakby był na wejściu, i zdejmujemy go.</translation>
</message>
<message>
<source>At an error, insert a few terminals after which the next one fits. If that fails, skip it.</source>
<translation>Przy błędzie wstawiamy kilka terminali, po których następny pasuje. Jeśli to się nie uda, pomijamy go.</translation>
</message>
<message>
<source>At an error, pop down to a state that can take the error token, supply it, and skip input until it fits.</source>
<translation>Przy błędzie zdejmujemy aż do stanu, który może przyjąć token error, podajemy go i pomijamy wejście, aż będzie pasować.</translation>
</message>
<message>
<source>At an error, skip terminals until one has an action.</source>
<translation>Przy błędzie pomijamy terminale, aż któryś będzie miał akcję.</translation>
</message>
<message>
<source>At any other error, give up the A on top if the input has ended or can go on after A. Else skip a symbol.</source>
<translation>Przy innym błędzie porzucamy A ze szczytu, jeśli wejście się skończyło lub jego dalszy ciąg może nastąpić po A. Inaczej pomijamy symbol.</translation>
</message>
<message>
<source>At line %1, column %2 the text has %3, and the parser has no move here on any symbol.</source>
<translation>W wierszu %1, kolumnie %2 tekstu jest %3, a parser nie ma tu ruchu dla żadnego symbolu.</translation>
</message>
<message>
<source>At line %1, column %2 the text has %3, where only %4 can come.</source>
<translation>W wierszu %1, kolumnie %2 tekstu jest %3, a może tam stać tylko %4.</translation>
</message>
<message>
<source>At line %1, column %2 the text has %3, where only one of %4 can come.</source>
<translation>W wierszu %1, kolumnie %2 tekstu jest %3, a może tam stać tylko jeden z symboli %4.</translation>
</message>
<message>
<source>At most one relation for a pair</source>
<translation>Najwyżej jedna relacja dla pary</translation>
</message>
<message>
<source>At symbol %1 the input has %2, where only %3 can come.</source>
<translation>Na pozycji %1 wejścia jest %2, a może tam stać tylko %3.</translation>
</message>
<message>
<source>At symbol %1 the input has %2, where only one of %3 can come.</source>
<translation>Na pozycji %1 wejścia jest %2, a może tam stać tylko jeden z symboli %3.</translation>
</message>
<message>
<source>At symbol %1, %2 is reduced to %3 by %4.</source>
<translation>Na pozycji %1 redukujemy %2 do %3 według %4.</translation>
</message>
<message>
<source>At symbol %1, %2 is rewritten to %3 by %4.</source>
<translation>Na pozycji %1 zastępujemy %2 przez %3 według %4.</translation>
</message>
<message>
<source>At the end of its rule, [A → α%1; Ω] pops a state and goes on there.</source>
<translation>Na końcu swojej produkcji [A → α%1; Ω] zdejmuje stan i przechodzi do niego.</translation>
</message>
<message>
<source>At the start</source>
<translation>Na początku</translation>
</message>
<message>
<source>At which positions can a word begin?</source>
<translation>Na których pozycjach może zacząć się słowo?</translation>
</message>
<message>
<source>Attribute</source>
<translation>Atrybut</translation>
</message>
<message>
<source>Attribute grammars</source>
<translation>Gramatyki atrybutowe</translation>
</message>
<message>
<source>Attributes</source>
<translation>Atrybuty</translation>
</message>
<message>
<source>Attributes in a circle</source>
<translation>Atrybuty w cyklu</translation>
</message>
<message>
<source>Automata and expressions</source>
<translation>Automaty i wyrażenia</translation>
</message>
<message>
<source>Automaton</source>
<translation>Automat</translation>
</message>
<message>
<source>Automaton with expressions</source>
<translation>Automat z wyrażeniami</translation>
</message>
<message>
<source>B gives way to its two alternatives in one rule, and the language stays the same.</source>
<translation>W jednej produkcji B ustępuje miejsca swoim dwóm alternatywom, a język się nie zmienia.</translation>
</message>
<message>
<source>B keeps its own rules, since it may be needed elsewhere.</source>
<translation>B zachowuje swoje produkcje, bo może być potrzebny gdzie indziej.</translation>
</message>
<message>
<source>B may also vanish: [aBγ] → [aγ], where [a] is just a.</source>
<translation>B może też zniknąć: [aBγ] → [aγ], gdzie [a] to po prostu a.</translation>
</message>
<message>
<source>Back</source>
<translation>Wstecz</translation>
</message>
<message>
<source>Back to configuration %1, for its move %2 of %3.</source>
<translation>Wracamy do konfiguracji %1, po jej ruch %2 z %3.</translation>
</message>
<message>
<source>Back to the score</source>
<translation>Wróć do wyniku</translation>
</message>
<message>
<source>Backtracking with k = 1: 01#</source>
<translation>Nawroty przy k = 1: 01#</translation>
</message>
<message>
<source>Because</source>
<translation>Ponieważ</translation>
</message>
<message>
<source>Because of</source>
<translation>Z powodu</translation>
</message>
<message>
<source>Because of an ∅ in the expression, nothing follows %1 either.</source>
<translation>Z powodu ∅ w wyrażeniu nic nie następuje również po %1.</translation>
</message>
<message>
<source>Before</source>
<translation>Przed</translation>
</message>
<message>
<source>Before a character is read, the union is in 0 and at the start of every rule. That subset is the start state %1.</source>
<translation>Przed przeczytaniem znaku suma jest w 0 i na początku każdej reguły. Ten podzbiór to stan początkowy %1.</translation>
</message>
<message>
<source>Before a nonterminal, [A → α%1Bβ; Ω] needs [A → αB%1β; Ω] to come back to.</source>
<translation>Przed nieterminalem [A → α%1Bβ; Ω] potrzebuje sytuacji powrotu [A → αB%1β; Ω].</translation>
</message>
<message>
<source>Before a nonterminal, push the state to come back to, and start a rule that fits the lookahead.</source>
<translation>Przed nieterminalem odkładamy stan powrotu i zaczynamy produkcję pasującą do podglądu.</translation>
</message>
<message>
<source>Before a terminal a state reads, and at the end of its rule it pops. Before a nonterminal it pushes: the dot moves over it, and each of its rules starts with what can follow it as the context.</source>
<translation>Przed terminalem stan czyta, a na końcu swojej produkcji zdejmuje. Przed nieterminalem odkłada: kropka przechodzi za nieterminal, a każda jego produkcja zaczyna się z kontekstem złożonym z tego, co może po nim nastąpić.</translation>
</message>
<message>
<source>Before a terminal, %1 reads, and at the end of its rule it pops. Before a nonterminal it pushes for the rule that can start with the lookahead %2.</source>
<translation>Przed terminalem stan %1 czyta, a na końcu swojej produkcji zdejmuje ze stosu. Przed nieterminalem odkłada na stos dla produkcji, która może zaczynać się od podglądu %2.</translation>
</message>
<message>
<source>Before a terminal, [A → α%1aβ; Ω] reads a and goes to [A → αa%1β; Ω].</source>
<translation>Przed terminalem [A → α%1aβ; Ω] czyta a i przechodzi do [A → αa%1β; Ω].</translation>
</message>
<message>
<source>Before it reads anything, the NFA can be at its start or wherever ε-edges lead from there. So %1 is %2.</source>
<translation>Zanim cokolwiek przeczyta, NFA może być w stanie początkowym lub tam, dokąd prowadzą z niego ε-krawędzie. %1 to więc %2.</translation>
</message>
<message>
<source>Before the walk enters a node, its parent’s rules give it its inherited attributes.</source>
<translation>Zanim obchód wejdzie do węzła, reguły rodzica nadają mu atrybuty dziedziczone.</translation>
</message>
<message>
<source>Begin at the start of the NFA.</source>
<translation>Zacznij od stanu początkowego NFA.</translation>
</message>
<message>
<source>Begin with the start symbol. Once only terminals are left, they are a word of the language.</source>
<translation>Zaczynamy od symbolu początkowego. Gdy zostaną same terminale, tworzą słowo języka.</translation>
</message>
<message>
<source>Begin with the word. Once only the start symbol is left, the word is in the language.</source>
<translation>Zaczynamy od słowa. Gdy zostanie sam symbol początkowy, słowo należy do języka.</translation>
</message>
<message>
<source>Begun in</source>
<translation>Początek w</translation>
</message>
<message>
<source>Being stuck is no error once the DFA has been in an accepting state: the head can go back.</source>
<translation>Utknięcie nie jest błędem, jeśli DFA był już w stanie akceptującym: głowica może się cofnąć.</translation>
</message>
<message>
<source>Between a rule and a terminal, the higher precedence wins. In a tie, left reduces and right shifts.</source>
<translation>Między produkcją a terminalem wygrywa wyższy priorytet. Przy remisie łączność lewostronna redukuje, a prawostronna przesuwa.</translation>
</message>
<message>
<source>Between a shift and a reduction, precedence decides.</source>
<translation>Między przesunięciem a redukcją rozstrzyga priorytet.</translation>
</message>
<message>
<source>Binary fractions: 10.01</source>
<translation>Ułamki dwójkowe: 10.01</translation>
</message>
<message numerus="yes">
<source>Bison leaves out %n conflict, since precedence makes its state unreachable.</source>
<comment>Bison leaves out %n conflicts, since precedence makes their states unreachable.</comment>
<translation>
<numerusform>Bison pomija %n konflikt, bo priorytety czynią jego stan nieosiągalnym.</numerusform>
<numerusform>Bison pomija %n konflikty, bo priorytety czynią ich stany nieosiągalnymi.</numerusform>
<numerusform>Bison pomija %n konfliktów, bo priorytety czynią ich stany nieosiągalnymi.</numerusform>
</translation>
</message>
<message>
<source>Black and white</source>
<translation>Czarno-biały</translation>
</message>
<message>
<source>Both %1 and %2 accept, so round 0 does not part them.</source>
<translation>Stany %1 i %2 oba akceptują, więc runda 0 ich nie rozdziela.</translation>
</message>
<message>
<source>Both %1 ≐ %2 and %1 ⋖ %2 hold. The part from %2 on becomes %3, which takes the ≐ away: %4.</source>
<translation>Zachodzi zarówno %1 ≐ %2, jak i %1 ⋖ %2. Część od %2 do końca staje się nieterminalem %3, co usuwa ≐: %4.</translation>
</message>
<message>
<source>Both are in their start states: that is the pair (%1).</source>
<translation>Oba automaty są w stanach początkowych: to para (%1).</translation>
</message>
<message>
<source>Both bounds are taken to hold for each variable of this list. For two separate conditions, write “and”.</source>
<translation>Przyjęto, że oba ograniczenia dotyczą każdej zmiennej z tej listy. Dla dwóch osobnych warunków napisz „and”.</translation>
</message>
<message>
<source>Both conditions hold, so this is an operator grammar. The matrix will show whether each pair of terminals has at most one relation.</source>
<translation>Oba warunki są spełnione, więc to gramatyka operatorowa. Macierz pokaże, czy każda para terminali ma co najwyżej jedną relację.</translation>
</message>
<message>
<source>Both have the same words of length %1.</source>
<translation>Słowa długości %1 są w obu językach te same.</translation>
</message>
<message>
<source>Both languages are regular, so the answer is exact. We run their deterministic automata side by side, and look for a pair that disagrees.</source>
<translation>Oba języki są regularne, więc odpowiedź jest dokładna. Uruchamiamy równolegle ich automaty deterministyczne i szukamy pary, w której się nie zgadzają.</translation>
</message>
<message>
<source>Both rules of S start with 0, so the pushes clash and the run has to guess.</source>
<translation>Obie produkcje dla S zaczynają się od 0, więc odłożenia kolidują i obliczenie musi zgadywać.</translation>
</message>
<message>
<source>Bottom-up</source>
<translation>Analiza wstępująca</translation>
</message>
<message>
<source>Bring the grammar as near to LL(1) as you can.</source>
<translation>Przekształć gramatykę tak, by była jak najbliższa LL(1).</translation>
</message>
<message>
<source>Bring the grammar into Chomsky normal form.</source>
<translation>Sprowadź gramatykę do postaci normalnej Chomsky’ego.</translation>
</message>
<message>
<source>Bring the grammar into Greibach normal form.</source>
<translation>Sprowadź gramatykę do postaci normalnej Greibach.</translation>
</message>
<message>
<source>Build</source>
<translation>Budowa</translation>
</message>
<message>
<source>Build LR(1), then merge</source>
<translation>Zbuduj LR(1), potem scal</translation>
</message>
<message>
<source>Building the %1 automaton</source>
<translation>Budowa automatu %1</translation>
</message>
<message>
<source>Building the syntax tree of %1</source>
<translation>Budowanie drzewa składni dla %1</translation>
</message>
<message>
<source>But %1 has a push on %2 already, so it cannot decide: the two clash.</source>
<translation>Ale %1 ma już odłożenie dla %2, więc nie może zdecydować: oba odłożenia kolidują.</translation>
</message>
<message>
<source>But %1 is there already: a conflict, since the parser cannot tell which rule to use.</source>
<translation>Ale jest tam już %1: to konflikt, bo parser nie wie, której produkcji użyć.</translation>
</message>
<message>
<source>But it is not in the language, as Earley's parser shows.</source>
<translation>Ale nie należy ono do języka, co pokazuje parser Earleya.</translation>
</message>
<message>
<source>But its precedence declarations settle every conflict of %1.</source>
<translation>Jej deklaracje priorytetów rozstrzygają jednak każdy konflikt %1.</translation>
</message>
<message>
<source>By %1 a word may begin in %2, so that is a start state too.</source>
<translation>Według %1 słowo może zacząć się w %2, więc to także stan początkowy.</translation>
</message>
<message>
<source>By %1 a word may end in %2, so that state accepts.</source>
<translation>Według %1 słowo może skończyć się w %2, więc ten stan akceptuje.</translation>
</message>
<message>
<source>By %1 it accepts, if %2 is the end marker.</source>
<translation>Według %1 akceptuje, jeśli %2 to znacznik końca.</translation>
</message>
<message>
<source>By %1, %2 can vanish here, since what is read already is just what follows it: %3.</source>
<translation>Według %1 symbol %2 może tu zniknąć, bo przeczytano dokładnie to, co po nim następuje: %3.</translation>
</message>
<message>
<source>By %1, %2 can vanish, so %3 joins %4.</source>
<translation>Według %1 nieterminal %2 może zniknąć, więc %3 dołącza do %4.</translation>
</message>
<message>
<source>By %1, %2 derives symbol %3, which is %4.</source>
<translation>Według %1 nieterminal %2 wyprowadza symbol na pozycji %3, czyli %4.</translation>
</message>
<message>
<source>By %1, %2 starts with itself, so it would have to come before itself.</source>
<translation>Według %1 nieterminal %2 zaczyna się od samego siebie, więc musiałby poprzedzać sam siebie.</translation>
</message>
<message>
<source>By a rule α → β, you may replace α by β, wherever it stands in the form.</source>
<translation>Według produkcji α → β można zastąpić α przez β w dowolnym miejscu formy.</translation>
</message>
<message>
<source>By a rule α → β, you may replace β by α, wherever it stands in the form.</source>
<translation>Według produkcji α → β można zastąpić β przez α w dowolnym miejscu formy.</translation>
</message>
<message>
<source>By followpos, without an NFA</source>
<translation>Przez followpos, bez NFA</translation>
</message>
<message>
<source>By hand</source>
<translation>Ręcznie</translation>
</message>
<message>
<source>By unit rules %1 reaches %2, and takes their other rules: %3 gives way to %4.</source>
<translation>Produkcjami łańcuchowymi %1 dochodzi do %2 i przejmuje stamtąd pozostałe produkcje: zastępujemy %3 przez %4.</translation>
</message>
<message>
<source>By which rule is the marked %1 rewritten, on the way to the word?</source>
<translation>Według której produkcji zastępujemy zaznaczony symbol %1, aby dojść do słowa?</translation>
</message>
<message>
<source>CSV table</source>
<translation>Tabela CSV</translation>
</message>
<message>
<source>CUP expects a declaration here, or a rule such as %1.</source>
<translation>CUP oczekuje tu deklaracji albo produkcji takiej jak %1.</translation>
</message>
<message>
<source>CYK</source>
<translation>CYK</translation>
</message>
<message>
<source>CYK needs Chomsky normal form, in which each right side is two nonterminals or one terminal.</source>
<translation>CYK wymaga postaci normalnej Chomsky’ego, w której każda prawa strona to dwa nieterminale lub jeden terminal.</translation>
</message>
<message>
<source>CYK: baaba</source>
<translation>CYK: baaba</translation>
</message>
<message>
<source>Call the subsets %1, %2 and so on, in the order in which you find them.</source>
<translation>Nazywaj podzbiory %1, %2 i tak dalej, w kolejności ich znajdowania.</translation>
</message>
<message>
<source>Call the subsets A, B, C and so on, in the order in which you find them. Leave a cell empty where there is no move.</source>
<translation>Nazwij podzbiory A, B, C i tak dalej, w kolejności ich znajdowania. Zostaw pustą komórkę tam, gdzie nie ma przejścia.</translation>
</message>
<message>
<source>Call the subsets A, B, C and so on, in the order in which you find them. Mark those that accept with *.</source>
<translation>Nazywaj podzbiory A, B, C i tak dalej, w kolejności ich znajdowania. Akceptujące oznacz znakiem *.</translation>
</message>
<message>
<source>Call the subsets A, B, C and so on, in the order in which you find them. Write each move as characters → state.</source>
<translation>Nazwij podzbiory A, B, C i tak dalej, w kolejności ich znajdowania. Zapisz każde przejście jako znaki → stan.</translation>
</message>
<message>
<source>Call what is new %1.</source>
<translation>To, co nowe, nazwij %1.</translation>
</message>
<message>
<source>Calls</source>
<translation>Wywołania</translation>
</message>
<message>
<source>Can %1 stand on the stack of an LR parser? Such a string is a viable prefix. The item automaton accepts exactly those, so we follow the symbols from state 0.</source>
<translation>Czy %1 może stać na stosie parsera LR? Taki ciąg to żywotny przedrostek. Automat sytuacji akceptuje dokładnie takie ciągi, więc śledzimy symbole od stanu 0.</translation>
</message>
<message>
<source>Can the whole text be scanned?</source>
<translation>Czy da się zeskanować cały tekst?</translation>
</message>
<message>
<source>Canonical parse</source>
<translation>Rozbiór kanoniczny</translation>
</message>
<message>
<source>Case</source>
<translation>Przypadek</translation>
</message>
<message>
<source>Change a limit; may be repeated</source>
<translation>Zmień limit; można powtarzać</translation>
</message>
<message>
<source>Check whether this theorem applies, and try each k up to %1.</source>
<translation>Sprawdź, czy to twierdzenie ma zastosowanie, próbując każdego k do %1.</translation>
</message>
<message>
<source>Check your answer to a task while you type or draw it</source>
<translation>Sprawdzaj odpowiedź na zadanie podczas pisania lub rysowania</translation>
</message>
<message>
<source>Children</source>
<translation>Dzieci</translation>
</message>
<message>
<source>Choices</source>
<translation>Wybory</translation>
</message>
<message>
<source>Choices are numbers from 1 up, with commas between them.</source>
<translation>Wybory to liczby od 1 wzwyż, rozdzielone przecinkami.</translation>
</message>
<message>
<source>Chomsky normal form</source>
<translation>Postać normalna Chomsky’ego</translation>
</message>
<message>
<source>Chomsky type</source>
<translation>Typ wg Chomsky’ego</translation>
</message>
<message>
<source>Choose one, or type it.</source>
<translation>Wybierz odpowiedź albo ją wpisz.</translation>
</message>
<message>
<source>Choose “–” for a cell that stays empty. A list that you leave blank earns nothing.</source>
<translation>Wybierz „–” dla komórki, która zostaje pusta. Lista bez wyboru nie daje punktów.</translation>
</message>
<message>
<source>Choosing “–” for a cell that has an entry costs marks.</source>
<translation>Wybór „–” dla komórki, która ma wpis, odejmuje punkty.</translation>
</message>
<message>
<source>Class</source>
<translation>Klasa</translation>
</message>
<message>
<source>Classes</source>
<translation>Klasy</translation>
</message>
<message>
<source>Classify</source>
<translation>Klasyfikacja</translation>
</message>
<message>
<source>Click a mistake to see its step.</source>
<translation>Kliknij błąd, aby zobaczyć jego krok.</translation>
</message>
<message>
<source>Click a neighbour to go there.</source>
<translation>Kliknij sąsiada, aby do niego przejść.</translation>
</message>
<message>
<source>Click a rule on the left to substitute somewhere else.</source>
<translation>Kliknij produkcję po lewej, aby podstawić w innym miejscu.</translation>
</message>
<message>
<source>Click a state to see a prefix that leads there.</source>
<translation>Kliknij stan, aby zobaczyć przedrostek, który do niego prowadzi.</translation>
</message>
<message>
<source>Click a word to see what your answer does with it.</source>
<translation>Kliknij słowo, aby zobaczyć, co robi z nim twoja odpowiedź.</translation>
</message>
<message>
<source>Click one to make it the input.</source>
<translation>Kliknij któreś, aby użyć go jako wejścia.</translation>
</message>
<message>
<source>Click one to see why it is in the language.</source>
<translation>Kliknij słowo, aby zobaczyć, dlaczego należy do języka.</translation>
</message>
<message>
<source>Click the next move</source>
<translation>Kliknij następny ruch</translation>
</message>
<message>
<source>Close it with %1</source>
<translation>Zamknij znakiem %1</translation>
</message>
<message>
<source>Closure</source>
<translation>Domknięcie</translation>
</message>
<message>
<source>Closure of state %1: in %2 the dot stands before %3, so %3 may start here. That adds %4.</source>
<translation>Domknięcie stanu %1: w %2 kropka stoi przed %3, więc %3 może się tu zacząć. Dodajemy %4.</translation>
</message>
<message>
<source>Closure of state %1: in %2 the dot stands before %3. The items of %3 are there already, but they gain lookaheads.</source>
<translation>Domknięcie stanu %1: w %2 kropka stoi przed %3. Sytuacje dla %3 już tu są, ale zyskują nowe symbole podglądu.</translation>
</message>
<message>
<source>Closure: for [A → α%1Bβ, a], add [B → %1γ, b] for each rule of B and each b in FIRST(βa).</source>
<translation>Domknięcie: dla [A → α%1Bβ, a] dodajemy [B → %1γ, b] dla każdej produkcji dla B i każdego b z FIRST(βa).</translation>
</message>
<message>
<source>Closure: for [A → α%1Bβ, u], add [B → %1γ, v] for each rule of B and each v in %2(βu).</source>
<translation>Domknięcie: dla [A → α%1Bβ, u] dodajemy [B → %1γ, v] dla każdej produkcji dla B i każdego v z %2(βu).</translation>
</message>
<message>
<source>Closure: if a state holds A → α%1Bβ, add B → %1γ for each rule of B.</source>
<translation>Domknięcie: jeśli stan zawiera A → α%1Bβ, dodajemy B → %1γ dla każdej produkcji dla B.</translation>
</message>
<message>
<source>Code</source>
<translation>Kod</translation>
</message>
<message>
<source>Combine</source>
<translation>Operacje</translation>
</message>
<message>
<source>Compare</source>
<translation>Porównanie</translation>
</message>
<message>
<source>Compare the end of the prefix with what stands before the dot.</source>
<translation>Porównaj koniec przedrostka z tym, co stoi przed kropką.</translation>
</message>
<message>
<source>Compare the symbol of the row with that of the column.</source>
<translation>Porównaj symbol wiersza z symbolem kolumny.</translation>
</message>
<message>
<source>Comparing f(a) with g(b) now gives every relation, from %1 numbers in place of %2 cells. But any two numbers compare, so the errors that the empty cells show are lost.</source>
<translation>Porównanie f(a) z g(b) daje teraz każdą relację, z %1 liczb zamiast %2 komórek. Ale każde dwie liczby da się porównać, więc giną błędy, które pokazują puste komórki.</translation>
</message>
<message>
<source>Comparing two grammars</source>
<translation>Porównanie dwóch gramatyk</translation>
</message>
<message>
<source>Complement</source>
<translation>Dopełnienie</translation>
</message>
<message>
<source>Complete the equation: %1 …</source>
<translation>Uzupełnij równanie: %1 …</translation>
</message>
<message>
<source>Complete the table “%1”.</source>
<translation>Uzupełnij tablicę „%1”.</translation>
</message>
<message>
<source>Complete: %1 has found %2, begun in %3. There %4 waits for it, so add %5.</source>
<translation>Uzupełnienie: sytuacja %1 rozpoznała nieterminal %2, rozpoczęty w %3. Tam czeka na niego %4, więc dodajemy %5.</translation>
</message>
<message>
<source>Complete: by %1, %2 can vanish here, and %3 waits for it. Add %4.</source>
<translation>Uzupełnienie: według %1 nieterminal %2 może tu zniknąć, a %3 na niego czeka. Dodajemy %4.</translation>
</message>
<message>
<source>Complete: if set j holds B → γ%1, begun in i, add A → αB%1β to it for each A → α%1Bβ in set i.</source>
<translation>Uzupełnienie: jeśli zbiór j zawiera B → γ%1 z początkiem w i, dodajemy do niego A → αB%1β dla każdej sytuacji A → α%1Bβ ze zbioru i.</translation>
</message>
<message>
<source>Compute %1 and %2.</source>
<translation>Wyznacz %1 i %2.</translation>
</message>
<message>
<source>Compute the %1 and %2 sets of each nonterminal.</source>
<translation>Wyznacz zbiory %1 i %2 każdego nieterminala.</translation>
</message>
<message>
<source>Compute the %1 set of each nonterminal.</source>
<translation>Wyznacz zbiór %1 każdego nieterminala.</translation>
</message>
<message>
<source>Compute the LALR(1) lookaheads: for each transition on a nonterminal, its Read and Follow sets.</source>
<translation>Wyznacz symbole podglądu LALR(1): zbiory Read i Follow każdego przejścia po nieterminalu.</translation>
</message>
<message>
<source>Computing the %1 sets</source>
<translation>Wyznaczanie zbiorów %1</translation>
</message>
<message>
<source>Concatenation</source>
<translation>Konkatenacja</translation>
</message>
<message>
<source>Condition</source>
<translation>Warunek</translation>
</message>
<message>
<source>Conditions</source>
<translation>Warunki</translation>
</message>
<message>
<source>Configurations</source>
<translation>Konfiguracje</translation>
</message>
<message>
<source>Conflicts</source>
<translation>Konflikty</translation>
</message>
<message>
<source>Conflicts and errors</source>
<translation>Konflikty i błędy</translation>
</message>
<message>
<source>Construct Earley’s item sets for the word %1.</source>
<translation>Skonstruuj zbiory sytuacji Earleya dla słowa %1.</translation>
</message>
<message>
<source>Construct an NFA for the expression by Thompson’s construction.</source>
<translation>Skonstruuj NFA dla wyrażenia metodą Thompsona.</translation>
</message>
<message>
<source>Construct an NFA without empty moves for the expression, part by part.</source>
<translation>Skonstruuj dla wyrażenia NFA bez pustych przejść, część po części.</translation>
</message>
<message>
<source>Construct an automaton for the complement of the language.</source>
<translation>Skonstruuj automat dla dopełnienia języka.</translation>
</message>
<message>
<source>Construct an automaton for the concatenation of the two languages.</source>
<translation>Skonstruuj automat dla konkatenacji obu języków.</translation>
</message>
<message>
<source>Construct an automaton for the grammar, with a state for each nonterminal.</source>
<translation>Skonstruuj automat dla gramatyki, ze stanem dla każdego nieterminala.</translation>
</message>
<message>
<source>Construct an automaton for the language to the power %1.</source>
<translation>Skonstruuj automat dla języka podniesionego do potęgi %1.</translation>
</message>
<message>
<source>Construct an automaton for the language.</source>
<translation>Skonstruuj automat dla tego języka.</translation>
</message>
<message>
<source>Construct an automaton for the plus of the language.</source>
<translation>Skonstruuj automat dla domknięcia dodatniego języka.</translation>
</message>
<message>
<source>Construct an automaton for the reversal of the language.</source>
<translation>Skonstruuj automat dla odwrócenia języka.</translation>
</message>
<message>
<source>Construct an automaton for the star of the language.</source>
<translation>Skonstruuj automat dla gwiazdki języka.</translation>
</message>
<message>
<source>Construct an equivalent LR(1) grammar. Write [x,X,y] for X followed by y, of which x is read already.</source>
<translation>Zbuduj równoważną gramatykę LR(1). Pisz [x,X,y] dla X, po którym następuje y, z czego x już przeczytano.</translation>
</message>
<message>
<source>Construct an equivalent grammar that needs one symbol less of lookahead. Write [A,a] for what is left of A after a first a.</source>
<translation>Zbuduj równoważną gramatykę, która potrzebuje o jeden symbol podglądu mniej. Pisz [A,a] dla tego, co zostaje z A po początkowym a.</translation>
</message>
<message>
<source>Construct the %1 automaton, treating one state in each row.</source>
<translation>Skonstruuj automat %1, rozpatrując w każdym wierszu jeden stan.</translation>
</message>
<message>
<source>Construct the %1 table.</source>
<translation>Skonstruuj tablicę %1.</translation>
</message>
<message>
<source>Construct the deterministic automaton whose states are sets of positions.</source>
<translation>Skonstruuj automat deterministyczny, którego stanami są zbiory pozycji.</translation>
</message>
<message>
<source>Construct the operator precedence matrix.</source>
<translation>Zbuduj macierz pierwszeństwa operatorów.</translation>
</message>
<message>
<source>Construct the precedence matrix.</source>
<translation>Skonstruuj macierz pierwszeństwa.</translation>
</message>
<message>
<source>Construct the product automaton for the intersection of the two languages.</source>
<translation>Skonstruuj automat produktowy dla przecięcia obu języków.</translation>
</message>
<message>
<source>Construct the product automaton for the union of the two languages.</source>
<translation>Skonstruuj automat produktowy dla sumy obu języków.</translation>
</message>
<message>
<source>Construct the product automaton for the words of the first language that are not in the second.</source>
<translation>Skonstruuj automat produktowy dla słów pierwszego języka, których nie ma w drugim.</translation>
</message>
<message>
<source>Construct the pushdown automaton that guesses a leftmost derivation, and list its transitions.</source>
<translation>Skonstruuj automat ze stosem, który zgaduje wyprowadzenie lewostronne, i wypisz jego przejścia.</translation>
</message>
<message>
<source>Construct the sets of %1 items.</source>
<translation>Skonstruuj zbiory sytuacji %1.</translation>
</message>
<message>
<source>Constructing an NFA</source>
<translation>Konstrukcja NFA</translation>
</message>
<message>
<source>Construction</source>
<translation>Konstrukcja</translation>
</message>
<message>
<source>Count from 1, left to right. Write firstpos on the left of a node, and lastpos on its right.</source>
<translation>Numeruj od 1, od lewej do prawej. Pisz firstpos po lewej stronie węzła, a lastpos po prawej.</translation>
</message>
<message>
<source>Count small or big steps</source>
<translation>Licz małe lub duże kroki</translation>
</message>
<message>
<source>Count the words of each length up to %1.</source>
<translation>Policz słowa każdej długości do %1.</translation>
</message>
<message>
<source>Count the words of each length, until one has two parse trees.</source>
<translation>Policz słowa każdej długości, aż któreś będzie miało dwa drzewa wyprowadzenia.</translation>
</message>
<message>
<source>Count the words of the two languages length by length, and compare them.</source>
<translation>Policz słowa obu języków dla kolejnych długości i porównaj je.</translation>
</message>
<message>
<source>Cut the text %1 into lexemes, and give the token of each.</source>
<translation>Potnij tekst %1 na leksemy i podaj token każdego z nich.</translation>
</message>
<message>
<source>Cut the word in two, so that each part has one variable.</source>
<translation>Podziel słowo na dwie części, tak aby każda miała jedną zmienną.</translation>
</message>
<message>
<source>DFA</source>
<translation>DFA</translation>
</message>
<message>
<source>DOT expects %1 here.</source>
<translation>DOT oczekuje tutaj %1.</translation>
</message>
<message>
<source>DOT expects a name here. Put one with other signs than letters and digits in quotes.</source>
<translation>DOT oczekuje tutaj nazwy. Nazwę ze znakami innymi niż litery i cyfry ujmij w cudzysłów.</translation>
</message>
<message>
<source>Dark</source>
<translation>Ciemny</translation>
</message>
<message>
<source>Declarations with an inherited type</source>
<translation>Deklaracje z dziedziczonym typem</translation>
</message>
<message>
<source>Declare %1</source>
<translation>Zadeklaruj %1</translation>
</message>
<message>
<source>Declare: reduce wins</source>
<translation>Zadeklaruj: wygrywa redukcja</translation>
</message>
<message>
<source>Declare: shift wins</source>
<translation>Zadeklaruj: wygrywa przesunięcie</translation>
</message>
<message>
<source>Dependencies</source>
<translation>Zależności</translation>
</message>
<message>
<source>Dependency graph</source>
<translation>Graf zależności</translation>
</message>
<message>
<source>Derivation</source>
<translation>Wyprowadzenie</translation>
</message>
<message>
<source>Derivations</source>
<translation>Wyprowadzenia</translation>
</message>
<message>
<source>Derivations and handles: 0110</source>
<translation>Wyprowadzenia i uchwyty: 0110</translation>
</message>
<message>
<source>Derive %1</source>
<translation>Wyprowadź %1</translation>
</message>
<message>
<source>Derive a word in it</source>
<translation>Wyprowadź w niej słowo</translation>
</message>
<message>
<source>Derive by hand: rules with their places, such as 1@1,3@2</source>
<translation>Wyprowadzaj ręcznie: produkcje z pozycjami, np. 1@1,3@2</translation>
</message>
<message>
<source>Deriving %1</source>
<translation>Wyprowadzanie słowa %1</translation>
</message>
<message>
<source>Deriving a word by hand</source>
<translation>Ręczne wyprowadzanie słowa</translation>
</message>
<message>
<source>Derivo cannot guess what the dots stand for. Describe the words with a power, as in %1.</source>
<translation>Derivo nie może zgadnąć, co oznaczają kropki. Opisz słowa za pomocą potęgi, jak w %1.</translation>
</message>
<message>
<source>Derivo could not finish this: %1</source>
<translation>Derivo nie zdołało tego dokończyć: %1</translation>
</message>
<message>
<source>Derivo does not read ANTLR's “%1” in a parser rule. List the tokens that may stand here, as in %2.</source>
<translation>Derivo nie czyta znaku „%1” z ANTLR w regule parsera. Wymień tokeny, które mogą tu stać, na przykład %2.</translation>
</message>
<message>
<source>Describe the language in the form that is wanted.</source>
<translation>Opisz język w wymaganej postaci.</translation>
</message>
<message>
<source>Difference</source>
<translation>Różnica</translation>
</message>
<message>
<source>Direct, without ε-moves</source>
<translation>Wprost, bez ε-przejść</translation>
</message>
<message>
<source>Do precedence functions exist?</source>
<translation>Czy funkcje pierwszeństwa istnieją?</translation>
</message>
<message>
<source>Do so at %1, which counts the rule and then the symbol on its right side.</source>
<translation>Zrób to w miejscu %1, które wskazuje produkcję, a potem symbol po jej prawej stronie.</translation>
</message>
<message>
<source>Does %1 read, pop, or push for a rule? Give the move, the rule or the next state.</source>
<translation>Czy %1 czyta, zdejmuje, czy odkłada dla jakiejś produkcji? Podaj ruch, produkcję lub następny stan.</translation>
</message>
<message>
<source>Does it have an ε-rule?</source>
<translation>Czy ma ε-produkcję?</translation>
</message>
<message>
<source>Does the grammar have this form: %1?</source>
<translation>Czy gramatyka ma tę postać: %1?</translation>
</message>
<message>
<source>Does the grammar meet the condition “%1”?</source>
<translation>Czy gramatyka spełnia warunek „%1”?</translation>
</message>
<message>
<source>Does the graph have a circle?</source>
<translation>Czy graf ma cykl?</translation>
</message>
<message>
<source>Does the parser shift, reduce, accept or reject now? If it reduces, by which rule?</source>
<translation>Czy parser teraz przesuwa, redukuje, akceptuje, czy odrzuca? Jeśli redukuje, to według której produkcji?</translation>
</message>
<message>
<source>Does the parser shift, reduce, accept or reject now? If it reduces, which handle?</source>
<translation>Czy parser teraz przesuwa, redukuje, akceptuje, czy odrzuca? Jeśli redukuje, to który uchwyt?</translation>
</message>
<message>
<source>Does your answer have %1?</source>
<translation>Czy twoja odpowiedź ma słowo %1?</translation>
</message>
<message>
<source>Dot</source>
<translation>Kropka</translation>
</message>
<message>
<source>Double-click to add a state. Drag a state to move it, its rim to draw a transition, and an edge to bend it. A click opens a menu, and Tidy lays all out afresh.</source>
<translation>Kliknij dwukrotnie, aby dodać stan. Przeciągnij stan, aby go przesunąć, jego brzeg, aby narysować przejście, a krawędź, aby ją wygiąć. Kliknięcie otwiera menu, a Uporządkuj układa wszystko od nowa.</translation>
</message>
<message>
<source>Draw</source>
<translation>Rysowanie</translation>
</message>
<message>
<source>Draw a parse tree of the word %1.</source>
<translation>Narysuj drzewo wyprowadzenia słowa %1.</translation>
</message>
<message>
<source>Draw a pushdown automaton</source>
<translation>Narysuj automat ze stosem</translation>
</message>
<message>
<source>Draw an automaton</source>
<translation>Narysuj automat</translation>
</message>
<message>
<source>Draw and run</source>
<translation>Rysuj i uruchom</translation>
</message>
<message>
<source>Draw and run: an even number of zeros</source>
<translation>Rysuj i uruchom: parzysta liczba zer</translation>
</message>
<message>
<source>Draw every transition, or only the first into each state and tags for the others</source>
<translation>Rysuj każde przejście albo tylko pierwsze do każdego stanu, a pozostałe jako znaczniki</translation>
</message>
<message>
<source>Draw the %1 automaton, with the items of each state.</source>
<translation>Narysuj automat %1 z sytuacjami każdego stanu.</translation>
</message>
<message>
<source>Draw the %1 automaton.</source>
<translation>Narysuj automat %1.</translation>
</message>
<message>
<source>Draw the NFA of %1 items, and number its states.</source>
<translation>Narysuj NFA sytuacji %1 i ponumeruj jego stany.</translation>
</message>
<message>
<source>Draw the annotated parse tree of %1, with every value that can be worked out.</source>
<translation>Narysuj drzewo z atrybutami dla %1, z każdą wartością, którą da się obliczyć.</translation>
</message>
<message>
<source>Draw the deterministic automaton.</source>
<translation>Narysuj automat deterministyczny.</translation>
</message>
<message>
<source>Draw the graph for the precedence functions f and g.</source>
<translation>Narysuj graf dla funkcji pierwszeństwa f i g.</translation>
</message>
<message>
<source>Draw the minimal automaton.</source>
<translation>Narysuj automat minimalny.</translation>
</message>
<message>
<source>Draw the parse tree of %1, and the dependency graph over it.</source>
<translation>Narysuj drzewo wyprowadzenia słowa %1, a na nim graf zależności.</translation>
</message>
<message>
<source>Draw the parse tree of %1, with the actions as further leaves.</source>
<translation>Narysuj drzewo wyprowadzenia słowa %1, z akcjami jako dodatkowymi liśćmi.</translation>
</message>
<message>
<source>Draw the scanner's DFA, with the token of each accepting state.</source>
<translation>Narysuj DFA skanera, z tokenem każdego stanu akceptującego.</translation>
</message>
<message>
<source>Draw the smallest DFA for each token rule, and join them into one automaton with a new start state.</source>
<translation>Narysuj najmniejszy DFA dla każdej reguły tokenu i połącz je w jeden automat z nowym stanem początkowym.</translation>
</message>
<message>
<source>Draw the syntax tree that the rules build for %1.</source>
<translation>Narysuj drzewo składni, które reguły budują dla %1.</translation>
</message>
<message>
<source>Draw the tree of the configurations that the automaton tries on %1.</source>
<translation>Narysuj drzewo konfiguracji, które automat wypróbowuje na słowie %1.</translation>
</message>
<message>
<source>Drop the rules A → %1. A nonterminal that derives nothing else disappears altogether.</source>
<translation>Usuwamy produkcje A → %1. Nieterminal, który nie wyprowadza nic innego, znika całkowicie.</translation>
</message>
<message>
<source>Dropping the unproductive B cuts A off, which shows why the order matters.</source>
<translation>Usunięcie nieproduktywnego B odcina A, co pokazuje, dlaczego kolejność jest ważna.</translation>
</message>
<message>
<source>E → T and T → F give way to the rules that they lead to.</source>
<translation>E → T i T → F ustępują miejsca produkcjom, do których prowadzą.</translation>
</message>
<message>
<source>EFF</source>
<translation>EFF</translation>
</message>
<message>
<source>Each Follow set starts as the Read set of its transition.</source>
<translation>Każdy zbiór Follow jest na początku zbiorem Read swojego przejścia.</translation>
</message>
<message>
<source>Each block becomes one state. All its members move into the same blocks, so any of them gives its transitions.</source>
<translation>Każdy blok staje się jednym stanem. Wszystkie jego elementy przechodzą do tych samych bloków, więc przejścia można wziąć z dowolnego z nich.</translation>
</message>
<message>
<source>Each block is one state now.</source>
<translation>Każdy blok jest teraz jednym stanem.</translation>
</message>
<message>
<source>Each block of equivalent states becomes one state. It starts or accepts if a member does.</source>
<translation>Każdy blok stanów nierozróżnialnych staje się jednym stanem. Jest on początkowy lub akceptujący, jeśli taki jest któryś element.</translation>
</message>
<message>
<source>Each branch of this if must give a value to the same attribute. To choose what is printed, write %1.</source>
<translation>Każda gałąź tego if musi nadawać wartość temu samemu atrybutowi. Aby wybrać, co wypisać, wpisz %1.</translation>
</message>
<message>
<source>Each case gives its rules: %1.</source>
<translation>Każdy przypadek daje swoje produkcje: %1.</translation>
</message>
<message>
<source>Each cell gets the nonterminals that derive one part of the word: the column says where it starts, and the row how long it is.</source>
<translation>Każda komórka dostaje nieterminale, które wyprowadzają jedno podsłowo: kolumna mówi, gdzie się ono zaczyna, a wiersz, jak jest długie.</translation>
</message>
<message>
<source>Each complete item takes the Follow sets of the transitions that its reduction can lead back to.</source>
<translation>Każda sytuacja końcowa bierze zbiory Follow tych przejść, do których może cofnąć jej redukcja.</translation>
</message>
<message>
<source>Each edge must lead down to a smaller number. So the least value of a node is the length of the longest path that leaves it.</source>
<translation>Każda krawędź musi prowadzić do mniejszej liczby. Najmniejsza wartość węzła to więc długość najdłuższej wychodzącej z niego ścieżki.</translation>
</message>
<message>
<source>Each expression becomes its smallest DFA. An edge stands for a whole class of characters.</source>
<translation>Każde wyrażenie staje się swoim najmniejszym DFA. Krawędź oznacza całą klasę znaków.</translation>
</message>
<message>
<source>Each inherited attribute comes from above or from the left.</source>
<translation>Każdy atrybut dziedziczony pochodzi z góry lub z lewej.</translation>
</message>
<message>
<source>Each later step asks the same about what comes next.</source>
<translation>Każdy następny krok pyta o to samo dla tego, co jest dalej.</translation>
</message>
<message>
<source>Each left side is a single nonterminal, so the grammar is context-free.</source>
<translation>Każda lewa strona to pojedynczy nieterminal, więc gramatyka jest bezkontekstowa.</translation>
</message>
<message>
<source>Each lexeme begins in the start state, and the DFA reads on for as long as it has a move.</source>
<translation>Każdy leksem zaczyna się w stanie początkowym, a DFA czyta dalej, dopóki ma przejście.</translation>
</message>
<message>
<source>Each method is tried in turn, without any precedence declarations. The LR classes lie one inside the other; LL and simple precedence cut across them.</source>
<translation>Próbujemy po kolei każdej metody, bez deklaracji priorytetów. Klasy LR zawierają się jedna w drugiej; LL i proste pierwszeństwo je przecinają.</translation>
</message>
<message>
<source>Each move from %1 gives its symbol and then the unknown of its target. An accepting state also has %2.</source>
<translation>Każde przejście z %1 daje swój symbol, a po nim niewiadomą stanu docelowego. Stan akceptujący ma też %2.</translation>
</message>
<message>
<source>Each node has its own attributes: the inherited on its left, and the synthesised on its right. Arrows will show which needs which.</source>
<translation>Każdy węzeł ma własne atrybuty: dziedziczone po lewej, a syntetyzowane po prawej. Strzałki pokażą, który potrzebuje którego.</translation>
</message>
<message>
<source>Each nonterminal A has a procedure, which reads one phrase of A and returns.</source>
<translation>Każdy nieterminal A ma procedurę, która czyta jedną frazę A i wraca.</translation>
</message>
<message>
<source>Each nonterminal becomes a procedure. The program calls that of the start symbol, and then expects the end of the input.</source>
<translation>Każdy nieterminal staje się procedurą. Program wywołuje procedurę symbolu początkowego, a potem oczekuje końca wejścia.</translation>
</message>
<message>
<source>Each nonterminal reads a terminal before it chooses, and ε-rules are the price.</source>
<translation>Każdy nieterminal czyta terminal, zanim dokona wyboru, a ceną są ε-produkcje.</translation>
</message>
<message>
<source>Each nonterminal reads its first terminal, and only then chooses a rule. From there, less lookahead sees just as far.</source>
<translation>Każdy nieterminal czyta swój pierwszy terminal i dopiero wtedy wybiera produkcję. Stamtąd krótszy podgląd sięga równie daleko.</translation>
</message>
<message>
<source>Each nullable symbol is tied to the symbol before it. Such a piece cannot vanish, and becomes a nonterminal.</source>
<translation>Każdy symbol wymazywalny wiążemy z poprzednim. Taki kawałek nie może zniknąć i staje się nieterminalem.</translation>
</message>
<message>
<source>Each nullable symbol joins the one before it, so that no piece can vanish: %1.</source>
<translation>Każdy symbol wymazywalny dołącza do poprzedniego, aby żaden kawałek nie mógł zniknąć: %1.</translation>
</message>
<message>
<source>Each of the two automata makes its own move.</source>
<translation>Każdy z dwóch automatów wykonuje własne przejście.</translation>
</message>
<message>
<source>Each operator gets a new temporary, and adds one line to the code of its operands.</source>
<translation>Każdy operator dostaje nową zmienną tymczasową i dodaje jeden wiersz do kodu swoich argumentów.</translation>
</message>
<message>
<source>Each reduction now waits until one symbol decides it.</source>
<translation>Każda redukcja czeka teraz, aż rozstrzygnie ją jeden symbol.</translation>
</message>
<message>
<source>Each row must start with a state of its own.</source>
<translation>Każdy wiersz musi zaczynać się od własnego stanu.</translation>
</message>
<message>
<source>Each rule B → γ then gives the situation [B → %1γ; %2(βΩ)].</source>
<translation>Każda produkcja B → γ daje wtedy sytuację [B → %1γ; %2(βΩ)].</translation>
</message>
<message>
<source>Each rule becomes a way from its head, with new states between its terminals.</source>
<translation>Każda produkcja staje się drogą od swojej lewej strony, z nowymi stanami między terminalami.</translation>
</message>
<message>
<source>Each rule gives a move that replaces its left side on top of the stack, and reads nothing.</source>
<translation>Każda produkcja daje ruch, który zastępuje jej lewą stronę na szczycie stosu i niczego nie czyta.</translation>
</message>
<message>
<source>Each rule has the form αAβ → αγβ: it rewrites one nonterminal and keeps the context.</source>
<translation>Każda produkcja ma postać αAβ → αγβ: zastępuje jeden nieterminal i zachowuje kontekst.</translation>
</message>
<message>
<source>Each state becomes a nonterminal, which derives the words that lead from that state to an accepting one.</source>
<translation>Każdy stan staje się nieterminalem, który wyprowadza słowa prowadzące z tego stanu do stanu akceptującego.</translation>
</message>
<message>
<source>Each state gets an unknown: %1 stands for the words that lead from the state %2 to an accepting state.</source>
<translation>Każdy stan dostaje niewiadomą: %1 oznacza słowa prowadzące ze stanu %2 do stanu akceptującego.</translation>
</message>
<message>
<source>Each symbol after a dot, terminal or not, keeps the prefix viable.</source>
<translation>Po każdym symbolu zza kropki, terminalnym czy nie, przedrostek pozostaje żywotny.</translation>
</message>
<message>
<source>Each symbol of %1 becomes a triple. What follows one is read already for the next, from %2 on to %3: %4.</source>
<translation>Każdy symbol %1 staje się trójką. To, co następuje po jednej, jest przeczytane dla następnej, od %2 do %3: %4.</translation>
</message>
<message>
<source>Each symbol on the stack keeps its value, and a reduction applies its rules to the values of the handle.</source>
<translation>Każdy symbol na stosie ma swoją wartość, a redukcja stosuje swoje reguły do wartości uchwytu.</translation>
</message>
<message>
<source>Each terminal gives a move that pops it and reads it.</source>
<translation>Każdy terminal daje ruch, który go zdejmuje i czyta.</translation>
</message>
<message>
<source>Each transition on a nonterminal directly reads the terminals that can be taken in the state it leads to.</source>
<translation>Każde przejście po nieterminalu czyta bezpośrednio te terminale, które można przyjąć w jego stanie docelowym.</translation>
</message>
<message>
<source>Earley</source>
<translation>Earley</translation>
</message>
<message>
<source>Earley's item sets, for any context-free grammar</source>
<translation>Zbiory sytuacji Earleya dla dowolnej gramatyki bezkontekstowej</translation>
</message>
<message>
<source>Earley: id+id*id</source>
<translation>Earley: id+id*id</translation>
</message>
<message>
<source>Edges</source>
<translation>Krawędzie</translation>
</message>
<message>
<source>Edges of the automaton</source>
<translation>Krawędzie automatu</translation>
</message>
<message>
<source>Edges that a longer path makes needless are left out of the picture.</source>
<translation>Rysunek pomija krawędzie, które dłuższa ścieżka czyni zbędnymi.</translation>
</message>
<message>
<source>Eight items become six states, and three derivations prove the items of one prefix.</source>
<translation>Z ośmiu sytuacji powstaje sześć stanów, a trzy wyprowadzenia dowodzą sytuacji jednego przedrostka.</translation>
</message>
<message>
<source>Eliminate</source>
<translation>Eliminacja</translation>
</message>
<message>
<source>Eliminating states</source>
<translation>Eliminacja stanów</translation>
</message>
<message>
<source>Eliminating states: multiples of three</source>
<translation>Eliminacja stanów: wielokrotności trzech</translation>
</message>
<message>
<source>Else they are parted one round after the earliest of those pairs.</source>
<translation>W przeciwnym razie rozdzielamy je rundę po najwcześniejszej z tych par.</translation>
</message>
<message>
<source>Empty stack</source>
<translation>Pusty stos</translation>
</message>
<message>
<source>Empty word</source>
<translation>Słowo puste</translation>
</message>
<message>
<source>End every rule with %1</source>
<translation>Zakończ każdą produkcję znakiem %1</translation>
</message>
<message>
<source>End marker</source>
<translation>Znacznik końca</translation>
</message>
<message>
<source>Equations</source>
<translation>Równania</translation>
</message>
<message>
<source>Equations and Arden’s lemma</source>
<translation>Równania i lemat Ardena</translation>
</message>
<message>
<source>Error in line %1, column %2: %3</source>
<translation>Błąd w wierszu %1, kolumnie %2: %3</translation>
</message>
<message>
<source>Error recovery looks at one terminal. Turn it off, or use k = 1.</source>
<translation>Obsługa błędów patrzy na jeden terminal. Wyłącz ją albo użyj k = 1.</translation>
</message>
<message>
<source>Error recovery: n+*n</source>
<translation>Obsługa błędów: n+*n</translation>
</message>
<message>
<source>Error: %1 is on top, but %2 comes next. Panic mode acts as if the missing %1 were there, and pops it.</source>
<translation>Błąd: na szczycie jest %1, ale na wejściu %2. Tryb paniki działa tak, jakby brakujący symbol %1 tam był, i go zdejmuje.</translation>
</message>
<message>
<source>Error: the input has ended, and %1 cannot vanish. Panic mode gives it up.</source>
<translation>Błąd: wejście się skończyło, a symbol %1 nie może zniknąć. Tryb paniki go porzuca.</translation>
</message>
<message>
<source>Error: the parser cannot go on with %1 here.</source>
<translation>Błąd: parser nie może tu kontynuować z symbolem %1.</translation>
</message>
<message>
<source>Error: the parser has no move on %1, and nothing can be given up for it. Panic mode skips it.</source>
<translation>Błąd: parser nie ma ruchu dla symbolu %1 i nic nie da się dla niego porzucić. Tryb paniki go pomija.</translation>
</message>
<message>
<source>Error: the table has no rule for %1 here, but %2 can follow %1. Panic mode gives %1 up and goes on from there.</source>
<translation>Błąd: tablica nie ma tu produkcji dla %1, ale %2 może nastąpić po %1. Tryb paniki porzuca %1 i kontynuuje od tego miejsca.</translation>
</message>
<message>
<source>Evaluating the rules for %1</source>
<translation>Obliczanie reguł dla %1</translation>
</message>
<message>
<source>Evaluation</source>
<translation>Obliczanie</translation>
</message>
<message>
<source>Even %1 has a conflict here, and the %2 automaton is too large to try.</source>
<translation>Nawet %1 ma tu konflikt, a automat %2 jest za duży, by go sprawdzić.</translation>
</message>
<message>
<source>Every LALR(1) grammar is LR(1).</source>
<translation>Każda gramatyka LALR(1) jest LR(1).</translation>
</message>
<message>
<source>Every LL(k) grammar can be rid of its ε-rules, and is then LL(k+1). The usual removal does not promise that.</source>
<translation>Każdą gramatykę LL(k) można pozbawić ε-produkcji tak, że będzie LL(k+1). Zwykłe usuwanie tego nie gwarantuje.</translation>
</message>
<message>
<source>Every LL(k+1) grammar without ε-rules has an equivalent LL(k) grammar, if k is at least 1.</source>
<translation>Każda gramatyka LL(k+1) bez ε-produkcji ma równoważną gramatykę LL(k), jeśli k wynosi co najmniej 1.</translation>
</message>
<message>
<source>Every LR(k) grammar has an equivalent LR(1) grammar.</source>
<translation>Każda gramatyka LR(k) ma równoważną gramatykę LR(1).</translation>
</message>
<message>
<source>Every S-attributed grammar is L-attributed.</source>
<translation>Każda gramatyka S-atrybutowana jest L-atrybutowana.</translation>
</message>
<message>
<source>Every a is followed by b, unless it is the last letter.</source>
<translation>Po każdym a następuje b, chyba że jest ostatnią literą.</translation>
</message>
<message>
<source>Every attribute is synthesised, so the values flow up from the leaves to the root.</source>
<translation>Każdy atrybut jest syntetyzowany, więc wartości płyną od liści do korzenia.</translation>
</message>
<message>
<source>Every item of state %1 is valid for %2, and no other item is.</source>
<translation>Każda sytuacja stanu %1 jest poprawna dla %2, i żadna inna.</translation>
</message>
<message>
<source>Every nonterminal that %1 can start with has its number already, so %1 gets the highest free one, %2.</source>
<translation>Każdy nieterminal, od którego może zaczynać się %1, ma już numer, więc %1 dostaje najwyższy wolny: %2.</translation>
</message>
<message>
<source>Every rule wins on some lexeme.</source>
<translation>Każda reguła wygrywa dla jakiegoś leksemu.</translation>
</message>
<message>
<source>Every state accepts. A prefix leads to exactly the items that are valid for it.</source>
<translation>Każdy stan akceptuje. Przedrostek prowadzi dokładnie do sytuacji, które są dla niego poprawne.</translation>
</message>
<message numerus="yes">
<source>Every state has its closure and its successors. The automaton is complete, with %n state.</source>
<comment>Every state has its closure and its successors. The automaton is complete, with %n states.</comment>
<translation>
<numerusform>Każdy stan ma domknięcie i następniki. Automat jest gotowy i ma %n stan.</numerusform>
<numerusform>Każdy stan ma domknięcie i następniki. Automat jest gotowy i ma %n stany.</numerusform>
<numerusform>Każdy stan ma domknięcie i następniki. Automat jest gotowy i ma %n stanów.</numerusform>
</translation>
</message>
<message>
<source>Every symbol is in the derivation of some word.</source>
<translation>Każdy symbol występuje w wyprowadzeniu jakiegoś słowa.</translation>
</message>
<message>
<source>Every way through %1 has a direct edge now, so %1 goes.</source>
<translation>Każda droga przez %1 ma już bezpośrednią krawędź, więc usuwamy %1.</translation>
</message>
<message>
<source>Everything on the right of %1 derives a word, so %2 is productive.</source>
<translation>Wszystko po prawej stronie produkcji %1 wyprowadza jakieś słowo, więc %2 jest produktywny.</translation>
</message>
<message>
<source>Everything on the right of %1 is nullable, so %2 is too.</source>
<translation>Wszystko po prawej stronie produkcji %1 jest wymazywalne, więc %2 także.</translation>
</message>
<message>
<source>Exit with 1 on a conflict or a rejected word</source>
<translation>Zakończ z kodem 1 przy konflikcie lub odrzuconym słowie</translation>
</message>
<message>
<source>Exit with 1 unless every submission passes</source>
<translation>Zakończ z kodem 1, jeśli nie wszystkie prace są zaliczone</translation>
</message>
<message>
<source>Expanding the parameters and the inline rules here makes too many rules, or never ends.</source>
<translation>Rozwijanie parametrów i produkcji inline daje tu zbyt wiele produkcji albo nigdy się nie kończy.</translation>
</message>
<message>
<source>Explain conflicts</source>
<translation>Wyjaśniaj konflikty</translation>
</message>
<message>
<source>Explain each conflict with example inputs</source>
<translation>Wyjaśnij każdy konflikt na przykładowych wejściach</translation>
</message>
<message>
<source>Explain the conflicts</source>
<translation>Wyjaśnij konflikty</translation>
</message>
<message>
<source>Expression</source>
<translation>Wyrażenie</translation>
</message>
<message>
<source>Expressions made ε-free: k rises</source>
<translation>Wyrażenia bez ε-produkcji: k rośnie</translation>
</message>
<message>
<source>FIRST</source>
<translation>FIRST</translation>
</message>
<message>
<source>FIRST and FOLLOW fill the table, which then drives a predictive parse.</source>
<translation>FIRST i FOLLOW wypełniają tablicę, która potem steruje analizą przewidującą.</translation>
</message>
<message>
<source>FIRST, FOLLOW and EFF of expressions</source>
<translation>FIRST, FOLLOW i EFF dla wyrażeń</translation>
</message>
<message>
<source>FIRST, FOLLOW and EFF sets for any k</source>
<translation>Zbiory FIRST, FOLLOW i EFF dla dowolnego k</translation>
</message>
<message>
<source>FIRST, FOLLOW, EFF</source>
<translation>FIRST, FOLLOW, EFF</translation>
</message>
<message>
<source>FOLLOW</source>
<translation>FOLLOW</translation>
</message>
<message>
<source>File</source>
<translation>Plik</translation>
</message>
<message>
<source>Files, or folders of them</source>
<translation>Pliki lub foldery z plikami</translation>
</message>
<message>
<source>Fill in the CYK triangle for the word %1.</source>
<translation>Wypełnij trójkąt CYK dla słowa %1.</translation>
</message>
<message>
<source>Final state</source>
<translation>Stan akceptujący</translation>
</message>
<message>
<source>Final state, if it has one</source>
<translation>Stan akceptujący, jeśli jest</translation>
</message>
<message>
<source>Find %1 in the graph, and follow the edges that leave it.</source>
<translation>Znajdź %1 w grafie i idź wychodzącymi z niego krawędziami.</translation>
</message>
<message>
<source>Find %1. Go past a symbol only if it can vanish, and take %2 only if all of them can.</source>
<translation>Wyznacz %1. Mijaj symbol tylko wtedy, gdy może zniknąć, a %2 weź tylko wtedy, gdy mogą wszystkie.</translation>
</message>
<message>
<source>Find %1. Take a word from the %2 set of the first symbol and from the %3 set of each other, join them, and cut that to length %4.</source>
<translation>Wyznacz %1. Weź słowo ze zbioru %2 pierwszego symbolu i ze zbioru %3 każdego następnego, połącz je i obetnij do długości %4.</translation>
</message>
<message>
<source>Find %1. Take a word from the set of each symbol in turn, join them, and cut that to length %2.</source>
<translation>Wyznacz %1. Weź po kolei słowo ze zbioru każdego symbolu, połącz je i obetnij do długości %2.</translation>
</message>
<message>
<source>Find a regular expression for the language by eliminating states.</source>
<translation>Znajdź wyrażenie regularne dla języka metodą eliminacji stanów.</translation>
</message>
<message>
<source>Find a regular expression for the language by solving the equations of the states with Arden’s lemma.</source>
<translation>Znajdź wyrażenie regularne dla języka, rozwiązując równania stanów za pomocą lematu Ardena.</translation>
</message>
<message>
<source>Find a rule that has %1 on the left of its equals sign.</source>
<translation>Znajdź regułę, która ma %1 po lewej stronie znaku równości.</translation>
</message>
<message>
<source>Find each state whose kernel is just %1, whatever its lookaheads.</source>
<translation>Znajdź każdy stan, którego jądro to dokładnie %1, bez względu na podglądy.</translation>
</message>
<message>
<source>Find each symbol that the rule reads in the production.</source>
<translation>Znajdź w produkcji każdy symbol, który czyta reguła.</translation>
</message>
<message>
<source>Find followpos for each position of the expression with its end marker.</source>
<translation>Wyznacz followpos dla każdej pozycji wyrażenia ze znacznikiem końca.</translation>
</message>
<message>
<source>Find nullable, firstpos and lastpos at the inner nodes of the syntax tree.</source>
<translation>Wyznacz nullable, firstpos i lastpos w węzłach wewnętrznych drzewa składni.</translation>
</message>
<message>
<source>Find the leading and the trailing symbols of each nonterminal.</source>
<translation>Znajdź symbole skrajnie lewe i skrajnie prawe każdego nieterminala.</translation>
</message>
<message>
<source>Find the leading and the trailing terminals of each nonterminal.</source>
<translation>Wyznacz skrajnie lewe i skrajnie prawe terminale każdego nieterminala.</translation>
</message>
<message>
<source>Find the leftmost node A whose children α are all leaves by now. That α is the handle: replace it by A.</source>
<translation>Znajdujemy skrajnie lewy węzeł A, którego wszystkie dzieci α są już liśćmi. To α jest uchwytem: zastępujemy je przez A.</translation>
</message>
<message>
<source>Find the precedence functions f and g, with the least values from 0.</source>
<translation>Wyznacz funkcje pierwszeństwa f i g o najmniejszych wartościach, licząc od 0.</translation>
</message>
<message>
<source>Find values of the variables that give those pieces. A variable has the same value everywhere.</source>
<translation>Znajdź wartości zmiennych, które dają te części. Zmienna ma wszędzie tę samą wartość.</translation>
</message>
<message>
<source>First</source>
<translation>Pierwszy</translation>
</message>
<message>
<source>First check that this row's lexeme is the longest match. Then look at which rules match all of it.</source>
<translation>Najpierw sprawdź, czy leksem w tym wierszu to najdłuższe dopasowanie. Potem spójrz, które reguły pasują do niego w całości.</translation>
</message>
<message>
<source>First drop every rule with a nonterminal that is not productive.</source>
<translation>Najpierw usuwamy każdą produkcję z nieterminalem nieproduktywnym.</translation>
</message>
<message>
<source>First follow the edges on %1.</source>
<translation>Najpierw przejdź krawędziami po %1.</translation>
</message>
<message>
<source>First leave out the rules that have useless symbols.</source>
<translation>Najpierw pomiń produkcje z symbolami bezużytecznymi.</translation>
</message>
<message>
<source>First leave out what adds no terminal to any word.</source>
<translation>Najpierw pomijamy to, co nie dodaje terminala do żadnego słowa.</translation>
</message>
<message>
<source>Fits</source>
<translation>Pasuje</translation>
</message>
<message>
<source>Five moves and one accepting state become six right-linear rules.</source>
<translation>Pięć przejść i jeden stan akceptujący dają sześć produkcji prawostronnie liniowych.</translation>
</message>
<message>
<source>Five rules become nine, each with two nonterminals or one terminal on the right.</source>
<translation>Z pięciu produkcji powstaje dziewięć, każda z dwoma nieterminalami lub jednym terminalem po prawej.</translation>
</message>
<message>
<source>Five trees: n+n*n+n</source>
<translation>Pięć drzew: n+n*n+n</translation>
</message>
<message>
<source>Folder of PNG pictures</source>
<translation>Folder obrazów PNG</translation>
</message>
<message>
<source>Folder of SVG pictures</source>
<translation>Folder obrazów SVG</translation>
</message>
<message>
<source>Follow</source>
<translation>Follow</translation>
</message>
<message>
<source>Follow %1 through the automaton.</source>
<translation>Prześledź %1 w automacie.</translation>
</message>
<message>
<source>Follow %1 through the item automaton, and give the state after each symbol.</source>
<translation>Prześledź %1 w automacie sytuacji i podaj stan po każdym symbolu.</translation>
</message>
<message>
<source>Follow every move on %1 from each of %2.</source>
<translation>Przejdź każdym przejściem po %1 z każdego ze stanów %2.</translation>
</message>
<message>
<source>Follow the arrows from each inherited attribute.</source>
<translation>Idź za strzałkami od każdego atrybutu dziedziczonego.</translation>
</message>
<message>
<source>Follow the calls of the procedures on the word %1.</source>
<translation>Prześledź wywołania procedur dla słowa %1.</translation>
</message>
<message>
<source>Follow the symbol from every live state, and then any empty moves. If nothing is left, say ∅.</source>
<translation>Z każdego stanu aktywnego przejdź po symbolu, a potem po wszystkich pustych przejściach. Jeśli nic nie zostanie, wpisz ∅.</translation>
</message>
<message>
<source>Follow(p, A) is Read(p, A), and the Follow set of each transition that (p, A) includes.</source>
<translation>Follow(p, A) to Read(p, A) wraz ze zbiorem Follow każdego przejścia obejmowanego przez (p, A).</translation>
</message>
<message>
<source>For %1 and %2 the table has several rules: %3.</source>
<translation>Dla %1 i %2 tablica ma kilka produkcji: %3.</translation>
</message>
<message>
<source>For %1 the cells have %2 and then %3, but %4 needs the other order.</source>
<translation>Dla %1 w komórkach jest %2, a potem %3, ale produkcja %4 wymaga odwrotnej kolejności.</translation>
</message>
<message>
<source>For %1(X₁…Xₙ), do the same, but take the first word from %1(X₁).</source>
<translation>Dla %1(X₁…Xₙ) robimy to samo, ale pierwsze słowo bierzemy z %1(X₁).</translation>
</message>
<message>
<source>For %1(X₁…Xₙ), join a word from the %1 set of each X, and cut that to length %2.</source>
<translation>Dla %1(X₁…Xₙ) sklejamy po jednym słowie ze zbioru %1 każdego X i obcinamy do długości %2.</translation>
</message>
<message>
<source>For %1, %2 derives %3, but %4 does not derive %5.</source>
<translation>Dla produkcji %1: %2 wyprowadza %3, ale %4 nie wyprowadza %5.</translation>
</message>
<message>
<source>For %1, %2 derives no first piece of %3.</source>
<translation>Dla produkcji %1: %2 nie wyprowadza żadnej pierwszej części %3.</translation>
</message>
<message>
<source>For %1, a new accepting start copies the moves of the start of %2.</source>
<translation>Dla %1 nowy, akceptujący stan początkowy kopiuje przejścia stanu początkowego części %2.</translation>
</message>
<message>
<source>For %1, a new start chooses between %2 and %3 by empty moves, and both lead on to a new accepting state.</source>
<translation>Dla %1 nowy stan początkowy wybiera pustymi przejściami między %2 a %3, a obie drogi prowadzą do nowego stanu akceptującego.</translation>
</message>
<message>
<source>For %1, a new start copies the moves of the starts of %2 and %3.</source>
<translation>Dla %1 nowy stan początkowy kopiuje przejścia stanów początkowych części %2 i %3.</translation>
</message>
<message>
<source>For %1, an empty move leads back to repeat %2, but none skips it.</source>
<translation>Dla %1 puste przejście zawraca, by powtórzyć %2, ale żadne tej części nie omija.</translation>
</message>
<message>
<source>For %1, an empty move leads from the end of %2 to the start of %3.</source>
<translation>Dla %1 puste przejście prowadzi od końca %2 do początku %3.</translation>
</message>
<message>
<source>For %1, an empty move skips %2.</source>
<translation>Dla %1 puste przejście omija %2.</translation>
</message>
<message>
<source>For %1, one empty move leads back to repeat %2, and another skips it.</source>
<translation>Dla %1 jedno puste przejście zawraca, by powtórzyć %2, a drugie omija tę część.</translation>
</message>
<message>
<source>For %1, one move leads from a start state to an accepting state.</source>
<translation>Dla %1 jedno przejście prowadzi od stanu początkowego do akceptującego.</translation>
</message>
<message>
<source>For %1, the accepting states of %2 get the moves of its start, and so does a new accepting start.</source>
<translation>Dla %1 stany akceptujące części %2 dostają przejścia jej stanu początkowego; dostaje je też nowy, akceptujący stan początkowy.</translation>
</message>
<message>
<source>For %1, the accepting states of %2 get the moves of its start, so that it can begin again.</source>
<translation>Dla %1 stany akceptujące części %2 dostają przejścia jej stanu początkowego, aby mogła zacząć się od nowa.</translation>
</message>
<message>
<source>For %1, the accepting states of %2 get the moves of the start of %3. They go on accepting only if %3 has the empty word.</source>
<translation>Dla %1 stany akceptujące części %2 dostają przejścia stanu początkowego części %3. Pozostają akceptujące tylko wtedy, gdy %3 zawiera słowo puste.</translation>
</message>
<message>
<source>For %1, the end of %2 and the start of %3 are one state, which no longer accepts.</source>
<translation>Dla %1 koniec %2 i początek %3 to jeden stan, który już nie akceptuje.</translation>
</message>
<message>
<source>For %1: %2 on top may be replaced by the right side, backwards, so that its first symbol is on top.</source>
<translation>Dla %1: %2 na szczycie można zastąpić prawą stroną, odkładaną od końca, tak by jej pierwszy symbol był na szczycie.</translation>
</message>
<message>
<source>For %1: %2 on top may simply be popped.</source>
<translation>Dla %1: %2 można po prostu zdjąć ze szczytu.</translation>
</message>
<message>
<source>For A → β, [Aγ] gets βγ from each symbol that can come first, cut before all that cannot vanish.</source>
<translation>Dla A → β [Aγ] dostaje βγ od każdego symbolu, który może być pierwszy, pocięte przed niewymazywalnymi.</translation>
</message>
<message>
<source>For B → β, [aBγ] gets a, and then βγ from each symbol of β that can come first, cut into pieces.</source>
<translation>Dla B → β [aBγ] dostaje a, a potem βγ od każdego symbolu β, który może być pierwszy, w kawałkach.</translation>
</message>
<message>
<source>For a course</source>
<translation>Do prowadzenia zajęć</translation>
</message>
<message>
<source>For a nonterminal of α, its procedure is called.</source>
<translation>Dla nieterminala z α wywołujemy jego procedurę.</translation>
</message>
<message>
<source>For a terminal a, [x,a,y] gives the last symbol of y, or %1 if y has fewer than k − 1 symbols.</source>
<translation>Dla terminala a [x,a,y] daje ostatni symbol y albo %1, jeśli y ma mniej niż k − 1 symboli.</translation>
</message>
<message>
<source>For ab each attribute waits for another. For ac there is an order, but not from left to right.</source>
<translation>Dla ab każdy atrybut czeka na inny. Dla ac kolejność istnieje, ale nie od lewej do prawej.</translation>
</message>
<message>
<source>For each pair of neighbours on a right side we note where a handle can start (⋖), go on (≐) or end (⋗). The row is the left symbol, the column the right one.</source>
<translation>Dla każdej pary sąsiadów na prawej stronie zapisujemy, gdzie uchwyt może się zacząć (⋖), trwać (≐) lub skończyć (⋗). Wiersz to lewy symbol, kolumna to prawy.</translation>
</message>
<message>
<source>For each rule A → α, a move replaces A on top by α, first symbol on top, and reads nothing.</source>
<translation>Dla każdej produkcji A → α jest ruch, który zastępuje A na szczycie przez α, z pierwszym symbolem na szczycie, i nic nie czyta.</translation>
</message>
<message>
<source>For each rule at each node, draw an arrow from every attribute that it reads to what it defines.</source>
<translation>Dla każdej reguły w każdym węźle rysujemy strzałkę od każdego czytanego atrybutu do definiowanego.</translation>
</message>
<message>
<source>For each symbol of the word, it follows every move on that symbol from where it is.</source>
<translation>Dla każdego symbolu słowa wykonuje z bieżących stanów wszystkie przejścia po tym symbolu.</translation>
</message>
<message>
<source>For example, the first cell asks: %1</source>
<translation>Na przykład pytanie dla pierwszej komórki brzmi: %1</translation>
</message>
<message>
<source>For r*, %1-moves put r between a new start and end. One more repeats r, and another skips it.</source>
<translation>Dla r* %1-przejścia wstawiają r między nowy początek i koniec. Jeszcze jedno powtarza r, a inne je pomija.</translation>
</message>
<message>
<source>For r*, the accepting states of r get the moves of its start, and so does a new accepting start.</source>
<translation>Dla r* przejścia początku r dostają jego stany akceptujące oraz nowy, akceptujący początek.</translation>
</message>
<message>
<source>For rs, an %1-move leads from the end of r to the start of s.</source>
<translation>Dla rs %1-przejście prowadzi z końca r do początku s.</translation>
</message>
<message>
<source>For rs, the accepting states of r get the moves of the start of s. They still accept only if that did.</source>
<translation>Dla rs stany akceptujące r dostają przejścia początku s. Nadal akceptują tylko wtedy, gdy on akceptował.</translation>
</message>
<message>
<source>For rs, the end of r is also the start of s.</source>
<translation>Dla rs koniec r jest zarazem początkiem s.</translation>
</message>
<message>
<source>For r|s, %1-moves lead from a new start into both parts, and from both to a new end.</source>
<translation>Dla r|s %1-przejścia prowadzą z nowego początku do obu części, a z obu do nowego końca.</translation>
</message>
<message>
<source>For r|s, a new start gets the moves of both old starts. It accepts if one of them did.</source>
<translation>Dla r|s nowy początek dostaje przejścia obu dawnych początków. Akceptuje, jeśli akceptował któryś z nich.</translation>
</message>
<message>
<source>For the empty word, a new start state accepts. %1-moves lead from it to any old starts.</source>
<translation>Słowo puste akceptuje nowy stan początkowy. %1-przejścia prowadzą z niego do dawnych stanów początkowych, jeśli są.</translation>
</message>
<message>
<source>For the start symbol S, %1 ⋖ everything in leading(S), and everything in trailing(S) is ⋗ %1.</source>
<translation>Dla symbolu początkowego S: %1 ⋖ każdy symbol z lewe(S), a każdy symbol z prawe(S) ⋗ %1.</translation>
</message>
<message>
<source>For the string %1, take a word from the set of each symbol in turn, join them, and keep the first %2.</source>
<translation>Dla ciągu %1 bierzemy po kolei po jednym słowie ze zbioru każdego symbolu, sklejamy je i zostawiamy z początku %2.</translation>
</message>
<message>
<source>For the terminal %1: if it is on top and also next in the input, it is popped and read.</source>
<translation>Dla terminala %1: jeśli jest na szczycie i zarazem następny na wejściu, zostaje zdjęty i przeczytany.</translation>
</message>
<message>
<source>For which least k is it LL(k)?</source>
<translation>Dla jakiego najmniejszego k jest LL(k)?</translation>
</message>
<message>
<source>For which least k is it LR(k)?</source>
<translation>Dla jakiego najmniejszego k jest LR(k)?</translation>
</message>
<message>
<source>For “w ends with ab” write %1, and for “w contains ab” write %2.</source>
<translation>Dla „w kończy się na ab” napisz %1, a dla „w zawiera ab” napisz %2.</translation>
</message>
<message>
<source>Form</source>
<translation>Postać</translation>
</message>
<message>
<source>Forward</source>
<translation>Dalej</translation>
</message>
<message>
<source>Four common prefixes are written once, and the grammar is LL(1) again.</source>
<translation>Cztery wspólne przedrostki zapisujemy raz i gramatyka znów jest LL(1).</translation>
</message>
<message>
<source>Four procedures call each other, and their open calls are the parser's stack.</source>
<translation>Cztery procedury wywołują się nawzajem, a ich otwarte wywołania to stos parsera.</translation>
</message>
<message>
<source>Four rules with left recursion become seventeen that each start with a terminal.</source>
<translation>Z czterech produkcji z rekurencją lewostronną powstaje siedemnaście, każda z terminalem na początku.</translation>
</message>
<message>
<source>From %1, reading %2 leads to %3.</source>
<translation>Z %1 przeczytanie %2 prowadzi do %3.</translation>
</message>
<message>
<source>From %2, %1 gets %3 without %4, and also %5 if %6 can vanish.</source>
<translation>Z produkcji %2 symbol %1 dostaje %3 bez %4, a także %5, jeśli %6 może zniknąć.</translation>
</message>
<message>
<source>From %2, %1 gets %3.</source>
<translation>Z produkcji %2 symbol %1 dostaje %3.</translation>
</message>
<message>
<source>From LL(1) to LL(2) without ε-rules</source>
<translation>Od LL(1) do LL(2) bez ε-produkcji</translation>
</message>
<message>
<source>From LL(3) without ε-rules to LL(2)</source>
<translation>Od LL(3) bez ε-produkcji do LL(2)</translation>
</message>
<message>
<source>From LR(2) to LR(1)</source>
<translation>Od LR(2) do LR(1)</translation>
</message>
<message>
<source>From a left-linear grammar with ε</source>
<translation>Z gramatyki lewostronnie liniowej z ε</translation>
</message>
<message>
<source>From a right-linear grammar</source>
<translation>Z gramatyki prawostronnie liniowej</translation>
</message>
<message>
<source>From an NFA to a minimal DFA</source>
<translation>Od NFA do minimalnego DFA</translation>
</message>
<message>
<source>From an automaton to a grammar</source>
<translation>Od automatu do gramatyki</translation>
</message>
<message>
<source>From an automaton to a right-linear grammar</source>
<translation>Od automatu do gramatyki prawostronnie liniowej</translation>
</message>
<message>
<source>From an automaton to an expression, by eliminating states or by equations</source>
<translation>Od automatu do wyrażenia przez eliminację stanów albo równania</translation>
</message>
<message>
<source>From an expression or a linear grammar to an automaton</source>
<translation>Od wyrażenia lub gramatyki liniowej do automatu</translation>
</message>
<message>
<source>From an expression straight to a DFA</source>
<translation>Od wyrażenia wprost do DFA</translation>
</message>
<message>
<source>From each accepting state, an %1-move leads back to the start, for another word.</source>
<translation>Z każdego stanu akceptującego %1-przejście prowadzi z powrotem na początek, po kolejne słowo.</translation>
</message>
<message>
<source>From each nonterminal A, follow the unit rules A → B, B → C and so on, as far as they lead.</source>
<translation>Od każdego nieterminala A idziemy produkcjami łańcuchowymi A → B, B → C i tak dalej, dokąd prowadzą.</translation>
</message>
<message>
<source>From each of %1, follow the edge whose class holds %2, if it has one.</source>
<translation>Z każdego ze stanów %1 przejdź krawędzią, której klasa zawiera %2, o ile taka jest.</translation>
</message>
<message>
<source>From here %1 can still be reached.</source>
<translation>Stąd wciąż można dojść do %1.</translation>
</message>
<message>
<source>From here %1 cannot be reached.</source>
<translation>Stąd nie można dojść do %1.</translation>
</message>
<message>
<source>From the NFA to the %1 automaton</source>
<translation>Od NFA do automatu %1</translation>
</message>
<message>
<source>From the automaton to a grammar</source>
<translation>Od automatu do gramatyki</translation>
</message>
<message>
<source>From the automaton to an expression</source>
<translation>Od automatu do wyrażenia</translation>
</message>
<message>
<source>From the grammar to a pushdown automaton</source>
<translation>Od gramatyki do automatu ze stosem</translation>
</message>
<message>
<source>From the grammar to an automaton</source>
<translation>Od gramatyki do automatu</translation>
</message>
<message>
<source>From the items of %1, the edges on %2 lead to %3.</source>
<translation>Z sytuacji podzbioru %1 krawędzie po %2 prowadzą do %3.</translation>
</message>
<message>
<source>From the members of %1, reading %2 leads to %3.</source>
<translation>Z elementów %1 przeczytanie %2 prowadzi do %3.</translation>
</message>
<message>
<source>From token rules to a DFA, and how it cuts a text into tokens</source>
<translation>Od reguł tokenów do DFA i jak tnie on tekst na tokeny</translation>
</message>
<message>
<source>From which attributes do arrows lead to the marked %1?</source>
<translation>Od których atrybutów prowadzą strzałki do zaznaczonego %1?</translation>
</message>
<message>
<source>Front end</source>
<translation>Front-end</translation>
</message>
<message>
<source>Functions</source>
<translation>Funkcje</translation>
</message>
<message>
<source>G = (N, T, P, S)</source>
<translation>G = (N, T, P, S)</translation>
</message>
<message>
<source>G marks its place in the picture.</source>
<translation>G oznacza jej miejsce na rysunku.</translation>
</message>
<message>
<source>Generated with %1</source>
<translation>Wygenerowano z opcjami %1</translation>
</message>
<message>
<source>Give a right linear grammar for the language, with a nonterminal for each state.</source>
<translation>Podaj gramatykę prawostronnie liniową dla języka, z nieterminalem dla każdego stanu.</translation>
</message>
<message>
<source>Give a rule of %1 that is not there yet.</source>
<translation>Podaj produkcję dla %1, której jeszcze nie ma.</translation>
</message>
<message>
<source>Give a word with --input to see its derivations.</source>
<translation>Podaj słowo opcją --input, aby zobaczyć jego wyprowadzenia.</translation>
</message>
<message>
<source>Give either a FILE or --regex.</source>
<translation>Podaj albo FILE, albo --regex.</translation>
</message>
<message>
<source>Give one that is not there yet, or ∅.</source>
<translation>Podaj coś, czego jeszcze nie ma, albo ∅.</translation>
</message>
<message>
<source>Give some of the shortest words of the language, if it has any.</source>
<translation>Podaj kilka najkrótszych słów języka, jeśli ma on jakieś słowa.</translation>
</message>
<message>
<source>Give the model answer, and then the submissions.</source>
<translation>Podaj rozwiązanie wzorcowe, a po nim prace.</translation>
</message>
<message>
<source>Go along the leaves from left to right, to the first action without a tick.</source>
<translation>Idź po liściach od lewej do prawej, do pierwszej nieodhaczonej akcji.</translation>
</message>
<message>
<source>Go on to the construction</source>
<translation>Przejdź do konstrukcji</translation>
</message>
<message>
<source>Go to the step that made this state</source>
<translation>Przejdź do kroku, w którym powstał ten stan</translation>
</message>
<message>
<source>Goto on X: turn each A → α%1Xβ of the state into A → αX%1β. These are the kernel of its successor.</source>
<translation>Goto po X: każdą sytuację A → α%1Xβ stanu zamieniamy na A → αX%1β. Tworzą one jądro jego następnika.</translation>
</message>
<message>
<source>Graded %1 of %2</source>
<translation>Oceniono %1 z %2</translation>
</message>
<message>
<source>Grades</source>
<translation>Oceny</translation>
</message>
<message>
<source>Grammar</source>
<translation>Gramatyka</translation>
</message>
<message>
<source>Graph</source>
<translation>Graf</translation>
</message>
<message>
<source>Graph of f and g</source>
<translation>Graf f i g</translation>
</message>
<message>
<source>Graphviz DOT</source>
<translation>Graphviz DOT</translation>
</message>
<message>
<source>Greibach normal form</source>
<translation>Postać normalna Greibach</translation>
</message>
<message>
<source>HTML</source>
<translation>HTML</translation>
</message>
<message>
<source>Handle</source>
<translation>Uchwyt</translation>
</message>
<message>
<source>Handle's rule</source>
<translation>Produkcja uchwytu</translation>
</message>
<message>
<source>Handles</source>
<translation>Uchwyty</translation>
</message>
<message>
<source>Here %1 may be left out, whatever it is.</source>
<translation>Tutaj %1 można pominąć, czymkolwiek jest.</translation>
</message>
<message>
<source>Here k = %1, so it is ahead by k − 1 = %2.</source>
<translation>Tutaj k = %1, więc wyprzedza o k − 1 = %2.</translation>
</message>
<message>
<source>Hide the dead state</source>
<translation>Ukryj stan martwy</translation>
</message>
<message>
<source>High contrast</source>
<translation>Wysoki kontrast</translation>
</message>
<message>
<source>Hint: %1</source>
<translation>Podpowiedź: %1</translation>
</message>
<message>
<source>Hint: look at what has a dashed frame.</source>
<translation>Podpowiedź: spójrz na to, co ma przerywaną ramkę.</translation>
</message>
<message>
<source>Hint: start from what is marked in amber.</source>
<translation>Podpowiedź: zacznij od tego, co zaznaczono na bursztynowo.</translation>
</message>
<message>
<source>Holds</source>
<translation>Zachodzi</translation>
</message>
<message>
<source>Holds submissions against a model answer</source>
<translation>Porównuje prace z rozwiązaniem wzorcowym</translation>
</message>
<message>
<source>Holds?</source>
<translation>Zachodzi?</translation>
</message>
<message>
<source>How LALR(1) finds its lookaheads</source>
<translation>Jak LALR(1) wyznacza symbole podglądu</translation>
</message>
<message>
<source>How a written automaton accepts; that of a grammar always empties its stack</source>
<translation>Jak akceptuje wpisany automat; automat z gramatyki zawsze opróżnia stos</translation>
</message>
<message>
<source>How an automaton becomes an expression</source>
<translation>Jak automat staje się wyrażeniem</translation>
</message>
<message>
<source>How an expression becomes an automaton</source>
<translation>Jak wyrażenie staje się automatem</translation>
</message>
<message>
<source>How many</source>
<translation>Ile</translation>
</message>
<message>
<source>How many different ones</source>
<translation>Ile różnych zadań</translation>
</message>
<message>
<source>How many languages solve the equation of %1, if the other unknowns are fixed?</source>
<translation>Ile języków spełnia równanie dla %1, gdy pozostałe niewiadome są ustalone?</translation>
</message>
<message>
<source>How many symbols of lookahead</source>
<translation>Ile symboli podglądu</translation>
</message>
<message>
<source>How many symbols of lookahead the method lrk has</source>
<translation>Ile symboli podglądu ma metoda lrk</translation>
</message>
<message>
<source>How the dot of an item is shown</source>
<translation>Jak pokazywać kropkę w sytuacji</translation>
</message>
<message>
<source>How the empty word is shown</source>
<translation>Jak pokazywać słowo puste</translation>
</message>
<message>
<source>How the end marker is shown</source>
<translation>Jak pokazywać znacznik końca</translation>
</message>
<message>
<source>How to combine the languages</source>
<translation>Jak połączyć języki</translation>
</message>
<message>
<source>How to go on after an error</source>
<translation>Jak kontynuować po błędzie</translation>
</message>
<message>
<source>How to write semantic rules</source>
<translation>Jak pisać reguły semantyczne</translation>
</message>
<message>
<source>How to write token rules</source>
<translation>Jak pisać reguły tokenów</translation>
</message>
<message>
<source>However %1 is split in two, no rule has a nonterminal of each part on its right, so this cell stays empty.</source>
<translation>Jakkolwiek podzielić %1 na dwie części, żadna produkcja nie ma po prawej nieterminali obu części, więc ta komórka pozostaje pusta.</translation>
</message>
<message>
<source>However we split %1, the pieces do not have the form %2, with each variable one and the same word from its set.</source>
<translation>Jakkolwiek podzielimy %1, części nie mają postaci %2, w której każda zmienna jest jednym i tym samym słowem ze swojego zbioru.</translation>
</message>
<message>
<source>If %1 does not vanish, it may follow %2 by %3. That is now chosen before %2 is read: %4.</source>
<translation>Jeśli %1 nie znika, może nastąpić po %2 według %3. Wybieramy to teraz przed przeczytaniem %2: %4.</translation>
</message>
<message>
<source>If %1 is a count, it does not fit. There are these many rules: %2, nonterminals: %3, and terminals: %4.</source>
<translation>Jeśli %1 to liczba elementów, to się nie zgadza. Liczba produkcji: %2, nieterminali: %3, terminali: %4.</translation>
</message>
<message>
<source>If %1 is accepted, draw its parse tree.</source>
<translation>Jeśli %1 jest akceptowane, narysuj jego drzewo wyprowadzenia.</translation>
</message>
<message>
<source>If %1 is in A, then A*B is the least of the solutions, and that is the language of the state.</source>
<translation>Jeśli %1 należy do A, to A*B jest najmniejszym z rozwiązań i właśnie ono jest językiem stanu.</translation>
</message>
<message>
<source>If %1 is in FIRST(α), A → α also goes under everything in FOLLOW(A).</source>
<translation>Jeśli %1 należy do FIRST(α), A → α trafia też pod wszystko z FOLLOW(A).</translation>
</message>
<message>
<source>If %1 is in the language, derive it from the start symbol.</source>
<translation>Jeśli %1 należy do języka, wyprowadź je z symbolu początkowego.</translation>
</message>
<message>
<source>If %1 is in the language, draw a parse tree of it.</source>
<translation>Jeśli %1 należy do języka, narysuj jego drzewo wyprowadzenia.</translation>
</message>
<message>
<source>If %1 is in the language, give a leftmost derivation of it.</source>
<translation>Jeśli %1 należy do języka, podaj jego wyprowadzenie lewostronne.</translation>
</message>
<message>
<source>If %1 is in the language, give a rightmost derivation of it.</source>
<translation>Jeśli %1 należy do języka, podaj jego wyprowadzenie prawostronne.</translation>
</message>
<message>
<source>If %1 is in the language, the start symbol keeps it: a new one, if the old is on a right side.</source>
<translation>Jeśli %1 należy do języka, zachowuje je symbol początkowy: nowy, jeśli stary stoi na którejś prawej stronie.</translation>
</message>
<message>
<source>If A → Bβ, then everything in leading(B) is in leading(A).</source>
<translation>Jeśli A → Bβ, to wszystko z lewe(B) należy do lewe(A).</translation>
</message>
<message>
<source>If A → Bγ, and B is an earlier one on a cycle with A, replace B by each of its right sides.</source>
<translation>Jeśli A → Bγ, a B jest wcześniejszy i leży na cyklu z A, zastępujemy B każdą z jego prawych stron.</translation>
</message>
<message>
<source>If A → Xβ, join a word of %1(X) and one of %2(β), and cut that to length %3. It is in %1(A).</source>
<translation>Jeśli A → Xβ, sklejamy słowo z %1(X) ze słowem z %2(β) i obcinamy do długości %3. Wynik należy do %1(A).</translation>
</message>
<message>
<source>If A → Xβ, then X is in leading(A), and so is everything in leading(X).</source>
<translation>Jeśli A → Xβ, to do lewe(A) należy X i wszystko z lewe(X).</translation>
</message>
<message>
<source>If A → X₁…Xₙ, join a word from the %1 set of each X, and cut that to length %2. It is in %1(A).</source>
<translation>Jeśli A → X₁…Xₙ, sklejamy po jednym słowie ze zbioru %1 każdego X i obcinamy do długości %2. Wynik należy do %1(A).</translation>
</message>
<message>
<source>If A → aβ or A → Baβ, then a is in leading(A).</source>
<translation>Jeśli A → aβ lub A → Baβ, to a należy do lewe(A).</translation>
</message>
<message>
<source>If A → α and α is empty or can vanish, %1 is in %2(A).</source>
<translation>Jeśli A → α, a ciąg α jest pusty lub może zniknąć, %1 należy do %2(A).</translation>
</message>
<message>
<source>If A → αB, then everything in trailing(B) is in trailing(A).</source>
<translation>Jeśli A → αB, to wszystko z prawe(B) należy do prawe(A).</translation>
</message>
<message>
<source>If A → αBYβ, everything in trailing(B) is ⋗ each terminal that is Y or is in leading(Y).</source>
<translation>Jeśli A → αBYβ, każdy symbol z prawe(B) jest w relacji ⋗ z każdym terminalem równym Y lub należącym do lewe(Y).</translation>
</message>
<message>
<source>If A → αBbβ, then everything in trailing(B) is ⋗ b.</source>
<translation>Jeśli A → αBbβ, to wszystko z prawe(B) jest ⋗ b.</translation>
</message>
<message>
<source>If A → αBβ and α is empty or can vanish, everything in FIRST(B) but %1 is in FIRST(A).</source>
<translation>Jeśli A → αBβ, a ciąg α jest pusty lub może zniknąć, wszystko z FIRST(B) oprócz %1 należy do FIRST(A).</translation>
</message>
<message>
<source>If A → αBβ and β is empty or can vanish, everything in %1(A) is in %1(B).</source>
<translation>Jeśli A → αBβ, a ciąg β jest pusty lub może zniknąć, wszystko z %1(A) należy do %1(B).</translation>
</message>
<message>
<source>If A → αBβ, everything in FIRST(β) but %1 is in FOLLOW(B).</source>
<translation>Jeśli A → αBβ, wszystko z FIRST(β) oprócz %1 należy do FOLLOW(B).</translation>
</message>
<message>
<source>If A → αBβ, join a word of %1(β) and one of %2(A), and cut that to length %3. It is in %2(B).</source>
<translation>Jeśli A → αBβ, sklejamy słowo z %1(β) ze słowem z %2(A) i obcinamy do długości %3. Wynik należy do %2(B).</translation>
</message>
<message>
<source>If A → αX, then X is in trailing(A), and so is everything in trailing(X).</source>
<translation>Jeśli A → αX, to do prawe(A) należy X i wszystko z prawe(X).</translation>
</message>
<message>
<source>If A → αXBβ, then X ⋖ everything in leading(B).</source>
<translation>Jeśli A → αXBβ, to X ⋖ każdy symbol z lewe(B).</translation>
</message>
<message>
<source>If A → αXYβ, and X is ⋗ Y or ⋗ a symbol in leading(Y), a new nonterminal takes the place of αX.</source>
<translation>Jeśli A → αXYβ oraz X ⋗ Y lub X ⋗ symbol z lewe(Y), miejsce αX zajmuje nowy nieterminal.</translation>
</message>
<message>
<source>If A → αXYβ, then X ≐ Y.</source>
<translation>Jeśli A → αXYβ, to X ≐ Y.</translation>
</message>
<message>
<source>If A → αa or A → αaB, then a is in trailing(A).</source>
<translation>Jeśli A → αa lub A → αaB, to a należy do prawe(A).</translation>
</message>
<message>
<source>If A → αaBβ, then a ⋖ everything in leading(B).</source>
<translation>Jeśli A → αaBβ, to a ⋖ wszystko z lewe(B).</translation>
</message>
<message>
<source>If A → αabβ or A → αaBbβ, then a ≐ b.</source>
<translation>Jeśli A → αabβ lub A → αaBbβ, to a ≐ b.</translation>
</message>
<message>
<source>If A → αaβ and α is empty or can vanish, the terminal a is in FIRST(A).</source>
<translation>Jeśli A → αaβ, a ciąg α jest pusty lub może zniknąć, terminal a należy do FIRST(A).</translation>
</message>
<message>
<source>If a member moves to q on a symbol, its block moves to the block of q on that symbol.</source>
<translation>Jeśli element przechodzi po symbolu do q, jego blok przechodzi po tym symbolu do bloku stanu q.</translation>
</message>
<message>
<source>If a nullable symbol or a cycle would hide recursion, first split off the empty case and merge the cycle.</source>
<translation>Jeśli symbol wymazywalny lub cykl ukrywałby rekurencję, najpierw wydzielamy przypadek pusty i scalamy cykl.</translation>
</message>
<message>
<source>If a rule reads what is not known yet, work that out first.</source>
<translation>Jeśli reguła czyta coś, co nie jest jeszcze znane, obliczamy to najpierw.</translation>
</message>
<message>
<source>If a state has just that kernel already, it is the successor, and no state is added.</source>
<translation>Jeśli jakiś stan ma już dokładnie to jądro, jest następnikiem i nie dodajemy stanu.</translation>
</message>
<message>
<source>If a state has that kernel but for the lookaheads, it is the successor, and gains them.</source>
<translation>Jeśli jakiś stan ma to jądro z dokładnością do symboli podglądu, jest następnikiem i je zyskuje.</translation>
</message>
<message>
<source>If a ≐ b, then f(a) and g(b) share a node.</source>
<translation>Jeśli a ≐ b, to f(a) i g(b) mają wspólny węzeł.</translation>
</message>
<message>
<source>If a ⋖ b, an edge leads from g(b) to f(a).</source>
<translation>Jeśli a ⋖ b, krawędź prowadzi od g(b) do f(a).</translation>
</message>
<message>
<source>If a ⋗ b, an edge leads from f(a) to g(b).</source>
<translation>Jeśli a ⋗ b, krawędź prowadzi od f(a) do g(b).</translation>
</message>
<message>
<source>If an item valid for γ has the dot before X, then γX is viable: follow the edge on X.</source>
<translation>Jeśli sytuacja poprawna dla γ ma kropkę przed X, to γX jest żywotny: idziemy krawędzią po X.</translation>
</message>
<message>
<source>If it is ⋗, replace all back to the nearest ⋖ by %1, provided that a right side has that shape.</source>
<translation>Jeśli jest ⋗, zastąp wszystko do najbliższego ⋖ przez %1, o ile jakaś prawa strona ma ten kształt.</translation>
</message>
<message>
<source>If it is ⋗, the handle α reaches back to the nearest ⋖. Replace it by A, for the rule A → α.</source>
<translation>Jeśli w relacji ⋗, uchwyt α sięga wstecz do najbliższego ⋖. Zastępujemy go przez A według produkcji A → α.</translation>
</message>
<message>
<source>If no branch fits, or another terminal comes than is expected, that is an error.</source>
<translation>Jeśli żadna gałąź nie pasuje albo pojawia się inny terminal niż oczekiwany, jest to błąd.</translation>
</message>
<message>
<source>If no item valid for γ has the dot before X, no string that starts with γX is viable.</source>
<translation>Jeśli żadna sytuacja poprawna dla γ nie ma kropki przed X, żaden ciąg zaczynający się od γX nie jest żywotny.</translation>
</message>
<message>
<source>If one word has a tree for each move, the grammar is ambiguous. If not, a stronger method may help.</source>
<translation>Jeśli jedno słowo ma drzewo dla każdego ruchu, gramatyka jest niejednoznaczna. Jeśli nie, może pomóc silniejsza metoda.</translation>
</message>
<message>
<source>If state %1 has a transition on %2, the cell holds the state that it leads to. Else it stays empty.</source>
<translation>Jeśli stan %1 ma przejście po %2, w komórce jest stan, do którego ono prowadzi. W przeciwnym razie pozostaje pusta.</translation>
</message>
<message>
<source>If such a node is the left part of a concatenation, take the firstpos of the right part. If it is a star or a plus, take its own firstpos.</source>
<translation>Jeśli taki węzeł jest lewą częścią konkatenacji, weź firstpos prawej części. Jeśli jest gwiazdką lub plusem, weź jego własny firstpos.</translation>
</message>
<message>
<source>If that gives a conflict, the declarations may settle it.</source>
<translation>Jeśli daje to konflikt, mogą go rozstrzygnąć deklaracje.</translation>
</message>
<message>
<source>If that symbol is the head of the production, the attribute is synthesised. If it stands on the right side, the attribute is inherited.</source>
<translation>Jeśli ten symbol jest lewą stroną produkcji, atrybut jest syntetyzowany. Jeśli stoi po prawej stronie, atrybut jest dziedziczony.</translation>
</message>
<message>
<source>If the DFA is stuck and has never accepted, no token starts there: that is an error.</source>
<translation>Jeśli DFA utknie, ani razu nie zaakceptowawszy, nie zaczyna się tam żaden token: to błąd.</translation>
</message>
<message>
<source>If the input ends here, the parser accepts.</source>
<translation>Jeśli wejście tu się kończy, parser akceptuje.</translation>
</message>
<message>
<source>If the rules of B are B → γ | δ, then A → αBβ becomes A → αγβ | αδβ.</source>
<translation>Jeśli produkcje dla B to B → γ | δ, to A → αBβ zamieniamy na A → αγβ | αδβ.</translation>
</message>
<message>
<source>If the top of the stack is ⋖ or ≐ the next terminal, shift that terminal.</source>
<translation>Jeśli szczyt stosu jest w relacji ⋖ lub ≐ z następnym terminalem, przesuwamy ten terminal.</translation>
</message>
<message>
<source>If the topmost terminal of the stack is ⋖ or ≐ the next one, shift that.</source>
<translation>Jeśli najwyższy terminal stosu jest ⋖ lub ≐ z następnym, przesuń ten następny.</translation>
</message>
<message>
<source>If x leads from p to q, y loops at q, and z leads on to r, add xy*z as a choice to the edge from p to r.</source>
<translation>Jeśli x prowadzi z p do q, y jest pętlą w q, a z prowadzi dalej do r, dodajemy xy*z jako alternatywę do krawędzi z p do r.</translation>
</message>
<message>
<source>If α leads from p to q, the item A → α%1β in state q gets Follow(p, A) as lookaheads.</source>
<translation>Jeśli α prowadzi z p do q, sytuacja A → α%1β w stanie q dostaje Follow(p, A) jako symbole podglądu.</translation>
</message>
<message>
<source>Ignore precedence</source>
<translation>Pomiń priorytety</translation>
</message>
<message>
<source>In</source>
<translation>Gdzie</translation>
</message>
<message>
<source>In %1 the dot is at the end: the rule is done. The pop %2 goes back to the state on top of the stack.</source>
<translation>W %1 kropka jest na końcu: produkcja jest rozpoznana. Zdjęcie %2 wraca do stanu ze szczytu stosu.</translation>
</message>
<message>
<source>In %1 the dot stands before %2, so add each rule of %2 with the dot in front.</source>
<translation>W %1 kropka stoi przed %2, więc dodaj każdą produkcję dla %2 z kropką na początku.</translation>
</message>
<message>
<source>In %1 the dot stands before %2, so reading %2 moves it on, to state %3.</source>
<translation>W %1 kropka stoi przed %2, więc przeczytanie %2 przesuwa ją dalej, do stanu %3.</translation>
</message>
<message>
<source>In %1 the dot stands before %2. Each rule of %2 gets a situation, and a push for each lookahead that predicts it.</source>
<translation>W %1 kropka stoi przed %2. Każda produkcja dla %2 dostaje sytuację oraz odłożenie dla każdego podglądu, który ją wskazuje.</translation>
</message>
<message>
<source>In %1 the dot stands before a terminal, so the state reads it: %2.</source>
<translation>W %1 kropka stoi przed terminalem, więc stan go czyta: %2.</translation>
</message>
<message>
<source>In %1 the dot stands before the nonterminal %2. Once %2 is done, the run goes on in %3.</source>
<translation>W %1 kropka stoi przed nieterminalem %2. Po rozpoznaniu %2 obliczenie trwa dalej w %3.</translation>
</message>
<message>
<source>In %1 the dot stands before the terminal %2. Moving it over gives %3.</source>
<translation>W %1 kropka stoi przed terminalem %2. Przeniesienie jej za ten terminal daje %3.</translation>
</message>
<message>
<source>In %1 the lookahead %2 fits %3: push %4, go to %5.</source>
<translation>W %1 podgląd %2 pasuje do %3: odkładamy %4 i przechodzimy do %5.</translation>
</message>
<message>
<source>In %1 the lookahead %2 fits several rules: %3.</source>
<translation>W %1 podgląd %2 pasuje do kilku produkcji: %3.</translation>
</message>
<message>
<source>In %1 the recursion hides behind %2, which can vanish. The case in which it does gets a rule of its own: %3.</source>
<translation>W %1 rekurencja kryje się za symbolem %2, który może zniknąć. Przypadek, w którym znika, dostaje własną produkcję: %3.</translation>
</message>
<message>
<source>In %1 the smaller number must come first.</source>
<translation>W %1 mniejsza liczba musi stać pierwsza.</translation>
</message>
<message>
<source>In %1, %2 cannot vanish.</source>
<translation>W %1 symbol %2 nie może zniknąć.</translation>
</message>
<message>
<source>In %1, %2 comes before %3 and cannot vanish.</source>
<translation>W %1 symbol %2 stoi przed %3 i nie może zniknąć.</translation>
</message>
<message>
<source>In %1, %2 is the head, and the child is called %3.</source>
<translation>W %1 symbol %2 to lewa strona, a dziecko nazywa się %3.</translation>
</message>
<message>
<source>In %1, %2 must not vanish, so %3 gives it no rule.</source>
<translation>W %1 symbol %2 nie może zniknąć, więc %3 nie daje mu żadnej produkcji.</translation>
</message>
<message>
<source>In %1, %2 stands just before %3.</source>
<translation>W %1 symbol %2 stoi tuż przed %3.</translation>
</message>
<message>
<source>In %1, %2 stands right after %3, and %4 is in %5. So %4 joins %6.</source>
<translation>W %1 symbol %2 stoi tuż po %3, a %4 należy do %5. Zatem %4 dołącza do %6.</translation>
</message>
<message>
<source>In %1, %2 stands right after %3. So %2 joins %4.</source>
<translation>W %1 symbol %2 stoi tuż po %3. Zatem %2 dołącza do %4.</translation>
</message>
<message>
<source>In %1, %3 is the next terminal after %2.</source>
<translation>W %1 następnym terminalem po %2 jest %3.</translation>
</message>
<message>
<source>In %1, one symbol takes the place of %2, so the same is read already and the same follows: %3.</source>
<translation>W %1 jeden symbol zastępuje %2, więc to samo już przeczytano i to samo następuje: %3.</translation>
</message>
<message>
<source>In %1, only position %2 reads %3, and its followpos is %4.</source>
<translation>W %1 tylko pozycja %2 czyta %3, a jej followpos to %4.</translation>
</message>
<message>
<source>In %1, the %2 that is read already was the start of %3, so the rest of %3 comes first: %4.</source>
<translation>W %1 przeczytane już %2 było początkiem %3, więc najpierw idzie reszta %3: %4.</translation>
</message>
<message>
<source>In %1, the action %2 reads %3, so it must wait for each of them.</source>
<translation>W %1 akcja %2 czyta %3, więc musi poczekać na każdy z nich.</translation>
</message>
<message>
<source>In %1, the action %2 reads %3, so it must wait for that.</source>
<translation>W %1 akcja %2 czyta %3, więc musi na to poczekać.</translation>
</message>
<message>
<source>In %1, the alternatives of %2 take its place: %3.</source>
<translation>W %1 w miejsce nieterminala %2 wchodzą jego alternatywy: %3.</translation>
</message>
<message>
<source>In %1, the positions %2 read %3, and their followpos together are %4.</source>
<translation>W %1 pozycje %2 czytają %3, a ich zbiory followpos dają razem %4.</translation>
</message>
<message>
<source>In %1, the rule %2 defines an attribute of a symbol on the right side.</source>
<translation>W %1 reguła %2 definiuje atrybut symbolu z prawej strony.</translation>
</message>
<message>
<source>In %1, the rule %2 defines an attribute of the head.</source>
<translation>W %1 reguła %2 definiuje atrybut lewej strony.</translation>
</message>
<message>
<source>In %1, the rule %2 reads %3, so %4 depends on each of them.</source>
<translation>W %1 reguła %2 czyta %3, więc %4 zależy od każdego z nich.</translation>
</message>
<message>
<source>In %1, the rule %2 reads %3, so %4 depends on that.</source>
<translation>W %1 reguła %2 czyta %3, więc od tego zależy %4.</translation>
</message>
<message>
<source>In %1, the rule %2 reads only what a walk from the left has met by then.</source>
<translation>W %1 reguła %2 czyta tylko to, co obchód od lewej już napotkał.</translation>
</message>
<message>
<source>In %2, all that stands after %1 can vanish, so whatever follows %3 can follow %1. %4 is in %5, and joins %6.</source>
<translation>W %2 wszystko, co stoi po %1, może zniknąć, więc to, co następuje po %3, może nastąpić po %1. %4 należy do %5 i dołącza do %6.</translation>
</message>
<message numerus="yes">
<source>In %n cell the parser has more than one move. Step on to see an input that needs each move.</source>
<comment>In %n cells the parser has more than one move. Step on to see an input that needs each move.</comment>
<translation>
<numerusform>W %n komórce parser ma więcej niż jeden ruch. Idź dalej, aby dla każdego ruchu zobaczyć wejście, które go wymaga.</numerusform>
<numerusform>W %n komórkach parser ma więcej niż jeden ruch. Idź dalej, aby dla każdego ruchu zobaczyć wejście, które go wymaga.</numerusform>
<numerusform>W %n komórkach parser ma więcej niż jeden ruch. Idź dalej, aby dla każdego ruchu zobaczyć wejście, które go wymaga.</numerusform>
</translation>
</message>
<message>
<source>In Chomsky normal form, each right side is two nonterminals or one terminal.</source>
<translation>W postaci normalnej Chomsky’ego każda prawa strona to dwa nieterminale lub jeden terminal.</translation>
</message>
<message>
<source>In Greibach normal form, each right side is a terminal and then only nonterminals.</source>
<translation>W postaci normalnej Greibach każda prawa strona to terminal, a po nim same nieterminale.</translation>
</message>
<message>
<source>In Yacc a bar before the first alternative adds an empty one. If this file is for ocamlyacc or Menhir, give the start symbol its type, as in %1.</source>
<translation>W Yacc kreska przed pierwszą alternatywą dodaje pustą alternatywę. Jeśli to plik dla ocamlyacc lub Menhir, podaj typ symbolu początkowego, na przykład %1.</translation>
</message>
<message>
<source>In a complete deterministic automaton, swap the accepting states with all the others.</source>
<translation>W zupełnym automacie deterministycznym zamieniamy stany akceptujące ze wszystkimi pozostałymi.</translation>
</message>
<message>
<source>In a conflict, the tighter terminal wins. On one level, left keeps ⋗, right ⋖, and non-associative neither.</source>
<translation>W konflikcie wygrywa terminal wiążący silniej. Na jednym poziomie łączność lewa zostawia ⋗, prawa ⋖, a jej brak nic.</translation>
</message>
<message>
<source>In a word of the form %1, no %2 can come after %3.</source>
<translation>W słowie postaci %1 po %3 nie może wystąpić %2.</translation>
</message>
<message>
<source>In an accepting state, note the position and read on: a longer match may follow.</source>
<translation>W stanie akceptującym zapamiętaj pozycję i czytaj dalej: może być dłuższe dopasowanie.</translation>
</message>
<message>
<source>In each [x,X,y], x must be a start of Xy, and that fails for one of these.</source>
<translation>W każdej trójce [x,X,y] napis x musi być początkiem Xy, a dla jednej z tych tak nie jest.</translation>
</message>
<message>
<source>In full:</source>
<translation>W całości:</translation>
</message>
<message>
<source>In ocamlyacc and Menhir a terminal is a name that %1 declares.</source>
<translation>W ocamlyacc i Menhir terminal to nazwa zadeklarowana przez %1.</translation>
</message>
<message>
<source>In r* and r⁺, each position in the lastpos of r is followed by the firstpos of r.</source>
<translation>W r* i r⁺ po każdej pozycji z lastpos r następuje firstpos r.</translation>
</message>
<message>
<source>In rs, each position in the lastpos of r is followed by the firstpos of s.</source>
<translation>W rs po każdej pozycji z lastpos r następuje firstpos s.</translation>
</message>
<message>
<source>In state %1 at the end marker, the table says accept.</source>
<translation>W stanie %1 przy znaczniku końca tablica każe zaakceptować.</translation>
</message>
<message>
<source>In state %1 on %2 the table has several actions, and %3 is chosen.</source>
<translation>W stanie %1 dla %2 tablica ma kilka akcji; wybieramy: %3.</translation>
</message>
<message>
<source>In state %1 on %2 the table says %3.</source>
<translation>W stanie %1 dla %2 tablica podaje: %3.</translation>
</message>
<message>
<source>In state %1 on %2, precedence has struck that action out.</source>
<translation>W stanie %1 dla %2 priorytet wykreślił tę akcję.</translation>
</message>
<message>
<source>In state %1, %2 does not have the lookahead %3, and moving the dot adds none.</source>
<translation>W stanie %1 sytuacja %2 nie ma podglądu %3, a przesunięcie kropki żadnego nie dodaje.</translation>
</message>
<message>
<source>In state %1, move the dot over %2. Which items do you get, or which state that has them already?</source>
<translation>W stanie %1 przenieś kropkę za %2. Jakie sytuacje otrzymasz albo który stan już je ma?</translation>
</message>
<message>
<source>In state %1, moving the dot over %2 gives %3.</source>
<translation>W stanie %1 przeniesienie kropki za %2 daje %3.</translation>
</message>
<message>
<source>In the chapter “%1”, only a part of this fits at %2 points: %3. Fewer panes, or slides without captions, leave it more room.</source>
<translation>W rozdziale „%1” przy %2 punktach mieści się tylko część tego: %3. Mniej paneli albo slajdy bez objaśnień dadzą więcej miejsca.</translation>
</message>
<message>
<source>In the equation of %1 we put the right side of %2 in its place: %3 becomes %4.</source>
<translation>W równaniu dla %1 podstawiamy za %2 prawą stronę: %3 przechodzi w %4.</translation>
</message>
<message>
<source>In the equation of %1, what does the summand %2 become? Multiply out, but do not simplify.</source>
<translation>Czym staje się składnik %2 w równaniu dla %1? Wymnóż, ale nie upraszczaj.</translation>
</message>
<message>
<source>In two classes of grammars the attributes can be worked out while the word is parsed.</source>
<translation>W dwóch klasach gramatyk atrybuty można obliczać w trakcie analizy słowa.</translation>
</message>
<message>
<source>In which round are %1 and %2 parted? If in none, say =.</source>
<translation>W której rundzie rozdzielamy %1 i %2? Jeśli w żadnej, wpisz =.</translation>
</message>
<message>
<source>In which states can the automaton be before it reads anything?</source>
<translation>W których stanach może być automat, zanim cokolwiek przeczyta?</translation>
</message>
<message>
<source>Indent it, to continue the rule</source>
<translation>Dodaj wcięcie, aby kontynuować produkcję</translation>
</message>
<message>
<source>Indirect left recursion</source>
<translation>Pośrednia rekurencja lewostronna</translation>
</message>
<message>
<source>Infix to postfix: 9 - 5 + 2</source>
<translation>Z infiksowej na postfiksową: 9 - 5 + 2</translation>
</message>
<message>
<source>Inner nodes</source>
<translation>Węzły wewnętrzne</translation>
</message>
<message>
<source>Input</source>
<translation>Wejście</translation>
</message>
<message>
<source>Input (• is the conflict)</source>
<translation>Wejście (• to konflikt)</translation>
</message>
<message>
<source>Insert a missing token</source>
<translation>Wstaw brakujący token</translation>
</message>
<message>
<source>Instead of letting a nonterminal vanish later, we leave it out at once.</source>
<translation>Zamiast pozwalać nieterminalowi zniknąć później, od razu go pomijamy.</translation>
</message>
<message>
<source>Intersection</source>
<translation>Przecięcie</translation>
</message>
<message>
<source>Is</source>
<translation>Jest</translation>
</message>
<message>
<source>Is %1 a viable prefix?</source>
<translation>Czy %1 jest żywotnym przedrostkiem?</translation>
</message>
<message>
<source>Is %1 in the language?</source>
<translation>Czy słowo %1 należy do języka?</translation>
</message>
<message>
<source>Is %1 in the language? We look for values of the variables that give it.</source>
<translation>Czy %1 należy do języka? Szukamy wartości zmiennych, które je dają.</translation>
</message>
<message>
<source>Is %1 in the set?</source>
<translation>Czy %1 należy do zbioru?</translation>
</message>
<message>
<source>Is %1 synthesised or inherited?</source>
<translation>Czy %1 jest syntetyzowany, czy dziedziczony?</translation>
</message>
<message>
<source>Is %1 valid for %2 itself?</source>
<translation>Czy sytuacja %1 jest poprawna dla samego %2?</translation>
</message>
<message>
<source>Is any pair left with several relations?</source>
<translation>Czy któraś para zostaje z kilkoma relacjami?</translation>
</message>
<message>
<source>Is it a simple precedence grammar?</source>
<translation>Czy to gramatyka z prostym pierwszeństwem?</translation>
</message>
<message>
<source>Is it a viable prefix?</source>
<translation>Czy jest to żywotny przedrostek?</translation>
</message>
<message>
<source>Is it an operator grammar?</source>
<translation>Czy to gramatyka operatorowa?</translation>
</message>
<message>
<source>Is it free of left recursion?</source>
<translation>Czy jest wolna od rekurencji lewostronnej?</translation>
</message>
<message>
<source>Is it free of ε-rules?</source>
<translation>Czy jest wolna od ε-produkcji?</translation>
</message>
<message>
<source>Is that k more than 1?</source>
<translation>Czy to k jest większe od 1?</translation>
</message>
<message>
<source>Is the answer right?</source>
<translation>Czy odpowiedź jest dobra?</translation>
</message>
<message>
<source>Is the grammar %1? Give your reason.</source>
<translation>Czy gramatyka jest %1? Uzasadnij.</translation>
</message>
<message>
<source>Is the grammar S-attributed or L-attributed?</source>
<translation>Czy gramatyka jest S-atrybutowana lub L-atrybutowana?</translation>
</message>
<message>
<source>Is the grammar S-attributed?</source>
<translation>Czy gramatyka jest S-atrybutowana?</translation>
</message>
<message>
<source>Is the grammar S-attributed? Is it L-attributed? If not, name a rule that keeps it from being so.</source>
<translation>Czy gramatyka jest S-atrybutowana? Czy jest L-atrybutowana? Jeśli nie, wskaż regułę, która to wyklucza.</translation>
</message>
<message>
<source>Is the grammar ambiguous?</source>
<translation>Czy gramatyka jest niejednoznaczna?</translation>
</message>
<message>
<source>Is the grammar in the class %1?</source>
<translation>Czy gramatyka należy do klasy „%1”?</translation>
</message>
<message>
<source>Is the grammar left-recursive?</source>
<translation>Czy gramatyka jest lewostronnie rekurencyjna?</translation>
</message>
<message>
<source>Is the node of %1 nullable?</source>
<translation>Czy węzeł wyrażenia %1 jest wymazywalny?</translation>
</message>
<message>
<source>Is the word accepted or rejected?</source>
<translation>Czy słowo zostaje zaakceptowane, czy odrzucone?</translation>
</message>
<message>
<source>Is the word accepted?</source>
<translation>Czy słowo jest akceptowane?</translation>
</message>
<message>
<source>It accepts, since at least one of the two does.</source>
<translation>Akceptuje, bo akceptuje co najmniej jeden z dwóch stanów.</translation>
</message>
<message>
<source>It accepts, since both do.</source>
<translation>Akceptuje, bo akceptują oba stany.</translation>
</message>
<message>
<source>It accepts, since the first does and the second does not.</source>
<translation>Akceptuje, bo pierwszy stan akceptuje, a drugi nie.</translation>
</message>
<message>
<source>It can mark sets, parsing tables and other tables that are filled in cell by cell, and the moves of a parse, unless they are very large. It cannot mark a drawing or a grammar.</source>
<translation>Potrafi ocenić zbiory, tablice parsera i inne tabele wypełniane komórka po komórce oraz ruchy analizy, o ile nie są bardzo duże. Nie potrafi ocenić rysunku ani gramatyki.</translation>
</message>
<message>
<source>It could reduce only by an item with the dot at the end.</source>
<translation>Redukować mógłby tylko według sytuacji z kropką na końcu.</translation>
</message>
<message>
<source>It does if every one of its rules does.</source>
<translation>Ma, jeśli ma ją każda jej produkcja.</translation>
</message>
<message>
<source>It does not meet the requirement: %1.</source>
<translation>Nie spełnia wymagania: %1.</translation>
</message>
<message>
<source>It follows rightly from what you wrote in row %1, under “%2”, so mend that first.</source>
<translation>Wynika to poprawnie z Twojego wpisu w wierszu %1, w kolumnie „%2”, więc najpierw popraw tamten.</translation>
</message>
<message>
<source>It has %1 before the dot, but the prefix does not end in that.</source>
<translation>Ma przed kropką %1, ale przedrostek tak się nie kończy.</translation>
</message>
<message>
<source>It has several start states.</source>
<translation>Ma kilka stanów początkowych.</translation>
</message>
<message>
<source>It has the word %1, and should not.</source>
<translation>Zawiera słowo %1, którego nie powinno być.</translation>
</message>
<message>
<source>It has too many states even for a table, but it can still be run.</source>
<translation>Ma za dużo stanów nawet na tabelę, ale nadal można go uruchomić.</translation>
</message>
<message>
<source>It has too many states for a picture that can be read, so only its table is shown.</source>
<translation>Ma za dużo stanów na czytelny rysunek, więc pokazana jest tylko jego tabela.</translation>
</message>
<message>
<source>It holds no grammar, automaton or expression.</source>
<translation>Nie zawiera gramatyki, automatu ani wyrażenia.</translation>
</message>
<message>
<source>It is LL(%1), though: the automaton of situations knows the context that this table lacks.</source>
<translation>Jest jednak LL(%1): automat sytuacji zna kontekst, którego brakuje tej tablicy.</translation>
</message>
<message>
<source>It is also in every state that %1-moves lead to from there.</source>
<translation>Jest też w każdym stanie, do którego prowadzą stamtąd %1-przejścia.</translation>
</message>
<message>
<source>It is an operator grammar, and no pair of terminals has two relations.</source>
<translation>To gramatyka operatorowa i żadna para terminali nie ma dwóch relacji.</translation>
</message>
<message>
<source>It is deterministic.</source>
<translation>Jest deterministyczny.</translation>
</message>
<message>
<source>It is if that method's table has no cell with two entries.</source>
<translation>Należy, jeśli w tablicy tej metody żadna komórka nie ma dwóch wpisów.</translation>
</message>
<message>
<source>It is in %1, but only SLR(1) goes by that.</source>
<translation>Należy do %1, ale tym kieruje się tylko SLR(1).</translation>
</message>
<message>
<source>It is in %1, but that counts only for a right side that can vanish.</source>
<translation>Należy do %1, ale to liczy się tylko dla prawej strony, która może zniknąć.</translation>
</message>
<message>
<source>It is inherited, so its rule belongs to the production of the node’s parent.</source>
<translation>Jest dziedziczony, więc jego reguła należy do produkcji rodzica tego węzła.</translation>
</message>
<message>
<source>It is not clear where the exponent ends. Put it in brackets, as in %1.</source>
<translation>Nie wiadomo, gdzie kończy się wykładnik. Ujmij go w nawiasy, jak w %1.</translation>
</message>
<message>
<source>It is not clear which %1 is meant by %2. The head has no number, and those on the right count from 1, unless you number them yourself.</source>
<translation>Nie wiadomo, który symbol %1 oznacza %2. Lewa strona nie ma numeru, a wystąpienia po prawej liczy się od 1, chyba że ponumerujesz je samodzielnie.</translation>
</message>
<message>
<source>It is not clear which states are meant here. List every state, and put a name with a dash or a dot in quotes.</source>
<translation>Nie wiadomo, o które stany tu chodzi. Wypisz wszystkie stany, a nazwę z myślnikiem lub kropką ujmij w cudzysłów.</translation>
</message>
<message>
<source>It is not deterministic.</source>
<translation>Nie jest deterministyczny.</translation>
</message>
<message>
<source>It is valid for %1, which LALR(1) also leads to state %2.</source>
<translation>Jest poprawna dla %1, który w LALR(1) też prowadzi do stanu %2.</translation>
</message>
<message>
<source>It lacks the word %1.</source>
<translation>Brakuje słowa %1.</translation>
</message>
<message>
<source>It must not vanish altogether, which the ⁺ forbids: %1.</source>
<translation>Nie może ona zniknąć w całości, czego zabrania ⁺: %1.</translation>
</message>
<message>
<source>It needs %1 symbols of lookahead, so there is some to save.</source>
<translation>Potrzebuje %1 symboli podglądu, więc jest co oszczędzać.</translation>
</message>
<message>
<source>It needs a finished item of %1 in %2, begun in a set that holds [%3], and there is none.</source>
<translation>Potrzeba zakończonej sytuacji dla %1 w %2, rozpoczętej w zbiorze zawierającym [%3], a takiej nie ma.</translation>
</message>
<message>
<source>It pushes the first half, guesses the middle, and pops while it reads the second half.</source>
<translation>Odkłada pierwszą połowę, zgaduje środek i zdejmuje symbole, czytając drugą połowę.</translation>
</message>
<message>
<source>It reduces by rule %1 on %2.</source>
<translation>Redukuje według produkcji %1 dla %2.</translation>
</message>
<message>
<source>It shifts on %1.</source>
<translation>Przesuwa dla %1.</translation>
</message>
<message>
<source>It takes several rules, so this is indirect.</source>
<translation>Potrzeba kilku produkcji, więc dzieje się to pośrednio.</translation>
</message>
<message>
<source>It takes the branch for A → α on a terminal in FIRST(α), and on FOLLOW(A) too if α can vanish.</source>
<translation>Wybiera ona gałąź A → α dla terminala z FIRST(α), a jeśli α może zniknąć, to także z FOLLOW(A).</translation>
</message>
<message>
<source>It takes three symbols of lookahead to choose between Y → c and Y → ca.</source>
<translation>Wybór między Y → c a Y → ca wymaga trzech symboli podglądu.</translation>
</message>
<message>
<source>It would come from %1, which state %2 does not hold.</source>
<translation>Musiałaby pochodzić z %1, a tej sytuacji nie ma w stanie %2.</translation>
</message>
<message>
<source>It would come from [%1], which %2 does not hold.</source>
<translation>Musiałaby pochodzić z [%1], a tej sytuacji nie ma w %2.</translation>
</message>
<message>
<source>Item</source>
<translation>Sytuacja</translation>
</message>
<message>
<source>Item automaton</source>
<translation>Automat sytuacji</translation>
</message>
<message>
<source>Item sets</source>
<translation>Zbiory sytuacji</translation>
</message>
<message>
<source>Items and their reasons</source>
<translation>Sytuacje i ich pochodzenie</translation>
</message>
<message>
<source>Its %1-closure is %2.</source>
<translation>Jego %1-domknięcie to %2.</translation>
</message>
<message>
<source>Its action %1 gives %2.</source>
<translation>Jej akcja %1 daje %2.</translation>
</message>
<message>
<source>Its first words: %1</source>
<translation>Jego pierwsze słowa: %1</translation>
</message>
<message>
<source>Its firstpos is %1, and its lastpos is %2.</source>
<translation>Jego firstpos to %1, a lastpos to %2.</translation>
</message>
<message>
<source>Its lookahead is the start of w, with the end marker after w.</source>
<translation>Jej podgląd to początek w, ze znacznikiem końca po w.</translation>
</message>
<message>
<source>Its lookaheads stay as they are.</source>
<translation>Jej podglądy się nie zmieniają.</translation>
</message>
<message>
<source>Its rule belongs to the production %1.</source>
<translation>Jego reguła należy do produkcji %1.</translation>
</message>
<message>
<source>Its rule gives %1.</source>
<translation>Jej reguła daje %1.</translation>
</message>
<message>
<source>Its start can vanish, so each symbol that can be the first to stay gets a rule: %1.</source>
<translation>Jej początek może zniknąć, więc każdy symbol, który może zostać jako pierwszy, dostaje produkcję: %1.</translation>
</message>
<message>
<source>JFLAP has no file for this kind of document.</source>
<translation>JFLAP nie ma pliku dla tego rodzaju dokumentu.</translation>
</message>
<message>
<source>JFLAP needs a capital letter for each nonterminal or stack symbol, and there are too few for %1.</source>
<translation>JFLAP wymaga wielkiej litery dla każdego nieterminala lub symbolu stosu, a dla %1 już ich brakuje.</translation>
</message>
<message>
<source>JFLAP refuses a ! that is joined to something else. It is read as the empty word.</source>
<translation>JFLAP odrzuca znak ! złączony z czymś innym. Odczytano go jako słowo puste.</translation>
</message>
<message>
<source>JFLAP would misread the symbol %1. It needs symbols of one character that mean nothing else to it.</source>
<translation>JFLAP źle odczytałby symbol %1. Wymaga symboli jednoznakowych, które nie mają w nim innego znaczenia.</translation>
</message>
<message>
<source>Keep the empty word</source>
<translation>Zachowaj słowo puste</translation>
</message>
<message>
<source>Kernel</source>
<translation>Jądro</translation>
</message>
<message>
<source>Kind</source>
<translation>Rodzaj</translation>
</message>
<message>
<source>L is the language of the expression %1</source>
<translation>L jest językiem wyrażenia %1</translation>
</message>
<message>
<source>L-attributed</source>
<translation>L-atrybutowana</translation>
</message>
<message>
<source>L-attributed: an inherited attribute reads only what the head inherits, and attributes of the symbols to its left.</source>
<translation>L-atrybutowana: atrybut dziedziczony czyta tylko to, co dziedziczy lewa strona, i atrybuty symboli na lewo od niego.</translation>
</message>
<message>
<source>LALR(1) by merging states: abab</source>
<translation>LALR(1) przez scalanie stanów: abab</translation>
</message>
<message>
<source>LALR(1) construction</source>
<translation>Konstrukcja LALR(1)</translation>
</message>
<message>
<source>LALR(1) has merged it into state %1 from another prefix.</source>
<translation>LALR(1) włączył ją do stanu %1 z innego przedrostka.</translation>
</message>
<message>
<source>LALR(1) has one state for each core, with the lookaheads of all the LR(1) states that share it.</source>
<translation>LALR(1) ma po jednym stanie na rdzeń, z symbolami podglądu wszystkich stanów LR(1) o tym rdzeniu.</translation>
</message>
<message>
<source>LALR(1) has the same states, and adds lookaheads to their items.</source>
<translation>LALR(1) ma te same stany i dodaje podglądy do ich sytuacji.</translation>
</message>
<message>
<source>LALR(1), but not SLR(1)</source>
<translation>LALR(1), ale nie SLR(1)</translation>
</message>
<message>
<source>LALR(1): finding the lookaheads</source>
<translation>LALR(1): wyznaczanie symboli podglądu</translation>
</message>
<message>
<source>LALR(1): merging the states with the same core</source>
<translation>LALR(1): scalanie stanów o wspólnym rdzeniu</translation>
</message>
<message>
<source>LL table</source>
<translation>Tablica LL</translation>
</message>
<message>
<source>LL(%1)</source>
<translation>LL(%1)</translation>
</message>
<message>
<source>LL(1) automaton: 001#</source>
<translation>Automat LL(1): 001#</translation>
</message>
<message>
<source>LL(1) table with pop rows: a(a*)*</source>
<translation>Tablica LL(1) z wierszami zdejmowania: a(a*)*</translation>
</message>
<message>
<source>LL(1) table: id+id*id</source>
<translation>Tablica LL(1): id+id*id</translation>
</message>
<message>
<source>LL(1), with ε-rules to remove</source>
<translation>LL(1), z ε-produkcjami do usunięcia</translation>
</message>
<message>
<source>LL(2) automaton: 0011</source>
<translation>Automat LL(2): 0011</translation>
</message>
<message>
<source>LL(2) without ε-rules, to make LL(1)</source>
<translation>LL(2) bez ε-produkcji, do przekształcenia w LL(1)</translation>
</message>
<message>
<source>LL(2), but not LL(1)</source>
<translation>LL(2), ale nie LL(1)</translation>
</message>
<message>
<source>LL(3) automaton: bcaa#</source>
<translation>Automat LL(3): bcaa#</translation>
</message>
<message>
<source>LL(k) automaton</source>
<translation>Automat LL(k)</translation>
</message>
<message>
<source>LL(k) to LL(k+1) without ε</source>
<translation>LL(k) na LL(k+1) bez ε</translation>
</message>
<message>
<source>LL(k), k ≤ %1</source>
<translation>LL(k), k ≤ %1</translation>
</message>
<message>
<source>LL(k): the next k symbols decide between them, given all that the parser has seen before.</source>
<translation>LL(k): rozstrzyga między nimi następne k symboli wraz ze wszystkim, co parser widział wcześniej.</translation>
</message>
<message>
<source>LR(0), SLR(1), LALR(1), LR(1) and LR(k): items, table, conflicts and parse</source>
<translation>LR(0), SLR(1), LALR(1), LR(1) i LR(k): sytuacje, tablica, konflikty i analiza</translation>
</message>
<message>
<source>LR(0), SLR(1), LALR(1), LR(1), LR(k): no cell of that method's table has two actions.</source>
<translation>LR(0), SLR(1), LALR(1), LR(1), LR(k): żadna komórka tablicy danej metody nie ma dwóch akcji.</translation>
</message>
<message>
<source>LR(1) but not LALR(1)</source>
<translation>LR(1), ale nie LALR(1)</translation>
</message>
<message>
<source>LR(1) keeps every shift/reduce conflict of LALR(1).</source>
<translation>LR(1) zachowuje każdy konflikt przesunięcie/redukcja z LALR(1).</translation>
</message>
<message>
<source>LR(1), but not LALR(1)</source>
<translation>LR(1), ale nie LALR(1)</translation>
</message>
<message>
<source>LR(2), but not LR(1)</source>
<translation>LR(2), ale nie LR(1)</translation>
</message>
<message>
<source>LR(2): bcaa#</source>
<translation>LR(2): bcaa#</translation>
</message>
<message>
<source>LR(k) to LR(1)</source>
<translation>LR(k) na LR(1)</translation>
</message>
<message>
<source>LR(k), k ≤ %1</source>
<translation>LR(k), k ≤ %1</translation>
</message>
<message>
<source>LR, SLR, LALR</source>
<translation>LR, SLR, LALR</translation>
</message>
<message>
<source>LaTeX</source>
<translation>LaTeX</translation>
</message>
<message>
<source>LaTeX Beamer</source>
<translation>LaTeX Beamer</translation>
</message>
<message>
<source>Language</source>
<translation>Język</translation>
</message>
<message>
<source>Largest k</source>
<translation>Największe k</translation>
</message>
<message>
<source>Latest lines</source>
<translation>Ostatnie wiersze</translation>
</message>
<message>
<source>Leading and trailing symbols</source>
<translation>Symbole skrajnie lewe i prawe</translation>
</message>
<message>
<source>Leading and trailing terminals</source>
<translation>Terminale skrajnie lewe i prawe</translation>
</message>
<message>
<source>Leave a picture's background out</source>
<translation>Pomiń tło obrazu</translation>
</message>
<message>
<source>Leave out the lookaheads.</source>
<translation>Pomiń podglądy.</translation>
</message>
<message>
<source>Leave out what is skipped, and stop at the first error. You may not need all the rows.</source>
<translation>Opuść to, co jest pomijane, i zatrzymaj się na pierwszym błędzie. Nie wszystkie wiersze muszą być potrzebne.</translation>
</message>
<message>
<source>Leave the captions off the slides</source>
<translation>Pomiń objaśnienia na slajdach</translation>
</message>
<message>
<source>Leave the dead state out of the diagram; it is still counted</source>
<translation>Pomiń stan martwy na diagramie; nadal jest liczony</translation>
</message>
<message>
<source>Left factoring</source>
<translation>Lewostronna faktoryzacja</translation>
</message>
<message>
<source>Left of a node is its firstpos, where its words can begin, and right of it its lastpos, where they can end. For a position, both are just itself.</source>
<translation>Po lewej stronie węzła stoi firstpos, gdzie mogą się zaczynać jego słowa, a po prawej lastpos, gdzie mogą się kończyć. Dla pozycji oba zawierają tylko ją samą.</translation>
</message>
<message>
<source>Left recursion behind a nullable prefix</source>
<translation>Rekurencja lewostronna za wymazywalnym przedrostkiem</translation>
</message>
<message>
<source>Left recursion goes, a substitution uncovers the shared a, and factoring does the rest.</source>
<translation>Rekurencja lewostronna znika, podstawienie odsłania wspólne a, a resztę robi faktoryzacja.</translation>
</message>
<message>
<source>Left recursion to remove</source>
<translation>Rekurencja lewostronna do usunięcia</translation>
</message>
<message>
<source>Left-factor</source>
<translation>Faktoryzuj lewostronnie</translation>
</message>
<message>
<source>Left-factor the grammar.</source>
<translation>Wykonaj faktoryzację lewostronną gramatyki.</translation>
</message>
<message>
<source>Leftmost</source>
<translation>Lewostronne</translation>
</message>
<message>
<source>Leftmost derivation</source>
<translation>Wyprowadzenie lewostronne</translation>
</message>
<message>
<source>Leftmost: %1</source>
<translation>Lewostronne: %1</translation>
</message>
<message>
<source>Length</source>
<translation>Długość</translation>
</message>
<message>
<source>Lessons</source>
<translation>Lekcje</translation>
</message>
<message>
<source>Let each state remember how much of aba has just been read.</source>
<translation>Niech każdy stan pamięta, ile z aba właśnie przeczytano.</translation>
</message>
<message>
<source>Let one nonterminal read anything, and decide when the ending begins.</source>
<translation>Niech jeden nieterminal czyta cokolwiek i decyduje, kiedy zaczyna się końcówka.</translation>
</message>
<message>
<source>Lexeme</source>
<translation>Leksem</translation>
</message>
<message>
<source>Light</source>
<translation>Jasny</translation>
</message>
<message>
<source>Line %1 of %2 first appears in the value of the rule %3.</source>
<translation>Wiersz %1 atrybutu %2 pojawia się po raz pierwszy w wartości reguły %3.</translation>
</message>
<message>
<source>Line %1, column %2: %3</source>
<translation>Wiersz %1, kolumna %2: %3</translation>
</message>
<message>
<source>Line %1: %2</source>
<translation>Wiersz %1: %2</translation>
</message>
<message>
<source>Line:column</source>
<translation>Wiersz:kolumna</translation>
</message>
<message>
<source>List the items that are valid for %1, and prove each by a rightmost derivation.</source>
<translation>Wypisz sytuacje poprawne dla %1 i udowodnij każdą wyprowadzeniem prawostronnym.</translation>
</message>
<message>
<source>List the words of each length in turn, from 0 up to the bound.</source>
<translation>Wypisujemy po kolei słowa każdej długości, od 0 do ograniczenia.</translation>
</message>
<message>
<source>List the words of the language up to length %1, the shortest first.</source>
<translation>Wypisz słowa języka o długości do %1, od najkrótszych.</translation>
</message>
<message>
<source>Live states</source>
<translation>Stany aktywne</translation>
</message>
<message>
<source>Look again for a rightmost derivation with %1 right after that %2.</source>
<translation>Poszukaj jeszcze raz wyprowadzenia prawostronnego z %1 tuż po tym %2.</translation>
</message>
<message>
<source>Look at its rule in %1. That reads no attribute, so it gives the value by itself.</source>
<translation>Spójrz na jego regułę w %1. Nie czyta ona żadnego atrybutu, więc sama daje wartość.</translation>
</message>
<message>
<source>Look at state %1 in the automaton: at its items, and at the transitions that leave it.</source>
<translation>Spójrz na stan %1 w automacie: na jego sytuacje i wychodzące z niego przejścia.</translation>
</message>
<message>
<source>Look at the cases in the procedure of %1.</source>
<translation>Spójrz na przypadki w procedurze dla %1.</translation>
</message>
<message>
<source>Look at the cell for the whole word.</source>
<translation>Spójrz na komórkę całego słowa.</translation>
</message>
<message>
<source>Look at the character under the head, and at the moves that leave %1.</source>
<translation>Spójrz na znak pod głowicą i na przejścia wychodzące z %1.</translation>
</message>
<message>
<source>Look at the declarations of %1 and %2. A later line binds tighter.</source>
<translation>Spójrz na deklaracje %1 i %2. Późniejszy wiersz wiąże silniej.</translation>
</message>
<message>
<source>Look at the kernel of state %1, and cover its lookaheads.</source>
<translation>Spójrz na jądro stanu %1, pomijając podglądy.</translation>
</message>
<message>
<source>Look at the last set.</source>
<translation>Spójrz na ostatni zbiór.</translation>
</message>
<message>
<source>Look at the members of %1 in the given automaton, and at the moves that leave them.</source>
<translation>Spójrz na elementy %1 w danym automacie i na wychodzące z nich przejścia.</translation>
</message>
<message>
<source>Look at the members of %1 in the union, and at the edges that leave them.</source>
<translation>Spójrz na elementy %1 w sumie automatów i na wychodzące z nich krawędzie.</translation>
</message>
<message>
<source>Look at the moves that leave %1 and %2.</source>
<translation>Spójrz na przejścia wychodzące z %1 i %2.</translation>
</message>
<message>
<source>Look at the moves that leave %1, and at whether it accepts.</source>
<translation>Spójrz na przejścia wychodzące z %1 i na to, czy ten stan akceptuje.</translation>
</message>
<message>
<source>Look at the nodes that have position %1 in their lastpos.</source>
<translation>Spójrz na węzły, które mają pozycję %1 w swoim lastpos.</translation>
</message>
<message>
<source>Look at the operator of %1, and at the nodes below it.</source>
<translation>Spójrz na operator wyrażenia %1 i na węzły pod nim.</translation>
</message>
<message>
<source>Look at the right side of %1.</source>
<translation>Spójrz na prawą stronę równania dla %1.</translation>
</message>
<message>
<source>Look at the root of the syntax tree.</source>
<translation>Spójrz na korzeń drzewa składni.</translation>
</message>
<message>
<source>Look at the rules of %1, and at how each right side ends.</source>
<translation>Spójrz na produkcje dla %1 i na koniec każdej prawej strony.</translation>
</message>
<message>
<source>Look at the rules of %1, and at how each right side starts.</source>
<translation>Spójrz na produkcje dla %1 i na początek każdej prawej strony.</translation>
</message>
<message>
<source>Look at the rules of %1, and at the sets of the symbols in them.</source>
<translation>Spójrz na produkcje dla %1 i na zbiory ich symboli.</translation>
</message>
<message>
<source>Look at the rules whose right side is one terminal.</source>
<translation>Spójrz na produkcje, których prawa strona to jeden terminal.</translation>
</message>
<message>
<source>Look at the stack, and at what is left of the input.</source>
<translation>Spójrz na stos i na resztę wejścia.</translation>
</message>
<message>
<source>Look at the symbol right after the dot.</source>
<translation>Spójrz na symbol tuż za kropką.</translation>
</message>
<message>
<source>Look at the terminals that %1 and its right sides can start with.</source>
<translation>Sprawdź, od jakich terminali może zaczynać się %1 i jego prawe strony.</translation>
</message>
<message>
<source>Look at the top of the stack, and at what comes next in the input.</source>
<translation>Spójrz na szczyt stosu i na to, co jest dalej na wejściu.</translation>
</message>
<message>
<source>Look at the topmost terminal of the stack, and at what comes next in the input.</source>
<translation>Spójrz na najwyższy terminal stosu i na to, co jest następne na wejściu.</translation>
</message>
<message>
<source>Look at what each rule defines.</source>
<translation>Spójrz, co definiuje każda reguła.</translation>
</message>
<message>
<source>Look at what stands after the dot in %1.</source>
<translation>Spójrz, co stoi po kropce w %1.</translation>
</message>
<message>
<source>Look at what stands before %1 on its own right side.</source>
<translation>Spójrz, co stoi przed %1 po prawej stronie równania tej niewiadomej.</translation>
</message>
<message>
<source>Look at what stands right after %1, and right before %2, on the right sides.</source>
<translation>Zobacz, co stoi tuż po %1 i tuż przed %2 po prawych stronach.</translation>
</message>
<message>
<source>Look at what stands right after each dot in %1.</source>
<translation>Spójrz, co stoi zaraz po każdej kropce w %1.</translation>
</message>
<message>
<source>Look at what stands right after each dot in state %1.</source>
<translation>Spójrz, co stoi zaraz po każdej kropce w stanie %1.</translation>
</message>
<message>
<source>Look at where the given automaton starts.</source>
<translation>Spójrz, gdzie zaczyna dany automat.</translation>
</message>
<message>
<source>Look at where the union starts.</source>
<translation>Spójrz, gdzie zaczyna się suma automatów.</translation>
</message>
<message>
<source>Look at whether %1 and %2 accept, and at where each symbol takes them.</source>
<translation>Spójrz, czy %1 i %2 akceptują i dokąd prowadzi z nich każdy symbol.</translation>
</message>
<message>
<source>Look at which members of %1 accept in the union.</source>
<translation>Spójrz, które elementy %1 akceptują w sumie automatów.</translation>
</message>
<message>
<source>Look at which states accept.</source>
<translation>Spójrz, które stany akceptują.</translation>
</message>
<message>
<source>Look for %1 on the right sides of all rules, and at what comes after it there.</source>
<translation>Poszukaj %1 w prawych stronach wszystkich produkcji i zobacz, co tam po nim stoi.</translation>
</message>
<message>
<source>Look for %1 on the right sides, and in the trailing sets.</source>
<translation>Poszukaj %1 w prawych stronach i w zbiorach prawych symboli.</translation>
</message>
<message>
<source>Look for a word with two trees</source>
<translation>Poszukaj słowa o dwóch drzewach</translation>
</message>
<message>
<source>Look for rules whose right side is empty, and then for those that have no terminal.</source>
<translation>Poszukaj produkcji o pustej prawej stronie, a potem takich, które nie mają terminala.</translation>
</message>
<message>
<source>Look in row %1, under %2. Shift on ⋖ or ≐, and on ⋗ reduce back to the nearest ⋖. Accept with only %3 left between the end markers, and reject without a relation or a rule.</source>
<translation>Spójrz do wiersza %1, w kolumnę %2. Przy ⋖ lub ≐ przesuń, a przy ⋗ redukuj do najbliższego ⋖. Akceptuj, gdy między znacznikami końca zostaje tylko %3, a odrzuć, gdy brak relacji lub produkcji.</translation>
</message>
<message>
<source>Look up the positions of %1 in the table of followpos.</source>
<translation>Odszukaj pozycje z %1 w tabeli followpos.</translation>
</message>
<message>
<source>Look up the set of each symbol of %1, from the left.</source>
<translation>Sprawdź zbiór każdego symbolu w %1, od lewej.</translation>
</message>
<message>
<source>Lookaheads</source>
<translation>Symbole podglądu</translation>
</message>
<message>
<source>Lower k to %1</source>
<translation>Zmniejsz k do %1</translation>
</message>
<message>
<source>Made by</source>
<translation>Pochodzenie</translation>
</message>
<message>
<source>Made for</source>
<translation>Utworzone dla</translation>
</message>
<message>
<source>Make %1 accepting</source>
<translation>Ustaw %1 jako stan akceptujący</translation>
</message>
<message>
<source>Make %1 an exponent</source>
<translation>Zrób z %1 wykładnik</translation>
</message>
<message>
<source>Make %1 the start state</source>
<translation>Ustaw %1 jako stan początkowy</translation>
</message>
<message>
<source>Make a slide of each of these steps, or print its caption</source>
<translation>Zrób slajd z każdego z tych kroków lub wypisz jego objaśnienie</translation>
</message>
<message>
<source>Make both automata deterministic and complete, and begin with the pair of their start states.</source>
<translation>Oba automaty determinizujemy i uzupełniamy, po czym zaczynamy od pary ich stanów początkowych.</translation>
</message>
<message>
<source>Make equally many of each, and then sort them.</source>
<translation>Wytwórz po tyle samo każdej litery, a potem je posortuj.</translation>
</message>
<message>
<source>Make it LR(1)</source>
<translation>Przekształć w LR(1)</translation>
</message>
<message>
<source>Make it a comment</source>
<translation>Zamień na komentarz</translation>
</message>
<message>
<source>Make the automaton deterministic by the subset construction.</source>
<translation>Zdeterminizuj automat za pomocą konstrukcji podzbiorów.</translation>
</message>
<message>
<source>Make the union deterministic by the subset construction, and give the token that each state accepts.</source>
<translation>Zdeterminizuj sumę konstrukcją podzbiorów i podaj token, który akceptuje każdy stan.</translation>
</message>
<message>
<source>Make this my document</source>
<translation>Ustaw jako mój dokument</translation>
</message>
<message>
<source>Make this my document, and drop the semantic rules</source>
<translation>Ustaw jako mój dokument i usuń reguły semantyczne</translation>
</message>
<message>
<source>Make this my document, without the token rules</source>
<translation>Ustaw jako mój dokument, bez reguł tokenów</translation>
</message>
<message>
<source>Mark each such pair with ≡. For any other, give the length of a shortest word that tells the two apart, and that word.</source>
<translation>Każdą taką parę oznacz znakiem ≡. Dla pozostałych podaj długość najkrótszego słowa, które rozróżnia oba stany, oraz to słowo.</translation>
</message>
<message>
<source>Markdown</source>
<translation>Markdown</translation>
</message>
<message>
<source>Matches</source>
<translation>Pasuje do</translation>
</message>
<message>
<source>Matrix</source>
<translation>Macierz</translation>
</message>
<message>
<source>May an L-attributed grammar have the rule %1 in %2?</source>
<translation>Czy gramatyka L-atrybutowana może mieć regułę %1 w %2?</translation>
</message>
<message>
<source>Merge</source>
<translation>Scalanie</translation>
</message>
<message>
<source>Merge at once, and propagate</source>
<translation>Scalaj od razu i propaguj</translation>
</message>
<message>
<source>Merge if small, else relations</source>
<translation>Scalanie dla małych, inaczej relacje</translation>
</message>
<message>
<source>Merge the states that have the same core, and draw the LALR(1) automaton.</source>
<translation>Scal stany o wspólnym rdzeniu i narysuj automat LALR(1).</translation>
</message>
<message>
<source>Merging can make a new reduce/reduce conflict, but never a new shift/reduce conflict.</source>
<translation>Scalanie może dać nowy konflikt redukcja/redukcja, ale nigdy nowy konflikt przesunięcie/redukcja.</translation>
</message>
<message>
<source>Merging the equivalent states</source>
<translation>Scalanie stanów równoważnych</translation>
</message>
<message>
<source>Merging two states with the same core makes two reduce/reduce conflicts.</source>
<translation>Scalenie dwóch stanów o tym samym rdzeniu daje dwa konflikty redukcja/redukcja.</translation>
</message>
<message>
<source>Method</source>
<translation>Metoda</translation>
</message>
<message>
<source>Mind the empty word, and the words of odd length.</source>
<translation>Pamiętaj o słowie pustym i o słowach nieparzystej długości.</translation>
</message>
<message>
<source>Minimise</source>
<translation>Minimalizacja</translation>
</message>
<message>
<source>Minimising a DFA</source>
<translation>Minimalizacja DFA</translation>
</message>
<message>
<source>Minimising a transition table</source>
<translation>Minimalizacja tablicy przejść</translation>
</message>
<message>
<source>Minimising, round by round</source>
<translation>Minimalizacja, runda po rundzie</translation>
</message>
<message>
<source>Missing</source>
<translation>Brakujące</translation>
</message>
<message>
<source>Mistakes</source>
<translation>Błędy</translation>
</message>
<message>
<source>Moodle can mark nothing that this sheet asks for.</source>
<translation>Moodle nie potrafi ocenić żadnego zadania z tego arkusza.</translation>
</message>
<message>
<source>Moodle cannot mark these, so they are left out: %1.</source>
<translation>Moodle nie potrafi ocenić tych części, więc zostaną pominięte: %1.</translation>
</message>
<message>
<source>More lookahead removes this conflict: %1 tells the cases apart.</source>
<translation>Dłuższy podgląd usuwa ten konflikt: %1 rozróżnia te przypadki.</translation>
</message>
<message>
<source>Move</source>
<translation>Ruch</translation>
</message>
<message>
<source>Move if there is a move, even from an accepting state. If there is none, take the token of the last accepting state.</source>
<translation>Przejdź, jeśli jest przejście, nawet ze stanu akceptującego. Jeśli go nie ma, weź token ostatniego stanu akceptującego.</translation>
</message>
<message>
<source>Move the dot on in %1. Which situation do you get?</source>
<translation>Przenieś kropkę dalej w %1. Jaką sytuację otrzymasz?</translation>
</message>
<message>
<source>Move the dot over %1 wherever you can, and find the state with that kernel.</source>
<translation>Przesuń kropkę za %1 wszędzie, gdzie się da, i znajdź stan o takim jądrze.</translation>
</message>
<message>
<source>Move the dot over %1, and compare all of the kernel that you get.</source>
<translation>Przesuń kropkę za %1 i porównaj całe otrzymane jądro.</translation>
</message>
<message>
<source>Move the dot over %1. If %1 is a nonterminal, also start each of its rules.</source>
<translation>Przesuń kropkę za %1. Jeśli %1 jest nieterminalem, zacznij też każdą jego produkcję.</translation>
</message>
<message>
<source>Moves</source>
<translation>Ruchy</translation>
</message>
<message>
<source>Moving the dot never leaves it in front. Such an item comes with the closure, after the kernel.</source>
<translation>Po przesunięciu kropka nigdy nie stoi na początku. Taką sytuację dodaje domknięcie, po jądrze.</translation>
</message>
<message>
<source>NFA</source>
<translation>NFA</translation>
</message>
<message>
<source>NFA of items</source>
<translation>NFA sytuacji</translation>
</message>
<message>
<source>Name the attributes as the rules do, with commas between them.</source>
<translation>Nazwij atrybuty tak jak w regułach, oddzielając je przecinkami.</translation>
</message>
<message>
<source>Name:</source>
<translation>Imię i nazwisko:</translation>
</message>
<message>
<source>Neither %1 nor %2 accepts, so round 0 does not part them.</source>
<translation>Ani %1, ani %2 nie akceptuje, więc runda 0 ich nie rozdziela.</translation>
</message>
<message>
<source>New nonterminals</source>
<translation>Nowe nieterminale</translation>
</message>
<message>
<source>New states</source>
<translation>Nowe stany</translation>
</message>
<message>
<source>New transitions</source>
<translation>Nowe przejścia</translation>
</message>
<message>
<source>Next comes a word of %1, so take its firstpos.</source>
<translation>Dalej następuje słowo z %1, więc weź firstpos tego wyrażenia.</translation>
</message>
<message>
<source>Next tree</source>
<translation>Następne drzewo</translation>
</message>
<message>
<source>Next, %1 and %2 have no relation, since they are declared non-associative.</source>
<translation>Dalej %1 i %2 nie mają relacji, bo zadeklarowano je jako niełączne.</translation>
</message>
<message>
<source>Next, %1 and %2 have no relation: no derivation makes %2 the next terminal after %1.</source>
<translation>Dalej %1 i %2 nie mają relacji: w żadnym wyprowadzeniu %2 nie jest następnym terminalem po %1.</translation>
</message>
<message>
<source>Next, %1 and %2 have no relation: they can never stand side by side.</source>
<translation>Dalej między %1 a %2 nie ma żadnej relacji: nigdy nie mogą stać obok siebie.</translation>
</message>
<message>
<source>Next, %1 and %2 have several relations.</source>
<translation>Dalej między %1 a %2 zachodzi kilka relacji.</translation>
</message>
<message>
<source>Next, %1 ends a handle.</source>
<translation>Dalej %1 kończy uchwyt.</translation>
</message>
<message>
<source>Next, in state %1 on %2, the table has several actions: %3.</source>
<translation>Dalej, w stanie %1 dla %2, tablica ma kilka akcji: %3.</translation>
</message>
<message>
<source>No %1-rule</source>
<translation>Brak %1-produkcji</translation>
</message>
<message>
<source>No accepted word passes through %1, so it simply goes.</source>
<translation>Żadne akceptowane słowo nie przechodzi przez %1, więc po prostu usuwamy ten stan.</translation>
</message>
<message>
<source>No accepting state can be reached from %1. The language there is ∅, and so is every summand that leads there.</source>
<translation>Z %1 nie da się dojść do stanu akceptującego. Język jest tam równy ∅, tak jak każdy składnik, który tam prowadzi.</translation>
</message>
<message>
<source>No adjacent nonterminals</source>
<translation>Brak sąsiednich nieterminali</translation>
</message>
<message>
<source>No algorithm can compare a set with every other language, but we can compare their words length by length.</source>
<translation>Żaden algorytm nie porówna zbioru z każdym innym językiem, ale możemy porównać ich słowa długość po długości.</translation>
</message>
<message>
<source>No algorithm can tell whether any two grammars are equivalent, but we can compare their words length by length.</source>
<translation>Żaden algorytm nie rozstrzyga, czy dwie dowolne gramatyki są równoważne, ale możemy porównać ich słowa dla kolejnych długości.</translation>
</message>
<message>
<source>No call is open, and the input is at its end.</source>
<translation>Żadne wywołanie nie jest otwarte, a wejście się skończyło.</translation>
</message>
<message>
<source>No cell has more than one rule, so the grammar is %1.</source>
<translation>Żadna komórka nie ma więcej niż jednej produkcji, więc gramatyka jest %1.</translation>
</message>
<message>
<source>No cell of the table has two actions.</source>
<translation>Żadna komórka tablicy nie ma dwóch akcji.</translation>
</message>
<message>
<source>No choice is left to try.</source>
<translation>Nie zostało już nic do wypróbowania.</translation>
</message>
<message>
<source>No concatenation has position %1 in its left part and %2 in its right part.</source>
<translation>Żadna konkatenacja nie ma pozycji %1 w lewej części i %2 w prawej.</translation>
</message>
<message>
<source>No cycle</source>
<translation>Brak cykli</translation>
</message>
<message>
<source>No edge leaves %1, so nothing has to be smaller: it gets 0.</source>
<translation>Z %1 nie wychodzi krawędź, więc nic nie musi być mniejsze: dostaje 0.</translation>
</message>
<message>
<source>No edge on %1 leads to %2 from an item of %3.</source>
<translation>Żadna krawędź po %1 nie prowadzi do %2 z sytuacji podzbioru %3.</translation>
</message>
<message>
<source>No equal right sides</source>
<translation>Brak równych prawych stron</translation>
</message>
<message>
<source>No first stack symbol is given, so %1 is taken for it.</source>
<translation>Nie podano początkowego symbolu stosu, więc przyjęto %1.</translation>
</message>
<message>
<source>No group is open here. Write \) for the parenthesis itself.</source>
<translation>Żadna grupa nie jest tu otwarta. Sam nawias to \).</translation>
</message>
<message>
<source>No handle is complete yet, so shift %1 and go to state %2.</source>
<translation>Żaden uchwyt nie jest jeszcze pełny, więc przesuwamy %1 i przechodzimy do stanu %2.</translation>
</message>
<message>
<source>No item of %1 waits for %2, so its rules are not predicted.</source>
<translation>Żadna sytuacja z %1 nie czeka na %2, więc jego produkcji nie przewidujemy.</translation>
</message>
<message>
<source>No item of state %1 has the dot before %2, so the rules of %2 are not added.</source>
<translation>Żadna sytuacja stanu %1 nie ma kropki przed %2, więc produkcji dla %2 nie dodajemy.</translation>
</message>
<message>
<source>No item of state %1 has the dot before %2, so the state has no transition on %2.</source>
<translation>Żadna sytuacja stanu %1 nie ma kropki przed %2, więc stan nie ma przejścia po %2.</translation>
</message>
<message>
<source>No item of state %1 has the dot before %2, so there is no edge to follow. A parser never has %3 on its stack.</source>
<translation>Żadna sytuacja stanu %1 nie ma kropki przed %2, więc nie ma krawędzi, którą można pójść. Parser nigdy nie ma na stosie %3.</translation>
</message>
<message>
<source>No item of state %1 has the dot before %2.</source>
<translation>Żadna sytuacja stanu %1 nie ma kropki przed %2.</translation>
</message>
<message>
<source>No k up to %1 removes this conflict.</source>
<translation>Żadne k do %1 włącznie nie usuwa tego konfliktu.</translation>
</message>
<message>
<source>No k up to %1 tells them apart, and a bounded search found no word with two trees.</source>
<translation>Żadne k do %1 włącznie ich nie rozróżnia, a ograniczone przeszukiwanie nie znalazło słowa o dwóch drzewach.</translation>
</message>
<message>
<source>No k up to %1 works, and the %2 automaton is too large to try.</source>
<translation>Żadne k do %1 włącznie nie wystarcza, a automat %2 jest za duży, by go sprawdzić.</translation>
</message>
<message>
<source>No k up to %1 works.</source>
<translation>Żadne k do %1 włącznie nie wystarcza.</translation>
</message>
<message>
<source>No member of %1 has a move on %2 to %3.</source>
<translation>Żaden element %1 nie ma przejścia po %2 do %3.</translation>
</message>
<message>
<source>No move leads back to the new start state.</source>
<translation>Żadne przejście nie wraca do nowego stanu początkowego.</translation>
</message>
<message>
<source>No move leaves %1.</source>
<translation>Z %1 nie wychodzi żadne przejście.</translation>
</message>
<message>
<source>No nonterminal can start with itself, so some k may do.</source>
<translation>Żaden nieterminal nie może zaczynać się od siebie, więc jakieś k może wystarczyć.</translation>
</message>
<message>
<source>No nonterminal is any of these: %1.</source>
<translation>Żaden nieterminal nie jest: %1.</translation>
</message>
<message>
<source>No nonterminal is left-recursive.</source>
<translation>Żaden nieterminal nie jest lewostronnie rekurencyjny.</translation>
</message>
<message>
<source>No nonterminal may derive just itself.</source>
<translation>Żaden nieterminal nie może wyprowadzać samego siebie.</translation>
</message>
<message>
<source>No operator grammar derives the empty word.</source>
<translation>Żadna gramatyka operatorowa nie wyprowadza słowa pustego.</translation>
</message>
<message>
<source>No other node lets one position follow another.</source>
<translation>Żaden inny węzeł nie sprawia, że jedna pozycja następuje po drugiej.</translation>
</message>
<message>
<source>No pair has two relations, but a cycle in the graph rules out f and g.</source>
<translation>Żadna para nie ma dwóch relacji, ale cykl w grafie wyklucza f i g.</translation>
</message>
<message>
<source>No pair has two relations, but this remains against simple precedence:</source>
<translation>Żadna para nie ma dwóch relacji, ale prostemu pierwszeństwu wciąż przeszkadza to:</translation>
</message>
<message>
<source>No pair of terminals has two relations, so this is an operator precedence grammar.</source>
<translation>Żadna para terminali nie ma dwóch relacji, więc to gramatyka z pierwszeństwem operatorów.</translation>
</message>
<message>
<source>No path from %1 has the length %2, and we want the least values.</source>
<translation>Żadna ścieżka z %1 nie ma długości %2, a szukamy najmniejszych wartości.</translation>
</message>
<message>
<source>No position of %1 reads %2, so none can follow.</source>
<translation>Żadna pozycja z %1 nie czyta %2, więc żadna nie może nastąpić.</translation>
</message>
<message>
<source>No right side is a single nonterminal.</source>
<translation>Żadna prawa strona nie jest pojedynczym nieterminalem.</translation>
</message>
<message>
<source>No right side may be empty.</source>
<translation>Żadna prawa strona nie może być pusta.</translation>
</message>
<message>
<source>No right side may have two nonterminals side by side.</source>
<translation>Żadna prawa strona nie może mieć dwóch nieterminali obok siebie.</translation>
</message>
<message>
<source>No right side of %1 can start with %2: see %3.</source>
<translation>Żadna prawa strona dla %1 nie może zaczynać się od %2: zob. %3.</translation>
</message>
<message>
<source>No right side of %1 ends with %2, or with a nonterminal that has %2 in its trailing set: see %3.</source>
<translation>Żadna prawa strona dla %1 nie kończy się na %2 ani na nieterminalu, który ma %2 wśród prawych symboli: zob. %3.</translation>
</message>
<message>
<source>No right side of %1 has %2 as its first terminal, or starts with a nonterminal that has %2 in its leading set: see %3.</source>
<translation>Żadna prawa strona %1 nie ma %2 jako pierwszego terminala ani nie zaczyna się nieterminalem, który ma %2 w zbiorze lewych: zobacz %3.</translation>
</message>
<message>
<source>No right side of %1 has %2 as its last terminal, or ends with a nonterminal that has %2 in its trailing set: see %3.</source>
<translation>Żadna prawa strona %1 nie ma %2 jako ostatniego terminala ani nie kończy się nieterminalem, który ma %2 w zbiorze prawych: zobacz %3.</translation>
</message>
<message>
<source>No right side of %1 starts with %2, or with a nonterminal that has %2 in its leading set: see %3.</source>
<translation>Żadna prawa strona dla %1 nie zaczyna się od %2 ani od nieterminala, który ma %2 wśród lewych symboli: zob. %3.</translation>
</message>
<message>
<source>No rightmost derivation of a word rewrites %1 when exactly %2 stands before it.</source>
<translation>Żadne wyprowadzenie prawostronne słowa nie zastępuje %1, gdy stoi przed nim dokładnie %2.</translation>
</message>
<message>
<source>No rule adds anything more, so the sets are complete. The matrix takes ⋖ from the leading sets, and ⋗ from the trailing sets.</source>
<translation>Żadna produkcja nic już nie dodaje, więc zbiory są pełne. Macierz bierze ⋖ ze zbiorów lewych, a ⋗ ze zbiorów prawych.</translation>
</message>
<message>
<source>No rule applies now: this is a dead end.</source>
<translation>Żadna produkcja już nie pasuje: to ślepa uliczka.</translation>
</message>
<message>
<source>No rule defines %1: it belongs to a terminal, and comes with the token.</source>
<translation>Żadna reguła nie definiuje %1: należy do terminala i przychodzi z tokenem.</translation>
</message>
<message>
<source>No rule defines an inherited attribute.</source>
<translation>Żadna reguła nie definiuje atrybutu dziedziczonego.</translation>
</message>
<message>
<source>No rule has an empty right side, except perhaps for a start symbol that never comes back.</source>
<translation>Żadna produkcja nie ma pustej prawej strony, z możliwym wyjątkiem symbolu początkowego, który nigdy nie powraca.</translation>
</message>
<message>
<source>No rule has an empty right side.</source>
<translation>Żadna produkcja nie ma pustej prawej strony.</translation>
</message>
<message>
<source>No rule has the right side %1, so this cell stays empty.</source>
<translation>Żadna produkcja nie ma prawej strony %1, więc ta komórka pozostaje pusta.</translation>
</message>
<message>
<source>No rule makes a form shorter, so the grammar is non-contracting.</source>
<translation>Żadna produkcja nie skraca formy, więc gramatyka jest nieskracająca.</translation>
</message>
<message>
<source>No rule matches the whole of %1.</source>
<translation>Żadna reguła nie pasuje do całego %1.</translation>
</message>
<message>
<source>No rule names the terminal %1, so it matches itself: a chain with one move for each character.</source>
<translation>Żadna reguła nie wskazuje terminala %1, więc pasuje on do siebie: to łańcuch z jednym przejściem na każdy znak.</translation>
</message>
<message>
<source>No rule of %1 fits any other symbol, so that is an error.</source>
<translation>Do żadnego innego symbolu nie pasuje żadna produkcja dla %1, więc to błąd.</translation>
</message>
<message>
<source>No rule of %1 has the right side %2.</source>
<translation>Żadna produkcja dla %1 nie ma prawej strony %2.</translation>
</message>
<message>
<source>No rule of %1 starts with %1 itself or with an earlier nonterminal of its cycle, so it stays.</source>
<translation>Żadna produkcja dla %1 nie zaczyna się od samego %1 ani od wcześniejszego nieterminala z jego cyklu, więc nic się nie zmienia.</translation>
</message>
<message>
<source>No safety copy of your text can be kept, so save it yourself. %1</source>
<translation>Nie można przechować kopii zapasowej tekstu, więc zapisz go samodzielnie. %1</translation>
</message>
<message>
<source>No short insertion helps, so recovery skips it.</source>
<translation>Żadna krótka wstawka nie pomaga, więc obsługa błędów go pomija.</translation>
</message>
<message>
<source>No smaller k works.</source>
<translation>Żadne mniejsze k nie wystarcza.</translation>
</message>
<message>
<source>No split of %2 fits a rule of %1.</source>
<translation>Żaden podział %2 nie pasuje do produkcji dla %1.</translation>
</message>
<message>
<source>No start state is given, so %1 is taken for it.</source>
<translation>Nie podano stanu początkowego, więc przyjęto %1.</translation>
</message>
<message>
<source>No state gives the token %1, so its rule is of no use.</source>
<translation>Żaden stan nie daje tokenu %1, więc jego reguła jest bezużyteczna.</translation>
</message>
<message>
<source>No state has that kernel yet, so it becomes state %1.</source>
<translation>Żaden stan nie ma jeszcze takiego jądra, więc powstaje stan %1.</translation>
</message>
<message>
<source>No state is left, so the word %1 is rejected.</source>
<translation>Nie został żaden stan, więc słowo %1 zostaje odrzucone.</translation>
</message>
<message>
<source>No state is marked as accepting, so no word is accepted.</source>
<translation>Żaden stan nie jest oznaczony jako akceptujący, więc żadne słowo nie jest akceptowane.</translation>
</message>
<message>
<source>No symbol can follow %1: it ends in a handle, which must be reduced first.</source>
<translation>Po %1 nie może stać żaden symbol: kończy się uchwytem, który trzeba najpierw zredukować.</translation>
</message>
<message>
<source>No symbol takes them to a pair that is parted before round %1.</source>
<translation>Żaden symbol nie prowadzi z nich do pary rozdzielonej przed rundą %1.</translation>
</message>
<message>
<source>No token starts with %1.</source>
<translation>Żaden token nie zaczyna się od %1.</translation>
</message>
<message>
<source>No token starts with %1. White space is passed over only if a rule says so, such as %2.</source>
<translation>Żaden token nie zaczyna się od %1. Odstępy są pomijane tylko wtedy, gdy mówi o tym reguła, na przykład %2.</translation>
</message>
<message>
<source>No transformation was found that helps: rewrite the rules with a terminal between any two nonterminals.</source>
<translation>Nie znaleziono pomocnego przekształcenia: przepisz produkcje tak, by każde dwa nieterminale rozdzielał terminal.</translation>
</message>
<message>
<source>No transition leads to the start state.</source>
<translation>Żadne przejście nie prowadzi do stanu początkowego.</translation>
</message>
<message>
<source>No transitions were found. Write each on a line of its own, such as q0 a q1.</source>
<translation>Nie znaleziono przejść. Zapisz każde w osobnym wierszu, na przykład q0 a q1.</translation>
</message>
<message>
<source>No two alternatives start with the same symbol.</source>
<translation>Żadne dwie alternatywy nie zaczynają się od tego samego symbolu.</translation>
</message>
<message>
<source>No two pushes of a state share a lookahead, so the grammar is LL(%1).</source>
<translation>Żadne dwa odłożenia z jednego stanu nie mają wspólnego podglądu, więc gramatyka jest LL(%1).</translation>
</message>
<message>
<source>No two rules may have the same right side.</source>
<translation>Żadne dwie produkcje nie mogą mieć tej samej prawej strony.</translation>
</message>
<message>
<source>No two states share a core, so the LALR(1) automaton is the LR(1) automaton.</source>
<translation>Żadne dwa stany nie mają wspólnego rdzenia, więc automat LALR(1) jest automatem LR(1).</translation>
</message>
<message>
<source>No way leads from the start to %1, so the language does not depend on what is accepted from there.</source>
<translation>Żadna droga nie prowadzi od początku do %1, więc język nie zależy od tego, co jest stamtąd akceptowane.</translation>
</message>
<message>
<source>No word leads to %1, so it is grey.</source>
<translation>Żadne słowo nie prowadzi do %1, więc ten stan jest szary.</translation>
</message>
<message>
<source>No word leads to %1, so we drop that first.</source>
<translation>Żadne słowo nie prowadzi do %1, więc najpierw to usuwamy.</translation>
</message>
<message>
<source>No word of length %1 is found.</source>
<translation>Nie znaleziono żadnego słowa długości %1.</translation>
</message>
<message>
<source>No word of length up to %1 has two trees. That is no proof: a longer word may have.</source>
<translation>Żadne słowo o długości do %1 nie ma dwóch drzew. To nie dowód: dłuższe słowo może je mieć.</translation>
</message>
<message>
<source>No word of the form %1 starts with %2.</source>
<translation>Żadne słowo postaci %1 nie zaczyna się od %2.</translation>
</message>
<message>
<source>No word that %1 derives starts with %2.</source>
<translation>Żadne słowo wyprowadzane z %1 nie zaczyna się od %2.</translation>
</message>
<message>
<source>No wrong word is found up to length %1.</source>
<translation>Nie znaleziono błędnego słowa do długości %1.</translation>
</message>
<message>
<source>No wrong word is found.</source>
<translation>Nie znaleziono błędnego słowa.</translation>
</message>
<message>
<source>No ε-edge leads on from there.</source>
<translation>Żadna ε-krawędź nie prowadzi stamtąd dalej.</translation>
</message>
<message>
<source>No ε-edge leads to %1 from an item of this subset.</source>
<translation>Żadna ε-krawędź nie prowadzi do %1 z sytuacji tego podzbioru.</translation>
</message>
<message>
<source>No.</source>
<translation>Nr</translation>
</message>
<message>
<source>Node</source>
<translation>Węzeł</translation>
</message>
<message>
<source>Nonterminal</source>
<translation>Nieterminal</translation>
</message>
<message>
<source>Nonterminals</source>
<translation>Nieterminale</translation>
</message>
<message>
<source>Nonterminals N</source>
<translation>Nieterminale N</translation>
</message>
<message>
<source>Nor do %1-moves alone lead to it from one.</source>
<translation>Nie prowadzą też do niego same %1-przejścia ze stanu początkowego.</translation>
</message>
<message>
<source>Nor do %1-moves lead to it after reading %2.</source>
<translation>Nie prowadzą też do niego %1-przejścia po przeczytaniu %2.</translation>
</message>
<message>
<source>Nor does a repetition have %1 in its lastpos and %2 in its firstpos.</source>
<translation>Żadne powtórzenie nie ma też %1 w swoim lastpos i %2 w swoim firstpos.</translation>
</message>
<message>
<source>Nor is %1 in what %2 takes over: %3.</source>
<translation>%1 nie należy też do tego, co %2 przejmuje: %3.</translation>
</message>
<message>
<source>Normal form</source>
<translation>Postać normalna</translation>
</message>
<message>
<source>Not all edges are drawn.</source>
<translation>Część krawędzi pominięto.</translation>
</message>
<message>
<source>Not enough variants of one size were found: %1 of %2. Ask for fewer, or try another seed.</source>
<translation>Nie znaleziono dość wariantów jednej wielkości: %1 z %2. Zmniejsz ich liczbę lub spróbuj innego ziarna.</translation>
</message>
<message>
<source>Nothing can vanish, so every word starts with a terminal.</source>
<translation>Nic nie może zniknąć, więc każde słowo zaczyna się od terminala.</translation>
</message>
<message>
<source>Nothing comes after it in that rule, so the lookahead %1 is handed down.</source>
<translation>W tej produkcji nic po nim nie następuje, więc podgląd %1 jest dziedziczony.</translation>
</message>
<message>
<source>Nothing follows the end marker.</source>
<translation>Po znaczniku końca nic nie następuje.</translation>
</message>
<message>
<source>Nothing follows the start symbol.</source>
<translation>Po symbolu początkowym nic nie następuje.</translation>
</message>
<message>
<source>Nothing follows this backslash. Write \\ for the backslash itself.</source>
<translation>Po tym ukośniku wstecznym nic nie ma. Sam ukośnik wsteczny to \\.</translation>
</message>
<message>
<source>Nothing is asked. Set at least one part to “Ask”.</source>
<translation>Nic nie jest zadane. Wybierz „Zadaj” dla co najmniej jednej części.</translation>
</message>
<message>
<source>Nothing is left on the stack for a rule to replace.</source>
<translation>Na stosie nie zostało nic, co produkcja mogłaby zastąpić.</translation>
</message>
<message>
<source>Nothing is left on the stack to pop.</source>
<translation>Na stosie nie zostało nic do zdjęcia.</translation>
</message>
<message>
<source>Nothing more is expected, and %1 comes next. The word is accepted only if that is the end marker.</source>
<translation>Nic więcej nie jest oczekiwane, a na wejściu jest %1. Słowo jest akceptowane tylko wtedy, gdy to znacznik końca.</translation>
</message>
<message>
<source>Nothing on the right of %1 can vanish, so no symbols are tied together: %2.</source>
<translation>Nic po prawej stronie %1 nie może zniknąć, więc niczego nie wiążemy: %2.</translation>
</message>
<message>
<source>Nothing stands before this %1. For a terminal, put it in quotes.</source>
<translation>Przed tym znakiem %1 nic nie stoi. Jeśli to terminal, ujmij go w cudzysłów.</translation>
</message>
<message>
<source>Nothing stands before this |, so that alternative is the empty word.</source>
<translation>Przed tym znakiem | nic nie stoi, więc ta alternatywa jest słowem pustym.</translation>
</message>
<message>
<source>Nothing that is left of it can vanish: %1.</source>
<translation>Nic z tego, co z niej zostało, nie może zniknąć: %1.</translation>
</message>
<message>
<source>Now %1 is on top, and its cell for %2 is empty.</source>
<translation>Teraz na szczycie jest %1, a jego komórka dla %2 jest pusta.</translation>
</message>
<message>
<source>Now common prefixes are factored out, the longest first.</source>
<translation>Teraz wyłączamy wspólne przedrostki, zaczynając od najdłuższego.</translation>
</message>
<message>
<source>Now each terminal that stands where the form allows none gets a nonterminal of its own.</source>
<translation>Teraz każdy terminal stojący tam, gdzie postać na to nie pozwala, dostaje własny nieterminal.</translation>
</message>
<message>
<source>Now no move applies: a dead end.</source>
<translation>Teraz nie pasuje żaden ruch: ślepa uliczka.</translation>
</message>
<message>
<source>Now right sides of more than two symbols are cut into pairs.</source>
<translation>Teraz prawe strony dłuższe niż dwa symbole tniemy na pary.</translation>
</message>
<message>
<source>Now the leftmost simple phrase is %1.</source>
<translation>Teraz skrajnie lewa fraza prosta to %1.</translation>
</message>
<message>
<source>Now the lookahead is %2, and its cell in state %1 is empty.</source>
<translation>Teraz podgląd to %2, a jego komórka w stanie %1 jest pusta.</translation>
</message>
<message>
<source>Now the lookahead is %2, for which neither state %1 nor any other has an action.</source>
<translation>Teraz podgląd to %2, dla którego ani stan %1, ani żaden inny nie ma akcji.</translation>
</message>
<message>
<source>Now the stack is empty and the input is at its end.</source>
<translation>Teraz stos jest pusty, a wejście się skończyło.</translation>
</message>
<message>
<source>Now the stack needs more symbols than the input has left: a dead end.</source>
<translation>Teraz stos wymaga więcej symboli, niż zostało na wejściu: ślepa uliczka.</translation>
</message>
<message>
<source>Now the unit rules go, whose right side is a single nonterminal.</source>
<translation>Teraz usuwamy produkcje łańcuchowe, których prawa strona to pojedynczy nieterminal.</translation>
</message>
<message>
<source>Nullable</source>
<translation>Wymazywalny</translation>
</message>
<message>
<source>Nullable symbols are left out in every way, and a new start symbol keeps the empty word.</source>
<translation>Symbole wymazywalne pomijamy na wszystkie sposoby, a nowy symbol początkowy zachowuje słowo puste.</translation>
</message>
<message>
<source>Nullable symbols are tied to the symbol before them, which costs one symbol of lookahead.</source>
<translation>Symbole wymazywalne wiążemy z poprzednim symbolem, co kosztuje jeden symbol podglądu.</translation>
</message>
<message>
<source>Nullable, firstpos and lastpos</source>
<translation>Nullable, firstpos i lastpos</translation>
</message>
<message>
<source>Number the states from 0, in the order in which you find them.</source>
<translation>Numeruj stany od 0, w kolejności ich znajdowania.</translation>
</message>
<message>
<source>Numbering</source>
<translation>Numeracja</translation>
</message>
<message>
<source>Of</source>
<translation>Dla</translation>
</message>
<message>
<source>Of the nodes that %1 leads to, none has more than %2, with %3. So it gets %4.</source>
<translation>Spośród węzłów, do których prowadzi %1, żaden nie ma więcej niż %2, czyli %3. Dostaje więc %4.</translation>
</message>
<message>
<source>Of the rules %1, take the one whose right side can derive the part of the word that %2 stands for.</source>
<translation>Spośród produkcji %1 wybierz tę, której prawa strona wyprowadza część słowa odpowiadającą %2.</translation>
</message>
<message>
<source>Of the rules that match, a literal terminal wins, and else the earlier line.</source>
<translation>Spośród pasujących reguł wygrywa literał, a poza tym wcześniejszy wiersz.</translation>
</message>
<message>
<source>Of the string</source>
<translation>Dla ciągu</translation>
</message>
<message>
<source>Of the transitions that fit the state, the top of the stack and the input, the first that has not been tried there.</source>
<translation>Spośród przejść pasujących do stanu, szczytu stosu i wejścia: pierwszego, którego tam jeszcze nie próbowano.</translation>
</message>
<message>
<source>Of two terminals that can meet, which is reduced first: the right one (⋖), both together (≐) or the left one (⋗)? The row is the left terminal, the column the right one.</source>
<translation>Który z dwóch terminali, które mogą się spotkać, jest redukowany pierwszy: prawy (⋖), oba razem (≐) czy lewy (⋗)? Wiersz to lewy terminal, a kolumna prawy.</translation>
</message>
<message>
<source>On</source>
<translation>Dla</translation>
</message>
<message>
<source>On %1 they go to %2 and %3.</source>
<translation>Po %1 przechodzą do %2 i %3.</translation>
</message>
<message>
<source>On %1, the first goes from %2 to %3 and the second from %4 to %5.</source>
<translation>Po symbolu %1 pierwszy automat przechodzi z %2 do %3, a drugi z %4 do %5.</translation>
</message>
<message>
<source>On X, follow the edges on X, which gives a kernel, and take its ε-closure. That is goto.</source>
<translation>Dla X idziemy krawędziami po X, co daje jądro, i bierzemy jego ε-domknięcie. To jest goto.</translation>
</message>
<message>
<source>On a character, a subset leads to all that its members reach by it.</source>
<translation>Po znaku podzbiór prowadzi do wszystkiego, co jego elementy osiągają po tym znaku.</translation>
</message>
<message>
<source>On a symbol a, a subset leads to all that its members reach by a, and then by %1-moves.</source>
<translation>Po symbolu a podzbiór prowadzi do wszystkich stanów osiągalnych z jego elementów po a, a potem %1-przejściami.</translation>
</message>
<message>
<source>On a symbol a, the pair (p, q) goes to (p', q') if p goes to p' and q goes to q' on a.</source>
<translation>Po symbolu a para (p, q) przechodzi do (p', q'), jeśli po a stan p przechodzi do p', a q do q'.</translation>
</message>
<message>
<source>On a symbol, a state leads to the union of the followpos of its positions that read it.</source>
<translation>Po symbolu stan prowadzi do sumy zbiorów followpos tych swoich pozycji, które go czytają.</translation>
</message>
<message>
<source>On each lookahead in %1(γβΩ), push the situation to come back to, and go to that of B → γ.</source>
<translation>Dla każdego podglądu z %1(γβΩ) odkładamy sytuację powrotu i przechodzimy do sytuacji dla B → γ.</translation>
</message>
<message>
<source>On no right side does %2 stand right after %1.</source>
<translation>W żadnej prawej stronie %2 nie stoi zaraz po %1.</translation>
</message>
<message>
<source>On no right side is %2 the next terminal after %1.</source>
<translation>Po żadnej prawej stronie %2 nie jest następnym terminalem po %1.</translation>
</message>
<message>
<source>On such a grammar this construction may never end.</source>
<translation>Dla takiej gramatyki ta konstrukcja może się nigdy nie skończyć.</translation>
</message>
<message>
<source>On the left</source>
<translation>Po lewej</translation>
</message>
<message>
<source>On the right</source>
<translation>Po prawej</translation>
</message>
<message>
<source>On the stack, %1 gives way to %2, first symbol on top.</source>
<translation>Na stosie zastępujemy %1 przez %2, z pierwszym symbolem na szczycie.</translation>
</message>
<message>
<source>On the stack, write each symbol with its state.</source>
<translation>Na stosie zapisuj każdy symbol wraz z jego stanem.</translation>
</message>
<message>
<source>On which lookahead does %1 go to %2? Give one that it has no push for yet.</source>
<translation>Dla jakiego podglądu %1 przechodzi do %2? Podaj taki, dla którego nie ma jeszcze odłożenia.</translation>
</message>
<message>
<source>Once X is not on its own right side, put that side in place of X in the equations that are left.</source>
<translation>Gdy X nie występuje już po swojej prawej stronie, podstaw ją za X w pozostałych równaniach.</translation>
</message>
<message>
<source>Once all rules of B start with a terminal, put its right sides in place of B in each A → Bγ.</source>
<translation>Gdy wszystkie produkcje dla B zaczynają się od terminala, wstawiamy jego prawe strony za B w każdej produkcji A → Bγ.</translation>
</message>
<message>
<source>Once all that A can start with have their numbers, A gets the highest free one.</source>
<translation>Gdy wszystkie nieterminale, od których może zaczynać się A, mają numery, A dostaje najwyższy wolny.</translation>
</message>
<message>
<source>One %1 stands for %2, where %3 needs %4.</source>
<translation>Jedno %1 oznacza %2 tam, gdzie %3 wymaga %4.</translation>
</message>
<message>
<source>One automaton for all the token rules</source>
<translation>Jeden automat dla wszystkich reguł tokenów</translation>
</message>
<message>
<source>One block of seven letters, repeated at least once.</source>
<translation>Jeden blok siedmiu liter, raz lub więcej razy.</translation>
</message>
<message>
<source>One document scans let x = 6 in x * 7, parses it, and works out 42.</source>
<translation>Jeden dokument skanuje let x = 6 in x * 7, analizuje to i oblicza 42.</translation>
</message>
<message>
<source>One exercise is written as text or JSON. For other formats or several variants, add --worksheet or --answers.</source>
<translation>Pojedyncze zadanie jest zapisywane jako tekst lub JSON. Aby uzyskać inny format lub kilka wariantów, dodaj --worksheet lub --answers.</translation>
</message>
<message>
<source>One file holds the questions and their answers. The preview shows the same tasks on paper.</source>
<translation>Jeden plik zawiera pytania i odpowiedzi. Podgląd pokazuje te same zadania na papierze.</translation>
</message>
<message>
<source>One nonterminal is left between the end markers, and this parser does not ask which.</source>
<translation>Między znacznikami końca został jeden nieterminal, a ten parser nie pyta który.</translation>
</message>
<message>
<source>One nonterminal is left between the end markers.</source>
<translation>Między znacznikami końca został jeden nieterminal.</translation>
</message>
<message>
<source>One of %1</source>
<translation>Jedno z: %1</translation>
</message>
<message>
<source>One of %1 could have stood there.</source>
<translation>Mógłby tam stać jeden z symboli %1.</translation>
</message>
<message>
<source>One of %1 states, %2 of %3 edges:</source>
<translation>1/%1 stanów, %2/%3 krawędzi:</translation>
</message>
<message>
<source>One of %1 states, with %2 of its %3 transitions.</source>
<translation>Jeden z %1 stanów; widoczne przejścia: %2 z %3.</translation>
</message>
<message>
<source>One of %1 states, with no transitions so far.</source>
<translation>Jeden ze stanów (łącznie %1), na razie bez przejść.</translation>
</message>
<message>
<source>One of %1 states:</source>
<translation>Jeden z %1 stanów:</translation>
</message>
<message>
<source>One of the sets that it needs is empty, so %1 is empty too.</source>
<translation>Jeden z potrzebnych zbiorów jest pusty, więc zbiór %1 też jest pusty.</translation>
</message>
<message>
<source>One of the two accepts and the other does not.</source>
<translation>Jeden z dwóch stanów akceptuje, a drugi nie.</translation>
</message>
<message>
<source>One rule does it, so this is direct.</source>
<translation>Wystarcza jedna produkcja, więc dzieje się to bezpośrednio.</translation>
</message>
<message>
<source>One shift/reduce conflict: an else could belong to either of two ifs.</source>
<translation>Jeden konflikt przesunięcie/redukcja: else może należeć do każdego z dwóch if.</translation>
</message>
<message>
<source>One small grammar with an unproductive, an unreachable and two nullable nonterminals.</source>
<translation>Mała gramatyka z nieterminalem nieproduktywnym, nieosiągalnym i dwoma wymazywalnymi.</translation>
</message>
<message>
<source>One state and eight transitions guess a leftmost derivation on the stack.</source>
<translation>Jeden stan i osiem przejść zgadują na stosie wyprowadzenie lewostronne.</translation>
</message>
<message>
<source>One symbol of lookahead is too little: 0011</source>
<translation>Jeden symbol podglądu to za mało: 0011</translation>
</message>
<message>
<source>One tree</source>
<translation>Jedno drzewo</translation>
</message>
<message>
<source>One tree for a binary number, derived leftmost and rightmost, and then reduced.</source>
<translation>Jedno drzewo liczby dwójkowej: wyprowadzenie lewostronne, prawostronne, a potem redukcja.</translation>
</message>
<message>
<source>One wrong word refutes it. Mend the shortest first: the longer ones often have the same cause.</source>
<translation>Jedno błędne słowo ją obala. Napraw najpierw najkrótsze: dłuższe często mają tę samą przyczynę.</translation>
</message>
<message>
<source>Only %1 could have stood there.</source>
<translation>Mógłby tam stać tylko symbol %1.</translation>
</message>
<message>
<source>Only a context-free grammar can have semantic rules.</source>
<translation>Tylko gramatyka bezkontekstowa może mieć reguły semantyczne.</translation>
</message>
<message>
<source>Only a context-free grammar without errors can be written as a Yacc file.</source>
<translation>Jako plik Yacc można zapisać tylko gramatykę bezkontekstową bez błędów.</translation>
</message>
<message>
<source>Only a grammar with ε-rules has any to trade for lookahead.</source>
<translation>Tylko gramatyka z ε-produkcjami może je wymienić na podgląd.</translation>
</message>
<message>
<source>Only a new start symbol can keep the empty word: S' → [S⁺] | %1.</source>
<translation>Słowo puste może zachować tylko nowy symbol początkowy: S' → [S⁺] | %1.</translation>
</message>
<message>
<source>Only a nonterminal right after a dot adds items. The kernel is %1.</source>
<translation>Sytuacje dodaje tylko nieterminal stojący zaraz po kropce. Jądro to %1.</translation>
</message>
<message>
<source>Only a terminal is popped, and the nonterminal %1 is on top.</source>
<translation>Zdejmujemy tylko terminale, a na szczycie jest nieterminal %1.</translation>
</message>
<message>
<source>Only a terminal stands on the right of ⋗, and %1 is a nonterminal.</source>
<translation>Po prawej stronie ⋗ stoi tylko terminal, a %1 to nieterminal.</translation>
</message>
<message>
<source>Only a text without errors can be written as a JFLAP file.</source>
<translation>Jako plik JFLAP można zapisać tylko tekst bez błędów.</translation>
</message>
<message>
<source>Only a word variable can be measured. Declare one as in %1.</source>
<translation>Mierzyć można tylko zmienną oznaczającą słowo. Zadeklaruj ją jak w %1.</translation>
</message>
<message>
<source>Only a worksheet can be written for Moodle. Add --worksheet.</source>
<translation>Dla Moodle można zapisać tylko kartę pracy. Dodaj --worksheet.</translation>
</message>
<message>
<source>Only an automaton or a tree can be written as DOT or TikZ, and there is none here.</source>
<translation>Jako DOT lub TikZ można zapisać tylko automat albo drzewo, a tu ich nie ma.</translation>
</message>
<message>
<source>Only declarations can stand before the first %1.</source>
<translation>Przed pierwszym %1 mogą stać tylko deklaracje.</translation>
</message>
<message>
<source>Only one condition on a word can have variables in its exponents, and it cannot be denied or stand beside “or”.</source>
<translation>Tylko jeden warunek na słowo może mieć zmienne w wykładnikach i nie może być zaprzeczony ani stać obok „or”.</translation>
</message>
<message>
<source>Only one of the files can come from standard input.</source>
<translation>Tylko jeden z plików może pochodzić ze standardowego wejścia.</translation>
</message>
<message>
<source>Only terminals are left: you have derived %1.</source>
<translation>Zostały same terminale: udało się wyprowadzić %1.</translation>
</message>
<message>
<source>Only the first %1 are explained.</source>
<translation>Wyjaśniamy tylko początkowe (%1).</translation>
</message>
<message>
<source>Only the first symbol of the rule loses its %1, and the others stay as they are.</source>
<translation>Tylko pierwszy symbol produkcji traci swoje %1, a pozostałe się nie zmieniają.</translation>
</message>
<message>
<source>Only the start symbol has an empty right side, for the empty word.</source>
<translation>Tylko symbol początkowy ma pustą prawą stronę, dla słowa pustego.</translation>
</message>
<message>
<source>Only the start symbol is left between the end markers.</source>
<translation>Między znacznikami końca został tylko symbol początkowy.</translation>
</message>
<message>
<source>Only the start symbol is left, so the word is in the language.</source>
<translation>Został tylko symbol początkowy, więc słowo należy do języka.</translation>
</message>
<message>
<source>Only this pane, such as tree or automaton; for slides, a list with commas</source>
<translation>Tylko ten panel, np. tree lub automaton; dla slajdów lista z przecinkami</translation>
</message>
<message>
<source>Open calls</source>
<translation>Otwarte wywołania</translation>
</message>
<message>
<source>Open on the whole screen</source>
<translation>Otwórz na pełnym ekranie</translation>
</message>
<message>
<source>Open the %1 table</source>
<translation>Otwórz tablicę %1</translation>
</message>
<message>
<source>Open the LL table</source>
<translation>Otwórz tablicę LL</translation>
</message>
<message>
<source>Open the LL(k) automaton</source>
<translation>Otwórz automat LL(k)</translation>
</message>
<message>
<source>Open the LR(1) table</source>
<translation>Otwórz tablicę LR(1)</translation>
</message>
<message>
<source>Open the overview</source>
<translation>Otwórz przegląd</translation>
</message>
<message>
<source>Open the precedence matrix</source>
<translation>Otwórz macierz pierwszeństwa</translation>
</message>
<message>
<source>Operation</source>
<translation>Operacja</translation>
</message>
<message>
<source>Operations on regular languages</source>
<translation>Operacje na językach regularnych</translation>
</message>
<message>
<source>Operator precedence</source>
<translation>Pierwszeństwo operatorów</translation>
</message>
<message>
<source>Operator precedence accepts too much: x=x;x</source>
<translation>Pierwszeństwo operatorów akceptuje za dużo: x=x;x</translation>
</message>
<message>
<source>Operator precedence finds handles by comparing terminals alone. That needs an operator grammar, which meets two conditions.</source>
<translation>Pierwszeństwo operatorów znajduje uchwyty, porównując same terminale. Wymaga to gramatyki operatorowej, która spełnia dwa warunki.</translation>
</message>
<message>
<source>Operator precedence parsing</source>
<translation>Analiza metodą pierwszeństwa operatorów</translation>
</message>
<message>
<source>Operator precedence with declarations: n-n^n</source>
<translation>Pierwszeństwo operatorów z deklaracjami: n-n^n</translation>
</message>
<message>
<source>Operator precedence: id+id*id</source>
<translation>Pierwszeństwo operatorów: id+id*id</translation>
</message>
<message>
<source>Operator precedence: leading and trailing terminals</source>
<translation>Pierwszeństwo operatorów: terminale skrajnie lewe i prawe</translation>
</message>
<message>
<source>Operator precedence: no empty rule, no adjacent nonterminals, and at most one relation for two terminals.</source>
<translation>Pierwszeństwo operatorów: brak pustych produkcji i sąsiednich nieterminali, najwyżej jedna relacja dla dwóch terminali.</translation>
</message>
<message>
<source>Or %1 vanishes. No empty rule is needed for that, since %2 is still there: %3.</source>
<translation>Albo %1 znika. Nie trzeba do tego pustej produkcji, bo %2 pozostaje: %3.</translation>
</message>
<message>
<source>Or that %1 is yet to be built, so an ε-edge leads to the start of each of its rules: %2.</source>
<translation>Albo to %1 trzeba dopiero zbudować, więc ε-krawędź prowadzi na początek każdej jego produkcji: %2.</translation>
</message>
<message>
<source>Order</source>
<translation>Kolejność</translation>
</message>
<message>
<source>Order of evaluation</source>
<translation>Kolejność obliczania</translation>
</message>
<message>
<source>Other derivations may prove the same.</source>
<translation>Inne wyprowadzenia mogą dowodzić tego samego.</translation>
</message>
<message>
<source>Other grammars may be right too.</source>
<translation>Inne gramatyki też mogą być poprawne.</translation>
</message>
<message>
<source>Output</source>
<translation>Wyjście</translation>
</message>
<message>
<source>Overview</source>
<translation>Przegląd</translation>
</message>
<message>
<source>Overview: useless, nullable and recursive symbols</source>
<translation>Przegląd: symbole bezużyteczne, wymazywalne i rekurencyjne</translation>
</message>
<message>
<source>PDF</source>
<translation>PDF</translation>
</message>
<message>
<source>PDF page</source>
<translation>Strona PDF</translation>
</message>
<message>
<source>PNG picture</source>
<translation>Obraz PNG</translation>
</message>
<message>
<source>Page %1</source>
<translation>Strona %1</translation>
</message>
<message>
<source>Page %1 of %2</source>
<translation>Strona %1 z %2</translation>
</message>
<message>
<source>Pairs</source>
<translation>Pary</translation>
</message>
<message>
<source>Pairs: the round that parts them, and a word that does</source>
<translation>Pary: runda i słowo, które je rozdzielają</translation>
</message>
<message>
<source>Panic mode, with FOLLOW sets</source>
<translation>Tryb paniki ze zbiorami FOLLOW</translation>
</message>
<message>
<source>Parse</source>
<translation>Analiza</translation>
</message>
<message>
<source>Parse it: %1</source>
<translation>Analizuj: %1</translation>
</message>
<message>
<source>Parse the word %1 by operator precedence.</source>
<translation>Przeanalizuj słowo %1 metodą pierwszeństwa operatorów.</translation>
</message>
<message>
<source>Parse the word %1 by simple precedence.</source>
<translation>Przeanalizuj słowo %1 metodą prostego pierwszeństwa.</translation>
</message>
<message>
<source>Parse the word %1 with the %2 parser.</source>
<translation>Przeanalizuj słowo %1 parserem %2.</translation>
</message>
<message>
<source>Parse the word first.</source>
<translation>Najpierw analizujemy składnię słowa.</translation>
</message>
<message>
<source>Parse tree</source>
<translation>Drzewo wyprowadzenia</translation>
</message>
<message>
<source>Partition the states of the deterministic automaton round by round, until no block splits.</source>
<translation>Dziel stany automatu deterministycznego runda po rundzie, aż żaden blok się nie rozpadnie.</translation>
</message>
<message>
<source>Partitions</source>
<translation>Podziały</translation>
</message>
<message>
<source>Partitions, the table of pairs, and the minimal automaton</source>
<translation>Podziały, tablica par i automat minimalny</translation>
</message>
<message>
<source>Parts</source>
<translation>Części</translation>
</message>
<message>
<source>Pass %1</source>
<translation>Iteracja %1</translation>
</message>
<message>
<source>Pass %1 adds nothing, so the %2 sets are complete.</source>
<translation>Iteracja %1 niczego nie dodaje, więc zbiory %2 są gotowe.</translation>
</message>
<message numerus="yes">
<source>Pass %1 over the rules adds %n word. Something changed, so another pass must follow.</source>
<comment>Pass %1 over the rules adds %n words. Something changed, so another pass must follow.</comment>
<translation>
<numerusform>Iteracja %1 po produkcjach dodaje %n słowo. Coś się zmieniło, więc potrzebna jest kolejna.</numerusform>
<numerusform>Iteracja %1 po produkcjach dodaje %n słowa. Coś się zmieniło, więc potrzebna jest kolejna.</numerusform>
<numerusform>Iteracja %1 po produkcjach dodaje %n słów. Coś się zmieniło, więc potrzebna jest kolejna.</numerusform>
</translation>
</message>
<message>
<source>Pass %1.</source>
<translation>Iteracja %1.</translation>
</message>
<message>
<source>Pass over the rules until a pass adds nothing. Rules that derive no word are left out.</source>
<translation>Przeglądamy produkcje, aż iteracja niczego nie doda. Pomijamy produkcje, które nie wyprowadzają żadnego słowa.</translation>
</message>
<message>
<source>Pass over the rules until a pass adds nothing. Useless rules are left out.</source>
<translation>Przeglądamy produkcje, aż iteracja niczego nie doda. Produkcje bezużyteczne pomijamy.</translation>
</message>
<message>
<source>Passed: %1 of %2.</source>
<translation>Zaliczone: %1 z %2.</translation>
</message>
<message>
<source>Path</source>
<translation>Ścieżka</translation>
</message>
<message>
<source>Phrase</source>
<translation>Fraza</translation>
</message>
<message>
<source>Phrases of the current form</source>
<translation>Frazy bieżącej formy</translation>
</message>
<message>
<source>Pieces</source>
<translation>Części</translation>
</message>
<message>
<source>Plain text</source>
<translation>Zwykły tekst</translation>
</message>
<message>
<source>Plus</source>
<translation>Plus</translation>
</message>
<message>
<source>Pop %1.</source>
<translation>Zdejmujemy %1.</translation>
</message>
<message>
<source>Position</source>
<translation>Pozycja</translation>
</message>
<message>
<source>Position %1 follows %2, but %2 does not read %3.</source>
<translation>Pozycja %1 następuje po %2, ale %2 nie czyta %3.</translation>
</message>
<message>
<source>Position %1 follows none of the positions of %2.</source>
<translation>Pozycja %1 nie następuje po żadnej pozycji z %2.</translation>
</message>
<message>
<source>Position %1 is not in the %2 of %3.</source>
<translation>Pozycja %1 nie należy do %2 wyrażenia %3.</translation>
</message>
<message>
<source>Position %1 lies outside %2.</source>
<translation>Pozycja %1 leży poza %2.</translation>
</message>
<message>
<source>Positions</source>
<translation>Pozycje</translation>
</message>
<message>
<source>Power</source>
<translation>Potęga</translation>
</message>
<message>
<source>PowerPoint</source>
<translation>PowerPoint</translation>
</message>
<message>
<source>Precedence</source>
<translation>Pierwszeństwo</translation>
</message>
<message>
<source>Precedence and associativity settle the four conflicts in the matrix of an ambiguous grammar.</source>
<translation>Priorytet i łączność rozstrzygają cztery konflikty w macierzy gramatyki niejednoznacznej.</translation>
</message>
<message>
<source>Precedence functions</source>
<translation>Funkcje pierwszeństwa</translation>
</message>
<message>
<source>Precedence functions: the longest paths</source>
<translation>Funkcje pierwszeństwa: najdłuższe ścieżki</translation>
</message>
<message>
<source>Precedence functions: which number must be greater?</source>
<translation>Funkcje pierwszeństwa: która liczba musi być większa?</translation>
</message>
<message>
<source>Precedence has removed every way into this state, so the parser never meets this conflict, and Bison does not count it.</source>
<translation>Priorytety usunęły każdą drogę do tego stanu, więc parser nigdy nie napotka tego konfliktu, a Bison go nie liczy.</translation>
</message>
<message>
<source>Precedence hides this ambiguity: the parser cannot build both trees.</source>
<translation>Priorytety ukrywają tę niejednoznaczność: parser nie może zbudować obu drzew.</translation>
</message>
<message>
<source>Precedence matrix</source>
<translation>Macierz pierwszeństwa</translation>
</message>
<message>
<source>Precedence puts the reduction off, so shift %1 and go to state %2.</source>
<translation>Priorytet odkłada redukcję, więc przesuwamy %1 i przechodzimy do stanu %2.</translation>
</message>
<message numerus="yes">
<source>Precedence settles %n conflict.</source>
<comment>Precedence settles %n conflicts.</comment>
<translation>
<numerusform>Priorytety rozstrzygają %n konflikt.</numerusform>
<numerusform>Priorytety rozstrzygają %n konflikty.</numerusform>
<numerusform>Priorytety rozstrzygają %n konfliktów.</numerusform>
</translation>
</message>
<message>
<source>Precedence settles four conflicts: n+n*n+n</source>
<translation>Priorytety rozstrzygają cztery konflikty: n+n*n+n</translation>
</message>
<message>
<source>Precedence, from the lowest</source>
<translation>Pierwszeństwo, od najniższego</translation>
</message>
<message>
<source>Predicates are taken to be true, so the rules may allow more than ANTLR's parser does.</source>
<translation>Predykaty uznaje się za prawdziwe, więc produkcje mogą dopuszczać więcej niż parser ANTLR.</translation>
</message>
<message>
<source>Predict, scan and complete parse a left-recursive grammar without any table.</source>
<translation>Przewidywanie, wczytanie i uzupełnienie analizują gramatykę z rekurencją lewostronną bez żadnej tablicy.</translation>
</message>
<message>
<source>Predict: %1 waits for %2, so a rule of %2 may begin here. Add %3.</source>
<translation>Przewidywanie: %1 czeka na %2, więc może się tu zacząć produkcja dla %2. Dodajemy %3.</translation>
</message>
<message>
<source>Predict: if set j holds A → α%1Bβ, add B → %1γ to it for each rule of B, begun in j.</source>
<translation>Przewidywanie: jeśli zbiór j zawiera A → α%1Bβ, dodajemy do niego B → %1γ z początkiem w j, dla każdej produkcji dla B.</translation>
</message>
<message>
<source>Prefix</source>
<translation>Przedrostek</translation>
</message>
<message>
<source>Premise</source>
<translation>Założenie</translation>
</message>
<message>
<source>Previous tree</source>
<translation>Poprzednie drzewo</translation>
</message>
<message>
<source>Procedures</source>
<translation>Procedury</translation>
</message>
<message>
<source>Production</source>
<translation>Produkcja</translation>
</message>
<message>
<source>Productions P</source>
<translation>Produkcje P</translation>
</message>
<message>
<source>Program</source>
<translation>Program</translation>
</message>
<message>
<source>Properties of a grammar</source>
<translation>Własności gramatyki</translation>
</message>
<message>
<source>Prove each item</source>
<translation>Udowodnij każdą sytuację</translation>
</message>
<message>
<source>Pseudocode only</source>
<translation>Tylko pseudokod</translation>
</message>
<message>
<source>Push %1.</source>
<translation>Odkładamy na stos %1.</translation>
</message>
<message>
<source>Push two symbols for each a.</source>
<translation>Połóż na stos dwa symbole za każde a.</translation>
</message>
<message>
<source>Pushdown automaton</source>
<translation>Automat ze stosem</translation>
</message>
<message>
<source>Put down a copy of the automaton for each operand, with states of its own.</source>
<translation>Dla każdego operandu bierzemy kopię automatu z własnymi stanami.</translation>
</message>
<message>
<source>Put the dot in front of %1. Its context is %2 of what follows %3 in %4: the rest of the rule, and then the context there.</source>
<translation>Postaw kropkę przed %1. Kontekst to %2 tego, co następuje po %3 w %4: reszty produkcji, a potem tamtego kontekstu.</translation>
</message>
<message>
<source>Question</source>
<translation>Pytanie</translation>
</message>
<message>
<source>Raise the limit to %1</source>
<translation>Zwiększ limit do %1</translation>
</message>
<message>
<source>Reached by</source>
<translation>Osiągnięta przez</translation>
</message>
<message>
<source>Read</source>
<translation>Read</translation>
</message>
<message>
<source>Read %1 as separate letters</source>
<translation>Czytaj %1 jako osobne litery</translation>
</message>
<message>
<source>Read %1, and go from %2 to %3.</source>
<translation>Czytamy %1 i przechodzimy z %2 do %3.</translation>
</message>
<message>
<source>Read + as “once or more”</source>
<translation>Czytaj + jako „raz lub więcej”</translation>
</message>
<message>
<source>Read as a CUP file</source>
<translation>Odczytano jako plik CUP</translation>
</message>
<message>
<source>Read as a DOT graph</source>
<translation>Odczytano jako graf DOT</translation>
</message>
<message>
<source>Read as a Yacc file</source>
<translation>Odczytano jako plik Yacc</translation>
</message>
<message>
<source>Read as a finite automaton</source>
<translation>Odczytano jako automat skończony</translation>
</message>
<message>
<source>Read as a pushdown automaton</source>
<translation>Odczytano jako automat ze stosem</translation>
</message>
<message>
<source>Read as a transition table</source>
<translation>Odczytano jako tabelę przejść</translation>
</message>
<message>
<source>Read as an ANTLR grammar</source>
<translation>Odczytano jako gramatykę ANTLR</translation>
</message>
<message>
<source>Read as an expression</source>
<translation>Odczytano jako wyrażenie</translation>
</message>
<message>
<source>Read as an ocamlyacc or Menhir file</source>
<translation>Odczytano jako plik ocamlyacc lub Menhir</translation>
</message>
<message>
<source>Read as set notation</source>
<translation>Odczytano jako zbiór</translation>
</message>
<message>
<source>Read as the set %1</source>
<translation>Odczytano jako zbiór %1</translation>
</message>
<message>
<source>Read from Markdown</source>
<translation>Odczytano z tekstu Markdown</translation>
</message>
<message>
<source>Read it as EBNF</source>
<translation>Czytaj jako EBNF</translation>
</message>
<message>
<source>Read it as a comment</source>
<translation>Czytaj jako komentarz</translation>
</message>
<message>
<source>Read it as a nonterminal</source>
<translation>Czytaj jako nieterminal</translation>
</message>
<message>
<source>Read it as a terminal</source>
<translation>Czytaj jako terminal</translation>
</message>
<message>
<source>Read it as several states</source>
<translation>Czytaj jako kilka stanów</translation>
</message>
<message>
<source>Read it as the empty word</source>
<translation>Czytaj jako słowo puste</translation>
</message>
<message>
<source>Read it letter by letter</source>
<translation>Czytaj litera po literze</translation>
</message>
<message>
<source>Read it word by word</source>
<translation>Czytaj wyraz po wyrazie</translation>
</message>
<message>
<source>Read letter by letter</source>
<translation>Odczytano litera po literze</translation>
</message>
<message>
<source>Read the signs as terminals</source>
<translation>Czytaj te znaki jako terminale</translation>
</message>
<message>
<source>Read the word or the source text from a file</source>
<translation>Wczytaj słowo lub tekst źródłowy z pliku</translation>
</message>
<message>
<source>Read word by word</source>
<translation>Odczytano wyraz po wyrazie</translation>
</message>
<message>
<source>Read ⋖ as &lt; and ⋗ as &gt;. The edge leads from the greater number to the smaller.</source>
<translation>Czytaj ⋖ jako &lt;, a ⋗ jako &gt;. Krawędź prowadzi od większej liczby do mniejszej.</translation>
</message>
<message>
<source>Read(p, A) starts with the terminals that can be taken in the state that p reaches on A.</source>
<translation>Read(p, A) zawiera na początku terminale, które można przyjąć w stanie osiąganym z p po A.</translation>
</message>
<message>
<source>Reads</source>
<translation>Czyta</translation>
</message>
<message>
<source>Reads and includes relations</source>
<translation>Relacje „czyta” i „obejmuje”</translation>
</message>
<message>
<source>Recovery by the error token needs a rule with the terminal %1 in it.</source>
<translation>Obsługa błędów z tokenem error wymaga produkcji zawierającej terminal %1.</translation>
</message>
<message>
<source>Recovery can do no more.</source>
<translation>Obsługa błędów nic więcej nie poradzi.</translation>
</message>
<message>
<source>Recovery inserts %1: that is the quickest way to a state that can take it.</source>
<translation>Obsługa błędów wstawia %1: to najkrótsza droga do stanu, który może przyjąć tamten symbol.</translation>
</message>
<message>
<source>Recovery pops %1, on its way down to a state that can take the error token.</source>
<translation>Obsługa błędów zdejmuje %1, schodząc do stanu, który może przyjąć token error.</translation>
</message>
<message>
<source>Recovery skips it.</source>
<translation>Obsługa błędów go pomija.</translation>
</message>
<message>
<source>Recursive descent</source>
<translation>Zejścia rekurencyjne</translation>
</message>
<message>
<source>Recursive descent needs an LL(1) grammar, but on %1 the procedure %2 could take any of %3.</source>
<translation>Metoda zejść rekurencyjnych wymaga gramatyki LL(1), a dla %1 procedura %2 mogłaby wybrać dowolną z produkcji %3.</translation>
</message>
<message>
<source>Recursive descent: a procedure for each nonterminal</source>
<translation>Zejścia rekurencyjne: procedura dla każdego nieterminala</translation>
</message>
<message>
<source>Recursive descent: a(a*)*</source>
<translation>Zejścia rekurencyjne: a(a*)*</translation>
</message>
<message>
<source>Recursive descent: the program</source>
<translation>Zejścia rekurencyjne: program</translation>
</message>
<message>
<source>Reduce</source>
<translation>Redukowanie</translation>
</message>
<message>
<source>Reduce by %1: popping the handle %2 uncovers state %3, whose goto on %4 is %5.</source>
<translation>Redukcja według %1: zdjęcie uchwytu %2 odsłania stan %3, którego goto dla %4 to %5.</translation>
</message>
<message>
<source>Reduce by %1: the handle is empty, so nothing is popped. The goto of state %2 on %3 is %4.</source>
<translation>Redukcja według %1: uchwyt jest pusty, więc niczego nie zdejmujemy. Goto stanu %2 dla %3 to %4.</translation>
</message>
<message>
<source>Reduce by A → α: pop α, and push A with the goto on A of the state that is uncovered.</source>
<translation>Redukcja według A → α: zdejmujemy α i odkładamy A wraz z goto po A z odsłoniętego stanu.</translation>
</message>
<message>
<source>Reduce by hand: rules with their places, such as 3@1,2@1</source>
<translation>Redukuj ręcznie: produkcje z pozycjami, np. 3@1,2@1</translation>
</message>
<message>
<source>Reduce the word %1 to the start symbol, handle by handle.</source>
<translation>Zredukuj słowo %1 do symbolu początkowego, uchwyt po uchwycie.</translation>
</message>
<message>
<source>Reduce/reduce: a state holds A → α%1 and B → β%1, and both reduce on the same lookahead.</source>
<translation>Redukcja/redukcja: stan zawiera A → α%1 i B → β%1, a obie redukują dla tego samego podglądu.</translation>
</message>
<message>
<source>Reduce/reduce: a state holds A → α%1 and B → β%1, and both reduce on the same terminal.</source>
<translation>Redukcja/redukcja: stan zawiera A → α%1 i B → β%1, a obie redukują dla tego samego terminala.</translation>
</message>
<message>
<source>Reducing %1 by hand</source>
<translation>Ręczne redukowanie słowa %1</translation>
</message>
<message>
<source>Reducing %1 in state %2 can lead back to %3. So its Follow set, %4, joins the lookaheads of that item.</source>
<translation>Redukcja według %1 w stanie %2 może cofnąć do przejścia %3. Zatem jego zbiór Follow, %4, dołącza do symboli podglądu tej sytuacji.</translation>
</message>
<message>
<source>Reducing %1, handle by handle</source>
<translation>Redukowanie słowa %1, uchwyt po uchwycie</translation>
</message>
<message>
<source>Reducing to the start symbol should end the parse.</source>
<translation>Redukcja do symbolu początkowego powinna kończyć analizę.</translation>
</message>
<message>
<source>Reduction</source>
<translation>Redukcja</translation>
</message>
<message>
<source>Reductions must not go round in a circle.</source>
<translation>Redukcje nie mogą kręcić się w kółko.</translation>
</message>
<message>
<source>Refine</source>
<translation>Rozdzielanie</translation>
</message>
<message>
<source>Regular languages</source>
<translation>Języki regularne</translation>
</message>
<message>
<source>Relation</source>
<translation>Relacja</translation>
</message>
<message>
<source>Relations between terminals alone, and two functions that stand for the whole matrix.</source>
<translation>Relacje między samymi terminalami i dwie funkcje, które zastępują całą macierz.</translation>
</message>
<message>
<source>Relations between terminals, the precedence functions, and the parse</source>
<translation>Relacje między terminalami, funkcje pierwszeństwa i analiza</translation>
</message>
<message>
<source>Remove it from every rule</source>
<translation>Usuń z każdej produkcji</translation>
</message>
<message>
<source>Remove left recursion</source>
<translation>Usuń rekurencję lewostronną</translation>
</message>
<message>
<source>Remove left recursion, factor, simplify, or reach a normal form</source>
<translation>Usuń rekurencję lewostronną, faktoryzuj, uprość lub sprowadź do postaci normalnej</translation>
</message>
<message>
<source>Remove left recursion: make it direct by substituting, and then turn it into right recursion.</source>
<translation>Usuwamy rekurencję lewostronną: podstawieniami sprowadzamy ją do bezpośredniej, a potem zamieniamy na prawostronną.</translation>
</message>
<message>
<source>Remove q once every way through it has such an edge, or at once if no accepted word passes it.</source>
<translation>Usuwamy q, gdy każda droga przez ten stan ma taką krawędź, albo od razu, jeśli nie przechodzi przez niego żadne akceptowane słowo.</translation>
</message>
<message>
<source>Remove the %1-rules: leave out nullable symbols in every way. At most the start symbol keeps one.</source>
<translation>Usuwamy %1-produkcje: pomijamy symbole wymazywalne na wszystkie sposoby. Taką produkcję zachowuje najwyżej symbol początkowy.</translation>
</message>
<message>
<source>Remove the empty rules first.</source>
<translation>Najpierw usuń puste produkcje.</translation>
</message>
<message>
<source>Remove the empty rules from the grammar.</source>
<translation>Usuń z gramatyki produkcje puste.</translation>
</message>
<message>
<source>Remove the empty rules so that an LL(k) grammar becomes LL(k+1). Write [XB] for X with the nullable B tied to it, and A⁺ for an A that does not vanish.</source>
<translation>Usuń puste produkcje tak, aby gramatyka LL(k) stała się LL(k+1). Pisz [XB] dla X ze związanym z nim wymazywalnym B oraz A⁺ dla A, które nie znika.</translation>
</message>
<message>
<source>Remove the empty rules, and then substitute.</source>
<translation>Usuń puste produkcje, a potem podstaw.</translation>
</message>
<message>
<source>Remove the left recursion first.</source>
<translation>Najpierw usuń rekurencję lewostronną.</translation>
</message>
<message>
<source>Remove the left recursion from the grammar.</source>
<translation>Usuń z gramatyki rekurencję lewostronną.</translation>
</message>
<message>
<source>Remove the line</source>
<translation>Usuń wiersz</translation>
</message>
<message>
<source>Remove the unit rules from the grammar.</source>
<translation>Usuń z gramatyki produkcje łańcuchowe.</translation>
</message>
<message>
<source>Remove the useless symbols from the grammar.</source>
<translation>Usuń z gramatyki symbole bezużyteczne.</translation>
</message>
<message>
<source>Remove the weights</source>
<translation>Usuń wagi</translation>
</message>
<message>
<source>Remove the ε-rules first</source>
<translation>Najpierw usuń ε-produkcje</translation>
</message>
<message>
<source>Remove them so that it stays LL</source>
<translation>Usuń je tak, by pozostała LL</translation>
</message>
<message>
<source>Remove this %1</source>
<translation>Usuń ten znak %1</translation>
</message>
<message>
<source>Remove unit rules</source>
<translation>Usuń produkcje łańcuchowe</translation>
</message>
<message>
<source>Remove useless symbols</source>
<translation>Usuń symbole bezużyteczne</translation>
</message>
<message>
<source>Remove ε-rules</source>
<translation>Usuń ε-produkcje</translation>
</message>
<message>
<source>Remove ε-rules the usual way</source>
<translation>Usuń ε-produkcje zwykłym sposobem</translation>
</message>
<message>
<source>Removing unit rules</source>
<translation>Usuwanie produkcji łańcuchowych</translation>
</message>
<message>
<source>Removing useless symbols</source>
<translation>Usuwanie symboli bezużytecznych</translation>
</message>
<message>
<source>Removing ε-rules</source>
<translation>Usuwanie ε-produkcji</translation>
</message>
<message>
<source>Replace the leftmost nonterminal A by α, for a rule A → α. The symbols of α become its children.</source>
<translation>Skrajnie lewy nieterminal A zastępujemy przez α według produkcji A → α. Symbole α stają się jego dziećmi.</translation>
</message>
<message>
<source>Replace the rightmost nonterminal A by α, for a rule A → α. The symbols of α become its children.</source>
<translation>Skrajnie prawy nieterminal A zastępujemy przez α według produkcji A → α. Symbole α stają się jego dziećmi.</translation>
</message>
<message>
<source>Replace the whole text with these rules</source>
<translation>Zastąp cały tekst tymi produkcjami</translation>
</message>
<message>
<source>Required</source>
<translation>Wymaganie</translation>
</message>
<message>
<source>Result</source>
<translation>Wynik</translation>
</message>
<message>
<source>Reversal</source>
<translation>Odwrócenie</translation>
</message>
<message>
<source>Right, as far as it is checked: your answer has exactly the words of the language up to length %1. Longer words are for you to reason about.</source>
<translation>Dobrze, o ile sprawdzono: twoja odpowiedź ma dokładnie słowa języka do długości %1. Dla dłuższych słów uzasadnienie należy do ciebie.</translation>
</message>
<message>
<source>Right. Your answer has exactly the words of the language, at every length.</source>
<translation>Dobrze. Twoja odpowiedź ma dokładnie słowa języka, każdej długości.</translation>
</message>
<message>
<source>Rightmost</source>
<translation>Prawostronne</translation>
</message>
<message>
<source>Rightmost derivation</source>
<translation>Wyprowadzenie prawostronne</translation>
</message>
<message>
<source>Round</source>
<translation>Runda</translation>
</message>
<message>
<source>Round %1 parts %2 and %3. On which symbol?</source>
<translation>Runda %1 rozdziela %2 i %3. Którym symbolem?</translation>
</message>
<message>
<source>Round %1 parts no more states, so no longer word will: those that are still together are equivalent.</source>
<translation>Runda %1 nie rozdziela już żadnych stanów, więc nie zrobi tego żadne dłuższe słowo: stany, które wciąż są razem, są nierozróżnialne.</translation>
</message>
<message>
<source>Round %1: on %2, %3 goes to %4 and %5 goes to %6, which were parted in the round before. So %7 tells %3 and %5 apart.</source>
<translation>Runda %1: po symbolu %2 stan %3 przechodzi do %4, a %5 do %6, te zaś rozdzieliliśmy w poprzedniej rundzie. Zatem słowo %7 rozróżnia %3 i %5.</translation>
</message>
<message>
<source>Round 0 parts %1 and %2 if just one of them accepts.</source>
<translation>Runda 0 rozdziela %1 i %2, jeśli akceptuje tylko jeden z nich.</translation>
</message>
<message>
<source>Round 0 parts the accepting states from the others.</source>
<translation>Runda 0 oddziela stany akceptujące od pozostałych.</translation>
</message>
<message>
<source>Round 0: all states agree on the empty word.</source>
<translation>Runda 0: słowo puste nie rozróżnia żadnych stanów.</translation>
</message>
<message>
<source>Round 0: the empty word tells the accepting states from the others.</source>
<translation>Runda 0: słowo puste odróżnia stany akceptujące od pozostałych.</translation>
</message>
<message>
<source>Row %1 of the matrix gives the marked edges. Each leads from the greater number to the smaller.</source>
<translation>Wiersz %1 macierzy daje zaznaczone krawędzie. Każda prowadzi od większej liczby do mniejszej.</translation>
</message>
<message>
<source>Row %1: a shift or a goto for each transition of the state, and a reduction for each complete item.</source>
<translation>Wiersz %1: przesunięcie lub goto dla każdego przejścia ze stanu i redukcja dla każdej sytuacji końcowej.</translation>
</message>
<message>
<source>Rows for the terminals and the end marker put every move of the parser in the table.</source>
<translation>Dzięki wierszom dla terminali i znacznika końca tablica zawiera każdy ruch parsera.</translation>
</message>
<message>
<source>Rule</source>
<translation>Produkcja</translation>
</message>
<message>
<source>Rule %1 has the precedence of %2.</source>
<translation>Produkcja %1 ma pierwszeństwo symbolu %2.</translation>
</message>
<message>
<source>Rule %1: %2 %3 is ignored here.</source>
<translation>Produkcja %1: %2 %3 jest tu pomijane.</translation>
</message>
<message>
<source>Rules</source>
<translation>Produkcje</translation>
</message>
<message>
<source>Rules lead towards their heads, and P → ε makes P a start state.</source>
<translation>Produkcje prowadzą ku swoim lewym stronom, a P → ε czyni P stanem początkowym.</translation>
</message>
<message>
<source>Rules that count the tokens</source>
<translation>Reguły, które liczą tokeny</translation>
</message>
<message>
<source>Rules that take part in the derivation of no word are left out: %1.</source>
<translation>Pomijamy produkcje, które nie biorą udziału w wyprowadzeniu żadnego słowa: %1.</translation>
</message>
<message>
<source>Rules use the end token %1, so it is read as an ordinary terminal. Type it at the end of an input.</source>
<translation>Produkcje używają tokenu końca %1, więc jest on czytany jako zwykły terminal. Wpisuj go na końcu wejścia.</translation>
</message>
<message>
<source>Rules with several symbols on the left take six steps, and no form ever gets shorter.</source>
<translation>Produkcje z kilkoma symbolami po lewej wymagają sześciu kroków, a forma nigdy się nie skraca.</translation>
</message>
<message>
<source>Run %1</source>
<translation>Uruchom dla %1</translation>
</message>
<message>
<source>Run it</source>
<translation>Uruchom</translation>
</message>
<message>
<source>Run the LL(%1) automaton on the word %2.</source>
<translation>Uruchom automat LL(%1) na słowie %2.</translation>
</message>
<message>
<source>Run the automaton on the word %1.</source>
<translation>Uruchom automat na słowie %1.</translation>
</message>
<message>
<source>Run the automaton on the word %1. Where several moves apply, try them in turn.</source>
<translation>Uruchom automat na słowie %1. Gdy pasuje kilka ruchów, wypróbuj je po kolei.</translation>
</message>
<message>
<source>Run the two deterministic automata side by side, and draw the pairs of states until one pair disagrees.</source>
<translation>Uruchom równolegle oba automaty deterministyczne i rysuj pary stanów, aż któraś para okaże się niezgodna.</translation>
</message>
<message>
<source>Run with --help for the options.</source>
<translation>Uruchom z --help, aby zobaczyć opcje.</translation>
</message>
<message>
<source>Running an automaton</source>
<translation>Działanie automatu</translation>
</message>
<message>
<source>Runs a lesson on a grammar. For a lesson's options: derivo-cli LESSON --help</source>
<translation>Przeprowadza lekcję na gramatyce. Opcje lekcji: derivo-cli LESSON --help</translation>
</message>
<message>
<source>S leads to A and A back to S; substituting makes that direct, and then it is removed.</source>
<translation>S prowadzi do A, a A z powrotem do S; podstawienie daje rekurencję bezpośrednią, którą potem usuwamy.</translation>
</message>
<message>
<source>S or L</source>
<translation>S czy L</translation>
</message>
<message>
<source>S → PSx starts with S once P vanishes, so that case is split off first.</source>
<translation>S → PSx zaczyna się od S, gdy P zniknie, więc najpierw wydzielamy ten przypadek.</translation>
</message>
<message>
<source>S' → x[x,S,%1] for each x that a word can start with: k − 1 symbols, or all of a shorter word.</source>
<translation>S' → x[x,S,%1] dla każdego x, od którego może zaczynać się słowo: k − 1 symboli lub całe krótsze słowo.</translation>
</message>
<message>
<source>S-attributed</source>
<translation>S-atrybutowana</translation>
</message>
<message>
<source>S-attributed: every attribute is synthesised.</source>
<translation>S-atrybutowana: każdy atrybut jest syntetyzowany.</translation>
</message>
<message>
<source>SLR(1) expressions: id*(id+id)</source>
<translation>Wyrażenia SLR(1): id*(id+id)</translation>
</message>
<message>
<source>SLR(1), but not LR(0)</source>
<translation>SLR(1), ale nie LR(0)</translation>
</message>
<message>
<source>SVG picture</source>
<translation>Obraz SVG</translation>
</message>
<message>
<source>Say first what Σ is, on a line such as %1.</source>
<translation>Najpierw podaj, czym jest Σ, w wierszu takim jak %1.</translation>
</message>
<message>
<source>Say of each attribute whether it is synthesised or inherited.</source>
<translation>Dla każdego atrybutu podaj, czy jest syntetyzowany, czy dziedziczony.</translation>
</message>
<message>
<source>Say of each class whether the grammar is in it, and how many states its parser has.</source>
<translation>Dla każdej klasy podaj, czy gramatyka do niej należy i ile stanów ma jej parser.</translation>
</message>
<message>
<source>Say of each condition whether the grammar meets it.</source>
<translation>Dla każdego warunku podaj, czy gramatyka go spełnia.</translation>
</message>
<message>
<source>Say of each form whether all the rules have it.</source>
<translation>Dla każdej postaci podaj, czy mają ją wszystkie produkcje.</translation>
</message>
<message>
<source>Say where the numbers start, as in %1.</source>
<translation>Podaj, od czego zaczynają się liczby, jak w %1.</translation>
</message>
<message>
<source>Say which words %1 stands for, as in %2.</source>
<translation>Podaj, jakie słowa oznacza %1, jak w %2.</translation>
</message>
<message>
<source>Say “accept” or “reject”.</source>
<translation>Odpowiedz „akceptuj” lub „odrzuć”.</translation>
</message>
<message>
<source>Say “synthesised” or “inherited”.</source>
<translation>Odpowiedz „syntetyzowany” lub „dziedziczony”.</translation>
</message>
<message>
<source>Say “yes” or “no”.</source>
<translation>Odpowiedz „tak” lub „nie”.</translation>
</message>
<message>
<source>Scan</source>
<translation>Skanowanie</translation>
</message>
<message>
<source>Scan: %1 waits for %2, and %2 comes next. The dot moves over it, into %3: %4.</source>
<translation>Wczytanie: %1 czeka na %2 i na wejściu jest %2. Kropka przechodzi za ten symbol, do %3: %4.</translation>
</message>
<message>
<source>Scan: if set j holds A → α%1aβ and a comes next, add A → αa%1β to set j + 1.</source>
<translation>Wczytanie: jeśli zbiór j zawiera A → α%1aβ i następne jest a, dodajemy A → αa%1β do zbioru j + 1.</translation>
</message>
<message>
<source>Scanner</source>
<translation>Skaner</translation>
</message>
<message>
<source>Scanning</source>
<translation>Skanowanie</translation>
</message>
<message>
<source>Scanning %1</source>
<translation>Skanowanie %1</translation>
</message>
<message>
<source>Search</source>
<translation>Przeszukiwanie</translation>
</message>
<message>
<source>Second</source>
<translation>Drugi</translation>
</message>
<message>
<source>Second language</source>
<translation>Drugi język</translation>
</message>
<message>
<source>See Earley's parser on this word</source>
<translation>Zobacz parser Earleya na tym słowie</translation>
</message>
<message>
<source>See the derivation</source>
<translation>Zobacz wyprowadzenie</translation>
</message>
<message>
<source>See the scanner</source>
<translation>Zobacz skaner</translation>
</message>
<message>
<source>See the semantic rules at work</source>
<translation>Zobacz działanie reguł semantycznych</translation>
</message>
<message>
<source>See the tokens</source>
<translation>Zobacz tokeny</translation>
</message>
<message>
<source>See the values on the LR stack</source>
<translation>Zobacz wartości na stosie LR</translation>
</message>
<message>
<source>See which methods fit</source>
<translation>Zobacz, które metody pasują</translation>
</message>
<message>
<source>See why</source>
<translation>Zobacz dlaczego</translation>
</message>
<message>
<source>Semantic rules</source>
<translation>Reguły semantyczne</translation>
</message>
<message>
<source>Semantic rules give values, called attributes, to the nodes of a parse tree. The rule that defines an attribute tells which way its value flows.</source>
<translation>Reguły semantyczne nadają węzłom drzewa wartości, zwane atrybutami. Reguła definiująca atrybut mówi, w którą stronę płynie jego wartość.</translation>
</message>
<message>
<source>Semantic rules: the annotated tree, the dependency graph and the evaluation</source>
<translation>Reguły semantyczne: drzewo z atrybutami, graf zależności i obliczanie</translation>
</message>
<message>
<source>Send a marker through the word that doubles each letter.</source>
<translation>Przepuść przez słowo znacznik, który podwaja każdą literę.</translation>
</message>
<message>
<source>Sentential form</source>
<translation>Forma zdaniowa</translation>
</message>
<message>
<source>Set</source>
<translation>Zbiór</translation>
</message>
<message>
<source>Set 0 starts with S' → %1S. The word is accepted if the last set holds S' → S%1.</source>
<translation>Zbiór 0 zaczyna się od S' → %1S. Słowo jest akceptowane, jeśli ostatni zbiór zawiera S' → S%1.</translation>
</message>
<message>
<source>Set notation can have at most %1 signs.</source>
<translation>Zapis zbioru może mieć najwyżej %1 znaków.</translation>
</message>
<message>
<source>Sets</source>
<translation>Zbiory</translation>
</message>
<message>
<source>Sets can only be joined by ∪. Say anything else in the conditions of one set.</source>
<translation>Zbiory można łączyć tylko znakiem ∪. Wszystko inne zapisz w warunkach jednego zbioru.</translation>
</message>
<message>
<source>Sets of positions</source>
<translation>Zbiory pozycji</translation>
</message>
<message>
<source>Sets of the string</source>
<translation>Zbiory dla ciągu</translation>
</message>
<message>
<source>Seven states become three: one is unreachable, and the rest merge into blocks.</source>
<translation>Z siedmiu stanów zostają trzy: jeden jest nieosiągalny, a resztę scalamy w bloki.</translation>
</message>
<message>
<source>Several moves are possible here. Take this one: %1</source>
<translation>Możliwych jest tu kilka ruchów. Wykonaj ten: %1</translation>
</message>
<message>
<source>Several states are live at once, since any a might begin the final abb.</source>
<translation>Kilka stanów jest aktywnych naraz, bo każde a może zaczynać końcowe abb.</translation>
</message>
<message>
<source>Shift %1 and go to state %2.</source>
<translation>Przesuwamy %1 i przechodzimy do stanu %2.</translation>
</message>
<message>
<source>Shift the inserted %1 and go to state %2.</source>
<translation>Przesuwamy wstawiony symbol %1 i przechodzimy do stanu %2.</translation>
</message>
<message>
<source>Shift/reduce: a state holds A → α%1aβ and B → γ%1, and both act on the same lookahead.</source>
<translation>Przesunięcie/redukcja: stan zawiera A → α%1aβ i B → γ%1, a obie działają dla tego samego podglądu.</translation>
</message>
<message>
<source>Shift/reduce: a state holds A → α%1aβ, and also B → γ%1, which reduces on a.</source>
<translation>Przesunięcie/redukcja: stan zawiera A → α%1aβ oraz sytuację B → γ%1, która redukuje dla a.</translation>
</message>
<message>
<source>Shift: read one terminal only, and push it with the state that the cell names.</source>
<translation>Przesunięcie: czytamy tylko jeden terminal i odkładamy go ze stanem podanym w komórce.</translation>
</message>
<message>
<source>Shift: read the terminal, and push it with the state that the cell names.</source>
<translation>Przesunięcie: czytamy terminal i odkładamy go ze stanem podanym w komórce.</translation>
</message>
<message>
<source>Shortest words</source>
<translation>Najkrótsze słowa</translation>
</message>
<message>
<source>Show its derivation</source>
<translation>Pokaż wyprowadzenie</translation>
</message>
<message>
<source>Show repairs in the table</source>
<translation>Pokaż naprawy w tablicy</translation>
</message>
<message>
<source>Show that the grammar is ambiguous: draw another parse tree of %1.</source>
<translation>Pokaż, że gramatyka jest niejednoznaczna: narysuj inne drzewo wyprowadzenia słowa %1.</translation>
</message>
<message>
<source>Show the pop and accept rows</source>
<translation>Pokaż wiersze zdejmowania i akceptacji</translation>
</message>
<message>
<source>Show the step</source>
<translation>Pokaż krok</translation>
</message>
<message>
<source>Show the viable prefix %1, which leads here</source>
<translation>Pokaż żywotny przedrostek %1, który tu prowadzi</translation>
</message>
<message>
<source>Show values on the stack</source>
<translation>Pokaż wartości na stosie</translation>
</message>
<message>
<source>Show what recovery would do in each empty cell</source>
<translation>Pokaż, co zrobiłaby obsługa błędów w każdej pustej komórce</translation>
</message>
<message>
<source>Show why</source>
<translation>Pokaż dlaczego</translation>
</message>
<message>
<source>Simple precedence</source>
<translation>Proste pierwszeństwo</translation>
</message>
<message>
<source>Simple precedence parsing</source>
<translation>Analiza metodą prostego pierwszeństwa</translation>
</message>
<message>
<source>Simple precedence: aiiib</source>
<translation>Proste pierwszeństwo: aiiib</translation>
</message>
<message>
<source>Simple precedence: each pair of symbols has at most one of ⋖, ≐ and ⋗, and four more conditions hold.</source>
<translation>Proste pierwszeństwo: każda para symboli ma najwyżej jedną z relacji ⋖, ≐ i ⋗ oraz zachodzą cztery dalsze warunki.</translation>
</message>
<message>
<source>Simple precedence: leading and trailing symbols</source>
<translation>Proste pierwszeństwo: symbole skrajnie lewe i prawe</translation>
</message>
<message>
<source>Since %1 is in %2, there are other solutions than %3, but they add words that no way through the automaton reads.</source>
<translation>Ponieważ %1 należy do %2, są też inne rozwiązania niż %3, ale dodają one słowa, których nie czyta żadna droga przez automat.</translation>
</message>
<message>
<source>Since %1 is not in %2, the only solution is %3.</source>
<translation>Ponieważ %1 nie należy do %2, jedynym rozwiązaniem jest %3.</translation>
</message>
<message>
<source>Situation</source>
<translation>Sytuacja</translation>
</message>
<message>
<source>Situations and transitions</source>
<translation>Sytuacje i przejścia</translation>
</message>
<message>
<source>Skip tokens</source>
<translation>Pomijaj tokeny</translation>
</message>
<message>
<source>Skip white space</source>
<translation>Pomijaj odstępy</translation>
</message>
<message>
<source>Slide</source>
<translation>Slajd</translation>
</message>
<message>
<source>Slide %1 of %2.</source>
<translation>Slajd %1 z %2.</translation>
</message>
<message>
<source>Small automata for the parts are joined by ε-moves into one of fourteen states.</source>
<translation>Małe automaty dla części łączymy ε-przejściami w jeden o czternastu stanach.</translation>
</message>
<message>
<source>So %1 is inherited.</source>
<translation>Zatem %1 jest dziedziczony.</translation>
</message>
<message>
<source>So %1 is synthesised.</source>
<translation>Zatem %1 jest syntetyzowany.</translation>
</message>
<message>
<source>So %1 reads %2: %3.</source>
<translation>Zatem %1 czyta %2: %3.</translation>
</message>
<message>
<source>So the %1 of %2 is %3.</source>
<translation>Zatem %1 wyrażenia %2 to %3.</translation>
</message>
<message>
<source>So the grammar is L-attributed.</source>
<translation>Zatem gramatyka jest L-atrybutowana.</translation>
</message>
<message>
<source>So the grammar is S-attributed.</source>
<translation>Zatem gramatyka jest S-atrybutowana.</translation>
</message>
<message>
<source>So the grammar is not L-attributed.</source>
<translation>Zatem gramatyka nie jest L-atrybutowana.</translation>
</message>
<message>
<source>So the grammar is not S-attributed.</source>
<translation>Zatem gramatyka nie jest S-atrybutowana.</translation>
</message>
<message>
<source>So there is no position to go back to.</source>
<translation>Nie ma więc pozycji, do której można się cofnąć.</translation>
</message>
<message>
<source>Solve</source>
<translation>Rozwiązanie</translation>
</message>
<message>
<source>Solving the equations by Arden’s lemma</source>
<translation>Rozwiązywanie równań z lematu Ardena</translation>
</message>
<message>
<source>Some books write the moves that enter a state, with the symbol last. Here, write the moves that leave %1, each with its symbol first.</source>
<translation>Niektóre podręczniki zapisują przejścia wchodzące do stanu, z symbolem na końcu. Tutaj wpisz przejścia wychodzące z %1, każde z symbolem na początku.</translation>
</message>
<message>
<source>Some rules shorten the form, and a search finds the word in eleven steps.</source>
<translation>Niektóre produkcje skracają formę, a przeszukiwanie znajduje słowo w jedenastu krokach.</translation>
</message>
<message>
<source>Something is still missing.</source>
<translation>Czegoś jeszcze brakuje.</translation>
</message>
<message>
<source>Spaces are passed over, though to JFLAP a space is a symbol.</source>
<translation>Spacje pominięto, choć dla JFLAP spacja jest symbolem.</translation>
</message>
<message>
<source>Split the word %1 as the pattern says, in each way until one meets the conditions.</source>
<translation>Dziel słowo %1 zgodnie ze wzorcem na kolejne sposoby, aż któryś spełni warunki.</translation>
</message>
<message>
<source>Split the word into one piece for each part of the pattern.</source>
<translation>Podziel słowo tak, by każdej części wzorca odpowiadał jeden kawałek.</translation>
</message>
<message>
<source>Stack</source>
<translation>Stos</translation>
</message>
<message>
<source>Stands for</source>
<translation>Oznacza</translation>
</message>
<message>
<source>Star</source>
<translation>Gwiazdka</translation>
</message>
<message>
<source>Start CSV with a byte order mark, which Excel needs</source>
<translation>Zacznij CSV od znacznika kolejności bajtów, którego potrzebuje Excel</translation>
</message>
<message>
<source>Start a grammar</source>
<translation>Zacznij gramatykę</translation>
</message>
<message>
<source>Start a rule at %1</source>
<translation>Zacznij produkcję od %1</translation>
</message>
<message>
<source>Start again</source>
<translation>Zacznij od nowa</translation>
</message>
<message>
<source>Start an expression</source>
<translation>Zacznij wyrażenie</translation>
</message>
<message>
<source>Start symbol</source>
<translation>Symbol początkowy</translation>
</message>
<message>
<source>Start symbol S</source>
<translation>Symbol początkowy S</translation>
</message>
<message>
<source>Start symbol on no right side</source>
<translation>Brak symbolu początkowego po prawej</translation>
</message>
<message>
<source>Start where the lexeme before it ends, and pass over what is skipped.</source>
<translation>Zacznij tam, gdzie kończy się poprzedni leksem, i przeskocz to, co jest pomijane.</translation>
</message>
<message>
<source>Start with a lesson, one of %1, and then a file. Run with --help for more.</source>
<translation>Podaj najpierw lekcję (jedną z: %1), a potem plik. Więcej informacji daje --help.</translation>
</message>
<message>
<source>State</source>
<translation>Stan</translation>
</message>
<message>
<source>State %1 does not hold %2, the only item that accepts.</source>
<translation>Stan %1 nie zawiera %2, jedynej sytuacji, która akceptuje.</translation>
</message>
<message>
<source>State %1 gets its closure, and then a successor for each symbol that stands after a dot.</source>
<translation>Stan %1 dostaje domknięcie, a potem następnik dla każdego symbolu stojącego za kropką.</translation>
</message>
<message>
<source>State %1 has %2, with the dot before %3. So %4 is viable too, and leads to state %5.</source>
<translation>Stan %1 ma %2, z kropką przed %3. Zatem %4 też jest żywotny i prowadzi do stanu %5.</translation>
</message>
<message numerus="yes">
<source>State %1 has %n successor.</source>
<comment>State %1 has %n successors.</comment>
<translation>
<numerusform>Stan %1 ma %n następnik.</numerusform>
<numerusform>Stan %1 ma %n następniki.</numerusform>
<numerusform>Stan %1 ma %n następników.</numerusform>
</translation>
</message>
<message>
<source>State %1 has a transition on the nonterminal %2 to state %3. So after a reduction to %2 there, the parser goes to %3.</source>
<translation>Stan %1 ma przejście po nieterminalu %2 do stanu %3. Zatem po redukcji do %2 w tym miejscu parser przechodzi do %3.</translation>
</message>
<message>
<source>State %1 has a transition on the terminal %2 to state %3. So on %2 the parser shifts and goes to %3: %4.</source>
<translation>Stan %1 ma przejście po terminalu %2 do stanu %3. Zatem dla %2 parser przesuwa i przechodzi do %3: %4.</translation>
</message>
<message numerus="yes">
<source>State %1 has all the items that are valid for %2, and %n lookahead that only another prefix has.</source>
<comment>State %1 has all the items that are valid for %2, and %n lookaheads that only other prefixes have.</comment>
<translation>
<numerusform>Stan %1 ma wszystkie sytuacje poprawne dla %2 oraz %n podgląd, który ma tylko inny przedrostek.</numerusform>
<numerusform>Stan %1 ma wszystkie sytuacje poprawne dla %2 oraz %n podglądy, które mają tylko inne przedrostki.</numerusform>
<numerusform>Stan %1 ma wszystkie sytuacje poprawne dla %2 oraz %n podglądów, które mają tylko inne przedrostki.</numerusform>
</translation>
</message>
<message>
<source>State %1 has gained lookaheads. They travel on through its closure to its successors.</source>
<translation>Stan %1 zyskał symbole podglądu. Wędrują one przez jego domknięcie do następników.</translation>
</message>
<message>
<source>State %1 has no item of the rule %2.</source>
<translation>Stan %1 nie ma żadnej sytuacji produkcji %2.</translation>
</message>
<message>
<source>State %1 has no reduction on %2.</source>
<translation>Stan %1 nie ma redukcji dla %2.</translation>
</message>
<message>
<source>State %1 has that already, so only the transition is new.</source>
<translation>Stan %1 już to ma, więc nowe jest tylko przejście.</translation>
</message>
<message>
<source>State %1 has the kernel %2, and moving the dot over %3 in state %4 gives another.</source>
<translation>Stan %1 ma jądro %2, a przesunięcie kropki za %3 w stanie %4 daje inne.</translation>
</message>
<message>
<source>State %1 has the same core, so the two are merged at once, and it gains %2.</source>
<translation>Stan %1 ma ten sam rdzeń, więc od razu scalamy oba stany, a on zyskuje %2.</translation>
</message>
<message>
<source>State %1 holds %2, and state %3 does not, with any lookahead.</source>
<translation>Stan %1 zawiera %2, a stan %3 nie, z żadnym podglądem.</translation>
</message>
<message>
<source>State %1 holds %2, but %3 is not among its lookaheads, %4.</source>
<translation>Stan %1 zawiera %2, ale %3 nie ma wśród podglądów tej sytuacji, %4.</translation>
</message>
<message>
<source>State %1 holds %2, but %3 is not in %4.</source>
<translation>Stan %1 zawiera %2, ale %3 nie należy do %4.</translation>
</message>
<message>
<source>State %1 holds %2, but only an item with the dot at the end reduces.</source>
<translation>Stan %1 zawiera %2, ale redukuje tylko sytuacja z kropką na końcu.</translation>
</message>
<message>
<source>State %1 holds %2. The rest of that rule and then its lookahead can start with %3, a word of %4. So on %3 the parser shifts %5 and goes to state %6: %7.</source>
<translation>Stan %1 zawiera %2. Reszta tej produkcji wraz z podglądem może zaczynać się od %3, słowa z %4. Zatem dla %3 parser przesuwa %5 i przechodzi do stanu %6: %7.</translation>
</message>
<message>
<source>State %1 holds %2: a whole sentence has been seen. So at the end marker %3 the parser accepts.</source>
<translation>Stan %1 zawiera %2: rozpoznano całe zdanie. Zatem przy znaczniku końca %3 parser akceptuje.</translation>
</message>
<message>
<source>State %1 holds the complete item %2, and %3 is in %4. So on %3 the parser reduces by rule %5: %6.</source>
<translation>Stan %1 zawiera sytuację końcową %2, a %3 należy do %4. Zatem dla %3 parser redukuje według produkcji %5: %6.</translation>
</message>
<message>
<source>State %1 holds the complete item %2, with %3 among its lookaheads. So on %3 the parser reduces by rule %4: %5.</source>
<translation>Stan %1 zawiera sytuację końcową %2, z %3 wśród symboli podglądu. Zatem dla %3 parser redukuje według produkcji %4: %5.</translation>
</message>
<message>
<source>State %1 holds the complete item %2. LR(0) does not look ahead, so it reduces by rule %3 on every terminal, %4 too: %5.</source>
<translation>Stan %1 zawiera sytuację końcową %2. LR(0) nie podgląda wejścia, więc redukuje według produkcji %3 dla każdego terminala, także dla %4: %5.</translation>
</message>
<message>
<source>State %1 shifts if an item has the dot before %2, and from there on, with one of its lookaheads, can start with %3.</source>
<translation>Stan %1 przesuwa, jeśli pewna sytuacja ma kropkę przed %2 i od tego miejsca, z jednym ze swoich podglądów, może zaczynać się od %3.</translation>
</message>
<message>
<source>State %1 shifts if it has a transition on %2.</source>
<translation>Stan %1 przesuwa, jeśli ma przejście po %2.</translation>
</message>
<message>
<source>State 0 starts from the item S' → %1S.</source>
<translation>Stan 0 zaczyna się od sytuacji S' → %1S.</translation>
</message>
<message>
<source>State 0 starts from the item [S' → %1S, %2].</source>
<translation>Stan 0 zaczyna się od sytuacji [S' → %1S, %2].</translation>
</message>
<message>
<source>States</source>
<translation>Stany</translation>
</message>
<message>
<source>States %1 become state %2. Each item gets all their lookaheads, and every transition into one of them now leads there.</source>
<translation>Stany %1 stają się stanem %2. Każda sytuacja dostaje wszystkie ich symbole podglądu, a każde przejście do któregoś z nich prowadzi teraz do niego.</translation>
</message>
<message>
<source>States %1 have the same items and differ only in their lookaheads.</source>
<translation>Stany %1 mają te same sytuacje i różnią się tylko symbolami podglądu.</translation>
</message>
<message>
<source>States have the same core if their items differ only in the lookaheads.</source>
<translation>Stany mają ten sam rdzeń, jeśli ich sytuacje różnią się tylko symbolami podglądu.</translation>
</message>
<message>
<source>States that no word of up to that length tells apart</source>
<translation>Stany nierozróżnialne słowami o co najwyżej tej długości</translation>
</message>
<message>
<source>Step</source>
<translation>Krok</translation>
</message>
<message>
<source>Stop</source>
<translation>Zatrzymaj</translation>
</message>
<message>
<source>Stop and ask</source>
<translation>Zatrzymaj i zapytaj</translation>
</message>
<message>
<source>Stop at a conflict, or take the first move as Yacc does</source>
<translation>Zatrzymaj się przy konflikcie albo wybierz pierwszy ruch, jak Yacc</translation>
</message>
<message>
<source>Stop at a pair in which just one state accepts. If there is none, the languages are equal.</source>
<translation>Kończymy na parze, w której akceptuje tylko jeden stan. Jeśli takiej nie ma, języki są równe.</translation>
</message>
<message>
<source>Stop at a word that is known to be in one language only. Finding none proves nothing.</source>
<translation>Kończymy na słowie, o którym wiadomo, że należy tylko do jednego języka. Nieznalezienie go niczego nie dowodzi.</translation>
</message>
<message>
<source>Stop at a word with two trees: the grammar is ambiguous. Finding none proves nothing.</source>
<translation>Kończymy na słowie o dwóch drzewach: gramatyka jest niejednoznaczna. Nieznalezienie go niczego nie dowodzi.</translation>
</message>
<message>
<source>Stop when a round parts nothing. The states that are still together are equivalent.</source>
<translation>Kończymy, gdy runda niczego nie rozdziela. Stany, które zostały razem, są nierozróżnialne.</translation>
</message>
<message>
<source>Stopped.</source>
<translation>Zatrzymano.</translation>
</message>
<message>
<source>Stratify for precedence</source>
<translation>Stratyfikuj dla pierwszeństwa</translation>
</message>
<message>
<source>Stratify the grammar, so that no pair of symbols has two precedence relations.</source>
<translation>Wykonaj stratyfikację gramatyki, tak aby żadna para symboli nie miała dwóch relacji pierwszeństwa.</translation>
</message>
<message>
<source>Stratifying for simple precedence</source>
<translation>Stratyfikacja dla prostego pierwszeństwa</translation>
</message>
<message>
<source>Strike out the relations that the declarations rule out.</source>
<translation>Skreśl relacje, które wykluczają deklaracje.</translation>
</message>
<message>
<source>String</source>
<translation>Ciąg</translation>
</message>
<message>
<source>Strong LL(k): the next k symbols alone decide between the rules of each nonterminal.</source>
<translation>Silnie LL(k): następne k symboli samo rozstrzyga między produkcjami każdego nieterminala.</translation>
</message>
<message>
<source>Subset</source>
<translation>Podzbiór</translation>
</message>
<message>
<source>Subsets</source>
<translation>Podzbiory</translation>
</message>
<message>
<source>Substitute</source>
<translation>Podstaw</translation>
</message>
<message>
<source>Substitute %1 in %2</source>
<translation>Podstaw za %1 w %2</translation>
</message>
<message>
<source>Substitute the alternatives of a nonterminal for it, in one rule.</source>
<translation>W jednej produkcji podstaw za nieterminal jego alternatywy.</translation>
</message>
<message>
<source>Substituting a nonterminal changes the rules, but not the words.</source>
<translation>Podstawienie za nieterminal zmienia produkcje, ale nie słowa.</translation>
</message>
<message>
<source>Substituting the alternatives of one of the two can bring a terminal between them.</source>
<translation>Podstawienie alternatyw za jeden z nich może wprowadzić między nie terminal.</translation>
</message>
<message>
<source>Substitution</source>
<translation>Podstawienie</translation>
</message>
<message>
<source>Summary</source>
<translation>Podsumowanie</translation>
</message>
<message>
<source>Swap the symbol and the next state</source>
<translation>Zamień miejscami symbol i następny stan</translation>
</message>
<message>
<source>Symbol</source>
<translation>Symbol</translation>
</message>
<message>
<source>Symbol %1 of the input is %2, and the parser has no move here on any symbol.</source>
<translation>Symbol wejścia na pozycji %1 to %2, a parser nie ma tu ruchu dla żadnego symbolu.</translation>
</message>
<message>
<source>Symbols</source>
<translation>Symbole</translation>
</message>
<message>
<source>Symbols found</source>
<translation>Znalezione symbole</translation>
</message>
<message>
<source>Syntax tree</source>
<translation>Drzewo składni</translation>
</message>
<message>
<source>Syntax tree: firstpos on the left, lastpos on the right</source>
<translation>Drzewo składni: firstpos po lewej, lastpos po prawej</translation>
</message>
<message>
<source>Synthesised attributes: %1. Inherited attributes: %2.</source>
<translation>Atrybuty syntetyzowane: %1. Atrybuty dziedziczone: %2.</translation>
</message>
<message>
<source>Table</source>
<translation>Tablica</translation>
</message>
<message>
<source>Table entries</source>
<translation>Wpisy w tablicy</translation>
</message>
<message>
<source>Table for %1</source>
<translation>Tablica: %1</translation>
</message>
<message>
<source>Take %1. So %2 joins %3.</source>
<translation>Bierzemy %1. Zatem %2 dołącza do %3.</translation>
</message>
<message>
<source>Take each item of state %1 that has %2, in its closure too, and make that %3.</source>
<translation>Weź każdą sytuację stanu %1, także z domknięcia, która ma %2, i zamień to na %3.</translation>
</message>
<message>
<source>Take every start state.</source>
<translation>Weź każdy stan początkowy.</translation>
</message>
<message>
<source>Take the first move, as Yacc does</source>
<translation>Wybierz pierwszy ruch, jak Yacc</translation>
</message>
<message>
<source>Take the first symbol of each of %1, and for a nonterminal also all of its leading set.</source>
<translation>Weź pierwszy symbol każdej z produkcji %1, a dla nieterminala także wszystkie jego lewe symbole.</translation>
</message>
<message>
<source>Take the first terminal of each of %1. Where a nonterminal stands first, take all of its leading set too.</source>
<translation>Weź pierwszy terminal każdej z %1. Gdzie pierwszy stoi nieterminal, weź też cały jego zbiór lewych.</translation>
</message>
<message>
<source>Take the last move back</source>
<translation>Cofnij ostatni ruch</translation>
</message>
<message>
<source>Take the last symbol of each of %1, and for a nonterminal also all of its trailing set.</source>
<translation>Weź ostatni symbol każdej z produkcji %1, a dla nieterminala także wszystkie jego prawe symbole.</translation>
</message>
<message>
<source>Take the last terminal of each of %1. Where a nonterminal stands last, take all of its trailing set too.</source>
<translation>Weź ostatni terminal każdej z %1. Gdzie ostatni stoi nieterminal, weź też cały jego zbiór prawych.</translation>
</message>
<message>
<source>Take the left side of each rule whose right side is %1.</source>
<translation>Weź lewą stronę każdej produkcji o prawej stronie %1.</translation>
</message>
<message>
<source>Take the left-recursive nonterminals one at a time, in a fixed order.</source>
<translation>Nieterminale lewostronnie rekurencyjne bierzemy po jednym, w ustalonym porządku.</translation>
</message>
<message>
<source>Take the literal terminals first. Label the edges with classes of characters, and each accepting state with its token.</source>
<translation>Zacznij od literałów. Opisz krawędzie klasami znaków, a każdy stan akceptujący jego tokenem.</translation>
</message>
<message>
<source>Take the new start state, and all that it reaches without reading.</source>
<translation>Weź nowy stan początkowy i wszystko, co osiąga bez czytania.</translation>
</message>
<message>
<source>Take the state where it ends: its kernel, and its closure too.</source>
<translation>Weź stan, w którym się kończy: jego jądro, a także domknięcie.</translation>
</message>
<message>
<source>Take those positions of %1 that read %2, and unite their followpos.</source>
<translation>Weź te pozycje z %1, które czytają %2, i zsumuj ich zbiory followpos.</translation>
</message>
<message>
<source>Task</source>
<translation>Zadanie</translation>
</message>
<message>
<source>Task %1</source>
<translation>Zadanie %1</translation>
</message>
<message>
<source>Tasks: automata</source>
<translation>Zadania: automaty</translation>
</message>
<message>
<source>Tasks: grammars</source>
<translation>Zadania: gramatyki</translation>
</message>
<message>
<source>Ten LR(1) states become seven, and the table still has no conflict.</source>
<translation>Z dziesięciu stanów LR(1) zostaje siedem, a tablica nadal nie ma konfliktów.</translation>
</message>
<message>
<source>Terminals T</source>
<translation>Terminale T</translation>
</message>
<message>
<source>Terminals and nonterminals to follow through the item automaton</source>
<translation>Terminale i nieterminale do prześledzenia w automacie sytuacji</translation>
</message>
<message>
<source>Terminals and their relations</source>
<translation>Terminale i ich relacje</translation>
</message>
<message>
<source>Terminals with equal rows or columns share a node.</source>
<translation>Terminale o równych wierszach lub kolumnach mają wspólny węzeł.</translation>
</message>
<message>
<source>Test</source>
<translation>Test</translation>
</message>
<message>
<source>Test %1</source>
<translation>Sprawdź %1</translation>
</message>
<message>
<source>Test a word</source>
<translation>Sprawdź słowo</translation>
</message>
<message>
<source>Test words</source>
<translation>Słowa testowe</translation>
</message>
<message>
<source>That adds nothing to the table.</source>
<translation>To niczego nie dodaje do tabeli.</translation>
</message>
<message>
<source>That comes later: the walk meets another action first.</source>
<translation>To będzie później: obchód napotyka najpierw inną akcję.</translation>
</message>
<message>
<source>That edge would make %1 the greater number, against %2.</source>
<translation>Ta krawędź uczyniłaby %1 większą liczbą, wbrew %2.</translation>
</message>
<message>
<source>That is %1 again.</source>
<translation>To znowu %1.</translation>
</message>
<message>
<source>That is a new state %1, the dead one.</source>
<translation>To nowy stan %1, stan martwy.</translation>
</message>
<message>
<source>That is a new state %1, which accepts %2 because it contains %3.</source>
<translation>To nowy stan %1, który akceptuje %2, bo zawiera %3.</translation>
</message>
<message>
<source>That is a new state %1, which accepts because it contains %2.</source>
<translation>To nowy stan %1, który akceptuje, bo zawiera %2.</translation>
</message>
<message>
<source>That is a new state %1, which accepts because it has the end marker’s position %2.</source>
<translation>To nowy stan %1, który akceptuje, bo zawiera pozycję %2 znacznika końca.</translation>
</message>
<message>
<source>That is a new state %1.</source>
<translation>To nowy stan %1.</translation>
</message>
<message>
<source>That is a new state %1. None of its members accepts, so it gives no token.</source>
<translation>To nowy stan %1. Żaden z jego elementów nie akceptuje, więc nie daje on tokenu.</translation>
</message>
<message>
<source>That is a rule of %1, but the dot stands before %2.</source>
<translation>To produkcja %1, a kropka stoi przed %2.</translation>
</message>
<message>
<source>That is only half of an answer: say by which rule.</source>
<translation>To tylko połowa odpowiedzi: podaj, którą produkcją.</translation>
</message>
<message>
<source>That is only half of an answer: say which handle.</source>
<translation>To tylko połowa odpowiedzi: podaj, który uchwyt.</translation>
</message>
<message>
<source>That is the value of %1. The rule reads it, and does more with it.</source>
<translation>To wartość %1. Reguła ją czyta i robi z nią coś więcej.</translation>
</message>
<message>
<source>That is too large to step through; the command line's JSON has all of it.</source>
<translation>To za duże, by przejść krok po kroku; całość daje JSON z wiersza poleceń.</translation>
</message>
<message>
<source>That item is the kernel of the start state, and no closure adds it.</source>
<translation>Ta sytuacja jest jądrem stanu początkowego i nie dodaje jej żadne domknięcie.</translation>
</message>
<message>
<source>That leaves the %1 table, with %2, without a conflict.</source>
<translation>Dzięki temu tablica %1, która ma %2, jest wolna od konfliktów.</translation>
</message>
<message>
<source>That move leads the other way, and an equation has the moves that leave its state.</source>
<translation>To przejście prowadzi w drugą stronę, a równanie zawiera przejścia wychodzące z jego stanu.</translation>
</message>
<message>
<source>That reads %1 at least once, but a word need not go round at all.</source>
<translation>To czyta %1 co najmniej raz, a słowo wcale nie musi obiegać pętli.</translation>
</message>
<message>
<source>That reads %1 exactly once, but a word may go round any number of times.</source>
<translation>To czyta %1 dokładnie raz, a słowo może obiegać pętlę dowolnie wiele razy.</translation>
</message>
<message>
<source>That rule replaces %1, but %2 is on top.</source>
<translation>Ta produkcja zastępuje %1, a na szczycie jest %2.</translation>
</message>
<message>
<source>That state exists already.</source>
<translation>Taki stan już istnieje.</translation>
</message>
<message>
<source>That state is entered over %1, as its item %2 shows.</source>
<translation>Do tamtego stanu wchodzi się po %1, co widać po jego sytuacji %2.</translation>
</message>
<message>
<source>That subset is %1 already.</source>
<translation>Ten podzbiór to znany już %1.</translation>
</message>
<message>
<source>That subset is new, and becomes %1.</source>
<translation>Ten podzbiór jest nowy i dostaje nazwę %1.</translation>
</message>
<message>
<source>That takes the operands the other way round: %1 comes first.</source>
<translation>To bierze argumenty w odwrotnej kolejności: pierwszy jest %1.</translation>
</message>
<message>
<source>That would read %1 a second time.</source>
<translation>Wtedy %1 zostałoby przeczytane drugi raz.</translation>
</message>
<message>
<source>The %1 set of a terminal holds just that terminal.</source>
<translation>Zbiór %1 terminala zawiera tylko ten terminal.</translation>
</message>
<message>
<source>The %1 states of LR(1) have become %2, as many as LR(0) has.</source>
<translation>Liczba stanów spadła z %1 w LR(1) do %2, czyli do tylu, ile ma LR(0).</translation>
</message>
<message>
<source>The %1 subsets are exactly the states of the %2 automaton. It accepts what the NFA does: the viable prefixes.</source>
<translation>Te podzbiory (jest ich %1) to dokładnie stany automatu %2. Akceptuje on to samo co NFA: żywotne przedrostki.</translation>
</message>
<message>
<source>The %1 table has a row for each state, and a column for each lookahead. Shifts go by %2, which is %3 without the words that need a leading nonterminal to vanish: that takes a reduction first.</source>
<translation>Tablica %1 ma wiersz dla każdego stanu i kolumnę dla każdego podglądu. O przesunięciach decyduje %2, czyli %3 bez słów wymagających wymazania początkowego nieterminala: do tego potrzeba najpierw redukcji.</translation>
</message>
<message>
<source>The %1 table has a row for each state. Transitions become shifts and gotos, and complete items become reductions.</source>
<translation>Tablica %1 ma wiersz dla każdego stanu. Przejścia stają się przesunięciami i wpisami goto, a sytuacje końcowe redukcjami.</translation>
</message>
<message numerus="yes">
<source>The %n word of length %1 has one tree.</source>
<comment>Each of the %n words of length %1 has one tree.</comment>
<translation>
<numerusform>Jest %n słowo długości %1 i ma ono jedno drzewo.</numerusform>
<numerusform>Każde z %n słów długości %1 ma jedno drzewo.</numerusform>
<numerusform>Każde z %n słów długości %1 ma jedno drzewo.</numerusform>
</translation>
</message>
<message>
<source>The DFA by followpos</source>
<translation>DFA przez followpos</translation>
</message>
<message>
<source>The DFA can still move, and the scanner stops only when it cannot: a longer match may follow.</source>
<translation>DFA ma jeszcze przejście, a skaner staje dopiero, gdy go nie ma: może być dłuższe dopasowanie.</translation>
</message>
<message>
<source>The DFA has been in no accepting state since this lexeme began.</source>
<translation>Od początku tego leksemu DFA nie był w żadnym stanie akceptującym.</translation>
</message>
<message>
<source>The DFA is in %1. Which state comes next, or else which token?</source>
<translation>DFA jest w %1. Jaki stan będzie następny, a jeśli żaden, to jaki token?</translation>
</message>
<message>
<source>The DFA runs once for each lexeme, and takes the longest that some rule matches.</source>
<translation>DFA rusza raz dla każdego leksemu i bierze najdłuższy, do którego pasuje jakaś reguła.</translation>
</message>
<message>
<source>The DFA was in %1 at this very position before, and nothing came of it, so it does not try again.</source>
<translation>DFA był już w %1 na tej samej pozycji i nic z tego nie wyszło, więc nie próbuje ponownie.</translation>
</message>
<message>
<source>The DFA's moves</source>
<translation>Przejścia DFA</translation>
</message>
<message>
<source>The LL(%1) automaton reads %2</source>
<translation>Automat LL(%1) czyta słowo %2</translation>
</message>
<message>
<source>The LL(1) or strong LL(k) table, and the predictive parse</source>
<translation>Tablica dla gramatyki LL(1) lub silnie LL(k) i analiza przewidująca</translation>
</message>
<message>
<source>The NFA has %1 states, and all of them accept: a string is a viable prefix if some path spells it. No edge leaves a complete item, since a viable prefix ends with the handle at the latest.</source>
<translation>Wszystkie stany NFA (jest ich %1) akceptują: ciąg jest żywotnym przedrostkiem, jeśli tworzy go jakaś ścieżka. Z sytuacji zakończonej nie wychodzi żadna krawędź, bo żywotny przedrostek kończy się najpóźniej na uchwycie.</translation>
</message>
<message>
<source>The NFA of %1 items</source>
<translation>NFA sytuacji %1</translation>
</message>
<message>
<source>The NFA of items, its subset construction, and the items that are valid for a prefix</source>
<translation>NFA sytuacji, jego konstrukcja podzbiorów i sytuacje poprawne dla przedrostka</translation>
</message>
<message>
<source>The NFA or its subset construction has more than %1 states, which is too many to draw.</source>
<translation>NFA lub jego konstrukcja podzbiorów ma ponad %1 stanów, a to za dużo, by je narysować.</translation>
</message>
<message>
<source>The UTF-16 text ends in the middle of a character.</source>
<translation>Tekst UTF-16 urywa się w środku znaku.</translation>
</message>
<message>
<source>The UTF-16 text is damaged here.</source>
<translation>Tekst UTF-16 jest w tym miejscu uszkodzony.</translation>
</message>
<message>
<source>The [ in “%1” is read as a symbol. JFLAP takes it for the start of a range such as [0-9], and misreads or fails on this label.</source>
<translation>Znak [ w „%1” odczytano jako symbol. JFLAP bierze go za początek zakresu takiego jak [0-9] i źle odczytuje tę etykietę albo zgłasza błąd.</translation>
</message>
<message>
<source>The accepting states stay apart, so that each still tells its own token.</source>
<translation>Stany akceptujące pozostają osobne, aby każdy nadal wskazywał swój token.</translation>
</message>
<message>
<source>The accepting states stop accepting, and all others accept.</source>
<translation>Stany akceptujące przestają akceptować, a wszystkie pozostałe akceptują.</translation>
</message>
<message>
<source>The action %1 stands in the middle of its production, and an LR parser runs actions only when it reduces, at the end.</source>
<translation>Akcja %1 stoi w środku swojej produkcji, a parser LR wykonuje akcje tylko przy redukcji, na końcu.</translation>
</message>
<message>
<source>The action that gives this has run already.</source>
<translation>Akcja, która to daje, została już wykonana.</translation>
</message>
<message>
<source>The added rule %1 is never reduced: its complete item accepts.</source>
<translation>Według dodanej produkcji %1 nigdy nie redukujemy: jej sytuacja końcowa akceptuje.</translation>
</message>
<message>
<source>The answer</source>
<translation>Odpowiedź</translation>
</message>
<message>
<source>The answer is %1.</source>
<translation>Odpowiedź: %1.</translation>
</message>
<message>
<source>The answer must be a grammar, an automaton or an expression, not another set.</source>
<translation>Odpowiedzią musi być gramatyka, automat lub wyrażenie, a nie inny zbiór.</translation>
</message>
<message>
<source>The answer must have every word of the language, and no other.</source>
<translation>Odpowiedź musi mieć każde słowo języka i żadnego innego.</translation>
</message>
<message>
<source>The arrows form no circle, so there is an order in which each attribute comes after all that it needs.</source>
<translation>Strzałki nie tworzą cyklu, więc istnieje kolejność, w której każdy atrybut następuje po wszystkim, czego potrzebuje.</translation>
</message>
<message>
<source>The attributes can be evaluated if and only if the arrows form no circle.</source>
<translation>Atrybuty da się obliczyć wtedy i tylko wtedy, gdy strzałki nie tworzą cyklu.</translation>
</message>
<message>
<source>The automaton and its table</source>
<translation>Automat i jego tablica</translation>
</message>
<message>
<source>The automaton ends before this line, so the rest is left out.</source>
<translation>Automat kończy się przed tym wierszem, więc reszta jest pomijana.</translation>
</message>
<message>
<source>The automaton has %1 and %2.</source>
<translation>Automat ma %1 i %2.</translation>
</message>
<message>
<source>The automaton has more states than the limit of %1.</source>
<translation>Liczba stanów automatu przekracza limit %1.</translation>
</message>
<message>
<source>The automaton has no start state. Name one after “start”, or mark one as initial.</source>
<translation>Automat nie ma stanu początkowego. Podaj go po słowie „start” lub oznacz któryś stan jako początkowy.</translation>
</message>
<message numerus="yes">
<source>The automaton has one state and %n transition.</source>
<comment>The automaton has one state and %n transitions.</comment>
<translation>
<numerusform>Automat ma jeden stan i %n przejście.</numerusform>
<numerusform>Automat ma jeden stan i %n przejścia.</numerusform>
<numerusform>Automat ma jeden stan i %n przejść.</numerusform>
</translation>
</message>
<message>
<source>The automaton has one state q, and guesses a leftmost derivation on its stack. The top of the stack is written next to q, and the input after it.</source>
<translation>Automat ma jeden stan q i zgaduje na stosie wyprowadzenie lewostronne. Szczyt stosu zapisujemy obok q, a wejście za q.</translation>
</message>
<message>
<source>The automaton is large, so Hopcroft's algorithm has found the blocks of equivalent states.</source>
<translation>Automat jest duży, więc bloki stanów nierozróżnialnych wyznaczył algorytm Hopcrofta.</translation>
</message>
<message>
<source>The automaton of situations, which decides full LL(k), and its run</source>
<translation>Automat sytuacji, który rozstrzyga pełne LL(k), i jego obliczenie</translation>
</message>
<message>
<source>The automaton reads %1</source>
<translation>Automat czyta słowo %1</translation>
</message>
<message>
<source>The automaton starts in %1, and the equation of %2 has no unknown left.</source>
<translation>Automat zaczyna w %1, a w równaniu dla %2 nie ma już niewiadomych.</translation>
</message>
<message>
<source>The automaton starts in %1.</source>
<translation>Automat zaczyna w %1.</translation>
</message>
<message>
<source>The block %1 becomes the state %2, which accepts as its members do.</source>
<translation>Blok %1 staje się stanem %2, który akceptuje tak jak jego elementy.</translation>
</message>
<message>
<source>The block %1 becomes the state %2.</source>
<translation>Blok %1 staje się stanem %2.</translation>
</message>
<message>
<source>The brace after %1 is never closed.</source>
<translation>Nawias klamrowy po %1 nie jest zamknięty.</translation>
</message>
<message>
<source>The calculator without left recursion</source>
<translation>Kalkulator bez lewostronnej rekurencji</translation>
</message>
<message>
<source>The canonical parse is %1: the rightmost derivation, backwards.</source>
<translation>Rozbiór kanoniczny to %1: wyprowadzenie prawostronne czytane od końca.</translation>
</message>
<message>
<source>The cell holds %1 already: a reduce/reduce conflict.</source>
<translation>W komórce jest już %1: konflikt redukcja/redukcja.</translation>
</message>
<message>
<source>The cell holds %1 already: a shift/reduce conflict.</source>
<translation>W komórce jest już %1: konflikt przesunięcie/redukcja.</translation>
</message>
<message>
<source>The chain must start and end as %1 does.</source>
<translation>Łańcuch musi zaczynać się i kończyć tak jak %1.</translation>
</message>
<message>
<source>The chapter in which steps are counted; for slides, a list with commas or “all”</source>
<translation>Rozdział, w którym liczone są kroki; dla slajdów lista z przecinkami lub „all”</translation>
</message>
<message>
<source>The choice between A → a and B → a waits until the first b has been read.</source>
<translation>Wybór między A → a i B → a czeka na przeczytanie pierwszego b.</translation>
</message>
<message>
<source>The class or form that a submission must have</source>
<translation>Klasa lub postać, jaką musi mieć praca</translation>
</message>
<message>
<source>The classes</source>
<translation>Klasy gramatyk</translation>
</message>
<message>
<source>The closure adds only items with the dot in front.</source>
<translation>Domknięcie dodaje tylko sytuacje z kropką na początku.</translation>
</message>
<message>
<source>The code for %1</source>
<translation>Kod dla %1</translation>
</message>
<message>
<source>The colours</source>
<translation>Kolory</translation>
</message>
<message>
<source>The column “%1” is not read.</source>
<translation>Kolumna „%1” nie jest odczytywana.</translation>
</message>
<message>
<source>The command line does not use the document’s %1 line. To ask about a word, give it with --input.</source>
<translation>Wiersz poleceń nie używa wiersza %1 dokumentu. Aby zapytać o słowo, podaj je przez --input.</translation>
</message>
<message>
<source>The complement has the other words over the same alphabet. It needs a complete deterministic automaton, in which each word ends in exactly one state.</source>
<translation>Dopełnienie zawiera pozostałe słowa nad tym samym alfabetem. Wymaga zupełnego automatu deterministycznego, w którym każde słowo kończy się w dokładnie jednym stanie.</translation>
</message>
<message>
<source>The complete item %1 reduces if %2 is among its lookaheads.</source>
<translation>Sytuacja końcowa %1 redukuje, jeśli %2 jest wśród jej podglądów.</translation>
</message>
<message>
<source>The complete item %1 reduces if %2 is in %3.</source>
<translation>Sytuacja końcowa %1 redukuje, jeśli %2 należy do %3.</translation>
</message>
<message>
<source>The complete item %1 reduces on every terminal.</source>
<translation>Sytuacja końcowa %1 redukuje dla każdego terminala.</translation>
</message>
<message>
<source>The condition “%1” holds.</source>
<translation>Warunek „%1” jest spełniony.</translation>
</message>
<message>
<source>The construction by followpos needs a regular expression, and this document is none. Use the subset construction, or first turn the document into an expression.</source>
<translation>Konstrukcja przez followpos wymaga wyrażenia regularnego, a ten dokument nim nie jest. Użyj konstrukcji podzbiorów albo najpierw zamień dokument na wyrażenie.</translation>
</message>
<message>
<source>The construction keeps its promise only if every condition of the theorem holds.</source>
<translation>Konstrukcja dotrzymuje obietnicy tylko wtedy, gdy spełnione są wszystkie warunki twierdzenia.</translation>
</message>
<message>
<source>The construction saves lookahead, but never the last symbol of it.</source>
<translation>Konstrukcja oszczędza podgląd, ale nigdy jego ostatni symbol.</translation>
</message>
<message>
<source>The construction would keep the conflict.</source>
<translation>Konstrukcja zachowałaby konflikt.</translation>
</message>
<message>
<source>The construction writes only rules that are in the derivation of some word.</source>
<translation>Konstrukcja zapisuje tylko produkcje, które występują w wyprowadzeniu jakiegoś słowa.</translation>
</message>
<message>
<source>The core of a state is its items without their lookaheads. LALR(1) merges the LR(1) states that have the same core.</source>
<translation>Rdzeń stanu to jego sytuacje bez symboli podglądu. LALR(1) scala stany LR(1) o tym samym rdzeniu.</translation>
</message>
<message>
<source>The dangling else</source>
<translation>Wiszące else</translation>
</message>
<message>
<source>The dead state is counted.</source>
<translation>Stan martwy jest wliczony.</translation>
</message>
<message>
<source>The dependency graph has a circle, %1. Each of these waits for the one before it, so no order can evaluate them.</source>
<translation>Graf zależności ma cykl: %1. Każdy z nich czeka na poprzedni, więc nie da się ich obliczyć w żadnej kolejności.</translation>
</message>
<message>
<source>The dependency graph of %1</source>
<translation>Graf zależności dla %1</translation>
</message>
<message>
<source>The derivations, trees and handles of a word, and deriving by hand</source>
<translation>Wyprowadzenia, drzewa i uchwyty słowa oraz wyprowadzanie ręczne</translation>
</message>
<message>
<source>The deterministic automaton</source>
<translation>Automat deterministyczny</translation>
</message>
<message numerus="yes">
<source>The deterministic automaton has %n state.</source>
<comment>The deterministic automaton has %n states.</comment>
<translation>
<numerusform>Automat deterministyczny ma %n stan.</numerusform>
<numerusform>Automat deterministyczny ma %n stany.</numerusform>
<numerusform>Automat deterministyczny ma %n stanów.</numerusform>
</translation>
</message>
<message>
<source>The diagram cannot be drawn, because %1 could not be started.</source>
<translation>Nie można narysować diagramu, bo nie udało się uruchomić %1.</translation>
</message>
<message>
<source>The diagram cannot be drawn, because Graphviz failed or took too long.</source>
<translation>Nie można narysować diagramu, bo Graphviz zawiódł lub działał zbyt długo.</translation>
</message>
<message>
<source>The document is an automaton already.</source>
<translation>Dokument jest już automatem.</translation>
</message>
<message>
<source>The document is the model answer, so it must have no errors.</source>
<translation>Dokument jest rozwiązaniem wzorcowym, więc nie może zawierać błędów.</translation>
</message>
<message>
<source>The dot has just moved over %1, but in that item it stands after %2.</source>
<translation>Kropka właśnie minęła %1, a w tej sytuacji stoi po %2.</translation>
</message>
<message>
<source>The dot has moved over %1, but %2 does not come from reading that.</source>
<translation>Kropka minęła %1, ale %2 nie powstaje przez przeczytanie tego symbolu.</translation>
</message>
<message>
<source>The dot moves over %1, and the context stays as it is.</source>
<translation>Kropka przesuwa się za %1, a kontekst się nie zmienia.</translation>
</message>
<message>
<source>The e might begin an exponent, and only the m shows that the number has already ended.</source>
<translation>Litera e mogłaby zaczynać wykładnik i dopiero m pokazuje, że liczba już się skończyła.</translation>
</message>
<message>
<source>The empty string derives only %1, so %1 joins %2.</source>
<translation>Pusty ciąg wyprowadza tylko %1, więc %1 dołącza do %2.</translation>
</message>
<message>
<source>The empty word is accepted only if %1 has an empty right side.</source>
<translation>Słowo puste jest akceptowane tylko wtedy, gdy %1 ma pustą prawą stronę.</translation>
</message>
<message>
<source>The empty word is dropped from the language, as asked.</source>
<translation>Słowo puste zostaje usunięte z języka, zgodnie z życzeniem.</translation>
</message>
<message>
<source>The empty word is in the language, but %1 stands on a right side, so a new start symbol keeps it: %2.</source>
<translation>Słowo puste należy do języka, ale %1 stoi po prawej stronie, więc zachowuje je nowy symbol początkowy: %2.</translation>
</message>
<message>
<source>The empty word is in the language, so the start symbol keeps it: %1.</source>
<translation>Słowo puste należy do języka, więc symbol początkowy je zachowuje: %1.</translation>
</message>
<message>
<source>The empty word is lost, since only an ε-rule can derive it.</source>
<translation>Słowo puste przepada, bo wyprowadzić je może tylko ε-produkcja.</translation>
</message>
<message>
<source>The end marker %1 can only stand at the end of the word.</source>
<translation>Znacznik końca %1 może stać tylko na końcu słowa.</translation>
</message>
<message>
<source>The end marker %1 is in %2(S), where S is the start symbol.</source>
<translation>Znacznik końca %1 należy do %2(S), gdzie S to symbol początkowy.</translation>
</message>
<message>
<source>The end marker %1 stands in no rule, so only a FOLLOW set can have it.</source>
<translation>Znacznik końca %1 nie występuje w żadnej produkcji, więc może być tylko w zbiorze FOLLOW.</translation>
</message>
<message>
<source>The equation in hand</source>
<translation>Bieżące równanie</translation>
</message>
<message>
<source>The equation of an accepting state also has %1.</source>
<translation>Równanie stanu akceptującego zawiera też %1.</translation>
</message>
<message>
<source>The equation of the language %1 has no unknown left.</source>
<translation>W równaniu języka %1 nie ma już niewiadomych.</translation>
</message>
<message>
<source>The evaluation stops at the rule %1, in line %2.</source>
<translation>Obliczanie zatrzymuje się na regule %1, w wierszu %2.</translation>
</message>
<message>
<source>The exponent of a power</source>
<translation>Wykładnik potęgi</translation>
</message>
<message>
<source>The export was cancelled, and nothing was written.</source>
<translation>Eksport anulowano i niczego nie zapisano.</translation>
</message>
<message>
<source>The expression has %1 as a symbol, so that cannot be the marker.</source>
<translation>%1 jest symbolem wyrażenia, więc nie może być znacznikiem.</translation>
</message>
<message>
<source>The expression has ended before this. Write a slash within it as %1.</source>
<translation>Wyrażenie skończyło się przed tym miejscem. Ukośnik w jego wnętrzu zapisz jako %1.</translation>
</message>
<message>
<source>The expression of a token rule stands between slashes, as in %1.</source>
<translation>Wyrażenie reguły tokenu stoi między ukośnikami, jak w %1.</translation>
</message>
<message>
<source>The fifteen words of up to eight symbols, length by length.</source>
<translation>Piętnaście słów o długości do ośmiu symboli, według długości.</translation>
</message>
<message>
<source>The file asks Bison for IELR(1), not %1. That is as strong as LR(1), with fewer states.</source>
<translation>Plik żąda od Bisona metody IELR(1), a nie %1. Jest ona tak silna jak LR(1), a ma mniej stanów.</translation>
</message>
<message>
<source>The file asks Bison for LR(1), not %1.</source>
<translation>Plik żąda od Bisona metody LR(1), a nie %1.</translation>
</message>
<message>
<source>The file has more bytes than the limit of %1.</source>
<translation>Liczba bajtów pliku przekracza limit %1.</translation>
</message>
<message>
<source>The file's encoding, such as windows-1250, instead of a guess</source>
<translation>Kodowanie pliku, np. windows-1250, zamiast zgadywania</translation>
</message>
<message>
<source>The first guess leads to a dead end, so the run goes back and tries the other rule.</source>
<translation>Pierwszy wybór prowadzi w ślepą uliczkę, więc obliczenie zawraca i próbuje drugiej produkcji.</translation>
</message>
<message>
<source>The first language that no finite automaton accepts.</source>
<translation>Pierwszy język, którego nie akceptuje żaden automat skończony.</translation>
</message>
<message>
<source>The first subset holds the new start state and the start of every rule.</source>
<translation>Pierwszy podzbiór zawiera nowy stan początkowy i początek każdej reguły.</translation>
</message>
<message>
<source>The first subset holds the start states, and all that they reach by %1-moves.</source>
<translation>Pierwszy podzbiór zawiera stany początkowe i wszystkie osiągalne z nich %1-przejściami.</translation>
</message>
<message>
<source>The first subset is the ε-closure of the start. Following ε-edges is the closure of items.</source>
<translation>Pierwszy podzbiór to ε-domknięcie stanu początkowego. Przejście ε-krawędziami to domknięcie sytuacji.</translation>
</message>
<message>
<source>The first terminal of %1 is %2, so %2 joins %3.</source>
<translation>Pierwszym terminalem %1 jest %2, więc %2 trafia do %3.</translation>
</message>
<message>
<source>The folder %1 could not be made.</source>
<translation>Nie udało się utworzyć folderu %1.</translation>
</message>
<message>
<source>The followpos of a position has those that can be read right after it. We go through the concatenations and the repetitions.</source>
<translation>Zbiór followpos pozycji zawiera te, które można przeczytać zaraz po niej. Przechodzimy przez konkatenacje i powtórzenia.</translation>
</message>
<message>
<source>The gap follows from what you wrote in row %1, under “%2”, so mend that first.</source>
<translation>Ten brak wynika z Twojego wpisu w wierszu %1, w kolumnie „%2”, więc najpierw popraw tamten.</translation>
</message>
<message>
<source>The given automaton</source>
<translation>Dany automat</translation>
</message>
<message>
<source>The given expression</source>
<translation>Dane wyrażenie</translation>
</message>
<message>
<source>The given language</source>
<translation>Dany język</translation>
</message>
<message>
<source>The grading was cancelled.</source>
<translation>Ocenianie zostało anulowane.</translation>
</message>
<message>
<source>The grammar has no semantic rules yet. Write them in braces after an alternative, as in %1.</source>
<translation>Gramatyka nie ma jeszcze reguł semantycznych. Zapisz je w klamrach po alternatywie, jak w %1.</translation>
</message>
<message>
<source>The grammar has no semantic rules, so the stack has no values.</source>
<translation>Gramatyka nie ma reguł semantycznych, więc na stosie nie ma wartości.</translation>
</message>
<message>
<source>The grammar has no terminal %1, but it has %2.</source>
<translation>Gramatyka nie ma terminala %1, ale ma %2.</translation>
</message>
<message>
<source>The grammar has no terminal %1, so no parser accepts a text with this token.</source>
<translation>Gramatyka nie ma terminala %1, więc żaden parser nie zaakceptuje tekstu z tym tokenem.</translation>
</message>
<message>
<source>The grammar is %1 already.</source>
<translation>Gramatyka już jest %1.</translation>
</message>
<message>
<source>The grammar is %1.</source>
<translation>Gramatyka należy do klasy „%1”.</translation>
</message>
<message>
<source>The grammar is L-attributed, but not S-attributed: values flow down and to the right too, as a top-down parser goes.</source>
<translation>Gramatyka jest L-atrybutowana, ale nie S-atrybutowana: wartości płyną też w dół i w prawo, tak jak idzie parser zstępujący.</translation>
</message>
<message>
<source>The grammar is LL(1).</source>
<translation>Gramatyka jest LL(1).</translation>
</message>
<message>
<source>The grammar is S-attributed: values only flow up the tree, from the leaves to the root.</source>
<translation>Gramatyka jest S-atrybutowana: wartości płyną tylko w górę drzewa, od liści do korzenia.</translation>
</message>
<message>
<source>The grammar is ambiguous: %1 has two trees, and no shorter word has.</source>
<translation>Gramatyka jest niejednoznaczna: %1 ma dwa drzewa, a żadne krótsze słowo ich nie ma.</translation>
</message>
<message>
<source>The grammar is ambiguous: %1 has two trees, one for each move. No method and no lookahead can help that.</source>
<translation>Gramatyka jest niejednoznaczna: %1 ma dwa drzewa, po jednym dla każdego ruchu. Nie pomoże tu żadna metoda ani żaden podgląd.</translation>
</message>
<message>
<source>The grammar is ambiguous: %1 has two trees. They part at another point of the parse, so this conflict may have a cause of its own.</source>
<translation>Gramatyka jest niejednoznaczna: %1 ma dwa drzewa. Rozchodzą się one w innym miejscu analizy, więc ten konflikt może mieć własną przyczynę.</translation>
</message>
<message>
<source>The grammar is in Chomsky normal form.</source>
<translation>Gramatyka jest w postaci normalnej Chomsky’ego.</translation>
</message>
<message>
<source>The grammar is in Greibach normal form.</source>
<translation>Gramatyka jest w postaci normalnej Greibach.</translation>
</message>
<message>
<source>The grammar is in none of the classes that could be decided.</source>
<translation>Gramatyka nie należy do żadnej z klas, które udało się sprawdzić.</translation>
</message>
<message>
<source>The grammar is in none of these classes.</source>
<translation>Gramatyka nie należy do żadnej z tych klas.</translation>
</message>
<message>
<source>The grammar is in these classes: %1.</source>
<translation>Gramatyka należy do tych klas: %1.</translation>
</message>
<message>
<source>The grammar is left linear. Each nonterminal is a state, the start symbol accepts, and a rule reads its right side to arrive at its head.</source>
<translation>Gramatyka jest lewostronnie liniowa. Każdy nieterminal jest stanem, symbol początkowy akceptuje, a produkcja czyta swoją prawą stronę, by dojść do lewej.</translation>
</message>
<message>
<source>The grammar is not %1.</source>
<translation>Gramatyka nie należy do klasy „%1”.</translation>
</message>
<message>
<source>The grammar is not L-attributed, so the order must be found for each tree.</source>
<translation>Gramatyka nie jest L-atrybutowana, więc kolejność trzeba znaleźć dla każdego drzewa.</translation>
</message>
<message>
<source>The grammar is not LL(k) for any k up to %1.</source>
<translation>Gramatyka nie jest LL(k) dla żadnego k do %1.</translation>
</message>
<message>
<source>The grammar is not LR(k) for any k up to %1.</source>
<translation>Gramatyka nie jest LR(k) dla żadnego k do %1.</translation>
</message>
<message>
<source>The grammar is of type %1, so there is no tree. A search among the sentential forms looks for a derivation of %2.</source>
<translation>Gramatyka jest typu %1, więc nie ma drzewa. Wyprowadzenia słowa %2 szukamy, przeglądając formy zdaniowe.</translation>
</message>
<message>
<source>The grammar is of type 0, unrestricted; %1 bars type 1.</source>
<translation>Gramatyka jest typu 0, bez ograniczeń; produkcja %1 wyklucza typ 1.</translation>
</message>
<message>
<source>The grammar is of type 1, context-sensitive; %1 bars type 2.</source>
<translation>Gramatyka jest typu 1, kontekstowa; produkcja %1 wyklucza typ 2.</translation>
</message>
<message>
<source>The grammar is of type 2, context-free: %1 is not right linear and %2 is not left linear, which bars type 3.</source>
<translation>Gramatyka jest typu 2, bezkontekstowa: produkcja %1 nie jest prawostronnie liniowa, a %2 nie jest lewostronnie liniowa, co wyklucza typ 3.</translation>
</message>
<message>
<source>The grammar is of type 2, context-free; %1 bars type 3.</source>
<translation>Gramatyka jest typu 2, bezkontekstowa; produkcja %1 wyklucza typ 3.</translation>
</message>
<message>
<source>The grammar is of type 3, regular.</source>
<translation>Gramatyka jest typu 3, regularna.</translation>
</message>
<message numerus="yes">
<source>The grammar is right linear, and has %n rule.</source>
<comment>The grammar is right linear, and has %n rules.</comment>
<translation>
<numerusform>Gramatyka jest prawostronnie liniowa i ma %n produkcję.</numerusform>
<numerusform>Gramatyka jest prawostronnie liniowa i ma %n produkcje.</numerusform>
<numerusform>Gramatyka jest prawostronnie liniowa i ma %n produkcji.</numerusform>
</translation>
</message>
<message>
<source>The grammar is right linear. Each nonterminal is a state, the start symbol starts, and a rule leads from its head over its terminals.</source>
<translation>Gramatyka jest prawostronnie liniowa. Każdy nieterminal jest stanem, symbol początkowy to stan początkowy, a produkcja prowadzi od swojej lewej strony przez swoje terminale.</translation>
</message>
<message>
<source>The grammar is too large to try every k up to %1.</source>
<translation>Gramatyka jest za duża, by wypróbować każde k do %1.</translation>
</message>
<message>
<source>The grammar to open</source>
<translation>Gramatyka do otwarcia</translation>
</message>
<message>
<source>The grammar was %1, and the result is %2.</source>
<translation>Gramatyka była %1, a wynik jest %2.</translation>
</message>
<message>
<source>The grammar was %1. The result is too large to test, but by the theorem it is %2.</source>
<translation>Gramatyka była %1. Wynik jest za duży, by go sprawdzić, ale na mocy twierdzenia jest %2.</translation>
</message>
<message>
<source>The grammar, automaton or expression, or - for standard input</source>
<translation>Gramatyka, automat lub wyrażenie; - oznacza standardowe wejście</translation>
</message>
<message>
<source>The graph has a cycle, which asks for %1. No number is greater than itself, so there are no precedence functions, and the parser needs the matrix.</source>
<translation>Graf ma cykl, który wymaga %1. Żadna liczba nie jest większa od siebie, więc nie ma funkcji pierwszeństwa, a parser potrzebuje macierzy.</translation>
</message>
<message>
<source>The graph has ended before this. A document holds one graph.</source>
<translation>Graf skończył się wcześniej. Dokument zawiera jeden graf.</translation>
</message>
<message>
<source>The graph has no cycle, so precedence functions exist.</source>
<translation>Graf nie ma cyklu, więc funkcje pierwszeństwa istnieją.</translation>
</message>
<message>
<source>The grey ones are old start states, which nothing leads to any more.</source>
<translation>Szare to dawne stany początkowe, do których nic już nie prowadzi.</translation>
</message>
<message>
<source>The handle %1 is reduced to %2 by %3.</source>
<translation>Uchwyt %1 redukujemy do %2 według %3.</translation>
</message>
<message>
<source>The handle is complete, so the parser may reduce.</source>
<translation>Uchwyt jest pełny, więc parser może redukować.</translation>
</message>
<message>
<source>The handle still lacks %1.</source>
<translation>W uchwycie brakuje jeszcze %1.</translation>
</message>
<message>
<source>The head goes back over %1, to where the DFA last accepted, in %2.</source>
<translation>Głowica cofa się przez %1 tam, gdzie DFA ostatnio akceptował, w %2.</translation>
</message>
<message>
<source>The header does not fit the rows. Head each column with its symbol alone, as in %1.</source>
<translation>Nagłówek nie pasuje do wierszy. Nad każdą kolumną wpisz tylko jej symbol, jak w %1.</translation>
</message>
<message>
<source>The header has %1 cells, but this row has %2. Put quotes around a cell that holds the separator.</source>
<translation>Liczba komórek w nagłówku to %1, a w tym wierszu %2. Komórkę zawierającą separator ujmij w cudzysłów.</translation>
</message>
<message>
<source>The header has %1 symbols, but this row has %2 entries. Write - where there is no move.</source>
<translation>Liczba symboli w nagłówku to %1, a liczba wpisów w tym wierszu to %2. Tam, gdzie nie ma przejścia, wpisz -.</translation>
</message>
<message>
<source>The input cannot be read</source>
<translation>Nie można odczytać wejścia</translation>
</message>
<message>
<source>The input ends too early: %1 must come next.</source>
<translation>Wejście kończy się za wcześnie: dalej musi nastąpić %1.</translation>
</message>
<message>
<source>The input ends too early: one of %1 must come next.</source>
<translation>Wejście kończy się za wcześnie: dalej musi nastąpić jeden z symboli %1.</translation>
</message>
<message>
<source>The input is read and %1 accepts, so the word %2 is accepted.</source>
<translation>Wejście jest przeczytane, a %1 akceptuje, więc słowo %2 zostaje zaakceptowane.</translation>
</message>
<message>
<source>The input is read as names of tokens, not as source text.</source>
<translation>Wejście jest czytane jako nazwy tokenów, a nie jako tekst źródłowy.</translation>
</message>
<message>
<source>The input is read, but the run is in no accepting state, so the word %1 is rejected.</source>
<translation>Wejście jest przeczytane, ale automat nie jest w stanie akceptującym, więc słowo %1 zostaje odrzucone.</translation>
</message>
<message>
<source>The input that is left is %1. A word is accepted only if all of it is read and nothing more is expected.</source>
<translation>Z wejścia zostało %1. Słowo jest akceptowane tylko wtedy, gdy jest całe przeczytane i nic więcej nie jest oczekiwane.</translation>
</message>
<message>
<source>The item S' → S%1 does not reduce: it accepts, under the end marker %2.</source>
<translation>Sytuacja S' → S%1 nie redukuje, lecz akceptuje, pod znacznikiem końca %2.</translation>
</message>
<message>
<source>The items that are valid for %1</source>
<translation>Sytuacje poprawne dla %1</translation>
</message>
<message>
<source>The items that are valid for a prefix are in the state that it leads to.</source>
<translation>Sytuacje poprawne dla przedrostka są w stanie, do którego on prowadzi.</translation>
</message>
<message>
<source>The kernel of state %1 is not what moving the dot over %2 in state %3 gives.</source>
<translation>Jądro stanu %1 nie jest tym, co daje przesunięcie kropki za %2 w stanie %3.</translation>
</message>
<message>
<source>The keyword wins the tie with a name, but a longer name wins over the keyword.</source>
<translation>Słowo kluczowe wygrywa remis z nazwą, ale dłuższa nazwa wygrywa ze słowem kluczowym.</translation>
</message>
<message>
<source>The language %1 has the words that are accepted from a start state: %2.</source>
<translation>Język %1 zawiera słowa akceptowane z któregoś stanu początkowego: %2.</translation>
</message>
<message numerus="yes">
<source>The language has %n word of length up to %1.</source>
<comment>The language has %n words of length up to %1.</comment>
<translation>
<numerusform>Język ma %n słowo o długości do %1.</numerusform>
<numerusform>Język ma %n słowa o długości do %1.</numerusform>
<numerusform>Język ma %n słów o długości do %1.</numerusform>
</translation>
</message>
<message>
<source>The language has hardly any words that short, so try a greater length.</source>
<translation>Język prawie nie ma tak krótkich słów, więc spróbuj większej długości.</translation>
</message>
<message>
<source>The language holds every word of terminals that the start symbol derives.</source>
<translation>Język zawiera każde słowo z terminali, które można wyprowadzić z symbolu początkowego.</translation>
</message>
<message>
<source>The language holds every word that the pattern gives for values that meet the conditions.</source>
<translation>Język zawiera każde słowo, które wzorzec daje dla wartości spełniających warunki.</translation>
</message>
<message>
<source>The language is empty: %1 derives no word.</source>
<translation>Język jest pusty: %1 nie wyprowadza żadnego słowa.</translation>
</message>
<message>
<source>The language is that of %1.</source>
<translation>Język opisuje wyrażenie %1.</translation>
</message>
<message>
<source>The language is the union of the start states’ unknowns.</source>
<translation>Język jest sumą niewiadomych stanów początkowych.</translation>
</message>
<message>
<source>The language of captions and messages</source>
<translation>Język objaśnień i komunikatów</translation>
</message>
<message>
<source>The languages are equal: in every pair that a word can reach, both automata accept or neither does.</source>
<translation>Języki są równe: w każdej parze, do której prowadzi jakieś słowo, akceptują oba automaty albo żaden.</translation>
</message>
<message>
<source>The languages differ: %1 is in the first but not in the second. No shorter word tells them apart.</source>
<translation>Języki się różnią: %1 należy do pierwszego, ale nie do drugiego. Nie rozróżnia ich żadne krótsze słowo.</translation>
</message>
<message>
<source>The languages differ: %1 is in the second but not in the first. No shorter word tells them apart.</source>
<translation>Języki się różnią: %1 należy do drugiego, ale nie do pierwszego. Nie rozróżnia ich żadne krótsze słowo.</translation>
</message>
<message>
<source>The largest k to try</source>
<translation>Największe k do wypróbowania</translation>
</message>
<message>
<source>The last %1 stands for %2, and not for the start symbol %3.</source>
<translation>Ostatnie %1 oznacza %2, a nie symbol startowy %3.</translation>
</message>
<message>
<source>The last accepting state was %1, and the rule for %2 does not accept there.</source>
<translation>Ostatnim stanem akceptującym był %1, a reguła dla %2 tam nie akceptuje.</translation>
</message>
<message>
<source>The last set holds %1, begun in %2, so the start symbol derives the whole word.</source>
<translation>Ostatni zbiór zawiera sytuację %1, rozpoczętą w %2, więc symbol początkowy wyprowadza całe słowo.</translation>
</message>
<message>
<source>The last terminal of %1 is %2, so %2 joins %3.</source>
<translation>Ostatnim terminalem %1 jest %2, więc %2 trafia do %3.</translation>
</message>
<message>
<source>The leading set of a nonterminal holds each terminal that can be the first in a form that it derives, even behind a nonterminal. The trailing set holds the last ones.</source>
<translation>Zbiór lewych nieterminala zawiera każdy terminal, który może być pierwszy w wyprowadzonej z niego formie, nawet za nieterminalem. Zbiór prawych zawiera ostatnie.</translation>
</message>
<message>
<source>The leading set of a nonterminal holds the first symbols of its right sides, their own first symbols, and so on. The trailing set does the same with the last symbols.</source>
<translation>Symbole skrajnie lewe nieterminala to pierwsze symbole jego prawych stron, ich własne pierwsze symbole i tak dalej. Symbole skrajnie prawe wyznaczamy tak samo z ostatnich symboli.</translation>
</message>
<message>
<source>The least k that works is %1.</source>
<translation>Najmniejsze wystarczające k to %1.</translation>
</message>
<message>
<source>The left terminal goes with f, and the right one with g.</source>
<translation>Lewy terminal idzie z f, a prawy z g.</translation>
</message>
<message>
<source>The left-recursive nonterminals are taken in order. Each loses the rules that start with an earlier one, and then its direct recursion.</source>
<translation>Nieterminale lewostronnie rekurencyjne bierzemy po kolei. Każdy traci produkcje zaczynające się od wcześniejszego, a potem rekurencję bezpośrednią.</translation>
</message>
<message>
<source>The leftmost derivation is %1.</source>
<translation>Wyprowadzenie lewostronne to %1.</translation>
</message>
<message>
<source>The leftmost nonterminal is %1. In this tree it is rewritten by %2.</source>
<translation>Skrajnie lewy nieterminal to %1. W tym drzewie zastępujemy go według %2.</translation>
</message>
<message>
<source>The lemma promises that only if %1 is not in %2.</source>
<translation>Lemat gwarantuje to tylko wtedy, gdy %1 nie należy do %2.</translation>
</message>
<message>
<source>The length of the longest words to look at</source>
<translation>Długość najdłuższych rozpatrywanych słów</translation>
</message>
<message>
<source>The length of the part after the point says by how much to divide it.</source>
<translation>Długość części po kropce mówi, przez ile ją podzielić.</translation>
</message>
<message>
<source>The lesson is not ready, so there is no worksheet yet.</source>
<translation>Lekcja nie jest gotowa, więc nie ma jeszcze karty pracy.</translation>
</message>
<message>
<source>The lesson “%1” has no option %2.</source>
<translation>Lekcja „%1” nie ma opcji %2.</translation>
</message>
<message>
<source>The letters may come in any order.</source>
<translation>Litery mogą występować w dowolnej kolejności.</translation>
</message>
<message>
<source>The lexeme %1 gives the token %2.</source>
<translation>Leksem %1 daje token %2.</translation>
</message>
<message>
<source>The lexeme %1 is skipped.</source>
<translation>Leksem %1 zostaje pominięty.</translation>
</message>
<message>
<source>The lexeme is the longest start of the remaining text that some rule matches.</source>
<translation>Leksem to najdłuższy początek pozostałego tekstu, do którego pasuje jakaś reguła.</translation>
</message>
<message>
<source>The lexer rule %1 is left out of the scanner: %2 has no rule in this file.</source>
<translation>Reguła leksera %1 zostaje pominięta w skanerze: %2 nie ma reguły w tym pliku.</translation>
</message>
<message>
<source>The lexer rule %1 is left out of the scanner: %2 uses itself, which a regular expression cannot.</source>
<translation>Reguła leksera %1 zostaje pominięta w skanerze: %2 odwołuje się do siebie, czego wyrażenie regularne nie potrafi.</translation>
</message>
<message>
<source>The lexer rule %1 is left out of the scanner: it matches the empty word.</source>
<translation>Reguła leksera %1 zostaje pominięta w skanerze: pasuje do słowa pustego.</translation>
</message>
<message>
<source>The lexer rule %1 is left out of the scanner: its expression would be too long.</source>
<translation>Reguła leksera %1 zostaje pominięta w skanerze: jej wyrażenie byłoby za długie.</translation>
</message>
<message>
<source>The lexer rule %1 is left out of the scanner: no token rule does exactly what “%2” does here.</source>
<translation>Reguła leksera %1 zostaje pominięta w skanerze: żadna reguła tokenu nie robi dokładnie tego, co tutaj „%2”.</translation>
</message>
<message>
<source>The limit of %1 recorded steps is reached, so this step shows all the rest at once.</source>
<translation>Osiągnięto limit zapisanych kroków (%1), więc ten krok pokazuje całą resztę naraz.</translation>
</message>
<message>
<source>The longer words are too many to check.</source>
<translation>Dłuższych słów jest zbyt wiele, by je sprawdzić.</translation>
</message>
<message>
<source>The longest common prefix in %1 is %2. It is written once, and %3 chooses among the rests: %4.</source>
<translation>Najdłuższy wspólny przedrostek w %1 to %2. Zapisujemy go raz, a %3 wybiera jedną z końcówek: %4.</translation>
</message>
<message>
<source>The loop at %1 reads %2 any number of times.</source>
<translation>Pętla w %1 czyta %2 dowolnie wiele razy.</translation>
</message>
<message>
<source>The marked relations follow from that.</source>
<translation>Wynikają z tego zaznaczone relacje.</translation>
</message>
<message>
<source>The marks for these tasks</source>
<translation>Punkty za te zadania</translation>
</message>
<message>
<source>The matrix does not have %3 in row %1, under %2.</source>
<translation>Macierz nie ma %3 w wierszu %1, w kolumnie %2.</translation>
</message>
<message>
<source>The matrix has %1, which asks for %2. Equal numbers share one node.</source>
<translation>Macierz ma %1, co wymaga %2. Równe liczby mają wspólny węzeł.</translation>
</message>
<message>
<source>The matrix knows only terminals, so the precedence that %1 is given as a rule plays no part.</source>
<translation>Macierz zna tylko terminale, więc priorytet nadany produkcji %1 nie gra roli.</translation>
</message>
<message>
<source>The method cannot find an empty handle, so the word may still be in the language.</source>
<translation>Metoda nie potrafi znaleźć pustego uchwytu, więc słowo może mimo to należeć do języka.</translation>
</message>
<message>
<source>The minimal DFA for words that contain aba</source>
<translation>Minimalny DFA dla słów zawierających aba</translation>
</message>
<message>
<source>The minimal automaton</source>
<translation>Automat minimalny</translation>
</message>
<message numerus="yes">
<source>The minimal automaton has %n state, where the deterministic one had %1.</source>
<comment>The minimal automaton has %n states, where the deterministic one had %1.</comment>
<translation>
<numerusform>Automat minimalny ma %n stan, a deterministyczny miał ich %1.</numerusform>
<numerusform>Automat minimalny ma %n stany, a deterministyczny miał ich %1.</numerusform>
<numerusform>Automat minimalny ma %n stanów, a deterministyczny miał ich %1.</numerusform>
</translation>
</message>
<message>
<source>The missing moves lead to an added dead state.</source>
<translation>Brakujące przejścia prowadzą do dodanego stanu martwego.</translation>
</message>
<message>
<source>The model answer</source>
<translation>Rozwiązanie wzorcowe</translation>
</message>
<message>
<source>The model answer cannot be used: %1</source>
<translation>Nie można użyć rozwiązania wzorcowego: %1</translation>
</message>
<message>
<source>The move from %1 on %2 to %3 becomes %4.</source>
<translation>Przejście z %1 po symbolu %2 do %3 staje się produkcją %4.</translation>
</message>
<message>
<source>The move from %1 to %2 is turned round.</source>
<translation>Odwracamy przejście z %1 do %2.</translation>
</message>
<message>
<source>The move to take at each conflict in turn, counted from 1, such as 2,1</source>
<translation>Ruchy wybierane przy kolejnych konfliktach, liczone od 1, np. 2,1</translation>
</message>
<message>
<source>The move “%1” does not apply to %2. Write 3@2 for rule 3 at the second symbol.</source>
<translation>Ruchu „%1” nie można zastosować do %2. Zapis 3@2 oznacza produkcję 3 na drugim symbolu.</translation>
</message>
<message>
<source>The new %1 derives just %2, and stands in for it where no terminal may stand.</source>
<translation>Nowy nieterminal %1 wyprowadza tylko %2 i zastępuje ten terminal tam, gdzie terminal stać nie może.</translation>
</message>
<message>
<source>The new grammar reads ahead of the old one, so each reduction waits until one symbol decides it. In [x,X,y], x is read already, and y follows X.</source>
<translation>Nowa gramatyka czyta z wyprzedzeniem, więc każda redukcja czeka, aż rozstrzygnie ją jeden symbol. W [x,X,y] napis x już przeczytano, a y następuje po X.</translation>
</message>
<message>
<source>The new lookaheads of state %1 travel on over %2: state %3 gains %4.</source>
<translation>Nowe symbole podglądu stanu %1 wędrują dalej przez %2: stan %3 zyskuje %4.</translation>
</message>
<message>
<source>The new start state 0 leads to the start of every rule's automaton, without reading a character.</source>
<translation>Nowy stan początkowy 0 prowadzi do początku automatu każdej reguły bez czytania znaku.</translation>
</message>
<message>
<source>The new start symbol gets ahead: it reads what a word of %1 can start with, and a triple remembers it: %2.</source>
<translation>Nowy symbol początkowy zyskuje wyprzedzenie: czyta możliwy początek słowa z %1, a trójka go pamięta: %2.</translation>
</message>
<message>
<source>The next action does not give that.</source>
<translation>Następna akcja tego nie daje.</translation>
</message>
<message>
<source>The next action is %1.</source>
<translation>Następna akcja to %1.</translation>
</message>
<message>
<source>The next handle is %1, and several rules have that right side.</source>
<translation>Następny uchwyt to %1, a taką prawą stronę ma kilka produkcji.</translation>
</message>
<message>
<source>The next handle would be %1, but no right side has that shape.</source>
<translation>Następnym uchwytem byłoby %1, ale żadna prawa strona nie ma tego kształtu.</translation>
</message>
<message>
<source>The next handle would be %1, but no rule has that right side.</source>
<translation>Następnym uchwytem byłby ciąg %1, ale żadna produkcja nie ma takiej prawej strony.</translation>
</message>
<message>
<source>The next symbol is %1, so %2 takes the branch for %3.</source>
<translation>Następny symbol to %1, więc %2 wybiera gałąź dla %3.</translation>
</message>
<message>
<source>The node’s own production, %1, gives the value: %2.</source>
<translation>Własna produkcja węzła, %1, daje wartość: %2.</translation>
</message>
<message>
<source>The nondeterministic automaton</source>
<translation>Automat niedeterministyczny</translation>
</message>
<message>
<source>The nonterminal just below %1 belongs to the handle too.</source>
<translation>Nieterminal tuż pod %1 też należy do uchwytu.</translation>
</message>
<message>
<source>The nonterminals that can end with %1 are %2. Right after them stand only the symbols %3, and none of those is %4 or can start with it.</source>
<translation>Nieterminale, które mogą kończyć się na %1, to %2. Zaraz po nich stoją tylko symbole %3, a żaden z nich nie jest symbolem %4 ani nie może się od niego zaczynać.</translation>
</message>
<message>
<source>The number of trees of %1 has %2 digits. This is tree %3.</source>
<translation>Liczba drzew słowa %1 jest %2-cyfrowa. To jest drzewo %3.</translation>
</message>
<message>
<source>The numbers in this set grow too large for Derivo to tell which words belong to it.</source>
<translation>Liczby w tym zbiorze są zbyt duże, by Derivo mogło stwierdzić, które słowa do niego należą.</translation>
</message>
<message>
<source>The obvious grammar has two rules that start alike.</source>
<translation>Oczywista gramatyka ma dwie produkcje, które zaczynają się tak samo.</translation>
</message>
<message>
<source>The only word is %1, and no grammar without empty rules derives it.</source>
<translation>Jedynym słowem jest %1, a nie wyprowadza go żadna gramatyka bez pustych produkcji.</translation>
</message>
<message>
<source>The order of the nonterminals for removing left recursion, such as S,A</source>
<translation>Kolejność nieterminali przy usuwaniu rekurencji lewostronnej, np. S,A</translation>
</message>
<message>
<source>The ordered algorithm</source>
<translation>Algorytm z porządkiem</translation>
</message>
<message>
<source>The ordered algorithm would leave recursion behind here: it cannot see through a nullable prefix or a cycle. We remove that obstacle first.</source>
<translation>Algorytm z porządkiem zostawiłby tu rekurencję: nie dostrzega jej za wymazywalnym przedrostkiem ani w cyklu. Najpierw usuwamy tę przeszkodę.</translation>
</message>
<message>
<source>The other tree</source>
<translation>Drugie drzewo</translation>
</message>
<message>
<source>The output could not be written: %1</source>
<translation>Nie udało się zapisać wyniku: %1</translation>
</message>
<message>
<source>The output is %1.</source>
<translation>Wyjście to %1.</translation>
</message>
<message>
<source>The pair (%1) has all its moves.</source>
<translation>Para (%1) ma już wszystkie przejścia.</translation>
</message>
<message>
<source>The pair (%1) is new.</source>
<translation>Para (%1) jest nowa.</translation>
</message>
<message>
<source>The parent’s production, %1, hands the value down: %2.</source>
<translation>Produkcja rodzica, %1, przekazuje wartość w dół: %2.</translation>
</message>
<message>
<source>The parse tree of %1</source>
<translation>Drzewo wyprowadzenia słowa %1</translation>
</message>
<message>
<source>The parser accepts only at the end marker, and %1 comes next.</source>
<translation>Parser akceptuje tylko przy znaczniku końca, a na wejściu jest %1.</translation>
</message>
<message>
<source>The parser accepts only with just %1 on the stack, and it holds %2.</source>
<translation>Parser akceptuje tylko wtedy, gdy na stosie jest samo %1, a jest tam %2.</translation>
</message>
<message>
<source>The parser accepts only with nothing left on the stack, and %1 is still there.</source>
<translation>Parser akceptuje tylko wtedy, gdy na stosie nic nie zostało, a jest tam jeszcze %1.</translation>
</message>
<message>
<source>The parser compares only terminals, so it could not tell where one nonterminal ends and the next begins.</source>
<translation>Parser porównuje tylko terminale, więc nie wiedziałby, gdzie kończy się jeden nieterminal, a zaczyna następny.</translation>
</message>
<message>
<source>The parser compares the topmost terminal of the stack with the next one. It writes %1 for every nonterminal and never tells them apart, so it can accept words outside the language.</source>
<translation>Parser porównuje najwyższy terminal stosu z następnym. Pisze %1 za każdy nieterminal i nigdy ich nie rozróżnia, więc może akceptować słowa spoza języka.</translation>
</message>
<message>
<source>The parser does not tell nonterminals apart, so it takes a variable for an assignment.</source>
<translation>Parser nie rozróżnia nieterminali, więc bierze zmienną za przypisanie.</translation>
</message>
<message numerus="yes">
<source>The parser has %n procedure.</source>
<comment>The parser has %n procedures.</comment>
<translation>
<numerusform>Parser ma %n procedurę.</numerusform>
<numerusform>Parser ma %n procedury.</numerusform>
<numerusform>Parser ma %n procedur.</numerusform>
</translation>
</message>
<message>
<source>The parser picks a rule by its right side alone.</source>
<translation>Parser wybiera produkcję wyłącznie po jej prawej stronie.</translation>
</message>
<message>
<source>The parser rejects only where it has no move, and it has one with %1 on top and %2 next.</source>
<translation>Parser odrzuca tylko wtedy, gdy nie ma ruchu, a z %1 na szczycie i %2 na wejściu go ma.</translation>
</message>
<message>
<source>The parser reports the missing operand, inserts an n, and goes on to the end.</source>
<translation>Parser zgłasza brak operandu, wstawia n i dochodzi do końca.</translation>
</message>
<message>
<source>The parser shifts while the top of the stack is ⋖ or ≐ the next terminal. At the first ⋗, the symbols back to the nearest ⋖ are the handle.</source>
<translation>Parser przesuwa, dopóki szczyt stosu jest w relacji ⋖ lub ≐ z następnym terminalem. Przy pierwszym ⋗ uchwytem są symbole wstecz do najbliższego ⋖.</translation>
</message>
<message>
<source>The parser still works, since it stops only at the end marker.</source>
<translation>Parser mimo to działa, bo zatrzymuje się dopiero przy znaczniku końca.</translation>
</message>
<message>
<source>The parser stops at a conflict, so it cannot tell whether the word is in the language.</source>
<translation>Parser zatrzymuje się na konflikcie, więc nie może stwierdzić, czy słowo należy do języka.</translation>
</message>
<message>
<source>The parser would repeat these moves for ever without reading, so it is stopped.</source>
<translation>Parser powtarzałby te ruchy bez końca, niczego nie czytając, więc zostaje zatrzymany.</translation>
</message>
<message>
<source>The parts are joined by copying the moves of their start states.</source>
<translation>Części łączymy, kopiując przejścia ich stanów początkowych.</translation>
</message>
<message>
<source>The pattern %1 fits with %2, but then %3 does not hold.</source>
<translation>Wzorzec %1 pasuje dla %2, ale wtedy nie zachodzi %3.</translation>
</message>
<message>
<source>The picture leaves out the rules that were only listed.</source>
<translation>Rysunek pomija reguły, które zostały tylko wymienione.</translation>
</message>
<message>
<source>The plus has one or more words of the language, one after the other.</source>
<translation>Plus składa się z co najmniej jednego słowa języka, jedno po drugim.</translation>
</message>
<message>
<source>The point is to have no empty right side.</source>
<translation>Chodzi właśnie o to, by nie było pustej prawej strony.</translation>
</message>
<message>
<source>The power %1 has that many words of the language, one after the other.</source>
<translation>Potęga %1 składa się z tylu właśnie słów języka, jedno po drugim.</translation>
</message>
<message>
<source>The precedence declarations allow none of them.</source>
<translation>Deklaracje priorytetów nie dopuszczają żadnego z nich.</translation>
</message>
<message>
<source>The precedence declarations choose this tree.</source>
<translation>Deklaracje priorytetów wybierają to drzewo.</translation>
</message>
<message>
<source>The precedence declarations leave a choice, and this tree shifts where it can.</source>
<translation>Deklaracje priorytetów zostawiają wybór, a to drzewo przesuwa, gdzie tylko może.</translation>
</message>
<message>
<source>The precedence declarations settle them all.</source>
<translation>Deklaracje priorytetów rozstrzygają je wszystkie.</translation>
</message>
<message>
<source>The precedence relations, their conditions, and the parse</source>
<translation>Relacje pierwszeństwa, ich warunki i analiza</translation>
</message>
<message>
<source>The preview shows the pages of the PDF.</source>
<translation>Podgląd pokazuje strony pliku PDF.</translation>
</message>
<message>
<source>The price is ε-rules, so this cannot be repeated.</source>
<translation>Ceną są ε-produkcje, więc nie da się tego powtórzyć.</translation>
</message>
<message>
<source>The printer could not be started.</source>
<translation>Nie udało się uruchomić drukarki.</translation>
</message>
<message>
<source>The procedure %1 has a branch for each rule, taken on that rule's entries in the LL(1) table.</source>
<translation>Procedura %1 ma gałąź dla każdej produkcji, wybieraną według wpisów tej produkcji w tablicy LL(1).</translation>
</message>
<message>
<source>The procedure %1 reads one phrase of %1. It chooses a rule by the next symbol.</source>
<translation>Procedura %1 czyta jedną frazę nieterminala %1. Produkcję wybiera na podstawie następnego symbolu.</translation>
</message>
<message>
<source>The procedures of an LL(1) grammar, their run, and a program in Python or C++</source>
<translation>Procedury gramatyki LL(1), ich wykonanie oraz program w języku Python lub C++</translation>
</message>
<message>
<source>The program calls the procedure of the start symbol. The calls that are still open form the stack.</source>
<translation>Program wywołuje procedurę symbolu początkowego. Wciąż otwarte wywołania tworzą stos.</translation>
</message>
<message>
<source>The proof that %1 is valid for %2 ends by rewriting %3. What stands before that %3?</source>
<translation>Dowód, że sytuacja %1 jest poprawna dla %2, kończy się zastąpieniem %3. Co stoi przed tym %3?</translation>
</message>
<message>
<source>The pushdown automaton</source>
<translation>Automat ze stosem</translation>
</message>
<message>
<source>The pushdown automaton of a grammar: bcaa</source>
<translation>Automat ze stosem dla gramatyki: bcaa</translation>
</message>
<message>
<source>The pushes of %1 clash on %2, so the grammar is not LL(%3).</source>
<translation>Odłożenia ze stanu %1 kolidują dla %2, więc gramatyka nie jest LL(%3).</translation>
</message>
<message>
<source>The range %1 runs backwards. Swap its ends, or write \- for the hyphen itself.</source>
<translation>Zakres %1 biegnie wstecz. Zamień jego końce albo napisz \-, jeśli chodzi o sam łącznik.</translation>
</message>
<message>
<source>The relation alone decides between shifting and reducing.</source>
<translation>Sama relacja rozstrzyga między przesunięciem a redukcją.</translation>
</message>
<message>
<source>The relations find every handle only if the grammar meets five conditions.</source>
<translation>Relacje znajdują każdy uchwyt tylko wtedy, gdy gramatyka spełnia pięć warunków.</translation>
</message>
<message>
<source>The relations ⋖, ≐ and ⋗ between neighbours mark each handle in turn.</source>
<translation>Relacje ⋖, ≐ i ⋗ między sąsiadami wyznaczają kolejne uchwyty.</translation>
</message>
<message>
<source>The reversal has each word of the language backwards.</source>
<translation>Odwrócenie zawiera każde słowo języka zapisane wspak.</translation>
</message>
<message>
<source>The reverse of a word is written with a capital R, as in %1.</source>
<translation>Odwrócenie słowa zapisuje się wielkim R, jak w %1.</translation>
</message>
<message>
<source>The right answer</source>
<translation>Poprawna odpowiedź</translation>
</message>
<message>
<source>The right side of %1 can derive just %2, and %3 is in %4. Together they start with %5, so the rule goes under %5.</source>
<translation>Prawa strona produkcji %1 może wyprowadzić samo %2, a %3 należy do %4. Razem zaczynają się od %5, więc produkcja trafia pod %5.</translation>
</message>
<message>
<source>The right side of %1 can start with %2. So when %3 is on top and %2 comes next, this rule is used.</source>
<translation>Prawa strona produkcji %1 może zaczynać się od %2. Używamy jej więc, gdy na szczycie jest %3, a na wejściu %2.</translation>
</message>
<message>
<source>The right side of %1 can vanish, and %2 is in %3. So when %4 is on top and %2 comes next, this rule is used.</source>
<translation>Prawa strona produkcji %1 może zniknąć, a %2 należy do %3. Używamy jej więc, gdy na szczycie jest %4, a na wejściu %2.</translation>
</message>
<message>
<source>The right side of %1 ends with %2, so %2 joins %3.</source>
<translation>Prawa strona produkcji %1 kończy się na %2, więc %2 dołącza do %3.</translation>
</message>
<message>
<source>The right side of %1 is shorter than its left.</source>
<translation>Prawa strona %1 jest krótsza od lewej.</translation>
</message>
<message>
<source>The right side of %1 starts with %2, and %3 is in %4. So %3 joins %5.</source>
<translation>Prawa strona produkcji %1 zaczyna się od %2, a %3 należy do %4. Zatem %3 dołącza do %5.</translation>
</message>
<message>
<source>The right side of %1 starts with %2, so %2 joins %3.</source>
<translation>Prawa strona produkcji %1 zaczyna się od %2, więc %2 dołącza do %3.</translation>
</message>
<message>
<source>The rightmost derivation is %1.</source>
<translation>Wyprowadzenie prawostronne to %1.</translation>
</message>
<message>
<source>The rightmost nonterminal is %1. In this tree it is rewritten by %2.</source>
<translation>Skrajnie prawy nieterminal to %1. W tym drzewie zastępujemy go według %2.</translation>
</message>
<message>
<source>The root has %1.</source>
<translation>Korzeń ma %1.</translation>
</message>
<message>
<source>The root has no attribute, and nothing is printed.</source>
<translation>Korzeń nie ma atrybutów i nic nie jest wypisywane.</translation>
</message>
<message>
<source>The root has the lines of the whole word.</source>
<translation>Korzeń ma wiersze całego słowa.</translation>
</message>
<message>
<source>The root’s value has several lines. Each was written by one rule, and the rules above it only joined them.</source>
<translation>Wartość korzenia ma kilka wierszy. Każdy napisała jedna reguła, a reguły nad nią tylko je połączyły.</translation>
</message>
<message>
<source>The row for the parts of length %1 is done.</source>
<translation>Wiersz dla podsłów długości %1 jest gotowy.</translation>
</message>
<message>
<source>The row of %1 is done. On any other character it has no move.</source>
<translation>Wiersz %1 jest gotowy. Po żadnym innym znaku nie ma przejścia.</translation>
</message>
<message>
<source>The row of %1 is done: each symbol leads to one subset.</source>
<translation>Wiersz %1 jest gotowy: każdy symbol prowadzi do jednego podzbioru.</translation>
</message>
<message>
<source>The rule %1 builds %2.</source>
<translation>Reguła %1 buduje %2.</translation>
</message>
<message>
<source>The rule %1 defines an inherited attribute.</source>
<translation>Reguła %1 definiuje atrybut dziedziczony.</translation>
</message>
<message>
<source>The rule %1 gives %2. Its context is what can follow this %3: the rest of the rule in %4, then the context of %4.</source>
<translation>Produkcja %1 daje %2. Kontekstem jest to, co może nastąpić po tym %3: reszta produkcji w %4, a potem kontekst stanu %4.</translation>
</message>
<message>
<source>The rule %1 reads %2, a synthesised attribute of the head, which is known only at the end.</source>
<translation>Reguła %1 czyta %2, atrybut syntetyzowany lewej strony, znany dopiero na końcu.</translation>
</message>
<message>
<source>The rule %1 reads %2, and so the inherited attributes of %3 need each other.</source>
<translation>Reguła %1 czyta %2, przez co atrybuty dziedziczone %3 potrzebują siebie nawzajem.</translation>
</message>
<message>
<source>The rule %1 reads %2, which is known only after the walk has left %3.</source>
<translation>Reguła %1 czyta %2, znany dopiero wtedy, gdy obchód opuści %3.</translation>
</message>
<message>
<source>The rule %1 reads %2, which stands to the right of %3.</source>
<translation>Reguła %1 czyta %2, który stoi na prawo od %3.</translation>
</message>
<message>
<source>The rule %1 reads no attribute, so it can run at any time.</source>
<translation>Reguła %1 nie czyta żadnego atrybutu, więc może działać w dowolnej chwili.</translation>
</message>
<message>
<source>The rule begins the word, so it leaves the added start state.</source>
<translation>Produkcja zaczyna słowo, więc wychodzi z dodanego stanu początkowego.</translation>
</message>
<message>
<source>The rule defines %1, so the arrows end there.</source>
<translation>Reguła definiuje %1, więc strzałki tam się kończą.</translation>
</message>
<message>
<source>The rule does not give that. Put into it the values that the arrows bring.</source>
<translation>Reguła tego nie daje. Podstaw do niej wartości, które przynoszą strzałki.</translation>
</message>
<message>
<source>The rule ends the word, so it leads to the added accepting state.</source>
<translation>Produkcja kończy słowo, więc prowadzi do dodanego stanu akceptującego.</translation>
</message>
<message>
<source>The rule for %1 can never win, because it matches no word at all.</source>
<translation>Reguła dla %1 nigdy nie wygra, bo nie pasuje do żadnego słowa.</translation>
</message>
<message>
<source>The rule for %1 can never win: each of its words goes to one of %2, which come first. For example, %3 goes to %4.</source>
<translation>Reguła dla %1 nigdy nie wygra: każde jej słowo przypada jednej z reguł %2, które mają pierwszeństwo. Na przykład %3 przypada %4.</translation>
</message>
<message>
<source>The rule for %1 can never win: its only word is the terminal %2, and a terminal that matches itself comes first.</source>
<translation>Reguła dla %1 nigdy nie wygra: jej jedynym słowem jest terminal %2, a terminal pasujący do samego siebie ma pierwszeństwo.</translation>
</message>
<message>
<source>The rule for %1 can never win: the earlier rule for %2 matches all its words, such as %3. Move it above that rule.</source>
<translation>Reguła dla %1 nigdy nie wygra: wcześniejsza reguła dla %2 pasuje do wszystkich jej słów, na przykład %3. Przenieś ją nad tamtą regułę.</translation>
</message>
<message>
<source>The rule for %1 does match, but so does one that comes before it.</source>
<translation>Reguła dla %1 pasuje, ale pasuje też taka, która ma przed nią pierwszeństwo.</translation>
</message>
<message>
<source>The rule for %1 does not match the longest lexeme that starts here.</source>
<translation>Reguła dla %1 nie pasuje do najdłuższego leksemu, który się tu zaczyna.</translation>
</message>
<message>
<source>The rule for %2 matches too, but %1 is a literal terminal, and those come first.</source>
<translation>Reguła dla %2 też pasuje, ale %1 jest literałem, a te mają pierwszeństwo.</translation>
</message>
<message>
<source>The rule for %2 matches too, but the rule for %1 stands on an earlier line.</source>
<translation>Reguła dla %2 też pasuje, ale reguła dla %1 stoi we wcześniejszym wierszu.</translation>
</message>
<message>
<source>The rule for this node does not read %1.</source>
<translation>Reguła dla tego węzła nie czyta %1.</translation>
</message>
<message>
<source>The rule is %1. It reads no attribute.</source>
<translation>Reguła to %1. Nie czyta żadnego atrybutu.</translation>
</message>
<message>
<source>The rule is %1. The arrows show where its values come from.</source>
<translation>Reguła to %1. Strzałki pokazują, skąd pochodzą jej wartości.</translation>
</message>
<message>
<source>The rule supplies what stands before the dot. The rest of the prefix was there already.</source>
<translation>Produkcja dostarcza to, co stoi przed kropką. Reszta przedrostka już tam była.</translation>
</message>
<message>
<source>The rules alone are no operator precedence grammar, but now no pair has two relations.</source>
<translation>Same produkcje nie są gramatyką z pierwszeństwem operatorów, ale teraz żadna para nie ma dwóch relacji.</translation>
</message>
<message>
<source>The rules build a term, which keeps the operators and drops the rest of the parse tree.</source>
<translation>Reguły budują term, który zachowuje operatory i pomija resztę drzewa wyprowadzenia.</translation>
</message>
<message>
<source>The rules define no attribute. They are actions: this is a translation scheme.</source>
<translation>Reguły nie definiują atrybutów. Są akcjami: to schemat translacji.</translation>
</message>
<message numerus="yes">
<source>The rules make %n call.</source>
<comment>The rules make %n calls.</comment>
<translation>
<numerusform>Reguły wykonują %n wywołanie.</numerusform>
<numerusform>Reguły wykonują %n wywołania.</numerusform>
<numerusform>Reguły wykonują %n wywołań.</numerusform>
</translation>
</message>
<message>
<source>The rules used are %1.</source>
<translation>Użyte produkcje: %1.</translation>
</message>
<message>
<source>The rules' automata</source>
<translation>Automaty reguł</translation>
</message>
<message>
<source>The run starts in %1.</source>
<translation>Obliczenie zaczyna się w %1.</translation>
</message>
<message>
<source>The run starts with %1 as both stack and state. It accepts if it is back in %2 with an empty stack when the input ends.</source>
<translation>Obliczenie zaczyna się z %1 zarówno na stosie, jak i w roli stanu. Akceptuje, jeśli na końcu wejścia jest z powrotem w %2 z pustym stosem.</translation>
</message>
<message>
<source>The same parser as a program. Copy or save this pane as text; the program takes the tokens as its arguments.</source>
<translation>Ten sam parser jako program. Skopiuj lub zapisz ten panel jako tekst; program przyjmuje tokeny jako argumenty.</translation>
</message>
<message>
<source>The same seed gives the same exercise; without one, any</source>
<translation>To samo ziarno daje to samo zadanie; bez ziarna zadanie jest losowe</translation>
</message>
<message>
<source>The same sheet, filled in</source>
<translation>Ta sama karta, wypełniona</translation>
</message>
<message>
<source>The same words are found for both up to length %1. That is no proof: they may differ on a longer word.</source>
<translation>Do długości %1 dla obu znaleziono te same słowa. To nie dowód: mogą się różnić na dłuższym słowie.</translation>
</message>
<message>
<source>The scanner cannot know beforehand which rule will match, so it must try them all at once.</source>
<translation>Skaner nie wie z góry, która reguła będzie pasować, więc musi próbować wszystkich naraz.</translation>
</message>
<message>
<source>The scanner's DFA</source>
<translation>DFA skanera</translation>
</message>
<message numerus="yes">
<source>The scanner's DFA has %n state.</source>
<comment>The scanner's DFA has %n states.</comment>
<translation>
<numerusform>DFA skanera ma %n stan.</numerusform>
<numerusform>DFA skanera ma %n stany.</numerusform>
<numerusform>DFA skanera ma %n stanów.</numerusform>
</translation>
</message>
<message>
<source>The search needs more sentential forms than the limit of %1.</source>
<translation>Liczba form zdaniowych w przeszukiwaniu przekracza limit %1.</translation>
</message>
<message>
<source>The search stops here, but an exact method shows that no branch can succeed.</source>
<translation>Przeszukiwanie tu się kończy, ale metoda dokładna pokazuje, że żadna gałąź nie może się powieść.</translation>
</message>
<message>
<source>The search went past its limit of %1.</source>
<translation>Przeszukiwanie przekroczyło swój limit %1.</translation>
</message>
<message>
<source>The second automaton</source>
<translation>Drugi automat</translation>
</message>
<message>
<source>The second expression</source>
<translation>Drugie wyrażenie</translation>
</message>
<message>
<source>The second grammar</source>
<translation>Druga gramatyka</translation>
</message>
<message>
<source>The second grammar, automaton or expression</source>
<translation>Druga gramatyka, automat lub wyrażenie</translation>
</message>
<message>
<source>The semantic rules are dropped, since they do not fit the new productions.</source>
<translation>Reguły semantyczne zostają usunięte, bo nie pasują do nowych produkcji.</translation>
</message>
<message>
<source>The semantic rules are left out, since this file has no place for them.</source>
<translation>Reguły semantyczne zostają pominięte, bo w tym pliku nie ma na nie miejsca.</translation>
</message>
<message numerus="yes">
<source>The sets of %n nonterminal, with k = %1.</source>
<comment>The sets of %n nonterminals, with k = %1.</comment>
<translation>
<numerusform>Zbiory dla %n nieterminala, przy k = %1.</numerusform>
<numerusform>Zbiory dla %n nieterminali, przy k = %1.</numerusform>
<numerusform>Zbiory dla %n nieterminali, przy k = %1.</numerusform>
</translation>
</message>
<message>
<source>The sets of the string %1</source>
<translation>Zbiory dla ciągu %1</translation>
</message>
<message>
<source>The shape of the slides</source>
<translation>Proporcje slajdów</translation>
</message>
<message>
<source>The shorter %1 would have given %2, but the longest match wins.</source>
<translation>Krótszy leksem %1 dałby %2, ale wygrywa najdłuższe dopasowanie.</translation>
</message>
<message>
<source>The side on which a trace writes the top of the stack</source>
<translation>Po której stronie w przebiegu zapisywany jest szczyt stosu</translation>
</message>
<message>
<source>The sign may be left out, and the last digit decides.</source>
<translation>Znak można pominąć, a rozstrzyga ostatnia cyfra.</translation>
</message>
<message>
<source>The six positions of (a|b)*abb and their followpos give four states, without any NFA.</source>
<translation>Sześć pozycji wyrażenia (a|b)*abb i ich zbiory followpos dają cztery stany, bez żadnego NFA.</translation>
</message>
<message>
<source>The slides could not be packed into one file.</source>
<translation>Nie udało się spakować slajdów do jednego pliku.</translation>
</message>
<message>
<source>The smaller number comes first, as in %1.</source>
<translation>Mniejsza liczba stoi pierwsza, jak w %1.</translation>
</message>
<message>
<source>The source text to cut into tokens</source>
<translation>Tekst źródłowy do pocięcia na tokeny</translation>
</message>
<message>
<source>The stack does not end with %1.</source>
<translation>Stos nie kończy się na %1.</translation>
</message>
<message>
<source>The stack keeps growing without reading, so this branch is put aside.</source>
<translation>Stos wciąż rośnie bez czytania, więc tę gałąź odkładamy.</translation>
</message>
<message>
<source>The stack shows no values, because the rule %1 cannot be applied at a reduction.</source>
<translation>Stos nie pokazuje wartości, bo reguły %1 nie da się zastosować przy redukcji.</translation>
</message>
<message>
<source>The stack shows no values.</source>
<translation>Stos nie pokazuje wartości.</translation>
</message>
<message>
<source>The stack starts with %1. The word is accepted if some sequence of moves reads all of it and empties the stack.</source>
<translation>Na początku na stosie jest %1. Słowo jest akceptowane, jeśli jakiś ciąg ruchów czyta je w całości i opróżnia stos.</translation>
</message>
<message>
<source>The stack starts with state 0. The state on top and a lookahead of length %1 pick a cell of the table, which says whether to shift or to reduce.</source>
<translation>Na początku na stosie jest stan 0. Stan na szczycie i podgląd długości %1 wskazują komórkę tablicy, która mówi, czy przesunąć, czy redukować.</translation>
</message>
<message>
<source>The stack starts with state 0. The state on top and the next terminal pick a cell of the table, which says whether to shift or to reduce.</source>
<translation>Na początku na stosie jest stan 0. Stan na szczycie i następny terminal wskazują komórkę tablicy, która mówi, czy przesunąć, czy redukować.</translation>
</message>
<message>
<source>The stack starts with the start symbol %1. A nonterminal on top is replaced as the table says; a terminal on top must match the input.</source>
<translation>Na początku na stosie jest symbol początkowy %1. Nieterminal na szczycie zastępujemy według tablicy; terminal na szczycie musi zgadzać się z wejściem.</translation>
</message>
<message>
<source>The stack stays as it is.</source>
<translation>Stos się nie zmienia.</translation>
</message>
<message>
<source>The star has any number of words of the language, one after the other, also none.</source>
<translation>Gwiazdka składa się z dowolnej liczby słów języka, jedno po drugim, także z zera słów.</translation>
</message>
<message>
<source>The start accepts, since the empty word is in it.</source>
<translation>Stan początkowy akceptuje, bo ta część zawiera słowo puste.</translation>
</message>
<message>
<source>The start is the firstpos of the root.</source>
<translation>Stan początkowy to firstpos korzenia.</translation>
</message>
<message>
<source>The start state is the start symbol. If there are several, a new S gets S → P for each of them.</source>
<translation>Stan początkowy jest symbolem początkowym. Jeśli jest ich kilka, nowy symbol S dostaje S → P dla każdego z nich.</translation>
</message>
<message>
<source>The start states and the accepting states change roles.</source>
<translation>Stany początkowe i akceptujące zamieniają się rolami.</translation>
</message>
<message>
<source>The start symbol %1 has no rule.</source>
<translation>Symbol początkowy %1 nie ma produkcji.</translation>
</message>
<message>
<source>The start symbol %1 is in the top cell, so the word %2 is accepted.</source>
<translation>Symbol początkowy %1 jest w górnej komórce, więc słowo %2 zostaje zaakceptowane.</translation>
</message>
<message>
<source>The start symbol %1 is not in the top cell, so the word %2 is rejected.</source>
<translation>Symbolu początkowego %1 nie ma w górnej komórce, więc słowo %2 zostaje odrzucone.</translation>
</message>
<message>
<source>The start symbol %1 stands between two end markers.</source>
<translation>Symbol początkowy %1 stoi między dwoma znacznikami końca.</translation>
</message>
<message>
<source>The start symbol does not lead to %1, so its rules go: %2.</source>
<translation>Symbol początkowy nie prowadzi do nieterminala %1, więc usuwamy jego produkcje: %2.</translation>
</message>
<message>
<source>The start symbol is %1, but it is %2 that leads to all the rules. To start there, add the line %3.</source>
<translation>Symbolem początkowym jest %1, ale do wszystkich produkcji prowadzi %2. Aby zacząć od niego, dodaj wiersz %3.</translation>
</message>
<message>
<source>The start symbol is reachable. If A is, so is every symbol on its right sides.</source>
<translation>Symbol początkowy jest osiągalny. Jeśli A jest osiągalny, to także każdy symbol z jego prawych stron.</translation>
</message>
<message>
<source>The start symbol may stand on no right side.</source>
<translation>Symbol początkowy nie może stać na żadnej prawej stronie.</translation>
</message>
<message>
<source>The start symbol stands on the right of %1.</source>
<translation>Symbol początkowy stoi po prawej stronie produkcji %1.</translation>
</message>
<message>
<source>The state %1 has no row, so it has no moves.</source>
<translation>Stan %1 nie ma wiersza, więc nie ma przejść.</translation>
</message>
<message>
<source>The state %1 is in no transition.</source>
<translation>Stan %1 nie występuje w żadnym przejściu.</translation>
</message>
<message>
<source>The state %1 is not among the declared states.</source>
<translation>Stanu %1 nie ma wśród zadeklarowanych stanów.</translation>
</message>
<message>
<source>The state %1 occurs only here, and looks like %2.</source>
<translation>Stan %1 występuje tylko tutaj i wygląda jak %2.</translation>
</message>
<message>
<source>The state cannot tell you. Derive from the start symbol.</source>
<translation>Stan tego nie powie. Wyprowadzaj od symbolu początkowego.</translation>
</message>
<message>
<source>The state on top and the lookahead pick a cell: shift, reduce, accept, or an error if it is empty.</source>
<translation>Stan na szczycie i podgląd wskazują komórkę: przesunięcie, redukcję, akceptację albo, gdy jest pusta, błąd.</translation>
</message>
<message>
<source>The state on top and the next terminal pick a cell: shift, reduce, accept, or an error if it is empty.</source>
<translation>Stan na szczycie i następny terminal wskazują komórkę: przesunięcie, redukcję, akceptację albo, gdy jest pusta, błąd.</translation>
</message>
<message>
<source>The states may be numbered differently.</source>
<translation>Stany mogą być ponumerowane inaczej.</translation>
</message>
<message>
<source>The states may have other numbers.</source>
<translation>Stany mogą mieć inne numery.</translation>
</message>
<message>
<source>The states stay, but the accepting ones now start, and the start states accept.</source>
<translation>Stany zostają, ale akceptujące stają się początkowymi, a początkowe akceptującymi.</translation>
</message>
<message>
<source>The states to eliminate first, such as q2,q1</source>
<translation>Stany do wyeliminowania w pierwszej kolejności, np. q2,q1</translation>
</message>
<message>
<source>The step to show; 0 is the chapter's starting point</source>
<translation>Krok do pokazania; 0 to początek rozdziału</translation>
</message>
<message>
<source>The subset construction</source>
<translation>Konstrukcja podzbiorów</translation>
</message>
<message>
<source>The subset construction with ε-moves</source>
<translation>Konstrukcja podzbiorów z ε-przejściami</translation>
</message>
<message>
<source>The subset construction, or straight from an expression by followpos</source>
<translation>Konstrukcja podzbiorów albo wprost z wyrażenia przez followpos</translation>
</message>
<message>
<source>The subset construction, with a token for each state</source>
<translation>Konstrukcja podzbiorów, z tokenem dla każdego stanu</translation>
</message>
<message>
<source>The symbol %1 is not in the declared alphabet.</source>
<translation>Symbolu %1 nie ma w zadeklarowanym alfabecie.</translation>
</message>
<message>
<source>The symbol %1 is not in the declared stack alphabet.</source>
<translation>Symbolu %1 nie ma w zadeklarowanym alfabecie stosu.</translation>
</message>
<message>
<source>The table has %1 and is left with %2, so the grammar is not %3.</source>
<translation>Tablica ma %1 i nadal zawiera %2, więc gramatyka nie jest %3.</translation>
</message>
<message>
<source>The table has %1 and no cell with two actions, so the grammar is %2.</source>
<translation>Tablica ma %1 i żadna komórka nie zawiera dwóch akcji, więc gramatyka jest %2.</translation>
</message>
<message>
<source>The table has %1, the first in state %2 on %3.</source>
<translation>Tablica ma %1, pierwszy w stanie %2 dla %3.</translation>
</message>
<message>
<source>The table mixes up contexts here. The LL(%1) automaton keeps them apart.</source>
<translation>Tablica miesza tu konteksty. Automat LL(%1) je rozdziela.</translation>
</message>
<message>
<source>The table needs no more than that. The other items get their lookaheads from the same Follow sets, along the paths of their rules.</source>
<translation>Tablicy więcej nie trzeba. Pozostałe sytuacje dostają symbole podglądu z tych samych zbiorów Follow, wzdłuż ścieżek swoich produkcji.</translation>
</message>
<message>
<source>The table says which rule to use for the nonterminal on top of the stack, given the lookahead. A rule goes under whatever its right side can start with, filled up from %1 where that is too short.</source>
<translation>Tablica mówi, której produkcji użyć dla nieterminala na szczycie stosu przy danym podglądzie. Produkcja trafia pod wszystko, od czego może zaczynać się jej prawa strona, uzupełnione z %1, gdy jest za krótkie.</translation>
</message>
<message>
<source>The table says which rule to use for the nonterminal on top of the stack, given the next terminal. A → α goes under each terminal in FIRST(α), and if α can derive %1, also under each in FOLLOW(A).</source>
<translation>Tablica mówi, której produkcji użyć dla nieterminala na szczycie stosu przy danym następnym terminalu. A → α trafia pod każdy terminal z FIRST(α), a jeśli α wyprowadza %1, to także z FOLLOW(A).</translation>
</message>
<message>
<source>The table shows the first %1 of %2.</source>
<translation>Tabela pokazuje pierwsze %1 z %2.</translation>
</message>
<message>
<source>The task has no answer yet. Type one below its lines.</source>
<translation>Zadanie nie ma jeszcze odpowiedzi. Wpisz ją pod jego wierszami.</translation>
</message>
<message>
<source>The terminal %1 is on top and %2 comes next. It is popped if they are the same, and else the word is rejected.</source>
<translation>Na szczycie jest terminal %1, a na wejściu %2. Jeśli są takie same, zdejmujemy go, a jeśli nie, odrzucamy słowo.</translation>
</message>
<message>
<source>The text ends too early, at line %1, column %2.</source>
<translation>Tekst kończy się za wcześnie, w wierszu %1, kolumnie %2.</translation>
</message>
<message>
<source>The text ends too early, at line %1, column %2: %3 must come next.</source>
<translation>Tekst kończy się za wcześnie, w wierszu %1, kolumnie %2: dalej musi nastąpić %3.</translation>
</message>
<message>
<source>The text ends too early, at line %1, column %2: one of %3 must come next.</source>
<translation>Tekst kończy się za wcześnie, w wierszu %1, kolumnie %2: dalej musi nastąpić jeden z symboli %3.</translation>
</message>
<message>
<source>The text ends, with the DFA in %1.</source>
<translation>Tekst się kończy, a DFA jest w %1.</translation>
</message>
<message>
<source>The text has an error at line %1, column %2.</source>
<translation>Tekst ma błąd w wierszu %1, w kolumnie %2.</translation>
</message>
<message>
<source>The text has ended, so there is no character to move on.</source>
<translation>Tekst się skończył, więc nie ma znaku, po którym można przejść.</translation>
</message>
<message>
<source>The text is long, so each step takes a whole lexeme.</source>
<translation>Tekst jest długi, więc każdy krok obejmuje cały leksem.</translation>
</message>
<message>
<source>The text of a second grammar, automaton, expression or set, in place of a second file</source>
<translation>Tekst drugiej gramatyki, automatu, wyrażenia lub zbioru zamiast drugiego pliku</translation>
</message>
<message>
<source>The text, or a value of its attributes, has more characters than the limit of %1.</source>
<translation>Liczba znaków tekstu lub wartości jego atrybutu przekracza limit %1.</translation>
</message>
<message>
<source>The theorem applies: this %1 grammar can be made %2.</source>
<translation>Twierdzenie ma zastosowanie: tę gramatykę %1 można przekształcić w %2.</translation>
</message>
<message>
<source>The theorem applies: this %1 grammar can lose its ε-rules, and still be %2.</source>
<translation>Twierdzenie ma zastosowanie: ta gramatyka %1 może stracić ε-produkcje i nadal być %2.</translation>
</message>
<message>
<source>The theorem does not apply.</source>
<translation>Twierdzenie nie ma zastosowania.</translation>
</message>
<message>
<source>The three remainders of a binary number go one by one, leaving (0|1(01*0)*1)*.</source>
<translation>Trzy reszty liczby dwójkowej znikają po kolei i zostaje (0|1(01*0)*1)*.</translation>
</message>
<message>
<source>The three sets grow word by word, until a pass over the rules adds nothing.</source>
<translation>Trzy zbiory rosną słowo po słowie, aż iteracja po produkcjach niczego nie doda.</translation>
</message>
<message>
<source>The title of the sheet</source>
<translation>Tytuł karty</translation>
</message>
<message>
<source>The token rules are left out, since this file has no place for them.</source>
<translation>Reguły tokenów zostają pominięte, bo w tym pliku nie ma na nie miejsca.</translation>
</message>
<message>
<source>The tokens are in another file, so a literal and the name of its token are read as two terminals.</source>
<translation>Tokeny są w innym pliku, więc literał i nazwa jego tokenu są czytane jako dwa terminale.</translation>
</message>
<message>
<source>The transition %1 leads to state %2, where no terminal can be shifted. So it reads nothing directly.</source>
<translation>Przejście %1 prowadzi do stanu %2, w którym nie można przesunąć żadnego terminala. Niczego więc bezpośrednio nie czyta.</translation>
</message>
<message>
<source>The transition %1 leads to state %2, which can take %3 next. So it reads that directly.</source>
<translation>Przejście %1 prowadzi do stanu %2, który może następnie przyjąć %3. Czyta to więc bezpośrednio.</translation>
</message>
<message>
<source>The transition of state %1 on %2 does not lead to state %3.</source>
<translation>Przejście ze stanu %1 po %2 nie prowadzi do stanu %3.</translation>
</message>
<message>
<source>The triangle does not show where the error is. Read from the left, the text goes wrong at line %1, column %2, where it has %3.</source>
<translation>Trójkąt nie pokazuje, gdzie jest błąd. Tekst czytany od lewej staje się błędny w wierszu %1, kolumnie %2, gdzie stoi %3.</translation>
</message>
<message>
<source>The triangle fills from single symbols upwards, until S appears in the top cell.</source>
<translation>Trójkąt wypełnia się od pojedynczych symboli w górę, aż w górnej komórce pojawi się S.</translation>
</message>
<message>
<source>The triangle of Cocke, Younger and Kasami</source>
<translation>Trójkąt Cocke’a, Youngera i Kasamiego</translation>
</message>
<message>
<source>The tuple, the Chomsky type, the kinds of symbols and the shortest words</source>
<translation>Czwórka, typ w hierarchii Chomsky’ego, rodzaje symboli i najkrótsze słowa</translation>
</message>
<message>
<source>The two automata, made deterministic and complete, run side by side: a state of the product is a pair of states.</source>
<translation>Oba automaty, zdeterminizowane i uzupełnione, działają równolegle: stan automatu produktowego to para stanów.</translation>
</message>
<message>
<source>The type goes across to the list, and down it to each name.</source>
<translation>Typ przechodzi do listy i schodzi nią do każdej nazwy.</translation>
</message>
<message>
<source>The union</source>
<translation>Suma automatów</translation>
</message>
<message>
<source>The union moves %1.</source>
<translation>Suma automatów przechodzi %1.</translation>
</message>
<message>
<source>The union must read a character before it can be in %1.</source>
<translation>Suma musi przeczytać znak, zanim znajdzie się w %1.</translation>
</message>
<message>
<source>The union's moves</source>
<translation>Przejścia sumy automatów</translation>
</message>
<message>
<source>The values are right. Put the name of the call before them.</source>
<translation>Wartości są poprawne. Poprzedź je nazwą wywołania.</translation>
</message>
<message>
<source>The walk comes to the action %1 of %2, which makes the call %3.</source>
<translation>Obchód dociera do akcji %1 z %2, która wykonuje wywołanie %3.</translation>
</message>
<message>
<source>The walk comes to the action %1 of %2, which prints %3.</source>
<translation>Obchód dociera do akcji %1 z %2, która wypisuje %3.</translation>
</message>
<message>
<source>The way from %1 over %2 to %3 reads %4 and then %5.</source>
<translation>Droga z %1 przez %2 do %3 czyta %4, a potem %5.</translation>
</message>
<message>
<source>The way from %1 over %2 to %3 reads %4, then %5 any number of times, then %6.</source>
<translation>Droga z %1 przez %2 do %3 czyta %4, potem dowolnie wiele razy %5, a potem %6.</translation>
</message>
<message>
<source>The whole lesson on A4 pages, as PDF</source>
<translation>Cała lekcja na stronach A4, jako PDF</translation>
</message>
<message numerus="yes">
<source>The whole text is scanned, and gives %n token.</source>
<comment>The whole text is scanned, and gives %n tokens.</comment>
<translation>
<numerusform>Cały tekst jest zeskanowany i daje %n token.</numerusform>
<numerusform>Cały tekst jest zeskanowany i daje %n tokeny.</numerusform>
<numerusform>Cały tekst jest zeskanowany i daje %n tokenów.</numerusform>
</translation>
</message>
<message>
<source>The word %1 is accepted.</source>
<translation>Słowo %1 zostaje zaakceptowane.</translation>
</message>
<message>
<source>The word %1 is in the language.</source>
<translation>Słowo %1 należy do języka.</translation>
</message>
<message>
<source>The word %1 is not in the language.</source>
<translation>Słowo %1 nie należy do języka.</translation>
</message>
<message>
<source>The word belongs if, for some split, the values meet all conditions.</source>
<translation>Słowo należy do zbioru, jeśli dla pewnego podziału wartości spełniają wszystkie warunki.</translation>
</message>
<message numerus="yes">
<source>The word has only %n tree.</source>
<comment>The word has only %n trees.</comment>
<translation>
<numerusform>Słowo ma tylko %n drzewo.</numerusform>
<numerusform>Słowo ma tylko %n drzewa.</numerusform>
<numerusform>Słowo ma tylko %n drzew.</numerusform>
</translation>
</message>
<message>
<source>The word is accepted if all of it is read, and the run is in an accepting state.</source>
<translation>Słowo jest akceptowane, jeśli zostało przeczytane w całości, a obliczenie jest w stanie akceptującym.</translation>
</message>
<message>
<source>The word is accepted if some sequence of moves reads all of it and empties the stack.</source>
<translation>Słowo jest akceptowane, jeśli jakiś ciąg ruchów czyta je w całości i opróżnia stos.</translation>
</message>
<message>
<source>The word is accepted if some sequence of moves reads all of it and ends in an accepting state.</source>
<translation>Słowo jest akceptowane, jeśli jakiś ciąg ruchów czyta je w całości i kończy się w stanie akceptującym.</translation>
</message>
<message>
<source>The word is accepted if the stack is empty when the input ends, and there was no error.</source>
<translation>Słowo jest akceptowane, jeśli na końcu wejścia stos jest pusty i nie było błędu.</translation>
</message>
<message>
<source>The word is accepted if the start symbol S is in the top cell. The empty word needs S → %1.</source>
<translation>Słowo jest akceptowane, jeśli symbol początkowy S jest w górnej komórce. Słowo puste wymaga S → %1.</translation>
</message>
<message>
<source>The word is accepted only if %1 holds %2, begun in %3.</source>
<translation>Słowo jest akceptowane tylko wtedy, gdy %1 zawiera sytuację %2 rozpoczętą w %3.</translation>
</message>
<message>
<source>The word is accepted only if the start symbol %1 is in the top cell.</source>
<translation>Słowo jest akceptowane tylko wtedy, gdy symbol początkowy %1 jest w górnej komórce.</translation>
</message>
<message>
<source>The word is empty, and %1 has an empty right side, so it is accepted.</source>
<translation>Słowo jest puste, a %1 ma pustą prawą stronę, więc słowo zostaje zaakceptowane.</translation>
</message>
<message>
<source>The word is empty, and %1 has no empty right side, so it is rejected.</source>
<translation>Słowo jest puste, a %1 nie ma pustej prawej strony, więc słowo zostaje odrzucone.</translation>
</message>
<message>
<source>The word is long, so a nonterminal is completed only before a symbol that can follow it.</source>
<translation>Słowo jest długie, więc nieterminal uzupełniamy tylko przed symbolem, który może po nim nastąpić.</translation>
</message>
<message>
<source>The word is not accepted, so no tree is due. This is as much as the parser has built.</source>
<translation>Słowo nie jest akceptowane, więc drzewo nie jest wymagane. Tyle zdążył zbudować parser.</translation>
</message>
<message>
<source>The word is not parsed.</source>
<translation>Słowo nie jest analizowane.</translation>
</message>
<message numerus="yes">
<source>The word is rejected, with %n error.</source>
<comment>The word is rejected, with %n errors.</comment>
<translation>
<numerusform>Słowo zostaje odrzucone, z %n błędem.</numerusform>
<numerusform>Słowo zostaje odrzucone, z %n błędami.</numerusform>
<numerusform>Słowo zostaje odrzucone, z %n błędami.</numerusform>
</translation>
</message>
<message>
<source>The word is rejected.</source>
<translation>Słowo zostaje odrzucone.</translation>
</message>
<message>
<source>The word is split along the pattern, which gives n = 2 and m = 1.</source>
<translation>Słowo zostaje podzielone według wzorca, co daje n = 2 i m = 1.</translation>
</message>
<message>
<source>The word to parse, where spaces and the end marker are optional; with token rules, the source text</source>
<translation>Słowo do analizy, w którym spacje i znacznik końca są opcjonalne; przy regułach tokenów tekst źródłowy</translation>
</message>
<message>
<source>The words of length %1 are not the same.</source>
<translation>Słowa długości %1 nie są te same.</translation>
</message>
<message>
<source>The words of the language, by length</source>
<translation>Słowa języka według długości</translation>
</message>
<message>
<source>The words up to a length</source>
<translation>Słowa do zadanej długości</translation>
</message>
<message>
<source>The worksheet and its answers are saved as two files.</source>
<translation>Karta pracy i odpowiedzi są zapisywane w dwóch plikach.</translation>
</message>
<message>
<source>The ε-edges add %1, just as the closure does.</source>
<translation>ε-krawędzie dodają %1, tak samo jak domknięcie.</translation>
</message>
<message>
<source>The ε-free expressions factored: k falls</source>
<translation>Wyrażenia bez ε-produkcji po faktoryzacji: k maleje</translation>
</message>
<message>
<source>The ε-rules must go first. That may cost the symbol that this construction saves: some languages need their k.</source>
<translation>Najpierw trzeba usunąć ε-produkcje. Może to kosztować symbol, który ta konstrukcja oszczędza: niektóre języki potrzebują swojego k.</translation>
</message>
<message>
<source>Their automata run side by side until ab, which only the second accepts.</source>
<translation>Ich automaty działają równolegle aż do słowa ab, które akceptuje tylko drugi.</translation>
</message>
<message>
<source>Their lookaheads are %1.</source>
<translation>Ich podglądy to %1.</translation>
</message>
<message>
<source>Their lookaheads are what can follow it here: %1.</source>
<translation>Ich podglądy to wszystko, co może tu po nim nastąpić: %1.</translation>
</message>
<message>
<source>Their nodes have that edge already.</source>
<translation>Ich węzły mają już tę krawędź.</translation>
</message>
<message>
<source>Then A → Aα | β becomes A → β | βA' and A' → α | αA'.</source>
<translation>Potem A → Aα | β zamieniamy na A → β | βA' i A' → α | αA'.</translation>
</message>
<message>
<source>Then A → Aα | β becomes A → βA' and A' → αA' | %1.</source>
<translation>Potem A → Aα | β zamieniamy na A → βA' i A' → αA' | %1.</translation>
</message>
<message>
<source>Then add all that %1-moves lead to from there.</source>
<translation>Potem dodaj wszystkie, do których prowadzą stamtąd %1-przejścia.</translation>
</message>
<message>
<source>Then apply the rules to the nodes of its tree.</source>
<translation>Potem stosujemy reguły do węzłów jego drzewa.</translation>
</message>
<message>
<source>Then do the same for each new item.</source>
<translation>Potem zrób to samo dla każdej nowej sytuacji.</translation>
</message>
<message>
<source>Then drop the rules of every nonterminal that is not reachable.</source>
<translation>Potem usuwamy produkcje każdego nieterminala nieosiągalnego.</translation>
</message>
<message>
<source>Then follow ε-edges for as long as they lead to anything new.</source>
<translation>Potem idź ε-krawędziami, dopóki prowadzą do czegoś nowego.</translation>
</message>
<message>
<source>Then the rule would have to supply %1, but it has %2 before the dot.</source>
<translation>Wtedy produkcja musiałaby dostarczyć %1, a ma przed kropką %2.</translation>
</message>
<message>
<source>Then we collect the summands by their unknowns.</source>
<translation>Potem grupujemy składniki według niewiadomych.</translation>
</message>
<message>
<source>Then, if A → αXYβ and also X ⋖ Y, a new nonterminal takes the place of Yβ.</source>
<translation>Potem, jeśli A → αXYβ i zarazem X ⋖ Y, miejsce Yβ zajmuje nowy nieterminal.</translation>
</message>
<message>
<source>There are %1 moves, and we try the first.</source>
<translation>Liczba możliwych ruchów: %1. Próbujemy pierwszego.</translation>
</message>
<message>
<source>There are more if you give an input with --input.</source>
<translation>Jest ich więcej, jeśli podasz wejście opcją --input.</translation>
</message>
<message>
<source>There are more such messages from here on, too many to list.</source>
<translation>Dalej jest więcej takich komunikatów, zbyt wiele, by je wymienić.</translation>
</message>
<message>
<source>There are no rules. Write one such as S → aSb | ε.</source>
<translation>Brak produkcji. Napisz np. S → aSb | ε.</translation>
</message>
<message>
<source>There are several relations between %1 and %2.</source>
<translation>Między %1 a %2 zachodzi kilka relacji.</translation>
</message>
<message>
<source>There are several start symbols, so the added symbol %1 chooses among them. Begin an input with a token such as %2.</source>
<translation>Symboli początkowych jest kilka, więc wybiera między nimi dodany symbol %1. Zacznij wejście od tokenu takiego jak %2.</translation>
</message>
<message>
<source>There can be from 1 to %1 variants.</source>
<translation>Wariantów może być od 1 do %1.</translation>
</message>
<message>
<source>There is a conflict on %1, and %2 may hide a common prefix. In %3 its alternatives take its place: %4.</source>
<translation>Dla %1 jest konflikt, a %2 może ukrywać wspólny przedrostek. W %3 w miejsce tego nieterminala wchodzą jego alternatywy: %4.</translation>
</message>
<message>
<source>There is an overflow: %1 is too large a number.</source>
<translation>Nastąpiło przepełnienie: %1 to zbyt duża liczba.</translation>
</message>
<message>
<source>There is no %1. A token has only the attributes %2 and %3.</source>
<translation>Nie ma %1. Token ma tylko atrybuty %2 i %3.</translation>
</message>
<message>
<source>There is no chapter “%1” here. The chapters are %2.</source>
<translation>Nie ma tu rozdziału „%1”. Dostępne rozdziały: %2.</translation>
</message>
<message>
<source>There is no class %1. There are [:alpha:], [:digit:], [:alnum:], [:space:] and the others of POSIX.</source>
<translation>Nie ma klasy %1. Są [:alpha:], [:digit:], [:alnum:], [:space:] i pozostałe klasy POSIX.</translation>
</message>
<message>
<source>There is no directive %1. The directives are %2.</source>
<translation>Nie ma dyrektywy %1. Dostępne dyrektywy: %2.</translation>
</message>
<message>
<source>There is no encoding “%1”.</source>
<translation>Nie ma kodowania „%1”.</translation>
</message>
<message>
<source>There is no expression. Write one such as (a|b)*abb, or ε for the empty word.</source>
<translation>Brak wyrażenia. Napisz np. (a|b)*abb albo ε dla słowa pustego.</translation>
</message>
<message>
<source>There is no form “%1” to require. The forms are %2.</source>
<translation>Nie ma postaci „%1”, której można wymagać. Postaci to %2.</translation>
</message>
<message>
<source>There is no format for the extension “%1”. Name one with --format.</source>
<translation>Rozszerzeniu „%1” nie odpowiada żaden format. Podaj go opcją --format.</translation>
</message>
<message>
<source>There is no function %1. Did you mean %2?</source>
<translation>Nie ma funkcji %1. Czy chodziło o %2?</translation>
</message>
<message>
<source>There is no left recursion if the nonterminals can be numbered so that each rule starts only with a later one. An arrow means “can start with”.</source>
<translation>Rekurencji lewostronnej nie ma, jeśli nieterminale można ponumerować tak, by każda produkcja zaczynała się tylko od późniejszego. Strzałka oznacza „może zaczynać się od”.</translation>
</message>
<message>
<source>There is no lesson “%1”.</source>
<translation>Nie ma lekcji „%1”.</translation>
</message>
<message>
<source>There is no move from %1 on %2.</source>
<translation>Nie ma przejścia z %1 po symbolu %2.</translation>
</message>
<message>
<source>There is no nonterminal at “%1”. Write 3.2 for the second symbol on the right of rule 3.</source>
<translation>Na pozycji „%1” nie ma nieterminala. Zapis 3.2 oznacza drugi symbol prawej strony produkcji 3.</translation>
</message>
<message>
<source>There is no pane “%1” here. The panes are %2.</source>
<translation>Nie ma tu panelu „%1”. Dostępne panele: %2.</translation>
</message>
<message>
<source>There is no set %1 that holds %2.</source>
<translation>Nie ma zbioru %1 zawierającego %2.</translation>
</message>
<message>
<source>There is no start state.</source>
<translation>Brak stanu początkowego.</translation>
</message>
<message>
<source>There is no state %1 yet, so give the items.</source>
<translation>Stanu %1 jeszcze nie ma, więc podaj sytuacje.</translation>
</message>
<message>
<source>There is no state %1, so this line has no effect.</source>
<translation>Nie ma stanu %1, więc ten wiersz jest pomijany.</translation>
</message>
<message>
<source>There is no state %1.</source>
<translation>Nie ma stanu %1.</translation>
</message>
<message>
<source>There is no step %1: this chapter has the steps 0 to %2.</source>
<translation>Nie ma kroku %1: ten rozdział ma kroki od 0 do %2.</translation>
</message>
<message>
<source>There is no such numbering: the grammar is left-recursive.</source>
<translation>Taka numeracja nie istnieje: gramatyka jest lewostronnie rekurencyjna.</translation>
</message>
<message>
<source>There is not enough memory for this picture.</source>
<translation>Brakuje pamięci na ten obraz.</translation>
</message>
<message>
<source>There is not enough memory for this.</source>
<translation>Brakuje na to pamięci.</translation>
</message>
<message>
<source>There is nothing before %1 to repeat. Write %2 for the sign itself.</source>
<translation>Przed %1 nie ma nic do powtórzenia. Sam znak to %2.</translation>
</message>
<message>
<source>There is nothing to change.</source>
<translation>Nie ma czego zmieniać.</translation>
</message>
<message>
<source>There is one triple for each symbol of %1, terminals too.</source>
<translation>Na każdy symbol w %1, także terminal, przypada jedna trójka.</translation>
</message>
<message>
<source>These are %1: %2.</source>
<translation>Każdy z tych nieterminali jest %1: %2.</translation>
</message>
<message>
<source>These are the shortest words.</source>
<translation>To są najkrótsze słowa.</translation>
</message>
<message>
<source>These are the tokens of the text “%1”.</source>
<translation>To są tokeny tekstu „%1”.</translation>
</message>
<message>
<source>These braces are read as symbols. To repeat, leave out the backslashes, as in %1.</source>
<translation>Te klamry są czytane jako symbole. Aby powtarzać, pomiń ukośniki wsteczne, jak w %1.</translation>
</message>
<message>
<source>These brackets hold no symbol.</source>
<translation>W tych nawiasach nie ma żadnego symbolu.</translation>
</message>
<message>
<source>These dots are read as a terminal, not as further alternatives.</source>
<translation>Te kropki są czytane jako terminal, a nie jako dalsze alternatywy.</translation>
</message>
<message>
<source>These lines have no headings. They are read in this order: %1.</source>
<translation>Te wiersze nie mają nagłówków. Są czytane w tej kolejności: %1.</translation>
</message>
<message>
<source>These quotes are empty. In a Yacc file the empty word is written %1.</source>
<translation>Ten cudzysłów jest pusty. W pliku Yacc słowo puste zapisuje się jako %1.</translation>
</message>
<message>
<source>These rules are in no derivation of a word, so they are left out: %1.</source>
<translation>Te produkcje nie występują w wyprowadzeniu żadnego słowa, więc je pomijamy: %1.</translation>
</message>
<message>
<source>These rules are left out. If they belong to the grammar, put them with its other rules.</source>
<translation>Te produkcje są pomijane. Jeśli należą do gramatyki, umieść je przy jej pozostałych produkcjach.</translation>
</message>
<message>
<source>These rules form a cycle, so none of their heads can come first: %1.</source>
<translation>Te produkcje tworzą cykl, więc żadna z ich lewych stron nie może być pierwsza: %1.</translation>
</message>
<message>
<source>These rules would count the tokens of a word. Each stands after its alternative, and gives the head an attribute from those of the right side. Semicolons part several rules.</source>
<translation>Te reguły policzyłyby tokeny słowa. Każda stoi po swojej alternatywie i nadaje lewej stronie atrybut z atrybutów prawej. Kilka reguł oddziela się średnikami.</translation>
</message>
<message>
<source>These slides are a file each. Name a folder for them with -o.</source>
<translation>Każdy z tych slajdów to osobny plik. Wskaż dla nich folder opcją -o.</translation>
</message>
<message>
<source>They agree on all words of up to five symbols, but only the first derives aabbab.</source>
<translation>Są zgodne na wszystkich słowach do pięciu symboli, ale tylko pierwsza wyprowadza aabbab.</translation>
</message>
<message>
<source>They belong to one handle, so %1.</source>
<translation>Należą do jednego uchwytu, więc %1.</translation>
</message>
<message>
<source>They do in the other order, but the row is the left symbol.</source>
<translation>Sąsiadują w odwrotnej kolejności, ale wiersz to lewy symbol.</translation>
</message>
<message>
<source>Think of what is read already, and of what must be read to stay k − 1 ahead.</source>
<translation>Pomyśl, co już przeczytano i co trzeba przeczytać, by zachować wyprzedzenie o k − 1.</translation>
</message>
<message>
<source>This # starts a comment. For a terminal, write "#".</source>
<translation>Ten znak # zaczyna komentarz. Jeśli to terminal, napisz "#".</translation>
</message>
<message>
<source>This %1 closes nothing, and is read as a terminal.</source>
<translation>Ten nawias %1 niczego nie zamyka i jest czytany jako terminal.</translation>
</message>
<message>
<source>This %1 closes nothing. For a symbol, write %2.</source>
<translation>Ten znak %1 niczego nie zamyka. Jeśli to symbol, napisz %2.</translation>
</message>
<message>
<source>This %1 ends the rule. For a terminal, write "%1".</source>
<translation>Ten znak %1 kończy produkcję. Jeśli to terminal, napisz "%1".</translation>
</message>
<message>
<source>This %1 is never closed, and is read as a terminal.</source>
<translation>Ten nawias %1 nie jest nigdzie zamknięty i jest czytany jako terminal.</translation>
</message>
<message>
<source>This %1 is never closed.</source>
<translation>Brakuje zamknięcia dla tego %1.</translation>
</message>
<message>
<source>This %1 is read as the number of an occurrence. For a terminal, write "%1".</source>
<translation>Znak %1 jest tu czytany jako numer wystąpienia. Jeśli to terminal, wpisz "%1".</translation>
</message>
<message>
<source>This %1 is typed in another alphabet than the other %2, so it is another symbol.</source>
<translation>Ten symbol %1 zapisano w innym alfabecie niż tamten %2, więc jest to inny symbol.</translation>
</message>
<message>
<source>This + could mean several things. Write %1 for a choice, %2 for repetition, or %3 for the symbol.</source>
<translation>Ten + może znaczyć kilka rzeczy. Napisz %1 dla wyboru, %2 dla powtórzenia lub %3 dla symbolu.</translation>
</message>
<message>
<source>This ANTLR grammar has no parser rules, whose names start with a small letter. Open the file that has them.</source>
<translation>Ta gramatyka ANTLR nie ma reguł parsera, których nazwy zaczynają się małą literą. Otwórz plik, który je zawiera.</translation>
</message>
<message>
<source>This JFLAP file holds %1. Derivo reads finite and pushdown automata, expressions and grammars.</source>
<translation>Ten plik JFLAP zawiera %1. Derivo czyta automaty skończone i ze stosem, wyrażenia oraz gramatyki.</translation>
</message>
<message>
<source>This XML is broken: %1.</source>
<translation>Ten XML jest uszkodzony: %1.</translation>
</message>
<message>
<source>This argument is too long. Give it a rule of its own.</source>
<translation>Ten argument jest za długi. Daj mu osobną produkcję.</translation>
</message>
<message>
<source>This arrow has no nonterminal before it.</source>
<translation>Przed tą strzałką nie ma nieterminala.</translation>
</message>
<message>
<source>This automaton accepts what %2 matches: the lexemes of %1.</source>
<translation>Ten automat akceptuje to, do czego pasuje %2: leksemy tokenu %1.</translation>
</message>
<message>
<source>This automaton is too large to build item by item. Each step takes a whole state, and shows kernels only, with the first of their lookaheads.</source>
<translation>Ten automat jest za duży, by budować go sytuacja po sytuacji. Każdy krok obejmuje cały stan i pokazuje tylko jądra z pierwszymi symbolami podglądu.</translation>
</message>
<message>
<source>This block of code is never closed.</source>
<translation>Ten blok kodu nie jest zamknięty.</translation>
</message>
<message>
<source>This brace is never closed.</source>
<translation>Ten nawias klamrowy nie jest zamknięty.</translation>
</message>
<message>
<source>This brace starts a semantic rule, and is never closed.</source>
<translation>Ta klamra rozpoczyna regułę semantyczną i nie jest zamknięta.</translation>
</message>
<message>
<source>This bracket closes nothing.</source>
<translation>Ten nawias niczego nie zamyka.</translation>
</message>
<message>
<source>This bracket closes nothing. For a terminal, put it in quotes.</source>
<translation>Ten nawias niczego nie zamyka. Jeśli to terminal, ujmij go w cudzysłów.</translation>
</message>
<message>
<source>This bracket has no partner. If it is a symbol, put it in quotes.</source>
<translation>Ten nawias nie ma pary. Jeśli jest symbolem, ujmij go w cudzysłów.</translation>
</message>
<message>
<source>This bracket is never closed.</source>
<translation>Ten nawias nie jest zamknięty.</translation>
</message>
<message>
<source>This bracket is never closed. For a terminal, put it in quotes.</source>
<translation>Ten nawias nie jest zamknięty. Jeśli to terminal, ujmij go w cudzysłów.</translation>
</message>
<message>
<source>This cannot be the name of a nonterminal.</source>
<translation>To nie może być nazwa nieterminala.</translation>
</message>
<message>
<source>This cannot be written as %1. Try pdf, latex or markdown.</source>
<translation>Nie można tego zapisać jako %1. Spróbuj pdf, latex lub markdown.</translation>
</message>
<message>
<source>This cell is for %1. Look at the cells of its beginnings and its ends.</source>
<translation>Ta komórka dotyczy %1. Spójrz na komórki jego początków i końców.</translation>
</message>
<message>
<source>This character is not in UTF-8 or UTF-16. Save the file as UTF-8.</source>
<translation>Ten znak nie jest w UTF-8 ani UTF-16. Zapisz plik w UTF-8.</translation>
</message>
<message>
<source>This class is never closed. Add ], or write \[ for the bracket itself.</source>
<translation>Ta klasa nie jest zamknięta. Dodaj ] albo napisz \[, jeśli chodzi o sam nawias.</translation>
</message>
<message>
<source>This colon has no nonterminal before it.</source>
<translation>Przed tym dwukropkiem nie ma nieterminala.</translation>
</message>
<message>
<source>This column has no symbol in the header.</source>
<translation>Ta kolumna nie ma symbolu w nagłówku.</translation>
</message>
<message>
<source>This comes before its turn, because %1 needs it.</source>
<translation>Obliczamy to poza kolejnością, bo potrzebuje tego %1.</translation>
</message>
<message>
<source>This comment is never closed.</source>
<translation>Ten komentarz nie jest zamknięty.</translation>
</message>
<message>
<source>This comment is never closed. End it with %1, or put the signs in quotes.</source>
<translation>Ten komentarz nie jest zamknięty. Zakończ go znakami %1 albo ujmij te znaki w cudzysłów.</translation>
</message>
<message>
<source>This conditional needs both of its branches, as in %1.</source>
<translation>To wyrażenie warunkowe potrzebuje obu gałęzi, jak w %1.</translation>
</message>
<message>
<source>This could mean two things. Write %1 for equal remainders, or %2 for the remainder itself.</source>
<translation>To może znaczyć dwie rzeczy. Napisz %1 dla równych reszt lub %2 dla samej reszty.</translation>
</message>
<message>
<source>This diagram is too large for TeX. Export an earlier step, or a PDF.</source>
<translation>Ten diagram jest za duży dla TeX-a. Wyeksportuj wcześniejszy krok albo PDF.</translation>
</message>
<message>
<source>This document poses no task. Choose one among the examples, or start the text with a line such as %1. The rest of the text is then checked against it.</source>
<translation>Ten dokument nie stawia zadania. Wybierz je spośród przykładów albo zacznij tekst od wiersza takiego jak %1. Reszta tekstu będzie wtedy z nim porównywana.</translation>
</message>
<message>
<source>This edge has no label, so it is read as a move on the empty word.</source>
<translation>Ta krawędź nie ma etykiety, więc odczytano ją jako przejście po słowie pustym.</translation>
</message>
<message>
<source>This escape stands for no character.</source>
<translation>Ta sekwencja ucieczki nie oznacza żadnego znaku.</translation>
</message>
<message>
<source>This expression has no word, and JFLAP has no sign for ∅. Export its automaton instead.</source>
<translation>To wyrażenie nie opisuje żadnego słowa, a JFLAP nie ma znaku dla ∅. Wyeksportuj jego automat.</translation>
</message>
<message>
<source>This expression matches the empty word, so the scanner would never move on. A token needs at least one character, as in a+ rather than a*.</source>
<translation>To wyrażenie pasuje do słowa pustego, więc skaner nigdy nie poszedłby dalej. Token potrzebuje co najmniej jednego znaku, jak w a+ zamiast a*.</translation>
</message>
<message>
<source>This file asks Bison for the method %1, so LALR(1) may show conflicts that Bison does not have. Choose LR(1) to see those that remain.</source>
<translation>Ten plik żąda od Bisona metody %1, więc LALR(1) może pokazać konflikty, których Bison nie ma. Wybierz LR(1), aby zobaczyć te, które zostają.</translation>
</message>
<message>
<source>This file asks Bison for the method %1. Derivo uses the one that you choose.</source>
<translation>Ten plik żąda od Bisona metody %1. Derivo używa tej, którą wybierzesz.</translation>
</message>
<message>
<source>This file is not in UTF-8, and is read as %1. If that is wrong, use File ▸ Reopen with Encoding, or --encoding.</source>
<translation>Ten plik nie jest w UTF-8, więc jest czytany jako %1. Jeśli to błąd, użyj Plik ▸ Otwórz ponownie z kodowaniem lub opcji --encoding.</translation>
</message>
<message>
<source>This format needs the program %1, which could not be started: %2</source>
<translation>Ten format wymaga programu %1, którego nie udało się uruchomić: %2</translation>
</message>
<message>
<source>This grammar has a symbol that Derivo's notation cannot write. Give it a plainer name.</source>
<translation>Ta gramatyka ma symbol, którego nie da się zapisać w notacji Derivo. Nadaj mu prostszą nazwę.</translation>
</message>
<message>
<source>This grammar has no productions.</source>
<translation>Ta gramatyka nie ma produkcji.</translation>
</message>
<message>
<source>This grammar has no token rules, so each terminal matches only itself, and nothing is skipped.</source>
<translation>Ta gramatyka nie ma reguł tokenów, więc każdy terminal pasuje tylko do siebie i nic nie jest pomijane.</translation>
</message>
<message>
<source>This graph is no finite or pushdown automaton. One is a digraph whose edges are labelled with symbols, such as %1.</source>
<translation>Ten graf nie jest automatem skończonym ani automatem ze stosem. Automat to digraph, którego krawędzie są opisane symbolami, na przykład %1.</translation>
</message>
<message>
<source>This group is never closed. Add ), or write \( for the parenthesis itself.</source>
<translation>Ta grupa nie jest zamknięta. Dodaj ) albo napisz \(, jeśli chodzi o sam nawias.</translation>
</message>
<message>
<source>This has more entries than the limit of %1.</source>
<translation>Liczba wpisów przekracza limit %1.</translation>
</message>
<message>
<source>This is ABNF, which Derivo does not read. Write | between alternatives, a repetition after what it repeats, and characters in quotes, as in %1.</source>
<translation>To ABNF, którego Derivo nie czyta. Pisz | między alternatywami, powtórzenie po tym, co powtarza, a znaki w cudzysłowie, na przykład %1.</translation>
</message>
<message>
<source>This is JSON, which Derivo does not read. Write a grammar as rules such as %1, or an automaton as lines such as %2.</source>
<translation>To JSON, którego Derivo nie czyta. Zapisz gramatykę jako produkcje takie jak %1 albo automat jako wiersze takie jak %2.</translation>
</message>
<message>
<source>This is XML, but no JFLAP file: it starts with &lt;%1&gt;, not with &lt;structure&gt;.</source>
<translation>To XML, ale nie plik JFLAP: zaczyna się od &lt;%1&gt;, a nie od &lt;structure&gt;.</translation>
</message>
<message>
<source>This is a JFLAP 8 file, which Derivo cannot read. It reads the .jff files of JFLAP 7 and earlier.</source>
<translation>To plik JFLAP 8, którego Derivo nie potrafi odczytać. Czyta pliki .jff z JFLAP 7 i starszych wersji.</translation>
</message>
<message>
<source>This is a Python program for PLY, which Derivo does not read. Copy the rules out of its functions, as in %1.</source>
<translation>To program w Pythonie dla PLY, którego Derivo nie czyta. Skopiuj produkcje z jego funkcji, na przykład %1.</translation>
</message>
<message>
<source>This is a binary file, not text.</source>
<translation>To plik binarny, a nie tekst.</translation>
</message>
<message>
<source>This is a grammar for BNFC, which Derivo does not read. Delete the label before each rule, and write out its lists and coercions as rules such as %1.</source>
<translation>To gramatyka dla BNFC, której Derivo nie czyta. Usuń etykietę przed każdą produkcją, a listy i coercions rozpisz jako produkcje takie jak %1.</translation>
</message>
<message>
<source>This is a grammar for Lark, which Derivo does not read. Keep its rules, as in %1, and delete the ? before them, the aliases after -&gt;, the patterns and the lines that start with a percent sign.</source>
<translation>To gramatyka dla Lark, której Derivo nie czyta. Zostaw jej produkcje, na przykład %1, a usuń ? przed nimi, aliasy po -&gt;, wzorce i wiersze zaczynające się od znaku procentu.</translation>
</message>
<message>
<source>This is a pushdown automaton. The lessons for it are pda, words and compare.</source>
<translation>To automat ze stosem. Lekcje dla niego to pda, words i compare.</translation>
</message>
<message>
<source>This is a simple precedence grammar.</source>
<translation>To gramatyka z prostym pierwszeństwem.</translation>
</message>
<message>
<source>This is an automaton drawn with TikZ, which Derivo does not read. Write one line for each transition, such as %1, and the lines %2 and %3.</source>
<translation>To automat narysowany w TikZ, którego Derivo nie czyta. Zapisz po jednym wierszu dla każdego przejścia, na przykład %1, oraz wiersze %2 i %3.</translation>
</message>
<message>
<source>This is no state of the table, so its line has no effect.</source>
<translation>To nie jest stan z tabeli, więc ten wiersz nic nie zmienia.</translation>
</message>
<message>
<source>This is not a character of %1. Name the right encoding with --encoding, or save the file as UTF-8.</source>
<translation>To nie jest znak kodowania %1. Podaj właściwe kodowanie opcją --encoding lub zapisz plik w UTF-8.</translation>
</message>
<message>
<source>This is not a simple precedence grammar.</source>
<translation>To nie jest gramatyka z prostym pierwszeństwem.</translation>
</message>
<message>
<source>This is not an operator grammar, so the method does not apply.</source>
<translation>To nie jest gramatyka operatorowa, więc metoda nie ma zastosowania.</translation>
</message>
<message>
<source>This is not an operator grammar: it has both adjacent nonterminals and empty rules.</source>
<translation>To nie jest gramatyka operatorowa: ma i sąsiednie nieterminale, i puste produkcje.</translation>
</message>
<message>
<source>This is read as EBNF. The overview lists the plain rules that it stands for.</source>
<translation>Odczytano to jako EBNF. Przegląd podaje odpowiadające temu zwykłe produkcje.</translation>
</message>
<message>
<source>This is read as LaTeX. If the backslash is a terminal, put it in quotes.</source>
<translation>Odczytano to jako LaTeX. Jeśli ukośnik wsteczny jest terminalem, ujmij go w cudzysłów.</translation>
</message>
<message>
<source>This is read as a label, and so are those like it.</source>
<translation>Odczytano to jako etykietę, tak jak wszystkie podobne zapisy.</translation>
</message>
<message>
<source>This is read as terminals. For the empty word, write ε.</source>
<translation>To jest czytane jako terminale. Jeśli to słowo puste, napisz ε.</translation>
</message>
<message>
<source>This is the XML of a JFLAP file.</source>
<translation>To jest XML pliku JFLAP.</translation>
</message>
<message>
<source>This is the value of %1 at the root.</source>
<translation>To jest wartość %1 w korzeniu.</translation>
</message>
<message>
<source>This is too large for a picture: %1 by %2 points. Export an earlier step, one pane, or text.</source>
<translation>To za duże na obraz: %1 na %2 pkt. Wyeksportuj wcześniejszy krok, jeden panel albo tekst.</translation>
</message>
<message>
<source>This is tree %1, and another may give other values.</source>
<translation>To jest drzewo %1, a inne może dać inne wartości.</translation>
</message>
<message>
<source>This left side has no nonterminal. Put a name of several words in angle brackets: &lt;like this&gt;.</source>
<translation>Ta lewa strona nie ma nieterminala. Nazwę z kilku wyrazów ujmij w nawiasy kątowe: &lt;na przykład tak&gt;.</translation>
</message>
<message>
<source>This left side has only terminals, so the new nonterminal %1 stands for %2 in all rules. The language stays the same.</source>
<translation>Ta lewa strona ma same terminale, więc nowy nieterminal %1 zastępuje %2 we wszystkich produkcjach. Język się nie zmienia.</translation>
</message>
<message>
<source>This left side holds more than a rule's symbols. Start the rule on a line of its own.</source>
<translation>Ta lewa strona zawiera coś więcej niż symbole produkcji. Zacznij produkcję w osobnym wierszu.</translation>
</message>
<message>
<source>This lesson has nothing to ask on paper. Choose another lesson, or give it an input.</source>
<translation>Ta lekcja nie ma zadań na papier. Wybierz inną lekcję lub podaj wejście.</translation>
</message>
<message>
<source>This lesson needs a context-free grammar, but %1 has several symbols on its left. If %2 is one name, write it in angle brackets.</source>
<translation>Ta lekcja wymaga gramatyki bezkontekstowej, a %1 ma kilka symboli po lewej stronie. Jeśli %2 to jedna nazwa, ujmij ją w nawiasy kątowe.</translation>
</message>
<message>
<source>This lesson needs a grammar that is linear on one side, but %1 is not right linear and %2 is not left linear.</source>
<translation>Ta lekcja wymaga gramatyki jednostronnie liniowej, a produkcja %1 nie jest prawostronnie liniowa, zaś %2 nie jest lewostronnie liniowa.</translation>
</message>
<message>
<source>This lesson needs a grammar. The lesson regular-grammar makes one from an automaton.</source>
<translation>Ta lekcja wymaga gramatyki. Lekcja regular-grammar tworzy ją z automatu.</translation>
</message>
<message>
<source>This lesson needs a language in set notation, such as %1.</source>
<translation>Ta lekcja wymaga języka zapisanego jako zbiór, na przykład %1.</translation>
</message>
<message>
<source>This lesson needs a regular grammar, but %1 is neither right linear nor left linear.</source>
<translation>Ta lekcja wymaga gramatyki regularnej, a produkcja %1 nie jest ani prawostronnie, ani lewostronnie liniowa.</translation>
</message>
<message>
<source>This lesson needs a regular language, not a pushdown automaton.</source>
<translation>Ta lekcja wymaga języka regularnego, a nie automatu ze stosem.</translation>
</message>
<message>
<source>This lesson needs a word. Give one with --input.</source>
<translation>Ta lekcja wymaga słowa. Podaj je opcją --input.</translation>
</message>
<message>
<source>This line has %1 where the other rules have %2. Use one kind of arrow.</source>
<translation>W tym wierszu jest %1, a w pozostałych produkcjach %2. Używaj jednego rodzaju strzałki.</translation>
</message>
<message>
<source>This line has no arrow, so it is taken as a heading.</source>
<translation>W tym wierszu nie ma strzałki, więc uznano go za nagłówek.</translation>
</message>
<message>
<source>This line is no rule, and is left out.</source>
<translation>Ten wiersz nie jest produkcją i zostaje pominięty.</translation>
</message>
<message>
<source>This line is no rule. Put %1 after its nonterminal, or start it with | to continue the rule above.</source>
<translation>Ten wiersz nie jest produkcją. Wstaw %1 po nieterminalu albo zacznij wiersz od |, aby kontynuować produkcję powyżej.</translation>
</message>
<message>
<source>This line is no transition of a pushdown automaton. Write one such as %1.</source>
<translation>Ten wiersz nie jest przejściem automatu ze stosem. Napisz na przykład %1.</translation>
</message>
<message>
<source>This line is no transition, and is left out.</source>
<translation>Ten wiersz nie jest przejściem i zostaje pominięty.</translation>
</message>
<message>
<source>This line is no transition. Write the state, the symbol and the next state, such as q0 a q1.</source>
<translation>Ten wiersz nie jest przejściem. Napisz stan, symbol i następny stan, np. q0 a q1.</translation>
</message>
<message>
<source>This line is not understood, so it has no effect. Write %1, %2 or %3.</source>
<translation>Ten wiersz jest niezrozumiały, więc jest pomijany. Napisz %1, %2 lub %3.</translation>
</message>
<message>
<source>This line is read as a count.</source>
<translation>Ten wiersz odczytano jako liczbę elementów.</translation>
</message>
<message>
<source>This line is read as the list of nonterminals.</source>
<translation>Ten wiersz odczytano jako listę nieterminali.</translation>
</message>
<message>
<source>This line is read as the list of terminals.</source>
<translation>Ten wiersz odczytano jako listę terminali.</translation>
</message>
<message>
<source>This line is read as the rest of the rule above, which ends with |.</source>
<translation>Ten wiersz jest czytany jako dalszy ciąg produkcji powyżej, która kończy się znakiem |.</translation>
</message>
<message>
<source>This line is read as the start symbol.</source>
<translation>Ten wiersz odczytano jako symbol początkowy.</translation>
</message>
<message>
<source>This line is taken for a title.</source>
<translation>Ten wiersz jest traktowany jako tytuł.</translation>
</message>
<message>
<source>This list is cut short. Write all of its symbols.</source>
<translation>Ta lista jest ucięta. Wypisz wszystkie jej symbole.</translation>
</message>
<message>
<source>This looks like a comment, but is read as symbols. A comment starts with //.</source>
<translation>To wygląda na komentarz, ale jest czytane jako symbole. Komentarz zaczyna się od //.</translation>
</message>
<message>
<source>This looks like a weight or a probability, but is read as a part of the rule.</source>
<translation>To wygląda na wagę lub prawdopodobieństwo, ale jest czytane jako część produkcji.</translation>
</message>
<message>
<source>This looks like an automaton, but its form is not known. Write the lines %1 and %2, and for each transition the state, the symbol and the next state, such as %3.</source>
<translation>To wygląda na automat, ale jego zapis nie jest znany. Napisz wiersze %1 i %2, a dla każdego przejścia stan, symbol i następny stan, na przykład %3.</translation>
</message>
<message>
<source>This makes a grammar with more rules than the limit of %1.</source>
<translation>Powstaje gramatyka, w której liczba produkcji przekracza limit %1.</translation>
</message>
<message>
<source>This makes a reduce/reduce conflict that none of them had: on %1, both %2 and %3 can now be reduced.</source>
<translation>Powstaje konflikt redukcja/redukcja, którego nie miał żaden z nich: dla %1 można teraz redukować zarówno według %2, jak i %3.</translation>
</message>
<message>
<source>This method is too coarse here: %1 tells the cases apart.</source>
<translation>Ta metoda jest tu za słaba: %1 rozróżnia te przypadki.</translation>
</message>
<message>
<source>This name is too long.</source>
<translation>Ta nazwa jest za długa.</translation>
</message>
<message>
<source>This needs a second language. Type it, or give a second file.</source>
<translation>Potrzebny jest drugi język. Wpisz go lub podaj drugi plik.</translation>
</message>
<message>
<source>This needs more words than the limit of %1. Try a smaller k or length.</source>
<translation>Liczba potrzebnych słów przekracza limit %1. Zmniejsz k lub długość.</translation>
</message>
<message>
<source>This pair has another relation already: a conflict.</source>
<translation>Ta para ma już inną relację: konflikt.</translation>
</message>
<message>
<source>This parser can accept words outside the language, and the word is too long to check with Earley's parser.</source>
<translation>Ten parser może akceptować słowa spoza języka, a słowo jest za długie, by sprawdzić je parserem Earleya.</translation>
</message>
<message>
<source>This parser can accept words outside the language, but Earley's parser confirms this one.</source>
<translation>Ten parser może akceptować słowa spoza języka, ale to potwierdza parser Earleya.</translation>
</message>
<message>
<source>This production has no capital letter on its left.</source>
<translation>Ta produkcja nie ma wielkiej litery po lewej stronie.</translation>
</message>
<message>
<source>This production has no symbol %1. A semantic rule can use only the symbols of its own production.</source>
<translation>Ta produkcja nie ma symbolu %1. Reguła semantyczna może używać tylko symboli własnej produkcji.</translation>
</message>
<message>
<source>This quote does not close at the end of its cell. Write a quote within a cell twice.</source>
<translation>Ten cudzysłów nie zamyka się na końcu komórki. Cudzysłów wewnątrz komórki wpisz dwa razy.</translation>
</message>
<message>
<source>This quote is never closed.</source>
<translation>Ten cudzysłów nie jest zamknięty.</translation>
</message>
<message>
<source>This reads like a sentence, and a pattern such as %1 is needed. A symbol of several letters goes in quotes.</source>
<translation>To wygląda na zdanie, a potrzebny jest wzorzec, taki jak %1. Symbol z kilku liter ujmuje się w cudzysłów.</translation>
</message>
<message>
<source>This remains against simple precedence:</source>
<translation>Prostemu pierwszeństwu wciąż przeszkadza to:</translation>
</message>
<message>
<source>This row is shorter than the header, so its last cells count as empty.</source>
<translation>Ten wiersz jest krótszy niż nagłówek, więc jego ostatnie komórki uznano za puste.</translation>
</message>
<message>
<source>This rule has a second arrow. Start a new line for another rule, or write "%1" for a terminal.</source>
<translation>Ta produkcja ma drugą strzałkę. Kolejną produkcję zacznij od nowego wiersza, a jeśli to terminal, napisz "%1".</translation>
</message>
<message>
<source>This rule is there twice, which makes the grammar ambiguous.</source>
<translation>Ta produkcja występuje dwa razy, przez co gramatyka jest niejednoznaczna.</translation>
</message>
<message>
<source>This rule lacks the %1 that ends the others, and is read as if it had one.</source>
<translation>Tej produkcji brakuje znaku %1, który kończy pozostałe; jest czytana tak, jakby go miała.</translation>
</message>
<message>
<source>This rule lacks the %1 that ends the others, so each %1 is read as a terminal.</source>
<translation>Tej produkcji brakuje znaku %1, który kończy pozostałe, więc każdy znak %1 jest czytany jako terminal.</translation>
</message>
<message>
<source>This set is never closed. End it with }.</source>
<translation>Ten zbiór nie jest zamknięty. Zakończ go znakiem }.</translation>
</message>
<message>
<source>This sheet asks nothing. Some lessons need a word to ask about: give one with --input.</source>
<translation>Ta karta o nic nie pyta. Niektóre lekcje potrzebują słowa: podaj je przez --input.</translation>
</message>
<message>
<source>This state can take the token %1, so recovery supplies it.</source>
<translation>Ten stan może przyjąć token %1, więc obsługa błędów go dostarcza.</translation>
</message>
<message>
<source>This table is no automaton. One has a column for each symbol and a row for each state, with → before the start and * before each accepting state, or else the columns from, symbol and to.</source>
<translation>Ta tabela nie jest automatem. Automat ma kolumnę dla każdego symbolu i wiersz dla każdego stanu, z → przed stanem początkowym i * przed każdym akceptującym, albo kolumny from, symbol i to.</translation>
</message>
<message>
<source>This table is too large to print: %1 rows by %2 columns. Ask for a summary, or for JSON.</source>
<translation>Ta tablica jest za duża, by ją wypisać (wiersze: %1, kolumny: %2). Wybierz podsumowanie lub JSON.</translation>
</message>
<message>
<source>This table is too large to show a repair in every empty cell.</source>
<translation>Ta tablica jest za duża, by pokazać naprawę w każdej pustej komórce.</translation>
</message>
<message>
<source>This takes more operations than the limit of %1. Try a shorter word or length, or a smaller k.</source>
<translation>Liczba operacji przekracza limit %1. Spróbuj krótszego słowa, mniejszej długości lub mniejszego k.</translation>
</message>
<message>
<source>This takes more steps than the limit of %1.</source>
<translation>Liczba kroków przekracza limit %1.</translation>
</message>
<message>
<source>This text holds several automata. This one, the last, is read.</source>
<translation>Ten tekst zawiera kilka automatów. Odczytano ten, ostatni.</translation>
</message>
<message>
<source>This text is read as a regular expression, and the lesson needs a grammar. Write rules with an arrow, as in S → aSb | ab, or let the lesson regular-grammar make them.</source>
<translation>Ten tekst jest czytany jako wyrażenie regularne, a lekcja wymaga gramatyki. Zapisz produkcje ze strzałką, np. S → aSb | ab, albo utwórz je w lekcji regular-grammar.</translation>
</message>
<message>
<source>This text is read as set notation, from which Derivo cannot make a grammar or an automaton. The lessons for it are words, member and compare.</source>
<translation>Ten tekst odczytano jako zbiór, z którego Derivo nie potrafi zrobić gramatyki ani automatu. Lekcje dla niego to words, member i compare.</translation>
</message>
<message>
<source>This transition names the state “%1”, which the file does not have.</source>
<translation>To przejście odwołuje się do stanu „%1”, którego nie ma w pliku.</translation>
</message>
<message>
<source>This was read from the JFLAP file %1, which stays as it is.</source>
<translation>Wczytano z pliku JFLAP %1, który pozostaje bez zmian.</translation>
</message>
<message>
<source>This worksheet has no task “%1”, nor any other.</source>
<translation>Ta karta pracy nie ma zadania „%1” ani żadnego innego.</translation>
</message>
<message>
<source>This worksheet has no task “%1”. Its tasks are %2.</source>
<translation>Ta karta pracy nie ma zadania „%1”. Jej zadania to %2.</translation>
</message>
<message>
<source>This would take more than %1 pages. Leave a part out, or take a smaller example.</source>
<translation>To zajęłoby ponad %1 stron. Pomiń jakąś część albo weź mniejszy przykład.</translation>
</message>
<message>
<source>Thompson's construction: (a|b)*abb</source>
<translation>Konstrukcja Thompsona: (a|b)*abb</translation>
</message>
<message>
<source>Thompson, with shared states</source>
<translation>Thompsona, ze wspólnymi stanami</translation>
</message>
<message>
<source>Thompson, with ε-moves</source>
<translation>Thompsona, z ε-przejściami</translation>
</message>
<message>
<source>Thompson’s construction</source>
<translation>Konstrukcja Thompsona</translation>
</message>
<message>
<source>Those are not equivalent, so neither are these.</source>
<translation>Tamte nie są równoważne, więc te również nie.</translation>
</message>
<message>
<source>Those are parted before round %1, so these do not wait for round %2.</source>
<translation>Tamte rozdzielamy przed rundą %1, więc te nie czekają do rundy %2.</translation>
</message>
<message>
<source>Those are still together after round %1.</source>
<translation>Tamte po rundzie %1 są nadal razem.</translation>
</message>
<message>
<source>Three equations for the words without bb are solved one by one, leaving (a|ba)*(ε|b).</source>
<translation>Trzy równania dla słów bez bb, rozwiązane po kolei, dają (a|ba)*(ε|b).</translation>
</message>
<message>
<source>Three states become five sets of states, one of them the empty, dead one.</source>
<translation>Z trzech stanów powstaje pięć zbiorów stanów, w tym pusty, czyli martwy.</translation>
</message>
<message>
<source>Three-address code: x = a + b * c</source>
<translation>Kod trójadresowy: x = a + b * c</translation>
</message>
<message>
<source>Tick all that apply, or “(none)”. A wrong tick cancels a right one.</source>
<translation>Zaznacz wszystko, co pasuje, albo „(brak)”. Błędne zaznaczenie znosi jedno poprawne.</translation>
</message>
<message>
<source>Tick all that belongs in a cell, or “(none)” if nothing does. A wrong tick cancels a right one.</source>
<translation>Zaznacz wszystko, co należy do komórki, albo „(brak)”, jeśli nic nie należy. Błędne zaznaczenie znosi jedno poprawne.</translation>
</message>
<message>
<source>Tidy up on the way: a rule may go if it is there twice, or is in no derivation of a word.</source>
<translation>Po drodze porządkujemy: produkcję można usunąć, jeśli się powtarza lub nie występuje w wyprowadzeniu żadnego słowa.</translation>
</message>
<message>
<source>TikZ picture</source>
<translation>Rysunek TikZ</translation>
</message>
<message>
<source>To a DFA</source>
<translation>Do DFA</translation>
</message>
<message>
<source>To a grammar</source>
<translation>Do gramatyki</translation>
</message>
<message>
<source>To an NFA</source>
<translation>Do NFA</translation>
</message>
<message>
<source>To an expression</source>
<translation>Do wyrażenia</translation>
</message>
<message>
<source>To count the symbol a in the word w, write #a(w).</source>
<translation>Aby policzyć symbol a w słowie w, napisz #a(w).</translation>
</message>
<message>
<source>To raise the limit, start with %1.</source>
<translation>Aby podnieść limit, uruchom program z %1.</translation>
</message>
<message>
<source>To remove the %1-rules, we first find every nonterminal that can vanish.</source>
<translation>Aby usunąć %1-produkcje, najpierw znajdujemy każdy nieterminal, który może zniknąć.</translation>
</message>
<message>
<source>To repeat, %1-moves lead from the accepting states back to the start states.</source>
<translation>Dla powtórzeń %1-przejścia prowadzą ze stanów akceptujących z powrotem do początkowych.</translation>
</message>
<message>
<source>To scan source text such as x = 42, write lines like those in the table.</source>
<translation>Aby skanować tekst źródłowy, taki jak x = 42, napisz wiersze podobne do tych w tabeli.</translation>
</message>
<message>
<source>To which pair does (%1) go on %2?</source>
<translation>Do której pary przechodzi (%1) po symbolu %2?</translation>
</message>
<message>
<source>Together with the old %1, the direct edge is %2.</source>
<translation>Razem z dotychczasowym %1 daje to bezpośrednią krawędź %2.</translation>
</message>
<message>
<source>Token</source>
<translation>Token</translation>
</message>
<message>
<source>Token rules</source>
<translation>Reguły tokenów</translation>
</message>
<message>
<source>Token rules can be added only to a grammar in Derivo's own notation.</source>
<translation>Reguły tokenów można dodać tylko do gramatyki we własnej notacji Derivo.</translation>
</message>
<message>
<source>Tokens</source>
<translation>Tokeny</translation>
</message>
<message>
<source>Too many</source>
<translation>Zbędne</translation>
</message>
<message>
<source>Top of a stack</source>
<translation>Szczyt stosu</translation>
</message>
<message>
<source>Top-down</source>
<translation>Analiza zstępująca</translation>
</message>
<message>
<source>Towards LL(1)</source>
<translation>W stronę LL(1)</translation>
</message>
<message>
<source>Towards LL(1): a hidden common prefix</source>
<translation>W stronę LL(1): ukryty wspólny przedrostek</translation>
</message>
<message>
<source>Trace</source>
<translation>Przebieg</translation>
</message>
<message>
<source>Transform</source>
<translation>Przekształcanie</translation>
</message>
<message>
<source>Transformation</source>
<translation>Przekształcenie</translation>
</message>
<message>
<source>Transformations</source>
<translation>Przekształcenia</translation>
</message>
<message>
<source>Transition</source>
<translation>Przejście</translation>
</message>
<message>
<source>Transition table</source>
<translation>Tablica przejść</translation>
</message>
<message>
<source>Transitions</source>
<translation>Przejścia</translation>
</message>
<message>
<source>Transitions on nonterminals</source>
<translation>Przejścia po nieterminalach</translation>
</message>
<message>
<source>Treated</source>
<translation>Rozpatrywany</translation>
</message>
<message>
<source>Treating %1, what goes under “%2”?</source>
<translation>Rozpatrujemy %1. Co trafia do kolumny „%2”?</translation>
</message>
<message>
<source>Tree</source>
<translation>Drzewo</translation>
</message>
<message>
<source>Tree: click a nonterminal</source>
<translation>Drzewo: kliknij nieterminal</translation>
</message>
<message>
<source>Triangle</source>
<translation>Trójkąt</translation>
</message>
<message>
<source>Try each move in turn</source>
<translation>Próbuj ruchów po kolei</translation>
</message>
<message>
<source>Try each split: %1. Take the left side of each rule that has a nonterminal of the first piece, and then one of the second.</source>
<translation>Sprawdź każdy podział: %1. Weź lewą stronę każdej produkcji, która ma nieterminal pierwszej części, a po nim nieterminal drugiej.</translation>
</message>
<message>
<source>Try every derivation, and give one up once it has too many terminals.</source>
<translation>Wypróbuj każde wyprowadzenie i porzuć je, gdy ma już za dużo terminali.</translation>
</message>
<message>
<source>Try k = %1</source>
<translation>Spróbuj k = %1</translation>
</message>
<message>
<source>Try the prefix %1</source>
<translation>Wypróbuj przedrostek %1</translation>
</message>
<message>
<source>Try the smallest values of the variables first, and stop once the word is too long.</source>
<translation>Próbuj najpierw najmniejszych wartości zmiennych i przerwij, gdy słowo stanie się za długie.</translation>
</message>
<message>
<source>Try to make it LL(1)</source>
<translation>Spróbuj sprowadzić do LL(1)</translation>
</message>
<message>
<source>Trying blindly could go on for long, so we start again and follow a run that is known to succeed.</source>
<translation>Próby na ślepo mogłyby trwać długo, więc zaczynamy od nowa i śledzimy obliczenie, o którym wiadomo, że się powiedzie.</translation>
</message>
<message>
<source>Turn it into Derivo's notation</source>
<translation>Zamień na notację Derivo</translation>
</message>
<message>
<source>Turn it into an expression</source>
<translation>Zamień na wyrażenie</translation>
</message>
<message>
<source>Twelve item sets, a table that reduces on FOLLOW, and a shift-reduce parse.</source>
<translation>Dwanaście zbiorów sytuacji, tablica redukująca według FOLLOW i analiza przesunięcie-redukcja.</translation>
</message>
<message>
<source>Two %left lines make an ambiguous grammar group to the left, with * binding tighter.</source>
<translation>Dwa wiersze %left sprawiają, że gramatyka niejednoznaczna grupuje w lewo, a * wiąże mocniej.</translation>
</message>
<message>
<source>Two alternatives both start with Y; writing it once makes the grammar LL(1).</source>
<translation>Dwie alternatywy zaczynają się od Y; po zapisaniu go raz gramatyka jest LL(1).</translation>
</message>
<message>
<source>Two automata run side by side, for the words that end in b and have an even number of a's.</source>
<translation>Dwa automaty działają równolegle, dla słów zakończonych na b i o parzystej liczbie liter a.</translation>
</message>
<message>
<source>Two nested parts that grow independently give ten words of up to ten symbols.</source>
<translation>Dwie zagnieżdżone części rosnące niezależnie dają dziesięć słów o długości do dziesięciu symboli.</translation>
</message>
<message>
<source>Two new nonterminals remove the double relations, but leave two equal right sides.</source>
<translation>Dwa nowe nieterminale usuwają podwójne relacje, ale zostają dwie równe prawe strony.</translation>
</message>
<message>
<source>Two numbers for each terminal may replace the matrix, if f(a) is less than, equal to or greater than g(b) just as a ⋖ b, a ≐ b or a ⋗ b. A graph shows which must be greater.</source>
<translation>Dwie liczby dla każdego terminala mogą zastąpić macierz, jeśli f(a) jest mniejsze, równe lub większe od g(b), gdy a ⋖ b, a ≐ b lub a ⋗ b. Graf pokazuje, która musi być większa.</translation>
</message>
<message>
<source>Two pushes of one state on the same lookahead clash.</source>
<translation>Dwa odłożenia jednego stanu dla tego samego podglądu kolidują.</translation>
</message>
<message>
<source>Two rules of A conflict if the same lookahead predicts both.</source>
<translation>Dwie produkcje dla A są w konflikcie, jeśli ten sam podgląd wskazuje obie.</translation>
</message>
<message>
<source>Two states are enough.</source>
<translation>Wystarczą dwa stany.</translation>
</message>
<message>
<source>Two states are named %1, so this one is now %2.</source>
<translation>Dwa stany nazywają się %1, więc ten to teraz %2.</translation>
</message>
<message>
<source>Two states can be merged if no word tells them apart. Round k looks at the words of up to k symbols.</source>
<translation>Dwa stany można scalić, jeśli nie rozróżnia ich żadne słowo. Runda k bada słowa o długości co najwyżej k.</translation>
</message>
<message>
<source>Two states have the id “%1”.</source>
<translation>Dwa stany mają identyfikator „%1”.</translation>
</message>
<message>
<source>Two symbols may have at most one of ⋖, ≐ and ⋗.</source>
<translation>Dwa symbole mogą mieć najwyżej jedną z relacji ⋖, ≐ i ⋗.</translation>
</message>
<message>
<source>Type -&gt; for an arrow and a full stop for a dot. Part several entries with commas.</source>
<translation>Strzałkę wpisz jako -&gt;, a kropkę jako zwykłą kropkę. Kilka wpisów oddziel przecinkami.</translation>
</message>
<message>
<source>Type 0: a^(2ⁿ)</source>
<translation>Typ 0: a^(2ⁿ)</translation>
</message>
<message>
<source>Type 1: aⁿbⁿcⁿ</source>
<translation>Typ 1: aⁿbⁿcⁿ</translation>
</message>
<message>
<source>Type 1: no rule makes a form shorter. Only S → %1 may, if the start symbol S is on no right side.</source>
<translation>Typ 1: żadna produkcja nie skraca formy. Wyjątkiem jest S → %1, jeśli symbol początkowy S nie stoi na żadnej prawej stronie.</translation>
</message>
<message>
<source>Type 2, context-free: every left side is a single nonterminal.</source>
<translation>Typ 2, bezkontekstowa: każda lewa strona to jeden nieterminal.</translation>
</message>
<message>
<source>Type 2: an LL(1) grammar for aⁿbⁿc</source>
<translation>Typ 2: gramatyka LL(1) dla aⁿbⁿc</translation>
</message>
<message>
<source>Type 2: as many a's as b's</source>
<translation>Typ 2: tyle samo a co b</translation>
</message>
<message>
<source>Type 2: aᵏbᵏ⁺ˡaˡ</source>
<translation>Typ 2: aᵏbᵏ⁺ˡaˡ</translation>
</message>
<message>
<source>Type 2: aⁿbᵐ with n ≠ m</source>
<translation>Typ 2: aⁿbᵐ, gdzie n ≠ m</translation>
</message>
<message>
<source>Type 2: aⁿbⁿ</source>
<translation>Typ 2: aⁿbⁿ</translation>
</message>
<message>
<source>Type 2: palindromes</source>
<translation>Typ 2: palindromy</translation>
</message>
<message>
<source>Type 3, regular: all rules are A → wB or A → w, or all are A → Bw or A → w, where w has only terminals.</source>
<translation>Typ 3, regularna: wszystkie produkcje mają postać A → wB lub A → w albo wszystkie A → Bw lub A → w, gdzie w to same terminale.</translation>
</message>
<message>
<source>Type 3: (noswsos)ᵏ</source>
<translation>Typ 3: (noswsos)ᵏ</translation>
</message>
<message>
<source>Type 3: signed decimal numbers divisible by 5</source>
<translation>Typ 3: liczby dziesiętne ze znakiem podzielne przez 5</translation>
</message>
<message>
<source>Type 3: words that end in ab</source>
<translation>Typ 3: słowa kończące się na ab</translation>
</message>
<message>
<source>Type &lt; for ⋖, = for ≐ and &gt; for ⋗, or leave the cell empty.</source>
<translation>Wpisz &lt; zamiast ⋖, = zamiast ≐ i &gt; zamiast ⋗ albo zostaw komórkę pustą.</translation>
</message>
<message>
<source>Type &lt; for ⋖, = for ≐, &gt; for ⋗, or “none”.</source>
<translation>Wpisz &lt; dla ⋖, = dla ≐, &gt; dla ⋗ albo „żaden”.</translation>
</message>
<message>
<source>Type a grammar, an automaton, an expression or a set on the left, under “%1”.</source>
<translation>Wpisz gramatykę, automat, wyrażenie lub zbiór po lewej, w polu „%1”.</translation>
</message>
<message>
<source>Type a number.</source>
<translation>Wpisz liczbę.</translation>
</message>
<message>
<source>Type a rule as X -&gt; yZ, or its number, or its right side. Part several with commas.</source>
<translation>Wpisz produkcję jako X -&gt; yZ, jej numer albo prawą stronę. Kilka oddziel przecinkami.</translation>
</message>
<message>
<source>Type a rule as X -&gt; yZ, or its number, or “pop”, “accept” or “reject”.</source>
<translation>Wpisz produkcję jako X -&gt; yZ, jej numer albo „zdejmij”, „akceptuj” lub „odrzuć”.</translation>
</message>
<message>
<source>Type a text as the input, to see it cut into tokens.</source>
<translation>Wpisz tekst jako wejście, aby zobaczyć, jak jest cięty na tokeny.</translation>
</message>
<message>
<source>Type an edge, such as f(x) -&gt; g(y).</source>
<translation>Wpisz krawędź, na przykład f(x) -&gt; g(y).</translation>
</message>
<message>
<source>Type below. Enter, the arrow keys or a click go to another cell, and a cell may stay empty.</source>
<translation>Pisz poniżej. Enter, strzałki lub kliknięcie przenoszą do innej komórki; komórka może zostać pusta.</translation>
</message>
<message>
<source>Type error: %1 needs integers, but is given %2.</source>
<translation>Błąd typu: %1 wymaga liczb całkowitych, a dostaje %2.</translation>
</message>
<message>
<source>Type error: %1 needs numbers, but is given %2.</source>
<translation>Błąd typu: %1 wymaga liczb, a dostaje %2.</translation>
</message>
<message>
<source>Type error: %1 needs only numbers or only strings, but is given %2.</source>
<translation>Błąd typu: %1 wymaga samych liczb albo samych napisów, a dostaje %2.</translation>
</message>
<message>
<source>Type error: %1 needs true or false, but is given %2.</source>
<translation>Błąd typu: %1 wymaga true lub false, a dostaje %2.</translation>
</message>
<message>
<source>Type error: %1 needs values of one type, but is given %2.</source>
<translation>Błąd typu: %1 wymaga wartości jednego typu, a dostaje %2.</translation>
</message>
<message>
<source>Type error: a condition must be true or false, but it is %1.</source>
<translation>Błąd typu: warunek musi mieć wartość true lub false, a ma %1.</translation>
</message>
<message>
<source>Type nonterminals, parted by commas, or - for none.</source>
<translation>Wpisz nieterminale oddzielone przecinkami albo -, jeśli ich nie ma.</translation>
</message>
<message>
<source>Type one symbol of the alphabet.</source>
<translation>Wpisz jeden symbol alfabetu.</translation>
</message>
<message>
<source>Type right sides such as [x,Y,z] [z,Z,eps] | x, and eps for an empty one.</source>
<translation>Wpisz prawe strony, np. [x,Y,z] [z,Z,eps] | x, a pustą jako eps.</translation>
</message>
<message>
<source>Type right sides such as x [Y,x] | Z, and eps for an empty one.</source>
<translation>Wpisz prawe strony, np. x [Y,x] | Z, a pustą jako eps.</translation>
</message>
<message>
<source>Type right sides such as x [YZ] | [Z+], with + for ⁺.</source>
<translation>Wpisz prawe strony, np. x [YZ] | [Z+], z + zamiast ⁺.</translation>
</message>
<message>
<source>Type s and a state to shift, r and a rule's number to reduce, or acc. Part several with commas.</source>
<translation>Wpisz s i stan (przesunięcie), r i numer produkcji (redukcja) albo acc. Kilka oddziel przecinkami.</translation>
</message>
<message>
<source>Type symbols in the box “Prefix” at the top, or click a state.</source>
<translation>Wpisz symbole w polu „Przedrostek” u góry albo kliknij stan.</translation>
</message>
<message>
<source>Type terminals and nonterminals, parted by commas.</source>
<translation>Wpisz terminale i nieterminale oddzielone przecinkami.</translation>
</message>
<message>
<source>Type terminals, parted by commas.</source>
<translation>Wpisz terminale, oddzielone przecinkami.</translation>
</message>
<message>
<source>Type terminals, parted by commas: eps for %1, %2 for the end marker, - for the empty set.</source>
<translation>Wpisz terminale oddzielone przecinkami: eps to %1, %2 to znacznik końca, - to zbiór pusty.</translation>
</message>
<message>
<source>Type the characters as they stand in the text.</source>
<translation>Wpisz znaki tak, jak stoją w tekście.</translation>
</message>
<message>
<source>Type the dot as a full stop, and after a comma the number of a set: X -&gt; y.Z, 7</source>
<translation>Wpisz zwykłą kropkę, a po przecinku numer zbioru: X -&gt; y.Z, 7</translation>
</message>
<message>
<source>Type the dot as a full stop, and part items with semicolons: X -&gt; y.Z; Z -&gt; .w</source>
<translation>Wpisz zwykłą kropkę, a sytuacje oddziel średnikami: X -&gt; y.Z; Z -&gt; .w</translation>
</message>
<message>
<source>Type the dot as a full stop, and the context after a semicolon: [X -&gt; y.Z; uv]</source>
<translation>Wpisz zwykłą kropkę, a kontekst po średniku: [X -&gt; y.Z; uv]</translation>
</message>
<message>
<source>Type the dot as a full stop, then lookaheads, and part items with semicolons: X -&gt; y.Z, u v/v u; Z -&gt; .w, u v</source>
<translation>Wpisz zwykłą kropkę, potem podglądy, a sytuacje oddziel średnikami: X -&gt; y.Z, u v/v u; Z -&gt; .w, u v</translation>
</message>
<message>
<source>Type the dot as a full stop, then lookaheads, and part items with semicolons: X -&gt; y.Z, u/v; Z -&gt; .w, u</source>
<translation>Wpisz zwykłą kropkę, potem podglądy, a sytuacje oddziel średnikami: X -&gt; y.Z, u/v; Z -&gt; .w, u</translation>
</message>
<message>
<source>Type the members, parted by commas, or - for none. A subset's name will do too.</source>
<translation>Wpisz elementy oddzielone przecinkami albo -, jeśli ich nie ma. Wystarczy też nazwa podzbioru.</translation>
</message>
<message>
<source>Type the name of a state or of a token, or “error”.</source>
<translation>Wpisz nazwę stanu lub tokenu albo „błąd”.</translation>
</message>
<message>
<source>Type the name of a token, or ∅ for none.</source>
<translation>Wpisz nazwę tokenu albo ∅, jeśli go nie ma.</translation>
</message>
<message>
<source>Type the name of a token.</source>
<translation>Wpisz nazwę tokenu.</translation>
</message>
<message>
<source>Type the names of states, parted by commas, or - for none.</source>
<translation>Wpisz nazwy stanów oddzielone przecinkami albo -, jeśli ich nie ma.</translation>
</message>
<message>
<source>Type the number of a round, or = if the two are equivalent.</source>
<translation>Wpisz numer rundy albo =, jeśli stany są równoważne.</translation>
</message>
<message>
<source>Type the number of a state, or leave the cell empty.</source>
<translation>Wpisz numer stanu albo zostaw komórkę pustą.</translation>
</message>
<message>
<source>Type the number of a state, or “no edge”.</source>
<translation>Wpisz numer stanu albo „brak krawędzi”.</translation>
</message>
<message>
<source>Type the numbers of positions, parted by commas, or - for none.</source>
<translation>Wpisz numery pozycji oddzielone przecinkami albo -, jeśli ich nie ma.</translation>
</message>
<message>
<source>Type the numbers, with commas between them.</source>
<translation>Wpisz numery, rozdzielając je przecinkami.</translation>
</message>
<message>
<source>Type the summands, parted by |, + or commas, as in x P | y Q | %1, or - for none.</source>
<translation>Wpisz składniki oddzielone znakiem |, + lub przecinkami, np. x P | y Q | %1, albo -, jeśli ich nie ma.</translation>
</message>
<message>
<source>Type the symbols, or %1 if there are none.</source>
<translation>Wpisz symbole albo %1, jeśli ich nie ma.</translation>
</message>
<message>
<source>Type the symbols, with commas between them.</source>
<translation>Wpisz symbole, oddzielając je przecinkami.</translation>
</message>
<message>
<source>Type the value alone.</source>
<translation>Wpisz samą wartość.</translation>
</message>
<message>
<source>Type the value alone. A string needs no quotes, and the empty one is %1.</source>
<translation>Wpisz samą wartość. Napis nie wymaga cudzysłowów, a pusty to %1.</translation>
</message>
<message>
<source>Type the whole call, as in %1.</source>
<translation>Wpisz całe wywołanie, na przykład %1.</translation>
</message>
<message>
<source>Type the whole term, as in %1. A string needs no quotes.</source>
<translation>Wpisz cały term, na przykład %1. Napis nie wymaga cudzysłowów.</translation>
</message>
<message>
<source>Type words of up to %1 terminals, parted by commas: eps for %2, - for the empty set.</source>
<translation>Wpisz słowa długości co najwyżej %1 oddzielone przecinkami: eps to %2, - to zbiór pusty.</translation>
</message>
<message>
<source>Type your answer in the editor, below the lines of the task. It is checked as you type.</source>
<translation>Wpisz odpowiedź w edytorze, pod wierszami zadania. Jest sprawdzana podczas pisania.</translation>
</message>
<message>
<source>Type “pop” or “accept”, or leave the cell empty.</source>
<translation>Wpisz „zdejmij” lub „akceptuj” albo zostaw komórkę pustą.</translation>
</message>
<message>
<source>Type “shift”, r and a rule's number, “accept” or “reject”.</source>
<translation>Wpisz „przesuń”, r i numer produkcji, „akceptuj” lub „odrzuć”.</translation>
</message>
<message>
<source>Type “shift”, the handle to reduce, “accept” or “reject”.</source>
<translation>Wpisz „przesuń”, uchwyt do redukcji, „akceptuj” lub „odrzuć”.</translation>
</message>
<message>
<source>Unequal means that one of the two is larger.</source>
<translation>Różne znaczy, że jedna z dwóch liczb jest większa.</translation>
</message>
<message>
<source>Union</source>
<translation>Suma</translation>
</message>
<message>
<source>Union, intersection, complement and the other closure operations</source>
<translation>Suma, przecięcie, dopełnienie i inne operacje zachowujące regularność</translation>
</message>
<message>
<source>Unlike in a plain union, the accepting states are not merged: the scanner must tell which rule has matched.</source>
<translation>Inaczej niż w zwykłej sumie, stanów akceptujących się nie scala: skaner musi wiedzieć, która reguła pasuje.</translation>
</message>
<message>
<source>Up to length</source>
<translation>Do długości</translation>
</message>
<message>
<source>Use %1</source>
<translation>Użyj %1</translation>
</message>
<message>
<source>Use Yacc's error token</source>
<translation>Użyj tokenu error z Yacc</translation>
</message>
<message>
<source>Use as the input</source>
<translation>Użyj jako wejścia</translation>
</message>
<message>
<source>Use k = %1</source>
<translation>Użyj k = %1</translation>
</message>
<message>
<source>Use the subset construction</source>
<translation>Użyj konstrukcji podzbiorów</translation>
</message>
<message>
<source>Use this numbering</source>
<translation>Użyj tej numeracji</translation>
</message>
<message>
<source>Valid for</source>
<translation>Poprawna dla</translation>
</message>
<message>
<source>Valid items</source>
<translation>Poprawne sytuacje</translation>
</message>
<message>
<source>Values</source>
<translation>Wartości</translation>
</message>
<message>
<source>Variants of one size</source>
<translation>Warianty tej samej wielkości</translation>
</message>
<message>
<source>Verdict</source>
<translation>Werdykt</translation>
</message>
<message>
<source>Verdicts</source>
<translation>Werdykty</translation>
</message>
<message>
<source>Verdicts and counts only</source>
<translation>Tylko werdykty i liczby</translation>
</message>
<message>
<source>Viable prefixes</source>
<translation>Żywotne przedrostki</translation>
</message>
<message>
<source>Viable prefixes and the NFA of items</source>
<translation>Żywotne przedrostki i NFA sytuacji</translation>
</message>
<message>
<source>Wanted: %1</source>
<translation>Szukane: %1</translation>
</message>
<message>
<source>Wanted: a grammar, an automaton or an expression</source>
<translation>Szukane: gramatyka, automat lub wyrażenie</translation>
</message>
<message>
<source>Warning in line %1, column %2: %3</source>
<translation>Ostrzeżenie w wierszu %1, kolumnie %2: %3</translation>
</message>
<message>
<source>Ways to split the word</source>
<translation>Podziały słowa</translation>
</message>
<message>
<source>We append the end marker %1, draw the syntax tree, and number the leaves that read something. These are the positions.</source>
<translation>Dopisujemy znacznik końca %1, rysujemy drzewo składni i numerujemy liście, które coś czytają. To są pozycje.</translation>
</message>
<message>
<source>We build an automaton for each part of %1, from the symbols outwards.</source>
<translation>Budujemy automat dla każdej części wyrażenia %1, od symboli ku całości.</translation>
</message>
<message>
<source>We get rid of the unknowns one by one, until the language has an equation without any.</source>
<translation>Usuwamy niewiadome jedną po drugiej, aż język będzie miał równanie bez niewiadomych.</translation>
</message>
<message>
<source>We have been in this configuration before, so it leads to nothing new.</source>
<translation>W tej konfiguracji już byliśmy, więc nie prowadzi ona do niczego nowego.</translation>
</message>
<message>
<source>We have the pair (%1) already.</source>
<translation>Parę (%1) już mamy.</translation>
</message>
<message>
<source>We let edges carry expressions, and take the states away one by one.</source>
<translation>Etykietujemy krawędzie wyrażeniami i usuwamy stany jeden po drugim.</translation>
</message>
<message>
<source>We list the words length by length.</source>
<translation>Wypisujemy słowa kolejnych długości.</translation>
</message>
<message>
<source>We look for neighbours in a rule that take part in a conflict: first those with ⋗, then ≐ with ⋖.</source>
<translation>Szukamy w produkcjach sąsiadów biorących udział w konflikcie: najpierw tych z ⋗, potem ≐ z ⋖.</translation>
</message>
<message>
<source>We look for the productive nonterminals, starting from the rules that have only terminals.</source>
<translation>Szukamy nieterminali produktywnych, zaczynając od produkcji z samymi terminalami.</translation>
</message>
<message>
<source>We look for what the start symbol reaches. This comes second, since dropping rules can cut symbols off.</source>
<translation>Szukamy tego, co osiągalne z symbolu początkowego. Robimy to w drugiej kolejności, bo usuwanie produkcji może odciąć symbole.</translation>
</message>
<message>
<source>We multiply that out.</source>
<translation>Wymnażamy to.</translation>
</message>
<message>
<source>We put down an automaton with the states %1.</source>
<translation>Rysujemy automat o stanach %1.</translation>
</message>
<message>
<source>We remove left recursion, factor, and substitute where a nonterminal hides a common prefix.</source>
<translation>Usuwamy rekurencję lewostronną, faktoryzujemy i podstawiamy tam, gdzie nieterminal ukrywa wspólny przedrostek.</translation>
</message>
<message>
<source>We split the word into %1, and all conditions hold.</source>
<translation>Dzielimy słowo na %1 i wszystkie warunki są spełnione.</translation>
</message>
<message>
<source>We split the word into %1, but no values of the variables give all these pieces at once.</source>
<translation>Dzielimy słowo na %1, ale żadne wartości zmiennych nie dają wszystkich tych części naraz.</translation>
</message>
<message>
<source>We start with %1 in %2: a whole word is expected, and nothing is read yet.</source>
<translation>Zaczynamy od %1 w %2: oczekujemy całego słowa, a nic jeszcze nie przeczytano.</translation>
</message>
<message>
<source>We walk the tree depth first, from left to right, and apply each rule once all that it reads is known. The tokens bring their own values.</source>
<translation>Obchodzimy drzewo w głąb, od lewej do prawej, i stosujemy każdą regułę, gdy znane jest wszystko, co czyta. Tokeny przynoszą własne wartości.</translation>
</message>
<message>
<source>Web page</source>
<translation>Strona WWW</translation>
</message>
<message>
<source>What %1 derives can end with %2.</source>
<translation>To, co wyprowadza %1, może kończyć się na %2.</translation>
</message>
<message>
<source>What %1 derives can start with %2.</source>
<translation>To, co wyprowadza %1, może zaczynać się od %2.</translation>
</message>
<message>
<source>What %1 matches gives no token, but it must be recognised all the same.</source>
<translation>To, do czego pasuje %1, nie daje tokenu, ale i tak trzeba to rozpoznać.</translation>
</message>
<message>
<source>What + means in an expression, instead of a guess</source>
<translation>Znaczenie + w wyrażeniu, zamiast zgadywania</translation>
</message>
<message>
<source>What do the actions print for %1?</source>
<translation>Co wypisują akcje dla %1?</translation>
</message>
<message>
<source>What does state %1 do on %2?</source>
<translation>Co robi stan %1 dla %2?</translation>
</message>
<message>
<source>What does the parser use with %1 on top and %2 next?</source>
<translation>Czego używa parser, gdy na szczycie jest %1, a na wejściu %2?</translation>
</message>
<message>
<source>What each pass adds to %1</source>
<translation>Co każda iteracja dodaje do %1</translation>
</message>
<message>
<source>What is %1 at the node of %2?</source>
<translation>Jaką wartość ma %1 w węźle wyrażenia %2?</translation>
</message>
<message>
<source>What is in %1?</source>
<translation>Co należy do %1?</translation>
</message>
<message>
<source>What is in these braces is read as symbols of the grammar.</source>
<translation>Zawartość tych klamer jest czytana jako symbole gramatyki.</translation>
</message>
<message>
<source>What is printed next?</source>
<translation>Co zostanie teraz wypisane?</translation>
</message>
<message>
<source>What is skipped gives no token, so it has no row here.</source>
<translation>To, co jest pomijane, nie daje tokenu, więc nie ma tu wiersza.</translation>
</message>
<message>
<source>What is skipped, such as white space and comments, has a rule like any token.</source>
<translation>To, co pomijane, jak odstępy i komentarze, ma regułę tak jak każdy token.</translation>
</message>
<message>
<source>What is the Chomsky type of the grammar?</source>
<translation>Jaki jest typ gramatyki w hierarchii Chomsky’ego?</translation>
</message>
<message>
<source>What is the least value of %1?</source>
<translation>Jaka jest najmniejsza wartość %1?</translation>
</message>
<message>
<source>What is the right side of the equation of %1?</source>
<translation>Jaka jest prawa strona równania dla %1?</translation>
</message>
<message>
<source>What is the value of the marked %1?</source>
<translation>Jaka jest wartość zaznaczonego %1?</translation>
</message>
<message>
<source>What it is to be, and no weaker</source>
<translation>Klasa zadania: właśnie ta, a nie słabsza</translation>
</message>
<message>
<source>What kind of grammar is this?</source>
<translation>Jakiego rodzaju jest ta gramatyka?</translation>
</message>
<message>
<source>What stands in row %1, under %2?</source>
<translation>Co stoi w wierszu %1, w kolumnie %2?</translation>
</message>
<message>
<source>What stands in the row of %1, under “%2”?</source>
<translation>Co stoi w wierszu %1, w kolumnie „%2”?</translation>
</message>
<message>
<source>What starts with what</source>
<translation>Co od czego się zaczyna</translation>
</message>
<message>
<source>What the parser found gives a tree of %1. Here it grows by its leftmost derivation.</source>
<translation>To, co znalazł parser, daje drzewo słowa %1. Rośnie tu ono zgodnie z wyprowadzeniem lewostronnym.</translation>
</message>
<message>
<source>What the sheet asks for, in place of its usual tasks: a list with commas</source>
<translation>O co pyta karta zamiast zwykłych zadań: lista z przecinkami</translation>
</message>
<message>
<source>What the sheet prints filled in: a list with commas</source>
<translation>Co karta podaje wypełnione: lista z przecinkami</translation>
</message>
<message>
<source>What to do to the grammar</source>
<translation>Co zrobić z gramatyką</translation>
</message>
<message>
<source>When %1 is on top and %2 comes next, several rules fit: %3.</source>
<translation>Gdy na szczycie jest %1, a na wejściu %2, pasuje kilka produkcji: %3.</translation>
</message>
<message>
<source>When the DFA is stuck, go back to the last accepting position. That is the longest match.</source>
<translation>Gdy DFA utknie, cofnij się do ostatniej pozycji akceptacji. To jest najdłuższe dopasowanie.</translation>
</message>
<message>
<source>Where a symbol occurs more than once, its name alone means the head, and %1, %2 are its occurrences on the right. A terminal has %3 and %4, and %5 writes output.</source>
<translation>Gdy symbol występuje więcej niż raz, sama jego nazwa oznacza lewą stronę, a %1, %2 to jego wystąpienia po prawej. Terminal ma %3 i %4, a %5 wypisuje wynik.</translation>
</message>
<message>
<source>Where is the automaton after reading %1?</source>
<translation>Gdzie jest automat po przeczytaniu %1?</translation>
</message>
<message>
<source>Where several moves apply, try them in turn. From a dead end, go back to the last choice.</source>
<translation>Gdy możliwych jest kilka ruchów, próbujemy ich po kolei. Ze ślepej uliczki wracamy do ostatniego wyboru.</translation>
</message>
<message>
<source>Where the earlier part could accept, an %1-move now leads on to the start of the next. Only the next part still accepts.</source>
<translation>Tam, gdzie wcześniejsza część mogła akceptować, %1-przejście prowadzi teraz do początku następnej. Akceptuje już tylko następna część.</translation>
</message>
<message>
<source>Where the form allows no terminal a, a new nonterminal with the one right side a stands in for it.</source>
<translation>Tam, gdzie postać nie dopuszcza terminala a, zastępuje go nowy nieterminal z jedyną prawą stroną a.</translation>
</message>
<message>
<source>Where to substitute: 3.2 is the second symbol on the right of rule 3</source>
<translation>Gdzie podstawić: 3.2 to drugi symbol prawej strony produkcji 3</translation>
</message>
<message>
<source>Where two symbols have several precedence relations, a part of the rule gets a nonterminal of its own.</source>
<translation>Tam, gdzie między dwoma symbolami zachodzi kilka relacji pierwszeństwa, część produkcji dostaje własny nieterminal.</translation>
</message>
<message>
<source>Wherever %1 could vanish there is now a rule without it, so %2 goes.</source>
<translation>Wszędzie, gdzie symbol %1 mógł zniknąć, jest teraz produkcja bez niego, więc usuwamy %2.</translation>
</message>
<message>
<source>Wherever the dot stands before %1 in state %2, neither the rest of that item nor its lookaheads can put %3 right after %1.</source>
<translation>Gdziekolwiek w stanie %2 kropka stoi przed %1, ani reszta tej sytuacji, ani jej podglądy nie dają %3 zaraz po %1.</translation>
</message>
<message>
<source>Whether a word is in a set, with the values of the variables</source>
<translation>Czy słowo należy do zbioru, wraz z wartościami zmiennych</translation>
</message>
<message>
<source>Whether an LR table says s3 or shift 3</source>
<translation>Czy tablica LR podaje „s3”, czy „przesuń 3”</translation>
</message>
<message>
<source>Which LR method builds the table</source>
<translation>Która metoda LR buduje tablicę</translation>
</message>
<message>
<source>Which LR method's items to use</source>
<translation>Sytuacji której metody LR użyć</translation>
</message>
<message>
<source>Which attributes are synthesised, and which inherited?</source>
<translation>Które atrybuty są syntetyzowane, a które dziedziczone?</translation>
</message>
<message>
<source>Which branch does %1 take?</source>
<translation>Którą gałąź wybiera %1?</translation>
</message>
<message>
<source>Which call is made next, and with which values?</source>
<translation>Które wywołanie nastąpi teraz i z jakimi wartościami?</translation>
</message>
<message>
<source>Which edge does %1 give?</source>
<translation>Jaką krawędź daje %1?</translation>
</message>
<message>
<source>Which item joins %1 now? After a comma, say in which set it was begun.</source>
<translation>Która sytuacja dołącza teraz do %1? Po przecinku podaj, w którym zbiorze ją rozpoczęto.</translation>
</message>
<message>
<source>Which items are valid for %1?</source>
<translation>Które sytuacje są poprawne dla %1?</translation>
</message>
<message>
<source>Which items do the edges from %1 lead to?</source>
<translation>Do których sytuacji prowadzą krawędzie z %1?</translation>
</message>
<message>
<source>Which items does state %1 have under “%2”?</source>
<translation>Jakie sytuacje ma stan %1 w kolumnie „%2”?</translation>
</message>
<message>
<source>Which nonterminals are nullable, unproductive, unreachable, cyclic, left-recursive, right-recursive or self-embedding? Give your reasons.</source>
<translation>Które nieterminale są wymazywalne, nieproduktywne, nieosiągalne, cykliczne, lewostronnie lub prawostronnie rekurencyjne albo samozanurzone? Uzasadnij.</translation>
</message>
<message>
<source>Which nonterminals are nullable?</source>
<translation>Które nieterminale są wymazywalne?</translation>
</message>
<message>
<source>Which nonterminals derive the part of length %1 that starts at symbol %2?</source>
<translation>Które nieterminale wyprowadzają podsłowo długości %1 zaczynające się na pozycji %2?</translation>
</message>
<message>
<source>Which of the word's trees to show</source>
<translation>Które z drzew słowa pokazać</translation>
</message>
<message>
<source>Which of those pairs did round %1 part?</source>
<translation>Którą z tych par rozdzieliła runda %1?</translation>
</message>
<message>
<source>Which parsing methods fit the grammar, and why</source>
<translation>Które metody analizy pasują do gramatyki i dlaczego</translation>
</message>
<message>
<source>Which parsing methods fit the grammar?</source>
<translation>Które metody analizy pasują do gramatyki?</translation>
</message>
<message>
<source>Which position can follow which</source>
<translation>Która pozycja może następować po której</translation>
</message>
<message>
<source>Which positions can come next when %1 reads %2?</source>
<translation>Które pozycje mogą nastąpić, gdy %1 przeczyta %2?</translation>
</message>
<message>
<source>Which positions can follow position %1?</source>
<translation>Które pozycje mogą następować po pozycji %1?</translation>
</message>
<message>
<source>Which positions does the node of %1 put after %2?</source>
<translation>Które pozycje węzeł wyrażenia %1 stawia po %2?</translation>
</message>
<message>
<source>Which relation do the declarations leave between %1 and a following %2?</source>
<translation>Którą relację zostawiają deklaracje między %1 a następującym po nim %2?</translation>
</message>
<message>
<source>Which relation holds between %1 and a following %2?</source>
<translation>Jaka relacja zachodzi między %1 a następującym po nim %2?</translation>
</message>
<message>
<source>Which right side does %1 get if %2 vanishes?</source>
<translation>Jaką prawą stronę dostaje %1, jeśli %2 znika?</translation>
</message>
<message>
<source>Which right side does Arden’s lemma give for %1?</source>
<translation>Jaką prawą stronę daje lemat Ardena dla %1?</translation>
</message>
<message>
<source>Which right sides does %1 get from %2?</source>
<translation>Jakie prawe strony dostaje %1 z %2?</translation>
</message>
<message>
<source>Which right sides does %1 get?</source>
<translation>Jakie prawe strony dostaje %1?</translation>
</message>
<message>
<source>Which rule does the parser use now? Or does it pop, accept or reject?</source>
<translation>Której produkcji używa teraz parser? A może zdejmuje symbol, akceptuje lub odrzuca?</translation>
</message>
<message>
<source>Which rules are added for %1?</source>
<translation>Jakie produkcje dodajemy dla %1?</translation>
</message>
<message>
<source>Which rules take the place of %1?</source>
<translation>Jakie produkcje wchodzą w miejsce %1?</translation>
</message>
<message>
<source>Which situation does %1 get from the rule %2?</source>
<translation>Jaką sytuację dostaje %1 z produkcji %2?</translation>
</message>
<message>
<source>Which state does %1 lead to from state %2?</source>
<translation>Do którego stanu prowadzi %1 ze stanu %2?</translation>
</message>
<message>
<source>Which states can the members of %1 reach by reading %2?</source>
<translation>Do których stanów można dojść z elementów %1, czytając %2?</translation>
</message>
<message>
<source>Which states have the same core as state %1?</source>
<translation>Które stany mają ten sam rdzeń co stan %1?</translation>
</message>
<message>
<source>Which states of the NFA can be reached from those of %1 by reading %2?</source>
<translation>Które stany NFA można osiągnąć ze stanów należących do %1, czytając %2?</translation>
</message>
<message>
<source>Which states of the NFA make up the first subset?</source>
<translation>Które stany NFA tworzą pierwszy podzbiór?</translation>
</message>
<message>
<source>Which states stay together with %1 in round 0?</source>
<translation>Które stany zostają razem z %1 w rundzie 0?</translation>
</message>
<message>
<source>Which symbols can a viable prefix start with?</source>
<translation>Od których symboli może zaczynać się żywotny przedrostek?</translation>
</message>
<message>
<source>Which symbols could have stood there?</source>
<translation>Które symbole mogłyby tam stać?</translation>
</message>
<message>
<source>Which terminals can follow %1 when exactly %2 stands before it?</source>
<translation>Które terminale mogą nastąpić po %1, gdy stoi przed nim dokładnie %2?</translation>
</message>
<message>
<source>Which transition is tried next from configuration %1?</source>
<translation>Którego przejścia próbujemy teraz z konfiguracji %1?</translation>
</message>
<message>
<source>Which words have length %1? If there is none, say ∅.</source>
<translation>Które słowa mają długość %1? Jeśli żadne, wpisz ∅.</translation>
</message>
<message>
<source>While a conflict remains, substitute a nonterminal that may hide a common prefix, and factor again.</source>
<translation>Dopóki jest konflikt, podstawiamy za nieterminal, który może ukrywać wspólny przedrostek, i znów faktoryzujemy.</translation>
</message>
<message>
<source>Why</source>
<translation>Dlaczego</translation>
</message>
<message>
<source>Wins as</source>
<translation>Wygrywa jako</translation>
</message>
<message>
<source>With %1 on the stack and %2 next, the parser could shift or reduce. A declaration of precedence and associativity can decide that.</source>
<translation>Z %1 na stosie i %2 na wejściu parser mógłby przesunąć albo redukować. Może to rozstrzygnąć deklaracja priorytetu i łączności.</translation>
</message>
<message>
<source>With %1 on the stack, %2 could start a new handle or go on with the old one. No declaration can decide that.</source>
<translation>Z %1 na stosie %2 mógłby zaczynać nowy uchwyt albo kontynuować stary. Żadna deklaracja tego nie rozstrzygnie.</translation>
</message>
<message>
<source>With k = %1 the automaton is not deterministic. Where several pushes fit, we try them in turn, and come back from a dead end.</source>
<translation>Dla k = %1 automat nie jest deterministyczny. Gdy pasuje kilka odłożeń, próbujemy ich po kolei i wycofujemy się ze ślepych uliczek.</translation>
</message>
<message>
<source>With k = %1 the table tells them apart.</source>
<translation>Dla k = %1 tablica je rozróżnia.</translation>
</message>
<message>
<source>With k = %1, no cell of the table has two actions.</source>
<translation>Dla k = %1 żadna komórka tablicy nie ma dwóch akcji.</translation>
</message>
<message>
<source>With k = %1, no cell of the table has two rules.</source>
<translation>Dla k = %1 żadna komórka tablicy nie ma dwóch produkcji.</translation>
</message>
<message>
<source>With k = %1, several rules of %2 fit the lookahead %3.</source>
<translation>Dla k = %1 kilka produkcji nieterminala %2 pasuje do podglądu %3.</translation>
</message>
<message>
<source>With k = %1, several rules of %2 still fit the lookahead %3.</source>
<translation>Dla k = %1 kilka produkcji nieterminala %2 nadal pasuje do podglądu %3.</translation>
</message>
<message>
<source>With k = %1, state %2 has several actions on %3.</source>
<translation>Dla k = %1 stan %2 ma kilka akcji dla %3.</translation>
</message>
<message>
<source>With k = %1, the automaton of situations is deterministic.</source>
<translation>Dla k = %1 automat sytuacji jest deterministyczny.</translation>
</message>
<message>
<source>With k = %1, the lookahead %2 does not tell whether to reduce by %3 or by %4.</source>
<translation>Dla k = %1 podgląd %2 nie mówi, czy redukować według %3, czy według %4.</translation>
</message>
<message>
<source>With k = %1, the lookahead %2 does not tell whether to reduce by %3.</source>
<translation>Dla k = %1 podgląd %2 nie mówi, czy redukować według %3.</translation>
</message>
<message>
<source>With k = %1, the lookahead always leaves one move, so it is LR(%1).</source>
<translation>Dla k = %1 podgląd zawsze zostawia jeden ruch, więc jest LR(%1).</translation>
</message>
<message>
<source>With k = %1, the lookahead always leaves one rule, so it is LL(%1).</source>
<translation>Dla k = %1 podgląd zawsze zostawia jedną produkcję, więc jest LL(%1).</translation>
</message>
<message>
<source>With ll-remove-epsilon, a new start symbol keeps the empty word</source>
<translation>Przy ll-remove-epsilon nowy symbol początkowy zachowuje słowo puste</translation>
</message>
<message>
<source>With that lookahead no handle is complete yet, so shift its first symbol, %1, and go to state %2.</source>
<translation>Przy tym podglądzie żaden uchwyt nie jest jeszcze pełny, więc przesuwamy jego pierwszy symbol, %1, i przechodzimy do stanu %2.</translation>
</message>
<message>
<source>With the %1-moves from there, the live states are %2.</source>
<translation>Po uwzględnieniu %1-przejść stany aktywne to %2.</translation>
</message>
<message>
<source>With the tables blank, to fill in by hand</source>
<translation>Z pustymi tablicami do ręcznego wypełnienia</translation>
</message>
<message>
<source>With the values</source>
<translation>Z wartościami</translation>
</message>
<message>
<source>With these choices at the conflicts, the word is rejected.</source>
<translation>Przy takich wyborach w konfliktach słowo zostaje odrzucone.</translation>
</message>
<message>
<source>Without a parse tree there is nothing to evaluate.</source>
<translation>Bez drzewa wyprowadzenia nie ma czego obliczać.</translation>
</message>
<message>
<source>Without it, the extension of -o decides, else text</source>
<translation>Bez tej opcji decyduje rozszerzenie w -o, a gdy go brak, używany jest format text</translation>
</message>
<message>
<source>Without its brackets, that is not what %1 becomes in this case.</source>
<translation>Po zdjęciu nawiasów nie jest to to, czym %1 staje się w tym przypadku.</translation>
</message>
<message>
<source>Without left recursion, we can substitute leading nonterminals from the innermost outwards, until each rule starts with a terminal.</source>
<translation>Gdy nie ma rekurencji lewostronnej, możemy podstawiać za początkowe nieterminale, od najgłębszych na zewnątrz, aż każda produkcja będzie zaczynać się od terminala.</translation>
</message>
<message>
<source>Without precedence, three operators can be grouped in five ways. Page through them.</source>
<translation>Bez priorytetów trzy operatory można pogrupować na pięć sposobów. Przejrzyj je.</translation>
</message>
<message>
<source>Without reading, go from %1 to %2.</source>
<translation>Bez czytania przechodzimy z %1 do %2.</translation>
</message>
<message>
<source>Without ε</source>
<translation>Bez ε</translation>
</message>
<message>
<source>Without ε-moves: (ab|b)*a</source>
<translation>Bez ε-przejść: (ab|b)*a</translation>
</message>
<message>
<source>Words</source>
<translation>Słowa</translation>
</message>
<message>
<source>Words of a grammar of type 0</source>
<translation>Słowa gramatyki typu 0</translation>
</message>
<message>
<source>Words of each length</source>
<translation>Słowa każdej długości</translation>
</message>
<message>
<source>Words to try all at once, with commas or spaces between them</source>
<translation>Słowa do sprawdzenia naraz, oddzielone przecinkami lub spacjami</translation>
</message>
<message>
<source>Words: aⁿbⁿ and then bᵐaᵐ</source>
<translation>Słowa: aⁿbⁿ, a potem bᵐaᵐ</translation>
</message>
<message>
<source>Words: blocks of aⁿbⁿ</source>
<translation>Słowa: bloki aⁿbⁿ</translation>
</message>
<message>
<source>Work from right to left: what follows a symbol tells what it can start with.</source>
<translation>Idź od prawej do lewej: to, co następuje po symbolu, mówi, od czego może się on zaczynać.</translation>
</message>
<message>
<source>Work it out on paper. Each step asks: %1</source>
<translation>Rozpisz to na kartce. Pytanie dla każdego kroku brzmi: %1</translation>
</message>
<message>
<source>Work it out on paper. Step 1 asks: %1</source>
<translation>Rozpisz to na kartce. Pytanie dla kroku 1 brzmi: %1</translation>
</message>
<message numerus="yes">
<source>Working on it: %n entry so far…</source>
<comment>Working on it: %n entries so far…</comment>
<translation>
<numerusform>Trwają obliczenia: dotąd %n wpis…</numerusform>
<numerusform>Trwają obliczenia: dotąd %n wpisy…</numerusform>
<numerusform>Trwają obliczenia: dotąd %n wpisów…</numerusform>
</translation>
</message>
<message numerus="yes">
<source>Working on it: %n rule so far…</source>
<comment>Working on it: %n rules so far…</comment>
<translation>
<numerusform>Trwają obliczenia: dotąd %n produkcja…</numerusform>
<numerusform>Trwają obliczenia: dotąd %n produkcje…</numerusform>
<numerusform>Trwają obliczenia: dotąd %n produkcji…</numerusform>
</translation>
</message>
<message numerus="yes">
<source>Working on it: %n state so far…</source>
<comment>Working on it: %n states so far…</comment>
<translation>
<numerusform>Trwają obliczenia: dotąd %n stan…</numerusform>
<numerusform>Trwają obliczenia: dotąd %n stany…</numerusform>
<numerusform>Trwają obliczenia: dotąd %n stanów…</numerusform>
</translation>
</message>
<message numerus="yes">
<source>Working on it: %n word so far…</source>
<comment>Working on it: %n words so far…</comment>
<translation>
<numerusform>Trwają obliczenia: dotąd %n słowo…</numerusform>
<numerusform>Trwają obliczenia: dotąd %n słowa…</numerusform>
<numerusform>Trwają obliczenia: dotąd %n słów…</numerusform>
</translation>
</message>
<message>
<source>Working on it…</source>
<translation>Trwają obliczenia…</translation>
</message>
<message>
<source>Would the result have a word?</source>
<translation>Czy wynik miałby jakieś słowo?</translation>
</message>
<message>
<source>Write</source>
<translation>Napisz</translation>
</message>
<message>
<source>Write %1</source>
<translation>Napisz %1</translation>
</message>
<message>
<source>Write %1 before each summand of %2.</source>
<translation>Napisz %1 przed każdym składnikiem sumy %2.</translation>
</message>
<message>
<source>Write %1 for every nonterminal, in the tree too.</source>
<translation>Pisz %1 za każdy nieterminal, także w drzewie.</translation>
</message>
<message>
<source>Write %1 for the end of the input.</source>
<translation>Koniec wejścia oznaczaj przez %1.</translation>
</message>
<message>
<source>Write %1 or %2.</source>
<translation>Napisz %1 lub %2.</translation>
</message>
<message>
<source>Write %1 to shift and go to state %2, %3 to reduce by rule 1, and %4 to accept.</source>
<translation>Pisz %1 dla przesunięcia i przejścia do stanu %2, %3 dla redukcji według produkcji 1, a %4 dla akceptacji.</translation>
</message>
<message>
<source>Write = after %1, to give it its value.</source>
<translation>Wpisz = po %1, aby nadać mu wartość.</translation>
</message>
<message>
<source>Write a recursive descent parser for the grammar, with a procedure for each nonterminal.</source>
<translation>Napisz dla gramatyki parser metodą zejść rekurencyjnych, z procedurą dla każdego nieterminala.</translation>
</message>
<message>
<source>Write an equation for each state, whose unknown is the set of words that lead from that state to an accepting one.</source>
<translation>Dla każdego stanu napisz równanie, którego niewiadomą jest zbiór słów prowadzących z tego stanu do stanu akceptującego.</translation>
</message>
<message>
<source>Write down all the rules of the result.</source>
<translation>Zapisz wszystkie produkcje wyniku.</translation>
</message>
<message>
<source>Write each move with its symbol and its next state, such as %1.</source>
<translation>Zapisz każde przejście z jego symbolem i następnym stanem, na przykład %1.</translation>
</message>
<message>
<source>Write inherited attributes to the left of a node, and synthesised ones to its right.</source>
<translation>Atrybuty dziedziczone pisz po lewej stronie węzła, a syntetyzowane po prawej.</translation>
</message>
<message>
<source>Write one move in each row. You may not need all the rows.</source>
<translation>W każdym wierszu zapisz jeden ruch. Nie wszystkie wiersze muszą być potrzebne.</translation>
</message>
<message>
<source>Write out the symbols without brackets, and mark those that can vanish.</source>
<translation>Wypisz symbole bez nawiasów i zaznacz te, które mogą zniknąć.</translation>
</message>
<message>
<source>Write the lines that the rules give the root for %1.</source>
<translation>Zapisz wiersze, które reguły dają korzeniowi dla %1.</translation>
</message>
<message>
<source>Write the parser as a program</source>
<translation>Zapisz parser jako program</translation>
</message>
<message>
<source>Write the range out</source>
<translation>Wypisz cały zakres</translation>
</message>
<message>
<source>Write the stack with its top on the left.</source>
<translation>Zapisuj stos z wierzchołkiem po lewej.</translation>
</message>
<message>
<source>Write the stack with its top on the right.</source>
<translation>Zapisuj stos z wierzchołkiem po prawej.</translation>
</message>
<message>
<source>Write there instead of to standard output</source>
<translation>Zapisz tam zamiast na standardowe wyjście</translation>
</message>
<message>
<source>Write what is read, popped and pushed, such as %1. Put | between several moves.</source>
<translation>Wpisz, co czytamy, zdejmujemy i odkładamy na stos, na przykład %1. Kilka ruchów rozdziel znakiem |.</translation>
</message>
<message>
<source>Written out for JFLAP, this expression is too long.</source>
<translation>Po rozpisaniu dla JFLAP to wyrażenie jest za długie.</translation>
</message>
<message>
<source>Written out, the repetitions would have more than %1 symbols.</source>
<translation>Po rozpisaniu powtórzenia miałyby ponad %1 symboli.</translation>
</message>
<message>
<source>Written out, this automaton has too many transitions.</source>
<translation>Po rozpisaniu ten automat ma zbyt wiele przejść.</translation>
</message>
<message>
<source>X = AX | B has just one solution if %1 is not in A.</source>
<translation>X = AX | B ma tylko jedno rozwiązanie, jeśli %1 nie należy do A.</translation>
</message>
<message>
<source>X = AX | B has the solution A*B. Here A is %1, and B is %2.</source>
<translation>X = AX | B ma rozwiązanie A*B. Tutaj A to %1, a B to %2.</translation>
</message>
<message>
<source>Yacc’s %1 and %2 have no meaning here. Name the symbols and their attributes, as in %3.</source>
<translation>%1 i %2 z Yacca nic tu nie znaczą. Podaj symbole i ich atrybuty, jak w %3.</translation>
</message>
<message>
<source>Yet Earley's parser finds that the rules derive it: the declarations have ruled out its parse.</source>
<translation>Parser Earleya stwierdza jednak, że produkcje je wyprowadzają: deklaracje wykluczyły jego rozbiór.</translation>
</message>
<message>
<source>Yet the rules derive it: the declarations rule it out here, where %1 plays no part.</source>
<translation>Produkcje je jednak wyprowadzają: wykluczają je deklaracje, bo %1 nie gra tu roli.</translation>
</message>
<message numerus="yes">
<source>You have given %n answer on “%1”, and have not finished.</source>
<comment>You have given %n answers on “%1”, and have not finished.</comment>
<translation>
<numerusform>Masz %n odpowiedź w niedokończonym ćwiczeniu „%1”.</numerusform>
<numerusform>Masz %n odpowiedzi w niedokończonym ćwiczeniu „%1”.</numerusform>
<numerusform>Masz %n odpowiedzi w niedokończonym ćwiczeniu „%1”.</numerusform>
</translation>
</message>
<message>
<source>You made no mistake.</source>
<translation>Ani jednego błędu.</translation>
</message>
<message numerus="yes">
<source>You took %n hint.</source>
<comment>You took %n hints.</comment>
<translation>
<numerusform>Użyto %n podpowiedzi.</numerusform>
<numerusform>Użyto %n podpowiedzi.</numerusform>
<numerusform>Użyto %n podpowiedzi.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>You were practising on “%1”, and %n answer was kept.</source>
<comment>You were practising on “%1”, and %n answers were kept.</comment>
<translation>
<numerusform>Z ćwiczenia „%1” zachowano %n odpowiedź.</numerusform>
<numerusform>Z ćwiczenia „%1” zachowano %n odpowiedzi.</numerusform>
<numerusform>Z ćwiczenia „%1” zachowano %n odpowiedzi.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>Your %n answer in practice is for the text as it was before this change.</source>
<comment>Your %n answers in practice are for the text as it was before this change.</comment>
<translation>
<numerusform>Masz %n odpowiedź z ćwiczenia do tekstu sprzed tej zmiany.</numerusform>
<numerusform>Masz %n odpowiedzi z ćwiczenia do tekstu sprzed tej zmiany.</numerusform>
<numerusform>Masz %n odpowiedzi z ćwiczenia do tekstu sprzed tej zmiany.</numerusform>
</translation>
</message>
<message>
<source>Your answer</source>
<translation>Twoja odpowiedź</translation>
</message>
<message>
<source>Your answer has %1, which a bounded search does not find in the language.</source>
<translation>Twoja odpowiedź ma słowo %1, którego ograniczone przeszukiwanie nie znajduje w języku.</translation>
</message>
<message>
<source>Your answer has %1, which is not in the language.</source>
<translation>Twoja odpowiedź ma słowo %1, które nie należy do języka.</translation>
</message>
<message>
<source>Your answers will be lost when Derivo ends. %1</source>
<translation>Twoje odpowiedzi przepadną po zamknięciu programu Derivo. %1</translation>
</message>
<message>
<source>Your automaton has no start state yet. Click a state to make it one.</source>
<translation>Twój automat nie ma jeszcze stanu początkowego. Kliknij stan, aby nim został.</translation>
</message>
<message>
<source>Your score is %1 of %2.</source>
<translation>Twój wynik to %1 na %2.</translation>
</message>
<message>
<source>Your turn: choose what to rewrite and by which rule, until only terminals are left.</source>
<translation>Twoja kolej: wybieraj, co zastąpić i według której produkcji, aż zostaną same terminale.</translation>
</message>
<message>
<source>Your turn: replace right sides by their left sides, in any order, until only %1 is left.</source>
<translation>Twoja kolej: zastępuj prawe strony lewymi, w dowolnej kolejności, aż zostanie tylko %1.</translation>
</message>
<message numerus="yes">
<source>[%n mark]</source>
<comment>[%n marks]</comment>
<translation>
<numerusform>[%n punkt]</numerusform>
<numerusform>[%n punkty]</numerusform>
<numerusform>[%n punktów]</numerusform>
</translation>
</message>
<message>
<source>[A,a] is what is left of A after a first a.</source>
<translation>[A,a] to to, co zostaje z A po początkowym a.</translation>
</message>
<message>
<source>[XB] is X with the nullable B tied to it, and [A⁺] is an A that does not vanish.</source>
<translation>[XB] to X ze związanym z nim wymazywalnym B, a [A⁺] to A, które nie znika.</translation>
</message>
<message>
<source>[x,X,y] is X followed by y, of which x is read already; y is %1 at the end.</source>
<translation>[x,X,y] to X, a po nim y, z czego x już przeczytano; na końcu y to %1.</translation>
</message>
<message>
<source>a DFA</source>
<translation>DFA</translation>
</message>
<message>
<source>a Mealy machine</source>
<translation>automat Mealy’ego</translation>
</message>
<message>
<source>a Moore machine</source>
<translation>automat Moore’a</translation>
</message>
<message>
<source>a Turing machine</source>
<translation>maszynę Turinga</translation>
</message>
<message>
<source>a context-free grammar</source>
<translation>gramatyka bezkontekstowa</translation>
</message>
<message>
<source>a count</source>
<translation>liczba elementów</translation>
</message>
<message>
<source>a finite automaton</source>
<translation>automat skończony</translation>
</message>
<message>
<source>a grammar of any type</source>
<translation>gramatyka dowolnego typu</translation>
</message>
<message>
<source>a grammar of type 1</source>
<translation>gramatyka typu 1</translation>
</message>
<message>
<source>a letter, and then letters or digits</source>
<translation>litera, a po niej litery lub cyfry</translation>
</message>
<message>
<source>a minimal DFA</source>
<translation>minimalny DFA</translation>
</message>
<message>
<source>a non-empty %1</source>
<translation>niepusty %1</translation>
</message>
<message>
<source>a non-empty %1 and then %2</source>
<translation>niepusty %1, a potem %2</translation>
</message>
<message>
<source>a pushdown automaton</source>
<translation>automat ze stosem</translation>
</message>
<message>
<source>a regular expression</source>
<translation>wyrażenie regularne</translation>
</message>
<message>
<source>a regular grammar</source>
<translation>gramatyka regularna</translation>
</message>
<message>
<source>a whole word of %1</source>
<translation>całe słowo z %1</translation>
</message>
<message>
<source>a, b; nothing for ε</source>
<translation>a, b; puste to ε</translation>
</message>
<message>
<source>accept</source>
<translation>akceptuj</translation>
</message>
<message>
<source>accepted</source>
<translation>akceptowane</translation>
</message>
<message>
<source>action</source>
<translation>akcja</translation>
</message>
<message>
<source>add %1</source>
<translation>dodaj %1</translation>
</message>
<message>
<source>after %1</source>
<translation>po %1</translation>
</message>
<message>
<source>alphabet %1</source>
<translation>alfabet %1</translation>
</message>
<message>
<source>ambiguous</source>
<translation>niejednoznaczna</translation>
</message>
<message>
<source>an L-system</source>
<translation>L-system</translation>
</message>
<message>
<source>an empty %1 at the end</source>
<translation>pusty %1 na końcu</translation>
</message>
<message>
<source>another prefix</source>
<translation>inny przedrostek</translation>
</message>
<message>
<source>any of these</source>
<translation>żadnym z tych</translation>
</message>
<message>
<source>anything</source>
<translation>cokolwiek</translation>
</message>
<message>
<source>anything between quotes on one line</source>
<translation>cokolwiek w cudzysłowie, w jednym wierszu</translation>
</message>
<message>
<source>by precedence</source>
<translation>z priorytetami</translation>
</message>
<message>
<source>call %1</source>
<translation>wywołaj %1</translation>
</message>
<message>
<source>complete %1 with %2</source>
<translation>uzupełnienie %1 przez %2</translation>
</message>
<message>
<source>conflict</source>
<translation>konflikt</translation>
</message>
<message>
<source>conflicts</source>
<translation>konflikty</translation>
</message>
<message>
<source>context-free</source>
<translation>bezkontekstowa</translation>
</message>
<message>
<source>context-sensitive form</source>
<translation>kontekstowa</translation>
</message>
<message>
<source>cyclic</source>
<translation>cykliczny</translation>
</message>
<message>
<source>dead end</source>
<translation>ślepa uliczka</translation>
</message>
<message>
<source>different</source>
<translation>różne</translation>
</message>
<message>
<source>directly %1</source>
<translation>bezpośrednio %1</translation>
</message>
<message>
<source>do nothing</source>
<translation>nic nie rób</translation>
</message>
<message>
<source>does not apply</source>
<translation>nie dotyczy</translation>
</message>
<message>
<source>does not fit</source>
<translation>nie pasuje</translation>
</message>
<message>
<source>drop</source>
<translation>usuń</translation>
</message>
<message>
<source>else error</source>
<translation>inaczej błąd</translation>
</message>
<message>
<source>else if next in %1</source>
<translation>inaczej jeśli następny w %1</translation>
</message>
<message>
<source>en-GB</source>
<translation>pl-PL</translation>
</message>
<message>
<source>error</source>
<translation>błąd</translation>
</message>
<message>
<source>exactly one</source>
<translation>dokładnie jeden</translation>
</message>
<message>
<source>expect %1</source>
<translation>oczekuj %1</translation>
</message>
<message>
<source>first rule</source>
<translation>pierwsza reguła</translation>
</message>
<message>
<source>fits</source>
<translation>pasuje</translation>
</message>
<message>
<source>from %1: %2</source>
<translation>z %1: %2</translation>
</message>
<message>
<source>from the token</source>
<translation>z tokenu</translation>
</message>
<message>
<source>give up %1</source>
<translation>porzuć %1</translation>
</message>
<message>
<source>goto</source>
<translation>goto</translation>
</message>
<message>
<source>goto %1</source>
<translation>goto %1</translation>
</message>
<message>
<source>goto(%1, %2)</source>
<translation>goto(%1, %2)</translation>
</message>
<message>
<source>handle</source>
<translation>uchwyt</translation>
</message>
<message>
<source>holds</source>
<translation>spełniony</translation>
</message>
<message>
<source>i = %1: %2</source>
<translation>i = %1: %2</translation>
</message>
<message>
<source>if next in %1</source>
<translation>jeśli następny w %1</translation>
</message>
<message>
<source>includes</source>
<translation>obejmuje</translation>
</message>
<message>
<source>indirectly %1</source>
<translation>pośrednio %1</translation>
</message>
<message>
<source>inherited</source>
<translation>dziedziczony</translation>
</message>
<message>
<source>ins %1</source>
<translation>wst. %1</translation>
</message>
<message>
<source>insert %1</source>
<translation>wstaw %1</translation>
</message>
<message>
<source>it derives no word</source>
<translation>nie wyprowadza żadnego słowa</translation>
</message>
<message>
<source>j = %1: %2</source>
<translation>j = %1: %2</translation>
</message>
<message>
<source>k = %1</source>
<translation>k = %1</translation>
</message>
<message>
<source>k is above the limit of %1.</source>
<translation>k przekracza limit %1.</translation>
</message>
<message>
<source>last accepted</source>
<translation>ostatnia akceptacja</translation>
</message>
<message>
<source>leading</source>
<translation>lewe</translation>
</message>
<message>
<source>left linear</source>
<translation>lewostronnie liniowa</translation>
</message>
<message>
<source>left-recursive</source>
<translation>lewostronnie rekurencyjny</translation>
</message>
<message>
<source>literal</source>
<translation>literał</translation>
</message>
<message>
<source>longest match</source>
<translation>najdłuższy</translation>
</message>
<message>
<source>lookahead %1</source>
<translation>podgląd %1</translation>
</message>
<message>
<source>match</source>
<translation>dopasuj</translation>
</message>
<message>
<source>match %1</source>
<translation>dopasuj %1</translation>
</message>
<message>
<source>no</source>
<translation>nie</translation>
</message>
<message>
<source>no answer yet</source>
<translation>brak odpowiedzi</translation>
</message>
<message>
<source>no edge</source>
<translation>brak krawędzi</translation>
</message>
<message>
<source>no empty rules</source>
<translation>bez pustych produkcji</translation>
</message>
<message>
<source>no input needs it here</source>
<translation>żadne wejście go tu nie wymaga</translation>
</message>
<message>
<source>no left recursion</source>
<translation>bez rekurencji lewostronnej</translation>
</message>
<message>
<source>no values give these</source>
<translation>żadne wartości ich nie dają</translation>
</message>
<message>
<source>no word</source>
<translation>brak słów</translation>
</message>
<message>
<source>no: %1</source>
<translation>nie: %1</translation>
</message>
<message>
<source>non-contracting</source>
<translation>nieskracająca</translation>
</message>
<message>
<source>none</source>
<translation>żaden</translation>
</message>
<message>
<source>none at any length</source>
<translation>brak, dla każdej długości</translation>
</message>
<message>
<source>none found</source>
<translation>nie znaleziono</translation>
</message>
<message>
<source>none up to %1</source>
<translation>brak do %1</translation>
</message>
<message>
<source>none up to length %1</source>
<translation>brak do długości %1</translation>
</message>
<message>
<source>not L-attributed</source>
<translation>nie L-atrybutowana</translation>
</message>
<message>
<source>not LL(%1)</source>
<translation>nie LL(%1)</translation>
</message>
<message>
<source>not LR(1)</source>
<translation>nie LR(1)</translation>
</message>
<message>
<source>not graded</source>
<translation>nie oceniono</translation>
</message>
<message>
<source>not settled</source>
<translation>nierozstrzygnięte</translation>
</message>
<message>
<source>not strong LL</source>
<translation>nie silnie LL</translation>
</message>
<message>
<source>not yet right</source>
<translation>jeszcze źle</translation>
</message>
<message>
<source>nothing new</source>
<translation>nic nowego</translation>
</message>
<message>
<source>nullable</source>
<translation>wymazywalny</translation>
</message>
<message>
<source>one or more digits</source>
<translation>jedna lub więcej cyfr</translation>
</message>
<message>
<source>one or more digits, if the grammar had a terminal num</source>
<translation>jedna lub więcej cyfr, gdyby gramatyka miała terminal num</translation>
</message>
<message>
<source>operator precedence</source>
<translation>pierwszeństwo operatorów</translation>
</message>
<message>
<source>phrase</source>
<translation>fraza</translation>
</message>
<message>
<source>pop</source>
<translation>zdejmij</translation>
</message>
<message>
<source>pop %1</source>
<translation>zdejmij %1</translation>
</message>
<message>
<source>predict from %1</source>
<translation>przewidywanie z %1</translation>
</message>
<message>
<source>procedure %1</source>
<translation>procedura %1</translation>
</message>
<message>
<source>productive</source>
<translation>produktywny</translation>
</message>
<message>
<source>program</source>
<translation>program</translation>
</message>
<message>
<source>push</source>
<translation>odłóż</translation>
</message>
<message>
<source>push %1, go to %2</source>
<translation>odłóż %1, przejdź do %2</translation>
</message>
<message>
<source>put aside</source>
<translation>odłożone</translation>
</message>
<message>
<source>r*, r? and r⁺ have the firstpos and lastpos of r. The first two are nullable, and r⁺ only if r is.</source>
<translation>r*, r? i r⁺ mają firstpos i lastpos takie jak r. Dwa pierwsze są wymazywalne, a r⁺ tylko wtedy, gdy r jest.</translation>
</message>
<message>
<source>reachable</source>
<translation>osiągalny</translation>
</message>
<message>
<source>read</source>
<translation>czytaj</translation>
</message>
<message>
<source>read %1</source>
<translation>czytaj %1</translation>
</message>
<message>
<source>reads</source>
<translation>czyta</translation>
</message>
<message>
<source>reduce</source>
<translation>redukuj</translation>
</message>
<message>
<source>reduce %1</source>
<translation>redukuj %1</translation>
</message>
<message>
<source>reduce by %1</source>
<translation>redukuj według %1</translation>
</message>
<message>
<source>reject</source>
<translation>odrzuć</translation>
</message>
<message>
<source>rejected</source>
<translation>odrzucone</translation>
</message>
<message>
<source>return</source>
<translation>powrót</translation>
</message>
<message>
<source>right</source>
<translation>dobrze</translation>
</message>
<message>
<source>right linear</source>
<translation>prawostronnie liniowa</translation>
</message>
<message>
<source>right up to length %1</source>
<translation>dobrze do długości %1</translation>
</message>
<message>
<source>right-recursive</source>
<translation>prawostronnie rekurencyjny</translation>
</message>
<message>
<source>rs is nullable if both are. Its firstpos is that of r, with that of s if r is nullable; for lastpos, swap them.</source>
<translation>rs jest wymazywalne, jeśli oba są. Ma firstpos r, a także firstpos s, jeśli r jest wymazywalne; dla lastpos zamień r i s.</translation>
</message>
<message>
<source>rule %1</source>
<translation>produkcja %1</translation>
</message>
<message>
<source>r|s is nullable if r or s is. It unites their firstpos, and their lastpos.</source>
<translation>r|s jest wymazywalne, jeśli r lub s jest. Sumuje ich zbiory firstpos oraz ich zbiory lastpos.</translation>
</message>
<message>
<source>r⁺ is built like r*, without what skips r. And r? is built like r*, without what repeats r.</source>
<translation>r⁺ budujemy jak r*, bez tego, co pomija r. Z kolei r? budujemy jak r*, bez tego, co powtarza r.</translation>
</message>
<message>
<source>scan from %1</source>
<translation>wczytanie z %1</translation>
</message>
<message>
<source>searching…</source>
<translation>szukanie…</translation>
</message>
<message>
<source>seen before</source>
<translation>już było</translation>
</message>
<message>
<source>self-embedding</source>
<translation>samozanurzony</translation>
</message>
<message>
<source>several</source>
<translation>wiele</translation>
</message>
<message>
<source>shift</source>
<translation>przesuń</translation>
</message>
<message>
<source>shift %1</source>
<translation>przesuń %1</translation>
</message>
<message>
<source>shift 3, reduce 1</source>
<translation>przesuń 3, redukuj 1</translation>
</message>
<message>
<source>simple phrase</source>
<translation>fraza prosta</translation>
</message>
<message>
<source>simple precedence</source>
<translation>proste pierwszeństwo</translation>
</message>
<message>
<source>skip</source>
<translation>pomiń</translation>
</message>
<message>
<source>skip %1</source>
<translation>pomiń %1</translation>
</message>
<message>
<source>start</source>
<translation>początek</translation>
</message>
<message>
<source>start %1</source>
<translation>start %1</translation>
</message>
<message>
<source>state %1</source>
<translation>stan %1</translation>
</message>
<message>
<source>step %1 of %2</source>
<translation>krok %1 z %2</translation>
</message>
<message>
<source>stop</source>
<translation>stop</translation>
</message>
<message>
<source>strong LL(%1)</source>
<translation>silnie LL(%1)</translation>
</message>
<message>
<source>strong LL(k)</source>
<translation>silnie LL(k)</translation>
</message>
<message>
<source>substitute %1</source>
<translation>podstaw za %1</translation>
</message>
<message>
<source>substituted</source>
<translation>podstawione</translation>
</message>
<message>
<source>synthesised</source>
<translation>syntetyzowany</translation>
</message>
<message numerus="yes">
<source>terminal</source>
<comment>%n terminals</comment>
<translation>
<numerusform>jeden terminal</numerusform>
<numerusform>%n terminale</numerusform>
<numerusform>%n terminali</numerusform>
</translation>
</message>
<message>
<source>terminals %1</source>
<translation>terminale %1</translation>
</message>
<message>
<source>the accepting states</source>
<translation>stany akceptujące</translation>
</message>
<message>
<source>the alphabet</source>
<translation>alfabet</translation>
</message>
<message>
<source>the first stack symbol</source>
<translation>początkowy symbol stosu</translation>
</message>
<message>
<source>the rest of %1 after a first %2</source>
<translation>reszta %1 po początkowym %2</translation>
</message>
<message>
<source>the same</source>
<translation>te same</translation>
</message>
<message>
<source>the stack alphabet</source>
<translation>alfabet stosu</translation>
</message>
<message>
<source>the start</source>
<translation>początek</translation>
</message>
<message>
<source>the start state</source>
<translation>stan początkowy</translation>
</message>
<message>
<source>the states</source>
<translation>stany</translation>
</message>
<message>
<source>the transitions</source>
<translation>przejścia</translation>
</message>
<message>
<source>the unknown type “%1”</source>
<translation>nieznany typ „%1”</translation>
</message>
<message>
<source>too large</source>
<translation>za duże</translation>
</message>
<message>
<source>too long</source>
<translation>za długi stos</translation>
</message>
<message>
<source>too long to show</source>
<translation>za długie, by pokazać</translation>
</message>
<message>
<source>trailing</source>
<translation>prawe</translation>
</message>
<message>
<source>type %1</source>
<translation>typ %1</translation>
</message>
<message>
<source>unknown</source>
<translation>nie wiadomo</translation>
</message>
<message>
<source>unknown symbol</source>
<translation>nieznany symbol</translation>
</message>
<message>
<source>unproductive</source>
<translation>nieproduktywny</translation>
</message>
<message>
<source>unreachable</source>
<translation>nieosiągalny</translation>
</message>
<message>
<source>white space, which gives no token</source>
<translation>odstępy, które nie dają tokenu</translation>
</message>
<message>
<source>wrong</source>
<translation>źle</translation>
</message>
<message>
<source>wrong form</source>
<translation>zła postać</translation>
</message>
<message>
<source>yes</source>
<translation>tak</translation>
</message>
<message>
<source>| is read as a symbol, as JFLAP does. Its union is +.</source>
<translation>| odczytano jako symbol, tak jak w JFLAP. Sumę oznacza tam +.</translation>
</message>
<message>
<source>| is read as a terminal, as JFLAP does. Alternatives are productions of their own.</source>
<translation>| odczytano jako terminal, tak jak w JFLAP. Alternatywy są tam osobnymi produkcjami.</translation>
</message>
<message>
<source>|| is read as one terminal. For an empty alternative, write | ε |.</source>
<translation>|| odczytano jako jeden terminal. Jeśli to pusta alternatywa, napisz | ε |.</translation>
</message>
<message>
<source>ε-free LL(k+1) to LL(k)</source>
<translation>LL(k+1) bez ε na LL(k)</translation>
</message>
<message>
<source>ε-rules</source>
<translation>ε-produkcje</translation>
</message>
<message>
<source>“%1” cannot be both asked for and given.</source>
<translation>„%1” nie może być jednocześnie zadaniem i daną.</translation>
</message>
<message>
<source>“%1” is missing before this place.</source>
<translation>Przed tym miejscem brakuje „%1”.</translation>
</message>
<message>
<source>“%1” is no setting. They are written like this: %2</source>
<translation>„%1” nie jest ustawieniem. Ustawienia zapisuje się tak: %2</translation>
</message>
<message>
<source>“%1” is not understood here. Conditions are joined by a comma, “and” or “or”.</source>
<translation>„%1” jest tu niezrozumiałe. Warunki łączy się przecinkiem, „and” lub „or”.</translation>
</message>
<message>
<source>“%1” is not understood here. Numbers and variables of one letter can be joined by %2.</source>
<translation>„%1” jest tu niezrozumiałe. Liczby i jednoliterowe zmienne można łączyć przez %2.</translation>
</message>
<message>
<source>“%1” is not understood in a pattern. If it is a symbol, put it in quotes.</source>
<translation>„%1” jest niezrozumiałe we wzorcu. Jeśli to symbol, ujmij go w cudzysłów.</translation>
</message>
<message>
<source>“%1” is read as a list of symbols. JFLAP itself would look for that very string, commas and all.</source>
<translation>„%1” odczytano jako listę symboli. Sam JFLAP szukałby dokładnie tego ciągu, razem z przecinkami.</translation>
</message>
<message>
<source>“%1” is read as a range. In a pushdown automaton, JFLAP itself would look for that very string.</source>
<translation>„%1” odczytano jako zakres. W automacie ze stosem sam JFLAP szukałby dokładnie tego napisu.</translation>
</message>
<message>
<source>“and” is taken to bind more tightly than “or”. Add brackets to say what you mean.</source>
<translation>Przyjęto, że „and” wiąże silniej niż „or”. Dodaj nawiasy, aby wskazać, o co chodzi.</translation>
</message>
<message numerus="yes">
<source>… %n more</source>
<comment>… %n more</comment>
<translation>
<numerusform>… jeszcze %n</numerusform>
<numerusform>… jeszcze %n</numerusform>
<numerusform>… jeszcze %n</numerusform>
</translation>
</message>
<message numerus="yes">
<source>… %n node</source>
<comment>… %n nodes</comment>
<translation>
<numerusform>… %n węzeł</numerusform>
<numerusform>… %n węzły</numerusform>
<numerusform>… %n węzłów</numerusform>
</translation>
</message>
<message numerus="yes">
<source>‹%n line›</source>
<comment>‹%n lines›</comment>
<translation>
<numerusform>‹%n wiersz›</numerusform>
<numerusform>‹%n wiersze›</numerusform>
<numerusform>‹%n wierszy›</numerusform>
</translation>
</message>
<message>
<source>ℕ is taken to start at 0. If your course starts it at 1, write ℕ⁺.</source>
<translation>Przyjęto, że ℕ zaczyna się od 0. Jeśli na twoim kursie zaczyna się od 1, napisz ℕ⁺.</translation>
</message>
<message>
<source>∅ has no word at all, so it is not even nullable.</source>
<translation>∅ nie ma żadnego słowa, więc nie jest nawet wymazywalny.</translation>
</message>
<message>
<source>⋖ needs a nonterminal right after %1, and no right side has one.</source>
<translation>⋖ wymaga nieterminala zaraz po %1, a nie ma go w żadnej prawej stronie.</translation>
</message>
<message>
<source>⋗ needs %1 to bind tighter than %2, or both on one left-associative level.</source>
<translation>⋗ wymaga, by %1 wiązał silniej niż %2 lub by oba były na jednym poziomie o łączności lewostronnej.</translation>
</message>
<message>
<source>⋗ needs a nonterminal right before %1, and no right side has one.</source>
<translation>⋗ wymaga nieterminala tuż przed %1, a żadna prawa strona go nie ma.</translation>
</message>
<message>
<source>✓ Right.</source>
<translation>✓ Dobrze.</translation>
</message>
<message>
<source>✓ Right. Another answer is right too, and the lesson takes that here.</source>
<translation>✓ Dobrze. Poprawna jest też inna odpowiedź i to ją wybiera tu lekcja.</translation>
</message>
<message>
<source>✓ That is right.</source>
<translation>✓ Zgadza się.</translation>
</message>
</context>
<context>
<name>derivo::app::AnswerKeeper</name>
<message>
<source>Another window has taken these answers, or discarded them.</source>
<translation>Inne okno przejęło lub odrzuciło te odpowiedzi.</translation>
</message>
<message>
<source>Answers that you keep come back when you open the same text again, and are offered when Derivo next starts.</source>
<translation>Zachowane odpowiedzi wrócą, gdy znów otworzysz ten sam tekst, a Derivo zaproponuje je przy następnym uruchomieniu.</translation>
</message>
<message>
<source>Discard the answers</source>
<translation>Odrzuć odpowiedzi</translation>
</message>
<message>
<source>Go on practising</source>
<translation>Ćwicz dalej</translation>
</message>
<message>
<source>Keep for later</source>
<translation>Zachowaj na później</translation>
</message>
<message>
<source>OK</source>
<translation>OK</translation>
</message>
<message>
<source>Some answers from an earlier practice cannot be read. Their file is %1.</source>
<translation>Nie można odczytać niektórych odpowiedzi z wcześniejszego ćwiczenia. Ich plik to %1.</translation>
</message>
<message>
<source>Take the change back</source>
<translation>Cofnij zmianę</translation>
</message>
<message>
<source>Unfinished practice</source>
<translation>Niedokończone ćwiczenie</translation>
</message>
</context>
<context>
<name>derivo::app::DocumentRecovery</name>
<message>
<source>Another program has changed “%1”.</source>
<translation>Inny program zmienił „%1”.</translation>
</message>
<message>
<source>Derivo ended while “%1” had unsaved changes. They were kept at %2.</source>
<translation>Program Derivo zakończył pracę, gdy w „%1” były niezapisane zmiany. Zostały zachowane (%2).</translation>
</message>
<message>
<source>Derivo on the computer %1 seems to have ended while “%2” had unsaved changes. They were kept at %3.</source>
<translation>Wygląda na to, że program Derivo na komputerze %1 zakończył pracę, gdy w „%2” były niezapisane zmiany. Zostały zachowane (%3).</translation>
</message>
<message>
<source>Discard it</source>
<translation>Odrzuć go</translation>
</message>
<message>
<source>Keep mine</source>
<translation>Zachowaj moją wersję</translation>
</message>
<message>
<source>Later</source>
<translation>Później</translation>
</message>
<message>
<source>Load its version</source>
<translation>Wczytaj jego wersję</translation>
</message>
<message>
<source>OK</source>
<translation>OK</translation>
</message>
<message>
<source>Restore the text</source>
<translation>Przywróć tekst</translation>
</message>
<message>
<source>The file of “%1” is gone from the disk. Save to keep the text.</source>
<translation>Plik dokumentu „%1” zniknął z dysku. Zapisz, aby zachować tekst.</translation>
</message>
</context>
<context>
<name>derivo::app::ExamForm</name>
<message>
<source>&amp;Exercise</source>
<translation>&amp;Zadanie</translation>
</message>
<message>
<source>&amp;Of one size</source>
<translation>&amp;Jednej wielkości</translation>
</message>
<message>
<source>&amp;Variants</source>
<translation>&amp;Warianty</translation>
</message>
<message>
<source>See&amp;d</source>
<translation>Zia&amp;rno</translation>
</message>
<message>
<source>The numbers of states and of rules differ by at most one between variants</source>
<translation>Liczby stanów i reguł różnią się między wariantami najwyżej o jeden</translation>
</message>
<message>
<source>The same seed gives the same variants again</source>
<translation>To samo ziarno daje ponownie te same warianty</translation>
</message>
</context>
<context>
<name>derivo::app::FileActions</name>
<message>
<source>&amp;Gallery…</source>
<translation>&amp;Galeria…</translation>
</message>
<message>
<source>&amp;New Grammar</source>
<translation>&amp;Nowa gramatyka</translation>
</message>
<message>
<source>&amp;Open…</source>
<translation>&amp;Otwórz…</translation>
</message>
<message>
<source>&amp;Quit</source>
<translation>Za&amp;kończ</translation>
</message>
<message>
<source>&amp;Save</source>
<translation>&amp;Zapisz</translation>
</message>
<message>
<source>Another program has changed “%1”. Save over its version?</source>
<translation>Inny program zmienił „%1”. Nadpisać jego wersję?</translation>
</message>
<message>
<source>Central European</source>
<translation>Środkowoeuropejskie</translation>
</message>
<message>
<source>Could not open the file</source>
<translation>Nie udało się otworzyć pliku</translation>
</message>
<message>
<source>Could not save the file</source>
<translation>Nie udało się zapisać pliku</translation>
</message>
<message>
<source>Cyrillic</source>
<translation>Cyrylica</translation>
</message>
<message>
<source>Derivo documents (*.derivo);;All files (*)</source>
<translation>Dokumenty Derivo (*.derivo);;Wszystkie pliki (*)</translation>
</message>
<message>
<source>Export as a JFLAP File</source>
<translation>Eksportuj jako plik JFLAP</translation>
</message>
<message>
<source>Export as a Yacc File</source>
<translation>Eksportuj jako plik Yacc</translation>
</message>
<message>
<source>Export failed</source>
<translation>Eksport się nie powiódł</translation>
</message>
<message>
<source>Grammars and automata (*.derivo *.txt *.bnf *.ebnf *.tex *.md *.y *.yy *.g4 *.mly *.cup *.jff *.csv *.dot *.gv);;All files (*)</source>
<translation>Gramatyki i automaty (*.derivo *.txt *.bnf *.ebnf *.tex *.md *.y *.yy *.g4 *.mly *.cup *.jff *.csv *.dot *.gv);;Wszystkie pliki (*)</translation>
</message>
<message>
<source>Greek</source>
<translation>Greckie</translation>
</message>
<message>
<source>JFLAP files (*.jff)</source>
<translation>Pliki JFLAP (*.jff)</translation>
</message>
<message>
<source>New &amp;Expression</source>
<translation>Nowe &amp;wyrażenie</translation>
</message>
<message>
<source>New A&amp;utomaton</source>
<translation>Nowy &amp;automat</translation>
</message>
<message>
<source>New from the &amp;Clipboard</source>
<translation>Nowy ze &amp;schowka</translation>
</message>
<message>
<source>No recent files</source>
<translation>Brak ostatnich plików</translation>
</message>
<message>
<source>Only the grammar is exported</source>
<translation>Eksportowana jest tylko gramatyka</translation>
</message>
<message>
<source>Open</source>
<translation>Otwórz</translation>
</message>
<message>
<source>Open &amp;Recent</source>
<translation>Otwórz os&amp;tatnie</translation>
</message>
<message>
<source>Read “%1” from its file again, and lose the changes made here?</source>
<translation>Wczytać „%1” ponownie z pliku i utracić wprowadzone tu zmiany?</translation>
</message>
<message>
<source>Reopen &amp;with Encoding</source>
<translation>Otwórz &amp;ponownie z kodowaniem</translation>
</message>
<message>
<source>Save</source>
<translation>Zapisz</translation>
</message>
<message>
<source>Save &amp;As…</source>
<translation>Zapisz &amp;jako…</translation>
</message>
<message>
<source>Save the changes to “%1”?</source>
<translation>Zapisać zmiany w „%1”?</translation>
</message>
<message>
<source>The file has changed</source>
<translation>Plik został zmieniony</translation>
</message>
<message>
<source>Turkish</source>
<translation>Tureckie</translation>
</message>
<message>
<source>Unicode</source>
<translation>Unicode</translation>
</message>
<message>
<source>Unsaved changes</source>
<translation>Niezapisane zmiany</translation>
</message>
<message>
<source>Untitled</source>
<translation>Bez tytułu</translation>
</message>
<message>
<source>Western European</source>
<translation>Zachodnioeuropejskie</translation>
</message>
<message>
<source>Yacc files (*.y)</source>
<translation>Pliki Yacc (*.y)</translation>
</message>
<message>
<source>Your answers in practice are kept, whether you save or not.</source>
<translation>Twoje odpowiedzi z ćwiczeń zostaną zachowane niezależnie od tego, czy zapiszesz zmiany.</translation>
</message>
</context>
<context>
<name>derivo::app::Gallery</name>
<message>
<source>Examples</source>
<translation>Przykłady</translation>
</message>
<message>
<source>Grammar</source>
<translation>Gramatyka</translation>
</message>
<message>
<source>Topics</source>
<translation>Tematy</translation>
</message>
</context>
<context>
<name>derivo::app::GradeDialog</name>
<message>
<source>&amp;Save as CSV or JSON…</source>
<translation>&amp;Zapisz jako CSV lub JSON…</translation>
</message>
<message>
<source>CSV tables (*.csv);;JSON files (*.json)</source>
<translation>Tabele CSV (*.csv);;Pliki JSON (*.json)</translation>
</message>
<message>
<source>Cancel</source>
<translation>Anuluj</translation>
</message>
<message>
<source>Choose &amp;Files…</source>
<translation>Wybierz &amp;pliki…</translation>
</message>
<message>
<source>Choose a F&amp;older…</source>
<translation>Wybierz &amp;folder…</translation>
</message>
<message>
<source>Export failed</source>
<translation>Eksport się nie powiódł</translation>
</message>
<message>
<source>Grade Submissions</source>
<translation>Ocenianie prac</translation>
</message>
<message>
<source>Grading…</source>
<translation>Ocenianie…</translation>
</message>
<message>
<source>Save the Grades</source>
<translation>Zapisz oceny</translation>
</message>
<message>
<source>Submissions</source>
<translation>Prace</translation>
</message>
<message>
<source>“%1” is the model answer. Choose the submissions: grammars, automata, expressions or JFLAP files.</source>
<translation>„%1” to rozwiązanie wzorcowe. Wybierz prace: gramatyki, automaty, wyrażenia lub pliki JFLAP.</translation>
</message>
</context>
<context>
<name>derivo::app::LectureActions</name>
<message>
<source>&amp;Handout…</source>
<translation>K&amp;onspekt…</translation>
</message>
<message>
<source>&amp;Slides…</source>
<translation>&amp;Slajdy…</translation>
</message>
<message>
<source>Export failed</source>
<translation>Eksport się nie powiódł</translation>
</message>
<message>
<source>P&amp;rint…</source>
<translation>&amp;Drukuj…</translation>
</message>
<message>
<source>PDF files (*.pdf)</source>
<translation>Pliki PDF (*.pdf)</translation>
</message>
<message>
<source>Printing failed</source>
<translation>Drukowanie się nie powiodło</translation>
</message>
<message>
<source>Save a Handout</source>
<translation>Zapisz konspekt</translation>
</message>
</context>
<context>
<name>derivo::app::MainWindow</name>
<message>
<source>%1[*] – Derivo</source>
<translation>%1[*] – Derivo</translation>
</message>
<message>
<source>&amp;About Derivo</source>
<translation>&amp;O programie Derivo</translation>
</message>
<message>
<source>&amp;Copy</source>
<translation>&amp;Kopiuj</translation>
</message>
<message>
<source>&amp;Copy the Pane</source>
<translation>&amp;Kopiuj panel</translation>
</message>
<message>
<source>&amp;Edit</source>
<translation>&amp;Edycja</translation>
</message>
<message>
<source>&amp;Enlarge the Pane</source>
<translation>Powiększ pan&amp;el</translation>
</message>
<message>
<source>&amp;File</source>
<translation>&amp;Plik</translation>
</message>
<message>
<source>&amp;Fit</source>
<translation>&amp;Dopasuj</translation>
</message>
<message>
<source>&amp;Help</source>
<translation>Pomo&amp;c</translation>
</message>
<message>
<source>&amp;How It Works</source>
<translation>&amp;Jak to działa</translation>
</message>
<message>
<source>&amp;Keyboard Shortcuts</source>
<translation>&amp;Skróty klawiszowe</translation>
</message>
<message>
<source>&amp;Lesson</source>
<translation>&amp;Lekcja</translation>
</message>
<message>
<source>&amp;Notation</source>
<translation>&amp;Notacja</translation>
</message>
<message>
<source>&amp;Paste</source>
<translation>&amp;Wklej</translation>
</message>
<message>
<source>&amp;Practice</source>
<translation>Ćw&amp;iczenia</translation>
</message>
<message>
<source>&amp;Present</source>
<translation>&amp;Prezentuj</translation>
</message>
<message>
<source>&amp;Redo</source>
<translation>&amp;Ponów</translation>
</message>
<message>
<source>&amp;Theme</source>
<translation>&amp;Motyw</translation>
</message>
<message>
<source>&amp;Undo</source>
<translation>&amp;Cofnij</translation>
</message>
<message>
<source>&amp;Usual Size</source>
<translation>&amp;Zwykły rozmiar</translation>
</message>
<message>
<source>&amp;View</source>
<translation>&amp;Widok</translation>
</message>
<message>
<source>About Derivo</source>
<translation>O programie Derivo</translation>
</message>
<message>
<source>As the System</source>
<translation>Jak w systemie</translation>
</message>
<message>
<source>Cu&amp;t</source>
<translation>Wy&amp;tnij</translation>
</message>
<message>
<source>Derivo %1, a workbench for grammars and parsing.
It is built with Qt and Graphviz.</source>
<translation>Derivo %1, pracownia gramatyk i analizy składniowej.
Zbudowano z użyciem Qt i Graphviz.</translation>
</message>
<message>
<source>E&amp;xport</source>
<translation>E&amp;ksport</translation>
</message>
<message>
<source>Everything &amp;Larger</source>
<translation>Powięk&amp;sz wszystko</translation>
</message>
<message>
<source>Everything &amp;Smaller</source>
<translation>Pomnie&amp;jsz wszystko</translation>
</message>
<message>
<source>Exa&amp;mples</source>
<translation>P&amp;rzykłady</translation>
</message>
<message>
<source>Fin&amp;d in the Pane</source>
<translation>Zn&amp;ajdź w panelu</translation>
</message>
<message>
<source>Go Back to &amp;All Panes</source>
<translation>Wróć do &amp;wszystkich paneli</translation>
</message>
<message>
<source>Go to the &amp;Grammar</source>
<translation>Przejdź do &amp;gramatyki</translation>
</message>
<message>
<source>Go to the Input</source>
<translation>Przejdź do wejścia</translation>
</message>
<message>
<source>Go to the Lessons</source>
<translation>Przejdź do lekcji</translation>
</message>
<message>
<source>Go to the Next Pane</source>
<translation>Przejdź do następnego panelu</translation>
</message>
<message>
<source>Insert &amp;Arrow →</source>
<translation>Wstaw &amp;strzałkę →</translation>
</message>
<message>
<source>Insert &amp;Empty Word ε</source>
<translation>Wstaw słowo p&amp;uste ε</translation>
</message>
<message>
<source>Interface Language</source>
<translation>Język interfejsu</translation>
</message>
<message>
<source>Next &amp;Conflict</source>
<translation>Następny &amp;konflikt</translation>
</message>
<message>
<source>One &amp;Pane</source>
<translation>Jeden &amp;panel</translation>
</message>
<message>
<source>The &amp;Whole Step</source>
<translation>&amp;Cały krok</translation>
</message>
<message>
<source>The Document as a &amp;JFLAP File…</source>
<translation>Dokument jako plik &amp;JFLAP…</translation>
</message>
<message>
<source>The Grammar as a &amp;Yacc File…</source>
<translation>Gramatyka jako plik &amp;Yacc…</translation>
</message>
<message>
<source>Untitled</source>
<translation>Bez tytułu</translation>
</message>
<message>
<source>Zoom &amp;In</source>
<translation>Przy&amp;bliż</translation>
</message>
<message>
<source>Zoom &amp;Out</source>
<translation>&amp;Oddal</translation>
</message>
</context>
<context>
<name>derivo::app::OptionEditor</name>
<message>
<source>From a file…</source>
<translation>Z pliku…</translation>
</message>
<message>
<source>type here</source>
<translation>wpisz tutaj</translation>
</message>
</context>
<context>
<name>derivo::app::PracticeActions</name>
<message>
<source>&amp;Another Exercise</source>
<translation>&amp;Kolejne zadanie</translation>
</message>
<message>
<source>&amp;Grade Submissions…</source>
<translation>&amp;Oceń prace…</translation>
</message>
<message>
<source>&amp;Practise</source>
<translation>Ć&amp;wicz</translation>
</message>
<message>
<source>&amp;Variants for an Exam…</source>
<translation>Warianty na &amp;egzamin…</translation>
</message>
<message>
<source>&amp;Worksheet and Answers…</source>
<translation>Karta &amp;pracy i odpowiedzi…</translation>
</message>
<message>
<source>A &amp;Fresh Exercise</source>
<translation>&amp;Nowe zadanie</translation>
</message>
<message>
<source>Grade Submissions</source>
<translation>Ocenianie prac</translation>
</message>
</context>
<context>
<name>derivo::app::SheetDialog</name>
<message>
<source>%1-answers</source>
<translation>%1-odpowiedzi</translation>
</message>
<message>
<source>&amp;Format</source>
<translation>&amp;Format</translation>
</message>
<message>
<source>&amp;Save…</source>
<translation>Z&amp;apisz…</translation>
</message>
<message>
<source>&amp;Title</source>
<translation>&amp;Tytuł</translation>
</message>
<message>
<source>Export failed</source>
<translation>Eksport się nie powiódł</translation>
</message>
<message>
<source>Making the preview…</source>
<translation>Tworzenie podglądu…</translation>
</message>
<message>
<source>Making the variants…</source>
<translation>Tworzenie wariantów…</translation>
</message>
<message>
<source>Marks in all: %1</source>
<translation>Razem punktów: %1</translation>
</message>
<message>
<source>Replace %1 too?</source>
<translation>Zastąpić także %1?</translation>
</message>
<message>
<source>Save the Worksheet</source>
<translation>Zapisz kartę pracy</translation>
</message>
<message>
<source>Saved %1 and %2 in %3.</source>
<translation>Zapisano %1 i %2 w folderze %3.</translation>
</message>
<message>
<source>Saved %1 in %2.</source>
<translation>Zapisano %1 w folderze %2.</translation>
</message>
<message>
<source>Saving… Closing this dialog stops it.</source>
<translation>Zapisywanie… Zamknięcie tego okna je przerwie.</translation>
</message>
<message>
<source>Variants for an Exam</source>
<translation>Warianty na egzamin</translation>
</message>
<message>
<source>Worksheet and Answers</source>
<translation>Karta pracy i odpowiedzi</translation>
</message>
</context>
<context>
<name>derivo::app::SheetItemList</name>
<message>
<source>A part that is asked is left blank, and one that is given is printed filled in</source>
<translation>Część zadana pozostaje pusta, a podana jest drukowana wypełniona</translation>
</message>
<message>
<source>Ask</source>
<translation>Zadaj</translation>
</message>
<message>
<source>Give</source>
<translation>Podaj</translation>
</message>
<message>
<source>Leave out</source>
<translation>Pomiń</translation>
</message>
<message>
<source>Marks</source>
<translation>Punkty</translation>
</message>
<message>
<source>Marks for %1</source>
<translation>Punkty za: %1</translation>
</message>
<message>
<source>Part</source>
<translation>Część</translation>
</message>
</context>
<context>
<name>derivo::app::SheetViewer</name>
<message>
<source>&amp;Preview</source>
<translation>&amp;Podgląd</translation>
</message>
<message>
<source>Answers</source>
<translation>Odpowiedzi</translation>
</message>
<message>
<source>Next page</source>
<translation>Następna strona</translation>
</message>
<message>
<source>Page %1 of %2</source>
<translation>Strona %1 z %2</translation>
</message>
<message>
<source>Preview</source>
<translation>Podgląd</translation>
</message>
<message>
<source>Previous page</source>
<translation>Poprzednia strona</translation>
</message>
<message>
<source>Va&amp;riant</source>
<translation>War&amp;iant</translation>
</message>
<message>
<source>Worksheet</source>
<translation>Karta pracy</translation>
</message>
</context>
<context>
<name>derivo::app::ShortcutSheet</name>
<message>
<source>Ask the class</source>
<translation>Zapytaj grupę</translation>
</message>
<message>
<source>Blank the screen</source>
<translation>Wygaś ekran</translation>
</message>
<message>
<source>Check</source>
<translation>Sprawdź</translation>
</message>
<message>
<source>Click on it</source>
<translation>Kliknij w tym miejscu</translation>
</message>
<message>
<source>Go to a chapter</source>
<translation>Przejdź do rozdziału</translation>
</message>
<message>
<source>Hint</source>
<translation>Podpowiedź</translation>
</message>
<message>
<source>In a pane</source>
<translation>W panelu</translation>
</message>
<message>
<source>Keyboard shortcuts</source>
<translation>Skróty klawiszowe</translation>
</message>
<message>
<source>Leave</source>
<translation>Wyjdź</translation>
</message>
<message>
<source>Next theme</source>
<translation>Następny motyw</translation>
</message>
<message>
<source>Point at a cell or a node</source>
<translation>Wskaż komórkę lub węzeł</translation>
</message>
<message>
<source>Presenting</source>
<translation>Prezentacja</translation>
</message>
<message>
<source>Step</source>
<translation>Krok</translation>
</message>
<message>
<source>While practising</source>
<translation>Podczas ćwiczenia</translation>
</message>
</context>
<context>
<name>derivo::app::Workbench</name>
<message>
<source>Back to “%1”</source>
<translation>Wróć do lekcji „%1”</translation>
</message>
<message>
<source>Could not change the automaton</source>
<translation>Nie udało się zmienić automatu</translation>
</message>
<message>
<source>How it works</source>
<translation>Jak to działa</translation>
</message>
<message>
<source>Lessons</source>
<translation>Lekcje</translation>
</message>
<message>
<source>Lessons, or how this one works</source>
<translation>Lekcje albo jak działa bieżąca</translation>
</message>
</context>
<context>
<name>derivo::widgets::BlankPage</name>
<message>
<source>A finite automaton</source>
<translation>Automat skończony</translation>
</message>
<message>
<source>A grammar</source>
<translation>Gramatyka</translation>
</message>
<message>
<source>A language in set notation</source>
<translation>Język zapisany jako zbiór</translation>
</message>
<message>
<source>A regular expression</source>
<translation>Wyrażenie regularne</translation>
</message>
<message>
<source>A task to solve</source>
<translation>Zadanie do rozwiązania</translation>
</message>
<message>
<source>Start with this</source>
<translation>Zacznij od tego</translation>
</message>
<message>
<source>Type -&gt; for → and eps for ε. You can also paste from slides, drop a file here, or choose something from the Examples menu.</source>
<translation>Wpisz -&gt; zamiast → i eps zamiast ε. Możesz też wkleić tekst ze slajdów, upuścić tu plik albo wybrać coś z menu Przykłady.</translation>
</message>
<message>
<source>Type on the left, and the result appears here.</source>
<translation>Pisz po lewej, a wynik pojawi się tutaj.</translation>
</message>
</context>
<context>
<name>derivo::widgets::DeckDialog</name>
<message>
<source>&amp;Export…</source>
<translation>&amp;Eksportuj…</translation>
</message>
<message>
<source>&amp;Format</source>
<translation>&amp;Format</translation>
</message>
<message>
<source>&amp;Grain</source>
<translation>&amp;Wielkość kroków</translation>
</message>
<message>
<source>&amp;Last step</source>
<translation>O&amp;statni krok</translation>
</message>
<message>
<source>&amp;Panes</source>
<translation>Pa&amp;nele</translation>
</message>
<message>
<source>&amp;Shape</source>
<translation>Propor&amp;cje</translation>
</message>
<message>
<source>&amp;Theme</source>
<translation>&amp;Motyw</translation>
</message>
<message>
<source>Big steps</source>
<translation>Duże kroki</translation>
</message>
<message>
<source>C&amp;hapters</source>
<translation>&amp;Rozdziały</translation>
</message>
<message>
<source>Cancel</source>
<translation>Anuluj</translation>
</message>
<message>
<source>Choose a chapter and at least one step.</source>
<translation>Wybierz rozdział i co najmniej jeden krok.</translation>
</message>
<message>
<source>Export Slides</source>
<translation>Eksport slajdów</translation>
</message>
<message>
<source>Export failed</source>
<translation>Eksport się nie powiódł</translation>
</message>
<message>
<source>F&amp;irst step</source>
<translation>&amp;Pierwszy krok</translation>
</message>
<message>
<source>Making the slides…</source>
<translation>Tworzenie slajdów…</translation>
</message>
<message>
<source>Show the &amp;captions</source>
<translation>Pokaż &amp;objaśnienia</translation>
</message>
<message>
<source>Slide to preview</source>
<translation>Slajd do podglądu</translation>
</message>
<message>
<source>Small steps</source>
<translation>Małe kroki</translation>
</message>
</context>
<context>
<name>derivo::widgets::DiagramMenus</name>
<message>
<source>&amp;Accepting</source>
<translation>&amp;Akceptujący</translation>
</message>
<message>
<source>&amp;Change the Symbols…</source>
<translation>Zmień &amp;symbole…</translation>
</message>
<message>
<source>&amp;Delete</source>
<translation>&amp;Usuń</translation>
</message>
<message>
<source>&amp;Rename…</source>
<translation>Zmień &amp;nazwę…</translation>
</message>
<message>
<source>&amp;Start State</source>
<translation>Stan &amp;początkowy</translation>
</message>
<message>
<source>Add a &amp;Loop…</source>
<translation>&amp;Dodaj pętlę…</translation>
</message>
<message>
<source>Add a &amp;Transition To</source>
<translation>Dodaj p&amp;rzejście do</translation>
</message>
<message>
<source>Remove My &amp;Bend</source>
<translation>Usuń moje &amp;wygięcie</translation>
</message>
<message>
<source>name</source>
<translation>nazwa</translation>
</message>
</context>
<context>
<name>derivo::widgets::Divider</name>
<message>
<source>Drag to share the room differently. Double-click to undo that.</source>
<translation>Przeciągnij, aby inaczej podzielić miejsce. Dwukrotne kliknięcie to cofa.</translation>
</message>
</context>
<context>
<name>derivo::widgets::Exporter</name>
<message>
<source>&amp;Copy</source>
<translation>&amp;Kopiuj</translation>
</message>
<message>
<source>Export failed</source>
<translation>Eksport się nie powiódł</translation>
</message>
<message>
<source>In &amp;Black and White</source>
<translation>W &amp;czerni i bieli</translation>
</message>
<message>
<source>Save as %1</source>
<translation>Zapisz jako: %1</translation>
</message>
<message>
<source>Save as %1…</source>
<translation>Zapisz jako: %1…</translation>
</message>
<message>
<source>With a &amp;Transparent Background</source>
<translation>Z &amp;przezroczystym tłem</translation>
</message>
</context>
<context>
<name>derivo::widgets::FindBar</name>
<message>
<source>A state, a symbol, or a row and a column. Enter goes to the next, and Shift+Enter back.</source>
<translation>Stan, symbol albo wiersz i kolumna. Enter przechodzi do następnego wyniku, a Shift+Enter wstecz.</translation>
</message>
<message>
<source>Back to where you were</source>
<translation>Wróć do poprzedniego miejsca</translation>
</message>
<message>
<source>Find</source>
<translation>Znajdź</translation>
</message>
<message>
<source>Forward again</source>
<translation>Znów do przodu</translation>
</message>
<message>
<source>Hide the columns that are empty in the rows in view</source>
<translation>Ukryj kolumny puste w widocznych wierszach</translation>
</message>
<message>
<source>Next conflict</source>
<translation>Następny konflikt</translation>
</message>
<message>
<source>none</source>
<translation>żaden</translation>
</message>
</context>
<context>
<name>derivo::widgets::GrammarEditor</name>
<message>
<source>Grammar</source>
<translation>Gramatyka</translation>
</message>
<message>
<source>S -&gt; aSb | eps</source>
<translation>S -&gt; aSb | eps</translation>
</message>
</context>
<context>
<name>derivo::widgets::LessonList</name>
<message>
<source>Click to fold or unfold this group</source>
<translation>Kliknij, aby zwinąć lub rozwinąć tę grupę</translation>
</message>
<message>
<source>Lessons</source>
<translation>Lekcje</translation>
</message>
</context>
<context>
<name>derivo::widgets::LessonView</name>
<message>
<source>Back to my answers</source>
<translation>Wróć do odpowiedzi</translation>
</message>
<message>
<source>Let the lesson ask before it shows</source>
<translation>Niech lekcja zapyta, zanim pokaże</translation>
</message>
<message>
<source>Nothing to ask here</source>
<translation>Tu nie ma o co pytać</translation>
</message>
<message>
<source>Practise</source>
<translation>Ćwicz</translation>
</message>
<message>
<source>Practise here</source>
<translation>Ćwicz tutaj</translation>
</message>
</context>
<context>
<name>derivo::widgets::OptionBar</name>
<message>
<source>%1  %2</source>
<translation>%1  %2</translation>
</message>
<message>
<source>Lines…</source>
<translation>Wiersze…</translation>
</message>
<message>
<source>Options</source>
<translation>Opcje</translation>
</message>
<message>
<source>Type or paste a source text of several lines</source>
<translation>Wpisz lub wklej tekst źródłowy złożony z kilku wierszy</translation>
</message>
<message>
<source>type here</source>
<translation>wpisz tutaj</translation>
</message>
</context>
<context>
<name>derivo::widgets::PaneFrame</name>
<message>
<source>Copy or save this pane</source>
<translation>Skopiuj lub zapisz ten panel</translation>
</message>
<message>
<source>Drag a state or an edge to move it.</source>
<translation>Przeciągnij stan lub krawędź, aby przesunąć.</translation>
</message>
<message>
<source>Drag this pane into another program</source>
<translation>Przeciągnij ten panel do innego programu</translation>
</message>
<message>
<source>Enlarge this pane, or go back</source>
<translation>Powiększ ten panel lub wróć</translation>
</message>
<message>
<source>Fit the whole diagram</source>
<translation>Dopasuj cały diagram</translation>
</message>
<message>
<source>Forget the positions and bends, and lay the diagram out afresh</source>
<translation>Zapomnij położenia i wygięcia i ułóż diagram od nowa</translation>
</message>
<message>
<source>Panes</source>
<translation>Panele</translation>
</message>
<message>
<source>Tidy</source>
<translation>Uporządkuj</translation>
</message>
<message>
<source>Zoom in</source>
<translation>Przybliż</translation>
</message>
<message>
<source>Zoom out</source>
<translation>Oddal</translation>
</message>
</context>
<context>
<name>derivo::widgets::PlayerBar</name>
<message>
<source>%1 (%2)</source>
<translation>%1 (%2)</translation>
</message>
<message>
<source>%L1×</source>
<translation>%L1×</translation>
</message>
<message>
<source>&amp;First Step</source>
<translation>&amp;Pierwszy krok</translation>
</message>
<message>
<source>&amp;Last Step</source>
<translation>O&amp;statni krok</translation>
</message>
<message>
<source>&amp;Play or Pause</source>
<translation>&amp;Odtwórz lub wstrzymaj</translation>
</message>
<message>
<source>Big steps</source>
<translation>Duże kroki</translation>
</message>
<message>
<source>One item or entry at a time, or a whole state, rule or pass</source>
<translation>Po jednej sytuacji lub wpisie albo cały stan, produkcja lub iteracja naraz</translation>
</message>
<message>
<source>Play &amp;Slower</source>
<translation>Odtwarzaj wo&amp;lniej</translation>
</message>
<message>
<source>Play F&amp;aster</source>
<translation>Odtwarzaj szy&amp;bciej</translation>
</message>
<message>
<source>Small or Bi&amp;g Steps</source>
<translation>&amp;Małe lub duże kroki</translation>
</message>
<message>
<source>Small steps</source>
<translation>Małe kroki</translation>
</message>
<message>
<source>Speed of play</source>
<translation>Szybkość odtwarzania</translation>
</message>
<message>
<source>Step</source>
<translation>Krok</translation>
</message>
<message>
<source>Step &amp;Back</source>
<translation>Krok &amp;wstecz</translation>
</message>
<message>
<source>Step F&amp;orward</source>
<translation>Krok &amp;naprzód</translation>
</message>
<message>
<source>step %1 of %2</source>
<translation>krok %1 z %2</translation>
</message>
</context>
<context>
<name>derivo::widgets::PracticeBar</name>
<message>
<source>%1 of %2</source>
<translation>%1 z %2</translation>
</message>
<message>
<source>A fresh exercise for this lesson</source>
<translation>Nowe zadanie do tej lekcji</translation>
</message>
<message>
<source>Another one</source>
<translation>Kolejne</translation>
</message>
<message>
<source>Check</source>
<translation>Sprawdź</translation>
</message>
<message>
<source>Clear the answers of this chapter, and start it again</source>
<translation>Usuń odpowiedzi z tego rozdziału i zacznij go od nowa</translation>
</message>
<message>
<source>Enter goes on</source>
<translation>Enter: dalej</translation>
</message>
<message>
<source>Fill in</source>
<translation>Uzupełnianie</translation>
</message>
<message>
<source>Finish</source>
<translation>Zakończ</translation>
</message>
<message>
<source>Go on</source>
<translation>Dalej</translation>
</message>
<message>
<source>Hint</source>
<translation>Podpowiedź</translation>
</message>
<message>
<source>Kind of practice</source>
<translation>Rodzaj ćwiczenia</translation>
</message>
<message>
<source>Next step</source>
<translation>Następny krok</translation>
</message>
<message>
<source>Once more</source>
<translation>Jeszcze raz</translation>
</message>
<message>
<source>Press Enter, or type the next answer.</source>
<translation>Naciśnij Enter lub wpisz następną odpowiedź.</translation>
</message>
<message>
<source>Show me</source>
<translation>Pokaż</translation>
</message>
<message>
<source>Show the answer</source>
<translation>Pokaż odpowiedź</translation>
</message>
<message>
<source>Show the lesson. Your answers are kept.</source>
<translation>Pokaż lekcję. Twoje odpowiedzi zostaną zachowane.</translation>
</message>
<message>
<source>Stop practising</source>
<translation>Przerwij ćwiczenie</translation>
</message>
<message>
<source>You can type -&gt; for →, a full stop for •, eps for ε, and &lt; = &gt; for the relations.</source>
<translation>Możesz wpisać -&gt; zamiast →, kropkę zamiast •, eps zamiast ε oraz &lt; = &gt; jako relacje.</translation>
</message>
<message>
<source>Your answer</source>
<translation>Twoja odpowiedź</translation>
</message>
</context>
<context>
<name>derivo::widgets::Presenter</name>
<message>
<source>&amp;Leave</source>
<translation>W&amp;yjdź</translation>
</message>
<message>
<source>Ask the Class, or Sto&amp;p</source>
<translation>&amp;Zapytaj grupę lub przestań</translation>
</message>
<message>
<source>Next &amp;Theme</source>
<translation>Następny mo&amp;tyw</translation>
</message>
</context>
<context>
<name>derivo::widgets::PrincipleList</name>
<message>
<source>How it works</source>
<translation>Jak to działa</translation>
</message>
</context>
<context>
<name>derivo::widgets::ReadingPanel</name>
<message>
<source>Messages about the text</source>
<translation>Komunikaty o tekście</translation>
</message>
</context>
<context>
<name>derivo::widgets::SourceBox</name>
<message>
<source>Source text</source>
<translation>Tekst źródłowy</translation>
</message>
</context>
</TS>
