<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ro">
<context>
<name>derivo::Text</name>
<message>
<source>%1 (default: %2)</source>
<translation>%1 (implicit: %2)</translation>
</message>
<message>
<source>%1 accepts %2, so the scanner notes this position.</source>
<translation>%1 acceptă %2, deci analizorul notează această poziție.</translation>
</message>
<message>
<source>%1 accepts and %2 does not, so the empty word tells them apart.</source>
<translation>%1 acceptă, iar %2 nu, deci cuvântul vid le distinge.</translation>
</message>
<message>
<source>%1 accepts, so a word may end there: %2.</source>
<translation>Starea %1 este finală, deci un cuvânt se poate termina acolo: %2.</translation>
</message>
<message>
<source>%1 accepts, so it stays with all the states that do.</source>
<translation>%1 acceptă, deci rămâne cu toate stările care acceptă.</translation>
</message>
<message>
<source>%1 adds no new move.</source>
<translation>%1 nu adaugă nicio tranziție nouă.</translation>
</message>
<message>
<source>%1 adds no word, so it goes.</source>
<translation>%1 nu adaugă niciun cuvânt, deci se elimină.</translation>
</message>
<message>
<source>%1 alone is too short: a lookahead has length %2, unless it ends in the end marker.</source>
<translation>Doar %1 este prea puțin: o anticipare are lungimea %2, dacă nu se termină cu marcajul de sfârșit.</translation>
</message>
<message>
<source>%1 and %2</source>
<translation>%1 și %2</translation>
</message>
<message>
<source>%1 and %2 enclose the handle %3, the shape of %4: reduce it to %5.</source>
<translation>%1 și %2 încadrează mânerul %3, forma lui %4: îl reducem la %5.</translation>
</message>
<message>
<source>%1 and %2 have the same precedence, which groups to the left. So the reduction wins, and the shift is struck out.</source>
<translation>%1 și %2 au aceeași precedență, asociativă la stânga. Deci câștigă reducerea, iar deplasarea se taie.</translation>
</message>
<message>
<source>%1 and %2 have the same precedence, which groups to the right. So the shift wins, and the reduction is struck out.</source>
<translation>%1 și %2 au aceeași precedență, asociativă la dreapta. Deci câștigă deplasarea, iar reducerea se taie.</translation>
</message>
<message>
<source>%1 and %2 have the same precedence, which is non-associative. So neither wins: %2 here is an error.</source>
<translation>%1 și %2 au aceeași precedență, neasociativă. Deci nu câștigă niciuna dintre acțiuni: %2 este aici o eroare.</translation>
</message>
<message>
<source>%1 and %2 have the same right side.</source>
<translation>%1 și %2 au aceeași parte dreaptă.</translation>
</message>
<message>
<source>%1 and %2 mean the same. Give only one of them.</source>
<translation>%1 și %2 înseamnă același lucru. Dați doar una dintre ele.</translation>
</message>
<message>
<source>%1 and the following %2 share a level that is declared left-associative, so the left one is reduced first: only ⋗ stays.</source>
<translation>%1 și %2 care urmează sunt pe un nivel declarat asociativ la stânga, deci cel din stânga se reduce primul: rămâne doar ⋗.</translation>
</message>
<message>
<source>%1 and the following %2 share a level that is declared non-associative, so no relation stays: the pair is an error.</source>
<translation>%1 și %2 care urmează sunt pe un nivel declarat neasociativ, deci nu rămâne nicio relație: perechea este o eroare.</translation>
</message>
<message>
<source>%1 and the following %2 share a level that is declared right-associative, so the right one is shifted: ⋗ is struck out.</source>
<translation>%1 și %2 care urmează sunt pe un nivel declarat asociativ la dreapta, deci cel din dreapta se deplasează: ⋗ se taie.</translation>
</message>
<message>
<source>%1 and then %2</source>
<translation>%1 și apoi %2</translation>
</message>
<message>
<source>%1 and then %2, with %3 read</source>
<translation>%1 și apoi %2, cu %3 citit</translation>
</message>
<message>
<source>%1 at the end, with %2 read</source>
<translation>%1 la sfârșit, cu %2 citit</translation>
</message>
<message>
<source>%1 becomes a way from %2 to %3 that reads %4.</source>
<translation>%1 devine un drum de la %2 la %3, care citește %4.</translation>
</message>
<message>
<source>%1 can end with itself: %2.</source>
<translation>%1 se poate termina cu el însuși: %2.</translation>
</message>
<message>
<source>%1 can start with itself: %2.</source>
<translation>%1 poate începe cu el însuși: %2.</translation>
</message>
<message>
<source>%1 can vanish, so it is nullable: %2.</source>
<translation>%1 poate dispărea, deci este anulabil: %2.</translation>
</message>
<message>
<source>%1 can vanish, so it joins the symbol before it, or else has a ⁺.</source>
<translation>%1 poate dispărea, deci se leagă de simbolul dinainte sau primește un ⁺.</translation>
</message>
<message>
<source>%1 can vanish, so we add the rule with each choice left out: %2.</source>
<translation>%1 poate dispărea, deci adăugăm producția cu fiecare omisiune posibilă: %2.</translation>
</message>
<message>
<source>%1 can vanish, so we start from %2, which has its other words.</source>
<translation>%1 poate dispărea, deci pornim de la %2, care are celelalte cuvinte ale sale.</translation>
</message>
<message>
<source>%1 cannot be read as an answer here.</source>
<translation>%1 nu poate fi citit ca răspuns aici.</translation>
</message>
<message>
<source>%1 cannot follow %2. Put an operator between them, or ; between two rules.</source>
<translation>%1 nu poate urma după %2. Puneți un operator între ele sau ; între două reguli.</translation>
</message>
<message>
<source>%1 cannot stand here in a Yacc file. A terminal of one character is written '%1'.</source>
<translation>%1 nu poate sta aici într-un fișier Yacc. Un terminal de un singur caracter se scrie '%1'.</translation>
</message>
<message>
<source>%1 cannot stand in a rule.</source>
<translation>%1 nu poate apărea într-o producție.</translation>
</message>
<message>
<source>%1 cannot vanish anyway, so it needs no ⁺.</source>
<translation>%1 oricum nu poate dispărea, deci nu are nevoie de ⁺.</translation>
</message>
<message>
<source>%1 cannot vanish, since each of its right sides has a symbol that cannot: %2.</source>
<translation>%1 nu poate dispărea, căci fiecare parte dreaptă a lui are un simbol care nu poate: %2.</translation>
</message>
<message>
<source>%1 cannot vanish, so it starts a piece of its own.</source>
<translation>%1 nu poate dispărea, deci începe o bucată proprie.</translation>
</message>
<message>
<source>%1 comes back with symbols on both sides: %2.</source>
<translation>%1 reapare cu simboluri de ambele părți: %2.</translation>
</message>
<message>
<source>%1 could not be read: %2</source>
<translation>Nu s-a putut citi %1: %2</translation>
</message>
<message>
<source>%1 could not be written: %2</source>
<translation>Nu s-a putut scrie %1: %2</translation>
</message>
<message>
<source>%1 derive each other, and so the same words. %2 takes all their rules, and the others stand for it.</source>
<translation>%1 se derivă unul din altul, deci derivă aceleași cuvinte. %2 preia toate producțiile lor, iar celelalte îi țin locul.</translation>
</message>
<message>
<source>%1 derives %2 and %3 derives %4, so by %5, %6 derives %7.</source>
<translation>%1 derivă %2, iar %3 derivă %4, deci, prin %5, %6 derivă %7.</translation>
</message>
<message>
<source>%1 derives itself.</source>
<translation>%1 se derivă pe sine.</translation>
</message>
<message>
<source>%1 derives just itself: %2.</source>
<translation>%1 se derivă exact pe sine: %2.</translation>
</message>
<message>
<source>%1 derives no word of terminals, so the language is empty.</source>
<translation>%1 nu derivă niciun cuvânt de terminale, deci limbajul este vid.</translation>
</message>
<message>
<source>%1 derives no word of terminals, so the parsers leave out every rule that has it.</source>
<translation>%1 nu derivă niciun cuvânt de terminale, deci analizoarele omit toate producțiile în care apare.</translation>
</message>
<message>
<source>%1 derives no word, so every rule with it goes: %2.</source>
<translation>%1 nu derivă niciun cuvânt, deci se elimină toate producțiile în care apare: %2.</translation>
</message>
<message>
<source>%1 derives nothing but %2, so it disappears from every rule.</source>
<translation>%1 derivă doar %2, deci dispare din toate producțiile.</translation>
</message>
<message>
<source>%1 derives the words of %2 except %3: %4.</source>
<translation>%1 derivă cuvintele lui %2, în afară de %3: %4.</translation>
</message>
<message>
<source>%1 does not accept, so a word cannot simply end there.</source>
<translation>Starea %1 nu este finală, deci un cuvânt nu se poate termina pur și simplu acolo.</translation>
</message>
<message>
<source>%1 does not accept, so it stays with all the states that do not.</source>
<translation>%1 nu acceptă, deci rămâne cu toate stările care nu acceptă.</translation>
</message>
<message>
<source>%1 does not accept, so nothing has matched yet.</source>
<translation>%1 nu este finală, deci încă nu s-a potrivit nimic.</translation>
</message>
<message>
<source>%1 does not accept, so the longest match is still %2.</source>
<translation>%1 nu este finală, deci cea mai lungă potrivire rămâne %2.</translation>
</message>
<message>
<source>%1 does not belong here.</source>
<translation>%1 nu are ce căuta aici.</translation>
</message>
<message>
<source>%1 does not count, since %2 derives no word. No other right side of %3 can start with %4.</source>
<translation>%1 nu contează, căci %2 nu derivă niciun cuvânt. Nicio altă parte dreaptă a lui %3 nu poate începe cu %4.</translation>
</message>
<message>
<source>%1 does not have the form αAβ → αγβ with a γ that is not empty.</source>
<translation>%1 nu are forma αAβ → αγβ cu γ nevid.</translation>
</message>
<message>
<source>%1 does not occur in the pattern of the words, so it has no part in them.</source>
<translation>%1 nu apare în șablonul cuvintelor, deci nu are niciun rol în ele.</translation>
</message>
<message>
<source>%1 ends %2, so it gets all of %3.</source>
<translation>%1 încheie %2, deci primește tot din %3.</translation>
</message>
<message>
<source>%1 ends %2, so whatever follows %3 can follow %1. %4 is in %5, and joins %6.</source>
<translation>%1 încheie %2, deci tot ce urmează după %3 poate urma după %1. %4 este în %5 și intră în %6.</translation>
</message>
<message>
<source>%1 ends before the pattern %2 is complete.</source>
<translation>%1 se termină înainte ca șablonul %2 să fie complet.</translation>
</message>
<message>
<source>%1 expects %2, and %2 comes next: read it and go to %3.</source>
<translation>%1 așteaptă %2 și urmează %2: îl citim și trecem în %3.</translation>
</message>
<message>
<source>%1 expects %2, and the lookahead is %3. Of the rules for %2, only %4 followed by %5 can start that way: push %6, go to %7.</source>
<translation>%1 așteaptă %2, iar anticiparea este %3. Dintre producțiile lui %2, doar %4 urmată de %5 poate începe așa: depunem %6, trecem în %7.</translation>
</message>
<message>
<source>%1 expects %2, and the lookahead is %3. Several rules fit, and %4 is chosen: push %5, go to %6.</source>
<translation>%1 așteaptă %2, iar anticiparea este %3. Se potrivesc mai multe producții și se alege %4: depunem %5, trecem în %6.</translation>
</message>
<message>
<source>%1 fails</source>
<translation>nu are loc %1</translation>
</message>
<message>
<source>%1 followed by its context %2 can start with %3. On that lookahead, push %4 and go to %5, reading nothing: %6.</source>
<translation>%1, împreună cu contextul %2 care îi urmează, poate începe cu %3. Pentru această anticipare depunem %4 și trecem în %5, fără să citim nimic: %6.</translation>
</message>
<message>
<source>%1 from %2</source>
<translation>%1 din %2</translation>
</message>
<message>
<source>%1 gets rules again after a blank line, and all are read as one grammar. If this is another, put it in a file of its own.</source>
<translation>%1 primește iar producții după o linie goală, și toate se citesc ca o singură gramatică. Dacă aceasta este alta, puneți-o într-un fișier separat.</translation>
</message>
<message>
<source>%1 gets the moves of %2, led into blocks.</source>
<translation>%1 primește tranzițiile lui %2, îndreptate spre blocuri.</translation>
</message>
<message>
<source>%1 goes in row %2 under each lookahead that predicts it: %3.</source>
<translation>%1 se trece în rândul %2, sub fiecare anticipare care o prezice: %3.</translation>
</message>
<message>
<source>%1 has %2 parse trees.</source>
<translation>Numărul arborilor de derivare ai lui %1 este %2.</translation>
</message>
<message>
<source>%1 has %2 trees, so the grammar is ambiguous. This is tree %3.</source>
<translation>%1 are mai mulți arbori (%2), deci gramatica este ambiguă. Acesta este arborele %3.</translation>
</message>
<message>
<source>%1 has a move on %2.</source>
<translation>%1 are o tranziție pe %2.</translation>
</message>
<message>
<source>%1 has a nonterminal that does not stand first, so the grammar is not left linear.</source>
<translation>%1 are un neterminal care nu stă pe primul loc, deci gramatica nu este liniară la stânga.</translation>
</message>
<message>
<source>%1 has a nonterminal that does not stand last, so the grammar is not right linear.</source>
<translation>%1 are un neterminal care nu stă pe ultimul loc, deci gramatica nu este liniară la dreapta.</translation>
</message>
<message>
<source>%1 has a precedence already.</source>
<translation>%1 are deja o precedență.</translation>
</message>
<message>
<source>%1 has a rule already.</source>
<translation>%1 are deja o producție.</translation>
</message>
<message>
<source>%1 has all its rules.</source>
<translation>%1 are toate producțiile.</translation>
</message>
<message>
<source>%1 has an empty right side, so the grammar is not %2-free.</source>
<translation>%1 are partea dreaptă vidă, deci gramatica nu este fără %2-producții.</translation>
</message>
<message>
<source>%1 has an empty right side.</source>
<translation>%1 are partea dreaptă vidă.</translation>
</message>
<message>
<source>%1 has come to the end of its branch, and returns to where it was called.</source>
<translation>%1 a ajuns la sfârșitul ramurii și revine în locul apelului.</translation>
</message>
<message>
<source>%1 has exactly one tree.</source>
<translation>%1 are exact un arbore.</translation>
</message>
<message>
<source>%1 has infinitely many parse trees.</source>
<translation>%1 are o infinitate de arbori de derivare.</translation>
</message>
<message>
<source>%1 has infinitely many trees, because a nonterminal in them derives itself. This is tree %2.</source>
<translation>%1 are o infinitate de arbori, fiindcă un neterminal din ei se derivă pe sine. Acesta este arborele %2.</translation>
</message>
<message>
<source>%1 has it already.</source>
<translation>%1 îl conține deja.</translation>
</message>
<message>
<source>%1 has no declared precedence, so this rule has none.</source>
<translation>%1 nu are o precedență declarată, deci nici această producție nu are.</translation>
</message>
<message>
<source>%1 has no derivation.</source>
<translation>%1 nu are nicio derivare.</translation>
</message>
<message>
<source>%1 has no dot, so it is a constant and no attribute. Did you mean %2?</source>
<translation>%1 nu are punct, deci este o constantă, nu un atribut. Ați vrut să scrieți %2?</translation>
</message>
<message>
<source>%1 has no effect with %2 %3.</source>
<translation>%1 nu are efect cu %2 %3.</translation>
</message>
<message>
<source>%1 has no move on %2 to %3.</source>
<translation>Starea %1 nu are tranziție cu %2 spre %3.</translation>
</message>
<message>
<source>%1 has no rule for %2. A synthesised attribute needs one in every production of %3.</source>
<translation>%1 nu are o regulă pentru %2. Un atribut sintetizat are nevoie de una în fiecare producție a lui %3.</translation>
</message>
<message>
<source>%1 has no rule for %2. An inherited attribute needs one wherever %3 stands on a right side.</source>
<translation>%1 nu are o regulă pentru %2. Un atribut moștenit are nevoie de una oriunde %3 apare într-o parte dreaptă.</translation>
</message>
<message>
<source>%1 has no rule in this file.</source>
<translation>%1 nu are nicio producție în acest fișier.</translation>
</message>
<message>
<source>%1 has no rule in this file. Derivo does not follow imports, so paste the rules of %2 here.</source>
<translation>%1 nu are nicio producție în acest fișier. Derivo nu urmează importurile, deci lipiți aici producțiile din %2.</translation>
</message>
<message>
<source>%1 has no rule left, so the rules that use it go too: %2.</source>
<translation>%1 nu mai are nicio producție, deci se elimină și producțiile care îl folosesc: %2.</translation>
</message>
<message>
<source>%1 has no rule with two nonterminals, so it cannot derive %2.</source>
<translation>%1 nu are nicio producție cu două neterminale, deci nu poate deriva %2.</translation>
</message>
<message>
<source>%1 has no rule, so it derives nothing.</source>
<translation>%1 nu are nicio producție, deci nu derivă nimic.</translation>
</message>
<message>
<source>%1 has no rule, so it is read as a terminal. Did you mean %2?</source>
<translation>%1 nu are nicio producție, deci se citește ca terminal. Ați vrut să scrieți %2?</translation>
</message>
<message>
<source>%1 has no terminal, so this parser never reduces by it.</source>
<translation>%1 nu are niciun terminal, deci acest analizor nu reduce niciodată cu ea.</translation>
</message>
<message>
<source>%1 has no word: nothing leads from its start to its accepting state.</source>
<translation>%1 nu are niciun cuvânt: nimic nu duce de la starea inițială la cea finală.</translation>
</message>
<message>
<source>%1 has nothing tied to it, so it needs no brackets.</source>
<translation>De %1 nu este legat nimic, deci nu are nevoie de paranteze.</translation>
</message>
<message>
<source>%1 has reached the end of %2, so that rule is done: pop %3 and go on there.</source>
<translation>%1 a ajuns la sfârșitul lui %2, deci producția s-a încheiat: extragem %3 și continuăm de acolo.</translation>
</message>
<message>
<source>%1 has several symbols on its left, so the grammar is not context-free.</source>
<translation>%1 are mai multe simboluri în stânga, deci gramatica nu este independentă de context.</translation>
</message>
<message>
<source>%1 has several symbols on its left.</source>
<translation>%1 are mai multe simboluri în stânga.</translation>
</message>
<message>
<source>%1 has the empty word, so it is nullable.</source>
<translation>%1 conține cuvântul vid, deci nodul este anulabil.</translation>
</message>
<message>
<source>%1 has the precedence of %2, and %3 binds tighter. So the shift wins, and the reduction is struck out.</source>
<translation>%1 are precedența lui %2, iar %3 leagă mai puternic. Deci câștigă deplasarea, iar reducerea se taie.</translation>
</message>
<message>
<source>%1 has the precedence of %2, which binds tighter than %3. So the reduction wins, and the shift is struck out.</source>
<translation>%1 are precedența lui %2, care leagă mai puternic decât %3. Deci câștigă reducerea, iar deplasarea se taie.</translation>
</message>
<message>
<source>%1 has the wrong number of arguments.</source>
<translation>%1 are un număr greșit de argumente.</translation>
</message>
<message>
<source>%1 has the wrong number of arguments. Write it as in %2.</source>
<translation>%1 are un număr greșit de argumente. Scrieți ca în %2.</translation>
</message>
<message>
<source>%1 has two moves on %2.</source>
<translation>%1 are două tranziții pe %2.</translation>
</message>
<message>
<source>%1 has two trees, so no k will do.</source>
<translation>Cuvântul %1 are doi arbori, deci niciun k nu ajunge.</translation>
</message>
<message>
<source>%1 has very many parse trees.</source>
<translation>%1 are foarte mulți arbori de derivare.</translation>
</message>
<message>
<source>%1 holds %2.</source>
<translation>%1 conține %2.</translation>
</message>
<message>
<source>%1 holds no accepting state of the rule for %2.</source>
<translation>%1 nu conține nicio stare finală a regulii pentru %2.</translation>
</message>
<message>
<source>%1 in %2</source>
<translation>%1 în %2</translation>
</message>
<message>
<source>%1 includes %2, so whatever follows there can follow here. Its Follow set gains %3.</source>
<translation>%1 include %2, deci tot ce urmează acolo poate urma și aici. Mulțimea sa Follow primește %3.</translation>
</message>
<message>
<source>%1 includes %2: the rule %3, begun in state %4, can end with this %5.</source>
<translation>%1 include %2: producția %3, începută în starea %4, se poate termina cu acest %5.</translation>
</message>
<message>
<source>%1 is %2, and that is not what the members of %3 reach by reading %4.</source>
<translation>%1 este %2, iar nu acolo ajung membrii lui %3 citind %4.</translation>
</message>
<message>
<source>%1 is %2.</source>
<translation>%1 este %2.</translation>
</message>
<message>
<source>%1 is 0 if no edge leaves its node, and otherwise one more than the greatest value that an edge leads to.</source>
<translation>%1 este 0 dacă din nodul său nu pleacă niciun arc, iar altfel cu unu mai mult decât cea mai mare valoare la care duce un arc.</translation>
</message>
<message>
<source>%1 is a division by zero.</source>
<translation>%1 este o împărțire la zero.</translation>
</message>
<message>
<source>%1 is a lazy repeat, but a scanner always takes the longest match. Say instead what may not come, as in "[^"]*".</source>
<translation>%1 este o repetare leneșă, dar analizorul lexical ia mereu cea mai lungă potrivire. Spuneți în schimb ce nu poate urma, ca în "[^"]*".</translation>
</message>
<message>
<source>%1 is a lookahead of %2, but there %3 comes after %4 and cannot vanish. So it is not handed down.</source>
<translation>%1 este o anticipare a lui %2, dar acolo %3 urmează după %4 și nu poate dispărea. Deci nu se transmite mai departe.</translation>
</message>
<message>
<source>%1 is a nonterminal, and a %2 set is made of terminals.</source>
<translation>%1 este un neterminal, iar o mulțime %2 este formată din terminale.</translation>
</message>
<message>
<source>%1 is a nonterminal, and these sets hold only terminals.</source>
<translation>%1 este neterminal, iar aceste mulțimi conțin doar terminale.</translation>
</message>
<message>
<source>%1 is a nonterminal, so its column holds only gotos: the bare number of a state.</source>
<translation>%1 este un neterminal, deci coloana lui conține numai goto: doar numărul unei stări.</translation>
</message>
<message>
<source>%1 is a nonterminal. Only terminals have a precedence.</source>
<translation>%1 este un neterminal. Doar terminalele au precedență.</translation>
</message>
<message>
<source>%1 is a state, but here it is read as a symbol. The symbol comes before the next state, as in q0 a q1.</source>
<translation>%1 este o stare, dar aici este citit ca simbol. Simbolul vine înaintea stării următoare, ca în q0 a q1.</translation>
</message>
<message>
<source>%1 is a symbol, and has no value. Name one of its attributes, as in %2.</source>
<translation>%1 este un simbol și nu are valoare. Numiți unul dintre atributele lui, ca în %2.</translation>
</message>
<message>
<source>%1 is a terminal. Its attributes come from the scanner, and no rule can define them.</source>
<translation>%1 este un terminal. Atributele lui vin de la analizorul lexical și nicio regulă nu le poate defini.</translation>
</message>
<message>
<source>%1 is a terminal. The order lists nonterminals.</source>
<translation>%1 este un terminal. Ordinea enumeră neterminale.</translation>
</message>
<message>
<source>%1 is a useless rule, and those are left out.</source>
<translation>%1 este o producție inutilă, iar acestea se omit.</translation>
</message>
<message>
<source>%1 is a viable prefix. It leads to state %2, which holds exactly the items that are valid for it.</source>
<translation>%1 este un prefix viabil. Duce în starea %2, care conține exact articolele valide pentru el.</translation>
</message>
<message>
<source>%1 is a viable prefix. It leads to state %2, whose items are valid for it, though perhaps not with every lookahead.</source>
<translation>%1 este un prefix viabil. Duce în starea %2, ale cărei articole sunt valide pentru el, deși poate nu cu fiecare anticipare.</translation>
</message>
<message>
<source>%1 is a word of the language, but not the input %2.</source>
<translation>%1 este un cuvânt al limbajului, dar nu este intrarea %2.</translation>
</message>
<message>
<source>%1 is a word, and a number is needed here. Its length is written |%1|.</source>
<translation>%1 este un cuvânt, iar aici este nevoie de un număr. Lungimea lui se scrie |%1|.</translation>
</message>
<message>
<source>%1 is an empty rule.</source>
<translation>%1 este o regulă vidă.</translation>
</message>
<message numerus="yes">
<source>%1 is complete, with %n item.</source>
<comment>%1 is complete, with %n items.</comment>
<translation>
<numerusform>Mulțimea %1 este completă, cu %n articol.</numerusform>
<numerusform>Mulțimea %1 este completă, cu %n articole.</numerusform>
<numerusform>Mulțimea %1 este completă, cu %n de articole.</numerusform>
</translation>
</message>
<message>
<source>%1 is declared a terminal, so it cannot have a rule.</source>
<translation>%1 este declarat terminal, deci nu poate avea producții.</translation>
</message>
<message>
<source>%1 is declared later than %2, so it binds tighter and is reduced first: only ⋗ stays.</source>
<translation>%1 este declarat după %2, deci leagă mai puternic și se reduce primul: rămâne doar ⋗.</translation>
</message>
<message>
<source>%1 is defined both for a head and on a right side: here and in line %2. An attribute is either synthesised or inherited, so use two names.</source>
<translation>%1 este definit și pentru partea stângă, și într-o parte dreaptă: aici și în linia %2. Un atribut este fie sintetizat, fie moștenit, deci folosiți două nume.</translation>
</message>
<message>
<source>%1 is defined twice in %2. Keep one of its rules.</source>
<translation>%1 este definit de două ori în %2. Păstrați una dintre regulile lui.</translation>
</message>
<message numerus="yes">
<source>%1 is derived in %n step.</source>
<comment>%1 is derived in %n steps.</comment>
<translation>
<numerusform>%1 se derivă în %n pas.</numerusform>
<numerusform>%1 se derivă în %n pași.</numerusform>
<numerusform>%1 se derivă în %n de pași.</numerusform>
</translation>
</message>
<message>
<source>%1 is expected, and %1 comes next: read it.</source>
<translation>Se așteaptă %1 și urmează %1: îl citim.</translation>
</message>
<message>
<source>%1 is finished, so the dot moves on in each item of %2 that waits for %3.</source>
<translation>%1 este complet, deci punctul avansează în fiecare articol din %2 care așteaptă %3.</translation>
</message>
<message>
<source>%1 is found for one language only. The other has a grammar of type 0, where a bounded search can miss a word, so this proves nothing.</source>
<translation>%1 este găsit doar într-un limbaj. Celălalt are o gramatică de tip 0, în care o căutare mărginită poate rata un cuvânt, deci aceasta nu dovedește nimic.</translation>
</message>
<message>
<source>%1 is in %2, and %3 ends %4. But FOLLOW is handed from a rule's left side to its last symbol, and not back.</source>
<translation>%1 este în %2, iar %3 încheie %4. Dar FOLLOW se transmite de la partea stângă a unei producții la ultimul ei simbol, nu invers.</translation>
</message>
<message>
<source>%1 is in %2, and the terminal %3 is in %4. So a handle can end between them: %5.</source>
<translation>%1 este în %2, iar terminalul %3 este în %4. Deci un mâner se poate termina între ele: %5.</translation>
</message>
<message>
<source>%1 is in %2, but in %3, %4 stands after %5 and cannot vanish. So %2 is not handed on there.</source>
<translation>%1 este în %2, dar în %3, %4 stă după %5 și nu poate dispărea. Deci acolo %2 nu se transmite.</translation>
</message>
<message>
<source>%1 is in %2, but only by erasing a leading nonterminal.</source>
<translation>%1 este în %2, dar numai prin ștergerea unui neterminal de la început.</translation>
</message>
<message>
<source>%1 is in %2, so a handle can end with it: %3.</source>
<translation>%1 este în %2, deci un mâner se poate termina cu el: %3.</translation>
</message>
<message>
<source>%1 is in %2, so a handle can start with it: %3.</source>
<translation>%1 este în %2, deci un mâner poate începe cu el: %3.</translation>
</message>
<message>
<source>%1 is in %2, so it lies deeper in the tree and a new handle starts: %3.</source>
<translation>%1 este în %2, deci stă mai adânc în arbore și începe un mâner nou: %3.</translation>
</message>
<message>
<source>%1 is in %2, so it lies deeper in the tree and its handle ends first: %3.</source>
<translation>%1 este în %2, deci stă mai adânc în arbore și mânerul lui se termină primul: %3.</translation>
</message>
<message>
<source>%1 is in %2.</source>
<translation>%1 este în %2.</translation>
</message>
<message>
<source>%1 is in no derivation of a word from the start symbol, so the parsers leave out its rules.</source>
<translation>%1 nu apare în nicio derivare a unui cuvânt din simbolul de start, deci analizoarele îi omit producțiile.</translation>
</message>
<message>
<source>%1 is in no exponent, and no equation ties it to one. If it stands for a word, say which, as in %2.</source>
<translation>%1 nu apare în niciun exponent și nicio ecuație nu o leagă de vreunul. Dacă reprezintă un cuvânt, spune care, ca în %2.</translation>
</message>
<message>
<source>%1 is in no trailing set, so no handle ends with it.</source>
<translation>%1 nu este în nicio mulțime Ultim, deci niciun mâner nu se termină cu el.</translation>
</message>
<message>
<source>%1 is in the language, but a bounded search finds no derivation of it in your grammar of type 0.</source>
<translation>%1 este în limbaj, dar o căutare mărginită nu îi găsește nicio derivare în gramatica ta de tip 0.</translation>
</message>
<message>
<source>%1 is in the language, but your answer lacks it.</source>
<translation>%1 este în limbaj, dar lipsește din răspunsul tău.</translation>
</message>
<message>
<source>%1 is in the language, with %2.</source>
<translation>%1 este în limbaj, cu %2.</translation>
</message>
<message>
<source>%1 is in the language.</source>
<translation>%1 este în limbaj.</translation>
</message>
<message>
<source>%1 is in the order twice.</source>
<translation>%1 apare de două ori în ordine.</translation>
</message>
<message>
<source>%1 is in the trailing set of no nonterminal that stands right before %2: %3.</source>
<translation>%1 nu este în mulțimea Ultim a niciunui neterminal aflat chiar înainte de %2: %3.</translation>
</message>
<message>
<source>%1 is inherited, but the root of the tree has no parent to give it a value. Add a new start symbol whose production does.</source>
<translation>%1 este moștenit, dar rădăcina arborelui nu are un părinte care să îi dea o valoare. Adăugați un nou simbol de start, a cărui producție să i-o dea.</translation>
</message>
<message>
<source>%1 is left-recursive, so no k will do.</source>
<translation>%1 este recursiv la stânga, deci niciun k nu ajunge.</translation>
</message>
<message>
<source>%1 is listed as a terminal, but it has a rule, so it is read as a nonterminal.</source>
<translation>%1 apare în lista terminalelor, dar are o producție, deci se citește ca neterminal.</translation>
</message>
<message>
<source>%1 is missing.</source>
<translation>Lipsește %1.</translation>
</message>
<message>
<source>%1 is neither in %2 nor in %3.</source>
<translation>%1 nu este nici în %2, nici în %3.</translation>
</message>
<message>
<source>%1 is neither right linear nor left linear.</source>
<translation>%1 nu este liniară nici la dreapta, nici la stânga.</translation>
</message>
<message>
<source>%1 is no character. Write its code in hexadecimal, as in \x41, \u03B1 or \u{1F600}.</source>
<translation>%1 nu este un caracter. Scrieți-i codul în hexazecimal, ca în \x41, \u03B1 sau \u{1F600}.</translation>
</message>
<message>
<source>%1 is no general category of Unicode, such as \p{L} or \p{Nd}. For a script, write a range such as [α-ω].</source>
<translation>%1 nu este o categorie generală Unicode, precum \p{L} sau \p{Nd}. Pentru un alfabet, scrieți un interval precum [α-ω].</translation>
</message>
<message>
<source>%1 is no token. It could be the start of %2, but that cannot go on with %3.</source>
<translation>%1 nu este un atom. Ar putea fi începutul lui %2, dar acesta nu poate continua cu %3.</translation>
</message>
<message>
<source>%1 is no token. It could be the start of %2, but the text ends there.</source>
<translation>%1 nu este un atom. Ar putea fi începutul lui %2, dar textul se termină acolo.</translation>
</message>
<message>
<source>%1 is not a real number.</source>
<translation>%1 nu este un număr real.</translation>
</message>
<message>
<source>%1 is not a start state.</source>
<translation>%1 nu este o stare inițială.</translation>
</message>
<message>
<source>%1 is not a symbol of this grammar.</source>
<translation>%1 nu este un simbol al acestei gramatici.</translation>
</message>
<message>
<source>%1 is not a terminal of this grammar. Its terminals are %2</source>
<translation>%1 nu este un terminal al acestei gramatici. Terminalele ei sunt %2</translation>
</message>
<message>
<source>%1 is not a viable prefix: it stops being one at symbol %2, which is %3.</source>
<translation>%1 nu este un prefix viabil: încetează să fie la simbolul %2, care este %3.</translation>
</message>
<message>
<source>%1 is not among the listed nonterminals, but is read as one.</source>
<translation>%1 nu este în lista neterminalelor, dar se citește ca neterminal.</translation>
</message>
<message>
<source>%1 is not among the listed terminals, but is read as one.</source>
<translation>%1 nu este în lista terminalelor, dar se citește ca terminal.</translation>
</message>
<message>
<source>%1 is not declared and has no rule, so it is read as a terminal.</source>
<translation>%1 nu este declarat și nu are nicio producție, deci se citește ca terminal.</translation>
</message>
<message>
<source>%1 is not declared, and is read as ε.</source>
<translation>%1 nu este declarat și este citit ca ε.</translation>
</message>
<message>
<source>%1 is not in %2.</source>
<translation>%1 nu este în %2.</translation>
</message>
<message>
<source>%1 is not in the FIRST set of %2.</source>
<translation>%1 nu este în mulțimea FIRST a lui %2.</translation>
</message>
<message>
<source>%1 is not in the alphabet, which has %2</source>
<translation>%1 nu este în alfabet, care conține %2</translation>
</message>
<message>
<source>%1 is not in the alphabet, which is empty.</source>
<translation>%1 nu este în alfabet, care este vid.</translation>
</message>
<message>
<source>%1 is not in the language.</source>
<translation>%1 nu este în limbaj.</translation>
</message>
<message>
<source>%1 is not in the language. No rule makes a form shorter, so only forms of up to %2 symbols matter, and none of them leads to it.</source>
<translation>%1 nu este în limbaj. Nicio producție nu scurtează o formă, deci contează doar formele de lungime cel mult %2, și niciuna nu duce la acest cuvânt.</translation>
</message>
<message>
<source>%1 is not known as a part of an automaton. Write the parts as in %2.</source>
<translation>%1 nu este cunoscut ca parte a unui automat. Scrieți părțile ca în %2.</translation>
</message>
<message>
<source>%1 is not on its own right side, so it needs no lemma.</source>
<translation>%1 nu apare în propriul membru drept, deci nu are nevoie de lemă.</translation>
</message>
<message>
<source>%1 is not right here.</source>
<translation>%1 nu este corect aici.</translation>
</message>
<message>
<source>%1 is not right linear, and %2 is not left linear.</source>
<translation>%1 nu este liniară la dreapta, iar %2 nu este liniară la stânga.</translation>
</message>
<message>
<source>%1 is not valid for %2: no derivation has %3 after the right side there.</source>
<translation>%1 nu este valid pentru %2: nicio derivare nu are acolo %3 după partea dreaptă.</translation>
</message>
<message>
<source>%1 is not what is asked for now.</source>
<translation>Nu %1 se cere acum.</translation>
</message>
<message>
<source>%1 is nullable, by %2.</source>
<translation>%1 este anulabil, prin %2.</translation>
</message>
<message>
<source>%1 is on its own right side: a word reads %2 any number of times, and then goes on with %3.</source>
<translation>%1 apare în propriul membru drept: un cuvânt citește %2 de oricâte ori, apoi continuă cu %3.</translation>
</message>
<message>
<source>%1 is on top and %2 comes next, so look in row %1, under %2. An empty cell rejects the word.</source>
<translation>%1 este în vârf și urmează %2, deci căutați pe linia %1, sub %2. O celulă goală respinge cuvântul.</translation>
</message>
<message>
<source>%1 is on top and %2 comes next. The table gives %3, so %1 is replaced by %4, first symbol on top.</source>
<translation>%1 este în vârf și urmează %2. Tabelul indică %3, deci %1 se înlocuiește cu %4, cu primul simbol în vârf.</translation>
</message>
<message>
<source>%1 is on top and %2 comes next. The table gives %3, so %1 vanishes.</source>
<translation>%1 este în vârf și urmează %2. Tabelul indică %3, deci %1 dispare.</translation>
</message>
<message>
<source>%1 is on top and %2 comes next. The table has several rules there, and %3 is chosen.</source>
<translation>%1 este în vârf și urmează %2. Tabelul are acolo mai multe producții și se alege %3.</translation>
</message>
<message>
<source>%1 is on top and also next in the input: pop it and read on.</source>
<translation>%1 este în vârf și urmează și în intrare: îl extragem și citim mai departe.</translation>
</message>
<message>
<source>%1 is on top, and is replaced as %2 says.</source>
<translation>%1 este în vârf și se înlocuiește conform %2.</translation>
</message>
<message>
<source>%1 is on top, but %2 comes next.</source>
<translation>%1 este în vârf, dar urmează %2.</translation>
</message>
<message>
<source>%1 is on top, not %2.</source>
<translation>În vârf este %1, nu %2.</translation>
</message>
<message>
<source>%1 is one of several start states, so an added start symbol leads to it: %2.</source>
<translation>%1 este una dintre mai multe stări inițiale, deci un simbol de start adăugat duce la ea: %2.</translation>
</message>
<message>
<source>%1 is one repeat straight after another. Put the first in parentheses, or a backslash before a sign that is meant as itself.</source>
<translation>%1 este o repetare imediat după alta. Puneți-o pe prima între paranteze, sau o bară inversă înaintea unui semn luat ca atare.</translation>
</message>
<message>
<source>%1 is reachable through %2.</source>
<translation>%1 este accesibil prin %2.</translation>
</message>
<message>
<source>%1 is read already, and so is the rest of the input, so there is nothing to read in its place: %2.</source>
<translation>%1 este deja citit, la fel și restul intrării, deci nu este nimic de citit în locul lui: %2.</translation>
</message>
<message>
<source>%1 is read already. The triple reads only what is left of %2 after that.</source>
<translation>%1 este deja citit. Tripletul citește doar ce mai rămâne apoi din %2.</translation>
</message>
<message>
<source>%1 is read already. To stay ahead, the triple reads the next unread symbol, %2, in its place: %3.</source>
<translation>%1 este deja citit. Ca să păstreze avansul, tripletul citește în locul lui următorul simbol necitit, %2: %3.</translation>
</message>
<message>
<source>%1 is read as a symbol, not as a part of the arrow.</source>
<translation>%1 este citit ca simbol, nu ca parte a săgeții.</translation>
</message>
<message>
<source>%1 is read as a symbol. If the empty word is meant, write ε.</source>
<translation>%1 este citit ca simbol. Dacă este vorba de cuvântul vid, scrieți ε.</translation>
</message>
<message>
<source>%1 is read as a terminal here, not as the arrow of a rule.</source>
<translation>Aici %1 este citit ca terminal, nu ca săgeata unei producții.</translation>
</message>
<message>
<source>%1 is read as a terminal here. For the nonterminal, write &lt;%2&gt;.</source>
<translation>%1 se citește aici ca terminal. Pentru neterminal, scrieți &lt;%2&gt;.</translation>
</message>
<message>
<source>%1 is read as a terminal, not as a bar between alternatives.</source>
<translation>%1 este citit ca terminal, nu ca bară între alternative.</translation>
</message>
<message>
<source>%1 is read as a terminal. For EBNF, add the line %2.</source>
<translation>%1 se citește ca terminal. Pentru EBNF, adăugați linia %2.</translation>
</message>
<message>
<source>%1 is read as a terminal. For the empty word, write ε or add the line %2.</source>
<translation>%1 se citește ca terminal. Pentru cuvântul vid, scrieți ε sau adăugați linia %2.</translation>
</message>
<message>
<source>%1 is read as an ordinary symbol. The operators are |, *, + and ?.</source>
<translation>%1 se citește ca simbol obișnuit. Operatorii sunt |, *, + și ?.</translation>
</message>
<message>
<source>%1 is read as no word at all, though to JFLAP it is a symbol.</source>
<translation>%1 se citește drept niciun cuvânt, deși pentru JFLAP este un simbol.</translation>
</message>
<message>
<source>%1 is read as one state, though its name holds a separator.</source>
<translation>%1 este citit ca o singură stare, deși numele ei conține un separator.</translation>
</message>
<message>
<source>%1 is read as one symbol. To read its letters in turn, put a state between them.</source>
<translation>%1 se citește ca un singur simbol. Pentru a-i citi literele pe rând, puneți o stare între ele.</translation>
</message>
<message>
<source>%1 is read as one terminal. For several, put spaces between them or add the line %2.</source>
<translation>%1 se citește ca un singur terminal. Pentru mai multe, puneți spații între ele sau adăugați linia %2.</translation>
</message>
<message>
<source>%1 is read as the empty word, though to JFLAP it is a symbol.</source>
<translation>%1 se citește drept cuvântul vid, deși pentru JFLAP este un simbol.</translation>
</message>
<message>
<source>%1 is read as the empty word. For a terminal, write "%1".</source>
<translation>%1 se citește drept cuvântul vid. Pentru un terminal, scrieți "%1".</translation>
</message>
<message>
<source>%1 is read as the empty word. JFLAP writes that as !, and may take %1 for a symbol.</source>
<translation>%1 se citește drept cuvântul vid. JFLAP îl scrie ca ! și poate lua %1 drept simbol.</translation>
</message>
<message>
<source>%1 is read as the letter %2. The classes are %3 for a digit, %4 for a letter, digit or _, and %5 for a space or tab.</source>
<translation>%1 este citit ca litera %2. Clasele sunt %3 pentru o cifră, %4 pentru o literă, o cifră sau _ și %5 pentru un spațiu sau un tab.</translation>
</message>
<message>
<source>%1 is read as the name of a state, not as the number of states.</source>
<translation>%1 este citit ca nume de stare, nu ca număr de stări.</translation>
</message>
<message>
<source>%1 is read before the words of %2, so it stands on the left.</source>
<translation>%1 se citește înaintea cuvintelor din %2, deci stă în stânga.</translation>
</message>
<message>
<source>%1 is read first on every way, so it stands before every summand.</source>
<translation>%1 se citește primul pe orice drum, deci stă în fața fiecărui termen.</translation>
</message>
<message>
<source>%1 is read here, but no rule gives it a value.</source>
<translation>%1 este citit aici, dar nicio regulă nu îi dă o valoare.</translation>
</message>
<message>
<source>%1 is read, so the dot moves on in each item of %2 that waits for it.</source>
<translation>Se citește %1, deci punctul avansează în fiecare articol din %2 care îl așteaptă.</translation>
</message>
<message>
<source>%1 is scanned as the token %2, which no rule of the grammar has.</source>
<translation>%1 este recunoscut ca atomul %2, care nu apare în nicio producție a gramaticii.</translation>
</message>
<message>
<source>%1 is shorter than k = %2, so it would have to be a whole word that %3 derives, and it is not.</source>
<translation>%1 este mai scurt decât k = %2, deci ar trebui să fie un cuvânt întreg derivat din %3, și nu este.</translation>
</message>
<message>
<source>%1 is solved and put into the equations that are left, so they have one unknown less.</source>
<translation>Necunoscuta %1 este aflată și înlocuită în ecuațiile rămase, care au astfel o necunoscută mai puțin.</translation>
</message>
<message>
<source>%1 is taken for the number of states. Their names come from the other lines.</source>
<translation>%1 este luat drept numărul de stări. Numele lor provin din celelalte linii.</translation>
</message>
<message>
<source>%1 is taken on %2, which can follow here. There is nothing to read.</source>
<translation>%1 se alege pentru %2, adică ceea ce poate urma aici. Nu este nimic de citit.</translation>
</message>
<message>
<source>%1 is taken on %2. Each terminal of it is expected, and each nonterminal called.</source>
<translation>%1 se alege pentru %2. Fiecare terminal din ea este așteptat, iar fiecare neterminal este apelat.</translation>
</message>
<message>
<source>%1 is the part of %2 that can be derived without erasing a leading nonterminal. So rules for %3 add nothing here.</source>
<translation>%1 este partea din %2 care se poate deriva fără a șterge un neterminal de la început. Deci %3-producțiile nu adaugă nimic aici.</translation>
</message>
<message>
<source>%1 is the start symbol, and the input ends after it. So %2 joins %3.</source>
<translation>%1 este simbolul de start, iar după el intrarea se termină. Deci %2 intră în %3.</translation>
</message>
<message>
<source>%1 is the start symbol, so it is reachable.</source>
<translation>%1 este simbolul de start, deci este accesibil.</translation>
</message>
<message>
<source>%1 is the start symbol, so the input can end after it.</source>
<translation>%1 este simbolul de start, deci intrarea se poate termina după el.</translation>
</message>
<message>
<source>%1 is there twice, and once is enough.</source>
<translation>%1 apare de două ori, iar o dată ajunge.</translation>
</message>
<message>
<source>%1 is too long, so it is cut into pairs: %2.</source>
<translation>%1 este prea lungă, deci se împarte în perechi: %2.</translation>
</message>
<message>
<source>%1 is unproductive: whichever rules are applied, a nonterminal always remains.</source>
<translation>%1 este neproductiv: orice producții s-ar aplica, rămâne mereu un neterminal.</translation>
</message>
<message>
<source>%1 is unreachable: it is in no form that %2 derives.</source>
<translation>%1 este inaccesibil: nu apare în nicio formă derivată din %2.</translation>
</message>
<message>
<source>%1 is useless, so its row stays empty.</source>
<translation>%1 este inutil, deci linia lui rămâne goală.</translation>
</message>
<message>
<source>%1 is valid for %2, but its shortest derivation is too long to show.</source>
<translation>%1 este valid pentru %2, dar cea mai scurtă derivare a lui este prea lungă pentru a fi arătată.</translation>
</message>
<message>
<source>%1 is valid: the last step rewrites %2 by this rule, and then exactly %3 stands before the dot.</source>
<translation>%1 este valid: ultimul pas rescrie %2 cu această producție, iar atunci înaintea punctului stă exact %3.</translation>
</message>
<message>
<source>%1 lacks a position that follows when %2 reads %3.</source>
<translation>Din %1 lipsește o poziție care urmează când %2 citește %3.</translation>
</message>
<message>
<source>%1 lacks a state that the members of %2 reach by reading %3.</source>
<translation>Din %1 lipsește o stare în care ajung elementele lui %2 citind %3.</translation>
</message>
<message>
<source>%1 lacks the empty word, so it is not nullable.</source>
<translation>%1 nu conține cuvântul vid, deci nodul nu este anulabil.</translation>
</message>
<message>
<source>%1 leads to no rule that %2 lacks, so it goes.</source>
<translation>%1 nu duce la nicio producție care să îi lipsească lui %2, deci se elimină.</translation>
</message>
<message>
<source>%1 leads to state %2, so these are the items to prove. Each is one thing that the parser may be in the middle of.</source>
<translation>%1 duce în starea %2, deci acestea sunt articolele de demonstrat. Fiecare este un lucru în mijlocul căruia se poate afla analizorul.</translation>
</message>
<message>
<source>%1 lies on a cycle, because %2 can vanish. The case in which it does gets a rule of its own.</source>
<translation>%1 se află pe un ciclu, fiindcă %2 poate dispărea. Cazul în care dispare primește o producție proprie.</translation>
</message>
<message>
<source>%1 looks like a nonterminal but has no rule, so it is read as a terminal.</source>
<translation>%1 pare un neterminal, dar nu are nicio producție, deci se citește ca terminal.</translation>
</message>
<message>
<source>%1 makes a form shorter, so the grammar is not non-contracting.</source>
<translation>%1 scurtează o formă, deci gramatica nu este monotonă.</translation>
</message>
<message>
<source>%1 means nothing in a token rule. Leave out the backslash for the letter itself.</source>
<translation>%1 nu înseamnă nimic într-o regulă de atom. Omiteți bara inversă pentru litera însăși.</translation>
</message>
<message>
<source>%1 means nothing in an automaton or an expression.</source>
<translation>%1 nu înseamnă nimic într-un automat sau într-o expresie.</translation>
</message>
<message>
<source>%1 means nothing in set notation.</source>
<translation>%1 nu înseamnă nimic în notația cu mulțimi.</translation>
</message>
<message>
<source>%1 means that the symbol after the dot leads to state %2.</source>
<translation>%1 înseamnă că simbolul de după punct duce în starea %2.</translation>
</message>
<message>
<source>%1 must be a whole number from %2 up, not “%3”.</source>
<translation>%1 trebuie să fie un număr întreg cel puțin egal cu %2, nu „%3”.</translation>
</message>
<message>
<source>%1 must be greater than %2, because of %3, and %4 is too small for that.</source>
<translation>%1 trebuie să fie mai mare decât %2, din cauza lui %3, iar %4 este prea mic pentru asta.</translation>
</message>
<message>
<source>%1 must be one of %2, not “%3”.</source>
<translation>%1 trebuie să fie una dintre valorile %2, nu „%3”.</translation>
</message>
<message>
<source>%1 must end with what %2 starts with.</source>
<translation>%1 trebuie să se termine cu ceea ce începe %2.</translation>
</message>
<message>
<source>%1 needs a language after it, such as %2.</source>
<translation>După %1 trebuie să urmeze un limbaj, de pildă %2.</translation>
</message>
<message>
<source>%1 needs a symbol after it.</source>
<translation>După %1 trebuie să urmeze un simbol.</translation>
</message>
<message>
<source>%1 needs a value after it.</source>
<translation>După %1 trebuie să urmeze o valoare.</translation>
</message>
<message>
<source>%1 needs a whole number, not “%2”.</source>
<translation>%1 cere un număr întreg, nu „%2”.</translation>
</message>
<message>
<source>%1 needs just one state, without moves.</source>
<translation>Pentru %1 ajunge o singură stare, fără tranziții.</translation>
</message>
<message>
<source>%1 needs one terminal after it.</source>
<translation>După %1 trebuie să urmeze un singur terminal.</translation>
</message>
<message>
<source>%1 needs something before it. For a symbol, write %2.</source>
<translation>Înainte de %1 trebuie să fie ceva. Pentru un simbol, scrieți %2.</translation>
</message>
<message>
<source>%1 never comes right after %2.</source>
<translation>%1 nu vine niciodată imediat după %2.</translation>
</message>
<message>
<source>%1 never erases a leading nonterminal, so it never holds %2.</source>
<translation>%1 nu șterge niciodată un neterminal de la început, deci nu conține niciodată %2.</translation>
</message>
<message>
<source>%1 never gets anywhere but back to %2, so it goes.</source>
<translation>%1 nu duce nicăieri decât înapoi la %2, deci se elimină.</translation>
</message>
<message>
<source>%1 never leads to it</source>
<translation>%1 nu duce niciodată la el</translation>
</message>
<message>
<source>%1 of a nonterminal holds the first %2 of each word that it derives, or the whole word if that is shorter. We pass over the rules until nothing changes.</source>
<translation>Mulțimea %1 a unui neterminal conține %2 din fiecare cuvânt derivat din el sau întregul cuvânt, dacă este mai scurt. Trecem prin producții până nu se mai schimbă nimic.</translation>
</message>
<message>
<source>%1 of a nonterminal holds the first %2 of what can come after it. We look at each place where it stands on a right side, until nothing changes.</source>
<translation>Mulțimea %1 a unui neterminal conține %2 din ceea ce poate veni după el. Examinăm fiecare loc în care apare într-o parte dreaptă, până nu se mai schimbă nimic.</translation>
</message>
<message>
<source>%1 parsing</source>
<translation>Analiza sintactică %1</translation>
</message>
<message>
<source>%1 plays no part, since the matrix relates terminals and not rules. Textbooks give a unary minus a terminal of its own.</source>
<translation>%1 nu joacă niciun rol, fiindcă matricea leagă terminale, nu producții. Manualele dau minusului unar un terminal propriu.</translation>
</message>
<message>
<source>%1 reads %2, so its Read set gains %3.</source>
<translation>%1 citește %2, deci mulțimea sa Read primește %3.</translation>
</message>
<message>
<source>%1 reads %2: it leads to that state, and %3 can vanish.</source>
<translation>%1 citește %2: duce în acea stare, iar %3 poate dispărea.</translation>
</message>
<message>
<source>%1 reads its first terminal, and puts off the choice of a rule until after that: %2.</source>
<translation>%1 își citește primul terminal și amână alegerea producției până după aceea: %2.</translation>
</message>
<message>
<source>%1 reads nothing, so it is nullable and has no position.</source>
<translation>%1 nu citește nimic, deci este anulabil și nu are poziție.</translation>
</message>
<message>
<source>%1 refers back to what a group matched. That is not regular: no finite automaton can remember it.</source>
<translation>%1 trimite la ce a potrivit un grup. Aceasta nu este regulat: niciun automat finit nu poate ține minte așa ceva.</translation>
</message>
<message>
<source>%1 seems to end the rules, but is read as a terminal.</source>
<translation>%1 pare să încheie producțiile, dar este citit ca terminal.</translation>
</message>
<message>
<source>%1 simplifies to %2 once the common factor is taken out.</source>
<translation>%1 se simplifică la %2 după ce dăm factor comun.</translation>
</message>
<message>
<source>%1 simplifies to %2, by laws such as %3.</source>
<translation>%1 se simplifică la %2, prin legi precum %3.</translation>
</message>
<message>
<source>%1 simplifies to %2: take out the common factor, and use %3 with X = %4.</source>
<translation>%1 se simplifică la %2: dăm factor comun și folosim %3 cu X = %4.</translation>
</message>
<message>
<source>%1 simplifies to %2: use %3 with X = %4.</source>
<translation>%1 se simplifică la %2: folosim %3 cu X = %4.</translation>
</message>
<message>
<source>%1 stands for an edge to state %2.</source>
<translation>%1 ține locul unui arc spre starea %2.</translation>
</message>
<message>
<source>%1 stands in %2, and nothing that comes after it there can start with %3.</source>
<translation>%1 apare în %2, și nimic din ce urmează acolo după el nu poate începe cu %3.</translation>
</message>
<message>
<source>%1 stands in %2. There the rest of the rule, and what follows its left side, cannot start with %3.</source>
<translation>%1 apare în %2. Acolo restul producției, împreună cu ce urmează după partea ei stângă, nu poate începe cu %3.</translation>
</message>
<message>
<source>%1 stands in the pattern as a symbol, and in a condition as a number. An exponent needs ^ before it, as in %2.</source>
<translation>%1 apare în șablon ca simbol și într-o condiție ca număr. Un exponent are nevoie de ^ înaintea lui, ca în %2.</translation>
</message>
<message>
<source>%1 stands more than once in this production. Say which you mean, as in %2.</source>
<translation>%1 apare de mai multe ori în această producție. Precizați la care vă referiți, ca în %2.</translation>
</message>
<message>
<source>%1 stands on no right side, so no rule puts %2 after it.</source>
<translation>%1 nu apare în nicio parte dreaptă, deci nicio producție nu pune %2 după el.</translation>
</message>
<message>
<source>%1 stands only in useless rules, and those do not count.</source>
<translation>%1 apare numai în producții inutile, iar acestea nu contează.</translation>
</message>
<message>
<source>%1 starts with %2, which comes earlier in the order, so the alternatives of %2 take its place: %3.</source>
<translation>%1 începe cu %2, care este mai devreme în ordine, deci alternativele lui %2 îi iau locul: %3.</translation>
</message>
<message>
<source>%1 starts with %2, which is read already, so the rest is left: %3.</source>
<translation>%1 începe cu %2, care este deja citit, deci rămâne restul: %3.</translation>
</message>
<message>
<source>%1 starts with itself. It now starts with one of its other alternatives, and %2 repeats what followed %1: %3.</source>
<translation>%1 începe cu el însuși. Acum începe cu una dintre celelalte alternative ale sale, iar %2 repetă ceea ce urma după %1: %3.</translation>
</message>
<message>
<source>%1 takes one symbol only.</source>
<translation>%1 admite un singur simbol.</translation>
</message>
<message>
<source>%1 takes the branch whose case has the next symbol, %2.</source>
<translation>%1 alege ramura al cărei caz conține simbolul următor, %2.</translation>
</message>
<message>
<source>%1 takes the right side of %2, with %3 after it.</source>
<translation>%1 ia partea dreaptă din %2, urmată de %3.</translation>
</message>
<message>
<source>%1 takes the right side of %2.</source>
<translation>%1 ia partea dreaptă din %2.</translation>
</message>
<message>
<source>%1 waits for %2, so each rule of %2 is predicted, begun in this set.</source>
<translation>%1 așteaptă %2, deci se prezice fiecare producție a lui %2, începută în această mulțime.</translation>
</message>
<message>
<source>%1 without a number is the head, so this rule defines %2 by itself. For the %1 on the right side, write %3.</source>
<translation>%1 fără număr este partea stângă, deci această regulă îl definește pe %2 prin el însuși. Pentru %1 din partea dreaptă, scrieți %3.</translation>
</message>
<message>
<source>%1 → %2 in the rule for %3</source>
<translation>%1 → %2 în regula pentru %3</translation>
</message>
<message>
<source>%1 ≐ %2 if %2 stands right after %1. %1 ⋖ %2 if a nonterminal right after %1 has %2 in its leading set.</source>
<translation>%1 ≐ %2 dacă %2 stă imediat după %1. %1 ⋖ %2 dacă un neterminal aflat imediat după %1 are %2 în mulțimea sa Prim.</translation>
</message>
<message>
<source>%1 ≐ %2 if at most a nonterminal stands between them. %1 ⋖ %2 if a nonterminal right after %1 has %2 in its leading set. %1 ⋗ %2 if a nonterminal right before %2 has %1 in its trailing set.</source>
<translation>%1 ≐ %2 dacă între ele stă cel mult un neterminal. %1 ⋖ %2 dacă un neterminal imediat după %1 îl are pe %2 în Prim. %1 ⋗ %2 dacă un neterminal chiar înainte de %2 îl are pe %1 în Ultim.</translation>
</message>
<message>
<source>%1 ⋗ %2 holds, and %3 adds another relation. The part up to %1 becomes %4, so that only ⋗ is left: %5.</source>
<translation>Avem %1 ⋗ %2, iar %3 adaugă încă o relație. Partea până la %1 devine %4, astfel încât rămâne doar ⋗: %5.</translation>
</message>
<message>
<source>%1 ⋗ %2 if a nonterminal has %1 in its trailing set, and what stands right after it is %2 or can start with it.</source>
<translation>%1 ⋗ %2 dacă un neterminal are %1 în mulțimea sa Ultim, iar ce stă imediat după el este %2 sau poate începe cu acesta.</translation>
</message>
<message>
<source>%1, after %2</source>
<translation>%1, după %2</translation>
</message>
<message>
<source>%1, continued</source>
<translation>%1, continuare</translation>
</message>
<message>
<source>%1, for the chapter “%2”</source>
<translation>%1, pentru capitolul „%2”</translation>
</message>
<message>
<source>%1, line %2: %3</source>
<translation>%1, linia %2: %3</translation>
</message>
<message>
<source>%1, so %2 must be greater than %3. A longer path will say that too, so the picture leaves this edge out.</source>
<translation>%1, deci %2 trebuie să fie mai mare decât %3. Un drum mai lung va spune același lucru, așa că desenul omite acest arc.</translation>
</message>
<message>
<source>%1, so %2 must be greater than %3: an edge leads from %2 to %3.</source>
<translation>%1, deci %2 trebuie să fie mai mare decât %3: un arc duce de la %2 la %3.</translation>
</message>
<message>
<source>%1, so a handle ends here. Back to the nearest %4 it is %2: reduce by %3.</source>
<translation>%1, deci aici se termină un mâner. Până înapoi la cel mai apropiat %4, el este %2: reducem cu %3.</translation>
</message>
<message>
<source>%1, so a handle may start here: shift %2.</source>
<translation>%1, deci aici poate începe un mâner: deplasăm %2.</translation>
</message>
<message>
<source>%1, so the handle goes on: shift %2.</source>
<translation>%1, deci mânerul continuă: deplasăm %2.</translation>
</message>
<message>
<source>%1, variant %2</source>
<translation>%1, varianta %2</translation>
</message>
<message>
<source>%1-free</source>
<translation>fără %1-producții</translation>
</message>
<message>
<source>%1-moves lead from the accepting states of a part to the starts of the next. Only the last part accepts.</source>
<translation>Din stările finale ale unei părți duc %1-tranziții la stările inițiale ale următoarei. Doar ultima parte acceptă.</translation>
</message>
<message numerus="yes">
<source>%1. %2 (%n mark)</source>
<comment>%1. %2 (%n marks)</comment>
<translation>
<numerusform>%1. %2 (%n punct)</numerusform>
<numerusform>%1. %2 (%n puncte)</numerusform>
<numerusform>%1. %2 (%n de puncte)</numerusform>
</translation>
</message>
<message>
<source>%1: answers</source>
<translation>%1: răspunsuri</translation>
</message>
<message>
<source>%1: before and after</source>
<translation>%1: înainte și după</translation>
</message>
<message>
<source>%1: building the automaton</source>
<translation>%1: construirea automatului</translation>
</message>
<message>
<source>%1: does the theorem apply?</source>
<translation>%1: se aplică teorema?</translation>
</message>
<message>
<source>%1: filling in the table</source>
<translation>%1: completarea tabelului</translation>
</message>
<message>
<source>%1: left-associative</source>
<translation>%1: asociativitate la stânga</translation>
</message>
<message>
<source>%1: not associative</source>
<translation>%1: fără asociativitate</translation>
</message>
<message>
<source>%1: parsing %2</source>
<translation>%1: analiza lui %2</translation>
</message>
<message>
<source>%1: pop</source>
<translation>%1: extragere</translation>
</message>
<message>
<source>%1: right-associative</source>
<translation>%1: asociativitate la dreapta</translation>
</message>
<message>
<source>%1: why the table has conflicts</source>
<translation>%1: de ce are tabelul conflicte</translation>
</message>
<message>
<source>%2 does not belong after %1.</source>
<translation>%2 nu are ce căuta după %1.</translation>
</message>
<message>
<source>%2 is declared later than %1, so it binds tighter and is shifted: ⋗ is struck out.</source>
<translation>%2 este declarat după %1, deci leagă mai puternic și se deplasează: ⋗ se taie.</translation>
</message>
<message>
<source>%2 is in the leading set of no nonterminal that stands right after %1: %3.</source>
<translation>%2 nu este în mulțimea Prim a niciunui neterminal aflat imediat după %1: %3.</translation>
</message>
<message>
<source>%2 is read already, and is all of %1, so nothing is left: %3.</source>
<translation>%2 este deja citit și este tot ce are %1, deci nu rămâne nimic: %3.</translation>
</message>
<message>
<source>%3 needs %2 to bind tighter than %1, or both on one right-associative level, and must be in the cell already.</source>
<translation>%3 cere ca %2 să lege mai puternic decât %1, sau ambele pe un nivel asociativ la dreapta, și trebuie să fie deja în celulă.</translation>
</message>
<message>
<source>%4 is in %5, but in %1, %2 comes before %3 and cannot vanish.</source>
<translation>%4 este în %5, dar în %1, %2 stă înaintea lui %3 și nu poate dispărea.</translation>
</message>
<message numerus="yes">
<source>%n cell has several rules, so the grammar is not %1.</source>
<comment>%n cells have several rules, so the grammar is not %1.</comment>
<translation>
<numerusform>%n celulă are mai multe producții, deci gramatica nu este %1.</numerusform>
<numerusform>%n celule au mai multe producții, deci gramatica nu este %1.</numerusform>
<numerusform>%n de celule au mai multe producții, deci gramatica nu este %1.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n group of states shares a core. It has a colour and a sign.</source>
<comment>%n groups of states share a core. Each has its own colour and sign.</comment>
<translation>
<numerusform>%n grup de stări are un miez comun. El are o culoare și un semn.</numerusform>
<numerusform>%n grupuri de stări au câte un miez comun. Fiecare are culoarea și semnul său.</numerusform>
<numerusform>%n de grupuri de stări au câte un miez comun. Fiecare are culoarea și semnul său.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n mark in all</source>
<comment>%n marks in all</comment>
<translation>
<numerusform>%n punct în total</numerusform>
<numerusform>%n puncte în total</numerusform>
<numerusform>%n de puncte în total</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n more is missing.</source>
<comment>%n more are missing.</comment>
<translation>
<numerusform>Mai lipsește %n element.</numerusform>
<numerusform>Mai lipsesc %n elemente.</numerusform>
<numerusform>Mai lipsesc %n de elemente.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n more way to split it fails too.</source>
<comment>%n more ways to split it fail too.</comment>
<translation>
<numerusform>Eșuează și încă %n împărțire.</numerusform>
<numerusform>Eșuează și încă %n împărțiri.</numerusform>
<numerusform>Eșuează și încă %n de împărțiri.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n more: point at a line to read its messages.</source>
<comment>%n more: point at a line to read its messages.</comment>
<translation>
<numerusform>Încă %n: duceți cursorul pe o linie pentru a-i citi mesajele.</numerusform>
<numerusform>Încă %n: duceți cursorul pe o linie pentru a-i citi mesajele.</numerusform>
<numerusform>Încă %n: duceți cursorul pe o linie pentru a-i citi mesajele.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n of them can be reached.</source>
<comment>%n of them can be reached.</comment>
<translation>
<numerusform>Dintre ele, %n este accesibilă.</numerusform>
<numerusform>Dintre ele, %n sunt accesibile.</numerusform>
<numerusform>Dintre ele, %n de stări sunt accesibile.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n pair has several relations, so this is not an operator precedence grammar.</source>
<comment>%n pairs have several relations, so this is not an operator precedence grammar.</comment>
<translation>
<numerusform>%n pereche are mai multe relații, deci nu este o gramatică de precedență a operatorilor.</numerusform>
<numerusform>%n perechi au mai multe relații, deci nu este o gramatică de precedență a operatorilor.</numerusform>
<numerusform>%n de perechi au mai multe relații, deci nu este o gramatică de precedență a operatorilor.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n reduce/reduce conflict</source>
<comment>%n reduce/reduce conflicts</comment>
<translation>
<numerusform>%n conflict reducere/reducere</numerusform>
<numerusform>%n conflicte reducere/reducere</numerusform>
<numerusform>%n de conflicte reducere/reducere</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n rule</source>
<comment>%n rules</comment>
<translation>
<numerusform>%n producție</numerusform>
<numerusform>%n producții</numerusform>
<numerusform>%n de producții</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n rule never wins</source>
<comment>%n rules never win</comment>
<translation>
<numerusform>%n regulă nu câștigă niciodată</numerusform>
<numerusform>%n reguli nu câștigă niciodată</numerusform>
<numerusform>%n de reguli nu câștigă niciodată</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n shift/reduce conflict</source>
<comment>%n shift/reduce conflicts</comment>
<translation>
<numerusform>%n conflict deplasare/reducere</numerusform>
<numerusform>%n conflicte deplasare/reducere</numerusform>
<numerusform>%n de conflicte deplasare/reducere</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n state</source>
<comment>%n states</comment>
<translation>
<numerusform>%n stare</numerusform>
<numerusform>%n stări</numerusform>
<numerusform>%n de stări</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n symbol</source>
<comment>%n symbols</comment>
<translation>
<numerusform>%n simbol</numerusform>
<numerusform>%n simboluri</numerusform>
<numerusform>%n de simboluri</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n terminal</source>
<comment>%n terminals</comment>
<translation>
<numerusform>%n terminal</numerusform>
<numerusform>%n terminale</numerusform>
<numerusform>%n de terminale</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n transition</source>
<comment>%n transitions</comment>
<translation>
<numerusform>%n tranziție</numerusform>
<numerusform>%n tranziții</numerusform>
<numerusform>%n de tranziții</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n word has length %1.</source>
<comment>%n words have length %1.</comment>
<translation>
<numerusform>%n cuvânt are lungimea %1.</numerusform>
<numerusform>%n cuvinte au lungimea %1.</numerusform>
<numerusform>%n de cuvinte au lungimea %1.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n word, one tree</source>
<comment>%n words, one tree each</comment>
<translation>
<numerusform>%n cuvânt, un arbore</numerusform>
<numerusform>%n cuvinte, câte un arbore</numerusform>
<numerusform>%n de cuvinte, câte un arbore</numerusform>
</translation>
</message>
<message>
<source>(none)</source>
<translation>(niciunul)</translation>
</message>
<message>
<source>(p, A) includes (q, B) if B → βAγ, where β leads from q to p, and γ is empty or can vanish.</source>
<translation>(p, A) include (q, B) dacă B → βAγ, unde β duce de la q la p, iar γ este vid sau poate dispărea.</translation>
</message>
<message>
<source>(p, A) reads (r, C) if p goes to r on A, and C can vanish. Then Read(p, A) gains Read(r, C).</source>
<translation>(p, A) citește (r, C) dacă p trece în r cu A, iar C poate dispărea. Atunci Read(p, A) primește Read(r, C).</translation>
</message>
<message>
<source>(precedence forbids another move of this parse)</source>
<translation>(precedența interzice o altă mișcare a acestei analize)</translation>
</message>
<message>
<source>+ is read as union. For “once or more”, add the line %1 or use %2.</source>
<translation>+ se citește ca reuniune. Pentru „cel puțin o dată”, adăugați linia %1 sau folosiți %2.</translation>
</message>
<message>
<source>--ask, --give, --marks and --title are for a sheet. Add --worksheet or --answers.</source>
<translation>--ask, --give, --marks și --title sunt pentru o fișă. Adăugați --worksheet sau --answers.</translation>
</message>
<message>
<source>--bom is for CSV only.</source>
<translation>--bom este doar pentru CSV.</translation>
</message>
<message>
<source>--limit takes NAME=N, where NAME is one of %1.</source>
<translation>--limit admite NAME=N, unde NAME este unul dintre %1.</translation>
</message>
<message>
<source>--marks takes a task and from 1 to %1 marks, such as table=6, not “%2”.</source>
<translation>--marks primește o cerință și între 1 și %1 puncte, de exemplu table=6, nu „%2”.</translation>
</message>
<message>
<source>--seed takes a whole number from 0 to %1, not “%2”.</source>
<translation>--seed primește un număr întreg de la 0 la %1, nu „%2”.</translation>
</message>
<message>
<source>--steps makes slides as pdf, pptx, beamer, html, svg or png, or prints captions as text. For %1, choose one step with --step.</source>
<translation>--steps creează diapozitive pdf, pptx, beamer, html, svg sau png ori afișează explicațiile ca text. Pentru %1, alegeți un singur pas cu --step.</translation>
</message>
<message>
<source>--steps takes “all” or a range such as 2-7, not “%1”.</source>
<translation>--steps admite „all” sau un interval precum 2-7, nu „%1”.</translation>
</message>
<message>
<source>--summary gives text or JSON only.</source>
<translation>--summary produce doar text sau JSON.</translation>
</message>
<message>
<source>/ is read as a bar between alternatives.</source>
<translation>/ este citit ca bară între alternative.</translation>
</message>
<message>
<source>&lt;%1&gt; is read as the nonterminal %1. If the brackets are terminals, write %2.</source>
<translation>&lt;%1&gt; se citește ca neterminalul %1. Dacă parantezele sunt terminale, scrieți %2.</translation>
</message>
<message>
<source>A %1 set never holds %2: where nothing else comes next, the end marker does.</source>
<translation>O mulțime %1 nu conține niciodată %2: unde nu urmează nimic altceva, urmează marcajul de sfârșit.</translation>
</message>
<message>
<source>A DFA for an even number of zeros</source>
<translation>Un AFD pentru un număr par de zerouri</translation>
</message>
<message>
<source>A DFA of two states that you can edit, with five test words judged at once.</source>
<translation>Un AFD cu două stări, pe care îl puteți edita, cu cinci cuvinte de test verificate deodată.</translation>
</message>
<message>
<source>A DFA to minimise</source>
<translation>Un AFD de minimizat</translation>
</message>
<message>
<source>A Follow set is the Read set, and the Follow sets of all the transitions that it includes.</source>
<translation>O mulțime Follow cuprinde mulțimea Read și mulțimile Follow ale tuturor tranzițiilor incluse.</translation>
</message>
<message>
<source>A backslash needs a character after it.</source>
<translation>După bara oblică inversă trebuie să urmeze un caracter.</translation>
</message>
<message>
<source>A bare number is a goto, and %1 is no nonterminal. Write s or r before it.</source>
<translation>Un număr singur este un goto, iar %1 nu este neterminal. Scrieți s sau r înaintea lui.</translation>
</message>
<message>
<source>A bounded search finds f, ff, fff and so on, but cannot promise that it missed none.</source>
<translation>O căutare limitată găsește f, ff, fff și așa mai departe, dar nu garantează că nu a omis nimic.</translation>
</message>
<message>
<source>A bounded search finds no derivation of %1.</source>
<translation>O căutare limitată nu găsește nicio derivare pentru %1.</translation>
</message>
<message>
<source>A bounded search finds these words; there may be shorter ones.</source>
<translation>O căutare limitată găsește aceste cuvinte; pot exista și altele mai scurte.</translation>
</message>
<message>
<source>A bounded search found no word with two trees. LR(1) might tell the cases apart, but its automaton is too large to try.</source>
<translation>O căutare limitată nu a găsit niciun cuvânt cu doi arbori. LR(1) ar putea distinge cazurile, dar automatul său este prea mare pentru a încerca.</translation>
</message>
<message>
<source>A can start with B if A → αBβ, where α is empty or can vanish.</source>
<translation>A poate începe cu B dacă A → αBβ, unde α este vid sau poate dispărea.</translation>
</message>
<message>
<source>A cell may need several entries, or none.</source>
<translation>O celulă poate avea mai multe intrări sau niciuna.</translation>
</message>
<message>
<source>A cell with two entries is a conflict, and an empty cell is an error.</source>
<translation>O celulă cu două valori este un conflict, iar o celulă goală este o eroare.</translation>
</message>
<message>
<source>A choice that came after a terminal now comes before it, which can cost one symbol.</source>
<translation>O alegere făcută după un terminal se face acum înaintea lui, ceea ce poate costa un simbol.</translation>
</message>
<message>
<source>A circle is a way along the arrows that comes back to its start.</source>
<translation>Un ciclu este un drum de-a lungul săgeților care revine la început.</translation>
</message>
<message>
<source>A class cannot be negated, since there is no fixed alphabet. List the symbols that are allowed.</source>
<translation>O clasă nu poate fi negată, fiindcă nu există un alfabet fix. Enumerați simbolurile permise.</translation>
</message>
<message>
<source>A class reads one symbol, so it is one position.</source>
<translation>O clasă citește un singur simbol, deci este o singură poziție.</translation>
</message>
<message>
<source>A click on a conflict goes straight to it.</source>
<translation>Un clic pe un conflict duce direct la el.</translation>
</message>
<message>
<source>A column stands for the next %1 symbols of the input, and a shift reads only the first of them.</source>
<translation>O coloană reprezintă următoarele %1 simboluri ale intrării, iar o deplasare îl citește doar pe primul.</translation>
</message>
<message>
<source>A comparison is needed here, such as %1.</source>
<translation>Aici este nevoie de o comparație, de pildă %1.</translation>
</message>
<message>
<source>A complete item A → α%1 reduces by its rule under each of its lookaheads.</source>
<translation>Un articol complet A → α%1 reduce cu producția sa sub fiecare simbol de anticipare al său.</translation>
</message>
<message>
<source>A complete item A → α%1 reduces by its rule under every terminal.</source>
<translation>Un articol complet A → α%1 reduce cu producția sa sub fiecare terminal.</translation>
</message>
<message>
<source>A complete item A → α%1 reduces by its rule under everything in FOLLOW(A).</source>
<translation>Un articol complet A → α%1 reduce cu producția sa sub fiecare element din FOLLOW(A).</translation>
</message>
<message>
<source>A concatenation is nullable only if both %1 and %2 are.</source>
<translation>O concatenare este anulabilă numai dacă sunt și %1, și %2.</translation>
</message>
<message>
<source>A condition on a word has one of the forms %1.</source>
<translation>O condiție asupra unui cuvânt are una dintre formele %1.</translation>
</message>
<message>
<source>A conflict remains: on %1, %2 has the rules %3. Up to %4 substitutions did not remove it; an LL(1) grammar may or may not exist.</source>
<translation>Rămâne un conflict: pentru %1, %2 are producțiile %3. Substituțiile (cel mult %4) nu l-au înlăturat; o gramatică LL(1) poate să existe sau nu.</translation>
</message>
<message>
<source>A congruence is written as in %1.</source>
<translation>O congruență se scrie ca în %1.</translation>
</message>
<message>
<source>A count is written {3}, {3,} or {3,5}. Write \{ for the brace itself.</source>
<translation>Un număr de repetări se scrie {3}, {3,} sau {3,5}. Scrieți \{ pentru acolada însăși.</translation>
</message>
<message>
<source>A cycle of arrows is left recursion: none of its nonterminals can be numbered.</source>
<translation>Un ciclu de săgeți înseamnă recursivitate la stânga: niciun neterminal al lui nu poate fi numerotat.</translation>
</message>
<message>
<source>A deck has from 1 to %1 slides, and this would have %2. Choose other steps, or big ones.</source>
<translation>Numărul diapozitivelor poate fi de la 1 la %1, iar aici ar fi %2. Alegeți alți pași sau pași mari.</translation>
</message>
<message>
<source>A derivation of %1 was not found within the bound: %2 forms of up to %3 symbols. It may still be in the language.</source>
<translation>Nu s-a găsit o derivare pentru %1 în limitele date (număr de forme: %2, lungime maximă: %3). Cuvântul poate fi totuși în limbaj.</translation>
</message>
<message>
<source>A derivation of type 0: aaaabbbb</source>
<translation>O derivare de tip 0: aaaabbbb</translation>
</message>
<message>
<source>A derivation of type 1: aaabbbccc</source>
<translation>O derivare de tip 1: aaabbbccc</translation>
</message>
<message>
<source>A desk calculator: 3 * 5 + 4</source>
<translation>Un calculator de birou: 3 * 5 + 4</translation>
</message>
<message>
<source>A direct edge %1 does the same.</source>
<translation>Un arc direct %1 face același lucru.</translation>
</message>
<message>
<source>A file in another format cannot be drawn in. “Make this my document” puts Derivo's own notation in its place.</source>
<translation>Într-un fișier în alt format nu se poate desena. „Preia ca document” pune în locul lui notația Derivo.</translation>
</message>
<message>
<source>A finite automaton to draw in, and its run on a word</source>
<translation>Un automat finit de desenat și rularea lui pe un cuvânt</translation>
</message>
<message>
<source>A fresh exercise, or variants of one for an exam</source>
<translation>Un exercițiu nou sau variante ale lui pentru un examen</translation>
</message>
<message>
<source>A function that the rules do not know builds a term. Drawn as a tree, the root’s term is a syntax tree, which keeps the structure of the word and drops the rest.</source>
<translation>O funcție necunoscută regulilor construiește un termen. Desenat ca arbore, termenul rădăcinii este un arbore sintactic, care păstrează structura cuvântului și omite restul.</translation>
</message>
<message>
<source>A grammar has nonterminals, terminals, productions and a start symbol. We look first at the form of its rules.</source>
<translation>O gramatică are neterminale, terminale, producții și un simbol de start. Ne uităm mai întâi la forma producțiilor ei.</translation>
</message>
<message>
<source>A grammar is LL(k) if the next k symbols always tell which rule to expand by.</source>
<translation>O gramatică este LL(k) dacă următoarele k simboluri arată mereu cu ce producție expandăm.</translation>
</message>
<message>
<source>A grammar is LR(k) if the stack and the next k symbols always tell the move.</source>
<translation>O gramatică este LR(k) dacă stiva și următoarele k simboluri arată mereu acțiunea.</translation>
</message>
<message>
<source>A grammar is ambiguous if some word has two trees. We count the trees of every word, length by length.</source>
<translation>O gramatică este ambiguă dacă un cuvânt are doi arbori. Numărăm arborii fiecărui cuvânt, în ordinea lungimii.</translation>
</message>
<message>
<source>A handle ends only at ⋗, and that does not hold between %1 and %2.</source>
<translation>Un mâner se termină numai la ⋗, iar această relație nu are loc între %1 și %2.</translation>
</message>
<message>
<source>A handle starts only at ⋖, and that does not hold between %1 and %2.</source>
<translation>Un mâner începe numai la ⋖, iar această relație nu are loc între %1 și %2.</translation>
</message>
<message>
<source>A handout is a PDF of the whole lesson, so it takes no other format and no --steps.</source>
<translation>Suportul de curs este un PDF cu întreaga lecție, deci nu admite alt format și nici --steps.</translation>
</message>
<message>
<source>A is in the cell of a longer part if A → BC, and B and C are in the cells of two pieces that make it up.</source>
<translation>A este în celula unei porțiuni mai lungi dacă A → BC, iar B și C sunt în celulele a două bucăți care o compun.</translation>
</message>
<message>
<source>A is in the cell of a single symbol a if there is a rule A → a.</source>
<translation>A este în celula unui singur simbol a dacă există o producție A → a.</translation>
</message>
<message>
<source>A is nullable if A ⇒* %1, productive if it derives a word, and reachable if S ⇒* αAβ.</source>
<translation>A este anulabil dacă A ⇒* %1, productiv dacă derivă un cuvânt și accesibil dacă S ⇒* αAβ.</translation>
</message>
<message>
<source>A is nullable if it has a right side that is empty or has only nullable symbols.</source>
<translation>A este anulabil dacă are o parte dreaptă vidă sau formată doar din simboluri anulabile.</translation>
</message>
<message>
<source>A is productive if it has a right side with only terminals and productive nonterminals.</source>
<translation>A este productiv dacă are o parte dreaptă formată doar din terminale și neterminale productive.</translation>
</message>
<message>
<source>A keyword and a name: if ifs</source>
<translation>Un cuvânt-cheie și un nume: if ifs</translation>
</message>
<message>
<source>A label cannot hold a comment. Put such signs in quotes.</source>
<translation>O etichetă nu poate conține un comentariu. Puneți astfel de semne între ghilimele.</translation>
</message>
<message>
<source>A label says what is read, what is popped, and after the stroke what is pushed.</source>
<translation>O etichetă arată ce se citește, ce se extrage și, după bară, ce se depune.</translation>
</message>
<message>
<source>A language in set notation: aabbbc</source>
<translation>Un limbaj în notație cu mulțimi: aabbbc</translation>
</message>
<message>
<source>A later round parts two states if some symbol takes them to states that were parted before.</source>
<translation>O rundă ulterioară separă două stări dacă un simbol le duce în stări deja separate.</translation>
</message>
<message>
<source>A left-recursive grammar is not LL(k) for any k.</source>
<translation>O gramatică recursivă la stânga nu este LL(k) pentru niciun k.</translation>
</message>
<message>
<source>A leftmost derivation always rewrites the leftmost nonterminal.</source>
<translation>Derivarea cea mai din stânga rescrie întotdeauna cel mai din stânga neterminal.</translation>
</message>
<message>
<source>A leftmost derivation of %1</source>
<translation>Derivarea cea mai din stânga a lui %1</translation>
</message>
<message>
<source>A lexeme begins, so the DFA starts in %1. Reading %2 leads to %3.</source>
<translation>Începe un lexem, deci AFD-ul pornește din %1. Citirea lui %2 duce în %3.</translation>
</message>
<message>
<source>A longer one starts with a symbol that has an edge from there: %1.</source>
<translation>Unul mai lung începe cu un simbol care are un arc de acolo: %1.</translation>
</message>
<message>
<source>A lookahead is the start of what %1 derives, followed by the context %2.</source>
<translation>O anticipare este începutul a ceea ce derivă %1, urmat de contextul %2.</translation>
</message>
<message>
<source>A matrix without precedence functions</source>
<translation>O matrice fără funcții de precedență</translation>
</message>
<message>
<source>A member does not stay in the subset by itself.</source>
<translation>Un element nu rămâne de la sine în submulțime.</translation>
</message>
<message>
<source>A move a, X / γ reads a, pops X and pushes γ, first symbol on top. Any of the three may be %1.</source>
<translation>O mișcare a, X / γ citește a, extrage X și depune γ, cu primul simbol în vârf. Oricare dintre cele trei poate fi %1.</translation>
</message>
<message>
<source>A move from P on a to Q becomes P → aQ, and an %1-move becomes P → Q.</source>
<translation>O tranziție din P cu a în Q devine P → aQ, iar o %1-tranziție devine P → Q.</translation>
</message>
<message>
<source>A move from P on a to Q puts aQ into the equation of P, and an %1-move puts Q.</source>
<translation>O tranziție din P cu a spre Q pune aQ în ecuația lui P, iar o %1-tranziție pune Q.</translation>
</message>
<message>
<source>A move from p to q becomes one from q to p, on the same symbol.</source>
<translation>O tranziție de la p la q devine una de la q la p, cu același simbol.</translation>
</message>
<message>
<source>A move reads one terminal, so new states stand in between.</source>
<translation>O tranziție citește un singur terminal, așa că se intercalează stări noi.</translation>
</message>
<message>
<source>A name must stand here.</source>
<translation>Aici trebuie să fie un nume.</translation>
</message>
<message>
<source>A named class stands within brackets of its own. Write %1.</source>
<translation>O clasă cu nume stă între paranteze proprii. Scrieți %1.</translation>
</message>
<message>
<source>A new start state %1 accepts the empty word. An old start could not: a move may lead back to it in the middle of a word.</source>
<translation>O nouă stare inițială %1 acceptă cuvântul vid. Una veche nu ar putea: o tranziție poate reveni în ea în mijlocul unui cuvânt.</translation>
</message>
<message>
<source>A new start state has an %1-move to the start of each rule's automaton.</source>
<translation>O nouă stare inițială are o %1-tranziție spre începutul automatului fiecărei reguli.</translation>
</message>
<message>
<source>A node that no edge leaves has the value 0.</source>
<translation>Un nod din care nu pleacă niciun arc are valoarea 0.</translation>
</message>
<message>
<source>A nondeterministic pushdown automaton, and its run with backtracking</source>
<translation>Un automat nedeterminist cu stivă și rularea lui cu reveniri</translation>
</message>
<message>
<source>A nonterminal can read its first terminal in advance only if it cannot vanish.</source>
<translation>Un neterminal își poate citi dinainte primul terminal doar dacă nu poate dispărea.</translation>
</message>
<message>
<source>A nonterminal in a rule can be replaced by each of its alternatives. Click a rule on the left to choose the place.</source>
<translation>Un neterminal dintr-o producție poate fi înlocuit cu fiecare dintre alternativele lui. Faceți clic pe o producție din stânga pentru a alege locul.</translation>
</message>
<message>
<source>A nonterminal is nullable if one of its right sides is %1, or has only nullable symbols. Repeat that until no more are found.</source>
<translation>Un neterminal este anulabil dacă una dintre părțile lui drepte este %1 sau are numai simboluri anulabile. Repetați până nu mai găsiți altele.</translation>
</message>
<message>
<source>A nonterminal on top is replaced by the right side that the table gives for the lookahead.</source>
<translation>Un neterminal din vârf se înlocuiește cu partea dreaptă pe care o dă tabelul pentru anticipare.</translation>
</message>
<message>
<source>A nonterminal only ever stands first in a right side, so the grammar is left linear.</source>
<translation>Într-o parte dreaptă, un neterminal stă doar pe primul loc, deci gramatica este liniară la stânga.</translation>
</message>
<message>
<source>A nonterminal only ever stands last in a right side, so the grammar is right linear.</source>
<translation>Într-o parte dreaptă, un neterminal stă doar pe ultimul loc, deci gramatica este liniară la dreapta.</translation>
</message>
<message>
<source>A number here can be at most %1.</source>
<translation>Un număr poate fi aici cel mult %1.</translation>
</message>
<message>
<source>A number or a variable is missing here.</source>
<translation>Aici lipsește un număr sau o variabilă.</translation>
</message>
<message>
<source>A page could not be added.</source>
<translation>Nu s-a putut adăuga o pagină.</translation>
</message>
<message>
<source>A pair accepts if at least one of its states does.</source>
<translation>O pereche este finală dacă cel puțin una dintre stările ei este finală.</translation>
</message>
<message>
<source>A pair accepts if both of its states do.</source>
<translation>O pereche este finală dacă ambele ei stări sunt finale.</translation>
</message>
<message>
<source>A pair accepts if its first state does and its second does not.</source>
<translation>O pereche este finală dacă prima ei stare este finală, iar a doua nu.</translation>
</message>
<message>
<source>A parser cannot choose between alternatives that start alike, so we put the choice off until they differ.</source>
<translation>Un analizor nu poate alege între alternative care încep la fel, așa că amânăm alegerea până când ele diferă.</translation>
</message>
<message>
<source>A parser cannot guess, so it keeps all the items that the NFA could be in. That is the subset construction. A number is a state of the NFA, and the subsets are called %1, %2 and so on.</source>
<translation>Un analizor nu poate ghici, așa că reține toate articolele în care s-ar putea afla AFN-ul. Aceasta este construcția submulțimilor. Un număr este o stare a AFN-ului, iar submulțimile se numesc %1, %2 și așa mai departe.</translation>
</message>
<message>
<source>A phrase is what one node of the tree derives. It is simple if one rule derives it, and the leftmost simple phrase is the handle.</source>
<translation>O frază este ceea ce derivă un nod al arborelui. Ea este simplă dacă rezultă dintr-o singură producție, iar cea mai din stânga frază simplă este mânerul.</translation>
</message>
<message>
<source>A phrase of %1 must come next, so its procedure is called.</source>
<translation>Trebuie să urmeze o frază a lui %1, deci se apelează procedura sa.</translation>
</message>
<message>
<source>A plus reads %1 at least once, so it is nullable only if that is.</source>
<translation>Iterația pozitivă citește %1 cel puțin o dată, deci este anulabilă numai dacă este și acesta.</translation>
</message>
<message>
<source>A position is its own firstpos and lastpos, while %1 and ∅ have none. Of all leaves, only %1 is nullable.</source>
<translation>O poziție este propriul firstpos și lastpos, iar %1 și ∅ nu au poziții. Dintre frunze, numai %1 este anulabilă.</translation>
</message>
<message>
<source>A print has no value. Make it a rule of its own.</source>
<translation>Un print nu are valoare. Faceți din el o regulă separată.</translation>
</message>
<message>
<source>A pushdown automaton for aⁿb²ⁿ</source>
<translation>Un automat cu stivă pentru aⁿb²ⁿ</translation>
</message>
<message>
<source>A pushdown automaton for palindromes: abba</source>
<translation>Un automat cu stivă pentru palindroame: abba</translation>
</message>
<message>
<source>A pushdown automaton has one start state.</source>
<translation>Un automat cu stivă are o singură stare inițială.</translation>
</message>
<message>
<source>A range must run upwards, and a class may have up to %1 symbols.</source>
<translation>Un interval trebuie să fie crescător, iar numărul de simboluri dintr-o clasă poate fi cel mult %1.</translation>
</message>
<message>
<source>A range needs one character at each end. Write \- for the hyphen itself.</source>
<translation>Un interval cere un caracter la fiecare capăt. Scrieți \- pentru cratima însăși.</translation>
</message>
<message>
<source>A reduction is followed by a transition on its nonterminal. So we find what can follow each such transition, written (state, nonterminal), and hand that back to the complete items.</source>
<translation>După o reducere urmează o tranziție cu neterminalul ei. Aflăm deci ce poate urma după fiecare astfel de tranziție, notată (stare, neterminal), și transmitem rezultatul articolelor complete.</translation>
</message>
<message>
<source>A regular expression, in place of FILE</source>
<translation>O expresie regulată, în loc de FILE</translation>
</message>
<message>
<source>A right side reads the start of %1, and ends with a new nonterminal that remembers it.</source>
<translation>O parte dreaptă citește începutul lui %1 și se termină cu un neterminal nou care îl reține.</translation>
</message>
<message>
<source>A rightmost derivation builds the same tree, but always rewrites the rightmost nonterminal.</source>
<translation>Derivarea cea mai din dreapta construiește același arbore, dar rescrie întotdeauna cel mai din dreapta neterminal.</translation>
</message>
<message>
<source>A rightmost derivation of %1</source>
<translation>Derivarea cea mai din dreapta a lui %1</translation>
</message>
<message>
<source>A rule adds its own lines to those that it reads.</source>
<translation>O regulă își adaugă liniile la cele pe care le citește.</translation>
</message>
<message>
<source>A rule for %1 goes only under what can follow %2, and %3 is not in %4.</source>
<translation>O producție cu %1 se trece numai sub ceea ce poate urma după %2, iar %3 nu este în %4.</translation>
</message>
<message>
<source>A rule gives one attribute its value. Write ; between two rules, or == to compare.</source>
<translation>O regulă dă valoare unui singur atribut. Scrieți ; între două reguli sau == pentru a compara.</translation>
</message>
<message>
<source>A rule has many nullable symbols. Cutting it into pairs first keeps the number of rules from doubling with each of them.</source>
<translation>O producție are multe simboluri anulabile. Dacă o împărțim mai întâi în perechi, numărul producțiilor nu se mai dublează cu fiecare dintre ele.</translation>
</message>
<message>
<source>A rule in braces defines an attribute of one symbol of its production from those of the others.</source>
<translation>O regulă între acolade definește un atribut al unui simbol al producției din ale celorlalte.</translation>
</message>
<message>
<source>A rule matches %1, but a longer match starts at the same place.</source>
<translation>O regulă se potrivește cu %1, dar în același loc începe o potrivire mai lungă.</translation>
</message>
<message>
<source>A rule must start with a name and a colon.</source>
<translation>O producție trebuie să înceapă cu un nume și două puncte.</translation>
</message>
<message>
<source>A rule of %1 goes here if %2 is in its set of lookaheads: %3.</source>
<translation>O producție a lui %1 se trece aici dacă %2 este în mulțimea ei de anticipări: %3.</translation>
</message>
<message>
<source>A rule of %1 goes here if %2 is in the FIRST set of its right side: %3. If that set holds %4, the rule also goes here if %2 is in %5.</source>
<translation>O producție a lui %1 se trece aici dacă %2 este în mulțimea FIRST a părții ei drepte: %3. Dacă acea mulțime conține %4, producția se trece aici și când %2 este în %5.</translation>
</message>
<message>
<source>A rule that only renames a nonterminal gives way to the rules that it leads to.</source>
<translation>O producție care doar redenumește un neterminal este înlocuită cu producțiile la care duce.</translation>
</message>
<message>
<source>A run begins in the start state, or in all of them if there are several.</source>
<translation>O rulare începe în starea inițială sau în toate, dacă sunt mai multe.</translation>
</message>
<message>
<source>A scanner cuts a text into lexemes, and gives the parser a token for each. The token rules say which lexemes there are.</source>
<translation>Analizorul lexical taie un text în lexeme și dă analizorului sintactic câte un atom pentru fiecare. Regulile de atomi spun ce lexeme există.</translation>
</message>
<message>
<source>A scanner that goes back: 25em</source>
<translation>Un analizor lexical care revine: 25em</translation>
</message>
<message numerus="yes">
<source>A search among %2 forms finds %n word of length up to %1. The grammar is of type 0, so there may be more.</source>
<comment>A search among %2 forms finds %n words of length up to %1. The grammar is of type 0, so there may be more.</comment>
<translation>
<numerusform>O căutare printre forme (%2 la număr) găsește %n cuvânt de lungime cel mult %1. Gramatica este de tip 0, deci pot exista și altele.</numerusform>
<numerusform>O căutare printre forme (%2 la număr) găsește %n cuvinte de lungime cel mult %1. Gramatica este de tip 0, deci pot exista și altele.</numerusform>
<numerusform>O căutare printre forme (%2 la număr) găsește %n de cuvinte de lungime cel mult %1. Gramatica este de tip 0, deci pot exista și altele.</numerusform>
</translation>
</message>
<message>
<source>A search by length stops at abab, and shows its two trees side by side.</source>
<translation>O căutare după lungime se oprește la abab și îi arată cei doi arbori alăturați.</translation>
</message>
<message>
<source>A second symbol of lookahead tells S → 0S1 from S → 01, so the run never guesses.</source>
<translation>Un al doilea simbol de anticipare distinge S → 0S1 de S → 01, deci rularea nu ghicește niciodată.</translation>
</message>
<message>
<source>A semantic rule cannot stand within a group of EBNF. Give the group a nonterminal of its own.</source>
<translation>O regulă semantică nu poate sta într-un grup EBNF. Dați grupului un neterminal propriu.</translation>
</message>
<message>
<source>A semantic rule gives an attribute its value, as in %1, or is a print.</source>
<translation>O regulă semantică dă valoare unui atribut, ca în %1, sau este un print.</translation>
</message>
<message>
<source>A semantic rule must stand in braces, as in %1.</source>
<translation>O regulă semantică trebuie să stea între acolade, ca în %1.</translation>
</message>
<message>
<source>A semantic rule must stand within or after an alternative.</source>
<translation>O regulă semantică trebuie să stea într-o alternativă sau după ea.</translation>
</message>
<message>
<source>A set to which no rule adds anything is empty.</source>
<translation>O mulțime la care nicio producție nu adaugă nimic este vidă.</translation>
</message>
<message>
<source>A shift needs ⋖ or ≐, and neither holds between %1 and %2.</source>
<translation>O deplasare cere ⋖ sau ≐, și niciuna nu are loc între %1 și %2.</translation>
</message>
<message>
<source>A short search finds no word.</source>
<translation>O căutare scurtă nu găsește niciun cuvânt.</translation>
</message>
<message>
<source>A shorter word is joined with each word of %1(A) and cut to length %2. A → α goes under those too.</source>
<translation>Un cuvânt mai scurt se concatenează cu fiecare cuvânt din %1(A) și se trunchiază la lungimea %2. A → α se trece și sub acestea.</translation>
</message>
<message>
<source>A shortest ambiguous word</source>
<translation>Un cel mai scurt cuvânt ambiguu</translation>
</message>
<message>
<source>A shortest word on which two languages differ</source>
<translation>Un cel mai scurt cuvânt prin care diferă două limbaje</translation>
</message>
<message>
<source>A shortest word with two trees</source>
<translation>Un cel mai scurt cuvânt cu doi arbori</translation>
</message>
<message>
<source>A single | means nothing in a semantic rule. Write || to join strings, or close the brace before it.</source>
<translation>Un singur | nu înseamnă nimic într-o regulă semantică. Scrieți || pentru a uni șiruri sau închideți acolada înaintea lui.</translation>
</message>
<message>
<source>A situation is a rule with a dot, and the context that can follow its left side. We start from %1 and treat the states in the order in which they appear.</source>
<translation>O situație este o producție cu punct, împreună cu contextul care poate urma după partea ei stângă. Pornim de la %1 și tratăm stările în ordinea apariției.</translation>
</message>
<message>
<source>A small language, from text to value</source>
<translation>Un mic limbaj, de la text la valoare</translation>
</message>
<message>
<source>A small start: seven situations, and a run that reads, pushes and pops.</source>
<translation>Un început simplu: șapte situații și o rulare care citește, depune și extrage.</translation>
</message>
<message>
<source>A state accepts if it has the position of the end marker.</source>
<translation>O stare este finală dacă are poziția marcajului de sfârșit.</translation>
</message>
<message>
<source>A state also gains those of each other state that leads to it.</source>
<translation>O stare le primește și pe cele ale oricărei alte stări care duce în ea.</translation>
</message>
<message>
<source>A state and position that once led nowhere are not tried again, which keeps the time linear.</source>
<translation>O stare și o poziție care nu au dus nicăieri nu se mai încearcă, așa că timpul rămâne liniar.</translation>
</message>
<message>
<source>A state is expected here. Put a name with other signs than letters and digits in quotes.</source>
<translation>Aici se așteaptă o stare. Puneți între ghilimele un nume cu alte semne decât litere și cifre.</translation>
</message>
<message>
<source>A state needs a name that no other state has.</source>
<translation>O stare are nevoie de un nume pe care nu îl are nicio altă stare.</translation>
</message>
<message>
<source>A state of the deterministic automaton is the set of all positions that could be read next.</source>
<translation>O stare a automatului determinist este mulțimea tuturor pozițiilor care ar putea fi citite în continuare.</translation>
</message>
<message>
<source>A state of the deterministic automaton is the set of all states that the given one could be in.</source>
<translation>O stare a automatului determinist este mulțimea tuturor stărilor în care s-ar putea afla automatul dat.</translation>
</message>
<message>
<source>A state of the scanner's DFA is the set of all states that the union could be in.</source>
<translation>O stare a AFD-ului analizorului lexical este mulțimea tuturor stărilor în care ar putea fi reuniunea.</translation>
</message>
<message>
<source>A state that gains lookaheads passes them on, through its closure, to its successors.</source>
<translation>O stare care primește simboluri de anticipare le transmite, prin închiderea ei, succesorilor.</translation>
</message>
<message>
<source>A state that no word leads to makes no difference, and can be dropped.</source>
<translation>O stare la care nu duce niciun cuvânt nu contează și poate fi eliminată.</translation>
</message>
<message>
<source>A string of terminals and nonterminals whose sets are wanted too</source>
<translation>Un șir de terminale și neterminale pentru care se cer de asemenea mulțimile</translation>
</message>
<message>
<source>A subset accepts a token if it contains an accepting state of that token's rule.</source>
<translation>O submulțime acceptă un atom dacă include o stare finală a regulii acelui atom.</translation>
</message>
<message>
<source>A subset accepts if it contains an accepting state.</source>
<translation>O submulțime este finală dacă conține o stare finală.</translation>
</message>
<message>
<source>A subset that has been found before is the same state.</source>
<translation>O submulțime găsită mai înainte este aceeași stare.</translation>
</message>
<message>
<source>A symbol gets two states and a move on it. %1 gets one accepting state, and ∅ one that does not accept.</source>
<translation>Un simbol primește două stări și o tranziție cu el. %1 primește o stare finală, iar ∅ una nefinală.</translation>
</message>
<message>
<source>A symbol is useless if it is in no derivation of a word.</source>
<translation>Un simbol este inutil dacă nu apare în derivarea niciunui cuvânt.</translation>
</message>
<message>
<source>A symbol that occurs more than once gets a number on the right side.</source>
<translation>Un simbol care apare de mai multe ori primește un număr în partea dreaptă.</translation>
</message>
<message>
<source>A symbol, or %1, gets a start and an end, and a move on it between them. ∅ gets no move.</source>
<translation>Un simbol sau %1 primește un început, un sfârșit și o tranziție cu el între acestea. ∅ nu primește nicio tranziție.</translation>
</message>
<message>
<source>A syntax tree: a - 4 + c</source>
<translation>Un arbore sintactic: a - 4 + c</translation>
</message>
<message>
<source>A tag ▸n beside an item is a transition to state n.</source>
<translation>Eticheta ▸n de lângă un articol este o tranziție în starea n.</translation>
</message>
<message>
<source>A task. Type your answer below its lines.</source>
<translation>O problemă. Scrie răspunsul sub liniile ei.</translation>
</message>
<message>
<source>A term made of other terms joins their trees under a new node.</source>
<translation>Un termen format din alți termeni le unește arborii sub un nod nou.</translation>
</message>
<message>
<source>A term made of plain values starts a new tree.</source>
<translation>Un termen format din valori simple începe un arbore nou.</translation>
</message>
<message>
<source>A terminal of α must come next in the input, and is read.</source>
<translation>Un terminal din α trebuie să urmeze în intrare și este citit.</translation>
</message>
<message>
<source>A terminal on top is popped if it is also next in the input, which is then read.</source>
<translation>Un terminal din vârf este extras dacă urmează și în intrare, de unde este atunci citit.</translation>
</message>
<message>
<source>A terminal on top is popped when it is also next in the input. The bottom of the stack, %1, accepts at the end of the input.</source>
<translation>Un terminal din vârf se extrage când urmează și în intrare. Baza stivei, %1, acceptă la sfârșitul intrării.</translation>
</message>
<message>
<source>A terminal without a rule of its own is a literal, and matches itself.</source>
<translation>Un terminal fără regulă proprie este un literal și se potrivește cu el însuși.</translation>
</message>
<message>
<source>A token brings its text and its value with it.</source>
<translation>Un atom își aduce textul și valoarea.</translation>
</message>
<message>
<source>A token rule cannot look ahead or behind, as %1 does. It describes the lexeme alone.</source>
<translation>O regulă de atom nu poate privi înainte sau înapoi, cum face %1. Ea descrie doar lexemul.</translation>
</message>
<message>
<source>A token rule cannot name another, as %1 does. Write that expression out, or \{ for the brace itself.</source>
<translation>O regulă de atom nu poate numi alta, cum face %1. Scrieți acea expresie în întregime, sau \{ pentru acolada însăși.</translation>
</message>
<message>
<source>A token rule has no anchors such as %1. A token starts where the last one ended, and is as long as it can be.</source>
<translation>O regulă de atom nu are ancore precum %1. Un atom începe unde s-a terminat precedentul și este cât mai lung cu putință.</translation>
</message>
<message>
<source>A token rule has no anchors such as %1. Write %2 for the sign itself.</source>
<translation>O regulă de atom nu are ancore precum %1. Scrieți %2 pentru semnul însuși.</translation>
</message>
<message>
<source>A token rule has no group that starts with %1. It has (…), (?:…), and the flags (?i) and (?s).</source>
<translation>O regulă de atom nu are grupuri care încep cu %1. Are (…), (?:…) și indicatorii (?i) și (?s).</translation>
</message>
<message>
<source>A token rule names a terminal, and gives its lexemes as an expression between slashes.</source>
<translation>O regulă de atom numește un terminal și îi dă lexemele ca expresie între bare oblice.</translation>
</message>
<message>
<source>A token rule names its terminal first, as in %1.</source>
<translation>O regulă de atom își numește mai întâi terminalul, ca în %1.</translation>
</message>
<message>
<source>A top-down parser would loop on left recursion, so we turn it into right recursion.</source>
<translation>Un analizor descendent ar cicla la recursivitatea la stânga, așa că o transformăm în recursivitate la dreapta.</translation>
</message>
<message>
<source>A transition also reads what can come after any nullable nonterminal that follows it. That completes the Read sets.</source>
<translation>O tranziție citește și ceea ce poate veni după orice neterminal anulabil care o urmează. Astfel mulțimile Read sunt complete.</translation>
</message>
<message>
<source>A transition includes another when its nonterminal can end a rule that was begun there.</source>
<translation>O tranziție o include pe alta când neterminalul ei poate încheia o producție începută acolo.</translation>
</message>
<message>
<source>A transition on %1 is not enough: state %2 shifts only under the words of %3, and %4 is none of them.</source>
<translation>O tranziție cu %1 nu ajunge: starea %2 deplasează numai pentru cuvintele din %3, iar %4 nu este printre ele.</translation>
</message>
<message>
<source>A transition on a nonterminal A to state j is a goto to j, under A.</source>
<translation>O tranziție cu un neterminal A în starea j este un goto în j, sub A.</translation>
</message>
<message>
<source>A transition on a terminal a to state j is a shift to j, under a.</source>
<translation>O tranziție cu un terminal a în starea j este o deplasare în j, sub a.</translation>
</message>
<message>
<source>A transition reads one symbol. Put commas between several that lead to the same state, or quotes around a long one.</source>
<translation>O tranziție citește un singur simbol. Despărțiți prin virgule simbolurile care duc în aceeași stare sau puneți un simbol lung între ghilimele.</translation>
</message>
<message>
<source>A tree, with tags</source>
<translation>Un arbore, cu etichete</translation>
</message>
<message>
<source>A union is nullable if %1 or %2 is.</source>
<translation>O reuniune este anulabilă dacă este %1 sau %2.</translation>
</message>
<message>
<source>A unit rule A → B gives way to A → α, for each other rule C → α that unit rules lead to.</source>
<translation>O redenumire A → B se înlocuiește cu A → α, pentru fiecare altă producție C → α la care duc redenumirile.</translation>
</message>
<message>
<source>A value is missing before %1.</source>
<translation>Lipsește o valoare înainte de %1.</translation>
</message>
<message>
<source>A viable prefix is a string that can stand on the stack of an LR parser. The item automaton accepts exactly those. No symbols are given yet.</source>
<translation>Un prefix viabil este un șir care poate sta pe stiva unui analizor LR. Automatul articolelor le acceptă exact pe acestea. Încă nu s-a dat niciun simbol.</translation>
</message>
<message>
<source>A viable prefix is a string that can stand on the stack of an LR parser. This NFA accepts them by guessing which rule it is in: each state is one item, and the start is %1.</source>
<translation>Un prefix viabil este un șir care poate sta pe stiva unui analizor LR. Acest AFN le acceptă ghicind în ce producție se află: fiecare stare este un articol, iar cea inițială este %1.</translation>
</message>
<message>
<source>A viable prefix starts a right-sentential form, and does not go past the end of its handle.</source>
<translation>Un prefix viabil începe o formă propozițională dreaptă și nu trece de sfârșitul mânerului ei.</translation>
</message>
<message>
<source>A whole number between −%1 and %1 is expected here, so this line has no effect.</source>
<translation>Aici se așteaptă un număr întreg între −%1 și %1, așa că această linie nu are efect.</translation>
</message>
<message>
<source>A word begins as one of %1 does, or as one of %2.</source>
<translation>Un cuvânt începe ca unul din %1 sau ca unul din %2.</translation>
</message>
<message>
<source>A word begins as one of %1 does.</source>
<translation>Un cuvânt începe ca unul din %1.</translation>
</message>
<message>
<source>A word begins in the firstpos of the root, which is %1.</source>
<translation>Un cuvânt începe în firstpos al rădăcinii, adică în %1.</translation>
</message>
<message>
<source>A word can take a move from %1 and go on from its target, which gives %2.</source>
<translation>Un cuvânt poate urma o tranziție din %1 și continua de la destinația ei, ceea ce dă %2.</translation>
</message>
<message>
<source>A word does not limit %1, so Derivo cannot tell which words belong to this set. Give it an upper bound, as in %2.</source>
<translation>Un cuvânt nu limitează variabila %1, deci Derivo nu poate spune ce cuvinte aparțin acestei mulțimi. Dă-i o margine superioară, ca în %2.</translation>
</message>
<message>
<source>A word ends as one of %1 does, or as one of %2.</source>
<translation>Un cuvânt se termină ca unul din %1 sau ca unul din %2.</translation>
</message>
<message>
<source>A word ends as one of %1 does.</source>
<translation>Un cuvânt se termină ca unul din %1.</translation>
</message>
<message>
<source>A word goes round before it leaves the state, so the star stands first.</source>
<translation>Un cuvânt parcurge bucla înainte de a părăsi starea, deci iterația stă prima.</translation>
</message>
<message>
<source>A word of a %1 set has %2 terminals, or fewer and then the end marker.</source>
<translation>Un cuvânt dintr-o mulțime %1 are %2 terminale, sau mai puține și apoi marcajul de sfârșit.</translation>
</message>
<message>
<source>A word of the first language is followed by one of the second.</source>
<translation>Un cuvânt din primul limbaj este urmat de unul din al doilea.</translation>
</message>
<message>
<source>A word or a pattern is missing here. The empty word is written ε.</source>
<translation>Aici lipsește un cuvânt sau un șablon. Cuvântul vid se scrie ε.</translation>
</message>
<message>
<source>A workbench for grammars and parsing</source>
<translation>Un atelier pentru gramatici și analiză sintactică</translation>
</message>
<message>
<source>A worksheet is a whole lesson as pdf, latex, markdown, html, text or moodle, and takes no --steps or --summary.</source>
<translation>O fișă de lucru este o lecție întreagă ca pdf, latex, markdown, html, text sau moodle și nu primește --steps sau --summary.</translation>
</message>
<message>
<source>A worksheet is made from the open lesson. Type a grammar or open an example first.</source>
<translation>Fișa de lucru se face din lecția deschisă. Scrieți mai întâi o gramatică sau deschideți un exemplu.</translation>
</message>
<message>
<source>A → %1 makes A a start state.</source>
<translation>A → %1 face din A o stare inițială.</translation>
</message>
<message>
<source>A → %1 makes A an accepting state.</source>
<translation>A → %1 face din A o stare finală.</translation>
</message>
<message>
<source>A → Bw becomes a way from state B to state A that reads the terminals w.</source>
<translation>A → Bw devine un drum de la starea B la starea A, care citește terminalele w.</translation>
</message>
<message>
<source>A → XY gives each [x,A,z] → [x,X,y][y,Y,z] in which Yz can start with y, and Xy with x.</source>
<translation>A → XY dă fiecare [x,A,z] → [x,X,y][y,Y,z] în care Yz poate începe cu y, iar Xy cu x.</translation>
</message>
<message>
<source>A → XYβ with more than two symbols becomes A → XA' and A' → Yβ, until only pairs are left.</source>
<translation>A → XYβ cu mai mult de două simboluri devine A → XA' și A' → Yβ, până rămân doar perechi.</translation>
</message>
<message>
<source>A → a[A,a] for each terminal a in FIRST(A).</source>
<translation>A → a[A,a] pentru fiecare terminal a din FIRST(A).</translation>
</message>
<message>
<source>A → aβ gives [A,a] → β. If a is in FIRST(B), A → Bβ gives [A,a] → [B,a]β.</source>
<translation>A → aβ dă [A,a] → β. Dacă a este în FIRST(B), A → Bβ dă [A,a] → [B,a]β.</translation>
</message>
<message>
<source>A → w becomes a way from A to an added accepting state.</source>
<translation>A → w devine un drum de la A la o stare finală adăugată.</translation>
</message>
<message>
<source>A → w becomes a way from an added start state to A.</source>
<translation>A → w devine un drum de la o stare inițială adăugată la A.</translation>
</message>
<message>
<source>A → wB becomes a way from state A to state B that reads the terminals w.</source>
<translation>A → wB devine un drum de la starea A la starea B, care citește terminalele w.</translation>
</message>
<message>
<source>A → α goes in row A, under each terminal in FIRST(α).</source>
<translation>A → α se trece în rândul A, sub fiecare terminal din FIRST(α).</translation>
</message>
<message>
<source>A → α goes in row A, under each word of length %2 in %1(α).</source>
<translation>A → α se trece în rândul A, sub fiecare cuvânt de lungime %2 din %1(α).</translation>
</message>
<message>
<source>A → α%1β is valid for δα if %2 ⇒* δAw ⇒ δαβw by a rightmost derivation.</source>
<translation>A → α%1β este valid pentru δα dacă %2 ⇒* δAw ⇒ δαβw printr-o derivare cea mai din dreapta.</translation>
</message>
<message>
<source>A → αβ | αγ becomes A → αA' and A' → β | γ.</source>
<translation>A → αβ | αγ devine A → αA' și A' → β | γ.</translation>
</message>
<message>
<source>A ⇒⁺ αAβ is recursion: left if α is empty, right if β is, a cycle if both are, self-embedding if neither is.</source>
<translation>A ⇒⁺ αAβ este recursivitate: la stânga dacă α este vid, la dreapta dacă β este vid, ciclu dacă ambele sunt, autoincludere dacă niciunul.</translation>
</message>
<message>
<source>ANTLR ranks the operators of %1 by the order of its alternatives. Derivo takes the rules as they stand, so here they are ambiguous.</source>
<translation>ANTLR ierarhizează operatorii din %1 după ordinea alternativelor. Derivo ia producțiile așa cum sunt, deci aici ele sunt ambigue.</translation>
</message>
<message>
<source>Accept at %1 %2 %1. A pair without a relation, or a handle without a rule, is an error.</source>
<translation>Acceptați la %1 %2 %1. O pereche fără relație sau un mâner fără producție este o eroare.</translation>
</message>
<message>
<source>Accept at %1 S %1, for the start symbol S. A pair without a relation, or a handle without a rule, is an error.</source>
<translation>Acceptăm la %1 S %1, unde S este simbolul de start. O pereche fără relație sau un mâner fără producție este o eroare.</translation>
</message>
<message>
<source>Accept by</source>
<translation>Acceptare prin</translation>
</message>
<message>
<source>Action</source>
<translation>Acțiune</translation>
</message>
<message>
<source>Actions hang in the tree like leaves, and print when the walk comes to them.</source>
<translation>Acțiunile atârnă în arbore ca frunzele și afișează când parcurgerea ajunge la ele.</translation>
</message>
<message>
<source>Add a new start and a new end by %1-edges. The last edge left between them is the expression.</source>
<translation>Adăugăm prin %1-arce un nou început și un nou sfârșit. Ultimul arc rămas între ele este expresia.</translation>
</message>
<message>
<source>Add a row for each terminal and for the bottom of the stack</source>
<translation>Adaugă câte un rând pentru fiecare terminal și pentru baza stivei</translation>
</message>
<message>
<source>Add each configuration of the parse to JSON</source>
<translation>Adaugă în JSON fiecare configurație a analizei</translation>
</message>
<message>
<source>Add each rule again with every choice of its nullable symbols left out, but never A → %1 or A → A.</source>
<translation>Adăugăm din nou fiecare producție, omițându-i simbolurile anulabile în toate felurile, dar niciodată A → %1 sau A → A.</translation>
</message>
<message>
<source>Add no ε-rule; a normal form or ε-removal then drops the empty word</source>
<translation>Nu adaugă ε-producții; o formă normală sau eliminarea ε-producțiilor pierde atunci cuvântul vid</translation>
</message>
<message>
<source>Add the headings</source>
<translation>Adaugă titlurile</translation>
</message>
<message>
<source>Add the line %1</source>
<translation>Adaugă linia %1</translation>
</message>
<message>
<source>Add the rule %1.</source>
<translation>Adăugați regula %1.</translation>
</message>
<message>
<source>Add token rules</source>
<translation>Adaugă reguli de atomi</translation>
</message>
<message>
<source>After</source>
<translation>După</translation>
</message>
<message>
<source>After %1 in %2, take in turn %3. That starts with %4, which joins %5.</source>
<translation>După %1 din %2, luăm pe rând %3. Rezultatul începe cu %4, care intră în %5.</translation>
</message>
<message>
<source>After %1 the parser is in state %2. On %3 it could accept, or reduce by %4.</source>
<translation>După %1, analizorul este în starea %2. Pentru %3 ar putea accepta sau reduce cu %4.</translation>
</message>
<message>
<source>After %1 the parser is in state %2. On %3 it could reduce by %4 or by %5.</source>
<translation>După %1, analizorul este în starea %2. Pentru %3 ar putea reduce cu %4 sau cu %5.</translation>
</message>
<message>
<source>After %1 the parser is in state %2. On %3 it could shift, or reduce by %4.</source>
<translation>După %1, analizorul este în starea %2. Pentru %3 ar putea deplasa sau reduce cu %4.</translation>
</message>
<message>
<source>After %1, %2 is missing.</source>
<translation>După %1 lipsește %2.</translation>
</message>
<message>
<source>After %1, something is still missing.</source>
<translation>După %1 mai lipsește ceva.</translation>
</message>
<message>
<source>After a word of %1 another can begin, so its lastpos %2 is followed by its firstpos %3.</source>
<translation>După un cuvânt din %1 poate începe altul, deci după lastpos %2 urmează firstpos %3.</translation>
</message>
<message>
<source>After a word of %1 comes one of %2, so the lastpos %3 is followed by the firstpos %4.</source>
<translation>După un cuvânt din %1 vine unul din %2, deci după lastpos %3 urmează firstpos %4.</translation>
</message>
<message>
<source>After an error</source>
<translation>După o eroare</translation>
</message>
<message>
<source>After bc, one a cannot tell a shift from a reduction, but two symbols can.</source>
<translation>După bc, un singur a nu deosebește deplasarea de reducere, dar două simboluri da.</translation>
</message>
<message>
<source>After it come %1 and then %2, and %3 of that gives %4.</source>
<translation>După el urmează %1 și apoi %2, iar %3 al acestora dă %4.</translation>
</message>
<message>
<source>After it come %1 and then %2, which can start with %3.</source>
<translation>După el urmează %1 și apoi %2, care pot începe cu %3.</translation>
</message>
<message>
<source>After reading %1 the parser has %2 on top. If %3 comes next, several rules fit: %4.</source>
<translation>După ce citește %1, analizorul are %2 în vârf. Dacă urmează %3, se potrivesc mai multe producții: %4.</translation>
</message>
<message>
<source>After round %1 there are %2 blocks: states stay together if each symbol takes them into one block of the round before.</source>
<translation>După runda %1, numărul blocurilor este %2: stările rămân împreună dacă fiecare simbol le duce în același bloc al rundei precedente.</translation>
</message>
<message>
<source>After the children that it reads, a node’s own rule gives it a synthesised attribute.</source>
<translation>După copiii pe care îi citește, regula proprie a nodului îi dă un atribut sintetizat.</translation>
</message>
<message>
<source>After the right side comes %1, which gives the lookahead %2.</source>
<translation>După partea dreaptă vine %1, ceea ce dă anticiparea %2.</translation>
</message>
<message>
<source>After “is”, Derivo understands only “even”, “odd” and “prime”. Write any other property as a formula, such as %1.</source>
<translation>După „is”, Derivo înțelege doar „even”, „odd” și „prime”. Scrie orice altă proprietate ca formulă, de pildă %1.</translation>
</message>
<message>
<source>All</source>
<translation>Toate</translation>
</message>
<message>
<source>All are numbered, so there is no left recursion.</source>
<translation>Toate sunt numerotate, deci nu există recursivitate la stânga.</translation>
</message>
<message>
<source>All concatenations and repetitions are done, so the table is complete.</source>
<translation>Toate concatenările și iterațiile sunt tratate, deci tabelul este complet.</translation>
</message>
<message>
<source>All five conditions hold, so this is a simple precedence grammar.</source>
<translation>Toate cele cinci condiții sunt îndeplinite, deci aceasta este o gramatică de precedență simplă.</translation>
</message>
<message>
<source>All five conditions hold.</source>
<translation>Toate cele cinci condiții sunt îndeplinite.</translation>
</message>
<message numerus="yes">
<source>All is right so far, and %n cell still needs an entry.</source>
<comment>All is right so far, and %n cells still need an entry.</comment>
<translation>
<numerusform>Până acum totul este corect; mai este de completat %n celulă.</numerusform>
<numerusform>Până acum totul este corect; mai sunt de completat %n celule.</numerusform>
<numerusform>Până acum totul este corect; mai sunt de completat %n de celule.</numerusform>
</translation>
</message>
<message>
<source>All of the input is read, and nothing more is expected.</source>
<translation>Toată intrarea este citită și nu se mai așteaptă nimic.</translation>
</message>
<message>
<source>All subsets</source>
<translation>Toate submulțimile</translation>
</message>
<message>
<source>All their automata would be too much for one picture, so some are only listed.</source>
<translation>Toate automatele lor ar fi prea mult pentru o imagine, așa că unele sunt doar enumerate.</translation>
</message>
<message>
<source>All, if none cross</source>
<translation>Toate, dacă nu se încrucișează</translation>
</message>
<message>
<source>Along the right side of %1, take in turn %2. That starts with %3, which joins %4.</source>
<translation>De-a lungul părții drepte din %1, luăm pe rând %2. Rezultatul începe cu %3, care intră în %4.</translation>
</message>
<message>
<source>Also the subsets that no word leads to</source>
<translation>Și submulțimile la care nu duce niciun cuvânt</translation>
</message>
<message>
<source>Also wrong: %1.</source>
<translation>De asemenea greșit: %1.</translation>
</message>
<message>
<source>Always take the first, as Yacc does</source>
<translation>Alege mereu prima, ca Yacc</translation>
</message>
<message>
<source>Ambiguity</source>
<translation>Ambiguitate</translation>
</message>
<message>
<source>Among the states that can be reached, find the pairs that are equivalent.</source>
<translation>Printre stările accesibile, găsiți perechile echivalente.</translation>
</message>
<message>
<source>An %1 item is a rule with a dot, and the lookaheads that may follow the rule: words of length %2, or shorter ones that end in the end marker. State 0 starts from the added rule, %3.</source>
<translation>Un articol %1 este o producție cu un punct, împreună cu anticipările care o pot urma: cuvinte de lungime %2 sau mai scurte, terminate cu marcajul de sfârșit. Starea 0 pornește de la producția adăugată, %3.</translation>
</message>
<message>
<source>An LALR(1) state also has the lookaheads of the other prefixes that lead to it.</source>
<translation>O stare LALR(1) are și anticipările celorlalte prefixe care duc la ea.</translation>
</message>
<message>
<source>An LL(1) grammar loses its ε-rules, and is then not even LL(3).</source>
<translation>O gramatică LL(1) își pierde ε-producțiile și apoi nu mai este nici măcar LL(3).</translation>
</message>
<message>
<source>An LR(1) item is a rule with a dot after the part seen so far, and the lookaheads that may follow it. State 0 starts from the added rule, %1, with the end marker.</source>
<translation>Un articol LR(1) este o producție cu un punct după partea văzută până acum, împreună cu simbolurile de anticipare care o pot urma. Starea 0 pornește de la producția adăugată, %1, cu marcajul de sfârșit.</translation>
</message>
<message>
<source>An NFA for words whose third letter from the end is a</source>
<translation>Un AFN pentru cuvintele cu a treia literă de la sfârșit a</translation>
</message>
<message>
<source>An NFA may guess where the last three letters begin.</source>
<translation>Un AFN poate ghici unde încep ultimele trei litere.</translation>
</message>
<message>
<source>An NFA that guesses: aabb</source>
<translation>Un AFN care ghicește: aabb</translation>
</message>
<message>
<source>An NFA to make deterministic and minimal</source>
<translation>Un AFN de determinizat și minimizat</translation>
</message>
<message>
<source>An NFA without empty moves</source>
<translation>Un automat nedeterminist fără ε-tranziții</translation>
</message>
<message>
<source>An accepting state P gets the rule P → %1.</source>
<translation>O stare finală P primește producția P → %1.</translation>
</message>
<message>
<source>An action runs when the walk comes to its place.</source>
<translation>O acțiune se execută când parcurgerea ajunge la locul ei.</translation>
</message>
<message>
<source>An added %1 leads to the start, and the accepting states lead to an added %2.</source>
<translation>Starea adăugată %1 duce la starea inițială, iar stările finale duc la starea adăugată %2.</translation>
</message>
<message>
<source>An arrow comes from each attribute that the rule %1 reads.</source>
<translation>Vine câte o săgeată de la fiecare atribut pe care îl citește regula %1.</translation>
</message>
<message>
<source>An attribute of a production’s head is synthesised: its value flows up the tree.</source>
<translation>Un atribut al părții stângi a producției este sintetizat: valoarea lui urcă în arbore.</translation>
</message>
<message>
<source>An attribute of a symbol on the right side is inherited: its value flows down or sideways.</source>
<translation>Un atribut al unui simbol din partea dreaptă este moștenit: valoarea lui merge în jos sau lateral.</translation>
</message>
<message>
<source>An automaton for each token rule</source>
<translation>Un automat pentru fiecare regulă de atom</translation>
</message>
<message>
<source>An automaton has one tuple, such as %1, or %2 with a stack.</source>
<translation>Un automat are un singur tuplu, precum %1, sau %2 cu stivă.</translation>
</message>
<message>
<source>An edge moves the dot over one symbol of the same rule, and no further.</source>
<translation>Un arc mută punctul peste un singur simbol al aceleiași producții, nu mai departe.</translation>
</message>
<message>
<source>An edge on X keeps the lookahead u. An ε-edge leads to each lookahead that βu can start with.</source>
<translation>Un arc pe X păstrează anticiparea u. Un ε-arc duce la fiecare anticipare cu care poate începe βu.</translation>
</message>
<message>
<source>An edge on X leads from A → α%1Xβ to A → αX%1β.</source>
<translation>Un arc pe X duce de la A → α%1Xβ la A → αX%1β.</translation>
</message>
<message>
<source>An empty cell is an error. In grey: recovery would skip the input there, or give up at the end marker.</source>
<translation>O celulă goală înseamnă eroare. Cu gri: recuperarea ar sări acolo peste intrare sau, ajunsă la marcajul de sfârșit, s-ar opri.</translation>
</message>
<message>
<source>An empty cell is an error. In grey: the terminal that recovery would insert there, after the shortest way into the state, or that it would skip the input.</source>
<translation>O celulă goală înseamnă eroare. Cu gri: terminalul pe care recuperarea l-ar insera acolo, după cel mai scurt drum până în acea stare, sau faptul că ar sări peste intrare.</translation>
</message>
<message>
<source>An empty handle has no place between two relations.</source>
<translation>Un mâner vid nu are loc între două relații.</translation>
</message>
<message>
<source>An equation for each state</source>
<translation>O ecuație pentru fiecare stare</translation>
</message>
<message>
<source>An expression for words without aa</source>
<translation>O expresie pentru cuvintele fără aa</translation>
</message>
<message>
<source>An expression takes one line.</source>
<translation>O expresie ocupă o singură linie.</translation>
</message>
<message>
<source>An inherited attribute carries the value so far to the right, and the result comes back up.</source>
<translation>Un atribut moștenit duce valoarea de până acum spre dreapta, iar rezultatul urcă înapoi.</translation>
</message>
<message>
<source>An input for each move</source>
<translation>Câte o intrare pentru fiecare mișcare</translation>
</message>
<message>
<source>An intersection, pair by pair</source>
<translation>O intersecție, pereche cu pereche</translation>
</message>
<message>
<source>An item [A → α%1aβ, u] shifts to the successor on a, under each word of %2(aβu).</source>
<translation>Un articol [A → α%1aβ, u] dă o deplasare în succesorul cu a, sub fiecare cuvânt din %2(aβu).</translation>
</message>
<message>
<source>An item is a rule with a dot after the part seen so far. State 0 starts from the added rule, %1. The states will form the DFA of viable prefixes.</source>
<translation>Un articol este o producție cu un punct după partea văzută până acum. Starea 0 pornește de la producția adăugată, %1. Stările vor forma AFD-ul prefixelor viabile.</translation>
</message>
<message>
<source>An item is a rule with a dot, and the set in which the rule was begun. Set j holds the items that fit the first j symbols.</source>
<translation>Un articol este o producție cu punct, împreună cu mulțimea în care a fost începută producția. Mulțimea j conține articolele care se potrivesc cu primele j simboluri.</translation>
</message>
<message>
<source>An item is valid for %1 if a rightmost derivation can end with its rule, so that exactly %1 stands before the dot. We find such a derivation for each item.</source>
<translation>Un articol este valid pentru %1 dacă o derivare cea mai din dreapta se poate încheia cu producția lui, astfel încât înaintea punctului să stea exact %1. Găsim o astfel de derivare pentru fiecare articol.</translation>
</message>
<message>
<source>An item of state %1 has the dot before %2.</source>
<translation>Un articol al stării %1 are punctul înaintea lui %2.</translation>
</message>
<message>
<source>An item with the dot in front is begun in the set that holds it.</source>
<translation>Un articol cu punctul în față este început în mulțimea care îl conține.</translation>
</message>
<message>
<source>An unreachable state needs no equation. One that leads to no accepting state has the language ∅.</source>
<translation>O stare inaccesibilă nu are nevoie de ecuație. Una care nu duce la nicio stare finală are limbajul ∅.</translation>
</message>
<message>
<source>An ε-edge leads from A → α%1Bβ to B → %1γ, for each rule of B.</source>
<translation>Un ε-arc duce de la A → α%1Bβ la B → %1γ, pentru fiecare producție a lui B.</translation>
</message>
<message>
<source>Annotated parse tree</source>
<translation>Arbore de derivare adnotat</translation>
</message>
<message>
<source>Another grammar seems to start here. Only the first is read; put this one in a file of its own.</source>
<translation>Aici pare să înceapă altă gramatică. Se citește doar prima; puneți-o pe aceasta într-un fișier separat.</translation>
</message>
<message>
<source>Another order of the states gives another expression, which is right too.</source>
<translation>Altă ordine a stărilor dă altă expresie, la fel de corectă.</translation>
</message>
<message>
<source>Another tree</source>
<translation>Alt arbore</translation>
</message>
<message>
<source>Answer</source>
<translation>Răspuns</translation>
</message>
<message>
<source>Any context-free grammar</source>
<translation>Orice gramatică independentă de context</translation>
</message>
<message>
<source>Any context-free language</source>
<translation>Orice limbaj independent de context</translation>
</message>
<message>
<source>Any order is right in which a rule comes after all that it reads, and the actions keep their order.</source>
<translation>Este corectă orice ordine în care o regulă vine după tot ce citește, iar acțiunile își păstrează ordinea.</translation>
</message>
<message>
<source>Any order will do. If the start state comes last, its solution is the expression.</source>
<translation>Orice ordine este bună. Dacă starea inițială vine ultima, soluția ei este expresia.</translation>
</message>
<message>
<source>Any other node has one more than the greatest value that its edges lead to.</source>
<translation>Orice alt nod are cu unu mai mult decât cea mai mare valoare la care duc arcele sale.</translation>
</message>
<message>
<source>Append an end marker to the expression, and draw the syntax tree. Number the positions, and find nullable, firstpos and lastpos at each node.</source>
<translation>Adăugați expresiei un marcaj de sfârșit și desenați arborele sintactic. Numerotați pozițiile și aflați nullable, firstpos și lastpos în fiecare nod.</translation>
</message>
<message>
<source>Apply one rule in each row. You may not need all the rows.</source>
<translation>Aplicați câte o regulă pe fiecare rând. Poate nu veți avea nevoie de toate rândurile.</translation>
</message>
<message>
<source>Apply the rules to the tree of %1, one in each row.</source>
<translation>Aplicați regulile arborelui lui %1, câte una pe rând.</translation>
</message>
<message>
<source>Apply the semantic rules of an S-attributed grammar at each reduction</source>
<translation>Aplică regulile semantice ale unei gramatici S-atributate la fiecare reducere</translation>
</message>
<message>
<source>Apply the subset construction to the NFA of items. Leave out the empty set.</source>
<translation>Aplicați construcția submulțimilor AFN-ului articolelor. Omiteți mulțimea vidă.</translation>
</message>
<message>
<source>Apply to my grammar</source>
<translation>Aplică gramaticii mele</translation>
</message>
<message>
<source>Apply, and drop the semantic rules</source>
<translation>Aplică și elimină regulile semantice</translation>
</message>
<message>
<source>Apply, without the file's code and comments</source>
<translation>Aplică, fără codul și comentariile din fișier</translation>
</message>
<message>
<source>Arden’s lemma</source>
<translation>Lema lui Arden</translation>
</message>
<message>
<source>Arden’s lemma: if %1 is not in A, the only solution of X = AX | B is X = A*B.</source>
<translation>Lema lui Arden: dacă %1 nu aparține lui A, singura soluție a ecuației X = AX | B este X = A*B.</translation>
</message>
<message>
<source>Are the two languages equal?</source>
<translation>Sunt egale cele două limbaje?</translation>
</message>
<message>
<source>Are two expressions equal?</source>
<translation>Sunt egale două expresii?</translation>
</message>
<message>
<source>Around one of %1 states:</source>
<translation>În jurul unei stări din %1:</translation>
</message>
<message>
<source>As %1 accepts, a word can also end here, which gives %2.</source>
<translation>Cum starea %1 este finală, un cuvânt se poate și termina aici, ceea ce dă %2.</translation>
</message>
<message>
<source>As %1 is not nullable, a word must begin in it.</source>
<translation>Cum %1 nu este anulabil, un cuvânt trebuie să înceapă în el.</translation>
</message>
<message>
<source>As %1 is not nullable, a word must end in it.</source>
<translation>Cum %1 nu este anulabil, un cuvânt trebuie să se termine în el.</translation>
</message>
<message>
<source>As %1 is nullable, a word can begin in it or in %2.</source>
<translation>Cum %1 este anulabil, un cuvânt poate începe în el sau în %2.</translation>
</message>
<message>
<source>As %1 is nullable, a word can end in it or in %2.</source>
<translation>Cum %1 este anulabil, un cuvânt se poate termina în el sau în %2.</translation>
</message>
<message>
<source>As a union, + needs something on its right.</source>
<translation>Ca reuniune, + are nevoie de ceva în dreapta.</translation>
</message>
<message>
<source>As long as alternatives of A start alike, take the longest prefix α that two or more share.</source>
<translation>Cât timp există alternative ale lui A care încep la fel, luăm cel mai lung prefix α comun pentru cel puțin două.</translation>
</message>
<message>
<source>As source text, that could be “%1”.</source>
<translation>Ca text sursă, acesta ar putea fi „%1”.</translation>
</message>
<message>
<source>Ask for one of these: %1.</source>
<translation>Cereți una dintre acestea: %1.</translation>
</message>
<message>
<source>Asked for by</source>
<translation>Cerută de</translation>
</message>
<message>
<source>At</source>
<translation>La</translation>
</message>
<message>
<source>At a clash, try each move in turn, stop, or always take the first</source>
<translation>La un conflict, încearcă pe rând fiecare mișcare, oprește sau o alege mereu pe prima</translation>
</message>
<message>
<source>At a conflict</source>
<translation>La un conflict</translation>
</message>
<message>
<source>At an error with a terminal on top, act as if it were in the input, and pop it.</source>
<translation>La o eroare cu un terminal în vârf, procedăm ca și cum el ar fi în intrare și îl extragem.</translation>
</message>
<message>
<source>At an error, insert a few terminals after which the next one fits. If that fails, skip it.</source>
<translation>La o eroare, inserăm câteva terminale după care următorul se potrivește. Dacă nu reușim, sărim peste el.</translation>
</message>
<message>
<source>At an error, pop down to a state that can take the error token, supply it, and skip input until it fits.</source>
<translation>La o eroare, extragem până la o stare care poate primi atomul error, i-l dăm și sărim peste intrare până se potrivește.</translation>
</message>
<message>
<source>At an error, skip terminals until one has an action.</source>
<translation>La o eroare, sărim peste terminale până când unul are o acțiune.</translation>
</message>
<message>
<source>At any other error, give up the A on top if the input has ended or can go on after A. Else skip a symbol.</source>
<translation>La orice altă eroare, abandonăm A din vârf dacă intrarea s-a terminat sau poate continua după A. Altfel sărim peste un simbol.</translation>
</message>
<message>
<source>At line %1, column %2 the text has %3, and the parser has no move here on any symbol.</source>
<translation>La linia %1, coloana %2, textul are %3, iar analizorul nu are aici nicio mișcare, pentru niciun simbol.</translation>
</message>
<message>
<source>At line %1, column %2 the text has %3, where only %4 can come.</source>
<translation>La linia %1, coloana %2, textul are %3, deși poate veni doar %4.</translation>
</message>
<message>
<source>At line %1, column %2 the text has %3, where only one of %4 can come.</source>
<translation>La linia %1, coloana %2, textul are %3, deși poate veni doar unul dintre %4.</translation>
</message>
<message>
<source>At most one relation for a pair</source>
<translation>Cel mult o relație pentru o pereche</translation>
</message>
<message>
<source>At symbol %1 the input has %2, where only %3 can come.</source>
<translation>Pe poziția %1, intrarea are %2, deși poate veni doar %3.</translation>
</message>
<message>
<source>At symbol %1 the input has %2, where only one of %3 can come.</source>
<translation>Pe poziția %1, intrarea are %2, deși poate veni doar unul dintre %3.</translation>
</message>
<message>
<source>At symbol %1, %2 is reduced to %3 by %4.</source>
<translation>La simbolul %1, %2 se reduce la %3 cu %4.</translation>
</message>
<message>
<source>At symbol %1, %2 is rewritten to %3 by %4.</source>
<translation>La simbolul %1, %2 se rescrie în %3 cu %4.</translation>
</message>
<message>
<source>At the end of its rule, [A → α%1; Ω] pops a state and goes on there.</source>
<translation>La sfârșitul producției sale, [A → α%1; Ω] extrage o stare și continuă de acolo.</translation>
</message>
<message>
<source>At the start</source>
<translation>La început</translation>
</message>
<message>
<source>At which positions can a word begin?</source>
<translation>La ce poziții poate începe un cuvânt?</translation>
</message>
<message>
<source>Attribute</source>
<translation>Atribut</translation>
</message>
<message>
<source>Attribute grammars</source>
<translation>Gramatici de atribute</translation>
</message>
<message>
<source>Attributes</source>
<translation>Atribute</translation>
</message>
<message>
<source>Attributes in a circle</source>
<translation>Atribute în ciclu</translation>
</message>
<message>
<source>Automata and expressions</source>
<translation>Automate și expresii</translation>
</message>
<message>
<source>Automaton</source>
<translation>Automat</translation>
</message>
<message>
<source>Automaton with expressions</source>
<translation>Automat cu expresii</translation>
</message>
<message>
<source>B gives way to its two alternatives in one rule, and the language stays the same.</source>
<translation>B este înlocuit într-o producție cu cele două alternative ale sale, iar limbajul rămâne același.</translation>
</message>
<message>
<source>B keeps its own rules, since it may be needed elsewhere.</source>
<translation>B își păstrează producțiile, fiindcă poate fi necesar în altă parte.</translation>
</message>
<message>
<source>B may also vanish: [aBγ] → [aγ], where [a] is just a.</source>
<translation>B poate și să dispară: [aBγ] → [aγ], unde [a] este chiar a.</translation>
</message>
<message>
<source>Back</source>
<translation>Înapoi</translation>
</message>
<message>
<source>Back to configuration %1, for its move %2 of %3.</source>
<translation>Revenim la configurația %1, pentru mișcarea %2 din %3.</translation>
</message>
<message>
<source>Back to the score</source>
<translation>Înapoi la punctaj</translation>
</message>
<message>
<source>Backtracking with k = 1: 01#</source>
<translation>Analiză cu reveniri pentru k = 1: 01#</translation>
</message>
<message>
<source>Because</source>
<translation>Deoarece</translation>
</message>
<message>
<source>Because of</source>
<translation>Datorită</translation>
</message>
<message>
<source>Because of an ∅ in the expression, nothing follows %1 either.</source>
<translation>Din cauza unui ∅ din expresie, nici după %1 nu urmează nimic.</translation>
</message>
<message>
<source>Before</source>
<translation>Înainte</translation>
</message>
<message>
<source>Before a character is read, the union is in 0 and at the start of every rule. That subset is the start state %1.</source>
<translation>Înainte de a citi un caracter, reuniunea este în 0 și la începutul fiecărei reguli. Această submulțime este starea inițială %1.</translation>
</message>
<message>
<source>Before a nonterminal, [A → α%1Bβ; Ω] needs [A → αB%1β; Ω] to come back to.</source>
<translation>Înaintea unui neterminal, [A → α%1Bβ; Ω] are nevoie de [A → αB%1β; Ω], la care să revină.</translation>
</message>
<message>
<source>Before a nonterminal, push the state to come back to, and start a rule that fits the lookahead.</source>
<translation>Înaintea unui neterminal, depunem starea de revenire și începem o producție potrivită cu anticiparea.</translation>
</message>
<message>
<source>Before a terminal a state reads, and at the end of its rule it pops. Before a nonterminal it pushes: the dot moves over it, and each of its rules starts with what can follow it as the context.</source>
<translation>Înaintea unui terminal, o stare citește, iar la sfârșitul producției ei extrage. Înaintea unui neterminal depune: punctul trece peste el, iar fiecare producție a lui pornește având drept context ceea ce îl poate urma.</translation>
</message>
<message>
<source>Before a terminal, %1 reads, and at the end of its rule it pops. Before a nonterminal it pushes for the rule that can start with the lookahead %2.</source>
<translation>Înaintea unui terminal %1 citește, iar la sfârșitul producției extrage. Înaintea unui neterminal pune pe stivă pentru producția care poate începe cu anticiparea %2.</translation>
</message>
<message>
<source>Before a terminal, [A → α%1aβ; Ω] reads a and goes to [A → αa%1β; Ω].</source>
<translation>Înaintea unui terminal, [A → α%1aβ; Ω] citește a și trece în [A → αa%1β; Ω].</translation>
</message>
<message>
<source>Before it reads anything, the NFA can be at its start or wherever ε-edges lead from there. So %1 is %2.</source>
<translation>Înainte de a citi ceva, AFN-ul poate fi în starea inițială sau oriunde duc ε-arcele de acolo. Deci %1 este %2.</translation>
</message>
<message>
<source>Before the walk enters a node, its parent’s rules give it its inherited attributes.</source>
<translation>Înainte ca parcurgerea să intre într-un nod, regulile părintelui îi dau atributele moștenite.</translation>
</message>
<message>
<source>Begin at the start of the NFA.</source>
<translation>Începeți din starea inițială a AFN-ului.</translation>
</message>
<message>
<source>Begin with the start symbol. Once only terminals are left, they are a word of the language.</source>
<translation>Începem cu simbolul de start. Când rămân doar terminale, ele formează un cuvânt al limbajului.</translation>
</message>
<message>
<source>Begin with the word. Once only the start symbol is left, the word is in the language.</source>
<translation>Începem cu cuvântul. Când rămâne doar simbolul de start, cuvântul este în limbaj.</translation>
</message>
<message>
<source>Begun in</source>
<translation>Început în</translation>
</message>
<message>
<source>Being stuck is no error once the DFA has been in an accepting state: the head can go back.</source>
<translation>Blocarea nu este o eroare dacă AFD-ul a trecut printr-o stare finală: capul poate reveni.</translation>
</message>
<message>
<source>Between a rule and a terminal, the higher precedence wins. In a tie, left reduces and right shifts.</source>
<translation>Între o producție și un terminal câștigă precedența mai mare. La egalitate, asociativitatea la stânga reduce, iar cea la dreapta deplasează.</translation>
</message>
<message>
<source>Between a shift and a reduction, precedence decides.</source>
<translation>Între o deplasare și o reducere decide precedența.</translation>
</message>
<message>
<source>Binary fractions: 10.01</source>
<translation>Fracții binare: 10.01</translation>
</message>
<message numerus="yes">
<source>Bison leaves out %n conflict, since precedence makes its state unreachable.</source>
<comment>Bison leaves out %n conflicts, since precedence makes their states unreachable.</comment>
<translation>
<numerusform>Bison omite %n conflict, deoarece precedența îi face starea inaccesibilă.</numerusform>
<numerusform>Bison omite %n conflicte, deoarece precedența le face stările inaccesibile.</numerusform>
<numerusform>Bison omite %n de conflicte, deoarece precedența le face stările inaccesibile.</numerusform>
</translation>
</message>
<message>
<source>Black and white</source>
<translation>Alb-negru</translation>
</message>
<message>
<source>Both %1 and %2 accept, so round 0 does not part them.</source>
<translation>Și %1, și %2 acceptă, deci runda 0 nu le separă.</translation>
</message>
<message>
<source>Both %1 ≐ %2 and %1 ⋖ %2 hold. The part from %2 on becomes %3, which takes the ≐ away: %4.</source>
<translation>Avem atât %1 ≐ %2, cât și %1 ⋖ %2. Partea care începe cu %2 devine %3, ceea ce înlătură relația ≐: %4.</translation>
</message>
<message>
<source>Both are in their start states: that is the pair (%1).</source>
<translation>Ambele sunt în stările lor inițiale: aceasta este perechea (%1).</translation>
</message>
<message>
<source>Both bounds are taken to hold for each variable of this list. For two separate conditions, write “and”.</source>
<translation>Se consideră că ambele margini sunt valabile pentru fiecare variabilă din listă. Pentru două condiții separate, scrie „and”.</translation>
</message>
<message>
<source>Both conditions hold, so this is an operator grammar. The matrix will show whether each pair of terminals has at most one relation.</source>
<translation>Ambele condiții sunt îndeplinite, deci este o gramatică cu operatori. Matricea va arăta dacă fiecare pereche de terminale are cel mult o relație.</translation>
</message>
<message>
<source>Both have the same words of length %1.</source>
<translation>Ambele au aceleași cuvinte de lungime %1.</translation>
</message>
<message>
<source>Both languages are regular, so the answer is exact. We run their deterministic automata side by side, and look for a pair that disagrees.</source>
<translation>Ambele limbaje sunt regulate, deci răspunsul este exact. Rulăm în paralel automatele lor deterministe și căutăm o pereche în care nu sunt de acord.</translation>
</message>
<message>
<source>Both rules of S start with 0, so the pushes clash and the run has to guess.</source>
<translation>Ambele producții ale lui S încep cu 0, deci depunerile intră în conflict și rularea trebuie să ghicească.</translation>
</message>
<message>
<source>Bottom-up</source>
<translation>Analiză ascendentă</translation>
</message>
<message>
<source>Bring the grammar as near to LL(1) as you can.</source>
<translation>Aduceți gramatica cât mai aproape de LL(1).</translation>
</message>
<message>
<source>Bring the grammar into Chomsky normal form.</source>
<translation>Aduceți gramatica la forma normală Chomsky.</translation>
</message>
<message>
<source>Bring the grammar into Greibach normal form.</source>
<translation>Aduceți gramatica la forma normală Greibach.</translation>
</message>
<message>
<source>Build</source>
<translation>Construire</translation>
</message>
<message>
<source>Build LR(1), then merge</source>
<translation>Întâi LR(1), apoi comasare</translation>
</message>
<message>
<source>Building the %1 automaton</source>
<translation>Construirea automatului %1</translation>
</message>
<message>
<source>Building the syntax tree of %1</source>
<translation>Construirea arborelui sintactic al lui %1</translation>
</message>
<message>
<source>But %1 has a push on %2 already, so it cannot decide: the two clash.</source>
<translation>Dar %1 are deja o depunere pentru %2, deci nu poate decide: cele două intră în conflict.</translation>
</message>
<message>
<source>But %1 is there already: a conflict, since the parser cannot tell which rule to use.</source>
<translation>Dar acolo este deja %1: un conflict, fiindcă analizorul nu poate ști ce producție să folosească.</translation>
</message>
<message>
<source>But it is not in the language, as Earley's parser shows.</source>
<translation>Dar nu este în limbaj, după cum arată analizorul Earley.</translation>
</message>
<message>
<source>But its precedence declarations settle every conflict of %1.</source>
<translation>Dar declarațiile ei de precedență rezolvă toate conflictele %1.</translation>
</message>
<message>
<source>By %1 a word may begin in %2, so that is a start state too.</source>
<translation>Conform %1, un cuvânt poate începe în %2, deci și aceasta este o stare inițială.</translation>
</message>
<message>
<source>By %1 a word may end in %2, so that state accepts.</source>
<translation>Conform %1, un cuvânt se poate termina în %2, deci această stare este finală.</translation>
</message>
<message>
<source>By %1 it accepts, if %2 is the end marker.</source>
<translation>Prin %1 acceptă, dacă %2 este marcajul de sfârșit.</translation>
</message>
<message>
<source>By %1, %2 can vanish here, since what is read already is just what follows it: %3.</source>
<translation>Prin %1, %2 poate dispărea aici, fiindcă ce este deja citit este exact ce îi urmează: %3.</translation>
</message>
<message>
<source>By %1, %2 can vanish, so %3 joins %4.</source>
<translation>Prin %1, %2 poate dispărea, deci %3 intră în %4.</translation>
</message>
<message>
<source>By %1, %2 derives symbol %3, which is %4.</source>
<translation>Prin %1, %2 derivă simbolul %3, adică %4.</translation>
</message>
<message>
<source>By %1, %2 starts with itself, so it would have to come before itself.</source>
<translation>Prin %1, %2 începe cu el însuși, deci ar trebui să se afle înaintea lui însuși.</translation>
</message>
<message>
<source>By a rule α → β, you may replace α by β, wherever it stands in the form.</source>
<translation>Printr-o producție α → β, putem înlocui α cu β, oriunde s-ar afla în formă.</translation>
</message>
<message>
<source>By a rule α → β, you may replace β by α, wherever it stands in the form.</source>
<translation>Printr-o producție α → β, putem înlocui β cu α, oriunde s-ar afla în formă.</translation>
</message>
<message>
<source>By followpos, without an NFA</source>
<translation>Prin followpos, fără AFN</translation>
</message>
<message>
<source>By hand</source>
<translation>Manual</translation>
</message>
<message>
<source>By unit rules %1 reaches %2, and takes their other rules: %3 gives way to %4.</source>
<translation>Prin redenumiri, %1 ajunge la %2 și preia de acolo celelalte producții: %3 se înlocuiește cu %4.</translation>
</message>
<message>
<source>By which rule is the marked %1 rewritten, on the way to the word?</source>
<translation>Cu ce producție se rescrie neterminalul marcat %1, pe drumul spre cuvânt?</translation>
</message>
<message>
<source>CSV table</source>
<translation>Tabel CSV</translation>
</message>
<message>
<source>CUP expects a declaration here, or a rule such as %1.</source>
<translation>CUP așteaptă aici o declarație sau o producție precum %1.</translation>
</message>
<message>
<source>CYK</source>
<translation>CYK</translation>
</message>
<message>
<source>CYK needs Chomsky normal form, in which each right side is two nonterminals or one terminal.</source>
<translation>CYK cere forma normală Chomsky, în care fiecare parte dreaptă are două neterminale sau un terminal.</translation>
</message>
<message>
<source>CYK: baaba</source>
<translation>CYK: baaba</translation>
</message>
<message>
<source>Call the subsets %1, %2 and so on, in the order in which you find them.</source>
<translation>Numiți submulțimile %1, %2 și așa mai departe, în ordinea în care le găsiți.</translation>
</message>
<message>
<source>Call the subsets A, B, C and so on, in the order in which you find them. Leave a cell empty where there is no move.</source>
<translation>Numiți submulțimile A, B, C și așa mai departe, în ordinea în care le găsiți. Lăsați celula goală unde nu există tranziție.</translation>
</message>
<message>
<source>Call the subsets A, B, C and so on, in the order in which you find them. Mark those that accept with *.</source>
<translation>Numiți submulțimile A, B, C și așa mai departe, în ordinea în care le găsiți. Marcați-le cu * pe cele care acceptă.</translation>
</message>
<message>
<source>Call the subsets A, B, C and so on, in the order in which you find them. Write each move as characters → state.</source>
<translation>Numiți submulțimile A, B, C și așa mai departe, în ordinea în care le găsiți. Scrieți fiecare tranziție sub forma caractere → stare.</translation>
</message>
<message>
<source>Call what is new %1.</source>
<translation>Notați ceea ce este nou cu %1.</translation>
</message>
<message>
<source>Calls</source>
<translation>Apeluri</translation>
</message>
<message>
<source>Can %1 stand on the stack of an LR parser? Such a string is a viable prefix. The item automaton accepts exactly those, so we follow the symbols from state 0.</source>
<translation>Poate sta %1 pe stiva unui analizor LR? Un astfel de șir este un prefix viabil. Automatul articolelor le acceptă exact pe acestea, așa că urmărim simbolurile din starea 0.</translation>
</message>
<message>
<source>Can the whole text be scanned?</source>
<translation>Poate fi analizat lexical tot textul?</translation>
</message>
<message>
<source>Canonical parse</source>
<translation>Analiza canonică</translation>
</message>
<message>
<source>Case</source>
<translation>Caz</translation>
</message>
<message>
<source>Change a limit; may be repeated</source>
<translation>Schimbă o limită; se poate repeta</translation>
</message>
<message>
<source>Check whether this theorem applies, and try each k up to %1.</source>
<translation>Verificați dacă se aplică această teoremă, încercând fiecare k până la %1.</translation>
</message>
<message>
<source>Check your answer to a task while you type or draw it</source>
<translation>Verifică-ți răspunsul la o problemă în timp ce îl scrii sau îl desenezi</translation>
</message>
<message>
<source>Children</source>
<translation>Fii</translation>
</message>
<message>
<source>Choices</source>
<translation>Alegeri</translation>
</message>
<message>
<source>Choices are numbers from 1 up, with commas between them.</source>
<translation>Alegerile sunt numere începând de la 1, despărțite prin virgule.</translation>
</message>
<message>
<source>Chomsky normal form</source>
<translation>Forma normală Chomsky</translation>
</message>
<message>
<source>Chomsky type</source>
<translation>Tip Chomsky</translation>
</message>
<message>
<source>Choose one, or type it.</source>
<translation>Alegeți un răspuns sau scrieți-l.</translation>
</message>
<message>
<source>Choose “–” for a cell that stays empty. A list that you leave blank earns nothing.</source>
<translation>Alegeți „–” pentru o celulă care rămâne goală. O listă în care nu alegeți nimic nu aduce puncte.</translation>
</message>
<message>
<source>Choosing “–” for a cell that has an entry costs marks.</source>
<translation>Alegerea „–” pentru o celulă care are o intrare scade puncte.</translation>
</message>
<message>
<source>Class</source>
<translation>Clasă</translation>
</message>
<message>
<source>Classes</source>
<translation>Clase</translation>
</message>
<message>
<source>Classify</source>
<translation>Clasificare</translation>
</message>
<message>
<source>Click a mistake to see its step.</source>
<translation>Faceți clic pe o greșeală pentru a-i vedea pasul.</translation>
</message>
<message>
<source>Click a neighbour to go there.</source>
<translation>Faceți clic pe un vecin pentru a merge acolo.</translation>
</message>
<message>
<source>Click a rule on the left to substitute somewhere else.</source>
<translation>Faceți clic pe o producție din stânga pentru a substitui în alt loc.</translation>
</message>
<message>
<source>Click a state to see a prefix that leads there.</source>
<translation>Faceți clic pe o stare pentru a vedea un prefix care duce acolo.</translation>
</message>
<message>
<source>Click a word to see what your answer does with it.</source>
<translation>Fă clic pe un cuvânt ca să vezi ce face răspunsul tău cu el.</translation>
</message>
<message>
<source>Click one to make it the input.</source>
<translation>Faceți clic pe unul pentru a-l folosi ca intrare.</translation>
</message>
<message>
<source>Click one to see why it is in the language.</source>
<translation>Faceți clic pe unul pentru a vedea de ce este în limbaj.</translation>
</message>
<message>
<source>Click the next move</source>
<translation>Faceți clic pe mișcarea următoare</translation>
</message>
<message>
<source>Close it with %1</source>
<translation>Închide cu %1</translation>
</message>
<message>
<source>Closure</source>
<translation>Închidere</translation>
</message>
<message>
<source>Closure of state %1: in %2 the dot stands before %3, so %3 may start here. That adds %4.</source>
<translation>Închiderea stării %1: în %2 punctul stă înaintea lui %3, deci aici poate începe %3. Se adaugă %4.</translation>
</message>
<message>
<source>Closure of state %1: in %2 the dot stands before %3. The items of %3 are there already, but they gain lookaheads.</source>
<translation>Închiderea stării %1: în %2 punctul stă înaintea lui %3. Articolele lui %3 există deja, dar primesc noi simboluri de anticipare.</translation>
</message>
<message>
<source>Closure: for [A → α%1Bβ, a], add [B → %1γ, b] for each rule of B and each b in FIRST(βa).</source>
<translation>Închidere: pentru [A → α%1Bβ, a], adăugăm [B → %1γ, b] pentru fiecare producție a lui B și fiecare b din FIRST(βa).</translation>
</message>
<message>
<source>Closure: for [A → α%1Bβ, u], add [B → %1γ, v] for each rule of B and each v in %2(βu).</source>
<translation>Închidere: pentru [A → α%1Bβ, u], adăugăm [B → %1γ, v] pentru fiecare producție a lui B și fiecare v din %2(βu).</translation>
</message>
<message>
<source>Closure: if a state holds A → α%1Bβ, add B → %1γ for each rule of B.</source>
<translation>Închidere: dacă o stare conține A → α%1Bβ, adăugăm B → %1γ pentru fiecare producție a lui B.</translation>
</message>
<message>
<source>Code</source>
<translation>Cod</translation>
</message>
<message>
<source>Combine</source>
<translation>Combinare</translation>
</message>
<message>
<source>Compare</source>
<translation>Comparare</translation>
</message>
<message>
<source>Compare the end of the prefix with what stands before the dot.</source>
<translation>Comparați sfârșitul prefixului cu ceea ce stă înaintea punctului.</translation>
</message>
<message>
<source>Compare the symbol of the row with that of the column.</source>
<translation>Comparați simbolul liniei cu cel al coloanei.</translation>
</message>
<message>
<source>Comparing f(a) with g(b) now gives every relation, from %1 numbers in place of %2 cells. But any two numbers compare, so the errors that the empty cells show are lost.</source>
<translation>Compararea lui f(a) cu g(b) dă acum orice relație, din %1 numere în loc de %2 celule. Dar orice două numere se compară, așa că se pierd erorile arătate de celulele goale.</translation>
</message>
<message>
<source>Comparing two grammars</source>
<translation>Compararea a două gramatici</translation>
</message>
<message>
<source>Complement</source>
<translation>Complement</translation>
</message>
<message>
<source>Complete the equation: %1 …</source>
<translation>Completați ecuația: %1 …</translation>
</message>
<message>
<source>Complete the table “%1”.</source>
<translation>Completați tabelul „%1”.</translation>
</message>
<message>
<source>Complete: %1 has found %2, begun in %3. There %4 waits for it, so add %5.</source>
<translation>Completare: %1 a găsit %2, început în %3. Acolo îl așteaptă %4, deci adăugăm %5.</translation>
</message>
<message>
<source>Complete: by %1, %2 can vanish here, and %3 waits for it. Add %4.</source>
<translation>Completare: prin %1, %2 poate dispărea aici, iar %3 îl așteaptă. Adăugăm %4.</translation>
</message>
<message>
<source>Complete: if set j holds B → γ%1, begun in i, add A → αB%1β to it for each A → α%1Bβ in set i.</source>
<translation>Completare: dacă mulțimea j conține B → γ%1, început în i, îi adăugăm A → αB%1β pentru fiecare A → α%1Bβ din mulțimea i.</translation>
</message>
<message>
<source>Compute %1 and %2.</source>
<translation>Calculați %1 și %2.</translation>
</message>
<message>
<source>Compute the %1 and %2 sets of each nonterminal.</source>
<translation>Calculați mulțimile %1 și %2 ale fiecărui neterminal.</translation>
</message>
<message>
<source>Compute the %1 set of each nonterminal.</source>
<translation>Calculați mulțimea %1 a fiecărui neterminal.</translation>
</message>
<message>
<source>Compute the LALR(1) lookaheads: for each transition on a nonterminal, its Read and Follow sets.</source>
<translation>Calculați simbolurile de anticipare LALR(1): mulțimile Read și Follow ale fiecărei tranziții pe un neterminal.</translation>
</message>
<message>
<source>Computing the %1 sets</source>
<translation>Calculul mulțimilor %1</translation>
</message>
<message>
<source>Concatenation</source>
<translation>Concatenare</translation>
</message>
<message>
<source>Condition</source>
<translation>Condiție</translation>
</message>
<message>
<source>Conditions</source>
<translation>Condiții</translation>
</message>
<message>
<source>Configurations</source>
<translation>Configurații</translation>
</message>
<message>
<source>Conflicts</source>
<translation>Conflicte</translation>
</message>
<message>
<source>Conflicts and errors</source>
<translation>Conflicte și erori</translation>
</message>
<message>
<source>Construct Earley’s item sets for the word %1.</source>
<translation>Construiți mulțimile de articole Earley pentru cuvântul %1.</translation>
</message>
<message>
<source>Construct an NFA for the expression by Thompson’s construction.</source>
<translation>Construiți un AFN pentru expresie prin construcția lui Thompson.</translation>
</message>
<message>
<source>Construct an NFA without empty moves for the expression, part by part.</source>
<translation>Construiți pentru expresie un AFN fără tranziții vide, parte cu parte.</translation>
</message>
<message>
<source>Construct an automaton for the complement of the language.</source>
<translation>Construiți un automat pentru complementul limbajului.</translation>
</message>
<message>
<source>Construct an automaton for the concatenation of the two languages.</source>
<translation>Construiți un automat pentru concatenarea celor două limbaje.</translation>
</message>
<message>
<source>Construct an automaton for the grammar, with a state for each nonterminal.</source>
<translation>Construiți un automat pentru gramatică, cu câte o stare pentru fiecare neterminal.</translation>
</message>
<message>
<source>Construct an automaton for the language to the power %1.</source>
<translation>Construiți un automat pentru limbajul la puterea %1.</translation>
</message>
<message>
<source>Construct an automaton for the language.</source>
<translation>Construiți un automat pentru limbaj.</translation>
</message>
<message>
<source>Construct an automaton for the plus of the language.</source>
<translation>Construiți un automat pentru iterația pozitivă a limbajului.</translation>
</message>
<message>
<source>Construct an automaton for the reversal of the language.</source>
<translation>Construiți un automat pentru oglinditul limbajului.</translation>
</message>
<message>
<source>Construct an automaton for the star of the language.</source>
<translation>Construiți un automat pentru iterația limbajului.</translation>
</message>
<message>
<source>Construct an equivalent LR(1) grammar. Write [x,X,y] for X followed by y, of which x is read already.</source>
<translation>Construiți o gramatică LR(1) echivalentă. Scrieți [x,X,y] pentru X urmat de y, din care x este deja citit.</translation>
</message>
<message>
<source>Construct an equivalent grammar that needs one symbol less of lookahead. Write [A,a] for what is left of A after a first a.</source>
<translation>Construiți o gramatică echivalentă care cere cu un simbol mai puțin de anticipare. Scrieți [A,a] pentru ce rămâne din A după un prim a.</translation>
</message>
<message>
<source>Construct the %1 automaton, treating one state in each row.</source>
<translation>Construiți automatul %1, tratând câte o stare pe fiecare rând.</translation>
</message>
<message>
<source>Construct the %1 table.</source>
<translation>Construiți tabelul %1.</translation>
</message>
<message>
<source>Construct the deterministic automaton whose states are sets of positions.</source>
<translation>Construiți automatul determinist ale cărui stări sunt mulțimi de poziții.</translation>
</message>
<message>
<source>Construct the operator precedence matrix.</source>
<translation>Construiți matricea de precedență a operatorilor.</translation>
</message>
<message>
<source>Construct the precedence matrix.</source>
<translation>Construiți matricea de precedență.</translation>
</message>
<message>
<source>Construct the product automaton for the intersection of the two languages.</source>
<translation>Construiți automatul produs pentru intersecția celor două limbaje.</translation>
</message>
<message>
<source>Construct the product automaton for the union of the two languages.</source>
<translation>Construiți automatul produs pentru reuniunea celor două limbaje.</translation>
</message>
<message>
<source>Construct the product automaton for the words of the first language that are not in the second.</source>
<translation>Construiți automatul produs pentru cuvintele primului limbaj care nu sunt în al doilea.</translation>
</message>
<message>
<source>Construct the pushdown automaton that guesses a leftmost derivation, and list its transitions.</source>
<translation>Construiți automatul cu stivă care ghicește derivarea cea mai din stânga și enumerați-i tranzițiile.</translation>
</message>
<message>
<source>Construct the sets of %1 items.</source>
<translation>Construiți mulțimile de articole %1.</translation>
</message>
<message>
<source>Constructing an NFA</source>
<translation>Construcția unui AFN</translation>
</message>
<message>
<source>Construction</source>
<translation>Construcție</translation>
</message>
<message>
<source>Count from 1, left to right. Write firstpos on the left of a node, and lastpos on its right.</source>
<translation>Numărați de la 1, de la stânga la dreapta. Scrieți firstpos în stânga nodului și lastpos în dreapta lui.</translation>
</message>
<message>
<source>Count small or big steps</source>
<translation>Numără pași mici sau mari</translation>
</message>
<message>
<source>Count the words of each length up to %1.</source>
<translation>Numărați cuvintele de fiecare lungime până la %1.</translation>
</message>
<message>
<source>Count the words of each length, until one has two parse trees.</source>
<translation>Numărați cuvintele de fiecare lungime, până când unul are doi arbori de derivare.</translation>
</message>
<message>
<source>Count the words of the two languages length by length, and compare them.</source>
<translation>Numărați cuvintele celor două limbaje pe lungimi și comparați-le.</translation>
</message>
<message>
<source>Cut the text %1 into lexemes, and give the token of each.</source>
<translation>Tăiați textul %1 în lexeme și dați atomul fiecăruia.</translation>
</message>
<message>
<source>Cut the word in two, so that each part has one variable.</source>
<translation>Taie cuvântul în două, astfel încât fiecare parte să aibă o singură variabilă.</translation>
</message>
<message>
<source>DFA</source>
<translation>AFD</translation>
</message>
<message>
<source>DOT expects %1 here.</source>
<translation>DOT așteaptă aici %1.</translation>
</message>
<message>
<source>DOT expects a name here. Put one with other signs than letters and digits in quotes.</source>
<translation>DOT așteaptă aici un nume. Puneți între ghilimele un nume cu alte semne decât litere și cifre.</translation>
</message>
<message>
<source>Dark</source>
<translation>Întunecată</translation>
</message>
<message>
<source>Declarations with an inherited type</source>
<translation>Declarații cu tip moștenit</translation>
</message>
<message>
<source>Declare %1</source>
<translation>Declară %1</translation>
</message>
<message>
<source>Declare: reduce wins</source>
<translation>Declară: câștigă reducerea</translation>
</message>
<message>
<source>Declare: shift wins</source>
<translation>Declară: câștigă deplasarea</translation>
</message>
<message>
<source>Dependencies</source>
<translation>Dependențe</translation>
</message>
<message>
<source>Dependency graph</source>
<translation>Graf de dependențe</translation>
</message>
<message>
<source>Derivation</source>
<translation>Derivare</translation>
</message>
<message>
<source>Derivations</source>
<translation>Derivări</translation>
</message>
<message>
<source>Derivations and handles: 0110</source>
<translation>Derivări și mânere: 0110</translation>
</message>
<message>
<source>Derive %1</source>
<translation>Derivă %1</translation>
</message>
<message>
<source>Derive a word in it</source>
<translation>Derivă un cuvânt în ea</translation>
</message>
<message>
<source>Derive by hand: rules with their places, such as 1@1,3@2</source>
<translation>Derivare manuală: producții cu pozițiile lor, de exemplu 1@1,3@2</translation>
</message>
<message>
<source>Deriving %1</source>
<translation>Derivarea lui %1</translation>
</message>
<message>
<source>Deriving a word by hand</source>
<translation>Derivarea manuală a unui cuvânt</translation>
</message>
<message>
<source>Derivo cannot guess what the dots stand for. Describe the words with a power, as in %1.</source>
<translation>Derivo nu poate ghici ce înseamnă punctele. Descrie cuvintele cu o putere, ca în %1.</translation>
</message>
<message>
<source>Derivo could not finish this: %1</source>
<translation>Derivo nu a putut termina: %1</translation>
</message>
<message>
<source>Derivo does not read ANTLR's “%1” in a parser rule. List the tokens that may stand here, as in %2.</source>
<translation>Derivo nu citește „%1” din ANTLR într-o regulă sintactică. Enumerați atomii care pot sta aici, ca în %2.</translation>
</message>
<message>
<source>Describe the language in the form that is wanted.</source>
<translation>Descrieți limbajul în forma cerută.</translation>
</message>
<message>
<source>Difference</source>
<translation>Diferență</translation>
</message>
<message>
<source>Direct, without ε-moves</source>
<translation>Directă, fără ε-tranziții</translation>
</message>
<message>
<source>Do precedence functions exist?</source>
<translation>Există funcții de precedență?</translation>
</message>
<message>
<source>Do so at %1, which counts the rule and then the symbol on its right side.</source>
<translation>Faceți aceasta la poziția %1, care indică regula și apoi simbolul din partea ei dreaptă.</translation>
</message>
<message>
<source>Does %1 read, pop, or push for a rule? Give the move, the rule or the next state.</source>
<translation>%1 citește, extrage sau depune pentru o producție? Dați mișcarea, producția sau starea următoare.</translation>
</message>
<message>
<source>Does it have an ε-rule?</source>
<translation>Are o ε-producție?</translation>
</message>
<message>
<source>Does the grammar have this form: %1?</source>
<translation>Este gramatica %1?</translation>
</message>
<message>
<source>Does the grammar meet the condition “%1”?</source>
<translation>Îndeplinește gramatica condiția „%1”?</translation>
</message>
<message>
<source>Does the graph have a circle?</source>
<translation>Are graful un ciclu?</translation>
</message>
<message>
<source>Does the parser shift, reduce, accept or reject now? If it reduces, by which rule?</source>
<translation>Analizorul deplasează, reduce, acceptă sau respinge acum? Dacă reduce, cu ce producție?</translation>
</message>
<message>
<source>Does the parser shift, reduce, accept or reject now? If it reduces, which handle?</source>
<translation>Analizorul deplasează, reduce, acceptă sau respinge acum? Dacă reduce, ce mâner?</translation>
</message>
<message>
<source>Does your answer have %1?</source>
<translation>Are răspunsul tău cuvântul %1?</translation>
</message>
<message>
<source>Dot</source>
<translation>Punct</translation>
</message>
<message>
<source>Double-click to add a state. Drag a state to move it, its rim to draw a transition, and an edge to bend it. A click opens a menu, and Tidy lays all out afresh.</source>
<translation>Faceți dublu clic pentru a adăuga o stare. Trageți de o stare ca să o mutați, de marginea ei pentru o tranziție și de o muchie ca să o curbați. Un clic deschide un meniu, iar Aranjează așază totul din nou.</translation>
</message>
<message>
<source>Draw</source>
<translation>Desenare</translation>
</message>
<message>
<source>Draw a parse tree of the word %1.</source>
<translation>Desenați un arbore de derivare al cuvântului %1.</translation>
</message>
<message>
<source>Draw a pushdown automaton</source>
<translation>Desenează un automat cu stivă</translation>
</message>
<message>
<source>Draw an automaton</source>
<translation>Desenează un automat</translation>
</message>
<message>
<source>Draw and run</source>
<translation>Desenare și rulare</translation>
</message>
<message>
<source>Draw and run: an even number of zeros</source>
<translation>Desenare și rulare: un număr par de zerouri</translation>
</message>
<message>
<source>Draw every transition, or only the first into each state and tags for the others</source>
<translation>Desenează toate tranzițiile sau doar prima spre fiecare stare, cu etichete pentru celelalte</translation>
</message>
<message>
<source>Draw the %1 automaton, with the items of each state.</source>
<translation>Desenați automatul %1, cu articolele fiecărei stări.</translation>
</message>
<message>
<source>Draw the %1 automaton.</source>
<translation>Desenați automatul %1.</translation>
</message>
<message>
<source>Draw the NFA of %1 items, and number its states.</source>
<translation>Desenați AFN-ul articolelor %1 și numerotați-i stările.</translation>
</message>
<message>
<source>Draw the annotated parse tree of %1, with every value that can be worked out.</source>
<translation>Desenați arborele de derivare adnotat al lui %1, cu toate valorile care se pot calcula.</translation>
</message>
<message>
<source>Draw the deterministic automaton.</source>
<translation>Desenați automatul determinist.</translation>
</message>
<message>
<source>Draw the graph for the precedence functions f and g.</source>
<translation>Desenați graful pentru funcțiile de precedență f și g.</translation>
</message>
<message>
<source>Draw the minimal automaton.</source>
<translation>Desenați automatul minimal.</translation>
</message>
<message>
<source>Draw the parse tree of %1, and the dependency graph over it.</source>
<translation>Desenați arborele de derivare al lui %1 și, peste el, graful de dependențe.</translation>
</message>
<message>
<source>Draw the parse tree of %1, with the actions as further leaves.</source>
<translation>Desenați arborele de derivare al lui %1, cu acțiunile ca frunze suplimentare.</translation>
</message>
<message>
<source>Draw the scanner's DFA, with the token of each accepting state.</source>
<translation>Desenați AFD-ul analizorului lexical, cu atomul fiecărei stări finale.</translation>
</message>
<message>
<source>Draw the smallest DFA for each token rule, and join them into one automaton with a new start state.</source>
<translation>Desenați cel mai mic AFD pentru fiecare regulă de atom și uniți-le într-un automat cu o nouă stare inițială.</translation>
</message>
<message>
<source>Draw the syntax tree that the rules build for %1.</source>
<translation>Desenați arborele sintactic pe care îl construiesc regulile pentru %1.</translation>
</message>
<message>
<source>Draw the tree of the configurations that the automaton tries on %1.</source>
<translation>Desenați arborele configurațiilor pe care automatul le încearcă pe %1.</translation>
</message>
<message>
<source>Drop the rules A → %1. A nonterminal that derives nothing else disappears altogether.</source>
<translation>Eliminăm producțiile A → %1. Un neterminal care nu derivă nimic altceva dispare cu totul.</translation>
</message>
<message>
<source>Dropping the unproductive B cuts A off, which shows why the order matters.</source>
<translation>Eliminarea neproductivului B îl izolează pe A, ceea ce arată de ce contează ordinea.</translation>
</message>
<message>
<source>E → T and T → F give way to the rules that they lead to.</source>
<translation>E → T și T → F sunt înlocuite cu producțiile la care duc.</translation>
</message>
<message>
<source>EFF</source>
<translation>EFF</translation>
</message>
<message>
<source>Each Follow set starts as the Read set of its transition.</source>
<translation>Fiecare mulțime Follow pornește de la mulțimea Read a tranziției sale.</translation>
</message>
<message>
<source>Each block becomes one state. All its members move into the same blocks, so any of them gives its transitions.</source>
<translation>Fiecare bloc devine o stare. Toate elementele lui trec în aceleași blocuri, deci oricare dintre ele îi dă tranzițiile.</translation>
</message>
<message>
<source>Each block is one state now.</source>
<translation>Fiecare bloc este acum o singură stare.</translation>
</message>
<message>
<source>Each block of equivalent states becomes one state. It starts or accepts if a member does.</source>
<translation>Fiecare bloc de stări echivalente devine o stare. Ea este inițială sau finală dacă așa este un element al lui.</translation>
</message>
<message>
<source>Each branch of this if must give a value to the same attribute. To choose what is printed, write %1.</source>
<translation>Fiecare ramură a acestui if trebuie să dea valoare aceluiași atribut. Pentru a alege ce se afișează, scrieți %1.</translation>
</message>
<message>
<source>Each case gives its rules: %1.</source>
<translation>Fiecare caz își dă producțiile: %1.</translation>
</message>
<message>
<source>Each cell gets the nonterminals that derive one part of the word: the column says where it starts, and the row how long it is.</source>
<translation>Fiecare celulă primește neterminalele care derivă o porțiune a cuvântului: coloana arată unde începe porțiunea, iar rândul, ce lungime are.</translation>
</message>
<message>
<source>Each complete item takes the Follow sets of the transitions that its reduction can lead back to.</source>
<translation>Fiecare articol complet preia mulțimile Follow ale tranzițiilor la care poate duce înapoi reducerea lui.</translation>
</message>
<message>
<source>Each edge must lead down to a smaller number. So the least value of a node is the length of the longest path that leaves it.</source>
<translation>Fiecare arc trebuie să ducă la un număr mai mic. Deci cea mai mică valoare a unui nod este lungimea celui mai lung drum care pleacă din el.</translation>
</message>
<message>
<source>Each expression becomes its smallest DFA. An edge stands for a whole class of characters.</source>
<translation>Fiecare expresie devine cel mai mic AFD al ei. O muchie reprezintă o întreagă clasă de caractere.</translation>
</message>
<message>
<source>Each inherited attribute comes from above or from the left.</source>
<translation>Fiecare atribut moștenit vine de sus sau din stânga.</translation>
</message>
<message>
<source>Each later step asks the same about what comes next.</source>
<translation>Fiecare pas următor întreabă același lucru despre ce urmează.</translation>
</message>
<message>
<source>Each left side is a single nonterminal, so the grammar is context-free.</source>
<translation>Fiecare parte stângă este un singur neterminal, deci gramatica este independentă de context.</translation>
</message>
<message>
<source>Each lexeme begins in the start state, and the DFA reads on for as long as it has a move.</source>
<translation>Fiecare lexem începe în starea inițială, iar AFD-ul citește cât timp are o tranziție.</translation>
</message>
<message>
<source>Each method is tried in turn, without any precedence declarations. The LR classes lie one inside the other; LL and simple precedence cut across them.</source>
<translation>Metodele se încearcă pe rând, fără declarațiile de precedență. Clasele LR sunt incluse una în alta; LL și precedența simplă le intersectează.</translation>
</message>
<message>
<source>Each move from %1 gives its symbol and then the unknown of its target. An accepting state also has %2.</source>
<translation>Fiecare tranziție din %1 dă simbolul ei și apoi necunoscuta destinației. O stare finală are și %2.</translation>
</message>
<message>
<source>Each node has its own attributes: the inherited on its left, and the synthesised on its right. Arrows will show which needs which.</source>
<translation>Fiecare nod are atributele lui: cele moștenite în stânga, cele sintetizate în dreapta. Săgețile vor arăta care de care are nevoie.</translation>
</message>
<message>
<source>Each nonterminal A has a procedure, which reads one phrase of A and returns.</source>
<translation>Fiecare neterminal A are o procedură, care citește o frază a lui A și revine.</translation>
</message>
<message>
<source>Each nonterminal becomes a procedure. The program calls that of the start symbol, and then expects the end of the input.</source>
<translation>Fiecare neterminal devine o procedură. Programul o apelează pe cea a simbolului de start, apoi așteaptă sfârșitul intrării.</translation>
</message>
<message>
<source>Each nonterminal reads a terminal before it chooses, and ε-rules are the price.</source>
<translation>Fiecare neterminal citește un terminal înainte să aleagă, iar prețul sunt ε-producțiile.</translation>
</message>
<message>
<source>Each nonterminal reads its first terminal, and only then chooses a rule. From there, less lookahead sees just as far.</source>
<translation>Fiecare neterminal își citește primul terminal și abia apoi alege o producție. De acolo, o anticipare mai scurtă vede la fel de departe.</translation>
</message>
<message>
<source>Each nullable symbol is tied to the symbol before it. Such a piece cannot vanish, and becomes a nonterminal.</source>
<translation>Fiecare simbol anulabil se leagă de simbolul dinainte. O astfel de bucată nu poate dispărea și devine un neterminal.</translation>
</message>
<message>
<source>Each nullable symbol joins the one before it, so that no piece can vanish: %1.</source>
<translation>Fiecare simbol anulabil se leagă de cel dinainte, ca nicio bucată să nu poată dispărea: %1.</translation>
</message>
<message>
<source>Each of the two automata makes its own move.</source>
<translation>Fiecare dintre cele două automate își face propria tranziție.</translation>
</message>
<message>
<source>Each operator gets a new temporary, and adds one line to the code of its operands.</source>
<translation>Fiecare operator primește o nouă variabilă temporară și adaugă o linie la codul operanzilor.</translation>
</message>
<message>
<source>Each reduction now waits until one symbol decides it.</source>
<translation>Fiecare reducere așteaptă acum până când o decide un singur simbol.</translation>
</message>
<message>
<source>Each row must start with a state of its own.</source>
<translation>Fiecare rând trebuie să înceapă cu o stare proprie.</translation>
</message>
<message>
<source>Each rule B → γ then gives the situation [B → %1γ; %2(βΩ)].</source>
<translation>Fiecare producție B → γ dă apoi situația [B → %1γ; %2(βΩ)].</translation>
</message>
<message>
<source>Each rule becomes a way from its head, with new states between its terminals.</source>
<translation>Fiecare producție devine un drum din partea ei stângă, cu stări noi între terminale.</translation>
</message>
<message>
<source>Each rule gives a move that replaces its left side on top of the stack, and reads nothing.</source>
<translation>Fiecare producție dă o mișcare care îi înlocuiește partea stângă din vârful stivei și nu citește nimic.</translation>
</message>
<message>
<source>Each rule has the form αAβ → αγβ: it rewrites one nonterminal and keeps the context.</source>
<translation>Fiecare producție are forma αAβ → αγβ: rescrie un neterminal și păstrează contextul.</translation>
</message>
<message>
<source>Each state becomes a nonterminal, which derives the words that lead from that state to an accepting one.</source>
<translation>Fiecare stare devine un neterminal, care derivă cuvintele ce duc din acea stare într-una finală.</translation>
</message>
<message>
<source>Each state gets an unknown: %1 stands for the words that lead from the state %2 to an accepting state.</source>
<translation>Fiecare stare primește o necunoscută: %1 reprezintă cuvintele care duc din starea %2 într-o stare finală.</translation>
</message>
<message>
<source>Each symbol after a dot, terminal or not, keeps the prefix viable.</source>
<translation>Orice simbol de după un punct, terminal sau nu, păstrează prefixul viabil.</translation>
</message>
<message>
<source>Each symbol of %1 becomes a triple. What follows one is read already for the next, from %2 on to %3: %4.</source>
<translation>Fiecare simbol din %1 devine un triplet. Ce urmează după unul este deja citit pentru următorul, de la %2 la %3: %4.</translation>
</message>
<message>
<source>Each symbol on the stack keeps its value, and a reduction applies its rules to the values of the handle.</source>
<translation>Fiecare simbol de pe stivă își păstrează valoarea, iar o reducere își aplică regulile valorilor mânerului.</translation>
</message>
<message>
<source>Each terminal gives a move that pops it and reads it.</source>
<translation>Fiecare terminal dă o mișcare care îl extrage și îl citește.</translation>
</message>
<message>
<source>Each transition on a nonterminal directly reads the terminals that can be taken in the state it leads to.</source>
<translation>Fiecare tranziție cu un neterminal citește direct terminalele care pot fi primite în starea în care duce.</translation>
</message>
<message>
<source>Earley</source>
<translation>Earley</translation>
</message>
<message>
<source>Earley's item sets, for any context-free grammar</source>
<translation>Mulțimile de articole Earley, pentru orice gramatică independentă de context</translation>
</message>
<message>
<source>Earley: id+id*id</source>
<translation>Earley: id+id*id</translation>
</message>
<message>
<source>Edges</source>
<translation>Muchii</translation>
</message>
<message>
<source>Edges of the automaton</source>
<translation>Arcele automatului</translation>
</message>
<message>
<source>Edges that a longer path makes needless are left out of the picture.</source>
<translation>Desenul omite arcele pe care un drum mai lung le face inutile.</translation>
</message>
<message>
<source>Eight items become six states, and three derivations prove the items of one prefix.</source>
<translation>Opt articole devin șase stări, iar trei derivări demonstrează articolele unui prefix.</translation>
</message>
<message>
<source>Eliminate</source>
<translation>Eliminare</translation>
</message>
<message>
<source>Eliminating states</source>
<translation>Eliminarea stărilor</translation>
</message>
<message>
<source>Eliminating states: multiples of three</source>
<translation>Eliminarea stărilor: multiplii lui trei</translation>
</message>
<message>
<source>Else they are parted one round after the earliest of those pairs.</source>
<translation>Altfel se separă cu o rundă după cea mai timpurie dintre aceste perechi.</translation>
</message>
<message>
<source>Empty stack</source>
<translation>Stivă vidă</translation>
</message>
<message>
<source>Empty word</source>
<translation>Cuvântul vid</translation>
</message>
<message>
<source>End every rule with %1</source>
<translation>Încheie fiecare producție cu %1</translation>
</message>
<message>
<source>End marker</source>
<translation>Marcaj de sfârșit</translation>
</message>
<message>
<source>Equations</source>
<translation>Ecuații</translation>
</message>
<message>
<source>Equations and Arden’s lemma</source>
<translation>Ecuații și lema lui Arden</translation>
</message>
<message>
<source>Error in line %1, column %2: %3</source>
<translation>Eroare în linia %1, coloana %2: %3</translation>
</message>
<message>
<source>Error recovery looks at one terminal. Turn it off, or use k = 1.</source>
<translation>Revenirea din erori examinează un singur terminal. Dezactivați-o sau folosiți k = 1.</translation>
</message>
<message>
<source>Error recovery: n+*n</source>
<translation>Recuperare după erori: n+*n</translation>
</message>
<message>
<source>Error: %1 is on top, but %2 comes next. Panic mode acts as if the missing %1 were there, and pops it.</source>
<translation>Eroare: %1 este în vârf, dar urmează %2. Modul panică procedează ca și cum simbolul lipsă %1 ar fi acolo și îl extrage.</translation>
</message>
<message>
<source>Error: the input has ended, and %1 cannot vanish. Panic mode gives it up.</source>
<translation>Eroare: intrarea s-a terminat, iar %1 nu poate dispărea. Modul panică îl abandonează.</translation>
</message>
<message>
<source>Error: the parser cannot go on with %1 here.</source>
<translation>Eroare: analizorul nu poate continua aici cu %1.</translation>
</message>
<message>
<source>Error: the parser has no move on %1, and nothing can be given up for it. Panic mode skips it.</source>
<translation>Eroare: analizorul nu are nicio mișcare pentru %1 și nu poate abandona nimic în favoarea lui. Modul panică sare peste el.</translation>
</message>
<message>
<source>Error: the table has no rule for %1 here, but %2 can follow %1. Panic mode gives %1 up and goes on from there.</source>
<translation>Eroare: tabelul nu are aici nicio producție pentru %1, dar %2 poate urma după %1. Modul panică abandonează %1 și continuă de acolo.</translation>
</message>
<message>
<source>Evaluating the rules for %1</source>
<translation>Evaluarea regulilor pentru %1</translation>
</message>
<message>
<source>Evaluation</source>
<translation>Evaluare</translation>
</message>
<message>
<source>Even %1 has a conflict here, and the %2 automaton is too large to try.</source>
<translation>Chiar și %1 are aici un conflict, iar automatul %2 este prea mare pentru a fi încercat.</translation>
</message>
<message>
<source>Every LALR(1) grammar is LR(1).</source>
<translation>Orice gramatică LALR(1) este LR(1).</translation>
</message>
<message>
<source>Every LL(k) grammar can be rid of its ε-rules, and is then LL(k+1). The usual removal does not promise that.</source>
<translation>Orice gramatică LL(k) poate scăpa de ε-producții, fiind apoi LL(k+1). Eliminarea obișnuită nu garantează asta.</translation>
</message>
<message>
<source>Every LL(k+1) grammar without ε-rules has an equivalent LL(k) grammar, if k is at least 1.</source>
<translation>Orice gramatică LL(k+1) fără ε-producții are o gramatică LL(k) echivalentă, dacă k este cel puțin 1.</translation>
</message>
<message>
<source>Every LR(k) grammar has an equivalent LR(1) grammar.</source>
<translation>Orice gramatică LR(k) are o gramatică LR(1) echivalentă.</translation>
</message>
<message>
<source>Every S-attributed grammar is L-attributed.</source>
<translation>Orice gramatică S-atributată este L-atributată.</translation>
</message>
<message>
<source>Every a is followed by b, unless it is the last letter.</source>
<translation>Fiecare a este urmat de b, dacă nu este ultima literă.</translation>
</message>
<message>
<source>Every attribute is synthesised, so the values flow up from the leaves to the root.</source>
<translation>Fiecare atribut este sintetizat, deci valorile urcă de la frunze la rădăcină.</translation>
</message>
<message>
<source>Every item of state %1 is valid for %2, and no other item is.</source>
<translation>Fiecare articol al stării %1 este valid pentru %2, și niciun altul.</translation>
</message>
<message>
<source>Every nonterminal that %1 can start with has its number already, so %1 gets the highest free one, %2.</source>
<translation>Toate neterminalele cu care poate începe %1 au deja un număr, deci %1 primește cel mai mare număr liber, %2.</translation>
</message>
<message>
<source>Every rule wins on some lexeme.</source>
<translation>Fiecare regulă câștigă pentru un lexem.</translation>
</message>
<message>
<source>Every state accepts. A prefix leads to exactly the items that are valid for it.</source>
<translation>Fiecare stare acceptă. Un prefix duce exact la articolele valide pentru el.</translation>
</message>
<message numerus="yes">
<source>Every state has its closure and its successors. The automaton is complete, with %n state.</source>
<comment>Every state has its closure and its successors. The automaton is complete, with %n states.</comment>
<translation>
<numerusform>Fiecare stare își are închiderea și succesorii. Automatul este gata și are %n stare.</numerusform>
<numerusform>Fiecare stare își are închiderea și succesorii. Automatul este gata și are %n stări.</numerusform>
<numerusform>Fiecare stare își are închiderea și succesorii. Automatul este gata și are %n de stări.</numerusform>
</translation>
</message>
<message>
<source>Every symbol is in the derivation of some word.</source>
<translation>Fiecare simbol apare în derivarea unui cuvânt.</translation>
</message>
<message>
<source>Every way through %1 has a direct edge now, so %1 goes.</source>
<translation>Fiecare drum prin %1 are acum un arc direct, deci %1 se elimină.</translation>
</message>
<message>
<source>Everything on the right of %1 derives a word, so %2 is productive.</source>
<translation>Tot ce se află în partea dreaptă din %1 derivă un cuvânt, deci %2 este productiv.</translation>
</message>
<message>
<source>Everything on the right of %1 is nullable, so %2 is too.</source>
<translation>Tot ce se află în partea dreaptă din %1 este anulabil, deci și %2 este.</translation>
</message>
<message>
<source>Exit with 1 on a conflict or a rejected word</source>
<translation>Iese cu codul 1 la un conflict sau la un cuvânt respins</translation>
</message>
<message>
<source>Exit with 1 unless every submission passes</source>
<translation>Iese cu codul 1 dacă nu trec toate lucrările</translation>
</message>
<message>
<source>Expanding the parameters and the inline rules here makes too many rules, or never ends.</source>
<translation>Expandarea parametrilor și a producțiilor inline dă aici prea multe producții sau nu se termină niciodată.</translation>
</message>
<message>
<source>Explain conflicts</source>
<translation>Explică conflictele</translation>
</message>
<message>
<source>Explain each conflict with example inputs</source>
<translation>Explică fiecare conflict prin exemple de intrări</translation>
</message>
<message>
<source>Explain the conflicts</source>
<translation>Explică aceste conflicte</translation>
</message>
<message>
<source>Expression</source>
<translation>Expresie</translation>
</message>
<message>
<source>Expressions made ε-free: k rises</source>
<translation>Expresii fără ε-producții: k crește</translation>
</message>
<message>
<source>FIRST</source>
<translation>FIRST</translation>
</message>
<message>
<source>FIRST and FOLLOW fill the table, which then drives a predictive parse.</source>
<translation>FIRST și FOLLOW completează tabelul, care conduce apoi o analiză predictivă.</translation>
</message>
<message>
<source>FIRST, FOLLOW and EFF of expressions</source>
<translation>FIRST, FOLLOW și EFF pentru expresii</translation>
</message>
<message>
<source>FIRST, FOLLOW and EFF sets for any k</source>
<translation>Mulțimile FIRST, FOLLOW și EFF pentru orice k</translation>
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
<translation>Fișier</translation>
</message>
<message>
<source>Files, or folders of them</source>
<translation>Fișiere sau dosare cu fișiere</translation>
</message>
<message>
<source>Fill in the CYK triangle for the word %1.</source>
<translation>Completați triunghiul CYK pentru cuvântul %1.</translation>
</message>
<message>
<source>Final state</source>
<translation>Stare finală</translation>
</message>
<message>
<source>Final state, if it has one</source>
<translation>Stare finală, dacă are</translation>
</message>
<message>
<source>Find %1 in the graph, and follow the edges that leave it.</source>
<translation>Găsiți %1 în graf și urmați arcele care pleacă din el.</translation>
</message>
<message>
<source>Find %1. Go past a symbol only if it can vanish, and take %2 only if all of them can.</source>
<translation>Aflați %1. Treceți de un simbol numai dacă poate dispărea și luați %2 numai dacă pot toate.</translation>
</message>
<message>
<source>Find %1. Take a word from the %2 set of the first symbol and from the %3 set of each other, join them, and cut that to length %4.</source>
<translation>Aflați %1. Luați un cuvânt din mulțimea %2 a primului simbol și din mulțimea %3 a fiecăruia dintre celelalte, uniți-le și tăiați la lungimea %4.</translation>
</message>
<message>
<source>Find %1. Take a word from the set of each symbol in turn, join them, and cut that to length %2.</source>
<translation>Aflați %1. Luați pe rând un cuvânt din mulțimea fiecărui simbol, uniți-le și tăiați la lungimea %2.</translation>
</message>
<message>
<source>Find a regular expression for the language by eliminating states.</source>
<translation>Găsiți o expresie regulată pentru limbaj prin eliminarea stărilor.</translation>
</message>
<message>
<source>Find a regular expression for the language by solving the equations of the states with Arden’s lemma.</source>
<translation>Găsiți o expresie regulată pentru limbaj rezolvând ecuațiile stărilor cu lema lui Arden.</translation>
</message>
<message>
<source>Find a rule that has %1 on the left of its equals sign.</source>
<translation>Găsiți o regulă care are %1 în stânga semnului egal.</translation>
</message>
<message>
<source>Find each state whose kernel is just %1, whatever its lookaheads.</source>
<translation>Găsiți fiecare stare al cărei nucleu este exact %1, oricare ar fi anticipările.</translation>
</message>
<message>
<source>Find each symbol that the rule reads in the production.</source>
<translation>Găsiți în producție fiecare simbol pe care îl citește regula.</translation>
</message>
<message>
<source>Find followpos for each position of the expression with its end marker.</source>
<translation>Aflați followpos pentru fiecare poziție a expresiei cu marcaj de sfârșit.</translation>
</message>
<message>
<source>Find nullable, firstpos and lastpos at the inner nodes of the syntax tree.</source>
<translation>Aflați nullable, firstpos și lastpos în nodurile interioare ale arborelui sintactic.</translation>
</message>
<message>
<source>Find the leading and the trailing symbols of each nonterminal.</source>
<translation>Aflați mulțimile Prim și Ultim ale fiecărui neterminal.</translation>
</message>
<message>
<source>Find the leading and the trailing terminals of each nonterminal.</source>
<translation>Găsiți terminalele din Prim și din Ultim pentru fiecare neterminal.</translation>
</message>
<message>
<source>Find the leftmost node A whose children α are all leaves by now. That α is the handle: replace it by A.</source>
<translation>Găsim cel mai din stânga nod A ai cărui fii α sunt acum toți frunze. Acest α este mânerul: îl înlocuim cu A.</translation>
</message>
<message>
<source>Find the precedence functions f and g, with the least values from 0.</source>
<translation>Găsiți funcțiile de precedență f și g, cu cele mai mici valori începând de la 0.</translation>
</message>
<message>
<source>Find values of the variables that give those pieces. A variable has the same value everywhere.</source>
<translation>Găsește valori ale variabilelor care dau acele bucăți. O variabilă are aceeași valoare peste tot.</translation>
</message>
<message>
<source>First</source>
<translation>Primul</translation>
</message>
<message>
<source>First check that this row's lexeme is the longest match. Then look at which rules match all of it.</source>
<translation>Verificați mai întâi că lexemul din acest rând este cea mai lungă potrivire. Apoi priviți ce reguli se potrivesc cu el în întregime.</translation>
</message>
<message>
<source>First drop every rule with a nonterminal that is not productive.</source>
<translation>Mai întâi eliminăm fiecare producție cu un neterminal neproductiv.</translation>
</message>
<message>
<source>First follow the edges on %1.</source>
<translation>Urmați mai întâi arcele pe %1.</translation>
</message>
<message>
<source>First leave out the rules that have useless symbols.</source>
<translation>Omiteți mai întâi regulile care au simboluri inutile.</translation>
</message>
<message>
<source>First leave out what adds no terminal to any word.</source>
<translation>Mai întâi omitem ce nu adaugă niciun terminal vreunui cuvânt.</translation>
</message>
<message>
<source>Fits</source>
<translation>Aparține</translation>
</message>
<message>
<source>Five moves and one accepting state become six right-linear rules.</source>
<translation>Cinci tranziții și o stare finală devin șase producții liniare la dreapta.</translation>
</message>
<message>
<source>Five rules become nine, each with two nonterminals or one terminal on the right.</source>
<translation>Cinci producții devin nouă, fiecare cu două neterminale sau un terminal în dreapta.</translation>
</message>
<message>
<source>Five trees: n+n*n+n</source>
<translation>Cinci arbori: n+n*n+n</translation>
</message>
<message>
<source>Folder of PNG pictures</source>
<translation>Dosar cu imagini PNG</translation>
</message>
<message>
<source>Folder of SVG pictures</source>
<translation>Dosar cu imagini SVG</translation>
</message>
<message>
<source>Follow</source>
<translation>Follow</translation>
</message>
<message>
<source>Follow %1 through the automaton.</source>
<translation>Urmăriți %1 prin automat.</translation>
</message>
<message>
<source>Follow %1 through the item automaton, and give the state after each symbol.</source>
<translation>Urmăriți %1 prin automatul articolelor și dați starea după fiecare simbol.</translation>
</message>
<message>
<source>Follow every move on %1 from each of %2.</source>
<translation>Urmați fiecare tranziție cu %1 din fiecare dintre %2.</translation>
</message>
<message>
<source>Follow the arrows from each inherited attribute.</source>
<translation>Urmați săgețile de la fiecare atribut moștenit.</translation>
</message>
<message>
<source>Follow the calls of the procedures on the word %1.</source>
<translation>Urmăriți apelurile procedurilor pentru cuvântul %1.</translation>
</message>
<message>
<source>Follow the symbol from every live state, and then any empty moves. If nothing is left, say ∅.</source>
<translation>Urmați simbolul din fiecare stare activă, apoi eventualele ε-tranziții. Dacă nu rămâne nimic, răspundeți ∅.</translation>
</message>
<message>
<source>Follow(p, A) is Read(p, A), and the Follow set of each transition that (p, A) includes.</source>
<translation>Follow(p, A) cuprinde Read(p, A) și mulțimea Follow a fiecărei tranziții pe care o include (p, A).</translation>
</message>
<message>
<source>For %1 and %2 the table has several rules: %3.</source>
<translation>Pentru %1 și %2, tabelul are mai multe producții: %3.</translation>
</message>
<message>
<source>For %1 the cells have %2 and then %3, but %4 needs the other order.</source>
<translation>Pentru %1 celulele au %2 și apoi %3, dar %4 cere ordinea inversă.</translation>
</message>
<message>
<source>For %1(X₁…Xₙ), do the same, but take the first word from %1(X₁).</source>
<translation>Pentru %1(X₁…Xₙ) procedăm la fel, dar luăm primul cuvânt din %1(X₁).</translation>
</message>
<message>
<source>For %1(X₁…Xₙ), join a word from the %1 set of each X, and cut that to length %2.</source>
<translation>Pentru %1(X₁…Xₙ), concatenăm câte un cuvânt din mulțimea %1 a fiecărui X și trunchiem la lungimea %2.</translation>
</message>
<message>
<source>For %1, %2 derives %3, but %4 does not derive %5.</source>
<translation>Pentru %1, %2 derivă %3, dar %4 nu derivă %5.</translation>
</message>
<message>
<source>For %1, %2 derives no first piece of %3.</source>
<translation>Pentru %1, %2 nu derivă nicio primă bucată din %3.</translation>
</message>
<message>
<source>For %1, a new accepting start copies the moves of the start of %2.</source>
<translation>Pentru %1, o nouă stare inițială, care este și finală, copiază tranzițiile stării inițiale a lui %2.</translation>
</message>
<message>
<source>For %1, a new start chooses between %2 and %3 by empty moves, and both lead on to a new accepting state.</source>
<translation>Pentru %1, o nouă stare inițială alege prin ε-tranziții între %2 și %3, iar ambele duc apoi la o nouă stare finală.</translation>
</message>
<message>
<source>For %1, a new start copies the moves of the starts of %2 and %3.</source>
<translation>Pentru %1, o nouă stare inițială copiază tranzițiile stărilor inițiale ale lui %2 și %3.</translation>
</message>
<message>
<source>For %1, an empty move leads back to repeat %2, but none skips it.</source>
<translation>Pentru %1, o ε-tranziție duce înapoi ca să repete %2, dar niciuna nu sare peste această parte.</translation>
</message>
<message>
<source>For %1, an empty move leads from the end of %2 to the start of %3.</source>
<translation>Pentru %1, o ε-tranziție duce de la sfârșitul lui %2 la începutul lui %3.</translation>
</message>
<message>
<source>For %1, an empty move skips %2.</source>
<translation>Pentru %1, o ε-tranziție sare peste %2.</translation>
</message>
<message>
<source>For %1, one empty move leads back to repeat %2, and another skips it.</source>
<translation>Pentru %1, o ε-tranziție duce înapoi ca să repete %2, iar alta sare peste această parte.</translation>
</message>
<message>
<source>For %1, one move leads from a start state to an accepting state.</source>
<translation>Pentru %1, o singură tranziție duce de la o stare inițială la una finală.</translation>
</message>
<message>
<source>For %1, the accepting states of %2 get the moves of its start, and so does a new accepting start.</source>
<translation>Pentru %1, stările finale ale lui %2 primesc tranzițiile stării sale inițiale; la fel și o nouă stare inițială, care este și finală.</translation>
</message>
<message>
<source>For %1, the accepting states of %2 get the moves of its start, so that it can begin again.</source>
<translation>Pentru %1, stările finale ale lui %2 primesc tranzițiile stării sale inițiale, ca să poată începe din nou.</translation>
</message>
<message>
<source>For %1, the accepting states of %2 get the moves of the start of %3. They go on accepting only if %3 has the empty word.</source>
<translation>Pentru %1, stările finale ale lui %2 primesc tranzițiile stării inițiale a lui %3. Ele rămân finale doar dacă %3 conține cuvântul vid.</translation>
</message>
<message>
<source>For %1, the end of %2 and the start of %3 are one state, which no longer accepts.</source>
<translation>Pentru %1, sfârșitul lui %2 și începutul lui %3 sunt o singură stare, care nu mai acceptă.</translation>
</message>
<message>
<source>For %1: %2 on top may be replaced by the right side, backwards, so that its first symbol is on top.</source>
<translation>Pentru %1: %2 din vârf poate fi înlocuit cu partea dreaptă, în ordine inversă, astfel încât primul ei simbol să fie în vârf.</translation>
</message>
<message>
<source>For %1: %2 on top may simply be popped.</source>
<translation>Pentru %1: %2 din vârf poate fi pur și simplu extras.</translation>
</message>
<message>
<source>For A → β, [Aγ] gets βγ from each symbol that can come first, cut before all that cannot vanish.</source>
<translation>Pentru A → β, [Aγ] primește βγ de la fiecare simbol care poate fi primul, tăiat înaintea celor neanulabile.</translation>
</message>
<message>
<source>For B → β, [aBγ] gets a, and then βγ from each symbol of β that can come first, cut into pieces.</source>
<translation>Pentru B → β, [aBγ] primește a, apoi βγ de la fiecare simbol din β care poate fi primul, tăiat în bucăți.</translation>
</message>
<message>
<source>For a course</source>
<translation>Pentru un curs</translation>
</message>
<message>
<source>For a nonterminal of α, its procedure is called.</source>
<translation>Pentru un neterminal din α se apelează procedura lui.</translation>
</message>
<message>
<source>For a terminal a, [x,a,y] gives the last symbol of y, or %1 if y has fewer than k − 1 symbols.</source>
<translation>Pentru un terminal a, [x,a,y] dă ultimul simbol din y, sau %1 dacă y are mai puțin de k − 1 simboluri.</translation>
</message>
<message>
<source>For ab each attribute waits for another. For ac there is an order, but not from left to right.</source>
<translation>Pentru ab fiecare atribut așteaptă un altul. Pentru ac există o ordine, dar nu de la stânga la dreapta.</translation>
</message>
<message>
<source>For each pair of neighbours on a right side we note where a handle can start (⋖), go on (≐) or end (⋗). The row is the left symbol, the column the right one.</source>
<translation>Pentru fiecare pereche de vecini dintr-o parte dreaptă notăm unde un mâner poate începe (⋖), continua (≐) sau se poate termina (⋗). Rândul este simbolul din stânga, iar coloana, cel din dreapta.</translation>
</message>
<message>
<source>For each rule A → α, a move replaces A on top by α, first symbol on top, and reads nothing.</source>
<translation>Pentru fiecare producție A → α, o mișcare înlocuiește A din vârf cu α, cu primul simbol în vârf, și nu citește nimic.</translation>
</message>
<message>
<source>For each rule at each node, draw an arrow from every attribute that it reads to what it defines.</source>
<translation>Pentru fiecare regulă din fiecare nod, ducem o săgeată de la fiecare atribut citit la cel definit.</translation>
</message>
<message>
<source>For each symbol of the word, it follows every move on that symbol from where it is.</source>
<translation>Pentru fiecare simbol al cuvântului, ea urmează, de unde se află, toate tranzițiile cu acel simbol.</translation>
</message>
<message>
<source>For example, the first cell asks: %1</source>
<translation>De exemplu, întrebarea pentru prima celulă este: %1</translation>
</message>
<message>
<source>For r*, %1-moves put r between a new start and end. One more repeats r, and another skips it.</source>
<translation>Pentru r*, %1-tranzițiile pun r între un început și un sfârșit noi. Încă una repetă r, iar alta îl ocolește.</translation>
</message>
<message>
<source>For r*, the accepting states of r get the moves of its start, and so does a new accepting start.</source>
<translation>Pentru r*, tranzițiile stării inițiale a lui r se copiază în stările lui finale și într-o nouă stare inițială și finală.</translation>
</message>
<message>
<source>For rs, an %1-move leads from the end of r to the start of s.</source>
<translation>Pentru rs, o %1-tranziție duce de la sfârșitul lui r la începutul lui s.</translation>
</message>
<message>
<source>For rs, the accepting states of r get the moves of the start of s. They still accept only if that did.</source>
<translation>Pentru rs, stările finale ale lui r primesc tranzițiile stării inițiale a lui s. Rămân finale doar dacă și ea era.</translation>
</message>
<message>
<source>For rs, the end of r is also the start of s.</source>
<translation>Pentru rs, sfârșitul lui r este și începutul lui s.</translation>
</message>
<message>
<source>For r|s, %1-moves lead from a new start into both parts, and from both to a new end.</source>
<translation>Pentru r|s, %1-tranzițiile duc de la un nou început în ambele părți și din ambele la un nou sfârșit.</translation>
</message>
<message>
<source>For r|s, a new start gets the moves of both old starts. It accepts if one of them did.</source>
<translation>Pentru r|s, o nouă stare inițială primește tranzițiile ambelor stări inițiale vechi. Este finală dacă una dintre ele era.</translation>
</message>
<message>
<source>For the empty word, a new start state accepts. %1-moves lead from it to any old starts.</source>
<translation>Pentru cuvântul vid, o nouă stare inițială este finală. Din ea duc %1-tranziții la eventualele stări inițiale vechi.</translation>
</message>
<message>
<source>For the start symbol S, %1 ⋖ everything in leading(S), and everything in trailing(S) is ⋗ %1.</source>
<translation>Pentru simbolul de start S, %1 ⋖ fiecare simbol din Prim(S), iar fiecare simbol din Ultim(S) este ⋗ %1.</translation>
</message>
<message>
<source>For the string %1, take a word from the set of each symbol in turn, join them, and keep the first %2.</source>
<translation>Pentru șirul %1, luăm pe rând câte un cuvânt din mulțimea fiecărui simbol, le concatenăm și păstrăm %2.</translation>
</message>
<message>
<source>For the terminal %1: if it is on top and also next in the input, it is popped and read.</source>
<translation>Pentru terminalul %1: dacă este în vârf și urmează și în intrare, este extras și citit.</translation>
</message>
<message>
<source>For which least k is it LL(k)?</source>
<translation>Pentru ce k minim este LL(k)?</translation>
</message>
<message>
<source>For which least k is it LR(k)?</source>
<translation>Pentru ce k minim este LR(k)?</translation>
</message>
<message>
<source>For “w ends with ab” write %1, and for “w contains ab” write %2.</source>
<translation>Pentru „w se termină în ab” scrie %1, iar pentru „w conține ab” scrie %2.</translation>
</message>
<message>
<source>Form</source>
<translation>Formă</translation>
</message>
<message>
<source>Forward</source>
<translation>Înainte</translation>
</message>
<message>
<source>Four common prefixes are written once, and the grammar is LL(1) again.</source>
<translation>Patru prefixe comune se scriu o singură dată, iar gramatica este din nou LL(1).</translation>
</message>
<message>
<source>Four procedures call each other, and their open calls are the parser's stack.</source>
<translation>Patru proceduri se apelează între ele, iar apelurile lor deschise sunt stiva analizorului.</translation>
</message>
<message>
<source>Four rules with left recursion become seventeen that each start with a terminal.</source>
<translation>Patru producții cu recursivitate la stânga devin șaptesprezece, care încep toate cu un terminal.</translation>
</message>
<message>
<source>From %1, reading %2 leads to %3.</source>
<translation>Din %1, citirea lui %2 duce în %3.</translation>
</message>
<message>
<source>From %2, %1 gets %3 without %4, and also %5 if %6 can vanish.</source>
<translation>Din %2, %1 primește %3 fără %4, precum și %5 dacă %6 poate dispărea.</translation>
</message>
<message>
<source>From %2, %1 gets %3.</source>
<translation>Din %2, %1 primește %3.</translation>
</message>
<message>
<source>From LL(1) to LL(2) without ε-rules</source>
<translation>De la LL(1) la LL(2) fără ε-producții</translation>
</message>
<message>
<source>From LL(3) without ε-rules to LL(2)</source>
<translation>De la LL(3) fără ε-producții la LL(2)</translation>
</message>
<message>
<source>From LR(2) to LR(1)</source>
<translation>De la LR(2) la LR(1)</translation>
</message>
<message>
<source>From a left-linear grammar with ε</source>
<translation>Dintr-o gramatică liniară la stânga cu ε</translation>
</message>
<message>
<source>From a right-linear grammar</source>
<translation>Dintr-o gramatică liniară la dreapta</translation>
</message>
<message>
<source>From an NFA to a minimal DFA</source>
<translation>De la un AFN la un AFD minimal</translation>
</message>
<message>
<source>From an automaton to a grammar</source>
<translation>De la automat la gramatică</translation>
</message>
<message>
<source>From an automaton to a right-linear grammar</source>
<translation>De la automat la o gramatică liniară la dreapta</translation>
</message>
<message>
<source>From an automaton to an expression, by eliminating states or by equations</source>
<translation>De la automat la expresie, prin eliminarea stărilor sau prin ecuații</translation>
</message>
<message>
<source>From an expression or a linear grammar to an automaton</source>
<translation>De la o expresie sau o gramatică liniară la un automat</translation>
</message>
<message>
<source>From an expression straight to a DFA</source>
<translation>De la expresie direct la AFD</translation>
</message>
<message>
<source>From each accepting state, an %1-move leads back to the start, for another word.</source>
<translation>Din fiecare stare finală, o %1-tranziție duce înapoi la început, pentru încă un cuvânt.</translation>
</message>
<message>
<source>From each nonterminal A, follow the unit rules A → B, B → C and so on, as far as they lead.</source>
<translation>Din fiecare neterminal A urmăm redenumirile A → B, B → C și așa mai departe, până unde duc.</translation>
</message>
<message>
<source>From each of %1, follow the edge whose class holds %2, if it has one.</source>
<translation>Din fiecare dintre %1, urmați muchia a cărei clasă conține %2, dacă există.</translation>
</message>
<message>
<source>From here %1 can still be reached.</source>
<translation>De aici se mai poate ajunge la %1.</translation>
</message>
<message>
<source>From here %1 cannot be reached.</source>
<translation>De aici nu se poate ajunge la %1.</translation>
</message>
<message>
<source>From the NFA to the %1 automaton</source>
<translation>De la AFN la automatul %1</translation>
</message>
<message>
<source>From the automaton to a grammar</source>
<translation>De la automat la gramatică</translation>
</message>
<message>
<source>From the automaton to an expression</source>
<translation>De la automat la expresie</translation>
</message>
<message>
<source>From the grammar to a pushdown automaton</source>
<translation>De la gramatică la un automat cu stivă</translation>
</message>
<message>
<source>From the grammar to an automaton</source>
<translation>De la gramatică la automat</translation>
</message>
<message>
<source>From the items of %1, the edges on %2 lead to %3.</source>
<translation>Din articolele lui %1, arcele pe %2 duc la %3.</translation>
</message>
<message>
<source>From the members of %1, reading %2 leads to %3.</source>
<translation>Din elementele lui %1, citirea lui %2 duce în %3.</translation>
</message>
<message>
<source>From token rules to a DFA, and how it cuts a text into tokens</source>
<translation>De la regulile de atomi la un AFD, și cum taie el un text în atomi</translation>
</message>
<message>
<source>From which attributes do arrows lead to the marked %1?</source>
<translation>De la ce atribute duc săgeți spre %1 marcat?</translation>
</message>
<message>
<source>Front end</source>
<translation>Front-end</translation>
</message>
<message>
<source>Functions</source>
<translation>Funcții</translation>
</message>
<message>
<source>G = (N, T, P, S)</source>
<translation>G = (N, T, P, S)</translation>
</message>
<message>
<source>G marks its place in the picture.</source>
<translation>G îi marchează locul în imagine.</translation>
</message>
<message>
<source>Generated with %1</source>
<translation>Generat cu %1</translation>
</message>
<message>
<source>Give a right linear grammar for the language, with a nonterminal for each state.</source>
<translation>Dați o gramatică liniară la dreapta pentru limbaj, cu câte un neterminal pentru fiecare stare.</translation>
</message>
<message>
<source>Give a rule of %1 that is not there yet.</source>
<translation>Dați o producție a lui %1 care nu apare încă.</translation>
</message>
<message>
<source>Give a word with --input to see its derivations.</source>
<translation>Dați un cuvânt cu --input pentru a-i vedea derivările.</translation>
</message>
<message>
<source>Give either a FILE or --regex.</source>
<translation>Dați fie FILE, fie --regex.</translation>
</message>
<message>
<source>Give one that is not there yet, or ∅.</source>
<translation>Dați un element care nu apare încă sau ∅.</translation>
</message>
<message>
<source>Give some of the shortest words of the language, if it has any.</source>
<translation>Dați câteva dintre cele mai scurte cuvinte ale limbajului, dacă are vreunul.</translation>
</message>
<message>
<source>Give the model answer, and then the submissions.</source>
<translation>Dați soluția model, apoi lucrările.</translation>
</message>
<message>
<source>Go along the leaves from left to right, to the first action without a tick.</source>
<translation>Parcurgeți frunzele de la stânga la dreapta, până la prima acțiune nebifată.</translation>
</message>
<message>
<source>Go on to the construction</source>
<translation>Treci la construcție</translation>
</message>
<message>
<source>Go to the step that made this state</source>
<translation>Mergi la pasul care a creat această stare</translation>
</message>
<message>
<source>Goto on X: turn each A → α%1Xβ of the state into A → αX%1β. These are the kernel of its successor.</source>
<translation>Goto cu X: din fiecare A → α%1Xβ al stării obținem A → αX%1β. Acestea formează nucleul succesorului ei.</translation>
</message>
<message>
<source>Graded %1 of %2</source>
<translation>Corectate: %1 din %2</translation>
</message>
<message>
<source>Grades</source>
<translation>Rezultate</translation>
</message>
<message>
<source>Grammar</source>
<translation>Gramatică</translation>
</message>
<message>
<source>Graph</source>
<translation>Graf</translation>
</message>
<message>
<source>Graph of f and g</source>
<translation>Graful lui f și g</translation>
</message>
<message>
<source>Graphviz DOT</source>
<translation>Graphviz DOT</translation>
</message>
<message>
<source>Greibach normal form</source>
<translation>Forma normală Greibach</translation>
</message>
<message>
<source>HTML</source>
<translation>HTML</translation>
</message>
<message>
<source>Handle</source>
<translation>Mâner</translation>
</message>
<message>
<source>Handle's rule</source>
<translation>Producția mânerului</translation>
</message>
<message>
<source>Handles</source>
<translation>Mânere</translation>
</message>
<message>
<source>Here %1 may be left out, whatever it is.</source>
<translation>Aici %1 poate lipsi, oricare ar fi el.</translation>
</message>
<message>
<source>Here k = %1, so it is ahead by k − 1 = %2.</source>
<translation>Aici k = %1, deci avansul este k − 1 = %2.</translation>
</message>
<message>
<source>Hide the dead state</source>
<translation>Ascunde starea capcană</translation>
</message>
<message>
<source>High contrast</source>
<translation>Contrast ridicat</translation>
</message>
<message>
<source>Hint: %1</source>
<translation>Indiciu: %1</translation>
</message>
<message>
<source>Hint: look at what has a dashed frame.</source>
<translation>Indiciu: uitați-vă la ceea ce are chenar întrerupt.</translation>
</message>
<message>
<source>Hint: start from what is marked in amber.</source>
<translation>Indiciu: porniți de la ceea ce este marcat cu galben-portocaliu.</translation>
</message>
<message>
<source>Holds</source>
<translation>Respectată</translation>
</message>
<message>
<source>Holds submissions against a model answer</source>
<translation>Compară lucrările cu o soluție model</translation>
</message>
<message>
<source>Holds?</source>
<translation>Are loc?</translation>
</message>
<message>
<source>How LALR(1) finds its lookaheads</source>
<translation>Cum își găsește LALR(1) simbolurile de anticipare</translation>
</message>
<message>
<source>How a written automaton accepts; that of a grammar always empties its stack</source>
<translation>Cum acceptă un automat scris de mână; cel al unei gramatici își golește întotdeauna stiva</translation>
</message>
<message>
<source>How an automaton becomes an expression</source>
<translation>Cum devine un automat expresie</translation>
</message>
<message>
<source>How an expression becomes an automaton</source>
<translation>Cum devine o expresie automat</translation>
</message>
<message>
<source>How many</source>
<translation>Câte</translation>
</message>
<message>
<source>How many different ones</source>
<translation>Câte exerciții diferite</translation>
</message>
<message>
<source>How many languages solve the equation of %1, if the other unknowns are fixed?</source>
<translation>Câte limbaje verifică ecuația lui %1, dacă celelalte necunoscute sunt fixate?</translation>
</message>
<message>
<source>How many symbols of lookahead</source>
<translation>Câte simboluri de anticipare</translation>
</message>
<message>
<source>How many symbols of lookahead the method lrk has</source>
<translation>Câte simboluri de anticipare are metoda lrk</translation>
</message>
<message>
<source>How the dot of an item is shown</source>
<translation>Cum se afișează punctul unui articol</translation>
</message>
<message>
<source>How the empty word is shown</source>
<translation>Cum se afișează cuvântul vid</translation>
</message>
<message>
<source>How the end marker is shown</source>
<translation>Cum se afișează marcajul de sfârșit</translation>
</message>
<message>
<source>How to combine the languages</source>
<translation>Cum se combină limbajele</translation>
</message>
<message>
<source>How to go on after an error</source>
<translation>Cum se continuă după o eroare</translation>
</message>
<message>
<source>How to write semantic rules</source>
<translation>Cum se scriu regulile semantice</translation>
</message>
<message>
<source>How to write token rules</source>
<translation>Cum se scriu regulile de atomi</translation>
</message>
<message>
<source>However %1 is split in two, no rule has a nonterminal of each part on its right, so this cell stays empty.</source>
<translation>Oricum am împărți %1 în două, nicio producție nu are în dreapta câte un neterminal al fiecărei bucăți, deci această celulă rămâne goală.</translation>
</message>
<message>
<source>However we split %1, the pieces do not have the form %2, with each variable one and the same word from its set.</source>
<translation>Oricum am împărți %1, bucățile nu au forma %2, cu fiecare variabilă unul și același cuvânt din mulțimea ei.</translation>
</message>
<message>
<source>If %1 does not vanish, it may follow %2 by %3. That is now chosen before %2 is read: %4.</source>
<translation>Dacă %1 nu dispare, poate urma după %2 prin %3. Asta se alege acum înainte de citirea lui %2: %4.</translation>
</message>
<message>
<source>If %1 is a count, it does not fit. There are these many rules: %2, nonterminals: %3, and terminals: %4.</source>
<translation>Dacă %1 este un număr de elemente, nu se potrivește. Numărul de producții este %2, de neterminale %3, iar de terminale %4.</translation>
</message>
<message>
<source>If %1 is accepted, draw its parse tree.</source>
<translation>Dacă %1 este acceptat, desenați arborele său de derivare.</translation>
</message>
<message>
<source>If %1 is in A, then A*B is the least of the solutions, and that is the language of the state.</source>
<translation>Dacă %1 aparține lui A, atunci A*B este cea mai mică dintre soluții, și ea este limbajul stării.</translation>
</message>
<message>
<source>If %1 is in FIRST(α), A → α also goes under everything in FOLLOW(A).</source>
<translation>Dacă %1 este în FIRST(α), A → α se trece și sub tot ce este în FOLLOW(A).</translation>
</message>
<message>
<source>If %1 is in the language, derive it from the start symbol.</source>
<translation>Dacă %1 este în limbaj, derivați-l din simbolul de start.</translation>
</message>
<message>
<source>If %1 is in the language, draw a parse tree of it.</source>
<translation>Dacă %1 este în limbaj, desenați un arbore de derivare al său.</translation>
</message>
<message>
<source>If %1 is in the language, give a leftmost derivation of it.</source>
<translation>Dacă %1 este în limbaj, dați derivarea sa cea mai din stânga.</translation>
</message>
<message>
<source>If %1 is in the language, give a rightmost derivation of it.</source>
<translation>Dacă %1 este în limbaj, dați derivarea sa cea mai din dreapta.</translation>
</message>
<message>
<source>If %1 is in the language, the start symbol keeps it: a new one, if the old is on a right side.</source>
<translation>Dacă %1 este în limbaj, îl păstrează simbolul de start: unul nou, dacă cel vechi apare într-o parte dreaptă.</translation>
</message>
<message>
<source>If A → Bβ, then everything in leading(B) is in leading(A).</source>
<translation>Dacă A → Bβ, atunci tot ce este în Prim(B) este în Prim(A).</translation>
</message>
<message>
<source>If A → Bγ, and B is an earlier one on a cycle with A, replace B by each of its right sides.</source>
<translation>Dacă A → Bγ, iar B este unul anterior, aflat pe un ciclu cu A, înlocuim B cu fiecare parte dreaptă a sa.</translation>
</message>
<message>
<source>If A → Xβ, join a word of %1(X) and one of %2(β), and cut that to length %3. It is in %1(A).</source>
<translation>Dacă A → Xβ, concatenăm un cuvânt din %1(X) cu unul din %2(β) și trunchiem la lungimea %3. Rezultatul este în %1(A).</translation>
</message>
<message>
<source>If A → Xβ, then X is in leading(A), and so is everything in leading(X).</source>
<translation>Dacă A → Xβ, atunci X este în Prim(A), la fel ca tot ce este în Prim(X).</translation>
</message>
<message>
<source>If A → X₁…Xₙ, join a word from the %1 set of each X, and cut that to length %2. It is in %1(A).</source>
<translation>Dacă A → X₁…Xₙ, concatenăm câte un cuvânt din mulțimea %1 a fiecărui X și trunchiem la lungimea %2. Rezultatul este în %1(A).</translation>
</message>
<message>
<source>If A → aβ or A → Baβ, then a is in leading(A).</source>
<translation>Dacă A → aβ sau A → Baβ, atunci a este în Prim(A).</translation>
</message>
<message>
<source>If A → α and α is empty or can vanish, %1 is in %2(A).</source>
<translation>Dacă A → α, iar α este vid sau poate dispărea, %1 este în %2(A).</translation>
</message>
<message>
<source>If A → αB, then everything in trailing(B) is in trailing(A).</source>
<translation>Dacă A → αB, atunci tot ce este în Ultim(B) este în Ultim(A).</translation>
</message>
<message>
<source>If A → αBYβ, everything in trailing(B) is ⋗ each terminal that is Y or is in leading(Y).</source>
<translation>Dacă A → αBYβ, fiecare simbol din Ultim(B) este ⋗ fiecare terminal care este Y sau se află în Prim(Y).</translation>
</message>
<message>
<source>If A → αBbβ, then everything in trailing(B) is ⋗ b.</source>
<translation>Dacă A → αBbβ, atunci tot ce este în Ultim(B) este ⋗ b.</translation>
</message>
<message>
<source>If A → αBβ and α is empty or can vanish, everything in FIRST(B) but %1 is in FIRST(A).</source>
<translation>Dacă A → αBβ, iar α este vid sau poate dispărea, tot ce este în FIRST(B), în afară de %1, este în FIRST(A).</translation>
</message>
<message>
<source>If A → αBβ and β is empty or can vanish, everything in %1(A) is in %1(B).</source>
<translation>Dacă A → αBβ, iar β este vid sau poate dispărea, tot ce este în %1(A) este în %1(B).</translation>
</message>
<message>
<source>If A → αBβ, everything in FIRST(β) but %1 is in FOLLOW(B).</source>
<translation>Dacă A → αBβ, tot ce este în FIRST(β), în afară de %1, este în FOLLOW(B).</translation>
</message>
<message>
<source>If A → αBβ, join a word of %1(β) and one of %2(A), and cut that to length %3. It is in %2(B).</source>
<translation>Dacă A → αBβ, concatenăm un cuvânt din %1(β) cu unul din %2(A) și trunchiem la lungimea %3. Rezultatul este în %2(B).</translation>
</message>
<message>
<source>If A → αX, then X is in trailing(A), and so is everything in trailing(X).</source>
<translation>Dacă A → αX, atunci X este în Ultim(A), la fel ca tot ce este în Ultim(X).</translation>
</message>
<message>
<source>If A → αXBβ, then X ⋖ everything in leading(B).</source>
<translation>Dacă A → αXBβ, atunci X ⋖ fiecare simbol din Prim(B).</translation>
</message>
<message>
<source>If A → αXYβ, and X is ⋗ Y or ⋗ a symbol in leading(Y), a new nonterminal takes the place of αX.</source>
<translation>Dacă A → αXYβ, iar X este ⋗ Y sau ⋗ un simbol din Prim(Y), un neterminal nou ia locul lui αX.</translation>
</message>
<message>
<source>If A → αXYβ, then X ≐ Y.</source>
<translation>Dacă A → αXYβ, atunci X ≐ Y.</translation>
</message>
<message>
<source>If A → αa or A → αaB, then a is in trailing(A).</source>
<translation>Dacă A → αa sau A → αaB, atunci a este în Ultim(A).</translation>
</message>
<message>
<source>If A → αaBβ, then a ⋖ everything in leading(B).</source>
<translation>Dacă A → αaBβ, atunci a ⋖ tot ce este în Prim(B).</translation>
</message>
<message>
<source>If A → αabβ or A → αaBbβ, then a ≐ b.</source>
<translation>Dacă A → αabβ sau A → αaBbβ, atunci a ≐ b.</translation>
</message>
<message>
<source>If A → αaβ and α is empty or can vanish, the terminal a is in FIRST(A).</source>
<translation>Dacă A → αaβ, iar α este vid sau poate dispărea, terminalul a este în FIRST(A).</translation>
</message>
<message>
<source>If a member moves to q on a symbol, its block moves to the block of q on that symbol.</source>
<translation>Dacă un element trece în q cu un simbol, blocul lui trece cu acel simbol în blocul lui q.</translation>
</message>
<message>
<source>If a nullable symbol or a cycle would hide recursion, first split off the empty case and merge the cycle.</source>
<translation>Dacă un simbol anulabil sau un ciclu ar ascunde recursivitatea, mai întâi separăm cazul vid și comasăm ciclul.</translation>
</message>
<message>
<source>If a rule reads what is not known yet, work that out first.</source>
<translation>Dacă o regulă citește ceva încă necunoscut, calculăm mai întâi acel lucru.</translation>
</message>
<message>
<source>If a state has just that kernel already, it is the successor, and no state is added.</source>
<translation>Dacă o stare are deja exact acest nucleu, ea este succesorul și nu se adaugă nicio stare.</translation>
</message>
<message>
<source>If a state has that kernel but for the lookaheads, it is the successor, and gains them.</source>
<translation>Dacă o stare are acest nucleu, cu excepția simbolurilor de anticipare, ea este succesorul și le primește.</translation>
</message>
<message>
<source>If a ≐ b, then f(a) and g(b) share a node.</source>
<translation>Dacă a ≐ b, atunci f(a) și g(b) au același nod.</translation>
</message>
<message>
<source>If a ⋖ b, an edge leads from g(b) to f(a).</source>
<translation>Dacă a ⋖ b, un arc duce de la g(b) la f(a).</translation>
</message>
<message>
<source>If a ⋗ b, an edge leads from f(a) to g(b).</source>
<translation>Dacă a ⋗ b, un arc duce de la f(a) la g(b).</translation>
</message>
<message>
<source>If an item valid for γ has the dot before X, then γX is viable: follow the edge on X.</source>
<translation>Dacă un articol valid pentru γ are punctul înaintea lui X, atunci γX este viabil: urmăm arcul pe X.</translation>
</message>
<message>
<source>If it is ⋗, replace all back to the nearest ⋖ by %1, provided that a right side has that shape.</source>
<translation>Dacă este ⋗, înlocuiți totul până la cel mai apropiat ⋖ cu %1, dacă o parte dreaptă are acea formă.</translation>
</message>
<message>
<source>If it is ⋗, the handle α reaches back to the nearest ⋖. Replace it by A, for the rule A → α.</source>
<translation>Dacă este ⋗, mânerul α se întinde înapoi până la cel mai apropiat ⋖. Îl înlocuim cu A, pentru producția A → α.</translation>
</message>
<message>
<source>If no branch fits, or another terminal comes than is expected, that is an error.</source>
<translation>Dacă nicio ramură nu se potrivește sau urmează alt terminal decât cel așteptat, este o eroare.</translation>
</message>
<message>
<source>If no item valid for γ has the dot before X, no string that starts with γX is viable.</source>
<translation>Dacă niciun articol valid pentru γ nu are punctul înaintea lui X, niciun șir care începe cu γX nu este viabil.</translation>
</message>
<message>
<source>If one word has a tree for each move, the grammar is ambiguous. If not, a stronger method may help.</source>
<translation>Dacă un cuvânt are câte un arbore pentru fiecare mișcare, gramatica este ambiguă. Altfel, poate ajuta o metodă mai puternică.</translation>
</message>
<message>
<source>If state %1 has a transition on %2, the cell holds the state that it leads to. Else it stays empty.</source>
<translation>Dacă starea %1 are o tranziție cu %2, celula conține starea în care duce aceasta. Altfel rămâne goală.</translation>
</message>
<message>
<source>If such a node is the left part of a concatenation, take the firstpos of the right part. If it is a star or a plus, take its own firstpos.</source>
<translation>Dacă un astfel de nod este partea stângă a unei concatenări, luați firstpos al părții drepte. Dacă este o iterație, luați propriul lui firstpos.</translation>
</message>
<message>
<source>If that gives a conflict, the declarations may settle it.</source>
<translation>Dacă rezultă un conflict, declarațiile îl pot rezolva.</translation>
</message>
<message>
<source>If that symbol is the head of the production, the attribute is synthesised. If it stands on the right side, the attribute is inherited.</source>
<translation>Dacă acel simbol este partea stângă a producției, atributul este sintetizat. Dacă stă în partea dreaptă, atributul este moștenit.</translation>
</message>
<message>
<source>If the DFA is stuck and has never accepted, no token starts there: that is an error.</source>
<translation>Dacă AFD-ul se blochează fără să fi acceptat vreodată, acolo nu începe niciun atom: este o eroare.</translation>
</message>
<message>
<source>If the input ends here, the parser accepts.</source>
<translation>Dacă intrarea se termină aici, analizorul acceptă.</translation>
</message>
<message>
<source>If the rules of B are B → γ | δ, then A → αBβ becomes A → αγβ | αδβ.</source>
<translation>Dacă producțiile lui B sunt B → γ | δ, atunci A → αBβ devine A → αγβ | αδβ.</translation>
</message>
<message>
<source>If the top of the stack is ⋖ or ≐ the next terminal, shift that terminal.</source>
<translation>Dacă vârful stivei este ⋖ sau ≐ următorul terminal, deplasăm acel terminal.</translation>
</message>
<message>
<source>If the topmost terminal of the stack is ⋖ or ≐ the next one, shift that.</source>
<translation>Dacă terminalul cel mai de sus din stivă este ⋖ sau ≐ cu următorul, deplasați-l pe acesta.</translation>
</message>
<message>
<source>If x leads from p to q, y loops at q, and z leads on to r, add xy*z as a choice to the edge from p to r.</source>
<translation>Dacă x duce de la p la q, y este buclă în q, iar z duce mai departe la r, adăugăm xy*z ca alternativă pe arcul de la p la r.</translation>
</message>
<message>
<source>If α leads from p to q, the item A → α%1β in state q gets Follow(p, A) as lookaheads.</source>
<translation>Dacă α duce de la p la q, articolul A → α%1β din starea q primește Follow(p, A) ca simboluri de anticipare.</translation>
</message>
<message>
<source>Ignore precedence</source>
<translation>Ignoră precedența</translation>
</message>
<message>
<source>In</source>
<translation>În</translation>
</message>
<message>
<source>In %1 the dot is at the end: the rule is done. The pop %2 goes back to the state on top of the stack.</source>
<translation>În %1 punctul este la sfârșit: producția s-a încheiat. Extragerea %2 duce înapoi în starea din vârful stivei.</translation>
</message>
<message>
<source>In %1 the dot stands before %2, so add each rule of %2 with the dot in front.</source>
<translation>În %1 punctul stă înaintea lui %2, deci adăugați fiecare producție a lui %2 cu punctul în față.</translation>
</message>
<message>
<source>In %1 the dot stands before %2, so reading %2 moves it on, to state %3.</source>
<translation>În %1 punctul stă înaintea lui %2, deci citirea lui %2 îl mută mai departe, în starea %3.</translation>
</message>
<message>
<source>In %1 the dot stands before %2. Each rule of %2 gets a situation, and a push for each lookahead that predicts it.</source>
<translation>În %1 punctul stă înaintea lui %2. Fiecare producție a lui %2 primește o situație și câte o depunere pentru fiecare anticipare care o prezice.</translation>
</message>
<message>
<source>In %1 the dot stands before a terminal, so the state reads it: %2.</source>
<translation>În %1 punctul stă înaintea unui terminal, deci starea îl citește: %2.</translation>
</message>
<message>
<source>In %1 the dot stands before the nonterminal %2. Once %2 is done, the run goes on in %3.</source>
<translation>În %1 punctul stă înaintea neterminalului %2. După ce %2 se încheie, rularea continuă în %3.</translation>
</message>
<message>
<source>In %1 the dot stands before the terminal %2. Moving it over gives %3.</source>
<translation>În %1 punctul stă înaintea terminalului %2. Mutându-l peste acesta obținem %3.</translation>
</message>
<message>
<source>In %1 the lookahead %2 fits %3: push %4, go to %5.</source>
<translation>În %1, anticiparea %2 se potrivește cu %3: depunem %4, trecem în %5.</translation>
</message>
<message>
<source>In %1 the lookahead %2 fits several rules: %3.</source>
<translation>În %1, anticiparea %2 se potrivește cu mai multe producții: %3.</translation>
</message>
<message>
<source>In %1 the recursion hides behind %2, which can vanish. The case in which it does gets a rule of its own: %3.</source>
<translation>În %1 recursivitatea se ascunde după %2, care poate dispărea. Cazul în care dispare primește o producție proprie: %3.</translation>
</message>
<message>
<source>In %1 the smaller number must come first.</source>
<translation>În %1 numărul mai mic trebuie să fie primul.</translation>
</message>
<message>
<source>In %1, %2 cannot vanish.</source>
<translation>În %1, %2 nu poate dispărea.</translation>
</message>
<message>
<source>In %1, %2 comes before %3 and cannot vanish.</source>
<translation>În %1, %2 stă înaintea lui %3 și nu poate dispărea.</translation>
</message>
<message>
<source>In %1, %2 is the head, and the child is called %3.</source>
<translation>În %1, %2 este partea stângă, iar copilul se numește %3.</translation>
</message>
<message>
<source>In %1, %2 must not vanish, so %3 gives it no rule.</source>
<translation>În %1, %2 nu are voie să dispară, deci %3 nu îi dă nicio producție.</translation>
</message>
<message>
<source>In %1, %2 stands just before %3.</source>
<translation>În %1, %2 stă chiar înaintea lui %3.</translation>
</message>
<message>
<source>In %1, %2 stands right after %3, and %4 is in %5. So %4 joins %6.</source>
<translation>În %1, %2 stă imediat după %3, iar %4 este în %5. Deci %4 intră în %6.</translation>
</message>
<message>
<source>In %1, %2 stands right after %3. So %2 joins %4.</source>
<translation>În %1, %2 stă imediat după %3. Deci %2 intră în %4.</translation>
</message>
<message>
<source>In %1, %3 is the next terminal after %2.</source>
<translation>În %1, %3 este următorul terminal după %2.</translation>
</message>
<message>
<source>In %1, one symbol takes the place of %2, so the same is read already and the same follows: %3.</source>
<translation>În %1, un singur simbol ia locul lui %2, deci același lucru este citit și același urmează: %3.</translation>
</message>
<message>
<source>In %1, only position %2 reads %3, and its followpos is %4.</source>
<translation>În %1, numai poziția %2 citește %3, iar followpos al ei este %4.</translation>
</message>
<message>
<source>In %1, the %2 that is read already was the start of %3, so the rest of %3 comes first: %4.</source>
<translation>În %1, %2 deja citit era începutul lui %3, deci vine întâi restul lui %3: %4.</translation>
</message>
<message>
<source>In %1, the action %2 reads %3, so it must wait for each of them.</source>
<translation>În %1, acțiunea %2 citește %3, deci trebuie să le aștepte pe toate.</translation>
</message>
<message>
<source>In %1, the action %2 reads %3, so it must wait for that.</source>
<translation>În %1, acțiunea %2 citește %3, deci trebuie să aștepte.</translation>
</message>
<message>
<source>In %1, the alternatives of %2 take its place: %3.</source>
<translation>În %1, alternativele lui %2 îi iau locul: %3.</translation>
</message>
<message>
<source>In %1, the positions %2 read %3, and their followpos together are %4.</source>
<translation>În %1, pozițiile %2 citesc %3, iar mulțimile lor followpos dau împreună %4.</translation>
</message>
<message>
<source>In %1, the rule %2 defines an attribute of a symbol on the right side.</source>
<translation>În %1, regula %2 definește un atribut al unui simbol din partea dreaptă.</translation>
</message>
<message>
<source>In %1, the rule %2 defines an attribute of the head.</source>
<translation>În %1, regula %2 definește un atribut al părții stângi.</translation>
</message>
<message>
<source>In %1, the rule %2 reads %3, so %4 depends on each of them.</source>
<translation>În %1, regula %2 citește %3, deci %4 depinde de fiecare dintre ele.</translation>
</message>
<message>
<source>In %1, the rule %2 reads %3, so %4 depends on that.</source>
<translation>În %1, regula %2 citește %3, deci de aici depinde %4.</translation>
</message>
<message>
<source>In %1, the rule %2 reads only what a walk from the left has met by then.</source>
<translation>În %1, regula %2 citește doar ce a întâlnit deja o parcurgere de la stânga.</translation>
</message>
<message>
<source>In %2, all that stands after %1 can vanish, so whatever follows %3 can follow %1. %4 is in %5, and joins %6.</source>
<translation>În %2, tot ce stă după %1 poate dispărea, deci tot ce urmează după %3 poate urma după %1. %4 este în %5 și intră în %6.</translation>
</message>
<message numerus="yes">
<source>In %n cell the parser has more than one move. Step on to see an input that needs each move.</source>
<comment>In %n cells the parser has more than one move. Step on to see an input that needs each move.</comment>
<translation>
<numerusform>În %n celulă analizorul are mai multe mișcări. Avansați pentru a vedea câte o intrare care cere fiecare mișcare.</numerusform>
<numerusform>În %n celule analizorul are mai multe mișcări. Avansați pentru a vedea câte o intrare care cere fiecare mișcare.</numerusform>
<numerusform>În %n de celule analizorul are mai multe mișcări. Avansați pentru a vedea câte o intrare care cere fiecare mișcare.</numerusform>
</translation>
</message>
<message>
<source>In Chomsky normal form, each right side is two nonterminals or one terminal.</source>
<translation>În forma normală Chomsky, fiecare parte dreaptă are două neterminale sau un terminal.</translation>
</message>
<message>
<source>In Greibach normal form, each right side is a terminal and then only nonterminals.</source>
<translation>În forma normală Greibach, fiecare parte dreaptă este un terminal urmat doar de neterminale.</translation>
</message>
<message>
<source>In Yacc a bar before the first alternative adds an empty one. If this file is for ocamlyacc or Menhir, give the start symbol its type, as in %1.</source>
<translation>În Yacc, o bară înaintea primei alternative adaugă una vidă. Dacă fișierul este pentru ocamlyacc sau Menhir, dați simbolului de start tipul său, ca în %1.</translation>
</message>
<message>
<source>In a complete deterministic automaton, swap the accepting states with all the others.</source>
<translation>Într-un automat determinist complet, stările finale își schimbă rolul cu toate celelalte.</translation>
</message>
<message>
<source>In a conflict, the tighter terminal wins. On one level, left keeps ⋗, right ⋖, and non-associative neither.</source>
<translation>Într-un conflict câștigă terminalul mai puternic. Pe un nivel, stânga păstrează ⋗, dreapta ⋖, iar neasociativ nimic.</translation>
</message>
<message>
<source>In a word of the form %1, no %2 can come after %3.</source>
<translation>Într-un cuvânt de forma %1, după %3 nu poate urma %2.</translation>
</message>
<message>
<source>In an accepting state, note the position and read on: a longer match may follow.</source>
<translation>Într-o stare finală, notați poziția și citiți mai departe: poate urma o potrivire mai lungă.</translation>
</message>
<message>
<source>In each [x,X,y], x must be a start of Xy, and that fails for one of these.</source>
<translation>În fiecare [x,X,y], x trebuie să fie un început al lui Xy, iar pentru unul dintre acestea nu este.</translation>
</message>
<message>
<source>In full:</source>
<translation>În întregime:</translation>
</message>
<message>
<source>In ocamlyacc and Menhir a terminal is a name that %1 declares.</source>
<translation>În ocamlyacc și Menhir, un terminal este un nume declarat cu %1.</translation>
</message>
<message>
<source>In r* and r⁺, each position in the lastpos of r is followed by the firstpos of r.</source>
<translation>În r* și r⁺, după fiecare poziție din lastpos al lui r urmează firstpos al lui r.</translation>
</message>
<message>
<source>In rs, each position in the lastpos of r is followed by the firstpos of s.</source>
<translation>În rs, după fiecare poziție din lastpos al lui r urmează firstpos al lui s.</translation>
</message>
<message>
<source>In state %1 at the end marker, the table says accept.</source>
<translation>În starea %1, la marcajul de sfârșit, tabelul indică acceptare.</translation>
</message>
<message>
<source>In state %1 on %2 the table has several actions, and %3 is chosen.</source>
<translation>În starea %1 pentru %2, tabelul are mai multe acțiuni și se alege %3.</translation>
</message>
<message>
<source>In state %1 on %2 the table says %3.</source>
<translation>În starea %1 pentru %2, tabelul indică %3.</translation>
</message>
<message>
<source>In state %1 on %2, precedence has struck that action out.</source>
<translation>În starea %1, pentru %2, precedența a eliminat acea acțiune.</translation>
</message>
<message>
<source>In state %1, %2 does not have the lookahead %3, and moving the dot adds none.</source>
<translation>În starea %1, %2 nu are anticiparea %3, iar mutarea punctului nu adaugă niciuna.</translation>
</message>
<message>
<source>In state %1, move the dot over %2. Which items do you get, or which state that has them already?</source>
<translation>În starea %1, mutați punctul peste %2. Ce articole obțineți sau ce stare le are deja?</translation>
</message>
<message>
<source>In state %1, moving the dot over %2 gives %3.</source>
<translation>În starea %1, mutarea punctului peste %2 dă %3.</translation>
</message>
<message>
<source>In the chapter “%1”, only a part of this fits at %2 points: %3. Fewer panes, or slides without captions, leave it more room.</source>
<translation>În capitolul „%1”, la %2 puncte încape doar o parte din: %3. Cu mai puține panouri sau fără explicații rămâne mai mult loc.</translation>
</message>
<message>
<source>In the equation of %1 we put the right side of %2 in its place: %3 becomes %4.</source>
<translation>În ecuația lui %1 înlocuim %2 cu membrul său drept: %3 devine %4.</translation>
</message>
<message>
<source>In the equation of %1, what does the summand %2 become? Multiply out, but do not simplify.</source>
<translation>În ecuația lui %1, ce devine termenul %2? Desfaceți parantezele, dar nu simplificați.</translation>
</message>
<message>
<source>In two classes of grammars the attributes can be worked out while the word is parsed.</source>
<translation>În două clase de gramatici atributele se pot calcula în timpul analizei cuvântului.</translation>
</message>
<message>
<source>In which round are %1 and %2 parted? If in none, say =.</source>
<translation>În ce rundă sunt separate %1 și %2? Dacă în niciuna, răspundeți =.</translation>
</message>
<message>
<source>In which states can the automaton be before it reads anything?</source>
<translation>În ce stări se poate afla automatul înainte să citească ceva?</translation>
</message>
<message>
<source>Indent it, to continue the rule</source>
<translation>Indentează, pentru a continua producția</translation>
</message>
<message>
<source>Indirect left recursion</source>
<translation>Recursivitate indirectă la stânga</translation>
</message>
<message>
<source>Infix to postfix: 9 - 5 + 2</source>
<translation>Din infix în postfix: 9 - 5 + 2</translation>
</message>
<message>
<source>Inner nodes</source>
<translation>Noduri interioare</translation>
</message>
<message>
<source>Input</source>
<translation>Intrare</translation>
</message>
<message>
<source>Input (• is the conflict)</source>
<translation>Intrare (• este conflictul)</translation>
</message>
<message>
<source>Insert a missing token</source>
<translation>Inserează un atom lipsă</translation>
</message>
<message>
<source>Instead of letting a nonterminal vanish later, we leave it out at once.</source>
<translation>În loc să lăsăm un neterminal să dispară mai târziu, îl omitem de la început.</translation>
</message>
<message>
<source>Intersection</source>
<translation>Intersecție</translation>
</message>
<message>
<source>Is</source>
<translation>Este</translation>
</message>
<message>
<source>Is %1 a viable prefix?</source>
<translation>Este %1 un prefix viabil?</translation>
</message>
<message>
<source>Is %1 in the language?</source>
<translation>Este %1 în limbaj?</translation>
</message>
<message>
<source>Is %1 in the language? We look for values of the variables that give it.</source>
<translation>Este %1 în limbaj? Căutăm valori ale variabilelor care îl dau.</translation>
</message>
<message>
<source>Is %1 in the set?</source>
<translation>Este %1 în mulțime?</translation>
</message>
<message>
<source>Is %1 synthesised or inherited?</source>
<translation>Este %1 sintetizat sau moștenit?</translation>
</message>
<message>
<source>Is %1 valid for %2 itself?</source>
<translation>Este %1 valid chiar pentru %2?</translation>
</message>
<message>
<source>Is any pair left with several relations?</source>
<translation>Rămâne vreo pereche cu mai multe relații?</translation>
</message>
<message>
<source>Is it a simple precedence grammar?</source>
<translation>Este o gramatică de precedență simplă?</translation>
</message>
<message>
<source>Is it a viable prefix?</source>
<translation>Este un prefix viabil?</translation>
</message>
<message>
<source>Is it an operator grammar?</source>
<translation>Este o gramatică cu operatori?</translation>
</message>
<message>
<source>Is it free of left recursion?</source>
<translation>Este fără recursivitate la stânga?</translation>
</message>
<message>
<source>Is it free of ε-rules?</source>
<translation>Este fără ε-producții?</translation>
</message>
<message>
<source>Is that k more than 1?</source>
<translation>Este acest k mai mare decât 1?</translation>
</message>
<message>
<source>Is the answer right?</source>
<translation>Este corect răspunsul?</translation>
</message>
<message>
<source>Is the grammar %1? Give your reason.</source>
<translation>Este gramatica %1? Justificați.</translation>
</message>
<message>
<source>Is the grammar S-attributed or L-attributed?</source>
<translation>Este gramatica S-atributată sau L-atributată?</translation>
</message>
<message>
<source>Is the grammar S-attributed?</source>
<translation>Este gramatica S-atributată?</translation>
</message>
<message>
<source>Is the grammar S-attributed? Is it L-attributed? If not, name a rule that keeps it from being so.</source>
<translation>Este gramatica S-atributată? Este L-atributată? Dacă nu, numiți o regulă care o împiedică.</translation>
</message>
<message>
<source>Is the grammar ambiguous?</source>
<translation>Este gramatica ambiguă?</translation>
</message>
<message>
<source>Is the grammar in the class %1?</source>
<translation>Este gramatica în clasa „%1”?</translation>
</message>
<message>
<source>Is the grammar left-recursive?</source>
<translation>Este gramatica recursivă la stânga?</translation>
</message>
<message>
<source>Is the node of %1 nullable?</source>
<translation>Este anulabil nodul lui %1?</translation>
</message>
<message>
<source>Is the word accepted or rejected?</source>
<translation>Cuvântul este acceptat sau respins?</translation>
</message>
<message>
<source>Is the word accepted?</source>
<translation>Este cuvântul acceptat?</translation>
</message>
<message>
<source>It accepts, since at least one of the two does.</source>
<translation>Este finală, fiindcă cel puțin una dintre cele două stări este finală.</translation>
</message>
<message>
<source>It accepts, since both do.</source>
<translation>Este finală, fiindcă ambele stări sunt finale.</translation>
</message>
<message>
<source>It accepts, since the first does and the second does not.</source>
<translation>Este finală, fiindcă prima stare este finală, iar a doua nu.</translation>
</message>
<message>
<source>It can mark sets, parsing tables and other tables that are filled in cell by cell, and the moves of a parse, unless they are very large. It cannot mark a drawing or a grammar.</source>
<translation>Poate nota mulțimi, tabele de analiză și alte tabele completate celulă cu celulă, precum și mișcările unei analize, dacă nu sunt foarte mari. Nu poate nota un desen sau o gramatică.</translation>
</message>
<message>
<source>It could reduce only by an item with the dot at the end.</source>
<translation>Ar putea reduce numai printr-un articol cu punctul la sfârșit.</translation>
</message>
<message>
<source>It does if every one of its rules does.</source>
<translation>Este, dacă fiecare producție a ei are această formă.</translation>
</message>
<message>
<source>It does not meet the requirement: %1.</source>
<translation>Nu îndeplinește cerința: %1.</translation>
</message>
<message>
<source>It follows rightly from what you wrote in row %1, under “%2”, so mend that first.</source>
<translation>Rezultă corect din ce ați scris pe linia %1, sub „%2”, deci corectați mai întâi acolo.</translation>
</message>
<message>
<source>It has %1 before the dot, but the prefix does not end in that.</source>
<translation>Are %1 înaintea punctului, dar prefixul nu se termină așa.</translation>
</message>
<message>
<source>It has several start states.</source>
<translation>Are mai multe stări inițiale.</translation>
</message>
<message>
<source>It has the word %1, and should not.</source>
<translation>Conține cuvântul %1, deși nu ar trebui.</translation>
</message>
<message>
<source>It has too many states even for a table, but it can still be run.</source>
<translation>Are prea multe stări chiar și pentru un tabel, dar poate fi totuși rulat.</translation>
</message>
<message>
<source>It has too many states for a picture that can be read, so only its table is shown.</source>
<translation>Are prea multe stări pentru o imagine lizibilă, deci se arată doar tabelul lui.</translation>
</message>
<message>
<source>It holds no grammar, automaton or expression.</source>
<translation>Nu conține nicio gramatică, niciun automat și nicio expresie.</translation>
</message>
<message>
<source>It is LL(%1), though: the automaton of situations knows the context that this table lacks.</source>
<translation>Este totuși LL(%1): automatul situațiilor cunoaște contextul care îi lipsește acestui tabel.</translation>
</message>
<message>
<source>It is also in every state that %1-moves lead to from there.</source>
<translation>Ea se află și în fiecare stare la care duc %1-tranzițiile de acolo.</translation>
</message>
<message>
<source>It is an operator grammar, and no pair of terminals has two relations.</source>
<translation>Este o gramatică cu operatori și nicio pereche de terminale nu are două relații.</translation>
</message>
<message>
<source>It is deterministic.</source>
<translation>Este determinist.</translation>
</message>
<message>
<source>It is if that method's table has no cell with two entries.</source>
<translation>Este, dacă tabelul acelei metode nu are nicio celulă cu două valori.</translation>
</message>
<message>
<source>It is in %1, but only SLR(1) goes by that.</source>
<translation>Este în %1, dar numai SLR(1) ține seama de asta.</translation>
</message>
<message>
<source>It is in %1, but that counts only for a right side that can vanish.</source>
<translation>Este în %1, dar asta contează numai pentru o parte dreaptă care poate dispărea.</translation>
</message>
<message>
<source>It is inherited, so its rule belongs to the production of the node’s parent.</source>
<translation>Este moștenit, deci regula lui aparține producției părintelui nodului.</translation>
</message>
<message>
<source>It is not clear where the exponent ends. Put it in brackets, as in %1.</source>
<translation>Nu este clar unde se termină exponentul. Pune-l între paranteze, ca în %1.</translation>
</message>
<message>
<source>It is not clear which %1 is meant by %2. The head has no number, and those on the right count from 1, unless you number them yourself.</source>
<translation>Nu este clar la care %1 se referă %2. Partea stângă nu are număr, iar aparițiile din dreapta se numără de la 1, dacă nu le numerotați dumneavoastră.</translation>
</message>
<message>
<source>It is not clear which states are meant here. List every state, and put a name with a dash or a dot in quotes.</source>
<translation>Nu este clar despre ce stări este vorba aici. Enumerați toate stările și puneți între ghilimele numele cu cratimă sau punct.</translation>
</message>
<message>
<source>It is not deterministic.</source>
<translation>Nu este determinist.</translation>
</message>
<message>
<source>It is valid for %1, which LALR(1) also leads to state %2.</source>
<translation>Este valid pentru %1, care în LALR(1) duce tot în starea %2.</translation>
</message>
<message>
<source>It lacks the word %1.</source>
<translation>Îi lipsește cuvântul %1.</translation>
</message>
<message>
<source>It must not vanish altogether, which the ⁺ forbids: %1.</source>
<translation>Ea nu are voie să dispară cu totul, ceea ce ⁺ interzice: %1.</translation>
</message>
<message>
<source>It needs %1 symbols of lookahead, so there is some to save.</source>
<translation>Are nevoie de o anticipare de lungime %1, deci se poate economisi.</translation>
</message>
<message>
<source>It needs a finished item of %1 in %2, begun in a set that holds [%3], and there is none.</source>
<translation>Ar fi nevoie de un articol complet al lui %1 în %2, început într-o mulțime care conține [%3], și nu există niciunul.</translation>
</message>
<message>
<source>It pushes the first half, guesses the middle, and pops while it reads the second half.</source>
<translation>Depune prima jumătate, ghicește mijlocul și extrage în timp ce citește a doua jumătate.</translation>
</message>
<message>
<source>It reduces by rule %1 on %2.</source>
<translation>Reduce cu producția %1 pentru %2.</translation>
</message>
<message>
<source>It shifts on %1.</source>
<translation>Deplasează pentru %1.</translation>
</message>
<message>
<source>It takes several rules, so this is indirect.</source>
<translation>Este nevoie de mai multe producții, deci cazul este indirect.</translation>
</message>
<message>
<source>It takes the branch for A → α on a terminal in FIRST(α), and on FOLLOW(A) too if α can vanish.</source>
<translation>Ea alege ramura lui A → α pentru un terminal din FIRST(α), precum și din FOLLOW(A) dacă α poate dispărea.</translation>
</message>
<message>
<source>It takes three symbols of lookahead to choose between Y → c and Y → ca.</source>
<translation>Sunt necesare trei simboluri de anticipare pentru a alege între Y → c și Y → ca.</translation>
</message>
<message>
<source>It would come from %1, which state %2 does not hold.</source>
<translation>Ar proveni din %1, pe care starea %2 nu îl conține.</translation>
</message>
<message>
<source>It would come from [%1], which %2 does not hold.</source>
<translation>Ar proveni din [%1], pe care %2 nu îl conține.</translation>
</message>
<message>
<source>Item</source>
<translation>Articol</translation>
</message>
<message>
<source>Item automaton</source>
<translation>Automatul articolelor</translation>
</message>
<message>
<source>Item sets</source>
<translation>Mulțimi de articole</translation>
</message>
<message>
<source>Items and their reasons</source>
<translation>Articolele și justificările lor</translation>
</message>
<message>
<source>Its %1-closure is %2.</source>
<translation>%1-închiderea ei este %2.</translation>
</message>
<message>
<source>Its action %1 gives %2.</source>
<translation>Acțiunea ei %1 dă %2.</translation>
</message>
<message>
<source>Its first words: %1</source>
<translation>Primele lui cuvinte: %1</translation>
</message>
<message>
<source>Its firstpos is %1, and its lastpos is %2.</source>
<translation>Are firstpos %1 și lastpos %2.</translation>
</message>
<message>
<source>Its lookahead is the start of w, with the end marker after w.</source>
<translation>Anticiparea lui este începutul lui w, cu marcajul de sfârșit după w.</translation>
</message>
<message>
<source>Its lookaheads stay as they are.</source>
<translation>Anticipările lui rămân neschimbate.</translation>
</message>
<message>
<source>Its rule belongs to the production %1.</source>
<translation>Regula lui aparține producției %1.</translation>
</message>
<message>
<source>Its rule gives %1.</source>
<translation>Regula ei dă %1.</translation>
</message>
<message>
<source>Its start can vanish, so each symbol that can be the first to stay gets a rule: %1.</source>
<translation>Începutul ei poate dispărea, deci fiecare simbol care poate rămâne primul primește o producție: %1.</translation>
</message>
<message>
<source>JFLAP has no file for this kind of document.</source>
<translation>JFLAP nu are fișier pentru acest fel de document.</translation>
</message>
<message>
<source>JFLAP needs a capital letter for each nonterminal or stack symbol, and there are too few for %1.</source>
<translation>JFLAP cere câte o majusculă pentru fiecare neterminal sau simbol de stivă, iar pentru %1 nu ajung.</translation>
</message>
<message>
<source>JFLAP refuses a ! that is joined to something else. It is read as the empty word.</source>
<translation>JFLAP refuză un ! alăturat de altceva. Este citit drept cuvântul vid.</translation>
</message>
<message>
<source>JFLAP would misread the symbol %1. It needs symbols of one character that mean nothing else to it.</source>
<translation>JFLAP ar citi greșit simbolul %1. Îi trebuie simboluri de un singur caracter, fără alt înțeles pentru el.</translation>
</message>
<message>
<source>Keep the empty word</source>
<translation>Păstrează cuvântul vid</translation>
</message>
<message>
<source>Kernel</source>
<translation>Nucleu</translation>
</message>
<message>
<source>Kind</source>
<translation>Fel</translation>
</message>
<message>
<source>L is the language of the expression %1</source>
<translation>L este limbajul expresiei %1</translation>
</message>
<message>
<source>L-attributed</source>
<translation>L-atributată</translation>
</message>
<message>
<source>L-attributed: an inherited attribute reads only what the head inherits, and attributes of the symbols to its left.</source>
<translation>L-atributată: un atribut moștenit citește doar ce moștenește partea stângă și atributele simbolurilor din stânga lui.</translation>
</message>
<message>
<source>LALR(1) by merging states: abab</source>
<translation>LALR(1) prin comasarea stărilor: abab</translation>
</message>
<message>
<source>LALR(1) construction</source>
<translation>Construcția LALR(1)</translation>
</message>
<message>
<source>LALR(1) has merged it into state %1 from another prefix.</source>
<translation>LALR(1) l-a contopit în starea %1 de la alt prefix.</translation>
</message>
<message>
<source>LALR(1) has one state for each core, with the lookaheads of all the LR(1) states that share it.</source>
<translation>LALR(1) are câte o stare pentru fiecare miez, cu simbolurile de anticipare ale tuturor stărilor LR(1) cu acel miez.</translation>
</message>
<message>
<source>LALR(1) has the same states, and adds lookaheads to their items.</source>
<translation>LALR(1) are aceleași stări și adaugă anticipări articolelor lor.</translation>
</message>
<message>
<source>LALR(1), but not SLR(1)</source>
<translation>LALR(1), dar nu SLR(1)</translation>
</message>
<message>
<source>LALR(1): finding the lookaheads</source>
<translation>LALR(1): găsirea simbolurilor de anticipare</translation>
</message>
<message>
<source>LALR(1): merging the states with the same core</source>
<translation>LALR(1): unirea stărilor cu același miez</translation>
</message>
<message>
<source>LL table</source>
<translation>Tabel LL</translation>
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
<translation>Tabel LL(1) cu rânduri de extragere: a(a*)*</translation>
</message>
<message>
<source>LL(1) table: id+id*id</source>
<translation>Tabel LL(1): id+id*id</translation>
</message>
<message>
<source>LL(1), with ε-rules to remove</source>
<translation>LL(1), cu ε-producții de eliminat</translation>
</message>
<message>
<source>LL(2) automaton: 0011</source>
<translation>Automat LL(2): 0011</translation>
</message>
<message>
<source>LL(2) without ε-rules, to make LL(1)</source>
<translation>LL(2) fără ε-producții, de transformat în LL(1)</translation>
</message>
<message>
<source>LL(2), but not LL(1)</source>
<translation>LL(2), dar nu LL(1)</translation>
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
<translation>LL(k) în LL(k+1) fără ε</translation>
</message>
<message>
<source>LL(k), k ≤ %1</source>
<translation>LL(k), k ≤ %1</translation>
</message>
<message>
<source>LL(k): the next k symbols decide between them, given all that the parser has seen before.</source>
<translation>LL(k): următoarele k simboluri decid între ele, ținând cont de tot ce a văzut analizorul înainte.</translation>
</message>
<message>
<source>LR(0), SLR(1), LALR(1), LR(1) and LR(k): items, table, conflicts and parse</source>
<translation>LR(0), SLR(1), LALR(1), LR(1) și LR(k): articole, tabel, conflicte și analiză</translation>
</message>
<message>
<source>LR(0), SLR(1), LALR(1), LR(1), LR(k): no cell of that method's table has two actions.</source>
<translation>LR(0), SLR(1), LALR(1), LR(1), LR(k): nicio celulă din tabelul acelei metode nu are două acțiuni.</translation>
</message>
<message>
<source>LR(1) but not LALR(1)</source>
<translation>LR(1), dar nu LALR(1)</translation>
</message>
<message>
<source>LR(1) keeps every shift/reduce conflict of LALR(1).</source>
<translation>LR(1) păstrează toate conflictele deplasare/reducere din LALR(1).</translation>
</message>
<message>
<source>LR(1), but not LALR(1)</source>
<translation>LR(1), dar nu LALR(1)</translation>
</message>
<message>
<source>LR(2), but not LR(1)</source>
<translation>LR(2), dar nu LR(1)</translation>
</message>
<message>
<source>LR(2): bcaa#</source>
<translation>LR(2): bcaa#</translation>
</message>
<message>
<source>LR(k) to LR(1)</source>
<translation>LR(k) în LR(1)</translation>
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
<translation>Limbaj</translation>
</message>
<message>
<source>Largest k</source>
<translation>k maxim</translation>
</message>
<message>
<source>Latest lines</source>
<translation>Ultimele linii</translation>
</message>
<message>
<source>Leading and trailing symbols</source>
<translation>Mulțimile Prim și Ultim</translation>
</message>
<message>
<source>Leading and trailing terminals</source>
<translation>Terminalele din Prim și Ultim</translation>
</message>
<message>
<source>Leave a picture's background out</source>
<translation>Omite fundalul imaginii</translation>
</message>
<message>
<source>Leave out the lookaheads.</source>
<translation>Omiteți anticipările.</translation>
</message>
<message>
<source>Leave out what is skipped, and stop at the first error. You may not need all the rows.</source>
<translation>Nu scrieți ce se omite și opriți-vă la prima eroare. Poate nu veți avea nevoie de toate rândurile.</translation>
</message>
<message>
<source>Leave the captions off the slides</source>
<translation>Omite explicațiile de pe diapozitive</translation>
</message>
<message>
<source>Leave the dead state out of the diagram; it is still counted</source>
<translation>Omite starea capcană din diagramă; ea se numără în continuare</translation>
</message>
<message>
<source>Left factoring</source>
<translation>Factorizare la stânga</translation>
</message>
<message>
<source>Left of a node is its firstpos, where its words can begin, and right of it its lastpos, where they can end. For a position, both are just itself.</source>
<translation>În stânga unui nod stă firstpos, unde pot începe cuvintele lui, iar în dreapta lastpos, unde se pot termina. Pentru o poziție, ambele o conțin doar pe ea.</translation>
</message>
<message>
<source>Left recursion behind a nullable prefix</source>
<translation>Recursivitate la stânga după un prefix anulabil</translation>
</message>
<message>
<source>Left recursion goes, a substitution uncovers the shared a, and factoring does the rest.</source>
<translation>Recursivitatea la stânga dispare, o substituție dezvăluie un a comun, iar factorizarea face restul.</translation>
</message>
<message>
<source>Left recursion to remove</source>
<translation>Recursivitate la stânga de eliminat</translation>
</message>
<message>
<source>Left-factor</source>
<translation>Factorizează la stânga</translation>
</message>
<message>
<source>Left-factor the grammar.</source>
<translation>Factorizați gramatica la stânga.</translation>
</message>
<message>
<source>Leftmost</source>
<translation>Cea mai din stânga</translation>
</message>
<message>
<source>Leftmost derivation</source>
<translation>Derivarea cea mai din stânga</translation>
</message>
<message>
<source>Leftmost: %1</source>
<translation>Cea mai din stânga: %1</translation>
</message>
<message>
<source>Length</source>
<translation>Lungime</translation>
</message>
<message>
<source>Lessons</source>
<translation>Lecții</translation>
</message>
<message>
<source>Let each state remember how much of aba has just been read.</source>
<translation>Fiecare stare să țină minte cât din aba tocmai s-a citit.</translation>
</message>
<message>
<source>Let one nonterminal read anything, and decide when the ending begins.</source>
<translation>Un neterminal să citească orice și să hotărască unde începe terminația.</translation>
</message>
<message>
<source>Lexeme</source>
<translation>Lexem</translation>
</message>
<message>
<source>Light</source>
<translation>Luminoasă</translation>
</message>
<message>
<source>Line %1 of %2 first appears in the value of the rule %3.</source>
<translation>Linia %1 din %2 apare prima dată în valoarea regulii %3.</translation>
</message>
<message>
<source>Line %1, column %2: %3</source>
<translation>Linia %1, coloana %2: %3</translation>
</message>
<message>
<source>Line %1: %2</source>
<translation>Linia %1: %2</translation>
</message>
<message>
<source>Line:column</source>
<translation>Linie:coloană</translation>
</message>
<message>
<source>List the items that are valid for %1, and prove each by a rightmost derivation.</source>
<translation>Enumerați articolele valide pentru %1 și demonstrați-l pe fiecare printr-o derivare cea mai din dreapta.</translation>
</message>
<message>
<source>List the words of each length in turn, from 0 up to the bound.</source>
<translation>Enumerăm pe rând cuvintele de fiecare lungime, de la 0 până la limită.</translation>
</message>
<message>
<source>List the words of the language up to length %1, the shortest first.</source>
<translation>Enumerați cuvintele limbajului de lungime cel mult %1, începând cu cele mai scurte.</translation>
</message>
<message>
<source>Live states</source>
<translation>Stări active</translation>
</message>
<message>
<source>Look again for a rightmost derivation with %1 right after that %2.</source>
<translation>Căutați din nou o derivare cea mai din dreapta cu %1 imediat după acel %2.</translation>
</message>
<message>
<source>Look at its rule in %1. That reads no attribute, so it gives the value by itself.</source>
<translation>Priviți regula lui din %1. Ea nu citește niciun atribut, deci dă singură valoarea.</translation>
</message>
<message>
<source>Look at state %1 in the automaton: at its items, and at the transitions that leave it.</source>
<translation>Uitați-vă la starea %1 din automat: la articolele ei și la tranzițiile care pleacă din ea.</translation>
</message>
<message>
<source>Look at the cases in the procedure of %1.</source>
<translation>Uitați-vă la cazurile din procedura lui %1.</translation>
</message>
<message>
<source>Look at the cell for the whole word.</source>
<translation>Uitați-vă la celula întregului cuvânt.</translation>
</message>
<message>
<source>Look at the character under the head, and at the moves that leave %1.</source>
<translation>Priviți caracterul de sub cap și tranzițiile care pleacă din %1.</translation>
</message>
<message>
<source>Look at the declarations of %1 and %2. A later line binds tighter.</source>
<translation>Priviți declarațiile lui %1 și %2. O linie ulterioară leagă mai puternic.</translation>
</message>
<message>
<source>Look at the kernel of state %1, and cover its lookaheads.</source>
<translation>Uitați-vă la nucleul stării %1, fără anticipări.</translation>
</message>
<message>
<source>Look at the last set.</source>
<translation>Uitați-vă la ultima mulțime.</translation>
</message>
<message>
<source>Look at the members of %1 in the given automaton, and at the moves that leave them.</source>
<translation>Uitați-vă la elementele lui %1 în automatul dat și la tranzițiile care pleacă din ele.</translation>
</message>
<message>
<source>Look at the members of %1 in the union, and at the edges that leave them.</source>
<translation>Priviți membrii lui %1 în reuniune și muchiile care pleacă din ei.</translation>
</message>
<message>
<source>Look at the moves that leave %1 and %2.</source>
<translation>Uitați-vă la tranzițiile care pleacă din %1 și %2.</translation>
</message>
<message>
<source>Look at the moves that leave %1, and at whether it accepts.</source>
<translation>Priviți tranzițiile care pleacă din %1 și dacă starea este finală.</translation>
</message>
<message>
<source>Look at the nodes that have position %1 in their lastpos.</source>
<translation>Priviți nodurile care au poziția %1 în lastpos.</translation>
</message>
<message>
<source>Look at the operator of %1, and at the nodes below it.</source>
<translation>Priviți operatorul lui %1 și nodurile de sub el.</translation>
</message>
<message>
<source>Look at the right side of %1.</source>
<translation>Priviți membrul drept al lui %1.</translation>
</message>
<message>
<source>Look at the root of the syntax tree.</source>
<translation>Priviți rădăcina arborelui sintactic.</translation>
</message>
<message>
<source>Look at the rules of %1, and at how each right side ends.</source>
<translation>Uitați-vă la producțiile lui %1 și la sfârșitul fiecărei părți drepte.</translation>
</message>
<message>
<source>Look at the rules of %1, and at how each right side starts.</source>
<translation>Uitați-vă la producțiile lui %1 și la începutul fiecărei părți drepte.</translation>
</message>
<message>
<source>Look at the rules of %1, and at the sets of the symbols in them.</source>
<translation>Uitați-vă la producțiile lui %1 și la mulțimile simbolurilor din ele.</translation>
</message>
<message>
<source>Look at the rules whose right side is one terminal.</source>
<translation>Uitați-vă la producțiile a căror parte dreaptă este un singur terminal.</translation>
</message>
<message>
<source>Look at the stack, and at what is left of the input.</source>
<translation>Uitați-vă la stivă și la ce a rămas din intrare.</translation>
</message>
<message>
<source>Look at the symbol right after the dot.</source>
<translation>Priviți simbolul aflat imediat după punct.</translation>
</message>
<message>
<source>Look at the terminals that %1 and its right sides can start with.</source>
<translation>Priviți terminalele cu care pot începe %1 și părțile sale drepte.</translation>
</message>
<message>
<source>Look at the top of the stack, and at what comes next in the input.</source>
<translation>Uitați-vă la vârful stivei și la ce urmează în intrare.</translation>
</message>
<message>
<source>Look at the topmost terminal of the stack, and at what comes next in the input.</source>
<translation>Priviți terminalul cel mai de sus din stivă și ce urmează în intrare.</translation>
</message>
<message>
<source>Look at what each rule defines.</source>
<translation>Priviți ce definește fiecare regulă.</translation>
</message>
<message>
<source>Look at what stands after the dot in %1.</source>
<translation>Uitați-vă ce stă după punct în %1.</translation>
</message>
<message>
<source>Look at what stands before %1 on its own right side.</source>
<translation>Priviți ce stă în fața lui %1 în propriul membru drept.</translation>
</message>
<message>
<source>Look at what stands right after %1, and right before %2, on the right sides.</source>
<translation>Priviți ce stă imediat după %1 și chiar înainte de %2 în părțile drepte.</translation>
</message>
<message>
<source>Look at what stands right after each dot in %1.</source>
<translation>Uitați-vă ce stă imediat după fiecare punct în %1.</translation>
</message>
<message>
<source>Look at what stands right after each dot in state %1.</source>
<translation>Uitați-vă ce stă imediat după fiecare punct în starea %1.</translation>
</message>
<message>
<source>Look at where the given automaton starts.</source>
<translation>Uitați-vă unde pornește automatul dat.</translation>
</message>
<message>
<source>Look at where the union starts.</source>
<translation>Priviți de unde pornește reuniunea.</translation>
</message>
<message>
<source>Look at whether %1 and %2 accept, and at where each symbol takes them.</source>
<translation>Uitați-vă dacă %1 și %2 acceptă și unde le duce fiecare simbol.</translation>
</message>
<message>
<source>Look at which members of %1 accept in the union.</source>
<translation>Priviți care membri ai lui %1 sunt finali în reuniune.</translation>
</message>
<message>
<source>Look at which states accept.</source>
<translation>Uitați-vă care stări acceptă.</translation>
</message>
<message>
<source>Look for %1 on the right sides of all rules, and at what comes after it there.</source>
<translation>Căutați %1 în părțile drepte ale tuturor producțiilor și vedeți ce urmează acolo după el.</translation>
</message>
<message>
<source>Look for %1 on the right sides, and in the trailing sets.</source>
<translation>Căutați %1 în părțile drepte și în mulțimile Ultim.</translation>
</message>
<message>
<source>Look for a word with two trees</source>
<translation>Caută un cuvânt cu doi arbori</translation>
</message>
<message>
<source>Look for rules whose right side is empty, and then for those that have no terminal.</source>
<translation>Căutați producțiile cu partea dreaptă vidă, apoi pe cele care nu au niciun terminal.</translation>
</message>
<message>
<source>Look in row %1, under %2. Shift on ⋖ or ≐, and on ⋗ reduce back to the nearest ⋖. Accept with only %3 left between the end markers, and reject without a relation or a rule.</source>
<translation>Căutați pe linia %1, sub %2. Deplasați la ⋖ sau ≐, iar la ⋗ reduceți până la cel mai apropiat ⋖. Acceptați când între marcajele de sfârșit rămâne doar %3 și respingeți când lipsește relația sau producția.</translation>
</message>
<message>
<source>Look up the positions of %1 in the table of followpos.</source>
<translation>Căutați pozițiile din %1 în tabelul followpos.</translation>
</message>
<message>
<source>Look up the set of each symbol of %1, from the left.</source>
<translation>Căutați mulțimea fiecărui simbol din %1, de la stânga.</translation>
</message>
<message>
<source>Lookaheads</source>
<translation>Simboluri de anticipare</translation>
</message>
<message>
<source>Lower k to %1</source>
<translation>Coboară k la %1</translation>
</message>
<message>
<source>Made by</source>
<translation>Obținut prin</translation>
</message>
<message>
<source>Made for</source>
<translation>Creată pentru</translation>
</message>
<message>
<source>Make %1 accepting</source>
<translation>Fă din %1 o stare finală</translation>
</message>
<message>
<source>Make %1 an exponent</source>
<translation>Fă din %1 exponent</translation>
</message>
<message>
<source>Make %1 the start state</source>
<translation>Fă din %1 starea inițială</translation>
</message>
<message>
<source>Make a slide of each of these steps, or print its caption</source>
<translation>Creează câte un diapozitiv pentru acești pași sau le afișează explicațiile</translation>
</message>
<message>
<source>Make both automata deterministic and complete, and begin with the pair of their start states.</source>
<translation>Facem ambele automate deterministe și complete și începem cu perechea stărilor lor inițiale.</translation>
</message>
<message>
<source>Make equally many of each, and then sort them.</source>
<translation>Fă la fel de multe din fiecare, apoi sortează-le.</translation>
</message>
<message>
<source>Make it LR(1)</source>
<translation>Transformă în LR(1)</translation>
</message>
<message>
<source>Make it a comment</source>
<translation>Transformă în comentariu</translation>
</message>
<message>
<source>Make the automaton deterministic by the subset construction.</source>
<translation>Faceți automatul determinist prin construcția submulțimilor.</translation>
</message>
<message>
<source>Make the union deterministic by the subset construction, and give the token that each state accepts.</source>
<translation>Faceți reuniunea deterministă prin construcția submulțimilor și dați atomul pe care îl acceptă fiecare stare.</translation>
</message>
<message>
<source>Make this my document</source>
<translation>Preia ca document</translation>
</message>
<message>
<source>Make this my document, and drop the semantic rules</source>
<translation>Preia ca document și elimină regulile semantice</translation>
</message>
<message>
<source>Make this my document, without the token rules</source>
<translation>Preia ca document, fără regulile de atomi</translation>
</message>
<message>
<source>Mark each such pair with ≡. For any other, give the length of a shortest word that tells the two apart, and that word.</source>
<translation>Marcați fiecare astfel de pereche cu ≡. Pentru celelalte, dați lungimea unui cel mai scurt cuvânt care le deosebește și acel cuvânt.</translation>
</message>
<message>
<source>Markdown</source>
<translation>Markdown</translation>
</message>
<message>
<source>Matches</source>
<translation>Se potrivește cu</translation>
</message>
<message>
<source>Matrix</source>
<translation>Matrice</translation>
</message>
<message>
<source>May an L-attributed grammar have the rule %1 in %2?</source>
<translation>Poate o gramatică L-atributată să aibă regula %1 în %2?</translation>
</message>
<message>
<source>Merge</source>
<translation>Comasare</translation>
</message>
<message>
<source>Merge at once, and propagate</source>
<translation>Comasare imediată și propagare</translation>
</message>
<message>
<source>Merge if small, else relations</source>
<translation>Comasare dacă e mic, altfel relații</translation>
</message>
<message>
<source>Merge the states that have the same core, and draw the LALR(1) automaton.</source>
<translation>Uniți stările cu același miez și desenați automatul LALR(1).</translation>
</message>
<message>
<source>Merging can make a new reduce/reduce conflict, but never a new shift/reduce conflict.</source>
<translation>Comasarea poate crea un nou conflict reducere/reducere, dar niciodată un nou conflict deplasare/reducere.</translation>
</message>
<message>
<source>Merging the equivalent states</source>
<translation>Unirea stărilor echivalente</translation>
</message>
<message>
<source>Merging two states with the same core makes two reduce/reduce conflicts.</source>
<translation>Comasarea a două stări cu același miez creează două conflicte reducere/reducere.</translation>
</message>
<message>
<source>Method</source>
<translation>Metodă</translation>
</message>
<message>
<source>Mind the empty word, and the words of odd length.</source>
<translation>Nu uita cuvântul vid și cuvintele de lungime impară.</translation>
</message>
<message>
<source>Minimise</source>
<translation>Minimizare</translation>
</message>
<message>
<source>Minimising a DFA</source>
<translation>Minimizarea unui AFD</translation>
</message>
<message>
<source>Minimising a transition table</source>
<translation>Minimizarea unui tabel de tranziții</translation>
</message>
<message>
<source>Minimising, round by round</source>
<translation>Minimizare, rundă cu rundă</translation>
</message>
<message>
<source>Missing</source>
<translation>Lipsesc</translation>
</message>
<message>
<source>Mistakes</source>
<translation>Greșeli</translation>
</message>
<message>
<source>Moodle can mark nothing that this sheet asks for.</source>
<translation>Moodle nu poate nota nimic din ce cere această fișă.</translation>
</message>
<message>
<source>Moodle cannot mark these, so they are left out: %1.</source>
<translation>Moodle nu poate nota următoarele, așa că sunt omise: %1.</translation>
</message>
<message>
<source>More lookahead removes this conflict: %1 tells the cases apart.</source>
<translation>O anticipare mai lungă elimină acest conflict: %1 distinge cazurile.</translation>
</message>
<message>
<source>Move</source>
<translation>Mișcare</translation>
</message>
<message>
<source>Move if there is a move, even from an accepting state. If there is none, take the token of the last accepting state.</source>
<translation>Treceți mai departe dacă există o tranziție, chiar și dintr-o stare finală. Dacă nu există, luați atomul ultimei stări finale.</translation>
</message>
<message>
<source>Move the dot on in %1. Which situation do you get?</source>
<translation>Avansați punctul în %1. Ce situație obțineți?</translation>
</message>
<message>
<source>Move the dot over %1 wherever you can, and find the state with that kernel.</source>
<translation>Mutați punctul peste %1 oriunde se poate și găsiți starea cu acel nucleu.</translation>
</message>
<message>
<source>Move the dot over %1, and compare all of the kernel that you get.</source>
<translation>Mutați punctul peste %1 și comparați întregul nucleu obținut.</translation>
</message>
<message>
<source>Move the dot over %1. If %1 is a nonterminal, also start each of its rules.</source>
<translation>Mutați punctul peste %1. Dacă %1 este neterminal, începeți și fiecare producție a lui.</translation>
</message>
<message>
<source>Moves</source>
<translation>Mișcări</translation>
</message>
<message>
<source>Moving the dot never leaves it in front. Such an item comes with the closure, after the kernel.</source>
<translation>Mutarea punctului nu îl lasă niciodată în față. Un astfel de articol vine odată cu închiderea, după nucleu.</translation>
</message>
<message>
<source>NFA</source>
<translation>AFN</translation>
</message>
<message>
<source>NFA of items</source>
<translation>AFN de articole</translation>
</message>
<message>
<source>Name the attributes as the rules do, with commas between them.</source>
<translation>Numiți atributele ca în reguli, cu virgule între ele.</translation>
</message>
<message>
<source>Name:</source>
<translation>Nume:</translation>
</message>
<message>
<source>Neither %1 nor %2 accepts, so round 0 does not part them.</source>
<translation>Nici %1, nici %2 nu acceptă, deci runda 0 nu le separă.</translation>
</message>
<message>
<source>New nonterminals</source>
<translation>Neterminale noi</translation>
</message>
<message>
<source>New states</source>
<translation>Stări noi</translation>
</message>
<message>
<source>New transitions</source>
<translation>Tranziții noi</translation>
</message>
<message>
<source>Next comes a word of %1, so take its firstpos.</source>
<translation>Urmează un cuvânt din %1, deci luați firstpos al acestuia.</translation>
</message>
<message>
<source>Next tree</source>
<translation>Arborele următor</translation>
</message>
<message>
<source>Next, %1 and %2 have no relation, since they are declared non-associative.</source>
<translation>Apoi, %1 și %2 nu au nicio relație, fiindcă sunt declarate neasociative.</translation>
</message>
<message>
<source>Next, %1 and %2 have no relation: no derivation makes %2 the next terminal after %1.</source>
<translation>Apoi, %1 și %2 nu au nicio relație: nicio derivare nu face din %2 următorul terminal după %1.</translation>
</message>
<message>
<source>Next, %1 and %2 have no relation: they can never stand side by side.</source>
<translation>În continuare, între %1 și %2 nu există nicio relație: nu pot sta niciodată alături.</translation>
</message>
<message>
<source>Next, %1 and %2 have several relations.</source>
<translation>În continuare, între %1 și %2 există mai multe relații.</translation>
</message>
<message>
<source>Next, %1 ends a handle.</source>
<translation>Apoi, %1 încheie un mâner.</translation>
</message>
<message>
<source>Next, in state %1 on %2, the table has several actions: %3.</source>
<translation>În continuare, în starea %1 pentru %2, tabelul are mai multe acțiuni: %3.</translation>
</message>
<message>
<source>No %1-rule</source>
<translation>Fără %1-producții</translation>
</message>
<message>
<source>No accepted word passes through %1, so it simply goes.</source>
<translation>Niciun cuvânt acceptat nu trece prin %1, deci starea se elimină pur și simplu.</translation>
</message>
<message>
<source>No accepting state can be reached from %1. The language there is ∅, and so is every summand that leads there.</source>
<translation>Din %1 nu se ajunge la nicio stare finală. Limbajul de acolo este ∅, la fel ca orice termen care duce acolo.</translation>
</message>
<message>
<source>No adjacent nonterminals</source>
<translation>Fără neterminale alăturate</translation>
</message>
<message>
<source>No algorithm can compare a set with every other language, but we can compare their words length by length.</source>
<translation>Niciun algoritm nu poate compara o mulțime cu orice alt limbaj, dar le putem compara cuvintele lungime cu lungime.</translation>
</message>
<message>
<source>No algorithm can tell whether any two grammars are equivalent, but we can compare their words length by length.</source>
<translation>Niciun algoritm nu poate decide dacă două gramatici oarecare sunt echivalente, dar le putem compara cuvintele în ordinea lungimii.</translation>
</message>
<message>
<source>No call is open, and the input is at its end.</source>
<translation>Niciun apel nu mai este deschis, iar intrarea s-a terminat.</translation>
</message>
<message>
<source>No cell has more than one rule, so the grammar is %1.</source>
<translation>Nicio celulă nu are mai mult de o producție, deci gramatica este %1.</translation>
</message>
<message>
<source>No cell of the table has two actions.</source>
<translation>Nicio celulă a tabelului nu are două acțiuni.</translation>
</message>
<message>
<source>No choice is left to try.</source>
<translation>Nu a mai rămas nicio variantă de încercat.</translation>
</message>
<message>
<source>No concatenation has position %1 in its left part and %2 in its right part.</source>
<translation>Nicio concatenare nu are poziția %1 în partea stângă și %2 în partea dreaptă.</translation>
</message>
<message>
<source>No cycle</source>
<translation>Fără cicluri</translation>
</message>
<message>
<source>No edge leaves %1, so nothing has to be smaller: it gets 0.</source>
<translation>Din %1 nu pleacă niciun arc, deci nimic nu trebuie să fie mai mic: primește 0.</translation>
</message>
<message>
<source>No edge on %1 leads to %2 from an item of %3.</source>
<translation>Niciun arc pe %1 nu duce la %2 dintr-un articol al lui %3.</translation>
</message>
<message>
<source>No equal right sides</source>
<translation>Fără părți drepte egale</translation>
</message>
<message>
<source>No first stack symbol is given, so %1 is taken for it.</source>
<translation>Nu este dat simbolul inițial al stivei, deci se ia %1.</translation>
</message>
<message>
<source>No group is open here. Write \) for the parenthesis itself.</source>
<translation>Aici nu este deschis niciun grup. Scrieți \) pentru paranteza însăși.</translation>
</message>
<message>
<source>No handle is complete yet, so shift %1 and go to state %2.</source>
<translation>Niciun mâner nu este încă complet, deci deplasăm %1 și trecem în starea %2.</translation>
</message>
<message>
<source>No item of %1 waits for %2, so its rules are not predicted.</source>
<translation>Niciun articol din %1 nu așteaptă %2, deci producțiile lui nu se prezic.</translation>
</message>
<message>
<source>No item of state %1 has the dot before %2, so the rules of %2 are not added.</source>
<translation>Niciun articol al stării %1 nu are punctul înaintea lui %2, deci producțiile lui %2 nu se adaugă.</translation>
</message>
<message>
<source>No item of state %1 has the dot before %2, so the state has no transition on %2.</source>
<translation>Niciun articol al stării %1 nu are punctul înaintea lui %2, deci starea nu are tranziție cu %2.</translation>
</message>
<message>
<source>No item of state %1 has the dot before %2, so there is no edge to follow. A parser never has %3 on its stack.</source>
<translation>Niciun articol al stării %1 nu are punctul înaintea lui %2, deci nu există un arc de urmat. Un analizor nu are niciodată %3 pe stivă.</translation>
</message>
<message>
<source>No item of state %1 has the dot before %2.</source>
<translation>Niciun articol al stării %1 nu are punctul înaintea lui %2.</translation>
</message>
<message>
<source>No k up to %1 removes this conflict.</source>
<translation>Niciun k până la %1 nu elimină acest conflict.</translation>
</message>
<message>
<source>No k up to %1 tells them apart, and a bounded search found no word with two trees.</source>
<translation>Niciun k până la %1 nu le distinge, iar o căutare limitată nu a găsit niciun cuvânt cu doi arbori.</translation>
</message>
<message>
<source>No k up to %1 works, and the %2 automaton is too large to try.</source>
<translation>Niciun k până la %1 nu este potrivit, iar automatul %2 este prea mare pentru a fi încercat.</translation>
</message>
<message>
<source>No k up to %1 works.</source>
<translation>Niciun k până la %1 nu este potrivit.</translation>
</message>
<message>
<source>No member of %1 has a move on %2 to %3.</source>
<translation>Niciun element al lui %1 nu are o tranziție cu %2 în %3.</translation>
</message>
<message>
<source>No move leads back to the new start state.</source>
<translation>Nicio tranziție nu duce înapoi în noua stare inițială.</translation>
</message>
<message>
<source>No move leaves %1.</source>
<translation>Nicio tranziție nu pleacă din %1.</translation>
</message>
<message>
<source>No nonterminal can start with itself, so some k may do.</source>
<translation>Niciun neterminal nu poate începe cu el însuși, deci un k ar putea ajunge.</translation>
</message>
<message>
<source>No nonterminal is any of these: %1.</source>
<translation>Niciun neterminal nu este: %1.</translation>
</message>
<message>
<source>No nonterminal is left-recursive.</source>
<translation>Niciun neterminal nu este recursiv la stânga.</translation>
</message>
<message>
<source>No nonterminal may derive just itself.</source>
<translation>Niciun neterminal nu se poate deriva exact pe sine.</translation>
</message>
<message>
<source>No operator grammar derives the empty word.</source>
<translation>Nicio gramatică cu operatori nu derivă cuvântul vid.</translation>
</message>
<message>
<source>No other node lets one position follow another.</source>
<translation>Niciun alt nod nu face ca o poziție să urmeze după alta.</translation>
</message>
<message>
<source>No pair has two relations, but a cycle in the graph rules out f and g.</source>
<translation>Nicio pereche nu are două relații, dar un ciclu din graf exclude f și g.</translation>
</message>
<message>
<source>No pair has two relations, but this remains against simple precedence:</source>
<translation>Nicio pereche nu are două relații, dar precedența simplă rămâne împiedicată de următoarele:</translation>
</message>
<message>
<source>No pair of terminals has two relations, so this is an operator precedence grammar.</source>
<translation>Nicio pereche de terminale nu are două relații, deci este o gramatică de precedență a operatorilor.</translation>
</message>
<message>
<source>No path from %1 has the length %2, and we want the least values.</source>
<translation>Niciun drum din %1 nu are lungimea %2, iar noi vrem cele mai mici valori.</translation>
</message>
<message>
<source>No position of %1 reads %2, so none can follow.</source>
<translation>Nicio poziție din %1 nu citește %2, deci niciuna nu poate urma.</translation>
</message>
<message>
<source>No right side is a single nonterminal.</source>
<translation>Nicio parte dreaptă nu este un singur neterminal.</translation>
</message>
<message>
<source>No right side may be empty.</source>
<translation>Nicio parte dreaptă nu poate fi vidă.</translation>
</message>
<message>
<source>No right side may have two nonterminals side by side.</source>
<translation>Nicio parte dreaptă nu poate avea două neterminale alăturate.</translation>
</message>
<message>
<source>No right side of %1 can start with %2: see %3.</source>
<translation>Nicio parte dreaptă a lui %1 nu poate începe cu %2: vedeți %3.</translation>
</message>
<message>
<source>No right side of %1 ends with %2, or with a nonterminal that has %2 in its trailing set: see %3.</source>
<translation>Nicio parte dreaptă a lui %1 nu se termină cu %2 sau cu un neterminal care are %2 în mulțimea sa Ultim: vedeți %3.</translation>
</message>
<message>
<source>No right side of %1 has %2 as its first terminal, or starts with a nonterminal that has %2 in its leading set: see %3.</source>
<translation>Nicio parte dreaptă a lui %1 nu îl are pe %2 ca prim terminal și nu începe cu un neterminal care îl are pe %2 în Prim: vedeți %3.</translation>
</message>
<message>
<source>No right side of %1 has %2 as its last terminal, or ends with a nonterminal that has %2 in its trailing set: see %3.</source>
<translation>Nicio parte dreaptă a lui %1 nu îl are pe %2 ca ultim terminal și nu se termină cu un neterminal care îl are pe %2 în Ultim: vedeți %3.</translation>
</message>
<message>
<source>No right side of %1 starts with %2, or with a nonterminal that has %2 in its leading set: see %3.</source>
<translation>Nicio parte dreaptă a lui %1 nu începe cu %2 sau cu un neterminal care are %2 în mulțimea sa Prim: vedeți %3.</translation>
</message>
<message>
<source>No rightmost derivation of a word rewrites %1 when exactly %2 stands before it.</source>
<translation>Nicio derivare cea mai din dreapta a unui cuvânt nu rescrie %1 când înaintea lui stă exact %2.</translation>
</message>
<message>
<source>No rule adds anything more, so the sets are complete. The matrix takes ⋖ from the leading sets, and ⋗ from the trailing sets.</source>
<translation>Nicio producție nu mai adaugă nimic, deci mulțimile sunt complete. Matricea ia ⋖ din mulțimile Prim și ⋗ din mulțimile Ultim.</translation>
</message>
<message>
<source>No rule applies now: this is a dead end.</source>
<translation>Nu se mai aplică nicio producție: este o fundătură.</translation>
</message>
<message>
<source>No rule defines %1: it belongs to a terminal, and comes with the token.</source>
<translation>Nicio regulă nu definește %1: aparține unui terminal și vine cu atomul.</translation>
</message>
<message>
<source>No rule defines an inherited attribute.</source>
<translation>Nicio regulă nu definește un atribut moștenit.</translation>
</message>
<message>
<source>No rule has an empty right side, except perhaps for a start symbol that never comes back.</source>
<translation>Nicio producție nu are partea dreaptă vidă, cu excepția, eventual, a unui simbol de start care nu reapare.</translation>
</message>
<message>
<source>No rule has an empty right side.</source>
<translation>Nicio producție nu are partea dreaptă vidă.</translation>
</message>
<message>
<source>No rule has the right side %1, so this cell stays empty.</source>
<translation>Nicio producție nu are partea dreaptă %1, deci această celulă rămâne goală.</translation>
</message>
<message>
<source>No rule makes a form shorter, so the grammar is non-contracting.</source>
<translation>Nicio producție nu scurtează o formă, deci gramatica este monotonă.</translation>
</message>
<message>
<source>No rule matches the whole of %1.</source>
<translation>Nicio regulă nu se potrivește cu întregul %1.</translation>
</message>
<message>
<source>No rule names the terminal %1, so it matches itself: a chain with one move for each character.</source>
<translation>Nicio regulă nu numește terminalul %1, deci se potrivește cu el însuși: un lanț cu câte o tranziție pentru fiecare caracter.</translation>
</message>
<message>
<source>No rule of %1 fits any other symbol, so that is an error.</source>
<translation>Nicio producție a lui %1 nu se potrivește cu alt simbol, deci acesta ar fi o eroare.</translation>
</message>
<message>
<source>No rule of %1 has the right side %2.</source>
<translation>Nicio producție a lui %1 nu are partea dreaptă %2.</translation>
</message>
<message>
<source>No rule of %1 starts with %1 itself or with an earlier nonterminal of its cycle, so it stays.</source>
<translation>Nicio producție a lui %1 nu începe cu %1 însuși sau cu un neterminal anterior din ciclul său, deci el rămâne neschimbat.</translation>
</message>
<message>
<source>No safety copy of your text can be kept, so save it yourself. %1</source>
<translation>Nu se poate păstra o copie de siguranță a textului, așa că salvați-l dumneavoastră. %1</translation>
</message>
<message>
<source>No short insertion helps, so recovery skips it.</source>
<translation>Nicio inserare scurtă nu ajută, deci recuperarea sare peste acest simbol.</translation>
</message>
<message>
<source>No smaller k works.</source>
<translation>Niciun k mai mic nu este potrivit.</translation>
</message>
<message>
<source>No split of %2 fits a rule of %1.</source>
<translation>Nicio împărțire a lui %2 nu se potrivește cu o producție a lui %1.</translation>
</message>
<message>
<source>No start state is given, so %1 is taken for it.</source>
<translation>Nu este dată starea inițială, deci se ia %1.</translation>
</message>
<message>
<source>No state gives the token %1, so its rule is of no use.</source>
<translation>Nicio stare nu dă atomul %1, deci regula lui este inutilă.</translation>
</message>
<message>
<source>No state has that kernel yet, so it becomes state %1.</source>
<translation>Nicio stare nu are încă acest nucleu, deci el devine starea %1.</translation>
</message>
<message>
<source>No state is left, so the word %1 is rejected.</source>
<translation>Nu a rămas nicio stare, deci cuvântul %1 este respins.</translation>
</message>
<message>
<source>No state is marked as accepting, so no word is accepted.</source>
<translation>Nicio stare nu este marcată ca finală, deci niciun cuvânt nu este acceptat.</translation>
</message>
<message>
<source>No symbol can follow %1: it ends in a handle, which must be reduced first.</source>
<translation>Niciun simbol nu poate urma după %1: se termină cu un mâner, care trebuie redus mai întâi.</translation>
</message>
<message>
<source>No symbol takes them to a pair that is parted before round %1.</source>
<translation>Niciun simbol nu le duce într-o pereche separată înainte de runda %1.</translation>
</message>
<message>
<source>No token starts with %1.</source>
<translation>Niciun atom nu începe cu %1.</translation>
</message>
<message>
<source>No token starts with %1. White space is passed over only if a rule says so, such as %2.</source>
<translation>Niciun atom nu începe cu %1. Spațiile se omit doar dacă o regulă spune asta, precum %2.</translation>
</message>
<message>
<source>No transformation was found that helps: rewrite the rules with a terminal between any two nonterminals.</source>
<translation>Nu s-a găsit o transformare care să ajute: rescrieți producțiile cu un terminal între oricare două neterminale.</translation>
</message>
<message>
<source>No transition leads to the start state.</source>
<translation>Nicio tranziție nu duce în starea inițială.</translation>
</message>
<message>
<source>No transitions were found. Write each on a line of its own, such as q0 a q1.</source>
<translation>Nu s-au găsit tranziții. Scrieți-o pe fiecare pe o linie proprie, precum q0 a q1.</translation>
</message>
<message>
<source>No two alternatives start with the same symbol.</source>
<translation>Nu există două alternative care încep cu același simbol.</translation>
</message>
<message>
<source>No two pushes of a state share a lookahead, so the grammar is LL(%1).</source>
<translation>Nicio stare nu are două depuneri cu aceeași anticipare, deci gramatica este LL(%1).</translation>
</message>
<message>
<source>No two rules may have the same right side.</source>
<translation>Două producții nu pot avea aceeași parte dreaptă.</translation>
</message>
<message>
<source>No two states share a core, so the LALR(1) automaton is the LR(1) automaton.</source>
<translation>Nu există două stări cu același miez, deci automatul LALR(1) este chiar automatul LR(1).</translation>
</message>
<message>
<source>No way leads from the start to %1, so the language does not depend on what is accepted from there.</source>
<translation>Niciun drum nu duce de la început la %1, deci limbajul nu depinde de ce se acceptă de acolo.</translation>
</message>
<message>
<source>No word leads to %1, so it is grey.</source>
<translation>Niciun cuvânt nu duce la %1, de aceea apare cu gri.</translation>
</message>
<message>
<source>No word leads to %1, so we drop that first.</source>
<translation>Niciun cuvânt nu duce la %1, așa că începem prin a elimina această parte.</translation>
</message>
<message>
<source>No word of length %1 is found.</source>
<translation>Nu s-a găsit niciun cuvânt de lungime %1.</translation>
</message>
<message>
<source>No word of length up to %1 has two trees. That is no proof: a longer word may have.</source>
<translation>Niciun cuvânt de lungime cel mult %1 nu are doi arbori. Aceasta nu este o demonstrație: un cuvânt mai lung ar putea avea.</translation>
</message>
<message>
<source>No word of the form %1 starts with %2.</source>
<translation>Niciun cuvânt de forma %1 nu începe cu %2.</translation>
</message>
<message>
<source>No word that %1 derives starts with %2.</source>
<translation>Niciun cuvânt derivat din %1 nu începe cu %2.</translation>
</message>
<message>
<source>No wrong word is found up to length %1.</source>
<translation>Nu s-a găsit niciun cuvânt greșit până la lungimea %1.</translation>
</message>
<message>
<source>No wrong word is found.</source>
<translation>Nu s-a găsit niciun cuvânt greșit.</translation>
</message>
<message>
<source>No ε-edge leads on from there.</source>
<translation>Niciun ε-arc nu duce mai departe de acolo.</translation>
</message>
<message>
<source>No ε-edge leads to %1 from an item of this subset.</source>
<translation>Niciun ε-arc nu duce la %1 dintr-un articol al acestei submulțimi.</translation>
</message>
<message>
<source>No.</source>
<translation>Nr.</translation>
</message>
<message>
<source>Node</source>
<translation>Nod</translation>
</message>
<message>
<source>Nonterminal</source>
<translation>Neterminal</translation>
</message>
<message>
<source>Nonterminals</source>
<translation>Neterminale</translation>
</message>
<message>
<source>Nonterminals N</source>
<translation>Neterminale N</translation>
</message>
<message>
<source>Nor do %1-moves alone lead to it from one.</source>
<translation>Nici nu se ajunge în ea dintr-una numai prin %1-tranziții.</translation>
</message>
<message>
<source>Nor do %1-moves lead to it after reading %2.</source>
<translation>Nici nu se ajunge în ea prin %1-tranziții după citirea lui %2.</translation>
</message>
<message>
<source>Nor does a repetition have %1 in its lastpos and %2 in its firstpos.</source>
<translation>Și nicio iterație nu are %1 în lastpos și %2 în firstpos.</translation>
</message>
<message>
<source>Nor is %1 in what %2 takes over: %3.</source>
<translation>%1 nu este nici în ceea ce preia %2: %3.</translation>
</message>
<message>
<source>Normal form</source>
<translation>Formă normală</translation>
</message>
<message>
<source>Not all edges are drawn.</source>
<translation>Unele muchii sunt omise.</translation>
</message>
<message>
<source>Not enough variants of one size were found: %1 of %2. Ask for fewer, or try another seed.</source>
<translation>Nu s-au găsit destule variante de aceeași mărime: %1 din %2. Cereți mai puține sau încercați altă sămânță.</translation>
</message>
<message>
<source>Nothing can vanish, so every word starts with a terminal.</source>
<translation>Nimic nu poate dispărea, deci fiecare cuvânt începe cu un terminal.</translation>
</message>
<message>
<source>Nothing comes after it in that rule, so the lookahead %1 is handed down.</source>
<translation>După el nu urmează nimic în acea producție, deci anticiparea %1 se transmite mai departe.</translation>
</message>
<message>
<source>Nothing follows the end marker.</source>
<translation>După marcajul de sfârșit nu urmează nimic.</translation>
</message>
<message>
<source>Nothing follows the start symbol.</source>
<translation>După simbolul de start nu urmează nimic.</translation>
</message>
<message>
<source>Nothing follows this backslash. Write \\ for the backslash itself.</source>
<translation>După această bară inversă nu urmează nimic. Scrieți \\ pentru bara inversă însăși.</translation>
</message>
<message>
<source>Nothing is asked. Set at least one part to “Ask”.</source>
<translation>Nu se cere nimic. Alegeți „Se cere” pentru cel puțin o parte.</translation>
</message>
<message>
<source>Nothing is left on the stack for a rule to replace.</source>
<translation>Pe stivă nu a rămas nimic de înlocuit printr-o producție.</translation>
</message>
<message>
<source>Nothing is left on the stack to pop.</source>
<translation>Pe stivă nu a rămas nimic de extras.</translation>
</message>
<message>
<source>Nothing more is expected, and %1 comes next. The word is accepted only if that is the end marker.</source>
<translation>Nu se mai așteaptă nimic, iar în intrare urmează %1. Cuvântul este acceptat numai dacă acesta este marcajul de sfârșit.</translation>
</message>
<message>
<source>Nothing on the right of %1 can vanish, so no symbols are tied together: %2.</source>
<translation>Nimic din dreapta lui %1 nu poate dispărea, deci nu se leagă niciun simbol: %2.</translation>
</message>
<message>
<source>Nothing stands before this %1. For a terminal, put it in quotes.</source>
<translation>Înaintea acestui %1 nu este nimic. Pentru un terminal, puneți-l între ghilimele.</translation>
</message>
<message>
<source>Nothing stands before this |, so that alternative is the empty word.</source>
<translation>Înaintea acestui | nu este nimic, deci acea alternativă este cuvântul vid.</translation>
</message>
<message>
<source>Nothing that is left of it can vanish: %1.</source>
<translation>Nimic din ce a rămas din ea nu poate dispărea: %1.</translation>
</message>
<message>
<source>Now %1 is on top, and its cell for %2 is empty.</source>
<translation>Acum în vârf este %1, iar celula lui pentru %2 este goală.</translation>
</message>
<message>
<source>Now common prefixes are factored out, the longest first.</source>
<translation>Acum se factorizează prefixele comune, începând cu cel mai lung.</translation>
</message>
<message>
<source>Now each terminal that stands where the form allows none gets a nonterminal of its own.</source>
<translation>Acum fiecare terminal aflat acolo unde forma nu îl permite primește un neterminal propriu.</translation>
</message>
<message>
<source>Now no move applies: a dead end.</source>
<translation>Acum nu se aplică nicio mișcare: o fundătură.</translation>
</message>
<message>
<source>Now right sides of more than two symbols are cut into pairs.</source>
<translation>Acum părțile drepte cu mai mult de două simboluri se împart în perechi.</translation>
</message>
<message>
<source>Now the leftmost simple phrase is %1.</source>
<translation>Acum cea mai din stânga frază simplă este %1.</translation>
</message>
<message>
<source>Now the lookahead is %2, and its cell in state %1 is empty.</source>
<translation>Acum anticiparea este %2, iar celula ei din starea %1 este goală.</translation>
</message>
<message>
<source>Now the lookahead is %2, for which neither state %1 nor any other has an action.</source>
<translation>Acum anticiparea este %2, pentru care nici starea %1, nici vreo alta nu are o acțiune.</translation>
</message>
<message>
<source>Now the stack is empty and the input is at its end.</source>
<translation>Acum stiva este vidă, iar intrarea s-a terminat.</translation>
</message>
<message>
<source>Now the stack needs more symbols than the input has left: a dead end.</source>
<translation>Acum stiva cere mai multe simboluri decât au rămas în intrare: o fundătură.</translation>
</message>
<message>
<source>Now the unit rules go, whose right side is a single nonterminal.</source>
<translation>Acum se elimină redenumirile, adică producțiile a căror parte dreaptă este un singur neterminal.</translation>
</message>
<message>
<source>Nullable</source>
<translation>Anulabil</translation>
</message>
<message>
<source>Nullable symbols are left out in every way, and a new start symbol keeps the empty word.</source>
<translation>Simbolurile anulabile se omit în toate felurile, iar un nou simbol de start păstrează cuvântul vid.</translation>
</message>
<message>
<source>Nullable symbols are tied to the symbol before them, which costs one symbol of lookahead.</source>
<translation>Simbolurile anulabile se leagă de simbolul dinainte, ceea ce costă un simbol de anticipare.</translation>
</message>
<message>
<source>Nullable, firstpos and lastpos</source>
<translation>Nullable, firstpos și lastpos</translation>
</message>
<message>
<source>Number the states from 0, in the order in which you find them.</source>
<translation>Numerotați stările de la 0, în ordinea în care le găsiți.</translation>
</message>
<message>
<source>Numbering</source>
<translation>Numerotare</translation>
</message>
<message>
<source>Of</source>
<translation>Pentru</translation>
</message>
<message>
<source>Of the nodes that %1 leads to, none has more than %2, with %3. So it gets %4.</source>
<translation>Dintre nodurile la care duce %1, niciunul nu are mai mult decât %2, cu %3. Deci primește %4.</translation>
</message>
<message>
<source>Of the rules %1, take the one whose right side can derive the part of the word that %2 stands for.</source>
<translation>Dintre producțiile %1, luați-o pe cea a cărei parte dreaptă poate deriva partea din cuvânt care îi corespunde lui %2.</translation>
</message>
<message>
<source>Of the rules that match, a literal terminal wins, and else the earlier line.</source>
<translation>Dintre regulile care se potrivesc, câștigă un terminal literal, iar altfel linia de mai sus.</translation>
</message>
<message>
<source>Of the string</source>
<translation>Pentru șirul</translation>
</message>
<message>
<source>Of the transitions that fit the state, the top of the stack and the input, the first that has not been tried there.</source>
<translation>Dintre tranzițiile potrivite cu starea, cu vârful stivei și cu intrarea, prima care nu a fost încercată acolo.</translation>
</message>
<message>
<source>Of two terminals that can meet, which is reduced first: the right one (⋖), both together (≐) or the left one (⋗)? The row is the left terminal, the column the right one.</source>
<translation>Dintre două terminale care se pot întâlni, care se reduce primul: cel din dreapta (⋖), ambele odată (≐) sau cel din stânga (⋗)? Linia este terminalul din stânga, coloana cel din dreapta.</translation>
</message>
<message>
<source>On</source>
<translation>Pentru</translation>
</message>
<message>
<source>On %1 they go to %2 and %3.</source>
<translation>Cu %1 trec în %2 și %3.</translation>
</message>
<message>
<source>On %1, the first goes from %2 to %3 and the second from %4 to %5.</source>
<translation>Cu %1, primul trece din %2 în %3, iar al doilea din %4 în %5.</translation>
</message>
<message>
<source>On X, follow the edges on X, which gives a kernel, and take its ε-closure. That is goto.</source>
<translation>Pe X, urmăm arcele pe X, ceea ce dă un nucleu, și luăm ε-închiderea lui. Acesta este goto.</translation>
</message>
<message>
<source>On a character, a subset leads to all that its members reach by it.</source>
<translation>Cu un caracter, o submulțime duce în tot ce ating membrii ei prin el.</translation>
</message>
<message>
<source>On a symbol a, a subset leads to all that its members reach by a, and then by %1-moves.</source>
<translation>Cu un simbol a, o submulțime duce la toate stările la care ajung elementele ei prin a, apoi prin %1-tranziții.</translation>
</message>
<message>
<source>On a symbol a, the pair (p, q) goes to (p', q') if p goes to p' and q goes to q' on a.</source>
<translation>Cu un simbol a, perechea (p, q) trece în (p', q') dacă, tot cu a, p trece în p', iar q în q'.</translation>
</message>
<message>
<source>On a symbol, a state leads to the union of the followpos of its positions that read it.</source>
<translation>Cu un simbol, o stare duce la reuniunea mulțimilor followpos ale pozițiilor ei care îl citesc.</translation>
</message>
<message>
<source>On each lookahead in %1(γβΩ), push the situation to come back to, and go to that of B → γ.</source>
<translation>Pentru fiecare anticipare din %1(γβΩ), depunem situația de revenire și trecem în cea a lui B → γ.</translation>
</message>
<message>
<source>On no right side does %2 stand right after %1.</source>
<translation>În nicio parte dreaptă %2 nu stă imediat după %1.</translation>
</message>
<message>
<source>On no right side is %2 the next terminal after %1.</source>
<translation>În nicio parte dreaptă %2 nu este următorul terminal după %1.</translation>
</message>
<message>
<source>On such a grammar this construction may never end.</source>
<translation>Pe o asemenea gramatică, această construcție poate să nu se termine niciodată.</translation>
</message>
<message>
<source>On the left</source>
<translation>În stânga</translation>
</message>
<message>
<source>On the right</source>
<translation>În dreapta</translation>
</message>
<message>
<source>On the stack, %1 gives way to %2, first symbol on top.</source>
<translation>Pe stivă, %1 se înlocuiește cu %2, cu primul simbol în vârf.</translation>
</message>
<message>
<source>On the stack, write each symbol with its state.</source>
<translation>Pe stivă, scrieți fiecare simbol împreună cu starea sa.</translation>
</message>
<message>
<source>On which lookahead does %1 go to %2? Give one that it has no push for yet.</source>
<translation>Pentru ce anticipare trece %1 în %2? Dați una pentru care nu are încă o depunere.</translation>
</message>
<message>
<source>Once X is not on its own right side, put that side in place of X in the equations that are left.</source>
<translation>Când X nu mai apare în propriul membru drept, puneți acel membru în locul lui X în ecuațiile rămase.</translation>
</message>
<message>
<source>Once all rules of B start with a terminal, put its right sides in place of B in each A → Bγ.</source>
<translation>Când toate producțiile lui B încep cu un terminal, punem părțile lui drepte în locul lui B în fiecare A → Bγ.</translation>
</message>
<message>
<source>Once all that A can start with have their numbers, A gets the highest free one.</source>
<translation>Când toate neterminalele cu care poate începe A sunt numerotate, A primește cel mai mare număr liber.</translation>
</message>
<message>
<source>One %1 stands for %2, where %3 needs %4.</source>
<translation>Un %1 ține locul lui %2, acolo unde %3 cere %4.</translation>
</message>
<message>
<source>One automaton for all the token rules</source>
<translation>Un singur automat pentru toate regulile de atomi</translation>
</message>
<message>
<source>One block of seven letters, repeated at least once.</source>
<translation>Un bloc de șapte litere, o dată sau de mai multe ori.</translation>
</message>
<message>
<source>One document scans let x = 6 in x * 7, parses it, and works out 42.</source>
<translation>Un singur document scanează let x = 6 in x * 7, îl analizează și calculează 42.</translation>
</message>
<message>
<source>One exercise is written as text or JSON. For other formats or several variants, add --worksheet or --answers.</source>
<translation>Un singur exercițiu se scrie ca text sau JSON. Pentru alte formate sau mai multe variante, adăugați --worksheet sau --answers.</translation>
</message>
<message>
<source>One file holds the questions and their answers. The preview shows the same tasks on paper.</source>
<translation>Un singur fișier conține întrebările și răspunsurile. Previzualizarea arată aceleași cerințe pe hârtie.</translation>
</message>
<message>
<source>One nonterminal is left between the end markers, and this parser does not ask which.</source>
<translation>Între marcajele de sfârșit a rămas un neterminal, iar acest analizor nu întreabă care.</translation>
</message>
<message>
<source>One nonterminal is left between the end markers.</source>
<translation>Între marcajele de sfârșit a rămas un neterminal.</translation>
</message>
<message>
<source>One of %1</source>
<translation>Una dintre %1</translation>
</message>
<message>
<source>One of %1 could have stood there.</source>
<translation>Acolo ar fi putut sta unul dintre %1.</translation>
</message>
<message>
<source>One of %1 states, %2 of %3 edges:</source>
<translation>O stare din %1, muchii: %2 din %3:</translation>
</message>
<message>
<source>One of %1 states, with %2 of its %3 transitions.</source>
<translation>O stare din %1, cu o parte dintre tranzițiile ei (%2 din %3).</translation>
</message>
<message>
<source>One of %1 states, with no transitions so far.</source>
<translation>Una dintre stări (%1 în total), deocamdată fără tranziții.</translation>
</message>
<message>
<source>One of %1 states:</source>
<translation>O stare din %1:</translation>
</message>
<message>
<source>One of the sets that it needs is empty, so %1 is empty too.</source>
<translation>Una dintre mulțimile necesare este vidă, deci și mulțimea %1 este vidă.</translation>
</message>
<message>
<source>One of the two accepts and the other does not.</source>
<translation>Una dintre cele două stări este finală, iar cealaltă nu.</translation>
</message>
<message>
<source>One rule does it, so this is direct.</source>
<translation>Ajunge o singură producție, deci cazul este direct.</translation>
</message>
<message>
<source>One shift/reduce conflict: an else could belong to either of two ifs.</source>
<translation>Un conflict deplasare/reducere: un else poate aparține oricăruia dintre două if-uri.</translation>
</message>
<message>
<source>One small grammar with an unproductive, an unreachable and two nullable nonterminals.</source>
<translation>O gramatică mică, cu un neterminal neproductiv, unul inaccesibil și două anulabile.</translation>
</message>
<message>
<source>One state and eight transitions guess a leftmost derivation on the stack.</source>
<translation>O stare și opt tranziții ghicesc pe stivă derivarea cea mai din stânga.</translation>
</message>
<message>
<source>One symbol of lookahead is too little: 0011</source>
<translation>Un simbol de anticipare nu ajunge: 0011</translation>
</message>
<message>
<source>One tree</source>
<translation>Un arbore</translation>
</message>
<message>
<source>One tree for a binary number, derived leftmost and rightmost, and then reduced.</source>
<translation>Un singur arbore pentru un număr binar, derivat la stânga și la dreapta, apoi redus.</translation>
</message>
<message>
<source>One wrong word refutes it. Mend the shortest first: the longer ones often have the same cause.</source>
<translation>Un singur cuvânt greșit îl infirmă. Repară-l întâi pe cel mai scurt: celelalte au adesea aceeași cauză.</translation>
</message>
<message>
<source>Only %1 could have stood there.</source>
<translation>Acolo ar fi putut sta doar %1.</translation>
</message>
<message>
<source>Only a context-free grammar can have semantic rules.</source>
<translation>Doar o gramatică independentă de context poate avea reguli semantice.</translation>
</message>
<message>
<source>Only a context-free grammar without errors can be written as a Yacc file.</source>
<translation>Doar o gramatică independentă de context fără erori poate fi scrisă ca fișier Yacc.</translation>
</message>
<message>
<source>Only a grammar with ε-rules has any to trade for lookahead.</source>
<translation>Doar o gramatică cu ε-producții le poate schimba pe anticipare.</translation>
</message>
<message>
<source>Only a new start symbol can keep the empty word: S' → [S⁺] | %1.</source>
<translation>Doar un nou simbol de start poate păstra cuvântul vid: S' → [S⁺] | %1.</translation>
</message>
<message>
<source>Only a nonterminal right after a dot adds items. The kernel is %1.</source>
<translation>Numai un neterminal aflat imediat după punct adaugă articole. Nucleul este %1.</translation>
</message>
<message>
<source>Only a terminal is popped, and the nonterminal %1 is on top.</source>
<translation>Se extrag numai terminale, iar în vârf este neterminalul %1.</translation>
</message>
<message>
<source>Only a terminal stands on the right of ⋗, and %1 is a nonterminal.</source>
<translation>În dreapta lui ⋗ stă numai un terminal, iar %1 este neterminal.</translation>
</message>
<message>
<source>Only a text without errors can be written as a JFLAP file.</source>
<translation>Doar un text fără erori poate fi scris ca fișier JFLAP.</translation>
</message>
<message>
<source>Only a word variable can be measured. Declare one as in %1.</source>
<translation>Doar o variabilă cuvânt poate fi măsurată. Declară una ca în %1.</translation>
</message>
<message>
<source>Only a worksheet can be written for Moodle. Add --worksheet.</source>
<translation>Pentru Moodle se poate scrie doar o fișă de lucru. Adăugați --worksheet.</translation>
</message>
<message>
<source>Only an automaton or a tree can be written as DOT or TikZ, and there is none here.</source>
<translation>Doar un automat sau un arbore poate fi scris ca DOT sau TikZ, iar aici nu există niciunul.</translation>
</message>
<message>
<source>Only declarations can stand before the first %1.</source>
<translation>Înainte de primul %1 pot sta doar declarații.</translation>
</message>
<message>
<source>Only one condition on a word can have variables in its exponents, and it cannot be denied or stand beside “or”.</source>
<translation>O singură condiție asupra unui cuvânt poate avea variabile în exponenți, și nu poate fi negată și nici sta lângă „or”.</translation>
</message>
<message>
<source>Only one of the files can come from standard input.</source>
<translation>Doar unul dintre fișiere poate veni de la intrarea standard.</translation>
</message>
<message>
<source>Only terminals are left: you have derived %1.</source>
<translation>Au rămas doar terminale: ați derivat %1.</translation>
</message>
<message>
<source>Only the first %1 are explained.</source>
<translation>Sunt explicate doar primele %1.</translation>
</message>
<message>
<source>Only the first symbol of the rule loses its %1, and the others stay as they are.</source>
<translation>Doar primul simbol al producției își pierde %1, iar celelalte rămân cum sunt.</translation>
</message>
<message>
<source>Only the start symbol has an empty right side, for the empty word.</source>
<translation>Doar simbolul de start are o parte dreaptă vidă, pentru cuvântul vid.</translation>
</message>
<message>
<source>Only the start symbol is left between the end markers.</source>
<translation>Între marcajele de sfârșit a rămas doar simbolul de start.</translation>
</message>
<message>
<source>Only the start symbol is left, so the word is in the language.</source>
<translation>A rămas doar simbolul de start, deci cuvântul este în limbaj.</translation>
</message>
<message>
<source>Only this pane, such as tree or automaton; for slides, a list with commas</source>
<translation>Doar acest panou, de exemplu tree sau automaton; pentru diapozitive, o listă cu virgule</translation>
</message>
<message>
<source>Open calls</source>
<translation>Apeluri deschise</translation>
</message>
<message>
<source>Open on the whole screen</source>
<translation>Deschide pe tot ecranul</translation>
</message>
<message>
<source>Open the %1 table</source>
<translation>Deschide tabelul %1</translation>
</message>
<message>
<source>Open the LL table</source>
<translation>Deschide tabelul LL</translation>
</message>
<message>
<source>Open the LL(k) automaton</source>
<translation>Deschide automatul LL(k)</translation>
</message>
<message>
<source>Open the LR(1) table</source>
<translation>Deschide tabelul LR(1)</translation>
</message>
<message>
<source>Open the overview</source>
<translation>Deschide privirea generală</translation>
</message>
<message>
<source>Open the precedence matrix</source>
<translation>Deschide matricea de precedență</translation>
</message>
<message>
<source>Operation</source>
<translation>Operație</translation>
</message>
<message>
<source>Operations on regular languages</source>
<translation>Operații cu limbaje regulate</translation>
</message>
<message>
<source>Operator precedence</source>
<translation>Precedența operatorilor</translation>
</message>
<message>
<source>Operator precedence accepts too much: x=x;x</source>
<translation>Precedența operatorilor acceptă prea mult: x=x;x</translation>
</message>
<message>
<source>Operator precedence finds handles by comparing terminals alone. That needs an operator grammar, which meets two conditions.</source>
<translation>Precedența operatorilor găsește mânerele comparând doar terminale. Este nevoie de o gramatică cu operatori, care îndeplinește două condiții.</translation>
</message>
<message>
<source>Operator precedence parsing</source>
<translation>Analiza prin precedența operatorilor</translation>
</message>
<message>
<source>Operator precedence with declarations: n-n^n</source>
<translation>Precedența operatorilor cu declarații: n-n^n</translation>
</message>
<message>
<source>Operator precedence: id+id*id</source>
<translation>Precedența operatorilor: id+id*id</translation>
</message>
<message>
<source>Operator precedence: leading and trailing terminals</source>
<translation>Precedența operatorilor: mulțimile Prim și Ultim</translation>
</message>
<message>
<source>Operator precedence: no empty rule, no adjacent nonterminals, and at most one relation for two terminals.</source>
<translation>Precedența operatorilor: fără producții vide, fără neterminale alăturate și cel mult o relație pentru două terminale.</translation>
</message>
<message>
<source>Or %1 vanishes. No empty rule is needed for that, since %2 is still there: %3.</source>
<translation>Sau %1 dispare. Nu este nevoie de o producție vidă pentru asta, fiindcă %2 rămâne: %3.</translation>
</message>
<message>
<source>Or that %1 is yet to be built, so an ε-edge leads to the start of each of its rules: %2.</source>
<translation>Sau acel %1 abia urmează să fie construit, deci un ε-arc duce la începutul fiecărei producții a lui: %2.</translation>
</message>
<message>
<source>Order</source>
<translation>Ordine</translation>
</message>
<message>
<source>Order of evaluation</source>
<translation>Ordinea evaluării</translation>
</message>
<message>
<source>Other derivations may prove the same.</source>
<translation>Și alte derivări pot demonstra același lucru.</translation>
</message>
<message>
<source>Other grammars may be right too.</source>
<translation>Pot fi corecte și alte gramatici.</translation>
</message>
<message>
<source>Output</source>
<translation>Ieșire</translation>
</message>
<message>
<source>Overview</source>
<translation>Privire generală</translation>
</message>
<message>
<source>Overview: useless, nullable and recursive symbols</source>
<translation>Privire generală: simboluri inutile, anulabile și recursive</translation>
</message>
<message>
<source>PDF</source>
<translation>PDF</translation>
</message>
<message>
<source>PDF page</source>
<translation>Pagină PDF</translation>
</message>
<message>
<source>PNG picture</source>
<translation>Imagine PNG</translation>
</message>
<message>
<source>Page %1</source>
<translation>Pagina %1</translation>
</message>
<message>
<source>Page %1 of %2</source>
<translation>Pagina %1 din %2</translation>
</message>
<message>
<source>Pairs</source>
<translation>Perechi</translation>
</message>
<message>
<source>Pairs: the round that parts them, and a word that does</source>
<translation>Perechi: runda și un cuvânt care le separă</translation>
</message>
<message>
<source>Panic mode, with FOLLOW sets</source>
<translation>Modul panică, cu mulțimi FOLLOW</translation>
</message>
<message>
<source>Parse</source>
<translation>Analiză</translation>
</message>
<message>
<source>Parse it: %1</source>
<translation>Analizează: %1</translation>
</message>
<message>
<source>Parse the word %1 by operator precedence.</source>
<translation>Analizați cuvântul %1 prin precedența operatorilor.</translation>
</message>
<message>
<source>Parse the word %1 by simple precedence.</source>
<translation>Analizați cuvântul %1 prin precedență simplă.</translation>
</message>
<message>
<source>Parse the word %1 with the %2 parser.</source>
<translation>Analizați cuvântul %1 cu analizorul %2.</translation>
</message>
<message>
<source>Parse the word first.</source>
<translation>Mai întâi analizăm sintactic cuvântul.</translation>
</message>
<message>
<source>Parse tree</source>
<translation>Arbore de derivare</translation>
</message>
<message>
<source>Partition the states of the deterministic automaton round by round, until no block splits.</source>
<translation>Partiționați stările automatului determinist rundă cu rundă, până când niciun bloc nu se mai desparte.</translation>
</message>
<message>
<source>Partitions</source>
<translation>Partiții</translation>
</message>
<message>
<source>Partitions, the table of pairs, and the minimal automaton</source>
<translation>Partițiile, tabelul perechilor și automatul minimal</translation>
</message>
<message>
<source>Parts</source>
<translation>Părți</translation>
</message>
<message>
<source>Pass %1</source>
<translation>Trecerea %1</translation>
</message>
<message>
<source>Pass %1 adds nothing, so the %2 sets are complete.</source>
<translation>Trecerea %1 nu adaugă nimic, deci mulțimile %2 sunt complete.</translation>
</message>
<message numerus="yes">
<source>Pass %1 over the rules adds %n word. Something changed, so another pass must follow.</source>
<comment>Pass %1 over the rules adds %n words. Something changed, so another pass must follow.</comment>
<translation>
<numerusform>Trecerea %1 prin producții adaugă %n cuvânt. Ceva s-a schimbat, deci urmează încă o trecere.</numerusform>
<numerusform>Trecerea %1 prin producții adaugă %n cuvinte. Ceva s-a schimbat, deci urmează încă o trecere.</numerusform>
<numerusform>Trecerea %1 prin producții adaugă %n de cuvinte. Ceva s-a schimbat, deci urmează încă o trecere.</numerusform>
</translation>
</message>
<message>
<source>Pass %1.</source>
<translation>Trecerea %1.</translation>
</message>
<message>
<source>Pass over the rules until a pass adds nothing. Rules that derive no word are left out.</source>
<translation>Trecem prin producții până când o trecere nu mai adaugă nimic. Producțiile care nu derivă niciun cuvânt se omit.</translation>
</message>
<message>
<source>Pass over the rules until a pass adds nothing. Useless rules are left out.</source>
<translation>Trecem prin producții până când o trecere nu mai adaugă nimic. Producțiile inutile se omit.</translation>
</message>
<message>
<source>Passed: %1 of %2.</source>
<translation>Admise: %1 din %2.</translation>
</message>
<message>
<source>Path</source>
<translation>Drum</translation>
</message>
<message>
<source>Phrase</source>
<translation>Frază</translation>
</message>
<message>
<source>Phrases of the current form</source>
<translation>Frazele formei curente</translation>
</message>
<message>
<source>Pieces</source>
<translation>Bucăți</translation>
</message>
<message>
<source>Plain text</source>
<translation>Text simplu</translation>
</message>
<message>
<source>Plus</source>
<translation>Iterație pozitivă</translation>
</message>
<message>
<source>Pop %1.</source>
<translation>Extragem %1.</translation>
</message>
<message>
<source>Position</source>
<translation>Poziție</translation>
</message>
<message>
<source>Position %1 follows %2, but %2 does not read %3.</source>
<translation>Poziția %1 urmează după %2, dar %2 nu citește %3.</translation>
</message>
<message>
<source>Position %1 follows none of the positions of %2.</source>
<translation>Poziția %1 nu urmează după nicio poziție din %2.</translation>
</message>
<message>
<source>Position %1 is not in the %2 of %3.</source>
<translation>Poziția %1 nu este în %2 al lui %3.</translation>
</message>
<message>
<source>Position %1 lies outside %2.</source>
<translation>Poziția %1 se află în afara lui %2.</translation>
</message>
<message>
<source>Positions</source>
<translation>Poziții</translation>
</message>
<message>
<source>Power</source>
<translation>Putere</translation>
</message>
<message>
<source>PowerPoint</source>
<translation>PowerPoint</translation>
</message>
<message>
<source>Precedence</source>
<translation>Precedență</translation>
</message>
<message>
<source>Precedence and associativity settle the four conflicts in the matrix of an ambiguous grammar.</source>
<translation>Precedența și asociativitatea rezolvă cele patru conflicte din matricea unei gramatici ambigue.</translation>
</message>
<message>
<source>Precedence functions</source>
<translation>Funcții de precedență</translation>
</message>
<message>
<source>Precedence functions: the longest paths</source>
<translation>Funcții de precedență: cele mai lungi drumuri</translation>
</message>
<message>
<source>Precedence functions: which number must be greater?</source>
<translation>Funcții de precedență: care număr trebuie să fie mai mare?</translation>
</message>
<message>
<source>Precedence has removed every way into this state, so the parser never meets this conflict, and Bison does not count it.</source>
<translation>Precedența a eliminat orice drum spre această stare, deci analizorul nu întâlnește niciodată acest conflict, iar Bison nu îl numără.</translation>
</message>
<message>
<source>Precedence hides this ambiguity: the parser cannot build both trees.</source>
<translation>Precedența ascunde această ambiguitate: analizorul nu poate construi ambii arbori.</translation>
</message>
<message>
<source>Precedence matrix</source>
<translation>Matricea de precedență</translation>
</message>
<message>
<source>Precedence puts the reduction off, so shift %1 and go to state %2.</source>
<translation>Precedența amână reducerea, deci deplasăm %1 și trecem în starea %2.</translation>
</message>
<message numerus="yes">
<source>Precedence settles %n conflict.</source>
<comment>Precedence settles %n conflicts.</comment>
<translation>
<numerusform>Precedența rezolvă %n conflict.</numerusform>
<numerusform>Precedența rezolvă %n conflicte.</numerusform>
<numerusform>Precedența rezolvă %n de conflicte.</numerusform>
</translation>
</message>
<message>
<source>Precedence settles four conflicts: n+n*n+n</source>
<translation>Precedența rezolvă patru conflicte: n+n*n+n</translation>
</message>
<message>
<source>Precedence, from the lowest</source>
<translation>Precedența, de la cea mai mică</translation>
</message>
<message>
<source>Predicates are taken to be true, so the rules may allow more than ANTLR's parser does.</source>
<translation>Predicatele sunt considerate adevărate, deci producțiile pot permite mai mult decât analizorul ANTLR.</translation>
</message>
<message>
<source>Predict, scan and complete parse a left-recursive grammar without any table.</source>
<translation>Predicția, scanarea și completarea analizează fără tabel o gramatică recursivă la stânga.</translation>
</message>
<message>
<source>Predict: %1 waits for %2, so a rule of %2 may begin here. Add %3.</source>
<translation>Predicție: %1 așteaptă %2, deci aici poate începe o producție a lui %2. Adăugăm %3.</translation>
</message>
<message>
<source>Predict: if set j holds A → α%1Bβ, add B → %1γ to it for each rule of B, begun in j.</source>
<translation>Predicție: dacă mulțimea j conține A → α%1Bβ, îi adăugăm B → %1γ, început în j, pentru fiecare producție a lui B.</translation>
</message>
<message>
<source>Prefix</source>
<translation>Prefix</translation>
</message>
<message>
<source>Premise</source>
<translation>Ipoteză</translation>
</message>
<message>
<source>Previous tree</source>
<translation>Arborele anterior</translation>
</message>
<message>
<source>Procedures</source>
<translation>Proceduri</translation>
</message>
<message>
<source>Production</source>
<translation>Producție</translation>
</message>
<message>
<source>Productions P</source>
<translation>Producții P</translation>
</message>
<message>
<source>Program</source>
<translation>Program</translation>
</message>
<message>
<source>Properties of a grammar</source>
<translation>Proprietățile unei gramatici</translation>
</message>
<message>
<source>Prove each item</source>
<translation>Demonstrează fiecare articol</translation>
</message>
<message>
<source>Pseudocode only</source>
<translation>Doar pseudocod</translation>
</message>
<message>
<source>Push %1.</source>
<translation>Depunem %1.</translation>
</message>
<message>
<source>Push two symbols for each a.</source>
<translation>Pune pe stivă două simboluri pentru fiecare a.</translation>
</message>
<message>
<source>Pushdown automaton</source>
<translation>Automat cu stivă</translation>
</message>
<message>
<source>Put down a copy of the automaton for each operand, with states of its own.</source>
<translation>Luăm câte o copie a automatului pentru fiecare operand, cu stări proprii.</translation>
</message>
<message>
<source>Put the dot in front of %1. Its context is %2 of what follows %3 in %4: the rest of the rule, and then the context there.</source>
<translation>Puneți punctul în fața lui %1. Contextul este %2 din ceea ce urmează după %3 în %4: restul producției, apoi contextul de acolo.</translation>
</message>
<message>
<source>Question</source>
<translation>Întrebare</translation>
</message>
<message>
<source>Raise the limit to %1</source>
<translation>Mărește limita la %1</translation>
</message>
<message>
<source>Reached by</source>
<translation>Atinsă prin</translation>
</message>
<message>
<source>Read</source>
<translation>Read</translation>
</message>
<message>
<source>Read %1 as separate letters</source>
<translation>Citește %1 ca litere separate</translation>
</message>
<message>
<source>Read %1, and go from %2 to %3.</source>
<translation>Citim %1 și trecem din %2 în %3.</translation>
</message>
<message>
<source>Read + as “once or more”</source>
<translation>Citește + ca „cel puțin o dată”</translation>
</message>
<message>
<source>Read as a CUP file</source>
<translation>Citit ca fișier CUP</translation>
</message>
<message>
<source>Read as a DOT graph</source>
<translation>Citit ca graf DOT</translation>
</message>
<message>
<source>Read as a Yacc file</source>
<translation>Citit ca fișier Yacc</translation>
</message>
<message>
<source>Read as a finite automaton</source>
<translation>Citit ca automat finit</translation>
</message>
<message>
<source>Read as a pushdown automaton</source>
<translation>Citit ca automat cu stivă</translation>
</message>
<message>
<source>Read as a transition table</source>
<translation>Citit ca tabel de tranziții</translation>
</message>
<message>
<source>Read as an ANTLR grammar</source>
<translation>Citit ca gramatică ANTLR</translation>
</message>
<message>
<source>Read as an expression</source>
<translation>Citit ca expresie</translation>
</message>
<message>
<source>Read as an ocamlyacc or Menhir file</source>
<translation>Citit ca fișier ocamlyacc sau Menhir</translation>
</message>
<message>
<source>Read as set notation</source>
<translation>Citit ca mulțime</translation>
</message>
<message>
<source>Read as the set %1</source>
<translation>Citit ca mulțimea %1</translation>
</message>
<message>
<source>Read from Markdown</source>
<translation>Citit din Markdown</translation>
</message>
<message>
<source>Read it as EBNF</source>
<translation>Citește ca EBNF</translation>
</message>
<message>
<source>Read it as a comment</source>
<translation>Citește drept comentariu</translation>
</message>
<message>
<source>Read it as a nonterminal</source>
<translation>Citește ca neterminal</translation>
</message>
<message>
<source>Read it as a terminal</source>
<translation>Citește ca terminal</translation>
</message>
<message>
<source>Read it as several states</source>
<translation>Citește ca mai multe stări</translation>
</message>
<message>
<source>Read it as the empty word</source>
<translation>Citește drept cuvântul vid</translation>
</message>
<message>
<source>Read it letter by letter</source>
<translation>Citește literă cu literă</translation>
</message>
<message>
<source>Read it word by word</source>
<translation>Citește cuvânt cu cuvânt</translation>
</message>
<message>
<source>Read letter by letter</source>
<translation>Citit literă cu literă</translation>
</message>
<message>
<source>Read the signs as terminals</source>
<translation>Citește semnele ca terminale</translation>
</message>
<message>
<source>Read the word or the source text from a file</source>
<translation>Citește cuvântul sau textul sursă dintr-un fișier</translation>
</message>
<message>
<source>Read word by word</source>
<translation>Citit cuvânt cu cuvânt</translation>
</message>
<message>
<source>Read ⋖ as &lt; and ⋗ as &gt;. The edge leads from the greater number to the smaller.</source>
<translation>Citiți ⋖ ca &lt; și ⋗ ca &gt;. Arcul duce de la numărul mai mare la cel mai mic.</translation>
</message>
<message>
<source>Read(p, A) starts with the terminals that can be taken in the state that p reaches on A.</source>
<translation>Read(p, A) pornește de la terminalele care pot fi primite în starea în care ajunge p cu A.</translation>
</message>
<message>
<source>Reads</source>
<translation>Citește</translation>
</message>
<message>
<source>Reads and includes relations</source>
<translation>Relațiile „citește” și „include”</translation>
</message>
<message>
<source>Recovery by the error token needs a rule with the terminal %1 in it.</source>
<translation>Recuperarea cu atomul error cere o producție care conține terminalul %1.</translation>
</message>
<message>
<source>Recovery can do no more.</source>
<translation>Recuperarea nu mai poate face nimic.</translation>
</message>
<message>
<source>Recovery inserts %1: that is the quickest way to a state that can take it.</source>
<translation>Recuperarea inserează %1: acesta este cel mai scurt drum spre o stare care poate primi simbolul.</translation>
</message>
<message>
<source>Recovery pops %1, on its way down to a state that can take the error token.</source>
<translation>Recuperarea extrage %1, coborând spre o stare care poate primi atomul error.</translation>
</message>
<message>
<source>Recovery skips it.</source>
<translation>Recuperarea sare peste acest simbol.</translation>
</message>
<message>
<source>Recursive descent</source>
<translation>Descendență recursivă</translation>
</message>
<message>
<source>Recursive descent needs an LL(1) grammar, but on %1 the procedure %2 could take any of %3.</source>
<translation>Descendența recursivă cere o gramatică LL(1), dar pentru %1 procedura %2 ar putea alege oricare dintre %3.</translation>
</message>
<message>
<source>Recursive descent: a procedure for each nonterminal</source>
<translation>Descendență recursivă: o procedură pentru fiecare neterminal</translation>
</message>
<message>
<source>Recursive descent: a(a*)*</source>
<translation>Descendență recursivă: a(a*)*</translation>
</message>
<message>
<source>Recursive descent: the program</source>
<translation>Descendență recursivă: programul</translation>
</message>
<message>
<source>Reduce</source>
<translation>Reducere</translation>
</message>
<message>
<source>Reduce by %1: popping the handle %2 uncovers state %3, whose goto on %4 is %5.</source>
<translation>Reducem cu %1: extragerea mânerului %2 dezvăluie starea %3, din care goto pentru %4 este %5.</translation>
</message>
<message>
<source>Reduce by %1: the handle is empty, so nothing is popped. The goto of state %2 on %3 is %4.</source>
<translation>Reducem cu %1: mânerul este vid, deci nu se extrage nimic. Din starea %2, goto pentru %3 este %4.</translation>
</message>
<message>
<source>Reduce by A → α: pop α, and push A with the goto on A of the state that is uncovered.</source>
<translation>Reducere cu A → α: extragem α și depunem A, împreună cu goto pentru A din starea rămasă în vârf.</translation>
</message>
<message>
<source>Reduce by hand: rules with their places, such as 3@1,2@1</source>
<translation>Reducere manuală: producții cu pozițiile lor, de exemplu 3@1,2@1</translation>
</message>
<message>
<source>Reduce the word %1 to the start symbol, handle by handle.</source>
<translation>Reduceți cuvântul %1 la simbolul de start, mâner cu mâner.</translation>
</message>
<message>
<source>Reduce/reduce: a state holds A → α%1 and B → β%1, and both reduce on the same lookahead.</source>
<translation>Reducere/reducere: o stare conține A → α%1 și B → β%1, iar ambele reduc pentru aceeași anticipare.</translation>
</message>
<message>
<source>Reduce/reduce: a state holds A → α%1 and B → β%1, and both reduce on the same terminal.</source>
<translation>Reducere/reducere: o stare conține A → α%1 și B → β%1, iar ambele reduc pentru același terminal.</translation>
</message>
<message>
<source>Reducing %1 by hand</source>
<translation>Reducerea manuală a lui %1</translation>
</message>
<message>
<source>Reducing %1 in state %2 can lead back to %3. So its Follow set, %4, joins the lookaheads of that item.</source>
<translation>Reducerea cu %1 în starea %2 poate duce înapoi la %3. Deci mulțimea sa Follow, %4, se adaugă la simbolurile de anticipare ale acelui articol.</translation>
</message>
<message>
<source>Reducing %1, handle by handle</source>
<translation>Reducerea lui %1, mâner cu mâner</translation>
</message>
<message>
<source>Reducing to the start symbol should end the parse.</source>
<translation>Reducerea la simbolul de start ar trebui să încheie analiza.</translation>
</message>
<message>
<source>Reduction</source>
<translation>Reducere</translation>
</message>
<message>
<source>Reductions must not go round in a circle.</source>
<translation>Reducerile nu trebuie să se învârtă în cerc.</translation>
</message>
<message>
<source>Refine</source>
<translation>Rafinare</translation>
</message>
<message>
<source>Regular languages</source>
<translation>Limbaje regulate</translation>
</message>
<message>
<source>Relation</source>
<translation>Relație</translation>
</message>
<message>
<source>Relations between terminals alone, and two functions that stand for the whole matrix.</source>
<translation>Relații doar între terminale și două funcții care țin locul întregii matrice.</translation>
</message>
<message>
<source>Relations between terminals, the precedence functions, and the parse</source>
<translation>Relațiile dintre terminale, funcțiile de precedență și analiza</translation>
</message>
<message>
<source>Remove it from every rule</source>
<translation>Elimină din fiecare producție</translation>
</message>
<message>
<source>Remove left recursion</source>
<translation>Elimină recursivitatea la stânga</translation>
</message>
<message>
<source>Remove left recursion, factor, simplify, or reach a normal form</source>
<translation>Eliminarea recursivității la stânga, factorizare, simplificare sau aducere la o formă normală</translation>
</message>
<message>
<source>Remove left recursion: make it direct by substituting, and then turn it into right recursion.</source>
<translation>Eliminăm recursivitatea la stânga: o facem directă prin substituție, apoi o transformăm în recursivitate la dreapta.</translation>
</message>
<message>
<source>Remove q once every way through it has such an edge, or at once if no accepted word passes it.</source>
<translation>Eliminăm q când fiecare drum prin ea are un astfel de arc, sau imediat, dacă niciun cuvânt acceptat nu trece prin ea.</translation>
</message>
<message>
<source>Remove the %1-rules: leave out nullable symbols in every way. At most the start symbol keeps one.</source>
<translation>Eliminăm %1-producțiile: omitem simbolurile anulabile în toate felurile. Cel mult simbolul de start păstrează una.</translation>
</message>
<message>
<source>Remove the empty rules first.</source>
<translation>Eliminați mai întâi producțiile vide.</translation>
</message>
<message>
<source>Remove the empty rules from the grammar.</source>
<translation>Eliminați regulile vide din gramatică.</translation>
</message>
<message>
<source>Remove the empty rules so that an LL(k) grammar becomes LL(k+1). Write [XB] for X with the nullable B tied to it, and A⁺ for an A that does not vanish.</source>
<translation>Eliminați producțiile vide astfel încât o gramatică LL(k) să devină LL(k+1). Scrieți [XB] pentru X cu anulabilul B legat de el, și A⁺ pentru un A care nu dispare.</translation>
</message>
<message>
<source>Remove the empty rules, and then substitute.</source>
<translation>Eliminați producțiile vide, apoi substituiți.</translation>
</message>
<message>
<source>Remove the left recursion first.</source>
<translation>Eliminați mai întâi recursivitatea la stânga.</translation>
</message>
<message>
<source>Remove the left recursion from the grammar.</source>
<translation>Eliminați recursivitatea la stânga din gramatică.</translation>
</message>
<message>
<source>Remove the line</source>
<translation>Elimină linia</translation>
</message>
<message>
<source>Remove the unit rules from the grammar.</source>
<translation>Eliminați redenumirile din gramatică.</translation>
</message>
<message>
<source>Remove the useless symbols from the grammar.</source>
<translation>Eliminați simbolurile inutile din gramatică.</translation>
</message>
<message>
<source>Remove the weights</source>
<translation>Elimină ponderile</translation>
</message>
<message>
<source>Remove the ε-rules first</source>
<translation>Elimină întâi ε-producțiile</translation>
</message>
<message>
<source>Remove them so that it stays LL</source>
<translation>Elimină-le astfel încât să rămână LL</translation>
</message>
<message>
<source>Remove this %1</source>
<translation>Elimină acest %1</translation>
</message>
<message>
<source>Remove unit rules</source>
<translation>Elimină redenumirile</translation>
</message>
<message>
<source>Remove useless symbols</source>
<translation>Elimină simbolurile inutile</translation>
</message>
<message>
<source>Remove ε-rules</source>
<translation>Elimină ε-producțiile</translation>
</message>
<message>
<source>Remove ε-rules the usual way</source>
<translation>Elimină ε-producțiile în mod obișnuit</translation>
</message>
<message>
<source>Removing unit rules</source>
<translation>Eliminarea redenumirilor</translation>
</message>
<message>
<source>Removing useless symbols</source>
<translation>Eliminarea simbolurilor inutile</translation>
</message>
<message>
<source>Removing ε-rules</source>
<translation>Eliminarea ε-producțiilor</translation>
</message>
<message>
<source>Replace the leftmost nonterminal A by α, for a rule A → α. The symbols of α become its children.</source>
<translation>Înlocuim cel mai din stânga neterminal A cu α, pentru o producție A → α. Simbolurile din α devin fiii lui.</translation>
</message>
<message>
<source>Replace the rightmost nonterminal A by α, for a rule A → α. The symbols of α become its children.</source>
<translation>Înlocuim cel mai din dreapta neterminal A cu α, pentru o producție A → α. Simbolurile din α devin fiii lui.</translation>
</message>
<message>
<source>Replace the whole text with these rules</source>
<translation>Înlocuiește tot textul cu aceste producții</translation>
</message>
<message>
<source>Required</source>
<translation>Cerință</translation>
</message>
<message>
<source>Result</source>
<translation>Rezultat</translation>
</message>
<message>
<source>Reversal</source>
<translation>Oglindire</translation>
</message>
<message>
<source>Right, as far as it is checked: your answer has exactly the words of the language up to length %1. Longer words are for you to reason about.</source>
<translation>Corect, atât cât s-a verificat: răspunsul tău are exact cuvintele limbajului până la lungimea %1. Pentru cele mai lungi trebuie să argumentezi tu.</translation>
</message>
<message>
<source>Right. Your answer has exactly the words of the language, at every length.</source>
<translation>Corect. Răspunsul tău are exact cuvintele limbajului, la orice lungime.</translation>
</message>
<message>
<source>Rightmost</source>
<translation>Cea mai din dreapta</translation>
</message>
<message>
<source>Rightmost derivation</source>
<translation>Derivarea cea mai din dreapta</translation>
</message>
<message>
<source>Round</source>
<translation>Runda</translation>
</message>
<message>
<source>Round %1 parts %2 and %3. On which symbol?</source>
<translation>Runda %1 separă %2 de %3. Cu ce simbol?</translation>
</message>
<message>
<source>Round %1 parts no more states, so no longer word will: those that are still together are equivalent.</source>
<translation>Runda %1 nu mai separă nicio stare, deci nu o va face niciun cuvânt mai lung: stările rămase împreună sunt echivalente.</translation>
</message>
<message>
<source>Round %1: on %2, %3 goes to %4 and %5 goes to %6, which were parted in the round before. So %7 tells %3 and %5 apart.</source>
<translation>Runda %1: cu %2, %3 trece în %4, iar %5 în %6, stări separate în runda precedentă. Deci %7 distinge %3 de %5.</translation>
</message>
<message>
<source>Round 0 parts %1 and %2 if just one of them accepts.</source>
<translation>Runda 0 separă %1 și %2 dacă numai una dintre ele acceptă.</translation>
</message>
<message>
<source>Round 0 parts the accepting states from the others.</source>
<translation>Runda 0 separă stările finale de celelalte.</translation>
</message>
<message>
<source>Round 0: all states agree on the empty word.</source>
<translation>Runda 0: toate stările se comportă la fel pentru cuvântul vid.</translation>
</message>
<message>
<source>Round 0: the empty word tells the accepting states from the others.</source>
<translation>Runda 0: cuvântul vid distinge stările finale de celelalte.</translation>
</message>
<message>
<source>Row %1 of the matrix gives the marked edges. Each leads from the greater number to the smaller.</source>
<translation>Linia %1 a matricei dă arcele marcate. Fiecare duce de la numărul mai mare la cel mai mic.</translation>
</message>
<message>
<source>Row %1: a shift or a goto for each transition of the state, and a reduction for each complete item.</source>
<translation>Rândul %1: o deplasare sau un goto pentru fiecare tranziție a stării și o reducere pentru fiecare articol complet.</translation>
</message>
<message>
<source>Rows for the terminals and the end marker put every move of the parser in the table.</source>
<translation>Rândurile pentru terminale și marcajul de sfârșit pun în tabel toate mișcările analizorului.</translation>
</message>
<message>
<source>Rule</source>
<translation>Producție</translation>
</message>
<message>
<source>Rule %1 has the precedence of %2.</source>
<translation>Regula %1 are precedența lui %2.</translation>
</message>
<message>
<source>Rule %1: %2 %3 is ignored here.</source>
<translation>Regula %1: %2 %3 este ignorat aici.</translation>
</message>
<message>
<source>Rules</source>
<translation>Producții</translation>
</message>
<message>
<source>Rules lead towards their heads, and P → ε makes P a start state.</source>
<translation>Producțiile duc spre părțile lor stângi, iar P → ε face din P o stare inițială.</translation>
</message>
<message>
<source>Rules that count the tokens</source>
<translation>Reguli care numără atomii</translation>
</message>
<message>
<source>Rules that take part in the derivation of no word are left out: %1.</source>
<translation>Producțiile care nu iau parte la derivarea niciunui cuvânt sunt omise: %1.</translation>
</message>
<message>
<source>Rules use the end token %1, so it is read as an ordinary terminal. Type it at the end of an input.</source>
<translation>Producțiile folosesc atomul de sfârșit %1, deci el se citește ca terminal obișnuit. Tastați-l la sfârșitul intrării.</translation>
</message>
<message>
<source>Rules with several symbols on the left take six steps, and no form ever gets shorter.</source>
<translation>Producțiile cu mai multe simboluri în stânga fac șase pași, și nicio formă nu se scurtează.</translation>
</message>
<message>
<source>Run %1</source>
<translation>Rulează %1</translation>
</message>
<message>
<source>Run it</source>
<translation>Rulează</translation>
</message>
<message>
<source>Run the LL(%1) automaton on the word %2.</source>
<translation>Rulați automatul LL(%1) pe cuvântul %2.</translation>
</message>
<message>
<source>Run the automaton on the word %1.</source>
<translation>Rulați automatul pe cuvântul %1.</translation>
</message>
<message>
<source>Run the automaton on the word %1. Where several moves apply, try them in turn.</source>
<translation>Rulați automatul pe cuvântul %1. Unde se potrivesc mai multe mișcări, încercați-le pe rând.</translation>
</message>
<message>
<source>Run the two deterministic automata side by side, and draw the pairs of states until one pair disagrees.</source>
<translation>Rulați în paralel cele două automate deterministe și desenați perechile de stări, până când o pereche nu concordă.</translation>
</message>
<message>
<source>Run with --help for the options.</source>
<translation>Rulați cu --help pentru a vedea opțiunile.</translation>
</message>
<message>
<source>Running an automaton</source>
<translation>Rularea unui automat</translation>
</message>
<message>
<source>Runs a lesson on a grammar. For a lesson's options: derivo-cli LESSON --help</source>
<translation>Rulează o lecție pe o gramatică. Pentru opțiunile unei lecții: derivo-cli LESSON --help</translation>
</message>
<message>
<source>S leads to A and A back to S; substituting makes that direct, and then it is removed.</source>
<translation>S duce la A, iar A înapoi la S; substituția face recursivitatea directă, apoi ea se elimină.</translation>
</message>
<message>
<source>S or L</source>
<translation>S sau L</translation>
</message>
<message>
<source>S → PSx starts with S once P vanishes, so that case is split off first.</source>
<translation>S → PSx începe cu S când P dispare, așa că acest caz se separă mai întâi.</translation>
</message>
<message>
<source>S' → x[x,S,%1] for each x that a word can start with: k − 1 symbols, or all of a shorter word.</source>
<translation>S' → x[x,S,%1] pentru fiecare x cu care poate începe un cuvânt: k − 1 simboluri sau tot un cuvânt mai scurt.</translation>
</message>
<message>
<source>S-attributed</source>
<translation>S-atributată</translation>
</message>
<message>
<source>S-attributed: every attribute is synthesised.</source>
<translation>S-atributată: fiecare atribut este sintetizat.</translation>
</message>
<message>
<source>SLR(1) expressions: id*(id+id)</source>
<translation>Expresii SLR(1): id*(id+id)</translation>
</message>
<message>
<source>SLR(1), but not LR(0)</source>
<translation>SLR(1), dar nu LR(0)</translation>
</message>
<message>
<source>SVG picture</source>
<translation>Imagine SVG</translation>
</message>
<message>
<source>Say first what Σ is, on a line such as %1.</source>
<translation>Spune întâi ce este Σ, pe o linie precum %1.</translation>
</message>
<message>
<source>Say of each attribute whether it is synthesised or inherited.</source>
<translation>Spuneți despre fiecare atribut dacă este sintetizat sau moștenit.</translation>
</message>
<message>
<source>Say of each class whether the grammar is in it, and how many states its parser has.</source>
<translation>Spuneți pentru fiecare clasă dacă gramatica îi aparține și câte stări are analizorul ei.</translation>
</message>
<message>
<source>Say of each condition whether the grammar meets it.</source>
<translation>Spuneți pentru fiecare condiție dacă gramatica o îndeplinește.</translation>
</message>
<message>
<source>Say of each form whether all the rules have it.</source>
<translation>Spuneți pentru fiecare formă dacă toate regulile o au.</translation>
</message>
<message>
<source>Say where the numbers start, as in %1.</source>
<translation>Spune de unde încep numerele, ca în %1.</translation>
</message>
<message>
<source>Say which words %1 stands for, as in %2.</source>
<translation>Spune ce cuvinte reprezintă %1, ca în %2.</translation>
</message>
<message>
<source>Say “accept” or “reject”.</source>
<translation>Răspundeți „acceptare” sau „respingere”.</translation>
</message>
<message>
<source>Say “synthesised” or “inherited”.</source>
<translation>Răspundeți „sintetizat” sau „moștenit”.</translation>
</message>
<message>
<source>Say “yes” or “no”.</source>
<translation>Răspundeți „da” sau „nu”.</translation>
</message>
<message>
<source>Scan</source>
<translation>Scanare</translation>
</message>
<message>
<source>Scan: %1 waits for %2, and %2 comes next. The dot moves over it, into %3: %4.</source>
<translation>Scanare: %1 așteaptă %2 și urmează %2. Punctul trece peste el, în %3: %4.</translation>
</message>
<message>
<source>Scan: if set j holds A → α%1aβ and a comes next, add A → αa%1β to set j + 1.</source>
<translation>Scanare: dacă mulțimea j conține A → α%1aβ și urmează a, adăugăm A → αa%1β la mulțimea j + 1.</translation>
</message>
<message>
<source>Scanner</source>
<translation>Analizor lexical</translation>
</message>
<message>
<source>Scanning</source>
<translation>Analiza lexicală</translation>
</message>
<message>
<source>Scanning %1</source>
<translation>Analiza lexicală a lui %1</translation>
</message>
<message>
<source>Search</source>
<translation>Căutare</translation>
</message>
<message>
<source>Second</source>
<translation>Al doilea</translation>
</message>
<message>
<source>Second language</source>
<translation>Al doilea limbaj</translation>
</message>
<message>
<source>See Earley's parser on this word</source>
<translation>Vedeți analizorul Earley pe acest cuvânt</translation>
</message>
<message>
<source>See the derivation</source>
<translation>Vedeți derivarea</translation>
</message>
<message>
<source>See the scanner</source>
<translation>Vedeți analizorul lexical</translation>
</message>
<message>
<source>See the semantic rules at work</source>
<translation>Vedeți regulile semantice la lucru</translation>
</message>
<message>
<source>See the tokens</source>
<translation>Vedeți atomii</translation>
</message>
<message>
<source>See the values on the LR stack</source>
<translation>Vedeți valorile de pe stiva LR</translation>
</message>
<message>
<source>See which methods fit</source>
<translation>Vedeți ce metode se potrivesc</translation>
</message>
<message>
<source>See why</source>
<translation>Vezi de ce</translation>
</message>
<message>
<source>Semantic rules</source>
<translation>Reguli semantice</translation>
</message>
<message>
<source>Semantic rules give values, called attributes, to the nodes of a parse tree. The rule that defines an attribute tells which way its value flows.</source>
<translation>Regulile semantice dau valori, numite atribute, nodurilor arborelui. Regula care definește un atribut arată încotro curge valoarea lui.</translation>
</message>
<message>
<source>Semantic rules: the annotated tree, the dependency graph and the evaluation</source>
<translation>Reguli semantice: arborele adnotat, graful de dependențe și evaluarea</translation>
</message>
<message>
<source>Send a marker through the word that doubles each letter.</source>
<translation>Trimite prin cuvânt un marcaj care dublează fiecare literă.</translation>
</message>
<message>
<source>Sentential form</source>
<translation>Formă propozițională</translation>
</message>
<message>
<source>Set</source>
<translation>Mulțime</translation>
</message>
<message>
<source>Set 0 starts with S' → %1S. The word is accepted if the last set holds S' → S%1.</source>
<translation>Mulțimea 0 pornește de la S' → %1S. Cuvântul este acceptat dacă ultima mulțime conține S' → S%1.</translation>
</message>
<message>
<source>Set notation can have at most %1 signs.</source>
<translation>Notația cu mulțimi poate avea cel mult %1 de semne.</translation>
</message>
<message>
<source>Sets</source>
<translation>Mulțimi</translation>
</message>
<message>
<source>Sets can only be joined by ∪. Say anything else in the conditions of one set.</source>
<translation>Mulțimile pot fi legate doar prin ∪. Spune orice altceva în condițiile unei singure mulțimi.</translation>
</message>
<message>
<source>Sets of positions</source>
<translation>Mulțimi de poziții</translation>
</message>
<message>
<source>Sets of the string</source>
<translation>Mulțimile șirului</translation>
</message>
<message>
<source>Seven states become three: one is unreachable, and the rest merge into blocks.</source>
<translation>Șapte stări devin trei: una este inaccesibilă, iar restul se comasează în blocuri.</translation>
</message>
<message>
<source>Several moves are possible here. Take this one: %1</source>
<translation>Aici sunt posibile mai multe mișcări. Faceți-o pe aceasta: %1</translation>
</message>
<message>
<source>Several states are live at once, since any a might begin the final abb.</source>
<translation>Mai multe stări sunt active deodată, fiindcă orice a poate începe acel abb de la sfârșit.</translation>
</message>
<message>
<source>Shift %1 and go to state %2.</source>
<translation>Deplasăm %1 și trecem în starea %2.</translation>
</message>
<message>
<source>Shift the inserted %1 and go to state %2.</source>
<translation>Deplasăm simbolul inserat %1 și trecem în starea %2.</translation>
</message>
<message>
<source>Shift/reduce: a state holds A → α%1aβ and B → γ%1, and both act on the same lookahead.</source>
<translation>Deplasare/reducere: o stare conține A → α%1aβ și B → γ%1, iar ambele acționează pentru aceeași anticipare.</translation>
</message>
<message>
<source>Shift/reduce: a state holds A → α%1aβ, and also B → γ%1, which reduces on a.</source>
<translation>Deplasare/reducere: o stare conține A → α%1aβ, dar și B → γ%1, care reduce pentru a.</translation>
</message>
<message>
<source>Shift: read one terminal only, and push it with the state that the cell names.</source>
<translation>Deplasare: citim un singur terminal și îl depunem împreună cu starea indicată în celulă.</translation>
</message>
<message>
<source>Shift: read the terminal, and push it with the state that the cell names.</source>
<translation>Deplasare: citim terminalul și îl depunem împreună cu starea indicată în celulă.</translation>
</message>
<message>
<source>Shortest words</source>
<translation>Cele mai scurte cuvinte</translation>
</message>
<message>
<source>Show its derivation</source>
<translation>Arată derivarea</translation>
</message>
<message>
<source>Show repairs in the table</source>
<translation>Arată corecțiile în tabel</translation>
</message>
<message>
<source>Show that the grammar is ambiguous: draw another parse tree of %1.</source>
<translation>Arătați că gramatica este ambiguă: desenați un alt arbore de derivare pentru %1.</translation>
</message>
<message>
<source>Show the pop and accept rows</source>
<translation>Arată rândurile de extragere și acceptare</translation>
</message>
<message>
<source>Show the step</source>
<translation>Arată pasul</translation>
</message>
<message>
<source>Show the viable prefix %1, which leads here</source>
<translation>Arată prefixul viabil %1, care duce aici</translation>
</message>
<message>
<source>Show values on the stack</source>
<translation>Arată valorile pe stivă</translation>
</message>
<message>
<source>Show what recovery would do in each empty cell</source>
<translation>Arată ce ar face recuperarea în fiecare celulă goală</translation>
</message>
<message>
<source>Show why</source>
<translation>Arată de ce</translation>
</message>
<message>
<source>Simple precedence</source>
<translation>Precedență simplă</translation>
</message>
<message>
<source>Simple precedence parsing</source>
<translation>Analiza sintactică prin precedență simplă</translation>
</message>
<message>
<source>Simple precedence: aiiib</source>
<translation>Precedență simplă: aiiib</translation>
</message>
<message>
<source>Simple precedence: each pair of symbols has at most one of ⋖, ≐ and ⋗, and four more conditions hold.</source>
<translation>Precedență simplă: fiecare pereche de simboluri are cel mult una dintre ⋖, ≐ și ⋗, și sunt îndeplinite încă patru condiții.</translation>
</message>
<message>
<source>Simple precedence: leading and trailing symbols</source>
<translation>Precedență simplă: mulțimile Prim și Ultim</translation>
</message>
<message>
<source>Since %1 is in %2, there are other solutions than %3, but they add words that no way through the automaton reads.</source>
<translation>Cum %1 aparține lui %2, există și alte soluții decât %3, dar ele adaugă cuvinte pe care niciun drum prin automat nu le citește.</translation>
</message>
<message>
<source>Since %1 is not in %2, the only solution is %3.</source>
<translation>Cum %1 nu aparține lui %2, singura soluție este %3.</translation>
</message>
<message>
<source>Situation</source>
<translation>Situație</translation>
</message>
<message>
<source>Situations and transitions</source>
<translation>Situații și tranziții</translation>
</message>
<message>
<source>Skip tokens</source>
<translation>Sari peste atomi</translation>
</message>
<message>
<source>Skip white space</source>
<translation>Omite spațiile</translation>
</message>
<message>
<source>Slide</source>
<translation>Diapozitiv</translation>
</message>
<message>
<source>Slide %1 of %2.</source>
<translation>Diapozitivul %1 din %2.</translation>
</message>
<message>
<source>Small automata for the parts are joined by ε-moves into one of fourteen states.</source>
<translation>Automatele mici ale părților se unesc prin ε-tranziții într-unul cu paisprezece stări.</translation>
</message>
<message>
<source>So %1 is inherited.</source>
<translation>Deci %1 este moștenit.</translation>
</message>
<message>
<source>So %1 is synthesised.</source>
<translation>Deci %1 este sintetizat.</translation>
</message>
<message>
<source>So %1 reads %2: %3.</source>
<translation>Deci %1 citește %2: %3.</translation>
</message>
<message>
<source>So the %1 of %2 is %3.</source>
<translation>Deci %1 al lui %2 este %3.</translation>
</message>
<message>
<source>So the grammar is L-attributed.</source>
<translation>Deci gramatica este L-atributată.</translation>
</message>
<message>
<source>So the grammar is S-attributed.</source>
<translation>Deci gramatica este S-atributată.</translation>
</message>
<message>
<source>So the grammar is not L-attributed.</source>
<translation>Deci gramatica nu este L-atributată.</translation>
</message>
<message>
<source>So the grammar is not S-attributed.</source>
<translation>Deci gramatica nu este S-atributată.</translation>
</message>
<message>
<source>So there is no position to go back to.</source>
<translation>Deci nu există o poziție la care să revină.</translation>
</message>
<message>
<source>Solve</source>
<translation>Rezolvare</translation>
</message>
<message>
<source>Solving the equations by Arden’s lemma</source>
<translation>Rezolvarea ecuațiilor cu lema lui Arden</translation>
</message>
<message>
<source>Some books write the moves that enter a state, with the symbol last. Here, write the moves that leave %1, each with its symbol first.</source>
<translation>Unele cărți scriu tranzițiile care intră într-o stare, cu simbolul la sfârșit. Aici scrieți tranzițiile care pleacă din %1, fiecare cu simbolul în față.</translation>
</message>
<message>
<source>Some rules shorten the form, and a search finds the word in eleven steps.</source>
<translation>Unele producții scurtează forma, iar o căutare găsește cuvântul în unsprezece pași.</translation>
</message>
<message>
<source>Something is still missing.</source>
<translation>Mai lipsește ceva.</translation>
</message>
<message>
<source>Spaces are passed over, though to JFLAP a space is a symbol.</source>
<translation>Spațiile sunt ignorate, deși pentru JFLAP spațiul este un simbol.</translation>
</message>
<message>
<source>Split the word %1 as the pattern says, in each way until one meets the conditions.</source>
<translation>Împărțiți cuvântul %1 după șablon, în fiecare mod, până când unul îndeplinește condițiile.</translation>
</message>
<message>
<source>Split the word into one piece for each part of the pattern.</source>
<translation>Împarte cuvântul în câte o bucată pentru fiecare parte a șablonului.</translation>
</message>
<message>
<source>Stack</source>
<translation>Stivă</translation>
</message>
<message>
<source>Stands for</source>
<translation>Reprezintă</translation>
</message>
<message>
<source>Star</source>
<translation>Iterație</translation>
</message>
<message>
<source>Start CSV with a byte order mark, which Excel needs</source>
<translation>Începe fișierul CSV cu marcajul ordinii octeților, de care are nevoie Excel</translation>
</message>
<message>
<source>Start a grammar</source>
<translation>Începe o gramatică</translation>
</message>
<message>
<source>Start a rule at %1</source>
<translation>Începe o producție la %1</translation>
</message>
<message>
<source>Start again</source>
<translation>Ia de la capăt</translation>
</message>
<message>
<source>Start an expression</source>
<translation>Începe o expresie</translation>
</message>
<message>
<source>Start symbol</source>
<translation>Simbol de start</translation>
</message>
<message>
<source>Start symbol S</source>
<translation>Simbol de start S</translation>
</message>
<message>
<source>Start symbol on no right side</source>
<translation>Simbolul de start în nicio parte dreaptă</translation>
</message>
<message>
<source>Start where the lexeme before it ends, and pass over what is skipped.</source>
<translation>Începeți unde se termină lexemul dinainte și treceți peste ce se omite.</translation>
</message>
<message>
<source>Start with a lesson, one of %1, and then a file. Run with --help for more.</source>
<translation>Începeți cu o lecție, una dintre %1, apoi dați un fișier. Rulați cu --help pentru detalii.</translation>
</message>
<message>
<source>State</source>
<translation>Stare</translation>
</message>
<message>
<source>State %1 does not hold %2, the only item that accepts.</source>
<translation>Starea %1 nu conține %2, singurul articol care acceptă.</translation>
</message>
<message>
<source>State %1 gets its closure, and then a successor for each symbol that stands after a dot.</source>
<translation>Starea %1 își primește închiderea, apoi câte un succesor pentru fiecare simbol aflat după un punct.</translation>
</message>
<message>
<source>State %1 has %2, with the dot before %3. So %4 is viable too, and leads to state %5.</source>
<translation>Starea %1 are %2, cu punctul înaintea lui %3. Deci și %4 este viabil și duce în starea %5.</translation>
</message>
<message numerus="yes">
<source>State %1 has %n successor.</source>
<comment>State %1 has %n successors.</comment>
<translation>
<numerusform>Starea %1 are %n succesor.</numerusform>
<numerusform>Starea %1 are %n succesori.</numerusform>
<numerusform>Starea %1 are %n de succesori.</numerusform>
</translation>
</message>
<message>
<source>State %1 has a transition on the nonterminal %2 to state %3. So after a reduction to %2 there, the parser goes to %3.</source>
<translation>Starea %1 are o tranziție cu neterminalul %2 în starea %3. Deci, după o reducere la %2 acolo, analizorul trece în %3.</translation>
</message>
<message>
<source>State %1 has a transition on the terminal %2 to state %3. So on %2 the parser shifts and goes to %3: %4.</source>
<translation>Starea %1 are o tranziție cu terminalul %2 în starea %3. Deci pentru %2 analizorul deplasează și trece în %3: %4.</translation>
</message>
<message numerus="yes">
<source>State %1 has all the items that are valid for %2, and %n lookahead that only another prefix has.</source>
<comment>State %1 has all the items that are valid for %2, and %n lookaheads that only other prefixes have.</comment>
<translation>
<numerusform>Starea %1 are toate articolele valide pentru %2 și %n anticipare pe care o are doar alt prefix.</numerusform>
<numerusform>Starea %1 are toate articolele valide pentru %2 și %n anticipări pe care le au doar alte prefixe.</numerusform>
<numerusform>Starea %1 are toate articolele valide pentru %2 și %n de anticipări pe care le au doar alte prefixe.</numerusform>
</translation>
</message>
<message>
<source>State %1 has gained lookaheads. They travel on through its closure to its successors.</source>
<translation>Starea %1 a primit noi simboluri de anticipare. Ele se propagă prin închiderea ei spre succesori.</translation>
</message>
<message>
<source>State %1 has no item of the rule %2.</source>
<translation>Starea %1 nu are niciun articol al producției %2.</translation>
</message>
<message>
<source>State %1 has no reduction on %2.</source>
<translation>Starea %1 nu are nicio reducere pe %2.</translation>
</message>
<message>
<source>State %1 has that already, so only the transition is new.</source>
<translation>Starea %1 are deja acest nucleu, deci doar tranziția este nouă.</translation>
</message>
<message>
<source>State %1 has the kernel %2, and moving the dot over %3 in state %4 gives another.</source>
<translation>Starea %1 are nucleul %2, iar mutarea punctului peste %3 în starea %4 dă altul.</translation>
</message>
<message>
<source>State %1 has the same core, so the two are merged at once, and it gains %2.</source>
<translation>Starea %1 are același miez, deci cele două se comasează imediat, iar ea primește %2.</translation>
</message>
<message>
<source>State %1 holds %2, and state %3 does not, with any lookahead.</source>
<translation>Starea %1 conține %2, iar starea %3 nu, cu nicio anticipare.</translation>
</message>
<message>
<source>State %1 holds %2, but %3 is not among its lookaheads, %4.</source>
<translation>Starea %1 conține %2, dar %3 nu este printre anticipările lui, %4.</translation>
</message>
<message>
<source>State %1 holds %2, but %3 is not in %4.</source>
<translation>Starea %1 conține %2, dar %3 nu este în %4.</translation>
</message>
<message>
<source>State %1 holds %2, but only an item with the dot at the end reduces.</source>
<translation>Starea %1 conține %2, dar reduce numai un articol cu punctul la sfârșit.</translation>
</message>
<message>
<source>State %1 holds %2. The rest of that rule and then its lookahead can start with %3, a word of %4. So on %3 the parser shifts %5 and goes to state %6: %7.</source>
<translation>Starea %1 conține %2. Restul producției, urmat de anticiparea ei, poate începe cu %3, un cuvânt din %4. Deci pentru %3 analizorul deplasează %5 și trece în starea %6: %7.</translation>
</message>
<message>
<source>State %1 holds %2: a whole sentence has been seen. So at the end marker %3 the parser accepts.</source>
<translation>Starea %1 conține %2: s-a văzut o propoziție întreagă. Deci la marcajul de sfârșit %3 analizorul acceptă.</translation>
</message>
<message>
<source>State %1 holds the complete item %2, and %3 is in %4. So on %3 the parser reduces by rule %5: %6.</source>
<translation>Starea %1 conține articolul complet %2, iar %3 este în %4. Deci pentru %3 analizorul reduce cu producția %5: %6.</translation>
</message>
<message>
<source>State %1 holds the complete item %2, with %3 among its lookaheads. So on %3 the parser reduces by rule %4: %5.</source>
<translation>Starea %1 conține articolul complet %2, cu %3 printre simbolurile lui de anticipare. Deci pentru %3 analizorul reduce cu producția %4: %5.</translation>
</message>
<message>
<source>State %1 holds the complete item %2. LR(0) does not look ahead, so it reduces by rule %3 on every terminal, %4 too: %5.</source>
<translation>Starea %1 conține articolul complet %2. LR(0) nu anticipează, deci reduce cu producția %3 pentru orice terminal, inclusiv %4: %5.</translation>
</message>
<message>
<source>State %1 shifts if an item has the dot before %2, and from there on, with one of its lookaheads, can start with %3.</source>
<translation>Starea %1 deplasează dacă un articol are punctul înainte de %2 și de acolo, cu una dintre anticipările sale, poate începe cu %3.</translation>
</message>
<message>
<source>State %1 shifts if it has a transition on %2.</source>
<translation>Starea %1 deplasează dacă are o tranziție cu %2.</translation>
</message>
<message>
<source>State 0 starts from the item S' → %1S.</source>
<translation>Starea 0 pornește de la articolul S' → %1S.</translation>
</message>
<message>
<source>State 0 starts from the item [S' → %1S, %2].</source>
<translation>Starea 0 pornește de la articolul [S' → %1S, %2].</translation>
</message>
<message>
<source>States</source>
<translation>Stări</translation>
</message>
<message>
<source>States %1 become state %2. Each item gets all their lookaheads, and every transition into one of them now leads there.</source>
<translation>Stările %1 devin starea %2. Fiecare articol primește toate simbolurile lor de anticipare, iar orice tranziție spre una dintre ele duce acum aici.</translation>
</message>
<message>
<source>States %1 have the same items and differ only in their lookaheads.</source>
<translation>Stările %1 au aceleași articole și diferă doar prin simbolurile de anticipare.</translation>
</message>
<message>
<source>States have the same core if their items differ only in the lookaheads.</source>
<translation>Stările au același miez dacă articolele lor diferă doar prin simbolurile de anticipare.</translation>
</message>
<message>
<source>States that no word of up to that length tells apart</source>
<translation>Stări pe care nu le distinge niciun cuvânt de cel mult această lungime</translation>
</message>
<message>
<source>Step</source>
<translation>Pas</translation>
</message>
<message>
<source>Stop</source>
<translation>Oprește</translation>
</message>
<message>
<source>Stop and ask</source>
<translation>Oprește și întreabă</translation>
</message>
<message>
<source>Stop at a conflict, or take the first move as Yacc does</source>
<translation>Oprește la un conflict sau alege prima mișcare, ca Yacc</translation>
</message>
<message>
<source>Stop at a pair in which just one state accepts. If there is none, the languages are equal.</source>
<translation>Ne oprim la o pereche în care o singură stare este finală. Dacă nu există, limbajele sunt egale.</translation>
</message>
<message>
<source>Stop at a word that is known to be in one language only. Finding none proves nothing.</source>
<translation>Ne oprim la un cuvânt despre care știm că este într-un singur limbaj. Dacă nu găsim niciunul, nu am dovedit nimic.</translation>
</message>
<message>
<source>Stop at a word with two trees: the grammar is ambiguous. Finding none proves nothing.</source>
<translation>Ne oprim la un cuvânt cu doi arbori: gramatica este ambiguă. Dacă nu găsim niciunul, nu am dovedit nimic.</translation>
</message>
<message>
<source>Stop when a round parts nothing. The states that are still together are equivalent.</source>
<translation>Ne oprim când o rundă nu mai separă nimic. Stările rămase împreună sunt echivalente.</translation>
</message>
<message>
<source>Stopped.</source>
<translation>Oprit.</translation>
</message>
<message>
<source>Stratify for precedence</source>
<translation>Stratifică pentru precedență</translation>
</message>
<message>
<source>Stratify the grammar, so that no pair of symbols has two precedence relations.</source>
<translation>Stratificați gramatica, astfel încât nicio pereche de simboluri să nu aibă două relații de precedență.</translation>
</message>
<message>
<source>Stratifying for simple precedence</source>
<translation>Stratificare pentru precedență simplă</translation>
</message>
<message>
<source>Strike out the relations that the declarations rule out.</source>
<translation>Tăiați relațiile pe care le exclud declarațiile.</translation>
</message>
<message>
<source>String</source>
<translation>Șir</translation>
</message>
<message>
<source>Strong LL(k): the next k symbols alone decide between the rules of each nonterminal.</source>
<translation>LL(k) tare: următoarele k simboluri decid singure între producțiile fiecărui neterminal.</translation>
</message>
<message>
<source>Subset</source>
<translation>Submulțime</translation>
</message>
<message>
<source>Subsets</source>
<translation>Submulțimi</translation>
</message>
<message>
<source>Substitute</source>
<translation>Substituie</translation>
</message>
<message>
<source>Substitute %1 in %2</source>
<translation>Substituie %1 în %2</translation>
</message>
<message>
<source>Substitute the alternatives of a nonterminal for it, in one rule.</source>
<translation>Într-o regulă, înlocuiți un neterminal cu alternativele sale.</translation>
</message>
<message>
<source>Substituting a nonterminal changes the rules, but not the words.</source>
<translation>Substituirea unui neterminal schimbă producțiile, dar nu și cuvintele.</translation>
</message>
<message>
<source>Substituting the alternatives of one of the two can bring a terminal between them.</source>
<translation>Substituirea alternativelor unuia dintre ele poate aduce un terminal între ele.</translation>
</message>
<message>
<source>Substitution</source>
<translation>Substituție</translation>
</message>
<message>
<source>Summary</source>
<translation>Rezumat</translation>
</message>
<message>
<source>Swap the symbol and the next state</source>
<translation>Inversează simbolul și starea următoare</translation>
</message>
<message>
<source>Symbol</source>
<translation>Simbol</translation>
</message>
<message>
<source>Symbol %1 of the input is %2, and the parser has no move here on any symbol.</source>
<translation>Simbolul %1 din intrare este %2, iar analizorul nu are aici nicio mișcare, pentru niciun simbol.</translation>
</message>
<message>
<source>Symbols</source>
<translation>Simboluri</translation>
</message>
<message>
<source>Symbols found</source>
<translation>Simboluri găsite</translation>
</message>
<message>
<source>Syntax tree</source>
<translation>Arbore sintactic</translation>
</message>
<message>
<source>Syntax tree: firstpos on the left, lastpos on the right</source>
<translation>Arborele sintactic: firstpos în stânga, lastpos în dreapta</translation>
</message>
<message>
<source>Synthesised attributes: %1. Inherited attributes: %2.</source>
<translation>Atribute sintetizate: %1. Atribute moștenite: %2.</translation>
</message>
<message>
<source>Table</source>
<translation>Tabel</translation>
</message>
<message>
<source>Table entries</source>
<translation>Valorile din tabel</translation>
</message>
<message>
<source>Table for %1</source>
<translation>Tabelul %1</translation>
</message>
<message>
<source>Take %1. So %2 joins %3.</source>
<translation>Luăm %1. Deci %2 intră în %3.</translation>
</message>
<message>
<source>Take each item of state %1 that has %2, in its closure too, and make that %3.</source>
<translation>Luați fiecare articol al stării %1 care are %2, inclusiv din închidere, și transformați în %3.</translation>
</message>
<message>
<source>Take every start state.</source>
<translation>Luați fiecare stare inițială.</translation>
</message>
<message>
<source>Take the first move, as Yacc does</source>
<translation>Alege prima mișcare, ca Yacc</translation>
</message>
<message>
<source>Take the first symbol of each of %1, and for a nonterminal also all of its leading set.</source>
<translation>Luați primul simbol din fiecare dintre %1, iar pentru un neterminal și toată mulțimea lui Prim.</translation>
</message>
<message>
<source>Take the first terminal of each of %1. Where a nonterminal stands first, take all of its leading set too.</source>
<translation>Luați primul terminal din fiecare dintre %1. Unde primul este un neterminal, luați și toată mulțimea lui Prim.</translation>
</message>
<message>
<source>Take the last move back</source>
<translation>Retrage ultima mișcare</translation>
</message>
<message>
<source>Take the last symbol of each of %1, and for a nonterminal also all of its trailing set.</source>
<translation>Luați ultimul simbol din fiecare dintre %1, iar pentru un neterminal și toată mulțimea lui Ultim.</translation>
</message>
<message>
<source>Take the last terminal of each of %1. Where a nonterminal stands last, take all of its trailing set too.</source>
<translation>Luați ultimul terminal din fiecare dintre %1. Unde ultimul este un neterminal, luați și toată mulțimea lui Ultim.</translation>
</message>
<message>
<source>Take the left side of each rule whose right side is %1.</source>
<translation>Luați partea stângă a fiecărei producții cu partea dreaptă %1.</translation>
</message>
<message>
<source>Take the left-recursive nonterminals one at a time, in a fixed order.</source>
<translation>Luăm pe rând neterminalele recursive la stânga, într-o ordine fixată.</translation>
</message>
<message>
<source>Take the literal terminals first. Label the edges with classes of characters, and each accepting state with its token.</source>
<translation>Începeți cu terminalele literale. Etichetați muchiile cu clase de caractere și fiecare stare finală cu atomul ei.</translation>
</message>
<message>
<source>Take the new start state, and all that it reaches without reading.</source>
<translation>Luați noua stare inițială și tot ce atinge ea fără să citească.</translation>
</message>
<message>
<source>Take the state where it ends: its kernel, and its closure too.</source>
<translation>Luați starea în care se termină: nucleul ei, dar și închiderea.</translation>
</message>
<message>
<source>Take those positions of %1 that read %2, and unite their followpos.</source>
<translation>Luați pozițiile din %1 care citesc %2 și reuniți mulțimile lor followpos.</translation>
</message>
<message>
<source>Task</source>
<translation>Problemă</translation>
</message>
<message>
<source>Task %1</source>
<translation>Cerința %1</translation>
</message>
<message>
<source>Tasks: automata</source>
<translation>Probleme: automate</translation>
</message>
<message>
<source>Tasks: grammars</source>
<translation>Probleme: gramatici</translation>
</message>
<message>
<source>Ten LR(1) states become seven, and the table still has no conflict.</source>
<translation>Zece stări LR(1) devin șapte, iar tabelul rămâne fără conflicte.</translation>
</message>
<message>
<source>Terminals T</source>
<translation>Terminale T</translation>
</message>
<message>
<source>Terminals and nonterminals to follow through the item automaton</source>
<translation>Terminale și neterminale de urmărit prin automatul articolelor</translation>
</message>
<message>
<source>Terminals and their relations</source>
<translation>Terminalele și relațiile lor</translation>
</message>
<message>
<source>Terminals with equal rows or columns share a node.</source>
<translation>Terminalele cu linii sau coloane egale au un nod comun.</translation>
</message>
<message>
<source>Test</source>
<translation>Test</translation>
</message>
<message>
<source>Test %1</source>
<translation>Testează %1</translation>
</message>
<message>
<source>Test a word</source>
<translation>Testează un cuvânt</translation>
</message>
<message>
<source>Test words</source>
<translation>Cuvinte de test</translation>
</message>
<message>
<source>That adds nothing to the table.</source>
<translation>Aceasta nu adaugă nimic în tabel.</translation>
</message>
<message>
<source>That comes later: the walk meets another action first.</source>
<translation>Aceasta vine mai târziu: parcurgerea întâlnește mai întâi altă acțiune.</translation>
</message>
<message>
<source>That edge would make %1 the greater number, against %2.</source>
<translation>Acel arc ar face din %1 numărul mai mare, contrar lui %2.</translation>
</message>
<message>
<source>That is %1 again.</source>
<translation>Aceasta este din nou %1.</translation>
</message>
<message>
<source>That is a new state %1, the dead one.</source>
<translation>Aceasta este o stare nouă, %1, starea capcană.</translation>
</message>
<message>
<source>That is a new state %1, which accepts %2 because it contains %3.</source>
<translation>Aceasta este o stare nouă, %1, care acceptă %2 fiindcă include %3.</translation>
</message>
<message>
<source>That is a new state %1, which accepts because it contains %2.</source>
<translation>Aceasta este o stare nouă, %1, finală fiindcă include %2.</translation>
</message>
<message>
<source>That is a new state %1, which accepts because it has the end marker’s position %2.</source>
<translation>Aceasta este o stare nouă, %1, finală fiindcă are poziția %2 a marcajului de sfârșit.</translation>
</message>
<message>
<source>That is a new state %1.</source>
<translation>Aceasta este o stare nouă, %1.</translation>
</message>
<message>
<source>That is a new state %1. None of its members accepts, so it gives no token.</source>
<translation>Aceasta este o stare nouă, %1. Niciun membru al ei nu este final, deci nu dă niciun atom.</translation>
</message>
<message>
<source>That is a rule of %1, but the dot stands before %2.</source>
<translation>Aceasta este o producție a lui %1, dar punctul stă înaintea lui %2.</translation>
</message>
<message>
<source>That is only half of an answer: say by which rule.</source>
<translation>Este doar jumătate de răspuns: spuneți după care producție.</translation>
</message>
<message>
<source>That is only half of an answer: say which handle.</source>
<translation>Este doar jumătate de răspuns: spuneți care mâner.</translation>
</message>
<message>
<source>That is the value of %1. The rule reads it, and does more with it.</source>
<translation>Aceasta este valoarea lui %1. Regula o citește și mai face ceva cu ea.</translation>
</message>
<message>
<source>That is too large to step through; the command line's JSON has all of it.</source>
<translation>Este prea mare pentru parcurgerea pas cu pas; JSON-ul din linia de comandă conține totul.</translation>
</message>
<message>
<source>That item is the kernel of the start state, and no closure adds it.</source>
<translation>Acel articol este nucleul stării inițiale și nicio închidere nu îl adaugă.</translation>
</message>
<message>
<source>That leaves the %1 table, with %2, without a conflict.</source>
<translation>Astfel, tabelul %1, cu %2, rămâne fără conflicte.</translation>
</message>
<message>
<source>That move leads the other way, and an equation has the moves that leave its state.</source>
<translation>Acea tranziție merge în sens invers, iar o ecuație are tranzițiile care pleacă din starea ei.</translation>
</message>
<message>
<source>That reads %1 at least once, but a word need not go round at all.</source>
<translation>Astfel %1 se citește cel puțin o dată, dar un cuvânt poate să nu parcurgă bucla deloc.</translation>
</message>
<message>
<source>That reads %1 exactly once, but a word may go round any number of times.</source>
<translation>Astfel %1 se citește exact o dată, dar un cuvânt poate parcurge bucla de oricâte ori.</translation>
</message>
<message>
<source>That rule replaces %1, but %2 is on top.</source>
<translation>Acea producție înlocuiește %1, dar în vârf este %2.</translation>
</message>
<message>
<source>That state exists already.</source>
<translation>Această stare există deja.</translation>
</message>
<message>
<source>That state is entered over %1, as its item %2 shows.</source>
<translation>În acea stare se intră cu %1, după cum arată articolul ei %2.</translation>
</message>
<message>
<source>That subset is %1 already.</source>
<translation>Această submulțime este deja %1.</translation>
</message>
<message>
<source>That subset is new, and becomes %1.</source>
<translation>Această submulțime este nouă și devine %1.</translation>
</message>
<message>
<source>That takes the operands the other way round: %1 comes first.</source>
<translation>Așa operanzii sunt luați invers: primul este %1.</translation>
</message>
<message>
<source>That would read %1 a second time.</source>
<translation>Astfel %1 ar fi citit a doua oară.</translation>
</message>
<message>
<source>The %1 set of a terminal holds just that terminal.</source>
<translation>Mulțimea %1 a unui terminal conține doar acel terminal.</translation>
</message>
<message>
<source>The %1 states of LR(1) have become %2, as many as LR(0) has.</source>
<translation>Numărul stărilor a scăzut de la %1 în LR(1) la %2, câte are și LR(0).</translation>
</message>
<message>
<source>The %1 subsets are exactly the states of the %2 automaton. It accepts what the NFA does: the viable prefixes.</source>
<translation>Submulțimile, în număr de %1, sunt exact stările automatului %2. El acceptă același lucru ca AFN-ul: prefixele viabile.</translation>
</message>
<message>
<source>The %1 table has a row for each state, and a column for each lookahead. Shifts go by %2, which is %3 without the words that need a leading nonterminal to vanish: that takes a reduction first.</source>
<translation>Tabelul %1 are câte un rând pentru fiecare stare și câte o coloană pentru fiecare anticipare. Deplasările se fac după %2, adică %3 fără cuvintele care cer dispariția unui neterminal inițial: aceasta necesită mai întâi o reducere.</translation>
</message>
<message>
<source>The %1 table has a row for each state. Transitions become shifts and gotos, and complete items become reductions.</source>
<translation>Tabelul %1 are câte un rând pentru fiecare stare. Tranzițiile devin deplasări și goto-uri, iar articolele complete devin reduceri.</translation>
</message>
<message numerus="yes">
<source>The %n word of length %1 has one tree.</source>
<comment>Each of the %n words of length %1 has one tree.</comment>
<translation>
<numerusform>Singurul cuvânt de lungime %1 are un singur arbore.</numerusform>
<numerusform>Fiecare dintre cele %n cuvinte de lungime %1 are un singur arbore.</numerusform>
<numerusform>Fiecare dintre cele %n de cuvinte de lungime %1 are un singur arbore.</numerusform>
</translation>
</message>
<message>
<source>The DFA by followpos</source>
<translation>AFD prin followpos</translation>
</message>
<message>
<source>The DFA can still move, and the scanner stops only when it cannot: a longer match may follow.</source>
<translation>AFD-ul încă poate înainta, iar analizorul se oprește doar când nu mai poate: poate urma o potrivire mai lungă.</translation>
</message>
<message>
<source>The DFA has been in no accepting state since this lexeme began.</source>
<translation>AFD-ul nu a fost în nicio stare finală de când a început acest lexem.</translation>
</message>
<message>
<source>The DFA is in %1. Which state comes next, or else which token?</source>
<translation>AFD-ul este în %1. Ce stare urmează, sau altfel ce atom?</translation>
</message>
<message>
<source>The DFA runs once for each lexeme, and takes the longest that some rule matches.</source>
<translation>AFD-ul rulează o dată pentru fiecare lexem și îl ia pe cel mai lung care se potrivește cu o regulă.</translation>
</message>
<message>
<source>The DFA was in %1 at this very position before, and nothing came of it, so it does not try again.</source>
<translation>AFD-ul a mai fost în %1 chiar la această poziție, fără rezultat, deci nu mai încearcă.</translation>
</message>
<message>
<source>The DFA's moves</source>
<translation>Tranzițiile AFD-ului</translation>
</message>
<message>
<source>The LL(%1) automaton reads %2</source>
<translation>Automatul LL(%1) citește %2</translation>
</message>
<message>
<source>The LL(1) or strong LL(k) table, and the predictive parse</source>
<translation>Tabelul LL(1) sau LL(k) tare și analiza predictivă</translation>
</message>
<message>
<source>The NFA has %1 states, and all of them accept: a string is a viable prefix if some path spells it. No edge leaves a complete item, since a viable prefix ends with the handle at the latest.</source>
<translation>Toate stările AFN-ului, în număr de %1, acceptă: un șir este prefix viabil dacă îl formează un drum. Niciun arc nu pleacă dintr-un articol complet, fiindcă un prefix viabil se termină cel târziu cu mânerul.</translation>
</message>
<message>
<source>The NFA of %1 items</source>
<translation>AFN-ul articolelor %1</translation>
</message>
<message>
<source>The NFA of items, its subset construction, and the items that are valid for a prefix</source>
<translation>AFN-ul articolelor, construcția submulțimilor lui și articolele valide pentru un prefix</translation>
</message>
<message>
<source>The NFA or its subset construction has more than %1 states, which is too many to draw.</source>
<translation>AFN-ul sau construcția submulțimilor lui are peste %1 de stări, prea multe pentru a fi desenate.</translation>
</message>
<message>
<source>The UTF-16 text ends in the middle of a character.</source>
<translation>Textul UTF-16 se termină în mijlocul unui caracter.</translation>
</message>
<message>
<source>The UTF-16 text is damaged here.</source>
<translation>Textul UTF-16 este deteriorat aici.</translation>
</message>
<message>
<source>The [ in “%1” is read as a symbol. JFLAP takes it for the start of a range such as [0-9], and misreads or fails on this label.</source>
<translation>Semnul [ din „%1” este citit ca simbol. JFLAP îl ia drept începutul unui interval precum [0-9] și citește greșit această etichetă sau eșuează.</translation>
</message>
<message>
<source>The accepting states stay apart, so that each still tells its own token.</source>
<translation>Stările finale rămân separate, ca fiecare să-și arate în continuare atomul.</translation>
</message>
<message>
<source>The accepting states stop accepting, and all others accept.</source>
<translation>Stările finale nu mai sunt finale, iar toate celelalte devin finale.</translation>
</message>
<message>
<source>The action %1 stands in the middle of its production, and an LR parser runs actions only when it reduces, at the end.</source>
<translation>Acțiunea %1 stă în mijlocul producției ei, iar un analizor LR execută acțiuni doar la reducere, la sfârșit.</translation>
</message>
<message>
<source>The action that gives this has run already.</source>
<translation>Acțiunea care dă aceasta s-a executat deja.</translation>
</message>
<message>
<source>The added rule %1 is never reduced: its complete item accepts.</source>
<translation>Cu producția adăugată %1 nu se reduce niciodată: articolul ei complet acceptă.</translation>
</message>
<message>
<source>The answer</source>
<translation>Răspunsul</translation>
</message>
<message>
<source>The answer is %1.</source>
<translation>Răspunsul este %1.</translation>
</message>
<message>
<source>The answer must be a grammar, an automaton or an expression, not another set.</source>
<translation>Răspunsul trebuie să fie o gramatică, un automat sau o expresie, nu o altă mulțime.</translation>
</message>
<message>
<source>The answer must have every word of the language, and no other.</source>
<translation>Răspunsul trebuie să aibă fiecare cuvânt al limbajului și niciun altul.</translation>
</message>
<message>
<source>The arrows form no circle, so there is an order in which each attribute comes after all that it needs.</source>
<translation>Săgețile nu formează niciun ciclu, deci există o ordine în care fiecare atribut vine după tot ce îi trebuie.</translation>
</message>
<message>
<source>The attributes can be evaluated if and only if the arrows form no circle.</source>
<translation>Atributele pot fi evaluate dacă și numai dacă săgețile nu formează niciun ciclu.</translation>
</message>
<message>
<source>The automaton and its table</source>
<translation>Automatul și tabelul său</translation>
</message>
<message>
<source>The automaton ends before this line, so the rest is left out.</source>
<translation>Automatul se încheie înaintea acestei linii, deci restul este omis.</translation>
</message>
<message>
<source>The automaton has %1 and %2.</source>
<translation>Automatul are %1 și %2.</translation>
</message>
<message>
<source>The automaton has more states than the limit of %1.</source>
<translation>Numărul de stări ale automatului depășește limita de %1.</translation>
</message>
<message>
<source>The automaton has no start state. Name one after “start”, or mark one as initial.</source>
<translation>Automatul nu are stare inițială. Numiți una după „start” sau marcați una ca inițială.</translation>
</message>
<message numerus="yes">
<source>The automaton has one state and %n transition.</source>
<comment>The automaton has one state and %n transitions.</comment>
<translation>
<numerusform>Automatul are o singură stare și %n tranziție.</numerusform>
<numerusform>Automatul are o singură stare și %n tranziții.</numerusform>
<numerusform>Automatul are o singură stare și %n de tranziții.</numerusform>
</translation>
</message>
<message>
<source>The automaton has one state q, and guesses a leftmost derivation on its stack. The top of the stack is written next to q, and the input after it.</source>
<translation>Automatul are o singură stare, q, și ghicește pe stivă derivarea cea mai din stânga. Vârful stivei se scrie lângă q, iar intrarea, după q.</translation>
</message>
<message>
<source>The automaton is large, so Hopcroft's algorithm has found the blocks of equivalent states.</source>
<translation>Automatul este mare, așa că blocurile de stări echivalente au fost găsite cu algoritmul lui Hopcroft.</translation>
</message>
<message>
<source>The automaton of situations, which decides full LL(k), and its run</source>
<translation>Automatul situațiilor, care decide proprietatea LL(k) generală, și rularea lui</translation>
</message>
<message>
<source>The automaton reads %1</source>
<translation>Automatul citește %1</translation>
</message>
<message>
<source>The automaton starts in %1, and the equation of %2 has no unknown left.</source>
<translation>Automatul pornește din %1, iar ecuația lui %2 nu mai are necunoscute.</translation>
</message>
<message>
<source>The automaton starts in %1.</source>
<translation>Automatul pornește din %1.</translation>
</message>
<message>
<source>The block %1 becomes the state %2, which accepts as its members do.</source>
<translation>Blocul %1 devine starea %2, care este finală, ca și elementele lui.</translation>
</message>
<message>
<source>The block %1 becomes the state %2.</source>
<translation>Blocul %1 devine starea %2.</translation>
</message>
<message>
<source>The brace after %1 is never closed.</source>
<translation>Acolada de după %1 nu se închide.</translation>
</message>
<message>
<source>The calculator without left recursion</source>
<translation>Calculatorul fără recursivitate la stânga</translation>
</message>
<message>
<source>The canonical parse is %1: the rightmost derivation, backwards.</source>
<translation>Analiza canonică este %1: derivarea cea mai din dreapta, în ordine inversă.</translation>
</message>
<message>
<source>The cell holds %1 already: a reduce/reduce conflict.</source>
<translation>Celula conține deja %1: un conflict reducere/reducere.</translation>
</message>
<message>
<source>The cell holds %1 already: a shift/reduce conflict.</source>
<translation>Celula conține deja %1: un conflict deplasare/reducere.</translation>
</message>
<message>
<source>The chain must start and end as %1 does.</source>
<translation>Lanțul trebuie să înceapă și să se termine ca %1.</translation>
</message>
<message>
<source>The chapter in which steps are counted; for slides, a list with commas or “all”</source>
<translation>Capitolul în care se numără pașii; pentru diapozitive, o listă cu virgule sau „all”</translation>
</message>
<message>
<source>The choice between A → a and B → a waits until the first b has been read.</source>
<translation>Alegerea între A → a și B → a așteaptă citirea primului b.</translation>
</message>
<message>
<source>The class or form that a submission must have</source>
<translation>Clasa sau forma pe care trebuie să o aibă o lucrare</translation>
</message>
<message>
<source>The classes</source>
<translation>Clasele</translation>
</message>
<message>
<source>The closure adds only items with the dot in front.</source>
<translation>Închiderea adaugă numai articole cu punctul în față.</translation>
</message>
<message>
<source>The code for %1</source>
<translation>Codul pentru %1</translation>
</message>
<message>
<source>The colours</source>
<translation>Culorile</translation>
</message>
<message>
<source>The column “%1” is not read.</source>
<translation>Coloana „%1” nu este citită.</translation>
</message>
<message>
<source>The command line does not use the document’s %1 line. To ask about a word, give it with --input.</source>
<translation>Linia de comandă nu folosește rândul %1 din document. Pentru a întreba despre un cuvânt, dați-l cu --input.</translation>
</message>
<message>
<source>The complement has the other words over the same alphabet. It needs a complete deterministic automaton, in which each word ends in exactly one state.</source>
<translation>Complementul conține celelalte cuvinte peste același alfabet. El cere un automat determinist complet, în care fiecare cuvânt se termină în exact o stare.</translation>
</message>
<message>
<source>The complete item %1 reduces if %2 is among its lookaheads.</source>
<translation>Articolul complet %1 reduce dacă %2 este printre anticipările lui.</translation>
</message>
<message>
<source>The complete item %1 reduces if %2 is in %3.</source>
<translation>Articolul complet %1 reduce dacă %2 este în %3.</translation>
</message>
<message>
<source>The complete item %1 reduces on every terminal.</source>
<translation>Articolul complet %1 reduce pentru orice terminal.</translation>
</message>
<message>
<source>The condition “%1” holds.</source>
<translation>Condiția „%1” este îndeplinită.</translation>
</message>
<message>
<source>The construction by followpos needs a regular expression, and this document is none. Use the subset construction, or first turn the document into an expression.</source>
<translation>Construcția prin followpos cere o expresie regulată, iar acest document nu este una. Folosiți construcția submulțimilor sau transformați mai întâi documentul într-o expresie.</translation>
</message>
<message>
<source>The construction keeps its promise only if every condition of the theorem holds.</source>
<translation>Construcția își ține promisiunea doar dacă toate condițiile teoremei sunt îndeplinite.</translation>
</message>
<message>
<source>The construction saves lookahead, but never the last symbol of it.</source>
<translation>Construcția economisește anticipare, dar niciodată ultimul ei simbol.</translation>
</message>
<message>
<source>The construction would keep the conflict.</source>
<translation>Construcția ar păstra conflictul.</translation>
</message>
<message>
<source>The construction writes only rules that are in the derivation of some word.</source>
<translation>Construcția scrie doar producții care apar în derivarea unui cuvânt.</translation>
</message>
<message>
<source>The core of a state is its items without their lookaheads. LALR(1) merges the LR(1) states that have the same core.</source>
<translation>Miezul unei stări este format din articolele ei, fără simbolurile de anticipare. LALR(1) comasează stările LR(1) cu același miez.</translation>
</message>
<message>
<source>The dangling else</source>
<translation>Ambiguitatea lui else</translation>
</message>
<message>
<source>The dead state is counted.</source>
<translation>Se numără și starea capcană.</translation>
</message>
<message>
<source>The dependency graph has a circle, %1. Each of these waits for the one before it, so no order can evaluate them.</source>
<translation>Graful de dependențe are un ciclu, %1. Fiecare îl așteaptă pe cel dinainte, deci nicio ordine nu le poate evalua.</translation>
</message>
<message>
<source>The dependency graph of %1</source>
<translation>Graful de dependențe al lui %1</translation>
</message>
<message>
<source>The derivations, trees and handles of a word, and deriving by hand</source>
<translation>Derivările, arborii și mânerele unui cuvânt, precum și derivarea manuală</translation>
</message>
<message>
<source>The deterministic automaton</source>
<translation>Automatul determinist</translation>
</message>
<message numerus="yes">
<source>The deterministic automaton has %n state.</source>
<comment>The deterministic automaton has %n states.</comment>
<translation>
<numerusform>Automatul determinist are %n stare.</numerusform>
<numerusform>Automatul determinist are %n stări.</numerusform>
<numerusform>Automatul determinist are %n de stări.</numerusform>
</translation>
</message>
<message>
<source>The diagram cannot be drawn, because %1 could not be started.</source>
<translation>Diagrama nu poate fi desenată, fiindcă %1 nu a putut fi pornit.</translation>
</message>
<message>
<source>The diagram cannot be drawn, because Graphviz failed or took too long.</source>
<translation>Diagrama nu poate fi desenată, fiindcă Graphviz a eșuat sau a durat prea mult.</translation>
</message>
<message>
<source>The document is an automaton already.</source>
<translation>Documentul este deja un automat.</translation>
</message>
<message>
<source>The document is the model answer, so it must have no errors.</source>
<translation>Documentul este soluția model, deci nu trebuie să aibă erori.</translation>
</message>
<message>
<source>The dot has just moved over %1, but in that item it stands after %2.</source>
<translation>Punctul tocmai a trecut peste %1, dar în acel articol stă după %2.</translation>
</message>
<message>
<source>The dot has moved over %1, but %2 does not come from reading that.</source>
<translation>Punctul a trecut peste %1, dar %2 nu provine din citirea lui.</translation>
</message>
<message>
<source>The dot moves over %1, and the context stays as it is.</source>
<translation>Punctul trece peste %1, iar contextul rămâne neschimbat.</translation>
</message>
<message>
<source>The e might begin an exponent, and only the m shows that the number has already ended.</source>
<translation>Litera e ar putea începe un exponent, și abia m arată că numărul s-a terminat deja.</translation>
</message>
<message>
<source>The empty string derives only %1, so %1 joins %2.</source>
<translation>Șirul vid derivă doar %1, deci %1 intră în %2.</translation>
</message>
<message>
<source>The empty word is accepted only if %1 has an empty right side.</source>
<translation>Cuvântul vid este acceptat numai dacă %1 are o parte dreaptă vidă.</translation>
</message>
<message>
<source>The empty word is dropped from the language, as asked.</source>
<translation>Cuvântul vid este scos din limbaj, după cum s-a cerut.</translation>
</message>
<message>
<source>The empty word is in the language, but %1 stands on a right side, so a new start symbol keeps it: %2.</source>
<translation>Cuvântul vid este în limbaj, dar %1 apare într-o parte dreaptă, deci îl păstrează un nou simbol de start: %2.</translation>
</message>
<message>
<source>The empty word is in the language, so the start symbol keeps it: %1.</source>
<translation>Cuvântul vid este în limbaj, deci simbolul de start îl păstrează: %1.</translation>
</message>
<message>
<source>The empty word is lost, since only an ε-rule can derive it.</source>
<translation>Cuvântul vid se pierde, fiindcă doar o ε-producție îl poate deriva.</translation>
</message>
<message>
<source>The end marker %1 can only stand at the end of the word.</source>
<translation>Marcajul de sfârșit %1 poate sta doar la sfârșitul cuvântului.</translation>
</message>
<message>
<source>The end marker %1 is in %2(S), where S is the start symbol.</source>
<translation>Marcajul de sfârșit %1 este în %2(S), unde S este simbolul de start.</translation>
</message>
<message>
<source>The end marker %1 stands in no rule, so only a FOLLOW set can have it.</source>
<translation>Marcajul de sfârșit %1 nu apare în nicio producție, deci numai o mulțime FOLLOW îl poate conține.</translation>
</message>
<message>
<source>The equation in hand</source>
<translation>Ecuația curentă</translation>
</message>
<message>
<source>The equation of an accepting state also has %1.</source>
<translation>Ecuația unei stări finale are și %1.</translation>
</message>
<message>
<source>The equation of the language %1 has no unknown left.</source>
<translation>Ecuația limbajului %1 nu mai are necunoscute.</translation>
</message>
<message>
<source>The evaluation stops at the rule %1, in line %2.</source>
<translation>Evaluarea se oprește la regula %1, în linia %2.</translation>
</message>
<message>
<source>The exponent of a power</source>
<translation>Exponentul unei puteri</translation>
</message>
<message>
<source>The export was cancelled, and nothing was written.</source>
<translation>Exportul a fost anulat și nu s-a scris nimic.</translation>
</message>
<message>
<source>The expression has %1 as a symbol, so that cannot be the marker.</source>
<translation>Expresia are %1 ca simbol, deci acesta nu poate fi marcajul.</translation>
</message>
<message>
<source>The expression has ended before this. Write a slash within it as %1.</source>
<translation>Expresia s-a terminat înainte de acest loc. Scrieți o bară oblică din interiorul ei ca %1.</translation>
</message>
<message>
<source>The expression of a token rule stands between slashes, as in %1.</source>
<translation>Expresia unei reguli de atom stă între bare oblice, ca în %1.</translation>
</message>
<message>
<source>The fifteen words of up to eight symbols, length by length.</source>
<translation>Cele cincisprezece cuvinte de cel mult opt simboluri, în ordinea lungimii.</translation>
</message>
<message>
<source>The file asks Bison for IELR(1), not %1. That is as strong as LR(1), with fewer states.</source>
<translation>Fișierul îi cere lui Bison IELR(1), nu %1. Aceasta este la fel de puternică precum LR(1), cu mai puține stări.</translation>
</message>
<message>
<source>The file asks Bison for LR(1), not %1.</source>
<translation>Fișierul îi cere lui Bison LR(1), nu %1.</translation>
</message>
<message>
<source>The file has more bytes than the limit of %1.</source>
<translation>Numărul de octeți ai fișierului depășește limita de %1.</translation>
</message>
<message>
<source>The file's encoding, such as windows-1250, instead of a guess</source>
<translation>Codificarea fișierului, de exemplu windows-1250, în loc să fie ghicită</translation>
</message>
<message>
<source>The first guess leads to a dead end, so the run goes back and tries the other rule.</source>
<translation>Prima alegere duce într-o fundătură, așa că rularea revine și încearcă cealaltă producție.</translation>
</message>
<message>
<source>The first language that no finite automaton accepts.</source>
<translation>Primul limbaj pe care nu îl acceptă niciun automat finit.</translation>
</message>
<message>
<source>The first subset holds the new start state and the start of every rule.</source>
<translation>Prima submulțime conține noua stare inițială și începutul fiecărei reguli.</translation>
</message>
<message>
<source>The first subset holds the start states, and all that they reach by %1-moves.</source>
<translation>Prima submulțime conține stările inițiale și toate stările la care ajung ele prin %1-tranziții.</translation>
</message>
<message>
<source>The first subset is the ε-closure of the start. Following ε-edges is the closure of items.</source>
<translation>Prima submulțime este ε-închiderea stării inițiale. Urmarea ε-arcelor este închiderea articolelor.</translation>
</message>
<message>
<source>The first terminal of %1 is %2, so %2 joins %3.</source>
<translation>Primul terminal din %1 este %2, deci %2 intră în %3.</translation>
</message>
<message>
<source>The folder %1 could not be made.</source>
<translation>Dosarul %1 nu a putut fi creat.</translation>
</message>
<message>
<source>The followpos of a position has those that can be read right after it. We go through the concatenations and the repetitions.</source>
<translation>Mulțimea followpos a unei poziții le are pe cele care pot fi citite imediat după ea. Parcurgem concatenările și iterațiile.</translation>
</message>
<message>
<source>The gap follows from what you wrote in row %1, under “%2”, so mend that first.</source>
<translation>Lipsa rezultă din ce ați scris pe linia %1, sub „%2”, deci corectați mai întâi acolo.</translation>
</message>
<message>
<source>The given automaton</source>
<translation>Automatul dat</translation>
</message>
<message>
<source>The given expression</source>
<translation>Expresia dată</translation>
</message>
<message>
<source>The given language</source>
<translation>Limbajul dat</translation>
</message>
<message>
<source>The grading was cancelled.</source>
<translation>Corectarea a fost anulată.</translation>
</message>
<message>
<source>The grammar has no semantic rules yet. Write them in braces after an alternative, as in %1.</source>
<translation>Gramatica nu are încă reguli semantice. Scrieți-le între acolade după o alternativă, ca în %1.</translation>
</message>
<message>
<source>The grammar has no semantic rules, so the stack has no values.</source>
<translation>Gramatica nu are reguli semantice, deci stiva nu are valori.</translation>
</message>
<message>
<source>The grammar has no terminal %1, but it has %2.</source>
<translation>Gramatica nu are terminalul %1, dar are %2.</translation>
</message>
<message>
<source>The grammar has no terminal %1, so no parser accepts a text with this token.</source>
<translation>Gramatica nu are terminalul %1, deci niciun analizor nu acceptă un text cu acest atom.</translation>
</message>
<message>
<source>The grammar is %1 already.</source>
<translation>Gramatica este deja %1.</translation>
</message>
<message>
<source>The grammar is %1.</source>
<translation>Gramatica este în clasa „%1”.</translation>
</message>
<message>
<source>The grammar is L-attributed, but not S-attributed: values flow down and to the right too, as a top-down parser goes.</source>
<translation>Gramatica este L-atributată, dar nu S-atributată: valorile curg și în jos și spre dreapta, cum merge un analizor descendent.</translation>
</message>
<message>
<source>The grammar is LL(1).</source>
<translation>Gramatica este LL(1).</translation>
</message>
<message>
<source>The grammar is S-attributed: values only flow up the tree, from the leaves to the root.</source>
<translation>Gramatica este S-atributată: valorile doar urcă în arbore, de la frunze la rădăcină.</translation>
</message>
<message>
<source>The grammar is ambiguous: %1 has two trees, and no shorter word has.</source>
<translation>Gramatica este ambiguă: %1 are doi arbori, și niciun cuvânt mai scurt nu are.</translation>
</message>
<message>
<source>The grammar is ambiguous: %1 has two trees, one for each move. No method and no lookahead can help that.</source>
<translation>Gramatica este ambiguă: %1 are doi arbori, câte unul pentru fiecare mișcare. Nicio metodă și nicio anticipare nu pot ajuta.</translation>
</message>
<message>
<source>The grammar is ambiguous: %1 has two trees. They part at another point of the parse, so this conflict may have a cause of its own.</source>
<translation>Gramatica este ambiguă: %1 are doi arbori. Ei se despart în alt punct al analizei, deci acest conflict poate avea o cauză proprie.</translation>
</message>
<message>
<source>The grammar is in Chomsky normal form.</source>
<translation>Gramatica este în forma normală Chomsky.</translation>
</message>
<message>
<source>The grammar is in Greibach normal form.</source>
<translation>Gramatica este în forma normală Greibach.</translation>
</message>
<message>
<source>The grammar is in none of the classes that could be decided.</source>
<translation>Gramatica nu este în niciuna dintre clasele care au putut fi verificate.</translation>
</message>
<message>
<source>The grammar is in none of these classes.</source>
<translation>Gramatica nu este în niciuna dintre aceste clase.</translation>
</message>
<message>
<source>The grammar is in these classes: %1.</source>
<translation>Gramatica este în aceste clase: %1.</translation>
</message>
<message>
<source>The grammar is left linear. Each nonterminal is a state, the start symbol accepts, and a rule reads its right side to arrive at its head.</source>
<translation>Gramatica este liniară la stânga. Fiecare neterminal este o stare, simbolul de start este starea finală, iar o producție își citește partea dreaptă ca să ajungă în partea stângă.</translation>
</message>
<message>
<source>The grammar is not %1.</source>
<translation>Gramatica nu este în clasa „%1”.</translation>
</message>
<message>
<source>The grammar is not L-attributed, so the order must be found for each tree.</source>
<translation>Gramatica nu este L-atributată, deci ordinea trebuie găsită pentru fiecare arbore.</translation>
</message>
<message>
<source>The grammar is not LL(k) for any k up to %1.</source>
<translation>Gramatica nu este LL(k) pentru niciun k până la %1.</translation>
</message>
<message>
<source>The grammar is not LR(k) for any k up to %1.</source>
<translation>Gramatica nu este LR(k) pentru niciun k până la %1.</translation>
</message>
<message>
<source>The grammar is of type %1, so there is no tree. A search among the sentential forms looks for a derivation of %2.</source>
<translation>Gramatica este de tip %1, deci nu există un arbore. Căutăm printre formele propoziționale o derivare pentru %2.</translation>
</message>
<message>
<source>The grammar is of type 0, unrestricted; %1 bars type 1.</source>
<translation>Gramatica este de tip 0, fără restricții; %1 exclude tipul 1.</translation>
</message>
<message>
<source>The grammar is of type 1, context-sensitive; %1 bars type 2.</source>
<translation>Gramatica este de tip 1, dependentă de context; %1 exclude tipul 2.</translation>
</message>
<message>
<source>The grammar is of type 2, context-free: %1 is not right linear and %2 is not left linear, which bars type 3.</source>
<translation>Gramatica este de tip 2, independentă de context: %1 nu este liniară la dreapta, iar %2 nu este liniară la stânga, ceea ce exclude tipul 3.</translation>
</message>
<message>
<source>The grammar is of type 2, context-free; %1 bars type 3.</source>
<translation>Gramatica este de tip 2, independentă de context; %1 exclude tipul 3.</translation>
</message>
<message>
<source>The grammar is of type 3, regular.</source>
<translation>Gramatica este de tip 3, regulată.</translation>
</message>
<message numerus="yes">
<source>The grammar is right linear, and has %n rule.</source>
<comment>The grammar is right linear, and has %n rules.</comment>
<translation>
<numerusform>Gramatica este liniară la dreapta și are %n producție.</numerusform>
<numerusform>Gramatica este liniară la dreapta și are %n producții.</numerusform>
<numerusform>Gramatica este liniară la dreapta și are %n de producții.</numerusform>
</translation>
</message>
<message>
<source>The grammar is right linear. Each nonterminal is a state, the start symbol starts, and a rule leads from its head over its terminals.</source>
<translation>Gramatica este liniară la dreapta. Fiecare neterminal este o stare, simbolul de start este starea inițială, iar o producție pleacă din partea ei stângă și trece prin terminalele ei.</translation>
</message>
<message>
<source>The grammar is too large to try every k up to %1.</source>
<translation>Gramatica este prea mare pentru a încerca fiecare k până la %1.</translation>
</message>
<message>
<source>The grammar to open</source>
<translation>Gramatica de deschis</translation>
</message>
<message>
<source>The grammar was %1, and the result is %2.</source>
<translation>Gramatica era %1, iar rezultatul este %2.</translation>
</message>
<message>
<source>The grammar was %1. The result is too large to test, but by the theorem it is %2.</source>
<translation>Gramatica era %1. Rezultatul este prea mare pentru a fi testat, dar conform teoremei este %2.</translation>
</message>
<message>
<source>The grammar, automaton or expression, or - for standard input</source>
<translation>Gramatica, automatul sau expresia, ori - pentru intrarea standard</translation>
</message>
<message>
<source>The graph has a cycle, which asks for %1. No number is greater than itself, so there are no precedence functions, and the parser needs the matrix.</source>
<translation>Graful are un ciclu, care cere %1. Niciun număr nu este mai mare decât el însuși, deci nu există funcții de precedență, iar analizorul are nevoie de matrice.</translation>
</message>
<message>
<source>The graph has ended before this. A document holds one graph.</source>
<translation>Graful s-a încheiat înainte de acest loc. Un document conține un singur graf.</translation>
</message>
<message>
<source>The graph has no cycle, so precedence functions exist.</source>
<translation>Graful nu are cicluri, deci există funcții de precedență.</translation>
</message>
<message>
<source>The grey ones are old start states, which nothing leads to any more.</source>
<translation>Cele gri sunt vechi stări inițiale, la care nu mai duce nimic.</translation>
</message>
<message>
<source>The handle %1 is reduced to %2 by %3.</source>
<translation>Mânerul %1 se reduce la %2 cu %3.</translation>
</message>
<message>
<source>The handle is complete, so the parser may reduce.</source>
<translation>Mânerul este complet, deci analizorul poate reduce.</translation>
</message>
<message>
<source>The handle still lacks %1.</source>
<translation>Din mâner mai lipsește %1.</translation>
</message>
<message>
<source>The head goes back over %1, to where the DFA last accepted, in %2.</source>
<translation>Capul revine peste %1, acolo unde AFD-ul a acceptat ultima dată, în %2.</translation>
</message>
<message>
<source>The header does not fit the rows. Head each column with its symbol alone, as in %1.</source>
<translation>Antetul nu se potrivește cu rândurile. Puneți deasupra fiecărei coloane doar simbolul ei, ca în %1.</translation>
</message>
<message>
<source>The header has %1 cells, but this row has %2. Put quotes around a cell that holds the separator.</source>
<translation>Numărul de celule din antet este %1, dar în acest rând este %2. Puneți între ghilimele celula care conține separatorul.</translation>
</message>
<message>
<source>The header has %1 symbols, but this row has %2 entries. Write - where there is no move.</source>
<translation>Numărul de simboluri din antet este %1, dar numărul de valori din acest rând este %2. Scrieți - unde nu există tranziție.</translation>
</message>
<message>
<source>The input cannot be read</source>
<translation>Intrarea nu poate fi citită</translation>
</message>
<message>
<source>The input ends too early: %1 must come next.</source>
<translation>Intrarea se termină prea devreme: trebuie să urmeze %1.</translation>
</message>
<message>
<source>The input ends too early: one of %1 must come next.</source>
<translation>Intrarea se termină prea devreme: trebuie să urmeze unul dintre %1.</translation>
</message>
<message>
<source>The input is read and %1 accepts, so the word %2 is accepted.</source>
<translation>Intrarea a fost citită și %1 acceptă, deci cuvântul %2 este acceptat.</translation>
</message>
<message>
<source>The input is read as names of tokens, not as source text.</source>
<translation>Intrarea este citită ca nume de atomi, nu ca text sursă.</translation>
</message>
<message>
<source>The input is read, but the run is in no accepting state, so the word %1 is rejected.</source>
<translation>Intrarea a fost citită, dar automatul nu este în nicio stare finală, deci cuvântul %1 este respins.</translation>
</message>
<message>
<source>The input that is left is %1. A word is accepted only if all of it is read and nothing more is expected.</source>
<translation>Din intrare a rămas %1. Un cuvânt este acceptat numai dacă este citit în întregime și nu se mai așteaptă nimic.</translation>
</message>
<message>
<source>The item S' → S%1 does not reduce: it accepts, under the end marker %2.</source>
<translation>Articolul S' → S%1 nu reduce: el acceptă, sub marcajul de sfârșit %2.</translation>
</message>
<message>
<source>The items that are valid for %1</source>
<translation>Articolele valide pentru %1</translation>
</message>
<message>
<source>The items that are valid for a prefix are in the state that it leads to.</source>
<translation>Articolele valide pentru un prefix sunt în starea în care duce acesta.</translation>
</message>
<message>
<source>The kernel of state %1 is not what moving the dot over %2 in state %3 gives.</source>
<translation>Nucleul stării %1 nu este ceea ce dă mutarea punctului peste %2 în starea %3.</translation>
</message>
<message>
<source>The keyword wins the tie with a name, but a longer name wins over the keyword.</source>
<translation>Cuvântul-cheie câștigă la egalitate cu un nume, dar un nume mai lung învinge cuvântul-cheie.</translation>
</message>
<message>
<source>The language %1 has the words that are accepted from a start state: %2.</source>
<translation>Limbajul %1 are cuvintele acceptate dintr-o stare inițială: %2.</translation>
</message>
<message numerus="yes">
<source>The language has %n word of length up to %1.</source>
<comment>The language has %n words of length up to %1.</comment>
<translation>
<numerusform>Limbajul are %n cuvânt de lungime cel mult %1.</numerusform>
<numerusform>Limbajul are %n cuvinte de lungime cel mult %1.</numerusform>
<numerusform>Limbajul are %n de cuvinte de lungime cel mult %1.</numerusform>
</translation>
</message>
<message>
<source>The language has hardly any words that short, so try a greater length.</source>
<translation>Limbajul aproape că nu are cuvinte atât de scurte, așa că încearcă o lungime mai mare.</translation>
</message>
<message>
<source>The language holds every word of terminals that the start symbol derives.</source>
<translation>Limbajul conține toate cuvintele din terminale pe care le derivă simbolul de start.</translation>
</message>
<message>
<source>The language holds every word that the pattern gives for values that meet the conditions.</source>
<translation>Limbajul conține fiecare cuvânt pe care îl dă șablonul pentru valori care îndeplinesc condițiile.</translation>
</message>
<message>
<source>The language is empty: %1 derives no word.</source>
<translation>Limbajul este vid: %1 nu derivă niciun cuvânt.</translation>
</message>
<message>
<source>The language is that of %1.</source>
<translation>Limbajul este cel al expresiei %1.</translation>
</message>
<message>
<source>The language is the union of the start states’ unknowns.</source>
<translation>Limbajul este reuniunea necunoscutelor stărilor inițiale.</translation>
</message>
<message>
<source>The language of captions and messages</source>
<translation>Limba explicațiilor și a mesajelor</translation>
</message>
<message>
<source>The languages are equal: in every pair that a word can reach, both automata accept or neither does.</source>
<translation>Limbajele sunt egale: în orice pereche la care poate ajunge un cuvânt, fie acceptă ambele automate, fie niciunul.</translation>
</message>
<message>
<source>The languages differ: %1 is in the first but not in the second. No shorter word tells them apart.</source>
<translation>Limbajele diferă: %1 este în primul, dar nu și în al doilea. Niciun cuvânt mai scurt nu le distinge.</translation>
</message>
<message>
<source>The languages differ: %1 is in the second but not in the first. No shorter word tells them apart.</source>
<translation>Limbajele diferă: %1 este în al doilea, dar nu și în primul. Niciun cuvânt mai scurt nu le distinge.</translation>
</message>
<message>
<source>The largest k to try</source>
<translation>Cel mai mare k de încercat</translation>
</message>
<message>
<source>The last %1 stands for %2, and not for the start symbol %3.</source>
<translation>Ultimul %1 ține locul lui %2, nu al simbolului de start %3.</translation>
</message>
<message>
<source>The last accepting state was %1, and the rule for %2 does not accept there.</source>
<translation>Ultima stare finală a fost %1, iar regula pentru %2 nu acceptă acolo.</translation>
</message>
<message>
<source>The last set holds %1, begun in %2, so the start symbol derives the whole word.</source>
<translation>Ultima mulțime conține articolul %1, început în %2, deci simbolul de start derivă întregul cuvânt.</translation>
</message>
<message>
<source>The last terminal of %1 is %2, so %2 joins %3.</source>
<translation>Ultimul terminal din %1 este %2, deci %2 intră în %3.</translation>
</message>
<message>
<source>The leading set of a nonterminal holds each terminal that can be the first in a form that it derives, even behind a nonterminal. The trailing set holds the last ones.</source>
<translation>Mulțimea Prim a unui neterminal conține fiecare terminal care poate fi primul într-o formă derivată din el, chiar și după un neterminal. Mulțimea Ultim le conține pe ultimele.</translation>
</message>
<message>
<source>The leading set of a nonterminal holds the first symbols of its right sides, their own first symbols, and so on. The trailing set does the same with the last symbols.</source>
<translation>Mulțimea Prim a unui neterminal conține primele simboluri ale părților lui drepte, primele simboluri ale acestora și așa mai departe. Mulțimea Ultim se obține la fel din ultimele simboluri.</translation>
</message>
<message>
<source>The least k that works is %1.</source>
<translation>Cel mai mic k potrivit este %1.</translation>
</message>
<message>
<source>The left terminal goes with f, and the right one with g.</source>
<translation>Terminalul din stânga merge cu f, iar cel din dreapta cu g.</translation>
</message>
<message>
<source>The left-recursive nonterminals are taken in order. Each loses the rules that start with an earlier one, and then its direct recursion.</source>
<translation>Neterminalele recursive la stânga se iau în ordine. Fiecare pierde producțiile care încep cu unul anterior, apoi recursivitatea directă.</translation>
</message>
<message>
<source>The leftmost derivation is %1.</source>
<translation>Derivarea cea mai din stânga este %1.</translation>
</message>
<message>
<source>The leftmost nonterminal is %1. In this tree it is rewritten by %2.</source>
<translation>Cel mai din stânga neterminal este %1. În acest arbore el se rescrie cu %2.</translation>
</message>
<message>
<source>The lemma promises that only if %1 is not in %2.</source>
<translation>Lema garantează aceasta numai dacă %1 nu aparține lui %2.</translation>
</message>
<message>
<source>The length of the longest words to look at</source>
<translation>Lungimea celor mai lungi cuvinte examinate</translation>
</message>
<message>
<source>The length of the part after the point says by how much to divide it.</source>
<translation>Lungimea părții de după punct spune la cât trebuie împărțită.</translation>
</message>
<message>
<source>The lesson is not ready, so there is no worksheet yet.</source>
<translation>Lecția nu este gata, deci nu există încă o fișă de lucru.</translation>
</message>
<message>
<source>The lesson “%1” has no option %2.</source>
<translation>Lecția „%1” nu are opțiunea %2.</translation>
</message>
<message>
<source>The letters may come in any order.</source>
<translation>Literele pot veni în orice ordine.</translation>
</message>
<message>
<source>The lexeme %1 gives the token %2.</source>
<translation>Lexemul %1 dă atomul %2.</translation>
</message>
<message>
<source>The lexeme %1 is skipped.</source>
<translation>Lexemul %1 este omis.</translation>
</message>
<message>
<source>The lexeme is the longest start of the remaining text that some rule matches.</source>
<translation>Lexemul este cel mai lung început al textului rămas care se potrivește cu o regulă.</translation>
</message>
<message>
<source>The lexer rule %1 is left out of the scanner: %2 has no rule in this file.</source>
<translation>Regula lexicală %1 este omisă din analizorul lexical: %2 nu are nicio regulă în acest fișier.</translation>
</message>
<message>
<source>The lexer rule %1 is left out of the scanner: %2 uses itself, which a regular expression cannot.</source>
<translation>Regula lexicală %1 este omisă din analizorul lexical: %2 se folosește pe sine, ceea ce o expresie regulată nu poate.</translation>
</message>
<message>
<source>The lexer rule %1 is left out of the scanner: it matches the empty word.</source>
<translation>Regula lexicală %1 este omisă din analizorul lexical: se potrivește cu cuvântul vid.</translation>
</message>
<message>
<source>The lexer rule %1 is left out of the scanner: its expression would be too long.</source>
<translation>Regula lexicală %1 este omisă din analizorul lexical: expresia ei ar fi prea lungă.</translation>
</message>
<message>
<source>The lexer rule %1 is left out of the scanner: no token rule does exactly what “%2” does here.</source>
<translation>Regula lexicală %1 este omisă din analizorul lexical: nicio regulă de atom nu face exact ce face aici „%2”.</translation>
</message>
<message>
<source>The limit of %1 recorded steps is reached, so this step shows all the rest at once.</source>
<translation>S-a atins limita de pași înregistrați (%1), așa că acest pas arată tot restul deodată.</translation>
</message>
<message>
<source>The longer words are too many to check.</source>
<translation>Cuvintele mai lungi sunt prea multe pentru a fi verificate.</translation>
</message>
<message>
<source>The longest common prefix in %1 is %2. It is written once, and %3 chooses among the rests: %4.</source>
<translation>Cel mai lung prefix comun din %1 este %2. El se scrie o singură dată, iar %3 alege dintre resturi: %4.</translation>
</message>
<message>
<source>The loop at %1 reads %2 any number of times.</source>
<translation>Bucla din %1 citește %2 de oricâte ori.</translation>
</message>
<message>
<source>The marked relations follow from that.</source>
<translation>De aici rezultă relațiile marcate.</translation>
</message>
<message>
<source>The marks for these tasks</source>
<translation>Punctele acestor cerințe</translation>
</message>
<message>
<source>The matrix does not have %3 in row %1, under %2.</source>
<translation>Matricea nu are %3 pe linia %1, sub %2.</translation>
</message>
<message>
<source>The matrix has %1, which asks for %2. Equal numbers share one node.</source>
<translation>Matricea are %1, ceea ce cere %2. Numerele egale au același nod.</translation>
</message>
<message>
<source>The matrix knows only terminals, so the precedence that %1 is given as a rule plays no part.</source>
<translation>Matricea cunoaște doar terminale, deci precedența dată producției %1 nu joacă niciun rol.</translation>
</message>
<message>
<source>The method cannot find an empty handle, so the word may still be in the language.</source>
<translation>Metoda nu poate găsi un mâner vid, deci cuvântul poate fi totuși în limbaj.</translation>
</message>
<message>
<source>The minimal DFA for words that contain aba</source>
<translation>AFD minimal pentru cuvintele care conțin aba</translation>
</message>
<message>
<source>The minimal automaton</source>
<translation>Automatul minimal</translation>
</message>
<message numerus="yes">
<source>The minimal automaton has %n state, where the deterministic one had %1.</source>
<comment>The minimal automaton has %n states, where the deterministic one had %1.</comment>
<translation>
<numerusform>Automatul minimal are %n stare, pe când cel determinist avea %1.</numerusform>
<numerusform>Automatul minimal are %n stări, pe când cel determinist avea %1.</numerusform>
<numerusform>Automatul minimal are %n de stări, pe când cel determinist avea %1.</numerusform>
</translation>
</message>
<message>
<source>The missing moves lead to an added dead state.</source>
<translation>Tranzițiile care lipsesc duc într-o stare capcană adăugată.</translation>
</message>
<message>
<source>The model answer</source>
<translation>Soluția model</translation>
</message>
<message>
<source>The model answer cannot be used: %1</source>
<translation>Soluția model nu poate fi folosită: %1</translation>
</message>
<message>
<source>The move from %1 on %2 to %3 becomes %4.</source>
<translation>Tranziția din %1 cu %2 în %3 devine %4.</translation>
</message>
<message>
<source>The move from %1 to %2 is turned round.</source>
<translation>Tranziția de la %1 la %2 se inversează.</translation>
</message>
<message>
<source>The move to take at each conflict in turn, counted from 1, such as 2,1</source>
<translation>Mișcarea aleasă la fiecare conflict, pe rând, numărată de la 1, de exemplu 2,1</translation>
</message>
<message>
<source>The move “%1” does not apply to %2. Write 3@2 for rule 3 at the second symbol.</source>
<translation>Mișcarea „%1” nu se aplică la %2. Scrieți 3@2 pentru producția 3 la al doilea simbol.</translation>
</message>
<message>
<source>The new %1 derives just %2, and stands in for it where no terminal may stand.</source>
<translation>Noul neterminal %1 derivă doar %2 și îi ține locul acolo unde nu poate sta un terminal.</translation>
</message>
<message>
<source>The new grammar reads ahead of the old one, so each reduction waits until one symbol decides it. In [x,X,y], x is read already, and y follows X.</source>
<translation>Noua gramatică citește înaintea celei vechi, deci fiecare reducere așteaptă până o decide un singur simbol. În [x,X,y], x este deja citit, iar y urmează după X.</translation>
</message>
<message>
<source>The new lookaheads of state %1 travel on over %2: state %3 gains %4.</source>
<translation>Noile simboluri de anticipare ale stării %1 se propagă prin %2: starea %3 primește %4.</translation>
</message>
<message>
<source>The new start state 0 leads to the start of every rule's automaton, without reading a character.</source>
<translation>Noua stare inițială 0 duce la începutul automatului fiecărei reguli, fără să citească un caracter.</translation>
</message>
<message>
<source>The new start symbol gets ahead: it reads what a word of %1 can start with, and a triple remembers it: %2.</source>
<translation>Noul simbol de start ia avans: citește un început posibil al unui cuvânt din %1, iar un triplet îl reține: %2.</translation>
</message>
<message>
<source>The next action does not give that.</source>
<translation>Următoarea acțiune nu dă aceasta.</translation>
</message>
<message>
<source>The next action is %1.</source>
<translation>Următoarea acțiune este %1.</translation>
</message>
<message>
<source>The next handle is %1, and several rules have that right side.</source>
<translation>Următorul mâner este %1, iar mai multe producții au această parte dreaptă.</translation>
</message>
<message>
<source>The next handle would be %1, but no right side has that shape.</source>
<translation>Următorul mâner ar fi %1, dar nicio parte dreaptă nu are această formă.</translation>
</message>
<message>
<source>The next handle would be %1, but no rule has that right side.</source>
<translation>Următorul mâner ar fi %1, dar nicio producție nu are această parte dreaptă.</translation>
</message>
<message>
<source>The next symbol is %1, so %2 takes the branch for %3.</source>
<translation>Simbolul următor este %1, deci %2 alege ramura pentru %3.</translation>
</message>
<message>
<source>The node’s own production, %1, gives the value: %2.</source>
<translation>Producția nodului, %1, dă valoarea: %2.</translation>
</message>
<message>
<source>The nondeterministic automaton</source>
<translation>Automatul nedeterminist</translation>
</message>
<message>
<source>The nonterminal just below %1 belongs to the handle too.</source>
<translation>Neterminalul aflat chiar sub %1 face și el parte din mâner.</translation>
</message>
<message>
<source>The nonterminals that can end with %1 are %2. Right after them stand only the symbols %3, and none of those is %4 or can start with it.</source>
<translation>Neterminalele care se pot termina cu %1 sunt %2. Imediat după ele stau numai simbolurile %3, și niciunul nu este %4 și nu poate începe cu acesta.</translation>
</message>
<message>
<source>The number of trees of %1 has %2 digits. This is tree %3.</source>
<translation>Numărul arborilor lui %1 este uriaș (număr de cifre: %2). Acesta este arborele %3.</translation>
</message>
<message>
<source>The numbers in this set grow too large for Derivo to tell which words belong to it.</source>
<translation>Numerele din această mulțime cresc prea mult ca Derivo să poată spune ce cuvinte îi aparțin.</translation>
</message>
<message>
<source>The obvious grammar has two rules that start alike.</source>
<translation>Gramatica evidentă are două reguli care încep la fel.</translation>
</message>
<message>
<source>The only word is %1, and no grammar without empty rules derives it.</source>
<translation>Singurul cuvânt este %1, și nicio gramatică fără producții vide nu îl derivă.</translation>
</message>
<message>
<source>The order of the nonterminals for removing left recursion, such as S,A</source>
<translation>Ordinea neterminalelor la eliminarea recursivității la stânga, de exemplu S,A</translation>
</message>
<message>
<source>The ordered algorithm</source>
<translation>Algoritmul cu ordonare</translation>
</message>
<message>
<source>The ordered algorithm would leave recursion behind here: it cannot see through a nullable prefix or a cycle. We remove that obstacle first.</source>
<translation>Algoritmul cu ordonare ar lăsa aici recursivitate: el nu vede dincolo de un prefix anulabil sau de un ciclu. Înlăturăm mai întâi acest obstacol.</translation>
</message>
<message>
<source>The other tree</source>
<translation>Celălalt arbore</translation>
</message>
<message>
<source>The output could not be written: %1</source>
<translation>Rezultatul nu a putut fi scris: %1</translation>
</message>
<message>
<source>The output is %1.</source>
<translation>Ieșirea este %1.</translation>
</message>
<message>
<source>The pair (%1) has all its moves.</source>
<translation>Perechea (%1) are toate tranzițiile.</translation>
</message>
<message>
<source>The pair (%1) is new.</source>
<translation>Perechea (%1) este nouă.</translation>
</message>
<message>
<source>The parent’s production, %1, hands the value down: %2.</source>
<translation>Producția părintelui, %1, transmite valoarea în jos: %2.</translation>
</message>
<message>
<source>The parse tree of %1</source>
<translation>Arborele de derivare al lui %1</translation>
</message>
<message>
<source>The parser accepts only at the end marker, and %1 comes next.</source>
<translation>Analizorul acceptă numai la marcajul de sfârșit, iar în intrare urmează %1.</translation>
</message>
<message>
<source>The parser accepts only with just %1 on the stack, and it holds %2.</source>
<translation>Analizorul acceptă numai când pe stivă este doar %1, iar ea conține %2.</translation>
</message>
<message>
<source>The parser accepts only with nothing left on the stack, and %1 is still there.</source>
<translation>Analizorul acceptă numai când pe stivă nu a rămas nimic, iar %1 este încă acolo.</translation>
</message>
<message>
<source>The parser compares only terminals, so it could not tell where one nonterminal ends and the next begins.</source>
<translation>Analizorul compară doar terminale, deci nu ar ști unde se termină un neterminal și unde începe următorul.</translation>
</message>
<message>
<source>The parser compares the topmost terminal of the stack with the next one. It writes %1 for every nonterminal and never tells them apart, so it can accept words outside the language.</source>
<translation>Analizorul compară terminalul cel mai de sus din stivă cu următorul. Scrie %1 pentru orice neterminal și nu le deosebește, deci poate accepta cuvinte din afara limbajului.</translation>
</message>
<message>
<source>The parser does not tell nonterminals apart, so it takes a variable for an assignment.</source>
<translation>Analizorul nu deosebește neterminalele, așa că ia o variabilă drept atribuire.</translation>
</message>
<message numerus="yes">
<source>The parser has %n procedure.</source>
<comment>The parser has %n procedures.</comment>
<translation>
<numerusform>Analizorul are %n procedură.</numerusform>
<numerusform>Analizorul are %n proceduri.</numerusform>
<numerusform>Analizorul are %n de proceduri.</numerusform>
</translation>
</message>
<message>
<source>The parser picks a rule by its right side alone.</source>
<translation>Analizorul alege o producție doar după partea ei dreaptă.</translation>
</message>
<message>
<source>The parser rejects only where it has no move, and it has one with %1 on top and %2 next.</source>
<translation>Analizorul respinge numai când nu are nicio mișcare, iar cu %1 în vârf și %2 în intrare are una.</translation>
</message>
<message>
<source>The parser reports the missing operand, inserts an n, and goes on to the end.</source>
<translation>Analizorul semnalează operandul lipsă, inserează un n și continuă până la sfârșit.</translation>
</message>
<message>
<source>The parser shifts while the top of the stack is ⋖ or ≐ the next terminal. At the first ⋗, the symbols back to the nearest ⋖ are the handle.</source>
<translation>Analizorul deplasează cât timp vârful stivei este în relația ⋖ sau ≐ cu următorul terminal. La primul ⋗, simbolurile până înapoi la cel mai apropiat ⋖ formează mânerul.</translation>
</message>
<message>
<source>The parser still works, since it stops only at the end marker.</source>
<translation>Analizorul funcționează totuși, fiindcă se oprește doar la marcajul de sfârșit.</translation>
</message>
<message>
<source>The parser stops at a conflict, so it cannot tell whether the word is in the language.</source>
<translation>Analizorul se oprește la un conflict, deci nu poate decide apartenența cuvântului la limbaj.</translation>
</message>
<message>
<source>The parser would repeat these moves for ever without reading, so it is stopped.</source>
<translation>Analizorul ar repeta aceste mișcări la nesfârșit fără să citească, așa că este oprit.</translation>
</message>
<message>
<source>The parts are joined by copying the moves of their start states.</source>
<translation>Părțile se unesc prin copierea tranzițiilor stărilor lor inițiale.</translation>
</message>
<message>
<source>The pattern %1 fits with %2, but then %3 does not hold.</source>
<translation>Șablonul %1 se potrivește cu %2, dar atunci nu are loc %3.</translation>
</message>
<message>
<source>The picture leaves out the rules that were only listed.</source>
<translation>Imaginea omite regulile care au fost doar enumerate.</translation>
</message>
<message>
<source>The plus has one or more words of the language, one after the other.</source>
<translation>Iterația pozitivă înșiră unul sau mai multe cuvinte ale limbajului, unul după altul.</translation>
</message>
<message>
<source>The point is to have no empty right side.</source>
<translation>Scopul este tocmai să nu existe nicio parte dreaptă vidă.</translation>
</message>
<message>
<source>The power %1 has that many words of the language, one after the other.</source>
<translation>Puterea %1 înșiră tot atâtea cuvinte ale limbajului, unul după altul.</translation>
</message>
<message>
<source>The precedence declarations allow none of them.</source>
<translation>Declarațiile de precedență nu permit niciunul.</translation>
</message>
<message>
<source>The precedence declarations choose this tree.</source>
<translation>Declarațiile de precedență aleg acest arbore.</translation>
</message>
<message>
<source>The precedence declarations leave a choice, and this tree shifts where it can.</source>
<translation>Declarațiile de precedență lasă o alegere, iar acest arbore deplasează oriunde poate.</translation>
</message>
<message>
<source>The precedence declarations settle them all.</source>
<translation>Declarațiile de precedență le rezolvă pe toate.</translation>
</message>
<message>
<source>The precedence relations, their conditions, and the parse</source>
<translation>Relațiile de precedență, condițiile lor și analiza</translation>
</message>
<message>
<source>The preview shows the pages of the PDF.</source>
<translation>Previzualizarea arată paginile PDF-ului.</translation>
</message>
<message>
<source>The price is ε-rules, so this cannot be repeated.</source>
<translation>Prețul sunt ε-producțiile, deci pasul nu se poate repeta.</translation>
</message>
<message>
<source>The printer could not be started.</source>
<translation>Imprimanta nu a putut fi pornită.</translation>
</message>
<message>
<source>The procedure %1 has a branch for each rule, taken on that rule's entries in the LL(1) table.</source>
<translation>Procedura %1 are câte o ramură pentru fiecare producție, aleasă după aparițiile acelei producții în tabelul LL(1).</translation>
</message>
<message>
<source>The procedure %1 reads one phrase of %1. It chooses a rule by the next symbol.</source>
<translation>Procedura %1 citește o frază a lui %1. Ea alege o producție după simbolul următor.</translation>
</message>
<message>
<source>The procedures of an LL(1) grammar, their run, and a program in Python or C++</source>
<translation>Procedurile unei gramatici LL(1), rularea lor și un program în Python sau C++</translation>
</message>
<message>
<source>The program calls the procedure of the start symbol. The calls that are still open form the stack.</source>
<translation>Programul apelează procedura simbolului de start. Apelurile încă deschise formează stiva.</translation>
</message>
<message>
<source>The proof that %1 is valid for %2 ends by rewriting %3. What stands before that %3?</source>
<translation>Demonstrația că %1 este valid pentru %2 se încheie prin rescrierea lui %3. Ce stă înaintea acelui %3?</translation>
</message>
<message>
<source>The pushdown automaton</source>
<translation>Automatul cu stivă</translation>
</message>
<message>
<source>The pushdown automaton of a grammar: bcaa</source>
<translation>Automatul cu stivă al unei gramatici: bcaa</translation>
</message>
<message>
<source>The pushes of %1 clash on %2, so the grammar is not LL(%3).</source>
<translation>Depunerile lui %1 intră în conflict pentru %2, deci gramatica nu este LL(%3).</translation>
</message>
<message>
<source>The range %1 runs backwards. Swap its ends, or write \- for the hyphen itself.</source>
<translation>Intervalul %1 merge invers. Schimbați-i capetele, sau scrieți \- pentru cratima însăși.</translation>
</message>
<message>
<source>The relation alone decides between shifting and reducing.</source>
<translation>Doar relația decide între deplasare și reducere.</translation>
</message>
<message>
<source>The relations find every handle only if the grammar meets five conditions.</source>
<translation>Relațiile găsesc orice mâner doar dacă gramatica îndeplinește cinci condiții.</translation>
</message>
<message>
<source>The relations ⋖, ≐ and ⋗ between neighbours mark each handle in turn.</source>
<translation>Relațiile ⋖, ≐ și ⋗ dintre vecini marchează pe rând fiecare mâner.</translation>
</message>
<message>
<source>The reversal has each word of the language backwards.</source>
<translation>Oglinditul conține fiecare cuvânt al limbajului, scris invers.</translation>
</message>
<message>
<source>The reverse of a word is written with a capital R, as in %1.</source>
<translation>Inversul unui cuvânt se scrie cu R mare, ca în %1.</translation>
</message>
<message>
<source>The right answer</source>
<translation>Răspunsul corect</translation>
</message>
<message>
<source>The right side of %1 can derive just %2, and %3 is in %4. Together they start with %5, so the rule goes under %5.</source>
<translation>Partea dreaptă din %1 poate deriva exact %2, iar %3 este în %4. Împreună încep cu %5, deci producția se trece sub %5.</translation>
</message>
<message>
<source>The right side of %1 can start with %2. So when %3 is on top and %2 comes next, this rule is used.</source>
<translation>Partea dreaptă din %1 poate începe cu %2. Deci, când %3 este în vârf și urmează %2, se folosește această producție.</translation>
</message>
<message>
<source>The right side of %1 can vanish, and %2 is in %3. So when %4 is on top and %2 comes next, this rule is used.</source>
<translation>Partea dreaptă din %1 poate dispărea, iar %2 este în %3. Deci, când %4 este în vârf și urmează %2, se folosește această producție.</translation>
</message>
<message>
<source>The right side of %1 ends with %2, so %2 joins %3.</source>
<translation>Partea dreaptă din %1 se termină cu %2, deci %2 intră în %3.</translation>
</message>
<message>
<source>The right side of %1 is shorter than its left.</source>
<translation>Partea dreaptă a regulii %1 este mai scurtă decât cea stângă.</translation>
</message>
<message>
<source>The right side of %1 starts with %2, and %3 is in %4. So %3 joins %5.</source>
<translation>Partea dreaptă din %1 începe cu %2, iar %3 este în %4. Deci %3 intră în %5.</translation>
</message>
<message>
<source>The right side of %1 starts with %2, so %2 joins %3.</source>
<translation>Partea dreaptă din %1 începe cu %2, deci %2 intră în %3.</translation>
</message>
<message>
<source>The rightmost derivation is %1.</source>
<translation>Derivarea cea mai din dreapta este %1.</translation>
</message>
<message>
<source>The rightmost nonterminal is %1. In this tree it is rewritten by %2.</source>
<translation>Cel mai din dreapta neterminal este %1. În acest arbore el se rescrie cu %2.</translation>
</message>
<message>
<source>The root has %1.</source>
<translation>Rădăcina are %1.</translation>
</message>
<message>
<source>The root has no attribute, and nothing is printed.</source>
<translation>Rădăcina nu are niciun atribut și nu se afișează nimic.</translation>
</message>
<message>
<source>The root has the lines of the whole word.</source>
<translation>Rădăcina are liniile întregului cuvânt.</translation>
</message>
<message>
<source>The root’s value has several lines. Each was written by one rule, and the rules above it only joined them.</source>
<translation>Valoarea rădăcinii are mai multe linii. Fiecare a fost scrisă de o regulă, iar regulile de deasupra doar le-au unit.</translation>
</message>
<message>
<source>The row for the parts of length %1 is done.</source>
<translation>Rândul porțiunilor de lungime %1 este gata.</translation>
</message>
<message>
<source>The row of %1 is done. On any other character it has no move.</source>
<translation>Rândul lui %1 este gata. Cu orice alt caracter nu are tranziție.</translation>
</message>
<message>
<source>The row of %1 is done: each symbol leads to one subset.</source>
<translation>Rândul lui %1 este gata: fiecare simbol duce într-o singură submulțime.</translation>
</message>
<message>
<source>The rule %1 builds %2.</source>
<translation>Regula %1 construiește %2.</translation>
</message>
<message>
<source>The rule %1 defines an inherited attribute.</source>
<translation>Regula %1 definește un atribut moștenit.</translation>
</message>
<message>
<source>The rule %1 gives %2. Its context is what can follow this %3: the rest of the rule in %4, then the context of %4.</source>
<translation>Producția %1 dă %2. Contextul ei este ceea ce poate urma după acest %3: restul producției din %4, apoi contextul lui %4.</translation>
</message>
<message>
<source>The rule %1 reads %2, a synthesised attribute of the head, which is known only at the end.</source>
<translation>Regula %1 citește %2, un atribut sintetizat al părții stângi, cunoscut abia la sfârșit.</translation>
</message>
<message>
<source>The rule %1 reads %2, and so the inherited attributes of %3 need each other.</source>
<translation>Regula %1 citește %2, și astfel atributele moștenite ale lui %3 au nevoie unul de altul.</translation>
</message>
<message>
<source>The rule %1 reads %2, which is known only after the walk has left %3.</source>
<translation>Regula %1 citește %2, cunoscut abia după ce parcurgerea a părăsit %3.</translation>
</message>
<message>
<source>The rule %1 reads %2, which stands to the right of %3.</source>
<translation>Regula %1 citește %2, care stă în dreapta lui %3.</translation>
</message>
<message>
<source>The rule %1 reads no attribute, so it can run at any time.</source>
<translation>Regula %1 nu citește niciun atribut, deci se poate aplica oricând.</translation>
</message>
<message>
<source>The rule begins the word, so it leaves the added start state.</source>
<translation>Producția începe cuvântul, deci pleacă din starea inițială adăugată.</translation>
</message>
<message>
<source>The rule defines %1, so the arrows end there.</source>
<translation>Regula definește %1, deci săgețile se termină acolo.</translation>
</message>
<message>
<source>The rule does not give that. Put into it the values that the arrows bring.</source>
<translation>Regula nu dă aceasta. Puneți în ea valorile pe care le aduc săgețile.</translation>
</message>
<message>
<source>The rule ends the word, so it leads to the added accepting state.</source>
<translation>Producția încheie cuvântul, deci duce la starea finală adăugată.</translation>
</message>
<message>
<source>The rule for %1 can never win, because it matches no word at all.</source>
<translation>Regula pentru %1 nu poate câștiga niciodată, fiindcă nu se potrivește cu niciun cuvânt.</translation>
</message>
<message>
<source>The rule for %1 can never win: each of its words goes to one of %2, which come first. For example, %3 goes to %4.</source>
<translation>Regula pentru %1 nu poate câștiga niciodată: fiecare cuvânt al ei revine uneia dintre %2, care au întâietate. De exemplu, %3 revine lui %4.</translation>
</message>
<message>
<source>The rule for %1 can never win: its only word is the terminal %2, and a terminal that matches itself comes first.</source>
<translation>Regula pentru %1 nu poate câștiga niciodată: singurul ei cuvânt este terminalul %2, iar un terminal care se potrivește cu el însuși are întâietate.</translation>
</message>
<message>
<source>The rule for %1 can never win: the earlier rule for %2 matches all its words, such as %3. Move it above that rule.</source>
<translation>Regula pentru %1 nu poate câștiga niciodată: regula anterioară pentru %2 se potrivește cu toate cuvintele ei, precum %3. Mutați-o deasupra acelei reguli.</translation>
</message>
<message>
<source>The rule for %1 does match, but so does one that comes before it.</source>
<translation>Regula pentru %1 se potrivește, dar la fel și una aflată înaintea ei.</translation>
</message>
<message>
<source>The rule for %1 does not match the longest lexeme that starts here.</source>
<translation>Regula pentru %1 nu se potrivește cu cel mai lung lexem care începe aici.</translation>
</message>
<message>
<source>The rule for %2 matches too, but %1 is a literal terminal, and those come first.</source>
<translation>Se potrivește și regula pentru %2, dar %1 este un terminal literal, iar acestea au întâietate.</translation>
</message>
<message>
<source>The rule for %2 matches too, but the rule for %1 stands on an earlier line.</source>
<translation>Se potrivește și regula pentru %2, dar regula pentru %1 stă pe o linie anterioară.</translation>
</message>
<message>
<source>The rule for this node does not read %1.</source>
<translation>Regula pentru acest nod nu citește %1.</translation>
</message>
<message>
<source>The rule is %1. It reads no attribute.</source>
<translation>Regula este %1. Ea nu citește niciun atribut.</translation>
</message>
<message>
<source>The rule is %1. The arrows show where its values come from.</source>
<translation>Regula este %1. Săgețile arată de unde vin valorile ei.</translation>
</message>
<message>
<source>The rule supplies what stands before the dot. The rest of the prefix was there already.</source>
<translation>Producția dă ceea ce stă înaintea punctului. Restul prefixului era deja acolo.</translation>
</message>
<message>
<source>The rules alone are no operator precedence grammar, but now no pair has two relations.</source>
<translation>Producțiile singure nu sunt o gramatică de precedență a operatorilor, dar acum nicio pereche nu are două relații.</translation>
</message>
<message>
<source>The rules build a term, which keeps the operators and drops the rest of the parse tree.</source>
<translation>Regulile construiesc un termen, care păstrează operatorii și omite restul arborelui de derivare.</translation>
</message>
<message>
<source>The rules define no attribute. They are actions: this is a translation scheme.</source>
<translation>Regulile nu definesc niciun atribut. Sunt acțiuni: aceasta este o schemă de traducere.</translation>
</message>
<message numerus="yes">
<source>The rules make %n call.</source>
<comment>The rules make %n calls.</comment>
<translation>
<numerusform>Regulile fac %n apel.</numerusform>
<numerusform>Regulile fac %n apeluri.</numerusform>
<numerusform>Regulile fac %n de apeluri.</numerusform>
</translation>
</message>
<message>
<source>The rules used are %1.</source>
<translation>Producțiile folosite sunt %1.</translation>
</message>
<message>
<source>The rules' automata</source>
<translation>Automatele regulilor</translation>
</message>
<message>
<source>The run starts in %1.</source>
<translation>Rularea începe în %1.</translation>
</message>
<message>
<source>The run starts with %1 as both stack and state. It accepts if it is back in %2 with an empty stack when the input ends.</source>
<translation>Rularea începe cu %1 atât pe stivă, cât și ca stare. Ea acceptă dacă, la sfârșitul intrării, se află din nou în %2 cu stiva vidă.</translation>
</message>
<message>
<source>The same parser as a program. Copy or save this pane as text; the program takes the tokens as its arguments.</source>
<translation>Același analizor, ca program. Copiați sau salvați acest panou ca text; programul primește atomii ca argumente.</translation>
</message>
<message>
<source>The same seed gives the same exercise; without one, any</source>
<translation>Aceeași sămânță dă același exercițiu; fără ea, unul oarecare</translation>
</message>
<message>
<source>The same sheet, filled in</source>
<translation>Aceeași fișă, completată</translation>
</message>
<message>
<source>The same words are found for both up to length %1. That is no proof: they may differ on a longer word.</source>
<translation>Până la lungimea %1 se găsesc aceleași cuvinte pentru ambele. Aceasta nu este o demonstrație: ele pot diferi printr-un cuvânt mai lung.</translation>
</message>
<message>
<source>The scanner cannot know beforehand which rule will match, so it must try them all at once.</source>
<translation>Analizorul lexical nu știe dinainte ce regulă se va potrivi, deci trebuie să le încerce pe toate deodată.</translation>
</message>
<message>
<source>The scanner's DFA</source>
<translation>AFD-ul analizorului lexical</translation>
</message>
<message numerus="yes">
<source>The scanner's DFA has %n state.</source>
<comment>The scanner's DFA has %n states.</comment>
<translation>
<numerusform>AFD-ul analizorului lexical are %n stare.</numerusform>
<numerusform>AFD-ul analizorului lexical are %n stări.</numerusform>
<numerusform>AFD-ul analizorului lexical are %n de stări.</numerusform>
</translation>
</message>
<message>
<source>The search needs more sentential forms than the limit of %1.</source>
<translation>Numărul de forme propoziționale necesare căutării depășește limita de %1.</translation>
</message>
<message>
<source>The search stops here, but an exact method shows that no branch can succeed.</source>
<translation>Căutarea se oprește aici, dar o metodă exactă arată că nicio ramură nu poate reuși.</translation>
</message>
<message>
<source>The search went past its limit of %1.</source>
<translation>Căutarea a depășit limita de %1.</translation>
</message>
<message>
<source>The second automaton</source>
<translation>Al doilea automat</translation>
</message>
<message>
<source>The second expression</source>
<translation>A doua expresie</translation>
</message>
<message>
<source>The second grammar</source>
<translation>A doua gramatică</translation>
</message>
<message>
<source>The second grammar, automaton or expression</source>
<translation>A doua gramatică, al doilea automat sau a doua expresie</translation>
</message>
<message>
<source>The semantic rules are dropped, since they do not fit the new productions.</source>
<translation>Regulile semantice sunt eliminate, deoarece nu se potrivesc cu noile producții.</translation>
</message>
<message>
<source>The semantic rules are left out, since this file has no place for them.</source>
<translation>Regulile semantice sunt omise, deoarece acest fișier nu are loc pentru ele.</translation>
</message>
<message numerus="yes">
<source>The sets of %n nonterminal, with k = %1.</source>
<comment>The sets of %n nonterminals, with k = %1.</comment>
<translation>
<numerusform>Mulțimile pentru %n neterminal, cu k = %1.</numerusform>
<numerusform>Mulțimile pentru %n neterminale, cu k = %1.</numerusform>
<numerusform>Mulțimile pentru %n de neterminale, cu k = %1.</numerusform>
</translation>
</message>
<message>
<source>The sets of the string %1</source>
<translation>Mulțimile șirului %1</translation>
</message>
<message>
<source>The shape of the slides</source>
<translation>Proporțiile diapozitivelor</translation>
</message>
<message>
<source>The shorter %1 would have given %2, but the longest match wins.</source>
<translation>Lexemul mai scurt %1 ar fi dat %2, dar câștigă cea mai lungă potrivire.</translation>
</message>
<message>
<source>The side on which a trace writes the top of the stack</source>
<translation>Partea în care se scrie vârful stivei în desfășurarea analizei</translation>
</message>
<message>
<source>The sign may be left out, and the last digit decides.</source>
<translation>Semnul poate lipsi, iar ultima cifră hotărăște.</translation>
</message>
<message>
<source>The six positions of (a|b)*abb and their followpos give four states, without any NFA.</source>
<translation>Cele șase poziții din (a|b)*abb și mulțimile lor followpos dau patru stări, fără niciun AFN.</translation>
</message>
<message>
<source>The slides could not be packed into one file.</source>
<translation>Diapozitivele nu au putut fi împachetate într-un singur fișier.</translation>
</message>
<message>
<source>The smaller number comes first, as in %1.</source>
<translation>Numărul mai mic vine primul, ca în %1.</translation>
</message>
<message>
<source>The source text to cut into tokens</source>
<translation>Textul sursă de tăiat în atomi</translation>
</message>
<message>
<source>The stack does not end with %1.</source>
<translation>Stiva nu se termină cu %1.</translation>
</message>
<message>
<source>The stack keeps growing without reading, so this branch is put aside.</source>
<translation>Stiva tot crește fără să se citească nimic, deci această ramură este lăsată deoparte.</translation>
</message>
<message>
<source>The stack shows no values, because the rule %1 cannot be applied at a reduction.</source>
<translation>Stiva nu arată valori, fiindcă regula %1 nu se poate aplica la o reducere.</translation>
</message>
<message>
<source>The stack shows no values.</source>
<translation>Stiva nu arată valori.</translation>
</message>
<message>
<source>The stack starts with %1. The word is accepted if some sequence of moves reads all of it and empties the stack.</source>
<translation>Stiva conține la început %1. Cuvântul este acceptat dacă un șir de mișcări îl citește în întregime și golește stiva.</translation>
</message>
<message>
<source>The stack starts with state 0. The state on top and a lookahead of length %1 pick a cell of the table, which says whether to shift or to reduce.</source>
<translation>Stiva conține la început starea 0. Starea din vârf și o anticipare de lungime %1 aleg o celulă a tabelului, care indică o deplasare sau o reducere.</translation>
</message>
<message>
<source>The stack starts with state 0. The state on top and the next terminal pick a cell of the table, which says whether to shift or to reduce.</source>
<translation>Stiva conține la început starea 0. Starea din vârf și următorul terminal aleg o celulă a tabelului, care indică o deplasare sau o reducere.</translation>
</message>
<message>
<source>The stack starts with the start symbol %1. A nonterminal on top is replaced as the table says; a terminal on top must match the input.</source>
<translation>Stiva conține la început simbolul de start %1. Un neterminal din vârf se înlocuiește cum indică tabelul; un terminal din vârf trebuie să se potrivească cu intrarea.</translation>
</message>
<message>
<source>The stack stays as it is.</source>
<translation>Stiva rămâne neschimbată.</translation>
</message>
<message>
<source>The star has any number of words of the language, one after the other, also none.</source>
<translation>Iterația înșiră oricâte cuvinte ale limbajului, unul după altul, chiar și niciunul.</translation>
</message>
<message>
<source>The start accepts, since the empty word is in it.</source>
<translation>Starea inițială este și finală, fiindcă limbajul conține cuvântul vid.</translation>
</message>
<message>
<source>The start is the firstpos of the root.</source>
<translation>Starea inițială este firstpos al rădăcinii.</translation>
</message>
<message>
<source>The start state is the start symbol. If there are several, a new S gets S → P for each of them.</source>
<translation>Starea inițială este simbolul de start. Dacă sunt mai multe, un nou S primește S → P pentru fiecare.</translation>
</message>
<message>
<source>The start states and the accepting states change roles.</source>
<translation>Stările inițiale și cele finale își schimbă rolurile.</translation>
</message>
<message>
<source>The start symbol %1 has no rule.</source>
<translation>Simbolul de start %1 nu are nicio producție.</translation>
</message>
<message>
<source>The start symbol %1 is in the top cell, so the word %2 is accepted.</source>
<translation>Simbolul de start %1 este în celula din vârf, deci cuvântul %2 este acceptat.</translation>
</message>
<message>
<source>The start symbol %1 is not in the top cell, so the word %2 is rejected.</source>
<translation>Simbolul de start %1 nu este în celula din vârf, deci cuvântul %2 este respins.</translation>
</message>
<message>
<source>The start symbol %1 stands between two end markers.</source>
<translation>Simbolul de start %1 stă între două marcaje de sfârșit.</translation>
</message>
<message>
<source>The start symbol does not lead to %1, so its rules go: %2.</source>
<translation>Simbolul de start nu duce la %1, deci producțiile acestuia se elimină: %2.</translation>
</message>
<message>
<source>The start symbol is %1, but it is %2 that leads to all the rules. To start there, add the line %3.</source>
<translation>Simbolul de start este %1, dar %2 este cel care duce la toate producțiile. Pentru a începe de acolo, adăugați linia %3.</translation>
</message>
<message>
<source>The start symbol is reachable. If A is, so is every symbol on its right sides.</source>
<translation>Simbolul de start este accesibil. Dacă A este accesibil, la fel este fiecare simbol din părțile lui drepte.</translation>
</message>
<message>
<source>The start symbol may stand on no right side.</source>
<translation>Simbolul de start nu poate apărea în nicio parte dreaptă.</translation>
</message>
<message>
<source>The start symbol stands on the right of %1.</source>
<translation>Simbolul de start apare în partea dreaptă din %1.</translation>
</message>
<message>
<source>The state %1 has no row, so it has no moves.</source>
<translation>Starea %1 nu are un rând, deci nu are tranziții.</translation>
</message>
<message>
<source>The state %1 is in no transition.</source>
<translation>Starea %1 nu apare în nicio tranziție.</translation>
</message>
<message>
<source>The state %1 is not among the declared states.</source>
<translation>Starea %1 nu este printre stările declarate.</translation>
</message>
<message>
<source>The state %1 occurs only here, and looks like %2.</source>
<translation>Starea %1 apare doar aici și seamănă cu %2.</translation>
</message>
<message>
<source>The state cannot tell you. Derive from the start symbol.</source>
<translation>Starea nu vă poate spune. Derivați din simbolul de start.</translation>
</message>
<message>
<source>The state on top and the lookahead pick a cell: shift, reduce, accept, or an error if it is empty.</source>
<translation>Starea din vârf și anticiparea aleg o celulă: deplasare, reducere, acceptare sau, dacă este goală, eroare.</translation>
</message>
<message>
<source>The state on top and the next terminal pick a cell: shift, reduce, accept, or an error if it is empty.</source>
<translation>Starea din vârf și următorul terminal aleg o celulă: deplasare, reducere, acceptare sau, dacă este goală, eroare.</translation>
</message>
<message>
<source>The states may be numbered differently.</source>
<translation>Stările pot fi numerotate și altfel.</translation>
</message>
<message>
<source>The states may have other numbers.</source>
<translation>Stările pot avea alte numere.</translation>
</message>
<message>
<source>The states stay, but the accepting ones now start, and the start states accept.</source>
<translation>Stările rămân, dar cele finale devin inițiale, iar cele inițiale devin finale.</translation>
</message>
<message>
<source>The states to eliminate first, such as q2,q1</source>
<translation>Stările de eliminat primele, de exemplu q2,q1</translation>
</message>
<message>
<source>The step to show; 0 is the chapter's starting point</source>
<translation>Pasul de arătat; 0 este punctul de plecare al capitolului</translation>
</message>
<message>
<source>The subset construction</source>
<translation>Construcția submulțimilor</translation>
</message>
<message>
<source>The subset construction with ε-moves</source>
<translation>Construcția submulțimilor cu ε-tranziții</translation>
</message>
<message>
<source>The subset construction, or straight from an expression by followpos</source>
<translation>Construcția submulțimilor, sau direct dintr-o expresie prin followpos</translation>
</message>
<message>
<source>The subset construction, with a token for each state</source>
<translation>Construcția submulțimilor, cu un atom pentru fiecare stare</translation>
</message>
<message>
<source>The symbol %1 is not in the declared alphabet.</source>
<translation>Simbolul %1 nu este în alfabetul declarat.</translation>
</message>
<message>
<source>The symbol %1 is not in the declared stack alphabet.</source>
<translation>Simbolul %1 nu este în alfabetul declarat al stivei.</translation>
</message>
<message>
<source>The table has %1 and is left with %2, so the grammar is not %3.</source>
<translation>Tabelul are %1 și rămâne cu %2, deci gramatica nu este %3.</translation>
</message>
<message>
<source>The table has %1 and no cell with two actions, so the grammar is %2.</source>
<translation>Tabelul are %1 și nicio celulă cu două acțiuni, deci gramatica este %2.</translation>
</message>
<message>
<source>The table has %1, the first in state %2 on %3.</source>
<translation>Tabelul are %1, primul în starea %2 pentru %3.</translation>
</message>
<message>
<source>The table mixes up contexts here. The LL(%1) automaton keeps them apart.</source>
<translation>Tabelul amestecă aici contextele. Automatul LL(%1) le păstrează separate.</translation>
</message>
<message>
<source>The table needs no more than that. The other items get their lookaheads from the same Follow sets, along the paths of their rules.</source>
<translation>Tabelului nu îi trebuie mai mult. Celelalte articole își iau simbolurile de anticipare din aceleași mulțimi Follow, pe drumurile producțiilor lor.</translation>
</message>
<message>
<source>The table says which rule to use for the nonterminal on top of the stack, given the lookahead. A rule goes under whatever its right side can start with, filled up from %1 where that is too short.</source>
<translation>Tabelul arată ce producție se folosește pentru neterminalul din vârful stivei, după anticipare. O producție se trece sub tot ce poate sta la începutul părții ei drepte, completat din %1 acolo unde este prea scurt.</translation>
</message>
<message>
<source>The table says which rule to use for the nonterminal on top of the stack, given the next terminal. A → α goes under each terminal in FIRST(α), and if α can derive %1, also under each in FOLLOW(A).</source>
<translation>Tabelul arată ce producție se folosește pentru neterminalul din vârful stivei, după terminalul următor. A → α se trece sub fiecare terminal din FIRST(α), iar dacă α poate deriva %1, și sub cele din FOLLOW(A).</translation>
</message>
<message>
<source>The table shows the first %1 of %2.</source>
<translation>Tabelul arată primele %1 din %2.</translation>
</message>
<message>
<source>The task has no answer yet. Type one below its lines.</source>
<translation>Problema nu are încă un răspuns. Scrie unul sub liniile ei.</translation>
</message>
<message>
<source>The terminal %1 is on top and %2 comes next. It is popped if they are the same, and else the word is rejected.</source>
<translation>Terminalul %1 este în vârf și urmează %2. Se extrage dacă sunt la fel, altfel cuvântul este respins.</translation>
</message>
<message>
<source>The text ends too early, at line %1, column %2.</source>
<translation>Textul se termină prea devreme, la linia %1, coloana %2.</translation>
</message>
<message>
<source>The text ends too early, at line %1, column %2: %3 must come next.</source>
<translation>Textul se termină prea devreme, la linia %1, coloana %2: trebuie să urmeze %3.</translation>
</message>
<message>
<source>The text ends too early, at line %1, column %2: one of %3 must come next.</source>
<translation>Textul se termină prea devreme, la linia %1, coloana %2: trebuie să urmeze unul dintre %3.</translation>
</message>
<message>
<source>The text ends, with the DFA in %1.</source>
<translation>Textul se termină, cu AFD-ul în %1.</translation>
</message>
<message>
<source>The text has an error at line %1, column %2.</source>
<translation>Textul are o eroare la linia %1, coloana %2.</translation>
</message>
<message>
<source>The text has ended, so there is no character to move on.</source>
<translation>Textul s-a terminat, deci nu există un caracter pentru o tranziție.</translation>
</message>
<message>
<source>The text is long, so each step takes a whole lexeme.</source>
<translation>Textul este lung, deci fiecare pas ia un lexem întreg.</translation>
</message>
<message>
<source>The text of a second grammar, automaton, expression or set, in place of a second file</source>
<translation>Textul unei a doua gramatici, expresii, mulțimi sau al unui al doilea automat, în locul unui al doilea fișier</translation>
</message>
<message>
<source>The text, or a value of its attributes, has more characters than the limit of %1.</source>
<translation>Numărul de caractere ale textului sau ale valorii unui atribut depășește limita de %1.</translation>
</message>
<message>
<source>The theorem applies: this %1 grammar can be made %2.</source>
<translation>Teorema se aplică: această gramatică %1 poate fi făcută %2.</translation>
</message>
<message>
<source>The theorem applies: this %1 grammar can lose its ε-rules, and still be %2.</source>
<translation>Teorema se aplică: această gramatică %1 își poate pierde ε-producțiile, rămânând %2.</translation>
</message>
<message>
<source>The theorem does not apply.</source>
<translation>Teorema nu se aplică.</translation>
</message>
<message>
<source>The three remainders of a binary number go one by one, leaving (0|1(01*0)*1)*.</source>
<translation>Cele trei resturi ale unui număr binar se elimină pe rând și rămâne (0|1(01*0)*1)*.</translation>
</message>
<message>
<source>The three sets grow word by word, until a pass over the rules adds nothing.</source>
<translation>Cele trei mulțimi cresc cuvânt cu cuvânt, până când o trecere prin producții nu mai adaugă nimic.</translation>
</message>
<message>
<source>The title of the sheet</source>
<translation>Titlul fișei</translation>
</message>
<message>
<source>The token rules are left out, since this file has no place for them.</source>
<translation>Regulile de atomi sunt omise, deoarece acest fișier nu are loc pentru ele.</translation>
</message>
<message>
<source>The tokens are in another file, so a literal and the name of its token are read as two terminals.</source>
<translation>Atomii sunt în alt fișier, deci un literal și numele atomului său se citesc ca două terminale.</translation>
</message>
<message>
<source>The transition %1 leads to state %2, where no terminal can be shifted. So it reads nothing directly.</source>
<translation>Tranziția %1 duce în starea %2, unde nu se poate deplasa niciun terminal. Deci nu citește nimic direct.</translation>
</message>
<message>
<source>The transition %1 leads to state %2, which can take %3 next. So it reads that directly.</source>
<translation>Tranziția %1 duce în starea %2, care poate primi apoi %3. Deci aceasta este ceea ce citește direct.</translation>
</message>
<message>
<source>The transition of state %1 on %2 does not lead to state %3.</source>
<translation>Tranziția stării %1 cu %2 nu duce în starea %3.</translation>
</message>
<message>
<source>The triangle does not show where the error is. Read from the left, the text goes wrong at line %1, column %2, where it has %3.</source>
<translation>Triunghiul nu arată unde este eroarea. Citit de la stânga, textul devine greșit la linia %1, coloana %2, unde are %3.</translation>
</message>
<message>
<source>The triangle fills from single symbols upwards, until S appears in the top cell.</source>
<translation>Triunghiul se umple de la simbolurile izolate în sus, până când S apare în celula din vârf.</translation>
</message>
<message>
<source>The triangle of Cocke, Younger and Kasami</source>
<translation>Triunghiul lui Cocke, Younger și Kasami</translation>
</message>
<message>
<source>The tuple, the Chomsky type, the kinds of symbols and the shortest words</source>
<translation>Cvadruplul, tipul Chomsky, felurile de simboluri și cele mai scurte cuvinte</translation>
</message>
<message>
<source>The two automata, made deterministic and complete, run side by side: a state of the product is a pair of states.</source>
<translation>Cele două automate, făcute deterministe și complete, rulează în paralel: o stare a produsului este o pereche de stări.</translation>
</message>
<message>
<source>The type goes across to the list, and down it to each name.</source>
<translation>Tipul trece la listă și coboară pe ea până la fiecare nume.</translation>
</message>
<message>
<source>The union</source>
<translation>Reuniunea</translation>
</message>
<message>
<source>The union moves %1.</source>
<translation>Reuniunea trece %1.</translation>
</message>
<message>
<source>The union must read a character before it can be in %1.</source>
<translation>Reuniunea trebuie să citească un caracter înainte să poată fi în %1.</translation>
</message>
<message>
<source>The union's moves</source>
<translation>Tranzițiile reuniunii</translation>
</message>
<message>
<source>The values are right. Put the name of the call before them.</source>
<translation>Valorile sunt corecte. Puneți înaintea lor numele apelului.</translation>
</message>
<message>
<source>The walk comes to the action %1 of %2, which makes the call %3.</source>
<translation>Parcurgerea ajunge la acțiunea %1 din %2, care face apelul %3.</translation>
</message>
<message>
<source>The walk comes to the action %1 of %2, which prints %3.</source>
<translation>Parcurgerea ajunge la acțiunea %1 din %2, care afișează %3.</translation>
</message>
<message>
<source>The way from %1 over %2 to %3 reads %4 and then %5.</source>
<translation>Drumul de la %1 prin %2 la %3 citește %4, apoi %5.</translation>
</message>
<message>
<source>The way from %1 over %2 to %3 reads %4, then %5 any number of times, then %6.</source>
<translation>Drumul de la %1 prin %2 la %3 citește %4, apoi %5 de oricâte ori, apoi %6.</translation>
</message>
<message>
<source>The whole lesson on A4 pages, as PDF</source>
<translation>Întreaga lecție pe pagini A4, ca PDF</translation>
</message>
<message numerus="yes">
<source>The whole text is scanned, and gives %n token.</source>
<comment>The whole text is scanned, and gives %n tokens.</comment>
<translation>
<numerusform>Tot textul este analizat și dă %n atom.</numerusform>
<numerusform>Tot textul este analizat și dă %n atomi.</numerusform>
<numerusform>Tot textul este analizat și dă %n de atomi.</numerusform>
</translation>
</message>
<message>
<source>The word %1 is accepted.</source>
<translation>Cuvântul %1 este acceptat.</translation>
</message>
<message>
<source>The word %1 is in the language.</source>
<translation>Cuvântul %1 este în limbaj.</translation>
</message>
<message>
<source>The word %1 is not in the language.</source>
<translation>Cuvântul %1 nu este în limbaj.</translation>
</message>
<message>
<source>The word belongs if, for some split, the values meet all conditions.</source>
<translation>Cuvântul aparține dacă, pentru o împărțire, valorile îndeplinesc toate condițiile.</translation>
</message>
<message numerus="yes">
<source>The word has only %n tree.</source>
<comment>The word has only %n trees.</comment>
<translation>
<numerusform>Cuvântul are doar %n arbore.</numerusform>
<numerusform>Cuvântul are doar %n arbori.</numerusform>
<numerusform>Cuvântul are doar %n de arbori.</numerusform>
</translation>
</message>
<message>
<source>The word is accepted if all of it is read, and the run is in an accepting state.</source>
<translation>Cuvântul este acceptat dacă este citit în întregime, iar rularea se află într-o stare finală.</translation>
</message>
<message>
<source>The word is accepted if some sequence of moves reads all of it and empties the stack.</source>
<translation>Cuvântul este acceptat dacă un șir de mișcări îl citește în întregime și golește stiva.</translation>
</message>
<message>
<source>The word is accepted if some sequence of moves reads all of it and ends in an accepting state.</source>
<translation>Cuvântul este acceptat dacă un șir de mișcări îl citește în întregime și se termină într-o stare finală.</translation>
</message>
<message>
<source>The word is accepted if the stack is empty when the input ends, and there was no error.</source>
<translation>Cuvântul este acceptat dacă stiva este goală la sfârșitul intrării și nu a apărut nicio eroare.</translation>
</message>
<message>
<source>The word is accepted if the start symbol S is in the top cell. The empty word needs S → %1.</source>
<translation>Cuvântul este acceptat dacă simbolul de start S este în celula din vârf. Cuvântul vid cere S → %1.</translation>
</message>
<message>
<source>The word is accepted only if %1 holds %2, begun in %3.</source>
<translation>Cuvântul este acceptat numai dacă %1 conține %2, început în %3.</translation>
</message>
<message>
<source>The word is accepted only if the start symbol %1 is in the top cell.</source>
<translation>Cuvântul este acceptat numai dacă simbolul de start %1 este în celula din vârf.</translation>
</message>
<message>
<source>The word is empty, and %1 has an empty right side, so it is accepted.</source>
<translation>Cuvântul este vid, iar %1 are o parte dreaptă vidă, deci cuvântul este acceptat.</translation>
</message>
<message>
<source>The word is empty, and %1 has no empty right side, so it is rejected.</source>
<translation>Cuvântul este vid, iar %1 nu are nicio parte dreaptă vidă, deci cuvântul este respins.</translation>
</message>
<message>
<source>The word is long, so a nonterminal is completed only before a symbol that can follow it.</source>
<translation>Cuvântul este lung, așa că un neterminal se completează doar înaintea unui simbol care îl poate urma.</translation>
</message>
<message>
<source>The word is not accepted, so no tree is due. This is as much as the parser has built.</source>
<translation>Cuvântul nu este acceptat, deci nu se cere un arbore. Atât a construit analizorul.</translation>
</message>
<message>
<source>The word is not parsed.</source>
<translation>Cuvântul nu este analizat.</translation>
</message>
<message numerus="yes">
<source>The word is rejected, with %n error.</source>
<comment>The word is rejected, with %n errors.</comment>
<translation>
<numerusform>Cuvântul este respins, cu %n eroare.</numerusform>
<numerusform>Cuvântul este respins, cu %n erori.</numerusform>
<numerusform>Cuvântul este respins, cu %n de erori.</numerusform>
</translation>
</message>
<message>
<source>The word is rejected.</source>
<translation>Cuvântul este respins.</translation>
</message>
<message>
<source>The word is split along the pattern, which gives n = 2 and m = 1.</source>
<translation>Cuvântul este împărțit după șablon, ceea ce dă n = 2 și m = 1.</translation>
</message>
<message>
<source>The word to parse, where spaces and the end marker are optional; with token rules, the source text</source>
<translation>Cuvântul de analizat, în care spațiile și marcajul de sfârșit sunt opționale; cu reguli de atomi, textul sursă</translation>
</message>
<message>
<source>The words of length %1 are not the same.</source>
<translation>Cuvintele de lungime %1 nu sunt aceleași.</translation>
</message>
<message>
<source>The words of the language, by length</source>
<translation>Cuvintele limbajului, după lungime</translation>
</message>
<message>
<source>The words up to a length</source>
<translation>Cuvintele până la o lungime dată</translation>
</message>
<message>
<source>The worksheet and its answers are saved as two files.</source>
<translation>Fișa de lucru și răspunsurile se salvează în două fișiere.</translation>
</message>
<message>
<source>The ε-edges add %1, just as the closure does.</source>
<translation>ε-arcele adaugă %1, întocmai ca închiderea.</translation>
</message>
<message>
<source>The ε-free expressions factored: k falls</source>
<translation>Expresiile fără ε-producții, factorizate: k scade</translation>
</message>
<message>
<source>The ε-rules must go first. That may cost the symbol that this construction saves: some languages need their k.</source>
<translation>Mai întâi trebuie eliminate ε-producțiile. Asta poate costa simbolul economisit de construcție: unele limbaje au nevoie de acel k.</translation>
</message>
<message>
<source>Their automata run side by side until ab, which only the second accepts.</source>
<translation>Automatele lor rulează în paralel până la ab, pe care doar al doilea îl acceptă.</translation>
</message>
<message>
<source>Their lookaheads are %1.</source>
<translation>Anticipările lor sunt %1.</translation>
</message>
<message>
<source>Their lookaheads are what can follow it here: %1.</source>
<translation>Anticipările lor sunt ceea ce îl poate urma aici: %1.</translation>
</message>
<message>
<source>Their nodes have that edge already.</source>
<translation>Nodurile lor au deja acest arc.</translation>
</message>
<message>
<source>Then A → Aα | β becomes A → β | βA' and A' → α | αA'.</source>
<translation>Apoi A → Aα | β devine A → β | βA' și A' → α | αA'.</translation>
</message>
<message>
<source>Then A → Aα | β becomes A → βA' and A' → αA' | %1.</source>
<translation>Apoi A → Aα | β devine A → βA' și A' → αA' | %1.</translation>
</message>
<message>
<source>Then add all that %1-moves lead to from there.</source>
<translation>Apoi adăugați toate stările în care duc de acolo %1-tranziții.</translation>
</message>
<message>
<source>Then apply the rules to the nodes of its tree.</source>
<translation>Apoi aplicăm regulile nodurilor arborelui său.</translation>
</message>
<message>
<source>Then do the same for each new item.</source>
<translation>Apoi faceți la fel pentru fiecare articol nou.</translation>
</message>
<message>
<source>Then drop the rules of every nonterminal that is not reachable.</source>
<translation>Apoi eliminăm producțiile fiecărui neterminal inaccesibil.</translation>
</message>
<message>
<source>Then follow ε-edges for as long as they lead to anything new.</source>
<translation>Apoi urmați ε-arcele cât timp duc la ceva nou.</translation>
</message>
<message>
<source>Then the rule would have to supply %1, but it has %2 before the dot.</source>
<translation>Atunci producția ar trebui să dea %1, dar are %2 înaintea punctului.</translation>
</message>
<message>
<source>Then we collect the summands by their unknowns.</source>
<translation>Apoi grupăm termenii după necunoscute.</translation>
</message>
<message>
<source>Then, if A → αXYβ and also X ⋖ Y, a new nonterminal takes the place of Yβ.</source>
<translation>Apoi, dacă A → αXYβ și totodată X ⋖ Y, un neterminal nou ia locul lui Yβ.</translation>
</message>
<message>
<source>There are %1 moves, and we try the first.</source>
<translation>Există mai multe mișcări (%1) și o încercăm pe prima.</translation>
</message>
<message>
<source>There are more if you give an input with --input.</source>
<translation>Sunt mai multe dacă dați o intrare cu --input.</translation>
</message>
<message>
<source>There are more such messages from here on, too many to list.</source>
<translation>De aici încolo mai sunt astfel de mesaje, prea multe pentru a fi afișate.</translation>
</message>
<message>
<source>There are no rules. Write one such as S → aSb | ε.</source>
<translation>Nu există producții. Scrieți una, de exemplu S → aSb | ε.</translation>
</message>
<message>
<source>There are several relations between %1 and %2.</source>
<translation>Între %1 și %2 există mai multe relații.</translation>
</message>
<message>
<source>There are several start symbols, so the added symbol %1 chooses among them. Begin an input with a token such as %2.</source>
<translation>Există mai multe simboluri de start, deci simbolul adăugat %1 alege între ele. Începeți intrarea cu un atom precum %2.</translation>
</message>
<message>
<source>There can be from 1 to %1 variants.</source>
<translation>Numărul variantelor poate fi de la 1 la %1.</translation>
</message>
<message>
<source>There is a conflict on %1, and %2 may hide a common prefix. In %3 its alternatives take its place: %4.</source>
<translation>Există un conflict pentru %1, iar %2 poate ascunde un prefix comun. În %3, alternativele lui îi iau locul: %4.</translation>
</message>
<message>
<source>There is an overflow: %1 is too large a number.</source>
<translation>Apare o depășire: %1 este un număr prea mare.</translation>
</message>
<message>
<source>There is no %1. A token has only the attributes %2 and %3.</source>
<translation>Nu există %1. Un atom lexical are doar atributele %2 și %3.</translation>
</message>
<message>
<source>There is no chapter “%1” here. The chapters are %2.</source>
<translation>Aici nu există capitolul „%1”. Capitolele sunt %2.</translation>
</message>
<message>
<source>There is no class %1. There are [:alpha:], [:digit:], [:alnum:], [:space:] and the others of POSIX.</source>
<translation>Nu există clasa %1. Există [:alpha:], [:digit:], [:alnum:], [:space:] și celelalte din POSIX.</translation>
</message>
<message>
<source>There is no directive %1. The directives are %2.</source>
<translation>Nu există directiva %1. Directivele sunt %2.</translation>
</message>
<message>
<source>There is no encoding “%1”.</source>
<translation>Nu există codificarea „%1”.</translation>
</message>
<message>
<source>There is no expression. Write one such as (a|b)*abb, or ε for the empty word.</source>
<translation>Nu există nicio expresie. Scrieți una, de exemplu (a|b)*abb, sau ε pentru cuvântul vid.</translation>
</message>
<message>
<source>There is no form “%1” to require. The forms are %2.</source>
<translation>Nu există forma „%1” care să fie cerută. Formele sunt %2.</translation>
</message>
<message>
<source>There is no format for the extension “%1”. Name one with --format.</source>
<translation>Nu există un format pentru extensia „%1”. Indicați unul cu --format.</translation>
</message>
<message>
<source>There is no function %1. Did you mean %2?</source>
<translation>Nu există funcția %1. Ați vrut să scrieți %2?</translation>
</message>
<message>
<source>There is no left recursion if the nonterminals can be numbered so that each rule starts only with a later one. An arrow means “can start with”.</source>
<translation>Nu există recursivitate la stânga dacă neterminalele pot fi numerotate astfel încât fiecare producție să înceapă doar cu unul ulterior. O săgeată înseamnă „poate începe cu”.</translation>
</message>
<message>
<source>There is no lesson “%1”.</source>
<translation>Nu există lecția „%1”.</translation>
</message>
<message>
<source>There is no move from %1 on %2.</source>
<translation>Nu există nicio tranziție din %1 cu %2.</translation>
</message>
<message>
<source>There is no nonterminal at “%1”. Write 3.2 for the second symbol on the right of rule 3.</source>
<translation>La „%1” nu se află niciun neterminal. Scrieți 3.2 pentru al doilea simbol din dreapta producției 3.</translation>
</message>
<message>
<source>There is no pane “%1” here. The panes are %2.</source>
<translation>Aici nu există panoul „%1”. Panourile sunt %2.</translation>
</message>
<message>
<source>There is no set %1 that holds %2.</source>
<translation>Nu există o mulțime %1 care să conțină %2.</translation>
</message>
<message>
<source>There is no start state.</source>
<translation>Nu există o stare inițială.</translation>
</message>
<message>
<source>There is no state %1 yet, so give the items.</source>
<translation>Starea %1 nu există încă, deci dați articolele.</translation>
</message>
<message>
<source>There is no state %1, so this line has no effect.</source>
<translation>Nu există starea %1, așa că această linie nu are efect.</translation>
</message>
<message>
<source>There is no state %1.</source>
<translation>Nu există starea %1.</translation>
</message>
<message>
<source>There is no step %1: this chapter has the steps 0 to %2.</source>
<translation>Nu există pasul %1: acest capitol are pașii de la 0 la %2.</translation>
</message>
<message>
<source>There is no such numbering: the grammar is left-recursive.</source>
<translation>Nu există o astfel de numerotare: gramatica este recursivă la stânga.</translation>
</message>
<message>
<source>There is not enough memory for this picture.</source>
<translation>Nu există destulă memorie pentru această imagine.</translation>
</message>
<message>
<source>There is not enough memory for this.</source>
<translation>Nu există destulă memorie pentru aceasta.</translation>
</message>
<message>
<source>There is nothing before %1 to repeat. Write %2 for the sign itself.</source>
<translation>Înainte de %1 nu este nimic de repetat. Scrieți %2 pentru semnul însuși.</translation>
</message>
<message>
<source>There is nothing to change.</source>
<translation>Nu este nimic de schimbat.</translation>
</message>
<message>
<source>There is one triple for each symbol of %1, terminals too.</source>
<translation>Există câte un triplet pentru fiecare simbol din %1, inclusiv pentru terminale.</translation>
</message>
<message>
<source>These are %1: %2.</source>
<translation>Neterminale de felul „%1”: %2.</translation>
</message>
<message>
<source>These are the shortest words.</source>
<translation>Acestea sunt cele mai scurte cuvinte.</translation>
</message>
<message>
<source>These are the tokens of the text “%1”.</source>
<translation>Aceștia sunt atomii textului „%1”.</translation>
</message>
<message>
<source>These braces are read as symbols. To repeat, leave out the backslashes, as in %1.</source>
<translation>Aceste acolade sunt citite ca simboluri. Pentru repetare, omiteți barele oblice inverse, ca în %1.</translation>
</message>
<message>
<source>These brackets hold no symbol.</source>
<translation>Aceste paranteze nu conțin niciun simbol.</translation>
</message>
<message>
<source>These dots are read as a terminal, not as further alternatives.</source>
<translation>Aceste puncte sunt citite ca terminal, nu ca alte alternative.</translation>
</message>
<message>
<source>These lines have no headings. They are read in this order: %1.</source>
<translation>Aceste linii nu au titluri. Sunt citite în această ordine: %1.</translation>
</message>
<message>
<source>These quotes are empty. In a Yacc file the empty word is written %1.</source>
<translation>Între aceste ghilimele nu este nimic. Într-un fișier Yacc, cuvântul vid se scrie %1.</translation>
</message>
<message>
<source>These rules are in no derivation of a word, so they are left out: %1.</source>
<translation>Aceste producții nu apar în derivarea niciunui cuvânt, deci sunt omise: %1.</translation>
</message>
<message>
<source>These rules are left out. If they belong to the grammar, put them with its other rules.</source>
<translation>Aceste producții sunt omise. Dacă aparțin gramaticii, puneți-le lângă celelalte producții ale ei.</translation>
</message>
<message>
<source>These rules form a cycle, so none of their heads can come first: %1.</source>
<translation>Aceste producții formează un ciclu, deci niciuna dintre părțile lor stângi nu poate fi prima: %1.</translation>
</message>
<message>
<source>These rules would count the tokens of a word. Each stands after its alternative, and gives the head an attribute from those of the right side. Semicolons part several rules.</source>
<translation>Aceste reguli ar număra atomii unui cuvânt. Fiecare stă după alternativa ei și dă părții stângi un atribut din cele ale părții drepte. Mai multe reguli se despart prin punct și virgulă.</translation>
</message>
<message>
<source>These slides are a file each. Name a folder for them with -o.</source>
<translation>Fiecare dintre aceste diapozitive este un fișier. Indicați un dosar pentru ele cu -o.</translation>
</message>
<message>
<source>They agree on all words of up to five symbols, but only the first derives aabbab.</source>
<translation>Coincid pe toate cuvintele de cel mult cinci simboluri, dar numai prima derivă aabbab.</translation>
</message>
<message>
<source>They belong to one handle, so %1.</source>
<translation>Ele aparțin aceluiași mâner, deci %1.</translation>
</message>
<message>
<source>They do in the other order, but the row is the left symbol.</source>
<translation>Sunt vecine în ordinea inversă, dar linia este simbolul din stânga.</translation>
</message>
<message>
<source>Think of what is read already, and of what must be read to stay k − 1 ahead.</source>
<translation>Gândiți-vă ce este deja citit și ce trebuie citit pentru a păstra avansul de k − 1.</translation>
</message>
<message>
<source>This # starts a comment. For a terminal, write "#".</source>
<translation>Acest # începe un comentariu. Pentru un terminal, scrieți "#".</translation>
</message>
<message>
<source>This %1 closes nothing, and is read as a terminal.</source>
<translation>Această paranteză %1 nu închide nimic și este citită ca terminal.</translation>
</message>
<message>
<source>This %1 closes nothing. For a symbol, write %2.</source>
<translation>Semnul %1 nu închide nimic. Pentru un simbol, scrieți %2.</translation>
</message>
<message>
<source>This %1 ends the rule. For a terminal, write "%1".</source>
<translation>Semnul %1 încheie aici producția. Pentru un terminal, scrieți "%1".</translation>
</message>
<message>
<source>This %1 is never closed, and is read as a terminal.</source>
<translation>Această paranteză %1 nu se închide și este citită ca terminal.</translation>
</message>
<message>
<source>This %1 is never closed.</source>
<translation>Acest %1 nu se închide.</translation>
</message>
<message>
<source>This %1 is read as the number of an occurrence. For a terminal, write "%1".</source>
<translation>Acest %1 este citit ca număr al unei apariții. Pentru un terminal, scrieți "%1".</translation>
</message>
<message>
<source>This %1 is typed in another alphabet than the other %2, so it is another symbol.</source>
<translation>Acest %1 este scris în alt alfabet decât celălalt %2, deci este alt simbol.</translation>
</message>
<message>
<source>This + could mean several things. Write %1 for a choice, %2 for repetition, or %3 for the symbol.</source>
<translation>Acest + poate însemna mai multe lucruri. Scrie %1 pentru alegere, %2 pentru repetiție sau %3 pentru simbol.</translation>
</message>
<message>
<source>This ANTLR grammar has no parser rules, whose names start with a small letter. Open the file that has them.</source>
<translation>Această gramatică ANTLR nu are reguli sintactice, ale căror nume încep cu literă mică. Deschideți fișierul care le conține.</translation>
</message>
<message>
<source>This JFLAP file holds %1. Derivo reads finite and pushdown automata, expressions and grammars.</source>
<translation>Acest fișier JFLAP conține %1. Derivo citește automate finite și cu stivă, expresii și gramatici.</translation>
</message>
<message>
<source>This XML is broken: %1.</source>
<translation>Acest XML este incorect: %1.</translation>
</message>
<message>
<source>This argument is too long. Give it a rule of its own.</source>
<translation>Acest argument este prea lung. Dați-i o producție proprie.</translation>
</message>
<message>
<source>This arrow has no nonterminal before it.</source>
<translation>Înaintea acestei săgeți nu este niciun neterminal.</translation>
</message>
<message>
<source>This automaton accepts what %2 matches: the lexemes of %1.</source>
<translation>Acest automat acceptă ce se potrivește cu %2: lexemele lui %1.</translation>
</message>
<message>
<source>This automaton is too large to build item by item. Each step takes a whole state, and shows kernels only, with the first of their lookaheads.</source>
<translation>Acest automat este prea mare pentru a fi construit articol cu articol. Fiecare pas tratează o stare întreagă și arată doar nucleele, cu primele lor simboluri de anticipare.</translation>
</message>
<message>
<source>This block of code is never closed.</source>
<translation>Acest bloc de cod nu se închide.</translation>
</message>
<message>
<source>This brace is never closed.</source>
<translation>Această acoladă nu se închide.</translation>
</message>
<message>
<source>This brace starts a semantic rule, and is never closed.</source>
<translation>Această acoladă începe o regulă semantică și nu se închide.</translation>
</message>
<message>
<source>This bracket closes nothing.</source>
<translation>Această paranteză nu închide nimic.</translation>
</message>
<message>
<source>This bracket closes nothing. For a terminal, put it in quotes.</source>
<translation>Această paranteză nu închide nimic. Pentru un terminal, puneți-o între ghilimele.</translation>
</message>
<message>
<source>This bracket has no partner. If it is a symbol, put it in quotes.</source>
<translation>Această paranteză nu are pereche. Dacă este un simbol, pune-o între ghilimele.</translation>
</message>
<message>
<source>This bracket is never closed.</source>
<translation>Această paranteză nu se închide.</translation>
</message>
<message>
<source>This bracket is never closed. For a terminal, put it in quotes.</source>
<translation>Această paranteză nu se închide. Pentru un terminal, puneți-o între ghilimele.</translation>
</message>
<message>
<source>This cannot be the name of a nonterminal.</source>
<translation>Acesta nu poate fi numele unui neterminal.</translation>
</message>
<message>
<source>This cannot be written as %1. Try pdf, latex or markdown.</source>
<translation>Nu se poate scrie în formatul %1. Încercați pdf, latex sau markdown.</translation>
</message>
<message>
<source>This cell is for %1. Look at the cells of its beginnings and its ends.</source>
<translation>Această celulă este pentru %1. Uitați-vă la celulele prefixelor și sufixelor lui.</translation>
</message>
<message>
<source>This character is not in UTF-8 or UTF-16. Save the file as UTF-8.</source>
<translation>Acest caracter nu este în UTF-8 sau UTF-16. Salvați fișierul ca UTF-8.</translation>
</message>
<message>
<source>This class is never closed. Add ], or write \[ for the bracket itself.</source>
<translation>Această clasă nu se închide. Adăugați ], sau scrieți \[ pentru paranteza însăși.</translation>
</message>
<message>
<source>This colon has no nonterminal before it.</source>
<translation>Înaintea acestor două puncte nu este niciun neterminal.</translation>
</message>
<message>
<source>This column has no symbol in the header.</source>
<translation>Această coloană nu are un simbol în antet.</translation>
</message>
<message>
<source>This comes before its turn, because %1 needs it.</source>
<translation>Acesta vine înaintea rândului său, fiindcă %1 are nevoie de el.</translation>
</message>
<message>
<source>This comment is never closed.</source>
<translation>Acest comentariu nu se închide.</translation>
</message>
<message>
<source>This comment is never closed. End it with %1, or put the signs in quotes.</source>
<translation>Acest comentariu nu se închide. Încheiați-l cu %1 sau puneți semnele între ghilimele.</translation>
</message>
<message>
<source>This conditional needs both of its branches, as in %1.</source>
<translation>Această expresie condițională are nevoie de ambele ramuri, ca în %1.</translation>
</message>
<message>
<source>This could mean two things. Write %1 for equal remainders, or %2 for the remainder itself.</source>
<translation>Aceasta poate însemna două lucruri. Scrie %1 pentru resturi egale sau %2 pentru restul însuși.</translation>
</message>
<message>
<source>This diagram is too large for TeX. Export an earlier step, or a PDF.</source>
<translation>Această diagramă este prea mare pentru TeX. Exportați un pas anterior sau un PDF.</translation>
</message>
<message>
<source>This document poses no task. Choose one among the examples, or start the text with a line such as %1. The rest of the text is then checked against it.</source>
<translation>Acest document nu pune nicio problemă. Alege una dintre exemple sau începe textul cu o linie precum %1. Restul textului va fi verificat față de ea.</translation>
</message>
<message>
<source>This edge has no label, so it is read as a move on the empty word.</source>
<translation>Această muchie nu are etichetă, deci este citită ca tranziție pe cuvântul vid.</translation>
</message>
<message>
<source>This escape stands for no character.</source>
<translation>Această secvență de evitare nu reprezintă niciun caracter.</translation>
</message>
<message>
<source>This expression has no word, and JFLAP has no sign for ∅. Export its automaton instead.</source>
<translation>Această expresie nu are niciun cuvânt, iar JFLAP nu are un semn pentru ∅. Exportați în schimb automatul ei.</translation>
</message>
<message>
<source>This expression matches the empty word, so the scanner would never move on. A token needs at least one character, as in a+ rather than a*.</source>
<translation>Această expresie se potrivește cu cuvântul vid, deci analizorul lexical nu ar înainta niciodată. Un atom are nevoie de cel puțin un caracter, ca în a+ în loc de a*.</translation>
</message>
<message>
<source>This file asks Bison for the method %1, so LALR(1) may show conflicts that Bison does not have. Choose LR(1) to see those that remain.</source>
<translation>Acest fișier îi cere lui Bison metoda %1, deci LALR(1) poate arăta conflicte pe care Bison nu le are. Alegeți LR(1) ca să le vedeți pe cele care rămân.</translation>
</message>
<message>
<source>This file asks Bison for the method %1. Derivo uses the one that you choose.</source>
<translation>Acest fișier îi cere lui Bison metoda %1. Derivo o folosește pe cea pe care o alegeți.</translation>
</message>
<message>
<source>This file is not in UTF-8, and is read as %1. If that is wrong, use File ▸ Reopen with Encoding, or --encoding.</source>
<translation>Acest fișier nu este în UTF-8 și este citit ca %1. Dacă este greșit, folosiți Fișier ▸ Redeschide cu codificarea sau --encoding.</translation>
</message>
<message>
<source>This format needs the program %1, which could not be started: %2</source>
<translation>Acest format are nevoie de programul %1, care nu a putut fi pornit: %2</translation>
</message>
<message>
<source>This grammar has a symbol that Derivo's notation cannot write. Give it a plainer name.</source>
<translation>Această gramatică are un simbol care nu se poate scrie în notația Derivo. Dați-i un nume mai simplu.</translation>
</message>
<message>
<source>This grammar has no productions.</source>
<translation>Această gramatică nu are producții.</translation>
</message>
<message>
<source>This grammar has no token rules, so each terminal matches only itself, and nothing is skipped.</source>
<translation>Această gramatică nu are reguli de atomi, deci fiecare terminal se potrivește doar cu el însuși și nu se sare peste nimic.</translation>
</message>
<message>
<source>This graph is no finite or pushdown automaton. One is a digraph whose edges are labelled with symbols, such as %1.</source>
<translation>Acest graf nu este un automat finit sau cu stivă. Un automat este un digraph cu muchiile etichetate cu simboluri, de exemplu %1.</translation>
</message>
<message>
<source>This group is never closed. Add ), or write \( for the parenthesis itself.</source>
<translation>Acest grup nu se închide. Adăugați ), sau scrieți \( pentru paranteza însăși.</translation>
</message>
<message>
<source>This has more entries than the limit of %1.</source>
<translation>Numărul de elemente depășește limita de %1.</translation>
</message>
<message>
<source>This is ABNF, which Derivo does not read. Write | between alternatives, a repetition after what it repeats, and characters in quotes, as in %1.</source>
<translation>Acesta este ABNF, pe care Derivo nu îl citește. Scrieți | între alternative, repetiția după ceea ce repetă și caracterele între ghilimele, ca în %1.</translation>
</message>
<message>
<source>This is JSON, which Derivo does not read. Write a grammar as rules such as %1, or an automaton as lines such as %2.</source>
<translation>Acesta este JSON, pe care Derivo nu îl citește. Scrieți o gramatică prin producții precum %1 sau un automat prin linii precum %2.</translation>
</message>
<message>
<source>This is XML, but no JFLAP file: it starts with &lt;%1&gt;, not with &lt;structure&gt;.</source>
<translation>Acesta este XML, dar nu un fișier JFLAP: începe cu &lt;%1&gt;, nu cu &lt;structure&gt;.</translation>
</message>
<message>
<source>This is a JFLAP 8 file, which Derivo cannot read. It reads the .jff files of JFLAP 7 and earlier.</source>
<translation>Acesta este un fișier JFLAP 8, pe care Derivo nu îl poate citi. Derivo citește fișierele .jff din JFLAP 7 și din versiunile anterioare.</translation>
</message>
<message>
<source>This is a Python program for PLY, which Derivo does not read. Copy the rules out of its functions, as in %1.</source>
<translation>Acesta este un program Python pentru PLY, pe care Derivo nu îl citește. Copiați producțiile din funcțiile lui, ca în %1.</translation>
</message>
<message>
<source>This is a binary file, not text.</source>
<translation>Acesta este un fișier binar, nu text.</translation>
</message>
<message>
<source>This is a grammar for BNFC, which Derivo does not read. Delete the label before each rule, and write out its lists and coercions as rules such as %1.</source>
<translation>Aceasta este o gramatică pentru BNFC, pe care Derivo nu o citește. Ștergeți eticheta dinaintea fiecărei producții și scrieți listele și coercions ca producții precum %1.</translation>
</message>
<message>
<source>This is a grammar for Lark, which Derivo does not read. Keep its rules, as in %1, and delete the ? before them, the aliases after -&gt;, the patterns and the lines that start with a percent sign.</source>
<translation>Aceasta este o gramatică pentru Lark, pe care Derivo nu o citește. Păstrați producțiile, ca în %1, și ștergeți ? dinaintea lor, aliasurile de după -&gt;, șabloanele și liniile care încep cu semnul procent.</translation>
</message>
<message>
<source>This is a pushdown automaton. The lessons for it are pda, words and compare.</source>
<translation>Acesta este un automat cu stivă. Lecțiile pentru el sunt pda, words și compare.</translation>
</message>
<message>
<source>This is a simple precedence grammar.</source>
<translation>Aceasta este o gramatică de precedență simplă.</translation>
</message>
<message>
<source>This is an automaton drawn with TikZ, which Derivo does not read. Write one line for each transition, such as %1, and the lines %2 and %3.</source>
<translation>Acesta este un automat desenat cu TikZ, pe care Derivo nu îl citește. Scrieți câte o linie pentru fiecare tranziție, precum %1, și liniile %2 și %3.</translation>
</message>
<message>
<source>This is no state of the table, so its line has no effect.</source>
<translation>Aceasta nu este o stare din tabel, deci linia nu are efect.</translation>
</message>
<message>
<source>This is not a character of %1. Name the right encoding with --encoding, or save the file as UTF-8.</source>
<translation>Acesta nu este un caracter din %1. Indicați codificarea corectă cu --encoding sau salvați fișierul ca UTF-8.</translation>
</message>
<message>
<source>This is not a simple precedence grammar.</source>
<translation>Aceasta nu este o gramatică de precedență simplă.</translation>
</message>
<message>
<source>This is not an operator grammar, so the method does not apply.</source>
<translation>Nu este o gramatică cu operatori, deci metoda nu se aplică.</translation>
</message>
<message>
<source>This is not an operator grammar: it has both adjacent nonterminals and empty rules.</source>
<translation>Nu este o gramatică cu operatori: are și neterminale alăturate, și producții vide.</translation>
</message>
<message>
<source>This is read as EBNF. The overview lists the plain rules that it stands for.</source>
<translation>Textul se citește ca EBNF. Privirea generală arată producțiile obișnuite care îi corespund.</translation>
</message>
<message>
<source>This is read as LaTeX. If the backslash is a terminal, put it in quotes.</source>
<translation>Textul se citește ca LaTeX. Dacă bara oblică inversă este un terminal, puneți-o între ghilimele.</translation>
</message>
<message>
<source>This is read as a label, and so are those like it.</source>
<translation>Aceasta se citește ca etichetă, la fel ca toate cele asemănătoare.</translation>
</message>
<message>
<source>This is read as terminals. For the empty word, write ε.</source>
<translation>Aceasta se citește ca terminale. Pentru cuvântul vid, scrieți ε.</translation>
</message>
<message>
<source>This is the XML of a JFLAP file.</source>
<translation>Acesta este codul XML al unui fișier JFLAP.</translation>
</message>
<message>
<source>This is the value of %1 at the root.</source>
<translation>Aceasta este valoarea lui %1 în rădăcină.</translation>
</message>
<message>
<source>This is too large for a picture: %1 by %2 points. Export an earlier step, one pane, or text.</source>
<translation>Este prea mare pentru o imagine: %1 × %2 pt. Exportați un pas anterior, un singur panou sau text.</translation>
</message>
<message>
<source>This is tree %1, and another may give other values.</source>
<translation>Acesta este arborele %1, iar altul poate da alte valori.</translation>
</message>
<message>
<source>This left side has no nonterminal. Put a name of several words in angle brackets: &lt;like this&gt;.</source>
<translation>Această parte stângă nu are niciun neterminal. Puneți un nume din mai multe cuvinte între paranteze unghiulare: &lt;ca aici&gt;.</translation>
</message>
<message>
<source>This left side has only terminals, so the new nonterminal %1 stands for %2 in all rules. The language stays the same.</source>
<translation>Această parte stângă are numai terminale, deci noul neterminal %1 ține locul lui %2 în toate producțiile. Limbajul rămâne același.</translation>
</message>
<message>
<source>This left side holds more than a rule's symbols. Start the rule on a line of its own.</source>
<translation>Această parte stângă conține mai mult decât simbolurile unei producții. Începeți producția pe o linie separată.</translation>
</message>
<message>
<source>This lesson has nothing to ask on paper. Choose another lesson, or give it an input.</source>
<translation>Această lecție nu are ce cere pe hârtie. Alegeți altă lecție sau dați-i o intrare.</translation>
</message>
<message>
<source>This lesson needs a context-free grammar, but %1 has several symbols on its left. If %2 is one name, write it in angle brackets.</source>
<translation>Această lecție cere o gramatică independentă de context, dar %1 are mai multe simboluri în stânga. Dacă %2 este un singur nume, scrieți-l între paranteze unghiulare.</translation>
</message>
<message>
<source>This lesson needs a grammar that is linear on one side, but %1 is not right linear and %2 is not left linear.</source>
<translation>Această lecție cere o gramatică liniară într-o singură parte, dar %1 nu este liniară la dreapta, iar %2 nu este liniară la stânga.</translation>
</message>
<message>
<source>This lesson needs a grammar. The lesson regular-grammar makes one from an automaton.</source>
<translation>Această lecție cere o gramatică. Lecția regular-grammar creează una dintr-un automat.</translation>
</message>
<message>
<source>This lesson needs a language in set notation, such as %1.</source>
<translation>Această lecție cere un limbaj în notație cu mulțimi, de pildă %1.</translation>
</message>
<message>
<source>This lesson needs a regular grammar, but %1 is neither right linear nor left linear.</source>
<translation>Această lecție cere o gramatică regulată, dar %1 nu este liniară nici la dreapta, nici la stânga.</translation>
</message>
<message>
<source>This lesson needs a regular language, not a pushdown automaton.</source>
<translation>Această lecție cere un limbaj regulat, nu un automat cu stivă.</translation>
</message>
<message>
<source>This lesson needs a word. Give one with --input.</source>
<translation>Această lecție cere un cuvânt. Dați unul cu --input.</translation>
</message>
<message>
<source>This line has %1 where the other rules have %2. Use one kind of arrow.</source>
<translation>Această linie are %1 acolo unde celelalte producții au %2. Folosiți un singur fel de săgeată.</translation>
</message>
<message>
<source>This line has no arrow, so it is taken as a heading.</source>
<translation>Această linie nu are săgeată, deci este luată drept titlu.</translation>
</message>
<message>
<source>This line is no rule, and is left out.</source>
<translation>Această linie nu este o producție și este omisă.</translation>
</message>
<message>
<source>This line is no rule. Put %1 after its nonterminal, or start it with | to continue the rule above.</source>
<translation>Această linie nu este o producție. Puneți %1 după neterminalul ei sau începeți-o cu | pentru a continua producția de deasupra.</translation>
</message>
<message>
<source>This line is no transition of a pushdown automaton. Write one such as %1.</source>
<translation>Această linie nu este o tranziție a unui automat cu stivă. Scrieți una precum %1.</translation>
</message>
<message>
<source>This line is no transition, and is left out.</source>
<translation>Această linie nu este o tranziție și este omisă.</translation>
</message>
<message>
<source>This line is no transition. Write the state, the symbol and the next state, such as q0 a q1.</source>
<translation>Această linie nu este o tranziție. Scrieți starea, simbolul și starea următoare, de exemplu q0 a q1.</translation>
</message>
<message>
<source>This line is not understood, so it has no effect. Write %1, %2 or %3.</source>
<translation>Această linie nu este înțeleasă, așa că nu are efect. Scrieți %1, %2 sau %3.</translation>
</message>
<message>
<source>This line is read as a count.</source>
<translation>Această linie se citește ca număr de elemente.</translation>
</message>
<message>
<source>This line is read as the list of nonterminals.</source>
<translation>Această linie se citește ca lista neterminalelor.</translation>
</message>
<message>
<source>This line is read as the list of terminals.</source>
<translation>Această linie se citește ca lista terminalelor.</translation>
</message>
<message>
<source>This line is read as the rest of the rule above, which ends with |.</source>
<translation>Această linie este citită drept continuarea producției de deasupra, care se termină cu |.</translation>
</message>
<message>
<source>This line is read as the start symbol.</source>
<translation>Această linie se citește ca simbol de start.</translation>
</message>
<message>
<source>This line is taken for a title.</source>
<translation>Această linie este considerată un titlu.</translation>
</message>
<message>
<source>This list is cut short. Write all of its symbols.</source>
<translation>Această listă este trunchiată. Scrieți toate simbolurile ei.</translation>
</message>
<message>
<source>This looks like a comment, but is read as symbols. A comment starts with //.</source>
<translation>Pare un comentariu, dar este citit ca simboluri. Un comentariu începe cu //.</translation>
</message>
<message>
<source>This looks like a weight or a probability, but is read as a part of the rule.</source>
<translation>Pare o pondere sau o probabilitate, dar se citește ca parte a producției.</translation>
</message>
<message>
<source>This looks like an automaton, but its form is not known. Write the lines %1 and %2, and for each transition the state, the symbol and the next state, such as %3.</source>
<translation>Acesta pare un automat, dar forma lui nu este cunoscută. Scrieți liniile %1 și %2, iar pentru fiecare tranziție starea, simbolul și starea următoare, precum %3.</translation>
</message>
<message>
<source>This makes a grammar with more rules than the limit of %1.</source>
<translation>Rezultă o gramatică al cărei număr de producții depășește limita de %1.</translation>
</message>
<message>
<source>This makes a reduce/reduce conflict that none of them had: on %1, both %2 and %3 can now be reduced.</source>
<translation>Apare astfel un conflict reducere/reducere pe care nu îl avea niciuna: pentru %1 se poate reduce acum atât cu %2, cât și cu %3.</translation>
</message>
<message>
<source>This method is too coarse here: %1 tells the cases apart.</source>
<translation>Această metodă nu este destul de fină aici: %1 distinge cazurile.</translation>
</message>
<message>
<source>This name is too long.</source>
<translation>Acest nume este prea lung.</translation>
</message>
<message>
<source>This needs a second language. Type it, or give a second file.</source>
<translation>Este nevoie de un al doilea limbaj. Tastați-l sau dați un al doilea fișier.</translation>
</message>
<message>
<source>This needs more words than the limit of %1. Try a smaller k or length.</source>
<translation>Numărul de cuvinte necesare depășește limita de %1. Încercați un k mai mic sau o lungime mai mică.</translation>
</message>
<message>
<source>This pair has another relation already: a conflict.</source>
<translation>Această pereche are deja altă relație: un conflict.</translation>
</message>
<message>
<source>This parser can accept words outside the language, and the word is too long to check with Earley's parser.</source>
<translation>Acest analizor poate accepta cuvinte din afara limbajului, iar cuvântul este prea lung pentru a fi verificat cu analizorul Earley.</translation>
</message>
<message>
<source>This parser can accept words outside the language, but Earley's parser confirms this one.</source>
<translation>Analizorul poate accepta cuvinte din afara limbajului, dar Earley îl confirmă pe acesta.</translation>
</message>
<message>
<source>This production has no capital letter on its left.</source>
<translation>Această producție nu are nicio majusculă în partea stângă.</translation>
</message>
<message>
<source>This production has no symbol %1. A semantic rule can use only the symbols of its own production.</source>
<translation>Această producție nu are simbolul %1. O regulă semantică poate folosi doar simbolurile propriei producții.</translation>
</message>
<message>
<source>This quote does not close at the end of its cell. Write a quote within a cell twice.</source>
<translation>Aceste ghilimele nu se închid la sfârșitul celulei. În interiorul unei celule, scrieți ghilimelele de două ori.</translation>
</message>
<message>
<source>This quote is never closed.</source>
<translation>Aceste ghilimele nu se închid.</translation>
</message>
<message>
<source>This reads like a sentence, and a pattern such as %1 is needed. A symbol of several letters goes in quotes.</source>
<translation>Aceasta seamănă cu o propoziție, dar este nevoie de un șablon precum %1. Un simbol din mai multe litere se pune între ghilimele.</translation>
</message>
<message>
<source>This remains against simple precedence:</source>
<translation>Precedența simplă rămâne împiedicată de următoarele:</translation>
</message>
<message>
<source>This row is shorter than the header, so its last cells count as empty.</source>
<translation>Acest rând este mai scurt decât antetul, deci ultimele lui celule sunt considerate goale.</translation>
</message>
<message>
<source>This rule has a second arrow. Start a new line for another rule, or write "%1" for a terminal.</source>
<translation>Această producție are a doua săgeată. Începeți o linie nouă pentru altă producție sau scrieți "%1" pentru un terminal.</translation>
</message>
<message>
<source>This rule is there twice, which makes the grammar ambiguous.</source>
<translation>Această producție apare de două ori, ceea ce face gramatica ambiguă.</translation>
</message>
<message>
<source>This rule lacks the %1 that ends the others, and is read as if it had one.</source>
<translation>Acestei producții îi lipsește semnul %1 care le încheie pe celelalte și este citită ca și cum l-ar avea.</translation>
</message>
<message>
<source>This rule lacks the %1 that ends the others, so each %1 is read as a terminal.</source>
<translation>Acestei producții îi lipsește semnul %1 care le încheie pe celelalte, deci fiecare %1 este citit ca terminal.</translation>
</message>
<message>
<source>This set is never closed. End it with }.</source>
<translation>Această mulțime nu este închisă. Încheie-o cu }.</translation>
</message>
<message>
<source>This sheet asks nothing. Some lessons need a word to ask about: give one with --input.</source>
<translation>Această fișă nu cere nimic. Unele lecții au nevoie de un cuvânt: dați unul cu --input.</translation>
</message>
<message>
<source>This state can take the token %1, so recovery supplies it.</source>
<translation>Această stare poate primi atomul %1, deci recuperarea îl furnizează.</translation>
</message>
<message>
<source>This table is no automaton. One has a column for each symbol and a row for each state, with → before the start and * before each accepting state, or else the columns from, symbol and to.</source>
<translation>Acest tabel nu este un automat. Un automat are câte o coloană pentru fiecare simbol și câte un rând pentru fiecare stare, cu → înaintea stării inițiale și * înaintea fiecărei stări finale, sau coloanele from, symbol și to.</translation>
</message>
<message>
<source>This table is too large to print: %1 rows by %2 columns. Ask for a summary, or for JSON.</source>
<translation>Acest tabel este prea mare pentru afișare (rânduri: %1, coloane: %2). Cereți un rezumat sau JSON.</translation>
</message>
<message>
<source>This table is too large to show a repair in every empty cell.</source>
<translation>Acest tabel este prea mare pentru a arăta o corecție în fiecare celulă goală.</translation>
</message>
<message>
<source>This takes more operations than the limit of %1. Try a shorter word or length, or a smaller k.</source>
<translation>Numărul de operații depășește limita de %1. Încercați un cuvânt mai scurt, o lungime mai mică sau un k mai mic.</translation>
</message>
<message>
<source>This takes more steps than the limit of %1.</source>
<translation>Numărul de pași depășește limita de %1.</translation>
</message>
<message>
<source>This text holds several automata. This one, the last, is read.</source>
<translation>Acest text conține mai multe automate. Este citit acesta, ultimul.</translation>
</message>
<message>
<source>This text is read as a regular expression, and the lesson needs a grammar. Write rules with an arrow, as in S → aSb | ab, or let the lesson regular-grammar make them.</source>
<translation>Acest text este citit ca expresie regulată, iar lecția cere o gramatică. Scrieți reguli cu săgeată, ca în S → aSb | ab, sau creați-le cu lecția regular-grammar.</translation>
</message>
<message>
<source>This text is read as set notation, from which Derivo cannot make a grammar or an automaton. The lessons for it are words, member and compare.</source>
<translation>Acest text este citit ca mulțime, din care Derivo nu poate face o gramatică sau un automat. Lecțiile pentru el sunt words, member și compare.</translation>
</message>
<message>
<source>This transition names the state “%1”, which the file does not have.</source>
<translation>Această tranziție numește starea „%1”, care nu există în fișier.</translation>
</message>
<message>
<source>This was read from the JFLAP file %1, which stays as it is.</source>
<translation>Textul a fost citit din fișierul JFLAP %1, care rămâne neschimbat.</translation>
</message>
<message>
<source>This worksheet has no task “%1”, nor any other.</source>
<translation>Această fișă de lucru nu are cerința „%1” și nici alta.</translation>
</message>
<message>
<source>This worksheet has no task “%1”. Its tasks are %2.</source>
<translation>Această fișă de lucru nu are cerința „%1”. Cerințele ei sunt %2.</translation>
</message>
<message>
<source>This would take more than %1 pages. Leave a part out, or take a smaller example.</source>
<translation>Ar fi nevoie de peste %1 de pagini. Omiteți o parte sau luați un exemplu mai mic.</translation>
</message>
<message>
<source>Thompson's construction: (a|b)*abb</source>
<translation>Construcția lui Thompson: (a|b)*abb</translation>
</message>
<message>
<source>Thompson, with shared states</source>
<translation>Thompson, cu stări comune</translation>
</message>
<message>
<source>Thompson, with ε-moves</source>
<translation>Thompson, cu ε-tranziții</translation>
</message>
<message>
<source>Thompson’s construction</source>
<translation>Construcția lui Thompson</translation>
</message>
<message>
<source>Those are not equivalent, so neither are these.</source>
<translation>Acelea nu sunt echivalente, deci nici acestea.</translation>
</message>
<message>
<source>Those are parted before round %1, so these do not wait for round %2.</source>
<translation>Acelea se separă înainte de runda %1, deci acestea nu așteaptă runda %2.</translation>
</message>
<message>
<source>Those are still together after round %1.</source>
<translation>Acelea sunt încă împreună după runda %1.</translation>
</message>
<message>
<source>Three equations for the words without bb are solved one by one, leaving (a|ba)*(ε|b).</source>
<translation>Trei ecuații pentru cuvintele fără bb se rezolvă pe rând și dau (a|ba)*(ε|b).</translation>
</message>
<message>
<source>Three states become five sets of states, one of them the empty, dead one.</source>
<translation>Trei stări devin cinci mulțimi de stări, una fiind cea vidă, starea capcană.</translation>
</message>
<message>
<source>Three-address code: x = a + b * c</source>
<translation>Cod cu trei adrese: x = a + b * c</translation>
</message>
<message>
<source>Tick all that apply, or “(none)”. A wrong tick cancels a right one.</source>
<translation>Bifați tot ce se potrivește, sau „(niciunul)”. O bifă greșită anulează una corectă.</translation>
</message>
<message>
<source>Tick all that belongs in a cell, or “(none)” if nothing does. A wrong tick cancels a right one.</source>
<translation>Bifați tot ce aparține unei celule, sau „(niciunul)” dacă nu îi aparține nimic. O bifă greșită anulează una corectă.</translation>
</message>
<message>
<source>Tidy up on the way: a rule may go if it is there twice, or is in no derivation of a word.</source>
<translation>Facem curat pe parcurs: o producție se poate elimina dacă apare de două ori sau nu intră în derivarea niciunui cuvânt.</translation>
</message>
<message>
<source>TikZ picture</source>
<translation>Imagine TikZ</translation>
</message>
<message>
<source>To a DFA</source>
<translation>Spre AFD</translation>
</message>
<message>
<source>To a grammar</source>
<translation>Spre gramatică</translation>
</message>
<message>
<source>To an NFA</source>
<translation>Spre AFN</translation>
</message>
<message>
<source>To an expression</source>
<translation>Spre expresie</translation>
</message>
<message>
<source>To count the symbol a in the word w, write #a(w).</source>
<translation>Ca să numeri simbolul a în cuvântul w, scrie #a(w).</translation>
</message>
<message>
<source>To raise the limit, start with %1.</source>
<translation>Pentru a mări limita, porniți cu %1.</translation>
</message>
<message>
<source>To remove the %1-rules, we first find every nonterminal that can vanish.</source>
<translation>Pentru a elimina %1-producțiile, găsim mai întâi toate neterminalele care pot dispărea.</translation>
</message>
<message>
<source>To repeat, %1-moves lead from the accepting states back to the start states.</source>
<translation>Pentru repetare, din stările finale duc %1-tranziții înapoi la stările inițiale.</translation>
</message>
<message>
<source>To scan source text such as x = 42, write lines like those in the table.</source>
<translation>Ca să analizați un text sursă precum x = 42, scrieți linii ca acelea din tabel.</translation>
</message>
<message>
<source>To which pair does (%1) go on %2?</source>
<translation>În ce pereche trece (%1) cu %2?</translation>
</message>
<message>
<source>Together with the old %1, the direct edge is %2.</source>
<translation>Împreună cu vechea expresie %1, arcul direct este %2.</translation>
</message>
<message>
<source>Token</source>
<translation>Atom</translation>
</message>
<message>
<source>Token rules</source>
<translation>Reguli de atomi</translation>
</message>
<message>
<source>Token rules can be added only to a grammar in Derivo's own notation.</source>
<translation>Regulile de atomi pot fi adăugate doar unei gramatici în notația proprie a lui Derivo.</translation>
</message>
<message>
<source>Tokens</source>
<translation>Atomi</translation>
</message>
<message>
<source>Too many</source>
<translation>În plus</translation>
</message>
<message>
<source>Top of a stack</source>
<translation>Vârful stivei</translation>
</message>
<message>
<source>Top-down</source>
<translation>Analiză descendentă</translation>
</message>
<message>
<source>Towards LL(1)</source>
<translation>Spre LL(1)</translation>
</message>
<message>
<source>Towards LL(1): a hidden common prefix</source>
<translation>Spre LL(1): un prefix comun ascuns</translation>
</message>
<message>
<source>Trace</source>
<translation>Desfășurare</translation>
</message>
<message>
<source>Transform</source>
<translation>Transformare</translation>
</message>
<message>
<source>Transformation</source>
<translation>Transformare</translation>
</message>
<message>
<source>Transformations</source>
<translation>Transformări</translation>
</message>
<message>
<source>Transition</source>
<translation>Tranziție</translation>
</message>
<message>
<source>Transition table</source>
<translation>Tabel de tranziții</translation>
</message>
<message>
<source>Transitions</source>
<translation>Tranziții</translation>
</message>
<message>
<source>Transitions on nonterminals</source>
<translation>Tranziții cu neterminale</translation>
</message>
<message>
<source>Treated</source>
<translation>Tratată</translation>
</message>
<message>
<source>Treating %1, what goes under “%2”?</source>
<translation>Când tratăm %1, ce se trece sub „%2”?</translation>
</message>
<message>
<source>Tree</source>
<translation>Arbore</translation>
</message>
<message>
<source>Tree: click a nonterminal</source>
<translation>Arbore: faceți clic pe un neterminal</translation>
</message>
<message>
<source>Triangle</source>
<translation>Triunghi</translation>
</message>
<message>
<source>Try each move in turn</source>
<translation>Încearcă pe rând fiecare mișcare</translation>
</message>
<message>
<source>Try each split: %1. Take the left side of each rule that has a nonterminal of the first piece, and then one of the second.</source>
<translation>Încercați fiecare împărțire: %1. Luați partea stângă a fiecărei producții care are un neterminal al primei bucăți și apoi unul al celei de-a doua.</translation>
</message>
<message>
<source>Try every derivation, and give one up once it has too many terminals.</source>
<translation>Încercați toate derivările și abandonați-o pe fiecare când are prea multe terminale.</translation>
</message>
<message>
<source>Try k = %1</source>
<translation>Încearcă k = %1</translation>
</message>
<message>
<source>Try the prefix %1</source>
<translation>Încearcă prefixul %1</translation>
</message>
<message>
<source>Try the smallest values of the variables first, and stop once the word is too long.</source>
<translation>Încearcă întâi cele mai mici valori ale variabilelor și oprește-te când cuvântul devine prea lung.</translation>
</message>
<message>
<source>Try to make it LL(1)</source>
<translation>Încearcă să o faci LL(1)</translation>
</message>
<message>
<source>Trying blindly could go on for long, so we start again and follow a run that is known to succeed.</source>
<translation>Încercările la întâmplare ar putea dura mult, așa că o luăm de la capăt și urmăm o rulare despre care știm că reușește.</translation>
</message>
<message>
<source>Turn it into Derivo's notation</source>
<translation>Transformă-l în notația Derivo</translation>
</message>
<message>
<source>Turn it into an expression</source>
<translation>Transformă în expresie</translation>
</message>
<message>
<source>Twelve item sets, a table that reduces on FOLLOW, and a shift-reduce parse.</source>
<translation>Douăsprezece mulțimi de articole, un tabel care reduce după FOLLOW și o analiză deplasare-reducere.</translation>
</message>
<message>
<source>Two %left lines make an ambiguous grammar group to the left, with * binding tighter.</source>
<translation>Două linii %left fac o gramatică ambiguă să grupeze la stânga, iar * leagă mai strâns.</translation>
</message>
<message>
<source>Two alternatives both start with Y; writing it once makes the grammar LL(1).</source>
<translation>Două alternative încep cu Y; scriindu-l o singură dată, gramatica devine LL(1).</translation>
</message>
<message>
<source>Two automata run side by side, for the words that end in b and have an even number of a's.</source>
<translation>Două automate rulează în paralel, pentru cuvintele care se termină în b și au un număr par de a-uri.</translation>
</message>
<message>
<source>Two nested parts that grow independently give ten words of up to ten symbols.</source>
<translation>Două părți imbricate care cresc independent dau zece cuvinte de cel mult zece simboluri.</translation>
</message>
<message>
<source>Two new nonterminals remove the double relations, but leave two equal right sides.</source>
<translation>Două neterminale noi elimină relațiile duble, dar lasă două părți drepte egale.</translation>
</message>
<message>
<source>Two numbers for each terminal may replace the matrix, if f(a) is less than, equal to or greater than g(b) just as a ⋖ b, a ≐ b or a ⋗ b. A graph shows which must be greater.</source>
<translation>Două numere pentru fiecare terminal pot înlocui matricea, dacă f(a) este mai mic, egal sau mai mare decât g(b) după cum a ⋖ b, a ≐ b sau a ⋗ b. Un graf arată care trebuie să fie mai mare.</translation>
</message>
<message>
<source>Two pushes of one state on the same lookahead clash.</source>
<translation>Două depuneri ale unei stări pentru aceeași anticipare intră în conflict.</translation>
</message>
<message>
<source>Two rules of A conflict if the same lookahead predicts both.</source>
<translation>Două producții ale lui A sunt în conflict dacă aceeași anticipare le prezice pe amândouă.</translation>
</message>
<message>
<source>Two states are enough.</source>
<translation>Două stări sunt de ajuns.</translation>
</message>
<message>
<source>Two states are named %1, so this one is now %2.</source>
<translation>Două stări se numesc %1, așa că aceasta devine %2.</translation>
</message>
<message>
<source>Two states can be merged if no word tells them apart. Round k looks at the words of up to k symbols.</source>
<translation>Două stări pot fi comasate dacă niciun cuvânt nu le distinge. Runda k examinează cuvintele de cel mult k simboluri.</translation>
</message>
<message>
<source>Two states have the id “%1”.</source>
<translation>Două stări au identificatorul „%1”.</translation>
</message>
<message>
<source>Two symbols may have at most one of ⋖, ≐ and ⋗.</source>
<translation>Două simboluri pot avea cel mult una dintre ⋖, ≐ și ⋗.</translation>
</message>
<message>
<source>Type -&gt; for an arrow and a full stop for a dot. Part several entries with commas.</source>
<translation>Scrieți -&gt; pentru săgeată și un punct obișnuit pentru punct. Despărțiți intrările prin virgule.</translation>
</message>
<message>
<source>Type 0: a^(2ⁿ)</source>
<translation>Tipul 0: a^(2ⁿ)</translation>
</message>
<message>
<source>Type 1: aⁿbⁿcⁿ</source>
<translation>Tipul 1: aⁿbⁿcⁿ</translation>
</message>
<message>
<source>Type 1: no rule makes a form shorter. Only S → %1 may, if the start symbol S is on no right side.</source>
<translation>Tipul 1: nicio producție nu scurtează o formă. Doar S → %1 are voie, dacă simbolul de start S nu apare în nicio parte dreaptă.</translation>
</message>
<message>
<source>Type 2, context-free: every left side is a single nonterminal.</source>
<translation>Tipul 2, independentă de context: fiecare parte stângă este un singur neterminal.</translation>
</message>
<message>
<source>Type 2: an LL(1) grammar for aⁿbⁿc</source>
<translation>Tipul 2: o gramatică LL(1) pentru aⁿbⁿc</translation>
</message>
<message>
<source>Type 2: as many a's as b's</source>
<translation>Tipul 2: tot atâtea a câte b</translation>
</message>
<message>
<source>Type 2: aᵏbᵏ⁺ˡaˡ</source>
<translation>Tipul 2: aᵏbᵏ⁺ˡaˡ</translation>
</message>
<message>
<source>Type 2: aⁿbᵐ with n ≠ m</source>
<translation>Tipul 2: aⁿbᵐ cu n ≠ m</translation>
</message>
<message>
<source>Type 2: aⁿbⁿ</source>
<translation>Tipul 2: aⁿbⁿ</translation>
</message>
<message>
<source>Type 2: palindromes</source>
<translation>Tipul 2: palindroame</translation>
</message>
<message>
<source>Type 3, regular: all rules are A → wB or A → w, or all are A → Bw or A → w, where w has only terminals.</source>
<translation>Tipul 3, regulată: toate producțiile sunt A → wB sau A → w, ori toate sunt A → Bw sau A → w, unde w are doar terminale.</translation>
</message>
<message>
<source>Type 3: (noswsos)ᵏ</source>
<translation>Tipul 3: (noswsos)ᵏ</translation>
</message>
<message>
<source>Type 3: signed decimal numbers divisible by 5</source>
<translation>Tipul 3: numere zecimale cu semn divizibile cu 5</translation>
</message>
<message>
<source>Type 3: words that end in ab</source>
<translation>Tipul 3: cuvinte care se termină în ab</translation>
</message>
<message>
<source>Type &lt; for ⋖, = for ≐ and &gt; for ⋗, or leave the cell empty.</source>
<translation>Scrieți &lt; pentru ⋖, = pentru ≐ și &gt; pentru ⋗, sau lăsați celula goală.</translation>
</message>
<message>
<source>Type &lt; for ⋖, = for ≐, &gt; for ⋗, or “none”.</source>
<translation>Scrieți &lt; pentru ⋖, = pentru ≐, &gt; pentru ⋗ sau „niciunul”.</translation>
</message>
<message>
<source>Type a grammar, an automaton, an expression or a set on the left, under “%1”.</source>
<translation>Tastați o gramatică, un automat, o expresie sau o mulțime în stânga, sub „%1”.</translation>
</message>
<message>
<source>Type a number.</source>
<translation>Scrieți un număr.</translation>
</message>
<message>
<source>Type a rule as X -&gt; yZ, or its number, or its right side. Part several with commas.</source>
<translation>Scrieți o producție ca X -&gt; yZ, numărul ei sau partea ei dreaptă. Despărțiți-le prin virgule.</translation>
</message>
<message>
<source>Type a rule as X -&gt; yZ, or its number, or “pop”, “accept” or “reject”.</source>
<translation>Scrieți o producție ca X -&gt; yZ, numărul ei, sau „extragere”, „acceptare” ori „respingere”.</translation>
</message>
<message>
<source>Type a text as the input, to see it cut into tokens.</source>
<translation>Tastați un text ca intrare, ca să-l vedeți tăiat în atomi.</translation>
</message>
<message>
<source>Type an edge, such as f(x) -&gt; g(y).</source>
<translation>Scrieți un arc, de exemplu f(x) -&gt; g(y).</translation>
</message>
<message>
<source>Type below. Enter, the arrow keys or a click go to another cell, and a cell may stay empty.</source>
<translation>Tastați mai jos. Cu Enter, cu săgețile sau cu un clic treceți la altă celulă; o celulă poate rămâne goală.</translation>
</message>
<message>
<source>Type error: %1 needs integers, but is given %2.</source>
<translation>Eroare de tip: %1 are nevoie de numere întregi, dar primește %2.</translation>
</message>
<message>
<source>Type error: %1 needs numbers, but is given %2.</source>
<translation>Eroare de tip: %1 are nevoie de numere, dar primește %2.</translation>
</message>
<message>
<source>Type error: %1 needs only numbers or only strings, but is given %2.</source>
<translation>Eroare de tip: %1 are nevoie doar de numere sau doar de șiruri, dar primește %2.</translation>
</message>
<message>
<source>Type error: %1 needs true or false, but is given %2.</source>
<translation>Eroare de tip: %1 are nevoie de true sau false, dar primește %2.</translation>
</message>
<message>
<source>Type error: %1 needs values of one type, but is given %2.</source>
<translation>Eroare de tip: %1 are nevoie de valori de același tip, dar primește %2.</translation>
</message>
<message>
<source>Type error: a condition must be true or false, but it is %1.</source>
<translation>Eroare de tip: o condiție trebuie să fie true sau false, dar este %1.</translation>
</message>
<message>
<source>Type nonterminals, parted by commas, or - for none.</source>
<translation>Scrieți neterminale despărțite prin virgule, sau - pentru niciunul.</translation>
</message>
<message>
<source>Type one symbol of the alphabet.</source>
<translation>Scrieți un simbol al alfabetului.</translation>
</message>
<message>
<source>Type right sides such as [x,Y,z] [z,Z,eps] | x, and eps for an empty one.</source>
<translation>Tastați părți drepte precum [x,Y,z] [z,Z,eps] | x, și eps pentru una vidă.</translation>
</message>
<message>
<source>Type right sides such as x [Y,x] | Z, and eps for an empty one.</source>
<translation>Tastați părți drepte precum x [Y,x] | Z, și eps pentru una vidă.</translation>
</message>
<message>
<source>Type right sides such as x [YZ] | [Z+], with + for ⁺.</source>
<translation>Tastați părți drepte precum x [YZ] | [Z+], cu + în loc de ⁺.</translation>
</message>
<message>
<source>Type s and a state to shift, r and a rule's number to reduce, or acc. Part several with commas.</source>
<translation>Scrieți s și o stare (deplasare), r și numărul producției (reducere), sau acc. Despărțiți-le prin virgule.</translation>
</message>
<message>
<source>Type symbols in the box “Prefix” at the top, or click a state.</source>
<translation>Scrieți simboluri în caseta „Prefix” de sus sau faceți clic pe o stare.</translation>
</message>
<message>
<source>Type terminals and nonterminals, parted by commas.</source>
<translation>Scrieți terminale și neterminale, despărțite prin virgule.</translation>
</message>
<message>
<source>Type terminals, parted by commas.</source>
<translation>Scrieți terminale, despărțite prin virgule.</translation>
</message>
<message>
<source>Type terminals, parted by commas: eps for %1, %2 for the end marker, - for the empty set.</source>
<translation>Scrieți terminale despărțite prin virgule: eps pentru %1, %2 pentru sfârșit, - pentru mulțimea vidă.</translation>
</message>
<message>
<source>Type the characters as they stand in the text.</source>
<translation>Tastați caracterele așa cum apar în text.</translation>
</message>
<message>
<source>Type the dot as a full stop, and after a comma the number of a set: X -&gt; y.Z, 7</source>
<translation>Scrieți un punct obișnuit, iar după virgulă numărul unei mulțimi: X -&gt; y.Z, 7</translation>
</message>
<message>
<source>Type the dot as a full stop, and part items with semicolons: X -&gt; y.Z; Z -&gt; .w</source>
<translation>Scrieți un punct obișnuit și despărțiți articolele prin punct și virgulă: X -&gt; y.Z; Z -&gt; .w</translation>
</message>
<message>
<source>Type the dot as a full stop, and the context after a semicolon: [X -&gt; y.Z; uv]</source>
<translation>Scrieți un punct obișnuit, iar contextul după punct și virgulă: [X -&gt; y.Z; uv]</translation>
</message>
<message>
<source>Type the dot as a full stop, then lookaheads, and part items with semicolons: X -&gt; y.Z, u v/v u; Z -&gt; .w, u v</source>
<translation>Scrieți un punct obișnuit, apoi anticipările, cu „;” între articole: X -&gt; y.Z, u v/v u; Z -&gt; .w, u v</translation>
</message>
<message>
<source>Type the dot as a full stop, then lookaheads, and part items with semicolons: X -&gt; y.Z, u/v; Z -&gt; .w, u</source>
<translation>Scrieți un punct obișnuit, apoi anticipările, cu „;” între articole: X -&gt; y.Z, u/v; Z -&gt; .w, u</translation>
</message>
<message>
<source>Type the members, parted by commas, or - for none. A subset's name will do too.</source>
<translation>Scrieți elementele despărțite prin virgule, sau - pentru niciunul. Merge și numele unei submulțimi.</translation>
</message>
<message>
<source>Type the name of a state or of a token, or “error”.</source>
<translation>Tastați numele unei stări sau al unui atom, ori „eroare”.</translation>
</message>
<message>
<source>Type the name of a token, or ∅ for none.</source>
<translation>Tastați numele unui atom, sau ∅ pentru niciunul.</translation>
</message>
<message>
<source>Type the name of a token.</source>
<translation>Tastați numele unui atom.</translation>
</message>
<message>
<source>Type the names of states, parted by commas, or - for none.</source>
<translation>Scrieți nume de stări despărțite prin virgule, sau - pentru niciuna.</translation>
</message>
<message>
<source>Type the number of a round, or = if the two are equivalent.</source>
<translation>Scrieți numărul unei runde, sau = dacă cele două sunt echivalente.</translation>
</message>
<message>
<source>Type the number of a state, or leave the cell empty.</source>
<translation>Scrieți numărul unei stări sau lăsați celula goală.</translation>
</message>
<message>
<source>Type the number of a state, or “no edge”.</source>
<translation>Scrieți numărul unei stări sau „niciun arc”.</translation>
</message>
<message>
<source>Type the numbers of positions, parted by commas, or - for none.</source>
<translation>Scrieți numerele pozițiilor despărțite prin virgule, sau - pentru niciuna.</translation>
</message>
<message>
<source>Type the numbers, with commas between them.</source>
<translation>Scrieți numerele, cu virgule între ele.</translation>
</message>
<message>
<source>Type the summands, parted by |, + or commas, as in x P | y Q | %1, or - for none.</source>
<translation>Scrieți termenii despărțiți prin |, + sau virgule, ca în x P | y Q | %1, sau - pentru niciunul.</translation>
</message>
<message>
<source>Type the symbols, or %1 if there are none.</source>
<translation>Scrieți simbolurile sau %1 dacă nu este niciunul.</translation>
</message>
<message>
<source>Type the symbols, with commas between them.</source>
<translation>Tastați simbolurile, cu virgule între ele.</translation>
</message>
<message>
<source>Type the value alone.</source>
<translation>Scrieți doar valoarea.</translation>
</message>
<message>
<source>Type the value alone. A string needs no quotes, and the empty one is %1.</source>
<translation>Scrieți doar valoarea. Un șir nu are nevoie de ghilimele, iar cel vid este %1.</translation>
</message>
<message>
<source>Type the whole call, as in %1.</source>
<translation>Scrieți apelul întreg, ca în %1.</translation>
</message>
<message>
<source>Type the whole term, as in %1. A string needs no quotes.</source>
<translation>Scrieți termenul întreg, ca în %1. Un șir nu are nevoie de ghilimele.</translation>
</message>
<message>
<source>Type words of up to %1 terminals, parted by commas: eps for %2, - for the empty set.</source>
<translation>Scrieți cuvinte de cel mult %1 terminale, despărțite prin virgule: eps pentru %2, - pentru mulțimea vidă.</translation>
</message>
<message>
<source>Type your answer in the editor, below the lines of the task. It is checked as you type.</source>
<translation>Scrie răspunsul în editor, sub liniile problemei. Este verificat pe măsură ce scrii.</translation>
</message>
<message>
<source>Type “pop” or “accept”, or leave the cell empty.</source>
<translation>Scrieți „extragere” sau „acceptare”, ori lăsați celula goală.</translation>
</message>
<message>
<source>Type “shift”, r and a rule's number, “accept” or “reject”.</source>
<translation>Scrieți „deplasare”, r și numărul unei producții, „acceptare” sau „respingere”.</translation>
</message>
<message>
<source>Type “shift”, the handle to reduce, “accept” or “reject”.</source>
<translation>Scrieți „deplasare”, mânerul de redus, „acceptare” sau „respingere”.</translation>
</message>
<message>
<source>Unequal means that one of the two is larger.</source>
<translation>Diferite înseamnă că unul dintre cele două este mai mare.</translation>
</message>
<message>
<source>Union</source>
<translation>Reuniune</translation>
</message>
<message>
<source>Union, intersection, complement and the other closure operations</source>
<translation>Reuniunea, intersecția, complementul și celelalte operații de închidere</translation>
</message>
<message>
<source>Unlike in a plain union, the accepting states are not merged: the scanner must tell which rule has matched.</source>
<translation>Spre deosebire de o reuniune obișnuită, stările finale nu se contopesc: analizorul lexical trebuie să știe ce regulă s-a potrivit.</translation>
</message>
<message>
<source>Up to length</source>
<translation>Până la lungimea</translation>
</message>
<message>
<source>Use %1</source>
<translation>Folosește %1</translation>
</message>
<message>
<source>Use Yacc's error token</source>
<translation>Folosește atomul error din Yacc</translation>
</message>
<message>
<source>Use as the input</source>
<translation>Folosește ca intrare</translation>
</message>
<message>
<source>Use k = %1</source>
<translation>Folosește k = %1</translation>
</message>
<message>
<source>Use the subset construction</source>
<translation>Folosește construcția submulțimilor</translation>
</message>
<message>
<source>Use this numbering</source>
<translation>Folosiți această numerotare</translation>
</message>
<message>
<source>Valid for</source>
<translation>Valid pentru</translation>
</message>
<message>
<source>Valid items</source>
<translation>Articole valide</translation>
</message>
<message>
<source>Values</source>
<translation>Valori</translation>
</message>
<message>
<source>Variants of one size</source>
<translation>Variante de aceeași mărime</translation>
</message>
<message>
<source>Verdict</source>
<translation>Verdict</translation>
</message>
<message>
<source>Verdicts</source>
<translation>Verdicte</translation>
</message>
<message>
<source>Verdicts and counts only</source>
<translation>Doar verdicte și totaluri</translation>
</message>
<message>
<source>Viable prefixes</source>
<translation>Prefixe viabile</translation>
</message>
<message>
<source>Viable prefixes and the NFA of items</source>
<translation>Prefixe viabile și AFN-ul articolelor</translation>
</message>
<message>
<source>Wanted: %1</source>
<translation>Se cere: %1</translation>
</message>
<message>
<source>Wanted: a grammar, an automaton or an expression</source>
<translation>Se cere: o gramatică, un automat sau o expresie</translation>
</message>
<message>
<source>Warning in line %1, column %2: %3</source>
<translation>Avertisment în linia %1, coloana %2: %3</translation>
</message>
<message>
<source>Ways to split the word</source>
<translation>Moduri de a împărți cuvântul</translation>
</message>
<message>
<source>We append the end marker %1, draw the syntax tree, and number the leaves that read something. These are the positions.</source>
<translation>Adăugăm marcajul de sfârșit %1, desenăm arborele sintactic și numerotăm frunzele care citesc ceva. Acestea sunt pozițiile.</translation>
</message>
<message>
<source>We build an automaton for each part of %1, from the symbols outwards.</source>
<translation>Construim câte un automat pentru fiecare parte din %1, de la simboluri spre exterior.</translation>
</message>
<message>
<source>We get rid of the unknowns one by one, until the language has an equation without any.</source>
<translation>Eliminăm necunoscutele una câte una, până când limbajul are o ecuație fără niciuna.</translation>
</message>
<message>
<source>We have been in this configuration before, so it leads to nothing new.</source>
<translation>Am mai fost în această configurație, deci ea nu duce la nimic nou.</translation>
</message>
<message>
<source>We have the pair (%1) already.</source>
<translation>Avem deja perechea (%1).</translation>
</message>
<message>
<source>We let edges carry expressions, and take the states away one by one.</source>
<translation>Etichetăm arcele cu expresii și eliminăm stările una câte una.</translation>
</message>
<message>
<source>We list the words length by length.</source>
<translation>Enumerăm cuvintele în ordinea lungimii.</translation>
</message>
<message>
<source>We look for neighbours in a rule that take part in a conflict: first those with ⋗, then ≐ with ⋖.</source>
<translation>Căutăm într-o producție vecini implicați într-un conflict: întâi pe cei cu ⋗, apoi ≐ cu ⋖.</translation>
</message>
<message>
<source>We look for the productive nonterminals, starting from the rules that have only terminals.</source>
<translation>Căutăm neterminalele productive, pornind de la producțiile care au doar terminale.</translation>
</message>
<message>
<source>We look for what the start symbol reaches. This comes second, since dropping rules can cut symbols off.</source>
<translation>Căutăm la ce se ajunge din simbolul de start. Acest pas este al doilea, fiindcă eliminarea unor producții poate izola simboluri.</translation>
</message>
<message>
<source>We multiply that out.</source>
<translation>Desfacem parantezele.</translation>
</message>
<message>
<source>We put down an automaton with the states %1.</source>
<translation>Așezăm un automat cu stările %1.</translation>
</message>
<message>
<source>We remove left recursion, factor, and substitute where a nonterminal hides a common prefix.</source>
<translation>Eliminăm recursivitatea la stânga, factorizăm și substituim acolo unde un neterminal ascunde un prefix comun.</translation>
</message>
<message>
<source>We split the word into %1, and all conditions hold.</source>
<translation>Împărțim cuvântul în %1, și toate condițiile au loc.</translation>
</message>
<message>
<source>We split the word into %1, but no values of the variables give all these pieces at once.</source>
<translation>Împărțim cuvântul în %1, dar nicio valoare a variabilelor nu dă toate aceste bucăți deodată.</translation>
</message>
<message>
<source>We start with %1 in %2: a whole word is expected, and nothing is read yet.</source>
<translation>Pornim cu %1 în %2: se așteaptă un cuvânt întreg și încă nu s-a citit nimic.</translation>
</message>
<message>
<source>We walk the tree depth first, from left to right, and apply each rule once all that it reads is known. The tokens bring their own values.</source>
<translation>Parcurgem arborele în adâncime, de la stânga la dreapta, și aplicăm fiecare regulă când se cunoaște tot ce citește. Atomii își aduc valorile.</translation>
</message>
<message>
<source>Web page</source>
<translation>Pagină web</translation>
</message>
<message>
<source>What %1 derives can end with %2.</source>
<translation>Ceea ce derivă %1 se poate termina cu %2.</translation>
</message>
<message>
<source>What %1 derives can start with %2.</source>
<translation>Ceea ce derivă %1 poate începe cu %2.</translation>
</message>
<message>
<source>What %1 matches gives no token, but it must be recognised all the same.</source>
<translation>Ce se potrivește cu %1 nu dă niciun atom, dar trebuie totuși recunoscut.</translation>
</message>
<message>
<source>What + means in an expression, instead of a guess</source>
<translation>Ce înseamnă + într-o expresie, în loc să fie ghicit</translation>
</message>
<message>
<source>What do the actions print for %1?</source>
<translation>Ce afișează acțiunile pentru %1?</translation>
</message>
<message>
<source>What does state %1 do on %2?</source>
<translation>Ce face starea %1 pentru %2?</translation>
</message>
<message>
<source>What does the parser use with %1 on top and %2 next?</source>
<translation>Ce folosește analizorul când %1 este în vârf și urmează %2?</translation>
</message>
<message>
<source>What each pass adds to %1</source>
<translation>Ce adaugă fiecare trecere la %1</translation>
</message>
<message>
<source>What is %1 at the node of %2?</source>
<translation>Ce valoare are %1 în nodul lui %2?</translation>
</message>
<message>
<source>What is in %1?</source>
<translation>Ce conține %1?</translation>
</message>
<message>
<source>What is in these braces is read as symbols of the grammar.</source>
<translation>Ce se află între aceste acolade este citit ca simboluri ale gramaticii.</translation>
</message>
<message>
<source>What is printed next?</source>
<translation>Ce se afișează în continuare?</translation>
</message>
<message>
<source>What is skipped gives no token, so it has no row here.</source>
<translation>Ce este sărit nu dă niciun atom, deci nu are un rând aici.</translation>
</message>
<message>
<source>What is skipped, such as white space and comments, has a rule like any token.</source>
<translation>Ce se omite, precum spațiile și comentariile, are o regulă ca orice atom.</translation>
</message>
<message>
<source>What is the Chomsky type of the grammar?</source>
<translation>Care este tipul Chomsky al gramaticii?</translation>
</message>
<message>
<source>What is the least value of %1?</source>
<translation>Care este cea mai mică valoare a lui %1?</translation>
</message>
<message>
<source>What is the right side of the equation of %1?</source>
<translation>Care este membrul drept al ecuației lui %1?</translation>
</message>
<message>
<source>What is the value of the marked %1?</source>
<translation>Care este valoarea lui %1 marcat?</translation>
</message>
<message>
<source>What it is to be, and no weaker</source>
<translation>Ce trebuie să fie, și nu mai slab</translation>
</message>
<message>
<source>What kind of grammar is this?</source>
<translation>Ce fel de gramatică este aceasta?</translation>
</message>
<message>
<source>What stands in row %1, under %2?</source>
<translation>Ce se află în rândul %1, sub %2?</translation>
</message>
<message>
<source>What stands in the row of %1, under “%2”?</source>
<translation>Ce se află în rândul lui %1, sub „%2”?</translation>
</message>
<message>
<source>What starts with what</source>
<translation>Ce cu ce începe</translation>
</message>
<message>
<source>What the parser found gives a tree of %1. Here it grows by its leftmost derivation.</source>
<translation>Ceea ce a găsit analizorul dă un arbore pentru %1. Aici el crește după derivarea cea mai din stânga.</translation>
</message>
<message>
<source>What the sheet asks for, in place of its usual tasks: a list with commas</source>
<translation>Ce cere fișa, în locul cerințelor obișnuite: o listă cu virgule</translation>
</message>
<message>
<source>What the sheet prints filled in: a list with commas</source>
<translation>Ce apare pe fișă gata completat: o listă cu virgule</translation>
</message>
<message>
<source>What to do to the grammar</source>
<translation>Ce se face cu gramatica</translation>
</message>
<message>
<source>When %1 is on top and %2 comes next, several rules fit: %3.</source>
<translation>Când %1 este în vârf și urmează %2, se potrivesc mai multe producții: %3.</translation>
</message>
<message>
<source>When the DFA is stuck, go back to the last accepting position. That is the longest match.</source>
<translation>Când AFD-ul se blochează, reveniți la ultima poziție de acceptare. Aceea este cea mai lungă potrivire.</translation>
</message>
<message>
<source>Where a symbol occurs more than once, its name alone means the head, and %1, %2 are its occurrences on the right. A terminal has %3 and %4, and %5 writes output.</source>
<translation>Când un simbol apare de mai multe ori, numele singur înseamnă partea stângă, iar %1, %2 sunt aparițiile lui din dreapta. Un terminal are %3 și %4, iar %5 scrie la ieșire.</translation>
</message>
<message>
<source>Where is the automaton after reading %1?</source>
<translation>Unde se află automatul după ce citește %1?</translation>
</message>
<message>
<source>Where several moves apply, try them in turn. From a dead end, go back to the last choice.</source>
<translation>Unde sunt posibile mai multe mișcări, le încercăm pe rând. Dintr-o fundătură revenim la ultima alegere.</translation>
</message>
<message>
<source>Where the earlier part could accept, an %1-move now leads on to the start of the next. Only the next part still accepts.</source>
<translation>De unde partea anterioară putea accepta, o %1-tranziție duce acum la începutul celei următoare. Doar partea următoare mai acceptă.</translation>
</message>
<message>
<source>Where the form allows no terminal a, a new nonterminal with the one right side a stands in for it.</source>
<translation>Unde forma nu permite un terminal a, îi ține locul un neterminal nou, cu singura parte dreaptă a.</translation>
</message>
<message>
<source>Where to substitute: 3.2 is the second symbol on the right of rule 3</source>
<translation>Unde se substituie: 3.2 este al doilea simbol din dreapta producției 3</translation>
</message>
<message>
<source>Where two symbols have several precedence relations, a part of the rule gets a nonterminal of its own.</source>
<translation>Unde două simboluri au mai multe relații de precedență, o parte a producției primește un neterminal propriu.</translation>
</message>
<message>
<source>Wherever %1 could vanish there is now a rule without it, so %2 goes.</source>
<translation>Oriunde putea dispărea %1 există acum o producție fără el, deci %2 se elimină.</translation>
</message>
<message>
<source>Wherever the dot stands before %1 in state %2, neither the rest of that item nor its lookaheads can put %3 right after %1.</source>
<translation>Oriunde punctul stă înaintea lui %1 în starea %2, nici restul articolului, nici anticipările lui nu pot aduce %3 imediat după %1.</translation>
</message>
<message>
<source>Whether a word is in a set, with the values of the variables</source>
<translation>Dacă un cuvânt este într-o mulțime, cu valorile variabilelor</translation>
</message>
<message>
<source>Whether an LR table says s3 or shift 3</source>
<translation>Dacă într-un tabel LR scrie s3 sau deplasare 3</translation>
</message>
<message>
<source>Which LR method builds the table</source>
<translation>Ce metodă LR construiește tabelul</translation>
</message>
<message>
<source>Which LR method's items to use</source>
<translation>Articolele cărei metode LR se folosesc</translation>
</message>
<message>
<source>Which attributes are synthesised, and which inherited?</source>
<translation>Care atribute sunt sintetizate și care moștenite?</translation>
</message>
<message>
<source>Which branch does %1 take?</source>
<translation>Ce ramură alege %1?</translation>
</message>
<message>
<source>Which call is made next, and with which values?</source>
<translation>Ce apel se face în continuare și cu ce valori?</translation>
</message>
<message>
<source>Which edge does %1 give?</source>
<translation>Ce arc dă %1?</translation>
</message>
<message>
<source>Which item joins %1 now? After a comma, say in which set it was begun.</source>
<translation>Ce articol intră acum în %1? După o virgulă, spuneți în ce mulțime a fost început.</translation>
</message>
<message>
<source>Which items are valid for %1?</source>
<translation>Ce articole sunt valide pentru %1?</translation>
</message>
<message>
<source>Which items do the edges from %1 lead to?</source>
<translation>La ce articole duc arcele din %1?</translation>
</message>
<message>
<source>Which items does state %1 have under “%2”?</source>
<translation>Ce articole are starea %1 sub „%2”?</translation>
</message>
<message>
<source>Which nonterminals are nullable, unproductive, unreachable, cyclic, left-recursive, right-recursive or self-embedding? Give your reasons.</source>
<translation>Care neterminale sunt anulabile, neproductive, inaccesibile, ciclice, recursive la stânga sau la dreapta ori autoincluse? Justificați.</translation>
</message>
<message>
<source>Which nonterminals are nullable?</source>
<translation>Care neterminale sunt anulabile?</translation>
</message>
<message>
<source>Which nonterminals derive the part of length %1 that starts at symbol %2?</source>
<translation>Ce neterminale derivă porțiunea de lungime %1 care începe la simbolul %2?</translation>
</message>
<message>
<source>Which of the word's trees to show</source>
<translation>Care dintre arborii cuvântului se arată</translation>
</message>
<message>
<source>Which of those pairs did round %1 part?</source>
<translation>Pe care dintre aceste perechi a separat-o runda %1?</translation>
</message>
<message>
<source>Which parsing methods fit the grammar, and why</source>
<translation>Ce metode de analiză se potrivesc gramaticii și de ce</translation>
</message>
<message>
<source>Which parsing methods fit the grammar?</source>
<translation>Ce metode de analiză se potrivesc gramaticii?</translation>
</message>
<message>
<source>Which position can follow which</source>
<translation>Ce poziție poate urma după care</translation>
</message>
<message>
<source>Which positions can come next when %1 reads %2?</source>
<translation>Ce poziții pot urma când %1 citește %2?</translation>
</message>
<message>
<source>Which positions can follow position %1?</source>
<translation>Ce poziții pot urma după poziția %1?</translation>
</message>
<message>
<source>Which positions does the node of %1 put after %2?</source>
<translation>Ce poziții pune nodul lui %1 după %2?</translation>
</message>
<message>
<source>Which relation do the declarations leave between %1 and a following %2?</source>
<translation>Ce relație lasă declarațiile între %1 și un %2 care urmează?</translation>
</message>
<message>
<source>Which relation holds between %1 and a following %2?</source>
<translation>Ce relație există între %1 și un %2 care îl urmează?</translation>
</message>
<message>
<source>Which right side does %1 get if %2 vanishes?</source>
<translation>Ce parte dreaptă primește %1 dacă %2 dispare?</translation>
</message>
<message>
<source>Which right side does Arden’s lemma give for %1?</source>
<translation>Ce membru drept dă lema lui Arden pentru %1?</translation>
</message>
<message>
<source>Which right sides does %1 get from %2?</source>
<translation>Ce părți drepte primește %1 din %2?</translation>
</message>
<message>
<source>Which right sides does %1 get?</source>
<translation>Ce părți drepte primește %1?</translation>
</message>
<message>
<source>Which rule does the parser use now? Or does it pop, accept or reject?</source>
<translation>Ce producție folosește acum analizorul? Sau extrage, acceptă ori respinge?</translation>
</message>
<message>
<source>Which rules are added for %1?</source>
<translation>Ce producții se adaugă pentru %1?</translation>
</message>
<message>
<source>Which rules take the place of %1?</source>
<translation>Ce producții se pun în loc de %1?</translation>
</message>
<message>
<source>Which situation does %1 get from the rule %2?</source>
<translation>Ce situație obține %1 din producția %2?</translation>
</message>
<message>
<source>Which state does %1 lead to from state %2?</source>
<translation>În ce stare duce %1 din starea %2?</translation>
</message>
<message>
<source>Which states can the members of %1 reach by reading %2?</source>
<translation>În ce stări pot ajunge elementele lui %1 citind %2?</translation>
</message>
<message>
<source>Which states have the same core as state %1?</source>
<translation>Ce stări au același miez ca starea %1?</translation>
</message>
<message>
<source>Which states of the NFA can be reached from those of %1 by reading %2?</source>
<translation>În ce stări ale AFN-ului se poate ajunge din cele ale lui %1 citind %2?</translation>
</message>
<message>
<source>Which states of the NFA make up the first subset?</source>
<translation>Ce stări ale AFN-ului formează prima submulțime?</translation>
</message>
<message>
<source>Which states stay together with %1 in round 0?</source>
<translation>Ce stări rămân împreună cu %1 în runda 0?</translation>
</message>
<message>
<source>Which symbols can a viable prefix start with?</source>
<translation>Cu ce simboluri poate începe un prefix viabil?</translation>
</message>
<message>
<source>Which symbols could have stood there?</source>
<translation>Ce simboluri ar fi putut sta acolo?</translation>
</message>
<message>
<source>Which terminals can follow %1 when exactly %2 stands before it?</source>
<translation>Ce terminale pot urma după %1 când înaintea lui stă exact %2?</translation>
</message>
<message>
<source>Which transition is tried next from configuration %1?</source>
<translation>Ce tranziție se încearcă acum din configurația %1?</translation>
</message>
<message>
<source>Which words have length %1? If there is none, say ∅.</source>
<translation>Ce cuvinte au lungimea %1? Dacă nu există niciunul, răspundeți ∅.</translation>
</message>
<message>
<source>While a conflict remains, substitute a nonterminal that may hide a common prefix, and factor again.</source>
<translation>Cât timp rămâne un conflict, substituim un neterminal care poate ascunde un prefix comun și factorizăm din nou.</translation>
</message>
<message>
<source>Why</source>
<translation>De ce</translation>
</message>
<message>
<source>Wins as</source>
<translation>Câștigă ca</translation>
</message>
<message>
<source>With %1 on the stack and %2 next, the parser could shift or reduce. A declaration of precedence and associativity can decide that.</source>
<translation>Cu %1 în stivă și %2 în continuare, analizorul ar putea deplasa sau reduce. O declarație de precedență și asociativitate poate decide.</translation>
</message>
<message>
<source>With %1 on the stack, %2 could start a new handle or go on with the old one. No declaration can decide that.</source>
<translation>Cu %1 în stivă, %2 ar putea începe un mâner nou sau continua pe cel vechi. Nicio declarație nu poate decide asta.</translation>
</message>
<message>
<source>With k = %1 the automaton is not deterministic. Where several pushes fit, we try them in turn, and come back from a dead end.</source>
<translation>Cu k = %1, automatul nu este determinist. Unde se potrivesc mai multe depuneri, le încercăm pe rând și revenim din fundături.</translation>
</message>
<message>
<source>With k = %1 the table tells them apart.</source>
<translation>Cu k = %1, tabelul le distinge.</translation>
</message>
<message>
<source>With k = %1, no cell of the table has two actions.</source>
<translation>Cu k = %1, nicio celulă a tabelului nu are două acțiuni.</translation>
</message>
<message>
<source>With k = %1, no cell of the table has two rules.</source>
<translation>Cu k = %1, nicio celulă a tabelului nu are două producții.</translation>
</message>
<message>
<source>With k = %1, several rules of %2 fit the lookahead %3.</source>
<translation>Cu k = %1, mai multe producții ale lui %2 se potrivesc cu anticiparea %3.</translation>
</message>
<message>
<source>With k = %1, several rules of %2 still fit the lookahead %3.</source>
<translation>Cu k = %1, mai multe producții ale lui %2 încă se potrivesc cu anticiparea %3.</translation>
</message>
<message>
<source>With k = %1, state %2 has several actions on %3.</source>
<translation>Cu k = %1, starea %2 are mai multe acțiuni pentru %3.</translation>
</message>
<message>
<source>With k = %1, the automaton of situations is deterministic.</source>
<translation>Cu k = %1, automatul situațiilor este determinist.</translation>
</message>
<message>
<source>With k = %1, the lookahead %2 does not tell whether to reduce by %3 or by %4.</source>
<translation>Cu k = %1, anticiparea %2 nu arată dacă reducem cu %3 sau cu %4.</translation>
</message>
<message>
<source>With k = %1, the lookahead %2 does not tell whether to reduce by %3.</source>
<translation>Cu k = %1, anticiparea %2 nu arată dacă reducem cu %3.</translation>
</message>
<message>
<source>With k = %1, the lookahead always leaves one move, so it is LR(%1).</source>
<translation>Cu k = %1, anticiparea lasă mereu o singură acțiune, deci este LR(%1).</translation>
</message>
<message>
<source>With k = %1, the lookahead always leaves one rule, so it is LL(%1).</source>
<translation>Cu k = %1, anticiparea lasă mereu o singură producție, deci este LL(%1).</translation>
</message>
<message>
<source>With ll-remove-epsilon, a new start symbol keeps the empty word</source>
<translation>Cu ll-remove-epsilon, un nou simbol de start păstrează cuvântul vid</translation>
</message>
<message>
<source>With that lookahead no handle is complete yet, so shift its first symbol, %1, and go to state %2.</source>
<translation>Cu această anticipare niciun mâner nu este încă complet, deci deplasăm primul ei simbol, %1, și trecem în starea %2.</translation>
</message>
<message>
<source>With the %1-moves from there, the live states are %2.</source>
<translation>Cu %1-tranzițiile de acolo, stările active sunt %2.</translation>
</message>
<message>
<source>With the tables blank, to fill in by hand</source>
<translation>Cu tabelele goale, de completat de mână</translation>
</message>
<message>
<source>With the values</source>
<translation>Cu valorile</translation>
</message>
<message>
<source>With these choices at the conflicts, the word is rejected.</source>
<translation>Cu aceste alegeri la conflicte, cuvântul este respins.</translation>
</message>
<message>
<source>Without a parse tree there is nothing to evaluate.</source>
<translation>Fără arbore de derivare nu este nimic de evaluat.</translation>
</message>
<message>
<source>Without it, the extension of -o decides, else text</source>
<translation>În lipsa ei decide extensia de la -o, altfel text</translation>
</message>
<message>
<source>Without its brackets, that is not what %1 becomes in this case.</source>
<translation>Fără paranteze, nu aceasta devine %1 în acest caz.</translation>
</message>
<message>
<source>Without left recursion, we can substitute leading nonterminals from the innermost outwards, until each rule starts with a terminal.</source>
<translation>Fără recursivitate la stânga, putem substitui neterminalele de la început, dinspre interior spre exterior, până când fiecare producție începe cu un terminal.</translation>
</message>
<message>
<source>Without precedence, three operators can be grouped in five ways. Page through them.</source>
<translation>Fără precedență, trei operatori se pot grupa în cinci feluri. Răsfoiți-le.</translation>
</message>
<message>
<source>Without reading, go from %1 to %2.</source>
<translation>Fără să citim, trecem din %1 în %2.</translation>
</message>
<message>
<source>Without ε</source>
<translation>Fără ε</translation>
</message>
<message>
<source>Without ε-moves: (ab|b)*a</source>
<translation>Fără ε-tranziții: (ab|b)*a</translation>
</message>
<message>
<source>Words</source>
<translation>Cuvinte</translation>
</message>
<message>
<source>Words of a grammar of type 0</source>
<translation>Cuvintele unei gramatici de tip 0</translation>
</message>
<message>
<source>Words of each length</source>
<translation>Cuvintele de fiecare lungime</translation>
</message>
<message>
<source>Words to try all at once, with commas or spaces between them</source>
<translation>Cuvinte de încercat toate deodată, cu virgule sau spații între ele</translation>
</message>
<message>
<source>Words: aⁿbⁿ and then bᵐaᵐ</source>
<translation>Cuvinte: aⁿbⁿ, apoi bᵐaᵐ</translation>
</message>
<message>
<source>Words: blocks of aⁿbⁿ</source>
<translation>Cuvinte: blocuri aⁿbⁿ</translation>
</message>
<message>
<source>Work from right to left: what follows a symbol tells what it can start with.</source>
<translation>Lucrați de la dreapta la stânga: ce urmează după un simbol arată cu ce poate începe el.</translation>
</message>
<message>
<source>Work it out on paper. Each step asks: %1</source>
<translation>Lucrați pe hârtie. Întrebarea pentru fiecare pas este: %1</translation>
</message>
<message>
<source>Work it out on paper. Step 1 asks: %1</source>
<translation>Lucrați pe hârtie. Întrebarea pentru pasul 1 este: %1</translation>
</message>
<message numerus="yes">
<source>Working on it: %n entry so far…</source>
<comment>Working on it: %n entries so far…</comment>
<translation>
<numerusform>Se lucrează: %n element până acum…</numerusform>
<numerusform>Se lucrează: %n elemente până acum…</numerusform>
<numerusform>Se lucrează: %n de elemente până acum…</numerusform>
</translation>
</message>
<message numerus="yes">
<source>Working on it: %n rule so far…</source>
<comment>Working on it: %n rules so far…</comment>
<translation>
<numerusform>Se lucrează: %n producție până acum…</numerusform>
<numerusform>Se lucrează: %n producții până acum…</numerusform>
<numerusform>Se lucrează: %n de producții până acum…</numerusform>
</translation>
</message>
<message numerus="yes">
<source>Working on it: %n state so far…</source>
<comment>Working on it: %n states so far…</comment>
<translation>
<numerusform>Se lucrează: %n stare până acum…</numerusform>
<numerusform>Se lucrează: %n stări până acum…</numerusform>
<numerusform>Se lucrează: %n de stări până acum…</numerusform>
</translation>
</message>
<message numerus="yes">
<source>Working on it: %n word so far…</source>
<comment>Working on it: %n words so far…</comment>
<translation>
<numerusform>Se lucrează: %n cuvânt până acum…</numerusform>
<numerusform>Se lucrează: %n cuvinte până acum…</numerusform>
<numerusform>Se lucrează: %n de cuvinte până acum…</numerusform>
</translation>
</message>
<message>
<source>Working on it…</source>
<translation>Se lucrează…</translation>
</message>
<message>
<source>Would the result have a word?</source>
<translation>Ar avea rezultatul vreun cuvânt?</translation>
</message>
<message>
<source>Write</source>
<translation>Scrieți</translation>
</message>
<message>
<source>Write %1</source>
<translation>Scrie %1</translation>
</message>
<message>
<source>Write %1 before each summand of %2.</source>
<translation>Scrieți %1 în fața fiecărui termen din %2.</translation>
</message>
<message>
<source>Write %1 for every nonterminal, in the tree too.</source>
<translation>Scrieți %1 pentru orice neterminal, inclusiv în arbore.</translation>
</message>
<message>
<source>Write %1 for the end of the input.</source>
<translation>Scrieți %1 pentru sfârșitul intrării.</translation>
</message>
<message>
<source>Write %1 or %2.</source>
<translation>Scrieți %1 sau %2.</translation>
</message>
<message>
<source>Write %1 to shift and go to state %2, %3 to reduce by rule 1, and %4 to accept.</source>
<translation>Scrieți %1 pentru deplasare în starea %2, %3 pentru reducere cu regula 1 și %4 pentru acceptare.</translation>
</message>
<message>
<source>Write = after %1, to give it its value.</source>
<translation>Scrieți = după %1, pentru a-i da o valoare.</translation>
</message>
<message>
<source>Write a recursive descent parser for the grammar, with a procedure for each nonterminal.</source>
<translation>Scrieți un analizor cu descendență recursivă pentru gramatică, cu câte o procedură pentru fiecare neterminal.</translation>
</message>
<message>
<source>Write an equation for each state, whose unknown is the set of words that lead from that state to an accepting one.</source>
<translation>Scrieți pentru fiecare stare o ecuație a cărei necunoscută este mulțimea cuvintelor care duc din acea stare într-una finală.</translation>
</message>
<message>
<source>Write down all the rules of the result.</source>
<translation>Scrieți toate regulile rezultatului.</translation>
</message>
<message>
<source>Write each move with its symbol and its next state, such as %1.</source>
<translation>Scrieți fiecare tranziție cu simbolul și starea ei următoare, de exemplu %1.</translation>
</message>
<message>
<source>Write inherited attributes to the left of a node, and synthesised ones to its right.</source>
<translation>Scrieți atributele moștenite în stânga nodului, iar pe cele sintetizate în dreapta.</translation>
</message>
<message>
<source>Write one move in each row. You may not need all the rows.</source>
<translation>Scrieți câte o mișcare pe fiecare rând. Poate nu veți avea nevoie de toate rândurile.</translation>
</message>
<message>
<source>Write out the symbols without brackets, and mark those that can vanish.</source>
<translation>Scrieți simbolurile fără paranteze și marcați-le pe cele care pot dispărea.</translation>
</message>
<message>
<source>Write the lines that the rules give the root for %1.</source>
<translation>Scrieți liniile pe care regulile le dau rădăcinii pentru %1.</translation>
</message>
<message>
<source>Write the parser as a program</source>
<translation>Scrie analizorul ca program</translation>
</message>
<message>
<source>Write the range out</source>
<translation>Scrie tot intervalul</translation>
</message>
<message>
<source>Write the stack with its top on the left.</source>
<translation>Scrieți stiva cu vârful în stânga.</translation>
</message>
<message>
<source>Write the stack with its top on the right.</source>
<translation>Scrieți stiva cu vârful în dreapta.</translation>
</message>
<message>
<source>Write there instead of to standard output</source>
<translation>Scrie acolo, nu la ieșirea standard</translation>
</message>
<message>
<source>Write what is read, popped and pushed, such as %1. Put | between several moves.</source>
<translation>Scrieți ce se citește, ce se extrage și ce se depune, de exemplu %1. Puneți | între mai multe mișcări.</translation>
</message>
<message>
<source>Written out for JFLAP, this expression is too long.</source>
<translation>Scrisă pe larg pentru JFLAP, această expresie este prea lungă.</translation>
</message>
<message>
<source>Written out, the repetitions would have more than %1 symbols.</source>
<translation>Scrise explicit, repetările ar avea mai mult de %1 de simboluri.</translation>
</message>
<message>
<source>Written out, this automaton has too many transitions.</source>
<translation>Scris desfășurat, acest automat are prea multe tranziții.</translation>
</message>
<message>
<source>X = AX | B has just one solution if %1 is not in A.</source>
<translation>X = AX | B are o singură soluție dacă %1 nu aparține lui A.</translation>
</message>
<message>
<source>X = AX | B has the solution A*B. Here A is %1, and B is %2.</source>
<translation>X = AX | B are soluția A*B. Aici A este %1, iar B este %2.</translation>
</message>
<message>
<source>Yacc’s %1 and %2 have no meaning here. Name the symbols and their attributes, as in %3.</source>
<translation>%1 și %2 din Yacc nu au sens aici. Numiți simbolurile și atributele lor, ca în %3.</translation>
</message>
<message>
<source>Yet Earley's parser finds that the rules derive it: the declarations have ruled out its parse.</source>
<translation>Totuși, analizorul Earley arată că producțiile îl derivă: declarațiile i-au exclus analiza.</translation>
</message>
<message>
<source>Yet the rules derive it: the declarations rule it out here, where %1 plays no part.</source>
<translation>Totuși producțiile îl derivă: declarațiile îl exclud aici, unde %1 nu joacă niciun rol.</translation>
</message>
<message numerus="yes">
<source>You have given %n answer on “%1”, and have not finished.</source>
<comment>You have given %n answers on “%1”, and have not finished.</comment>
<translation>
<numerusform>Ați dat %n răspuns la „%1” și nu ați terminat.</numerusform>
<numerusform>Ați dat %n răspunsuri la „%1” și nu ați terminat.</numerusform>
<numerusform>Ați dat %n de răspunsuri la „%1” și nu ați terminat.</numerusform>
</translation>
</message>
<message>
<source>You made no mistake.</source>
<translation>Nu ați făcut nicio greșeală.</translation>
</message>
<message numerus="yes">
<source>You took %n hint.</source>
<comment>You took %n hints.</comment>
<translation>
<numerusform>Ați folosit %n indiciu.</numerusform>
<numerusform>Ați folosit %n indicii.</numerusform>
<numerusform>Ați folosit %n de indicii.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>You were practising on “%1”, and %n answer was kept.</source>
<comment>You were practising on “%1”, and %n answers were kept.</comment>
<translation>
<numerusform>Exersați pe „%1” și s-a păstrat %n răspuns.</numerusform>
<numerusform>Exersați pe „%1” și s-au păstrat %n răspunsuri.</numerusform>
<numerusform>Exersați pe „%1” și s-au păstrat %n de răspunsuri.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>Your %n answer in practice is for the text as it was before this change.</source>
<comment>Your %n answers in practice are for the text as it was before this change.</comment>
<translation>
<numerusform>Aveți %n răspuns dat pentru textul dinaintea acestei modificări.</numerusform>
<numerusform>Aveți %n răspunsuri date pentru textul dinaintea acestei modificări.</numerusform>
<numerusform>Aveți %n de răspunsuri date pentru textul dinaintea acestei modificări.</numerusform>
</translation>
</message>
<message>
<source>Your answer</source>
<translation>Răspunsul dat</translation>
</message>
<message>
<source>Your answer has %1, which a bounded search does not find in the language.</source>
<translation>Răspunsul tău are cuvântul %1, pe care o căutare mărginită nu îl găsește în limbaj.</translation>
</message>
<message>
<source>Your answer has %1, which is not in the language.</source>
<translation>Răspunsul tău are cuvântul %1, care nu este în limbaj.</translation>
</message>
<message>
<source>Your answers will be lost when Derivo ends. %1</source>
<translation>Răspunsurile date se vor pierde la închiderea Derivo. %1</translation>
</message>
<message>
<source>Your automaton has no start state yet. Click a state to make it one.</source>
<translation>Automatul tău nu are încă o stare inițială. Fă clic pe o stare ca să o faci inițială.</translation>
</message>
<message>
<source>Your score is %1 of %2.</source>
<translation>Punctajul dumneavoastră este %1 din %2.</translation>
</message>
<message>
<source>Your turn: choose what to rewrite and by which rule, until only terminals are left.</source>
<translation>Este rândul dumneavoastră: alegeți ce rescrieți și cu ce producție, până rămân doar terminale.</translation>
</message>
<message>
<source>Your turn: replace right sides by their left sides, in any order, until only %1 is left.</source>
<translation>Este rândul dumneavoastră: înlocuiți părți drepte cu părțile lor stângi, în orice ordine, până rămâne doar %1.</translation>
</message>
<message numerus="yes">
<source>[%n mark]</source>
<comment>[%n marks]</comment>
<translation>
<numerusform>[%n punct]</numerusform>
<numerusform>[%n puncte]</numerusform>
<numerusform>[%n de puncte]</numerusform>
</translation>
</message>
<message>
<source>[A,a] is what is left of A after a first a.</source>
<translation>[A,a] este ce rămâne din A după un prim a.</translation>
</message>
<message>
<source>[XB] is X with the nullable B tied to it, and [A⁺] is an A that does not vanish.</source>
<translation>[XB] este X cu anulabilul B legat de el, iar [A⁺] este un A care nu dispare.</translation>
</message>
<message>
<source>[x,X,y] is X followed by y, of which x is read already; y is %1 at the end.</source>
<translation>[x,X,y] este X urmat de y, din care x este deja citit; la sfârșit, y este %1.</translation>
</message>
<message>
<source>a DFA</source>
<translation>un AFD</translation>
</message>
<message>
<source>a Mealy machine</source>
<translation>un automat Mealy</translation>
</message>
<message>
<source>a Moore machine</source>
<translation>un automat Moore</translation>
</message>
<message>
<source>a Turing machine</source>
<translation>o mașină Turing</translation>
</message>
<message>
<source>a context-free grammar</source>
<translation>o gramatică independentă de context</translation>
</message>
<message>
<source>a count</source>
<translation>un număr de elemente</translation>
</message>
<message>
<source>a finite automaton</source>
<translation>un automat finit</translation>
</message>
<message>
<source>a grammar of any type</source>
<translation>o gramatică de orice tip</translation>
</message>
<message>
<source>a grammar of type 1</source>
<translation>o gramatică de tip 1</translation>
</message>
<message>
<source>a letter, and then letters or digits</source>
<translation>o literă, apoi litere sau cifre</translation>
</message>
<message>
<source>a minimal DFA</source>
<translation>un AFD minimal</translation>
</message>
<message>
<source>a non-empty %1</source>
<translation>un %1 nevid</translation>
</message>
<message>
<source>a non-empty %1 and then %2</source>
<translation>un %1 nevid și apoi %2</translation>
</message>
<message>
<source>a pushdown automaton</source>
<translation>un automat cu stivă</translation>
</message>
<message>
<source>a regular expression</source>
<translation>o expresie regulată</translation>
</message>
<message>
<source>a regular grammar</source>
<translation>o gramatică regulată</translation>
</message>
<message>
<source>a whole word of %1</source>
<translation>un cuvânt întreg din %1</translation>
</message>
<message>
<source>a, b; nothing for ε</source>
<translation>a, b; nimic pentru ε</translation>
</message>
<message>
<source>accept</source>
<translation>acceptare</translation>
</message>
<message>
<source>accepted</source>
<translation>acceptat</translation>
</message>
<message>
<source>action</source>
<translation>acțiune</translation>
</message>
<message>
<source>add %1</source>
<translation>adăugăm %1</translation>
</message>
<message>
<source>after %1</source>
<translation>după %1</translation>
</message>
<message>
<source>alphabet %1</source>
<translation>alfabet %1</translation>
</message>
<message>
<source>ambiguous</source>
<translation>ambiguă</translation>
</message>
<message>
<source>an L-system</source>
<translation>un L-sistem</translation>
</message>
<message>
<source>an empty %1 at the end</source>
<translation>un %1 vid la sfârșit</translation>
</message>
<message>
<source>another prefix</source>
<translation>alt prefix</translation>
</message>
<message>
<source>any of these</source>
<translation>de aceste feluri</translation>
</message>
<message>
<source>anything</source>
<translation>orice</translation>
</message>
<message>
<source>anything between quotes on one line</source>
<translation>orice între ghilimele, pe o singură linie</translation>
</message>
<message>
<source>by precedence</source>
<translation>prin precedență</translation>
</message>
<message>
<source>call %1</source>
<translation>apelează %1</translation>
</message>
<message>
<source>complete %1 with %2</source>
<translation>completare %1 cu %2</translation>
</message>
<message>
<source>conflict</source>
<translation>conflict</translation>
</message>
<message>
<source>conflicts</source>
<translation>conflicte</translation>
</message>
<message>
<source>context-free</source>
<translation>independentă de context</translation>
</message>
<message>
<source>context-sensitive form</source>
<translation>în formă dependentă de context</translation>
</message>
<message>
<source>cyclic</source>
<translation>ciclic</translation>
</message>
<message>
<source>dead end</source>
<translation>fundătură</translation>
</message>
<message>
<source>different</source>
<translation>diferite</translation>
</message>
<message>
<source>directly %1</source>
<translation>direct %1</translation>
</message>
<message>
<source>do nothing</source>
<translation>nu face nimic</translation>
</message>
<message>
<source>does not apply</source>
<translation>nu se aplică</translation>
</message>
<message>
<source>does not fit</source>
<translation>nu se potrivește</translation>
</message>
<message>
<source>drop</source>
<translation>eliminăm</translation>
</message>
<message>
<source>else error</source>
<translation>altfel eroare</translation>
</message>
<message>
<source>else if next in %1</source>
<translation>altfel dacă următorul în %1</translation>
</message>
<message>
<source>en-GB</source>
<translation>ro-RO</translation>
</message>
<message>
<source>error</source>
<translation>eroare</translation>
</message>
<message>
<source>exactly one</source>
<translation>exact unul</translation>
</message>
<message>
<source>expect %1</source>
<translation>așteaptă %1</translation>
</message>
<message>
<source>first rule</source>
<translation>prima regulă</translation>
</message>
<message>
<source>fits</source>
<translation>se potrivește</translation>
</message>
<message>
<source>from %1: %2</source>
<translation>din %1: %2</translation>
</message>
<message>
<source>from the token</source>
<translation>din atom</translation>
</message>
<message>
<source>give up %1</source>
<translation>abandon %1</translation>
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
<translation>mâner</translation>
</message>
<message>
<source>holds</source>
<translation>îndeplinită</translation>
</message>
<message>
<source>i = %1: %2</source>
<translation>i = %1: %2</translation>
</message>
<message>
<source>if next in %1</source>
<translation>dacă următorul în %1</translation>
</message>
<message>
<source>includes</source>
<translation>include</translation>
</message>
<message>
<source>indirectly %1</source>
<translation>indirect %1</translation>
</message>
<message>
<source>inherited</source>
<translation>moștenit</translation>
</message>
<message>
<source>ins %1</source>
<translation>ins %1</translation>
</message>
<message>
<source>insert %1</source>
<translation>inserare %1</translation>
</message>
<message>
<source>it derives no word</source>
<translation>nu derivă niciun cuvânt</translation>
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
<translation>k depășește limita de %1.</translation>
</message>
<message>
<source>last accepted</source>
<translation>ultima acceptare</translation>
</message>
<message>
<source>leading</source>
<translation>Prim</translation>
</message>
<message>
<source>left linear</source>
<translation>liniară la stânga</translation>
</message>
<message>
<source>left-recursive</source>
<translation>recursiv la stânga</translation>
</message>
<message>
<source>literal</source>
<translation>literal</translation>
</message>
<message>
<source>longest match</source>
<translation>cel mai lung</translation>
</message>
<message>
<source>lookahead %1</source>
<translation>anticipare %1</translation>
</message>
<message>
<source>match</source>
<translation>potrivire</translation>
</message>
<message>
<source>match %1</source>
<translation>potrivire %1</translation>
</message>
<message>
<source>no</source>
<translation>nu</translation>
</message>
<message>
<source>no answer yet</source>
<translation>fără răspuns</translation>
</message>
<message>
<source>no edge</source>
<translation>niciun arc</translation>
</message>
<message>
<source>no empty rules</source>
<translation>fără ε-producții</translation>
</message>
<message>
<source>no input needs it here</source>
<translation>nicio intrare nu o cere aici</translation>
</message>
<message>
<source>no left recursion</source>
<translation>fără recursivitate la stânga</translation>
</message>
<message>
<source>no values give these</source>
<translation>nicio valoare nu le dă</translation>
</message>
<message>
<source>no word</source>
<translation>niciun cuvânt</translation>
</message>
<message>
<source>no: %1</source>
<translation>nu: %1</translation>
</message>
<message>
<source>non-contracting</source>
<translation>monotonă</translation>
</message>
<message>
<source>none</source>
<translation>niciunul</translation>
</message>
<message>
<source>none at any length</source>
<translation>niciunul, la nicio lungime</translation>
</message>
<message>
<source>none found</source>
<translation>niciunul găsit</translation>
</message>
<message>
<source>none up to %1</source>
<translation>niciunul până la %1</translation>
</message>
<message>
<source>none up to length %1</source>
<translation>niciunul până la lungimea %1</translation>
</message>
<message>
<source>not L-attributed</source>
<translation>nu L-atributată</translation>
</message>
<message>
<source>not LL(%1)</source>
<translation>nu e LL(%1)</translation>
</message>
<message>
<source>not LR(1)</source>
<translation>nu e LR(1)</translation>
</message>
<message>
<source>not graded</source>
<translation>neevaluat</translation>
</message>
<message>
<source>not settled</source>
<translation>nedecis</translation>
</message>
<message>
<source>not strong LL</source>
<translation>nu e LL tare</translation>
</message>
<message>
<source>not yet right</source>
<translation>încă incorect</translation>
</message>
<message>
<source>nothing new</source>
<translation>nimic nou</translation>
</message>
<message>
<source>nullable</source>
<translation>anulabil</translation>
</message>
<message>
<source>one or more digits</source>
<translation>una sau mai multe cifre</translation>
</message>
<message>
<source>one or more digits, if the grammar had a terminal num</source>
<translation>una sau mai multe cifre, dacă gramatica ar avea un terminal num</translation>
</message>
<message>
<source>operator precedence</source>
<translation>precedența operatorilor</translation>
</message>
<message>
<source>phrase</source>
<translation>frază</translation>
</message>
<message>
<source>pop</source>
<translation>extragere</translation>
</message>
<message>
<source>pop %1</source>
<translation>extragere %1</translation>
</message>
<message>
<source>predict from %1</source>
<translation>predicție din %1</translation>
</message>
<message>
<source>procedure %1</source>
<translation>procedura %1</translation>
</message>
<message>
<source>productive</source>
<translation>productiv</translation>
</message>
<message>
<source>program</source>
<translation>program</translation>
</message>
<message>
<source>push</source>
<translation>depunere</translation>
</message>
<message>
<source>push %1, go to %2</source>
<translation>depunere %1, trecere în %2</translation>
</message>
<message>
<source>put aside</source>
<translation>lăsată deoparte</translation>
</message>
<message>
<source>r*, r? and r⁺ have the firstpos and lastpos of r. The first two are nullable, and r⁺ only if r is.</source>
<translation>r*, r? și r⁺ au firstpos și lastpos ale lui r. Primele două sunt anulabile, iar r⁺ numai dacă este r.</translation>
</message>
<message>
<source>reachable</source>
<translation>accesibil</translation>
</message>
<message>
<source>read</source>
<translation>citire</translation>
</message>
<message>
<source>read %1</source>
<translation>citire %1</translation>
</message>
<message>
<source>reads</source>
<translation>citește</translation>
</message>
<message>
<source>reduce</source>
<translation>reducere</translation>
</message>
<message>
<source>reduce %1</source>
<translation>reducere %1</translation>
</message>
<message>
<source>reduce by %1</source>
<translation>reducere cu %1</translation>
</message>
<message>
<source>reject</source>
<translation>respingere</translation>
</message>
<message>
<source>rejected</source>
<translation>respins</translation>
</message>
<message>
<source>return</source>
<translation>revenire</translation>
</message>
<message>
<source>right</source>
<translation>corect</translation>
</message>
<message>
<source>right linear</source>
<translation>liniară la dreapta</translation>
</message>
<message>
<source>right up to length %1</source>
<translation>corect până la lungimea %1</translation>
</message>
<message>
<source>right-recursive</source>
<translation>recursiv la dreapta</translation>
</message>
<message>
<source>rs is nullable if both are. Its firstpos is that of r, with that of s if r is nullable; for lastpos, swap them.</source>
<translation>rs este anulabil dacă ambele sunt. Are firstpos al lui r, și pe al lui s dacă r este anulabil; pentru lastpos, inversați r și s.</translation>
</message>
<message>
<source>rule %1</source>
<translation>producția %1</translation>
</message>
<message>
<source>r|s is nullable if r or s is. It unites their firstpos, and their lastpos.</source>
<translation>r|s este anulabil dacă r sau s este. Reunește mulțimile lor firstpos, și pe cele lastpos.</translation>
</message>
<message>
<source>r⁺ is built like r*, without what skips r. And r? is built like r*, without what repeats r.</source>
<translation>r⁺ se construiește ca r*, fără ceea ce ocolește r. Iar r? se construiește ca r*, fără ceea ce repetă r.</translation>
</message>
<message>
<source>scan from %1</source>
<translation>scanare din %1</translation>
</message>
<message>
<source>searching…</source>
<translation>se caută…</translation>
</message>
<message>
<source>seen before</source>
<translation>deja întâlnită</translation>
</message>
<message>
<source>self-embedding</source>
<translation>autoinclus</translation>
</message>
<message>
<source>several</source>
<translation>mai multe</translation>
</message>
<message>
<source>shift</source>
<translation>deplasare</translation>
</message>
<message>
<source>shift %1</source>
<translation>deplasare %1</translation>
</message>
<message>
<source>shift 3, reduce 1</source>
<translation>deplasare 3, reducere 1</translation>
</message>
<message>
<source>simple phrase</source>
<translation>frază simplă</translation>
</message>
<message>
<source>simple precedence</source>
<translation>precedență simplă</translation>
</message>
<message>
<source>skip</source>
<translation>omite</translation>
</message>
<message>
<source>skip %1</source>
<translation>omitere %1</translation>
</message>
<message>
<source>start</source>
<translation>început</translation>
</message>
<message>
<source>start %1</source>
<translation>start %1</translation>
</message>
<message>
<source>state %1</source>
<translation>starea %1</translation>
</message>
<message>
<source>step %1 of %2</source>
<translation>pasul %1 din %2</translation>
</message>
<message>
<source>stop</source>
<translation>stop</translation>
</message>
<message>
<source>strong LL(%1)</source>
<translation>LL(%1) tare</translation>
</message>
<message>
<source>strong LL(k)</source>
<translation>LL(k) tare</translation>
</message>
<message>
<source>substitute %1</source>
<translation>substituim %1</translation>
</message>
<message>
<source>substituted</source>
<translation>înlocuită</translation>
</message>
<message>
<source>synthesised</source>
<translation>sintetizat</translation>
</message>
<message numerus="yes">
<source>terminal</source>
<comment>%n terminals</comment>
<translation>
<numerusform>primul terminal</numerusform>
<numerusform>primele %n terminale</numerusform>
<numerusform>primele %n de terminale</numerusform>
</translation>
</message>
<message>
<source>terminals %1</source>
<translation>terminale %1</translation>
</message>
<message>
<source>the accepting states</source>
<translation>stările finale</translation>
</message>
<message>
<source>the alphabet</source>
<translation>alfabetul</translation>
</message>
<message>
<source>the first stack symbol</source>
<translation>simbolul inițial al stivei</translation>
</message>
<message>
<source>the rest of %1 after a first %2</source>
<translation>restul lui %1 după un prim %2</translation>
</message>
<message>
<source>the same</source>
<translation>aceleași</translation>
</message>
<message>
<source>the stack alphabet</source>
<translation>alfabetul stivei</translation>
</message>
<message>
<source>the start</source>
<translation>pornire</translation>
</message>
<message>
<source>the start state</source>
<translation>starea inițială</translation>
</message>
<message>
<source>the states</source>
<translation>stările</translation>
</message>
<message>
<source>the transitions</source>
<translation>tranzițiile</translation>
</message>
<message>
<source>the unknown type “%1”</source>
<translation>tipul necunoscut „%1”</translation>
</message>
<message>
<source>too large</source>
<translation>prea mare</translation>
</message>
<message>
<source>too long</source>
<translation>prea lungă</translation>
</message>
<message>
<source>too long to show</source>
<translation>prea lungă pentru afișare</translation>
</message>
<message>
<source>trailing</source>
<translation>Ultim</translation>
</message>
<message>
<source>type %1</source>
<translation>tip %1</translation>
</message>
<message>
<source>unknown</source>
<translation>nu se știe</translation>
</message>
<message>
<source>unknown symbol</source>
<translation>simbol necunoscut</translation>
</message>
<message>
<source>unproductive</source>
<translation>neproductiv</translation>
</message>
<message>
<source>unreachable</source>
<translation>inaccesibil</translation>
</message>
<message>
<source>white space, which gives no token</source>
<translation>spații, care nu dau niciun atom</translation>
</message>
<message>
<source>wrong</source>
<translation>greșit</translation>
</message>
<message>
<source>wrong form</source>
<translation>formă greșită</translation>
</message>
<message>
<source>yes</source>
<translation>da</translation>
</message>
<message>
<source>| is read as a symbol, as JFLAP does. Its union is +.</source>
<translation>| se citește ca simbol, la fel ca în JFLAP. Acolo reuniunea este +.</translation>
</message>
<message>
<source>| is read as a terminal, as JFLAP does. Alternatives are productions of their own.</source>
<translation>| se citește ca terminal, la fel ca în JFLAP. Alternativele sunt producții separate.</translation>
</message>
<message>
<source>|| is read as one terminal. For an empty alternative, write | ε |.</source>
<translation>|| se citește ca un singur terminal. Pentru o alternativă vidă, scrieți | ε |.</translation>
</message>
<message>
<source>ε-free LL(k+1) to LL(k)</source>
<translation>LL(k+1) fără ε în LL(k)</translation>
</message>
<message>
<source>ε-rules</source>
<translation>ε-producții</translation>
</message>
<message>
<source>“%1” cannot be both asked for and given.</source>
<translation>„%1” nu poate fi și cerut, și dat.</translation>
</message>
<message>
<source>“%1” is missing before this place.</source>
<translation>Înaintea acestui loc lipsește „%1”.</translation>
</message>
<message>
<source>“%1” is no setting. They are written like this: %2</source>
<translation>„%1” nu este o setare. Setările se scriu astfel: %2</translation>
</message>
<message>
<source>“%1” is not understood here. Conditions are joined by a comma, “and” or “or”.</source>
<translation>„%1” nu este înțeles aici. Condițiile se leagă prin virgulă, „and” sau „or”.</translation>
</message>
<message>
<source>“%1” is not understood here. Numbers and variables of one letter can be joined by %2.</source>
<translation>„%1” nu este înțeles aici. Numerele și variabilele de o literă se pot lega prin %2.</translation>
</message>
<message>
<source>“%1” is not understood in a pattern. If it is a symbol, put it in quotes.</source>
<translation>„%1” nu este înțeles într-un șablon. Dacă este un simbol, pune-l între ghilimele.</translation>
</message>
<message>
<source>“%1” is read as a list of symbols. JFLAP itself would look for that very string, commas and all.</source>
<translation>„%1” se citește ca listă de simboluri. JFLAP ar căuta chiar acest șir, cu tot cu virgule.</translation>
</message>
<message>
<source>“%1” is read as a range. In a pushdown automaton, JFLAP itself would look for that very string.</source>
<translation>„%1” este citit ca interval. Într-un automat cu stivă, JFLAP ar căuta chiar acest șir.</translation>
</message>
<message>
<source>“and” is taken to bind more tightly than “or”. Add brackets to say what you mean.</source>
<translation>Se consideră că „and” leagă mai strâns decât „or”. Adaugă paranteze ca să arăți ce vrei să spui.</translation>
</message>
<message numerus="yes">
<source>… %n more</source>
<comment>… %n more</comment>
<translation>
<numerusform>… încă %n</numerusform>
<numerusform>… încă %n</numerusform>
<numerusform>… încă %n</numerusform>
</translation>
</message>
<message numerus="yes">
<source>… %n node</source>
<comment>… %n nodes</comment>
<translation>
<numerusform>… %n nod</numerusform>
<numerusform>… %n noduri</numerusform>
<numerusform>… %n de noduri</numerusform>
</translation>
</message>
<message numerus="yes">
<source>‹%n line›</source>
<comment>‹%n lines›</comment>
<translation>
<numerusform>‹%n linie›</numerusform>
<numerusform>‹%n linii›</numerusform>
<numerusform>‹%n de linii›</numerusform>
</translation>
</message>
<message>
<source>ℕ is taken to start at 0. If your course starts it at 1, write ℕ⁺.</source>
<translation>Se consideră că ℕ începe de la 0. Dacă la cursul tău începe de la 1, scrie ℕ⁺.</translation>
</message>
<message>
<source>∅ has no word at all, so it is not even nullable.</source>
<translation>∅ nu are niciun cuvânt, deci nu este nici măcar anulabil.</translation>
</message>
<message>
<source>⋖ needs a nonterminal right after %1, and no right side has one.</source>
<translation>⋖ cere un neterminal imediat după %1, și nicio parte dreaptă nu are unul.</translation>
</message>
<message>
<source>⋗ needs %1 to bind tighter than %2, or both on one left-associative level.</source>
<translation>⋗ cere ca %1 să lege mai puternic decât %2, sau ambele pe un nivel asociativ la stânga.</translation>
</message>
<message>
<source>⋗ needs a nonterminal right before %1, and no right side has one.</source>
<translation>⋗ cere un neterminal chiar înainte de %1, iar nicio parte dreaptă nu are unul.</translation>
</message>
<message>
<source>✓ Right.</source>
<translation>✓ Corect.</translation>
</message>
<message>
<source>✓ Right. Another answer is right too, and the lesson takes that here.</source>
<translation>✓ Corect. Mai există un răspuns corect, iar lecția îl alege aici pe acela.</translation>
</message>
<message>
<source>✓ That is right.</source>
<translation>✓ Este corect.</translation>
</message>
</context>
<context>
<name>derivo::app::AnswerKeeper</name>
<message>
<source>Another window has taken these answers, or discarded them.</source>
<translation>O altă fereastră a preluat aceste răspunsuri sau a renunțat la ele.</translation>
</message>
<message>
<source>Answers that you keep come back when you open the same text again, and are offered when Derivo next starts.</source>
<translation>Răspunsurile păstrate revin când deschideți din nou același text și vă sunt oferite la următoarea pornire a Derivo.</translation>
</message>
<message>
<source>Discard the answers</source>
<translation>Renunță la răspunsuri</translation>
</message>
<message>
<source>Go on practising</source>
<translation>Continuă exersarea</translation>
</message>
<message>
<source>Keep for later</source>
<translation>Păstrează pentru mai târziu</translation>
</message>
<message>
<source>OK</source>
<translation>OK</translation>
</message>
<message>
<source>Some answers from an earlier practice cannot be read. Their file is %1.</source>
<translation>Unele răspunsuri dintr-un exercițiu anterior nu pot fi citite. Fișierul lor este %1.</translation>
</message>
<message>
<source>Take the change back</source>
<translation>Anulează modificarea</translation>
</message>
<message>
<source>Unfinished practice</source>
<translation>Exercițiu neterminat</translation>
</message>
</context>
<context>
<name>derivo::app::DocumentRecovery</name>
<message>
<source>Another program has changed “%1”.</source>
<translation>Alt program a modificat „%1”.</translation>
</message>
<message>
<source>Derivo ended while “%1” had unsaved changes. They were kept at %2.</source>
<translation>Derivo s-a închis când „%1” avea modificări nesalvate. Ele au fost păstrate la %2.</translation>
</message>
<message>
<source>Derivo on the computer %1 seems to have ended while “%2” had unsaved changes. They were kept at %3.</source>
<translation>Se pare că Derivo de pe calculatorul %1 s-a închis când „%2” avea modificări nesalvate. Ele au fost păstrate la %3.</translation>
</message>
<message>
<source>Discard it</source>
<translation>Renunță la el</translation>
</message>
<message>
<source>Keep mine</source>
<translation>Păstrează textul meu</translation>
</message>
<message>
<source>Later</source>
<translation>Mai târziu</translation>
</message>
<message>
<source>Load its version</source>
<translation>Încarcă versiunea lui</translation>
</message>
<message>
<source>OK</source>
<translation>OK</translation>
</message>
<message>
<source>Restore the text</source>
<translation>Restaurează textul</translation>
</message>
<message>
<source>The file of “%1” is gone from the disk. Save to keep the text.</source>
<translation>Fișierul pentru „%1” a dispărut de pe disc. Salvați pentru a păstra textul.</translation>
</message>
</context>
<context>
<name>derivo::app::ExamForm</name>
<message>
<source>&amp;Exercise</source>
<translation>&amp;Exercițiu</translation>
</message>
<message>
<source>&amp;Of one size</source>
<translation>De aceeași &amp;mărime</translation>
</message>
<message>
<source>&amp;Variants</source>
<translation>&amp;Variante</translation>
</message>
<message>
<source>See&amp;d</source>
<translation>&amp;Sămânță</translation>
</message>
<message>
<source>The numbers of states and of rules differ by at most one between variants</source>
<translation>Numărul de stări și cel de reguli diferă între variante cu cel mult unu</translation>
</message>
<message>
<source>The same seed gives the same variants again</source>
<translation>Aceeași sămânță dă din nou aceleași variante</translation>
</message>
</context>
<context>
<name>derivo::app::FileActions</name>
<message>
<source>&amp;Gallery…</source>
<translation>&amp;Galerie…</translation>
</message>
<message>
<source>&amp;New Grammar</source>
<translation>&amp;Gramatică nouă</translation>
</message>
<message>
<source>&amp;Open…</source>
<translation>&amp;Deschide…</translation>
</message>
<message>
<source>&amp;Quit</source>
<translation>&amp;Ieșire</translation>
</message>
<message>
<source>&amp;Save</source>
<translation>&amp;Salvează</translation>
</message>
<message>
<source>Another program has changed “%1”. Save over its version?</source>
<translation>Alt program a modificat „%1”. Salvați peste versiunea lui?</translation>
</message>
<message>
<source>Central European</source>
<translation>Central-europeană</translation>
</message>
<message>
<source>Could not open the file</source>
<translation>Fișierul nu a putut fi deschis</translation>
</message>
<message>
<source>Could not save the file</source>
<translation>Fișierul nu a putut fi salvat</translation>
</message>
<message>
<source>Cyrillic</source>
<translation>Chirilică</translation>
</message>
<message>
<source>Derivo documents (*.derivo);;All files (*)</source>
<translation>Documente Derivo (*.derivo);;Toate fișierele (*)</translation>
</message>
<message>
<source>Export as a JFLAP File</source>
<translation>Exportă ca fișier JFLAP</translation>
</message>
<message>
<source>Export as a Yacc File</source>
<translation>Exportă ca fișier Yacc</translation>
</message>
<message>
<source>Export failed</source>
<translation>Exportul a eșuat</translation>
</message>
<message>
<source>Grammars and automata (*.derivo *.txt *.bnf *.ebnf *.tex *.md *.y *.yy *.g4 *.mly *.cup *.jff *.csv *.dot *.gv);;All files (*)</source>
<translation>Gramatici și automate (*.derivo *.txt *.bnf *.ebnf *.tex *.md *.y *.yy *.g4 *.mly *.cup *.jff *.csv *.dot *.gv);;Toate fișierele (*)</translation>
</message>
<message>
<source>Greek</source>
<translation>Greacă</translation>
</message>
<message>
<source>JFLAP files (*.jff)</source>
<translation>Fișiere JFLAP (*.jff)</translation>
</message>
<message>
<source>New &amp;Expression</source>
<translation>&amp;Expresie nouă</translation>
</message>
<message>
<source>New A&amp;utomaton</source>
<translation>&amp;Automat nou</translation>
</message>
<message>
<source>New from the &amp;Clipboard</source>
<translation>Nou din clip&amp;board</translation>
</message>
<message>
<source>No recent files</source>
<translation>Niciun fișier recent</translation>
</message>
<message>
<source>Only the grammar is exported</source>
<translation>Se exportă doar gramatica</translation>
</message>
<message>
<source>Open</source>
<translation>Deschide</translation>
</message>
<message>
<source>Open &amp;Recent</source>
<translation>Fișiere &amp;recente</translation>
</message>
<message>
<source>Read “%1” from its file again, and lose the changes made here?</source>
<translation>Recitiți „%1” din fișier, pierzând modificările făcute aici?</translation>
</message>
<message>
<source>Reopen &amp;with Encoding</source>
<translation>Redeschide cu c&amp;odificarea</translation>
</message>
<message>
<source>Save</source>
<translation>Salvează</translation>
</message>
<message>
<source>Save &amp;As…</source>
<translation>Salvează &amp;ca…</translation>
</message>
<message>
<source>Save the changes to “%1”?</source>
<translation>Salvați modificările din „%1”?</translation>
</message>
<message>
<source>The file has changed</source>
<translation>Fișierul s-a modificat</translation>
</message>
<message>
<source>Turkish</source>
<translation>Turcă</translation>
</message>
<message>
<source>Unicode</source>
<translation>Unicode</translation>
</message>
<message>
<source>Unsaved changes</source>
<translation>Modificări nesalvate</translation>
</message>
<message>
<source>Untitled</source>
<translation>Fără titlu</translation>
</message>
<message>
<source>Western European</source>
<translation>Vest-europeană</translation>
</message>
<message>
<source>Yacc files (*.y)</source>
<translation>Fișiere Yacc (*.y)</translation>
</message>
<message>
<source>Your answers in practice are kept, whether you save or not.</source>
<translation>Răspunsurile de la exersare se păstrează, fie că salvați, fie că nu.</translation>
</message>
</context>
<context>
<name>derivo::app::Gallery</name>
<message>
<source>Examples</source>
<translation>Exemple</translation>
</message>
<message>
<source>Grammar</source>
<translation>Gramatică</translation>
</message>
<message>
<source>Topics</source>
<translation>Subiecte</translation>
</message>
</context>
<context>
<name>derivo::app::GradeDialog</name>
<message>
<source>&amp;Save as CSV or JSON…</source>
<translation>&amp;Salvează ca CSV sau JSON…</translation>
</message>
<message>
<source>CSV tables (*.csv);;JSON files (*.json)</source>
<translation>Tabele CSV (*.csv);;Fișiere JSON (*.json)</translation>
</message>
<message>
<source>Cancel</source>
<translation>Renunță</translation>
</message>
<message>
<source>Choose &amp;Files…</source>
<translation>Alege &amp;fișiere…</translation>
</message>
<message>
<source>Choose a F&amp;older…</source>
<translation>Alege un &amp;dosar…</translation>
</message>
<message>
<source>Export failed</source>
<translation>Exportul a eșuat</translation>
</message>
<message>
<source>Grade Submissions</source>
<translation>Corectarea lucrărilor</translation>
</message>
<message>
<source>Grading…</source>
<translation>Se corectează…</translation>
</message>
<message>
<source>Save the Grades</source>
<translation>Salvează rezultatele</translation>
</message>
<message>
<source>Submissions</source>
<translation>Lucrări</translation>
</message>
<message>
<source>“%1” is the model answer. Choose the submissions: grammars, automata, expressions or JFLAP files.</source>
<translation>„%1” este soluția model. Alegeți lucrările: gramatici, automate, expresii sau fișiere JFLAP.</translation>
</message>
</context>
<context>
<name>derivo::app::LectureActions</name>
<message>
<source>&amp;Handout…</source>
<translation>&amp;Suport de curs…</translation>
</message>
<message>
<source>&amp;Slides…</source>
<translation>&amp;Diapozitive…</translation>
</message>
<message>
<source>Export failed</source>
<translation>Exportul a eșuat</translation>
</message>
<message>
<source>P&amp;rint…</source>
<translation>&amp;Tipărește…</translation>
</message>
<message>
<source>PDF files (*.pdf)</source>
<translation>Fișiere PDF (*.pdf)</translation>
</message>
<message>
<source>Printing failed</source>
<translation>Tipărirea a eșuat</translation>
</message>
<message>
<source>Save a Handout</source>
<translation>Salvează suportul de curs</translation>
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
<translation>&amp;Despre Derivo</translation>
</message>
<message>
<source>&amp;Copy</source>
<translation>&amp;Copiază</translation>
</message>
<message>
<source>&amp;Copy the Pane</source>
<translation>&amp;Copiază panoul</translation>
</message>
<message>
<source>&amp;Edit</source>
<translation>&amp;Editare</translation>
</message>
<message>
<source>&amp;Enlarge the Pane</source>
<translation>&amp;Extinde panoul</translation>
</message>
<message>
<source>&amp;File</source>
<translation>&amp;Fișier</translation>
</message>
<message>
<source>&amp;Fit</source>
<translation>În&amp;cadrează</translation>
</message>
<message>
<source>&amp;Help</source>
<translation>&amp;Ajutor</translation>
</message>
<message>
<source>&amp;How It Works</source>
<translation>&amp;Cum funcționează</translation>
</message>
<message>
<source>&amp;Keyboard Shortcuts</source>
<translation>&amp;Scurtături de tastatură</translation>
</message>
<message>
<source>&amp;Lesson</source>
<translation>&amp;Lecție</translation>
</message>
<message>
<source>&amp;Notation</source>
<translation>&amp;Notație</translation>
</message>
<message>
<source>&amp;Paste</source>
<translation>&amp;Lipește</translation>
</message>
<message>
<source>&amp;Practice</source>
<translation>E&amp;xersare</translation>
</message>
<message>
<source>&amp;Present</source>
<translation>&amp;Prezintă</translation>
</message>
<message>
<source>&amp;Redo</source>
<translation>&amp;Refă</translation>
</message>
<message>
<source>&amp;Theme</source>
<translation>&amp;Temă</translation>
</message>
<message>
<source>&amp;Undo</source>
<translation>&amp;Anulează</translation>
</message>
<message>
<source>&amp;Usual Size</source>
<translation>&amp;Dimensiune obișnuită</translation>
</message>
<message>
<source>&amp;View</source>
<translation>&amp;Vizualizare</translation>
</message>
<message>
<source>About Derivo</source>
<translation>Despre Derivo</translation>
</message>
<message>
<source>As the System</source>
<translation>Ca în sistem</translation>
</message>
<message>
<source>Cu&amp;t</source>
<translation>&amp;Decupează</translation>
</message>
<message>
<source>Derivo %1, a workbench for grammars and parsing.
It is built with Qt and Graphviz.</source>
<translation>Derivo %1, un atelier pentru gramatici și analiză sintactică.
Este realizat cu Qt și Graphviz.</translation>
</message>
<message>
<source>E&amp;xport</source>
<translation>Exp&amp;ort</translation>
</message>
<message>
<source>Everything &amp;Larger</source>
<translation>T&amp;otul mai mare</translation>
</message>
<message>
<source>Everything &amp;Smaller</source>
<translation>Tot&amp;ul mai mic</translation>
</message>
<message>
<source>Exa&amp;mples</source>
<translation>Exe&amp;mple</translation>
</message>
<message>
<source>Fin&amp;d in the Pane</source>
<translation>C&amp;aută în panou</translation>
</message>
<message>
<source>Go Back to &amp;All Panes</source>
<translation>&amp;Revino la toate panourile</translation>
</message>
<message>
<source>Go to the &amp;Grammar</source>
<translation>Mergi la &amp;gramatică</translation>
</message>
<message>
<source>Go to the Input</source>
<translation>Mergi la intrare</translation>
</message>
<message>
<source>Go to the Lessons</source>
<translation>Mergi la lecții</translation>
</message>
<message>
<source>Go to the Next Pane</source>
<translation>Mergi la panoul următor</translation>
</message>
<message>
<source>Insert &amp;Arrow →</source>
<translation>Inserează &amp;săgeata →</translation>
</message>
<message>
<source>Insert &amp;Empty Word ε</source>
<translation>Inserează cuvântul &amp;vid ε</translation>
</message>
<message>
<source>Interface Language</source>
<translation>Limba interfeței</translation>
</message>
<message>
<source>Next &amp;Conflict</source>
<translation>Con&amp;flictul următor</translation>
</message>
<message>
<source>One &amp;Pane</source>
<translation>Un &amp;panou</translation>
</message>
<message>
<source>The &amp;Whole Step</source>
<translation>Pasul î&amp;ntreg</translation>
</message>
<message>
<source>The Document as a &amp;JFLAP File…</source>
<translation>Documentul în format &amp;JFLAP…</translation>
</message>
<message>
<source>The Grammar as a &amp;Yacc File…</source>
<translation>Gramatica în format &amp;Yacc…</translation>
</message>
<message>
<source>Untitled</source>
<translation>Fără titlu</translation>
</message>
<message>
<source>Zoom &amp;In</source>
<translation>&amp;Mărește</translation>
</message>
<message>
<source>Zoom &amp;Out</source>
<translation>M&amp;icșorează</translation>
</message>
</context>
<context>
<name>derivo::app::OptionEditor</name>
<message>
<source>From a file…</source>
<translation>Dintr-un fișier…</translation>
</message>
<message>
<source>type here</source>
<translation>tastați aici</translation>
</message>
</context>
<context>
<name>derivo::app::PracticeActions</name>
<message>
<source>&amp;Another Exercise</source>
<translation>&amp;Alt exercițiu</translation>
</message>
<message>
<source>&amp;Grade Submissions…</source>
<translation>&amp;Corectează lucrări…</translation>
</message>
<message>
<source>&amp;Practise</source>
<translation>&amp;Exersează</translation>
</message>
<message>
<source>&amp;Variants for an Exam…</source>
<translation>&amp;Variante pentru examen…</translation>
</message>
<message>
<source>&amp;Worksheet and Answers…</source>
<translation>&amp;Fișă de lucru și răspunsuri…</translation>
</message>
<message>
<source>A &amp;Fresh Exercise</source>
<translation>Exercițiu &amp;nou</translation>
</message>
<message>
<source>Grade Submissions</source>
<translation>Corectarea lucrărilor</translation>
</message>
</context>
<context>
<name>derivo::app::SheetDialog</name>
<message>
<source>%1-answers</source>
<translation>%1-răspunsuri</translation>
</message>
<message>
<source>&amp;Format</source>
<translation>&amp;Format</translation>
</message>
<message>
<source>&amp;Save…</source>
<translation>Sa&amp;lvează…</translation>
</message>
<message>
<source>&amp;Title</source>
<translation>&amp;Titlu</translation>
</message>
<message>
<source>Export failed</source>
<translation>Exportul a eșuat</translation>
</message>
<message>
<source>Making the preview…</source>
<translation>Se creează previzualizarea…</translation>
</message>
<message>
<source>Making the variants…</source>
<translation>Se creează variantele…</translation>
</message>
<message>
<source>Marks in all: %1</source>
<translation>Punctaj total: %1</translation>
</message>
<message>
<source>Replace %1 too?</source>
<translation>Înlocuiți și %1?</translation>
</message>
<message>
<source>Save the Worksheet</source>
<translation>Salvează fișa de lucru</translation>
</message>
<message>
<source>Saved %1 and %2 in %3.</source>
<translation>S-au salvat %1 și %2 în %3.</translation>
</message>
<message>
<source>Saved %1 in %2.</source>
<translation>S-a salvat %1 în %2.</translation>
</message>
<message>
<source>Saving… Closing this dialog stops it.</source>
<translation>Se salvează… Închiderea acestei ferestre oprește salvarea.</translation>
</message>
<message>
<source>Variants for an Exam</source>
<translation>Variante pentru examen</translation>
</message>
<message>
<source>Worksheet and Answers</source>
<translation>Fișă de lucru și răspunsuri</translation>
</message>
</context>
<context>
<name>derivo::app::SheetItemList</name>
<message>
<source>A part that is asked is left blank, and one that is given is printed filled in</source>
<translation>O parte cerută rămâne necompletată, iar una dată se tipărește completată</translation>
</message>
<message>
<source>Ask</source>
<translation>Se cere</translation>
</message>
<message>
<source>Give</source>
<translation>Se dă</translation>
</message>
<message>
<source>Leave out</source>
<translation>Se omite</translation>
</message>
<message>
<source>Marks</source>
<translation>Puncte</translation>
</message>
<message>
<source>Marks for %1</source>
<translation>Puncte pentru: %1</translation>
</message>
<message>
<source>Part</source>
<translation>Parte</translation>
</message>
</context>
<context>
<name>derivo::app::SheetViewer</name>
<message>
<source>&amp;Preview</source>
<translation>&amp;Previzualizare</translation>
</message>
<message>
<source>Answers</source>
<translation>Răspunsuri</translation>
</message>
<message>
<source>Next page</source>
<translation>Pagina următoare</translation>
</message>
<message>
<source>Page %1 of %2</source>
<translation>Pagina %1 din %2</translation>
</message>
<message>
<source>Preview</source>
<translation>Previzualizare</translation>
</message>
<message>
<source>Previous page</source>
<translation>Pagina anterioară</translation>
</message>
<message>
<source>Va&amp;riant</source>
<translation>Va&amp;rianta</translation>
</message>
<message>
<source>Worksheet</source>
<translation>Fișă de lucru</translation>
</message>
</context>
<context>
<name>derivo::app::ShortcutSheet</name>
<message>
<source>Ask the class</source>
<translation>Întreabă clasa</translation>
</message>
<message>
<source>Blank the screen</source>
<translation>Golește ecranul</translation>
</message>
<message>
<source>Check</source>
<translation>Verifică</translation>
</message>
<message>
<source>Click on it</source>
<translation>Fă clic acolo</translation>
</message>
<message>
<source>Go to a chapter</source>
<translation>Mergi la un capitol</translation>
</message>
<message>
<source>Hint</source>
<translation>Indiciu</translation>
</message>
<message>
<source>In a pane</source>
<translation>Într-un panou</translation>
</message>
<message>
<source>Keyboard shortcuts</source>
<translation>Scurtături de tastatură</translation>
</message>
<message>
<source>Leave</source>
<translation>Ieșire</translation>
</message>
<message>
<source>Next theme</source>
<translation>Tema următoare</translation>
</message>
<message>
<source>Point at a cell or a node</source>
<translation>Indică o celulă sau un nod</translation>
</message>
<message>
<source>Presenting</source>
<translation>Prezentare</translation>
</message>
<message>
<source>Step</source>
<translation>Pas</translation>
</message>
<message>
<source>While practising</source>
<translation>În timpul exersării</translation>
</message>
</context>
<context>
<name>derivo::app::Workbench</name>
<message>
<source>Back to “%1”</source>
<translation>Înapoi la „%1”</translation>
</message>
<message>
<source>Could not change the automaton</source>
<translation>Automatul nu a putut fi modificat</translation>
</message>
<message>
<source>How it works</source>
<translation>Cum funcționează</translation>
</message>
<message>
<source>Lessons</source>
<translation>Lecții</translation>
</message>
<message>
<source>Lessons, or how this one works</source>
<translation>Lecțiile sau cum funcționează aceasta</translation>
</message>
</context>
<context>
<name>derivo::widgets::BlankPage</name>
<message>
<source>A finite automaton</source>
<translation>Un automat finit</translation>
</message>
<message>
<source>A grammar</source>
<translation>O gramatică</translation>
</message>
<message>
<source>A language in set notation</source>
<translation>Un limbaj scris ca mulțime</translation>
</message>
<message>
<source>A regular expression</source>
<translation>O expresie regulată</translation>
</message>
<message>
<source>A task to solve</source>
<translation>O problemă de rezolvat</translation>
</message>
<message>
<source>Start with this</source>
<translation>Începe cu acesta</translation>
</message>
<message>
<source>Type -&gt; for → and eps for ε. You can also paste from slides, drop a file here, or choose something from the Examples menu.</source>
<translation>Tastați -&gt; pentru → și eps pentru ε. Puteți și să lipiți din diapozitive, să trageți aici un fișier sau să alegeți ceva din meniul Exemple.</translation>
</message>
<message>
<source>Type on the left, and the result appears here.</source>
<translation>Tastați în stânga, iar rezultatul apare aici.</translation>
</message>
</context>
<context>
<name>derivo::widgets::DeckDialog</name>
<message>
<source>&amp;Export…</source>
<translation>&amp;Exportă…</translation>
</message>
<message>
<source>&amp;Format</source>
<translation>&amp;Format</translation>
</message>
<message>
<source>&amp;Grain</source>
<translation>&amp;Mărimea pașilor</translation>
</message>
<message>
<source>&amp;Last step</source>
<translation>&amp;Ultimul pas</translation>
</message>
<message>
<source>&amp;Panes</source>
<translation>Pa&amp;nouri</translation>
</message>
<message>
<source>&amp;Shape</source>
<translation>Pr&amp;oporții</translation>
</message>
<message>
<source>&amp;Theme</source>
<translation>&amp;Temă</translation>
</message>
<message>
<source>Big steps</source>
<translation>Pași mari</translation>
</message>
<message>
<source>C&amp;hapters</source>
<translation>&amp;Capitole</translation>
</message>
<message>
<source>Cancel</source>
<translation>Renunță</translation>
</message>
<message>
<source>Choose a chapter and at least one step.</source>
<translation>Alegeți un capitol și cel puțin un pas.</translation>
</message>
<message>
<source>Export Slides</source>
<translation>Exportă diapozitive</translation>
</message>
<message>
<source>Export failed</source>
<translation>Exportul a eșuat</translation>
</message>
<message>
<source>F&amp;irst step</source>
<translation>&amp;Primul pas</translation>
</message>
<message>
<source>Making the slides…</source>
<translation>Se creează diapozitivele…</translation>
</message>
<message>
<source>Show the &amp;captions</source>
<translation>Arată e&amp;xplicațiile</translation>
</message>
<message>
<source>Slide to preview</source>
<translation>Diapozitivul previzualizat</translation>
</message>
<message>
<source>Small steps</source>
<translation>Pași mici</translation>
</message>
</context>
<context>
<name>derivo::widgets::DiagramMenus</name>
<message>
<source>&amp;Accepting</source>
<translation>Stare &amp;finală</translation>
</message>
<message>
<source>&amp;Change the Symbols…</source>
<translation>&amp;Schimbă simbolurile…</translation>
</message>
<message>
<source>&amp;Delete</source>
<translation>Ș&amp;terge</translation>
</message>
<message>
<source>&amp;Rename…</source>
<translation>&amp;Redenumește…</translation>
</message>
<message>
<source>&amp;Start State</source>
<translation>Stare &amp;inițială</translation>
</message>
<message>
<source>Add a &amp;Loop…</source>
<translation>Adaugă o &amp;buclă…</translation>
</message>
<message>
<source>Add a &amp;Transition To</source>
<translation>Adaugă o tranziție s&amp;pre</translation>
</message>
<message>
<source>Remove My &amp;Bend</source>
<translation>Elimină &amp;curbura mea</translation>
</message>
<message>
<source>name</source>
<translation>nume</translation>
</message>
</context>
<context>
<name>derivo::widgets::Divider</name>
<message>
<source>Drag to share the room differently. Double-click to undo that.</source>
<translation>Trageți pentru a împărți altfel locul. Dublu clic anulează schimbarea.</translation>
</message>
</context>
<context>
<name>derivo::widgets::Exporter</name>
<message>
<source>&amp;Copy</source>
<translation>&amp;Copiază</translation>
</message>
<message>
<source>Export failed</source>
<translation>Exportul a eșuat</translation>
</message>
<message>
<source>In &amp;Black and White</source>
<translation>În &amp;alb-negru</translation>
</message>
<message>
<source>Save as %1</source>
<translation>Salvează ca %1</translation>
</message>
<message>
<source>Save as %1…</source>
<translation>Salvează ca %1…</translation>
</message>
<message>
<source>With a &amp;Transparent Background</source>
<translation>Cu fundal &amp;transparent</translation>
</message>
</context>
<context>
<name>derivo::widgets::FindBar</name>
<message>
<source>A state, a symbol, or a row and a column. Enter goes to the next, and Shift+Enter back.</source>
<translation>O stare, un simbol sau un rând și o coloană. Enter merge la rezultatul următor, iar Shift+Enter înapoi.</translation>
</message>
<message>
<source>Back to where you were</source>
<translation>Înapoi la locul anterior</translation>
</message>
<message>
<source>Find</source>
<translation>Caută</translation>
</message>
<message>
<source>Forward again</source>
<translation>Din nou înainte</translation>
</message>
<message>
<source>Hide the columns that are empty in the rows in view</source>
<translation>Ascunde coloanele goale în rândurile vizibile</translation>
</message>
<message>
<source>Next conflict</source>
<translation>Conflictul următor</translation>
</message>
<message>
<source>none</source>
<translation>niciunul</translation>
</message>
</context>
<context>
<name>derivo::widgets::GrammarEditor</name>
<message>
<source>Grammar</source>
<translation>Gramatică</translation>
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
<translation>Faceți clic pentru a restrânge sau a extinde grupul</translation>
</message>
<message>
<source>Lessons</source>
<translation>Lecții</translation>
</message>
</context>
<context>
<name>derivo::widgets::LessonView</name>
<message>
<source>Back to my answers</source>
<translation>Înapoi la răspunsuri</translation>
</message>
<message>
<source>Let the lesson ask before it shows</source>
<translation>Lecția întreabă înainte să arate</translation>
</message>
<message>
<source>Nothing to ask here</source>
<translation>Aici nu este nimic de întrebat</translation>
</message>
<message>
<source>Practise</source>
<translation>Exersează</translation>
</message>
<message>
<source>Practise here</source>
<translation>Exersează aici</translation>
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
<translation>Linii…</translation>
</message>
<message>
<source>Options</source>
<translation>Opțiuni</translation>
</message>
<message>
<source>Type or paste a source text of several lines</source>
<translation>Tastați sau lipiți un text sursă de mai multe linii</translation>
</message>
<message>
<source>type here</source>
<translation>tastați aici</translation>
</message>
</context>
<context>
<name>derivo::widgets::PaneFrame</name>
<message>
<source>Copy or save this pane</source>
<translation>Copiază sau salvează acest panou</translation>
</message>
<message>
<source>Drag a state or an edge to move it.</source>
<translation>Trageți de o stare sau de o muchie ca să o mutați.</translation>
</message>
<message>
<source>Drag this pane into another program</source>
<translation>Trageți acest panou în alt program</translation>
</message>
<message>
<source>Enlarge this pane, or go back</source>
<translation>Extinde acest panou sau revino</translation>
</message>
<message>
<source>Fit the whole diagram</source>
<translation>Încadrează toată diagrama</translation>
</message>
<message>
<source>Forget the positions and bends, and lay the diagram out afresh</source>
<translation>Uită pozițiile și curburile și așază diagrama din nou</translation>
</message>
<message>
<source>Panes</source>
<translation>Panouri</translation>
</message>
<message>
<source>Tidy</source>
<translation>Aranjează</translation>
</message>
<message>
<source>Zoom in</source>
<translation>Mărește</translation>
</message>
<message>
<source>Zoom out</source>
<translation>Micșorează</translation>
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
<translation>&amp;Primul pas</translation>
</message>
<message>
<source>&amp;Last Step</source>
<translation>&amp;Ultimul pas</translation>
</message>
<message>
<source>&amp;Play or Pause</source>
<translation>&amp;Redare sau pauză</translation>
</message>
<message>
<source>Big steps</source>
<translation>Pași mari</translation>
</message>
<message>
<source>One item or entry at a time, or a whole state, rule or pass</source>
<translation>Câte un articol sau o valoare ori câte o stare, producție sau trecere întreagă</translation>
</message>
<message>
<source>Play &amp;Slower</source>
<translation>Redare mai &amp;lentă</translation>
</message>
<message>
<source>Play F&amp;aster</source>
<translation>Redare mai r&amp;apidă</translation>
</message>
<message>
<source>Small or Bi&amp;g Steps</source>
<translation>Pași mici sau &amp;mari</translation>
</message>
<message>
<source>Small steps</source>
<translation>Pași mici</translation>
</message>
<message>
<source>Speed of play</source>
<translation>Viteza de redare</translation>
</message>
<message>
<source>Step</source>
<translation>Pas</translation>
</message>
<message>
<source>Step &amp;Back</source>
<translation>Pas î&amp;napoi</translation>
</message>
<message>
<source>Step F&amp;orward</source>
<translation>Pas îna&amp;inte</translation>
</message>
<message>
<source>step %1 of %2</source>
<translation>pasul %1 din %2</translation>
</message>
</context>
<context>
<name>derivo::widgets::PracticeBar</name>
<message>
<source>%1 of %2</source>
<translation>%1 din %2</translation>
</message>
<message>
<source>A fresh exercise for this lesson</source>
<translation>Un exercițiu nou pentru această lecție</translation>
</message>
<message>
<source>Another one</source>
<translation>Altul</translation>
</message>
<message>
<source>Check</source>
<translation>Verifică</translation>
</message>
<message>
<source>Clear the answers of this chapter, and start it again</source>
<translation>Șterge răspunsurile din acest capitol și ia-l de la început</translation>
</message>
<message>
<source>Enter goes on</source>
<translation>Enter continuă</translation>
</message>
<message>
<source>Fill in</source>
<translation>Completare</translation>
</message>
<message>
<source>Finish</source>
<translation>Încheie</translation>
</message>
<message>
<source>Go on</source>
<translation>Continuă</translation>
</message>
<message>
<source>Hint</source>
<translation>Indiciu</translation>
</message>
<message>
<source>Kind of practice</source>
<translation>Felul exersării</translation>
</message>
<message>
<source>Next step</source>
<translation>Pasul următor</translation>
</message>
<message>
<source>Once more</source>
<translation>Încă o dată</translation>
</message>
<message>
<source>Press Enter, or type the next answer.</source>
<translation>Apăsați Enter sau tastați răspunsul următor.</translation>
</message>
<message>
<source>Show me</source>
<translation>Arată-mi</translation>
</message>
<message>
<source>Show the answer</source>
<translation>Arată răspunsul</translation>
</message>
<message>
<source>Show the lesson. Your answers are kept.</source>
<translation>Arată lecția. Răspunsurile date se păstrează.</translation>
</message>
<message>
<source>Stop practising</source>
<translation>Oprește exersarea</translation>
</message>
<message>
<source>You can type -&gt; for →, a full stop for •, eps for ε, and &lt; = &gt; for the relations.</source>
<translation>Puteți tasta -&gt; pentru →, un punct pentru •, eps pentru ε și &lt; = &gt; pentru relații.</translation>
</message>
<message>
<source>Your answer</source>
<translation>Răspunsul dat</translation>
</message>
</context>
<context>
<name>derivo::widgets::Presenter</name>
<message>
<source>&amp;Leave</source>
<translation>I&amp;eșire</translation>
</message>
<message>
<source>Ask the Class, or Sto&amp;p</source>
<translation>Întreabă &amp;clasa sau oprește</translation>
</message>
<message>
<source>Next &amp;Theme</source>
<translation>&amp;Tema următoare</translation>
</message>
</context>
<context>
<name>derivo::widgets::PrincipleList</name>
<message>
<source>How it works</source>
<translation>Cum funcționează</translation>
</message>
</context>
<context>
<name>derivo::widgets::ReadingPanel</name>
<message>
<source>Messages about the text</source>
<translation>Mesaje despre text</translation>
</message>
</context>
<context>
<name>derivo::widgets::SourceBox</name>
<message>
<source>Source text</source>
<translation>Text sursă</translation>
</message>
</context>
</TS>
