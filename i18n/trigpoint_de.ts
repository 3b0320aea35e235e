<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
<name>Trigpoint</name>
<message><location filename="../algorithms/adjust_conditions.py"/>
  <source>Adjust triangulation by conditions</source>
  <translation>Dreiecksnetz nach Bedingungen ausgleichen</translation></message>
<message><location filename="../algorithms/adjust_conditions.py"/>
  <source>conditions,correlates,triangulation,least squares,side condition,Nell</source>
  <translation>Bedingungen,Korrelaten,Triangulation,Dreiecksnetz,kleinste Quadrate,Seitenbedingung,bedingte Ausgleichung,Nell</translation></message>
<message><location filename="../algorithms/adjust_conditions.py"/>
  <source>Adjusts a network of angles or directions by triangle, horizon and side conditions (Nell 1895), and shows each with its misclosure and correlate.

Points: the two ends of the base, with `id`, `east` and `north`. New points need no coordinates and no row.

Observations: `station`, `target` and `direction`, or `angle` with `backsight`.

The result is that of Adjust network. Use that for distances, resected points and anything else that is not built of triangles: this tool names them and stops.</source>
  <translation>Gleicht ein Winkel- oder Richtungsnetz nach Dreiecks-, Horizont- und Seitenbedingungen aus (Nell 1895) und zeigt jede mit Widerspruch und Korrelate.

Punkte: die beiden Enden der Basis, mit `id`, `east` und `north`. Neupunkte brauchen weder Koordinaten noch eine Zeile.

Beobachtungen: `station`, `target` und `direction`, oder `angle` mit `backsight`.

Das Ergebnis ist dasselbe wie bei „Netz ausgleichen“. Verwenden Sie jenes Werkzeug für Strecken, rückwärts eingeschnittene Punkte und alles, was nicht aus Dreiecken besteht: Dieses hier nennt solche Teile und bricht ab.</translation></message>
<message><location filename="../algorithms/adjust_conditions.py"/>
  <source>Adjusted points</source>
  <translation>Ausgeglichene Punkte</translation></message>
<message><location filename="../algorithms/adjust_conditions.py"/>
  <source>Conditions</source>
  <translation>Bedingungen</translation></message>
<message><location filename="../algorithms/adjust_conditions.py"/>
  <source>Residuals</source>
  <translation>Verbesserungen</translation></message>
<message><location filename="../algorithms/adjust_conditions.py"/>
  <source>Adjusted sides</source>
  <translation>Ausgeglichene Seiten</translation></message>
<message><location filename="../algorithms/adjust_conditions.py"/>
  <source>[vv], the weighted sum of squared corrections</source>
  <translation>[vv], die gewichtete Quadratsumme der Verbesserungen</translation></message>
<message><location filename="../algorithms/adjust_conditions.py"/>
  <source>[kw], the sum of correlates times misclosures</source>
  <translation>[kw], die Summe der Produkte aus Korrelaten und Widersprüchen</translation></message>
<message><location filename="../algorithms/adjust_conditions.py"/>
  <source>Condition</source>
  <translation>Bedingung</translation></message>
<message><location filename="../algorithms/adjust_network.py"/>
  <source>Adjust network</source>
  <translation>Netz ausgleichen</translation></message>
<message><location filename="../algorithms/adjust_network.py"/>
  <source>least squares,adjustment,error ellipse,levelling,free network,blunder,gama,3D</source>
  <translation>kleinste Quadrate,Ausgleichung,Netzausgleichung,Fehlerellipse,Nivellement,freies Netz,grober Fehler,gama,3D</translation></message>
<message><location filename="../algorithms/adjust_network.py"/>
  <source>Adjusts a plane, levelling or spatial network by least squares, with error ellipses and tests for blunders.

Points: a point layer, or a table with `id`, `east`, `north` and perhaps `height`. Points with coordinates are fixed, unless `role` says `new`, `datum` or `weighted`. New points need no coordinates and no row. Without any points, the result is in a local frame.

Observations: one row per pointing, with `station`, `target` and any of `direction`, `distance`, `slope_dist`, `zenith`, `azimuth`, `dh`, or `angle` with `backsight`. `hi` and `ht` are the heights of instrument and target.

If the points have a projected CRS, the observations are reduced from the ground to it. Read the report's verdict before you use the coordinates.</source>
  <translation>Gleicht ein Lage-, Höhen- oder Raumnetz nach kleinsten Quadraten aus, mit Fehlerellipsen und Tests auf grobe Fehler.

Punkte: ein Punktlayer oder eine Tabelle mit `id`, `east`, `north` und wahlweise `height`. Punkte mit Koordinaten sind Festpunkte, sofern in `role` nicht `new`, `datum` oder `weighted` steht. Neupunkte brauchen weder Koordinaten noch eine Zeile. Ganz ohne Punkte liegt das Ergebnis in einem örtlichen System.

Beobachtungen: eine Zeile je Zielung, mit `station`, `target` und nach Bedarf `direction`, `distance`, `slope_dist`, `zenith`, `azimuth`, `dh` oder `angle` mit `backsight`. `hi` und `ht` sind Instrumenten- und Zielhöhe.

Haben die Punkte ein projiziertes KBS, werden die Beobachtungen vom Gelände in dieses reduziert. Lesen Sie die Beurteilung im Bericht, bevor Sie die Koordinaten verwenden.</translation></message>
<message><location filename="../algorithms/adjust_network.py"/>
  <source>Relative ellipses</source>
  <translation>Relative Fehlerellipsen</translation></message>
<message><location filename="../algorithms/adjust_network.py"/>
  <source>Variance components</source>
  <translation>Varianzkomponenten</translation></message>
<message><location filename="../algorithms/adjust_network.py"/>
  <source>Distances are too long by, mm/km</source>
  <translation>Strecken sind zu lang um, mm/km</translation></message>
<message><location filename="../algorithms/adjust_network.py"/>
  <source>Prism constant to add to the distances</source>
  <translation>Prismenkonstante, die zu den Strecken zu addieren ist</translation></message>
<message><location filename="../algorithms/adjust_network.py"/>
  <source>Mistakes found</source>
  <translation>Gefundene Fehler</translation></message>
<message><location filename="../algorithms/adjust_network.py"/>
  <source>Points that fail a check</source>
  <translation>Punkte, die eine Kontrolle nicht bestehen</translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Tape-and-aneroid profiles</source>
  <translation>Profile mit Messband und Aneroid</translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>profile,aneroid,barometer,pressure,tape,contour,height,Hammer</source>
  <translation>Profil,Aneroid,Barometer,Luftdruck,Messband,Höhenlinie,Höhe,Hammer</translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Turns slope lengths and pressure differences between two points of known height into heights and chainages, and finds where the contours cross (Hammer 1900).

The table has a row per leg, in the order walked, with `slope_dist` and `d_pressure`. Pressure falls uphill, so a climb is negative. `station` and `target` name the points, and `profile` tells several profiles apart.

For one profile, give the height difference or the end heights. For several, the end heights come from the points, or from the lines' `h_start` and `h_end` or their Z.

With a line, drawn from the start to the end, the points and crossings are placed along it. Several lines need a `profile` field.</source>
  <translation>Berechnet aus Schrägstrecken und Druckunterschieden zwischen zwei Punkten bekannter Höhe die Höhen und Stationierungen und findet die Schnitte mit den Höhenlinien (Hammer 1900).

Die Tabelle hat eine Zeile je Teilstrecke, in der Reihenfolge der Begehung, mit `slope_dist` und `d_pressure`. Bergauf fällt der Druck, ein Anstieg ist also negativ. `station` und `target` benennen die Punkte, `profile` unterscheidet mehrere Profile.

Geben Sie für ein einzelnes Profil den Höhenunterschied oder die Höhen der Enden an. Bei mehreren stammen diese Höhen aus den Punkten oder aus `h_start` und `h_end` der Linien oder deren Z-Werten.

Gibt es eine vom Anfang zum Ende gezeichnete Linie, werden Punkte und Schnitte auf ihr platziert. Mehrere Linien brauchen ein Feld `profile`.</translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Height difference, end minus start</source>
  <translation>Höhenunterschied, Ende minus Anfang</translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Height of the start</source>
  <translation>Höhe des Anfangs</translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Height of the end</source>
  <translation>Höhe des Endes</translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Lines on the map</source>
  <translation>Linien in der Karte</translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Contour interval</source>
  <translation>Äquidistanz</translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Length on the map, without a line</source>
  <translation>Länge in der Karte, wenn es keine Linie gibt</translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Height step (blank: from the ends)</source>
  <translation>Höhenstufe (leer: aus den Enden)</translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Warn of a misfit above (% of the length)</source>
  <translation>Warnen ab einer Abweichung von (% der Länge)</translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Profile points</source>
  <translation>Profilpunkte</translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Contour crossings</source>
  <translation>Höhenlinienschnitte</translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Height step of the first profile</source>
  <translation>Höhenstufe des ersten Profils</translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Measured horizontal length of all profiles</source>
  <translation>Gemessene horizontale Länge aller Profile</translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Heights and contours count from 0 at the start, whose height is not given, in profile {names}.</source>
  <translation>Im Profil {names} zählen Höhen und Höhenlinien ab 0 am Anfang, da dessen Höhe nicht gegeben ist.</translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Profile {name}: the pressure rises with the height, but it falls uphill. The height difference is trusted, and the signs of d_pressure are taken as reversed.</source>
  <translation>Profil {name}: Der Druck steigt mit der Höhe, müsste aber bergauf fallen. Der Höhenunterschied gilt als richtig, die Vorzeichen von d_pressure gelten als vertauscht.</translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Profile {name}: the height step is {step:.2f}, where air gives about 8 m per hPa or 11 m per mm. Check the end heights and the pressure differences.</source>
  <translation>Profil {name}: Die Höhenstufe beträgt {step:.2f}, in Luft sind es etwa 8 m je hPa oder 11 m je mm. Prüfen Sie die Höhen der Enden und die Druckunterschiede.</translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Profile {name}: its ends differ little in height compared with the ground between them, so the height step is uncertain. State it (HEIGHT_STEP).</source>
  <translation>Profil {name}: Der Höhenunterschied der Enden ist klein gegenüber dem Gelände dazwischen, die Höhenstufe ist daher unsicher. Geben Sie sie an (HEIGHT_STEP).</translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Profile {name} measures {measured:.1f}, and {mapped:.1f} on the map. The misfit is spread over the legs, but look for a missing leg or a miscounted tape.</source>
  <translation>Profil {name} misst {measured:.1f}, in der Karte aber {mapped:.1f}. Die Abweichung wird auf die Teilstrecken verteilt. Suchen Sie dennoch nach einer fehlenden Teilstrecke oder einer falsch gezählten Bandlänge.</translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Profile {name} misses the height of its end by {misfit:+.1f}. That is spread over the legs, but check the height step and the end heights.</source>
  <translation>Profil {name} verfehlt die Höhe seines Endes um {misfit:+.1f}. Das wird auf die Teilstrecken verteilt. Prüfen Sie dennoch die Höhenstufe und die Höhen der Enden.</translation></message>
<message><location filename="../algorithms/apply_transformation.py"/>
  <source>Apply a transformation</source>
  <translation>Transformation anwenden</translation></message>
<message><location filename="../algorithms/apply_transformation.py"/>
  <source>transform,cadastre,parcels,helmert,rubber sheet,identical points,inverse</source>
  <translation>transformieren,Kataster,Flurstücke,Helmert,Homogenisierung,identische Punkte,Rücktransformation</translation></message>
<message><location filename="../algorithms/apply_transformation.py"/>
  <source>Carries points, lines or polygons from the old system into the new one, or back, by the file that “Fit a transformation” wrote.

Attributes, curves, Z and M are kept, and vertices that features share stay shared. A table without geometry needs the columns `id`, `east` and `north`, and becomes a point layer.

Features that reach outside the identical points are transformed too, and counted in a warning: nothing checks the result there.</source>
  <translation>Überführt Punkte, Linien oder Polygone vom alten ins neue System oder zurück, mit der Datei aus „Transformation berechnen“.

Attribute, Bögen, Z und M bleiben erhalten, und gemeinsame Stützpunkte bleiben gemeinsam. Eine Tabelle ohne Geometrie braucht die Spalten `id`, `east` und `north` und wird zum Punktlayer.

Objekte, die über das Gebiet der identischen Punkte hinausreichen, werden ebenfalls transformiert und in einer Warnung gezählt: Dort ist das Ergebnis nicht kontrolliert.</translation></message>
<message><location filename="../algorithms/apply_transformation.py"/>
  <source>Layer</source>
  <translation>Layer</translation></message>
<message><location filename="../algorithms/apply_transformation.py"/>
  <source>CRS of the result (blank: as in the transformation)</source>
  <translation>KBS des Ergebnisses (leer: wie in der Transformation)</translation></message>
<message><location filename="../algorithms/apply_transformation.py"/>
  <source>Transformed</source>
  <translation>Transformiert</translation></message>
<message><location filename="../algorithms/apply_transformation.py"/>
  <source>Features outside the identical points</source>
  <translation>Objekte außerhalb der identischen Punkte</translation></message>
<message><location filename="../algorithms/apply_transformation.py"/>
  <source>Check the coordinates, and whether the fit warned of a fold near there.</source>
  <translation>Prüfen Sie die Koordinaten und ob bei der Berechnung vor einer Faltung in der Nähe gewarnt wurde.</translation></message>
<message><location filename="../algorithms/apply_transformation.py"/>
  <source>The layer is in {found}, but the transformation starts from {expected}. Its coordinates are taken as they stand, not reprojected.</source>
  <translation>Der Layer liegt in {found}, die Transformation geht aber von {expected} aus. Seine Koordinaten werden unverändert übernommen, nicht umprojiziert.</translation></message>
<message><location filename="../algorithms/apply_transformation.py"/>
  <source>The transformation leads to {stored}. The result is labelled {stated} as you asked, not reprojected.</source>
  <translation>Die Transformation führt nach {stored}. Dem Ergebnis wird wie gewünscht {stated} zugewiesen, es wird nicht umprojiziert.</translation></message>
<message><location filename="../algorithms/base.py"/>
  <source>Field data</source>
  <translation>Felddaten</translation></message>
<message><location filename="../algorithms/base.py"/>
  <source>Point determination</source>
  <translation>Punktbestimmung</translation></message>
<message><location filename="../algorithms/base.py"/>
  <source>Networks</source>
  <translation>Netze</translation></message>
<message><location filename="../algorithms/base.py"/>
  <source>Old cadastres and transformations</source>
  <translation>Alte Kataster und Transformationen</translation></message>
<message><location filename="../algorithms/base.py"/>
  <source>Parcels and mapping</source>
  <translation>Flurstücke und Kartierung</translation></message>
<message><location filename="../algorithms/base.py"/>
  <source>Cancelled. Nothing was written.</source>
  <translation>Abgebrochen. Es wurde nichts geschrieben.</translation></message>
<message><location filename="../algorithms/base.py"/>
  <source>There is not enough memory for this input. Split it.</source>
  <translation>Der Arbeitsspeicher reicht für diese Eingabe nicht. Teilen Sie sie auf.</translation></message>
<message><location filename="../algorithms/check_measurements.py"/>
  <source>Check measurements</source>
  <translation>Messungen prüfen</translation></message>
<message><location filename="../algorithms/check_measurements.py"/>
  <source>triangle,horizon,closure,misclosure,Ferrero,double measurements,precision</source>
  <translation>Dreieck,Horizont,Dreiecksschluss,Abschlussfehler,Ferrero,Doppelmessungen,Genauigkeit</translation></message>
<message><location filename="../algorithms/check_measurements.py"/>
  <source>Finds the checks that the measurements hold in themselves, and the precision that they show. No coordinates are needed.

Every triangle with three measured corners and every closed horizon gets its misclosure, from `direction` or from `backsight` and `angle`. The triangles give Ferrero's error of an angle.

Levelling lines (`dh`, with `length`) are joined into short loops, and each loop gets its misclosure.

A line measured twice, in two rows or as `distance` and `distance2` (or `dh` and `dh2`), gives the precision per unit length. What exceeds three times its expected standard deviation is flagged.</source>
  <translation>Findet die Kontrollen, die in den Messungen selbst stecken, und die Genauigkeit, die sich daraus ergibt. Koordinaten sind nicht nötig.

Für jedes Dreieck mit drei gemessenen Winkeln und jeden geschlossenen Horizont wird der Abschlussfehler berechnet, aus `direction` oder aus `backsight` und `angle`. Die Dreiecke liefern den Winkelfehler nach Ferrero.

Nivellementslinien (`dh`, mit `length`) werden zu kurzen Schleifen verbunden, und jede Schleife erhält ihren Widerspruch.

Eine doppelt gemessene Linie, in zwei Zeilen oder als `distance` und `distance2` (oder `dh` und `dh2`), liefert die Genauigkeit je Längeneinheit. Was das Dreifache der erwarteten Standardabweichung überschreitet, wird markiert.</translation></message>
<message><location filename="../algorithms/check_measurements.py"/>
  <source>Closures</source>
  <translation>Dreiecks- und Horizontschlüsse</translation></message>
<message><location filename="../algorithms/check_measurements.py"/>
  <source>Double measurements</source>
  <translation>Doppelmessungen</translation></message>
<message><location filename="../algorithms/check_measurements.py"/>
  <source>Triangles</source>
  <translation>Dreiecke</translation></message>
<message><location filename="../algorithms/check_measurements.py"/>
  <source>Ferrero's error of an angle, in mgon or ″</source>
  <translation>Winkelfehler nach Ferrero, in mgon oder ″</translation></message>
<message><location filename="../algorithms/check_measurements.py"/>
  <source>Sd of the difference, per unit length</source>
  <translation>Standardabweichung der Differenz, je Längeneinheit</translation></message>
<message><location filename="../algorithms/check_measurements.py"/>
  <source>Sd of one distance, per unit length</source>
  <translation>Standardabweichung einer Strecke, je Längeneinheit</translation></message>
<message><location filename="../algorithms/check_measurements.py"/>
  <source>Sd of the mean of two, per unit length</source>
  <translation>Standardabweichung des Mittels aus zwei, je Längeneinheit</translation></message>
<message><location filename="../algorithms/check_measurements.py"/>
  <source>Checks beyond their limit</source>
  <translation>Kontrollen über dem Grenzwert</translation></message>
<message><location filename="../algorithms/check_measurements.py"/>
  <source>{source}: every row is switched off.</source>
  <translation>{source}: Alle Zeilen sind ausgeschaltet.</translation></message>
<message><location filename="../algorithms/check_measurements.py"/>
  <source>{source} holds nothing to check: no triangle with three measured corners, no closed horizon, no levelling loop and no line measured twice.</source>
  <translation>{source} enthält nichts zu prüfen: kein Dreieck mit drei gemessenen Winkeln, keinen Horizontschluss, keine Nivellementsschleife und keine doppelt gemessene Strecke.</translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Compare epochs</source>
  <translation>Epochen vergleichen</translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>deformation,monitoring,congruence,displacement,settlement,stable points,epoch</source>
  <translation>Deformation,Überwachung,Monitoring,Kongruenz,Verschiebung,Setzung,stabile Punkte,Epoche</translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Compares two surveys of one plane, levelling or spatial network. It finds the points that stayed, and gives every point its displacement, confidence ellipse and verdict.

Observations: two tables as for Adjust network, with the same point ids. The sights need not be the same.

Points: coordinates place the result on the map. Points that are `fixed` or `datum` are the reference points: they are tested too, and not held. Without any, the stable points are sought among all.</source>
  <translation>Vergleicht zwei Messungen desselben Lage-, Höhen- oder Raumnetzes. Findet die stabilen Punkte und gibt für jeden Punkt Verschiebung, Konfidenzellipse und Beurteilung an.

Beobachtungen: zwei Tabellen wie für „Netz ausgleichen“, mit denselben Punktnummern. Die Visuren müssen nicht dieselben sein.

Punkte: Koordinaten verorten das Ergebnis in der Karte. Punkte mit `fixed` oder `datum` sind die Referenzpunkte: Auch sie werden getestet und nicht festgehalten. Gibt es keine, werden die stabilen Punkte unter allen gesucht.</translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Observations of the old epoch</source>
  <translation>Beobachtungen der alten Epoche</translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Observations of the new epoch</source>
  <translation>Beobachtungen der neuen Epoche</translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Reference points, as in A,B,C (blank: by role)</source>
  <translation>Referenzpunkte, z. B. A,B,C (leer: nach Rolle)</translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Hold the fixed points, and do not test them</source>
  <translation>Festpunkte festhalten und nicht testen</translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Pick columns of the old observations</source>
  <translation>Spalten der alten Beobachtungen zuordnen</translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Pick columns of the new observations</source>
  <translation>Spalten der neuen Beobachtungen zuordnen</translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Compared points</source>
  <translation>Verglichene Punkte</translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Displacement vectors</source>
  <translation>Verschiebungsvektoren</translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Confidence ellipses</source>
  <translation>Konfidenzellipsen</translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>All points pass the congruence test (1 or 0)</source>
  <translation>Alle Punkte bestehen den Kongruenztest (1 oder 0)</translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Value of the congruence test</source>
  <translation>Testgröße des Kongruenztests</translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Limit of the congruence test</source>
  <translation>Grenzwert des Kongruenztests</translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Points that moved</source>
  <translation>Verschobene Punkte</translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Stable points</source>
  <translation>Stabile Punkte</translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>{source} seems to be a list of coordinates, and lists of coordinates cannot be compared here. Give the observations of each epoch, with station and target.</source>
  <translation>{source} scheint eine Koordinatenliste zu sein, und Koordinatenlisten lassen sich hier nicht vergleichen. Geben Sie die Beobachtungen jeder Epoche an, mit station und target.</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Convert Soldner coordinates</source>
  <translation>Soldner-Koordinaten umrechnen</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>soldner,cassini,gauss-krüger,utm,prussia,austria,berlin,cadastre,reproject</source>
  <translation>Soldner,Cassini,Gauß-Krüger,UTM,Preußen,Österreich,Berlin,Kataster,umprojizieren</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Converts a layer from a Soldner (Cassini) system to Gauss-Krüger, UTM or any other CRS, or back.

Choose one of the 40 Prussian systems, Berlin or an Austrian grid, or give your own origin under the advanced parameters. A table without geometry needs the columns `id`, `east` and `north`, and becomes a point layer.

To Gauss-Krüger on the same datum the conversion is exact. To UTM it needs a datum shift that is good to about a metre: the log says which. Neither removes the distortion of the old survey. For boundaries, use “Fit a transformation” with identical points.</source>
  <translation>Rechnet einen Layer aus einem Soldner-System (Cassini) nach Gauß-Krüger, UTM oder in ein anderes KBS um, oder zurück.

Wählen Sie eines der 40 preußischen Systeme, Berlin oder ein österreichisches System, oder geben Sie in den fortgeschrittenen Parametern einen eigenen Nullpunkt an. Eine Tabelle ohne Geometrie braucht die Spalten `id`, `east` und `north` und wird zum Punktlayer.

Nach Gauß-Krüger im selben Datum ist die Umrechnung streng. Nach UTM ist ein Datumsübergang nötig, der auf etwa einen Meter genau ist: Das Protokoll nennt ihn. Die Spannungen der alten Vermessung bleiben in beiden Fällen. Verwenden Sie für Grenzen „Transformation berechnen“ mit identischen Punkten.</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Bessel 1841</source>
  <translation>Bessel 1841</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Zach 1812</source>
  <translation>Zach 1812</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>GRS 1980</source>
  <translation>GRS 1980</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Own ellipsoid or sphere</source>
  <translation>Eigenes Ellipsoid oder eigene Kugel</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Greenwich</source>
  <translation>Greenwich</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Ferro (17°40′ west of Greenwich)</source>
  <translation>Ferro (17°40′ westlich von Greenwich)</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>x east, y north</source>
  <translation>x nach Osten, y nach Norden</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>x south, y west</source>
  <translation>x nach Süden, y nach Westen</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>x west, y south</source>
  <translation>x nach Westen, y nach Süden</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Soldner system</source>
  <translation>Soldner-System</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Other CRS (blank: Gauss-Krüger on the same datum)</source>
  <translation>Anderes KBS (leer: Gauß-Krüger im selben Datum)</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Inverse: from the other CRS into the Soldner system</source>
  <translation>Umgekehrt: vom anderen KBS ins Soldner-System</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Own origin: latitude, as 52.1262531 or 52°07′34.511″</source>
  <translation>Eigener Nullpunkt: Breite, als 52.1262531 oder 52°07′34.511″</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Own origin: longitude</source>
  <translation>Eigener Nullpunkt: Länge</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Own origin: longitude counts from</source>
  <translation>Eigener Nullpunkt: Länge zählt ab</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Own origin: a CRS with its datum (overrides the ellipsoid)</source>
  <translation>Eigener Nullpunkt: ein KBS mit seinem Datum (geht dem Ellipsoid vor)</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Own origin: ellipsoid</source>
  <translation>Eigener Nullpunkt: Ellipsoid</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Own semi-major axis or radius (m)</source>
  <translation>Eigene große Halbachse oder Radius (m)</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Own inverse flattening (0: sphere)</source>
  <translation>Eigene reziproke Abplattung (0: Kugel)</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Own origin: the layer's axes</source>
  <translation>Eigener Nullpunkt: Achsen des Layers</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Own origin: its x in the layer</source>
  <translation>Eigener Nullpunkt: sein x im Layer</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Own origin: its y in the layer</source>
  <translation>Eigener Nullpunkt: sein y im Layer</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Converted</source>
  <translation>Umgerechnet</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Stated accuracy of the datum shift (m)</source>
  <translation>Angegebene Genauigkeit des Datumsübergangs (m)</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Features far outside the zone</source>
  <translation>Objekte weit außerhalb des Geltungsbereichs</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>PROJ cannot use these systems: {cause}</source>
  <translation>PROJ kann diese Systeme nicht verwenden: {cause}</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>The layer is labelled {crs}. Its coordinates are taken as {system}.</source>
  <translation>Dem Layer ist {crs} zugewiesen. Seine Koordinaten werden als {system} gelesen.</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>It lies far outside the zone. Check the system and the choice of Inverse.</source>
  <translation>Die Position liegt weit außerhalb des Geltungsbereichs. Prüfen Sie das System und die Einstellung „Umgekehrt“.</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Features far outside the zone of {system}: {count} ({names}). They lie more than {across:.0f} km east or west, or {along:.0f} km north or south, of its origin. Check the system, the false origin and the choice of Inverse.</source>
  <translation>Objekte weit außerhalb des Geltungsbereichs von {system}: {count} ({names}). Sie liegen mehr als {across:.0f} km östlich oder westlich oder {along:.0f} km nördlich oder südlich des Nullpunkts. Prüfen Sie das System, die Koordinaten des Nullpunkts und die Einstellung „Umgekehrt“.</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>The own origin is ignored, since a listed system is chosen.</source>
  <translation>Der eigene Nullpunkt wird ignoriert, da ein System aus der Liste gewählt ist.</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Choose a Soldner system, or give the latitude and longitude of your own origin under the advanced parameters.</source>
  <translation>Wählen Sie ein Soldner-System, oder geben Sie in den fortgeschrittenen Parametern Breite und Länge eines eigenen Nullpunkts an.</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>An own ellipsoid or sphere needs both: that choice of ellipsoid, and its semi-major axis or radius. Leave the datum blank for it.</source>
  <translation>Für ein eigenes Ellipsoid oder eine Kugel ist beides nötig: diese Auswahl beim Ellipsoid und die große Halbachse oder der Radius. Lassen Sie das Datum dafür leer.</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>The inverse flattening is about 300, or 0 for a sphere.</source>
  <translation>Die reziproke Abplattung beträgt etwa 300, bei einer Kugel 0.</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>DATUM: choose a geographic or a projected CRS.</source>
  <translation>DATUM: Wählen Sie ein geografisches oder projiziertes KBS.</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>{name}: {value} is not within ±{limit}°.</source>
  <translation>{name}: {value} liegt nicht innerhalb von ±{limit}°.</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>The layer is in {own}, which is used instead of {stated}.</source>
  <translation>Der Layer liegt in {own}. Dieses KBS wird statt {stated} verwendet.</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>No other CRS was chosen, so it is {crs}.</source>
  <translation>Da kein anderes KBS gewählt wurde, gilt {crs}.</translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>{crs} is geocentric. Choose a map's CRS.</source>
  <translation>{crs} ist geozentrisch. Wählen Sie das KBS einer Karte.</translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Design network</source>
  <translation>Netz planen</translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>design,plan,simulation,pre-analysis,error ellipse,reliability,redundancy</source>
  <translation>Netzplanung,Netzentwurf,Simulation,Präanalyse,Fehlerellipse,Zuverlässigkeit,Redundanz</translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Shows the error ellipses and the reliability that a planned network will have, and whether it meets a required precision.

Points: every point with its `id` and a rough position. Mark the known ones with `role` (`fixed` or `new`), or name them under Known points.

Planned sights: lines drawn from point to point, or a table with `station` and `target`. To plan sights differently, put an x into columns such as `direction`, `distance`, `zenith` or `dh`, or list these words in a column `kind`. An old field book serves too: its values only mark what is measured.</source>
  <translation>Zeigt die Fehlerellipsen und die Zuverlässigkeit eines geplanten Netzes und ob es eine geforderte Genauigkeit erreicht.

Punkte: jeder Punkt mit `id` und ungefährer Lage. Kennzeichnen Sie die bekannten mit `role` (`fixed` oder `new`), oder nennen Sie sie unter „Bekannte Punkte“.

Geplante Visuren: von Punkt zu Punkt gezeichnete Linien oder eine Tabelle mit `station` und `target`. Sollen Visuren unterschiedlich gemessen werden, setzen Sie ein x in Spalten wie `direction`, `distance`, `zenith` oder `dh`, oder führen Sie diese Wörter in einer Spalte `kind` auf. Auch ein altes Feldbuch eignet sich: Seine Werte zeigen nur an, was gemessen wird.</translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Directions and distances</source>
  <translation>Richtungen und Strecken</translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Directions</source>
  <translation>Richtungen</translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Distances</source>
  <translation>Strecken</translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Levelled height differences</source>
  <translation>Nivellierte Höhenunterschiede</translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Directions, slope distances and zeniths</source>
  <translation>Richtungen, Schrägstrecken und Zenitwinkel</translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Planned sights (lines or a table)</source>
  <translation>Geplante Visuren (Linien oder Tabelle)</translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>What is measured, unless the sights say</source>
  <translation>Was gemessen wird, wenn die Visuren nichts angeben</translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Known points, as in A,B (blank: by role)</source>
  <translation>Bekannte Punkte, z. B. A,B (leer: nach Rolle)</translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Required semi-major axis, one sigma</source>
  <translation>Geforderte große Halbachse, ein Sigma</translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Required standard deviation of heights</source>
  <translation>Geforderte Standardabweichung der Höhen</translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Drawn lines are measured from both ends</source>
  <translation>Gezeichnete Linien werden von beiden Enden gemessen</translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Reach from a vertex to its point (blank: 5 % of the line)</source>
  <translation>Fangradius vom Stützpunkt zu seinem Punkt (leer: 5 % der Linie)</translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Planned points</source>
  <translation>Geplante Punkte</translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Reliability of the sights</source>
  <translation>Zuverlässigkeit der Visuren</translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Determined and precise enough (1 or 0)</source>
  <translation>Bestimmt und genau genug (1 oder 0)</translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Largest standard deviation of a point</source>
  <translation>Größte Standardabweichung eines Punktes</translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>These points miss the required precision: {ids}.</source>
  <translation>Diese Punkte verfehlen die geforderte Genauigkeit: {ids}.</translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>The lines give {count} sights, each line from both ends.</source>
  <translation>Die Linien ergeben {count} Visuren, jede Linie von beiden Enden.</translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>The lines give {count} sights, in the direction drawn.</source>
  <translation>Die Linien ergeben {count} Visuren, in Zeichenrichtung.</translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Map the distortion</source>
  <translation>Verzerrung darstellen</translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>isolines,contours,scale,bearing,residuals,transformation,strinz</source>
  <translation>Isolinien,Maßstab,Richtungswinkel,Restklaffen,Netzspannungen,Transformation,Strinz</translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Draws what a fitted transformation does beyond a plain Helmert transformation.

The isolines of `f_east` and `f_north` show that rest in millimetres. They run evenly where the identical points agree, and a wrong point shows as a kink or a ring. Those of `scale` (mm per km) and `bearing` show how lengths and bearings change from the old system to the new: switch them on in the legend.

The raster has these four as bands, and `shear` as a fifth.</source>
  <translation>Zeichnet, was eine berechnete Transformation über eine reine Helmert-Transformation hinaus bewirkt.

Die Isolinien von `f_east` und `f_north` zeigen diesen Rest in Millimetern. Wo die identischen Punkte zusammenpassen, verlaufen sie gleichmäßig; ein falscher Punkt zeigt sich als Knick oder Ring. Die Isolinien von `scale` (mm je km) und `bearing` zeigen, wie sich Längen und Richtungswinkel vom alten zum neuen System ändern: Schalten Sie sie in der Legende ein.

Das Raster enthält diese vier Größen als Kanäle und `shear` als fünften.</translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>The old system</source>
  <translation>Altes System</translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>The new system</source>
  <translation>Neues System</translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Gon (mgon)</source>
  <translation>Gon (mgon)</translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Decimal degrees (seconds)</source>
  <translation>Dezimalgrad (Sekunden)</translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Degrees, minutes, seconds</source>
  <translation>Grad, Minuten, Sekunden</translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Draw the map in</source>
  <translation>System der Karte</translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Angle unit</source>
  <translation>Winkeleinheit</translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Interval of f in mm (blank: automatic)</source>
  <translation>Intervall von f in mm (leer: automatisch)</translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Interval of scale in mm/km</source>
  <translation>Intervall des Maßstabs in mm/km</translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Interval of bearing in mgon or ″</source>
  <translation>Intervall des Richtungswinkels in mgon oder ″</translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Pixels across the map</source>
  <translation>Pixel über die Kartenbreite</translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Isolines</source>
  <translation>Isolinien</translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Distortion</source>
  <translation>Verzerrung</translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>{name} would give more than {limit} levels, since the values span {span:.1f}. Choose a wider interval.</source>
  <translation>{name} ergäbe mehr als {limit} Stufen, da die Werte eine Spanne von {span:.1f} haben. Wählen Sie ein größeres Intervall.</translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>{kind}: {low:.2f} to {high:.2f} {unit}, with isolines every {interval:g}.</source>
  <translation>{kind}: {low:.2f} bis {high:.2f} {unit}, mit Isolinien im Abstand von {interval:g}.</translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>There are no isolines: the transformation is a plain similarity, or nearly one.</source>
  <translation>Es gibt keine Isolinien: Die Transformation ist ganz oder fast eine reine Ähnlichkeitstransformation.</translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Change of bearing</source>
  <translation>Änderung des Richtungswinkels</translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Change of scale</source>
  <translation>Änderung des Maßstabs</translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>f north</source>
  <translation>f Nord</translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>f east</source>
  <translation>f Ost</translation></message>
<message><location filename="../algorithms/export_gama.py"/>
  <source>Export to GNU Gama</source>
  <translation>Nach GNU Gama exportieren</translation></message>
<message><location filename="../algorithms/export_gama.py"/>
  <source>gama-local,gkf,xml,export,network,check</source>
  <translation>gama-local,gkf,xml,Export,Netz,Kontrolle</translation></message>
<message><location filename="../algorithms/export_gama.py"/>
  <source>Writes a network as an input file for gama-local (.gkf), so that an adjustment can be checked with another program.

It takes the same tables and standard deviations as the network adjustment. Approximate coordinates are added.

Gama computes on a flat Earth. If the points have a projected CRS, the observations are written as reduced to it, unless the reduction is set to none.</source>
  <translation>Schreibt ein Netz als Eingabedatei für gama-local (.gkf), damit sich eine Ausgleichung mit einem anderen Programm kontrollieren lässt.

Tabellen und Standardabweichungen sind dieselben wie bei der Netzausgleichung. Näherungskoordinaten werden ergänzt.

Gama rechnet auf einer ebenen Erde. Haben die Punkte ein projiziertes KBS, werden die Beobachtungen in dieses reduziert geschrieben, sofern die Reduktion nicht auf „Keine“ steht.</translation></message>
<message><location filename="../algorithms/export_gama.py"/>
  <source>Gama file</source>
  <translation>Gama-Datei</translation></message>
<message><location filename="../algorithms/export_gama.py"/>
  <source>Gama files</source>
  <translation>Gama-Dateien</translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>Export a transformation grid</source>
  <translation>Transformationsgitter exportieren</translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>ntv2,gsb,tinshift,proj,gdal,grid,datum shift,transformation</source>
  <translation>ntv2,gsb,tinshift,proj,gdal,Gitter,Datumsübergang,Transformation</translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>Writes a fitted transformation as a file that other software can apply.

A tinshift file (.json) is a mesh of triangles for PROJ. It works for local systems too. An NTv2 file (.gsb) is a grid of shifts in latitude and longitude, which most GIS and survey software reads. It needs a CRS for both systems.

The mesh or grid is refined until it is within the tolerance of the transformation. The log states the error that remains.</source>
  <translation>Schreibt eine berechnete Transformation als Datei, die andere Software anwenden kann.

Eine tinshift-Datei (.json) ist eine Dreiecksvermaschung für PROJ. Sie eignet sich auch für örtliche Systeme. Eine NTv2-Datei (.gsb) ist ein Gitter aus Verschiebungen in Breite und Länge, das die meisten GIS- und Vermessungsprogramme lesen. Sie braucht für beide Systeme ein KBS.

Vermaschung oder Gitter werden verfeinert, bis sie höchstens um die Fehlergrenze von der Transformation abweichen. Das Protokoll nennt den verbleibenden Fehler.</translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>By the file's ending</source>
  <translation>Nach der Dateiendung</translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>PROJ tinshift</source>
  <translation>PROJ tinshift</translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>NTv2</source>
  <translation>NTv2</translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>Format</source>
  <translation>Format</translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>Largest error of the sampling (m)</source>
  <translation>Größter Fehler der Annäherung (m)</translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>Margin around the identical points (%)</source>
  <translation>Rand um die identischen Punkte (%)</translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>CRS of the old system (blank: as in the transformation)</source>
  <translation>KBS des alten Systems (leer: wie in der Transformation)</translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>CRS of the new system (blank: as in the transformation)</source>
  <translation>KBS des neuen Systems (leer: wie in der Transformation)</translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>Grid file</source>
  <translation>Gitterdatei</translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>Root mean square error of the sampling (m)</source>
  <translation>Fehler der Annäherung im quadratischen Mittel (m)</translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>The file covers x {west:.0f} to {east:.0f} and y {south:.0f} to {north:.0f} of the old system. Error of the sampling: {largest:.2f} mm at most, {rms:.2f} mm root mean square.</source>
  <translation>Die Datei deckt im alten System x von {west:.0f} bis {east:.0f} und y von {south:.0f} bis {north:.0f} ab. Fehler der Annäherung: höchstens {largest:.2f} mm, im quadratischen Mittel {rms:.2f} mm.</translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>The file is as fine as it can be, and still differs from the transformation by up to {largest:.1f} mm, which is more than the tolerance. A smoothed spline or a smaller area is easier to sample.</source>
  <translation>Die Datei ist so fein wie möglich und weicht dennoch um bis zu {largest:.1f} mm von der Transformation ab, also um mehr als die Fehlergrenze. Ein geglätteter Spline oder ein kleineres Gebiet lässt sich leichter annähern.</translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>The file's ending contradicts the format: .json is tinshift, and .gsb is NTv2.</source>
  <translation>Die Dateiendung widerspricht dem Format: .json steht für tinshift, .gsb für NTv2.</translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>{count} triangles. In PROJ: +proj=tinshift +file="{path}"</source>
  <translation>{count} Dreiecke. In PROJ: +proj=tinshift +file="{path}"</translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>NTv2 needs a projected CRS for both systems. State them under the advanced parameters, or export a tinshift file, which needs none.</source>
  <translation>NTv2 braucht für beide Systeme ein projiziertes KBS. Geben Sie diese in den fortgeschrittenen Parametern an, oder exportieren Sie eine tinshift-Datei, die keines braucht.</translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>{columns} × {rows} nodes, from {old} to {new}. In PROJ, between the two projections: +proj=hgridshift +grids="{path}"</source>
  <translation>{columns} × {rows} Knoten, von {old} nach {new}. In PROJ, zwischen den beiden Projektionen: +proj=hgridshift +grids="{path}"</translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Fit a transformation</source>
  <translation>Transformation berechnen</translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>helmert,affine,similarity,polynomial,thin plate spline,rubber sheet,identical points,control points,residuals,cadastre,strinz</source>
  <translation>Helmert,affin,Ähnlichkeitstransformation,Polynom,Thin-Plate-Spline,Homogenisierung,identische Punkte,Passpunkte,Restklaffen,Kataster,Strinz</translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Finds the transformation from an old or local system to a new one, from points that are known in both.

Each list is a point layer with an `id`, or a table with `id`, `east` and `north`. Points are matched by id.

The model that best predicts a point from the others is chosen, and what it leaves over is distributed, so that the identical points keep their new coordinates and neighbours keep their relation. Wrong identical points are named. The report gives the accuracy to expect.

The result is a file for “Apply a transformation”, “Map the distortion” and “Export a transformation grid”.</source>
  <translation>Bestimmt die Transformation von einem alten oder örtlichen System in ein neues aus Punkten, die in beiden bekannt sind.

Jede Liste ist ein Punktlayer mit `id` oder eine Tabelle mit `id`, `east` und `north`. Die Punkte werden über die Punktnummer zugeordnet.

Gewählt wird das Modell, das einen Punkt aus den übrigen am besten vorhersagt. Seine Restklaffen werden verteilt, sodass die identischen Punkte ihre neuen Koordinaten behalten und die Nachbarschaft gewahrt bleibt. Falsche identische Punkte werden genannt. Der Bericht gibt die zu erwartende Genauigkeit an.

Das Ergebnis ist eine Datei für „Transformation anwenden“, „Verzerrung darstellen“ und „Transformationsgitter exportieren“.</translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Transformation</source>
  <translation>Transformation</translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Residuals of the model</source>
  <translation>Restklaffen des Modells</translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Expected error of a new point</source>
  <translation>Erwarteter Fehler eines Neupunkts</translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Suspect identical points</source>
  <translation>Verdächtige identische Punkte</translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>{status} (residual × {scale:g})</source>
  <translation>{status} (Restklaffe × {scale:g})</translation></message>
<message><location filename="../algorithms/import_fieldbook.py"/>
  <source>Import field book</source>
  <translation>Feldbuch importieren</translation></message>
<message><location filename="../algorithms/import_fieldbook.py"/>
  <source>total station,level,raw data,Leica,GSI,Sokkia,SDR,Carlson,RW5,Zeiss,M5,Nikon</source>
  <translation>Tachymeter,Totalstation,Nivellier,Rohdaten,Leica,GSI,Sokkia,SDR,Carlson,RW5,Zeiss,M5,Nikon</translation></message>
<message><location filename="../algorithms/import_fieldbook.py"/>
  <source>Reads the file of a total station or a digital level into points and observations.

The format is told from the content: Leica GSI-8 and GSI-16, Sokkia SDR33 and SDR2x, Carlson/TDS RW5, Zeiss/Trimble M5, Nikon RAW, or a table with `station` and `target` or with `id`, `east` and `north`. Units come from the file. Lengths are written in metres, or in the unit of the CRS if you give one.

Coordinates that were entered on the instrument become `fixed`, computed ones `new`. The report lists every record that was not understood. If you measured in two faces or in rounds, go on with “Reduce rounds of angles”.</source>
  <translation>Liest die Datei eines Tachymeters oder Digitalnivelliers als Punkte und Beobachtungen ein.

Das Format wird am Inhalt erkannt: Leica GSI-8 und GSI-16, Sokkia SDR33 und SDR2x, Carlson/TDS RW5, Zeiss/Trimble M5, Nikon RAW oder eine Tabelle mit `station` und `target` oder mit `id`, `east` und `north`. Die Einheiten stammen aus der Datei. Längen werden in Metern geschrieben oder, wenn Sie ein KBS angeben, in dessen Einheit.

Am Instrument eingegebene Koordinaten werden `fixed`, berechnete `new`. Der Bericht führt jeden Datensatz auf, der nicht verstanden wurde. Haben Sie in zwei Fernrohrlagen oder in Sätzen gemessen, fahren Sie mit „Richtungssätze auswerten“ fort.</translation></message>
<message><location filename="../algorithms/import_fieldbook.py"/>
  <source>Field book</source>
  <translation>Feldbuch</translation></message>
<message><location filename="../algorithms/import_fieldbook.py"/>
  <source>Field books</source>
  <translation>Feldbücher</translation></message>
<message><location filename="../algorithms/import_fieldbook.py"/>
  <source>Points</source>
  <translation>Punkte</translation></message>
<message><location filename="../algorithms/import_fieldbook.py"/>
  <source>Observations</source>
  <translation>Beobachtungen</translation></message>
<message><location filename="../algorithms/import_fieldbook.py"/>
  <source>Records not understood</source>
  <translation>Nicht verstandene Datensätze</translation></message>
<message><location filename="../algorithms/import_gama.py"/>
  <source>Import from GNU Gama</source>
  <translation>Aus GNU Gama importieren</translation></message>
<message><location filename="../algorithms/import_gama.py"/>
  <source>gama-local,gkf,xml,import,network</source>
  <translation>gama-local,gkf,xml,Import,Netz</translation></message>
<message><location filename="../algorithms/import_gama.py"/>
  <source>Reads an input file of gama-local (.gkf) into tables of points, observations and correlations.

Coordinates come out as east and north, and angles clockwise, whatever axes and sense the file uses. Every observation gets its standard deviation.

Gama computes on a flat Earth. For its results, adjust the tables with the reduction set to none.</source>
  <translation>Liest eine Eingabedatei von gama-local (.gkf) in Tabellen der Punkte, Beobachtungen und Korrelationen ein.

Koordinaten werden als Ost und Nord ausgegeben und Winkel im Uhrzeigersinn, unabhängig von Achsen und Drehsinn der Datei. Jede Beobachtung erhält ihre Standardabweichung.

Gama rechnet auf einer ebenen Erde. Um seine Ergebnisse zu erhalten, gleichen Sie die Tabellen mit der Reduktion „Keine“ aus.</translation></message>
<message><location filename="../algorithms/import_gama.py"/>
  <source>CRS of the points</source>
  <translation>KBS der Punkte</translation></message>
<message><location filename="../algorithms/import_gama.py"/>
  <source>Correlations</source>
  <translation>Korrelationen</translation></message>
<message><location filename="../algorithms/import_gama.py"/>
  <source>Variance asked for: 0 a posteriori, 1 a priori</source>
  <translation>Verlangte Varianz: 0 a posteriori, 1 a priori</translation></message>
<message><location filename="../algorithms/import_gama.py"/>
  <source>Confidence level</source>
  <translation>Konfidenzniveau</translation></message>
<message><location filename="../algorithms/import_gama.py"/>
  <source>For Gama's results, adjust with REDUCTION none and VARIANCE a priori.</source>
  <translation>Um Gamas Ergebnisse zu erhalten, gleichen Sie mit REDUCTION „Keine“ und VARIANCE „A priori“ aus.</translation></message>
<message><location filename="../algorithms/import_gama.py"/>
  <source>For Gama's results, adjust with REDUCTION none.</source>
  <translation>Um Gamas Ergebnisse zu erhalten, gleichen Sie mit REDUCTION „Keine“ aus.</translation></message>
<message><location filename="../algorithms/import_gama.py"/>
  <source>The file holds correlations. Pass CORRELATIONS to the adjustment as well.</source>
  <translation>Die Datei enthält Korrelationen. Übergeben Sie der Ausgleichung auch CORRELATIONS.</translation></message>
<message><location filename="../algorithms/intersection.py"/>
  <source>Intersection of rays and distances</source>
  <translation>Vorwärtsschnitt und Bogenschnitt</translation></message>
<message><location filename="../algorithms/intersection.py"/>
  <source>intersection,forward intersection,arc section,trilateration,bearings,Morpurgo</source>
  <translation>Vorwärtsschnitt,Vorwärtseinschneiden,Bogenschnitt,Bogenschlag,Trilateration,Richtungswinkel,Morpurgo</translation></message>
<message><location filename="../algorithms/intersection.py"/>
  <source>Finds every new target in the table from two or more rays or distances.

Points: the known points, as a point layer or a table with `id`, `east` and `north`. Their `sd_east` and `sd_north` enter the ellipses.

Observations: `station`, `target` and any of `direction`, `azimuth`, `distance`, or `angle` with `backsight`. A `zenith` gives a height. Each setup is oriented on its known targets, and unknown stations are resected first.

Two distances fit two places. Write `left` or `right` in a column `side`, as seen from the station of the first distance toward that of the second, or add a third value.

Taped distances: `from`, `to` and `distance`. They check the points and do not move them.</source>
  <translation>Bestimmt jeden neuen Zielpunkt der Tabelle aus zwei oder mehr Strahlen oder Strecken.

Punkte: die bekannten Punkte, als Punktlayer oder Tabelle mit `id`, `east` und `north`. Ihre `sd_east` und `sd_north` gehen in die Ellipsen ein.

Beobachtungen: `station`, `target` und nach Bedarf `direction`, `azimuth`, `distance` oder `angle` mit `backsight`. `zenith` liefert eine Höhe. Jede Aufstellung wird an ihren bekannten Zielpunkten orientiert, unbekannte Standpunkte werden zuvor durch Rückwärtsschnitt bestimmt.

Zwei Strecken passen zu zwei Orten. Schreiben Sie `left` oder `right` in eine Spalte `side`, gesehen vom Standpunkt der ersten Strecke zu dem der zweiten, oder ergänzen Sie einen dritten Wert.

Spannmaße: `from`, `to` und `distance`. Sie kontrollieren die Punkte, ohne sie zu verschieben.</translation></message>
<message><location filename="../algorithms/intersection.py"/>
  <source>Intersected points</source>
  <translation>Eingeschnittene Punkte</translation></message>
<message><location filename="../algorithms/intersection.py"/>
  <source>Taped checks</source>
  <translation>Spannmaßkontrollen</translation></message>
<message><location filename="../algorithms/load_example.py"/>
  <source>Load an example</source>
  <translation>Beispiel laden</translation></message>
<message><location filename="../algorithms/load_example.py"/>
  <source>example,sample,demo,tutorial,start,Mannheim,Ködnitz,Eichheck,Magdeburg</source>
  <translation>Beispiel,Muster,Demo,Anleitung,Einstieg,Mannheim,Ködnitz,Eichheck,Magdeburg</translation></message>
<message><location filename="../algorithms/load_example.py"/>
  <source>Loads the inputs of a worked example as layers. The log then says which tool to run, with which settings, and what result to expect.

The example's files are copied into a folder of their own, inside the one that you choose. They show how your own tables can look, and you may change them.

Mannheim, Ködnitz and Eichheck have local coordinates and no CRS. Leave them so.</source>
  <translation>Lädt die Eingaben eines Rechenbeispiels als Layer. Das Protokoll nennt dann das Werkzeug, die Einstellungen und das zu erwartende Ergebnis.

Die Dateien des Beispiels werden in einen eigenen Unterordner des gewählten Ordners kopiert. Sie zeigen, wie Ihre eigenen Tabellen aussehen können, und dürfen geändert werden.

Mannheim, Ködnitz und Eichheck haben örtliche Koordinaten und kein KBS. Belassen Sie es dabei.</translation></message>
<message><location filename="../algorithms/load_example.py"/>
  <source>Example</source>
  <translation>Beispiel</translation></message>
<message><location filename="../algorithms/load_example.py"/>
  <source>Folder for the files</source>
  <translation>Ordner für die Dateien</translation></message>
<message><location filename="../algorithms/load_example.py"/>
  <source>The files are in {folder}.</source>
  <translation>Die Dateien liegen in {folder}.</translation></message>
<message><location filename="../algorithms/load_example.py"/>
  <source>Step {number}: run “{tool}” with</source>
  <translation>Schritt {number}: Starten Sie „{tool}“ mit</translation></message>
<message><location filename="../algorithms/load_example.py"/>
  <source>“{result}” from step {number}</source>
  <translation>„{result}“ aus Schritt {number}</translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Orthogonal survey (abscissa and offset)</source>
  <translation>Orthogonalaufnahme (Abszisse und Ordinate)</translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>offset,abscissa,chainage,baseline,tape,measuring line,setting out,detail</source>
  <translation>Ordinate,Abszisse,Kleinpunkt,Orthogonalverfahren,Messband,Messungslinie,Absteckung,Aufnahme</translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Computes points from abscissae and offsets on measuring lines, or the other way round for setting out, and checks line lengths, diagonals and fronts.

Observations: `start` and `end` name the line, and `point`, `abscissa` and `offset` place a point on it. An offset is positive to the right. A row for the end point gives the line's measured length. Lines may hang on other lines, in any order.

A row with `start`, `end` and `distance` is a taped check.

To set out a known point, leave its abscissa and offset blank. To set out all points from one line, name the line's ends instead of giving a table.</source>
  <translation>Berechnet Punkte aus Abszissen und Ordinaten auf Messungslinien, oder umgekehrt Absteckmaße, und kontrolliert Linienlängen, Streben und Frontmaße.

Beobachtungen: `start` und `end` benennen die Linie; `point`, `abscissa` und `offset` legen einen Punkt auf ihr fest. Ordinaten zählen nach rechts positiv. Eine Zeile für den Endpunkt gibt die gemessene Länge der Linie an. Linien dürfen in beliebiger Reihenfolge in andere eingebunden sein.

Eine Zeile mit `start`, `end` und `distance` ist ein Spannmaß zur Kontrolle.

Um einen bekannten Punkt abzustecken, lassen Sie Abszisse und Ordinate leer. Um alle Punkte von einer Linie aus abzustecken, nennen Sie statt einer Tabelle die Enden der Linie.</translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Abscissae and offsets</source>
  <translation>Abszissen und Ordinaten</translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Set out all points from this line (start, end)</source>
  <translation>Alle Punkte von dieser Linie abstecken (Anfang, Ende)</translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Tolerance of a check</source>
  <translation>Fehlergrenze einer Kontrolle</translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Further tolerance, mm/km</source>
  <translation>Zuschlag zur Fehlergrenze, mm/km</translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Taped distances, if kept apart</source>
  <translation>Spannmaße, falls getrennt geführt</translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Standard deviation of a reading</source>
  <translation>Standardabweichung einer Ablesung</translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Standard deviation of a right angle, mgon or ″ (blank: 20 mgon)</source>
  <translation>Standardabweichung eines rechten Winkels, mgon oder ″ (leer: 20 mgon)</translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Measuring lines</source>
  <translation>Messungslinien</translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Offsets</source>
  <translation>Ordinaten</translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Checks</source>
  <translation>Kontrollen</translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Checks beyond the tolerance</source>
  <translation>Kontrollen über der Fehlergrenze</translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Suspect points</source>
  <translation>Verdächtige Punkte</translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Give a table of abscissae and offsets (OBSERVATIONS), or a line to set out from.</source>
  <translation>Geben Sie eine Tabelle mit Abszissen und Ordinaten an (OBSERVATIONS) oder eine Linie, von der abgesteckt wird.</translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>{place}: a distance between two points is needed.</source>
  <translation>{place}: Eine Strecke zwischen zwei Punkten ist nötig.</translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>LINE needs two different ids with a comma between them.</source>
  <translation>LINE braucht zwei verschiedene Punktnummern, durch ein Komma getrennt.</translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>These checks exceed the tolerance: {checks}.</source>
  <translation>Diese Kontrollen überschreiten die Fehlergrenze: {checks}.</translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Do not rely on these points yet: {ids}.</source>
  <translation>Verlassen Sie sich noch nicht auf diese Punkte: {ids}.</translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Do not set out these points yet, since they or an end of their line are suspect: {ids}.</source>
  <translation>Stecken Sie diese Punkte noch nicht ab, da sie oder ein Endpunkt ihrer Messungslinie verdächtig sind: {ids}.</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Parcel areas</source>
  <translation>Flurstücksflächen</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>area,parcel,cadastre,tolerance,boundary,sides,corners,plan,Gauss</source>
  <translation>Fläche,Flächenberechnung,Flurstück,Kataster,Fehlergrenze,Grenze,Grenzlängen,Grenzpunkte,Plan,Gauß</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Computes areas from coordinates, on the grid and on the ground, and compares them with the recorded ones. The project's ellipsoid setting plays no part.

Parcels are polygons, which may have holes, several parts and arcs. They can also be a table with the columns `parcel` and `points`, as in `1, 2, (3), 4 | 5, 6, 7`: a point in brackets lies on an arc, and a bar starts a hole or a further part.

The points give the corners their names and heights and, with `sd_east` and `sd_north`, the area its standard deviation.

`area` is the grid area and `area_grnd` the area on the ground, both in m². An invalid polygon is named and not measured. Sides and corners come labelled for a plan.</source>
  <translation>Berechnet Flächen aus Koordinaten, in der Abbildung und im Gelände, und vergleicht sie mit den Buchflächen. Die Ellipsoid-Einstellung des Projekts spielt keine Rolle.

Flurstücke sind Polygone, auch mit Löchern, mehreren Teilen und Bögen. Möglich ist auch eine Tabelle mit den Spalten `parcel` und `points`, z. B. `1, 2, (3), 4 | 5, 6, 7`: Ein Punkt in Klammern liegt auf einem Bogen, ein senkrechter Strich beginnt ein Loch oder einen weiteren Teil.

Die Punkte geben den Grenzpunkten Nummern und Höhen und, mit `sd_east` und `sd_north`, der Fläche ihre Standardabweichung.

`area` ist die Abbildungsfläche und `area_grnd` die Geländefläche, beide in m². Ein ungültiges Polygon wird genannt und nicht berechnet. Seiten und Grenzpunkte sind für einen Plan beschriftet.</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Grid area</source>
  <translation>Abbildungsfläche</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Ground area</source>
  <translation>Geländefläche</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Parcels (polygons, or lists of point ids)</source>
  <translation>Flurstücke (Polygone oder Listen von Punktnummern)</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Recorded area (m²)</source>
  <translation>Buchfläche (m²)</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Height of the ground (blank: that of the corners, else 0)</source>
  <translation>Geländehöhe (leer: die der Grenzpunkte, sonst 0)</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Parcel number (blank: find it by name)</source>
  <translation>Flurstücksnummer (leer: am Feldnamen erkennen)</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Compare the record with</source>
  <translation>Buchfläche vergleichen mit</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Tolerance for the area F</source>
  <translation>Fehlergrenze für die Fläche F</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Own tolerance: a</source>
  <translation>Eigene Fehlergrenze: a</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Own tolerance: b</source>
  <translation>Eigene Fehlergrenze: b</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Own tolerance: c</source>
  <translation>Eigene Fehlergrenze: c</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Standard deviation of corners that have none</source>
  <translation>Standardabweichung für Grenzpunkte ohne eigene</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>A point names a corner within</source>
  <translation>Ein Punkt benennt einen Grenzpunkt im Umkreis von</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Parcels</source>
  <translation>Flurstücke</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Sides</source>
  <translation>Seiten</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Corners</source>
  <translation>Grenzpunkte</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Areas from suspect corners</source>
  <translation>Flächen aus verdächtigen Eckpunkten</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>For a tolerance of your own, choose its form (TOLERANCE) and give at least one of a, b and c. For the rule of 1912, leave them blank.</source>
  <translation>Wählen Sie für eine eigene Fehlergrenze deren Form (TOLERANCE), und geben Sie mindestens einen der Werte a, b und c an. Für die Regel von 1912 lassen Sie sie leer.</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>No point lies on these corners, which are numbered with #: {ids}.</source>
  <translation>Auf diesen Grenzpunkten liegt kein Punkt, sie werden mit # nummeriert: {ids}.</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>It has no area.</source>
  <translation>Es hat keine Fläche.</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>There is no projection, so the grid area is the ground area.</source>
  <translation>Es gibt keine Projektion, die Abbildungsfläche ist daher gleich der Geländefläche.</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>No CRS was given, so the ground areas are those on the grid. Set CRS.</source>
  <translation>Es wurde kein KBS angegeben, daher sind die örtlichen Flächen die der Abbildungsebene. Setzen Sie CRS.</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Where no height is known, the ground area is that at height 0. Every 100 m of height adds 0.31 m² per hectare.</source>
  <translation>Wo keine Höhe bekannt ist, gilt die Geländefläche für die Höhe 0. Je 100 m Höhe kommen 0.31 m² je Hektar hinzu.</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>No ground area for {ids}: the height is beyond any on Earth. State it (HEIGHT).</source>
  <translation>Keine Geländefläche für {ids}: Eine solche Höhe gibt es auf der Erde nicht. Geben Sie die Höhe an (HEIGHT).</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>No ground area for {ids}: far outside the area of use of {crs}. If the coordinates are local, set the layer to no CRS.</source>
  <translation>Keine Geländefläche für {ids}: weit außerhalb des Geltungsbereichs von {crs}. Sind die Koordinaten örtlich, stellen Sie den Layer auf „Kein KBS“.</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Parcel {id} is invalid and not measured. {cause}</source>
  <translation>Flurstück {id} ist ungültig und wird nicht berechnet. {cause}</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Also invalid, with the cause in note: {ids}.</source>
  <translation>Ebenfalls ungültig, mit der Ursache im Feld note: {ids}.</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>No standard deviation for {ids}, since some corners have none. Give one for such corners (SD_CORNER); 0 takes them as exact.</source>
  <translation>Keine Standardabweichung für {ids}, da einige Grenzpunkte keine haben. Geben Sie eine für solche Grenzpunkte an (SD_CORNER); bei 0 gelten sie als fehlerfrei.</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>The area differs from the record by more than the tolerance: {ids}.</source>
  <translation>Die Fläche weicht um mehr als die Fehlergrenze von der Buchfläche ab: {ids}.</translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>The grid areas differ from those on the ground by more than 1 %: this projection is not made for measuring here. Use the ground area (area_grnd).</source>
  <translation>Die Abbildungsflächen weichen um mehr als 1 % von den Geländeflächen ab: Diese Projektion eignet sich hier nicht zum Messen. Verwenden Sie die Geländefläche (area_grnd).</translation></message>
<message><location filename="../algorithms/polar_points.py"/>
  <source>Polar points</source>
  <translation>Polarpunkte</translation></message>
<message><location filename="../algorithms/polar_points.py"/>
  <source>polar,radial,side shots,total station,tacheometry,detail survey,orientation</source>
  <translation>polar,Polaraufnahme,polares Anhängen,Tachymeter,Tachymetrie,Aufnahme,Orientierung,Abriss</translation></message>
<message><location filename="../algorithms/polar_points.py"/>
  <source>Computes every point that was shot with a direction and a distance, and its height.

Points: the known points, as a point layer or a table with `id`, `east`, `north` and perhaps `height`.

Observations: `station`, `target`, `direction` (or `azimuth`, or `angle` with `backsight`) and `distance`, or `slope_dist` with `zenith`. `hi` and `ht` are the heights of instrument and target.

Each setup is oriented on its known targets. Free stations, and stations that were shot from another, are computed first. A point that was shot twice is averaged and checked.</source>
  <translation>Berechnet jeden Punkt, der mit Richtung und Strecke aufgenommen wurde, samt Höhe.

Punkte: die bekannten Punkte, als Punktlayer oder Tabelle mit `id`, `east`, `north` und wahlweise `height`.

Beobachtungen: `station`, `target`, `direction` (oder `azimuth`, oder `angle` mit `backsight`) und `distance`, oder `slope_dist` mit `zenith`. `hi` und `ht` sind Instrumenten- und Zielhöhe.

Jede Aufstellung wird an ihren bekannten Zielpunkten orientiert. Freie Stationierungen und polar angehängte Standpunkte werden zuerst berechnet. Ein doppelt aufgenommener Punkt wird gemittelt und kontrolliert.</translation></message>
<message><location filename="../algorithms/reduce_sets.py"/>
  <source>Reduce rounds of angles</source>
  <translation>Richtungssätze auswerten</translation></message>
<message><location filename="../algorithms/reduce_sets.py"/>
  <source>sets,rounds,two faces,mean,collimation,index error,station adjustment</source>
  <translation>Sätze,Satzmessung,Richtungssatz,zwei Fernrohrlagen,Mittel,Zielachsenfehler,Indexfehler,Stationsausgleichung</translation></message>
<message><location filename="../algorithms/reduce_sets.py"/>
  <source>Takes the mean of two faces and of several rounds, for each setup and target.

The observations need `station`, `target` and any of `direction`, `angle`, `zenith`, `slope_dist` and `distance`. A zenith beyond 200 gon marks face two. Rounds may be incomplete, and the circle may be moved between them.

A reading that disagrees with the others is flagged and left out. The report gives the collimation and index errors and the standard deviations achieved. The result goes straight into the adjustment.</source>
  <translation>Mittelt beide Fernrohrlagen und mehrere Sätze, für jede Aufstellung und jeden Zielpunkt.

Die Beobachtungen brauchen `station`, `target` und nach Bedarf `direction`, `angle`, `zenith`, `slope_dist` und `distance`. Ein Zenitwinkel über 200 gon kennzeichnet Lage II. Sätze dürfen unvollständig sein, und der Teilkreis darf zwischen ihnen verstellt werden.

Eine Ablesung, die den übrigen widerspricht, wird markiert und weggelassen. Der Bericht nennt Zielachsen- und Indexfehler sowie die erreichten Standardabweichungen. Das Ergebnis kann direkt in die Ausgleichung gehen.</translation></message>
<message><location filename="../algorithms/reduce_sets.py"/>
  <source>Mean observations</source>
  <translation>Gemittelte Beobachtungen</translation></message>
<message><location filename="../algorithms/reduce_sets.py"/>
  <source>Pointings and their residuals</source>
  <translation>Zielungen und ihre Verbesserungen</translation></message>
<message><location filename="../algorithms/reduce_sets.py"/>
  <source>Sights</source>
  <translation>Visuren</translation></message>
<message><location filename="../algorithms/reduce_sets.py"/>
  <source>Pointings with a reading left out</source>
  <translation>Zielungen mit weggelassener Ablesung</translation></message>
<message><location filename="../algorithms/reduce_to_centre.py"/>
  <source>Reduce to centre</source>
  <translation>Exzentrische Messungen zentrieren</translation></message>
<message><location filename="../algorithms/reduce_to_centre.py"/>
  <source>eccentric,satellite station,centring,offset,tower</source>
  <translation>exzentrisch,Exzentrum,Zentrierung,Standpunktzentrierung,Zielpunktzentrierung,Turm</translation></message>
<message><location filename="../algorithms/reduce_to_centre.py"/>
  <source>Turns directions, distances and zeniths measured beside a point into those of the point itself.

If you sighted the centre from the eccentric point, name the pair, as in E1=Tower. Otherwise add columns to the observations: `e_station` and `r_centre`, the distance and the circle reading from the instrument to the centre; `e_target` and `a_target`, the distance from the target to its centre and the angle there, clockwise from the station.

A sight without a distance takes its length from a column `centre_dist`, from another row of the same line, or from the points. Approximate coordinates are enough.</source>
  <translation>Rechnet Richtungen, Strecken und Zenitwinkel, die neben einem Punkt gemessen wurden, auf den Punkt selbst um.

Haben Sie das Zentrum vom Exzentrum aus angezielt, nennen Sie das Paar, z. B. E1=Turm. Andernfalls ergänzen Sie Spalten in den Beobachtungen: `e_station` und `r_centre`, Strecke und Kreisablesung vom Instrument zum Zentrum; `e_target` und `a_target`, die Strecke vom Zielpunkt zu seinem Zentrum und den Winkel dort, im Uhrzeigersinn vom Standpunkt aus.

Eine Visur ohne Strecke erhält ihre Länge aus einer Spalte `centre_dist`, aus einer anderen Zeile derselben Linie oder aus den Punkten. Näherungskoordinaten genügen.</translation></message>
<message><location filename="../algorithms/reduce_to_centre.py"/>
  <source>Eccentric points and their centres, as in E1=Tower</source>
  <translation>Exzentren und ihre Zentren, z. B. E1=Turm</translation></message>
<message><location filename="../algorithms/reduce_to_centre.py"/>
  <source>Centred observations</source>
  <translation>Zentrierte Beobachtungen</translation></message>
<message><location filename="../algorithms/reduce_to_centre.py"/>
  <source>Rows reduced</source>
  <translation>Zentrierte Zeilen</translation></message>
<message><location filename="../algorithms/reduce_to_centre.py"/>
  <source>CENTRES: {ids} is not a station in {source}. Write the eccentric point first.</source>
  <translation>CENTRES: {ids} ist in {source} kein Standpunkt. Schreiben Sie das Exzentrum zuerst.</translation></message>
<message><location filename="../algorithms/reduce_to_centre.py"/>
  <source>The sight to the centre has no zenith at {ids}. Both marks were taken to be at one height.</source>
  <translation>Auf {ids} hat die Visur zum Zentrum keinen Zenitwinkel. Beide Punkte wurden als gleich hoch angenommen.</translation></message>
<message><location filename="../algorithms/reduce_to_centre.py"/>
  <source>{source} has no eccentric sight. Name the eccentric points (CENTRES), or add the columns e_station and r_centre, or e_target and a_target.</source>
  <translation>{source} enthält keine exzentrische Visur. Nennen Sie die Exzentren (CENTRES), oder ergänzen Sie die Spalten e_station und r_centre oder e_target und a_target.</translation></message>
<message><location filename="../algorithms/reestablish.py"/>
  <source>Re-establish lost marks</source>
  <translation>Verlorene Punkte wiederherstellen</translation></message>
<message><location filename="../algorithms/reestablish.py"/>
  <source>lost mark,re-establishment,setting out,stake out,trial point,monument,Blass</source>
  <translation>verlorener Punkt,Wiederherstellung,Absteckung,abstecken,Hilfspunkt,Vermarkung,Blass</translation></message>
<message><location filename="../algorithms/reestablish.py"/>
  <source>Finds where the original observations put a lost mark, as a shift from a trial point.

Stand near the lost mark and repeat the old angles, directions or distances, there and at the neighbours. In the new table, give the trial point the lost mark's id.

Old and new observations: `station`, `target` and any of `direction`, `distance`, `azimuth`, or `angle` with `backsight`. Old angles may be repeated as directions.

Points: `id`, `east` and `north`. Only the differences between old and new count, so positions scaled off a map are enough.

The report has a setting-out sheet for each mark.</source>
  <translation>Bestimmt, wo ein verlorener Punkt nach den ursprünglichen Beobachtungen liegt, als Verschiebung von einem Hilfspunkt aus.

Stellen Sie sich nahe dem verlorenen Punkt auf und wiederholen Sie die alten Winkel, Richtungen oder Strecken, dort und auf den Nachbarpunkten. Geben Sie dem Hilfspunkt in der neuen Tabelle die Nummer des verlorenen Punktes.

Alte und neue Beobachtungen: `station`, `target` und nach Bedarf `direction`, `distance`, `azimuth` oder `angle` mit `backsight`. Alte Winkel dürfen als Richtungen wiederholt werden.

Punkte: `id`, `east` und `north`. Es zählen nur die Unterschiede zwischen alt und neu, aus der Karte abgegriffene Koordinaten genügen also.

Der Bericht enthält für jeden Punkt ein Absteckblatt.</translation></message>
<message><location filename="../algorithms/reestablish.py"/>
  <source>Weight of angles at the neighbours, where the table states no sd</source>
  <translation>Gewicht der Winkel auf den Nachbarpunkten, wo die Tabelle keine Standardabweichung nennt</translation></message>
<message><location filename="../algorithms/reestablish.py"/>
  <source>Old observations</source>
  <translation>Alte Beobachtungen</translation></message>
<message><location filename="../algorithms/reestablish.py"/>
  <source>New observations</source>
  <translation>Neue Beobachtungen</translation></message>
<message><location filename="../algorithms/reestablish.py"/>
  <source>Lost marks, with commas (blank: those with the role new)</source>
  <translation>Verlorene Punkte, mit Kommas (leer: die mit der Rolle new)</translation></message>
<message><location filename="../algorithms/reestablish.py"/>
  <source>Pick old columns, as in angle=W</source>
  <translation>Alte Spalten zuordnen, z. B. angle=W</translation></message>
<message><location filename="../algorithms/reestablish.py"/>
  <source>Pick new columns, as in direction=R1</source>
  <translation>Neue Spalten zuordnen, z. B. direction=R1</translation></message>
<message><location filename="../algorithms/reestablish.py"/>
  <source>Re-established marks</source>
  <translation>Wiederhergestellte Punkte</translation></message>
<message><location filename="../algorithms/reestablish.py"/>
  <source>Shifts</source>
  <translation>Verschiebungen</translation></message>
<message><location filename="../algorithms/reestablish.py"/>
  <source>Differences and residuals</source>
  <translation>Differenzen und Verbesserungen</translation></message>
<message><location filename="../algorithms/reestablish.py"/>
  <source>From the trial point to the mark</source>
  <translation>Vom Hilfspunkt zum gesuchten Punkt</translation></message>
<message><location filename="../algorithms/resection.py"/>
  <source>Resection and free station</source>
  <translation>Rückwärtsschnitt und freie Stationierung</translation></message>
<message><location filename="../algorithms/resection.py"/>
  <source>resection,free station,three-point problem,danger circle,Snellius,Pothenot</source>
  <translation>Rückwärtsschnitt,Rückwärtseinschneiden,freie Stationierung,gefährlicher Kreis,Snellius,Pothenot</translation></message>
<message><location filename="../algorithms/resection.py"/>
  <source>Finds every unknown station in the table from its sights to known points.

Points: the known points, as a point layer or a table with `id`, `east`, `north` and perhaps `height`.

Observations: `station`, `target` and `direction`, or `angle` with `backsight`. A station needs three known points, or two if it has a `distance` or a `slope_dist` to them. With `zenith`, `hi` and `ht` it also gets a height.

A station near the circle through its targets gets a warning, and one on that circle is refused. The sensitivities show how far each angle moves the station.</source>
  <translation>Bestimmt jeden unbekannten Standpunkt der Tabelle aus seinen Visuren zu bekannten Punkten.

Punkte: die bekannten Punkte, als Punktlayer oder Tabelle mit `id`, `east`, `north` und wahlweise `height`.

Beobachtungen: `station`, `target` und `direction`, oder `angle` mit `backsight`. Ein Standpunkt braucht drei bekannte Punkte, oder zwei, wenn zu ihnen `distance` oder `slope_dist` gemessen ist. Mit `zenith`, `hi` und `ht` erhält er auch eine Höhe.

Bei einem Standpunkt nahe dem Kreis durch seine Zielpunkte wird gewarnt, einer auf diesem Kreis wird abgelehnt. Die Empfindlichkeiten zeigen, wie weit jeder Winkel den Standpunkt verschiebt.</translation></message>
<message><location filename="../algorithms/resection.py"/>
  <source>Stations</source>
  <translation>Standpunkte</translation></message>
<message><location filename="../algorithms/resection.py"/>
  <source>Sensitivities</source>
  <translation>Empfindlichkeiten</translation></message>
<message><location filename="../algorithms/resection.py"/>
  <source>Danger circles</source>
  <translation>Gefährliche Kreise</translation></message>
<message><location filename="../algorithms/resection.py"/>
  <source>Residuals at the known points</source>
  <translation>Restklaffungen an den bekannten Punkten</translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>Map sheet index</source>
  <translation>Blattschnitt</translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>sheet,index,atlas,grid,print,layout,Leipzig,Händel</source>
  <translation>Kartenblatt,Blattschnitt,Blattübersicht,Atlas,Gitter,Druck,Layout,Leipzig,Händel</translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>Divides an extent, or the ground that a layer covers, into numbered map sheets that can drive a print atlas.

The numbering is Leipzig's. Quadrants I to IV run clockwise from the north-east of the origin. In each, sheets count 1 to 10 outward from the meridian, then 11 to 20 in the next row. Quarter sheets add a letter, as in `II.3c`. Beyond the tenth column the count starts again in a second belt, as in `II-2.3`.

In the atlas, take `id` as the page name and sort by `page`. The fields `to_north`, `to_east`, `to_south` and `to_west` name the adjoining sheets.</source>
  <translation>Teilt eine Ausdehnung oder das Gebiet eines Layers in nummerierte Kartenblätter, die einen Druckatlas steuern können.

Die Nummerierung folgt dem Leipziger Vorbild. Die Quadranten I bis IV laufen im Uhrzeigersinn, beginnend nordöstlich des Nullpunkts. In jedem zählen die Blätter vom Meridian nach außen von 1 bis 10, in der nächsten Reihe von 11 bis 20. Viertelblätter erhalten einen Buchstaben, z. B. `II.3c`. Nach der zehnten Spalte beginnt die Zählung in einem zweiten Streifen neu, z. B. `II-2.3`.

Wählen Sie im Atlas `id` als Seitennamen und sortieren Sie nach `page`. Die Felder `to_north`, `to_east`, `to_south` und `to_west` nennen die Nachbarblätter.</translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>Extent</source>
  <translation>Ausdehnung</translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>Only sheets that show this layer</source>
  <translation>Nur Blätter, die diesen Layer zeigen</translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>Quarter sheets, a to d</source>
  <translation>Viertelblätter, a bis d</translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>Width of a whole sheet, east to west</source>
  <translation>Breite eines ganzen Blattes, Ost–West</translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>Height of a whole sheet</source>
  <translation>Höhe eines ganzen Blattes</translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>Origin: east (the layer's x)</source>
  <translation>Nullpunkt: Ost (x des Layers)</translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>Origin: north (the layer's y)</source>
  <translation>Nullpunkt: Nord (y des Layers)</translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>CRS of the sheets (blank: the layer's or the extent's)</source>
  <translation>KBS der Blätter (leer: das des Layers oder der Ausdehnung)</translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>Sheets</source>
  <translation>Blätter</translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>Number of sheets</source>
  <translation>Anzahl der Blätter</translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>The origin lies far from the sheets. One among them gives shorter numbers.</source>
  <translation>Der Nullpunkt liegt weit von den Blättern entfernt. Ein Nullpunkt in ihrer Mitte ergibt kürzere Nummern.</translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>Give an extent (EXTENT), or a layer to cover (INPUT).</source>
  <translation>Geben Sie eine Ausdehnung (EXTENT) oder einen abzudeckenden Layer (INPUT) an.</translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>The extent is empty. Draw it, or take it from a layer.</source>
  <translation>Die Ausdehnung ist leer. Zeichnen Sie sie, oder übernehmen Sie sie von einem Layer.</translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>The layer has no features to cover within the extent.</source>
  <translation>Der Layer hat innerhalb der Ausdehnung keine Objekte.</translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>{source}, row {row}: the feature cannot be brought into the sheets' CRS.</source>
  <translation>{source}, Zeile {row}: Das Objekt lässt sich nicht in das KBS der Blätter überführen.</translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Terrestrial stereo pair</source>
  <translation>Terrestrisches Stereobildpaar</translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>stereo,photogrammetry,parallax,plate coordinates,phototheodolite,Pulfrich</source>
  <translation>Stereo,Photogrammetrie,Parallaxe,Bildkoordinaten,Phototheodolit,Pulfrich</translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Turns the plate coordinates of two level photographs into points with heights and error ellipses.

Plate coordinates: `id`, `x_left`, and `x_right` or `parallax` (left minus right). `z_left` and `z_right` give heights. All are in mm from the principal point, x to the right and z up, as on a print.

Give the two camera stations as points, or only the length of the base for a local frame. In the normal case both axes are square to the base. Swing turns both to the right, and convergence turns the right one toward the left one.

The report says which base a wanted depth error needs.</source>
  <translation>Berechnet aus den Bildkoordinaten zweier waagerechter Aufnahmen Punkte mit Höhen und Fehlerellipsen.

Bildkoordinaten: `id`, `x_left` und `x_right` oder `parallax` (links minus rechts). `z_left` und `z_right` liefern Höhen. Alle zählen in mm vom Bildhauptpunkt, x nach rechts und z nach oben, wie auf einem Abzug.

Geben Sie die beiden Aufnahmestandpunkte als Punkte an oder, für ein örtliches System, nur die Länge der Basis. Im Normalfall stehen beide Achsen rechtwinklig zur Basis. Die Verschwenkung dreht beide nach rechts, die Konvergenz dreht die rechte zur linken hin.

Der Bericht nennt die Basis, die ein gewünschter Tiefenfehler erfordert.</translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Focal length, mm</source>
  <translation>Brennweite, mm</translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Plate coordinates</source>
  <translation>Bildkoordinaten</translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Camera stations</source>
  <translation>Aufnahmestandpunkte</translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Left station (blank: the first of two points)</source>
  <translation>Linker Standpunkt (leer: der erste von zwei Punkten)</translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Right station (blank: the other one)</source>
  <translation>Rechter Standpunkt (leer: der andere)</translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Length of the base, if there are no stations</source>
  <translation>Länge der Basis, wenn es keine Standpunkte gibt</translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Swing of the axes, to the right</source>
  <translation>Verschwenkung der Achsen, nach rechts</translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Convergence of the axes</source>
  <translation>Konvergenz der Achsen</translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Standard deviation of a parallax, mm</source>
  <translation>Standardabweichung einer Parallaxe, mm</translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Wanted depth error (blank: depth/1000)</source>
  <translation>Gewünschter Tiefenfehler (leer: Tiefe/1000)</translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Depth for that error (blank: the farthest point)</source>
  <translation>Tiefe für diesen Fehler (leer: der fernste Punkt)</translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Height of the left lens above its station</source>
  <translation>Höhe des linken Objektivs über seinem Standpunkt</translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Height of the right lens above its station</source>
  <translation>Höhe des rechten Objektivs über seinem Standpunkt</translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Pick plate columns, as in x_left=X1</source>
  <translation>Spalten der Bildkoordinaten zuordnen, z. B. x_left=X1</translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Stereo points</source>
  <translation>Stereopunkte</translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Base for the wanted depth error</source>
  <translation>Basis für den gewünschten Tiefenfehler</translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Stereo pair: {source}</source>
  <translation>Stereobildpaar: {source}</translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>LEFT and RIGHT name the same station.</source>
  <translation>LEFT und RIGHT nennen denselben Standpunkt.</translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Give either the camera stations (POINTS) or the base (BASE).</source>
  <translation>Geben Sie entweder die Aufnahmestandpunkte (POINTS) oder die Basis (BASE) an.</translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Local frame: the left station is at 0, 0 and height 0, and the base runs east.</source>
  <translation>Örtliches System: Der linke Standpunkt liegt bei 0, 0 in der Höhe 0, die Basis verläuft nach Osten.</translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Left station: {left}. Right: {right}.</source>
  <translation>Linker Standpunkt: {left}. Rechter: {right}.</translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>{name}: {value} is none of the known points ({ids}). Name the camera station.</source>
  <translation>{name}: {value} ist keiner der bekannten Punkte ({ids}). Nennen Sie den Aufnahmestandpunkt.</translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>The two camera stations are at the same place.</source>
  <translation>Die beiden Aufnahmestandpunkte liegen am selben Ort.</translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>SWING and CONVERGENCE must leave each axis within a right angle of the normal.</source>
  <translation>Mit SWING und CONVERGENCE muss jede Achse weniger als einen rechten Winkel von der Normalen abweichen.</translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>{name}: {value} {cause}.</source>
  <translation>{name}: {value} {cause}.</translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>Traverse</source>
  <translation>Polygonzug</translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>traverse,polygon,misclosure,closure,Bowditch,compass rule,transit rule,loop</source>
  <translation>Polygonzug,Polygon,Abschlussfehler,Winkelabschluss,Bowditch,Fehlerverteilung,Ringpolygon</translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>Finds the traverses in a field book, tests their misclosures, distributes them, and adds the side shots. If one angle or side is wrong, it names the likely one.

Points: the known points, as a point layer or a table with `id`, `east`, `north`.

Observations: `station`, `target`, then `direction`, or `angle` with `backsight`, or `azimuth`; and `distance`, or `slope_dist` with `zenith`. Two faces, repeated rounds and sides measured both ways are averaged.

A traverse may be connected, closed, oriented at one end or neither, meet another at a common target, or be dead. Give a route, as in `A,1,2,B`, only to overrule the search. A blank tolerance is three times the standard deviation of that misclosure.</source>
  <translation>Findet die Polygonzüge in einem Feldbuch, prüft und verteilt ihre Abschlussfehler und hängt die Polarpunkte an. Ist ein Winkel oder eine Seite falsch, wird der wahrscheinliche Fehler genannt.

Punkte: die bekannten Punkte, als Punktlayer oder Tabelle mit `id`, `east`, `north`.

Beobachtungen: `station`, `target`, dann `direction`, oder `angle` mit `backsight`, oder `azimuth`; dazu `distance`, oder `slope_dist` mit `zenith`. Beide Fernrohrlagen, wiederholte Sätze und hin und zurück gemessene Seiten werden gemittelt.

Ein Zug kann beidseitig angeschlossen, geschlossen, einseitig oder gar nicht orientiert sein, einen anderen in einem gemeinsamen Zielpunkt treffen oder tot enden. Geben Sie einen Zugverlauf wie `A,1,2,B` nur an, um die Suche zu übergehen. Bleibt eine Fehlergrenze leer, gilt die dreifache Standardabweichung des Abschlussfehlers.</translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>Traverse points</source>
  <translation>Polygonpunkte</translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>Legs</source>
  <translation>Polygonseiten</translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>Misclosures</source>
  <translation>Abschlussfehler</translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>Traverses computed</source>
  <translation>Berechnete Polygonzüge</translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>Within tolerance (1 or 0)</source>
  <translation>Innerhalb der Fehlergrenze (1 oder 0)</translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>Largest angular misclosure, mgon or ″</source>
  <translation>Größter Winkelabschlussfehler, mgon oder ″</translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>Largest linear misclosure</source>
  <translation>Größter linearer Abschlussfehler</translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>Worst relative misclosure, the n of 1:n</source>
  <translation>Schlechtester relativer Abschlussfehler, das n in 1:n</translation></message>
<message><location filename="../api.py"/>
  <source>These points cannot be transformed: {ids}.</source>
  <translation>Diese Punkte lassen sich nicht transformieren: {ids}.</translation></message>
<message><location filename="../computations/fieldbook.py"/>
  <source>CRS of the coordinates (blank: local, in metres)</source>
  <translation>KBS der Koordinaten (leer: örtlich, in Metern)</translation></message>
<message><location filename="../computations/fieldbook.py"/>
  <source>Rename points, as in STN1=100, 1087=103</source>
  <translation>Punkte umbenennen, z. B. STN1=100, 1087=103</translation></message>
<message><location filename="../computations/fieldbook.py"/>
  <source>Orient setups that no sight ties in as the instrument did</source>
  <translation>Aufstellungen ohne Anschlussvisur wie im Instrument orientieren</translation></message>
<message><location filename="../computations/fieldbook.py"/>
  <source>Take the whole survey's north from the instrument</source>
  <translation>Nordrichtung der gesamten Vermessung vom Instrument übernehmen</translation></message>
<message><location filename="../computations/fieldbook.py"/>
  <source>Further GSI codes that mark a station</source>
  <translation>Weitere GSI-Codes, die einen Standpunkt kennzeichnen</translation></message>
<message><location filename="../computations/fieldbook.py"/>
  <source>Foot, where the file does not say which</source>
  <translation>Fuß, wenn die Datei nicht angibt, welcher</translation></message>
<message><location filename="../computations/fieldbook.py"/>
  <source>As in the CRS, else international</source>
  <translation>Wie im KBS, sonst international</translation></message>
<message><location filename="../computations/fieldbook.py"/>
  <source>International</source>
  <translation>International</translation></message>
<message><location filename="../computations/fieldbook.py"/>
  <source>US survey</source>
  <translation>US Survey</translation></message>
<message><location filename="../computations/fieldbook.py"/>
  <source>Angle unit of a table (instrument files state their own)</source>
  <translation>Winkeleinheit einer Tabelle (Instrumentendateien nennen ihre eigene)</translation></message>
<message><location filename="../computations/fieldbook.py"/>
  <source>Tolerance of an angle reading, in mgon or ″ (blank: from the scatter)</source>
  <translation>Fehlergrenze einer Winkelablesung, in mgon oder ″ (leer: aus der Streuung)</translation></message>
<message><location filename="../computations/fieldbook.py"/>
  <source>Tolerance of a distance reading (blank: from the scatter)</source>
  <translation>Fehlergrenze einer Streckenablesung (leer: aus der Streuung)</translation></message>
<message><location filename="../computations/fieldbook.py"/>
  <source>Take successive setups on a station as rounds</source>
  <translation>Aufeinanderfolgende Aufstellungen auf einem Standpunkt als Sätze behandeln</translation></message>
<message><location filename="../computations/fieldbook.py"/>
  <source>Standard deviations of the means</source>
  <translation>Standardabweichungen der Mittel</translation></message>
<message><location filename="../computations/fieldbook.py"/>
  <source>Leave to the adjustment</source>
  <translation>Der Ausgleichung überlassen</translation></message>
<message><location filename="../computations/fieldbook.py"/>
  <source>Write those achieved, with a lower limit</source>
  <translation>Die erreichten schreiben, mit Untergrenze</translation></message>
<message><location filename="../computations/fieldbook.py"/>
  <source>{source} ({format}): {observations} observations and {points} points.</source>
  <translation>{source} ({format}): {observations} Beobachtungen und {points} Punkte.</translation></message>
<message><location filename="../computations/fieldbook.py"/>
  <source>{source}: every row is switched off or holds no value.</source>
  <translation>{source}: Alle Zeilen sind ausgeschaltet oder enthalten keinen Wert.</translation></message>
<message><location filename="../computations/inputs.py"/>
  <source>{name}: write {pair} as one name=another, and each name once.</source>
  <translation>{name}: Schreiben Sie {pair} als Name=anderer Name, und jeden Namen nur einmal.</translation></message>
<message><location filename="../computations/inputs.py"/>
  <source>{name}: write {pair} as meaning=column. The meanings are: {meanings}.</source>
  <translation>{name}: Schreiben Sie {pair} als Bedeutung=Spalte. Die Bedeutungen sind: {meanings}.</translation></message>
<message><location filename="../computations/network.py"/>
  <source>Reweight each kind by its variance component</source>
  <translation>Jede Beobachtungsart nach ihrer Varianzkomponente neu gewichten</translation></message>
<message><location filename="../computations/network.py"/>
  <source>Estimate a scale for the distances</source>
  <translation>Maßstab der Strecken schätzen</translation></message>
<message><location filename="../computations/network.py"/>
  <source>Estimate a prism constant</source>
  <translation>Prismenkonstante schätzen</translation></message>
<message><location filename="../computations/plain_inputs.py"/>
  <source>{name} must be given.</source>
  <translation>{name} muss angegeben werden.</translation></message>
<message><location filename="../computations/plain_inputs.py"/>
  <source>{name}: give a mapping of columns, or the path of a table ({endings}).</source>
  <translation>{name}: Übergeben Sie Spalten als Zuordnung oder den Pfad einer Tabelle ({endings}).</translation></message>
<message><location filename="../computations/plain_inputs.py"/>
  <source>{name}: {value} is not a CRS.</source>
  <translation>{name}: {value} ist kein KBS.</translation></message>
<message><location filename="../computations/plain_inputs.py"/>
  <source>{name} must be one of: {words}.</source>
  <translation>{name} muss eines davon sein: {words}.</translation></message>
<message><location filename="../computations/plain_inputs.py"/>
  <source>{source}: the columns are not lists of one length.</source>
  <translation>{source}: Die Spalten sind keine gleich langen Listen.</translation></message>
<message><location filename="../computations/points.py"/>
  <source>Flag them</source>
  <translation>Markieren</translation></message>
<message><location filename="../computations/points.py"/>
  <source>Remove those that can be told from the rest</source>
  <translation>Entfernen, soweit eindeutig erkennbar</translation></message>
<message><location filename="../computations/points.py"/>
  <source>Spread the circle's drift between repeated sights to known points</source>
  <translation>Teilkreisdrift zwischen wiederholten Visuren zu bekannten Punkten verteilen</translation></message>
<message><location filename="../computations/points.py"/>
  <source>Taped distances, as checks</source>
  <translation>Spannmaße, zur Kontrolle</translation></message>
<message><location filename="../computations/points.py"/>
  <source>Standard deviation of a taped check</source>
  <translation>Standardabweichung eines Spannmaßes</translation></message>
<message><location filename="../computations/points.py"/>
  <source>Tolerance of a taped check (blank: by precision)</source>
  <translation>Fehlergrenze eines Spannmaßes (leer: nach der Genauigkeit)</translation></message>
<message><location filename="../computations/points.py"/>
  <source>Pick tape columns, as in station=A, distance=L</source>
  <translation>Spalten der Spannmaße zuordnen, z. B. station=A, distance=L</translation></message>
<message><location filename="../computations/points.py"/>
  <source>Side of arc sections that state none</source>
  <translation>Seite für Bogenschnitte ohne eigene Angabe</translation></message>
<message><location filename="../computations/points.py"/>
  <source>Not stated</source>
  <translation>Nicht angegeben</translation></message>
<message><location filename="../computations/points.py"/>
  <source>Right</source>
  <translation>Rechts</translation></message>
<message><location filename="../computations/points.py"/>
  <source>Left</source>
  <translation>Links</translation></message>
<message><location filename="../computations/points.py"/>
  <source>Least good angle of cut (blank: 10 gon or 9°)</source>
  <translation>Kleinster guter Schnittwinkel (leer: 10 gon oder 9°)</translation></message>
<message><location filename="../computations/points.py"/>
  <source>Add the known points to the result</source>
  <translation>Bekannte Punkte ins Ergebnis übernehmen</translation></message>
<message><location filename="../computations/points.py"/>
  <source>Standard deviation of known east and north, where none is stated</source>
  <translation>Standardabweichung bekannter Rechts- und Hochwerte, wo keine angegeben ist</translation></message>
<message><location filename="../computations/points.py"/>
  <source>Standard deviation of known heights, where none is stated</source>
  <translation>Standardabweichung bekannter Höhen, wo keine angegeben ist</translation></message>
<message><location filename="../computations/points.py"/>
  <source>Fit each free station to its marks with a scale (Helmert)</source>
  <translation>Jeden freien Standpunkt mit Maßstab auf seine Anschlusspunkte einpassen (Helmert)</translation></message>
<message><location filename="../computations/points.py"/>
  <source>{name} must not exceed a right angle.</source>
  <translation>{name} darf einen rechten Winkel nicht überschreiten.</translation></message>
<message><location filename="../computations/points.py"/>
  <source>A Helmert fit removes no outliers. Switch a wrong sight off (use = 0).</source>
  <translation>Eine Helmert-Transformation entfernt keine Ausreißer. Schalten Sie eine falsche Zielung ab (use = 0).</translation></message>
<message><location filename="../computations/points.py"/>
  <source>Resection: {source}</source>
  <translation>Rückwärtsschnitt: {source}</translation></message>
<message><location filename="../computations/points.py"/>
  <source>Intersection: {source}</source>
  <translation>Vorwärts- und Bogenschnitt: {source}</translation></message>
<message><location filename="../computations/points.py"/>
  <source>Polar points: {source}</source>
  <translation>Polarpunkte: {source}</translation></message>
<message><location filename="../computations/setting.py"/>
  <source>{name} is not a number.</source>
  <translation>{name} ist keine Zahl.</translation></message>
<message><location filename="../computations/setting.py"/>
  <source>{name} must lie between {least:g} and {most:g}.</source>
  <translation>{name} muss zwischen {least:g} und {most:g} liegen.</translation></message>
<message><location filename="../computations/setting.py"/>
  <source>{name} must be above zero.</source>
  <translation>{name} muss größer als null sein.</translation></message>
<message><location filename="../computations/setting.py"/>
  <source>{name} must be at least {least}.</source>
  <translation>{name} muss mindestens {least} betragen.</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Angle unit (a unit column overrides it)</source>
  <translation>Winkeleinheit (eine Spalte unit geht vor)</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Gon</source>
  <translation>Gon</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Decimal degrees</source>
  <translation>Dezimalgrad</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>CRS of tables without geometry</source>
  <translation>KBS für Tabellen ohne Geometrie</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Order of columns named x and y</source>
  <translation>Reihenfolge der Spalten x und y</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>x is east</source>
  <translation>x ist Ost</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>x is north</source>
  <translation>x ist Nord</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Pick point columns, as in id=Name, east=Y</source>
  <translation>Spalten der Punkte zuordnen, z. B. id=Name, east=Y</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Pick observation columns, as in station=Stn, direction=R1</source>
  <translation>Spalten der Beobachtungen zuordnen, z. B. station=Stn, direction=R1</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Standard deviation of angles, mgon or ″ (blank: 1 mgon or 3″)</source>
  <translation>Standardabweichung der Winkel, mgon oder ″ (leer: 1 mgon oder 3″)</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Standard deviation of distances</source>
  <translation>Standardabweichung der Strecken</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Further standard deviation of distances, mm/km</source>
  <translation>Zuschlag zur Standardabweichung der Strecken, mm/km</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Standard deviation of zeniths, mgon or ″ (blank: as angles)</source>
  <translation>Standardabweichung der Zenitwinkel, mgon oder ″ (leer: wie Winkel)</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Standard deviation of centring the instrument</source>
  <translation>Standardabweichung der Zentrierung des Instruments</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Standard deviation of centring the target (blank: as the instrument)</source>
  <translation>Standardabweichung der Zentrierung des Ziels (leer: wie Instrument)</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Standard deviation of instrument and target heights</source>
  <translation>Standardabweichung der Instrumenten- und Zielhöhen</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Prism constant, to add to every distance</source>
  <translation>Prismenkonstante, wird zu jeder Strecke addiert</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Standard deviation of levelling over 1 km</source>
  <translation>Standardabweichung für 1 km Nivellement</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Reduction</source>
  <translation>Reduktion</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>From the ground to the CRS, if it is projected</source>
  <translation>Vom Gelände ins KBS, wenn es projiziert ist</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>None (flat Earth)</source>
  <translation>Keine (ebene Erde)</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Curvature and refraction only</source>
  <translation>Nur Erdkrümmung und Refraktion</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Height of points that have none, for the reduction</source>
  <translation>Höhe für Punkte ohne Höhe, zur Reduktion</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Height of the geoid above the ellipsoid</source>
  <translation>Höhe des Geoids über dem Ellipsoid</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Coefficient of refraction</source>
  <translation>Refraktionskoeffizient</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Azimuths count from true north, not from grid north</source>
  <translation>Azimute zählen von Geografisch-Nord, nicht von Gitternord</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Dimension</source>
  <translation>Dimension</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Automatic</source>
  <translation>Automatisch</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Heights</source>
  <translation>Höhe</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Plane</source>
  <translation>Lage</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Spatial</source>
  <translation>Räumlich</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Variance for ellipses and tests</source>
  <translation>Varianz für Ellipsen und Tests</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>A posteriori (as achieved)</source>
  <translation>A posteriori (wie erreicht)</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>A priori (as stated)</source>
  <translation>A priori (wie angegeben)</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Outliers</source>
  <translation>Ausreißer</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Remove them one by one</source>
  <translation>Nacheinander entfernen</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Weight them down (robust)</source>
  <translation>Herabgewichten (robust)</translation></message>
<message><location filename="../computations/settings.py"/>
  <source>Enlargement of ellipses (blank: fit the map)</source>
  <translation>Vergrößerung der Ellipsen (leer: passend zur Karte)</translation></message>
<message><location filename="../computations/transformation.py"/>
  <source>Points in the old system</source>
  <translation>Punkte im alten System</translation></message>
<message><location filename="../computations/transformation.py"/>
  <source>Points in the new system</source>
  <translation>Punkte im neuen System</translation></message>
<message><location filename="../computations/transformation.py"/>
  <source>CRS of the new system, for a table without geometry</source>
  <translation>KBS des neuen Systems, für eine Tabelle ohne Geometrie</translation></message>
<message><location filename="../computations/transformation.py"/>
  <source>Model</source>
  <translation>Modell</translation></message>
<message><location filename="../computations/transformation.py"/>
  <source>Rigid (shift and rotation)</source>
  <translation>Starr (Verschiebung und Drehung)</translation></message>
<message><location filename="../computations/transformation.py"/>
  <source>Helmert (with scale)</source>
  <translation>Helmert (mit Maßstab)</translation></message>
<message><location filename="../computations/transformation.py"/>
  <source>Affine</source>
  <translation>Affin</translation></message>
<message><location filename="../computations/transformation.py"/>
  <source>Conformal polynomial</source>
  <translation>Konformes Polynom</translation></message>
<message><location filename="../computations/transformation.py"/>
  <source>General polynomial</source>
  <translation>Allgemeines Polynom</translation></message>
<message><location filename="../computations/transformation.py"/>
  <source>Conformal polynomial with Soldner term</source>
  <translation>Konformes Polynom mit Soldner-Glied</translation></message>
<message><location filename="../computations/transformation.py"/>
  <source>Distribution of residuals</source>
  <translation>Verteilung der Restklaffen</translation></message>
<message><location filename="../computations/transformation.py"/>
  <source>Leave them out</source>
  <translation>Weglassen</translation></message>
<message><location filename="../computations/transformation.py"/>
  <source>CRS of the old system, for a table without geometry</source>
  <translation>KBS des alten Systems, für eine Tabelle ohne Geometrie</translation></message>
<message><location filename="../computations/transformation.py"/>
  <source>Degree of a polynomial (blank: 2 or 3, whichever predicts better)</source>
  <translation>Grad des Polynoms (leer: 2 oder 3, je nach besserer Vorhersage)</translation></message>
<message><location filename="../computations/transformation.py"/>
  <source>Mirrored systems</source>
  <translation>Gespiegelte Systeme</translation></message>
<message><location filename="../computations/transformation.py"/>
  <source>Recognise</source>
  <translation>Erkennen</translation></message>
<message><location filename="../computations/transformation.py"/>
  <source>No</source>
  <translation>Nein</translation></message>
<message><location filename="../computations/transformation.py"/>
  <source>Yes</source>
  <translation>Ja</translation></message>
<message><location filename="../computations/transformation.py"/>
  <source>Misfit that is never suspect (m)</source>
  <translation>Abweichung, die nie verdächtig ist (m)</translation></message>
<message><location filename="../computations/transformation.py"/>
  <source>Angle unit of the report</source>
  <translation>Winkeleinheit des Berichts</translation></message>
<message><location filename="../computations/transformation.py"/>
  <source>Pick old columns, as in id=Name, east=Y</source>
  <translation>Alte Spalten zuordnen, z. B. id=Name, east=Y</translation></message>
<message><location filename="../computations/transformation.py"/>
  <source>Pick new columns, as in id=Name, east=Y</source>
  <translation>Neue Spalten zuordnen, z. B. id=Name, east=Y</translation></message>
<message><location filename="../computations/transformation.py"/>
  <source>Inverse: from the new system to the old</source>
  <translation>Umgekehrt: vom neuen ins alte System</translation></message>
<message><location filename="../computations/transformation.py"/>
  <source>Pick columns of a table without geometry, as in id=Name, east=Y</source>
  <translation>Spalten einer Tabelle ohne Geometrie zuordnen, z. B. id=Name, east=Y</translation></message>
<message><location filename="../computations/transformation.py"/>
  <source>These identical points were given as suspect, and so the transformation is too: {ids}. Take them out of the list, or set their field suspect to 0 if you have checked them.</source>
  <translation>Diese identischen Punkte wurden als verdächtig übergeben, und damit ist es auch die Transformation: {ids}. Nehmen Sie sie aus der Liste, oder setzen Sie ihr Feld suspect auf 0, wenn Sie sie geprüft haben.</translation></message>
<message><location filename="../computations/transformation.py"/>
  <source>Model: {model}.</source>
  <translation>Modell: {model}.</translation></message>
<message><location filename="../computations/transformation.py"/>
  <source>Features that reach outside the identical points: {count}, by up to {distance:.1f} m ({names}). The result is extrapolated there, and less accurate.</source>
  <translation>Objekte, die über die identischen Punkte hinausreichen: {count}, um bis zu {distance:.1f} m ({names}). Dort ist das Ergebnis extrapoliert und weniger genau.</translation></message>
<message><location filename="../computations/transformation.py"/>
  <source>That is far outside. Check that the layer is in the system that the transformation starts from, and the choice of Inverse.</source>
  <translation>Das liegt weit außerhalb. Prüfen Sie, ob der Layer im Ausgangssystem der Transformation liegt, und die Einstellung „Umgekehrt“.</translation></message>
<message><location filename="../computations/traverse.py"/>
  <source>Orientation on several known targets</source>
  <translation>Orientierung bei mehreren Anschlusspunkten</translation></message>
<message><location filename="../computations/traverse.py"/>
  <source>Route, as in A,1,2,B; 2,3,C (blank: find them)</source>
  <translation>Zugverlauf, z. B. A,1,2,B; 2,3,C (leer: suchen)</translation></message>
<message><location filename="../computations/traverse.py"/>
  <source>Distribution of the misclosure</source>
  <translation>Verteilung des Abschlussfehlers</translation></message>
<message><location filename="../computations/traverse.py"/>
  <source>Angular tolerance, mgon or ″ times √angles</source>
  <translation>Fehlergrenze des Winkelabschlusses, mgon oder ″ mal √Winkelanzahl</translation></message>
<message><location filename="../computations/traverse.py"/>
  <source>Linear tolerance, the n of 1:n</source>
  <translation>Lineare Fehlergrenze, das n in 1:n</translation></message>
<message><location filename="../computations/traverse.py"/>
  <source>Tolerance along the traverse</source>
  <translation>Fehlergrenze längs des Zuges</translation></message>
<message><location filename="../computations/traverse.py"/>
  <source>Tolerance across the traverse</source>
  <translation>Fehlergrenze quer zum Zug</translation></message>
<message><location filename="../computations/traverse.py"/>
  <source>Points stored under a second id, as in 1087=103</source>
  <translation>Unter zweiter Nummer gespeicherte Punkte, z. B. 1087=103</translation></message>
<message><location filename="../computations/traverse.py"/>
  <source>SAME_POINTS: write {pair} as second id=own id.</source>
  <translation>SAME_POINTS: Schreiben Sie {pair} als zweite Nummer=eigentliche Nummer.</translation></message>
<message><location filename="../formats/aneroid_table.py"/>
  <source>must be a length above zero</source>
  <translation>muss eine Länge größer als null sein</translation></message>
<message><location filename="../formats/aneroid_table.py"/>
  <source>is blank, and every leg needs it</source>
  <translation>ist leer, wird aber für jede Teilstrecke gebraucht</translation></message>
<message><location filename="../formats/aneroid_table.py"/>
  <source>{source} has no legs in use.</source>
  <translation>{source} enthält keine eingeschaltete Teilstrecke.</translation></message>
<message><location filename="../formats/aneroid_table.py"/>
  <source>is blank in a row with values</source>
  <translation>ist leer, obwohl die Zeile Werte enthält</translation></message>
<message><location filename="../formats/aneroid_table.py"/>
  <source>is blank, and no row above names one</source>
  <translation>ist leer, und keine Zeile darüber enthält eine Angabe</translation></message>
<message><location filename="../formats/aneroid_table.py"/>
  <source>is not where the leg before it ended. Put the legs in the order walked</source>
  <translation>ist nicht das Ende der vorigen Teilstrecke. Ordnen Sie die Teilstrecken in der Reihenfolge der Begehung</translation></message>
<message><location filename="../formats/correlation_table.py"/>
  <source>must lie between −1 and 1</source>
  <translation>muss zwischen −1 und 1 liegen</translation></message>
<message><location filename="../formats/correlation_table.py"/>
  <source>is blank</source>
  <translation>ist leer</translation></message>
<message><location filename="../formats/correlation_table.py"/>
  <source>is not a count</source>
  <translation>ist keine Anzahl</translation></message>
<message><location filename="../formats/delimited.py"/>
  <source>{source} is not a text table. Save it as CSV or XLSX.</source>
  <translation>{source} ist keine Texttabelle. Speichern Sie die Datei als CSV oder XLSX.</translation></message>
<message><location filename="../formats/delimited.py"/>
  <source>{source} is not UTF-8 and was read as Windows-1252.</source>
  <translation>{source} ist nicht in UTF-8 kodiert und wurde als Windows-1252 gelesen.</translation></message>
<message><location filename="../formats/delimited.py"/>
  <source>{source}, row {row}: a quotation mark is never closed, or a cell is too long.</source>
  <translation>{source}, Zeile {row}: Ein Anführungszeichen wird nicht geschlossen, oder eine Zelle ist zu lang.</translation></message>
<message><location filename="../formats/delimited.py"/>
  <source>{source}, row {row}: the values do not line up with the {count} headings. Align them, or separate the columns with semicolons.</source>
  <translation>{source}, Zeile {row}: Die Werte stehen nicht unter den {count} Überschriften. Richten Sie sie aus, oder trennen Sie die Spalten mit Semikolons.</translation></message>
<message><location filename="../formats/fieldbooks/azimuths.py"/>
  <source>Lines {lines} hold azimuths, which count from the instrument's north. If your control has another north, rename the column azimuth to direction.</source>
  <translation>Die Zeilen {lines} enthalten Azimute, die von der Nordrichtung des Instruments zählen. Haben Ihre Festpunkte eine andere Nordrichtung, benennen Sie die Spalte azimuth in direction um.</translation></message>
<message><location filename="../formats/fieldbooks/azimuths.py"/>
  <source>Only the instrument's orientation says where north is. If that is right, and you have no second known point, switch on KEEP_NORTH under the advanced parameters.</source>
  <translation>Nur die Orientierung des Instruments gibt an, wo Norden ist. Stimmt sie, und haben Sie keinen zweiten bekannten Punkt, schalten Sie in den fortgeschrittenen Parametern KEEP_NORTH ein.</translation></message>
<message><location filename="../formats/fieldbooks/azimuths.py"/>
  <source>No sight in the file orients the setups on {stations}, so the instrument's orientation was written as an azimuth in lines {lines}. That holds with the imported points. To adjust on your own control, import again with AZIMUTHS and KEEP_NORTH off, unless you know that the instrument was oriented in its system.</source>
  <translation>Keine Visur der Datei orientiert die Aufstellungen auf {stations}. Die Orientierung des Instruments wurde daher in den Zeilen {lines} als Azimut übernommen. Das passt zu den importierten Punkten. Um auf eigene Festpunkte auszugleichen, importieren Sie erneut ohne AZIMUTHS und KEEP_NORTH, es sei denn, Sie wissen, dass das Instrument in deren System orientiert war.</translation></message>
<message><location filename="../formats/fieldbooks/coordinates.py"/>
  <source>The stored coordinates fit the readings only with east and north exchanged, so they were exchanged. Check a known point.</source>
  <translation>Die gespeicherten Koordinaten passen nur mit vertauschtem Ost und Nord zu den Ablesungen und wurden daher getauscht. Prüfen Sie einen bekannten Punkt.</translation></message>
<message><location filename="../formats/fieldbooks/coordinates.py"/>
  <source>The coordinates stored in lines {lines} differ from what the readings give, by up to {most:.3f} m. Look for an offset, or for a setup that was not recorded.</source>
  <translation>Die in den Zeilen {lines} gespeicherten Koordinaten weichen um bis zu {most:.3f} m von dem ab, was die Ablesungen ergeben. Suchen Sie nach einem Exzentrum oder einer nicht registrierten Aufstellung.</translation></message>
<message><location filename="../formats/fieldbooks/coordinates.py"/>
  <source>Held fixed, since no pointing in the file could place them: {ids}.</source>
  <translation>Festgehalten, da keine Zielung der Datei sie bestimmen könnte: {ids}.</translation></message>
<message><location filename="../formats/fieldbooks/coordinates.py"/>
  <source>These stations were given the coordinates of another, so each has a local system of its own and is not held fixed: {ids}. Adjust without the imported points.</source>
  <translation>Diese Standpunkte erhielten die Koordinaten eines anderen. Jeder hat also ein eigenes örtliches System und wird nicht festgehalten: {ids}. Gleichen Sie ohne die importierten Punkte aus.</translation></message>
<message><location filename="../formats/fieldbooks/coordinates.py"/>
  <source>Entered more than once with different coordinates: {ids}. The last were taken.</source>
  <translation>Mehrfach mit verschiedenen Koordinaten eingegeben: {ids}. Die letzten wurden übernommen.</translation></message>
<message><location filename="../formats/fieldbooks/files.py"/>
  <source>Points are renamed in instrument files only, and not in tables.</source>
  <translation>Punkte werden nur in Instrumentendateien umbenannt, nicht in Tabellen.</translation></message>
<message><location filename="../formats/fieldbooks/files.py"/>
  <source>Line {line} is longer than the limit of {limit} characters.</source>
  <translation>Zeile {line} überschreitet die Obergrenze von {limit} Zeichen.</translation></message>
<message><location filename="../formats/fieldbooks/files.py"/>
  <source>{count} records were not understood and are left out, in lines {lines}. The first is line {line}, {record}: {cause}.</source>
  <translation>{count} Datensätze wurden nicht verstanden und weggelassen, in den Zeilen {lines}. Der erste steht in Zeile {line}, {record}: {cause}.</translation></message>
<message><location filename="../formats/fieldbooks/files.py"/>
  <source>{source} looks like {format}, but holds no measurements and no coordinates. Export the job again with its raw data.</source>
  <translation>{source} sieht aus wie {format}, enthält aber weder Messungen noch Koordinaten. Exportieren Sie den Job erneut mit seinen Rohdaten.</translation></message>
<message><location filename="../formats/fieldbooks/files.py"/>
  <source>Most sights are nearly vertical. If the instrument counted vertical angles from the horizon, set it to zenith angles and export again.</source>
  <translation>Die meisten Visuren sind fast senkrecht. Falls das Instrument Vertikalwinkel vom Horizont aus gezählt hat, stellen Sie es auf Zenitwinkel und exportieren Sie erneut.</translation></message>
<message><location filename="../formats/fieldbooks/files.py"/>
  <source>The free stations in lines {lines} were given the pointings just before them.</source>
  <translation>Den freien Stationierungen in den Zeilen {lines} wurden die unmittelbar vorangehenden Zielungen zugeordnet.</translation></message>
<message><location filename="../formats/fieldbooks/files.py"/>
  <source>Records left out ({cause}): {count}.</source>
  <translation>Weggelassene Datensätze ({cause}): {count}.</translation></message>
<message><location filename="../formats/fieldbooks/gsi.py"/>
  <source>a code block that is not a station</source>
  <translation>ein Codeblock, der kein Standpunkt ist</translation></message>
<message><location filename="../formats/fieldbooks/gsi.py"/>
  <source>this is not a block of GSI words</source>
  <translation>dies ist kein Block aus GSI-Wörtern</translation></message>
<message><location filename="../formats/fieldbooks/gsi.py"/>
  <source>The code block {code} in line {line} names the point {name}. If it marks a station, give its code under the advanced parameters (STATION_CODES).</source>
  <translation>Der Codeblock {code} in Zeile {line} nennt den Punkt {name}. Kennzeichnet er einen Standpunkt, geben Sie seinen Code in den fortgeschrittenen Parametern an (STATION_CODES).</translation></message>
<message><location filename="../formats/fieldbooks/gsi.py"/>
  <source>none of its words is a measurement or a coordinate</source>
  <translation>keines seiner Wörter ist ein Messwert oder eine Koordinate</translation></message>
<message><location filename="../formats/fieldbooks/gsi.py"/>
  <source>a staff reading is neither a backsight nor a foresight</source>
  <translation>eine Lattenablesung ist weder Rückblick noch Vorblick</translation></message>
<message><location filename="../formats/fieldbooks/gsi.py"/>
  <source>word {word} has no unit of length</source>
  <translation>Wort {word} hat keine Längeneinheit</translation></message>
<message><location filename="../formats/fieldbooks/gsi.py"/>
  <source>word {word} does not hold 8 or 16 digits</source>
  <translation>Wort {word} enthält nicht 8 oder 16 Ziffern</translation></message>
<message><location filename="../formats/fieldbooks/gsi.py"/>
  <source>word {word} has no unit of angle</source>
  <translation>Wort {word} hat keine Winkeleinheit</translation></message>
<message><location filename="../formats/fieldbooks/gsi.py"/>
  <source>an angle is more than a full circle</source>
  <translation>ein Winkel ist größer als ein Vollkreis</translation></message>
<message><location filename="../formats/fieldbooks/levelling.py"/>
  <source>a staff reading lacks its value or its point name</source>
  <translation>einer Lattenablesung fehlt der Wert oder die Punktnummer</translation></message>
<message><location filename="../formats/fieldbooks/levelling.py"/>
  <source>Line {line}: two readings of one staff differ.</source>
  <translation>Zeile {line}: Zwei Ablesungen derselben Latte weichen voneinander ab.</translation></message>
<message><location filename="../formats/fieldbooks/levelling.py"/>
  <source>an intermediate sight has no backsight before it</source>
  <translation>vor einem Zwischenblick fehlt der Rückblick</translation></message>
<message><location filename="../formats/fieldbooks/levelling.py"/>
  <source>a foresight has no backsight to another point</source>
  <translation>zu einem Vorblick fehlt der Rückblick auf einen anderen Punkt</translation></message>
<message><location filename="../formats/fieldbooks/levelling.py"/>
  <source>Turning points have the same names in several levelling lines, and count as the same points. If they are not, rename them before adjusting.</source>
  <translation>Wechselpunkte haben in mehreren Nivellementszügen dieselben Nummern und gelten als dieselben Punkte. Sind sie es nicht, benennen Sie sie vor der Ausgleichung um.</translation></message>
<message><location filename="../formats/fieldbooks/m5.py"/>
  <source>this is not a whole M5 line</source>
  <translation>dies ist keine vollständige M5-Zeile</translation></message>
<message><location filename="../formats/fieldbooks/m5.py"/>
  <source>the instrument marked it as faulty</source>
  <translation>vom Instrument als fehlerhaft markiert</translation></message>
<message><location filename="../formats/fieldbooks/m5.py"/>
  <source>The header names the system YX. X was taken as east: check a known point.</source>
  <translation>Der Dateikopf nennt das System YX. X wurde als Ost aufgefasst: Prüfen Sie einen bekannten Punkt.</translation></message>
<message><location filename="../formats/fieldbooks/m5.py"/>
  <source>Vertical angles of type V2 or V4 were taken to count upward from the horizon. Check a known height, or record zenith angles (V1).</source>
  <translation>Vertikalwinkel vom Typ V2 oder V4 wurden als vom Horizont nach oben zählend aufgefasst. Prüfen Sie eine bekannte Höhe, oder registrieren Sie Zenitwinkel (V1).</translation></message>
<message><location filename="../formats/fieldbooks/m5.py"/>
  <source>{unit} is not a unit of length</source>
  <translation>{unit} ist keine Längeneinheit</translation></message>
<message><location filename="../formats/fieldbooks/m5.py"/>
  <source>values of type {types} are not read</source>
  <translation>Werte vom Typ {types} werden nicht gelesen</translation></message>
<message><location filename="../formats/fieldbooks/m5.py"/>
  <source>{unit} is not a unit of angle</source>
  <translation>{unit} ist keine Winkeleinheit</translation></message>
<message><location filename="../formats/fieldbooks/nikon.py"/>
  <source>the record is cut short</source>
  <translation>der Datensatz ist abgeschnitten</translation></message>
<message><location filename="../formats/fieldbooks/nikon.py"/>
  <source>this type of record is not read</source>
  <translation>diese Art von Datensatz wird nicht gelesen</translation></message>
<message><location filename="../formats/fieldbooks/nikon.py"/>
  <source>The header does not state the units. Metres and DMS were assumed: check them.</source>
  <translation>Der Dateikopf nennt keine Einheiten. Angenommen wurden Meter sowie Grad, Minuten, Sekunden: Prüfen Sie das.</translation></message>
<message><location filename="../formats/fieldbooks/nikon.py"/>
  <source>The unit {unit} in line {line} is not known.</source>
  <translation>Die Einheit {unit} in Zeile {line} ist unbekannt.</translation></message>
<message><location filename="../formats/fieldbooks/pointings.py"/>
  <source>The zenith is negative in lines {lines}, so these records are garbled. They are switched off (use = 0).</source>
  <translation>In den Zeilen {lines} ist der Zenitwinkel negativ, diese Datensätze sind also beschädigt. Sie werden ausgeschaltet (use = 0).</translation></message>
<message><location filename="../formats/fieldbooks/pointings.py"/>
  <source>The circle setting on the backsight was taken as a direction in lines {lines}.</source>
  <translation>In den Zeilen {lines} wurde die Kreiseinstellung zum Anschlusspunkt als Richtung übernommen.</translation></message>
<message><location filename="../formats/fieldbooks/pointings.py"/>
  <source>The stored coordinates show that the instrument was set up anew without a station record. New setups start in lines {lines}.</source>
  <translation>Die gespeicherten Koordinaten zeigen, dass das Instrument ohne Standpunktdatensatz neu aufgestellt wurde. Neue Aufstellungen beginnen in den Zeilen {lines}.</translation></message>
<message><location filename="../formats/fieldbooks/pointings.py"/>
  <source>No station record names these stations, given with their first lines: {names}. They are named after the stored point at their place, or else STN1, STN2 and so on. You can rename them, or name the GSI code of a station, under the advanced parameters.</source>
  <translation>Kein Standpunktdatensatz benennt diese Standpunkte, hier mit ihrer ersten Zeile: {names}. Sie heißen wie der dort gespeicherte Punkt, sonst STN1, STN2 usw. In den fortgeschrittenen Parametern können Sie sie umbenennen oder den GSI-Code für Standpunkte angeben.</translation></message>
<message><location filename="../formats/fieldbooks/pointings.py"/>
  <source>{count} names were used again for other points, as the stored coordinates show. The later points are now called {names}.</source>
  <translation>{count} Punktnummern wurden für andere Punkte erneut verwendet, wie die gespeicherten Koordinaten zeigen. Die späteren Punkte heißen jetzt {names}.</translation></message>
<message><location filename="../formats/fieldbooks/pointings.py"/>
  <source>Not in the file, so not renamed: {ids}.</source>
  <translation>Nicht in der Datei, daher nicht umbenannt: {ids}.</translation></message>
<message><location filename="../formats/fieldbooks/recorder.py"/>
  <source>deleted on the instrument</source>
  <translation>am Instrument gelöscht</translation></message>
<message><location filename="../formats/fieldbooks/recorder.py"/>
  <source>computed from other records</source>
  <translation>aus anderen Datensätzen berechnet</translation></message>
<message><location filename="../formats/fieldbooks/recorder.py"/>
  <source>a pointing without a point name</source>
  <translation>eine Zielung ohne Punktnummer</translation></message>
<message><location filename="../formats/fieldbooks/recorder.py"/>
  <source>{value} is not a number</source>
  <translation>{value} ist keine Zahl</translation></message>
<message><location filename="../formats/fieldbooks/recorder.py"/>
  <source>the target has the station's name</source>
  <translation>der Zielpunkt hat die Nummer des Standpunkts</translation></message>
<message><location filename="../formats/fieldbooks/recorder.py"/>
  <source>a distance is negative</source>
  <translation>eine Strecke ist negativ</translation></message>
<message><location filename="../formats/fieldbooks/recorder.py"/>
  <source>the record holds no measurement</source>
  <translation>der Datensatz enthält keinen Messwert</translation></message>
<message><location filename="../formats/fieldbooks/rw5.py"/>
  <source>an off-centre reading: the sideshot after it holds the result</source>
  <translation>eine exzentrische Ablesung: Das Ergebnis steht im folgenden Polarpunkt</translation></message>
<message><location filename="../formats/fieldbooks/rw5.py"/>
  <source>GNSS data other than grid coordinates</source>
  <translation>GNSS-Daten außer projizierten Koordinaten</translation></message>
<message><location filename="../formats/fieldbooks/rw5.py"/>
  <source>setting out</source>
  <translation>Absteckung</translation></message>
<message><location filename="../formats/fieldbooks/rw5.py"/>
  <source>The mode record (MO) is missing. Metres and DMS were assumed: check them.</source>
  <translation>Der Modus-Datensatz (MO) fehlt. Angenommen wurden Meter sowie Grad, Minuten, Sekunden: Prüfen Sie das.</translation></message>
<message><location filename="../formats/fieldbooks/rw5.py"/>
  <source>no station follows this resection</source>
  <translation>auf diesen Rückwärtsschnitt folgt kein Standpunkt</translation></message>
<message><location filename="../formats/fieldbooks/rw5.py"/>
  <source>The header in line {line} does not state the units.</source>
  <translation>Der Dateikopf in Zeile {line} nennt keine Einheiten.</translation></message>
<message><location filename="../formats/fieldbooks/rw5.py"/>
  <source>a bearing is not written as in N12.3456E</source>
  <translation>ein Richtungswinkel ist nicht in der Form N12.3456E geschrieben</translation></message>
<message><location filename="../formats/fieldbooks/sdr.py"/>
  <source>a measurement written as a note</source>
  <translation>eine als Notiz geschriebene Messung</translation></message>
<message><location filename="../formats/fieldbooks/sdr.py"/>
  <source>The header record is missing. Degrees, metres and north before east were assumed: check them.</source>
  <translation>Der Dateikopf fehlt. Angenommen wurden Grad, Meter und Nord vor Ost: Prüfen Sie das.</translation></message>
<message><location filename="../formats/fieldbooks/sdr.py"/>
  <source>The file has corrected observations (MC) without the raw ones. They were taken as from mark to mark, with an azimuth, which not every maker means. Check a known position and height, or export the raw observations.</source>
  <translation>Die Datei enthält korrigierte Beobachtungen (MC) ohne die Rohdaten. Sie wurden als Werte von Punkt zu Punkt mit Azimut aufgefasst, was nicht jeder Hersteller so meint. Prüfen Sie eine bekannte Lage und Höhe, oder exportieren Sie die Rohdaten.</translation></message>
<message><location filename="../formats/fieldbooks/tables.py"/>
  <source>{source} is not a field book that can be read: Leica GSI, Sokkia SDR, RW5, M5, Nikon RAW, or a table whose header names station and target, or id, east and north.</source>
  <translation>{source} ist kein lesbares Feldbuch. Gelesen werden Leica GSI, Sokkia SDR, RW5, M5, Nikon RAW und Tabellen, deren Kopfzeile station und target oder id, east und north nennt.</translation></message>
<message><location filename="../formats/fieldbooks/tables.py"/>
  <source>Table</source>
  <translation>Tabelle</translation></message>
<message><location filename="../formats/further_columns.py"/>
  <source>A distance of zero counts as not measured, in rows {rows}.</source>
  <translation>Eine Strecke von null gilt als nicht gemessen, in den Zeilen {rows}.</translation></message>
<message><location filename="../formats/further_columns.py"/>
  <source>is negative</source>
  <translation>ist negativ</translation></message>
<message><location filename="../formats/further_columns.py"/>
  <source>is blank, but {other} is given</source>
  <translation>ist leer, obwohl {other} angegeben ist</translation></message>
<message><location filename="../formats/gama/document.py"/>
  <source>{source}, line {line}, {tag}: {cause}.</source>
  <translation>{source}, Zeile {line}, {tag}: {cause}.</translation></message>
<message><location filename="../formats/gama/document.py"/>
  <source>the attribute {name} is missing</source>
  <translation>das Attribut {name} fehlt</translation></message>
<message><location filename="../formats/gama/document.py"/>
  <source>is not one of: {words}</source>
  <translation>ist keiner dieser Werte: {words}</translation></message>
<message><location filename="../formats/gama/document.py"/>
  <source>{value} has 60 or more minutes or seconds</source>
  <translation>{value} hat 60 oder mehr Minuten oder Sekunden</translation></message>
<message><location filename="../formats/gama/document.py"/>
  <source>this element is not known inside {parent}</source>
  <translation>dieses Element ist innerhalb von {parent} unbekannt</translation></message>
<message><location filename="../formats/gama/document.py"/>
  <source>this is not an input file of gama-local, which opens with &lt;gama-local&gt;</source>
  <translation>dies ist keine Eingabedatei von gama-local, denn eine solche beginnt mit &lt;gama-local&gt;</translation></message>
<message><location filename="../formats/gama/document.py"/>
  <source>unknown attribute: {names}</source>
  <translation>unbekanntes Attribut: {names}</translation></message>
<message><location filename="../formats/gama/document.py"/>
  <source>the file must hold exactly one &lt;network&gt;</source>
  <translation>die Datei muss genau ein &lt;network&gt; enthalten</translation></message>
<message><location filename="../formats/gama/reading.py"/>
  <source>the network holds no observation</source>
  <translation>das Netz enthält keine Beobachtung</translation></message>
<message><location filename="../formats/gama/reading.py"/>
  <source>{source}: latitude and ellipsoid are not applied. See REDUCTION.</source>
  <translation>{source}: Breite und Ellipsoid werden nicht angewendet. Siehe REDUCTION.</translation></message>
<message><location filename="../formats/gama/reading.py"/>
  <source>{source}: as in Gama, from_dh and to_dh do not apply to vectors (lines {lines}).</source>
  <translation>{source}: Wie in Gama gelten from_dh und to_dh nicht für Vektoren (Zeilen {lines}).</translation></message>
<message><location filename="../formats/gama/reading.py"/>
  <source>it needs a standard deviation above zero</source>
  <translation>eine Standardabweichung größer als null ist nötig</translation></message>
<message><location filename="../formats/gama/reading.py"/>
  <source>Coordinates observed more than once became fixed points, each tied to its point by a vector of zero: {ids}.</source>
  <translation>Mehrfach beobachtete Koordinaten wurden zu Festpunkten, die je durch einen Nullvektor mit ihrem Punkt verbunden sind: {ids}.</translation></message>
<message><location filename="../formats/gama/reading.py"/>
  <source>{source}: switched off, as a point of theirs is neither fixed nor adjusted: the observations in lines {lines}.</source>
  <translation>{source}: Die Beobachtungen in den Zeilen {lines} sind ausgeschaltet, da einer ihrer Punkte weder fest ist noch ausgeglichen wird.</translation></message>
<message><location filename="../formats/gama/reading.py"/>
  <source>x and y must be given together</source>
  <translation>x und y müssen zusammen angegeben werden</translation></message>
<message><location filename="../formats/gama/reading.py"/>
  <source>a distance cannot be negative</source>
  <translation>eine Strecke kann nicht negativ sein</translation></message>
<message><location filename="../formats/gama/reading.py"/>
  <source>dim must be {size}, and band zero or more</source>
  <translation>dim muss {size} sein und band mindestens null</translation></message>
<message><location filename="../formats/gama/reading.py"/>
  <source>it holds {count} numbers and needs {needed}</source>
  <translation>es enthält {count} Zahlen, nötig sind {needed}</translation></message>
<message><location filename="../formats/gama/reading.py"/>
  <source>a variance must be above zero</source>
  <translation>eine Varianz muss größer als null sein</translation></message>
<message><location filename="../formats/gama/writing.py"/>
  <source>Gama cannot hold the id {id}, for its blanks or control characters.</source>
  <translation>Gama kann die Punktnummer {id} wegen ihrer Leer- oder Steuerzeichen nicht aufnehmen.</translation></message>
<message><location filename="../formats/gama/writing.py"/>
  <source>correlations across setups or sorts of observation</source>
  <translation>Korrelationen zwischen Aufstellungen oder Beobachtungsarten</translation></message>
<message><location filename="../formats/gama/writing.py"/>
  <source>At {station}, {turn} gon were added to the directions, since Gama can fail on an orientation near 200 gon. That changes only the orientation.</source>
  <translation>Auf {station} wurden {turn} gon zu den Richtungen addiert, da Gama an einer Orientierung nahe 200 gon scheitern kann. Das ändert nur die Orientierung.</translation></message>
<message><location filename="../formats/gama/writing.py"/>
  <source>a vector that lacks a component</source>
  <translation>einen Vektor mit fehlender Komponente</translation></message>
<message><location filename="../formats/gama/writing.py"/>
  <source>Gama cannot hold {what}: {values}.</source>
  <translation>Gama kann {what} nicht aufnehmen: {values}.</translation></message>
<message><location filename="../formats/observation_table.py"/>
  <source>is blank, and no row above names a station</source>
  <translation>ist leer, und keine Zeile darüber nennt einen Standpunkt</translation></message>
<message><location filename="../formats/observation_table.py"/>
  <source>is blank, and an angle needs it</source>
  <translation>ist leer, wird aber für einen Winkel gebraucht</translation></message>
<message><location filename="../formats/observation_table.py"/>
  <source>must be above zero, or blank for the default</source>
  <translation>muss größer als null sein, oder leer für die Vorgabe</translation></message>
<message><location filename="../formats/observation_table.py"/>
  <source>{source}: {column} is blank in rows {rows} and counts as 0. If the height above is meant, fill it in, or read the table with “Import field book”.</source>
  <translation>{source}: {column} ist in den Zeilen {rows} leer und zählt als 0. Ist die Höhe darüber gemeint, tragen Sie sie ein, oder lesen Sie die Tabelle mit „Feldbuch importieren“.</translation></message>
<message><location filename="../formats/offset_table.py"/>
  <source>is blank, and a line needs both its ends</source>
  <translation>ist leer, eine Linie braucht aber beide Enden</translation></message>
<message><location filename="../formats/offset_table.py"/>
  <source>is also the start of the line</source>
  <translation>ist zugleich der Anfang der Linie</translation></message>
<message><location filename="../formats/offset_table.py"/>
  <source>is negative, but marked right</source>
  <translation>ist negativ, aber als rechts gekennzeichnet</translation></message>
<message><location filename="../formats/offset_table.py"/>
  <source>is blank, but has an offset</source>
  <translation>ist leer, obwohl eine Ordinate angegeben ist</translation></message>
<message><location filename="../formats/offset_table.py"/>
  <source>needs a row of its own, with the two points as start and end</source>
  <translation>braucht eine eigene Zeile, mit den beiden Punkten als start und end</translation></message>
<message><location filename="../formats/offset_table.py"/>
  <source>{source} has no column offset, so every point is taken to lie on its line.</source>
  <translation>{source} hat keine Spalte offset, daher gilt jeder Punkt als auf seiner Linie liegend.</translation></message>
<message><location filename="../formats/offset_table.py"/>
  <source>{source} has no point or length in use.</source>
  <translation>{source} enthält keinen eingeschalteten Punkt und keine eingeschaltete Länge.</translation></message>
<message><location filename="../formats/parcel_lists.py"/>
  <source>is blank, and every parcel needs an id</source>
  <translation>ist leer, jedes Flurstück braucht aber eine Nummer</translation></message>
<message><location filename="../formats/parcel_lists.py"/>
  <source>is blank, and needs a point id</source>
  <translation>ist leer, braucht aber eine Punktnummer</translation></message>
<message><location filename="../formats/parcel_lists.py"/>
  <source>differs from another row of the same parcel</source>
  <translation>weicht von einer anderen Zeile desselben Flurstücks ab</translation></message>
<message><location filename="../formats/plan_table.py"/>
  <source>is no mark. Write x or 1, or leave it blank</source>
  <translation>ist keine Markierung. Schreiben Sie x oder 1, oder lassen Sie die Zelle leer</translation></message>
<message><location filename="../formats/plate_table.py"/>
  <source>is blank, and every point needs an id</source>
  <translation>ist leer, jeder Punkt braucht aber eine Nummer</translation></message>
<message><location filename="../formats/plate_table.py"/>
  <source>is not x_left minus x_right. Correct it, or keep only one of the two</source>
  <translation>ist nicht x_left minus x_right. Berichtigen Sie den Wert, oder behalten Sie nur eine der beiden Angaben</translation></message>
<message><location filename="../formats/point_table.py"/>
  <source>{source}: taken as fixed, having coordinates but no role: {ids}.</source>
  <translation>{source}: als Festpunkte behandelt, da mit Koordinaten, aber ohne Rolle: {ids}.</translation></message>
<message><location filename="../formats/point_table.py"/>
  <source>needs coordinates, and the row has none</source>
  <translation>braucht Koordinaten, die Zeile hat aber keine</translation></message>
<message><location filename="../formats/point_table.py"/>
  <source>must be above zero for a weighted point</source>
  <translation>muss bei einem gewichteten Punkt größer als null sein</translation></message>
<message><location filename="../formats/point_table.py"/>
  <source>{source} has columns x and y, and surveyors write y for east where a GIS writes x. Set the order of x and y (XY_ORDER), or name them east and north.</source>
  <translation>{source} hat die Spalten x und y. In der Vermessung steht y für Ost, im GIS dagegen x. Legen Sie die Reihenfolge von x und y fest (XY_ORDER), oder nennen Sie die Spalten east und north.</translation></message>
<message><location filename="../formats/point_table.py"/>
  <source>is blank, but the other coordinate is given</source>
  <translation>ist leer, obwohl die andere Koordinate angegeben ist</translation></message>
<message><location filename="../formats/point_table.py"/>
  <source>{source}: the geometry is used, and the east and north columns differ from it at {ids}.</source>
  <translation>{source}: Verwendet wird die Geometrie. Die Spalten east und north weichen bei {ids} von ihr ab.</translation></message>
<message><location filename="../formats/point_table.py"/>
  <source>{source}: the duplicate id {id} stands in rows {first} and {second} with different coordinates or roles. Rename or delete one.</source>
  <translation>{source}: Die Punktnummer {id} steht doppelt, in den Zeilen {first} und {second}, mit verschiedenen Koordinaten oder Rollen. Benennen Sie einen der Punkte um, oder löschen Sie ihn.</translation></message>
<message><location filename="../formats/point_table.py"/>
  <source>{source}: repeated with the same values and taken once: {ids}.</source>
  <translation>{source}: mit denselben Werten wiederholt und nur einmal übernommen: {ids}.</translation></message>
<message><location filename="../formats/rows.py"/>
  <source>{source}: switched off in rows {rows}.</source>
  <translation>{source}: ausgeschaltet in den Zeilen {rows}.</translation></message>
<message><location filename="../formats/sheet.py"/>
  <source>{source} is empty.</source>
  <translation>{source} ist leer.</translation></message>
<message><location filename="../formats/sheet.py"/>
  <source>{source} has more columns than the limit of {limit}.</source>
  <translation>{source} überschreitet die Obergrenze von {limit} Spalten.</translation></message>
<message><location filename="../formats/sheet.py"/>
  <source>{source} has more cells than the limit of {limit}. Delete unused columns.</source>
  <translation>{source} überschreitet die Obergrenze von {limit} Zellen. Löschen Sie ungenutzte Spalten.</translation></message>
<message><location filename="../formats/sheet.py"/>
  <source>{source}: titles, comments and repeated headers passed over in rows {rows}.</source>
  <translation>{source}: Titel, Kommentare und wiederholte Kopfzeilen wurden in den Zeilen {rows} übergangen.</translation></message>
<message><location filename="../formats/sheet.py"/>
  <source>{source}: row {row} was taken for a total, and left out.</source>
  <translation>{source}: Zeile {row} wurde als Summenzeile aufgefasst und weggelassen.</translation></message>
<message><location filename="../formats/sheet.py"/>
  <source>{source}, row {row}: {value} stands beyond the last column. If commas serve as decimal marks, separate the columns with semicolons.</source>
  <translation>{source}, Zeile {row}: {value} steht hinter der letzten Spalte. Wenn Sie Dezimalkommas verwenden, trennen Sie die Spalten mit Semikolons.</translation></message>
<message><location filename="../formats/table.py"/>
  <source>{source} has no column for {missing}. Its columns are: {columns}. Rename one, or pick it under the advanced parameters.</source>
  <translation>{source} hat keine Spalte für {missing}. Vorhanden sind: {columns}. Benennen Sie eine um, oder ordnen Sie sie in den fortgeschrittenen Parametern zu.</translation></message>
<message><location filename="../formats/table.py"/>
  <source>{source} has no rows.</source>
  <translation>{source} hat keine Zeilen.</translation></message>
<message><location filename="../formats/table.py"/>
  <source>{source}, row {row}, column {column}: {value} {cause}.</source>
  <translation>{source}, Zeile {row}, Spalte {column}: {value} {cause}.</translation></message>
<message><location filename="../formats/table.py"/>
  <source>is more than a full circle. Check the value and the angle unit</source>
  <translation>ist größer als ein Vollkreis. Prüfen Sie den Wert und die Winkeleinheit</translation></message>
<message><location filename="../formats/table.py"/>
  <source>{source}: {count} rows. Columns taken: {taken}.</source>
  <translation>{source}: {count} Zeilen. Verwendete Spalten: {taken}.</translation></message>
<message><location filename="../formats/table.py"/>
  <source>Ignored: {ignored}.</source>
  <translation>Ignoriert: {ignored}.</translation></message>
<message><location filename="../formats/table.py"/>
  <source>{source}: the unit in the header {header} is not one of: {units}.</source>
  <translation>{source}: Die Einheit in der Überschrift {header} ist keine von diesen: {units}.</translation></message>
<message><location filename="../formats/table.py"/>
  <source>is ambiguous, since the column mixes decimal points and commas. Use one of them</source>
  <translation>ist mehrdeutig, da die Spalte Dezimalpunkte und Dezimalkommas mischt. Verwenden Sie nur eines von beiden</translation></message>
<message><location filename="../formats/table.py"/>
  <source>{source} has no column {column}.</source>
  <translation>{source} hat keine Spalte {column}.</translation></message>
<message><location filename="../formats/table.py"/>
  <source>{source} has two columns for {name}: {first} and {second}. Rename one.</source>
  <translation>{source} hat zwei Spalten für {name}: {first} und {second}. Benennen Sie eine um.</translation></message>
<message><location filename="../formats/tape_table.py"/>
  <source>is blank, and a taped line needs both ends</source>
  <translation>ist leer, ein Spannmaß braucht aber beide Enden</translation></message>
<message><location filename="../formats/text.py"/>
  <source>{path} is not a file.</source>
  <translation>{path} ist keine Datei.</translation></message>
<message><location filename="../formats/text.py"/>
  <source>{name} is larger than the limit of {limit} MB. Split it.</source>
  <translation>{name} überschreitet die Obergrenze von {limit} MB. Teilen Sie die Datei auf.</translation></message>
<message><location filename="../formats/text.py"/>
  <source>{path} cannot be read: {cause}.</source>
  <translation>{path} kann nicht gelesen werden: {cause}.</translation></message>
<message><location filename="../formats/text.py"/>
  <source>{name} is marked as {encoding}, but byte {byte} is not. Save it again.</source>
  <translation>{name} ist als {encoding} gekennzeichnet, Byte {byte} passt aber nicht dazu. Speichern Sie die Datei erneut.</translation></message>
<message><location filename="../formats/text.py"/>
  <source>{name} has more rows than the limit of {limit}. Split it.</source>
  <translation>{name} überschreitet die Obergrenze von {limit} Zeilen. Teilen Sie die Tabelle auf.</translation></message>
<message><location filename="../formats/transformation_file.py"/>
  <source>{name} is not a transformation file. Choose the JSON file that “Fit a transformation” wrote.</source>
  <translation>{name} ist keine Transformationsdatei. Wählen Sie die JSON-Datei aus „Transformation berechnen“.</translation></message>
<message><location filename="../formats/transformation_file.py"/>
  <source>{name} has format version {found}, and this Trigpoint reads version {known}. Update Trigpoint.</source>
  <translation>{name} hat die Formatversion {found}, dieses Trigpoint liest Version {known}. Aktualisieren Sie Trigpoint.</translation></message>
<message><location filename="../formats/transformation_file.py"/>
  <source>{name} is damaged ({place}). Fit the transformation again.</source>
  <translation>{name} ist beschädigt ({place}). Berechnen Sie die Transformation erneut.</translation></message>
<message><location filename="../formats/values.py"/>
  <source>is too large</source>
  <translation>ist zu groß</translation></message>
<message><location filename="../formats/values.py"/>
  <source>is not a quadrant bearing</source>
  <translation>ist kein Richtungswinkel in Quadrantenschreibweise</translation></message>
<message><location filename="../formats/values.py"/>
  <source>is not an angle</source>
  <translation>ist kein Winkel</translation></message>
<message><location filename="../formats/values.py"/>
  <source>is not a number</source>
  <translation>ist keine Zahl</translation></message>
<message><location filename="../formats/values.py"/>
  <source>has {count:g} minutes, and 59 is the most</source>
  <translation>hat {count:g} Minuten, höchstens 59 sind möglich</translation></message>
<message><location filename="../formats/values.py"/>
  <source>has {count:g} seconds, which must be under 60</source>
  <translation>hat {count:g} Sekunden, es müssen weniger als 60 sein</translation></message>
<message><location filename="../formats/xlsx.py"/>
  <source>{source} is not a readable XLSX workbook. Save it again.</source>
  <translation>{source} ist keine lesbare XLSX-Arbeitsmappe. Speichern Sie die Datei erneut.</translation></message>
<message><location filename="../formats/xlsx.py"/>
  <source>{source} has no sheet {sheet}.</source>
  <translation>{source} hat kein Tabellenblatt {sheet}.</translation></message>
<message><location filename="../formats/xlsx.py"/>
  <source>{source} has several sheets that fit: {sheets}. Add the one you mean to the project, or append |layername=SHEET to the path.</source>
  <translation>{source} hat mehrere passende Tabellenblätter: {sheets}. Fügen Sie das gemeinte dem Projekt hinzu, oder hängen Sie |layername=BLATT an den Pfad an.</translation></message>
<message><location filename="../formats/xlsx.py"/>
  <source>{name} unpacks to more than the limit of {limit} MB. Split it.</source>
  <translation>{name} überschreitet entpackt die Obergrenze von {limit} MB. Teilen Sie die Datei auf.</translation></message>
<message><location filename="../formats/xlsx.py"/>
  <source>a date (format the cell as text)</source>
  <translation>ein Datum (Zelle als Text formatieren)</translation></message>
<message><location filename="../formats/xml_events.py"/>
  <source>{name} declares XML entities, which are not read.</source>
  <translation>{name} deklariert XML-Entitäten, die nicht gelesen werden.</translation></message>
<message><location filename="../formats/xml_events.py"/>
  <source>{name} is not well-formed XML: {cause}.</source>
  <translation>{name} ist kein wohlgeformtes XML: {cause}.</translation></message>
<message><location filename="../formats/xml_events.py"/>
  <source>{name} cannot be read in its encoding, {encoding}. Save it as UTF-8, and write that in its first line.</source>
  <translation>{name} lässt sich in der Kodierung {encoding} nicht lesen. Speichern Sie die Datei als UTF-8 und geben Sie das in ihrer ersten Zeile an.</translation></message>
<message><location filename="../geodesy/conditions/adjustment.py"/>
  <source>Fewer than two observed points have coordinates, so one side was taken as 100 units long and as pointing north. The angles do not depend on that.</source>
  <translation>Weniger als zwei beobachtete Punkte haben Koordinaten. Eine Seite wurde daher als 100 Einheiten lang und nach Norden weisend angenommen. Die Winkel hängen davon nicht ab.</translation></message>
<message><location filename="../geodesy/conditions/adjustment.py"/>
  <source>The fixed points {ids} give the position, the bearings and the scale.</source>
  <translation>Die Festpunkte {ids} geben Lage, Orientierung und Maßstab vor.</translation></message>
<message><location filename="../geodesy/conditions/adjustment.py"/>
  <source>The figure is free, and is laid on {ids} by a similarity.</source>
  <translation>Die Figur ist frei und wird durch eine Ähnlichkeitstransformation auf {ids} gelagert.</translation></message>
<message><location filename="../geodesy/conditions/adjustment.py"/>
  <source>{source}: the conditions hold, but the points do not fit {values}. A sine cannot tell a sight from its opposite: look for a reading that is half a circle out.</source>
  <translation>{source}: Die Bedingungen sind erfüllt, die Punkte passen aber nicht zu {values}. Ein Sinus unterscheidet eine Visur nicht von ihrer Gegenrichtung: Suchen Sie nach einer Ablesung, die um einen Halbkreis falsch ist.</translation></message>
<message><location filename="../geodesy/conditions/adjustment.py"/>
  <source>{source} names none of the fixed points ({ids}). Check the ids, or leave the points out to compute in a local frame.</source>
  <translation>{source} nennt keinen der Festpunkte ({ids}). Prüfen Sie die Punktnummern, oder lassen Sie die Punkte weg, um in einem örtlichen System zu rechnen.</translation></message>
<message><location filename="../geodesy/conditions/adjustment.py"/>
  <source>These points have the same coordinates: {ids}.</source>
  <translation>Diese Punkte haben dieselben Koordinaten: {ids}.</translation></message>
<message><location filename="../geodesy/conditions/adjustment.py"/>
  <source>{source}: the corrections do not settle, so a value is grossly wrong. This condition misses most: {condition} With row numbers: {equation}.</source>
  <translation>{source}: Die Verbesserungen konvergieren nicht, ein Wert ist also grob falsch. Den größten Widerspruch hat diese Bedingung: {condition} Mit Zeilennummern: {equation}.</translation></message>
<message><location filename="../geodesy/conditions/forming.py"/>
  <source>Conditions cannot be formed for weighted points: {ids}. Make them fixed or new, or use Adjust network.</source>
  <translation>Für gewichtete Punkte lassen sich keine Bedingungen aufstellen: {ids}. Geben Sie ihnen die Rolle fixed oder new, oder verwenden Sie „Netz ausgleichen“.</translation></message>
<message><location filename="../geodesy/conditions/forming.py"/>
  <source>{source}: conditions are formed from angles and directions only, and not from {values}. Give a base as two fixed points and leave these out, or use Adjust network.</source>
  <translation>{source}: Bedingungen werden nur aus Winkeln und Richtungen aufgestellt, nicht aus {values}. Geben Sie eine Basis als zwei Festpunkte an und lassen Sie diese Werte weg, oder verwenden Sie „Netz ausgleichen“.</translation></message>
<message><location filename="../geodesy/conditions/forming.py"/>
  <source>{source} has no angles or directions in use.</source>
  <translation>{source} enthält keine eingeschalteten Winkel oder Richtungen.</translation></message>
<message><location filename="../geodesy/conditions/forming.py"/>
  <source>{source} has {count} values, and the limit for conditions is {limit}. Adjust network gives the same result at any size.</source>
  <translation>{source} hat {count} Werte, die Obergrenze für Bedingungen ist {limit}. „Netz ausgleichen“ liefert bei jeder Größe dasselbe Ergebnis.</translation></message>
<message><location filename="../geodesy/conditions/forming.py"/>
  <source>{source}: a condition misses by {size}. {condition} With row numbers: {equation}. Check these rows and the angle unit. An angle runs clockwise from the backsight.</source>
  <translation>{source}: Eine Bedingung hat einen Widerspruch von {size}. {condition} Mit Zeilennummern: {equation}. Prüfen Sie diese Zeilen und die Winkeleinheit. Ein Winkel zählt im Uhrzeigersinn vom Anschlusspunkt aus.</translation></message>
<message><location filename="../geodesy/conditions/forming.py"/>
  <source>{source}: not all conditions can be formed.</source>
  <translation>{source}: Nicht alle Bedingungen lassen sich aufstellen.</translation></message>
<message><location filename="../geodesy/conditions/forming.py"/>
  <source>No triangle with known angles joins {ids} to the figure. A resected point, or a part that hangs on a single point, gives none.</source>
  <translation>Kein Dreieck mit bekannten Winkeln verbindet {ids} mit der Figur. Ein rückwärts eingeschnittener Punkt oder ein Teil, der an einem einzigen Punkt hängt, ergibt keines.</translation></message>
<message><location filename="../geodesy/conditions/forming.py"/>
  <source>The lines {lines} close no triangle on two known sides. A long diagonal, a ring around a gap or a distant fixed point needs conditions on coordinates.</source>
  <translation>Die Linien {lines} schließen kein Dreieck mit zwei bekannten Seiten. Eine lange Diagonale, ein Kranz um eine Lücke oder ein ferner Festpunkt erfordert Koordinatenbedingungen.</translation></message>
<message><location filename="../geodesy/conditions/forming.py"/>
  <source>These triangles are flat, or their sides do not meet: {triangles}. Check their angles, and look for a reading that is half a circle out.</source>
  <translation>Diese Dreiecke sind entartet, oder ihre Seiten treffen sich nicht: {triangles}. Prüfen Sie ihre Winkel, und suchen Sie nach einer Ablesung, die um einen Halbkreis falsch ist.</translation></message>
<message><location filename="../geodesy/conditions/forming.py"/>
  <source>More than two fixed points ({ids}) can be held only if triangles join them side to side. Leave two of them fixed.</source>
  <translation>Mehr als zwei Festpunkte ({ids}) lassen sich nur festhalten, wenn Dreiecke sie Seite an Seite verbinden. Belassen Sie zwei davon als Festpunkte.</translation></message>
<message><location filename="../geodesy/conditions/forming.py"/>
  <source>Adjust network needs no triangles.</source>
  <translation>„Netz ausgleichen“ braucht keine Dreiecke.</translation></message>
<message><location filename="../geodesy/conditions/wording.py"/>
  <source>The angles around {id} close the horizon.</source>
  <translation>Die Winkel um {id} schließen den Horizont.</translation></message>
<message><location filename="../geodesy/conditions/wording.py"/>
  <source>At {id}, an angle is measured in two ways, which must agree.</source>
  <translation>Auf {id} ist ein Winkel auf zwei Wegen gemessen, die übereinstimmen müssen.</translation></message>
<message><location filename="../geodesy/conditions/wording.py"/>
  <source>The angles of the triangle {ids} sum to half a circle.</source>
  <translation>Die Winkel des Dreiecks {ids} ergeben zusammen einen Halbkreis.</translation></message>
<message><location filename="../geodesy/conditions/wording.py"/>
  <source>The angles of the polygon {ids} must close.</source>
  <translation>Die Winkel des Vielecks {ids} müssen ihre Sollsumme ergeben.</translation></message>
<message><location filename="../geodesy/conditions/wording.py"/>
  <source>The angles among {ids} must agree with the fixed bearings.</source>
  <translation>Die Winkel zwischen {ids} müssen zu den festen Richtungswinkeln passen.</translation></message>
<message><location filename="../geodesy/conditions/wording.py"/>
  <source>Carried through {ids}, one fixed side must give the other.</source>
  <translation>Über {ids} übertragen, muss eine feste Seite die andere ergeben.</translation></message>
<message><location filename="../geodesy/conditions/wording.py"/>
  <source>Carried round the triangles of {ids}, a side keeps its length.</source>
  <translation>Durch die Dreiecke von {ids} übertragen, behält eine Seite ihre Länge.</translation></message>
<message><location filename="../geodesy/conditions/wording.py"/>
  <source>Carried round the pole {id} by way of {ids}, a side keeps its length.</source>
  <translation>Um den Pol {id} über {ids} übertragen, behält eine Seite ihre Länge.</translation></message>
<message><location filename="../geodesy/deformation/comparison.py"/>
  <source>a blunder is still in</source>
  <translation>ein grober Fehler ist noch enthalten</translation></message>
<message><location filename="../geodesy/deformation/comparison.py"/>
  <source>it depends on which value was the wrong one</source>
  <translation>er hängt davon ab, welcher Wert der falsche war</translation></message>
<message><location filename="../geodesy/deformation/comparison.py"/>
  <source>REFERENCE: not observed in both epochs: {ids}.</source>
  <translation>REFERENCE: nicht in beiden Epochen beobachtet: {ids}.</translation></message>
<message><location filename="../geodesy/deformation/comparison.py"/>
  <source>The epochs share too few points to be compared: {ids}.</source>
  <translation>Die Epochen haben zu wenige gemeinsame Punkte für einen Vergleich: {ids}.</translation></message>
<message><location filename="../geodesy/deformation/comparison.py"/>
  <source>There is no redundancy, so a blunder would look like a movement.</source>
  <translation>Es gibt keine Überbestimmung, daher sähe ein grober Fehler wie eine Bewegung aus.</translation></message>
<message><location filename="../geodesy/deformation/comparison.py"/>
  <source>The epochs differ in precision: sigma0 is {old} in the old epoch and {new} in the new epoch. Give each its own standard deviations in the table.</source>
  <translation>Die Epochen sind verschieden genau: sigma0 ist {old} in der alten und {new} in der neuen Epoche. Geben Sie jeder in der Tabelle eigene Standardabweichungen.</translation></message>
<message><location filename="../geodesy/deformation/comparison.py"/>
  <source>The observations fit too well to have been measured as stated, so the tests use the a priori variance.</source>
  <translation>Die Beobachtungen passen zu gut, um wie angegeben gemessen zu sein. Die Tests verwenden daher die Varianz a priori.</translation></message>
<message><location filename="../geodesy/deformation/comparison.py"/>
  <source>Too few reference points to test them: if {ids} moved, the others seem to.</source>
  <translation>Zu wenige Referenzpunkte, um sie zu testen: Bei einer Verschiebung von {ids} erscheinen die anderen verschoben.</translation></message>
<message><location filename="../geodesy/deformation/comparison.py"/>
  <source>The reference points are not congruent, so stable points were sought among all.</source>
  <translation>Die Referenzpunkte sind nicht kongruent, stabile Punkte wurden daher unter allen gesucht.</translation></message>
<message><location filename="../geodesy/deformation/comparison.py"/>
  <source>The reference points give no datum, so stable points were sought among all.</source>
  <translation>Die Referenzpunkte legen kein Datum fest, stabile Punkte wurden daher unter allen gesucht.</translation></message>
<message><location filename="../geodesy/deformation/comparison.py"/>
  <source>While a blunder is in, no point can be called stable.</source>
  <translation>Solange ein grober Fehler enthalten ist, kann kein Punkt als stabil gelten.</translation></message>
<message><location filename="../geodesy/deformation/comparison.py"/>
  <source>No group of points kept its shape, so it cannot be said which moved. The displacements refer to {ids}.</source>
  <translation>Keine Punktgruppe hat ihre Form behalten. Welche Punkte sich verschoben haben, lässt sich daher nicht sagen. Die Verschiebungen beziehen sich auf {ids}.</translation></message>
<message><location filename="../geodesy/deformation/comparison.py"/>
  <source>These points kept their shape just as well, and may be the ones that stayed: {ids}. Name the points on firm ground in REFERENCE.</source>
  <translation>Diese Punkte haben ihre Form ebenso gut behalten und könnten die stabilen sein: {ids}. Nennen Sie in REFERENCE die Punkte auf festem Grund.</translation></message>
<message><location filename="../geodesy/deformation/comparison.py"/>
  <source>Only {ids} kept their shape. Make sure that they stand on firm ground.</source>
  <translation>Nur {ids} haben ihre Form behalten. Vergewissern Sie sich, dass sie auf festem Grund stehen.</translation></message>
<message><location filename="../geodesy/deformation/comparison.py"/>
  <source>Not compared, as they are not determined in both epochs: {ids}.</source>
  <translation>Nicht verglichen, da nicht in beiden Epochen bestimmt: {ids}.</translation></message>
<message><location filename="../geodesy/deformation/comparison.py"/>
  <source>Moved: {ids}.</source>
  <translation>Verschoben: {ids}.</translation></message>
<message><location filename="../geodesy/deformation/epochs.py"/>
  <source>The observations do not form a network without the fixed points, so these are held and NOT tested. If one moved, the others seem to.</source>
  <translation>Ohne die Festpunkte bilden die Beobachtungen kein Netz. Diese werden daher festgehalten und NICHT getestet. Hat sich einer verschoben, erscheinen die anderen Punkte verschoben.</translation></message>
<message><location filename="../geodesy/deformation/epochs.py"/>
  <source>The old epoch ({old}) and the new epoch ({new}) determine no point in common. Check the ids, and that both hold the same kind of network.</source>
  <translation>Die alte Epoche ({old}) und die neue Epoche ({new}) bestimmen keinen gemeinsamen Punkt. Prüfen Sie die Punktnummern und ob beide dieselbe Art von Netz enthalten.</translation></message>
<message><location filename="../geodesy/deformation/epochs.py"/>
  <source>The epochs share {count} coordinates, and at most {most} can be compared. Split the network, keeping the reference points in each part.</source>
  <translation>Die Epochen haben {count} gemeinsame Koordinaten, vergleichen lassen sich höchstens {most}. Teilen Sie das Netz auf, und behalten Sie die Referenzpunkte in jedem Teil.</translation></message>
<message><location filename="../geodesy/deformation/naming.py"/>
  <source>In the old epoch: {text}</source>
  <translation>In der alten Epoche: {text}</translation></message>
<message><location filename="../geodesy/deformation/naming.py"/>
  <source>In the new epoch: {text}</source>
  <translation>In der neuen Epoche: {text}</translation></message>
<message><location filename="../geodesy/design.py"/>
  <source>A plan needs rough coordinates for every point, and these have none: {ids}. Add them to the points, or check the ids in {source}.</source>
  <translation>Ein Entwurf braucht für jeden Punkt Näherungskoordinaten, diese haben aber keine: {ids}. Ergänzen Sie sie in den Punkten, oder prüfen Sie die Punktnummern in {source}.</translation></message>
<message><location filename="../geodesy/design.py"/>
  <source>These points have no height, so their sights are taken as about level: {ids}.</source>
  <translation>Diese Punkte haben keine Höhe, ihre Visuren gelten daher als etwa waagerecht: {ids}.</translation></message>
<message><location filename="../geodesy/design.py"/>
  <source>Every point of the plan is fixed. Give the new ones the role new.</source>
  <translation>Alle Punkte des Entwurfs sind Festpunkte. Geben Sie den Neupunkten die Rolle new.</translation></message>
<message><location filename="../geodesy/design.py"/>
  <source>{name} cannot be met: no planned sight determines that coordinate.</source>
  <translation>{name} ist nicht erfüllbar: Keine geplante Visur bestimmt diese Koordinate.</translation></message>
<message><location filename="../geodesy/design.py"/>
  <source>FIXED: these are not among the points: {ids}.</source>
  <translation>FIXED: Diese sind nicht unter den Punkten: {ids}.</translation></message>
<message><location filename="../geodesy/design.py"/>
  <source>No point has a role, so the plan is judged as a free network. To hold known points, name them in FIXED or add a role column.</source>
  <translation>Kein Punkt hat eine Rolle, der Entwurf wird daher als freies Netz beurteilt. Um bekannte Punkte festzuhalten, nennen Sie sie in FIXED, oder ergänzen Sie eine Spalte role.</translation></message>
<message><location filename="../geodesy/fieldwork/centring.py"/>
  <source>this setup has no direction and distance to its centre</source>
  <translation>Dieser Aufstellung fehlen Richtung und Strecke zu ihrem Zentrum</translation></message>
<message><location filename="../geodesy/fieldwork/centring.py"/>
  <source>the eccentric target has no direction back to this station</source>
  <translation>Der exzentrische Zielpunkt hat keine Richtung zurück zu diesem Standpunkt</translation></message>
<message><location filename="../geodesy/fieldwork/centring.py"/>
  <source>an angle cannot be reduced. Write it as two directions</source>
  <translation>Ein Winkel lässt sich nicht zentrieren. Schreiben Sie ihn als zwei Richtungen</translation></message>
<message><location filename="../geodesy/fieldwork/centring.py"/>
  <source>a coordinate vector cannot be reduced</source>
  <translation>Ein Koordinatenvektor lässt sich nicht zentrieren</translation></message>
<message><location filename="../geodesy/fieldwork/centring.py"/>
  <source>an eccentric station needs the direction</source>
  <translation>Ein exzentrischer Standpunkt braucht die Richtung</translation></message>
<message><location filename="../geodesy/fieldwork/centring.py"/>
  <source>a slope distance needs its zenith</source>
  <translation>Eine Schrägstrecke braucht ihren Zenitwinkel</translation></message>
<message><location filename="../geodesy/fieldwork/centring.py"/>
  <source>the distance is not known. Give centre_dist, or the points</source>
  <translation>Die Strecke ist unbekannt. Geben Sie centre_dist oder die Punkte an</translation></message>
<message><location filename="../geodesy/fieldwork/centring.py"/>
  <source>the eccentricity is as long as the sight</source>
  <translation>Die Exzentrizität ist so lang wie die Visur</translation></message>
<message><location filename="../geodesy/fieldwork/centring.py"/>
  <source>the sight has no horizontal length</source>
  <translation>Die Visur hat keine horizontale Länge</translation></message>
<message><location filename="../geodesy/fieldwork/centring.py"/>
  <source>{place}, {station} to {target}: {cause}.</source>
  <translation>{place}, {station} nach {target}: {cause}.</translation></message>
<message><location filename="../geodesy/fieldwork/closures.py"/>
  <source>The observations form more than {limit} triangles. Split them.</source>
  <translation>Die Beobachtungen bilden mehr als {limit} Dreiecke. Teilen Sie sie auf.</translation></message>
<message><location filename="../geodesy/inheritance.py"/>
  <source>it is computed from a suspect point</source>
  <translation>er ist aus einem verdächtigen Punkt berechnet</translation></message>
<message><location filename="../geodesy/inheritance.py"/>
  <source>it was given as suspect</source>
  <translation>er wurde als verdächtig übergeben</translation></message>
<message><location filename="../geodesy/inheritance.py"/>
  <source>Suspect, since they are computed from points that were given as suspect ({sources}): {ids}. Settle those first, or set their field suspect to 0 if you have checked them.</source>
  <translation>Verdächtig, da aus Punkten berechnet, die als verdächtig übergeben wurden ({sources}): {ids}. Klären Sie diese zuerst, oder setzen Sie ihr Feld suspect auf 0, wenn Sie sie geprüft haben.</translation></message>
<message><location filename="../geodesy/inheritance.py"/>
  <source>If the points come from a resection, an intersection or polar points, run that tool with “Add the known points to the result” (KEEP_KNOWN).</source>
  <translation>Stammen die Punkte aus einem Rückwärtsschnitt, einem Vorwärtsschnitt oder einer Polaraufnahme, führen Sie jenes Werkzeug mit „Bekannte Punkte ins Ergebnis übernehmen“ (KEEP_KNOWN) aus.</translation></message>
<message><location filename="../geodesy/mapping/aneroid.py"/>
  <source>{source}, row {row}: the leg from {start} to {end} rises or falls by {rise:.2f}, which is more than its slope length of {length:.2f}. Check its length and its pressure difference, and the profile's height difference.</source>
  <translation>{source}, Zeile {row}: Die Teilstrecke von {start} nach {end} steigt oder fällt um {rise:.2f}, also um mehr als ihre Schrägstrecke von {length:.2f}. Prüfen Sie ihre Länge, ihren Druckunterschied und den Höhenunterschied des Profils.</translation></message>
<message><location filename="../geodesy/mapping/aneroid.py"/>
  <source>There would be more contour crossings than the limit of {limit}. Choose a wider contour interval.</source>
  <translation>Die Obergrenze von {limit} Höhenlinienschnitten würde überschritten. Wählen Sie eine größere Äquidistanz.</translation></message>
<message><location filename="../geodesy/mapping/aneroid.py"/>
  <source>Profile {name}, from {start} to {end}, has no height difference. Give it (HEIGHT_DIFFERENCE), or the heights of both ends.</source>
  <translation>Profil {name}, von {start} nach {end}, hat keinen Höhenunterschied. Geben Sie ihn (HEIGHT_DIFFERENCE) oder die Höhen beider Enden an.</translation></message>
<message><location filename="../geodesy/mapping/aneroid.py"/>
  <source>Profile {name} ends at the height or the pressure at which it began, so it gives no height step. State the step (HEIGHT_STEP), or split the profile at a point of known height.</source>
  <translation>Profil {name} endet bei derselben Höhe oder demselben Druck wie am Anfang und liefert daher keine Höhenstufe. Geben Sie diese an (HEIGHT_STEP), oder teilen Sie das Profil an einem Punkt bekannter Höhe.</translation></message>
<message><location filename="../geodesy/mapping/sheets.py"/>
  <source>The extent lies too far from the origin for sheets of this size.</source>
  <translation>Die Ausdehnung liegt für Blätter dieser Größe zu weit vom Nullpunkt entfernt.</translation></message>
<message><location filename="../geodesy/mapping/sheets.py"/>
  <source>That needs {count} sheets or more, and the limit is {limit}. Choose a smaller extent or larger sheets.</source>
  <translation>Dafür sind mindestens {count} Blätter nötig, die Obergrenze ist {limit}. Wählen Sie eine kleinere Ausdehnung oder größere Blätter.</translation></message>
<message><location filename="../geodesy/measurements.py"/>
  <source>switched off in the table</source>
  <translation>in der Tabelle ausgeschaltet</translation></message>
<message><location filename="../geodesy/measurements.py"/>
  <source>not used in this dimension</source>
  <translation>in dieser Dimension nicht verwendet</translation></message>
<message><location filename="../geodesy/measurements.py"/>
  <source>served to reduce the slope distance</source>
  <translation>diente zur Reduktion der Schrägstrecke</translation></message>
<message><location filename="../geodesy/measurements.py"/>
  <source>a slope distance with no zenith or heights to reduce it</source>
  <translation>eine Schrägstrecke ohne Zenitwinkel oder Höhen für ihre Reduktion</translation></message>
<message><location filename="../geodesy/measurements.py"/>
  <source>derived from the other values of its row</source>
  <translation>aus den übrigen Werten derselben Zeile abgeleitet</translation></message>
<message><location filename="../geodesy/measurements.py"/>
  <source>taken as the length of the levelling line</source>
  <translation>als Länge des Nivellementswegs verwendet</translation></message>
<message><location filename="../geodesy/measurements.py"/>
  <source>a zero-length sight</source>
  <translation>eine Visur der Länge null</translation></message>
<message><location filename="../geodesy/measurements.py"/>
  <source>one of its points is not determined</source>
  <translation>einer der Punkte ist nicht bestimmt</translation></message>
<message><location filename="../geodesy/measurements.py"/>
  <source>not tied to the heights of the network</source>
  <translation>nicht an die Höhen des Netzes angeschlossen</translation></message>
<message><location filename="../geodesy/measurements.py"/>
  <source>served to turn the zenith into a height difference</source>
  <translation>diente zur Umrechnung des Zenitwinkels in einen Höhenunterschied</translation></message>
<message><location filename="../geodesy/measurements.py"/>
  <source>a zenith without a length needs the spatial dimension</source>
  <translation>ein Zenitwinkel ohne Strecke braucht die Dimension „Räumlich“</translation></message>
<message><location filename="../geodesy/measurements.py"/>
  <source>a vertical sight has no direction and no horizontal length</source>
  <translation>eine lotrechte Zielung hat keine Richtung und keine Horizontalstrecke</translation></message>
<message><location filename="../geodesy/messages.py"/>
  <source>{names} and {count} more</source>
  <translation>{names} und {count} weitere</translation></message>
<message><location filename="../geodesy/network/adjustment.py"/>
  <source>{source}: the adjustment does not converge. Look for a wrong point id, a wrong angle unit, or wrong coordinates of a fixed point.</source>
  <translation>{source}: Die Ausgleichung konvergiert nicht. Suchen Sie nach einer falschen Punktnummer, einer falschen Winkeleinheit oder falschen Koordinaten eines Festpunkts.</translation></message>
<message><location filename="../geodesy/network/adjustment.py"/>
  <source>The adjustment does not converge with the suspect values in it, so they were given no weight.</source>
  <translation>Mit den verdächtigen Werten konvergiert die Ausgleichung nicht; sie erhielten deshalb kein Gewicht.</translation></message>
<message><location filename="../geodesy/network/adjustment.py"/>
  <source>The prism constant is not estimated: that needs distances that are checked by fixed points, or by others of a different length.</source>
  <translation>Die Prismenkonstante wird nicht geschätzt: Dazu müssen Strecken durch Festpunkte oder durch Strecken anderer Länge kontrolliert sein.</translation></message>
<message><location filename="../geodesy/network/adjustment.py"/>
  <source>The variance components did not settle. Treat them as rough.</source>
  <translation>Die Varianzkomponenten konvergierten nicht. Betrachten Sie sie als grobe Werte.</translation></message>
<message><location filename="../geodesy/network/building.py"/>
  <source>{source} holds no observed value that is switched on. The columns for values are: {columns}.</source>
  <translation>{source} enthält keinen eingeschalteten Messwert. Die Spalten für Messwerte sind: {columns}.</translation></message>
<message><location filename="../geodesy/network/building.py"/>
  <source>{source}: rows without an observed value: {rows}.</source>
  <translation>{source}: Zeilen ohne Messwert: {rows}.</translation></message>
<message><location filename="../geodesy/network/building.py"/>
  <source>Taken as new points, though named nearly like known ones: {ids}.</source>
  <translation>Als Neupunkte behandelt, obwohl sie fast wie bekannte Punkte heißen: {ids}.</translation></message>
<message><location filename="../geodesy/network/building.py"/>
  <source>These points get no height, as no sight ties them to the heights of the network: {ids}.</source>
  <translation>Diese Punkte erhalten keine Höhe, da keine Visur sie an die Höhen des Netzes anschließt: {ids}.</translation></message>
<message><location filename="../geodesy/network/correlations.py"/>
  <source>{source}, row {row}: {name} was observed more than once. Say which is meant in the repeat column.</source>
  <translation>{source}, Zeile {row}: {name} wurde mehrfach beobachtet. Geben Sie in der Spalte repeat an, welche Beobachtung gemeint ist.</translation></message>
<message><location filename="../geodesy/network/correlations.py"/>
  <source>{source}, row {row}: there is no observation or weighted point {name}.</source>
  <translation>{source}, Zeile {row}: {name} ist weder eine Beobachtung noch ein gewichteter Punkt.</translation></message>
<message><location filename="../geodesy/network/correlations.py"/>
  <source>{source}: these rows tie a value to itself, or contradict an earlier row: {rows}.</source>
  <translation>{source}: Diese Zeilen verknüpfen einen Wert mit sich selbst oder widersprechen einer früheren Zeile: {rows}.</translation></message>
<message><location filename="../geodesy/network/diagnosis.py"/>
  <source>the angles fit only as gon. Set the angle unit (ANGLE_UNIT) to gon.</source>
  <translation>Die Winkel passen nur als Gon. Stellen Sie die Winkeleinheit (ANGLE_UNIT) auf Gon.</translation></message>
<message><location filename="../geodesy/network/diagnosis.py"/>
  <source>the angles fit only as decimal degrees. Set the angle unit (ANGLE_UNIT) to those.</source>
  <translation>Die Winkel passen nur als Dezimalgrad. Stellen Sie die Winkeleinheit (ANGLE_UNIT) darauf ein.</translation></message>
<message><location filename="../geodesy/network/diagnosis.py"/>
  <source>the angles fit only as packed degrees, minutes and seconds (DMS). Set the angle unit (ANGLE_UNIT) to those.</source>
  <translation>Die Winkel passen nur als zusammengeschriebene Grad, Minuten und Sekunden (DMS). Stellen Sie die Winkeleinheit (ANGLE_UNIT) darauf ein.</translation></message>
<message><location filename="../geodesy/network/diagnosis.py"/>
  <source>the angles fit only in a mirror. East and north are probably swapped in the points (see XY_ORDER), or the angles run anticlockwise, or backsight and target are swapped.</source>
  <translation>Die Winkel passen nur gespiegelt. Wahrscheinlich sind in den Punkten Ost und Nord vertauscht (siehe XY_ORDER), oder die Winkel zählen gegen den Uhrzeigersinn, oder Anschlusspunkt und Zielpunkt sind vertauscht.</translation></message>
<message><location filename="../geodesy/network/estimation.py"/>
  <source>{source}: the standard deviations differ too widely to be computed together. Look for one that is far too small or too large.</source>
  <translation>{source}: Die Standardabweichungen sind zu verschieden für eine gemeinsame Berechnung. Suchen Sie nach einer, die viel zu klein oder zu groß ist.</translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>No redundancy: nothing checks the observations, and the ellipses are a priori.</source>
  <translation>Keine Redundanz: Die Beobachtungen sind nicht kontrolliert, und die Ellipsen gelten a priori.</translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>The global test passed: sigma0 is {sigma0} (limit {limit}, {dof} degrees of freedom).</source>
  <translation>Der Globaltest ist bestanden: sigma0 beträgt {sigma0} (Grenzwert {limit}, Freiheitsgrade: {dof}).</translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>The global test failed: sigma0 is {sigma0} (limit {limit}, {dof} degrees of freedom).</source>
  <translation>Der Globaltest ist nicht bestanden: sigma0 beträgt {sigma0} (Grenzwert {limit}, Freiheitsgrade: {dof}).</translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>{count} more observations fail the test. The residuals list them.</source>
  <translation>{count} weitere Beobachtungen bestehen den Test nicht. Sie sind in den Verbesserungen aufgeführt.</translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>So many observations fail the test that the rest proves nothing. A fixed point or a point id may be wrong, or the standard deviations too small.</source>
  <translation>So viele Beobachtungen bestehen den Test nicht, dass der Rest nichts beweist. Ein Festpunkt oder eine Punktnummer kann falsch sein, oder die Standardabweichungen sind zu klein.</translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>The two faces differ by about {size} throughout, so good readings may fail their test. Mean the faces first (reducesets), and adjust its result.</source>
  <translation>Die beiden Lagen unterscheiden sich durchweg um etwa {size}; gute Ablesungen können deshalb im Test durchfallen. Mitteln Sie zuerst die Lagen (reducesets) und gleichen Sie das Ergebnis aus.</translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>The fixed and weighted points give the datum.</source>
  <translation>Die Festpunkte und die gewichteten Punkte legen das Datum fest.</translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>Free network with a datum defect of {defect}, held by inner constraints over: {ids}.</source>
  <translation>Freies Netz mit Datumsdefekt {defect}, durch Spurminimierung gelagert auf: {ids}.</translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>No observed point has coordinates, so the result is in a local frame, with the first station near 0, 0.</source>
  <translation>Kein beobachteter Punkt hat Koordinaten. Das Ergebnis liegt daher in einem örtlichen System, mit dem ersten Standpunkt nahe 0, 0.</translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>The given coordinates do not settle how the network is turned, so its bearings are arbitrary. Add a second known point or an azimuth.</source>
  <translation>Die gegebenen Koordinaten legen die Drehung des Netzes nicht fest, seine Richtungswinkel sind daher willkürlich. Ergänzen Sie einen zweiten bekannten Punkt oder ein Azimut.</translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>No observed point has a height, so the heights count from the first station.</source>
  <translation>Kein beobachteter Punkt hat eine Höhe, die Höhen zählen daher vom ersten Standpunkt aus.</translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>The fixed points do not settle the datum and no point has the role datum, so the result rests on the approximate coordinates of the new points.</source>
  <translation>Die Festpunkte legen das Datum nicht fest, und kein Punkt hat die Rolle datum. Das Ergebnis ist daher auf den Näherungskoordinaten der Neupunkte gelagert.</translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>No distance gives a scale. The first side was taken as 100 units long.</source>
  <translation>Keine Strecke gibt einen Maßstab vor. Die erste Seite wurde als 100 Einheiten lang angenommen.</translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>Distances alone cannot tell the network from its mirror image. Give approximate coordinates for three points to settle that.</source>
  <translation>Strecken allein unterscheiden das Netz nicht von seinem Spiegelbild. Geben Sie dafür Näherungskoordinaten von drei Punkten an.</translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>The start at these points was chosen by trial among several positions, so a part of the network could be mirrored: {ids}. Check the plot, or give approximate coordinates.</source>
  <translation>Die Näherung dieser Punkte wurde durch Probieren aus mehreren Lagen gewählt, ein Teil des Netzes könnte also gespiegelt sein: {ids}. Prüfen Sie die Netzskizze, oder geben Sie Näherungskoordinaten an.</translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>The approximate coordinates of these points contradict the observations, and were computed anew: {ids}.</source>
  <translation>Die Näherungskoordinaten dieser Punkte widersprechen den Beobachtungen und wurden neu berechnet: {ids}.</translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>Unused values: {count} ({reason}). Rows: {rows}.</source>
  <translation>Nicht verwendete Werte: {count} ({reason}). Zeilen: {rows}.</translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>heights</source>
  <translation>Höhe</translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>plane</source>
  <translation>Lage</translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>spatial</source>
  <translation>räumlich</translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>Suspect: {text}</source>
  <translation>Verdächtig: {text}</translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>Removed: {text}</source>
  <translation>Entfernt: {text}</translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>Weighted down: {text}</source>
  <translation>Herabgewichtet: {text}</translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>computed from the slope sight</source>
  <translation>aus der schrägen Visur berechnet</translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>no other observation checks it</source>
  <translation>durch keine andere Beobachtung kontrolliert</translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>not measured: assumed, so that the sights to a reference mark count</source>
  <translation>nicht gemessen: angenommen, damit die Visuren zu einem Fernziel zählen</translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>fails the test for outliers</source>
  <translation>besteht den Ausreißertest nicht</translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>a blunder is among rows {rows}, which cannot be told apart</source>
  <translation>ein grober Fehler steckt in den Zeilen {rows}, die sich nicht trennen lassen</translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>check {subject}</source>
  <translation>zu prüfen: {subject}</translation></message>
<message><location filename="../geodesy/network/flattening.py"/>
  <source>{source}: no point can be determined.</source>
  <translation>{source}: Kein Punkt lässt sich bestimmen.</translation></message>
<message><location filename="../geodesy/network/flattening.py"/>
  <source>The observations are as measured.</source>
  <translation>Die Beobachtungen sind wie gemessen angegeben.</translation></message>
<message><location filename="../geodesy/network/flattening.py"/>
  <source>The observations are already reduced to {crs}.</source>
  <translation>Die Beobachtungen sind bereits in {crs} reduziert.</translation></message>
<message><location filename="../geodesy/network/flattening.py"/>
  <source>The zeniths are already freed of curvature and refraction.</source>
  <translation>Die Zenitwinkel sind bereits von Erdkrümmung und Refraktion befreit.</translation></message>
<message><location filename="../geodesy/network/flattening.py"/>
  <source>The zeniths are written as measured, and Gama ignores curvature and refraction. To take these out first, set REDUCTION to curvature and refraction only.</source>
  <translation>Die Zenitwinkel werden wie gemessen geschrieben, und Gama vernachlässigt Erdkrümmung und Refraktion. Um diese vorher herauszurechnen, stellen Sie REDUCTION auf „Nur Erdkrümmung und Refraktion“.</translation></message>
<message><location filename="../geodesy/network/flattening.py"/>
  <source>Nothing else is changed.</source>
  <translation>Sonst ist nichts verändert.</translation></message>
<message><location filename="../geodesy/network/ground.py"/>
  <source>No point has a height, so distances were reduced as if measured at height zero. Each 100 m of height makes 16 mm/km: give heights, or the mean height.</source>
  <translation>Kein Punkt hat eine Höhe, die Strecken wurden daher wie in Höhe null gemessen reduziert. Je 100 m Höhe macht das 16 mm/km aus: Geben Sie Höhen oder die mittlere Höhe an.</translation></message>
<message><location filename="../geodesy/network/ground.py"/>
  <source>For reducing distances, points without a height took that of their neighbours: {ids}.</source>
  <translation>Für die Streckenreduktion erhielten Punkte ohne Höhe die ihrer Nachbarn: {ids}.</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>{value} may be wrong. Check it against the field book.</source>
  <translation>{value} kann falsch sein. Vergleichen Sie mit dem Feldbuch.</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>{value} seems wrong by {size}.</source>
  <translation>{value} scheint um {size} falsch zu sein.</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>the face of {value}</source>
  <translation>Fernrohrlage von {value}</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>{value} is half a circle off. It seems to be in the other face than its zenith or its place in the round says.</source>
  <translation>{value} weicht um einen Halbkreis ab. Der Wert scheint in der anderen Lage gemessen zu sein, als sein Zenitwinkel oder sein Platz im Satz besagt.</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>the names {target} and {other} at {station}</source>
  <translation>Namen {target} und {other} auf {station}</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>At {station}, the names {target} and {other} seem to be exchanged ({rows}). With them exchanged, these values fit.</source>
  <translation>Auf {station} scheinen die Namen {target} und {other} vertauscht zu sein ({rows}). Tauscht man sie zurück, passen diese Werte.</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>the names {station} and {target}</source>
  <translation>Namen {station} und {target}</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>{station} and {target} lie {size} apart and seem to be one point ({rows}). If so, give them one name, so that their sights check each other.</source>
  <translation>{station} und {target} liegen {size} auseinander und scheinen derselbe Punkt zu sein ({rows}). Geben Sie ihnen dann einen Namen, damit ihre Visuren einander kontrollieren.</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>the target height of {station}–{target}</source>
  <translation>Zielhöhe von {station}–{target}</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>The target height of {station}–{target} seems wrong by {size} ({rows}). Check ht.</source>
  <translation>Die Zielhöhe von {station}–{target} scheint um {size} falsch zu sein ({rows}). Prüfen Sie ht.</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>the instrument height at {station}</source>
  <translation>Instrumentenhöhe auf {station}</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>The instrument height at {station} seems wrong by {size} ({rows}). Check hi.</source>
  <translation>Die Instrumentenhöhe auf {station} scheint um {size} falsch zu sein ({rows}). Prüfen Sie hi.</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>the centring of the target {station}–{target}</source>
  <translation>Zentrierung des Ziels {station}–{target}</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>Seen from {station}, the target seems to have stood {size} beside {target} (east {east}, north {north}; {rows}). Check the mark and the pole.</source>
  <translation>Von {station} aus scheint das Ziel {size} neben {target} gestanden zu haben (Ost {east}, Nord {north}; {rows}). Prüfen Sie die Vermarkung und den Prismenstab.</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>the centring at {station}</source>
  <translation>Zentrierung auf {station}</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>The instrument seems to have stood {size} beside {station} (east {east}, north {north}; {rows}). Check the mark and the plummet.</source>
  <translation>Das Instrument scheint {size} neben {station} gestanden zu haben (Ost {east}, Nord {north}; {rows}). Prüfen Sie die Vermarkung und das Lot.</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>the coordinates of {station}</source>
  <translation>Koordinaten von {station}</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>The control point {station} seems to lie {size} from its listed place (east {east}, north {north}). Check its coordinates, and whether the mark has moved.</source>
  <translation>Der Festpunkt {station} scheint {size} neben seiner angegebenen Lage zu liegen (Ost {east}, Nord {north}). Prüfen Sie seine Koordinaten und ob sich die Vermarkung bewegt hat.</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>the height of {station}</source>
  <translation>Höhe von {station}</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>The listed height of the control point {station} seems wrong by {size}. Check it, and whether the mark has moved.</source>
  <translation>Die angegebene Höhe des Festpunkts {station} scheint um {size} falsch zu sein. Prüfen Sie die Höhe und ob sich die Vermarkung bewegt hat.</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>the scale of the distances</source>
  <translation>Maßstab der Strecken</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>All distances seem wrong by {size}. Check the CRS, the heights and the instrument's scale factor. Adjust network can estimate a scale (ESTIMATE_SCALE).</source>
  <translation>Alle Strecken scheinen um {size} falsch zu sein. Prüfen Sie das KBS, die Höhen und den Maßstabsfaktor des Instruments. Die Netzausgleichung kann einen Maßstab schätzen (ESTIMATE_SCALE).</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>the prism constant</source>
  <translation>Prismenkonstante</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>All distances seem wrong by {size}. Check the prism constant, and apply it (PRISM_CONSTANT). Adjust network can estimate it (ESTIMATE_CONSTANT).</source>
  <translation>Alle Strecken scheinen um {size} falsch zu sein. Prüfen Sie die Prismenkonstante und bringen Sie sie an (PRISM_CONSTANT). Die Netzausgleichung kann sie schätzen (ESTIMATE_CONSTANT).</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>At {station}, the target {target} seems to be {other} ({rows}). Check its id.</source>
  <translation>Auf {station} scheint das Ziel {target} der Punkt {other} zu sein ({rows}). Prüfen Sie die Punktnummer.</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>At {station}, the sight to {target} seems to end on another point ({rows}). Check whether the id was used twice.</source>
  <translation>Auf {station} scheint die Visur nach {target} auf einem anderen Punkt zu enden ({rows}). Prüfen Sie, ob die Punktnummer doppelt vergeben wurde.</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>the id {target} at {station}</source>
  <translation>Punktnummer {target} auf {station}</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>The station {station} seems to be {other} ({rows}). Check its id.</source>
  <translation>Der Standpunkt {station} scheint {other} zu sein ({rows}). Prüfen Sie die Punktnummer.</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>The instrument seems to have stood on another point than {station} ({rows}). Check whether the id was used twice.</source>
  <translation>Das Instrument scheint auf einem anderen Punkt als {station} gestanden zu haben ({rows}). Prüfen Sie, ob die Punktnummer doppelt vergeben wurde.</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>the id of the station {station}</source>
  <translation>Punktnummer des Standpunkts {station}</translation></message>
<message><location filename="../geodesy/network/mistakes/wording.py"/>
  <source>It cannot be told apart from {others}: any of these may be the wrong one.</source>
  <translation>Der Wert lässt sich nicht von {others} trennen: Jeder davon kann der falsche sein.</translation></message>
<message><location filename="../geodesy/network/model.py"/>
  <source>{kind} of {point}</source>
  <translation>{kind} von {point}</translation></message>
<message><location filename="../geodesy/network/model.py"/>
  <source>{kind} {sight} (row {row})</source>
  <translation>{kind} {sight} (Zeile {row})</translation></message>
<message><location filename="../geodesy/network/result.py"/>
  <source>its listed coordinates seem wrong</source>
  <translation>seine angegebenen Koordinaten scheinen falsch zu sein</translation></message>
<message><location filename="../geodesy/network/result.py"/>
  <source>it depends on a value that fails its test</source>
  <translation>er hängt von einem Wert ab, der seinen Test nicht besteht</translation></message>
<message><location filename="../geodesy/network/result.py"/>
  <source>the network fails its test</source>
  <translation>das Netz besteht seinen Test nicht</translation></message>
<message><location filename="../geodesy/network/screening.py"/>
  <source>no observation in use reaches it</source>
  <translation>keine verwendete Beobachtung erreicht den Punkt</translation></message>
<message><location filename="../geodesy/network/screening.py"/>
  <source>only one ray or one distance reaches it</source>
  <translation>nur ein Strahl oder eine Strecke erreicht den Punkt</translation></message>
<message><location filename="../geodesy/network/screening.py"/>
  <source>one ray reaches it, so it served only as a reference mark</source>
  <translation>nur ein Strahl erreicht den Punkt, er diente daher nur als Fernziel</translation></message>
<message><location filename="../geodesy/network/screening.py"/>
  <source>a sight to it has zero length</source>
  <translation>eine Visur zum Punkt hat die Länge null</translation></message>
<message><location filename="../geodesy/network/screening.py"/>
  <source>it hangs on a point that is not determined</source>
  <translation>der Punkt hängt an einem nicht bestimmten Punkt</translation></message>
<message><location filename="../geodesy/network/screening.py"/>
  <source>it lies in a detached part, which too few fixed points hold</source>
  <translation>der Punkt liegt in einem abgetrennten Teil mit zu wenigen Festpunkten</translation></message>
<message><location filename="../geodesy/network/screening.py"/>
  <source>the observations leave it free to move</source>
  <translation>die Beobachtungen legen den Punkt nicht fest</translation></message>
<message><location filename="../geodesy/network/screening.py"/>
  <source>the figure is too weak, as with nearly parallel rays or on the danger circle</source>
  <translation>die Geometrie ist zu schwach, etwa bei fast parallelen Strahlen oder auf dem gefährlichen Kreis</translation></message>
<message><location filename="../geodesy/network/screening.py"/>
  <source>two mirrored positions fit equally; give approximate coordinates</source>
  <translation>zwei spiegelbildliche Lagen passen gleich gut; geben Sie Näherungskoordinaten an</translation></message>
<message><location filename="../geodesy/network/screening.py"/>
  <source>no position was found for it; check its sights or give approximate coordinates</source>
  <translation>für den Punkt wurde keine Lage gefunden; prüfen Sie seine Visuren, oder geben Sie Näherungskoordinaten an</translation></message>
<message><location filename="../geodesy/network/screening.py"/>
  <source>Not determined: {ids} ({why}).</source>
  <translation>Nicht bestimmt: {ids} ({why}).</translation></message>
<message><location filename="../geodesy/network/screening.py"/>
  <source>Height not determined: {ids} ({why}).</source>
  <translation>Höhe nicht bestimmt: {ids} ({why}).</translation></message>
<message><location filename="../geodesy/network/solution.py"/>
  <source>The scale is not estimated: that needs distances, and two fixed points or vectors.</source>
  <translation>Der Maßstab wird nicht geschätzt: Dafür sind Strecken sowie zwei Festpunkte oder Vektoren nötig.</translation></message>
<message><location filename="../geodesy/network/solution.py"/>
  <source>{source} names none of the control points ({control}), only {observed}. Check the ids, or leave the points out to compute in a local frame.</source>
  <translation>{source} nennt keinen der Festpunkte ({control}), nur {observed}. Prüfen Sie die Punktnummern, oder lassen Sie die Punkte weg, um in einem örtlichen System zu rechnen.</translation></message>
<message><location filename="../geodesy/network/weights.py"/>
  <source>The correlations tie more than {limit} pairs of observations together. Leave out the smallest.</source>
  <translation>Die Korrelationen verknüpfen mehr als {limit} Paare von Beobachtungen. Lassen Sie die kleinsten weg.</translation></message>
<message><location filename="../geodesy/network/weights.py"/>
  <source>These correlations contradict each other (their matrix is not positive definite): {values}.</source>
  <translation>Diese Korrelationen widersprechen einander (ihre Matrix ist nicht positiv definit): {values}.</translation></message>
<message><location filename="../geodesy/origins.py"/>
  <source>{source}, line {line}</source>
  <translation>{source}, Zeile {line}</translation></message>
<message><location filename="../geodesy/origins.py"/>
  <source>{source}, row {row}</source>
  <translation>{source}, Zeile {row}</translation></message>
<message><location filename="../geodesy/origins.py"/>
  <source>{source}, lines {lines}</source>
  <translation>{source}, Zeilen {lines}</translation></message>
<message><location filename="../geodesy/origins.py"/>
  <source>{source}, rows {rows}</source>
  <translation>{source}, Zeilen {rows}</translation></message>
<message><location filename="../geodesy/origins.py"/>
  <source>{first} to {last}</source>
  <translation>{first} bis {last}</translation></message>
<message><location filename="../geodesy/origins.py"/>
  <source>{others} and {last}</source>
  <translation>{others} und {last}</translation></message>
<message><location filename="../geodesy/orthogonal/book.py"/>
  <source>it has two different readings at its start. Keep one</source>
  <translation>Sie hat am Anfang zwei verschiedene Ablesungen. Behalten Sie eine</translation></message>
<message><location filename="../geodesy/orthogonal/book.py"/>
  <source>the abscissa of its end must be above that of its start</source>
  <translation>Die Abszisse ihres Endes muss größer sein als die ihres Anfangs</translation></message>
<message><location filename="../geodesy/orthogonal/book.py"/>
  <source>its start lies beside the tape, so its end needs an abscissa and offset too</source>
  <translation>Ihr Anfang liegt neben dem Messband, daher braucht auch ihr Ende Abszisse und Ordinate</translation></message>
<message><location filename="../geodesy/orthogonal/book.py"/>
  <source>{source}, row {row}, the line from {start} to {end}: {cause}.</source>
  <translation>{source}, Zeile {row}, Linie von {start} nach {end}: {cause}.</translation></message>
<message><location filename="../geodesy/orthogonal/placing.py"/>
  <source>Lines hang more than {limit} deep. Tie them to known points.</source>
  <translation>Die Linien sind in mehr als {limit} Stufen ineinander eingebunden. Schließen Sie sie an bekannte Punkte an.</translation></message>
<message><location filename="../geodesy/orthogonal/scale.py"/>
  <source>Nothing was reduced to a CRS: distances are as on the ground.</source>
  <translation>Es wurde in kein KBS reduziert: Die Strecken gelten im Gelände.</translation></message>
<message><location filename="../geodesy/orthogonal/scale.py"/>
  <source>Taped lengths were reduced to {crs} from a height of {height:.0f}. Each 100 m of height makes 16 mm/km.</source>
  <translation>Die Messbandstrecken wurden aus einer Höhe von {height:.0f} in {crs} reduziert. Je 100 m Höhe macht das 16 mm/km aus.</translation></message>
<message><location filename="../geodesy/orthogonal/survey.py"/>
  <source>a check of it fails</source>
  <translation>eine seiner Kontrollen schlägt fehl</translation></message>
<message><location filename="../geodesy/orthogonal/survey.py"/>
  <source>Nothing can be computed. {source}, row {row}: {cause}. Check the ids, and that at least one line runs between known points.</source>
  <translation>Nichts lässt sich berechnen. {source}, Zeile {row}: {cause}. Prüfen Sie die Punktnummern und ob mindestens eine Linie zwischen bekannten Punkten verläuft.</translation></message>
<message><location filename="../geodesy/orthogonal/survey.py"/>
  <source>{ids} is neither a known nor a measured point</source>
  <translation>{ids} ist weder ein bekannter noch ein gemessener Punkt</translation></message>
<message><location filename="../geodesy/orthogonal/survey.py"/>
  <source>{ids} hangs on a line that cannot be computed, or the lines hang on each other</source>
  <translation>{ids} hängt an einer nicht berechenbaren Linie, oder die Linien hängen voneinander ab</translation></message>
<message><location filename="../geodesy/orthogonal/survey.py"/>
  <source>the point has neither an abscissa nor coordinates to set out</source>
  <translation>der Punkt hat weder eine Abszisse noch Koordinaten zum Abstecken</translation></message>
<message><location filename="../geodesy/orthogonal/survey.py"/>
  <source>both ends of the line lie at the same place</source>
  <translation>beide Enden der Linie liegen am selben Ort</translation></message>
<message><location filename="../geodesy/orthogonal/survey.py"/>
  <source>Not computed, since {cause}: {ids}.</source>
  <translation>Nicht berechnet, denn {cause}: {ids}.</translation></message>
<message><location filename="../geodesy/orthogonal/survey.py"/>
  <source>In all, {count} rows are not computed.</source>
  <translation>Insgesamt werden {count} Zeilen nicht berechnet.</translation></message>
<message><location filename="../geodesy/plane.py"/>
  <source>{crs} is a geographic or geocentric CRS, and survey computation needs a plane. Reproject the layer to a projected CRS or, if its coordinates are local, set it to no CRS.</source>
  <translation>{crs} ist ein geografisches oder geozentrisches KBS, Vermessungsberechnungen brauchen aber eine Ebene. Projizieren Sie den Layer in ein projiziertes KBS um, oder stellen Sie ihn bei örtlichen Koordinaten auf „Kein KBS“.</translation></message>
<message><location filename="../geodesy/plane.py"/>
  <source>{crs} has positions in {unit} but heights in {height_unit}, and Trigpoint needs one unit for both. Give the heights in {unit}, and use the CRS without its height part, or with one in {unit}.</source>
  <translation>{crs} hat die Lage in {unit}, die Höhen aber in {height_unit}, und Trigpoint braucht für beide dieselbe Einheit. Geben Sie die Höhen in {unit} an, und verwenden Sie das KBS ohne Höhenanteil oder mit einem in {unit}.</translation></message>
<message><location filename="../geodesy/plane.py"/>
  <source>units</source>
  <translation>Einheiten</translation></message>
<message><location filename="../geodesy/points/determination.py"/>
  <source>{source} names none of the known points ({control}), only {observed}. Check the ids.</source>
  <translation>{source} nennt keinen der bekannten Punkte ({control}), nur {observed}. Prüfen Sie die Punktnummern.</translation></message>
<message><location filename="../geodesy/points/determination.py"/>
  <source>{source}: every station already has coordinates. To resect one, take it out of the points or give it the role new.</source>
  <translation>{source}: Alle Standpunkte haben bereits Koordinaten. Um einen zu bestimmen, entfernen Sie ihn aus den Punkten, oder geben Sie ihm die Rolle new.</translation></message>
<message><location filename="../geodesy/points/determination.py"/>
  <source>{source}: every point already has coordinates. To compute one, take it out of the points or give it the role new.</source>
  <translation>{source}: Alle Punkte haben bereits Koordinaten. Um einen zu berechnen, entfernen Sie ihn aus den Punkten, oder geben Sie ihm die Rolle new.</translation></message>
<message><location filename="../geodesy/points/determination.py"/>
  <source>served to find the drift of the circle</source>
  <translation>diente zur Bestimmung der Teilkreisdrift</translation></message>
<message><location filename="../geodesy/points/determination.py"/>
  <source>its target is neither a known point nor a station</source>
  <translation>der Zielpunkt ist weder ein bekannter Punkt noch ein Standpunkt</translation></message>
<message><location filename="../geodesy/points/determination.py"/>
  <source>served as a check between two new points</source>
  <translation>diente als Kontrolle zwischen zwei Neupunkten</translation></message>
<message><location filename="../geodesy/points/doubts.py"/>
  <source>its sights disagree</source>
  <translation>seine Zielungen widersprechen sich</translation></message>
<message><location filename="../geodesy/points/doubts.py"/>
  <source>the position or the orientation of its station fails a check</source>
  <translation>Lage oder Orientierung seines Standpunkts besteht eine Probe nicht</translation></message>
<message><location filename="../geodesy/points/doubts.py"/>
  <source>a taped distance to it disagrees</source>
  <translation>ein Spannmaß zu ihm passt nicht</translation></message>
<message><location filename="../geodesy/points/doubts.py"/>
  <source>its height, or that of its station, fails a check</source>
  <translation>seine Höhe oder die seines Standpunkts besteht eine Probe nicht</translation></message>
<message><location filename="../geodesy/points/doubts.py"/>
  <source>repeats of a sight to it were left out, and no one cause explains them</source>
  <translation>Wiederholungen einer Zielung zu ihm wurden weggelassen, und keine einzelne Ursache erklärt sie</translation></message>
<message><location filename="../geodesy/points/doubts.py"/>
  <source>a mistake that the findings name spoils the sights from its station</source>
  <translation>ein in den Befunden genannter Fehler verfälscht die Zielungen von seinem Standpunkt</translation></message>
<message><location filename="../geodesy/points/doubts.py"/>
  <source>the scale of its Helmert fit is too far from 1</source>
  <translation>der Maßstab seiner Helmert-Transformation weicht zu stark von 1 ab</translation></message>
<message><location filename="../geodesy/points/findings.py"/>
  <source>A blunder would go unseen at: {ids}.</source>
  <translation>Ein grober Fehler bliebe unbemerkt bei: {ids}.</translation></message>
<message><location filename="../geodesy/points/findings.py"/>
  <source>The stations' sights do not test these known points, or only in part: {ids}.</source>
  <translation>Die Zielungen der Standpunkte prüfen diese Festpunkte nicht oder nur zum Teil: {ids}.</translation></message>
<message><location filename="../geodesy/points/findings.py"/>
  <source>These values do not fit: {values}.</source>
  <translation>Diese Werte passen nicht: {values}.</translation></message>
<message><location filename="../geodesy/points/findings.py"/>
  <source>Left out as blunders: {values}.</source>
  <translation>Als grobe Fehler weggelassen: {values}.</translation></message>
<message><location filename="../geodesy/points/findings.py"/>
  <source>The readings may be right, and the coordinates of {ids} the cause: they were taken as exact. State their precision in the columns sd_east and sd_north, or for all known points in SD_CONTROL.</source>
  <translation>Die Messwerte können richtig und die Koordinaten von {ids} die Ursache sein: Sie galten als fehlerfrei. Geben Sie ihre Genauigkeit in den Spalten sd_east und sd_north an, oder für alle bekannten Punkte in SD_CONTROL.</translation></message>
<message><location filename="../geodesy/points/findings.py"/>
  <source>The tape disagrees at: {lines}.</source>
  <translation>Das Spannmaß weicht ab bei: {lines}.</translation></message>
<message><location filename="../geodesy/points/findings.py"/>
  <source>These taped lines lack a computed point at one end: {lines}.</source>
  <translation>Diesen Spannmaßen fehlt an einem Ende ein berechneter Punkt: {lines}.</translation></message>
<message><location filename="../geodesy/points/findings.py"/>
  <source>Suspect, since a check fails: {ids}.</source>
  <translation>Verdächtig, da eine Kontrolle nicht bestanden ist: {ids}.</translation></message>
<message><location filename="../geodesy/points/findings.py"/>
  <source>A Helmert fit needs a direction and a distance to two known points. These stations were adjusted without it: {ids}.</source>
  <translation>Eine Helmert-Transformation braucht Richtung und Strecke zu zwei bekannten Punkten. Diese Standpunkte wurden ohne sie ausgeglichen: {ids}.</translation></message>
<message><location filename="../geodesy/points/findings.py"/>
  <source>The scale is too far from 1 at {stations}. Check the distances, their unit, and the ids of the marks.</source>
  <translation>Der Maßstab weicht bei {stations} zu stark von 1 ab. Prüfen Sie die Strecken, ihre Einheit und die Nummern der Anschlusspunkte.</translation></message>
<message><location filename="../geodesy/points/findings.py"/>
  <source>Near the danger circle, where a small error moves the station far: {ids}. Add a distance, or a target off that circle.</source>
  <translation>Nahe dem gefährlichen Kreis, wo ein kleiner Fehler den Standpunkt weit verschiebt: {ids}. Ergänzen Sie eine Strecke oder einen Zielpunkt abseits dieses Kreises.</translation></message>
<message><location filename="../geodesy/points/findings.py"/>
  <source>Weak, with a glancing cut: {ids}. Add a sight from the side.</source>
  <translation>Schwach bestimmt, mit schleifendem Schnitt: {ids}. Ergänzen Sie eine Visur von der Seite.</translation></message>
<message><location filename="../geodesy/points/findings.py"/>
  <source>No drift was spread at these stations, as no known point is sighted again: {ids}.</source>
  <translation>Auf diesen Standpunkten wurde keine Drift verteilt, da kein bekannter Punkt erneut angezielt ist: {ids}.</translation></message>
<message><location filename="../geodesy/points/findings.py"/>
  <source>The circle drifted far at {stations}. That may be a knock or a misreading, which spreading does not cure.</source>
  <translation>Auf {stations} ist der Teilkreis stark gedriftet. Das kann ein Stoß oder ein Ablesefehler sein, den das Verteilen nicht behebt.</translation></message>
<message><location filename="../geodesy/points/heights.py"/>
  <source>Points sighted from these stations get no height, as neither the station nor a target has one: {ids}.</source>
  <translation>Von diesen Standpunkten angezielte Punkte erhalten keine Höhe, da weder der Standpunkt noch ein Zielpunkt eine hat: {ids}.</translation></message>
<message><location filename="../geodesy/points/heights.py"/>
  <source>its height disagrees with another</source>
  <translation>die Höhe widerspricht einer anderen</translation></message>
<message><location filename="../geodesy/points/intersection.py"/>
  <source>its rays are parallel, or all but</source>
  <translation>die Strahlen sind ganz oder fast parallel</translation></message>
<message><location filename="../geodesy/points/intersection.py"/>
  <source>its rays meet behind a station</source>
  <translation>die Strahlen schneiden sich hinter einem Standpunkt</translation></message>
<message><location filename="../geodesy/points/intersection.py"/>
  <source>the circle of a distance misses the other circle or ray, or only touches it</source>
  <translation>der Kreis einer Strecke verfehlt den anderen Kreis oder Strahl oder berührt ihn nur</translation></message>
<message><location filename="../geodesy/points/intersection.py"/>
  <source>two positions fit equally; state the side, give approximate coordinates, or add a third value</source>
  <translation>zwei Lagen passen gleich gut; geben Sie die Seite oder Näherungskoordinaten an, oder ergänzen Sie einen dritten Wert</translation></message>
<message><location filename="../geodesy/points/intersection.py"/>
  <source>its observations contradict each other</source>
  <translation>die Beobachtungen widersprechen einander</translation></message>
<message><location filename="../geodesy/points/intersection.py"/>
  <source>no station has both a direction and a horizontal distance to it</source>
  <translation>kein Standpunkt hat zum Punkt sowohl eine Richtung als auch eine Horizontalstrecke</translation></message>
<message><location filename="../geodesy/points/intersection.py"/>
  <source>it is sighted from a station that has no position or no orientation</source>
  <translation>von einem Standpunkt ohne Lage oder ohne Orientierung angezielt</translation></message>
<message><location filename="../geodesy/points/intersection.py"/>
  <source>its ray meets the circle of its distance twice; give approximate coordinates, or add a third value</source>
  <translation>sein Strahl schneidet den Kreis seiner Strecke zweimal; geben Sie Näherungskoordinaten oder einen dritten Messwert an</translation></message>
<message><location filename="../geodesy/points/intersection.py"/>
  <source>its rows state both 'left' and 'right'; in every row, the side is seen from the known end of its first distance toward that of its second</source>
  <translation>seine Zeilen nennen sowohl 'left' als auch 'right'; in jeder Zeile gilt die Seite mit Blick vom bekannten Ende seiner ersten Strecke zu dem seiner zweiten</translation></message>
<message><location filename="../geodesy/points/parts.py"/>
  <source>its sights reach too few known points to hold it</source>
  <translation>die Visuren erreichen zu wenige bekannte Punkte, um den Punkt festzulegen</translation></message>
<message><location filename="../geodesy/points/result.py"/>
  <source>a mistake could move its height unseen</source>
  <translation>ein Fehler könnte seine Höhe unbemerkt ändern</translation></message>
<message><location filename="../geodesy/points/result.py"/>
  <source>a mistake that the findings name spoils it</source>
  <translation>ein in den Befunden genannter Fehler verfälscht ihn</translation></message>
<message><location filename="../geodesy/points/station_results.py"/>
  <source>its setup contradicts itself</source>
  <translation>die Aufstellung ist in sich widersprüchlich</translation></message>
<message><location filename="../geodesy/points/station_results.py"/>
  <source>a station needs directions to three known points, or to two with a distance</source>
  <translation>ein Standpunkt braucht Richtungen zu drei bekannten Punkten, oder zu zweien mit einer Strecke</translation></message>
<message><location filename="../geodesy/points/stations.py"/>
  <source>{source}: too many unknown stations hang together. Adjust them as a network first, or split the table.</source>
  <translation>{source}: Zu viele unbekannte Standpunkte hängen zusammen. Gleichen Sie sie zuerst als Netz aus, oder teilen Sie die Tabelle auf.</translation></message>
<message><location filename="../geodesy/points/stations.py"/>
  <source>it lies on the danger circle through its targets; add a distance, or a target off that circle</source>
  <translation>der Standpunkt liegt auf dem gefährlichen Kreis durch seine Zielpunkte; ergänzen Sie eine Strecke oder einen Zielpunkt abseits dieses Kreises</translation></message>
<message><location filename="../geodesy/points/stations.py"/>
  <source>no place sees its three targets under these angles; check their ids and order</source>
  <translation>von keinem Ort erscheinen die drei Zielpunkte unter diesen Winkeln; prüfen Sie ihre Nummern und ihre Reihenfolge</translation></message>
<message><location filename="../geodesy/points/stereo.py"/>
  <source>{source}: {ids} is also the id of a camera station. Rename the point.</source>
  <translation>{source}: {ids} ist auch die Nummer eines Aufnahmestandpunkts. Benennen Sie den Punkt um.</translation></message>
<message><location filename="../geodesy/points/stereo.py"/>
  <source>it is measured on one plate only</source>
  <translation>nur in einem Bild gemessen</translation></message>
<message><location filename="../geodesy/points/stereo.py"/>
  <source>its parallax is too small to give a depth</source>
  <translation>die Parallaxe ist zu klein, um eine Tiefe zu liefern</translation></message>
<message><location filename="../geodesy/points/stereo.py"/>
  <source>its rays meet behind the cameras; check the parallax's sign, and which plate is the left</source>
  <translation>die Strahlen schneiden sich hinter den Kameras; prüfen Sie das Vorzeichen der Parallaxe und welches Bild das linke ist</translation></message>
<message><location filename="../geodesy/points/target_adjustment.py"/>
  <source>this or another value of the same point is wrong</source>
  <translation>dieser oder ein anderer Wert desselben Punktes ist falsch</translation></message>
<message><location filename="../geodesy/points/targets.py"/>
  <source>its station has no position or no orientation</source>
  <translation>der Standpunkt hat keine Lage oder keine Orientierung</translation></message>
<message><location filename="../geodesy/points/targets.py"/>
  <source>misses the point by far</source>
  <translation>verfehlt den Punkt weit</translation></message>
<message><location filename="../geodesy/points/weak_geometry.py"/>
  <source>Near a danger circle or with a glancing cut, where a small error moves the point far: {ids}. Add a distance, or a sight from the side.</source>
  <translation>Nahe einem gefährlichen Kreis oder mit schleifendem Schnitt, wo ein kleiner Fehler den Punkt weit verschiebt: {ids}. Ergänzen Sie eine Strecke oder eine Visur von der Seite.</translation></message>
<message><location filename="../geodesy/readings/faces.py"/>
  <source>Taken as face two, lying half a circle from the target's first reading: rows {rows}.</source>
  <translation>Als Lage II aufgefasst, da um einen Halbkreis von der ersten Ablesung zum Zielpunkt verschieden: Zeilen {rows}.</translation></message>
<message><location filename="../geodesy/readings/faces.py"/>
  <source>Read in one face only, with no zenith to tell which, and taken as face one: rows {rows}.</source>
  <translation>Nur in einer Fernrohrlage gemessen, die sich ohne Zenitwinkel nicht erkennen lässt, und als Lage I aufgefasst: Zeilen {rows}.</translation></message>
<message><location filename="../geodesy/readings/plumb.py"/>
  <source>Vertical sights were taken as plumb lines, and their directions left out: rows {rows}. If a zenith was not read, leave it blank.</source>
  <translation>Lotrechte Zielungen wurden als Lotungen behandelt und ihre Richtungen weggelassen: Zeilen {rows}. Wurde ein Zenitwinkel nicht gemessen, lassen Sie ihn leer.</translation></message>
<message><location filename="../geodesy/readings/prism.py"/>
  <source>{place}: a PRISM_CONSTANT of {constant:g} leaves nothing of the distance. Give it in the unit of the distances, not in millimetres.</source>
  <translation>{place}: Mit einer PRISM_CONSTANT von {constant:g} bleibt von der Strecke nichts übrig. Geben Sie sie in der Einheit der Strecken an, nicht in Millimetern.</translation></message>
<message><location filename="../geodesy/reduction/missing_crs.py"/>
  <source>No CRS was given, so distances were NOT reduced. Set CRS. If the coordinates are local, or the distances are reduced already, set REDUCTION to curvature and refraction only.</source>
  <translation>Es wurde kein KBS angegeben, daher wurden die Strecken NICHT reduziert. Setzen Sie CRS. Sind die Koordinaten lokal oder die Strecken schon reduziert, stellen Sie REDUCTION auf nur Erdkrümmung und Refraktion.</translation></message>
<message><location filename="../geodesy/reduction/missing_crs.py"/>
  <source>The coordinates fit the project's CRS, {crs}, in which distances change by {ppm} mm/km.</source>
  <translation>Die Koordinaten passen zum KBS des Projekts, {crs}, in dem sich Strecken um {ppm} mm/km ändern.</translation></message>
<message><location filename="../geodesy/reduction/missing_crs.py"/>
  <source>The coordinates look like those of a grid such as UTM, in which distances can change by 400 mm/km and more.</source>
  <translation>Die Koordinaten sehen aus wie die einer Abbildung wie UTM, in der sich Strecken um 400 mm/km und mehr ändern können.</translation></message>
<message><location filename="../geodesy/reduction/projection.py"/>
  <source>The points lie far outside the area of use of {crs}, so the observations were NOT reduced to it. If the coordinates are local, set the layer to no CRS; else check the CRS and the order of east and north.</source>
  <translation>Die Punkte liegen weit außerhalb des Geltungsbereichs von {crs}, die Beobachtungen wurden daher NICHT dorthin reduziert. Sind die Koordinaten örtlich, stellen Sie den Layer auf „Kein KBS“; prüfen Sie sonst das KBS und die Reihenfolge von Ost und Nord.</translation></message>
<message><location filename="../geodesy/reduction/projection.py"/>
  <source>The points lie outside the area of use of {crs}, or where it distorts strongly: distances change by {ppm} mm/km. If the coordinates are local, set the layer to no CRS, or REDUCTION to none.</source>
  <translation>Die Punkte liegen außerhalb des Geltungsbereichs von {crs} oder dort, wo es stark verzerrt: Die Strecken ändern sich um {ppm} mm/km. Sind die Koordinaten örtlich, stellen Sie den Layer auf „Kein KBS“ oder REDUCTION auf „Keine“.</translation></message>
<message><location filename="../geodesy/reduction/wording.py"/>
  <source>A prism constant of {size} was added to the distances.</source>
  <translation>Zu den Strecken wurde eine Prismenkonstante von {size} addiert.</translation></message>
<message><location filename="../geodesy/reduction/wording.py"/>
  <source>No reduction was applied: the Earth is taken as flat.</source>
  <translation>Es wurde nicht reduziert: Die Erde gilt als eben.</translation></message>
<message><location filename="../geodesy/reduction/wording.py"/>
  <source>Ground observations were reduced to {crs}.</source>
  <translation>Die Beobachtungen wurden vom Gelände in {crs} reduziert.</translation></message>
<message><location filename="../geodesy/reduction/wording.py"/>
  <source>Height and projection change the distances by {low} to {high} mm/km.</source>
  <translation>Höhe und Projektion ändern die Strecken um {low} bis {high} mm/km.</translation></message>
<message><location filename="../geodesy/reduction/wording.py"/>
  <source>Arc to chord changes the directions by up to {size}.</source>
  <translation>Die Richtungsreduktion beträgt bis zu {size}.</translation></message>
<message><location filename="../geodesy/reduction/wording.py"/>
  <source>Azimuths count from true north.</source>
  <translation>Azimute zählen von Geografisch-Nord.</translation></message>
<message><location filename="../geodesy/reduction/wording.py"/>
  <source>Azimuths are taken as grid bearings.</source>
  <translation>Azimute gelten als Richtungswinkel, von Gitternord.</translation></message>
<message><location filename="../geodesy/reduction/wording.py"/>
  <source>Zeniths allow for curvature and refraction (k = {k}).</source>
  <translation>Bei den Zenitwinkeln sind Erdkrümmung und Refraktion berücksichtigt (k = {k}).</translation></message>
<message><location filename="../geodesy/reestablishment/shifts.py"/>
  <source>fewer than two old values were repeated for it</source>
  <translation>für den Punkt wurden weniger als zwei alte Werte wiederholt</translation></message>
<message><location filename="../geodesy/reestablishment/shifts.py"/>
  <source>it needs approximate coordinates in the points</source>
  <translation>der Punkt braucht Näherungskoordinaten in den Punkten</translation></message>
<message><location filename="../geodesy/reestablishment/shifts.py"/>
  <source>Name the lost marks (LOST), or give them the role new.</source>
  <translation>Nennen Sie die verlorenen Punkte (LOST), oder geben Sie ihnen die Rolle new.</translation></message>
<message><location filename="../geodesy/reestablishment/shifts.py"/>
  <source>{source} names none of the lost marks ({ids}). The trial point must have the id of its lost mark.</source>
  <translation>{source} nennt keinen der verlorenen Punkte ({ids}). Der Hilfspunkt muss die Nummer seines verlorenen Punktes tragen.</translation></message>
<message><location filename="../geodesy/reestablishment/shifts.py"/>
  <source>LOST names points that no table has: {ids}.</source>
  <translation>LOST nennt Punkte, die in keiner Tabelle stehen: {ids}.</translation></message>
<message><location filename="../geodesy/reestablishment/shifts.py"/>
  <source>{source}: sights to points without coordinates are not used: {ids}. Positions scaled off a map are enough.</source>
  <translation>{source}: Visuren zu Punkten ohne Koordinaten werden nicht verwendet: {ids}. Aus der Karte abgegriffene Koordinaten genügen.</translation></message>
<message><location filename="../geodesy/reestablishment/shifts.py"/>
  <source>{source}: not used, for want of a counterpart in the other table: rows {rows}.</source>
  <translation>{source}: nicht verwendet, da das Gegenstück in der anderen Tabelle fehlt: Zeilen {rows}.</translation></message>
<message><location filename="../geodesy/reestablishment/shifts.py"/>
  <source>{source}: switched off, or with values that are no horizontal angle or distance: rows {rows}.</source>
  <translation>{source}: ausgeschaltet oder mit Werten, die weder Horizontalwinkel noch Horizontalstrecke sind: Zeilen {rows}.</translation></message>
<message><location filename="../geodesy/reestablishment/shifts.py"/>
  <source>{source}: the repeats of these values disagree, and were averaged: {values}.</source>
  <translation>{source}: Die Wiederholungen dieser Werte widersprechen einander und wurden gemittelt: {values}.</translation></message>
<message><location filename="../geodesy/reestablishment/shifts.py"/>
  <source>The coordinates do not fit {values}, so the shift may be wrong. Check the angle unit, the ids, and the order of east and north.</source>
  <translation>Die Koordinaten passen nicht zu {values}, die Verschiebung kann daher falsch sein. Prüfen Sie die Winkeleinheit, die Punktnummern und die Reihenfolge von Ost und Nord.</translation></message>
<message><location filename="../geodesy/reestablishment/shifts.py"/>
  <source>{ids}: {test}</source>
  <translation>{ids}: {test}</translation></message>
<message><location filename="../geodesy/reestablishment/shifts.py"/>
  <source>{ids}: the listed coordinates fit the old observations, so they are taken as the mark's and not as the trial point's.</source>
  <translation>{ids}: Die angegebenen Koordinaten passen zu den alten Beobachtungen. Sie gelten daher für den gesuchten Punkt und nicht für den Hilfspunkt.</translation></message>
<message><location filename="../geodesy/reestablishment/shifts.py"/>
  <source>The shift is large for these sights at {ids}. Set it out, then measure and compute again from there.</source>
  <translation>Bei {ids} ist die Verschiebung für diese Visuren groß. Stecken Sie sie ab, und messen und rechnen Sie von dort erneut.</translation></message>
<message><location filename="../geodesy/soldner/conversion.py"/>
  <source>PROJ knows no way from {old} to {new}.</source>
  <translation>PROJ kennt keinen Weg von {old} nach {new}.</translation></message>
<message><location filename="../geodesy/soldner/conversion.py"/>
  <source>A better datum shift needs a grid that is not installed: {grids}.</source>
  <translation>Ein besserer Datumsübergang braucht ein Gitter, das nicht installiert ist: {grids}.</translation></message>
<message><location filename="../geodesy/soldner/conversion.py"/>
  <source>Operation: {name}</source>
  <translation>Operation: {name}</translation></message>
<message><location filename="../geodesy/soldner/conversion.py"/>
  <source>PROJ pipeline, run backward: {pipeline}</source>
  <translation>PROJ-Pipeline, rückwärts ausgeführt: {pipeline}</translation></message>
<message><location filename="../geodesy/soldner/conversion.py"/>
  <source>PROJ pipeline: {pipeline}</source>
  <translation>PROJ-Pipeline: {pipeline}</translation></message>
<message><location filename="../geodesy/soldner/conversion.py"/>
  <source>Both systems have the same datum, so no datum shift is needed.</source>
  <translation>Beide Systeme haben dasselbe Datum, ein Datumsübergang ist nicht nötig.</translation></message>
<message><location filename="../geodesy/soldner/conversion.py"/>
  <source>No datum shift is known between these systems, so this is a ballpark result: latitude and longitude are carried over unchanged. Unless both have the same datum, it can be wrong by hundreds of metres. Fit a transformation to identical points instead.</source>
  <translation>Zwischen diesen Systemen ist kein Datumsübergang bekannt. Das Ergebnis ist daher nur eine grobe Näherung: Breite und Länge werden unverändert übernommen. Haben nicht beide dasselbe Datum, kann es um Hunderte Meter falsch sein. Berechnen Sie stattdessen eine Transformation aus identischen Punkten.</translation></message>
<message><location filename="../geodesy/soldner/conversion.py"/>
  <source>The datum shift has no stated accuracy. Check the result at identical points.</source>
  <translation>Für den Datumsübergang ist keine Genauigkeit angegeben. Prüfen Sie das Ergebnis an identischen Punkten.</translation></message>
<message><location filename="../geodesy/soldner/conversion.py"/>
  <source>The datum shift has a stated accuracy of {accuracy:g} m, which is not enough for boundaries. A transformation fitted to identical points does better.</source>
  <translation>Der Datumsübergang hat eine angegebene Genauigkeit von {accuracy:g} m, was für Grenzen nicht genügt. Eine aus identischen Punkten berechnete Transformation ist genauer.</translation></message>
<message><location filename="../geodesy/soldner/conversion.py"/>
  <source>The layer reaches outside the area for which this datum shift is published. The stated accuracy does not hold there.</source>
  <translation>Der Layer reicht über das Gebiet hinaus, für das dieser Datumsübergang veröffentlicht ist. Dort gilt die angegebene Genauigkeit nicht.</translation></message>
<message><location filename="../geodesy/soldner/systems.py"/>
  <source>Own origin, or the layer's Soldner CRS</source>
  <translation>Eigener Nullpunkt oder das Soldner-KBS des Layers</translation></message>
<message><location filename="../geodesy/soldner/systems.py"/>
  <source>Prussia {number}: {name}</source>
  <translation>Preußen {number}: {name}</translation></message>
<message><location filename="../geodesy/soldner/systems.py"/>
  <source>Berlin (EPSG:3068)</source>
  <translation>Berlin (EPSG:3068)</translation></message>
<message><location filename="../geodesy/soldner/systems.py"/>
  <source>Austria: Gusterberg (EPSG:8044, x south, y west)</source>
  <translation>Österreich: Gusterberg (EPSG:8044, x nach Süden, y nach Westen)</translation></message>
<message><location filename="../geodesy/soldner/systems.py"/>
  <source>Austria: St. Stephen (EPSG:8045, x south, y west)</source>
  <translation>Österreich: St. Stephan (EPSG:8045, x nach Süden, y nach Westen)</translation></message>
<message><location filename="../geodesy/sparse/cholesky.py"/>
  <source>The network is too densely tied: more than {limit} unknowns all depend on each other. Adjust it in parts.</source>
  <translation>Das Netz ist zu dicht verknüpft: Mehr als {limit} Unbekannte hängen alle voneinander ab. Gleichen Sie es in Teilen aus.</translation></message>
<message><location filename="../geodesy/transformation/distribution.py"/>
  <source>Smooth, and exact at the identical points</source>
  <translation>Glatt, und exakt in den identischen Punkten</translation></message>
<message><location filename="../geodesy/transformation/distribution.py"/>
  <source>None</source>
  <translation>Keine</translation></message>
<message><location filename="../geodesy/transformation/distribution.py"/>
  <source>Thin-plate spline, exact</source>
  <translation>Thin-Plate-Spline, exakt</translation></message>
<message><location filename="../geodesy/transformation/distribution.py"/>
  <source>Thin-plate spline, smoothed</source>
  <translation>Thin-Plate-Spline, geglättet</translation></message>
<message><location filename="../geodesy/transformation/distribution.py"/>
  <source>Inverse distance</source>
  <translation>Abstandsgewichtet</translation></message>
<message><location filename="../geodesy/transformation/distribution.py"/>
  <source>Linear in triangles</source>
  <translation>Linear in Dreiecken</translation></message>
<message><location filename="../geodesy/transformation/fit.py"/>
  <source>Too few identical points: this distribution of the residuals needs at least 3. Add points, or choose another.</source>
  <translation>Zu wenige identische Punkte: Diese Verteilung der Restklaffen braucht mindestens 3. Ergänzen Sie Punkte, oder wählen Sie eine andere.</translation></message>
<message><location filename="../geodesy/transformation/fit.py"/>
  <source>The identical points are collinear: they lie on one line, and say nothing about the ground beside it. Add a point off the line, or choose the Helmert or the rigid model with the smooth distribution or none.</source>
  <translation>Die identischen Punkte sind kollinear: Sie liegen auf einer Geraden und sagen nichts über das Gebiet daneben aus. Ergänzen Sie einen Punkt abseits der Geraden, oder wählen Sie das Helmert-Modell oder das starre Modell mit glatter Verteilung oder ohne Verteilung.</translation></message>
<message><location filename="../geodesy/transformation/fit.py"/>
  <source>Too few identical points for this model ({model}): it needs at least {least}, and there are {count} sound ones. Add points, or choose a simpler model.</source>
  <translation>Zu wenige identische Punkte für dieses Modell ({model}): Es braucht mindestens {least}, brauchbar sind {count}. Ergänzen Sie Punkte, oder wählen Sie ein einfacheres Modell.</translation></message>
<message><location filename="../geodesy/transformation/fit.py"/>
  <source>The identical points do not determine this model ({model}): they lie on a curve or on a few lines, or one is far from the rest. Spread them over the area, or choose a simpler model.</source>
  <translation>Die identischen Punkte bestimmen dieses Modell nicht ({model}): Sie liegen auf einer Kurve oder auf wenigen Geraden, oder einer liegt weit von den übrigen entfernt. Verteilen Sie sie über das Gebiet, oder wählen Sie ein einfacheres Modell.</translation></message>
<message><location filename="../geodesy/transformation/identical.py"/>
  <source>Too few identical points: {count} have the same id and coordinates in both lists, and at least 2 are needed. The old ids are: {old}. The new ids are: {new}.</source>
  <translation>Zu wenige identische Punkte: {count} haben in beiden Listen dieselbe Nummer und sind mit Koordinaten versehen, nötig sind mindestens 2. Die alten Nummern sind: {old}. Die neuen Nummern sind: {new}.</translation></message>
<message><location filename="../geodesy/transformation/identical.py"/>
  <source>There are {count} identical points, and the limit is {limit}. Split the area.</source>
  <translation>Es gibt {count} identische Punkte, die Obergrenze ist {limit}. Teilen Sie das Gebiet auf.</translation></message>
<message><location filename="../geodesy/transformation/identical.py"/>
  <source>{name}: the identical points {first} and {second} are duplicates, with the same coordinates. Correct or delete one.</source>
  <translation>{name}: Die identischen Punkte {first} und {second} sind Duplikate mit denselben Koordinaten. Berichtigen oder löschen Sie einen.</translation></message>
<message><location filename="../geodesy/transformation/identical.py"/>
  <source>Points without a partner in the other list are not used ({count}): {ids}.</source>
  <translation>Punkte ohne Gegenstück in der anderen Liste werden nicht verwendet ({count}): {ids}.</translation></message>
<message><location filename="../geodesy/transformation/models.py"/>
  <source>Rigid</source>
  <translation>Starr</translation></message>
<message><location filename="../geodesy/transformation/models.py"/>
  <source>Helmert</source>
  <translation>Helmert</translation></message>
<message><location filename="../geodesy/transformation/models.py"/>
  <source>Conformal polynomial of degree {degree}</source>
  <translation>Konformes Polynom {degree}. Grades</translation></message>
<message><location filename="../geodesy/transformation/models.py"/>
  <source>General polynomial of degree {degree}</source>
  <translation>Allgemeines Polynom {degree}. Grades</translation></message>
<message><location filename="../geodesy/transformation/quality.py"/>
  <source>Left out, since the other identical points contradict them: {ids}.</source>
  <translation>Weggelassen, da die übrigen identischen Punkte ihnen widersprechen: {ids}.</translation></message>
<message><location filename="../geodesy/transformation/quality.py"/>
  <source>Suspect identical points, with their misfit: {ids}. They are still in the transformation and bend it. Correct them, or run again and leave suspects out.</source>
  <translation>Verdächtige identische Punkte, mit ihrer Abweichung: {ids}. Sie sind noch in der Transformation enthalten und verzerren sie. Berichtigen Sie sie, oder rechnen Sie erneut und lassen Sie verdächtige Punkte weg.</translation></message>
<message><location filename="../geodesy/transformation/quality.py"/>
  <source>With only {count} identical points a wrong one can pass unnoticed. Add more.</source>
  <translation>Bei nur {count} identischen Punkten kann ein falscher unbemerkt bleiben. Ergänzen Sie weitere.</translation></message>
<message><location filename="../geodesy/transformation/quality.py"/>
  <source>The other points cannot check these, so an error in them would pass unnoticed: {ids}.</source>
  <translation>Diese Punkte lassen sich durch die übrigen nicht kontrollieren, ein Fehler in ihnen bliebe also unbemerkt: {ids}.</translation></message>
<message><location filename="../geodesy/transformation/quality.py"/>
  <source>Points on one line cannot show whether one system mirrors the other. Check a point beside the line, and state the mirroring if it lands on the wrong side.</source>
  <translation>Punkte auf einer Geraden zeigen nicht, ob die Systeme zueinander gespiegelt sind. Prüfen Sie einen Punkt neben der Geraden, und geben Sie die Spiegelung an, wenn er auf der falschen Seite landet.</translation></message>
<message><location filename="../geodesy/transformation/quality.py"/>
  <source>One system is mirrored against the other, and the transformation allows for it. If you did not expect that, east and north are swapped in one list.</source>
  <translation>Die Systeme sind zueinander gespiegelt, und die Transformation berücksichtigt das. Haben Sie das nicht erwartet, sind in einer Liste Ost und Nord vertauscht.</translation></message>
<message><location filename="../geodesy/transformation/quality.py"/>
  <source>By their CRS one system mirrors the other, but the identical points do not. Check the CRS and the order of the coordinates.</source>
  <translation>Nach ihren KBS sind die Systeme zueinander gespiegelt, nach den identischen Punkten aber nicht. Prüfen Sie die KBS und die Reihenfolge der Koordinaten.</translation></message>
<message><location filename="../geodesy/transformation/quality.py"/>
  <source>The identical points fit poorly for the size of the area. Check that equal ids mean the same point, and that the model suits.</source>
  <translation>Die identischen Punkte passen für die Größe des Gebiets schlecht zusammen. Prüfen Sie, ob gleiche Nummern denselben Punkt bezeichnen und ob das Modell geeignet ist.</translation></message>
<message><location filename="../geodesy/transformation/quality.py"/>
  <source>Between the identical points this model magnifies their errors up to {times:.0f} times. Choose a simpler model, or add points in the gaps.</source>
  <translation>Zwischen den identischen Punkten verstärkt dieses Modell deren Fehler bis zum {times:.0f}-Fachen. Wählen Sie ein einfacheres Modell, oder ergänzen Sie Punkte in den Lücken.</translation></message>
<message><location filename="../geodesy/transformation/quality.py"/>
  <source>The exact spline swings out to {size:.3f} m between the identical points, far more than any residual. Choose the smooth distribution.</source>
  <translation>Der exakte Spline schwingt zwischen den identischen Punkten bis {size:.3f} m aus, weit mehr als jede Restklaffe. Wählen Sie die glatte Verteilung.</translation></message>
<message><location filename="../geodesy/transformation/quality.py"/>
  <source>The transformation folds the map over near point {id}, so parcels there would overlap. Check the identical points around it.</source>
  <translation>Die Transformation faltet die Karte nahe Punkt {id}, Flurstücke würden sich dort also überlappen. Prüfen Sie die identischen Punkte in der Umgebung.</translation></message>
<message><location filename="../geodesy/transformation/sampling.py"/>
  <source>By their two CRS, the old and the new coordinates lie in different places on Earth, so NTv2 cannot hold the shift. Check both CRS, or export a tinshift file.</source>
  <translation>Nach ihren beiden KBS liegen die alten und die neuen Koordinaten an verschiedenen Orten der Erde, NTv2 kann die Verschiebung daher nicht aufnehmen. Prüfen Sie beide KBS, oder exportieren Sie eine tinshift-Datei.</translation></message>
<message><location filename="../geodesy/transformation/spline_system.py"/>
  <source>Some identical points lie too close together for an exact spline. Choose another distribution of the residuals.</source>
  <translation>Einige identische Punkte liegen für einen exakten Spline zu dicht beieinander. Wählen Sie eine andere Verteilung der Restklaffen.</translation></message>
<message><location filename="../geodesy/traverse/adjusting.py"/>
  <source>Least squares could not determine these points, so they are distributed by length: {ids}.</source>
  <translation>Die Ausgleichung konnte diese Punkte nicht bestimmen, für sie wird daher nach Seitenlänge verteilt: {ids}.</translation></message>
<message><location filename="../geodesy/traverse/adjusting.py"/>
  <source>No heights were computed, as no sight reaches a known height.</source>
  <translation>Es wurden keine Höhen berechnet, da keine Visur eine bekannte Höhe erreicht.</translation></message>
<message><location filename="../geodesy/traverse/adjusting.py"/>
  <source>Heights: {text}</source>
  <translation>Höhen: {text}</translation></message>
<message><location filename="../geodesy/traverse/adjusting.py"/>
  <source>These points get no height: {ids}.</source>
  <translation>Diese Punkte erhalten keine Höhe: {ids}.</translation></message>
<message><location filename="../geodesy/traverse/closure.py"/>
  <source>By length (Bowditch)</source>
  <translation>Nach Seitenlänge (Bowditch)</translation></message>
<message><location filename="../geodesy/traverse/closure.py"/>
  <source>By length plus coordinate difference</source>
  <translation>Nach Seitenlänge plus Koordinatenunterschied</translation></message>
<message><location filename="../geodesy/traverse/closure.py"/>
  <source>By coordinate difference (transit rule)</source>
  <translation>Nach Koordinatenunterschied (Transit-Regel)</translation></message>
<message><location filename="../geodesy/traverse/closure.py"/>
  <source>By least squares</source>
  <translation>Durch Ausgleichung</translation></message>
<message><location filename="../geodesy/traverse/computing.py"/>
  <source>{source} holds no distance, and no slope distance with a zenith. A traverse needs one for every side. For other networks use Adjust network.</source>
  <translation>{source} enthält keine Strecke und keine Schrägstrecke mit Zenitwinkel. Ein Polygonzug braucht eine für jede Seite. Verwenden Sie für andere Netze „Netz ausgleichen“.</translation></message>
<message><location filename="../geodesy/traverse/computing.py"/>
  <source>ROUTE: {source} has no observation of {ids}.</source>
  <translation>ROUTE: {source} enthält keine Beobachtung von {ids}.</translation></message>
<message><location filename="../geodesy/traverse/computing.py"/>
  <source>ROUTE needs at least two ids, with commas between them.</source>
  <translation>ROUTE braucht mindestens zwei Punktnummern, durch Kommas getrennt.</translation></message>
<message><location filename="../geodesy/traverse/computing.py"/>
  <source>Coordinate vectors count only in least squares: rows {rows}.</source>
  <translation>Koordinatenvektoren zählen nur in der Ausgleichung: Zeilen {rows}.</translation></message>
<message><location filename="../geodesy/traverse/computing.py"/>
  <source>The route {ids} touches no known point.</source>
  <translation>Der Zugverlauf {ids} berührt keinen bekannten Punkt.</translation></message>
<message><location filename="../geodesy/traverse/computing.py"/>
  <source>The route turns back at {id}.</source>
  <translation>Der Zugverlauf kehrt bei {id} um.</translation></message>
<message><location filename="../geodesy/traverse/computing.py"/>
  <source>The route {ids} has only known points. Name every station on it, or leave ROUTE blank.</source>
  <translation>Der Zugverlauf {ids} enthält nur bekannte Punkte. Nennen Sie jeden seiner Standpunkte, oder lassen Sie ROUTE leer.</translation></message>
<message><location filename="../geodesy/traverse/computing.py"/>
  <source>The route has no distance between {start} and {end}.</source>
  <translation>Im Zugverlauf fehlt die Strecke zwischen {start} und {end}.</translation></message>
<message><location filename="../geodesy/traverse/computing.py"/>
  <source>{source} holds no traverse. One starts on a known point ({known}), and has a distance for every side and an angle at every station. Unless it ends on another known point, it also needs a sight to one, or an azimuth. For shots from known stations use Polar points.</source>
  <translation>{source} enthält keinen Polygonzug. Ein Zug beginnt auf einem bekannten Punkt ({known}) und hat für jede Seite eine Strecke und auf jedem Standpunkt einen Winkel. Endet er nicht auf einem weiteren bekannten Punkt, braucht er auch eine Visur zu einem solchen oder ein Azimut. Verwenden Sie für Aufnahmen von bekannten Standpunkten „Polarpunkte“.</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>no distance reaches it</source>
  <translation>keine Strecke erreicht den Punkt</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>no side joins it to a point that is determined</source>
  <translation>keine Seite verbindet den Punkt mit einem bestimmten Punkt</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>no angle ties its side to a known direction</source>
  <translation>kein Winkel schließt die Seite an eine bekannte Richtung an</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>it is not on a route that was given and could be computed</source>
  <translation>der Punkt liegt auf keinem angegebenen und berechenbaren Zugverlauf</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>Values outside the traverses and side shots, which serve as checks: rows {rows}.</source>
  <translation>Werte außerhalb der Züge und Polarpunkte, die als Kontrollen dienen: Zeilen {rows}.</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>Nothing checks them.</source>
  <translation>Für sie gibt es keine Kontrolle.</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>The values fit worse than the standard deviations say, but within your tolerances. A point that this could put more than 0.1 m off is not checked.</source>
  <translation>Die Werte passen schlechter, als die Standardabweichungen angeben, liegen aber innerhalb Ihrer Fehlergrenzen. Ein Punkt, der dadurch um mehr als 0,1 m falsch liegen könnte, gilt als nicht kontrolliert.</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>If these are one point, say so in SAME_POINTS: {items}.</source>
  <translation>Falls dies derselbe Punkt ist, geben Sie das in SAME_POINTS an: {items}.</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>Traverse {number} ({route}) exceeds its tolerance. {cause}</source>
  <translation>Polygonzug {number} ({route}) überschreitet seine Fehlergrenze. {cause}</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>The findings list {count} more mistakes.</source>
  <translation>Die Befunde nennen {count} weitere grobe Fehler.</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>Repeated values disagree, and their mean was used: rows {items}. Check them. If the circle was turned between rounds, number the rounds in a setup column.</source>
  <translation>Wiederholte Werte widersprechen einander, verwendet wurde ihr Mittel: Zeilen {items}. Prüfen Sie sie. Wurde der Teilkreis zwischen den Sätzen verstellt, nummerieren Sie die Sätze in einer Spalte setup.</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>The rounds or the known targets disagree, and their mean was used, at: {items}. Check the readings and the targets' coordinates.</source>
  <translation>Auf diesen Standpunkten widersprechen sich die Sätze oder die bekannten Zielpunkte, verwendet wurde ihr Mittel: {items}. Prüfen Sie die Ablesungen und die Koordinaten der Zielpunkte.</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>These further values do not fit the coordinates: {items}.</source>
  <translation>Diese weiteren Werte passen nicht zu den Koordinaten: {items}.</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>Dead traverses, unchecked, where a blunder would go unseen: {items}.</source>
  <translation>Tote Züge ohne Kontrolle, in denen ein grober Fehler unbemerkt bliebe: {items}.</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>These traverses are within tolerance, but close worse than the standard deviations given allow, so their ellipses are too small: {items}.</source>
  <translation>Diese Züge halten die Fehlergrenze ein, schließen aber schlechter, als die angegebenen Standardabweichungen erlauben. Ihre Ellipsen sind daher zu klein: {items}.</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>At {station}, the short sight to {mark} ({length}) turns the plain mean of the orientation by {turn}. Set ORIENTATION to the weighted mean, or leave that sight out.</source>
  <translation>Auf {station} verdreht die kurze Zielung nach {mark} ({length}) das einfache Mittel der Orientierung um {turn}. Stellen Sie ORIENTATION auf das gewichtete Mittel, oder lassen Sie diese Zielung weg.</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>connected</source>
  <translation>beidseitig angeschlossen</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>oriented at one end</source>
  <translation>einseitig orientiert</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>two open traverses that meet</source>
  <translation>zwei offene Züge, die sich treffen</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>oriented at neither end</source>
  <translation>ohne Richtungsanschluss</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>dead</source>
  <translation>toter Zug</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>closed</source>
  <translation>geschlossen</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>Traverse {number} ({route}), {kind}. Misclosures: {figures}.</source>
  <translation>Polygonzug {number} ({route}), {kind}. Abschlussfehler: {figures}.</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>none can be formed</source>
  <translation>nicht berechenbar</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>the angle at {id}</source>
  <translation>der Winkel auf {id}</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>the side {start}–{end}</source>
  <translation>die Seite {start}–{end}</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>Without an orientation, the wrong angle or side cannot be told.</source>
  <translation>Ohne Richtungsanschluss lässt sich nicht erkennen, welcher Winkel oder welche Seite falsch ist.</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>No single angle or side explains it. Check the known points, the reduction, and whether the tolerances and standard deviations suit the instrument.</source>
  <translation>Kein einzelner Winkel und keine einzelne Seite erklärt das. Prüfen Sie die bekannten Punkte, die Reduktion und ob Fehlergrenzen und Standardabweichungen zum Instrument passen.</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>Most likely {value} is wrong, by {size}.</source>
  <translation>Am wahrscheinlichsten ist {value} falsch, und zwar um {size}.</translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>These would explain it too: {others}.</source>
  <translation>Ebenfalls infrage kommen: {others}.</translation></message>
<message><location filename="../geodesy/traverse/orientation.py"/>
  <source>Plain mean</source>
  <translation>Einfaches Mittel</translation></message>
<message><location filename="../geodesy/traverse/orientation.py"/>
  <source>Weighted mean: short sights count less</source>
  <translation>Gewichtetes Mittel: kurze Zielungen zählen weniger</translation></message>
<message><location filename="../geodesy/traverse/preparing.py"/>
  <source>SAME_POINTS: {source} has no point {id}.</source>
  <translation>SAME_POINTS: {source} enthält keinen Punkt {id}.</translation></message>
<message><location filename="../geodesy/traverse/preparing.py"/>
  <source>No point is known, so the result is in a local frame, with {id} at 0, 0.</source>
  <translation>Kein Punkt ist bekannt. Das Ergebnis liegt daher in einem örtlichen System, mit {id} bei 0, 0.</translation></message>
<message><location filename="../geodesy/traverse/preparing.py"/>
  <source>Nothing gives a bearing, so the side {start}–{first} was taken as due north. Add a second known point or an azimuth.</source>
  <translation>Nichts gibt einen Richtungswinkel vor, die Seite {start}–{first} wurde daher als nach Norden weisend angenommen. Ergänzen Sie einen zweiten bekannten Punkt oder ein Azimut.</translation></message>
<message><location filename="../geodesy/traverse/review.py"/>
  <source>The search for mistakes failed: {text}</source>
  <translation>Die Fehlersuche ist gescheitert: {text}</translation></message>
<message><location filename="../geodesy/traverse/verdicts.py"/>
  <source>it depends on a traverse that does not close</source>
  <translation>er hängt von einem Polygonzug ab, der nicht schließt</translation></message>
<message><location filename="../geodesy/traverse/verdicts.py"/>
  <source>a short sight turns its orientation</source>
  <translation>eine kurze Visur verdreht seine Orientierung</translation></message>
<message><location filename="../geodesy/traverse/verdicts.py"/>
  <source>it depends on values that disagree</source>
  <translation>er hängt von Werten ab, die einander widersprechen</translation></message>
<message><location filename="../geodesy/traverse/walking.py"/>
  <source>The route from {start} to {end} cannot be computed: it lacks the angle, or the sight to a known point, at {ids}.</source>
  <translation>Der Zugverlauf von {start} nach {end} lässt sich nicht berechnen: Auf {ids} fehlt der Winkel oder die Visur zu einem bekannten Punkt.</translation></message>
<message><location filename="../geodesy/traverse/walking.py"/>
  <source>The traverse from {start} has more than {most} sides, or hangs on thousands of other stations. Use Adjust network.</source>
  <translation>Der Polygonzug ab {start} hat mehr als {most} Seiten oder hängt an Tausenden anderer Standpunkte. Verwenden Sie „Netz ausgleichen“.</translation></message>
<message><location filename="../geodesy/verdicts.py"/>
  <source>a mistake could move it unseen</source>
  <translation>ein Fehler könnte ihn unbemerkt verschieben</translation></message>
<message><location filename="../geodesy/verdicts.py"/>
  <source>it seems to be the same point as {id}</source>
  <translation>er scheint derselbe Punkt wie {id} zu sein</translation></message>
<message><location filename="../layers/boundaries.py"/>
  <source>It has no geometry.</source>
  <translation>Es hat keine Geometrie.</translation></message>
<message><location filename="../layers/boundaries.py"/>
  <source>It is not a polygon.</source>
  <translation>Es ist kein Polygon.</translation></message>
<message><location filename="../layers/boundaries.py"/>
  <source>{cause} at {x:.3f}, {y:.3f}.</source>
  <translation>{cause} bei {x:.3f}, {y:.3f}.</translation></message>
<message><location filename="../layers/boundaries.py"/>
  <source>It is not a valid polygon.</source>
  <translation>Es ist kein gültiges Polygon.</translation></message>
<message><location filename="../layers/crs.py"/>
  <source>a custom CRS</source>
  <translation>Benutzer-KBS</translation></message>
<message><location filename="../layers/crs.py"/>
  <source>PROJ cannot use {crs}: {cause}</source>
  <translation>PROJ kann {crs} nicht verwenden: {cause}</translation></message>
<message><location filename="../layers/crs.py"/>
  <source>{name} is labelled {crs}, but its coordinates are not degrees. The label is ignored.</source>
  <translation>{name}: Zugewiesen ist {crs}, die Koordinaten sind aber keine Gradwerte. Die Zuweisung wird ignoriert.</translation></message>
<message><location filename="../layers/crs.py"/>
  <source>{name} is in {own}, which is used. The CRS parameter ({stated}) serves only tables that have none.</source>
  <translation>{name} liegt in {own}, und dieses KBS wird verwendet. Der KBS-Parameter ({stated}) gilt nur für Tabellen, die keines haben.</translation></message>
<message><location filename="../layers/drawn_sights.py"/>
  <source>{place}: the line does not join two points.</source>
  <translation>{place}: Die Linie verbindet nicht zwei Punkte.</translation></message>
<message><location filename="../layers/drawn_sights.py"/>
  <source>{place}: the line cannot be brought into the CRS of the points.</source>
  <translation>{place}: Die Linie lässt sich nicht in das KBS der Punkte überführen.</translation></message>
<message><location filename="../layers/drawn_sights.py"/>
  <source>{place}: {first} and {second} lie equally near a vertex. Name the ends in station and target columns.</source>
  <translation>{place}: {first} und {second} liegen gleich nah an einem Stützpunkt. Nennen Sie die Enden in den Spalten station und target.</translation></message>
<message><location filename="../layers/drawn_sights.py"/>
  <source>{place}: no point lies at the vertex {east}, {north}. Snap the line to the points, or raise SNAP.</source>
  <translation>{place}: Am Stützpunkt {east}, {north} liegt kein Punkt. Rasten Sie die Linie an den Punkten ein, oder erhöhen Sie SNAP.</translation></message>
<message><location filename="../layers/examples.py"/>
  <source>points</source>
  <translation>Punkte</translation></message>
<message><location filename="../layers/examples.py"/>
  <source>observations</source>
  <translation>Beobachtungen</translation></message>
<message><location filename="../layers/examples.py"/>
  <source>Mannheim: a triangulation of six towers (Nell, 1895)</source>
  <translation>Mannheim: ein Dreiecksnetz aus sechs Türmen (Nell, 1895)</translation></message>
<message><location filename="../layers/examples.py"/>
  <source>Expect 6 degrees of freedom and 29.3″ for an angle. Lengths are in Baden feet. Then try observations_as_printed.csv in the same folder, which keeps the paper's misprint.</source>
  <translation>Zu erwarten sind 6 Freiheitsgrade und 29.3″ für einen Winkel. Längen sind in badischen Fuß angegeben. Versuchen Sie danach observations_as_printed.csv im selben Ordner, worin der Druckfehler des Aufsatzes erhalten ist.</translation></message>
<message><location filename="../layers/examples.py"/>
  <source>Ködnitz: a resection from three points (Bischoff, 1913)</source>
  <translation>Ködnitz: ein Rückwärtsschnitt nach drei Punkten (Bischoff, 1913)</translation></message>
<message><location filename="../layers/examples.py"/>
  <source>Expect the station at east −3105.735, north 18333.546.</source>
  <translation>Zu erwarten ist der Standpunkt bei Ost −3105.735, Nord 18333.546.</translation></message>
<message><location filename="../layers/examples.py"/>
  <source>Eichheck: a lost mark, re-established from its old angles (Blass, 1900)</source>
  <translation>Eichheck: ein verlorener Punkt, aus seinen alten Winkeln wiederhergestellt (Blass, 1900)</translation></message>
<message><location filename="../layers/examples.py"/>
  <source>old observations</source>
  <translation>alte Beobachtungen</translation></message>
<message><location filename="../layers/examples.py"/>
  <source>new observations</source>
  <translation>neue Beobachtungen</translation></message>
<message><location filename="../layers/examples.py"/>
  <source>Expect the old mark 0.23 m north of the trial point, toward Mörsdamm.</source>
  <translation>Zu erwarten ist der alte Punkt 0.23 m nördlich des Hilfspunkts, in Richtung Mörsdamm.</translation></message>
<message><location filename="../layers/examples.py"/>
  <source>Magdeburg: parcels from Soldner to Gauss-Krüger (Strinz, 1938)</source>
  <translation>Magdeburg: Flurstücke von Soldner nach Gauß-Krüger (Strinz, 1938)</translation></message>
<message><location filename="../layers/examples.py"/>
  <source>old points</source>
  <translation>alte Punkte</translation></message>
<message><location filename="../layers/examples.py"/>
  <source>new points</source>
  <translation>neue Punkte</translation></message>
<message><location filename="../layers/examples.py"/>
  <source>parcels</source>
  <translation>Flurstücke</translation></message>
<message><location filename="../layers/examples.py"/>
  <source>Expect no suspect among the five identical points. The parcels are simulated, and lie beside the point “grid”.</source>
  <translation>Unter den fünf identischen Punkten ist kein verdächtiger zu erwarten. Die Flurstücke sind simuliert und liegen neben dem Punkt „grid“.</translation></message>
<message><location filename="../layers/examples.py"/>
  <source>Modern survey: a simulated total-station file</source>
  <translation>Moderne Vermessung: eine simulierte Tachymeterdatei</translation></message>
<message><location filename="../layers/examples.py"/>
  <source>control points</source>
  <translation>Festpunkte</translation></message>
<message><location filename="../layers/examples.py"/>
  <source>Expect every point within 5 mm of true_points.csv in the same folder.</source>
  <translation>Zu erwarten ist, dass jeder Punkt höchstens 5 mm von true_points.csv im selben Ordner abweicht.</translation></message>
<message><location filename="../layers/examples.py"/>
  <source>{path} differs from the example and would be overwritten. Choose another folder.</source>
  <translation>{path} weicht vom Beispiel ab und würde überschrieben. Wählen Sie einen anderen Ordner.</translation></message>
<message><location filename="../layers/examples.py"/>
  <source>QGIS cannot open {path}. Choose another folder.</source>
  <translation>QGIS kann {path} nicht öffnen. Wählen Sie einen anderen Ordner.</translation></message>
<message><location filename="../layers/finding_layers.py"/>
  <source>Findings</source>
  <translation>Befunde</translation></message>
<message><location filename="../layers/finding_layers.py"/>
  <source>Likely mistake</source>
  <translation>Wahrscheinlicher Fehler</translation></message>
<message><location filename="../layers/fitted.py"/>
  <source>Transformations</source>
  <translation>Transformationen</translation></message>
<message><location filename="../layers/fitted.py"/>
  <source>Model: {model}. Residuals: {method}. Identical points: {count}.</source>
  <translation>Modell: {model}. Restklaffen: {method}. Identische Punkte: {count}.</translation></message>
<message><location filename="../layers/fitted.py"/>
  <source>Expected error of a position among the identical points: {error:.4f} m.</source>
  <translation>Erwarteter Lagefehler im Gebiet der identischen Punkte: {error:.4f} m.</translation></message>
<message><location filename="../layers/fitted.py"/>
  <source>QGIS cannot read a CRS in the transformation file. Fit the transformation again.</source>
  <translation>QGIS kann ein KBS in der Transformationsdatei nicht lesen. Berechnen Sie die Transformation erneut.</translation></message>
<message><location filename="../layers/job.py"/>
  <source>{name} is in {own} and POINTS in {other}. Reproject one of them.</source>
  <translation>{name} liegt in {own} und POINTS in {other}. Projizieren Sie eines von beiden um.</translation></message>
<message><location filename="../layers/moved_layer.py"/>
  <source>Feature {name}: the position {east:.3f}, {north:.3f} cannot be transformed.</source>
  <translation>Objekt {name}: Die Position {east:.3f}, {north:.3f} lässt sich nicht transformieren.</translation></message>
<message><location filename="../layers/moved_layer.py"/>
  <source>The attributes east and north keep their old values.</source>
  <translation>Die Attribute east und north behalten ihre alten Werte.</translation></message>
<message><location filename="../layers/moved_layer.py"/>
  <source>A CSV file holds the attributes only, and those are unchanged. Write to a GeoPackage to keep the new coordinates.</source>
  <translation>Eine CSV-Datei enthält nur die Attribute, und diese sind unverändert. Schreiben Sie in ein GeoPackage, um die neuen Koordinaten zu behalten.</translation></message>
<message><location filename="../layers/moved_layer.py"/>
  <source>Feature {name} has a vertex that is not a number: {east}, {north}. Correct or delete that vertex.</source>
  <translation>Objekt {name} hat einen Stützpunkt, der keine Zahl ist: {east}, {north}. Berichtigen oder löschen Sie diesen Stützpunkt.</translation></message>
<message><location filename="../layers/orthogonal_layers.py"/>
  <source>Measuring line</source>
  <translation>Messungslinie</translation></message>
<message><location filename="../layers/orthogonal_layers.py"/>
  <source>Measured</source>
  <translation>Gemessen</translation></message>
<message><location filename="../layers/orthogonal_layers.py"/>
  <source>To be set out</source>
  <translation>Abzustecken</translation></message>
<message><location filename="../layers/orthogonal_layers.py"/>
  <source>Within the tolerance</source>
  <translation>Innerhalb der Fehlergrenze</translation></message>
<message><location filename="../layers/orthogonal_layers.py"/>
  <source>Beyond the tolerance</source>
  <translation>Über der Fehlergrenze</translation></message>
<message><location filename="../layers/parameters.py"/>
  <source>All files</source>
  <translation>Alle Dateien</translation></message>
<message><location filename="../layers/parameters.py"/>
  <source>Error ellipses</source>
  <translation>Fehlerellipsen</translation></message>
<message><location filename="../layers/parameters.py"/>
  <source>Points not determined</source>
  <translation>Nicht bestimmte Punkte</translation></message>
<message><location filename="../layers/parameters.py"/>
  <source>Report</source>
  <translation>Bericht</translation></message>
<message><location filename="../layers/parameters.py"/>
  <source>HTML files</source>
  <translation>HTML-Dateien</translation></message>
<message><location filename="../layers/parameters.py"/>
  <source>sigma0, a posteriori over a priori</source>
  <translation>sigma0, a posteriori zu a priori</translation></message>
<message><location filename="../layers/parameters.py"/>
  <source>Degrees of freedom</source>
  <translation>Freiheitsgrade</translation></message>
<message><location filename="../layers/parameters.py"/>
  <source>Passed the tests (1 or 0)</source>
  <translation>Tests bestanden (1 oder 0)</translation></message>
<message><location filename="../layers/parcel_layers.py"/>
  <source>The input's field {old} is passed on as {new}.</source>
  <translation>Das Feld {old} der Eingabe wird als {new} weitergegeben.</translation></message>
<message><location filename="../layers/parcel_layers.py"/>
  <source>Area measured</source>
  <translation>Fläche berechnet</translation></message>
<message><location filename="../layers/parcel_layers.py"/>
  <source>Agrees with the record</source>
  <translation>Stimmt mit der Buchfläche überein</translation></message>
<message><location filename="../layers/parcel_layers.py"/>
  <source>Differs from the record</source>
  <translation>Weicht von der Buchfläche ab</translation></message>
<message><location filename="../layers/parcel_layers.py"/>
  <source>Invalid, not measured</source>
  <translation>Ungültig, nicht berechnet</translation></message>
<message><location filename="../layers/parcel_layers.py"/>
  <source>Number and coordinates</source>
  <translation>Nummer und Koordinaten</translation></message>
<message><location filename="../layers/parcel_layers.py"/>
  <source>Corner angle</source>
  <translation>Winkel am Grenzpunkt</translation></message>
<message><location filename="../layers/parcel_sources.py"/>
  <source>{source} holds points or lines. Parcels are polygons, or a table with lists of point ids.</source>
  <translation>{source} enthält Punkte oder Linien. Flurstücke sind Polygone oder eine Tabelle mit Listen von Punktnummern.</translation></message>
<message><location filename="../layers/parcel_sources.py"/>
  <source>{source}: {count} parcels, named by {field}.</source>
  <translation>{source}: {count} Flurstücke, benannt nach {field}.</translation></message>
<message><location filename="../layers/parcel_sources.py"/>
  <source>their feature numbers</source>
  <translation>ihren Objektnummern</translation></message>
<message><location filename="../layers/parcel_sources.py"/>
  <source>{source} has no polygons. For parcels given as lists of point ids, also give the points (POINTS).</source>
  <translation>{source} enthält keine Polygone. Geben Sie für Flurstücke aus Listen von Punktnummern auch die Punkte an (POINTS).</translation></message>
<message><location filename="../layers/parcel_sources.py"/>
  <source>Some corners have no coordinates.</source>
  <translation>Einige Eckpunkte haben keine Koordinaten.</translation></message>
<message><location filename="../layers/parcel_sources.py"/>
  <source>Not compared, since the recorded area is not above zero: {ids}.</source>
  <translation>Nicht verglichen, da die Buchfläche nicht größer als null ist: {ids}.</translation></message>
<message><location filename="../layers/parcel_sources.py"/>
  <source>There are no coordinates for {ids}.</source>
  <translation>Für {ids} gibt es keine Koordinaten.</translation></message>
<message><location filename="../layers/parcel_sources.py"/>
  <source>A boundary needs at least three points.</source>
  <translation>Ein Umring braucht mindestens drei Punkte.</translation></message>
<message><location filename="../layers/parcel_sources.py"/>
  <source>A point in brackets lies on an arc, and must stand between two corners.</source>
  <translation>Ein Punkt in Klammern liegt auf einem Bogen und muss zwischen zwei Grenzpunkten stehen.</translation></message>
<message><location filename="../layers/point_layers.py"/>
  <source>Shift per unit of a value, enlarged {scale} times</source>
  <translation>Verschiebung je Einheit eines Wertes, {scale}-fach vergrößert</translation></message>
<message><location filename="../layers/point_layers.py"/>
  <source>Residual at a known point</source>
  <translation>Restklaffung an einem bekannten Punkt</translation></message>
<message><location filename="../layers/point_layers.py"/>
  <source>Danger circle, clear of the station</source>
  <translation>Gefährlicher Kreis, fern vom Standpunkt</translation></message>
<message><location filename="../layers/point_layers.py"/>
  <source>Danger circle, near the station</source>
  <translation>Gefährlicher Kreis, nahe am Standpunkt</translation></message>
<message><location filename="../layers/point_layers.py"/>
  <source>Danger circle, through the station</source>
  <translation>Gefährlicher Kreis, durch den Standpunkt</translation></message>
<message><location filename="../layers/point_layers.py"/>
  <source>Sights and residuals</source>
  <translation>Visuren und Verbesserungen</translation></message>
<message><location filename="../layers/point_layers.py"/>
  <source>Points determined</source>
  <translation>Bestimmte Punkte</translation></message>
<message><location filename="../layers/profile_ties.py"/>
  <source>{names} can serve one profile only, and {source} holds {count}: the second begins in row {row}. If that is meant, give the end heights with the points or the lines.</source>
  <translation>{names} kann nur für ein Profil gelten, {source} enthält aber {count}: Das zweite beginnt in Zeile {row}. Ist das beabsichtigt, geben Sie die Höhen der Enden mit den Punkten oder den Linien an.</translation></message>
<message><location filename="../layers/profile_ties.py"/>
  <source>Profile {name}: the known heights of {ids} are not used. To use one, start a new profile there.</source>
  <translation>Profil {name}: Die bekannten Höhen von {ids} werden nicht verwendet. Um eine zu nutzen, beginnen Sie dort ein neues Profil.</translation></message>
<message><location filename="../layers/profile_ties.py"/>
  <source>The height difference is given as {given:.2f}, but the ends lie at {start:.2f} and {end:.2f}. Leave one of them out.</source>
  <translation>Als Höhenunterschied ist {given:.2f} angegeben, die Enden liegen aber bei {start:.2f} und {end:.2f}. Lassen Sie eine der Angaben weg.</translation></message>
<message><location filename="../layers/profile_ties.py"/>
  <source>Profile {name}: by its Z, the line is drawn from the end to the start. If so, reverse it.</source>
  <translation>Profil {name}: Nach ihren Z-Werten ist die Linie vom Ende zum Anfang gezeichnet. Falls ja, kehren Sie sie um.</translation></message>
<message><location filename="../layers/profile_ties.py"/>
  <source>The line or the end points give the mapped length. Leave MAPPED_LENGTH blank.</source>
  <translation>Die Länge in der Karte ergibt sich aus der Linie oder den Endpunkten. Lassen Sie MAPPED_LENGTH leer.</translation></message>
<message><location filename="../layers/profile_ties.py"/>
  <source>Profile {name}: the line does not end at the points {start} and {end}. The line is used.</source>
  <translation>Profil {name}: Die Linie endet nicht an den Punkten {start} und {end}. Verwendet wird die Linie.</translation></message>
<message><location filename="../layers/profile_ties.py"/>
  <source>Profile {name}: the line runs from the end to the start.</source>
  <translation>Profil {name}: Die Linie verläuft vom Ende zum Anfang.</translation></message>
<message><location filename="../layers/profile_ties.py"/>
  <source>Each profile needs exactly one line with its name in the field profile, and these have none or several: {names}.</source>
  <translation>Jedes Profil braucht genau eine Linie mit seinem Namen im Feld profile. Diese haben keine oder mehrere: {names}.</translation></message>
<message><location filename="../layers/profile_ties.py"/>
  <source>{source}, row {row}: a profile's line must be one unbroken line.</source>
  <translation>{source}, Zeile {row}: Die Linie eines Profils muss eine einzige durchgehende Linie sein.</translation></message>
<message><location filename="../layers/sources.py"/>
  <source>{source}, row {row}: the feature has several points.</source>
  <translation>{source}, Zeile {row}: Das Objekt hat mehrere Punkte.</translation></message>
<message><location filename="../layers/values.py"/>
  <source>{name}: the expression {text} fails: {cause}</source>
  <translation>{name}: Der Ausdruck {text} schlägt fehl: {cause}</translation></message>
<message><location filename="../layers/writing/containers.py"/>
  <source>the name “{table}” is taken by something that is not a layer</source>
  <translation>der Name „{table}“ gehört zu etwas, das kein Layer ist</translation></message>
<message><location filename="../layers/writing/containers.py"/>
  <source>it is locked. Save the edits of its layers, or close the other program.</source>
  <translation>die Datei ist gesperrt. Speichern Sie die Änderungen ihrer Layer oder schließen Sie das andere Programm.</translation></message>
<message><location filename="../layers/writing/delivery.py"/>
  <source>These were written before that: {names}.</source>
  <translation>Zuvor geschrieben wurden: {names}.</translation></message>
<message><location filename="../layers/writing/destinations.py"/>
  <source>{name} cannot be written: {cause}</source>
  <translation>{name} kann nicht geschrieben werden: {cause}</translation></message>
<message><location filename="../layers/writing/destinations.py"/>
  <source>{name} is a GeoTIFF. Give it the ending .tif.</source>
  <translation>{name} ist ein GeoTIFF. Geben Sie ihm die Endung .tif.</translation></message>
<message><location filename="../layers/writing/destinations.py"/>
  <source>{path} cannot hold named tables. Use a GeoPackage.</source>
  <translation>{path} kann keine benannten Tabellen aufnehmen. Verwenden Sie ein GeoPackage.</translation></message>
<message><location filename="../layers/writing/destinations.py"/>
  <source>only |layername=TABLE may follow the path, not {text}.</source>
  <translation>auf den Pfad darf nur |layername=TABLE folgen, nicht {text}.</translation></message>
<message><location filename="../layers/writing/guard.py"/>
  <source>the layer “{layer}” is being edited. Stop editing it, or choose another destination.</source>
  <translation>der Layer „{layer}“ wird gerade bearbeitet. Beenden Sie die Bearbeitung oder wählen Sie ein anderes Ziel.</translation></message>
<message><location filename="../layers/writing/guard.py"/>
  <source>{name} would overwrite {other} ({path}). Choose another destination.</source>
  <translation>{name} würde {other} überschreiben ({path}). Wählen Sie ein anderes Ziel.</translation></message>
<message><location filename="../layers/writing/guard.py"/>
  <source>the folder {folder} does not exist.</source>
  <translation>der Ordner {folder} existiert nicht.</translation></message>
<message><location filename="../layers/writing/guard.py"/>
  <source>the attributes of a Shapefile</source>
  <translation>die Attribute eines Shapefiles</translation></message>
<message><location filename="../layers/writing/guard.py"/>
  <source>{path} is not a database.</source>
  <translation>{path} ist keine Datenbank.</translation></message>
<message><location filename="../layers/writing/outputs.py"/>
  <source>Old data could not be put back. It is kept as {old}.</source>
  <translation>Alte Daten ließen sich nicht zurücklegen. Sie bleiben als {old} erhalten.</translation></message>
<message><location filename="../layers/writing/outputs.py"/>
  <source>{path} holds other tables, which are kept. {name} is its table “{table}”.</source>
  <translation>{path} enthält weitere Tabellen, die erhalten bleiben. {name} ist dort die Tabelle „{table}“.</translation></message>
<message><location filename="../layers/writing/outputs.py"/>
  <source>{path} is incomplete. Is the disk full?</source>
  <translation>{path} ist unvollständig. Ist der Datenträger voll?</translation></message>
<message><location filename="../layers/writing/outputs.py"/>
  <source>{name}: the format of {path} rounds positions, here by up to {size:.4f}. Write to a GeoPackage to keep them exact.</source>
  <translation>{name}: Das Format von {path} rundet Positionen, hier um bis zu {size:.4f}. In einem GeoPackage bleiben sie exakt.</translation></message>
<message><location filename="../layers/writing/staging.py"/>
  <source>the file is write-protected</source>
  <translation>die Datei ist schreibgeschützt</translation></message>
<message><location filename="../layers/writing/staging.py"/>
  <source>{path} is open in QGIS or in another program. Remove its layer or close it there, or choose another name. A GeoPackage may stay open.</source>
  <translation>{path} ist in QGIS oder einem anderen Programm geöffnet. Entfernen Sie den Layer oder schließen Sie die Datei dort, oder wählen Sie einen anderen Namen. Ein GeoPackage darf geöffnet bleiben.</translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Profile</source>
  <translation>Profil</translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>From</source>
  <translation>Von</translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>To</source>
  <translation>Nach</translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Height difference</source>
  <translation>Höhenunterschied</translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Pressure difference</source>
  <translation>Druckunterschied</translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Height step</source>
  <translation>Höhenstufe</translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Height misfit</source>
  <translation>Höhenabweichung</translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Horizontal length</source>
  <translation>Horizontale Länge</translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>On the map</source>
  <translation>In der Karte</translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Misfit</source>
  <translation>Abweichung</translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>The first {count} profiles are drawn. The layers hold them all.</source>
  <translation>Gezeichnet sind die ersten {count} Profile. Die Layer enthalten alle.</translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Reduced, with something to check.</source>
  <translation>Ausgewertet, aber es bleibt etwas zu prüfen.</translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Give the line on the map, or its length, to check the taped lengths.</source>
  <translation>Geben Sie die Linie in der Karte oder ihre Länge an, um die Messbandstrecken zu kontrollieren.</translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Reduced, but the length is unchecked.</source>
  <translation>Ausgewertet, aber die Länge ist nicht kontrolliert.</translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Draw the contours through the crossings.</source>
  <translation>Zeichnen Sie die Höhenlinien durch die Schnitte.</translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>The measured lengths fit the map.</source>
  <translation>Die gemessenen Längen passen zur Karte.</translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Point</source>
  <translation>Punkt</translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Slope length</source>
  <translation>Schrägstrecke</translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Rise</source>
  <translation>Anstieg</translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Chainage</source>
  <translation>Stationierung</translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Height</source>
  <translation>Höhe</translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Profile {name}</source>
  <translation>Profil {name}</translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Contour</source>
  <translation>Höhenlinie</translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>At chainage</source>
  <translation>Bei Stationierung</translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Height over chainage in {unit}, with heights exaggerated {factor:g} : 1. Dashed lines mark the contour crossings.</source>
  <translation>Höhe über der Stationierung in {unit}, {factor:g} : 1 überhöht. Gestrichelte Linien markieren die Höhenlinienschnitte.</translation></message>
<message><location filename="../reports/centring.py"/>
  <source>{count} of {all} rows were reduced to the centre.</source>
  <translation>{count} von {all} Zeilen wurden zentriert.</translation></message>
<message><location filename="../reports/centring.py"/>
  <source>On the shortest sight, 1 mm in the eccentricity is up to {effect:.1f} {unit} in the direction.</source>
  <translation>Auf der kürzesten Visur macht 1 mm Exzentrizität bis zu {effect:.1f} {unit} in der Richtung aus.</translation></message>
<message><location filename="../reports/centring.py"/>
  <source>Next, run the adjustment on the result.</source>
  <translation>Gleichen Sie als Nächstes das Ergebnis aus.</translation></message>
<message><location filename="../reports/centring.py"/>
  <source>Row</source>
  <translation>Zeile</translation></message>
<message><location filename="../reports/centring.py"/>
  <source>Station</source>
  <translation>Stand­punkt</translation></message>
<message><location filename="../reports/centring.py"/>
  <source>Target</source>
  <translation>Ziel­punkt</translation></message>
<message><location filename="../reports/centring.py"/>
  <source>Station off by</source>
  <translation>Exzentrizität Standpunkt</translation></message>
<message><location filename="../reports/centring.py"/>
  <source>Target off by</source>
  <translation>Exzentrizität Zielpunkt</translation></message>
<message><location filename="../reports/centring.py"/>
  <source>Length</source>
  <translation>Länge</translation></message>
<message><location filename="../reports/centring.py"/>
  <source>Direction read</source>
  <translation>Abgelesene Richtung</translation></message>
<message><location filename="../reports/centring.py"/>
  <source>Correction</source>
  <translation>Korrektion</translation></message>
<message><location filename="../reports/centring.py"/>
  <source>Direction</source>
  <translation>Richtung</translation></message>
<message><location filename="../reports/centring.py"/>
  <source>Distance correction</source>
  <translation>Streckenkorrektion</translation></message>
<message><location filename="../reports/centring.py"/>
  <source>Reduction to centre</source>
  <translation>Zentrierung</translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Misclosures beyond their limit, the worst first: {figures}. Look for the sight that they share. If there is none, the stated precision is too good.</source>
  <translation>Abschlussfehler über ihrem Grenzwert, die größten zuerst: {figures}. Suchen Sie nach der gemeinsamen Visur. Gibt es keine, ist die Genauigkeit zu hoch angesetzt.</translation></message>
<message><location filename="../reports/checks.py"/>
  <source>The two measurements of {lines} differ too much. Check them, or measure again.</source>
  <translation>Die beiden Messungen von {lines} weichen zu stark voneinander ab. Prüfen Sie sie, oder messen Sie nach.</translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Levelling loops beyond their limit, the worst first: {loops}.</source>
  <translation>Nivellementsschleifen über ihrem Grenzwert, die schlechteste zuerst: {loops}.</translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Check first the lines that lie in no good loop: {lines}.</source>
  <translation>Prüfen Sie zuerst die Linien, die in keiner guten Schleife liegen: {lines}.</translation></message>
<message><location filename="../reports/checks.py"/>
  <source>All {all} checks are within their limits.</source>
  <translation>Alle {all} Kontrollen halten ihre Grenzwerte ein.</translation></message>
<message><location filename="../reports/checks.py"/>
  <source>{count} of {all} checks exceed their limits.</source>
  <translation>{count} von {all} Kontrollen überschreiten ihre Grenzwerte.</translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Ferrero's error of an angle</source>
  <translation>Winkelfehler nach Ferrero</translation></message>
<message><location filename="../reports/checks.py"/>
  <source>The same for a direction</source>
  <translation>Dasselbe für eine Richtung</translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Distances measured twice</source>
  <translation>Doppelt gemessene Strecken</translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Height differences measured twice</source>
  <translation>Doppelt gemessene Höhenunterschiede</translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Mean difference D</source>
  <translation>Mittlere Differenz D</translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Error of one measurement m</source>
  <translation>Fehler einer Messung m</translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Error of the mean M</source>
  <translation>Fehler des Mittels M</translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Check of the measurements</source>
  <translation>Prüfung der Messungen</translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Next, run the adjustment.</source>
  <translation>Starten Sie als Nächstes die Ausgleichung.</translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Precision</source>
  <translation>Genauigkeit</translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Closures, the worst first</source>
  <translation>Dreiecks- und Horizontschlüsse, die schlechtesten zuerst</translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Levelling loops, the worst first</source>
  <translation>Nivellementsschleifen, die schlechteste zuerst</translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Distances, the worst first</source>
  <translation>Strecken, die schlechtesten zuerst</translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Height differences, the worst first</source>
  <translation>Höhenunterschiede, die schlechtesten zuerst</translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Triangle</source>
  <translation>Dreieck</translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Horizon</source>
  <translation>Horizont</translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Figure</source>
  <translation>Figur</translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Misclosure [{unit}]</source>
  <translation>Abschlussfehler [{unit}]</translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Limit [{unit}]</source>
  <translation>Grenzwert [{unit}]</translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Limit [mm]</source>
  <translation>Grenzwert [mm]</translation></message>
<message><location filename="../reports/checks.py"/>
  <source>First</source>
  <translation>Erste Messung</translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Second</source>
  <translation>Zweite Messung</translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Difference [mm]</source>
  <translation>Differenz [mm]</translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>sd</source>
  <translation>Stdabw.</translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Bearing</source>
  <translation>Richtungswinkel</translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Adjustment by conditions: {source}</source>
  <translation>Ausgleichung nach Bedingungen: {source}</translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Corrections and adjusted angles</source>
  <translation>Verbesserungen und ausgeglichene Winkel</translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Check and precision</source>
  <translation>Probe und Genauigkeit</translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Failed: the observations hold a blunder.</source>
  <translation>Nicht bestanden: Die Beobachtungen enthalten einen groben Fehler.</translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Do not use these results yet. Check the rows named against the field book, then correct them or switch them off (use = 0).</source>
  <translation>Verwenden Sie diese Ergebnisse noch nicht. Vergleichen Sie die genannten Zeilen mit dem Feldbuch. Berichtigen Sie die Werte dann, oder schalten Sie die Zeilen aus (use = 0).</translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Computed, but nothing checks it.</source>
  <translation>Berechnet, aber nicht kontrolliert.</translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Measure at least one more angle to each point.</source>
  <translation>Messen Sie zu jedem Punkt mindestens einen weiteren Winkel.</translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Failed: the observations fit worse than stated.</source>
  <translation>Nicht bestanden: Die Beobachtungen passen schlechter als angegeben.</translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>No single value stands out. The mean error of one is {size}: if that is what the instrument gives, state it (SD_ANGLE).</source>
  <translation>Kein einzelner Wert fällt auf. Der mittlere Fehler eines Wertes beträgt {size}: Entspricht das dem Instrument, geben Sie ihn an (SD_ANGLE).</translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Passed, with warnings.</source>
  <translation>Bestanden, mit Warnungen.</translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Passed.</source>
  <translation>Bestanden.</translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>No.</source>
  <translation>Nr.</translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Misclosure as observed</source>
  <translation>Widerspruch wie beobachtet</translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Correlate</source>
  <translation>Korrelate</translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>[7] is the value in row 7. The misclosure of a side condition is the logarithm of its left side over its right, as an angle. w is the misclosure of the condition as linearised at the adjusted angles, and goes with k. Marked rows exceed what the stated precision allows.</source>
  <translation>[7] ist der Wert in Zeile 7. Der Widerspruch einer Seitenbedingung ist der Logarithmus ihrer linken Seite geteilt durch die rechte, als Winkel. w ist der Widerspruch der an den ausgeglichenen Winkeln linearisierten Bedingung und gehört zu k. Markierte Zeilen überschreiten, was die angegebene Genauigkeit erlaubt.</translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Backsight</source>
  <translation>Anschluss­punkt</translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Observed</source>
  <translation>Beobachtet</translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Adjusted</source>
  <translation>Ausgeglichen</translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Test value</source>
  <translation>Testgröße</translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Status</source>
  <translation>Status</translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Mean error of weight one</source>
  <translation>Mittlerer Fehler der Gewichtseinheit</translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Ellipses</source>
  <translation>Ellipsen</translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Datum</source>
  <translation>Datum</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Not compared</source>
  <translation>Nicht verglichen</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Fixed point</source>
  <translation>Festpunkt</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Stable</source>
  <translation>Stabil</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Doubtful</source>
  <translation>Fraglich</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Moved</source>
  <translation>Verschoben</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>{level} % confidence ellipse, enlarged {scale} times</source>
  <translation>Konfidenzellipse für {level} %, {scale}-fach vergrößert</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Comparison of {old} and {new}</source>
  <translation>Vergleich von {old} und {new}</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Displacements, new minus old</source>
  <translation>Verschiebungen, neu minus alt</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Congruence tests</source>
  <translation>Kongruenztests</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>The epochs</source>
  <translation>Die Epochen</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Not reliable: an epoch holds a blunder.</source>
  <translation>Nicht zuverlässig: Eine Epoche enthält einen groben Fehler.</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>A blunder can feign a movement or hide one. Correct it, or have it removed.</source>
  <translation>Ein grober Fehler kann eine Verschiebung vortäuschen oder verdecken. Berichtigen Sie ihn, oder lassen Sie ihn entfernen.</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>The network has changed, and no stable points were found.</source>
  <translation>Das Netz hat sich verändert, und es wurden keine stabilen Punkte gefunden.</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>The largest displacement is {size}, at {id}.</source>
  <translation>Die größte Verschiebung beträgt {size}, bei {id}.</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>The network seems to have changed, but no single point stands out.</source>
  <translation>Das Netz scheint sich verändert zu haben, aber kein einzelner Punkt fällt auf.</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>No movement was found.</source>
  <translation>Es wurde keine Verschiebung gefunden.</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>These points do not fit the stable ones, but their own movement is not proven: {ids}. Measure them again.</source>
  <translation>Diese Punkte passen nicht zu den stabilen, ihre eigene Verschiebung ist aber nicht nachgewiesen: {ids}. Messen Sie sie nach.</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Stable means that no movement is proven. At {id}, one of up to {size} would pass.</source>
  <translation>Stabil heißt, dass keine Verschiebung nachgewiesen ist. Bei {id} bliebe eine von bis zu {size} unerkannt.</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Displacements, enlarged {scale} times.</source>
  <translation>Verschiebungen, {scale}-fach vergrößert.</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Where only the height was compared, the arrow points up or down.</source>
  <translation>Wo nur die Höhe verglichen wurde, zeigt der Pfeil nach oben oder unten.</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Δ east</source>
  <translation>Δ Ost</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Δ north</source>
  <translation>Δ Nord</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Δ height</source>
  <translation>Δ Höhe</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Shift</source>
  <translation>Verschiebung</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Confidence, major</source>
  <translation>Konfidenz, große Halbachse</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Confidence, height</source>
  <translation>Konfidenz, Höhe</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Limit</source>
  <translation>Grenzwert</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>A point has moved if T is above its limit, which is when the displacement leaves its confidence region. The confidence holds for all points together.</source>
  <translation>Ein Punkt ist verschoben, wenn T über seinem Grenzwert liegt, die Verschiebung also ihren Konfidenzbereich verlässt. Das Konfidenzniveau gilt für alle Punkte gemeinsam.</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Group</source>
  <translation>Gruppe</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>All points</source>
  <translation>Alle Punkte</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Reference points</source>
  <translation>Referenzpunkte</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Stable group</source>
  <translation>Stabile Gruppe</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Congruent</source>
  <translation>Kongruent</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>no</source>
  <translation>nein</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>yes</source>
  <translation>ja</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>a priori</source>
  <translation>a priori</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>pooled: sigma0 is {sigma0}, with {dof} degrees of freedom</source>
  <translation>gemeinsam geschätzt: sigma0 beträgt {sigma0}, bei {dof} Freiheitsgraden</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Displacements refer to</source>
  <translation>Verschiebungen beziehen sich auf</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>the fixed points</source>
  <translation>die Festpunkte</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Variance</source>
  <translation>Varianz</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Epoch</source>
  <translation>Epoche</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Points adjusted</source>
  <translation>Ausgeglichene Punkte</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Datum defect</source>
  <translation>Datumsdefekt</translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Blunders</source>
  <translation>Grobe Fehler</translation></message>
<message><location filename="../reports/design.py"/>
  <source>r is the redundancy: the share of an error that shows in its own residual. MDB is the smallest blunder that the test would find four times in five, and Effect is how far that would move a point.</source>
  <translation>r ist der Redundanzanteil: der Teil eines Fehlers, der sich in der eigenen Verbesserung zeigt. MDB ist der kleinste grobe Fehler, den der Test in vier von fünf Fällen fände, und die Auswirkung gibt an, wie weit er einen Punkt verschieben würde.</translation></message>
<message><location filename="../reports/design.py"/>
  <source>Network design: {source}</source>
  <translation>Netzplanung: {source}</translation></message>
<message><location filename="../reports/design.py"/>
  <source>Points, weakest first</source>
  <translation>Punkte, die schwächsten zuerst</translation></message>
<message><location filename="../reports/design.py"/>
  <source>Least checked observations</source>
  <translation>Am schwächsten kontrollierte Beobachtungen</translation></message>
<message><location filename="../reports/design.py"/>
  <source>Summary</source>
  <translation>Zusammenfassung</translation></message>
<message><location filename="../reports/design.py"/>
  <source>Planned observations</source>
  <translation>Geplante Beobachtungen</translation></message>
<message><location filename="../reports/design.py"/>
  <source>Misses the requirement</source>
  <translation>Verfehlt die Anforderung</translation></message>
<message><location filename="../reports/design.py"/>
  <source>The plan. Orange sights would have no check.</source>
  <translation>Der Entwurf. Orangefarbene Visuren wären nicht kontrolliert.</translation></message>
<message><location filename="../reports/design.py"/>
  <source>Add sights to these points, or divide every standard deviation by {factor}. Measuring everything {times} times does that, unless centring is the limit.</source>
  <translation>Ergänzen Sie Visuren zu diesen Punkten, oder teilen Sie jede Standardabweichung durch {factor}. Das erreichen Sie, indem Sie alles {times}-mal messen, sofern nicht die Zentrierung die Grenze setzt.</translation></message>
<message><location filename="../reports/design.py"/>
  <source>The plan does not determine every point.</source>
  <translation>Der Entwurf bestimmt nicht jeden Punkt.</translation></message>
<message><location filename="../reports/design.py"/>
  <source>The plan misses the required precision.</source>
  <translation>Der Entwurf verfehlt die geforderte Genauigkeit.</translation></message>
<message><location filename="../reports/design.py"/>
  <source>The plan determines every point.</source>
  <translation>Der Entwurf bestimmt jeden Punkt.</translation></message>
<message><location filename="../reports/design.py"/>
  <source>The plan meets the required precision.</source>
  <translation>Der Entwurf erreicht die geforderte Genauigkeit.</translation></message>
<message><location filename="../reports/design.py"/>
  <source>Weakly checked values, with a redundancy below {limit}: {count}.</source>
  <translation>Schwach kontrollierte Werte, mit einem Redundanzanteil unter {limit}: {count}.</translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>{observations} observations and {points} points were read.</source>
  <translation>{observations} Beobachtungen und {points} Punkte wurden gelesen.</translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>Targets were sighted repeatedly. Next, run “Reduce rounds of angles”.</source>
  <translation>Zielpunkte wurden mehrfach angezielt. Starten Sie als Nächstes „Richtungssätze auswerten“.</translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>Next, check the roles of the points and run the adjustment.</source>
  <translation>Prüfen Sie als Nächstes die Rollen der Punkte, und starten Sie die Ausgleichung.</translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>File</source>
  <translation>Datei</translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>Setups</source>
  <translation>Aufstellungen</translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>Fixed points</source>
  <translation>Festpunkte</translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>Unit of length in the layers</source>
  <translation>Längeneinheit in den Layern</translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>{count} points computed again from the readings differ by {most:.1f} mm at most</source>
  <translation>{count} aus den Ablesungen neu berechnete Punkte weichen um höchstens {most:.1f} mm ab</translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>The instrument's coordinates</source>
  <translation>Koordinaten des Instruments</translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>Records left out</source>
  <translation>Weggelassene Datensätze</translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>Line</source>
  <translation>Zeile</translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>Cause</source>
  <translation>Ursache</translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>Record</source>
  <translation>Datensatz</translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>Setup</source>
  <translation>Aufstellung</translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>From line</source>
  <translation>Ab Zeile</translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>Instrument height</source>
  <translation>Instrumentenhöhe</translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>Targets</source>
  <translation>Zielpunkte</translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>Pointings</source>
  <translation>Zielungen</translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>In face two</source>
  <translation>In Lage II</translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>Sight</source>
  <translation>Visur</translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>The points before any adjustment.</source>
  <translation>Die Punkte vor jeder Ausgleichung.</translation></message>
<message><location filename="../reports/findings.py"/>
  <source>Rank</source>
  <translation>Rang</translation></message>
<message><location filename="../reports/findings.py"/>
  <source>What to check</source>
  <translation>Was zu prüfen ist</translation></message>
<message><location filename="../reports/findings.py"/>
  <source>The likeliest comes first. Causes of equal rank cannot be told apart.</source>
  <translation>Das Wahrscheinlichste steht zuerst. Ursachen gleichen Rangs sind nicht zu unterscheiden.</translation></message>
<message><location filename="../reports/network.py"/>
  <source>Normalised residuals, against the normal curve that they should follow.</source>
  <translation>Normierte Verbesserungen, verglichen mit der Normalverteilung, der sie folgen sollten.</translation></message>
<message><location filename="../reports/network.py"/>
  <source>A residual is adjusted minus observed. r is the redundancy: the share of an error that shows in its own residual. MDB is the smallest blunder that the test finds four times in five, and Effect is how far that would move a point.</source>
  <translation>Eine Verbesserung ist ausgeglichen minus beobachtet. r ist der Redundanzanteil: der Teil eines Fehlers, der sich in der eigenen Verbesserung zeigt. MDB ist der kleinste grobe Fehler, den der Test in vier von fünf Fällen findet, und die Auswirkung gibt an, wie weit er einen Punkt verschieben würde.</translation></message>
<message><location filename="../reports/network.py"/>
  <source>Network adjustment: {source}</source>
  <translation>Netzausgleichung: {source}</translation></message>
<message><location filename="../reports/network.py"/>
  <source>Worst observations</source>
  <translation>Schlechteste Beobachtungen</translation></message>
<message><location filename="../reports/network.py"/>
  <source>Orientations</source>
  <translation>Orientierungen</translation></message>
<message><location filename="../reports/network.py"/>
  <source>The network, with each sight coloured by its test.</source>
  <translation>Das Netz, jede Visur nach ihrem Test gefärbt.</translation></message>
<message><location filename="../reports/network.py"/>
  <source>a posteriori, one sigma</source>
  <translation>a posteriori, ein Sigma</translation></message>
<message><location filename="../reports/network.py"/>
  <source>a priori, one sigma</source>
  <translation>a priori, ein Sigma</translation></message>
<message><location filename="../reports/network.py"/>
  <source>Observed values</source>
  <translation>Messwerte</translation></message>
<message><location filename="../reports/network.py"/>
  <source>Unknowns</source>
  <translation>Unbekannte</translation></message>
<message><location filename="../reports/network.py"/>
  <source>Limit for w</source>
  <translation>Grenzwert für w</translation></message>
<message><location filename="../reports/network.py"/>
  <source>Limit for τ</source>
  <translation>Grenzwert für τ</translation></message>
<message><location filename="../reports/network.py"/>
  <source>Distances are too long by</source>
  <translation>Strecken sind zu lang um</translation></message>
<message><location filename="../reports/network.py"/>
  <source>Effect</source>
  <translation>Aus­wirkung</translation></message>
<message><location filename="../reports/network.py"/>
  <source>on the observation's own points only, at this size</source>
  <translation>bei dieser Netzgröße nur auf die Punkte der Beobachtung selbst</translation></message>
<message><location filename="../reports/network.py"/>
  <source>Do not use these coordinates yet. Check the rows named against the field book, then correct them, switch them off (use = 0), or let outliers be removed.</source>
  <translation>Verwenden Sie diese Koordinaten noch nicht. Vergleichen Sie die genannten Zeilen mit dem Feldbuch. Berichtigen Sie die Werte dann, schalten Sie die Zeilen aus (use = 0), oder lassen Sie Ausreißer entfernen.</translation></message>
<message><location filename="../reports/network.py"/>
  <source>Failed: too many observations had to be left out.</source>
  <translation>Nicht bestanden: Zu viele Beobachtungen mussten weggelassen werden.</translation></message>
<message><location filename="../reports/network.py"/>
  <source>Measure at least one more direction or distance to each point.</source>
  <translation>Messen Sie zu jedem Punkt mindestens eine weitere Richtung oder Strecke.</translation></message>
<message><location filename="../reports/network.py"/>
  <source>No single observation stands out. Check the fixed points and the reduction. If they are right, the standard deviations given are too small: the summary shows by how much for each kind.</source>
  <translation>Keine einzelne Beobachtung fällt auf. Prüfen Sie die Festpunkte und die Reduktion. Stimmen diese, sind die angegebenen Standardabweichungen zu klein: Die Zusammenfassung zeigt für jede Beobachtungsart, um wie viel.</translation></message>
<message><location filename="../reports/network.py"/>
  <source>The observations fit far better than stated, so the a posteriori ellipses may flatter. Look for values that were computed and not measured.</source>
  <translation>Die Beobachtungen passen weit besser als angegeben, die Ellipsen a posteriori können daher zu günstig sein. Suchen Sie nach Werten, die berechnet und nicht gemessen wurden.</translation></message>
<message><location filename="../reports/network.py"/>
  <source>This control was not tested, or only in part, since the datum needs it: {ids}.</source>
  <translation>Diese Festpunkte wurden nicht oder nur zum Teil geprüft, da das Datum sie braucht: {ids}.</translation></message>
<message><location filename="../reports/network.py"/>
  <source>Kind</source>
  <translation>Art</translation></message>
<message><location filename="../reports/network.py"/>
  <source>Values</source>
  <translation>Werte</translation></message>
<message><location filename="../reports/network.py"/>
  <source>Redundancy</source>
  <translation>Redundanz</translation></message>
<message><location filename="../reports/network.py"/>
  <source>Achieved over stated sd</source>
  <translation>Stdabw. erreicht zu angegeben</translation></message>
<message><location filename="../reports/network.py"/>
  <source>These factors were applied to the weights, so sigma0 is one by construction.</source>
  <translation>Diese Faktoren wurden an den Gewichten angebracht, sigma0 ist daher zwangsläufig eins.</translation></message>
<message><location filename="../reports/network.py"/>
  <source>Bearing of the circle's zero</source>
  <translation>Richtungswinkel der Nullrichtung</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Given point</source>
  <translation>Gegebener Punkt</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Checked</source>
  <translation>Kontrolliert</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Partly checked</source>
  <translation>Teilweise kontrolliert</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Unchecked</source>
  <translation>Nicht kontrolliert</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Suspect</source>
  <translation>Verdächtig</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Why</source>
  <translation>Grund</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Orthogonal survey</source>
  <translation>Orthogonalaufnahme</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Sketch</source>
  <translation>Skizze</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Setting out</source>
  <translation>Absteckung</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>New points</source>
  <translation>Neupunkte</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Not computed</source>
  <translation>Nicht berechnet</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Most failed checks meet at {ids}. Begin there.</source>
  <translation>Die meisten nicht bestandenen Kontrollen treffen sich bei {ids}. Beginnen Sie dort.</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Look for a misread tape, or an offset on the wrong side. Right is positive.</source>
  <translation>Suchen Sie nach einem Ablesefehler am Messband oder einer Ordinate auf der falschen Seite. Rechts ist positiv.</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Beyond the tolerance: {count} of {all} checks.</source>
  <translation>Über der Fehlergrenze: {count} von {all} Kontrollen.</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Nothing checks {ids}. Tape a front or a diagonal to each.</source>
  <translation>Diese Punkte sind nicht kontrolliert: {ids}. Messen Sie zu jedem ein Frontmaß oder eine Strebe.</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Only partly checked: {ids}. Tape a distance across the first.</source>
  <translation>Nur teilweise kontrolliert: {ids}. Messen Sie ein Spannmaß quer zum ersten.</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Points computed: {new}. To be set out: {out}. Checks passed: {checks}.</source>
  <translation>Berechnete Punkte: {new}. Abzustecken: {out}. Bestandene Kontrollen: {checks}.</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Offset</source>
  <translation>Ordinate</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Measuring lines, offsets and checks.</source>
  <translation>Messungslinien, Ordinaten und Kontrollen.</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Line length</source>
  <translation>Linienlänge</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Distance</source>
  <translation>Strecke</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Measured again</source>
  <translation>Erneut gemessen</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Check</source>
  <translation>Kontrolle</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Computed</source>
  <translation>Berechnet</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Difference</source>
  <translation>Differenz</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Tolerance</source>
  <translation>Fehlergrenze</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Toward</source>
  <translation>In Richtung</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Abscissa</source>
  <translation>Abszisse</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>To the left</source>
  <translation>Nach links</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>To the right</source>
  <translation>Nach rechts</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>East</source>
  <translation>Ost</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>North</source>
  <translation>Nord</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>sd east</source>
  <translation>Stdabw. Ost</translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>sd north</source>
  <translation>Stdabw. Nord</translation></message>
<message><location filename="../reports/page.py"/>
  <source>en</source>
  <translation>de</translation></message>
<message><location filename="../reports/page.py"/>
  <source>Input and processing</source>
  <translation>Eingabe und Verarbeitung</translation></message>
<message><location filename="../reports/page.py"/>
  <source>{shown} of {all} rows. The output layers hold them all.</source>
  <translation>{shown} von {all} Zeilen. Die Ausgabelayer enthalten alle.</translation></message>
<message><location filename="../reports/palette.py"/>
  <source>Weighted point</source>
  <translation>Gewichteter Punkt</translation></message>
<message><location filename="../reports/palette.py"/>
  <source>Datum point</source>
  <translation>Datumspunkt</translation></message>
<message><location filename="../reports/palette.py"/>
  <source>New point</source>
  <translation>Neupunkt</translation></message>
<message><location filename="../reports/palette.py"/>
  <source>Checked point</source>
  <translation>Kontrollierter Punkt</translation></message>
<message><location filename="../reports/palette.py"/>
  <source>Unchecked point</source>
  <translation>Nicht kontrollierter Punkt</translation></message>
<message><location filename="../reports/palette.py"/>
  <source>Weak point</source>
  <translation>Schwach bestimmter Punkt</translation></message>
<message><location filename="../reports/palette.py"/>
  <source>Suspect point</source>
  <translation>Verdächtiger Punkt</translation></message>
<message><location filename="../reports/palette.py"/>
  <source>Standard ellipse, enlarged {scale} times</source>
  <translation>Standardellipse, {scale}-fach vergrößert</translation></message>
<message><location filename="../reports/palette.py"/>
  <source>Unused</source>
  <translation>Nicht verwendet</translation></message>
<message><location filename="../reports/palette.py"/>
  <source>Passed</source>
  <translation>Bestanden</translation></message>
<message><location filename="../reports/palette.py"/>
  <source>Removed</source>
  <translation>Entfernt</translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Rule of 1912: 0.01·√(60F + 0.02F²), in ares</source>
  <translation>Regel von 1912: 0.01·√(60F + 0.02F²), in Ar</translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Rule of 1912, by exception: 1.5 times that</source>
  <translation>Regel von 1912, im Ausnahmefall: das 1.5-Fache</translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Own: a + b·√F + c·F, in m²</source>
  <translation>Eigene: a + b·√F + c·F, in m²</translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Own: √(a + b·F + c·F²), in m²</source>
  <translation>Eigene: √(a + b·F + c·F²), in m²</translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Parcels measured</source>
  <translation>Berechnete Flurstücke</translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Sum of grid areas [m²]</source>
  <translation>Summe der Abbildungsflächen [m²]</translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Sum of ground areas [m²]</source>
  <translation>Summe der Geländeflächen [m²]</translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Compared with the record</source>
  <translation>Mit der Buchfläche verglichen</translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Parcel</source>
  <translation>Flurstück</translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Grid area [m²]</source>
  <translation>Abbildungsfläche [m²]</translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>On the ellipsoid [m²]</source>
  <translation>Auf dem Ellipsoid [m²]</translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>On the ground [m²]</source>
  <translation>Im Gelände [m²]</translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>At height</source>
  <translation>In Höhe</translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Standard deviation [m²]</source>
  <translation>Standardabweichung [m²]</translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Recorded [m²]</source>
  <translation>Buchfläche [m²]</translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Difference [m²]</source>
  <translation>Differenz [m²]</translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Tolerance [m²]</source>
  <translation>Fehlergrenze [m²]</translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Not measured</source>
  <translation>Nicht berechnet</translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Areas</source>
  <translation>Flächen</translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>The grid area comes from the coordinates as they stand. The ground area is free of the projection's scale, and horizontal at the height shown.</source>
  <translation>Die Abbildungsfläche folgt aus den unveränderten Koordinaten. Die Geländefläche ist vom Maßstab der Projektion befreit und liegt waagerecht in der genannten Höhe.</translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Check the corners of {ids}, and whether the record is a grid or a ground area.</source>
  <translation>Prüfen Sie die Grenzpunkte von {ids} und ob die Buchfläche eine Abbildungs- oder eine Geländefläche ist.</translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Beyond the tolerance: {count} of {all} areas compared.</source>
  <translation>Über der Fehlergrenze: {count} von {all} verglichenen Flächen.</translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Not measured: {count} of {all} parcels.</source>
  <translation>Nicht berechnet: {count} von {all} Flurstücken.</translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>From suspect corners: {count} of {all} areas.</source>
  <translation>Aus verdächtigen Eckpunkten: {count} von {all} Flächen.</translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Every recorded area agrees. Compared: {count} of {all} parcels.</source>
  <translation>Alle Buchflächen stimmen. Verglichen: {count} von {all} Flurstücken.</translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Nothing checks these areas. To compare them, choose the recorded area.</source>
  <translation>Diese Flächen sind nicht kontrolliert. Wählen Sie für einen Vergleich die Buchfläche.</translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Every parcel is measured.</source>
  <translation>Alle Flurstücke sind berechnet.</translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>The parcels that were measured.</source>
  <translation>Die berechneten Flurstücke.</translation></message>
<message><location filename="../reports/points.py"/>
  <source>Standard deviations are a priori and one sigma, and include the stations' own. The misfit is the point's largest residual, as a length. A value fails if |w| exceeds {limit}.</source>
  <translation>Die Standardabweichungen gelten a priori und für ein Sigma und schließen die der Standpunkte ein. Die Abweichung ist die größte Verbesserung des Punktes, als Länge. Ein Wert besteht nicht, wenn |w| über {limit} liegt.</translation></message>
<message><location filename="../reports/points.py"/>
  <source>The sights, coloured by their tests.</source>
  <translation>Die Visuren, nach ihren Tests gefärbt.</translation></message>
<message><location filename="../reports/points.py"/>
  <source>Observations that fail</source>
  <translation>Beobachtungen, die den Test nicht bestehen</translation></message>
<message><location filename="../reports/points.py"/>
  <source>Per</source>
  <translation>Je</translation></message>
<message><location filename="../reports/points.py"/>
  <source>How far each value moves its station</source>
  <translation>Wie weit jeder Wert seinen Standpunkt verschiebt</translation></message>
<message><location filename="../reports/points.py"/>
  <source>Along the sight</source>
  <translation>Längs der Zielung</translation></message>
<message><location filename="../reports/points.py"/>
  <source>Across the sight</source>
  <translation>Quer zur Zielung</translation></message>
<message><location filename="../reports/points.py"/>
  <source>Scale of the Helmert fit [ppm]</source>
  <translation>Maßstab der Helmert-Transformation [ppm]</translation></message>
<message><location filename="../reports/points.py"/>
  <source>Where the station's readings put each point, minus where it is listed.</source>
  <translation>Lage jedes Punktes nach den Messwerten des Standpunkts, minus seine gegebene Lage.</translation></message>
<message><location filename="../reports/points.py"/>
  <source>Points computed: {found} of {all}. Suspect: {count}.</source>
  <translation>Berechnete Punkte: {found} von {all}. Verdächtig: {count}.</translation></message>
<message><location filename="../reports/points.py"/>
  <source>Do not use the suspect points yet. Check the rows named against the field book, and the known points' coordinates. Then correct them or switch them off (use = 0).</source>
  <translation>Verwenden Sie die verdächtigen Punkte noch nicht. Vergleichen Sie die genannten Zeilen mit dem Feldbuch, und prüfen Sie die Koordinaten der bekannten Punkte. Berichtigen Sie die Zeilen dann, oder schalten Sie sie aus (use = 0).</translation></message>
<message><location filename="../reports/points.py"/>
  <source>Points computed: {found} of {all}. Nothing checks them.</source>
  <translation>Berechnete Punkte: {found} von {all}. Es gibt keine Kontrolle.</translation></message>
<message><location filename="../reports/points.py"/>
  <source>Points computed: {found} of {all}. Unchecked: {count}.</source>
  <translation>Berechnete Punkte: {found} von {all}. Nicht kontrolliert: {count}.</translation></message>
<message><location filename="../reports/points.py"/>
  <source>Points computed: {found} of {all}. Every one passed its check.</source>
  <translation>Berechnete Punkte: {found} von {all}. Jeder hat seine Kontrolle bestanden.</translation></message>
<message><location filename="../reports/points.py"/>
  <source>A blunder would go unseen at: {ids}. Add a further sight to the point, or to a known point from its station.</source>
  <translation>Ein grober Fehler bliebe unbemerkt bei: {ids}. Ergänzen Sie eine weitere Visur zum Punkt oder von seinem Standpunkt zu einem bekannten Punkt.</translation></message>
<message><location filename="../reports/points.py"/>
  <source>Danger circle</source>
  <translation>Gefährlicher Kreis</translation></message>
<message><location filename="../reports/points.py"/>
  <source>Tape</source>
  <translation>Spannmaß</translation></message>
<message><location filename="../reports/points.py"/>
  <source>Tape that fails</source>
  <translation>Abweichendes Spannmaß</translation></message>
<message><location filename="../reports/points.py"/>
  <source>From row</source>
  <translation>Ab Zeile</translation></message>
<message><location filename="../reports/points.py"/>
  <source>Drift</source>
  <translation>Drift</translation></message>
<message><location filename="../reports/points.py"/>
  <source>Weighted station moved by</source>
  <translation>Gewichteter Standpunkt verschoben um</translation></message>
<message><location filename="../reports/points.py"/>
  <source>Taped</source>
  <translation>Gemessen</translation></message>
<message><location filename="../reports/sets.py"/>
  <source>Readings that disagree with their sight were left out of the means, in rows {rows}.</source>
  <translation>Ablesungen, die ihrer Visur widersprechen, wurden beim Mitteln weggelassen, in den Zeilen {rows}.</translation></message>
<message><location filename="../reports/sets.py"/>
  <source>The readings of {sights} have no majority, so the value is left blank. Switch the wrong row off (use = 0), or measure again.</source>
  <translation>Unter den Ablesungen von {sights} gibt es keine Mehrheit, der Wert bleibt daher leer. Schalten Sie die falsche Zeile aus (use = 0), oder messen Sie nach.</translation></message>
<message><location filename="../reports/sets.py"/>
  <source>The circle was taken as moved from rows {rows} on. Only the backsight shows it: check that it was the same target.</source>
  <translation>Der Teilkreis gilt ab den Zeilen {rows} als verstellt. Das zeigt nur der Anschlusspunkt: Prüfen Sie, ob es derselbe Zielpunkt war.</translation></message>
<message><location filename="../reports/sets.py"/>
  <source>The faces differ greatly at {stations}. Check the readings and the instrument.</source>
  <translation>Auf {stations} weichen die Fernrohrlagen stark voneinander ab. Prüfen Sie die Ablesungen und das Instrument.</translation></message>
<message><location filename="../reports/sets.py"/>
  <source>{pointings} pointings were reduced to {sights} sights.</source>
  <translation>{pointings} Zielungen wurden zu {sights} Visuren gemittelt.</translation></message>
<message><location filename="../reports/sets.py"/>
  <source>All readings agree. Next, run the adjustment.</source>
  <translation>Alle Ablesungen stimmen überein. Starten Sie als Nächstes die Ausgleichung.</translation></message>
<message><location filename="../reports/sets.py"/>
  <source>Rounds of angles</source>
  <translation>Richtungssätze</translation></message>
<message><location filename="../reports/sets.py"/>
  <source>Readings left out</source>
  <translation>Weggelassene Ablesungen</translation></message>
<message><location filename="../reports/sets.py"/>
  <source>Standard deviations are those of one reading. They show the scatter only: centring and refraction repeat from round to round.</source>
  <translation>Die Standardabweichungen gelten für eine Ablesung. Sie zeigen nur die Streuung: Zentrierung und Refraktion wiederholen sich von Satz zu Satz.</translation></message>
<message><location filename="../reports/sets.py"/>
  <source>Means</source>
  <translation>Mittel</translation></message>
<message><location filename="../reports/sets.py"/>
  <source>Round</source>
  <translation>Satz</translation></message>
<message><location filename="../reports/sets.py"/>
  <source>Face</source>
  <translation>Fernrohrlage</translation></message>
<message><location filename="../reports/sets.py"/>
  <source>{column} off by [{unit}]</source>
  <translation>Abweichung {column} [{unit}]</translation></message>
<message><location filename="../reports/sets.py"/>
  <source>Rounds</source>
  <translation>Sätze</translation></message>
<message><location filename="../reports/sets.py"/>
  <source>Collimation [{unit}]</source>
  <translation>Zielachsenfehler [{unit}]</translation></message>
<message><location filename="../reports/sets.py"/>
  <source>Index error [{unit}]</source>
  <translation>Indexfehler [{unit}]</translation></message>
<message><location filename="../reports/sets.py"/>
  <source>sd direction [{unit}]</source>
  <translation>Stdabw. Richtung [{unit}]</translation></message>
<message><location filename="../reports/sets.py"/>
  <source>sd angle [{unit}]</source>
  <translation>Stdabw. Winkel [{unit}]</translation></message>
<message><location filename="../reports/sets.py"/>
  <source>sd zenith [{unit}]</source>
  <translation>Stdabw. Zenitwinkel [{unit}]</translation></message>
<message><location filename="../reports/sets.py"/>
  <source>sd distance [mm]</source>
  <translation>Stdabw. Strecke [mm]</translation></message>
<message><location filename="../reports/sets.py"/>
  <source>Angle</source>
  <translation>Winkel</translation></message>
<message><location filename="../reports/sets.py"/>
  <source>Azimuth</source>
  <translation>Azimut</translation></message>
<message><location filename="../reports/sets.py"/>
  <source>Zenith</source>
  <translation>Zenitwinkel</translation></message>
<message><location filename="../reports/sets.py"/>
  <source>Slope distance</source>
  <translation>Schrägstrecke</translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>{shown} of {all} sheets. The output layer has them all.</source>
  <translation>{shown} von {all} Absteckblättern. Der Ausgabelayer enthält alle.</translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>A residual is what will remain of new − old on the mark. sd is that of the difference, and r the share of an error that shows in its own residual. Rows count in the new table.</source>
  <translation>Die Verbesserung ist das, was auf dem gesuchten Punkt von neu − alt übrig bleibt. Die Standardabweichung ist die der Differenz, und r ist der Teil eines Fehlers, der sich in der eigenen Verbesserung zeigt. Die Zeilen zählen in der neuen Tabelle.</translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Re-establishment: {source}</source>
  <translation>Wiederherstellung: {source}</translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Old and new observations</source>
  <translation>Alte und neue Beobachtungen</translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Do not set out {ids} yet. Measure the values named again, and see whether a neighbour has been disturbed.</source>
  <translation>Stecken Sie {ids} noch nicht ab. Messen Sie die genannten Werte nach, und prüfen Sie, ob ein Nachbarpunkt verändert wurde.</translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Old and new observations disagree.</source>
  <translation>Alte und neue Beobachtungen widersprechen einander.</translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Set out each mark by its sheet, then repeat the old observations on it.</source>
  <translation>Stecken Sie jeden Punkt nach seinem Absteckblatt ab, und wiederholen Sie dann auf ihm die alten Beobachtungen.</translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Marks ready to set out: {found} of {all}.</source>
  <translation>Zur Absteckung bereite Punkte: {found} von {all}.</translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>1. Stand on</source>
  <translation>1. Aufstellen auf</translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>the trial point of {id}</source>
  <translation>dem Hilfspunkt von {id}</translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>2. Sight</source>
  <translation>2. Anzielen</translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>3. Turn clockwise by</source>
  <translation>3. Im Uhrzeigersinn drehen um</translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>4. Measure, level</source>
  <translation>4. Waagerecht abmessen</translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Precision along that line</source>
  <translation>Genauigkeit längs dieser Linie</translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Precision across it</source>
  <translation>Genauigkeit quer dazu</translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Shift east</source>
  <translation>Verschiebung Ost</translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Shift north</source>
  <translation>Verschiebung Nord</translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Bearing of the shift</source>
  <translation>Richtungswinkel der Verschiebung</translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Error of the best angle's difference</source>
  <translation>Fehler der Differenz des besten Winkels</translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Turn clockwise by</source>
  <translation>Im Uhrzeigersinn drehen um</translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Circle reading, as last set up</source>
  <translation>Kreisablesung, wie zuletzt aufgestellt</translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Around the trial point, with the sights cut short.</source>
  <translation>Umgebung des Hilfspunkts, mit gekürzten Visuren.</translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Setting out {id}</source>
  <translation>Absteckung von {id}</translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Turn</source>
  <translation>Drehung</translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Standard ellipse</source>
  <translation>Standardellipse</translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Trial point</source>
  <translation>Hilfspunkt</translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Mark</source>
  <translation>Gesuchter Punkt</translation></message>
<message><location filename="../reports/stereo.py"/>
  <source>A depth error of {error} at a depth of {depth} needs a base of {needed}. This one is {base}.</source>
  <translation>Ein Tiefenfehler von {error} in einer Tiefe von {depth} erfordert eine Basis von {needed}. Die vorhandene misst {base}.</translation></message>
<message><location filename="../reports/stereo.py"/>
  <source>Depth</source>
  <translation>Tiefe</translation></message>
<message><location filename="../reports/stereo.py"/>
  <source>Depth error with this base</source>
  <translation>Tiefenfehler mit dieser Basis</translation></message>
<message><location filename="../reports/stereo.py"/>
  <source>Base for the wanted error</source>
  <translation>Basis für den gewünschten Fehler</translation></message>
<message><location filename="../reports/stereo.py"/>
  <source>Left station</source>
  <translation>Linker Standpunkt</translation></message>
<message><location filename="../reports/stereo.py"/>
  <source>Right station</source>
  <translation>Rechter Standpunkt</translation></message>
<message><location filename="../reports/stereo.py"/>
  <source>Focal length</source>
  <translation>Brennweite</translation></message>
<message><location filename="../reports/stereo.py"/>
  <source>Standard deviation of a parallax</source>
  <translation>Standardabweichung einer Parallaxe</translation></message>
<message><location filename="../reports/stereo.py"/>
  <source>Swing</source>
  <translation>Verschwenkung</translation></message>
<message><location filename="../reports/stereo.py"/>
  <source>Convergence</source>
  <translation>Konvergenz</translation></message>
<message><location filename="../reports/stereo.py"/>
  <source>Base and depth error</source>
  <translation>Basis und Tiefenfehler</translation></message>
<message><location filename="../reports/tables.py"/>
  <source>Role</source>
  <translation>Rolle</translation></message>
<message><location filename="../reports/tables.py"/>
  <source>sd height</source>
  <translation>Stdabw. Höhe</translation></message>
<message><location filename="../reports/tables.py"/>
  <source>Semi-major</source>
  <translation>Große Halbachse</translation></message>
<message><location filename="../reports/tables.py"/>
  <source>Semi-minor</source>
  <translation>Kleine Halbachse</translation></message>
<message><location filename="../reports/tables.py"/>
  <source>Cut</source>
  <translation>Schnittwinkel</translation></message>
<message><location filename="../reports/tables.py"/>
  <source>From the danger circle</source>
  <translation>Abstand vom gefährlichen Kreis</translation></message>
<message><location filename="../reports/tables.py"/>
  <source>Method</source>
  <translation>Verfahren</translation></message>
<message><location filename="../reports/tables.py"/>
  <source>Old</source>
  <translation>Alt</translation></message>
<message><location filename="../reports/tables.py"/>
  <source>New</source>
  <translation>Neu</translation></message>
<message><location filename="../reports/tables.py"/>
  <source>New − old</source>
  <translation>Neu − alt</translation></message>
<message><location filename="../reports/tables.py"/>
  <source>Residual</source>
  <translation>Verbes­serung</translation></message>
<message><location filename="../reports/tables.py"/>
  <source>MDB</source>
  <translation>MDB</translation></message>
<message><location filename="../reports/tables.py"/>
  <source>Unit</source>
  <translation>Einheit</translation></message>
<message><location filename="../reports/tables.py"/>
  <source>Reason</source>
  <translation>Grund</translation></message>
<message><location filename="../reports/tables.py"/>
  <source>Points that are not determined</source>
  <translation>Nicht bestimmte Punkte</translation></message>
<message><location filename="../reports/tables.py"/>
  <source>The weakest point is {id}, with a standard deviation of {size}.</source>
  <translation>Der schwächste Punkt ist {id}, mit einer Standardabweichung von {size}.</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>No partner</source>
  <translation>Ohne Gegenstück</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Agrees</source>
  <translation>Passt</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Left out</source>
  <translation>Weggelassen</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Fitted transformation</source>
  <translation>Berechnete Transformation</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Accuracy</source>
  <translation>Genauigkeit</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Comparison of models</source>
  <translation>Vergleich der Modelle</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Parameters</source>
  <translation>Parameter</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Identical points</source>
  <translation>Identische Punkte</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Points without a partner</source>
  <translation>Punkte ohne Gegenstück</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Do not use this transformation yet: some identical points seem wrong.</source>
  <translation>Verwenden Sie diese Transformation noch nicht: Einige identische Punkte scheinen falsch zu sein.</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>The transformation is fitted, but nothing checks it.</source>
  <translation>Die Transformation ist berechnet, aber nicht kontrolliert.</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Expect an error of about {error} mm at a new point.</source>
  <translation>Rechnen Sie bei einem Neupunkt mit einem Fehler von etwa {error} mm.</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>If that is accurate enough, go on with “Apply a transformation”.</source>
  <translation>Ist das genau genug, fahren Sie mit „Transformation anwenden“ fort.</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Error of a new point, root mean square</source>
  <translation>Fehler eines Neupunkts, quadratisches Mittel</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>95 % of the errors are under</source>
  <translation>95 % der Fehler liegen unter</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Largest error</source>
  <translation>Größter Fehler</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Standard deviation of a coordinate, model alone</source>
  <translation>Standardabweichung einer Koordinate, nur Modell</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Largest remainder at an identical point</source>
  <translation>Größter Rest in einem identischen Punkt</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>{used} of {all}</source>
  <translation>{used} von {all}</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Mirrored</source>
  <translation>Gespiegelt</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Identical points used</source>
  <translation>Verwendete identische Punkte</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>The errors come from transforming each identical point as if it were new, with the others alone. They include the errors of its own coordinates, and hold only inside the identical points.</source>
  <translation>Die Fehler ergeben sich, indem jeder identische Punkt wie ein Neupunkt allein mit den übrigen transformiert wird. Sie enthalten die Fehler seiner eigenen Koordinaten und gelten nur im Gebiet der identischen Punkte.</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Area covered</source>
  <translation>Abgedecktes Gebiet</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>From the given position to where the model alone puts it, enlarged {scale:.0f} times. Arrows are cut at a third of the map.</source>
  <translation>Von der gegebenen Lage zu der aus dem Modell allein, {scale:.0f}-fach vergrößert. Die Pfeile sind auf ein Drittel der Karte begrenzt.</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>used</source>
  <translation>verwendet</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>unsteady between the points</source>
  <translation>unruhig zwischen den Punkten</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Residual (mm)</source>
  <translation>Restklaffe (mm)</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Leave-one-out error (mm)</source>
  <translation>Fehler der Kreuzvalidierung (mm)</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Remark</source>
  <translation>Bemerkung</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Root mean squares, without suspect points and before the residuals are distributed. More unknowns always lower the residual. Automatic therefore goes by the leave-one-out error, and takes a richer model only if it is clearly better.</source>
  <translation>Quadratische Mittel, ohne verdächtige Punkte und vor der Verteilung der Restklaffen. Mehr Unbekannte verkleinern die Restklaffen immer. „Automatisch“ richtet sich daher nach dem Fehler der Kreuzvalidierung und wählt ein aufwendigeres Modell nur, wenn es deutlich besser ist.</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Centre, old east</source>
  <translation>Zentrum, Ost alt</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Centre, old north</source>
  <translation>Zentrum, Nord alt</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Centre, new east</source>
  <translation>Zentrum, Ost neu</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Centre, new north</source>
  <translation>Zentrum, Nord neu</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Scale factor</source>
  <translation>Maßstabsfaktor</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>At the centre</source>
  <translation>Im Zentrum</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Value</source>
  <translation>Wert</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Term</source>
  <translation>Glied</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>New east</source>
  <translation>Ost neu</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>New north</source>
  <translation>Nord neu</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Standard deviation</source>
  <translation>Standardabweichung</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>The model is the sum of these terms, where x and y are the old east and north less the centre, divided by {radius}. Precisions are one standard deviation, and take the residuals as independent errors.</source>
  <translation>Das Modell ist die Summe dieser Glieder. Dabei sind x und y die alten Ost- und Nordwerte abzüglich des Zentrums, geteilt durch {radius}. Die Genauigkeiten sind einfache Standardabweichungen und fassen die Restklaffen als unabhängige Fehler auf.</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Residual east (mm)</source>
  <translation>Restklaffe Ost (mm)</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Residual north (mm)</source>
  <translation>Restklaffe Nord (mm)</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Remainder (mm)</source>
  <translation>Rest (mm)</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Misfit (mm)</source>
  <translation>Abweichung (mm)</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Test</source>
  <translation>Test</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>The worst first. The residual is the model's result minus the given coordinate, and the remainder is what is left of it after the distribution. The misfit is the distance from where the other sound points put this one. It is suspect if its test is above 1 and it exceeds the tolerance.</source>
  <translation>Die schlechtesten zuerst. Die Restklaffe ist das Ergebnis des Modells minus die gegebene Koordinate, der Rest das, was nach der Verteilung davon bleibt. Die Abweichung ist der Abstand von der Lage, die sich aus den übrigen brauchbaren Punkten ergibt. Ein Punkt ist verdächtig, wenn sein Test über 1 und seine Abweichung über der Fehlergrenze liegt.</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>No new coordinates: {ids}</source>
  <translation>Keine neuen Koordinaten: {ids}</translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>No old coordinates: {ids}</source>
  <translation>Keine alten Koordinaten: {ids}</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Distribution</source>
  <translation>Verteilung</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Orientation</source>
  <translation>Orientierung</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Traverses: {source}</source>
  <translation>Polygonzüge: {source}</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>The traverses, by their closure.</source>
  <translation>Die Polygonzüge, nach ihrem Abschluss gefärbt.</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Further values, as checks</source>
  <translation>Weitere Werte, als Kontrollen</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Do not use the points marked as suspect yet. Check the value named against the field book, and measure it again if the book is right.</source>
  <translation>Verwenden Sie die als verdächtig markierten Punkte noch nicht. Vergleichen Sie den genannten Wert mit dem Feldbuch, und messen Sie ihn nach, wenn das Feldbuch stimmt.</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Carry the traverse on to a known point, or back to its start.</source>
  <translation>Führen Sie den Zug bis zu einem bekannten Punkt weiter oder zu seinem Anfang zurück.</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Within tolerance, with warnings.</source>
  <translation>Innerhalb der Fehlergrenzen, mit Warnungen.</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Within tolerance.</source>
  <translation>Innerhalb der Fehlergrenzen.</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>No tolerances were given, so each is three times the misclosure's standard deviation.</source>
  <translation>Da keine Fehlergrenzen angegeben sind, gilt jeweils die dreifache Standardabweichung des Abschlussfehlers.</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Side shots, which nothing checks: {count}.</source>
  <translation>Nicht kontrollierte Polarpunkte: {count}.</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Failed: a traverse exceeds its tolerance.</source>
  <translation>Nicht bestanden: Ein Polygonzug überschreitet seine Fehlergrenze.</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Side shot</source>
  <translation>Polarpunkt</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Route</source>
  <translation>Zugverlauf</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Angular</source>
  <translation>Winkel</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Along</source>
  <translation>Längs</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Across</source>
  <translation>Quer</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Linear</source>
  <translation>Linear</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Ratio</source>
  <translation>Verhältnis</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>A misclosure is as measured minus as known. Along and across (to the right) refer to the line from the start to the end or, in a loop, to the farthest station.</source>
  <translation>Abschlussfehler gelten im Sinn „Ist minus Soll“. Längs und quer (nach rechts) beziehen sich auf die Linie vom Anfang zum Ende, bei einem Ringpolygon zum fernsten Standpunkt.</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Misclosure</source>
  <translation>Abschlussfehler</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Found</source>
  <translation>Ermittelt</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Allowed</source>
  <translation>Zulässig</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Grid distance</source>
  <translation>Reduzierte Strecke</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>v east</source>
  <translation>v Ost</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>v north</source>
  <translation>v Nord</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Final bearing</source>
  <translation>Endgültiger Richtungswinkel</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Traverse {number}: {kind}</source>
  <translation>Polygonzug {number}: {kind}</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>A loop checks neither its orientation nor the scale of its distances.</source>
  <translation>Ein Ringpolygon kontrolliert weder seine Orientierung noch den Maßstab seiner Strecken.</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Only the distance between its ends checks it. In a straight traverse a wrong angle hardly shows.</source>
  <translation>Nur der Abstand seiner Enden kontrolliert den Zug. In einem gestreckten Zug zeigt sich ein falscher Winkel kaum.</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Nothing checks it, and nothing was distributed.</source>
  <translation>Der Zug ist nicht kontrolliert, und es wurde nichts verteilt.</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Each of {count} angles is corrected by {size}.</source>
  <translation>Jeder der {count} Winkel wird um {size} verbessert.</translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Computed minus measured</source>
  <translation>Berechnet minus gemessen</translation></message>
</context>
</TS>
