<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="de" sourcelanguage="en">
<context>
<name>Trigpoint</name>
<message><location filename="../algorithms/adjust_conditions.py"/>
  <source>Adjust triangulation by conditions</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/adjust_conditions.py"/>
  <source>conditions,correlates,triangulation,least squares,side condition,Nell</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/adjust_conditions.py"/>
  <source>Adjusts a network of angles or directions by triangle, horizon and side conditions (Nell 1895), and shows each with its misclosure and correlate.

Points: the two ends of the base, with `id`, `east` and `north`. New points need no coordinates and no row.

Observations: `station`, `target` and `direction`, or `angle` with `backsight`.

The result is that of Adjust network. Use that for distances, resected points and anything else that is not built of triangles: this tool names them and stops.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/adjust_conditions.py"/>
  <source>Adjusted points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/adjust_conditions.py"/>
  <source>Conditions</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/adjust_conditions.py"/>
  <source>Residuals</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/adjust_conditions.py"/>
  <source>Adjusted sides</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/adjust_conditions.py"/>
  <source>Error ellipses</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/adjust_conditions.py"/>
  <source>sigma0, a posteriori over a priori</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/adjust_conditions.py"/>
  <source>Degrees of freedom</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/adjust_conditions.py"/>
  <source>Passed the tests (1 or 0)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/adjust_conditions.py"/>
  <source>Points not determined</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/adjust_conditions.py"/>
  <source>[vv], the weighted sum of squared corrections</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/adjust_conditions.py"/>
  <source>[kw], the sum of correlates times misclosures</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/adjust_conditions.py"/>
  <source>Condition</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/adjust_network.py"/>
  <source>Adjust network</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/adjust_network.py"/>
  <source>least squares,adjustment,error ellipse,levelling,free network,blunder,gama,3D</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/adjust_network.py"/>
  <source>Adjusts a plane, levelling or spatial network by least squares, with error ellipses and tests for blunders.

Points: a point layer, or a table with `id`, `east`, `north` and perhaps `height`. Points with coordinates are fixed, unless `role` says `new`, `datum` or `weighted`. New points need no coordinates and no row. Without any points, the result is in a local frame.

Observations: one row per pointing, with `station`, `target` and any of `direction`, `distance`, `slope_dist`, `zenith`, `azimuth`, `dh`, or `angle` with `backsight`. `hi` and `ht` are the heights of instrument and target.

If the points have a projected CRS, the observations are reduced from the ground to it. Read the report's verdict before you use the coordinates.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/adjust_network.py"/>
  <source>Reweight each kind by its variance component</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/adjust_network.py"/>
  <source>Estimate a scale for the distances</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/adjust_network.py"/>
  <source>Relative ellipses</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/adjust_network.py"/>
  <source>Variance components</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/adjust_network.py"/>
  <source>Distances are too long by, mm/km</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Tape-and-aneroid profiles</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>profile,aneroid,barometer,pressure,tape,contour,height,Hammer</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Turns slope lengths and pressure differences between two points of known height into heights and chainages, and finds where the contours cross (Hammer 1900).

The table has a row per leg, in the order walked, with `slope_dist` and `d_pressure`. Pressure falls uphill, so a climb is negative. `station` and `target` name the points, and `profile` tells several profiles apart.

For one profile, give the height difference or the end heights. For several, the end heights come from the points, or from the lines' `h_start` and `h_end` or their Z.

With a line, drawn from the start to the end, the points and crossings are placed along it. Several lines need a `profile` field.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Height difference, end minus start</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Height of the start</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Height of the end</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Lines on the map</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Contour interval</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Length on the map, without a line</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Height step (blank: from the ends)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Warn of a misfit above (% of the length)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Profile points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Contour crossings</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Height step of the first profile</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Measured horizontal length of all profiles</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Heights and contours count from 0 at the start, whose height is not given, in profile {names}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Profile {name}: the pressure rises with the height, but it falls uphill. The height difference is trusted, and the signs of d_pressure are taken as reversed.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Profile {name}: the height step is {step:.2f}, where air gives about 8 m per hPa or 11 m per mm. Check the end heights and the pressure differences.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Profile {name}: its ends differ little in height compared with the ground between them, so the height step is uncertain. State it (HEIGHT_STEP).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Profile {name} measures {measured:.1f}, and {mapped:.1f} on the map. The misfit is spread over the legs, but look for a missing leg or a miscounted tape.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/aneroid_profile.py"/>
  <source>Profile {name} misses the height of its end by {misfit:+.1f}. That is spread over the legs, but check the height step and the end heights.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/apply_transformation.py"/>
  <source>Apply a transformation</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/apply_transformation.py"/>
  <source>transform,cadastre,parcels,helmert,rubber sheet,identical points,inverse</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/apply_transformation.py"/>
  <source>Carries points, lines or polygons from the old system into the new one, or back, by the file that “Fit a transformation” wrote.

Attributes, curves, Z and M are kept, and vertices that features share stay shared. A table without geometry needs the columns `id`, `east` and `north`, and becomes a point layer.

Features that reach outside the identical points are transformed too, and counted in a warning: nothing checks the result there.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/apply_transformation.py"/>
  <source>Layer</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/apply_transformation.py"/>
  <source>Inverse: from the new system to the old</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/apply_transformation.py"/>
  <source>CRS of the result (blank: as in the transformation)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/apply_transformation.py"/>
  <source>Transformed</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/apply_transformation.py"/>
  <source>Features outside the identical points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/apply_transformation.py"/>
  <source>Check the coordinates, and whether the fit warned of a fold near there.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/apply_transformation.py"/>
  <source>Features that reach outside the identical points: {count}, by up to {distance:.1f} m ({names}). The result is extrapolated there, and less accurate.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/apply_transformation.py"/>
  <source>That is far outside. Check that the layer is in the system that the transformation starts from, and the choice of Inverse.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/apply_transformation.py"/>
  <source>The layer is in {found}, but the transformation starts from {expected}. Its coordinates are taken as they stand, not reprojected.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/apply_transformation.py"/>
  <source>The transformation leads to {stored}. The result is labelled {stated} as you asked, not reprojected.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/base.py"/>
  <source>Field data</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/base.py"/>
  <source>Point determination</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/base.py"/>
  <source>Networks</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/base.py"/>
  <source>Old cadastres and transformations</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/base.py"/>
  <source>Parcels and mapping</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/base.py"/>
  <source>Cancelled. Nothing was written.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/base.py"/>
  <source>There is not enough memory for this input. Split it.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/check_measurements.py"/>
  <source>Check measurements</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/check_measurements.py"/>
  <source>triangle,horizon,closure,misclosure,Ferrero,double measurements,precision</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/check_measurements.py"/>
  <source>Finds the checks that the measurements hold in themselves, and the precision that they show. No coordinates are needed.

Every triangle with three measured corners and every closed horizon gets its misclosure, from `direction` or from `backsight` and `angle`. The triangles give Ferrero's error of an angle.

A line measured twice, in two rows or as `distance` and `distance2` (or `dh` and `dh2`), gives the precision per unit length. What exceeds three times its expected standard deviation is flagged.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/check_measurements.py"/>
  <source>Closures</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/check_measurements.py"/>
  <source>Double measurements</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/check_measurements.py"/>
  <source>Triangles</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/check_measurements.py"/>
  <source>Ferrero's error of an angle, in mgon or ″</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/check_measurements.py"/>
  <source>Sd of the difference, per unit length</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/check_measurements.py"/>
  <source>Sd of one distance, per unit length</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/check_measurements.py"/>
  <source>Sd of the mean of two, per unit length</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/check_measurements.py"/>
  <source>Checks beyond their limit</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/check_measurements.py"/>
  <source>{source}: every row is switched off.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/check_measurements.py"/>
  <source>{source} holds nothing to check: no triangle with three measured corners, no closed horizon and no line measured twice.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Compare epochs</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>deformation,monitoring,congruence,displacement,settlement,stable points,epoch</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Compares two surveys of one plane, levelling or spatial network. It finds the points that stayed, and gives every point its displacement, confidence ellipse and verdict.

Observations: two tables as for Adjust network, with the same point ids. The sights need not be the same.

Points: coordinates place the result on the map. Points that are `fixed` or `datum` are the reference points: they are tested too, and not held. Without any, the stable points are sought among all.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Observations of the old epoch</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Observations of the new epoch</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Reference points, as in A,B,C (blank: by role)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Hold the fixed points, and do not test them</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Pick columns of the old observations</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Pick columns of the new observations</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Compared points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Displacement vectors</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Confidence ellipses</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>All points pass the congruence test (1 or 0)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Value of the congruence test</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Limit of the congruence test</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Points that moved</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/compare_epochs.py"/>
  <source>Stable points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Convert Soldner coordinates</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>soldner,cassini,gauss-krüger,utm,prussia,austria,berlin,cadastre,reproject</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Converts a layer from a Soldner (Cassini) system to Gauss-Krüger, UTM or any other CRS, or back.

Choose one of the 40 Prussian systems, Berlin or an Austrian grid, or give your own origin under the advanced parameters. A table without geometry needs the columns `id`, `east` and `north`, and becomes a point layer.

To Gauss-Krüger on the same datum the conversion is exact. To UTM it needs a datum shift that is good to about a metre: the log says which. Neither removes the distortion of the old survey. For boundaries, use “Fit a transformation” with identical points.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Bessel 1841</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Zach 1812</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>GRS 1980</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Own ellipsoid or sphere</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Greenwich</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Ferro (17°40′ west of Greenwich)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>x east, y north</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>x south, y west</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>x west, y south</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Soldner system</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Other CRS (blank: Gauss-Krüger on the same datum)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Inverse: from the other CRS into the Soldner system</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Own origin: latitude, as 52.1262531 or 52°07′34.511″</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Own origin: longitude</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Own origin: longitude counts from</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Own origin: a CRS with its datum (overrides the ellipsoid)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Own origin: ellipsoid</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Own semi-major axis or radius (m)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Own inverse flattening (0: sphere)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Own origin: the layer's axes</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Own origin: its x in the layer</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Own origin: its y in the layer</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Converted</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Stated accuracy of the datum shift (m)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Features far outside the zone</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>PROJ cannot use these systems: {cause}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>The layer is labelled {crs}. Its coordinates are taken as {system}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>It lies far outside the zone. Check the system and the choice of Inverse.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Features far outside the zone of {system}: {count} ({names}). They lie more than {across:.0f} km east or west, or {along:.0f} km north or south, of its origin. Check the system, the false origin and the choice of Inverse.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>The own origin is ignored, since a listed system is chosen.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>Choose a Soldner system, or give the latitude and longitude of your own origin under the advanced parameters.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>An own ellipsoid or sphere needs both: that choice of ellipsoid, and its semi-major axis or radius. Leave the datum blank for it.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>The inverse flattening is about 300, or 0 for a sphere.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>DATUM: choose a geographic or a projected CRS.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>{name}: {value} is not within ±{limit}°.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>The layer is in {own}, which is used instead of {stated}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>No other CRS was chosen, so it is {crs}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/convert_soldner.py"/>
  <source>{crs} is geocentric. Choose a map's CRS.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Design network</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>design,plan,simulation,pre-analysis,error ellipse,reliability,redundancy</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Shows the error ellipses and the reliability that a planned network will have, and whether it meets a required precision.

Points: every point with its `id` and a rough position. Mark the known ones with `role` (`fixed` or `new`), or name them under Known points.

Planned sights: lines drawn from point to point, or a table with `station` and `target`. To plan sights differently, put an x into columns such as `direction`, `distance`, `zenith` or `dh`, or list these words in a column `kind`. An old field book serves too: its values only mark what is measured.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Directions and distances</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Directions</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Distances</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Levelled height differences</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Directions, slope distances and zeniths</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Planned sights (lines or a table)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>What is measured, unless the sights say</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Known points, as in A,B (blank: by role)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Required semi-major axis, one sigma</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Required standard deviation of heights</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Drawn lines are measured from both ends</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Reach from a vertex to its point (blank: 5 % of the line)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Planned points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Reliability of the sights</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Determined and precise enough (1 or 0)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>Largest standard deviation of a point</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>These points miss the required precision: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>The lines give {count} sights, each line from both ends.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/design_network.py"/>
  <source>The lines give {count} sights, in the direction drawn.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Map the distortion</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>isolines,contours,scale,bearing,residuals,transformation,strinz</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Draws what a fitted transformation does beyond a plain Helmert transformation.

The isolines of `f_east` and `f_north` show that rest in millimetres. They run evenly where the identical points agree, and a wrong point shows as a kink or a ring. Those of `scale` (mm per km) and `bearing` show how lengths and bearings change from the old system to the new: switch them on in the legend.

The raster has these four as bands, and `shear` as a fifth.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>The old system</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>The new system</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Gon (mgon)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Decimal degrees (seconds)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Degrees, minutes, seconds</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Draw the map in</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Angle unit</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Interval of f in mm (blank: automatic)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Interval of scale in mm/km</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Interval of bearing in mgon or ″</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Pixels across the map</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Isolines</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Distortion</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>{name} would give more than {limit} levels, since the values span {span:.1f}. Choose a wider interval.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>{kind}: {low:.2f} to {high:.2f} {unit}, with isolines every {interval:g}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>There are no isolines: the transformation is a plain similarity, or nearly one.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Change of bearing</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>Change of scale</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>f north</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/distortion_map.py"/>
  <source>f east</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/export_gama.py"/>
  <source>Export to GNU Gama</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/export_gama.py"/>
  <source>gama-local,gkf,xml,export,network,check</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/export_gama.py"/>
  <source>Writes a network as an input file for gama-local (.gkf), so that an adjustment can be checked with another program.

It takes the same tables and standard deviations as the network adjustment. Approximate coordinates are added.

Gama computes on a flat Earth. If the points have a projected CRS, the observations are written as reduced to it, unless the reduction is set to none.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/export_gama.py"/>
  <source>Gama file</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/export_gama.py"/>
  <source>Gama files</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>Export a transformation grid</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>ntv2,gsb,tinshift,proj,gdal,grid,datum shift,transformation</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>Writes a fitted transformation as a file that other software can apply.

A tinshift file (.json) is a mesh of triangles for PROJ. It works for local systems too. An NTv2 file (.gsb) is a grid of shifts in latitude and longitude, which most GIS and survey software reads. It needs a CRS for both systems.

The mesh or grid is refined until it is within the tolerance of the transformation. The log states the error that remains.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>By the file's ending</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>PROJ tinshift</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>NTv2</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>Format</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>Largest error of the sampling (m)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>Margin around the identical points (%)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>CRS of the old system (blank: as in the transformation)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>CRS of the new system (blank: as in the transformation)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>Grid file</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>Root mean square error of the sampling (m)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>The file covers x {west:.0f} to {east:.0f} and y {south:.0f} to {north:.0f} of the old system. Error of the sampling: {largest:.2f} mm at most, {rms:.2f} mm root mean square.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>The file is as fine as it can be, and still differs from the transformation by up to {largest:.1f} mm, which is more than the tolerance. A smoothed spline or a smaller area is easier to sample.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>The file's ending contradicts the format: .json is tinshift, and .gsb is NTv2.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>{count} triangles. In PROJ: +proj=tinshift +file="{path}"</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>NTv2 needs a projected CRS for both systems. State them under the advanced parameters, or export a tinshift file, which needs none.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/export_grid.py"/>
  <source>{columns} × {rows} nodes, from {old} to {new}. In PROJ, between the two projections: +proj=hgridshift +grids="{path}"</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Fit a transformation</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>helmert,affine,similarity,polynomial,thin plate spline,rubber sheet,identical points,control points,residuals,cadastre,strinz</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Finds the transformation from an old or local system to a new one, from points that are known in both.

Each list is a point layer with an `id`, or a table with `id`, `east` and `north`. Points are matched by id.

The model that best predicts a point from the others is chosen, and what it leaves over is distributed, so that the identical points keep their new coordinates and neighbours keep their relation. Wrong identical points are named. The report gives the accuracy to expect.

The result is a file for “Apply a transformation”, “Map the distortion” and “Export a transformation grid”.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Automatic</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Rigid (shift and rotation)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Helmert (with scale)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Affine</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Conformal polynomial</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>General polynomial</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Conformal polynomial with Soldner term</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Degree of a polynomial (blank: 2 or 3, whichever predicts better)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Gon</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Decimal degrees</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Points in the old system</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Points in the new system</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>CRS of the new system, for a table without geometry</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Model</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Distribution of residuals</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Suspect points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Flag them</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Leave them out</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>CRS of the old system, for a table without geometry</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Mirrored systems</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Recognise</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>No</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Yes</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Confidence level</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Misfit that is never suspect (m)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Angle unit of the report</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Pick old columns, as in id=Name, east=Y</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Pick new columns, as in id=Name, east=Y</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Transformation</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Expected error of a new point</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Suspect identical points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>Model: {model}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>{name} is in {own}, which is used. The CRS parameter ({stated}) serves only tables that have none.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/fit_transformation.py"/>
  <source>{status} (residual × {scale:g})</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/import_fieldbook.py"/>
  <source>Import field book</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/import_fieldbook.py"/>
  <source>total station,level,raw data,Leica,GSI,Sokkia,SDR,Carlson,RW5,Zeiss,M5,Nikon</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/import_fieldbook.py"/>
  <source>Reads the file of a total station or a digital level into points and observations.

The format is told from the content: Leica GSI-8 and GSI-16, Sokkia SDR33 and SDR2x, Carlson/TDS RW5, Zeiss/Trimble M5, Nikon RAW, or a table with `station` and `target` or with `id`, `east` and `north`. Units come from the file. Lengths are written in metres, or in the unit of the CRS if you give one.

Coordinates that were entered on the instrument become `fixed`, computed ones `new`. The report lists every record that was not understood. If you measured in two faces or in rounds, go on with “Reduce rounds of angles”.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/import_fieldbook.py"/>
  <source>As in the CRS, else international</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/import_fieldbook.py"/>
  <source>International</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/import_fieldbook.py"/>
  <source>US survey</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/import_fieldbook.py"/>
  <source>Field book</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/import_fieldbook.py"/>
  <source>Field books</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/import_fieldbook.py"/>
  <source>CRS of the coordinates (blank: local, in metres)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/import_fieldbook.py"/>
  <source>Rename points, as in STN1=100, 1087=103</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/import_fieldbook.py"/>
  <source>Keep the instrument's orientation as an azimuth</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/import_fieldbook.py"/>
  <source>Further GSI codes that mark a station</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/import_fieldbook.py"/>
  <source>Foot, where the file does not say which</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/import_fieldbook.py"/>
  <source>Angle unit of a table (instrument files state their own)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/import_fieldbook.py"/>
  <source>Points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/import_fieldbook.py"/>
  <source>Observations</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/import_fieldbook.py"/>
  <source>Records not understood</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/import_fieldbook.py"/>
  <source>{source} ({format}): {observations} observations and {points} points.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/import_gama.py"/>
  <source>Import from GNU Gama</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/import_gama.py"/>
  <source>gama-local,gkf,xml,import,network</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/import_gama.py"/>
  <source>Reads an input file of gama-local (.gkf) into tables of points, observations and correlations.

Coordinates come out as east and north, and angles clockwise, whatever axes and sense the file uses. Every observation gets its standard deviation.

Gama computes on a flat Earth. For its results, adjust the tables with the reduction set to none.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/import_gama.py"/>
  <source>CRS of the points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/import_gama.py"/>
  <source>Correlations</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/import_gama.py"/>
  <source>Variance asked for: 0 a posteriori, 1 a priori</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/import_gama.py"/>
  <source>For Gama's results, adjust with REDUCTION none and VARIANCE a priori.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/import_gama.py"/>
  <source>For Gama's results, adjust with REDUCTION none.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/import_gama.py"/>
  <source>The file holds correlations. Pass CORRELATIONS to the adjustment as well.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/intersection.py"/>
  <source>Intersection of rays and distances</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/intersection.py"/>
  <source>intersection,forward intersection,arc section,trilateration,bearings,Morpurgo</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/intersection.py"/>
  <source>Finds every new target in the table from two or more rays or distances.

Points: the known points, as a point layer or a table with `id`, `east` and `north`. Their `sd_east` and `sd_north` enter the ellipses.

Observations: `station`, `target` and any of `direction`, `azimuth`, `distance`, or `angle` with `backsight`. A `zenith` gives a height. Each setup is oriented on its known targets, and unknown stations are resected first.

Two distances fit two places. Write `left` or `right` in a column `side`, as seen from the station of the first distance toward that of the second, or add a third value.

Taped distances: `from`, `to` and `distance`. They check the points and do not move them.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/intersection.py"/>
  <source>Not stated</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/intersection.py"/>
  <source>Right</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/intersection.py"/>
  <source>Left</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/intersection.py"/>
  <source>Side of arc sections that state none</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/intersection.py"/>
  <source>Least good angle of cut (blank: 10 gon or 9°)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/intersection.py"/>
  <source>Intersected points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/intersection.py"/>
  <source>Taped checks</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/intersection.py"/>
  <source>Intersection: {source}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/load_example.py"/>
  <source>Load an example</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/load_example.py"/>
  <source>example,sample,demo,tutorial,start,Mannheim,Ködnitz,Eichheck,Magdeburg</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/load_example.py"/>
  <source>Loads the inputs of a worked example as layers. The log then says which tool to run, with which settings, and what result to expect.

The example's files are copied into a folder of their own, inside the one that you choose. They show how your own tables can look, and you may change them.

Mannheim, Ködnitz and Eichheck have local coordinates and no CRS. Leave them so.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/load_example.py"/>
  <source>Example</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/load_example.py"/>
  <source>Folder for the files</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/load_example.py"/>
  <source>The files are in {folder}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/load_example.py"/>
  <source>Step {number}: run “{tool}” with</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/load_example.py"/>
  <source>“{result}” from step {number}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Orthogonal survey (abscissa and offset)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>offset,abscissa,chainage,baseline,tape,measuring line,setting out,detail</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Computes points from abscissae and offsets on measuring lines, or the other way round for setting out, and checks line lengths, diagonals and fronts.

Observations: `start` and `end` name the line, and `point`, `abscissa` and `offset` place a point on it. An offset is positive to the right. A row for the end point gives the line's measured length. Lines may hang on other lines, in any order.

A row with `start`, `end` and `distance` is a taped check.

To set out a known point, leave its abscissa and offset blank. To set out all points from one line, name the line's ends instead of giving a table.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Abscissae and offsets</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Set out all points from this line (start, end)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Tolerance of a check</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Further tolerance, mm/km</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Taped distances, if kept apart</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Standard deviation of a reading</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Standard deviation of a right angle, mgon or ″ (blank: 20 mgon)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Measuring lines</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Offsets</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Checks</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Checks beyond the tolerance</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Give a table of abscissae and offsets (OBSERVATIONS), or a line to set out from.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>{place}: a distance between two points is needed.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>LINE needs two different ids with a comma between them.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>These checks exceed the tolerance: {checks}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/orthogonal_survey.py"/>
  <source>Do not rely on these points yet: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Parcel areas</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>area,parcel,cadastre,tolerance,boundary,sides,corners,plan,Gauss</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Computes areas from coordinates, on the grid and on the ground, and compares them with the recorded ones. The project's ellipsoid setting plays no part.

Parcels are polygons, which may have holes, several parts and arcs. They can also be a table with the columns `parcel` and `points`, as in `1, 2, (3), 4 | 5, 6, 7`: a point in brackets lies on an arc, and a bar starts a hole or a further part.

The points give the corners their names and heights and, with `sd_east` and `sd_north`, the area its standard deviation.

`area` is the grid area and `area_grnd` the area on the ground, both in m². An invalid polygon is named and not measured. Sides and corners come labelled for a plan.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Grid area</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Ground area</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Parcels (polygons, or lists of point ids)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Recorded area (m²)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Height of the ground (blank: that of the corners, else 0)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Parcel number (blank: find it by name)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Compare the record with</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Tolerance for the area F</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Own tolerance: a</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Own tolerance: b</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Own tolerance: c</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Standard deviation of corners that have none</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>A point names a corner within</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Parcels</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Sides</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Corners</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>For a tolerance of your own, choose its form (TOLERANCE) and give at least one of a, b and c. For the rule of 1912, leave them blank.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>No point lies on these corners, which are numbered with #: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>It has no area.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>There is no projection, so the grid area is the ground area.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Where no height is known, the ground area is that at height 0. Every 100 m of height adds 0.31 m² per hectare.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>No ground area for {ids}: the height is beyond any on Earth. State it (HEIGHT).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>No ground area for {ids}: far outside the area of use of {crs}. If the coordinates are local, set the layer to no CRS.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Parcel {id} is invalid and not measured. {cause}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>Also invalid, with the cause in note: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>No standard deviation for {ids}, since some corners have none. Give one for such corners (SD_CORNER); 0 takes them as exact.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>The area differs from the record by more than the tolerance: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/parcel_areas.py"/>
  <source>The grid areas differ from those on the ground by more than 1 %: this projection is not made for measuring here. Use the ground area (area_grnd).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/polar_points.py"/>
  <source>Polar points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/polar_points.py"/>
  <source>polar,radial,side shots,total station,tacheometry,detail survey,orientation</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/polar_points.py"/>
  <source>Computes every point that was shot with a direction and a distance, and its height.

Points: the known points, as a point layer or a table with `id`, `east`, `north` and perhaps `height`.

Observations: `station`, `target`, `direction` (or `azimuth`, or `angle` with `backsight`) and `distance`, or `slope_dist` with `zenith`. `hi` and `ht` are the heights of instrument and target.

Each setup is oriented on its known targets. Free stations, and stations that were shot from another, are computed first. A point that was shot twice is averaged and checked.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/polar_points.py"/>
  <source>Polar points: {source}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reduce_sets.py"/>
  <source>Reduce rounds of angles</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reduce_sets.py"/>
  <source>sets,rounds,two faces,mean,collimation,index error,station adjustment</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reduce_sets.py"/>
  <source>Takes the mean of two faces and of several rounds, for each setup and target.

The observations need `station`, `target` and any of `direction`, `angle`, `zenith`, `slope_dist` and `distance`. A zenith beyond 200 gon marks face two. Rounds may be incomplete, and the circle may be moved between them.

A reading that disagrees with the others is flagged and left out. The report gives the collimation and index errors and the standard deviations achieved. The result goes straight into the adjustment.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reduce_sets.py"/>
  <source>Leave to the adjustment</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reduce_sets.py"/>
  <source>Write those achieved, with a lower limit</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reduce_sets.py"/>
  <source>Tolerance of an angle reading, in mgon or ″ (blank: from the scatter)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reduce_sets.py"/>
  <source>Tolerance of a distance reading (blank: from the scatter)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reduce_sets.py"/>
  <source>Take successive setups on a station as rounds</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reduce_sets.py"/>
  <source>Standard deviations of the means</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reduce_sets.py"/>
  <source>Mean observations</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reduce_sets.py"/>
  <source>Pointings and their residuals</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reduce_sets.py"/>
  <source>Sights</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reduce_sets.py"/>
  <source>Pointings with a reading left out</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reduce_sets.py"/>
  <source>{source}: every row is switched off or holds no value.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reduce_to_centre.py"/>
  <source>Reduce to centre</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reduce_to_centre.py"/>
  <source>eccentric,satellite station,centring,offset,tower</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reduce_to_centre.py"/>
  <source>Turns directions, distances and zeniths measured beside a point into those of the point itself.

If you sighted the centre from the eccentric point, name the pair, as in E1=Tower. Otherwise add columns to the observations: `e_station` and `r_centre`, the distance and the circle reading from the instrument to the centre; `e_target` and `a_target`, the distance from the target to its centre and the angle there, clockwise from the station.

A sight without a distance takes its length from a column `centre_dist`, from another row of the same line, or from the points. Approximate coordinates are enough.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reduce_to_centre.py"/>
  <source>Eccentric points and their centres, as in E1=Tower</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reduce_to_centre.py"/>
  <source>Centred observations</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reduce_to_centre.py"/>
  <source>Rows reduced</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reduce_to_centre.py"/>
  <source>CENTRES: {ids} is not a station in {source}. Write the eccentric point first.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reduce_to_centre.py"/>
  <source>The sight to the centre has no zenith at {ids}. Both marks were taken to be at one height.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reduce_to_centre.py"/>
  <source>{source} has no eccentric sight. Name the eccentric points (CENTRES), or add the columns e_station and r_centre, or e_target and a_target.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reestablish.py"/>
  <source>Re-establish lost marks</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reestablish.py"/>
  <source>lost mark,re-establishment,setting out,stake out,trial point,monument,Blass</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reestablish.py"/>
  <source>Finds where the original observations put a lost mark, as a shift from a trial point.

Stand near the lost mark and repeat the old angles, directions or distances, there and at the neighbours. In the new table, give the trial point the lost mark's id.

Old and new observations: `station`, `target` and any of `direction`, `distance`, `azimuth`, or `angle` with `backsight`. Old angles may be repeated as directions.

Points: `id`, `east` and `north`. Only the differences between old and new count, so positions scaled off a map are enough.

The report has a setting-out sheet for each mark.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reestablish.py"/>
  <source>Weight of angles at the neighbours, where the table states no sd</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reestablish.py"/>
  <source>Old observations</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reestablish.py"/>
  <source>New observations</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reestablish.py"/>
  <source>Lost marks, with commas (blank: those with the role new)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reestablish.py"/>
  <source>Pick old columns, as in angle=W</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reestablish.py"/>
  <source>Pick new columns, as in direction=R1</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reestablish.py"/>
  <source>Re-established marks</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reestablish.py"/>
  <source>Shifts</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reestablish.py"/>
  <source>Differences and residuals</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reestablish.py"/>
  <source>Points that fail a check</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/reestablish.py"/>
  <source>From the trial point to the mark</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/resection.py"/>
  <source>Resection and free station</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/resection.py"/>
  <source>resection,free station,three-point problem,danger circle,Snellius,Pothenot</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/resection.py"/>
  <source>Finds every unknown station in the table from its sights to known points.

Points: the known points, as a point layer or a table with `id`, `east`, `north` and perhaps `height`.

Observations: `station`, `target` and `direction`, or `angle` with `backsight`. A station needs three known points, or two if it has a `distance` or a `slope_dist` to them. With `zenith`, `hi` and `ht` it also gets a height.

A station near the circle through its targets gets a warning, and one on that circle is refused. The sensitivities show how far each angle moves the station.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/resection.py"/>
  <source>Stations</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/resection.py"/>
  <source>Sensitivities</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/resection.py"/>
  <source>Danger circles</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/resection.py"/>
  <source>Resection: {source}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>Map sheet index</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>sheet,index,atlas,grid,print,layout,Leipzig,Händel</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>Divides an extent, or the ground that a layer covers, into numbered map sheets that can drive a print atlas.

The numbering is Leipzig's. Quadrants I to IV run clockwise from the north-east of the origin. In each, sheets count 1 to 10 outward from the meridian, then 11 to 20 in the next row. Quarter sheets add a letter, as in `II.3c`. Beyond the tenth column the count starts again in a second belt, as in `II-2.3`.

In the atlas, take `id` as the page name and sort by `page`. The fields `to_north`, `to_east`, `to_south` and `to_west` name the adjoining sheets.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>Extent</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>Only sheets that show this layer</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>Quarter sheets, a to d</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>Width of a whole sheet, east to west</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>Height of a whole sheet</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>Origin: east (the layer's x)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>Origin: north (the layer's y)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>CRS of the sheets (blank: the layer's or the extent's)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>Sheets</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>Number of sheets</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>The origin lies far from the sheets. One among them gives shorter numbers.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>Give an extent (EXTENT), or a layer to cover (INPUT).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>The extent is empty. Draw it, or take it from a layer.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>The layer has no features to cover within the extent.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/sheet_index.py"/>
  <source>{source}, row {row}: the feature cannot be brought into the sheets' CRS.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Terrestrial stereo pair</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>stereo,photogrammetry,parallax,plate coordinates,phototheodolite,Pulfrich</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Turns the plate coordinates of two level photographs into points with heights and error ellipses.

Plate coordinates: `id`, `x_left`, and `x_right` or `parallax` (left minus right). `z_left` and `z_right` give heights. All are in mm from the principal point, x to the right and z up, as on a print.

Give the two camera stations as points, or only the length of the base for a local frame. In the normal case both axes are square to the base. Swing turns both to the right, and convergence turns the right one toward the left one.

The report says which base a wanted depth error needs.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Focal length, mm</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Plate coordinates</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Camera stations</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Left station (blank: the first of two points)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Right station (blank: the other one)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Length of the base, if there are no stations</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Swing of the axes, to the right</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Convergence of the axes</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Standard deviation of a parallax, mm</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Wanted depth error (blank: depth/1000)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Depth for that error (blank: the farthest point)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Height of the left lens above its station</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Height of the right lens above its station</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Pick plate columns, as in x_left=X1</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Stereo points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Base for the wanted depth error</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Stereo pair: {source}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>LEFT and RIGHT name the same station.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Give either the camera stations (POINTS) or the base (BASE).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Local frame: the left station is at 0, 0 and height 0, and the base runs east.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>Left station: {left}. Right: {right}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>{name}: {value} is none of the known points ({ids}). Name the camera station.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>The two camera stations are at the same place.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>{name} must be above zero.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>SWING and CONVERGENCE must leave each axis within a right angle of the normal.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/stereo_pair.py"/>
  <source>{name}: {value} {cause}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>Traverse</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>traverse,polygon,misclosure,closure,Bowditch,compass rule,transit rule,loop</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>Finds the traverses in a field book, tests their misclosures, distributes them, and adds the side shots. If one angle or side is wrong, it names the likely one.

Points: the known points, as a point layer or a table with `id`, `east`, `north`.

Observations: `station`, `target`, then `direction`, or `angle` with `backsight`, or `azimuth`; and `distance`, or `slope_dist` with `zenith`. Two faces, repeated rounds and sides measured both ways are averaged.

A traverse may be connected, closed, oriented at one end or neither, meet another at a common target, or be dead. Give a route, as in `A,1,2,B`, only to overrule the search. A blank tolerance is three times the standard deviation of that misclosure.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>Route, as in A,1,2,B; 2,3,C (blank: find them)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>Distribution of the misclosure</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>Angular tolerance, mgon or ″ times √angles</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>Linear tolerance, the n of 1:n</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>Tolerance along the traverse</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>Tolerance across the traverse</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>Points stored under a second id, as in 1087=103</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>Traverse points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>Legs</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>Misclosures</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>Traverses computed</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>Within tolerance (1 or 0)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>Largest angular misclosure, mgon or ″</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>Largest linear misclosure</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>Worst relative misclosure, the n of 1:n</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../algorithms/traverse.py"/>
  <source>SAME_POINTS: write {pair} as second id=own id.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/aneroid_table.py"/>
  <source>must be a length above zero</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/aneroid_table.py"/>
  <source>is blank, and every leg needs it</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/aneroid_table.py"/>
  <source>{source} has no legs in use.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/aneroid_table.py"/>
  <source>{source}: switched off in rows {rows}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/aneroid_table.py"/>
  <source>is blank in a row with values</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/aneroid_table.py"/>
  <source>is blank, and no row above names one</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/aneroid_table.py"/>
  <source>is not where the leg before it ended. Put the legs in the order walked</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/correlation_table.py"/>
  <source>must lie between −1 and 1</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/correlation_table.py"/>
  <source>is blank</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/correlation_table.py"/>
  <source>is not a count</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/delimited.py"/>
  <source>{source} is not a text table. Save it as CSV or XLSX.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/delimited.py"/>
  <source>{source} is not UTF-8 and was read as Windows-1252.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/delimited.py"/>
  <source>{source}, row {row}: a quotation mark is never closed, or a cell is too long.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/delimited.py"/>
  <source>{source}, row {row}: the values do not line up with the {count} headings. Align them, or separate the columns with semicolons.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/coordinates.py"/>
  <source>The stored coordinates fit the readings only with east and north exchanged, so they were exchanged. Check a known point.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/coordinates.py"/>
  <source>The coordinates stored in lines {lines} differ from what the readings give, by up to {most:.3f} m. Look for an offset, or for a setup that was not recorded.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/coordinates.py"/>
  <source>The instrument's orientation was written as an azimuth in lines {lines}. Switch this off under the advanced parameters if you adjust on control in another system.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/coordinates.py"/>
  <source>Held fixed, since no pointing in the file could place them: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/coordinates.py"/>
  <source>These stations were given the coordinates of another, so each has a local system of its own and is not held fixed: {ids}. Adjust without the imported points.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/coordinates.py"/>
  <source>Entered more than once with different coordinates: {ids}. The last were taken.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/files.py"/>
  <source>Points are renamed in instrument files only, and not in tables.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/files.py"/>
  <source>Line {line} is longer than the limit of {limit:,} characters.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/files.py"/>
  <source>{count} records were not understood and are left out, in lines {lines}. The first is line {line}, {record}: {cause}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/files.py"/>
  <source>{source} looks like {format}, but holds no measurements and no coordinates. Export the job again with its raw data.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/files.py"/>
  <source>Most sights are nearly vertical. If the instrument counted vertical angles from the horizon, set it to zenith angles and export again.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/files.py"/>
  <source>The free stations in lines {lines} were given the pointings just before them.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/files.py"/>
  <source>Records left out ({cause}): {count}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/gsi.py"/>
  <source>a code block that is not a station</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/gsi.py"/>
  <source>this is not a block of GSI words</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/gsi.py"/>
  <source>none of its words is a measurement or a coordinate</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/gsi.py"/>
  <source>a staff reading is neither a backsight nor a foresight</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/gsi.py"/>
  <source>word {word} has no unit of length</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/gsi.py"/>
  <source>word {word} does not hold 8 or 16 digits</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/gsi.py"/>
  <source>word {word} has no unit of angle</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/gsi.py"/>
  <source>an angle is more than a full circle</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/levelling.py"/>
  <source>a staff reading lacks its value or its point name</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/levelling.py"/>
  <source>Line {line}: two readings of one staff differ.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/levelling.py"/>
  <source>an intermediate sight has no backsight before it</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/levelling.py"/>
  <source>a foresight has no backsight to another point</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/levelling.py"/>
  <source>Turning points have the same names in several levelling lines, and count as the same points. If they are not, rename them before adjusting.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/m5.py"/>
  <source>this is not a whole M5 line</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/m5.py"/>
  <source>the instrument marked it as faulty</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/m5.py"/>
  <source>{unit} is not a unit of length</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/m5.py"/>
  <source>{unit} is not a unit of angle</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/nikon.py"/>
  <source>the record is cut short</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/nikon.py"/>
  <source>this type of record is not read</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/nikon.py"/>
  <source>The header does not state the units. Metres and DMS were assumed: check them.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/nikon.py"/>
  <source>The unit {unit} in line {line} is not known.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/pointings.py"/>
  <source>The zenith is negative in lines {lines}, so these records are garbled. They are switched off (use = 0).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/pointings.py"/>
  <source>The circle setting on the backsight was taken as a direction in lines {lines}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/pointings.py"/>
  <source>The stored coordinates show that the instrument was set up anew without a station record. New setups start in lines {lines}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/pointings.py"/>
  <source>No station record names these stations, given with their first lines: {names}. They are named after the stored point at their place, or else STN1, STN2 and so on. You can rename them, or name the GSI code of a station, under the advanced parameters.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/pointings.py"/>
  <source>{count} names were used again for other points, as the stored coordinates show. The later points are now called {names}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/pointings.py"/>
  <source>Not in the file, so not renamed: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/recorder.py"/>
  <source>deleted on the instrument</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/recorder.py"/>
  <source>computed from other records</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/recorder.py"/>
  <source>a pointing without a point name</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/recorder.py"/>
  <source>{value} is not a number</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/recorder.py"/>
  <source>the target has the station's name</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/recorder.py"/>
  <source>a distance is negative</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/recorder.py"/>
  <source>the record holds no measurement</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/rw5.py"/>
  <source>an off-centre reading: the sideshot after it holds the result</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/rw5.py"/>
  <source>GNSS data other than grid coordinates</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/rw5.py"/>
  <source>setting out</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/rw5.py"/>
  <source>no station follows this resection</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/rw5.py"/>
  <source>The mode record (MO) is missing. Metres and DMS were assumed: check them.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/rw5.py"/>
  <source>The header in line {line} does not state the units.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/rw5.py"/>
  <source>a bearing is not written as in N12.3456E</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/sdr.py"/>
  <source>a measurement written as a note</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/sdr.py"/>
  <source>The header record is missing. Degrees, metres and north before east were assumed: check them.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/tables.py"/>
  <source>{source} is not a field book that can be read: Leica GSI, Sokkia SDR, RW5, M5, Nikon RAW, or a table whose header names station and target, or id, east and north.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldbooks/tables.py"/>
  <source>Table</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldwork_tables.py"/>
  <source>is negative</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/fieldwork_tables.py"/>
  <source>is blank, but {other} is given</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/gama/document.py"/>
  <source>{source}, line {line}, {tag}: {cause}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/gama/document.py"/>
  <source>the attribute {name} is missing</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/gama/document.py"/>
  <source>is not one of: {words}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/gama/document.py"/>
  <source>{value} has 60 or more minutes or seconds</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/gama/document.py"/>
  <source>this element is not known inside {parent}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/gama/document.py"/>
  <source>this is not an input file of gama-local, which opens with &lt;gama-local&gt;</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/gama/document.py"/>
  <source>unknown attribute: {names}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/gama/document.py"/>
  <source>the file must hold exactly one &lt;network&gt;</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/gama/reading.py"/>
  <source>the network holds no observation</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/gama/reading.py"/>
  <source>{source}: latitude and ellipsoid are not applied. See REDUCTION.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/gama/reading.py"/>
  <source>it needs a standard deviation above zero</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/gama/reading.py"/>
  <source>Coordinates observed more than once became fixed points, each tied to its point by a vector of zero: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/gama/reading.py"/>
  <source>{source}: switched off, as a point of theirs is neither fixed nor adjusted: the observations in lines {lines}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/gama/reading.py"/>
  <source>x and y must be given together</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/gama/reading.py"/>
  <source>a distance cannot be negative</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/gama/reading.py"/>
  <source>a vector must run from mark to mark, without from_dh and to_dh</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/gama/reading.py"/>
  <source>dim must be {size}, and band zero or more</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/gama/reading.py"/>
  <source>it holds {count} numbers and needs {needed}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/gama/reading.py"/>
  <source>a variance must be above zero</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/gama/writing.py"/>
  <source>Gama cannot hold the id {id}, for its blanks or control characters.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/gama/writing.py"/>
  <source>correlations across setups or sorts of observation</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/gama/writing.py"/>
  <source>a vector that lacks a component</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/gama/writing.py"/>
  <source>Gama cannot hold {what}: {values}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/observation_table.py"/>
  <source>{source} has no rows.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/observation_table.py"/>
  <source>is blank, and no row above names a station</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/observation_table.py"/>
  <source>is blank, and an angle needs it</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/observation_table.py"/>
  <source>must be above zero, or blank for the default</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/observation_table.py"/>
  <source>{source}: {column} is blank in rows {rows} and counts as 0. If the height above is meant, fill it in, or read the table with “Import field book”.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/offset_table.py"/>
  <source>is blank, and a line needs both its ends</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/offset_table.py"/>
  <source>is also the start of the line</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/offset_table.py"/>
  <source>is negative, but marked right</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/offset_table.py"/>
  <source>is blank, but has an offset</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/offset_table.py"/>
  <source>needs a row of its own, with the two points as start and end</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/offset_table.py"/>
  <source>{source} has no column offset, so every point is taken to lie on its line.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/offset_table.py"/>
  <source>{source} has no point or length in use.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/parcel_lists.py"/>
  <source>is blank, and every parcel needs an id</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/parcel_lists.py"/>
  <source>is blank, and needs a point id</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/parcel_lists.py"/>
  <source>differs from another row of the same parcel</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/point_table.py"/>
  <source>is blank, and every point needs an id</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/point_table.py"/>
  <source>{source}: taken as fixed, having coordinates but no role: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/point_table.py"/>
  <source>needs coordinates, and the row has none</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/point_table.py"/>
  <source>must be above zero for a weighted point</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/point_table.py"/>
  <source>{source} has columns x and y, and surveyors write y for east where a GIS writes x. Set the order of x and y (XY_ORDER), or name them east and north.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/point_table.py"/>
  <source>is blank, but the other coordinate is given</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/point_table.py"/>
  <source>{source}: the geometry is used, and the east and north columns differ from it at {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/point_table.py"/>
  <source>{source}: the duplicate id {id} stands in rows {first} and {second} with different coordinates or roles. Rename or delete one.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/point_table.py"/>
  <source>{source}: repeated with the same values and taken once: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/sheet.py"/>
  <source>{source} is empty.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/sheet.py"/>
  <source>{source} has more columns than the limit of {limit}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/sheet.py"/>
  <source>{source} has more cells than the limit of {limit:,}. Delete unused columns.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/sheet.py"/>
  <source>{source}: titles, comments and repeated headers passed over in rows {rows}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/sheet.py"/>
  <source>{source}: row {row} was taken for a total, and left out.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/sheet.py"/>
  <source>{source}, row {row}: {value} stands beyond the last column. If commas serve as decimal marks, separate the columns with semicolons.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/sight_table.py"/>
  <source>is no mark. Write x or 1, or leave it blank</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/sight_tables.py"/>
  <source>is blank, and a taped line needs both ends</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/sight_tables.py"/>
  <source>is not x_left minus x_right. Correct it, or keep only one of the two</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/table.py"/>
  <source>{source} has no column for {missing}. Its columns are: {columns}. Rename one, or pick it under the advanced parameters.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/table.py"/>
  <source>{source}, row {row}, column {column}: {value} {cause}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/table.py"/>
  <source>is more than a full circle. Check the value and the angle unit</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/table.py"/>
  <source>{source}: {count} rows. Columns taken: {taken}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/table.py"/>
  <source>Ignored: {ignored}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/table.py"/>
  <source>{source}: the unit in the header {header} is not one of: {units}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/table.py"/>
  <source>is ambiguous, since the column mixes decimal points and commas. Use one of them</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/table.py"/>
  <source>{source} has no column {column}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/table.py"/>
  <source>{source} has two columns for {name}: {first} and {second}. Rename one.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/text.py"/>
  <source>{path} is not a file.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/text.py"/>
  <source>{name} is larger than the limit of {limit} MB. Split it.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/text.py"/>
  <source>{path} cannot be read: {cause}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/text.py"/>
  <source>{name} is marked as {encoding}, but byte {byte} is not. Save it again.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/text.py"/>
  <source>{name} has more rows than the limit of {limit:,}. Split it.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/transformation_file.py"/>
  <source>{name} is not a transformation file. Choose the JSON file that “Fit a transformation” wrote.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/transformation_file.py"/>
  <source>{name} has format version {found}, and this Trigpoint reads version {known}. Update Trigpoint.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/transformation_file.py"/>
  <source>{name} is damaged ({place}). Fit the transformation again.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/values.py"/>
  <source>is too large</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/values.py"/>
  <source>is not a quadrant bearing</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/values.py"/>
  <source>is not an angle</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/values.py"/>
  <source>is not a number</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/values.py"/>
  <source>has {count:g} minutes, and 59 is the most</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/values.py"/>
  <source>has {count:g} seconds, which must be under 60</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/xlsx.py"/>
  <source>{source} is not a readable XLSX workbook. Save it again.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/xlsx.py"/>
  <source>{source} has no sheet {sheet}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/xlsx.py"/>
  <source>{source} has several sheets that fit: {sheets}. Add the one you mean to the project, or append |layername=SHEET to the path.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/xlsx.py"/>
  <source>{name} unpacks to more than the limit of {limit} MB. Split it.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/xlsx.py"/>
  <source>a date (format the cell as text)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/xml_events.py"/>
  <source>{name} declares XML entities, which are not read.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../formats/xml_events.py"/>
  <source>{name} is not well-formed XML: {cause}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/conditions/adjustment.py"/>
  <source>Fewer than two observed points have coordinates, so one side was taken as 100 units long and as pointing north. The angles do not depend on that.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/conditions/adjustment.py"/>
  <source>The fixed points {ids} give the position, the bearings and the scale.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/conditions/adjustment.py"/>
  <source>The figure is free, and is laid on {ids} by a similarity.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/conditions/adjustment.py"/>
  <source>{source}: the conditions hold, but the points do not fit {values}. A sine cannot tell a sight from its opposite: look for a reading that is half a circle out.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/conditions/adjustment.py"/>
  <source>{source} names none of the fixed points ({ids}). Check the ids, or leave the points out to compute in a local frame.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/conditions/adjustment.py"/>
  <source>These points have the same coordinates: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/conditions/adjustment.py"/>
  <source>{source}: the corrections do not settle, so a value is grossly wrong. This condition misses most: {condition} With row numbers: {equation}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/conditions/forming.py"/>
  <source>Conditions cannot be formed for weighted points: {ids}. Make them fixed or new, or use Adjust network.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/conditions/forming.py"/>
  <source>{source}: conditions are formed from angles and directions only, and not from {values}. Give a base as two fixed points and leave these out, or use Adjust network.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/conditions/forming.py"/>
  <source>{source} has no angles or directions in use.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/conditions/forming.py"/>
  <source>{source} has {count:,} values, and the limit for conditions is {limit:,}. Adjust network gives the same result at any size.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/conditions/forming.py"/>
  <source>{source}: a condition misses by {size}. {condition} With row numbers: {equation}. Check these rows and the angle unit. An angle runs clockwise from the backsight.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/conditions/forming.py"/>
  <source>{source}: not all conditions can be formed.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/conditions/forming.py"/>
  <source>No triangle with known angles joins {ids} to the figure. A resected point, or a part that hangs on a single point, gives none.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/conditions/forming.py"/>
  <source>The lines {lines} close no triangle on two known sides. A long diagonal, a ring around a gap or a distant fixed point needs conditions on coordinates.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/conditions/forming.py"/>
  <source>These triangles are flat, or their sides do not meet: {triangles}. Check their angles, and look for a reading that is half a circle out.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/conditions/forming.py"/>
  <source>More than two fixed points ({ids}) can be held only if triangles join them side to side. Leave two of them fixed.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/conditions/forming.py"/>
  <source>Adjust network needs no triangles.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/conditions/wording.py"/>
  <source>The angles around {id} close the horizon.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/conditions/wording.py"/>
  <source>At {id}, an angle is measured in two ways, which must agree.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/conditions/wording.py"/>
  <source>The angles of the triangle {ids} sum to half a circle.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/conditions/wording.py"/>
  <source>The angles of the polygon {ids} must close.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/conditions/wording.py"/>
  <source>The angles among {ids} must agree with the fixed bearings.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/conditions/wording.py"/>
  <source>Carried through {ids}, one fixed side must give the other.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/conditions/wording.py"/>
  <source>Carried round the triangles of {ids}, a side keeps its length.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/conditions/wording.py"/>
  <source>Carried round the pole {id} by way of {ids}, a side keeps its length.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/deformation/comparison.py"/>
  <source>REFERENCE: not observed in both epochs: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/deformation/comparison.py"/>
  <source>The epochs share too few points to be compared: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/deformation/comparison.py"/>
  <source>An epoch has no redundancy, so a blunder in it would look like a movement.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/deformation/comparison.py"/>
  <source>The epochs differ in precision: sigma0 is {old} and {new}. Give each its own standard deviations in the table.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/deformation/comparison.py"/>
  <source>The observations fit too well to have been measured as stated, so the tests use the a priori variance.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/deformation/comparison.py"/>
  <source>Too few reference points to test them: if {ids} moved, the others seem to.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/deformation/comparison.py"/>
  <source>The reference points are not congruent, so stable points were sought among all.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/deformation/comparison.py"/>
  <source>The reference points give no datum, so stable points were sought among all.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/deformation/comparison.py"/>
  <source>No group of points kept its shape, so it cannot be said which moved. The displacements refer to {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/deformation/comparison.py"/>
  <source>These points kept their shape just as well, and may be the ones that stayed: {ids}. Name the points on firm ground in REFERENCE.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/deformation/comparison.py"/>
  <source>Only {ids} kept their shape. Make sure that they stand on firm ground.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/deformation/comparison.py"/>
  <source>Not compared, as they are not determined in both epochs: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/deformation/comparison.py"/>
  <source>Moved: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/deformation/epochs.py"/>
  <source>The observations do not form a network without the fixed points, so these are held and NOT tested. If one moved, the others seem to.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/deformation/epochs.py"/>
  <source>{old} and {new} determine no point in common. Check the ids, and that both hold the same kind of network.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/deformation/epochs.py"/>
  <source>The epochs share {count} coordinates, and at most {most} can be compared. Split the network, keeping the reference points in each part.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/design.py"/>
  <source>A plan needs rough coordinates for every point, and these have none: {ids}. Add them to the points, or check the ids in {source}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/design.py"/>
  <source>These points have no height, so their sights are taken as about level: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/design.py"/>
  <source>Every point of the plan is fixed. Give the new ones the role new.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/design.py"/>
  <source>{name} cannot be met: no planned sight determines that coordinate.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/design.py"/>
  <source>FIXED: these are not among the points: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/design.py"/>
  <source>No point has a role, so the plan is judged as a free network. To hold known points, name them in FIXED or add a role column.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/fieldwork/centring.py"/>
  <source>this setup has no direction and distance to its centre</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/fieldwork/centring.py"/>
  <source>the eccentric target has no direction back to this station</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/fieldwork/centring.py"/>
  <source>an angle cannot be reduced. Write it as two directions</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/fieldwork/centring.py"/>
  <source>a coordinate vector cannot be reduced</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/fieldwork/centring.py"/>
  <source>an eccentric station needs the direction</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/fieldwork/centring.py"/>
  <source>a slope distance needs its zenith</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/fieldwork/centring.py"/>
  <source>the distance is not known. Give centre_dist, or the points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/fieldwork/centring.py"/>
  <source>the eccentricity is as long as the sight</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/fieldwork/centring.py"/>
  <source>the sight has no horizontal length</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/fieldwork/centring.py"/>
  <source>{place}, {station} to {target}: {cause}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/fieldwork/closures.py"/>
  <source>The observations form more than {limit:,} triangles. Split them.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/mapping/aneroid.py"/>
  <source>{source}, row {row}: the leg from {start} to {end} rises or falls by {rise:.2f}, which is more than its slope length of {length:.2f}. Check its length and its pressure difference, and the profile's height difference.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/mapping/aneroid.py"/>
  <source>There would be more contour crossings than the limit of {limit:,}. Choose a wider contour interval.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/mapping/aneroid.py"/>
  <source>Profile {name}, from {start} to {end}, has no height difference. Give it (HEIGHT_DIFFERENCE), or the heights of both ends.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/mapping/aneroid.py"/>
  <source>Profile {name} ends at the height or the pressure at which it began, so it gives no height step. State the step (HEIGHT_STEP), or split the profile at a point of known height.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/mapping/sheets.py"/>
  <source>The extent lies too far from the origin for sheets of this size.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/mapping/sheets.py"/>
  <source>That needs {count:,} sheets or more, and the limit is {limit:,}. Choose a smaller extent or larger sheets.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/messages.py"/>
  <source>{names} and {count} more</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/adjustment.py"/>
  <source>{source}: the adjustment does not converge. Look for a wrong point id, a wrong angle unit, or wrong coordinates of a fixed point.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/adjustment.py"/>
  <source>The variance components did not settle. Treat them as rough.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/adjustment.py"/>
  <source>{source}: the adjustment does not converge, because of gross errors in: {values}. Correct them, or let outliers be removed (OUTLIERS).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/building.py"/>
  <source>{source} holds no observed value that is switched on. The columns for values are: {columns}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/building.py"/>
  <source>{source}: rows without an observed value: {rows}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/building.py"/>
  <source>These points get no height, as no sight ties them to the heights of the network: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/correlations.py"/>
  <source>{source}, row {row}: {name} was observed more than once. Say which is meant in the repeat column.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/correlations.py"/>
  <source>{source}, row {row}: there is no observation or weighted point {name}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/correlations.py"/>
  <source>{source}: these rows tie a value to itself, or contradict an earlier row: {rows}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/diagnosis.py"/>
  <source>the angles fit only as gon. Set the angle unit (ANGLE_UNIT) to gon.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/diagnosis.py"/>
  <source>the angles fit only as decimal degrees. Set the angle unit (ANGLE_UNIT) to those.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/diagnosis.py"/>
  <source>the angles fit only as packed degrees, minutes and seconds (DMS). Set the angle unit (ANGLE_UNIT) to those.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/diagnosis.py"/>
  <source>the angles fit only in a mirror. East and north are probably swapped in the points (see XY_ORDER), or the angles run anticlockwise, or backsight and target are swapped.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/estimation.py"/>
  <source>{source}: the standard deviations differ too widely to be computed together. Look for one that is far too small or too large.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>No redundancy: nothing checks the observations, and the ellipses are a priori.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>The global test passed: sigma0 is {sigma0} (limit {limit}, {dof} degrees of freedom).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>The global test failed: sigma0 is {sigma0} (limit {limit}, {dof} degrees of freedom).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>{count} more observations fail the test. The residuals list them.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>So many observations fail the test that the search was stopped. The standard deviations are probably too small, or a fixed point is wrong.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>The fixed and weighted points give the datum.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>Free network with a datum defect of {defect}, held by inner constraints over: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>No observed point has coordinates, so the result is in a local frame, with the first station near 0, 0.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>The given coordinates do not settle how the network is turned, so its bearings are arbitrary. Add a second known point or an azimuth.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>No observed point has a height, so the heights count from the first station.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>The fixed points do not settle the datum and no point has the role datum, so the result rests on the approximate coordinates of the new points.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>No distance gives a scale. The first side was taken as 100 units long.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>Distances alone cannot tell the network from its mirror image. Give approximate coordinates for three points to settle that.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>The approximate coordinates of these points contradict the observations, and were computed anew: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>No reduction was applied: the Earth is taken as flat.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>Nothing was reduced to a CRS: distances are as on the ground.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>Ground observations were reduced to {crs}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>Height and projection change the distances by {low} to {high} mm/km.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>Arc to chord changes the directions by up to {size}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>Azimuths count from true north.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>Azimuths are taken as grid bearings.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>Zeniths allow for curvature and refraction (k = {k}).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>Unused values: {count} ({reason}). Rows: {rows}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>heights</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>plane</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>spatial</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>Suspect: {value} seems wrong by {size}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>Removed: {value} seems wrong by {size}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>Weighted down: {value} seems wrong by {size}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>It cannot be told apart from {others}: any of these may be the wrong one.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/findings.py"/>
  <source>Most observations at these fixed points fail, so check their coordinates: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/flattening.py"/>
  <source>{source}: no point can be determined.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/flattening.py"/>
  <source>The observations are as measured.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/flattening.py"/>
  <source>The observations are already reduced to {crs}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/ground.py"/>
  <source>No point has a height, so distances were reduced as if measured at height zero. Each 100 m of height makes 16 mm/km: give heights, or the mean height.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/ground.py"/>
  <source>For reducing distances, points without a height took that of their neighbours: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/model.py"/>
  <source>switched off in the table</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/model.py"/>
  <source>not used in this dimension</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/model.py"/>
  <source>served to reduce the slope distance</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/model.py"/>
  <source>a slope distance with no zenith or heights to reduce it</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/model.py"/>
  <source>derived from the slope distance and zenith of its row</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/model.py"/>
  <source>taken as the length of the levelling line</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/model.py"/>
  <source>a zero-length sight</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/model.py"/>
  <source>one of its points is not determined</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/model.py"/>
  <source>not tied to the heights of the network</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/model.py"/>
  <source>served to turn the zenith into a height difference</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/model.py"/>
  <source>{kind} of {point}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/model.py"/>
  <source>{kind} {sight} (row {row})</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/reductions.py"/>
  <source>The points lie far outside the area of use of {crs}, so the observations were NOT reduced to it. If the coordinates are local, set the layer to no CRS; else check the CRS and the order of east and north.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/reductions.py"/>
  <source>The points lie outside the area of use of {crs}, or where it distorts strongly: distances change by {ppm} mm/km. If the coordinates are local, set the layer to no CRS, or REDUCTION to none.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/screening.py"/>
  <source>no observation in use reaches it</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/screening.py"/>
  <source>only one ray or one distance reaches it</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/screening.py"/>
  <source>a sight to it has zero length</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/screening.py"/>
  <source>it hangs on a point that is not determined</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/screening.py"/>
  <source>it lies in a detached part, with no tie to the rest or to fixed points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/screening.py"/>
  <source>the observations leave it free to move</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/screening.py"/>
  <source>the figure is too weak, as with nearly parallel rays or on the danger circle</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/screening.py"/>
  <source>two mirrored positions fit equally; give approximate coordinates</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/screening.py"/>
  <source>its observations meet in no point; check them or give approximate coordinates</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/screening.py"/>
  <source>Not determined: {ids} ({why}).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/screening.py"/>
  <source>Height not determined: {ids} ({why}).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/solution.py"/>
  <source>The scale is not estimated: that needs distances, and two fixed points or vectors.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/solution.py"/>
  <source>{source} names none of the control points ({control}), only {observed}. Check the ids, or leave the points out to compute in a local frame.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/tables.py"/>
  <source>computed from the slope sight</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/tables.py"/>
  <source>no other observation checks it</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/tables.py"/>
  <source>fails the test for outliers</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/tables.py"/>
  <source>a blunder is among rows {rows}, which cannot be told apart</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/weights.py"/>
  <source>The correlations tie more than {limit} pairs of observations together. Leave out the smallest.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/network/weights.py"/>
  <source>These correlations contradict each other (their matrix is not positive definite): {values}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/orthogonal/book.py"/>
  <source>it has two different readings at its start. Keep one</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/orthogonal/book.py"/>
  <source>the abscissa of its end must be above that of its start</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/orthogonal/book.py"/>
  <source>its start lies beside the tape, so its end needs an abscissa and offset too</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/orthogonal/book.py"/>
  <source>{source}, row {row}, the line from {start} to {end}: {cause}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/orthogonal/placing.py"/>
  <source>Lines hang more than {limit} deep. Tie them to known points.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/orthogonal/scale.py"/>
  <source>Taped lengths were reduced to {crs} from a height of {height:.0f}. Each 100 m of height makes 16 mm/km.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/orthogonal/survey.py"/>
  <source>Nothing can be computed. {source}, row {row}: {cause}. Check the ids, and that at least one line runs between known points.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/orthogonal/survey.py"/>
  <source>{ids} is neither a known nor a measured point</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/orthogonal/survey.py"/>
  <source>{ids} hangs on a line that cannot be computed, or the lines hang on each other</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/orthogonal/survey.py"/>
  <source>the point has neither an abscissa nor coordinates to set out</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/orthogonal/survey.py"/>
  <source>both ends of the line lie at the same place</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/orthogonal/survey.py"/>
  <source>Not computed, since {cause}: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/orthogonal/survey.py"/>
  <source>In all, {count} rows are not computed.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/plane.py"/>
  <source>units</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/crossing.py"/>
  <source>its rays are parallel, or all but</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/crossing.py"/>
  <source>its rays meet behind a station</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/crossing.py"/>
  <source>the circle of a distance misses the other circle or ray, or only touches it</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/crossing.py"/>
  <source>two positions fit equally; state the side, give approximate coordinates, or add a third value</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/crossing.py"/>
  <source>its observations contradict each other</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/crossing.py"/>
  <source>no station has both a direction and a horizontal distance to it</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/crossing.py"/>
  <source>it is sighted from a station that has no position or no orientation</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/determination.py"/>
  <source>served to find the drift of the circle</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/determination.py"/>
  <source>its target is neither a known point nor a station</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/determination.py"/>
  <source>served as a check between two new points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/determination.py"/>
  <source>{source} names none of the known points ({control}), only {observed}. Check the ids.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/determination.py"/>
  <source>{source}: every station already has coordinates. To resect one, take it out of the points or give it the role new.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/determination.py"/>
  <source>{source}: every point already has coordinates. To compute one, take it out of the points or give it the role new.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/findings.py"/>
  <source>A blunder would go unseen at: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/findings.py"/>
  <source>These values do not fit: {values}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/findings.py"/>
  <source>Left out as blunders: {values}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/findings.py"/>
  <source>The tape disagrees at: {lines}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/findings.py"/>
  <source>These taped lines lack a computed point at one end: {lines}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/findings.py"/>
  <source>Suspect, since a check fails: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/findings.py"/>
  <source>Near the danger circle, where a small error moves the station far: {ids}. Add a distance, or a target off that circle.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/findings.py"/>
  <source>Weak, with a glancing cut: {ids}. Add a sight from the side.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/findings.py"/>
  <source>No drift was spread at these stations, as no known point is sighted again: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/findings.py"/>
  <source>The circle drifted far at {stations}. That may be a knock or a misreading, which spreading does not cure.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/heights.py"/>
  <source>Points sighted from these stations get no height, as neither the station nor a target has one: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/heights.py"/>
  <source>its height disagrees with another</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/parts.py"/>
  <source>its sights reach too few known points to hold it</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/reestablishment.py"/>
  <source>fewer than two old values were repeated for it</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/reestablishment.py"/>
  <source>it needs approximate coordinates in the points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/reestablishment.py"/>
  <source>Name the lost marks (LOST), or give them the role new.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/reestablishment.py"/>
  <source>{source} names none of the lost marks ({ids}). The trial point must have the id of its lost mark.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/reestablishment.py"/>
  <source>LOST names points that no table has: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/reestablishment.py"/>
  <source>{source}: sights to points without coordinates are not used: {ids}. Positions scaled off a map are enough.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/reestablishment.py"/>
  <source>{source}: not used, for want of a counterpart in the other table: rows {rows}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/reestablishment.py"/>
  <source>{source}: switched off, or with values that are no horizontal angle or distance: rows {rows}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/reestablishment.py"/>
  <source>{source}: the repeats of these values disagree, and were averaged: {values}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/reestablishment.py"/>
  <source>The coordinates do not fit {values}, so the shift may be wrong. Check the angle unit, the ids, and the order of east and north.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/reestablishment.py"/>
  <source>{ids}: {test}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/reestablishment.py"/>
  <source>{ids}: the listed coordinates fit the old observations, so they are taken as the mark's and not as the trial point's.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/reestablishment.py"/>
  <source>The shift is large for these sights at {ids}. Set it out, then measure and compute again from there.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/sighting.py"/>
  <source>its station has no position or no orientation</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/sighting.py"/>
  <source>misses the point by far</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/stations.py"/>
  <source>{source}: too many unknown stations hang together. Adjust them as a network first, or split the table.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/stations.py"/>
  <source>it lies on the danger circle through its targets; add a distance, or a target off that circle</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/stations.py"/>
  <source>no place sees its three targets under these angles; check their ids and order</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/stations.py"/>
  <source>its setup contradicts itself</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/stations.py"/>
  <source>a station needs directions to three known points, or to two with a distance</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/stereo.py"/>
  <source>{source}: {ids} is also the id of a camera station. Rename the point.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/stereo.py"/>
  <source>it is measured on one plate only</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/stereo.py"/>
  <source>its parallax is too small to give a depth</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/stereo.py"/>
  <source>its rays meet behind the cameras; check the parallax's sign, and which plate is the left</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/points/targets.py"/>
  <source>this or another value of the same point is wrong</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/soldner/conversion.py"/>
  <source>PROJ knows no way from {old} to {new}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/soldner/conversion.py"/>
  <source>A better datum shift needs a grid that is not installed: {grids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/soldner/conversion.py"/>
  <source>Operation: {name}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/soldner/conversion.py"/>
  <source>PROJ pipeline, run backward: {pipeline}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/soldner/conversion.py"/>
  <source>PROJ pipeline: {pipeline}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/soldner/conversion.py"/>
  <source>Both systems have the same datum, so no datum shift is needed.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/soldner/conversion.py"/>
  <source>No datum shift is known between these systems, so this is a ballpark result: latitude and longitude are carried over unchanged. Unless both have the same datum, it can be wrong by hundreds of metres. Fit a transformation to identical points instead.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/soldner/conversion.py"/>
  <source>The datum shift has no stated accuracy. Check the result at identical points.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/soldner/conversion.py"/>
  <source>The datum shift has a stated accuracy of {accuracy:g} m, which is not enough for boundaries. A transformation fitted to identical points does better.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/soldner/conversion.py"/>
  <source>The layer reaches outside the area for which this datum shift is published. The stated accuracy does not hold there.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/soldner/systems.py"/>
  <source>Own origin, or the layer's Soldner CRS</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/soldner/systems.py"/>
  <source>Prussia {number}: {name}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/soldner/systems.py"/>
  <source>Berlin (EPSG:3068)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/soldner/systems.py"/>
  <source>Austria: Gusterberg (EPSG:8044, x south, y west)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/soldner/systems.py"/>
  <source>Austria: St. Stephen (EPSG:8045, x south, y west)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/sparse/cholesky.py"/>
  <source>The network is too densely tied: more than {limit} unknowns all depend on each other. Adjust it in parts.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/survey.py"/>
  <source>{source}, row {row}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/distribution.py"/>
  <source>Smooth, and exact at the identical points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/distribution.py"/>
  <source>None</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/distribution.py"/>
  <source>Thin-plate spline, exact</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/distribution.py"/>
  <source>Thin-plate spline, smoothed</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/distribution.py"/>
  <source>Inverse distance</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/distribution.py"/>
  <source>Linear in triangles</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/fit.py"/>
  <source>Too few identical points: this distribution of the residuals needs at least 3. Add points, or choose another.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/fit.py"/>
  <source>The identical points are collinear: they lie on one line, and say nothing about the ground beside it. Add a point off the line, or choose the Helmert or the rigid model with the smooth distribution or none.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/fit.py"/>
  <source>Too few identical points for this model ({model}): it needs at least {least}, and there are {count} sound ones. Add points, or choose a simpler model.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/fit.py"/>
  <source>The identical points do not determine this model ({model}): they lie on a curve or on a few lines, or one is far from the rest. Spread them over the area, or choose a simpler model.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/identical.py"/>
  <source>Too few identical points: {count} have the same id and coordinates in both lists, and at least 2 are needed. The old ids are: {old}. The new ids are: {new}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/identical.py"/>
  <source>There are {count:,} identical points, and the limit is {limit:,}. Split the area.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/identical.py"/>
  <source>{name}: the identical points {first} and {second} are duplicates, with the same coordinates. Correct or delete one.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/identical.py"/>
  <source>Points without a partner in the other list are not used ({count}): {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/models.py"/>
  <source>Rigid</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/models.py"/>
  <source>Helmert</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/models.py"/>
  <source>Conformal polynomial of degree {degree}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/models.py"/>
  <source>General polynomial of degree {degree}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/quality.py"/>
  <source>Left out, since the other identical points contradict them: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/quality.py"/>
  <source>Suspect identical points, with their misfit: {ids}. They are still in the transformation and bend it. Correct them, or run again and leave suspects out.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/quality.py"/>
  <source>With only {count} identical points a wrong one can pass unnoticed. Add more.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/quality.py"/>
  <source>The other points cannot check these, so an error in them would pass unnoticed: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/quality.py"/>
  <source>Points on one line cannot show whether one system mirrors the other. Check a point beside the line, and state the mirroring if it lands on the wrong side.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/quality.py"/>
  <source>One system is mirrored against the other, and the transformation allows for it. If you did not expect that, east and north are swapped in one list.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/quality.py"/>
  <source>By their CRS one system mirrors the other, but the identical points do not. Check the CRS and the order of the coordinates.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/quality.py"/>
  <source>The identical points fit poorly for the size of the area. Check that equal ids mean the same point, and that the model suits.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/quality.py"/>
  <source>Between the identical points this model magnifies their errors up to {times:.0f} times. Choose a simpler model, or add points in the gaps.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/quality.py"/>
  <source>The exact spline swings out to {size:.3f} m between the identical points, far more than any residual. Choose the smooth distribution.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/quality.py"/>
  <source>The transformation folds the map over near point {id}, so parcels there would overlap. Check the identical points around it.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/sampling.py"/>
  <source>By their two CRS, the old and the new coordinates lie in different places on Earth, so NTv2 cannot hold the shift. Check both CRS, or export a tinshift file.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/transformation/spline_system.py"/>
  <source>Some identical points lie too close together for an exact spline. Choose another distribution of the residuals.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/adjusting.py"/>
  <source>Least squares could not determine these points, so they are distributed by length: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/adjusting.py"/>
  <source>No heights were computed, as no sight reaches a known height.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/adjusting.py"/>
  <source>Heights: {text}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/adjusting.py"/>
  <source>Nothing checks them.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/adjusting.py"/>
  <source>These points get no height: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/computing.py"/>
  <source>ROUTE: {source} has no observation of {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/computing.py"/>
  <source>ROUTE needs at least two ids, with commas between them.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/computing.py"/>
  <source>Coordinate vectors count only in least squares: rows {rows}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/computing.py"/>
  <source>The route {ids} touches no known point.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/computing.py"/>
  <source>The route turns back at {id}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/computing.py"/>
  <source>The route has no distance between {start} and {end}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/computing.py"/>
  <source>{source} holds no traverse. One starts on a known point ({known}), and has a distance for every side and an angle at every station. Unless it ends on another known point, it also needs a sight to one, or an azimuth. For shots from known stations use Polar points.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>no distance reaches it</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>no side joins it to a point that is determined</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>no angle ties its side to a known direction</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>it is not on a route that was given and could be computed</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>Traverse {number} ({route}) exceeds its tolerance. {cause}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>Dead traverses, unchecked, where a blunder would go unseen: {items}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>If these are one point, say so in SAME_POINTS: {items}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>Repeated values disagree, and their mean was used: rows {items}. Check them. If the circle was turned between rounds, number the rounds in a setup column.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>The rounds or the known targets disagree, and their mean was used, at: {items}. Check the readings and the targets' coordinates.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>These further values do not fit the coordinates: {items}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>These traverses are within tolerance, but close worse than the standard deviations given allow, so their ellipses are too small: {items}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>Values outside the traverses and side shots, which serve as checks: rows {rows}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>connected</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>oriented at one end</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>two open traverses that meet</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>oriented at neither end</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>dead</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>closed</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>Traverse {number} ({route}), {kind}. Misclosures: {figures}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>none can be formed</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>the angle at {id}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>the side {start}–{end}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>Without an orientation, the wrong angle or side cannot be told.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>No single angle or side explains it. Check the known points, the reduction, and whether the tolerances and standard deviations suit the instrument.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>Most likely {value} is wrong, by {size}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/findings.py"/>
  <source>These would explain it too: {others}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/preparing.py"/>
  <source>SAME_POINTS: {source} has no point {id}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/preparing.py"/>
  <source>Taken as face two, lying half a circle from the target's first reading: rows {rows}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/preparing.py"/>
  <source>Read in one face only, with no zenith to tell which, and taken as face one: rows {rows}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/preparing.py"/>
  <source>No point is known, so the result is in a local frame, with {id} at 0, 0.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/preparing.py"/>
  <source>Nothing gives a bearing, so the side {start}–{first} was taken as due north. Add a second known point or an azimuth.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/walking.py"/>
  <source>The route from {start} to {end} cannot be computed: it lacks the angle, or the sight to a known point, at {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../geodesy/traverse/walking.py"/>
  <source>The traverse from {start} has more than {most} sides, or hangs on thousands of other stations. Use Adjust network.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/boundaries.py"/>
  <source>It has no geometry.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/boundaries.py"/>
  <source>It is not a polygon.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/boundaries.py"/>
  <source>{cause} at {x:.3f}, {y:.3f}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/boundaries.py"/>
  <source>It is not a valid polygon.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/drawn_sights.py"/>
  <source>{place}: the line does not join two points.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/drawn_sights.py"/>
  <source>{place}: the line cannot be brought into the CRS of the points.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/drawn_sights.py"/>
  <source>{place}: {first} and {second} lie equally near a vertex. Name the ends in station and target columns.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/drawn_sights.py"/>
  <source>{place}: no point lies at the vertex {east}, {north}. Snap the line to the points, or raise SNAP.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/examples.py"/>
  <source>points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/examples.py"/>
  <source>observations</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/examples.py"/>
  <source>Mannheim: a triangulation of six towers (Nell, 1895)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/examples.py"/>
  <source>Expect 6 degrees of freedom and 29.3″ for an angle. Lengths are in Baden feet. Then try observations_as_printed.csv in the same folder, which keeps the paper's misprint.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/examples.py"/>
  <source>Ködnitz: a resection from three points (Bischoff, 1913)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/examples.py"/>
  <source>Expect the station at east −3105.735, north 18333.546.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/examples.py"/>
  <source>Eichheck: a lost mark, re-established from its old angles (Blass, 1900)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/examples.py"/>
  <source>old observations</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/examples.py"/>
  <source>new observations</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/examples.py"/>
  <source>Expect the old mark 0.23 m north of the trial point, toward Mörsdamm.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/examples.py"/>
  <source>Magdeburg: parcels from Soldner to Gauss-Krüger (Strinz, 1938)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/examples.py"/>
  <source>old points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/examples.py"/>
  <source>new points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/examples.py"/>
  <source>parcels</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/examples.py"/>
  <source>Expect no suspect among the five identical points. The parcels are simulated, and lie beside the point “grid”.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/examples.py"/>
  <source>Modern survey: a simulated total-station file</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/examples.py"/>
  <source>control points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/examples.py"/>
  <source>Expect every point within 5 mm of true_points.csv in the same folder.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/examples.py"/>
  <source>{path} differs from the example and would be overwritten. Choose another folder.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/examples.py"/>
  <source>The example cannot be copied to {path}: {cause}. Choose another folder.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/examples.py"/>
  <source>QGIS cannot open {path}. Choose another folder.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/fitted.py"/>
  <source>Transformations</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/fitted.py"/>
  <source>Model: {model}. Residuals: {method}. Identical points: {count}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/fitted.py"/>
  <source>Expected error of a position among the identical points: {error:.4f} m.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/fitted.py"/>
  <source>QGIS cannot read a CRS in the transformation file. Fit the transformation again.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/fitted.py"/>
  <source>Pick columns of a table without geometry, as in id=Name, east=Y</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/fitted.py"/>
  <source>{name} is labelled {crs}, but its coordinates are not degrees. The label is ignored.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/job.py"/>
  <source>{name} is not a number.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/job.py"/>
  <source>{name}: {value} is not a CRS.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/job.py"/>
  <source>{name}: write {pair} as meaning=column. The meanings are: {meanings}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/job.py"/>
  <source>a custom CRS</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/job.py"/>
  <source>PROJ cannot use {crs}: {cause}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/job.py"/>
  <source>{crs} is a geographic or geocentric CRS, and survey computation needs a plane. Reproject the layer to a projected CRS or, if its coordinates are local, set it to no CRS.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/moved_layer.py"/>
  <source>Feature {name}: the position {east:.3f}, {north:.3f} cannot be transformed.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/moved_layer.py"/>
  <source>The attributes east and north keep their old values.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/moved_layer.py"/>
  <source>A CSV file holds the attributes only, and those are unchanged. Write to a GeoPackage to keep the new coordinates.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/name_pairs.py"/>
  <source>{name}: write {pair} as one name=another, and each name once.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/network_layers.py"/>
  <source>Standard ellipse, enlarged {scale} times</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/network_parameters.py"/>
  <source>Standard deviation of angles, mgon or ″ (blank: 1 mgon or 3″)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/network_parameters.py"/>
  <source>Standard deviation of distances</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/network_parameters.py"/>
  <source>Further standard deviation of distances, mm/km</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/network_parameters.py"/>
  <source>Standard deviation of centring, at each end</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/network_parameters.py"/>
  <source>Standard deviation of levelling over 1 km</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/network_parameters.py"/>
  <source>Heights</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/network_parameters.py"/>
  <source>Plane</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/network_parameters.py"/>
  <source>Spatial</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/network_parameters.py"/>
  <source>Dimension</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/network_parameters.py"/>
  <source>From the ground to the CRS, if it is projected</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/network_parameters.py"/>
  <source>None (flat Earth)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/network_parameters.py"/>
  <source>Curvature and refraction only</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/network_parameters.py"/>
  <source>Reduction</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/network_parameters.py"/>
  <source>Height of points that have none, for the reduction</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/network_parameters.py"/>
  <source>Height of the geoid above the ellipsoid</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/network_parameters.py"/>
  <source>Coefficient of refraction</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/network_parameters.py"/>
  <source>Azimuths count from true north, not from grid north</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/network_parameters.py"/>
  <source>A posteriori (as achieved)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/network_parameters.py"/>
  <source>A priori (as stated)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/network_parameters.py"/>
  <source>Variance for ellipses and tests</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/network_parameters.py"/>
  <source>Remove them one by one</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/network_parameters.py"/>
  <source>Weight them down (robust)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/network_parameters.py"/>
  <source>Outliers</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/orthogonal_layers.py"/>
  <source>Measuring line</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/orthogonal_layers.py"/>
  <source>Measured</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/orthogonal_layers.py"/>
  <source>To be set out</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/orthogonal_layers.py"/>
  <source>Within the tolerance</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/orthogonal_layers.py"/>
  <source>Beyond the tolerance</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/outputs.py"/>
  <source>{name} would overwrite {other} ({path}). Choose another destination.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/outputs.py"/>
  <source>{path} is incomplete. Is the disk full?</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/outputs.py"/>
  <source>{name} cannot be written: {cause}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/parameters.py"/>
  <source>All files</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/parameters.py"/>
  <source>Angle unit (a unit column overrides it)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/parameters.py"/>
  <source>CRS of tables without geometry</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/parameters.py"/>
  <source>x is east</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/parameters.py"/>
  <source>x is north</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/parameters.py"/>
  <source>Order of columns named x and y</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/parameters.py"/>
  <source>Pick point columns, as in id=Name, east=Y</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/parameters.py"/>
  <source>Pick observation columns, as in station=Stn, direction=R1</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/parameters.py"/>
  <source>Enlargement of ellipses (blank: fit the map)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/parameters.py"/>
  <source>Report</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/parameters.py"/>
  <source>HTML files</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/parcel_layers.py"/>
  <source>The input's field {old} is passed on as {new}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/parcel_layers.py"/>
  <source>Agrees with the record</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/parcel_layers.py"/>
  <source>Differs from the record</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/parcel_layers.py"/>
  <source>Invalid, not measured</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/parcel_layers.py"/>
  <source>Number and coordinates</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/parcel_layers.py"/>
  <source>Corner angle</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/parcel_sources.py"/>
  <source>{source} holds points or lines. Parcels are polygons, or a table with lists of point ids.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/parcel_sources.py"/>
  <source>{source}: {count} parcels, named by {field}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/parcel_sources.py"/>
  <source>their feature numbers</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/parcel_sources.py"/>
  <source>{source} has no polygons. For parcels given as lists of point ids, also give the points (POINTS).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/parcel_sources.py"/>
  <source>Not compared, since the recorded area is not above zero: {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/parcel_sources.py"/>
  <source>There are no coordinates for {ids}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/parcel_sources.py"/>
  <source>A boundary needs at least three points.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/parcel_sources.py"/>
  <source>A point in brackets lies on an arc, and must stand between two corners.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/point_layers.py"/>
  <source>Shift per unit of a value, enlarged {scale} times</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/point_layers.py"/>
  <source>Danger circle, clear of the station</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/point_layers.py"/>
  <source>Danger circle, near the station</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/point_layers.py"/>
  <source>Danger circle, through the station</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/point_parameters.py"/>
  <source>Remove those that can be told from the rest</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/point_parameters.py"/>
  <source>Spread the circle's drift between repeated sights to known points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/point_parameters.py"/>
  <source>Taped distances, as checks</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/point_parameters.py"/>
  <source>Standard deviation of a taped check</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/point_parameters.py"/>
  <source>Tolerance of a taped check (blank: by precision)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/point_parameters.py"/>
  <source>Pick tape columns, as in station=A, distance=L</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/point_parameters.py"/>
  <source>Sights and residuals</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/point_parameters.py"/>
  <source>Points determined</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/point_parameters.py"/>
  <source>{name} must not exceed a right angle.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/profile_ties.py"/>
  <source>{names} can serve one profile only, and {source} holds {count}: the second begins in row {row}. If that is meant, give the end heights with the points or the lines.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/profile_ties.py"/>
  <source>Profile {name}: the known heights of {ids} are not used. To use one, start a new profile there.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/profile_ties.py"/>
  <source>The height difference is given as {given:.2f}, but the ends lie at {start:.2f} and {end:.2f}. Leave one of them out.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/profile_ties.py"/>
  <source>Profile {name}: by its Z, the line is drawn from the end to the start. If so, reverse it.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/profile_ties.py"/>
  <source>The line or the end points give the mapped length. Leave MAPPED_LENGTH blank.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/profile_ties.py"/>
  <source>Profile {name}: the line does not end at the points {start} and {end}. The line is used.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/profile_ties.py"/>
  <source>Profile {name}: the line runs from the end to the start.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/profile_ties.py"/>
  <source>Each profile needs exactly one line with its name in the field profile, and these have none or several: {names}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/profile_ties.py"/>
  <source>{source}, row {row}: a profile's line must be one unbroken line.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/shared_crs.py"/>
  <source>{name} is in {own} and POINTS in {other}. Reproject one of them.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/sources.py"/>
  <source>{source}, row {row}: the feature has several points.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../layers/surfaces.py"/>
  <source>{name} is a GeoTIFF. Give it the ending .tif.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Profile</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>From</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>To</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Height difference</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Pressure difference</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Height step</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Height misfit</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Horizontal length</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>On the map</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Misfit</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>The first {count} profiles are drawn. The layers hold them all.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Reduced, with something to check.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Give the line on the map, or its length, to check the taped lengths.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Reduced, but the length is unchecked.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Draw the contours through the crossings.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>The measured lengths fit the map.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Point</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Slope length</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Rise</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Chainage</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Height</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Profile {name}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Contour</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>At chainage</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/aneroid.py"/>
  <source>Height over chainage in {unit}, with heights exaggerated {factor:g} : 1. Dashed lines mark the contour crossings.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/centring.py"/>
  <source>{count} of {all} rows were reduced to the centre.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/centring.py"/>
  <source>On the shortest sight, 1 mm in the eccentricity is up to {effect:.1f} {unit} in the direction.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/centring.py"/>
  <source>Next, run the adjustment on the result.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/centring.py"/>
  <source>Row</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/centring.py"/>
  <source>Station</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/centring.py"/>
  <source>Target</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/centring.py"/>
  <source>Station off by</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/centring.py"/>
  <source>Target off by</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/centring.py"/>
  <source>Length</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/centring.py"/>
  <source>Direction read</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/centring.py"/>
  <source>Correction</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/centring.py"/>
  <source>Direction</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/centring.py"/>
  <source>Distance correction</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/centring.py"/>
  <source>Reduction to centre</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Misclosures beyond their limit, the worst first: {figures}. Look for the sight that they share. If there is none, the stated precision is too good.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/checks.py"/>
  <source>The two measurements of {lines} differ too much. Check them, or measure again.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/checks.py"/>
  <source>All {all} checks are within their limits.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/checks.py"/>
  <source>{count} of {all} checks exceed their limits.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Ferrero's error of an angle</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/checks.py"/>
  <source>The same for a direction</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Distances measured twice</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Height differences measured twice</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Mean difference D</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Error of one measurement m</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Error of the mean M</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Check of the measurements</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Next, run the adjustment.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Precision</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Closures, the worst first</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Distances, the worst first</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Height differences, the worst first</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Triangle</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Horizon</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Figure</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Misclosure [{unit}]</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Limit [{unit}]</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/checks.py"/>
  <source>First</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Second</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Difference [mm]</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/checks.py"/>
  <source>Limit [mm]</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>sd</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Bearing</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Adjustment by conditions: {source}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Corrections and adjusted angles</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Check and precision</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Failed: the observations hold a blunder.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Do not use these results yet. Check the rows named against the field book, then correct them or switch them off (use = 0).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Computed, but nothing checks it.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Measure at least one more angle to each point.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Failed: the observations fit worse than stated.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>No single value stands out. The mean error of one is {size}: if that is what the instrument gives, state it (SD_ANGLE).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Passed, with warnings.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Passed.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>No.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Misclosure as observed</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Correlate</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>[7] is the value in row 7. The misclosure of a side condition is the logarithm of its left side over its right, as an angle. w is the misclosure of the condition as linearised at the adjusted angles, and goes with k. Marked rows exceed what the stated precision allows.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Backsight</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Observed</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Adjusted</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Test value</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Status</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Mean error of weight one</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Ellipses</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>a posteriori, one sigma</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>a priori, one sigma</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/conditions.py"/>
  <source>Datum</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Not compared</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Fixed point</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Stable</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Doubtful</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Moved</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>{level} % confidence ellipse, enlarged {scale} times</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Comparison of {old} and {new}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Displacements, new minus old</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Congruence tests</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>The epochs</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Not reliable: an epoch holds a blunder.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>A blunder can feign a movement or hide one. Correct it, or have it removed.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>The network has changed, and no stable points were found.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>The largest displacement is {size}, at {id}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>The network seems to have changed, but no single point stands out.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>No movement was found.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>These points do not fit the stable ones, but their own movement is not proven: {ids}. Measure them again.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Stable means that no movement is proven. At {id}, one of up to {size} would pass.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Displacements, enlarged {scale} times.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Where only the height was compared, the arrow points up or down.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Δ east</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Δ north</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Δ height</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Offset</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Confidence, major</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Confidence, height</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Limit</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>A point has moved if T is above its limit, which is when the displacement leaves its confidence region. The confidence holds for all points together.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Group</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>All points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Reference points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Stable group</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Congruent</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>no</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>yes</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>a priori</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>pooled: sigma0 is {sigma0}, with {dof} degrees of freedom</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Displacements refer to</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>the fixed points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Variance</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Epoch</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Points adjusted</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Datum defect</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/deformation.py"/>
  <source>Blunders</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/design.py"/>
  <source>r is the redundancy: the share of an error that shows in its own residual. MDB is the smallest blunder that the test would find four times in five, and Effect is how far that would move a point.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/design.py"/>
  <source>Network design: {source}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/design.py"/>
  <source>Points, weakest first</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/design.py"/>
  <source>Least checked observations</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/design.py"/>
  <source>Summary</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/design.py"/>
  <source>Planned observations</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/design.py"/>
  <source>Misses the requirement</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/design.py"/>
  <source>The plan. Orange sights would have no check.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/design.py"/>
  <source>Add sights to these points, or divide every standard deviation by {factor}. Measuring everything {times} times does that, unless centring is the limit.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/design.py"/>
  <source>The plan does not determine every point.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/design.py"/>
  <source>The plan misses the required precision.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/design.py"/>
  <source>The plan determines every point.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/design.py"/>
  <source>The plan meets the required precision.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/design.py"/>
  <source>Weakly checked values, with a redundancy below {limit}: {count}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/design.py"/>
  <source>The weakest point is {id}, with a standard deviation of {size}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>{observations} observations and {points} points were read.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>Targets were sighted repeatedly. Next, run “Reduce rounds of angles”.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>Next, check the roles of the points and run the adjustment.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>File</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>Setups</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>Fixed points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>Unit of length in the layers</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>{count} points computed again from the readings differ by {most:.1f} mm at most</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>The instrument's coordinates</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>Records left out</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>Line</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>Cause</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>Record</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>Setup</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>From line</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>Instrument height</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>Targets</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>Pointings</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>In face two</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>Sight</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>New point</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/fieldbook.py"/>
  <source>The points before any adjustment.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network.py"/>
  <source>Normalised residuals, against the normal curve that they should follow.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network.py"/>
  <source>Network adjustment: {source}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network.py"/>
  <source>Worst observations</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network.py"/>
  <source>Orientations</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network.py"/>
  <source>Reason</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network.py"/>
  <source>Points that are not determined</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network.py"/>
  <source>Observed values</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network.py"/>
  <source>Unknowns</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network.py"/>
  <source>Limit for w</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network.py"/>
  <source>Limit for τ</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network.py"/>
  <source>Distances are too long by</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network.py"/>
  <source>Effect</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network.py"/>
  <source>on the observation's own points only, at this size</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network.py"/>
  <source>Do not use these coordinates yet. Check the rows named against the field book, then correct them, switch them off (use = 0), or let outliers be removed.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network.py"/>
  <source>Measure at least one more direction or distance to each point.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network.py"/>
  <source>No single observation stands out. Check the fixed points and the reduction. If they are right, the standard deviations given are too small: the summary shows by how much for each kind.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network.py"/>
  <source>The observations fit far better than stated, so the a posteriori ellipses may flatter. Look for values that were computed and not measured.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network.py"/>
  <source>Kind</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network.py"/>
  <source>Values</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network.py"/>
  <source>Redundancy</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network.py"/>
  <source>Achieved over stated sd</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network.py"/>
  <source>These factors were applied to the weights, so sigma0 is one by construction.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network.py"/>
  <source>Bearing of the circle's zero</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network_parts.py"/>
  <source>The network, with each sight coloured by its test.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network_parts.py"/>
  <source>Role</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network_parts.py"/>
  <source>East</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network_parts.py"/>
  <source>North</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network_parts.py"/>
  <source>sd east</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network_parts.py"/>
  <source>sd north</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network_parts.py"/>
  <source>sd height</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network_parts.py"/>
  <source>Semi-major</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network_parts.py"/>
  <source>Semi-minor</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network_parts.py"/>
  <source>Checked</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network_parts.py"/>
  <source>Residual</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network_parts.py"/>
  <source>MDB</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network_parts.py"/>
  <source>Unit</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/network_parts.py"/>
  <source>A residual is adjusted minus observed. r is the redundancy: the share of an error that shows in its own residual. MDB is the smallest blunder that the test finds four times in five, and Effect is how far that would move a point.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Given point</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Partly checked</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Unchecked</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Suspect</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Why</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Orthogonal survey</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Sketch</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Setting out</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>New points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Not computed</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Most failed checks meet at {ids}. Begin there.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Look for a misread tape, or an offset on the wrong side. Right is positive.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Beyond the tolerance: {count} of {all} checks.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Nothing checks {ids}. Tape a front or a diagonal to each.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Only partly checked: {ids}. Tape a distance across the first.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Points computed: {new}. To be set out: {out}. Checks passed: {checks}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Measuring lines, offsets and checks.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Line length</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Distance</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Measured again</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Check</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Computed</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Difference</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Tolerance</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Toward</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>Abscissa</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>To the left</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/orthogonal.py"/>
  <source>To the right</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/page.py"/>
  <source>en</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/page.py"/>
  <source>Input and processing</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/page.py"/>
  <source>{shown} of {all} rows. The output layers hold them all.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/palette.py"/>
  <source>Weighted point</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/palette.py"/>
  <source>Datum point</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/palette.py"/>
  <source>Unused</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/palette.py"/>
  <source>Passed</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/palette.py"/>
  <source>Removed</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Rule of 1912: 0.01·√(60F + 0.02F²), in ares</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Rule of 1912, by exception: 1.5 times that</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Own: a + b·√F + c·F, in m²</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Own: √(a + b·F + c·F²), in m²</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Parcels measured</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Sum of grid areas [m²]</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Sum of ground areas [m²]</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Compared with the record</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Parcel</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Grid area [m²]</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>On the ellipsoid [m²]</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>On the ground [m²]</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>At height</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Standard deviation [m²]</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Recorded [m²]</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Difference [m²]</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Tolerance [m²]</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Not measured</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Areas</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>The grid area comes from the coordinates as they stand. The ground area is free of the projection's scale, and horizontal at the height shown.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Check the corners of {ids}, and whether the record is a grid or a ground area.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Beyond the tolerance: {count} of {all} areas compared.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Not measured: {count} of {all} parcels.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Every recorded area agrees. Compared: {count} of {all} parcels.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Nothing checks these areas. To compare them, choose the recorded area.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>Every parcel is measured.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/parcels.py"/>
  <source>The parcels that were measured.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>Checked point</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>Unchecked point</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>Weak point</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>Suspect point</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>Standard deviations are a priori and one sigma, and include the stations' own. The misfit is the point's largest residual, as a length. A value fails if |w| exceeds {limit}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>The sights, coloured by their tests.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>Observations that fail</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>Per</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>Shift</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>How far each value moves its station</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>Old</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>New</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>New − old</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>Points computed: {found} of {all}. Suspect: {count}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>Do not use the suspect points yet. Check the rows named against the field book, and the known points' coordinates. Then correct them or switch them off (use = 0).</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>Points computed: {found} of {all}. Nothing checks them.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>Points computed: {found} of {all}. Unchecked: {count}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>Points computed: {found} of {all}. Every one passed its check.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>A blunder would go unseen at: {ids}. Add a further sight to the point, or to a known point from its station.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>Danger circle</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>Tape</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>Tape that fails</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>Cut</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>From the danger circle</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>Depth</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>Method</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>From row</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>Drift</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>Weighted station moved by</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/points.py"/>
  <source>Taped</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/sets.py"/>
  <source>Readings that disagree with their sight were left out of the means, in rows {rows}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/sets.py"/>
  <source>The readings of {sights} have no majority, so the value is left blank. Switch the wrong row off (use = 0), or measure again.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/sets.py"/>
  <source>The circle was taken as moved from rows {rows} on. Only the backsight shows it: check that it was the same target.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/sets.py"/>
  <source>The faces differ greatly at {stations}. Check the readings and the instrument.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/sets.py"/>
  <source>{pointings} pointings were reduced to {sights} sights.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/sets.py"/>
  <source>All readings agree. Next, run the adjustment.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/sets.py"/>
  <source>Rounds of angles</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/sets.py"/>
  <source>Readings left out</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/sets.py"/>
  <source>Standard deviations are those of one reading. They show the scatter only: centring and refraction repeat from round to round.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/sets.py"/>
  <source>Means</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/sets.py"/>
  <source>Round</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/sets.py"/>
  <source>Face</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/sets.py"/>
  <source>{column} off by [{unit}]</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/sets.py"/>
  <source>Rounds</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/sets.py"/>
  <source>Collimation [{unit}]</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/sets.py"/>
  <source>Index error [{unit}]</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/sets.py"/>
  <source>sd direction [{unit}]</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/sets.py"/>
  <source>sd angle [{unit}]</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/sets.py"/>
  <source>sd zenith [{unit}]</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/sets.py"/>
  <source>sd distance [mm]</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/sets.py"/>
  <source>Angle</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/sets.py"/>
  <source>Azimuth</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/sets.py"/>
  <source>Zenith</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/sets.py"/>
  <source>Slope distance</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>{shown} of {all} sheets. The output layer has them all.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>A residual is what will remain of new − old on the mark. sd is that of the difference, and r the share of an error that shows in its own residual. Rows count in the new table.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Re-establishment: {source}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Old and new observations</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Do not set out {ids} yet. Measure the values named again, and see whether a neighbour has been disturbed.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Old and new observations disagree.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Set out each mark by its sheet, then repeat the old observations on it.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Marks ready to set out: {found} of {all}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>1. Stand on</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>the trial point of {id}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>2. Sight</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>3. Turn clockwise by</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>4. Measure, level</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Precision along that line</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Precision across it</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Shift east</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Shift north</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Bearing of the shift</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Error of the best angle's difference</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Turn clockwise by</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Circle reading, as last set up</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Around the trial point, with the sights cut short.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Setting out {id}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Turn</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Standard ellipse</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Trial point</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/setting_out.py"/>
  <source>Mark</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/stereo.py"/>
  <source>A depth error of {error} at a depth of {depth} needs a base of {needed}. This one is {base}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/stereo.py"/>
  <source>Depth error with this base</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/stereo.py"/>
  <source>Base for the wanted error</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/stereo.py"/>
  <source>Left station</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/stereo.py"/>
  <source>Right station</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/stereo.py"/>
  <source>Focal length</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/stereo.py"/>
  <source>Standard deviation of a parallax</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/stereo.py"/>
  <source>Swing</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/stereo.py"/>
  <source>Convergence</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/stereo.py"/>
  <source>Base and depth error</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>No partner</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Agrees</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Left out</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Fitted transformation</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Accuracy</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Residuals of the model</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Comparison of models</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Parameters</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Identical points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Points without a partner</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Do not use this transformation yet: some identical points seem wrong.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>The transformation is fitted, but nothing checks it.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Expect an error of about {error} mm at a new point.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>If that is accurate enough, go on with “Apply a transformation”.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Error of a new point, root mean square</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>95 % of the errors are under</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Largest error</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Standard deviation of a coordinate, model alone</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Largest remainder at an identical point</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>{used} of {all}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Mirrored</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Identical points used</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>The errors come from transforming each identical point as if it were new, with the others alone. They include the errors of its own coordinates, and hold only inside the identical points.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Area covered</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>From the given position to where the model alone puts it, enlarged {scale:,.0f} times. Arrows are cut at a third of the map.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>used</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>unsteady between the points</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Residual (mm)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Leave-one-out error (mm)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Remark</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Root mean squares, without suspect points and before the residuals are distributed. More unknowns always lower the residual. Automatic therefore goes by the leave-one-out error, and takes a richer model only if it is clearly better.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Centre, old east</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Centre, old north</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Centre, new east</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Centre, new north</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Scale factor</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>At the centre</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Value</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Term</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>New east</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>New north</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Standard deviation</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>The model is the sum of these terms, where x and y are the old east and north less the centre, divided by {radius}. Precisions are one standard deviation, and take the residuals as independent errors.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Residual east (mm)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Residual north (mm)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Remainder (mm)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Misfit (mm)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>Test</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>The worst first. The residual is the model's result minus the given coordinate, and the remainder is what is left of it after the distribution. The misfit is the distance from where the other sound points put this one. It is suspect if its test is above 1 and it exceeds the tolerance.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>No new coordinates: {ids}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/transformation.py"/>
  <source>No old coordinates: {ids}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>By length (Bowditch)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>By length plus coordinate difference</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>By coordinate difference (transit rule)</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>By least squares</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Distribution</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Traverses: {source}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>The traverses, by their closure.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Further values, as checks</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Failed: a traverse exceeds its tolerance.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Do not use the points marked as suspect yet. Check the value named against the field book, and measure it again if the book is right.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Carry the traverse on to a known point, or back to its start.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Within tolerance, with warnings.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Within tolerance.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>No tolerances were given, so each is three times the misclosure's standard deviation.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Side shots, which nothing checks: {count}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Side shot</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Route</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Angular</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Along</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Across</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Linear</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Ratio</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>A misclosure is as measured minus as known. Along and across (to the right) refer to the line from the start to the end or, in a loop, to the farthest station.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Misclosure</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Found</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Allowed</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Grid distance</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>v east</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>v north</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Final bearing</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Traverse {number}: {kind}</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>A loop checks neither its orientation nor the scale of its distances.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Only the distance between its ends checks it. In a straight traverse a wrong angle hardly shows.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Nothing checks it, and nothing was distributed.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Each of {count} angles is corrected by {size}.</source>
  <translation type="unfinished"></translation></message>
<message><location filename="../reports/traverse.py"/>
  <source>Computed minus measured</source>
  <translation type="unfinished"></translation></message>
</context>
</TS>
