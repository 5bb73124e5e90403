<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="pl">
<context>
<name>QAbstractFileIconProvider</name>
<message>
<source>Alias</source>
<translation>Alias</translation>
</message>
<message>
<source>Drive</source>
<translation>Dysk</translation>
</message>
<message>
<source>File</source>
<translation>Plik</translation>
</message>
<message>
<source>File Folder</source>
<translation>Folder plików</translation>
</message>
<message>
<source>Folder</source>
<translation>Folder</translation>
</message>
<message>
<source>Shortcut</source>
<translation>Skrót</translation>
</message>
<message>
<source>Unknown</source>
<translation>Nieznany</translation>
</message>
</context>
<context>
<name>QAbstractSpinBox</name>
<message>
<source>&amp;Select All</source>
<translation>Zaznacz &amp;wszystko</translation>
</message>
<message>
<source>&amp;Step up</source>
<translation>&amp;Zwiększ</translation>
</message>
<message>
<source>Step &amp;down</source>
<translation>Z&amp;mniejsz</translation>
</message>
</context>
<context>
<name>QFileDialog</name>
<message>
<source>%1
Directory not found.
Please verify the correct directory name was given.</source>
<translation>%1
Nie znaleziono katalogu.
Sprawdź, czy podano poprawną nazwę katalogu.</translation>
</message>
<message>
<source>%1
File not found.
Please verify the correct file name was given.</source>
<translation>%1
Nie znaleziono pliku.
Sprawdź, czy podano poprawną nazwę pliku.</translation>
</message>
<message>
<source>%1 File</source>
<translation>Plik %1</translation>
</message>
<message>
<source>%1 already exists.
Do you want to replace it?</source>
<translation>%1 już istnieje.
Czy chcesz go zastąpić?</translation>
</message>
<message>
<source>&amp;Choose</source>
<translation>&amp;Wybierz</translation>
</message>
<message>
<source>&amp;Delete</source>
<translation>&amp;Usuń</translation>
</message>
<message>
<source>&amp;New Folder</source>
<translation>Nowy &amp;folder</translation>
</message>
<message>
<source>&amp;Open</source>
<translation>&amp;Otwórz</translation>
</message>
<message>
<source>&amp;Rename</source>
<translation>&amp;Zmień nazwę</translation>
</message>
<message>
<source>&amp;Save</source>
<translation>&amp;Zapisz</translation>
</message>
<message>
<source>'%1' is write protected.
Do you want to delete it anyway?</source>
<translation>„%1” jest chroniony przed zapisem.
Czy mimo to chcesz go usunąć?</translation>
</message>
<message>
<source>Alias</source>
<translation>Alias</translation>
</message>
<message>
<source>All Files (*)</source>
<translation>Wszystkie pliki (*)</translation>
</message>
<message>
<source>All files (*)</source>
<translation>Wszystkie pliki (*)</translation>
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
<translation>Czy na pewno chcesz usunąć „%1”?</translation>
</message>
<message>
<source>Back</source>
<translation>Wstecz</translation>
</message>
<message>
<source>Change to detail view mode</source>
<translation>Przełącz na widok szczegółów</translation>
</message>
<message>
<source>Change to list view mode</source>
<translation>Przełącz na widok listy</translation>
</message>
<message>
<source>Could not delete directory.</source>
<translation>Nie udało się usunąć katalogu.</translation>
</message>
<message>
<source>Create New Folder</source>
<translation>Utwórz nowy folder</translation>
</message>
<message>
<source>Create a New Folder</source>
<translation>Utwórz nowy folder</translation>
</message>
<message>
<source>Delete</source>
<translation>Usuń</translation>
</message>
<message>
<source>Detail View</source>
<translation>Widok szczegółów</translation>
</message>
<message>
<source>Directories</source>
<translation>Katalogi</translation>
</message>
<message>
<source>Directory:</source>
<translation>Katalog:</translation>
</message>
<message>
<source>Drive</source>
<translation>Dysk</translation>
</message>
<message>
<source>File</source>
<translation>Plik</translation>
</message>
<message>
<source>File &amp;name:</source>
<translation>&amp;Nazwa pliku:</translation>
</message>
<message>
<source>File Folder</source>
<translation>Folder plików</translation>
</message>
<message>
<source>Files</source>
<translation>Pliki</translation>
</message>
<message>
<source>Files of type:</source>
<translation>Pliki typu:</translation>
</message>
<message>
<source>Find Directory</source>
<translation>Znajdź katalog</translation>
</message>
<message>
<source>Folder</source>
<translation>Folder</translation>
</message>
<message>
<source>Forward</source>
<translation>Dalej</translation>
</message>
<message>
<source>Go back</source>
<translation>Wstecz</translation>
</message>
<message>
<source>Go forward</source>
<translation>Dalej</translation>
</message>
<message>
<source>Go to the parent directory</source>
<translation>Przejdź do katalogu nadrzędnego</translation>
</message>
<message>
<source>List View</source>
<translation>Widok listy</translation>
</message>
<message>
<source>List of places and bookmarks</source>
<translation>Lista miejsc i zakładek</translation>
</message>
<message>
<source>Look in:</source>
<translation>Szukaj w:</translation>
</message>
<message>
<source>My Computer</source>
<translation>Mój komputer</translation>
</message>
<message>
<source>New Folder</source>
<translation>Nowy folder</translation>
</message>
<message>
<source>Open</source>
<translation>Otwórz</translation>
</message>
<message>
<source>Parent Directory</source>
<translation>Katalog nadrzędny</translation>
</message>
<message>
<source>Recent Places</source>
<translation>Ostatnie miejsca</translation>
</message>
<message>
<source>Remove</source>
<translation>Usuń</translation>
</message>
<message>
<source>Save As</source>
<translation>Zapisz jako</translation>
</message>
<message>
<source>Shortcut</source>
<translation>Skrót</translation>
</message>
<message>
<source>Show </source>
<translation>Pokaż </translation>
</message>
<message>
<source>Show &amp;hidden files</source>
<translation>Pokaż ukryte &amp;pliki</translation>
</message>
<message>
<source>Sidebar</source>
<translation>Pasek boczny</translation>
</message>
<message>
<source>Unknown</source>
<translation>Nieznany</translation>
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
<translation>&lt;b&gt;Nie można użyć nazwy „%1”.&lt;/b&gt;&lt;p&gt;Spróbuj użyć innej nazwy, krótszej lub bez znaków interpunkcyjnych.</translation>
</message>
<message>
<source>Computer</source>
<translation>Komputer</translation>
</message>
<message>
<source>Date Modified</source>
<translation>Data modyfikacji</translation>
</message>
<message>
<source>Invalid filename</source>
<translation>Nieprawidłowa nazwa pliku</translation>
</message>
<message>
<source>Kind</source>
<translation>Rodzaj</translation>
</message>
<message>
<source>My Computer</source>
<translation>Mój komputer</translation>
</message>
<message>
<source>Name</source>
<translation>Nazwa</translation>
</message>
<message>
<source>Size</source>
<translation>Rozmiar</translation>
</message>
<message>
<source>Type</source>
<translation>Typ</translation>
</message>
</context>
<context>
<name>QGnomeTheme</name>
<message>
<source>&amp;Cancel</source>
<translation>&amp;Anuluj</translation>
</message>
<message>
<source>&amp;Close</source>
<translation>Za&amp;mknij</translation>
</message>
<message>
<source>&amp;OK</source>
<translation>&amp;OK</translation>
</message>
<message>
<source>&amp;Save</source>
<translation>&amp;Zapisz</translation>
</message>
<message>
<source>Close without Saving</source>
<translation>Zamknij bez zapisywania</translation>
</message>
</context>
<context>
<name>QIODevice</name>
<message>
<source>No space left on device</source>
<translation>Brak miejsca na urządzeniu</translation>
</message>
<message>
<source>No such file or directory</source>
<translation>Nie ma takiego pliku ani katalogu</translation>
</message>
<message>
<source>Permission denied</source>
<translation>Brak dostępu</translation>
</message>
<message>
<source>Too many open files</source>
<translation>Za dużo otwartych plików</translation>
</message>
<message>
<source>Unknown error</source>
<translation>Nieznany błąd</translation>
</message>
<message>
<source>file to open is a directory</source>
<translation>otwierany plik jest katalogiem</translation>
</message>
</context>
<context>
<name>QLineEdit</name>
<message>
<source>&amp;Copy</source>
<translation>&amp;Kopiuj</translation>
</message>
<message>
<source>&amp;Paste</source>
<translation>&amp;Wklej</translation>
</message>
<message>
<source>&amp;Redo</source>
<translation>&amp;Ponów</translation>
</message>
<message>
<source>&amp;Undo</source>
<translation>&amp;Cofnij</translation>
</message>
<message>
<source>Cu&amp;t</source>
<translation>Wy&amp;tnij</translation>
</message>
<message>
<source>Delete</source>
<translation>Usuń</translation>
</message>
<message>
<source>Select All</source>
<translation>Zaznacz wszystko</translation>
</message>
</context>
<context>
<name>QMessageBox</name>
<message>
<source>&lt;h3&gt;About Qt&lt;/h3&gt;&lt;p&gt;This program uses Qt version %1.&lt;/p&gt;</source>
<translation>&lt;h3&gt;Informacje o Qt&lt;/h3&gt;&lt;p&gt;Ten program używa Qt w wersji %1.&lt;/p&gt;</translation>
</message>
<message>
<source>&lt;p&gt;Qt is a C++ toolkit for cross-platform application development.&lt;/p&gt;&lt;p&gt;Qt provides single-source portability across all major desktop operating systems. It is also available for embedded Linux and other embedded and mobile operating systems.&lt;/p&gt;&lt;p&gt;Qt is available under multiple licensing options designed to accommodate the needs of our various users.&lt;/p&gt;&lt;p&gt;Qt licensed under our commercial license agreement is appropriate for development of proprietary/commercial software where you do not want to share any source code with third parties or otherwise cannot comply with the terms of GNU (L)GPL.&lt;/p&gt;&lt;p&gt;Qt licensed under GNU (L)GPL is appropriate for the development of Qt&amp;nbsp;applications provided you can comply with the terms and conditions of the respective licenses.&lt;/p&gt;&lt;p&gt;Please see &lt;a href="http://%2/"&gt;%2&lt;/a&gt; for an overview of Qt licensing.&lt;/p&gt;&lt;p&gt;Copyright (C) %1 The Qt Company Ltd and other contributors.&lt;/p&gt;&lt;p&gt;Qt and the Qt logo are trademarks of The Qt Company Ltd.&lt;/p&gt;&lt;p&gt;Qt is The Qt Company Ltd product developed as an open source project. See &lt;a href="http://%3/"&gt;%3&lt;/a&gt; for more information.&lt;/p&gt;</source>
<translation>&lt;p&gt;Qt to zestaw narzędzi C++ do tworzenia aplikacji wieloplatformowych.&lt;/p&gt;&lt;p&gt;Qt zapewnia przenośność jednego kodu źródłowego między wszystkimi głównymi systemami operacyjnymi komputerów osobistych. Jest też dostępne dla wbudowanego Linuksa oraz innych systemów wbudowanych i mobilnych.&lt;/p&gt;&lt;p&gt;Qt jest dostępne na kilku licencjach, dostosowanych do potrzeb naszych różnych użytkowników.&lt;/p&gt;&lt;p&gt;Qt na naszej licencji komercyjnej nadaje się do tworzenia oprogramowania własnościowego lub komercyjnego, gdy nie chcesz udostępniać kodu źródłowego osobom trzecim lub z innych powodów nie możesz spełnić warunków GNU (L)GPL.&lt;/p&gt;&lt;p&gt;Qt na licencji GNU (L)GPL nadaje się do tworzenia aplikacji&amp;nbsp;Qt, o ile możesz spełnić warunki odpowiednich licencji.&lt;/p&gt;&lt;p&gt;Przegląd licencji Qt znajdziesz na stronie &lt;a href="http://%2/"&gt;%2&lt;/a&gt;.&lt;/p&gt;&lt;p&gt;Copyright (C) %1 The Qt Company Ltd i inni współtwórcy.&lt;/p&gt;&lt;p&gt;Qt i logo Qt są znakami towarowymi The Qt Company Ltd.&lt;/p&gt;&lt;p&gt;Qt jest produktem The Qt Company Ltd rozwijanym jako projekt otwartoźródłowy. Więcej informacji znajdziesz na stronie &lt;a href="http://%3/"&gt;%3&lt;/a&gt;.&lt;/p&gt;</translation>
</message>
<message>
<source>About Qt</source>
<translation>Informacje o Qt</translation>
</message>
<message>
<source>Hide Details...</source>
<translation>Ukryj szczegóły...</translation>
</message>
<message>
<source>Show Details...</source>
<translation>Pokaż szczegóły...</translation>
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
<translation>Cycero (CC)</translation>
</message>
<message>
<source>Custom</source>
<translation>Niestandardowy</translation>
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
<translation>Postać</translation>
</message>
<message>
<source>Height:</source>
<translation>Wysokość:</translation>
</message>
<message>
<source>Inches (in)</source>
<translation>Cale (in)</translation>
</message>
<message>
<source>Landscape</source>
<translation>Pozioma</translation>
</message>
<message>
<source>Margins</source>
<translation>Marginesy</translation>
</message>
<message>
<source>Millimeters (mm)</source>
<translation>Milimetry (mm)</translation>
</message>
<message>
<source>Orientation</source>
<translation>Orientacja</translation>
</message>
<message>
<source>Page Layout</source>
<translation>Układ strony</translation>
</message>
<message>
<source>Page order:</source>
<translation>Kolejność stron:</translation>
</message>
<message>
<source>Page size:</source>
<translation>Rozmiar strony:</translation>
</message>
<message>
<source>Pages per sheet:</source>
<translation>Stron na arkusz:</translation>
</message>
<message>
<source>Paper</source>
<translation>Papier</translation>
</message>
<message>
<source>Paper source:</source>
<translation>Źródło papieru:</translation>
</message>
<message>
<source>Pica (P̸)</source>
<translation>Pica (P̸)</translation>
</message>
<message>
<source>Points (pt)</source>
<translation>Punkty (pt)</translation>
</message>
<message>
<source>Portrait</source>
<translation>Pionowa</translation>
</message>
<message>
<source>P̸</source>
<translation>P̸</translation>
</message>
<message>
<source>Reverse landscape</source>
<translation>Pozioma odwrócona</translation>
</message>
<message>
<source>Reverse portrait</source>
<translation>Pionowa odwrócona</translation>
</message>
<message>
<source>Width:</source>
<translation>Szerokość:</translation>
</message>
<message>
<source>bottom margin</source>
<translation>dolny margines</translation>
</message>
<message>
<source>in</source>
<translation>in</translation>
</message>
<message>
<source>left margin</source>
<translation>lewy margines</translation>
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
<translation>prawy margines</translation>
</message>
<message>
<source>top margin</source>
<translation>górny margines</translation>
</message>
</context>
<context>
<name>QPlatformTheme</name>
<message>
<source>&amp;No</source>
<translation>&amp;Nie</translation>
</message>
<message>
<source>&amp;Yes</source>
<translation>&amp;Tak</translation>
</message>
<message>
<source>Abort</source>
<translation>Przerwij</translation>
</message>
<message>
<source>Apply</source>
<translation>Zastosuj</translation>
</message>
<message>
<source>Cancel</source>
<translation>Anuluj</translation>
</message>
<message>
<source>Close</source>
<translation>Zamknij</translation>
</message>
<message>
<source>Discard</source>
<translation>Odrzuć</translation>
</message>
<message>
<source>Help</source>
<translation>Pomoc</translation>
</message>
<message>
<source>Ignore</source>
<translation>Ignoruj</translation>
</message>
<message>
<source>N&amp;o to All</source>
<translation>Ni&amp;e dla wszystkich</translation>
</message>
<message>
<source>OK</source>
<translation>OK</translation>
</message>
<message>
<source>Open</source>
<translation>Otwórz</translation>
</message>
<message>
<source>Reset</source>
<translation>Resetuj</translation>
</message>
<message>
<source>Restore Defaults</source>
<translation>Przywróć domyślne</translation>
</message>
<message>
<source>Retry</source>
<translation>Ponów</translation>
</message>
<message>
<source>Save</source>
<translation>Zapisz</translation>
</message>
<message>
<source>Save All</source>
<translation>Zapisz wszystko</translation>
</message>
<message>
<source>Yes to &amp;All</source>
<translation>Tak dla &amp;wszystkich</translation>
</message>
</context>
<context>
<name>QPrintDialog</name>
<message>
<source>%1 already exists.
Do you want to overwrite it?</source>
<translation>%1 już istnieje.
Czy chcesz go nadpisać?</translation>
</message>
<message>
<source>%1 does not follow the correct syntax. Please use ',' to separate ranges and pages, '-' to define ranges and make sure ranges do not intersect with each other.</source>
<translation>%1 ma niepoprawną składnię. Użyj „,” do oddzielania zakresów i stron oraz „-” do określania zakresów i upewnij się, że zakresy na siebie nie nachodzą.</translation>
</message>
<message>
<source>%1 is a directory.
Please choose a different file name.</source>
<translation>%1 jest katalogiem.
Wybierz inną nazwę pliku.</translation>
</message>
<message>
<source>&amp;Options &lt;&lt;</source>
<translation>&amp;Opcje &lt;&lt;</translation>
</message>
<message>
<source>&amp;Options &gt;&gt;</source>
<translation>&amp;Opcje &gt;&gt;</translation>
</message>
<message>
<source>&amp;Print</source>
<translation>&amp;Drukuj</translation>
</message>
<message>
<source>All Pages</source>
<translation>Wszystkie strony</translation>
</message>
<message>
<source>Automatic</source>
<translation>Automatycznie</translation>
</message>
<message>
<source>Bottom to Top, Left to Right</source>
<translation>Z dołu do góry, od lewej do prawej</translation>
</message>
<message>
<source>Bottom to Top, Right to Left</source>
<translation>Z dołu do góry, od prawej do lewej</translation>
</message>
<message>
<source>Duplex Settings Conflicts</source>
<translation>Konflikty ustawień dupleksu</translation>
</message>
<message>
<source>Even Pages</source>
<translation>Strony parzyste</translation>
</message>
<message>
<source>File %1 is not writable.
Please choose a different file name.</source>
<translation>Nie można zapisać pliku %1.
Wybierz inną nazwę pliku.</translation>
</message>
<message>
<source>Invalid Pages Definition</source>
<translation>Nieprawidłowy zakres stron</translation>
</message>
<message>
<source>Left to Right, Bottom to Top</source>
<translation>Od lewej do prawej, z dołu do góry</translation>
</message>
<message>
<source>Left to Right, Top to Bottom</source>
<translation>Od lewej do prawej, z góry na dół</translation>
</message>
<message>
<source>Local file</source>
<translation>Plik lokalny</translation>
</message>
<message>
<source>Odd Pages</source>
<translation>Strony nieparzyste</translation>
</message>
<message>
<source>Options 'Pages Per Sheet' and 'Page Set' cannot be used together.
Please turn one of those options off.</source>
<translation>Opcji „Stron na arkusz” i „Zestaw stron” nie można używać jednocześnie.
Wyłącz jedną z nich.</translation>
</message>
<message>
<source>Print</source>
<translation>Drukowanie</translation>
</message>
<message>
<source>Print To File ...</source>
<translation>Drukuj do pliku...</translation>
</message>
<message>
<source>Print to File (PDF)</source>
<translation>Drukuj do pliku (PDF)</translation>
</message>
<message>
<source>Right to Left, Bottom to Top</source>
<translation>Od prawej do lewej, z dołu do góry</translation>
</message>
<message>
<source>Right to Left, Top to Bottom</source>
<translation>Od prawej do lewej, z góry na dół</translation>
</message>
<message>
<source>The 'From' value cannot be greater than the 'To' value.</source>
<translation>Wartość „od” nie może być większa niż wartość „do”.</translation>
</message>
<message>
<source>There are conflicts in duplex settings. Do you want to fix them?</source>
<translation>W ustawieniach dupleksu są konflikty. Czy chcesz je poprawić?</translation>
</message>
<message>
<source>Top to Bottom, Left to Right</source>
<translation>Z góry na dół, od lewej do prawej</translation>
</message>
<message>
<source>Top to Bottom, Right to Left</source>
<translation>Z góry na dół, od prawej do lewej</translation>
</message>
<message>
<source>Write PDF file</source>
<translation>Zapisz plik PDF</translation>
</message>
</context>
<context>
<name>QPrintPropertiesDialog</name>
<message>
<source>Advanced Option Conflicts</source>
<translation>Konflikty opcji zaawansowanych</translation>
</message>
<message>
<source>Job Options</source>
<translation>Opcje zadania</translation>
</message>
<message>
<source>Page Setup Conflicts</source>
<translation>Konflikty ustawień strony</translation>
</message>
<message>
<source>Printer Properties</source>
<translation>Właściwości drukarki</translation>
</message>
<message>
<source>There are conflicts in page setup options. Do you want to fix them?</source>
<translation>W ustawieniach strony są konflikty. Czy chcesz je poprawić?</translation>
</message>
<message>
<source>There are conflicts in some advanced options. Do you want to fix them?</source>
<translation>Niektóre opcje zaawansowane są w konflikcie. Czy chcesz je poprawić?</translation>
</message>
</context>
<context>
<name>QPrintPropertiesWidget</name>
<message>
<source>Advanced</source>
<translation>Zaawansowane</translation>
</message>
<message>
<source>Form</source>
<translation>Postać</translation>
</message>
<message>
<source>Page</source>
<translation>Strona</translation>
</message>
<message>
<source>There are conflicts in some options. Please fix them.</source>
<translation>Niektóre opcje są w konflikcie. Popraw je.</translation>
</message>
</context>
<context>
<name>QPrintSettingsOutput</name>
<message>
<source>Collate</source>
<translation>Sortuj</translation>
</message>
<message>
<source>Color</source>
<translation>Kolor</translation>
</message>
<message>
<source>Color Mode</source>
<translation>Tryb koloru</translation>
</message>
<message>
<source>Copies</source>
<translation>Kopie</translation>
</message>
<message>
<source>Copies:</source>
<translation>Kopie:</translation>
</message>
<message>
<source>Current Page</source>
<translation>Bieżąca strona</translation>
</message>
<message>
<source>Double Sided Printing</source>
<translation>Druk dwustronny</translation>
</message>
<message>
<source>Duplex Printing</source>
<translation>Dupleks</translation>
</message>
<message>
<source>Form</source>
<translation>Postać</translation>
</message>
<message>
<source>Grayscale</source>
<translation>Skala szarości</translation>
</message>
<message>
<source>Long side</source>
<translation>Długa krawędź</translation>
</message>
<message>
<source>Long side binding</source>
<translation>Oprawa na długiej krawędzi</translation>
</message>
<message>
<source>None</source>
<translation>Brak</translation>
</message>
<message>
<source>Off</source>
<translation>Wyłączony</translation>
</message>
<message>
<source>Options</source>
<translation>Opcje</translation>
</message>
<message>
<source>Output Settings</source>
<translation>Ustawienia wydruku</translation>
</message>
<message>
<source>Page Set:</source>
<translation>Zestaw stron:</translation>
</message>
<message>
<source>Pages</source>
<translation>Strony</translation>
</message>
<message>
<source>Pages from</source>
<translation>Strony od</translation>
</message>
<message>
<source>Print all</source>
<translation>Drukuj wszystko</translation>
</message>
<message>
<source>Print range</source>
<translation>Zakres wydruku</translation>
</message>
<message>
<source>Reverse</source>
<translation>Odwrotnie</translation>
</message>
<message>
<source>Selection</source>
<translation>Zaznaczenie</translation>
</message>
<message>
<source>Short side</source>
<translation>Krótka krawędź</translation>
</message>
<message>
<source>Short side binding</source>
<translation>Oprawa na krótkiej krawędzi</translation>
</message>
<message>
<source>Specify pages or ranges separated by commas. Ranges are specified by two numbers separated by a hyphen. E.g: 3,5-7,9 prints pages 3, 5, 6, 7 and 9.</source>
<translation>Podaj strony lub zakresy oddzielone przecinkami. Zakres to dwie liczby oddzielone łącznikiem. Na przykład 3,5-7,9 drukuje strony 3, 5, 6, 7 i 9.</translation>
</message>
<message>
<source>to</source>
<translation>do</translation>
</message>
</context>
<context>
<name>QPrintWidget</name>
<message>
<source>&amp;Name:</source>
<translation>&amp;Nazwa:</translation>
</message>
<message>
<source>...</source>
<translation>...</translation>
</message>
<message>
<source>Form</source>
<translation>Postać</translation>
</message>
<message>
<source>Location:</source>
<translation>Położenie:</translation>
</message>
<message>
<source>Output &amp;file:</source>
<translation>&amp;Plik wyjściowy:</translation>
</message>
<message>
<source>P&amp;roperties</source>
<translation>&amp;Właściwości</translation>
</message>
<message>
<source>Preview</source>
<translation>Podgląd</translation>
</message>
<message>
<source>Printer</source>
<translation>Drukarka</translation>
</message>
<message>
<source>Type:</source>
<translation>Typ:</translation>
</message>
</context>
<context>
<name>QProgressDialog</name>
<message>
<source>Cancel</source>
<translation>Anuluj</translation>
</message>
</context>
<context>
<name>QSaveFile</name>
<message>
<source>Existing file %1 is not writable</source>
<translation>Nie można zapisać istniejącego pliku %1</translation>
</message>
<message>
<source>Filename refers to a directory</source>
<translation>Nazwa pliku wskazuje katalog</translation>
</message>
<message>
<source>QSaveFile cannot open '%1' without direct write fallback enabled.</source>
<translation>QSaveFile nie może otworzyć „%1” bez włączonego awaryjnego zapisu bezpośredniego.</translation>
</message>
<message>
<source>Writing canceled by application</source>
<translation>Zapis anulowany przez aplikację</translation>
</message>
</context>
<context>
<name>QScrollBar</name>
<message>
<source>Bottom</source>
<translation>Dół</translation>
</message>
<message>
<source>Left edge</source>
<translation>Lewa krawędź</translation>
</message>
<message>
<source>Page down</source>
<translation>Strona w dół</translation>
</message>
<message>
<source>Page left</source>
<translation>Strona w lewo</translation>
</message>
<message>
<source>Page right</source>
<translation>Strona w prawo</translation>
</message>
<message>
<source>Page up</source>
<translation>Strona w górę</translation>
</message>
<message>
<source>Right edge</source>
<translation>Prawa krawędź</translation>
</message>
<message>
<source>Scroll down</source>
<translation>Przewiń w dół</translation>
</message>
<message>
<source>Scroll here</source>
<translation>Przewiń tutaj</translation>
</message>
<message>
<source>Scroll left</source>
<translation>Przewiń w lewo</translation>
</message>
<message>
<source>Scroll right</source>
<translation>Przewiń w prawo</translation>
</message>
<message>
<source>Scroll up</source>
<translation>Przewiń w górę</translation>
</message>
<message>
<source>Top</source>
<translation>Góra</translation>
</message>
</context>
<context>
<name>QWidgetTextControl</name>
<message>
<source>&amp;Copy</source>
<translation>&amp;Kopiuj</translation>
</message>
<message>
<source>&amp;Paste</source>
<translation>&amp;Wklej</translation>
</message>
<message>
<source>&amp;Redo</source>
<translation>&amp;Ponów</translation>
</message>
<message>
<source>&amp;Undo</source>
<translation>&amp;Cofnij</translation>
</message>
<message>
<source>Copy &amp;Link Location</source>
<translation>Kopiuj &amp;adres odnośnika</translation>
</message>
<message>
<source>Cu&amp;t</source>
<translation>Wy&amp;tnij</translation>
</message>
<message>
<source>Delete</source>
<translation>Usuń</translation>
</message>
<message>
<source>Select All</source>
<translation>Zaznacz wszystko</translation>
</message>
</context>
</TS>
