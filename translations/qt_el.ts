<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="el">
<context>
<name>QAbstractFileIconProvider</name>
<message>
<source>Alias</source>
<translation>Συνώνυμο</translation>
</message>
<message>
<source>Drive</source>
<translation>Μονάδα δίσκου</translation>
</message>
<message>
<source>File</source>
<translation>Αρχείο</translation>
</message>
<message>
<source>File Folder</source>
<translation>Φάκελος αρχείων</translation>
</message>
<message>
<source>Folder</source>
<translation>Φάκελος</translation>
</message>
<message>
<source>Shortcut</source>
<translation>Συντόμευση</translation>
</message>
<message>
<source>Unknown</source>
<translation>Άγνωστο</translation>
</message>
</context>
<context>
<name>QAbstractSpinBox</name>
<message>
<source>&amp;Select All</source>
<translation>Επιλογή όλ&amp;ων</translation>
</message>
<message>
<source>&amp;Step up</source>
<translation>Αύ&amp;ξηση</translation>
</message>
<message>
<source>Step &amp;down</source>
<translation>&amp;Μείωση</translation>
</message>
</context>
<context>
<name>QFileDialog</name>
<message>
<source>%1
Directory not found.
Please verify the correct directory name was given.</source>
<translation>%1
Ο φάκελος δεν βρέθηκε.
Ελέγξτε αν δόθηκε το σωστό όνομα φακέλου.</translation>
</message>
<message>
<source>%1
File not found.
Please verify the correct file name was given.</source>
<translation>%1
Το αρχείο δεν βρέθηκε.
Ελέγξτε αν δόθηκε το σωστό όνομα αρχείου.</translation>
</message>
<message>
<source>%1 File</source>
<translation>Αρχείο %1</translation>
</message>
<message>
<source>%1 already exists.
Do you want to replace it?</source>
<translation>Το %1 υπάρχει ήδη.
Θέλετε να το αντικαταστήσετε;</translation>
</message>
<message>
<source>&amp;Choose</source>
<translation>&amp;Επιλογή</translation>
</message>
<message>
<source>&amp;Delete</source>
<translation>&amp;Διαγραφή</translation>
</message>
<message>
<source>&amp;New Folder</source>
<translation>&amp;Νέος φάκελος</translation>
</message>
<message>
<source>&amp;Open</source>
<translation>Άνοι&amp;γμα</translation>
</message>
<message>
<source>&amp;Rename</source>
<translation>&amp;Μετονομασία</translation>
</message>
<message>
<source>&amp;Save</source>
<translation>&amp;Αποθήκευση</translation>
</message>
<message>
<source>'%1' is write protected.
Do you want to delete it anyway?</source>
<translation>Το «%1» έχει προστασία εγγραφής.
Θέλετε να το διαγράψετε παρ' όλα αυτά;</translation>
</message>
<message>
<source>Alias</source>
<translation>Συνώνυμο</translation>
</message>
<message>
<source>All Files (*)</source>
<translation>Όλα τα αρχεία (*)</translation>
</message>
<message>
<source>All files (*)</source>
<translation>Όλα τα αρχεία (*)</translation>
</message>
<message>
<source>Alt+Left</source>
<translation>Alt+Left</translation>
</message>
<message>
<source>Alt+Right</source>
<translation>Alt+Right</translation>
</message>
<message>
<source>Alt+Up</source>
<translation>Alt+Up</translation>
</message>
<message>
<source>Are you sure you want to delete '%1'?</source>
<translation>Θέλετε σίγουρα να διαγράψετε το «%1»;</translation>
</message>
<message>
<source>Back</source>
<translation>Πίσω</translation>
</message>
<message>
<source>Change to detail view mode</source>
<translation>Αλλαγή σε προβολή λεπτομερειών</translation>
</message>
<message>
<source>Change to list view mode</source>
<translation>Αλλαγή σε προβολή λίστας</translation>
</message>
<message>
<source>Could not delete directory.</source>
<translation>Δεν ήταν δυνατή η διαγραφή του φακέλου.</translation>
</message>
<message>
<source>Create New Folder</source>
<translation>Δημιουργία νέου φακέλου</translation>
</message>
<message>
<source>Create a New Folder</source>
<translation>Δημιουργία νέου φακέλου</translation>
</message>
<message>
<source>Delete</source>
<translation>Διαγραφή</translation>
</message>
<message>
<source>Detail View</source>
<translation>Προβολή λεπτομερειών</translation>
</message>
<message>
<source>Directories</source>
<translation>Φάκελοι</translation>
</message>
<message>
<source>Directory:</source>
<translation>Φάκελος:</translation>
</message>
<message>
<source>Drive</source>
<translation>Μονάδα δίσκου</translation>
</message>
<message>
<source>File</source>
<translation>Αρχείο</translation>
</message>
<message>
<source>File &amp;name:</source>
<translation>Ό&amp;νομα αρχείου:</translation>
</message>
<message>
<source>File Folder</source>
<translation>Φάκελος αρχείων</translation>
</message>
<message>
<source>Files</source>
<translation>Αρχεία</translation>
</message>
<message>
<source>Files of type:</source>
<translation>Αρχεία τύπου:</translation>
</message>
<message>
<source>Find Directory</source>
<translation>Εύρεση φακέλου</translation>
</message>
<message>
<source>Folder</source>
<translation>Φάκελος</translation>
</message>
<message>
<source>Forward</source>
<translation>Εμπρός</translation>
</message>
<message>
<source>Go back</source>
<translation>Πίσω</translation>
</message>
<message>
<source>Go forward</source>
<translation>Εμπρός</translation>
</message>
<message>
<source>Go to the parent directory</source>
<translation>Μετάβαση στον γονικό φάκελο</translation>
</message>
<message>
<source>List View</source>
<translation>Προβολή λίστας</translation>
</message>
<message>
<source>List of places and bookmarks</source>
<translation>Λίστα τοποθεσιών και σελιδοδεικτών</translation>
</message>
<message>
<source>Look in:</source>
<translation>Διερεύνηση σε:</translation>
</message>
<message>
<source>My Computer</source>
<translation>Ο υπολογιστής μου</translation>
</message>
<message>
<source>New Folder</source>
<translation>Νέος φάκελος</translation>
</message>
<message>
<source>Open</source>
<translation>Άνοιγμα</translation>
</message>
<message>
<source>Parent Directory</source>
<translation>Γονικός φάκελος</translation>
</message>
<message>
<source>Recent Places</source>
<translation>Πρόσφατες τοποθεσίες</translation>
</message>
<message>
<source>Remove</source>
<translation>Αφαίρεση</translation>
</message>
<message>
<source>Save As</source>
<translation>Αποθήκευση ως</translation>
</message>
<message>
<source>Shortcut</source>
<translation>Συντόμευση</translation>
</message>
<message>
<source>Show </source>
<translation>Εμφάνιση </translation>
</message>
<message>
<source>Show &amp;hidden files</source>
<translation>Εμφάνιση &amp;κρυφών αρχείων</translation>
</message>
<message>
<source>Sidebar</source>
<translation>Πλευρική στήλη</translation>
</message>
<message>
<source>Unknown</source>
<translation>Άγνωστο</translation>
</message>
</context>
<context>
<name>QFileSystemModel</name>
<message>
<source>%1 GB</source>
<translation>%1 GB</translation>
</message>
<message>
<source>%1 KB</source>
<translation>%1 KB</translation>
</message>
<message>
<source>%1 MB</source>
<translation>%1 MB</translation>
</message>
<message>
<source>%1 TB</source>
<translation>%1 TB</translation>
</message>
<message>
<source>%1 byte(s)</source>
<translation>%1 byte</translation>
</message>
<message>
<source>%1 bytes</source>
<translation>%1 byte</translation>
</message>
<message>
<source>&lt;b&gt;The name "%1" can not be used.&lt;/b&gt;&lt;p&gt;Try using another name, with fewer characters or no punctuations marks.</source>
<translation>&lt;b&gt;Το όνομα «%1» δεν μπορεί να χρησιμοποιηθεί.&lt;/b&gt;&lt;p&gt;Δοκιμάστε άλλο όνομα, με λιγότερους χαρακτήρες ή χωρίς σημεία στίξης.</translation>
</message>
<message>
<source>Computer</source>
<translation>Υπολογιστής</translation>
</message>
<message>
<source>Date Modified</source>
<translation>Ημερομηνία τροποποίησης</translation>
</message>
<message>
<source>Invalid filename</source>
<translation>Μη έγκυρο όνομα αρχείου</translation>
</message>
<message>
<source>Kind</source>
<translation>Είδος</translation>
</message>
<message>
<source>My Computer</source>
<translation>Ο υπολογιστής μου</translation>
</message>
<message>
<source>Name</source>
<translation>Όνομα</translation>
</message>
<message>
<source>Size</source>
<translation>Μέγεθος</translation>
</message>
<message>
<source>Type</source>
<translation>Τύπος</translation>
</message>
</context>
<context>
<name>QGnomeTheme</name>
<message>
<source>&amp;Cancel</source>
<translation>Α&amp;κύρωση</translation>
</message>
<message>
<source>&amp;Close</source>
<translation>Κ&amp;λείσιμο</translation>
</message>
<message>
<source>&amp;OK</source>
<translation>&amp;Εντάξει</translation>
</message>
<message>
<source>&amp;Save</source>
<translation>&amp;Αποθήκευση</translation>
</message>
<message>
<source>Close without Saving</source>
<translation>Κλείσιμο χωρίς αποθήκευση</translation>
</message>
</context>
<context>
<name>QIODevice</name>
<message>
<source>No space left on device</source>
<translation>Δεν υπάρχει ελεύθερος χώρος στη συσκευή</translation>
</message>
<message>
<source>No such file or directory</source>
<translation>Δεν υπάρχει τέτοιο αρχείο ή φάκελος</translation>
</message>
<message>
<source>Permission denied</source>
<translation>Δεν επιτρέπεται η πρόσβαση</translation>
</message>
<message>
<source>Too many open files</source>
<translation>Πάρα πολλά ανοιχτά αρχεία</translation>
</message>
<message>
<source>Unknown error</source>
<translation>Άγνωστο σφάλμα</translation>
</message>
<message>
<source>file to open is a directory</source>
<translation>το αρχείο προς άνοιγμα είναι φάκελος</translation>
</message>
</context>
<context>
<name>QLineEdit</name>
<message>
<source>&amp;Copy</source>
<translation>Αντι&amp;γραφή</translation>
</message>
<message>
<source>&amp;Paste</source>
<translation>Ε&amp;πικόλληση</translation>
</message>
<message>
<source>&amp;Redo</source>
<translation>&amp;Επανάληψη</translation>
</message>
<message>
<source>&amp;Undo</source>
<translation>&amp;Αναίρεση</translation>
</message>
<message>
<source>Cu&amp;t</source>
<translation>Απο&amp;κοπή</translation>
</message>
<message>
<source>Delete</source>
<translation>Διαγραφή</translation>
</message>
<message>
<source>Select All</source>
<translation>Επιλογή όλων</translation>
</message>
</context>
<context>
<name>QMessageBox</name>
<message>
<source>&lt;h3&gt;About Qt&lt;/h3&gt;&lt;p&gt;This program uses Qt version %1.&lt;/p&gt;</source>
<translation>&lt;h3&gt;Σχετικά με το Qt&lt;/h3&gt;&lt;p&gt;Αυτό το πρόγραμμα χρησιμοποιεί την έκδοση %1 του Qt.&lt;/p&gt;</translation>
</message>
<message>
<source>&lt;p&gt;Qt is a C++ toolkit for cross-platform application development.&lt;/p&gt;&lt;p&gt;Qt provides single-source portability across all major desktop operating systems. It is also available for embedded Linux and other embedded and mobile operating systems.&lt;/p&gt;&lt;p&gt;Qt is available under multiple licensing options designed to accommodate the needs of our various users.&lt;/p&gt;&lt;p&gt;Qt licensed under our commercial license agreement is appropriate for development of proprietary/commercial software where you do not want to share any source code with third parties or otherwise cannot comply with the terms of GNU (L)GPL.&lt;/p&gt;&lt;p&gt;Qt licensed under GNU (L)GPL is appropriate for the development of Qt&amp;nbsp;applications provided you can comply with the terms and conditions of the respective licenses.&lt;/p&gt;&lt;p&gt;Please see &lt;a href="http://%2/"&gt;%2&lt;/a&gt; for an overview of Qt licensing.&lt;/p&gt;&lt;p&gt;Copyright (C) %1 The Qt Company Ltd and other contributors.&lt;/p&gt;&lt;p&gt;Qt and the Qt logo are trademarks of The Qt Company Ltd.&lt;/p&gt;&lt;p&gt;Qt is The Qt Company Ltd product developed as an open source project. See &lt;a href="http://%3/"&gt;%3&lt;/a&gt; for more information.&lt;/p&gt;</source>
<translation>&lt;p&gt;Το Qt είναι μια εργαλειοθήκη C++ για την ανάπτυξη εφαρμογών σε πολλές πλατφόρμες.&lt;/p&gt;&lt;p&gt;Το Qt προσφέρει φορητότητα με ενιαίο πηγαίο κώδικα σε όλα τα κύρια λειτουργικά συστήματα υπολογιστών. Διατίθεται επίσης για ενσωματωμένο Linux και για άλλα λειτουργικά συστήματα ενσωματωμένων και φορητών συσκευών.&lt;/p&gt;&lt;p&gt;Το Qt διατίθεται με διάφορες άδειες χρήσης, σχεδιασμένες για τις ανάγκες των διαφορετικών χρηστών μας.&lt;/p&gt;&lt;p&gt;Το Qt με την εμπορική μας άδεια είναι κατάλληλο για την ανάπτυξη ιδιόκτητου/εμπορικού λογισμικού, όταν δεν θέλετε να μοιραστείτε πηγαίο κώδικα με τρίτους ή δεν μπορείτε για άλλο λόγο να τηρήσετε τους όρους της GNU (L)GPL.&lt;/p&gt;&lt;p&gt;Το Qt με άδεια GNU (L)GPL είναι κατάλληλο για την ανάπτυξη εφαρμογών&amp;nbsp;Qt, εφόσον μπορείτε να τηρήσετε τους όρους και τις προϋποθέσεις των αντίστοιχων αδειών.&lt;/p&gt;&lt;p&gt;Δείτε το &lt;a href="http://%2/"&gt;%2&lt;/a&gt; για μια επισκόπηση των αδειών του Qt.&lt;/p&gt;&lt;p&gt;Copyright (C) %1 The Qt Company Ltd και άλλοι συντελεστές.&lt;/p&gt;&lt;p&gt;Το Qt και το λογότυπο Qt είναι εμπορικά σήματα της The Qt Company Ltd.&lt;/p&gt;&lt;p&gt;Το Qt είναι προϊόν της The Qt Company Ltd και αναπτύσσεται ως έργο ανοιχτού κώδικα. Δείτε το &lt;a href="http://%3/"&gt;%3&lt;/a&gt; για περισσότερες πληροφορίες.&lt;/p&gt;</translation>
</message>
<message>
<source>About Qt</source>
<translation>Σχετικά με το Qt</translation>
</message>
<message>
<source>Hide Details...</source>
<translation>Απόκρυψη λεπτομερειών…</translation>
</message>
<message>
<source>Show Details...</source>
<translation>Εμφάνιση λεπτομερειών…</translation>
</message>
</context>
<context>
<name>QPageSetupWidget</name>
<message>
<source>CC</source>
<translation>CC</translation>
</message>
<message>
<source>Cicero (CC)</source>
<translation>Cicero (CC)</translation>
</message>
<message>
<source>Custom</source>
<translation>Προσαρμοσμένο</translation>
</message>
<message>
<source>DD</source>
<translation>DD</translation>
</message>
<message>
<source>Didot (DD)</source>
<translation>Didot (DD)</translation>
</message>
<message>
<source>Form</source>
<translation>Μορφή</translation>
</message>
<message>
<source>Height:</source>
<translation>Ύψος:</translation>
</message>
<message>
<source>Inches (in)</source>
<translation>Ίντσες (in)</translation>
</message>
<message>
<source>Landscape</source>
<translation>Οριζόντιος</translation>
</message>
<message>
<source>Margins</source>
<translation>Περιθώρια</translation>
</message>
<message>
<source>Millimeters (mm)</source>
<translation>Χιλιοστά (mm)</translation>
</message>
<message>
<source>Orientation</source>
<translation>Προσανατολισμός</translation>
</message>
<message>
<source>Page Layout</source>
<translation>Διάταξη σελίδας</translation>
</message>
<message>
<source>Page order:</source>
<translation>Σειρά σελίδων:</translation>
</message>
<message>
<source>Page size:</source>
<translation>Μέγεθος σελίδας:</translation>
</message>
<message>
<source>Pages per sheet:</source>
<translation>Σελίδες ανά φύλλο:</translation>
</message>
<message>
<source>Paper</source>
<translation>Χαρτί</translation>
</message>
<message>
<source>Paper source:</source>
<translation>Πηγή χαρτιού:</translation>
</message>
<message>
<source>Pica (P̸)</source>
<translation>Pica (P̸)</translation>
</message>
<message>
<source>Points (pt)</source>
<translation>Στιγμές (pt)</translation>
</message>
<message>
<source>Portrait</source>
<translation>Κατακόρυφος</translation>
</message>
<message>
<source>P̸</source>
<translation>P̸</translation>
</message>
<message>
<source>Reverse landscape</source>
<translation>Αντίστροφος οριζόντιος</translation>
</message>
<message>
<source>Reverse portrait</source>
<translation>Αντίστροφος κατακόρυφος</translation>
</message>
<message>
<source>Width:</source>
<translation>Πλάτος:</translation>
</message>
<message>
<source>bottom margin</source>
<translation>κάτω περιθώριο</translation>
</message>
<message>
<source>in</source>
<translation>in</translation>
</message>
<message>
<source>left margin</source>
<translation>αριστερό περιθώριο</translation>
</message>
<message>
<source>mm</source>
<translation>mm</translation>
</message>
<message>
<source>pt</source>
<translation>pt</translation>
</message>
<message>
<source>right margin</source>
<translation>δεξί περιθώριο</translation>
</message>
<message>
<source>top margin</source>
<translation>επάνω περιθώριο</translation>
</message>
</context>
<context>
<name>QPlatformTheme</name>
<message>
<source>&amp;No</source>
<translation>Ό&amp;χι</translation>
</message>
<message>
<source>&amp;Yes</source>
<translation>&amp;Ναι</translation>
</message>
<message>
<source>Abort</source>
<translation>Ματαίωση</translation>
</message>
<message>
<source>Apply</source>
<translation>Εφαρμογή</translation>
</message>
<message>
<source>Cancel</source>
<translation>Ακύρωση</translation>
</message>
<message>
<source>Close</source>
<translation>Κλείσιμο</translation>
</message>
<message>
<source>Discard</source>
<translation>Απόρριψη</translation>
</message>
<message>
<source>Help</source>
<translation>Βοήθεια</translation>
</message>
<message>
<source>Ignore</source>
<translation>Παράβλεψη</translation>
</message>
<message>
<source>N&amp;o to All</source>
<translation>Όχ&amp;ι σε όλα</translation>
</message>
<message>
<source>OK</source>
<translation>Εντάξει</translation>
</message>
<message>
<source>Open</source>
<translation>Άνοιγμα</translation>
</message>
<message>
<source>Reset</source>
<translation>Επαναφορά</translation>
</message>
<message>
<source>Restore Defaults</source>
<translation>Επαναφορά προεπιλογών</translation>
</message>
<message>
<source>Retry</source>
<translation>Επανάληψη</translation>
</message>
<message>
<source>Save</source>
<translation>Αποθήκευση</translation>
</message>
<message>
<source>Save All</source>
<translation>Αποθήκευση όλων</translation>
</message>
<message>
<source>Yes to &amp;All</source>
<translation>Ναι σε ό&amp;λα</translation>
</message>
</context>
<context>
<name>QPrintDialog</name>
<message>
<source>%1 already exists.
Do you want to overwrite it?</source>
<translation>Το %1 υπάρχει ήδη.
Θέλετε να το αντικαταστήσετε;</translation>
</message>
<message>
<source>%1 does not follow the correct syntax. Please use ',' to separate ranges and pages, '-' to define ranges and make sure ranges do not intersect with each other.</source>
<translation>Το %1 δεν έχει σωστή σύνταξη. Χρησιμοποιήστε «,» για να χωρίσετε περιοχές και σελίδες, «-» για να ορίσετε περιοχές, και βεβαιωθείτε ότι οι περιοχές δεν επικαλύπτονται.</translation>
</message>
<message>
<source>%1 is a directory.
Please choose a different file name.</source>
<translation>Το %1 είναι φάκελος.
Επιλέξτε άλλο όνομα αρχείου.</translation>
</message>
<message>
<source>&amp;Options &lt;&lt;</source>
<translation>Ε&amp;πιλογές &lt;&lt;</translation>
</message>
<message>
<source>&amp;Options &gt;&gt;</source>
<translation>Ε&amp;πιλογές &gt;&gt;</translation>
</message>
<message>
<source>&amp;Print</source>
<translation>&amp;Εκτύπωση</translation>
</message>
<message>
<source>All Pages</source>
<translation>Όλες οι σελίδες</translation>
</message>
<message>
<source>Automatic</source>
<translation>Αυτόματα</translation>
</message>
<message>
<source>Bottom to Top, Left to Right</source>
<translation>Κάτω προς επάνω, αριστερά προς δεξιά</translation>
</message>
<message>
<source>Bottom to Top, Right to Left</source>
<translation>Κάτω προς επάνω, δεξιά προς αριστερά</translation>
</message>
<message>
<source>Duplex Settings Conflicts</source>
<translation>Διενέξεις ρυθμίσεων διπλής όψης</translation>
</message>
<message>
<source>Even Pages</source>
<translation>Ζυγές σελίδες</translation>
</message>
<message>
<source>File %1 is not writable.
Please choose a different file name.</source>
<translation>Το αρχείο %1 δεν είναι εγγράψιμο.
Επιλέξτε άλλο όνομα αρχείου.</translation>
</message>
<message>
<source>Invalid Pages Definition</source>
<translation>Μη έγκυρος ορισμός σελίδων</translation>
</message>
<message>
<source>Left to Right, Bottom to Top</source>
<translation>Αριστερά προς δεξιά, κάτω προς επάνω</translation>
</message>
<message>
<source>Left to Right, Top to Bottom</source>
<translation>Αριστερά προς δεξιά, επάνω προς κάτω</translation>
</message>
<message>
<source>Local file</source>
<translation>Τοπικό αρχείο</translation>
</message>
<message>
<source>Odd Pages</source>
<translation>Μονές σελίδες</translation>
</message>
<message>
<source>Options 'Pages Per Sheet' and 'Page Set' cannot be used together.
Please turn one of those options off.</source>
<translation>Οι επιλογές «Σελίδες ανά φύλλο» και «Σύνολο σελίδων» δεν συνδυάζονται.
Απενεργοποιήστε μία από τις δύο.</translation>
</message>
<message>
<source>Print</source>
<translation>Εκτύπωση</translation>
</message>
<message>
<source>Print To File ...</source>
<translation>Εκτύπωση σε αρχείο…</translation>
</message>
<message>
<source>Print to File (PDF)</source>
<translation>Εκτύπωση σε αρχείο (PDF)</translation>
</message>
<message>
<source>Right to Left, Bottom to Top</source>
<translation>Δεξιά προς αριστερά, κάτω προς επάνω</translation>
</message>
<message>
<source>Right to Left, Top to Bottom</source>
<translation>Δεξιά προς αριστερά, επάνω προς κάτω</translation>
</message>
<message>
<source>The 'From' value cannot be greater than the 'To' value.</source>
<translation>Η τιμή «Από» δεν μπορεί να είναι μεγαλύτερη από την τιμή «Έως».</translation>
</message>
<message>
<source>There are conflicts in duplex settings. Do you want to fix them?</source>
<translation>Υπάρχουν διενέξεις στις ρυθμίσεις διπλής όψης. Θέλετε να τις διορθώσετε;</translation>
</message>
<message>
<source>Top to Bottom, Left to Right</source>
<translation>Επάνω προς κάτω, αριστερά προς δεξιά</translation>
</message>
<message>
<source>Top to Bottom, Right to Left</source>
<translation>Επάνω προς κάτω, δεξιά προς αριστερά</translation>
</message>
<message>
<source>Write PDF file</source>
<translation>Εγγραφή αρχείου PDF</translation>
</message>
</context>
<context>
<name>QPrintPropertiesDialog</name>
<message>
<source>Advanced Option Conflicts</source>
<translation>Διενέξεις επιλογών για προχωρημένους</translation>
</message>
<message>
<source>Job Options</source>
<translation>Επιλογές εργασίας</translation>
</message>
<message>
<source>Page Setup Conflicts</source>
<translation>Διενέξεις διαμόρφωσης σελίδας</translation>
</message>
<message>
<source>Printer Properties</source>
<translation>Ιδιότητες εκτυπωτή</translation>
</message>
<message>
<source>There are conflicts in page setup options. Do you want to fix them?</source>
<translation>Υπάρχουν διενέξεις στις επιλογές διαμόρφωσης σελίδας. Θέλετε να τις διορθώσετε;</translation>
</message>
<message>
<source>There are conflicts in some advanced options. Do you want to fix them?</source>
<translation>Υπάρχουν διενέξεις σε ορισμένες επιλογές για προχωρημένους. Θέλετε να τις διορθώσετε;</translation>
</message>
</context>
<context>
<name>QPrintPropertiesWidget</name>
<message>
<source>Advanced</source>
<translation>Για προχωρημένους</translation>
</message>
<message>
<source>Form</source>
<translation>Μορφή</translation>
</message>
<message>
<source>Page</source>
<translation>Σελίδα</translation>
</message>
<message>
<source>There are conflicts in some options. Please fix them.</source>
<translation>Υπάρχουν διενέξεις σε ορισμένες επιλογές. Διορθώστε τις.</translation>
</message>
</context>
<context>
<name>QPrintSettingsOutput</name>
<message>
<source>Collate</source>
<translation>Συρραφή</translation>
</message>
<message>
<source>Color</source>
<translation>Έγχρωμη</translation>
</message>
<message>
<source>Color Mode</source>
<translation>Λειτουργία χρώματος</translation>
</message>
<message>
<source>Copies</source>
<translation>Αντίτυπα</translation>
</message>
<message>
<source>Copies:</source>
<translation>Αντίτυπα:</translation>
</message>
<message>
<source>Current Page</source>
<translation>Τρέχουσα σελίδα</translation>
</message>
<message>
<source>Double Sided Printing</source>
<translation>Εκτύπωση διπλής όψης</translation>
</message>
<message>
<source>Duplex Printing</source>
<translation>Εκτύπωση διπλής όψης</translation>
</message>
<message>
<source>Form</source>
<translation>Μορφή</translation>
</message>
<message>
<source>Grayscale</source>
<translation>Κλίμακα του γκρι</translation>
</message>
<message>
<source>Long side</source>
<translation>Μεγάλη πλευρά</translation>
</message>
<message>
<source>Long side binding</source>
<translation>Βιβλιοδεσία στη μεγάλη πλευρά</translation>
</message>
<message>
<source>None</source>
<translation>Καμία</translation>
</message>
<message>
<source>Off</source>
<translation>Ανενεργή</translation>
</message>
<message>
<source>Options</source>
<translation>Επιλογές</translation>
</message>
<message>
<source>Output Settings</source>
<translation>Ρυθμίσεις εξόδου</translation>
</message>
<message>
<source>Page Set:</source>
<translation>Σύνολο σελίδων:</translation>
</message>
<message>
<source>Pages</source>
<translation>Σελίδες</translation>
</message>
<message>
<source>Pages from</source>
<translation>Σελίδες από</translation>
</message>
<message>
<source>Print all</source>
<translation>Εκτύπωση όλων</translation>
</message>
<message>
<source>Print range</source>
<translation>Περιοχή εκτύπωσης</translation>
</message>
<message>
<source>Reverse</source>
<translation>Αντίστροφη σειρά</translation>
</message>
<message>
<source>Selection</source>
<translation>Επιλογή</translation>
</message>
<message>
<source>Short side</source>
<translation>Μικρή πλευρά</translation>
</message>
<message>
<source>Short side binding</source>
<translation>Βιβλιοδεσία στη μικρή πλευρά</translation>
</message>
<message>
<source>Specify pages or ranges separated by commas. Ranges are specified by two numbers separated by a hyphen. E.g: 3,5-7,9 prints pages 3, 5, 6, 7 and 9.</source>
<translation>Δώστε σελίδες ή περιοχές χωρισμένες με κόμματα. Μια περιοχή ορίζεται με δύο αριθμούς χωρισμένους με παύλα. Π.χ. το 3,5-7,9 εκτυπώνει τις σελίδες 3, 5, 6, 7 και 9.</translation>
</message>
<message>
<source>to</source>
<translation>έως</translation>
</message>
</context>
<context>
<name>QPrintWidget</name>
<message>
<source>&amp;Name:</source>
<translation>Ό&amp;νομα:</translation>
</message>
<message>
<source>...</source>
<translation>...</translation>
</message>
<message>
<source>Form</source>
<translation>Μορφή</translation>
</message>
<message>
<source>Location:</source>
<translation>Τοποθεσία:</translation>
</message>
<message>
<source>Output &amp;file:</source>
<translation>&amp;Αρχείο εξόδου:</translation>
</message>
<message>
<source>P&amp;roperties</source>
<translation>&amp;Ιδιότητες</translation>
</message>
<message>
<source>Preview</source>
<translation>Προεπισκόπηση</translation>
</message>
<message>
<source>Printer</source>
<translation>Εκτυπωτής</translation>
</message>
<message>
<source>Type:</source>
<translation>Τύπος:</translation>
</message>
</context>
<context>
<name>QProgressDialog</name>
<message>
<source>Cancel</source>
<translation>Ακύρωση</translation>
</message>
</context>
<context>
<name>QSaveFile</name>
<message>
<source>Existing file %1 is not writable</source>
<translation>Το υπάρχον αρχείο %1 δεν είναι εγγράψιμο</translation>
</message>
<message>
<source>Filename refers to a directory</source>
<translation>Το όνομα αρχείου αντιστοιχεί σε φάκελο</translation>
</message>
<message>
<source>QSaveFile cannot open '%1' without direct write fallback enabled.</source>
<translation>Το QSaveFile δεν μπορεί να ανοίξει το «%1» αν δεν είναι ενεργή η εφεδρική απευθείας εγγραφή.</translation>
</message>
<message>
<source>Writing canceled by application</source>
<translation>Η εγγραφή ακυρώθηκε από την εφαρμογή</translation>
</message>
</context>
<context>
<name>QScrollBar</name>
<message>
<source>Bottom</source>
<translation>Τέλος</translation>
</message>
<message>
<source>Left edge</source>
<translation>Αριστερό άκρο</translation>
</message>
<message>
<source>Page down</source>
<translation>Σελίδα κάτω</translation>
</message>
<message>
<source>Page left</source>
<translation>Σελίδα αριστερά</translation>
</message>
<message>
<source>Page right</source>
<translation>Σελίδα δεξιά</translation>
</message>
<message>
<source>Page up</source>
<translation>Σελίδα επάνω</translation>
</message>
<message>
<source>Right edge</source>
<translation>Δεξί άκρο</translation>
</message>
<message>
<source>Scroll down</source>
<translation>Κύλιση κάτω</translation>
</message>
<message>
<source>Scroll here</source>
<translation>Κύλιση εδώ</translation>
</message>
<message>
<source>Scroll left</source>
<translation>Κύλιση αριστερά</translation>
</message>
<message>
<source>Scroll right</source>
<translation>Κύλιση δεξιά</translation>
</message>
<message>
<source>Scroll up</source>
<translation>Κύλιση επάνω</translation>
</message>
<message>
<source>Top</source>
<translation>Αρχή</translation>
</message>
</context>
<context>
<name>QWidgetTextControl</name>
<message>
<source>&amp;Copy</source>
<translation>Αντι&amp;γραφή</translation>
</message>
<message>
<source>&amp;Paste</source>
<translation>Ε&amp;πικόλληση</translation>
</message>
<message>
<source>&amp;Redo</source>
<translation>&amp;Επανάληψη</translation>
</message>
<message>
<source>&amp;Undo</source>
<translation>&amp;Αναίρεση</translation>
</message>
<message>
<source>Copy &amp;Link Location</source>
<translation>Αντιγραφή διεύθυνσης &amp;συνδέσμου</translation>
</message>
<message>
<source>Cu&amp;t</source>
<translation>Απο&amp;κοπή</translation>
</message>
<message>
<source>Delete</source>
<translation>Διαγραφή</translation>
</message>
<message>
<source>Select All</source>
<translation>Επιλογή όλων</translation>
</message>
</context>
</TS>
