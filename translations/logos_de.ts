<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
    <name>Box</name>
    <message>
        <source>Box</source>
        <translation>Rechteck</translation>
    </message>
</context>
<context>
    <name>Breaks</name>
    <message>
        <source>%1 and the frames beyond it are left out. Its pose cannot be estimated well, as happens in a tunnel or on open ground.</source>
        <translation>%1 und die Frames dahinter bleiben weg. Seine Pose lässt sich nicht gut schätzen, wie etwa in einem Tunnel oder auf freier Fläche.</translation>
    </message>
    <message>
        <source>%1 and the frames beyond it are left out, because it does not overlap its neighbour.</source>
        <translation>%1 und die Frames dahinter bleiben weg, weil er sich nicht mit seinem Nachbarn überlappt.</translation>
    </message>
</context>
<context>
    <name>Brush</name>
    <message>
        <source>Brush</source>
        <translation>Pinsel</translation>
    </message>
</context>
<context>
    <name>Classes</name>
    <message>
        <source>Road</source>
        <translation>Fahrbahn</translation>
    </message>
    <message>
        <source>Positive</source>
        <translation>Positiv</translation>
    </message>
    <message>
        <source>Positive, second kind</source>
        <translation>Positiv, zweite Art</translation>
    </message>
    <message>
        <source>Negative</source>
        <translation>Negativ</translation>
    </message>
    <message>
        <source>Obstacle, no sign</source>
        <translation>Hindernis ohne Vorzeichen</translation>
    </message>
    <message>
        <source>Unlabelled</source>
        <translation>Ohne Label</translation>
    </message>
</context>
<context>
    <name>ColourMaps</name>
    <message>
        <source>No prediction</source>
        <translation>Keine Vorhersage</translation>
    </message>
    <message>
        <source>No prediction yet</source>
        <translation>Noch keine Vorhersage</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Richtig</translation>
    </message>
    <message>
        <source>False obstacle or wrong sign</source>
        <translation>Fehlalarm oder falsches Vorzeichen</translation>
    </message>
    <message>
        <source>Missed obstacle</source>
        <translation>Übersehenes Hindernis</translation>
    </message>
    <message>
        <source>No truth</source>
        <translation>Keine Referenz</translation>
    </message>
    <message>
        <source>Pin a result on the Scores panel first</source>
        <translation>Erst unter „Bewertung“ ein Ergebnis anheften</translation>
    </message>
    <message>
        <source>Unchanged</source>
        <translation>Unverändert</translation>
    </message>
    <message>
        <source>Now road</source>
        <translation>Jetzt Fahrbahn</translation>
    </message>
    <message>
        <source>Now positive</source>
        <translation>Jetzt positiv</translation>
    </message>
    <message>
        <source>Now negative</source>
        <translation>Jetzt negativ</translation>
    </message>
    <message>
        <source>Now outside the ROI</source>
        <translation>Jetzt außerhalb der ROI</translation>
    </message>
    <message>
        <source>Signed distance (ε_d = %1)</source>
        <translation>Abstand mit Vorzeichen (ε_d = %1)</translation>
    </message>
    <message>
        <source>Height (m)</source>
        <translation>Höhe (m)</translation>
    </message>
    <message>
        <source>This file has no intensity field</source>
        <translation>Diese Datei hat kein Intensitätsfeld</translation>
    </message>
    <message>
        <source>Not in the scheme</source>
        <translation>Nicht im Schema</translation>
    </message>
    <message>
        <source>Changes are not shown in the merged view</source>
        <translation>Änderungen werden in der zusammengeführten Ansicht nicht gezeigt</translation>
    </message>
    <message>
        <source>Only one frame is shown</source>
        <translation>Es wird nur ein Frame gezeigt</translation>
    </message>
    <message>
        <source>Frames from this one</source>
        <translation>Frames ab diesem</translation>
    </message>
</context>
<context>
    <name>ConfidenceSlider</name>
    <message>
        <source>The least confidence to list and export. Drag to the left to see doubtful entries.</source>
        <translation>Die geringste Konfidenz für Liste und Export. Nach links ziehen, um zweifelhafte Einträge zu sehen.</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Konfidenz</translation>
    </message>
</context>
<context>
    <name>Core</name>
    <message>
        <source>Standard output</source>
        <translation>Standardausgabe</translation>
    </message>
    <message>
        <source>The file cannot be written: %1.</source>
        <translation>Die Datei lässt sich nicht schreiben: %1.</translation>
    </message>
    <message>
        <source>Warning: %1</source>
        <translation>Warnung: %1</translation>
    </message>
    <message>
        <source>Frames done: %1 of %2</source>
        <translation>Fertige Frames: %1 von %2</translation>
    </message>
    <message>
        <source>Evaluation of %1 (simulated)</source>
        <translation>Auswertung von %1 (simuliert)</translation>
    </message>
    <message>
        <source>Evaluation of %1</source>
        <translation>Auswertung von %1</translation>
    </message>
    <message>
        <source>%1 needs a value. See: %2</source>
        <translation>%1 braucht einen Wert. Siehe: %2</translation>
    </message>
    <message>
        <source>Gaussians and changes are written as CSV only; leave out --format.</source>
        <translation>Gaußverteilungen und Änderungen gibt es nur als CSV; lassen Sie --format weg.</translation>
    </message>
    <message>
        <source>Frames that were already finished: %1</source>
        <translation>Bereits fertige Frames: %1</translation>
    </message>
    <message>
        <source>There is not enough memory.</source>
        <translation>Der Arbeitsspeicher reicht nicht.</translation>
    </message>
    <message>
        <source>Choose either --json or --csv.</source>
        <translation>Wählen Sie entweder --json oder --csv.</translation>
    </message>
    <message>
        <source>No frame has truth to score against.</source>
        <translation>Kein Frame hat eine Referenz zum Bewerten.</translation>
    </message>
    <message>
        <source>--shard is I/N with I from 0 to N - 1, such as 0/4.</source>
        <translation>--shard ist I/N mit I von 0 bis N - 1, etwa 0/4.</translation>
    </message>
    <message>
        <source>All clouds here lie in the output folder. Choose another place.</source>
        <translation>Alle Punktwolken hier liegen im Ausgabeordner. Wählen Sie einen anderen Ort.</translation>
    </message>
    <message>
        <source>With several inputs or a folder, -o must name a folder, not a file.</source>
        <translation>Bei mehreren Eingaben oder einem Ordner muss -o einen Ordner nennen, keine Datei.</translation>
    </message>
    <message>
        <source>Planted label mistakes, in vehicle coordinates</source>
        <translation>Eingebaute Labelfehler, in Fahrzeugkoordinaten</translation>
    </message>
    <message>
        <source>The simulated dataset is in %1.</source>
        <translation>Der simulierte Datensatz liegt in %1.</translation>
    </message>
    <message>
        <source>The frames had room for only %1 of the %2 mistakes.</source>
        <translation>In den Frames war nur Platz für %1 der %2 Fehler.</translation>
    </message>
    <message>
        <source>%1: no frame could be held out, so the gain is unchecked.</source>
        <translation>%1: Kein Frame ließ sich zurückhalten, der Gewinn ist daher ungeprüft.</translation>
    </message>
    <message>
        <source>%1: on frames that had no say in the tuning, F1 rose from %2 to %3.</source>
        <translation>%1: Auf Frames, die nicht in die Optimierung eingingen, stieg F1 von %2 auf %3.</translation>
    </message>
    <message>
        <source>%1: on frames that had no say in the tuning, F1 went from %2 to %3. Keep the starting values.</source>
        <translation>%1: Auf Frames, die nicht in die Optimierung eingingen, ging F1 von %2 auf %3. Behalten Sie die Startwerte.</translation>
    </message>
    <message>
        <source>This dataset has road and off-road frames, and one file holds one set of values. Name one of its folders, or give --preset.</source>
        <translation>Dieser Datensatz hat Straßen- und Gelände-Frames, eine Datei fasst aber nur einen Satz Werte. Nennen Sie einen seiner Ordner oder geben Sie --preset an.</translation>
    </message>
    <message>
        <source>Tuning %1: %2%</source>
        <translation>Optimiere %1: %2 %</translation>
    </message>
    <message>
        <source>Best values</source>
        <translation>Beste Werte</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a command or option that is known here. See: %2</source>
        <translation>„%1“ ist hier weder als Befehl noch als Option bekannt. Siehe: %2</translation>
    </message>
    <message>
        <source>The command line is wrong: %1</source>
        <translation>Die Befehlszeile ist fehlerhaft: %1</translation>
    </message>
    <message>
        <source>A command is missing. See: %1</source>
        <translation>Ein Befehl fehlt. Siehe: %1</translation>
    </message>
    <message>
        <source>%1 needs a number, not &quot;%2&quot;.</source>
        <translation>%1 braucht eine Zahl, nicht „%2“.</translation>
    </message>
    <message>
        <source>%1 needs four numbers: XMIN,XMAX,YMIN,YMAX.</source>
        <translation>%1 braucht vier Zahlen: XMIN,XMAX,YMIN,YMAX.</translation>
    </message>
    <message>
        <source>%1 must be one of %2, not &quot;%3&quot;.</source>
        <translation>%1 muss eines von %2 sein, nicht „%3“.</translation>
    </message>
    <message>
        <source>--screenshot needs a PATH, or --sample</source>
        <translation>--screenshot braucht einen PATH oder --sample</translation>
    </message>
    <message>
        <source>there is no display. To take a screenshot without one, start the Studio through xvfb-run</source>
        <translation>es gibt kein Display. Für ein Bildschirmfoto ohne Display starten Sie das Studio über xvfb-run</translation>
    </message>
    <message>
        <source>%1: best at %2 m</source>
        <translation>%1: am besten bei %2 m</translation>
    </message>
    <message>
        <source>F1 against ε_d (%1)</source>
        <translation>F1 über ε_d (%1)</translation>
    </message>
    <message>
        <source>F1 on %1</source>
        <translation>F1 auf %1</translation>
    </message>
    <message>
        <source>IoU after thinning (%1)</source>
        <translation>IoU nach dem Ausdünnen (%1)</translation>
    </message>
    <message>
        <source>Side of the cubes (m)</source>
        <translation>Kantenlänge der Würfel (m)</translation>
    </message>
    <message>
        <source>The worst frames, seen from above</source>
        <translation>Die schlechtesten Frames, von oben</translation>
    </message>
    <message>
        <source>Scores of %1</source>
        <translation>Bewertung von %1</translation>
    </message>
    <message>
        <source>Points of each true class, by predicted class</source>
        <translation>Punkte jeder wahren Klasse, nach vorhergesagter Klasse</translation>
    </message>
    <message>
        <source>Comparison of methods</source>
        <translation>Vergleich der Methoden</translation>
    </message>
    <message>
        <source>Obstacles in the middle of the road, by sign</source>
        <translation>Hindernisse in der Fahrbahnmitte, nach Vorzeichen</translation>
    </message>
    <message>
        <source>Scans thinned to one point in each cube</source>
        <translation>Auf einen Punkt je Würfel ausgedünnte Scans</translation>
    </message>
    <message>
        <source>With and without pruning and normals</source>
        <translation>Mit und ohne Verwerfen und Normalen</translation>
    </message>
    <message>
        <source>Mean time for one frame, in milliseconds</source>
        <translation>Mittlere Zeit je Frame, in Millisekunden</translation>
    </message>
    <message>
        <source>Frames left out because they have no truth: %1</source>
        <translation>Mangels Referenz ausgelassene Frames: %1</translation>
    </message>
    <message>
        <source>Columns that start with &quot;paper&quot; hold the figures that the LOGOS paper reports, with its authors&apos; programs and computer. Published TOSeg-Road frames scored here: %1 of %2.</source>
        <translation>Spalten, die mit „paper“ beginnen, enthalten die Zahlen des LOGOS-Artikels, gemessen mit den Programmen und dem Rechner seiner Autoren. Hier bewertete veröffentlichte TOSeg-Road-Frames: %1 von %2.</translation>
    </message>
    <message>
        <source>These frames have TOSeg&apos;s layout but were not recognised as its published frames, so the paper&apos;s figures are not shown.</source>
        <translation>Diese Frames haben den Aufbau von TOSeg, wurden aber nicht als dessen veröffentlichte Frames erkannt; die Zahlen des Artikels entfallen daher.</translation>
    </message>
    <message>
        <source>Scores of each frame</source>
        <translation>Bewertung jedes Frames</translation>
    </message>
    <message>
        <source>The middle of the road (%1) is %2. The paper does not give its own box, so these scores cannot be compared with the paper&apos;s.</source>
        <translation>Die Fahrbahnmitte (%1) ist %2. Der Artikel nennt seinen Bereich nicht, daher sind diese Werte nicht mit seinen vergleichbar.</translation>
    </message>
    <message>
        <source>The predictions of %1 hold no file for this frame.</source>
        <translation>Die Vorhersagen von %1 enthalten keine Datei für diesen Frame.</translation>
    </message>
    <message>
        <source>There is not enough memory for this frame.</source>
        <translation>Der Arbeitsspeicher reicht für diesen Frame nicht.</translation>
    </message>
    <message>
        <source>The cloud has changed on disk since it was edited.</source>
        <translation>Die Punktwolke wurde seit der Bearbeitung auf dem Datenträger geändert.</translation>
    </message>
    <message>
        <source>Stones and potholes, in metres and vehicle coordinates</source>
        <translation>Steine und Schlaglöcher, in Metern und Fahrzeugkoordinaten</translation>
    </message>
    <message>
        <source>Frames left out</source>
        <translation>Ausgelassene Frames</translation>
    </message>
    <message>
        <source>These frames are simulated. They are not TOSeg.</source>
        <translation>Diese Frames sind simuliert. Sie sind nicht TOSeg.</translation>
    </message>
    <message>
        <source>Some of these frames are simulated.</source>
        <translation>Einige dieser Frames sind simuliert.</translation>
    </message>
    <message>
        <source>Frames left out because of an error: %1</source>
        <translation>Wegen eines Fehlers ausgelassene Frames: %1</translation>
    </message>
    <message>
        <source>Only points within %1 are scored.</source>
        <translation>Nur Punkte innerhalb von %1 werden bewertet.</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Richtig</translation>
    </message>
    <message>
        <source>False alarm</source>
        <translation>Fehlalarm</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Übersehen</translation>
    </message>
    <message>
        <source>None.</source>
        <translation>Keine.</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nein</translation>
    </message>
    <message>
        <source>Where the truth has no sign, obstacle is scored against road.</source>
        <translation>Wo die Referenz kein Vorzeichen hat, wird Hindernis gegen Fahrbahn bewertet.</translation>
    </message>
    <message>
        <source>Points without a prediction, such as those outside the ROI, count as false alarms.</source>
        <translation>Punkte ohne Vorhersage, etwa außerhalb der ROI, zählen als Fehlalarme.</translation>
    </message>
    <message>
        <source>Hints were used, so the method did not reach these scores alone.</source>
        <translation>Es wurden Hinweise verwendet; die Methode hat diese Werte nicht allein erreicht.</translation>
    </message>
    <message>
        <source>Some of the truth was taken from LOGOS, which flatters its scores.</source>
        <translation>Ein Teil der Referenz stammt von LOGOS, was dessen Werte schönt.</translation>
    </message>
    <message>
        <source>Another LOGOS Studio has these frames open, or some of them. Close them there to edit them here.</source>
        <translation>Ein anderes LOGOS Studio hat diese Frames ganz oder teilweise geöffnet. Schließen Sie sie dort, um sie hier zu bearbeiten.</translation>
    </message>
    <message>
        <source>The cloud is no longer there, so the dataset cannot be copied.</source>
        <translation>Die Punktwolke ist nicht mehr da, daher lässt sich der Datensatz nicht kopieren.</translation>
    </message>
    <message>
        <source>This folder is not empty. Choose a new or an empty one.</source>
        <translation>Dieser Ordner ist nicht leer. Wählen Sie einen neuen oder leeren.</translation>
    </message>
    <message>
        <source>There is no such file or folder.</source>
        <translation>Diese Datei oder diesen Ordner gibt es nicht.</translation>
    </message>
    <message>
        <source>There is no point cloud in this folder.</source>
        <translation>In diesem Ordner ist keine Punktwolke.</translation>
    </message>
    <message>
        <source>The file cannot be written because the disk is full.</source>
        <translation>Die Datei lässt sich nicht schreiben, weil der Datenträger voll ist.</translation>
    </message>
    <message>
        <source>The file cannot be written because it or its folder is read-only.</source>
        <translation>Die Datei lässt sich nicht schreiben, weil sie oder ihr Ordner schreibgeschützt ist.</translation>
    </message>
    <message>
        <source>Another program keeps changing this file.</source>
        <translation>Ein anderes Programm ändert diese Datei fortlaufend.</translation>
    </message>
    <message>
        <source>There is no permission to read this folder.</source>
        <translation>Die Berechtigung zum Lesen dieses Ordners fehlt.</translation>
    </message>
    <message>
        <source>There is no pose for frame %1.</source>
        <translation>Für Frame %1 gibt es keine Pose.</translation>
    </message>
    <message>
        <source>The pose file %1 is missing, so the cloud stays in its own coordinates.</source>
        <translation>Die Posendatei %1 fehlt, daher bleibt die Punktwolke in ihren eigenen Koordinaten.</translation>
    </message>
    <message>
        <source>The file has %1 labels, but the cloud has %2 points.</source>
        <translation>Die Datei hat %1 Labels, die Punktwolke aber %2 Punkte.</translation>
    </message>
    <message>
        <source>Point %1 has none of the colours of a TOSeg result.</source>
        <translation>Punkt %1 hat keine der Farben eines TOSeg-Ergebnisses.</translation>
    </message>
    <message>
        <source>The labels fit no known scheme. Name the scheme that they follow.</source>
        <translation>Die Labels passen zu keinem bekannten Schema. Nennen Sie ihr Schema.</translation>
    </message>
    <message>
        <source>There is no prediction in the file: no field logos_label, label, seg or rgb.</source>
        <translation>Die Datei enthält keine Vorhersage: kein Feld logos_label, label, seg oder rgb.</translation>
    </message>
    <message>
        <source>No file here goes clearly, by its name and folder, with a frame of the dataset.</source>
        <translation>Keine Datei hier gehört nach Name und Ordner eindeutig zu einem Frame des Datensatzes.</translation>
    </message>
    <message>
        <source>A newer release of LOGOS Studio wrote this file (format version %1). Update to use it.</source>
        <translation>Eine neuere Ausgabe von LOGOS Studio hat diese Datei geschrieben (Formatversion %1). Aktualisieren Sie, um sie zu nutzen.</translation>
    </message>
    <message>
        <source>The file is damaged, or LOGOS Studio did not write it.</source>
        <translation>Die Datei ist beschädigt oder stammt nicht von LOGOS Studio.</translation>
    </message>
    <message>
        <source>Someone else has changed the labels or notes of this frame since it was opened.</source>
        <translation>Jemand anderes hat die Labels oder Notizen dieses Frames seit dem Öffnen geändert.</translation>
    </message>
    <message>
        <source>This label file cannot hold the new labels, so it was left as it is.</source>
        <translation>Diese Labeldatei kann die neuen Labels nicht aufnehmen und blieb unverändert.</translation>
    </message>
    <message>
        <source>Choose by the values in the file</source>
        <translation>Nach den Werten der Datei wählen</translation>
    </message>
    <message>
        <source>0 road, 1 positive obstacle, -1 negative obstacle</source>
        <translation>0 Fahrbahn, 1 positives Hindernis, -1 negatives Hindernis</translation>
    </message>
    <message>
        <source>0 road, 1 obstacle of either sign</source>
        <translation>0 Fahrbahn, 1 beliebiges Hindernis</translation>
    </message>
    <message>
        <source>1 road, 0 obstacle of either sign</source>
        <translation>1 Fahrbahn, 0 beliebiges Hindernis</translation>
    </message>
    <message>
        <source>TOSeg: 1 road, 2 and 3 positive obstacle, 4 negative obstacle</source>
        <translation>TOSeg: 1 Fahrbahn, 2 und 3 positives Hindernis, 4 negatives Hindernis</translation>
    </message>
    <message>
        <source>SemanticKITTI: 40 and 60 road, most other classes obstacle</source>
        <translation>SemanticKITTI: 40 und 60 Fahrbahn, die meisten anderen Klassen Hindernis</translation>
    </message>
    <message>
        <source>This is not a label file: it has no field with one label for each point.</source>
        <translation>Das ist keine Labeldatei: Sie hat kein Feld mit einem Label je Punkt.</translation>
    </message>
    <message>
        <source>The labels do not match the counts in the JSON. They are read as class numbers.</source>
        <translation>Die Labels passen nicht zu den Anzahlen im JSON. Sie werden als Klassennummern gelesen.</translation>
    </message>
    <message>
        <source>The labels do not match the counts in the JSON. They are read as segment numbers.</source>
        <translation>Die Labels passen nicht zu den Anzahlen im JSON. Sie werden als Segmentnummern gelesen.</translation>
    </message>
    <message>
        <source>The labels could be class numbers or segment numbers, and no other frame tells. They are read as class numbers.</source>
        <translation>Die Labels könnten Klassen- oder Segmentnummern sein, und kein anderer Frame klärt das. Sie werden als Klassennummern gelesen.</translation>
    </message>
    <message>
        <source>The labels could be class numbers or segment numbers. They are read as class numbers, like those of the other frames.</source>
        <translation>Die Labels könnten Klassen- oder Segmentnummern sein. Sie werden wie in den anderen Frames als Klassennummern gelesen.</translation>
    </message>
    <message>
        <source>The labels could be class numbers or segment numbers. They are read as segment numbers, like those of the other frames.</source>
        <translation>Die Labels könnten Klassen- oder Segmentnummern sein. Sie werden wie in den anderen Frames als Segmentnummern gelesen.</translation>
    </message>
    <message>
        <source>The JSON is ambiguous: two segments of different classes have the number %1.</source>
        <translation>Das JSON ist mehrdeutig: Zwei Segmente verschiedener Klassen haben die Nummer %1.</translation>
    </message>
    <message>
        <source>Labels that are none of TOSeg&apos;s classes are shown as unlabelled. Their number is %1.</source>
        <translation>Labels, die keine TOSeg-Klasse sind, erscheinen als „ohne Label“. Es sind %1.</translation>
    </message>
    <message>
        <source>The label field&apos;s type cannot hold the segment number %1.</source>
        <translation>Der Typ des Labelfeldes kann die Segmentnummer %1 nicht fassen.</translation>
    </message>
    <message>
        <source>The JSON does not hold exactly one list named &quot;segments&quot;.</source>
        <translation>Das JSON enthält nicht genau eine Liste namens „segments“.</translation>
    </message>
    <message>
        <source>Segment %1 of the JSON lacks a whole number for &quot;no&quot; or &quot;pointN&quot;.</source>
        <translation>Segment %1 des JSON fehlt eine ganze Zahl für „no“ oder „pointN“.</translation>
    </message>
    <message>
        <source>There is no ground truth to export.</source>
        <translation>Es gibt keine Referenz zum Exportieren.</translation>
    </message>
    <message>
        <source>The frame has no ground truth, so it was left out.</source>
        <translation>Der Frame hat keine Referenz und wurde ausgelassen.</translation>
    </message>
    <message>
        <source>No road was found in this frame.</source>
        <translation>In diesem Frame wurde keine Fahrbahn gefunden.</translation>
    </message>
    <message>
        <source>TOSeg has no class for obstacles of unknown sign, so they were written as positive.</source>
        <translation>TOSeg hat keine Klasse für Hindernisse ohne Vorzeichen; sie wurden als positiv geschrieben.</translation>
    </message>
    <message>
        <source>Another frame has the same output, %1. Rename one.</source>
        <translation>Ein anderer Frame hat dieselbe Ausgabe, %1. Benennen Sie einen um.</translation>
    </message>
    <message>
        <source>The output would overwrite an input or one of the dataset&apos;s own files. Choose another place.</source>
        <translation>Die Ausgabe würde eine Eingabe oder eine Datei des Datensatzes überschreiben. Wählen Sie einen anderen Ort.</translation>
    </message>
    <message>
        <source>The ground truth, with your corrections</source>
        <translation>Die Referenz, mit Ihren Korrekturen</translation>
    </message>
    <message>
        <source>The labels that the method predicts</source>
        <translation>Die von der Methode vorhergesagten Labels</translation>
    </message>
    <message>
        <source>The Gaussians, kept and pruned, as CSV</source>
        <translation>Die behaltenen und verworfenen Gaußverteilungen, als CSV</translation>
    </message>
    <message>
        <source>What changed against the original labels, as CSV</source>
        <translation>Die Änderungen gegenüber den ursprünglichen Labels, als CSV</translation>
    </message>
    <message>
        <source>TOSeg label files with their JSON</source>
        <translation>TOSeg-Labeldateien mit ihrem JSON</translation>
    </message>
    <message>
        <source>TOSeg results: coloured points as PCD</source>
        <translation>TOSeg-Ergebnisse: gefärbte Punkte als PCD</translation>
    </message>
    <message>
        <source>PCD with every original field</source>
        <translation>PCD mit allen ursprünglichen Feldern</translation>
    </message>
    <message>
        <source>PLY with every original field</source>
        <translation>PLY mit allen ursprünglichen Feldern</translation>
    </message>
    <message>
        <source>SemanticKITTI-style .label files</source>
        <translation>.label-Dateien wie bei SemanticKITTI</translation>
    </message>
    <message>
        <source>CSV with every original field</source>
        <translation>CSV mit allen ursprünglichen Feldern</translation>
    </message>
    <message>
        <source>The file seems to hold %1 values for each point, not four floats (KITTI) or five (nuScenes). If they are 32-bit floats, say so with --bin-floats %1.</source>
        <translation>Die Datei scheint %1 Werte je Punkt zu enthalten, nicht vier Floats (KITTI) oder fünf (nuScenes). Sind es 32-Bit-Floats, geben Sie --bin-floats %1 an.</translation>
    </message>
    <message>
        <source>The content does not show whether a point has four floats (KITTI) or five (nuScenes). Four were taken; --bin-floats says otherwise.</source>
        <translation>Der Inhalt zeigt nicht, ob ein Punkt vier Floats (KITTI) oder fünf (nuScenes) hat. Vier wurden angenommen; --bin-floats ändert das.</translation>
    </message>
    <message>
        <source>This is not a KITTI or nuScenes scan: its content is not 32-bit floats.</source>
        <translation>Das ist kein KITTI- oder nuScenes-Scan: Der Inhalt besteht nicht aus 32-Bit-Floats.</translation>
    </message>
    <message>
        <source>The file is cut off: its %1 bytes are not a whole number of points with %2 floats each.</source>
        <translation>Die Datei ist abgeschnitten: Ihre %1 Bytes ergeben keine ganze Zahl von Punkten zu je %2 Floats.</translation>
    </message>
    <message>
        <source>The header says that the data is binary, but it is text.</source>
        <translation>Laut Kopf sind die Daten binär, sie sind aber Text.</translation>
    </message>
    <message>
        <source>%1 points are more than the limit of %2 in one file.</source>
        <translation>%1 Punkte übersteigen die Grenze von %2 je Datei.</translation>
    </message>
    <message>
        <source>%1 values for each point are more than the limit of %2.</source>
        <translation>%1 Werte je Punkt übersteigen die Grenze von %2.</translation>
    </message>
    <message>
        <source>The file is cut off: its header promises %1 points, but it holds %2.</source>
        <translation>Die Datei ist abgeschnitten: Ihr Kopf kündigt %1 Punkte an, sie enthält aber %2.</translation>
    </message>
    <message>
        <source>The binary data was damaged by a conversion of line ends; copy the file again as binary.</source>
        <translation>Die Binärdaten wurden durch eine Umwandlung der Zeilenenden beschädigt; kopieren Sie die Datei erneut binär.</translation>
    </message>
    <message>
        <source>The header does not match the data: %1 bytes follow the %2 points that it describes.</source>
        <translation>Der Kopf passt nicht zu den Daten: Auf die %2 beschriebenen Punkte folgen %1 Bytes.</translation>
    </message>
    <message>
        <source>The %1 bytes after the last point were ignored.</source>
        <translation>Die %1 Bytes nach dem letzten Punkt wurden übergangen.</translation>
    </message>
    <message>
        <source>The file has %1 bytes; the limit for its kind is %2.</source>
        <translation>Die Datei hat %1 Bytes; die Grenze für ihre Art ist %2.</translation>
    </message>
    <message>
        <source>This is a folder or a device, so no file can be written here.</source>
        <translation>Das ist ein Ordner oder ein Gerät; hier lässt sich keine Datei schreiben.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Diese Datei gibt es nicht.</translation>
    </message>
    <message>
        <source>This is a folder, not a file.</source>
        <translation>Das ist ein Ordner, keine Datei.</translation>
    </message>
    <message>
        <source>This is not a regular file.</source>
        <translation>Das ist keine reguläre Datei.</translation>
    </message>
    <message>
        <source>The file cannot be read: %1.</source>
        <translation>Die Datei lässt sich nicht lesen: %1.</translation>
    </message>
    <message>
        <source>The file changed or the disk failed while it was being read.</source>
        <translation>Beim Lesen wurde die Datei geändert, oder der Datenträger versagte.</translation>
    </message>
    <message>
        <source>The JSON is ambiguous: the key &quot;%1&quot; appears twice in one object.</source>
        <translation>Das JSON ist mehrdeutig: Der Schlüssel „%1“ steht zweimal in einem Objekt.</translation>
    </message>
    <message>
        <source>A JSON object has more than the limit of %1 keys.</source>
        <translation>Ein JSON-Objekt hat mehr als die erlaubten %1 Schlüssel.</translation>
    </message>
    <message>
        <source>The JSON is cut off.</source>
        <translation>Das JSON ist abgeschnitten.</translation>
    </message>
    <message>
        <source>Line %1: The text is not UTF-8. Save the file as UTF-8.</source>
        <translation>Zeile %1: Der Text ist nicht UTF-8. Speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>Line %1: The JSON is broken near &quot;%2&quot;.</source>
        <translation>Zeile %1: Das JSON ist bei „%2“ fehlerhaft.</translation>
    </message>
    <message>
        <source>The JSON is nested deeper than the limit of %1 levels.</source>
        <translation>Das JSON ist tiefer verschachtelt als die erlaubten %1 Ebenen.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Die Datei ist leer.</translation>
    </message>
    <message>
        <source>The file is cut off: its %1 bytes are not a whole number of 4-byte labels.</source>
        <translation>Die Datei ist abgeschnitten: Ihre %1 Bytes ergeben keine ganze Zahl von 4-Byte-Labels.</translation>
    </message>
    <message>
        <source>The file is cut off inside its header.</source>
        <translation>Die Datei bricht in ihrem Kopf ab.</translation>
    </message>
    <message>
        <source>Records of %1 bytes are too short for LAS point format %2.</source>
        <translation>Datensätze von %1 Bytes sind zu kurz für das LAS-Punktformat %2.</translation>
    </message>
    <message>
        <source>The header&apos;s scale or offset of the coordinates is impossible.</source>
        <translation>Maßstab oder Versatz der Koordinaten im Kopf ist unmöglich.</translation>
    </message>
    <message>
        <source>The header counts %1 points, but the file has room for %2.</source>
        <translation>Der Kopf zählt %1 Punkte, die Datei hat aber Platz für %2.</translation>
    </message>
    <message>
        <source>This is not a LAS file: it does not start with &quot;LASF&quot;.</source>
        <translation>Das ist keine LAS-Datei: Sie beginnt nicht mit „LASF“.</translation>
    </message>
    <message>
        <source>LAS %1.%2 with point format %3 is not read; versions 1.0 to 1.4 with formats 0 to 10 are.</source>
        <translation>LAS %1.%2 mit Punktformat %3 wird nicht gelesen, nur die Versionen 1.0 bis 1.4 mit den Formaten 0 bis 10.</translation>
    </message>
    <message>
        <source>The header is damaged: it puts the points inside itself.</source>
        <translation>Der Kopf ist beschädigt: Er legt die Punkte in sich selbst.</translation>
    </message>
    <message>
        <source>The line is longer than the limit of %1 bytes.</source>
        <translation>Die Zeile ist länger als die erlaubten %1 Bytes.</translation>
    </message>
    <message>
        <source>Line %1: %2</source>
        <translation>Zeile %1: %2</translation>
    </message>
    <message>
        <source>An array of shape (%1) is not a point cloud: it needs a row of at least three numbers for each point.</source>
        <translation>Ein Array der Form (%1) ist keine Punktwolke: Jeder Punkt braucht eine Zeile mit mindestens drei Zahlen.</translation>
    </message>
    <message>
        <source>The array of shape (%1) was read as %2 points.</source>
        <translation>Das Array der Form (%1) wurde als %2 Punkte gelesen.</translation>
    </message>
    <message>
        <source>The NumPy header is damaged.</source>
        <translation>Der NumPy-Kopf ist beschädigt.</translation>
    </message>
    <message>
        <source>The array holds Python objects, which are not read. Save it as an array of numbers.</source>
        <translation>Das Array enthält Python-Objekte, die nicht gelesen werden. Speichern Sie es als Zahlenarray.</translation>
    </message>
    <message>
        <source>The NumPy type &quot;%1&quot; is not read. Save the array as float32 or float64.</source>
        <translation>Der NumPy-Typ „%1“ wird nicht gelesen. Speichern Sie das Array als float32 oder float64.</translation>
    </message>
    <message>
        <source>This is not a NumPy array: it does not start as .npy files do.</source>
        <translation>Das ist kein NumPy-Array: Es beginnt nicht wie eine .npy-Datei.</translation>
    </message>
    <message>
        <source>%1 needs a number, without quotes or a unit.</source>
        <translation>%1 braucht eine Zahl, ohne Anführungszeichen und Einheit.</translation>
    </message>
    <message>
        <source>%1 needs true or false, without quotes.</source>
        <translation>%1 braucht true oder false, ohne Anführungszeichen.</translation>
    </message>
    <message>
        <source>%1 must be one of: %2.</source>
        <translation>%1 muss eines hiervon sein: %2.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a parameter. The keys are: %2.</source>
        <translation>„%1“ ist kein Parameter. Die Schlüssel sind: %2.</translation>
    </message>
    <message>
        <source>Line %1: The TOML is broken: %2</source>
        <translation>Zeile %1: Das TOML ist fehlerhaft: %2</translation>
    </message>
    <message>
        <source>A newer release wrote this file; this one reads format_version %1.</source>
        <translation>Eine neuere Ausgabe hat diese Datei geschrieben; diese liest format_version %1.</translation>
    </message>
    <message>
        <source>The file is empty: it states no parameter.</source>
        <translation>Die Datei ist leer: Sie nennt keinen Parameter.</translation>
    </message>
    <message>
        <source>%1 is stated twice.</source>
        <translation>%1 ist zweimal angegeben.</translation>
    </message>
    <message>
        <source>%1 must be a whole number from %2 to %3, not %4.</source>
        <translation>%1 muss eine ganze Zahl von %2 bis %3 sein, nicht %4.</translation>
    </message>
    <message>
        <source>%1 must lie between %2 and %3, not at %4.</source>
        <translation>%1 muss zwischen %2 und %3 liegen, nicht bei %4.</translation>
    </message>
    <message>
        <source>%1 is XMIN,XMAX,YMIN,YMAX, with each minimum below its maximum.</source>
        <translation>%1 ist XMIN,XMAX,YMIN,YMAX, jedes Minimum unter seinem Maximum.</translation>
    </message>
    <message>
        <source>The file holds more than the %1 points that its header promises.</source>
        <translation>Die Datei enthält mehr als die %1 Punkte, die ihr Kopf ankündigt.</translation>
    </message>
    <message>
        <source>The file is ambiguous: an empty line may stand between its header and its binary data.</source>
        <translation>Die Datei ist mehrdeutig: Zwischen Kopf und Binärdaten könnte eine Leerzeile stehen.</translation>
    </message>
    <message>
        <source>The file is cut off inside its compressed data.</source>
        <translation>Die Datei bricht in ihren komprimierten Daten ab.</translation>
    </message>
    <message>
        <source>The compressed data does not hold the %1 points that the header promises.</source>
        <translation>Die komprimierten Daten enthalten nicht die %1 Punkte, die der Kopf ankündigt.</translation>
    </message>
    <message>
        <source>The compressed data is damaged.</source>
        <translation>Die komprimierten Daten sind beschädigt.</translation>
    </message>
    <message>
        <source>The binary data was damaged by saving the file as UTF-16 text.</source>
        <translation>Die Binärdaten wurden beim Speichern als UTF-16-Text beschädigt.</translation>
    </message>
    <message>
        <source>This is not a PCD file: it has no PCD header.</source>
        <translation>Das ist keine PCD-Datei: Sie hat keinen PCD-Kopf.</translation>
    </message>
    <message>
        <source>The PCD header is cut off: it has no DATA line.</source>
        <translation>Der PCD-Kopf ist abgeschnitten: Ihm fehlt die DATA-Zeile.</translation>
    </message>
    <message>
        <source>The header has a second %1 line.</source>
        <translation>Der Kopf hat eine zweite %1-Zeile.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the header&apos;s %2 line is not a count.</source>
        <translation>„%1“ in der %2-Zeile des Kopfes ist keine Anzahl.</translation>
    </message>
    <message>
        <source>The header has %1 FIELDS but %2 entries in %3.</source>
        <translation>Der Kopf hat %1 FIELDS, aber %2 Einträge in %3.</translation>
    </message>
    <message>
        <source>The PCD header names no FIELDS.</source>
        <translation>Der PCD-Kopf nennt keine FIELDS.</translation>
    </message>
    <message>
        <source>Field %1 has TYPE %2 with SIZE %3, which PCD does not define.</source>
        <translation>Feld %1 hat TYPE %2 mit SIZE %3, was PCD nicht kennt.</translation>
    </message>
    <message>
        <source>The PCD header has neither POINTS nor WIDTH.</source>
        <translation>Der PCD-Kopf hat weder POINTS noch WIDTH.</translation>
    </message>
    <message>
        <source>DATA &quot;%1&quot; is none of ascii, binary and binary_compressed.</source>
        <translation>DATA „%1“ ist weder ascii noch binary noch binary_compressed.</translation>
    </message>
    <message>
        <source>%1 If so, add: %2</source>
        <translation>%1 Falls ja, ergänzen Sie: %2</translation>
    </message>
    <message>
        <source>The coordinates look like millimetres, not metres.</source>
        <translation>Die Koordinaten sehen nach Millimetern aus, nicht nach Metern.</translation>
    </message>
    <message>
        <source>The cloud looks as if %1 points up, not Z.</source>
        <translation>In der Punktwolke scheint %1 nach oben zu zeigen, nicht Z.</translation>
    </message>
    <message>
        <source>The file is cut off inside its element &quot;%1&quot;.</source>
        <translation>Die Datei bricht in ihrem Element „%1“ ab.</translation>
    </message>
    <message>
        <source>The row has %1 values where %2 are expected.</source>
        <translation>Die Zeile hat %1 Werte statt der erwarteten %2.</translation>
    </message>
    <message>
        <source>The PLY header must have exactly one element &quot;vertex&quot;.</source>
        <translation>Der PLY-Kopf muss genau ein Element „vertex“ haben.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a PLY type.</source>
        <translation>„%1“ ist kein PLY-Typ.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a PLY format.</source>
        <translation>„%1“ ist kein PLY-Format.</translation>
    </message>
    <message>
        <source>This is not a PLY file: it does not start with &quot;ply&quot;.</source>
        <translation>Das ist keine PLY-Datei: Sie beginnt nicht mit „ply“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; does not belong at this place in a PLY header.</source>
        <translation>„%1“ gehört nicht an diese Stelle eines PLY-Kopfes.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in the pose is not a finite number.</source>
        <translation>„%1“ in der Pose ist keine endliche Zahl.</translation>
    </message>
    <message>
        <source>A pose has 16 numbers (4x4) or 12 (3x4), but this one has %1.</source>
        <translation>Eine Pose hat 16 Zahlen (4x4) oder 12 (3x4), diese aber %1.</translation>
    </message>
    <message>
        <source>The last row of the pose is not 0 0 0 1; the matrix may be transposed.</source>
        <translation>Die letzte Zeile der Pose ist nicht 0 0 0 1; die Matrix ist vielleicht transponiert.</translation>
    </message>
    <message>
        <source>The pose is not a rotation: it would stretch, flatten or mirror the cloud.</source>
        <translation>Die Pose ist keine Drehung: Sie würde die Punktwolke dehnen, stauchen oder spiegeln.</translation>
    </message>
    <message>
        <source>A pose has 16 numbers (4x4) or 12 (3x4), but this one has more.</source>
        <translation>Eine Pose hat 16 Zahlen (4x4) oder 12 (3x4), diese aber mehr.</translation>
    </message>
    <message>
        <source>This is not a known kind of point cloud. These are read: %1.</source>
        <translation>Das ist keine bekannte Art von Punktwolke. Gelesen werden: %1.</translation>
    </message>
    <message>
        <source>The content is %1, which the name does not say. Rename the file to end in .%2.</source>
        <translation>Der Inhalt ist %1, was der Name nicht sagt. Lassen Sie den Dateinamen auf .%2 enden.</translation>
    </message>
    <message>
        <source>The file is ambiguous: it has two fields named %1.</source>
        <translation>Die Datei ist mehrdeutig: Sie hat zwei Felder namens %1.</translation>
    </message>
    <message>
        <source>This is not a point cloud: it has no field %1, only: %2.</source>
        <translation>Das ist keine Punktwolke: Sie hat kein Feld %1, nur: %2.</translation>
    </message>
    <message>
        <source>Field %1 has more than one value for each point.</source>
        <translation>Feld %1 hat mehr als einen Wert je Punkt.</translation>
    </message>
    <message>
        <source>The file is empty: it holds no points.</source>
        <translation>Die Datei ist leer: Sie enthält keine Punkte.</translation>
    </message>
    <message>
        <source>There is not enough memory for this file.</source>
        <translation>Der Arbeitsspeicher reicht für diese Datei nicht.</translation>
    </message>
    <message>
        <source>E57 files are not read yet. Convert it with CloudCompare, or with: pdal translate IN.e57 OUT.las</source>
        <translation>E57-Dateien werden noch nicht gelesen. Wandeln Sie sie mit CloudCompare um, oder mit: pdal translate IN.e57 OUT.las</translation>
    </message>
    <message>
        <source>This is a Git LFS pointer, not the data. Fetch the data with: git lfs pull</source>
        <translation>Das ist ein Git-LFS-Verweis, nicht die Daten. Holen Sie die Daten mit: git lfs pull</translation>
    </message>
    <message>
        <source>This is a zip or gzip archive. Unpack it first, or save a workbook as CSV.</source>
        <translation>Das ist ein zip- oder gzip-Archiv. Entpacken Sie es zuerst, oder speichern Sie eine Arbeitsmappe als CSV.</translation>
    </message>
    <message>
        <source>LAZ (compressed LAS) is not read yet. Convert it with: pdal translate IN.laz OUT.las, or: laszip -i IN.laz -o OUT.las</source>
        <translation>LAZ (komprimiertes LAS) wird noch nicht gelesen. Wandeln Sie es um mit: pdal translate IN.laz OUT.las, oder: laszip -i IN.laz -o OUT.las</translation>
    </message>
    <message>
        <source>This is a pose (a 4x4 matrix), not a point cloud.</source>
        <translation>Das ist eine Pose (eine 4x4-Matrix), keine Punktwolke.</translation>
    </message>
    <message>
        <source>Rows without any value are not counted as points; there were %1.</source>
        <translation>Zeilen ohne jeden Wert zählen nicht als Punkte; es waren %1.</translation>
    </message>
    <message>
        <source>The first line was taken as column numbers, not as a point.</source>
        <translation>Die erste Zeile wurde als Spaltennummern gelesen, nicht als Punkt.</translation>
    </message>
    <message>
        <source>The header in line %1 names %2 columns, but the rows have %3. A decimal comma, a thousands separator or a column without a name can cause that.</source>
        <translation>Die Kopfzeile in Zeile %1 nennt %2 Spalten, die Zeilen haben aber %3. Ursache kann ein Dezimalkomma, ein Tausendertrennzeichen oder eine Spalte ohne Namen sein.</translation>
    </message>
    <message>
        <source>The coordinates are latitude and longitude. Project them to metres first.</source>
        <translation>Die Koordinaten sind Breite und Länge. Projizieren Sie sie zuerst in Meter.</translation>
    </message>
    <message>
        <source>The header &quot;%1&quot; does not name x, y and z. Give the coordinates those names.</source>
        <translation>Die Kopfzeile „%1“ nennt nicht x, y und z. Geben Sie den Koordinaten diese Namen.</translation>
    </message>
    <message>
        <source>Line %1 does not name x, y and z, so the first three columns were taken.</source>
        <translation>Zeile %1 nennt nicht x, y und z, daher wurden die ersten drei Spalten genommen.</translation>
    </message>
    <message>
        <source>The file is ambiguous: its commas may be separators or decimal signs. Add a header line that names the columns.</source>
        <translation>Die Datei ist mehrdeutig: Ihre Kommas können Trenn- oder Dezimalzeichen sein. Ergänzen Sie eine Kopfzeile mit den Spaltennamen.</translation>
    </message>
    <message>
        <source>The file is ambiguous: its first column may be a point number or x. Add a header line that names the columns.</source>
        <translation>Die Datei ist mehrdeutig: Ihre erste Spalte kann eine Punktnummer oder x sein. Ergänzen Sie eine Kopfzeile mit den Spaltennamen.</translation>
    </message>
    <message>
        <source>This is not a text file: it holds binary data.</source>
        <translation>Das ist keine Textdatei: Sie enthält Binärdaten.</translation>
    </message>
    <message>
        <source>This is an Esri height grid, not a point cloud. Convert it with: gdal_translate -of XYZ IN.asc OUT.xyz</source>
        <translation>Das ist ein Esri-Höhenraster, keine Punktwolke. Wandeln Sie es um mit: gdal_translate -of XYZ IN.asc OUT.xyz</translation>
    </message>
    <message>
        <source>This is not a point cloud: no row holds three numbers, written without units or thousands separators. The text ends with &quot;%1&quot;.</source>
        <translation>Das ist keine Punktwolke: Keine Zeile enthält drei Zahlen ohne Einheiten und Tausendertrennzeichen. Der Text endet mit „%1“.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; in column %2 is not a number.</source>
        <translation>„%1“ in Spalte %2 ist keine Zahl.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is ambiguous, because the file has both points and commas in its numbers. Save it with one decimal sign and no thousands separators.</source>
        <translation>„%1“ ist mehrdeutig, weil die Zahlen der Datei Punkte und Kommas enthalten. Speichern Sie sie mit einem Dezimalzeichen und ohne Tausendertrennzeichen.</translation>
    </message>
    <message>
        <source>Commas in numbers were read as decimal signs, not as thousands separators.</source>
        <translation>Kommas in Zahlen wurden als Dezimalzeichen gelesen, nicht als Tausendertrennzeichen.</translation>
    </message>
    <message>
        <source>Obstacle threshold</source>
        <translation>Hindernisschwelle</translation>
    </message>
    <message>
        <source>A point farther than this above or below the road is an obstacle</source>
        <translation>Ein Punkt, der weiter über oder unter der Fahrbahn liegt, ist ein Hindernis</translation>
    </message>
    <message>
        <source>Smoothness</source>
        <translation>Glattheit</translation>
    </message>
    <message>
        <source>A Gaussian farther than this from the road around it is pruned</source>
        <translation>Eine Gaußverteilung, die weiter von der Fahrbahn ringsum abweicht, wird verworfen</translation>
    </message>
    <message>
        <source>Window</source>
        <translation>Fenster</translation>
    </message>
    <message>
        <source>Side of the largest square that one Gaussian is fitted to</source>
        <translation>Seite des größten Quadrats, an das eine Gaußverteilung angepasst wird</translation>
    </message>
    <message>
        <source>Stride</source>
        <translation>Schrittweite</translation>
    </message>
    <message>
        <source>Distance between neighbouring windows</source>
        <translation>Abstand benachbarter Fenster</translation>
    </message>
    <message>
        <source>Fewest points</source>
        <translation>Mindestpunkte</translation>
    </message>
    <message>
        <source>A window with fewer points than this is skipped</source>
        <translation>Ein Fenster mit weniger Punkten wird übersprungen</translation>
    </message>
    <message>
        <source>Prune Gaussians</source>
        <translation>Gaußverteilungen verwerfen</translation>
    </message>
    <message>
        <source>Drop Gaussians that do not continue the road; off keeps them all</source>
        <translation>Verwirft Gaußverteilungen, die die Fahrbahn nicht fortsetzen; ausgeschaltet bleiben alle</translation>
    </message>
    <message>
        <source>Measure along normals</source>
        <translation>Entlang der Normalen messen</translation>
    </message>
    <message>
        <source>Measure along each Gaussian&apos;s normal; off takes the difference in z</source>
        <translation>Misst entlang der Normale jeder Gaußverteilung; ausgeschaltet gilt die Differenz in z</translation>
    </message>
    <message>
        <source>LOGOS with robust fits, made for real scans</source>
        <translation>LOGOS mit robuster Anpassung, für echte Scans</translation>
    </message>
    <message>
        <source>LOGOS as the paper describes it</source>
        <translation>LOGOS, wie im Artikel beschrieben</translation>
    </message>
    <message>
        <source>One RANSAC plane for the frame</source>
        <translation>Eine RANSAC-Ebene für den Frame</translation>
    </message>
    <message>
        <source>One RANSAC quadric for the frame</source>
        <translation>Eine RANSAC-Quadrik für den Frame</translation>
    </message>
    <message>
        <source>Progressive morphological filter; finds no potholes</source>
        <translation>Progressiver morphologischer Filter; findet keine Schlaglöcher</translation>
    </message>
    <message>
        <source>A smoothed grid of RANSAC heights</source>
        <translation>Ein geglättetes Raster von RANSAC-Höhen</translation>
    </message>
    <message>
        <source>Paved streets</source>
        <translation>Befestigte Straßen</translation>
    </message>
    <message>
        <source>Mines and dirt roads</source>
        <translation>Tagebau und unbefestigte Wege</translation>
    </message>
    <message>
        <source>Kept: the road was grown from here.</source>
        <translation>Behalten: Von hier aus wuchs die Fahrbahn.</translation>
    </message>
    <message>
        <source>Kept: it continues the road around it.</source>
        <translation>Behalten: Sie setzt die Fahrbahn ringsum fort.</translation>
    </message>
    <message>
        <source>Kept: pruning is off.</source>
        <translation>Behalten: Das Verwerfen ist ausgeschaltet.</translation>
    </message>
    <message>
        <source>Pruned: it lies too far above or below the road around it.</source>
        <translation>Verworfen: Sie liegt zu weit über oder unter der Fahrbahn ringsum.</translation>
    </message>
    <message>
        <source>Pruned: its points do not form a thin sheet.</source>
        <translation>Verworfen: Ihre Punkte bilden keine dünne Schicht.</translation>
    </message>
    <message>
        <source>Pruned: it is too steep for a road.</source>
        <translation>Verworfen: Sie ist zu steil für eine Fahrbahn.</translation>
    </message>
    <message>
        <source>Pruned: no kept Gaussian connects it to the road.</source>
        <translation>Verworfen: Keine behaltene Gaußverteilung verbindet sie mit der Fahrbahn.</translation>
    </message>
    <message>
        <source>Pruned: a hint says that this is not road.</source>
        <translation>Verworfen: Laut einem Hinweis ist das keine Fahrbahn.</translation>
    </message>
    <message>
        <source>%1 must be between %2 and %3, not %4.</source>
        <translation>%1 muss zwischen %2 und %3 liegen, nicht bei %4.</translation>
    </message>
    <message>
        <source>Each minimum of the ROI must be less than its maximum.</source>
        <translation>Jedes Minimum der ROI muss kleiner als sein Maximum sein.</translation>
    </message>
    <message>
        <source>This cloud needs more than %1 windows. Use a larger stride or an ROI, or check its scale.</source>
        <translation>Diese Punktwolke braucht mehr als %1 Fenster. Nehmen Sie eine größere Schrittweite oder eine ROI, oder prüfen Sie ihren Maßstab.</translation>
    </message>
    <message>
        <source>The folder is not empty. Choose a new or empty one for the sample.</source>
        <translation>Der Ordner ist nicht leer. Wählen Sie für das Beispiel einen neuen oder leeren.</translation>
    </message>
    <message>
        <source>The folder could not be created.</source>
        <translation>Der Ordner ließ sich nicht anlegen.</translation>
    </message>
    <message>
        <source>This is a folder. Choose one cloud file in it.</source>
        <translation>Das ist ein Ordner. Wählen Sie eine Punktwolkendatei darin.</translation>
    </message>
    <message>
        <source>Field %1 was left out, because it holds text. An export as CSV keeps it.</source>
        <translation>Das Feld %1 wurde weggelassen, weil es Text enthält. Ein Export als CSV behält es.</translation>
    </message>
    <message>
        <source>Field %1 was left out, because it holds lists. An export as PLY or CSV keeps it.</source>
        <translation>Das Feld %1 wurde weggelassen, weil es Listen enthält. Ein Export als PLY oder CSV behält es.</translation>
    </message>
    <message>
        <source>The first column was taken as x, but it never falls, like a time or a point number. If it is not x, name the columns.</source>
        <translation>Die erste Spalte wurde als x genommen, fällt aber nie, wie eine Zeit oder eine Punktnummer. Wenn sie nicht x ist, benennen Sie die Spalten.</translation>
    </message>
    <message>
        <source>The coordinates look like latitude and longitude. If so, project them to metres first.</source>
        <translation>Die Koordinaten sehen wie Breite und Länge aus. Wenn das stimmt, projizieren Sie sie zuerst in Meter.</translation>
    </message>
    <message>
        <source>The header counts both %1 and %2 points; the first was taken.</source>
        <translation>Der Kopf zählt sowohl %1 als auch %2 Punkte; die erste Zahl wurde genommen.</translation>
    </message>
    <message>
        <source>Field %1 holds further fields, which are not read. Save the records flat.</source>
        <translation>Das Feld %1 enthält weitere Felder, die nicht gelesen werden. Speichern Sie die Datensätze ohne Verschachtelung.</translation>
    </message>
    <message>
        <source>The VIEWPOINT line does not hold seven numbers, so it was ignored.</source>
        <translation>Die Zeile VIEWPOINT enthält nicht sieben Zahlen und wurde daher ignoriert.</translation>
    </message>
    <message>
        <source>The data was read as binary, as the header says, but it looks like text.</source>
        <translation>Die Daten wurden binär gelesen, wie der Kopf es angibt, sehen aber wie Text aus.</translation>
    </message>
    <message>
        <source>CloudCompare&apos;s own .bin files are not read. Save the cloud from there as PLY.</source>
        <translation>CloudCompares eigene .bin-Dateien werden nicht gelesen. Speichern Sie die Wolke dort als PLY.</translation>
    </message>
    <message>
        <source>Some lines look like points but start like comments, and were left out.</source>
        <translation>Einige Zeilen sehen wie Punkte aus, beginnen aber wie Kommentare und wurden weggelassen.</translation>
    </message>
    <message>
        <source>The file has %1 rows of %2 values, so its points seem to be in columns. Write one point in each row.</source>
        <translation>Die Datei hat %1 Zeilen mit je %2 Werten; ihre Punkte scheinen in Spalten zu stehen. Schreiben Sie einen Punkt in jede Zeile.</translation>
    </message>
    <message>
        <source>The file may be cut off: it stops in a number that is shorter than those above.</source>
        <translation>Die Datei ist vielleicht abgeschnitten: Sie endet in einer Zahl, die kürzer ist als die darüber.</translation>
    </message>
    <message>
        <source>Column %1 is kept as text, not as numbers, because of a word in line %2.</source>
        <translation>Die Spalte %1 wird wegen eines Wortes in Zeile %2 als Text behalten, nicht als Zahlen.</translation>
    </message>
    <message>
        <source>The label field is not read as truth, because it does not hold one number for each point.</source>
        <translation>Das Feld label wird nicht als Referenz gelesen, weil es nicht eine Zahl für jeden Punkt enthält.</translation>
    </message>
    <message>
        <source>Column %1 is read as floating point, which rounds its long integers.</source>
        <translation>Spalte %1 wird als Gleitkomma gelesen, was ihre langen Ganzzahlen rundet.</translation>
    </message>
    <message>
        <source>The preset is &quot;offroad&quot; where the name says so, as in %1. --preset chooses another.</source>
        <translation>Die Vorgabe ist „offroad“, wo der Name es sagt, etwa bei %1. --preset wählt eine andere.</translation>
    </message>
    <message>
        <source>The values found, not all of which are better</source>
        <translation>Die gefundenen Werte, von denen nicht alle besser sind</translation>
    </message>
    <message>
        <source>no window can be opened. Check that DISPLAY names a running X server, that QT_QPA_PLATFORM is unset or right, and that the package qt6-qpa-plugins is installed. The logos command needs no display.</source>
        <translation>Es lässt sich kein Fenster öffnen. Prüfen Sie, ob DISPLAY einen laufenden X-Server nennt, ob QT_QPA_PLATFORM leer oder richtig ist und ob das Paket qt6-qpa-plugins installiert ist. Der Befehl logos braucht keinen Bildschirm.</translation>
    </message>
    <message>
        <source>Going by their values, the labels are read with the scheme %1.</source>
        <translation>Nach ihren Werten werden die Labels mit dem Schema %1 gelesen.</translation>
    </message>
    <message>
        <source>The scheme %1 has no id for the label of point %2 that this file can hold. Name one under [write] in a scheme file.</source>
        <translation>Das Schema %1 hat für das Label von Punkt %2 keine ID, die diese Datei aufnehmen kann. Nennen Sie eine unter [write] in einer Schemadatei.</translation>
    </message>
    <message>
        <source>%1% of the points labelled road stand on walls or other upright things.</source>
        <translation>%1 % der als Straße gelabelten Punkte liegen auf Wänden oder anderen aufrechten Dingen.</translation>
    </message>
    <message>
        <source>Hardly a point is labelled road, and the flat ground is labelled obstacle.</source>
        <translation>Kaum ein Punkt ist als Straße gelabelt, und der ebene Boden gilt als Hindernis.</translation>
    </message>
    <message>
        <source>These labels are not read, because no frame is known to go with them. Files like this one: %1.</source>
        <translation>Diese Labels werden nicht gelesen, weil kein Frame dazu bekannt ist. Dateien dieser Art: %1.</translation>
    </message>
    <message>
        <source>This holds poses or GPS records, so it is not taken for a frame. Files like this one: %1.</source>
        <translation>Diese Datei enthält Posen oder GPS-Daten und gilt daher nicht als Frame. Dateien dieser Art: %1.</translation>
    </message>
    <message>
        <source>The file&apos;s coordinate system measures in metres across, but heights in feet.</source>
        <translation>Das Koordinatensystem der Datei misst die Lage in Metern, die Höhen aber in Fuß.</translation>
    </message>
    <message>
        <source>The file&apos;s coordinate system measures in feet across, but heights in metres.</source>
        <translation>Das Koordinatensystem der Datei misst die Lage in Fuß, die Höhen aber in Metern.</translation>
    </message>
    <message>
        <source>The file&apos;s coordinate system measures in feet.</source>
        <translation>Das Koordinatensystem der Datei misst in Fuß.</translation>
    </message>
    <message>
        <source>SemanticPOSS: 22 road, the other classes obstacle</source>
        <translation>SemanticPOSS: 22 Straße, die anderen Klassen Hindernis</translation>
    </message>
    <message>
        <source>RELLIS-3D: dirt, asphalt and concrete road; grass not scored</source>
        <translation>RELLIS-3D: Erde, Asphalt und Beton Straße; Gras nicht bewertet</translation>
    </message>
    <message>
        <source>The labels are not ground truth</source>
        <translation>Die Labels sind keine Ground Truth</translation>
    </message>
    <message>
        <source>This cloud has no labels of its own to merge into. Choose another format, such as pcd.</source>
        <translation>Diese Punktwolke hat keine eigenen Labels, in die sich etwas einfügen ließe. Wählen Sie ein anderes Format, etwa pcd.</translation>
    </message>
    <message>
        <source>Edits can be merged into a PCD, PLY or CSV cloud only. Choose another format, such as pcd.</source>
        <translation>Änderungen lassen sich nur in eine PCD-, PLY- oder CSV-Punktwolke einfügen. Wählen Sie ein anderes Format, etwa pcd.</translation>
    </message>
    <message>
        <source>The format &quot;label&quot; keeps only road, obstacle and sign, in ids that SemanticKITTI&apos;s tools may refuse. It drops a dataset&apos;s own classes and instances; &quot;native&quot; keeps them.</source>
        <translation>Das Format „label“ behält nur Straße, Hindernis und Vorzeichen, in IDs, die die Werkzeuge von SemanticKITTI ablehnen können. Die eigenen Klassen und Instanzen eines Datensatzes gehen verloren; „native“ behält sie.</translation>
    </message>
    <message>
        <source>The coordinates have more digits than a 32-bit float holds, so they are written as doubles. PCL&apos;s usual point types read those as zeros.</source>
        <translation>Die Koordinaten haben mehr Stellen, als ein 32-Bit-Float fasst, und werden daher als Double geschrieben. Die üblichen Punkttypen von PCL lesen diese als Nullen.</translation>
    </message>
    <message>
        <source>The dataset&apos;s own label files, with the edits merged in</source>
        <translation>Die eigenen Labeldateien des Datensatzes, mit eingefügten Änderungen</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not known here. The keys are: %2.</source>
        <translation>„%1“ ist hier unbekannt. Die Schlüssel sind: %2.</translation>
    </message>
    <message>
        <source>%1 needs text in quotes.</source>
        <translation>%1 braucht Text in Anführungszeichen.</translation>
    </message>
    <message>
        <source>The text is not UTF-8. Save the file as UTF-8.</source>
        <translation>Der Text ist nicht UTF-8. Speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
        <source>%1 needs a whole number.</source>
        <translation>%1 braucht eine ganze Zahl.</translation>
    </message>
    <message>
        <source>A colour is written like &quot;#ff8000&quot;.</source>
        <translation>Eine Farbe schreibt sich wie &quot;#ff8000&quot;.</translation>
    </message>
    <message>
        <source>%1 needs keys with values.</source>
        <translation>%1 braucht Schlüssel mit Werten.</translation>
    </message>
    <message>
        <source>A class needs an id, a name and a role.</source>
        <translation>Eine Klasse braucht id, name und role.</translation>
    </message>
    <message>
        <source>classes needs a list of classes.</source>
        <translation>classes braucht eine Liste von Klassen.</translation>
    </message>
    <message>
        <source>Two classes have the id %1.</source>
        <translation>Zwei Klassen haben die ID %1.</translation>
    </message>
    <message>
        <source>No class has the id %1.</source>
        <translation>Keine Klasse hat die ID %1.</translation>
    </message>
    <message>
        <source>The scheme has no class with the role &quot;road&quot;.</source>
        <translation>Das Schema hat keine Klasse mit der Rolle &quot;road&quot;.</translation>
    </message>
    <message>
        <source>With instances, an id must lie between 0 and 65535.</source>
        <translation>Mit instances muss eine ID zwischen 0 und 65535 liegen.</translation>
    </message>
    <message>
        <source>With the scheme %1, the labels contradict the scan and are not used. %2 Name the right scheme, or check the up axis and the units.</source>
        <translation>Mit dem Schema %1 widersprechen die Labels dem Scan und werden nicht verwendet. %2 Nennen Sie das richtige Schema, oder prüfen Sie Hochachse und Einheiten.</translation>
    </message>
    <message>
        <source>The labels contradict the scan, so scores against them mean little. %1</source>
        <translation>Die Labels widersprechen dem Scan, daher sagen Bewertungen damit wenig. %1</translation>
    </message>
    <message>
        <source>This file was made for other points than the cloud has now. It is kept, but not used.</source>
        <translation>Diese Datei wurde für andere Punkte erstellt, als die Punktwolke jetzt hat. Sie bleibt erhalten, wird aber nicht verwendet.</translation>
    </message>
    <message>
        <source>This file holds more than points, and merging edits would drop the rest. The format ply writes the points alone.</source>
        <translation>Diese Datei enthält mehr als Punkte, und beim Einarbeiten der Änderungen ginge der Rest verloren. Das Format ply schreibt nur die Punkte.</translation>
    </message>
    <message>
        <source>The format &quot;native&quot; needs the labels&apos; scheme, which is set to none.</source>
        <translation>Das Format „native“ braucht das Schema der Labels, doch es ist keines eingestellt.</translation>
    </message>
    <message>
        <source>These labels, or their scheme, have changed since you saved the frame. Your edits stand, and the other points follow the file.</source>
        <translation>Diese Labels oder ihr Schema haben sich geändert, seit Sie den Frame gespeichert haben. Ihre Änderungen bleiben, die übrigen Punkte folgen der Datei.</translation>
    </message>
    <message>
        <source>Figures of the fit</source>
        <translation>Kennzahlen der Anpassung</translation>
    </message>
    <message>
        <source>To use the weights, put them in core/segment/model/weights.txt and build again.</source>
        <translation>Um die Gewichte zu verwenden, legen Sie sie in core/segment/model/weights.txt ab und bauen Sie neu.</translation>
    </message>
    <message>
        <source>Stones and potholes in the default list, by object</source>
        <translation>Steine und Schlaglöcher der Standardliste, nach Objekten</translation>
    </message>
    <message>
        <source>Kept: a hint says that this is road.</source>
        <translation>Behalten: Ein Hinweis sagt, dass dies Fahrbahn ist.</translation>
    </message>
    <message>
        <source>Pruned: it is flat, but unlikely to be road.</source>
        <translation>Verworfen: Sie ist eben, aber wahrscheinlich keine Fahrbahn.</translation>
    </message>
    <message>
        <source>Pruned: it hangs over the ground that the scanner stands on.</source>
        <translation>Verworfen: Sie hängt über dem Boden, auf dem der Scanner steht.</translation>
    </message>
    <message>
        <source>It is thinly scanned.</source>
        <translation>Sie ist nur dünn abgetastet.</translation>
    </message>
    <message>
        <source>Things stand on it or around it.</source>
        <translation>Auf ihr oder um sie herum stehen Dinge.</translation>
    </message>
    <message>
        <source>Its texture is not that of the vehicle&apos;s lane.</source>
        <translation>Ihre Oberfläche gleicht nicht der Spur des Fahrzeugs.</translation>
    </message>
    <message>
        <source>Its intensity is not that of the vehicle&apos;s lane.</source>
        <translation>Ihre Intensität gleicht nicht der Spur des Fahrzeugs.</translation>
    </message>
    <message>
        <source>It slopes or bends away from the road.</source>
        <translation>Sie ist gegen die Fahrbahn geneigt oder geknickt.</translation>
    </message>
    <message>
        <source>It is not level with the road around it.</source>
        <translation>Sie liegt nicht auf einer Höhe mit der Fahrbahn ringsum.</translation>
    </message>
    <message>
        <source>It lies far from the scanner.</source>
        <translation>Sie liegt weit vom Scanner entfernt.</translation>
    </message>
    <message>
        <source>The smooth ground that it belongs to is narrow.</source>
        <translation>Die glatte Fläche, zu der sie gehört, ist schmal.</translation>
    </message>
    <message>
        <source>A step parts it from the road.</source>
        <translation>Eine Stufe trennt sie von der Fahrbahn.</translation>
    </message>
    <message>
        <source>Little of the ground around it is road.</source>
        <translation>Wenig vom Boden ringsum ist Fahrbahn.</translation>
    </message>
    <message>
        <source>A recording gives a file for each scan, so -o must name a folder.</source>
        <translation>Eine Aufzeichnung ergibt je Scan eine Datei, daher muss -o einen Ordner nennen.</translation>
    </message>
    <message>
        <source>A recording is not read together with the clouds beside it. Open its file by itself.</source>
        <translation>Eine Aufzeichnung wird nicht zusammen mit den Wolken daneben gelesen. Öffnen Sie ihre Datei einzeln.</translation>
    </message>
    <message>
        <source>The recording is cut off, as by a crash. The whole scans before the cut are read.</source>
        <translation>Die Aufzeichnung bricht ab, etwa durch einen Absturz. Die vollständigen Scans davor werden gelesen.</translation>
    </message>
    <message>
        <source>The rest of the recording is read without it.</source>
        <translation>Der Rest der Aufzeichnung wird ohne diese Datei gelesen.</translation>
    </message>
    <message>
        <source>The file is cut off.</source>
        <translation>Die Datei ist abgeschnitten.</translation>
    </message>
    <message>
        <source>Several topics hold scans. Choose one with --topic: %1</source>
        <translation>Mehrere Topics enthalten Scans. Wählen Sie eines mit --topic: %1</translation>
    </message>
    <message>
        <source>There are no scans on the topic %1. These have some: %2</source>
        <translation>Das Topic %1 enthält keine Scans. Diese enthalten welche: %2</translation>
    </message>
    <message>
        <source>Poses in the file: %1. Scans in the drive: %2.</source>
        <translation>Posen in der Datei: %1. Scans der Fahrt: %2.</translation>
    </message>
    <message>
        <source>A pose file goes with one drive, but there are %1 here.</source>
        <translation>Eine Posendatei gehört zu einer Fahrt, hier liegen aber %1.</translation>
    </message>
    <message>
        <source>There are no poses, so the metres driven are not known. Name a pose file, or keep every Nth scan.</source>
        <translation>Es gibt keine Posen, daher ist die gefahrene Strecke unbekannt. Geben Sie eine Posendatei an, oder behalten Sie jeden N-ten Scan.</translation>
    </message>
    <message>
        <source>This is a recording, not one cloud. To open it as such, its name must end in %1.</source>
        <translation>Dies ist eine Aufzeichnung, keine einzelne Wolke. Um sie so zu öffnen, muss ihr Name auf %1 enden.</translation>
    </message>
    <message>
        <source>The bag is encrypted. Decrypt it first with: rosbag decrypt IN.bag</source>
        <translation>Das Bag ist verschlüsselt. Zuerst entschlüsseln mit: rosbag decrypt IN.bag</translation>
    </message>
    <message>
        <source>The chunk at byte %1 is damaged.</source>
        <translation>Der Block bei Byte %1 ist beschädigt.</translation>
    </message>
    <message>
        <source>The message holds no points.</source>
        <translation>Die Nachricht enthält keine Punkte.</translation>
    </message>
    <message>
        <source>The message promises %1 points of %2 bytes, but it holds %3 bytes.</source>
        <translation>Die Nachricht kündigt %1 Punkte zu je %2 Bytes an, enthält aber %3 Bytes.</translation>
    </message>
    <message>
        <source>Field %1 is not read: its type is not known, or it does not fit into a point.</source>
        <translation>Feld %1 wird nicht gelesen: Sein Typ ist unbekannt, oder es passt nicht in einen Punkt.</translation>
    </message>
    <message>
        <source>The compression &quot;%1&quot; is not known. These are read: bz2, lz4, zstd.</source>
        <translation>Die Kompression „%1“ ist unbekannt. Gelesen werden: bz2, lz4, zstd.</translation>
    </message>
    <message>
        <source>A chunk or message has %1 bytes, and the limit is %2. Write the recording again with smaller chunks.</source>
        <translation>Ein Block oder eine Nachricht hat %1 Bytes, die Grenze liegt bei %2. Schreiben Sie die Aufzeichnung mit kleineren Blöcken neu.</translation>
    </message>
    <message>
        <source>This cannot be read as a ROS 2 database: %1.</source>
        <translation>Dies lässt sich nicht als ROS-2-Datenbank lesen: %1.</translation>
    </message>
    <message>
        <source>The recording holds only the scanner&apos;s raw packets, on %1, and no point clouds. Play it through the scanner&apos;s ROS driver, and record the PointCloud2 topic that the driver publishes.</source>
        <translation>Die Aufzeichnung enthält nur die Rohpakete des Scanners auf %1 und keine Punktwolken. Spielen Sie sie durch den ROS-Treiber des Scanners ab und zeichnen Sie dessen PointCloud2-Topic auf.</translation>
    </message>
    <message>
        <source>That driver starts with: %1</source>
        <translation>Dieser Treiber startet mit: %1</translation>
    </message>
    <message>
        <source>The recording holds no whole message.</source>
        <translation>Die Aufzeichnung enthält keine vollständige Nachricht.</translation>
    </message>
    <message>
        <source>The recording holds no PointCloud2 or Livox CustomMsg in ROS 1 or CDR encoding. Its topics are: %1.</source>
        <translation>Die Aufzeichnung enthält weder PointCloud2 noch Livox CustomMsg in ROS-1- oder CDR-Kodierung. Ihre Topics sind: %1.</translation>
    </message>
    <message>
        <source>Only version 2.0 of ROS bags is read. Convert it with: rosbag fix IN.bag OUT.bag</source>
        <translation>Nur Version 2.0 von ROS-Bags wird gelesen. Umwandeln mit: rosbag fix IN.bag OUT.bag</translation>
    </message>
    <message>
        <source>The whole file is compressed, so its scans cannot be reached one by one. Unpack it first with: zstd -d FILE</source>
        <translation>Die ganze Datei ist komprimiert, daher sind ihre Scans nicht einzeln erreichbar. Zuerst entpacken mit: zstd -d FILE</translation>
    </message>
    <message>
        <source>This is not a ROS bag, an MCAP file or a ROS 2 database.</source>
        <translation>Dies ist weder ein ROS-Bag noch eine MCAP-Datei oder eine ROS-2-Datenbank.</translation>
    </message>
    <message>
        <source>The recording is damaged: a record does not hold what it promises.</source>
        <translation>Die Aufzeichnung ist beschädigt: Ein Eintrag enthält nicht, was er angibt.</translation>
    </message>
    <message>
        <source>A message is not in the plain CDR that ROS 2 writes.</source>
        <translation>Eine Nachricht liegt nicht im einfachen CDR vor, das ROS 2 schreibt.</translation>
    </message>
    <message>
        <source>This row has %1 numbers, but the first has %2.</source>
        <translation>Diese Zeile hat %1 Zahlen, die erste aber %2.</translation>
    </message>
    <message>
        <source>A row of poses has 12 numbers (KITTI) or 8 (TUM: stamp x y z qx qy qz qw), but this one has %1.</source>
        <translation>Eine Posenzeile hat 12 Zahlen (KITTI) oder 8 (TUM: Zeit x y z qx qy qz qw), diese aber %1.</translation>
    </message>
    <message>
        <source>The row does not end in a position and a quaternion of length 1.</source>
        <translation>Die Zeile endet nicht mit einer Position und einem Quaternion der Länge 1.</translation>
    </message>
    <message>
        <source>There is no pose in the file.</source>
        <translation>Die Datei enthält keine Pose.</translation>
    </message>
    <message>
        <source>--suspects compares the frames of a drive, so it needs --merge.</source>
        <translation>--suspects vergleicht die Frames einer Fahrt und braucht daher --merge.</translation>
    </message>
    <message>
        <source>For those frames, the scanner is taken to move as it did just before them.</source>
        <translation>Für diese Frames wird angenommen, dass sich der Scanner wie unmittelbar davor bewegt.</translation>
    </message>
    <message>
        <source>This holds more than one drive: %1 and %2 are of different ones. Choose the folder of one.</source>
        <translation>Hier liegt mehr als eine Fahrt: %1 und %2 gehören zu verschiedenen. Wählen Sie den Ordner einer Fahrt.</translation>
    </message>
    <message>
        <source>Too little stands around frame %1 to tell how far the scanner moved, as in a tunnel. Such frames in a row: %2.</source>
        <translation>Um Frame %1 steht zu wenig, um zu erkennen, wie weit sich der Scanner bewegt hat, wie in einem Tunnel. Solche Frames in Folge: %2.</translation>
    </message>
    <message>
        <source>Frame %1 does not overlap the one before it. Such frames in a row: %2.</source>
        <translation>Frame %1 überlappt den vorigen nicht. Solche Frames in Folge: %2.</translation>
    </message>
    <message>
        <source>Poses are estimated instead.</source>
        <translation>Die Posen werden stattdessen geschätzt.</translation>
    </message>
    <message>
        <source>Stones and potholes, in metres and the first frame&apos;s vehicle coordinates</source>
        <translation>Steine und Schlaglöcher, in Metern und Fahrzeugkoordinaten des ersten Frames</translation>
    </message>
    <message>
        <source>Not all frames could be tied together. Each position is in the vehicle coordinates of the frame under %1.</source>
        <translation>Nicht alle Frames ließen sich verbinden. Jede Position gilt in den Fahrzeugkoordinaten des Frames unter %1.</translation>
    </message>
    <message>
        <source>Places that a few frames label differently from the rest</source>
        <translation>Stellen, die wenige Frames anders labeln als die übrigen</translation>
    </message>
    <message>
        <source>Pictures written: %1 of %2</source>
        <translation>Geschriebene Bilder: %1 von %2</translation>
    </message>
    <message>
        <source>Give --view or --viewpoint, not both</source>
        <translation>Geben Sie --view oder --viewpoint an, nicht beide</translation>
    </message>
    <message>
        <source>Several frames have a viewpoint named &quot;%1&quot;. Open the folder of the one that you mean.</source>
        <translation>Mehrere Frames haben einen Blickwinkel namens „%1“. Öffnen Sie den Ordner des gemeinten.</translation>
    </message>
    <message>
        <source>No viewpoint is named &quot;%1&quot;. Save one in the Studio with Ctrl+B.</source>
        <translation>Kein Blickwinkel heißt „%1“. Speichern Sie einen im Studio mit Strg+B.</translation>
    </message>
    <message>
        <source>No viewpoint is named &quot;%1&quot;. These are saved: %2</source>
        <translation>Kein Blickwinkel heißt „%1“. Gespeichert sind: %2</translation>
    </message>
    <message>
        <source>--screenshot-size takes a size such as 1920x1080, not &quot;%1&quot;</source>
        <translation>--screenshot-size erwartet eine Größe wie 1920x1080, nicht „%1“</translation>
    </message>
    <message>
        <source>--frames takes a range such as 3-10, 3- or all, counted from 1, not &quot;%1&quot;</source>
        <translation>--frames erwartet einen Bereich wie 3-10, 3- oder all, ab 1 gezählt, nicht „%1“</translation>
    </message>
    <message>
        <source>The flags for pictures need --screenshot</source>
        <translation>Die Optionen für Bilder brauchen --screenshot</translation>
    </message>
    <message>
        <source>A picture&apos;s side can have at most %1 pixels</source>
        <translation>Eine Bildseite darf höchstens %1 Pixel haben</translation>
    </message>
    <message>
        <source>--frames goes beyond the dataset&apos;s last frame, which is %1</source>
        <translation>--frames reicht über den letzten Frame des Datensatzes hinaus, Nummer %1</translation>
    </message>
    <message>
        <source>This describes the points in coord.npy, so it is not taken for a frame. Files like this one: %1.</source>
        <translation>Diese Datei beschreibt die Punkte in coord.npy und gilt daher nicht als Frame. Dateien dieser Art: %1.</translation>
    </message>
    <message>
        <source>These labels are not read, because the file that they are named after is not there. If you renamed it, rename them to match. Files like this one: %1.</source>
        <translation>Diese Labels werden nicht gelesen, weil die Datei fehlt, nach der sie benannt sind. Falls Sie sie umbenannt haben, benennen Sie die Labels ebenso um. Dateien dieser Art: %1.</translation>
    </message>
    <message>
        <source>The cloud changed on disk while it was being read.</source>
        <translation>Die Punktwolke hat sich während des Lesens auf der Festplatte geändert.</translation>
    </message>
    <message>
        <source>This describes the points in coord.npy beside it. Open that file instead.</source>
        <translation>Diese Datei beschreibt die Punkte in coord.npy daneben. Öffnen Sie stattdessen jene Datei.</translation>
    </message>
    <message>
        <source>The file is cut off after %1 bytes. If it is a copy, copy it again.</source>
        <translation>Die Datei bricht nach %1 Bytes ab. Falls sie eine Kopie ist, kopieren Sie sie erneut.</translation>
    </message>
    <message>
        <source>&quot;%1&quot; is not a key of a viewpoint.</source>
        <translation>„%1“ ist kein Schlüssel eines Blickwinkels.</translation>
    </message>
    <message>
        <source>look needs an object whose values are numbers, texts, true or false.</source>
        <translation>look braucht ein Objekt, dessen Werte Zahlen, Texte, true oder false sind.</translation>
    </message>
    <message>
        <source>%1 needs a number.</source>
        <translation>%1 braucht eine Zahl.</translation>
    </message>
    <message>
        <source>%1 must lie between %2 and %3.</source>
        <translation>%1 muss zwischen %2 und %3 liegen.</translation>
    </message>
    <message>
        <source>target needs three numbers, as in [10, 0, -1.5].</source>
        <translation>target braucht drei Zahlen, etwa [10, 0, -1.5].</translation>
    </message>
    <message>
        <source>distance must be more than 0.</source>
        <translation>distance muss größer als 0 sein.</translation>
    </message>
    <message>
        <source>%1 needs true or false.</source>
        <translation>%1 braucht true oder false.</translation>
    </message>
    <message>
        <source>The first line must be %1</source>
        <translation>Die erste Zeile muss %1 lauten</translation>
    </message>
</context>
<context>
    <name>Display</name>
    <message>
        <source>Prediction</source>
        <translation>Vorhersage</translation>
    </message>
    <message>
        <source>Truth</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Errors</source>
        <translation>Fehler</translation>
    </message>
    <message>
        <source>Signed distance</source>
        <translation>Abstand mit Vorzeichen</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Höhe</translation>
    </message>
    <message>
        <source>Intensity</source>
        <translation>Intensität</translation>
    </message>
    <message>
        <source>Changes since pin</source>
        <translation>Änderungen seit Anheften</translation>
    </message>
    <message>
        <source>Kept Gaussians</source>
        <translation>Behaltene Gaußverteilungen</translation>
    </message>
    <message>
        <source>The Gaussians that model the road, as solid ellipses. Click one for its figures.</source>
        <translation>Die Gaußverteilungen der Fahrbahn, als durchgezogene Ellipsen. Ein Klick zeigt ihre Werte.</translation>
    </message>
    <message>
        <source>Pruned Gaussians</source>
        <translation>Verworfene Gaußverteilungen</translation>
    </message>
    <message>
        <source>The Gaussians that were dropped, as dashed ellipses. Click one to see why.</source>
        <translation>Die verworfenen Gaußverteilungen, als gestrichelte Ellipsen. Ein Klick zeigt den Grund.</translation>
    </message>
    <message>
        <source>Normals</source>
        <translation>Normalen</translation>
    </message>
    <message>
        <source>A line along the normal of each Gaussian shown</source>
        <translation>Eine Linie entlang der Normale jeder gezeigten Gaußverteilung</translation>
    </message>
    <message>
        <source>Road surface</source>
        <translation>Fahrbahnfläche</translation>
    </message>
    <message>
        <source>The fitted road, as a translucent sheet</source>
        <translation>Die angepasste Fahrbahn, als durchscheinende Fläche</translation>
    </message>
    <message>
        <source>Fade where guessed</source>
        <translation>Geschätztes abblenden</translation>
    </message>
    <message>
        <source>Fades points far from any kept Gaussian, where the road&apos;s level is a guess</source>
        <translation>Blendet Punkte fern jeder behaltenen Gaußverteilung ab, wo die Fahrbahnhöhe geschätzt ist</translation>
    </message>
    <message>
        <source>Ground grid</source>
        <translation>Bodenraster</translation>
    </message>
    <message>
        <source>A level grid in metres</source>
        <translation>Ein waagerechtes Raster in Metern</translation>
    </message>
    <message>
        <source>Legend</source>
        <translation>Legende</translation>
    </message>
    <message>
        <source>What the colours mean, in the view and in screenshots</source>
        <translation>Was die Farben bedeuten, in der Ansicht und auf Bildschirmfotos</translation>
    </message>
    <message>
        <source>Dataset&apos;s class</source>
        <translation>Klasse im Datensatz</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Frame</translation>
    </message>
    <message>
        <source>What moved</source>
        <translation>Bewegtes</translation>
    </message>
    <message>
        <source>In the merged view, the trails of passing cars and people</source>
        <translation>In der zusammengeführten Ansicht die Spuren vorbeikommender Autos und Personen</translation>
    </message>
    <message>
        <source>Scale bar</source>
        <translation>Maßstabsleiste</translation>
    </message>
    <message>
        <source>A length in metres, which in perspective holds at the centre of the view</source>
        <translation>Eine Länge in Metern, die in der Perspektive für die Bildmitte gilt</translation>
    </message>
    <message>
        <source>Axes</source>
        <translation>Achsen</translation>
    </message>
    <message>
        <source>The directions of x, y and z</source>
        <translation>Die Richtungen von x, y und z</translation>
    </message>
    <message>
        <source>Boxes and hints</source>
        <translation>Bereiche und Hinweise</translation>
    </message>
    <message>
        <source>The ROI, the scoring box and the hints</source>
        <translation>Die ROI, der Bewertungsbereich und die Hinweise</translation>
    </message>
    <message>
        <source>Shading</source>
        <translation>Schattierung</translation>
    </message>
    <message>
        <source>Darkens points behind nearer ones, which gives depth. Without a graphics card, it waits until the camera rests.</source>
        <translation>Dunkelt Punkte hinter näheren ab und gibt so Tiefe. Ohne Grafikkarte geschieht das erst, wenn die Kamera ruht.</translation>
    </message>
    <message>
        <source>Small things stand out</source>
        <translation>Kleines hervorheben</translation>
    </message>
    <message>
        <source>In the prediction&apos;s colours, enlarges small things on the road and dulls kerbs, walls, cars and trees</source>
        <translation>Vergrößert in den Farben der Vorhersage kleine Dinge auf der Straße und dämpft Bordsteine, Mauern, Autos und Bäume</translation>
    </message>
    <message>
        <source>Obstacle marks</source>
        <translation>Hindernismarken</translation>
    </message>
    <message>
        <source>A ring and a height for each listed stone and pothole</source>
        <translation>Ein Ring und eine Höhe für jeden gelisteten Stein und jedes Schlagloch</translation>
    </message>
    <message>
        <source>Distance map</source>
        <translation>Abstandskarte</translation>
    </message>
    <message>
        <source>While colouring by signed distance, fills the ground between the points and draws contours at ±ε_d</source>
        <translation>Füllt beim Färben nach Abstand den Boden zwischen den Punkten und zeichnet Höhenlinien bei ±ε_d</translation>
    </message>
    <message>
        <source>Filled ellipses</source>
        <translation>Gefüllte Ellipsen</translation>
    </message>
    <message>
        <source>Fills each Gaussian shown with its colour</source>
        <translation>Füllt jede gezeigte Gaußverteilung mit ihrer Farbe</translation>
    </message>
</context>
<context>
    <name>DisplayPanel</name>
    <message>
        <source>Classes shown</source>
        <translation>Gezeigte Klassen</translation>
    </message>
    <message>
        <source>Hide above</source>
        <translation>Ausblenden über</translation>
    </message>
    <message>
        <source>Hides trees, roofs and walls, to see the road beneath</source>
        <translation>Blendet Bäume, Dächer und Wände aus, um die Fahrbahn darunter zu sehen</translation>
    </message>
    <message>
        <source>Height above the road, in metres</source>
        <translation>Höhe über der Fahrbahn, in Metern</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Ebenen</translation>
    </message>
    <message>
        <source>The colours of the classes</source>
        <translation>Die Farben der Klassen</translation>
    </message>
    <message>
        <source>Colour-blind safe</source>
        <translation>Für Farbenblinde</translation>
    </message>
    <message>
        <source>Colours</source>
        <translation>Farben</translation>
    </message>
    <message>
        <source>Point size</source>
        <translation>Punktgröße</translation>
    </message>
    <message>
        <source>The size of points, in pixels</source>
        <translation>Die Größe der Punkte, in Pixeln</translation>
    </message>
    <message>
        <source>No tool changes a hidden point. The class is the true one while colouring by truth or errors, and otherwise the predicted one.</source>
        <translation>Kein Werkzeug ändert einen ausgeblendeten Punkt. Beim Färben nach Referenz oder Fehlern gilt die wahre Klasse, sonst die vorhergesagte.</translation>
    </message>
    <message>
        <source>Heights</source>
        <translation>Höhen</translation>
    </message>
    <message>
        <source>What the colours of the Gaussians show: whether each is kept, its slope, or its height above the road around it</source>
        <translation>Was die Farben der Gaußverteilungen zeigen: ob sie behalten wurden, ihre Neigung oder ihre Höhe über der Straße ringsum</translation>
    </message>
    <message>
        <source>Kept or pruned</source>
        <translation>Behalten oder nicht</translation>
    </message>
    <message>
        <source>Slope</source>
        <translation>Neigung</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Versatz</translation>
    </message>
    <message>
        <source>Ellipses</source>
        <translation>Ellipsen</translation>
    </message>
    <message>
        <source>Exaggerates heights above and below the fitted road, in the view and its pictures. Measurements and exported clouds keep the true heights.</source>
        <translation>Überhöht in der Ansicht und ihren Bildern, was über und unter der angepassten Straße liegt. Messwerte und exportierte Punktwolken behalten die wahren Höhen.</translation>
    </message>
</context>
<context>
    <name>Document</name>
    <message>
        <source>The keys that were still waiting were not carried out.</source>
        <translation>Die noch wartenden Tasten wurden nicht ausgeführt.</translation>
    </message>
</context>
<context>
    <name>DriveMenu</name>
    <message>
        <source>&amp;Merge Frames</source>
        <translation>Frames &amp;zusammenführen</translation>
    </message>
    <message>
        <source>Shows this frame with its neighbours, and labels them all at once</source>
        <translation>Zeigt diesen Frame mit seinen Nachbarn und labelt alle zugleich</translation>
    </message>
    <message>
        <source>&amp;Carry to All Frames That See This Place</source>
        <translation>In &amp;alle Frames übertragen, die diese Stelle sehen</translation>
    </message>
    <message>
        <source>Offers this frame&apos;s corrections to the other frames of the drive</source>
        <translation>Bietet die Korrekturen dieses Frames für die anderen Frames der Fahrt an</translation>
    </message>
    <message>
        <source>&amp;Find Objects Along the Drive</source>
        <translation>Objekte entlang der Fahrt &amp;suchen</translation>
    </message>
    <message>
        <source>Lists each stone and pothole once, and the labels that differ between frames</source>
        <translation>Listet jeden Stein und jedes Schlagloch einmal auf, dazu Labels, die zwischen Frames abweichen</translation>
    </message>
    <message>
        <source>Find</source>
        <translation>Suchen</translation>
    </message>
    <message>
        <source>&amp;Next Entry</source>
        <translation>&amp;Nächster Eintrag</translation>
    </message>
    <message>
        <source>Flies to the next entry of the Drive list</source>
        <translation>Fliegt zum nächsten Eintrag der Fahrt-Liste</translation>
    </message>
    <message>
        <source>Next (J)</source>
        <translation>Weiter (J)</translation>
    </message>
    <message>
        <source>&amp;Label in Every Frame</source>
        <translation>In jedem Frame &amp;labeln</translation>
    </message>
    <message>
        <source>Labels the object in every frame that saw it, or gives the few frames the label of the rest</source>
        <translation>Labelt das Objekt in jedem Frame, der es gesehen hat, oder gibt den wenigen Frames das Label der übrigen</translation>
    </message>
    <message>
        <source>Label (L)</source>
        <translation>Labeln (L)</translation>
    </message>
    <message>
        <source>&amp;Export Objects…</source>
        <translation>Objekte &amp;exportieren…</translation>
    </message>
    <message>
        <source>Writes the drive&apos;s objects as CSV or JSON</source>
        <translation>Schreibt die Objekte der Fahrt als CSV oder JSON</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>Export Objects</source>
        <translation>Objekte exportieren</translation>
    </message>
</context>
<context>
    <name>DriveOptions</name>
    <message>
        <source>Choose Scans…</source>
        <translation>Scans auswählen…</translation>
    </message>
    <message>
        <source>Picks a recording&apos;s topic, and keeps every Nth scan or one for each stretch driven</source>
        <translation>Wählt das Topic einer Aufzeichnung und behält jeden N-ten Scan oder einen je gefahrener Strecke</translation>
    </message>
    <message>
        <source>Poses</source>
        <translation>Posen</translation>
    </message>
    <message>
        <source>The Dataset&apos;s Own</source>
        <translation>Die des Datensatzes</translation>
    </message>
    <message>
        <source>Takes them from the recording, or from its poses.txt</source>
        <translation>Nimmt sie aus der Aufzeichnung oder aus der poses.txt des Datensatzes</translation>
    </message>
    <message>
        <source>From a File…</source>
        <translation>Aus einer Datei…</translation>
    </message>
    <message>
        <source>Reads the scanner&apos;s poses from KITTI or TUM rows</source>
        <translation>Liest die Posen des Scanners aus KITTI- oder TUM-Zeilen</translation>
    </message>
    <message>
        <source>KITTI or TUM poses (*.txt *.tum *.kitti *.csv);;All files (*)</source>
        <translation>KITTI- oder TUM-Posen (*.txt *.tum *.kitti *.csv);;Alle Dateien (*)</translation>
    </message>
</context>
<context>
    <name>DrivePanel</name>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Size (m)</source>
        <translation>Größe (m)</translation>
    </message>
    <message>
        <source>Height (m)</source>
        <translation>Höhe (m)</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Frames</translation>
    </message>
    <message>
        <source>Saw flat road</source>
        <translation>Sahen ebene Fahrbahn</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Konfidenz</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Frame</translation>
    </message>
    <message>
        <source>A few frames say</source>
        <translation>Wenige Frames sagen</translation>
    </message>
    <message>
        <source>Most say</source>
        <translation>Die meisten sagen</translation>
    </message>
    <message>
        <source>Few</source>
        <translation>Wenige</translation>
    </message>
    <message>
        <source>Most</source>
        <translation>Die meisten</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>How many frames the merged view shows</source>
        <translation>Wie viele Frames die zusammengeführte Ansicht zeigt</translation>
    </message>
    <message>
        <source>Merge frames:</source>
        <translation>Frames zusammenführen:</translation>
    </message>
    <message>
        <source>Show what moved</source>
        <translation>Bewegtes zeigen</translation>
    </message>
    <message>
        <source>In the merged view, the trails of passing cars and people</source>
        <translation>In der zusammengeführten Ansicht die Spuren vorbeikommender Autos und Personen</translation>
    </message>
    <message>
        <source>Click an entry to go there. Positions are measured from the first frame.</source>
        <translation>Ein Klick auf einen Eintrag führt dorthin. Positionen gelten ab dem ersten Frame.</translation>
    </message>
    <message>
        <source>Objects</source>
        <translation>Objekte</translation>
    </message>
    <message>
        <source>Inconsistent labels</source>
        <translation>Uneinheitliche Labels</translation>
    </message>
    <message>
        <source>Find lists each stone and pothole of this drive once, and the places that a few frames label differently from the rest.</source>
        <translation>„Suchen“ listet jeden Stein und jedes Schlagloch dieser Fahrt einmal auf, dazu die Stellen, die wenige Frames anders labeln als der Rest.</translation>
    </message>
    <message>
        <source>The frames of this drive agree with each other.</source>
        <translation>Die Frames dieser Fahrt stimmen überein.</translation>
    </message>
    <message>
        <source>Stone</source>
        <translation>Stein</translation>
    </message>
    <message>
        <source>Pothole</source>
        <translation>Schlagloch</translation>
    </message>
    <message>
        <source>Confidence %1 or more</source>
        <translation>Konfidenz ab %1</translation>
    </message>
    <message>
        <source>No stone or pothole on this drive reaches this confidence. A lower one lists more.</source>
        <translation>Kein Stein und kein Schlagloch auf dieser Fahrt erreicht diese Konfidenz. Eine geringere listet mehr.</translation>
    </message>
</context>
<context>
    <name>EditMenu</name>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Rückgängig</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>&amp;Wiederholen</translation>
    </message>
    <message>
        <source>Undoes the last edit to this frame</source>
        <translation>Macht die letzte Änderung an diesem Frame rückgängig</translation>
    </message>
    <message>
        <source>Redoes the edit that was undone</source>
        <translation>Wiederholt die rückgängig gemachte Änderung</translation>
    </message>
    <message>
        <source>Take &amp;LOGOS&apos;s Labels</source>
        <translation>&amp;LOGOS-Labels übernehmen</translation>
    </message>
    <message>
        <source>&amp;Carry to Next Frame</source>
        <translation>In nächsten Frame ü&amp;bertragen</translation>
    </message>
    <message>
        <source>Previews this frame&apos;s corrections in the next one, placed by their poses</source>
        <translation>Zeigt die Korrekturen dieses Frames anhand der Posen als Vorschau im nächsten</translation>
    </message>
    <message>
        <source>Remove All &amp;Hints</source>
        <translation>Alle &amp;Hinweise entfernen</translation>
    </message>
    <message>
        <source>Removes this frame&apos;s road and not-road hints</source>
        <translation>Entfernt die Hinweise dieses Frames auf Fahrbahn und Nicht-Fahrbahn</translation>
    </message>
    <message>
        <source>Remove all hints</source>
        <translation>Alle Hinweise entfernen</translation>
    </message>
    <message>
        <source>&amp;Finish</source>
        <translation>Ab&amp;schließen</translation>
    </message>
    <message>
        <source>Ca&amp;ncel</source>
        <translation>&amp;Abbrechen</translation>
    </message>
    <message>
        <source>Closes a polygon, applies a preview, or else clicks at the cross in the middle of the view</source>
        <translation>Schließt ein Polygon, wendet eine Vorschau an oder klickt sonst am Fadenkreuz in der Mitte der Ansicht</translation>
    </message>
    <message>
        <source>Makes the prediction the truth of this frame, but for what you have labelled</source>
        <translation>Macht die Vorhersage zur Referenz dieses Frames, außer wo Sie selbst gelabelt haben</translation>
    </message>
    <message>
        <source>Gives up the gesture, preview, job or tool, and returns to the 3D view</source>
        <translation>Bricht Geste, Vorschau, Aufgabe oder Werkzeug ab und kehrt zur 3D-Ansicht zurück</translation>
    </message>
</context>
<context>
    <name>Exports</name>
    <message>
        <source>Wrote %1</source>
        <translation>%1 wurde geschrieben</translation>
    </message>
    <message>
        <source>Export Obstacles</source>
        <translation>Hindernisse exportieren</translation>
    </message>
    <message>
        <source>Name the preset; those in this folder are listed in the Studio</source>
        <translation>Voreinstellung benennen; die aus diesem Ordner erscheinen im Studio</translation>
    </message>
</context>
<context>
    <name>FigureMenus</name>
    <message>
        <source>Export Pic&amp;ture…</source>
        <translation>Bild expor&amp;tieren…</translation>
    </message>
    <message>
        <source>Saves the 3D view with its legend as PNG, JPEG or PDF, for this frame or a range</source>
        <translation>Speichert die 3D-Ansicht mit Legende als PNG, JPEG oder PDF, für diesen Frame oder einen Bereich</translation>
    </message>
    <message>
        <source>Co&amp;py Picture</source>
        <translation>Bild ko&amp;pieren</translation>
    </message>
    <message>
        <source>Puts the 3D view with its legend on the clipboard</source>
        <translation>Legt die 3D-Ansicht mit Legende in die Zwischenablage</translation>
    </message>
    <message>
        <source>The picture is on the clipboard.</source>
        <translation>Das Bild liegt in der Zwischenablage.</translation>
    </message>
    <message>
        <source>Export P&amp;lot</source>
        <translation>Dia&amp;gramm exportieren</translation>
    </message>
    <message>
        <source>Saves the plot as SVG or PDF, or its numbers as CSV</source>
        <translation>Speichert das Diagramm als SVG oder PDF oder seine Zahlen als CSV</translation>
    </message>
    <message>
        <source>Export Profile…</source>
        <translation>Profil exportieren…</translation>
    </message>
    <message>
        <source>There is no profile yet. Press P and drag a strip across the road.</source>
        <translation>Es gibt noch kein Profil. Drücken Sie P und ziehen Sie einen Streifen über die Straße.</translation>
    </message>
    <message>
        <source>Export Histogram…</source>
        <translation>Histogramm exportieren…</translation>
    </message>
    <message>
        <source>There is no histogram: this prediction has no signed distances.</source>
        <translation>Es gibt kein Histogramm: Diese Vorhersage hat keine Abstände zur Straße.</translation>
    </message>
    <message>
        <source>Export F1 Curve…</source>
        <translation>F1-Kurve exportieren…</translation>
    </message>
    <message>
        <source>There is no F1 curve: it needs signed distances and labelled obstacles.</source>
        <translation>Es gibt keine F1-Kurve: Sie braucht Abstände zur Straße und gelabelte Hindernisse.</translation>
    </message>
    <message>
        <source>Export Sweep…</source>
        <translation>Rastersuche exportieren…</translation>
    </message>
    <message>
        <source>There is no sweep yet. Start one on the Tuning tab.</source>
        <translation>Es gibt noch keine Rastersuche. Starten Sie eine im Reiter Optimierung.</translation>
    </message>
    <message>
        <source>The export would replace files, such as this one.</source>
        <translation>Der Export würde Dateien ersetzen, etwa diese.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Taking the pictures…</source>
        <translation>Die Bilder werden aufgenommen…</translation>
    </message>
    <message>
        <source>Pictures written to %1: %2 of %3</source>
        <translation>Nach %1 geschriebene Bilder: %2 von %3</translation>
    </message>
    <message>
        <source>The numbers, as CSV</source>
        <translation>Die Zahlen als CSV</translation>
    </message>
</context>
<context>
    <name>FileKinds</name>
    <message>
        <source>The name of a picture must end in .png, .jpg or .pdf.</source>
        <translation>Der Name eines Bildes muss auf .png, .jpg oder .pdf enden.</translation>
    </message>
    <message>
        <source>The name of a plot must end in .svg, .pdf or .csv.</source>
        <translation>Der Name eines Diagramms muss auf .svg, .pdf oder .csv enden.</translation>
    </message>
</context>
<context>
    <name>FileMenu</name>
    <message>
        <source>Open &amp;Folder…</source>
        <translation>&amp;Ordner öffnen…</translation>
    </message>
    <message>
        <source>Open Folder</source>
        <translation>Ordner öffnen</translation>
    </message>
    <message>
        <source>Open the Sa&amp;mple</source>
        <translation>Beis&amp;piel öffnen</translation>
    </message>
    <message>
        <source>Opens a simulated street and mine road to practise on</source>
        <translation>Öffnet eine simulierte Straße und Tagebaupiste zum Üben</translation>
    </message>
    <message>
        <source>Open &amp;Recent</source>
        <translation>&amp;Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>Clear the List</source>
        <translation>Liste leeren</translation>
    </message>
    <message>
        <source>&amp;Up Axis</source>
        <translation>&amp;Hochachse</translation>
    </message>
    <message>
        <source>U&amp;nits</source>
        <translation>Ei&amp;nheit</translation>
    </message>
    <message>
        <source>Metres</source>
        <translation>Meter</translation>
    </message>
    <message>
        <source>Centimetres</source>
        <translation>Zentimeter</translation>
    </message>
    <message>
        <source>Millimetres</source>
        <translation>Millimeter</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Fuß</translation>
    </message>
    <message>
        <source>Layout of .bin Files</source>
        <translation>Aufbau von .bin-Dateien</translation>
    </message>
    <message>
        <source>By Content</source>
        <translation>Nach Inhalt</translation>
    </message>
    <message>
        <source>Four Floats (KITTI)</source>
        <translation>Vier Floats (KITTI)</translation>
    </message>
    <message>
        <source>Five Floats (nuScenes)</source>
        <translation>Fünf Floats (nuScenes)</translation>
    </message>
    <message>
        <source>&amp;Save</source>
        <translation>&amp;Speichern</translation>
    </message>
    <message>
        <source>Saves this frame&apos;s labels</source>
        <translation>Speichert die Labels dieses Frames</translation>
    </message>
    <message>
        <source>Save &amp;All</source>
        <translation>&amp;Alle speichern</translation>
    </message>
    <message>
        <source>Saves the labels of every modified frame</source>
        <translation>Speichert die Labels aller geänderten Frames</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>Copies the dataset with your edits to a folder, and goes on there</source>
        <translation>Kopiert den Datensatz mit Ihren Änderungen in einen Ordner und arbeitet dort weiter</translation>
    </message>
    <message>
        <source>Re&amp;vert to Original</source>
        <translation>O&amp;riginal wiederherstellen</translation>
    </message>
    <message>
        <source>Brings back this frame&apos;s labels from before the first save; it can be undone</source>
        <translation>Holt die Labels dieses Frames von vor dem ersten Speichern zurück; das lässt sich rückgängig machen</translation>
    </message>
    <message>
        <source>&amp;Export Labels…</source>
        <translation>Labels &amp;exportieren…</translation>
    </message>
    <message>
        <source>Writes truth, predictions, Gaussians or a report of changes</source>
        <translation>Schreibt Referenz, Vorhersagen, Gaußverteilungen oder einen Änderungsbericht</translation>
    </message>
    <message>
        <source>Export O&amp;bstacles…</source>
        <translation>Hin&amp;dernisse exportieren…</translation>
    </message>
    <message>
        <source>Writes this frame&apos;s stones and potholes as CSV or JSON</source>
        <translation>Schreibt die Steine und Schlaglöcher dieses Frames als CSV oder JSON</translation>
    </message>
    <message>
        <source>&amp;Close</source>
        <translation>S&amp;chließen</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Beenden</translation>
    </message>
    <message>
        <source>Opens a folder of frames, or a dataset such as TOSeg or SemanticKITTI</source>
        <translation>Öffnet einen Ordner mit Frames oder einen Datensatz wie TOSeg oder SemanticKITTI</translation>
    </message>
    <message>
        <source>Label Scheme</source>
        <translation>Label-Schema</translation>
    </message>
    <message>
        <source>Metres, with Heights in Feet</source>
        <translation>Meter, Höhen in Fuß</translation>
    </message>
    <message>
        <source>From a File…</source>
        <translation>Aus einer Datei…</translation>
    </message>
    <message>
        <source>Reads ids, names, colours and roles from a TOML file</source>
        <translation>Liest IDs, Namen, Farben und Rollen aus einer TOML-Datei</translation>
    </message>
    <message>
        <source>&amp;Open Cloud or Recording…</source>
        <translation>Punktwolke oder Aufzeichnung ö&amp;ffnen…</translation>
    </message>
    <message>
        <source>Opens one point cloud file, or a ROS recording</source>
        <translation>Öffnet eine Punktwolkendatei oder eine ROS-Aufzeichnung</translation>
    </message>
    <message>
        <source>Clouds and recordings (%1);;All files (*)</source>
        <translation>Punktwolken und Aufzeichnungen (%1);;Alle Dateien (*)</translation>
    </message>
    <message>
        <source>Open Cloud or Recording</source>
        <translation>Punktwolke oder Aufzeichnung öffnen</translation>
    </message>
</context>
<context>
    <name>FramesMenu</name>
    <message>
        <source>&amp;Previous Frame</source>
        <translation>&amp;Vorheriger Frame</translation>
    </message>
    <message>
        <source>&amp;Next Frame</source>
        <translation>&amp;Nächster Frame</translation>
    </message>
    <message>
        <source>Pla&amp;y or Pause</source>
        <translation>&amp;Abspielen oder anhalten</translation>
    </message>
    <message>
        <source>Mark as To Do</source>
        <translation>Als offen markieren</translation>
    </message>
    <message>
        <source>Mark as Done</source>
        <translation>Als fertig markieren</translation>
    </message>
    <message>
        <source>Mark as Flagged</source>
        <translation>Mit Fähnchen markieren</translation>
    </message>
    <message>
        <source>&amp;Scan the Dataset</source>
        <translation>Datensatz &amp;prüfen</translation>
    </message>
    <message>
        <source>Scores every frame and finds the suspect labels</source>
        <translation>Bewertet jeden Frame und findet verdächtige Labels</translation>
    </message>
    <message>
        <source>Scan</source>
        <translation>Prüfen</translation>
    </message>
    <message>
        <source>Next S&amp;uspect</source>
        <translation>Nächster Ver&amp;dacht</translation>
    </message>
    <message>
        <source>Flies to the next label that looks wrong</source>
        <translation>Fliegt zum nächsten Label, das falsch aussieht</translation>
    </message>
    <message>
        <source>Next (Tab)</source>
        <translation>Weiter (Tab)</translation>
    </message>
    <message>
        <source>P&amp;revious Suspect</source>
        <translation>V&amp;orheriger Verdacht</translation>
    </message>
    <message>
        <source>&amp;Accept LOGOS&apos;s Label</source>
        <translation>&amp;LOGOS-Label annehmen</translation>
    </message>
    <message>
        <source>Gives the suspect&apos;s points LOGOS&apos;s label</source>
        <translation>Gibt den verdächtigen Punkten das Label von LOGOS</translation>
    </message>
    <message>
        <source>Accept (A)</source>
        <translation>Annehmen (A)</translation>
    </message>
    <message>
        <source>&amp;Keep the Truth</source>
        <translation>Referenz &amp;behalten</translation>
    </message>
    <message>
        <source>Keeps the suspect&apos;s labels, and does not raise it again</source>
        <translation>Behält die Labels der verdächtigen Punkte und fragt nicht wieder</translation>
    </message>
    <message>
        <source>Keep (K)</source>
        <translation>Behalten (K)</translation>
    </message>
    <message>
        <source>S&amp;ort By</source>
        <translation>&amp;Sortieren nach</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Name</translation>
    </message>
    <message>
        <source>Suspects</source>
        <translation>Verdachtsfälle</translation>
    </message>
    <message>
        <source>Choose it again to reverse the order</source>
        <translation>Erneutes Wählen kehrt die Reihenfolge um</translation>
    </message>
</context>
<context>
    <name>FramesPanel</name>
    <message>
        <source>Frames</source>
        <translation>Frames</translation>
    </message>
    <message>
        <source>No frame passes the filter.</source>
        <translation>Kein Frame passt zum Filter.</translation>
    </message>
    <message>
        <source>Which frames are listed and stepped through</source>
        <translation>Welche Frames aufgelistet und durchlaufen werden</translation>
    </message>
    <message>
        <source>All frames</source>
        <translation>Alle Frames</translation>
    </message>
    <message>
        <source>To do</source>
        <translation>Offen</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>Mit Fähnchen</translation>
    </message>
    <message>
        <source>Unsaved</source>
        <translation>Ungespeichert</translation>
    </message>
    <message>
        <source>F1 below</source>
        <translation>F1 unter</translation>
    </message>
    <message>
        <source>Suspects, at least</source>
        <translation>Verdachtsfälle ab</translation>
    </message>
    <message>
        <source>The filter&apos;s limit</source>
        <translation>Der Grenzwert des Filters</translation>
    </message>
</context>
<context>
    <name>GaussianCard</name>
    <message>
        <source>Centre: %1  %2  %3 m</source>
        <translation>Mitte: %1  %2  %3 m</translation>
    </message>
    <message>
        <source>Points: %1, window %2</source>
        <translation>Punkte: %1, Fenster %2</translation>
    </message>
    <message>
        <source>Spread: %1 × %2</source>
        <translation>Streuung: %1 × %2</translation>
    </message>
    <message>
        <source>Thickness: %1</source>
        <translation>Dicke: %1</translation>
    </message>
    <message>
        <source>Tilt: %1°</source>
        <translation>Neigung: %1°</translation>
    </message>
    <message>
        <source>Above the road around it: %1 m</source>
        <translation>Über der Fahrbahn ringsum: %1 m</translation>
    </message>
    <message>
        <source>Chance that it is road: %1</source>
        <translation>Wahrscheinlichkeit für Fahrbahn: %1</translation>
    </message>
</context>
<context>
    <name>GaussianShapes</name>
    <message>
        <source>Kept Gaussian</source>
        <translation>Behaltene Gaußverteilung</translation>
    </message>
    <message>
        <source>Slope %1°</source>
        <translation>Neigung %1°</translation>
    </message>
    <message>
        <source>Offset %1 m</source>
        <translation>Versatz %1 m</translation>
    </message>
    <message>
        <source>Pruned Gaussian</source>
        <translation>Verworfene Gaußverteilung</translation>
    </message>
</context>
<context>
    <name>Gestures</name>
    <message>
        <source>LOGOS&apos;s labels</source>
        <translation>LOGOS-Labels</translation>
    </message>
    <message>
        <source>%1, in %2 frames</source>
        <translation>%1, in %2 Frames</translation>
    </message>
    <message>
        <source>Depth held back %1 behind other things.</source>
        <translation>„Tiefe“ hat %1 hinter anderen Dingen ausgelassen.</translation>
    </message>
    <message>
        <source>The limits on the Labels panel held back %1.</source>
        <translation>Die Grenzen im Bereich „Labels“ haben %1 ausgelassen.</translation>
    </message>
    <message>
        <source>%1 moved; press U to label them in single frames.</source>
        <translation>%1 haben sich bewegt; drücken Sie U, um sie in einzelnen Frames zu labeln.</translation>
    </message>
    <message>
        <source>Replace hand labels: %1</source>
        <translation>Eigene Labels ersetzen: %1</translation>
    </message>
</context>
<context>
    <name>Halves</name>
    <message>
        <source>Another program&apos;s output</source>
        <translation>Ausgabe eines anderen Programms</translation>
    </message>
    <message>
        <source>Pinned: %1</source>
        <translation>Angeheftet: %1</translation>
    </message>
</context>
<context>
    <name>HelpMenu</name>
    <message>
        <source>&amp;Shortcuts</source>
        <translation>&amp;Tastenkürzel</translation>
    </message>
    <message>
        <source>Lists every key and mouse gesture</source>
        <translation>Listet alle Tasten und Mausgesten auf</translation>
    </message>
    <message>
        <source>&amp;About LOGOS Studio</source>
        <translation>Ü&amp;ber LOGOS Studio</translation>
    </message>
    <message>
        <source>LOGOS Studio %1

Finds, shows and labels tiny road obstacles in LiDAR scans. The method is LOGOS, by Nan Ming, Yeqiang Qian, Chunxiang Wang and Ming Yang.

Built with Qt, VTK and PCL. The translations were made by a language model.</source>
        <translation>LOGOS Studio %1

Findet, zeigt und labelt kleine Fahrbahnhindernisse in LiDAR-Scans. Die Methode ist LOGOS, von Nan Ming, Yeqiang Qian, Chunxiang Wang und Ming Yang.

Erstellt mit Qt, VTK und PCL. Die Übersetzungen stammen von einem Sprachmodell.</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>&amp;Handbuch</translation>
    </message>
    <message>
        <source>Explains each task, with pictures, in English</source>
        <translation>Erklärt jede Aufgabe mit Bildern, auf Englisch</translation>
    </message>
</context>
<context>
    <name>HintTool</name>
    <message>
        <source>Remove a hint</source>
        <translation>Hinweis entfernen</translation>
    </message>
    <message>
        <source>Hint: road</source>
        <translation>Hinweis: Fahrbahn</translation>
    </message>
    <message>
        <source>Hint: not road</source>
        <translation>Hinweis: keine Fahrbahn</translation>
    </message>
    <message>
        <source>A hint goes on a point; there is none under the mouse.</source>
        <translation>Ein Hinweis gehört auf einen Punkt; unter der Maus ist keiner.</translation>
    </message>
</context>
<context>
    <name>LabelsPanel</name>
    <message>
        <source>Brush radius</source>
        <translation>Pinselradius</translation>
    </message>
    <message>
        <source>In pixels; Ctrl+wheel changes it too</source>
        <translation>In Pixeln; Strg+Mausrad ändert ihn auch</translation>
    </message>
    <message>
        <source>Limits for all tools</source>
        <translation>Grenzen für alle Werkzeuge</translation>
    </message>
    <message>
        <source>History of this frame</source>
        <translation>Verlauf dieses Frames</translation>
    </message>
    <message>
        <source>Click a step to go back or forward to it</source>
        <translation>Ein Klick auf einen Schritt führt zu ihm zurück oder vor</translation>
    </message>
    <message>
        <source>As opened</source>
        <translation>Wie geöffnet</translation>
    </message>
    <message>
        <source>TOSeg labels. Saving replaces them and keeps the original.</source>
        <translation>TOSeg-Labels. Speichern ersetzt sie und bewahrt das Original.</translation>
    </message>
    <message>
        <source>These labels are never overwritten: edits go to a file beside the data.</source>
        <translation>Diese Labels werden nie überschrieben: Änderungen kommen in eine Datei neben den Daten.</translation>
    </message>
    <message>
        <source>Labels from the Studio&apos;s own file beside the data.</source>
        <translation>Labels aus der eigenen Datei des Studios neben den Daten.</translation>
    </message>
    <message>
        <source>This frame came without labels. Start from LOGOS&apos;s, then correct them.</source>
        <translation>Dieser Frame kam ohne Labels. Beginnen Sie mit denen von LOGOS und korrigieren Sie sie.</translation>
    </message>
    <message>
        <source>Changes only points that now have this class</source>
        <translation>Ändert nur Punkte, die jetzt diese Klasse haben</translation>
    </message>
    <message>
        <source>Any class</source>
        <translation>Jede Klasse</translation>
    </message>
    <message>
        <source>Locked</source>
        <translation>Gesperrt</translation>
    </message>
    <message>
        <source>Only</source>
        <translation>Nur</translation>
    </message>
    <message>
        <source>Depth</source>
        <translation>Tiefe</translation>
    </message>
    <message>
        <source>Stops a stroke from painting what lies far behind</source>
        <translation>Verhindert, dass ein Strich weit Dahinterliegendes färbt</translation>
    </message>
    <message>
        <source>The gap in depth that ends a selection, in metres</source>
        <translation>Die Lücke in der Tiefe, an der eine Auswahl endet, in Metern</translation>
    </message>
    <message>
        <source>Band of signed distance</source>
        <translation>Abstandsband</translation>
    </message>
    <message>
        <source>Changes only points within these distances of the road</source>
        <translation>Ändert nur Punkte in diesen Abständen zur Fahrbahn</translation>
    </message>
    <message>
        <source>The band&apos;s lower edge, in metres</source>
        <translation>Die Untergrenze des Bandes, in Metern</translation>
    </message>
    <message>
        <source>The band&apos;s upper edge, in metres</source>
        <translation>Die Obergrenze des Bandes, in Metern</translation>
    </message>
    <message>
        <source>Lock the class “%1”: no tool changes its points</source>
        <translation>Klasse „%1“ sperren: Kein Werkzeug ändert ihre Punkte</translation>
    </message>
</context>
<context>
    <name>Lasso</name>
    <message>
        <source>Lasso</source>
        <translation>Lasso</translation>
    </message>
    <message>
        <source>A corner lies behind the camera. Zoom out to finish the polygon.</source>
        <translation>Eine Ecke liegt hinter der Kamera. Zoomen Sie heraus, um das Polygon abzuschließen.</translation>
    </message>
</context>
<context>
    <name>Manual</name>
    <message>
        <source>Manual</source>
        <translation>Handbuch</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Zurück</translation>
    </message>
    <message>
        <source>Goes to the page before</source>
        <translation>Geht zur vorherigen Seite</translation>
    </message>
</context>
<context>
    <name>Marks</name>
    <message>
        <source>Simulated data</source>
        <translation>Simulierte Daten</translation>
    </message>
    <message>
        <source>Grid %1 m</source>
        <translation>Raster %1 m</translation>
    </message>
    <message>
        <source>ROI</source>
        <translation>ROI</translation>
    </message>
    <message>
        <source>Scoring box</source>
        <translation>Bewertungsbereich</translation>
    </message>
    <message>
        <source>Heights ×%1</source>
        <translation>Höhen ×%1</translation>
    </message>
</context>
<context>
    <name>ModelMenu</name>
    <message>
        <source>&amp;Reset Parameters</source>
        <translation>Parameter &amp;zurücksetzen</translation>
    </message>
    <message>
        <source>Goes back to the stock preset&apos;s values</source>
        <translation>Kehrt zu den Werten der mitgelieferten Voreinstellung zurück</translation>
    </message>
    <message>
        <source>&amp;Save Preset…</source>
        <translation>Voreinstellung &amp;speichern…</translation>
    </message>
    <message>
        <source>Saves the parameters under a name, as TOML that --config reads too</source>
        <translation>Speichert die Parameter unter einem Namen, als TOML, das auch --config liest</translation>
    </message>
    <message>
        <source>&amp;Load Preset…</source>
        <translation>Voreinstellung &amp;laden…</translation>
    </message>
    <message>
        <source>Reads the parameters from a TOML file</source>
        <translation>Liest die Parameter aus einer TOML-Datei</translation>
    </message>
    <message>
        <source>Load Preset</source>
        <translation>Voreinstellung laden</translation>
    </message>
    <message>
        <source>Crop to an ROI</source>
        <translation>Auf eine ROI beschneiden</translation>
    </message>
    <message>
        <source>Segments only inside a box, whose handles can be dragged in the view</source>
        <translation>Segmentiert nur in einem Rechteck, dessen Griffe sich in der Ansicht ziehen lassen</translation>
    </message>
    <message>
        <source>Score in a Box</source>
        <translation>In einem Bereich bewerten</translation>
    </message>
    <message>
        <source>Scores only inside a box, whose handles can be dragged in the view</source>
        <translation>Bewertet nur in einem Rechteck, dessen Griffe sich in der Ansicht ziehen lassen</translation>
    </message>
    <message>
        <source>Score in a box</source>
        <translation>In einem Bereich bewerten</translation>
    </message>
    <message>
        <source>&amp;Pin This Result</source>
        <translation>&amp;Ergebnis anheften</translation>
    </message>
    <message>
        <source>Keeps this result, to show what other parameters or methods change</source>
        <translation>Behält dieses Ergebnis, um zu zeigen, was andere Parameter oder Methoden ändern</translation>
    </message>
    <message>
        <source>S&amp;weep</source>
        <translation>&amp;Rastersuche</translation>
    </message>
    <message>
        <source>Scores values of ε_c, ε_d and W around those on the sliders</source>
        <translation>Bewertet Werte von ε_c, ε_d und W rund um die der Regler</translation>
    </message>
    <message>
        <source>&amp;Auto-tune</source>
        <translation>&amp;Automatisch optimieren</translation>
    </message>
    <message>
        <source>Finds the best values, and checks them on frames that it did not tune on</source>
        <translation>Findet die besten Werte und prüft sie an Frames, auf denen nicht optimiert wurde</translation>
    </message>
    <message>
        <source>Shows and scores another program&apos;s output: TOSeg result PCDs or label files</source>
        <translation>Zeigt und bewertet die Ausgabe eines anderen Programms: TOSeg-Ergebnis-PCDs oder Labeldateien</translation>
    </message>
    <message>
        <source>Load Predictions from a &amp;Folder…</source>
        <translation>Vorhersagen aus &amp;Ordner laden…</translation>
    </message>
    <message>
        <source>Load Predictions</source>
        <translation>Vorhersagen laden</translation>
    </message>
    <message>
        <source>Load a Prediction from a F&amp;ile…</source>
        <translation>Vorhersage aus &amp;Datei laden…</translation>
    </message>
    <message>
        <source>&amp;Back to LOGOS</source>
        <translation>Z&amp;urück zu LOGOS</translation>
    </message>
</context>
<context>
    <name>ObstaclesPanel</name>
    <message>
        <source>Kind</source>
        <translation>Art</translation>
    </message>
    <message>
        <source>Size (m)</source>
        <translation>Größe (m)</translation>
    </message>
    <message>
        <source>Height (m)</source>
        <translation>Höhe (m)</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Click an obstacle to go there. A pothole&apos;s height is negative: its depth.</source>
        <translation>Ein Klick führt zum Hindernis. Die Höhe eines Schlaglochs ist negativ: seine Tiefe.</translation>
    </message>
    <message>
        <source>Stone</source>
        <translation>Stein</translation>
    </message>
    <message>
        <source>Pothole</source>
        <translation>Schlagloch</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Konfidenz</translation>
    </message>
    <message>
        <source>Confidence %1 or more: %2 of %3</source>
        <translation>Konfidenz ab %1: %2 von %3</translation>
    </message>
    <message>
        <source>No stone or pothole in this frame reaches this confidence. A lower one lists more, and a lower ε_d finds smaller ones.</source>
        <translation>Kein Stein und kein Schlagloch in diesem Frame erreicht diese Konfidenz. Eine geringere listet mehr, ein kleineres ε_d findet kleinere.</translation>
    </message>
</context>
<context>
    <name>ParametersPanel</name>
    <message>
        <source>Stock values, and the presets that you saved</source>
        <translation>Mitgelieferte Werte und Ihre gespeicherten Voreinstellungen</translation>
    </message>
    <message>
        <source>Keep S at half of W</source>
        <translation>S bei der Hälfte von W halten</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Preset</source>
        <translation>Vorgabe</translation>
    </message>
    <message>
        <source>How the road is modelled</source>
        <translation>Wie die Fahrbahn modelliert wird</translation>
    </message>
    <message>
        <source>Custom</source>
        <translation>Eigene</translation>
    </message>
    <message>
        <source>Off-road, going by the name “%1”</source>
        <translation>Gelände, nach dem Namen „%1“</translation>
    </message>
</context>
<context>
    <name>Picture</name>
    <message>
        <source>the graphics driver cannot draw a picture this large</source>
        <translation>der Grafiktreiber kann kein so großes Bild zeichnen</translation>
    </message>
    <message>
        <source>Qt cannot write a picture of this format.</source>
        <translation>Qt kann kein Bild in diesem Format schreiben.</translation>
    </message>
</context>
<context>
    <name>ProfilePanel</name>
    <message>
        <source>Lasso</source>
        <translation>Lasso</translation>
    </message>
    <message>
        <source>Labels the points that you draw around</source>
        <translation>Labelt die Punkte, die Sie umfahren</translation>
    </message>
    <message>
        <source>Above a line</source>
        <translation>Über Linie</translation>
    </message>
    <message>
        <source>Labels all above the line that you draw</source>
        <translation>Labelt alles über der Linie, die Sie ziehen</translation>
    </message>
    <message>
        <source>Below a line</source>
        <translation>Unter Linie</translation>
    </message>
    <message>
        <source>Labels all below the line that you draw</source>
        <translation>Labelt alles unter der Linie, die Sie ziehen</translation>
    </message>
    <message>
        <source>Ruler</source>
        <translation>Lineal</translation>
    </message>
    <message>
        <source>Measures length and height difference</source>
        <translation>Misst Länge und Höhenunterschied</translation>
    </message>
    <message>
        <source>The strip&apos;s width, in metres</source>
        <translation>Die Breite des Streifens, in Metern</translation>
    </message>
    <message>
        <source>Suspect %1 of %2. Truth: %3. LOGOS: %4.</source>
        <translation>Verdacht %1 von %2. Referenz: %3. LOGOS: %4.</translation>
    </message>
    <message>
        <source>Tab goes to the next suspect.</source>
        <translation>Tab führt zum nächsten Verdacht.</translation>
    </message>
</context>
<context>
    <name>Recipe</name>
    <message>
        <source>the loaded predictions leave out this frame</source>
        <translation>in den geladenen Vorhersagen fehlt dieser Frame</translation>
    </message>
</context>
<context>
    <name>Ruler</name>
    <message>
        <source>Length %1 m, height difference %2 m</source>
        <translation>Länge %1 m, Höhenunterschied %2 m</translation>
    </message>
</context>
<context>
    <name>Sample</name>
    <message>
        <source>the sample cannot be written here</source>
        <translation>das Beispiel lässt sich hier nicht schreiben</translation>
    </message>
</context>
<context>
    <name>Saving</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Saving…</source>
        <translation>Speichere…</translation>
    </message>
    <message>
        <source>Everything is saved.</source>
        <translation>Alles ist gespeichert.</translation>
    </message>
    <message>
        <source>Save As…</source>
        <translation>Speichern unter…</translation>
    </message>
    <message>
        <source>Overwrite</source>
        <translation>Überschreiben</translation>
    </message>
    <message>
        <source>Try Again</source>
        <translation>Erneut versuchen</translation>
    </message>
    <message>
        <source>The labels were not saved. Your edits are still here.</source>
        <translation>Die Labels wurden nicht gespeichert. Ihre Änderungen sind noch da.</translation>
    </message>
    <message>
        <source>Choose an empty folder for a copy of the dataset with your edits</source>
        <translation>Leeren Ordner für eine Kopie des Datensatzes mit Ihren Änderungen wählen</translation>
    </message>
    <message>
        <source>Copying the dataset…</source>
        <translation>Kopiere den Datensatz…</translation>
    </message>
    <message>
        <source>The copy was not made. Your edits are still here.</source>
        <translation>Die Kopie wurde nicht erstellt. Ihre Änderungen sind noch da.</translation>
    </message>
    <message>
        <source>Choose Another Folder…</source>
        <translation>Anderen Ordner wählen…</translation>
    </message>
    <message>
        <source>Saved. You are now working in %1</source>
        <translation>Gespeichert. Sie arbeiten jetzt in %1</translation>
    </message>
    <message>
        <source>Save your edits to these frames first?</source>
        <translation>Ihre Änderungen an diesen Frames zuerst speichern?</translation>
    </message>
    <message>
        <source>Save All</source>
        <translation>Alle speichern</translation>
    </message>
    <message>
        <source>Discard Edits</source>
        <translation>Änderungen verwerfen</translation>
    </message>
    <message>
        <source>The labels of %1 have changed on disk since; the edits would go on top of them.</source>
        <translation>Die Labels von %1 wurden seither auf dem Datenträger geändert; die Änderungen kämen darüber.</translation>
    </message>
    <message>
        <source>The Studio ended with unsaved edits to these frames, the last on %1. Bring them back?</source>
        <translation>Das Studio endete mit ungespeicherten Änderungen an diesen Frames, der letzten am %1. Zurückholen?</translation>
    </message>
    <message>
        <source>Restore Edits</source>
        <translation>Änderungen zurückholen</translation>
    </message>
    <message>
        <source>Ask Next Time</source>
        <translation>Nächstes Mal fragen</translation>
    </message>
    <message>
        <source>and %1 more</source>
        <translation>und %1 weitere</translation>
    </message>
    <message>
        <source>Unsaved edits from an earlier run are waiting in %1</source>
        <translation>In %1 warten ungespeicherte Änderungen von einem früheren Lauf</translation>
    </message>
    <message>
        <source>What is shown is saved. Other unsaved frames: %1</source>
        <translation>Das Gezeigte ist gespeichert. Weitere ungespeicherte Frames: %1</translation>
    </message>
    <message>
        <source>Overwrite All</source>
        <translation>Alle überschreiben</translation>
    </message>
</context>
<context>
    <name>ScaleBar</name>
    <message>
        <source>%1 m at the centre</source>
        <translation>%1 m in der Bildmitte</translation>
    </message>
</context>
<context>
    <name>ScanChooser</name>
    <message>
        <source>Choose Scans</source>
        <translation>Scans auswählen</translation>
    </message>
    <message>
        <source>%1 has scans on several topics. Which one do you want?</source>
        <translation>%1 enthält Scans in mehreren Topics. Welches möchten Sie öffnen?</translation>
    </message>
    <message>
        <source>Which scans of %1 do you want?</source>
        <translation>Welche Scans aus %1 möchten Sie öffnen?</translation>
    </message>
    <message>
        <source>Going by metres reads the poses of the whole drive first. Saved labels stay with their scans, whichever you keep.</source>
        <translation>Für die Auswahl nach Metern werden zuerst die Posen der ganzen Fahrt gelesen. Gespeicherte Labels bleiben bei ihren Scans, gleich welche Sie behalten.</translation>
    </message>
    <message>
        <source>Topic</source>
        <translation>Topic</translation>
    </message>
    <message>
        <source>%1    %2, scans: %3</source>
        <translation>%1    %2, Scans: %3</translation>
    </message>
    <message>
        <source>1 keeps every scan, and 10 keeps one in ten</source>
        <translation>1 behält jeden Scan, 10 jeden zehnten</translation>
    </message>
    <message>
        <source>Leaves out the scans in between, and those taken at a standstill; 0 keeps all</source>
        <translation>Lässt die Scans dazwischen und die im Stillstand aufgenommenen weg; 0 behält alle</translation>
    </message>
    <message>
        <source>Keep one scan in</source>
        <translation>Einen Scan behalten von je</translation>
    </message>
    <message>
        <source>Least distance between scans</source>
        <translation>Mindestabstand zwischen Scans</translation>
    </message>
</context>
<context>
    <name>ScoresPanel</name>
    <message>
        <source>This frame by the rule of TOSeg&apos;s authors, where an obstacle counts only with the right sign; then for positive and for negative obstacles alone</source>
        <translation>Dieser Frame nach der Regel der TOSeg-Autoren, bei der ein Hindernis nur mit richtigem Vorzeichen zählt; dann nur für positive und nur für negative Hindernisse</translation>
    </message>
    <message>
        <source>Points by their true class (rows) and their prediction (columns)</source>
        <translation>Punkte nach wahrer Klasse (Zeilen) und Vorhersage (Spalten)</translation>
    </message>
    <message>
        <source>Precision</source>
        <translation>Präzision</translation>
    </message>
    <message>
        <source>Recall</source>
        <translation>Trefferquote</translation>
    </message>
    <message>
        <source>Accuracy</source>
        <translation>Genauigkeit</translation>
    </message>
    <message>
        <source>No labelled point lies in the scoring box.</source>
        <translation>Im Bewertungsbereich liegt kein gelabelter Punkt.</translation>
    </message>
    <message>
        <source>This frame has no truth to score against. Label it, starting from LOGOS&apos;s labels on the Labels panel.</source>
        <translation>Dieser Frame hat keine Referenz zum Bewerten. Labeln Sie ihn, ausgehend von den LOGOS-Labels im Bereich „Labels“.</translation>
    </message>
    <message>
        <source>All</source>
        <translation>Alle</translation>
    </message>
    <message>
        <source>Pos.</source>
        <translation>Pos.</translation>
    </message>
    <message>
        <source>Neg.</source>
        <translation>Neg.</translation>
    </message>
    <message>
        <source>F1, any sign</source>
        <translation>F1 ohne Vorz.</translation>
    </message>
    <message>
        <source>Road</source>
        <translation>Fahrbahn</translation>
    </message>
    <message>
        <source>No sign</source>
        <translation>Ohne Vorz.</translation>
    </message>
    <message>
        <source>Truth ↓</source>
        <translation>Referenz ↓</translation>
    </message>
    <message>
        <source>None</source>
        <translation>Keine</translation>
    </message>
    <message>
        <source>loaded predictions</source>
        <translation>geladene Vorhersagen</translation>
    </message>
    <message>
        <source>Pinned: %1. Points changed: %2</source>
        <translation>Angeheftet: %1. Geänderte Punkte: %2</translation>
    </message>
    <message>
        <source>Pinned</source>
        <translation>Angeheftet</translation>
    </message>
    <message>
        <source>Change</source>
        <translation>Änderung</translation>
    </message>
</context>
<context>
    <name>ShortcutSheet</name>
    <message>
        <source>Shortcuts</source>
        <translation>Tastenkürzel</translation>
    </message>
    <message>
        <source>In the 3D view</source>
        <translation>In der 3D-Ansicht</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Ziehen</translation>
    </message>
    <message>
        <source>Orbit, or use the tool</source>
        <translation>Drehen oder Werkzeug nutzen</translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation>Umschalt+Ziehen</translation>
    </message>
    <message>
        <source>Orbit with any tool</source>
        <translation>Mit jedem Werkzeug drehen</translation>
    </message>
    <message>
        <source>Right drag</source>
        <translation>Rechts ziehen</translation>
    </message>
    <message>
        <source>Pan</source>
        <translation>Verschieben</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Mausrad</translation>
    </message>
    <message>
        <source>Zoom toward the mouse</source>
        <translation>Zur Maus hin zoomen</translation>
    </message>
    <message>
        <source>Ctrl+wheel</source>
        <translation>Strg+Mausrad</translation>
    </message>
    <message>
        <source>Brush size</source>
        <translation>Pinselgröße</translation>
    </message>
    <message>
        <source>Double or middle click</source>
        <translation>Doppel- oder Mittelklick</translation>
    </message>
    <message>
        <source>Set the pivot</source>
        <translation>Drehpunkt setzen</translation>
    </message>
    <message>
        <source>Hold E</source>
        <translation>E halten</translation>
    </message>
    <message>
        <source>Erase</source>
        <translation>Radieren</translation>
    </message>
    <message>
        <source>Shift+arrows</source>
        <translation>Umschalt+Pfeile</translation>
    </message>
    <message>
        <source>Orbit</source>
        <translation>Drehen</translation>
    </message>
    <message>
        <source>Ctrl+arrows</source>
        <translation>Strg+Pfeile</translation>
    </message>
    <message>
        <source>Zoom</source>
        <translation>Zoomen</translation>
    </message>
    <message>
        <source>Click at the cross</source>
        <translation>Am Fadenkreuz klicken</translation>
    </message>
</context>
<context>
    <name>SuspectsPanel</name>
    <message>
        <source>Frame</source>
        <translation>Frame</translation>
    </message>
    <message>
        <source>Truth</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Points</source>
        <translation>Punkte</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Wert</translation>
    </message>
    <message>
        <source>Clusters where the truth and LOGOS clearly disagree, the clearest first. Click one to go there.</source>
        <translation>Gruppen, in denen sich Referenz und LOGOS klar widersprechen, die klarsten zuerst. Ein Klick führt hin.</translation>
    </message>
    <message>
        <source>Suspects in the frames seen so far: %1</source>
        <translation>Verdachtsfälle in den bisher gesehenen Frames: %1</translation>
    </message>
    <message>
        <source>Suspects in the dataset: %1</source>
        <translation>Verdachtsfälle im Datensatz: %1</translation>
    </message>
    <message>
        <source>Suspects: %1. The parameters have changed since the scan.</source>
        <translation>Verdachtsfälle: %1. Die Parameter wurden seit der Prüfung geändert.</translation>
    </message>
    <message>
        <source>The truth and LOGOS do not clearly disagree anywhere.</source>
        <translation>Referenz und LOGOS widersprechen sich nirgends klar.</translation>
    </message>
    <message>
        <source>Scan the dataset to find labels that look wrong.</source>
        <translation>Prüfen Sie den Datensatz, um Labels zu finden, die falsch aussehen.</translation>
    </message>
</context>
<context>
    <name>Timeline</name>
    <message>
        <source>Timeline</source>
        <translation>Zeitleiste</translation>
    </message>
    <message>
        <source>Drag to move through the recording. Marks show frames that are done, flagged or unsaved</source>
        <translation>Ziehen Sie, um sich durch die Aufzeichnung zu bewegen. Marken zeigen fertige, markierte und ungespeicherte Frames</translation>
    </message>
</context>
<context>
    <name>ToolsMenu</name>
    <message>
        <source>Navigate</source>
        <translation>Navigieren</translation>
    </message>
    <message>
        <source>Drag to orbit; click a Gaussian for its figures</source>
        <translation>Ziehen dreht; ein Klick auf eine Gaußverteilung zeigt ihre Werte</translation>
    </message>
    <message>
        <source>Brush</source>
        <translation>Pinsel</translation>
    </message>
    <message>
        <source>Drag over points to label them; Shift+drag orbits</source>
        <translation>Über Punkte ziehen, um sie zu labeln; Umschalt+Ziehen dreht</translation>
    </message>
    <message>
        <source>Lasso or Polygon</source>
        <translation>Lasso oder Polygon</translation>
    </message>
    <message>
        <source>Draw around points to label them, or click corners and press Enter</source>
        <translation>Punkte umfahren, um sie zu labeln, oder Ecken klicken und Eingabe drücken</translation>
    </message>
    <message>
        <source>Box</source>
        <translation>Rechteck</translation>
    </message>
    <message>
        <source>Drag a box around points to label them</source>
        <translation>Ein Rechteck um Punkte ziehen, um sie zu labeln</translation>
    </message>
    <message>
        <source>Wand</source>
        <translation>Zauberstab</translation>
    </message>
    <message>
        <source>Click a stone or pothole to label all of it</source>
        <translation>Einen Stein oder ein Schlagloch anklicken, um alles davon zu labeln</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Drag across a kerb or pothole to see it from the side</source>
        <translation>Über einen Bordstein oder ein Schlagloch ziehen, um es von der Seite zu sehen</translation>
    </message>
    <message>
        <source>Ruler</source>
        <translation>Lineal</translation>
    </message>
    <message>
        <source>Drag between two points for their distance and height difference</source>
        <translation>Zwischen zwei Punkten ziehen, um Abstand und Höhenunterschied zu messen</translation>
    </message>
    <message>
        <source>Hint: This Is Road</source>
        <translation>Hinweis: Das ist Fahrbahn</translation>
    </message>
    <message>
        <source>Click road that the model missed; click a hint to remove it</source>
        <translation>Fahrbahn anklicken, die das Modell übersah; ein Klick auf einen Hinweis entfernt ihn</translation>
    </message>
    <message>
        <source>Hint: This Is Not Road</source>
        <translation>Hinweis: Das ist keine Fahrbahn</translation>
    </message>
    <message>
        <source>Click what the model took for road; click a hint to remove it</source>
        <translation>Anklicken, was das Modell für Fahrbahn hielt; ein Klick auf einen Hinweis entfernt ihn</translation>
    </message>
    <message>
        <source>LOGOS&apos;s labels</source>
        <translation>LOGOS-Labels</translation>
    </message>
    <message>
        <source>Erase (or hold E)</source>
        <translation>Radieren (oder E halten)</translation>
    </message>
    <message>
        <source>Smaller Brush</source>
        <translation>Kleinerer Pinsel</translation>
    </message>
    <message>
        <source>Larger Brush</source>
        <translation>Größerer Pinsel</translation>
    </message>
    <message>
        <source>The Dataset&apos;s &amp;Classes</source>
        <translation>&amp;Klassen des Datensatzes</translation>
    </message>
</context>
<context>
    <name>TuningPanel</name>
    <message>
        <source>The frames to score on. Of a dataset with both streets and mines, only those like the one shown take part.</source>
        <translation>Die Frames, auf denen bewertet wird. Hat ein Datensatz Straßen und Tagebau, zählen nur Frames wie der gezeigte.</translation>
    </message>
    <message>
        <source>Listed frames</source>
        <translation>Aufgelistete Frames</translation>
    </message>
    <message>
        <source>Selected frames</source>
        <translation>Ausgewählte Frames</translation>
    </message>
    <message>
        <source>This frame</source>
        <translation>Dieser Frame</translation>
    </message>
    <message>
        <source>Use these values</source>
        <translation>Diese Werte verwenden</translation>
    </message>
    <message>
        <source>Puts the tuned values on the sliders</source>
        <translation>Stellt die Regler auf die optimierten Werte</translation>
    </message>
    <message>
        <source>Those frames have no labelled obstacle to score against.</source>
        <translation>Diese Frames haben kein gelabeltes Hindernis zum Bewerten.</translation>
    </message>
    <message>
        <source>Sweep to see F1 for values of ε_c, ε_d and W, or let auto-tune find the best.</source>
        <translation>Die Rastersuche zeigt F1 für Werte von ε_c, ε_d und W; die automatische Optimierung findet die besten.</translation>
    </message>
    <message>
        <source>Best values: ε_c = %1, ε_d = %2, W = %3</source>
        <translation>Beste Werte: ε_c = %1, ε_d = %2, W = %3</translation>
    </message>
    <message>
        <source>F1 on the frames tuned on (%1): %2 → %3 (%4)</source>
        <translation>F1 auf den zur Optimierung genutzten Frames (%1): %2 → %3 (%4)</translation>
    </message>
    <message>
        <source>F1 on the frames held out (%1): %2 → %3 (%4)</source>
        <translation>F1 auf den zurückgehaltenen Frames (%1): %2 → %3 (%4)</translation>
    </message>
    <message>
        <source>No frame could be held out, so the gain may not carry over. Choose more frames.</source>
        <translation>Kein Frame ließ sich zurückhalten; der Gewinn gilt vielleicht nicht anderswo. Wählen Sie mehr Frames.</translation>
    </message>
    <message>
        <source>Keep your values: ε_c = %1, ε_d = %2, W = %3 did no better on the frames held out.</source>
        <translation>Behalten Sie Ihre Werte: ε_c = %1, ε_d = %2, W = %3 schnitten auf den zurückgehaltenen Frames nicht besser ab.</translation>
    </message>
</context>
<context>
    <name>ViewMenu</name>
    <message>
        <source>&amp;Perspective View</source>
        <translation>&amp;Perspektive</translation>
    </message>
    <message>
        <source>&amp;Top View</source>
        <translation>&amp;Draufsicht</translation>
    </message>
    <message>
        <source>&amp;Side View</source>
        <translation>&amp;Seitenansicht</translation>
    </message>
    <message>
        <source>&amp;Driver&apos;s View</source>
        <translation>Fah&amp;rersicht</translation>
    </message>
    <message>
        <source>&amp;Orthographic</source>
        <translation>&amp;Orthografisch</translation>
    </message>
    <message>
        <source>Draws far things as large as near ones</source>
        <translation>Zeichnet Fernes so groß wie Nahes</translation>
    </message>
    <message>
        <source>&amp;Colour By</source>
        <translation>&amp;Färben nach</translation>
    </message>
    <message>
        <source>&amp;Layers</source>
        <translation>&amp;Ebenen</translation>
    </message>
    <message>
        <source>T&amp;heme</source>
        <translation>Farbs&amp;chema</translation>
    </message>
    <message>
        <source>Dark</source>
        <translation>Dunkel</translation>
    </message>
    <message>
        <source>Light</source>
        <translation>Hell</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>Spr&amp;ache</translation>
    </message>
    <message>
        <source>As the System</source>
        <translation>Wie das System</translation>
    </message>
    <message>
        <source>Distance &amp;Map</source>
        <translation>Abstands&amp;karte</translation>
    </message>
    <message>
        <source>Shows the signed distance from above, as a map with contours at ±ε_d</source>
        <translation>Zeigt den Abstand von oben, als Karte mit Höhenlinien bei ±ε_d</translation>
    </message>
    <message>
        <source>E&amp;xaggerate Heights</source>
        <translation>Höhen über&amp;treiben</translation>
    </message>
    <message>
        <source>Steps through 2, 5 and 10 times the heights above the road, and back to 1</source>
        <translation>Wechselt zur 2-, 5- und 10-fachen Höhe über der Straße und zurück zur einfachen</translation>
    </message>
    <message>
        <source>Truth &amp;Beside Prediction</source>
        <translation>&amp;Referenz neben Vorhersage</translation>
    </message>
    <message>
        <source>Splits the view, with one camera for both halves</source>
        <translation>Teilt die Ansicht, mit einer Kamera für beide Hälften</translation>
    </message>
    <message>
        <source>Pi&amp;nned Beside Present</source>
        <translation>Angeheftetes &amp;neben Aktuellem</translation>
    </message>
    <message>
        <source>Keeps this result in the right half, while you try other settings or methods in the left</source>
        <translation>Behält dieses Ergebnis in der rechten Hälfte, während Sie links andere Einstellungen oder Methoden erproben</translation>
    </message>
</context>
<context>
    <name>ViewpointMenu</name>
    <message>
        <source>Save Vie&amp;wpoint…</source>
        <translation>Blick&amp;winkel speichern…</translation>
    </message>
    <message>
        <source>Keeps this frame, camera and display under a name, with the dataset</source>
        <translation>Bewahrt Frame, Kamera und Anzeige unter einem Namen beim Datensatz auf</translation>
    </message>
    <message>
        <source>&amp;Go to Viewpoint</source>
        <translation>Zu Blickwinkel &amp;gehen</translation>
    </message>
    <message>
        <source>&amp;Remove Viewpoint</source>
        <translation>Blickwinkel entfe&amp;rnen</translation>
    </message>
    <message>
        <source>None has been saved</source>
        <translation>Es wurde keiner gespeichert</translation>
    </message>
    <message>
        <source>Save Viewpoint</source>
        <translation>Blickwinkel speichern</translation>
    </message>
    <message>
        <source>A name, such as kerb or fig3:</source>
        <translation>Ein Name, etwa Bordstein oder Abb3:</translation>
    </message>
    <message>
        <source>Replace the viewpoint of this name?</source>
        <translation>Den Blickwinkel dieses Namens ersetzen?</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>The viewpoint is saved with the dataset.</source>
        <translation>Der Blickwinkel ist beim Datensatz gespeichert.</translation>
    </message>
    <message>
        <source>The dataset is read-only, so the viewpoint is kept in your home folder.</source>
        <translation>Der Datensatz ist schreibgeschützt, daher liegt der Blickwinkel in Ihrem persönlichen Ordner.</translation>
    </message>
    <message>
        <source>Remove this viewpoint?</source>
        <translation>Diesen Blickwinkel entfernen?</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Entfernen</translation>
    </message>
</context>
<context>
    <name>Wand</name>
    <message>
        <source>No obstacle there: the wand takes points beyond ε_d, within the limits.</source>
        <translation>Dort ist kein Hindernis: Der Zauberstab nimmt Punkte jenseits von ε_d, im Rahmen der Grenzen.</translation>
    </message>
    <message>
        <source>Wand</source>
        <translation>Zauberstab</translation>
    </message>
    <message>
        <source>Preview: this is larger than a stone or a pothole. The wand would label %1 points.</source>
        <translation>Vorschau: Das ist größer als ein Stein oder ein Schlagloch. Der Zauberstab würde %1 Punkte labeln.</translation>
    </message>
</context>
<context>
    <name>logos::ui::Background</name>
    <message>
        <source>There is not enough memory for this.</source>
        <translation>Dafür reicht der Arbeitsspeicher nicht.</translation>
    </message>
</context>
<context>
    <name>logos::ui::BoxEditor</name>
    <message>
        <source>Least x, in metres</source>
        <translation>Kleinstes x, in Metern</translation>
    </message>
    <message>
        <source>Greatest x, in metres</source>
        <translation>Größtes x, in Metern</translation>
    </message>
    <message>
        <source>Least y, in metres</source>
        <translation>Kleinstes y, in Metern</translation>
    </message>
    <message>
        <source>Greatest y, in metres</source>
        <translation>Größtes y, in Metern</translation>
    </message>
</context>
<context>
    <name>logos::ui::Carry</name>
    <message>
        <source>This is the last frame of its sequence.</source>
        <translation>Das ist der letzte Frame seiner Sequenz.</translation>
    </message>
    <message>
        <source>The previous frame has no corrections to carry.</source>
        <translation>Der vorherige Frame hat keine Korrekturen zum Übertragen.</translation>
    </message>
    <message>
        <source>Preview: the circled points would take the previous frame&apos;s corrections (%1 in all).</source>
        <translation>Vorschau: Die eingekreisten Punkte bekämen die Korrekturen des vorherigen Frames (insgesamt %1).</translation>
    </message>
    <message>
        <source>Carry corrections: %1</source>
        <translation>Korrekturen übertragen: %1</translation>
    </message>
    <message>
        <source>This frame has no corrections to carry.</source>
        <translation>Dieser Frame hat keine Korrekturen zum Übertragen.</translation>
    </message>
    <message>
        <source>Points that would take this frame&apos;s corrections: %1. Frames that they are in: %2.</source>
        <translation>Punkte, die die Korrekturen dieses Frames übernehmen würden: %1. Betroffene Frames: %2.</translation>
    </message>
    <message>
        <source>%1, in %2 frames</source>
        <translation>%1, in %2 Frames</translation>
    </message>
    <message>
        <source>Carrying corrections</source>
        <translation>Korrekturen werden übertragen</translation>
    </message>
    <message>
        <source>%1 comes near this place again, but its scan could not be laid on this one, so that pass is left out.</source>
        <translation>%1 kommt wieder an dieser Stelle vorbei, aber sein Scan ließ sich nicht auf diesen legen. Diese Vorbeifahrt bleibt daher außen vor.</translation>
    </message>
    <message>
        <source>Other passes through this place were not looked for, because this long drive has no poses. They are once Find has followed it.</source>
        <translation>Nach weiteren Vorbeifahrten an dieser Stelle wurde nicht gesucht, weil diese lange Fahrt keine Posen hat. Das geschieht, sobald „Suchen“ sie verfolgt hat.</translation>
    </message>
    <message>
        <source>The corrections would change no point.</source>
        <translation>Die Korrekturen würden keinen Punkt ändern.</translation>
    </message>
    <message>
        <source>Points that you labelled yourself keep their labels: %1.</source>
        <translation>Punkte, die Sie selbst gelabelt haben, behalten ihre Labels: %1.</translation>
    </message>
</context>
<context>
    <name>logos::ui::Colouring</name>
    <message>
        <source>Faded: road level guessed</source>
        <translation>Blass: Fahrbahnhöhe geschätzt</translation>
    </message>
    <message>
        <source>Positive, large or off the road</source>
        <translation>Positiv, groß oder abseits</translation>
    </message>
    <message>
        <source>Negative, large or off the road</source>
        <translation>Negativ, groß oder abseits</translation>
    </message>
    <message>
        <source>Contour at +ε_d</source>
        <translation>Höhenlinie bei +ε_d</translation>
    </message>
    <message>
        <source>Contour at −ε_d</source>
        <translation>Höhenlinie bei −ε_d</translation>
    </message>
    <message>
        <source>The pin is not shown in the merged view</source>
        <translation>Das angeheftete Ergebnis wird in der zusammengeführten Ansicht nicht gezeigt</translation>
    </message>
    <message>
        <source>Positive, tall</source>
        <translation>Positiv, hoch</translation>
    </message>
</context>
<context>
    <name>logos::ui::DriveWalk</name>
    <message>
        <source>This list is empty.</source>
        <translation>Diese Liste ist leer.</translation>
    </message>
    <message>
        <source>No entry of the Drive list is shown. J goes to the next.</source>
        <translation>Kein Eintrag der Fahrt-Liste wird gezeigt. J geht zum nächsten.</translation>
    </message>
    <message>
        <source>Object</source>
        <translation>Objekt</translation>
    </message>
    <message>
        <source>Suspect</source>
        <translation>Verdachtsfall</translation>
    </message>
    <message>
        <source>Those points have that label already, or their class is locked.</source>
        <translation>Diese Punkte haben dieses Label schon, oder ihre Klasse ist gesperrt.</translation>
    </message>
    <message>
        <source>Finding objects</source>
        <translation>Objekte werden gesucht</translation>
    </message>
    <message>
        <source>The scans have changed on disk, so the list no longer fits them. Nothing was labelled.</source>
        <translation>Die Scans haben sich auf der Festplatte geändert, daher passt die Liste nicht mehr zu ihnen. Nichts wurde gelabelt.</translation>
    </message>
    <message>
        <source>Find Again</source>
        <translation>Erneut suchen</translation>
    </message>
    <message>
        <source>Labelling in every frame</source>
        <translation>In jedem Frame wird gelabelt</translation>
    </message>
</context>
<context>
    <name>logos::ui::Editor</name>
    <message>
        <source>%1
You can look here, and edit once the other Studio is closed.</source>
        <translation>%1
Sie können hier schauen und bearbeiten, sobald das andere Studio geschlossen ist.</translation>
    </message>
    <message>
        <source>The labels are the original ones.</source>
        <translation>Die Labels sind die ursprünglichen.</translation>
    </message>
    <message>
        <source>Revert to the original labels</source>
        <translation>Ursprüngliche Labels wiederherstellen</translation>
    </message>
    <message>
        <source>Recovered edits</source>
        <translation>Zurückgeholte Änderungen</translation>
    </message>
    <message>
        <source>%1
The edit stands, but a crash would lose it. Save soon.</source>
        <translation>%1
Die Änderung gilt, ginge aber bei einem Absturz verloren. Speichern Sie bald.</translation>
    </message>
    <message>
        <source>Its unsaved edits are for other points than it has now.</source>
        <translation>Seine ungespeicherten Änderungen gelten für andere Punkte, als er jetzt hat.</translation>
    </message>
    <message>
        <source>The cloud has changed on disk, so nothing was labelled. Open the dataset again.</source>
        <translation>Die Punktwolke hat sich auf der Festplatte geändert, daher wurde nichts gelabelt. Öffnen Sie den Datensatz erneut.</translation>
    </message>
    <message>
        <source>No label was changed</source>
        <translation>Kein Label wurde geändert</translation>
    </message>
    <message>
        <source>Points that you labelled yourself keep their labels: %1.</source>
        <translation>Punkte, die Sie selbst gelabelt haben, behalten ihre Labels: %1.</translation>
    </message>
    <message>
        <source>Replace Them Too</source>
        <translation>Auch diese ersetzen</translation>
    </message>
    <message>
        <source>Redoing</source>
        <translation>Wird wiederholt</translation>
    </message>
    <message>
        <source>Undoing</source>
        <translation>Wird rückgängig gemacht</translation>
    </message>
    <message>
        <source>Reading labels</source>
        <translation>Labels werden gelesen</translation>
    </message>
</context>
<context>
    <name>logos::ui::ExportDialog</name>
    <message>
        <source>What to write</source>
        <translation>Was geschrieben wird</translation>
    </message>
    <message>
        <source>The kind of file</source>
        <translation>Die Art der Datei</translation>
    </message>
    <message>
        <source>Which frames to write</source>
        <translation>Welche Frames geschrieben werden</translation>
    </message>
    <message>
        <source>Export Labels</source>
        <translation>Labels exportieren</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exportieren</translation>
    </message>
    <message>
        <source>Cancelled. The files that were finished stay.</source>
        <translation>Abgebrochen. Die fertigen Dateien bleiben.</translation>
    </message>
    <message>
        <source>Truth, with unsaved edits</source>
        <translation>Referenz, mit ungespeicherten Änderungen</translation>
    </message>
    <message>
        <source>Prediction</source>
        <translation>Vorhersage</translation>
    </message>
    <message>
        <source>Gaussians (CSV)</source>
        <translation>Gaußverteilungen (CSV)</translation>
    </message>
    <message>
        <source>Report of changes against the originals (CSV)</source>
        <translation>Bericht der Änderungen am Original (CSV)</translation>
    </message>
    <message>
        <source>TOSeg label files</source>
        <translation>TOSeg-Labeldateien</translation>
    </message>
    <message>
        <source>TOSeg result PCDs</source>
        <translation>TOSeg-Ergebnis-PCDs</translation>
    </message>
    <message>
        <source>PCD with every field</source>
        <translation>PCD mit allen Feldern</translation>
    </message>
    <message>
        <source>PLY with every field</source>
        <translation>PLY mit allen Feldern</translation>
    </message>
    <message>
        <source>This frame</source>
        <translation>Dieser Frame</translation>
    </message>
    <message>
        <source>Listed frames (%1)</source>
        <translation>Aufgelistete Frames (%1)</translation>
    </message>
    <message>
        <source>The whole dataset (%1)</source>
        <translation>Der ganze Datensatz (%1)</translation>
    </message>
    <message>
        <source>The files go here, in folders like the dataset&apos;s</source>
        <translation>Hierhin kommen die Dateien, in Ordnern wie denen des Datensatzes</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Wählen…</translation>
    </message>
    <message>
        <source>Picks the folder</source>
        <translation>Wählt den Ordner</translation>
    </message>
    <message>
        <source>Content</source>
        <translation>Inhalt</translation>
    </message>
    <message>
        <source>Format</source>
        <translation>Format</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Frames</translation>
    </message>
    <message>
        <source>Folder</source>
        <translation>Ordner</translation>
    </message>
    <message>
        <source>Choose a folder, and at least one frame.</source>
        <translation>Wählen Sie einen Ordner und mindestens einen Frame.</translation>
    </message>
    <message>
        <source>The prediction on screen is another program&apos;s. Go back to LOGOS to export its own.</source>
        <translation>Die gezeigte Vorhersage stammt von einem anderen Programm. Kehren Sie zu LOGOS zurück, um dessen eigene zu exportieren.</translation>
    </message>
    <message>
        <source>The export would replace files, such as this one.</source>
        <translation>Der Export würde Dateien ersetzen, etwa diese.</translation>
    </message>
    <message>
        <source>Replace</source>
        <translation>Ersetzen</translation>
    </message>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
    <message>
        <source>Frames exported to %1: %2</source>
        <translation>Nach %1 exportierte Frames: %2</translation>
    </message>
    <message>
        <source>Frames left out: %1</source>
        <translation>Ausgelassene Frames: %1</translation>
    </message>
    <message>
        <source>The dataset&apos;s own labels, with edits merged in</source>
        <translation>Eigene Labels des Datensatzes, mit eingefügten Änderungen</translation>
    </message>
    <message>
        <source>.label with roles only: drops classes and instances</source>
        <translation>.label nur mit Rollen: ohne Klassen und Instanzen</translation>
    </message>
</context>
<context>
    <name>logos::ui::FrameNotices</name>
    <message>
        <source>Use the labels of other points</source>
        <translation>Labels anderer Punkte verwenden</translation>
    </message>
    <message>
        <source>Use It Anyway</source>
        <translation>Trotzdem verwenden</translation>
    </message>
    <message>
        <source>Revert to Original</source>
        <translation>Auf Original zurücksetzen</translation>
    </message>
    <message>
        <source>Read it as before</source>
        <translation>Wie zuvor lesen</translation>
    </message>
    <message>
        <source>Read all files that way</source>
        <translation>Alle Dateien so lesen</translation>
    </message>
    <message>
        <source>This file is read as with %1.</source>
        <translation>Diese Datei wird gelesen wie mit %1.</translation>
    </message>
    <message>
        <source>Read it that way</source>
        <translation>So lesen</translation>
    </message>
    <message>
        <source>This frame has been saved, and the new scheme gives it no labels, so it keeps those that it has.</source>
        <translation>Dieser Frame wurde gespeichert, und das neue Schema gibt ihm keine Labels. Er behält daher die bisherigen.</translation>
    </message>
    <message>
        <source>The points that you edited keep their labels. The others now follow the new scheme.</source>
        <translation>Die von Ihnen bearbeiteten Punkte behalten ihre Labels. Die übrigen folgen jetzt dem neuen Schema.</translation>
    </message>
</context>
<context>
    <name>logos::ui::FrameSummaries</name>
    <message>
        <source>Frames left out, and marked in the list: %1. The first:
%2</source>
        <translation>Ausgelassene, in der Liste markierte Frames: %1. Der erste:
%2</translation>
    </message>
    <message>
        <source>Scanning the dataset</source>
        <translation>Datensatz wird geprüft</translation>
    </message>
    <message>
        <source>Scoring the edited frames</source>
        <translation>Bearbeitete Frames werden bewertet</translation>
    </message>
</context>
<context>
    <name>logos::ui::FrameTable</name>
    <message>
        <source>To do</source>
        <translation>Offen</translation>
    </message>
    <message>
        <source>Done</source>
        <translation>Fertig</translation>
    </message>
    <message>
        <source>Flagged</source>
        <translation>Mit Fähnchen</translation>
    </message>
    <message>
        <source>%1 has unsaved edits</source>
        <translation>%1 hat ungespeicherte Änderungen</translation>
    </message>
    <message>
        <source>Frame</source>
        <translation>Frame</translation>
    </message>
    <message>
        <source>Sort by status</source>
        <translation>Nach Status sortieren</translation>
    </message>
    <message>
        <source>Sort as the dataset is</source>
        <translation>Wie im Datensatz sortieren</translation>
    </message>
    <message>
        <source>Sort by F1 against the truth</source>
        <translation>Nach F1 gegenüber der Referenz sortieren</translation>
    </message>
    <message>
        <source>Sort by the number of suspects</source>
        <translation>Nach der Zahl der Verdachtsfälle sortieren</translation>
    </message>
    <message>
        <source>Another program&apos;s prediction</source>
        <translation>Vorhersage eines anderen Programms</translation>
    </message>
    <message>
        <source>From other settings; F5 scans again. %1</source>
        <translation>Mit anderen Einstellungen ermittelt; F5 prüft erneut. %1</translation>
    </message>
    <message>
        <source>From before the last edit to this frame.</source>
        <translation>Stand vor der letzten Änderung an diesem Frame.</translation>
    </message>
</context>
<context>
    <name>logos::ui::Frames</name>
    <message>
        <source>The other Studio has closed. The labels were read again, and you can edit.</source>
        <translation>Das andere Studio wurde geschlossen. Die Labels wurden neu gelesen, und Sie können sie bearbeiten.</translation>
    </message>
    <message>
        <source>Opening</source>
        <translation>Wird geöffnet</translation>
    </message>
    <message>
        <source>Reading the frame</source>
        <translation>Frame wird gelesen</translation>
    </message>
</context>
<context>
    <name>logos::ui::HeatMap</name>
    <message>
        <source>The best F1 at each W. Choose one to see its map.</source>
        <translation>Das beste F1 bei jedem W. Wählen Sie eines, um seine Karte zu sehen.</translation>
    </message>
    <message>
        <source>F1 for each ε_c and ε_d in metres; the best is starred. Click a cell to use its values.</source>
        <translation>F1 für jedes ε_c und ε_d in Metern; das beste trägt einen Stern. Ein Klick auf eine Zelle übernimmt ihre Werte.</translation>
    </message>
    <message>
        <source>F1 at W = %1</source>
        <translation>F1 bei W = %1</translation>
    </message>
    <message>
        <source>Threshold ε_d (m)</source>
        <translation>Schwelle ε_d (m)</translation>
    </message>
    <message>
        <source>Smoothness ε_c (m)</source>
        <translation>Glattheit ε_c (m)</translation>
    </message>
</context>
<context>
    <name>logos::ui::Labeller</name>
    <message>
        <source>Nothing was painted, because earlier keys still wait. Esc drops them.</source>
        <translation>Es wurde nichts gemalt, weil frühere Tasten noch warten. Esc verwirft sie.</translation>
    </message>
    <message>
        <source>Those points have that label already.</source>
        <translation>Diese Punkte haben das Label bereits.</translation>
    </message>
    <message>
        <source>No point there is within the limits on the Labels panel.</source>
        <translation>Kein Punkt dort liegt innerhalb der Grenzen im Bereich „Labels“.</translation>
    </message>
    <message>
        <source>Take LOGOS&apos;s labels for the frame</source>
        <translation>LOGOS-Labels für den Frame übernehmen</translation>
    </message>
</context>
<context>
    <name>logos::ui::MainWindow</name>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Datei</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>&amp;Bearbeiten</translation>
    </message>
    <message>
        <source>&amp;Tools</source>
        <translation>&amp;Werkzeuge</translation>
    </message>
    <message>
        <source>F&amp;rames</source>
        <translation>&amp;Frames</translation>
    </message>
    <message>
        <source>&amp;Model</source>
        <translation>&amp;Modell</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>&amp;Ansicht</translation>
    </message>
    <message>
        <source>&amp;Panels</source>
        <translation>Be&amp;reiche</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Hilfe</translation>
    </message>
    <message>
        <source>The 3D view needs OpenGL 3.2, which this display does not offer. Install or update the graphics driver, or start with LIBGL_ALWAYS_SOFTWARE=1 to draw on the processor. The logos command needs no display.</source>
        <translation>Die 3D-Ansicht braucht OpenGL 3.2, das dieses Display nicht bietet. Installieren oder aktualisieren Sie den Grafiktreiber, oder starten Sie mit LIBGL_ALWAYS_SOFTWARE=1, um auf dem Prozessor zu zeichnen. Der Befehl logos braucht kein Display.</translation>
    </message>
    <message>
        <source>&amp;Drive</source>
        <translation>Fahr&amp;t</translation>
    </message>
</context>
<context>
    <name>logos::ui::Merger</name>
    <message>
        <source>This frame has no neighbours to merge with. Open the folder or the recording that it is from.</source>
        <translation>Dieser Frame hat keine Nachbarn zum Zusammenführen. Öffnen Sie den Ordner oder die Aufzeichnung, aus der er stammt.</translation>
    </message>
    <message>
        <source>Merging frames</source>
        <translation>Frames werden zusammengeführt</translation>
    </message>
</context>
<context>
    <name>logos::ui::NoticeStack</name>
    <message>
        <source>Dismiss</source>
        <translation>Schließen</translation>
    </message>
</context>
<context>
    <name>logos::ui::PanelLayout</name>
    <message>
        <source>Frames</source>
        <translation>Frames</translation>
    </message>
    <message>
        <source>Scores</source>
        <translation>Bewertung</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameter</translation>
    </message>
    <message>
        <source>Display</source>
        <translation>Anzeige</translation>
    </message>
    <message>
        <source>Labels</source>
        <translation>Labels</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>A strip of the road, seen from the side</source>
        <translation>Ein Streifen der Fahrbahn, von der Seite</translation>
    </message>
    <message>
        <source>Suspects</source>
        <translation>Verdachtsfälle</translation>
    </message>
    <message>
        <source>Labels that look wrong, across the dataset</source>
        <translation>Labels, die falsch aussehen, im ganzen Datensatz</translation>
    </message>
    <message>
        <source>Obstacles</source>
        <translation>Hindernisse</translation>
    </message>
    <message>
        <source>The stones and potholes of this frame</source>
        <translation>Die Steine und Schlaglöcher dieses Frames</translation>
    </message>
    <message>
        <source>Tuning</source>
        <translation>Optimierung</translation>
    </message>
    <message>
        <source>Finds the parameters that score best</source>
        <translation>Findet die Parameter mit der besten Bewertung</translation>
    </message>
    <message>
        <source>&amp;Next Panel</source>
        <translation>&amp;Nächster Bereich</translation>
    </message>
    <message>
        <source>Moves the keyboard&apos;s focus to the next part of the window</source>
        <translation>Setzt den Tastaturfokus auf den nächsten Teil des Fensters</translation>
    </message>
    <message>
        <source>&amp;Reset Layout</source>
        <translation>Anordnung &amp;zurücksetzen</translation>
    </message>
    <message>
        <source>Puts every panel back in its first place</source>
        <translation>Bringt jeden Bereich an seinen ursprünglichen Platz</translation>
    </message>
    <message>
        <source>&amp;Close Panel</source>
        <translation>Bereich &amp;schließen</translation>
    </message>
    <message>
        <source>Closes the panel that has the keyboard&apos;s focus, or else the one below the view</source>
        <translation>Schließt den Bereich mit dem Tastaturfokus, sonst den unter der Ansicht</translation>
    </message>
    <message>
        <source>&amp;Float Panel</source>
        <translation>Bereich a&amp;blösen</translation>
    </message>
    <message>
        <source>Moves the panel that has the keyboard&apos;s focus, or else the one below the view, into a window of its own or back</source>
        <translation>Verschiebt den Bereich mit dem Tastaturfokus, sonst den unter der Ansicht, in ein eigenes Fenster oder zurück</translation>
    </message>
    <message>
        <source>Float the &amp;Lower Panel</source>
        <translation>&amp;Unteren Bereich ablösen</translation>
    </message>
    <message>
        <source>Moves the tabs below the view into a window of their own, or back</source>
        <translation>Verschiebt die Reiter unter der Ansicht in ein eigenes Fenster oder zurück</translation>
    </message>
    <message>
        <source>Drive</source>
        <translation>Fahrt</translation>
    </message>
    <message>
        <source>Merged frames, and what lies along the whole drive</source>
        <translation>Zusammengeführte Frames und was entlang der ganzen Fahrt liegt</translation>
    </message>
</context>
<context>
    <name>logos::ui::ParameterSlider</name>
    <message>
        <source>%1, in metres</source>
        <translation>%1, in Metern</translation>
    </message>
</context>
<context>
    <name>logos::ui::PictureDialog</name>
    <message>
        <source>Width in pixels</source>
        <translation>Breite in Pixeln</translation>
    </message>
    <message>
        <source>Height in pixels</source>
        <translation>Höhe in Pixeln</translation>
    </message>
    <message>
        <source>Enlarges the legend and all text, for a figure that is printed small</source>
        <translation>Vergrößert die Legende und allen Text für eine klein gedruckte Abbildung</translation>
    </message>
    <message>
        <source>A JPEG cannot be transparent, and gets a plain background</source>
        <translation>Ein JPEG kann nicht transparent sein und erhält einen einfarbigen Hintergrund</translation>
    </message>
    <message>
        <source>A range is written as numbered pictures</source>
        <translation>Ein Bereich wird als nummerierte Bilder geschrieben</translation>
    </message>
    <message>
        <source>The first frame</source>
        <translation>Der erste Frame</translation>
    </message>
    <message>
        <source>The last frame</source>
        <translation>Der letzte Frame</translation>
    </message>
    <message>
        <source>Export Picture</source>
        <translation>Bild exportieren</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Vorschau</translation>
    </message>
    <message>
        <source>As in the view</source>
        <translation>Wie in der Ansicht</translation>
    </message>
    <message>
        <source>White</source>
        <translation>Weiß</translation>
    </message>
    <message>
        <source>Transparent, for a light page</source>
        <translation>Transparent, für eine helle Seite</translation>
    </message>
    <message>
        <source>Transparent, for a dark page</source>
        <translation>Transparent, für eine dunkle Seite</translation>
    </message>
    <message>
        <source>Pixels</source>
        <translation>Pixel</translation>
    </message>
    <message>
        <source>Text size</source>
        <translation>Textgröße</translation>
    </message>
    <message>
        <source>Background</source>
        <translation>Hintergrund</translation>
    </message>
    <message>
        <source>Frames</source>
        <translation>Frames</translation>
    </message>
    <message>
        <source>Layers</source>
        <translation>Ebenen</translation>
    </message>
    <message>
        <source>Export…</source>
        <translation>Exportieren…</translation>
    </message>
    <message>
        <source>The name that you give decides between PNG, JPEG and PDF</source>
        <translation>Der Dateiname entscheidet zwischen PNG, JPEG und PDF</translation>
    </message>
    <message>
        <source>Usual sizes</source>
        <translation>Übliche Größen</translation>
    </message>
    <message>
        <source>Sets the width and the height</source>
        <translation>Setzt Breite und Höhe</translation>
    </message>
    <message>
        <source>The view at %1×: %2 × %3</source>
        <translation>Die Ansicht %1-fach: %2 × %3</translation>
    </message>
    <message>
        <source>This frame</source>
        <translation>Dieser Frame</translation>
    </message>
    <message>
        <source>A range</source>
        <translation>Ein Bereich</translation>
    </message>
</context>
<context>
    <name>logos::ui::ProfilePlot</name>
    <message>
        <source>Press P and drag across a kerb or pothole to see it from the side.</source>
        <translation>Drücken Sie P und ziehen Sie über einen Bordstein oder ein Schlagloch, um es von der Seite zu sehen.</translation>
    </message>
    <message>
        <source>Metres; heights × %1</source>
        <translation>Meter; Höhen × %1</translation>
    </message>
    <message>
        <source>Profile</source>
        <translation>Profil</translation>
    </message>
    <message>
        <source>Fitted road</source>
        <translation>Angepasste Straße</translation>
    </message>
    <message>
        <source>Distance along the strip (m)</source>
        <translation>Strecke entlang des Streifens (m)</translation>
    </message>
    <message>
        <source>Height (m)</source>
        <translation>Höhe (m)</translation>
    </message>
</context>
<context>
    <name>logos::ui::ProgressRow</name>
    <message>
        <source>Cancel</source>
        <translation>Abbrechen</translation>
    </message>
</context>
<context>
    <name>logos::ui::Proposal</name>
    <message>
        <source>Apply (Enter)</source>
        <translation>Anwenden (Eingabe)</translation>
    </message>
    <message>
        <source>Cancel (Esc)</source>
        <translation>Abbrechen (Esc)</translation>
    </message>
</context>
<context>
    <name>logos::ui::SceneView</name>
    <message>
        <source>3D view</source>
        <translation>3D-Ansicht</translation>
    </message>
    <message>
        <source>The gesture was given up, because the merged frames changed.</source>
        <translation>Die Geste wurde abgebrochen, weil sich die zusammengeführten Frames geändert haben.</translation>
    </message>
</context>
<context>
    <name>logos::ui::SchemeMemory</name>
    <message>
        <source>The label scheme that you chose for this dataset is no longer used. %1</source>
        <translation>Das Label-Schema, das Sie für diesen Datensatz gewählt hatten, wird nicht mehr verwendet. %1</translation>
    </message>
</context>
<context>
    <name>logos::ui::Segmenter</name>
    <message>
        <source>No road was found inside the ROI. Move or enlarge it.</source>
        <translation>In der ROI wurde keine Fahrbahn gefunden. Verschieben oder vergrößern Sie sie.</translation>
    </message>
    <message>
        <source>No road was found in this frame: no part of it is a smooth, level sheet. Check the up axis and units in the File menu, or raise the smoothness ε_c.</source>
        <translation>In diesem Frame wurde keine Fahrbahn gefunden: Kein Teil davon ist eine glatte, ebene Fläche. Prüfen Sie Hochachse und Einheit im Menü „Datei“, oder erhöhen Sie die Glattheit ε_c.</translation>
    </message>
    <message>
        <source>The prediction is read from %1.</source>
        <translation>Die Vorhersage wird aus %1 gelesen.</translation>
    </message>
    <message>
        <source>Back to LOGOS</source>
        <translation>Zurück zu LOGOS</translation>
    </message>
    <message>
        <source>Segmenting was stopped. Change a parameter to start it again.</source>
        <translation>Die Segmentierung wurde angehalten. Ändern Sie einen Parameter, um sie neu zu starten.</translation>
    </message>
    <message>
        <source>Segmenting</source>
        <translation>Wird segmentiert</translation>
    </message>
    <message>
        <source>Reading the predictions</source>
        <translation>Vorhersagen werden gelesen</translation>
    </message>
</context>
<context>
    <name>logos::ui::StatusLine</name>
    <message>
        <source>Prediction: %1</source>
        <translation>Vorhersage: %1</translation>
    </message>
    <message>
        <source>Truth: %1</source>
        <translation>Referenz: %1</translation>
    </message>
    <message>
        <source>%1 points</source>
        <translation>%1 Punkte</translation>
    </message>
    <message>
        <source>%1 of %2 Gaussians kept</source>
        <translation>%1 von %2 Gaußverteilungen behalten</translation>
    </message>
    <message>
        <source>%1 frames merged</source>
        <translation>%1 Frames zusammengeführt</translation>
    </message>
    <message>
        <source>%1… Esc stops it.</source>
        <translation>%1… Esc bricht ab.</translation>
    </message>
</context>
<context>
    <name>logos::ui::Studio</name>
    <message>
        <source>Unsaved edits from an earlier run are waiting in %1</source>
        <translation>In %1 warten ungespeicherte Änderungen von einem früheren Lauf</translation>
    </message>
    <message>
        <source>Open It</source>
        <translation>Öffnen</translation>
    </message>
    <message>
        <source>%1 is from a newer Studio, so this one neither reads nor changes it.</source>
        <translation>%1 stammt von einem neueren Studio und wird daher weder gelesen noch geändert.</translation>
    </message>
</context>
<context>
    <name>logos::ui::SuspectWalk</name>
    <message>
        <source>There are no suspects.</source>
        <translation>Es gibt keine Verdachtsfälle.</translation>
    </message>
    <message>
        <source>With the present parameters that place is no longer a suspect.</source>
        <translation>Mit den jetzigen Parametern ist diese Stelle nicht mehr verdächtig.</translation>
    </message>
    <message>
        <source>The limits on the Labels panel leave out all of these points.</source>
        <translation>Die Grenzen im Bereich „Labels“ schließen alle diese Punkte aus.</translation>
    </message>
    <message>
        <source>Suspect: take LOGOS&apos;s label (%1)</source>
        <translation>Verdacht: LOGOS-Label übernehmen (%1)</translation>
    </message>
    <message>
        <source>Suspect: keep the truth (%1)</source>
        <translation>Verdacht: Referenz behalten (%1)</translation>
    </message>
    <message>
        <source>No suspect is shown. Tab goes to the next.</source>
        <translation>Es wird kein Verdachtsfall gezeigt. Tab geht zum nächsten.</translation>
    </message>
</context>
<context>
    <name>logos::ui::ThresholdPlot</name>
    <message>
        <source>Points at each signed distance in metres, by true class, on a logarithmic scale. Drag the lines to set ε_d.</source>
        <translation>Punkte je Abstand in Metern, nach wahrer Klasse, logarithmisch. Ziehen Sie die Linien, um ε_d einzustellen.</translation>
    </message>
    <message>
        <source>This frame&apos;s F1 at each ε_d in metres. Drag the line to set ε_d.</source>
        <translation>F1 dieses Frames bei jedem ε_d in Metern. Ziehen Sie die Linie, um ε_d einzustellen.</translation>
    </message>
    <message>
        <source>Signed distances appear here once a method has run.</source>
        <translation>Hier erscheinen die Abstände, sobald eine Methode gelaufen ist.</translation>
    </message>
    <message>
        <source>F1 against ε_d appears here for a frame with labelled obstacles.</source>
        <translation>Hier erscheint F1 über ε_d für einen Frame mit gelabelten Hindernissen.</translation>
    </message>
    <message>
        <source>Signed distance (m), by truth</source>
        <translation>Abstand (m), nach Referenz</translation>
    </message>
    <message>
        <source>Best F1 %1 at ε_d = %2</source>
        <translation>Bestes F1 %1 bei ε_d = %2</translation>
    </message>
    <message>
        <source>Truth</source>
        <translation>Referenz</translation>
    </message>
    <message>
        <source>Signed distance (m)</source>
        <translation>Abstand mit Vorzeichen (m)</translation>
    </message>
    <message>
        <source>Threshold ε_d (m)</source>
        <translation>Schwelle ε_d (m)</translation>
    </message>
    <message>
        <source>Points in a bin of %1 mm</source>
        <translation>Punkte je Intervall von %1 mm</translation>
    </message>
</context>
<context>
    <name>logos::ui::ToolBar</name>
    <message>
        <source>Toolbar</source>
        <translation>Werkzeugleiste</translation>
    </message>
    <message>
        <source>Label as</source>
        <translation>Label</translation>
    </message>
    <message>
        <source>What the tools give to the points that they select (keys 1 to 5, and 0)</source>
        <translation>Was die Werkzeuge den gewählten Punkten geben (Tasten 1 bis 5 und 0)</translation>
    </message>
    <message>
        <source>Colour by</source>
        <translation>Färben nach</translation>
    </message>
    <message>
        <source>What the colours of the points show (Alt+1 to Alt+9)</source>
        <translation>Was die Farben der Punkte zeigen (Alt+1 bis Alt+9)</translation>
    </message>
</context>
<context>
    <name>logos::ui::TunedValues</name>
    <message>
        <source>The parameters are as you left them for this dataset. Ctrl+R resets them.</source>
        <translation>Die Parameter sind so, wie Sie sie für diesen Datensatz hinterlassen haben. Strg+R setzt sie zurück.</translation>
    </message>
</context>
<context>
    <name>logos::ui::Tuner</name>
    <message>
        <source>Frames left out: %1. The first:
%2</source>
        <translation>Ausgelassene Frames: %1. Der erste:
%2</translation>
    </message>
    <message>
        <source>Trying parameters</source>
        <translation>Parameter werden ausprobiert</translation>
    </message>
</context>
<context>
    <name>logos::ui::WelcomeView</name>
    <message>
        <source>Find kerbs, stones and potholes in LiDAR scans, and correct their labels.</source>
        <translation>Bordsteine, Steine und Schlaglöcher in LiDAR-Scans finden und ihre Labels korrigieren.</translation>
    </message>
    <message>
        <source>Recent</source>
        <translation>Zuletzt geöffnet</translation>
    </message>
    <message>
        <source>The sample is a simulated street and mine road, with a few wrong labels to find. Or drop a file or folder here: PCD, PLY, LAS, NPY, .bin, text, a ROS recording, TOSeg or SemanticKITTI.</source>
        <translation>Das Beispiel ist eine simulierte Straße und Tagebaupiste mit einigen falschen Labels zum Suchen. Oder ziehen Sie eine Datei oder einen Ordner hierher: PCD, PLY, LAS, NPY, .bin, Text, eine ROS-Aufzeichnung, TOSeg oder SemanticKITTI.</translation>
    </message>
</context>
</TS>
