<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="el">
<context>
<name>derivo::Text</name>
<message>
<source>%1 (default: %2)</source>
<translation>%1 (προεπιλογή: %2)</translation>
</message>
<message>
<source>%1 accepts %2, so the scanner notes this position.</source>
<translation>Η %1 δέχεται %2, οπότε ο αναλυτής σημειώνει αυτή τη θέση.</translation>
</message>
<message>
<source>%1 accepts and %2 does not, so the empty word tells them apart.</source>
<translation>Η %1 αποδέχεται και η %2 όχι, άρα τις διακρίνει η κενή λέξη.</translation>
</message>
<message>
<source>%1 accepts, so a word may end there: %2.</source>
<translation>Η %1 είναι τελική, άρα μια λέξη μπορεί να τελειώσει εκεί: %2.</translation>
</message>
<message>
<source>%1 accepts, so it stays with all the states that do.</source>
<translation>Η %1 αποδέχεται, άρα μένει με όλες τις καταστάσεις που αποδέχονται.</translation>
</message>
<message>
<source>%1 adds no new move.</source>
<translation>Ο κανόνας %1 δεν προσθέτει νέα κίνηση.</translation>
</message>
<message>
<source>%1 adds no word, so it goes.</source>
<translation>Ο κανόνας %1 δεν προσθέτει καμία λέξη, άρα αφαιρείται.</translation>
</message>
<message>
<source>%1 alone is too short: a lookahead has length %2, unless it ends in the end marker.</source>
<translation>Το %1 μόνο του δεν αρκεί: μια προεπισκόπηση έχει μήκος %2, εκτός αν λήγει στο σύμβολο τέλους.</translation>
</message>
<message>
<source>%1 and %2</source>
<translation>%1 και %2</translation>
</message>
<message>
<source>%1 and %2 enclose the handle %3, the shape of %4: reduce it to %5.</source>
<translation>Τα %1 και %2 περικλείουν τη λαβή %3, το σχήμα του %4: ελάττωση σε %5.</translation>
</message>
<message>
<source>%1 and %2 have the same precedence, which groups to the left. So the reduction wins, and the shift is struck out.</source>
<translation>Ο κανόνας %1 και το %2 έχουν την ίδια προτεραιότητα, με αριστερή προσεταιριστικότητα. Άρα υπερισχύει η ελάττωση και η ολίσθηση διαγράφεται.</translation>
</message>
<message>
<source>%1 and %2 have the same precedence, which groups to the right. So the shift wins, and the reduction is struck out.</source>
<translation>Ο κανόνας %1 και το %2 έχουν την ίδια προτεραιότητα, με δεξιά προσεταιριστικότητα. Άρα υπερισχύει η ολίσθηση και η ελάττωση διαγράφεται.</translation>
</message>
<message>
<source>%1 and %2 have the same precedence, which is non-associative. So neither wins: %2 here is an error.</source>
<translation>Ο κανόνας %1 και το %2 έχουν την ίδια προτεραιότητα, χωρίς προσεταιριστικότητα. Άρα δεν υπερισχύει καμία ενέργεια: το %2 εδώ είναι σφάλμα.</translation>
</message>
<message>
<source>%1 and %2 have the same right side.</source>
<translation>Οι κανόνες %1 και %2 έχουν το ίδιο δεξί μέλος.</translation>
</message>
<message>
<source>%1 and %2 mean the same. Give only one of them.</source>
<translation>Τα %1 και %2 σημαίνουν το ίδιο. Δώστε μόνο το ένα.</translation>
</message>
<message>
<source>%1 and the following %2 share a level that is declared left-associative, so the left one is reduced first: only ⋗ stays.</source>
<translation>Το %1 και το επόμενο %2 είναι σε επίπεδο δηλωμένο με αριστερή προσεταιριστικότητα, άρα το αριστερό ελαττώνεται πρώτο: μένει μόνο το ⋗.</translation>
</message>
<message>
<source>%1 and the following %2 share a level that is declared non-associative, so no relation stays: the pair is an error.</source>
<translation>Το %1 και το επόμενο %2 είναι σε επίπεδο δηλωμένο χωρίς προσεταιριστικότητα, άρα δεν μένει καμία σχέση: το ζεύγος είναι σφάλμα.</translation>
</message>
<message>
<source>%1 and the following %2 share a level that is declared right-associative, so the right one is shifted: ⋗ is struck out.</source>
<translation>Το %1 και το επόμενο %2 είναι σε επίπεδο δηλωμένο με δεξιά προσεταιριστικότητα, άρα το δεξί ολισθαίνει: το ⋗ διαγράφεται.</translation>
</message>
<message>
<source>%1 and then %2</source>
<translation>%1 και μετά %2</translation>
</message>
<message>
<source>%1 and then %2, with %3 read</source>
<translation>%1 και %2, πέρα από %3</translation>
</message>
<message>
<source>%1 at the end, with %2 read</source>
<translation>%1 στο τέλος, πέρα από %2</translation>
</message>
<message>
<source>%1 becomes a way from %2 to %3 that reads %4.</source>
<translation>Ο κανόνας %1 γίνεται διαδρομή από την %2 στην %3 που διαβάζει %4.</translation>
</message>
<message>
<source>%1 can end with itself: %2.</source>
<translation>Το %1 μπορεί να τελειώνει με τον εαυτό του: %2.</translation>
</message>
<message>
<source>%1 can start with itself: %2.</source>
<translation>Το %1 μπορεί να αρχίζει με τον εαυτό του: %2.</translation>
</message>
<message>
<source>%1 can vanish, so it is nullable: %2.</source>
<translation>Το %1 μπορεί να παραγάγει την κενή λέξη, άρα είναι απαλείψιμο: %2.</translation>
</message>
<message>
<source>%1 can vanish, so it joins the symbol before it, or else has a ⁺.</source>
<translation>Το %1 είναι απαλείψιμο, άρα δένεται με το προηγούμενο σύμβολο ή αλλιώς παίρνει ⁺.</translation>
</message>
<message>
<source>%1 can vanish, so we add the rule with each choice left out: %2.</source>
<translation>Υπάρχουν απαλείψιμα σύμβολα (%1), άρα προσθέτουμε τον κανόνα με κάθε δυνατή παράλειψή τους: %2.</translation>
</message>
<message>
<source>%1 can vanish, so we start from %2, which has its other words.</source>
<translation>Το %1 είναι απαλείψιμο, άρα ξεκινάμε από το %2, που έχει τις άλλες λέξεις του.</translation>
</message>
<message>
<source>%1 cannot be read as an answer here.</source>
<translation>Το %1 δεν μπορεί να διαβαστεί ως απάντηση εδώ.</translation>
</message>
<message>
<source>%1 cannot follow %2. Put an operator between them, or ; between two rules.</source>
<translation>Το %1 δεν μπορεί να ακολουθεί το %2. Βάλτε έναν τελεστή ανάμεσά τους ή ; ανάμεσα σε δύο κανόνες.</translation>
</message>
<message>
<source>%1 cannot stand here in a Yacc file. A terminal of one character is written '%1'.</source>
<translation>Το %1 δεν επιτρέπεται εδώ σε αρχείο Yacc. Ένα τερματικό ενός χαρακτήρα γράφεται '%1'.</translation>
</message>
<message>
<source>%1 cannot stand in a rule.</source>
<translation>Το %1 δεν επιτρέπεται μέσα σε κανόνα.</translation>
</message>
<message>
<source>%1 cannot vanish anyway, so it needs no ⁺.</source>
<translation>Το %1 δεν είναι απαλείψιμο, άρα δεν χρειάζεται ⁺.</translation>
</message>
<message>
<source>%1 cannot vanish, since each of its right sides has a symbol that cannot: %2.</source>
<translation>Το %1 δεν μπορεί να απαλειφθεί, αφού κάθε δεξί του μέλος έχει ένα σύμβολο που δεν μπορεί: %2.</translation>
</message>
<message>
<source>%1 cannot vanish, so it starts a piece of its own.</source>
<translation>Το %1 δεν είναι απαλείψιμο, άρα αρχίζει δικό του κομμάτι.</translation>
</message>
<message>
<source>%1 comes back with symbols on both sides: %2.</source>
<translation>Το %1 επανεμφανίζεται με σύμβολα και στις δύο πλευρές: %2.</translation>
</message>
<message>
<source>%1 could not be read: %2</source>
<translation>Δεν ήταν δυνατή η ανάγνωση του %1: %2</translation>
</message>
<message>
<source>%1 could not be written: %2</source>
<translation>Δεν ήταν δυνατή η εγγραφή του %1: %2</translation>
</message>
<message>
<source>%1 derive each other, and so the same words. %2 takes all their rules, and the others stand for it.</source>
<translation>Τα %1 παράγουν το ένα το άλλο, άρα και τις ίδιες λέξεις. Το %2 παίρνει όλους τους κανόνες τους και τα υπόλοιπα παραπέμπουν σε αυτό.</translation>
</message>
<message>
<source>%1 derives %2 and %3 derives %4, so by %5, %6 derives %7.</source>
<translation>Το %1 παράγει %2 και το %3 παράγει %4, άρα με τον κανόνα %5 το %6 παράγει %7.</translation>
</message>
<message>
<source>%1 derives itself.</source>
<translation>Το %1 παράγει τον εαυτό του.</translation>
</message>
<message>
<source>%1 derives just itself: %2.</source>
<translation>Το %1 παράγει ακριβώς τον εαυτό του: %2.</translation>
</message>
<message>
<source>%1 derives no word of terminals, so the language is empty.</source>
<translation>Το %1 δεν παράγει καμία λέξη από τερματικά, άρα η γλώσσα είναι κενή.</translation>
</message>
<message>
<source>%1 derives no word of terminals, so the parsers leave out every rule that has it.</source>
<translation>Το %1 δεν παράγει καμία λέξη από τερματικά, οπότε οι αναλυτές παραλείπουν κάθε κανόνα που το περιέχει.</translation>
</message>
<message>
<source>%1 derives no word, so every rule with it goes: %2.</source>
<translation>Το %1 δεν παράγει καμία λέξη, άρα αφαιρείται κάθε κανόνας που το περιέχει: %2.</translation>
</message>
<message>
<source>%1 derives nothing but %2, so it disappears from every rule.</source>
<translation>Το %1 παράγει μόνο το %2, άρα εξαφανίζεται από κάθε κανόνα.</translation>
</message>
<message>
<source>%1 derives the words of %2 except %3: %4.</source>
<translation>Το %1 παράγει τις λέξεις του %2 εκτός από το %3: %4.</translation>
</message>
<message>
<source>%1 does not accept, so a word cannot simply end there.</source>
<translation>Η %1 δεν είναι τελική, άρα μια λέξη δεν μπορεί απλώς να τελειώσει εκεί.</translation>
</message>
<message>
<source>%1 does not accept, so it stays with all the states that do not.</source>
<translation>Η %1 δεν αποδέχεται, άρα μένει με όλες τις καταστάσεις που δεν αποδέχονται.</translation>
</message>
<message>
<source>%1 does not accept, so nothing has matched yet.</source>
<translation>Η %1 δεν είναι τελική, οπότε τίποτα δεν έχει ταιριάξει ακόμη.</translation>
</message>
<message>
<source>%1 does not accept, so the longest match is still %2.</source>
<translation>Η %1 δεν είναι τελική, οπότε το μακρύτερο ταίριασμα είναι ακόμη το %2.</translation>
</message>
<message>
<source>%1 does not belong here.</source>
<translation>Το %1 δεν ανήκει εδώ.</translation>
</message>
<message>
<source>%1 does not count, since %2 derives no word. No other right side of %3 can start with %4.</source>
<translation>Ο κανόνας %1 δεν μετρά, αφού το %2 δεν παράγει καμία λέξη. Κανένα άλλο δεξί μέλος του %3 δεν μπορεί να αρχίζει με %4.</translation>
</message>
<message>
<source>%1 does not have the form αAβ → αγβ with a γ that is not empty.</source>
<translation>Ο κανόνας %1 δεν έχει τη μορφή αAβ → αγβ με μη κενό γ.</translation>
</message>
<message>
<source>%1 does not occur in the pattern of the words, so it has no part in them.</source>
<translation>Η %1 δεν εμφανίζεται στο πρότυπο των λέξεων, άρα δεν παίζει ρόλο σε αυτές.</translation>
</message>
<message>
<source>%1 ends %2, so it gets all of %3.</source>
<translation>Το %1 κλείνει τον κανόνα %2, άρα παίρνει όλο το %3.</translation>
</message>
<message>
<source>%1 ends %2, so whatever follows %3 can follow %1. %4 is in %5, and joins %6.</source>
<translation>Το %1 είναι τελευταίο στον κανόνα %2, άρα ό,τι ακολουθεί το %3 μπορεί να ακολουθεί και το %1. Το %4 ανήκει στο %5 και προστίθεται στο %6.</translation>
</message>
<message>
<source>%1 ends before the pattern %2 is complete.</source>
<translation>Η %1 τελειώνει πριν συμπληρωθεί το πρότυπο %2.</translation>
</message>
<message>
<source>%1 expects %2, and %2 comes next: read it and go to %3.</source>
<translation>Η %1 αναμένει %2 και ακολουθεί %2: το διαβάζουμε και πηγαίνουμε στην %3.</translation>
</message>
<message>
<source>%1 expects %2, and the lookahead is %3. Of the rules for %2, only %4 followed by %5 can start that way: push %6, go to %7.</source>
<translation>Η %1 αναμένει %2 και η προεπισκόπηση είναι %3. Από τους κανόνες του %2, μόνο ο %4 ακολουθούμενος από %5 μπορεί να αρχίζει έτσι: ωθούμε την %6 και πηγαίνουμε στην %7.</translation>
</message>
<message>
<source>%1 expects %2, and the lookahead is %3. Several rules fit, and %4 is chosen: push %5, go to %6.</source>
<translation>Η %1 αναμένει %2 και η προεπισκόπηση είναι %3. Ταιριάζουν πολλοί κανόνες και επιλέγεται ο %4: ωθούμε την %5 και πηγαίνουμε στην %6.</translation>
</message>
<message>
<source>%1 fails</source>
<translation>δεν ισχύει %1</translation>
</message>
<message>
<source>%1 followed by its context %2 can start with %3. On that lookahead, push %4 and go to %5, reading nothing: %6.</source>
<translation>Το %1, ακολουθούμενο από τα συμφραζόμενά του %2, μπορεί να αρχίζει με %3. Με αυτή την προεπισκόπηση ωθούμε την %4 και πηγαίνουμε στην %5, χωρίς ανάγνωση: %6.</translation>
</message>
<message>
<source>%1 from %2</source>
<translation>%1 από το %2</translation>
</message>
<message>
<source>%1 gets rules again after a blank line, and all are read as one grammar. If this is another, put it in a file of its own.</source>
<translation>Το %1 παίρνει ξανά κανόνες μετά από κενή γραμμή, και όλοι διαβάζονται ως μία γραμματική. Αν αυτή είναι άλλη, βάλτε τη σε χωριστό αρχείο.</translation>
</message>
<message>
<source>%1 gets the moves of %2, led into blocks.</source>
<translation>Η %1 παίρνει τις κινήσεις της %2, που τώρα οδηγούν σε ομάδες.</translation>
</message>
<message>
<source>%1 goes in row %2 under each lookahead that predicts it: %3.</source>
<translation>Ο κανόνας %1 μπαίνει στη γραμμή %2, κάτω από κάθε προεπισκόπηση που τον προβλέπει: %3.</translation>
</message>
<message>
<source>%1 has %2 parse trees.</source>
<translation>Η %1 έχει %2 συντακτικά δέντρα.</translation>
</message>
<message>
<source>%1 has %2 trees, so the grammar is ambiguous. This is tree %3.</source>
<translation>Η λέξη %1 έχει %2 δέντρα, άρα η γραμματική είναι διφορούμενη. Αυτό είναι το δέντρο %3.</translation>
</message>
<message>
<source>%1 has a move on %2.</source>
<translation>Η %1 έχει κίνηση με %2.</translation>
</message>
<message>
<source>%1 has a nonterminal that does not stand first, so the grammar is not left linear.</source>
<translation>Ο κανόνας %1 έχει μη τερματικό που δεν είναι πρώτο, άρα η γραμματική δεν είναι αριστερά γραμμική.</translation>
</message>
<message>
<source>%1 has a nonterminal that does not stand last, so the grammar is not right linear.</source>
<translation>Ο κανόνας %1 έχει μη τερματικό που δεν είναι τελευταίο, άρα η γραμματική δεν είναι δεξιά γραμμική.</translation>
</message>
<message>
<source>%1 has a precedence already.</source>
<translation>Το %1 έχει ήδη προτεραιότητα.</translation>
</message>
<message>
<source>%1 has a rule already.</source>
<translation>Το %1 έχει ήδη κανόνα.</translation>
</message>
<message>
<source>%1 has all its rules.</source>
<translation>Το %1 έχει όλους τους κανόνες του.</translation>
</message>
<message>
<source>%1 has an empty right side, so the grammar is not %2-free.</source>
<translation>Ο κανόνας %1 έχει κενό δεξί μέλος, άρα η γραμματική δεν είναι χωρίς %2.</translation>
</message>
<message>
<source>%1 has an empty right side.</source>
<translation>Ο κανόνας %1 έχει κενό δεξί μέλος.</translation>
</message>
<message>
<source>%1 has come to the end of its branch, and returns to where it was called.</source>
<translation>Η %1 έφτασε στο τέλος του κλάδου της και επιστρέφει στο σημείο από όπου κλήθηκε.</translation>
</message>
<message>
<source>%1 has exactly one tree.</source>
<translation>Η λέξη %1 έχει ακριβώς ένα δέντρο.</translation>
</message>
<message>
<source>%1 has infinitely many parse trees.</source>
<translation>Η %1 έχει άπειρα συντακτικά δέντρα.</translation>
</message>
<message>
<source>%1 has infinitely many trees, because a nonterminal in them derives itself. This is tree %2.</source>
<translation>Η λέξη %1 έχει άπειρα δέντρα, επειδή ένα μη τερματικό σε αυτά παράγει τον εαυτό του. Αυτό είναι το δέντρο %2.</translation>
</message>
<message>
<source>%1 has it already.</source>
<translation>Το %1 το έχει ήδη.</translation>
</message>
<message>
<source>%1 has no declared precedence, so this rule has none.</source>
<translation>Το %1 δεν έχει δηλωμένη προτεραιότητα, άρα ούτε αυτός ο κανόνας.</translation>
</message>
<message>
<source>%1 has no derivation.</source>
<translation>Η λέξη %1 δεν έχει παραγωγή.</translation>
</message>
<message>
<source>%1 has no dot, so it is a constant and no attribute. Did you mean %2?</source>
<translation>Το %1 δεν έχει τελεία, άρα είναι σταθερά και όχι κατηγόρημα. Μήπως εννοείτε %2;</translation>
</message>
<message>
<source>%1 has no effect with %2 %3.</source>
<translation>Το %1 δεν έχει αποτέλεσμα με %2 %3.</translation>
</message>
<message>
<source>%1 has no move on %2 to %3.</source>
<translation>Η %1 δεν έχει κίνηση με %2 προς την %3.</translation>
</message>
<message>
<source>%1 has no rule for %2. A synthesised attribute needs one in every production of %3.</source>
<translation>Ο %1 δεν έχει σημασιολογικό κανόνα για το %2. Ένα συντιθέμενο κατηγόρημα χρειάζεται έναν σε κάθε κανόνα παραγωγής του %3.</translation>
</message>
<message>
<source>%1 has no rule for %2. An inherited attribute needs one wherever %3 stands on a right side.</source>
<translation>Ο %1 δεν έχει σημασιολογικό κανόνα για το %2. Ένα κληρονομούμενο κατηγόρημα χρειάζεται έναν όπου το %3 βρίσκεται σε δεξί μέλος.</translation>
</message>
<message>
<source>%1 has no rule in this file.</source>
<translation>Το %1 δεν έχει κανόνα σε αυτό το αρχείο.</translation>
</message>
<message>
<source>%1 has no rule in this file. Derivo does not follow imports, so paste the rules of %2 here.</source>
<translation>Το %1 δεν έχει κανόνα σε αυτό το αρχείο. Το Derivo δεν ακολουθεί τα import, οπότε επικολλήστε εδώ τους κανόνες του %2.</translation>
</message>
<message>
<source>%1 has no rule left, so the rules that use it go too: %2.</source>
<translation>Το %1 δεν έχει πια κανόνα, άρα αφαιρούνται και οι κανόνες που το χρησιμοποιούν: %2.</translation>
</message>
<message>
<source>%1 has no rule with two nonterminals, so it cannot derive %2.</source>
<translation>Το %1 δεν έχει κανόνα με δύο μη τερματικά, άρα δεν μπορεί να παραγάγει το %2.</translation>
</message>
<message>
<source>%1 has no rule, so it derives nothing.</source>
<translation>Το %1 δεν έχει κανόνα, άρα δεν παράγει τίποτα.</translation>
</message>
<message>
<source>%1 has no rule, so it is read as a terminal. Did you mean %2?</source>
<translation>Το %1 δεν έχει κανόνα, οπότε διαβάζεται ως τερματικό. Μήπως εννοείτε το %2;</translation>
</message>
<message>
<source>%1 has no terminal, so this parser never reduces by it.</source>
<translation>Ο κανόνας %1 δεν έχει τερματικό, οπότε αυτός ο αναλυτής δεν κάνει ποτέ ελάττωση με αυτόν.</translation>
</message>
<message>
<source>%1 has no word: nothing leads from its start to its accepting state.</source>
<translation>Το %1 δεν έχει καμία λέξη: τίποτα δεν οδηγεί από την αρχική στην τελική του κατάσταση.</translation>
</message>
<message>
<source>%1 has nothing tied to it, so it needs no brackets.</source>
<translation>Τίποτα δεν είναι δεμένο με το %1, άρα δεν χρειάζεται αγκύλες.</translation>
</message>
<message>
<source>%1 has reached the end of %2, so that rule is done: pop %3 and go on there.</source>
<translation>Η %1 έφτασε στο τέλος του κανόνα %2, άρα αυτός ολοκληρώθηκε: απωθούμε την %3 και συνεχίζουμε εκεί.</translation>
</message>
<message>
<source>%1 has several symbols on its left, so the grammar is not context-free.</source>
<translation>Ο κανόνας %1 έχει πολλά σύμβολα στο αριστερό μέλος, άρα η γραμματική δεν είναι χωρίς συμφραζόμενα.</translation>
</message>
<message>
<source>%1 has several symbols on its left.</source>
<translation>Ο κανόνας %1 έχει πολλά σύμβολα στα αριστερά του.</translation>
</message>
<message>
<source>%1 has the empty word, so it is nullable.</source>
<translation>Το %1 έχει την κενή λέξη, άρα είναι απαλείψιμο.</translation>
</message>
<message>
<source>%1 has the precedence of %2, and %3 binds tighter. So the shift wins, and the reduction is struck out.</source>
<translation>Ο κανόνας %1 έχει την προτεραιότητα του %2, και το %3 έχει υψηλότερη. Άρα υπερισχύει η ολίσθηση και η ελάττωση διαγράφεται.</translation>
</message>
<message>
<source>%1 has the precedence of %2, which binds tighter than %3. So the reduction wins, and the shift is struck out.</source>
<translation>Ο κανόνας %1 έχει την προτεραιότητα του %2, που είναι υψηλότερη από του %3. Άρα υπερισχύει η ελάττωση και η ολίσθηση διαγράφεται.</translation>
</message>
<message>
<source>%1 has the wrong number of arguments.</source>
<translation>Το %1 έχει λάθος πλήθος ορισμάτων.</translation>
</message>
<message>
<source>%1 has the wrong number of arguments. Write it as in %2.</source>
<translation>Το %1 έχει λάθος αριθμό ορισμάτων. Γράψτε το όπως στο %2.</translation>
</message>
<message>
<source>%1 has two moves on %2.</source>
<translation>Η %1 έχει δύο κινήσεις με %2.</translation>
</message>
<message>
<source>%1 has two trees, so no k will do.</source>
<translation>Η λέξη %1 έχει δύο δέντρα, άρα κανένα k δεν αρκεί.</translation>
</message>
<message>
<source>%1 has very many parse trees.</source>
<translation>Η %1 έχει πάρα πολλά συντακτικά δέντρα.</translation>
</message>
<message>
<source>%1 holds %2.</source>
<translation>Η %1 περιέχει την %2.</translation>
</message>
<message>
<source>%1 holds no accepting state of the rule for %2.</source>
<translation>Η %1 δεν περιέχει τελική κατάσταση του κανόνα για το %2.</translation>
</message>
<message>
<source>%1 in %2</source>
<translation>%1 στον %2</translation>
</message>
<message>
<source>%1 includes %2, so whatever follows there can follow here. Its Follow set gains %3.</source>
<translation>Η %1 περιλαμβάνει την %2, άρα ό,τι ακολουθεί εκεί μπορεί να ακολουθεί και εδώ. Στο σύνολο Follow της προστίθεται %3.</translation>
</message>
<message>
<source>%1 includes %2: the rule %3, begun in state %4, can end with this %5.</source>
<translation>Η %1 περιλαμβάνει την %2: ο κανόνας %3, που άρχισε στην κατάσταση %4, μπορεί να τελειώνει με αυτό το %5.</translation>
</message>
<message>
<source>%1 is %2, and that is not what the members of %3 reach by reading %4.</source>
<translation>Η %1 είναι το %2, και δεν είναι αυτό που φτάνουν τα μέλη της %3 διαβάζοντας %4.</translation>
</message>
<message>
<source>%1 is %2.</source>
<translation>Το %1 είναι %2.</translation>
</message>
<message>
<source>%1 is 0 if no edge leaves its node, and otherwise one more than the greatest value that an edge leads to.</source>
<translation>Το %1 είναι 0 αν καμία ακμή δεν φεύγει από τον κόμβο του, αλλιώς ένα παραπάνω από τη μεγαλύτερη τιμή στην οποία οδηγεί ακμή.</translation>
</message>
<message>
<source>%1 is a division by zero.</source>
<translation>Το %1 είναι διαίρεση με το μηδέν.</translation>
</message>
<message>
<source>%1 is a lazy repeat, but a scanner always takes the longest match. Say instead what may not come, as in "[^"]*".</source>
<translation>Το %1 είναι οκνηρή επανάληψη, αλλά ο λεκτικός αναλυτής παίρνει πάντα το μακρύτερο ταίριασμα. Πείτε καλύτερα τι δεν επιτρέπεται, όπως στο "[^"]*".</translation>
</message>
<message>
<source>%1 is a lookahead of %2, but there %3 comes after %4 and cannot vanish. So it is not handed down.</source>
<translation>Το %1 είναι προεπισκόπηση του %2, αλλά εκεί το %3 ακολουθεί το %4 και δεν μπορεί να απαλειφθεί. Άρα δεν κληρονομείται.</translation>
</message>
<message>
<source>%1 is a nonterminal, and a %2 set is made of terminals.</source>
<translation>Το %1 είναι μη τερματικό, και ένα σύνολο %2 αποτελείται από τερματικά.</translation>
</message>
<message>
<source>%1 is a nonterminal, and these sets hold only terminals.</source>
<translation>Το %1 είναι μη τερματικό, και αυτά τα σύνολα έχουν μόνο τερματικά.</translation>
</message>
<message>
<source>%1 is a nonterminal, so its column holds only gotos: the bare number of a state.</source>
<translation>Το %1 είναι μη τερματικό, άρα η στήλη του έχει μόνο goto: σκέτο τον αριθμό μιας κατάστασης.</translation>
</message>
<message>
<source>%1 is a nonterminal. Only terminals have a precedence.</source>
<translation>Το %1 είναι μη τερματικό. Μόνο τα τερματικά έχουν προτεραιότητα.</translation>
</message>
<message>
<source>%1 is a state, but here it is read as a symbol. The symbol comes before the next state, as in q0 a q1.</source>
<translation>Το %1 είναι κατάσταση, αλλά εδώ διαβάζεται ως σύμβολο. Το σύμβολο μπαίνει πριν από την επόμενη κατάσταση, όπως στο q0 a q1.</translation>
</message>
<message>
<source>%1 is a symbol, and has no value. Name one of its attributes, as in %2.</source>
<translation>Το %1 είναι σύμβολο και δεν έχει τιμή. Ονομάστε ένα από τα κατηγορήματά του, όπως στο %2.</translation>
</message>
<message>
<source>%1 is a terminal. Its attributes come from the scanner, and no rule can define them.</source>
<translation>Το %1 είναι τερματικό. Τα κατηγορήματά του προέρχονται από τον λεκτικό αναλυτή και κανένας κανόνας δεν μπορεί να τα ορίσει.</translation>
</message>
<message>
<source>%1 is a terminal. The order lists nonterminals.</source>
<translation>Το %1 είναι τερματικό. Η σειρά περιέχει μη τερματικά.</translation>
</message>
<message>
<source>%1 is a useless rule, and those are left out.</source>
<translation>Ο κανόνας %1 είναι άχρηστος, και αυτοί παραλείπονται.</translation>
</message>
<message>
<source>%1 is a viable prefix. It leads to state %2, which holds exactly the items that are valid for it.</source>
<translation>Το %1 είναι βιώσιμο πρόθεμα. Οδηγεί στην κατάσταση %2, που έχει ακριβώς τα στοιχεία που είναι έγκυρα γι' αυτό.</translation>
</message>
<message>
<source>%1 is a viable prefix. It leads to state %2, whose items are valid for it, though perhaps not with every lookahead.</source>
<translation>Το %1 είναι βιώσιμο πρόθεμα. Οδηγεί στην κατάσταση %2, της οποίας τα στοιχεία είναι έγκυρα γι' αυτό, αν και ίσως όχι με κάθε προεπισκόπηση.</translation>
</message>
<message>
<source>%1 is a word of the language, but not the input %2.</source>
<translation>Η %1 είναι λέξη της γλώσσας, αλλά όχι η είσοδος %2.</translation>
</message>
<message>
<source>%1 is a word, and a number is needed here. Its length is written |%1|.</source>
<translation>Η %1 είναι λέξη, ενώ εδώ χρειάζεται αριθμός. Το μήκος της γράφεται |%1|.</translation>
</message>
<message>
<source>%1 is an empty rule.</source>
<translation>Ο %1 είναι κενός κανόνας.</translation>
</message>
<message numerus="yes">
<source>%1 is complete, with %n item.</source>
<comment>%1 is complete, with %n items.</comment>
<translation>
<numerusform>Το %1 ολοκληρώθηκε, με %n στοιχείο.</numerusform>
<numerusform>Το %1 ολοκληρώθηκε, με %n στοιχεία.</numerusform>
</translation>
</message>
<message>
<source>%1 is declared a terminal, so it cannot have a rule.</source>
<translation>Το %1 έχει δηλωθεί ως τερματικό, άρα δεν μπορεί να έχει κανόνα.</translation>
</message>
<message>
<source>%1 is declared later than %2, so it binds tighter and is reduced first: only ⋗ stays.</source>
<translation>Το %1 δηλώνεται μετά το %2, άρα έχει υψηλότερη προτεραιότητα και ελαττώνεται πρώτο: μένει μόνο το ⋗.</translation>
</message>
<message>
<source>%1 is defined both for a head and on a right side: here and in line %2. An attribute is either synthesised or inherited, so use two names.</source>
<translation>Το %1 ορίζεται και για κεφαλή και σε δεξί μέλος: εδώ και στη γραμμή %2. Ένα κατηγόρημα είναι είτε συντιθέμενο είτε κληρονομούμενο, οπότε χρησιμοποιήστε δύο ονόματα.</translation>
</message>
<message>
<source>%1 is defined twice in %2. Keep one of its rules.</source>
<translation>Το %1 ορίζεται δύο φορές στον %2. Κρατήστε έναν από τους κανόνες του.</translation>
</message>
<message numerus="yes">
<source>%1 is derived in %n step.</source>
<comment>%1 is derived in %n steps.</comment>
<translation>
<numerusform>Η λέξη %1 παράγεται σε %n βήμα.</numerusform>
<numerusform>Η λέξη %1 παράγεται σε %n βήματα.</numerusform>
</translation>
</message>
<message>
<source>%1 is expected, and %1 comes next: read it.</source>
<translation>Αναμένεται %1 και ακολουθεί %1: το διαβάζουμε.</translation>
</message>
<message>
<source>%1 is finished, so the dot moves on in each item of %2 that waits for %3.</source>
<translation>Το %1 ολοκληρώθηκε, άρα η τελεία προχωρά σε κάθε στοιχείο του %2 που περιμένει το %3.</translation>
</message>
<message>
<source>%1 is found for one language only. The other has a grammar of type 0, where a bounded search can miss a word, so this proves nothing.</source>
<translation>Η %1 βρίσκεται μόνο στη μία γλώσσα. Η άλλη έχει γραμματική τύπου 0, όπου μια φραγμένη αναζήτηση μπορεί να χάσει μια λέξη, άρα αυτό δεν αποδεικνύει τίποτα.</translation>
</message>
<message>
<source>%1 is in %2, and %3 ends %4. But FOLLOW is handed from a rule's left side to its last symbol, and not back.</source>
<translation>Το %1 ανήκει στο %2, και το %3 κλείνει τον κανόνα %4. Όμως το FOLLOW περνά από το αριστερό μέλος ενός κανόνα στο τελευταίο του σύμβολο, όχι αντίστροφα.</translation>
</message>
<message>
<source>%1 is in %2, and the terminal %3 is in %4. So a handle can end between them: %5.</source>
<translation>Το %1 ανήκει στο %2 και το τερματικό %3 ανήκει στο %4. Άρα μια λαβή μπορεί να τελειώνει ανάμεσά τους: %5.</translation>
</message>
<message>
<source>%1 is in %2, but in %3, %4 stands after %5 and cannot vanish. So %2 is not handed on there.</source>
<translation>Το %1 ανήκει στο %2, αλλά στον κανόνα %3 το %4 βρίσκεται μετά το %5 και δεν μπορεί να απαλειφθεί. Άρα εκεί το %2 δεν κληρονομείται.</translation>
</message>
<message>
<source>%1 is in %2, but only by erasing a leading nonterminal.</source>
<translation>Το %1 ανήκει στο %2, αλλά μόνο με απαλοιφή ενός αρχικού μη τερματικού.</translation>
</message>
<message>
<source>%1 is in %2, so a handle can end with it: %3.</source>
<translation>Το %1 ανήκει στο %2, άρα μια λαβή μπορεί να τελειώνει με αυτό: %3.</translation>
</message>
<message>
<source>%1 is in %2, so a handle can start with it: %3.</source>
<translation>Το %1 ανήκει στο %2, άρα μια λαβή μπορεί να αρχίζει με αυτό: %3.</translation>
</message>
<message>
<source>%1 is in %2, so it lies deeper in the tree and a new handle starts: %3.</source>
<translation>Το %1 ανήκει στο %2, άρα βρίσκεται βαθύτερα στο δέντρο και αρχίζει νέα λαβή: %3.</translation>
</message>
<message>
<source>%1 is in %2, so it lies deeper in the tree and its handle ends first: %3.</source>
<translation>Το %1 ανήκει στο %2, άρα βρίσκεται βαθύτερα στο δέντρο και η λαβή του τελειώνει πρώτη: %3.</translation>
</message>
<message>
<source>%1 is in %2.</source>
<translation>Το %1 ανήκει στο %2.</translation>
</message>
<message>
<source>%1 is in no derivation of a word from the start symbol, so the parsers leave out its rules.</source>
<translation>Το %1 δεν μετέχει σε καμία παραγωγή λέξης από το αρχικό σύμβολο, οπότε οι αναλυτές παραλείπουν τους κανόνες του.</translation>
</message>
<message>
<source>%1 is in no exponent, and no equation ties it to one. If it stands for a word, say which, as in %2.</source>
<translation>Η %1 δεν βρίσκεται σε εκθέτη, και καμία εξίσωση δεν τη συνδέει με κάποιον. Αν παριστάνει λέξη, πείτε ποια, όπως στο %2.</translation>
</message>
<message>
<source>%1 is in no trailing set, so no handle ends with it.</source>
<translation>Το %1 δεν ανήκει σε κανένα σύνολο τελευταίων, άρα καμία λαβή δεν τελειώνει με αυτό.</translation>
</message>
<message>
<source>%1 is in the language, but a bounded search finds no derivation of it in your grammar of type 0.</source>
<translation>Η %1 ανήκει στη γλώσσα, αλλά μια φραγμένη αναζήτηση δεν βρίσκει παραγωγή της στη γραμματική σας τύπου 0.</translation>
</message>
<message>
<source>%1 is in the language, but your answer lacks it.</source>
<translation>Η %1 ανήκει στη γλώσσα, αλλά λείπει από την απάντησή σας.</translation>
</message>
<message>
<source>%1 is in the language, with %2.</source>
<translation>Η %1 ανήκει στη γλώσσα, με %2.</translation>
</message>
<message>
<source>%1 is in the language.</source>
<translation>Η %1 ανήκει στη γλώσσα.</translation>
</message>
<message>
<source>%1 is in the order twice.</source>
<translation>Το %1 εμφανίζεται δύο φορές στη σειρά.</translation>
</message>
<message>
<source>%1 is in the trailing set of no nonterminal that stands right before %2: %3.</source>
<translation>Το %1 δεν είναι στα τελευταία κανενός μη τερματικού που βρίσκεται ακριβώς πριν από το %2: %3.</translation>
</message>
<message>
<source>%1 is inherited, but the root of the tree has no parent to give it a value. Add a new start symbol whose production does.</source>
<translation>Το %1 είναι κληρονομούμενο, αλλά η ρίζα του δέντρου δεν έχει γονέα που να του δώσει τιμή. Προσθέστε νέο αρχικό σύμβολο, του οποίου ο κανόνας παραγωγής να τη δίνει.</translation>
</message>
<message>
<source>%1 is left-recursive, so no k will do.</source>
<translation>Το %1 είναι αριστερά αναδρομικό, άρα κανένα k δεν αρκεί.</translation>
</message>
<message>
<source>%1 is listed as a terminal, but it has a rule, so it is read as a nonterminal.</source>
<translation>Το %1 δηλώνεται ως τερματικό, αλλά έχει κανόνα, άρα διαβάζεται ως μη τερματικό.</translation>
</message>
<message>
<source>%1 is missing.</source>
<translation>Λείπει το %1.</translation>
</message>
<message>
<source>%1 is neither in %2 nor in %3.</source>
<translation>Το %1 δεν ανήκει ούτε στο %2 ούτε στο %3.</translation>
</message>
<message>
<source>%1 is neither right linear nor left linear.</source>
<translation>Ο κανόνας %1 δεν είναι ούτε δεξιά ούτε αριστερά γραμμικός.</translation>
</message>
<message>
<source>%1 is no character. Write its code in hexadecimal, as in \x41, \u03B1 or \u{1F600}.</source>
<translation>Το %1 δεν είναι χαρακτήρας. Γράψτε τον κωδικό του στο δεκαεξαδικό, όπως \x41, \u03B1 ή \u{1F600}.</translation>
</message>
<message>
<source>%1 is no general category of Unicode, such as \p{L} or \p{Nd}. For a script, write a range such as [α-ω].</source>
<translation>Το %1 δεν είναι γενική κατηγορία του Unicode, όπως \p{L} ή \p{Nd}. Για ένα αλφάβητο, γράψτε ένα διάστημα όπως [α-ω].</translation>
</message>
<message>
<source>%1 is no token. It could be the start of %2, but that cannot go on with %3.</source>
<translation>Το %1 δεν είναι λεκτική μονάδα. Θα μπορούσε να είναι η αρχή του %2, αλλά αυτό δεν συνεχίζεται με %3.</translation>
</message>
<message>
<source>%1 is no token. It could be the start of %2, but the text ends there.</source>
<translation>Το %1 δεν είναι λεκτική μονάδα. Θα μπορούσε να είναι η αρχή του %2, αλλά το κείμενο τελειώνει εκεί.</translation>
</message>
<message>
<source>%1 is not a real number.</source>
<translation>Το %1 δεν είναι πραγματικός αριθμός.</translation>
</message>
<message>
<source>%1 is not a start state.</source>
<translation>Η %1 δεν είναι αρχική κατάσταση.</translation>
</message>
<message>
<source>%1 is not a symbol of this grammar.</source>
<translation>Το %1 δεν είναι σύμβολο αυτής της γραμματικής.</translation>
</message>
<message>
<source>%1 is not a terminal of this grammar. Its terminals are %2</source>
<translation>Το %1 δεν είναι τερματικό αυτής της γραμματικής. Τα τερματικά της είναι: %2</translation>
</message>
<message>
<source>%1 is not a viable prefix: it stops being one at symbol %2, which is %3.</source>
<translation>Το %1 δεν είναι βιώσιμο πρόθεμα: παύει να είναι στο σύμβολο %2, που είναι το %3.</translation>
</message>
<message>
<source>%1 is not among the listed nonterminals, but is read as one.</source>
<translation>Το %1 δεν είναι στα δηλωμένα μη τερματικά, αλλά διαβάζεται ως μη τερματικό.</translation>
</message>
<message>
<source>%1 is not among the listed terminals, but is read as one.</source>
<translation>Το %1 δεν είναι στα δηλωμένα τερματικά, αλλά διαβάζεται ως τερματικό.</translation>
</message>
<message>
<source>%1 is not declared and has no rule, so it is read as a terminal.</source>
<translation>Το %1 δεν έχει δηλωθεί και δεν έχει κανόνα, οπότε διαβάζεται ως τερματικό.</translation>
</message>
<message>
<source>%1 is not declared, and is read as ε.</source>
<translation>Το %1 δεν έχει δηλωθεί και διαβάζεται ως ε.</translation>
</message>
<message>
<source>%1 is not in %2.</source>
<translation>Το %1 δεν ανήκει στο %2.</translation>
</message>
<message>
<source>%1 is not in the FIRST set of %2.</source>
<translation>Το %1 δεν ανήκει στο σύνολο FIRST του %2.</translation>
</message>
<message>
<source>%1 is not in the alphabet, which has %2</source>
<translation>Το %1 δεν ανήκει στο αλφάβητο, το οποίο περιέχει: %2</translation>
</message>
<message>
<source>%1 is not in the alphabet, which is empty.</source>
<translation>Το %1 δεν ανήκει στο αλφάβητο, το οποίο είναι κενό.</translation>
</message>
<message>
<source>%1 is not in the language.</source>
<translation>Η %1 δεν ανήκει στη γλώσσα.</translation>
</message>
<message>
<source>%1 is not in the language. No rule makes a form shorter, so only forms of up to %2 symbols matter, and none of them leads to it.</source>
<translation>Η λέξη %1 δεν ανήκει στη γλώσσα. Κανένας κανόνας δεν μικραίνει μια μορφή, άρα μετρούν μόνο οι μορφές μήκους έως %2, και καμία τους δεν οδηγεί σε αυτή.</translation>
</message>
<message>
<source>%1 is not known as a part of an automaton. Write the parts as in %2.</source>
<translation>Το %1 δεν είναι γνωστό ως μέρος αυτομάτου. Γράψτε τα μέρη όπως στο %2.</translation>
</message>
<message>
<source>%1 is not on its own right side, so it needs no lemma.</source>
<translation>Το %1 δεν εμφανίζεται στο δικό του δεξί μέλος, άρα δεν χρειάζεται το λήμμα.</translation>
</message>
<message>
<source>%1 is not right here.</source>
<translation>Το %1 δεν είναι σωστό εδώ.</translation>
</message>
<message>
<source>%1 is not right linear, and %2 is not left linear.</source>
<translation>Ο κανόνας %1 δεν είναι δεξιά γραμμικός, και ο %2 δεν είναι αριστερά γραμμικός.</translation>
</message>
<message>
<source>%1 is not valid for %2: no derivation has %3 after the right side there.</source>
<translation>Το %1 δεν είναι έγκυρο για το %2: καμία παραγωγή δεν έχει εκεί το %3 μετά το δεξί μέλος.</translation>
</message>
<message>
<source>%1 is not what is asked for now.</source>
<translation>Το %1 δεν είναι αυτό που ζητείται τώρα.</translation>
</message>
<message>
<source>%1 is nullable, by %2.</source>
<translation>Το %1 είναι απαλείψιμο, λόγω του κανόνα %2.</translation>
</message>
<message>
<source>%1 is on its own right side: a word reads %2 any number of times, and then goes on with %3.</source>
<translation>Το %1 εμφανίζεται στο δικό του δεξί μέλος: μια λέξη διαβάζει %2 οσεσδήποτε φορές και συνεχίζει με %3.</translation>
</message>
<message>
<source>%1 is on top and %2 comes next, so look in row %1, under %2. An empty cell rejects the word.</source>
<translation>Στην κορυφή είναι το %1 και ακολουθεί %2, άρα κοιτάξτε στη γραμμή %1, στη στήλη %2. Κενό κελί σημαίνει απόρριψη της λέξης.</translation>
</message>
<message>
<source>%1 is on top and %2 comes next. The table gives %3, so %1 is replaced by %4, first symbol on top.</source>
<translation>Στην κορυφή είναι το %1 και ακολουθεί %2. Ο πίνακας δίνει τον κανόνα %3, άρα το %1 αντικαθίσταται από το %4, με το πρώτο σύμβολο στην κορυφή.</translation>
</message>
<message>
<source>%1 is on top and %2 comes next. The table gives %3, so %1 vanishes.</source>
<translation>Στην κορυφή είναι το %1 και ακολουθεί %2. Ο πίνακας δίνει τον κανόνα %3, άρα το %1 απαλείφεται.</translation>
</message>
<message>
<source>%1 is on top and %2 comes next. The table has several rules there, and %3 is chosen.</source>
<translation>Στην κορυφή είναι το %1 και ακολουθεί %2. Ο πίνακας έχει εκεί πολλούς κανόνες και επιλέγεται ο %3.</translation>
</message>
<message>
<source>%1 is on top and also next in the input: pop it and read on.</source>
<translation>Το %1 είναι στην κορυφή και επίσης επόμενο στην είσοδο: το απωθούμε και προχωράμε στην ανάγνωση.</translation>
</message>
<message>
<source>%1 is on top, and is replaced as %2 says.</source>
<translation>Το %1 είναι στην κορυφή και αντικαθίσταται σύμφωνα με τον κανόνα %2.</translation>
</message>
<message>
<source>%1 is on top, but %2 comes next.</source>
<translation>Στην κορυφή είναι το %1, αλλά ακολουθεί %2.</translation>
</message>
<message>
<source>%1 is on top, not %2.</source>
<translation>Στην κορυφή είναι το %1, όχι το %2.</translation>
</message>
<message>
<source>%1 is one of several start states, so an added start symbol leads to it: %2.</source>
<translation>Η %1 είναι μία από πολλές αρχικές καταστάσεις, οπότε ένα πρόσθετο αρχικό σύμβολο οδηγεί σε αυτή: %2.</translation>
</message>
<message>
<source>%1 is one repeat straight after another. Put the first in parentheses, or a backslash before a sign that is meant as itself.</source>
<translation>Το %1 είναι μια επανάληψη αμέσως μετά από άλλη. Βάλτε την πρώτη σε παρενθέσεις, ή μια ανάστροφη κάθετο πριν από σημείο που εννοείται ως έχει.</translation>
</message>
<message>
<source>%1 is reachable through %2.</source>
<translation>Το %1 είναι προσπελάσιμο μέσω του κανόνα %2.</translation>
</message>
<message>
<source>%1 is read already, and so is the rest of the input, so there is nothing to read in its place: %2.</source>
<translation>Το %1 έχει ήδη διαβαστεί, όπως και η υπόλοιπη είσοδος, άρα δεν μένει τίποτα να διαβαστεί στη θέση του: %2.</translation>
</message>
<message>
<source>%1 is read already. The triple reads only what is left of %2 after that.</source>
<translation>Το %1 έχει ήδη διαβαστεί. Η τριάδα διαβάζει μόνο ό,τι απομένει από το %2 μετά από αυτό.</translation>
</message>
<message>
<source>%1 is read already. To stay ahead, the triple reads the next unread symbol, %2, in its place: %3.</source>
<translation>Το %1 έχει ήδη διαβαστεί. Για να μείνει μπροστά, η τριάδα διαβάζει στη θέση του το επόμενο σύμβολο, %2: %3.</translation>
</message>
<message>
<source>%1 is read as a symbol, not as a part of the arrow.</source>
<translation>Το %1 διαβάζεται ως σύμβολο και όχι ως μέρος του βέλους.</translation>
</message>
<message>
<source>%1 is read as a symbol. If the empty word is meant, write ε.</source>
<translation>Το %1 διαβάζεται ως σύμβολο. Αν εννοείτε την κενή λέξη, γράψτε ε.</translation>
</message>
<message>
<source>%1 is read as a terminal here, not as the arrow of a rule.</source>
<translation>Εδώ το %1 διαβάζεται ως τερματικό και όχι ως βέλος κανόνα.</translation>
</message>
<message>
<source>%1 is read as a terminal here. For the nonterminal, write &lt;%2&gt;.</source>
<translation>Το %1 διαβάζεται εδώ ως τερματικό. Για το μη τερματικό, γράψτε &lt;%2&gt;.</translation>
</message>
<message>
<source>%1 is read as a terminal, not as a bar between alternatives.</source>
<translation>Το %1 διαβάζεται ως τερματικό και όχι ως κάθετος ανάμεσα σε εναλλακτικές.</translation>
</message>
<message>
<source>%1 is read as a terminal. For EBNF, add the line %2.</source>
<translation>Το %1 διαβάζεται ως τερματικό. Για EBNF, προσθέστε τη γραμμή %2.</translation>
</message>
<message>
<source>%1 is read as a terminal. For the empty word, write ε or add the line %2.</source>
<translation>Το %1 διαβάζεται ως τερματικό. Για την κενή λέξη, γράψτε ε ή προσθέστε τη γραμμή %2.</translation>
</message>
<message>
<source>%1 is read as an ordinary symbol. The operators are |, *, + and ?.</source>
<translation>Το %1 διαβάζεται ως απλό σύμβολο. Οι τελεστές είναι |, *, + και ?.</translation>
</message>
<message>
<source>%1 is read as no word at all, though to JFLAP it is a symbol.</source>
<translation>Το %1 διαβάζεται ως καμία λέξη, αν και για το JFLAP είναι σύμβολο.</translation>
</message>
<message>
<source>%1 is read as one state, though its name holds a separator.</source>
<translation>Το %1 διαβάζεται ως μία κατάσταση, αν και το όνομά της περιέχει διαχωριστικό.</translation>
</message>
<message>
<source>%1 is read as one symbol. To read its letters in turn, put a state between them.</source>
<translation>Το %1 διαβάζεται ως ένα σύμβολο. Για να διαβαστούν τα γράμματά του διαδοχικά, βάλτε μια κατάσταση ανάμεσά τους.</translation>
</message>
<message>
<source>%1 is read as one terminal. For several, put spaces between them or add the line %2.</source>
<translation>Το %1 διαβάζεται ως ένα τερματικό. Για περισσότερα, χωρίστε τα με κενά ή προσθέστε τη γραμμή %2.</translation>
</message>
<message>
<source>%1 is read as the empty word, though to JFLAP it is a symbol.</source>
<translation>Το %1 διαβάζεται ως η κενή λέξη, αν και για το JFLAP είναι σύμβολο.</translation>
</message>
<message>
<source>%1 is read as the empty word. For a terminal, write "%1".</source>
<translation>Το %1 διαβάζεται ως η κενή λέξη. Για τερματικό, γράψτε "%1".</translation>
</message>
<message>
<source>%1 is read as the empty word. JFLAP writes that as !, and may take %1 for a symbol.</source>
<translation>Το %1 διαβάζεται ως η κενή λέξη. Το JFLAP τη γράφει ως ! και μπορεί να θεωρήσει το %1 σύμβολο.</translation>
</message>
<message>
<source>%1 is read as the letter %2. The classes are %3 for a digit, %4 for a letter, digit or _, and %5 for a space or tab.</source>
<translation>Το %1 διαβάζεται ως το γράμμα %2. Οι κλάσεις είναι %3 για ψηφίο, %4 για γράμμα, ψηφίο ή _, και %5 για κενό ή στηλοθέτη.</translation>
</message>
<message>
<source>%1 is read as the name of a state, not as the number of states.</source>
<translation>Το %1 διαβάζεται ως όνομα κατάστασης, όχι ως το πλήθος των καταστάσεων.</translation>
</message>
<message>
<source>%1 is read before the words of %2, so it stands on the left.</source>
<translation>Το %1 διαβάζεται πριν από τις λέξεις του %2, άρα γράφεται αριστερά.</translation>
</message>
<message>
<source>%1 is read first on every way, so it stands before every summand.</source>
<translation>Το %1 διαβάζεται πρώτο σε κάθε διαδρομή, άρα μπαίνει μπροστά από κάθε όρο.</translation>
</message>
<message>
<source>%1 is read here, but no rule gives it a value.</source>
<translation>Το %1 διαβάζεται εδώ, αλλά κανένας κανόνας δεν του δίνει τιμή.</translation>
</message>
<message>
<source>%1 is read, so the dot moves on in each item of %2 that waits for it.</source>
<translation>Διαβάζεται το %1, άρα η τελεία προχωρά σε κάθε στοιχείο του %2 που το περιμένει.</translation>
</message>
<message>
<source>%1 is scanned as the token %2, which no rule of the grammar has.</source>
<translation>Το %1 αναγνωρίζεται ως η λεκτική μονάδα %2, που δεν υπάρχει σε κανέναν κανόνα της γραμματικής.</translation>
</message>
<message>
<source>%1 is shorter than k = %2, so it would have to be a whole word that %3 derives, and it is not.</source>
<translation>Το %1 είναι μικρότερο από k = %2, άρα θα έπρεπε να είναι ολόκληρη λέξη που παράγει το %3, και δεν είναι.</translation>
</message>
<message>
<source>%1 is solved and put into the equations that are left, so they have one unknown less.</source>
<translation>Το %1 λύθηκε και αντικαταστάθηκε στις υπόλοιπες εξισώσεις, που έχουν έτσι έναν άγνωστο λιγότερο.</translation>
</message>
<message>
<source>%1 is taken for the number of states. Their names come from the other lines.</source>
<translation>Το %1 θεωρείται το πλήθος των καταστάσεων. Τα ονόματά τους προκύπτουν από τις άλλες γραμμές.</translation>
</message>
<message>
<source>%1 is taken on %2, which can follow here. There is nothing to read.</source>
<translation>Ο κανόνας %1 επιλέγεται με %2, δηλαδή με ό,τι μπορεί να ακολουθεί εδώ. Δεν υπάρχει τίποτα για ανάγνωση.</translation>
</message>
<message>
<source>%1 is taken on %2. Each terminal of it is expected, and each nonterminal called.</source>
<translation>Ο κανόνας %1 επιλέγεται με %2. Κάθε τερματικό του αναμένεται και κάθε μη τερματικό καλείται.</translation>
</message>
<message>
<source>%1 is the part of %2 that can be derived without erasing a leading nonterminal. So rules for %3 add nothing here.</source>
<translation>Το %1 είναι το μέρος του %2 που παράγεται χωρίς να απαλειφθεί μη τερματικό στην πρώτη θέση. Άρα οι %3-κανόνες δεν προσθέτουν εδώ τίποτα.</translation>
</message>
<message>
<source>%1 is the start symbol, and the input ends after it. So %2 joins %3.</source>
<translation>Το %1 είναι το αρχικό σύμβολο και μετά από αυτό η είσοδος τελειώνει. Άρα το %2 προστίθεται στο %3.</translation>
</message>
<message>
<source>%1 is the start symbol, so it is reachable.</source>
<translation>Το %1 είναι το αρχικό σύμβολο, άρα είναι προσπελάσιμο.</translation>
</message>
<message>
<source>%1 is the start symbol, so the input can end after it.</source>
<translation>Το %1 είναι το αρχικό σύμβολο, άρα η είσοδος μπορεί να τελειώνει μετά από αυτό.</translation>
</message>
<message>
<source>%1 is there twice, and once is enough.</source>
<translation>Ο κανόνας %1 υπάρχει δύο φορές, και μία αρκεί.</translation>
</message>
<message>
<source>%1 is too long, so it is cut into pairs: %2.</source>
<translation>Ο κανόνας %1 είναι πολύ μακρύς, οπότε κόβεται σε ζεύγη: %2.</translation>
</message>
<message>
<source>%1 is unproductive: whichever rules are applied, a nonterminal always remains.</source>
<translation>Το %1 είναι μη παραγωγικό: όποιοι κανόνες κι αν εφαρμοστούν, απομένει πάντα ένα μη τερματικό.</translation>
</message>
<message>
<source>%1 is unreachable: it is in no form that %2 derives.</source>
<translation>Το %1 είναι απροσπέλαστο: δεν εμφανίζεται σε καμία μορφή που παράγει το %2.</translation>
</message>
<message>
<source>%1 is useless, so its row stays empty.</source>
<translation>Το %1 είναι άχρηστο, άρα η γραμμή του μένει κενή.</translation>
</message>
<message>
<source>%1 is valid for %2, but its shortest derivation is too long to show.</source>
<translation>Το %1 είναι έγκυρο για το %2, αλλά η συντομότερη παραγωγή του είναι πολύ μεγάλη για να εμφανιστεί.</translation>
</message>
<message>
<source>%1 is valid: the last step rewrites %2 by this rule, and then exactly %3 stands before the dot.</source>
<translation>Το %1 είναι έγκυρο: το τελευταίο βήμα αναπτύσσει το %2 με αυτόν τον κανόνα, και τότε πριν από την τελεία βρίσκεται ακριβώς το %3.</translation>
</message>
<message>
<source>%1 lacks a position that follows when %2 reads %3.</source>
<translation>Από την %1 λείπει μια θέση που ακολουθεί όταν η %2 διαβάσει %3.</translation>
</message>
<message>
<source>%1 lacks a state that the members of %2 reach by reading %3.</source>
<translation>Από την %1 λείπει μια κατάσταση όπου φτάνουν τα μέλη της %2 διαβάζοντας %3.</translation>
</message>
<message>
<source>%1 lacks the empty word, so it is not nullable.</source>
<translation>Το %1 δεν έχει την κενή λέξη, άρα δεν είναι απαλείψιμο.</translation>
</message>
<message>
<source>%1 leads to no rule that %2 lacks, so it goes.</source>
<translation>Ο κανόνας %1 δεν οδηγεί σε κανόνα που λείπει από το %2, άρα αφαιρείται.</translation>
</message>
<message>
<source>%1 leads to state %2, so these are the items to prove. Each is one thing that the parser may be in the middle of.</source>
<translation>Το %1 οδηγεί στην κατάσταση %2, άρα αυτά είναι τα στοιχεία προς απόδειξη. Το καθένα είναι κάτι στη μέση του οποίου μπορεί να βρίσκεται ο αναλυτής.</translation>
</message>
<message>
<source>%1 lies on a cycle, because %2 can vanish. The case in which it does gets a rule of its own.</source>
<translation>Ο κανόνας %1 ανήκει σε κύκλο, επειδή το %2 μπορεί να απαλειφθεί. Η περίπτωση όπου απαλείφεται αποκτά δικό της κανόνα.</translation>
</message>
<message>
<source>%1 looks like a nonterminal but has no rule, so it is read as a terminal.</source>
<translation>Το %1 μοιάζει με μη τερματικό, αλλά δεν έχει κανόνα, οπότε διαβάζεται ως τερματικό.</translation>
</message>
<message>
<source>%1 makes a form shorter, so the grammar is not non-contracting.</source>
<translation>Ο κανόνας %1 μικραίνει μια μορφή, άρα η γραμματική δεν είναι μονοτονική.</translation>
</message>
<message>
<source>%1 means nothing in a token rule. Leave out the backslash for the letter itself.</source>
<translation>Το %1 δεν σημαίνει τίποτα σε κανόνα λεκτικών μονάδων. Παραλείψτε την ανάστροφη κάθετο για το ίδιο το γράμμα.</translation>
</message>
<message>
<source>%1 means nothing in an automaton or an expression.</source>
<translation>Το %1 δεν σημαίνει τίποτα σε αυτόματο ή έκφραση.</translation>
</message>
<message>
<source>%1 means nothing in set notation.</source>
<translation>Το %1 δεν σημαίνει τίποτα σε συμβολισμό συνόλων.</translation>
</message>
<message>
<source>%1 means that the symbol after the dot leads to state %2.</source>
<translation>Το %1 σημαίνει ότι το σύμβολο μετά την τελεία οδηγεί στην κατάσταση %2.</translation>
</message>
<message>
<source>%1 must be a whole number from %2 up, not “%3”.</source>
<translation>Το %1 πρέπει να είναι ακέραιος από %2 και πάνω, όχι «%3».</translation>
</message>
<message>
<source>%1 must be greater than %2, because of %3, and %4 is too small for that.</source>
<translation>Το %1 πρέπει να είναι μεγαλύτερο από το %2, λόγω του %3, και το %4 είναι πολύ μικρό γι’ αυτό.</translation>
</message>
<message>
<source>%1 must be one of %2, not “%3”.</source>
<translation>Το %1 πρέπει να είναι ένα από τα %2, όχι «%3».</translation>
</message>
<message>
<source>%1 must end with what %2 starts with.</source>
<translation>Το %1 πρέπει να τελειώνει με ό,τι αρχίζει το %2.</translation>
</message>
<message>
<source>%1 needs a language after it, such as %2.</source>
<translation>Μετά το %1 χρειάζεται μια γλώσσα, όπως %2.</translation>
</message>
<message>
<source>%1 needs a symbol after it.</source>
<translation>Μετά το %1 χρειάζεται ένα σύμβολο.</translation>
</message>
<message>
<source>%1 needs a value after it.</source>
<translation>Μετά το %1 χρειάζεται μια τιμή.</translation>
</message>
<message>
<source>%1 needs a whole number, not “%2”.</source>
<translation>Το %1 χρειάζεται ακέραιο αριθμό, όχι «%2».</translation>
</message>
<message>
<source>%1 needs just one state, without moves.</source>
<translation>Το %1 χρειάζεται μόνο μία κατάσταση, χωρίς κινήσεις.</translation>
</message>
<message>
<source>%1 needs one terminal after it.</source>
<translation>Μετά το %1 χρειάζεται ένα τερματικό.</translation>
</message>
<message>
<source>%1 needs something before it. For a symbol, write %2.</source>
<translation>Το %1 χρειάζεται κάτι πριν από αυτό. Για σύμβολο, γράψτε %2.</translation>
</message>
<message>
<source>%1 never comes right after %2.</source>
<translation>Το %1 δεν έρχεται ποτέ αμέσως μετά το %2.</translation>
</message>
<message>
<source>%1 never erases a leading nonterminal, so it never holds %2.</source>
<translation>Το %1 δεν απαλείφει ποτέ αρχικό μη τερματικό, άρα δεν περιέχει ποτέ το %2.</translation>
</message>
<message>
<source>%1 never gets anywhere but back to %2, so it goes.</source>
<translation>Αφαιρείται ό,τι οδηγεί μόνο πίσω στο %2: %1.</translation>
</message>
<message>
<source>%1 never leads to it</source>
<translation>το %1 δεν οδηγεί ποτέ σε αυτό</translation>
</message>
<message>
<source>%1 of a nonterminal holds the first %2 of each word that it derives, or the whole word if that is shorter. We pass over the rules until nothing changes.</source>
<translation>Το %1 ενός μη τερματικού κρατά %2 από την αρχή κάθε λέξης που αυτό παράγει, ή όλη τη λέξη αν είναι συντομότερη. Διατρέχουμε τους κανόνες ώσπου να μην αλλάζει τίποτα.</translation>
</message>
<message>
<source>%1 of a nonterminal holds the first %2 of what can come after it. We look at each place where it stands on a right side, until nothing changes.</source>
<translation>Το %1 ενός μη τερματικού κρατά %2 από την αρχή όσων μπορούν να το ακολουθούν. Εξετάζουμε κάθε εμφάνισή του σε δεξί μέλος, ώσπου να μην αλλάζει τίποτα.</translation>
</message>
<message>
<source>%1 parsing</source>
<translation>Συντακτική ανάλυση %1</translation>
</message>
<message>
<source>%1 plays no part, since the matrix relates terminals and not rules. Textbooks give a unary minus a terminal of its own.</source>
<translation>Το %1 δεν παίζει ρόλο, αφού ο πίνακας συσχετίζει τερματικά και όχι κανόνες. Τα βιβλία δίνουν στο μοναδιαίο μείον δικό του τερματικό.</translation>
</message>
<message>
<source>%1 reads %2, so its Read set gains %3.</source>
<translation>Η %1 διαβάζει την %2, άρα στο σύνολο Read της προστίθεται %3.</translation>
</message>
<message>
<source>%1 reads %2: it leads to that state, and %3 can vanish.</source>
<translation>Η %1 διαβάζει την %2: οδηγεί σε εκείνη την κατάσταση, και το %3 μπορεί να απαλειφθεί.</translation>
</message>
<message>
<source>%1 reads its first terminal, and puts off the choice of a rule until after that: %2.</source>
<translation>Το %1 διαβάζει το πρώτο του τερματικό και αφήνει για μετά την επιλογή κανόνα: %2.</translation>
</message>
<message>
<source>%1 reads nothing, so it is nullable and has no position.</source>
<translation>Το %1 δεν διαβάζει τίποτα, άρα είναι απαλείψιμο και δεν έχει θέση.</translation>
</message>
<message>
<source>%1 refers back to what a group matched. That is not regular: no finite automaton can remember it.</source>
<translation>Το %1 αναφέρεται σε ό,τι ταίριαξε μια ομάδα. Αυτό δεν είναι κανονικό: κανένα πεπερασμένο αυτόματο δεν μπορεί να το θυμάται.</translation>
</message>
<message>
<source>%1 seems to end the rules, but is read as a terminal.</source>
<translation>Το %1 φαίνεται να κλείνει τους κανόνες, αλλά διαβάζεται ως τερματικό.</translation>
</message>
<message>
<source>%1 simplifies to %2 once the common factor is taken out.</source>
<translation>Το %1 απλοποιείται σε %2 αν βγάλουμε τον κοινό παράγοντα.</translation>
</message>
<message>
<source>%1 simplifies to %2, by laws such as %3.</source>
<translation>Το %1 απλοποιείται σε %2, με νόμους όπως %3.</translation>
</message>
<message>
<source>%1 simplifies to %2: take out the common factor, and use %3 with X = %4.</source>
<translation>Το %1 απλοποιείται σε %2: βγάζουμε τον κοινό παράγοντα και εφαρμόζουμε το %3 με X = %4.</translation>
</message>
<message>
<source>%1 simplifies to %2: use %3 with X = %4.</source>
<translation>Το %1 απλοποιείται σε %2: εφαρμόζουμε το %3 με X = %4.</translation>
</message>
<message>
<source>%1 stands for an edge to state %2.</source>
<translation>Το %1 δηλώνει ακμή προς την κατάσταση %2.</translation>
</message>
<message>
<source>%1 stands in %2, and nothing that comes after it there can start with %3.</source>
<translation>Το %1 εμφανίζεται σε %2, και τίποτα από ό,τι το ακολουθεί εκεί δεν μπορεί να αρχίζει με %3.</translation>
</message>
<message>
<source>%1 stands in %2. There the rest of the rule, and what follows its left side, cannot start with %3.</source>
<translation>Το %1 εμφανίζεται σε %2. Εκεί το υπόλοιπο του κανόνα, μαζί με ό,τι ακολουθεί το αριστερό του μέλος, δεν μπορεί να αρχίζει με %3.</translation>
</message>
<message>
<source>%1 stands in the pattern as a symbol, and in a condition as a number. An exponent needs ^ before it, as in %2.</source>
<translation>Το %1 βρίσκεται στο πρότυπο ως σύμβολο, και σε μια συνθήκη ως αριθμός. Ένας εκθέτης χρειάζεται ^ μπροστά του, όπως στο %2.</translation>
</message>
<message>
<source>%1 stands more than once in this production. Say which you mean, as in %2.</source>
<translation>Το %1 εμφανίζεται περισσότερες από μία φορές σε αυτόν τον κανόνα παραγωγής. Δηλώστε ποιο εννοείτε, όπως στο %2.</translation>
</message>
<message>
<source>%1 stands on no right side, so no rule puts %2 after it.</source>
<translation>Το %1 δεν εμφανίζεται σε κανένα δεξί μέλος, άρα κανένας κανόνας δεν βάζει το %2 μετά από αυτό.</translation>
</message>
<message>
<source>%1 stands only in useless rules, and those do not count.</source>
<translation>Το %1 εμφανίζεται μόνο σε άχρηστους κανόνες, και αυτοί δεν μετρούν.</translation>
</message>
<message>
<source>%1 starts with %2, which comes earlier in the order, so the alternatives of %2 take its place: %3.</source>
<translation>Ο κανόνας %1 αρχίζει με το %2, που προηγείται στη σειρά, άρα οι εναλλακτικές του %2 παίρνουν τη θέση του: %3.</translation>
</message>
<message>
<source>%1 starts with %2, which is read already, so the rest is left: %3.</source>
<translation>Ο %1 αρχίζει με %2, που έχει ήδη διαβαστεί, άρα μένει το υπόλοιπο: %3.</translation>
</message>
<message>
<source>%1 starts with itself. It now starts with one of its other alternatives, and %2 repeats what followed %1: %3.</source>
<translation>Το %1 αρχίζει με τον εαυτό του. Τώρα αρχίζει με μία από τις άλλες εναλλακτικές του, και το %2 επαναλαμβάνει ό,τι ακολουθούσε το %1: %3.</translation>
</message>
<message>
<source>%1 takes one symbol only.</source>
<translation>Το %1 δέχεται μόνο ένα σύμβολο.</translation>
</message>
<message>
<source>%1 takes the branch whose case has the next symbol, %2.</source>
<translation>Η %1 επιλέγει τον κλάδο που η περίπτωσή του έχει το επόμενο σύμβολο, %2.</translation>
</message>
<message>
<source>%1 takes the right side of %2, with %3 after it.</source>
<translation>Το %1 παίρνει το δεξί μέλος του %2, ακολουθούμενο από %3.</translation>
</message>
<message>
<source>%1 takes the right side of %2.</source>
<translation>Το %1 παίρνει το δεξί μέλος του %2.</translation>
</message>
<message>
<source>%1 waits for %2, so each rule of %2 is predicted, begun in this set.</source>
<translation>Το %1 περιμένει το %2, άρα προβλέπεται κάθε κανόνας του %2, με αρχή σε αυτό το σύνολο.</translation>
</message>
<message>
<source>%1 without a number is the head, so this rule defines %2 by itself. For the %1 on the right side, write %3.</source>
<translation>Το %1 χωρίς αριθμό είναι η κεφαλή, άρα ο κανόνας αυτός ορίζει το %2 από τον εαυτό του. Για το %1 του δεξιού μέλους, γράψτε %3.</translation>
</message>
<message>
<source>%1 → %2 in the rule for %3</source>
<translation>%1 → %2 στον κανόνα για το %3</translation>
</message>
<message>
<source>%1 ≐ %2 if %2 stands right after %1. %1 ⋖ %2 if a nonterminal right after %1 has %2 in its leading set.</source>
<translation>%1 ≐ %2 αν το %2 βρίσκεται αμέσως μετά το %1. %1 ⋖ %2 αν ένα μη τερματικό αμέσως μετά το %1 έχει το %2 στα πρώτα του.</translation>
</message>
<message>
<source>%1 ≐ %2 if at most a nonterminal stands between them. %1 ⋖ %2 if a nonterminal right after %1 has %2 in its leading set. %1 ⋗ %2 if a nonterminal right before %2 has %1 in its trailing set.</source>
<translation>%1 ≐ %2 αν ανάμεσά τους βρίσκεται το πολύ ένα μη τερματικό. %1 ⋖ %2 αν ένα μη τερματικό αμέσως μετά το %1 έχει το %2 στα πρώτα του. %1 ⋗ %2 αν ένα μη τερματικό ακριβώς πριν από το %2 έχει το %1 στα τελευταία του.</translation>
</message>
<message>
<source>%1 ⋗ %2 holds, and %3 adds another relation. The part up to %1 becomes %4, so that only ⋗ is left: %5.</source>
<translation>Ισχύει %1 ⋗ %2, και ο κανόνας %3 προσθέτει κι άλλη σχέση. Το μέρος έως το %1 γίνεται %4, ώστε να μείνει μόνο το ⋗: %5.</translation>
</message>
<message>
<source>%1 ⋗ %2 if a nonterminal has %1 in its trailing set, and what stands right after it is %2 or can start with it.</source>
<translation>%1 ⋗ %2 αν ένα μη τερματικό έχει το %1 στα τελευταία του, και ό,τι βρίσκεται αμέσως μετά από αυτό είναι το %2 ή μπορεί να αρχίζει με αυτό.</translation>
</message>
<message>
<source>%1, after %2</source>
<translation>%1, μετά το %2</translation>
</message>
<message>
<source>%1, continued</source>
<translation>%1, συνέχεια</translation>
</message>
<message>
<source>%1, for the chapter “%2”</source>
<translation>%1, για το κεφάλαιο «%2»</translation>
</message>
<message>
<source>%1, line %2: %3</source>
<translation>%1, γραμμή %2: %3</translation>
</message>
<message>
<source>%1, so %2 must be greater than %3. A longer path will say that too, so the picture leaves this edge out.</source>
<translation>%1, άρα το %2 πρέπει να είναι μεγαλύτερο από το %3. Το ίδιο θα λέει και ένα μακρύτερο μονοπάτι, οπότε η εικόνα παραλείπει αυτή την ακμή.</translation>
</message>
<message>
<source>%1, so %2 must be greater than %3: an edge leads from %2 to %3.</source>
<translation>%1, άρα το %2 πρέπει να είναι μεγαλύτερο από το %3: μια ακμή οδηγεί από το %2 στο %3.</translation>
</message>
<message>
<source>%1, so a handle ends here. Back to the nearest %4 it is %2: reduce by %3.</source>
<translation>%1, άρα εδώ τελειώνει μια λαβή. Προς τα πίσω ως το πλησιέστερο %4 είναι η %2: ελάττωση με τον κανόνα %3.</translation>
</message>
<message>
<source>%1, so a handle may start here: shift %2.</source>
<translation>%1, άρα εδώ μπορεί να αρχίζει λαβή: ολίσθηση του %2.</translation>
</message>
<message>
<source>%1, so the handle goes on: shift %2.</source>
<translation>%1, άρα η λαβή συνεχίζεται: ολίσθηση του %2.</translation>
</message>
<message>
<source>%1, variant %2</source>
<translation>%1, παραλλαγή %2</translation>
</message>
<message>
<source>%1-free</source>
<translation>χωρίς %1</translation>
</message>
<message>
<source>%1-moves lead from the accepting states of a part to the starts of the next. Only the last part accepts.</source>
<translation>%1-κινήσεις οδηγούν από τις τελικές καταστάσεις ενός μέρους στις αρχικές του επόμενου. Μόνο το τελευταίο μέρος αποδέχεται.</translation>
</message>
<message numerus="yes">
<source>%1. %2 (%n mark)</source>
<comment>%1. %2 (%n marks)</comment>
<translation>
<numerusform>%1. %2 (%n μονάδα)</numerusform>
<numerusform>%1. %2 (%n μονάδες)</numerusform>
</translation>
</message>
<message>
<source>%1: answers</source>
<translation>%1: απαντήσεις</translation>
</message>
<message>
<source>%1: before and after</source>
<translation>%1: πριν και μετά</translation>
</message>
<message>
<source>%1: building the automaton</source>
<translation>%1: κατασκευή του αυτομάτου</translation>
</message>
<message>
<source>%1: does the theorem apply?</source>
<translation>%1: εφαρμόζεται το θεώρημα;</translation>
</message>
<message>
<source>%1: filling in the table</source>
<translation>%1: συμπλήρωση του πίνακα</translation>
</message>
<message>
<source>%1: left-associative</source>
<translation>%1: αριστερή προσεταιριστικότητα</translation>
</message>
<message>
<source>%1: not associative</source>
<translation>%1: χωρίς προσεταιριστικότητα</translation>
</message>
<message>
<source>%1: parsing %2</source>
<translation>%1: ανάλυση της λέξης %2</translation>
</message>
<message>
<source>%1: pop</source>
<translation>%1: απώθηση</translation>
</message>
<message>
<source>%1: right-associative</source>
<translation>%1: δεξιά προσεταιριστικότητα</translation>
</message>
<message>
<source>%1: why the table has conflicts</source>
<translation>%1: γιατί ο πίνακας έχει συγκρούσεις</translation>
</message>
<message>
<source>%2 does not belong after %1.</source>
<translation>Το %2 δεν ανήκει μετά το %1.</translation>
</message>
<message>
<source>%2 is declared later than %1, so it binds tighter and is shifted: ⋗ is struck out.</source>
<translation>Το %2 δηλώνεται μετά το %1, άρα έχει υψηλότερη προτεραιότητα και ολισθαίνει: το ⋗ διαγράφεται.</translation>
</message>
<message>
<source>%2 is in the leading set of no nonterminal that stands right after %1: %3.</source>
<translation>Το %2 δεν ανήκει στα πρώτα κανενός μη τερματικού που βρίσκεται αμέσως μετά το %1: %3.</translation>
</message>
<message>
<source>%2 is read already, and is all of %1, so nothing is left: %3.</source>
<translation>Το %2 έχει ήδη διαβαστεί και είναι όλος ο %1, άρα δεν μένει τίποτα: %3.</translation>
</message>
<message>
<source>%3 needs %2 to bind tighter than %1, or both on one right-associative level, and must be in the cell already.</source>
<translation>Το %3 απαιτεί το %2 να έχει υψηλότερη προτεραιότητα από το %1, ή και τα δύο να είναι σε ένα επίπεδο με δεξιά προσεταιριστικότητα, και πρέπει να είναι ήδη στο κελί.</translation>
</message>
<message>
<source>%4 is in %5, but in %1, %2 comes before %3 and cannot vanish.</source>
<translation>Το %4 ανήκει στο %5, αλλά στο %1 το %2 προηγείται του %3 και δεν μπορεί να απαλειφθεί.</translation>
</message>
<message numerus="yes">
<source>%n cell has several rules, so the grammar is not %1.</source>
<comment>%n cells have several rules, so the grammar is not %1.</comment>
<translation>
<numerusform>%n κελί έχει πολλούς κανόνες, άρα η γραμματική δεν είναι %1.</numerusform>
<numerusform>%n κελιά έχουν πολλούς κανόνες, άρα η γραμματική δεν είναι %1.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n group of states shares a core. It has a colour and a sign.</source>
<comment>%n groups of states share a core. Each has its own colour and sign.</comment>
<translation>
<numerusform>%n ομάδα καταστάσεων έχει κοινό κορμό. Σημειώνεται με ένα χρώμα και ένα σημάδι.</numerusform>
<numerusform>%n ομάδες καταστάσεων έχουν κοινό κορμό. Καθεμία έχει δικό της χρώμα και σημάδι.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n mark in all</source>
<comment>%n marks in all</comment>
<translation>
<numerusform>Σύνολο: %n μονάδα</numerusform>
<numerusform>Σύνολο: %n μονάδες</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n more is missing.</source>
<comment>%n more are missing.</comment>
<translation>
<numerusform>Λείπει %n ακόμη.</numerusform>
<numerusform>Λείπουν %n ακόμη.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n more way to split it fails too.</source>
<comment>%n more ways to split it fail too.</comment>
<translation>
<numerusform>Αποτυγχάνει και %n ακόμη τρόπος χωρισμού.</numerusform>
<numerusform>Αποτυγχάνουν και %n ακόμη τρόποι χωρισμού.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n more: point at a line to read its messages.</source>
<comment>%n more: point at a line to read its messages.</comment>
<translation>
<numerusform>%n ακόμη: δείξτε μια γραμμή για να δείτε τα μηνύματά της.</numerusform>
<numerusform>%n ακόμη: δείξτε μια γραμμή για να δείτε τα μηνύματά της.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n of them can be reached.</source>
<comment>%n of them can be reached.</comment>
<translation>
<numerusform>%n από αυτές είναι προσπελάσιμη.</numerusform>
<numerusform>%n από αυτές είναι προσπελάσιμες.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n pair has several relations, so this is not an operator precedence grammar.</source>
<comment>%n pairs have several relations, so this is not an operator precedence grammar.</comment>
<translation>
<numerusform>%n ζεύγος έχει πολλές σχέσεις, άρα δεν είναι γραμματική προτεραιότητας τελεστών.</numerusform>
<numerusform>%n ζεύγη έχουν πολλές σχέσεις, άρα δεν είναι γραμματική προτεραιότητας τελεστών.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n reduce/reduce conflict</source>
<comment>%n reduce/reduce conflicts</comment>
<translation>
<numerusform>%n σύγκρουση ελάττωσης/ελάττωσης</numerusform>
<numerusform>%n συγκρούσεις ελάττωσης/ελάττωσης</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n rule</source>
<comment>%n rules</comment>
<translation>
<numerusform>%n κανόνας</numerusform>
<numerusform>%n κανόνες</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n rule never wins</source>
<comment>%n rules never win</comment>
<translation>
<numerusform>%n κανόνας δεν κερδίζει ποτέ</numerusform>
<numerusform>%n κανόνες δεν κερδίζουν ποτέ</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n shift/reduce conflict</source>
<comment>%n shift/reduce conflicts</comment>
<translation>
<numerusform>%n σύγκρουση ολίσθησης/ελάττωσης</numerusform>
<numerusform>%n συγκρούσεις ολίσθησης/ελάττωσης</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n state</source>
<comment>%n states</comment>
<translation>
<numerusform>%n κατάσταση</numerusform>
<numerusform>%n καταστάσεις</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n symbol</source>
<comment>%n symbols</comment>
<translation>
<numerusform>%n σύμβολο</numerusform>
<numerusform>%n σύμβολα</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n terminal</source>
<comment>%n terminals</comment>
<translation>
<numerusform>%n τερματικό</numerusform>
<numerusform>%n τερματικά</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n transition</source>
<comment>%n transitions</comment>
<translation>
<numerusform>%n μετάβαση</numerusform>
<numerusform>%n μεταβάσεις</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n word has length %1.</source>
<comment>%n words have length %1.</comment>
<translation>
<numerusform>%n λέξη έχει μήκος %1.</numerusform>
<numerusform>%n λέξεις έχουν μήκος %1.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>%n word, one tree</source>
<comment>%n words, one tree each</comment>
<translation>
<numerusform>%n λέξη, ένα δέντρο</numerusform>
<numerusform>%n λέξεις, από ένα δέντρο</numerusform>
</translation>
</message>
<message>
<source>(none)</source>
<translation>(κανένα)</translation>
</message>
<message>
<source>(p, A) includes (q, B) if B → βAγ, where β leads from q to p, and γ is empty or can vanish.</source>
<translation>Η (p, A) περιλαμβάνει την (q, B) αν B → βAγ, όπου το β οδηγεί από την q στην p και το γ είναι κενό ή απαλείψιμο.</translation>
</message>
<message>
<source>(p, A) reads (r, C) if p goes to r on A, and C can vanish. Then Read(p, A) gains Read(r, C).</source>
<translation>Η (p, A) διαβάζει την (r, C) αν η p πηγαίνει στην r με το A και το C είναι απαλείψιμο. Τότε το Read(p, A) αποκτά το Read(r, C).</translation>
</message>
<message>
<source>(precedence forbids another move of this parse)</source>
<translation>(η προτεραιότητα απαγορεύει μια άλλη κίνηση αυτής της ανάλυσης)</translation>
</message>
<message>
<source>+ is read as union. For “once or more”, add the line %1 or use %2.</source>
<translation>Το + διαβάζεται ως ένωση. Για «μία ή περισσότερες φορές», προσθέστε τη γραμμή %1 ή χρησιμοποιήστε %2.</translation>
</message>
<message>
<source>--ask, --give, --marks and --title are for a sheet. Add --worksheet or --answers.</source>
<translation>Τα --ask, --give, --marks και --title αφορούν ένα φύλλο. Προσθέστε --worksheet ή --answers.</translation>
</message>
<message>
<source>--bom is for CSV only.</source>
<translation>Το --bom είναι μόνο για CSV.</translation>
</message>
<message>
<source>--limit takes NAME=N, where NAME is one of %1.</source>
<translation>Το --limit δέχεται NAME=N, όπου NAME είναι ένα από τα %1.</translation>
</message>
<message>
<source>--marks takes a task and from 1 to %1 marks, such as table=6, not “%2”.</source>
<translation>Το --marks δέχεται ένα θέμα και από 1 έως %1 μονάδες, όπως table=6, όχι «%2».</translation>
</message>
<message>
<source>--seed takes a whole number from 0 to %1, not “%2”.</source>
<translation>Το --seed δέχεται έναν ακέραιο από 0 έως %1, όχι «%2».</translation>
</message>
<message>
<source>--steps makes slides as pdf, pptx, beamer, html, svg or png, or prints captions as text. For %1, choose one step with --step.</source>
<translation>Το --steps δημιουργεί διαφάνειες σε pdf, pptx, beamer, html, svg ή png, ή τυπώνει τις λεζάντες ως text. Για %1, επιλέξτε ένα βήμα με το --step.</translation>
</message>
<message>
<source>--steps takes “all” or a range such as 2-7, not “%1”.</source>
<translation>Το --steps δέχεται «all» ή ένα διάστημα όπως 2-7, όχι «%1».</translation>
</message>
<message>
<source>--summary gives text or JSON only.</source>
<translation>Το --summary δίνει μόνο κείμενο ή JSON.</translation>
</message>
<message>
<source>/ is read as a bar between alternatives.</source>
<translation>Το / διαβάζεται ως κάθετος ανάμεσα σε εναλλακτικές.</translation>
</message>
<message>
<source>&lt;%1&gt; is read as the nonterminal %1. If the brackets are terminals, write %2.</source>
<translation>Το &lt;%1&gt; διαβάζεται ως το μη τερματικό %1. Αν οι αγκύλες είναι τερματικά, γράψτε %2.</translation>
</message>
<message>
<source>A %1 set never holds %2: where nothing else comes next, the end marker does.</source>
<translation>Ένα σύνολο %1 δεν περιέχει ποτέ το %2: όπου δεν ακολουθεί τίποτε άλλο, ακολουθεί το σύμβολο τέλους.</translation>
</message>
<message>
<source>A DFA for an even number of zeros</source>
<translation>Ένα DFA για άρτιο πλήθος μηδενικών</translation>
</message>
<message>
<source>A DFA of two states that you can edit, with five test words judged at once.</source>
<translation>Ένα επεξεργάσιμο DFA δύο καταστάσεων, με πέντε δοκιμαστικές λέξεις που κρίνονται αμέσως.</translation>
</message>
<message>
<source>A DFA to minimise</source>
<translation>DFA για ελαχιστοποίηση</translation>
</message>
<message>
<source>A Follow set is the Read set, and the Follow sets of all the transitions that it includes.</source>
<translation>Το σύνολο Follow μιας μετάβασης είναι το σύνολο Read της μαζί με τα σύνολα Follow όλων των μεταβάσεων που περιλαμβάνει.</translation>
</message>
<message>
<source>A backslash needs a character after it.</source>
<translation>Μετά την ανάστροφη κάθετο χρειάζεται ένας χαρακτήρας.</translation>
</message>
<message>
<source>A bare number is a goto, and %1 is no nonterminal. Write s or r before it.</source>
<translation>Ένας σκέτος αριθμός είναι goto, και το %1 δεν είναι μη τερματικό. Γράψτε s ή r μπροστά του.</translation>
</message>
<message>
<source>A bounded search finds f, ff, fff and so on, but cannot promise that it missed none.</source>
<translation>Μια φραγμένη αναζήτηση βρίσκει τις f, ff, fff κ.ο.κ., αλλά δεν εγγυάται ότι δεν της ξέφυγε καμία.</translation>
</message>
<message>
<source>A bounded search finds no derivation of %1.</source>
<translation>Μια φραγμένη αναζήτηση δεν βρίσκει παραγωγή της λέξης %1.</translation>
</message>
<message>
<source>A bounded search finds these words; there may be shorter ones.</source>
<translation>Μια φραγμένη αναζήτηση βρίσκει αυτές τις λέξεις· ίσως υπάρχουν και συντομότερες.</translation>
</message>
<message>
<source>A bounded search found no word with two trees. LR(1) might tell the cases apart, but its automaton is too large to try.</source>
<translation>Μια φραγμένη αναζήτηση δεν βρήκε λέξη με δύο δέντρα. Η LR(1) ίσως διακρίνει τις περιπτώσεις, αλλά το αυτόματό της είναι πολύ μεγάλο για να δοκιμαστεί.</translation>
</message>
<message>
<source>A can start with B if A → αBβ, where α is empty or can vanish.</source>
<translation>Το A μπορεί να αρχίζει με B αν A → αBβ, όπου το α είναι κενό ή απαλείψιμο.</translation>
</message>
<message>
<source>A cell may need several entries, or none.</source>
<translation>Ένα κελί μπορεί να χρειάζεται πολλές εγγραφές ή καμία.</translation>
</message>
<message>
<source>A cell with two entries is a conflict, and an empty cell is an error.</source>
<translation>Ένα κελί με δύο καταχωρίσεις είναι σύγκρουση, και ένα κενό κελί είναι σφάλμα.</translation>
</message>
<message>
<source>A choice that came after a terminal now comes before it, which can cost one symbol.</source>
<translation>Μια επιλογή που γινόταν μετά από ένα τερματικό γίνεται τώρα πριν, και αυτό μπορεί να κοστίσει ένα σύμβολο.</translation>
</message>
<message>
<source>A circle is a way along the arrows that comes back to its start.</source>
<translation>Κύκλος είναι μια διαδρομή κατά μήκος των βελών που επιστρέφει στην αρχή της.</translation>
</message>
<message>
<source>A class cannot be negated, since there is no fixed alphabet. List the symbols that are allowed.</source>
<translation>Μια κλάση δεν δέχεται άρνηση, αφού δεν υπάρχει καθορισμένο αλφάβητο. Παραθέστε τα σύμβολα που επιτρέπονται.</translation>
</message>
<message>
<source>A class reads one symbol, so it is one position.</source>
<translation>Μια κλάση διαβάζει ένα σύμβολο, άρα είναι μία θέση.</translation>
</message>
<message>
<source>A click on a conflict goes straight to it.</source>
<translation>Με κλικ σε μια σύγκρουση πηγαίνετε κατευθείαν σε αυτήν.</translation>
</message>
<message>
<source>A column stands for the next %1 symbols of the input, and a shift reads only the first of them.</source>
<translation>Μια στήλη αντιστοιχεί στα επόμενα %1 σύμβολα της εισόδου, και η ολίσθηση διαβάζει μόνο το πρώτο τους.</translation>
</message>
<message>
<source>A comparison is needed here, such as %1.</source>
<translation>Εδώ χρειάζεται μια σύγκριση, όπως %1.</translation>
</message>
<message>
<source>A complete item A → α%1 reduces by its rule under each of its lookaheads.</source>
<translation>Ένα πλήρες στοιχείο A → α%1 ελαττώνει με τον κανόνα του στη στήλη κάθε συμβόλου προεπισκόπησής του.</translation>
</message>
<message>
<source>A complete item A → α%1 reduces by its rule under every terminal.</source>
<translation>Ένα πλήρες στοιχείο A → α%1 ελαττώνει με τον κανόνα του στη στήλη κάθε τερματικού.</translation>
</message>
<message>
<source>A complete item A → α%1 reduces by its rule under everything in FOLLOW(A).</source>
<translation>Ένα πλήρες στοιχείο A → α%1 ελαττώνει με τον κανόνα του στη στήλη κάθε συμβόλου του FOLLOW(A).</translation>
</message>
<message>
<source>A concatenation is nullable only if both %1 and %2 are.</source>
<translation>Μια παράθεση είναι απαλείψιμη μόνο αν είναι και το %1 και το %2.</translation>
</message>
<message>
<source>A condition on a word has one of the forms %1.</source>
<translation>Μια συνθήκη για λέξη έχει μία από τις μορφές %1.</translation>
</message>
<message>
<source>A conflict remains: on %1, %2 has the rules %3. Up to %4 substitutions did not remove it; an LL(1) grammar may or may not exist.</source>
<translation>Παραμένει μια σύγκρουση: με %1, το %2 έχει τους κανόνες %3. Έως %4 αντικαταστάσεις δεν την εξάλειψαν· γραμματική LL(1) μπορεί να υπάρχει, μπορεί και όχι.</translation>
</message>
<message>
<source>A congruence is written as in %1.</source>
<translation>Μια ισοτιμία γράφεται όπως στο %1.</translation>
</message>
<message>
<source>A count is written {3}, {3,} or {3,5}. Write \{ for the brace itself.</source>
<translation>Ένα πλήθος γράφεται {3}, {3,} ή {3,5}. Γράψτε \{ για το ίδιο το άγκιστρο.</translation>
</message>
<message>
<source>A cycle of arrows is left recursion: none of its nonterminals can be numbered.</source>
<translation>Ένας κύκλος από βέλη είναι αριστερή αναδρομή: κανένα μη τερματικό του δεν μπορεί να αριθμηθεί.</translation>
</message>
<message>
<source>A deck has from 1 to %1 slides, and this would have %2. Choose other steps, or big ones.</source>
<translation>Μια παρουσίαση έχει από 1 έως %1 διαφάνειες, και αυτή θα είχε %2. Επιλέξτε άλλα βήματα ή μεγάλα βήματα.</translation>
</message>
<message>
<source>A derivation of %1 was not found within the bound: %2 forms of up to %3 symbols. It may still be in the language.</source>
<translation>Δεν βρέθηκε παραγωγή της λέξης %1 εντός του φράγματος: %2 μορφές μήκους έως %3. Η λέξη μπορεί ωστόσο να ανήκει στη γλώσσα.</translation>
</message>
<message>
<source>A derivation of type 0: aaaabbbb</source>
<translation>Παραγωγή τύπου 0: aaaabbbb</translation>
</message>
<message>
<source>A derivation of type 1: aaabbbccc</source>
<translation>Παραγωγή τύπου 1: aaabbbccc</translation>
</message>
<message>
<source>A desk calculator: 3 * 5 + 4</source>
<translation>Αριθμομηχανή: 3 * 5 + 4</translation>
</message>
<message>
<source>A direct edge %1 does the same.</source>
<translation>Μια απευθείας ακμή %1 κάνει το ίδιο.</translation>
</message>
<message>
<source>A file in another format cannot be drawn in. “Make this my document” puts Derivo's own notation in its place.</source>
<translation>Δεν μπορείτε να σχεδιάσετε σε αρχείο άλλης μορφής. Το «Χρήση ως έγγραφό μου» βάζει στη θέση του τον συμβολισμό του Derivo.</translation>
</message>
<message>
<source>A finite automaton to draw in, and its run on a word</source>
<translation>Ένα πεπερασμένο αυτόματο για σχεδίαση και η εκτέλεσή του σε μια λέξη</translation>
</message>
<message>
<source>A fresh exercise, or variants of one for an exam</source>
<translation>Μια νέα άσκηση ή παραλλαγές της για εξέταση</translation>
</message>
<message>
<source>A function that the rules do not know builds a term. Drawn as a tree, the root’s term is a syntax tree, which keeps the structure of the word and drops the rest.</source>
<translation>Μια συνάρτηση άγνωστη στους κανόνες φτιάχνει έναν όρο. Ως δέντρο, ο όρος της ρίζας είναι αφηρημένο συντακτικό δέντρο, που κρατά τη δομή της λέξης και αφήνει τα υπόλοιπα.</translation>
</message>
<message>
<source>A grammar has nonterminals, terminals, productions and a start symbol. We look first at the form of its rules.</source>
<translation>Μια γραμματική έχει μη τερματικά, τερματικά, κανόνες και ένα αρχικό σύμβολο. Εξετάζουμε πρώτα τη μορφή των κανόνων της.</translation>
</message>
<message>
<source>A grammar is LL(k) if the next k symbols always tell which rule to expand by.</source>
<translation>Μια γραμματική είναι LL(k) αν τα επόμενα k σύμβολα δείχνουν πάντα με ποιον κανόνα θα αναπτύξουμε.</translation>
</message>
<message>
<source>A grammar is LR(k) if the stack and the next k symbols always tell the move.</source>
<translation>Μια γραμματική είναι LR(k) αν η στοίβα και τα επόμενα k σύμβολα δείχνουν πάντα την κίνηση.</translation>
</message>
<message>
<source>A grammar is ambiguous if some word has two trees. We count the trees of every word, length by length.</source>
<translation>Μια γραμματική είναι διφορούμενη αν κάποια λέξη έχει δύο δέντρα. Μετράμε τα δέντρα κάθε λέξης, κατά αύξον μήκος.</translation>
</message>
<message>
<source>A handle ends only at ⋗, and that does not hold between %1 and %2.</source>
<translation>Μια λαβή τελειώνει μόνο σε ⋗, που δεν ισχύει ανάμεσα στο %1 και το %2.</translation>
</message>
<message>
<source>A handle starts only at ⋖, and that does not hold between %1 and %2.</source>
<translation>Μια λαβή αρχίζει μόνο σε ⋖, που δεν ισχύει ανάμεσα στο %1 και το %2.</translation>
</message>
<message>
<source>A handout is a PDF of the whole lesson, so it takes no other format and no --steps.</source>
<translation>Οι σημειώσεις είναι ένα PDF με όλο το μάθημα, οπότε δεν δέχονται άλλη μορφή ούτε --steps.</translation>
</message>
<message>
<source>A is in the cell of a longer part if A → BC, and B and C are in the cells of two pieces that make it up.</source>
<translation>Το A μπαίνει στο κελί ενός μακρύτερου τμήματος αν A → BC και τα B και C είναι στα κελιά δύο κομματιών που το αποτελούν.</translation>
</message>
<message>
<source>A is in the cell of a single symbol a if there is a rule A → a.</source>
<translation>Το A μπαίνει στο κελί ενός μεμονωμένου συμβόλου a αν υπάρχει κανόνας A → a.</translation>
</message>
<message>
<source>A is nullable if A ⇒* %1, productive if it derives a word, and reachable if S ⇒* αAβ.</source>
<translation>Το A είναι απαλείψιμο αν A ⇒* %1, παραγωγικό αν παράγει κάποια λέξη και προσπελάσιμο αν S ⇒* αAβ.</translation>
</message>
<message>
<source>A is nullable if it has a right side that is empty or has only nullable symbols.</source>
<translation>Το A είναι απαλείψιμο αν έχει δεξί μέλος κενό ή μόνο με απαλείψιμα σύμβολα.</translation>
</message>
<message>
<source>A is productive if it has a right side with only terminals and productive nonterminals.</source>
<translation>Το A είναι παραγωγικό αν έχει δεξί μέλος μόνο με τερματικά και παραγωγικά μη τερματικά.</translation>
</message>
<message>
<source>A keyword and a name: if ifs</source>
<translation>Λέξη-κλειδί και όνομα: if ifs</translation>
</message>
<message>
<source>A label cannot hold a comment. Put such signs in quotes.</source>
<translation>Μια ετικέτα δεν μπορεί να περιέχει σχόλιο. Βάλτε αυτούς τους χαρακτήρες σε εισαγωγικά.</translation>
</message>
<message>
<source>A label says what is read, what is popped, and after the stroke what is pushed.</source>
<translation>Μια ετικέτα δείχνει τι διαβάζεται, τι απωθείται και, μετά την κάθετο, τι ωθείται.</translation>
</message>
<message>
<source>A language in set notation: aabbbc</source>
<translation>Μια γλώσσα σε συμβολισμό συνόλων: aabbbc</translation>
</message>
<message>
<source>A later round parts two states if some symbol takes them to states that were parted before.</source>
<translation>Κάθε επόμενος γύρος χωρίζει δύο καταστάσεις αν κάποιο σύμβολο τις οδηγεί σε καταστάσεις ήδη χωρισμένες.</translation>
</message>
<message>
<source>A left-recursive grammar is not LL(k) for any k.</source>
<translation>Μια αριστερά αναδρομική γραμματική δεν είναι LL(k) για κανένα k.</translation>
</message>
<message>
<source>A leftmost derivation always rewrites the leftmost nonterminal.</source>
<translation>Μια αριστερότερη παραγωγή αναπτύσσει πάντα το αριστερότερο μη τερματικό.</translation>
</message>
<message>
<source>A leftmost derivation of %1</source>
<translation>Μια αριστερότερη παραγωγή της λέξης %1</translation>
</message>
<message>
<source>A lexeme begins, so the DFA starts in %1. Reading %2 leads to %3.</source>
<translation>Αρχίζει ένα λέξημα, οπότε το DFA ξεκινά από την %1. Η ανάγνωση του %2 οδηγεί στην %3.</translation>
</message>
<message>
<source>A longer one starts with a symbol that has an edge from there: %1.</source>
<translation>Ένα μακρύτερο αρχίζει με σύμβολο που έχει ακμή από εκεί: %1.</translation>
</message>
<message>
<source>A lookahead is the start of what %1 derives, followed by the context %2.</source>
<translation>Μια προεπισκόπηση είναι η αρχή αυτού που παράγει το %1, ακολουθούμενου από τα συμφραζόμενα %2.</translation>
</message>
<message>
<source>A matrix without precedence functions</source>
<translation>Πίνακας χωρίς συναρτήσεις προτεραιότητας</translation>
</message>
<message>
<source>A member does not stay in the subset by itself.</source>
<translation>Ένα μέλος δεν μένει από μόνο του στο υποσύνολο.</translation>
</message>
<message>
<source>A move a, X / γ reads a, pops X and pushes γ, first symbol on top. Any of the three may be %1.</source>
<translation>Μια κίνηση a, X / γ διαβάζει το a, απωθεί το X και ωθεί το γ, με το πρώτο σύμβολο επάνω. Καθένα από τα τρία μπορεί να είναι %1.</translation>
</message>
<message>
<source>A move from P on a to Q becomes P → aQ, and an %1-move becomes P → Q.</source>
<translation>Μια κίνηση από την P στην Q με το a γίνεται P → aQ, και μια %1-κίνηση γίνεται P → Q.</translation>
</message>
<message>
<source>A move from P on a to Q puts aQ into the equation of P, and an %1-move puts Q.</source>
<translation>Μια κίνηση από την P με a προς την Q βάζει το aQ στην εξίσωση της P, και μια %1-κίνηση βάζει το Q.</translation>
</message>
<message>
<source>A move from p to q becomes one from q to p, on the same symbol.</source>
<translation>Μια κίνηση από την p στην q γίνεται κίνηση από την q στην p, με το ίδιο σύμβολο.</translation>
</message>
<message>
<source>A move reads one terminal, so new states stand in between.</source>
<translation>Κάθε κίνηση διαβάζει ένα τερματικό, οπότε παρεμβάλλονται νέες καταστάσεις.</translation>
</message>
<message>
<source>A name must stand here.</source>
<translation>Εδώ πρέπει να υπάρχει ένα όνομα.</translation>
</message>
<message>
<source>A named class stands within brackets of its own. Write %1.</source>
<translation>Μια επώνυμη κλάση μπαίνει μέσα σε δικές της αγκύλες. Γράψτε %1.</translation>
</message>
<message>
<source>A new start state %1 accepts the empty word. An old start could not: a move may lead back to it in the middle of a word.</source>
<translation>Μια νέα αρχική κατάσταση %1 αποδέχεται την κενή λέξη. Μια παλιά αρχική δεν θα μπορούσε: κάποια κίνηση ίσως επιστρέφει σε αυτή στη μέση μιας λέξης.</translation>
</message>
<message>
<source>A new start state has an %1-move to the start of each rule's automaton.</source>
<translation>Μια νέα αρχική κατάσταση έχει %1-κίνηση προς την αρχή του αυτομάτου κάθε κανόνα.</translation>
</message>
<message>
<source>A node that no edge leaves has the value 0.</source>
<translation>Ένας κόμβος από τον οποίο δεν φεύγει ακμή έχει τιμή 0.</translation>
</message>
<message>
<source>A nondeterministic pushdown automaton, and its run with backtracking</source>
<translation>Ένα μη ντετερμινιστικό αυτόματο στοίβας και η εκτέλεσή του με οπισθοδρόμηση</translation>
</message>
<message>
<source>A nonterminal can read its first terminal in advance only if it cannot vanish.</source>
<translation>Ένα μη τερματικό μπορεί να διαβάσει από πριν το πρώτο του τερματικό μόνο αν δεν είναι απαλείψιμο.</translation>
</message>
<message>
<source>A nonterminal in a rule can be replaced by each of its alternatives. Click a rule on the left to choose the place.</source>
<translation>Ένα μη τερματικό σε έναν κανόνα μπορεί να αντικατασταθεί από καθεμία από τις εναλλακτικές του. Κάντε κλικ σε έναν κανόνα αριστερά για να επιλέξετε τη θέση.</translation>
</message>
<message>
<source>A nonterminal is nullable if one of its right sides is %1, or has only nullable symbols. Repeat that until no more are found.</source>
<translation>Ένα μη τερματικό είναι απαλείψιμο αν κάποιο δεξί του μέλος είναι το %1 ή έχει μόνο απαλείψιμα σύμβολα. Επαναλάβετε ώσπου να μη βρίσκονται άλλα.</translation>
</message>
<message>
<source>A nonterminal on top is replaced by the right side that the table gives for the lookahead.</source>
<translation>Ένα μη τερματικό στην κορυφή αντικαθίσταται από το δεξί μέλος που δίνει ο πίνακας για την προεπισκόπηση.</translation>
</message>
<message>
<source>A nonterminal only ever stands first in a right side, so the grammar is left linear.</source>
<translation>Μη τερματικό εμφανίζεται μόνο στην αρχή ενός δεξιού μέλους, άρα η γραμματική είναι αριστερά γραμμική.</translation>
</message>
<message>
<source>A nonterminal only ever stands last in a right side, so the grammar is right linear.</source>
<translation>Μη τερματικό εμφανίζεται μόνο στο τέλος ενός δεξιού μέλους, άρα η γραμματική είναι δεξιά γραμμική.</translation>
</message>
<message>
<source>A number here can be at most %1.</source>
<translation>Ένας αριθμός εδώ μπορεί να είναι το πολύ %1.</translation>
</message>
<message>
<source>A number or a variable is missing here.</source>
<translation>Εδώ λείπει ένας αριθμός ή μια μεταβλητή.</translation>
</message>
<message>
<source>A page could not be added.</source>
<translation>Δεν ήταν δυνατή η προσθήκη σελίδας.</translation>
</message>
<message>
<source>A pair accepts if at least one of its states does.</source>
<translation>Ένα ζεύγος είναι τελικό αν τουλάχιστον μία από τις καταστάσεις του είναι τελική.</translation>
</message>
<message>
<source>A pair accepts if both of its states do.</source>
<translation>Ένα ζεύγος είναι τελικό αν και οι δύο καταστάσεις του είναι τελικές.</translation>
</message>
<message>
<source>A pair accepts if its first state does and its second does not.</source>
<translation>Ένα ζεύγος είναι τελικό αν η πρώτη του κατάσταση είναι τελική και η δεύτερη όχι.</translation>
</message>
<message>
<source>A parser cannot choose between alternatives that start alike, so we put the choice off until they differ.</source>
<translation>Ένας αναλυτής δεν μπορεί να επιλέξει ανάμεσα σε εναλλακτικές με την ίδια αρχή, οπότε αναβάλλουμε την επιλογή ως το σημείο όπου διαφέρουν.</translation>
</message>
<message>
<source>A parser cannot guess, so it keeps all the items that the NFA could be in. That is the subset construction. A number is a state of the NFA, and the subsets are called %1, %2 and so on.</source>
<translation>Ο αναλυτής δεν μπορεί να μαντέψει, οπότε κρατά όλα τα στοιχεία στα οποία θα μπορούσε να είναι το NFA. Αυτή είναι η κατασκευή υποσυνόλων. Ένας αριθμός είναι κατάσταση του NFA, και τα υποσύνολα λέγονται %1, %2 κ.ο.κ.</translation>
</message>
<message>
<source>A phrase is what one node of the tree derives. It is simple if one rule derives it, and the leftmost simple phrase is the handle.</source>
<translation>Φράση είναι ό,τι παράγει ένας κόμβος του δέντρου. Είναι απλή αν παράγεται με έναν κανόνα, και η αριστερότερη απλή φράση είναι η λαβή.</translation>
</message>
<message>
<source>A phrase of %1 must come next, so its procedure is called.</source>
<translation>Πρέπει να ακολουθεί μια φράση του %1, οπότε καλείται η διαδικασία του.</translation>
</message>
<message>
<source>A plus reads %1 at least once, so it is nullable only if that is.</source>
<translation>Το συν διαβάζει το %1 τουλάχιστον μία φορά, άρα είναι απαλείψιμο μόνο αν είναι κι εκείνο.</translation>
</message>
<message>
<source>A position is its own firstpos and lastpos, while %1 and ∅ have none. Of all leaves, only %1 is nullable.</source>
<translation>Μια θέση είναι η ίδια το firstpos και το lastpos της, ενώ τα %1 και ∅ δεν έχουν καμία. Από τα φύλλα, μόνο το %1 είναι απαλείψιμο.</translation>
</message>
<message>
<source>A print has no value. Make it a rule of its own.</source>
<translation>Το print δεν έχει τιμή. Κάντε το ξεχωριστό κανόνα.</translation>
</message>
<message>
<source>A pushdown automaton for aⁿb²ⁿ</source>
<translation>Ένα αυτόματο στοίβας για την aⁿb²ⁿ</translation>
</message>
<message>
<source>A pushdown automaton for palindromes: abba</source>
<translation>Αυτόματο στοίβας για παλίνδρομα: abba</translation>
</message>
<message>
<source>A pushdown automaton has one start state.</source>
<translation>Ένα αυτόματο στοίβας έχει μία αρχική κατάσταση.</translation>
</message>
<message>
<source>A range must run upwards, and a class may have up to %1 symbols.</source>
<translation>Ένα διάστημα πρέπει να είναι αύξον και μια κλάση μπορεί να έχει έως %1 σύμβολα.</translation>
</message>
<message>
<source>A range needs one character at each end. Write \- for the hyphen itself.</source>
<translation>Ένα διάστημα θέλει έναν χαρακτήρα σε κάθε άκρο. Γράψτε \- για την ίδια την παύλα.</translation>
</message>
<message>
<source>A reduction is followed by a transition on its nonterminal. So we find what can follow each such transition, written (state, nonterminal), and hand that back to the complete items.</source>
<translation>Μετά από κάθε ελάττωση γίνεται μετάβαση με το μη τερματικό της. Βρίσκουμε λοιπόν τι μπορεί να ακολουθεί κάθε τέτοια μετάβαση, που γράφεται (κατάσταση, μη τερματικό), και το επιστρέφουμε στα πλήρη στοιχεία.</translation>
</message>
<message>
<source>A regular expression, in place of FILE</source>
<translation>Μια κανονική έκφραση, στη θέση του FILE</translation>
</message>
<message>
<source>A right side reads the start of %1, and ends with a new nonterminal that remembers it.</source>
<translation>Ένα δεξί μέλος διαβάζει την αρχή του %1 και τελειώνει με ένα νέο μη τερματικό που τη θυμάται.</translation>
</message>
<message>
<source>A rightmost derivation builds the same tree, but always rewrites the rightmost nonterminal.</source>
<translation>Μια δεξιότερη παραγωγή κατασκευάζει το ίδιο δέντρο, αλλά αναπτύσσει πάντα το δεξιότερο μη τερματικό.</translation>
</message>
<message>
<source>A rightmost derivation of %1</source>
<translation>Μια δεξιότερη παραγωγή της λέξης %1</translation>
</message>
<message>
<source>A rule adds its own lines to those that it reads.</source>
<translation>Ένας κανόνας προσθέτει τις δικές του γραμμές σε όσες διαβάζει.</translation>
</message>
<message>
<source>A rule for %1 goes only under what can follow %2, and %3 is not in %4.</source>
<translation>Ένας κανόνας για το %1 μπαίνει μόνο κάτω από ό,τι μπορεί να ακολουθεί το %2, και το %3 δεν ανήκει στο %4.</translation>
</message>
<message>
<source>A rule gives one attribute its value. Write ; between two rules, or == to compare.</source>
<translation>Ένας κανόνας δίνει τιμή σε ένα κατηγόρημα. Γράψτε ; ανάμεσα σε δύο κανόνες ή == για σύγκριση.</translation>
</message>
<message>
<source>A rule has many nullable symbols. Cutting it into pairs first keeps the number of rules from doubling with each of them.</source>
<translation>Ένας κανόνας έχει πολλά απαλείψιμα σύμβολα. Αν κοπεί πρώτα σε ζεύγη, το πλήθος των κανόνων δεν διπλασιάζεται με καθένα από αυτά.</translation>
</message>
<message>
<source>A rule in braces defines an attribute of one symbol of its production from those of the others.</source>
<translation>Ένας κανόνας σε άγκιστρα ορίζει κατηγόρημα ενός συμβόλου από τα κατηγορήματα των άλλων.</translation>
</message>
<message>
<source>A rule matches %1, but a longer match starts at the same place.</source>
<translation>Ένας κανόνας ταιριάζει με το %1, αλλά στην ίδια θέση αρχίζει μακρύτερο ταίριασμα.</translation>
</message>
<message>
<source>A rule must start with a name and a colon.</source>
<translation>Ένας κανόνας πρέπει να αρχίζει με όνομα και άνω και κάτω τελεία.</translation>
</message>
<message>
<source>A rule of %1 goes here if %2 is in its set of lookaheads: %3.</source>
<translation>Ένας κανόνας του %1 μπαίνει εδώ αν το %2 ανήκει στο σύνολο των προεπισκοπήσεών του: %3.</translation>
</message>
<message>
<source>A rule of %1 goes here if %2 is in the FIRST set of its right side: %3. If that set holds %4, the rule also goes here if %2 is in %5.</source>
<translation>Ένας κανόνας του %1 μπαίνει εδώ αν το %2 ανήκει στο FIRST του δεξιού του μέλους: %3. Αν αυτό το σύνολο περιέχει το %4, ο κανόνας μπαίνει εδώ και αν το %2 ανήκει στο %5.</translation>
</message>
<message>
<source>A rule that only renames a nonterminal gives way to the rules that it leads to.</source>
<translation>Ένας κανόνας που απλώς μετονομάζει ένα μη τερματικό δίνει τη θέση του στους κανόνες στους οποίους οδηγεί.</translation>
</message>
<message>
<source>A run begins in the start state, or in all of them if there are several.</source>
<translation>Μια εκτέλεση ξεκινά από την αρχική κατάσταση, ή από όλες τις αρχικές αν είναι πολλές.</translation>
</message>
<message>
<source>A scanner cuts a text into lexemes, and gives the parser a token for each. The token rules say which lexemes there are.</source>
<translation>Ο λεκτικός αναλυτής κόβει ένα κείμενο σε λεξήματα, και δίνει στον συντακτικό μια λεκτική μονάδα για το καθένα. Οι λεκτικοί κανόνες λένε ποια λεξήματα υπάρχουν.</translation>
</message>
<message>
<source>A scanner that goes back: 25em</source>
<translation>Λεκτικός αναλυτής που οπισθοχωρεί: 25em</translation>
</message>
<message numerus="yes">
<source>A search among %2 forms finds %n word of length up to %1. The grammar is of type 0, so there may be more.</source>
<comment>A search among %2 forms finds %n words of length up to %1. The grammar is of type 0, so there may be more.</comment>
<translation>
<numerusform>Μια αναζήτηση σε %2 μορφές βρίσκει %n λέξη μήκους έως %1. Η γραμματική είναι τύπου 0, άρα μπορεί να υπάρχουν κι άλλες.</numerusform>
<numerusform>Μια αναζήτηση σε %2 μορφές βρίσκει %n λέξεις μήκους έως %1. Η γραμματική είναι τύπου 0, άρα μπορεί να υπάρχουν κι άλλες.</numerusform>
</translation>
</message>
<message>
<source>A search by length stops at abab, and shows its two trees side by side.</source>
<translation>Μια αναζήτηση κατά σειρά μήκους σταματά στην abab και δείχνει τα δύο δέντρα της δίπλα δίπλα.</translation>
</message>
<message>
<source>A second symbol of lookahead tells S → 0S1 from S → 01, so the run never guesses.</source>
<translation>Ένα δεύτερο σύμβολο προεπισκόπησης ξεχωρίζει τον S → 0S1 από τον S → 01, άρα η εκτέλεση δεν μαντεύει ποτέ.</translation>
</message>
<message>
<source>A semantic rule cannot stand within a group of EBNF. Give the group a nonterminal of its own.</source>
<translation>Ένας σημασιολογικός κανόνας δεν μπορεί να βρίσκεται μέσα σε ομάδα της EBNF. Δώστε στην ομάδα δικό της μη τερματικό.</translation>
</message>
<message>
<source>A semantic rule gives an attribute its value, as in %1, or is a print.</source>
<translation>Ένας σημασιολογικός κανόνας δίνει τιμή σε ένα κατηγόρημα, όπως στο %1, ή είναι ένα print.</translation>
</message>
<message>
<source>A semantic rule must stand in braces, as in %1.</source>
<translation>Ένας σημασιολογικός κανόνας πρέπει να βρίσκεται μέσα σε άγκιστρα, όπως στο %1.</translation>
</message>
<message>
<source>A semantic rule must stand within or after an alternative.</source>
<translation>Ένας σημασιολογικός κανόνας πρέπει να βρίσκεται μέσα σε μια εναλλακτική ή μετά από αυτήν.</translation>
</message>
<message>
<source>A set to which no rule adds anything is empty.</source>
<translation>Ένα σύνολο στο οποίο κανένας κανόνας δεν προσθέτει τίποτα είναι κενό.</translation>
</message>
<message>
<source>A shift needs ⋖ or ≐, and neither holds between %1 and %2.</source>
<translation>Η ολίσθηση θέλει ⋖ ή ≐, και κανένα δεν ισχύει ανάμεσα στο %1 και το %2.</translation>
</message>
<message>
<source>A short search finds no word.</source>
<translation>Μια σύντομη αναζήτηση δεν βρίσκει καμία λέξη.</translation>
</message>
<message>
<source>A shorter word is joined with each word of %1(A) and cut to length %2. A → α goes under those too.</source>
<translation>Μια κοντύτερη λέξη παρατίθεται με κάθε λέξη του %1(A) και κόβεται σε μήκος %2. Ο A → α μπαίνει και σε αυτές τις στήλες.</translation>
</message>
<message>
<source>A shortest ambiguous word</source>
<translation>Μια συντομότερη διφορούμενη λέξη</translation>
</message>
<message>
<source>A shortest word on which two languages differ</source>
<translation>Μια συντομότερη λέξη στην οποία διαφέρουν δύο γλώσσες</translation>
</message>
<message>
<source>A shortest word with two trees</source>
<translation>Μια συντομότερη λέξη με δύο δέντρα</translation>
</message>
<message>
<source>A single | means nothing in a semantic rule. Write || to join strings, or close the brace before it.</source>
<translation>Ένα μόνο | δεν σημαίνει τίποτα σε σημασιολογικό κανόνα. Γράψτε || για να ενώσετε συμβολοσειρές ή κλείστε το άγκιστρο πριν από αυτό.</translation>
</message>
<message>
<source>A situation is a rule with a dot, and the context that can follow its left side. We start from %1 and treat the states in the order in which they appear.</source>
<translation>Περίσταση είναι ένας κανόνας με τελεία, μαζί με τα συμφραζόμενα που μπορούν να ακολουθούν το αριστερό του μέλος. Ξεκινάμε από την %1 και εξετάζουμε τις καταστάσεις με τη σειρά που εμφανίζονται.</translation>
</message>
<message>
<source>A small language, from text to value</source>
<translation>Μια μικρή γλώσσα, από το κείμενο στην τιμή</translation>
</message>
<message>
<source>A small start: seven situations, and a run that reads, pushes and pops.</source>
<translation>Μια μικρή αρχή: επτά περιστάσεις και μια εκτέλεση που διαβάζει, ωθεί και απωθεί.</translation>
</message>
<message>
<source>A state accepts if it has the position of the end marker.</source>
<translation>Μια κατάσταση είναι τελική αν έχει τη θέση του συμβόλου τέλους.</translation>
</message>
<message>
<source>A state also gains those of each other state that leads to it.</source>
<translation>Μια κατάσταση αποκτά και εκείνες κάθε άλλης κατάστασης που οδηγεί σε αυτήν.</translation>
</message>
<message>
<source>A state and position that once led nowhere are not tried again, which keeps the time linear.</source>
<translation>Κατάσταση και θέση που δεν οδήγησαν πουθενά δεν ξαναδοκιμάζονται, και έτσι ο χρόνος μένει γραμμικός.</translation>
</message>
<message>
<source>A state is expected here. Put a name with other signs than letters and digits in quotes.</source>
<translation>Εδώ αναμένεται κατάσταση. Αν το όνομα δεν έχει μόνο γράμματα και ψηφία, βάλτε το σε εισαγωγικά.</translation>
</message>
<message>
<source>A state needs a name that no other state has.</source>
<translation>Κάθε κατάσταση χρειάζεται όνομα που δεν το έχει άλλη.</translation>
</message>
<message>
<source>A state of the deterministic automaton is the set of all positions that could be read next.</source>
<translation>Μια κατάσταση του ντετερμινιστικού αυτομάτου είναι το σύνολο όλων των θέσεων που μπορούν να διαβαστούν αμέσως μετά.</translation>
</message>
<message>
<source>A state of the deterministic automaton is the set of all states that the given one could be in.</source>
<translation>Μια κατάσταση του ντετερμινιστικού αυτομάτου είναι το σύνολο όλων των καταστάσεων στις οποίες θα μπορούσε να βρίσκεται το δοσμένο.</translation>
</message>
<message>
<source>A state of the scanner's DFA is the set of all states that the union could be in.</source>
<translation>Μια κατάσταση του DFA του λεκτικού αναλυτή είναι το σύνολο όλων των καταστάσεων όπου θα μπορούσε να βρίσκεται η ένωση.</translation>
</message>
<message>
<source>A state that gains lookaheads passes them on, through its closure, to its successors.</source>
<translation>Μια κατάσταση που αποκτά σύμβολα προεπισκόπησης τα διαδίδει, μέσω του κλεισίματός της, στις διαδόχους της.</translation>
</message>
<message>
<source>A state that no word leads to makes no difference, and can be dropped.</source>
<translation>Μια κατάσταση όπου δεν οδηγεί καμία λέξη δεν παίζει ρόλο και μπορεί να αφαιρεθεί.</translation>
</message>
<message>
<source>A string of terminals and nonterminals whose sets are wanted too</source>
<translation>Μια συμβολοσειρά τερματικών και μη τερματικών της οποίας ζητούνται επίσης τα σύνολα</translation>
</message>
<message>
<source>A subset accepts a token if it contains an accepting state of that token's rule.</source>
<translation>Ένα υποσύνολο δέχεται μια λεκτική μονάδα αν περιέχει τελική κατάσταση του κανόνα της.</translation>
</message>
<message>
<source>A subset accepts if it contains an accepting state.</source>
<translation>Ένα υποσύνολο είναι τελικό αν περιέχει τελική κατάσταση.</translation>
</message>
<message>
<source>A subset that has been found before is the same state.</source>
<translation>Ένα υποσύνολο που έχει ήδη βρεθεί είναι η ίδια κατάσταση.</translation>
</message>
<message>
<source>A symbol gets two states and a move on it. %1 gets one accepting state, and ∅ one that does not accept.</source>
<translation>Ένα σύμβολο παίρνει δύο καταστάσεις και μια κίνηση με αυτό. Το %1 παίρνει μία τελική κατάσταση και το ∅ μία μη τελική.</translation>
</message>
<message>
<source>A symbol is useless if it is in no derivation of a word.</source>
<translation>Ένα σύμβολο είναι άχρηστο αν δεν μετέχει στην παραγωγή καμίας λέξης.</translation>
</message>
<message>
<source>A symbol that occurs more than once gets a number on the right side.</source>
<translation>Ένα σύμβολο που εμφανίζεται πολλές φορές παίρνει αριθμό στο δεξί μέλος.</translation>
</message>
<message>
<source>A symbol, or %1, gets a start and an end, and a move on it between them. ∅ gets no move.</source>
<translation>Ένα σύμβολο, ή το %1, παίρνει μια αρχή, ένα τέλος και ανάμεσά τους μια κίνηση με αυτό. Το ∅ δεν παίρνει κίνηση.</translation>
</message>
<message>
<source>A syntax tree: a - 4 + c</source>
<translation>Αφηρημένο δέντρο: a - 4 + c</translation>
</message>
<message>
<source>A tag ▸n beside an item is a transition to state n.</source>
<translation>Η ετικέτα ▸n δίπλα σε ένα στοιχείο είναι μετάβαση στην κατάσταση n.</translation>
</message>
<message>
<source>A task. Type your answer below its lines.</source>
<translation>Ένα πρόβλημα. Γράψτε την απάντησή σας κάτω από τις γραμμές του.</translation>
</message>
<message>
<source>A term made of other terms joins their trees under a new node.</source>
<translation>Ένας όρος από άλλους όρους ενώνει τα δέντρα τους κάτω από νέο κόμβο.</translation>
</message>
<message>
<source>A term made of plain values starts a new tree.</source>
<translation>Ένας όρος από απλές τιμές αρχίζει νέο δέντρο.</translation>
</message>
<message>
<source>A terminal of α must come next in the input, and is read.</source>
<translation>Ένα τερματικό του α πρέπει να είναι το επόμενο στην είσοδο, και διαβάζεται.</translation>
</message>
<message>
<source>A terminal on top is popped if it is also next in the input, which is then read.</source>
<translation>Ένα τερματικό στην κορυφή απωθείται αν είναι και το επόμενο της εισόδου, που τότε διαβάζεται.</translation>
</message>
<message>
<source>A terminal on top is popped when it is also next in the input. The bottom of the stack, %1, accepts at the end of the input.</source>
<translation>Ένα τερματικό στην κορυφή απωθείται όταν είναι και το επόμενο στην είσοδο. Ο πυθμένας της στοίβας, %1, δίνει αποδοχή στο τέλος της εισόδου.</translation>
</message>
<message>
<source>A terminal without a rule of its own is a literal, and matches itself.</source>
<translation>Ένα τερματικό χωρίς δικό του κανόνα είναι κυριολεκτικό, και ταιριάζει με τον εαυτό του.</translation>
</message>
<message>
<source>A token brings its text and its value with it.</source>
<translation>Μια λεκτική μονάδα φέρνει μαζί της το κείμενο και την τιμή της.</translation>
</message>
<message>
<source>A token rule cannot look ahead or behind, as %1 does. It describes the lexeme alone.</source>
<translation>Ένας κανόνας λεκτικών μονάδων δεν μπορεί να κοιτά μπροστά ή πίσω, όπως το %1. Περιγράφει μόνο το λέξημα.</translation>
</message>
<message>
<source>A token rule cannot name another, as %1 does. Write that expression out, or \{ for the brace itself.</source>
<translation>Ένας κανόνας λεκτικών μονάδων δεν μπορεί να ονομάζει άλλον, όπως το %1. Γράψτε ολόκληρη εκείνη την έκφραση, ή \{ για το ίδιο το άγκιστρο.</translation>
</message>
<message>
<source>A token rule has no anchors such as %1. A token starts where the last one ended, and is as long as it can be.</source>
<translation>Ένας κανόνας λεκτικών μονάδων δεν έχει άγκυρες όπως το %1. Μια μονάδα αρχίζει όπου τελείωσε η προηγούμενη, και είναι όσο μακριά γίνεται.</translation>
</message>
<message>
<source>A token rule has no anchors such as %1. Write %2 for the sign itself.</source>
<translation>Ένας κανόνας λεκτικών μονάδων δεν έχει άγκυρες όπως το %1. Γράψτε %2 για το ίδιο το σημείο.</translation>
</message>
<message>
<source>A token rule has no group that starts with %1. It has (…), (?:…), and the flags (?i) and (?s).</source>
<translation>Ένας κανόνας λεκτικών μονάδων δεν έχει ομάδα που αρχίζει με %1. Έχει (…), (?:…), και τις σημαίες (?i) και (?s).</translation>
</message>
<message>
<source>A token rule names a terminal, and gives its lexemes as an expression between slashes.</source>
<translation>Ένας λεκτικός κανόνας ονομάζει ένα τερματικό, και δίνει τα λεξήματά του ως έκφραση ανάμεσα σε καθέτους.</translation>
</message>
<message>
<source>A token rule names its terminal first, as in %1.</source>
<translation>Ένας κανόνας λεκτικής μονάδας δίνει πρώτα το τερματικό του, όπως στο %1.</translation>
</message>
<message>
<source>A top-down parser would loop on left recursion, so we turn it into right recursion.</source>
<translation>Με αριστερή αναδρομή ένας καθοδικός αναλυτής θα έπεφτε σε ατέρμονα βρόχο, οπότε τη μετατρέπουμε σε δεξιά αναδρομή.</translation>
</message>
<message>
<source>A transition also reads what can come after any nullable nonterminal that follows it. That completes the Read sets.</source>
<translation>Μια μετάβαση διαβάζει επίσης ό,τι μπορεί να έρθει μετά από κάθε απαλείψιμο μη τερματικό που την ακολουθεί. Έτσι ολοκληρώνονται τα σύνολα Read.</translation>
</message>
<message>
<source>A transition includes another when its nonterminal can end a rule that was begun there.</source>
<translation>Μια μετάβαση περιλαμβάνει μια άλλη όταν το μη τερματικό της μπορεί να τελειώνει έναν κανόνα που άρχισε εκεί.</translation>
</message>
<message>
<source>A transition on %1 is not enough: state %2 shifts only under the words of %3, and %4 is none of them.</source>
<translation>Μια μετάβαση με %1 δεν αρκεί: η κατάσταση %2 κάνει ολίσθηση μόνο για τις λέξεις του %3, και το %4 δεν είναι μία από αυτές.</translation>
</message>
<message>
<source>A transition on a nonterminal A to state j is a goto to j, under A.</source>
<translation>Μια μετάβαση με μη τερματικό A στην κατάσταση j είναι goto προς την j, στη στήλη A.</translation>
</message>
<message>
<source>A transition on a terminal a to state j is a shift to j, under a.</source>
<translation>Μια μετάβαση με τερματικό a στην κατάσταση j είναι ολίσθηση προς την j, στη στήλη a.</translation>
</message>
<message>
<source>A transition reads one symbol. Put commas between several that lead to the same state, or quotes around a long one.</source>
<translation>Μια μετάβαση διαβάζει ένα σύμβολο. Χωρίστε με κόμματα όσα οδηγούν στην ίδια κατάσταση ή βάλτε ένα μακρύ σύμβολο σε εισαγωγικά.</translation>
</message>
<message>
<source>A tree, with tags</source>
<translation>Δέντρο, με ετικέτες</translation>
</message>
<message>
<source>A union is nullable if %1 or %2 is.</source>
<translation>Μια ένωση είναι απαλείψιμη αν είναι το %1 ή το %2.</translation>
</message>
<message>
<source>A unit rule A → B gives way to A → α, for each other rule C → α that unit rules lead to.</source>
<translation>Ένας μοναδιαίος κανόνας A → B δίνει τη θέση του στον A → α, για κάθε άλλο κανόνα C → α όπου οδηγούν μοναδιαίοι κανόνες.</translation>
</message>
<message>
<source>A value is missing before %1.</source>
<translation>Λείπει μια τιμή πριν από το %1.</translation>
</message>
<message>
<source>A viable prefix is a string that can stand on the stack of an LR parser. The item automaton accepts exactly those. No symbols are given yet.</source>
<translation>Βιώσιμο πρόθεμα είναι μια συμβολοσειρά που μπορεί να βρεθεί στη στοίβα ενός αναλυτή LR. Το αυτόματο στοιχείων δέχεται ακριβώς αυτές. Δεν έχουν δοθεί ακόμη σύμβολα.</translation>
</message>
<message>
<source>A viable prefix is a string that can stand on the stack of an LR parser. This NFA accepts them by guessing which rule it is in: each state is one item, and the start is %1.</source>
<translation>Βιώσιμο πρόθεμα είναι μια συμβολοσειρά που μπορεί να βρεθεί στη στοίβα ενός αναλυτή LR. Αυτό το NFA τα δέχεται μαντεύοντας σε ποιον κανόνα βρίσκεται: κάθε κατάσταση είναι ένα στοιχείο, και η αρχική είναι το %1.</translation>
</message>
<message>
<source>A viable prefix starts a right-sentential form, and does not go past the end of its handle.</source>
<translation>Ένα βιώσιμο πρόθεμα αρχίζει μια δεξιά προτασιακή μορφή και δεν ξεπερνά το τέλος της λαβής της.</translation>
</message>
<message>
<source>A whole number between −%1 and %1 is expected here, so this line has no effect.</source>
<translation>Εδώ αναμένεται ακέραιος από −%1 έως %1, οπότε αυτή η γραμμή αγνοείται.</translation>
</message>
<message>
<source>A word begins as one of %1 does, or as one of %2.</source>
<translation>Μια λέξη αρχίζει όπως μία του %1 ή όπως μία του %2.</translation>
</message>
<message>
<source>A word begins as one of %1 does.</source>
<translation>Μια λέξη αρχίζει όπως μία του %1.</translation>
</message>
<message>
<source>A word begins in the firstpos of the root, which is %1.</source>
<translation>Μια λέξη αρχίζει στο firstpos της ρίζας, που είναι %1.</translation>
</message>
<message>
<source>A word can take a move from %1 and go on from its target, which gives %2.</source>
<translation>Μια λέξη μπορεί να πάρει μια κίνηση από την %1 και να συνεχίσει από τον προορισμό της, πράγμα που δίνει %2.</translation>
</message>
<message>
<source>A word does not limit %1, so Derivo cannot tell which words belong to this set. Give it an upper bound, as in %2.</source>
<translation>Μια λέξη δεν περιορίζει την %1, άρα το Derivo δεν μπορεί να πει ποιες λέξεις ανήκουν σε αυτό το σύνολο. Δώστε της άνω φράγμα, όπως στο %2.</translation>
</message>
<message>
<source>A word ends as one of %1 does, or as one of %2.</source>
<translation>Μια λέξη τελειώνει όπως μία του %1 ή όπως μία του %2.</translation>
</message>
<message>
<source>A word ends as one of %1 does.</source>
<translation>Μια λέξη τελειώνει όπως μία του %1.</translation>
</message>
<message>
<source>A word goes round before it leaves the state, so the star stands first.</source>
<translation>Μια λέξη κάνει τον κύκλο πριν φύγει από την κατάσταση, άρα το αστέρι μπαίνει πρώτο.</translation>
</message>
<message>
<source>A word of a %1 set has %2 terminals, or fewer and then the end marker.</source>
<translation>Μια λέξη ενός συνόλου %1 έχει %2 τερματικά, ή λιγότερα και μετά το σύμβολο τέλους.</translation>
</message>
<message>
<source>A word of the first language is followed by one of the second.</source>
<translation>Μια λέξη της πρώτης γλώσσας ακολουθείται από μία της δεύτερης.</translation>
</message>
<message>
<source>A word or a pattern is missing here. The empty word is written ε.</source>
<translation>Εδώ λείπει μια λέξη ή ένα πρότυπο. Η κενή λέξη γράφεται ε.</translation>
</message>
<message>
<source>A workbench for grammars and parsing</source>
<translation>Ένα εργαστήριο για γραμματικές και συντακτική ανάλυση</translation>
</message>
<message>
<source>A worksheet is a whole lesson as pdf, latex, markdown, html, text or moodle, and takes no --steps or --summary.</source>
<translation>Το φύλλο εργασίας είναι ένα ολόκληρο μάθημα ως pdf, latex, markdown, html, text ή moodle, και δεν δέχεται --steps ή --summary.</translation>
</message>
<message>
<source>A worksheet is made from the open lesson. Type a grammar or open an example first.</source>
<translation>Το φύλλο εργασίας φτιάχνεται από το ανοιχτό μάθημα. Πληκτρολογήστε πρώτα μια γραμματική ή ανοίξτε ένα παράδειγμα.</translation>
</message>
<message>
<source>A → %1 makes A a start state.</source>
<translation>Ο A → %1 κάνει την A αρχική κατάσταση.</translation>
</message>
<message>
<source>A → %1 makes A an accepting state.</source>
<translation>Ο A → %1 κάνει την A τελική κατάσταση.</translation>
</message>
<message>
<source>A → Bw becomes a way from state B to state A that reads the terminals w.</source>
<translation>Ο A → Bw γίνεται διαδρομή από την κατάσταση B στην κατάσταση A, που διαβάζει τα τερματικά w.</translation>
</message>
<message>
<source>A → XY gives each [x,A,z] → [x,X,y][y,Y,z] in which Yz can start with y, and Xy with x.</source>
<translation>Ο A → XY δίνει κάθε [x,A,z] → [x,X,y][y,Y,z] όπου το Yz μπορεί να αρχίζει με y και το Xy με x.</translation>
</message>
<message>
<source>A → XYβ with more than two symbols becomes A → XA' and A' → Yβ, until only pairs are left.</source>
<translation>Ο A → XYβ με περισσότερα από δύο σύμβολα γίνεται A → XA' και A' → Yβ, ώσπου να μείνουν μόνο ζεύγη.</translation>
</message>
<message>
<source>A → a[A,a] for each terminal a in FIRST(A).</source>
<translation>A → a[A,a] για κάθε τερματικό a του FIRST(A).</translation>
</message>
<message>
<source>A → aβ gives [A,a] → β. If a is in FIRST(B), A → Bβ gives [A,a] → [B,a]β.</source>
<translation>Ο A → aβ δίνει [A,a] → β. Αν το a ανήκει στο FIRST(B), ο A → Bβ δίνει [A,a] → [B,a]β.</translation>
</message>
<message>
<source>A → w becomes a way from A to an added accepting state.</source>
<translation>Ο A → w γίνεται διαδρομή από την A σε μια πρόσθετη τελική κατάσταση.</translation>
</message>
<message>
<source>A → w becomes a way from an added start state to A.</source>
<translation>Ο A → w γίνεται διαδρομή από μια πρόσθετη αρχική κατάσταση στην A.</translation>
</message>
<message>
<source>A → wB becomes a way from state A to state B that reads the terminals w.</source>
<translation>Ο A → wB γίνεται διαδρομή από την κατάσταση A στην κατάσταση B, που διαβάζει τα τερματικά w.</translation>
</message>
<message>
<source>A → α goes in row A, under each terminal in FIRST(α).</source>
<translation>Ο A → α μπαίνει στη γραμμή A, στη στήλη κάθε τερματικού του FIRST(α).</translation>
</message>
<message>
<source>A → α goes in row A, under each word of length %2 in %1(α).</source>
<translation>Ο A → α μπαίνει στη γραμμή A, στη στήλη κάθε λέξης μήκους %2 του %1(α).</translation>
</message>
<message>
<source>A → α%1β is valid for δα if %2 ⇒* δAw ⇒ δαβw by a rightmost derivation.</source>
<translation>Το A → α%1β είναι έγκυρο για το δα αν %2 ⇒* δAw ⇒ δαβw με δεξιότερη παραγωγή.</translation>
</message>
<message>
<source>A → αβ | αγ becomes A → αA' and A' → β | γ.</source>
<translation>Οι A → αβ | αγ γίνονται A → αA' και A' → β | γ.</translation>
</message>
<message>
<source>A ⇒⁺ αAβ is recursion: left if α is empty, right if β is, a cycle if both are, self-embedding if neither is.</source>
<translation>Η A ⇒⁺ αAβ είναι αναδρομή: αριστερή αν το α είναι κενό, δεξιά αν είναι το β, κύκλος αν είναι και τα δύο, αυτοεμφώλευση αν δεν είναι κανένα.</translation>
</message>
<message>
<source>ANTLR ranks the operators of %1 by the order of its alternatives. Derivo takes the rules as they stand, so here they are ambiguous.</source>
<translation>Το ANTLR ιεραρχεί τους τελεστές του %1 με τη σειρά των εναλλακτικών του. Το Derivo παίρνει τους κανόνες όπως είναι, οπότε εδώ είναι διφορούμενοι.</translation>
</message>
<message>
<source>Accept at %1 %2 %1. A pair without a relation, or a handle without a rule, is an error.</source>
<translation>Αποδοχή στο %1 %2 %1. Ζεύγος χωρίς σχέση, ή λαβή χωρίς κανόνα, είναι σφάλμα.</translation>
</message>
<message>
<source>Accept at %1 S %1, for the start symbol S. A pair without a relation, or a handle without a rule, is an error.</source>
<translation>Αποδοχή στο %1 S %1, για το αρχικό σύμβολο S. Ζεύγος χωρίς σχέση ή λαβή χωρίς κανόνα είναι σφάλμα.</translation>
</message>
<message>
<source>Accept by</source>
<translation>Αποδοχή με</translation>
</message>
<message>
<source>Action</source>
<translation>Ενέργεια</translation>
</message>
<message>
<source>Actions hang in the tree like leaves, and print when the walk comes to them.</source>
<translation>Οι ενέργειες κρέμονται στο δέντρο σαν φύλλα και τυπώνουν όταν τις φτάνει η διάσχιση.</translation>
</message>
<message>
<source>Add a new start and a new end by %1-edges. The last edge left between them is the expression.</source>
<translation>Προσθέτουμε νέα αρχή και νέο τέλος με %1-ακμές. Η τελευταία ακμή που μένει ανάμεσά τους είναι η έκφραση.</translation>
</message>
<message>
<source>Add a row for each terminal and for the bottom of the stack</source>
<translation>Προσθήκη μιας γραμμής για κάθε τερματικό και για τον πυθμένα της στοίβας</translation>
</message>
<message>
<source>Add each configuration of the parse to JSON</source>
<translation>Προσθήκη κάθε διαμόρφωσης της ανάλυσης στο JSON</translation>
</message>
<message>
<source>Add each rule again with every choice of its nullable symbols left out, but never A → %1 or A → A.</source>
<translation>Προσθέτουμε ξανά κάθε κανόνα, παραλείποντας κάθε συνδυασμό των απαλείψιμων συμβόλων του, ποτέ όμως A → %1 ή A → A.</translation>
</message>
<message>
<source>Add no ε-rule; a normal form or ε-removal then drops the empty word</source>
<translation>Δεν προστίθεται ε-κανόνας· μια κανονική μορφή ή η απαλοιφή ε-κανόνων αφαιρεί τότε την κενή λέξη</translation>
</message>
<message>
<source>Add the headings</source>
<translation>Προσθήκη των επικεφαλίδων</translation>
</message>
<message>
<source>Add the line %1</source>
<translation>Προσθήκη της γραμμής %1</translation>
</message>
<message>
<source>Add the rule %1.</source>
<translation>Προσθέστε τον κανόνα %1.</translation>
</message>
<message>
<source>Add token rules</source>
<translation>Προσθήκη λεκτικών κανόνων</translation>
</message>
<message>
<source>After</source>
<translation>Μετά</translation>
</message>
<message>
<source>After %1 in %2, take in turn %3. That starts with %4, which joins %5.</source>
<translation>Μετά το %1 στον κανόνα %2 παίρνουμε διαδοχικά %3. Το αποτέλεσμα αρχίζει με %4, που προστίθεται στο %5.</translation>
</message>
<message>
<source>After %1 the parser is in state %2. On %3 it could accept, or reduce by %4.</source>
<translation>Μετά από %1 ο αναλυτής είναι στην κατάσταση %2. Στο %3 θα μπορούσε να αποδεχθεί ή να κάνει ελάττωση με τον κανόνα %4.</translation>
</message>
<message>
<source>After %1 the parser is in state %2. On %3 it could reduce by %4 or by %5.</source>
<translation>Μετά από %1 ο αναλυτής είναι στην κατάσταση %2. Στο %3 θα μπορούσε να κάνει ελάττωση με τον κανόνα %4 ή με τον %5.</translation>
</message>
<message>
<source>After %1 the parser is in state %2. On %3 it could shift, or reduce by %4.</source>
<translation>Μετά από %1 ο αναλυτής είναι στην κατάσταση %2. Στο %3 θα μπορούσε να κάνει ολίσθηση, ή ελάττωση με τον κανόνα %4.</translation>
</message>
<message>
<source>After %1, %2 is missing.</source>
<translation>Μετά το %1 λείπει: %2.</translation>
</message>
<message>
<source>After %1, something is still missing.</source>
<translation>Μετά το %1 κάτι λείπει ακόμη.</translation>
</message>
<message>
<source>After a word of %1 another can begin, so its lastpos %2 is followed by its firstpos %3.</source>
<translation>Μετά από μια λέξη του %1 μπορεί να αρχίσει άλλη, άρα το lastpos του, %2, ακολουθείται από το firstpos του, %3.</translation>
</message>
<message>
<source>After a word of %1 comes one of %2, so the lastpos %3 is followed by the firstpos %4.</source>
<translation>Μετά από μια λέξη του %1 έρχεται μία του %2, άρα το lastpos %3 ακολουθείται από το firstpos %4.</translation>
</message>
<message>
<source>After an error</source>
<translation>Μετά από σφάλμα</translation>
</message>
<message>
<source>After bc, one a cannot tell a shift from a reduction, but two symbols can.</source>
<translation>Μετά το bc, ένα a δεν διακρίνει την ολίσθηση από την ελάττωση, ενώ δύο σύμβολα τις διακρίνουν.</translation>
</message>
<message>
<source>After it come %1 and then %2, and %3 of that gives %4.</source>
<translation>Το ακολουθούν το %1 και μετά το %2, και το %3 αυτών δίνει %4.</translation>
</message>
<message>
<source>After it come %1 and then %2, which can start with %3.</source>
<translation>Το ακολουθούν το %1 και μετά το %2, που μπορούν να αρχίζουν με %3.</translation>
</message>
<message>
<source>After reading %1 the parser has %2 on top. If %3 comes next, several rules fit: %4.</source>
<translation>Αφού διαβάσει %1, ο αναλυτής έχει στην κορυφή το %2. Αν ακολουθεί %3, ταιριάζουν πολλοί κανόνες: %4.</translation>
</message>
<message>
<source>After round %1 there are %2 blocks: states stay together if each symbol takes them into one block of the round before.</source>
<translation>Μετά τον γύρο %1 οι ομάδες είναι %2: οι καταστάσεις μένουν μαζί αν κάθε σύμβολο τις οδηγεί στην ίδια ομάδα του προηγούμενου γύρου.</translation>
</message>
<message>
<source>After the children that it reads, a node’s own rule gives it a synthesised attribute.</source>
<translation>Μετά τα παιδιά που διαβάζει, ο κανόνας του ίδιου του κόμβου τού δίνει ένα συντιθέμενο κατηγόρημα.</translation>
</message>
<message>
<source>After the right side comes %1, which gives the lookahead %2.</source>
<translation>Μετά το δεξί μέλος έρχεται το %1, που δίνει την προεπισκόπηση %2.</translation>
</message>
<message>
<source>After “is”, Derivo understands only “even”, “odd” and “prime”. Write any other property as a formula, such as %1.</source>
<translation>Μετά το «is», το Derivo καταλαβαίνει μόνο «even», «odd» και «prime». Γράψτε κάθε άλλη ιδιότητα ως τύπο, όπως %1.</translation>
</message>
<message>
<source>All</source>
<translation>Όλες</translation>
</message>
<message>
<source>All are numbered, so there is no left recursion.</source>
<translation>Όλα αριθμήθηκαν, άρα δεν υπάρχει αριστερή αναδρομή.</translation>
</message>
<message>
<source>All concatenations and repetitions are done, so the table is complete.</source>
<translation>Όλες οι παραθέσεις και οι επαναλήψεις εξετάστηκαν, άρα ο πίνακας είναι πλήρης.</translation>
</message>
<message>
<source>All five conditions hold, so this is a simple precedence grammar.</source>
<translation>Ισχύουν και οι πέντε συνθήκες, άρα η γραμματική είναι απλής προτεραιότητας.</translation>
</message>
<message>
<source>All five conditions hold.</source>
<translation>Ισχύουν και οι πέντε συνθήκες.</translation>
</message>
<message numerus="yes">
<source>All is right so far, and %n cell still needs an entry.</source>
<comment>All is right so far, and %n cells still need an entry.</comment>
<translation>
<numerusform>Όλα σωστά ως τώρα, και απομένει να συμπληρωθεί %n κελί.</numerusform>
<numerusform>Όλα σωστά ως τώρα, και απομένει να συμπληρωθούν %n κελιά.</numerusform>
</translation>
</message>
<message>
<source>All of the input is read, and nothing more is expected.</source>
<translation>Όλη η είσοδος διαβάστηκε, και δεν αναμένεται τίποτε άλλο.</translation>
</message>
<message>
<source>All subsets</source>
<translation>Όλα τα υποσύνολα</translation>
</message>
<message>
<source>All their automata would be too much for one picture, so some are only listed.</source>
<translation>Όλα τα αυτόματά τους δεν χωρούν σε μία εικόνα, οπότε μερικά απλώς αναφέρονται.</translation>
</message>
<message>
<source>All, if none cross</source>
<translation>Όλες, αν δεν διασταυρώνονται</translation>
</message>
<message>
<source>Along the right side of %1, take in turn %2. That starts with %3, which joins %4.</source>
<translation>Στο δεξί μέλος του κανόνα %1 παίρνουμε διαδοχικά %2. Το αποτέλεσμα αρχίζει με %3, που προστίθεται στο %4.</translation>
</message>
<message>
<source>Also the subsets that no word leads to</source>
<translation>Και τα υποσύνολα στα οποία δεν οδηγεί καμία λέξη</translation>
</message>
<message>
<source>Also wrong: %1.</source>
<translation>Λάθος επίσης: %1.</translation>
</message>
<message>
<source>Always take the first, as Yacc does</source>
<translation>Πάντα η πρώτη, όπως στο Yacc</translation>
</message>
<message>
<source>Ambiguity</source>
<translation>Αμφισημία</translation>
</message>
<message>
<source>Among the states that can be reached, find the pairs that are equivalent.</source>
<translation>Ανάμεσα στις προσπελάσιμες καταστάσεις, βρείτε τα ισοδύναμα ζεύγη.</translation>
</message>
<message>
<source>An %1 item is a rule with a dot, and the lookaheads that may follow the rule: words of length %2, or shorter ones that end in the end marker. State 0 starts from the added rule, %3.</source>
<translation>Στοιχείο %1 είναι ένας κανόνας με μια τελεία, μαζί με τις προεπισκοπήσεις που μπορούν να τον ακολουθούν: λέξεις μήκους %2, ή συντομότερες που λήγουν στο σύμβολο τέλους. Η κατάσταση 0 ξεκινά από τον πρόσθετο κανόνα, %3.</translation>
</message>
<message>
<source>An LALR(1) state also has the lookaheads of the other prefixes that lead to it.</source>
<translation>Μια κατάσταση LALR(1) έχει και τις προεπισκοπήσεις των άλλων προθεμάτων που οδηγούν σε αυτήν.</translation>
</message>
<message>
<source>An LL(1) grammar loses its ε-rules, and is then not even LL(3).</source>
<translation>Μια γραμματική LL(1) χάνει τους ε-κανόνες της και μετά δεν είναι ούτε LL(3).</translation>
</message>
<message>
<source>An LR(1) item is a rule with a dot after the part seen so far, and the lookaheads that may follow it. State 0 starts from the added rule, %1, with the end marker.</source>
<translation>Στοιχείο LR(1) είναι ένας κανόνας με μια τελεία μετά το μέρος που έχουμε δει ως τώρα, μαζί με τα σύμβολα προεπισκόπησης που μπορούν να τον ακολουθούν. Η κατάσταση 0 ξεκινά από τον πρόσθετο κανόνα, %1, με το σύμβολο τέλους.</translation>
</message>
<message>
<source>An NFA for words whose third letter from the end is a</source>
<translation>Ένα NFA για λέξεις με τρίτο γράμμα από το τέλος το a</translation>
</message>
<message>
<source>An NFA may guess where the last three letters begin.</source>
<translation>Ένα NFA μπορεί να μαντέψει πού αρχίζουν τα τρία τελευταία γράμματα.</translation>
</message>
<message>
<source>An NFA that guesses: aabb</source>
<translation>Ένα NFA που μαντεύει: aabb</translation>
</message>
<message>
<source>An NFA to make deterministic and minimal</source>
<translation>NFA για μετατροπή σε ελάχιστο DFA</translation>
</message>
<message>
<source>An NFA without empty moves</source>
<translation>Μη ντετερμινιστικό αυτόματο χωρίς κενές κινήσεις</translation>
</message>
<message>
<source>An accepting state P gets the rule P → %1.</source>
<translation>Μια τελική κατάσταση P παίρνει τον κανόνα P → %1.</translation>
</message>
<message>
<source>An action runs when the walk comes to its place.</source>
<translation>Μια ενέργεια εκτελείται όταν η διάσχιση φτάνει στη θέση της.</translation>
</message>
<message>
<source>An added %1 leads to the start, and the accepting states lead to an added %2.</source>
<translation>Μια πρόσθετη κατάσταση %1 οδηγεί στην αρχική, και οι τελικές οδηγούν σε μια πρόσθετη %2.</translation>
</message>
<message>
<source>An arrow comes from each attribute that the rule %1 reads.</source>
<translation>Ένα βέλος έρχεται από κάθε κατηγόρημα που διαβάζει ο κανόνας %1.</translation>
</message>
<message>
<source>An attribute of a production’s head is synthesised: its value flows up the tree.</source>
<translation>Ένα κατηγόρημα της κεφαλής είναι συντιθέμενο: η τιμή του ανεβαίνει στο δέντρο.</translation>
</message>
<message>
<source>An attribute of a symbol on the right side is inherited: its value flows down or sideways.</source>
<translation>Ένα κατηγόρημα συμβόλου του δεξιού μέλους είναι κληρονομούμενο: η τιμή του πηγαίνει κάτω ή πλάγια.</translation>
</message>
<message>
<source>An automaton for each token rule</source>
<translation>Ένα αυτόματο για κάθε λεκτικό κανόνα</translation>
</message>
<message>
<source>An automaton has one tuple, such as %1, or %2 with a stack.</source>
<translation>Ένα αυτόματο έχει μία πλειάδα, όπως %1, ή %2 με στοίβα.</translation>
</message>
<message>
<source>An edge moves the dot over one symbol of the same rule, and no further.</source>
<translation>Μια ακμή μετακινεί την τελεία κατά ένα σύμβολο του ίδιου κανόνα, και όχι παραπέρα.</translation>
</message>
<message>
<source>An edge on X keeps the lookahead u. An ε-edge leads to each lookahead that βu can start with.</source>
<translation>Μια ακμή με X κρατά την προεπισκόπηση u. Μια ε-ακμή οδηγεί σε κάθε προεπισκόπηση με την οποία αρχίζει το βu.</translation>
</message>
<message>
<source>An edge on X leads from A → α%1Xβ to A → αX%1β.</source>
<translation>Μια ακμή με X οδηγεί από το A → α%1Xβ στο A → αX%1β.</translation>
</message>
<message>
<source>An empty cell is an error. In grey: recovery would skip the input there, or give up at the end marker.</source>
<translation>Κενό κελί σημαίνει σφάλμα. Με γκρίζο: η ανάνηψη θα παρέλειπε εκεί την είσοδο ή θα εγκατέλειπε στο σύμβολο τέλους.</translation>
</message>
<message>
<source>An empty cell is an error. In grey: the terminal that recovery would insert there, after the shortest way into the state, or that it would skip the input.</source>
<translation>Κενό κελί σημαίνει σφάλμα. Με γκρίζο: το τερματικό που θα παρενέβαλλε εκεί η ανάνηψη, μετά τη συντομότερη διαδρομή προς την κατάσταση, ή ότι θα παρέλειπε την είσοδο.</translation>
</message>
<message>
<source>An empty handle has no place between two relations.</source>
<translation>Μια κενή λαβή δεν έχει θέση ανάμεσα σε δύο σχέσεις.</translation>
</message>
<message>
<source>An equation for each state</source>
<translation>Μία εξίσωση για κάθε κατάσταση</translation>
</message>
<message>
<source>An expression for words without aa</source>
<translation>Μια έκφραση για λέξεις χωρίς aa</translation>
</message>
<message>
<source>An expression takes one line.</source>
<translation>Μια έκφραση γράφεται σε μία γραμμή.</translation>
</message>
<message>
<source>An inherited attribute carries the value so far to the right, and the result comes back up.</source>
<translation>Ένα κληρονομούμενο κατηγόρημα μεταφέρει τη μέχρι τώρα τιμή δεξιά, και το αποτέλεσμα ανεβαίνει πίσω.</translation>
</message>
<message>
<source>An input for each move</source>
<translation>Μια είσοδος για κάθε κίνηση</translation>
</message>
<message>
<source>An intersection, pair by pair</source>
<translation>Μια τομή, ζεύγος προς ζεύγος</translation>
</message>
<message>
<source>An item [A → α%1aβ, u] shifts to the successor on a, under each word of %2(aβu).</source>
<translation>Ένα στοιχείο [A → α%1aβ, u] δίνει ολίσθηση προς τη διάδοχη κατάσταση με a, στη στήλη κάθε λέξης του %2(aβu).</translation>
</message>
<message>
<source>An item is a rule with a dot after the part seen so far. State 0 starts from the added rule, %1. The states will form the DFA of viable prefixes.</source>
<translation>Στοιχείο είναι ένας κανόνας με μια τελεία μετά το μέρος που έχουμε δει ως τώρα. Η κατάσταση 0 ξεκινά από τον πρόσθετο κανόνα, %1. Οι καταστάσεις θα σχηματίσουν το DFA των βιώσιμων προθεμάτων.</translation>
</message>
<message>
<source>An item is a rule with a dot, and the set in which the rule was begun. Set j holds the items that fit the first j symbols.</source>
<translation>Στοιχείο είναι ένας κανόνας με τελεία, μαζί με το σύνολο στο οποίο άρχισε ο κανόνας. Το σύνολο j περιέχει τα στοιχεία που ταιριάζουν στα πρώτα j σύμβολα.</translation>
</message>
<message>
<source>An item is valid for %1 if a rightmost derivation can end with its rule, so that exactly %1 stands before the dot. We find such a derivation for each item.</source>
<translation>Ένα στοιχείο είναι έγκυρο για το %1 αν μια δεξιότερη παραγωγή μπορεί να τελειώσει με τον κανόνα του, ώστε πριν από την τελεία να βρίσκεται ακριβώς το %1. Βρίσκουμε μια τέτοια παραγωγή για κάθε στοιχείο.</translation>
</message>
<message>
<source>An item of state %1 has the dot before %2.</source>
<translation>Ένα στοιχείο της κατάστασης %1 έχει την τελεία πριν από το %2.</translation>
</message>
<message>
<source>An item with the dot in front is begun in the set that holds it.</source>
<translation>Ένα στοιχείο με την τελεία μπροστά αρχίζει στο σύνολο που το περιέχει.</translation>
</message>
<message>
<source>An unreachable state needs no equation. One that leads to no accepting state has the language ∅.</source>
<translation>Μια απρόσιτη κατάσταση δεν χρειάζεται εξίσωση. Μία που δεν οδηγεί σε τελική έχει τη γλώσσα ∅.</translation>
</message>
<message>
<source>An ε-edge leads from A → α%1Bβ to B → %1γ, for each rule of B.</source>
<translation>Μια ε-ακμή οδηγεί από το A → α%1Bβ στο B → %1γ, για κάθε κανόνα του B.</translation>
</message>
<message>
<source>Annotated parse tree</source>
<translation>Σχολιασμένο συντακτικό δέντρο</translation>
</message>
<message>
<source>Another grammar seems to start here. Only the first is read; put this one in a file of its own.</source>
<translation>Εδώ φαίνεται να αρχίζει άλλη γραμματική. Διαβάζεται μόνο η πρώτη· βάλτε αυτή σε χωριστό αρχείο.</translation>
</message>
<message>
<source>Another order of the states gives another expression, which is right too.</source>
<translation>Άλλη σειρά των καταστάσεων δίνει άλλη έκφραση, που είναι επίσης σωστή.</translation>
</message>
<message>
<source>Another tree</source>
<translation>Άλλο δέντρο</translation>
</message>
<message>
<source>Answer</source>
<translation>Απάντηση</translation>
</message>
<message>
<source>Any context-free grammar</source>
<translation>Κάθε γραμματική χωρίς συμφραζόμενα</translation>
</message>
<message>
<source>Any context-free language</source>
<translation>Χωρίς συμφραζόμενα</translation>
</message>
<message>
<source>Any order is right in which a rule comes after all that it reads, and the actions keep their order.</source>
<translation>Σωστή είναι κάθε σειρά όπου ένας κανόνας έρχεται μετά από όσα διαβάζει και οι ενέργειες κρατούν τη σειρά τους.</translation>
</message>
<message>
<source>Any order will do. If the start state comes last, its solution is the expression.</source>
<translation>Κάθε σειρά είναι σωστή. Αν η αρχική κατάσταση μείνει τελευταία, η λύση της είναι η έκφραση.</translation>
</message>
<message>
<source>Any other node has one more than the greatest value that its edges lead to.</source>
<translation>Κάθε άλλος κόμβος έχει ένα παραπάνω από τη μεγαλύτερη τιμή στην οποία οδηγούν οι ακμές του.</translation>
</message>
<message>
<source>Append an end marker to the expression, and draw the syntax tree. Number the positions, and find nullable, firstpos and lastpos at each node.</source>
<translation>Προσθέστε ένα σύμβολο τέλους στην έκφραση και σχεδιάστε το συντακτικό δέντρο. Αριθμήστε τις θέσεις και βρείτε τα nullable, firstpos και lastpos σε κάθε κόμβο.</translation>
</message>
<message>
<source>Apply one rule in each row. You may not need all the rows.</source>
<translation>Εφαρμόστε έναν κανόνα σε κάθε γραμμή. Ίσως δεν χρειαστείτε όλες τις γραμμές.</translation>
</message>
<message>
<source>Apply the rules to the tree of %1, one in each row.</source>
<translation>Εφαρμόστε τους κανόνες στο δέντρο της %1, έναν σε κάθε γραμμή.</translation>
</message>
<message>
<source>Apply the semantic rules of an S-attributed grammar at each reduction</source>
<translation>Εφαρμογή των σημασιολογικών κανόνων μιας S-κατηγορικής γραμματικής σε κάθε ελάττωση</translation>
</message>
<message>
<source>Apply the subset construction to the NFA of items. Leave out the empty set.</source>
<translation>Εφαρμόστε την κατασκευή υποσυνόλων στο NFA των στοιχείων. Παραλείψτε το κενό σύνολο.</translation>
</message>
<message>
<source>Apply to my grammar</source>
<translation>Εφαρμογή στη γραμματική μου</translation>
</message>
<message>
<source>Apply, and drop the semantic rules</source>
<translation>Εφαρμογή, με αφαίρεση των σημασιολογικών κανόνων</translation>
</message>
<message>
<source>Apply, without the file's code and comments</source>
<translation>Εφαρμογή, χωρίς κώδικα και σχόλια του αρχείου</translation>
</message>
<message>
<source>Arden’s lemma</source>
<translation>Λήμμα του Arden</translation>
</message>
<message>
<source>Arden’s lemma: if %1 is not in A, the only solution of X = AX | B is X = A*B.</source>
<translation>Λήμμα του Arden: αν το %1 δεν ανήκει στο A, η μόνη λύση της X = AX | B είναι X = A*B.</translation>
</message>
<message>
<source>Are the two languages equal?</source>
<translation>Είναι ίσες οι δύο γλώσσες;</translation>
</message>
<message>
<source>Are two expressions equal?</source>
<translation>Είναι ισοδύναμες δύο εκφράσεις;</translation>
</message>
<message>
<source>Around one of %1 states:</source>
<translation>Γύρω από μία από %1 καταστάσεις:</translation>
</message>
<message>
<source>As %1 accepts, a word can also end here, which gives %2.</source>
<translation>Αφού η %1 είναι τελική, μια λέξη μπορεί και να τελειώσει εδώ, πράγμα που δίνει %2.</translation>
</message>
<message>
<source>As %1 is not nullable, a word must begin in it.</source>
<translation>Αφού το %1 δεν είναι απαλείψιμο, μια λέξη πρέπει να αρχίζει μέσα σε αυτό.</translation>
</message>
<message>
<source>As %1 is not nullable, a word must end in it.</source>
<translation>Αφού το %1 δεν είναι απαλείψιμο, μια λέξη πρέπει να τελειώνει μέσα σε αυτό.</translation>
</message>
<message>
<source>As %1 is nullable, a word can begin in it or in %2.</source>
<translation>Αφού το %1 είναι απαλείψιμο, μια λέξη μπορεί να αρχίζει σε αυτό ή στο %2.</translation>
</message>
<message>
<source>As %1 is nullable, a word can end in it or in %2.</source>
<translation>Αφού το %1 είναι απαλείψιμο, μια λέξη μπορεί να τελειώνει σε αυτό ή στο %2.</translation>
</message>
<message>
<source>As a union, + needs something on its right.</source>
<translation>Ως ένωση, το + χρειάζεται κάτι στα δεξιά του.</translation>
</message>
<message>
<source>As long as alternatives of A start alike, take the longest prefix α that two or more share.</source>
<translation>Όσο υπάρχουν εναλλακτικές του A με ίδια αρχή, παίρνουμε το μακρύτερο πρόθεμα α που είναι κοινό σε δύο ή περισσότερες.</translation>
</message>
<message>
<source>As source text, that could be “%1”.</source>
<translation>Ως πηγαίο κείμενο, θα μπορούσε να είναι «%1».</translation>
</message>
<message>
<source>Ask for one of these: %1.</source>
<translation>Ζητήστε ένα από αυτά: %1.</translation>
</message>
<message>
<source>Asked for by</source>
<translation>Ζητείται από</translation>
</message>
<message>
<source>At</source>
<translation>Θέση</translation>
</message>
<message>
<source>At a clash, try each move in turn, stop, or always take the first</source>
<translation>Σε σύγκρουση: δοκιμή κάθε κίνησης με τη σειρά, διακοπή ή πάντα η πρώτη</translation>
</message>
<message>
<source>At a conflict</source>
<translation>Σε σύγκρουση</translation>
</message>
<message>
<source>At an error with a terminal on top, act as if it were in the input, and pop it.</source>
<translation>Σε σφάλμα με τερματικό στην κορυφή, κάνουμε σαν να υπήρχε στην είσοδο και το απωθούμε.</translation>
</message>
<message>
<source>At an error, insert a few terminals after which the next one fits. If that fails, skip it.</source>
<translation>Σε σφάλμα, παρεμβάλλουμε λίγα τερματικά ώστε να ταιριάζει το επόμενο. Αν δεν γίνεται, το παραλείπουμε.</translation>
</message>
<message>
<source>At an error, pop down to a state that can take the error token, supply it, and skip input until it fits.</source>
<translation>Σε σφάλμα, απωθούμε ως μια κατάσταση που δέχεται τη λεκτική μονάδα error, της τη δίνουμε και παραλείπουμε είσοδο ώσπου να ταιριάξει.</translation>
</message>
<message>
<source>At an error, skip terminals until one has an action.</source>
<translation>Σε σφάλμα, παραλείπουμε τερματικά ώσπου κάποιο να έχει ενέργεια.</translation>
</message>
<message>
<source>At any other error, give up the A on top if the input has ended or can go on after A. Else skip a symbol.</source>
<translation>Σε κάθε άλλο σφάλμα, εγκαταλείπουμε το A της κορυφής αν η είσοδος τελείωσε ή μπορεί να συνεχιστεί μετά το A. Αλλιώς παραλείπουμε ένα σύμβολο.</translation>
</message>
<message>
<source>At line %1, column %2 the text has %3, and the parser has no move here on any symbol.</source>
<translation>Στη γραμμή %1, στήλη %2 το κείμενο έχει %3, και ο αναλυτής δεν έχει εδώ κίνηση με κανένα σύμβολο.</translation>
</message>
<message>
<source>At line %1, column %2 the text has %3, where only %4 can come.</source>
<translation>Στη γραμμή %1, στήλη %2 το κείμενο έχει %3, ενώ επιτρέπεται μόνο %4.</translation>
</message>
<message>
<source>At line %1, column %2 the text has %3, where only one of %4 can come.</source>
<translation>Στη γραμμή %1, στήλη %2 το κείμενο έχει %3, ενώ επιτρέπεται μόνο ένα από τα %4.</translation>
</message>
<message>
<source>At most one relation for a pair</source>
<translation>Το πολύ μία σχέση ανά ζεύγος</translation>
</message>
<message>
<source>At symbol %1 the input has %2, where only %3 can come.</source>
<translation>Στη θέση %1 η είσοδος έχει %2, ενώ επιτρέπεται μόνο %3.</translation>
</message>
<message>
<source>At symbol %1 the input has %2, where only one of %3 can come.</source>
<translation>Στη θέση %1 η είσοδος έχει %2, ενώ επιτρέπεται μόνο ένα από τα %3.</translation>
</message>
<message>
<source>At symbol %1, %2 is reduced to %3 by %4.</source>
<translation>Στη θέση %1, το %2 ελαττώνεται σε %3 με τον κανόνα %4.</translation>
</message>
<message>
<source>At symbol %1, %2 is rewritten to %3 by %4.</source>
<translation>Στη θέση %1, το %2 αναπτύσσεται σε %3 με τον κανόνα %4.</translation>
</message>
<message>
<source>At the end of its rule, [A → α%1; Ω] pops a state and goes on there.</source>
<translation>Στο τέλος του κανόνα της, η [A → α%1; Ω] απωθεί μια κατάσταση και συνεχίζει εκεί.</translation>
</message>
<message>
<source>At the start</source>
<translation>Στην αρχή</translation>
</message>
<message>
<source>At which positions can a word begin?</source>
<translation>Σε ποιες θέσεις μπορεί να αρχίσει μια λέξη;</translation>
</message>
<message>
<source>Attribute</source>
<translation>Κατηγόρημα</translation>
</message>
<message>
<source>Attribute grammars</source>
<translation>Κατηγορικές γραμματικές</translation>
</message>
<message>
<source>Attributes</source>
<translation>Κατηγορήματα</translation>
</message>
<message>
<source>Attributes in a circle</source>
<translation>Κατηγορήματα σε κύκλο</translation>
</message>
<message>
<source>Automata and expressions</source>
<translation>Αυτόματα και εκφράσεις</translation>
</message>
<message>
<source>Automaton</source>
<translation>Αυτόματο</translation>
</message>
<message>
<source>Automaton with expressions</source>
<translation>Αυτόματο με εκφράσεις</translation>
</message>
<message>
<source>B gives way to its two alternatives in one rule, and the language stays the same.</source>
<translation>Σε έναν κανόνα το B αντικαθίσταται από τις δύο εναλλακτικές του, και η γλώσσα μένει ίδια.</translation>
</message>
<message>
<source>B keeps its own rules, since it may be needed elsewhere.</source>
<translation>Το B κρατά τους κανόνες του, αφού μπορεί να χρειάζεται αλλού.</translation>
</message>
<message>
<source>B may also vanish: [aBγ] → [aγ], where [a] is just a.</source>
<translation>Το B μπορεί και να απαλειφθεί: [aBγ] → [aγ], όπου το [a] είναι απλώς a.</translation>
</message>
<message>
<source>Back</source>
<translation>Πίσω</translation>
</message>
<message>
<source>Back to configuration %1, for its move %2 of %3.</source>
<translation>Επιστροφή στη διαμόρφωση %1, για την κίνηση %2 από τις %3.</translation>
</message>
<message>
<source>Back to the score</source>
<translation>Πίσω στην επίδοση</translation>
</message>
<message>
<source>Backtracking with k = 1: 01#</source>
<translation>Οπισθοδρόμηση με k = 1: 01#</translation>
</message>
<message>
<source>Because</source>
<translation>Επειδή</translation>
</message>
<message>
<source>Because of</source>
<translation>Λόγω</translation>
</message>
<message>
<source>Because of an ∅ in the expression, nothing follows %1 either.</source>
<translation>Εξαιτίας ενός ∅ στην έκφραση, τίποτα δεν ακολουθεί ούτε το %1.</translation>
</message>
<message>
<source>Before</source>
<translation>Πριν</translation>
</message>
<message>
<source>Before a character is read, the union is in 0 and at the start of every rule. That subset is the start state %1.</source>
<translation>Πριν διαβαστεί χαρακτήρας, η ένωση είναι στην 0 και στην αρχή κάθε κανόνα. Αυτό το υποσύνολο είναι η αρχική κατάσταση %1.</translation>
</message>
<message>
<source>Before a nonterminal, [A → α%1Bβ; Ω] needs [A → αB%1β; Ω] to come back to.</source>
<translation>Πριν από μη τερματικό, η [A → α%1Bβ; Ω] χρειάζεται την [A → αB%1β; Ω] για την επιστροφή.</translation>
</message>
<message>
<source>Before a nonterminal, push the state to come back to, and start a rule that fits the lookahead.</source>
<translation>Πριν από μη τερματικό, ωθούμε την κατάσταση επιστροφής και αρχίζουμε έναν κανόνα που ταιριάζει με την προεπισκόπηση.</translation>
</message>
<message>
<source>Before a terminal a state reads, and at the end of its rule it pops. Before a nonterminal it pushes: the dot moves over it, and each of its rules starts with what can follow it as the context.</source>
<translation>Πριν από τερματικό μια κατάσταση διαβάζει, και στο τέλος του κανόνα της απωθεί. Πριν από μη τερματικό ωθεί: η τελεία περνά πάνω του, και κάθε κανόνας του αρχίζει με συμφραζόμενα ό,τι μπορεί να το ακολουθεί.</translation>
</message>
<message>
<source>Before a terminal, %1 reads, and at the end of its rule it pops. Before a nonterminal it pushes for the rule that can start with the lookahead %2.</source>
<translation>Πριν από τερματικό η %1 διαβάζει, και στο τέλος του κανόνα της κάνει απώθηση. Πριν από μη τερματικό κάνει ώθηση για τον κανόνα που μπορεί να αρχίζει με την προεπισκόπηση %2.</translation>
</message>
<message>
<source>Before a terminal, [A → α%1aβ; Ω] reads a and goes to [A → αa%1β; Ω].</source>
<translation>Πριν από τερματικό, η [A → α%1aβ; Ω] διαβάζει το a και πηγαίνει στην [A → αa%1β; Ω].</translation>
</message>
<message>
<source>Before it reads anything, the NFA can be at its start or wherever ε-edges lead from there. So %1 is %2.</source>
<translation>Πριν διαβάσει οτιδήποτε, το NFA μπορεί να είναι στην αρχή του ή όπου οδηγούν από εκεί οι ε-ακμές. Άρα το %1 είναι το %2.</translation>
</message>
<message>
<source>Before the walk enters a node, its parent’s rules give it its inherited attributes.</source>
<translation>Πριν η διάσχιση μπει σε έναν κόμβο, οι κανόνες του γονέα τού δίνουν τα κληρονομούμενα κατηγορήματα.</translation>
</message>
<message>
<source>Begin at the start of the NFA.</source>
<translation>Ξεκινήστε από την αρχική κατάσταση του NFA.</translation>
</message>
<message>
<source>Begin with the start symbol. Once only terminals are left, they are a word of the language.</source>
<translation>Ξεκινάμε από το αρχικό σύμβολο. Όταν μείνουν μόνο τερματικά, αποτελούν λέξη της γλώσσας.</translation>
</message>
<message>
<source>Begin with the word. Once only the start symbol is left, the word is in the language.</source>
<translation>Ξεκινάμε από τη λέξη. Όταν μείνει μόνο το αρχικό σύμβολο, η λέξη ανήκει στη γλώσσα.</translation>
</message>
<message>
<source>Begun in</source>
<translation>Άρχισε στο</translation>
</message>
<message>
<source>Being stuck is no error once the DFA has been in an accepting state: the head can go back.</source>
<translation>Το κόλλημα δεν είναι σφάλμα αν το DFA πέρασε από τελική κατάσταση: η κεφαλή μπορεί να γυρίσει πίσω.</translation>
</message>
<message>
<source>Between a rule and a terminal, the higher precedence wins. In a tie, left reduces and right shifts.</source>
<translation>Ανάμεσα σε κανόνα και τερματικό υπερισχύει η υψηλότερη προτεραιότητα. Σε ισοπαλία, η αριστερή προσεταιριστικότητα δίνει ελάττωση και η δεξιά ολίσθηση.</translation>
</message>
<message>
<source>Between a shift and a reduction, precedence decides.</source>
<translation>Ανάμεσα σε ολίσθηση και ελάττωση αποφασίζει η προτεραιότητα.</translation>
</message>
<message>
<source>Binary fractions: 10.01</source>
<translation>Δυαδικά κλάσματα: 10.01</translation>
</message>
<message numerus="yes">
<source>Bison leaves out %n conflict, since precedence makes its state unreachable.</source>
<comment>Bison leaves out %n conflicts, since precedence makes their states unreachable.</comment>
<translation>
<numerusform>Το Bison παραλείπει %n σύγκρουση, επειδή η προτεραιότητα κάνει την κατάστασή της απροσπέλαστη.</numerusform>
<numerusform>Το Bison παραλείπει %n συγκρούσεις, επειδή η προτεραιότητα κάνει τις καταστάσεις τους απροσπέλαστες.</numerusform>
</translation>
</message>
<message>
<source>Black and white</source>
<translation>Ασπρόμαυρο</translation>
</message>
<message>
<source>Both %1 and %2 accept, so round 0 does not part them.</source>
<translation>Και η %1 και η %2 αποδέχονται, άρα ο γύρος 0 δεν τις χωρίζει.</translation>
</message>
<message>
<source>Both %1 ≐ %2 and %1 ⋖ %2 hold. The part from %2 on becomes %3, which takes the ≐ away: %4.</source>
<translation>Ισχύει και %1 ≐ %2 και %1 ⋖ %2. Το μέρος από το %2 και μετά γίνεται %3, και έτσι φεύγει το ≐: %4.</translation>
</message>
<message>
<source>Both are in their start states: that is the pair (%1).</source>
<translation>Και τα δύο βρίσκονται στην αρχική τους κατάσταση: αυτό είναι το ζεύγος (%1).</translation>
</message>
<message>
<source>Both bounds are taken to hold for each variable of this list. For two separate conditions, write “and”.</source>
<translation>Και τα δύο φράγματα θεωρείται ότι ισχύουν για κάθε μεταβλητή της λίστας. Για δύο χωριστές συνθήκες, γράψτε «and».</translation>
</message>
<message>
<source>Both conditions hold, so this is an operator grammar. The matrix will show whether each pair of terminals has at most one relation.</source>
<translation>Ισχύουν και οι δύο συνθήκες, άρα είναι γραμματική τελεστών. Ο πίνακας θα δείξει αν κάθε ζεύγος τερματικών έχει το πολύ μία σχέση.</translation>
</message>
<message>
<source>Both have the same words of length %1.</source>
<translation>Και οι δύο έχουν τις ίδιες λέξεις μήκους %1.</translation>
</message>
<message>
<source>Both languages are regular, so the answer is exact. We run their deterministic automata side by side, and look for a pair that disagrees.</source>
<translation>Και οι δύο γλώσσες είναι κανονικές, άρα η απάντηση είναι ακριβής. Εκτελούμε παράλληλα τα ντετερμινιστικά τους αυτόματα και αναζητούμε ένα ζεύγος όπου διαφωνούν.</translation>
</message>
<message>
<source>Both rules of S start with 0, so the pushes clash and the run has to guess.</source>
<translation>Και οι δύο κανόνες του S αρχίζουν με 0, άρα οι ωθήσεις συγκρούονται και η εκτέλεση πρέπει να μαντέψει.</translation>
</message>
<message>
<source>Bottom-up</source>
<translation>Ανοδική</translation>
</message>
<message>
<source>Bring the grammar as near to LL(1) as you can.</source>
<translation>Φέρτε τη γραμματική όσο πιο κοντά μπορείτε στη μορφή LL(1).</translation>
</message>
<message>
<source>Bring the grammar into Chomsky normal form.</source>
<translation>Φέρτε τη γραμματική σε κανονική μορφή Chomsky.</translation>
</message>
<message>
<source>Bring the grammar into Greibach normal form.</source>
<translation>Φέρτε τη γραμματική σε κανονική μορφή Greibach.</translation>
</message>
<message>
<source>Build</source>
<translation>Κατασκευή</translation>
</message>
<message>
<source>Build LR(1), then merge</source>
<translation>LR(1) και μετά συγχώνευση</translation>
</message>
<message>
<source>Building the %1 automaton</source>
<translation>Κατασκευή του αυτομάτου %1</translation>
</message>
<message>
<source>Building the syntax tree of %1</source>
<translation>Κατασκευή του αφηρημένου δέντρου της %1</translation>
</message>
<message>
<source>But %1 has a push on %2 already, so it cannot decide: the two clash.</source>
<translation>Όμως η %1 έχει ήδη ώθηση με %2, άρα δεν μπορεί να αποφασίσει: οι δύο συγκρούονται.</translation>
</message>
<message>
<source>But %1 is there already: a conflict, since the parser cannot tell which rule to use.</source>
<translation>Όμως εκεί υπάρχει ήδη ο κανόνας %1: σύγκρουση, αφού ο αναλυτής δεν ξέρει ποιον να χρησιμοποιήσει.</translation>
</message>
<message>
<source>But it is not in the language, as Earley's parser shows.</source>
<translation>Όμως δεν ανήκει στη γλώσσα, όπως δείχνει ο αναλυτής Earley.</translation>
</message>
<message>
<source>But its precedence declarations settle every conflict of %1.</source>
<translation>Όμως οι δηλώσεις προτεραιότητάς της επιλύουν κάθε σύγκρουση της %1.</translation>
</message>
<message>
<source>By %1 a word may begin in %2, so that is a start state too.</source>
<translation>Με τον κανόνα %1 μια λέξη μπορεί να αρχίσει στην %2, άρα είναι κι αυτή αρχική κατάσταση.</translation>
</message>
<message>
<source>By %1 a word may end in %2, so that state accepts.</source>
<translation>Με τον κανόνα %1 μια λέξη μπορεί να τελειώσει στην %2, άρα η κατάσταση αυτή είναι τελική.</translation>
</message>
<message>
<source>By %1 it accepts, if %2 is the end marker.</source>
<translation>Με το %1 αποδέχεται, αν το %2 είναι το σύμβολο τέλους.</translation>
</message>
<message>
<source>By %1, %2 can vanish here, since what is read already is just what follows it: %3.</source>
<translation>Με τον %1, το %2 μπορεί εδώ να απαλειφθεί, αφού ό,τι έχει διαβαστεί είναι ακριβώς ό,τι το ακολουθεί: %3.</translation>
</message>
<message>
<source>By %1, %2 can vanish, so %3 joins %4.</source>
<translation>Με τον κανόνα %1 το %2 μπορεί να απαλειφθεί, άρα το %3 προστίθεται στο %4.</translation>
</message>
<message>
<source>By %1, %2 derives symbol %3, which is %4.</source>
<translation>Με τον κανόνα %1, το %2 παράγει το σύμβολο στη θέση %3, δηλαδή το %4.</translation>
</message>
<message>
<source>By %1, %2 starts with itself, so it would have to come before itself.</source>
<translation>Με τον κανόνα %1 το %2 αρχίζει με τον εαυτό του, άρα θα έπρεπε να προηγείται του εαυτού του.</translation>
</message>
<message>
<source>By a rule α → β, you may replace α by β, wherever it stands in the form.</source>
<translation>Με έναν κανόνα α → β μπορείτε να αντικαταστήσετε το α με το β, όπου κι αν βρίσκεται στη μορφή.</translation>
</message>
<message>
<source>By a rule α → β, you may replace β by α, wherever it stands in the form.</source>
<translation>Με έναν κανόνα α → β μπορείτε να αντικαταστήσετε το β με το α, όπου κι αν βρίσκεται στη μορφή.</translation>
</message>
<message>
<source>By followpos, without an NFA</source>
<translation>Με followpos, χωρίς NFA</translation>
</message>
<message>
<source>By hand</source>
<translation>Με το χέρι</translation>
</message>
<message>
<source>By unit rules %1 reaches %2, and takes their other rules: %3 gives way to %4.</source>
<translation>Με μοναδιαίους κανόνες το %1 φτάνει σε %2 και παίρνει τους υπόλοιπους κανόνες από εκεί: αντί για %3 έχουμε %4.</translation>
</message>
<message>
<source>By which rule is the marked %1 rewritten, on the way to the word?</source>
<translation>Με ποιον κανόνα αναπτύσσεται το σημειωμένο %1, στην πορεία προς τη λέξη;</translation>
</message>
<message>
<source>CSV table</source>
<translation>Πίνακας CSV</translation>
</message>
<message>
<source>CUP expects a declaration here, or a rule such as %1.</source>
<translation>Το CUP περιμένει εδώ μια δήλωση ή έναν κανόνα όπως %1.</translation>
</message>
<message>
<source>CYK</source>
<translation>CYK</translation>
</message>
<message>
<source>CYK needs Chomsky normal form, in which each right side is two nonterminals or one terminal.</source>
<translation>Ο CYK χρειάζεται κανονική μορφή Chomsky, όπου κάθε δεξί μέλος είναι δύο μη τερματικά ή ένα τερματικό.</translation>
</message>
<message>
<source>CYK: baaba</source>
<translation>CYK: baaba</translation>
</message>
<message>
<source>Call the subsets %1, %2 and so on, in the order in which you find them.</source>
<translation>Ονομάστε τα υποσύνολα %1, %2 κ.ο.κ., με τη σειρά που τα βρίσκετε.</translation>
</message>
<message>
<source>Call the subsets A, B, C and so on, in the order in which you find them. Leave a cell empty where there is no move.</source>
<translation>Ονομάστε τα υποσύνολα A, B, C και ούτω καθεξής, με τη σειρά που τα βρίσκετε. Αφήστε κενό το κελί όπου δεν υπάρχει κίνηση.</translation>
</message>
<message>
<source>Call the subsets A, B, C and so on, in the order in which you find them. Mark those that accept with *.</source>
<translation>Ονομάστε τα υποσύνολα A, B, C κ.ο.κ., με τη σειρά που τα βρίσκετε. Σημειώστε με * όσα αποδέχονται.</translation>
</message>
<message>
<source>Call the subsets A, B, C and so on, in the order in which you find them. Write each move as characters → state.</source>
<translation>Ονομάστε τα υποσύνολα A, B, C και ούτω καθεξής, με τη σειρά που τα βρίσκετε. Γράψτε κάθε κίνηση ως χαρακτήρες → κατάσταση.</translation>
</message>
<message>
<source>Call what is new %1.</source>
<translation>Ονομάστε ό,τι είναι νέο: %1.</translation>
</message>
<message>
<source>Calls</source>
<translation>Κλήσεις</translation>
</message>
<message>
<source>Can %1 stand on the stack of an LR parser? Such a string is a viable prefix. The item automaton accepts exactly those, so we follow the symbols from state 0.</source>
<translation>Μπορεί το %1 να βρεθεί στη στοίβα ενός αναλυτή LR; Μια τέτοια συμβολοσειρά είναι βιώσιμο πρόθεμα. Το αυτόματο στοιχείων δέχεται ακριβώς αυτές, οπότε ακολουθούμε τα σύμβολα από την κατάσταση 0.</translation>
</message>
<message>
<source>Can the whole text be scanned?</source>
<translation>Μπορεί να αναλυθεί λεκτικά όλο το κείμενο;</translation>
</message>
<message>
<source>Canonical parse</source>
<translation>Κανονική ανάλυση</translation>
</message>
<message>
<source>Case</source>
<translation>Περίπτωση</translation>
</message>
<message>
<source>Change a limit; may be repeated</source>
<translation>Αλλαγή ενός ορίου· μπορεί να επαναληφθεί</translation>
</message>
<message>
<source>Check whether this theorem applies, and try each k up to %1.</source>
<translation>Ελέγξτε αν εφαρμόζεται αυτό το θεώρημα, δοκιμάζοντας κάθε k έως %1.</translation>
</message>
<message>
<source>Check your answer to a task while you type or draw it</source>
<translation>Ελέγξτε την απάντησή σας σε ένα πρόβλημα καθώς τη γράφετε ή τη σχεδιάζετε</translation>
</message>
<message>
<source>Children</source>
<translation>Παιδιά</translation>
</message>
<message>
<source>Choices</source>
<translation>Επιλογές</translation>
</message>
<message>
<source>Choices are numbers from 1 up, with commas between them.</source>
<translation>Οι επιλογές είναι αριθμοί από το 1 και πάνω, χωρισμένοι με κόμματα.</translation>
</message>
<message>
<source>Chomsky normal form</source>
<translation>Κανονική μορφή Chomsky</translation>
</message>
<message>
<source>Chomsky type</source>
<translation>Τύπος Chomsky</translation>
</message>
<message>
<source>Choose one, or type it.</source>
<translation>Επιλέξτε μία απάντηση ή γράψτε τη.</translation>
</message>
<message>
<source>Choose “–” for a cell that stays empty. A list that you leave blank earns nothing.</source>
<translation>Επιλέξτε «–» για κελί που μένει κενό. Μια λίστα χωρίς επιλογή δεν παίρνει μονάδες.</translation>
</message>
<message>
<source>Choosing “–” for a cell that has an entry costs marks.</source>
<translation>Η επιλογή «–» για κελί που έχει περιεχόμενο αφαιρεί μονάδες.</translation>
</message>
<message>
<source>Class</source>
<translation>Κλάση</translation>
</message>
<message>
<source>Classes</source>
<translation>Κλάσεις</translation>
</message>
<message>
<source>Classify</source>
<translation>Ταξινόμηση</translation>
</message>
<message>
<source>Click a mistake to see its step.</source>
<translation>Κάντε κλικ σε ένα λάθος για να δείτε το βήμα του.</translation>
</message>
<message>
<source>Click a neighbour to go there.</source>
<translation>Κάντε κλικ σε μια γειτονική για να πάτε εκεί.</translation>
</message>
<message>
<source>Click a rule on the left to substitute somewhere else.</source>
<translation>Κάντε κλικ σε έναν κανόνα αριστερά για αντικατάσταση σε άλλη θέση.</translation>
</message>
<message>
<source>Click a state to see a prefix that leads there.</source>
<translation>Πατήστε μια κατάσταση για να δείτε ένα πρόθεμα που οδηγεί εκεί.</translation>
</message>
<message>
<source>Click a word to see what your answer does with it.</source>
<translation>Πατήστε μια λέξη για να δείτε τι κάνει με αυτήν η απάντησή σας.</translation>
</message>
<message>
<source>Click one to make it the input.</source>
<translation>Κάντε κλικ σε μία για να γίνει η είσοδος.</translation>
</message>
<message>
<source>Click one to see why it is in the language.</source>
<translation>Κάντε κλικ σε μία για να δείτε γιατί ανήκει στη γλώσσα.</translation>
</message>
<message>
<source>Click the next move</source>
<translation>Επιλέξτε την επόμενη κίνηση</translation>
</message>
<message>
<source>Close it with %1</source>
<translation>Κλείσιμο με %1</translation>
</message>
<message>
<source>Closure</source>
<translation>Κλείσιμο</translation>
</message>
<message>
<source>Closure of state %1: in %2 the dot stands before %3, so %3 may start here. That adds %4.</source>
<translation>Κλείσιμο της κατάστασης %1: στο %2 η τελεία βρίσκεται πριν από το %3, άρα το %3 μπορεί να αρχίζει εδώ. Προστίθεται το %4.</translation>
</message>
<message>
<source>Closure of state %1: in %2 the dot stands before %3. The items of %3 are there already, but they gain lookaheads.</source>
<translation>Κλείσιμο της κατάστασης %1: στο %2 η τελεία βρίσκεται πριν από το %3. Τα στοιχεία του %3 υπάρχουν ήδη, αλλά αποκτούν νέα σύμβολα προεπισκόπησης.</translation>
</message>
<message>
<source>Closure: for [A → α%1Bβ, a], add [B → %1γ, b] for each rule of B and each b in FIRST(βa).</source>
<translation>Κλείσιμο: για το [A → α%1Bβ, a] προσθέτουμε το [B → %1γ, b] για κάθε κανόνα του B και κάθε b του FIRST(βa).</translation>
</message>
<message>
<source>Closure: for [A → α%1Bβ, u], add [B → %1γ, v] for each rule of B and each v in %2(βu).</source>
<translation>Κλείσιμο: για το [A → α%1Bβ, u] προσθέτουμε το [B → %1γ, v] για κάθε κανόνα του B και κάθε v του %2(βu).</translation>
</message>
<message>
<source>Closure: if a state holds A → α%1Bβ, add B → %1γ for each rule of B.</source>
<translation>Κλείσιμο: αν μια κατάσταση περιέχει το A → α%1Bβ, προσθέτουμε το B → %1γ για κάθε κανόνα του B.</translation>
</message>
<message>
<source>Code</source>
<translation>Κώδικας</translation>
</message>
<message>
<source>Combine</source>
<translation>Συνδυασμός</translation>
</message>
<message>
<source>Compare</source>
<translation>Σύγκριση</translation>
</message>
<message>
<source>Compare the end of the prefix with what stands before the dot.</source>
<translation>Συγκρίνετε το τέλος του προθέματος με ό,τι βρίσκεται πριν από την τελεία.</translation>
</message>
<message>
<source>Compare the symbol of the row with that of the column.</source>
<translation>Συγκρίνετε το σύμβολο της γραμμής με εκείνο της στήλης.</translation>
</message>
<message>
<source>Comparing f(a) with g(b) now gives every relation, from %1 numbers in place of %2 cells. But any two numbers compare, so the errors that the empty cells show are lost.</source>
<translation>Η σύγκριση του f(a) με το g(b) δίνει τώρα κάθε σχέση, από %1 αριθμούς αντί για %2 κελιά. Όμως δύο αριθμοί συγκρίνονται πάντα, οπότε χάνονται τα σφάλματα που δείχνουν τα κενά κελιά.</translation>
</message>
<message>
<source>Comparing two grammars</source>
<translation>Σύγκριση δύο γραμματικών</translation>
</message>
<message>
<source>Complement</source>
<translation>Συμπλήρωμα</translation>
</message>
<message>
<source>Complete the equation: %1 …</source>
<translation>Συμπληρώστε την εξίσωση: %1 …</translation>
</message>
<message>
<source>Complete the table “%1”.</source>
<translation>Συμπληρώστε τον πίνακα «%1».</translation>
</message>
<message>
<source>Complete: %1 has found %2, begun in %3. There %4 waits for it, so add %5.</source>
<translation>Ολοκλήρωση: το %1 βρήκε το %2, που άρχισε στο %3. Εκεί το περιμένει το %4, άρα προσθέτουμε το %5.</translation>
</message>
<message>
<source>Complete: by %1, %2 can vanish here, and %3 waits for it. Add %4.</source>
<translation>Ολοκλήρωση: λόγω του %1, το %2 μπορεί να απαλειφθεί εδώ, και το %3 το περιμένει. Προσθέτουμε το %4.</translation>
</message>
<message>
<source>Complete: if set j holds B → γ%1, begun in i, add A → αB%1β to it for each A → α%1Bβ in set i.</source>
<translation>Ολοκλήρωση: αν το σύνολο j περιέχει το B → γ%1, με αρχή στο i, του προσθέτουμε το A → αB%1β για κάθε A → α%1Bβ του συνόλου i.</translation>
</message>
<message>
<source>Compute %1 and %2.</source>
<translation>Υπολογίστε τα %1 και %2.</translation>
</message>
<message>
<source>Compute the %1 and %2 sets of each nonterminal.</source>
<translation>Υπολογίστε τα σύνολα %1 και %2 κάθε μη τερματικού.</translation>
</message>
<message>
<source>Compute the %1 set of each nonterminal.</source>
<translation>Υπολογίστε το σύνολο %1 κάθε μη τερματικού.</translation>
</message>
<message>
<source>Compute the LALR(1) lookaheads: for each transition on a nonterminal, its Read and Follow sets.</source>
<translation>Υπολογίστε την προεπισκόπηση LALR(1): για κάθε μετάβαση με μη τερματικό, τα σύνολα Read και Follow της.</translation>
</message>
<message>
<source>Computing the %1 sets</source>
<translation>Υπολογισμός των συνόλων %1</translation>
</message>
<message>
<source>Concatenation</source>
<translation>Παράθεση</translation>
</message>
<message>
<source>Condition</source>
<translation>Συνθήκη</translation>
</message>
<message>
<source>Conditions</source>
<translation>Συνθήκες</translation>
</message>
<message>
<source>Configurations</source>
<translation>Διαμορφώσεις</translation>
</message>
<message>
<source>Conflicts</source>
<translation>Συγκρούσεις</translation>
</message>
<message>
<source>Conflicts and errors</source>
<translation>Συγκρούσεις και σφάλματα</translation>
</message>
<message>
<source>Construct Earley’s item sets for the word %1.</source>
<translation>Κατασκευάστε τα σύνολα στοιχείων του Earley για τη λέξη %1.</translation>
</message>
<message>
<source>Construct an NFA for the expression by Thompson’s construction.</source>
<translation>Κατασκευάστε ένα NFA για την έκφραση με την κατασκευή Thompson.</translation>
</message>
<message>
<source>Construct an NFA without empty moves for the expression, part by part.</source>
<translation>Κατασκευάστε για την έκφραση ένα NFA χωρίς κενές κινήσεις, μέρος προς μέρος.</translation>
</message>
<message>
<source>Construct an automaton for the complement of the language.</source>
<translation>Κατασκευάστε ένα αυτόματο για το συμπλήρωμα της γλώσσας.</translation>
</message>
<message>
<source>Construct an automaton for the concatenation of the two languages.</source>
<translation>Κατασκευάστε ένα αυτόματο για την παράθεση των δύο γλωσσών.</translation>
</message>
<message>
<source>Construct an automaton for the grammar, with a state for each nonterminal.</source>
<translation>Κατασκευάστε ένα αυτόματο για τη γραμματική, με μία κατάσταση για κάθε μη τερματικό.</translation>
</message>
<message>
<source>Construct an automaton for the language to the power %1.</source>
<translation>Κατασκευάστε ένα αυτόματο για τη γλώσσα στη δύναμη %1.</translation>
</message>
<message>
<source>Construct an automaton for the language.</source>
<translation>Κατασκευάστε ένα αυτόματο για τη γλώσσα.</translation>
</message>
<message>
<source>Construct an automaton for the plus of the language.</source>
<translation>Κατασκευάστε ένα αυτόματο για το συν της γλώσσας.</translation>
</message>
<message>
<source>Construct an automaton for the reversal of the language.</source>
<translation>Κατασκευάστε ένα αυτόματο για την αντιστροφή της γλώσσας.</translation>
</message>
<message>
<source>Construct an automaton for the star of the language.</source>
<translation>Κατασκευάστε ένα αυτόματο για το αστέρι της γλώσσας.</translation>
</message>
<message>
<source>Construct an equivalent LR(1) grammar. Write [x,X,y] for X followed by y, of which x is read already.</source>
<translation>Κατασκευάστε μια ισοδύναμη γραμματική LR(1). Γράψτε [x,X,y] για το X ακολουθούμενο από y, από τα οποία το x έχει ήδη διαβαστεί.</translation>
</message>
<message>
<source>Construct an equivalent grammar that needs one symbol less of lookahead. Write [A,a] for what is left of A after a first a.</source>
<translation>Κατασκευάστε μια ισοδύναμη γραμματική που χρειάζεται ένα σύμβολο προεπισκόπησης λιγότερο. Γράψτε [A,a] για ό,τι μένει από το A μετά από ένα αρχικό a.</translation>
</message>
<message>
<source>Construct the %1 automaton, treating one state in each row.</source>
<translation>Κατασκευάστε το αυτόματο %1, εξετάζοντας μία κατάσταση σε κάθε γραμμή.</translation>
</message>
<message>
<source>Construct the %1 table.</source>
<translation>Κατασκευάστε τον πίνακα %1.</translation>
</message>
<message>
<source>Construct the deterministic automaton whose states are sets of positions.</source>
<translation>Κατασκευάστε το ντετερμινιστικό αυτόματο που έχει για καταστάσεις σύνολα θέσεων.</translation>
</message>
<message>
<source>Construct the operator precedence matrix.</source>
<translation>Κατασκευάστε τον πίνακα προτεραιότητας τελεστών.</translation>
</message>
<message>
<source>Construct the precedence matrix.</source>
<translation>Κατασκευάστε τον πίνακα προτεραιότητας.</translation>
</message>
<message>
<source>Construct the product automaton for the intersection of the two languages.</source>
<translation>Κατασκευάστε το αυτόματο γινόμενο για την τομή των δύο γλωσσών.</translation>
</message>
<message>
<source>Construct the product automaton for the union of the two languages.</source>
<translation>Κατασκευάστε το αυτόματο γινόμενο για την ένωση των δύο γλωσσών.</translation>
</message>
<message>
<source>Construct the product automaton for the words of the first language that are not in the second.</source>
<translation>Κατασκευάστε το αυτόματο γινόμενο για τις λέξεις της πρώτης γλώσσας που δεν ανήκουν στη δεύτερη.</translation>
</message>
<message>
<source>Construct the pushdown automaton that guesses a leftmost derivation, and list its transitions.</source>
<translation>Κατασκευάστε το αυτόματο στοίβας που μαντεύει μια αριστερότερη παραγωγή και γράψτε τις μεταβάσεις του.</translation>
</message>
<message>
<source>Construct the sets of %1 items.</source>
<translation>Κατασκευάστε τα σύνολα στοιχείων %1.</translation>
</message>
<message>
<source>Constructing an NFA</source>
<translation>Κατασκευή ενός NFA</translation>
</message>
<message>
<source>Construction</source>
<translation>Κατασκευή</translation>
</message>
<message>
<source>Count from 1, left to right. Write firstpos on the left of a node, and lastpos on its right.</source>
<translation>Μετρήστε από το 1, από αριστερά προς τα δεξιά. Γράψτε το firstpos αριστερά από κάθε κόμβο και το lastpos δεξιά του.</translation>
</message>
<message>
<source>Count small or big steps</source>
<translation>Μέτρηση μικρών ή μεγάλων βημάτων</translation>
</message>
<message>
<source>Count the words of each length up to %1.</source>
<translation>Μετρήστε τις λέξεις κάθε μήκους έως %1.</translation>
</message>
<message>
<source>Count the words of each length, until one has two parse trees.</source>
<translation>Μετρήστε τις λέξεις κάθε μήκους, ώσπου κάποια να έχει δύο συντακτικά δέντρα.</translation>
</message>
<message>
<source>Count the words of the two languages length by length, and compare them.</source>
<translation>Μετρήστε τις λέξεις των δύο γλωσσών ανά μήκος και συγκρίνετέ τις.</translation>
</message>
<message>
<source>Cut the text %1 into lexemes, and give the token of each.</source>
<translation>Κόψτε το κείμενο %1 σε λεξήματα, και δώστε τη λεκτική μονάδα του καθενός.</translation>
</message>
<message>
<source>Cut the word in two, so that each part has one variable.</source>
<translation>Κόψτε τη λέξη στα δύο, ώστε κάθε μέρος να έχει μία μεταβλητή.</translation>
</message>
<message>
<source>DFA</source>
<translation>DFA</translation>
</message>
<message>
<source>DOT expects %1 here.</source>
<translation>Η DOT περιμένει εδώ %1.</translation>
</message>
<message>
<source>DOT expects a name here. Put one with other signs than letters and digits in quotes.</source>
<translation>Η DOT περιμένει εδώ ένα όνομα. Αν έχει άλλα σημεία εκτός από γράμματα και ψηφία, βάλτε το σε εισαγωγικά.</translation>
</message>
<message>
<source>Dark</source>
<translation>Σκούρο</translation>
</message>
<message>
<source>Declarations with an inherited type</source>
<translation>Δηλώσεις με κληρονομούμενο τύπο</translation>
</message>
<message>
<source>Declare %1</source>
<translation>Δήλωση του %1</translation>
</message>
<message>
<source>Declare: reduce wins</source>
<translation>Δήλωση υπέρ ελάττωσης</translation>
</message>
<message>
<source>Declare: shift wins</source>
<translation>Δήλωση υπέρ ολίσθησης</translation>
</message>
<message>
<source>Dependencies</source>
<translation>Εξαρτήσεις</translation>
</message>
<message>
<source>Dependency graph</source>
<translation>Γράφος εξαρτήσεων</translation>
</message>
<message>
<source>Derivation</source>
<translation>Παραγωγή</translation>
</message>
<message>
<source>Derivations</source>
<translation>Παραγωγές</translation>
</message>
<message>
<source>Derivations and handles: 0110</source>
<translation>Παραγωγές και λαβές: 0110</translation>
</message>
<message>
<source>Derive %1</source>
<translation>Παραγωγή της %1</translation>
</message>
<message>
<source>Derive a word in it</source>
<translation>Παραγωγή λέξης σε αυτή</translation>
</message>
<message>
<source>Derive by hand: rules with their places, such as 1@1,3@2</source>
<translation>Παραγωγή με το χέρι: κανόνες με τις θέσεις τους, π.χ. 1@1,3@2</translation>
</message>
<message>
<source>Deriving %1</source>
<translation>Παραγωγή της λέξης %1</translation>
</message>
<message>
<source>Deriving a word by hand</source>
<translation>Παραγωγή μιας λέξης με το χέρι</translation>
</message>
<message>
<source>Derivo cannot guess what the dots stand for. Describe the words with a power, as in %1.</source>
<translation>Το Derivo δεν μπορεί να μαντέψει τι σημαίνουν οι τελείες. Περιγράψτε τις λέξεις με δύναμη, όπως στο %1.</translation>
</message>
<message>
<source>Derivo could not finish this: %1</source>
<translation>Το Derivo δεν μπόρεσε να το ολοκληρώσει: %1</translation>
</message>
<message>
<source>Derivo does not read ANTLR's “%1” in a parser rule. List the tokens that may stand here, as in %2.</source>
<translation>Το Derivo δεν διαβάζει το «%1» του ANTLR σε συντακτικό κανόνα. Απαριθμήστε τις λεκτικές μονάδες που επιτρέπονται εδώ, όπως στο %2.</translation>
</message>
<message>
<source>Describe the language in the form that is wanted.</source>
<translation>Περιγράψτε τη γλώσσα με τη μορφή που ζητείται.</translation>
</message>
<message>
<source>Difference</source>
<translation>Διαφορά</translation>
</message>
<message>
<source>Direct, without ε-moves</source>
<translation>Άμεση, χωρίς ε-κινήσεις</translation>
</message>
<message>
<source>Do precedence functions exist?</source>
<translation>Υπάρχουν συναρτήσεις προτεραιότητας;</translation>
</message>
<message>
<source>Do so at %1, which counts the rule and then the symbol on its right side.</source>
<translation>Κάντε το στη θέση %1, που δηλώνει τον κανόνα και έπειτα το σύμβολο του δεξιού μέλους του.</translation>
</message>
<message>
<source>Does %1 read, pop, or push for a rule? Give the move, the rule or the next state.</source>
<translation>Η %1 κάνει ανάγνωση, απώθηση ή ώθηση για κάποιον κανόνα; Δώστε την κίνηση, τον κανόνα ή την επόμενη κατάσταση.</translation>
</message>
<message>
<source>Does it have an ε-rule?</source>
<translation>Έχει ε-κανόνα;</translation>
</message>
<message>
<source>Does the grammar have this form: %1?</source>
<translation>Έχει η γραμματική την εξής μορφή: %1;</translation>
</message>
<message>
<source>Does the grammar meet the condition “%1”?</source>
<translation>Ικανοποιεί η γραμματική τη συνθήκη «%1»;</translation>
</message>
<message>
<source>Does the graph have a circle?</source>
<translation>Έχει ο γράφος κύκλο;</translation>
</message>
<message>
<source>Does the parser shift, reduce, accept or reject now? If it reduces, by which rule?</source>
<translation>Ο αναλυτής κάνει τώρα ολίσθηση, ελάττωση, αποδοχή ή απόρριψη; Αν κάνει ελάττωση, με ποιον κανόνα;</translation>
</message>
<message>
<source>Does the parser shift, reduce, accept or reject now? If it reduces, which handle?</source>
<translation>Ο αναλυτής κάνει τώρα ολίσθηση, ελάττωση, αποδοχή ή απόρριψη; Αν κάνει ελάττωση, ποιας λαβής;</translation>
</message>
<message>
<source>Does your answer have %1?</source>
<translation>Έχει η απάντησή σας την %1;</translation>
</message>
<message>
<source>Dot</source>
<translation>Τελεία</translation>
</message>
<message>
<source>Double-click to add a state. Drag a state to move it, its rim to draw a transition, and an edge to bend it. A click opens a menu, and Tidy lays all out afresh.</source>
<translation>Με διπλό κλικ προσθέτετε κατάσταση. Σύρετε μια κατάσταση για μετακίνηση, το περίγραμμά της για μετάβαση και μια ακμή για καμπύλωση. Το κλικ ανοίγει μενού και η Τακτοποίηση τα διατάσσει όλα ξανά.</translation>
</message>
<message>
<source>Draw</source>
<translation>Σχεδίαση</translation>
</message>
<message>
<source>Draw a parse tree of the word %1.</source>
<translation>Σχεδιάστε ένα συντακτικό δέντρο της λέξης %1.</translation>
</message>
<message>
<source>Draw a pushdown automaton</source>
<translation>Σχεδιάστε ένα αυτόματο στοίβας</translation>
</message>
<message>
<source>Draw an automaton</source>
<translation>Σχεδιάστε ένα αυτόματο</translation>
</message>
<message>
<source>Draw and run</source>
<translation>Σχεδίαση, εκτέλεση</translation>
</message>
<message>
<source>Draw and run: an even number of zeros</source>
<translation>Σχεδίαση και εκτέλεση: άρτιο πλήθος μηδενικών</translation>
</message>
<message>
<source>Draw every transition, or only the first into each state and tags for the others</source>
<translation>Σχεδίαση κάθε μετάβασης, ή μόνο της πρώτης προς κάθε κατάσταση, με ετικέτες για τις άλλες</translation>
</message>
<message>
<source>Draw the %1 automaton, with the items of each state.</source>
<translation>Σχεδιάστε το αυτόματο %1, με τα στοιχεία κάθε κατάστασης.</translation>
</message>
<message>
<source>Draw the %1 automaton.</source>
<translation>Σχεδιάστε το αυτόματο %1.</translation>
</message>
<message>
<source>Draw the NFA of %1 items, and number its states.</source>
<translation>Σχεδιάστε το NFA των στοιχείων %1 και αριθμήστε τις καταστάσεις του.</translation>
</message>
<message>
<source>Draw the annotated parse tree of %1, with every value that can be worked out.</source>
<translation>Σχεδιάστε το σχολιασμένο συντακτικό δέντρο της %1, με κάθε τιμή που μπορεί να υπολογιστεί.</translation>
</message>
<message>
<source>Draw the deterministic automaton.</source>
<translation>Σχεδιάστε το ντετερμινιστικό αυτόματο.</translation>
</message>
<message>
<source>Draw the graph for the precedence functions f and g.</source>
<translation>Σχεδιάστε τον γράφο για τις συναρτήσεις προτεραιότητας f και g.</translation>
</message>
<message>
<source>Draw the minimal automaton.</source>
<translation>Σχεδιάστε το ελάχιστο αυτόματο.</translation>
</message>
<message>
<source>Draw the parse tree of %1, and the dependency graph over it.</source>
<translation>Σχεδιάστε το συντακτικό δέντρο της %1 και πάνω του τον γράφο εξαρτήσεων.</translation>
</message>
<message>
<source>Draw the parse tree of %1, with the actions as further leaves.</source>
<translation>Σχεδιάστε το συντακτικό δέντρο της %1, με τις ενέργειες ως επιπλέον φύλλα.</translation>
</message>
<message>
<source>Draw the scanner's DFA, with the token of each accepting state.</source>
<translation>Σχεδιάστε το DFA του λεκτικού αναλυτή, με τη λεκτική μονάδα κάθε τελικής κατάστασης.</translation>
</message>
<message>
<source>Draw the smallest DFA for each token rule, and join them into one automaton with a new start state.</source>
<translation>Σχεδιάστε το ελάχιστο DFA για κάθε λεκτικό κανόνα, και ενώστε τα σε ένα αυτόματο με νέα αρχική κατάσταση.</translation>
</message>
<message>
<source>Draw the syntax tree that the rules build for %1.</source>
<translation>Σχεδιάστε το αφηρημένο δέντρο που φτιάχνουν οι κανόνες για την %1.</translation>
</message>
<message>
<source>Draw the tree of the configurations that the automaton tries on %1.</source>
<translation>Σχεδιάστε το δέντρο των διαμορφώσεων που δοκιμάζει το αυτόματο για τη %1.</translation>
</message>
<message>
<source>Drop the rules A → %1. A nonterminal that derives nothing else disappears altogether.</source>
<translation>Αφαιρούμε τους κανόνες A → %1. Ένα μη τερματικό που δεν παράγει τίποτε άλλο φεύγει εντελώς.</translation>
</message>
<message>
<source>Dropping the unproductive B cuts A off, which shows why the order matters.</source>
<translation>Η αφαίρεση του μη παραγωγικού B αποκόπτει το A, και έτσι φαίνεται γιατί μετρά η σειρά.</translation>
</message>
<message>
<source>E → T and T → F give way to the rules that they lead to.</source>
<translation>Οι E → T και T → F δίνουν τη θέση τους στους κανόνες στους οποίους οδηγούν.</translation>
</message>
<message>
<source>EFF</source>
<translation>EFF</translation>
</message>
<message>
<source>Each Follow set starts as the Read set of its transition.</source>
<translation>Κάθε σύνολο Follow ξεκινά ως το σύνολο Read της μετάβασής του.</translation>
</message>
<message>
<source>Each block becomes one state. All its members move into the same blocks, so any of them gives its transitions.</source>
<translation>Κάθε ομάδα γίνεται μία κατάσταση. Όλα τα μέλη της μεταβαίνουν στις ίδιες ομάδες, άρα οποιοδήποτε από αυτά δίνει τις μεταβάσεις της.</translation>
</message>
<message>
<source>Each block is one state now.</source>
<translation>Κάθε ομάδα είναι πλέον μία κατάσταση.</translation>
</message>
<message>
<source>Each block of equivalent states becomes one state. It starts or accepts if a member does.</source>
<translation>Κάθε ομάδα ισοδύναμων καταστάσεων γίνεται μία κατάσταση. Είναι αρχική ή τελική αν είναι κάποιο μέλος της.</translation>
</message>
<message>
<source>Each branch of this if must give a value to the same attribute. To choose what is printed, write %1.</source>
<translation>Κάθε κλάδος αυτού του if πρέπει να δίνει τιμή στο ίδιο κατηγόρημα. Για να επιλέξετε τι τυπώνεται, γράψτε %1.</translation>
</message>
<message>
<source>Each case gives its rules: %1.</source>
<translation>Κάθε περίπτωση δίνει τους κανόνες της: %1.</translation>
</message>
<message>
<source>Each cell gets the nonterminals that derive one part of the word: the column says where it starts, and the row how long it is.</source>
<translation>Κάθε κελί παίρνει τα μη τερματικά που παράγουν ένα τμήμα της λέξης: η στήλη δείχνει πού αρχίζει και η γραμμή το μήκος του.</translation>
</message>
<message>
<source>Each complete item takes the Follow sets of the transitions that its reduction can lead back to.</source>
<translation>Κάθε πλήρες στοιχείο παίρνει τα σύνολα Follow των μεταβάσεων στις οποίες μπορεί να επιστρέψει η ελάττωσή του.</translation>
</message>
<message>
<source>Each edge must lead down to a smaller number. So the least value of a node is the length of the longest path that leaves it.</source>
<translation>Κάθε ακμή πρέπει να οδηγεί σε μικρότερο αριθμό. Άρα η ελάχιστη τιμή ενός κόμβου είναι το μήκος του μακρύτερου μονοπατιού που φεύγει από αυτόν.</translation>
</message>
<message>
<source>Each expression becomes its smallest DFA. An edge stands for a whole class of characters.</source>
<translation>Κάθε έκφραση γίνεται το ελάχιστο DFA της. Μια ακμή παριστάνει μια ολόκληρη κλάση χαρακτήρων.</translation>
</message>
<message>
<source>Each inherited attribute comes from above or from the left.</source>
<translation>Κάθε κληρονομούμενο κατηγόρημα έρχεται από πάνω ή από αριστερά.</translation>
</message>
<message>
<source>Each later step asks the same about what comes next.</source>
<translation>Κάθε επόμενο βήμα ρωτά το ίδιο για ό,τι ακολουθεί.</translation>
</message>
<message>
<source>Each left side is a single nonterminal, so the grammar is context-free.</source>
<translation>Κάθε αριστερό μέλος είναι ένα μόνο μη τερματικό, άρα η γραμματική είναι χωρίς συμφραζόμενα.</translation>
</message>
<message>
<source>Each lexeme begins in the start state, and the DFA reads on for as long as it has a move.</source>
<translation>Κάθε λέξημα αρχίζει στην αρχική κατάσταση, και το DFA διαβάζει όσο έχει κίνηση.</translation>
</message>
<message>
<source>Each method is tried in turn, without any precedence declarations. The LR classes lie one inside the other; LL and simple precedence cut across them.</source>
<translation>Δοκιμάζουμε κάθε μέθοδο με τη σειρά, χωρίς δηλώσεις προτεραιότητας. Οι κλάσεις LR περιέχονται η μία στην άλλη· η LL και η απλή προτεραιότητα τις τέμνουν.</translation>
</message>
<message>
<source>Each move from %1 gives its symbol and then the unknown of its target. An accepting state also has %2.</source>
<translation>Κάθε κίνηση από την %1 δίνει το σύμβολό της και μετά τον άγνωστο του προορισμού της. Μια τελική κατάσταση έχει και το %2.</translation>
</message>
<message>
<source>Each node has its own attributes: the inherited on its left, and the synthesised on its right. Arrows will show which needs which.</source>
<translation>Κάθε κόμβος έχει δικά του κατηγορήματα: τα κληρονομούμενα αριστερά και τα συντιθέμενα δεξιά. Βέλη θα δείξουν ποιο χρειάζεται ποιο.</translation>
</message>
<message>
<source>Each nonterminal A has a procedure, which reads one phrase of A and returns.</source>
<translation>Κάθε μη τερματικό A έχει μια διαδικασία, που διαβάζει μία φράση του A και επιστρέφει.</translation>
</message>
<message>
<source>Each nonterminal becomes a procedure. The program calls that of the start symbol, and then expects the end of the input.</source>
<translation>Κάθε μη τερματικό γίνεται μια διαδικασία. Το πρόγραμμα καλεί εκείνη του αρχικού συμβόλου και μετά αναμένει το τέλος της εισόδου.</translation>
</message>
<message>
<source>Each nonterminal reads a terminal before it chooses, and ε-rules are the price.</source>
<translation>Κάθε μη τερματικό διαβάζει ένα τερματικό πριν επιλέξει, και το τίμημα είναι οι ε-κανόνες.</translation>
</message>
<message>
<source>Each nonterminal reads its first terminal, and only then chooses a rule. From there, less lookahead sees just as far.</source>
<translation>Κάθε μη τερματικό διαβάζει το πρώτο του τερματικό και μόνο τότε επιλέγει κανόνα. Από εκεί, μικρότερη προεπισκόπηση βλέπει εξίσου μακριά.</translation>
</message>
<message>
<source>Each nullable symbol is tied to the symbol before it. Such a piece cannot vanish, and becomes a nonterminal.</source>
<translation>Κάθε απαλείψιμο σύμβολο δένεται με το προηγούμενο. Ένα τέτοιο κομμάτι δεν απαλείφεται, και γίνεται μη τερματικό.</translation>
</message>
<message>
<source>Each nullable symbol joins the one before it, so that no piece can vanish: %1.</source>
<translation>Κάθε απαλείψιμο σύμβολο δένεται με το προηγούμενο, ώστε κανένα κομμάτι να μην απαλείφεται: %1.</translation>
</message>
<message>
<source>Each of the two automata makes its own move.</source>
<translation>Καθένα από τα δύο αυτόματα κάνει τη δική του κίνηση.</translation>
</message>
<message>
<source>Each operator gets a new temporary, and adds one line to the code of its operands.</source>
<translation>Κάθε τελεστής παίρνει νέα προσωρινή μεταβλητή και προσθέτει μία γραμμή στον κώδικα των τελουμένων του.</translation>
</message>
<message>
<source>Each reduction now waits until one symbol decides it.</source>
<translation>Κάθε ελάττωση περιμένει τώρα μέχρι να την κρίνει ένα σύμβολο.</translation>
</message>
<message>
<source>Each row must start with a state of its own.</source>
<translation>Κάθε γραμμή πρέπει να αρχίζει με τη δική της κατάσταση.</translation>
</message>
<message>
<source>Each rule B → γ then gives the situation [B → %1γ; %2(βΩ)].</source>
<translation>Κάθε κανόνας B → γ δίνει τότε την περίσταση [B → %1γ; %2(βΩ)].</translation>
</message>
<message>
<source>Each rule becomes a way from its head, with new states between its terminals.</source>
<translation>Κάθε κανόνας γίνεται διαδρομή από το αριστερό του μέλος, με νέες καταστάσεις ανάμεσα στα τερματικά του.</translation>
</message>
<message>
<source>Each rule gives a move that replaces its left side on top of the stack, and reads nothing.</source>
<translation>Κάθε κανόνας δίνει μια κίνηση που αντικαθιστά το αριστερό του μέλος στην κορυφή της στοίβας, χωρίς να διαβάζει τίποτα.</translation>
</message>
<message>
<source>Each rule has the form αAβ → αγβ: it rewrites one nonterminal and keeps the context.</source>
<translation>Κάθε κανόνας έχει τη μορφή αAβ → αγβ: αναπτύσσει ένα μη τερματικό και διατηρεί τα συμφραζόμενα.</translation>
</message>
<message>
<source>Each state becomes a nonterminal, which derives the words that lead from that state to an accepting one.</source>
<translation>Κάθε κατάσταση γίνεται ένα μη τερματικό, που παράγει τις λέξεις οι οποίες οδηγούν από αυτή σε μια τελική.</translation>
</message>
<message>
<source>Each state gets an unknown: %1 stands for the words that lead from the state %2 to an accepting state.</source>
<translation>Κάθε κατάσταση παίρνει έναν άγνωστο: το %1 παριστάνει τις λέξεις που οδηγούν από την κατάσταση %2 σε τελική κατάσταση.</translation>
</message>
<message>
<source>Each symbol after a dot, terminal or not, keeps the prefix viable.</source>
<translation>Κάθε σύμβολο μετά από τελεία, τερματικό ή μη, κρατά το πρόθεμα βιώσιμο.</translation>
</message>
<message>
<source>Each symbol of %1 becomes a triple. What follows one is read already for the next, from %2 on to %3: %4.</source>
<translation>Κάθε σύμβολο του %1 γίνεται τριάδα. Ό,τι ακολουθεί τη μία έχει διαβαστεί για την επόμενη, από %2 έως %3: %4.</translation>
</message>
<message>
<source>Each symbol on the stack keeps its value, and a reduction applies its rules to the values of the handle.</source>
<translation>Κάθε σύμβολο της στοίβας κρατά την τιμή του, και μια ελάττωση εφαρμόζει τους κανόνες της στις τιμές της λαβής.</translation>
</message>
<message>
<source>Each terminal gives a move that pops it and reads it.</source>
<translation>Κάθε τερματικό δίνει μια κίνηση που το απωθεί και το διαβάζει.</translation>
</message>
<message>
<source>Each transition on a nonterminal directly reads the terminals that can be taken in the state it leads to.</source>
<translation>Κάθε μετάβαση με μη τερματικό διαβάζει άμεσα τα τερματικά που δέχεται η κατάσταση στην οποία οδηγεί.</translation>
</message>
<message>
<source>Earley</source>
<translation>Earley</translation>
</message>
<message>
<source>Earley's item sets, for any context-free grammar</source>
<translation>Τα σύνολα στοιχείων του Earley, για κάθε γραμματική χωρίς συμφραζόμενα</translation>
</message>
<message>
<source>Earley: id+id*id</source>
<translation>Earley: id+id*id</translation>
</message>
<message>
<source>Edges</source>
<translation>Ακμές</translation>
</message>
<message>
<source>Edges of the automaton</source>
<translation>Ακμές του αυτομάτου</translation>
</message>
<message>
<source>Edges that a longer path makes needless are left out of the picture.</source>
<translation>Οι ακμές που ένα μακρύτερο μονοπάτι κάνει περιττές παραλείπονται από την εικόνα.</translation>
</message>
<message>
<source>Eight items become six states, and three derivations prove the items of one prefix.</source>
<translation>Οκτώ στοιχεία γίνονται έξι καταστάσεις, και τρεις παραγωγές αποδεικνύουν τα στοιχεία ενός προθέματος.</translation>
</message>
<message>
<source>Eliminate</source>
<translation>Απαλοιφή</translation>
</message>
<message>
<source>Eliminating states</source>
<translation>Απαλοιφή καταστάσεων</translation>
</message>
<message>
<source>Eliminating states: multiples of three</source>
<translation>Απαλοιφή καταστάσεων: πολλαπλάσια του τρία</translation>
</message>
<message>
<source>Else they are parted one round after the earliest of those pairs.</source>
<translation>Αλλιώς χωρίζονται έναν γύρο μετά από όποιο από αυτά τα ζεύγη χωρίζεται πρώτο.</translation>
</message>
<message>
<source>Empty stack</source>
<translation>Κενή στοίβα</translation>
</message>
<message>
<source>Empty word</source>
<translation>Κενή λέξη</translation>
</message>
<message>
<source>End every rule with %1</source>
<translation>Κλείσιμο κάθε κανόνα με %1</translation>
</message>
<message>
<source>End marker</source>
<translation>Σύμβολο τέλους</translation>
</message>
<message>
<source>Equations</source>
<translation>Εξισώσεις</translation>
</message>
<message>
<source>Equations and Arden’s lemma</source>
<translation>Εξισώσεις και το λήμμα του Arden</translation>
</message>
<message>
<source>Error in line %1, column %2: %3</source>
<translation>Σφάλμα στη γραμμή %1, στήλη %2: %3</translation>
</message>
<message>
<source>Error recovery looks at one terminal. Turn it off, or use k = 1.</source>
<translation>Η ανάκαμψη από σφάλματα εξετάζει ένα τερματικό. Απενεργοποιήστε την ή χρησιμοποιήστε k = 1.</translation>
</message>
<message>
<source>Error recovery: n+*n</source>
<translation>Ανάνηψη από σφάλματα: n+*n</translation>
</message>
<message>
<source>Error: %1 is on top, but %2 comes next. Panic mode acts as if the missing %1 were there, and pops it.</source>
<translation>Σφάλμα: στην κορυφή είναι το %1, αλλά ακολουθεί %2. Η μέθοδος πανικού ενεργεί σαν να υπήρχε το %1 που λείπει και το απωθεί.</translation>
</message>
<message>
<source>Error: the input has ended, and %1 cannot vanish. Panic mode gives it up.</source>
<translation>Σφάλμα: η είσοδος τελείωσε και το %1 δεν μπορεί να απαλειφθεί. Η μέθοδος πανικού το εγκαταλείπει.</translation>
</message>
<message>
<source>Error: the parser cannot go on with %1 here.</source>
<translation>Σφάλμα: ο αναλυτής δεν μπορεί να συνεχίσει εδώ με %1.</translation>
</message>
<message>
<source>Error: the parser has no move on %1, and nothing can be given up for it. Panic mode skips it.</source>
<translation>Σφάλμα: ο αναλυτής δεν έχει κίνηση με %1, και τίποτα δεν μπορεί να εγκαταλειφθεί για χάρη του. Η μέθοδος πανικού το παραλείπει.</translation>
</message>
<message>
<source>Error: the table has no rule for %1 here, but %2 can follow %1. Panic mode gives %1 up and goes on from there.</source>
<translation>Σφάλμα: ο πίνακας δεν έχει εδώ κανόνα για το %1, αλλά το %2 μπορεί να ακολουθεί το %1. Η μέθοδος πανικού εγκαταλείπει το %1 και συνεχίζει από εκεί.</translation>
</message>
<message>
<source>Evaluating the rules for %1</source>
<translation>Αποτίμηση των κανόνων για %1</translation>
</message>
<message>
<source>Evaluation</source>
<translation>Αποτίμηση</translation>
</message>
<message>
<source>Even %1 has a conflict here, and the %2 automaton is too large to try.</source>
<translation>Ακόμη και η %1 έχει εδώ σύγκρουση, και το αυτόματο %2 είναι πολύ μεγάλο για να δοκιμαστεί.</translation>
</message>
<message>
<source>Every LALR(1) grammar is LR(1).</source>
<translation>Κάθε γραμματική LALR(1) είναι LR(1).</translation>
</message>
<message>
<source>Every LL(k) grammar can be rid of its ε-rules, and is then LL(k+1). The usual removal does not promise that.</source>
<translation>Κάθε γραμματική LL(k) μπορεί να απαλλαγεί από τους ε-κανόνες της και να είναι LL(k+1). Η συνήθης απαλοιφή δεν το εγγυάται.</translation>
</message>
<message>
<source>Every LL(k+1) grammar without ε-rules has an equivalent LL(k) grammar, if k is at least 1.</source>
<translation>Κάθε γραμματική LL(k+1) χωρίς ε-κανόνες έχει ισοδύναμη γραμματική LL(k), αν το k είναι τουλάχιστον 1.</translation>
</message>
<message>
<source>Every LR(k) grammar has an equivalent LR(1) grammar.</source>
<translation>Κάθε γραμματική LR(k) έχει ισοδύναμη γραμματική LR(1).</translation>
</message>
<message>
<source>Every S-attributed grammar is L-attributed.</source>
<translation>Κάθε S-κατηγορική γραμματική είναι L-κατηγορική.</translation>
</message>
<message>
<source>Every a is followed by b, unless it is the last letter.</source>
<translation>Κάθε a ακολουθείται από b, εκτός αν είναι το τελευταίο γράμμα.</translation>
</message>
<message>
<source>Every attribute is synthesised, so the values flow up from the leaves to the root.</source>
<translation>Κάθε κατηγόρημα είναι συντιθέμενο, άρα οι τιμές ανεβαίνουν από τα φύλλα στη ρίζα.</translation>
</message>
<message>
<source>Every item of state %1 is valid for %2, and no other item is.</source>
<translation>Κάθε στοιχείο της κατάστασης %1 είναι έγκυρο για το %2, και κανένα άλλο.</translation>
</message>
<message>
<source>Every nonterminal that %1 can start with has its number already, so %1 gets the highest free one, %2.</source>
<translation>Κάθε μη τερματικό με το οποίο μπορεί να αρχίζει το %1 έχει ήδη αριθμό, άρα το %1 παίρνει τον μεγαλύτερο ελεύθερο, %2.</translation>
</message>
<message>
<source>Every rule wins on some lexeme.</source>
<translation>Κάθε κανόνας κερδίζει σε κάποιο λέξημα.</translation>
</message>
<message>
<source>Every state accepts. A prefix leads to exactly the items that are valid for it.</source>
<translation>Κάθε κατάσταση είναι τελική. Ένα πρόθεμα οδηγεί ακριβώς στα στοιχεία που είναι έγκυρα γι' αυτό.</translation>
</message>
<message numerus="yes">
<source>Every state has its closure and its successors. The automaton is complete, with %n state.</source>
<comment>Every state has its closure and its successors. The automaton is complete, with %n states.</comment>
<translation>
<numerusform>Κάθε κατάσταση έχει το κλείσιμο και τις διαδόχους της. Το αυτόματο ολοκληρώθηκε, με %n κατάσταση.</numerusform>
<numerusform>Κάθε κατάσταση έχει το κλείσιμο και τις διαδόχους της. Το αυτόματο ολοκληρώθηκε, με %n καταστάσεις.</numerusform>
</translation>
</message>
<message>
<source>Every symbol is in the derivation of some word.</source>
<translation>Κάθε σύμβολο μετέχει στην παραγωγή κάποιας λέξης.</translation>
</message>
<message>
<source>Every way through %1 has a direct edge now, so %1 goes.</source>
<translation>Κάθε διαδρομή μέσω της %1 έχει πλέον απευθείας ακμή, οπότε η %1 αφαιρείται.</translation>
</message>
<message>
<source>Everything on the right of %1 derives a word, so %2 is productive.</source>
<translation>Όλα στο δεξί μέλος του κανόνα %1 παράγουν κάποια λέξη, άρα το %2 είναι παραγωγικό.</translation>
</message>
<message>
<source>Everything on the right of %1 is nullable, so %2 is too.</source>
<translation>Όλα στο δεξί μέλος του κανόνα %1 είναι απαλείψιμα, άρα και το %2.</translation>
</message>
<message>
<source>Exit with 1 on a conflict or a rejected word</source>
<translation>Έξοδος με κωδικό 1 σε σύγκρουση ή απόρριψη λέξης</translation>
</message>
<message>
<source>Exit with 1 unless every submission passes</source>
<translation>Έξοδος με κωδικό 1, εκτός αν περάσουν όλες οι υποβολές</translation>
</message>
<message>
<source>Expanding the parameters and the inline rules here makes too many rules, or never ends.</source>
<translation>Η ανάπτυξη των παραμέτρων και των κανόνων inline εδώ δίνει πάρα πολλούς κανόνες ή δεν τελειώνει ποτέ.</translation>
</message>
<message>
<source>Explain conflicts</source>
<translation>Εξήγηση συγκρούσεων</translation>
</message>
<message>
<source>Explain each conflict with example inputs</source>
<translation>Εξήγηση κάθε σύγκρουσης με παραδείγματα εισόδου</translation>
</message>
<message>
<source>Explain the conflicts</source>
<translation>Εξήγηση των συγκρούσεων</translation>
</message>
<message>
<source>Expression</source>
<translation>Έκφραση</translation>
</message>
<message>
<source>Expressions made ε-free: k rises</source>
<translation>Εκφράσεις χωρίς ε: το k ανεβαίνει</translation>
</message>
<message>
<source>FIRST</source>
<translation>FIRST</translation>
</message>
<message>
<source>FIRST and FOLLOW fill the table, which then drives a predictive parse.</source>
<translation>Τα FIRST και FOLLOW γεμίζουν τον πίνακα, που μετά οδηγεί μια προβλέπουσα ανάλυση.</translation>
</message>
<message>
<source>FIRST, FOLLOW and EFF of expressions</source>
<translation>FIRST, FOLLOW και EFF για εκφράσεις</translation>
</message>
<message>
<source>FIRST, FOLLOW and EFF sets for any k</source>
<translation>Τα σύνολα FIRST, FOLLOW και EFF για κάθε k</translation>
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
<translation>Αρχείο</translation>
</message>
<message>
<source>Files, or folders of them</source>
<translation>Αρχεία ή φάκελοι με αρχεία</translation>
</message>
<message>
<source>Fill in the CYK triangle for the word %1.</source>
<translation>Συμπληρώστε το τρίγωνο CYK για τη λέξη %1.</translation>
</message>
<message>
<source>Final state</source>
<translation>Τελική κατάσταση</translation>
</message>
<message>
<source>Final state, if it has one</source>
<translation>Τελική κατάσταση, αν υπάρχει</translation>
</message>
<message>
<source>Find %1 in the graph, and follow the edges that leave it.</source>
<translation>Βρείτε το %1 στον γράφο και ακολουθήστε τις ακμές που φεύγουν από αυτό.</translation>
</message>
<message>
<source>Find %1. Go past a symbol only if it can vanish, and take %2 only if all of them can.</source>
<translation>Βρείτε το %1. Προσπεράστε ένα σύμβολο μόνο αν μπορεί να απαλειφθεί, και πάρτε το %2 μόνο αν μπορούν όλα.</translation>
</message>
<message>
<source>Find %1. Take a word from the %2 set of the first symbol and from the %3 set of each other, join them, and cut that to length %4.</source>
<translation>Βρείτε το %1. Πάρτε μια λέξη από το σύνολο %2 του πρώτου συμβόλου και από το σύνολο %3 καθενός από τα άλλα, ενώστε τις και κόψτε σε μήκος %4.</translation>
</message>
<message>
<source>Find %1. Take a word from the set of each symbol in turn, join them, and cut that to length %2.</source>
<translation>Βρείτε το %1. Πάρτε με τη σειρά μια λέξη από το σύνολο κάθε συμβόλου, ενώστε τις και κόψτε σε μήκος %2.</translation>
</message>
<message>
<source>Find a regular expression for the language by eliminating states.</source>
<translation>Βρείτε μια κανονική έκφραση για τη γλώσσα με απαλοιφή καταστάσεων.</translation>
</message>
<message>
<source>Find a regular expression for the language by solving the equations of the states with Arden’s lemma.</source>
<translation>Βρείτε μια κανονική έκφραση για τη γλώσσα λύνοντας τις εξισώσεις των καταστάσεων με το λήμμα του Arden.</translation>
</message>
<message>
<source>Find a rule that has %1 on the left of its equals sign.</source>
<translation>Βρείτε έναν κανόνα που έχει το %1 αριστερά από το ίσον.</translation>
</message>
<message>
<source>Find each state whose kernel is just %1, whatever its lookaheads.</source>
<translation>Βρείτε κάθε κατάσταση με πυρήνα ακριβώς %1, όποιες κι αν είναι οι προεπισκοπήσεις.</translation>
</message>
<message>
<source>Find each symbol that the rule reads in the production.</source>
<translation>Βρείτε στον κανόνα παραγωγής κάθε σύμβολο που διαβάζει ο κανόνας.</translation>
</message>
<message>
<source>Find followpos for each position of the expression with its end marker.</source>
<translation>Βρείτε το followpos για κάθε θέση της έκφρασης με το σύμβολο τέλους της.</translation>
</message>
<message>
<source>Find nullable, firstpos and lastpos at the inner nodes of the syntax tree.</source>
<translation>Βρείτε τα nullable, firstpos και lastpos στους εσωτερικούς κόμβους του συντακτικού δέντρου.</translation>
</message>
<message>
<source>Find the leading and the trailing symbols of each nonterminal.</source>
<translation>Βρείτε τα πρώτα και τα τελευταία σύμβολα κάθε μη τερματικού.</translation>
</message>
<message>
<source>Find the leading and the trailing terminals of each nonterminal.</source>
<translation>Βρείτε τα πρώτα και τα τελευταία τερματικά κάθε μη τερματικού.</translation>
</message>
<message>
<source>Find the leftmost node A whose children α are all leaves by now. That α is the handle: replace it by A.</source>
<translation>Βρίσκουμε τον αριστερότερο κόμβο A που τα παιδιά του, α, είναι πια όλα φύλλα. Αυτό το α είναι η λαβή: το αντικαθιστούμε με το A.</translation>
</message>
<message>
<source>Find the precedence functions f and g, with the least values from 0.</source>
<translation>Βρείτε τις συναρτήσεις προτεραιότητας f και g, με τις ελάχιστες τιμές από το 0.</translation>
</message>
<message>
<source>Find values of the variables that give those pieces. A variable has the same value everywhere.</source>
<translation>Βρείτε τιμές των μεταβλητών που δίνουν αυτά τα κομμάτια. Μια μεταβλητή έχει παντού την ίδια τιμή.</translation>
</message>
<message>
<source>First</source>
<translation>Πρώτο</translation>
</message>
<message>
<source>First check that this row's lexeme is the longest match. Then look at which rules match all of it.</source>
<translation>Ελέγξτε πρώτα ότι το λέξημα αυτής της γραμμής είναι το μακρύτερο ταίριασμα. Έπειτα κοιτάξτε ποιοι κανόνες ταιριάζουν με ολόκληρο το λέξημα.</translation>
</message>
<message>
<source>First drop every rule with a nonterminal that is not productive.</source>
<translation>Πρώτα αφαιρούμε κάθε κανόνα με μη τερματικό που δεν είναι παραγωγικό.</translation>
</message>
<message>
<source>First follow the edges on %1.</source>
<translation>Ακολουθήστε πρώτα τις ακμές με %1.</translation>
</message>
<message>
<source>First leave out the rules that have useless symbols.</source>
<translation>Παραλείψτε πρώτα τους κανόνες που έχουν άχρηστα σύμβολα.</translation>
</message>
<message>
<source>First leave out what adds no terminal to any word.</source>
<translation>Πρώτα παραλείπουμε ό,τι δεν προσθέτει τερματικό σε καμία λέξη.</translation>
</message>
<message>
<source>Fits</source>
<translation>Ανήκει</translation>
</message>
<message>
<source>Five moves and one accepting state become six right-linear rules.</source>
<translation>Πέντε κινήσεις και μία τελική κατάσταση γίνονται έξι δεξιά γραμμικοί κανόνες.</translation>
</message>
<message>
<source>Five rules become nine, each with two nonterminals or one terminal on the right.</source>
<translation>Πέντε κανόνες γίνονται εννέα, καθένας με δύο μη τερματικά ή ένα τερματικό δεξιά.</translation>
</message>
<message>
<source>Five trees: n+n*n+n</source>
<translation>Πέντε δέντρα: n+n*n+n</translation>
</message>
<message>
<source>Folder of PNG pictures</source>
<translation>Φάκελος εικόνων PNG</translation>
</message>
<message>
<source>Folder of SVG pictures</source>
<translation>Φάκελος εικόνων SVG</translation>
</message>
<message>
<source>Follow</source>
<translation>Follow</translation>
</message>
<message>
<source>Follow %1 through the automaton.</source>
<translation>Ακολουθήστε το %1 μέσα στο αυτόματο.</translation>
</message>
<message>
<source>Follow %1 through the item automaton, and give the state after each symbol.</source>
<translation>Ακολουθήστε το %1 μέσα στο αυτόματο στοιχείων και δώστε την κατάσταση μετά από κάθε σύμβολο.</translation>
</message>
<message>
<source>Follow every move on %1 from each of %2.</source>
<translation>Ακολουθήστε κάθε κίνηση με %1 από καθεμία από τις %2.</translation>
</message>
<message>
<source>Follow the arrows from each inherited attribute.</source>
<translation>Ακολουθήστε τα βέλη από κάθε κληρονομούμενο κατηγόρημα.</translation>
</message>
<message>
<source>Follow the calls of the procedures on the word %1.</source>
<translation>Ακολουθήστε τις κλήσεις των διαδικασιών για τη λέξη %1.</translation>
</message>
<message>
<source>Follow the symbol from every live state, and then any empty moves. If nothing is left, say ∅.</source>
<translation>Ακολουθήστε το σύμβολο από κάθε ενεργή κατάσταση και μετά τυχόν κενές κινήσεις. Αν δεν απομένει τίποτα, γράψτε ∅.</translation>
</message>
<message>
<source>Follow(p, A) is Read(p, A), and the Follow set of each transition that (p, A) includes.</source>
<translation>Το Follow(p, A) είναι το Read(p, A) μαζί με το σύνολο Follow κάθε μετάβασης που περιλαμβάνει η (p, A).</translation>
</message>
<message>
<source>For %1 and %2 the table has several rules: %3.</source>
<translation>Για τα %1 και %2 ο πίνακας έχει πολλούς κανόνες: %3.</translation>
</message>
<message>
<source>For %1 the cells have %2 and then %3, but %4 needs the other order.</source>
<translation>Για το %1 τα κελιά έχουν %2 και μετά %3, αλλά ο κανόνας %4 θέλει την αντίστροφη σειρά.</translation>
</message>
<message>
<source>For %1(X₁…Xₙ), do the same, but take the first word from %1(X₁).</source>
<translation>Για το %1(X₁…Xₙ) κάνουμε το ίδιο, αλλά παίρνουμε την πρώτη λέξη από το %1(X₁).</translation>
</message>
<message>
<source>For %1(X₁…Xₙ), join a word from the %1 set of each X, and cut that to length %2.</source>
<translation>Για το %1(X₁…Xₙ), παραθέτουμε μία λέξη από το σύνολο %1 κάθε X και κόβουμε σε μήκος %2.</translation>
</message>
<message>
<source>For %1, %2 derives %3, but %4 does not derive %5.</source>
<translation>Για τον κανόνα %1, το %2 παράγει το %3, αλλά το %4 δεν παράγει το %5.</translation>
</message>
<message>
<source>For %1, %2 derives no first piece of %3.</source>
<translation>Για τον κανόνα %1, το %2 δεν παράγει κανένα πρώτο κομμάτι του %3.</translation>
</message>
<message>
<source>For %1, a new accepting start copies the moves of the start of %2.</source>
<translation>Για το %1, μια νέα αρχική κατάσταση, που είναι και τελική, αντιγράφει τις κινήσεις της αρχικής του %2.</translation>
</message>
<message>
<source>For %1, a new start chooses between %2 and %3 by empty moves, and both lead on to a new accepting state.</source>
<translation>Για το %1, μια νέα αρχική κατάσταση επιλέγει με κενές κινήσεις ανάμεσα στο %2 και στο %3, και τα δύο οδηγούν σε μια νέα τελική.</translation>
</message>
<message>
<source>For %1, a new start copies the moves of the starts of %2 and %3.</source>
<translation>Για το %1, μια νέα αρχική κατάσταση αντιγράφει τις κινήσεις των αρχικών του %2 και του %3.</translation>
</message>
<message>
<source>For %1, an empty move leads back to repeat %2, but none skips it.</source>
<translation>Για το %1, μια κενή κίνηση οδηγεί πίσω για να επαναληφθεί το %2, αλλά καμία δεν το παρακάμπτει.</translation>
</message>
<message>
<source>For %1, an empty move leads from the end of %2 to the start of %3.</source>
<translation>Για το %1, μια κενή κίνηση οδηγεί από το τέλος του %2 στην αρχή του %3.</translation>
</message>
<message>
<source>For %1, an empty move skips %2.</source>
<translation>Για το %1, μια κενή κίνηση παρακάμπτει το %2.</translation>
</message>
<message>
<source>For %1, one empty move leads back to repeat %2, and another skips it.</source>
<translation>Για το %1, μια κενή κίνηση οδηγεί πίσω για να επαναληφθεί το %2 και μια άλλη το παρακάμπτει.</translation>
</message>
<message>
<source>For %1, one move leads from a start state to an accepting state.</source>
<translation>Για το %1, μία κίνηση οδηγεί από μια αρχική κατάσταση σε μια τελική.</translation>
</message>
<message>
<source>For %1, the accepting states of %2 get the moves of its start, and so does a new accepting start.</source>
<translation>Για το %1, οι τελικές καταστάσεις του %2 παίρνουν τις κινήσεις της αρχικής του, όπως και μια νέα αρχική που είναι και τελική.</translation>
</message>
<message>
<source>For %1, the accepting states of %2 get the moves of its start, so that it can begin again.</source>
<translation>Για το %1, οι τελικές καταστάσεις του %2 παίρνουν τις κινήσεις της αρχικής του, ώστε να μπορεί να ξαναρχίσει.</translation>
</message>
<message>
<source>For %1, the accepting states of %2 get the moves of the start of %3. They go on accepting only if %3 has the empty word.</source>
<translation>Για το %1, οι τελικές καταστάσεις του %2 παίρνουν τις κινήσεις της αρχικής του %3. Μένουν τελικές μόνο αν το %3 περιέχει την κενή λέξη.</translation>
</message>
<message>
<source>For %1, the end of %2 and the start of %3 are one state, which no longer accepts.</source>
<translation>Για το %1, το τέλος του %2 και η αρχή του %3 είναι μία κατάσταση, που δεν αποδέχεται πια.</translation>
</message>
<message>
<source>For %1: %2 on top may be replaced by the right side, backwards, so that its first symbol is on top.</source>
<translation>Για τον κανόνα %1: το %2 στην κορυφή μπορεί να αντικατασταθεί από το δεξί μέλος, ανάποδα, ώστε το πρώτο του σύμβολο να είναι στην κορυφή.</translation>
</message>
<message>
<source>For %1: %2 on top may simply be popped.</source>
<translation>Για τον κανόνα %1: το %2 στην κορυφή μπορεί απλώς να απωθηθεί.</translation>
</message>
<message>
<source>For A → β, [Aγ] gets βγ from each symbol that can come first, cut before all that cannot vanish.</source>
<translation>Για A → β, το [Aγ] παίρνει το βγ από κάθε σύμβολο που μπορεί να είναι πρώτο, κομμένο πριν από κάθε μη απαλείψιμο.</translation>
</message>
<message>
<source>For B → β, [aBγ] gets a, and then βγ from each symbol of β that can come first, cut into pieces.</source>
<translation>Για B → β, το [aBγ] παίρνει a και μετά το βγ από κάθε σύμβολο του β που μπορεί να είναι πρώτο, σε κομμάτια.</translation>
</message>
<message>
<source>For a course</source>
<translation>Για τη διδασκαλία</translation>
</message>
<message>
<source>For a nonterminal of α, its procedure is called.</source>
<translation>Για ένα μη τερματικό του α καλείται η διαδικασία του.</translation>
</message>
<message>
<source>For a terminal a, [x,a,y] gives the last symbol of y, or %1 if y has fewer than k − 1 symbols.</source>
<translation>Για τερματικό a, το [x,a,y] δίνει το τελευταίο σύμβολο του y, ή %1 αν το y έχει λιγότερα από k − 1 σύμβολα.</translation>
</message>
<message>
<source>For ab each attribute waits for another. For ac there is an order, but not from left to right.</source>
<translation>Για την ab κάθε κατηγόρημα περιμένει κάποιο άλλο. Για την ac υπάρχει σειρά, αλλά όχι από αριστερά προς τα δεξιά.</translation>
</message>
<message>
<source>For each pair of neighbours on a right side we note where a handle can start (⋖), go on (≐) or end (⋗). The row is the left symbol, the column the right one.</source>
<translation>Για κάθε ζεύγος γειτονικών συμβόλων σε δεξί μέλος σημειώνουμε πού μπορεί μια λαβή να αρχίζει (⋖), να συνεχίζεται (≐) ή να τελειώνει (⋗). Η γραμμή είναι το αριστερό σύμβολο και η στήλη το δεξί.</translation>
</message>
<message>
<source>For each rule A → α, a move replaces A on top by α, first symbol on top, and reads nothing.</source>
<translation>Για κάθε κανόνα A → α, μια κίνηση αντικαθιστά το A της κορυφής με το α, με το πρώτο σύμβολο επάνω, χωρίς να διαβάζει τίποτα.</translation>
</message>
<message>
<source>For each rule at each node, draw an arrow from every attribute that it reads to what it defines.</source>
<translation>Για κάθε κανόνα σε κάθε κόμβο, σχεδιάζουμε βέλος από κάθε κατηγόρημα που διαβάζει προς αυτό που ορίζει.</translation>
</message>
<message>
<source>For each symbol of the word, it follows every move on that symbol from where it is.</source>
<translation>Για κάθε σύμβολο της λέξης ακολουθεί, από εκεί που βρίσκεται, κάθε κίνηση με αυτό το σύμβολο.</translation>
</message>
<message>
<source>For example, the first cell asks: %1</source>
<translation>Για παράδειγμα, το πρώτο κελί ρωτά: %1</translation>
</message>
<message>
<source>For r*, %1-moves put r between a new start and end. One more repeats r, and another skips it.</source>
<translation>Για την r*, %1-κινήσεις βάζουν την r ανάμεσα σε νέα αρχή και νέο τέλος. Μία ακόμη επαναλαμβάνει την r και μία άλλη την παρακάμπτει.</translation>
</message>
<message>
<source>For r*, the accepting states of r get the moves of its start, and so does a new accepting start.</source>
<translation>Για την r*, οι τελικές καταστάσεις της r παίρνουν τις κινήσεις της αρχικής της, όπως και μια νέα αρχική που είναι και τελική.</translation>
</message>
<message>
<source>For rs, an %1-move leads from the end of r to the start of s.</source>
<translation>Για την rs, μια %1-κίνηση οδηγεί από το τέλος της r στην αρχή της s.</translation>
</message>
<message>
<source>For rs, the accepting states of r get the moves of the start of s. They still accept only if that did.</source>
<translation>Για την rs, οι τελικές καταστάσεις της r παίρνουν τις κινήσεις της αρχικής της s. Μένουν τελικές μόνο αν ήταν και εκείνη.</translation>
</message>
<message>
<source>For rs, the end of r is also the start of s.</source>
<translation>Για την rs, το τέλος της r είναι και η αρχή της s.</translation>
</message>
<message>
<source>For r|s, %1-moves lead from a new start into both parts, and from both to a new end.</source>
<translation>Για την r|s, %1-κινήσεις οδηγούν από μια νέα αρχή στα δύο μέρη, και από αυτά σε ένα νέο τέλος.</translation>
</message>
<message>
<source>For r|s, a new start gets the moves of both old starts. It accepts if one of them did.</source>
<translation>Για την r|s, μια νέα αρχική παίρνει τις κινήσεις και των δύο παλιών. Είναι τελική αν ήταν κάποια από αυτές.</translation>
</message>
<message>
<source>For the empty word, a new start state accepts. %1-moves lead from it to any old starts.</source>
<translation>Για την κενή λέξη, μια νέα αρχική κατάσταση είναι και τελική. Από αυτή %1-κινήσεις οδηγούν σε τυχόν παλιές αρχικές.</translation>
</message>
<message>
<source>For the start symbol S, %1 ⋖ everything in leading(S), and everything in trailing(S) is ⋗ %1.</source>
<translation>Για το αρχικό σύμβολο S, %1 ⋖ καθένα από τα πρώτα(S), και καθένα από τα τελευταία(S) ⋗ %1.</translation>
</message>
<message>
<source>For the string %1, take a word from the set of each symbol in turn, join them, and keep the first %2.</source>
<translation>Για τη συμβολοσειρά %1, παίρνουμε διαδοχικά μια λέξη από το σύνολο κάθε συμβόλου, τις παραθέτουμε και κρατάμε %2 από την αρχή.</translation>
</message>
<message>
<source>For the terminal %1: if it is on top and also next in the input, it is popped and read.</source>
<translation>Για το τερματικό %1: αν είναι στην κορυφή και επίσης επόμενο στην είσοδο, απωθείται και διαβάζεται.</translation>
</message>
<message>
<source>For which least k is it LL(k)?</source>
<translation>Για ποιο ελάχιστο k είναι LL(k);</translation>
</message>
<message>
<source>For which least k is it LR(k)?</source>
<translation>Για ποιο ελάχιστο k είναι LR(k);</translation>
</message>
<message>
<source>For “w ends with ab” write %1, and for “w contains ab” write %2.</source>
<translation>Για «η w τελειώνει σε ab» γράψτε %1, και για «η w περιέχει ab» γράψτε %2.</translation>
</message>
<message>
<source>Form</source>
<translation>Μορφή</translation>
</message>
<message>
<source>Forward</source>
<translation>Εμπρός</translation>
</message>
<message>
<source>Four common prefixes are written once, and the grammar is LL(1) again.</source>
<translation>Τέσσερα κοινά προθέματα γράφονται μία φορά, και η γραμματική είναι πάλι LL(1).</translation>
</message>
<message>
<source>Four procedures call each other, and their open calls are the parser's stack.</source>
<translation>Τέσσερις διαδικασίες καλούν η μία την άλλη, και οι ανοιχτές κλήσεις τους είναι η στοίβα του αναλυτή.</translation>
</message>
<message>
<source>Four rules with left recursion become seventeen that each start with a terminal.</source>
<translation>Τέσσερις κανόνες με αριστερή αναδρομή γίνονται δεκαεπτά, που όλοι αρχίζουν με τερματικό.</translation>
</message>
<message>
<source>From %1, reading %2 leads to %3.</source>
<translation>Από %1, η ανάγνωση του %2 οδηγεί σε %3.</translation>
</message>
<message>
<source>From %2, %1 gets %3 without %4, and also %5 if %6 can vanish.</source>
<translation>Από τον κανόνα %2, το %1 παίρνει το %3 χωρίς το %4, και επίσης το %5 αν το %6 μπορεί να απαλειφθεί.</translation>
</message>
<message>
<source>From %2, %1 gets %3.</source>
<translation>Από τον κανόνα %2, το %1 παίρνει το %3.</translation>
</message>
<message>
<source>From LL(1) to LL(2) without ε-rules</source>
<translation>Από LL(1) σε LL(2) χωρίς ε-κανόνες</translation>
</message>
<message>
<source>From LL(3) without ε-rules to LL(2)</source>
<translation>Από LL(3) χωρίς ε-κανόνες σε LL(2)</translation>
</message>
<message>
<source>From LR(2) to LR(1)</source>
<translation>Από LR(2) σε LR(1)</translation>
</message>
<message>
<source>From a left-linear grammar with ε</source>
<translation>Από αριστερά γραμμική γραμματική με ε</translation>
</message>
<message>
<source>From a right-linear grammar</source>
<translation>Από δεξιά γραμμική γραμματική</translation>
</message>
<message>
<source>From an NFA to a minimal DFA</source>
<translation>Από NFA σε ελάχιστο DFA</translation>
</message>
<message>
<source>From an automaton to a grammar</source>
<translation>Από αυτόματο σε γραμματική</translation>
</message>
<message>
<source>From an automaton to a right-linear grammar</source>
<translation>Από αυτόματο σε δεξιά γραμμική γραμματική</translation>
</message>
<message>
<source>From an automaton to an expression, by eliminating states or by equations</source>
<translation>Από αυτόματο σε έκφραση, με απαλοιφή καταστάσεων ή με εξισώσεις</translation>
</message>
<message>
<source>From an expression or a linear grammar to an automaton</source>
<translation>Από έκφραση ή γραμμική γραμματική σε αυτόματο</translation>
</message>
<message>
<source>From an expression straight to a DFA</source>
<translation>Από έκφραση απευθείας σε DFA</translation>
</message>
<message>
<source>From each accepting state, an %1-move leads back to the start, for another word.</source>
<translation>Από κάθε τελική κατάσταση, μια %1-κίνηση οδηγεί πίσω στην αρχή, για ακόμη μία λέξη.</translation>
</message>
<message>
<source>From each nonterminal A, follow the unit rules A → B, B → C and so on, as far as they lead.</source>
<translation>Από κάθε μη τερματικό A ακολουθούμε τους μοναδιαίους κανόνες A → B, B → C κ.ο.κ., ως εκεί που οδηγούν.</translation>
</message>
<message>
<source>From each of %1, follow the edge whose class holds %2, if it has one.</source>
<translation>Από καθεμία από τις %1, ακολουθήστε την ακμή που η κλάση της περιέχει το %2, αν υπάρχει.</translation>
</message>
<message>
<source>From here %1 can still be reached.</source>
<translation>Από εδώ μπορείτε ακόμη να φτάσετε στο %1.</translation>
</message>
<message>
<source>From here %1 cannot be reached.</source>
<translation>Από εδώ δεν μπορείτε να φτάσετε στο %1.</translation>
</message>
<message>
<source>From the NFA to the %1 automaton</source>
<translation>Από το NFA στο αυτόματο %1</translation>
</message>
<message>
<source>From the automaton to a grammar</source>
<translation>Από το αυτόματο σε γραμματική</translation>
</message>
<message>
<source>From the automaton to an expression</source>
<translation>Από το αυτόματο σε έκφραση</translation>
</message>
<message>
<source>From the grammar to a pushdown automaton</source>
<translation>Από τη γραμματική σε αυτόματο στοίβας</translation>
</message>
<message>
<source>From the grammar to an automaton</source>
<translation>Από τη γραμματική σε αυτόματο</translation>
</message>
<message>
<source>From the items of %1, the edges on %2 lead to %3.</source>
<translation>Από τα στοιχεία του %1, οι ακμές με %2 οδηγούν στο %3.</translation>
</message>
<message>
<source>From the members of %1, reading %2 leads to %3.</source>
<translation>Από τα μέλη της %1, η ανάγνωση του %2 οδηγεί στο %3.</translation>
</message>
<message>
<source>From token rules to a DFA, and how it cuts a text into tokens</source>
<translation>Από τους λεκτικούς κανόνες σε ένα DFA, και πώς αυτό κόβει ένα κείμενο σε λεκτικές μονάδες</translation>
</message>
<message>
<source>From which attributes do arrows lead to the marked %1?</source>
<translation>Από ποια κατηγορήματα οδηγούν βέλη στο σημειωμένο %1;</translation>
</message>
<message>
<source>Front end</source>
<translation>Εμπρόσθιο τμήμα</translation>
</message>
<message>
<source>Functions</source>
<translation>Συναρτήσεις</translation>
</message>
<message>
<source>G = (N, T, P, S)</source>
<translation>G = (N, T, P, S)</translation>
</message>
<message>
<source>G marks its place in the picture.</source>
<translation>Το G δείχνει τη θέση της στην εικόνα.</translation>
</message>
<message>
<source>Generated with %1</source>
<translation>Δημιουργήθηκε με %1</translation>
</message>
<message>
<source>Give a right linear grammar for the language, with a nonterminal for each state.</source>
<translation>Δώστε μια δεξιά γραμμική γραμματική για τη γλώσσα, με ένα μη τερματικό για κάθε κατάσταση.</translation>
</message>
<message>
<source>Give a rule of %1 that is not there yet.</source>
<translation>Δώστε έναν κανόνα του %1 που δεν υπάρχει ακόμη.</translation>
</message>
<message>
<source>Give a word with --input to see its derivations.</source>
<translation>Δώστε μια λέξη με το --input για να δείτε τις παραγωγές της.</translation>
</message>
<message>
<source>Give either a FILE or --regex.</source>
<translation>Δώστε είτε FILE είτε --regex.</translation>
</message>
<message>
<source>Give one that is not there yet, or ∅.</source>
<translation>Δώστε κάτι που δεν υπάρχει ακόμη, ή ∅.</translation>
</message>
<message>
<source>Give some of the shortest words of the language, if it has any.</source>
<translation>Δώστε μερικές από τις συντομότερες λέξεις της γλώσσας, αν έχει.</translation>
</message>
<message>
<source>Give the model answer, and then the submissions.</source>
<translation>Δώστε την πρότυπη λύση και μετά τις υποβολές.</translation>
</message>
<message>
<source>Go along the leaves from left to right, to the first action without a tick.</source>
<translation>Ακολουθήστε τα φύλλα από αριστερά προς τα δεξιά, ως την πρώτη ενέργεια χωρίς σημάδι.</translation>
</message>
<message>
<source>Go on to the construction</source>
<translation>Συνέχεια στην κατασκευή</translation>
</message>
<message>
<source>Go to the step that made this state</source>
<translation>Μετάβαση στο βήμα που δημιούργησε αυτή την κατάσταση</translation>
</message>
<message>
<source>Goto on X: turn each A → α%1Xβ of the state into A → αX%1β. These are the kernel of its successor.</source>
<translation>Goto με το X: κάθε A → α%1Xβ της κατάστασης γίνεται A → αX%1β. Αυτά είναι ο πυρήνας της διαδόχου της.</translation>
</message>
<message>
<source>Graded %1 of %2</source>
<translation>Βαθμολογήθηκαν %1 από %2</translation>
</message>
<message>
<source>Grades</source>
<translation>Βαθμολογία</translation>
</message>
<message>
<source>Grammar</source>
<translation>Γραμματική</translation>
</message>
<message>
<source>Graph</source>
<translation>Γράφος</translation>
</message>
<message>
<source>Graph of f and g</source>
<translation>Γράφος των f και g</translation>
</message>
<message>
<source>Graphviz DOT</source>
<translation>Graphviz DOT</translation>
</message>
<message>
<source>Greibach normal form</source>
<translation>Κανονική μορφή Greibach</translation>
</message>
<message>
<source>HTML</source>
<translation>HTML</translation>
</message>
<message>
<source>Handle</source>
<translation>Λαβή</translation>
</message>
<message>
<source>Handle's rule</source>
<translation>Κανόνας λαβής</translation>
</message>
<message>
<source>Handles</source>
<translation>Λαβές</translation>
</message>
<message>
<source>Here %1 may be left out, whatever it is.</source>
<translation>Εδώ το %1 μπορεί να παραλειφθεί, ό,τι κι αν είναι.</translation>
</message>
<message>
<source>Here k = %1, so it is ahead by k − 1 = %2.</source>
<translation>Εδώ k = %1, άρα προηγείται κατά k − 1 = %2.</translation>
</message>
<message>
<source>Hide the dead state</source>
<translation>Απόκρυψη νεκρής κατάστασης</translation>
</message>
<message>
<source>High contrast</source>
<translation>Υψηλή αντίθεση</translation>
</message>
<message>
<source>Hint: %1</source>
<translation>Υπόδειξη: %1</translation>
</message>
<message>
<source>Hint: look at what has a dashed frame.</source>
<translation>Υπόδειξη: κοιτάξτε ό,τι έχει διακεκομμένο περίγραμμα.</translation>
</message>
<message>
<source>Hint: start from what is marked in amber.</source>
<translation>Υπόδειξη: ξεκινήστε από ό,τι είναι σημειωμένο με πορτοκαλί.</translation>
</message>
<message>
<source>Holds</source>
<translation>Ισχύει</translation>
</message>
<message>
<source>Holds submissions against a model answer</source>
<translation>Συγκρίνει υποβολές με μια πρότυπη λύση</translation>
</message>
<message>
<source>Holds?</source>
<translation>Ισχύει;</translation>
</message>
<message>
<source>How LALR(1) finds its lookaheads</source>
<translation>Πώς βρίσκει η LALR(1) τα σύμβολα προεπισκόπησης</translation>
</message>
<message>
<source>How a written automaton accepts; that of a grammar always empties its stack</source>
<translation>Πώς αποδέχεται ένα δοσμένο αυτόματο· εκείνο μιας γραμματικής αδειάζει πάντα τη στοίβα του</translation>
</message>
<message>
<source>How an automaton becomes an expression</source>
<translation>Πώς ένα αυτόματο γίνεται έκφραση</translation>
</message>
<message>
<source>How an expression becomes an automaton</source>
<translation>Πώς μια έκφραση γίνεται αυτόματο</translation>
</message>
<message>
<source>How many</source>
<translation>Πλήθος</translation>
</message>
<message>
<source>How many different ones</source>
<translation>Πόσες διαφορετικές</translation>
</message>
<message>
<source>How many languages solve the equation of %1, if the other unknowns are fixed?</source>
<translation>Πόσες γλώσσες λύνουν την εξίσωση του %1, αν οι άλλοι άγνωστοι είναι σταθεροί;</translation>
</message>
<message>
<source>How many symbols of lookahead</source>
<translation>Πόσα σύμβολα προεπισκόπησης</translation>
</message>
<message>
<source>How many symbols of lookahead the method lrk has</source>
<translation>Πόσα σύμβολα προεπισκόπησης έχει η μέθοδος lrk</translation>
</message>
<message>
<source>How the dot of an item is shown</source>
<translation>Πώς εμφανίζεται η τελεία ενός στοιχείου</translation>
</message>
<message>
<source>How the empty word is shown</source>
<translation>Πώς εμφανίζεται η κενή λέξη</translation>
</message>
<message>
<source>How the end marker is shown</source>
<translation>Πώς εμφανίζεται το σύμβολο τέλους</translation>
</message>
<message>
<source>How to combine the languages</source>
<translation>Πώς θα συνδυαστούν οι γλώσσες</translation>
</message>
<message>
<source>How to go on after an error</source>
<translation>Πώς συνεχίζει η ανάλυση μετά από σφάλμα</translation>
</message>
<message>
<source>How to write semantic rules</source>
<translation>Πώς γράφονται οι σημασιολογικοί κανόνες</translation>
</message>
<message>
<source>How to write token rules</source>
<translation>Πώς γράφονται οι λεκτικοί κανόνες</translation>
</message>
<message>
<source>However %1 is split in two, no rule has a nonterminal of each part on its right, so this cell stays empty.</source>
<translation>Όπως κι αν χωριστεί στα δύο το %1, κανένας κανόνας δεν έχει στο δεξί μέλος ένα μη τερματικό από κάθε κομμάτι, άρα το κελί μένει κενό.</translation>
</message>
<message>
<source>However we split %1, the pieces do not have the form %2, with each variable one and the same word from its set.</source>
<translation>Όπως κι αν χωρίσουμε την %1, τα κομμάτια δεν έχουν τη μορφή %2, με κάθε μεταβλητή μία και την ίδια λέξη από το σύνολό της.</translation>
</message>
<message>
<source>If %1 does not vanish, it may follow %2 by %3. That is now chosen before %2 is read: %4.</source>
<translation>Αν το %1 δεν απαλειφθεί, μπορεί να ακολουθήσει το %2 με τον %3. Αυτό επιλέγεται τώρα πριν διαβαστεί το %2: %4.</translation>
</message>
<message>
<source>If %1 is a count, it does not fit. There are these many rules: %2, nonterminals: %3, and terminals: %4.</source>
<translation>Αν το %1 είναι πλήθος, δεν ταιριάζει. Κανόνες: %2, μη τερματικά: %3, τερματικά: %4.</translation>
</message>
<message>
<source>If %1 is accepted, draw its parse tree.</source>
<translation>Αν η %1 γίνεται αποδεκτή, σχεδιάστε το συντακτικό δέντρο της.</translation>
</message>
<message>
<source>If %1 is in A, then A*B is the least of the solutions, and that is the language of the state.</source>
<translation>Αν το %1 ανήκει στο A, το A*B είναι η ελάχιστη από τις λύσεις, και αυτή είναι η γλώσσα της κατάστασης.</translation>
</message>
<message>
<source>If %1 is in FIRST(α), A → α also goes under everything in FOLLOW(A).</source>
<translation>Αν το %1 ανήκει στο FIRST(α), ο A → α μπαίνει και κάτω από καθετί στο FOLLOW(A).</translation>
</message>
<message>
<source>If %1 is in the language, derive it from the start symbol.</source>
<translation>Αν η %1 ανήκει στη γλώσσα, παραγάγετέ την από το αρχικό σύμβολο.</translation>
</message>
<message>
<source>If %1 is in the language, draw a parse tree of it.</source>
<translation>Αν η %1 ανήκει στη γλώσσα, σχεδιάστε ένα συντακτικό δέντρο της.</translation>
</message>
<message>
<source>If %1 is in the language, give a leftmost derivation of it.</source>
<translation>Αν η %1 ανήκει στη γλώσσα, δώστε μια αριστερότερη παραγωγή της.</translation>
</message>
<message>
<source>If %1 is in the language, give a rightmost derivation of it.</source>
<translation>Αν η %1 ανήκει στη γλώσσα, δώστε μια δεξιότερη παραγωγή της.</translation>
</message>
<message>
<source>If %1 is in the language, the start symbol keeps it: a new one, if the old is on a right side.</source>
<translation>Αν το %1 ανήκει στη γλώσσα, το κρατά το αρχικό σύμβολο: ένα νέο, αν το παλιό βρίσκεται σε δεξί μέλος.</translation>
</message>
<message>
<source>If A → Bβ, then everything in leading(B) is in leading(A).</source>
<translation>Αν A → Bβ, τότε ό,τι ανήκει στο πρώτα(B) ανήκει και στο πρώτα(A).</translation>
</message>
<message>
<source>If A → Bγ, and B is an earlier one on a cycle with A, replace B by each of its right sides.</source>
<translation>Αν A → Bγ και το B είναι προηγούμενο μη τερματικό σε κύκλο με το A, αντικαθιστούμε το B με κάθε δεξί μέλος του.</translation>
</message>
<message>
<source>If A → Xβ, join a word of %1(X) and one of %2(β), and cut that to length %3. It is in %1(A).</source>
<translation>Αν A → Xβ, παραθέτουμε μία λέξη του %1(X) και μία του %2(β) και κόβουμε σε μήκος %3. Το αποτέλεσμα ανήκει στο %1(A).</translation>
</message>
<message>
<source>If A → Xβ, then X is in leading(A), and so is everything in leading(X).</source>
<translation>Αν A → Xβ, τότε το X ανήκει στα πρώτα(A), όπως και ό,τι ανήκει στα πρώτα(X).</translation>
</message>
<message>
<source>If A → X₁…Xₙ, join a word from the %1 set of each X, and cut that to length %2. It is in %1(A).</source>
<translation>Αν A → X₁…Xₙ, παραθέτουμε μία λέξη από το σύνολο %1 κάθε X και κόβουμε σε μήκος %2. Το αποτέλεσμα ανήκει στο %1(A).</translation>
</message>
<message>
<source>If A → aβ or A → Baβ, then a is in leading(A).</source>
<translation>Αν A → aβ ή A → Baβ, τότε το a ανήκει στο πρώτα(A).</translation>
</message>
<message>
<source>If A → α and α is empty or can vanish, %1 is in %2(A).</source>
<translation>Αν A → α και το α είναι κενό ή απαλείψιμο, το %1 ανήκει στο %2(A).</translation>
</message>
<message>
<source>If A → αB, then everything in trailing(B) is in trailing(A).</source>
<translation>Αν A → αB, τότε ό,τι ανήκει στο τελευταία(B) ανήκει και στο τελευταία(A).</translation>
</message>
<message>
<source>If A → αBYβ, everything in trailing(B) is ⋗ each terminal that is Y or is in leading(Y).</source>
<translation>Αν A → αBYβ, καθένα από τα τελευταία(B) ⋗ κάθε τερματικό που είναι το Y ή ανήκει στα πρώτα(Y).</translation>
</message>
<message>
<source>If A → αBbβ, then everything in trailing(B) is ⋗ b.</source>
<translation>Αν A → αBbβ, τότε ό,τι ανήκει στο τελευταία(B) είναι ⋗ b.</translation>
</message>
<message>
<source>If A → αBβ and α is empty or can vanish, everything in FIRST(B) but %1 is in FIRST(A).</source>
<translation>Αν A → αBβ και το α είναι κενό ή απαλείψιμο, ό,τι ανήκει στο FIRST(B), εκτός από το %1, ανήκει στο FIRST(A).</translation>
</message>
<message>
<source>If A → αBβ and β is empty or can vanish, everything in %1(A) is in %1(B).</source>
<translation>Αν A → αBβ και το β είναι κενό ή απαλείψιμο, ό,τι ανήκει στο %1(A) ανήκει στο %1(B).</translation>
</message>
<message>
<source>If A → αBβ, everything in FIRST(β) but %1 is in FOLLOW(B).</source>
<translation>Αν A → αBβ, ό,τι ανήκει στο FIRST(β), εκτός από το %1, ανήκει στο FOLLOW(B).</translation>
</message>
<message>
<source>If A → αBβ, join a word of %1(β) and one of %2(A), and cut that to length %3. It is in %2(B).</source>
<translation>Αν A → αBβ, παραθέτουμε μία λέξη του %1(β) και μία του %2(A) και κόβουμε σε μήκος %3. Το αποτέλεσμα ανήκει στο %2(B).</translation>
</message>
<message>
<source>If A → αX, then X is in trailing(A), and so is everything in trailing(X).</source>
<translation>Αν A → αX, τότε το X ανήκει στα τελευταία(A), όπως και ό,τι ανήκει στα τελευταία(X).</translation>
</message>
<message>
<source>If A → αXBβ, then X ⋖ everything in leading(B).</source>
<translation>Αν A → αXBβ, τότε X ⋖ καθένα από τα πρώτα(B).</translation>
</message>
<message>
<source>If A → αXYβ, and X is ⋗ Y or ⋗ a symbol in leading(Y), a new nonterminal takes the place of αX.</source>
<translation>Αν A → αXYβ, και X ⋗ Y ή X ⋗ κάποιο από τα πρώτα(Y), ένα νέο μη τερματικό παίρνει τη θέση του αX.</translation>
</message>
<message>
<source>If A → αXYβ, then X ≐ Y.</source>
<translation>Αν A → αXYβ, τότε X ≐ Y.</translation>
</message>
<message>
<source>If A → αa or A → αaB, then a is in trailing(A).</source>
<translation>Αν A → αa ή A → αaB, τότε το a ανήκει στο τελευταία(A).</translation>
</message>
<message>
<source>If A → αaBβ, then a ⋖ everything in leading(B).</source>
<translation>Αν A → αaBβ, τότε a ⋖ ό,τι ανήκει στο πρώτα(B).</translation>
</message>
<message>
<source>If A → αabβ or A → αaBbβ, then a ≐ b.</source>
<translation>Αν A → αabβ ή A → αaBbβ, τότε a ≐ b.</translation>
</message>
<message>
<source>If A → αaβ and α is empty or can vanish, the terminal a is in FIRST(A).</source>
<translation>Αν A → αaβ και το α είναι κενό ή απαλείψιμο, το τερματικό a ανήκει στο FIRST(A).</translation>
</message>
<message>
<source>If a member moves to q on a symbol, its block moves to the block of q on that symbol.</source>
<translation>Αν ένα μέλος πηγαίνει στην q με ένα σύμβολο, η ομάδα του πηγαίνει με αυτό στην ομάδα της q.</translation>
</message>
<message>
<source>If a nullable symbol or a cycle would hide recursion, first split off the empty case and merge the cycle.</source>
<translation>Αν ένα απαλείψιμο σύμβολο ή ένας κύκλος κρύβει αναδρομή, πρώτα ξεχωρίζουμε την κενή περίπτωση και συγχωνεύουμε τον κύκλο.</translation>
</message>
<message>
<source>If a rule reads what is not known yet, work that out first.</source>
<translation>Αν ένας κανόνας διαβάζει κάτι που δεν είναι ακόμη γνωστό, υπολογίζουμε πρώτα εκείνο.</translation>
</message>
<message>
<source>If a state has just that kernel already, it is the successor, and no state is added.</source>
<translation>Αν μια κατάσταση έχει ήδη ακριβώς αυτόν τον πυρήνα, είναι η διάδοχος και δεν προστίθεται νέα.</translation>
</message>
<message>
<source>If a state has that kernel but for the lookaheads, it is the successor, and gains them.</source>
<translation>Αν μια κατάσταση έχει αυτόν τον πυρήνα, με εξαίρεση τα σύμβολα προεπισκόπησης, είναι η διάδοχος και τα αποκτά.</translation>
</message>
<message>
<source>If a ≐ b, then f(a) and g(b) share a node.</source>
<translation>Αν a ≐ b, τότε τα f(a) και g(b) μοιράζονται έναν κόμβο.</translation>
</message>
<message>
<source>If a ⋖ b, an edge leads from g(b) to f(a).</source>
<translation>Αν a ⋖ b, μια ακμή οδηγεί από το g(b) στο f(a).</translation>
</message>
<message>
<source>If a ⋗ b, an edge leads from f(a) to g(b).</source>
<translation>Αν a ⋗ b, μια ακμή οδηγεί από το f(a) στο g(b).</translation>
</message>
<message>
<source>If an item valid for γ has the dot before X, then γX is viable: follow the edge on X.</source>
<translation>Αν ένα στοιχείο έγκυρο για το γ έχει την τελεία πριν από το X, το γX είναι βιώσιμο: ακολουθούμε την ακμή με X.</translation>
</message>
<message>
<source>If it is ⋗, replace all back to the nearest ⋖ by %1, provided that a right side has that shape.</source>
<translation>Αν είναι ⋗, ό,τι υπάρχει ως το πλησιέστερο ⋖ γίνεται %1, εφόσον κάποιο δεξί μέλος έχει αυτό το σχήμα.</translation>
</message>
<message>
<source>If it is ⋗, the handle α reaches back to the nearest ⋖. Replace it by A, for the rule A → α.</source>
<translation>Αν έχει σχέση ⋗, η λαβή α φτάνει πίσω ως το πλησιέστερο ⋖. Την αντικαθιστούμε με το A, για τον κανόνα A → α.</translation>
</message>
<message>
<source>If no branch fits, or another terminal comes than is expected, that is an error.</source>
<translation>Αν δεν ταιριάζει κανένας κλάδος ή έρθει άλλο τερματικό από το αναμενόμενο, έχουμε σφάλμα.</translation>
</message>
<message>
<source>If no item valid for γ has the dot before X, no string that starts with γX is viable.</source>
<translation>Αν κανένα στοιχείο έγκυρο για το γ δεν έχει την τελεία πριν από το X, τίποτα που αρχίζει με γX δεν είναι βιώσιμο.</translation>
</message>
<message>
<source>If one word has a tree for each move, the grammar is ambiguous. If not, a stronger method may help.</source>
<translation>Αν μία λέξη έχει ένα δέντρο για κάθε κίνηση, η γραμματική είναι διφορούμενη. Αλλιώς, ίσως βοηθήσει μια ισχυρότερη μέθοδος.</translation>
</message>
<message>
<source>If state %1 has a transition on %2, the cell holds the state that it leads to. Else it stays empty.</source>
<translation>Αν η κατάσταση %1 έχει μετάβαση με %2, το κελί έχει την κατάσταση όπου αυτή οδηγεί. Αλλιώς μένει κενό.</translation>
</message>
<message>
<source>If such a node is the left part of a concatenation, take the firstpos of the right part. If it is a star or a plus, take its own firstpos.</source>
<translation>Αν ένας τέτοιος κόμβος είναι το αριστερό μέρος παράθεσης, πάρτε το firstpos του δεξιού μέρους. Αν είναι αστέρι ή συν, πάρτε το δικό του firstpos.</translation>
</message>
<message>
<source>If that gives a conflict, the declarations may settle it.</source>
<translation>Αν αυτό δίνει σύγκρουση, οι δηλώσεις μπορεί να την επιλύσουν.</translation>
</message>
<message>
<source>If that symbol is the head of the production, the attribute is synthesised. If it stands on the right side, the attribute is inherited.</source>
<translation>Αν το σύμβολο αυτό είναι η κεφαλή του κανόνα παραγωγής, το κατηγόρημα είναι συντιθέμενο. Αν βρίσκεται στο δεξί μέλος, είναι κληρονομούμενο.</translation>
</message>
<message>
<source>If the DFA is stuck and has never accepted, no token starts there: that is an error.</source>
<translation>Αν το DFA κολλήσει χωρίς να έχει δεχτεί ποτέ, εκεί δεν αρχίζει καμία μονάδα: αυτό είναι σφάλμα.</translation>
</message>
<message>
<source>If the input ends here, the parser accepts.</source>
<translation>Αν η είσοδος τελειώνει εδώ, ο αναλυτής αποδέχεται.</translation>
</message>
<message>
<source>If the rules of B are B → γ | δ, then A → αBβ becomes A → αγβ | αδβ.</source>
<translation>Αν οι κανόνες του B είναι B → γ | δ, τότε ο A → αBβ γίνεται A → αγβ | αδβ.</translation>
</message>
<message>
<source>If the top of the stack is ⋖ or ≐ the next terminal, shift that terminal.</source>
<translation>Αν η κορυφή της στοίβας έχει σχέση ⋖ ή ≐ με το επόμενο τερματικό, γίνεται ολίσθηση του τερματικού.</translation>
</message>
<message>
<source>If the topmost terminal of the stack is ⋖ or ≐ the next one, shift that.</source>
<translation>Αν το ανώτερο τερματικό της στοίβας είναι ⋖ ή ≐ με το επόμενο, ολισθαίνει το επόμενο.</translation>
</message>
<message>
<source>If x leads from p to q, y loops at q, and z leads on to r, add xy*z as a choice to the edge from p to r.</source>
<translation>Αν η x οδηγεί από την p στην q, η y είναι βρόχος στην q και η z συνεχίζει στην r, προσθέτουμε την xy*z ως εναλλακτική στην ακμή από την p στην r.</translation>
</message>
<message>
<source>If α leads from p to q, the item A → α%1β in state q gets Follow(p, A) as lookaheads.</source>
<translation>Αν το α οδηγεί από την p στην q, το στοιχείο A → α%1β της κατάστασης q παίρνει το Follow(p, A) ως σύμβολα προεπισκόπησης.</translation>
</message>
<message>
<source>Ignore precedence</source>
<translation>Χωρίς προτεραιότητες</translation>
</message>
<message>
<source>In</source>
<translation>Σε</translation>
</message>
<message>
<source>In %1 the dot is at the end: the rule is done. The pop %2 goes back to the state on top of the stack.</source>
<translation>Στην %1 η τελεία είναι στο τέλος: ο κανόνας ολοκληρώθηκε. Η απώθηση %2 επιστρέφει στην κατάσταση της κορυφής της στοίβας.</translation>
</message>
<message>
<source>In %1 the dot stands before %2, so add each rule of %2 with the dot in front.</source>
<translation>Στο %1 η τελεία βρίσκεται πριν από το %2, άρα προσθέστε κάθε κανόνα του %2 με την τελεία μπροστά.</translation>
</message>
<message>
<source>In %1 the dot stands before %2, so reading %2 moves it on, to state %3.</source>
<translation>Στο %1 η τελεία είναι πριν από το %2, οπότε η ανάγνωση του %2 την προχωρά, στην κατάσταση %3.</translation>
</message>
<message>
<source>In %1 the dot stands before %2. Each rule of %2 gets a situation, and a push for each lookahead that predicts it.</source>
<translation>Στην %1 η τελεία βρίσκεται πριν από το %2. Κάθε κανόνας του %2 παίρνει μια περίσταση, και μια ώθηση για κάθε προεπισκόπηση που τον προβλέπει.</translation>
</message>
<message>
<source>In %1 the dot stands before a terminal, so the state reads it: %2.</source>
<translation>Στην %1 η τελεία βρίσκεται πριν από τερματικό, άρα η κατάσταση το διαβάζει: %2.</translation>
</message>
<message>
<source>In %1 the dot stands before the nonterminal %2. Once %2 is done, the run goes on in %3.</source>
<translation>Στην %1 η τελεία βρίσκεται πριν από το μη τερματικό %2. Μόλις ολοκληρωθεί το %2, η εκτέλεση συνεχίζεται στην %3.</translation>
</message>
<message>
<source>In %1 the dot stands before the terminal %2. Moving it over gives %3.</source>
<translation>Στην %1 η τελεία βρίσκεται πριν από το τερματικό %2. Το πέρασμά της πάνω από αυτό δίνει την %3.</translation>
</message>
<message>
<source>In %1 the lookahead %2 fits %3: push %4, go to %5.</source>
<translation>Στην %1 η προεπισκόπηση %2 ταιριάζει στον κανόνα %3: ωθούμε την %4 και πηγαίνουμε στην %5.</translation>
</message>
<message>
<source>In %1 the lookahead %2 fits several rules: %3.</source>
<translation>Στην %1 η προεπισκόπηση %2 ταιριάζει σε πολλούς κανόνες: %3.</translation>
</message>
<message>
<source>In %1 the recursion hides behind %2, which can vanish. The case in which it does gets a rule of its own: %3.</source>
<translation>Στον κανόνα %1 η αναδρομή κρύβεται πίσω από το %2, που μπορεί να απαλειφθεί. Η περίπτωση όπου απαλείφεται αποκτά δικό της κανόνα: %3.</translation>
</message>
<message>
<source>In %1 the smaller number must come first.</source>
<translation>Στο %1 ο μικρότερος αριθμός πρέπει να είναι πρώτος.</translation>
</message>
<message>
<source>In %1, %2 cannot vanish.</source>
<translation>Στο %1, το %2 δεν μπορεί να απαλειφθεί.</translation>
</message>
<message>
<source>In %1, %2 comes before %3 and cannot vanish.</source>
<translation>Στο %1 το %2 προηγείται του %3 και δεν μπορεί να απαλειφθεί.</translation>
</message>
<message>
<source>In %1, %2 is the head, and the child is called %3.</source>
<translation>Στον %1, το %2 είναι η κεφαλή, και το παιδί λέγεται %3.</translation>
</message>
<message>
<source>In %1, %2 must not vanish, so %3 gives it no rule.</source>
<translation>Στο %1, το %2 δεν επιτρέπεται να απαλειφθεί, άρα ο %3 δεν του δίνει κανόνα.</translation>
</message>
<message>
<source>In %1, %2 stands just before %3.</source>
<translation>Στον κανόνα %1, το %2 βρίσκεται ακριβώς πριν από το %3.</translation>
</message>
<message>
<source>In %1, %2 stands right after %3, and %4 is in %5. So %4 joins %6.</source>
<translation>Στον κανόνα %1, το %2 βρίσκεται αμέσως μετά το %3, και το %4 ανήκει στο %5. Άρα το %4 προστίθεται στο %6.</translation>
</message>
<message>
<source>In %1, %2 stands right after %3. So %2 joins %4.</source>
<translation>Στον κανόνα %1, το %2 βρίσκεται αμέσως μετά το %3. Άρα το %2 προστίθεται στο %4.</translation>
</message>
<message>
<source>In %1, %3 is the next terminal after %2.</source>
<translation>Στον κανόνα %1, το %3 είναι το επόμενο τερματικό μετά το %2.</translation>
</message>
<message>
<source>In %1, one symbol takes the place of %2, so the same is read already and the same follows: %3.</source>
<translation>Στον %1, ένα σύμβολο παίρνει τη θέση του %2, άρα το ίδιο έχει διαβαστεί και το ίδιο ακολουθεί: %3.</translation>
</message>
<message>
<source>In %1, only position %2 reads %3, and its followpos is %4.</source>
<translation>Στην %1, μόνο η θέση %2 διαβάζει %3, και το followpos της είναι %4.</translation>
</message>
<message>
<source>In %1, the %2 that is read already was the start of %3, so the rest of %3 comes first: %4.</source>
<translation>Στον %1, το %2 που έχει διαβαστεί ήταν η αρχή του %3, άρα πρώτα έρχεται το υπόλοιπο του %3: %4.</translation>
</message>
<message>
<source>In %1, the action %2 reads %3, so it must wait for each of them.</source>
<translation>Στον %1, η ενέργεια %2 διαβάζει %3, άρα πρέπει να περιμένει το καθένα τους.</translation>
</message>
<message>
<source>In %1, the action %2 reads %3, so it must wait for that.</source>
<translation>Στον %1, η ενέργεια %2 διαβάζει %3, άρα πρέπει να περιμένει.</translation>
</message>
<message>
<source>In %1, the alternatives of %2 take its place: %3.</source>
<translation>Στον κανόνα %1, οι εναλλακτικές του %2 παίρνουν τη θέση του: %3.</translation>
</message>
<message>
<source>In %1, the positions %2 read %3, and their followpos together are %4.</source>
<translation>Στην %1, οι θέσεις %2 διαβάζουν %3, και τα followpos τους μαζί είναι %4.</translation>
</message>
<message>
<source>In %1, the rule %2 defines an attribute of a symbol on the right side.</source>
<translation>Στον %1, ο κανόνας %2 ορίζει κατηγόρημα ενός συμβόλου του δεξιού μέλους.</translation>
</message>
<message>
<source>In %1, the rule %2 defines an attribute of the head.</source>
<translation>Στον %1, ο κανόνας %2 ορίζει κατηγόρημα της κεφαλής.</translation>
</message>
<message>
<source>In %1, the rule %2 reads %3, so %4 depends on each of them.</source>
<translation>Στον %1, ο κανόνας %2 διαβάζει %3, άρα το %4 εξαρτάται από το καθένα τους.</translation>
</message>
<message>
<source>In %1, the rule %2 reads %3, so %4 depends on that.</source>
<translation>Στον %1, ο κανόνας %2 διαβάζει %3, άρα από εκεί εξαρτάται το %4.</translation>
</message>
<message>
<source>In %1, the rule %2 reads only what a walk from the left has met by then.</source>
<translation>Στον %1, ο κανόνας %2 διαβάζει μόνο όσα έχει ήδη συναντήσει μια διάσχιση από αριστερά.</translation>
</message>
<message>
<source>In %2, all that stands after %1 can vanish, so whatever follows %3 can follow %1. %4 is in %5, and joins %6.</source>
<translation>Στον κανόνα %2, όλα όσα βρίσκονται μετά το %1 μπορούν να απαλειφθούν, άρα ό,τι ακολουθεί το %3 μπορεί να ακολουθεί και το %1. Το %4 ανήκει στο %5 και προστίθεται στο %6.</translation>
</message>
<message numerus="yes">
<source>In %n cell the parser has more than one move. Step on to see an input that needs each move.</source>
<comment>In %n cells the parser has more than one move. Step on to see an input that needs each move.</comment>
<translation>
<numerusform>Σε %n κελί ο αναλυτής έχει περισσότερες από μία κινήσεις. Προχωρήστε για να δείτε μια είσοδο που απαιτεί την καθεμία.</numerusform>
<numerusform>Σε %n κελιά ο αναλυτής έχει περισσότερες από μία κινήσεις. Προχωρήστε για να δείτε μια είσοδο που απαιτεί την καθεμία.</numerusform>
</translation>
</message>
<message>
<source>In Chomsky normal form, each right side is two nonterminals or one terminal.</source>
<translation>Στην κανονική μορφή Chomsky, κάθε δεξί μέλος είναι δύο μη τερματικά ή ένα τερματικό.</translation>
</message>
<message>
<source>In Greibach normal form, each right side is a terminal and then only nonterminals.</source>
<translation>Στην κανονική μορφή Greibach, κάθε δεξί μέλος είναι ένα τερματικό και μετά μόνο μη τερματικά.</translation>
</message>
<message>
<source>In Yacc a bar before the first alternative adds an empty one. If this file is for ocamlyacc or Menhir, give the start symbol its type, as in %1.</source>
<translation>Στο Yacc μια κάθετος πριν από την πρώτη εναλλακτική προσθέτει μια κενή. Αν το αρχείο είναι για ocamlyacc ή Menhir, δώστε στο αρχικό σύμβολο τον τύπο του, όπως στο %1.</translation>
</message>
<message>
<source>In a complete deterministic automaton, swap the accepting states with all the others.</source>
<translation>Σε ένα πλήρες ντετερμινιστικό αυτόματο, εναλλάσσουμε τις τελικές καταστάσεις με όλες τις άλλες.</translation>
</message>
<message>
<source>In a conflict, the tighter terminal wins. On one level, left keeps ⋗, right ⋖, and non-associative neither.</source>
<translation>Σε σύγκρουση νικά η υψηλότερη προτεραιότητα. Σε ίση, η αριστερή προσεταιριστικότητα κρατά ⋗, η δεξιά ⋖, η απουσία της τίποτα.</translation>
</message>
<message>
<source>In a word of the form %1, no %2 can come after %3.</source>
<translation>Σε μια λέξη της μορφής %1, δεν μπορεί να έρθει %2 μετά το %3.</translation>
</message>
<message>
<source>In an accepting state, note the position and read on: a longer match may follow.</source>
<translation>Σε τελική κατάσταση, σημειώστε τη θέση και συνεχίστε: ίσως ακολουθεί μακρύτερο ταίριασμα.</translation>
</message>
<message>
<source>In each [x,X,y], x must be a start of Xy, and that fails for one of these.</source>
<translation>Σε κάθε [x,X,y] το x πρέπει να είναι αρχή του Xy, και αυτό δεν ισχύει για μία από αυτές τις τριάδες.</translation>
</message>
<message>
<source>In full:</source>
<translation>Ολόκληρη:</translation>
</message>
<message>
<source>In ocamlyacc and Menhir a terminal is a name that %1 declares.</source>
<translation>Στο ocamlyacc και στο Menhir ένα τερματικό είναι όνομα που δηλώνεται με %1.</translation>
</message>
<message>
<source>In r* and r⁺, each position in the lastpos of r is followed by the firstpos of r.</source>
<translation>Στα r* και r⁺, κάθε θέση στο lastpos του r ακολουθείται από το firstpos του r.</translation>
</message>
<message>
<source>In rs, each position in the lastpos of r is followed by the firstpos of s.</source>
<translation>Στο rs, κάθε θέση στο lastpos του r ακολουθείται από το firstpos του s.</translation>
</message>
<message>
<source>In state %1 at the end marker, the table says accept.</source>
<translation>Στην κατάσταση %1, στο σύμβολο τέλους, ο πίνακας δίνει αποδοχή.</translation>
</message>
<message>
<source>In state %1 on %2 the table has several actions, and %3 is chosen.</source>
<translation>Στην κατάσταση %1 με %2 ο πίνακας έχει πολλές ενέργειες και επιλέγεται η ενέργεια %3.</translation>
</message>
<message>
<source>In state %1 on %2 the table says %3.</source>
<translation>Στην κατάσταση %1 με %2 ο πίνακας δίνει %3.</translation>
</message>
<message>
<source>In state %1 on %2, precedence has struck that action out.</source>
<translation>Στην κατάσταση %1 με %2, η προτεραιότητα διέγραψε αυτή την ενέργεια.</translation>
</message>
<message>
<source>In state %1, %2 does not have the lookahead %3, and moving the dot adds none.</source>
<translation>Στην κατάσταση %1 το %2 δεν έχει την προεπισκόπηση %3, και η μετακίνηση της τελείας δεν προσθέτει καμία.</translation>
</message>
<message>
<source>In state %1, move the dot over %2. Which items do you get, or which state that has them already?</source>
<translation>Στην κατάσταση %1, περάστε την τελεία πάνω από το %2. Ποια στοιχεία προκύπτουν ή ποια κατάσταση τα έχει ήδη;</translation>
</message>
<message>
<source>In state %1, moving the dot over %2 gives %3.</source>
<translation>Στην κατάσταση %1, το πέρασμα της τελείας πάνω από το %2 δίνει %3.</translation>
</message>
<message>
<source>In the chapter “%1”, only a part of this fits at %2 points: %3. Fewer panes, or slides without captions, leave it more room.</source>
<translation>Στο κεφάλαιο «%1», μόνο μέρος από τα εξής χωρά στις %2 στιγμές: %3. Με λιγότερα πλαίσια ή χωρίς λεζάντες μένει περισσότερος χώρος.</translation>
</message>
<message>
<source>In the equation of %1 we put the right side of %2 in its place: %3 becomes %4.</source>
<translation>Στην εξίσωση του %1 αντικαθιστούμε το %2 με το δεξί του μέλος: το %3 γίνεται %4.</translation>
</message>
<message>
<source>In the equation of %1, what does the summand %2 become? Multiply out, but do not simplify.</source>
<translation>Στην εξίσωση του %1, τι γίνεται ο όρος %2; Αναπτύξτε το γινόμενο, χωρίς απλοποίηση.</translation>
</message>
<message>
<source>In two classes of grammars the attributes can be worked out while the word is parsed.</source>
<translation>Σε δύο κλάσεις γραμματικών τα κατηγορήματα υπολογίζονται ενώ αναλύεται η λέξη.</translation>
</message>
<message>
<source>In which round are %1 and %2 parted? If in none, say =.</source>
<translation>Σε ποιον γύρο χωρίζονται οι %1 και %2; Αν σε κανέναν, γράψτε =.</translation>
</message>
<message>
<source>In which states can the automaton be before it reads anything?</source>
<translation>Σε ποιες καταστάσεις μπορεί να βρίσκεται το αυτόματο πριν διαβάσει οτιδήποτε;</translation>
</message>
<message>
<source>Indent it, to continue the rule</source>
<translation>Εσοχή, για να συνεχιστεί ο κανόνας</translation>
</message>
<message>
<source>Indirect left recursion</source>
<translation>Έμμεση αριστερή αναδρομή</translation>
</message>
<message>
<source>Infix to postfix: 9 - 5 + 2</source>
<translation>Από ενθεματική σε μεταθεματική: 9 - 5 + 2</translation>
</message>
<message>
<source>Inner nodes</source>
<translation>Εσωτερικοί κόμβοι</translation>
</message>
<message>
<source>Input</source>
<translation>Είσοδος</translation>
</message>
<message>
<source>Input (• is the conflict)</source>
<translation>Είσοδος (• η σύγκρουση)</translation>
</message>
<message>
<source>Insert a missing token</source>
<translation>Παρεμβολή λεκτικής μονάδας</translation>
</message>
<message>
<source>Instead of letting a nonterminal vanish later, we leave it out at once.</source>
<translation>Αντί να αφήσουμε ένα μη τερματικό να απαλειφθεί αργότερα, το παραλείπουμε από την αρχή.</translation>
</message>
<message>
<source>Intersection</source>
<translation>Τομή</translation>
</message>
<message>
<source>Is</source>
<translation>Είναι</translation>
</message>
<message>
<source>Is %1 a viable prefix?</source>
<translation>Είναι το %1 βιώσιμο πρόθεμα;</translation>
</message>
<message>
<source>Is %1 in the language?</source>
<translation>Ανήκει η λέξη %1 στη γλώσσα;</translation>
</message>
<message>
<source>Is %1 in the language? We look for values of the variables that give it.</source>
<translation>Ανήκει η %1 στη γλώσσα; Ψάχνουμε τιμές των μεταβλητών που τη δίνουν.</translation>
</message>
<message>
<source>Is %1 in the set?</source>
<translation>Ανήκει η %1 στο σύνολο;</translation>
</message>
<message>
<source>Is %1 synthesised or inherited?</source>
<translation>Είναι το %1 συντιθέμενο ή κληρονομούμενο;</translation>
</message>
<message>
<source>Is %1 valid for %2 itself?</source>
<translation>Είναι το %1 έγκυρο για το ίδιο το %2;</translation>
</message>
<message>
<source>Is any pair left with several relations?</source>
<translation>Μένει κάποιο ζεύγος με πολλές σχέσεις;</translation>
</message>
<message>
<source>Is it a simple precedence grammar?</source>
<translation>Είναι γραμματική απλής προτεραιότητας;</translation>
</message>
<message>
<source>Is it a viable prefix?</source>
<translation>Είναι βιώσιμο πρόθεμα;</translation>
</message>
<message>
<source>Is it an operator grammar?</source>
<translation>Είναι γραμματική τελεστών;</translation>
</message>
<message>
<source>Is it free of left recursion?</source>
<translation>Είναι χωρίς αριστερή αναδρομή;</translation>
</message>
<message>
<source>Is it free of ε-rules?</source>
<translation>Είναι χωρίς ε-κανόνες;</translation>
</message>
<message>
<source>Is that k more than 1?</source>
<translation>Είναι αυτό το k μεγαλύτερο από 1;</translation>
</message>
<message>
<source>Is the answer right?</source>
<translation>Είναι σωστή η απάντηση;</translation>
</message>
<message>
<source>Is the grammar %1? Give your reason.</source>
<translation>Είναι η γραμματική %1; Αιτιολογήστε.</translation>
</message>
<message>
<source>Is the grammar S-attributed or L-attributed?</source>
<translation>Είναι η γραμματική S-κατηγορική ή L-κατηγορική;</translation>
</message>
<message>
<source>Is the grammar S-attributed?</source>
<translation>Είναι η γραμματική S-κατηγορική;</translation>
</message>
<message>
<source>Is the grammar S-attributed? Is it L-attributed? If not, name a rule that keeps it from being so.</source>
<translation>Είναι η γραμματική S-κατηγορική; Είναι L-κατηγορική; Αν όχι, αναφέρετε έναν κανόνα που το εμποδίζει.</translation>
</message>
<message>
<source>Is the grammar ambiguous?</source>
<translation>Είναι διφορούμενη η γραμματική;</translation>
</message>
<message>
<source>Is the grammar in the class %1?</source>
<translation>Είναι η γραμματική %1;</translation>
</message>
<message>
<source>Is the grammar left-recursive?</source>
<translation>Είναι η γραμματική αριστερά αναδρομική;</translation>
</message>
<message>
<source>Is the node of %1 nullable?</source>
<translation>Είναι απαλείψιμος ο κόμβος του %1;</translation>
</message>
<message>
<source>Is the word accepted or rejected?</source>
<translation>Η λέξη γίνεται αποδεκτή ή απορρίπτεται;</translation>
</message>
<message>
<source>Is the word accepted?</source>
<translation>Γίνεται αποδεκτή η λέξη;</translation>
</message>
<message>
<source>It accepts, since at least one of the two does.</source>
<translation>Αποδέχεται, αφού αποδέχεται τουλάχιστον ένα από τα δύο.</translation>
</message>
<message>
<source>It accepts, since both do.</source>
<translation>Αποδέχεται, αφού αποδέχονται και τα δύο.</translation>
</message>
<message>
<source>It accepts, since the first does and the second does not.</source>
<translation>Αποδέχεται, αφού το πρώτο αποδέχεται και το δεύτερο όχι.</translation>
</message>
<message>
<source>It can mark sets, parsing tables and other tables that are filled in cell by cell, and the moves of a parse, unless they are very large. It cannot mark a drawing or a grammar.</source>
<translation>Μπορεί να βαθμολογήσει σύνολα, πίνακες ανάλυσης και άλλους πίνακες που συμπληρώνονται κελί προς κελί, καθώς και τις κινήσεις μιας ανάλυσης, αν δεν είναι πολύ μεγάλα. Δεν μπορεί να βαθμολογήσει σχέδιο ή γραμματική.</translation>
</message>
<message>
<source>It could reduce only by an item with the dot at the end.</source>
<translation>Ελάττωση θα έκανε μόνο με στοιχείο που έχει την τελεία στο τέλος.</translation>
</message>
<message>
<source>It does if every one of its rules does.</source>
<translation>Την έχει, αν την έχουν όλοι οι κανόνες της.</translation>
</message>
<message>
<source>It does not meet the requirement: %1.</source>
<translation>Δεν πληροί την απαίτηση: %1.</translation>
</message>
<message>
<source>It follows rightly from what you wrote in row %1, under “%2”, so mend that first.</source>
<translation>Προκύπτει σωστά από ό,τι γράψατε στη γραμμή %1, στη στήλη «%2», οπότε διορθώστε πρώτα εκείνο.</translation>
</message>
<message>
<source>It has %1 before the dot, but the prefix does not end in that.</source>
<translation>Έχει το %1 πριν από την τελεία, αλλά το πρόθεμα δεν τελειώνει έτσι.</translation>
</message>
<message>
<source>It has several start states.</source>
<translation>Έχει πολλές αρχικές καταστάσεις.</translation>
</message>
<message>
<source>It has the word %1, and should not.</source>
<translation>Περιέχει τη λέξη %1, ενώ δεν θα έπρεπε.</translation>
</message>
<message>
<source>It has too many states even for a table, but it can still be run.</source>
<translation>Έχει πάρα πολλές καταστάσεις ακόμη και για πίνακα, αλλά μπορεί να εκτελεστεί.</translation>
</message>
<message>
<source>It has too many states for a picture that can be read, so only its table is shown.</source>
<translation>Έχει πάρα πολλές καταστάσεις για ευανάγνωστη εικόνα, οπότε φαίνεται μόνο ο πίνακάς του.</translation>
</message>
<message>
<source>It holds no grammar, automaton or expression.</source>
<translation>Δεν περιέχει γραμματική, αυτόματο ή έκφραση.</translation>
</message>
<message>
<source>It is LL(%1), though: the automaton of situations knows the context that this table lacks.</source>
<translation>Είναι όμως LL(%1): το αυτόματο περιστάσεων γνωρίζει τα συμφραζόμενα που λείπουν από αυτόν τον πίνακα.</translation>
</message>
<message>
<source>It is also in every state that %1-moves lead to from there.</source>
<translation>Βρίσκεται επίσης σε κάθε κατάσταση όπου οδηγούν από εκεί %1-κινήσεις.</translation>
</message>
<message>
<source>It is an operator grammar, and no pair of terminals has two relations.</source>
<translation>Είναι γραμματική τελεστών και κανένα ζεύγος τερματικών δεν έχει δύο σχέσεις.</translation>
</message>
<message>
<source>It is deterministic.</source>
<translation>Είναι ντετερμινιστικό.</translation>
</message>
<message>
<source>It is if that method's table has no cell with two entries.</source>
<translation>Είναι, αν ο πίνακας της μεθόδου δεν έχει κελί με δύο καταχωρίσεις.</translation>
</message>
<message>
<source>It is in %1, but only SLR(1) goes by that.</source>
<translation>Ανήκει στο %1, αλλά μόνο η SLR(1) βασίζεται σε αυτό.</translation>
</message>
<message>
<source>It is in %1, but that counts only for a right side that can vanish.</source>
<translation>Ανήκει στο %1, αλλά αυτό μετρά μόνο για δεξί μέλος που μπορεί να απαλειφθεί.</translation>
</message>
<message>
<source>It is inherited, so its rule belongs to the production of the node’s parent.</source>
<translation>Είναι κληρονομούμενο, άρα ο κανόνας του ανήκει στον κανόνα παραγωγής του γονέα του κόμβου.</translation>
</message>
<message>
<source>It is not clear where the exponent ends. Put it in brackets, as in %1.</source>
<translation>Δεν είναι σαφές πού τελειώνει ο εκθέτης. Βάλτε τον σε παρενθέσεις, όπως στο %1.</translation>
</message>
<message>
<source>It is not clear which %1 is meant by %2. The head has no number, and those on the right count from 1, unless you number them yourself.</source>
<translation>Δεν είναι σαφές ποιο %1 εννοείται με το %2. Η κεφαλή δεν έχει αριθμό και όσα είναι δεξιά μετρούν από το 1, εκτός αν τα αριθμήσετε εσείς.</translation>
</message>
<message>
<source>It is not clear which states are meant here. List every state, and put a name with a dash or a dot in quotes.</source>
<translation>Δεν είναι σαφές ποιες καταστάσεις εννοούνται εδώ. Γράψτε όλες τις καταστάσεις και βάλτε σε εισαγωγικά κάθε όνομα με παύλα ή τελεία.</translation>
</message>
<message>
<source>It is not deterministic.</source>
<translation>Δεν είναι ντετερμινιστικό.</translation>
</message>
<message>
<source>It is valid for %1, which LALR(1) also leads to state %2.</source>
<translation>Είναι έγκυρο για το %1, που στο LALR(1) οδηγεί επίσης στην κατάσταση %2.</translation>
</message>
<message>
<source>It lacks the word %1.</source>
<translation>Της λείπει η λέξη %1.</translation>
</message>
<message>
<source>It must not vanish altogether, which the ⁺ forbids: %1.</source>
<translation>Δεν επιτρέπεται να απαλειφθεί ολόκληρο, και αυτό το απαγορεύει το ⁺: %1.</translation>
</message>
<message>
<source>It needs %1 symbols of lookahead, so there is some to save.</source>
<translation>Χρειάζεται %1 σύμβολα προεπισκόπησης, άρα υπάρχει περιθώριο για οικονομία.</translation>
</message>
<message>
<source>It needs a finished item of %1 in %2, begun in a set that holds [%3], and there is none.</source>
<translation>Χρειάζεται ένα ολοκληρωμένο στοιχείο του %1 στο %2, με αρχή σε σύνολο που περιέχει το [%3], και τέτοιο δεν υπάρχει.</translation>
</message>
<message>
<source>It pushes the first half, guesses the middle, and pops while it reads the second half.</source>
<translation>Ωθεί το πρώτο μισό, μαντεύει τη μέση και απωθεί καθώς διαβάζει το δεύτερο μισό.</translation>
</message>
<message>
<source>It reduces by rule %1 on %2.</source>
<translation>Κάνει ελάττωση με τον κανόνα %1 για %2.</translation>
</message>
<message>
<source>It shifts on %1.</source>
<translation>Κάνει ολίσθηση για %1.</translation>
</message>
<message>
<source>It takes several rules, so this is indirect.</source>
<translation>Χρειάζονται πολλοί κανόνες, άρα αυτό γίνεται έμμεσα.</translation>
</message>
<message>
<source>It takes the branch for A → α on a terminal in FIRST(α), and on FOLLOW(A) too if α can vanish.</source>
<translation>Επιλέγει τον κλάδο του A → α για τα τερματικά του FIRST(α), καθώς και του FOLLOW(A) αν το α είναι απαλείψιμο.</translation>
</message>
<message>
<source>It takes three symbols of lookahead to choose between Y → c and Y → ca.</source>
<translation>Χρειάζονται τρία σύμβολα προεπισκόπησης για την επιλογή ανάμεσα στους Y → c και Y → ca.</translation>
</message>
<message>
<source>It would come from %1, which state %2 does not hold.</source>
<translation>Θα προερχόταν από το %1, που η κατάσταση %2 δεν περιέχει.</translation>
</message>
<message>
<source>It would come from [%1], which %2 does not hold.</source>
<translation>Θα προερχόταν από το [%1], που το %2 δεν περιέχει.</translation>
</message>
<message>
<source>Item</source>
<translation>Στοιχείο</translation>
</message>
<message>
<source>Item automaton</source>
<translation>Αυτόματο στοιχείων</translation>
</message>
<message>
<source>Item sets</source>
<translation>Σύνολα στοιχείων</translation>
</message>
<message>
<source>Items and their reasons</source>
<translation>Στοιχεία και αιτιολόγηση</translation>
</message>
<message>
<source>Its %1-closure is %2.</source>
<translation>Το %1-κλείσιμό του είναι %2.</translation>
</message>
<message>
<source>Its action %1 gives %2.</source>
<translation>Η ενέργειά του %1 δίνει %2.</translation>
</message>
<message>
<source>Its first words: %1</source>
<translation>Οι πρώτες της λέξεις: %1</translation>
</message>
<message>
<source>Its firstpos is %1, and its lastpos is %2.</source>
<translation>Το firstpos του είναι %1 και το lastpos του %2.</translation>
</message>
<message>
<source>Its lookahead is the start of w, with the end marker after w.</source>
<translation>Η προεπισκόπησή του είναι η αρχή του w, με τον δείκτη τέλους μετά το w.</translation>
</message>
<message>
<source>Its lookaheads stay as they are.</source>
<translation>Οι προεπισκοπήσεις του μένουν όπως είναι.</translation>
</message>
<message>
<source>Its rule belongs to the production %1.</source>
<translation>Ο κανόνας του ανήκει στον κανόνα παραγωγής %1.</translation>
</message>
<message>
<source>Its rule gives %1.</source>
<translation>Ο σημασιολογικός κανόνας του δίνει %1.</translation>
</message>
<message>
<source>Its start can vanish, so each symbol that can be the first to stay gets a rule: %1.</source>
<translation>Η αρχή του μπορεί να απαλειφθεί, άρα κάθε σύμβολο που μπορεί να μείνει πρώτο παίρνει έναν κανόνα: %1.</translation>
</message>
<message>
<source>JFLAP has no file for this kind of document.</source>
<translation>Το JFLAP δεν έχει αρχείο για αυτό το είδος εγγράφου.</translation>
</message>
<message>
<source>JFLAP needs a capital letter for each nonterminal or stack symbol, and there are too few for %1.</source>
<translation>Το JFLAP χρειάζεται ένα κεφαλαίο γράμμα για κάθε μη τερματικό ή σύμβολο στοίβας, και δεν αρκούν για το %1.</translation>
</message>
<message>
<source>JFLAP refuses a ! that is joined to something else. It is read as the empty word.</source>
<translation>Το JFLAP απορρίπτει ένα ! που είναι ενωμένο με κάτι άλλο. Διαβάζεται ως η κενή λέξη.</translation>
</message>
<message>
<source>JFLAP would misread the symbol %1. It needs symbols of one character that mean nothing else to it.</source>
<translation>Το JFLAP θα διάβαζε λάθος το σύμβολο %1. Χρειάζεται σύμβολα ενός χαρακτήρα χωρίς άλλη σημασία γι' αυτό.</translation>
</message>
<message>
<source>Keep the empty word</source>
<translation>Διατήρηση της κενής λέξης</translation>
</message>
<message>
<source>Kernel</source>
<translation>Πυρήνας</translation>
</message>
<message>
<source>Kind</source>
<translation>Είδος</translation>
</message>
<message>
<source>L is the language of the expression %1</source>
<translation>L είναι η γλώσσα της έκφρασης %1</translation>
</message>
<message>
<source>L-attributed</source>
<translation>L-κατηγορική</translation>
</message>
<message>
<source>L-attributed: an inherited attribute reads only what the head inherits, and attributes of the symbols to its left.</source>
<translation>L-κατηγορική: ένα κληρονομούμενο κατηγόρημα διαβάζει μόνο όσα κληρονομεί η κεφαλή και τα σύμβολα στα αριστερά του.</translation>
</message>
<message>
<source>LALR(1) by merging states: abab</source>
<translation>LALR(1) με συγχώνευση καταστάσεων: abab</translation>
</message>
<message>
<source>LALR(1) construction</source>
<translation>Κατασκευή LALR(1)</translation>
</message>
<message>
<source>LALR(1) has merged it into state %1 from another prefix.</source>
<translation>Το LALR(1) το συγχώνευσε στην κατάσταση %1 από άλλο πρόθεμα.</translation>
</message>
<message>
<source>LALR(1) has one state for each core, with the lookaheads of all the LR(1) states that share it.</source>
<translation>Η LALR(1) έχει μία κατάσταση για κάθε κορμό, με τα σύμβολα προεπισκόπησης όλων των καταστάσεων LR(1) που τον μοιράζονται.</translation>
</message>
<message>
<source>LALR(1) has the same states, and adds lookaheads to their items.</source>
<translation>Το LALR(1) έχει τις ίδιες καταστάσεις και προσθέτει προεπισκοπήσεις στα στοιχεία τους.</translation>
</message>
<message>
<source>LALR(1), but not SLR(1)</source>
<translation>LALR(1), αλλά όχι SLR(1)</translation>
</message>
<message>
<source>LALR(1): finding the lookaheads</source>
<translation>LALR(1): εύρεση της προεπισκόπησης</translation>
</message>
<message>
<source>LALR(1): merging the states with the same core</source>
<translation>LALR(1): συγχώνευση των καταστάσεων με κοινό κορμό</translation>
</message>
<message>
<source>LL table</source>
<translation>Πίνακας LL</translation>
</message>
<message>
<source>LL(%1)</source>
<translation>LL(%1)</translation>
</message>
<message>
<source>LL(1) automaton: 001#</source>
<translation>Αυτόματο LL(1): 001#</translation>
</message>
<message>
<source>LL(1) table with pop rows: a(a*)*</source>
<translation>Πίνακας LL(1) με γραμμές απώθησης: a(a*)*</translation>
</message>
<message>
<source>LL(1) table: id+id*id</source>
<translation>Πίνακας LL(1): id+id*id</translation>
</message>
<message>
<source>LL(1), with ε-rules to remove</source>
<translation>LL(1), με ε-κανόνες προς απαλοιφή</translation>
</message>
<message>
<source>LL(2) automaton: 0011</source>
<translation>Αυτόματο LL(2): 0011</translation>
</message>
<message>
<source>LL(2) without ε-rules, to make LL(1)</source>
<translation>LL(2) χωρίς ε-κανόνες, για μετατροπή σε LL(1)</translation>
</message>
<message>
<source>LL(2), but not LL(1)</source>
<translation>LL(2), αλλά όχι LL(1)</translation>
</message>
<message>
<source>LL(3) automaton: bcaa#</source>
<translation>Αυτόματο LL(3): bcaa#</translation>
</message>
<message>
<source>LL(k) automaton</source>
<translation>Αυτόματο LL(k)</translation>
</message>
<message>
<source>LL(k) to LL(k+1) without ε</source>
<translation>LL(k) σε LL(k+1) χωρίς ε</translation>
</message>
<message>
<source>LL(k), k ≤ %1</source>
<translation>LL(k), k ≤ %1</translation>
</message>
<message>
<source>LL(k): the next k symbols decide between them, given all that the parser has seen before.</source>
<translation>LL(k): τα επόμενα k σύμβολα αρκούν για την επιλογή, μαζί με όσα έχει ήδη δει ο αναλυτής.</translation>
</message>
<message>
<source>LR(0), SLR(1), LALR(1), LR(1) and LR(k): items, table, conflicts and parse</source>
<translation>LR(0), SLR(1), LALR(1), LR(1) και LR(k): στοιχεία, πίνακας, συγκρούσεις και ανάλυση</translation>
</message>
<message>
<source>LR(0), SLR(1), LALR(1), LR(1), LR(k): no cell of that method's table has two actions.</source>
<translation>LR(0), SLR(1), LALR(1), LR(1), LR(k): κανένα κελί στον πίνακα της μεθόδου δεν έχει δύο ενέργειες.</translation>
</message>
<message>
<source>LR(1) but not LALR(1)</source>
<translation>LR(1) αλλά όχι LALR(1)</translation>
</message>
<message>
<source>LR(1) keeps every shift/reduce conflict of LALR(1).</source>
<translation>Η LR(1) διατηρεί κάθε σύγκρουση ολίσθησης/ελάττωσης της LALR(1).</translation>
</message>
<message>
<source>LR(1), but not LALR(1)</source>
<translation>LR(1), αλλά όχι LALR(1)</translation>
</message>
<message>
<source>LR(2), but not LR(1)</source>
<translation>LR(2), αλλά όχι LR(1)</translation>
</message>
<message>
<source>LR(2): bcaa#</source>
<translation>LR(2): bcaa#</translation>
</message>
<message>
<source>LR(k) to LR(1)</source>
<translation>LR(k) σε LR(1)</translation>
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
<translation>Γλώσσα</translation>
</message>
<message>
<source>Largest k</source>
<translation>Μέγιστο k</translation>
</message>
<message>
<source>Latest lines</source>
<translation>Τελευταίες γραμμές</translation>
</message>
<message>
<source>Leading and trailing symbols</source>
<translation>Πρώτα και τελευταία σύμβολα</translation>
</message>
<message>
<source>Leading and trailing terminals</source>
<translation>Πρώτα και τελευταία τερματικά</translation>
</message>
<message>
<source>Leave a picture's background out</source>
<translation>Εικόνα χωρίς φόντο</translation>
</message>
<message>
<source>Leave out the lookaheads.</source>
<translation>Παραλείψτε τις προεπισκοπήσεις.</translation>
</message>
<message>
<source>Leave out what is skipped, and stop at the first error. You may not need all the rows.</source>
<translation>Μη γράψετε ό,τι παραλείπεται, και σταματήστε στο πρώτο σφάλμα. Ίσως δεν χρειαστείτε όλες τις γραμμές.</translation>
</message>
<message>
<source>Leave the captions off the slides</source>
<translation>Διαφάνειες χωρίς λεζάντες</translation>
</message>
<message>
<source>Leave the dead state out of the diagram; it is still counted</source>
<translation>Η νεκρή κατάσταση παραλείπεται από το διάγραμμα, αλλά προσμετράται</translation>
</message>
<message>
<source>Left factoring</source>
<translation>Αριστερή παραγοντοποίηση</translation>
</message>
<message>
<source>Left of a node is its firstpos, where its words can begin, and right of it its lastpos, where they can end. For a position, both are just itself.</source>
<translation>Αριστερά από κάθε κόμβο είναι το firstpos, όπου μπορούν να αρχίζουν οι λέξεις του, και δεξιά το lastpos, όπου μπορούν να τελειώνουν. Για μια θέση, και τα δύο είναι η ίδια.</translation>
</message>
<message>
<source>Left recursion behind a nullable prefix</source>
<translation>Αριστερή αναδρομή πίσω από απαλείψιμο πρόθεμα</translation>
</message>
<message>
<source>Left recursion goes, a substitution uncovers the shared a, and factoring does the rest.</source>
<translation>Η αριστερή αναδρομή φεύγει, μια αντικατάσταση φανερώνει το κοινό a και η παραγοντοποίηση κάνει τα υπόλοιπα.</translation>
</message>
<message>
<source>Left recursion to remove</source>
<translation>Αριστερή αναδρομή για απαλοιφή</translation>
</message>
<message>
<source>Left-factor</source>
<translation>Αριστερή παραγοντοποίηση</translation>
</message>
<message>
<source>Left-factor the grammar.</source>
<translation>Εφαρμόστε αριστερή παραγοντοποίηση στη γραμματική.</translation>
</message>
<message>
<source>Leftmost</source>
<translation>Αριστερότερη</translation>
</message>
<message>
<source>Leftmost derivation</source>
<translation>Αριστερότερη παραγωγή</translation>
</message>
<message>
<source>Leftmost: %1</source>
<translation>Αριστερότερη: %1</translation>
</message>
<message>
<source>Length</source>
<translation>Μήκος</translation>
</message>
<message>
<source>Lessons</source>
<translation>Μαθήματα</translation>
</message>
<message>
<source>Let each state remember how much of aba has just been read.</source>
<translation>Κάθε κατάσταση ας θυμάται πόσο από το aba μόλις διαβάστηκε.</translation>
</message>
<message>
<source>Let one nonterminal read anything, and decide when the ending begins.</source>
<translation>Ένα μη τερματικό ας διαβάζει οτιδήποτε, και ας αποφασίζει πότε αρχίζει η κατάληξη.</translation>
</message>
<message>
<source>Lexeme</source>
<translation>Λέξημα</translation>
</message>
<message>
<source>Light</source>
<translation>Φωτεινό</translation>
</message>
<message>
<source>Line %1 of %2 first appears in the value of the rule %3.</source>
<translation>Η γραμμή %1 του %2 εμφανίζεται πρώτη φορά στην τιμή του κανόνα %3.</translation>
</message>
<message>
<source>Line %1, column %2: %3</source>
<translation>Γραμμή %1, στήλη %2: %3</translation>
</message>
<message>
<source>Line %1: %2</source>
<translation>Γραμμή %1: %2</translation>
</message>
<message>
<source>Line:column</source>
<translation>Γραμμή:στήλη</translation>
</message>
<message>
<source>List the items that are valid for %1, and prove each by a rightmost derivation.</source>
<translation>Γράψτε τα στοιχεία που είναι έγκυρα για το %1 και αποδείξτε το καθένα με μια δεξιότερη παραγωγή.</translation>
</message>
<message>
<source>List the words of each length in turn, from 0 up to the bound.</source>
<translation>Απαριθμούμε με τη σειρά τις λέξεις κάθε μήκους, από το 0 ως το φράγμα.</translation>
</message>
<message>
<source>List the words of the language up to length %1, the shortest first.</source>
<translation>Γράψτε τις λέξεις της γλώσσας με μήκος έως %1, πρώτα τις συντομότερες.</translation>
</message>
<message>
<source>Live states</source>
<translation>Ενεργές καταστάσεις</translation>
</message>
<message>
<source>Look again for a rightmost derivation with %1 right after that %2.</source>
<translation>Αναζητήστε ξανά μια δεξιότερη παραγωγή με το %1 αμέσως μετά από αυτό το %2.</translation>
</message>
<message>
<source>Look at its rule in %1. That reads no attribute, so it gives the value by itself.</source>
<translation>Δείτε τον κανόνα του στον %1. Δεν διαβάζει κανένα κατηγόρημα, άρα δίνει την τιμή μόνος του.</translation>
</message>
<message>
<source>Look at state %1 in the automaton: at its items, and at the transitions that leave it.</source>
<translation>Κοιτάξτε την κατάσταση %1 στο αυτόματο: τα στοιχεία της και τις μεταβάσεις που φεύγουν από αυτήν.</translation>
</message>
<message>
<source>Look at the cases in the procedure of %1.</source>
<translation>Κοιτάξτε τις περιπτώσεις στη διαδικασία του %1.</translation>
</message>
<message>
<source>Look at the cell for the whole word.</source>
<translation>Κοιτάξτε το κελί ολόκληρης της λέξης.</translation>
</message>
<message>
<source>Look at the character under the head, and at the moves that leave %1.</source>
<translation>Κοιτάξτε τον χαρακτήρα κάτω από την κεφαλή, και τις κινήσεις που φεύγουν από την %1.</translation>
</message>
<message>
<source>Look at the declarations of %1 and %2. A later line binds tighter.</source>
<translation>Κοιτάξτε τις δηλώσεις των %1 και %2. Μια μεταγενέστερη γραμμή έχει υψηλότερη προτεραιότητα.</translation>
</message>
<message>
<source>Look at the kernel of state %1, and cover its lookaheads.</source>
<translation>Κοιτάξτε τον πυρήνα της κατάστασης %1, αγνοώντας τις προεπισκοπήσεις.</translation>
</message>
<message>
<source>Look at the last set.</source>
<translation>Κοιτάξτε το τελευταίο σύνολο.</translation>
</message>
<message>
<source>Look at the members of %1 in the given automaton, and at the moves that leave them.</source>
<translation>Κοιτάξτε τα μέλη της %1 στο δοσμένο αυτόματο και τις κινήσεις που φεύγουν από αυτά.</translation>
</message>
<message>
<source>Look at the members of %1 in the union, and at the edges that leave them.</source>
<translation>Κοιτάξτε τα μέλη της %1 στην ένωση, και τις ακμές που φεύγουν από αυτά.</translation>
</message>
<message>
<source>Look at the moves that leave %1 and %2.</source>
<translation>Κοιτάξτε τις κινήσεις που φεύγουν από τις %1 και %2.</translation>
</message>
<message>
<source>Look at the moves that leave %1, and at whether it accepts.</source>
<translation>Κοιτάξτε τις κινήσεις που φεύγουν από την %1, και αν είναι τελική.</translation>
</message>
<message>
<source>Look at the nodes that have position %1 in their lastpos.</source>
<translation>Κοιτάξτε τους κόμβους που έχουν τη θέση %1 στο lastpos τους.</translation>
</message>
<message>
<source>Look at the operator of %1, and at the nodes below it.</source>
<translation>Κοιτάξτε τον τελεστή του %1 και τους κόμβους κάτω από αυτόν.</translation>
</message>
<message>
<source>Look at the right side of %1.</source>
<translation>Κοιτάξτε το δεξί μέλος του %1.</translation>
</message>
<message>
<source>Look at the root of the syntax tree.</source>
<translation>Κοιτάξτε τη ρίζα του συντακτικού δέντρου.</translation>
</message>
<message>
<source>Look at the rules of %1, and at how each right side ends.</source>
<translation>Κοιτάξτε τους κανόνες του %1 και πώς τελειώνει κάθε δεξί μέλος.</translation>
</message>
<message>
<source>Look at the rules of %1, and at how each right side starts.</source>
<translation>Κοιτάξτε τους κανόνες του %1 και πώς αρχίζει κάθε δεξί μέλος.</translation>
</message>
<message>
<source>Look at the rules of %1, and at the sets of the symbols in them.</source>
<translation>Κοιτάξτε τους κανόνες του %1 και τα σύνολα των συμβόλων τους.</translation>
</message>
<message>
<source>Look at the rules whose right side is one terminal.</source>
<translation>Κοιτάξτε τους κανόνες με ένα μόνο τερματικό στο δεξί μέλος.</translation>
</message>
<message>
<source>Look at the stack, and at what is left of the input.</source>
<translation>Κοιτάξτε τη στοίβα και ό,τι απομένει από την είσοδο.</translation>
</message>
<message>
<source>Look at the symbol right after the dot.</source>
<translation>Κοιτάξτε το σύμβολο αμέσως μετά την τελεία.</translation>
</message>
<message>
<source>Look at the terminals that %1 and its right sides can start with.</source>
<translation>Δείτε με ποια τερματικά μπορούν να αρχίζουν το %1 και τα δεξιά του μέλη.</translation>
</message>
<message>
<source>Look at the top of the stack, and at what comes next in the input.</source>
<translation>Κοιτάξτε την κορυφή της στοίβας και τι ακολουθεί στην είσοδο.</translation>
</message>
<message>
<source>Look at the topmost terminal of the stack, and at what comes next in the input.</source>
<translation>Κοιτάξτε το ανώτερο τερματικό της στοίβας και τι ακολουθεί στην είσοδο.</translation>
</message>
<message>
<source>Look at what each rule defines.</source>
<translation>Δείτε τι ορίζει κάθε κανόνας.</translation>
</message>
<message>
<source>Look at what stands after the dot in %1.</source>
<translation>Κοιτάξτε τι βρίσκεται μετά την τελεία στην %1.</translation>
</message>
<message>
<source>Look at what stands before %1 on its own right side.</source>
<translation>Κοιτάξτε τι βρίσκεται μπροστά από το %1 στο δικό του δεξί μέλος.</translation>
</message>
<message>
<source>Look at what stands right after %1, and right before %2, on the right sides.</source>
<translation>Κοιτάξτε τι βρίσκεται αμέσως μετά το %1, και ακριβώς πριν από το %2, στα δεξιά μέλη.</translation>
</message>
<message>
<source>Look at what stands right after each dot in %1.</source>
<translation>Κοιτάξτε τι βρίσκεται αμέσως μετά από κάθε τελεία στο %1.</translation>
</message>
<message>
<source>Look at what stands right after each dot in state %1.</source>
<translation>Κοιτάξτε τι βρίσκεται αμέσως μετά από κάθε τελεία στην κατάσταση %1.</translation>
</message>
<message>
<source>Look at where the given automaton starts.</source>
<translation>Κοιτάξτε πού αρχίζει το δοσμένο αυτόματο.</translation>
</message>
<message>
<source>Look at where the union starts.</source>
<translation>Κοιτάξτε από πού ξεκινά η ένωση.</translation>
</message>
<message>
<source>Look at whether %1 and %2 accept, and at where each symbol takes them.</source>
<translation>Κοιτάξτε αν οι %1 και %2 αποδέχονται, και πού τις οδηγεί κάθε σύμβολο.</translation>
</message>
<message>
<source>Look at which members of %1 accept in the union.</source>
<translation>Κοιτάξτε ποια μέλη της %1 είναι τελικά στην ένωση.</translation>
</message>
<message>
<source>Look at which states accept.</source>
<translation>Κοιτάξτε ποιες καταστάσεις αποδέχονται.</translation>
</message>
<message>
<source>Look for %1 on the right sides of all rules, and at what comes after it there.</source>
<translation>Αναζητήστε το %1 στα δεξιά μέλη όλων των κανόνων, και δείτε τι το ακολουθεί εκεί.</translation>
</message>
<message>
<source>Look for %1 on the right sides, and in the trailing sets.</source>
<translation>Αναζητήστε το %1 στα δεξιά μέλη και στα σύνολα τελευταίων.</translation>
</message>
<message>
<source>Look for a word with two trees</source>
<translation>Αναζήτηση λέξης με δύο δέντρα</translation>
</message>
<message>
<source>Look for rules whose right side is empty, and then for those that have no terminal.</source>
<translation>Αναζητήστε κανόνες με κενό δεξί μέλος, και μετά όσους δεν έχουν κανένα τερματικό.</translation>
</message>
<message>
<source>Look in row %1, under %2. Shift on ⋖ or ≐, and on ⋗ reduce back to the nearest ⋖. Accept with only %3 left between the end markers, and reject without a relation or a rule.</source>
<translation>Κοιτάξτε στη γραμμή %1, στη στήλη %2. Ολίσθηση σε ⋖ ή ≐, και σε ⋗ ελάττωση ως το πλησιέστερο ⋖. Αποδοχή όταν μένει μόνο το %3 ανάμεσα στα σύμβολα τέλους, και απόρριψη όταν λείπει σχέση ή κανόνας.</translation>
</message>
<message>
<source>Look up the positions of %1 in the table of followpos.</source>
<translation>Βρείτε τις θέσεις της %1 στον πίνακα followpos.</translation>
</message>
<message>
<source>Look up the set of each symbol of %1, from the left.</source>
<translation>Βρείτε το σύνολο κάθε συμβόλου του %1, από τα αριστερά.</translation>
</message>
<message>
<source>Lookaheads</source>
<translation>Προεπισκόπηση</translation>
</message>
<message>
<source>Lower k to %1</source>
<translation>Μείωση του k σε %1</translation>
</message>
<message>
<source>Made by</source>
<translation>Προέλευση</translation>
</message>
<message>
<source>Made for</source>
<translation>Για</translation>
</message>
<message>
<source>Make %1 accepting</source>
<translation>Ορισμός της %1 ως τελικής κατάστασης</translation>
</message>
<message>
<source>Make %1 an exponent</source>
<translation>Κάντε το %1 εκθέτη</translation>
</message>
<message>
<source>Make %1 the start state</source>
<translation>Ορισμός της %1 ως αρχικής κατάστασης</translation>
</message>
<message>
<source>Make a slide of each of these steps, or print its caption</source>
<translation>Μία διαφάνεια για καθένα από αυτά τα βήματα ή εκτύπωση της λεζάντας του</translation>
</message>
<message>
<source>Make both automata deterministic and complete, and begin with the pair of their start states.</source>
<translation>Κάνουμε και τα δύο αυτόματα ντετερμινιστικά και πλήρη, και ξεκινάμε από το ζεύγος των αρχικών τους καταστάσεων.</translation>
</message>
<message>
<source>Make equally many of each, and then sort them.</source>
<translation>Φτιάξτε ίσο πλήθος από το καθένα, και μετά ταξινομήστε τα.</translation>
</message>
<message>
<source>Make it LR(1)</source>
<translation>Μετατροπή σε LR(1)</translation>
</message>
<message>
<source>Make it a comment</source>
<translation>Μετατροπή σε σχόλιο</translation>
</message>
<message>
<source>Make the automaton deterministic by the subset construction.</source>
<translation>Κάντε το αυτόματο ντετερμινιστικό με την κατασκευή υποσυνόλων.</translation>
</message>
<message>
<source>Make the union deterministic by the subset construction, and give the token that each state accepts.</source>
<translation>Κάντε την ένωση ντετερμινιστική με την κατασκευή υποσυνόλων, και δώστε τη λεκτική μονάδα που δέχεται κάθε κατάσταση.</translation>
</message>
<message>
<source>Make this my document</source>
<translation>Χρήση ως έγγραφό μου</translation>
</message>
<message>
<source>Make this my document, and drop the semantic rules</source>
<translation>Χρήση ως έγγραφό μου, με αφαίρεση των σημασιολογικών κανόνων</translation>
</message>
<message>
<source>Make this my document, without the token rules</source>
<translation>Χρήση ως έγγραφό μου, χωρίς τους κανόνες λεκτικών μονάδων</translation>
</message>
<message>
<source>Mark each such pair with ≡. For any other, give the length of a shortest word that tells the two apart, and that word.</source>
<translation>Σημειώστε κάθε τέτοιο ζεύγος με ≡. Για κάθε άλλο, δώστε το μήκος μιας συντομότερης λέξης που ξεχωρίζει τις δύο, και τη λέξη αυτή.</translation>
</message>
<message>
<source>Markdown</source>
<translation>Markdown</translation>
</message>
<message>
<source>Matches</source>
<translation>Ταιριάζει με</translation>
</message>
<message>
<source>Matrix</source>
<translation>Πίνακας</translation>
</message>
<message>
<source>May an L-attributed grammar have the rule %1 in %2?</source>
<translation>Μπορεί μια L-κατηγορική γραμματική να έχει τον κανόνα %1 στον %2;</translation>
</message>
<message>
<source>Merge</source>
<translation>Συγχώνευση</translation>
</message>
<message>
<source>Merge at once, and propagate</source>
<translation>Άμεση συγχώνευση και διάδοση</translation>
</message>
<message>
<source>Merge if small, else relations</source>
<translation>Συγχώνευση αν είναι μικρό, αλλιώς σχέσεις</translation>
</message>
<message>
<source>Merge the states that have the same core, and draw the LALR(1) automaton.</source>
<translation>Συγχωνεύστε τις καταστάσεις με κοινό κορμό και σχεδιάστε το αυτόματο LALR(1).</translation>
</message>
<message>
<source>Merging can make a new reduce/reduce conflict, but never a new shift/reduce conflict.</source>
<translation>Η συγχώνευση μπορεί να δημιουργήσει νέα σύγκρουση ελάττωσης/ελάττωσης, ποτέ όμως ολίσθησης/ελάττωσης.</translation>
</message>
<message>
<source>Merging the equivalent states</source>
<translation>Συγχώνευση των ισοδύναμων καταστάσεων</translation>
</message>
<message>
<source>Merging two states with the same core makes two reduce/reduce conflicts.</source>
<translation>Η συγχώνευση δύο καταστάσεων με τον ίδιο κορμό δημιουργεί δύο συγκρούσεις ελάττωσης/ελάττωσης.</translation>
</message>
<message>
<source>Method</source>
<translation>Μέθοδος</translation>
</message>
<message>
<source>Mind the empty word, and the words of odd length.</source>
<translation>Προσέξτε την κενή λέξη και τις λέξεις περιττού μήκους.</translation>
</message>
<message>
<source>Minimise</source>
<translation>Ελαχιστοποίηση</translation>
</message>
<message>
<source>Minimising a DFA</source>
<translation>Ελαχιστοποίηση DFA</translation>
</message>
<message>
<source>Minimising a transition table</source>
<translation>Ελαχιστοποίηση πίνακα μεταβάσεων</translation>
</message>
<message>
<source>Minimising, round by round</source>
<translation>Ελαχιστοποίηση, γύρο προς γύρο</translation>
</message>
<message>
<source>Missing</source>
<translation>Λείπουν</translation>
</message>
<message>
<source>Mistakes</source>
<translation>Λάθη</translation>
</message>
<message>
<source>Moodle can mark nothing that this sheet asks for.</source>
<translation>Το Moodle δεν μπορεί να βαθμολογήσει τίποτα από όσα ζητά αυτό το φύλλο.</translation>
</message>
<message>
<source>Moodle cannot mark these, so they are left out: %1.</source>
<translation>Το Moodle δεν μπορεί να βαθμολογήσει τα εξής, οπότε παραλείπονται: %1.</translation>
</message>
<message>
<source>More lookahead removes this conflict: %1 tells the cases apart.</source>
<translation>Περισσότερη προεπισκόπηση εξαλείφει αυτή τη σύγκρουση: η %1 διακρίνει τις περιπτώσεις.</translation>
</message>
<message>
<source>Move</source>
<translation>Κίνηση</translation>
</message>
<message>
<source>Move if there is a move, even from an accepting state. If there is none, take the token of the last accepting state.</source>
<translation>Κινηθείτε αν υπάρχει κίνηση, ακόμη και από τελική κατάσταση. Αν δεν υπάρχει, πάρτε τη μονάδα της τελευταίας τελικής κατάστασης.</translation>
</message>
<message>
<source>Move the dot on in %1. Which situation do you get?</source>
<translation>Προχωρήστε την τελεία στην %1. Ποια περίσταση προκύπτει;</translation>
</message>
<message>
<source>Move the dot over %1 wherever you can, and find the state with that kernel.</source>
<translation>Μετακινήστε την τελεία πάνω από το %1 όπου μπορείτε, και βρείτε την κατάσταση με αυτόν τον πυρήνα.</translation>
</message>
<message>
<source>Move the dot over %1, and compare all of the kernel that you get.</source>
<translation>Μετακινήστε την τελεία πέρα από το %1 και συγκρίνετε ολόκληρο τον πυρήνα που προκύπτει.</translation>
</message>
<message>
<source>Move the dot over %1. If %1 is a nonterminal, also start each of its rules.</source>
<translation>Μετακινήστε την τελεία πάνω από το %1. Αν το %1 είναι μη τερματικό, ξεκινήστε και κάθε κανόνα του.</translation>
</message>
<message>
<source>Moves</source>
<translation>Κινήσεις</translation>
</message>
<message>
<source>Moving the dot never leaves it in front. Such an item comes with the closure, after the kernel.</source>
<translation>Η μετακίνηση της τελείας δεν την αφήνει ποτέ μπροστά. Ένα τέτοιο στοιχείο έρχεται με το κλείσιμο, μετά τον πυρήνα.</translation>
</message>
<message>
<source>NFA</source>
<translation>NFA</translation>
</message>
<message>
<source>NFA of items</source>
<translation>NFA στοιχείων</translation>
</message>
<message>
<source>Name the attributes as the rules do, with commas between them.</source>
<translation>Ονομάστε τα κατηγορήματα όπως οι κανόνες, με κόμματα ανάμεσά τους.</translation>
</message>
<message>
<source>Name:</source>
<translation>Ονοματεπώνυμο:</translation>
</message>
<message>
<source>Neither %1 nor %2 accepts, so round 0 does not part them.</source>
<translation>Ούτε η %1 ούτε η %2 αποδέχεται, άρα ο γύρος 0 δεν τις χωρίζει.</translation>
</message>
<message>
<source>New nonterminals</source>
<translation>Νέα μη τερματικά</translation>
</message>
<message>
<source>New states</source>
<translation>Νέες καταστάσεις</translation>
</message>
<message>
<source>New transitions</source>
<translation>Νέες μεταβάσεις</translation>
</message>
<message>
<source>Next comes a word of %1, so take its firstpos.</source>
<translation>Ακολουθεί μια λέξη του %1, άρα πάρτε το firstpos του.</translation>
</message>
<message>
<source>Next tree</source>
<translation>Επόμενο δέντρο</translation>
</message>
<message>
<source>Next, %1 and %2 have no relation, since they are declared non-associative.</source>
<translation>Στη συνέχεια, τα %1 και %2 δεν έχουν σχέση, αφού έχουν δηλωθεί χωρίς προσεταιριστικότητα.</translation>
</message>
<message>
<source>Next, %1 and %2 have no relation: no derivation makes %2 the next terminal after %1.</source>
<translation>Στη συνέχεια, τα %1 και %2 δεν έχουν σχέση: καμία παραγωγή δεν κάνει το %2 επόμενο τερματικό μετά το %1.</translation>
</message>
<message>
<source>Next, %1 and %2 have no relation: they can never stand side by side.</source>
<translation>Στη συνέχεια, τα %1 και %2 δεν έχουν σχέση: δεν μπορούν ποτέ να είναι γειτονικά.</translation>
</message>
<message>
<source>Next, %1 and %2 have several relations.</source>
<translation>Στη συνέχεια, τα %1 και %2 έχουν πολλές σχέσεις.</translation>
</message>
<message>
<source>Next, %1 ends a handle.</source>
<translation>Στη συνέχεια, το %1 κλείνει μια λαβή.</translation>
</message>
<message>
<source>Next, in state %1 on %2, the table has several actions: %3.</source>
<translation>Στη συνέχεια, στην κατάσταση %1 με %2, ο πίνακας έχει πολλές ενέργειες: %3.</translation>
</message>
<message>
<source>No %1-rule</source>
<translation>Κανένας %1-κανόνας</translation>
</message>
<message>
<source>No accepted word passes through %1, so it simply goes.</source>
<translation>Καμία αποδεκτή λέξη δεν περνά από την %1, οπότε απλώς αφαιρείται.</translation>
</message>
<message>
<source>No accepting state can be reached from %1. The language there is ∅, and so is every summand that leads there.</source>
<translation>Καμία τελική κατάσταση δεν είναι προσιτή από: %1. Η γλώσσα εκεί είναι ∅, όπως και κάθε όρος που οδηγεί εκεί.</translation>
</message>
<message>
<source>No adjacent nonterminals</source>
<translation>Χωρίς διαδοχικά μη τερματικά</translation>
</message>
<message>
<source>No algorithm can compare a set with every other language, but we can compare their words length by length.</source>
<translation>Κανένας αλγόριθμος δεν μπορεί να συγκρίνει ένα σύνολο με κάθε άλλη γλώσσα, αλλά μπορούμε να συγκρίνουμε τις λέξεις τους ανά μήκος.</translation>
</message>
<message>
<source>No algorithm can tell whether any two grammars are equivalent, but we can compare their words length by length.</source>
<translation>Κανένας αλγόριθμος δεν αποφασίζει αν δύο οποιεσδήποτε γραμματικές είναι ισοδύναμες, αλλά μπορούμε να συγκρίνουμε τις λέξεις τους κατά αύξον μήκος.</translation>
</message>
<message>
<source>No call is open, and the input is at its end.</source>
<translation>Καμία κλήση δεν είναι ανοιχτή και η είσοδος έχει τελειώσει.</translation>
</message>
<message>
<source>No cell has more than one rule, so the grammar is %1.</source>
<translation>Κανένα κελί δεν έχει περισσότερους από έναν κανόνες, άρα η γραμματική είναι %1.</translation>
</message>
<message>
<source>No cell of the table has two actions.</source>
<translation>Κανένα κελί του πίνακα δεν έχει δύο ενέργειες.</translation>
</message>
<message>
<source>No choice is left to try.</source>
<translation>Δεν απομένει άλλη επιλογή για δοκιμή.</translation>
</message>
<message>
<source>No concatenation has position %1 in its left part and %2 in its right part.</source>
<translation>Καμία παράθεση δεν έχει τη θέση %1 στο αριστερό της μέρος και την %2 στο δεξί.</translation>
</message>
<message>
<source>No cycle</source>
<translation>Κανένας κύκλος</translation>
</message>
<message>
<source>No edge leaves %1, so nothing has to be smaller: it gets 0.</source>
<translation>Καμία ακμή δεν φεύγει από το %1, άρα τίποτα δεν χρειάζεται να είναι μικρότερο: παίρνει 0.</translation>
</message>
<message>
<source>No edge on %1 leads to %2 from an item of %3.</source>
<translation>Καμία ακμή με %1 δεν οδηγεί στο %2 από στοιχείο του %3.</translation>
</message>
<message>
<source>No equal right sides</source>
<translation>Διαφορετικά δεξιά μέλη</translation>
</message>
<message>
<source>No first stack symbol is given, so %1 is taken for it.</source>
<translation>Δεν δίνεται αρχικό σύμβολο στοίβας, οπότε θεωρείται ότι είναι το %1.</translation>
</message>
<message>
<source>No group is open here. Write \) for the parenthesis itself.</source>
<translation>Εδώ δεν είναι ανοιχτή καμία ομάδα. Γράψτε \) για την ίδια την παρένθεση.</translation>
</message>
<message>
<source>No handle is complete yet, so shift %1 and go to state %2.</source>
<translation>Καμία λαβή δεν έχει ολοκληρωθεί ακόμη, άρα ολίσθηση του %1 και μετάβαση στην κατάσταση %2.</translation>
</message>
<message>
<source>No item of %1 waits for %2, so its rules are not predicted.</source>
<translation>Κανένα στοιχείο του %1 δεν περιμένει το %2, άρα οι κανόνες του δεν προβλέπονται.</translation>
</message>
<message>
<source>No item of state %1 has the dot before %2, so the rules of %2 are not added.</source>
<translation>Κανένα στοιχείο της κατάστασης %1 δεν έχει την τελεία πριν από το %2, άρα οι κανόνες του %2 δεν προστίθενται.</translation>
</message>
<message>
<source>No item of state %1 has the dot before %2, so the state has no transition on %2.</source>
<translation>Κανένα στοιχείο της κατάστασης %1 δεν έχει την τελεία πριν από το %2, άρα η κατάσταση δεν έχει μετάβαση με %2.</translation>
</message>
<message>
<source>No item of state %1 has the dot before %2, so there is no edge to follow. A parser never has %3 on its stack.</source>
<translation>Κανένα στοιχείο της κατάστασης %1 δεν έχει την τελεία πριν από το %2, οπότε δεν υπάρχει ακμή να ακολουθήσουμε. Ένας αναλυτής δεν έχει ποτέ το %3 στη στοίβα του.</translation>
</message>
<message>
<source>No item of state %1 has the dot before %2.</source>
<translation>Κανένα στοιχείο της κατάστασης %1 δεν έχει την τελεία πριν από το %2.</translation>
</message>
<message>
<source>No k up to %1 removes this conflict.</source>
<translation>Κανένα k έως %1 δεν εξαλείφει αυτή τη σύγκρουση.</translation>
</message>
<message>
<source>No k up to %1 tells them apart, and a bounded search found no word with two trees.</source>
<translation>Κανένα k έως %1 δεν τους διακρίνει, και μια φραγμένη αναζήτηση δεν βρήκε λέξη με δύο δέντρα.</translation>
</message>
<message>
<source>No k up to %1 works, and the %2 automaton is too large to try.</source>
<translation>Κανένα k έως %1 δεν αρκεί, και το αυτόματο %2 είναι πολύ μεγάλο για να δοκιμαστεί.</translation>
</message>
<message>
<source>No k up to %1 works.</source>
<translation>Κανένα k έως %1 δεν αρκεί.</translation>
</message>
<message>
<source>No member of %1 has a move on %2 to %3.</source>
<translation>Κανένα μέλος της %1 δεν έχει κίνηση με %2 προς την %3.</translation>
</message>
<message>
<source>No move leads back to the new start state.</source>
<translation>Καμία κίνηση δεν οδηγεί πίσω στη νέα αρχική κατάσταση.</translation>
</message>
<message>
<source>No move leaves %1.</source>
<translation>Καμία κίνηση δεν φεύγει από την %1.</translation>
</message>
<message>
<source>No nonterminal can start with itself, so some k may do.</source>
<translation>Κανένα μη τερματικό δεν μπορεί να αρχίζει με τον εαυτό του, άρα ίσως κάποιο k αρκεί.</translation>
</message>
<message>
<source>No nonterminal is any of these: %1.</source>
<translation>Κανένα μη τερματικό δεν είναι κάτι από τα εξής: %1.</translation>
</message>
<message>
<source>No nonterminal is left-recursive.</source>
<translation>Κανένα μη τερματικό δεν είναι αριστερά αναδρομικό.</translation>
</message>
<message>
<source>No nonterminal may derive just itself.</source>
<translation>Κανένα μη τερματικό δεν επιτρέπεται να παράγει σκέτο τον εαυτό του.</translation>
</message>
<message>
<source>No operator grammar derives the empty word.</source>
<translation>Καμία γραμματική τελεστών δεν παράγει την κενή λέξη.</translation>
</message>
<message>
<source>No other node lets one position follow another.</source>
<translation>Κανένας άλλος κόμβος δεν κάνει μια θέση να ακολουθεί μια άλλη.</translation>
</message>
<message>
<source>No pair has two relations, but a cycle in the graph rules out f and g.</source>
<translation>Κανένα ζεύγος δεν έχει δύο σχέσεις, αλλά ένας κύκλος στον γράφο αποκλείει τις f και g.</translation>
</message>
<message>
<source>No pair has two relations, but this remains against simple precedence:</source>
<translation>Κανένα ζεύγος δεν έχει δύο σχέσεις, αλλά την απλή προτεραιότητα την εμποδίζει ακόμη το εξής:</translation>
</message>
<message>
<source>No pair of terminals has two relations, so this is an operator precedence grammar.</source>
<translation>Κανένα ζεύγος τερματικών δεν έχει δύο σχέσεις, άρα είναι γραμματική προτεραιότητας τελεστών.</translation>
</message>
<message>
<source>No path from %1 has the length %2, and we want the least values.</source>
<translation>Κανένα μονοπάτι από το %1 δεν έχει μήκος %2, και ζητάμε τις ελάχιστες τιμές.</translation>
</message>
<message>
<source>No position of %1 reads %2, so none can follow.</source>
<translation>Καμία θέση της %1 δεν διαβάζει %2, άρα καμία δεν μπορεί να ακολουθήσει.</translation>
</message>
<message>
<source>No right side is a single nonterminal.</source>
<translation>Κανένα δεξί μέλος δεν είναι ένα μόνο μη τερματικό.</translation>
</message>
<message>
<source>No right side may be empty.</source>
<translation>Κανένα δεξί μέλος δεν επιτρέπεται να είναι κενό.</translation>
</message>
<message>
<source>No right side may have two nonterminals side by side.</source>
<translation>Κανένα δεξί μέλος δεν επιτρέπεται να έχει δύο μη τερματικά δίπλα δίπλα.</translation>
</message>
<message>
<source>No right side of %1 can start with %2: see %3.</source>
<translation>Κανένα δεξί μέλος του %1 δεν μπορεί να αρχίζει με %2: δείτε %3.</translation>
</message>
<message>
<source>No right side of %1 ends with %2, or with a nonterminal that has %2 in its trailing set: see %3.</source>
<translation>Κανένα δεξί μέλος του %1 δεν τελειώνει με %2 ή με μη τερματικό που έχει το %2 στα τελευταία του: δείτε %3.</translation>
</message>
<message>
<source>No right side of %1 has %2 as its first terminal, or starts with a nonterminal that has %2 in its leading set: see %3.</source>
<translation>Κανένα δεξί μέλος του %1 δεν έχει πρώτο τερματικό το %2, ούτε αρχίζει με μη τερματικό που έχει το %2 στα πρώτα του: δείτε %3.</translation>
</message>
<message>
<source>No right side of %1 has %2 as its last terminal, or ends with a nonterminal that has %2 in its trailing set: see %3.</source>
<translation>Κανένα δεξί μέλος του %1 δεν έχει τελευταίο τερματικό το %2, ούτε τελειώνει με μη τερματικό που έχει το %2 στα τελευταία του: δείτε %3.</translation>
</message>
<message>
<source>No right side of %1 starts with %2, or with a nonterminal that has %2 in its leading set: see %3.</source>
<translation>Κανένα δεξί μέλος του %1 δεν αρχίζει με %2 ή με μη τερματικό που έχει το %2 στα πρώτα του: δείτε %3.</translation>
</message>
<message>
<source>No rightmost derivation of a word rewrites %1 when exactly %2 stands before it.</source>
<translation>Καμία δεξιότερη παραγωγή λέξης δεν αναπτύσσει το %1 όταν πριν από αυτό βρίσκεται ακριβώς το %2.</translation>
</message>
<message>
<source>No rule adds anything more, so the sets are complete. The matrix takes ⋖ from the leading sets, and ⋗ from the trailing sets.</source>
<translation>Κανένας κανόνας δεν προσθέτει κάτι άλλο, άρα τα σύνολα είναι πλήρη. Ο πίνακας παίρνει το ⋖ από τα πρώτα και το ⋗ από τα τελευταία.</translation>
</message>
<message>
<source>No rule applies now: this is a dead end.</source>
<translation>Τώρα δεν εφαρμόζεται κανένας κανόνας: αδιέξοδο.</translation>
</message>
<message>
<source>No rule defines %1: it belongs to a terminal, and comes with the token.</source>
<translation>Κανένας κανόνας δεν ορίζει το %1: ανήκει σε τερματικό και έρχεται με τη λεκτική μονάδα.</translation>
</message>
<message>
<source>No rule defines an inherited attribute.</source>
<translation>Κανένας κανόνας δεν ορίζει κληρονομούμενο κατηγόρημα.</translation>
</message>
<message>
<source>No rule has an empty right side, except perhaps for a start symbol that never comes back.</source>
<translation>Κανένας κανόνας δεν έχει κενό δεξί μέλος, εκτός ίσως για ένα αρχικό σύμβολο που δεν επανεμφανίζεται.</translation>
</message>
<message>
<source>No rule has an empty right side.</source>
<translation>Κανένας κανόνας δεν έχει κενό δεξί μέλος.</translation>
</message>
<message>
<source>No rule has the right side %1, so this cell stays empty.</source>
<translation>Κανένας κανόνας δεν έχει δεξί μέλος %1, άρα το κελί μένει κενό.</translation>
</message>
<message>
<source>No rule makes a form shorter, so the grammar is non-contracting.</source>
<translation>Κανένας κανόνας δεν μικραίνει μια μορφή, άρα η γραμματική είναι μονοτονική.</translation>
</message>
<message>
<source>No rule matches the whole of %1.</source>
<translation>Κανένας κανόνας δεν ταιριάζει με ολόκληρο το %1.</translation>
</message>
<message>
<source>No rule names the terminal %1, so it matches itself: a chain with one move for each character.</source>
<translation>Κανένας κανόνας δεν ονομάζει το τερματικό %1, οπότε ταιριάζει με τον εαυτό του: μια αλυσίδα με μία κίνηση για κάθε χαρακτήρα.</translation>
</message>
<message>
<source>No rule of %1 fits any other symbol, so that is an error.</source>
<translation>Κανένας κανόνας του %1 δεν ταιριάζει σε άλλο σύμβολο, άρα τότε έχουμε σφάλμα.</translation>
</message>
<message>
<source>No rule of %1 has the right side %2.</source>
<translation>Κανένας κανόνας του %1 δεν έχει δεξί μέλος το %2.</translation>
</message>
<message>
<source>No rule of %1 starts with %1 itself or with an earlier nonterminal of its cycle, so it stays.</source>
<translation>Κανένας κανόνας του %1 δεν αρχίζει με το ίδιο το %1 ή με προηγούμενο μη τερματικό του κύκλου του, άρα μένει ως έχει.</translation>
</message>
<message>
<source>No safety copy of your text can be kept, so save it yourself. %1</source>
<translation>Δεν μπορεί να κρατηθεί αντίγραφο ασφαλείας του κειμένου σας, γι' αυτό αποθηκεύστε το εσείς. %1</translation>
</message>
<message>
<source>No short insertion helps, so recovery skips it.</source>
<translation>Καμία σύντομη παρεμβολή δεν βοηθά, οπότε η ανάνηψη το παραλείπει.</translation>
</message>
<message>
<source>No smaller k works.</source>
<translation>Κανένα μικρότερο k δεν αρκεί.</translation>
</message>
<message>
<source>No split of %2 fits a rule of %1.</source>
<translation>Κανένας χωρισμός του %2 δεν ταιριάζει σε κανόνα του %1.</translation>
</message>
<message>
<source>No start state is given, so %1 is taken for it.</source>
<translation>Δεν δίνεται αρχική κατάσταση, οπότε θεωρείται ότι είναι η %1.</translation>
</message>
<message>
<source>No state gives the token %1, so its rule is of no use.</source>
<translation>Καμία κατάσταση δεν δίνει τη λεκτική μονάδα %1, οπότε ο κανόνας της είναι άχρηστος.</translation>
</message>
<message>
<source>No state has that kernel yet, so it becomes state %1.</source>
<translation>Καμία κατάσταση δεν έχει ακόμη αυτόν τον πυρήνα, οπότε γίνεται η κατάσταση %1.</translation>
</message>
<message>
<source>No state is left, so the word %1 is rejected.</source>
<translation>Δεν απομένει καμία κατάσταση, άρα η λέξη %1 απορρίπτεται.</translation>
</message>
<message>
<source>No state is marked as accepting, so no word is accepted.</source>
<translation>Καμία κατάσταση δεν είναι σημειωμένη ως τελική, οπότε καμία λέξη δεν γίνεται αποδεκτή.</translation>
</message>
<message>
<source>No symbol can follow %1: it ends in a handle, which must be reduced first.</source>
<translation>Κανένα σύμβολο δεν μπορεί να ακολουθεί το %1: τελειώνει σε λαβή, που πρέπει πρώτα να ελαττωθεί.</translation>
</message>
<message>
<source>No symbol takes them to a pair that is parted before round %1.</source>
<translation>Κανένα σύμβολο δεν τις οδηγεί σε ζεύγος που χωρίζεται πριν από τον γύρο %1.</translation>
</message>
<message>
<source>No token starts with %1.</source>
<translation>Καμία λεκτική μονάδα δεν αρχίζει με %1.</translation>
</message>
<message>
<source>No token starts with %1. White space is passed over only if a rule says so, such as %2.</source>
<translation>Καμία λεκτική μονάδα δεν αρχίζει με %1. Τα κενά παραλείπονται μόνο αν το λέει ένας κανόνας, όπως %2.</translation>
</message>
<message>
<source>No transformation was found that helps: rewrite the rules with a terminal between any two nonterminals.</source>
<translation>Δεν βρέθηκε μετασχηματισμός που να βοηθά: ξαναγράψτε τους κανόνες με τερματικό ανάμεσα σε κάθε δύο μη τερματικά.</translation>
</message>
<message>
<source>No transition leads to the start state.</source>
<translation>Καμία μετάβαση δεν οδηγεί στην αρχική κατάσταση.</translation>
</message>
<message>
<source>No transitions were found. Write each on a line of its own, such as q0 a q1.</source>
<translation>Δεν βρέθηκαν μεταβάσεις. Γράψτε καθεμία σε δική της γραμμή, όπως q0 a q1.</translation>
</message>
<message>
<source>No two alternatives start with the same symbol.</source>
<translation>Δεν υπάρχουν δύο εναλλακτικές που αρχίζουν με το ίδιο σύμβολο.</translation>
</message>
<message>
<source>No two pushes of a state share a lookahead, so the grammar is LL(%1).</source>
<translation>Καμία κατάσταση δεν έχει δύο ωθήσεις με κοινή προεπισκόπηση, άρα η γραμματική είναι LL(%1).</translation>
</message>
<message>
<source>No two rules may have the same right side.</source>
<translation>Δύο κανόνες δεν επιτρέπεται να έχουν το ίδιο δεξί μέλος.</translation>
</message>
<message>
<source>No two states share a core, so the LALR(1) automaton is the LR(1) automaton.</source>
<translation>Δεν υπάρχουν δύο καταστάσεις με κοινό κορμό, άρα το αυτόματο LALR(1) είναι το αυτόματο LR(1).</translation>
</message>
<message>
<source>No way leads from the start to %1, so the language does not depend on what is accepted from there.</source>
<translation>Καμία διαδρομή δεν οδηγεί από την αρχή σε %1, άρα η γλώσσα δεν εξαρτάται από ό,τι γίνεται αποδεκτό από εκεί.</translation>
</message>
<message>
<source>No word leads to %1, so it is grey.</source>
<translation>Καμία λέξη δεν οδηγεί στο υποσύνολο %1, γι' αυτό είναι γκρίζο.</translation>
</message>
<message>
<source>No word leads to %1, so we drop that first.</source>
<translation>Αφαιρούμε πρώτα τις καταστάσεις στις οποίες δεν οδηγεί καμία λέξη: %1.</translation>
</message>
<message>
<source>No word of length %1 is found.</source>
<translation>Δεν βρέθηκε λέξη μήκους %1.</translation>
</message>
<message>
<source>No word of length up to %1 has two trees. That is no proof: a longer word may have.</source>
<translation>Καμία λέξη μήκους έως %1 δεν έχει δύο δέντρα. Αυτό δεν είναι απόδειξη: μια μακρύτερη λέξη μπορεί να έχει.</translation>
</message>
<message>
<source>No word of the form %1 starts with %2.</source>
<translation>Καμία λέξη της μορφής %1 δεν αρχίζει με %2.</translation>
</message>
<message>
<source>No word that %1 derives starts with %2.</source>
<translation>Καμία λέξη που παράγει το %1 δεν αρχίζει με %2.</translation>
</message>
<message>
<source>No wrong word is found up to length %1.</source>
<translation>Δεν βρίσκεται λάθος λέξη έως μήκος %1.</translation>
</message>
<message>
<source>No wrong word is found.</source>
<translation>Δεν βρίσκεται λάθος λέξη.</translation>
</message>
<message>
<source>No ε-edge leads on from there.</source>
<translation>Καμία ε-ακμή δεν συνεχίζει από εκεί.</translation>
</message>
<message>
<source>No ε-edge leads to %1 from an item of this subset.</source>
<translation>Καμία ε-ακμή δεν οδηγεί στο %1 από στοιχείο αυτού του υποσυνόλου.</translation>
</message>
<message>
<source>No.</source>
<translation>Αρ.</translation>
</message>
<message>
<source>Node</source>
<translation>Κόμβος</translation>
</message>
<message>
<source>Nonterminal</source>
<translation>Μη τερματικό</translation>
</message>
<message>
<source>Nonterminals</source>
<translation>Μη τερματικά</translation>
</message>
<message>
<source>Nonterminals N</source>
<translation>Μη τερματικά N</translation>
</message>
<message>
<source>Nor do %1-moves alone lead to it from one.</source>
<translation>Ούτε οδηγούν σε αυτήν μόνο %1-κινήσεις από κάποια αρχική.</translation>
</message>
<message>
<source>Nor do %1-moves lead to it after reading %2.</source>
<translation>Ούτε οδηγούν σε αυτήν %1-κινήσεις μετά την ανάγνωση του %2.</translation>
</message>
<message>
<source>Nor does a repetition have %1 in its lastpos and %2 in its firstpos.</source>
<translation>Ούτε κάποια επανάληψη έχει την %1 στο lastpos της και την %2 στο firstpos της.</translation>
</message>
<message>
<source>Nor is %1 in what %2 takes over: %3.</source>
<translation>Ούτε ανήκει το %1 σε ό,τι κληρονομεί το %2: %3.</translation>
</message>
<message>
<source>Normal form</source>
<translation>Κανονική μορφή</translation>
</message>
<message>
<source>Not all edges are drawn.</source>
<translation>Λείπουν κάποιες ακμές.</translation>
</message>
<message>
<source>Not enough variants of one size were found: %1 of %2. Ask for fewer, or try another seed.</source>
<translation>Δεν βρέθηκαν αρκετές παραλλαγές ίδιου μεγέθους: %1 από %2. Ζητήστε λιγότερες ή δοκιμάστε άλλον σπόρο.</translation>
</message>
<message>
<source>Nothing can vanish, so every word starts with a terminal.</source>
<translation>Τίποτα δεν είναι απαλείψιμο, άρα κάθε λέξη αρχίζει με τερματικό.</translation>
</message>
<message>
<source>Nothing comes after it in that rule, so the lookahead %1 is handed down.</source>
<translation>Τίποτα δεν το ακολουθεί σε εκείνον τον κανόνα, άρα η προεπισκόπηση %1 κληρονομείται.</translation>
</message>
<message>
<source>Nothing follows the end marker.</source>
<translation>Τίποτα δεν ακολουθεί το σύμβολο τέλους.</translation>
</message>
<message>
<source>Nothing follows the start symbol.</source>
<translation>Τίποτα δεν ακολουθεί το αρχικό σύμβολο.</translation>
</message>
<message>
<source>Nothing follows this backslash. Write \\ for the backslash itself.</source>
<translation>Τίποτα δεν ακολουθεί αυτή την ανάστροφη κάθετο. Γράψτε \\ για την ίδια την ανάστροφη κάθετο.</translation>
</message>
<message>
<source>Nothing is asked. Set at least one part to “Ask”.</source>
<translation>Δεν ζητείται τίποτα. Επιλέξτε «Ζητείται» για τουλάχιστον ένα μέρος.</translation>
</message>
<message>
<source>Nothing is left on the stack for a rule to replace.</source>
<translation>Στη στοίβα δεν έμεινε τίποτα να αντικαταστήσει ένας κανόνας.</translation>
</message>
<message>
<source>Nothing is left on the stack to pop.</source>
<translation>Στη στοίβα δεν έμεινε τίποτα για απώθηση.</translation>
</message>
<message>
<source>Nothing more is expected, and %1 comes next. The word is accepted only if that is the end marker.</source>
<translation>Δεν αναμένεται τίποτε άλλο, και ακολουθεί %1. Η λέξη γίνεται αποδεκτή μόνο αν αυτό είναι το σύμβολο τέλους.</translation>
</message>
<message>
<source>Nothing on the right of %1 can vanish, so no symbols are tied together: %2.</source>
<translation>Τίποτα στα δεξιά του %1 δεν είναι απαλείψιμο, άρα δεν δένονται σύμβολα: %2.</translation>
</message>
<message>
<source>Nothing stands before this %1. For a terminal, put it in quotes.</source>
<translation>Δεν υπάρχει τίποτα πριν από αυτό το %1. Αν είναι τερματικό, βάλτε το σε εισαγωγικά.</translation>
</message>
<message>
<source>Nothing stands before this |, so that alternative is the empty word.</source>
<translation>Πριν από αυτό το | δεν υπάρχει τίποτα, άρα εκείνη η εναλλακτική είναι η κενή λέξη.</translation>
</message>
<message>
<source>Nothing that is left of it can vanish: %1.</source>
<translation>Τίποτα από ό,τι μένει δεν είναι απαλείψιμο: %1.</translation>
</message>
<message>
<source>Now %1 is on top, and its cell for %2 is empty.</source>
<translation>Τώρα στην κορυφή είναι το %1 και το κελί του για %2 είναι κενό.</translation>
</message>
<message>
<source>Now common prefixes are factored out, the longest first.</source>
<translation>Τώρα παραγοντοποιούνται τα κοινά προθέματα, με πρώτο το μακρύτερο.</translation>
</message>
<message>
<source>Now each terminal that stands where the form allows none gets a nonterminal of its own.</source>
<translation>Τώρα κάθε τερματικό που βρίσκεται όπου η μορφή δεν το επιτρέπει αποκτά δικό του μη τερματικό.</translation>
</message>
<message>
<source>Now no move applies: a dead end.</source>
<translation>Τώρα δεν εφαρμόζεται καμία κίνηση: αδιέξοδο.</translation>
</message>
<message>
<source>Now right sides of more than two symbols are cut into pairs.</source>
<translation>Τώρα τα δεξιά μέλη με περισσότερα από δύο σύμβολα κόβονται σε ζεύγη.</translation>
</message>
<message>
<source>Now the leftmost simple phrase is %1.</source>
<translation>Τώρα η αριστερότερη απλή φράση είναι η %1.</translation>
</message>
<message>
<source>Now the lookahead is %2, and its cell in state %1 is empty.</source>
<translation>Τώρα η προεπισκόπηση είναι %2 και το κελί της στην κατάσταση %1 είναι κενό.</translation>
</message>
<message>
<source>Now the lookahead is %2, for which neither state %1 nor any other has an action.</source>
<translation>Τώρα η προεπισκόπηση είναι %2, για την οποία ούτε η κατάσταση %1 ούτε κάποια άλλη έχει ενέργεια.</translation>
</message>
<message>
<source>Now the stack is empty and the input is at its end.</source>
<translation>Τώρα η στοίβα είναι κενή και η είσοδος έχει τελειώσει.</translation>
</message>
<message>
<source>Now the stack needs more symbols than the input has left: a dead end.</source>
<translation>Τώρα η στοίβα χρειάζεται περισσότερα σύμβολα από όσα απομένουν στην είσοδο: αδιέξοδο.</translation>
</message>
<message>
<source>Now the unit rules go, whose right side is a single nonterminal.</source>
<translation>Τώρα αφαιρούνται οι μοναδιαίοι κανόνες, που έχουν ως δεξί μέλος ένα μόνο μη τερματικό.</translation>
</message>
<message>
<source>Nullable</source>
<translation>Απαλείψιμο</translation>
</message>
<message>
<source>Nullable symbols are left out in every way, and a new start symbol keeps the empty word.</source>
<translation>Τα απαλείψιμα σύμβολα παραλείπονται με κάθε τρόπο, και ένα νέο αρχικό σύμβολο κρατά την κενή λέξη.</translation>
</message>
<message>
<source>Nullable symbols are tied to the symbol before them, which costs one symbol of lookahead.</source>
<translation>Τα απαλείψιμα σύμβολα δένονται με το προηγούμενο σύμβολο, με κόστος ένα σύμβολο προεπισκόπησης.</translation>
</message>
<message>
<source>Nullable, firstpos and lastpos</source>
<translation>Nullable, firstpos και lastpos</translation>
</message>
<message>
<source>Number the states from 0, in the order in which you find them.</source>
<translation>Αριθμήστε τις καταστάσεις από το 0, με τη σειρά που τις βρίσκετε.</translation>
</message>
<message>
<source>Numbering</source>
<translation>Αρίθμηση</translation>
</message>
<message>
<source>Of</source>
<translation>Του</translation>
</message>
<message>
<source>Of the nodes that %1 leads to, none has more than %2, with %3. So it gets %4.</source>
<translation>Από τους κόμβους στους οποίους οδηγεί το %1, κανένας δεν ξεπερνά το %2, που έχει %3. Άρα παίρνει %4.</translation>
</message>
<message>
<source>Of the rules %1, take the one whose right side can derive the part of the word that %2 stands for.</source>
<translation>Από τους κανόνες %1, πάρτε εκείνον που το δεξί του μέλος μπορεί να παραγάγει το τμήμα της λέξης που αντιστοιχεί στο %2.</translation>
</message>
<message>
<source>Of the rules that match, a literal terminal wins, and else the earlier line.</source>
<translation>Από τους κανόνες που ταιριάζουν, κερδίζει ένα κυριολεκτικό τερματικό, αλλιώς η προηγούμενη γραμμή.</translation>
</message>
<message>
<source>Of the string</source>
<translation>Συμβολοσειρά</translation>
</message>
<message>
<source>Of the transitions that fit the state, the top of the stack and the input, the first that has not been tried there.</source>
<translation>Από τις μεταβάσεις που ταιριάζουν στην κατάσταση, στην κορυφή της στοίβας και στην είσοδο, η πρώτη που δεν έχει δοκιμαστεί εκεί.</translation>
</message>
<message>
<source>Of two terminals that can meet, which is reduced first: the right one (⋖), both together (≐) or the left one (⋗)? The row is the left terminal, the column the right one.</source>
<translation>Από δύο τερματικά που μπορούν να συναντηθούν, ποιο ελαττώνεται πρώτο: το δεξί (⋖), και τα δύο μαζί (≐) ή το αριστερό (⋗); Η γραμμή είναι το αριστερό τερματικό, η στήλη το δεξί.</translation>
</message>
<message>
<source>On</source>
<translation>Με</translation>
</message>
<message>
<source>On %1 they go to %2 and %3.</source>
<translation>Με %1 πηγαίνουν στις %2 και %3.</translation>
</message>
<message>
<source>On %1, the first goes from %2 to %3 and the second from %4 to %5.</source>
<translation>Με %1, το πρώτο πηγαίνει από την %2 στην %3 και το δεύτερο από την %4 στην %5.</translation>
</message>
<message>
<source>On X, follow the edges on X, which gives a kernel, and take its ε-closure. That is goto.</source>
<translation>Με X, ακολουθούμε τις ακμές με X, που δίνουν έναν πυρήνα, και παίρνουμε το ε-κλείσιμό του. Αυτό είναι το goto.</translation>
</message>
<message>
<source>On a character, a subset leads to all that its members reach by it.</source>
<translation>Με έναν χαρακτήρα, ένα υποσύνολο οδηγεί σε ό,τι φτάνουν με αυτόν τα μέλη του.</translation>
</message>
<message>
<source>On a symbol a, a subset leads to all that its members reach by a, and then by %1-moves.</source>
<translation>Με ένα σύμβολο a, ένα υποσύνολο οδηγεί όπου φτάνουν τα μέλη του με το a και μετά με %1-κινήσεις.</translation>
</message>
<message>
<source>On a symbol a, the pair (p, q) goes to (p', q') if p goes to p' and q goes to q' on a.</source>
<translation>Με ένα σύμβολο a, το ζεύγος (p, q) πηγαίνει στο (p', q') αν με το a η p πηγαίνει στην p' και η q στην q'.</translation>
</message>
<message>
<source>On a symbol, a state leads to the union of the followpos of its positions that read it.</source>
<translation>Με ένα σύμβολο, μια κατάσταση οδηγεί στην ένωση των followpos των θέσεών της που το διαβάζουν.</translation>
</message>
<message>
<source>On each lookahead in %1(γβΩ), push the situation to come back to, and go to that of B → γ.</source>
<translation>Για κάθε προεπισκόπηση του %1(γβΩ), ωθούμε την περίσταση επιστροφής και πηγαίνουμε σε εκείνη του B → γ.</translation>
</message>
<message>
<source>On no right side does %2 stand right after %1.</source>
<translation>Σε κανένα δεξί μέλος δεν βρίσκεται το %2 αμέσως μετά το %1.</translation>
</message>
<message>
<source>On no right side is %2 the next terminal after %1.</source>
<translation>Σε κανένα δεξί μέλος δεν είναι το %2 το επόμενο τερματικό μετά το %1.</translation>
</message>
<message>
<source>On such a grammar this construction may never end.</source>
<translation>Σε τέτοια γραμματική η κατασκευή μπορεί να μην τελειώσει ποτέ.</translation>
</message>
<message>
<source>On the left</source>
<translation>Αριστερά</translation>
</message>
<message>
<source>On the right</source>
<translation>Δεξιά</translation>
</message>
<message>
<source>On the stack, %1 gives way to %2, first symbol on top.</source>
<translation>Στη στοίβα, το %1 δίνει τη θέση του στο %2, με το πρώτο σύμβολο στην κορυφή.</translation>
</message>
<message>
<source>On the stack, write each symbol with its state.</source>
<translation>Στη στοίβα, γράψτε κάθε σύμβολο μαζί με την κατάστασή του.</translation>
</message>
<message>
<source>On which lookahead does %1 go to %2? Give one that it has no push for yet.</source>
<translation>Με ποια προεπισκόπηση πηγαίνει η %1 στην %2; Δώστε μία για την οποία δεν έχει ακόμη ώθηση.</translation>
</message>
<message>
<source>Once X is not on its own right side, put that side in place of X in the equations that are left.</source>
<translation>Όταν το X δεν εμφανίζεται πια στο δεξί του μέλος, βάλτε αυτό το μέλος στη θέση του X στις υπόλοιπες εξισώσεις.</translation>
</message>
<message>
<source>Once all rules of B start with a terminal, put its right sides in place of B in each A → Bγ.</source>
<translation>Όταν όλοι οι κανόνες του B αρχίζουν με τερματικό, βάζουμε τα δεξιά του μέλη στη θέση του B σε κάθε A → Bγ.</translation>
</message>
<message>
<source>Once all that A can start with have their numbers, A gets the highest free one.</source>
<translation>Όταν αριθμηθούν όλα με τα οποία μπορεί να αρχίζει το A, το A παίρνει τον μεγαλύτερο ελεύθερο αριθμό.</translation>
</message>
<message>
<source>One %1 stands for %2, where %3 needs %4.</source>
<translation>Ένα %1 παριστάνει το %2, εκεί όπου ο %3 χρειάζεται %4.</translation>
</message>
<message>
<source>One automaton for all the token rules</source>
<translation>Ένα αυτόματο για όλους τους λεκτικούς κανόνες</translation>
</message>
<message>
<source>One block of seven letters, repeated at least once.</source>
<translation>Ένα μπλοκ επτά γραμμάτων, μία ή περισσότερες φορές.</translation>
</message>
<message>
<source>One document scans let x = 6 in x * 7, parses it, and works out 42.</source>
<translation>Ένα έγγραφο σαρώνει το let x = 6 in x * 7, το αναλύει και υπολογίζει 42.</translation>
</message>
<message>
<source>One exercise is written as text or JSON. For other formats or several variants, add --worksheet or --answers.</source>
<translation>Μία άσκηση γράφεται ως κείμενο ή JSON. Για άλλες μορφές ή πολλές παραλλαγές, προσθέστε --worksheet ή --answers.</translation>
</message>
<message>
<source>One file holds the questions and their answers. The preview shows the same tasks on paper.</source>
<translation>Ένα αρχείο περιέχει τις ερωτήσεις και τις απαντήσεις τους. Η προεπισκόπηση δείχνει τα ίδια θέματα σε χαρτί.</translation>
</message>
<message>
<source>One nonterminal is left between the end markers, and this parser does not ask which.</source>
<translation>Ανάμεσα στα σύμβολα τέλους μένει ένα μη τερματικό, και αυτός ο αναλυτής δεν ρωτά ποιο.</translation>
</message>
<message>
<source>One nonterminal is left between the end markers.</source>
<translation>Ανάμεσα στα σύμβολα τέλους μένει ένα μη τερματικό.</translation>
</message>
<message>
<source>One of %1</source>
<translation>Ένα από τα %1</translation>
</message>
<message>
<source>One of %1 could have stood there.</source>
<translation>Εκεί θα μπορούσε να βρίσκεται ένα από τα %1.</translation>
</message>
<message>
<source>One of %1 states, %2 of %3 edges:</source>
<translation>1/%1 καταστάσεις, %2/%3 ακμές:</translation>
</message>
<message>
<source>One of %1 states, with %2 of its %3 transitions.</source>
<translation>Μία από %1 καταστάσεις, με %2 από τις %3 μεταβάσεις της.</translation>
</message>
<message>
<source>One of %1 states, with no transitions so far.</source>
<translation>Μία από %1 καταστάσεις, χωρίς μεταβάσεις ως τώρα.</translation>
</message>
<message>
<source>One of %1 states:</source>
<translation>Μία από %1 καταστάσεις:</translation>
</message>
<message>
<source>One of the sets that it needs is empty, so %1 is empty too.</source>
<translation>Ένα από τα σύνολα που χρειάζεται είναι κενό, άρα και το %1 είναι κενό.</translation>
</message>
<message>
<source>One of the two accepts and the other does not.</source>
<translation>Το ένα από τα δύο αποδέχεται και το άλλο όχι.</translation>
</message>
<message>
<source>One rule does it, so this is direct.</source>
<translation>Αρκεί ένας κανόνας, άρα αυτό γίνεται άμεσα.</translation>
</message>
<message>
<source>One shift/reduce conflict: an else could belong to either of two ifs.</source>
<translation>Μία σύγκρουση ολίσθησης/ελάττωσης: ένα else μπορεί να ανήκει σε οποιοδήποτε από δύο if.</translation>
</message>
<message>
<source>One small grammar with an unproductive, an unreachable and two nullable nonterminals.</source>
<translation>Μια μικρή γραμματική με ένα μη παραγωγικό, ένα μη προσπελάσιμο και δύο απαλείψιμα μη τερματικά.</translation>
</message>
<message>
<source>One state and eight transitions guess a leftmost derivation on the stack.</source>
<translation>Μία κατάσταση και οκτώ μεταβάσεις μαντεύουν μια αριστερότερη παραγωγή στη στοίβα.</translation>
</message>
<message>
<source>One symbol of lookahead is too little: 0011</source>
<translation>Ένα σύμβολο προεπισκόπησης δεν αρκεί: 0011</translation>
</message>
<message>
<source>One tree</source>
<translation>Το ένα δέντρο</translation>
</message>
<message>
<source>One tree for a binary number, derived leftmost and rightmost, and then reduced.</source>
<translation>Ένα δέντρο για έναν δυαδικό αριθμό, με αριστερότερη και δεξιότερη παραγωγή και μετά με ελαττώσεις.</translation>
</message>
<message>
<source>One wrong word refutes it. Mend the shortest first: the longer ones often have the same cause.</source>
<translation>Μία λάθος λέξη την καταρρίπτει. Διορθώστε πρώτα τη συντομότερη: οι άλλες έχουν συχνά την ίδια αιτία.</translation>
</message>
<message>
<source>Only %1 could have stood there.</source>
<translation>Εκεί θα μπορούσε να βρίσκεται μόνο το %1.</translation>
</message>
<message>
<source>Only a context-free grammar can have semantic rules.</source>
<translation>Μόνο μια γραμματική χωρίς συμφραζόμενα μπορεί να έχει σημασιολογικούς κανόνες.</translation>
</message>
<message>
<source>Only a context-free grammar without errors can be written as a Yacc file.</source>
<translation>Μόνο μια γραμματική χωρίς συμφραζόμενα που δεν έχει σφάλματα μπορεί να γραφτεί ως αρχείο Yacc.</translation>
</message>
<message>
<source>Only a grammar with ε-rules has any to trade for lookahead.</source>
<translation>Μόνο μια γραμματική με ε-κανόνες μπορεί να τους ανταλλάξει με προεπισκόπηση.</translation>
</message>
<message>
<source>Only a new start symbol can keep the empty word: S' → [S⁺] | %1.</source>
<translation>Μόνο ένα νέο αρχικό σύμβολο μπορεί να κρατήσει την κενή λέξη: S' → [S⁺] | %1.</translation>
</message>
<message>
<source>Only a nonterminal right after a dot adds items. The kernel is %1.</source>
<translation>Μόνο ένα μη τερματικό αμέσως μετά από τελεία προσθέτει στοιχεία. Ο πυρήνας είναι %1.</translation>
</message>
<message>
<source>Only a terminal is popped, and the nonterminal %1 is on top.</source>
<translation>Μόνο τερματικά απωθούνται, και στην κορυφή είναι το μη τερματικό %1.</translation>
</message>
<message>
<source>Only a terminal stands on the right of ⋗, and %1 is a nonterminal.</source>
<translation>Δεξιά του ⋗ βρίσκεται μόνο τερματικό, και το %1 είναι μη τερματικό.</translation>
</message>
<message>
<source>Only a text without errors can be written as a JFLAP file.</source>
<translation>Μόνο ένα κείμενο χωρίς σφάλματα μπορεί να γραφτεί ως αρχείο JFLAP.</translation>
</message>
<message>
<source>Only a word variable can be measured. Declare one as in %1.</source>
<translation>Μόνο μια μεταβλητή λέξης μπορεί να μετρηθεί. Δηλώστε μία όπως στο %1.</translation>
</message>
<message>
<source>Only a worksheet can be written for Moodle. Add --worksheet.</source>
<translation>Μόνο ένα φύλλο εργασίας γράφεται για το Moodle. Προσθέστε --worksheet.</translation>
</message>
<message>
<source>Only an automaton or a tree can be written as DOT or TikZ, and there is none here.</source>
<translation>Μόνο ένα αυτόματο ή δέντρο μπορεί να γραφτεί ως DOT ή TikZ, και εδώ δεν υπάρχει κανένα.</translation>
</message>
<message>
<source>Only declarations can stand before the first %1.</source>
<translation>Πριν από το πρώτο %1 επιτρέπονται μόνο δηλώσεις.</translation>
</message>
<message>
<source>Only one condition on a word can have variables in its exponents, and it cannot be denied or stand beside “or”.</source>
<translation>Μόνο μία συνθήκη για μια λέξη μπορεί να έχει μεταβλητές στους εκθέτες της, και δεν μπορεί να έχει άρνηση ή να στέκεται δίπλα σε «or».</translation>
</message>
<message>
<source>Only one of the files can come from standard input.</source>
<translation>Μόνο ένα από τα αρχεία μπορεί να διαβαστεί από την τυπική είσοδο.</translation>
</message>
<message>
<source>Only terminals are left: you have derived %1.</source>
<translation>Απομένουν μόνο τερματικά: παραγάγατε τη λέξη %1.</translation>
</message>
<message>
<source>Only the first %1 are explained.</source>
<translation>Εξηγούνται μόνο οι πρώτες %1.</translation>
</message>
<message>
<source>Only the first symbol of the rule loses its %1, and the others stay as they are.</source>
<translation>Μόνο το πρώτο σύμβολο του κανόνα χάνει το %1, και τα άλλα μένουν όπως είναι.</translation>
</message>
<message>
<source>Only the start symbol has an empty right side, for the empty word.</source>
<translation>Μόνο το αρχικό σύμβολο έχει κενό δεξί μέλος, για την κενή λέξη.</translation>
</message>
<message>
<source>Only the start symbol is left between the end markers.</source>
<translation>Ανάμεσα στα σύμβολα τέλους απομένει μόνο το αρχικό σύμβολο.</translation>
</message>
<message>
<source>Only the start symbol is left, so the word is in the language.</source>
<translation>Απομένει μόνο το αρχικό σύμβολο, άρα η λέξη ανήκει στη γλώσσα.</translation>
</message>
<message>
<source>Only this pane, such as tree or automaton; for slides, a list with commas</source>
<translation>Μόνο αυτό το πλαίσιο, π.χ. tree ή automaton· για διαφάνειες, λίστα με κόμματα</translation>
</message>
<message>
<source>Open calls</source>
<translation>Ανοιχτές κλήσεις</translation>
</message>
<message>
<source>Open on the whole screen</source>
<translation>Άνοιγμα σε πλήρη οθόνη</translation>
</message>
<message>
<source>Open the %1 table</source>
<translation>Άνοιγμα του πίνακα %1</translation>
</message>
<message>
<source>Open the LL table</source>
<translation>Άνοιγμα του πίνακα LL</translation>
</message>
<message>
<source>Open the LL(k) automaton</source>
<translation>Άνοιγμα του αυτομάτου LL(k)</translation>
</message>
<message>
<source>Open the LR(1) table</source>
<translation>Άνοιγμα του πίνακα LR(1)</translation>
</message>
<message>
<source>Open the overview</source>
<translation>Άνοιγμα της επισκόπησης</translation>
</message>
<message>
<source>Open the precedence matrix</source>
<translation>Άνοιγμα του πίνακα προτεραιότητας</translation>
</message>
<message>
<source>Operation</source>
<translation>Πράξη</translation>
</message>
<message>
<source>Operations on regular languages</source>
<translation>Πράξεις σε κανονικές γλώσσες</translation>
</message>
<message>
<source>Operator precedence</source>
<translation>Προτεραιότητα τελεστών</translation>
</message>
<message>
<source>Operator precedence accepts too much: x=x;x</source>
<translation>Η προτεραιότητα τελεστών δέχεται πάρα πολλά: x=x;x</translation>
</message>
<message>
<source>Operator precedence finds handles by comparing terminals alone. That needs an operator grammar, which meets two conditions.</source>
<translation>Η προτεραιότητα τελεστών βρίσκει τις λαβές συγκρίνοντας μόνο τερματικά. Αυτό απαιτεί γραμματική τελεστών, που ικανοποιεί δύο συνθήκες.</translation>
</message>
<message>
<source>Operator precedence parsing</source>
<translation>Συντακτική ανάλυση προτεραιότητας τελεστών</translation>
</message>
<message>
<source>Operator precedence with declarations: n-n^n</source>
<translation>Προτεραιότητα τελεστών με δηλώσεις: n-n^n</translation>
</message>
<message>
<source>Operator precedence: id+id*id</source>
<translation>Προτεραιότητα τελεστών: id+id*id</translation>
</message>
<message>
<source>Operator precedence: leading and trailing terminals</source>
<translation>Προτεραιότητα τελεστών: πρώτα και τελευταία τερματικά</translation>
</message>
<message>
<source>Operator precedence: no empty rule, no adjacent nonterminals, and at most one relation for two terminals.</source>
<translation>Προτεραιότητα τελεστών: κανένας κενός κανόνας, όχι γειτονικά μη τερματικά, και το πολύ μία σχέση για δύο τερματικά.</translation>
</message>
<message>
<source>Or %1 vanishes. No empty rule is needed for that, since %2 is still there: %3.</source>
<translation>Ή το %1 απαλείφεται. Δεν χρειάζεται κενός κανόνας γι' αυτό, αφού το %2 παραμένει: %3.</translation>
</message>
<message>
<source>Or that %1 is yet to be built, so an ε-edge leads to the start of each of its rules: %2.</source>
<translation>Ή αυτό το %1 δεν έχει ακόμη κατασκευαστεί, οπότε μια ε-ακμή οδηγεί στην αρχή κάθε κανόνα του: %2.</translation>
</message>
<message>
<source>Order</source>
<translation>Σειρά</translation>
</message>
<message>
<source>Order of evaluation</source>
<translation>Σειρά αποτίμησης</translation>
</message>
<message>
<source>Other derivations may prove the same.</source>
<translation>Και άλλες παραγωγές μπορεί να αποδεικνύουν το ίδιο.</translation>
</message>
<message>
<source>Other grammars may be right too.</source>
<translation>Μπορεί να είναι σωστές και άλλες γραμματικές.</translation>
</message>
<message>
<source>Output</source>
<translation>Έξοδος</translation>
</message>
<message>
<source>Overview</source>
<translation>Επισκόπηση</translation>
</message>
<message>
<source>Overview: useless, nullable and recursive symbols</source>
<translation>Επισκόπηση: άχρηστα, απαλείψιμα και αναδρομικά σύμβολα</translation>
</message>
<message>
<source>PDF</source>
<translation>PDF</translation>
</message>
<message>
<source>PDF page</source>
<translation>Σελίδα PDF</translation>
</message>
<message>
<source>PNG picture</source>
<translation>Εικόνα PNG</translation>
</message>
<message>
<source>Page %1</source>
<translation>Σελίδα %1</translation>
</message>
<message>
<source>Page %1 of %2</source>
<translation>Σελίδα %1 από %2</translation>
</message>
<message>
<source>Pairs</source>
<translation>Ζεύγη</translation>
</message>
<message>
<source>Pairs: the round that parts them, and a word that does</source>
<translation>Ζεύγη: ο γύρος και μια λέξη που τα χωρίζουν</translation>
</message>
<message>
<source>Panic mode, with FOLLOW sets</source>
<translation>Μέθοδος πανικού, με FOLLOW</translation>
</message>
<message>
<source>Parse</source>
<translation>Ανάλυση</translation>
</message>
<message>
<source>Parse it: %1</source>
<translation>Ανάλυση: %1</translation>
</message>
<message>
<source>Parse the word %1 by operator precedence.</source>
<translation>Αναλύστε τη λέξη %1 με προτεραιότητα τελεστών.</translation>
</message>
<message>
<source>Parse the word %1 by simple precedence.</source>
<translation>Αναλύστε τη λέξη %1 με απλή προτεραιότητα.</translation>
</message>
<message>
<source>Parse the word %1 with the %2 parser.</source>
<translation>Αναλύστε τη λέξη %1 με τον αναλυτή %2.</translation>
</message>
<message>
<source>Parse the word first.</source>
<translation>Πρώτα αναλύουμε συντακτικά τη λέξη.</translation>
</message>
<message>
<source>Parse tree</source>
<translation>Συντακτικό δέντρο</translation>
</message>
<message>
<source>Partition the states of the deterministic automaton round by round, until no block splits.</source>
<translation>Διαμερίστε τις καταστάσεις του ντετερμινιστικού αυτομάτου γύρο προς γύρο, ώσπου να μη χωρίζεται κανένα μπλοκ.</translation>
</message>
<message>
<source>Partitions</source>
<translation>Διαμερίσεις</translation>
</message>
<message>
<source>Partitions, the table of pairs, and the minimal automaton</source>
<translation>Οι διαμερίσεις, ο πίνακας ζευγών και το ελάχιστο αυτόματο</translation>
</message>
<message>
<source>Parts</source>
<translation>Μέρη</translation>
</message>
<message>
<source>Pass %1</source>
<translation>Πέρασμα %1</translation>
</message>
<message>
<source>Pass %1 adds nothing, so the %2 sets are complete.</source>
<translation>Το πέρασμα %1 δεν προσθέτει τίποτα, άρα τα σύνολα %2 ολοκληρώθηκαν.</translation>
</message>
<message numerus="yes">
<source>Pass %1 over the rules adds %n word. Something changed, so another pass must follow.</source>
<comment>Pass %1 over the rules adds %n words. Something changed, so another pass must follow.</comment>
<translation>
<numerusform>Το πέρασμα %1 των κανόνων προσθέτει %n λέξη. Κάτι άλλαξε, άρα χρειάζεται κι άλλο πέρασμα.</numerusform>
<numerusform>Το πέρασμα %1 των κανόνων προσθέτει %n λέξεις. Κάτι άλλαξε, άρα χρειάζεται κι άλλο πέρασμα.</numerusform>
</translation>
</message>
<message>
<source>Pass %1.</source>
<translation>Πέρασμα %1.</translation>
</message>
<message>
<source>Pass over the rules until a pass adds nothing. Rules that derive no word are left out.</source>
<translation>Διατρέχουμε τους κανόνες ώσπου ένα πέρασμα να μην προσθέσει τίποτα. Όσοι δεν παράγουν λέξη παραλείπονται.</translation>
</message>
<message>
<source>Pass over the rules until a pass adds nothing. Useless rules are left out.</source>
<translation>Διατρέχουμε τους κανόνες ώσπου ένα πέρασμα να μην προσθέσει τίποτα. Οι άχρηστοι κανόνες παραλείπονται.</translation>
</message>
<message>
<source>Passed: %1 of %2.</source>
<translation>Πέρασαν: %1 από %2.</translation>
</message>
<message>
<source>Path</source>
<translation>Διαδρομή</translation>
</message>
<message>
<source>Phrase</source>
<translation>Φράση</translation>
</message>
<message>
<source>Phrases of the current form</source>
<translation>Φράσεις της τρέχουσας μορφής</translation>
</message>
<message>
<source>Pieces</source>
<translation>Κομμάτια</translation>
</message>
<message>
<source>Plain text</source>
<translation>Απλό κείμενο</translation>
</message>
<message>
<source>Plus</source>
<translation>Συν</translation>
</message>
<message>
<source>Pop %1.</source>
<translation>Απωθούμε το %1.</translation>
</message>
<message>
<source>Position</source>
<translation>Θέση</translation>
</message>
<message>
<source>Position %1 follows %2, but %2 does not read %3.</source>
<translation>Η θέση %1 ακολουθεί την %2, αλλά η %2 δεν διαβάζει %3.</translation>
</message>
<message>
<source>Position %1 follows none of the positions of %2.</source>
<translation>Η θέση %1 δεν ακολουθεί καμία από τις θέσεις της %2.</translation>
</message>
<message>
<source>Position %1 is not in the %2 of %3.</source>
<translation>Η θέση %1 δεν ανήκει στο %2 του %3.</translation>
</message>
<message>
<source>Position %1 lies outside %2.</source>
<translation>Η θέση %1 βρίσκεται έξω από το %2.</translation>
</message>
<message>
<source>Positions</source>
<translation>Θέσεις</translation>
</message>
<message>
<source>Power</source>
<translation>Δύναμη</translation>
</message>
<message>
<source>PowerPoint</source>
<translation>PowerPoint</translation>
</message>
<message>
<source>Precedence</source>
<translation>Προτεραιότητα</translation>
</message>
<message>
<source>Precedence and associativity settle the four conflicts in the matrix of an ambiguous grammar.</source>
<translation>Η προτεραιότητα και η προσεταιριστικότητα επιλύουν τις τέσσερις συγκρούσεις στον πίνακα μιας διφορούμενης γραμματικής.</translation>
</message>
<message>
<source>Precedence functions</source>
<translation>Συναρτήσεις προτεραιότητας</translation>
</message>
<message>
<source>Precedence functions: the longest paths</source>
<translation>Συναρτήσεις προτεραιότητας: τα μακρύτερα μονοπάτια</translation>
</message>
<message>
<source>Precedence functions: which number must be greater?</source>
<translation>Συναρτήσεις προτεραιότητας: ποιος αριθμός είναι μεγαλύτερος;</translation>
</message>
<message>
<source>Precedence has removed every way into this state, so the parser never meets this conflict, and Bison does not count it.</source>
<translation>Η προτεραιότητα αφαίρεσε κάθε δρόμο προς αυτή την κατάσταση, άρα ο αναλυτής δεν συναντά ποτέ αυτή τη σύγκρουση και το Bison δεν τη μετρά.</translation>
</message>
<message>
<source>Precedence hides this ambiguity: the parser cannot build both trees.</source>
<translation>Η προτεραιότητα κρύβει αυτή την αμφισημία: ο αναλυτής δεν μπορεί να κατασκευάσει και τα δύο δέντρα.</translation>
</message>
<message>
<source>Precedence matrix</source>
<translation>Πίνακας προτεραιότητας</translation>
</message>
<message>
<source>Precedence puts the reduction off, so shift %1 and go to state %2.</source>
<translation>Η προτεραιότητα αναβάλλει την ελάττωση, άρα ολίσθηση του %1 και μετάβαση στην κατάσταση %2.</translation>
</message>
<message numerus="yes">
<source>Precedence settles %n conflict.</source>
<comment>Precedence settles %n conflicts.</comment>
<translation>
<numerusform>Η προτεραιότητα επιλύει %n σύγκρουση.</numerusform>
<numerusform>Η προτεραιότητα επιλύει %n συγκρούσεις.</numerusform>
</translation>
</message>
<message>
<source>Precedence settles four conflicts: n+n*n+n</source>
<translation>Η προτεραιότητα επιλύει τέσσερις συγκρούσεις: n+n*n+n</translation>
</message>
<message>
<source>Precedence, from the lowest</source>
<translation>Προτεραιότητα, από τη χαμηλότερη</translation>
</message>
<message>
<source>Predicates are taken to be true, so the rules may allow more than ANTLR's parser does.</source>
<translation>Τα κατηγορήματα θεωρούνται αληθή, οπότε οι κανόνες μπορεί να επιτρέπουν περισσότερα από τον αναλυτή του ANTLR.</translation>
</message>
<message>
<source>Predict, scan and complete parse a left-recursive grammar without any table.</source>
<translation>Πρόβλεψη, σάρωση και ολοκλήρωση αναλύουν μια αριστερά αναδρομική γραμματική χωρίς πίνακα.</translation>
</message>
<message>
<source>Predict: %1 waits for %2, so a rule of %2 may begin here. Add %3.</source>
<translation>Πρόβλεψη: το %1 περιμένει το %2, άρα εδώ μπορεί να αρχίζει ένας κανόνας του %2. Προσθέτουμε το %3.</translation>
</message>
<message>
<source>Predict: if set j holds A → α%1Bβ, add B → %1γ to it for each rule of B, begun in j.</source>
<translation>Πρόβλεψη: αν το σύνολο j περιέχει το A → α%1Bβ, του προσθέτουμε το B → %1γ, με αρχή στο j, για κάθε κανόνα του B.</translation>
</message>
<message>
<source>Prefix</source>
<translation>Πρόθεμα</translation>
</message>
<message>
<source>Premise</source>
<translation>Υπόθεση</translation>
</message>
<message>
<source>Previous tree</source>
<translation>Προηγούμενο δέντρο</translation>
</message>
<message>
<source>Procedures</source>
<translation>Διαδικασίες</translation>
</message>
<message>
<source>Production</source>
<translation>Κανόνας παραγωγής</translation>
</message>
<message>
<source>Productions P</source>
<translation>Κανόνες P</translation>
</message>
<message>
<source>Program</source>
<translation>Πρόγραμμα</translation>
</message>
<message>
<source>Properties of a grammar</source>
<translation>Ιδιότητες μιας γραμματικής</translation>
</message>
<message>
<source>Prove each item</source>
<translation>Απόδειξη κάθε στοιχείου</translation>
</message>
<message>
<source>Pseudocode only</source>
<translation>Μόνο ψευδοκώδικας</translation>
</message>
<message>
<source>Push %1.</source>
<translation>Ωθούμε το %1.</translation>
</message>
<message>
<source>Push two symbols for each a.</source>
<translation>Βάλτε στη στοίβα δύο σύμβολα για κάθε a.</translation>
</message>
<message>
<source>Pushdown automaton</source>
<translation>Αυτόματο στοίβας</translation>
</message>
<message>
<source>Put down a copy of the automaton for each operand, with states of its own.</source>
<translation>Για κάθε τελεστέο βάζουμε ένα αντίγραφο του αυτομάτου, με δικές του καταστάσεις.</translation>
</message>
<message>
<source>Put the dot in front of %1. Its context is %2 of what follows %3 in %4: the rest of the rule, and then the context there.</source>
<translation>Βάλτε την τελεία μπροστά από το %1. Τα συμφραζόμενα είναι το %2 όσων ακολουθούν το %3 στην %4: το υπόλοιπο του κανόνα και μετά τα εκεί συμφραζόμενα.</translation>
</message>
<message>
<source>Question</source>
<translation>Ερώτηση</translation>
</message>
<message>
<source>Raise the limit to %1</source>
<translation>Αύξηση ορίου σε %1</translation>
</message>
<message>
<source>Reached by</source>
<translation>Προέκυψε με</translation>
</message>
<message>
<source>Read</source>
<translation>Read</translation>
</message>
<message>
<source>Read %1 as separate letters</source>
<translation>Ανάγνωση του %1 ως χωριστά γράμματα</translation>
</message>
<message>
<source>Read %1, and go from %2 to %3.</source>
<translation>Διαβάζουμε %1 και πηγαίνουμε από την %2 στην %3.</translation>
</message>
<message>
<source>Read + as “once or more”</source>
<translation>Ανάγνωση του + ως «μία ή περισσότερες φορές»</translation>
</message>
<message>
<source>Read as a CUP file</source>
<translation>Ως αρχείο CUP</translation>
</message>
<message>
<source>Read as a DOT graph</source>
<translation>Ως γράφος DOT</translation>
</message>
<message>
<source>Read as a Yacc file</source>
<translation>Ως αρχείο Yacc</translation>
</message>
<message>
<source>Read as a finite automaton</source>
<translation>Ως πεπερασμένο αυτόματο</translation>
</message>
<message>
<source>Read as a pushdown automaton</source>
<translation>Ως αυτόματο στοίβας</translation>
</message>
<message>
<source>Read as a transition table</source>
<translation>Ως πίνακας μεταβάσεων</translation>
</message>
<message>
<source>Read as an ANTLR grammar</source>
<translation>Ως γραμματική ANTLR</translation>
</message>
<message>
<source>Read as an expression</source>
<translation>Ως έκφραση</translation>
</message>
<message>
<source>Read as an ocamlyacc or Menhir file</source>
<translation>Ως αρχείο ocamlyacc ή Menhir</translation>
</message>
<message>
<source>Read as set notation</source>
<translation>Ως σύνολο</translation>
</message>
<message>
<source>Read as the set %1</source>
<translation>Ως το σύνολο %1</translation>
</message>
<message>
<source>Read from Markdown</source>
<translation>Από κείμενο Markdown</translation>
</message>
<message>
<source>Read it as EBNF</source>
<translation>Ανάγνωση ως EBNF</translation>
</message>
<message>
<source>Read it as a comment</source>
<translation>Ανάγνωση ως σχόλιο</translation>
</message>
<message>
<source>Read it as a nonterminal</source>
<translation>Ανάγνωση ως μη τερματικό</translation>
</message>
<message>
<source>Read it as a terminal</source>
<translation>Ανάγνωση ως τερματικό</translation>
</message>
<message>
<source>Read it as several states</source>
<translation>Ανάγνωση ως πολλές καταστάσεις</translation>
</message>
<message>
<source>Read it as the empty word</source>
<translation>Ανάγνωση ως κενή λέξη</translation>
</message>
<message>
<source>Read it letter by letter</source>
<translation>Ανάγνωση γράμμα προς γράμμα</translation>
</message>
<message>
<source>Read it word by word</source>
<translation>Ανάγνωση λέξη προς λέξη</translation>
</message>
<message>
<source>Read letter by letter</source>
<translation>Ανάγνωση ανά γράμμα</translation>
</message>
<message>
<source>Read the signs as terminals</source>
<translation>Ανάγνωση των χαρακτήρων ως τερματικών</translation>
</message>
<message>
<source>Read the word or the source text from a file</source>
<translation>Ανάγνωση της λέξης ή του πηγαίου κειμένου από αρχείο</translation>
</message>
<message>
<source>Read word by word</source>
<translation>Ανάγνωση ανά λέξη</translation>
</message>
<message>
<source>Read ⋖ as &lt; and ⋗ as &gt;. The edge leads from the greater number to the smaller.</source>
<translation>Διαβάστε το ⋖ ως &lt; και το ⋗ ως &gt;. Η ακμή οδηγεί από τον μεγαλύτερο αριθμό στον μικρότερο.</translation>
</message>
<message>
<source>Read(p, A) starts with the terminals that can be taken in the state that p reaches on A.</source>
<translation>Το Read(p, A) ξεκινά με τα τερματικά που δέχεται η κατάσταση όπου φτάνει η p με το A.</translation>
</message>
<message>
<source>Reads</source>
<translation>Διαβάζει</translation>
</message>
<message>
<source>Reads and includes relations</source>
<translation>Σχέσεις «διαβάζει», «περιλαμβάνει»</translation>
</message>
<message>
<source>Recovery by the error token needs a rule with the terminal %1 in it.</source>
<translation>Η ανάνηψη με τη λεκτική μονάδα error χρειάζεται έναν κανόνα που περιέχει το τερματικό %1.</translation>
</message>
<message>
<source>Recovery can do no more.</source>
<translation>Η ανάνηψη δεν μπορεί να κάνει κάτι άλλο.</translation>
</message>
<message>
<source>Recovery inserts %1: that is the quickest way to a state that can take it.</source>
<translation>Η ανάνηψη παρεμβάλλει %1: είναι ο συντομότερος δρόμος προς μια κατάσταση που δέχεται το επόμενο σύμβολο.</translation>
</message>
<message>
<source>Recovery pops %1, on its way down to a state that can take the error token.</source>
<translation>Η ανάνηψη απωθεί το %1, κατεβαίνοντας προς μια κατάσταση που δέχεται τη λεκτική μονάδα error.</translation>
</message>
<message>
<source>Recovery skips it.</source>
<translation>Η ανάνηψη το παραλείπει.</translation>
</message>
<message>
<source>Recursive descent</source>
<translation>Αναδρομική κατάβαση</translation>
</message>
<message>
<source>Recursive descent needs an LL(1) grammar, but on %1 the procedure %2 could take any of %3.</source>
<translation>Η αναδρομική κατάβαση χρειάζεται γραμματική LL(1), αλλά με %1 η διαδικασία %2 θα μπορούσε να επιλέξει οποιονδήποτε από τους κανόνες %3.</translation>
</message>
<message>
<source>Recursive descent: a procedure for each nonterminal</source>
<translation>Αναδρομική κατάβαση: μία διαδικασία για κάθε μη τερματικό</translation>
</message>
<message>
<source>Recursive descent: a(a*)*</source>
<translation>Αναδρομική κατάβαση: a(a*)*</translation>
</message>
<message>
<source>Recursive descent: the program</source>
<translation>Αναδρομική κατάβαση: το πρόγραμμα</translation>
</message>
<message>
<source>Reduce</source>
<translation>Ελάττωση</translation>
</message>
<message>
<source>Reduce by %1: popping the handle %2 uncovers state %3, whose goto on %4 is %5.</source>
<translation>Ελάττωση με τον κανόνα %1: η απώθηση της λαβής %2 αποκαλύπτει την κατάσταση %3, της οποίας το goto με %4 είναι %5.</translation>
</message>
<message>
<source>Reduce by %1: the handle is empty, so nothing is popped. The goto of state %2 on %3 is %4.</source>
<translation>Ελάττωση με τον κανόνα %1: η λαβή είναι κενή, άρα δεν απωθείται τίποτα. Το goto της κατάστασης %2 με %3 είναι %4.</translation>
</message>
<message>
<source>Reduce by A → α: pop α, and push A with the goto on A of the state that is uncovered.</source>
<translation>Ελάττωση με τον A → α: απωθούμε το α και ωθούμε το A μαζί με το goto με A της κατάστασης που αποκαλύπτεται.</translation>
</message>
<message>
<source>Reduce by hand: rules with their places, such as 3@1,2@1</source>
<translation>Ελάττωση με το χέρι: κανόνες με τις θέσεις τους, π.χ. 3@1,2@1</translation>
</message>
<message>
<source>Reduce the word %1 to the start symbol, handle by handle.</source>
<translation>Ελαττώστε τη λέξη %1 στο αρχικό σύμβολο, λαβή προς λαβή.</translation>
</message>
<message>
<source>Reduce/reduce: a state holds A → α%1 and B → β%1, and both reduce on the same lookahead.</source>
<translation>Ελάττωση/ελάττωση: μια κατάσταση περιέχει τα A → α%1 και B → β%1, και τα δύο ελαττώνουν με την ίδια προεπισκόπηση.</translation>
</message>
<message>
<source>Reduce/reduce: a state holds A → α%1 and B → β%1, and both reduce on the same terminal.</source>
<translation>Ελάττωση/ελάττωση: μια κατάσταση περιέχει τα A → α%1 και B → β%1, και τα δύο ελαττώνουν με το ίδιο τερματικό.</translation>
</message>
<message>
<source>Reducing %1 by hand</source>
<translation>Ελάττωση της λέξης %1 με το χέρι</translation>
</message>
<message>
<source>Reducing %1 in state %2 can lead back to %3. So its Follow set, %4, joins the lookaheads of that item.</source>
<translation>Η ελάττωση με τον κανόνα %1 στην κατάσταση %2 μπορεί να οδηγήσει πίσω στην %3. Άρα το σύνολο Follow της, %4, προστίθεται στα σύμβολα προεπισκόπησης αυτού του στοιχείου.</translation>
</message>
<message>
<source>Reducing %1, handle by handle</source>
<translation>Ελάττωση της λέξης %1, λαβή προς λαβή</translation>
</message>
<message>
<source>Reducing to the start symbol should end the parse.</source>
<translation>Η ελάττωση στο αρχικό σύμβολο πρέπει να τερματίζει την ανάλυση.</translation>
</message>
<message>
<source>Reduction</source>
<translation>Ελάττωση</translation>
</message>
<message>
<source>Reductions must not go round in a circle.</source>
<translation>Οι ελαττώσεις δεν πρέπει να κάνουν κύκλο.</translation>
</message>
<message>
<source>Refine</source>
<translation>Εκλέπτυνση</translation>
</message>
<message>
<source>Regular languages</source>
<translation>Κανονικές γλώσσες</translation>
</message>
<message>
<source>Relation</source>
<translation>Σχέση</translation>
</message>
<message>
<source>Relations between terminals alone, and two functions that stand for the whole matrix.</source>
<translation>Σχέσεις μόνο ανάμεσα σε τερματικά, και δύο συναρτήσεις στη θέση όλου του πίνακα.</translation>
</message>
<message>
<source>Relations between terminals, the precedence functions, and the parse</source>
<translation>Σχέσεις ανάμεσα σε τερματικά, οι συναρτήσεις προτεραιότητας και η ανάλυση</translation>
</message>
<message>
<source>Remove it from every rule</source>
<translation>Αφαίρεση από κάθε κανόνα</translation>
</message>
<message>
<source>Remove left recursion</source>
<translation>Απαλοιφή αριστερής αναδρομής</translation>
</message>
<message>
<source>Remove left recursion, factor, simplify, or reach a normal form</source>
<translation>Απαλοιφή αριστερής αναδρομής, παραγοντοποίηση, απλοποίηση ή κανονική μορφή</translation>
</message>
<message>
<source>Remove left recursion: make it direct by substituting, and then turn it into right recursion.</source>
<translation>Απαλοιφή αριστερής αναδρομής: την κάνουμε άμεση με αντικατάσταση και μετά τη μετατρέπουμε σε δεξιά.</translation>
</message>
<message>
<source>Remove q once every way through it has such an edge, or at once if no accepted word passes it.</source>
<translation>Αφαιρούμε την q όταν κάθε διαδρομή μέσω αυτής έχει τέτοια ακμή, ή αμέσως αν δεν περνά από αυτή καμία αποδεκτή λέξη.</translation>
</message>
<message>
<source>Remove the %1-rules: leave out nullable symbols in every way. At most the start symbol keeps one.</source>
<translation>Απαλοιφή %1-κανόνων: παραλείπουμε τα απαλείψιμα σύμβολα με κάθε τρόπο. Μόνο το αρχικό σύμβολο μπορεί να κρατήσει έναν.</translation>
</message>
<message>
<source>Remove the empty rules first.</source>
<translation>Απαλείψτε πρώτα τους κενούς κανόνες.</translation>
</message>
<message>
<source>Remove the empty rules from the grammar.</source>
<translation>Απαλείψτε τους κενούς κανόνες της γραμματικής.</translation>
</message>
<message>
<source>Remove the empty rules so that an LL(k) grammar becomes LL(k+1). Write [XB] for X with the nullable B tied to it, and A⁺ for an A that does not vanish.</source>
<translation>Απαλείψτε τους κενούς κανόνες έτσι ώστε μια γραμματική LL(k) να γίνεται LL(k+1). Γράψτε [XB] για το X με δεμένο το απαλείψιμο B, και A⁺ για ένα A που δεν απαλείφεται.</translation>
</message>
<message>
<source>Remove the empty rules, and then substitute.</source>
<translation>Αφαιρέστε τους κενούς κανόνες και μετά αντικαταστήστε.</translation>
</message>
<message>
<source>Remove the left recursion first.</source>
<translation>Απαλείψτε πρώτα την αριστερή αναδρομή.</translation>
</message>
<message>
<source>Remove the left recursion from the grammar.</source>
<translation>Απαλείψτε την αριστερή αναδρομή της γραμματικής.</translation>
</message>
<message>
<source>Remove the line</source>
<translation>Αφαίρεση της γραμμής</translation>
</message>
<message>
<source>Remove the unit rules from the grammar.</source>
<translation>Απαλείψτε τους μοναδιαίους κανόνες της γραμματικής.</translation>
</message>
<message>
<source>Remove the useless symbols from the grammar.</source>
<translation>Απαλείψτε τα άχρηστα σύμβολα της γραμματικής.</translation>
</message>
<message>
<source>Remove the weights</source>
<translation>Αφαίρεση των βαρών</translation>
</message>
<message>
<source>Remove the ε-rules first</source>
<translation>Πρώτα απαλοιφή των ε-κανόνων</translation>
</message>
<message>
<source>Remove them so that it stays LL</source>
<translation>Απαλοιφή έτσι ώστε να μείνει LL</translation>
</message>
<message>
<source>Remove this %1</source>
<translation>Αφαίρεση αυτού του %1</translation>
</message>
<message>
<source>Remove unit rules</source>
<translation>Απαλοιφή μοναδιαίων κανόνων</translation>
</message>
<message>
<source>Remove useless symbols</source>
<translation>Απαλοιφή άχρηστων συμβόλων</translation>
</message>
<message>
<source>Remove ε-rules</source>
<translation>Απαλοιφή ε-κανόνων</translation>
</message>
<message>
<source>Remove ε-rules the usual way</source>
<translation>Συνήθης απαλοιφή ε-κανόνων</translation>
</message>
<message>
<source>Removing unit rules</source>
<translation>Απαλοιφή μοναδιαίων κανόνων</translation>
</message>
<message>
<source>Removing useless symbols</source>
<translation>Απαλοιφή άχρηστων συμβόλων</translation>
</message>
<message>
<source>Removing ε-rules</source>
<translation>Απαλοιφή ε-κανόνων</translation>
</message>
<message>
<source>Replace the leftmost nonterminal A by α, for a rule A → α. The symbols of α become its children.</source>
<translation>Αντικαθιστούμε το αριστερότερο μη τερματικό A με το α, για έναν κανόνα A → α. Τα σύμβολα του α γίνονται παιδιά του.</translation>
</message>
<message>
<source>Replace the rightmost nonterminal A by α, for a rule A → α. The symbols of α become its children.</source>
<translation>Αντικαθιστούμε το δεξιότερο μη τερματικό A με το α, για έναν κανόνα A → α. Τα σύμβολα του α γίνονται παιδιά του.</translation>
</message>
<message>
<source>Replace the whole text with these rules</source>
<translation>Αντικατάσταση όλου του κειμένου με αυτούς τους κανόνες</translation>
</message>
<message>
<source>Required</source>
<translation>Απαίτηση</translation>
</message>
<message>
<source>Result</source>
<translation>Αποτέλεσμα</translation>
</message>
<message>
<source>Reversal</source>
<translation>Αντιστροφή</translation>
</message>
<message>
<source>Right, as far as it is checked: your answer has exactly the words of the language up to length %1. Longer words are for you to reason about.</source>
<translation>Σωστό, όσο ελέγχθηκε: η απάντησή σας έχει ακριβώς τις λέξεις της γλώσσας έως μήκος %1. Για τις μακρύτερες πρέπει να επιχειρηματολογήσετε εσείς.</translation>
</message>
<message>
<source>Right. Your answer has exactly the words of the language, at every length.</source>
<translation>Σωστό. Η απάντησή σας έχει ακριβώς τις λέξεις της γλώσσας, σε κάθε μήκος.</translation>
</message>
<message>
<source>Rightmost</source>
<translation>Δεξιότερη</translation>
</message>
<message>
<source>Rightmost derivation</source>
<translation>Δεξιότερη παραγωγή</translation>
</message>
<message>
<source>Round</source>
<translation>Γύρος</translation>
</message>
<message>
<source>Round %1 parts %2 and %3. On which symbol?</source>
<translation>Ο γύρος %1 χωρίζει τις %2 και %3. Με ποιο σύμβολο;</translation>
</message>
<message>
<source>Round %1 parts no more states, so no longer word will: those that are still together are equivalent.</source>
<translation>Ο γύρος %1 δεν χωρίζει άλλες καταστάσεις, άρα δεν θα τις χωρίσει ούτε μακρύτερη λέξη: όσες είναι ακόμη μαζί είναι ισοδύναμες.</translation>
</message>
<message>
<source>Round %1: on %2, %3 goes to %4 and %5 goes to %6, which were parted in the round before. So %7 tells %3 and %5 apart.</source>
<translation>Γύρος %1: με %2, η %3 πηγαίνει στην %4 και η %5 στην %6, που χωρίστηκαν στον προηγούμενο γύρο. Άρα η λέξη %7 διακρίνει τις %3 και %5.</translation>
</message>
<message>
<source>Round 0 parts %1 and %2 if just one of them accepts.</source>
<translation>Ο γύρος 0 χωρίζει τις %1 και %2 αν αποδέχεται μόνο η μία.</translation>
</message>
<message>
<source>Round 0 parts the accepting states from the others.</source>
<translation>Ο γύρος 0 χωρίζει τις τελικές καταστάσεις από τις άλλες.</translation>
</message>
<message>
<source>Round 0: all states agree on the empty word.</source>
<translation>Γύρος 0: όλες οι καταστάσεις συμφωνούν στην κενή λέξη.</translation>
</message>
<message>
<source>Round 0: the empty word tells the accepting states from the others.</source>
<translation>Γύρος 0: η κενή λέξη διακρίνει τις τελικές καταστάσεις από τις υπόλοιπες.</translation>
</message>
<message>
<source>Row %1 of the matrix gives the marked edges. Each leads from the greater number to the smaller.</source>
<translation>Η γραμμή %1 του πίνακα δίνει τις σημειωμένες ακμές. Καθεμία οδηγεί από τον μεγαλύτερο αριθμό στον μικρότερο.</translation>
</message>
<message>
<source>Row %1: a shift or a goto for each transition of the state, and a reduction for each complete item.</source>
<translation>Γραμμή %1: μία ολίσθηση ή ένα goto για κάθε μετάβαση της κατάστασης και μία ελάττωση για κάθε πλήρες στοιχείο.</translation>
</message>
<message>
<source>Rows for the terminals and the end marker put every move of the parser in the table.</source>
<translation>Με γραμμές για τα τερματικά και το σύμβολο τέλους, κάθε κίνηση του αναλυτή μπαίνει στον πίνακα.</translation>
</message>
<message>
<source>Rule</source>
<translation>Κανόνας</translation>
</message>
<message>
<source>Rule %1 has the precedence of %2.</source>
<translation>Ο κανόνας %1 έχει την προτεραιότητα του %2.</translation>
</message>
<message>
<source>Rule %1: %2 %3 is ignored here.</source>
<translation>Κανόνας %1: το %2 %3 αγνοείται εδώ.</translation>
</message>
<message>
<source>Rules</source>
<translation>Κανόνες</translation>
</message>
<message>
<source>Rules lead towards their heads, and P → ε makes P a start state.</source>
<translation>Οι κανόνες οδηγούν προς τα αριστερά τους μέλη, και ο P → ε κάνει την P αρχική κατάσταση.</translation>
</message>
<message>
<source>Rules that count the tokens</source>
<translation>Κανόνες που μετρούν τις λεκτικές μονάδες</translation>
</message>
<message>
<source>Rules that take part in the derivation of no word are left out: %1.</source>
<translation>Οι κανόνες που δεν συμμετέχουν στην παραγωγή καμίας λέξης παραλείπονται: %1.</translation>
</message>
<message>
<source>Rules use the end token %1, so it is read as an ordinary terminal. Type it at the end of an input.</source>
<translation>Οι κανόνες χρησιμοποιούν τη λεκτική μονάδα τέλους %1, οπότε διαβάζεται ως απλό τερματικό. Πληκτρολογήστε τη στο τέλος της εισόδου.</translation>
</message>
<message>
<source>Rules with several symbols on the left take six steps, and no form ever gets shorter.</source>
<translation>Κανόνες με πολλά σύμβολα αριστερά χρειάζονται έξι βήματα, και καμία μορφή δεν μικραίνει.</translation>
</message>
<message>
<source>Run %1</source>
<translation>Εκτέλεση με %1</translation>
</message>
<message>
<source>Run it</source>
<translation>Εκτέλεση</translation>
</message>
<message>
<source>Run the LL(%1) automaton on the word %2.</source>
<translation>Εκτελέστε το αυτόματο LL(%1) με τη λέξη %2.</translation>
</message>
<message>
<source>Run the automaton on the word %1.</source>
<translation>Εκτελέστε το αυτόματο με τη λέξη %1.</translation>
</message>
<message>
<source>Run the automaton on the word %1. Where several moves apply, try them in turn.</source>
<translation>Εκτελέστε το αυτόματο με τη λέξη %1. Όπου ταιριάζουν πολλές κινήσεις, δοκιμάστε τις με τη σειρά.</translation>
</message>
<message>
<source>Run the two deterministic automata side by side, and draw the pairs of states until one pair disagrees.</source>
<translation>Εκτελέστε παράλληλα τα δύο ντετερμινιστικά αυτόματα και σχεδιάστε τα ζεύγη καταστάσεων, ώσπου κάποιο ζεύγος να διαφωνεί.</translation>
</message>
<message>
<source>Run with --help for the options.</source>
<translation>Εκτελέστε με --help για τις επιλογές.</translation>
</message>
<message>
<source>Running an automaton</source>
<translation>Εκτέλεση ενός αυτομάτου</translation>
</message>
<message>
<source>Runs a lesson on a grammar. For a lesson's options: derivo-cli LESSON --help</source>
<translation>Εκτελεί ένα μάθημα πάνω σε μια γραμματική. Για τις επιλογές ενός μαθήματος: derivo-cli LESSON --help</translation>
</message>
<message>
<source>S leads to A and A back to S; substituting makes that direct, and then it is removed.</source>
<translation>Το S οδηγεί στο A και το A πίσω στο S· με αντικατάσταση η αναδρομή γίνεται άμεση και μετά απαλείφεται.</translation>
</message>
<message>
<source>S or L</source>
<translation>S ή L</translation>
</message>
<message>
<source>S → PSx starts with S once P vanishes, so that case is split off first.</source>
<translation>Ο S → PSx αρχίζει με S όταν απαλείφεται το P, οπότε πρώτα ξεχωρίζουμε αυτή την περίπτωση.</translation>
</message>
<message>
<source>S' → x[x,S,%1] for each x that a word can start with: k − 1 symbols, or all of a shorter word.</source>
<translation>S' → x[x,S,%1] για κάθε x με το οποίο μπορεί να αρχίζει μια λέξη: k − 1 σύμβολα ή ολόκληρη μικρότερη λέξη.</translation>
</message>
<message>
<source>S-attributed</source>
<translation>S-κατηγορική</translation>
</message>
<message>
<source>S-attributed: every attribute is synthesised.</source>
<translation>S-κατηγορική: κάθε κατηγόρημα είναι συντιθέμενο.</translation>
</message>
<message>
<source>SLR(1) expressions: id*(id+id)</source>
<translation>Εκφράσεις SLR(1): id*(id+id)</translation>
</message>
<message>
<source>SLR(1), but not LR(0)</source>
<translation>SLR(1), αλλά όχι LR(0)</translation>
</message>
<message>
<source>SVG picture</source>
<translation>Εικόνα SVG</translation>
</message>
<message>
<source>Say first what Σ is, on a line such as %1.</source>
<translation>Πείτε πρώτα τι είναι το Σ, σε μια γραμμή όπως %1.</translation>
</message>
<message>
<source>Say of each attribute whether it is synthesised or inherited.</source>
<translation>Πείτε για κάθε κατηγόρημα αν είναι συντιθέμενο ή κληρονομούμενο.</translation>
</message>
<message>
<source>Say of each class whether the grammar is in it, and how many states its parser has.</source>
<translation>Για κάθε κλάση, πείτε αν η γραμματική ανήκει σε αυτήν και πόσες καταστάσεις έχει ο αναλυτής της.</translation>
</message>
<message>
<source>Say of each condition whether the grammar meets it.</source>
<translation>Για κάθε συνθήκη, πείτε αν η γραμματική την ικανοποιεί.</translation>
</message>
<message>
<source>Say of each form whether all the rules have it.</source>
<translation>Για κάθε μορφή, πείτε αν την έχουν όλοι οι κανόνες.</translation>
</message>
<message>
<source>Say where the numbers start, as in %1.</source>
<translation>Πείτε από πού αρχίζουν οι αριθμοί, όπως στο %1.</translation>
</message>
<message>
<source>Say which words %1 stands for, as in %2.</source>
<translation>Πείτε ποιες λέξεις παριστάνει η %1, όπως στο %2.</translation>
</message>
<message>
<source>Say “accept” or “reject”.</source>
<translation>Απαντήστε «αποδοχή» ή «απόρριψη».</translation>
</message>
<message>
<source>Say “synthesised” or “inherited”.</source>
<translation>Απαντήστε «συντιθέμενο» ή «κληρονομούμενο».</translation>
</message>
<message>
<source>Say “yes” or “no”.</source>
<translation>Απαντήστε «ναι» ή «όχι».</translation>
</message>
<message>
<source>Scan</source>
<translation>Σάρωση</translation>
</message>
<message>
<source>Scan: %1 waits for %2, and %2 comes next. The dot moves over it, into %3: %4.</source>
<translation>Σάρωση: το %1 περιμένει το %2, και ακολουθεί %2. Η τελεία περνά πάνω του, στο %3: %4.</translation>
</message>
<message>
<source>Scan: if set j holds A → α%1aβ and a comes next, add A → αa%1β to set j + 1.</source>
<translation>Σάρωση: αν το σύνολο j περιέχει το A → α%1aβ και ακολουθεί το a, προσθέτουμε το A → αa%1β στο σύνολο j + 1.</translation>
</message>
<message>
<source>Scanner</source>
<translation>Λεκτικός αναλυτής</translation>
</message>
<message>
<source>Scanning</source>
<translation>Λεκτική ανάλυση</translation>
</message>
<message>
<source>Scanning %1</source>
<translation>Λεκτική ανάλυση του %1</translation>
</message>
<message>
<source>Search</source>
<translation>Αναζήτηση</translation>
</message>
<message>
<source>Second</source>
<translation>Δεύτερο</translation>
</message>
<message>
<source>Second language</source>
<translation>Δεύτερη γλώσσα</translation>
</message>
<message>
<source>See Earley's parser on this word</source>
<translation>Δείτε τον αναλυτή Earley σε αυτή τη λέξη</translation>
</message>
<message>
<source>See the derivation</source>
<translation>Δείτε την παραγωγή</translation>
</message>
<message>
<source>See the scanner</source>
<translation>Δείτε τον λεκτικό αναλυτή</translation>
</message>
<message>
<source>See the semantic rules at work</source>
<translation>Δείτε τους σημασιολογικούς κανόνες στην πράξη</translation>
</message>
<message>
<source>See the tokens</source>
<translation>Δείτε τις λεκτικές μονάδες</translation>
</message>
<message>
<source>See the values on the LR stack</source>
<translation>Δείτε τις τιμές στη στοίβα LR</translation>
</message>
<message>
<source>See which methods fit</source>
<translation>Δείτε ποιες μέθοδοι ταιριάζουν</translation>
</message>
<message>
<source>See why</source>
<translation>Δείτε γιατί</translation>
</message>
<message>
<source>Semantic rules</source>
<translation>Σημασιολογικοί κανόνες</translation>
</message>
<message>
<source>Semantic rules give values, called attributes, to the nodes of a parse tree. The rule that defines an attribute tells which way its value flows.</source>
<translation>Οι σημασιολογικοί κανόνες δίνουν τιμές, τα κατηγορήματα, στους κόμβους του δέντρου. Ο κανόνας που ορίζει ένα κατηγόρημα δείχνει προς τα πού ρέει η τιμή του.</translation>
</message>
<message>
<source>Semantic rules: the annotated tree, the dependency graph and the evaluation</source>
<translation>Σημασιολογικοί κανόνες: το σχολιασμένο δέντρο, ο γράφος εξαρτήσεων και η αποτίμηση</translation>
</message>
<message>
<source>Send a marker through the word that doubles each letter.</source>
<translation>Περάστε από τη λέξη ένα σημάδι που διπλασιάζει κάθε γράμμα.</translation>
</message>
<message>
<source>Sentential form</source>
<translation>Προτασιακή μορφή</translation>
</message>
<message>
<source>Set</source>
<translation>Σύνολο</translation>
</message>
<message>
<source>Set 0 starts with S' → %1S. The word is accepted if the last set holds S' → S%1.</source>
<translation>Το σύνολο 0 ξεκινά με το S' → %1S. Η λέξη γίνεται αποδεκτή αν το τελευταίο σύνολο περιέχει το S' → S%1.</translation>
</message>
<message>
<source>Set notation can have at most %1 signs.</source>
<translation>Ο συμβολισμός συνόλων μπορεί να έχει το πολύ %1 σύμβολα.</translation>
</message>
<message>
<source>Sets</source>
<translation>Σύνολα</translation>
</message>
<message>
<source>Sets can only be joined by ∪. Say anything else in the conditions of one set.</source>
<translation>Τα σύνολα συνδέονται μόνο με ∪. Πείτε οτιδήποτε άλλο στις συνθήκες ενός συνόλου.</translation>
</message>
<message>
<source>Sets of positions</source>
<translation>Σύνολα θέσεων</translation>
</message>
<message>
<source>Sets of the string</source>
<translation>Σύνολα της συμβολοσειράς</translation>
</message>
<message>
<source>Seven states become three: one is unreachable, and the rest merge into blocks.</source>
<translation>Επτά καταστάσεις γίνονται τρεις: μία δεν είναι προσπελάσιμη και οι άλλες συγχωνεύονται σε ομάδες.</translation>
</message>
<message>
<source>Several moves are possible here. Take this one: %1</source>
<translation>Εδώ είναι δυνατές πολλές κινήσεις. Κάντε αυτήν: %1</translation>
</message>
<message>
<source>Several states are live at once, since any a might begin the final abb.</source>
<translation>Πολλές καταστάσεις είναι ενεργές μαζί, αφού κάθε a μπορεί να αρχίζει το τελικό abb.</translation>
</message>
<message>
<source>Shift %1 and go to state %2.</source>
<translation>Ολίσθηση του %1 και μετάβαση στην κατάσταση %2.</translation>
</message>
<message>
<source>Shift the inserted %1 and go to state %2.</source>
<translation>Ολίσθηση του %1 που παρεμβλήθηκε και μετάβαση στην κατάσταση %2.</translation>
</message>
<message>
<source>Shift/reduce: a state holds A → α%1aβ and B → γ%1, and both act on the same lookahead.</source>
<translation>Ολίσθηση/ελάττωση: μια κατάσταση περιέχει τα A → α%1aβ και B → γ%1, και τα δύο ενεργούν με την ίδια προεπισκόπηση.</translation>
</message>
<message>
<source>Shift/reduce: a state holds A → α%1aβ, and also B → γ%1, which reduces on a.</source>
<translation>Ολίσθηση/ελάττωση: μια κατάσταση περιέχει το A → α%1aβ, αλλά και το B → γ%1, που ελαττώνει με το a.</translation>
</message>
<message>
<source>Shift: read one terminal only, and push it with the state that the cell names.</source>
<translation>Ολίσθηση: διαβάζουμε μόνο ένα τερματικό και το ωθούμε μαζί με την κατάσταση που δίνει το κελί.</translation>
</message>
<message>
<source>Shift: read the terminal, and push it with the state that the cell names.</source>
<translation>Ολίσθηση: διαβάζουμε το τερματικό και το ωθούμε μαζί με την κατάσταση που δίνει το κελί.</translation>
</message>
<message>
<source>Shortest words</source>
<translation>Συντομότερες λέξεις</translation>
</message>
<message>
<source>Show its derivation</source>
<translation>Δείτε την παραγωγή της</translation>
</message>
<message>
<source>Show repairs in the table</source>
<translation>Διορθώσεις στον πίνακα</translation>
</message>
<message>
<source>Show that the grammar is ambiguous: draw another parse tree of %1.</source>
<translation>Δείξτε ότι η γραμματική είναι διφορούμενη: σχεδιάστε ένα άλλο συντακτικό δέντρο της %1.</translation>
</message>
<message>
<source>Show the pop and accept rows</source>
<translation>Γραμμές απώθησης και αποδοχής</translation>
</message>
<message>
<source>Show the step</source>
<translation>Δείτε το βήμα</translation>
</message>
<message>
<source>Show the viable prefix %1, which leads here</source>
<translation>Εμφάνιση του βιώσιμου προθέματος %1, που οδηγεί εδώ</translation>
</message>
<message>
<source>Show values on the stack</source>
<translation>Εμφάνιση τιμών στη στοίβα</translation>
</message>
<message>
<source>Show what recovery would do in each empty cell</source>
<translation>Δείχνει τι θα έκανε η ανάνηψη σε κάθε κενό κελί</translation>
</message>
<message>
<source>Show why</source>
<translation>Δείτε γιατί</translation>
</message>
<message>
<source>Simple precedence</source>
<translation>Απλή προτεραιότητα</translation>
</message>
<message>
<source>Simple precedence parsing</source>
<translation>Συντακτική ανάλυση απλής προτεραιότητας</translation>
</message>
<message>
<source>Simple precedence: aiiib</source>
<translation>Απλή προτεραιότητα: aiiib</translation>
</message>
<message>
<source>Simple precedence: each pair of symbols has at most one of ⋖, ≐ and ⋗, and four more conditions hold.</source>
<translation>Απλή προτεραιότητα: κάθε ζεύγος συμβόλων έχει το πολύ μία από τις ⋖, ≐ και ⋗, και ισχύουν τέσσερις ακόμη συνθήκες.</translation>
</message>
<message>
<source>Simple precedence: leading and trailing symbols</source>
<translation>Απλή προτεραιότητα: πρώτα και τελευταία σύμβολα</translation>
</message>
<message>
<source>Since %1 is in %2, there are other solutions than %3, but they add words that no way through the automaton reads.</source>
<translation>Αφού το %1 ανήκει στο %2, υπάρχουν και άλλες λύσεις εκτός από την %3, αλλά προσθέτουν λέξεις που καμία διαδρομή του αυτομάτου δεν διαβάζει.</translation>
</message>
<message>
<source>Since %1 is not in %2, the only solution is %3.</source>
<translation>Αφού το %1 δεν ανήκει στο %2, η μόνη λύση είναι %3.</translation>
</message>
<message>
<source>Situation</source>
<translation>Περίσταση</translation>
</message>
<message>
<source>Situations and transitions</source>
<translation>Περιστάσεις και μεταβάσεις</translation>
</message>
<message>
<source>Skip tokens</source>
<translation>Παράλειψη λεκτικών μονάδων</translation>
</message>
<message>
<source>Skip white space</source>
<translation>Παράλειψη κενών</translation>
</message>
<message>
<source>Slide</source>
<translation>Διαφάνεια</translation>
</message>
<message>
<source>Slide %1 of %2.</source>
<translation>Διαφάνεια %1 από %2.</translation>
</message>
<message>
<source>Small automata for the parts are joined by ε-moves into one of fourteen states.</source>
<translation>Μικρά αυτόματα για τα μέρη ενώνονται με ε-κινήσεις σε ένα με δεκατέσσερις καταστάσεις.</translation>
</message>
<message>
<source>So %1 is inherited.</source>
<translation>Άρα το %1 είναι κληρονομούμενο.</translation>
</message>
<message>
<source>So %1 is synthesised.</source>
<translation>Άρα το %1 είναι συντιθέμενο.</translation>
</message>
<message>
<source>So %1 reads %2: %3.</source>
<translation>Άρα η %1 διαβάζει %2: %3.</translation>
</message>
<message>
<source>So the %1 of %2 is %3.</source>
<translation>Άρα το %1 του %2 είναι %3.</translation>
</message>
<message>
<source>So the grammar is L-attributed.</source>
<translation>Άρα η γραμματική είναι L-κατηγορική.</translation>
</message>
<message>
<source>So the grammar is S-attributed.</source>
<translation>Άρα η γραμματική είναι S-κατηγορική.</translation>
</message>
<message>
<source>So the grammar is not L-attributed.</source>
<translation>Άρα η γραμματική δεν είναι L-κατηγορική.</translation>
</message>
<message>
<source>So the grammar is not S-attributed.</source>
<translation>Άρα η γραμματική δεν είναι S-κατηγορική.</translation>
</message>
<message>
<source>So there is no position to go back to.</source>
<translation>Άρα δεν υπάρχει θέση για να γυρίσει πίσω.</translation>
</message>
<message>
<source>Solve</source>
<translation>Επίλυση</translation>
</message>
<message>
<source>Solving the equations by Arden’s lemma</source>
<translation>Επίλυση των εξισώσεων με το λήμμα του Arden</translation>
</message>
<message>
<source>Some books write the moves that enter a state, with the symbol last. Here, write the moves that leave %1, each with its symbol first.</source>
<translation>Κάποια βιβλία γράφουν τις μεταβάσεις που εισέρχονται σε μια κατάσταση, με το σύμβολο στο τέλος. Εδώ γράψτε τις μεταβάσεις που φεύγουν από την %1, καθεμία με το σύμβολό της πρώτο.</translation>
</message>
<message>
<source>Some rules shorten the form, and a search finds the word in eleven steps.</source>
<translation>Κάποιοι κανόνες μικραίνουν τη μορφή, και μια αναζήτηση βρίσκει τη λέξη σε έντεκα βήματα.</translation>
</message>
<message>
<source>Something is still missing.</source>
<translation>Κάτι λείπει ακόμη.</translation>
</message>
<message>
<source>Spaces are passed over, though to JFLAP a space is a symbol.</source>
<translation>Τα κενά παραλείπονται, αν και για το JFLAP το κενό είναι σύμβολο.</translation>
</message>
<message>
<source>Split the word %1 as the pattern says, in each way until one meets the conditions.</source>
<translation>Χωρίστε τη λέξη %1 σύμφωνα με το πρότυπο, με κάθε τρόπο, ώσπου κάποιος να ικανοποιεί τις συνθήκες.</translation>
</message>
<message>
<source>Split the word into one piece for each part of the pattern.</source>
<translation>Χωρίστε τη λέξη σε ένα κομμάτι για κάθε μέρος του προτύπου.</translation>
</message>
<message>
<source>Stack</source>
<translation>Στοίβα</translation>
</message>
<message>
<source>Stands for</source>
<translation>Σημαίνει</translation>
</message>
<message>
<source>Star</source>
<translation>Αστέρι</translation>
</message>
<message>
<source>Start CSV with a byte order mark, which Excel needs</source>
<translation>Το CSV ξεκινά με σημάδι σειράς byte, που το χρειάζεται το Excel</translation>
</message>
<message>
<source>Start a grammar</source>
<translation>Αρχίστε μια γραμματική</translation>
</message>
<message>
<source>Start a rule at %1</source>
<translation>Έναρξη κανόνα στο %1</translation>
</message>
<message>
<source>Start again</source>
<translation>Από την αρχή</translation>
</message>
<message>
<source>Start an expression</source>
<translation>Αρχίστε μια έκφραση</translation>
</message>
<message>
<source>Start symbol</source>
<translation>Αρχικό σύμβολο</translation>
</message>
<message>
<source>Start symbol S</source>
<translation>Αρχικό σύμβολο S</translation>
</message>
<message>
<source>Start symbol on no right side</source>
<translation>Αρχικό σύμβολο εκτός δεξιών μελών</translation>
</message>
<message>
<source>Start where the lexeme before it ends, and pass over what is skipped.</source>
<translation>Αρχίστε εκεί που τελειώνει το προηγούμενο λέξημα, και προσπεράστε ό,τι παραλείπεται.</translation>
</message>
<message>
<source>Start with a lesson, one of %1, and then a file. Run with --help for more.</source>
<translation>Δώστε πρώτα ένα μάθημα, ένα από τα %1, και μετά ένα αρχείο. Για περισσότερα, εκτελέστε με --help.</translation>
</message>
<message>
<source>State</source>
<translation>Κατάσταση</translation>
</message>
<message>
<source>State %1 does not hold %2, the only item that accepts.</source>
<translation>Η κατάσταση %1 δεν περιέχει το %2, το μόνο στοιχείο που αποδέχεται.</translation>
</message>
<message>
<source>State %1 gets its closure, and then a successor for each symbol that stands after a dot.</source>
<translation>Η κατάσταση %1 παίρνει το κλείσιμό της και μετά μία διάδοχο για κάθε σύμβολο που βρίσκεται μετά από τελεία.</translation>
</message>
<message>
<source>State %1 has %2, with the dot before %3. So %4 is viable too, and leads to state %5.</source>
<translation>Η κατάσταση %1 έχει το %2, με την τελεία πριν από το %3. Άρα και το %4 είναι βιώσιμο, και οδηγεί στην κατάσταση %5.</translation>
</message>
<message numerus="yes">
<source>State %1 has %n successor.</source>
<comment>State %1 has %n successors.</comment>
<translation>
<numerusform>Η κατάσταση %1 έχει %n διάδοχο.</numerusform>
<numerusform>Η κατάσταση %1 έχει %n διαδόχους.</numerusform>
</translation>
</message>
<message>
<source>State %1 has a transition on the nonterminal %2 to state %3. So after a reduction to %2 there, the parser goes to %3.</source>
<translation>Η κατάσταση %1 έχει μετάβαση με το μη τερματικό %2 στην κατάσταση %3. Άρα, μετά από ελάττωση σε %2 εκεί, ο αναλυτής πηγαίνει στην %3.</translation>
</message>
<message>
<source>State %1 has a transition on the terminal %2 to state %3. So on %2 the parser shifts and goes to %3: %4.</source>
<translation>Η κατάσταση %1 έχει μετάβαση με το τερματικό %2 στην κατάσταση %3. Άρα με %2 ο αναλυτής κάνει ολίσθηση και πηγαίνει στην %3: %4.</translation>
</message>
<message numerus="yes">
<source>State %1 has all the items that are valid for %2, and %n lookahead that only another prefix has.</source>
<comment>State %1 has all the items that are valid for %2, and %n lookaheads that only other prefixes have.</comment>
<translation>
<numerusform>Η κατάσταση %1 έχει όλα τα στοιχεία που είναι έγκυρα για το %2, και %n προεπισκόπηση που έχει μόνο κάποιο άλλο πρόθεμα.</numerusform>
<numerusform>Η κατάσταση %1 έχει όλα τα στοιχεία που είναι έγκυρα για το %2, και %n προεπισκοπήσεις που έχουν μόνο άλλα προθέματα.</numerusform>
</translation>
</message>
<message>
<source>State %1 has gained lookaheads. They travel on through its closure to its successors.</source>
<translation>Η κατάσταση %1 απέκτησε νέα σύμβολα προεπισκόπησης. Αυτά διαδίδονται μέσω του κλεισίματός της στις διαδόχους της.</translation>
</message>
<message>
<source>State %1 has no item of the rule %2.</source>
<translation>Η κατάσταση %1 δεν έχει κανένα στοιχείο του κανόνα %2.</translation>
</message>
<message>
<source>State %1 has no reduction on %2.</source>
<translation>Η κατάσταση %1 δεν έχει ελάττωση στο %2.</translation>
</message>
<message>
<source>State %1 has that already, so only the transition is new.</source>
<translation>Αυτό το έχει ήδη η κατάσταση %1, άρα νέα είναι μόνο η μετάβαση.</translation>
</message>
<message>
<source>State %1 has the kernel %2, and moving the dot over %3 in state %4 gives another.</source>
<translation>Η κατάσταση %1 έχει τον πυρήνα %2, ενώ η μετακίνηση της τελείας πέρα από το %3 στην κατάσταση %4 δίνει άλλον.</translation>
</message>
<message>
<source>State %1 has the same core, so the two are merged at once, and it gains %2.</source>
<translation>Η κατάσταση %1 έχει τον ίδιο κορμό, οπότε οι δύο συγχωνεύονται αμέσως και εκείνη αποκτά %2.</translation>
</message>
<message>
<source>State %1 holds %2, and state %3 does not, with any lookahead.</source>
<translation>Η κατάσταση %1 περιέχει το %2, ενώ η κατάσταση %3 όχι, με καμία προεπισκόπηση.</translation>
</message>
<message>
<source>State %1 holds %2, but %3 is not among its lookaheads, %4.</source>
<translation>Η κατάσταση %1 περιέχει το %2, αλλά το %3 δεν είναι στις προεπισκοπήσεις του, %4.</translation>
</message>
<message>
<source>State %1 holds %2, but %3 is not in %4.</source>
<translation>Η κατάσταση %1 περιέχει το %2, αλλά το %3 δεν ανήκει στο %4.</translation>
</message>
<message>
<source>State %1 holds %2, but only an item with the dot at the end reduces.</source>
<translation>Η κατάσταση %1 περιέχει το %2, αλλά ελάττωση δίνει μόνο ένα στοιχείο με την τελεία στο τέλος.</translation>
</message>
<message>
<source>State %1 holds %2. The rest of that rule and then its lookahead can start with %3, a word of %4. So on %3 the parser shifts %5 and goes to state %6: %7.</source>
<translation>Η κατάσταση %1 περιέχει το %2. Το υπόλοιπο του κανόνα και μετά η προεπισκόπησή του μπορούν να αρχίζουν με %3, λέξη του %4. Άρα με %3 ο αναλυτής κάνει ολίσθηση του %5 και πηγαίνει στην κατάσταση %6: %7.</translation>
</message>
<message>
<source>State %1 holds %2: a whole sentence has been seen. So at the end marker %3 the parser accepts.</source>
<translation>Η κατάσταση %1 περιέχει το %2: έχει διαβαστεί μια ολόκληρη πρόταση. Άρα στο σύμβολο τέλους %3 ο αναλυτής αποδέχεται.</translation>
</message>
<message>
<source>State %1 holds the complete item %2, and %3 is in %4. So on %3 the parser reduces by rule %5: %6.</source>
<translation>Η κατάσταση %1 περιέχει το πλήρες στοιχείο %2 και το %3 ανήκει στο %4. Άρα στο %3 ο αναλυτής κάνει ελάττωση με τον κανόνα %5: %6.</translation>
</message>
<message>
<source>State %1 holds the complete item %2, with %3 among its lookaheads. So on %3 the parser reduces by rule %4: %5.</source>
<translation>Η κατάσταση %1 περιέχει το πλήρες στοιχείο %2, με το %3 στα σύμβολα προεπισκόπησής του. Άρα στο %3 ο αναλυτής κάνει ελάττωση με τον κανόνα %4: %5.</translation>
</message>
<message>
<source>State %1 holds the complete item %2. LR(0) does not look ahead, so it reduces by rule %3 on every terminal, %4 too: %5.</source>
<translation>Η κατάσταση %1 περιέχει το πλήρες στοιχείο %2. Η LR(0) δεν έχει προεπισκόπηση, άρα κάνει ελάττωση με τον κανόνα %3 σε κάθε τερματικό, και στο %4: %5.</translation>
</message>
<message>
<source>State %1 shifts if an item has the dot before %2, and from there on, with one of its lookaheads, can start with %3.</source>
<translation>Η κατάσταση %1 κάνει ολίσθηση αν ένα στοιχείο έχει την τελεία πριν από το %2 και από εκεί, με μία από τις προεπισκοπήσεις του, μπορεί να αρχίζει με %3.</translation>
</message>
<message>
<source>State %1 shifts if it has a transition on %2.</source>
<translation>Η κατάσταση %1 κάνει ολίσθηση αν έχει μετάβαση με %2.</translation>
</message>
<message>
<source>State 0 starts from the item S' → %1S.</source>
<translation>Η κατάσταση 0 ξεκινά από το στοιχείο S' → %1S.</translation>
</message>
<message>
<source>State 0 starts from the item [S' → %1S, %2].</source>
<translation>Η κατάσταση 0 ξεκινά από το στοιχείο [S' → %1S, %2].</translation>
</message>
<message>
<source>States</source>
<translation>Καταστάσεις</translation>
</message>
<message>
<source>States %1 become state %2. Each item gets all their lookaheads, and every transition into one of them now leads there.</source>
<translation>Οι καταστάσεις %1 γίνονται η κατάσταση %2. Κάθε στοιχείο παίρνει όλα τους τα σύμβολα προεπισκόπησης, και κάθε μετάβαση προς κάποια από αυτές οδηγεί τώρα εκεί.</translation>
</message>
<message>
<source>States %1 have the same items and differ only in their lookaheads.</source>
<translation>Οι καταστάσεις %1 έχουν τα ίδια στοιχεία και διαφέρουν μόνο στα σύμβολα προεπισκόπησης.</translation>
</message>
<message>
<source>States have the same core if their items differ only in the lookaheads.</source>
<translation>Δύο καταστάσεις έχουν τον ίδιο κορμό αν τα στοιχεία τους διαφέρουν μόνο στα σύμβολα προεπισκόπησης.</translation>
</message>
<message>
<source>States that no word of up to that length tells apart</source>
<translation>Καταστάσεις που δεν τις διακρίνει καμία λέξη έως αυτό το μήκος</translation>
</message>
<message>
<source>Step</source>
<translation>Βήμα</translation>
</message>
<message>
<source>Stop</source>
<translation>Διακοπή</translation>
</message>
<message>
<source>Stop and ask</source>
<translation>Διακοπή και ερώτηση</translation>
</message>
<message>
<source>Stop at a conflict, or take the first move as Yacc does</source>
<translation>Διακοπή σε σύγκρουση ή επιλογή της πρώτης κίνησης, όπως στο Yacc</translation>
</message>
<message>
<source>Stop at a pair in which just one state accepts. If there is none, the languages are equal.</source>
<translation>Σταματάμε σε ζεύγος με μία μόνο τελική κατάσταση. Αν δεν υπάρχει τέτοιο, οι γλώσσες είναι ίσες.</translation>
</message>
<message>
<source>Stop at a word that is known to be in one language only. Finding none proves nothing.</source>
<translation>Σταματάμε σε λέξη που σίγουρα ανήκει μόνο στη μία γλώσσα. Αν δεν βρεθεί καμία, δεν αποδεικνύεται τίποτα.</translation>
</message>
<message>
<source>Stop at a word with two trees: the grammar is ambiguous. Finding none proves nothing.</source>
<translation>Σταματάμε σε λέξη με δύο δέντρα: η γραμματική είναι διφορούμενη. Αν δεν βρεθεί καμία, δεν αποδεικνύεται τίποτα.</translation>
</message>
<message>
<source>Stop when a round parts nothing. The states that are still together are equivalent.</source>
<translation>Σταματάμε όταν ένας γύρος δεν χωρίζει τίποτα. Οι καταστάσεις που έμειναν μαζί είναι ισοδύναμες.</translation>
</message>
<message>
<source>Stopped.</source>
<translation>Διακόπηκε.</translation>
</message>
<message>
<source>Stratify for precedence</source>
<translation>Διαστρωμάτωση για προτεραιότητα</translation>
</message>
<message>
<source>Stratify the grammar, so that no pair of symbols has two precedence relations.</source>
<translation>Διαστρωματώστε τη γραμματική, ώστε κανένα ζεύγος συμβόλων να μην έχει δύο σχέσεις προτεραιότητας.</translation>
</message>
<message>
<source>Stratifying for simple precedence</source>
<translation>Διαστρωμάτωση για απλή προτεραιότητα</translation>
</message>
<message>
<source>Strike out the relations that the declarations rule out.</source>
<translation>Διαγράψτε τις σχέσεις που αποκλείουν οι δηλώσεις.</translation>
</message>
<message>
<source>String</source>
<translation>Συμβολοσειρά</translation>
</message>
<message>
<source>Strong LL(k): the next k symbols alone decide between the rules of each nonterminal.</source>
<translation>Ισχυρή LL(k): τα επόμενα k σύμβολα αρκούν για την επιλογή ανάμεσα στους κανόνες κάθε μη τερματικού.</translation>
</message>
<message>
<source>Subset</source>
<translation>Υποσύνολο</translation>
</message>
<message>
<source>Subsets</source>
<translation>Υποσύνολα</translation>
</message>
<message>
<source>Substitute</source>
<translation>Αντικατάσταση</translation>
</message>
<message>
<source>Substitute %1 in %2</source>
<translation>Αντικατάσταση του %1 στον %2</translation>
</message>
<message>
<source>Substitute the alternatives of a nonterminal for it, in one rule.</source>
<translation>Σε έναν κανόνα, αντικαταστήστε ένα μη τερματικό με τις εναλλακτικές του.</translation>
</message>
<message>
<source>Substituting a nonterminal changes the rules, but not the words.</source>
<translation>Η αντικατάσταση ενός μη τερματικού αλλάζει τους κανόνες, αλλά όχι τις λέξεις.</translation>
</message>
<message>
<source>Substituting the alternatives of one of the two can bring a terminal between them.</source>
<translation>Η αντικατάσταση του ενός με τις εναλλακτικές του μπορεί να φέρει ένα τερματικό ανάμεσά τους.</translation>
</message>
<message>
<source>Substitution</source>
<translation>Αντικατάσταση</translation>
</message>
<message>
<source>Summary</source>
<translation>Σύνοψη</translation>
</message>
<message>
<source>Swap the symbol and the next state</source>
<translation>Αντιμεταθέστε το σύμβολο και την επόμενη κατάσταση</translation>
</message>
<message>
<source>Symbol</source>
<translation>Σύμβολο</translation>
</message>
<message>
<source>Symbol %1 of the input is %2, and the parser has no move here on any symbol.</source>
<translation>Στη θέση %1 η είσοδος έχει %2, και ο αναλυτής δεν έχει εδώ κίνηση με κανένα σύμβολο.</translation>
</message>
<message>
<source>Symbols</source>
<translation>Σύμβολα</translation>
</message>
<message>
<source>Symbols found</source>
<translation>Σύμβολα που βρέθηκαν</translation>
</message>
<message>
<source>Syntax tree</source>
<translation>Αφηρημένο δέντρο</translation>
</message>
<message>
<source>Syntax tree: firstpos on the left, lastpos on the right</source>
<translation>Συντακτικό δέντρο: firstpos αριστερά, lastpos δεξιά</translation>
</message>
<message>
<source>Synthesised attributes: %1. Inherited attributes: %2.</source>
<translation>Συντιθέμενα κατηγορήματα: %1. Κληρονομούμενα κατηγορήματα: %2.</translation>
</message>
<message>
<source>Table</source>
<translation>Πίνακας</translation>
</message>
<message>
<source>Table entries</source>
<translation>Καταχωρίσεις πίνακα</translation>
</message>
<message>
<source>Table for %1</source>
<translation>Πίνακας %1</translation>
</message>
<message>
<source>Take %1. So %2 joins %3.</source>
<translation>Παίρνουμε %1. Άρα το %2 προστίθεται στο %3.</translation>
</message>
<message>
<source>Take each item of state %1 that has %2, in its closure too, and make that %3.</source>
<translation>Πάρτε κάθε στοιχείο της κατάστασης %1 που έχει %2, και στο κλείσιμό της, και κάντε το %3.</translation>
</message>
<message>
<source>Take every start state.</source>
<translation>Πάρτε κάθε αρχική κατάσταση.</translation>
</message>
<message>
<source>Take the first move, as Yacc does</source>
<translation>Η πρώτη κίνηση, όπως στο Yacc</translation>
</message>
<message>
<source>Take the first symbol of each of %1, and for a nonterminal also all of its leading set.</source>
<translation>Πάρτε το πρώτο σύμβολο καθενός από τους κανόνες %1 και, για μη τερματικό, και όλα τα πρώτα του.</translation>
</message>
<message>
<source>Take the first terminal of each of %1. Where a nonterminal stands first, take all of its leading set too.</source>
<translation>Πάρτε το πρώτο τερματικό καθενός από τους %1. Όπου πρώτο είναι ένα μη τερματικό, πάρτε και όλα τα πρώτα του.</translation>
</message>
<message>
<source>Take the last move back</source>
<translation>Αναίρεση τελευταίας κίνησης</translation>
</message>
<message>
<source>Take the last symbol of each of %1, and for a nonterminal also all of its trailing set.</source>
<translation>Πάρτε το τελευταίο σύμβολο καθενός από τους κανόνες %1 και, για μη τερματικό, και όλα τα τελευταία του.</translation>
</message>
<message>
<source>Take the last terminal of each of %1. Where a nonterminal stands last, take all of its trailing set too.</source>
<translation>Πάρτε το τελευταίο τερματικό καθενός από τους %1. Όπου τελευταίο είναι ένα μη τερματικό, πάρτε και όλα τα τελευταία του.</translation>
</message>
<message>
<source>Take the left side of each rule whose right side is %1.</source>
<translation>Πάρτε το αριστερό μέλος κάθε κανόνα με δεξί μέλος το %1.</translation>
</message>
<message>
<source>Take the left-recursive nonterminals one at a time, in a fixed order.</source>
<translation>Παίρνουμε τα αριστερά αναδρομικά μη τερματικά ένα ένα, με σταθερή σειρά.</translation>
</message>
<message>
<source>Take the literal terminals first. Label the edges with classes of characters, and each accepting state with its token.</source>
<translation>Πάρτε πρώτα τα κυριολεκτικά τερματικά. Σημειώστε στις ακμές κλάσεις χαρακτήρων, και σε κάθε τελική κατάσταση τη λεκτική της μονάδα.</translation>
</message>
<message>
<source>Take the new start state, and all that it reaches without reading.</source>
<translation>Πάρτε τη νέα αρχική κατάσταση, και ό,τι φτάνει χωρίς να διαβάσει.</translation>
</message>
<message>
<source>Take the state where it ends: its kernel, and its closure too.</source>
<translation>Πάρτε την κατάσταση όπου καταλήγει: τον πυρήνα της, αλλά και το κλείσιμό της.</translation>
</message>
<message>
<source>Take those positions of %1 that read %2, and unite their followpos.</source>
<translation>Πάρτε τις θέσεις της %1 που διαβάζουν %2 και ενώστε τα followpos τους.</translation>
</message>
<message>
<source>Task</source>
<translation>Πρόβλημα</translation>
</message>
<message>
<source>Task %1</source>
<translation>Θέμα %1</translation>
</message>
<message>
<source>Tasks: automata</source>
<translation>Προβλήματα: αυτόματα</translation>
</message>
<message>
<source>Tasks: grammars</source>
<translation>Προβλήματα: γραμματικές</translation>
</message>
<message>
<source>Ten LR(1) states become seven, and the table still has no conflict.</source>
<translation>Δέκα καταστάσεις LR(1) γίνονται επτά, και ο πίνακας μένει χωρίς συγκρούσεις.</translation>
</message>
<message>
<source>Terminals T</source>
<translation>Τερματικά T</translation>
</message>
<message>
<source>Terminals and nonterminals to follow through the item automaton</source>
<translation>Τερματικά και μη τερματικά που ακολουθούμε μέσα στο αυτόματο στοιχείων</translation>
</message>
<message>
<source>Terminals and their relations</source>
<translation>Τερματικά και οι σχέσεις τους</translation>
</message>
<message>
<source>Terminals with equal rows or columns share a node.</source>
<translation>Τερματικά με ίσες γραμμές ή στήλες μοιράζονται έναν κόμβο.</translation>
</message>
<message>
<source>Test</source>
<translation>Δοκιμή</translation>
</message>
<message>
<source>Test %1</source>
<translation>Δοκιμή της %1</translation>
</message>
<message>
<source>Test a word</source>
<translation>Δοκιμή λέξης</translation>
</message>
<message>
<source>Test words</source>
<translation>Δοκιμή λέξεων</translation>
</message>
<message>
<source>That adds nothing to the table.</source>
<translation>Αυτό δεν προσθέτει τίποτα στον πίνακα.</translation>
</message>
<message>
<source>That comes later: the walk meets another action first.</source>
<translation>Αυτό έρχεται αργότερα: η διάσχιση συναντά πρώτα άλλη ενέργεια.</translation>
</message>
<message>
<source>That edge would make %1 the greater number, against %2.</source>
<translation>Αυτή η ακμή θα έκανε το %1 τον μεγαλύτερο αριθμό, αντίθετα με το %2.</translation>
</message>
<message>
<source>That is %1 again.</source>
<translation>Αυτή είναι πάλι η %1.</translation>
</message>
<message>
<source>That is a new state %1, the dead one.</source>
<translation>Αυτή είναι μια νέα κατάσταση %1, η νεκρή.</translation>
</message>
<message>
<source>That is a new state %1, which accepts %2 because it contains %3.</source>
<translation>Αυτή είναι μια νέα κατάσταση %1, που δέχεται %2 επειδή περιέχει την %3.</translation>
</message>
<message>
<source>That is a new state %1, which accepts because it contains %2.</source>
<translation>Αυτή είναι μια νέα κατάσταση %1, τελική επειδή περιέχει την %2.</translation>
</message>
<message>
<source>That is a new state %1, which accepts because it has the end marker’s position %2.</source>
<translation>Αυτή είναι μια νέα κατάσταση %1, τελική επειδή έχει τη θέση %2 του συμβόλου τέλους.</translation>
</message>
<message>
<source>That is a new state %1.</source>
<translation>Αυτή είναι μια νέα κατάσταση %1.</translation>
</message>
<message>
<source>That is a new state %1. None of its members accepts, so it gives no token.</source>
<translation>Αυτή είναι μια νέα κατάσταση %1. Κανένα μέλος της δεν είναι τελικό, οπότε δεν δίνει λεκτική μονάδα.</translation>
</message>
<message>
<source>That is a rule of %1, but the dot stands before %2.</source>
<translation>Αυτός είναι κανόνας του %1, αλλά η τελεία είναι πριν από το %2.</translation>
</message>
<message>
<source>That is only half of an answer: say by which rule.</source>
<translation>Αυτή είναι μόνο η μισή απάντηση: πείτε με ποιον κανόνα.</translation>
</message>
<message>
<source>That is only half of an answer: say which handle.</source>
<translation>Αυτή είναι μόνο η μισή απάντηση: πείτε ποια λαβή.</translation>
</message>
<message>
<source>That is the value of %1. The rule reads it, and does more with it.</source>
<translation>Αυτή είναι η τιμή του %1. Ο κανόνας τη διαβάζει και κάνει κι άλλα με αυτήν.</translation>
</message>
<message>
<source>That is too large to step through; the command line's JSON has all of it.</source>
<translation>Είναι πολύ μεγάλο για παρουσίαση βήμα προς βήμα· το JSON της γραμμής εντολών το περιέχει ολόκληρο.</translation>
</message>
<message>
<source>That item is the kernel of the start state, and no closure adds it.</source>
<translation>Αυτό το στοιχείο είναι ο πυρήνας της αρχικής κατάστασης, και κανένα κλείσιμο δεν το προσθέτει.</translation>
</message>
<message>
<source>That leaves the %1 table, with %2, without a conflict.</source>
<translation>Έτσι ο πίνακας %1, με %2, μένει χωρίς συγκρούσεις.</translation>
</message>
<message>
<source>That move leads the other way, and an equation has the moves that leave its state.</source>
<translation>Αυτή η κίνηση πηγαίνει αντίθετα, και μια εξίσωση έχει τις κινήσεις που φεύγουν από την κατάστασή της.</translation>
</message>
<message>
<source>That reads %1 at least once, but a word need not go round at all.</source>
<translation>Έτσι το %1 διαβάζεται τουλάχιστον μία φορά, αλλά μια λέξη μπορεί να μην κάνει καθόλου τον κύκλο.</translation>
</message>
<message>
<source>That reads %1 exactly once, but a word may go round any number of times.</source>
<translation>Έτσι το %1 διαβάζεται ακριβώς μία φορά, αλλά μια λέξη μπορεί να κάνει τον κύκλο οσεσδήποτε φορές.</translation>
</message>
<message>
<source>That rule replaces %1, but %2 is on top.</source>
<translation>Αυτός ο κανόνας αντικαθιστά το %1, αλλά στην κορυφή είναι το %2.</translation>
</message>
<message>
<source>That state exists already.</source>
<translation>Αυτή η κατάσταση υπάρχει ήδη.</translation>
</message>
<message>
<source>That state is entered over %1, as its item %2 shows.</source>
<translation>Σε εκείνη την κατάσταση μπαίνουμε με %1, όπως δείχνει το στοιχείο της %2.</translation>
</message>
<message>
<source>That subset is %1 already.</source>
<translation>Αυτό το υποσύνολο είναι ήδη το %1.</translation>
</message>
<message>
<source>That subset is new, and becomes %1.</source>
<translation>Αυτό το υποσύνολο είναι νέο και γίνεται το %1.</translation>
</message>
<message>
<source>That takes the operands the other way round: %1 comes first.</source>
<translation>Έτσι τα τελούμενα παίρνονται ανάποδα: πρώτο είναι το %1.</translation>
</message>
<message>
<source>That would read %1 a second time.</source>
<translation>Έτσι το %1 θα διαβαζόταν δεύτερη φορά.</translation>
</message>
<message>
<source>The %1 set of a terminal holds just that terminal.</source>
<translation>Το σύνολο %1 ενός τερματικού περιέχει μόνο το ίδιο το τερματικό.</translation>
</message>
<message>
<source>The %1 states of LR(1) have become %2, as many as LR(0) has.</source>
<translation>Οι %1 καταστάσεις της LR(1) έγιναν %2, όσες έχει και η LR(0).</translation>
</message>
<message>
<source>The %1 subsets are exactly the states of the %2 automaton. It accepts what the NFA does: the viable prefixes.</source>
<translation>Τα %1 υποσύνολα είναι ακριβώς οι καταστάσεις του αυτομάτου %2. Δέχεται ό,τι και το NFA: τα βιώσιμα προθέματα.</translation>
</message>
<message>
<source>The %1 table has a row for each state, and a column for each lookahead. Shifts go by %2, which is %3 without the words that need a leading nonterminal to vanish: that takes a reduction first.</source>
<translation>Ο πίνακας %1 έχει μία γραμμή για κάθε κατάσταση και μία στήλη για κάθε προεπισκόπηση. Οι ολισθήσεις ακολουθούν το %2, δηλαδή το %3 χωρίς τις λέξεις που απαιτούν να απαλειφθεί ένα αρχικό μη τερματικό: αυτό θέλει πρώτα ελάττωση.</translation>
</message>
<message>
<source>The %1 table has a row for each state. Transitions become shifts and gotos, and complete items become reductions.</source>
<translation>Ο πίνακας %1 έχει μία γραμμή για κάθε κατάσταση. Οι μεταβάσεις γίνονται ολισθήσεις και goto, και τα πλήρη στοιχεία γίνονται ελαττώσεις.</translation>
</message>
<message numerus="yes">
<source>The %n word of length %1 has one tree.</source>
<comment>Each of the %n words of length %1 has one tree.</comment>
<translation>
<numerusform>Η %n λέξη μήκους %1 έχει ένα δέντρο.</numerusform>
<numerusform>Καθεμία από τις %n λέξεις μήκους %1 έχει ένα δέντρο.</numerusform>
</translation>
</message>
<message>
<source>The DFA by followpos</source>
<translation>Το DFA με followpos</translation>
</message>
<message>
<source>The DFA can still move, and the scanner stops only when it cannot: a longer match may follow.</source>
<translation>Το DFA μπορεί ακόμη να κινηθεί, και ο αναλυτής σταματά μόνο όταν δεν μπορεί: ίσως ακολουθεί μακρύτερο ταίριασμα.</translation>
</message>
<message>
<source>The DFA has been in no accepting state since this lexeme began.</source>
<translation>Το DFA δεν πέρασε από καμία τελική κατάσταση από τότε που άρχισε αυτό το λέξημα.</translation>
</message>
<message>
<source>The DFA is in %1. Which state comes next, or else which token?</source>
<translation>Το DFA είναι στην %1. Ποια κατάσταση ακολουθεί, ή αλλιώς ποια λεκτική μονάδα;</translation>
</message>
<message>
<source>The DFA runs once for each lexeme, and takes the longest that some rule matches.</source>
<translation>Το DFA τρέχει μία φορά για κάθε λέξημα, και παίρνει το μακρύτερο που ταιριάζει με κάποιον κανόνα.</translation>
</message>
<message>
<source>The DFA was in %1 at this very position before, and nothing came of it, so it does not try again.</source>
<translation>Το DFA ήταν και πριν στην %1 σε αυτήν ακριβώς τη θέση, χωρίς αποτέλεσμα, οπότε δεν ξαναδοκιμάζει.</translation>
</message>
<message>
<source>The DFA's moves</source>
<translation>Οι κινήσεις του DFA</translation>
</message>
<message>
<source>The LL(%1) automaton reads %2</source>
<translation>Το αυτόματο LL(%1) διαβάζει τη λέξη %2</translation>
</message>
<message>
<source>The LL(1) or strong LL(k) table, and the predictive parse</source>
<translation>Ο πίνακας LL(1) ή ισχυρής LL(k) και η προβλέπουσα ανάλυση</translation>
</message>
<message>
<source>The NFA has %1 states, and all of them accept: a string is a viable prefix if some path spells it. No edge leaves a complete item, since a viable prefix ends with the handle at the latest.</source>
<translation>Το NFA έχει %1 καταστάσεις, όλες τελικές: μια συμβολοσειρά είναι βιώσιμο πρόθεμα αν κάποια διαδρομή τη σχηματίζει. Καμία ακμή δεν φεύγει από πλήρες στοιχείο, αφού ένα βιώσιμο πρόθεμα τελειώνει το αργότερο με τη λαβή.</translation>
</message>
<message>
<source>The NFA of %1 items</source>
<translation>Το NFA των στοιχείων %1</translation>
</message>
<message>
<source>The NFA of items, its subset construction, and the items that are valid for a prefix</source>
<translation>Το NFA των στοιχείων, η κατασκευή υποσυνόλων του και τα έγκυρα στοιχεία ενός προθέματος</translation>
</message>
<message>
<source>The NFA or its subset construction has more than %1 states, which is too many to draw.</source>
<translation>Το NFA ή η κατασκευή υποσυνόλων του έχει πάνω από %1 καταστάσεις, πάρα πολλές για να σχεδιαστούν.</translation>
</message>
<message>
<source>The UTF-16 text ends in the middle of a character.</source>
<translation>Το κείμενο UTF-16 τελειώνει στη μέση ενός χαρακτήρα.</translation>
</message>
<message>
<source>The UTF-16 text is damaged here.</source>
<translation>Το κείμενο UTF-16 είναι αλλοιωμένο εδώ.</translation>
</message>
<message>
<source>The [ in “%1” is read as a symbol. JFLAP takes it for the start of a range such as [0-9], and misreads or fails on this label.</source>
<translation>Το [ στο «%1» διαβάζεται ως σύμβολο. Το JFLAP το θεωρεί αρχή διαστήματος όπως το [0-9], και διαβάζει λάθος αυτή την ετικέτα ή αποτυγχάνει.</translation>
</message>
<message>
<source>The accepting states stay apart, so that each still tells its own token.</source>
<translation>Οι τελικές καταστάσεις μένουν χωριστές, ώστε η καθεμία να δείχνει τη δική της λεκτική μονάδα.</translation>
</message>
<message>
<source>The accepting states stop accepting, and all others accept.</source>
<translation>Οι τελικές καταστάσεις παύουν να είναι τελικές και γίνονται τελικές όλες οι άλλες.</translation>
</message>
<message>
<source>The action %1 stands in the middle of its production, and an LR parser runs actions only when it reduces, at the end.</source>
<translation>Η ενέργεια %1 βρίσκεται στη μέση του κανόνα παραγωγής της, ενώ ένας αναλυτής LR εκτελεί ενέργειες μόνο στην ελάττωση, στο τέλος.</translation>
</message>
<message>
<source>The action that gives this has run already.</source>
<translation>Η ενέργεια που το δίνει έχει ήδη εκτελεστεί.</translation>
</message>
<message>
<source>The added rule %1 is never reduced: its complete item accepts.</source>
<translation>Με τον πρόσθετο κανόνα %1 δεν γίνεται ποτέ ελάττωση: το πλήρες στοιχείο του αποδέχεται.</translation>
</message>
<message>
<source>The answer</source>
<translation>Η απάντηση</translation>
</message>
<message>
<source>The answer is %1.</source>
<translation>Η απάντηση είναι %1.</translation>
</message>
<message>
<source>The answer must be a grammar, an automaton or an expression, not another set.</source>
<translation>Η απάντηση πρέπει να είναι γραμματική, αυτόματο ή έκφραση, όχι άλλο σύνολο.</translation>
</message>
<message>
<source>The answer must have every word of the language, and no other.</source>
<translation>Η απάντηση πρέπει να έχει κάθε λέξη της γλώσσας, και καμία άλλη.</translation>
</message>
<message>
<source>The arrows form no circle, so there is an order in which each attribute comes after all that it needs.</source>
<translation>Τα βέλη δεν σχηματίζουν κύκλο, άρα υπάρχει σειρά όπου κάθε κατηγόρημα έρχεται μετά από όσα χρειάζεται.</translation>
</message>
<message>
<source>The attributes can be evaluated if and only if the arrows form no circle.</source>
<translation>Τα κατηγορήματα αποτιμώνται αν και μόνο αν τα βέλη δεν σχηματίζουν κύκλο.</translation>
</message>
<message>
<source>The automaton and its table</source>
<translation>Το αυτόματο και ο πίνακάς του</translation>
</message>
<message>
<source>The automaton ends before this line, so the rest is left out.</source>
<translation>Το αυτόματο τελειώνει πριν από αυτή τη γραμμή, οπότε τα υπόλοιπα παραλείπονται.</translation>
</message>
<message>
<source>The automaton has %1 and %2.</source>
<translation>Το αυτόματο έχει %1 και %2.</translation>
</message>
<message>
<source>The automaton has more states than the limit of %1.</source>
<translation>Το αυτόματο έχει περισσότερες καταστάσεις από το όριο (%1).</translation>
</message>
<message>
<source>The automaton has no start state. Name one after “start”, or mark one as initial.</source>
<translation>Το αυτόματο δεν έχει αρχική κατάσταση. Γράψτε μία μετά το «start» ή σημειώστε μία ως αρχική.</translation>
</message>
<message numerus="yes">
<source>The automaton has one state and %n transition.</source>
<comment>The automaton has one state and %n transitions.</comment>
<translation>
<numerusform>Το αυτόματο έχει μία κατάσταση και %n μετάβαση.</numerusform>
<numerusform>Το αυτόματο έχει μία κατάσταση και %n μεταβάσεις.</numerusform>
</translation>
</message>
<message>
<source>The automaton has one state q, and guesses a leftmost derivation on its stack. The top of the stack is written next to q, and the input after it.</source>
<translation>Το αυτόματο έχει μία κατάσταση q και μαντεύει στη στοίβα του μια αριστερότερη παραγωγή. Η κορυφή της στοίβας γράφεται δίπλα στο q και η είσοδος μετά από αυτό.</translation>
</message>
<message>
<source>The automaton is large, so Hopcroft's algorithm has found the blocks of equivalent states.</source>
<translation>Το αυτόματο είναι μεγάλο, οπότε τις ομάδες ισοδύναμων καταστάσεων τις βρήκε ο αλγόριθμος του Hopcroft.</translation>
</message>
<message>
<source>The automaton of situations, which decides full LL(k), and its run</source>
<translation>Το αυτόματο περιστάσεων, που αποφασίζει την πλήρη ιδιότητα LL(k), και η εκτέλεσή του</translation>
</message>
<message>
<source>The automaton reads %1</source>
<translation>Το αυτόματο διαβάζει τη λέξη %1</translation>
</message>
<message>
<source>The automaton starts in %1, and the equation of %2 has no unknown left.</source>
<translation>Το αυτόματο ξεκινά από την %1, και η εξίσωση του %2 δεν έχει πια άγνωστο.</translation>
</message>
<message>
<source>The automaton starts in %1.</source>
<translation>Το αυτόματο ξεκινά από %1.</translation>
</message>
<message>
<source>The block %1 becomes the state %2, which accepts as its members do.</source>
<translation>Η ομάδα %1 γίνεται η κατάσταση %2, που είναι τελική όπως και τα μέλη της.</translation>
</message>
<message>
<source>The block %1 becomes the state %2.</source>
<translation>Η ομάδα %1 γίνεται η κατάσταση %2.</translation>
</message>
<message>
<source>The brace after %1 is never closed.</source>
<translation>Το άγκιστρο μετά το %1 δεν κλείνει ποτέ.</translation>
</message>
<message>
<source>The calculator without left recursion</source>
<translation>Η αριθμομηχανή χωρίς αριστερή αναδρομή</translation>
</message>
<message>
<source>The canonical parse is %1: the rightmost derivation, backwards.</source>
<translation>Η κανονική ανάλυση είναι %1: η δεξιότερη παραγωγή, αντίστροφα.</translation>
</message>
<message>
<source>The cell holds %1 already: a reduce/reduce conflict.</source>
<translation>Το κελί περιέχει ήδη %1: σύγκρουση ελάττωσης/ελάττωσης.</translation>
</message>
<message>
<source>The cell holds %1 already: a shift/reduce conflict.</source>
<translation>Το κελί περιέχει ήδη %1: σύγκρουση ολίσθησης/ελάττωσης.</translation>
</message>
<message>
<source>The chain must start and end as %1 does.</source>
<translation>Η αλυσίδα πρέπει να αρχίζει και να τελειώνει όπως το %1.</translation>
</message>
<message>
<source>The chapter in which steps are counted; for slides, a list with commas or “all”</source>
<translation>Το κεφάλαιο στο οποίο μετρώνται τα βήματα· για διαφάνειες, λίστα με κόμματα ή «all»</translation>
</message>
<message>
<source>The choice between A → a and B → a waits until the first b has been read.</source>
<translation>Η επιλογή ανάμεσα σε A → a και B → a περιμένει να διαβαστεί το πρώτο b.</translation>
</message>
<message>
<source>The class or form that a submission must have</source>
<translation>Η κλάση ή η μορφή που πρέπει να έχει μια υποβολή</translation>
</message>
<message>
<source>The classes</source>
<translation>Οι κλάσεις</translation>
</message>
<message>
<source>The closure adds only items with the dot in front.</source>
<translation>Το κλείσιμο προσθέτει μόνο στοιχεία με την τελεία μπροστά.</translation>
</message>
<message>
<source>The code for %1</source>
<translation>Ο κώδικας για την %1</translation>
</message>
<message>
<source>The colours</source>
<translation>Τα χρώματα</translation>
</message>
<message>
<source>The column “%1” is not read.</source>
<translation>Η στήλη «%1» δεν διαβάζεται.</translation>
</message>
<message>
<source>The command line does not use the document’s %1 line. To ask about a word, give it with --input.</source>
<translation>Η γραμμή εντολών δεν χρησιμοποιεί τη γραμμή %1 του εγγράφου. Για να ρωτήσετε για μια λέξη, δώστε τη με το --input.</translation>
</message>
<message>
<source>The complement has the other words over the same alphabet. It needs a complete deterministic automaton, in which each word ends in exactly one state.</source>
<translation>Το συμπλήρωμα περιέχει τις υπόλοιπες λέξεις του ίδιου αλφαβήτου. Χρειάζεται πλήρες ντετερμινιστικό αυτόματο, όπου κάθε λέξη καταλήγει σε ακριβώς μία κατάσταση.</translation>
</message>
<message>
<source>The complete item %1 reduces if %2 is among its lookaheads.</source>
<translation>Το πλήρες στοιχείο %1 δίνει ελάττωση αν το %2 είναι στις προεπισκοπήσεις του.</translation>
</message>
<message>
<source>The complete item %1 reduces if %2 is in %3.</source>
<translation>Το πλήρες στοιχείο %1 δίνει ελάττωση αν το %2 ανήκει στο %3.</translation>
</message>
<message>
<source>The complete item %1 reduces on every terminal.</source>
<translation>Το πλήρες στοιχείο %1 δίνει ελάττωση με κάθε τερματικό.</translation>
</message>
<message>
<source>The condition “%1” holds.</source>
<translation>Η συνθήκη «%1» ισχύει.</translation>
</message>
<message>
<source>The construction by followpos needs a regular expression, and this document is none. Use the subset construction, or first turn the document into an expression.</source>
<translation>Η κατασκευή με followpos χρειάζεται κανονική έκφραση, και αυτό το έγγραφο δεν είναι. Χρησιμοποιήστε την κατασκευή υποσυνόλων ή μετατρέψτε πρώτα το έγγραφο σε έκφραση.</translation>
</message>
<message>
<source>The construction keeps its promise only if every condition of the theorem holds.</source>
<translation>Η κατασκευή τηρεί την υπόσχεσή της μόνο αν ισχύουν όλες οι συνθήκες του θεωρήματος.</translation>
</message>
<message>
<source>The construction saves lookahead, but never the last symbol of it.</source>
<translation>Η κατασκευή εξοικονομεί προεπισκόπηση, αλλά ποτέ το τελευταίο της σύμβολο.</translation>
</message>
<message>
<source>The construction would keep the conflict.</source>
<translation>Η κατασκευή θα διατηρούσε τη σύγκρουση.</translation>
</message>
<message>
<source>The construction writes only rules that are in the derivation of some word.</source>
<translation>Η κατασκευή γράφει μόνο κανόνες που μετέχουν στην παραγωγή κάποιας λέξης.</translation>
</message>
<message>
<source>The core of a state is its items without their lookaheads. LALR(1) merges the LR(1) states that have the same core.</source>
<translation>Κορμός μιας κατάστασης είναι τα στοιχεία της χωρίς τα σύμβολα προεπισκόπησης. Η LALR(1) συγχωνεύει τις καταστάσεις LR(1) που έχουν τον ίδιο κορμό.</translation>
</message>
<message>
<source>The dangling else</source>
<translation>Το ξεκρέμαστο else</translation>
</message>
<message>
<source>The dead state is counted.</source>
<translation>Η νεκρή κατάσταση προσμετράται.</translation>
</message>
<message>
<source>The dependency graph has a circle, %1. Each of these waits for the one before it, so no order can evaluate them.</source>
<translation>Ο γράφος εξαρτήσεων έχει κύκλο, %1. Καθένα τους περιμένει το προηγούμενο, άρα καμία σειρά δεν τα υπολογίζει.</translation>
</message>
<message>
<source>The dependency graph of %1</source>
<translation>Ο γράφος εξαρτήσεων της %1</translation>
</message>
<message>
<source>The derivations, trees and handles of a word, and deriving by hand</source>
<translation>Οι παραγωγές, τα δέντρα και οι λαβές μιας λέξης, και παραγωγή με το χέρι</translation>
</message>
<message>
<source>The deterministic automaton</source>
<translation>Το ντετερμινιστικό αυτόματο</translation>
</message>
<message numerus="yes">
<source>The deterministic automaton has %n state.</source>
<comment>The deterministic automaton has %n states.</comment>
<translation>
<numerusform>Το ντετερμινιστικό αυτόματο έχει %n κατάσταση.</numerusform>
<numerusform>Το ντετερμινιστικό αυτόματο έχει %n καταστάσεις.</numerusform>
</translation>
</message>
<message>
<source>The diagram cannot be drawn, because %1 could not be started.</source>
<translation>Το διάγραμμα δεν μπορεί να σχεδιαστεί, επειδή δεν ήταν δυνατή η εκκίνηση του %1.</translation>
</message>
<message>
<source>The diagram cannot be drawn, because Graphviz failed or took too long.</source>
<translation>Το διάγραμμα δεν μπορεί να σχεδιαστεί, επειδή το Graphviz απέτυχε ή άργησε πολύ.</translation>
</message>
<message>
<source>The document is an automaton already.</source>
<translation>Το έγγραφο είναι ήδη αυτόματο.</translation>
</message>
<message>
<source>The document is the model answer, so it must have no errors.</source>
<translation>Το έγγραφο είναι η πρότυπη λύση, οπότε δεν πρέπει να έχει σφάλματα.</translation>
</message>
<message>
<source>The dot has just moved over %1, but in that item it stands after %2.</source>
<translation>Η τελεία μόλις πέρασε το %1, αλλά σε αυτό το στοιχείο βρίσκεται μετά το %2.</translation>
</message>
<message>
<source>The dot has moved over %1, but %2 does not come from reading that.</source>
<translation>Η τελεία πέρασε το %1, αλλά το %2 δεν προκύπτει από την ανάγνωσή του.</translation>
</message>
<message>
<source>The dot moves over %1, and the context stays as it is.</source>
<translation>Η τελεία περνά το %1, και τα συμφραζόμενα μένουν όπως είναι.</translation>
</message>
<message>
<source>The e might begin an exponent, and only the m shows that the number has already ended.</source>
<translation>Το e θα μπορούσε να αρχίζει εκθέτη, και μόνο το m δείχνει ότι ο αριθμός έχει ήδη τελειώσει.</translation>
</message>
<message>
<source>The empty string derives only %1, so %1 joins %2.</source>
<translation>Η κενή συμβολοσειρά παράγει μόνο το %1, άρα το %1 προστίθεται στο %2.</translation>
</message>
<message>
<source>The empty word is accepted only if %1 has an empty right side.</source>
<translation>Η κενή λέξη γίνεται αποδεκτή μόνο αν το %1 έχει κενό δεξί μέλος.</translation>
</message>
<message>
<source>The empty word is dropped from the language, as asked.</source>
<translation>Η κενή λέξη αφαιρείται από τη γλώσσα, όπως ζητήθηκε.</translation>
</message>
<message>
<source>The empty word is in the language, but %1 stands on a right side, so a new start symbol keeps it: %2.</source>
<translation>Η κενή λέξη ανήκει στη γλώσσα, αλλά το %1 εμφανίζεται σε δεξί μέλος, άρα τη διατηρεί ένα νέο αρχικό σύμβολο: %2.</translation>
</message>
<message>
<source>The empty word is in the language, so the start symbol keeps it: %1.</source>
<translation>Η κενή λέξη ανήκει στη γλώσσα, άρα τη διατηρεί το αρχικό σύμβολο: %1.</translation>
</message>
<message>
<source>The empty word is lost, since only an ε-rule can derive it.</source>
<translation>Η κενή λέξη χάνεται, αφού μόνο ένας ε-κανόνας μπορεί να την παραγάγει.</translation>
</message>
<message>
<source>The end marker %1 can only stand at the end of the word.</source>
<translation>Το σύμβολο τέλους %1 μπορεί να βρίσκεται μόνο στο τέλος της λέξης.</translation>
</message>
<message>
<source>The end marker %1 is in %2(S), where S is the start symbol.</source>
<translation>Το σύμβολο τέλους %1 ανήκει στο %2(S), όπου S το αρχικό σύμβολο.</translation>
</message>
<message>
<source>The end marker %1 stands in no rule, so only a FOLLOW set can have it.</source>
<translation>Το σύμβολο τέλους %1 δεν εμφανίζεται σε κανέναν κανόνα, άρα μόνο ένα σύνολο FOLLOW μπορεί να το έχει.</translation>
</message>
<message>
<source>The equation in hand</source>
<translation>Η τρέχουσα εξίσωση</translation>
</message>
<message>
<source>The equation of an accepting state also has %1.</source>
<translation>Η εξίσωση μιας τελικής κατάστασης έχει και το %1.</translation>
</message>
<message>
<source>The equation of the language %1 has no unknown left.</source>
<translation>Η εξίσωση της γλώσσας %1 δεν έχει πια άγνωστο.</translation>
</message>
<message>
<source>The evaluation stops at the rule %1, in line %2.</source>
<translation>Η αποτίμηση σταματά στον κανόνα %1, στη γραμμή %2.</translation>
</message>
<message>
<source>The exponent of a power</source>
<translation>Ο εκθέτης της δύναμης</translation>
</message>
<message>
<source>The export was cancelled, and nothing was written.</source>
<translation>Η εξαγωγή ακυρώθηκε και δεν γράφτηκε τίποτα.</translation>
</message>
<message>
<source>The expression has %1 as a symbol, so that cannot be the marker.</source>
<translation>Η έκφραση έχει το %1 ως σύμβολο, άρα αυτό δεν μπορεί να είναι το σύμβολο τέλους.</translation>
</message>
<message>
<source>The expression has ended before this. Write a slash within it as %1.</source>
<translation>Η έκφραση έχει τελειώσει πριν από αυτό. Μια κάθετος μέσα της γράφεται %1.</translation>
</message>
<message>
<source>The expression of a token rule stands between slashes, as in %1.</source>
<translation>Η έκφραση ενός κανόνα λεκτικής μονάδας γράφεται ανάμεσα σε καθέτους, όπως στο %1.</translation>
</message>
<message>
<source>The fifteen words of up to eight symbols, length by length.</source>
<translation>Οι δεκαπέντε λέξεις με έως οκτώ σύμβολα, κατά σειρά μήκους.</translation>
</message>
<message>
<source>The file asks Bison for IELR(1), not %1. That is as strong as LR(1), with fewer states.</source>
<translation>Το αρχείο ζητά από το Bison IELR(1), όχι %1. Αυτή είναι εξίσου ισχυρή με την LR(1), με λιγότερες καταστάσεις.</translation>
</message>
<message>
<source>The file asks Bison for LR(1), not %1.</source>
<translation>Το αρχείο ζητά από το Bison LR(1), όχι %1.</translation>
</message>
<message>
<source>The file has more bytes than the limit of %1.</source>
<translation>Το αρχείο έχει περισσότερα byte από το όριο (%1).</translation>
</message>
<message>
<source>The file's encoding, such as windows-1250, instead of a guess</source>
<translation>Η κωδικοποίηση του αρχείου, π.χ. windows-1250, αντί για αυτόματη επιλογή</translation>
</message>
<message>
<source>The first guess leads to a dead end, so the run goes back and tries the other rule.</source>
<translation>Η πρώτη επιλογή οδηγεί σε αδιέξοδο, οπότε η εκτέλεση οπισθοδρομεί και δοκιμάζει τον άλλο κανόνα.</translation>
</message>
<message>
<source>The first language that no finite automaton accepts.</source>
<translation>Η πρώτη γλώσσα που δεν δέχεται κανένα πεπερασμένο αυτόματο.</translation>
</message>
<message>
<source>The first subset holds the new start state and the start of every rule.</source>
<translation>Το πρώτο υποσύνολο περιέχει τη νέα αρχική κατάσταση και την αρχή κάθε κανόνα.</translation>
</message>
<message>
<source>The first subset holds the start states, and all that they reach by %1-moves.</source>
<translation>Το πρώτο υποσύνολο περιέχει τις αρχικές καταστάσεις και όλες όπου αυτές φτάνουν με %1-κινήσεις.</translation>
</message>
<message>
<source>The first subset is the ε-closure of the start. Following ε-edges is the closure of items.</source>
<translation>Το πρώτο υποσύνολο είναι το ε-κλείσιμο της αρχής. Το να ακολουθούμε ε-ακμές είναι το κλείσιμο των στοιχείων.</translation>
</message>
<message>
<source>The first terminal of %1 is %2, so %2 joins %3.</source>
<translation>Το πρώτο τερματικό του κανόνα %1 είναι το %2, άρα το %2 μπαίνει στο %3.</translation>
</message>
<message>
<source>The folder %1 could not be made.</source>
<translation>Δεν ήταν δυνατή η δημιουργία του φακέλου %1.</translation>
</message>
<message>
<source>The followpos of a position has those that can be read right after it. We go through the concatenations and the repetitions.</source>
<translation>Το followpos μιας θέσης έχει εκείνες που μπορούν να διαβαστούν αμέσως μετά από αυτήν. Εξετάζουμε τις παραθέσεις και τις επαναλήψεις.</translation>
</message>
<message>
<source>The gap follows from what you wrote in row %1, under “%2”, so mend that first.</source>
<translation>Η έλλειψη προκύπτει από ό,τι γράψατε στη γραμμή %1, στη στήλη «%2», οπότε διορθώστε πρώτα εκείνο.</translation>
</message>
<message>
<source>The given automaton</source>
<translation>Το δοσμένο αυτόματο</translation>
</message>
<message>
<source>The given expression</source>
<translation>Η δοσμένη έκφραση</translation>
</message>
<message>
<source>The given language</source>
<translation>Η δοσμένη γλώσσα</translation>
</message>
<message>
<source>The grading was cancelled.</source>
<translation>Η βαθμολόγηση ακυρώθηκε.</translation>
</message>
<message>
<source>The grammar has no semantic rules yet. Write them in braces after an alternative, as in %1.</source>
<translation>Η γραμματική δεν έχει ακόμη σημασιολογικούς κανόνες. Γράψτε τους σε άγκιστρα μετά από μια εναλλακτική, όπως στο %1.</translation>
</message>
<message>
<source>The grammar has no semantic rules, so the stack has no values.</source>
<translation>Η γραμματική δεν έχει σημασιολογικούς κανόνες, άρα η στοίβα δεν έχει τιμές.</translation>
</message>
<message>
<source>The grammar has no terminal %1, but it has %2.</source>
<translation>Η γραμματική δεν έχει τερματικό %1, έχει όμως το %2.</translation>
</message>
<message>
<source>The grammar has no terminal %1, so no parser accepts a text with this token.</source>
<translation>Η γραμματική δεν έχει τερματικό %1, οπότε κανένας αναλυτής δεν δέχεται κείμενο με αυτή τη λεκτική μονάδα.</translation>
</message>
<message>
<source>The grammar is %1 already.</source>
<translation>Η γραμματική είναι ήδη %1.</translation>
</message>
<message>
<source>The grammar is %1.</source>
<translation>Η γραμματική είναι %1.</translation>
</message>
<message>
<source>The grammar is L-attributed, but not S-attributed: values flow down and to the right too, as a top-down parser goes.</source>
<translation>Η γραμματική είναι L-κατηγορική, αλλά όχι S-κατηγορική: οι τιμές ρέουν και προς τα κάτω και δεξιά, όπως προχωρά ένας καθοδικός αναλυτής.</translation>
</message>
<message>
<source>The grammar is LL(1).</source>
<translation>Η γραμματική είναι LL(1).</translation>
</message>
<message>
<source>The grammar is S-attributed: values only flow up the tree, from the leaves to the root.</source>
<translation>Η γραμματική είναι S-κατηγορική: οι τιμές μόνο ανεβαίνουν στο δέντρο, από τα φύλλα στη ρίζα.</translation>
</message>
<message>
<source>The grammar is ambiguous: %1 has two trees, and no shorter word has.</source>
<translation>Η γραμματική είναι διφορούμενη: η λέξη %1 έχει δύο δέντρα, ενώ καμία συντομότερη δεν έχει.</translation>
</message>
<message>
<source>The grammar is ambiguous: %1 has two trees, one for each move. No method and no lookahead can help that.</source>
<translation>Η γραμματική είναι διφορούμενη: η λέξη %1 έχει δύο δέντρα, ένα για κάθε κίνηση. Καμία μέθοδος και καμία προεπισκόπηση δεν το διορθώνει.</translation>
</message>
<message>
<source>The grammar is ambiguous: %1 has two trees. They part at another point of the parse, so this conflict may have a cause of its own.</source>
<translation>Η γραμματική είναι διφορούμενη: η λέξη %1 έχει δύο δέντρα. Χωρίζουν σε άλλο σημείο της ανάλυσης, άρα αυτή η σύγκρουση ίσως έχει δική της αιτία.</translation>
</message>
<message>
<source>The grammar is in Chomsky normal form.</source>
<translation>Η γραμματική είναι σε κανονική μορφή Chomsky.</translation>
</message>
<message>
<source>The grammar is in Greibach normal form.</source>
<translation>Η γραμματική είναι σε κανονική μορφή Greibach.</translation>
</message>
<message>
<source>The grammar is in none of the classes that could be decided.</source>
<translation>Η γραμματική δεν ανήκει σε καμία από τις κλάσεις που μπόρεσαν να ελεγχθούν.</translation>
</message>
<message>
<source>The grammar is in none of these classes.</source>
<translation>Η γραμματική δεν ανήκει σε καμία από αυτές τις κλάσεις.</translation>
</message>
<message>
<source>The grammar is in these classes: %1.</source>
<translation>Η γραμματική ανήκει στις εξής κλάσεις: %1.</translation>
</message>
<message>
<source>The grammar is left linear. Each nonterminal is a state, the start symbol accepts, and a rule reads its right side to arrive at its head.</source>
<translation>Η γραμματική είναι αριστερά γραμμική. Κάθε μη τερματικό είναι μια κατάσταση, το αρχικό σύμβολο είναι η τελική, και κάθε κανόνας διαβάζει το δεξί του μέλος για να φτάσει στο αριστερό.</translation>
</message>
<message>
<source>The grammar is not %1.</source>
<translation>Η γραμματική δεν είναι %1.</translation>
</message>
<message>
<source>The grammar is not L-attributed, so the order must be found for each tree.</source>
<translation>Η γραμματική δεν είναι L-κατηγορική, άρα η σειρά πρέπει να βρεθεί για κάθε δέντρο.</translation>
</message>
<message>
<source>The grammar is not LL(k) for any k up to %1.</source>
<translation>Η γραμματική δεν είναι LL(k) για κανένα k έως %1.</translation>
</message>
<message>
<source>The grammar is not LR(k) for any k up to %1.</source>
<translation>Η γραμματική δεν είναι LR(k) για κανένα k έως %1.</translation>
</message>
<message>
<source>The grammar is of type %1, so there is no tree. A search among the sentential forms looks for a derivation of %2.</source>
<translation>Η γραμματική είναι τύπου %1, άρα δεν υπάρχει δέντρο. Αναζητούμε ανάμεσα στις προτασιακές μορφές μια παραγωγή της λέξης %2.</translation>
</message>
<message>
<source>The grammar is of type 0, unrestricted; %1 bars type 1.</source>
<translation>Η γραμματική είναι τύπου 0, χωρίς περιορισμούς· ο κανόνας %1 αποκλείει τον τύπο 1.</translation>
</message>
<message>
<source>The grammar is of type 1, context-sensitive; %1 bars type 2.</source>
<translation>Η γραμματική είναι τύπου 1, με συμφραζόμενα· ο κανόνας %1 αποκλείει τον τύπο 2.</translation>
</message>
<message>
<source>The grammar is of type 2, context-free: %1 is not right linear and %2 is not left linear, which bars type 3.</source>
<translation>Η γραμματική είναι τύπου 2, χωρίς συμφραζόμενα: ο κανόνας %1 δεν είναι δεξιά γραμμικός και ο %2 δεν είναι αριστερά γραμμικός, πράγμα που αποκλείει τον τύπο 3.</translation>
</message>
<message>
<source>The grammar is of type 2, context-free; %1 bars type 3.</source>
<translation>Η γραμματική είναι τύπου 2, χωρίς συμφραζόμενα· ο κανόνας %1 αποκλείει τον τύπο 3.</translation>
</message>
<message>
<source>The grammar is of type 3, regular.</source>
<translation>Η γραμματική είναι τύπου 3, κανονική.</translation>
</message>
<message numerus="yes">
<source>The grammar is right linear, and has %n rule.</source>
<comment>The grammar is right linear, and has %n rules.</comment>
<translation>
<numerusform>Η γραμματική είναι δεξιά γραμμική και έχει %n κανόνα.</numerusform>
<numerusform>Η γραμματική είναι δεξιά γραμμική και έχει %n κανόνες.</numerusform>
</translation>
</message>
<message>
<source>The grammar is right linear. Each nonterminal is a state, the start symbol starts, and a rule leads from its head over its terminals.</source>
<translation>Η γραμματική είναι δεξιά γραμμική. Κάθε μη τερματικό είναι μια κατάσταση, το αρχικό σύμβολο είναι η αρχική, και κάθε κανόνας ξεκινά από το αριστερό του μέλος και διαβάζει τα τερματικά του.</translation>
</message>
<message>
<source>The grammar is too large to try every k up to %1.</source>
<translation>Η γραμματική είναι πολύ μεγάλη για να δοκιμαστεί κάθε k έως %1.</translation>
</message>
<message>
<source>The grammar to open</source>
<translation>Η γραμματική που θα ανοίξει</translation>
</message>
<message>
<source>The grammar was %1, and the result is %2.</source>
<translation>Η γραμματική ήταν %1, και το αποτέλεσμα είναι %2.</translation>
</message>
<message>
<source>The grammar was %1. The result is too large to test, but by the theorem it is %2.</source>
<translation>Η γραμματική ήταν %1. Το αποτέλεσμα είναι πολύ μεγάλο για έλεγχο, αλλά κατά το θεώρημα είναι %2.</translation>
</message>
<message>
<source>The grammar, automaton or expression, or - for standard input</source>
<translation>Η γραμματική, το αυτόματο ή η έκφραση, ή - για την τυπική είσοδο</translation>
</message>
<message>
<source>The graph has a cycle, which asks for %1. No number is greater than itself, so there are no precedence functions, and the parser needs the matrix.</source>
<translation>Ο γράφος έχει κύκλο, που απαιτεί %1. Κανένας αριθμός δεν ξεπερνά τον εαυτό του, άρα δεν υπάρχουν συναρτήσεις προτεραιότητας και ο αναλυτής χρειάζεται τον πίνακα.</translation>
</message>
<message>
<source>The graph has ended before this. A document holds one graph.</source>
<translation>Ο γράφος έχει τελειώσει πριν από αυτό. Ένα έγγραφο περιέχει έναν γράφο.</translation>
</message>
<message>
<source>The graph has no cycle, so precedence functions exist.</source>
<translation>Ο γράφος δεν έχει κύκλο, άρα υπάρχουν συναρτήσεις προτεραιότητας.</translation>
</message>
<message>
<source>The grey ones are old start states, which nothing leads to any more.</source>
<translation>Οι γκρίζες είναι παλιές αρχικές καταστάσεις, στις οποίες δεν οδηγεί πια τίποτα.</translation>
</message>
<message>
<source>The handle %1 is reduced to %2 by %3.</source>
<translation>Η λαβή %1 ελαττώνεται σε %2 με τον κανόνα %3.</translation>
</message>
<message>
<source>The handle is complete, so the parser may reduce.</source>
<translation>Η λαβή είναι πλήρης, οπότε ο αναλυτής μπορεί να ελαττώσει.</translation>
</message>
<message>
<source>The handle still lacks %1.</source>
<translation>Από τη λαβή λείπει ακόμη το %1.</translation>
</message>
<message>
<source>The head goes back over %1, to where the DFA last accepted, in %2.</source>
<translation>Η κεφαλή γυρίζει πίσω πάνω από το %1, εκεί όπου το DFA δέχτηκε τελευταία φορά, στην %2.</translation>
</message>
<message>
<source>The header does not fit the rows. Head each column with its symbol alone, as in %1.</source>
<translation>Η κεφαλίδα δεν ταιριάζει με τις γραμμές. Βάλτε πάνω από κάθε στήλη μόνο το σύμβολό της, όπως στο %1.</translation>
</message>
<message>
<source>The header has %1 cells, but this row has %2. Put quotes around a cell that holds the separator.</source>
<translation>Τα κελιά της κεφαλίδας είναι %1, αλλά αυτής της γραμμής %2. Βάλτε σε εισαγωγικά κάθε κελί που περιέχει το διαχωριστικό.</translation>
</message>
<message>
<source>The header has %1 symbols, but this row has %2 entries. Write - where there is no move.</source>
<translation>Τα σύμβολα της κεφαλίδας είναι %1, αλλά οι καταχωρίσεις αυτής της γραμμής %2. Γράψτε - όπου δεν υπάρχει κίνηση.</translation>
</message>
<message>
<source>The input cannot be read</source>
<translation>Η είσοδος δεν διαβάζεται</translation>
</message>
<message>
<source>The input ends too early: %1 must come next.</source>
<translation>Η είσοδος τελειώνει πρόωρα: πρέπει να ακολουθεί %1.</translation>
</message>
<message>
<source>The input ends too early: one of %1 must come next.</source>
<translation>Η είσοδος τελειώνει πρόωρα: πρέπει να ακολουθεί ένα από τα %1.</translation>
</message>
<message>
<source>The input is read and %1 accepts, so the word %2 is accepted.</source>
<translation>Η είσοδος διαβάστηκε και η %1 είναι τελική, άρα η λέξη %2 γίνεται αποδεκτή.</translation>
</message>
<message>
<source>The input is read as names of tokens, not as source text.</source>
<translation>Η είσοδος διαβάζεται ως ονόματα λεκτικών μονάδων, όχι ως πηγαίο κείμενο.</translation>
</message>
<message>
<source>The input is read, but the run is in no accepting state, so the word %1 is rejected.</source>
<translation>Η είσοδος διαβάστηκε, αλλά η εκτέλεση δεν βρίσκεται σε τελική κατάσταση, άρα η λέξη %1 απορρίπτεται.</translation>
</message>
<message>
<source>The input that is left is %1. A word is accepted only if all of it is read and nothing more is expected.</source>
<translation>Από την είσοδο απομένει %1. Μια λέξη γίνεται αποδεκτή μόνο αν διαβαστεί ολόκληρη και δεν αναμένεται τίποτε άλλο.</translation>
</message>
<message>
<source>The item S' → S%1 does not reduce: it accepts, under the end marker %2.</source>
<translation>Το στοιχείο S' → S%1 δεν ελαττώνει: αποδέχεται, στη στήλη του συμβόλου τέλους %2.</translation>
</message>
<message>
<source>The items that are valid for %1</source>
<translation>Τα στοιχεία που είναι έγκυρα για το %1</translation>
</message>
<message>
<source>The items that are valid for a prefix are in the state that it leads to.</source>
<translation>Τα στοιχεία που είναι έγκυρα για ένα πρόθεμα βρίσκονται στην κατάσταση όπου αυτό οδηγεί.</translation>
</message>
<message>
<source>The kernel of state %1 is not what moving the dot over %2 in state %3 gives.</source>
<translation>Ο πυρήνας της κατάστασης %1 δεν είναι αυτό που δίνει η μετακίνηση της τελείας πάνω από το %2 στην κατάσταση %3.</translation>
</message>
<message>
<source>The keyword wins the tie with a name, but a longer name wins over the keyword.</source>
<translation>Η λέξη-κλειδί κερδίζει την ισοπαλία με ένα όνομα, αλλά ένα μακρύτερο όνομα κερδίζει τη λέξη-κλειδί.</translation>
</message>
<message>
<source>The language %1 has the words that are accepted from a start state: %2.</source>
<translation>Η γλώσσα %1 έχει τις λέξεις που γίνονται αποδεκτές από μια αρχική κατάσταση: %2.</translation>
</message>
<message numerus="yes">
<source>The language has %n word of length up to %1.</source>
<comment>The language has %n words of length up to %1.</comment>
<translation>
<numerusform>Η γλώσσα έχει %n λέξη μήκους έως %1.</numerusform>
<numerusform>Η γλώσσα έχει %n λέξεις μήκους έως %1.</numerusform>
</translation>
</message>
<message>
<source>The language has hardly any words that short, so try a greater length.</source>
<translation>Η γλώσσα σχεδόν δεν έχει τόσο σύντομες λέξεις, οπότε δοκιμάστε μεγαλύτερο μήκος.</translation>
</message>
<message>
<source>The language holds every word of terminals that the start symbol derives.</source>
<translation>Η γλώσσα περιέχει κάθε λέξη από τερματικά την οποία παράγει το αρχικό σύμβολο.</translation>
</message>
<message>
<source>The language holds every word that the pattern gives for values that meet the conditions.</source>
<translation>Η γλώσσα περιέχει κάθε λέξη που δίνει το πρότυπο για τιμές που ικανοποιούν τις συνθήκες.</translation>
</message>
<message>
<source>The language is empty: %1 derives no word.</source>
<translation>Η γλώσσα είναι κενή: το %1 δεν παράγει καμία λέξη.</translation>
</message>
<message>
<source>The language is that of %1.</source>
<translation>Η γλώσσα είναι αυτή της έκφρασης %1.</translation>
</message>
<message>
<source>The language is the union of the start states’ unknowns.</source>
<translation>Η γλώσσα είναι η ένωση των αγνώστων των αρχικών καταστάσεων.</translation>
</message>
<message>
<source>The language of captions and messages</source>
<translation>Η γλώσσα των λεζαντών και των μηνυμάτων</translation>
</message>
<message>
<source>The languages are equal: in every pair that a word can reach, both automata accept or neither does.</source>
<translation>Οι γλώσσες είναι ίσες: σε κάθε ζεύγος όπου μπορεί να φτάσει μια λέξη, αποδέχονται είτε και τα δύο αυτόματα είτε κανένα.</translation>
</message>
<message>
<source>The languages differ: %1 is in the first but not in the second. No shorter word tells them apart.</source>
<translation>Οι γλώσσες διαφέρουν: η λέξη %1 ανήκει στην πρώτη αλλά όχι στη δεύτερη. Καμία συντομότερη λέξη δεν τις διακρίνει.</translation>
</message>
<message>
<source>The languages differ: %1 is in the second but not in the first. No shorter word tells them apart.</source>
<translation>Οι γλώσσες διαφέρουν: η λέξη %1 ανήκει στη δεύτερη αλλά όχι στην πρώτη. Καμία συντομότερη λέξη δεν τις διακρίνει.</translation>
</message>
<message>
<source>The largest k to try</source>
<translation>Το μέγιστο k που θα δοκιμαστεί</translation>
</message>
<message>
<source>The last %1 stands for %2, and not for the start symbol %3.</source>
<translation>Το τελευταίο %1 παριστάνει το %2 και όχι το αρχικό σύμβολο %3.</translation>
</message>
<message>
<source>The last accepting state was %1, and the rule for %2 does not accept there.</source>
<translation>Η τελευταία τελική κατάσταση ήταν η %1, και ο κανόνας για το %2 δεν δέχεται εκεί.</translation>
</message>
<message>
<source>The last set holds %1, begun in %2, so the start symbol derives the whole word.</source>
<translation>Το τελευταίο σύνολο περιέχει το %1, που άρχισε στο %2, άρα το αρχικό σύμβολο παράγει ολόκληρη τη λέξη.</translation>
</message>
<message>
<source>The last terminal of %1 is %2, so %2 joins %3.</source>
<translation>Το τελευταίο τερματικό του κανόνα %1 είναι το %2, άρα το %2 μπαίνει στο %3.</translation>
</message>
<message>
<source>The leading set of a nonterminal holds each terminal that can be the first in a form that it derives, even behind a nonterminal. The trailing set holds the last ones.</source>
<translation>Τα πρώτα ενός μη τερματικού είναι τα τερματικά που μπορούν να είναι το πρώτο τερματικό σε μορφή που παράγει, έστω και πίσω από μη τερματικό. Αντίστοιχα ορίζονται τα τελευταία.</translation>
</message>
<message>
<source>The leading set of a nonterminal holds the first symbols of its right sides, their own first symbols, and so on. The trailing set does the same with the last symbols.</source>
<translation>Το σύνολο «πρώτα» ενός μη τερματικού περιέχει τα πρώτα σύμβολα των δεξιών μελών του, τα δικά τους πρώτα σύμβολα και ούτω καθεξής. Το σύνολο «τελευταία» κάνει το ίδιο με τα τελευταία σύμβολα.</translation>
</message>
<message>
<source>The least k that works is %1.</source>
<translation>Το ελάχιστο k που αρκεί είναι %1.</translation>
</message>
<message>
<source>The left terminal goes with f, and the right one with g.</source>
<translation>Το αριστερό τερματικό πηγαίνει με την f και το δεξί με την g.</translation>
</message>
<message>
<source>The left-recursive nonterminals are taken in order. Each loses the rules that start with an earlier one, and then its direct recursion.</source>
<translation>Παίρνουμε τα αριστερά αναδρομικά μη τερματικά με τη σειρά. Καθένα χάνει τους κανόνες που αρχίζουν με κάποιο προηγούμενο και μετά την άμεση αναδρομή του.</translation>
</message>
<message>
<source>The leftmost derivation is %1.</source>
<translation>Η αριστερότερη παραγωγή είναι %1.</translation>
</message>
<message>
<source>The leftmost nonterminal is %1. In this tree it is rewritten by %2.</source>
<translation>Το αριστερότερο μη τερματικό είναι το %1. Σε αυτό το δέντρο αναπτύσσεται με τον κανόνα %2.</translation>
</message>
<message>
<source>The lemma promises that only if %1 is not in %2.</source>
<translation>Το λήμμα το εγγυάται μόνο αν το %1 δεν ανήκει στο %2.</translation>
</message>
<message>
<source>The length of the longest words to look at</source>
<translation>Το μέγιστο μήκος των λέξεων που εξετάζονται</translation>
</message>
<message>
<source>The length of the part after the point says by how much to divide it.</source>
<translation>Το μήκος του μέρους μετά την υποδιαστολή λέει με πόσο θα διαιρεθεί.</translation>
</message>
<message>
<source>The lesson is not ready, so there is no worksheet yet.</source>
<translation>Το μάθημα δεν είναι έτοιμο, οπότε δεν υπάρχει ακόμη φύλλο εργασίας.</translation>
</message>
<message>
<source>The lesson “%1” has no option %2.</source>
<translation>Το μάθημα «%1» δεν έχει επιλογή %2.</translation>
</message>
<message>
<source>The letters may come in any order.</source>
<translation>Τα γράμματα μπορούν να έρθουν με οποιαδήποτε σειρά.</translation>
</message>
<message>
<source>The lexeme %1 gives the token %2.</source>
<translation>Το λέξημα %1 δίνει τη λεκτική μονάδα %2.</translation>
</message>
<message>
<source>The lexeme %1 is skipped.</source>
<translation>Το λέξημα %1 παραλείπεται.</translation>
</message>
<message>
<source>The lexeme is the longest start of the remaining text that some rule matches.</source>
<translation>Το λέξημα είναι η μακρύτερη αρχή του υπόλοιπου κειμένου που ταιριάζει με κάποιον κανόνα.</translation>
</message>
<message>
<source>The lexer rule %1 is left out of the scanner: %2 has no rule in this file.</source>
<translation>Ο λεκτικός κανόνας %1 μένει έξω από τον λεκτικό αναλυτή: το %2 δεν έχει κανόνα σε αυτό το αρχείο.</translation>
</message>
<message>
<source>The lexer rule %1 is left out of the scanner: %2 uses itself, which a regular expression cannot.</source>
<translation>Ο λεκτικός κανόνας %1 μένει έξω από τον λεκτικό αναλυτή: το %2 χρησιμοποιεί τον εαυτό του, κάτι που μια κανονική έκφραση δεν μπορεί.</translation>
</message>
<message>
<source>The lexer rule %1 is left out of the scanner: it matches the empty word.</source>
<translation>Ο λεκτικός κανόνας %1 μένει έξω από τον λεκτικό αναλυτή: ταιριάζει με την κενή λέξη.</translation>
</message>
<message>
<source>The lexer rule %1 is left out of the scanner: its expression would be too long.</source>
<translation>Ο λεκτικός κανόνας %1 μένει έξω από τον λεκτικό αναλυτή: η έκφρασή του θα ήταν υπερβολικά μεγάλη.</translation>
</message>
<message>
<source>The lexer rule %1 is left out of the scanner: no token rule does exactly what “%2” does here.</source>
<translation>Ο λεκτικός κανόνας %1 μένει έξω από τον λεκτικό αναλυτή: κανένας κανόνας λεκτικών μονάδων δεν κάνει ακριβώς ό,τι κάνει εδώ το «%2».</translation>
</message>
<message>
<source>The limit of %1 recorded steps is reached, so this step shows all the rest at once.</source>
<translation>Συμπληρώθηκε το όριο των %1 καταγεγραμμένων βημάτων, οπότε αυτό το βήμα δείχνει όλα τα υπόλοιπα μαζί.</translation>
</message>
<message>
<source>The longer words are too many to check.</source>
<translation>Οι μακρύτερες λέξεις είναι πάρα πολλές για να ελεγχθούν.</translation>
</message>
<message>
<source>The longest common prefix in %1 is %2. It is written once, and %3 chooses among the rests: %4.</source>
<translation>Το μέγιστο κοινό πρόθεμα στους κανόνες %1 είναι το %2. Γράφεται μία φορά, και το %3 επιλέγει ανάμεσα στα υπόλοιπα: %4.</translation>
</message>
<message>
<source>The loop at %1 reads %2 any number of times.</source>
<translation>Ο βρόχος στην %1 διαβάζει %2 όσες φορές θέλει.</translation>
</message>
<message>
<source>The marked relations follow from that.</source>
<translation>Από αυτό προκύπτουν οι σημειωμένες σχέσεις.</translation>
</message>
<message>
<source>The marks for these tasks</source>
<translation>Οι μονάδες αυτών των θεμάτων</translation>
</message>
<message>
<source>The matrix does not have %3 in row %1, under %2.</source>
<translation>Ο πίνακας δεν έχει %3 στη γραμμή %1, στη στήλη %2.</translation>
</message>
<message>
<source>The matrix has %1, which asks for %2. Equal numbers share one node.</source>
<translation>Ο πίνακας έχει %1, που απαιτεί %2. Οι ίσοι αριθμοί μοιράζονται έναν κόμβο.</translation>
</message>
<message>
<source>The matrix knows only terminals, so the precedence that %1 is given as a rule plays no part.</source>
<translation>Ο πίνακας γνωρίζει μόνο τερματικά, οπότε η προτεραιότητα που έχει δοθεί στον κανόνα %1 δεν παίζει ρόλο.</translation>
</message>
<message>
<source>The method cannot find an empty handle, so the word may still be in the language.</source>
<translation>Η μέθοδος δεν μπορεί να βρει κενή λαβή, άρα η λέξη μπορεί ωστόσο να ανήκει στη γλώσσα.</translation>
</message>
<message>
<source>The minimal DFA for words that contain aba</source>
<translation>Το ελάχιστο DFA για λέξεις που περιέχουν aba</translation>
</message>
<message>
<source>The minimal automaton</source>
<translation>Το ελάχιστο αυτόματο</translation>
</message>
<message numerus="yes">
<source>The minimal automaton has %n state, where the deterministic one had %1.</source>
<comment>The minimal automaton has %n states, where the deterministic one had %1.</comment>
<translation>
<numerusform>Το ελάχιστο αυτόματο έχει %n κατάσταση, ενώ το ντετερμινιστικό είχε %1.</numerusform>
<numerusform>Το ελάχιστο αυτόματο έχει %n καταστάσεις, ενώ το ντετερμινιστικό είχε %1.</numerusform>
</translation>
</message>
<message>
<source>The missing moves lead to an added dead state.</source>
<translation>Οι κινήσεις που λείπουν οδηγούν σε μια πρόσθετη νεκρή κατάσταση.</translation>
</message>
<message>
<source>The model answer</source>
<translation>Η πρότυπη λύση</translation>
</message>
<message>
<source>The model answer cannot be used: %1</source>
<translation>Η πρότυπη λύση δεν μπορεί να χρησιμοποιηθεί: %1</translation>
</message>
<message>
<source>The move from %1 on %2 to %3 becomes %4.</source>
<translation>Η κίνηση από την %1 με %2 στην %3 γίνεται %4.</translation>
</message>
<message>
<source>The move from %1 to %2 is turned round.</source>
<translation>Η κίνηση από την %1 στην %2 αντιστρέφεται.</translation>
</message>
<message>
<source>The move to take at each conflict in turn, counted from 1, such as 2,1</source>
<translation>Η κίνηση που επιλέγεται σε κάθε σύγκρουση με τη σειρά, με αρίθμηση από το 1, π.χ. 2,1</translation>
</message>
<message>
<source>The move “%1” does not apply to %2. Write 3@2 for rule 3 at the second symbol.</source>
<translation>Η κίνηση «%1» δεν εφαρμόζεται στη μορφή %2. Γράψτε 3@2 για τον κανόνα 3 στο δεύτερο σύμβολο.</translation>
</message>
<message>
<source>The new %1 derives just %2, and stands in for it where no terminal may stand.</source>
<translation>Το νέο %1 παράγει μόνο το %2 και το αντικαθιστά όπου δεν επιτρέπεται τερματικό.</translation>
</message>
<message>
<source>The new grammar reads ahead of the old one, so each reduction waits until one symbol decides it. In [x,X,y], x is read already, and y follows X.</source>
<translation>Η νέα γραμματική διαβάζει πιο μπροστά από την παλιά, ώστε κάθε ελάττωση να περιμένει μέχρι να την κρίνει ένα σύμβολο. Στο [x,X,y], το x έχει διαβαστεί και το y ακολουθεί το X.</translation>
</message>
<message>
<source>The new lookaheads of state %1 travel on over %2: state %3 gains %4.</source>
<translation>Τα νέα σύμβολα προεπισκόπησης της κατάστασης %1 διαδίδονται μέσω του %2: η κατάσταση %3 αποκτά %4.</translation>
</message>
<message>
<source>The new start state 0 leads to the start of every rule's automaton, without reading a character.</source>
<translation>Η νέα αρχική κατάσταση 0 οδηγεί στην αρχή του αυτομάτου κάθε κανόνα, χωρίς να διαβάσει χαρακτήρα.</translation>
</message>
<message>
<source>The new start symbol gets ahead: it reads what a word of %1 can start with, and a triple remembers it: %2.</source>
<translation>Το νέο αρχικό σύμβολο παίρνει προβάδισμα: διαβάζει την αρχή μιας λέξης του %1, και μια τριάδα τη θυμάται: %2.</translation>
</message>
<message>
<source>The next action does not give that.</source>
<translation>Η επόμενη ενέργεια δεν δίνει αυτό.</translation>
</message>
<message>
<source>The next action is %1.</source>
<translation>Η επόμενη ενέργεια είναι %1.</translation>
</message>
<message>
<source>The next handle is %1, and several rules have that right side.</source>
<translation>Η επόμενη λαβή είναι η %1, και πολλοί κανόνες έχουν αυτό το δεξί μέλος.</translation>
</message>
<message>
<source>The next handle would be %1, but no right side has that shape.</source>
<translation>Η επόμενη λαβή θα ήταν %1, αλλά κανένα δεξί μέλος δεν έχει αυτό το σχήμα.</translation>
</message>
<message>
<source>The next handle would be %1, but no rule has that right side.</source>
<translation>Η επόμενη λαβή θα ήταν η %1, αλλά κανένας κανόνας δεν έχει αυτό το δεξί μέλος.</translation>
</message>
<message>
<source>The next symbol is %1, so %2 takes the branch for %3.</source>
<translation>Το επόμενο σύμβολο είναι το %1, άρα η %2 επιλέγει τον κλάδο του κανόνα %3.</translation>
</message>
<message>
<source>The node’s own production, %1, gives the value: %2.</source>
<translation>Ο κανόνας παραγωγής του κόμβου, %1, δίνει την τιμή: %2.</translation>
</message>
<message>
<source>The nondeterministic automaton</source>
<translation>Το μη ντετερμινιστικό αυτόματο</translation>
</message>
<message>
<source>The nonterminal just below %1 belongs to the handle too.</source>
<translation>Το μη τερματικό ακριβώς κάτω από το %1 ανήκει κι αυτό στη λαβή.</translation>
</message>
<message>
<source>The nonterminals that can end with %1 are %2. Right after them stand only the symbols %3, and none of those is %4 or can start with it.</source>
<translation>Τα μη τερματικά που μπορούν να τελειώνουν με %1 είναι %2. Αμέσως μετά από αυτά βρίσκονται μόνο τα σύμβολα %3, και κανένα τους δεν είναι το %4 ούτε μπορεί να αρχίζει με αυτό.</translation>
</message>
<message>
<source>The number of trees of %1 has %2 digits. This is tree %3.</source>
<translation>Το πλήθος των δέντρων της λέξης %1 έχει %2 ψηφία. Αυτό είναι το δέντρο %3.</translation>
</message>
<message>
<source>The numbers in this set grow too large for Derivo to tell which words belong to it.</source>
<translation>Οι αριθμοί σε αυτό το σύνολο μεγαλώνουν τόσο που το Derivo δεν μπορεί να πει ποιες λέξεις του ανήκουν.</translation>
</message>
<message>
<source>The obvious grammar has two rules that start alike.</source>
<translation>Η προφανής γραμματική έχει δύο κανόνες που αρχίζουν το ίδιο.</translation>
</message>
<message>
<source>The only word is %1, and no grammar without empty rules derives it.</source>
<translation>Η μόνη λέξη είναι η %1, και καμία γραμματική χωρίς κενούς κανόνες δεν την παράγει.</translation>
</message>
<message>
<source>The order of the nonterminals for removing left recursion, such as S,A</source>
<translation>Η σειρά των μη τερματικών για την απαλοιφή της αριστερής αναδρομής, π.χ. S,A</translation>
</message>
<message>
<source>The ordered algorithm</source>
<translation>Ο αλγόριθμος με διάταξη</translation>
</message>
<message>
<source>The ordered algorithm would leave recursion behind here: it cannot see through a nullable prefix or a cycle. We remove that obstacle first.</source>
<translation>Ο αλγόριθμος με διάταξη θα άφηνε εδώ αναδρομή: δεν βλέπει πίσω από απαλείψιμο πρόθεμα ή κύκλο. Αφαιρούμε πρώτα αυτό το εμπόδιο.</translation>
</message>
<message>
<source>The other tree</source>
<translation>Το άλλο δέντρο</translation>
</message>
<message>
<source>The output could not be written: %1</source>
<translation>Δεν ήταν δυνατή η εγγραφή της εξόδου: %1</translation>
</message>
<message>
<source>The output is %1.</source>
<translation>Η έξοδος είναι %1.</translation>
</message>
<message>
<source>The pair (%1) has all its moves.</source>
<translation>Το ζεύγος (%1) έχει όλες τις κινήσεις του.</translation>
</message>
<message>
<source>The pair (%1) is new.</source>
<translation>Το ζεύγος (%1) είναι νέο.</translation>
</message>
<message>
<source>The parent’s production, %1, hands the value down: %2.</source>
<translation>Ο κανόνας παραγωγής του γονέα, %1, περνά την τιμή προς τα κάτω: %2.</translation>
</message>
<message>
<source>The parse tree of %1</source>
<translation>Το συντακτικό δέντρο της λέξης %1</translation>
</message>
<message>
<source>The parser accepts only at the end marker, and %1 comes next.</source>
<translation>Ο αναλυτής αποδέχεται μόνο στο σύμβολο τέλους, και ακολουθεί %1.</translation>
</message>
<message>
<source>The parser accepts only with just %1 on the stack, and it holds %2.</source>
<translation>Ο αναλυτής αποδέχεται μόνο όταν στη στοίβα είναι μόνο το %1, και αυτή περιέχει %2.</translation>
</message>
<message>
<source>The parser accepts only with nothing left on the stack, and %1 is still there.</source>
<translation>Ο αναλυτής αποδέχεται μόνο όταν δεν μένει τίποτα στη στοίβα, και το %1 είναι ακόμη εκεί.</translation>
</message>
<message>
<source>The parser compares only terminals, so it could not tell where one nonterminal ends and the next begins.</source>
<translation>Ο αναλυτής συγκρίνει μόνο τερματικά, οπότε δεν θα ήξερε πού τελειώνει ένα μη τερματικό και πού αρχίζει το επόμενο.</translation>
</message>
<message>
<source>The parser compares the topmost terminal of the stack with the next one. It writes %1 for every nonterminal and never tells them apart, so it can accept words outside the language.</source>
<translation>Ο αναλυτής συγκρίνει το ανώτερο τερματικό της στοίβας με το επόμενο. Γράφει %1 για κάθε μη τερματικό και δεν τα ξεχωρίζει ποτέ, οπότε μπορεί να δεχτεί λέξεις εκτός της γλώσσας.</translation>
</message>
<message>
<source>The parser does not tell nonterminals apart, so it takes a variable for an assignment.</source>
<translation>Ο αναλυτής δεν ξεχωρίζει τα μη τερματικά, οπότε περνά μια μεταβλητή για ανάθεση.</translation>
</message>
<message numerus="yes">
<source>The parser has %n procedure.</source>
<comment>The parser has %n procedures.</comment>
<translation>
<numerusform>Ο αναλυτής έχει %n διαδικασία.</numerusform>
<numerusform>Ο αναλυτής έχει %n διαδικασίες.</numerusform>
</translation>
</message>
<message>
<source>The parser picks a rule by its right side alone.</source>
<translation>Ο αναλυτής επιλέγει κανόνα μόνο από το δεξί του μέλος.</translation>
</message>
<message>
<source>The parser rejects only where it has no move, and it has one with %1 on top and %2 next.</source>
<translation>Ο αναλυτής απορρίπτει μόνο όπου δεν έχει κίνηση, και με %1 στην κορυφή και %2 στην είσοδο έχει.</translation>
</message>
<message>
<source>The parser reports the missing operand, inserts an n, and goes on to the end.</source>
<translation>Ο αναλυτής αναφέρει τον τελεστέο που λείπει, παρεμβάλλει ένα n και συνεχίζει ως το τέλος.</translation>
</message>
<message>
<source>The parser shifts while the top of the stack is ⋖ or ≐ the next terminal. At the first ⋗, the symbols back to the nearest ⋖ are the handle.</source>
<translation>Ο αναλυτής κάνει ολίσθηση όσο η κορυφή της στοίβας έχει σχέση ⋖ ή ≐ με το επόμενο τερματικό. Στο πρώτο ⋗, λαβή είναι τα σύμβολα προς τα πίσω ως το πλησιέστερο ⋖.</translation>
</message>
<message>
<source>The parser still works, since it stops only at the end marker.</source>
<translation>Ο αναλυτής λειτουργεί παρ' όλα αυτά, αφού σταματά μόνο στο σύμβολο τέλους.</translation>
</message>
<message>
<source>The parser stops at a conflict, so it cannot tell whether the word is in the language.</source>
<translation>Ο αναλυτής σταματά σε σύγκρουση, άρα δεν μπορεί να αποφανθεί αν η λέξη ανήκει στη γλώσσα.</translation>
</message>
<message>
<source>The parser would repeat these moves for ever without reading, so it is stopped.</source>
<translation>Ο αναλυτής θα επαναλάμβανε αυτές τις κινήσεις επ' άπειρον χωρίς να διαβάζει, οπότε διακόπτεται.</translation>
</message>
<message>
<source>The parts are joined by copying the moves of their start states.</source>
<translation>Τα μέρη ενώνονται με αντιγραφή των κινήσεων των αρχικών τους καταστάσεων.</translation>
</message>
<message>
<source>The pattern %1 fits with %2, but then %3 does not hold.</source>
<translation>Το πρότυπο %1 ταιριάζει με %2, αλλά τότε δεν ισχύει %3.</translation>
</message>
<message>
<source>The picture leaves out the rules that were only listed.</source>
<translation>Η εικόνα παραλείπει τους κανόνες που απλώς αναφέρθηκαν.</translation>
</message>
<message>
<source>The plus has one or more words of the language, one after the other.</source>
<translation>Το συν παραθέτει μία ή περισσότερες λέξεις της γλώσσας, τη μία μετά την άλλη.</translation>
</message>
<message>
<source>The point is to have no empty right side.</source>
<translation>Ο στόχος είναι να μην υπάρχει κενό δεξί μέλος.</translation>
</message>
<message>
<source>The power %1 has that many words of the language, one after the other.</source>
<translation>Η δύναμη με εκθέτη %1 παραθέτει τόσες λέξεις της γλώσσας, τη μία μετά την άλλη.</translation>
</message>
<message>
<source>The precedence declarations allow none of them.</source>
<translation>Οι δηλώσεις προτεραιότητας δεν επιτρέπουν κανένα τους.</translation>
</message>
<message>
<source>The precedence declarations choose this tree.</source>
<translation>Οι δηλώσεις προτεραιότητας επιλέγουν αυτό το δέντρο.</translation>
</message>
<message>
<source>The precedence declarations leave a choice, and this tree shifts where it can.</source>
<translation>Οι δηλώσεις προτεραιότητας αφήνουν επιλογή, και αυτό το δέντρο ολισθαίνει όπου μπορεί.</translation>
</message>
<message>
<source>The precedence declarations settle them all.</source>
<translation>Οι δηλώσεις προτεραιότητας τις επιλύουν όλες.</translation>
</message>
<message>
<source>The precedence relations, their conditions, and the parse</source>
<translation>Οι σχέσεις προτεραιότητας, οι συνθήκες τους και η ανάλυση</translation>
</message>
<message>
<source>The preview shows the pages of the PDF.</source>
<translation>Η προεπισκόπηση δείχνει τις σελίδες του PDF.</translation>
</message>
<message>
<source>The price is ε-rules, so this cannot be repeated.</source>
<translation>Το τίμημα είναι οι ε-κανόνες, άρα αυτό δεν επαναλαμβάνεται.</translation>
</message>
<message>
<source>The printer could not be started.</source>
<translation>Δεν ήταν δυνατή η εκκίνηση του εκτυπωτή.</translation>
</message>
<message>
<source>The procedure %1 has a branch for each rule, taken on that rule's entries in the LL(1) table.</source>
<translation>Η διαδικασία %1 έχει έναν κλάδο για κάθε κανόνα, που επιλέγεται σύμφωνα με τις καταχωρίσεις του κανόνα στον πίνακα LL(1).</translation>
</message>
<message>
<source>The procedure %1 reads one phrase of %1. It chooses a rule by the next symbol.</source>
<translation>Η διαδικασία %1 διαβάζει μία φράση του %1. Επιλέγει κανόνα με βάση το επόμενο σύμβολο.</translation>
</message>
<message>
<source>The procedures of an LL(1) grammar, their run, and a program in Python or C++</source>
<translation>Οι διαδικασίες μιας γραμματικής LL(1), η εκτέλεσή τους και ένα πρόγραμμα σε Python ή C++</translation>
</message>
<message>
<source>The program calls the procedure of the start symbol. The calls that are still open form the stack.</source>
<translation>Το πρόγραμμα καλεί τη διαδικασία του αρχικού συμβόλου. Οι κλήσεις που είναι ακόμη ανοιχτές σχηματίζουν τη στοίβα.</translation>
</message>
<message>
<source>The proof that %1 is valid for %2 ends by rewriting %3. What stands before that %3?</source>
<translation>Η απόδειξη ότι το %1 είναι έγκυρο για το %2 τελειώνει αναπτύσσοντας το %3. Τι βρίσκεται πριν από αυτό το %3;</translation>
</message>
<message>
<source>The pushdown automaton</source>
<translation>Το αυτόματο στοίβας</translation>
</message>
<message>
<source>The pushdown automaton of a grammar: bcaa</source>
<translation>Το αυτόματο στοίβας μιας γραμματικής: bcaa</translation>
</message>
<message>
<source>The pushes of %1 clash on %2, so the grammar is not LL(%3).</source>
<translation>Οι ωθήσεις της %1 συγκρούονται στο %2, άρα η γραμματική δεν είναι LL(%3).</translation>
</message>
<message>
<source>The range %1 runs backwards. Swap its ends, or write \- for the hyphen itself.</source>
<translation>Το διάστημα %1 πηγαίνει ανάποδα. Αντιστρέψτε τα άκρα του, ή γράψτε \- για την ίδια την παύλα.</translation>
</message>
<message>
<source>The relation alone decides between shifting and reducing.</source>
<translation>Μόνο η σχέση αποφασίζει ανάμεσα σε ολίσθηση και ελάττωση.</translation>
</message>
<message>
<source>The relations find every handle only if the grammar meets five conditions.</source>
<translation>Οι σχέσεις βρίσκουν κάθε λαβή μόνο αν η γραμματική πληροί πέντε συνθήκες.</translation>
</message>
<message>
<source>The relations ⋖, ≐ and ⋗ between neighbours mark each handle in turn.</source>
<translation>Οι σχέσεις ⋖, ≐ και ⋗ μεταξύ γειτονικών συμβόλων δείχνουν μία μία τις λαβές.</translation>
</message>
<message>
<source>The reversal has each word of the language backwards.</source>
<translation>Η αντιστροφή περιέχει κάθε λέξη της γλώσσας γραμμένη ανάποδα.</translation>
</message>
<message>
<source>The reverse of a word is written with a capital R, as in %1.</source>
<translation>Η αντίστροφη μιας λέξης γράφεται με κεφαλαίο R, όπως στο %1.</translation>
</message>
<message>
<source>The right answer</source>
<translation>Η σωστή απάντηση</translation>
</message>
<message>
<source>The right side of %1 can derive just %2, and %3 is in %4. Together they start with %5, so the rule goes under %5.</source>
<translation>Το δεξί μέλος του κανόνα %1 μπορεί να παραγάγει ακριβώς το %2, και το %3 ανήκει στο %4. Μαζί αρχίζουν με %5, άρα ο κανόνας μπαίνει στη στήλη %5.</translation>
</message>
<message>
<source>The right side of %1 can start with %2. So when %3 is on top and %2 comes next, this rule is used.</source>
<translation>Το δεξί μέλος του κανόνα %1 μπορεί να αρχίζει με %2. Άρα, όταν στην κορυφή είναι το %3 και ακολουθεί %2, χρησιμοποιείται αυτός ο κανόνας.</translation>
</message>
<message>
<source>The right side of %1 can vanish, and %2 is in %3. So when %4 is on top and %2 comes next, this rule is used.</source>
<translation>Το δεξί μέλος του κανόνα %1 μπορεί να απαλειφθεί, και το %2 ανήκει στο %3. Άρα, όταν στην κορυφή είναι το %4 και ακολουθεί %2, χρησιμοποιείται αυτός ο κανόνας.</translation>
</message>
<message>
<source>The right side of %1 ends with %2, so %2 joins %3.</source>
<translation>Το δεξί μέλος του κανόνα %1 τελειώνει με %2, άρα το %2 προστίθεται στο %3.</translation>
</message>
<message>
<source>The right side of %1 is shorter than its left.</source>
<translation>Το δεξί μέλος του %1 είναι συντομότερο από το αριστερό.</translation>
</message>
<message>
<source>The right side of %1 starts with %2, and %3 is in %4. So %3 joins %5.</source>
<translation>Το δεξί μέλος του κανόνα %1 αρχίζει με %2, και το %3 ανήκει στο %4. Άρα το %3 προστίθεται στο %5.</translation>
</message>
<message>
<source>The right side of %1 starts with %2, so %2 joins %3.</source>
<translation>Το δεξί μέλος του κανόνα %1 αρχίζει με %2, άρα το %2 προστίθεται στο %3.</translation>
</message>
<message>
<source>The rightmost derivation is %1.</source>
<translation>Η δεξιότερη παραγωγή είναι %1.</translation>
</message>
<message>
<source>The rightmost nonterminal is %1. In this tree it is rewritten by %2.</source>
<translation>Το δεξιότερο μη τερματικό είναι το %1. Σε αυτό το δέντρο αναπτύσσεται με τον κανόνα %2.</translation>
</message>
<message>
<source>The root has %1.</source>
<translation>Η ρίζα έχει %1.</translation>
</message>
<message>
<source>The root has no attribute, and nothing is printed.</source>
<translation>Η ρίζα δεν έχει κατηγόρημα και δεν τυπώνεται τίποτα.</translation>
</message>
<message>
<source>The root has the lines of the whole word.</source>
<translation>Η ρίζα έχει τις γραμμές όλης της λέξης.</translation>
</message>
<message>
<source>The root’s value has several lines. Each was written by one rule, and the rules above it only joined them.</source>
<translation>Η τιμή της ρίζας έχει πολλές γραμμές. Καθεμία γράφτηκε από έναν κανόνα, και οι κανόνες πιο πάνω απλώς τις ένωσαν.</translation>
</message>
<message>
<source>The row for the parts of length %1 is done.</source>
<translation>Η γραμμή για τα τμήματα μήκους %1 ολοκληρώθηκε.</translation>
</message>
<message>
<source>The row of %1 is done. On any other character it has no move.</source>
<translation>Η γραμμή της %1 ολοκληρώθηκε. Με κάθε άλλο χαρακτήρα δεν έχει κίνηση.</translation>
</message>
<message>
<source>The row of %1 is done: each symbol leads to one subset.</source>
<translation>Η γραμμή της %1 ολοκληρώθηκε: κάθε σύμβολο οδηγεί σε ένα υποσύνολο.</translation>
</message>
<message>
<source>The rule %1 builds %2.</source>
<translation>Ο κανόνας %1 φτιάχνει %2.</translation>
</message>
<message>
<source>The rule %1 defines an inherited attribute.</source>
<translation>Ο κανόνας %1 ορίζει κληρονομούμενο κατηγόρημα.</translation>
</message>
<message>
<source>The rule %1 gives %2. Its context is what can follow this %3: the rest of the rule in %4, then the context of %4.</source>
<translation>Ο κανόνας %1 δίνει την %2. Τα συμφραζόμενά της είναι ό,τι μπορεί να ακολουθεί αυτό το %3: το υπόλοιπο του κανόνα στην %4 και μετά τα συμφραζόμενα της %4.</translation>
</message>
<message>
<source>The rule %1 reads %2, a synthesised attribute of the head, which is known only at the end.</source>
<translation>Ο κανόνας %1 διαβάζει το %2, συντιθέμενο κατηγόρημα της κεφαλής, που γίνεται γνωστό μόνο στο τέλος.</translation>
</message>
<message>
<source>The rule %1 reads %2, and so the inherited attributes of %3 need each other.</source>
<translation>Ο κανόνας %1 διαβάζει το %2, κι έτσι τα κληρονομούμενα κατηγορήματα του %3 χρειάζονται το ένα το άλλο.</translation>
</message>
<message>
<source>The rule %1 reads %2, which is known only after the walk has left %3.</source>
<translation>Ο κανόνας %1 διαβάζει το %2, που γίνεται γνωστό μόνο αφού η διάσχιση φύγει από το %3.</translation>
</message>
<message>
<source>The rule %1 reads %2, which stands to the right of %3.</source>
<translation>Ο κανόνας %1 διαβάζει το %2, που βρίσκεται δεξιά από το %3.</translation>
</message>
<message>
<source>The rule %1 reads no attribute, so it can run at any time.</source>
<translation>Ο κανόνας %1 δεν διαβάζει κατηγόρημα, άρα μπορεί να εκτελεστεί οποτεδήποτε.</translation>
</message>
<message>
<source>The rule begins the word, so it leaves the added start state.</source>
<translation>Ο κανόνας αρχίζει τη λέξη, άρα ξεκινά από την πρόσθετη αρχική κατάσταση.</translation>
</message>
<message>
<source>The rule defines %1, so the arrows end there.</source>
<translation>Ο κανόνας ορίζει το %1, άρα τα βέλη καταλήγουν εκεί.</translation>
</message>
<message>
<source>The rule does not give that. Put into it the values that the arrows bring.</source>
<translation>Ο κανόνας δεν δίνει αυτό. Βάλτε σε αυτόν τις τιμές που φέρνουν τα βέλη.</translation>
</message>
<message>
<source>The rule ends the word, so it leads to the added accepting state.</source>
<translation>Ο κανόνας τελειώνει τη λέξη, άρα οδηγεί στην πρόσθετη τελική κατάσταση.</translation>
</message>
<message>
<source>The rule for %1 can never win, because it matches no word at all.</source>
<translation>Ο κανόνας για το %1 δεν μπορεί ποτέ να κερδίσει, επειδή δεν ταιριάζει με καμία λέξη.</translation>
</message>
<message>
<source>The rule for %1 can never win: each of its words goes to one of %2, which come first. For example, %3 goes to %4.</source>
<translation>Ο κανόνας για το %1 δεν μπορεί ποτέ να κερδίσει: κάθε λέξη του πηγαίνει σε ένα από τα %2, που προηγούνται. Για παράδειγμα, το %3 πηγαίνει στο %4.</translation>
</message>
<message>
<source>The rule for %1 can never win: its only word is the terminal %2, and a terminal that matches itself comes first.</source>
<translation>Ο κανόνας για το %1 δεν μπορεί ποτέ να κερδίσει: η μόνη του λέξη είναι το τερματικό %2, και ένα τερματικό που ταιριάζει με τον εαυτό του προηγείται.</translation>
</message>
<message>
<source>The rule for %1 can never win: the earlier rule for %2 matches all its words, such as %3. Move it above that rule.</source>
<translation>Ο κανόνας για το %1 δεν μπορεί ποτέ να κερδίσει: ο προηγούμενος κανόνας για το %2 ταιριάζει με όλες τις λέξεις του, όπως το %3. Μετακινήστε τον πάνω από εκείνον.</translation>
</message>
<message>
<source>The rule for %1 does match, but so does one that comes before it.</source>
<translation>Ο κανόνας για το %1 όντως ταιριάζει, αλλά το ίδιο και ένας που προηγείται.</translation>
</message>
<message>
<source>The rule for %1 does not match the longest lexeme that starts here.</source>
<translation>Ο κανόνας για το %1 δεν ταιριάζει με το μακρύτερο λέξημα που αρχίζει εδώ.</translation>
</message>
<message>
<source>The rule for %2 matches too, but %1 is a literal terminal, and those come first.</source>
<translation>Ταιριάζει και ο κανόνας για το %2, αλλά το %1 είναι κυριολεκτικό τερματικό, και αυτά προηγούνται.</translation>
</message>
<message>
<source>The rule for %2 matches too, but the rule for %1 stands on an earlier line.</source>
<translation>Ταιριάζει και ο κανόνας για το %2, αλλά ο κανόνας για το %1 είναι σε προηγούμενη γραμμή.</translation>
</message>
<message>
<source>The rule for this node does not read %1.</source>
<translation>Ο κανόνας για αυτόν τον κόμβο δεν διαβάζει το %1.</translation>
</message>
<message>
<source>The rule is %1. It reads no attribute.</source>
<translation>Ο κανόνας είναι %1. Δεν διαβάζει κανένα κατηγόρημα.</translation>
</message>
<message>
<source>The rule is %1. The arrows show where its values come from.</source>
<translation>Ο κανόνας είναι %1. Τα βέλη δείχνουν από πού έρχονται οι τιμές του.</translation>
</message>
<message>
<source>The rule supplies what stands before the dot. The rest of the prefix was there already.</source>
<translation>Ο κανόνας δίνει ό,τι βρίσκεται πριν από την τελεία. Το υπόλοιπο πρόθεμα υπήρχε ήδη.</translation>
</message>
<message>
<source>The rules alone are no operator precedence grammar, but now no pair has two relations.</source>
<translation>Οι κανόνες μόνοι τους δεν είναι γραμματική προτεραιότητας τελεστών, αλλά τώρα κανένα ζεύγος δεν έχει δύο σχέσεις.</translation>
</message>
<message>
<source>The rules build a term, which keeps the operators and drops the rest of the parse tree.</source>
<translation>Οι κανόνες φτιάχνουν έναν όρο, που κρατά τους τελεστές και αφήνει το υπόλοιπο συντακτικό δέντρο.</translation>
</message>
<message>
<source>The rules define no attribute. They are actions: this is a translation scheme.</source>
<translation>Οι κανόνες δεν ορίζουν κατηγόρημα. Είναι ενέργειες: πρόκειται για μεταφραστικό σχήμα.</translation>
</message>
<message numerus="yes">
<source>The rules make %n call.</source>
<comment>The rules make %n calls.</comment>
<translation>
<numerusform>Οι κανόνες κάνουν %n κλήση.</numerusform>
<numerusform>Οι κανόνες κάνουν %n κλήσεις.</numerusform>
</translation>
</message>
<message>
<source>The rules used are %1.</source>
<translation>Οι κανόνες που χρησιμοποιήθηκαν: %1.</translation>
</message>
<message>
<source>The rules' automata</source>
<translation>Τα αυτόματα των κανόνων</translation>
</message>
<message>
<source>The run starts in %1.</source>
<translation>Η εκτέλεση ξεκινά από %1.</translation>
</message>
<message>
<source>The run starts with %1 as both stack and state. It accepts if it is back in %2 with an empty stack when the input ends.</source>
<translation>Η εκτέλεση ξεκινά με την %1 και ως στοίβα και ως κατάσταση. Αποδέχεται αν, όταν τελειώσει η είσοδος, έχει επιστρέψει στην %2 με κενή στοίβα.</translation>
</message>
<message>
<source>The same parser as a program. Copy or save this pane as text; the program takes the tokens as its arguments.</source>
<translation>Ο ίδιος αναλυτής ως πρόγραμμα. Αντιγράψτε ή αποθηκεύστε αυτό το πλαίσιο ως κείμενο· το πρόγραμμα παίρνει τις λεκτικές μονάδες ως ορίσματα.</translation>
</message>
<message>
<source>The same seed gives the same exercise; without one, any</source>
<translation>Ο ίδιος σπόρος δίνει την ίδια άσκηση· χωρίς σπόρο, μια τυχαία</translation>
</message>
<message>
<source>The same sheet, filled in</source>
<translation>Το ίδιο φύλλο, συμπληρωμένο</translation>
</message>
<message>
<source>The same words are found for both up to length %1. That is no proof: they may differ on a longer word.</source>
<translation>Έως το μήκος %1 βρίσκονται οι ίδιες λέξεις και για τις δύο. Αυτό δεν είναι απόδειξη: μπορεί να διαφέρουν σε μακρύτερη λέξη.</translation>
</message>
<message>
<source>The scanner cannot know beforehand which rule will match, so it must try them all at once.</source>
<translation>Ο λεκτικός αναλυτής δεν ξέρει από πριν ποιος κανόνας θα ταιριάξει, οπότε πρέπει να τους δοκιμάσει όλους μαζί.</translation>
</message>
<message>
<source>The scanner's DFA</source>
<translation>Το DFA του λεκτικού αναλυτή</translation>
</message>
<message numerus="yes">
<source>The scanner's DFA has %n state.</source>
<comment>The scanner's DFA has %n states.</comment>
<translation>
<numerusform>Το DFA του λεκτικού αναλυτή έχει %n κατάσταση.</numerusform>
<numerusform>Το DFA του λεκτικού αναλυτή έχει %n καταστάσεις.</numerusform>
</translation>
</message>
<message>
<source>The search needs more sentential forms than the limit of %1.</source>
<translation>Η αναζήτηση χρειάζεται περισσότερες προτασιακές μορφές από το όριο (%1).</translation>
</message>
<message>
<source>The search stops here, but an exact method shows that no branch can succeed.</source>
<translation>Η αναζήτηση σταματά εδώ, αλλά μια ακριβής μέθοδος δείχνει ότι κανένας κλάδος δεν μπορεί να πετύχει.</translation>
</message>
<message>
<source>The search went past its limit of %1.</source>
<translation>Η αναζήτηση ξεπέρασε το όριό της (%1).</translation>
</message>
<message>
<source>The second automaton</source>
<translation>Το δεύτερο αυτόματο</translation>
</message>
<message>
<source>The second expression</source>
<translation>Η δεύτερη έκφραση</translation>
</message>
<message>
<source>The second grammar</source>
<translation>Η δεύτερη γραμματική</translation>
</message>
<message>
<source>The second grammar, automaton or expression</source>
<translation>Η δεύτερη γραμματική, αυτόματο ή έκφραση</translation>
</message>
<message>
<source>The semantic rules are dropped, since they do not fit the new productions.</source>
<translation>Οι σημασιολογικοί κανόνες αφαιρούνται, επειδή δεν ταιριάζουν στους νέους κανόνες παραγωγής.</translation>
</message>
<message>
<source>The semantic rules are left out, since this file has no place for them.</source>
<translation>Οι σημασιολογικοί κανόνες παραλείπονται, επειδή αυτό το αρχείο δεν έχει θέση γι’ αυτούς.</translation>
</message>
<message numerus="yes">
<source>The sets of %n nonterminal, with k = %1.</source>
<comment>The sets of %n nonterminals, with k = %1.</comment>
<translation>
<numerusform>Τα σύνολα για %n μη τερματικό, με k = %1.</numerusform>
<numerusform>Τα σύνολα για %n μη τερματικά, με k = %1.</numerusform>
</translation>
</message>
<message>
<source>The sets of the string %1</source>
<translation>Τα σύνολα της συμβολοσειράς %1</translation>
</message>
<message>
<source>The shape of the slides</source>
<translation>Η αναλογία των διαφανειών</translation>
</message>
<message>
<source>The shorter %1 would have given %2, but the longest match wins.</source>
<translation>Το συντομότερο %1 θα έδινε %2, αλλά κερδίζει το μακρύτερο ταίριασμα.</translation>
</message>
<message>
<source>The side on which a trace writes the top of the stack</source>
<translation>Σε ποια πλευρά γράφεται η κορυφή της στοίβας στο ίχνος</translation>
</message>
<message>
<source>The sign may be left out, and the last digit decides.</source>
<translation>Το πρόσημο μπορεί να λείπει, και το τελευταίο ψηφίο αποφασίζει.</translation>
</message>
<message>
<source>The six positions of (a|b)*abb and their followpos give four states, without any NFA.</source>
<translation>Οι έξι θέσεις της (a|b)*abb και τα followpos τους δίνουν τέσσερις καταστάσεις, χωρίς κανένα NFA.</translation>
</message>
<message>
<source>The slides could not be packed into one file.</source>
<translation>Δεν ήταν δυνατή η συσκευασία των διαφανειών σε ένα αρχείο.</translation>
</message>
<message>
<source>The smaller number comes first, as in %1.</source>
<translation>Ο μικρότερος αριθμός μπαίνει πρώτος, όπως στο %1.</translation>
</message>
<message>
<source>The source text to cut into tokens</source>
<translation>Το πηγαίο κείμενο που θα κοπεί σε λεκτικές μονάδες</translation>
</message>
<message>
<source>The stack does not end with %1.</source>
<translation>Η στοίβα δεν τελειώνει με %1.</translation>
</message>
<message>
<source>The stack keeps growing without reading, so this branch is put aside.</source>
<translation>Η στοίβα μεγαλώνει συνεχώς χωρίς ανάγνωση, οπότε αυτός ο κλάδος μπαίνει σε αναμονή.</translation>
</message>
<message>
<source>The stack shows no values, because the rule %1 cannot be applied at a reduction.</source>
<translation>Η στοίβα δεν δείχνει τιμές, επειδή ο κανόνας %1 δεν μπορεί να εφαρμοστεί σε ελάττωση.</translation>
</message>
<message>
<source>The stack shows no values.</source>
<translation>Η στοίβα δεν δείχνει τιμές.</translation>
</message>
<message>
<source>The stack starts with %1. The word is accepted if some sequence of moves reads all of it and empties the stack.</source>
<translation>Η στοίβα ξεκινά με %1. Η λέξη γίνεται αποδεκτή αν κάποια ακολουθία κινήσεων τη διαβάζει ολόκληρη και αδειάζει τη στοίβα.</translation>
</message>
<message>
<source>The stack starts with state 0. The state on top and a lookahead of length %1 pick a cell of the table, which says whether to shift or to reduce.</source>
<translation>Η στοίβα ξεκινά με την κατάσταση 0. Η κατάσταση της κορυφής και μια προεπισκόπηση μήκους %1 επιλέγουν ένα κελί του πίνακα, που λέει αν θα γίνει ολίσθηση ή ελάττωση.</translation>
</message>
<message>
<source>The stack starts with state 0. The state on top and the next terminal pick a cell of the table, which says whether to shift or to reduce.</source>
<translation>Η στοίβα ξεκινά με την κατάσταση 0. Η κατάσταση της κορυφής και το επόμενο τερματικό επιλέγουν ένα κελί του πίνακα, που λέει αν θα γίνει ολίσθηση ή ελάττωση.</translation>
</message>
<message>
<source>The stack starts with the start symbol %1. A nonterminal on top is replaced as the table says; a terminal on top must match the input.</source>
<translation>Η στοίβα ξεκινά με το αρχικό σύμβολο %1. Ένα μη τερματικό στην κορυφή αντικαθίσταται σύμφωνα με τον πίνακα· ένα τερματικό στην κορυφή πρέπει να ταιριάζει με την είσοδο.</translation>
</message>
<message>
<source>The stack stays as it is.</source>
<translation>Η στοίβα μένει ως έχει.</translation>
</message>
<message>
<source>The star has any number of words of the language, one after the other, also none.</source>
<translation>Το αστέρι παραθέτει οσεσδήποτε λέξεις της γλώσσας, τη μία μετά την άλλη, ακόμη και καμία.</translation>
</message>
<message>
<source>The start accepts, since the empty word is in it.</source>
<translation>Η αρχική κατάσταση είναι και τελική, αφού περιέχεται η κενή λέξη.</translation>
</message>
<message>
<source>The start is the firstpos of the root.</source>
<translation>Η αρχική κατάσταση είναι το firstpos της ρίζας.</translation>
</message>
<message>
<source>The start state is the start symbol. If there are several, a new S gets S → P for each of them.</source>
<translation>Η αρχική κατάσταση είναι το αρχικό σύμβολο. Αν είναι πολλές, ένα νέο S παίρνει έναν κανόνα S → P για καθεμία.</translation>
</message>
<message>
<source>The start states and the accepting states change roles.</source>
<translation>Οι αρχικές και οι τελικές καταστάσεις αλλάζουν ρόλους.</translation>
</message>
<message>
<source>The start symbol %1 has no rule.</source>
<translation>Το αρχικό σύμβολο %1 δεν έχει κανόνα.</translation>
</message>
<message>
<source>The start symbol %1 is in the top cell, so the word %2 is accepted.</source>
<translation>Το αρχικό σύμβολο %1 βρίσκεται στο κελί της κορυφής, άρα η λέξη %2 γίνεται αποδεκτή.</translation>
</message>
<message>
<source>The start symbol %1 is not in the top cell, so the word %2 is rejected.</source>
<translation>Το αρχικό σύμβολο %1 δεν βρίσκεται στο κελί της κορυφής, άρα η λέξη %2 απορρίπτεται.</translation>
</message>
<message>
<source>The start symbol %1 stands between two end markers.</source>
<translation>Το αρχικό σύμβολο %1 βρίσκεται ανάμεσα σε δύο σύμβολα τέλους.</translation>
</message>
<message>
<source>The start symbol does not lead to %1, so its rules go: %2.</source>
<translation>Το αρχικό σύμβολο δεν οδηγεί στο %1, άρα αφαιρούνται οι κανόνες του: %2.</translation>
</message>
<message>
<source>The start symbol is %1, but it is %2 that leads to all the rules. To start there, add the line %3.</source>
<translation>Αρχικό σύμβολο είναι το %1, αλλά σε όλους τους κανόνες οδηγεί το %2. Για να ξεκινήσετε από εκεί, προσθέστε τη γραμμή %3.</translation>
</message>
<message>
<source>The start symbol is reachable. If A is, so is every symbol on its right sides.</source>
<translation>Το αρχικό σύμβολο είναι προσπελάσιμο. Αν είναι το A, είναι και κάθε σύμβολο στα δεξιά του μέλη.</translation>
</message>
<message>
<source>The start symbol may stand on no right side.</source>
<translation>Το αρχικό σύμβολο δεν επιτρέπεται να βρίσκεται σε δεξί μέλος.</translation>
</message>
<message>
<source>The start symbol stands on the right of %1.</source>
<translation>Το αρχικό σύμβολο βρίσκεται στο δεξί μέλος του κανόνα %1.</translation>
</message>
<message>
<source>The state %1 has no row, so it has no moves.</source>
<translation>Η κατάσταση %1 δεν έχει γραμμή, άρα ούτε κινήσεις.</translation>
</message>
<message>
<source>The state %1 is in no transition.</source>
<translation>Η κατάσταση %1 δεν μετέχει σε καμία μετάβαση.</translation>
</message>
<message>
<source>The state %1 is not among the declared states.</source>
<translation>Η κατάσταση %1 δεν είναι ανάμεσα στις δηλωμένες καταστάσεις.</translation>
</message>
<message>
<source>The state %1 occurs only here, and looks like %2.</source>
<translation>Η κατάσταση %1 εμφανίζεται μόνο εδώ και μοιάζει με την %2.</translation>
</message>
<message>
<source>The state cannot tell you. Derive from the start symbol.</source>
<translation>Η κατάσταση δεν μπορεί να σας το πει. Παραγάγετε από το αρχικό σύμβολο.</translation>
</message>
<message>
<source>The state on top and the lookahead pick a cell: shift, reduce, accept, or an error if it is empty.</source>
<translation>Η κατάσταση της κορυφής και η προεπισκόπηση ορίζουν ένα κελί: ολίσθηση, ελάττωση, αποδοχή, ή σφάλμα αν είναι κενό.</translation>
</message>
<message>
<source>The state on top and the next terminal pick a cell: shift, reduce, accept, or an error if it is empty.</source>
<translation>Η κατάσταση της κορυφής και το επόμενο τερματικό ορίζουν ένα κελί: ολίσθηση, ελάττωση, αποδοχή, ή σφάλμα αν είναι κενό.</translation>
</message>
<message>
<source>The states may be numbered differently.</source>
<translation>Οι καταστάσεις μπορεί να αριθμηθούν και αλλιώς.</translation>
</message>
<message>
<source>The states may have other numbers.</source>
<translation>Οι καταστάσεις μπορεί να έχουν άλλους αριθμούς.</translation>
</message>
<message>
<source>The states stay, but the accepting ones now start, and the start states accept.</source>
<translation>Οι καταστάσεις μένουν, αλλά οι τελικές γίνονται αρχικές και οι αρχικές τελικές.</translation>
</message>
<message>
<source>The states to eliminate first, such as q2,q1</source>
<translation>Οι καταστάσεις που απαλείφονται πρώτες, π.χ. q2,q1</translation>
</message>
<message>
<source>The step to show; 0 is the chapter's starting point</source>
<translation>Το βήμα που θα εμφανιστεί· 0 είναι η αφετηρία του κεφαλαίου</translation>
</message>
<message>
<source>The subset construction</source>
<translation>Η κατασκευή υποσυνόλων</translation>
</message>
<message>
<source>The subset construction with ε-moves</source>
<translation>Κατασκευή υποσυνόλων με ε-κινήσεις</translation>
</message>
<message>
<source>The subset construction, or straight from an expression by followpos</source>
<translation>Η κατασκευή υποσυνόλων, ή απευθείας από έκφραση με followpos</translation>
</message>
<message>
<source>The subset construction, with a token for each state</source>
<translation>Κατασκευή υποσυνόλων, με μια λεκτική μονάδα ανά κατάσταση</translation>
</message>
<message>
<source>The symbol %1 is not in the declared alphabet.</source>
<translation>Το σύμβολο %1 δεν ανήκει στο δηλωμένο αλφάβητο.</translation>
</message>
<message>
<source>The symbol %1 is not in the declared stack alphabet.</source>
<translation>Το σύμβολο %1 δεν ανήκει στο δηλωμένο αλφάβητο στοίβας.</translation>
</message>
<message>
<source>The table has %1 and is left with %2, so the grammar is not %3.</source>
<translation>Ο πίνακας έχει %1 και μένει με %2, άρα η γραμματική δεν είναι %3.</translation>
</message>
<message>
<source>The table has %1 and no cell with two actions, so the grammar is %2.</source>
<translation>Ο πίνακας έχει %1 και κανένα κελί με δύο ενέργειες, άρα η γραμματική είναι %2.</translation>
</message>
<message>
<source>The table has %1, the first in state %2 on %3.</source>
<translation>Ο πίνακας έχει %1, με πρώτη εμφάνιση στην κατάσταση %2 με %3.</translation>
</message>
<message>
<source>The table mixes up contexts here. The LL(%1) automaton keeps them apart.</source>
<translation>Ο πίνακας συγχέει εδώ τα συμφραζόμενα. Το αυτόματο LL(%1) τα κρατά χωριστά.</translation>
</message>
<message>
<source>The table needs no more than that. The other items get their lookaheads from the same Follow sets, along the paths of their rules.</source>
<translation>Ο πίνακας δεν χρειάζεται κάτι άλλο. Τα υπόλοιπα στοιχεία παίρνουν τα σύμβολα προεπισκόπησής τους από τα ίδια σύνολα Follow, κατά μήκος των διαδρομών των κανόνων τους.</translation>
</message>
<message>
<source>The table says which rule to use for the nonterminal on top of the stack, given the lookahead. A rule goes under whatever its right side can start with, filled up from %1 where that is too short.</source>
<translation>Ο πίνακας λέει ποιος κανόνας χρησιμοποιείται για το μη τερματικό στην κορυφή της στοίβας, με βάση την προεπισκόπηση. Ένας κανόνας μπαίνει κάτω από κάθε δυνατή αρχή του δεξιού του μέλους, με συμπλήρωση από το %1 όπου το μήκος δεν αρκεί.</translation>
</message>
<message>
<source>The table says which rule to use for the nonterminal on top of the stack, given the next terminal. A → α goes under each terminal in FIRST(α), and if α can derive %1, also under each in FOLLOW(A).</source>
<translation>Ο πίνακας λέει ποιος κανόνας χρησιμοποιείται για το μη τερματικό στην κορυφή της στοίβας, με βάση το επόμενο τερματικό. Ο A → α μπαίνει κάτω από κάθε τερματικό του FIRST(α) και, αν το α παράγει το %1, του FOLLOW(A).</translation>
</message>
<message>
<source>The table shows the first %1 of %2.</source>
<translation>Ο πίνακας δείχνει τα πρώτα %1 από %2.</translation>
</message>
<message>
<source>The task has no answer yet. Type one below its lines.</source>
<translation>Το πρόβλημα δεν έχει ακόμη απάντηση. Γράψτε μία κάτω από τις γραμμές του.</translation>
</message>
<message>
<source>The terminal %1 is on top and %2 comes next. It is popped if they are the same, and else the word is rejected.</source>
<translation>Στην κορυφή είναι το τερματικό %1 και ακολουθεί %2. Απωθείται αν είναι ίδια, αλλιώς η λέξη απορρίπτεται.</translation>
</message>
<message>
<source>The text ends too early, at line %1, column %2.</source>
<translation>Το κείμενο τελειώνει πρόωρα, στη γραμμή %1, στήλη %2.</translation>
</message>
<message>
<source>The text ends too early, at line %1, column %2: %3 must come next.</source>
<translation>Το κείμενο τελειώνει πρόωρα, στη γραμμή %1, στήλη %2: πρέπει να ακολουθεί %3.</translation>
</message>
<message>
<source>The text ends too early, at line %1, column %2: one of %3 must come next.</source>
<translation>Το κείμενο τελειώνει πρόωρα, στη γραμμή %1, στήλη %2: πρέπει να ακολουθεί ένα από τα %3.</translation>
</message>
<message>
<source>The text ends, with the DFA in %1.</source>
<translation>Το κείμενο τελειώνει, με το DFA στην %1.</translation>
</message>
<message>
<source>The text has an error at line %1, column %2.</source>
<translation>Το κείμενο έχει σφάλμα στη γραμμή %1, στήλη %2.</translation>
</message>
<message>
<source>The text has ended, so there is no character to move on.</source>
<translation>Το κείμενο τελείωσε, οπότε δεν υπάρχει χαρακτήρας για κίνηση.</translation>
</message>
<message>
<source>The text is long, so each step takes a whole lexeme.</source>
<translation>Το κείμενο είναι μεγάλο, οπότε κάθε βήμα παίρνει ένα ολόκληρο λέξημα.</translation>
</message>
<message>
<source>The text of a second grammar, automaton, expression or set, in place of a second file</source>
<translation>Το κείμενο μιας δεύτερης γραμματικής, αυτομάτου, έκφρασης ή συνόλου, αντί για δεύτερο αρχείο</translation>
</message>
<message>
<source>The text, or a value of its attributes, has more characters than the limit of %1.</source>
<translation>Το κείμενο, ή μια τιμή των κατηγορημάτων του, έχει περισσότερους χαρακτήρες από το όριο (%1).</translation>
</message>
<message>
<source>The theorem applies: this %1 grammar can be made %2.</source>
<translation>Το θεώρημα εφαρμόζεται: αυτή η γραμματική %1 μπορεί να γίνει %2.</translation>
</message>
<message>
<source>The theorem applies: this %1 grammar can lose its ε-rules, and still be %2.</source>
<translation>Το θεώρημα εφαρμόζεται: αυτή η γραμματική %1 μπορεί να χάσει τους ε-κανόνες της και να είναι %2.</translation>
</message>
<message>
<source>The theorem does not apply.</source>
<translation>Το θεώρημα δεν εφαρμόζεται.</translation>
</message>
<message>
<source>The three remainders of a binary number go one by one, leaving (0|1(01*0)*1)*.</source>
<translation>Τα τρία υπόλοιπα ενός δυαδικού αριθμού φεύγουν ένα ένα, και μένει η (0|1(01*0)*1)*.</translation>
</message>
<message>
<source>The three sets grow word by word, until a pass over the rules adds nothing.</source>
<translation>Τα τρία σύνολα μεγαλώνουν λέξη προς λέξη, ώσπου ένα πέρασμα των κανόνων να μην προσθέσει τίποτα.</translation>
</message>
<message>
<source>The title of the sheet</source>
<translation>Ο τίτλος του φύλλου</translation>
</message>
<message>
<source>The token rules are left out, since this file has no place for them.</source>
<translation>Οι κανόνες λεκτικών μονάδων παραλείπονται, επειδή αυτό το αρχείο δεν έχει θέση γι’ αυτούς.</translation>
</message>
<message>
<source>The tokens are in another file, so a literal and the name of its token are read as two terminals.</source>
<translation>Οι λεκτικές μονάδες είναι σε άλλο αρχείο, οπότε ένα κείμενο σε εισαγωγικά και το όνομα της μονάδας του διαβάζονται ως δύο τερματικά.</translation>
</message>
<message>
<source>The transition %1 leads to state %2, where no terminal can be shifted. So it reads nothing directly.</source>
<translation>Η μετάβαση %1 οδηγεί στην κατάσταση %2, όπου δεν γίνεται ολίσθηση κανενός τερματικού. Άρα δεν διαβάζει τίποτα άμεσα.</translation>
</message>
<message>
<source>The transition %1 leads to state %2, which can take %3 next. So it reads that directly.</source>
<translation>Η μετάβαση %1 οδηγεί στην κατάσταση %2, που μπορεί στη συνέχεια να δεχτεί %3. Άρα αυτό το διαβάζει άμεσα.</translation>
</message>
<message>
<source>The transition of state %1 on %2 does not lead to state %3.</source>
<translation>Η μετάβαση της κατάστασης %1 με %2 δεν οδηγεί στην κατάσταση %3.</translation>
</message>
<message>
<source>The triangle does not show where the error is. Read from the left, the text goes wrong at line %1, column %2, where it has %3.</source>
<translation>Το τρίγωνο δεν δείχνει πού είναι το σφάλμα. Αν διαβαστεί από αριστερά, το κείμενο σφάλλει στη γραμμή %1, στήλη %2, όπου έχει %3.</translation>
</message>
<message>
<source>The triangle fills from single symbols upwards, until S appears in the top cell.</source>
<translation>Το τρίγωνο γεμίζει από τα μεμονωμένα σύμβολα προς τα πάνω, ώσπου να φανεί το S στο κελί της κορυφής.</translation>
</message>
<message>
<source>The triangle of Cocke, Younger and Kasami</source>
<translation>Το τρίγωνο των Cocke, Younger και Kasami</translation>
</message>
<message>
<source>The tuple, the Chomsky type, the kinds of symbols and the shortest words</source>
<translation>Η τετράδα, ο τύπος Chomsky, τα είδη των συμβόλων και οι συντομότερες λέξεις</translation>
</message>
<message>
<source>The two automata, made deterministic and complete, run side by side: a state of the product is a pair of states.</source>
<translation>Τα δύο αυτόματα, αφού γίνουν ντετερμινιστικά και πλήρη, εκτελούνται παράλληλα: κάθε κατάσταση του γινομένου είναι ένα ζεύγος καταστάσεων.</translation>
</message>
<message>
<source>The type goes across to the list, and down it to each name.</source>
<translation>Ο τύπος περνά στη λίστα και κατεβαίνει σε κάθε όνομα.</translation>
</message>
<message>
<source>The union</source>
<translation>Η ένωση</translation>
</message>
<message>
<source>The union moves %1.</source>
<translation>Η ένωση κινείται %1.</translation>
</message>
<message>
<source>The union must read a character before it can be in %1.</source>
<translation>Η ένωση πρέπει να διαβάσει έναν χαρακτήρα για να βρεθεί στην %1.</translation>
</message>
<message>
<source>The union's moves</source>
<translation>Οι κινήσεις της ένωσης</translation>
</message>
<message>
<source>The values are right. Put the name of the call before them.</source>
<translation>Οι τιμές είναι σωστές. Βάλτε πριν από αυτές το όνομα της κλήσης.</translation>
</message>
<message>
<source>The walk comes to the action %1 of %2, which makes the call %3.</source>
<translation>Η διάσχιση φτάνει στην ενέργεια %1 του %2, που κάνει την κλήση %3.</translation>
</message>
<message>
<source>The walk comes to the action %1 of %2, which prints %3.</source>
<translation>Η διάσχιση φτάνει στην ενέργεια %1 του %2, που τυπώνει %3.</translation>
</message>
<message>
<source>The way from %1 over %2 to %3 reads %4 and then %5.</source>
<translation>Η διαδρομή από την %1 μέσω της %2 στην %3 διαβάζει %4 και μετά %5.</translation>
</message>
<message>
<source>The way from %1 over %2 to %3 reads %4, then %5 any number of times, then %6.</source>
<translation>Η διαδρομή από την %1 μέσω της %2 στην %3 διαβάζει %4, μετά %5 οσεσδήποτε φορές και μετά %6.</translation>
</message>
<message>
<source>The whole lesson on A4 pages, as PDF</source>
<translation>Όλο το μάθημα σε σελίδες A4, ως PDF</translation>
</message>
<message numerus="yes">
<source>The whole text is scanned, and gives %n token.</source>
<comment>The whole text is scanned, and gives %n tokens.</comment>
<translation>
<numerusform>Όλο το κείμενο αναλύθηκε, και δίνει %n λεκτική μονάδα.</numerusform>
<numerusform>Όλο το κείμενο αναλύθηκε, και δίνει %n λεκτικές μονάδες.</numerusform>
</translation>
</message>
<message>
<source>The word %1 is accepted.</source>
<translation>Η λέξη %1 γίνεται αποδεκτή.</translation>
</message>
<message>
<source>The word %1 is in the language.</source>
<translation>Η λέξη %1 ανήκει στη γλώσσα.</translation>
</message>
<message>
<source>The word %1 is not in the language.</source>
<translation>Η λέξη %1 δεν ανήκει στη γλώσσα.</translation>
</message>
<message>
<source>The word belongs if, for some split, the values meet all conditions.</source>
<translation>Η λέξη ανήκει αν, για κάποιον χωρισμό, οι τιμές ικανοποιούν όλες τις συνθήκες.</translation>
</message>
<message numerus="yes">
<source>The word has only %n tree.</source>
<comment>The word has only %n trees.</comment>
<translation>
<numerusform>Η λέξη έχει μόνο %n δέντρο.</numerusform>
<numerusform>Η λέξη έχει μόνο %n δέντρα.</numerusform>
</translation>
</message>
<message>
<source>The word is accepted if all of it is read, and the run is in an accepting state.</source>
<translation>Η λέξη γίνεται αποδεκτή αν διαβαστεί ολόκληρη και η εκτέλεση βρίσκεται σε τελική κατάσταση.</translation>
</message>
<message>
<source>The word is accepted if some sequence of moves reads all of it and empties the stack.</source>
<translation>Η λέξη γίνεται αποδεκτή αν κάποια ακολουθία κινήσεων τη διαβάζει ολόκληρη και αδειάζει τη στοίβα.</translation>
</message>
<message>
<source>The word is accepted if some sequence of moves reads all of it and ends in an accepting state.</source>
<translation>Η λέξη γίνεται αποδεκτή αν κάποια ακολουθία κινήσεων τη διαβάζει ολόκληρη και καταλήγει σε τελική κατάσταση.</translation>
</message>
<message>
<source>The word is accepted if the stack is empty when the input ends, and there was no error.</source>
<translation>Η λέξη γίνεται αποδεκτή αν η στοίβα είναι κενή όταν τελειώσει η είσοδος και δεν υπήρξε σφάλμα.</translation>
</message>
<message>
<source>The word is accepted if the start symbol S is in the top cell. The empty word needs S → %1.</source>
<translation>Η λέξη γίνεται αποδεκτή αν το αρχικό σύμβολο S είναι στο κελί της κορυφής. Η κενή λέξη απαιτεί τον S → %1.</translation>
</message>
<message>
<source>The word is accepted only if %1 holds %2, begun in %3.</source>
<translation>Η λέξη γίνεται αποδεκτή μόνο αν το %1 περιέχει το %2, με αρχή στο %3.</translation>
</message>
<message>
<source>The word is accepted only if the start symbol %1 is in the top cell.</source>
<translation>Η λέξη γίνεται αποδεκτή μόνο αν το αρχικό σύμβολο %1 βρίσκεται στο κελί της κορυφής.</translation>
</message>
<message>
<source>The word is empty, and %1 has an empty right side, so it is accepted.</source>
<translation>Η λέξη είναι κενή και το %1 έχει κενό δεξί μέλος, άρα γίνεται αποδεκτή.</translation>
</message>
<message>
<source>The word is empty, and %1 has no empty right side, so it is rejected.</source>
<translation>Η λέξη είναι κενή και το %1 δεν έχει κενό δεξί μέλος, άρα απορρίπτεται.</translation>
</message>
<message>
<source>The word is long, so a nonterminal is completed only before a symbol that can follow it.</source>
<translation>Η λέξη είναι μεγάλη, οπότε ένα μη τερματικό ολοκληρώνεται μόνο πριν από σύμβολο που μπορεί να το ακολουθεί.</translation>
</message>
<message>
<source>The word is not accepted, so no tree is due. This is as much as the parser has built.</source>
<translation>Η λέξη δεν γίνεται αποδεκτή, οπότε δεν ζητείται δέντρο. Αυτό είναι όσο έχει χτίσει ο αναλυτής.</translation>
</message>
<message>
<source>The word is not parsed.</source>
<translation>Η λέξη δεν αναλύεται.</translation>
</message>
<message numerus="yes">
<source>The word is rejected, with %n error.</source>
<comment>The word is rejected, with %n errors.</comment>
<translation>
<numerusform>Η λέξη απορρίπτεται, με %n σφάλμα.</numerusform>
<numerusform>Η λέξη απορρίπτεται, με %n σφάλματα.</numerusform>
</translation>
</message>
<message>
<source>The word is rejected.</source>
<translation>Η λέξη απορρίπτεται.</translation>
</message>
<message>
<source>The word is split along the pattern, which gives n = 2 and m = 1.</source>
<translation>Η λέξη χωρίζεται σύμφωνα με το πρότυπο, που δίνει n = 2 και m = 1.</translation>
</message>
<message>
<source>The word to parse, where spaces and the end marker are optional; with token rules, the source text</source>
<translation>Η λέξη για ανάλυση, όπου τα κενά και το σύμβολο τέλους είναι προαιρετικά· με κανόνες λεκτικών μονάδων, το πηγαίο κείμενο</translation>
</message>
<message>
<source>The words of length %1 are not the same.</source>
<translation>Οι λέξεις μήκους %1 δεν είναι οι ίδιες.</translation>
</message>
<message>
<source>The words of the language, by length</source>
<translation>Οι λέξεις της γλώσσας, κατά μήκος</translation>
</message>
<message>
<source>The words up to a length</source>
<translation>Οι λέξεις έως ένα μήκος</translation>
</message>
<message>
<source>The worksheet and its answers are saved as two files.</source>
<translation>Το φύλλο εργασίας και οι απαντήσεις του αποθηκεύονται σε δύο αρχεία.</translation>
</message>
<message>
<source>The ε-edges add %1, just as the closure does.</source>
<translation>Οι ε-ακμές προσθέτουν το %1, ακριβώς όπως το κλείσιμο.</translation>
</message>
<message>
<source>The ε-free expressions factored: k falls</source>
<translation>Παραγοντοποίηση των εκφράσεων χωρίς ε: το k πέφτει</translation>
</message>
<message>
<source>The ε-rules must go first. That may cost the symbol that this construction saves: some languages need their k.</source>
<translation>Πρώτα πρέπει να φύγουν οι ε-κανόνες. Αυτό ίσως κοστίσει το σύμβολο που κερδίζει η κατασκευή: κάποιες γλώσσες χρειάζονται το k τους.</translation>
</message>
<message>
<source>Their automata run side by side until ab, which only the second accepts.</source>
<translation>Τα αυτόματά τους εκτελούνται παράλληλα ως την ab, που την αποδέχεται μόνο το δεύτερο.</translation>
</message>
<message>
<source>Their lookaheads are %1.</source>
<translation>Οι προεπισκοπήσεις τους είναι %1.</translation>
</message>
<message>
<source>Their lookaheads are what can follow it here: %1.</source>
<translation>Οι προεπισκοπήσεις τους είναι ό,τι μπορεί να το ακολουθεί εδώ: %1.</translation>
</message>
<message>
<source>Their nodes have that edge already.</source>
<translation>Οι κόμβοι τους έχουν ήδη αυτή την ακμή.</translation>
</message>
<message>
<source>Then A → Aα | β becomes A → β | βA' and A' → α | αA'.</source>
<translation>Έπειτα οι A → Aα | β γίνονται A → β | βA' και A' → α | αA'.</translation>
</message>
<message>
<source>Then A → Aα | β becomes A → βA' and A' → αA' | %1.</source>
<translation>Έπειτα οι A → Aα | β γίνονται A → βA' και A' → αA' | %1.</translation>
</message>
<message>
<source>Then add all that %1-moves lead to from there.</source>
<translation>Μετά προσθέστε όλες όπου οδηγούν από εκεί %1-κινήσεις.</translation>
</message>
<message>
<source>Then apply the rules to the nodes of its tree.</source>
<translation>Έπειτα εφαρμόζουμε τους κανόνες στους κόμβους του δέντρου της.</translation>
</message>
<message>
<source>Then do the same for each new item.</source>
<translation>Μετά κάντε το ίδιο για κάθε νέο στοιχείο.</translation>
</message>
<message>
<source>Then drop the rules of every nonterminal that is not reachable.</source>
<translation>Έπειτα αφαιρούμε τους κανόνες κάθε μη τερματικού που δεν είναι προσπελάσιμο.</translation>
</message>
<message>
<source>Then follow ε-edges for as long as they lead to anything new.</source>
<translation>Έπειτα ακολουθήστε ε-ακμές όσο οδηγούν σε κάτι νέο.</translation>
</message>
<message>
<source>Then the rule would have to supply %1, but it has %2 before the dot.</source>
<translation>Τότε ο κανόνας θα έπρεπε να δώσει το %1, αλλά έχει το %2 πριν από την τελεία.</translation>
</message>
<message>
<source>Then we collect the summands by their unknowns.</source>
<translation>Έπειτα ομαδοποιούμε τους όρους κατά άγνωστο.</translation>
</message>
<message>
<source>Then, if A → αXYβ and also X ⋖ Y, a new nonterminal takes the place of Yβ.</source>
<translation>Έπειτα, αν A → αXYβ και επίσης X ⋖ Y, ένα νέο μη τερματικό παίρνει τη θέση του Yβ.</translation>
</message>
<message>
<source>There are %1 moves, and we try the first.</source>
<translation>Υπάρχουν %1 κινήσεις και δοκιμάζουμε την πρώτη.</translation>
</message>
<message>
<source>There are more if you give an input with --input.</source>
<translation>Υπάρχουν περισσότερα αν δώσετε είσοδο με το --input.</translation>
</message>
<message>
<source>There are more such messages from here on, too many to list.</source>
<translation>Ακολουθούν κι άλλα τέτοια μηνύματα, πάρα πολλά για να εμφανιστούν.</translation>
</message>
<message>
<source>There are no rules. Write one such as S → aSb | ε.</source>
<translation>Δεν υπάρχουν κανόνες. Γράψτε έναν, π.χ. S → aSb | ε.</translation>
</message>
<message>
<source>There are several relations between %1 and %2.</source>
<translation>Υπάρχουν πολλές σχέσεις ανάμεσα στα %1 και %2.</translation>
</message>
<message>
<source>There are several start symbols, so the added symbol %1 chooses among them. Begin an input with a token such as %2.</source>
<translation>Υπάρχουν πολλά αρχικά σύμβολα, οπότε το πρόσθετο σύμβολο %1 επιλέγει ανάμεσά τους. Αρχίστε την είσοδο με μια λεκτική μονάδα όπως %2.</translation>
</message>
<message>
<source>There can be from 1 to %1 variants.</source>
<translation>Οι παραλλαγές μπορούν να είναι από 1 έως %1.</translation>
</message>
<message>
<source>There is a conflict on %1, and %2 may hide a common prefix. In %3 its alternatives take its place: %4.</source>
<translation>Υπάρχει σύγκρουση στο %1, και το %2 ίσως κρύβει κοινό πρόθεμα. Στον κανόνα %3 οι εναλλακτικές του παίρνουν τη θέση του: %4.</translation>
</message>
<message>
<source>There is an overflow: %1 is too large a number.</source>
<translation>Υπάρχει υπερχείλιση: το %1 είναι υπερβολικά μεγάλος αριθμός.</translation>
</message>
<message>
<source>There is no %1. A token has only the attributes %2 and %3.</source>
<translation>Δεν υπάρχει %1. Μια λεκτική μονάδα έχει μόνο τα κατηγορήματα %2 και %3.</translation>
</message>
<message>
<source>There is no chapter “%1” here. The chapters are %2.</source>
<translation>Δεν υπάρχει εδώ κεφάλαιο «%1». Τα κεφάλαια είναι: %2.</translation>
</message>
<message>
<source>There is no class %1. There are [:alpha:], [:digit:], [:alnum:], [:space:] and the others of POSIX.</source>
<translation>Δεν υπάρχει κλάση %1. Υπάρχουν οι [:alpha:], [:digit:], [:alnum:], [:space:] και οι άλλες του POSIX.</translation>
</message>
<message>
<source>There is no directive %1. The directives are %2.</source>
<translation>Δεν υπάρχει οδηγία %1. Οι οδηγίες είναι: %2.</translation>
</message>
<message>
<source>There is no encoding “%1”.</source>
<translation>Δεν υπάρχει κωδικοποίηση «%1».</translation>
</message>
<message>
<source>There is no expression. Write one such as (a|b)*abb, or ε for the empty word.</source>
<translation>Δεν υπάρχει έκφραση. Γράψτε μία, π.χ. (a|b)*abb, ή ε για την κενή λέξη.</translation>
</message>
<message>
<source>There is no form “%1” to require. The forms are %2.</source>
<translation>Δεν υπάρχει μορφή «%1» για να απαιτηθεί. Οι μορφές είναι %2.</translation>
</message>
<message>
<source>There is no format for the extension “%1”. Name one with --format.</source>
<translation>Δεν υπάρχει μορφή για την επέκταση «%1». Ορίστε μία με το --format.</translation>
</message>
<message>
<source>There is no function %1. Did you mean %2?</source>
<translation>Δεν υπάρχει συνάρτηση %1. Μήπως εννοείτε %2;</translation>
</message>
<message>
<source>There is no left recursion if the nonterminals can be numbered so that each rule starts only with a later one. An arrow means “can start with”.</source>
<translation>Δεν υπάρχει αριστερή αναδρομή αν τα μη τερματικά μπορούν να αριθμηθούν έτσι ώστε κάθε κανόνας να αρχίζει μόνο με κάποιο μεταγενέστερο. Το βέλος σημαίνει «μπορεί να αρχίζει με».</translation>
</message>
<message>
<source>There is no lesson “%1”.</source>
<translation>Δεν υπάρχει μάθημα «%1».</translation>
</message>
<message>
<source>There is no move from %1 on %2.</source>
<translation>Δεν υπάρχει κίνηση από %1 με %2.</translation>
</message>
<message>
<source>There is no nonterminal at “%1”. Write 3.2 for the second symbol on the right of rule 3.</source>
<translation>Δεν υπάρχει μη τερματικό στη θέση «%1». Γράψτε 3.2 για το δεύτερο σύμβολο στο δεξί μέλος του κανόνα 3.</translation>
</message>
<message>
<source>There is no pane “%1” here. The panes are %2.</source>
<translation>Δεν υπάρχει εδώ πλαίσιο «%1». Τα πλαίσια είναι: %2.</translation>
</message>
<message>
<source>There is no set %1 that holds %2.</source>
<translation>Δεν υπάρχει σύνολο %1 που να περιέχει το %2.</translation>
</message>
<message>
<source>There is no start state.</source>
<translation>Δεν υπάρχει αρχική κατάσταση.</translation>
</message>
<message>
<source>There is no state %1 yet, so give the items.</source>
<translation>Δεν υπάρχει ακόμη κατάσταση %1, οπότε δώστε τα στοιχεία.</translation>
</message>
<message>
<source>There is no state %1, so this line has no effect.</source>
<translation>Δεν υπάρχει κατάσταση %1, οπότε αυτή η γραμμή αγνοείται.</translation>
</message>
<message>
<source>There is no state %1.</source>
<translation>Δεν υπάρχει κατάσταση %1.</translation>
</message>
<message>
<source>There is no step %1: this chapter has the steps 0 to %2.</source>
<translation>Δεν υπάρχει βήμα %1: το κεφάλαιο έχει τα βήματα 0 έως %2.</translation>
</message>
<message>
<source>There is no such numbering: the grammar is left-recursive.</source>
<translation>Δεν υπάρχει τέτοια αρίθμηση: η γραμματική είναι αριστερά αναδρομική.</translation>
</message>
<message>
<source>There is not enough memory for this picture.</source>
<translation>Η μνήμη δεν επαρκεί γι' αυτή την εικόνα.</translation>
</message>
<message>
<source>There is not enough memory for this.</source>
<translation>Η μνήμη δεν επαρκεί γι' αυτό.</translation>
</message>
<message>
<source>There is nothing before %1 to repeat. Write %2 for the sign itself.</source>
<translation>Δεν υπάρχει τίποτα πριν από το %1 για να επαναληφθεί. Γράψτε %2 για το ίδιο το σημείο.</translation>
</message>
<message>
<source>There is nothing to change.</source>
<translation>Δεν χρειάζεται καμία αλλαγή.</translation>
</message>
<message>
<source>There is one triple for each symbol of %1, terminals too.</source>
<translation>Υπάρχει μία τριάδα για κάθε σύμβολο του %1, και για τα τερματικά.</translation>
</message>
<message>
<source>These are %1: %2.</source>
<translation>Καθένα από τα εξής είναι %1: %2.</translation>
</message>
<message>
<source>These are the shortest words.</source>
<translation>Αυτές είναι οι συντομότερες λέξεις.</translation>
</message>
<message>
<source>These are the tokens of the text “%1”.</source>
<translation>Αυτές είναι οι λεκτικές μονάδες του κειμένου «%1».</translation>
</message>
<message>
<source>These braces are read as symbols. To repeat, leave out the backslashes, as in %1.</source>
<translation>Αυτά τα άγκιστρα διαβάζονται ως σύμβολα. Για επανάληψη, παραλείψτε τις ανάστροφες καθέτους, όπως στο %1.</translation>
</message>
<message>
<source>These brackets hold no symbol.</source>
<translation>Αυτές οι αγκύλες δεν περιέχουν σύμβολο.</translation>
</message>
<message>
<source>These dots are read as a terminal, not as further alternatives.</source>
<translation>Αυτές οι τελείες διαβάζονται ως τερματικό και όχι ως επιπλέον εναλλακτικές.</translation>
</message>
<message>
<source>These lines have no headings. They are read in this order: %1.</source>
<translation>Αυτές οι γραμμές δεν έχουν επικεφαλίδες. Διαβάζονται με αυτή τη σειρά: %1.</translation>
</message>
<message>
<source>These quotes are empty. In a Yacc file the empty word is written %1.</source>
<translation>Αυτά τα εισαγωγικά είναι κενά. Σε αρχείο Yacc η κενή λέξη γράφεται %1.</translation>
</message>
<message>
<source>These rules are in no derivation of a word, so they are left out: %1.</source>
<translation>Αυτοί οι κανόνες δεν μετέχουν στην παραγωγή καμίας λέξης, άρα παραλείπονται: %1.</translation>
</message>
<message>
<source>These rules are left out. If they belong to the grammar, put them with its other rules.</source>
<translation>Αυτοί οι κανόνες παραλείπονται. Αν ανήκουν στη γραμματική, βάλτε τους μαζί με τους άλλους κανόνες της.</translation>
</message>
<message>
<source>These rules form a cycle, so none of their heads can come first: %1.</source>
<translation>Αυτοί οι κανόνες σχηματίζουν κύκλο, άρα κανένα από τα αριστερά τους μέλη δεν μπορεί να μπει πρώτο: %1.</translation>
</message>
<message>
<source>These rules would count the tokens of a word. Each stands after its alternative, and gives the head an attribute from those of the right side. Semicolons part several rules.</source>
<translation>Αυτοί οι κανόνες θα μετρούσαν τις λεκτικές μονάδες μιας λέξης. Καθένας ακολουθεί την εναλλακτική του και δίνει στην κεφαλή ένα κατηγόρημα από εκείνα του δεξιού μέλους. Πολλοί κανόνες χωρίζονται με «;».</translation>
</message>
<message>
<source>These slides are a file each. Name a folder for them with -o.</source>
<translation>Καθεμία από αυτές τις διαφάνειες είναι χωριστό αρχείο. Ορίστε έναν φάκελο με το -o.</translation>
</message>
<message>
<source>They agree on all words of up to five symbols, but only the first derives aabbab.</source>
<translation>Συμφωνούν σε όλες τις λέξεις με έως πέντε σύμβολα, αλλά μόνο η πρώτη παράγει την aabbab.</translation>
</message>
<message>
<source>They belong to one handle, so %1.</source>
<translation>Ανήκουν στην ίδια λαβή, άρα %1.</translation>
</message>
<message>
<source>They do in the other order, but the row is the left symbol.</source>
<translation>Αυτό ισχύει με την αντίστροφη σειρά, αλλά η γραμμή είναι το αριστερό σύμβολο.</translation>
</message>
<message>
<source>Think of what is read already, and of what must be read to stay k − 1 ahead.</source>
<translation>Σκεφτείτε τι έχει ήδη διαβαστεί και τι πρέπει να διαβαστεί για να μείνουμε k − 1 μπροστά.</translation>
</message>
<message>
<source>This # starts a comment. For a terminal, write "#".</source>
<translation>Αυτό το # αρχίζει σχόλιο. Για τερματικό, γράψτε "#".</translation>
</message>
<message>
<source>This %1 closes nothing, and is read as a terminal.</source>
<translation>Αυτό το %1 δεν κλείνει τίποτα και διαβάζεται ως τερματικό.</translation>
</message>
<message>
<source>This %1 closes nothing. For a symbol, write %2.</source>
<translation>Αυτό το %1 δεν κλείνει τίποτα. Για σύμβολο, γράψτε %2.</translation>
</message>
<message>
<source>This %1 ends the rule. For a terminal, write "%1".</source>
<translation>Αυτό το %1 κλείνει τον κανόνα. Για τερματικό, γράψτε "%1".</translation>
</message>
<message>
<source>This %1 is never closed, and is read as a terminal.</source>
<translation>Αυτό το %1 δεν κλείνει ποτέ και διαβάζεται ως τερματικό.</translation>
</message>
<message>
<source>This %1 is never closed.</source>
<translation>Αυτό το %1 δεν κλείνει.</translation>
</message>
<message>
<source>This %1 is read as the number of an occurrence. For a terminal, write "%1".</source>
<translation>Αυτό το %1 διαβάζεται ως αριθμός εμφάνισης. Αν είναι τερματικό, γράψτε "%1".</translation>
</message>
<message>
<source>This %1 is typed in another alphabet than the other %2, so it is another symbol.</source>
<translation>Αυτό το %1 είναι γραμμένο σε άλλο αλφάβητο από το άλλο %2, άρα είναι διαφορετικό σύμβολο.</translation>
</message>
<message>
<source>This + could mean several things. Write %1 for a choice, %2 for repetition, or %3 for the symbol.</source>
<translation>Αυτό το + μπορεί να σημαίνει πολλά. Γράψτε %1 για επιλογή, %2 για επανάληψη, ή %3 για το σύμβολο.</translation>
</message>
<message>
<source>This ANTLR grammar has no parser rules, whose names start with a small letter. Open the file that has them.</source>
<translation>Αυτή η γραμματική ANTLR δεν έχει συντακτικούς κανόνες, των οποίων τα ονόματα αρχίζουν με πεζό. Ανοίξτε το αρχείο που τους έχει.</translation>
</message>
<message>
<source>This JFLAP file holds %1. Derivo reads finite and pushdown automata, expressions and grammars.</source>
<translation>Αυτό το αρχείο JFLAP περιέχει %1. Το Derivo διαβάζει πεπερασμένα αυτόματα, αυτόματα στοίβας, εκφράσεις και γραμματικές.</translation>
</message>
<message>
<source>This XML is broken: %1.</source>
<translation>Αυτό το XML είναι εσφαλμένο: %1.</translation>
</message>
<message>
<source>This argument is too long. Give it a rule of its own.</source>
<translation>Αυτό το όρισμα είναι πολύ μακρύ. Δώστε του δικό του κανόνα.</translation>
</message>
<message>
<source>This arrow has no nonterminal before it.</source>
<translation>Δεν υπάρχει μη τερματικό πριν από αυτό το βέλος.</translation>
</message>
<message>
<source>This automaton accepts what %2 matches: the lexemes of %1.</source>
<translation>Αυτό το αυτόματο δέχεται ό,τι ταιριάζει με το %2: τα λεξήματα του %1.</translation>
</message>
<message>
<source>This automaton is too large to build item by item. Each step takes a whole state, and shows kernels only, with the first of their lookaheads.</source>
<translation>Το αυτόματο είναι πολύ μεγάλο για να κατασκευαστεί στοιχείο προς στοιχείο. Κάθε βήμα καλύπτει μια ολόκληρη κατάσταση και δείχνει μόνο τους πυρήνες, με τα πρώτα τους σύμβολα προεπισκόπησης.</translation>
</message>
<message>
<source>This block of code is never closed.</source>
<translation>Αυτό το τμήμα κώδικα δεν κλείνει.</translation>
</message>
<message>
<source>This brace is never closed.</source>
<translation>Αυτό το άγκιστρο δεν κλείνει.</translation>
</message>
<message>
<source>This brace starts a semantic rule, and is never closed.</source>
<translation>Αυτό το άγκιστρο αρχίζει έναν σημασιολογικό κανόνα και δεν κλείνει.</translation>
</message>
<message>
<source>This bracket closes nothing.</source>
<translation>Αυτή η παρένθεση δεν κλείνει τίποτα.</translation>
</message>
<message>
<source>This bracket closes nothing. For a terminal, put it in quotes.</source>
<translation>Αυτή η παρένθεση δεν κλείνει τίποτα. Αν είναι τερματικό, βάλτε τη σε εισαγωγικά.</translation>
</message>
<message>
<source>This bracket has no partner. If it is a symbol, put it in quotes.</source>
<translation>Αυτή η παρένθεση δεν έχει ταίρι. Αν είναι σύμβολο, βάλτε τη σε εισαγωγικά.</translation>
</message>
<message>
<source>This bracket is never closed.</source>
<translation>Αυτή η παρένθεση ή αγκύλη δεν κλείνει.</translation>
</message>
<message>
<source>This bracket is never closed. For a terminal, put it in quotes.</source>
<translation>Αυτή η παρένθεση δεν κλείνει. Αν είναι τερματικό, βάλτε τη σε εισαγωγικά.</translation>
</message>
<message>
<source>This cannot be the name of a nonterminal.</source>
<translation>Αυτό δεν μπορεί να είναι όνομα μη τερματικού.</translation>
</message>
<message>
<source>This cannot be written as %1. Try pdf, latex or markdown.</source>
<translation>Αυτό δεν μπορεί να γραφτεί ως %1. Δοκιμάστε pdf, latex ή markdown.</translation>
</message>
<message>
<source>This cell is for %1. Look at the cells of its beginnings and its ends.</source>
<translation>Αυτό το κελί είναι για το %1. Κοιτάξτε τα κελιά των προθεμάτων και των επιθεμάτων του.</translation>
</message>
<message>
<source>This character is not in UTF-8 or UTF-16. Save the file as UTF-8.</source>
<translation>Αυτός ο χαρακτήρας δεν είναι σε UTF-8 ή UTF-16. Αποθηκεύστε το αρχείο ως UTF-8.</translation>
</message>
<message>
<source>This class is never closed. Add ], or write \[ for the bracket itself.</source>
<translation>Αυτή η κλάση δεν κλείνει ποτέ. Προσθέστε ], ή γράψτε \[ για την ίδια την αγκύλη.</translation>
</message>
<message>
<source>This colon has no nonterminal before it.</source>
<translation>Δεν υπάρχει μη τερματικό πριν από αυτή την άνω και κάτω τελεία.</translation>
</message>
<message>
<source>This column has no symbol in the header.</source>
<translation>Αυτή η στήλη δεν έχει σύμβολο στην κεφαλίδα.</translation>
</message>
<message>
<source>This comes before its turn, because %1 needs it.</source>
<translation>Αυτό έρχεται πριν από τη σειρά του, επειδή το χρειάζεται το %1.</translation>
</message>
<message>
<source>This comment is never closed.</source>
<translation>Αυτό το σχόλιο δεν κλείνει.</translation>
</message>
<message>
<source>This comment is never closed. End it with %1, or put the signs in quotes.</source>
<translation>Αυτό το σχόλιο δεν κλείνει. Κλείστε το με %1 ή βάλτε τους χαρακτήρες σε εισαγωγικά.</translation>
</message>
<message>
<source>This conditional needs both of its branches, as in %1.</source>
<translation>Αυτή η υπό συνθήκη έκφραση χρειάζεται και τους δύο κλάδους της, όπως στο %1.</translation>
</message>
<message>
<source>This could mean two things. Write %1 for equal remainders, or %2 for the remainder itself.</source>
<translation>Αυτό μπορεί να σημαίνει δύο πράγματα. Γράψτε %1 για ίσα υπόλοιπα, ή %2 για το ίδιο το υπόλοιπο.</translation>
</message>
<message>
<source>This diagram is too large for TeX. Export an earlier step, or a PDF.</source>
<translation>Το διάγραμμα είναι πολύ μεγάλο για το TeX. Εξαγάγετε ένα προηγούμενο βήμα ή ένα PDF.</translation>
</message>
<message>
<source>This document poses no task. Choose one among the examples, or start the text with a line such as %1. The rest of the text is then checked against it.</source>
<translation>Αυτό το έγγραφο δεν θέτει πρόβλημα. Διαλέξτε ένα από τα παραδείγματα, ή αρχίστε το κείμενο με μια γραμμή όπως %1. Το υπόλοιπο κείμενο ελέγχεται τότε ως προς αυτό.</translation>
</message>
<message>
<source>This edge has no label, so it is read as a move on the empty word.</source>
<translation>Αυτή η ακμή δεν έχει ετικέτα, οπότε διαβάζεται ως κίνηση με την κενή λέξη.</translation>
</message>
<message>
<source>This escape stands for no character.</source>
<translation>Αυτή η ακολουθία διαφυγής δεν αντιστοιχεί σε χαρακτήρα.</translation>
</message>
<message>
<source>This expression has no word, and JFLAP has no sign for ∅. Export its automaton instead.</source>
<translation>Αυτή η έκφραση δεν έχει καμία λέξη και το JFLAP δεν έχει σημείο για το ∅. Εξαγάγετε το αυτόματό της.</translation>
</message>
<message>
<source>This expression matches the empty word, so the scanner would never move on. A token needs at least one character, as in a+ rather than a*.</source>
<translation>Αυτή η έκφραση ταιριάζει με την κενή λέξη, οπότε ο λεκτικός αναλυτής δεν θα προχωρούσε ποτέ. Μια λεκτική μονάδα χρειάζεται τουλάχιστον έναν χαρακτήρα, όπως στο a+ αντί για το a*.</translation>
</message>
<message>
<source>This file asks Bison for the method %1, so LALR(1) may show conflicts that Bison does not have. Choose LR(1) to see those that remain.</source>
<translation>Αυτό το αρχείο ζητά από το Bison τη μέθοδο %1, οπότε η LALR(1) μπορεί να δείξει συγκρούσεις που το Bison δεν έχει. Επιλέξτε LR(1) για να δείτε όσες μένουν.</translation>
</message>
<message>
<source>This file asks Bison for the method %1. Derivo uses the one that you choose.</source>
<translation>Αυτό το αρχείο ζητά από το Bison τη μέθοδο %1. Το Derivo χρησιμοποιεί αυτήν που επιλέγετε.</translation>
</message>
<message>
<source>This file is not in UTF-8, and is read as %1. If that is wrong, use File ▸ Reopen with Encoding, or --encoding.</source>
<translation>Το αρχείο δεν είναι σε UTF-8 και διαβάζεται ως %1. Αν αυτό είναι λάθος, χρησιμοποιήστε το Αρχείο ▸ Νέο άνοιγμα με κωδικοποίηση ή το --encoding.</translation>
</message>
<message>
<source>This format needs the program %1, which could not be started: %2</source>
<translation>Αυτή η μορφή χρειάζεται το πρόγραμμα %1, που δεν μπόρεσε να ξεκινήσει: %2</translation>
</message>
<message>
<source>This grammar has a symbol that Derivo's notation cannot write. Give it a plainer name.</source>
<translation>Η γραμματική έχει ένα σύμβολο που δεν γράφεται στον συμβολισμό του Derivo. Δώστε του απλούστερο όνομα.</translation>
</message>
<message>
<source>This grammar has no productions.</source>
<translation>Αυτή η γραμματική δεν έχει κανόνες.</translation>
</message>
<message>
<source>This grammar has no token rules, so each terminal matches only itself, and nothing is skipped.</source>
<translation>Αυτή η γραμματική δεν έχει λεκτικούς κανόνες, οπότε κάθε τερματικό ταιριάζει μόνο με τον εαυτό του, και τίποτα δεν παραλείπεται.</translation>
</message>
<message>
<source>This graph is no finite or pushdown automaton. One is a digraph whose edges are labelled with symbols, such as %1.</source>
<translation>Αυτός ο γράφος δεν είναι πεπερασμένο αυτόματο ή αυτόματο στοίβας. Ένα αυτόματο είναι digraph με σύμβολα ως ετικέτες των ακμών του, όπως %1.</translation>
</message>
<message>
<source>This group is never closed. Add ), or write \( for the parenthesis itself.</source>
<translation>Αυτή η ομάδα δεν κλείνει ποτέ. Προσθέστε ), ή γράψτε \( για την ίδια την παρένθεση.</translation>
</message>
<message>
<source>This has more entries than the limit of %1.</source>
<translation>Οι καταχωρίσεις είναι περισσότερες από το όριο (%1).</translation>
</message>
<message>
<source>This is ABNF, which Derivo does not read. Write | between alternatives, a repetition after what it repeats, and characters in quotes, as in %1.</source>
<translation>Αυτό είναι ABNF, που το Derivo δεν διαβάζει. Γράψτε | ανάμεσα στις εναλλακτικές, την επανάληψη μετά από αυτό που επαναλαμβάνει και τους χαρακτήρες σε εισαγωγικά, όπως στο %1.</translation>
</message>
<message>
<source>This is JSON, which Derivo does not read. Write a grammar as rules such as %1, or an automaton as lines such as %2.</source>
<translation>Αυτό είναι JSON, που το Derivo δεν διαβάζει. Γράψτε μια γραμματική με κανόνες όπως %1 ή ένα αυτόματο με γραμμές όπως %2.</translation>
</message>
<message>
<source>This is XML, but no JFLAP file: it starts with &lt;%1&gt;, not with &lt;structure&gt;.</source>
<translation>Αυτό είναι XML, αλλά όχι αρχείο JFLAP: αρχίζει με &lt;%1&gt; και όχι με &lt;structure&gt;.</translation>
</message>
<message>
<source>This is a JFLAP 8 file, which Derivo cannot read. It reads the .jff files of JFLAP 7 and earlier.</source>
<translation>Αυτό είναι αρχείο JFLAP 8, που το Derivo δεν μπορεί να διαβάσει. Διαβάζει τα αρχεία .jff του JFLAP 7 και παλαιότερων εκδόσεων.</translation>
</message>
<message>
<source>This is a Python program for PLY, which Derivo does not read. Copy the rules out of its functions, as in %1.</source>
<translation>Αυτό είναι πρόγραμμα Python για το PLY, που το Derivo δεν διαβάζει. Αντιγράψτε τους κανόνες από τις συναρτήσεις του, όπως στο %1.</translation>
</message>
<message>
<source>This is a binary file, not text.</source>
<translation>Αυτό είναι δυαδικό αρχείο, όχι κείμενο.</translation>
</message>
<message>
<source>This is a grammar for BNFC, which Derivo does not read. Delete the label before each rule, and write out its lists and coercions as rules such as %1.</source>
<translation>Αυτή είναι γραμματική για το BNFC, που το Derivo δεν διαβάζει. Σβήστε την ετικέτα πριν από κάθε κανόνα και γράψτε τις λίστες και τα coercions ως κανόνες όπως %1.</translation>
</message>
<message>
<source>This is a grammar for Lark, which Derivo does not read. Keep its rules, as in %1, and delete the ? before them, the aliases after -&gt;, the patterns and the lines that start with a percent sign.</source>
<translation>Αυτή είναι γραμματική για το Lark, που το Derivo δεν διαβάζει. Κρατήστε τους κανόνες της, όπως στο %1, και σβήστε το ? πριν από αυτούς, τα ψευδώνυμα μετά το -&gt;, τα πρότυπα και τις γραμμές που αρχίζουν με το σύμβολο του ποσοστού.</translation>
</message>
<message>
<source>This is a pushdown automaton. The lessons for it are pda, words and compare.</source>
<translation>Αυτό είναι αυτόματο στοίβας. Τα μαθήματα γι' αυτό είναι τα pda, words και compare.</translation>
</message>
<message>
<source>This is a simple precedence grammar.</source>
<translation>Η γραμματική είναι απλής προτεραιότητας.</translation>
</message>
<message>
<source>This is an automaton drawn with TikZ, which Derivo does not read. Write one line for each transition, such as %1, and the lines %2 and %3.</source>
<translation>Αυτό είναι αυτόματο σχεδιασμένο με TikZ, που το Derivo δεν διαβάζει. Γράψτε μία γραμμή για κάθε μετάβαση, όπως %1, και τις γραμμές %2 και %3.</translation>
</message>
<message>
<source>This is no state of the table, so its line has no effect.</source>
<translation>Αυτό δεν είναι κατάσταση του πίνακα, οπότε η γραμμή του δεν έχει αποτέλεσμα.</translation>
</message>
<message>
<source>This is not a character of %1. Name the right encoding with --encoding, or save the file as UTF-8.</source>
<translation>Αυτός δεν είναι χαρακτήρας της κωδικοποίησης %1. Ορίστε τη σωστή με το --encoding ή αποθηκεύστε το αρχείο ως UTF-8.</translation>
</message>
<message>
<source>This is not a simple precedence grammar.</source>
<translation>Η γραμματική δεν είναι απλής προτεραιότητας.</translation>
</message>
<message>
<source>This is not an operator grammar, so the method does not apply.</source>
<translation>Δεν είναι γραμματική τελεστών, οπότε η μέθοδος δεν εφαρμόζεται.</translation>
</message>
<message>
<source>This is not an operator grammar: it has both adjacent nonterminals and empty rules.</source>
<translation>Δεν είναι γραμματική τελεστών: έχει και γειτονικά μη τερματικά και κενούς κανόνες.</translation>
</message>
<message>
<source>This is read as EBNF. The overview lists the plain rules that it stands for.</source>
<translation>Αυτό διαβάζεται ως EBNF. Η επισκόπηση δείχνει τους απλούς κανόνες στους οποίους αντιστοιχεί.</translation>
</message>
<message>
<source>This is read as LaTeX. If the backslash is a terminal, put it in quotes.</source>
<translation>Αυτό διαβάζεται ως LaTeX. Αν η ανάστροφη κάθετος είναι τερματικό, βάλτε τη σε εισαγωγικά.</translation>
</message>
<message>
<source>This is read as a label, and so are those like it.</source>
<translation>Αυτό διαβάζεται ως ετικέτα, όπως και τα όμοιά του.</translation>
</message>
<message>
<source>This is read as terminals. For the empty word, write ε.</source>
<translation>Αυτό διαβάζεται ως τερματικά. Για την κενή λέξη, γράψτε ε.</translation>
</message>
<message>
<source>This is the XML of a JFLAP file.</source>
<translation>Αυτό είναι το XML ενός αρχείου JFLAP.</translation>
</message>
<message>
<source>This is the value of %1 at the root.</source>
<translation>Αυτή είναι η τιμή του %1 στη ρίζα.</translation>
</message>
<message>
<source>This is too large for a picture: %1 by %2 points. Export an earlier step, one pane, or text.</source>
<translation>Αυτό είναι πολύ μεγάλο για εικόνα: %1 επί %2 στιγμές. Εξαγάγετε ένα προηγούμενο βήμα, ένα πλαίσιο ή κείμενο.</translation>
</message>
<message>
<source>This is tree %1, and another may give other values.</source>
<translation>Αυτό είναι το δέντρο %1, και κάποιο άλλο μπορεί να δίνει άλλες τιμές.</translation>
</message>
<message>
<source>This left side has no nonterminal. Put a name of several words in angle brackets: &lt;like this&gt;.</source>
<translation>Αυτό το αριστερό μέλος δεν έχει μη τερματικό. Βάλτε ένα όνομα πολλών λέξεων σε γωνιακές αγκύλες: &lt;όπως εδώ&gt;.</translation>
</message>
<message>
<source>This left side has only terminals, so the new nonterminal %1 stands for %2 in all rules. The language stays the same.</source>
<translation>Αυτό το αριστερό μέλος έχει μόνο τερματικά, οπότε το νέο μη τερματικό %1 αντικαθιστά το %2 σε όλους τους κανόνες. Η γλώσσα μένει ίδια.</translation>
</message>
<message>
<source>This left side holds more than a rule's symbols. Start the rule on a line of its own.</source>
<translation>Αυτό το αριστερό μέλος δεν περιέχει μόνο τα σύμβολα ενός κανόνα. Αρχίστε τον κανόνα σε δική του γραμμή.</translation>
</message>
<message>
<source>This lesson has nothing to ask on paper. Choose another lesson, or give it an input.</source>
<translation>Αυτό το μάθημα δεν έχει κάτι να ζητήσει σε χαρτί. Επιλέξτε άλλο μάθημα ή δώστε του μια είσοδο.</translation>
</message>
<message>
<source>This lesson needs a context-free grammar, but %1 has several symbols on its left. If %2 is one name, write it in angle brackets.</source>
<translation>Το μάθημα χρειάζεται γραμματική χωρίς συμφραζόμενα, αλλά ο κανόνας %1 έχει πολλά σύμβολα στο αριστερό μέλος. Αν το %2 είναι ένα όνομα, γράψτε το σε γωνιακές αγκύλες.</translation>
</message>
<message>
<source>This lesson needs a grammar that is linear on one side, but %1 is not right linear and %2 is not left linear.</source>
<translation>Το μάθημα χρειάζεται γραμματική γραμμική προς μία πλευρά, αλλά ο κανόνας %1 δεν είναι δεξιά γραμμικός και ο %2 δεν είναι αριστερά γραμμικός.</translation>
</message>
<message>
<source>This lesson needs a grammar. The lesson regular-grammar makes one from an automaton.</source>
<translation>Το μάθημα χρειάζεται γραμματική. Το μάθημα regular-grammar κατασκευάζει μία από αυτόματο.</translation>
</message>
<message>
<source>This lesson needs a language in set notation, such as %1.</source>
<translation>Το μάθημα χρειάζεται μια γλώσσα σε συμβολισμό συνόλων, όπως %1.</translation>
</message>
<message>
<source>This lesson needs a regular grammar, but %1 is neither right linear nor left linear.</source>
<translation>Το μάθημα χρειάζεται κανονική γραμματική, αλλά ο κανόνας %1 δεν είναι ούτε δεξιά ούτε αριστερά γραμμικός.</translation>
</message>
<message>
<source>This lesson needs a regular language, not a pushdown automaton.</source>
<translation>Το μάθημα χρειάζεται κανονική γλώσσα, όχι αυτόματο στοίβας.</translation>
</message>
<message>
<source>This lesson needs a word. Give one with --input.</source>
<translation>Το μάθημα χρειάζεται μια λέξη. Δώστε τη με το --input.</translation>
</message>
<message>
<source>This line has %1 where the other rules have %2. Use one kind of arrow.</source>
<translation>Αυτή η γραμμή έχει %1 εκεί όπου οι άλλοι κανόνες έχουν %2. Χρησιμοποιήστε ένα είδος βέλους.</translation>
</message>
<message>
<source>This line has no arrow, so it is taken as a heading.</source>
<translation>Αυτή η γραμμή δεν έχει βέλος, οπότε θεωρείται επικεφαλίδα.</translation>
</message>
<message>
<source>This line is no rule, and is left out.</source>
<translation>Αυτή η γραμμή δεν είναι κανόνας και παραλείπεται.</translation>
</message>
<message>
<source>This line is no rule. Put %1 after its nonterminal, or start it with | to continue the rule above.</source>
<translation>Αυτή η γραμμή δεν είναι κανόνας. Βάλτε %1 μετά το μη τερματικό της ή αρχίστε τη με | για να συνεχίσετε τον προηγούμενο κανόνα.</translation>
</message>
<message>
<source>This line is no transition of a pushdown automaton. Write one such as %1.</source>
<translation>Αυτή η γραμμή δεν είναι μετάβαση αυτομάτου στοίβας. Γράψτε μία όπως %1.</translation>
</message>
<message>
<source>This line is no transition, and is left out.</source>
<translation>Αυτή η γραμμή δεν είναι μετάβαση και παραλείπεται.</translation>
</message>
<message>
<source>This line is no transition. Write the state, the symbol and the next state, such as q0 a q1.</source>
<translation>Αυτή η γραμμή δεν είναι μετάβαση. Γράψτε την κατάσταση, το σύμβολο και την επόμενη κατάσταση, π.χ. q0 a q1.</translation>
</message>
<message>
<source>This line is not understood, so it has no effect. Write %1, %2 or %3.</source>
<translation>Αυτή η γραμμή δεν γίνεται κατανοητή, οπότε αγνοείται. Γράψτε %1, %2 ή %3.</translation>
</message>
<message>
<source>This line is read as a count.</source>
<translation>Αυτή η γραμμή διαβάζεται ως πλήθος.</translation>
</message>
<message>
<source>This line is read as the list of nonterminals.</source>
<translation>Αυτή η γραμμή διαβάζεται ως λίστα των μη τερματικών.</translation>
</message>
<message>
<source>This line is read as the list of terminals.</source>
<translation>Αυτή η γραμμή διαβάζεται ως λίστα των τερματικών.</translation>
</message>
<message>
<source>This line is read as the rest of the rule above, which ends with |.</source>
<translation>Αυτή η γραμμή διαβάζεται ως συνέχεια του προηγούμενου κανόνα, που τελειώνει με |.</translation>
</message>
<message>
<source>This line is read as the start symbol.</source>
<translation>Αυτή η γραμμή διαβάζεται ως το αρχικό σύμβολο.</translation>
</message>
<message>
<source>This line is taken for a title.</source>
<translation>Αυτή η γραμμή θεωρείται τίτλος.</translation>
</message>
<message>
<source>This list is cut short. Write all of its symbols.</source>
<translation>Αυτή η λίστα είναι κομμένη. Γράψτε όλα τα σύμβολά της.</translation>
</message>
<message>
<source>This looks like a comment, but is read as symbols. A comment starts with //.</source>
<translation>Αυτό μοιάζει με σχόλιο, αλλά διαβάζεται ως σύμβολα. Τα σχόλια αρχίζουν με //.</translation>
</message>
<message>
<source>This looks like a weight or a probability, but is read as a part of the rule.</source>
<translation>Αυτό μοιάζει με βάρος ή πιθανότητα, αλλά διαβάζεται ως μέρος του κανόνα.</translation>
</message>
<message>
<source>This looks like an automaton, but its form is not known. Write the lines %1 and %2, and for each transition the state, the symbol and the next state, such as %3.</source>
<translation>Αυτό μοιάζει με αυτόματο, αλλά η μορφή του δεν είναι γνωστή. Γράψτε τις γραμμές %1 και %2, και για κάθε μετάβαση την κατάσταση, το σύμβολο και την επόμενη κατάσταση, όπως %3.</translation>
</message>
<message>
<source>This makes a grammar with more rules than the limit of %1.</source>
<translation>Προκύπτει γραμματική με περισσότερους κανόνες από το όριο (%1).</translation>
</message>
<message>
<source>This makes a reduce/reduce conflict that none of them had: on %1, both %2 and %3 can now be reduced.</source>
<translation>Έτσι προκύπτει σύγκρουση ελάττωσης/ελάττωσης που δεν είχε καμία τους: στο %1 μπορεί τώρα να γίνει ελάττωση και με %2 και με %3.</translation>
</message>
<message>
<source>This method is too coarse here: %1 tells the cases apart.</source>
<translation>Η μέθοδος αυτή δεν έχει εδώ αρκετή ακρίβεια: η %1 διακρίνει τις περιπτώσεις.</translation>
</message>
<message>
<source>This name is too long.</source>
<translation>Αυτό το όνομα είναι πολύ μακρύ.</translation>
</message>
<message>
<source>This needs a second language. Type it, or give a second file.</source>
<translation>Χρειάζεται και δεύτερη γλώσσα. Πληκτρολογήστε την ή δώστε δεύτερο αρχείο.</translation>
</message>
<message>
<source>This needs more words than the limit of %1. Try a smaller k or length.</source>
<translation>Χρειάζονται περισσότερες λέξεις από το όριο (%1). Δοκιμάστε μικρότερο k ή μήκος.</translation>
</message>
<message>
<source>This pair has another relation already: a conflict.</source>
<translation>Αυτό το ζεύγος έχει ήδη άλλη σχέση: σύγκρουση.</translation>
</message>
<message>
<source>This parser can accept words outside the language, and the word is too long to check with Earley's parser.</source>
<translation>Αυτός ο αναλυτής μπορεί να δεχτεί λέξεις εκτός της γλώσσας, και η λέξη είναι πολύ μεγάλη για έλεγχο με τον αναλυτή Earley.</translation>
</message>
<message>
<source>This parser can accept words outside the language, but Earley's parser confirms this one.</source>
<translation>Ο αναλυτής ίσως δεχτεί λέξεις εκτός γλώσσας, αλλά αυτήν την επιβεβαιώνει ο Earley.</translation>
</message>
<message>
<source>This production has no capital letter on its left.</source>
<translation>Αυτός ο κανόνας δεν έχει κεφαλαίο γράμμα στο αριστερό μέλος.</translation>
</message>
<message>
<source>This production has no symbol %1. A semantic rule can use only the symbols of its own production.</source>
<translation>Αυτός ο κανόνας παραγωγής δεν έχει σύμβολο %1. Ένας σημασιολογικός κανόνας μπορεί να χρησιμοποιεί μόνο τα σύμβολα του δικού του κανόνα παραγωγής.</translation>
</message>
<message>
<source>This quote does not close at the end of its cell. Write a quote within a cell twice.</source>
<translation>Αυτό το εισαγωγικό δεν κλείνει στο τέλος του κελιού του. Μέσα σε κελί, γράψτε το εισαγωγικό δύο φορές.</translation>
</message>
<message>
<source>This quote is never closed.</source>
<translation>Αυτά τα εισαγωγικά δεν κλείνουν.</translation>
</message>
<message>
<source>This reads like a sentence, and a pattern such as %1 is needed. A symbol of several letters goes in quotes.</source>
<translation>Αυτό μοιάζει με πρόταση, ενώ χρειάζεται ένα πρότυπο όπως %1. Ένα σύμβολο πολλών γραμμάτων μπαίνει σε εισαγωγικά.</translation>
</message>
<message>
<source>This remains against simple precedence:</source>
<translation>Την απλή προτεραιότητα την εμποδίζει ακόμη το εξής:</translation>
</message>
<message>
<source>This row is shorter than the header, so its last cells count as empty.</source>
<translation>Αυτή η γραμμή είναι κοντύτερη από την κεφαλίδα, οπότε τα τελευταία κελιά της θεωρούνται κενά.</translation>
</message>
<message>
<source>This rule has a second arrow. Start a new line for another rule, or write "%1" for a terminal.</source>
<translation>Αυτός ο κανόνας έχει και δεύτερο βέλος. Αλλάξτε γραμμή για νέο κανόνα ή γράψτε "%1" για τερματικό.</translation>
</message>
<message>
<source>This rule is there twice, which makes the grammar ambiguous.</source>
<translation>Αυτός ο κανόνας υπάρχει δύο φορές, πράγμα που κάνει τη γραμματική διφορούμενη.</translation>
</message>
<message>
<source>This rule lacks the %1 that ends the others, and is read as if it had one.</source>
<translation>Από αυτόν τον κανόνα λείπει το %1 που κλείνει τους άλλους, και διαβάζεται σαν να το είχε.</translation>
</message>
<message>
<source>This rule lacks the %1 that ends the others, so each %1 is read as a terminal.</source>
<translation>Από αυτόν τον κανόνα λείπει το %1 που κλείνει τους άλλους, άρα κάθε %1 διαβάζεται ως τερματικό.</translation>
</message>
<message>
<source>This set is never closed. End it with }.</source>
<translation>Αυτό το σύνολο δεν κλείνει. Τελειώστε το με }.</translation>
</message>
<message>
<source>This sheet asks nothing. Some lessons need a word to ask about: give one with --input.</source>
<translation>Αυτό το φύλλο δεν ζητά τίποτα. Μερικά μαθήματα χρειάζονται μια λέξη: δώστε μία με το --input.</translation>
</message>
<message>
<source>This state can take the token %1, so recovery supplies it.</source>
<translation>Αυτή η κατάσταση δέχεται τη λεκτική μονάδα %1, οπότε η ανάνηψη την παρέχει.</translation>
</message>
<message>
<source>This table is no automaton. One has a column for each symbol and a row for each state, with → before the start and * before each accepting state, or else the columns from, symbol and to.</source>
<translation>Αυτός ο πίνακας δεν είναι αυτόματο. Ένα αυτόματο έχει μία στήλη για κάθε σύμβολο και μία γραμμή για κάθε κατάσταση, με → πριν από την αρχική και * πριν από κάθε τελική κατάσταση, ή αλλιώς τις στήλες from, symbol και to.</translation>
</message>
<message>
<source>This table is too large to print: %1 rows by %2 columns. Ask for a summary, or for JSON.</source>
<translation>Ο πίνακας είναι πολύ μεγάλος για εκτύπωση: %1 γραμμές επί %2 στήλες. Ζητήστε σύνοψη ή JSON.</translation>
</message>
<message>
<source>This table is too large to show a repair in every empty cell.</source>
<translation>Ο πίνακας είναι πολύ μεγάλος για να δείχνει διόρθωση σε κάθε κενό κελί.</translation>
</message>
<message>
<source>This takes more operations than the limit of %1. Try a shorter word or length, or a smaller k.</source>
<translation>Χρειάζονται περισσότερες πράξεις από το όριο (%1). Δοκιμάστε συντομότερη λέξη, μικρότερο μήκος ή μικρότερο k.</translation>
</message>
<message>
<source>This takes more steps than the limit of %1.</source>
<translation>Χρειάζονται περισσότερα βήματα από το όριο (%1).</translation>
</message>
<message>
<source>This text holds several automata. This one, the last, is read.</source>
<translation>Αυτό το κείμενο περιέχει πολλά αυτόματα. Διαβάζεται αυτό, το τελευταίο.</translation>
</message>
<message>
<source>This text is read as a regular expression, and the lesson needs a grammar. Write rules with an arrow, as in S → aSb | ab, or let the lesson regular-grammar make them.</source>
<translation>Το κείμενο διαβάζεται ως κανονική έκφραση, ενώ το μάθημα χρειάζεται γραμματική. Γράψτε κανόνες με βέλος, όπως S → aSb | ab, ή αφήστε το μάθημα regular-grammar να τους κατασκευάσει.</translation>
</message>
<message>
<source>This text is read as set notation, from which Derivo cannot make a grammar or an automaton. The lessons for it are words, member and compare.</source>
<translation>Αυτό το κείμενο διαβάζεται ως σύνολο, από το οποίο το Derivo δεν μπορεί να φτιάξει γραμματική ή αυτόματο. Τα μαθήματα γι' αυτό είναι τα words, member και compare.</translation>
</message>
<message>
<source>This transition names the state “%1”, which the file does not have.</source>
<translation>Αυτή η μετάβαση αναφέρει την κατάσταση «%1», που δεν υπάρχει στο αρχείο.</translation>
</message>
<message>
<source>This was read from the JFLAP file %1, which stays as it is.</source>
<translation>Αυτό διαβάστηκε από το αρχείο JFLAP %1, το οποίο μένει ως έχει.</translation>
</message>
<message>
<source>This worksheet has no task “%1”, nor any other.</source>
<translation>Αυτό το φύλλο εργασίας δεν έχει θέμα «%1», ούτε κανένα άλλο.</translation>
</message>
<message>
<source>This worksheet has no task “%1”. Its tasks are %2.</source>
<translation>Αυτό το φύλλο εργασίας δεν έχει θέμα «%1». Τα θέματά του είναι %2.</translation>
</message>
<message>
<source>This would take more than %1 pages. Leave a part out, or take a smaller example.</source>
<translation>Αυτό θα έπιανε περισσότερες από %1 σελίδες. Παραλείψτε ένα μέρος ή πάρτε μικρότερο παράδειγμα.</translation>
</message>
<message>
<source>Thompson's construction: (a|b)*abb</source>
<translation>Κατασκευή Thompson: (a|b)*abb</translation>
</message>
<message>
<source>Thompson, with shared states</source>
<translation>Thompson, με κοινές καταστάσεις</translation>
</message>
<message>
<source>Thompson, with ε-moves</source>
<translation>Thompson, με ε-κινήσεις</translation>
</message>
<message>
<source>Thompson’s construction</source>
<translation>Η κατασκευή Thompson</translation>
</message>
<message>
<source>Those are not equivalent, so neither are these.</source>
<translation>Εκείνες δεν είναι ισοδύναμες, άρα ούτε και αυτές.</translation>
</message>
<message>
<source>Those are parted before round %1, so these do not wait for round %2.</source>
<translation>Εκείνες χωρίζονται πριν από τον γύρο %1, άρα αυτές δεν περιμένουν τον γύρο %2.</translation>
</message>
<message>
<source>Those are still together after round %1.</source>
<translation>Εκείνες είναι ακόμη μαζί μετά τον γύρο %1.</translation>
</message>
<message>
<source>Three equations for the words without bb are solved one by one, leaving (a|ba)*(ε|b).</source>
<translation>Τρεις εξισώσεις για τις λέξεις χωρίς bb λύνονται μία μία και δίνουν (a|ba)*(ε|b).</translation>
</message>
<message>
<source>Three states become five sets of states, one of them the empty, dead one.</source>
<translation>Τρεις καταστάσεις γίνονται πέντε σύνολα καταστάσεων· ένα από αυτά είναι το κενό, η νεκρή κατάσταση.</translation>
</message>
<message>
<source>Three-address code: x = a + b * c</source>
<translation>Κώδικας τριών διευθύνσεων: x = a + b * c</translation>
</message>
<message>
<source>Tick all that apply, or “(none)”. A wrong tick cancels a right one.</source>
<translation>Σημειώστε όλα όσα ισχύουν, ή «(κανένα)». Μια λάθος επιλογή ακυρώνει μία σωστή.</translation>
</message>
<message>
<source>Tick all that belongs in a cell, or “(none)” if nothing does. A wrong tick cancels a right one.</source>
<translation>Σημειώστε όλα όσα ανήκουν σε ένα κελί, ή «(κανένα)» αν δεν ανήκει τίποτα. Μια λάθος επιλογή ακυρώνει μία σωστή.</translation>
</message>
<message>
<source>Tidy up on the way: a rule may go if it is there twice, or is in no derivation of a word.</source>
<translation>Καθαρίζουμε στην πορεία: ένας κανόνας μπορεί να φύγει αν υπάρχει δύο φορές ή δεν μετέχει σε καμία παραγωγή λέξης.</translation>
</message>
<message>
<source>TikZ picture</source>
<translation>Εικόνα TikZ</translation>
</message>
<message>
<source>To a DFA</source>
<translation>Σε DFA</translation>
</message>
<message>
<source>To a grammar</source>
<translation>Σε γραμματική</translation>
</message>
<message>
<source>To an NFA</source>
<translation>Σε NFA</translation>
</message>
<message>
<source>To an expression</source>
<translation>Σε έκφραση</translation>
</message>
<message>
<source>To count the symbol a in the word w, write #a(w).</source>
<translation>Για να μετρήσετε το σύμβολο a στη λέξη w, γράψτε #a(w).</translation>
</message>
<message>
<source>To raise the limit, start with %1.</source>
<translation>Για να αυξήσετε το όριο, ξεκινήστε με %1.</translation>
</message>
<message>
<source>To remove the %1-rules, we first find every nonterminal that can vanish.</source>
<translation>Για να απαλείψουμε τους %1-κανόνες, βρίσκουμε πρώτα κάθε απαλείψιμο μη τερματικό.</translation>
</message>
<message>
<source>To repeat, %1-moves lead from the accepting states back to the start states.</source>
<translation>Για την επανάληψη, %1-κινήσεις οδηγούν από τις τελικές καταστάσεις πίσω στις αρχικές.</translation>
</message>
<message>
<source>To scan source text such as x = 42, write lines like those in the table.</source>
<translation>Για να αναλύσετε πηγαίο κείμενο όπως x = 42, γράψτε γραμμές σαν αυτές του πίνακα.</translation>
</message>
<message>
<source>To which pair does (%1) go on %2?</source>
<translation>Σε ποιο ζεύγος πηγαίνει το (%1) με %2;</translation>
</message>
<message>
<source>Together with the old %1, the direct edge is %2.</source>
<translation>Μαζί με την παλιά %1, η απευθείας ακμή είναι %2.</translation>
</message>
<message>
<source>Token</source>
<translation>Μονάδα</translation>
</message>
<message>
<source>Token rules</source>
<translation>Λεκτικοί κανόνες</translation>
</message>
<message>
<source>Token rules can be added only to a grammar in Derivo's own notation.</source>
<translation>Λεκτικοί κανόνες προστίθενται μόνο σε γραμματική με τον συμβολισμό του Derivo.</translation>
</message>
<message>
<source>Tokens</source>
<translation>Λεκτικές μονάδες</translation>
</message>
<message>
<source>Too many</source>
<translation>Περισσεύουν</translation>
</message>
<message>
<source>Top of a stack</source>
<translation>Κορυφή στοίβας</translation>
</message>
<message>
<source>Top-down</source>
<translation>Καθοδική</translation>
</message>
<message>
<source>Towards LL(1)</source>
<translation>Προς LL(1)</translation>
</message>
<message>
<source>Towards LL(1): a hidden common prefix</source>
<translation>Προς LL(1): ένα κρυφό κοινό πρόθεμα</translation>
</message>
<message>
<source>Trace</source>
<translation>Ίχνος</translation>
</message>
<message>
<source>Transform</source>
<translation>Μετασχηματισμός</translation>
</message>
<message>
<source>Transformation</source>
<translation>Μετασχηματισμός</translation>
</message>
<message>
<source>Transformations</source>
<translation>Μετασχηματισμοί</translation>
</message>
<message>
<source>Transition</source>
<translation>Μετάβαση</translation>
</message>
<message>
<source>Transition table</source>
<translation>Πίνακας μεταβάσεων</translation>
</message>
<message>
<source>Transitions</source>
<translation>Μεταβάσεις</translation>
</message>
<message>
<source>Transitions on nonterminals</source>
<translation>Μεταβάσεις με μη τερματικά</translation>
</message>
<message>
<source>Treated</source>
<translation>Εξετάζεται</translation>
</message>
<message>
<source>Treating %1, what goes under “%2”?</source>
<translation>Όταν εξετάζεται η %1, τι μπαίνει στη στήλη «%2»;</translation>
</message>
<message>
<source>Tree</source>
<translation>Δέντρο</translation>
</message>
<message>
<source>Tree: click a nonterminal</source>
<translation>Δέντρο: επιλέξτε μη τερματικό</translation>
</message>
<message>
<source>Triangle</source>
<translation>Τρίγωνο</translation>
</message>
<message>
<source>Try each move in turn</source>
<translation>Δοκιμή κάθε κίνησης</translation>
</message>
<message>
<source>Try each split: %1. Take the left side of each rule that has a nonterminal of the first piece, and then one of the second.</source>
<translation>Δοκιμάστε κάθε χωρισμό: %1. Πάρτε το αριστερό μέλος κάθε κανόνα που έχει ένα μη τερματικό του πρώτου κομματιού και μετά ένα του δεύτερου.</translation>
</message>
<message>
<source>Try every derivation, and give one up once it has too many terminals.</source>
<translation>Δοκιμάστε κάθε παραγωγή και εγκαταλείψτε την μόλις αποκτήσει περισσότερα τερματικά από όσα πρέπει.</translation>
</message>
<message>
<source>Try k = %1</source>
<translation>Δοκιμή με k = %1</translation>
</message>
<message>
<source>Try the prefix %1</source>
<translation>Δοκιμή του προθέματος %1</translation>
</message>
<message>
<source>Try the smallest values of the variables first, and stop once the word is too long.</source>
<translation>Δοκιμάστε πρώτα τις μικρότερες τιμές των μεταβλητών, και σταματήστε όταν η λέξη γίνει πολύ μακριά.</translation>
</message>
<message>
<source>Try to make it LL(1)</source>
<translation>Απόπειρα μετατροπής σε LL(1)</translation>
</message>
<message>
<source>Trying blindly could go on for long, so we start again and follow a run that is known to succeed.</source>
<translation>Οι δοκιμές στα τυφλά μπορεί να κρατήσουν πολύ, οπότε ξεκινάμε από την αρχή και ακολουθούμε μια εκτέλεση που ξέρουμε ότι πετυχαίνει.</translation>
</message>
<message>
<source>Turn it into Derivo's notation</source>
<translation>Μετατροπή σε συμβολισμό Derivo</translation>
</message>
<message>
<source>Turn it into an expression</source>
<translation>Μετατροπή σε έκφραση</translation>
</message>
<message>
<source>Twelve item sets, a table that reduces on FOLLOW, and a shift-reduce parse.</source>
<translation>Δώδεκα σύνολα στοιχείων, ένας πίνακας που ελαττώνει με βάση το FOLLOW και μια ανάλυση ολίσθησης-ελάττωσης.</translation>
</message>
<message>
<source>Two %left lines make an ambiguous grammar group to the left, with * binding tighter.</source>
<translation>Με δύο γραμμές %left μια διφορούμενη γραμματική ομαδοποιεί προς τα αριστερά, με το * να προηγείται.</translation>
</message>
<message>
<source>Two alternatives both start with Y; writing it once makes the grammar LL(1).</source>
<translation>Δύο εναλλακτικές αρχίζουν με Y· αν γραφτεί μία φορά, η γραμματική γίνεται LL(1).</translation>
</message>
<message>
<source>Two automata run side by side, for the words that end in b and have an even number of a's.</source>
<translation>Δύο αυτόματα εκτελούνται παράλληλα, για τις λέξεις που τελειώνουν σε b και έχουν άρτιο πλήθος a.</translation>
</message>
<message>
<source>Two nested parts that grow independently give ten words of up to ten symbols.</source>
<translation>Δύο εμφωλευμένα μέρη που μεγαλώνουν ανεξάρτητα δίνουν δέκα λέξεις με έως δέκα σύμβολα.</translation>
</message>
<message>
<source>Two new nonterminals remove the double relations, but leave two equal right sides.</source>
<translation>Δύο νέα μη τερματικά εξαλείφουν τις διπλές σχέσεις, αλλά αφήνουν δύο ίδια δεξιά μέλη.</translation>
</message>
<message>
<source>Two numbers for each terminal may replace the matrix, if f(a) is less than, equal to or greater than g(b) just as a ⋖ b, a ≐ b or a ⋗ b. A graph shows which must be greater.</source>
<translation>Δύο αριθμοί για κάθε τερματικό μπορούν να αντικαταστήσουν τον πίνακα, αν το f(a) είναι μικρότερο, ίσο ή μεγαλύτερο από το g(b) όταν a ⋖ b, a ≐ b ή a ⋗ b. Ένας γράφος δείχνει ποιος πρέπει να είναι μεγαλύτερος.</translation>
</message>
<message>
<source>Two pushes of one state on the same lookahead clash.</source>
<translation>Δύο ωθήσεις από την ίδια κατάσταση με την ίδια προεπισκόπηση συγκρούονται.</translation>
</message>
<message>
<source>Two rules of A conflict if the same lookahead predicts both.</source>
<translation>Δύο κανόνες του A συγκρούονται αν η ίδια προεπισκόπηση προβλέπει και τους δύο.</translation>
</message>
<message>
<source>Two states are enough.</source>
<translation>Δύο καταστάσεις αρκούν.</translation>
</message>
<message>
<source>Two states are named %1, so this one is now %2.</source>
<translation>Δύο καταστάσεις ονομάζονται %1, οπότε αυτή λέγεται πλέον %2.</translation>
</message>
<message>
<source>Two states can be merged if no word tells them apart. Round k looks at the words of up to k symbols.</source>
<translation>Δύο καταστάσεις μπορούν να συγχωνευθούν αν δεν τις διακρίνει καμία λέξη. Ο γύρος k εξετάζει τις λέξεις με έως k σύμβολα.</translation>
</message>
<message>
<source>Two states have the id “%1”.</source>
<translation>Δύο καταστάσεις έχουν το αναγνωριστικό «%1».</translation>
</message>
<message>
<source>Two symbols may have at most one of ⋖, ≐ and ⋗.</source>
<translation>Δύο σύμβολα επιτρέπεται να έχουν το πολύ μία από τις ⋖, ≐ και ⋗.</translation>
</message>
<message>
<source>Type -&gt; for an arrow and a full stop for a dot. Part several entries with commas.</source>
<translation>Γράψτε -&gt; για το βέλος και απλή τελεία για την τελεία. Χωρίστε τις καταχωρίσεις με κόμματα.</translation>
</message>
<message>
<source>Type 0: a^(2ⁿ)</source>
<translation>Τύπος 0: a^(2ⁿ)</translation>
</message>
<message>
<source>Type 1: aⁿbⁿcⁿ</source>
<translation>Τύπος 1: aⁿbⁿcⁿ</translation>
</message>
<message>
<source>Type 1: no rule makes a form shorter. Only S → %1 may, if the start symbol S is on no right side.</source>
<translation>Τύπος 1: κανένας κανόνας δεν μικραίνει μια μορφή. Εξαιρείται ο S → %1, αν το αρχικό σύμβολο S δεν είναι σε κανένα δεξί μέλος.</translation>
</message>
<message>
<source>Type 2, context-free: every left side is a single nonterminal.</source>
<translation>Τύπος 2, χωρίς συμφραζόμενα: κάθε αριστερό μέλος είναι ένα μόνο μη τερματικό.</translation>
</message>
<message>
<source>Type 2: an LL(1) grammar for aⁿbⁿc</source>
<translation>Τύπος 2: μια γραμματική LL(1) για την aⁿbⁿc</translation>
</message>
<message>
<source>Type 2: as many a's as b's</source>
<translation>Τύπος 2: τόσα a όσα b</translation>
</message>
<message>
<source>Type 2: aᵏbᵏ⁺ˡaˡ</source>
<translation>Τύπος 2: aᵏbᵏ⁺ˡaˡ</translation>
</message>
<message>
<source>Type 2: aⁿbᵐ with n ≠ m</source>
<translation>Τύπος 2: aⁿbᵐ με n ≠ m</translation>
</message>
<message>
<source>Type 2: aⁿbⁿ</source>
<translation>Τύπος 2: aⁿbⁿ</translation>
</message>
<message>
<source>Type 2: palindromes</source>
<translation>Τύπος 2: παλίνδρομα</translation>
</message>
<message>
<source>Type 3, regular: all rules are A → wB or A → w, or all are A → Bw or A → w, where w has only terminals.</source>
<translation>Τύπος 3, κανονική: όλοι οι κανόνες είναι A → wB ή A → w, ή όλοι είναι A → Bw ή A → w, όπου το w έχει μόνο τερματικά.</translation>
</message>
<message>
<source>Type 3: (noswsos)ᵏ</source>
<translation>Τύπος 3: (noswsos)ᵏ</translation>
</message>
<message>
<source>Type 3: signed decimal numbers divisible by 5</source>
<translation>Τύπος 3: προσημασμένοι δεκαδικοί αριθμοί που διαιρούνται με το 5</translation>
</message>
<message>
<source>Type 3: words that end in ab</source>
<translation>Τύπος 3: λέξεις που τελειώνουν σε ab</translation>
</message>
<message>
<source>Type &lt; for ⋖, = for ≐ and &gt; for ⋗, or leave the cell empty.</source>
<translation>Γράψτε &lt; για ⋖, = για ≐ και &gt; για ⋗, ή αφήστε το κελί κενό.</translation>
</message>
<message>
<source>Type &lt; for ⋖, = for ≐, &gt; for ⋗, or “none”.</source>
<translation>Πληκτρολογήστε &lt; για ⋖, = για ≐, &gt; για ⋗, ή «κανένα».</translation>
</message>
<message>
<source>Type a grammar, an automaton, an expression or a set on the left, under “%1”.</source>
<translation>Γράψτε γραμματική, αυτόματο, έκφραση ή σύνολο αριστερά, κάτω από το «%1».</translation>
</message>
<message>
<source>Type a number.</source>
<translation>Πληκτρολογήστε έναν αριθμό.</translation>
</message>
<message>
<source>Type a rule as X -&gt; yZ, or its number, or its right side. Part several with commas.</source>
<translation>Γράψτε έναν κανόνα ως X -&gt; yZ, ή τον αριθμό του, ή το δεξί του μέλος. Χωρίστε τους με κόμματα.</translation>
</message>
<message>
<source>Type a rule as X -&gt; yZ, or its number, or “pop”, “accept” or “reject”.</source>
<translation>Γράψτε έναν κανόνα ως X -&gt; yZ, ή τον αριθμό του, ή «απώθηση», «αποδοχή» ή «απόρριψη».</translation>
</message>
<message>
<source>Type a text as the input, to see it cut into tokens.</source>
<translation>Πληκτρολογήστε ένα κείμενο ως είσοδο, για να το δείτε να κόβεται σε λεκτικές μονάδες.</translation>
</message>
<message>
<source>Type an edge, such as f(x) -&gt; g(y).</source>
<translation>Πληκτρολογήστε μια ακμή, όπως f(x) -&gt; g(y).</translation>
</message>
<message>
<source>Type below. Enter, the arrow keys or a click go to another cell, and a cell may stay empty.</source>
<translation>Πληκτρολογήστε παρακάτω. Με το Enter, τα βέλη ή ένα κλικ αλλάζετε κελί, και ένα κελί μπορεί να μείνει κενό.</translation>
</message>
<message>
<source>Type error: %1 needs integers, but is given %2.</source>
<translation>Σφάλμα τύπου: το %1 χρειάζεται ακεραίους, αλλά του δίνονται %2.</translation>
</message>
<message>
<source>Type error: %1 needs numbers, but is given %2.</source>
<translation>Σφάλμα τύπου: το %1 χρειάζεται αριθμούς, αλλά του δίνονται %2.</translation>
</message>
<message>
<source>Type error: %1 needs only numbers or only strings, but is given %2.</source>
<translation>Σφάλμα τύπου: το %1 χρειάζεται μόνο αριθμούς ή μόνο συμβολοσειρές, αλλά του δίνονται %2.</translation>
</message>
<message>
<source>Type error: %1 needs true or false, but is given %2.</source>
<translation>Σφάλμα τύπου: το %1 χρειάζεται true ή false, αλλά του δίνεται %2.</translation>
</message>
<message>
<source>Type error: %1 needs values of one type, but is given %2.</source>
<translation>Σφάλμα τύπου: το %1 χρειάζεται τιμές του ίδιου τύπου, αλλά του δίνονται %2.</translation>
</message>
<message>
<source>Type error: a condition must be true or false, but it is %1.</source>
<translation>Σφάλμα τύπου: μια συνθήκη πρέπει να είναι true ή false, αλλά είναι %1.</translation>
</message>
<message>
<source>Type nonterminals, parted by commas, or - for none.</source>
<translation>Γράψτε μη τερματικά, χωρισμένα με κόμματα, ή - για κανένα.</translation>
</message>
<message>
<source>Type one symbol of the alphabet.</source>
<translation>Γράψτε ένα σύμβολο του αλφαβήτου.</translation>
</message>
<message>
<source>Type right sides such as [x,Y,z] [z,Z,eps] | x, and eps for an empty one.</source>
<translation>Γράψτε δεξιά μέλη όπως [x,Y,z] [z,Z,eps] | x, και eps για το κενό.</translation>
</message>
<message>
<source>Type right sides such as x [Y,x] | Z, and eps for an empty one.</source>
<translation>Γράψτε δεξιά μέλη όπως x [Y,x] | Z, και eps για το κενό.</translation>
</message>
<message>
<source>Type right sides such as x [YZ] | [Z+], with + for ⁺.</source>
<translation>Γράψτε δεξιά μέλη όπως x [YZ] | [Z+], με + αντί για ⁺.</translation>
</message>
<message>
<source>Type s and a state to shift, r and a rule's number to reduce, or acc. Part several with commas.</source>
<translation>Γράψτε s και κατάσταση για ολίσθηση, r και αριθμό κανόνα για ελάττωση, ή acc. Χωρίστε τα με κόμματα.</translation>
</message>
<message>
<source>Type symbols in the box “Prefix” at the top, or click a state.</source>
<translation>Γράψτε σύμβολα στο πεδίο «Πρόθεμα» επάνω ή πατήστε μια κατάσταση.</translation>
</message>
<message>
<source>Type terminals and nonterminals, parted by commas.</source>
<translation>Γράψτε τερματικά και μη τερματικά, χωρισμένα με κόμματα.</translation>
</message>
<message>
<source>Type terminals, parted by commas.</source>
<translation>Πληκτρολογήστε τερματικά, χωρισμένα με κόμματα.</translation>
</message>
<message>
<source>Type terminals, parted by commas: eps for %1, %2 for the end marker, - for the empty set.</source>
<translation>Γράψτε τερματικά, χωρισμένα με κόμματα: eps για το %1, %2 για το σύμβολο τέλους, - για το κενό σύνολο.</translation>
</message>
<message>
<source>Type the characters as they stand in the text.</source>
<translation>Πληκτρολογήστε τους χαρακτήρες όπως είναι στο κείμενο.</translation>
</message>
<message>
<source>Type the dot as a full stop, and after a comma the number of a set: X -&gt; y.Z, 7</source>
<translation>Γράψτε το στοιχείο με απλή τελεία και, μετά από κόμμα, τον αριθμό ενός συνόλου: X -&gt; y.Z, 7</translation>
</message>
<message>
<source>Type the dot as a full stop, and part items with semicolons: X -&gt; y.Z; Z -&gt; .w</source>
<translation>Γράψτε απλή τελεία και χωρίστε τα στοιχεία με «;»: X -&gt; y.Z; Z -&gt; .w</translation>
</message>
<message>
<source>Type the dot as a full stop, and the context after a semicolon: [X -&gt; y.Z; uv]</source>
<translation>Γράψτε απλή τελεία, και τα συμφραζόμενα μετά από «;»: [X -&gt; y.Z; uv]</translation>
</message>
<message>
<source>Type the dot as a full stop, then lookaheads, and part items with semicolons: X -&gt; y.Z, u v/v u; Z -&gt; .w, u v</source>
<translation>Γράψτε απλή τελεία, μετά τις προεπισκοπήσεις, και χωρίστε τα στοιχεία με «;»: X -&gt; y.Z, u v/v u; Z -&gt; .w, u v</translation>
</message>
<message>
<source>Type the dot as a full stop, then lookaheads, and part items with semicolons: X -&gt; y.Z, u/v; Z -&gt; .w, u</source>
<translation>Γράψτε απλή τελεία, μετά τις προεπισκοπήσεις, και χωρίστε τα στοιχεία με «;»: X -&gt; y.Z, u/v; Z -&gt; .w, u</translation>
</message>
<message>
<source>Type the members, parted by commas, or - for none. A subset's name will do too.</source>
<translation>Γράψτε τα μέλη, χωρισμένα με κόμματα, ή - για κανένα. Αρκεί και το όνομα ενός υποσυνόλου.</translation>
</message>
<message>
<source>Type the name of a state or of a token, or “error”.</source>
<translation>Πληκτρολογήστε το όνομα μιας κατάστασης ή μιας λεκτικής μονάδας, ή «σφάλμα».</translation>
</message>
<message>
<source>Type the name of a token, or ∅ for none.</source>
<translation>Πληκτρολογήστε το όνομα μιας λεκτικής μονάδας, ή ∅ για καμία.</translation>
</message>
<message>
<source>Type the name of a token.</source>
<translation>Πληκτρολογήστε το όνομα μιας λεκτικής μονάδας.</translation>
</message>
<message>
<source>Type the names of states, parted by commas, or - for none.</source>
<translation>Γράψτε ονόματα καταστάσεων, χωρισμένα με κόμματα, ή - για καμία.</translation>
</message>
<message>
<source>Type the number of a round, or = if the two are equivalent.</source>
<translation>Γράψτε τον αριθμό ενός γύρου, ή = αν οι δύο είναι ισοδύναμες.</translation>
</message>
<message>
<source>Type the number of a state, or leave the cell empty.</source>
<translation>Γράψτε τον αριθμό μιας κατάστασης ή αφήστε το κελί κενό.</translation>
</message>
<message>
<source>Type the number of a state, or “no edge”.</source>
<translation>Γράψτε τον αριθμό μιας κατάστασης ή «καμία ακμή».</translation>
</message>
<message>
<source>Type the numbers of positions, parted by commas, or - for none.</source>
<translation>Γράψτε τους αριθμούς των θέσεων, χωρισμένους με κόμματα, ή - για καμία.</translation>
</message>
<message>
<source>Type the numbers, with commas between them.</source>
<translation>Γράψτε τους αριθμούς, με κόμματα ανάμεσά τους.</translation>
</message>
<message>
<source>Type the summands, parted by |, + or commas, as in x P | y Q | %1, or - for none.</source>
<translation>Γράψτε τους όρους, χωρισμένους με |, + ή κόμματα, όπως x P | y Q | %1, ή - για κανέναν.</translation>
</message>
<message>
<source>Type the symbols, or %1 if there are none.</source>
<translation>Γράψτε τα σύμβολα, ή %1 αν δεν υπάρχει κανένα.</translation>
</message>
<message>
<source>Type the symbols, with commas between them.</source>
<translation>Γράψτε τα σύμβολα, με κόμματα ανάμεσά τους.</translation>
</message>
<message>
<source>Type the value alone.</source>
<translation>Γράψτε μόνο την τιμή.</translation>
</message>
<message>
<source>Type the value alone. A string needs no quotes, and the empty one is %1.</source>
<translation>Γράψτε μόνο την τιμή. Μια συμβολοσειρά δεν χρειάζεται εισαγωγικά, και η κενή γράφεται %1.</translation>
</message>
<message>
<source>Type the whole call, as in %1.</source>
<translation>Γράψτε ολόκληρη την κλήση, όπως στο %1.</translation>
</message>
<message>
<source>Type the whole term, as in %1. A string needs no quotes.</source>
<translation>Γράψτε ολόκληρο τον όρο, όπως στο %1. Μια συμβολοσειρά δεν χρειάζεται εισαγωγικά.</translation>
</message>
<message>
<source>Type words of up to %1 terminals, parted by commas: eps for %2, - for the empty set.</source>
<translation>Γράψτε λέξεις με έως %1 τερματικά, χωρισμένες με κόμματα: eps για το %2, - για το κενό σύνολο.</translation>
</message>
<message>
<source>Type your answer in the editor, below the lines of the task. It is checked as you type.</source>
<translation>Γράψτε την απάντησή σας στον επεξεργαστή, κάτω από τις γραμμές του προβλήματος. Ελέγχεται καθώς γράφετε.</translation>
</message>
<message>
<source>Type “pop” or “accept”, or leave the cell empty.</source>
<translation>Γράψτε «απώθηση» ή «αποδοχή», ή αφήστε το κελί κενό.</translation>
</message>
<message>
<source>Type “shift”, r and a rule's number, “accept” or “reject”.</source>
<translation>Γράψτε «ολίσθηση», r και αριθμό κανόνα, «αποδοχή» ή «απόρριψη».</translation>
</message>
<message>
<source>Type “shift”, the handle to reduce, “accept” or “reject”.</source>
<translation>Γράψτε «ολίσθηση», τη λαβή προς ελάττωση, «αποδοχή» ή «απόρριψη».</translation>
</message>
<message>
<source>Unequal means that one of the two is larger.</source>
<translation>Άνισα σημαίνει ότι το ένα από τα δύο είναι μεγαλύτερο.</translation>
</message>
<message>
<source>Union</source>
<translation>Ένωση</translation>
</message>
<message>
<source>Union, intersection, complement and the other closure operations</source>
<translation>Ένωση, τομή, συμπλήρωμα και οι άλλες πράξεις κλειστότητας</translation>
</message>
<message>
<source>Unlike in a plain union, the accepting states are not merged: the scanner must tell which rule has matched.</source>
<translation>Αντίθετα με μια απλή ένωση, οι τελικές καταστάσεις δεν συγχωνεύονται: ο λεκτικός αναλυτής πρέπει να ξέρει ποιος κανόνας ταίριαξε.</translation>
</message>
<message>
<source>Up to length</source>
<translation>Έως μήκος</translation>
</message>
<message>
<source>Use %1</source>
<translation>Χρήση %1</translation>
</message>
<message>
<source>Use Yacc's error token</source>
<translation>Με το error του Yacc</translation>
</message>
<message>
<source>Use as the input</source>
<translation>Χρήση ως είσοδος</translation>
</message>
<message>
<source>Use k = %1</source>
<translation>Χρήση k = %1</translation>
</message>
<message>
<source>Use the subset construction</source>
<translation>Χρήση της κατασκευής υποσυνόλων</translation>
</message>
<message>
<source>Use this numbering</source>
<translation>Χρησιμοποιήστε αυτή την αρίθμηση</translation>
</message>
<message>
<source>Valid for</source>
<translation>Έγκυρο για</translation>
</message>
<message>
<source>Valid items</source>
<translation>Έγκυρα στοιχεία</translation>
</message>
<message>
<source>Values</source>
<translation>Τιμές</translation>
</message>
<message>
<source>Variants of one size</source>
<translation>Παραλλαγές ίδιου μεγέθους</translation>
</message>
<message>
<source>Verdict</source>
<translation>Πόρισμα</translation>
</message>
<message>
<source>Verdicts</source>
<translation>Πορίσματα</translation>
</message>
<message>
<source>Verdicts and counts only</source>
<translation>Μόνο πορίσματα και πλήθη</translation>
</message>
<message>
<source>Viable prefixes</source>
<translation>Βιώσιμα προθέματα</translation>
</message>
<message>
<source>Viable prefixes and the NFA of items</source>
<translation>Βιώσιμα προθέματα και το NFA των στοιχείων</translation>
</message>
<message>
<source>Wanted: %1</source>
<translation>Ζητείται: %1</translation>
</message>
<message>
<source>Wanted: a grammar, an automaton or an expression</source>
<translation>Ζητείται: γραμματική, αυτόματο ή έκφραση</translation>
</message>
<message>
<source>Warning in line %1, column %2: %3</source>
<translation>Προειδοποίηση στη γραμμή %1, στήλη %2: %3</translation>
</message>
<message>
<source>Ways to split the word</source>
<translation>Τρόποι χωρισμού της λέξης</translation>
</message>
<message>
<source>We append the end marker %1, draw the syntax tree, and number the leaves that read something. These are the positions.</source>
<translation>Προσθέτουμε το σύμβολο τέλους %1, σχεδιάζουμε το συντακτικό δέντρο και αριθμούμε τα φύλλα που διαβάζουν κάτι. Αυτά είναι οι θέσεις.</translation>
</message>
<message>
<source>We build an automaton for each part of %1, from the symbols outwards.</source>
<translation>Κατασκευάζουμε ένα αυτόματο για κάθε μέρος του %1, από τα σύμβολα προς τα έξω.</translation>
</message>
<message>
<source>We get rid of the unknowns one by one, until the language has an equation without any.</source>
<translation>Απαλείφουμε τους αγνώστους έναν έναν, ώσπου η γλώσσα να έχει εξίσωση χωρίς κανέναν.</translation>
</message>
<message>
<source>We have been in this configuration before, so it leads to nothing new.</source>
<translation>Έχουμε ξαναβρεθεί σε αυτή τη διαμόρφωση, άρα δεν οδηγεί σε κάτι νέο.</translation>
</message>
<message>
<source>We have the pair (%1) already.</source>
<translation>Το ζεύγος (%1) το έχουμε ήδη.</translation>
</message>
<message>
<source>We let edges carry expressions, and take the states away one by one.</source>
<translation>Επιτρέπουμε στις ακμές να φέρουν εκφράσεις και αφαιρούμε τις καταστάσεις μία προς μία.</translation>
</message>
<message>
<source>We list the words length by length.</source>
<translation>Απαριθμούμε τις λέξεις κατά αύξον μήκος.</translation>
</message>
<message>
<source>We look for neighbours in a rule that take part in a conflict: first those with ⋗, then ≐ with ⋖.</source>
<translation>Αναζητούμε γειτονικά σύμβολα ενός κανόνα που μετέχουν σε σύγκρουση: πρώτα όσα έχουν ⋗, μετά όσα έχουν ≐ μαζί με ⋖.</translation>
</message>
<message>
<source>We look for the productive nonterminals, starting from the rules that have only terminals.</source>
<translation>Αναζητούμε τα παραγωγικά μη τερματικά, ξεκινώντας από τους κανόνες που έχουν μόνο τερματικά.</translation>
</message>
<message>
<source>We look for what the start symbol reaches. This comes second, since dropping rules can cut symbols off.</source>
<translation>Αναζητούμε πού φτάνει το αρχικό σύμβολο. Αυτό γίνεται δεύτερο, αφού η αφαίρεση κανόνων μπορεί να αποκόψει σύμβολα.</translation>
</message>
<message>
<source>We multiply that out.</source>
<translation>Αναπτύσσουμε το γινόμενο.</translation>
</message>
<message>
<source>We put down an automaton with the states %1.</source>
<translation>Τοποθετούμε ένα αυτόματο με καταστάσεις %1.</translation>
</message>
<message>
<source>We remove left recursion, factor, and substitute where a nonterminal hides a common prefix.</source>
<translation>Απαλείφουμε την αριστερή αναδρομή, παραγοντοποιούμε και αντικαθιστούμε όπου ένα μη τερματικό κρύβει κοινό πρόθεμα.</translation>
</message>
<message>
<source>We split the word into %1, and all conditions hold.</source>
<translation>Χωρίζουμε τη λέξη σε %1, και όλες οι συνθήκες ισχύουν.</translation>
</message>
<message>
<source>We split the word into %1, but no values of the variables give all these pieces at once.</source>
<translation>Χωρίζουμε τη λέξη σε %1, αλλά καμία τιμή των μεταβλητών δεν δίνει όλα αυτά τα κομμάτια μαζί.</translation>
</message>
<message>
<source>We start with %1 in %2: a whole word is expected, and nothing is read yet.</source>
<translation>Ξεκινάμε με το %1 στο %2: αναμένεται μια ολόκληρη λέξη και δεν έχει διαβαστεί ακόμη τίποτα.</translation>
</message>
<message>
<source>We walk the tree depth first, from left to right, and apply each rule once all that it reads is known. The tokens bring their own values.</source>
<translation>Διασχίζουμε το δέντρο κατά βάθος, από αριστερά, και εφαρμόζουμε κάθε κανόνα μόλις γίνουν γνωστά όσα διαβάζει. Οι λεκτικές μονάδες φέρνουν τις τιμές τους.</translation>
</message>
<message>
<source>Web page</source>
<translation>Ιστοσελίδα</translation>
</message>
<message>
<source>What %1 derives can end with %2.</source>
<translation>Ό,τι παράγει το %1 μπορεί να τελειώνει με %2.</translation>
</message>
<message>
<source>What %1 derives can start with %2.</source>
<translation>Ό,τι παράγει το %1 μπορεί να αρχίζει με %2.</translation>
</message>
<message>
<source>What %1 matches gives no token, but it must be recognised all the same.</source>
<translation>Ό,τι ταιριάζει με το %1 δεν δίνει λεκτική μονάδα, αλλά πρέπει παρ' όλα αυτά να αναγνωριστεί.</translation>
</message>
<message>
<source>What + means in an expression, instead of a guess</source>
<translation>Τι σημαίνει το + σε μια έκφραση, αντί για αυτόματη επιλογή</translation>
</message>
<message>
<source>What do the actions print for %1?</source>
<translation>Τι τυπώνουν οι ενέργειες για την %1;</translation>
</message>
<message>
<source>What does state %1 do on %2?</source>
<translation>Τι κάνει η κατάσταση %1 με %2;</translation>
</message>
<message>
<source>What does the parser use with %1 on top and %2 next?</source>
<translation>Τι χρησιμοποιεί ο αναλυτής όταν στην κορυφή είναι το %1 και ακολουθεί %2;</translation>
</message>
<message>
<source>What each pass adds to %1</source>
<translation>Τι προσθέτει κάθε πέρασμα στο %1</translation>
</message>
<message>
<source>What is %1 at the node of %2?</source>
<translation>Ποιο είναι το %1 στον κόμβο του %2;</translation>
</message>
<message>
<source>What is in %1?</source>
<translation>Τι περιέχει το %1;</translation>
</message>
<message>
<source>What is in these braces is read as symbols of the grammar.</source>
<translation>Ό,τι βρίσκεται σε αυτά τα άγκιστρα διαβάζεται ως σύμβολα της γραμματικής.</translation>
</message>
<message>
<source>What is printed next?</source>
<translation>Τι τυπώνεται στη συνέχεια;</translation>
</message>
<message>
<source>What is skipped gives no token, so it has no row here.</source>
<translation>Ό,τι παραλείπεται δεν δίνει λεκτική μονάδα, οπότε δεν έχει γραμμή εδώ.</translation>
</message>
<message>
<source>What is skipped, such as white space and comments, has a rule like any token.</source>
<translation>Ό,τι παραλείπεται, όπως τα κενά και τα σχόλια, έχει κανόνα όπως κάθε λεκτική μονάδα.</translation>
</message>
<message>
<source>What is the Chomsky type of the grammar?</source>
<translation>Ποιος είναι ο τύπος Chomsky της γραμματικής;</translation>
</message>
<message>
<source>What is the least value of %1?</source>
<translation>Ποια είναι η ελάχιστη τιμή του %1;</translation>
</message>
<message>
<source>What is the right side of the equation of %1?</source>
<translation>Ποιο είναι το δεξί μέλος της εξίσωσης του %1;</translation>
</message>
<message>
<source>What is the value of the marked %1?</source>
<translation>Ποια είναι η τιμή του σημειωμένου %1;</translation>
</message>
<message>
<source>What it is to be, and no weaker</source>
<translation>Η κλάση της άσκησης, και όχι κάποια ασθενέστερη</translation>
</message>
<message>
<source>What kind of grammar is this?</source>
<translation>Τι είδους γραμματική είναι αυτή;</translation>
</message>
<message>
<source>What stands in row %1, under %2?</source>
<translation>Τι μπαίνει στη γραμμή %1, στη στήλη %2;</translation>
</message>
<message>
<source>What stands in the row of %1, under “%2”?</source>
<translation>Τι μπαίνει στη γραμμή της %1, στη στήλη «%2»;</translation>
</message>
<message>
<source>What starts with what</source>
<translation>Τι αρχίζει με τι</translation>
</message>
<message>
<source>What the parser found gives a tree of %1. Here it grows by its leftmost derivation.</source>
<translation>Όσα βρήκε ο αναλυτής δίνουν ένα δέντρο της λέξης %1. Εδώ σχηματίζεται με την αριστερότερη παραγωγή του.</translation>
</message>
<message>
<source>What the sheet asks for, in place of its usual tasks: a list with commas</source>
<translation>Τι ζητά το φύλλο, αντί για τα συνήθη θέματά του: λίστα με κόμματα</translation>
</message>
<message>
<source>What the sheet prints filled in: a list with commas</source>
<translation>Τι τυπώνει το φύλλο συμπληρωμένο: λίστα με κόμματα</translation>
</message>
<message>
<source>What to do to the grammar</source>
<translation>Τι θα γίνει στη γραμματική</translation>
</message>
<message>
<source>When %1 is on top and %2 comes next, several rules fit: %3.</source>
<translation>Όταν στην κορυφή είναι το %1 και ακολουθεί %2, ταιριάζουν πολλοί κανόνες: %3.</translation>
</message>
<message>
<source>When the DFA is stuck, go back to the last accepting position. That is the longest match.</source>
<translation>Όταν το DFA κολλήσει, γυρίστε στην τελευταία θέση αποδοχής. Αυτό είναι το μακρύτερο ταίριασμα.</translation>
</message>
<message>
<source>Where a symbol occurs more than once, its name alone means the head, and %1, %2 are its occurrences on the right. A terminal has %3 and %4, and %5 writes output.</source>
<translation>Όπου ένα σύμβολο εμφανίζεται πολλές φορές, το όνομά του μόνο του σημαίνει την κεφαλή, και %1, %2 είναι οι εμφανίσεις του δεξιά. Ένα τερματικό έχει %3 και %4, και το %5 γράφει στην έξοδο.</translation>
</message>
<message>
<source>Where is the automaton after reading %1?</source>
<translation>Πού βρίσκεται το αυτόματο αφού διαβάσει %1;</translation>
</message>
<message>
<source>Where several moves apply, try them in turn. From a dead end, go back to the last choice.</source>
<translation>Όπου εφαρμόζονται πολλές κινήσεις, τις δοκιμάζουμε με τη σειρά. Από αδιέξοδο γυρίζουμε στην τελευταία επιλογή.</translation>
</message>
<message>
<source>Where the earlier part could accept, an %1-move now leads on to the start of the next. Only the next part still accepts.</source>
<translation>Από όπου το προηγούμενο μέρος μπορούσε να αποδεχθεί, μια %1-κίνηση οδηγεί τώρα στην αρχή του επόμενου. Μόνο το επόμενο μέρος κρατά τελικές καταστάσεις.</translation>
</message>
<message>
<source>Where the form allows no terminal a, a new nonterminal with the one right side a stands in for it.</source>
<translation>Όπου η μορφή δεν επιτρέπει τερματικό a, τη θέση του παίρνει ένα νέο μη τερματικό με μόνο δεξί μέλος το a.</translation>
</message>
<message>
<source>Where to substitute: 3.2 is the second symbol on the right of rule 3</source>
<translation>Πού γίνεται η αντικατάσταση: 3.2 είναι το δεύτερο σύμβολο στο δεξί μέλος του κανόνα 3</translation>
</message>
<message>
<source>Where two symbols have several precedence relations, a part of the rule gets a nonterminal of its own.</source>
<translation>Όπου δύο σύμβολα έχουν πολλές σχέσεις προτεραιότητας, ένα μέρος του κανόνα αποκτά δικό του μη τερματικό.</translation>
</message>
<message>
<source>Wherever %1 could vanish there is now a rule without it, so %2 goes.</source>
<translation>Όπου μπορούσε να απαλειφθεί το %1 υπάρχει τώρα κανόνας χωρίς αυτό, άρα ο κανόνας %2 αφαιρείται.</translation>
</message>
<message>
<source>Wherever the dot stands before %1 in state %2, neither the rest of that item nor its lookaheads can put %3 right after %1.</source>
<translation>Όπου η τελεία βρίσκεται πριν από το %1 στην κατάσταση %2, ούτε το υπόλοιπο του στοιχείου ούτε οι προεπισκοπήσεις του μπορούν να φέρουν το %3 αμέσως μετά το %1.</translation>
</message>
<message>
<source>Whether a word is in a set, with the values of the variables</source>
<translation>Αν μια λέξη ανήκει σε ένα σύνολο, με τις τιμές των μεταβλητών</translation>
</message>
<message>
<source>Whether an LR table says s3 or shift 3</source>
<translation>Αν ένας πίνακας LR γράφει s3 ή ολίσθηση 3</translation>
</message>
<message>
<source>Which LR method builds the table</source>
<translation>Ποια μέθοδος LR κατασκευάζει τον πίνακα</translation>
</message>
<message>
<source>Which LR method's items to use</source>
<translation>Ποιας μεθόδου LR τα στοιχεία χρησιμοποιούνται</translation>
</message>
<message>
<source>Which attributes are synthesised, and which inherited?</source>
<translation>Ποια κατηγορήματα είναι συντιθέμενα και ποια κληρονομούμενα;</translation>
</message>
<message>
<source>Which branch does %1 take?</source>
<translation>Ποιον κλάδο επιλέγει η %1;</translation>
</message>
<message>
<source>Which call is made next, and with which values?</source>
<translation>Ποια κλήση γίνεται στη συνέχεια, και με ποιες τιμές;</translation>
</message>
<message>
<source>Which edge does %1 give?</source>
<translation>Ποια ακμή δίνει το %1;</translation>
</message>
<message>
<source>Which item joins %1 now? After a comma, say in which set it was begun.</source>
<translation>Ποιο στοιχείο προστίθεται τώρα στο %1; Μετά από κόμμα, γράψτε σε ποιο σύνολο άρχισε.</translation>
</message>
<message>
<source>Which items are valid for %1?</source>
<translation>Ποια στοιχεία είναι έγκυρα για το %1;</translation>
</message>
<message>
<source>Which items do the edges from %1 lead to?</source>
<translation>Σε ποια στοιχεία οδηγούν οι ακμές από το %1;</translation>
</message>
<message>
<source>Which items does state %1 have under “%2”?</source>
<translation>Ποια στοιχεία έχει η κατάσταση %1 στη στήλη «%2»;</translation>
</message>
<message>
<source>Which nonterminals are nullable, unproductive, unreachable, cyclic, left-recursive, right-recursive or self-embedding? Give your reasons.</source>
<translation>Ποια μη τερματικά είναι απαλείψιμα, μη παραγωγικά, απροσπέλαστα, κυκλικά, αριστερά ή δεξιά αναδρομικά ή αυτοεμφωλευμένα; Αιτιολογήστε.</translation>
</message>
<message>
<source>Which nonterminals are nullable?</source>
<translation>Ποια μη τερματικά είναι απαλείψιμα;</translation>
</message>
<message>
<source>Which nonterminals derive the part of length %1 that starts at symbol %2?</source>
<translation>Ποια μη τερματικά παράγουν το τμήμα μήκους %1 που αρχίζει στη θέση %2;</translation>
</message>
<message>
<source>Which of the word's trees to show</source>
<translation>Ποιο από τα δέντρα της λέξης θα εμφανιστεί</translation>
</message>
<message>
<source>Which of those pairs did round %1 part?</source>
<translation>Ποιο από αυτά τα ζεύγη χώρισε ο γύρος %1;</translation>
</message>
<message>
<source>Which parsing methods fit the grammar, and why</source>
<translation>Ποιες μέθοδοι ανάλυσης ταιριάζουν στη γραμματική και γιατί</translation>
</message>
<message>
<source>Which parsing methods fit the grammar?</source>
<translation>Ποιες μέθοδοι ανάλυσης ταιριάζουν στη γραμματική;</translation>
</message>
<message>
<source>Which position can follow which</source>
<translation>Ποια θέση μπορεί να ακολουθεί ποια</translation>
</message>
<message>
<source>Which positions can come next when %1 reads %2?</source>
<translation>Ποιες θέσεις μπορούν να ακολουθήσουν όταν η %1 διαβάσει %2;</translation>
</message>
<message>
<source>Which positions can follow position %1?</source>
<translation>Ποιες θέσεις μπορούν να ακολουθούν τη θέση %1;</translation>
</message>
<message>
<source>Which positions does the node of %1 put after %2?</source>
<translation>Ποιες θέσεις βάζει ο κόμβος του %1 μετά το %2;</translation>
</message>
<message>
<source>Which relation do the declarations leave between %1 and a following %2?</source>
<translation>Ποια σχέση αφήνουν οι δηλώσεις ανάμεσα στο %1 και ένα επόμενο %2;</translation>
</message>
<message>
<source>Which relation holds between %1 and a following %2?</source>
<translation>Ποια σχέση ισχύει ανάμεσα στο %1 και σε ένα %2 που το ακολουθεί;</translation>
</message>
<message>
<source>Which right side does %1 get if %2 vanishes?</source>
<translation>Ποιο δεξί μέλος παίρνει το %1 αν απαλειφθεί το %2;</translation>
</message>
<message>
<source>Which right side does Arden’s lemma give for %1?</source>
<translation>Ποιο δεξί μέλος δίνει το λήμμα του Arden για το %1;</translation>
</message>
<message>
<source>Which right sides does %1 get from %2?</source>
<translation>Ποια δεξιά μέλη παίρνει το %1 από τον %2;</translation>
</message>
<message>
<source>Which right sides does %1 get?</source>
<translation>Ποια δεξιά μέλη παίρνει το %1;</translation>
</message>
<message>
<source>Which rule does the parser use now? Or does it pop, accept or reject?</source>
<translation>Ποιον κανόνα χρησιμοποιεί τώρα ο αναλυτής; Ή μήπως κάνει απώθηση, αποδοχή ή απόρριψη;</translation>
</message>
<message>
<source>Which rules are added for %1?</source>
<translation>Ποιοι κανόνες προστίθενται για το %1;</translation>
</message>
<message>
<source>Which rules take the place of %1?</source>
<translation>Ποιοι κανόνες μπαίνουν αντί για %1;</translation>
</message>
<message>
<source>Which situation does %1 get from the rule %2?</source>
<translation>Ποια περίσταση παίρνει η %1 από τον κανόνα %2;</translation>
</message>
<message>
<source>Which state does %1 lead to from state %2?</source>
<translation>Σε ποια κατάσταση οδηγεί το %1 από την κατάσταση %2;</translation>
</message>
<message>
<source>Which states can the members of %1 reach by reading %2?</source>
<translation>Σε ποιες καταστάσεις φτάνουν τα μέλη της %1 διαβάζοντας %2;</translation>
</message>
<message>
<source>Which states have the same core as state %1?</source>
<translation>Ποιες καταστάσεις έχουν τον ίδιο κορμό με την κατάσταση %1;</translation>
</message>
<message>
<source>Which states of the NFA can be reached from those of %1 by reading %2?</source>
<translation>Ποιες καταστάσεις του NFA είναι προσβάσιμες από εκείνες του %1 διαβάζοντας το %2;</translation>
</message>
<message>
<source>Which states of the NFA make up the first subset?</source>
<translation>Ποιες καταστάσεις του NFA αποτελούν το πρώτο υποσύνολο;</translation>
</message>
<message>
<source>Which states stay together with %1 in round 0?</source>
<translation>Ποιες καταστάσεις μένουν μαζί με την %1 στον γύρο 0;</translation>
</message>
<message>
<source>Which symbols can a viable prefix start with?</source>
<translation>Με ποια σύμβολα μπορεί να αρχίζει ένα βιώσιμο πρόθεμα;</translation>
</message>
<message>
<source>Which symbols could have stood there?</source>
<translation>Ποια σύμβολα θα μπορούσαν να βρίσκονται εκεί;</translation>
</message>
<message>
<source>Which terminals can follow %1 when exactly %2 stands before it?</source>
<translation>Ποια τερματικά μπορούν να ακολουθούν το %1 όταν πριν από αυτό βρίσκεται ακριβώς το %2;</translation>
</message>
<message>
<source>Which transition is tried next from configuration %1?</source>
<translation>Ποια μετάβαση δοκιμάζεται στη συνέχεια από τη διαμόρφωση %1;</translation>
</message>
<message>
<source>Which words have length %1? If there is none, say ∅.</source>
<translation>Ποιες λέξεις έχουν μήκος %1; Αν δεν υπάρχει καμία, γράψτε ∅.</translation>
</message>
<message>
<source>While a conflict remains, substitute a nonterminal that may hide a common prefix, and factor again.</source>
<translation>Όσο μένει σύγκρουση, αντικαθιστούμε ένα μη τερματικό που ίσως κρύβει κοινό πρόθεμα και παραγοντοποιούμε ξανά.</translation>
</message>
<message>
<source>Why</source>
<translation>Γιατί</translation>
</message>
<message>
<source>Wins as</source>
<translation>Κερδίζει ως</translation>
</message>
<message>
<source>With %1 on the stack and %2 next, the parser could shift or reduce. A declaration of precedence and associativity can decide that.</source>
<translation>Με το %1 στη στοίβα και επόμενο το %2, ο αναλυτής θα μπορούσε να κάνει ολίσθηση ή ελάττωση. Μια δήλωση προτεραιότητας και προσεταιριστικότητας μπορεί να το αποφασίσει.</translation>
</message>
<message>
<source>With %1 on the stack, %2 could start a new handle or go on with the old one. No declaration can decide that.</source>
<translation>Με το %1 στη στοίβα, το %2 θα μπορούσε να αρχίζει νέα λαβή ή να συνεχίζει την παλιά. Καμία δήλωση δεν μπορεί να το αποφασίσει.</translation>
</message>
<message>
<source>With k = %1 the automaton is not deterministic. Where several pushes fit, we try them in turn, and come back from a dead end.</source>
<translation>Με k = %1 το αυτόματο δεν είναι ντετερμινιστικό. Όπου ταιριάζουν πολλές ωθήσεις, τις δοκιμάζουμε με τη σειρά και οπισθοδρομούμε από τα αδιέξοδα.</translation>
</message>
<message>
<source>With k = %1 the table tells them apart.</source>
<translation>Με k = %1 ο πίνακας τους διακρίνει.</translation>
</message>
<message>
<source>With k = %1, no cell of the table has two actions.</source>
<translation>Με k = %1, κανένα κελί του πίνακα δεν έχει δύο ενέργειες.</translation>
</message>
<message>
<source>With k = %1, no cell of the table has two rules.</source>
<translation>Με k = %1, κανένα κελί του πίνακα δεν έχει δύο κανόνες.</translation>
</message>
<message>
<source>With k = %1, several rules of %2 fit the lookahead %3.</source>
<translation>Με k = %1, πολλοί κανόνες του %2 ταιριάζουν στην προεπισκόπηση %3.</translation>
</message>
<message>
<source>With k = %1, several rules of %2 still fit the lookahead %3.</source>
<translation>Με k = %1, πολλοί κανόνες του %2 εξακολουθούν να ταιριάζουν στην προεπισκόπηση %3.</translation>
</message>
<message>
<source>With k = %1, state %2 has several actions on %3.</source>
<translation>Με k = %1, η κατάσταση %2 έχει πολλές ενέργειες για το %3.</translation>
</message>
<message>
<source>With k = %1, the automaton of situations is deterministic.</source>
<translation>Με k = %1, το αυτόματο περιστάσεων είναι ντετερμινιστικό.</translation>
</message>
<message>
<source>With k = %1, the lookahead %2 does not tell whether to reduce by %3 or by %4.</source>
<translation>Με k = %1, η προεπισκόπηση %2 δεν δείχνει αν θα γίνει ελάττωση με τον %3 ή με τον %4.</translation>
</message>
<message>
<source>With k = %1, the lookahead %2 does not tell whether to reduce by %3.</source>
<translation>Με k = %1, η προεπισκόπηση %2 δεν δείχνει αν θα γίνει ελάττωση με τον %3.</translation>
</message>
<message>
<source>With k = %1, the lookahead always leaves one move, so it is LR(%1).</source>
<translation>Με k = %1, η προεπισκόπηση αφήνει πάντα μία κίνηση, άρα είναι LR(%1).</translation>
</message>
<message>
<source>With k = %1, the lookahead always leaves one rule, so it is LL(%1).</source>
<translation>Με k = %1, η προεπισκόπηση αφήνει πάντα έναν κανόνα, άρα είναι LL(%1).</translation>
</message>
<message>
<source>With ll-remove-epsilon, a new start symbol keeps the empty word</source>
<translation>Με το ll-remove-epsilon, ένα νέο αρχικό σύμβολο κρατά την κενή λέξη</translation>
</message>
<message>
<source>With that lookahead no handle is complete yet, so shift its first symbol, %1, and go to state %2.</source>
<translation>Με αυτή την προεπισκόπηση καμία λαβή δεν έχει ολοκληρωθεί ακόμη, άρα ολίσθηση του πρώτου συμβόλου της, %1, και μετάβαση στην κατάσταση %2.</translation>
</message>
<message>
<source>With the %1-moves from there, the live states are %2.</source>
<translation>Με τις %1-κινήσεις από εκεί, οι ενεργές καταστάσεις είναι %2.</translation>
</message>
<message>
<source>With the tables blank, to fill in by hand</source>
<translation>Με κενούς πίνακες, για συμπλήρωση με το χέρι</translation>
</message>
<message>
<source>With the values</source>
<translation>Με τις τιμές</translation>
</message>
<message>
<source>With these choices at the conflicts, the word is rejected.</source>
<translation>Με αυτές τις επιλογές στις συγκρούσεις, η λέξη απορρίπτεται.</translation>
</message>
<message>
<source>Without a parse tree there is nothing to evaluate.</source>
<translation>Χωρίς συντακτικό δέντρο δεν υπάρχει τίποτα να αποτιμηθεί.</translation>
</message>
<message>
<source>Without it, the extension of -o decides, else text</source>
<translation>Αν λείπει, αποφασίζει η επέκταση του -o, αλλιώς text</translation>
</message>
<message>
<source>Without its brackets, that is not what %1 becomes in this case.</source>
<translation>Χωρίς τις αγκύλες, δεν είναι αυτό που γίνεται το %1 σε αυτή την περίπτωση.</translation>
</message>
<message>
<source>Without left recursion, we can substitute leading nonterminals from the innermost outwards, until each rule starts with a terminal.</source>
<translation>Χωρίς αριστερή αναδρομή, μπορούμε να αντικαθιστούμε τα μη τερματικά της πρώτης θέσης από μέσα προς τα έξω, ώσπου κάθε κανόνας να αρχίζει με τερματικό.</translation>
</message>
<message>
<source>Without precedence, three operators can be grouped in five ways. Page through them.</source>
<translation>Χωρίς προτεραιότητα, τρεις τελεστές ομαδοποιούνται με πέντε τρόπους. Δείτε τους έναν έναν.</translation>
</message>
<message>
<source>Without reading, go from %1 to %2.</source>
<translation>Χωρίς ανάγνωση, πηγαίνουμε από την %1 στην %2.</translation>
</message>
<message>
<source>Without ε</source>
<translation>Χωρίς ε</translation>
</message>
<message>
<source>Without ε-moves: (ab|b)*a</source>
<translation>Χωρίς ε-κινήσεις: (ab|b)*a</translation>
</message>
<message>
<source>Words</source>
<translation>Λέξεις</translation>
</message>
<message>
<source>Words of a grammar of type 0</source>
<translation>Λέξεις γραμματικής τύπου 0</translation>
</message>
<message>
<source>Words of each length</source>
<translation>Λέξεις ανά μήκος</translation>
</message>
<message>
<source>Words to try all at once, with commas or spaces between them</source>
<translation>Λέξεις για δοκιμή όλες μαζί, με κόμματα ή κενά ανάμεσά τους</translation>
</message>
<message>
<source>Words: aⁿbⁿ and then bᵐaᵐ</source>
<translation>Λέξεις: aⁿbⁿ και μετά bᵐaᵐ</translation>
</message>
<message>
<source>Words: blocks of aⁿbⁿ</source>
<translation>Λέξεις: τμήματα aⁿbⁿ</translation>
</message>
<message>
<source>Work from right to left: what follows a symbol tells what it can start with.</source>
<translation>Δουλέψτε από δεξιά προς τα αριστερά: ό,τι ακολουθεί ένα σύμβολο δείχνει με τι μπορεί να αρχίζει.</translation>
</message>
<message>
<source>Work it out on paper. Each step asks: %1</source>
<translation>Δουλέψτε στο χαρτί. Κάθε βήμα ρωτά: %1</translation>
</message>
<message>
<source>Work it out on paper. Step 1 asks: %1</source>
<translation>Δουλέψτε στο χαρτί. Το βήμα 1 ρωτά: %1</translation>
</message>
<message numerus="yes">
<source>Working on it: %n entry so far…</source>
<comment>Working on it: %n entries so far…</comment>
<translation>
<numerusform>Υπολογισμός: %n καταχώριση ως τώρα…</numerusform>
<numerusform>Υπολογισμός: %n καταχωρίσεις ως τώρα…</numerusform>
</translation>
</message>
<message numerus="yes">
<source>Working on it: %n rule so far…</source>
<comment>Working on it: %n rules so far…</comment>
<translation>
<numerusform>Υπολογισμός: %n κανόνας ως τώρα…</numerusform>
<numerusform>Υπολογισμός: %n κανόνες ως τώρα…</numerusform>
</translation>
</message>
<message numerus="yes">
<source>Working on it: %n state so far…</source>
<comment>Working on it: %n states so far…</comment>
<translation>
<numerusform>Υπολογισμός: %n κατάσταση ως τώρα…</numerusform>
<numerusform>Υπολογισμός: %n καταστάσεις ως τώρα…</numerusform>
</translation>
</message>
<message numerus="yes">
<source>Working on it: %n word so far…</source>
<comment>Working on it: %n words so far…</comment>
<translation>
<numerusform>Υπολογισμός: %n λέξη ως τώρα…</numerusform>
<numerusform>Υπολογισμός: %n λέξεις ως τώρα…</numerusform>
</translation>
</message>
<message>
<source>Working on it…</source>
<translation>Υπολογισμός…</translation>
</message>
<message>
<source>Would the result have a word?</source>
<translation>Θα είχε το αποτέλεσμα κάποια λέξη;</translation>
</message>
<message>
<source>Write</source>
<translation>Γράψτε</translation>
</message>
<message>
<source>Write %1</source>
<translation>Γράψτε %1</translation>
</message>
<message>
<source>Write %1 before each summand of %2.</source>
<translation>Γράψτε το %1 μπροστά από κάθε όρο του %2.</translation>
</message>
<message>
<source>Write %1 for every nonterminal, in the tree too.</source>
<translation>Γράψτε %1 για κάθε μη τερματικό, και στο δέντρο.</translation>
</message>
<message>
<source>Write %1 for the end of the input.</source>
<translation>Γράψτε %1 για το τέλος της εισόδου.</translation>
</message>
<message>
<source>Write %1 or %2.</source>
<translation>Γράψτε %1 ή %2.</translation>
</message>
<message>
<source>Write %1 to shift and go to state %2, %3 to reduce by rule 1, and %4 to accept.</source>
<translation>Γράψτε %1 για ολίσθηση και μετάβαση στην κατάσταση %2, %3 για ελάττωση με τον κανόνα 1 και %4 για αποδοχή.</translation>
</message>
<message>
<source>Write = after %1, to give it its value.</source>
<translation>Γράψτε = μετά το %1, για να του δώσετε τιμή.</translation>
</message>
<message>
<source>Write a recursive descent parser for the grammar, with a procedure for each nonterminal.</source>
<translation>Γράψτε έναν αναλυτή αναδρομικής κατάβασης για τη γραμματική, με μία διαδικασία για κάθε μη τερματικό.</translation>
</message>
<message>
<source>Write an equation for each state, whose unknown is the set of words that lead from that state to an accepting one.</source>
<translation>Γράψτε για κάθε κατάσταση μια εξίσωση, με άγνωστο το σύνολο των λέξεων που οδηγούν από αυτήν σε τελική κατάσταση.</translation>
</message>
<message>
<source>Write down all the rules of the result.</source>
<translation>Γράψτε όλους τους κανόνες του αποτελέσματος.</translation>
</message>
<message>
<source>Write each move with its symbol and its next state, such as %1.</source>
<translation>Γράψτε κάθε κίνηση με το σύμβολο και την επόμενη κατάστασή της, όπως %1.</translation>
</message>
<message>
<source>Write inherited attributes to the left of a node, and synthesised ones to its right.</source>
<translation>Γράψτε τα κληρονομούμενα κατηγορήματα αριστερά από τον κόμβο και τα συντιθέμενα δεξιά του.</translation>
</message>
<message>
<source>Write one move in each row. You may not need all the rows.</source>
<translation>Γράψτε μία κίνηση σε κάθε γραμμή. Ίσως δεν χρειαστείτε όλες τις γραμμές.</translation>
</message>
<message>
<source>Write out the symbols without brackets, and mark those that can vanish.</source>
<translation>Γράψτε τα σύμβολα χωρίς αγκύλες και σημειώστε τα απαλείψιμα.</translation>
</message>
<message>
<source>Write the lines that the rules give the root for %1.</source>
<translation>Γράψτε τις γραμμές που δίνουν οι κανόνες στη ρίζα για την %1.</translation>
</message>
<message>
<source>Write the parser as a program</source>
<translation>Ο αναλυτής γραμμένος ως πρόγραμμα</translation>
</message>
<message>
<source>Write the range out</source>
<translation>Πλήρης αναγραφή του εύρους</translation>
</message>
<message>
<source>Write the stack with its top on the left.</source>
<translation>Γράψτε τη στοίβα με την κορυφή της αριστερά.</translation>
</message>
<message>
<source>Write the stack with its top on the right.</source>
<translation>Γράψτε τη στοίβα με την κορυφή της δεξιά.</translation>
</message>
<message>
<source>Write there instead of to standard output</source>
<translation>Εγγραφή εκεί αντί για την τυπική έξοδο</translation>
</message>
<message>
<source>Write what is read, popped and pushed, such as %1. Put | between several moves.</source>
<translation>Γράψτε τι διαβάζεται, τι απωθείται και τι ωθείται, όπως %1. Βάλτε | ανάμεσα σε πολλές κινήσεις.</translation>
</message>
<message>
<source>Written out for JFLAP, this expression is too long.</source>
<translation>Στην πλήρη μορφή της για το JFLAP, αυτή η έκφραση είναι πολύ μεγάλη.</translation>
</message>
<message>
<source>Written out, the repetitions would have more than %1 symbols.</source>
<translation>Γραμμένες αναλυτικά, οι επαναλήψεις θα είχαν περισσότερα από %1 σύμβολα.</translation>
</message>
<message>
<source>Written out, this automaton has too many transitions.</source>
<translation>Αν γραφτεί αναλυτικά, αυτό το αυτόματο έχει υπερβολικά πολλές μεταβάσεις.</translation>
</message>
<message>
<source>X = AX | B has just one solution if %1 is not in A.</source>
<translation>Η X = AX | B έχει μόνο μία λύση αν το %1 δεν ανήκει στο A.</translation>
</message>
<message>
<source>X = AX | B has the solution A*B. Here A is %1, and B is %2.</source>
<translation>Η X = AX | B έχει τη λύση A*B. Εδώ το A είναι %1 και το B είναι %2.</translation>
</message>
<message>
<source>Yacc’s %1 and %2 have no meaning here. Name the symbols and their attributes, as in %3.</source>
<translation>Τα %1 και %2 του Yacc δεν έχουν νόημα εδώ. Ονομάστε τα σύμβολα και τα κατηγορήματά τους, όπως στο %3.</translation>
</message>
<message>
<source>Yet Earley's parser finds that the rules derive it: the declarations have ruled out its parse.</source>
<translation>Ωστόσο ο αναλυτής Earley βρίσκει ότι οι κανόνες την παράγουν: οι δηλώσεις απέκλεισαν την ανάλυσή της.</translation>
</message>
<message>
<source>Yet the rules derive it: the declarations rule it out here, where %1 plays no part.</source>
<translation>Ωστόσο οι κανόνες την παράγουν: την αποκλείουν οι δηλώσεις, αφού το %1 δεν παίζει ρόλο εδώ.</translation>
</message>
<message numerus="yes">
<source>You have given %n answer on “%1”, and have not finished.</source>
<comment>You have given %n answers on “%1”, and have not finished.</comment>
<translation>
<numerusform>Έχετε δώσει %n απάντηση στο «%1» και δεν έχετε τελειώσει.</numerusform>
<numerusform>Έχετε δώσει %n απαντήσεις στο «%1» και δεν έχετε τελειώσει.</numerusform>
</translation>
</message>
<message>
<source>You made no mistake.</source>
<translation>Δεν κάνατε κανένα λάθος.</translation>
</message>
<message numerus="yes">
<source>You took %n hint.</source>
<comment>You took %n hints.</comment>
<translation>
<numerusform>Πήρατε %n υπόδειξη.</numerusform>
<numerusform>Πήρατε %n υποδείξεις.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>You were practising on “%1”, and %n answer was kept.</source>
<comment>You were practising on “%1”, and %n answers were kept.</comment>
<translation>
<numerusform>Κάνατε εξάσκηση στο «%1» και κρατήθηκε %n απάντηση.</numerusform>
<numerusform>Κάνατε εξάσκηση στο «%1» και κρατήθηκαν %n απαντήσεις.</numerusform>
</translation>
</message>
<message numerus="yes">
<source>Your %n answer in practice is for the text as it was before this change.</source>
<comment>Your %n answers in practice are for the text as it was before this change.</comment>
<translation>
<numerusform>Έχετε %n απάντηση εξάσκησης για το κείμενο όπως ήταν πριν από αυτή την αλλαγή.</numerusform>
<numerusform>Έχετε %n απαντήσεις εξάσκησης για το κείμενο όπως ήταν πριν από αυτή την αλλαγή.</numerusform>
</translation>
</message>
<message>
<source>Your answer</source>
<translation>Η απάντησή σας</translation>
</message>
<message>
<source>Your answer has %1, which a bounded search does not find in the language.</source>
<translation>Η απάντησή σας έχει την %1, που μια φραγμένη αναζήτηση δεν βρίσκει στη γλώσσα.</translation>
</message>
<message>
<source>Your answer has %1, which is not in the language.</source>
<translation>Η απάντησή σας έχει την %1, που δεν ανήκει στη γλώσσα.</translation>
</message>
<message>
<source>Your answers will be lost when Derivo ends. %1</source>
<translation>Οι απαντήσεις σας θα χαθούν όταν κλείσει το Derivo. %1</translation>
</message>
<message>
<source>Your automaton has no start state yet. Click a state to make it one.</source>
<translation>Το αυτόματό σας δεν έχει ακόμη αρχική κατάσταση. Πατήστε μια κατάσταση για να την κάνετε αρχική.</translation>
</message>
<message>
<source>Your score is %1 of %2.</source>
<translation>Η επίδοσή σας είναι %1 από %2.</translation>
</message>
<message>
<source>Your turn: choose what to rewrite and by which rule, until only terminals are left.</source>
<translation>Η σειρά σας: επιλέξτε τι θα αναπτυχθεί και με ποιον κανόνα, ώσπου να μείνουν μόνο τερματικά.</translation>
</message>
<message>
<source>Your turn: replace right sides by their left sides, in any order, until only %1 is left.</source>
<translation>Η σειρά σας: αντικαταστήστε δεξιά μέλη με τα αριστερά τους, με οποιαδήποτε σειρά, ώσπου να μείνει μόνο το %1.</translation>
</message>
<message numerus="yes">
<source>[%n mark]</source>
<comment>[%n marks]</comment>
<translation>
<numerusform>[%n μονάδα]</numerusform>
<numerusform>[%n μονάδες]</numerusform>
</translation>
</message>
<message>
<source>[A,a] is what is left of A after a first a.</source>
<translation>Το [A,a] είναι ό,τι μένει από το A μετά από ένα αρχικό a.</translation>
</message>
<message>
<source>[XB] is X with the nullable B tied to it, and [A⁺] is an A that does not vanish.</source>
<translation>Το [XB] είναι το X με δεμένο το απαλείψιμο B, και το [A⁺] ένα A που δεν απαλείφεται.</translation>
</message>
<message>
<source>[x,X,y] is X followed by y, of which x is read already; y is %1 at the end.</source>
<translation>Το [x,X,y] είναι το X ακολουθούμενο από y, από τα οποία το x έχει ήδη διαβαστεί· στο τέλος το y είναι %1.</translation>
</message>
<message>
<source>a DFA</source>
<translation>DFA</translation>
</message>
<message>
<source>a Mealy machine</source>
<translation>μια μηχανή Mealy</translation>
</message>
<message>
<source>a Moore machine</source>
<translation>μια μηχανή Moore</translation>
</message>
<message>
<source>a Turing machine</source>
<translation>μια μηχανή Turing</translation>
</message>
<message>
<source>a context-free grammar</source>
<translation>γραμματική χωρίς συμφραζόμενα</translation>
</message>
<message>
<source>a count</source>
<translation>ένα πλήθος</translation>
</message>
<message>
<source>a finite automaton</source>
<translation>πεπερασμένο αυτόματο</translation>
</message>
<message>
<source>a grammar of any type</source>
<translation>γραμματική οποιουδήποτε τύπου</translation>
</message>
<message>
<source>a grammar of type 1</source>
<translation>γραμματική τύπου 1</translation>
</message>
<message>
<source>a letter, and then letters or digits</source>
<translation>ένα γράμμα, και μετά γράμματα ή ψηφία</translation>
</message>
<message>
<source>a minimal DFA</source>
<translation>ελάχιστο DFA</translation>
</message>
<message>
<source>a non-empty %1</source>
<translation>μη κενό %1</translation>
</message>
<message>
<source>a non-empty %1 and then %2</source>
<translation>μη κενό %1 και μετά %2</translation>
</message>
<message>
<source>a pushdown automaton</source>
<translation>αυτόματο στοίβας</translation>
</message>
<message>
<source>a regular expression</source>
<translation>κανονική έκφραση</translation>
</message>
<message>
<source>a regular grammar</source>
<translation>κανονική γραμματική</translation>
</message>
<message>
<source>a whole word of %1</source>
<translation>ολόκληρη λέξη του %1</translation>
</message>
<message>
<source>a, b; nothing for ε</source>
<translation>a, b· κενό για ε</translation>
</message>
<message>
<source>accept</source>
<translation>αποδοχή</translation>
</message>
<message>
<source>accepted</source>
<translation>αποδοχή</translation>
</message>
<message>
<source>action</source>
<translation>action</translation>
</message>
<message>
<source>add %1</source>
<translation>προσθήκη %1</translation>
</message>
<message>
<source>after %1</source>
<translation>μετά το %1</translation>
</message>
<message>
<source>alphabet %1</source>
<translation>αλφάβητο %1</translation>
</message>
<message>
<source>ambiguous</source>
<translation>διφορούμενη</translation>
</message>
<message>
<source>an L-system</source>
<translation>ένα σύστημα L</translation>
</message>
<message>
<source>an empty %1 at the end</source>
<translation>κενό %1 στο τέλος</translation>
</message>
<message>
<source>another prefix</source>
<translation>άλλο πρόθεμα</translation>
</message>
<message>
<source>any of these</source>
<translation>κάτι από αυτά</translation>
</message>
<message>
<source>anything</source>
<translation>οτιδήποτε</translation>
</message>
<message>
<source>anything between quotes on one line</source>
<translation>οτιδήποτε σε εισαγωγικά, σε μία γραμμή</translation>
</message>
<message>
<source>by precedence</source>
<translation>με προτεραιότητα</translation>
</message>
<message>
<source>call %1</source>
<translation>κάλεσε %1</translation>
</message>
<message>
<source>complete %1 with %2</source>
<translation>ολοκλήρωση του %1 με %2</translation>
</message>
<message>
<source>conflict</source>
<translation>σύγκρουση</translation>
</message>
<message>
<source>conflicts</source>
<translation>συγκρούσεις</translation>
</message>
<message>
<source>context-free</source>
<translation>χωρίς συμφραζόμενα</translation>
</message>
<message>
<source>context-sensitive form</source>
<translation>μορφή με συμφραζόμενα</translation>
</message>
<message>
<source>cyclic</source>
<translation>κυκλικό</translation>
</message>
<message>
<source>dead end</source>
<translation>αδιέξοδο</translation>
</message>
<message>
<source>different</source>
<translation>διαφέρουν</translation>
</message>
<message>
<source>directly %1</source>
<translation>άμεσα %1</translation>
</message>
<message>
<source>do nothing</source>
<translation>μην κάνεις τίποτα</translation>
</message>
<message>
<source>does not apply</source>
<translation>ανεφάρμοστο</translation>
</message>
<message>
<source>does not fit</source>
<translation>δεν ταιριάζει</translation>
</message>
<message>
<source>drop</source>
<translation>αφαίρεση</translation>
</message>
<message>
<source>else error</source>
<translation>αλλιώς σφάλμα</translation>
</message>
<message>
<source>else if next in %1</source>
<translation>αλλιώς αν επόμενο στο %1</translation>
</message>
<message>
<source>en-GB</source>
<translation>el-GR</translation>
</message>
<message>
<source>error</source>
<translation>σφάλμα</translation>
</message>
<message>
<source>exactly one</source>
<translation>ακριβώς μία</translation>
</message>
<message>
<source>expect %1</source>
<translation>ανάμενε %1</translation>
</message>
<message>
<source>first rule</source>
<translation>πρώτος κανόνας</translation>
</message>
<message>
<source>fits</source>
<translation>ταιριάζει</translation>
</message>
<message>
<source>from %1: %2</source>
<translation>από %1: %2</translation>
</message>
<message>
<source>from the token</source>
<translation>λεκτικό</translation>
</message>
<message>
<source>give up %1</source>
<translation>εγκατάλειψη %1</translation>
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
<translation>λαβή</translation>
</message>
<message>
<source>holds</source>
<translation>ισχύει</translation>
</message>
<message>
<source>i = %1: %2</source>
<translation>i = %1: %2</translation>
</message>
<message>
<source>if next in %1</source>
<translation>αν επόμενο στο %1</translation>
</message>
<message>
<source>includes</source>
<translation>περιλαμβάνει</translation>
</message>
<message>
<source>indirectly %1</source>
<translation>έμμεσα %1</translation>
</message>
<message>
<source>inherited</source>
<translation>κληρονομούμενο</translation>
</message>
<message>
<source>ins %1</source>
<translation>παρεμβ. %1</translation>
</message>
<message>
<source>insert %1</source>
<translation>παρεμβολή %1</translation>
</message>
<message>
<source>it derives no word</source>
<translation>δεν παράγει καμία λέξη</translation>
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
<translation>Το k ξεπερνά το όριο (%1).</translation>
</message>
<message>
<source>last accepted</source>
<translation>τελευταία αποδοχή</translation>
</message>
<message>
<source>leading</source>
<translation>πρώτα</translation>
</message>
<message>
<source>left linear</source>
<translation>αριστερά γραμμική</translation>
</message>
<message>
<source>left-recursive</source>
<translation>αριστερά αναδρομικό</translation>
</message>
<message>
<source>literal</source>
<translation>κυριολεκτικό</translation>
</message>
<message>
<source>longest match</source>
<translation>μακρύτερο</translation>
</message>
<message>
<source>lookahead %1</source>
<translation>προεπισκόπηση %1</translation>
</message>
<message>
<source>match</source>
<translation>ταίριασμα</translation>
</message>
<message>
<source>match %1</source>
<translation>ταίριασμα %1</translation>
</message>
<message>
<source>no</source>
<translation>όχι</translation>
</message>
<message>
<source>no answer yet</source>
<translation>χωρίς απάντηση</translation>
</message>
<message>
<source>no edge</source>
<translation>καμία ακμή</translation>
</message>
<message>
<source>no empty rules</source>
<translation>χωρίς κενούς κανόνες</translation>
</message>
<message>
<source>no input needs it here</source>
<translation>καμία είσοδος δεν την απαιτεί εδώ</translation>
</message>
<message>
<source>no left recursion</source>
<translation>χωρίς αριστερή αναδρομή</translation>
</message>
<message>
<source>no values give these</source>
<translation>καμία τιμή δεν τα δίνει</translation>
</message>
<message>
<source>no word</source>
<translation>καμία λέξη</translation>
</message>
<message>
<source>no: %1</source>
<translation>όχι: %1</translation>
</message>
<message>
<source>non-contracting</source>
<translation>μονοτονική</translation>
</message>
<message>
<source>none</source>
<translation>κανένα</translation>
</message>
<message>
<source>none at any length</source>
<translation>καμία, σε κανένα μήκος</translation>
</message>
<message>
<source>none found</source>
<translation>δεν βρέθηκε</translation>
</message>
<message>
<source>none up to %1</source>
<translation>καμία έως %1</translation>
</message>
<message>
<source>none up to length %1</source>
<translation>καμία έως μήκος %1</translation>
</message>
<message>
<source>not L-attributed</source>
<translation>όχι L-κατηγορική</translation>
</message>
<message>
<source>not LL(%1)</source>
<translation>όχι LL(%1)</translation>
</message>
<message>
<source>not LR(1)</source>
<translation>όχι LR(1)</translation>
</message>
<message>
<source>not graded</source>
<translation>αβαθμολόγητη</translation>
</message>
<message>
<source>not settled</source>
<translation>ακαθόριστο</translation>
</message>
<message>
<source>not strong LL</source>
<translation>όχι ισχυρή LL</translation>
</message>
<message>
<source>not yet right</source>
<translation>όχι ακόμη σωστή</translation>
</message>
<message>
<source>nothing new</source>
<translation>τίποτα νέο</translation>
</message>
<message>
<source>nullable</source>
<translation>απαλείψιμο</translation>
</message>
<message>
<source>one or more digits</source>
<translation>ένα ή περισσότερα ψηφία</translation>
</message>
<message>
<source>one or more digits, if the grammar had a terminal num</source>
<translation>ένα ή περισσότερα ψηφία, αν η γραμματική είχε τερματικό num</translation>
</message>
<message>
<source>operator precedence</source>
<translation>προτεραιότητας τελεστών</translation>
</message>
<message>
<source>phrase</source>
<translation>φράση</translation>
</message>
<message>
<source>pop</source>
<translation>απώθηση</translation>
</message>
<message>
<source>pop %1</source>
<translation>απώθηση %1</translation>
</message>
<message>
<source>predict from %1</source>
<translation>πρόβλεψη από %1</translation>
</message>
<message>
<source>procedure %1</source>
<translation>διαδικασία %1</translation>
</message>
<message>
<source>productive</source>
<translation>παραγωγικό</translation>
</message>
<message>
<source>program</source>
<translation>πρόγραμμα</translation>
</message>
<message>
<source>push</source>
<translation>ώθηση</translation>
</message>
<message>
<source>push %1, go to %2</source>
<translation>ώθηση %1, μετάβαση στην %2</translation>
</message>
<message>
<source>put aside</source>
<translation>σε αναμονή</translation>
</message>
<message>
<source>r*, r? and r⁺ have the firstpos and lastpos of r. The first two are nullable, and r⁺ only if r is.</source>
<translation>Τα r*, r? και r⁺ έχουν το firstpos και το lastpos του r. Τα δύο πρώτα είναι απαλείψιμα, και το r⁺ μόνο αν είναι το r.</translation>
</message>
<message>
<source>reachable</source>
<translation>προσπελάσιμο</translation>
</message>
<message>
<source>read</source>
<translation>ανάγνωση</translation>
</message>
<message>
<source>read %1</source>
<translation>ανάγνωση %1</translation>
</message>
<message>
<source>reads</source>
<translation>διαβάζει</translation>
</message>
<message>
<source>reduce</source>
<translation>ελάττωση</translation>
</message>
<message>
<source>reduce %1</source>
<translation>ελάττωση %1</translation>
</message>
<message>
<source>reduce by %1</source>
<translation>ελάττωση με %1</translation>
</message>
<message>
<source>reject</source>
<translation>απόρριψη</translation>
</message>
<message>
<source>rejected</source>
<translation>απόρριψη</translation>
</message>
<message>
<source>return</source>
<translation>επιστροφή</translation>
</message>
<message>
<source>right</source>
<translation>σωστή</translation>
</message>
<message>
<source>right linear</source>
<translation>δεξιά γραμμική</translation>
</message>
<message>
<source>right up to length %1</source>
<translation>σωστή έως μήκος %1</translation>
</message>
<message>
<source>right-recursive</source>
<translation>δεξιά αναδρομικό</translation>
</message>
<message>
<source>rs is nullable if both are. Its firstpos is that of r, with that of s if r is nullable; for lastpos, swap them.</source>
<translation>Το rs είναι απαλείψιμο αν είναι και τα δύο. Έχει το firstpos του r, και του s αν το r είναι απαλείψιμο· για το lastpos, εναλλάξτε τα r και s.</translation>
</message>
<message>
<source>rule %1</source>
<translation>κανόνας %1</translation>
</message>
<message>
<source>r|s is nullable if r or s is. It unites their firstpos, and their lastpos.</source>
<translation>Το r|s είναι απαλείψιμο αν είναι το r ή το s. Ενώνει τα firstpos τους και τα lastpos τους.</translation>
</message>
<message>
<source>r⁺ is built like r*, without what skips r. And r? is built like r*, without what repeats r.</source>
<translation>Η r⁺ κατασκευάζεται όπως η r*, χωρίς ό,τι παρακάμπτει την r. Η r? κατασκευάζεται όπως η r*, χωρίς ό,τι επαναλαμβάνει την r.</translation>
</message>
<message>
<source>scan from %1</source>
<translation>σάρωση από %1</translation>
</message>
<message>
<source>searching…</source>
<translation>αναζήτηση…</translation>
</message>
<message>
<source>seen before</source>
<translation>επανάληψη</translation>
</message>
<message>
<source>self-embedding</source>
<translation>αυτοεμφωλευμένο</translation>
</message>
<message>
<source>several</source>
<translation>περισσότερες</translation>
</message>
<message>
<source>shift</source>
<translation>ολίσθηση</translation>
</message>
<message>
<source>shift %1</source>
<translation>ολίσθηση %1</translation>
</message>
<message>
<source>shift 3, reduce 1</source>
<translation>ολίσθηση 3, ελάττωση 1</translation>
</message>
<message>
<source>simple phrase</source>
<translation>απλή φράση</translation>
</message>
<message>
<source>simple precedence</source>
<translation>απλής προτεραιότητας</translation>
</message>
<message>
<source>skip</source>
<translation>παράλ.</translation>
</message>
<message>
<source>skip %1</source>
<translation>παράλειψη %1</translation>
</message>
<message>
<source>start</source>
<translation>αρχή</translation>
</message>
<message>
<source>start %1</source>
<translation>αρχικό %1</translation>
</message>
<message>
<source>state %1</source>
<translation>κατάσταση %1</translation>
</message>
<message>
<source>step %1 of %2</source>
<translation>βήμα %1 από %2</translation>
</message>
<message>
<source>stop</source>
<translation>διακοπή</translation>
</message>
<message>
<source>strong LL(%1)</source>
<translation>ισχυρή LL(%1)</translation>
</message>
<message>
<source>strong LL(k)</source>
<translation>ισχυρή LL(k)</translation>
</message>
<message>
<source>substitute %1</source>
<translation>αντικατάσταση %1</translation>
</message>
<message>
<source>substituted</source>
<translation>αντικαταστάθηκε</translation>
</message>
<message>
<source>synthesised</source>
<translation>συντιθέμενο</translation>
</message>
<message numerus="yes">
<source>terminal</source>
<comment>%n terminals</comment>
<translation>
<numerusform>ένα τερματικό</numerusform>
<numerusform>%n τερματικά</numerusform>
</translation>
</message>
<message>
<source>terminals %1</source>
<translation>τερματικά %1</translation>
</message>
<message>
<source>the accepting states</source>
<translation>οι τελικές καταστάσεις</translation>
</message>
<message>
<source>the alphabet</source>
<translation>το αλφάβητο</translation>
</message>
<message>
<source>the first stack symbol</source>
<translation>το αρχικό σύμβολο στοίβας</translation>
</message>
<message>
<source>the rest of %1 after a first %2</source>
<translation>το υπόλοιπο του %1 μετά από αρχικό %2</translation>
</message>
<message>
<source>the same</source>
<translation>ίδιες</translation>
</message>
<message>
<source>the stack alphabet</source>
<translation>το αλφάβητο στοίβας</translation>
</message>
<message>
<source>the start</source>
<translation>η αρχή</translation>
</message>
<message>
<source>the start state</source>
<translation>η αρχική κατάσταση</translation>
</message>
<message>
<source>the states</source>
<translation>οι καταστάσεις</translation>
</message>
<message>
<source>the transitions</source>
<translation>οι μεταβάσεις</translation>
</message>
<message>
<source>the unknown type “%1”</source>
<translation>τον άγνωστο τύπο «%1»</translation>
</message>
<message>
<source>too large</source>
<translation>πολύ μεγάλο</translation>
</message>
<message>
<source>too long</source>
<translation>πολύ μεγάλη</translation>
</message>
<message>
<source>too long to show</source>
<translation>πολύ μεγάλη για εμφάνιση</translation>
</message>
<message>
<source>trailing</source>
<translation>τελευταία</translation>
</message>
<message>
<source>type %1</source>
<translation>τύπου %1</translation>
</message>
<message>
<source>unknown</source>
<translation>άγνωστο</translation>
</message>
<message>
<source>unknown symbol</source>
<translation>άγνωστο σύμβολο</translation>
</message>
<message>
<source>unproductive</source>
<translation>μη παραγωγικό</translation>
</message>
<message>
<source>unreachable</source>
<translation>απροσπέλαστο</translation>
</message>
<message>
<source>white space, which gives no token</source>
<translation>κενά, που δεν δίνουν λεκτική μονάδα</translation>
</message>
<message>
<source>wrong</source>
<translation>λάθος</translation>
</message>
<message>
<source>wrong form</source>
<translation>λάθος μορφή</translation>
</message>
<message>
<source>yes</source>
<translation>ναι</translation>
</message>
<message>
<source>| is read as a symbol, as JFLAP does. Its union is +.</source>
<translation>Το | διαβάζεται ως σύμβολο, όπως στο JFLAP. Εκεί η ένωση είναι το +.</translation>
</message>
<message>
<source>| is read as a terminal, as JFLAP does. Alternatives are productions of their own.</source>
<translation>Το | διαβάζεται ως τερματικό, όπως στο JFLAP. Οι εναλλακτικές είναι χωριστοί κανόνες.</translation>
</message>
<message>
<source>|| is read as one terminal. For an empty alternative, write | ε |.</source>
<translation>Το || διαβάζεται ως ένα τερματικό. Για κενή εναλλακτική, γράψτε | ε |.</translation>
</message>
<message>
<source>ε-free LL(k+1) to LL(k)</source>
<translation>LL(k+1) χωρίς ε σε LL(k)</translation>
</message>
<message>
<source>ε-rules</source>
<translation>ε-κανόνες</translation>
</message>
<message>
<source>“%1” cannot be both asked for and given.</source>
<translation>Το «%1» δεν μπορεί να είναι και ζητούμενο και δεδομένο.</translation>
</message>
<message>
<source>“%1” is missing before this place.</source>
<translation>Λείπει το «%1» πριν από αυτό το σημείο.</translation>
</message>
<message>
<source>“%1” is no setting. They are written like this: %2</source>
<translation>Το «%1» δεν είναι ρύθμιση. Οι ρυθμίσεις γράφονται έτσι: %2</translation>
</message>
<message>
<source>“%1” is not understood here. Conditions are joined by a comma, “and” or “or”.</source>
<translation>Το «%1» δεν γίνεται κατανοητό εδώ. Οι συνθήκες συνδέονται με κόμμα, «and» ή «or».</translation>
</message>
<message>
<source>“%1” is not understood here. Numbers and variables of one letter can be joined by %2.</source>
<translation>Το «%1» δεν γίνεται κατανοητό εδώ. Αριθμοί και μεταβλητές ενός γράμματος συνδέονται με %2.</translation>
</message>
<message>
<source>“%1” is not understood in a pattern. If it is a symbol, put it in quotes.</source>
<translation>Το «%1» δεν γίνεται κατανοητό σε πρότυπο. Αν είναι σύμβολο, βάλτε το σε εισαγωγικά.</translation>
</message>
<message>
<source>“%1” is read as a list of symbols. JFLAP itself would look for that very string, commas and all.</source>
<translation>Το «%1» διαβάζεται ως λίστα συμβόλων. Το ίδιο το JFLAP θα αναζητούσε ακριβώς αυτή τη συμβολοσειρά, μαζί με τα κόμματα.</translation>
</message>
<message>
<source>“%1” is read as a range. In a pushdown automaton, JFLAP itself would look for that very string.</source>
<translation>Το «%1» διαβάζεται ως διάστημα. Σε αυτόματο στοίβας, το ίδιο το JFLAP θα έψαχνε ακριβώς αυτή τη συμβολοσειρά.</translation>
</message>
<message>
<source>“and” is taken to bind more tightly than “or”. Add brackets to say what you mean.</source>
<translation>Το «and» θεωρείται ότι δένει πιο σφιχτά από το «or». Προσθέστε παρενθέσεις για να πείτε τι εννοείτε.</translation>
</message>
<message numerus="yes">
<source>… %n more</source>
<comment>… %n more</comment>
<translation>
<numerusform>… %n ακόμη</numerusform>
<numerusform>… %n ακόμη</numerusform>
</translation>
</message>
<message numerus="yes">
<source>… %n node</source>
<comment>… %n nodes</comment>
<translation>
<numerusform>… %n κόμβος</numerusform>
<numerusform>… %n κόμβοι</numerusform>
</translation>
</message>
<message numerus="yes">
<source>‹%n line›</source>
<comment>‹%n lines›</comment>
<translation>
<numerusform>‹%n γραμμή›</numerusform>
<numerusform>‹%n γραμμές›</numerusform>
</translation>
</message>
<message>
<source>ℕ is taken to start at 0. If your course starts it at 1, write ℕ⁺.</source>
<translation>Το ℕ θεωρείται ότι αρχίζει από το 0. Αν στο μάθημά σας αρχίζει από το 1, γράψτε ℕ⁺.</translation>
</message>
<message>
<source>∅ has no word at all, so it is not even nullable.</source>
<translation>Το ∅ δεν έχει καμία λέξη, άρα δεν είναι ούτε απαλείψιμο.</translation>
</message>
<message>
<source>⋖ needs a nonterminal right after %1, and no right side has one.</source>
<translation>Το ⋖ θέλει ένα μη τερματικό αμέσως μετά το %1, και κανένα δεξί μέλος δεν έχει τέτοιο.</translation>
</message>
<message>
<source>⋗ needs %1 to bind tighter than %2, or both on one left-associative level.</source>
<translation>Το ⋗ απαιτεί το %1 να έχει υψηλότερη προτεραιότητα από το %2, ή και τα δύο να είναι σε ένα επίπεδο με αριστερή προσεταιριστικότητα.</translation>
</message>
<message>
<source>⋗ needs a nonterminal right before %1, and no right side has one.</source>
<translation>Το ⋗ χρειάζεται ένα μη τερματικό ακριβώς πριν από το %1, και κανένα δεξί μέλος δεν έχει.</translation>
</message>
<message>
<source>✓ Right.</source>
<translation>✓ Σωστά.</translation>
</message>
<message>
<source>✓ Right. Another answer is right too, and the lesson takes that here.</source>
<translation>✓ Σωστά. Σωστή είναι και μια άλλη απάντηση, και το μάθημα ακολουθεί εδώ εκείνη.</translation>
</message>
<message>
<source>✓ That is right.</source>
<translation>✓ Αυτό είναι σωστό.</translation>
</message>
</context>
<context>
<name>derivo::app::AnswerKeeper</name>
<message>
<source>Another window has taken these answers, or discarded them.</source>
<translation>Ένα άλλο παράθυρο πήρε ή απέρριψε αυτές τις απαντήσεις.</translation>
</message>
<message>
<source>Answers that you keep come back when you open the same text again, and are offered when Derivo next starts.</source>
<translation>Οι απαντήσεις που κρατάτε επανέρχονται όταν ανοίξετε ξανά το ίδιο κείμενο, και προτείνονται στην επόμενη εκκίνηση του Derivo.</translation>
</message>
<message>
<source>Discard the answers</source>
<translation>Απόρριψη των απαντήσεων</translation>
</message>
<message>
<source>Go on practising</source>
<translation>Συνέχεια της εξάσκησης</translation>
</message>
<message>
<source>Keep for later</source>
<translation>Διατήρηση για αργότερα</translation>
</message>
<message>
<source>OK</source>
<translation>Εντάξει</translation>
</message>
<message>
<source>Some answers from an earlier practice cannot be read. Their file is %1.</source>
<translation>Κάποιες απαντήσεις από προηγούμενη εξάσκηση δεν μπορούν να διαβαστούν. Το αρχείο τους είναι το %1.</translation>
</message>
<message>
<source>Take the change back</source>
<translation>Αναίρεση της αλλαγής</translation>
</message>
<message>
<source>Unfinished practice</source>
<translation>Ημιτελής εξάσκηση</translation>
</message>
</context>
<context>
<name>derivo::app::DocumentRecovery</name>
<message>
<source>Another program has changed “%1”.</source>
<translation>Ένα άλλο πρόγραμμα άλλαξε το «%1».</translation>
</message>
<message>
<source>Derivo ended while “%1” had unsaved changes. They were kept at %2.</source>
<translation>Το Derivo τερματίστηκε ενώ το «%1» είχε μη αποθηκευμένες αλλαγές. Κρατήθηκαν στις %2.</translation>
</message>
<message>
<source>Derivo on the computer %1 seems to have ended while “%2” had unsaved changes. They were kept at %3.</source>
<translation>Το Derivo στον υπολογιστή %1 φαίνεται ότι τερματίστηκε ενώ το «%2» είχε μη αποθηκευμένες αλλαγές. Κρατήθηκαν στις %3.</translation>
</message>
<message>
<source>Discard it</source>
<translation>Απόρριψη</translation>
</message>
<message>
<source>Keep mine</source>
<translation>Διατήρηση του δικού μου</translation>
</message>
<message>
<source>Later</source>
<translation>Αργότερα</translation>
</message>
<message>
<source>Load its version</source>
<translation>Φόρτωση του αλλαγμένου</translation>
</message>
<message>
<source>OK</source>
<translation>Εντάξει</translation>
</message>
<message>
<source>Restore the text</source>
<translation>Επαναφορά κειμένου</translation>
</message>
<message>
<source>The file of “%1” is gone from the disk. Save to keep the text.</source>
<translation>Το αρχείο του «%1» δεν υπάρχει πια στον δίσκο. Αποθηκεύστε για να κρατήσετε το κείμενο.</translation>
</message>
</context>
<context>
<name>derivo::app::ExamForm</name>
<message>
<source>&amp;Exercise</source>
<translation>Άσ&amp;κηση</translation>
</message>
<message>
<source>&amp;Of one size</source>
<translation>Ί&amp;διου μεγέθους</translation>
</message>
<message>
<source>&amp;Variants</source>
<translation>&amp;Παραλλαγές</translation>
</message>
<message>
<source>See&amp;d</source>
<translation>&amp;Σπόρος</translation>
</message>
<message>
<source>The numbers of states and of rules differ by at most one between variants</source>
<translation>Τα πλήθη των καταστάσεων και των κανόνων διαφέρουν το πολύ κατά ένα μεταξύ των παραλλαγών</translation>
</message>
<message>
<source>The same seed gives the same variants again</source>
<translation>Ο ίδιος σπόρος δίνει ξανά τις ίδιες παραλλαγές</translation>
</message>
</context>
<context>
<name>derivo::app::FileActions</name>
<message>
<source>&amp;Gallery…</source>
<translation>&amp;Συλλογή…</translation>
</message>
<message>
<source>&amp;New Grammar</source>
<translation>&amp;Νέα γραμματική</translation>
</message>
<message>
<source>&amp;Open…</source>
<translation>Άνοι&amp;γμα…</translation>
</message>
<message>
<source>&amp;Quit</source>
<translation>Έ&amp;ξοδος</translation>
</message>
<message>
<source>&amp;Save</source>
<translation>&amp;Αποθήκευση</translation>
</message>
<message>
<source>Another program has changed “%1”. Save over its version?</source>
<translation>Ένα άλλο πρόγραμμα άλλαξε το «%1». Να αντικατασταθεί η δική του εκδοχή;</translation>
</message>
<message>
<source>Central European</source>
<translation>Κεντρικής Ευρώπης</translation>
</message>
<message>
<source>Could not open the file</source>
<translation>Δεν ήταν δυνατό το άνοιγμα του αρχείου</translation>
</message>
<message>
<source>Could not save the file</source>
<translation>Δεν ήταν δυνατή η αποθήκευση του αρχείου</translation>
</message>
<message>
<source>Cyrillic</source>
<translation>Κυριλλικά</translation>
</message>
<message>
<source>Derivo documents (*.derivo);;All files (*)</source>
<translation>Έγγραφα Derivo (*.derivo);;Όλα τα αρχεία (*)</translation>
</message>
<message>
<source>Export as a JFLAP File</source>
<translation>Εξαγωγή ως αρχείο JFLAP</translation>
</message>
<message>
<source>Export as a Yacc File</source>
<translation>Εξαγωγή ως αρχείο Yacc</translation>
</message>
<message>
<source>Export failed</source>
<translation>Η εξαγωγή απέτυχε</translation>
</message>
<message>
<source>Grammars and automata (*.derivo *.txt *.bnf *.ebnf *.tex *.md *.y *.yy *.g4 *.mly *.cup *.jff *.csv *.dot *.gv);;All files (*)</source>
<translation>Γραμματικές και αυτόματα (*.derivo *.txt *.bnf *.ebnf *.tex *.md *.y *.yy *.g4 *.mly *.cup *.jff *.csv *.dot *.gv);;Όλα τα αρχεία (*)</translation>
</message>
<message>
<source>Greek</source>
<translation>Ελληνικά</translation>
</message>
<message>
<source>JFLAP files (*.jff)</source>
<translation>Αρχεία JFLAP (*.jff)</translation>
</message>
<message>
<source>New &amp;Expression</source>
<translation>Νέα έκ&amp;φραση</translation>
</message>
<message>
<source>New A&amp;utomaton</source>
<translation>Νέο α&amp;υτόματο</translation>
</message>
<message>
<source>New from the &amp;Clipboard</source>
<translation>Νέο από το πρό&amp;χειρο</translation>
</message>
<message>
<source>No recent files</source>
<translation>Κανένα πρόσφατο αρχείο</translation>
</message>
<message>
<source>Only the grammar is exported</source>
<translation>Εξάγεται μόνο η γραμματική</translation>
</message>
<message>
<source>Open</source>
<translation>Άνοιγμα</translation>
</message>
<message>
<source>Open &amp;Recent</source>
<translation>&amp;Πρόσφατα αρχεία</translation>
</message>
<message>
<source>Read “%1” from its file again, and lose the changes made here?</source>
<translation>Να διαβαστεί ξανά το «%1» από το αρχείο του και να χαθούν οι αλλαγές που έγιναν εδώ;</translation>
</message>
<message>
<source>Reopen &amp;with Encoding</source>
<translation>Νέο άνοιγμα με &amp;κωδικοποίηση</translation>
</message>
<message>
<source>Save</source>
<translation>Αποθήκευση</translation>
</message>
<message>
<source>Save &amp;As…</source>
<translation>Αποθήκευση &amp;ως…</translation>
</message>
<message>
<source>Save the changes to “%1”?</source>
<translation>Να αποθηκευτούν οι αλλαγές στο «%1»;</translation>
</message>
<message>
<source>The file has changed</source>
<translation>Το αρχείο άλλαξε</translation>
</message>
<message>
<source>Turkish</source>
<translation>Τουρκικά</translation>
</message>
<message>
<source>Unicode</source>
<translation>Unicode</translation>
</message>
<message>
<source>Unsaved changes</source>
<translation>Μη αποθηκευμένες αλλαγές</translation>
</message>
<message>
<source>Untitled</source>
<translation>Χωρίς τίτλο</translation>
</message>
<message>
<source>Western European</source>
<translation>Δυτικής Ευρώπης</translation>
</message>
<message>
<source>Yacc files (*.y)</source>
<translation>Αρχεία Yacc (*.y)</translation>
</message>
<message>
<source>Your answers in practice are kept, whether you save or not.</source>
<translation>Οι απαντήσεις σας στην εξάσκηση διατηρούνται, είτε αποθηκεύσετε είτε όχι.</translation>
</message>
</context>
<context>
<name>derivo::app::Gallery</name>
<message>
<source>Examples</source>
<translation>Παραδείγματα</translation>
</message>
<message>
<source>Grammar</source>
<translation>Γραμματική</translation>
</message>
<message>
<source>Topics</source>
<translation>Ενότητες</translation>
</message>
</context>
<context>
<name>derivo::app::GradeDialog</name>
<message>
<source>&amp;Save as CSV or JSON…</source>
<translation>&amp;Αποθήκευση ως CSV ή JSON…</translation>
</message>
<message>
<source>CSV tables (*.csv);;JSON files (*.json)</source>
<translation>Πίνακες CSV (*.csv);;Αρχεία JSON (*.json)</translation>
</message>
<message>
<source>Cancel</source>
<translation>Ακύρωση</translation>
</message>
<message>
<source>Choose &amp;Files…</source>
<translation>Επιλογή α&amp;ρχείων…</translation>
</message>
<message>
<source>Choose a F&amp;older…</source>
<translation>Επιλογή &amp;φακέλου…</translation>
</message>
<message>
<source>Export failed</source>
<translation>Η εξαγωγή απέτυχε</translation>
</message>
<message>
<source>Grade Submissions</source>
<translation>Βαθμολόγηση υποβολών</translation>
</message>
<message>
<source>Grading…</source>
<translation>Βαθμολόγηση…</translation>
</message>
<message>
<source>Save the Grades</source>
<translation>Αποθήκευση βαθμολογίας</translation>
</message>
<message>
<source>Submissions</source>
<translation>Υποβολές</translation>
</message>
<message>
<source>“%1” is the model answer. Choose the submissions: grammars, automata, expressions or JFLAP files.</source>
<translation>Το «%1» είναι η πρότυπη λύση. Επιλέξτε τις υποβολές: γραμματικές, αυτόματα, εκφράσεις ή αρχεία JFLAP.</translation>
</message>
</context>
<context>
<name>derivo::app::LectureActions</name>
<message>
<source>&amp;Handout…</source>
<translation>&amp;Σημειώσεις…</translation>
</message>
<message>
<source>&amp;Slides…</source>
<translation>&amp;Διαφάνειες…</translation>
</message>
<message>
<source>Export failed</source>
<translation>Η εξαγωγή απέτυχε</translation>
</message>
<message>
<source>P&amp;rint…</source>
<translation>&amp;Εκτύπωση…</translation>
</message>
<message>
<source>PDF files (*.pdf)</source>
<translation>Αρχεία PDF (*.pdf)</translation>
</message>
<message>
<source>Printing failed</source>
<translation>Η εκτύπωση απέτυχε</translation>
</message>
<message>
<source>Save a Handout</source>
<translation>Αποθήκευση σημειώσεων</translation>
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
<translation>&amp;Σχετικά με το Derivo</translation>
</message>
<message>
<source>&amp;Copy</source>
<translation>Αντι&amp;γραφή</translation>
</message>
<message>
<source>&amp;Copy the Pane</source>
<translation>&amp;Αντιγραφή πλαισίου</translation>
</message>
<message>
<source>&amp;Edit</source>
<translation>&amp;Επεξεργασία</translation>
</message>
<message>
<source>&amp;Enlarge the Pane</source>
<translation>&amp;Ανάπτυξη πλαισίου</translation>
</message>
<message>
<source>&amp;File</source>
<translation>&amp;Αρχείο</translation>
</message>
<message>
<source>&amp;Fit</source>
<translation>Π&amp;ροσαρμογή</translation>
</message>
<message>
<source>&amp;Help</source>
<translation>&amp;Βοήθεια</translation>
</message>
<message>
<source>&amp;How It Works</source>
<translation>&amp;Πώς λειτουργεί</translation>
</message>
<message>
<source>&amp;Keyboard Shortcuts</source>
<translation>Συ&amp;ντομεύσεις πληκτρολογίου</translation>
</message>
<message>
<source>&amp;Lesson</source>
<translation>&amp;Μάθημα</translation>
</message>
<message>
<source>&amp;Notation</source>
<translation>Σ&amp;υμβολισμός</translation>
</message>
<message>
<source>&amp;Paste</source>
<translation>Ε&amp;πικόλληση</translation>
</message>
<message>
<source>&amp;Practice</source>
<translation>Ε&amp;ξάσκηση</translation>
</message>
<message>
<source>&amp;Present</source>
<translation>&amp;Παρουσίαση</translation>
</message>
<message>
<source>&amp;Redo</source>
<translation>&amp;Επανάληψη</translation>
</message>
<message>
<source>&amp;Theme</source>
<translation>&amp;Θέμα</translation>
</message>
<message>
<source>&amp;Undo</source>
<translation>&amp;Αναίρεση</translation>
</message>
<message>
<source>&amp;Usual Size</source>
<translation>Κα&amp;νονικό μέγεθος</translation>
</message>
<message>
<source>&amp;View</source>
<translation>&amp;Προβολή</translation>
</message>
<message>
<source>About Derivo</source>
<translation>Σχετικά με το Derivo</translation>
</message>
<message>
<source>As the System</source>
<translation>Όπως το σύστημα</translation>
</message>
<message>
<source>Cu&amp;t</source>
<translation>Απο&amp;κοπή</translation>
</message>
<message>
<source>Derivo %1, a workbench for grammars and parsing.
It is built with Qt and Graphviz.</source>
<translation>Derivo %1, ένα εργαστήριο για γραμματικές και συντακτική ανάλυση.
Βασίζεται στο Qt και στο Graphviz.</translation>
</message>
<message>
<source>E&amp;xport</source>
<translation>Εξα&amp;γωγή</translation>
</message>
<message>
<source>Everything &amp;Larger</source>
<translation>Όλα μ&amp;εγαλύτερα</translation>
</message>
<message>
<source>Everything &amp;Smaller</source>
<translation>Όλα μι&amp;κρότερα</translation>
</message>
<message>
<source>Exa&amp;mples</source>
<translation>Παρα&amp;δείγματα</translation>
</message>
<message>
<source>Fin&amp;d in the Pane</source>
<translation>Ανα&amp;ζήτηση στο πλαίσιο</translation>
</message>
<message>
<source>Go Back to &amp;All Panes</source>
<translation>Επιστροφή σε ό&amp;λα τα πλαίσια</translation>
</message>
<message>
<source>Go to the &amp;Grammar</source>
<translation>Μετάβαση στη &amp;γραμματική</translation>
</message>
<message>
<source>Go to the Input</source>
<translation>Μετάβαση στην είσοδο</translation>
</message>
<message>
<source>Go to the Lessons</source>
<translation>Μετάβαση στα μαθήματα</translation>
</message>
<message>
<source>Go to the Next Pane</source>
<translation>Μετάβαση στο επόμενο πλαίσιο</translation>
</message>
<message>
<source>Insert &amp;Arrow →</source>
<translation>Εισαγωγή &amp;βέλους →</translation>
</message>
<message>
<source>Insert &amp;Empty Word ε</source>
<translation>Εισαγωγή κενής &amp;λέξης ε</translation>
</message>
<message>
<source>Interface Language</source>
<translation>Γλώσσα διεπαφής</translation>
</message>
<message>
<source>Next &amp;Conflict</source>
<translation>Επόμενη σύγκρ&amp;ουση</translation>
</message>
<message>
<source>One &amp;Pane</source>
<translation>Ένα &amp;πλαίσιο</translation>
</message>
<message>
<source>The &amp;Whole Step</source>
<translation>Όλο το &amp;βήμα</translation>
</message>
<message>
<source>The Document as a &amp;JFLAP File…</source>
<translation>Το έγγρα&amp;φο ως αρχείο JFLAP…</translation>
</message>
<message>
<source>The Grammar as a &amp;Yacc File…</source>
<translation>Η &amp;γραμματική ως αρχείο Yacc…</translation>
</message>
<message>
<source>Untitled</source>
<translation>Χωρίς τίτλο</translation>
</message>
<message>
<source>Zoom &amp;In</source>
<translation>&amp;Μεγέθυνση</translation>
</message>
<message>
<source>Zoom &amp;Out</source>
<translation>&amp;Σμίκρυνση</translation>
</message>
</context>
<context>
<name>derivo::app::OptionEditor</name>
<message>
<source>From a file…</source>
<translation>Από αρχείο…</translation>
</message>
<message>
<source>type here</source>
<translation>γράψτε εδώ</translation>
</message>
</context>
<context>
<name>derivo::app::PracticeActions</name>
<message>
<source>&amp;Another Exercise</source>
<translation>Ά&amp;λλη άσκηση</translation>
</message>
<message>
<source>&amp;Grade Submissions…</source>
<translation>&amp;Βαθμολόγηση υποβολών…</translation>
</message>
<message>
<source>&amp;Practise</source>
<translation>&amp;Εξάσκηση</translation>
</message>
<message>
<source>&amp;Variants for an Exam…</source>
<translation>&amp;Παραλλαγές για εξέταση…</translation>
</message>
<message>
<source>&amp;Worksheet and Answers…</source>
<translation>&amp;Φύλλο εργασίας και απαντήσεις…</translation>
</message>
<message>
<source>A &amp;Fresh Exercise</source>
<translation>&amp;Νέα άσκηση</translation>
</message>
<message>
<source>Grade Submissions</source>
<translation>Βαθμολόγηση υποβολών</translation>
</message>
</context>
<context>
<name>derivo::app::SheetDialog</name>
<message>
<source>%1-answers</source>
<translation>%1-απαντήσεις</translation>
</message>
<message>
<source>&amp;Format</source>
<translation>&amp;Μορφή</translation>
</message>
<message>
<source>&amp;Save…</source>
<translation>&amp;Αποθήκευση…</translation>
</message>
<message>
<source>&amp;Title</source>
<translation>&amp;Τίτλος</translation>
</message>
<message>
<source>Export failed</source>
<translation>Η εξαγωγή απέτυχε</translation>
</message>
<message>
<source>Making the preview…</source>
<translation>Δημιουργείται η προεπισκόπηση…</translation>
</message>
<message>
<source>Making the variants…</source>
<translation>Δημιουργούνται οι παραλλαγές…</translation>
</message>
<message>
<source>Marks in all: %1</source>
<translation>Σύνολο μονάδων: %1</translation>
</message>
<message>
<source>Replace %1 too?</source>
<translation>Να αντικατασταθεί και το %1;</translation>
</message>
<message>
<source>Save the Worksheet</source>
<translation>Αποθήκευση φύλλου εργασίας</translation>
</message>
<message>
<source>Saved %1 and %2 in %3.</source>
<translation>Τα %1 και %2 αποθηκεύτηκαν στον φάκελο %3.</translation>
</message>
<message>
<source>Saved %1 in %2.</source>
<translation>Το %1 αποθηκεύτηκε στον φάκελο %2.</translation>
</message>
<message>
<source>Saving… Closing this dialog stops it.</source>
<translation>Γίνεται αποθήκευση… Αν κλείσετε αυτό το παράθυρο, θα διακοπεί.</translation>
</message>
<message>
<source>Variants for an Exam</source>
<translation>Παραλλαγές για εξέταση</translation>
</message>
<message>
<source>Worksheet and Answers</source>
<translation>Φύλλο εργασίας και απαντήσεις</translation>
</message>
</context>
<context>
<name>derivo::app::SheetItemList</name>
<message>
<source>A part that is asked is left blank, and one that is given is printed filled in</source>
<translation>Ένα μέρος που ζητείται μένει κενό, και ένα που δίνεται τυπώνεται συμπληρωμένο</translation>
</message>
<message>
<source>Ask</source>
<translation>Ζητείται</translation>
</message>
<message>
<source>Give</source>
<translation>Δίνεται</translation>
</message>
<message>
<source>Leave out</source>
<translation>Παραλείπεται</translation>
</message>
<message>
<source>Marks</source>
<translation>Μονάδες</translation>
</message>
<message>
<source>Marks for %1</source>
<translation>Μονάδες για: %1</translation>
</message>
<message>
<source>Part</source>
<translation>Μέρος</translation>
</message>
</context>
<context>
<name>derivo::app::SheetViewer</name>
<message>
<source>&amp;Preview</source>
<translation>Π&amp;ροεπισκόπηση</translation>
</message>
<message>
<source>Answers</source>
<translation>Απαντήσεις</translation>
</message>
<message>
<source>Next page</source>
<translation>Επόμενη σελίδα</translation>
</message>
<message>
<source>Page %1 of %2</source>
<translation>Σελίδα %1 από %2</translation>
</message>
<message>
<source>Preview</source>
<translation>Προεπισκόπηση</translation>
</message>
<message>
<source>Previous page</source>
<translation>Προηγούμενη σελίδα</translation>
</message>
<message>
<source>Va&amp;riant</source>
<translation>Παρα&amp;λλαγή</translation>
</message>
<message>
<source>Worksheet</source>
<translation>Φύλλο εργασίας</translation>
</message>
</context>
<context>
<name>derivo::app::ShortcutSheet</name>
<message>
<source>Ask the class</source>
<translation>Ερωτήσεις στην τάξη</translation>
</message>
<message>
<source>Blank the screen</source>
<translation>Κενή οθόνη</translation>
</message>
<message>
<source>Check</source>
<translation>Έλεγχος</translation>
</message>
<message>
<source>Click on it</source>
<translation>Κλικ σε αυτό</translation>
</message>
<message>
<source>Go to a chapter</source>
<translation>Μετάβαση σε κεφάλαιο</translation>
</message>
<message>
<source>Hint</source>
<translation>Υπόδειξη</translation>
</message>
<message>
<source>In a pane</source>
<translation>Σε πλαίσιο</translation>
</message>
<message>
<source>Keyboard shortcuts</source>
<translation>Συντομεύσεις πληκτρολογίου</translation>
</message>
<message>
<source>Leave</source>
<translation>Έξοδος</translation>
</message>
<message>
<source>Next theme</source>
<translation>Επόμενο θέμα</translation>
</message>
<message>
<source>Point at a cell or a node</source>
<translation>Κατάδειξη κελιού ή κόμβου</translation>
</message>
<message>
<source>Presenting</source>
<translation>Παρουσίαση</translation>
</message>
<message>
<source>Step</source>
<translation>Βήμα</translation>
</message>
<message>
<source>While practising</source>
<translation>Στην εξάσκηση</translation>
</message>
</context>
<context>
<name>derivo::app::Workbench</name>
<message>
<source>Back to “%1”</source>
<translation>Πίσω στο μάθημα «%1»</translation>
</message>
<message>
<source>Could not change the automaton</source>
<translation>Δεν ήταν δυνατή η αλλαγή του αυτομάτου</translation>
</message>
<message>
<source>How it works</source>
<translation>Πώς λειτουργεί</translation>
</message>
<message>
<source>Lessons</source>
<translation>Μαθήματα</translation>
</message>
<message>
<source>Lessons, or how this one works</source>
<translation>Μαθήματα, ή πώς λειτουργεί το τρέχον</translation>
</message>
</context>
<context>
<name>derivo::widgets::BlankPage</name>
<message>
<source>A finite automaton</source>
<translation>Ένα πεπερασμένο αυτόματο</translation>
</message>
<message>
<source>A grammar</source>
<translation>Μια γραμματική</translation>
</message>
<message>
<source>A language in set notation</source>
<translation>Μια γλώσσα ως σύνολο</translation>
</message>
<message>
<source>A regular expression</source>
<translation>Μια κανονική έκφραση</translation>
</message>
<message>
<source>A task to solve</source>
<translation>Ένα πρόβλημα προς λύση</translation>
</message>
<message>
<source>Start with this</source>
<translation>Ξεκινήστε με αυτό</translation>
</message>
<message>
<source>Type -&gt; for → and eps for ε. You can also paste from slides, drop a file here, or choose something from the Examples menu.</source>
<translation>Γράψτε -&gt; για το → και eps για το ε. Μπορείτε επίσης να επικολλήσετε από διαφάνειες, να αφήσετε εδώ ένα αρχείο ή να διαλέξετε κάτι από το μενού Παραδείγματα.</translation>
</message>
<message>
<source>Type on the left, and the result appears here.</source>
<translation>Γράψτε αριστερά, και το αποτέλεσμα θα εμφανιστεί εδώ.</translation>
</message>
</context>
<context>
<name>derivo::widgets::DeckDialog</name>
<message>
<source>&amp;Export…</source>
<translation>&amp;Εξαγωγή…</translation>
</message>
<message>
<source>&amp;Format</source>
<translation>&amp;Μορφή</translation>
</message>
<message>
<source>&amp;Grain</source>
<translation>&amp;Βήματα</translation>
</message>
<message>
<source>&amp;Last step</source>
<translation>&amp;Τελευταίο βήμα</translation>
</message>
<message>
<source>&amp;Panes</source>
<translation>Πλαί&amp;σια</translation>
</message>
<message>
<source>&amp;Shape</source>
<translation>&amp;Αναλογία</translation>
</message>
<message>
<source>&amp;Theme</source>
<translation>&amp;Θέμα</translation>
</message>
<message>
<source>Big steps</source>
<translation>Μεγάλα βήματα</translation>
</message>
<message>
<source>C&amp;hapters</source>
<translation>&amp;Κεφάλαια</translation>
</message>
<message>
<source>Cancel</source>
<translation>Ακύρωση</translation>
</message>
<message>
<source>Choose a chapter and at least one step.</source>
<translation>Επιλέξτε ένα κεφάλαιο και τουλάχιστον ένα βήμα.</translation>
</message>
<message>
<source>Export Slides</source>
<translation>Εξαγωγή διαφανειών</translation>
</message>
<message>
<source>Export failed</source>
<translation>Η εξαγωγή απέτυχε</translation>
</message>
<message>
<source>F&amp;irst step</source>
<translation>&amp;Πρώτο βήμα</translation>
</message>
<message>
<source>Making the slides…</source>
<translation>Δημιουργία διαφανειών…</translation>
</message>
<message>
<source>Show the &amp;captions</source>
<translation>Εμφάνιση &amp;λεζαντών</translation>
</message>
<message>
<source>Slide to preview</source>
<translation>Διαφάνεια για προβολή</translation>
</message>
<message>
<source>Small steps</source>
<translation>Μικρά βήματα</translation>
</message>
</context>
<context>
<name>derivo::widgets::DiagramMenus</name>
<message>
<source>&amp;Accepting</source>
<translation>&amp;Τελική</translation>
</message>
<message>
<source>&amp;Change the Symbols…</source>
<translation>Αλλαγή &amp;συμβόλων…</translation>
</message>
<message>
<source>&amp;Delete</source>
<translation>&amp;Διαγραφή</translation>
</message>
<message>
<source>&amp;Rename…</source>
<translation>&amp;Μετονομασία…</translation>
</message>
<message>
<source>&amp;Start State</source>
<translation>&amp;Αρχική κατάσταση</translation>
</message>
<message>
<source>Add a &amp;Loop…</source>
<translation>Προσθήκη &amp;βρόχου…</translation>
</message>
<message>
<source>Add a &amp;Transition To</source>
<translation>&amp;Προσθήκη μετάβασης προς</translation>
</message>
<message>
<source>Remove My &amp;Bend</source>
<translation>Αφαίρεση της &amp;καμπύλωσής μου</translation>
</message>
<message>
<source>name</source>
<translation>όνομα</translation>
</message>
</context>
<context>
<name>derivo::widgets::Divider</name>
<message>
<source>Drag to share the room differently. Double-click to undo that.</source>
<translation>Σύρετε για να μοιράσετε αλλιώς τον χώρο. Με διπλό κλικ αναιρείται.</translation>
</message>
</context>
<context>
<name>derivo::widgets::Exporter</name>
<message>
<source>&amp;Copy</source>
<translation>Αντι&amp;γραφή</translation>
</message>
<message>
<source>Export failed</source>
<translation>Η εξαγωγή απέτυχε</translation>
</message>
<message>
<source>In &amp;Black and White</source>
<translation>&amp;Ασπρόμαυρο</translation>
</message>
<message>
<source>Save as %1</source>
<translation>Αποθήκευση ως %1</translation>
</message>
<message>
<source>Save as %1…</source>
<translation>Αποθήκευση ως %1…</translation>
</message>
<message>
<source>With a &amp;Transparent Background</source>
<translation>Με &amp;διαφανές φόντο</translation>
</message>
</context>
<context>
<name>derivo::widgets::FindBar</name>
<message>
<source>A state, a symbol, or a row and a column. Enter goes to the next, and Shift+Enter back.</source>
<translation>Κατάσταση, σύμβολο, ή γραμμή και στήλη. Το Enter πηγαίνει στο επόμενο και το Shift+Enter πίσω.</translation>
</message>
<message>
<source>Back to where you were</source>
<translation>Πίσω στην προηγούμενη θέση</translation>
</message>
<message>
<source>Find</source>
<translation>Αναζήτηση</translation>
</message>
<message>
<source>Forward again</source>
<translation>Ξανά εμπρός</translation>
</message>
<message>
<source>Hide the columns that are empty in the rows in view</source>
<translation>Απόκρυψη των στηλών που είναι κενές στις ορατές γραμμές</translation>
</message>
<message>
<source>Next conflict</source>
<translation>Επόμενη σύγκρουση</translation>
</message>
<message>
<source>none</source>
<translation>κανένα</translation>
</message>
</context>
<context>
<name>derivo::widgets::GrammarEditor</name>
<message>
<source>Grammar</source>
<translation>Γραμματική</translation>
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
<translation>Κάντε κλικ για να κλείσει ή να ανοίξει η ομάδα</translation>
</message>
<message>
<source>Lessons</source>
<translation>Μαθήματα</translation>
</message>
</context>
<context>
<name>derivo::widgets::LessonView</name>
<message>
<source>Back to my answers</source>
<translation>Πίσω στις απαντήσεις μου</translation>
</message>
<message>
<source>Let the lesson ask before it shows</source>
<translation>Το μάθημα ρωτά πριν δείξει</translation>
</message>
<message>
<source>Nothing to ask here</source>
<translation>Δεν υπάρχουν ερωτήσεις εδώ</translation>
</message>
<message>
<source>Practise</source>
<translation>Εξάσκηση</translation>
</message>
<message>
<source>Practise here</source>
<translation>Εξάσκηση εδώ</translation>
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
<translation>Γραμμές…</translation>
</message>
<message>
<source>Options</source>
<translation>Επιλογές</translation>
</message>
<message>
<source>Type or paste a source text of several lines</source>
<translation>Πληκτρολογήστε ή επικολλήστε πηγαίο κείμενο πολλών γραμμών</translation>
</message>
<message>
<source>type here</source>
<translation>γράψτε εδώ</translation>
</message>
</context>
<context>
<name>derivo::widgets::PaneFrame</name>
<message>
<source>Copy or save this pane</source>
<translation>Αντιγραφή ή αποθήκευση του πλαισίου</translation>
</message>
<message>
<source>Drag a state or an edge to move it.</source>
<translation>Σύρετε κατάσταση ή ακμή για μετακίνηση.</translation>
</message>
<message>
<source>Drag this pane into another program</source>
<translation>Σύρετε αυτό το πλαίσιο σε άλλο πρόγραμμα</translation>
</message>
<message>
<source>Enlarge this pane, or go back</source>
<translation>Ανάπτυξη του πλαισίου ή επιστροφή</translation>
</message>
<message>
<source>Fit the whole diagram</source>
<translation>Προσαρμογή όλου του διαγράμματος</translation>
</message>
<message>
<source>Forget the positions and bends, and lay the diagram out afresh</source>
<translation>Διαγραφή των θέσεων και των καμπυλώσεων και νέα διάταξη του διαγράμματος</translation>
</message>
<message>
<source>Panes</source>
<translation>Πλαίσια</translation>
</message>
<message>
<source>Tidy</source>
<translation>Τακτοποίηση</translation>
</message>
<message>
<source>Zoom in</source>
<translation>Μεγέθυνση</translation>
</message>
<message>
<source>Zoom out</source>
<translation>Σμίκρυνση</translation>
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
<translation>&amp;Πρώτο βήμα</translation>
</message>
<message>
<source>&amp;Last Step</source>
<translation>&amp;Τελευταίο βήμα</translation>
</message>
<message>
<source>&amp;Play or Pause</source>
<translation>&amp;Αναπαραγωγή ή παύση</translation>
</message>
<message>
<source>Big steps</source>
<translation>Μεγάλα βήματα</translation>
</message>
<message>
<source>One item or entry at a time, or a whole state, rule or pass</source>
<translation>Ένα στοιχείο ή μία καταχώριση τη φορά, ή ολόκληρη κατάσταση, κανόνας ή πέρασμα</translation>
</message>
<message>
<source>Play &amp;Slower</source>
<translation>Πιο α&amp;ργά</translation>
</message>
<message>
<source>Play F&amp;aster</source>
<translation>Πιο &amp;γρήγορα</translation>
</message>
<message>
<source>Small or Bi&amp;g Steps</source>
<translation>&amp;Μικρά ή μεγάλα βήματα</translation>
</message>
<message>
<source>Small steps</source>
<translation>Μικρά βήματα</translation>
</message>
<message>
<source>Speed of play</source>
<translation>Ταχύτητα αναπαραγωγής</translation>
</message>
<message>
<source>Step</source>
<translation>Βήμα</translation>
</message>
<message>
<source>Step &amp;Back</source>
<translation>&amp;Βήμα πίσω</translation>
</message>
<message>
<source>Step F&amp;orward</source>
<translation>Βήμα &amp;εμπρός</translation>
</message>
<message>
<source>step %1 of %2</source>
<translation>βήμα %1 από %2</translation>
</message>
</context>
<context>
<name>derivo::widgets::PracticeBar</name>
<message>
<source>%1 of %2</source>
<translation>%1 από %2</translation>
</message>
<message>
<source>A fresh exercise for this lesson</source>
<translation>Μια νέα άσκηση γι' αυτό το μάθημα</translation>
</message>
<message>
<source>Another one</source>
<translation>Άλλη μία</translation>
</message>
<message>
<source>Check</source>
<translation>Έλεγχος</translation>
</message>
<message>
<source>Clear the answers of this chapter, and start it again</source>
<translation>Διαγραφή των απαντήσεων αυτού του κεφαλαίου και έναρξη από την αρχή</translation>
</message>
<message>
<source>Enter goes on</source>
<translation>Συνέχεια με Enter</translation>
</message>
<message>
<source>Fill in</source>
<translation>Συμπλήρωση</translation>
</message>
<message>
<source>Finish</source>
<translation>Τέλος</translation>
</message>
<message>
<source>Go on</source>
<translation>Συνέχεια</translation>
</message>
<message>
<source>Hint</source>
<translation>Υπόδειξη</translation>
</message>
<message>
<source>Kind of practice</source>
<translation>Είδος εξάσκησης</translation>
</message>
<message>
<source>Next step</source>
<translation>Επόμενο βήμα</translation>
</message>
<message>
<source>Once more</source>
<translation>Ξανά</translation>
</message>
<message>
<source>Press Enter, or type the next answer.</source>
<translation>Πατήστε Enter ή γράψτε την επόμενη απάντηση.</translation>
</message>
<message>
<source>Show me</source>
<translation>Λύση</translation>
</message>
<message>
<source>Show the answer</source>
<translation>Εμφάνιση απάντησης</translation>
</message>
<message>
<source>Show the lesson. Your answers are kept.</source>
<translation>Εμφάνιση του μαθήματος. Οι απαντήσεις σας διατηρούνται.</translation>
</message>
<message>
<source>Stop practising</source>
<translation>Τέλος εξάσκησης</translation>
</message>
<message>
<source>You can type -&gt; for →, a full stop for •, eps for ε, and &lt; = &gt; for the relations.</source>
<translation>Μπορείτε να πληκτρολογήσετε -&gt; για το →, τελεία για το •, eps για το ε και &lt; = &gt; για τις σχέσεις.</translation>
</message>
<message>
<source>Your answer</source>
<translation>Η απάντησή σας</translation>
</message>
</context>
<context>
<name>derivo::widgets::Presenter</name>
<message>
<source>&amp;Leave</source>
<translation>Έ&amp;ξοδος</translation>
</message>
<message>
<source>Ask the Class, or Sto&amp;p</source>
<translation>&amp;Ερωτήσεις στην τάξη ή διακοπή</translation>
</message>
<message>
<source>Next &amp;Theme</source>
<translation>Επόμενο &amp;θέμα</translation>
</message>
</context>
<context>
<name>derivo::widgets::PrincipleList</name>
<message>
<source>How it works</source>
<translation>Πώς λειτουργεί</translation>
</message>
</context>
<context>
<name>derivo::widgets::ReadingPanel</name>
<message>
<source>Messages about the text</source>
<translation>Μηνύματα για το κείμενο</translation>
</message>
</context>
<context>
<name>derivo::widgets::SourceBox</name>
<message>
<source>Source text</source>
<translation>Πηγαίο κείμενο</translation>
</message>
</context>
</TS>
