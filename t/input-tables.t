#!/usr/bin/perl
# The same figures, laid out in every way.
use v5.36;
use utf8;
use lib 't/lib';
use Input;
use Keelmark;
use Test::More;

my $conditions = "condition,role,kg,gm\nFull,departure,2.1,0.7\nLight,,2.4,0.9\n";
my $levers     = "heel,Full,Light\n0,0,0\n10,0.12,0.16\n30,0.35,0.42\n";
my $clean      = "$conditions\n$levers";

my %levers = (
    'a row a point' => "condition,heel,gz\nFull,0,0\nLight,0,0\nFull,10,.12\nLight,10,.16\nFull,30,.35\nLight,30,.42\n",
    'merged name cells' => "Loadcase,Heel,GZ\nFull,0,0\n,10,.12\n,30,.35\nLight,0,0\n,10,.16\n,30,.42\n",
    'heel across the top' => "heel,0,10,30\nFull,0,.12,.35\nLight,0,.16,.42\n",
    'heel across, with a units column' => "Heel,deg,0,10,30\nFull,cm,0,12,35\nLight,m,0,.16,.42\n",
    'heel across, with numbered rows' => "1,Heel,0,10,30\n2,Full,0,.12,.35\n3,Light,0,.16,.42\n",
    'heel across, with rows that are not levers' => "θ,0°,10°,30°\nsin θ,0,.17,.5\nFull,0,.12,.35\nTrim m,0,0,.1\nLight,0,.16,.42\n",
    'angles in the column names' => "condition,GZ 0,GZ10,GZ at 30° (cm)\nFull,0,.12,35\nLight,0,.16,42\n",
    'bare angles after "condition"' => "condition,0,10,30\nFull,0,.12,.35\nLight,0,.16,.42\n",
    'a units row' => "heel,Full,Light\n[deg],(cm),mm\n0,0,0\n10,12,160\n30,35,420\n",
    'units in the headings' => qq(heel (deg),Full (cm),"Light, mm"\n0,0,0\n10,12,160\n30,35,420\n),
    'a unit in the title' => "Righting levers in cm\nheel,Full,Light\n0,0,0\n10,12,16\n30,35,42\n",
    'a unit in a title further up' => "GZ (cm)\nSheet 2\ncondition,0,10,30\nFull,0,12,35\nLight,0,16,42\n",
    'GZ before the names' => "heel,GZ Full,GZ (Light) [cm]\n0,0,0\n10,.12,16\n30,.35,42\n",
    'names above GZ' => ",Full,Light\nheel,GZ,GZ cm\n0,0,0\n10,.12,16\n30,.35,42\n",
    'names under GZ' => "heel,GZ (cm),\n,Full,Light\n0,0,0\n10,12,16\n30,35,42\n",
    'tables side by side' => "Full,,,Light,\nheel,GZ,,heel,GZ\n0,0,,30,.42\n10,.12,,10,.16\n30,.35,,0,0\n",
    'numbered rows' => "No.,heel,Full,Light\n1,0,0,0\n2,10,.12,.16\n3,30,.35,.42\n",
    'rows numbered under #' => "#,heel,Full,Light\n1,0,0,0\n2,10,.12,.16\n3,30,.35,.42\n",
    'rows numbered under nothing' => ",heel,Full,Light\n0,0,0,0\n1,10,.12,.16\n2,30,.35,.42\n",
    'unsorted angles' => "heel,Full,Light\n30,.35,.42\n0,0,0\n10,.12,.16\n",
    'heel last, and names in another case' => "LIGHT,full,HEEL\n0,0,0\n.16,.12,10\n.42,.35,30\n",
    'a header repeated on a new page' => "heel,Full,Light\n0,0,0\n10,.12,.16\n\nPage 2\nheel,Full,Light\n30,.35,.42\n",
    'angles to port' => "heel,Full,Light\n0,0,0\n10.0p,.12,.16\n30.0p,.35,.42\n",
    'a title over each curve' => "Full\nheel,gz\n0,0\n10,.12\n30,.35\n\nLight\nheel,gz\n0,0\n10,.16\n30,.42\n",
    'a key over each curve' => "Condition: Light\nheel,gz\n0,0\n10,.16\n30,.42\ncondition,Full\nheel,gz\n0,0\n10,.12\n30,.35\n",
);
for my $name (sort keys %levers) {
    reads_as("$conditions\n$levers{$name}", $clean, "levers: $name");
    reads_as(['levers.csv', $levers{$name}, 'conditions.csv', $conditions], $clean, 'and in a file of their own, given first');
}

my %conditions = (
    'across the top' => "condition,Full,Light\nrole,departure,\nKG,2.1,2.4\nGM,0.7,0.9\n",
    'across, with units' => "Parameter,Unit,Full,Light\nrole,-,departure,\nVCG,cm,210,240\nGMt,m,0.7,0.9\n",
    'across, under an empty corner' => ",Full,Light\nrole,departure,\nKG,2.1,2.4\nGM,0.7,0.9\n",
    'a units row' => "condition,role,kg,gm\n-,-,cm,m\nFull,departure,210,0.7\nLight,,240,0.9\n",
    'Russian' => "№ п/п,Случай загрузки,Роль,\"zg, м\",\"h, м\"\n1,Full,Выход на промысел,2.1,0.7\n2,Light,,2.4,0.9\n",
    'named under "Name"' => "Name,Role,KG,GM,Notes\nFull,Departure,2.1,0.7,ok\nLight,,2.4,0.9\n",
    'two tables' => "condition,role,kg\nFull,departure,2.1\nLight,,2.4\n\ncondition,gm\nLight,0.9\nFull,0.7\n",
    'a row of groups above' => ",,Centres,\n$conditions",
    'a block of keys each' => "condition,Full\nrole,departure\nkg,2.1\ngm,0.7\n\ncondition,Light\nkg,2.4\ngm,0.9\n",
);
reads_as("$conditions{$_}\n$levers", $clean, "conditions: $_") for sort keys %conditions;
reads_as("condition,role,kg,gm,0°,10°,30°\nFull,departure,2.1,.7,0,.12,.35\nLight,,2.4,.9,0,.16,.42\n", $clean, 'conditions and levers in one table');

my ($full, $light) = ("heel,gz\n0,0\n10,.12\n30,.35\n", "heel,gz\n0,0\n10,.16\n30,.42\n");
reads_as(['c.csv', $conditions, 'light.txt', $light, 'Full.csv', $full], $clean, 'a file a curve, named for its condition');
reads_as(['Full.csv', "role,departure\nKG,2.1\nGM,0.7\n\n$full", 'Light.csv', "KG = 2.4 m\nGM = 0.9 m\n$light"], $clean, 'a file a condition, each with its own values');
reads_as(['s.csv', "gm,0.8\n", 'Full.csv', $full, 'Light.csv', $light], "gm,0.8\n\ncondition,role\nFull,\nLight,\n\n$levers", 'a value in a file with no curve is for every condition');
refused(['c.csv', $conditions, 'curve.csv', $full], qr/curve.csv:1: the levers name none of the 2/, 'a curve that could be either condition');
refused("$full\n$light", qr/in.csv:8: there are two different levers at 10°/, 'two curves with no names');
reads_as("condition,role,gm\n1,,.7\n2,,.9\n\nheel,1,2\n0,0,0\n10,.1,.2\n", "condition,role,gm\n'1,,0.7\n'2,,0.9\n\nheel,'1,'2\n0,0,0\n10,0.1,0.2\n", 'numbered conditions are not angles');
reads_as("condition,role,gm\n#1,,.7\nB,,.8\nL,,.9\n", "condition,role,gm\n'#1,,0.7\n'B,,0.8\n'L,,0.9\n", 'names that look like a note or a symbol');

my $one = "condition,role\nA,\n\nheel,A\n";
reads_as("heel,A\n-10,-.1\n0,0\n7.5,.08\n", "$one-10,-0.1\n0,0\n7.5,0.08\n", 'negative and uneven heel');
reads_as("heel,A\n10p,.1\n0,0\n10s,.1\n", "$one-10,-0.1\n0,0\n10,0.1\n", 'levers to each lettered side, each positive');
refused("heel,A\n-10,.1\n0,0\n10,.1\n", qr/rise to both sides/, 'the same with no letters');
is(understood("heel,A\n-10,-.1\n0,0\n")->{out}, "\n${one}0,0\n10,0.1\n", 'a curve to port alone is turned over');
warned("heel,A\n-10,-.1\n0,0\n", qr/only negative angles/, 'with a warning');
warned("heel,A\n0,0\n10,.1\nMaximum,.1\n", qr/“Maximum” is taken for a remark/, 'a summary row is not a lever');
warned("${conditions}Total,,4.5,1.6\n", qr/“Total”/, 'nor is a total a condition');
warned("All values in feet\nheel,A\n0,0\n10,.1\n", qr/does not change any unit/, 'a note on units is not obeyed in silence, or ignored');
warned("heel,GZ (furlongs)\n0,0\n10,.1\n", qr/taken as the levers of/, 'an unknown unit does not pass in silence');
refused("$conditions\nheel,Full,Ligth\n0,0,0\n10,.1,.2\n", qr/no condition 'Ligth'.*nearest is 'Light'/s, 'a misspelt condition');
refused("heel,A\n0,0\n,.1\n20,.2\n", qr/in.csv:3: the lever has no angle/, 'a lever with no angle');
refused("heel,A\n0,0\n#REF!,.1\n20,.2\n", qr/in.csv:3: 'heel' is not a number/, "a spreadsheet's error is not a note");
refused("heel,A\n0,0\n", qr/only one point/, 'one point');
refused("heel,A\n0,0\n10,0,12\n", qr/in.csv:3: the row has 3 cells/, 'a decimal comma in a comma file');
refused("condition,gm,kg,draught\nA,1,5,2,\nB,1.5,2,\n", qr/in.csv:2: the row has 5 cells/, 'even where an empty last cell would hide it');
refused("${conditions}Full,,2,1\n", qr/in.csv:4: the condition 'Full' is also at/, 'a condition twice');
refused("Draft m,1.2,1.5\nHeel,0,0\nKMt m,3.3,3.0\n", qr/no righting levers/, 'hydrostatics across the top');
refused("draught,displacement,KM\n1.2,71,3.3\n1.5,95,3.0\n", qr/no table of a known kind/, 'hydrostatics down the side');
refused("$clean\ntank,mass,z\nFuel,12,1.1\n", qr/in.csv:11: .*no table of a known kind/, 'figures that belong to nothing are not dropped');

refused("$conditions\n$_\n$levers", qr/in.csv:5: .*not corrected/, "the title $_")
  for 'GZ not corrected for free surfaces', 'Uncorrected GZ', 'Solid GZ', 'Плечи без поправки', 'Неисправленные плечи';
refused("$conditions\n$_\n\n$levers", qr/in.csv:5: .*not righting levers/, "the title $_")
  for 'Dynamic stability levers', 'Heeling levers', '"Righting moments, t·m"', 'Area under GZ curve', 'Плечи остойчивости формы', 'Плечи динамической остойчивости', 'Кренящие плечи';
refused("Uncorrected\nheel,GZ\n0,0\n10,.1\n", qr/not corrected/, 'even over a column headed GZ');
refused("heel,GZ\n,solid\n0,0\n10,.1\n", qr/not corrected/, 'or under it');
refused(",,,$_\n$conditions", qr/in.csv:1: '$_' says/, "$_ over GM") for qw(Uncorrected Solid Required Min Допустимая);
reads_as("$conditions\n$_\n$levers", $clean, "the title $_ is harmless")
  for 'GZ corrected for free surfaces', 'Solid ballast on board', 'Плечи статической остойчивости с поправкой';
is(understood("Static and dynamic stability\nheel,GZ\n0,0\n10,.1\n")->{exit}, 0, 'so is another quantity, where a column is headed GZ');
is(understood("gm_solid,1\nheeling_moment,5\n$levers")->{exit}, 0, 'and a key above a table is no title');
reads_as(",,cm,m\ncondition,role,kg,gm\nFull,departure,210,0.7\nLight,,240,0.9\n\n$levers", $clean, 'units above the header');

my $cross = "displacement,KN 10,KN 20\n7000,1.62,3.26\n9000,1.58,3.14\n";
reads_as("Draft,Displ. (t),KN10°,KN 20 (cm)\n6,9000,1.58,314\n5,7000,1.62,326\n", $cross, 'cross curves, from the greatest');
reads_as("displacement,heel,KN\n7000,10,1.62\n7000,20,3.26\n9000,10,1.58\n9000,20,3.14\n", $cross, 'a row a point');
reads_as("Cross curves, cm\ndisplacement;10;20\n7000;162;326\n9000;158;314\n", $cross, 'bare angles under a title');
refused("Cross curves\nheel,7000,9000\n10,1.62,1.58\n20,3.26,3.14\n", qr/not righting levers/, 'KN is never taken for GZ');
refused("$_\n$cross", qr/base line/, "cross curves under $_") for 'Cross curves, pole at 2.0 m above base', 'Assumed KG,2.0', 'Полюс 3 м';
reads_as("Cross curves about a pole at 0 m\n$cross", $cross, 'a pole on the base line');
refused("heel,KN\n10,1.62\n20,3.26\n", qr/no righting levers/, 'nor is a column of it');
refused("${cross}9500,1.5,\n", qr/different angles/, 'cross curves with a hole');

my $zones = "condition,role\nA,\n\ncondition,zone_top,zone_area,zone_lever\nA,10,1200,5\nA,20,900,15\n";
reads_as("Condition;Zone area, m²;Zone top;Zone lever\nA;1 200;10;5\n;900;20;15\n", $zones, 'windage zones');
refused(['a.csv', $zones, 'b.csv', $zones], qr/zones in an earlier table/, 'are not counted twice');

my $ship = "name,Example\nlength,18\nbreadth,5.6\n";
reads_as("name,length,breadth\nExample,18,5.6\n", $ship, 'the ship as one row');
reads_as("No,Parameter,Symbol,Unit,Value,Notes\n1,Ship name,,,Example,as built\n2,Length,L,m,18,by the rules\n3,Breadth,B,cm,560\n", $ship, 'numbered keys with symbols, units and notes');
reads_as("Vessel: Example\nLength,18,m,Beam,5600,mm\n", $ship, 'two keys on a row');
reads_as("condition,gm\nA,0.7\nlength,18\n", "length,18\n\ncondition,role,gm\nA,,0.7\n", 'a key right under a table of two columns');
unlike(understood("length,18\nRequired,GM,0.35\n")->{out}, qr/gm/, 'a limit is not taken for the value');
refused("name,length\nOne,18\nTwo,19\n", qr/register of 2 ships/, 'a register is not one ship');

done_testing;
