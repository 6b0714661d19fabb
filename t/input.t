#!/usr/bin/perl
# Names, values, sense, errors, and --show-input.
use v5.36;
use utf8;
use lib 't/lib';
use Input;
use Keelmark;
use Test::More;

sub pair($key, $value, $clean, @options) { reads_as("$key\t$value\n", "$clean\n", "$key: $value", @options) }
sub bad($key, $value, $message) { refused("$key\t$value\n", qr/in.csv:1: .*$message/, "$key: $value is refused") }

pair($_, 2, 'kg,2')      for 'KG', 'VCG', 'zg', 'Аппликата ЦТ, м', 'KG (corrected)';
pair($_, 2, 'gm,2')      for 'GM', 'h', 'G.M.', 'МЕТАЦЕНТРИЧЕСКАЯ ВЫСОТА', 'Metacentric height GM [m]';
pair($_, 2, 'draught,2') for 'draft', 'd', 'Draught T', 'Осадка d, м';
pair($_, 2, 'length,2')  for 'L', 'Length L', 'length_m', 'Length in metres:';
pair('Widest fish enclosure or container', 2, 'enclosure_width,2');
pair('Высота борта H', 2, 'depth,2');
bad('H', 2, 'more than one value');
warned("length,18\nbredth,5\n", qr/“bredth”.*nearest known name is “breadth”/, 'an unknown key, with the nearest');
warned("condition,gm,flodding angle\nA,1,40\n", qr/nearest known name is “flooding_angle”/, 'an unknown column');
warned("length;18\nШирена, м;5\n", qr/nearest known name is “ширина”/i, 'in Russian');
warned("length,18\nowner,Somebody\n", qr/“owner” is not known, so its values are not used.\n/, 'a name like no other');

pair('type', $_, 'type,fishing') for 'Fishing vessel', 'TRAWLER', 'рыболовное судно';
pair('Тип', 'Судно обеспечения', 'type,supply');
pair('type', 'Ro-Ro', 'type,roro');
pair('role', $_, 'role,arrival_20') for 'Arrival with 20% catch', 'Приход с 20 % улова';
pair('role', '3.1.2', 'role,3.1.2');
pair('Группа', $_, 'fishing_group,II') for 2, '2.0', 'ii';
pair('navigation_area', 'r2-rsn (4,5)', 'navigation_area,"R2-RSN(4,5)"');
pair('fish_as_liquid', $_, 'fish_as_liquid,yes') for qw(Yes TRUE 1 Да ИСТИНА);
pair('fish_as_liquid', $_, 'fish_as_liquid,no')  for qw(N false 0 нет);
bad('type', 'yacht', 'not a known word');
bad('fishing_group', '-1', 'not a known word');
bad('fish_as_liquid', 'maybe', 'neither yes nor no');

pair('displacement', $_, 'displacement,14194.5') for '14194,5', '14,194.5', '14.194,5', '14 194,5', "14\x{202F}194.5", "14'194.5", '1.41945E+04', '1,41945e4', '14194.5 t', '１４１９４．５';
pair('gm', $_, 'gm,-0.12') for '−0.12', '–0,12', '-.12', '-12 cm', '-120мм';
pair('gm', '1,234', 'gm,1.234');
pair('displacement', '1.234', 'displacement,1.234');
bad('displacement', '1,234', 'is ambiguous');
reads_as("length\t90.5\ndisplacement\t1,234\n", "length,90.5\ndisplacement,1234\n", 'a comma among decimal points parts thousands');
reads_as("length\t90,5\ndisplacement\t1,234\n", "length,90.5\ndisplacement,1.234\n", 'among decimal commas it does not');
warned("length\t90,5\ndisplacement\t1.234\n", qr/“1.234” is read as 1234/, 'a point among decimal commas');
pair('flooding_angle', $_, 'flooding_angle,12.5') for '12.5°', '12.5s', '12,5 град', '12.5° P', '12.5º';
pair('flooding_angle', $_, 'flooding_angle,none') for 'None', 'нет';
pair('flooding_angle', $_, 'name,') for 'n/a', 'N/A', '—', '-', 'н/д';
bad('gm', $_, 'is not a number') for qw(NaN inf 1e999 O.386 1.2.3 0x10 1-2 1/2 none), '#N/A', '(0.5)', '0.5-', '12 34', '0.5 or so', "5'6", '>0.5';
bad('breadth', $_, 'must be more than 0') for -5.6, 0;
bad('flooding_angle', 200, 'cannot be more than 180');

# By the definitions of the foot, the pound and standard gravity.
sub converts($key, $value, $expected) {
    my ($got) = understood("$key\t$value\n")->{out} =~ /,(.*)/;
    near($got, $expected, 1e-6, "$key: $value");
}
converts('length (ft)', 100, 30.48);
converts('flooding_angle, rad', 0.5, 0.5 * 45 / atan2(1, 1));
converts('displacement [long tons]', 100, 100 * 2240 * 0.45359237 / 1000);
converts('heeling_moment', $_, 100 / 9.80665) for '100 kN·m', '100 kNm', '100 кН*м';
converts('heeling_moment (ft-LT)', 100, 100 * 0.3048 * 2240 * 0.45359237 / 1000);
bad('displacement', '100 tons', 'more than one size');
bad('length (t)', 18, 'cannot be in');
bad('length (m)', '60 ft', 'another unit than its heading');
refused("heel,GZ (m)\ndeg,cm\n0,0\n10,12\n", qr/two units/, 'a heading and a units row that disagree');

pair('contract_date', $_, 'contract_date,2022-05-15')
  for '2022/5/15', '15.05.2022', '15/05/2022', '5/15/2022', '15 May 2022', 'May 15th, 2022', '15-MAY-2022', '«15» мая 2022 г.', '20220515', '2022-05-15T00:00:00', '15.05.2022 0:00', 'Sunday, 15 May 2022';
pair('contract_date', '05.06.2022', 'contract_date,2022-06-05');
pair('contract_date', '05/05/2022', 'contract_date,2022-05-05');
bad('contract_date', $_, 'may be 5 June 2022 or 6 May 2022') for '05/06/2022', '5-6-2022';
pair('contract_date', '05/06/2022', 'contract_date,2022-06-05', '--date-order', 'dmy');
pair('contract_date', '05/06/2022', 'contract_date,2022-05-06', '--date-order', 'mdy');
refused("contract_date,15/05/2022\n", qr/not a date/, 'a date against the order given', '--date-order', 'mdy');
refused("length,18\n", qr/not an order/, 'an unknown order', '--date-order', 'ymd');
bad('contract_date', $_, 'is not a date') for '2022-02-30', '30 February 2022', '29.02.2023', 'May 2022', '2022', '2022-15-05';
refused("contract_date,44696\n", qr/count of days/, "a spreadsheet's day number");
warned("contract_date,15-May-22\n", qr/read as 15 May 2022/, 'a year of two digits');

reads_as("length,18\nL,18.0\n", "length,18\n", 'one value twice');
refused("length,18\nДлина,19\n", qr/in.csv:2: 'length' differs from the value at .*in.csv:1/, 'two values for one thing');
refused("breadth,5,6\n", qr/more than one value/, 'a decimal comma that parts cells');
reads_as("condition,role,gm_solid,free_surface\nA,,0.57,0.07\n", "condition,role,gm,gm_solid,free_surface\nA,,0.5,0.57,0.07\n", 'GM from its solid value');
refused("condition,gm,gm_solid,free_surface\nA,0.6,0.57,0.07\n", qr/make it 0.5/, 'a GM that its solid value contradicts');
refused("condition,gm,gm_solid\nA,0.6,0.57\n", qr/can only lower/, 'a GM above its solid value');
refused("condition,kg,kg_solid\nA,2,2.1\n", qr/can only raise/, 'a KG below its solid value');
is(understood("condition,gm,gm_solid,kg,kg_solid\nA,0.58,0.57,2.1,2\n")->{exit}, 0, 'but not by rounding');
warned("condition,VCG,FSC\nA,2,0.07\n", qr/taken as already corrected/, 'a correction that is not applied');
warned("breadth,5.6\nheel,A\n0,0\n10,13\n20,28\n", qr/centimetres/, 'levers that look like centimetres');
warned("heel,A\n0,0\n0.17,.13\n0.35,.28\n", qr/radians/, 'angles that look like radians');
warned("heel,A\n0,0\n10,.13\n20,2.8\n30,.38\n", qr/at 20° is 2.8 m/, 'a slipped decimal mark');
warned("contract_date,2022-05-15\ndelivery_date,2021-05-15\n", qr/out of order/, 'delivery before contract');
warned("length,5\nbreadth,18\n", qr/greater than/, 'length and breadth changed over');
warned("length,18\nbreadth,5\ncondition,displacement,draught\nA,130000,2\n", qr/only 180 m³/, 'kilograms for tonnes');

reads_as("length,18\nbreadth,x\ndepth,2\n", "length,30.48\nbreadth,5.6\n", '--set replaces, even a bad value, and removes',
    '--set', 'Length (ft)=100', '--set', 'breadth=5,6', '--set', 'depth=');
refused("length,18\n", qr/nearest known key is 'breadth'|sets no known key/, '--set with an unknown key', '--set', 'bredth=5');

my $seiner = 'fixtures/seiner.csv';
my $faulty = edited($seiner, sub { s/length,21.4/length,long/; s/,1.52,/,l.52,/; s/^30,0.566/30,O.566/m });
my $result = keelmark('check', $faulty, '-o', scratch('never.pdf'));
is_deeply([sort { $a <=> $b } $result->{err} =~ /edited.csv:(\d+):/g], [6, 16, 29], 'every error of a file is reported, by line');
ok($result->{exit} == 2 && !-e scratch('never.pdf'), 'and nothing is written');

my $odd = edited($seiner, sub { s/^length/delivery_date,2020-01-01\nbredth,1\nlength/m; s/,1.57,/,3.57,/ });
keelmark('check', $odd, '-o', scratch('odd.pdf'));
like(pdf_text(scratch('odd.pdf')), $_, "a warning reaches the PDF: $_") for qr/bredth/, qr/out of order/, qr/3\.57/;
like(keelmark('check', $odd, '--lang', 'ru', '--show-input')->{err}, qr/Ближайшее известное/, 'warnings are in the language asked for');

for my $path (grep { slurp($_) =~ /^type,/m } glob 'fixtures/*.csv fixtures/*/*.csv') {
    my $shown = spew('shown.csv', keelmark('check', $path, '--show-input')->{out});
    my ($before, $after) = map { check_json($_) } $path, $shown;
    is_deeply([@$after{qw(exit verdict findings)}], [@$before{qw(exit verdict findings)}], "--show-input of $path gives the same result");
}
for my $text ('=1+1', '+A1', '-2', '@SUM(A1)', '007', '1-2', '#x', 'GM', 'n/a', "'=1") {
    my $clean = "name,'$text\n\ncondition,role\n'$text,\n\nheel,'$text\n0,0\n10,0.1\n";
    reads_as($clean, $clean, "the text $text keeps its apostrophe for a spreadsheet");
}
reads_as("name,=HYPERLINK(A1)\n", "name,'=HYPERLINK(A1)\n", 'a formula gets one');
is(check_json(edited($seiner, sub { s/Example seiner/'=1/ }))->{ship}{name}, '=1', 'which is not part of the name');
is(check_json(edited($seiner, sub { s/Example seiner/'t Hoen/ }))->{ship}{name}, "'t Hoen", 'unlike one of its own');

done_testing;
