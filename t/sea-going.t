#!/usr/bin/perl
# Sections 1 and 2 of Part IV for sea-going ships. Limits and tables are the publication's.
use v5.36;
use utf8;
use lib 't/lib';
use Keelmark;
use SeaGoing;
use Test::More;

my ($OVER, $UNDER) = (1.001, 0.999);

sides('special_chapters', '1.4.8.1', 'a ship of type other needs the declaration',
    sub($said) { (type => 'other', no_special_chapter => $said) }, 'yes', 'no', 'not_assessed');

# With a straight curve, areas a and b are triangles. Her roll is 109·0.98·√(0.73·S), with T = 10.45 s.
my %AREAS = (unrestricted => [504, 0.5, 25], R1 => [353, 0.5, 20], R2 => [252, 0.52, 20],
    'R2-RSN' => [252, 0.52, 20], 'R2-RSN(4,5)' => [166, 0.54, 20], 'R3-RSN' => [119, 0.55, 20]);
sub windage($pressure, $lever) { return $lever * 1000 * 9.81 * 1000 / ($pressure * 4) }
for my $area (sort keys %AREAS) {
    my ($pressure, $gust, $roll) = @{ $AREAS{$area} };
    my $heel = (50 - $roll) / (1 + 2 * $gust);
    my ($met) = sides('weather', '2.1.2.5', "K in area $area",
        sub($share) { (navigation_area => $area, curve => line(0.1), windage_area => windage($pressure, $heel / 100) * $share) },
        $UNDER, $OVER);
    near($met->{actual}, ((50 - (1 + $gust) * $heel * $UNDER) / ($roll + $gust * $heel * $UNDER))**2, 1e-6, 'it is b over a');
}
my %STEADY = (curve => line(0.1), windage_area => windage(504, 0.04));
near(step(ship(%STEADY, flooding_angle => 36), 'weather', 'area_b'), 0.5 * 30 * $DEGREE * 0.3, 1e-7, 'area b ends at flooding');
{
    # The gust lever of 0.25 m meets 0.5·sin 4θ at 7.5° and at 37.5°.
    my $result = ship(curve => sine(0.5, 22.5), windage_area => windage(504, 0.25 / 1.5));
    near(step($result, 'weather', 'area_b'), 0.5 / 4 * sqrt(3) - 0.25 * 30 * $DEGREE, 1e-6, 'or where the curve falls to the gust lever');
}
is(finding(ship(windage_area => windage(504, 0.4)), 'weather')->{actual}, 0, 'K is 0 where the gust capsizes her');
like(finding(ship(%STEADY, last => 40), 'weather')->{reason}, qr/not less than 1.*stops at 40°/, 'part of area b may be enough');
is(status(ship(%STEADY, last => 30), 'weather'), 'not_assessed', 'but too small a part fails nothing');
is(status(ship(navigation_area => 'R3'), 'weather'), 'not_applicable', 'area R3 has no weather criterion');
is(status(ship(length => 23.99), 'weather'), 'not_applicable', 'nor has a ship under 24 m');
is(status(ship($_ => undef), 'weather'), 'not_assessed', "without $_ it is not assessed") for qw(navigation_area windage_lever kg);

sides('wind_heel', '2.1.3', 'the heel is at most 16°', sub($heel) { (%STEADY, windage_area => windage(504, $heel / 100)) }, 15.99, 16.01);
sides('wind_heel', '2.1.3', 'and 0.8 of the deck’s immersion', sub($angle) { (%STEADY, deck_immersion_angle => $angle) }, 5.01, 4.99);
is(status(ship(deck_immersion_angle => undef), 'wind_heel'), 'not_assessed', 'it does not pass on one limit of two');

# Each table at every row, through a ship with a condition for each.
sub table($name, $ship, $column, %rows) {
    my @values = sort { $a <=> $b } keys %rows;
    my $csv = "type,fishing\ncontract_date,2024-02-01\nlength,40\nlength_waterline,100\nbreadth,12\ndisplacement,900\n"
      . "draught,4\nkg,4\ngm,1\nblock_coefficient,0.6\nflooding_angle,none\nwindage_area,50\nwindage_lever,3\n"
      . "navigation_area,unrestricted\n\ncondition,$column\n" . join('', map { "at $_," . $ship->{of}->($_) . "\n" } @values)
      . "\ncondition,heel,gz\n" . join('', map { "at $_,0,0\nat $_,60,1\n" } @values);
    my $result = check_json(spew('table.csv', $csv), %{ $ship->{set} // {} });
    my @found = map {
        my $value = $_;
        map { sprintf '%.4f', $_->{value} } grep { $_->{name} eq $name } @{ finding($result, 'weather', "at $value")->{working}{steps} }
    } @values;
    is_deeply(\@found, [map { sprintf '%.4f', $rows{$_} } @values], "the table of $name");
}
my $same = { of => sub($value) { $value } };
table('roll_x1', { of => sub($ratio) { 12 / $ratio } }, 'draught', qw(2 1 2.4 1 2.5 0.98 2.6 0.96 2.8 0.93 3 0.9 3.2 0.86 3.4 0.82
  3.5 0.8 3.6 0.79 4 0.78 4.5 0.76 5 0.72 5.5 0.68 6 0.64 6.5 0.62 7 0.62));
table('roll_x2', $same, 'block_coefficient', qw(0.4 0.75 0.45 0.75 0.5 0.82 0.55 0.89 0.6 0.95 0.65 0.97 0.7 1 0.9 1));
my $period = sub($seconds) { (2 * (0.373 + 0.069 - 0.043) * 12 / $seconds)**2 };
table('roll_s', { of => $period }, 'gm', qw(4 0.1 6 0.1 7 0.098 8 0.093 10 0.079 12 0.065 14 0.053 16 0.044 18 0.038 20 0.035 25 0.035));
table('roll_s', { of => $period, set => { navigation_area => 'R1' } }, 'gm', qw(5 0.1 6 0.093 7 0.083 8 0.073 10 0.053 12 0.04 14 0.035 20 0.035));
table('roll_r', $same, 'kg', qw(2 0.43 4 0.73 5.8 1 7 1));
table('wind_pressure', $same, 'windage_height', qw(1 316 2 386 3 429 4 460 5 485 6 504 9 504));
my %KEELS = qw(0 1 1 0.98 1.5 0.95 2 0.88 2.5 0.79 3 0.74 3.5 0.72 4 0.7 5 0.7);
near(step(ship(keel_area => 6 * $_), 'weather', 'roll_k'), $KEELS{$_}, 1e-9, "keels of $_ %") for sort keys %KEELS;
is(step(ship(bilge => 'sharp'), 'weather', 'roll_k'), 0.7, 'a sharp bilge');
is(step(ship(type => 'fishing', length => $_->[0], windage_height => 1), 'weather', 'wind_pressure'), $_->[1], "2.1.4.2 at $_->[0] m")
  for [45, 316], [45.01, 504];
is(step(ship(length => 40, windage_height => 1), 'weather', 'wind_pressure'), 504, 'and not for a cargo ship');
{
    my $result = ship(kg => 6);
    is(status($result, 'weather'), 'pass', 'outside the range of 2.1.5.6 the roll is still computed');
    like(join(' ', map { $_->{message} } @{ $result->{warnings} }), qr/2\.1\.5\.6/, 'with a warning');
    is(status(ship(kg => 5.99), 'roll_range'), 'not_applicable', 'and inside it there is none');
}

for (['area_30', 0.055, 0, 30], ['area_40', 0.09, 0, 40], ['area_30_40', 0.03, 30, 40]) {
    my ($id, $limit, $from, $to) = @$_;
    my $height = $limit / (sine_area(1, 45, $to) - sine_area(1, 45, $from));
    sides($id, '2.2.1.1', "$limit m·rad from $from° to $to°", sub($share) { (curve => sine($height * $share)) }, $OVER, $UNDER);
}
for ([80, 0.25], [92.5, 0.225], [105, 0.2]) {
    my ($length, $limit) = @$_;
    sides('lever_30', '2.2.1.2', "$limit m at L = $length m", sub($share) { (length => $length, curve => sine($limit * $share)) }, $OVER, $UNDER);
}
is(status(ship(flooding_angle => 29), 'lever_30'), 'fail', 'flooding before 30° leaves no lever');
sub peaked(%ship) { return sub($peak) { (%ship, curve => sine(0.6, $peak)) } }
sides('max_lever_angle', '2.2.1.3', 'the maximum at 30°', peaked(), 30.05, 29.95);

# A sine up to 1.3 times its peak, and from there a climb.
sub humps($peak) { return sub($heel) { sine(0.4, $peak)->($heel) + ($heel > 1.3 * $peak ? 0.001 * ($heel - 1.3 * $peak)**2 : 0) } }
sides('first_maximum', '2.2.1.3', 'the first of two maxima at 25°', sub($peak) { (curve => humps($peak), last => 60, flooding_angle => 60) }, 25.05, 24.95);
is(status(ship(curve => sub($heel) { 0.5 * sin(4.5 * $heel * $DEGREE) }, last => 90, flooding_angle => $_->[0]), 'first_maximum'), $_->[1], $_->[2])
  for [90, 'fail', 'a second hump after negative levers counts'], [75, 'not_applicable', 'a rise that stays below zero does not'];
is(status(ship(curve => sine(0.5, 20), last => 35), 'first_maximum'), 'not_assessed', 'a short table may hide a second hump');

# K is far above 1.5, so that the reduction is 10·(B/D − 2), to the nearest degree.
sides('max_lever_angle', '2.2.2', 'B/D of 2.27 takes off 3°', peaked(depth => 4.4), 27.05, 26.95);
sides('max_lever_angle', '2.2.2', 'B/D of 2.5 takes off 5°', peaked(depth => 4), 25.05, 24.95);
tried(ship(peaked(depth => 5)->(29)), 'max_lever_angle', '2.2.1.3', 'fail', 'B/D of 2 takes off nothing');
tried(ship(peaked(depth => 4, windage_area => undef)->(25.05)), 'max_lever_angle', '2.2.2', 'not_assessed', 'without K the reduction is unknown');
tried(ship(peaked(depth => 4, windage_area => undef)->(24.95)), 'max_lever_angle', '2.2.2', 'fail', 'but is never over 5°');
{
    # K = ((28 − 1.5·θ) / (25 + 0.5·θ))² is 1.1 at θ = 0.879°, so the reduction is 40·0.5·0.1·0.5.
    my $result = ship(depth => 4, flooding_angle => 28, curve => line(0.1), windage_area => windage(504, 0.00879));
    is(finding($result, 'max_lever_angle')->{required}, 29, 'K of 1.1 takes off 1°');
}
sides('max_lever_angle', '2.2.3.1', 'B/D over 2.5 allows 15°', sub($peak) { (peaked(depth => 3.9)->($peak), flooding_angle => 50) }, 15.05, 14.95);
sides('area_to_max', '2.2.3.2', '0.065 m·rad up to a maximum at 20°',
    sub($share) { (depth => 3.9, curve => sine($share * 0.065 / sine_area(1, 20, 20), 20)) }, $OVER, $UNDER);

sides('gm', '2.3.1', 'GM of 0.15 m', 'gm', 0.15, 0.149);
is(status(ship(role => 'lightship', gm => 0.01), 'gm'), 'absent', 'the light ship is outside Section 2');

is(status(ship(), 'icing_waters'), 'manual', 'with no icing zone the surveyor decides');
sides('icing_condition', '2.4.4', 'an icing zone needs an iced condition', sub($iced) { (icing_zone => 'half', icing => $iced) }, 'yes', 'no', 'not_assessed');
for (['full', '2.4.6.1', 'deck_ice', 'ice_allowance', 30], ['full', '2.4.6.2', 'side_ice', 'side_ice_allowance', 15],
    ['half', '2.4.7', 'deck_ice', 'ice_allowance', 15], ['half', '2.4.7', 'side_ice', 'side_ice_allowance', 7.5]) {
    my ($zone, $paragraph, $id, $input, $limit) = @$_;
    sides($id, $paragraph, "$limit kg/m²", sub($mass) { (icing_zone => $zone, $input => $mass) }, $limit, $limit - 0.1);
}
my %ICED = (icing => 'yes', navigation_area => 'R1');
sides('lever_30', '2.4.9', '0.20 m with icing', sub($height) { (%ICED, curve => sine($height, 26)) }, 0.2001, 0.1999);
sides('max_lever_angle', '2.4.9', 'at 25°', peaked(%ICED), 25.05, 24.95);
tried(ship(peaked(%ICED, @$_)->(26)), 'max_lever_angle', '2.2.1.3', 'fail', "icing eases nothing for $_->[1]")
  for [navigation_area => 'unrestricted'], [type => 'fishing'];
tried(ship(%ICED, @$_, curve => sub($heel) { sine(0.5, 20)->($heel < 24 ? $heel : 24) - $heel / 10000 }, flooding_angle => 50), 'max_lever_angle', '2.4.9', 'fail', "@$_ does not lower the 25°")
  for [depth => 3.9], [type => 'supply'];
is(status(ship(icing_zone => 'full', icing => 'yes', role => 'lightship'), 'icing_condition'), 'not_assessed', 'an iced light ship is no iced condition');
is(status(ship(icing => 'yes', ice_allowance => $_->[0]), 'deck_ice'), $_->[1], "with no zone, $_->[0] kg/m² is held to the half allowance") for [14.9, 'fail'], [15, 'pass'];
like(finding(ship(role => '3.2.1.1', icing => 'yes'), 'loading_conditions')->{reason}, qr/3\.2\.1\.1 .*icing does not stand in/, 'an iced condition is not a prescribed one');
unlike(finding(ship(role => '3.2.1.1'), 'loading_conditions')->{reason}, qr/3\.2\.1\.1 /, 'though the same one without ice is');

all_tried('rs-sea-going', qr/^[12]\./, '2.2.2');
done_testing;
