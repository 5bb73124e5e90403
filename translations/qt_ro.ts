<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ro">
<context>
<name>QAbstractFileIconProvider</name>
<message>
<source>Alias</source>
<translation>Alias</translation>
</message>
<message>
<source>Drive</source>
<translation>Unitate</translation>
</message>
<message>
<source>File</source>
<translation>Fișier</translation>
</message>
<message>
<source>File Folder</source>
<translation>Dosar de fișiere</translation>
</message>
<message>
<source>Folder</source>
<translation>Dosar</translation>
</message>
<message>
<source>Shortcut</source>
<translation>Scurtătură</translation>
</message>
<message>
<source>Unknown</source>
<translation>Necunoscut</translation>
</message>
</context>
<context>
<name>QAbstractSpinBox</name>
<message>
<source>&amp;Select All</source>
<translation>&amp;Selectează tot</translation>
</message>
<message>
<source>&amp;Step up</source>
<translation>&amp;Mărește</translation>
</message>
<message>
<source>Step &amp;down</source>
<translation>M&amp;icșorează</translation>
</message>
</context>
<context>
<name>QFileDialog</name>
<message>
<source>%1
Directory not found.
Please verify the correct directory name was given.</source>
<translation>%1
Dosarul nu a fost găsit.
Verificați dacă numele dosarului este corect.</translation>
</message>
<message>
<source>%1
File not found.
Please verify the correct file name was given.</source>
<translation>%1
Fișierul nu a fost găsit.
Verificați dacă numele fișierului este corect.</translation>
</message>
<message>
<source>%1 File</source>
<translation>Fișier %1</translation>
</message>
<message>
<source>%1 already exists.
Do you want to replace it?</source>
<translation>%1 există deja.
Doriți să îl înlocuiți?</translation>
</message>
<message>
<source>&amp;Choose</source>
<translation>&amp;Alege</translation>
</message>
<message>
<source>&amp;Delete</source>
<translation>Ș&amp;terge</translation>
</message>
<message>
<source>&amp;New Folder</source>
<translation>Dosar &amp;nou</translation>
</message>
<message>
<source>&amp;Open</source>
<translation>&amp;Deschide</translation>
</message>
<message>
<source>&amp;Rename</source>
<translation>&amp;Redenumește</translation>
</message>
<message>
<source>&amp;Save</source>
<translation>&amp;Salvează</translation>
</message>
<message>
<source>'%1' is write protected.
Do you want to delete it anyway?</source>
<translation>„%1” este protejat la scriere.
Doriți să îl ștergeți totuși?</translation>
</message>
<message>
<source>Alias</source>
<translation>Alias</translation>
</message>
<message>
<source>All Files (*)</source>
<translation>Toate fișierele (*)</translation>
</message>
<message>
<source>All files (*)</source>
<translation>Toate fișierele (*)</translation>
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
<translation>Sigur doriți să ștergeți „%1”?</translation>
</message>
<message>
<source>Back</source>
<translation>Înapoi</translation>
</message>
<message>
<source>Change to detail view mode</source>
<translation>Treci la vizualizarea detaliată</translation>
</message>
<message>
<source>Change to list view mode</source>
<translation>Treci la vizualizarea ca listă</translation>
</message>
<message>
<source>Could not delete directory.</source>
<translation>Dosarul nu a putut fi șters.</translation>
</message>
<message>
<source>Create New Folder</source>
<translation>Creează dosar nou</translation>
</message>
<message>
<source>Create a New Folder</source>
<translation>Creează un dosar nou</translation>
</message>
<message>
<source>Delete</source>
<translation>Șterge</translation>
</message>
<message>
<source>Detail View</source>
<translation>Vizualizare detaliată</translation>
</message>
<message>
<source>Directories</source>
<translation>Dosare</translation>
</message>
<message>
<source>Directory:</source>
<translation>Dosar:</translation>
</message>
<message>
<source>Drive</source>
<translation>Unitate</translation>
</message>
<message>
<source>File</source>
<translation>Fișier</translation>
</message>
<message>
<source>File &amp;name:</source>
<translation>&amp;Nume fișier:</translation>
</message>
<message>
<source>File Folder</source>
<translation>Dosar de fișiere</translation>
</message>
<message>
<source>Files</source>
<translation>Fișiere</translation>
</message>
<message>
<source>Files of type:</source>
<translation>Fișiere de tip:</translation>
</message>
<message>
<source>Find Directory</source>
<translation>Caută un dosar</translation>
</message>
<message>
<source>Folder</source>
<translation>Dosar</translation>
</message>
<message>
<source>Forward</source>
<translation>Înainte</translation>
</message>
<message>
<source>Go back</source>
<translation>Mergi înapoi</translation>
</message>
<message>
<source>Go forward</source>
<translation>Mergi înainte</translation>
</message>
<message>
<source>Go to the parent directory</source>
<translation>Mergi la dosarul părinte</translation>
</message>
<message>
<source>List View</source>
<translation>Vizualizare ca listă</translation>
</message>
<message>
<source>List of places and bookmarks</source>
<translation>Lista de locuri și semne de carte</translation>
</message>
<message>
<source>Look in:</source>
<translation>Caută în:</translation>
</message>
<message>
<source>My Computer</source>
<translation>Calculatorul meu</translation>
</message>
<message>
<source>New Folder</source>
<translation>Dosar nou</translation>
</message>
<message>
<source>Open</source>
<translation>Deschide</translation>
</message>
<message>
<source>Parent Directory</source>
<translation>Dosar părinte</translation>
</message>
<message>
<source>Recent Places</source>
<translation>Locuri recente</translation>
</message>
<message>
<source>Remove</source>
<translation>Elimină</translation>
</message>
<message>
<source>Save As</source>
<translation>Salvează ca</translation>
</message>
<message>
<source>Shortcut</source>
<translation>Scurtătură</translation>
</message>
<message>
<source>Show </source>
<translation>Arată </translation>
</message>
<message>
<source>Show &amp;hidden files</source>
<translation>Arată fișierele &amp;ascunse</translation>
</message>
<message>
<source>Sidebar</source>
<translation>Bară laterală</translation>
</message>
<message>
<source>Unknown</source>
<translation>Necunoscut</translation>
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
<translation>%1 B</translation>
</message>
<message>
<source>%1 bytes</source>
<translation>%1 B</translation>
</message>
<message>
<source>&lt;b&gt;The name "%1" can not be used.&lt;/b&gt;&lt;p&gt;Try using another name, with fewer characters or no punctuations marks.</source>
<translation>&lt;b&gt;Numele „%1” nu poate fi folosit.&lt;/b&gt;&lt;p&gt;Încercați alt nume, cu mai puține caractere sau fără semne de punctuație.</translation>
</message>
<message>
<source>Computer</source>
<translation>Calculator</translation>
</message>
<message>
<source>Date Modified</source>
<translation>Data modificării</translation>
</message>
<message>
<source>Invalid filename</source>
<translation>Nume de fișier nevalid</translation>
</message>
<message>
<source>Kind</source>
<translation>Fel</translation>
</message>
<message>
<source>My Computer</source>
<translation>Calculatorul meu</translation>
</message>
<message>
<source>Name</source>
<translation>Nume</translation>
</message>
<message>
<source>Size</source>
<translation>Mărime</translation>
</message>
<message>
<source>Type</source>
<translation>Tip</translation>
</message>
</context>
<context>
<name>QGnomeTheme</name>
<message>
<source>&amp;Cancel</source>
<translation>&amp;Renunță</translation>
</message>
<message>
<source>&amp;Close</source>
<translation>În&amp;chide</translation>
</message>
<message>
<source>&amp;OK</source>
<translation>&amp;OK</translation>
</message>
<message>
<source>&amp;Save</source>
<translation>&amp;Salvează</translation>
</message>
<message>
<source>Close without Saving</source>
<translation>Închide fără a salva</translation>
</message>
</context>
<context>
<name>QIODevice</name>
<message>
<source>No space left on device</source>
<translation>Nu mai este spațiu pe dispozitiv</translation>
</message>
<message>
<source>No such file or directory</source>
<translation>Fișierul sau dosarul nu există</translation>
</message>
<message>
<source>Permission denied</source>
<translation>Permisiune refuzată</translation>
</message>
<message>
<source>Too many open files</source>
<translation>Prea multe fișiere deschise</translation>
</message>
<message>
<source>Unknown error</source>
<translation>Eroare necunoscută</translation>
</message>
<message>
<source>file to open is a directory</source>
<translation>fișierul de deschis este un dosar</translation>
</message>
</context>
<context>
<name>QLineEdit</name>
<message>
<source>&amp;Copy</source>
<translation>&amp;Copiază</translation>
</message>
<message>
<source>&amp;Paste</source>
<translation>&amp;Lipește</translation>
</message>
<message>
<source>&amp;Redo</source>
<translation>&amp;Refă</translation>
</message>
<message>
<source>&amp;Undo</source>
<translation>&amp;Anulează</translation>
</message>
<message>
<source>Cu&amp;t</source>
<translation>&amp;Decupează</translation>
</message>
<message>
<source>Delete</source>
<translation>Șterge</translation>
</message>
<message>
<source>Select All</source>
<translation>Selectează tot</translation>
</message>
</context>
<context>
<name>QMessageBox</name>
<message>
<source>&lt;h3&gt;About Qt&lt;/h3&gt;&lt;p&gt;This program uses Qt version %1.&lt;/p&gt;</source>
<translation>&lt;h3&gt;Despre Qt&lt;/h3&gt;&lt;p&gt;Acest program folosește Qt versiunea %1.&lt;/p&gt;</translation>
</message>
<message>
<source>&lt;p&gt;Qt is a C++ toolkit for cross-platform application development.&lt;/p&gt;&lt;p&gt;Qt provides single-source portability across all major desktop operating systems. It is also available for embedded Linux and other embedded and mobile operating systems.&lt;/p&gt;&lt;p&gt;Qt is available under multiple licensing options designed to accommodate the needs of our various users.&lt;/p&gt;&lt;p&gt;Qt licensed under our commercial license agreement is appropriate for development of proprietary/commercial software where you do not want to share any source code with third parties or otherwise cannot comply with the terms of GNU (L)GPL.&lt;/p&gt;&lt;p&gt;Qt licensed under GNU (L)GPL is appropriate for the development of Qt&amp;nbsp;applications provided you can comply with the terms and conditions of the respective licenses.&lt;/p&gt;&lt;p&gt;Please see &lt;a href="http://%2/"&gt;%2&lt;/a&gt; for an overview of Qt licensing.&lt;/p&gt;&lt;p&gt;Copyright (C) %1 The Qt Company Ltd and other contributors.&lt;/p&gt;&lt;p&gt;Qt and the Qt logo are trademarks of The Qt Company Ltd.&lt;/p&gt;&lt;p&gt;Qt is The Qt Company Ltd product developed as an open source project. See &lt;a href="http://%3/"&gt;%3&lt;/a&gt; for more information.&lt;/p&gt;</source>
<translation>&lt;p&gt;Qt este un set de instrumente C++ pentru dezvoltarea de aplicații multiplatformă.&lt;/p&gt;&lt;p&gt;Qt asigură portabilitatea aceluiași cod sursă pe toate sistemele de operare desktop importante. Este disponibil și pentru Linux încorporat și alte sisteme de operare încorporate și mobile.&lt;/p&gt;&lt;p&gt;Qt este disponibil sub mai multe licențe, concepute pentru nevoile diferiților noștri utilizatori.&lt;/p&gt;&lt;p&gt;Qt sub acordul nostru de licență comercială este potrivit pentru dezvoltarea de software proprietar sau comercial, când nu doriți să partajați codul sursă cu terți sau nu puteți respecta din alte motive termenii GNU (L)GPL.&lt;/p&gt;&lt;p&gt;Qt sub licența GNU (L)GPL este potrivit pentru dezvoltarea de aplicații&amp;nbsp;Qt, cu condiția să puteți respecta termenii și condițiile licențelor respective.&lt;/p&gt;&lt;p&gt;Consultați &lt;a href="http://%2/"&gt;%2&lt;/a&gt; pentru o prezentare a licențelor Qt.&lt;/p&gt;&lt;p&gt;Copyright (C) %1 The Qt Company Ltd și alți contribuitori.&lt;/p&gt;&lt;p&gt;Qt și sigla Qt sunt mărci comerciale ale The Qt Company Ltd.&lt;/p&gt;&lt;p&gt;Qt este un produs al The Qt Company Ltd, dezvoltat ca proiect cu sursă deschisă. Consultați &lt;a href="http://%3/"&gt;%3&lt;/a&gt; pentru mai multe informații.&lt;/p&gt;</translation>
</message>
<message>
<source>About Qt</source>
<translation>Despre Qt</translation>
</message>
<message>
<source>Hide Details...</source>
<translation>Ascunde detaliile...</translation>
</message>
<message>
<source>Show Details...</source>
<translation>Arată detaliile...</translation>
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
<translation>Personalizat</translation>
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
<translation>Formă</translation>
</message>
<message>
<source>Height:</source>
<translation>Înălțime:</translation>
</message>
<message>
<source>Inches (in)</source>
<translation>Țoli (in)</translation>
</message>
<message>
<source>Landscape</source>
<translation>Peisaj</translation>
</message>
<message>
<source>Margins</source>
<translation>Margini</translation>
</message>
<message>
<source>Millimeters (mm)</source>
<translation>Milimetri (mm)</translation>
</message>
<message>
<source>Orientation</source>
<translation>Orientare</translation>
</message>
<message>
<source>Page Layout</source>
<translation>Aspectul paginii</translation>
</message>
<message>
<source>Page order:</source>
<translation>Ordinea paginilor:</translation>
</message>
<message>
<source>Page size:</source>
<translation>Mărimea paginii:</translation>
</message>
<message>
<source>Pages per sheet:</source>
<translation>Pagini pe foaie:</translation>
</message>
<message>
<source>Paper</source>
<translation>Hârtie</translation>
</message>
<message>
<source>Paper source:</source>
<translation>Sursa hârtiei:</translation>
</message>
<message>
<source>Pica (P̸)</source>
<translation>Pica (P̸)</translation>
</message>
<message>
<source>Points (pt)</source>
<translation>Puncte (pt)</translation>
</message>
<message>
<source>Portrait</source>
<translation>Portret</translation>
</message>
<message>
<source>P̸</source>
<translation>P̸</translation>
</message>
<message>
<source>Reverse landscape</source>
<translation>Peisaj inversat</translation>
</message>
<message>
<source>Reverse portrait</source>
<translation>Portret inversat</translation>
</message>
<message>
<source>Width:</source>
<translation>Lățime:</translation>
</message>
<message>
<source>bottom margin</source>
<translation>marginea de jos</translation>
</message>
<message>
<source>in</source>
<translation>in</translation>
</message>
<message>
<source>left margin</source>
<translation>marginea din stânga</translation>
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
<translation>marginea din dreapta</translation>
</message>
<message>
<source>top margin</source>
<translation>marginea de sus</translation>
</message>
</context>
<context>
<name>QPlatformTheme</name>
<message>
<source>&amp;No</source>
<translation>&amp;Nu</translation>
</message>
<message>
<source>&amp;Yes</source>
<translation>&amp;Da</translation>
</message>
<message>
<source>Abort</source>
<translation>Abandonează</translation>
</message>
<message>
<source>Apply</source>
<translation>Aplică</translation>
</message>
<message>
<source>Cancel</source>
<translation>Renunță</translation>
</message>
<message>
<source>Close</source>
<translation>Închide</translation>
</message>
<message>
<source>Discard</source>
<translation>Nu salva</translation>
</message>
<message>
<source>Help</source>
<translation>Ajutor</translation>
</message>
<message>
<source>Ignore</source>
<translation>Ignoră</translation>
</message>
<message>
<source>N&amp;o to All</source>
<translation>N&amp;u la toate</translation>
</message>
<message>
<source>OK</source>
<translation>OK</translation>
</message>
<message>
<source>Open</source>
<translation>Deschide</translation>
</message>
<message>
<source>Reset</source>
<translation>Resetează</translation>
</message>
<message>
<source>Restore Defaults</source>
<translation>Valori implicite</translation>
</message>
<message>
<source>Retry</source>
<translation>Reîncearcă</translation>
</message>
<message>
<source>Save</source>
<translation>Salvează</translation>
</message>
<message>
<source>Save All</source>
<translation>Salvează tot</translation>
</message>
<message>
<source>Yes to &amp;All</source>
<translation>Da la &amp;toate</translation>
</message>
</context>
<context>
<name>QPrintDialog</name>
<message>
<source>%1 already exists.
Do you want to overwrite it?</source>
<translation>%1 există deja.
Doriți să îl suprascrieți?</translation>
</message>
<message>
<source>%1 does not follow the correct syntax. Please use ',' to separate ranges and pages, '-' to define ranges and make sure ranges do not intersect with each other.</source>
<translation>%1 nu respectă sintaxa corectă. Folosiți „,” pentru a separa intervalele și paginile, „-” pentru a defini intervale și asigurați-vă că intervalele nu se suprapun.</translation>
</message>
<message>
<source>%1 is a directory.
Please choose a different file name.</source>
<translation>%1 este un dosar.
Alegeți alt nume de fișier.</translation>
</message>
<message>
<source>&amp;Options &lt;&lt;</source>
<translation>&amp;Opțiuni &lt;&lt;</translation>
</message>
<message>
<source>&amp;Options &gt;&gt;</source>
<translation>&amp;Opțiuni &gt;&gt;</translation>
</message>
<message>
<source>&amp;Print</source>
<translation>&amp;Tipărește</translation>
</message>
<message>
<source>All Pages</source>
<translation>Toate paginile</translation>
</message>
<message>
<source>Automatic</source>
<translation>Automat</translation>
</message>
<message>
<source>Bottom to Top, Left to Right</source>
<translation>De jos în sus, de la stânga la dreapta</translation>
</message>
<message>
<source>Bottom to Top, Right to Left</source>
<translation>De jos în sus, de la dreapta la stânga</translation>
</message>
<message>
<source>Duplex Settings Conflicts</source>
<translation>Conflicte în setările față-verso</translation>
</message>
<message>
<source>Even Pages</source>
<translation>Pagini pare</translation>
</message>
<message>
<source>File %1 is not writable.
Please choose a different file name.</source>
<translation>Fișierul %1 nu poate fi scris.
Alegeți alt nume de fișier.</translation>
</message>
<message>
<source>Invalid Pages Definition</source>
<translation>Definiție nevalidă a paginilor</translation>
</message>
<message>
<source>Left to Right, Bottom to Top</source>
<translation>De la stânga la dreapta, de jos în sus</translation>
</message>
<message>
<source>Left to Right, Top to Bottom</source>
<translation>De la stânga la dreapta, de sus în jos</translation>
</message>
<message>
<source>Local file</source>
<translation>Fișier local</translation>
</message>
<message>
<source>Odd Pages</source>
<translation>Pagini impare</translation>
</message>
<message>
<source>Options 'Pages Per Sheet' and 'Page Set' cannot be used together.
Please turn one of those options off.</source>
<translation>Opțiunile „Pagini pe foaie” și „Set de pagini” nu pot fi folosite împreună.
Dezactivați una dintre ele.</translation>
</message>
<message>
<source>Print</source>
<translation>Tipărire</translation>
</message>
<message>
<source>Print To File ...</source>
<translation>Tipărește în fișier...</translation>
</message>
<message>
<source>Print to File (PDF)</source>
<translation>Tipărește în fișier (PDF)</translation>
</message>
<message>
<source>Right to Left, Bottom to Top</source>
<translation>De la dreapta la stânga, de jos în sus</translation>
</message>
<message>
<source>Right to Left, Top to Bottom</source>
<translation>De la dreapta la stânga, de sus în jos</translation>
</message>
<message>
<source>The 'From' value cannot be greater than the 'To' value.</source>
<translation>Valoarea „de la” nu poate fi mai mare decât valoarea „până la”.</translation>
</message>
<message>
<source>There are conflicts in duplex settings. Do you want to fix them?</source>
<translation>Există conflicte în setările față-verso. Doriți să le corectați?</translation>
</message>
<message>
<source>Top to Bottom, Left to Right</source>
<translation>De sus în jos, de la stânga la dreapta</translation>
</message>
<message>
<source>Top to Bottom, Right to Left</source>
<translation>De sus în jos, de la dreapta la stânga</translation>
</message>
<message>
<source>Write PDF file</source>
<translation>Scrie un fișier PDF</translation>
</message>
</context>
<context>
<name>QPrintPropertiesDialog</name>
<message>
<source>Advanced Option Conflicts</source>
<translation>Conflicte în opțiunile avansate</translation>
</message>
<message>
<source>Job Options</source>
<translation>Opțiunile sarcinii</translation>
</message>
<message>
<source>Page Setup Conflicts</source>
<translation>Conflicte în configurarea paginii</translation>
</message>
<message>
<source>Printer Properties</source>
<translation>Proprietățile imprimantei</translation>
</message>
<message>
<source>There are conflicts in page setup options. Do you want to fix them?</source>
<translation>Există conflicte în opțiunile de configurare a paginii. Doriți să le corectați?</translation>
</message>
<message>
<source>There are conflicts in some advanced options. Do you want to fix them?</source>
<translation>Există conflicte între unele opțiuni avansate. Doriți să le corectați?</translation>
</message>
</context>
<context>
<name>QPrintPropertiesWidget</name>
<message>
<source>Advanced</source>
<translation>Avansat</translation>
</message>
<message>
<source>Form</source>
<translation>Formă</translation>
</message>
<message>
<source>Page</source>
<translation>Pagină</translation>
</message>
<message>
<source>There are conflicts in some options. Please fix them.</source>
<translation>Există conflicte între unele opțiuni. Corectați-le.</translation>
</message>
</context>
<context>
<name>QPrintSettingsOutput</name>
<message>
<source>Collate</source>
<translation>Colaționează</translation>
</message>
<message>
<source>Color</source>
<translation>Color</translation>
</message>
<message>
<source>Color Mode</source>
<translation>Mod de culoare</translation>
</message>
<message>
<source>Copies</source>
<translation>Copii</translation>
</message>
<message>
<source>Copies:</source>
<translation>Copii:</translation>
</message>
<message>
<source>Current Page</source>
<translation>Pagina curentă</translation>
</message>
<message>
<source>Double Sided Printing</source>
<translation>Tipărire față-verso</translation>
</message>
<message>
<source>Duplex Printing</source>
<translation>Tipărire duplex</translation>
</message>
<message>
<source>Form</source>
<translation>Formă</translation>
</message>
<message>
<source>Grayscale</source>
<translation>Tonuri de gri</translation>
</message>
<message>
<source>Long side</source>
<translation>Latura lungă</translation>
</message>
<message>
<source>Long side binding</source>
<translation>Legare pe latura lungă</translation>
</message>
<message>
<source>None</source>
<translation>Fără</translation>
</message>
<message>
<source>Off</source>
<translation>Dezactivată</translation>
</message>
<message>
<source>Options</source>
<translation>Opțiuni</translation>
</message>
<message>
<source>Output Settings</source>
<translation>Setări de ieșire</translation>
</message>
<message>
<source>Page Set:</source>
<translation>Set de pagini:</translation>
</message>
<message>
<source>Pages</source>
<translation>Pagini</translation>
</message>
<message>
<source>Pages from</source>
<translation>Paginile de la</translation>
</message>
<message>
<source>Print all</source>
<translation>Tipărește tot</translation>
</message>
<message>
<source>Print range</source>
<translation>Interval de tipărire</translation>
</message>
<message>
<source>Reverse</source>
<translation>Ordine inversă</translation>
</message>
<message>
<source>Selection</source>
<translation>Selecție</translation>
</message>
<message>
<source>Short side</source>
<translation>Latura scurtă</translation>
</message>
<message>
<source>Short side binding</source>
<translation>Legare pe latura scurtă</translation>
</message>
<message>
<source>Specify pages or ranges separated by commas. Ranges are specified by two numbers separated by a hyphen. E.g: 3,5-7,9 prints pages 3, 5, 6, 7 and 9.</source>
<translation>Indicați pagini sau intervale separate prin virgule. Un interval se scrie ca două numere separate prin cratimă. De exemplu, 3,5-7,9 tipărește paginile 3, 5, 6, 7 și 9.</translation>
</message>
<message>
<source>to</source>
<translation>până la</translation>
</message>
</context>
<context>
<name>QPrintWidget</name>
<message>
<source>&amp;Name:</source>
<translation>&amp;Nume:</translation>
</message>
<message>
<source>...</source>
<translation>...</translation>
</message>
<message>
<source>Form</source>
<translation>Formă</translation>
</message>
<message>
<source>Location:</source>
<translation>Locație:</translation>
</message>
<message>
<source>Output &amp;file:</source>
<translation>&amp;Fișier de ieșire:</translation>
</message>
<message>
<source>P&amp;roperties</source>
<translation>&amp;Proprietăți</translation>
</message>
<message>
<source>Preview</source>
<translation>Previzualizare</translation>
</message>
<message>
<source>Printer</source>
<translation>Imprimantă</translation>
</message>
<message>
<source>Type:</source>
<translation>Tip:</translation>
</message>
</context>
<context>
<name>QProgressDialog</name>
<message>
<source>Cancel</source>
<translation>Renunță</translation>
</message>
</context>
<context>
<name>QSaveFile</name>
<message>
<source>Existing file %1 is not writable</source>
<translation>Fișierul existent %1 nu poate fi scris</translation>
</message>
<message>
<source>Filename refers to a directory</source>
<translation>Numele de fișier indică un dosar</translation>
</message>
<message>
<source>QSaveFile cannot open '%1' without direct write fallback enabled.</source>
<translation>QSaveFile nu poate deschide „%1” fără activarea scrierii directe ca soluție de rezervă.</translation>
</message>
<message>
<source>Writing canceled by application</source>
<translation>Scriere anulată de aplicație</translation>
</message>
</context>
<context>
<name>QScrollBar</name>
<message>
<source>Bottom</source>
<translation>Jos</translation>
</message>
<message>
<source>Left edge</source>
<translation>Marginea stângă</translation>
</message>
<message>
<source>Page down</source>
<translation>O pagină în jos</translation>
</message>
<message>
<source>Page left</source>
<translation>O pagină la stânga</translation>
</message>
<message>
<source>Page right</source>
<translation>O pagină la dreapta</translation>
</message>
<message>
<source>Page up</source>
<translation>O pagină în sus</translation>
</message>
<message>
<source>Right edge</source>
<translation>Marginea dreaptă</translation>
</message>
<message>
<source>Scroll down</source>
<translation>Derulează în jos</translation>
</message>
<message>
<source>Scroll here</source>
<translation>Derulează aici</translation>
</message>
<message>
<source>Scroll left</source>
<translation>Derulează la stânga</translation>
</message>
<message>
<source>Scroll right</source>
<translation>Derulează la dreapta</translation>
</message>
<message>
<source>Scroll up</source>
<translation>Derulează în sus</translation>
</message>
<message>
<source>Top</source>
<translation>Sus</translation>
</message>
</context>
<context>
<name>QWidgetTextControl</name>
<message>
<source>&amp;Copy</source>
<translation>&amp;Copiază</translation>
</message>
<message>
<source>&amp;Paste</source>
<translation>&amp;Lipește</translation>
</message>
<message>
<source>&amp;Redo</source>
<translation>&amp;Refă</translation>
</message>
<message>
<source>&amp;Undo</source>
<translation>&amp;Anulează</translation>
</message>
<message>
<source>Copy &amp;Link Location</source>
<translation>Copiază adresa l&amp;egăturii</translation>
</message>
<message>
<source>Cu&amp;t</source>
<translation>&amp;Decupează</translation>
</message>
<message>
<source>Delete</source>
<translation>Șterge</translation>
</message>
<message>
<source>Select All</source>
<translation>Selectează tot</translation>
</message>
</context>
</TS>
