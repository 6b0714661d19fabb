#!/usr/bin/perl
# Section 3 of Part IV for sea-going ships. Limits and tables are the publication's.
use v5.36;
use utf8;
use lib 't/lib';
use Keelmark;
use SeaGoing;
use Test::More;

my ($OVER, $UNDER) = (1.001, 0.999);
# On this curve the heel in degrees is 100 times the lever, and she displaces 1000 t.
my %STRAIGHT = (curve => line(0.1));
sub speed_for($heel) { return sqrt($heel / 100 * 9.81 * 60 / (0.2 * (4 - 2))) * 3600 / 1852 }
sub windage_for($heel) { return $heel / 100 * 1000 * 9.81 * 1000 / (504 * 4) }

my %FERRY = (%STRAIGHT, type => 'passenger');
sides('crowding_heel', '3.1.2', 'crowding heels her by 10°', sub($moment) { (%FERRY, heeling_moment => $moment) }, 99.9, 100.1);
sides('turning_heel', '3.1.3', 'turning heels her by 10°', sub($heel) { (%FERRY, speed => speed_for($heel)) }, 9.99, 10.01);
is(status(ship(%FERRY, role => '3.1.1.5'), 'crowding_heel'), 'not_applicable', 'nobody crowds where there are no passengers');
is(status(ship(%STRAIGHT, type => 'fishing', processing_crew => 'yes', heeling_moment => 101), 'crowding_heel'), 'fail',
    '3.5.8: a processing crew counts as passengers');

sides('gm', '3.2.4', 'a loaded ro-ro ship has 0.2 m', sub($gm) { (type => 'roro', gm => $gm) }, 0.2, 0.199);
is(status(ship(type => 'roro', gm => 0.15, @$_), 'gm'), 'pass', "but not with $_->[0] $_->[1]") for [icing => 'yes'], [role => '3.2.1.3'];

# B/d = 2.5, so kθ = 1 and c = 0.4047. At GM = 1.6 m, T = 6.4 s, and the roll 109·0.98·√(0.73·S) is 29°
# unrestricted and 27° in a restricted area.
my $STIFFEST = 0.3 * 0.4047**2 * 10 / (0.0105 * 29);
sides('acceleration', '3.2.5', 'K* of 1', sub($share) { (gm => 1.6, gm_solid => $STIFFEST * $share) }, $UNDER, $OVER);
sides('acceleration', '3.12.3', 'K* of 1 at sea and on rivers', sub($share) { (navigation_area => 'R2-RSN', gm => 1.6, gm_solid => $STIFFEST * 29 / 27 * $share) }, $UNDER, $OVER);
is(status(ship(gm_solid => 0.7, @{ $_->[0] }), 'acceleration'), $_->[1], "3.2.5 with @{ $_->[0] }")
  for [[gm => 0.64], 'not_applicable'], [[gm => 0.65], 'pass'], [[draught => 3.99], 'pass'], [[gm => 0.65, role => '3.2.1.4'], 'absent'];
is(status(ship(gm => 3), 'acceleration'), 'not_assessed', 'the corrected GM does not stand in for h0');
my %K_THETA = qw(2.5 1 3 1.08 3.5 1.11 4 1.11 4.5 1.2 5 1.3 5.5 1.45 6 1.56 6.5 1.61);
near(step(ship(gm => 1, gm_solid => 1, draught => 10 / $_), 'acceleration', 'roll_k_theta'), $K_THETA{$_}, 1e-9, "kθ at $_") for sort keys %K_THETA;
for ([0.76, 5], [0.74, 4]) {
    my ($ratio, $wave) = @$_;
    my %stiff = (gm => 1.6, gm_solid => $STIFFEST / $ratio);
    sides('wave_height', '3.12.4', "waves of $wave m at K* = $ratio", sub($height) { (%stiff, wave_height_limit => $height) }, $wave, $wave + 0.1);
    tried(ship(%stiff, wave_height_limit => $wave), 'acceleration', '3.12.4', 'pass', 'the restriction stands in for K*');
}
sides('repose_angle', '3.2.6', 'an angle of repose of 30° brings in the grain rules', 'repose_angle', 30.1, 30, 'not_assessed');
is(status(ship(type => 'other', repose_angle => 22), 'repose_angle'), 'not_assessed', 'bulk cargo counts on a ship of any type');
like(finding(ship(type => 'supply', bunkering_or_recovery => 'yes'), 'loading_conditions')->{reason}, qr/^(?!.*3\.4\.1).*3\.4\.2/, 'and so does 3.4.2, without the rest of its chapter');
{
    my $result = check_json(edited('fixtures/coaster.csv', sub { s/,1\.02,1\.07,/,1.02,0.5,/ }));
    ok($result->{exit} == 2 || finding($result, 'acceleration', 'Part cargo')->{status} eq 'not_assessed', 'an h0 below GM passes nothing');
}

my %TIMBER = (type => 'timber', role => '3.3.1.1', timber_stowed_to_rules => 'yes');
sides('gm', '3.3.5', 'GM of 0.1 m', sub($gm) { (%TIMBER, gm => $gm) }, 0.1, 0.099);
sides('area_40', '3.3.5', '0.08 m·rad', sub($share) { (%TIMBER, curve => sine($share * 0.08 / sine_area(1, 45, 40))) }, $OVER, $UNDER);
sides('max_lever', '3.3.5', 'a lever of 0.25 m', sub($share) { (%TIMBER, curve => sine($share * 0.25)) }, $OVER, $UNDER);
sides('wind_heel', '3.3.5', '16°, whatever the deck’s immersion',
    sub($heel) { (%TIMBER, %STRAIGHT, deck_immersion_angle => 5, windage_area => windage_for($heel)) }, 15.99, 16.01);
tried(ship(%TIMBER, gm => 0.12, @$_), 'gm', '2.3.1', 'fail', "the usual GM with @$_") for [timber_stowed_to_rules => 'no'], [role => '3.3.1.5'], [type => 'cargo', role => 'timber_departure'];
tried(ship(%TIMBER, gm => 0.12, type => 'cargo', deck_timber => 'yes'), 'gm', '3.3.5', 'pass', 'any ship with deck timber');
is(status(ship(%TIMBER, gm => 0.12, timber_stowed_to_rules => undef), 'gm'), 'not_assessed', 'the stowage is never assumed');
is(status(ship(%TIMBER, %STRAIGHT, role => $_->[0], deck_immersion_angle => 5, windage_area => windage_for(6)), 'wind_heel'), $_->[1], "3.3.8: the deck’s immersion in role $_->[0]")
  for ['other', 'fail'], ['3.3.1.5', 'pass'];
is(status(ship(%TIMBER, gm => 1.6, gm_solid => $STIFFEST * $OVER), 'acceleration'), 'fail', '3.2.5 holds with deck timber too');
sides('iced_timber', '3.3.7.1', 'the timber must be iced', sub($role) { (%TIMBER, icing_zone => 'half', icing => 'yes', role => $role) }, '3.3.1.2', 'other', 'not_assessed');
sides('timber_ice', '3.3.7.3', 'ice on the timber',
    sub($mass) { (%TIMBER, icing => 'yes', freeboard => 2, bow_flare_length => 9.6, timber_ice_allowance => $mass) }, 23.2, 23.19);

my %GROUNDS = (type => 'fishing', role => '3.5.4');
for ([unrestricted => 353], [R1 => 252], [R2 => 176.4]) {
    my $result = ship(%GROUNDS, navigation_area => $_->[0]);
    is_deeply([map { step($result, 'weather', $_) } qw(wind_pressure roll_amplitude)], [$_->[1], 10], "3.5.5: on the grounds in $_->[0]");
}
sides('flooding_angle', '3.5.6', 'open hatches flood from 20°', sub($angle) { (%GROUNDS, flooding_angle => $angle) }, 20, 19.9);
my @CURVE = qw(area_30 area_40 area_30_40 lever_30 max_lever_angle);
{
    my $result = ship(%GROUNDS, flooding_angle => 20, curve => sine(0.4));
    tried($result, $_, '3.5.6', 'pass', "the hatches excuse $_") for @CURVE;
    tried(ship(%GROUNDS, flooding_angle => 20, role => 'departure'), 'lever_30', '2.2.1.2', 'fail', 'only on the grounds');
}
# Each curve misses one limit alone, by its share; the hatches then excuse nothing.
sub stepped($early, $late) { return sub($heel) { $heel <= 30 ? $early * $heel / 30 : $heel <= 40 ? $early + ($late - $early) * ($heel - 30) / 10 : $late + ($heel - 40) / 100 } }
for (['area_30', sub($s) { stepped($s * 0.055 / (15 * $DEGREE), 0.3) }],
    ['area_40', sub($s) { stepped(0.22, $s * 0.09 / (5 * $DEGREE) - 0.88) }],
    ['area_30_40', sub($s) { stepped(0.25, $s * 0.03 / (5 * $DEGREE) - 0.25) }],
    ['lever_30', sub($s) { sine($s * 0.25, 35) }], ['max_lever_angle', sub($s) { sine(0.5, $s * 30) }]) {
    my ($id, $curve) = @$_;
    is_deeply([map { status(ship(%GROUNDS, flooding_angle => 20, curve => $curve->($_)), 'lever_30') } 1.004, 0.996], [qw(pass fail)],
        "3.5.6: the whole curve must meet $id");
}
for ([10, 0.05], [20, 0.06]) {
    my ($breadth, $least) = @$_;
    sides('gm', '3.5.7', "the light ship of $breadth m", sub($gm) { (type => 'fishing', role => 'lightship', breadth => $breadth, gm => $gm) }, $least, $least - 0.001);
}
sides('gm', '3.5.7', 'a single deck', sub($gm) { (type => 'fishing', length => 70, gm => $gm) }, 0.35, 0.349);
is(status(ship(type => 'fishing', gm => 0.15, @$_), 'gm'), 'pass', "0.15 m with @$_")
  for [length => 70.1], [continuous_superstructure => 'yes'], [single_deck => 'no'];

# Only --rules brings a fishing vessel under 24 m here.
sub forced(%ship) {
    ship(type => 'fishing', %ship);
    return keelmark_json('check', scratch('ship.csv'), '--rules', 'rs-sea-going');
}
tried(forced(length => 24), 'fishing_length', '3.5.11', 'pass', 'a vessel of 24 m stays');
like(tried(forced(length => 23.99), 'fishing_length', '3.5.11', 'not_assessed', 'a shorter one is handed over')->{remedy}, qr/rs-small-fishing/, 'by name');
for ([0.2001, 99.9, 5.01, 'pass'], [0.1999, 100.1, 4.99, 'fail']) {
    my ($lever, $moment, $deck, $status) = @$_;
    my %small = (length => 20, role => 'hauling');
    tried(forced(%small, curve => sine($lever)), 'lever_30', '3.9.4', $status, "a lever of $lever m");
    tried(forced(%small, %STRAIGHT, heeling_moment => $moment), 'hauling_heel', '3.9.6', $status, "hauling with $moment t·m");
    tried(forced(%small, %STRAIGHT, heeling_moment => 50, deck_immersion_angle => $deck), 'hauling_heel', '3.9.6', $status, "the deck at $deck°");
}

for (['cargo', 14.99, 'R3', 'R3-RSN', 4], ['cargo', 15, 'R2', 'R1', 5], ['cargo', 20, 'R2', 'R1', 5], ['cargo', 20.01, 'R1', 'unrestricted', 6],
    ['passenger', 19.99, 'R3', 'R2', 3], ['passenger', 20, 'R3', 'R3-RSN', 4]) {
    my ($type, $length, $area, $wider, $sea) = @$_;
    for ([$area, $sea, 'pass'], [$wider, $sea + 1, 'fail']) {
        my $result = ship(type => $type, length => $length, navigation_area => $_->[0], sea_state => $_->[1]);
        tried($result, 'navigation_area', '3.9.2.1', $_->[2], "the area of a $type ship of $length m");
        tried($result, 'sea_state', $type eq 'cargo' ? '3.9.2.2' : '3.9.2.3', $_->[2], "her sea state $_->[1]");
    }
}
sides('flooding_angle', '3.9.3', 'flooding from 40°', sub($angle) { (length => 20, flooding_angle => $angle) }, 40, 39.9);
sides('gm', '3.9.5', 'GM of 0.5 m', sub($gm) { (length => 23.99, gm => $gm) }, 0.5, 0.499);
sides('crowding_heel', '3.9.9', 'crowding to 12°', sub($moment) { (%FERRY, length => 20, margin_immersion_angle => 15, heeling_moment => $moment) }, 119.9, 120.1);
sides('crowding_heel', '3.9.9', 'or to 0.1 m of freeboard', sub($angle) { (%FERRY, length => 20, margin_immersion_angle => $angle, heeling_moment => 50) }, 5.01, 4.99);
is(status(ship(%FERRY, length => 20), 'turning_heel'), 'absent', '3.9.8: her heel on turning is left to trials');
near(finding(ship(length => 16), 'following_seas')->{actual}, 5.6, 1e-9, '3.9.10: her speed in following seas');

my %BOXES = (%STRAIGHT, type => 'container', navigation_area => 'R2');
for (['wind_heel', sub($heel) { (windage_area => windage_for($heel)) }], ['turning_heel', sub($heel) { (speed => speed_for($heel)) }]) {
    my ($id, $heeled) = @$_;
    sides($id, '3.10.6', "$id to 16°", sub($heel) { (%BOXES, $heeled->($heel)) }, 15.99, 16.01);
    sides($id, '3.10.6', 'or half the deck’s immersion', sub($angle) { (%BOXES, $heeled->(5), deck_immersion_angle => $angle) }, 10.01, 9.99);
}
is(finding(ship(%BOXES, deck_immersion_angle => 10, hatch_immersion_angle => 24), 'wind_heel')->{required}, 12, 'the coaming may stand in for the deck');
is(status(ship(%BOXES, speed => speed_for(17), turning_speed => speed_for(15)), 'turning_heel'), 'pass', '3.10.10: a speed limit for turns');
tried(ship(%BOXES, icing => 'yes'), 'wind_heel', '2.1.3', 'pass', 'with icing the usual wind heel holds');

my %SUPPLY = (type => 'supply', flooding_angle => 50);
# Falls from its peak so slowly that the levers past 30° stay in hand.
sub plateau($height, $peak) { return sub($heel) { sine($height, $peak)->($heel < 1.2 * $peak ? $heel : 1.2 * $peak) - ($heel > 1.2 * $peak ? ($heel - 1.2 * $peak) / 2000 : 0) } }
sides('area_to_max', '3.11.4.1', '0.065 m·rad up to a maximum at 20°', sub($share) { (%SUPPLY, curve => plateau($share * 0.065 / sine_area(1, 20, 20), 20)) }, 1.005, 0.995);
tried(ship(%SUPPLY, curve => sine(0.2255, 35)), 'lever_30', '3.11.4.3', 'pass', 'a lever of 0.2 m is enough');
is(status(ship(%SUPPLY, curve => sine($_->[0], 30)), 'lever_30'), $_->[1], "3.11.4.3: $_->[0] m") for [0.2001, 'pass'], [0.1999, 'fail'];
tried(ship(%SUPPLY, curve => plateau(0.5, 15.5)), 'max_lever_angle', '3.11.4.4', 'pass', 'a maximum at 15°');
tried(ship(%SUPPLY, curve => plateau(0.5, 14.5)), 'max_lever_angle', '2.2.1.3', 'fail', 'an earlier one leaves her with the usual limit');
tried(ship(%SUPPLY, curve => stepped(0.215, 0.15), flooding_angle => 40), 'area_40', '3.11.4', 'pass', 'no limit up to 40°');
tried(ship(%SUPPLY, curve => sub($heel) { sine(0.5, 20)->($heel) + ($heel > 26 ? 0.004 * ($heel - 26)**2 : 0) }, flooding_angle => 40), 'first_maximum', '3.11.4', 'pass', 'nor for the first maximum');
tried(ship(%SUPPLY, curve => sub($heel) { sine(0.5, 16)->($heel) }, flooding_angle => 50), 'max_lever_angle', '2.2.1.3', 'fail', 'the set holds only as a whole');
sides('stern_freeboard', '3.11.7', '0.005 L at the stern', sub($freeboard) { (%SUPPLY, stern_freeboard => $freeboard) }, 0.3, 0.299);

all_tried('rs-sea-going', qr/^3\./, qw(3.5.6 3.11.4 3.12.4));
done_testing;
