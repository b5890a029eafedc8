<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
  <context>
    <name>Lamina</name>
    <message>
      <location filename="../core_ext/curves/fitting.py" />
      <source>Smoothing</source>
      <translation>Glättung</translation>
    </message>
    <message>
      <location filename="../core_ext/curves/fitting.py" />
      <source>Knots</source>
      <translation>Knoten</translation>
    </message>
    <message>
      <location filename="../core_ext/curves/fitting.py" />
      <source>Neighbours</source>
      <translation>Nachbarn</translation>
    </message>
    <message>
      <location filename="../core_ext/curves/fitting.py" />
      <source>ENDS belongs to the cubic spline with chosen ends. Choose that curve.</source>
      <translation>ENDS gehört zum kubischen Spline mit gewählten Enden. Wählen Sie diese Kurve.</translation>
    </message>
    <message>
      <location filename="../core_ext/curves/fitting.py" />
      <source>Given slopes or curvatures (ENDS) go with AT_START or AT_END. Give both, or neither.</source>
      <translation>Vorgegebene Steigungen oder Krümmungen (ENDS) gehören mit AT_START oder AT_END zusammen. Geben Sie beides an oder keines.</translation>
    </message>
    <message>
      <location filename="../core_ext/curves/fitting.py" />
      <source>This curve does not take slopes. Choose a Hermite curve, or clear the slopes.</source>
      <translation>Diese Kurve nimmt keine Steigungen. Wählen Sie eine Hermite-Kurve oder entfernen Sie die Steigungen.</translation>
    </message>
    <message>
      <location filename="../core_ext/curves/fitting.py" />
      <source>This curve needs points at {needed} distances along the line, and has {count}. Widen the search distance, or choose a simpler curve.</source>
      <translation>Diese Kurve braucht Punkte an {needed} Stellen entlang der Linie und hat {count}. Vergrößern Sie den Suchabstand oder wählen Sie eine einfachere Kurve.</translation>
    </message>
    <message>
      <location filename="../core_ext/curves/hermite.py" />
      <source>One polynomial takes at most {limit} values and slopes, not {count}. Use the piecewise cubic.</source>
      <translation>Ein einzelnes Polynom nimmt höchstens {limit} Werte und Steigungen, nicht {count}. Verwenden Sie die stückweise kubische Kurve.</translation>
    </message>
    <message>
      <location filename="../core_ext/curves/profile.py" />
      <source>Search distance</source>
      <translation>Suchabstand</translation>
    </message>
    <message>
      <location filename="../core_ext/curves/profile.py" />
      <source>Step</source>
      <translation>Schrittweite</translation>
    </message>
    <message>
      <location filename="../core_ext/curves/profile.py" />
      <source>There would be over {limit:,} stations. Give a larger step.</source>
      <translation>Es wären über {limit:,} Stationen. Geben Sie eine größere Schrittweite an.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/array_input.py" />
      <source>'{name}' must be an array of real numbers, with rows of equal length ({reason}).</source>
      <translation>'{name}' muss ein Array reeller Zahlen mit gleich langen Zeilen sein ({reason}).</translation>
    </message>
    <message>
      <location filename="../core_ext/data/array_input.py" />
      <source>The points must have the shape (n, {dimension}), one row for each, but have the shape {shape}.</source>
      <translation>Die Punkte müssen die Form (n, {dimension}) haben, eine Zeile je Punkt, haben aber die Form {shape}.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/array_input.py" />
      <source>Give one row of covariates for each point.</source>
      <translation>Geben Sie für jeden Punkt eine Zeile Kovariablen an.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/geo_interface.py" />
      <source>The mask must be made of polygons, but holds a {kind}.</source>
      <translation>Die Maske muss aus Polygonen bestehen, enthält aber den Typ {kind}.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/geo_interface.py" />
      <source>A barrier must be a line or a polygon, not a {kind}.</source>
      <translation>Eine Barriere muss eine Linie oder ein Polygon sein, nicht vom Typ {kind}.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/geo_interface.py" />
      <source>This is not a GeoJSON geometry, feature or collection: {text}</source>
      <translation>Das ist weder eine Geometrie noch ein Objekt oder eine Sammlung in GeoJSON: {text}</translation>
    </message>
    <message>
      <location filename="../core_ext/data/grid.py" />
      <source>The extent has no area. Give a larger one, or leave it empty.</source>
      <translation>Die Ausdehnung hat keine Fläche. Geben Sie eine größere an oder lassen Sie sie leer.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/grid.py" />
      <source>The pixel size must be greater than 0. Leave it empty to have one chosen.</source>
      <translation>Die Pixelgröße muss größer als 0 sein. Lassen Sie sie leer, damit sie gewählt wird.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/grid.py" />
      <source>The raster would have {columns:.0f} x {rows:.0f} cells, past the limit of {limit:,}. Use a larger pixel size or a smaller extent.</source>
      <translation>Das Raster hätte {columns:.0f} x {rows:.0f} Zellen, mehr als die Grenze von {limit:,}. Verwenden Sie größere Pixel oder eine kleinere Ausdehnung.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/line_samples.py" />
      <source>Spacing along the lines</source>
      <translation>Abstand entlang der Linien</translation>
    </message>
    <message>
      <location filename="../core_ext/data/line_samples.py" />
      <source>The lines would give over {limit:,} points. Use a larger spacing along the lines.</source>
      <translation>Die Linien ergäben über {limit:,} Punkte. Verwenden Sie einen größeren Abstand entlang der Linien.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/polyline.py" />
      <source>A line has no length. Remove it.</source>
      <translation>Eine Linie hat keine Länge. Entfernen Sie sie.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/samples.py" />
      <source>Give one row of coordinates, one value and one weight for each point. The shapes are {shapes}.</source>
      <translation>Geben Sie für jeden Punkt eine Zeile Koordinaten, einen Wert und ein Gewicht an. Die Formen sind {shapes}.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/samples.py" />
      <source>Some coordinates, values or weights are NaN or infinite. Leave those points out.</source>
      <translation>Einige Koordinaten, Werte oder Gewichte sind NaN oder unendlich. Lassen Sie diese Punkte weg.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/samples.py" />
      <source>Some weights are zero or negative. Leave those points out, or correct them.</source>
      <translation>Einige Gewichte sind null oder negativ. Lassen Sie diese Punkte weg oder korrigieren Sie sie.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/samples.py" />
      <source>Too few points: {count} usable, and a surface needs at least {needed}. Add more points.</source>
      <translation>Zu wenige Punkte: {count} sind brauchbar, und eine Oberfläche braucht mindestens {needed}. Fügen Sie Punkte hinzu.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/samples.py" />
      <source>All the points are at one place. Check the coordinates, or add points elsewhere.</source>
      <translation>Alle Punkte liegen am selben Ort. Prüfen Sie die Koordinaten oder fügen Sie anderswo Punkte hinzu.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/samples.py" />
      <source>All the points lie on one line (they are collinear), so the slope across it is unknown. Add points off the line, or use 'Fit a curve along a line'.</source>
      <translation>Alle Punkte liegen auf einer Geraden (sie sind kollinear), daher ist die Neigung quer dazu unbekannt. Fügen Sie Punkte abseits der Geraden hinzu oder verwenden Sie „Kurve entlang einer Linie anpassen“.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/samples.py" />
      <source>All the points lie in one plane, so they span no volume. Add points off it.</source>
      <translation>Alle Punkte liegen in einer Ebene und spannen kein Volumen auf. Fügen Sie Punkte außerhalb hinzu.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/slopes.py" />
      <source>Give one row of two coordinates and one row of two slopes for each measured slope.</source>
      <translation>Geben Sie für jede gemessene Neigung eine Zeile mit zwei Koordinaten und eine mit zwei Steigungen an.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/slopes.py" />
      <source>There are no slopes, or some are NaN or infinite. Leave those out.</source>
      <translation>Es gibt keine Neigungen, oder einige sind NaN oder unendlich. Lassen Sie diese weg.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/slopes.py" />
      <source>{count} dips are not used, because no value was measured at their places.</source>
      <translation>{count} Fallwinkel werden nicht verwendet, weil an ihren Orten kein Wert gemessen wurde.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/transform.py" />
      <source>{count} values cannot be transformed (the lowest is {lowest:g}): a logarithm needs values above 0, and a square root 0 or more. Choose another transform, or leave those points out.</source>
      <translation>{count} Werte lassen sich nicht transformieren (der kleinste ist {lowest:g}): Ein Logarithmus braucht Werte über 0, eine Quadratwurzel mindestens 0. Wählen Sie eine andere Transformation oder lassen Sie diese Punkte weg.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/window.py" />
      <source>A mask must be a Window or have __geo_interface__, and this is a {kind}. For rings of coordinates, use Window.from_polygons.</source>
      <translation>Eine Maske muss ein Window sein oder __geo_interface__ haben; diese ist vom Typ {kind}. Verwenden Sie für Ringe aus Koordinaten Window.from_polygons.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/window.py" />
      <source>The mask has coordinates that are NaN or infinite. Check its CRS.</source>
      <translation>Die Maske hat Koordinaten, die NaN oder unendlich sind. Prüfen Sie ihr KBS.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/window.py" />
      <source>The mask has no area. Choose a layer of polygons, or leave the mask empty.</source>
      <translation>Die Maske hat keine Fläche. Wählen Sie einen Polygonlayer oder lassen Sie die Maske leer.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/window.py" />
      <source>The mask's polygons overlap, share an edge or cross themselves. Dissolve them first, or install Shapely 2 to have that done.</source>
      <translation>Die Polygone der Maske überlappen sich, teilen eine Kante oder schneiden sich selbst. Lösen Sie sie zuerst auf, oder installieren Sie Shapely 2, damit das automatisch geschieht.</translation>
    </message>
    <message>
      <location filename="../core_ext/derived/contours.py" />
      <source>The surface runs from {low:g} to {high:g}, which needs over {limit} contour levels. Use a larger contour interval (CONTOUR_INTERVAL), or leave it empty.</source>
      <translation>Die Oberfläche reicht von {low:g} bis {high:g}, was über {limit} Isolinienniveaus erfordert. Verwenden Sie ein größeres Isolinienintervall (CONTOUR_INTERVAL) oder lassen Sie es leer.</translation>
    </message>
    <message>
      <location filename="../core_ext/geometry/cut_cells/cutting.py" />
      <source>The mask's rings cross or overlap. Repair it with 'Fix geometries', then 'Dissolve'.</source>
      <translation>Die Ringe der Maske kreuzen oder überlappen sich. Reparieren Sie sie mit „Geometrien reparieren“ und dann „Auflösen“.</translation>
    </message>
    <message>
      <location filename="../core_ext/geometry/cut_cells/walls.py" />
      <source>The barriers or the mask's holes are too tangled. Simplify them, or remove repeated lines.</source>
      <translation>Die Barrieren oder die Löcher der Maske sind zu verschlungen. Vereinfachen Sie sie oder entfernen Sie doppelte Linien.</translation>
    </message>
    <message>
      <location filename="../core_ext/geometry/delaunay.py" />
      <source>The points form no triangle. Give at least three that are not on one line.</source>
      <translation>Die Punkte bilden kein Dreieck. Geben Sie mindestens drei an, die nicht auf einer Geraden liegen.</translation>
    </message>
    <message>
      <location filename="../core_ext/geometry/nearest.py" />
      <source>This method takes at most {neighbours:,} neighbours, or all of at most {points:,} points. Give fewer neighbours, or leave them empty.</source>
      <translation>Diese Methode nimmt höchstens {neighbours:,} Nachbarn oder alle von höchstens {points:,} Punkten. Geben Sie weniger Nachbarn an oder lassen Sie das Feld leer.</translation>
    </message>
    <message>
      <location filename="../core_ext/kernels/__init__.py" />
      <source>This method needs Lamina's compiled kernels, because '{name}' has no twin.</source>
      <translation>Diese Methode braucht Laminas kompilierte Rechenkerne, weil '{name}' kein Gegenstück in Python hat.</translation>
    </message>
    <message>
      <location filename="../core_ext/kernels/__init__.py" />
      <source>Running without compiled kernels: the results are the same, but slower.</source>
      <translation>Ausführung ohne kompilierte Rechenkerne: Die Ergebnisse sind gleich, dauern aber länger.</translation>
    </message>
    <message>
      <location filename="../core_ext/kernels/__init__.py" />
      <source>They are switched off. Remove LAMINA_KERNELS from the environment.</source>
      <translation>Sie sind abgeschaltet. Entfernen Sie LAMINA_KERNELS aus der Umgebung.</translation>
    </message>
    <message>
      <location filename="../core_ext/kernels/loading.py" />
      <source>A kernel did not load ({error}).</source>
      <translation>Ein Rechenkern wurde nicht geladen ({error}).</translation>
    </message>
    <message>
      <location filename="../core_ext/kernels/loading.py" />
      <source>This zip has no working kernels for {platform}. Upgrade QGIS, or build them as docs/install.md in the plugin's folder describes.</source>
      <translation>Dieses ZIP hat keine funktionierenden Rechenkerne für {platform}. Aktualisieren Sie QGIS oder kompilieren Sie sie, wie es docs/install.md im Ordner der Erweiterung beschreibt.</translation>
    </message>
    <message>
      <location filename="../core_ext/kernels/loading.py" />
      <source>For the fast build, install lamina-all.zip by Plugins &gt; Manage and Install Plugins &gt; Install from ZIP. 'make zip-all' builds it from the source; see docs/install.md in the plugin's folder.</source>
      <translation>Für die schnelle Version installieren Sie lamina-all.zip über Erweiterungen &gt; Erweiterungen verwalten und installieren &gt; Aus ZIP installieren. 'make zip-all' erzeugt es aus dem Quelltext; siehe docs/install.md im Ordner der Erweiterung.</translation>
    </message>
    <message>
      <location filename="../core_ext/kernels/loading.py" />
      <source>Lamina was upgraded. Restart QGIS to load the new kernels.</source>
      <translation>Lamina wurde aktualisiert. Starten Sie QGIS neu, um die neuen Rechenkerne zu laden.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_element/boundary.py" />
      <source>The boundary function has no value at some places within two cells of the edge, or one that the transform does not accept. Define it a little beyond the mask.</source>
      <translation>Die Randfunktion hat an einigen Stellen bis zwei Zellen vom Rand keinen Wert, oder einen, der nicht zur Transformation passt. Definieren Sie sie etwas über die Maske hinaus.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_element/crowding.py" />
      <source>The mesh is too coarse where the points are densest, and loses detail of about {detail:.2g} there.</source>
      <translation>Das Netz ist dort zu grob, wo die Punkte am dichtesten liegen, und verliert dort Details von etwa {detail:.2g}.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_element/crowding.py" />
      <source>Give a MESH_SIZE near {size:.2g}.</source>
      <translation>Geben Sie für MESH_SIZE etwa {size:.2g} an.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_element/crowding.py" />
      <source>No mesh allowed is fine enough. Use 'Smooth surface' or 'Natural neighbour spline'.</source>
      <translation>Kein zulässiges Netz ist fein genug. Verwenden Sie „Glatte Oberfläche“ oder „Spline natürlicher Nachbarn“.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_element/crowding.py" />
      <source>No mesh allowed is fine enough. Set METHOD to 'Radial basis', or fit the dense part by itself.</source>
      <translation>Kein zulässiges Netz ist fein genug. Setzen Sie METHOD auf „Radiale Basis“ oder passen Sie den dichten Teil getrennt an.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_element/domain.py" />
      <source>The mesh would have more than {limit:,} nodes. Use a mesh size of {size:.3g} or more.</source>
      <translation>Das Netz hätte mehr als {limit:,} Knoten. Verwenden Sie eine Maschenweite von mindestens {size:.3g}.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_element/domain.py" />
      <source>Use a larger mesh size.</source>
      <translation>Verwenden Sie eine größere Maschenweite.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_element/method.py" />
      <source>Mesh size</source>
      <translation>Maschenweite</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_element/method.py" />
      <source>The boundary value must be a finite number that the transform accepts.</source>
      <translation>Der Randwert muss eine endliche Zahl sein, die zur Transformation passt.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_element/method.py" />
      <source>The boundary value was not used. Set the boundary to 'Fixed value'.</source>
      <translation>Der Randwert wurde nicht verwendet. Setzen Sie den Rand auf „Fester Wert“.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_element/method.py" />
      <source>This mesh cannot come closer to the points than an RMSE of {rmse:.3g}. Use a smaller mesh size, or some smoothing.</source>
      <translation>Dieses Netz kommt den Punkten nicht näher als bis zu einem RMSE von {rmse:.3g}. Verwenden Sie eine kleinere Maschenweite oder etwas Glättung.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_element/method.py" />
      <source>No smoothing meets the target, so the nearest was used.</source>
      <translation>Keine Glättung erreicht das Ziel, daher wurde die nächstliegende verwendet.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_element/method.py" />
      <source>A boundary function sets the edge by itself. Clear BOUNDARY and BOUNDARY_VALUE.</source>
      <translation>Eine Randfunktion legt den Rand allein fest. Leeren Sie BOUNDARY und BOUNDARY_VALUE.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_element/plate.py" />
      <source>Every node of the mesh is on the fixed boundary. Use a smaller mesh size.</source>
      <translation>Jeder Knoten des Netzes liegt auf dem festen Rand. Verwenden Sie eine kleinere Maschenweite.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_window/method.py" />
      <source>The number of terms must be from 0 to {limit}.</source>
      <translation>Die Anzahl der Terme muss zwischen 0 und {limit} liegen.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_window/method.py" />
      <source>Target roughness</source>
      <translation>Zielrauheit</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_window/method.py" />
      <source>Give only one of SMOOTHING, TARGET_RMSE and TARGET_ROUGHNESS.</source>
      <translation>Geben Sie nur eines von SMOOTHING, TARGET_RMSE und TARGET_ROUGHNESS an.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_window/method.py" />
      <source>Thin the points, or use 'Smooth surface'.</source>
      <translation>Dünnen Sie die Punkte aus oder verwenden Sie „Glatte Oberfläche“.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_window/method.py" />
      <source>Chose a series of {count} terms.</source>
      <translation>Eine Reihe mit {count} Termen wurde gewählt.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_window/method.py" />
      <source>Some terms repeat others to within rounding in this mask, and were left out.</source>
      <translation>Einige Terme gleichen in dieser Maske bis auf Rundung anderen und wurden weggelassen.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_window/method.py" />
      <source>The mask has holes. The series cannot converge around them, so values leak across. Use 'Smooth surface' (lamina:smoothsurface).</source>
      <translation>Die Maske hat Löcher. Die Reihe kann um sie herum nicht konvergieren, daher dringen Werte hindurch. Verwenden Sie „Glatte Oberfläche“ (lamina:smoothsurface).</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/kriging/likelihood.py" />
      <source>The kriging equations are singular. Give a larger nugget, or leave it empty.</source>
      <translation>Die Kriging-Gleichungen sind singulär. Geben Sie einen größeren Nugget an oder lassen Sie ihn leer.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/kriging/method.py" />
      <source>Range</source>
      <translation>Reichweite</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/kriging/method.py" />
      <source>Partial sill</source>
      <translation>Partieller Schwellenwert</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/kriging/method.py" />
      <source>Nugget</source>
      <translation>Nugget</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/kriging/method.py" />
      <source>Variogram: {shape}, range {range:.6g}, partial sill {sill:.6g}, nugget {nugget:.6g}. Drift of degree {degree}; {neighbours} neighbours.</source>
      <translation>Variogramm: {shape}, Reichweite {range:.6g}, partieller Schwellenwert {sill:.6g}, Nugget {nugget:.6g}. Drift vom Grad {degree}; {neighbours} Nachbarn.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/kriging/variogram.py" />
      <source>Spherical</source>
      <translation>Sphärisch</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/kriging/variogram.py" />
      <source>Exponential</source>
      <translation>Exponentiell</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/kriging/variogram.py" />
      <source>Gaussian</source>
      <translation>Gauß</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/kriging/variogram.py" />
      <source>Matérn</source>
      <translation>Matérn</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/kriging/variogram.py" />
      <source>Linear</source>
      <translation>Linear</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/lattice/method.py" />
      <source>The points form a lattice of {columns} by {rows}.</source>
      <translation>Die Punkte bilden ein Gitter von {columns} mal {rows}.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/lattice/method.py" />
      <source>Use 'Triangulated surface' or 'Smooth surface', which take scattered points.</source>
      <translation>Verwenden Sie „Triangulierte Oberfläche“ oder „Glatte Oberfläche“, die verstreute Punkte nehmen.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/lattice/method.py" />
      <source>The points do not fill a lattice: {count} of its nodes have no value.</source>
      <translation>Die Punkte füllen kein Gitter: {count} seiner Knoten haben keinen Wert.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/lattice/method.py" />
      <source>The points are not on a lattice of straight rows and columns in their CRS.</source>
      <translation>Die Punkte liegen in ihrem KBS nicht auf einem Gitter aus geraden Zeilen und Spalten.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/moving_least_squares/composite.py" />
      <source>The mesh would have over {limit:,} nodes. Give a larger mesh size.</source>
      <translation>Das Netz hätte über {limit:,} Knoten. Geben Sie eine größere Maschenweite an.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/moving_least_squares/method.py" />
      <source>Smooth weights need a neighbourhood. Give some neighbours, or use 'Trend surface'.</source>
      <translation>Glatte Gewichte brauchen eine Nachbarschaft. Geben Sie Nachbarn an oder verwenden Sie „Trendfläche“.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/moving_least_squares/method.py" />
      <source>POWER must be between {least:g} and {most:g}.</source>
      <translation>POWER muss zwischen {least:g} und {most:g} liegen.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/moving_least_squares/method.py" />
      <source>Give either a weighting (WEIGHTING) or a power of distance (POWER), not both.</source>
      <translation>Geben Sie entweder eine Gewichtung (WEIGHTING) oder eine Potenz der Distanz (POWER) an, nicht beides.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/moving_least_squares/method.py" />
      <source>Inverse square (through the points)</source>
      <translation>Inverses Quadrat (durch die Punkte)</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/moving_least_squares/method.py" />
      <source>Inverse fourth power (through the points)</source>
      <translation>Inverse vierte Potenz (durch die Punkte)</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/moving_least_squares/method.py" />
      <source>Smooth (near the points)</source>
      <translation>Glatt (nahe den Punkten)</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/moving_least_squares/method.py" />
      <source>Inverse distance to the power {power:g}</source>
      <translation>Inverse Distanz hoch {power:g}</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/moving_least_squares/method.py" />
      <source>Weighting</source>
      <translation>Gewichtung</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/multiquadric/method.py" />
      <source>Give from 2 to {limit} knots, or leave them empty.</source>
      <translation>Geben Sie 2 bis {limit} Knoten an oder lassen Sie das Feld leer.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/multiquadric/method.py" />
      <source>There are more knots than the {count} distinct points. Give fewer, or leave them empty.</source>
      <translation>Es gibt mehr Knoten als die {count} verschiedenen Punkte. Geben Sie weniger an oder lassen Sie das Feld leer.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/multiquadric/method.py" />
      <source>Knots: {simple} simple, {double} double, {triple} triple.</source>
      <translation>Knoten: {simple} einfach, {double} doppelt, {triple} dreifach.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/multiquadric/method.py" />
      <source>So many knots have more freedom than the points can fix, and may swing between them. Give fewer.</source>
      <translation>So viele Knoten haben mehr Freiheit, als die Punkte festlegen können, und die Fläche kann dazwischen schwingen. Geben Sie weniger an.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/natural_neighbour/method.py" />
      <source>Some parts of the mask hold no points, and are NoData.</source>
      <translation>Einige Teile der Maske enthalten keine Punkte und sind NoData.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/natural_neighbour/method.py" />
      <source>Some parts of the mask hold one point or one line of points, and are level across them.</source>
      <translation>Einige Teile der Maske enthalten nur einen Punkt oder eine Punktreihe und sind quer dazu waagerecht.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/natural_neighbour/smoothing.py" />
      <source>The smoothing was chosen on {patches} patches that hold {count:,} points.</source>
      <translation>Die Glättung wurde anhand von {patches} Ausschnitten mit {count:,} Punkten gewählt.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/natural_neighbour/smoothing.py" />
      <source>The smoothing was chosen on a sample of {count:,} points.</source>
      <translation>Die Glättung wurde anhand einer Stichprobe von {count:,} Punkten gewählt.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/natural_neighbour/solving.py" />
      <source>The iteration did not converge. Choose the direct solver.</source>
      <translation>Die Iteration ist nicht konvergiert. Wählen Sie den direkten Löser.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/natural_neighbour/solving.py" />
      <source>Choose an iterative solver, or use 'Smooth surface'.</source>
      <translation>Wählen Sie einen iterativen Löser oder verwenden Sie „Glatte Oberfläche“.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/nearest_neighbour.py" />
      <source>{count} points repeat another's place, where the commonest value is taken.</source>
      <translation>{count} Punkte liegen am Ort eines anderen; dort wird der häufigste Wert genommen.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/dispatch.py" />
      <source>The Gaussian kernel takes at most {limit:,} points, not {count:,}. Choose another kernel.</source>
      <translation>Der Gauß-Kern nimmt höchstens {limit:,} Punkte, nicht {count:,}. Wählen Sie einen anderen Kern.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/dispatch.py" />
      <source>This solver takes at most {limit:,} points, not {count:,}. Use the automatic solver.</source>
      <translation>Dieser Löser nimmt höchstens {limit:,} Punkte, nicht {count:,}. Verwenden Sie den automatischen Löser.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/dispatch.py" />
      <source>Boundary-over-distance weights need points in a plane. Use the automatic solver.</source>
      <translation>Rand-durch-Abstand-Gewichte brauchen Punkte in einer Ebene. Verwenden Sie den automatischen Löser.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/dispatch.py" />
      <source>NEIGHBOURS must be more than {count}, the trend's terms.</source>
      <translation>NEIGHBOURS muss größer sein als {count}, die Zahl der Trendterme.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/dispatch.py" />
      <source>The equations are singular to working precision.</source>
      <translation>Die Gleichungen sind im Rahmen der Rechengenauigkeit singulär.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/dispatch.py" />
      <source>Use the direct solver.</source>
      <translation>Verwenden Sie den direkten Löser.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/dispatch.py" />
      <source>More NEIGHBOURS may help too.</source>
      <translation>Auch mehr NEIGHBOURS können helfen.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/dispatch.py" />
      <source>Use the automatic solver.</source>
      <translation>Verwenden Sie den automatischen Löser.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/dispatch.py" />
      <source>Use the Krylov subspace solver, or the automatic one.</source>
      <translation>Verwenden Sie den Krylow-Unterraum-Löser oder den automatischen.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/dispatch.py" />
      <source>Give a smaller SHAPE or more SMOOTHING, or leave them empty.</source>
      <translation>Geben Sie ein kleineres SHAPE oder mehr SMOOTHING an, oder lassen Sie beide leer.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/dispatch.py" />
      <source>Some points are very close for the difference in their values. Give more SMOOTHING, or leave it empty.</source>
      <translation>Einige Punkte liegen für den Unterschied ihrer Werte sehr nah beieinander. Geben Sie mehr SMOOTHING an oder lassen Sie es leer.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/iterative/loop.py" />
      <source>The solver diverged after {count} iterations.</source>
      <translation>Der Löser ist nach {count} Iterationen divergiert.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/iterative/loop.py" />
      <source>The solver stalled after {count} iterations.</source>
      <translation>Der Löser stockte nach {count} Iterationen.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/method.py" />
      <source>TOLERANCE must be between 1e-14 and 0.1. It is a fraction of the values' range.</source>
      <translation>TOLERANCE muss zwischen 1e-14 und 0.1 liegen. Es ist ein Bruchteil der Spannweite der Werte.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/method.py" />
      <source>NEIGHBOURS must be between 2 and {most}.</source>
      <translation>NEIGHBOURS muss zwischen 2 und {most} liegen.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/method.py" />
      <source>SHAPE is a length, and is out of all proportion to the points' spacing.</source>
      <translation>SHAPE ist eine Länge und steht in keinem Verhältnis zum Punktabstand.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/method.py" />
      <source>Rounding errors keep the surface {miss:.2g} from the exact spline, more than TOLERANCE.</source>
      <translation>Rundungsfehler halten die Oberfläche {miss:.2g} vom exakten Spline entfernt, mehr als TOLERANCE.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/method.py" />
      <source>The degrees of freedom and the held-out errors (of {count:,} points) are estimates.</source>
      <translation>Die Freiheitsgrade und die Validierungsfehler (von {count:,} Punkten) sind Schätzungen.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/method.py" />
      <source>With this kernel, DEGREE must be between {least} and {most}.</source>
      <translation>Mit diesem Kern muss DEGREE zwischen {least} und {most} liegen.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/problem.py" />
      <source>Use fewer points, or the automatic solver.</source>
      <translation>Verwenden Sie weniger Punkte oder den automatischen Löser.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/surface.py" />
      <source>Standard errors of this method take at most {limit:,} points. Use 'Smooth surface'.</source>
      <translation>Standardfehler dieser Methode gibt es für höchstens {limit:,} Punkte. Verwenden Sie „Glatte Oberfläche“.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sections/method.py" />
      <source>The points are not the vertices of the lines. Give every vertex, in order.</source>
      <translation>Die Punkte sind nicht die Stützpunkte der Linien. Geben Sie alle Stützpunkte der Reihe nach an.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sections/method.py" />
      <source>There are more than {limit} lines. Use 'Smooth surface' with lines.</source>
      <translation>Es gibt mehr als {limit} Linien. Verwenden Sie „Glatte Oberfläche“ mit Linien.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sections/method.py" />
      <source>The lines bend so sharply that the blend folds over, and may have steps or holes. Try linear blending, or 'Smooth surface' with lines.</source>
      <translation>Die Linien knicken so stark, dass sich die Überblendung faltet und Stufen oder Löcher haben kann. Versuchen Sie lineare Überblendung oder „Glatte Oberfläche“ mit Linien.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sections/method.py" />
      <source>{count} dips are not used, because they are not on a line between its outermost crossings.</source>
      <translation>{count} Fallwinkel werden nicht verwendet, weil sie nicht auf einer Linie zwischen deren äußersten Kreuzungen liegen.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sections/method.py" />
      <source>{first} lines cross {second} others.</source>
      <translation>{first} Linien kreuzen {second} andere.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sections/method.py" />
      <source>Lines {one} and {other} have a mismatch of {size:.4g} where they cross. The surface takes the mean at each crossing; check the lines' datums.</source>
      <translation>Die Linien {one} und {other} weichen an ihrer Kreuzung um {size:.4g} ab. Die Oberfläche nimmt an jeder Kreuzung das Mittel; prüfen Sie den Höhenbezug der Linien.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sections/network.py" />
      <source>Each line of one family must cross every line of the other. Or use 'Smooth surface' with lines.</source>
      <translation>Jede Linie der einen Schar muss jede Linie der anderen kreuzen. Oder verwenden Sie „Glatte Oberfläche“ mit Linien.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sections/network.py" />
      <source>The lines do not form two crossing families of at least two each.</source>
      <translation>Die Linien bilden keine zwei sich kreuzenden Scharen mit je mindestens zwei Linien.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sections/network.py" />
      <source>Line {name} does not fit the two families.</source>
      <translation>Linie {name} passt nicht in die beiden Scharen.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sections/network.py" />
      <source>Lines {one} and {other} cross more than once. Split or trim them.</source>
      <translation>Die Linien {one} und {other} kreuzen sich mehr als einmal. Teilen oder kürzen Sie sie.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/fitting.py" />
      <source>The surface could not pass through every point: the largest residual is {largest:.3g}. Give a smaller MESH_SIZE, widen any bounds, or use 'Thin plate spline', which is exact.</source>
      <translation>Die Oberfläche konnte nicht durch jeden Punkt gehen: Das größte Residuum ist {largest:.3g}. Geben Sie ein kleineres MESH_SIZE an, weiten Sie etwaige Schranken oder verwenden Sie den exakten „Thin-Plate-Spline“.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/fitting.py" />
      <source>No smoothing gives an RMSE of {target:g} with these settings. The nearest is {rmse:.4g}.</source>
      <translation>Keine Glättung ergibt mit diesen Einstellungen einen RMSE von {target:g}. Am nächsten liegt {rmse:.4g}.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/fitting.py" />
      <source>At the points, a covariate is constant, a plane or a mix of the others. Remove that covariate.</source>
      <translation>An den Punkten ist eine Kovariable konstant, eine Ebene oder eine Mischung der anderen. Entfernen Sie diese Kovariable.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/method.py" />
      <source>Tension</source>
      <translation>Spannung</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/method.py" />
      <source>Each barrier must be a list of finite x, y pairs.</source>
      <translation>Jede Barriere muss eine Liste endlicher x-y-Paare sein.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/method.py" />
      <source>The boundary value and the bounds must be finite, and suit the transform if any.</source>
      <translation>Der Randwert und die Schranken müssen endlich sein und gegebenenfalls zur Transformation passen.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/method.py" />
      <source>The lower bound must be below the upper, and the boundary value between them.</source>
      <translation>Die untere Schranke muss unter der oberen liegen und der Randwert dazwischen.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/method.py" />
      <source>Dips cannot be combined with a transform of the values. Remove one of them.</source>
      <translation>Fallwinkel lassen sich nicht mit einer Transformation der Werte kombinieren. Entfernen Sie eines davon.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/method.py" />
      <source>Covariates cannot be combined with a boundary value or dips. Remove one of them.</source>
      <translation>Kovariablen lassen sich nicht mit einem Randwert oder Fallwinkeln kombinieren. Entfernen Sie eines davon.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/method.py" />
      <source>{count} points lie on a barrier, so their side is unknown. They are left out.</source>
      <translation>{count} Punkte liegen auf einer Barriere, daher ist ihre Seite unbekannt. Sie werden weggelassen.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/parts.py" />
      <source>{count} parts of the mask chose their own settings, with smoothings from {least:.3g} to {most:.3g}. The settings reported are those of the part with the most points.</source>
      <translation>{count} Teile der Maske haben eigene Einstellungen gewählt, mit Glättungen von {least:.3g} bis {most:.3g}. Gemeldet werden die Einstellungen des Teils mit den meisten Punkten.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/result.py" />
      <source>The bounds shape the surface. Its error estimates do not allow for them.</source>
      <translation>Die Schranken formen die Oberfläche. Ihre Fehlerschätzungen berücksichtigen das nicht.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/result.py" />
      <source>{count} parts of the area ({percent:.2g}% of it) have no points and are cut off from those that do, so they are NoData. Add points there to map them.</source>
      <translation>{count} Teile des Gebiets ({percent:.2g} % davon) haben keine Punkte und sind von den übrigen abgeschnitten, daher sind sie NoData. Fügen Sie dort Punkte hinzu, um sie zu kartieren.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/result.py" />
      <source>The leave-one-out error is estimated from {percent:.0f}% of the points. A report uses all.</source>
      <translation>Der Leave-one-out-Fehler wird aus {percent:.0f} % der Punkte geschätzt. Ein Bericht verwendet alle.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/search/gaps.py" />
      <source>The points lie along tracks about {gap:.3g} apart. The error across such gaps is about {error:.3g}.</source>
      <translation>Die Punkte liegen auf Spuren im Abstand von etwa {gap:.3g}. Der Fehler über solche Lücken hinweg beträgt etwa {error:.3g}.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/search/gaps.py" />
      <source>Errors are alike along the tracks, so the smoothing was raised to stop swings between them.</source>
      <translation>Die Fehler ähneln sich entlang der Spuren, daher wurde die Glättung erhöht, um Schwingungen dazwischen zu verhindern.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/search/meshing.py" />
      <source>Give a larger mesh size (MESH_SIZE), or leave it empty.</source>
      <translation>Geben Sie eine größere Maschenweite (MESH_SIZE) an oder lassen Sie sie leer.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/search/meshing.py" />
      <source>A mesh of size {size:g} has about {count:,.0f} unknowns, and the limit is {limit:,}.</source>
      <translation>Ein Netz der Weite {size:g} hat etwa {count:,.0f} Unbekannte, und die Grenze ist {limit:,}.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/surface.py" />
      <source>This surface was fitted without standard errors. Fit it again, and ask for them.</source>
      <translation>Diese Oberfläche wurde ohne Standardfehler angepasst. Passen Sie sie erneut an und fordern Sie diese dabei an.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/system/bounds.py" />
      <source>The fit within the bounds did not converge. Use more smoothing, or widen the bounds.</source>
      <translation>Die Anpassung innerhalb der Schranken ist nicht konvergiert. Glätten Sie stärker oder weiten Sie die Schranken.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sphere/method.py" />
      <source>Points all over the globe cannot be fitted with barriers, dips or a value on the mask's edge. Leave those empty, or fit one region at a time.</source>
      <translation>Weltweit verteilte Punkte lassen sich nicht mit Barrieren, Fallwinkeln oder einem Wert am Rand der Maske anpassen. Lassen Sie diese leer oder passen Sie jede Region einzeln an.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sphere/method.py" />
      <source>Points all over the globe have no one direction of grain. Set ANISOTROPY to none.</source>
      <translation>Weltweit verteilte Punkte haben keine einheitliche Vorzugsrichtung. Setzen Sie ANISOTROPY auf „Keine“.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sphere/method.py" />
      <source>Latitudes lie between -90 and 90. Give longitude first, then latitude, in degrees.</source>
      <translation>Breiten liegen zwischen -90 und 90. Geben Sie zuerst die Länge und dann die Breite an, in Grad.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sphere/method.py" />
      <source>The points span the globe, and are fitted by a spline on the sphere.</source>
      <translation>Die Punkte umspannen die Erde und werden mit einem Spline auf der Kugel angepasst.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sphere/method.py" />
      <source>For points all over the globe, covariates need 'Thin plate spline'. Use that method.</source>
      <translation>Bei weltweit verteilten Punkten erfordern Kovariablen „Thin-Plate-Spline“. Verwenden Sie diese Methode.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sphere/method.py" />
      <source>The points span the globe, and are fitted on overlapping charts that blend into one surface.</source>
      <translation>Die Punkte umspannen die Erde und werden auf überlappenden Teilkarten angepasst, die zu einer Oberfläche überblendet werden.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/trend_surface.py" />
      <source>The points do not determine a polynomial of degree {degree}: they are too few, lie on too few lines, or a covariate repeats another term. Lower the degree, or remove that covariate.</source>
      <translation>Die Punkte bestimmen kein Polynom vom Grad {degree}: Es sind zu wenige, sie liegen auf zu wenigen Geraden, oder eine Kovariable wiederholt einen anderen Term. Senken Sie den Grad oder entfernen Sie diese Kovariable.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/trend_surface.py" />
      <source>Trend of degree {degree}: {polynomial}, where u = x - {x} and v = y - {y}.</source>
      <translation>Trend vom Grad {degree}: {polynomial}, mit u = x - {x} und v = y - {y}.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/trend_surface.py" />
      <source>The degree must be from 0 to {limit}.</source>
      <translation>Der Grad muss zwischen 0 und {limit} liegen.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/volume_spline.py" />
      <source>Vertical scale</source>
      <translation>Vertikaler Maßstab</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/volume_spline.py" />
      <source>Radial functions have no mesh or boundary. Clear those, or use finite elements.</source>
      <translation>Radiale Funktionen haben weder Netz noch Rand. Leeren Sie diese Angaben oder verwenden Sie finite Elemente.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/volume_spline.py" />
      <source>A KERNEL belongs to the radial functions. Set METHOD to 'Radial basis'.</source>
      <translation>KERNEL gehört zu den radialen Funktionen. Setzen Sie METHOD auf „Radiale Basis“.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/volume_spline.py" />
      <source>Chose a vertical scale of {scale:g}.</source>
      <translation>Ein vertikaler Maßstab von {scale:g} wurde gewählt.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/with_slopes.py" />
      <source>Slopes are those of the values as they stand. Clear the TRANSFORM, or the dips.</source>
      <translation>Die Neigungen gelten für die untransformierten Werte. Entfernen Sie TRANSFORM oder die Fallwinkel.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/with_slopes.py" />
      <source>Linear pieces cannot follow given slopes. Choose a curved form, or clear the dips.</source>
      <translation>Lineare Stücke können vorgegebenen Neigungen nicht folgen. Wählen Sie eine gekrümmte Form oder entfernen Sie die Fallwinkel.</translation>
    </message>
    <message>
      <location filename="../core_ext/model/anisotropy.py" />
      <source>The anisotropy ratio is the long axis over the short, from 1 to {limit:g}.</source>
      <translation>Das Anisotropieverhältnis ist die lange Achse geteilt durch die kurze, von 1 bis {limit:g}.</translation>
    </message>
    <message>
      <location filename="../core_ext/model/fitted_field.py" />
      <source>This surface was fitted with {count} covariates. Give the same ones (COVARIATES), in order.</source>
      <translation>Diese Oberfläche wurde mit {count} Kovariablen angepasst. Geben Sie dieselben in gleicher Reihenfolge an (COVARIATES).</translation>
    </message>
    <message>
      <location filename="../core_ext/model/method.py" />
      <source>A method fits Samples(sites, values), and was given a {kind}.</source>
      <translation>Eine Methode passt Samples(sites, values) an, erhielt aber den Typ {kind}.</translation>
    </message>
    <message>
      <location filename="../core_ext/model/method.py" />
      <source>This method cannot fit points with {count} coordinates.</source>
      <translation>Diese Methode kann keine Punkte mit {count} Koordinaten anpassen.</translation>
    </message>
    <message>
      <location filename="../core_ext/model/method.py" />
      <source>This method takes no covariates. Remove them, or use 'Smooth surface'.</source>
      <translation>Diese Methode nimmt keine Kovariablen. Entfernen Sie sie oder verwenden Sie „Glatte Oberfläche“.</translation>
    </message>
    <message>
      <location filename="../core_ext/model/method.py" />
      <source>No point is inside the mask. Check that the two cover the same place.</source>
      <translation>Kein Punkt liegt in der Maske. Prüfen Sie, ob beide dasselbe Gebiet abdecken.</translation>
    </message>
    <message>
      <location filename="../core_ext/model/method.py" />
      <source>This method takes at most {limit:,} points, and there are {count:,}. Thin the points, or use 'Smooth surface', which takes the most.</source>
      <translation>Diese Methode nimmt höchstens {limit:,} Punkte, und es sind {count:,}. Dünnen Sie die Punkte aus oder verwenden Sie „Glatte Oberfläche“, die am meisten nimmt.</translation>
    </message>
    <message>
      <location filename="../core_ext/model/method.py" />
      <source>Give either the smoothing (SMOOTHING) or a target RMSE (TARGET_RMSE), not both.</source>
      <translation>Geben Sie entweder die Glättung (SMOOTHING) oder einen Ziel-RMSE (TARGET_RMSE) an, nicht beides.</translation>
    </message>
    <message>
      <location filename="../core_ext/model/method.py" />
      <source>Target RMSE</source>
      <translation>Ziel-RMSE</translation>
    </message>
    <message>
      <location filename="../core_ext/model/method.py" />
      <source>{count} points repeat another's place, and were merged into weighted means.</source>
      <translation>{count} Punkte liegen am Ort eines anderen und wurden zu gewichteten Mitteln zusammengefasst.</translation>
    </message>
    <message>
      <location filename="../core_ext/model/settings.py" />
      <source>{given} is not a choice for '{name}'. Give one of {names}.</source>
      <translation>{given} steht für '{name}' nicht zur Wahl. Geben Sie eines von {names} an.</translation>
    </message>
    <message>
      <location filename="../core_ext/model/settings.py" />
      <source>'{name}' must be a number, not {given}.</source>
      <translation>'{name}' muss eine Zahl sein, nicht {given}.</translation>
    </message>
    <message>
      <location filename="../core_ext/model/settings.py" />
      <source>'{name}' must be a whole number, not {given}.</source>
      <translation>'{name}' muss eine ganze Zahl sein, nicht {given}.</translation>
    </message>
    <message>
      <location filename="../core_ext/model/surface.py" />
      <source>This surface has no standard error. Fit it with 'Smooth surface' or 'Kriging'.</source>
      <translation>Diese Oberfläche hat keinen Standardfehler. Passen Sie sie mit „Glatte Oberfläche“ oder „Kriging“ an.</translation>
    </message>
    <message>
      <location filename="../core_ext/model/value_kind.py" />
      <source>A map of classes (VALUE_KIND) has no standard error. Leave that output empty.</source>
      <translation>Eine Klassenkarte (VALUE_KIND) hat keinen Standardfehler. Lassen Sie diese Ausgabe leer.</translation>
    </message>
    <message>
      <location filename="../core_ext/recipe/__init__.py" />
      <source>There are values of both signs, so KEEP_SIGN has no effect.</source>
      <translation>Es gibt Werte beider Vorzeichen, daher hat KEEP_SIGN keine Wirkung.</translation>
    </message>
    <message>
      <location filename="../core_ext/recipe/__init__.py" />
      <source>{share:.0%} of the points get their own class when they are held out.</source>
      <translation>{share:.0%} der Punkte erhalten ihre eigene Klasse, wenn sie zurückgehalten werden.</translation>
    </message>
    <message>
      <location filename="../core_ext/recipe/anisotropy_choice.py" />
      <source>The data has a clear grain, and the surface follows it.</source>
      <translation>Die Daten haben eine deutliche Vorzugsrichtung, und die Oberfläche folgt ihr.</translation>
    </message>
    <message>
      <location filename="../core_ext/recipe/anisotropy_choice.py" />
      <source>The data has a grain, and following it lowers the held-out error.</source>
      <translation>Die Daten haben eine Vorzugsrichtung, und ihr zu folgen senkt den Validierungsfehler.</translation>
    </message>
    <message>
      <location filename="../core_ext/recipe/components.py" />
      <source>dips</source>
      <translation>Fallwinkeln</translation>
    </message>
    <message>
      <location filename="../core_ext/recipe/components.py" />
      <source>Directions and classes (VALUE_KIND) cannot be fitted with {names}. Leave that empty.</source>
      <translation>Richtungen und Klassen (VALUE_KIND) lassen sich nicht mit {names} anpassen. Lassen Sie diese Angabe leer.</translation>
    </message>
    <message>
      <location filename="../core_ext/recipe/components.py" />
      <source>There are {count:,} classes, and this method takes {limit}. Merge some, use 'Nearest neighbour', or map the values as a quantity (VALUE_KIND).</source>
      <translation>Es gibt {count:,} Klassen, und diese Methode nimmt {limit}. Fassen Sie einige zusammen, verwenden Sie „Nächster Nachbar“ oder kartieren Sie die Werte als Größe (VALUE_KIND).</translation>
    </message>
    <message>
      <location filename="../core_ext/recipe/offsets.py" />
      <source>Give each point the number of its batch, counting from 0.</source>
      <translation>Geben Sie jedem Punkt die Nummer seiner Messreihe, ab 0 gezählt.</translation>
    </message>
    <message>
      <location filename="../core_ext/recipe/offsets.py" />
      <source>There are {count:,} groups to level, and the limit is {limit:,}. Choose a coarser OFFSET_FIELD.</source>
      <translation>Es sind {count:,} Gruppen anzugleichen, und die Grenze ist {limit:,}. Wählen Sie ein gröberes OFFSET_FIELD.</translation>
    </message>
    <message>
      <location filename="../core_ext/recipe/validation.py" />
      <source>Block size</source>
      <translation>Blockgröße</translation>
    </message>
    <message>
      <location filename="../core_ext/recipe/validation.py" />
      <source>{units} separate places or blocks cannot make {count} folds. Use fewer folds or smaller blocks.</source>
      <translation>{units} getrennte Orte oder Blöcke ergeben keine {count} Teilmengen. Verwenden Sie weniger Teilmengen oder kleinere Blöcke.</translation>
    </message>
    <message>
      <location filename="../core_ext/recipe/validation.py" />
      <source>Its surface does not reach most of the held-out points.</source>
      <translation>Ihre Oberfläche erreicht die meisten zurückgehaltenen Punkte nicht.</translation>
    </message>
    <message>
      <location filename="../core_ext/runtime/checks.py" />
      <source>{name} must be 0 or more. Leave it empty to have it chosen.</source>
      <translation>{name} muss 0 oder größer sein. Lassen Sie das Feld leer, damit der Wert gewählt wird.</translation>
    </message>
    <message>
      <location filename="../core_ext/runtime/checks.py" />
      <source>{name} must be greater than 0. Leave it empty to have it chosen.</source>
      <translation>{name} muss größer als 0 sein. Lassen Sie das Feld leer, damit der Wert gewählt wird.</translation>
    </message>
    <message>
      <location filename="../core_ext/runtime/memory.py" />
      <source>This needs about {needed:,.2f} GB of memory, and {free:,.2f} GB is free.</source>
      <translation>Dafür sind etwa {needed:,.2f} GB Speicher nötig, und {free:,.2f} GB sind frei.</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/area.py" />
      <source>The extent is four numbers: left, bottom, right and top.</source>
      <translation>Die Ausdehnung besteht aus vier Zahlen: links, unten, rechts und oben.</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/area.py" />
      <source>Parts of the mask with no points are NoData: {count} of {total}. Add points there to fill them.</source>
      <translation>Teile der Maske ohne Punkte sind NoData: {count} von {total}. Fügen Sie dort Punkte hinzu, um sie zu füllen.</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/geotiff.py" />
      <source>The data type must be float32 or float64.</source>
      <translation>Der Datentyp muss float32 oder float64 sein.</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/geotiff.py" />
      <source>The surface has values too large for Float32. Set the data type to Float64.</source>
      <translation>Die Oberfläche hat Werte, die für Float32 zu groß sind. Setzen Sie den Datentyp auf Float64.</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/geotiff.py" />
      <source>Give the CRS as an EPSG code. For any other CRS, use to_xarray() and rioxarray.</source>
      <translation>Geben Sie das KBS als EPSG-Code an. Verwenden Sie für jedes andere KBS to_xarray() und rioxarray.</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/geotiff.py" />
      <source>The raster is past this writer's 4 GB. Use lamina-grid, or to_xarray() and rioxarray.</source>
      <translation>Das Raster überschreitet die 4 GB dieser Schreibfunktion. Verwenden Sie lamina-grid, oder to_xarray() und rioxarray.</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/gridding.py" />
      <source>No cell has a value. Check that the extent meets the mask, or use a smaller pixel size.</source>
      <translation>Keine Zelle hat einen Wert. Prüfen Sie, ob die Ausdehnung die Maske trifft, oder verwenden Sie kleinere Pixel.</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/gridding.py" />
      <source>'method' must be a method with its settings, such as Kriging().</source>
      <translation>'method' muss eine Methode mit ihren Einstellungen sein, etwa Kriging().</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/gridding.py" />
      <source>There is no setting '{name}'. Give any of {known}.</source>
      <translation>Es gibt keine Einstellung '{name}'. Möglich sind: {known}.</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/gridding.py" />
      <source>The columns must have one shape, but have: {shapes}.</source>
      <translation>Die Spalten müssen dieselbe Form haben, haben aber: {shapes}.</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/gridding.py" />
      <source>Skipped {count} rows that are NaN or infinite.</source>
      <translation>{count} Zeilen übersprungen, die NaN oder unendlich sind.</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/regressor.py" />
      <source>Call fit before predict.</source>
      <translation>Rufen Sie fit vor predict auf.</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/regressor.py" />
      <source>Give one value for each row of X.</source>
      <translation>Geben Sie für jede Zeile von X einen Wert an.</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/regressor.py" />
      <source>The regressor has no parameter '{name}'.</source>
      <translation>Der Regressor hat keinen Parameter '{name}'.</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/regressor.py" />
      <source>X must have a row for each point and {count} columns, but has the shape {shape}.</source>
      <translation>X muss eine Zeile je Punkt und {count} Spalten haben, hat aber die Form {shape}.</translation>
    </message>
    <message>
      <location filename="../core_ext/solvers/cholesky.py" />
      <source>The equations are singular. Use more smoothing, or a coarser mesh.</source>
      <translation>Die Gleichungen sind singulär. Glätten Sie stärker oder verwenden Sie ein gröberes Netz.</translation>
    </message>
    <message>
      <location filename="../core_ext/solvers/dense_smoothing.py" />
      <source>The equations are singular. Give some smoothing, or leave it empty.</source>
      <translation>Die Gleichungen sind singulär. Geben Sie etwas Glättung an oder lassen Sie sie leer.</translation>
    </message>
    <message>
      <location filename="../core_ext/solvers/gmres.py" />
      <source>The iteration did not converge. Try another mesh size or smoothing.</source>
      <translation>Die Iteration ist nicht konvergiert. Versuchen Sie eine andere Maschenweite oder Glättung.</translation>
    </message>
    <message>
      <location filename="../core_ext/solvers/smooth_fit.py" />
      <source>The points do not determine the trend. Lower the degree, add points, or remove a covariate that is constant or follows from the coordinates and the other covariates.</source>
      <translation>Die Punkte bestimmen den Trend nicht. Senken Sie den Grad, fügen Sie Punkte hinzu oder entfernen Sie eine Kovariable, die konstant ist oder aus den Koordinaten und den anderen Kovariablen folgt.</translation>
    </message>
    <message>
      <location filename="../core_ext/surface_file/__init__.py" />
      <source>Cannot read '{path}': {cause}. Check the path.</source>
      <translation>'{path}' kann nicht gelesen werden: {cause}. Prüfen Sie den Pfad.</translation>
    </message>
    <message>
      <location filename="../core_ext/surface_file/__init__.py" />
      <source>'{path}' is not a saved surface. Choose the file that a fit wrote as OUTPUT_SURFACE.</source>
      <translation>'{path}' ist keine gespeicherte Oberfläche. Wählen Sie die Datei, die eine Anpassung als OUTPUT_SURFACE geschrieben hat.</translation>
    </message>
    <message>
      <location filename="../core_ext/surface_file/__init__.py" />
      <source>'{path}' holds '{part}', which this Lamina does not know. Update the plugin.</source>
      <translation>'{path}' enthält '{part}', das diese Lamina-Version nicht kennt. Aktualisieren Sie die Erweiterung.</translation>
    </message>
    <message>
      <location filename="../core_ext/surface_file/__init__.py" />
      <source>'{path}' has format version {version}, and this Lamina reads up to {known}. Update the plugin.</source>
      <translation>'{path}' hat die Formatversion {version}, und diese Lamina-Version liest bis {known}. Aktualisieren Sie die Erweiterung.</translation>
    </message>
    <message>
      <location filename="../core_ext/surface_file/__init__.py" />
      <source>'{path}' is damaged ({cause}). Copy it again, or fit the surface again.</source>
      <translation>'{path}' ist beschädigt ({cause}). Kopieren Sie die Datei erneut oder passen Sie die Oberfläche neu an.</translation>
    </message>
    <message>
      <location filename="../plugin/controller.py" />
      <source>Choose a layer of points first, or press 'Load sample data'.</source>
      <translation>Wählen Sie zuerst einen Punktlayer oder drücken Sie „Beispieldaten laden“.</translation>
    </message>
    <message>
      <location filename="../plugin/controller.py" />
      <source>Nothing is selected. Select some points, or untick 'Selected features only'.</source>
      <translation>Nichts ist gewählt. Wählen Sie Punkte aus oder schalten Sie „Nur gewählte Objekte“ ab.</translation>
    </message>
    <message>
      <location filename="../plugin/controller.py" />
      <source>The run was cancelled, because one of its layers was removed.</source>
      <translation>Der Lauf wurde abgebrochen, weil einer seiner Layer entfernt wurde.</translation>
    </message>
    <message>
      <location filename="../plugin/controller.py" />
      <source>The command is on the clipboard.</source>
      <translation>Der Befehl ist in der Zwischenablage.</translation>
    </message>
    <message>
      <location filename="../plugin/controller.py" />
      <source>Compare runs each method with its own defaults, and did not use: {settings}.</source>
      <translation>Der Vergleich führt jede Methode mit ihren Voreinstellungen aus. Nicht verwendet: {settings}.</translation>
    </message>
    <message>
      <location filename="../plugin/dock.py" />
      <source>Interpolate a surface</source>
      <translation>Oberfläche interpolieren</translation>
    </message>
    <message>
      <location filename="../plugin/dock.py" />
      <source>Load sample data</source>
      <translation>Beispieldaten laden</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Run</source>
      <translation>Starten</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Fit the surface and add it to the map (Ctrl+Enter)</source>
      <translation>Die Oberfläche anpassen und zur Karte hinzufügen (Strg+Eingabe)</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Cancel</source>
      <translation>Abbrechen</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Stop the run (Esc)</source>
      <translation>Den Lauf anhalten (Esc)</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Compare</source>
      <translation>Vergleichen</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Rank the methods by how well they predict hidden points</source>
      <translation>Die Methoden danach ordnen, wie gut sie verborgene Punkte vorhersagen</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Report</source>
      <translation>Bericht</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Open the latest report in a browser</source>
      <translation>Den letzten Bericht im Browser öffnen</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Command</source>
      <translation>Befehl</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Copy these settings as a command</source>
      <translation>Diese Einstellungen als Befehl kopieren</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Copy as qgis_process command</source>
      <translation>Als qgis_process-Befehl kopieren</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Copy as Python command</source>
      <translation>Als Python-Befehl kopieren</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Keep a copy</source>
      <translation>Kopie behalten</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Keep this result in the project, so that Run does not replace it</source>
      <translation>Dieses Ergebnis im Projekt behalten, damit „Starten“ es nicht ersetzt</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Save as…</source>
      <translation>Speichern als…</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Write the surface, its contours and its report to files</source>
      <translation>Die Oberfläche, ihre Isolinien und ihren Bericht in Dateien schreiben</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Volume…</source>
      <translation>Volumen…</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Measure this result's volumes and areas</source>
      <translation>Volumen und Flächen dieses Ergebnisses messen</translation>
    </message>
    <message>
      <location filename="../plugin/panels/form.py" />
      <source>Choose a layer of points and press Run, or try the sample lake.</source>
      <translation>Wählen Sie einen Punktlayer und drücken Sie Starten, oder probieren Sie den Beispielsee.</translation>
    </message>
    <message>
      <location filename="../plugin/panels/form.py" />
      <source>Add an invented lake's soundings and shore to the map</source>
      <translation>Lotungen und Ufer eines erfundenen Sees zur Karte hinzufügen</translation>
    </message>
    <message>
      <location filename="../plugin/panels/form.py" />
      <source>Use the map's extent</source>
      <translation>Kartenausschnitt verwenden</translation>
    </message>
    <message>
      <location filename="../plugin/panels/form.py" />
      <source>Hillshade</source>
      <translation>Schummerung</translation>
    </message>
    <message>
      <location filename="../plugin/panels/form.py" />
      <source>Contours</source>
      <translation>Isolinien</translation>
    </message>
    <message>
      <location filename="../plugin/panels/inputs.py" />
      <source>Selected features only</source>
      <translation>Nur gewählte Objekte</translation>
    </message>
    <message>
      <location filename="../plugin/panels/inputs.py" />
      <source>Open this method's page of the manual</source>
      <translation>Die Handbuchseite dieser Methode öffnen</translation>
    </message>
    <message>
      <location filename="../plugin/panels/inputs.py" />
      <source>Method</source>
      <translation>Methode</translation>
    </message>
    <message>
      <location filename="../plugin/panels/inputs.py" />
      <source>Value</source>
      <translation>Wert</translation>
    </message>
    <message>
      <location filename="../plugin/panels/inputs.py" />
      <source>Mask</source>
      <translation>Maske</translation>
    </message>
    <message>
      <location filename="../plugin/panels/inputs.py" />
      <source>Lines</source>
      <translation>Linien</translation>
    </message>
    <message>
      <location filename="../plugin/panels/inputs.py" />
      <source>Points</source>
      <translation>Punkte</translation>
    </message>
    <message>
      <location filename="../plugin/panels/parameter_groups.py" />
      <source>Method settings</source>
      <translation>Einstellungen der Methode</translation>
    </message>
    <message>
      <location filename="../plugin/panels/parameter_groups.py" />
      <source>More data</source>
      <translation>Weitere Daten</translation>
    </message>
    <message>
      <location filename="../plugin/panels/parameter_groups.py" />
      <source>Raster</source>
      <translation>Raster</translation>
    </message>
    <message>
      <location filename="../plugin/panels/parameter_groups.py" />
      <source>Advanced</source>
      <translation>Erweitert</translation>
    </message>
    <message>
      <location filename="../plugin/panels/parameter_groups.py" />
      <source>Outputs</source>
      <translation>Ausgaben</translation>
    </message>
    <message>
      <location filename="../plugin/panels/parameter_groups.py" />
      <source>{group} ({count} set)</source>
      <translation>{group} ({count} gesetzt)</translation>
    </message>
    <message>
      <location filename="../plugin/panels/parameter_widgets.py" />
      <source>Add to the map</source>
      <translation>Zur Karte hinzufügen</translation>
    </message>
    <message>
      <location filename="../plugin/panels/sample_data.py" />
      <source>Shore (sample lake)</source>
      <translation>Ufer (Beispielsee)</translation>
    </message>
    <message>
      <location filename="../plugin/panels/sample_data.py" />
      <source>Soundings (sample lake)</source>
      <translation>Lotungen (Beispielsee)</translation>
    </message>
    <message>
      <location filename="../plugin/panels/smoothing.py" />
      <source>Preview</source>
      <translation>Vorschau</translation>
    </message>
    <message>
      <location filename="../plugin/panels/smoothing.py" />
      <source>Draw a coarse surface on the map whenever a setting changes</source>
      <translation>Bei jeder Änderung eine grobe Oberfläche in die Karte zeichnen</translation>
    </message>
    <message>
      <location filename="../plugin/panels/smoothing.py" />
      <source>Left is closer to the points, right is smoother, and the middle is automatic</source>
      <translation>Links näher an den Punkten, rechts glatter, in der Mitte automatisch</translation>
    </message>
    <message>
      <location filename="../plugin/panels/smoothing.py" />
      <source>Go back to the automatic smoothing</source>
      <translation>Zur automatischen Glättung zurückkehren</translation>
    </message>
    <message>
      <location filename="../plugin/panels/smoothing.py" />
      <source>Preview's held-out error: {number}</source>
      <translation>Validierungsfehler der Vorschau: {number}</translation>
    </message>
    <message>
      <location filename="../plugin/panels/smoothing.py" />
      <source>Preview's RMSE at the points: {number}</source>
      <translation>RMSE der Vorschau an den Punkten: {number}</translation>
    </message>
    <message>
      <location filename="../plugin/panels/smoothing.py" />
      <source>Smoothing: as typed in the settings</source>
      <translation>Glättung: wie eingegeben</translation>
    </message>
    <message>
      <location filename="../plugin/panels/smoothing.py" />
      <source>Smoothing: {factor} x automatic</source>
      <translation>Glättung: {factor} x automatisch</translation>
    </message>
    <message>
      <location filename="../plugin/panels/smoothing.py" />
      <source>Smoothing: automatic</source>
      <translation>Glättung: automatisch</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/advice.py" />
      <source>Change the setting and run again</source>
      <translation>Die Einstellung ändern und erneut starten</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/fit_summary.py" />
      <source>Held-out error (RMSE) of each method</source>
      <translation>Validierungsfehler (RMSE) jeder Methode</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/fit_summary.py" />
      <source>No surface was made</source>
      <translation>Keine Oberfläche erzeugt</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/fit_summary.py" />
      <source>Error between tracks (RMSE): {number}</source>
      <translation>Fehler zwischen Spuren (RMSE): {number}</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/fit_summary.py" />
      <source>Held-out error (RMSE): {number}</source>
      <translation>Validierungsfehler (RMSE): {number}</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/fit_summary.py" />
      <source>No held-out error</source>
      <translation>Kein Validierungsfehler</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/picked_point.py" />
      <source>Leave out and refit</source>
      <translation>Weglassen und neu anpassen</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/picked_point.py" />
      <source>Fit again without this point. The layer is not changed.</source>
      <translation>Ohne diesen Punkt neu anpassen. Der Layer wird nicht verändert.</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/picked_point.py" />
      <source>Observed {observed}, predicted {predicted}</source>
      <translation>Beobachtet {observed}, vorhergesagt {predicted}</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/plots.py" />
      <source>Observed</source>
      <translation>Beobachtet</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/plots.py" />
      <source>Click a point to find it on the map. The arrow keys step through the largest errors.</source>
      <translation>Ein Klick auf einen Punkt zeigt ihn in der Karte. Die Pfeiltasten gehen die größten Fehler durch.</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/plots.py" />
      <source>Observed against predicted values</source>
      <translation>Beobachtete gegen vorhergesagte Werte</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/plots.py" />
      <source>Held-out prediction</source>
      <translation>Vorhersage (zurückgehalten)</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/plots.py" />
      <source>Fitted value</source>
      <translation>Angepasster Wert</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/plots.py" />
      <source>Semivariance</source>
      <translation>Semivarianz</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/plots.py" />
      <source>Variogram</source>
      <translation>Variogramm</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/plots.py" />
      <source>Distance ({model} variogram)</source>
      <translation>Abstand (Variogramm: {model})</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/ranking.py" />
      <source>RMSE</source>
      <translation>RMSE</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/ranking.py" />
      <source>Margin</source>
      <translation>Randabstand</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/ranking.py" />
      <source>failed</source>
      <translation>fehlgeschlagen</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/ranking.py" />
      <source>Use this method</source>
      <translation>Diese Methode verwenden</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/ranking.py" />
      <source>{best} is ahead of every other by more than the margin.</source>
      <translation>{best} liegt um mehr als die Fehlerspanne vor allen anderen.</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/ranking.py" />
      <source>{best} is first. Within the margin, and so perhaps as good: {others}.</source>
      <translation>{best} liegt vorn. Innerhalb der Fehlerspanne und daher vielleicht ebenso gut: {others}.</translation>
    </message>
    <message>
      <location filename="../plugin/result_actions.py" />
      <source>Saved {files}.</source>
      <translation>Gespeichert: {files}.</translation>
    </message>
    <message>
      <location filename="../plugin/result_actions.py" />
      <source>Kept as '{name}'. The next run leaves it alone.</source>
      <translation>Als '{name}' behalten. Der nächste Lauf lässt es unverändert.</translation>
    </message>
    <message>
      <location filename="../plugin/result_actions.py" />
      <source>Save the result as</source>
      <translation>Ergebnis speichern als</translation>
    </message>
    <message>
      <location filename="../plugin/result_actions.py" />
      <source>The result is saved inside the project, even where QGIS calls it temporary.</source>
      <translation>Das Ergebnis wird im Projekt gespeichert, auch wenn QGIS es temporär nennt.</translation>
    </message>
    <message>
      <location filename="../plugin/result_actions.py" />
      <source>The result is in temporary files that the project cannot hold, and will be missing when the project is opened again. Press 'Save as' to keep it.</source>
      <translation>Das Ergebnis liegt in temporären Dateien, die das Projekt nicht aufnehmen kann, und fehlt beim nächsten Öffnen des Projekts. Drücken Sie „Speichern als“, um es zu behalten.</translation>
    </message>
    <message>
      <location filename="../plugin/results/crowding.py" />
      <source>Draw them small</source>
      <translation>Klein zeichnen</translation>
    </message>
    <message>
      <location filename="../plugin/results/crowding.py" />
      <source>The points are so many that their markers hide the map.</source>
      <translation>Es sind so viele Punkte, dass ihre Markierungen die Karte verdecken.</translation>
    </message>
    <message>
      <location filename="../plugin/results/group.py" />
      <source>Outline</source>
      <translation>Umriss</translation>
    </message>
    <message>
      <location filename="../plugin/results/keeping.py" />
      <source>{name}, copy {number}</source>
      <translation>{name}, Kopie {number}</translation>
    </message>
    <message>
      <location filename="../plugin/runs/leaving_out.py" />
      <source>These features are left out at your request: {ids}.</source>
      <translation>Diese Objekte werden auf Ihren Wunsch weggelassen: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/runs/leaving_out.py" />
      <source>Put them back</source>
      <translation>Wieder aufnehmen</translation>
    </message>
    <message>
      <location filename="../plugin/runs/raster_size.py" />
      <source>{columns} x {rows} cells of {size}</source>
      <translation>{columns} x {rows} Zellen zu {size}</translation>
    </message>
    <message>
      <location filename="../plugin/runs/raster_size.py" />
      <source>About {columns} x {rows} cells of {size}</source>
      <translation>Etwa {columns} x {rows} Zellen zu {size}</translation>
    </message>
    <message>
      <location filename="../plugin/runs/runner.py" />
      <source>Lamina met an unexpected error. The Log Messages panel has the details for a bug report.</source>
      <translation>In Lamina ist ein unerwarteter Fehler aufgetreten. Das Protokollfenster zeigt die Einzelheiten für einen Fehlerbericht.</translation>
    </message>
    <message>
      <location filename="../plugin/runs/runner.py" />
      <source>{name} must be a number, not '{value}'.</source>
      <translation>{name} muss eine Zahl sein, nicht '{value}'.</translation>
    </message>
    <message>
      <location filename="../plugin/runs/runner.py" />
      <source>{name} must be at least {limit:g}.</source>
      <translation>{name} muss mindestens {limit:g} sein.</translation>
    </message>
    <message>
      <location filename="../plugin/runs/runner.py" />
      <source>{name} must be at most {limit:g}.</source>
      <translation>{name} darf höchstens {limit:g} sein.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox.py" />
      <source>Cancelled. No file was written or changed.</source>
      <translation>Abgebrochen. Keine Datei wurde geschrieben oder verändert.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/notices.py" />
      <source>Read all</source>
      <translation>Alles lesen</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/number_field.py" />
      <source>Not set</source>
      <translation>Nicht gesetzt</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/number_field.py" />
      <source>Automatic</source>
      <translation>Automatisch</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithm.py" />
      <source>1. Start here</source>
      <translation>1. Hier beginnen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithm.py" />
      <source>2. Other splines</source>
      <translation>2. Weitere Splines</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithm.py" />
      <source>3. Classical methods</source>
      <translation>3. Klassische Methoden</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithm.py" />
      <source>4. Check and reuse</source>
      <translation>4. Prüfen und wiederverwenden</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithm.py" />
      <source>There is not enough memory. Close other programs, or use fewer points or a larger pixel size.</source>
      <translation>Der Speicher reicht nicht. Schließen Sie andere Programme oder verwenden Sie weniger Punkte oder größere Pixel.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>Blend crossing sections</source>
      <translation>Kreuzende Profile überblenden</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>interpolation,survey lines,cross sections,tie lines,Gordon,Coons,transfinite,mis-tie,crossover</source>
      <translation>Interpolation,Messlinien,Querprofile,Kontrolllinien,Gordon,Coons,transfinit,Kreuzungsfehler,Kreuzung</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>Choose this for two families of survey lines with Z that cross each other, such as sections and tie lines. The surface follows every line and blends between them, and the mismatch at each crossing is reported. The lines may bend. Cells beyond the outermost lines are NoData.</source>
      <translation>Für zwei Scharen von Messlinien mit Z, die einander kreuzen, etwa Profile und Kontrolllinien. Die Oberfläche folgt jeder Linie und blendet dazwischen über; die Abweichung an jeder Kreuzung wird gemeldet. Die Linien dürfen gekrümmt sein. Zellen jenseits der äußersten Linien sind NoData.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>Lines with Z</source>
      <translation>Linien mit Z</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>Each line of one family crosses every line of the other.</source>
      <translation>Jede Linie der einen Schar kreuzt jede Linie der anderen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>Blending</source>
      <translation>Überblendung</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>The spline is smoothest. Hermite keeps each line's effect local. Linear creases along the lines.</source>
      <translation>Der Spline ist am glattesten. Hermite hält die Wirkung jeder Linie lokal. Linear knickt an den Linien.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>Cubic spline</source>
      <translation>Kubischer Spline</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>Hermite</source>
      <translation>Hermite</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>Dips on the lines</source>
      <translation>Fallwinkel auf den Linien</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>Points on the lines with a measured dip. The surface follows each across its line.</source>
      <translation>Punkte auf den Linien mit gemessenem Fallwinkel. Die Oberfläche folgt jedem quer zu seiner Linie.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>Crossings</source>
      <translation>Kreuzungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>A point at each crossing, with the lines' mismatch.</source>
      <translation>Ein Punkt an jeder Kreuzung, mit der Abweichung der Linien.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>RMS mismatch at the crossings</source>
      <translation>RMS-Abweichung an den Kreuzungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>Largest mismatch</source>
      <translation>Größte Abweichung</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>Compare methods</source>
      <translation>Methoden vergleichen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>interpolation,cross-validation,accuracy,error,rank,best method</source>
      <translation>Interpolation,Kreuzvalidierung,Genauigkeit,Fehler,Rang,beste Methode</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>Choose this to learn which method predicts your data best. Each is fitted to part of the points and scored on the rest, with the same folds for all and its tuning repeated inside each fold. For points along tracks or in clusters, give a block size.</source>
      <translation>Zeigt, welche Methode Ihre Daten am besten vorhersagt. Jede wird an einen Teil der Punkte angepasst und am Rest bewertet, mit denselben Teilmengen für alle und jedes Mal neu abgestimmt. Geben Sie für Punkte entlang von Spuren oder in Gruppen eine Blockgröße an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>Only the points inside these polygons are used.</source>
      <translation>Nur die Punkte innerhalb dieser Polygone werden verwendet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>Methods</source>
      <translation>Methoden</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>Each runs with its default settings.</source>
      <translation>Jede läuft mit ihren Voreinstellungen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>Folds</source>
      <translation>Teilmengen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>The number of parts that are held out in turn.</source>
      <translation>Die Anzahl der Teile, die der Reihe nach zurückgehalten werden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>Squares of this side are held out whole, as a test across gaps. Empty holds out points at random.</source>
      <translation>Quadrate dieser Seitenlänge werden ganz zurückgehalten, als Test über Lücken hinweg. Leer hält zufällige Punkte zurück.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>Barriers</source>
      <translation>Barrieren</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>Faults or other lines across which nothing passes, for the methods that take them.</source>
      <translation>Verwerfungen oder andere Linien, über die nichts hinweggeht, für die Methoden, die sie unterstützen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>Ranking</source>
      <translation>Rangliste</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>A row for each method, best first. A method that fails is listed with the reason.</source>
      <translation>Eine Zeile je Methode, die beste zuerst. Eine fehlgeschlagene Methode wird mit dem Grund aufgeführt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>Best method</source>
      <translation>Beste Methode</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>Choose at least one method (METHODS).</source>
      <translation>Wählen Sie mindestens eine Methode (METHODS).</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>A method that cannot use it is fitted without, and the ranking says so.</source>
      <translation>Eine Methode, die diese Angabe nicht nutzen kann, wird ohne sie angepasst, und die Rangliste vermerkt das.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/contoursurface.py" />
      <source>Contour a saved surface</source>
      <translation>Isolinien aus gespeicherter Oberfläche</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/contoursurface.py" />
      <source>contours,isolines,isobaths,isohyets,saved surface</source>
      <translation>Konturen,Höhenlinien,Isolinien,Isobathen,Isohyeten,gespeicherte Oberfläche</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/contoursurface.py" />
      <source>Choose this to draw a saved surface's contours at another interval, without fitting again. The lines are traced on the surface itself, so they are smooth whatever the pixel size, and end at the shore.</source>
      <translation>Zeichnet die Isolinien einer gespeicherten Oberfläche mit einem anderen Intervall, ohne neu anzupassen. Die Linien werden auf der Oberfläche selbst verfolgt, sind daher bei jeder Pixelgröße glatt und enden am Ufer.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/contoursurface.py" />
      <source>Those of the fit, so that the lines end at them and do not crowd along them.</source>
      <translation>Die der Anpassung, damit die Linien an ihnen enden und sich dort nicht drängen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/contoursurface.py" />
      <source>Name of the level's field</source>
      <translation>Name des Niveaufelds</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/contoursurface.py" />
      <source>The field that holds each line's value.</source>
      <translation>Das Feld, das den Wert jeder Linie enthält.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/finiteelementspline.py" />
      <source>Finite element thin plate spline</source>
      <translation>Thin-Plate-Spline mit finiten Elementen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/finiteelementspline.py" />
      <source>interpolation,spline,thin plate,finite element,mesh,large data,Stals,Roberts</source>
      <translation>Interpolation,Spline,Thin Plate,finite Elemente,Netz,große Datenmengen,Stals,Roberts</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/finiteelementspline.py" />
      <source>Choose this for very many points, or to hold the edge to a value or to a thin plate fit. It reads the points once into a mesh of linear elements and measures roughness inside the mask only. The surface is continuous, but its slope steps from cell to cell: for slope or curvature, use 'Smooth surface'.</source>
      <translation>Für sehr viele Punkte, oder um den Rand auf einem Wert oder einer Thin-Plate-Anpassung zu halten. Die Punkte werden einmal in ein Netz linearer Elemente eingelesen, und die Rauheit wird nur in der Maske gemessen. Die Oberfläche ist stetig, aber ihre Neigung springt von Zelle zu Zelle: Für Neigung oder Krümmung verwenden Sie „Glatte Oberfläche“.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/finiteelementspline.py" />
      <source>Boundary function</source>
      <translation>Randfunktion</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/finiteelementspline.py" />
      <source>Holds the edge's value and slope to an expression in $x and $y, such as a regional trend.</source>
      <translation>Bindet Wert und Neigung am Rand an einen Ausdruck in $x und $y, etwa einen regionalen Trend.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/finiteelementspline.py" />
      <source>Mesh nodes</source>
      <translation>Netzknoten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/finitewindowspline.py" />
      <source>Finite window spline</source>
      <translation>Spline mit endlichem Fenster</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/finitewindowspline.py" />
      <source>interpolation,spline,thin plate,edge correction,polygon,Stone,Dyn-Levin</source>
      <translation>Interpolation,Spline,Thin Plate,Randkorrektur,Polygon,Stone,Dyn-Levin</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/finitewindowspline.py" />
      <source>Choose this for up to 5,000 points in a roughly convex area, when the edges matter. It is the thin plate spline with a series of extra terms, so that roughness counts only inside the mask. A short series cannot separate the two sides of a narrow peninsula, and none converges around a hole: for those, or for more points, use 'Smooth surface'.</source>
      <translation>Für bis zu 5000 Punkte in einem annähernd konvexen Gebiet, wenn es auf die Ränder ankommt. Es ist der Thin-Plate-Spline mit einer Reihe zusätzlicher Terme, sodass Rauheit nur in der Maske zählt. Eine kurze Reihe kann die beiden Seiten einer schmalen Halbinsel nicht trennen, und keine konvergiert um ein Loch: Dafür, oder für mehr Punkte, verwenden Sie „Glatte Oberfläche“.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/finitewindowspline.py" />
      <source>Instead of a smoothing: the roughness inside the mask, such as another run's ROUGHNESS.</source>
      <translation>Statt einer Glättung: die Rauheit in der Maske, etwa ROUGHNESS eines anderen Laufs.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/finitewindowspline.py" />
      <source>Extra terms</source>
      <translation>Zusätzliche Terme</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/finitewindowspline.py" />
      <source>The length of the series. 0 gives the thin plate spline. Empty chooses it from the data.</source>
      <translation>Die Länge der Reihe. 0 ergibt den Thin-Plate-Spline. Leer wählt sie anhand der Daten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/finitewindowspline.py" />
      <source>Extra terms used</source>
      <translation>Verwendete zusätzliche Terme</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/inversedistance.py" />
      <source>Inverse distance weighting (IDW)</source>
      <translation>Inverse Distanzgewichtung (IDW)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/inversedistance.py" />
      <source>interpolation,IDW,inverse distance,Shepard,weighted average</source>
      <translation>Interpolation,IDW,inverse Distanz,Shepard,gewichtetes Mittel</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/inversedistance.py" />
      <source>Choose this when a method or a client asks for IDW, or when no cell may go beyond the data. Each cell is a mean of the points, weighted by an inverse power of their distance. It leaves a bull's-eye at each point, and 'Smooth surface' usually predicts better.</source>
      <translation>Wenn ein Verfahren oder ein Auftraggeber IDW verlangt, oder wenn keine Zelle über die Daten hinausgehen darf. Jede Zelle ist ein Mittel der Punkte, gewichtet mit einer inversen Potenz ihrer Distanz. An jedem Punkt bleibt ein „Bullauge“, und „Glatte Oberfläche“ sagt meist besser vorher.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/inversedistance.py" />
      <source>Power</source>
      <translation>Potenz</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/inversedistance.py" />
      <source>A higher power gives the nearest points more of the weight.</source>
      <translation>Eine höhere Potenz gibt den nächsten Punkten mehr Gewicht.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/inversedistance.py" />
      <source>About how many of the nearest points each cell uses. Empty uses all, up to 20,000 points.</source>
      <translation>Wie viele der nächsten Punkte jede Zelle ungefähr verwendet. Leer verwendet alle, bis zu 20.000 Punkte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/inversedistance.py" />
      <source>Neighbours used</source>
      <translation>Verwendete Nachbarn</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>Kriging</source>
      <translation>Kriging</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>interpolation,geostatistics,variogram,ordinary,universal,external drift,Gaussian process,variance</source>
      <translation>Interpolation,Geostatistik,Variogramm,gewöhnlich,universell,externe Drift,Gauß-Prozess,Varianz</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>Choose this for a property that varies at random about a mean or a trend, such as an ore grade or a soil's chemistry, or when a report must quote a variogram. It fits the variogram for you and gives a standard error. Distances are straight lines, so the mask only clips.</source>
      <translation>Für eine Größe, die zufällig um ein Mittel oder einen Trend schwankt, etwa ein Erzgehalt oder die Bodenchemie, oder wenn ein Bericht ein Variogramm nennen muss. Das Variogramm wird für Sie angepasst, und es gibt einen Standardfehler. Abstände sind Luftlinien, daher schneidet die Maske nur zu.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>Whittle (Matérn 1)</source>
      <translation>Whittle (Matérn 1)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>Automatic fits every model and takes the likeliest.</source>
      <translation>Automatisch passt jedes Modell an und nimmt das wahrscheinlichste.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>Degree of the drift</source>
      <translation>Grad der Drift</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>0 is ordinary kriging; 1 to 3 is universal kriging. Empty chooses 0 or 1.</source>
      <translation>0 ist gewöhnliches Kriging, 1 bis 3 universelles Kriging. Leer wählt 0 oder 1.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>How many of the nearest points each cell uses. 0 uses them all. Empty chooses from the data.</source>
      <translation>Wie viele der nächsten Punkte jede Zelle verwendet. 0 verwendet alle. Leer wählt anhand der Daten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>The length by which the variogram's formula divides distances. Empty fits it.</source>
      <translation>Die Länge, durch die die Formel des Variogramms die Abstände teilt. Leer passt sie an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>The sill less the nugget. Empty fits it.</source>
      <translation>Der Schwellenwert abzüglich des Nuggets. Leer passt ihn an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>The variance of the noise. 0 passes through every point. Empty fits it.</source>
      <translation>Die Varianz des Rauschens. 0 geht durch jeden Punkt. Leer passt sie an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>A table of the data's semivariance and the model's, against distance.</source>
      <translation>Eine Tabelle der Semivarianz von Daten und Modell über dem Abstand.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>Range used</source>
      <translation>Verwendete Reichweite</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>Partial sill used</source>
      <translation>Verwendeter partieller Schwellenwert</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>Nugget used</source>
      <translation>Verwendeter Nugget</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>Degree used</source>
      <translation>Verwendeter Grad</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/latticespline.py" />
      <source>Spline through a lattice</source>
      <translation>Spline durch ein Gitter</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/latticespline.py" />
      <source>interpolation,grid,bicubic,bilinear,tensor product,resample,refine,rows and columns</source>
      <translation>Interpolation,Gitter,bikubisch,bilinear,Tensorprodukt,neu abtasten,verfeinern,Zeilen und Spalten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/latticespline.py" />
      <source>Choose this when the points already stand in complete rows and columns, such as a levelling grid or a model's output. The rows may be unevenly spaced, and at any bearing. The surface passes through every point, and cells outside the lattice are NoData.</source>
      <translation>Für Punkte, die schon in vollständigen Zeilen und Spalten stehen, etwa ein Flächennivellement oder die Ausgabe eines Modells. Die Zeilen dürfen ungleiche Abstände und jede Richtung haben. Die Oberfläche geht durch jeden Punkt, und Zellen außerhalb des Gitters sind NoData.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/latticespline.py" />
      <source>Element</source>
      <translation>Element</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/latticespline.py" />
      <source>The spline is smoothest. Bilinear never overshoots. The others use only nearby points.</source>
      <translation>Der Spline ist am glattesten. Bilinear schwingt nie über. Die anderen verwenden nur nahe Punkte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/latticespline.py" />
      <source>Bicubic spline</source>
      <translation>Bikubischer Spline</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/latticespline.py" />
      <source>Bilinear</source>
      <translation>Bilinear</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/latticespline.py" />
      <source>Bicubic Hermite</source>
      <translation>Bikubisch nach Hermite</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/latticespline.py" />
      <source>Seamed biquadratic</source>
      <translation>Biquadratisch mit Nähten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/latticespline.py" />
      <source>Seamed quadratic</source>
      <translation>Quadratisch mit Nähten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/latticespline.py" />
      <source>Ends of the spline</source>
      <translation>Enden des Splines</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/latticespline.py" />
      <source>Not-a-knot is more accurate for smooth data. Natural ends have no curvature.</source>
      <translation>Not-a-knot ist bei glatten Daten genauer. Natürliche Enden haben keine Krümmung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/latticespline.py" />
      <source>Not-a-knot</source>
      <translation>Not-a-knot</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/latticespline.py" />
      <source>Natural</source>
      <translation>Natürlich</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/leastsquaresmultiquadric.py" />
      <source>Least squares multiquadric</source>
      <translation>Multiquadrik nach kleinsten Quadraten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/leastsquaresmultiquadric.py" />
      <source>interpolation,approximation,knots,radial basis,Hardy,Franke,compress,generalise</source>
      <translation>Interpolation,Approximation,Knoten,radiale Basis,Hardy,Franke,komprimieren,generalisieren</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/leastsquaresmultiquadric.py" />
      <source>Choose this to describe many points of a smooth surface by a short formula. It places a few knots where they help most, and moves them until the fit is best. It suits rough terrain badly.</source>
      <translation>Beschreibt viele Punkte einer glatten Oberfläche durch eine kurze Formel. Wenige Knoten werden dort gesetzt, wo sie am meisten helfen, und verschoben, bis die Anpassung am besten ist. Für raues Gelände schlecht geeignet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/leastsquaresmultiquadric.py" />
      <source>More knots follow more detail. A double knot counts as two. Empty chooses from the data.</source>
      <translation>Mehr Knoten folgen mehr Details. Ein doppelter Knoten zählt zweifach. Leer wählt anhand der Daten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/leastsquaresmultiquadric.py" />
      <source>Optimise the knots and shape</source>
      <translation>Knoten und Form optimieren</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/leastsquaresmultiquadric.py" />
      <source>Otherwise the knots stay at the points where they were first placed.</source>
      <translation>Sonst bleiben die Knoten an den Punkten, an denen sie zuerst gesetzt wurden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/leastsquaresmultiquadric.py" />
      <source>Allow repeated knots</source>
      <translation>Mehrfache Knoten erlauben</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/leastsquaresmultiquadric.py" />
      <source>Knots that meet become one double or triple knot, which is more stable.</source>
      <translation>Knoten, die zusammentreffen, werden zu einem doppelten oder dreifachen Knoten, was stabiler ist.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/leastsquaresmultiquadric.py" />
      <source>0 adds a constant to the multiquadrics, and 1 a plane.</source>
      <translation>0 fügt den Multiquadriken eine Konstante hinzu, 1 eine Ebene.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/leastsquaresmultiquadric.py" />
      <source>A point at each knot, with its multiplicity.</source>
      <translation>Ein Punkt an jedem Knoten, mit seiner Vielfachheit.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/leastsquaresmultiquadric.py" />
      <source>Knots used</source>
      <translation>Verwendete Knoten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/leastsquaresmultiquadric.py" />
      <source>Shape used</source>
      <translation>Verwendete Form</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Measure volumes and areas</source>
      <translation>Volumen und Flächen messen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>volume,area,cut and fill,stockpile,reservoir,capacity,hypsometry,stage storage,zonal</source>
      <translation>Volumen,Fläche,Abtrag und Auftrag,Halde,Stausee,Fassungsvermögen,Hypsometrie,Speicherinhaltslinie,zonal</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Choose this for the volume of a lake or a stockpile, the cut and fill between two surveys, or a reservoir's table of area and volume by level. It measures a saved surface or any raster. A saved surface that has standard errors gives the volumes theirs.</source>
      <translation>Für das Volumen eines Sees oder einer Halde, Abtrag und Auftrag zwischen zwei Aufnahmen oder die Tabelle von Fläche und Volumen eines Stausees je Niveau. Misst eine gespeicherte Oberfläche oder ein beliebiges Raster. Hat eine gespeicherte Oberfläche Standardfehler, erhalten auch die Volumen welche.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Saved surfaces and rasters</source>
      <translation>Gespeicherte Oberflächen und Raster</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>All files</source>
      <translation>Alle Dateien</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Zones</source>
      <translation>Zonen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Saved surface or raster</source>
      <translation>Gespeicherte Oberfläche oder Raster</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>What to measure: a file that a fit wrote as its saved surface, or a raster.</source>
      <translation>Was gemessen wird: eine Datei, die eine Anpassung als gespeicherte Oberfläche geschrieben hat, oder ein Raster.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Level</source>
      <translation>Niveau</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Volumes are measured above and below this. With a base, it is a height above the base.</source>
      <translation>Die Volumen werden darüber und darunter gemessen. Mit einer Bezugsoberfläche ist es eine Höhe über dieser.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Base surface</source>
      <translation>Bezugsoberfläche</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>A saved surface or raster to subtract, such as an earlier survey. Above is fill, and below is cut.</source>
      <translation>Eine gespeicherte Oberfläche oder ein Raster zum Abziehen, etwa eine frühere Aufnahme. Darüber ist Auftrag, darunter Abtrag.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Polygons that are each measured apart. The totals cover them all, once.</source>
      <translation>Polygone, die jeweils einzeln gemessen werden. Die Summen umfassen alle, ohne doppelt zu zählen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Name field of the zones</source>
      <translation>Namensfeld der Zonen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Empty takes each feature's id.</source>
      <translation>Leer nimmt die ID jedes Objekts.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Interval of the table</source>
      <translation>Intervall der Tabelle</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>The step between the table's levels. Empty gives about 20 of them.</source>
      <translation>Der Schritt zwischen den Niveaus der Tabelle. Leer ergibt etwa 20 Niveaus.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Area and volume by level</source>
      <translation>Fläche und Volumen je Niveau</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>For each zone and level, the area and the volume above it and below it.</source>
      <translation>Für jede Zone und jedes Niveau die Fläche und das Volumen darüber und darunter.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Measured zones</source>
      <translation>Gemessene Zonen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>The zones, with their areas, volumes and standard errors at the level.</source>
      <translation>Die Zonen mit ihren Flächen, Volumen und Standardfehlern beim Niveau.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Volume above</source>
      <translation>Volumen darüber</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Volume below</source>
      <translation>Volumen darunter</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Area above</source>
      <translation>Fläche darüber</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Area below</source>
      <translation>Fläche darunter</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Standard error of the volume above</source>
      <translation>Standardfehler des Volumens darüber</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Standard error of the volume below</source>
      <translation>Standardfehler des Volumens darunter</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/movingleastsquares.py" />
      <source>Moving least squares</source>
      <translation>Gleitende kleinste Quadrate</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/movingleastsquares.py" />
      <source>interpolation,IDW,inverse distance,Shepard,local polynomial,loess,weighted average</source>
      <translation>Interpolation,IDW,inverse Distanz,Shepard,lokales Polynom,Loess,gewichtetes Mittel</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/movingleastsquares.py" />
      <source>Choose this when each cell should depend on nearby points alone, or for inverse distance weighting (IDW, Shepard's method), which is degree 0. At every cell it fits a polynomial to the points around, the nearer counting for more. Degrees 1 and 2 avoid the bull's-eyes of IDW.</source>
      <translation>Wenn jede Zelle nur von nahen Punkten abhängen soll, oder für inverse Distanzgewichtung (IDW, Shepard-Methode), die Grad 0 entspricht. In jeder Zelle wird ein Polynom an die umliegenden Punkte angepasst, wobei nähere mehr zählen. Die Grade 1 und 2 vermeiden die „Bullaugen“ von IDW.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/movingleastsquares.py" />
      <source>Degree</source>
      <translation>Grad</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/movingleastsquares.py" />
      <source>0 is inverse distance weighting, 1 a local plane, 2 a local quadratic. Empty chooses 1 or 2.</source>
      <translation>0 ist inverse Distanzgewichtung, 1 eine lokale Ebene, 2 eine lokale quadratische Fläche. Leer wählt 1 oder 2.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/movingleastsquares.py" />
      <source>Automatic takes whichever best predicts held-out points, and the inverse square for degree 0.</source>
      <translation>Automatisch nimmt, was zurückgehaltene Punkte am besten vorhersagt, und bei Grad 0 das inverse Quadrat.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/movingleastsquares.py" />
      <source>Power of distance</source>
      <translation>Potenz der Distanz</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/movingleastsquares.py" />
      <source>Instead of a weighting: any inverse power. Up to 1, the surface has a peak at each point.</source>
      <translation>Statt einer Gewichtung: eine beliebige inverse Potenz. Bis 1 hat die Oberfläche an jedem Punkt eine Spitze.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/movingleastsquares.py" />
      <source>Composite</source>
      <translation>Verbund</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/movingleastsquares.py" />
      <source>Samples the fit on a mesh and joins the samples. The surface then passes only near the points.</source>
      <translation>Tastet die Anpassung auf einem Netz ab und verbindet die Werte. Die Oberfläche verläuft dann nur nahe den Punkten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/movingleastsquares.py" />
      <source>None</source>
      <translation>Keine</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/movingleastsquares.py" />
      <source>Clough-Tocher</source>
      <translation>Clough-Tocher</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/movingleastsquares.py" />
      <source>The side of a composite's cells. Empty takes half the points' spacing.</source>
      <translation>Die Seitenlänge der Zellen eines Verbunds. Leer nimmt den halben Punktabstand.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/naturalneighbourspline.py" />
      <source>Natural neighbour spline</source>
      <translation>Spline natürlicher Nachbarn</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/naturalneighbourspline.py" />
      <source>interpolation,natural neighbor,Sibson,Voronoi,Thiessen,Dirichlet,exact,lidar,contours</source>
      <translation>Interpolation,natürliche Nachbarn,Sibson,Voronoi,Thiessen,Dirichlet,exakt,Lidar,Höhenlinien</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/naturalneighbourspline.py" />
      <source>Choose this, with a smoothing of 0, to pass exactly through many or unevenly spread points. It fits a value and a slope at each point, and blends those of neighbouring points without creases. It needs no mesh, fills the whole mask, and does not join points across a peninsula. For very many noisy points, 'Smooth surface' is faster.</source>
      <translation>Geht mit Glättung 0 exakt durch viele oder ungleich verteilte Punkte. An jedem Punkt werden ein Wert und eine Neigung angepasst und ohne Knicke mit denen der Nachbarn überblendet. Braucht kein Netz, füllt die ganze Maske und verbindet keine Punkte über eine Halbinsel hinweg. Für sehr viele verrauschte Punkte ist „Glatte Oberfläche“ schneller.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/naturalneighbourspline.py" />
      <source>incomplete Cholesky</source>
      <translation>unvollständiges Cholesky</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/naturalneighbourspline.py" />
      <source>block SSOR</source>
      <translation>Block-SSOR</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/naturalneighbourspline.py" />
      <source>SSOR</source>
      <translation>SSOR</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/naturalneighbourspline.py" />
      <source>block diagonal</source>
      <translation>blockdiagonal</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/naturalneighbourspline.py" />
      <source>diagonal</source>
      <translation>diagonal</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/naturalneighbourspline.py" />
      <source>Conjugate gradients, {name}</source>
      <translation>Konjugierte Gradienten, {name}</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/naturalneighbourspline.py" />
      <source>Solver</source>
      <translation>Löser</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/naturalneighbourspline.py" />
      <source>All give the same surface. Conjugate gradients need less memory, but are slow when smoothing.</source>
      <translation>Alle ergeben dieselbe Oberfläche. Konjugierte Gradienten brauchen weniger Speicher, sind aber beim Glätten langsam.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/naturalneighbourspline.py" />
      <source>Direct</source>
      <translation>Direkt</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/nearestneighbour.py" />
      <source>Nearest neighbour</source>
      <translation>Nächster Nachbar</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/nearestneighbour.py" />
      <source>interpolation,nearest neighbor,Thiessen,Voronoi,Dirichlet,proximity,categories,classes</source>
      <translation>Interpolation,nächster Nachbar,Thiessen,Voronoi,Dirichlet,Nähe,Kategorien,Klassen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/nearestneighbour.py" />
      <source>Choose this for Thiessen polygons as a raster, or when every cell must hold a value that was measured. Each cell takes the value of the nearest point, so the surface is a set of level steps.</source>
      <translation>Für Thiessen-Polygone als Raster, oder wenn jede Zelle einen gemessenen Wert enthalten muss. Jede Zelle erhält den Wert des nächsten Punkts, sodass die Oberfläche aus waagerechten Stufen besteht.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/nearestneighbour.py" />
      <source>Greatest distance</source>
      <translation>Größter Abstand</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/nearestneighbour.py" />
      <source>Cells further than this from every point are NoData. In the points' units; metres for degrees.</source>
      <translation>Zellen, die von jedem Punkt weiter entfernt sind, sind NoData. In den Einheiten der Punkte; bei Grad in Metern.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Fit a curve along a line</source>
      <translation>Kurve entlang einer Linie anpassen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>interpolation,profile,long section,transect,chainage,smoothing spline,Akima,thalweg</source>
      <translation>Interpolation,Profil,Längsschnitt,Transekt,Stationierung,Glättungsspline,Akima,Talweg</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Choose this for points along a road, a river or a transect, which give a profile and not a surface. It fits their values against distance along each line, and writes the line with Z and a table.</source>
      <translation>Für Punkte entlang einer Straße, eines Flusses oder eines Transekts, die ein Profil und keine Oberfläche ergeben. Ihre Werte werden über der Entfernung entlang jeder Linie angepasst; geschrieben werden die Linie mit Z und eine Tabelle.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Smoothing cubic spline</source>
      <translation>Kubischer Glättungsspline</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Natural cubic spline</source>
      <translation>Natürlicher kubischer Spline</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Least squares cubic spline</source>
      <translation>Kubischer Ausgleichsspline</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Piecewise cubic, Bessel's slopes</source>
      <translation>Stückweise kubisch, Steigungen nach Bessel</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Piecewise cubic, Akima's slopes</source>
      <translation>Stückweise kubisch, Steigungen nach Akima</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Linear spline</source>
      <translation>Linearer Spline</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Least squares linear spline</source>
      <translation>Linearer Ausgleichsspline</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Interpolating moving least squares</source>
      <translation>Interpolierende gleitende kleinste Quadrate</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Polynomial</source>
      <translation>Polynom</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Cubic spline with chosen ends</source>
      <translation>Kubischer Spline mit gewählten Enden</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Piecewise Hermite cubic, given slopes</source>
      <translation>Stückweise kubisch nach Hermite, vorgegebene Steigungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Hermite polynomial, given slopes</source>
      <translation>Hermite-Polynom, vorgegebene Steigungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Least squares linear spline, adaptive knots</source>
      <translation>Linearer Ausgleichsspline, adaptive Knoten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Line</source>
      <translation>Linie</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Each line gets its own profile, measured from its first vertex.</source>
      <translation>Jede Linie erhält ihr eigenes Profil, gemessen ab ihrem ersten Stützpunkt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Curve</source>
      <translation>Kurve</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>The smoothing and least squares curves allow for noise.</source>
      <translation>Die Glättungs- und Ausgleichskurven berücksichtigen Rauschen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Points farther from the line are left out. Empty takes 5% of its length, or up to 20%.</source>
      <translation>Weiter von der Linie entfernte Punkte werden weggelassen. Leer nimmt 5 % ihrer Länge, oder bis zu 20 %.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>The distance between the profile's stations. Empty gives about 500.</source>
      <translation>Der Abstand zwischen den Stationen des Profils. Leer ergibt etwa 500.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>For the smoothing spline. Empty chooses it from the data; 0 passes through every point.</source>
      <translation>Für den Glättungsspline. Leer wählt sie anhand der Daten; 0 geht durch jeden Punkt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>For the polynomial and moving least squares. Empty chooses from the data.</source>
      <translation>Für das Polynom und gleitende kleinste Quadrate. Leer wählt anhand der Daten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>The inner knots of a least squares spline. Empty chooses from the data.</source>
      <translation>Die inneren Knoten eines Ausgleichssplines. Leer wählt anhand der Daten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>For moving least squares. Empty chooses from the data.</source>
      <translation>Für gleitende kleinste Quadrate. Leer wählt anhand der Daten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Profile</source>
      <translation>Profil</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>The lines, with the curve as Z.</source>
      <translation>Die Linien, mit der Kurve als Z.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Stations</source>
      <translation>Stationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>A table of the distance, place, value and slope at each station.</source>
      <translation>Eine Tabelle mit Entfernung, Ort, Wert und Steigung an jeder Station.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Residuals</source>
      <translation>Residuen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>The points used, with their distance along the line, offset and residual.</source>
      <translation>Die verwendeten Punkte, mit Entfernung entlang der Linie, Versatz und Residuum.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Points too far from the line</source>
      <translation>Punkte zu weit von der Linie</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>The slope or the second derivative that the ends ask for. Empty leaves this end not-a-knot.</source>
      <translation>Die Steigung oder zweite Ableitung, die die Wahl der Enden verlangt. Leer belässt dieses Ende bei Not-a-knot.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Slope field</source>
      <translation>Steigungsfeld</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>For the Hermite curves: the rise for each unit of distance along the line. Points may lack one.</source>
      <translation>Für die Hermite-Kurven: der Anstieg je Längeneinheit entlang der Linie. Er darf an Punkten fehlen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>For the cubic spline with chosen ends. Periodic joins the line's end to its start, as on a ring road.</source>
      <translation>Für den kubischen Spline mit gewählten Enden. Periodisch verbindet das Ende der Linie mit ihrem Anfang, wie bei einer Ringstraße.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Periodic</source>
      <translation>Periodisch</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Given slopes</source>
      <translation>Vorgegebene Steigungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Given curvatures</source>
      <translation>Vorgegebene Krümmungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>At the first point</source>
      <translation>Am ersten Punkt</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>At the last point</source>
      <translation>Am letzten Punkt</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/radialbasis.py" />
      <source>Radial basis functions</source>
      <translation>Radiale Basisfunktionen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/radialbasis.py" />
      <source>interpolation,spline,RBF,multiquadric,Gaussian,exact,smoothing</source>
      <translation>Interpolation,Spline,RBF,Multiquadrik,Gauß,exakt,Glättung</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/radialbasis.py" />
      <source>Choose this to set how smooth the surface is between the points. The multiquadric suits precise samples of a smooth quantity, and the linear kernel rough ground. It is one exact spline with no seams. The mask only clips it.</source>
      <translation>Um festzulegen, wie glatt die Oberfläche zwischen den Punkten ist. Die Multiquadrik passt zu genauen Proben einer glatten Größe, der lineare Kern zu rauem Gelände. Es ist ein einziger exakter Spline ohne Nähte. Die Maske schneidet ihn nur zu.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/radialbasis.py" />
      <source>Kernel</source>
      <translation>Kern</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/radialbasis.py" />
      <source>The function of distance that is centred on each point. The Gaussian takes at most 10,000 points.</source>
      <translation>Die Abstandsfunktion, die um jeden Punkt gelegt wird. Der Gauß-Kern nimmt höchstens 10.000 Punkte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/radialbasis.py" />
      <source>Shape</source>
      <translation>Form</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/radialbasis.py" />
      <source>The width of a multiquadric or Gaussian, as a length. Empty chooses it by cross-validation.</source>
      <translation>Die Breite einer Multiquadrik oder Gauß-Funktion, als Länge. Leer wählt sie durch Kreuzvalidierung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/radialbasis.py" />
      <source>Of the added polynomial: -1 is none, 0 a constant, 1 a plane. Empty is 1, or 2 for the quintic.</source>
      <translation>Des hinzugefügten Polynoms: -1 ist keines, 0 eine Konstante, 1 eine Ebene. Leer ist 1, beim quintischen Kern 2.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rasterisesurface.py" />
      <source>Rasterise a saved surface</source>
      <translation>Gespeicherte Oberfläche rastern</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rasterisesurface.py" />
      <source>grid,resample,slope,aspect,curvature,derivative,saved surface</source>
      <translation>Gitter,neu abtasten,Neigung,Exposition,Krümmung,Ableitung,gespeicherte Oberfläche</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rasterisesurface.py" />
      <source>Choose this to map a saved surface on another grid, or to map its slope, aspect or curvature, without fitting again. These come from the surface's own derivatives, so they do not depend on the pixel size.</source>
      <translation>Bildet eine gespeicherte Oberfläche auf einem anderen Gitter ab, oder ihre Neigung, Exposition oder Krümmung, ohne neu anzupassen. Diese stammen aus den Ableitungen der Oberfläche selbst und hängen daher nicht von der Pixelgröße ab.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rasterisesurface.py" />
      <source>Quantity</source>
      <translation>Größe</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rasterisesurface.py" />
      <source>Slope is in degrees, for values in the units of the map. Aspect is the direction downhill, in degrees clockwise from north. Curvature is positive on a dome.</source>
      <translation>Die Neigung ist in Grad, für Werte in Karteneinheiten. Die Exposition ist die Richtung hangabwärts, in Grad im Uhrzeigersinn ab Nord. Die Krümmung ist auf einer Kuppe positiv.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rasterisesurface.py" />
      <source>Slope</source>
      <translation>Neigung</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rasterisesurface.py" />
      <source>Aspect</source>
      <translation>Exposition</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rasterisesurface.py" />
      <source>Curvature</source>
      <translation>Krümmung</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rasterisesurface.py" />
      <source>Levels</source>
      <translation>Niveaus</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rasterisesurface.py" />
      <source>For a volume: heights separated by spaces, one band each. Empty takes those of the fit.</source>
      <translation>Für ein Volumen: durch Leerzeichen getrennte Höhen, je ein Kanal. Leer nimmt die der Anpassung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rasterisesurface.py" />
      <source>Empty follows the raster of the fit.</source>
      <translation>Leer folgt dem Raster der Anpassung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/samplesurface.py" />
      <source>Sample a saved surface</source>
      <translation>Gespeicherte Oberfläche abtasten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/samplesurface.py" />
      <source>predict,extract,drape,slope,aspect,curvature,saved surface</source>
      <translation>vorhersagen,extrahieren,drapieren,Neigung,Exposition,Krümmung,gespeicherte Oberfläche</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/samplesurface.py" />
      <source>Choose this to add a saved surface's value, slope, aspect and curvature to points, without fitting again. They are exact at each point, not read from a raster's cell.</source>
      <translation>Fügt Punkten Wert, Neigung, Exposition und Krümmung einer gespeicherten Oberfläche hinzu, ohne neu anzupassen. Sie sind an jedem Punkt exakt und nicht aus einer Rasterzelle gelesen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/samplesurface.py" />
      <source>For a volume. Empty takes the geometry's Z.</source>
      <translation>Für ein Volumen. Leer nimmt das Z der Geometrie.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/samplesurface.py" />
      <source>Height field</source>
      <translation>Höhenfeld</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/samplesurface.py" />
      <source>Sampled points</source>
      <translation>Abgetastete Punkte</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/samplesurface.py" />
      <source>The points with the new fields, which are empty outside the surface.</source>
      <translation>Die Punkte mit den neuen Feldern, die außerhalb der Oberfläche leer sind.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/samplesurface.py" />
      <source>Points outside the surface</source>
      <translation>Punkte außerhalb der Oberfläche</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/smoothsurface.py" />
      <source>Smooth surface (recommended)</source>
      <translation>Glatte Oberfläche (empfohlen)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/smoothsurface.py" />
      <source>interpolation,gridding,spline,tension,minimum curvature,bathymetry,DEM,barrier,fault,shoreline</source>
      <translation>Interpolation,Rasterung,Spline,Spannung,minimale Krümmung,Bathymetrie,DGM,Barriere,Verwerfung,Uferlinie</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/smoothsurface.py" />
      <source>Choose this first, for anything from a dozen points to millions. It makes the smoothest surface that stays near the points, and chooses its own settings from them. With a mask, values follow the polygon's shape and do not leak across a peninsula or an island. It can also stop at faults, take a value on the shore, and keep within bounds.</source>
      <translation>Die erste Wahl, für ein Dutzend Punkte wie für Millionen. Erzeugt die glatteste Oberfläche, die nahe an den Punkten bleibt, und wählt ihre Einstellungen selbst. Mit einer Maske folgen die Werte der Form des Polygons und dringen nicht über eine Halbinsel oder Insel hinweg. Sie kann auch an Verwerfungen enden, am Ufer einen Wert annehmen und Schranken einhalten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/smoothsurface.py" />
      <source>Per unit of length. Over distances beyond 1 / tension the surface is taut like a membrane, and overshoots less. 0 gives a thin plate. Empty chooses it from the data.</source>
      <translation>Je Längeneinheit. Über Entfernungen jenseits von 1 / Spannung ist die Oberfläche straff wie eine Membran und schwingt weniger über. 0 ergibt eine dünne Platte. Leer wählt sie anhand der Daten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/smoothsurface.py" />
      <source>The size of the finest detail, whatever the pixel size. Empty follows the density of the points. With a range, a fine mesh is used only where they are dense.</source>
      <translation>Die Größe des feinsten Details, unabhängig von der Pixelgröße. Leer folgt der Dichte der Punkte. Mit einer Reichweite wird ein feines Netz nur dort verwendet, wo sie dicht liegen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/smoothsurface.py" />
      <source>The distance over which the surface levels off away from the data; 0 for never. Empty chooses it from the data if the smoothing and tension are empty too, and otherwise never levels off.</source>
      <translation>Die Entfernung, über die die Oberfläche abseits der Daten abflacht; 0 für nie. Leer wählt sie anhand der Daten, wenn auch Glättung und Spannung leer sind; sonst flacht die Oberfläche nie ab.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/smoothsurface.py" />
      <source>Lines or polygon outlines, such as faults and dams, across which no value passes.</source>
      <translation>Linien oder Polygonumrisse, etwa Verwerfungen und Dämme, über die kein Wert hinweggeht.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/smoothsurface.py" />
      <source>Value on the mask's edge</source>
      <translation>Wert am Rand der Maske</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/smoothsurface.py" />
      <source>The surface takes this value on the shore, islands included: 0 for a lake's depths.</source>
      <translation>Die Oberfläche nimmt am Ufer diesen Wert an, auch an Inseln: 0 für die Tiefen eines Sees.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/smoothsurface.py" />
      <source>Lower bound</source>
      <translation>Untere Schranke</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/smoothsurface.py" />
      <source>The surface is the best fit that is nowhere below this.</source>
      <translation>Die Oberfläche ist die beste Anpassung, die nirgends darunter liegt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/smoothsurface.py" />
      <source>Upper bound</source>
      <translation>Obere Schranke</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/smoothsurface.py" />
      <source>The surface is the best fit that is nowhere above this.</source>
      <translation>Die Oberfläche ist die beste Anpassung, die nirgends darüber liegt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/smoothsurface.py" />
      <source>RMSE across the gaps between tracks</source>
      <translation>RMSE über die Lücken zwischen Spuren</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwindow.py" />
      <source>Suggest a window</source>
      <translation>Fenster vorschlagen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwindow.py" />
      <source>mask,boundary,outline,convex hull,concave hull,buffer,study area</source>
      <translation>Maske,Grenze,Umriss,konvexe Hülle,konkave Hülle,Puffer,Untersuchungsgebiet</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwindow.py" />
      <source>Choose this when you have points but no boundary. It draws a polygon half a point spacing outside them, to use as the mask of a fit. A real shoreline or site boundary is better, where there is one.</source>
      <translation>Wenn Sie Punkte, aber keine Grenze haben. Zeichnet ein Polygon einen halben Punktabstand außerhalb, als Maske für eine Anpassung. Eine echte Uferlinie oder Gebietsgrenze ist besser, wo es eine gibt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwindow.py" />
      <source>A concave window follows the bays of the survey.</source>
      <translation>Ein konkaves Fenster folgt den Buchten der Aufnahme.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwindow.py" />
      <source>Convex</source>
      <translation>Konvex</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwindow.py" />
      <source>Concave</source>
      <translation>Konkav</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwindow.py" />
      <source>Narrowest bay</source>
      <translation>Schmalste Bucht</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwindow.py" />
      <source>A concave window enters gaps wider than this, in the points' units. Empty suits the data.</source>
      <translation>Ein konkaves Fenster dringt in breitere Lücken ein, in den Einheiten der Punkte. Leer richtet sich nach den Daten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwindow.py" />
      <source>The distance outside the points, in their units. Empty is half their spacing.</source>
      <translation>Der Abstand außerhalb der Punkte, in ihren Einheiten. Leer ist ihr halber Abstand.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwindow.py" />
      <source>Window</source>
      <translation>Fenster</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwindow.py" />
      <source>One polygon, in the CRS of the points.</source>
      <translation>Ein Polygon, im KBS der Punkte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwindow.py" />
      <source>Point spacing</source>
      <translation>Punktabstand</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwindow.py" />
      <source>Margin used</source>
      <translation>Verwendeter Randabstand</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/thinplatespline.py" />
      <source>Thin plate spline</source>
      <translation>Thin-Plate-Spline</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/thinplatespline.py" />
      <source>interpolation,spline,TPS,minimum curvature,biharmonic,exact,smoothing</source>
      <translation>Interpolation,Spline,TPS,minimale Krümmung,biharmonisch,exakt,Glättung</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/thinplatespline.py" />
      <source>Choose this for the classical smoothest surface through or near the points. It is one exact spline with no mesh and no seams, for a few points or a million. The mask only clips it: where values must not cross a shore, use 'Smooth surface'.</source>
      <translation>Für die klassische glatteste Oberfläche durch die Punkte oder nahe daran. Es ist ein einziger exakter Spline ohne Netz und ohne Nähte, für wenige Punkte oder eine Million. Die Maske schneidet ihn nur zu: Wo Werte kein Ufer überqueren dürfen, verwenden Sie „Glatte Oberfläche“.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trendsurface.py" />
      <source>Trend surface</source>
      <translation>Trendfläche</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trendsurface.py" />
      <source>interpolation,polynomial,regression,least squares,plane,dip,regional,detrend</source>
      <translation>Interpolation,Polynom,Regression,kleinste Quadrate,Ebene,Einfallen,regional,Trendbereinigung</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trendsurface.py" />
      <source>Choose this for the broad regional pattern, such as the dip of a bed, or to separate that pattern from local anomalies. It fits one polynomial to all the points by weighted least squares, and reports its coefficients and R squared. It does not follow local detail.</source>
      <translation>Für das großräumige Muster, etwa das Einfallen einer Schicht, oder um es von lokalen Anomalien zu trennen. Passt ein Polynom nach gewichteten kleinsten Quadraten an alle Punkte an und meldet seine Koeffizienten und R². Lokalen Details folgt es nicht.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trendsurface.py" />
      <source>0 is the mean, 1 a plane, 2 a bowl or saddle. Empty chooses from 1 to 5 to suit the data.</source>
      <translation>0 ist das Mittel, 1 eine Ebene, 2 eine Mulde oder ein Sattel. Leer wählt passend zu den Daten von 1 bis 5.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trendsurface.py" />
      <source>R squared</source>
      <translation>R²</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/triangulation.py" />
      <source>Triangulated surface</source>
      <translation>Triangulierte Oberfläche</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/triangulation.py" />
      <source>interpolation,TIN,Delaunay,triangulation,linear,Clough-Tocher,Powell-Sabin,exact</source>
      <translation>Interpolation,TIN,Delaunay,Triangulation,linear,Clough-Tocher,Powell-Sabin,exakt</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/triangulation.py" />
      <source>Choose this for a quick surface through accurate points, or when it must never overshoot them (the linear element). It joins the points into Delaunay triangles and puts a patch on each. It does not smooth noise, and outside the points' convex hull it is NoData.</source>
      <translation>Für eine schnelle Oberfläche durch genaue Punkte, oder wenn sie nie überschwingen darf (das lineare Element). Verbindet die Punkte zu Delaunay-Dreiecken und legt auf jedes ein Flächenstück. Rauschen wird nicht geglättet, und außerhalb der konvexen Hülle der Punkte ist sie NoData.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/triangulation.py" />
      <source>Clough-Tocher (cubic) and Powell-Sabin (quadratic) have no creases. Linear gives flat facets.</source>
      <translation>Clough-Tocher (kubisch) und Powell-Sabin (quadratisch) haben keine Knicke. Linear ergibt ebene Facetten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/triangulation.py" />
      <source>Powell-Sabin</source>
      <translation>Powell-Sabin</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/triangulation.py" />
      <source>Clough-Tocher, 12 nodes</source>
      <translation>Clough-Tocher, 12 Knoten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/triangulation.py" />
      <source>Slopes at the points</source>
      <translation>Neigungen an den Punkten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/triangulation.py" />
      <source>For the curved elements. A local quadratic is exact on quadratics, but overshoots between tracks.</source>
      <translation>Für die gekrümmten Elemente. Lokal quadratisch ist auf quadratischen Flächen exakt, schwingt aber zwischen Spuren über.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/triangulation.py" />
      <source>Least bending</source>
      <translation>Geringste Biegung</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/triangulation.py" />
      <source>Local quadratic</source>
      <translation>Lokal quadratisch</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>Spline through a volume</source>
      <translation>Spline durch ein Volumen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>interpolation,3D,volume,borehole,depth,water column,slice,voxel</source>
      <translation>Interpolation,3D,Volumen,Bohrloch,Tiefe,Wassersäule,Schnitt,Voxel</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>Choose this for values measured at several heights or depths, as in boreholes or water columns. It fits one thin plate spline through the volume and writes a band for each level. Finite elements take any number of points; radial functions follow finer detail among a few thousand.</source>
      <translation>Für Werte aus mehreren Höhen oder Tiefen, etwa in Bohrlöchern oder Wassersäulen. Passt einen Thin-Plate-Spline durch das Volumen an und schreibt einen Kanal je Niveau. Finite Elemente nehmen beliebig viele Punkte; radiale Funktionen folgen bei einigen Tausend feineren Details.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>Height or depth</source>
      <translation>Höhe oder Tiefe</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>The third coordinate. Empty takes the geometry's Z.</source>
      <translation>Die dritte Koordinate. Leer nimmt das Z der Geometrie.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>The height or depth of each band, such as '0, 2.5, 10'. Empty takes round levels across the data.</source>
      <translation>Die Höhe oder Tiefe jedes Kanals, etwa '0, 2.5, 10'. Leer nimmt runde Niveaus über die Daten hinweg.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>The map distance that counts the same as one unit of height. Empty estimates it from the data.</source>
      <translation>Die Kartenentfernung, die so viel zählt wie eine Höheneinheit. Leer schätzt sie aus den Daten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>How the spline is computed.</source>
      <translation>Wie der Spline berechnet wird.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>Finite element</source>
      <translation>Finite Elemente</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>Radial basis</source>
      <translation>Radiale Basis</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>For radial functions. The default bends least in a volume. The cubic and quintic are smoother.</source>
      <translation>Für radiale Funktionen. Die Voreinstellung biegt sich in einem Volumen am wenigsten. Der kubische und der quintische Kern sind glatter.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>Vertical scale used</source>
      <translation>Verwendeter vertikaler Maßstab</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>Z cannot be both the value and the height. Choose a FIELD or a HEIGHT_FIELD.</source>
      <translation>Z kann nicht zugleich Wert und Höhe sein. Wählen Sie ein FIELD oder ein HEIGHT_FIELD.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>'{layer}' has no Z values. Choose a HEIGHT_FIELD.</source>
      <translation>'{layer}' hat keine Z-Werte. Wählen Sie ein HEIGHT_FIELD.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>All the points are at one height. Choose another height field, or 'Smooth surface'.</source>
      <translation>Alle Punkte liegen auf einer Höhe. Wählen Sie ein anderes Höhenfeld oder „Glatte Oberfläche“.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>Chose the levels {levels}.</source>
      <translation>Die Niveaus {levels} wurden gewählt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>The points' heights run from {low:g} to {high:g}. Levels beyond that are extrapolated.</source>
      <translation>Die Höhen der Punkte reichen von {low:g} bis {high:g}. Niveaus außerhalb werden extrapoliert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/derived/relief.py" />
      <source>'{path}' is neither a saved surface nor a raster. Check the path.</source>
      <translation>'{path}' ist weder eine gespeicherte Oberfläche noch ein Raster. Prüfen Sie den Pfad.</translation>
    </message>
    <message>
      <location filename="../processing_provider/derived/relief.py" />
      <source>This saved surface holds directions or classes, which have no volume.</source>
      <translation>Diese gespeicherte Oberfläche enthält Richtungen oder Klassen, die kein Volumen haben.</translation>
    </message>
    <message>
      <location filename="../processing_provider/derived/relief.py" />
      <source>This saved surface is a volume. Rasterise one level of it, and measure that raster.</source>
      <translation>Diese gespeicherte Oberfläche ist ein Volumen. Rastern Sie ein Niveau davon und messen Sie dieses Raster.</translation>
    </message>
    <message>
      <location filename="../processing_provider/derived/zones.py" />
      <source>'{layer}' has no polygons. Choose other zones (ZONES), or none.</source>
      <translation>'{layer}' hat keine Polygone. Wählen Sie andere Zonen (ZONES) oder keine.</translation>
    </message>
    <message>
      <location filename="../processing_provider/derived/zones.py" />
      <source>The zones or the base cannot be placed in the CRS of the surface. Check each CRS.</source>
      <translation>Die Zonen oder die Bezugsoberfläche lassen sich nicht in das KBS der Oberfläche bringen. Prüfen Sie jedes KBS.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/area.py" />
      <source>A mask that only clips (MASK_ROLE) has no edge to take BOUNDARY_VALUE. Change one of them.</source>
      <translation>Eine Maske, die nur zuschneidet (MASK_ROLE), hat keinen Rand für BOUNDARY_VALUE. Ändern Sie eines davon.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/area.py" />
      <source>{outside} of the {total} points are outside the mask, and are not used.</source>
      <translation>{outside} der {total} Punkte liegen außerhalb der Maske und werden nicht verwendet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/area.py" />
      <source>If they should count, as rain gauges around a basin do, set MASK_ROLE so that the mask only clips.</source>
      <translation>Wenn sie zählen sollen, wie Regenmesser rund um ein Einzugsgebiet, setzen Sie MASK_ROLE auf „Schneidet nur zu“.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/area.py" />
      <source>Use the points outside the mask</source>
      <translation>Punkte außerhalb der Maske verwenden</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/area.py" />
      <source>The mask holds {inside} of the points, which give no surface, and {outside} are outside it.</source>
      <translation>Die Maske enthält {inside} der Punkte, was keine Oberfläche ergibt, und {outside} liegen außerhalb.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/area.py" />
      <source>The mask reaches too far from the points to share their projection. Clip it.</source>
      <translation>Die Maske reicht zu weit von den Punkten weg, um deren Projektion zu teilen. Schneiden Sie sie zu.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/area.py" />
      <source>Parts of the mask with no points take their values from outside them: {count} of {total}.</source>
      <translation>Teile der Maske ohne Punkte erhalten ihre Werte von außerhalb: {count} von {total}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/area.py" />
      <source>The mask misses the points. The points cover {points} in {points_crs}, and the mask covers {mask} in {mask_crs}. Check the CRS of each.</source>
      <translation>Die Maske verfehlt die Punkte. Die Punkte decken {points} in {points_crs} ab, die Maske {mask} in {mask_crs}. Prüfen Sie beide KBS.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/assessment.py" />
      <source>Each point is predicted from all the others.</source>
      <translation>Jeder Punkt wird aus allen anderen vorhergesagt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/assessment.py" />
      <source>Each fifth of the data is predicted from the rest.</source>
      <translation>Jedes Fünftel der Daten wird aus dem Rest vorhergesagt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/assessment.py" />
      <source>A fifth of the data is predicted from the rest.</source>
      <translation>Ein Fünftel der Daten wird aus dem Rest vorhergesagt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/assessment.py" />
      <source>The method cannot be fitted with part of this data held out.</source>
      <translation>Die Methode lässt sich nicht anpassen, wenn ein Teil dieser Daten zurückgehalten wird.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/assessment.py" />
      <source>Coefficient of '{layer}'</source>
      <translation>Koeffizient von '{layer}'</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/assessment.py" />
      <source>The raster is transformed back, and estimates the median at each place, not the mean. Errors are in the units of the data; the smoothing, roughness and coefficients are on the transformed scale.</source>
      <translation>Das Raster ist zurücktransformiert und schätzt an jedem Ort den Median, nicht das Mittel. Fehler sind in den Einheiten der Daten; Glättung, Rauheit und Koeffizienten gelten auf der transformierten Skala.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/groups.py" />
      <source>Lines (LINES) belong to no group. Leave them or GROUP_FIELD empty.</source>
      <translation>Linien (LINES) gehören zu keiner Gruppe. Lassen Sie sie oder GROUP_FIELD leer.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/groups.py" />
      <source>'{field}' has {count:,} values, and the limit is {limit:,} bands. Choose a coarser GROUP_FIELD.</source>
      <translation>'{field}' hat {count:,} Werte, und die Grenze ist {limit:,} Kanäle. Wählen Sie ein gröberes GROUP_FIELD.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/groups.py" />
      <source>These give no surface, and get no band: {names}. For the first: {cause}</source>
      <translation>Diese ergeben keine Oberfläche und erhalten keinen Kanal: {names}. Im ersten Fall: {cause}</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/groups.py" />
      <source>Directions and classes (VALUE_KIND) cannot be levelled. Leave OFFSET_FIELD empty.</source>
      <translation>Richtungen und Klassen (VALUE_KIND) lassen sich nicht angleichen. Lassen Sie OFFSET_FIELD leer.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/groups.py" />
      <source>The groups of '{field}' read differently where they meet, by about {size:.2g} either way, which can stripe the map. To level them, choose that field as OFFSET_FIELD.</source>
      <translation>Die Gruppen von '{field}' weichen dort, wo sie sich treffen, um etwa {size:.2g} nach oben oder unten ab, was Streifen in der Karte erzeugen kann. Wählen Sie dieses Feld als OFFSET_FIELD, um sie anzugleichen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/groups.py" />
      <source>Level by '{field}'</source>
      <translation>Nach '{field}' angleichen</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/groups.py" />
      <source>Offsets of '{name}' by '{field}', which are subtracted: {offsets}.</source>
      <translation>Versätze von '{name}' nach '{field}', die abgezogen werden: {offsets}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/groups.py" />
      <source>'{field}' has one value, so there is nothing to level (OFFSET_FIELD).</source>
      <translation>'{field}' hat nur einen Wert, daher gibt es nichts anzugleichen (OFFSET_FIELD).</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/groups.py" />
      <source>The offsets by '{field}' are hardly larger than their errors. Either the groups are level already, or they cross and overlap too little to tell an offset from the shape of the surface.</source>
      <translation>Die Versätze nach '{field}' sind kaum größer als ihre Fehler. Entweder stimmen die Gruppen schon überein, oder sie kreuzen und überlappen sich zu wenig, um einen Versatz von der Form der Oberfläche zu unterscheiden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/inputs.py" />
      <source>There is no data. Choose points (INPUT), lines (LINES), or both.</source>
      <translation>Es gibt keine Daten. Wählen Sie Punkte (INPUT), Linien (LINES) oder beides.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/inputs.py" />
      <source>Lines (LINES) cannot join points all over the globe. Extract their vertices as points.</source>
      <translation>Linien (LINES) lassen sich nicht mit weltweit verteilten Punkten kombinieren. Extrahieren Sie ihre Stützpunkte als Punkte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/inputs.py" />
      <source>The lines give {count} points, {step:g} apart.</source>
      <translation>Die Linien ergeben {count} Punkte im Abstand von {step:g}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/inputs.py" />
      <source>Parts of the lines are left out, where a covariate has no value.</source>
      <translation>Teile der Linien werden weggelassen, wo eine Kovariable keinen Wert hat.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/inputs.py" />
      <source>Give the anisotropy ratio (ANISOTROPY_RATIO), or have the anisotropy estimated.</source>
      <translation>Geben Sie das Anisotropieverhältnis (ANISOTROPY_RATIO) an oder lassen Sie die Anisotropie schätzen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/inputs.py" />
      <source>The anisotropy ratio and angle are not used. To use them, set the anisotropy to 'Given'.</source>
      <translation>Verhältnis und Winkel der Anisotropie werden nicht verwendet. Setzen Sie dafür die Anisotropie auf „Vorgegeben“.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/inputs.py" />
      <source>Skipped {count} features where a covariate has no value: {ids}.</source>
      <translation>{count} Objekte übersprungen, an denen eine Kovariable keinen Wert hat: {ids}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/inputs.py" />
      <source>The covariate '{layer}' has no value at the points. Check its extent and CRS.</source>
      <translation>Die Kovariable '{layer}' hat an den Punkten keinen Wert. Prüfen Sie ihre Ausdehnung und ihr KBS.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/raster_bands.py" />
      <source>The surface needs the covariate '{path}', which is not there. Give it as COVARIATES.</source>
      <translation>Die Oberfläche braucht die Kovariable '{path}', die fehlt. Geben Sie sie als COVARIATES an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>The values of '{field}' are all of one sign, so the surface stops at 0. KEEP_SIGN can let it cross.</source>
      <translation>Die Werte von '{field}' haben alle dasselbe Vorzeichen, daher endet die Oberfläche bei 0. Mit KEEP_SIGN kann sie die Null überqueren.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>There a covariate lies outside its range at the points. Check it, or mask that area out.</source>
      <translation>Dort liegt eine Kovariable außerhalb ihres Wertebereichs an den Punkten. Prüfen Sie sie oder maskieren Sie dieses Gebiet aus.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>The surface of '{field}' runs from {lowest:.6g} to {highest:.6g}, far beyond the data's {low:.6g} to {high:.6g}.</source>
      <translation>Die Oberfläche von '{field}' reicht von {lowest:.6g} bis {highest:.6g}, weit über die Daten von {low:.6g} bis {high:.6g} hinaus.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>'Smooth surface' can keep within bounds.</source>
      <translation>„Glatte Oberfläche“ kann Schranken einhalten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>LOWER_BOUND and UPPER_BOUND can limit it.</source>
      <translation>LOWER_BOUND und UPPER_BOUND können sie begrenzen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>Keep within the data</source>
      <translation>Im Wertebereich bleiben</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>Some levels or corners of the volume lie far from the points. Choose LEVELS and an extent nearer them.</source>
      <translation>Einige Niveaus oder Ecken des Volumens liegen weit von den Punkten entfernt. Wählen Sie LEVELS und eine Ausdehnung näher an ihnen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>Choose the smoothing automatically</source>
      <translation>Glättung automatisch wählen</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>Leave {name} empty, to have it chosen from the data.</source>
      <translation>Lassen Sie {name} leer, damit der Wert anhand der Daten gewählt wird.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>Close points disagree, at features {ids}, and the surface swings to pass through them.</source>
      <translation>Nahe Punkte widersprechen sich bei den Objekten {ids}, und die Oberfläche schwingt aus, um durch sie zu gehen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>That is outside the points, where the surface is extrapolated.</source>
      <translation>Das liegt außerhalb der Punkte, wo die Oberfläche extrapoliert wird.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>Clip to the points</source>
      <translation>Auf die Punkte zuschneiden</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>Set CLIP to the outline of the points, or give a mask.</source>
      <translation>Setzen Sie CLIP auf „Umriss der Punkte“ oder geben Sie eine Maske an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>Add points there, or give a mask that keeps nearer to them.</source>
      <translation>Fügen Sie dort Punkte hinzu oder geben Sie eine Maske an, die näher an ihnen bleibt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>That is in a gap between the points, across which their slopes are carried.</source>
      <translation>Das liegt in einer Lücke zwischen den Punkten, über die ihre Neigungen fortgesetzt werden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>The values change abruptly between neighbouring points, and a smooth surface rings beside such a step.</source>
      <translation>Die Werte ändern sich zwischen benachbarten Punkten abrupt, und eine glatte Oberfläche schwingt neben einer solchen Stufe über.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>If it is a fault or a cliff, give it as BARRIERS.</source>
      <translation>Wenn es eine Verwerfung oder eine Steilkante ist, geben Sie sie als BARRIERS an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/value_warnings.py" />
      <source>'{field}' jumps between about 0 and 360 from one point to the next, as directions do. As a quantity, 350 and 10 average to 180. If these are directions, set VALUE_KIND to direction.</source>
      <translation>'{field}' springt von Punkt zu Punkt zwischen etwa 0 und 360, wie es Richtungen tun. Als Größe ergeben 350 und 10 im Mittel 180. Wenn es Richtungen sind, setzen Sie VALUE_KIND auf „Richtung in Grad“.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/value_warnings.py" />
      <source>Map as directions</source>
      <translation>Als Richtungen kartieren</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/value_warnings.py" />
      <source>'{field}' holds only a few whole numbers, and the surface has values between them. If they are classes, set VALUE_KIND to class.</source>
      <translation>'{field}' enthält nur wenige ganze Zahlen, und die Oberfläche hat Werte dazwischen. Wenn es Klassen sind, setzen Sie VALUE_KIND auf „Klasse“.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/value_warnings.py" />
      <source>Map as classes</source>
      <translation>Als Klassen kartieren</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/value_warnings.py" />
      <source>Most places have several rows, which are averaged into one surface. If the rows are different dates or variables, choose the field that tells them apart as GROUP_FIELD, to get a band for each.</source>
      <translation>Die meisten Orte haben mehrere Zeilen, die zu einer Oberfläche gemittelt werden. Wenn die Zeilen verschiedene Zeitpunkte oder Variablen sind, wählen Sie das Feld, das sie unterscheidet, als GROUP_FIELD, um je einen Kanal zu erhalten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/value_warnings.py" />
      <source>A band for each '{field}'</source>
      <translation>Ein Kanal je '{field}'</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/value_warnings.py" />
      <source>Keep them</source>
      <translation>Behalten</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/value_warnings.py" />
      <source>Resist outliers</source>
      <translation>Robust anpassen</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/value_warnings.py" />
      <source>Set aside as blunders, because '{field}' disagrees grossly with the points around: features {ids} (values {values}; {count} in all). To keep them, set OUTLIERS to keep all.</source>
      <translation>Als grobe Fehler ausgesondert, weil '{field}' stark von den umliegenden Punkten abweicht: Objekte {ids} (Werte {values}; insgesamt {count}). Um sie zu behalten, setzen Sie OUTLIERS auf „Alle behalten“.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/value_warnings.py" />
      <source>If they are wrong, set OUTLIERS to resist, or name them in LEAVE_OUT.</source>
      <translation>Wenn sie falsch sind, setzen Sie OUTLIERS auf „Robust“ oder nennen Sie sie in LEAVE_OUT.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/value_warnings.py" />
      <source>If they are wrong, correct them.</source>
      <translation>Wenn sie falsch sind, korrigieren Sie sie.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/value_warnings.py" />
      <source>'{field}' disagrees grossly with the points around at features {ids} (values {values}). They are kept, since the smoothing is given or the surface passes through the points.</source>
      <translation>'{field}' weicht bei den Objekten {ids} stark von den umliegenden Punkten ab (Werte {values}). Sie werden behalten, da die Glättung vorgegeben ist oder die Oberfläche durch die Punkte geht.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/value_warnings.py" />
      <source>'{field}' jumps away and back at the consecutive features {ids} (values {values}), as when a sounder loses the bottom. They are kept.</source>
      <translation>'{field}' springt bei den aufeinanderfolgenden Objekten {ids} weg und wieder zurück (Werte {values}), wie wenn ein Echolot den Grund verliert. Sie werden behalten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/crs.py" />
      <source>{name} is not a known CRS: '{value}'. Give a code such as EPSG:32615.</source>
      <translation>{name} ist kein bekanntes KBS: '{value}'. Geben Sie einen Code wie EPSG:32615 an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/crs.py" />
      <source>The coordinates of '{layer}' are not longitudes and latitudes, as {crs} requires. Give their real CRS (SOURCE_CRS), or check that x and y are not swapped.</source>
      <translation>Die Koordinaten von '{layer}' sind keine Längen und Breiten, wie {crs} es verlangt. Geben Sie ihr wirkliches KBS an (SOURCE_CRS) oder prüfen Sie, ob x und y vertauscht sind.</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/crs.py" />
      <source>'{layer}' has no usable CRS, and is taken to be in {crs}.</source>
      <translation>'{layer}' hat kein brauchbares KBS und wird als in {crs} liegend angenommen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/crs.py" />
      <source>'{layer}' cannot be transformed to the points' CRS. Check its CRS.</source>
      <translation>'{layer}' lässt sich nicht in das KBS der Punkte transformieren. Prüfen Sie sein KBS.</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/projection.py" />
      <source>There is no transformation from {source} to {target}. Check the layers' CRSs.</source>
      <translation>Es gibt keine Transformation von {source} nach {target}. Prüfen Sie die KBS der Layer.</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/projection.py" />
      <source>a custom CRS</source>
      <translation>einem eigenen KBS</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/projection.py" />
      <source>no CRS</source>
      <translation>keinem KBS</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/projection.py" />
      <source>The points are too widely spread for one projection: some are over {limit:.0f} degrees from their centre. Use 'Smooth surface', which takes the whole globe, or fit regions separately.</source>
      <translation>Die Punkte sind für eine Projektion zu weit gestreut: Einige liegen über {limit:.0f} Grad von ihrer Mitte entfernt. Verwenden Sie „Glatte Oberfläche“, die die ganze Erde abdecken kann, oder passen Sie Regionen getrennt an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/raster_grid.py" />
      <source>The extent cannot be transformed from {source} to {target}. Check both CRSs.</source>
      <translation>Die Ausdehnung lässt sich nicht von {source} nach {target} transformieren. Prüfen Sie beide KBS.</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/raster_grid.py" />
      <source>The points cross the antimeridian, so the raster runs on past the edge of {crs}.</source>
      <translation>Die Punkte überqueren den Antimeridian, daher reicht das Raster über den Rand von {crs} hinaus.</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/raster_grid.py" />
      <source>The points cross the antimeridian, where {crs} is cut, so the raster spans the world. Choose a TARGET_CRS that is centred on the Pacific, or leave it empty.</source>
      <translation>Die Punkte überqueren den Antimeridian, an dem {crs} aufgetrennt ist, daher umspannt das Raster die ganze Welt. Wählen Sie ein auf den Pazifik zentriertes TARGET_CRS oder lassen Sie es leer.</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/raster_grid.py" />
      <source>Use the points' CRS</source>
      <translation>KBS der Punkte verwenden</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/raster_grid.py" />
      <source>PIXEL_SIZE is in the units of {crs}, so {size:g} means {size:g} degrees, and the whole area is {side:.3g} across. For {size:g} metres give {meant}, or choose a TARGET_CRS in metres.</source>
      <translation>PIXEL_SIZE ist in den Einheiten von {crs}, daher bedeutet {size:g} hier {size:g} Grad, und das ganze Gebiet ist {side:.3g} breit. Geben Sie für {size:g} Meter {meant} an oder wählen Sie ein TARGET_CRS in Metern.</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/raster_grid.py" />
      <source>Use {size:g} metres</source>
      <translation>{size:g} Meter verwenden</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/raster_grid.py" />
      <source>The template (TEMPLATE) sets the whole grid. Remove it, or leave {names} empty.</source>
      <translation>Die Vorlage (TEMPLATE) legt das ganze Gitter fest. Entfernen Sie sie oder lassen Sie {names} leer.</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/raster_grid.py" />
      <source>The template is not a raster with a grid of its own. Choose a raster file.</source>
      <translation>Die Vorlage ist kein Raster mit eigenem Gitter. Wählen Sie eine Rasterdatei.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/comparison.py" />
      <source>Points outside the mask</source>
      <translation>Punkte außerhalb der Maske</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/comparison.py" />
      <source>Fitted without: {inputs}.</source>
      <translation>Angepasst ohne: {inputs}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/fit.py" />
      <source>Along lines the held-out RMSE is too hopeful. The report holds out whole lines instead.</source>
      <translation>Entlang von Linien ist der Validierungs-RMSE zu optimistisch. Der Bericht hält stattdessen ganze Linien zurück.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/fit.py" />
      <source>{name} is not written for directions, classes or points all over the globe.</source>
      <translation>{name} wird für Richtungen, Klassen und weltweit verteilte Punkte nicht geschrieben.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/measurement.py" />
      <source>This surface was saved without a mask or a grid. Give polygons to measure in (ZONES).</source>
      <translation>Diese Oberfläche wurde ohne Maske und Gitter gespeichert. Geben Sie Polygone an, in denen gemessen wird (ZONES).</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/measurement.py" />
      <source>There is nothing to measure. Check that the surface, zones and base overlap.</source>
      <translation>Es gibt nichts zu messen. Prüfen Sie, ob sich Oberfläche, Zonen und Bezugsoberfläche überlappen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/measurement.py" />
      <source>The table would have over {limit:,} levels. Use a larger interval (LEVEL_INTERVAL).</source>
      <translation>Die Tabelle hätte über {limit:,} Niveaus. Verwenden Sie ein größeres Intervall (LEVEL_INTERVAL).</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/measurement.py" />
      <source>Areas are in {unit}², and volumes in {unit}² times the unit of the values.</source>
      <translation>Flächen sind in {unit}², Volumen in {unit}² mal der Einheit der Werte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/measurement.py" />
      <source>A transformed fit maps the median, which is below the mean, so its volume is too low as a total.</source>
      <translation>Eine transformierte Anpassung zeigt den Median, der unter dem Mittel liegt, daher ist ihr Volumen als Summe zu klein.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/measurement.py" />
      <source>Here {crs} makes areas and volumes {ratio:.2f} times their size on the ground. Reproject the data to a local CRS, such as a UTM zone.</source>
      <translation>Hier macht {crs} Flächen und Volumen {ratio:.2f}-mal so groß wie in der Natur. Reprojizieren Sie die Daten in ein lokales KBS, etwa eine UTM-Zone.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/products.py" />
      <source>A map of the chance of exceeding needs a limit. Give the threshold (THRESHOLD).</source>
      <translation>Eine Karte der Überschreitungswahrscheinlichkeit braucht einen Grenzwert. Geben Sie die Schwelle (THRESHOLD) an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/products.py" />
      <source>A direction or a class cannot exceed a limit. Leave the threshold (THRESHOLD) empty.</source>
      <translation>Eine Richtung oder Klasse kann keinen Grenzwert überschreiten. Lassen Sie die Schwelle (THRESHOLD) leer.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/products.py" />
      <source>Contour interval</source>
      <translation>Isolinienintervall</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/products.py" />
      <source>The threshold is not used. Ask for the chance of exceeding it (OUTPUT_PROBABILITY).</source>
      <translation>Die Schwelle wird nicht verwendet. Fordern Sie die Überschreitungswahrscheinlichkeit an (OUTPUT_PROBABILITY).</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/products.py" />
      <source>Directions and classes have no contours.</source>
      <translation>Richtungen und Klassen haben keine Isolinien.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/products.py" />
      <source>The contours are those of the first band, '{band}'.</source>
      <translation>Die Isolinien sind die des ersten Kanals, '{band}'.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/profiles.py" />
      <source>Line {name}</source>
      <translation>Linie {name}</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/profiles.py" />
      <source>{count} points within {reach:.6g}.</source>
      <translation>{count} Punkte im Abstand bis {reach:.6g}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/profiles.py" />
      <source>{percent:.0f}% of it lies beyond the points. There the profile goes straight on.</source>
      <translation>{percent:.0f} % davon liegen jenseits der Punkte. Dort läuft das Profil gerade weiter.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/profiles.py" />
      <source>Give either SLOPE_FIELD or the dips, not both.</source>
      <translation>Geben Sie entweder SLOPE_FIELD oder die Fallwinkel an, nicht beides.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/saved_surface.py" />
      <source>The level's field cannot be called '{name}'. Choose another name (LEVEL_FIELD).</source>
      <translation>Das Niveaufeld darf nicht '{name}' heißen. Wählen Sie einen anderen Namen (LEVEL_FIELD).</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/saved_surface.py" />
      <source>This surface was saved without a grid. Rasterise it, and contour that raster.</source>
      <translation>Diese Oberfläche wurde ohne Gitter gespeichert. Rastern Sie sie und erzeugen Sie die Isolinien aus diesem Raster.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/saved_surface.py" />
      <source>The surface was fitted with barriers. Give them (BARRIERS), or lines will crowd along them.</source>
      <translation>Die Oberfläche wurde mit Barrieren angepasst. Geben Sie diese an (BARRIERS), sonst drängen sich dort die Linien.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/saved_surface.py" />
      <source>{count} points are outside the surface, and get no values.</source>
      <translation>{count} Punkte liegen außerhalb der Oberfläche und erhalten keine Werte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/saved_surface.py" />
      <source>This surface was saved without a grid. Give an extent (EXTENT).</source>
      <translation>Diese Oberfläche wurde ohne Gitter gespeichert. Geben Sie eine Ausdehnung (EXTENT) an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/saved_surface.py" />
      <source>This surface is not a volume. Leave the levels (LEVELS) empty.</source>
      <translation>Diese Oberfläche ist kein Volumen. Lassen Sie die Niveaus (LEVELS) leer.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/suggested_window.py" />
      <source>The points are about {spacing:.4g} apart. The window lies {margin:.4g} outside them.</source>
      <translation>Die Punkte liegen etwa {spacing:.4g} auseinander. Das Fenster liegt {margin:.4g} außerhalb.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/suggested_window.py" />
      <source>It enters gaps wider than {gap:.4g}.</source>
      <translation>Es dringt in Lücken ein, die breiter sind als {gap:.4g}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/__init__.py" />
      <source>The weight of roughness against misfit, in the points' units. Empty chooses it from the data; 0 passes through every point; larger values give a smoother surface.</source>
      <translation>Das Gewicht der Rauheit gegenüber der Abweichung, in den Einheiten der Punkte. Leer wählt es anhand der Daten; 0 geht durch jeden Punkt; größere Werte ergeben eine glattere Oberfläche.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/__init__.py" />
      <source>Target RMSE at the points</source>
      <translation>Ziel-RMSE an den Punkten</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/__init__.py" />
      <source>Instead of a smoothing: how far the surface should be from the points, such as the survey's error.</source>
      <translation>Statt einer Glättung: wie weit die Oberfläche von den Punkten entfernt sein soll, etwa der Messfehler.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/dips.py" />
      <source>Dip field</source>
      <translation>Feld des Fallwinkels</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/dips.py" />
      <source>The slope measured at a point, in degrees below the horizontal. Points may lack one.</source>
      <translation>Die an einem Punkt gemessene Neigung, in Grad unter der Horizontalen. Sie darf an Punkten fehlen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/dips.py" />
      <source>Dip direction field</source>
      <translation>Feld der Fallrichtung</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/dips.py" />
      <source>The direction in which the values fall, in degrees clockwise from north.</source>
      <translation>Die Richtung, in der die Werte fallen, in Grad im Uhrzeigersinn ab Nord.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Column order</source>
      <translation>Spaltenreihenfolge</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>For a table with no header. P is the point's number, N its northing, E its easting, D a description.</source>
      <translation>Für eine Tabelle ohne Kopfzeile. P ist die Punktnummer, N der Hochwert, E der Rechtswert, D eine Beschreibung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Point cloud classes</source>
      <translation>Punktwolkenklassen</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Such as '2, 9', or 'all'. Empty takes ground where the cloud has it, and otherwise all but noise.</source>
      <translation>Etwa '2, 9' oder 'all'. Leer nimmt den Boden, wenn die Wolke ihn enthält, sonst alles außer Rauschen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Missing values</source>
      <translation>Fehlende Werte</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Codes that mean 'no value', such as '-99, 999.9'.</source>
      <translation>Codes, die „kein Wert“ bedeuten, etwa '-99, 999.9'.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Below detection</source>
      <translation>Unter der Nachweisgrenze</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>What a value such as &lt;0.5 counts as.</source>
      <translation>Als was ein Wert wie &lt;0.5 zählt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Half the limit</source>
      <translation>Halbe Grenze</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Skip</source>
      <translation>Überspringen</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>The limit</source>
      <translation>Die Grenze</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Zero</source>
      <translation>Null</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Leave out features</source>
      <translation>Objekte weglassen</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Feature ids, or a table's row numbers, as the warnings give them: '8, 12, 20-27'.</source>
      <translation>Objekt-IDs oder Zeilennummern einer Tabelle, wie die Warnungen sie nennen: '8, 12, 20-27'.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Outliers</source>
      <translation>Ausreißer</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Automatic sets aside lone gross blunders, unless you give a smoothing or the method interpolates. Resist is a robust fit for data with many spikes, and takes a few times as long.</source>
      <translation>Automatisch sondert einzelne grobe Fehler aus, außer wenn Sie eine Glättung angeben oder die Methode interpoliert. Robust ist eine Anpassung für Daten mit vielen Ausreißern und dauert einige Male so lange.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Keep all</source>
      <translation>Alle behalten</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Resist</source>
      <translation>Robust</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Keep the sign</source>
      <translation>Vorzeichen beibehalten</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Whether values that are all of one sign, such as rain, give a surface of that sign. Automatic keeps it unless the values follow a plane that runs on through zero.</source>
      <translation>Ob Werte mit einheitlichem Vorzeichen, etwa Niederschlag, eine Oberfläche mit diesem Vorzeichen ergeben. Automatisch behält es bei, außer wenn die Werte einer Ebene folgen, die durch null weiterläuft.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Always</source>
      <translation>Immer</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Never</source>
      <translation>Nie</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Kind of value</source>
      <translation>Art der Werte</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Between directions of 350 and 10 lies 0, not 180. A class map holds only classes that occur.</source>
      <translation>Zwischen den Richtungen 350 und 10 liegt 0, nicht 180. Eine Klassenkarte enthält nur Klassen, die vorkommen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Direction in degrees</source>
      <translation>Richtung in Grad</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Class</source>
      <translation>Klasse</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Role of the mask</source>
      <translation>Rolle der Maske</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>A lake shapes its depths. A basin only clips its rain, and the gauges outside it count too.</source>
      <translation>Ein See formt seine Tiefen. Ein Einzugsgebiet schneidet seinen Niederschlag nur zu, und die Messstellen außerhalb zählen mit.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Shapes the surface</source>
      <translation>Formt die Oberfläche</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Only clips</source>
      <translation>Schneidet nur zu</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Clip</source>
      <translation>Zuschneiden</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>With no mask, the outline makes NoData of the cells that lie well beyond the points.</source>
      <translation>Ohne Maske macht der Umriss die Zellen zu NoData, die deutlich jenseits der Punkte liegen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Outline of the points</source>
      <translation>Umriss der Punkte</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/mesh.py" />
      <source>The longest side of a cell, in the points' units. Empty chooses it from the data.</source>
      <translation>Die längste Seite einer Zelle, in den Einheiten der Punkte. Leer wählt sie anhand der Daten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/mesh.py" />
      <source>Boundary</source>
      <translation>Rand</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/mesh.py" />
      <source>Whether the edge is left free, held at the boundary value, or held to a thin plate spline of the data.</source>
      <translation>Ob der Rand frei bleibt, auf dem Randwert gehalten wird oder einem Thin-Plate-Spline der Daten folgt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/mesh.py" />
      <source>Free</source>
      <translation>Frei</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/mesh.py" />
      <source>Fixed value</source>
      <translation>Fester Wert</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/mesh.py" />
      <source>Thin plate fit</source>
      <translation>Thin-Plate-Anpassung</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/mesh.py" />
      <source>Boundary value</source>
      <translation>Randwert</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/mesh.py" />
      <source>The value on the edge when the boundary is 'Fixed value'. Empty means 0.</source>
      <translation>Der Wert am Rand, wenn der Rand „Fester Wert“ ist. Leer bedeutet 0.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/mesh.py" />
      <source>Stabilise the elements</source>
      <translation>Elemente stabilisieren</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/mesh.py" />
      <source>Off gives Stals and Roberts' equations exactly, which may not converge with very little smoothing.</source>
      <translation>Ausgeschaltet ergeben sich genau die Gleichungen von Stals und Roberts, die bei sehr wenig Glättung womöglich nicht konvergieren.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Further value fields</source>
      <translation>Weitere Wertefelder</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Each adds a named band. A gap in one field does not drop the point from the others.</source>
      <translation>Jedes ergibt einen benannten Kanal. Eine Lücke in einem Feld entfernt den Punkt nicht aus den anderen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Contours or breaklines</source>
      <translation>Höhenlinien oder Bruchkanten</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Lines with known values, used as data alone or together with the points.</source>
      <translation>Linien mit bekannten Werten, allein oder zusammen mit den Punkten als Daten verwendet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Value field of the lines</source>
      <translation>Wertefeld der Linien</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Empty takes the lines' Z.</source>
      <translation>Leer nimmt das Z der Linien.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>The distance between the points taken from each line. Empty chooses it from the data.</source>
      <translation>Der Abstand der Punkte, die jeder Linie entnommen werden. Leer wählt ihn anhand der Daten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Covariates</source>
      <translation>Kovariablen</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Rasters that help to explain the values, such as elevation for rainfall. Each is a linear term.</source>
      <translation>Raster, die die Werte erklären helfen, etwa die Höhe beim Niederschlag. Jedes ist ein linearer Term.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Transform</source>
      <translation>Transformation</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>For skewed values that are never negative, such as concentrations. The raster is transformed back, and estimates the median at each place, which is below the mean.</source>
      <translation>Für schief verteilte, nie negative Werte, etwa Konzentrationen. Das Raster wird zurücktransformiert und schätzt an jedem Ort den Median, der unter dem Mittel liegt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Logarithm</source>
      <translation>Logarithmus</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Square root</source>
      <translation>Quadratwurzel</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Anisotropy</source>
      <translation>Anisotropie</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>For features that are longer in one direction. Automatic means none, except that Smooth surface estimates it where that predicts better.</source>
      <translation>Für Formen, die in einer Richtung länger sind. Automatisch heißt keine; nur „Glatte Oberfläche“ schätzt sie, wo das besser vorhersagt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Estimate from the data</source>
      <translation>Aus den Daten schätzen</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Given</source>
      <translation>Vorgegeben</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Anisotropy ratio</source>
      <translation>Anisotropieverhältnis</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>The long axis over the short.</source>
      <translation>Die lange Achse geteilt durch die kurze.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Anisotropy angle</source>
      <translation>Anisotropiewinkel</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>The direction of the long axis, in degrees clockwise from north.</source>
      <translation>Die Richtung der langen Achse, in Grad im Uhrzeigersinn ab Nord.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Anisotropy ratio used</source>
      <translation>Verwendetes Anisotropieverhältnis</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Anisotropy angle used</source>
      <translation>Verwendeter Anisotropiewinkel</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>The points with their fitted value, residual, leave-one-out residual and an outlier flag.</source>
      <translation>Die Punkte mit angepasstem Wert, Residuum, Leave-one-out-Residuum und Ausreißerkennung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Standard error</source>
      <translation>Standardfehler</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>The uncertainty of the surface itself. It does not include the noise of a new observation.</source>
      <translation>Die Unsicherheit der Oberfläche selbst. Das Rauschen einer neuen Beobachtung ist nicht enthalten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Saved surface</source>
      <translation>Gespeicherte Oberfläche</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>The fitted surface, to rasterise or sample later without fitting again.</source>
      <translation>Die angepasste Oberfläche, zum späteren Rastern oder Abtasten ohne neue Anpassung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Web pages</source>
      <translation>Webseiten</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>One web page with the errors, the settings and the command that repeats the run.</source>
      <translation>Eine Webseite mit den Fehlern, den Einstellungen und dem Befehl, der den Lauf wiederholt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>A file that a fit wrote as its saved surface.</source>
      <translation>Eine Datei, die eine Anpassung als gespeicherte Oberfläche geschrieben hat.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>For a surface fitted with covariates. Empty takes the files that the fit used.</source>
      <translation>Für eine mit Kovariablen angepasste Oberfläche. Leer nimmt die Dateien der Anpassung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Lamina surfaces</source>
      <translation>Lamina-Oberflächen</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>Depth</source>
      <translation>Tiefe</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>Elevation</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>Rainfall</source>
      <translation>Niederschlag</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>Concentration</source>
      <translation>Konzentration</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>Diverging</source>
      <translation>Divergierend</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>Plain</source>
      <translation>Neutral</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>Unit of the values</source>
      <translation>Einheit der Werte</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>Such as m or mg/kg, for the legend and the report. Empty takes it from a name such as depth_m.</source>
      <translation>Etwa m oder mg/kg, für die Legende und den Bericht. Leer entnimmt sie einem Namen wie depth_m.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>Style</source>
      <translation>Stil</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>The colours of the layer and the report. Automatic guesses them from the field's name and values.</source>
      <translation>Die Farben des Layers und des Berichts. Automatisch leitet sie aus Name und Werten des Felds ab.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>The report's verdict</source>
      <translation>Fazit des Berichts</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>The step between contours, in the unit of the values. Empty gives about 14 round levels.</source>
      <translation>Der Schritt zwischen den Isolinien, in der Einheit der Werte. Leer ergibt etwa 14 runde Niveaus.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>Smooth lines with a field 'level', which end at the shore and at barriers.</source>
      <translation>Glatte Linien mit einem Feld 'level', die am Ufer und an Barrieren enden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>Contour interval used</source>
      <translation>Verwendetes Isolinienintervall</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>Threshold</source>
      <translation>Schwelle</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>A limit in the unit of the values, for the map of the chance of exceeding it.</source>
      <translation>Ein Grenzwert in der Einheit der Werte, für die Karte der Überschreitungswahrscheinlichkeit.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>Chance of exceeding</source>
      <translation>Überschreitungswahrscheinlichkeit</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>The chance, from 0 to 1, that the true surface is above the threshold.</source>
      <translation>Die Wahrscheinlichkeit, von 0 bis 1, dass die wahre Oberfläche über der Schwelle liegt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>A layer of points; a table, text file or spreadsheet with coordinate columns; or a LAS or LAZ file.</source>
      <translation>Ein Punktlayer; eine Tabelle, Textdatei oder Tabellenkalkulation mit Koordinatenspalten; oder eine LAS- oder LAZ-Datei.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Value field</source>
      <translation>Wertefeld</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Numbers, or text that holds numbers. Empty takes the geometry's Z, or an XYZ file's third column.</source>
      <translation>Zahlen oder Text, der Zahlen enthält. Leer nimmt das Z der Geometrie oder die dritte Spalte einer XYZ-Datei.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Weight field</source>
      <translation>Gewichtsfeld</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>How much each point counts, ideally 1 over the variance of its error. Points of weight 0 are skipped.</source>
      <translation>Wie viel jeder Punkt zählt, am besten 1 durch die Varianz seines Fehlers. Punkte mit Gewicht 0 werden übersprungen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Group field</source>
      <translation>Gruppenfeld</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>For a long table: each value of this field, such as a month, gives a named band.</source>
      <translation>Für eine Tabelle im Langformat: Jeder Wert dieses Felds, etwa ein Monat, ergibt einen benannten Kanal.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Offset field</source>
      <translation>Versatzfeld</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Rows that share a value, such as a day, line or machine, share an unknown offset, which is removed.</source>
      <translation>Zeilen mit demselben Wert, etwa Tag, Linie oder Gerät, teilen einen unbekannten Versatz, der entfernt wird.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>For a table whose columns are not recognised: the column's name, or its number from 1.</source>
      <translation>Für eine Tabelle, deren Spalten nicht erkannt werden: der Name der Spalte oder ihre Nummer ab 1.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>X column</source>
      <translation>X-Spalte</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Y column</source>
      <translation>Y-Spalte</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Value column</source>
      <translation>Wertespalte</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>CRS of the points</source>
      <translation>KBS der Punkte</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>For points that have no CRS, or the wrong one.</source>
      <translation>Für Punkte ohne KBS oder mit dem falschen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Polygons, such as a shoreline. Cells whose centres are outside them are NoData.</source>
      <translation>Polygone, etwa eine Uferlinie. Zellen, deren Mitte außerhalb liegt, sind NoData.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Pixel size</source>
      <translation>Pixelgröße</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>In the units of the raster's CRS. Empty gives about 500 cells on the long side.</source>
      <translation>In den Einheiten des Raster-KBS. Leer ergibt etwa 500 Zellen an der langen Seite.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Extent</source>
      <translation>Ausdehnung</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>The area of the raster. Empty takes the mask's box, or else a box just larger than the points'.</source>
      <translation>Das Gebiet des Rasters. Leer nimmt das Rechteck um die Maske, sonst eines knapp um die Punkte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Copy the grid of</source>
      <translation>Gitter übernehmen von</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>A raster whose cells and CRS are copied, instead of giving an extent, a pixel size and a CRS.</source>
      <translation>Ein Raster, dessen Zellen und KBS übernommen werden, statt Ausdehnung, Pixelgröße und KBS anzugeben.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>CRS of the raster</source>
      <translation>KBS des Rasters</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Empty takes the points' CRS.</source>
      <translation>Leer nimmt das KBS der Punkte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Data type</source>
      <translation>Datentyp</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Float32 keeps about 7 digits. Float64 keeps 16, in a file twice the size.</source>
      <translation>Float32 hält etwa 7 Stellen. Float64 hält 16, in einer doppelt so großen Datei.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>NoData value</source>
      <translation>NoData-Wert</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>The number that marks cells with no value.</source>
      <translation>Die Zahl, die Zellen ohne Wert kennzeichnet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Creation options</source>
      <translation>Erzeugungsoptionen</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>GDAL's options for the format, such as COMPRESS=LZW|BIGTIFF=YES. GeoTIFF is tiled and compressed. DRIVER=COG writes a Cloud Optimized GeoTIFF.</source>
      <translation>GDAL-Optionen für das Format, etwa COMPRESS=LZW|BIGTIFF=YES. GeoTIFF wird gekachelt und komprimiert. DRIVER=COG schreibt ein Cloud Optimized GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Surface</source>
      <translation>Oberfläche</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>The raster, in the format that its extension names.</source>
      <translation>Das Raster, in dem Format, das seine Dateiendung nennt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Points used</source>
      <translation>Verwendete Punkte</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Features skipped</source>
      <translation>Übersprungene Objekte</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Points set aside</source>
      <translation>Ausgesonderte Punkte</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>RMSE at the points</source>
      <translation>RMSE an den Punkten</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Largest residual</source>
      <translation>Größtes Residuum</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Held-out RMSE</source>
      <translation>Validierungs-RMSE</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Smoothing used</source>
      <translation>Verwendete Glättung</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Tension used</source>
      <translation>Verwendete Spannung</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Mesh size used</source>
      <translation>Verwendete Maschenweite</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Effective degrees of freedom</source>
      <translation>Effektive Freiheitsgrade</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Roughness</source>
      <translation>Rauheit</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Iterations</source>
      <translation>Iterationen</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/slice_heights.py" />
      <source>LEVELS must be numbers such as '0, 2.5, 10', not '{text}'.</source>
      <translation>LEVELS müssen Zahlen sein wie '0, 2.5, 10', nicht '{text}'.</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>Multiquadric</source>
      <translation>Multiquadrik</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>Cubic</source>
      <translation>Kubisch</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>Thin plate</source>
      <translation>Thin Plate</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>Inverse multiquadric</source>
      <translation>Inverse Multiquadrik</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>Quintic</source>
      <translation>Quintisch</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>Every solver gives the same spline. Automatic takes the quickest for the number of points.</source>
      <translation>Jeder Löser ergibt denselben Spline. Automatisch nimmt den schnellsten für die Zahl der Punkte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>Boundary-over-distance preconditioning</source>
      <translation>Rand-durch-Abstand-Vorkonditionierung</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>Algorithm A</source>
      <translation>Algorithmus A</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>Algorithm B</source>
      <translation>Algorithmus B</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>Line search</source>
      <translation>Liniensuche</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>Conjugate gradients</source>
      <translation>Konjugierte Gradienten</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>Krylov subspace (on Algorithm B)</source>
      <translation>Krylow-Unterraum (mit Algorithmus B)</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>Krylov subspace (on Algorithm A)</source>
      <translation>Krylow-Unterraum (mit Algorithmus A)</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>Tolerance</source>
      <translation>Toleranz</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>The error allowed to the solver and the fast sums, as a fraction of the values' range.</source>
      <translation>Der Fehler, der dem Löser und den schnellen Summen erlaubt ist, als Bruchteil der Spannweite der Werte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>The points in each of the solver's local problems, usually 30. It alters only the speed.</source>
      <translation>Die Punkte in jedem lokalen Problem des Lösers, meist 30. Ändert nur die Geschwindigkeit.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/covariates.py" />
      <source>The covariate '{layer}' is not a raster with a grid of its own. Choose a raster file.</source>
      <translation>Die Kovariable '{layer}' ist kein Raster mit eigenem Gitter. Wählen Sie eine Rasterdatei.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/covariates.py" />
      <source>The covariate '{layer}' cannot be read as numbers.</source>
      <translation>Die Kovariable '{layer}' lässt sich nicht als Zahlen lesen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/covariates.py" />
      <source>A covariate cannot be opened as a raster. Check each of COVARIATES.</source>
      <translation>Eine Kovariable lässt sich nicht als Raster öffnen. Prüfen Sie alle COVARIATES.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/covariates.py" />
      <source>Only the first band of '{layer}' is used as a covariate.</source>
      <translation>Nur der erste Kanal von '{layer}' wird als Kovariable verwendet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/dips.py" />
      <source>Dips need a layer of points, DIP_FIELD and DIP_DIRECTION_FIELD. Give all three.</source>
      <translation>Fallwinkel brauchen einen Punktlayer, DIP_FIELD und DIP_DIRECTION_FIELD. Geben Sie alle drei an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/dips.py" />
      <source>Dips belong to one surface. Clear FIELDS and GROUP_FIELD, or the dips.</source>
      <translation>Fallwinkel gehören zu einer einzigen Oberfläche. Leeren Sie FIELDS und GROUP_FIELD oder die Fallwinkel.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/dips.py" />
      <source>A dip is from 0 to under 90 degrees, and its direction up to 360. Correct or clear features {ids}.</source>
      <translation>Ein Fallwinkel reicht von 0 bis unter 90 Grad, seine Richtung bis 360. Korrigieren oder leeren Sie die Angaben der Objekte {ids}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/dips.py" />
      <source>'{layer}' has no point with both a dip and a dip direction. Check the two fields.</source>
      <translation>'{layer}' hat keinen Punkt mit Fallwinkel und Fallrichtung zugleich. Prüfen Sie die beiden Felder.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/dips.py" />
      <source>Skipped the dips of {count} features that lack a dip, a direction or a place: {ids}.</source>
      <translation>Die Fallwinkel von {count} Objekten ohne Winkel, Richtung oder Ort wurden übersprungen: {ids}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/dips.py" />
      <source>Read {count} dips.</source>
      <translation>{count} Fallwinkel gelesen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/direct/grids.py" />
      <source>'{table}' is a grid, and has no columns. Leave the fields empty, to take the values of its cells.</source>
      <translation>'{table}' ist ein Gitter und hat keine Spalten. Lassen Sie die Felder leer, um die Werte seiner Zellen zu nehmen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/direct/grids.py" />
      <source>'{table}' is a grid. Its {count:,} cells are read as points.</source>
      <translation>'{table}' ist ein Gitter. Seine {count:,} Zellen werden als Punkte gelesen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/features.py" />
      <source>'{layer}' has no Z values. Choose the field that holds the values, or a layer with Z.</source>
      <translation>'{layer}' hat keine Z-Werte. Wählen Sie das Feld mit den Werten oder einen Layer mit Z.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/lines.py" />
      <source>'{layer}' has no usable lines. Check the layer and its values.</source>
      <translation>'{layer}' hat keine brauchbaren Linien. Prüfen Sie den Layer und seine Werte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/lines.py" />
      <source>Skipped {count} features of '{layer}' with no line or no value: {ids}.</source>
      <translation>{count} Objekte von '{layer}' ohne Linie oder ohne Wert übersprungen: {ids}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/mask.py" />
      <source>The mask has more vertices than the limit of {limit:,}. Simplify it, or clip it.</source>
      <translation>Die Maske hat mehr Stützpunkte als die Grenze von {limit:,}. Vereinfachen Sie sie oder schneiden Sie sie zu.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/mask.py" />
      <source>The mask's polygons cannot be united. Run 'Fix geometries' on it.</source>
      <translation>Die Polygone der Maske lassen sich nicht vereinigen. Wenden Sie „Geometrien reparieren“ darauf an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_expression.py" />
      <source>it gives no number at {x:.8g}, {y:.8g}</source>
      <translation>bei {x:.8g}, {y:.8g} ergibt sich keine Zahl</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_expression.py" />
      <source>{name} cannot be used: {cause}. Write a number in terms of $x and $y, such as 10 + 0.01 * $x.</source>
      <translation>{name} kann nicht verwendet werden: {cause}. Schreiben Sie einen Zahlenausdruck in $x und $y, etwa 10 + 0.01 * $x.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>Features {ids} are at 0, 0, far from the rest. If their place is unknown, filter them out.</source>
      <translation>Die Objekte {ids} liegen bei 0, 0, weit entfernt vom Rest. Falls ihr Ort unbekannt ist, filtern Sie sie aus.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>Features {ids} lie far from all the rest, and stretch the raster: one is at {place}, and the rest are around {middle}. Look for a lost digit or sign in their coordinates, or name them in LEAVE_OUT.</source>
      <translation>Die Objekte {ids} liegen weit von allen anderen entfernt und dehnen das Raster: Eines liegt bei {place}, der Rest um {middle}. Suchen Sie in ihren Koordinaten nach einer fehlenden Ziffer oder einem fehlenden Vorzeichen, oder nennen Sie sie in LEAVE_OUT.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>The coordinates look like degrees, but {crs} is not in degrees. If they are, set SOURCE_CRS.</source>
      <translation>Die Koordinaten sehen wie Grad aus, aber {crs} ist nicht in Grad. Wenn es Grad sind, setzen Sie SOURCE_CRS.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>Read as WGS 84</source>
      <translation>Als WGS 84 lesen</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>The points, around {middle}, lie outside the area where {crs} is used.</source>
      <translation>Die Punkte um {middle} liegen außerhalb des Gebiets, in dem {crs} verwendet wird.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>Check their CRS, and give the right one as SOURCE_CRS.</source>
      <translation>Prüfen Sie ihr KBS und geben Sie das richtige als SOURCE_CRS an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>They would fit with the sign of the longitude or the latitude reversed. West and south are negative.</source>
      <translation>Mit umgekehrtem Vorzeichen der Länge oder der Breite würden sie passen. West und Süd sind negativ.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>They would fit if their units were {unit}. Give a CRS in those units as SOURCE_CRS, or convert them.</source>
      <translation>Sie würden passen, wenn ihre Einheit {unit} wäre. Geben Sie ein KBS in dieser Einheit als SOURCE_CRS an oder rechnen Sie sie um.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>feet</source>
      <translation>Fuß</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>metres</source>
      <translation>Meter</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>kilometres</source>
      <translation>Kilometer</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>They would fit if x and y were swapped: use the algorithm 'Swap X and Y coordinates'.</source>
      <translation>Mit vertauschtem x und y würden sie passen: Verwenden Sie den Algorithmus „X- und Y-Koordinaten vertauschen“.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>They would fit if x and y were swapped: set COLUMN_ORDER to YXZ.</source>
      <translation>Mit vertauschtem x und y würden sie passen: Setzen Sie COLUMN_ORDER auf YXZ.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>Swap x and y</source>
      <translation>x und y vertauschen</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>They would fit if x and y were swapped: set X_COLUMN to '{x}' and Y_COLUMN to '{y}'.</source>
      <translation>Mit vertauschtem x und y würden sie passen: Setzen Sie X_COLUMN auf '{x}' und Y_COLUMN auf '{y}'.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>The points lie on both sides of the antimeridian, where {crs} is cut, so they are fitted as if the whole world lay between them. Reproject them to degrees, or to a CRS that is centred on the Pacific.</source>
      <translation>Die Punkte liegen beiderseits des Antimeridians, an dem {crs} aufgetrennt ist, daher werden sie angepasst, als läge die ganze Welt zwischen ihnen. Reprojizieren Sie sie in Grad oder in ein auf den Pazifik zentriertes KBS.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>The column '{column}' is in other units than {crs}, which is in {unit}. Give a CRS in the column's units as SOURCE_CRS, or convert the coordinates.</source>
      <translation>Die Spalte '{column}' hat eine andere Einheit als {crs} ({unit}). Geben Sie ein KBS in der Einheit der Spalte als SOURCE_CRS an oder rechnen Sie die Koordinaten um.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/point_clouds/__init__.py" />
      <source>'{layer}' has no points of the classes asked for (POINT_CLASSES). It has: {classes}.</source>
      <translation>'{layer}' hat keine Punkte der verlangten Klassen (POINT_CLASSES). Vorhanden sind: {classes}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/point_clouds/__init__.py" />
      <source>Use all classes</source>
      <translation>Alle Klassen verwenden</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/point_clouds/__init__.py" />
      <source>Took {count:,} points of class {taken} from '{layer}', which has {classes}. POINT_CLASSES sets this.</source>
      <translation>{count:,} Punkte der Klasse {taken} aus '{layer}' übernommen; vorhanden sind {classes}. POINT_CLASSES legt das fest.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/point_clouds/__init__.py" />
      <source>The tiles '{one}' and '{other}' have different CRSs. Reproject one of them, or leave it out.</source>
      <translation>Die Kacheln '{one}' und '{other}' haben verschiedene KBS. Projizieren Sie eine davon um oder lassen Sie sie weg.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/point_clouds/__init__.py" />
      <source>POINT_CLASSES must be classes such as '2, 9', or 'all', not '{text}'.</source>
      <translation>POINT_CLASSES müssen Klassen wie '2, 9' oder 'all' sein, nicht '{text}'.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/point_clouds/decoders.py" />
      <source>Nothing that is installed can decode the point cloud '{path}'. Install PDAL, or run 'pip install laspy[lazrs]' in QGIS's Python, or convert the file to uncompressed LAS.</source>
      <translation>Keine installierte Software kann die Punktwolke '{path}' dekodieren. Installieren Sie PDAL, führen Sie 'pip install laspy[lazrs]' im Python von QGIS aus oder wandeln Sie die Datei in unkomprimiertes LAS um.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/point_clouds/decoders.py" />
      <source>The filter of '{layer}' cannot be applied. Clear it, or export the filtered points to a file.</source>
      <translation>Der Filter von '{layer}' lässt sich nicht anwenden. Entfernen Sie ihn oder exportieren Sie die gefilterten Punkte in eine Datei.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/point_clouds/decoders.py" />
      <source>it is cut short</source>
      <translation>die Datei ist unvollständig</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/point_clouds/las.py" />
      <source>it is not a LAS or LAZ file</source>
      <translation>es ist keine LAS- oder LAZ-Datei</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/point_clouds/las.py" />
      <source>its point format is unknown</source>
      <translation>ihr Punktformat ist unbekannt</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/point_clouds/las.py" />
      <source>Cannot read the point cloud '{path}': {cause}. Copy it again, or export it again as LAS.</source>
      <translation>Die Punktwolke '{path}' kann nicht gelesen werden: {cause}. Kopieren Sie sie erneut oder exportieren Sie sie erneut als LAS.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/point_clouds/virtual.py" />
      <source>it is not a list of tiles</source>
      <translation>es ist keine Liste von Kacheln</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/points.py" />
      <source>Columns read from '{table}': x from '{x}', y from '{y}', numbers from '{others}'.</source>
      <translation>Aus '{table}' gelesene Spalten: x aus '{x}', y aus '{y}', Zahlen aus '{others}'.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/points.py" />
      <source>In '{column}', O is read as west (ouest, oeste). If it means east (Ost), write E.</source>
      <translation>In '{column}' wird O als West gelesen (ouest, oeste). Wenn es Ost bedeutet, schreiben Sie E.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/points.py" />
      <source>'{layer}' holds lines or polygons, not points. Give contours as LINES, or extract the vertices.</source>
      <translation>'{layer}' enthält Linien oder Polygone, keine Punkte. Geben Sie Höhenlinien als LINES an oder extrahieren Sie die Stützpunkte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/points.py" />
      <source>The CRS is {crs}, from '{file}'.</source>
      <translation>Das KBS ist {crs}, aus '{file}'.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/survey.py" />
      <source>'{field}' cannot hold both numbers to fit and the {name}.</source>
      <translation>'{field}' kann nicht zugleich die anzupassenden Zahlen enthalten und {name} sein.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/survey.py" />
      <source>'{layer}' has no points. Check the layer, its filter and its selection.</source>
      <translation>'{layer}' hat keine Punkte. Prüfen Sie den Layer, seinen Filter und seine Auswahl.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/survey.py" />
      <source>'{field}' has no numbers, and gets no band.</source>
      <translation>'{field}' hat keine Zahlen und erhält keinen Kanal.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/survey.py" />
      <source>Skipped {count} features with no place, weight or number in '{field}': {ids}.</source>
      <translation>{count} Objekte ohne Ort, Gewicht oder Zahl in '{field}' übersprungen: {ids}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/survey.py" />
      <source>'{layer}' has no points with a place and a number in '{field}'. Check the layer and field.</source>
      <translation>'{layer}' hat keine Punkte mit einem Ort und einer Zahl in '{field}'. Prüfen Sie Layer und Feld.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/survey.py" />
      <source>'{layer}' has no points with a place. Check its geometries.</source>
      <translation>'{layer}' hat keine Punkte mit einem Ort. Prüfen Sie seine Geometrien.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/survey.py" />
      <source>LEAVE_OUT leaves out every point. Name fewer.</source>
      <translation>LEAVE_OUT lässt alle Punkte weg. Nennen Sie weniger.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/survey.py" />
      <source>If those are classes or points of the compass, set VALUE_KIND.</source>
      <translation>Wenn das Klassen oder Himmelsrichtungen sind, setzen Sie VALUE_KIND.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/survey.py" />
      <source>Cells such as {cells} cannot be read.</source>
      <translation>Zellen wie {cells} lassen sich nicht lesen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/survey.py" />
      <source>'{field}' has negative weights, at features {ids}. Correct them, or choose another field.</source>
      <translation>'{field}' hat negative Gewichte, bei den Objekten {ids}. Korrigieren Sie sie oder wählen Sie ein anderes Feld.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>LEAVE_OUT must be feature ids such as '8, 12, 20-27', not '{text}'.</source>
      <translation>LEAVE_OUT müssen Objekt-IDs sein wie '8, 12, 20-27', nicht '{text}'.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>Left out features {ids}, as LEAVE_OUT asks.</source>
      <translation>Die Objekte {ids} wurden weggelassen, wie LEAVE_OUT es verlangt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>LEAVE_OUT names no feature of the points, so none is left out.</source>
      <translation>LEAVE_OUT nennt kein Objekt der Punkte, daher wird keines weggelassen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>Leave them out</source>
      <translation>Weglassen</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>MISSING_VALUES must be numbers such as '-99, 999.9', not '{text}'.</source>
      <translation>MISSING_VALUES müssen Zahlen sein wie '-99, 999.9', nicht '{text}'.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>{count} values of '{field}' are above a limit, and count as that limit: features {ids}.</source>
      <translation>{count} Werte von '{field}' liegen über einer Grenze und zählen als diese Grenze: Objekte {ids}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>{count} values of '{field}' look like results below detection, but state no limit, and are skipped. To use them, set BELOW_DETECTION to zero, or to the limit, which takes the lowest value found.</source>
      <translation>{count} Werte von '{field}' sehen wie Ergebnisse unter der Nachweisgrenze aus, nennen aber keine Grenze und werden übersprungen. Um sie zu verwenden, setzen Sie BELOW_DETECTION auf „Null“ oder auf „Die Grenze“, was den kleinsten gefundenen Wert nimmt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>Count them as zero</source>
      <translation>Als null zählen</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>'{field}' holds numbers that are no direction, such as {value:g}, at features {ids}.</source>
      <translation>'{field}' enthält bei den Objekten {ids} Zahlen, die keine Richtung sind, etwa {value:g}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>Treat {value} as missing</source>
      <translation>{value} als fehlend behandeln</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>'{field}' is {value} at features {ids}, far from its other values.</source>
      <translation>'{field}' ist bei den Objekten {ids} gleich {value}, weit entfernt von den übrigen Werten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>If that marks a missing value, add it to MISSING_VALUES.</source>
      <translation>Falls das einen fehlenden Wert kennzeichnet, fügen Sie ihn zu MISSING_VALUES hinzu.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>They are set aside as missing values. To confirm that, add it to MISSING_VALUES. To keep them, set OUTLIERS to keep all.</source>
      <translation>Sie werden als fehlende Werte ausgesondert. Um das zu bestätigen, fügen Sie den Wert zu MISSING_VALUES hinzu. Um sie zu behalten, setzen Sie OUTLIERS auf „Alle behalten“.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>{count} values of '{field}' are below detection: features {ids}. They count as: {rule} (BELOW_DETECTION).</source>
      <translation>{count} Werte von '{field}' liegen unter der Nachweisgrenze: Objekte {ids}. Sie zählen als: {rule} (BELOW_DETECTION).</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>Skip them</source>
      <translation>Überspringen</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>The classes of '{field}' are numbered: {legend}.</source>
      <translation>Die Klassen von '{field}' sind nummeriert: {legend}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/comparison.py" />
      <source>Margin of error</source>
      <translation>Fehlerspanne</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/comparison.py" />
      <source>Mean absolute error</source>
      <translation>Mittlerer absoluter Fehler</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/comparison.py" />
      <source>Bias</source>
      <translation>Verzerrung</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/comparison.py" />
      <source>Seconds</source>
      <translation>Sekunden</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/comparison.py" />
      <source>Every method is scored on the same {count} held-out points. A method whose RMSE is within its margin of the best may be just as good.</source>
      <translation>Jede Methode wird an denselben {count} zurückgehaltenen Punkten bewertet. Eine Methode, deren RMSE um weniger als ihre Fehlerspanne vom besten abweicht, kann ebenso gut sein.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>Results</source>
      <translation>Ergebnisse</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>Coordinates are in {crs}.</source>
      <translation>Die Koordinaten sind in {crs}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>The scale bar holds at the middle latitude.</source>
      <translation>Der Maßstab gilt auf der mittleren Breite.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>The contour interval is {interval}.</source>
      <translation>Das Isolinienintervall beträgt {interval}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>How far the true surface may be from the map.</source>
      <translation>Wie weit die wahre Oberfläche von der Karte abweichen kann.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>Chance of exceeding {limit}</source>
      <translation>Wahrscheinlichkeit, {limit} zu überschreiten</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>From 0 for certainly below to 1 for certainly above.</source>
      <translation>Von 0 für sicher darunter bis 1 für sicher darüber.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>RMSE between tracks</source>
      <translation>RMSE zwischen Spuren</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>Held-out residual</source>
      <translation>Validierungsresiduum</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>Residual</source>
      <translation>Residuum</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>Feature</source>
      <translation>Objekt</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>Observed minus predicted. Outliers are ringed.</source>
      <translation>Beobachtet minus vorhergesagt. Ausreißer sind umkreist.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>Distribution of the residuals</source>
      <translation>Verteilung der Residuen</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>The end bars also hold any that lie beyond.</source>
      <translation>Die äußeren Balken enthalten auch alle Werte jenseits davon.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>Largest residuals</source>
      <translation>Größte Residuen</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>Distance</source>
      <translation>Abstand</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>Unless it was given, the model is fitted by likelihood, which weighs short distances most.</source>
      <translation>Sofern nicht vorgegeben, wird das Modell nach der Likelihood angepasst, die kurze Abstände am stärksten gewichtet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>Choice of smoothing</source>
      <translation>Wahl der Glättung</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>Lower is better. The dashed line is the smoothing used.</source>
      <translation>Niedriger ist besser. Die gestrichelte Linie ist die verwendete Glättung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/map_frame.py" />
      <source>map units</source>
      <translation>Karteneinheiten</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/page.py" />
      <source>Warnings</source>
      <translation>Warnungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/page.py" />
      <source>Settings</source>
      <translation>Einstellungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/page.py" />
      <source>Repeat this run</source>
      <translation>Diesen Lauf wiederholen</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/page.py" />
      <source>Log</source>
      <translation>Protokoll</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>The map gives {share}% of held-out points their own class.</source>
      <translation>Die Karte gibt {share} % der zurückgehaltenen Punkte ihre eigene Klasse.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>No point could be held out, so it is not known how well this surface predicts.</source>
      <translation>Kein Punkt ließ sich zurückhalten, daher ist unbekannt, wie gut diese Oberfläche vorhersagt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>All the values are the same, so there is no pattern to map.</source>
      <translation>Alle Werte sind gleich, daher gibt es kein Muster zu kartieren.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>The map predicts well.</source>
      <translation>Die Karte liefert gute Vorhersagen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>The map predicts fairly well.</source>
      <translation>Die Karte liefert brauchbare Vorhersagen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>The map shows only the broad pattern.</source>
      <translation>Die Karte zeigt nur das grobe Muster.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>The map predicts little or no better than the mean of the values.</source>
      <translation>Die Karte sagt kaum oder gar nicht besser vorher als das Mittel der Werte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>Between the tracks it is out by about {gap}, which is {share}% of the values' standard deviation ({spread}). Along them it is out by {error}.</source>
      <translation>Zwischen den Spuren weicht sie um etwa {gap} ab, das sind {share} % der Standardabweichung der Werte ({spread}). Entlang der Spuren weicht sie um {error} ab.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>It misses a held-out point by about {error}, which is {share}% of the values' standard deviation ({spread}).</source>
      <translation>Sie verfehlt einen zurückgehaltenen Punkt um etwa {error}, das sind {share} % der Standardabweichung der Werte ({spread}).</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>It shows no bias.</source>
      <translation>Sie zeigt keine Verzerrung.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>It is biased: too low by {bias} on average.</source>
      <translation>Sie ist verzerrt: im Mittel um {bias} zu niedrig.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>It is biased: too high by {bias} on average.</source>
      <translation>Sie ist verzerrt: im Mittel um {bias} zu hoch.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>The standard errors could not be checked against held-out points.</source>
      <translation>Die Standardfehler ließen sich nicht an zurückgehaltenen Punkten prüfen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>The standard errors are too small: only {share}% of held-out points fall in their 95% intervals.</source>
      <translation>Die Standardfehler sind zu klein: Nur {share} % der zurückgehaltenen Punkte liegen in ihren 95-%-Intervallen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>The standard errors are cautious: {share}% of held-out points fall in their 95% intervals.</source>
      <translation>Die Standardfehler sind vorsichtig geschätzt: {share} % der zurückgehaltenen Punkte liegen in ihren 95-%-Intervallen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>The standard errors hold: {share}% of held-out points fall in their 95% intervals.</source>
      <translation>Die Standardfehler treffen zu: {share} % der zurückgehaltenen Punkte liegen in ihren 95-%-Intervallen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>Features are drawn {ratio} times as long as they are wide, on a bearing of {angle}° (anisotropy).</source>
      <translation>Formen werden {ratio}-mal so lang wie breit gezeichnet, in Richtung {angle}° (Anisotropie).</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>logarithms</source>
      <translation>Logarithmen</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>square roots</source>
      <translation>Quadratwurzeln</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>The {scale} of the values were fitted, so the map shows medians, not means.</source>
      <translation>Angepasst wurden die {scale} der Werte, daher zeigt die Karte Mediane, keine Mittelwerte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>The variogram is {model}.</source>
      <translation>Variogramm: {model}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>Away from the points it levels off over about {distance}.</source>
      <translation>Abseits der Punkte flacht die Oberfläche über etwa {distance} ab.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>It passes through the points.</source>
      <translation>Die Oberfläche geht durch die Punkte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>It is smoothed, and passes within about {misfit} of the points.</source>
      <translation>Die Oberfläche ist geglättet und weicht um etwa {misfit} von den Punkten ab.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>{shape}, with range {range}, partial sill {sill} and nugget {nugget}</source>
      <translation>{shape}, mit Reichweite {range}, partiellem Schwellenwert {sill} und Nugget {nugget}</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>{count} set aside as blunders</source>
      <translation>{count} als grobe Fehler ausgesondert</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>{count} outside the mask</source>
      <translation>{count} außerhalb der Maske</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>{count} skipped or left out</source>
      <translation>{count} übersprungen oder weggelassen</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>All {count} points were used.</source>
      <translation>Alle {count} Punkte wurden verwendet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>{count} points were used. Not used: {reasons}.</source>
      <translation>{count} Punkte wurden verwendet. Nicht verwendet: {reasons}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/run/command_line.py" />
      <source>{name} is a temporary layer, a selection or has unsaved edits. Save it to a file to repeat the run.</source>
      <translation>{name} ist ein temporärer Layer, eine Auswahl oder hat ungespeicherte Änderungen. Speichern Sie die Daten in eine Datei, um den Lauf zu wiederholen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/run/invocation.py" />
      <source>Cancelled.</source>
      <translation>Abgebrochen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/run/requirements.py" />
      <source>Install a current QGIS from qgis.org.</source>
      <translation>Installieren Sie ein aktuelles QGIS von qgis.org.</translation>
    </message>
    <message>
      <location filename="../processing_provider/run/requirements.py" />
      <source>Upgrade the system, or install QGIS from conda-forge or Flathub.</source>
      <translation>Aktualisieren Sie das System oder installieren Sie QGIS von conda-forge oder Flathub.</translation>
    </message>
    <message>
      <location filename="../processing_provider/run/requirements.py" />
      <source>Lamina needs {package}, which this QGIS lacks.</source>
      <translation>Lamina braucht {package}, das diesem QGIS fehlt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/run/requirements.py" />
      <source>Lamina needs {package}, which does not load in this QGIS ({error}). If pip has installed another NumPy or SciPy over QGIS's own, remove that first.</source>
      <translation>Lamina braucht {package}, das sich in diesem QGIS nicht laden lässt ({error}). Falls pip ein anderes NumPy oder SciPy über das von QGIS installiert hat, entfernen Sie dieses zuerst.</translation>
    </message>
    <message>
      <location filename="../processing_provider/run/requirements.py" />
      <source>Lamina needs {package} {oldest} or later, and this QGIS has {version}.</source>
      <translation>Lamina braucht {package} {oldest} oder neuer, und dieses QGIS hat {version}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/run/requirements.py" />
      <source>Run OSGeo4W Setup from the Start menu, install the latest python3-{name}, then restart QGIS.</source>
      <translation>Starten Sie OSGeo4W Setup aus dem Startmenü, installieren Sie das neueste python3-{name} und starten Sie QGIS neu.</translation>
    </message>
    <message>
      <location filename="../processing_provider/run/requirements.py" />
      <source>Install the latest QGIS from qgis.org, or install {name} with this QGIS's pip and restart it.</source>
      <translation>Installieren Sie das neueste QGIS von qgis.org, oder installieren Sie {name} mit dem pip dieses QGIS und starten Sie es neu.</translation>
    </message>
    <message>
      <location filename="../processing_provider/run/requirements.py" />
      <source>Install the latest python3-{name} with your package manager, then restart QGIS.</source>
      <translation>Installieren Sie das neueste python3-{name} mit Ihrer Paketverwaltung und starten Sie QGIS neu.</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/vector_styles.py" />
      <source>Index contour</source>
      <translation>Hauptisolinie</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/vector_styles.py" />
      <source>Contour</source>
      <translation>Isolinie</translation>
    </message>
    <message>
      <location filename="../processing_provider/surface_algorithm.py" />
      <source>Coefficients of the covariates</source>
      <translation>Koeffizienten der Kovariablen</translation>
    </message>
    <message>
      <location filename="../processing_provider/surface_algorithm.py" />
      <source>Offsets by OFFSET_FIELD, as JSON</source>
      <translation>Versätze nach OFFSET_FIELD, als JSON</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/columns.py" />
      <source>The coordinate columns of '{table}' are not recognised. Its columns are: {columns}. Name the two in X_COLUMN and Y_COLUMN.</source>
      <translation>Die Koordinatenspalten von '{table}' werden nicht erkannt. Die Spalten sind: {columns}. Nennen Sie die beiden in X_COLUMN und Y_COLUMN.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/columns.py" />
      <source>If each row starts with a point's number, set COLUMN_ORDER to PNEZD (northing first) or PENZD.</source>
      <translation>Wenn jede Zeile mit einer Punktnummer beginnt, setzen Sie COLUMN_ORDER auf PNEZD (Hochwert zuerst) oder PENZD.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/columns.py" />
      <source>Read as point, northing, easting, Z</source>
      <translation>Als Punkt, Hochwert, Rechtswert, Z lesen</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/columns.py" />
      <source>Read as point, easting, northing, Z</source>
      <translation>Als Punkt, Rechtswert, Hochwert, Z lesen</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/columns.py" />
      <source>'{table}' has more than one column called '{name}'. Rename one.</source>
      <translation>'{table}' hat mehr als eine Spalte namens '{name}'. Benennen Sie eine um.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/columns.py" />
      <source>'{table}' has no column called '{name}'. Its columns are: {columns}.</source>
      <translation>'{table}' hat keine Spalte namens '{name}'. Die Spalten sind: {columns}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/columns.py" />
      <source>Choose the column of '{table}' that holds the values (FIELD). Its columns are: {columns}.</source>
      <translation>Wählen Sie die Spalte von '{table}' mit den Werten (FIELD). Die Spalten sind: {columns}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/numbers.py" />
      <source>'{column}' mixes units ({units}). Convert it to one.</source>
      <translation>'{column}' mischt Einheiten ({units}). Rechnen Sie in eine um.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/numbers.py" />
      <source>In '{column}', '{example}' is ambiguous: brackets could mark a negative number or an estimate. Save it without them.</source>
      <translation>In '{column}' ist '{example}' mehrdeutig: Klammern können eine negative Zahl oder eine Schätzung bezeichnen. Speichern Sie ohne Klammern.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/numbers.py" />
      <source>In '{column}', '{example}' is ambiguous: its '{mark}' could be a decimal mark or a thousands separator. Save the numbers with decimal points and no thousands separators.</source>
      <translation>In '{column}' ist '{example}' mehrdeutig: '{mark}' kann Dezimal- oder Tausendertrennzeichen sein. Speichern Sie die Zahlen mit Dezimalpunkt und ohne Tausendertrennzeichen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/point_table.py" />
      <source>'{column}' counts west or south, so its sign is reversed.</source>
      <translation>'{column}' zählt nach Westen oder Süden, daher wird das Vorzeichen umgekehrt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/point_table.py" />
      <source>Thin the points, or fit the area in parts.</source>
      <translation>Dünnen Sie die Punkte aus oder passen Sie das Gebiet in Teilen an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/point_table.py" />
      <source>There are more points than the limit of {limit:,}.</source>
      <translation>Es gibt mehr Punkte als die Grenze von {limit:,}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/sheet.py" />
      <source>Row {row} of '{table}' has {found} cells, and the table has {width} columns: {cells}. Put quotes around cells that hold the separator, such as numbers with decimal commas.</source>
      <translation>Zeile {row} von '{table}' hat {found} Zellen, und die Tabelle hat {width} Spalten: {cells}. Setzen Sie Zellen, die das Trennzeichen enthalten, in Anführungszeichen, etwa Zahlen mit Dezimalkomma.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/sheet.py" />
      <source>'{table}' is empty. Choose a table of points.</source>
      <translation>'{table}' ist leer. Wählen Sie eine Tabelle mit Punkten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/sheet.py" />
      <source>'{table}' is not in UTF-8. Its encoding is taken to be {encoding}: if names look wrong, save it as UTF-8.</source>
      <translation>'{table}' ist nicht in UTF-8. Als Kodierung wird {encoding} angenommen: Wenn Namen falsch aussehen, speichern Sie die Datei als UTF-8.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/spreadsheet.py" />
      <source>Choose a sheet of '{table}' by adding |layername=NAME to its path. Its sheets are: {sheets}.</source>
      <translation>Wählen Sie ein Blatt von '{table}', indem Sie |layername=NAME an den Pfad anhängen. Die Blätter sind: {sheets}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/text.py" />
      <source>it is not a text file</source>
      <translation>es ist keine Textdatei</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/text.py" />
      <source>Cannot read '{path}': {cause}. Check the file, or save it again as CSV.</source>
      <translation>'{path}' kann nicht gelesen werden: {cause}. Prüfen Sie die Datei oder speichern Sie sie erneut als CSV.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/text.py" />
      <source>a quote is not closed in the row '{row}'</source>
      <translation>in der Zeile '{row}' ist ein Anführungszeichen nicht geschlossen</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/file_sets.py" />
      <source>QGIS has it open as the layer '{layer}'</source>
      <translation>QGIS hat die Datei als Layer '{layer}' geöffnet</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/file_sets.py" />
      <source>Remove that layer from the project, or choose another name.</source>
      <translation>Entfernen Sie diesen Layer aus dem Projekt oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/file_sets.py" />
      <source>it is open in {program}</source>
      <translation>die Datei ist in {program} geöffnet</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/file_sets.py" />
      <source>QGIS or another program</source>
      <translation>QGIS oder einem anderen Programm</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/file_sets.py" />
      <source>Close it there, or choose another name.</source>
      <translation>Schließen Sie sie dort oder wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/file_sets.py" />
      <source>Cannot replace '{path}': {holder}. {remedy}</source>
      <translation>'{path}' kann nicht ersetzt werden: {holder}. {remedy}</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/geopackage.py" />
      <source>the table could not be copied</source>
      <translation>die Tabelle konnte nicht kopiert werden</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/layers.py" />
      <source>a feature was refused</source>
      <translation>ein Objekt wurde abgelehnt</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/outputs.py" />
      <source>Two outputs are both '{path}'. Give each its own name.</source>
      <translation>Zwei Ausgaben heißen beide '{path}'. Geben Sie jeder einen eigenen Namen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/outputs.py" />
      <source>The finished results are in '{folder}'.</source>
      <translation>Die fertigen Ergebnisse liegen in '{folder}'.</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/outputs.py" />
      <source>it is not an ordinary file</source>
      <translation>es ist keine gewöhnliche Datei</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/outputs.py" />
      <source>it is read-only</source>
      <translation>die Datei ist schreibgeschützt</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/outputs.py" />
      <source>Cannot write '{path}': it is locked. Save or discard any edits to it, or choose another path.</source>
      <translation>'{path}' kann nicht geschrieben werden: Die Datei ist gesperrt. Speichern oder verwerfen Sie Änderungen daran, oder wählen Sie einen anderen Pfad.</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/outputs.py" />
      <source>Cannot write '{path}': {cause}. Check the free space and permissions, or choose another path.</source>
      <translation>'{path}' kann nicht geschrieben werden: {cause}. Prüfen Sie freien Platz und Rechte oder wählen Sie einen anderen Pfad.</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/outputs.py" />
      <source>The extension of '{path}' names no format that can be written. Choose another.</source>
      <translation>Die Dateiendung von '{path}' nennt kein schreibbares Format. Wählen Sie eine andere.</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/outputs.py" />
      <source>The output would overwrite the input '{path}'. Choose another name.</source>
      <translation>Die Ausgabe würde die Eingabe '{path}' überschreiben. Wählen Sie einen anderen Namen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/raster.py" />
      <source>{count} cells equal the NoData value, and were raised slightly. Choose another NoData value.</source>
      <translation>{count} Zellen gleichen dem NoData-Wert und wurden leicht angehoben. Wählen Sie einen anderen NoData-Wert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/raster.py" />
      <source>The values differ by too little for Float32 to show. Set the data type to Float64.</source>
      <translation>Die Werte unterscheiden sich zu wenig für Float32. Setzen Sie den Datentyp auf Float64.</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/raster.py" />
      <source>To add a raster to that GeoPackage, name it with the creation option RASTER_TABLE=name.</source>
      <translation>Um diesem GeoPackage ein Raster hinzuzufügen, benennen Sie es mit der Erzeugungsoption RASTER_TABLE=name.</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/raster.py" />
      <source>it changes the values, the bands or the grid</source>
      <translation>es verändert die Werte, die Kanäle oder das Gitter</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/raster.py" />
      <source>The format {driver} cannot hold this raster: {cause}. Use a .tif file, or other options.</source>
      <translation>Das Format {driver} kann dieses Raster nicht aufnehmen: {cause}. Verwenden Sie eine .tif-Datei oder andere Optionen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/raster_format.py" />
      <source>The NoData value is too large for the data type. Choose another, such as -9999.</source>
      <translation>Der NoData-Wert ist zu groß für den Datentyp. Wählen Sie einen anderen, etwa -9999.</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/raster_format.py" />
      <source>GDAL writes no raster format called '{name}'. Try GTiff or COG.</source>
      <translation>GDAL schreibt kein Rasterformat namens '{name}'. Versuchen Sie GTiff oder COG.</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/raster_format.py" />
      <source>The creation option '{option}' is not of the form NAME=VALUE. Correct it.</source>
      <translation>Die Erzeugungsoption '{option}' hat nicht die Form NAME=WERT. Korrigieren Sie sie.</translation>
    </message>
  </context>
</TS>
