<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="es" sourcelanguage="en">
  <context>
    <name>Lamina</name>
    <message>
      <location filename="../core_ext/curves/fitting.py" />
      <source>Smoothing</source>
      <translation>Suavizado</translation>
    </message>
    <message>
      <location filename="../core_ext/curves/fitting.py" />
      <source>Knots</source>
      <translation>Nodos</translation>
    </message>
    <message>
      <location filename="../core_ext/curves/fitting.py" />
      <source>Neighbours</source>
      <translation>Vecinos</translation>
    </message>
    <message>
      <location filename="../core_ext/curves/fitting.py" />
      <source>ENDS belongs to the cubic spline with chosen ends. Choose that curve.</source>
      <translation>ENDS corresponde al spline cúbico con extremos elegidos. Elija esa curva.</translation>
    </message>
    <message>
      <location filename="../core_ext/curves/fitting.py" />
      <source>Given slopes or curvatures (ENDS) go with AT_START or AT_END. Give both, or neither.</source>
      <translation>Las pendientes o curvaturas indicadas (ENDS) van con AT_START o AT_END. Indique ambas cosas o ninguna.</translation>
    </message>
    <message>
      <location filename="../core_ext/curves/fitting.py" />
      <source>This curve does not take slopes. Choose a Hermite curve, or clear the slopes.</source>
      <translation>Esta curva no admite pendientes. Elija una curva de Hermite o quite las pendientes.</translation>
    </message>
    <message>
      <location filename="../core_ext/curves/fitting.py" />
      <source>This curve needs points at {needed} distances along the line, and has {count}. Widen the search distance, or choose a simpler curve.</source>
      <translation>Esta curva necesita puntos a {needed} distancias a lo largo de la línea y tiene {count}. Amplíe la distancia de búsqueda o elija una curva más simple.</translation>
    </message>
    <message>
      <location filename="../core_ext/curves/hermite.py" />
      <source>One polynomial takes at most {limit} values and slopes, not {count}. Use the piecewise cubic.</source>
      <translation>Un solo polinomio admite como máximo {limit} valores y pendientes, no {count}. Use la cúbica a trozos.</translation>
    </message>
    <message>
      <location filename="../core_ext/curves/profile.py" />
      <source>Search distance</source>
      <translation>Distancia de búsqueda</translation>
    </message>
    <message>
      <location filename="../core_ext/curves/profile.py" />
      <source>Step</source>
      <translation>Paso</translation>
    </message>
    <message>
      <location filename="../core_ext/curves/profile.py" />
      <source>There would be over {limit:,} stations. Give a larger step.</source>
      <translation>Habría más de {limit:,} estaciones. Indique un paso mayor.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/array_input.py" />
      <source>'{name}' must be an array of real numbers, with rows of equal length ({reason}).</source>
      <translation>'{name}' debe ser una matriz de números reales, con filas de igual longitud ({reason}).</translation>
    </message>
    <message>
      <location filename="../core_ext/data/array_input.py" />
      <source>The points must have the shape (n, {dimension}), one row for each, but have the shape {shape}.</source>
      <translation>Los puntos deben tener la forma (n, {dimension}), una fila por punto, pero tienen la forma {shape}.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/array_input.py" />
      <source>Give one row of covariates for each point.</source>
      <translation>Indique una fila de covariables por cada punto.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/geo_interface.py" />
      <source>The mask must be made of polygons, but holds a {kind}.</source>
      <translation>La máscara debe estar formada por polígonos, pero contiene el tipo {kind}.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/geo_interface.py" />
      <source>A barrier must be a line or a polygon, not a {kind}.</source>
      <translation>Una barrera debe ser una línea o un polígono, no de tipo {kind}.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/geo_interface.py" />
      <source>This is not a GeoJSON geometry, feature or collection: {text}</source>
      <translation>Esto no es una geometría, un objeto ni una colección GeoJSON: {text}</translation>
    </message>
    <message>
      <location filename="../core_ext/data/grid.py" />
      <source>The extent has no area. Give a larger one, or leave it empty.</source>
      <translation>La extensión no tiene área. Indique una mayor o déjela vacía.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/grid.py" />
      <source>The pixel size must be greater than 0. Leave it empty to have one chosen.</source>
      <translation>El tamaño de píxel debe ser mayor que 0. Déjelo vacío para que se elija uno.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/grid.py" />
      <source>The raster would have {columns:.0f} x {rows:.0f} cells, past the limit of {limit:,}. Use a larger pixel size or a smaller extent.</source>
      <translation>El ráster tendría {columns:.0f} x {rows:.0f} celdas, más del límite de {limit:,}. Use un píxel mayor o una extensión menor.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/line_samples.py" />
      <source>Spacing along the lines</source>
      <translation>Espaciado a lo largo de las líneas</translation>
    </message>
    <message>
      <location filename="../core_ext/data/line_samples.py" />
      <source>The lines would give over {limit:,} points. Use a larger spacing along the lines.</source>
      <translation>Las líneas darían más de {limit:,} puntos. Use un espaciado mayor a lo largo de las líneas.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/polyline.py" />
      <source>A line has no length. Remove it.</source>
      <translation>Una línea no tiene longitud. Quítela.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/samples.py" />
      <source>Give one row of coordinates, one value and one weight for each point. The shapes are {shapes}.</source>
      <translation>Indique una fila de coordenadas, un valor y un peso por cada punto. Las formas son {shapes}.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/samples.py" />
      <source>Some coordinates, values or weights are NaN or infinite. Leave those points out.</source>
      <translation>Algunas coordenadas, valores o pesos son NaN o infinitos. Omita esos puntos.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/samples.py" />
      <source>Some weights are zero or negative. Leave those points out, or correct them.</source>
      <translation>Algunos pesos son cero o negativos. Omita esos puntos o corríjalos.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/samples.py" />
      <source>Too few points: {count} usable, and a surface needs at least {needed}. Add more points.</source>
      <translation>Muy pocos puntos: {count} utilizables, y una superficie necesita al menos {needed}. Añada más puntos.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/samples.py" />
      <source>All the points are at one place. Check the coordinates, or add points elsewhere.</source>
      <translation>Todos los puntos están en el mismo lugar. Revise las coordenadas o añada puntos en otros lugares.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/samples.py" />
      <source>All the points lie on one line (they are collinear), so the slope across it is unknown. Add points off the line, or use 'Fit a curve along a line'.</source>
      <translation>Todos los puntos están en una recta (son colineales), así que se desconoce la pendiente transversal. Añada puntos fuera de la recta o use «Ajustar una curva a lo largo de una línea».</translation>
    </message>
    <message>
      <location filename="../core_ext/data/samples.py" />
      <source>All the points lie in one plane, so they span no volume. Add points off it.</source>
      <translation>Todos los puntos están en un plano, así que no abarcan ningún volumen. Añada puntos fuera de él.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/slopes.py" />
      <source>Give one row of two coordinates and one row of two slopes for each measured slope.</source>
      <translation>Indique una fila de dos coordenadas y otra de dos pendientes por cada pendiente medida.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/slopes.py" />
      <source>There are no slopes, or some are NaN or infinite. Leave those out.</source>
      <translation>No hay pendientes, o algunas son NaN o infinitas. Omita esas pendientes.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/slopes.py" />
      <source>{count} dips are not used, because no value was measured at their places.</source>
      <translation>No se usan {count} buzamientos, porque no se midió ningún valor en sus posiciones.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/transform.py" />
      <source>{count} values cannot be transformed (the lowest is {lowest:g}): a logarithm needs values above 0, and a square root 0 or more. Choose another transform, or leave those points out.</source>
      <translation>{count} valores no se pueden transformar (el menor es {lowest:g}): un logaritmo necesita valores mayores que 0, y una raíz cuadrada, 0 o más. Elija otra transformación u omita esos puntos.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/window.py" />
      <source>A mask must be a Window or have __geo_interface__, and this is a {kind}. For rings of coordinates, use Window.from_polygons.</source>
      <translation>Una máscara debe ser un Window o tener __geo_interface__, y esta es de tipo {kind}. Para anillos de coordenadas, use Window.from_polygons.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/window.py" />
      <source>The mask has coordinates that are NaN or infinite. Check its CRS.</source>
      <translation>La máscara tiene coordenadas NaN o infinitas. Revise su SRC.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/window.py" />
      <source>The mask has no area. Choose a layer of polygons, or leave the mask empty.</source>
      <translation>La máscara no tiene área. Elija una capa de polígonos o deje la máscara vacía.</translation>
    </message>
    <message>
      <location filename="../core_ext/data/window.py" />
      <source>The mask's polygons overlap, share an edge or cross themselves. Dissolve them first, or install Shapely 2 to have that done.</source>
      <translation>Los polígonos de la máscara se solapan, comparten un lado o se cruzan a sí mismos. Disuélvalos primero, o instale Shapely 2 para que se haga automáticamente.</translation>
    </message>
    <message>
      <location filename="../core_ext/derived/contours.py" />
      <source>The surface runs from {low:g} to {high:g}, which needs over {limit} contour levels. Use a larger contour interval (CONTOUR_INTERVAL), or leave it empty.</source>
      <translation>La superficie va de {low:g} a {high:g}, lo que requiere más de {limit} niveles de curvas. Use un intervalo entre curvas mayor (CONTOUR_INTERVAL) o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../core_ext/geometry/cut_cells/cutting.py" />
      <source>The mask's rings cross or overlap. Repair it with 'Fix geometries', then 'Dissolve'.</source>
      <translation>Los anillos de la máscara se cruzan o se solapan. Repárela con «Corregir geometrías» y luego «Disolver».</translation>
    </message>
    <message>
      <location filename="../core_ext/geometry/cut_cells/walls.py" />
      <source>The barriers or the mask's holes are too tangled. Simplify them, or remove repeated lines.</source>
      <translation>Las barreras o los huecos de la máscara están demasiado enredados. Simplifíquelos o quite las líneas repetidas.</translation>
    </message>
    <message>
      <location filename="../core_ext/geometry/delaunay.py" />
      <source>The points form no triangle. Give at least three that are not on one line.</source>
      <translation>Los puntos no forman ningún triángulo. Indique al menos tres que no estén alineados.</translation>
    </message>
    <message>
      <location filename="../core_ext/geometry/nearest.py" />
      <source>This method takes at most {neighbours:,} neighbours, or all of at most {points:,} points. Give fewer neighbours, or leave them empty.</source>
      <translation>Este método admite como máximo {neighbours:,} vecinos, o todos si hay como máximo {points:,} puntos. Indique menos vecinos o deje el valor vacío.</translation>
    </message>
    <message>
      <location filename="../core_ext/kernels/__init__.py" />
      <source>This method needs Lamina's compiled kernels, because '{name}' has no twin.</source>
      <translation>Este método necesita los núcleos compilados de Lamina, porque '{name}' no tiene equivalente en Python.</translation>
    </message>
    <message>
      <location filename="../core_ext/kernels/__init__.py" />
      <source>Running without compiled kernels: the results are the same, but slower.</source>
      <translation>Ejecutando sin núcleos compilados: los resultados son iguales, pero tardan más.</translation>
    </message>
    <message>
      <location filename="../core_ext/kernels/__init__.py" />
      <source>They are switched off. Remove LAMINA_KERNELS from the environment.</source>
      <translation>Están desactivados. Quite LAMINA_KERNELS del entorno.</translation>
    </message>
    <message>
      <location filename="../core_ext/kernels/loading.py" />
      <source>A kernel did not load ({error}).</source>
      <translation>No se cargó un núcleo ({error}).</translation>
    </message>
    <message>
      <location filename="../core_ext/kernels/loading.py" />
      <source>This zip has no working kernels for {platform}. Upgrade QGIS, or build them as docs/install.md in the plugin's folder describes.</source>
      <translation>Este ZIP no tiene núcleos que funcionen en {platform}. Actualice QGIS o compílelos como describe docs/install.md en la carpeta del complemento.</translation>
    </message>
    <message>
      <location filename="../core_ext/kernels/loading.py" />
      <source>For the fast build, install lamina-all.zip by Plugins &gt; Manage and Install Plugins &gt; Install from ZIP. 'make zip-all' builds it from the source; see docs/install.md in the plugin's folder.</source>
      <translation>Para la versión rápida, instale lamina-all.zip en Complementos &gt; Administrar e instalar complementos &gt; Instalar a partir de ZIP. 'make zip-all' lo genera a partir del código; vea docs/install.md en la carpeta del complemento.</translation>
    </message>
    <message>
      <location filename="../core_ext/kernels/loading.py" />
      <source>Lamina was upgraded. Restart QGIS to load the new kernels.</source>
      <translation>Lamina se ha actualizado. Reinicie QGIS para cargar los nuevos núcleos.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_element/boundary.py" />
      <source>The boundary function has no value at some places within two cells of the edge, or one that the transform does not accept. Define it a little beyond the mask.</source>
      <translation>En algunos lugares a menos de dos celdas del borde, la función de borde no tiene valor o tiene uno que la transformación no admite. Defínala un poco más allá de la máscara.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_element/crowding.py" />
      <source>The mesh is too coarse where the points are densest, and loses detail of about {detail:.2g} there.</source>
      <translation>La malla es demasiado gruesa donde los puntos son más densos, y allí pierde un detalle de aproximadamente {detail:.2g}.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_element/crowding.py" />
      <source>Give a MESH_SIZE near {size:.2g}.</source>
      <translation>Indique un MESH_SIZE cercano a {size:.2g}.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_element/crowding.py" />
      <source>No mesh allowed is fine enough. Use 'Smooth surface' or 'Natural neighbour spline'.</source>
      <translation>Ninguna malla permitida es lo bastante fina. Use «Superficie suave» o «Spline de vecinos naturales».</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_element/crowding.py" />
      <source>No mesh allowed is fine enough. Set METHOD to 'Radial basis', or fit the dense part by itself.</source>
      <translation>Ninguna malla permitida es lo bastante fina. Ponga METHOD en «Base radial» o ajuste la parte densa por separado.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_element/domain.py" />
      <source>The mesh would have more than {limit:,} nodes. Use a mesh size of {size:.3g} or more.</source>
      <translation>La malla tendría más de {limit:,} nodos. Use un tamaño de malla de {size:.3g} o más.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_element/domain.py" />
      <source>Use a larger mesh size.</source>
      <translation>Use un tamaño de malla mayor.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_element/method.py" />
      <source>Mesh size</source>
      <translation>Tamaño de malla</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_element/method.py" />
      <source>The boundary value must be a finite number that the transform accepts.</source>
      <translation>El valor de borde debe ser un número finito que la transformación admita.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_element/method.py" />
      <source>The boundary value was not used. Set the boundary to 'Fixed value'.</source>
      <translation>No se usó el valor de borde. Ponga el borde en «Valor fijo».</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_element/method.py" />
      <source>This mesh cannot come closer to the points than an RMSE of {rmse:.3g}. Use a smaller mesh size, or some smoothing.</source>
      <translation>Esta malla no puede acercarse a los puntos más que un RMSE de {rmse:.3g}. Use un tamaño de malla menor o algo de suavizado.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_element/method.py" />
      <source>No smoothing meets the target, so the nearest was used.</source>
      <translation>Ningún suavizado alcanza el objetivo, así que se usó el más cercano.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_element/method.py" />
      <source>A boundary function sets the edge by itself. Clear BOUNDARY and BOUNDARY_VALUE.</source>
      <translation>Una función de borde fija el borde por sí sola. Borre BOUNDARY y BOUNDARY_VALUE.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_element/plate.py" />
      <source>Every node of the mesh is on the fixed boundary. Use a smaller mesh size.</source>
      <translation>Todos los nodos de la malla están en el borde fijo. Use un tamaño de malla menor.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_window/method.py" />
      <source>The number of terms must be from 0 to {limit}.</source>
      <translation>El número de términos debe estar entre 0 y {limit}.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_window/method.py" />
      <source>Target roughness</source>
      <translation>Rugosidad objetivo</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_window/method.py" />
      <source>Give only one of SMOOTHING, TARGET_RMSE and TARGET_ROUGHNESS.</source>
      <translation>Indique solo uno de SMOOTHING, TARGET_RMSE y TARGET_ROUGHNESS.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_window/method.py" />
      <source>Thin the points, or use 'Smooth surface'.</source>
      <translation>Reduzca los puntos o use «Superficie suave».</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_window/method.py" />
      <source>Chose a series of {count} terms.</source>
      <translation>Se eligió una serie de {count} términos.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_window/method.py" />
      <source>Some terms repeat others to within rounding in this mask, and were left out.</source>
      <translation>En esta máscara algunos términos repiten otros, salvo redondeo, y se omitieron.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/finite_window/method.py" />
      <source>The mask has holes. The series cannot converge around them, so values leak across. Use 'Smooth surface' (lamina:smoothsurface).</source>
      <translation>La máscara tiene huecos. La serie no converge a su alrededor, así que los valores los atraviesan. Use «Superficie suave» (lamina:smoothsurface).</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/kriging/likelihood.py" />
      <source>The kriging equations are singular. Give a larger nugget, or leave it empty.</source>
      <translation>Las ecuaciones de kriging son singulares. Indique una pepita mayor o déjela vacía.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/kriging/method.py" />
      <source>Range</source>
      <translation>Alcance</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/kriging/method.py" />
      <source>Partial sill</source>
      <translation>Meseta parcial</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/kriging/method.py" />
      <source>Nugget</source>
      <translation>Pepita</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/kriging/method.py" />
      <source>Variogram: {shape}, range {range:.6g}, partial sill {sill:.6g}, nugget {nugget:.6g}. Drift of degree {degree}; {neighbours} neighbours.</source>
      <translation>Variograma: {shape}, alcance {range:.6g}, meseta parcial {sill:.6g}, pepita {nugget:.6g}. Deriva de grado {degree}; {neighbours} vecinos.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/kriging/variogram.py" />
      <source>Spherical</source>
      <translation>Esférico</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/kriging/variogram.py" />
      <source>Exponential</source>
      <translation>Exponencial</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/kriging/variogram.py" />
      <source>Gaussian</source>
      <translation>Gaussiano</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/kriging/variogram.py" />
      <source>Matérn</source>
      <translation>Matérn</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/kriging/variogram.py" />
      <source>Linear</source>
      <translation>Lineal</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/lattice/method.py" />
      <source>The points form a lattice of {columns} by {rows}.</source>
      <translation>Los puntos forman una retícula de {columns} por {rows}.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/lattice/method.py" />
      <source>Use 'Triangulated surface' or 'Smooth surface', which take scattered points.</source>
      <translation>Use «Superficie triangulada» o «Superficie suave», que admiten puntos dispersos.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/lattice/method.py" />
      <source>The points do not fill a lattice: {count} of its nodes have no value.</source>
      <translation>Los puntos no llenan una retícula: {count} de sus nodos no tienen valor.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/lattice/method.py" />
      <source>The points are not on a lattice of straight rows and columns in their CRS.</source>
      <translation>Los puntos no están en una retícula de filas y columnas rectas en su SRC.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/moving_least_squares/composite.py" />
      <source>The mesh would have over {limit:,} nodes. Give a larger mesh size.</source>
      <translation>La malla tendría más de {limit:,} nodos. Indique un tamaño de malla mayor.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/moving_least_squares/method.py" />
      <source>Smooth weights need a neighbourhood. Give some neighbours, or use 'Trend surface'.</source>
      <translation>Los pesos suaves necesitan un vecindario. Indique algunos vecinos o use «Superficie de tendencia».</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/moving_least_squares/method.py" />
      <source>POWER must be between {least:g} and {most:g}.</source>
      <translation>POWER debe estar entre {least:g} y {most:g}.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/moving_least_squares/method.py" />
      <source>Give either a weighting (WEIGHTING) or a power of distance (POWER), not both.</source>
      <translation>Indique una ponderación (WEIGHTING) o una potencia de la distancia (POWER), no ambas.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/moving_least_squares/method.py" />
      <source>Inverse square (through the points)</source>
      <translation>Inverso del cuadrado (por los puntos)</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/moving_least_squares/method.py" />
      <source>Inverse fourth power (through the points)</source>
      <translation>Inverso de la cuarta potencia (por los puntos)</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/moving_least_squares/method.py" />
      <source>Smooth (near the points)</source>
      <translation>Suave (cerca de los puntos)</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/moving_least_squares/method.py" />
      <source>Inverse distance to the power {power:g}</source>
      <translation>Distancia inversa elevada a {power:g}</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/moving_least_squares/method.py" />
      <source>Weighting</source>
      <translation>Ponderación</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/multiquadric/method.py" />
      <source>Give from 2 to {limit} knots, or leave them empty.</source>
      <translation>Indique de 2 a {limit} nodos o deje el valor vacío.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/multiquadric/method.py" />
      <source>There are more knots than the {count} distinct points. Give fewer, or leave them empty.</source>
      <translation>Hay más nodos que los {count} puntos distintos. Indique menos o deje el valor vacío.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/multiquadric/method.py" />
      <source>Knots: {simple} simple, {double} double, {triple} triple.</source>
      <translation>Nodos: {simple} simples, {double} dobles, {triple} triples.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/multiquadric/method.py" />
      <source>So many knots have more freedom than the points can fix, and may swing between them. Give fewer.</source>
      <translation>Tantos nodos tienen más libertad de la que fijan los puntos, y la superficie puede oscilar entre ellos. Indique menos.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/natural_neighbour/method.py" />
      <source>Some parts of the mask hold no points, and are NoData.</source>
      <translation>Algunas partes de la máscara no tienen puntos y quedan como NoData.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/natural_neighbour/method.py" />
      <source>Some parts of the mask hold one point or one line of points, and are level across them.</source>
      <translation>Algunas partes de la máscara tienen un solo punto o una sola fila de puntos, y son horizontales a través de ellos.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/natural_neighbour/smoothing.py" />
      <source>The smoothing was chosen on {patches} patches that hold {count:,} points.</source>
      <translation>El suavizado se eligió con {patches} sectores que contienen {count:,} puntos.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/natural_neighbour/smoothing.py" />
      <source>The smoothing was chosen on a sample of {count:,} points.</source>
      <translation>El suavizado se eligió con una muestra de {count:,} puntos.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/natural_neighbour/solving.py" />
      <source>The iteration did not converge. Choose the direct solver.</source>
      <translation>La iteración no convergió. Elija el resolutor directo.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/natural_neighbour/solving.py" />
      <source>Choose an iterative solver, or use 'Smooth surface'.</source>
      <translation>Elija un resolutor iterativo o use «Superficie suave».</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/nearest_neighbour.py" />
      <source>{count} points repeat another's place, where the commonest value is taken.</source>
      <translation>{count} puntos repiten la posición de otro; allí se toma el valor más frecuente.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/dispatch.py" />
      <source>The Gaussian kernel takes at most {limit:,} points, not {count:,}. Choose another kernel.</source>
      <translation>El núcleo gaussiano admite como máximo {limit:,} puntos, no {count:,}. Elija otro núcleo.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/dispatch.py" />
      <source>This solver takes at most {limit:,} points, not {count:,}. Use the automatic solver.</source>
      <translation>Este resolutor admite como máximo {limit:,} puntos, no {count:,}. Use el resolutor automático.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/dispatch.py" />
      <source>Boundary-over-distance weights need points in a plane. Use the automatic solver.</source>
      <translation>Los pesos de borde entre distancia necesitan puntos en un plano. Use el resolutor automático.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/dispatch.py" />
      <source>NEIGHBOURS must be more than {count}, the trend's terms.</source>
      <translation>NEIGHBOURS debe ser mayor que {count}, los términos de la tendencia.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/dispatch.py" />
      <source>The equations are singular to working precision.</source>
      <translation>Las ecuaciones son singulares a la precisión de trabajo.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/dispatch.py" />
      <source>Use the direct solver.</source>
      <translation>Use el resolutor directo.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/dispatch.py" />
      <source>More NEIGHBOURS may help too.</source>
      <translation>También puede ayudar aumentar NEIGHBOURS.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/dispatch.py" />
      <source>Use the automatic solver.</source>
      <translation>Use el resolutor automático.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/dispatch.py" />
      <source>Use the Krylov subspace solver, or the automatic one.</source>
      <translation>Use el resolutor de subespacios de Krylov o el automático.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/dispatch.py" />
      <source>Give a smaller SHAPE or more SMOOTHING, or leave them empty.</source>
      <translation>Indique un SHAPE menor o más SMOOTHING, o déjelos vacíos.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/dispatch.py" />
      <source>Some points are very close for the difference in their values. Give more SMOOTHING, or leave it empty.</source>
      <translation>Algunos puntos están muy juntos para la diferencia entre sus valores. Indique más SMOOTHING o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/iterative/loop.py" />
      <source>The solver diverged after {count} iterations.</source>
      <translation>El resolutor divergió tras {count} iteraciones.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/iterative/loop.py" />
      <source>The solver stalled after {count} iterations.</source>
      <translation>El resolutor se estancó tras {count} iteraciones.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/method.py" />
      <source>TOLERANCE must be between 1e-14 and 0.1. It is a fraction of the values' range.</source>
      <translation>TOLERANCE debe estar entre 1e-14 y 0.1. Es una fracción del rango de los valores.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/method.py" />
      <source>NEIGHBOURS must be between 2 and {most}.</source>
      <translation>NEIGHBOURS debe estar entre 2 y {most}.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/method.py" />
      <source>SHAPE is a length, and is out of all proportion to the points' spacing.</source>
      <translation>SHAPE es una longitud y no guarda proporción con el espaciado de los puntos.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/method.py" />
      <source>Rounding errors keep the surface {miss:.2g} from the exact spline, more than TOLERANCE.</source>
      <translation>Los errores de redondeo dejan la superficie a {miss:.2g} del spline exacto, más que TOLERANCE.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/method.py" />
      <source>The degrees of freedom and the held-out errors (of {count:,} points) are estimates.</source>
      <translation>Los grados de libertad y los errores de validación (de {count:,} puntos) son estimaciones.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/method.py" />
      <source>With this kernel, DEGREE must be between {least} and {most}.</source>
      <translation>Con este núcleo, DEGREE debe estar entre {least} y {most}.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/problem.py" />
      <source>Use fewer points, or the automatic solver.</source>
      <translation>Use menos puntos o el resolutor automático.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/radial/surface.py" />
      <source>Standard errors of this method take at most {limit:,} points. Use 'Smooth surface'.</source>
      <translation>Los errores estándar de este método admiten como máximo {limit:,} puntos. Use «Superficie suave».</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sections/method.py" />
      <source>The points are not the vertices of the lines. Give every vertex, in order.</source>
      <translation>Los puntos no son los vértices de las líneas. Indique todos los vértices, en orden.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sections/method.py" />
      <source>There are more than {limit} lines. Use 'Smooth surface' with lines.</source>
      <translation>Hay más de {limit} líneas. Use «Superficie suave» con líneas.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sections/method.py" />
      <source>The lines bend so sharply that the blend folds over, and may have steps or holes. Try linear blending, or 'Smooth surface' with lines.</source>
      <translation>Las líneas se curvan tanto que la mezcla se pliega y puede tener escalones o huecos. Pruebe la mezcla lineal o «Superficie suave» con líneas.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sections/method.py" />
      <source>{count} dips are not used, because they are not on a line between its outermost crossings.</source>
      <translation>No se usan {count} buzamientos, porque no están sobre una línea entre sus cruces extremos.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sections/method.py" />
      <source>{first} lines cross {second} others.</source>
      <translation>{first} líneas cruzan otras {second}.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sections/method.py" />
      <source>Lines {one} and {other} have a mismatch of {size:.4g} where they cross. The surface takes the mean at each crossing; check the lines' datums.</source>
      <translation>Las líneas {one} y {other} discrepan en {size:.4g} donde se cruzan. La superficie toma la media en cada cruce; revise el datum de las líneas.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sections/network.py" />
      <source>Each line of one family must cross every line of the other. Or use 'Smooth surface' with lines.</source>
      <translation>Cada línea de una familia debe cruzar todas las de la otra. O use «Superficie suave» con líneas.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sections/network.py" />
      <source>The lines do not form two crossing families of at least two each.</source>
      <translation>Las líneas no forman dos familias cruzadas de al menos dos cada una.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sections/network.py" />
      <source>Line {name} does not fit the two families.</source>
      <translation>La línea {name} no encaja en las dos familias.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sections/network.py" />
      <source>Lines {one} and {other} cross more than once. Split or trim them.</source>
      <translation>Las líneas {one} y {other} se cruzan más de una vez. Divídalas o recórtelas.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/fitting.py" />
      <source>The surface could not pass through every point: the largest residual is {largest:.3g}. Give a smaller MESH_SIZE, widen any bounds, or use 'Thin plate spline', which is exact.</source>
      <translation>La superficie no pudo pasar por todos los puntos: el mayor residuo es {largest:.3g}. Indique un MESH_SIZE menor, amplíe las cotas si las hay o use «Spline de placa delgada», que es exacto.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/fitting.py" />
      <source>No smoothing gives an RMSE of {target:g} with these settings. The nearest is {rmse:.4g}.</source>
      <translation>Ningún suavizado da un RMSE de {target:g} con esta configuración. El más cercano es {rmse:.4g}.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/fitting.py" />
      <source>At the points, a covariate is constant, a plane or a mix of the others. Remove that covariate.</source>
      <translation>En los puntos, una covariable es constante, un plano o una combinación de las demás. Quite esa covariable.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/method.py" />
      <source>Tension</source>
      <translation>Tensión</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/method.py" />
      <source>Each barrier must be a list of finite x, y pairs.</source>
      <translation>Cada barrera debe ser una lista de pares x, y finitos.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/method.py" />
      <source>The boundary value and the bounds must be finite, and suit the transform if any.</source>
      <translation>El valor de borde y las cotas deben ser finitos y, si hay transformación, compatibles con ella.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/method.py" />
      <source>The lower bound must be below the upper, and the boundary value between them.</source>
      <translation>La cota inferior debe ser menor que la superior, y el valor de borde debe estar entre ambas.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/method.py" />
      <source>Dips cannot be combined with a transform of the values. Remove one of them.</source>
      <translation>Los buzamientos no se pueden combinar con una transformación de los valores. Quite una de las dos cosas.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/method.py" />
      <source>Covariates cannot be combined with a boundary value or dips. Remove one of them.</source>
      <translation>Las covariables no se pueden combinar con un valor de borde ni con buzamientos. Quite una de las dos cosas.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/method.py" />
      <source>{count} points lie on a barrier, so their side is unknown. They are left out.</source>
      <translation>{count} puntos están sobre una barrera, así que se desconoce su lado. Se omiten.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/parts.py" />
      <source>{count} parts of the mask chose their own settings, with smoothings from {least:.3g} to {most:.3g}. The settings reported are those of the part with the most points.</source>
      <translation>{count} partes de la máscara eligieron su propia configuración, con suavizados de {least:.3g} a {most:.3g}. Se informa de la configuración de la parte con más puntos.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/result.py" />
      <source>The bounds shape the surface. Its error estimates do not allow for them.</source>
      <translation>Las cotas dan forma a la superficie. Sus estimaciones de error no las tienen en cuenta.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/result.py" />
      <source>{count} parts of the area ({percent:.2g}% of it) have no points and are cut off from those that do, so they are NoData. Add points there to map them.</source>
      <translation>{count} partes del área (el {percent:.2g} %) no tienen puntos y están aisladas de las que sí, por lo que quedan como NoData. Añada puntos allí para cartografiarlas.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/result.py" />
      <source>The leave-one-out error is estimated from {percent:.0f}% of the points. A report uses all.</source>
      <translation>El error dejando uno fuera se estima con el {percent:.0f} % de los puntos. Un informe los usa todos.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/search/gaps.py" />
      <source>The points lie along tracks about {gap:.3g} apart. The error across such gaps is about {error:.3g}.</source>
      <translation>Los puntos siguen trayectos separados aproximadamente {gap:.3g}. El error a través de esos huecos ronda {error:.3g}.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/search/gaps.py" />
      <source>Errors are alike along the tracks, so the smoothing was raised to stop swings between them.</source>
      <translation>Los errores se parecen a lo largo de los trayectos, así que se aumentó el suavizado para evitar oscilaciones entre ellos.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/search/meshing.py" />
      <source>Give a larger mesh size (MESH_SIZE), or leave it empty.</source>
      <translation>Indique un tamaño de malla mayor (MESH_SIZE) o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/search/meshing.py" />
      <source>A mesh of size {size:g} has about {count:,.0f} unknowns, and the limit is {limit:,}.</source>
      <translation>Una malla de tamaño {size:g} tiene unas {count:,.0f} incógnitas y el límite es {limit:,}.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/surface.py" />
      <source>This surface was fitted without standard errors. Fit it again, and ask for them.</source>
      <translation>Esta superficie se ajustó sin errores estándar. Ajústela de nuevo y solicítelos.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/smooth_surface/system/bounds.py" />
      <source>The fit within the bounds did not converge. Use more smoothing, or widen the bounds.</source>
      <translation>El ajuste dentro de las cotas no convergió. Use más suavizado o amplíe las cotas.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sphere/method.py" />
      <source>Points all over the globe cannot be fitted with barriers, dips or a value on the mask's edge. Leave those empty, or fit one region at a time.</source>
      <translation>Los puntos repartidos por todo el globo no se pueden ajustar con barreras, buzamientos ni un valor en el borde de la máscara. Deje vacíos esos campos o ajuste cada región por separado.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sphere/method.py" />
      <source>Points all over the globe have no one direction of grain. Set ANISOTROPY to none.</source>
      <translation>Los puntos repartidos por todo el globo no tienen una única dirección preferente. Ponga ANISOTROPY en «Ninguno».</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sphere/method.py" />
      <source>Latitudes lie between -90 and 90. Give longitude first, then latitude, in degrees.</source>
      <translation>Las latitudes están entre -90 y 90. Indique primero la longitud y luego la latitud, en grados.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sphere/method.py" />
      <source>The points span the globe, and are fitted by a spline on the sphere.</source>
      <translation>Los puntos abarcan el globo y se ajustan con un spline sobre la esfera.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sphere/method.py" />
      <source>For points all over the globe, covariates need 'Thin plate spline'. Use that method.</source>
      <translation>Con puntos repartidos por todo el globo, las covariables requieren «Spline de placa delgada». Use ese método.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/sphere/method.py" />
      <source>The points span the globe, and are fitted on overlapping charts that blend into one surface.</source>
      <translation>Los puntos abarcan el globo y se ajustan en cartas solapadas que se funden en una sola superficie.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/trend_surface.py" />
      <source>The points do not determine a polynomial of degree {degree}: they are too few, lie on too few lines, or a covariate repeats another term. Lower the degree, or remove that covariate.</source>
      <translation>Los puntos no determinan un polinomio de grado {degree}: son muy pocos, están en muy pocas rectas o una covariable repite otro término. Baje el grado o quite esa covariable.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/trend_surface.py" />
      <source>Trend of degree {degree}: {polynomial}, where u = x - {x} and v = y - {y}.</source>
      <translation>Tendencia de grado {degree}: {polynomial}, donde u = x - {x} y v = y - {y}.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/trend_surface.py" />
      <source>The degree must be from 0 to {limit}.</source>
      <translation>El grado debe estar entre 0 y {limit}.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/volume_spline.py" />
      <source>Vertical scale</source>
      <translation>Escala vertical</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/volume_spline.py" />
      <source>Radial functions have no mesh or boundary. Clear those, or use finite elements.</source>
      <translation>Las funciones radiales no tienen malla ni borde. Borre esos valores o use elementos finitos.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/volume_spline.py" />
      <source>A KERNEL belongs to the radial functions. Set METHOD to 'Radial basis'.</source>
      <translation>KERNEL corresponde a las funciones radiales. Ponga METHOD en «Base radial».</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/volume_spline.py" />
      <source>Chose a vertical scale of {scale:g}.</source>
      <translation>Se eligió una escala vertical de {scale:g}.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/with_slopes.py" />
      <source>Slopes are those of the values as they stand. Clear the TRANSFORM, or the dips.</source>
      <translation>Las pendientes son las de los valores sin transformar. Quite TRANSFORM o los buzamientos.</translation>
    </message>
    <message>
      <location filename="../core_ext/methods/with_slopes.py" />
      <source>Linear pieces cannot follow given slopes. Choose a curved form, or clear the dips.</source>
      <translation>Los trozos lineales no pueden seguir las pendientes indicadas. Elija una forma curva o quite los buzamientos.</translation>
    </message>
    <message>
      <location filename="../core_ext/model/anisotropy.py" />
      <source>The anisotropy ratio is the long axis over the short, from 1 to {limit:g}.</source>
      <translation>La razón de anisotropía es el eje largo entre el corto, de 1 a {limit:g}.</translation>
    </message>
    <message>
      <location filename="../core_ext/model/fitted_field.py" />
      <source>This surface was fitted with {count} covariates. Give the same ones (COVARIATES), in order.</source>
      <translation>Esta superficie se ajustó con {count} covariables. Indique las mismas (COVARIATES), en orden.</translation>
    </message>
    <message>
      <location filename="../core_ext/model/method.py" />
      <source>A method fits Samples(sites, values), and was given a {kind}.</source>
      <translation>Un método ajusta Samples(sites, values), pero recibió el tipo {kind}.</translation>
    </message>
    <message>
      <location filename="../core_ext/model/method.py" />
      <source>This method cannot fit points with {count} coordinates.</source>
      <translation>Este método no puede ajustar puntos con {count} coordenadas.</translation>
    </message>
    <message>
      <location filename="../core_ext/model/method.py" />
      <source>This method takes no covariates. Remove them, or use 'Smooth surface'.</source>
      <translation>Este método no admite covariables. Quítelas o use «Superficie suave».</translation>
    </message>
    <message>
      <location filename="../core_ext/model/method.py" />
      <source>No point is inside the mask. Check that the two cover the same place.</source>
      <translation>Ningún punto está dentro de la máscara. Compruebe que ambos cubren el mismo lugar.</translation>
    </message>
    <message>
      <location filename="../core_ext/model/method.py" />
      <source>This method takes at most {limit:,} points, and there are {count:,}. Thin the points, or use 'Smooth surface', which takes the most.</source>
      <translation>Este método admite como máximo {limit:,} puntos y hay {count:,}. Reduzca los puntos o use «Superficie suave», que es el que más admite.</translation>
    </message>
    <message>
      <location filename="../core_ext/model/method.py" />
      <source>Give either the smoothing (SMOOTHING) or a target RMSE (TARGET_RMSE), not both.</source>
      <translation>Indique el suavizado (SMOOTHING) o un RMSE objetivo (TARGET_RMSE), no ambos.</translation>
    </message>
    <message>
      <location filename="../core_ext/model/method.py" />
      <source>Target RMSE</source>
      <translation>RMSE objetivo</translation>
    </message>
    <message>
      <location filename="../core_ext/model/method.py" />
      <source>{count} points repeat another's place, and were merged into weighted means.</source>
      <translation>{count} puntos repiten la posición de otro y se combinaron en medias ponderadas.</translation>
    </message>
    <message>
      <location filename="../core_ext/model/settings.py" />
      <source>{given} is not a choice for '{name}'. Give one of {names}.</source>
      <translation>{given} no es una opción de '{name}'. Indique una de estas: {names}.</translation>
    </message>
    <message>
      <location filename="../core_ext/model/settings.py" />
      <source>'{name}' must be a number, not {given}.</source>
      <translation>'{name}' debe ser un número, no {given}.</translation>
    </message>
    <message>
      <location filename="../core_ext/model/settings.py" />
      <source>'{name}' must be a whole number, not {given}.</source>
      <translation>'{name}' debe ser un número entero, no {given}.</translation>
    </message>
    <message>
      <location filename="../core_ext/model/surface.py" />
      <source>This surface has no standard error. Fit it with 'Smooth surface' or 'Kriging'.</source>
      <translation>Esta superficie no tiene error estándar. Ajústela con «Superficie suave» o «Kriging».</translation>
    </message>
    <message>
      <location filename="../core_ext/model/value_kind.py" />
      <source>A map of classes (VALUE_KIND) has no standard error. Leave that output empty.</source>
      <translation>Un mapa de clases (VALUE_KIND) no tiene error estándar. Deje vacía esa salida.</translation>
    </message>
    <message>
      <location filename="../core_ext/recipe/__init__.py" />
      <source>There are values of both signs, so KEEP_SIGN has no effect.</source>
      <translation>Hay valores de ambos signos, así que KEEP_SIGN no tiene efecto.</translation>
    </message>
    <message>
      <location filename="../core_ext/recipe/__init__.py" />
      <source>{share:.0%} of the points get their own class when they are held out.</source>
      <translation>El {share:.0%} de los puntos recibe su propia clase cuando se reservan.</translation>
    </message>
    <message>
      <location filename="../core_ext/recipe/anisotropy_choice.py" />
      <source>The data has a clear grain, and the surface follows it.</source>
      <translation>Los datos tienen una clara dirección preferente, y la superficie la sigue.</translation>
    </message>
    <message>
      <location filename="../core_ext/recipe/anisotropy_choice.py" />
      <source>The data has a grain, and following it lowers the held-out error.</source>
      <translation>Los datos tienen una dirección preferente, y seguirla reduce el error de validación.</translation>
    </message>
    <message>
      <location filename="../core_ext/recipe/components.py" />
      <source>dips</source>
      <translation>buzamientos</translation>
    </message>
    <message>
      <location filename="../core_ext/recipe/components.py" />
      <source>Directions and classes (VALUE_KIND) cannot be fitted with {names}. Leave that empty.</source>
      <translation>Las direcciones y las clases (VALUE_KIND) no se pueden ajustar con {names}. Deje vacío ese campo.</translation>
    </message>
    <message>
      <location filename="../core_ext/recipe/components.py" />
      <source>There are {count:,} classes, and this method takes {limit}. Merge some, use 'Nearest neighbour', or map the values as a quantity (VALUE_KIND).</source>
      <translation>Hay {count:,} clases y este método admite {limit}. Combine algunas, use «Vecino más próximo» o cartografíe los valores como magnitud (VALUE_KIND).</translation>
    </message>
    <message>
      <location filename="../core_ext/recipe/offsets.py" />
      <source>Give each point the number of its batch, counting from 0.</source>
      <translation>Dé a cada punto el número de su lote, contando desde 0.</translation>
    </message>
    <message>
      <location filename="../core_ext/recipe/offsets.py" />
      <source>There are {count:,} groups to level, and the limit is {limit:,}. Choose a coarser OFFSET_FIELD.</source>
      <translation>Hay {count:,} grupos que nivelar y el límite es {limit:,}. Elija un OFFSET_FIELD con menos valores.</translation>
    </message>
    <message>
      <location filename="../core_ext/recipe/validation.py" />
      <source>Block size</source>
      <translation>Tamaño de bloque</translation>
    </message>
    <message>
      <location filename="../core_ext/recipe/validation.py" />
      <source>{units} separate places or blocks cannot make {count} folds. Use fewer folds or smaller blocks.</source>
      <translation>Con {units} lugares o bloques distintos no se pueden formar {count} particiones. Use menos particiones o bloques menores.</translation>
    </message>
    <message>
      <location filename="../core_ext/recipe/validation.py" />
      <source>Its surface does not reach most of the held-out points.</source>
      <translation>Su superficie no alcanza la mayoría de los puntos reservados.</translation>
    </message>
    <message>
      <location filename="../core_ext/runtime/checks.py" />
      <source>{name} must be 0 or more. Leave it empty to have it chosen.</source>
      <translation>{name} debe ser 0 o más. Deje el valor vacío para que se elija.</translation>
    </message>
    <message>
      <location filename="../core_ext/runtime/checks.py" />
      <source>{name} must be greater than 0. Leave it empty to have it chosen.</source>
      <translation>{name} debe ser mayor que 0. Deje el valor vacío para que se elija.</translation>
    </message>
    <message>
      <location filename="../core_ext/runtime/memory.py" />
      <source>This needs about {needed:,.2f} GB of memory, and {free:,.2f} GB is free.</source>
      <translation>Esto necesita unos {needed:,.2f} GB de memoria y hay {free:,.2f} GB libres.</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/area.py" />
      <source>The extent is four numbers: left, bottom, right and top.</source>
      <translation>La extensión consta de cuatro números: izquierda, abajo, derecha y arriba.</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/area.py" />
      <source>Parts of the mask with no points are NoData: {count} of {total}. Add points there to fill them.</source>
      <translation>Las partes de la máscara sin puntos quedan como NoData: {count} de {total}. Añada puntos allí para llenarlas.</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/geotiff.py" />
      <source>The data type must be float32 or float64.</source>
      <translation>El tipo de datos debe ser float32 o float64.</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/geotiff.py" />
      <source>The surface has values too large for Float32. Set the data type to Float64.</source>
      <translation>La superficie tiene valores demasiado grandes para Float32. Ponga el tipo de datos en Float64.</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/geotiff.py" />
      <source>Give the CRS as an EPSG code. For any other CRS, use to_xarray() and rioxarray.</source>
      <translation>Indique el SRC como código EPSG. Para cualquier otro SRC, use to_xarray() y rioxarray.</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/geotiff.py" />
      <source>The raster is past this writer's 4 GB. Use lamina-grid, or to_xarray() and rioxarray.</source>
      <translation>El ráster supera los 4 GB de esta función de escritura. Use lamina-grid, o bien to_xarray() y rioxarray.</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/gridding.py" />
      <source>No cell has a value. Check that the extent meets the mask, or use a smaller pixel size.</source>
      <translation>Ninguna celda tiene valor. Compruebe que la extensión toca la máscara o use un píxel menor.</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/gridding.py" />
      <source>'method' must be a method with its settings, such as Kriging().</source>
      <translation>'method' debe ser un método con su configuración, como Kriging().</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/gridding.py" />
      <source>There is no setting '{name}'. Give any of {known}.</source>
      <translation>No existe la opción '{name}'. Indique cualquiera de estas: {known}.</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/gridding.py" />
      <source>The columns must have one shape, but have: {shapes}.</source>
      <translation>Las columnas deben tener la misma forma, pero tienen: {shapes}.</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/gridding.py" />
      <source>Skipped {count} rows that are NaN or infinite.</source>
      <translation>Se omitieron {count} filas que son NaN o infinitas.</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/regressor.py" />
      <source>Call fit before predict.</source>
      <translation>Llame a fit antes que a predict.</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/regressor.py" />
      <source>Give one value for each row of X.</source>
      <translation>Indique un valor por cada fila de X.</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/regressor.py" />
      <source>The regressor has no parameter '{name}'.</source>
      <translation>El regresor no tiene el parámetro '{name}'.</translation>
    </message>
    <message>
      <location filename="../core_ext/shortcuts/regressor.py" />
      <source>X must have a row for each point and {count} columns, but has the shape {shape}.</source>
      <translation>X debe tener una fila por punto y {count} columnas, pero tiene la forma {shape}.</translation>
    </message>
    <message>
      <location filename="../core_ext/solvers/cholesky.py" />
      <source>The equations are singular. Use more smoothing, or a coarser mesh.</source>
      <translation>Las ecuaciones son singulares. Use más suavizado o una malla más gruesa.</translation>
    </message>
    <message>
      <location filename="../core_ext/solvers/dense_smoothing.py" />
      <source>The equations are singular. Give some smoothing, or leave it empty.</source>
      <translation>Las ecuaciones son singulares. Indique algo de suavizado o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../core_ext/solvers/gmres.py" />
      <source>The iteration did not converge. Try another mesh size or smoothing.</source>
      <translation>La iteración no convergió. Pruebe otro tamaño de malla u otro suavizado.</translation>
    </message>
    <message>
      <location filename="../core_ext/solvers/smooth_fit.py" />
      <source>The points do not determine the trend. Lower the degree, add points, or remove a covariate that is constant or follows from the coordinates and the other covariates.</source>
      <translation>Los puntos no determinan la tendencia. Baje el grado, añada puntos o quite una covariable que sea constante o se deduzca de las coordenadas y las demás covariables.</translation>
    </message>
    <message>
      <location filename="../core_ext/surface_file/__init__.py" />
      <source>Cannot read '{path}': {cause}. Check the path.</source>
      <translation>No se puede leer '{path}': {cause}. Revise la ruta.</translation>
    </message>
    <message>
      <location filename="../core_ext/surface_file/__init__.py" />
      <source>'{path}' is not a saved surface. Choose the file that a fit wrote as OUTPUT_SURFACE.</source>
      <translation>'{path}' no es una superficie guardada. Elija el archivo que un ajuste escribió como OUTPUT_SURFACE.</translation>
    </message>
    <message>
      <location filename="../core_ext/surface_file/__init__.py" />
      <source>'{path}' holds '{part}', which this Lamina does not know. Update the plugin.</source>
      <translation>'{path}' contiene '{part}', que esta versión de Lamina no conoce. Actualice el complemento.</translation>
    </message>
    <message>
      <location filename="../core_ext/surface_file/__init__.py" />
      <source>'{path}' has format version {version}, and this Lamina reads up to {known}. Update the plugin.</source>
      <translation>'{path}' tiene la versión de formato {version} y esta versión de Lamina lee hasta la {known}. Actualice el complemento.</translation>
    </message>
    <message>
      <location filename="../core_ext/surface_file/__init__.py" />
      <source>'{path}' is damaged ({cause}). Copy it again, or fit the surface again.</source>
      <translation>'{path}' está dañado ({cause}). Vuelva a copiarlo o ajuste de nuevo la superficie.</translation>
    </message>
    <message>
      <location filename="../plugin/controller.py" />
      <source>Choose a layer of points first, or press 'Load sample data'.</source>
      <translation>Elija primero una capa de puntos o pulse «Cargar datos de ejemplo».</translation>
    </message>
    <message>
      <location filename="../plugin/controller.py" />
      <source>Nothing is selected. Select some points, or untick 'Selected features only'.</source>
      <translation>No hay nada seleccionado. Seleccione algunos puntos o desmarque «Solo objetos seleccionados».</translation>
    </message>
    <message>
      <location filename="../plugin/controller.py" />
      <source>The run was cancelled, because one of its layers was removed.</source>
      <translation>Se canceló la ejecución porque se quitó una de sus capas.</translation>
    </message>
    <message>
      <location filename="../plugin/controller.py" />
      <source>The command is on the clipboard.</source>
      <translation>La orden está en el portapapeles.</translation>
    </message>
    <message>
      <location filename="../plugin/controller.py" />
      <source>Compare runs each method with its own defaults, and did not use: {settings}.</source>
      <translation>La comparación ejecuta cada método con su configuración predeterminada, y no usó: {settings}.</translation>
    </message>
    <message>
      <location filename="../plugin/dock.py" />
      <source>Interpolate a surface</source>
      <translation>Interpolar una superficie</translation>
    </message>
    <message>
      <location filename="../plugin/dock.py" />
      <source>Load sample data</source>
      <translation>Cargar datos de ejemplo</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Run</source>
      <translation>Ejecutar</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Fit the surface and add it to the map (Ctrl+Enter)</source>
      <translation>Ajustar la superficie y añadirla al mapa (Ctrl+Intro)</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Cancel</source>
      <translation>Cancelar</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Stop the run (Esc)</source>
      <translation>Detener la ejecución (Esc)</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Compare</source>
      <translation>Comparar</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Rank the methods by how well they predict hidden points</source>
      <translation>Ordenar los métodos según lo bien que predicen puntos ocultos</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Report</source>
      <translation>Informe</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Open the latest report in a browser</source>
      <translation>Abrir el último informe en un navegador</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Command</source>
      <translation>Orden</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Copy these settings as a command</source>
      <translation>Copiar esta configuración como una orden</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Copy as qgis_process command</source>
      <translation>Copiar como orden de qgis_process</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Copy as Python command</source>
      <translation>Copiar como orden de Python</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Keep a copy</source>
      <translation>Conservar copia</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Keep this result in the project, so that Run does not replace it</source>
      <translation>Conservar este resultado en el proyecto, para que «Ejecutar» no lo reemplace</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Save as…</source>
      <translation>Guardar como…</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Write the surface, its contours and its report to files</source>
      <translation>Escribir en archivos la superficie, sus curvas de nivel y su informe</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Volume…</source>
      <translation>Volumen…</translation>
    </message>
    <message>
      <location filename="../plugin/panels/footer.py" />
      <source>Measure this result's volumes and areas</source>
      <translation>Medir los volúmenes y las áreas de este resultado</translation>
    </message>
    <message>
      <location filename="../plugin/panels/form.py" />
      <source>Choose a layer of points and press Run, or try the sample lake.</source>
      <translation>Elija una capa de puntos y pulse Ejecutar, o pruebe el lago de ejemplo.</translation>
    </message>
    <message>
      <location filename="../plugin/panels/form.py" />
      <source>Add an invented lake's soundings and shore to the map</source>
      <translation>Añadir al mapa los sondeos y la orilla de un lago inventado</translation>
    </message>
    <message>
      <location filename="../plugin/panels/form.py" />
      <source>Use the map's extent</source>
      <translation>Usar la extensión del mapa</translation>
    </message>
    <message>
      <location filename="../plugin/panels/form.py" />
      <source>Hillshade</source>
      <translation>Sombreado</translation>
    </message>
    <message>
      <location filename="../plugin/panels/form.py" />
      <source>Contours</source>
      <translation>Curvas de nivel</translation>
    </message>
    <message>
      <location filename="../plugin/panels/inputs.py" />
      <source>Selected features only</source>
      <translation>Solo objetos seleccionados</translation>
    </message>
    <message>
      <location filename="../plugin/panels/inputs.py" />
      <source>Open this method's page of the manual</source>
      <translation>Abrir la página del manual de este método</translation>
    </message>
    <message>
      <location filename="../plugin/panels/inputs.py" />
      <source>Method</source>
      <translation>Método</translation>
    </message>
    <message>
      <location filename="../plugin/panels/inputs.py" />
      <source>Value</source>
      <translation>Valor</translation>
    </message>
    <message>
      <location filename="../plugin/panels/inputs.py" />
      <source>Mask</source>
      <translation>Máscara</translation>
    </message>
    <message>
      <location filename="../plugin/panels/inputs.py" />
      <source>Lines</source>
      <translation>Líneas</translation>
    </message>
    <message>
      <location filename="../plugin/panels/inputs.py" />
      <source>Points</source>
      <translation>Puntos</translation>
    </message>
    <message>
      <location filename="../plugin/panels/parameter_groups.py" />
      <source>Method settings</source>
      <translation>Configuración del método</translation>
    </message>
    <message>
      <location filename="../plugin/panels/parameter_groups.py" />
      <source>More data</source>
      <translation>Más datos</translation>
    </message>
    <message>
      <location filename="../plugin/panels/parameter_groups.py" />
      <source>Raster</source>
      <translation>Ráster</translation>
    </message>
    <message>
      <location filename="../plugin/panels/parameter_groups.py" />
      <source>Advanced</source>
      <translation>Avanzado</translation>
    </message>
    <message>
      <location filename="../plugin/panels/parameter_groups.py" />
      <source>Outputs</source>
      <translation>Salidas</translation>
    </message>
    <message>
      <location filename="../plugin/panels/parameter_groups.py" />
      <source>{group} ({count} set)</source>
      <translation>{group} ({count} en uso)</translation>
    </message>
    <message>
      <location filename="../plugin/panels/parameter_widgets.py" />
      <source>Add to the map</source>
      <translation>Añadir al mapa</translation>
    </message>
    <message>
      <location filename="../plugin/panels/sample_data.py" />
      <source>Shore (sample lake)</source>
      <translation>Orilla (lago de ejemplo)</translation>
    </message>
    <message>
      <location filename="../plugin/panels/sample_data.py" />
      <source>Soundings (sample lake)</source>
      <translation>Sondeos (lago de ejemplo)</translation>
    </message>
    <message>
      <location filename="../plugin/panels/smoothing.py" />
      <source>Preview</source>
      <translation>Vista previa</translation>
    </message>
    <message>
      <location filename="../plugin/panels/smoothing.py" />
      <source>Draw a coarse surface on the map whenever a setting changes</source>
      <translation>Dibujar una superficie aproximada en el mapa con cada cambio</translation>
    </message>
    <message>
      <location filename="../plugin/panels/smoothing.py" />
      <source>Left is closer to the points, right is smoother, and the middle is automatic</source>
      <translation>A la izquierda, más cerca de los puntos; a la derecha, más suave; en el centro, automático</translation>
    </message>
    <message>
      <location filename="../plugin/panels/smoothing.py" />
      <source>Go back to the automatic smoothing</source>
      <translation>Volver al suavizado automático</translation>
    </message>
    <message>
      <location filename="../plugin/panels/smoothing.py" />
      <source>Preview's held-out error: {number}</source>
      <translation>Error de validación de la vista previa: {number}</translation>
    </message>
    <message>
      <location filename="../plugin/panels/smoothing.py" />
      <source>Preview's RMSE at the points: {number}</source>
      <translation>RMSE de la vista previa en los puntos: {number}</translation>
    </message>
    <message>
      <location filename="../plugin/panels/smoothing.py" />
      <source>Smoothing: as typed in the settings</source>
      <translation>Suavizado: el de la configuración</translation>
    </message>
    <message>
      <location filename="../plugin/panels/smoothing.py" />
      <source>Smoothing: {factor} x automatic</source>
      <translation>Suavizado: {factor} x automático</translation>
    </message>
    <message>
      <location filename="../plugin/panels/smoothing.py" />
      <source>Smoothing: automatic</source>
      <translation>Suavizado: automático</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/advice.py" />
      <source>Change the setting and run again</source>
      <translation>Cambiar la configuración y volver a ejecutar</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/fit_summary.py" />
      <source>Held-out error (RMSE) of each method</source>
      <translation>Error de validación (RMSE) de cada método</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/fit_summary.py" />
      <source>No surface was made</source>
      <translation>No se creó ninguna superficie</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/fit_summary.py" />
      <source>Error between tracks (RMSE): {number}</source>
      <translation>Error entre trayectos (RMSE): {number}</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/fit_summary.py" />
      <source>Held-out error (RMSE): {number}</source>
      <translation>Error de validación (RMSE): {number}</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/fit_summary.py" />
      <source>No held-out error</source>
      <translation>Sin error de validación</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/picked_point.py" />
      <source>Leave out and refit</source>
      <translation>Omitir y reajustar</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/picked_point.py" />
      <source>Fit again without this point. The layer is not changed.</source>
      <translation>Volver a ajustar sin este punto. La capa no se modifica.</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/picked_point.py" />
      <source>Observed {observed}, predicted {predicted}</source>
      <translation>Observado {observed}, predicho {predicted}</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/plots.py" />
      <source>Observed</source>
      <translation>Observado</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/plots.py" />
      <source>Click a point to find it on the map. The arrow keys step through the largest errors.</source>
      <translation>Haga clic en un punto para localizarlo en el mapa. Las flechas recorren los mayores errores.</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/plots.py" />
      <source>Observed against predicted values</source>
      <translation>Valores observados frente a predichos</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/plots.py" />
      <source>Held-out prediction</source>
      <translation>Predicción de validación</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/plots.py" />
      <source>Fitted value</source>
      <translation>Valor ajustado</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/plots.py" />
      <source>Semivariance</source>
      <translation>Semivarianza</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/plots.py" />
      <source>Variogram</source>
      <translation>Variograma</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/plots.py" />
      <source>Distance ({model} variogram)</source>
      <translation>Distancia (variograma: {model})</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/ranking.py" />
      <source>RMSE</source>
      <translation>RMSE</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/ranking.py" />
      <source>Margin</source>
      <translation>Margen</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/ranking.py" />
      <source>failed</source>
      <translation>falló</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/ranking.py" />
      <source>Use this method</source>
      <translation>Usar este método</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/ranking.py" />
      <source>{best} is ahead of every other by more than the margin.</source>
      <translation>{best} aventaja a todos los demás por más que el margen de error.</translation>
    </message>
    <message>
      <location filename="../plugin/panels/summary/ranking.py" />
      <source>{best} is first. Within the margin, and so perhaps as good: {others}.</source>
      <translation>{best} va en cabeza. Dentro del margen de error, y por tanto quizá igual de buenos: {others}.</translation>
    </message>
    <message>
      <location filename="../plugin/result_actions.py" />
      <source>Saved {files}.</source>
      <translation>Se guardó: {files}.</translation>
    </message>
    <message>
      <location filename="../plugin/result_actions.py" />
      <source>Kept as '{name}'. The next run leaves it alone.</source>
      <translation>Se conserva como '{name}'. La próxima ejecución no lo modificará.</translation>
    </message>
    <message>
      <location filename="../plugin/result_actions.py" />
      <source>Save the result as</source>
      <translation>Guardar el resultado como</translation>
    </message>
    <message>
      <location filename="../plugin/result_actions.py" />
      <source>The result is saved inside the project, even where QGIS calls it temporary.</source>
      <translation>El resultado se guarda dentro del proyecto, aunque QGIS lo llame temporal.</translation>
    </message>
    <message>
      <location filename="../plugin/result_actions.py" />
      <source>The result is in temporary files that the project cannot hold, and will be missing when the project is opened again. Press 'Save as' to keep it.</source>
      <translation>El resultado está en archivos temporales que el proyecto no puede contener, y faltará al volver a abrir el proyecto. Pulse «Guardar como» para conservarlo.</translation>
    </message>
    <message>
      <location filename="../plugin/results/crowding.py" />
      <source>Draw them small</source>
      <translation>Dibujarlos pequeños</translation>
    </message>
    <message>
      <location filename="../plugin/results/crowding.py" />
      <source>The points are so many that their markers hide the map.</source>
      <translation>Hay tantos puntos que sus marcadores ocultan el mapa.</translation>
    </message>
    <message>
      <location filename="../plugin/results/group.py" />
      <source>Outline</source>
      <translation>Contorno</translation>
    </message>
    <message>
      <location filename="../plugin/results/keeping.py" />
      <source>{name}, copy {number}</source>
      <translation>{name}, copia {number}</translation>
    </message>
    <message>
      <location filename="../plugin/runs/leaving_out.py" />
      <source>These features are left out at your request: {ids}.</source>
      <translation>Estos objetos se omiten a petición suya: {ids}.</translation>
    </message>
    <message>
      <location filename="../plugin/runs/leaving_out.py" />
      <source>Put them back</source>
      <translation>Volver a incluirlos</translation>
    </message>
    <message>
      <location filename="../plugin/runs/raster_size.py" />
      <source>{columns} x {rows} cells of {size}</source>
      <translation>{columns} x {rows} celdas de {size}</translation>
    </message>
    <message>
      <location filename="../plugin/runs/raster_size.py" />
      <source>About {columns} x {rows} cells of {size}</source>
      <translation>Unas {columns} x {rows} celdas de {size}</translation>
    </message>
    <message>
      <location filename="../plugin/runs/runner.py" />
      <source>Lamina met an unexpected error. The Log Messages panel has the details for a bug report.</source>
      <translation>Lamina encontró un error inesperado. El panel Mensajes de registro tiene los detalles para informar del fallo.</translation>
    </message>
    <message>
      <location filename="../plugin/runs/runner.py" />
      <source>{name} must be a number, not '{value}'.</source>
      <translation>{name} debe ser un número, no '{value}'.</translation>
    </message>
    <message>
      <location filename="../plugin/runs/runner.py" />
      <source>{name} must be at least {limit:g}.</source>
      <translation>{name} debe ser al menos {limit:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/runs/runner.py" />
      <source>{name} must be at most {limit:g}.</source>
      <translation>{name} debe ser como máximo {limit:g}.</translation>
    </message>
    <message>
      <location filename="../plugin/toolbox.py" />
      <source>Cancelled. No file was written or changed.</source>
      <translation>Cancelado. No se escribió ni se modificó ningún archivo.</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/notices.py" />
      <source>Read all</source>
      <translation>Leer todo</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/number_field.py" />
      <source>Not set</source>
      <translation>Sin definir</translation>
    </message>
    <message>
      <location filename="../plugin/widgets/number_field.py" />
      <source>Automatic</source>
      <translation>Automático</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithm.py" />
      <source>1. Start here</source>
      <translation>1. Empiece aquí</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithm.py" />
      <source>2. Other splines</source>
      <translation>2. Otros splines</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithm.py" />
      <source>3. Classical methods</source>
      <translation>3. Métodos clásicos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithm.py" />
      <source>4. Check and reuse</source>
      <translation>4. Comprobar y reutilizar</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithm.py" />
      <source>There is not enough memory. Close other programs, or use fewer points or a larger pixel size.</source>
      <translation>No hay memoria suficiente. Cierre otros programas, o use menos puntos o un píxel mayor.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>Blend crossing sections</source>
      <translation>Mezclar secciones cruzadas</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>interpolation,survey lines,cross sections,tie lines,Gordon,Coons,transfinite,mis-tie,crossover</source>
      <translation>interpolación,líneas de levantamiento,secciones transversales,líneas de control,Gordon,Coons,transfinita,error de cruce,cruce</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>Choose this for two families of survey lines with Z that cross each other, such as sections and tie lines. The surface follows every line and blends between them, and the mismatch at each crossing is reported. The lines may bend. Cells beyond the outermost lines are NoData.</source>
      <translation>Para dos familias de líneas con Z que se cruzan, como secciones y líneas de control. La superficie sigue cada línea y hace una mezcla entre ellas, y se informa de la discrepancia en cada cruce. Las líneas pueden curvarse. Las celdas más allá de las líneas exteriores quedan como NoData.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>Lines with Z</source>
      <translation>Líneas con Z</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>Each line of one family crosses every line of the other.</source>
      <translation>Cada línea de una familia cruza todas las de la otra.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>Blending</source>
      <translation>Mezcla</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>The spline is smoothest. Hermite keeps each line's effect local. Linear creases along the lines.</source>
      <translation>El spline es el más suave. Hermite mantiene local el efecto de cada línea. La mezcla lineal forma pliegues en las líneas.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>Cubic spline</source>
      <translation>Spline cúbico</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>Hermite</source>
      <translation>Hermite</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>Dips on the lines</source>
      <translation>Buzamientos en las líneas</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>Points on the lines with a measured dip. The surface follows each across its line.</source>
      <translation>Puntos de las líneas con un buzamiento medido. La superficie sigue cada uno en sentido transversal a su línea.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>Crossings</source>
      <translation>Cruces</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>A point at each crossing, with the lines' mismatch.</source>
      <translation>Un punto en cada cruce, con la discrepancia entre las líneas.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>RMS mismatch at the crossings</source>
      <translation>Discrepancia RMS en los cruces</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/blendsections.py" />
      <source>Largest mismatch</source>
      <translation>Mayor discrepancia</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>Compare methods</source>
      <translation>Comparar métodos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>interpolation,cross-validation,accuracy,error,rank,best method</source>
      <translation>interpolación,validación cruzada,exactitud,error,clasificación,mejor método</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>Choose this to learn which method predicts your data best. Each is fitted to part of the points and scored on the rest, with the same folds for all and its tuning repeated inside each fold. For points along tracks or in clusters, give a block size.</source>
      <translation>Para saber qué método predice mejor sus datos. Cada uno se ajusta a una parte de los puntos y se evalúa con el resto, con las mismas particiones para todos y repitiendo su calibración en cada una. Para puntos en trayectos o en grupos, indique un tamaño de bloque.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>Only the points inside these polygons are used.</source>
      <translation>Solo se usan los puntos dentro de estos polígonos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>Methods</source>
      <translation>Métodos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>Each runs with its default settings.</source>
      <translation>Cada uno se ejecuta con su configuración predeterminada.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>Folds</source>
      <translation>Particiones</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>The number of parts that are held out in turn.</source>
      <translation>El número de partes que se reservan por turno.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>Squares of this side are held out whole, as a test across gaps. Empty holds out points at random.</source>
      <translation>Se reservan cuadrados enteros de este lado, como prueba a través de huecos. Vacío reserva puntos al azar.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>Barriers</source>
      <translation>Barreras</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>Faults or other lines across which nothing passes, for the methods that take them.</source>
      <translation>Fallas u otras líneas que nada atraviesa, para los métodos que las admiten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>Ranking</source>
      <translation>Clasificación</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>A row for each method, best first. A method that fails is listed with the reason.</source>
      <translation>Una fila por método, el mejor primero. Un método que falla aparece con el motivo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>Best method</source>
      <translation>Mejor método</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>Choose at least one method (METHODS).</source>
      <translation>Elija al menos un método (METHODS).</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/comparemethods.py" />
      <source>A method that cannot use it is fitted without, and the ranking says so.</source>
      <translation>Un método que no admite este valor se ajusta sin él, y la clasificación lo indica.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/contoursurface.py" />
      <source>Contour a saved surface</source>
      <translation>Curvas de nivel de una superficie guardada</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/contoursurface.py" />
      <source>contours,isolines,isobaths,isohyets,saved surface</source>
      <translation>curvas de nivel,isolíneas,isóbatas,isoyetas,superficie guardada</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/contoursurface.py" />
      <source>Choose this to draw a saved surface's contours at another interval, without fitting again. The lines are traced on the surface itself, so they are smooth whatever the pixel size, and end at the shore.</source>
      <translation>Para dibujar las curvas de nivel de una superficie guardada con otro intervalo, sin volver a ajustar. Las líneas se trazan sobre la propia superficie, así que son suaves sea cual sea el tamaño de píxel y terminan en la orilla.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/contoursurface.py" />
      <source>Those of the fit, so that the lines end at them and do not crowd along them.</source>
      <translation>Las del ajuste, para que las líneas terminen en ellas y no se amontonen a lo largo de ellas.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/contoursurface.py" />
      <source>Name of the level's field</source>
      <translation>Nombre del campo de nivel</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/contoursurface.py" />
      <source>The field that holds each line's value.</source>
      <translation>El campo que contiene el valor de cada línea.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/finiteelementspline.py" />
      <source>Finite element thin plate spline</source>
      <translation>Spline de placa delgada por elementos finitos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/finiteelementspline.py" />
      <source>interpolation,spline,thin plate,finite element,mesh,large data,Stals,Roberts</source>
      <translation>interpolación,spline,placa delgada,elementos finitos,malla,datos masivos,Stals,Roberts</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/finiteelementspline.py" />
      <source>Choose this for very many points, or to hold the edge to a value or to a thin plate fit. It reads the points once into a mesh of linear elements and measures roughness inside the mask only. The surface is continuous, but its slope steps from cell to cell: for slope or curvature, use 'Smooth surface'.</source>
      <translation>Para muchísimos puntos, o para fijar el borde a un valor o a un ajuste de placa delgada. Lee los puntos una vez en una malla de elementos lineales y mide la rugosidad solo dentro de la máscara. La superficie es continua, pero su pendiente salta de celda en celda: para pendiente o curvatura, use «Superficie suave».</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/finiteelementspline.py" />
      <source>Boundary function</source>
      <translation>Función de borde</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/finiteelementspline.py" />
      <source>Holds the edge's value and slope to an expression in $x and $y, such as a regional trend.</source>
      <translation>Fija el valor y la pendiente del borde a una expresión en $x y $y, como una tendencia regional.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/finiteelementspline.py" />
      <source>Mesh nodes</source>
      <translation>Nodos de la malla</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/finitewindowspline.py" />
      <source>Finite window spline</source>
      <translation>Spline de ventana finita</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/finitewindowspline.py" />
      <source>interpolation,spline,thin plate,edge correction,polygon,Stone,Dyn-Levin</source>
      <translation>interpolación,spline,placa delgada,corrección de borde,polígono,Stone,Dyn-Levin</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/finitewindowspline.py" />
      <source>Choose this for up to 5,000 points in a roughly convex area, when the edges matter. It is the thin plate spline with a series of extra terms, so that roughness counts only inside the mask. A short series cannot separate the two sides of a narrow peninsula, and none converges around a hole: for those, or for more points, use 'Smooth surface'.</source>
      <translation>Para un máximo de 5000 puntos en un área más o menos convexa, cuando importan los bordes. Es el spline de placa delgada con una serie de términos adicionales, de modo que la rugosidad solo cuenta dentro de la máscara. Una serie corta no separa los dos lados de una península estrecha, y ninguna converge alrededor de un hueco: para eso, o para más puntos, use «Superficie suave».</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/finitewindowspline.py" />
      <source>Instead of a smoothing: the roughness inside the mask, such as another run's ROUGHNESS.</source>
      <translation>En lugar de un suavizado: la rugosidad dentro de la máscara, como el ROUGHNESS de otra ejecución.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/finitewindowspline.py" />
      <source>Extra terms</source>
      <translation>Términos adicionales</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/finitewindowspline.py" />
      <source>The length of the series. 0 gives the thin plate spline. Empty chooses it from the data.</source>
      <translation>La longitud de la serie. 0 da el spline de placa delgada. Vacío la elige según los datos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/finitewindowspline.py" />
      <source>Extra terms used</source>
      <translation>Términos adicionales usados</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/inversedistance.py" />
      <source>Inverse distance weighting (IDW)</source>
      <translation>Ponderación por distancia inversa (IDW)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/inversedistance.py" />
      <source>interpolation,IDW,inverse distance,Shepard,weighted average</source>
      <translation>interpolación,IDW,distancia inversa,Shepard,media ponderada</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/inversedistance.py" />
      <source>Choose this when a method or a client asks for IDW, or when no cell may go beyond the data. Each cell is a mean of the points, weighted by an inverse power of their distance. It leaves a bull's-eye at each point, and 'Smooth surface' usually predicts better.</source>
      <translation>Cuando un procedimiento o un cliente exija IDW, o cuando ninguna celda deba rebasar los datos. Cada celda es una media de los puntos, ponderada por una potencia inversa de su distancia. Deja un «ojo de buey» en cada punto, y «Superficie suave» suele predecir mejor.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/inversedistance.py" />
      <source>Power</source>
      <translation>Potencia</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/inversedistance.py" />
      <source>A higher power gives the nearest points more of the weight.</source>
      <translation>Una potencia mayor da más peso a los puntos más cercanos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/inversedistance.py" />
      <source>About how many of the nearest points each cell uses. Empty uses all, up to 20,000 points.</source>
      <translation>Cuántos de los puntos más cercanos usa cada celda, aproximadamente. Vacío los usa todos, hasta 20 000 puntos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/inversedistance.py" />
      <source>Neighbours used</source>
      <translation>Vecinos usados</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>Kriging</source>
      <translation>Kriging</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>interpolation,geostatistics,variogram,ordinary,universal,external drift,Gaussian process,variance</source>
      <translation>interpolación,geoestadística,variograma,ordinario,universal,deriva externa,proceso gaussiano,varianza</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>Choose this for a property that varies at random about a mean or a trend, such as an ore grade or a soil's chemistry, or when a report must quote a variogram. It fits the variogram for you and gives a standard error. Distances are straight lines, so the mask only clips.</source>
      <translation>Para una propiedad que varía al azar en torno a una media o una tendencia, como la ley de un mineral o la química de un suelo, o cuando un informe debe citar un variograma. Ajusta el variograma por usted y da un error estándar. Las distancias son en línea recta, así que la máscara solo recorta.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>Whittle (Matérn 1)</source>
      <translation>Whittle (Matérn 1)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>Automatic fits every model and takes the likeliest.</source>
      <translation>Automático ajusta todos los modelos y toma el más verosímil.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>Degree of the drift</source>
      <translation>Grado de la deriva</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>0 is ordinary kriging; 1 to 3 is universal kriging. Empty chooses 0 or 1.</source>
      <translation>0 es kriging ordinario; de 1 a 3, kriging universal. Vacío elige 0 o 1.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>How many of the nearest points each cell uses. 0 uses them all. Empty chooses from the data.</source>
      <translation>Cuántos de los puntos más cercanos usa cada celda. 0 los usa todos. Vacío elige según los datos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>The length by which the variogram's formula divides distances. Empty fits it.</source>
      <translation>La longitud entre la que la fórmula del variograma divide las distancias. Vacío la ajusta.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>The sill less the nugget. Empty fits it.</source>
      <translation>La meseta menos la pepita. Vacío la ajusta.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>The variance of the noise. 0 passes through every point. Empty fits it.</source>
      <translation>La varianza del ruido. 0 pasa por todos los puntos. Vacío la ajusta.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>A table of the data's semivariance and the model's, against distance.</source>
      <translation>Una tabla de la semivarianza de los datos y del modelo frente a la distancia.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>Range used</source>
      <translation>Alcance usado</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>Partial sill used</source>
      <translation>Meseta parcial usada</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>Nugget used</source>
      <translation>Pepita usada</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/kriging.py" />
      <source>Degree used</source>
      <translation>Grado usado</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/latticespline.py" />
      <source>Spline through a lattice</source>
      <translation>Spline por una retícula</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/latticespline.py" />
      <source>interpolation,grid,bicubic,bilinear,tensor product,resample,refine,rows and columns</source>
      <translation>interpolación,cuadrícula,bicúbica,bilineal,producto tensorial,remuestrear,refinar,filas y columnas</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/latticespline.py" />
      <source>Choose this when the points already stand in complete rows and columns, such as a levelling grid or a model's output. The rows may be unevenly spaced, and at any bearing. The surface passes through every point, and cells outside the lattice are NoData.</source>
      <translation>Para puntos que ya están en filas y columnas completas, como una cuadrícula de nivelación o la salida de un modelo. Las filas pueden tener espaciado desigual y cualquier rumbo. La superficie pasa por todos los puntos, y las celdas fuera de la retícula quedan como NoData.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/latticespline.py" />
      <source>Element</source>
      <translation>Elemento</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/latticespline.py" />
      <source>The spline is smoothest. Bilinear never overshoots. The others use only nearby points.</source>
      <translation>El spline es el más suave. El bilineal nunca sobreoscila. Los demás usan solo puntos cercanos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/latticespline.py" />
      <source>Bicubic spline</source>
      <translation>Spline bicúbico</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/latticespline.py" />
      <source>Bilinear</source>
      <translation>Bilineal</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/latticespline.py" />
      <source>Bicubic Hermite</source>
      <translation>Bicúbico de Hermite</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/latticespline.py" />
      <source>Seamed biquadratic</source>
      <translation>Bicuadrático con costuras</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/latticespline.py" />
      <source>Seamed quadratic</source>
      <translation>Cuadrático con costuras</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/latticespline.py" />
      <source>Ends of the spline</source>
      <translation>Extremos del spline</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/latticespline.py" />
      <source>Not-a-knot is more accurate for smooth data. Natural ends have no curvature.</source>
      <translation>«Sin nodo» es más exacto con datos suaves. Los extremos naturales no tienen curvatura.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/latticespline.py" />
      <source>Not-a-knot</source>
      <translation>Sin nodo</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/latticespline.py" />
      <source>Natural</source>
      <translation>Natural</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/leastsquaresmultiquadric.py" />
      <source>Least squares multiquadric</source>
      <translation>Multicuádrica por mínimos cuadrados</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/leastsquaresmultiquadric.py" />
      <source>interpolation,approximation,knots,radial basis,Hardy,Franke,compress,generalise</source>
      <translation>interpolación,aproximación,nodos,base radial,Hardy,Franke,comprimir,generalizar</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/leastsquaresmultiquadric.py" />
      <source>Choose this to describe many points of a smooth surface by a short formula. It places a few knots where they help most, and moves them until the fit is best. It suits rough terrain badly.</source>
      <translation>Para describir muchos puntos de una superficie suave con una fórmula corta. Coloca unos pocos nodos donde más ayudan y los mueve hasta lograr el mejor ajuste. Se adapta mal al terreno abrupto.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/leastsquaresmultiquadric.py" />
      <source>More knots follow more detail. A double knot counts as two. Empty chooses from the data.</source>
      <translation>Más nodos siguen más detalle. Un nodo doble cuenta por dos. Vacío elige según los datos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/leastsquaresmultiquadric.py" />
      <source>Optimise the knots and shape</source>
      <translation>Optimizar los nodos y la forma</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/leastsquaresmultiquadric.py" />
      <source>Otherwise the knots stay at the points where they were first placed.</source>
      <translation>Si no, los nodos se quedan en los puntos donde se colocaron al principio.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/leastsquaresmultiquadric.py" />
      <source>Allow repeated knots</source>
      <translation>Permitir nodos repetidos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/leastsquaresmultiquadric.py" />
      <source>Knots that meet become one double or triple knot, which is more stable.</source>
      <translation>Los nodos que se encuentran forman un nodo doble o triple, que es más estable.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/leastsquaresmultiquadric.py" />
      <source>0 adds a constant to the multiquadrics, and 1 a plane.</source>
      <translation>0 añade una constante a las multicuádricas, y 1, un plano.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/leastsquaresmultiquadric.py" />
      <source>A point at each knot, with its multiplicity.</source>
      <translation>Un punto en cada nodo, con su multiplicidad.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/leastsquaresmultiquadric.py" />
      <source>Knots used</source>
      <translation>Nodos usados</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/leastsquaresmultiquadric.py" />
      <source>Shape used</source>
      <translation>Forma usada</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Measure volumes and areas</source>
      <translation>Medir volúmenes y áreas</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>volume,area,cut and fill,stockpile,reservoir,capacity,hypsometry,stage storage,zonal</source>
      <translation>volumen,área,desmonte y terraplén,acopio,embalse,capacidad,hipsometría,curva de capacidad,zonal</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Choose this for the volume of a lake or a stockpile, the cut and fill between two surveys, or a reservoir's table of area and volume by level. It measures a saved surface or any raster. A saved surface that has standard errors gives the volumes theirs.</source>
      <translation>Para el volumen de un lago o un acopio, el desmonte y el terraplén entre dos levantamientos, o la tabla de área y volumen por nivel de un embalse. Mide una superficie guardada o cualquier ráster. Si la superficie guardada tiene errores estándar, los volúmenes también los tienen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Saved surfaces and rasters</source>
      <translation>Superficies guardadas y rásteres</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>All files</source>
      <translation>Todos los archivos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Zones</source>
      <translation>Zonas</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Saved surface or raster</source>
      <translation>Superficie guardada o ráster</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>What to measure: a file that a fit wrote as its saved surface, or a raster.</source>
      <translation>Lo que se mide: un archivo que un ajuste escribió como su superficie guardada, o un ráster.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Level</source>
      <translation>Nivel</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Volumes are measured above and below this. With a base, it is a height above the base.</source>
      <translation>Los volúmenes se miden por encima y por debajo de este nivel. Con una base, es una altura sobre ella.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Base surface</source>
      <translation>Superficie base</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>A saved surface or raster to subtract, such as an earlier survey. Above is fill, and below is cut.</source>
      <translation>Una superficie guardada o un ráster que se resta, como un levantamiento anterior. Por encima es terraplén y por debajo, desmonte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Polygons that are each measured apart. The totals cover them all, once.</source>
      <translation>Polígonos que se miden por separado. Los totales los abarcan todos, sin contar nada dos veces.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Name field of the zones</source>
      <translation>Campo de nombre de las zonas</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Empty takes each feature's id.</source>
      <translation>Vacío toma el ID de cada objeto.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Interval of the table</source>
      <translation>Intervalo de la tabla</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>The step between the table's levels. Empty gives about 20 of them.</source>
      <translation>El paso entre los niveles de la tabla. Vacío da unos 20 niveles.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Area and volume by level</source>
      <translation>Área y volumen por nivel</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>For each zone and level, the area and the volume above it and below it.</source>
      <translation>Para cada zona y nivel, el área y el volumen por encima y por debajo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Measured zones</source>
      <translation>Zonas medidas</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>The zones, with their areas, volumes and standard errors at the level.</source>
      <translation>Las zonas, con sus áreas, volúmenes y errores estándar en el nivel.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Volume above</source>
      <translation>Volumen por encima</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Volume below</source>
      <translation>Volumen por debajo</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Area above</source>
      <translation>Área por encima</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Area below</source>
      <translation>Área por debajo</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Standard error of the volume above</source>
      <translation>Error estándar del volumen por encima</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/measuresurface.py" />
      <source>Standard error of the volume below</source>
      <translation>Error estándar del volumen por debajo</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/movingleastsquares.py" />
      <source>Moving least squares</source>
      <translation>Mínimos cuadrados móviles</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/movingleastsquares.py" />
      <source>interpolation,IDW,inverse distance,Shepard,local polynomial,loess,weighted average</source>
      <translation>interpolación,IDW,distancia inversa,Shepard,polinomio local,loess,media ponderada</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/movingleastsquares.py" />
      <source>Choose this when each cell should depend on nearby points alone, or for inverse distance weighting (IDW, Shepard's method), which is degree 0. At every cell it fits a polynomial to the points around, the nearer counting for more. Degrees 1 and 2 avoid the bull's-eyes of IDW.</source>
      <translation>Cuando cada celda deba depender solo de los puntos cercanos, o para la ponderación por distancia inversa (IDW, método de Shepard), que es el grado 0. En cada celda ajusta un polinomio a los puntos de alrededor, y los más cercanos cuentan más. Los grados 1 y 2 evitan los «ojos de buey» de IDW.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/movingleastsquares.py" />
      <source>Degree</source>
      <translation>Grado</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/movingleastsquares.py" />
      <source>0 is inverse distance weighting, 1 a local plane, 2 a local quadratic. Empty chooses 1 or 2.</source>
      <translation>0 es ponderación por distancia inversa; 1, un plano local; 2, una cuadrática local. Vacío elige 1 o 2.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/movingleastsquares.py" />
      <source>Automatic takes whichever best predicts held-out points, and the inverse square for degree 0.</source>
      <translation>Automático toma la que mejor predice los puntos reservados, y el inverso del cuadrado para el grado 0.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/movingleastsquares.py" />
      <source>Power of distance</source>
      <translation>Potencia de la distancia</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/movingleastsquares.py" />
      <source>Instead of a weighting: any inverse power. Up to 1, the surface has a peak at each point.</source>
      <translation>En lugar de una ponderación: cualquier potencia inversa. Hasta 1, la superficie tiene un pico en cada punto.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/movingleastsquares.py" />
      <source>Composite</source>
      <translation>Compuesto</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/movingleastsquares.py" />
      <source>Samples the fit on a mesh and joins the samples. The surface then passes only near the points.</source>
      <translation>Muestrea el ajuste en una malla y une las muestras. La superficie pasa entonces solo cerca de los puntos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/movingleastsquares.py" />
      <source>None</source>
      <translation>Ninguno</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/movingleastsquares.py" />
      <source>Clough-Tocher</source>
      <translation>Clough-Tocher</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/movingleastsquares.py" />
      <source>The side of a composite's cells. Empty takes half the points' spacing.</source>
      <translation>El lado de las celdas de un compuesto. Vacío toma la mitad del espaciado de los puntos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/naturalneighbourspline.py" />
      <source>Natural neighbour spline</source>
      <translation>Spline de vecinos naturales</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/naturalneighbourspline.py" />
      <source>interpolation,natural neighbor,Sibson,Voronoi,Thiessen,Dirichlet,exact,lidar,contours</source>
      <translation>interpolación,vecino natural,Sibson,Voronoi,Thiessen,Dirichlet,exacto,lidar,curvas de nivel</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/naturalneighbourspline.py" />
      <source>Choose this, with a smoothing of 0, to pass exactly through many or unevenly spread points. It fits a value and a slope at each point, and blends those of neighbouring points without creases. It needs no mesh, fills the whole mask, and does not join points across a peninsula. For very many noisy points, 'Smooth surface' is faster.</source>
      <translation>Con suavizado 0, pasa exactamente por muchos puntos o por puntos repartidos de forma desigual. Ajusta un valor y una pendiente en cada punto y los mezcla con los de sus vecinos sin pliegues. No necesita malla, llena toda la máscara y no une puntos a través de una península. Para muchísimos puntos con ruido, «Superficie suave» es más rápida.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/naturalneighbourspline.py" />
      <source>incomplete Cholesky</source>
      <translation>Cholesky incompleto</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/naturalneighbourspline.py" />
      <source>block SSOR</source>
      <translation>SSOR por bloques</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/naturalneighbourspline.py" />
      <source>SSOR</source>
      <translation>SSOR</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/naturalneighbourspline.py" />
      <source>block diagonal</source>
      <translation>diagonal por bloques</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/naturalneighbourspline.py" />
      <source>diagonal</source>
      <translation>diagonal</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/naturalneighbourspline.py" />
      <source>Conjugate gradients, {name}</source>
      <translation>Gradientes conjugados, {name}</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/naturalneighbourspline.py" />
      <source>Solver</source>
      <translation>Resolutor</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/naturalneighbourspline.py" />
      <source>All give the same surface. Conjugate gradients need less memory, but are slow when smoothing.</source>
      <translation>Todos dan la misma superficie. Los gradientes conjugados necesitan menos memoria, pero son lentos al suavizar.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/naturalneighbourspline.py" />
      <source>Direct</source>
      <translation>Directo</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/nearestneighbour.py" />
      <source>Nearest neighbour</source>
      <translation>Vecino más próximo</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/nearestneighbour.py" />
      <source>interpolation,nearest neighbor,Thiessen,Voronoi,Dirichlet,proximity,categories,classes</source>
      <translation>interpolación,vecino más próximo,vecino más cercano,Thiessen,Voronoi,Dirichlet,proximidad,categorías,clases</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/nearestneighbour.py" />
      <source>Choose this for Thiessen polygons as a raster, or when every cell must hold a value that was measured. Each cell takes the value of the nearest point, so the surface is a set of level steps.</source>
      <translation>Para polígonos de Thiessen en forma de ráster, o cuando cada celda deba contener un valor medido. Cada celda toma el valor del punto más cercano, así que la superficie es un conjunto de escalones horizontales.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/nearestneighbour.py" />
      <source>Greatest distance</source>
      <translation>Distancia máxima</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/nearestneighbour.py" />
      <source>Cells further than this from every point are NoData. In the points' units; metres for degrees.</source>
      <translation>Las celdas que distan más que esto de todos los puntos son NoData. En las unidades de los puntos; en metros si son grados.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Fit a curve along a line</source>
      <translation>Ajustar una curva a lo largo de una línea</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>interpolation,profile,long section,transect,chainage,smoothing spline,Akima,thalweg</source>
      <translation>interpolación,perfil,perfil longitudinal,transecto,kilometraje,spline de suavizado,Akima,vaguada</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Choose this for points along a road, a river or a transect, which give a profile and not a surface. It fits their values against distance along each line, and writes the line with Z and a table.</source>
      <translation>Para puntos a lo largo de una carretera, un río o un transecto, que dan un perfil y no una superficie. Ajusta sus valores frente a la distancia a lo largo de cada línea, y escribe la línea con Z y una tabla.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Smoothing cubic spline</source>
      <translation>Spline cúbico de suavizado</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Natural cubic spline</source>
      <translation>Spline cúbico natural</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Least squares cubic spline</source>
      <translation>Spline cúbico por mínimos cuadrados</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Piecewise cubic, Bessel's slopes</source>
      <translation>Cúbica a trozos, pendientes de Bessel</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Piecewise cubic, Akima's slopes</source>
      <translation>Cúbica a trozos, pendientes de Akima</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Linear spline</source>
      <translation>Spline lineal</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Least squares linear spline</source>
      <translation>Spline lineal por mínimos cuadrados</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Interpolating moving least squares</source>
      <translation>Mínimos cuadrados móviles interpolantes</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Polynomial</source>
      <translation>Polinomio</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Cubic spline with chosen ends</source>
      <translation>Spline cúbico con extremos elegidos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Piecewise Hermite cubic, given slopes</source>
      <translation>Cúbica de Hermite a trozos, pendientes indicadas</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Hermite polynomial, given slopes</source>
      <translation>Polinomio de Hermite, pendientes indicadas</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Least squares linear spline, adaptive knots</source>
      <translation>Spline lineal por mínimos cuadrados, nodos adaptativos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Line</source>
      <translation>Línea</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Each line gets its own profile, measured from its first vertex.</source>
      <translation>Cada línea tiene su propio perfil, medido desde su primer vértice.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Curve</source>
      <translation>Curva</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>The smoothing and least squares curves allow for noise.</source>
      <translation>Las curvas de suavizado y de mínimos cuadrados toleran el ruido.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Points farther from the line are left out. Empty takes 5% of its length, or up to 20%.</source>
      <translation>Se omiten los puntos más alejados de la línea. Vacío toma el 5 % de su longitud, o hasta el 20 %.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>The distance between the profile's stations. Empty gives about 500.</source>
      <translation>La distancia entre las estaciones del perfil. Vacío da unas 500.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>For the smoothing spline. Empty chooses it from the data; 0 passes through every point.</source>
      <translation>Para el spline de suavizado. Vacío lo elige según los datos; 0 pasa por todos los puntos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>For the polynomial and moving least squares. Empty chooses from the data.</source>
      <translation>Para el polinomio y los mínimos cuadrados móviles. Vacío elige según los datos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>The inner knots of a least squares spline. Empty chooses from the data.</source>
      <translation>Los nodos interiores de un spline por mínimos cuadrados. Vacío elige según los datos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>For moving least squares. Empty chooses from the data.</source>
      <translation>Para los mínimos cuadrados móviles. Vacío elige según los datos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Profile</source>
      <translation>Perfil</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>The lines, with the curve as Z.</source>
      <translation>Las líneas, con la curva como Z.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Stations</source>
      <translation>Estaciones</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>A table of the distance, place, value and slope at each station.</source>
      <translation>Una tabla con la distancia, la posición, el valor y la pendiente en cada estación.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Residuals</source>
      <translation>Residuos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>The points used, with their distance along the line, offset and residual.</source>
      <translation>Los puntos usados, con su distancia a lo largo de la línea, su desplazamiento y su residuo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Points too far from the line</source>
      <translation>Puntos demasiado lejos de la línea</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>The slope or the second derivative that the ends ask for. Empty leaves this end not-a-knot.</source>
      <translation>La pendiente o la segunda derivada que piden los extremos. Vacío deja este extremo «sin nodo».</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Slope field</source>
      <translation>Campo de pendiente</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>For the Hermite curves: the rise for each unit of distance along the line. Points may lack one.</source>
      <translation>Para las curvas de Hermite: el ascenso por unidad de distancia a lo largo de la línea. Puede faltar en algunos puntos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>For the cubic spline with chosen ends. Periodic joins the line's end to its start, as on a ring road.</source>
      <translation>Para el spline cúbico con extremos elegidos. Periódico une el final de la línea con su inicio, como en una carretera de circunvalación.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Periodic</source>
      <translation>Periódico</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Given slopes</source>
      <translation>Pendientes indicadas</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>Given curvatures</source>
      <translation>Curvaturas indicadas</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>At the first point</source>
      <translation>En el primer punto</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/profilecurve.py" />
      <source>At the last point</source>
      <translation>En el último punto</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/radialbasis.py" />
      <source>Radial basis functions</source>
      <translation>Funciones de base radial</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/radialbasis.py" />
      <source>interpolation,spline,RBF,multiquadric,Gaussian,exact,smoothing</source>
      <translation>interpolación,spline,RBF,multicuádrica,gaussiana,exacto,suavizado</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/radialbasis.py" />
      <source>Choose this to set how smooth the surface is between the points. The multiquadric suits precise samples of a smooth quantity, and the linear kernel rough ground. It is one exact spline with no seams. The mask only clips it.</source>
      <translation>Para decidir lo suave que es la superficie entre los puntos. La multicuádrica conviene a muestras precisas de una magnitud suave, y el núcleo lineal, al terreno abrupto. Es un único spline exacto, sin costuras. La máscara solo lo recorta.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/radialbasis.py" />
      <source>Kernel</source>
      <translation>Núcleo</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/radialbasis.py" />
      <source>The function of distance that is centred on each point. The Gaussian takes at most 10,000 points.</source>
      <translation>La función de la distancia que se centra en cada punto. La gaussiana admite como máximo 10 000 puntos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/radialbasis.py" />
      <source>Shape</source>
      <translation>Forma</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/radialbasis.py" />
      <source>The width of a multiquadric or Gaussian, as a length. Empty chooses it by cross-validation.</source>
      <translation>La anchura de una multicuádrica o gaussiana, como longitud. Vacío la elige por validación cruzada.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/radialbasis.py" />
      <source>Of the added polynomial: -1 is none, 0 a constant, 1 a plane. Empty is 1, or 2 for the quintic.</source>
      <translation>Del polinomio que se añade: -1 es ninguno; 0, una constante; 1, un plano. Vacío es 1, o 2 para el núcleo quíntico.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rasterisesurface.py" />
      <source>Rasterise a saved surface</source>
      <translation>Rasterizar una superficie guardada</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rasterisesurface.py" />
      <source>grid,resample,slope,aspect,curvature,derivative,saved surface</source>
      <translation>cuadrícula,remuestrear,pendiente,orientación,curvatura,derivada,superficie guardada</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rasterisesurface.py" />
      <source>Choose this to map a saved surface on another grid, or to map its slope, aspect or curvature, without fitting again. These come from the surface's own derivatives, so they do not depend on the pixel size.</source>
      <translation>Para representar una superficie guardada en otra cuadrícula, o su pendiente, orientación o curvatura, sin volver a ajustar. Estas salen de las derivadas de la propia superficie, así que no dependen del tamaño de píxel.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rasterisesurface.py" />
      <source>Quantity</source>
      <translation>Magnitud</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rasterisesurface.py" />
      <source>Slope is in degrees, for values in the units of the map. Aspect is the direction downhill, in degrees clockwise from north. Curvature is positive on a dome.</source>
      <translation>La pendiente va en grados, para valores en las unidades del mapa. La orientación es la dirección cuesta abajo, en grados en sentido horario desde el norte. La curvatura es positiva en una cúpula.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rasterisesurface.py" />
      <source>Slope</source>
      <translation>Pendiente</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rasterisesurface.py" />
      <source>Aspect</source>
      <translation>Orientación</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rasterisesurface.py" />
      <source>Curvature</source>
      <translation>Curvatura</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rasterisesurface.py" />
      <source>Levels</source>
      <translation>Niveles</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rasterisesurface.py" />
      <source>For a volume: heights separated by spaces, one band each. Empty takes those of the fit.</source>
      <translation>Para un volumen: alturas separadas por espacios, una banda cada una. Vacío toma las del ajuste.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/rasterisesurface.py" />
      <source>Empty follows the raster of the fit.</source>
      <translation>Vacío sigue el ráster del ajuste.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/samplesurface.py" />
      <source>Sample a saved surface</source>
      <translation>Muestrear una superficie guardada</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/samplesurface.py" />
      <source>predict,extract,drape,slope,aspect,curvature,saved surface</source>
      <translation>predecir,extraer,drapear,pendiente,orientación,curvatura,superficie guardada</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/samplesurface.py" />
      <source>Choose this to add a saved surface's value, slope, aspect and curvature to points, without fitting again. They are exact at each point, not read from a raster's cell.</source>
      <translation>Para añadir a unos puntos el valor, la pendiente, la orientación y la curvatura de una superficie guardada, sin volver a ajustar. Son exactos en cada punto, no leídos de una celda de un ráster.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/samplesurface.py" />
      <source>For a volume. Empty takes the geometry's Z.</source>
      <translation>Para un volumen. Vacío toma la Z de la geometría.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/samplesurface.py" />
      <source>Height field</source>
      <translation>Campo de altura</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/samplesurface.py" />
      <source>Sampled points</source>
      <translation>Puntos muestreados</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/samplesurface.py" />
      <source>The points with the new fields, which are empty outside the surface.</source>
      <translation>Los puntos con los campos nuevos, que quedan vacíos fuera de la superficie.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/samplesurface.py" />
      <source>Points outside the surface</source>
      <translation>Puntos fuera de la superficie</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/smoothsurface.py" />
      <source>Smooth surface (recommended)</source>
      <translation>Superficie suave (recomendada)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/smoothsurface.py" />
      <source>interpolation,gridding,spline,tension,minimum curvature,bathymetry,DEM,barrier,fault,shoreline</source>
      <translation>interpolación,mallado,spline,tensión,curvatura mínima,batimetría,MDE,barrera,falla,línea de costa</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/smoothsurface.py" />
      <source>Choose this first, for anything from a dozen points to millions. It makes the smoothest surface that stays near the points, and chooses its own settings from them. With a mask, values follow the polygon's shape and do not leak across a peninsula or an island. It can also stop at faults, take a value on the shore, and keep within bounds.</source>
      <translation>La primera opción, desde una docena de puntos hasta millones. Crea la superficie más suave que se mantiene cerca de los puntos y elige su configuración a partir de ellos. Con una máscara, los valores siguen la forma del polígono y no atraviesan penínsulas ni islas. También puede detenerse en fallas, tomar un valor en la orilla y respetar cotas.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/smoothsurface.py" />
      <source>Per unit of length. Over distances beyond 1 / tension the surface is taut like a membrane, and overshoots less. 0 gives a thin plate. Empty chooses it from the data.</source>
      <translation>Por unidad de longitud. A distancias mayores que 1 / tensión, la superficie queda tensa como una membrana y sobreoscila menos. 0 da una placa delgada. Vacío la elige según los datos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/smoothsurface.py" />
      <source>The size of the finest detail, whatever the pixel size. Empty follows the density of the points. With a range, a fine mesh is used only where they are dense.</source>
      <translation>El tamaño del detalle más fino, sea cual sea el tamaño de píxel. Vacío sigue la densidad de los puntos. Con un alcance, la malla fina solo se usa donde son densos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/smoothsurface.py" />
      <source>The distance over which the surface levels off away from the data; 0 for never. Empty chooses it from the data if the smoothing and tension are empty too, and otherwise never levels off.</source>
      <translation>La distancia en la que la superficie se aplana lejos de los datos; 0 para nunca. Vacío la elige según los datos si el suavizado y la tensión también están vacíos; si no, nunca se aplana.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/smoothsurface.py" />
      <source>Lines or polygon outlines, such as faults and dams, across which no value passes.</source>
      <translation>Líneas o contornos de polígonos, como fallas y presas, que ningún valor atraviesa.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/smoothsurface.py" />
      <source>Value on the mask's edge</source>
      <translation>Valor en el borde de la máscara</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/smoothsurface.py" />
      <source>The surface takes this value on the shore, islands included: 0 for a lake's depths.</source>
      <translation>La superficie toma este valor en la orilla, islas incluidas: 0 para las profundidades de un lago.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/smoothsurface.py" />
      <source>Lower bound</source>
      <translation>Cota inferior</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/smoothsurface.py" />
      <source>The surface is the best fit that is nowhere below this.</source>
      <translation>La superficie es el mejor ajuste que nunca queda por debajo de este valor.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/smoothsurface.py" />
      <source>Upper bound</source>
      <translation>Cota superior</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/smoothsurface.py" />
      <source>The surface is the best fit that is nowhere above this.</source>
      <translation>La superficie es el mejor ajuste que nunca queda por encima de este valor.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/smoothsurface.py" />
      <source>RMSE across the gaps between tracks</source>
      <translation>RMSE en los huecos entre trayectos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwindow.py" />
      <source>Suggest a window</source>
      <translation>Sugerir una ventana</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwindow.py" />
      <source>mask,boundary,outline,convex hull,concave hull,buffer,study area</source>
      <translation>máscara,límite,contorno,envolvente convexa,envolvente cóncava,buffer,área de estudio</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwindow.py" />
      <source>Choose this when you have points but no boundary. It draws a polygon half a point spacing outside them, to use as the mask of a fit. A real shoreline or site boundary is better, where there is one.</source>
      <translation>Cuando tenga puntos pero no un límite. Dibuja un polígono a medio espaciado por fuera de ellos, para usarlo como máscara de un ajuste. Es mejor una orilla o un límite real, si existe.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwindow.py" />
      <source>A concave window follows the bays of the survey.</source>
      <translation>Una ventana cóncava sigue los entrantes del levantamiento.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwindow.py" />
      <source>Convex</source>
      <translation>Convexa</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwindow.py" />
      <source>Concave</source>
      <translation>Cóncava</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwindow.py" />
      <source>Narrowest bay</source>
      <translation>Entrante más estrecho</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwindow.py" />
      <source>A concave window enters gaps wider than this, in the points' units. Empty suits the data.</source>
      <translation>Una ventana cóncava entra en los huecos más anchos que esto, en las unidades de los puntos. Vacío se adapta a los datos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwindow.py" />
      <source>The distance outside the points, in their units. Empty is half their spacing.</source>
      <translation>La distancia por fuera de los puntos, en sus unidades. Vacío es la mitad de su espaciado.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwindow.py" />
      <source>Window</source>
      <translation>Ventana</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwindow.py" />
      <source>One polygon, in the CRS of the points.</source>
      <translation>Un polígono, en el SRC de los puntos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwindow.py" />
      <source>Point spacing</source>
      <translation>Espaciado de los puntos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/suggestwindow.py" />
      <source>Margin used</source>
      <translation>Margen usado</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/thinplatespline.py" />
      <source>Thin plate spline</source>
      <translation>Spline de placa delgada</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/thinplatespline.py" />
      <source>interpolation,spline,TPS,minimum curvature,biharmonic,exact,smoothing</source>
      <translation>interpolación,spline,TPS,curvatura mínima,biarmónico,exacto,suavizado</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/thinplatespline.py" />
      <source>Choose this for the classical smoothest surface through or near the points. It is one exact spline with no mesh and no seams, for a few points or a million. The mask only clips it: where values must not cross a shore, use 'Smooth surface'.</source>
      <translation>Para la clásica superficie más suave que pasa por los puntos o cerca de ellos. Es un único spline exacto, sin malla ni costuras, para unos pocos puntos o un millón. La máscara solo lo recorta: donde los valores no deban cruzar una orilla, use «Superficie suave».</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trendsurface.py" />
      <source>Trend surface</source>
      <translation>Superficie de tendencia</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trendsurface.py" />
      <source>interpolation,polynomial,regression,least squares,plane,dip,regional,detrend</source>
      <translation>interpolación,polinomio,regresión,mínimos cuadrados,plano,buzamiento,regional,quitar tendencia</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trendsurface.py" />
      <source>Choose this for the broad regional pattern, such as the dip of a bed, or to separate that pattern from local anomalies. It fits one polynomial to all the points by weighted least squares, and reports its coefficients and R squared. It does not follow local detail.</source>
      <translation>Para el patrón regional, como el buzamiento de un estrato, o para separarlo de las anomalías locales. Ajusta un polinomio a todos los puntos por mínimos cuadrados ponderados e informa de sus coeficientes y de R². No sigue el detalle local.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trendsurface.py" />
      <source>0 is the mean, 1 a plane, 2 a bowl or saddle. Empty chooses from 1 to 5 to suit the data.</source>
      <translation>0 es la media; 1, un plano; 2, un cuenco o una silla. Vacío elige de 1 a 5 según los datos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/trendsurface.py" />
      <source>R squared</source>
      <translation>R²</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/triangulation.py" />
      <source>Triangulated surface</source>
      <translation>Superficie triangulada</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/triangulation.py" />
      <source>interpolation,TIN,Delaunay,triangulation,linear,Clough-Tocher,Powell-Sabin,exact</source>
      <translation>interpolación,TIN,Delaunay,triangulación,lineal,Clough-Tocher,Powell-Sabin,exacto</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/triangulation.py" />
      <source>Choose this for a quick surface through accurate points, or when it must never overshoot them (the linear element). It joins the points into Delaunay triangles and puts a patch on each. It does not smooth noise, and outside the points' convex hull it is NoData.</source>
      <translation>Para una superficie rápida por puntos exactos, o cuando nunca deba rebasarlos (el elemento lineal). Une los puntos en triángulos de Delaunay y pone un parche en cada uno. No suaviza el ruido, y fuera de la envolvente convexa de los puntos es NoData.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/triangulation.py" />
      <source>Clough-Tocher (cubic) and Powell-Sabin (quadratic) have no creases. Linear gives flat facets.</source>
      <translation>Clough-Tocher (cúbico) y Powell-Sabin (cuadrático) no tienen pliegues. El lineal da facetas planas.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/triangulation.py" />
      <source>Powell-Sabin</source>
      <translation>Powell-Sabin</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/triangulation.py" />
      <source>Clough-Tocher, 12 nodes</source>
      <translation>Clough-Tocher, 12 nodos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/triangulation.py" />
      <source>Slopes at the points</source>
      <translation>Pendientes en los puntos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/triangulation.py" />
      <source>For the curved elements. A local quadratic is exact on quadratics, but overshoots between tracks.</source>
      <translation>Para los elementos curvos. Una cuadrática local es exacta con cuadráticas, pero sobreoscila entre trayectos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/triangulation.py" />
      <source>Least bending</source>
      <translation>Mínima flexión</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/triangulation.py" />
      <source>Local quadratic</source>
      <translation>Cuadrática local</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>Spline through a volume</source>
      <translation>Spline por un volumen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>interpolation,3D,volume,borehole,depth,water column,slice,voxel</source>
      <translation>interpolación,3D,volumen,sondeo,profundidad,columna de agua,corte,vóxel</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>Choose this for values measured at several heights or depths, as in boreholes or water columns. It fits one thin plate spline through the volume and writes a band for each level. Finite elements take any number of points; radial functions follow finer detail among a few thousand.</source>
      <translation>Para valores medidos a varias alturas o profundidades, como en perforaciones o columnas de agua. Ajusta un spline de placa delgada en el volumen y escribe una banda por nivel. Los elementos finitos admiten cualquier número de puntos; las funciones radiales siguen un detalle más fino con unos pocos miles.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>Height or depth</source>
      <translation>Altura o profundidad</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>The third coordinate. Empty takes the geometry's Z.</source>
      <translation>La tercera coordenada. Vacío toma la Z de la geometría.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>The height or depth of each band, such as '0, 2.5, 10'. Empty takes round levels across the data.</source>
      <translation>La altura o profundidad de cada banda, como '0, 2.5, 10'. Vacío toma niveles redondos que abarcan los datos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>The map distance that counts the same as one unit of height. Empty estimates it from the data.</source>
      <translation>La distancia en el mapa que equivale a una unidad de altura. Vacío la estima a partir de los datos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>How the spline is computed.</source>
      <translation>Cómo se calcula el spline.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>Finite element</source>
      <translation>Elementos finitos</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>Radial basis</source>
      <translation>Base radial</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>For radial functions. The default bends least in a volume. The cubic and quintic are smoother.</source>
      <translation>Para las funciones radiales. El predeterminado es el de mínima flexión en un volumen. El cúbico y el quíntico son más suaves.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>Vertical scale used</source>
      <translation>Escala vertical usada</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>Z cannot be both the value and the height. Choose a FIELD or a HEIGHT_FIELD.</source>
      <translation>Z no puede ser a la vez el valor y la altura. Elija un FIELD o un HEIGHT_FIELD.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>'{layer}' has no Z values. Choose a HEIGHT_FIELD.</source>
      <translation>'{layer}' no tiene valores Z. Elija un HEIGHT_FIELD.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>All the points are at one height. Choose another height field, or 'Smooth surface'.</source>
      <translation>Todos los puntos están a la misma altura. Elija otro campo de altura o «Superficie suave».</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>Chose the levels {levels}.</source>
      <translation>Se eligieron los niveles {levels}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/volumespline.py" />
      <source>The points' heights run from {low:g} to {high:g}. Levels beyond that are extrapolated.</source>
      <translation>Las alturas de los puntos van de {low:g} a {high:g}. Los niveles fuera de ese rango se extrapolan.</translation>
    </message>
    <message>
      <location filename="../processing_provider/derived/relief.py" />
      <source>'{path}' is neither a saved surface nor a raster. Check the path.</source>
      <translation>'{path}' no es una superficie guardada ni un ráster. Revise la ruta.</translation>
    </message>
    <message>
      <location filename="../processing_provider/derived/relief.py" />
      <source>This saved surface holds directions or classes, which have no volume.</source>
      <translation>Esta superficie guardada contiene direcciones o clases, que no tienen volumen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/derived/relief.py" />
      <source>This saved surface is a volume. Rasterise one level of it, and measure that raster.</source>
      <translation>Esta superficie guardada es un volumen. Rasterice uno de sus niveles y mida ese ráster.</translation>
    </message>
    <message>
      <location filename="../processing_provider/derived/zones.py" />
      <source>'{layer}' has no polygons. Choose other zones (ZONES), or none.</source>
      <translation>'{layer}' no tiene polígonos. Elija otras zonas (ZONES) o ninguna.</translation>
    </message>
    <message>
      <location filename="../processing_provider/derived/zones.py" />
      <source>The zones or the base cannot be placed in the CRS of the surface. Check each CRS.</source>
      <translation>Las zonas o la base no se pueden situar en el SRC de la superficie. Revise cada SRC.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/area.py" />
      <source>A mask that only clips (MASK_ROLE) has no edge to take BOUNDARY_VALUE. Change one of them.</source>
      <translation>Una máscara que solo recorta (MASK_ROLE) no tiene un borde que tome BOUNDARY_VALUE. Cambie uno de los dos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/area.py" />
      <source>{outside} of the {total} points are outside the mask, and are not used.</source>
      <translation>{outside} de los {total} puntos están fuera de la máscara y no se usan.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/area.py" />
      <source>If they should count, as rain gauges around a basin do, set MASK_ROLE so that the mask only clips.</source>
      <translation>Si deben contar, como los pluviómetros alrededor de una cuenca, ponga MASK_ROLE en «Solo recorta».</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/area.py" />
      <source>Use the points outside the mask</source>
      <translation>Usar los puntos fuera de la máscara</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/area.py" />
      <source>The mask holds {inside} of the points, which give no surface, and {outside} are outside it.</source>
      <translation>La máscara contiene {inside} de los puntos, que no dan una superficie, y {outside} quedan fuera.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/area.py" />
      <source>The mask reaches too far from the points to share their projection. Clip it.</source>
      <translation>La máscara se aleja demasiado de los puntos para compartir su proyección. Recórtela.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/area.py" />
      <source>Parts of the mask with no points take their values from outside them: {count} of {total}.</source>
      <translation>Las partes de la máscara sin puntos toman sus valores de fuera: {count} de {total}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/area.py" />
      <source>The mask misses the points. The points cover {points} in {points_crs}, and the mask covers {mask} in {mask_crs}. Check the CRS of each.</source>
      <translation>La máscara no coincide con los puntos. Los puntos cubren {points} en {points_crs} y la máscara cubre {mask} en {mask_crs}. Revise el SRC de cada capa.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/assessment.py" />
      <source>Each point is predicted from all the others.</source>
      <translation>Cada punto se predice a partir de todos los demás.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/assessment.py" />
      <source>Each fifth of the data is predicted from the rest.</source>
      <translation>Cada quinta parte de los datos se predice a partir del resto.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/assessment.py" />
      <source>A fifth of the data is predicted from the rest.</source>
      <translation>Una quinta parte de los datos se predice a partir del resto.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/assessment.py" />
      <source>The method cannot be fitted with part of this data held out.</source>
      <translation>El método no se puede ajustar si se reserva parte de estos datos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/assessment.py" />
      <source>Coefficient of '{layer}'</source>
      <translation>Coeficiente de '{layer}'</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/assessment.py" />
      <source>The raster is transformed back, and estimates the median at each place, not the mean. Errors are in the units of the data; the smoothing, roughness and coefficients are on the transformed scale.</source>
      <translation>El ráster se transforma de vuelta y estima la mediana en cada lugar, no la media. Los errores van en las unidades de los datos; el suavizado, la rugosidad y los coeficientes, en la escala transformada.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/groups.py" />
      <source>Lines (LINES) belong to no group. Leave them or GROUP_FIELD empty.</source>
      <translation>Las líneas (LINES) no pertenecen a ningún grupo. Quítelas o deje vacío GROUP_FIELD.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/groups.py" />
      <source>'{field}' has {count:,} values, and the limit is {limit:,} bands. Choose a coarser GROUP_FIELD.</source>
      <translation>'{field}' tiene {count:,} valores y el límite es de {limit:,} bandas. Elija un GROUP_FIELD con menos valores.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/groups.py" />
      <source>These give no surface, and get no band: {names}. For the first: {cause}</source>
      <translation>Estos no dan una superficie y no reciben banda: {names}. En el primer caso: {cause}</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/groups.py" />
      <source>Directions and classes (VALUE_KIND) cannot be levelled. Leave OFFSET_FIELD empty.</source>
      <translation>Las direcciones y las clases (VALUE_KIND) no se pueden nivelar. Deje vacío OFFSET_FIELD.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/groups.py" />
      <source>The groups of '{field}' read differently where they meet, by about {size:.2g} either way, which can stripe the map. To level them, choose that field as OFFSET_FIELD.</source>
      <translation>Los grupos de '{field}' difieren donde se encuentran, en torno a {size:.2g} en uno u otro sentido, lo que puede crear franjas en el mapa. Para nivelarlos, elija ese campo como OFFSET_FIELD.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/groups.py" />
      <source>Level by '{field}'</source>
      <translation>Nivelar por '{field}'</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/groups.py" />
      <source>Offsets of '{name}' by '{field}', which are subtracted: {offsets}.</source>
      <translation>Desplazamientos de '{name}' por '{field}', que se restan: {offsets}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/groups.py" />
      <source>'{field}' has one value, so there is nothing to level (OFFSET_FIELD).</source>
      <translation>'{field}' tiene un solo valor, así que no hay nada que nivelar (OFFSET_FIELD).</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/groups.py" />
      <source>The offsets by '{field}' are hardly larger than their errors. Either the groups are level already, or they cross and overlap too little to tell an offset from the shape of the surface.</source>
      <translation>Los desplazamientos por '{field}' apenas superan sus errores. O los grupos ya están nivelados, o se cruzan y se solapan demasiado poco para distinguir un desplazamiento de la forma de la superficie.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/inputs.py" />
      <source>There is no data. Choose points (INPUT), lines (LINES), or both.</source>
      <translation>No hay datos. Elija puntos (INPUT), líneas (LINES) o ambos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/inputs.py" />
      <source>Lines (LINES) cannot join points all over the globe. Extract their vertices as points.</source>
      <translation>Las líneas (LINES) no se pueden combinar con puntos repartidos por todo el globo. Extraiga sus vértices como puntos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/inputs.py" />
      <source>The lines give {count} points, {step:g} apart.</source>
      <translation>Las líneas dan {count} puntos, separados {step:g}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/inputs.py" />
      <source>Parts of the lines are left out, where a covariate has no value.</source>
      <translation>Se omiten las partes de las líneas donde una covariable no tiene valor.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/inputs.py" />
      <source>Give the anisotropy ratio (ANISOTROPY_RATIO), or have the anisotropy estimated.</source>
      <translation>Indique la razón de anisotropía (ANISOTROPY_RATIO) o haga que se estime la anisotropía.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/inputs.py" />
      <source>The anisotropy ratio and angle are not used. To use them, set the anisotropy to 'Given'.</source>
      <translation>No se usan la razón ni el ángulo de anisotropía. Para usarlos, ponga la anisotropía en «Indicada».</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/inputs.py" />
      <source>Skipped {count} features where a covariate has no value: {ids}.</source>
      <translation>Se omitieron {count} objetos donde una covariable no tiene valor: {ids}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/inputs.py" />
      <source>The covariate '{layer}' has no value at the points. Check its extent and CRS.</source>
      <translation>La covariable '{layer}' no tiene valor en los puntos. Revise su extensión y su SRC.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/raster_bands.py" />
      <source>The surface needs the covariate '{path}', which is not there. Give it as COVARIATES.</source>
      <translation>La superficie necesita la covariable '{path}', que no está. Indíquela en COVARIATES.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>The values of '{field}' are all of one sign, so the surface stops at 0. KEEP_SIGN can let it cross.</source>
      <translation>Todos los valores de '{field}' tienen el mismo signo, así que la superficie se detiene en 0. KEEP_SIGN puede permitir que lo cruce.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>There a covariate lies outside its range at the points. Check it, or mask that area out.</source>
      <translation>Allí una covariable queda fuera del rango que tiene en los puntos. Revísela o excluya esa área con la máscara.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>The surface of '{field}' runs from {lowest:.6g} to {highest:.6g}, far beyond the data's {low:.6g} to {high:.6g}.</source>
      <translation>La superficie de '{field}' va de {lowest:.6g} a {highest:.6g}, mucho más allá de los datos, de {low:.6g} a {high:.6g}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>'Smooth surface' can keep within bounds.</source>
      <translation>«Superficie suave» puede respetar cotas.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>LOWER_BOUND and UPPER_BOUND can limit it.</source>
      <translation>LOWER_BOUND y UPPER_BOUND pueden limitarla.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>Keep within the data</source>
      <translation>Limitar al rango de los datos</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>Some levels or corners of the volume lie far from the points. Choose LEVELS and an extent nearer them.</source>
      <translation>Algunos niveles o esquinas del volumen quedan lejos de los puntos. Elija LEVELS y una extensión más cerca de ellos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>Choose the smoothing automatically</source>
      <translation>Elegir el suavizado automáticamente</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>Leave {name} empty, to have it chosen from the data.</source>
      <translation>Deje {name} sin valor para que se elija según los datos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>Close points disagree, at features {ids}, and the surface swings to pass through them.</source>
      <translation>Hay puntos cercanos que discrepan, en los objetos {ids}, y la superficie oscila para pasar por ellos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>That is outside the points, where the surface is extrapolated.</source>
      <translation>Eso ocurre fuera de los puntos, donde la superficie se extrapola.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>Clip to the points</source>
      <translation>Recortar a los puntos</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>Set CLIP to the outline of the points, or give a mask.</source>
      <translation>Ponga CLIP en «Contorno de los puntos» o indique una máscara.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>Add points there, or give a mask that keeps nearer to them.</source>
      <translation>Añada puntos allí o indique una máscara más ceñida a ellos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>That is in a gap between the points, across which their slopes are carried.</source>
      <translation>Eso ocurre en un hueco entre los puntos, a través del cual se prolongan sus pendientes.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>The values change abruptly between neighbouring points, and a smooth surface rings beside such a step.</source>
      <translation>Los valores cambian bruscamente entre puntos vecinos, y una superficie suave oscila junto a un escalón así.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/surface_warnings.py" />
      <source>If it is a fault or a cliff, give it as BARRIERS.</source>
      <translation>Si es una falla o un acantilado, indíquelo en BARRIERS.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/value_warnings.py" />
      <source>'{field}' jumps between about 0 and 360 from one point to the next, as directions do. As a quantity, 350 and 10 average to 180. If these are directions, set VALUE_KIND to direction.</source>
      <translation>'{field}' salta entre cerca de 0 y de 360 de un punto a otro, como hacen las direcciones. Como magnitud, la media de 350 y 10 es 180. Si son direcciones, ponga VALUE_KIND en «Dirección en grados».</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/value_warnings.py" />
      <source>Map as directions</source>
      <translation>Cartografiar como direcciones</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/value_warnings.py" />
      <source>'{field}' holds only a few whole numbers, and the surface has values between them. If they are classes, set VALUE_KIND to class.</source>
      <translation>'{field}' solo contiene unos pocos números enteros, y la superficie tiene valores intermedios. Si son clases, ponga VALUE_KIND en «Clase».</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/value_warnings.py" />
      <source>Map as classes</source>
      <translation>Cartografiar como clases</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/value_warnings.py" />
      <source>Most places have several rows, which are averaged into one surface. If the rows are different dates or variables, choose the field that tells them apart as GROUP_FIELD, to get a band for each.</source>
      <translation>La mayoría de las posiciones tienen varias filas, que se promedian en una sola superficie. Si las filas son fechas o variables distintas, elija como GROUP_FIELD el campo que las distingue, para obtener una banda por cada una.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/value_warnings.py" />
      <source>A band for each '{field}'</source>
      <translation>Una banda por cada '{field}'</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/value_warnings.py" />
      <source>Keep them</source>
      <translation>Conservarlos</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/value_warnings.py" />
      <source>Resist outliers</source>
      <translation>Usar un ajuste robusto</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/value_warnings.py" />
      <source>Set aside as blunders, because '{field}' disagrees grossly with the points around: features {ids} (values {values}; {count} in all). To keep them, set OUTLIERS to keep all.</source>
      <translation>Descartados como errores groseros, porque '{field}' discrepa mucho de los puntos de alrededor: objetos {ids} (valores {values}; {count} en total). Para conservarlos, ponga OUTLIERS en «Conservar todos».</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/value_warnings.py" />
      <source>If they are wrong, set OUTLIERS to resist, or name them in LEAVE_OUT.</source>
      <translation>Si son erróneos, ponga OUTLIERS en «Robusto» o indíquelos en LEAVE_OUT.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/value_warnings.py" />
      <source>If they are wrong, correct them.</source>
      <translation>Si son erróneos, corríjalos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/value_warnings.py" />
      <source>'{field}' disagrees grossly with the points around at features {ids} (values {values}). They are kept, since the smoothing is given or the surface passes through the points.</source>
      <translation>'{field}' discrepa mucho de los puntos de alrededor en los objetos {ids} (valores {values}). Se conservan, ya que se indicó el suavizado o la superficie pasa por los puntos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/fitting/value_warnings.py" />
      <source>'{field}' jumps away and back at the consecutive features {ids} (values {values}), as when a sounder loses the bottom. They are kept.</source>
      <translation>'{field}' da un salto y regresa en los objetos consecutivos {ids} (valores {values}), como cuando una ecosonda pierde el fondo. Se conservan.</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/crs.py" />
      <source>{name} is not a known CRS: '{value}'. Give a code such as EPSG:32615.</source>
      <translation>{name} no es un SRC conocido: '{value}'. Indique un código como EPSG:32615.</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/crs.py" />
      <source>The coordinates of '{layer}' are not longitudes and latitudes, as {crs} requires. Give their real CRS (SOURCE_CRS), or check that x and y are not swapped.</source>
      <translation>Las coordenadas de '{layer}' no son longitudes y latitudes, como exige {crs}. Indique su SRC real (SOURCE_CRS) o compruebe que x e y no estén intercambiadas.</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/crs.py" />
      <source>'{layer}' has no usable CRS, and is taken to be in {crs}.</source>
      <translation>'{layer}' no tiene un SRC utilizable y se supone que está en {crs}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/crs.py" />
      <source>'{layer}' cannot be transformed to the points' CRS. Check its CRS.</source>
      <translation>'{layer}' no se puede transformar al SRC de los puntos. Revise su SRC.</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/projection.py" />
      <source>There is no transformation from {source} to {target}. Check the layers' CRSs.</source>
      <translation>No hay transformación de {source} a {target}. Revise los SRC de las capas.</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/projection.py" />
      <source>a custom CRS</source>
      <translation>un SRC personalizado</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/projection.py" />
      <source>no CRS</source>
      <translation>ningún SRC</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/projection.py" />
      <source>The points are too widely spread for one projection: some are over {limit:.0f} degrees from their centre. Use 'Smooth surface', which takes the whole globe, or fit regions separately.</source>
      <translation>Los puntos están demasiado dispersos para una sola proyección: algunos distan más de {limit:.0f} grados de su centro. Use «Superficie suave», que admite todo el globo, o ajuste las regiones por separado.</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/raster_grid.py" />
      <source>The extent cannot be transformed from {source} to {target}. Check both CRSs.</source>
      <translation>La extensión no se puede transformar de {source} a {target}. Revise ambos SRC.</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/raster_grid.py" />
      <source>The points cross the antimeridian, so the raster runs on past the edge of {crs}.</source>
      <translation>Los puntos cruzan el antimeridiano, así que el ráster continúa más allá del borde de {crs}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/raster_grid.py" />
      <source>The points cross the antimeridian, where {crs} is cut, so the raster spans the world. Choose a TARGET_CRS that is centred on the Pacific, or leave it empty.</source>
      <translation>Los puntos cruzan el antimeridiano, donde se corta {crs}, así que el ráster abarca todo el mundo. Elija un TARGET_CRS centrado en el Pacífico o déjelo vacío.</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/raster_grid.py" />
      <source>Use the points' CRS</source>
      <translation>Usar el SRC de los puntos</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/raster_grid.py" />
      <source>PIXEL_SIZE is in the units of {crs}, so {size:g} means {size:g} degrees, and the whole area is {side:.3g} across. For {size:g} metres give {meant}, or choose a TARGET_CRS in metres.</source>
      <translation>PIXEL_SIZE va en las unidades de {crs}, así que {size:g} significa {size:g} grados, y toda el área mide {side:.3g} de lado a lado. Para {size:g} metros indique {meant}, o elija un TARGET_CRS en metros.</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/raster_grid.py" />
      <source>Use {size:g} metres</source>
      <translation>Usar {size:g} metros</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/raster_grid.py" />
      <source>The template (TEMPLATE) sets the whole grid. Remove it, or leave {names} empty.</source>
      <translation>La plantilla (TEMPLATE) fija toda la cuadrícula. Quítela o deje sin valor {names}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/gis/raster_grid.py" />
      <source>The template is not a raster with a grid of its own. Choose a raster file.</source>
      <translation>La plantilla no es un ráster con cuadrícula propia. Elija un archivo ráster.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/comparison.py" />
      <source>Points outside the mask</source>
      <translation>Puntos fuera de la máscara</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/comparison.py" />
      <source>Fitted without: {inputs}.</source>
      <translation>Ajustado sin: {inputs}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/fit.py" />
      <source>Along lines the held-out RMSE is too hopeful. The report holds out whole lines instead.</source>
      <translation>A lo largo de líneas, el RMSE de validación es demasiado optimista. El informe reserva líneas enteras en su lugar.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/fit.py" />
      <source>{name} is not written for directions, classes or points all over the globe.</source>
      <translation>{name} no se escribe para direcciones, clases ni puntos repartidos por todo el globo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/measurement.py" />
      <source>This surface was saved without a mask or a grid. Give polygons to measure in (ZONES).</source>
      <translation>Esta superficie se guardó sin máscara ni cuadrícula. Indique los polígonos en los que medir (ZONES).</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/measurement.py" />
      <source>There is nothing to measure. Check that the surface, zones and base overlap.</source>
      <translation>No hay nada que medir. Compruebe que la superficie, las zonas y la base se solapan.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/measurement.py" />
      <source>The table would have over {limit:,} levels. Use a larger interval (LEVEL_INTERVAL).</source>
      <translation>La tabla tendría más de {limit:,} niveles. Use un intervalo mayor (LEVEL_INTERVAL).</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/measurement.py" />
      <source>Areas are in {unit}², and volumes in {unit}² times the unit of the values.</source>
      <translation>Las áreas van en {unit}², y los volúmenes, en {unit}² por la unidad de los valores.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/measurement.py" />
      <source>A transformed fit maps the median, which is below the mean, so its volume is too low as a total.</source>
      <translation>Un ajuste transformado representa la mediana, que es menor que la media, así que su volumen se queda corto como total.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/measurement.py" />
      <source>Here {crs} makes areas and volumes {ratio:.2f} times their size on the ground. Reproject the data to a local CRS, such as a UTM zone.</source>
      <translation>Aquí {crs} multiplica por {ratio:.2f} las áreas y los volúmenes reales. Reproyecte los datos a un SRC local, como una zona UTM.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/products.py" />
      <source>A map of the chance of exceeding needs a limit. Give the threshold (THRESHOLD).</source>
      <translation>Un mapa de la probabilidad de superación necesita un límite. Indique el umbral (THRESHOLD).</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/products.py" />
      <source>A direction or a class cannot exceed a limit. Leave the threshold (THRESHOLD) empty.</source>
      <translation>Una dirección o una clase no puede superar un límite. Deje vacío el umbral (THRESHOLD).</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/products.py" />
      <source>Contour interval</source>
      <translation>Intervalo entre curvas de nivel</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/products.py" />
      <source>The threshold is not used. Ask for the chance of exceeding it (OUTPUT_PROBABILITY).</source>
      <translation>No se usa el umbral. Solicite la probabilidad de superarlo (OUTPUT_PROBABILITY).</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/products.py" />
      <source>Directions and classes have no contours.</source>
      <translation>Las direcciones y las clases no tienen curvas de nivel.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/products.py" />
      <source>The contours are those of the first band, '{band}'.</source>
      <translation>Las curvas de nivel son las de la primera banda, '{band}'.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/profiles.py" />
      <source>Line {name}</source>
      <translation>Línea {name}</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/profiles.py" />
      <source>{count} points within {reach:.6g}.</source>
      <translation>{count} puntos a menos de {reach:.6g}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/profiles.py" />
      <source>{percent:.0f}% of it lies beyond the points. There the profile goes straight on.</source>
      <translation>El {percent:.0f} % queda más allá de los puntos. Allí el perfil sigue en línea recta.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/profiles.py" />
      <source>Give either SLOPE_FIELD or the dips, not both.</source>
      <translation>Indique SLOPE_FIELD o los buzamientos, no ambos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/saved_surface.py" />
      <source>The level's field cannot be called '{name}'. Choose another name (LEVEL_FIELD).</source>
      <translation>El campo de nivel no puede llamarse '{name}'. Elija otro nombre (LEVEL_FIELD).</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/saved_surface.py" />
      <source>This surface was saved without a grid. Rasterise it, and contour that raster.</source>
      <translation>Esta superficie se guardó sin cuadrícula. Rasterícela y extraiga las curvas de nivel de ese ráster.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/saved_surface.py" />
      <source>The surface was fitted with barriers. Give them (BARRIERS), or lines will crowd along them.</source>
      <translation>La superficie se ajustó con barreras. Indíquelas (BARRIERS), o las líneas se amontonarán a lo largo de ellas.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/saved_surface.py" />
      <source>{count} points are outside the surface, and get no values.</source>
      <translation>{count} puntos están fuera de la superficie y no reciben valores.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/saved_surface.py" />
      <source>This surface was saved without a grid. Give an extent (EXTENT).</source>
      <translation>Esta superficie se guardó sin cuadrícula. Indique una extensión (EXTENT).</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/saved_surface.py" />
      <source>This surface is not a volume. Leave the levels (LEVELS) empty.</source>
      <translation>Esta superficie no es un volumen. Deje vacíos los niveles (LEVELS).</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/suggested_window.py" />
      <source>The points are about {spacing:.4g} apart. The window lies {margin:.4g} outside them.</source>
      <translation>Los puntos distan unos {spacing:.4g} entre sí. La ventana queda {margin:.4g} por fuera de ellos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/jobs/suggested_window.py" />
      <source>It enters gaps wider than {gap:.4g}.</source>
      <translation>Entra en los huecos más anchos que {gap:.4g}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/__init__.py" />
      <source>The weight of roughness against misfit, in the points' units. Empty chooses it from the data; 0 passes through every point; larger values give a smoother surface.</source>
      <translation>El peso de la rugosidad frente al desajuste, en las unidades de los puntos. Vacío lo elige según los datos; 0 pasa por todos los puntos; valores mayores dan una superficie más suave.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/__init__.py" />
      <source>Target RMSE at the points</source>
      <translation>RMSE objetivo en los puntos</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/__init__.py" />
      <source>Instead of a smoothing: how far the surface should be from the points, such as the survey's error.</source>
      <translation>En lugar de un suavizado: cuánto debe distar la superficie de los puntos, como el error del levantamiento.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/dips.py" />
      <source>Dip field</source>
      <translation>Campo de buzamiento</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/dips.py" />
      <source>The slope measured at a point, in degrees below the horizontal. Points may lack one.</source>
      <translation>La pendiente medida en un punto, en grados bajo la horizontal. Puede faltar en algunos puntos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/dips.py" />
      <source>Dip direction field</source>
      <translation>Campo de dirección de buzamiento</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/dips.py" />
      <source>The direction in which the values fall, in degrees clockwise from north.</source>
      <translation>La dirección en la que descienden los valores, en grados en sentido horario desde el norte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Column order</source>
      <translation>Orden de las columnas</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>For a table with no header. P is the point's number, N its northing, E its easting, D a description.</source>
      <translation>Para una tabla sin encabezado. P es el número del punto; N, su coordenada norte; E, su coordenada este; D, una descripción.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Point cloud classes</source>
      <translation>Clases de la nube de puntos</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Such as '2, 9', or 'all'. Empty takes ground where the cloud has it, and otherwise all but noise.</source>
      <translation>Como '2, 9' o 'all'. Vacío toma el suelo si la nube lo tiene y, si no, todo salvo el ruido.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Missing values</source>
      <translation>Valores ausentes</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Codes that mean 'no value', such as '-99, 999.9'.</source>
      <translation>Códigos que significan «sin valor», como '-99, 999.9'.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Below detection</source>
      <translation>Bajo el límite de detección</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>What a value such as &lt;0.5 counts as.</source>
      <translation>Cómo cuenta un valor como &lt;0.5.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Half the limit</source>
      <translation>La mitad del límite</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Skip</source>
      <translation>Omitir</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>The limit</source>
      <translation>El límite</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Zero</source>
      <translation>Cero</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Leave out features</source>
      <translation>Omitir objetos</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Feature ids, or a table's row numbers, as the warnings give them: '8, 12, 20-27'.</source>
      <translation>ID de objetos o números de fila de una tabla, tal como los dan las advertencias: '8, 12, 20-27'.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Outliers</source>
      <translation>Valores atípicos</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Automatic sets aside lone gross blunders, unless you give a smoothing or the method interpolates. Resist is a robust fit for data with many spikes, and takes a few times as long.</source>
      <translation>Automático descarta los errores groseros aislados, salvo que se indique un suavizado o el método interpole. Robusto es un ajuste para datos con muchos picos, y tarda varias veces más.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Keep all</source>
      <translation>Conservar todos</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Resist</source>
      <translation>Robusto</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Keep the sign</source>
      <translation>Conservar el signo</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Whether values that are all of one sign, such as rain, give a surface of that sign. Automatic keeps it unless the values follow a plane that runs on through zero.</source>
      <translation>Si unos valores que tienen todos el mismo signo, como la lluvia, dan una superficie de ese signo. Automático lo conserva, salvo que los valores sigan un plano que continúa más allá de cero.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Always</source>
      <translation>Siempre</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Never</source>
      <translation>Nunca</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Kind of value</source>
      <translation>Tipo de valor</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Between directions of 350 and 10 lies 0, not 180. A class map holds only classes that occur.</source>
      <translation>Entre las direcciones 350 y 10 está 0, no 180. Un mapa de clases solo contiene clases presentes en los datos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Direction in degrees</source>
      <translation>Dirección en grados</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Class</source>
      <translation>Clase</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Role of the mask</source>
      <translation>Función de la máscara</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>A lake shapes its depths. A basin only clips its rain, and the gauges outside it count too.</source>
      <translation>Un lago da forma a sus profundidades. Una cuenca solo recorta su lluvia, y los pluviómetros de fuera también cuentan.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Shapes the surface</source>
      <translation>Da forma a la superficie</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Only clips</source>
      <translation>Solo recorta</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Clip</source>
      <translation>Recortar</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>With no mask, the outline makes NoData of the cells that lie well beyond the points.</source>
      <translation>Sin máscara, el contorno deja como NoData las celdas que quedan muy por fuera de los puntos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/field_data.py" />
      <source>Outline of the points</source>
      <translation>Contorno de los puntos</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/mesh.py" />
      <source>The longest side of a cell, in the points' units. Empty chooses it from the data.</source>
      <translation>El lado más largo de una celda, en las unidades de los puntos. Vacío lo elige según los datos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/mesh.py" />
      <source>Boundary</source>
      <translation>Borde</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/mesh.py" />
      <source>Whether the edge is left free, held at the boundary value, or held to a thin plate spline of the data.</source>
      <translation>Si el borde queda libre, se fija al valor de borde o se fija a un spline de placa delgada de los datos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/mesh.py" />
      <source>Free</source>
      <translation>Libre</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/mesh.py" />
      <source>Fixed value</source>
      <translation>Valor fijo</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/mesh.py" />
      <source>Thin plate fit</source>
      <translation>Ajuste de placa delgada</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/mesh.py" />
      <source>Boundary value</source>
      <translation>Valor de borde</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/mesh.py" />
      <source>The value on the edge when the boundary is 'Fixed value'. Empty means 0.</source>
      <translation>El valor en el borde cuando este es «Valor fijo». Vacío significa 0.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/mesh.py" />
      <source>Stabilise the elements</source>
      <translation>Estabilizar los elementos</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/mesh.py" />
      <source>Off gives Stals and Roberts' equations exactly, which may not converge with very little smoothing.</source>
      <translation>Desactivado da exactamente las ecuaciones de Stals y Roberts, que pueden no converger con muy poco suavizado.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Further value fields</source>
      <translation>Más campos de valores</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Each adds a named band. A gap in one field does not drop the point from the others.</source>
      <translation>Cada uno añade una banda con nombre. Un hueco en un campo no elimina el punto de los demás.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Contours or breaklines</source>
      <translation>Curvas de nivel o líneas de rotura</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Lines with known values, used as data alone or together with the points.</source>
      <translation>Líneas con valores conocidos, usadas como datos solas o junto con los puntos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Value field of the lines</source>
      <translation>Campo de valores de las líneas</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Empty takes the lines' Z.</source>
      <translation>Vacío toma la Z de las líneas.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>The distance between the points taken from each line. Empty chooses it from the data.</source>
      <translation>La distancia entre los puntos que se toman de cada línea. Vacío la elige según los datos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Covariates</source>
      <translation>Covariables</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Rasters that help to explain the values, such as elevation for rainfall. Each is a linear term.</source>
      <translation>Rásteres que ayudan a explicar los valores, como la altitud para la lluvia. Cada uno es un término lineal.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Transform</source>
      <translation>Transformación</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>For skewed values that are never negative, such as concentrations. The raster is transformed back, and estimates the median at each place, which is below the mean.</source>
      <translation>Para valores asimétricos que nunca son negativos, como concentraciones. El ráster se transforma de vuelta y estima la mediana en cada lugar, que es menor que la media.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Logarithm</source>
      <translation>Logaritmo</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Square root</source>
      <translation>Raíz cuadrada</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Anisotropy</source>
      <translation>Anisotropía</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>For features that are longer in one direction. Automatic means none, except that Smooth surface estimates it where that predicts better.</source>
      <translation>Para formas más largas en una dirección. Automático significa ninguna, salvo que «Superficie suave» la estima cuando así predice mejor.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Estimate from the data</source>
      <translation>Estimar a partir de los datos</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Given</source>
      <translation>Indicada</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Anisotropy ratio</source>
      <translation>Razón de anisotropía</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>The long axis over the short.</source>
      <translation>El eje largo entre el corto.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Anisotropy angle</source>
      <translation>Ángulo de anisotropía</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>The direction of the long axis, in degrees clockwise from north.</source>
      <translation>La dirección del eje largo, en grados en sentido horario desde el norte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Anisotropy ratio used</source>
      <translation>Razón de anisotropía usada</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Anisotropy angle used</source>
      <translation>Ángulo de anisotropía usado</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>The points with their fitted value, residual, leave-one-out residual and an outlier flag.</source>
      <translation>Los puntos con su valor ajustado, su residuo, su residuo dejando uno fuera y una marca de valor atípico.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Standard error</source>
      <translation>Error estándar</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>The uncertainty of the surface itself. It does not include the noise of a new observation.</source>
      <translation>La incertidumbre de la propia superficie. No incluye el ruido de una observación nueva.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Saved surface</source>
      <translation>Superficie guardada</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>The fitted surface, to rasterise or sample later without fitting again.</source>
      <translation>La superficie ajustada, para rasterizarla o muestrearla después sin volver a ajustar.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Web pages</source>
      <translation>Páginas web</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>One web page with the errors, the settings and the command that repeats the run.</source>
      <translation>Una página web con los errores, la configuración y la orden que repite la ejecución.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>A file that a fit wrote as its saved surface.</source>
      <translation>Un archivo que un ajuste escribió como su superficie guardada.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>For a surface fitted with covariates. Empty takes the files that the fit used.</source>
      <translation>Para una superficie ajustada con covariables. Vacío toma los archivos que usó el ajuste.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/optional.py" />
      <source>Lamina surfaces</source>
      <translation>Superficies de Lamina</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>Depth</source>
      <translation>Profundidad</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>Elevation</source>
      <translation>Altitud</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>Rainfall</source>
      <translation>Precipitación</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>Concentration</source>
      <translation>Concentración</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>Diverging</source>
      <translation>Divergente</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>Plain</source>
      <translation>Neutro</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>Unit of the values</source>
      <translation>Unidad de los valores</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>Such as m or mg/kg, for the legend and the report. Empty takes it from a name such as depth_m.</source>
      <translation>Como m o mg/kg, para la leyenda y el informe. Vacío la toma de un nombre como depth_m.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>Style</source>
      <translation>Estilo</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>The colours of the layer and the report. Automatic guesses them from the field's name and values.</source>
      <translation>Los colores de la capa y del informe. Automático los deduce del nombre y los valores del campo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>The report's verdict</source>
      <translation>Conclusión del informe</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>The step between contours, in the unit of the values. Empty gives about 14 round levels.</source>
      <translation>El paso entre curvas de nivel, en la unidad de los valores. Vacío da unos 14 niveles redondos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>Smooth lines with a field 'level', which end at the shore and at barriers.</source>
      <translation>Líneas suaves con un campo 'level', que terminan en la orilla y en las barreras.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>Contour interval used</source>
      <translation>Intervalo entre curvas usado</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>Threshold</source>
      <translation>Umbral</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>A limit in the unit of the values, for the map of the chance of exceeding it.</source>
      <translation>Un límite en la unidad de los valores, para el mapa de la probabilidad de superarlo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>Chance of exceeding</source>
      <translation>Probabilidad de superación</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/products.py" />
      <source>The chance, from 0 to 1, that the true surface is above the threshold.</source>
      <translation>La probabilidad, de 0 a 1, de que la superficie real esté por encima del umbral.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>A layer of points; a table, text file or spreadsheet with coordinate columns; or a LAS or LAZ file.</source>
      <translation>Una capa de puntos; una tabla, un archivo de texto o una hoja de cálculo con columnas de coordenadas; o un archivo LAS o LAZ.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Value field</source>
      <translation>Campo de valores</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Numbers, or text that holds numbers. Empty takes the geometry's Z, or an XYZ file's third column.</source>
      <translation>Números, o texto que contiene números. Vacío toma la Z de la geometría o la tercera columna de un archivo XYZ.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Weight field</source>
      <translation>Campo de pesos</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>How much each point counts, ideally 1 over the variance of its error. Points of weight 0 are skipped.</source>
      <translation>Cuánto cuenta cada punto; lo ideal es 1 entre la varianza de su error. Se omiten los puntos de peso 0.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Group field</source>
      <translation>Campo de grupo</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>For a long table: each value of this field, such as a month, gives a named band.</source>
      <translation>Para una tabla en formato largo: cada valor de este campo, como un mes, da una banda con nombre.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Offset field</source>
      <translation>Campo de desplazamiento</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Rows that share a value, such as a day, line or machine, share an unknown offset, which is removed.</source>
      <translation>Las filas que comparten un valor, como un día, una línea o un equipo, comparten un desplazamiento desconocido, que se elimina.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>For a table whose columns are not recognised: the column's name, or its number from 1.</source>
      <translation>Para una tabla cuyas columnas no se reconocen: el nombre de la columna o su número, desde 1.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>X column</source>
      <translation>Columna X</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Y column</source>
      <translation>Columna Y</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Value column</source>
      <translation>Columna de valores</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>CRS of the points</source>
      <translation>SRC de los puntos</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>For points that have no CRS, or the wrong one.</source>
      <translation>Para puntos sin SRC o con uno equivocado.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Polygons, such as a shoreline. Cells whose centres are outside them are NoData.</source>
      <translation>Polígonos, como una orilla. Las celdas cuyo centro queda fuera son NoData.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Pixel size</source>
      <translation>Tamaño de píxel</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>In the units of the raster's CRS. Empty gives about 500 cells on the long side.</source>
      <translation>En las unidades del SRC del ráster. Vacío da unas 500 celdas en el lado largo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Extent</source>
      <translation>Extensión</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>The area of the raster. Empty takes the mask's box, or else a box just larger than the points'.</source>
      <translation>El área del ráster. Vacío toma el rectángulo de la máscara o, si no, uno algo mayor que el de los puntos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Copy the grid of</source>
      <translation>Copiar la cuadrícula de</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>A raster whose cells and CRS are copied, instead of giving an extent, a pixel size and a CRS.</source>
      <translation>Un ráster cuyas celdas y SRC se copian, en vez de indicar extensión, tamaño de píxel y SRC.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>CRS of the raster</source>
      <translation>SRC del ráster</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Empty takes the points' CRS.</source>
      <translation>Vacío toma el SRC de los puntos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Data type</source>
      <translation>Tipo de datos</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Float32 keeps about 7 digits. Float64 keeps 16, in a file twice the size.</source>
      <translation>Float32 conserva unas 7 cifras. Float64 conserva 16, en un archivo del doble de tamaño.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>NoData value</source>
      <translation>Valor NoData</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>The number that marks cells with no value.</source>
      <translation>El número que marca las celdas sin valor.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Creation options</source>
      <translation>Opciones de creación</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>GDAL's options for the format, such as COMPRESS=LZW|BIGTIFF=YES. GeoTIFF is tiled and compressed. DRIVER=COG writes a Cloud Optimized GeoTIFF.</source>
      <translation>Opciones de GDAL para el formato, como COMPRESS=LZW|BIGTIFF=YES. El GeoTIFF va en teselas y comprimido. DRIVER=COG escribe un Cloud Optimized GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Surface</source>
      <translation>Superficie</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>The raster, in the format that its extension names.</source>
      <translation>El ráster, en el formato que indica su extensión de archivo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Points used</source>
      <translation>Puntos usados</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Features skipped</source>
      <translation>Objetos omitidos</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Points set aside</source>
      <translation>Puntos descartados</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>RMSE at the points</source>
      <translation>RMSE en los puntos</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Largest residual</source>
      <translation>Mayor residuo</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Held-out RMSE</source>
      <translation>RMSE de validación</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Smoothing used</source>
      <translation>Suavizado usado</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Tension used</source>
      <translation>Tensión usada</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Mesh size used</source>
      <translation>Tamaño de malla usado</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Effective degrees of freedom</source>
      <translation>Grados de libertad efectivos</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Roughness</source>
      <translation>Rugosidad</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/shared.py" />
      <source>Iterations</source>
      <translation>Iteraciones</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters/slice_heights.py" />
      <source>LEVELS must be numbers such as '0, 2.5, 10', not '{text}'.</source>
      <translation>LEVELS debe contener números como '0, 2.5, 10', no '{text}'.</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>Multiquadric</source>
      <translation>Multicuádrico</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>Cubic</source>
      <translation>Cúbico</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>Thin plate</source>
      <translation>Placa delgada</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>Inverse multiquadric</source>
      <translation>Multicuádrico inverso</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>Quintic</source>
      <translation>Quíntico</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>Every solver gives the same spline. Automatic takes the quickest for the number of points.</source>
      <translation>Todos los resolutores dan el mismo spline. Automático toma el más rápido para el número de puntos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>Boundary-over-distance preconditioning</source>
      <translation>Precondicionamiento de borde entre distancia</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>Algorithm A</source>
      <translation>Algoritmo A</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>Algorithm B</source>
      <translation>Algoritmo B</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>Line search</source>
      <translation>Búsqueda lineal</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>Conjugate gradients</source>
      <translation>Gradientes conjugados</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>Krylov subspace (on Algorithm B)</source>
      <translation>Subespacio de Krylov (sobre el algoritmo B)</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>Krylov subspace (on Algorithm A)</source>
      <translation>Subespacio de Krylov (sobre el algoritmo A)</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>Tolerance</source>
      <translation>Tolerancia</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>The error allowed to the solver and the fast sums, as a fraction of the values' range.</source>
      <translation>El error permitido al resolutor y a las sumas rápidas, como fracción del rango de los valores.</translation>
    </message>
    <message>
      <location filename="../processing_provider/radial_algorithm.py" />
      <source>The points in each of the solver's local problems, usually 30. It alters only the speed.</source>
      <translation>Los puntos de cada problema local del resolutor, normalmente 30. Solo cambia la velocidad.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/covariates.py" />
      <source>The covariate '{layer}' is not a raster with a grid of its own. Choose a raster file.</source>
      <translation>La covariable '{layer}' no es un ráster con cuadrícula propia. Elija un archivo ráster.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/covariates.py" />
      <source>The covariate '{layer}' cannot be read as numbers.</source>
      <translation>La covariable '{layer}' no se puede leer como números.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/covariates.py" />
      <source>A covariate cannot be opened as a raster. Check each of COVARIATES.</source>
      <translation>Una covariable no se puede abrir como ráster. Revise cada una de COVARIATES.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/covariates.py" />
      <source>Only the first band of '{layer}' is used as a covariate.</source>
      <translation>Solo se usa la primera banda de '{layer}' como covariable.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/dips.py" />
      <source>Dips need a layer of points, DIP_FIELD and DIP_DIRECTION_FIELD. Give all three.</source>
      <translation>Los buzamientos necesitan una capa de puntos, DIP_FIELD y DIP_DIRECTION_FIELD. Indique los tres.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/dips.py" />
      <source>Dips belong to one surface. Clear FIELDS and GROUP_FIELD, or the dips.</source>
      <translation>Los buzamientos pertenecen a una sola superficie. Borre FIELDS y GROUP_FIELD, o los buzamientos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/dips.py" />
      <source>A dip is from 0 to under 90 degrees, and its direction up to 360. Correct or clear features {ids}.</source>
      <translation>Un buzamiento va de 0 a menos de 90 grados, y su dirección, hasta 360. Corrija o borre los valores de los objetos {ids}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/dips.py" />
      <source>'{layer}' has no point with both a dip and a dip direction. Check the two fields.</source>
      <translation>'{layer}' no tiene ningún punto con buzamiento y dirección de buzamiento a la vez. Revise los dos campos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/dips.py" />
      <source>Skipped the dips of {count} features that lack a dip, a direction or a place: {ids}.</source>
      <translation>Se omitieron los buzamientos de {count} objetos sin buzamiento, dirección o posición: {ids}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/dips.py" />
      <source>Read {count} dips.</source>
      <translation>Se leyeron {count} buzamientos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/direct/grids.py" />
      <source>'{table}' is a grid, and has no columns. Leave the fields empty, to take the values of its cells.</source>
      <translation>'{table}' es una cuadrícula y no tiene columnas. Deje vacíos los campos para tomar los valores de sus celdas.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/direct/grids.py" />
      <source>'{table}' is a grid. Its {count:,} cells are read as points.</source>
      <translation>'{table}' es una cuadrícula. Sus {count:,} celdas se leen como puntos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/features.py" />
      <source>'{layer}' has no Z values. Choose the field that holds the values, or a layer with Z.</source>
      <translation>'{layer}' no tiene valores Z. Elija el campo que contiene los valores o una capa con Z.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/lines.py" />
      <source>'{layer}' has no usable lines. Check the layer and its values.</source>
      <translation>'{layer}' no tiene líneas utilizables. Revise la capa y sus valores.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/lines.py" />
      <source>Skipped {count} features of '{layer}' with no line or no value: {ids}.</source>
      <translation>Se omitieron {count} objetos de '{layer}' sin línea o sin valor: {ids}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/mask.py" />
      <source>The mask has more vertices than the limit of {limit:,}. Simplify it, or clip it.</source>
      <translation>La máscara tiene más vértices que el límite de {limit:,}. Simplifíquela o recórtela.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/mask.py" />
      <source>The mask's polygons cannot be united. Run 'Fix geometries' on it.</source>
      <translation>Los polígonos de la máscara no se pueden unir. Aplíquele «Corregir geometrías».</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_expression.py" />
      <source>it gives no number at {x:.8g}, {y:.8g}</source>
      <translation>no da ningún número en {x:.8g}, {y:.8g}</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_expression.py" />
      <source>{name} cannot be used: {cause}. Write a number in terms of $x and $y, such as 10 + 0.01 * $x.</source>
      <translation>No se puede usar {name}: {cause}. Escriba una expresión numérica en $x y $y, como 10 + 0.01 * $x.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>Features {ids} are at 0, 0, far from the rest. If their place is unknown, filter them out.</source>
      <translation>Los objetos {ids} están en 0, 0, lejos del resto. Si se desconoce su posición, fíltrelos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>Features {ids} lie far from all the rest, and stretch the raster: one is at {place}, and the rest are around {middle}. Look for a lost digit or sign in their coordinates, or name them in LEAVE_OUT.</source>
      <translation>Los objetos {ids} están lejos de todos los demás y agrandan el ráster: uno está en {place} y el resto, en torno a {middle}. Busque una cifra o un signo perdido en sus coordenadas, o indíquelos en LEAVE_OUT.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>The coordinates look like degrees, but {crs} is not in degrees. If they are, set SOURCE_CRS.</source>
      <translation>Las coordenadas parecen grados, pero {crs} no está en grados. Si lo son, indique SOURCE_CRS.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>Read as WGS 84</source>
      <translation>Leer como WGS 84</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>The points, around {middle}, lie outside the area where {crs} is used.</source>
      <translation>Los puntos, en torno a {middle}, están fuera del área de uso de {crs}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>Check their CRS, and give the right one as SOURCE_CRS.</source>
      <translation>Revise su SRC e indique el correcto en SOURCE_CRS.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>They would fit with the sign of the longitude or the latitude reversed. West and south are negative.</source>
      <translation>Encajarían con el signo de la longitud o de la latitud invertido. El oeste y el sur son negativos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>They would fit if their units were {unit}. Give a CRS in those units as SOURCE_CRS, or convert them.</source>
      <translation>Encajarían si sus unidades fueran {unit}. Indique en SOURCE_CRS un SRC en esas unidades, o conviértalos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>feet</source>
      <translation>pies</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>metres</source>
      <translation>metros</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>kilometres</source>
      <translation>kilómetros</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>They would fit if x and y were swapped: use the algorithm 'Swap X and Y coordinates'.</source>
      <translation>Encajarían con x e y intercambiadas: use el algoritmo «Cambiar las coordenadas X e Y».</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>They would fit if x and y were swapped: set COLUMN_ORDER to YXZ.</source>
      <translation>Encajarían con x e y intercambiadas: ponga COLUMN_ORDER en YXZ.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>Swap x and y</source>
      <translation>Intercambiar x e y</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>They would fit if x and y were swapped: set X_COLUMN to '{x}' and Y_COLUMN to '{y}'.</source>
      <translation>Encajarían con x e y intercambiadas: ponga X_COLUMN en '{x}' e Y_COLUMN en '{y}'.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>The points lie on both sides of the antimeridian, where {crs} is cut, so they are fitted as if the whole world lay between them. Reproject them to degrees, or to a CRS that is centred on the Pacific.</source>
      <translation>Los puntos están a ambos lados del antimeridiano, donde se corta {crs}, así que se ajustan como si el mundo entero los separara. Reproyéctelos a grados o a un SRC centrado en el Pacífico.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/place_warnings.py" />
      <source>The column '{column}' is in other units than {crs}, which is in {unit}. Give a CRS in the column's units as SOURCE_CRS, or convert the coordinates.</source>
      <translation>La columna '{column}' tiene unidades distintas de las de {crs}, que está en {unit}. Indique en SOURCE_CRS un SRC en las unidades de la columna, o convierta las coordenadas.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/point_clouds/__init__.py" />
      <source>'{layer}' has no points of the classes asked for (POINT_CLASSES). It has: {classes}.</source>
      <translation>'{layer}' no tiene puntos de las clases solicitadas (POINT_CLASSES). Tiene: {classes}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/point_clouds/__init__.py" />
      <source>Use all classes</source>
      <translation>Usar todas las clases</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/point_clouds/__init__.py" />
      <source>Took {count:,} points of class {taken} from '{layer}', which has {classes}. POINT_CLASSES sets this.</source>
      <translation>Se tomaron {count:,} puntos de la clase {taken} de '{layer}', que tiene {classes}. Esto se fija con POINT_CLASSES.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/point_clouds/__init__.py" />
      <source>The tiles '{one}' and '{other}' have different CRSs. Reproject one of them, or leave it out.</source>
      <translation>Las teselas '{one}' y '{other}' tienen SRC distintos. Reproyecte una de ellas u omítala.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/point_clouds/__init__.py" />
      <source>POINT_CLASSES must be classes such as '2, 9', or 'all', not '{text}'.</source>
      <translation>POINT_CLASSES debe contener clases como '2, 9', o 'all', no '{text}'.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/point_clouds/decoders.py" />
      <source>Nothing that is installed can decode the point cloud '{path}'. Install PDAL, or run 'pip install laspy[lazrs]' in QGIS's Python, or convert the file to uncompressed LAS.</source>
      <translation>Ningún programa instalado puede decodificar la nube de puntos '{path}'. Instale PDAL, ejecute 'pip install laspy[lazrs]' en el Python de QGIS o convierta el archivo a LAS sin comprimir.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/point_clouds/decoders.py" />
      <source>The filter of '{layer}' cannot be applied. Clear it, or export the filtered points to a file.</source>
      <translation>No se puede aplicar el filtro de '{layer}'. Quítelo o exporte los puntos filtrados a un archivo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/point_clouds/decoders.py" />
      <source>it is cut short</source>
      <translation>el archivo está truncado</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/point_clouds/las.py" />
      <source>it is not a LAS or LAZ file</source>
      <translation>no es un archivo LAS ni LAZ</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/point_clouds/las.py" />
      <source>its point format is unknown</source>
      <translation>su formato de puntos es desconocido</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/point_clouds/las.py" />
      <source>Cannot read the point cloud '{path}': {cause}. Copy it again, or export it again as LAS.</source>
      <translation>No se puede leer la nube de puntos '{path}': {cause}. Vuelva a copiarla o expórtela de nuevo como LAS.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/point_clouds/virtual.py" />
      <source>it is not a list of tiles</source>
      <translation>no es una lista de teselas</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/points.py" />
      <source>Columns read from '{table}': x from '{x}', y from '{y}', numbers from '{others}'.</source>
      <translation>Columnas leídas de '{table}': x de '{x}', y de '{y}', números de '{others}'.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/points.py" />
      <source>In '{column}', O is read as west (ouest, oeste). If it means east (Ost), write E.</source>
      <translation>En '{column}', O se lee como oeste. Si significa este (Ost, en alemán), escriba E.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/points.py" />
      <source>'{layer}' holds lines or polygons, not points. Give contours as LINES, or extract the vertices.</source>
      <translation>'{layer}' contiene líneas o polígonos, no puntos. Indique las curvas de nivel en LINES o extraiga los vértices.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/points.py" />
      <source>The CRS is {crs}, from '{file}'.</source>
      <translation>El SRC es {crs}, según '{file}'.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/survey.py" />
      <source>'{field}' cannot hold both numbers to fit and the {name}.</source>
      <translation>'{field}' no puede contener los números que se ajustan y ser a la vez {name}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/survey.py" />
      <source>'{layer}' has no points. Check the layer, its filter and its selection.</source>
      <translation>'{layer}' no tiene puntos. Revise la capa, su filtro y su selección.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/survey.py" />
      <source>'{field}' has no numbers, and gets no band.</source>
      <translation>'{field}' no tiene números y no recibe banda.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/survey.py" />
      <source>Skipped {count} features with no place, weight or number in '{field}': {ids}.</source>
      <translation>Se omitieron {count} objetos sin posición, peso o número en '{field}': {ids}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/survey.py" />
      <source>'{layer}' has no points with a place and a number in '{field}'. Check the layer and field.</source>
      <translation>'{layer}' no tiene puntos con posición y un número en '{field}'. Revise la capa y el campo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/survey.py" />
      <source>'{layer}' has no points with a place. Check its geometries.</source>
      <translation>'{layer}' no tiene puntos con posición. Revise sus geometrías.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/survey.py" />
      <source>LEAVE_OUT leaves out every point. Name fewer.</source>
      <translation>LEAVE_OUT omite todos los puntos. Indique menos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/survey.py" />
      <source>If those are classes or points of the compass, set VALUE_KIND.</source>
      <translation>Si son clases o puntos cardinales, indique VALUE_KIND.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/survey.py" />
      <source>Cells such as {cells} cannot be read.</source>
      <translation>No se pueden leer celdas como {cells}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/survey.py" />
      <source>'{field}' has negative weights, at features {ids}. Correct them, or choose another field.</source>
      <translation>'{field}' tiene pesos negativos, en los objetos {ids}. Corríjalos o elija otro campo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>LEAVE_OUT must be feature ids such as '8, 12, 20-27', not '{text}'.</source>
      <translation>LEAVE_OUT debe contener ID de objetos como '8, 12, 20-27', no '{text}'.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>Left out features {ids}, as LEAVE_OUT asks.</source>
      <translation>Se omitieron los objetos {ids}, como pide LEAVE_OUT.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>LEAVE_OUT names no feature of the points, so none is left out.</source>
      <translation>LEAVE_OUT no nombra ningún objeto de los puntos, así que no se omite ninguno.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>Leave them out</source>
      <translation>Omitirlos</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>MISSING_VALUES must be numbers such as '-99, 999.9', not '{text}'.</source>
      <translation>MISSING_VALUES debe contener números como '-99, 999.9', no '{text}'.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>{count} values of '{field}' are above a limit, and count as that limit: features {ids}.</source>
      <translation>{count} valores de '{field}' están por encima de un límite y cuentan como ese límite: objetos {ids}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>{count} values of '{field}' look like results below detection, but state no limit, and are skipped. To use them, set BELOW_DETECTION to zero, or to the limit, which takes the lowest value found.</source>
      <translation>{count} valores de '{field}' parecen resultados bajo el límite de detección, pero no indican ningún límite y se omiten. Para usarlos, ponga BELOW_DETECTION en «Cero» o en «El límite», que toma el menor valor encontrado.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>Count them as zero</source>
      <translation>Contarlos como cero</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>'{field}' holds numbers that are no direction, such as {value:g}, at features {ids}.</source>
      <translation>'{field}' contiene números que no son una dirección, como {value:g}, en los objetos {ids}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>Treat {value} as missing</source>
      <translation>Tratar {value} como ausente</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>'{field}' is {value} at features {ids}, far from its other values.</source>
      <translation>'{field}' vale {value} en los objetos {ids}, lejos de sus demás valores.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>If that marks a missing value, add it to MISSING_VALUES.</source>
      <translation>Si eso marca un valor ausente, añádalo a MISSING_VALUES.</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>They are set aside as missing values. To confirm that, add it to MISSING_VALUES. To keep them, set OUTLIERS to keep all.</source>
      <translation>Se descartan como valores ausentes. Para confirmarlo, añada el valor a MISSING_VALUES. Para conservarlos, ponga OUTLIERS en «Conservar todos».</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>{count} values of '{field}' are below detection: features {ids}. They count as: {rule} (BELOW_DETECTION).</source>
      <translation>{count} valores de '{field}' están bajo el límite de detección: objetos {ids}. Cuentan como: {rule} (BELOW_DETECTION).</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>Skip them</source>
      <translation>Omitirlos</translation>
    </message>
    <message>
      <location filename="../processing_provider/reading/values.py" />
      <source>The classes of '{field}' are numbered: {legend}.</source>
      <translation>Las clases de '{field}' se numeran así: {legend}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/comparison.py" />
      <source>Margin of error</source>
      <translation>Margen de error</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/comparison.py" />
      <source>Mean absolute error</source>
      <translation>Error absoluto medio</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/comparison.py" />
      <source>Bias</source>
      <translation>Sesgo</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/comparison.py" />
      <source>Seconds</source>
      <translation>Segundos</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/comparison.py" />
      <source>Every method is scored on the same {count} held-out points. A method whose RMSE is within its margin of the best may be just as good.</source>
      <translation>Todos los métodos se evalúan con los mismos {count} puntos reservados. Un método cuyo RMSE dista del mejor menos que su margen puede ser igual de bueno.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>Results</source>
      <translation>Resultados</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>Coordinates are in {crs}.</source>
      <translation>Las coordenadas están en {crs}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>The scale bar holds at the middle latitude.</source>
      <translation>La barra de escala es válida en la latitud central.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>The contour interval is {interval}.</source>
      <translation>El intervalo entre curvas de nivel es {interval}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>How far the true surface may be from the map.</source>
      <translation>Cuánto puede apartarse del mapa la superficie real.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>Chance of exceeding {limit}</source>
      <translation>Probabilidad de superar {limit}</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>From 0 for certainly below to 1 for certainly above.</source>
      <translation>De 0 (con certeza por debajo) a 1 (con certeza por encima).</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>RMSE between tracks</source>
      <translation>RMSE entre trayectos</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>Held-out residual</source>
      <translation>Residuo de validación</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>Residual</source>
      <translation>Residuo</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>Feature</source>
      <translation>Objeto</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>Observed minus predicted. Outliers are ringed.</source>
      <translation>Observado menos predicho. Los valores atípicos llevan un círculo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>Distribution of the residuals</source>
      <translation>Distribución de los residuos</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>The end bars also hold any that lie beyond.</source>
      <translation>Las barras de los extremos incluyen también los que quedan más allá.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>Largest residuals</source>
      <translation>Mayores residuos</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>Distance</source>
      <translation>Distancia</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>Unless it was given, the model is fitted by likelihood, which weighs short distances most.</source>
      <translation>Salvo que se haya indicado, el modelo se ajusta por verosimilitud, que da más peso a las distancias cortas.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>Choice of smoothing</source>
      <translation>Elección del suavizado</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/fit.py" />
      <source>Lower is better. The dashed line is the smoothing used.</source>
      <translation>Menor es mejor. La línea discontinua es el suavizado usado.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/map_frame.py" />
      <source>map units</source>
      <translation>unidades de mapa</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/page.py" />
      <source>Warnings</source>
      <translation>Advertencias</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/page.py" />
      <source>Settings</source>
      <translation>Configuración</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/page.py" />
      <source>Repeat this run</source>
      <translation>Repetir esta ejecución</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/page.py" />
      <source>Log</source>
      <translation>Registro</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>The map gives {share}% of held-out points their own class.</source>
      <translation>El mapa asigna su propia clase al {share} % de los puntos reservados.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>No point could be held out, so it is not known how well this surface predicts.</source>
      <translation>No se pudo reservar ningún punto, así que no se sabe lo bien que predice esta superficie.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>All the values are the same, so there is no pattern to map.</source>
      <translation>Todos los valores son iguales, así que no hay ningún patrón que cartografiar.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>The map predicts well.</source>
      <translation>El mapa predice bien.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>The map predicts fairly well.</source>
      <translation>El mapa predice razonablemente bien.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>The map shows only the broad pattern.</source>
      <translation>El mapa solo muestra el patrón general.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>The map predicts little or no better than the mean of the values.</source>
      <translation>El mapa predice poco o nada mejor que la media de los valores.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>Between the tracks it is out by about {gap}, which is {share}% of the values' standard deviation ({spread}). Along them it is out by {error}.</source>
      <translation>Entre los trayectos, su error ronda {gap}, el {share} % de la desviación estándar de los valores ({spread}). A lo largo de ellos es de {error}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>It misses a held-out point by about {error}, which is {share}% of the values' standard deviation ({spread}).</source>
      <translation>Su error en un punto reservado ronda {error}, el {share} % de la desviación estándar de los valores ({spread}).</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>It shows no bias.</source>
      <translation>No muestra sesgo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>It is biased: too low by {bias} on average.</source>
      <translation>Tiene sesgo: queda {bias} por debajo, en promedio.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>It is biased: too high by {bias} on average.</source>
      <translation>Tiene sesgo: queda {bias} por encima, en promedio.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>The standard errors could not be checked against held-out points.</source>
      <translation>No se pudieron comprobar los errores estándar con puntos reservados.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>The standard errors are too small: only {share}% of held-out points fall in their 95% intervals.</source>
      <translation>Los errores estándar son demasiado pequeños: solo el {share} % de los puntos reservados cae en sus intervalos del 95 %.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>The standard errors are cautious: {share}% of held-out points fall in their 95% intervals.</source>
      <translation>Los errores estándar son conservadores: el {share} % de los puntos reservados cae en sus intervalos del 95 %.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>The standard errors hold: {share}% of held-out points fall in their 95% intervals.</source>
      <translation>Los errores estándar son fiables: el {share} % de los puntos reservados cae en sus intervalos del 95 %.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>Features are drawn {ratio} times as long as they are wide, on a bearing of {angle}° (anisotropy).</source>
      <translation>Las formas se dibujan {ratio} veces más largas que anchas, con rumbo {angle}° (anisotropía).</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>logarithms</source>
      <translation>los logaritmos</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>square roots</source>
      <translation>las raíces cuadradas</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>The {scale} of the values were fitted, so the map shows medians, not means.</source>
      <translation>Se ajustaron {scale} de los valores, así que el mapa muestra medianas, no medias.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>The variogram is {model}.</source>
      <translation>Variograma: {model}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>Away from the points it levels off over about {distance}.</source>
      <translation>Lejos de los puntos, la superficie se aplana a lo largo de aproximadamente {distance}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>It passes through the points.</source>
      <translation>La superficie pasa por los puntos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>It is smoothed, and passes within about {misfit} of the points.</source>
      <translation>La superficie está suavizada y pasa a aproximadamente {misfit} de los puntos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>{shape}, with range {range}, partial sill {sill} and nugget {nugget}</source>
      <translation>{shape}, con alcance {range}, meseta parcial {sill} y pepita {nugget}</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>{count} set aside as blunders</source>
      <translation>{count} descartados como errores groseros</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>{count} outside the mask</source>
      <translation>{count} fuera de la máscara</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>{count} skipped or left out</source>
      <translation>{count} omitidos o excluidos</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>All {count} points were used.</source>
      <translation>Se usaron los {count} puntos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/report/verdict.py" />
      <source>{count} points were used. Not used: {reasons}.</source>
      <translation>Se usaron {count} puntos. No se usaron: {reasons}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/run/command_line.py" />
      <source>{name} is a temporary layer, a selection or has unsaved edits. Save it to a file to repeat the run.</source>
      <translation>{name} es una capa temporal, una selección o tiene cambios sin guardar. Guárdela en un archivo para repetir la ejecución.</translation>
    </message>
    <message>
      <location filename="../processing_provider/run/invocation.py" />
      <source>Cancelled.</source>
      <translation>Cancelado.</translation>
    </message>
    <message>
      <location filename="../processing_provider/run/requirements.py" />
      <source>Install a current QGIS from qgis.org.</source>
      <translation>Instale un QGIS actual desde qgis.org.</translation>
    </message>
    <message>
      <location filename="../processing_provider/run/requirements.py" />
      <source>Upgrade the system, or install QGIS from conda-forge or Flathub.</source>
      <translation>Actualice el sistema o instale QGIS desde conda-forge o Flathub.</translation>
    </message>
    <message>
      <location filename="../processing_provider/run/requirements.py" />
      <source>Lamina needs {package}, which this QGIS lacks.</source>
      <translation>Lamina necesita {package}, que falta en este QGIS.</translation>
    </message>
    <message>
      <location filename="../processing_provider/run/requirements.py" />
      <source>Lamina needs {package}, which does not load in this QGIS ({error}). If pip has installed another NumPy or SciPy over QGIS's own, remove that first.</source>
      <translation>Lamina necesita {package}, que no se carga en este QGIS ({error}). Si pip ha instalado otro NumPy o SciPy sobre el de QGIS, quítelo primero.</translation>
    </message>
    <message>
      <location filename="../processing_provider/run/requirements.py" />
      <source>Lamina needs {package} {oldest} or later, and this QGIS has {version}.</source>
      <translation>Lamina necesita {package} {oldest} o posterior, y este QGIS tiene {version}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/run/requirements.py" />
      <source>Run OSGeo4W Setup from the Start menu, install the latest python3-{name}, then restart QGIS.</source>
      <translation>Ejecute OSGeo4W Setup desde el menú Inicio, instale el último python3-{name} y reinicie QGIS.</translation>
    </message>
    <message>
      <location filename="../processing_provider/run/requirements.py" />
      <source>Install the latest QGIS from qgis.org, or install {name} with this QGIS's pip and restart it.</source>
      <translation>Instale el último QGIS desde qgis.org, o instale {name} con el pip de este QGIS y reinícielo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/run/requirements.py" />
      <source>Install the latest python3-{name} with your package manager, then restart QGIS.</source>
      <translation>Instale el último python3-{name} con su gestor de paquetes y reinicie QGIS.</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/vector_styles.py" />
      <source>Index contour</source>
      <translation>Curva maestra</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/vector_styles.py" />
      <source>Contour</source>
      <translation>Curva de nivel</translation>
    </message>
    <message>
      <location filename="../processing_provider/surface_algorithm.py" />
      <source>Coefficients of the covariates</source>
      <translation>Coeficientes de las covariables</translation>
    </message>
    <message>
      <location filename="../processing_provider/surface_algorithm.py" />
      <source>Offsets by OFFSET_FIELD, as JSON</source>
      <translation>Desplazamientos por OFFSET_FIELD, en JSON</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/columns.py" />
      <source>The coordinate columns of '{table}' are not recognised. Its columns are: {columns}. Name the two in X_COLUMN and Y_COLUMN.</source>
      <translation>No se reconocen las columnas de coordenadas de '{table}'. Sus columnas son: {columns}. Indique las dos en X_COLUMN e Y_COLUMN.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/columns.py" />
      <source>If each row starts with a point's number, set COLUMN_ORDER to PNEZD (northing first) or PENZD.</source>
      <translation>Si cada fila empieza por el número del punto, ponga COLUMN_ORDER en PNEZD (primero el norte) o PENZD.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/columns.py" />
      <source>Read as point, northing, easting, Z</source>
      <translation>Leer como punto, norte, este, Z</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/columns.py" />
      <source>Read as point, easting, northing, Z</source>
      <translation>Leer como punto, este, norte, Z</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/columns.py" />
      <source>'{table}' has more than one column called '{name}'. Rename one.</source>
      <translation>'{table}' tiene más de una columna llamada '{name}'. Cambie el nombre de una.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/columns.py" />
      <source>'{table}' has no column called '{name}'. Its columns are: {columns}.</source>
      <translation>'{table}' no tiene ninguna columna llamada '{name}'. Sus columnas son: {columns}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/columns.py" />
      <source>Choose the column of '{table}' that holds the values (FIELD). Its columns are: {columns}.</source>
      <translation>Elija la columna de '{table}' que contiene los valores (FIELD). Sus columnas son: {columns}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/numbers.py" />
      <source>'{column}' mixes units ({units}). Convert it to one.</source>
      <translation>'{column}' mezcla unidades ({units}). Conviértala a una sola.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/numbers.py" />
      <source>In '{column}', '{example}' is ambiguous: brackets could mark a negative number or an estimate. Save it without them.</source>
      <translation>En '{column}', '{example}' es ambiguo: los paréntesis pueden indicar un número negativo o una estimación. Guárdelo sin ellos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/numbers.py" />
      <source>In '{column}', '{example}' is ambiguous: its '{mark}' could be a decimal mark or a thousands separator. Save the numbers with decimal points and no thousands separators.</source>
      <translation>En '{column}', '{example}' es ambiguo: su '{mark}' puede ser separador decimal o de miles. Guarde los números con punto decimal y sin separador de miles.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/point_table.py" />
      <source>'{column}' counts west or south, so its sign is reversed.</source>
      <translation>'{column}' cuenta hacia el oeste o el sur, así que se invierte su signo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/point_table.py" />
      <source>Thin the points, or fit the area in parts.</source>
      <translation>Reduzca los puntos o ajuste el área por partes.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/point_table.py" />
      <source>There are more points than the limit of {limit:,}.</source>
      <translation>Hay más puntos que el límite de {limit:,}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/sheet.py" />
      <source>Row {row} of '{table}' has {found} cells, and the table has {width} columns: {cells}. Put quotes around cells that hold the separator, such as numbers with decimal commas.</source>
      <translation>La fila {row} de '{table}' tiene {found} celdas y la tabla tiene {width} columnas: {cells}. Ponga entre comillas las celdas que contengan el separador, como los números con coma decimal.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/sheet.py" />
      <source>'{table}' is empty. Choose a table of points.</source>
      <translation>'{table}' está vacía. Elija una tabla de puntos.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/sheet.py" />
      <source>'{table}' is not in UTF-8. Its encoding is taken to be {encoding}: if names look wrong, save it as UTF-8.</source>
      <translation>'{table}' no está en UTF-8. Se supone que su codificación es {encoding}: si los nombres se ven mal, guárdela como UTF-8.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/spreadsheet.py" />
      <source>Choose a sheet of '{table}' by adding |layername=NAME to its path. Its sheets are: {sheets}.</source>
      <translation>Elija una hoja de '{table}' añadiendo |layername=NAME a su ruta. Sus hojas son: {sheets}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/text.py" />
      <source>it is not a text file</source>
      <translation>no es un archivo de texto</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/text.py" />
      <source>Cannot read '{path}': {cause}. Check the file, or save it again as CSV.</source>
      <translation>No se puede leer '{path}': {cause}. Revise el archivo o guárdelo de nuevo como CSV.</translation>
    </message>
    <message>
      <location filename="../processing_provider/tables/text.py" />
      <source>a quote is not closed in the row '{row}'</source>
      <translation>hay unas comillas sin cerrar en la fila '{row}'</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/file_sets.py" />
      <source>QGIS has it open as the layer '{layer}'</source>
      <translation>QGIS lo tiene abierto como la capa '{layer}'</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/file_sets.py" />
      <source>Remove that layer from the project, or choose another name.</source>
      <translation>Quite esa capa del proyecto o elija otro nombre.</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/file_sets.py" />
      <source>it is open in {program}</source>
      <translation>está abierto en {program}</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/file_sets.py" />
      <source>QGIS or another program</source>
      <translation>QGIS u otro programa</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/file_sets.py" />
      <source>Close it there, or choose another name.</source>
      <translation>Ciérrelo allí o elija otro nombre.</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/file_sets.py" />
      <source>Cannot replace '{path}': {holder}. {remedy}</source>
      <translation>No se puede reemplazar '{path}': {holder}. {remedy}</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/geopackage.py" />
      <source>the table could not be copied</source>
      <translation>no se pudo copiar la tabla</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/layers.py" />
      <source>a feature was refused</source>
      <translation>se rechazó un objeto</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/outputs.py" />
      <source>Two outputs are both '{path}'. Give each its own name.</source>
      <translation>Dos salidas son ambas '{path}'. Dé a cada una su propio nombre.</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/outputs.py" />
      <source>The finished results are in '{folder}'.</source>
      <translation>Los resultados terminados están en '{folder}'.</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/outputs.py" />
      <source>it is not an ordinary file</source>
      <translation>no es un archivo ordinario</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/outputs.py" />
      <source>it is read-only</source>
      <translation>es de solo lectura</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/outputs.py" />
      <source>Cannot write '{path}': it is locked. Save or discard any edits to it, or choose another path.</source>
      <translation>No se puede escribir '{path}': está bloqueado. Guarde o descarte sus cambios, o elija otra ruta.</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/outputs.py" />
      <source>Cannot write '{path}': {cause}. Check the free space and permissions, or choose another path.</source>
      <translation>No se puede escribir '{path}': {cause}. Revise el espacio libre y los permisos, o elija otra ruta.</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/outputs.py" />
      <source>The extension of '{path}' names no format that can be written. Choose another.</source>
      <translation>La extensión de '{path}' no corresponde a ningún formato que se pueda escribir. Elija otra.</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/outputs.py" />
      <source>The output would overwrite the input '{path}'. Choose another name.</source>
      <translation>La salida sobrescribiría la entrada '{path}'. Elija otro nombre.</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/raster.py" />
      <source>{count} cells equal the NoData value, and were raised slightly. Choose another NoData value.</source>
      <translation>{count} celdas son iguales al valor NoData y se elevaron ligeramente. Elija otro valor NoData.</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/raster.py" />
      <source>The values differ by too little for Float32 to show. Set the data type to Float64.</source>
      <translation>Los valores difieren demasiado poco para Float32. Ponga el tipo de datos en Float64.</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/raster.py" />
      <source>To add a raster to that GeoPackage, name it with the creation option RASTER_TABLE=name.</source>
      <translation>Para añadir un ráster a ese GeoPackage, dele nombre con la opción de creación RASTER_TABLE=nombre.</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/raster.py" />
      <source>it changes the values, the bands or the grid</source>
      <translation>cambia los valores, las bandas o la cuadrícula</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/raster.py" />
      <source>The format {driver} cannot hold this raster: {cause}. Use a .tif file, or other options.</source>
      <translation>El formato {driver} no puede contener este ráster: {cause}. Use un archivo .tif u otras opciones.</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/raster_format.py" />
      <source>The NoData value is too large for the data type. Choose another, such as -9999.</source>
      <translation>El valor NoData es demasiado grande para el tipo de datos. Elija otro, como -9999.</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/raster_format.py" />
      <source>GDAL writes no raster format called '{name}'. Try GTiff or COG.</source>
      <translation>GDAL no escribe ningún formato ráster llamado '{name}'. Pruebe GTiff o COG.</translation>
    </message>
    <message>
      <location filename="../processing_provider/writing/raster_format.py" />
      <source>The creation option '{option}' is not of the form NAME=VALUE. Correct it.</source>
      <translation>La opción de creación '{option}' no tiene la forma NOMBRE=VALOR. Corríjala.</translation>
    </message>
  </context>
</TS>
