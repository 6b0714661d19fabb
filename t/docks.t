#!/usr/bin/perl
# Section 4 of Part IV for sea-going ships, and which edition's figures a ship gets.
use v5.36;
use utf8;
use lib 't/lib';
use Keelmark;
use SeaGoing;
use Test::More;

# With no curve, sin θ = 2·p·A·z / (1000·9.81·Δ·GM). She has Δ = 1000 t, GM = 2 m and z = 4 m.
sub windage($pressure, $heel) { return sin($heel * $DEGREE) * 9.81e6 * 2 / (2 * $pressure * 4) }
my %DOCK = (type => 'dock', role => 'supporting', curve => undef, gm => 2, crane_heel_parked => 'none', crane_heel_working => 5);
for (['4.3.3.2.1', 'supporting', 1700], ['4.3.4.2', 'submerging', 400]) {
    my ($paragraph, $role, $pressure) = @$_;
    sides('dock_heel', $paragraph, '4°', sub($heel) { (%DOCK, role => $role, windage_area => windage($pressure, $heel)) }, 3.99, 4.01);
    sides('dock_heel', $paragraph, 'or flooding', sub($angle) { (%DOCK, role => $role, windage_area => windage($pressure, 3), flooding_angle => $angle) }, 3.01, 2.99);
    sides('dock_heel', $paragraph, 'or the parked cranes’ limit',
        sub($limit) { (%DOCK, role => $role, windage_area => windage($pressure, 3), crane_heel_parked => $limit) }, 3.01, 2.99);
}
is(status(ship(%DOCK, crane_heel_parked => undef, windage_area => windage(1700, $_->[0])), 'dock_heel'), $_->[1], "without the cranes’ limit, $_->[0]° is $_->[1]")
  for [3, 'not_assessed'], [5, 'fail'];
sides('dock_crane_heel', '4.3.3.2.2', 'working cranes, at 400 Pa', sub($heel) { (%DOCK, windage_area => windage(400, $heel)) }, 4.99, 5.01);
for (qw(crane_trim_working pontoon_immersion_trim)) {
    my $input = $_;
    sides('dock_trim', '4.3.3.2.3', $input, sub($limit) { (%DOCK, crane_trim => 1, crane_trim_working => 2, pontoon_immersion_trim => 2, $input => $limit) }, 1, 0.99);
}
is(status(ship(%DOCK, crane_heel_working => 'none', crane_trim => 3, crane_trim_working => 1), 'dock_trim'), 'fail', 'the trim counts whatever the limit of heel');
near(finding(ship(%DOCK, curve => line(0.1), windage_area => 0.03 * 9.81e6 / (2 * 1700 * 4)), 'dock_heel')->{actual}, 3, 1e-6, 'a curve is used where there is one');
is(status(ship(%DOCK, gm => -0.1), 'dock_heel'), 'fail', 'a dock with no GM fails');

my %PRESSURES = qw(2 460 3 590 4 730 5 910 6 1110 7 1300);
my @COEFFICIENTS = (1, 1.25, 1.4, 1.55, 1.69, 1.75, 1.84, 1.94, 2.02, 2.1);
sub zoned($zones, %ship) { return ship(%DOCK, wind_area => 6, zones => $zones, %ship) }
sub moment($result) { return step($result, 'dock_heel', 'storm_wind_moment') }
near(moment(zoned(['10,200,5'], wind_area => $_)), $PRESSURES{$_}, 1e-9, "the pressure of area $_") for sort keys %PRESSURES;
near(moment(zoned([10 * ($_ + 1) . ',200,5'])), 1110 * $COEFFICIENTS[$_], 1e-6, "the coefficient of zone $_") for 0 .. 9;
near(moment(zoned(['10,200,5', '12,100,11'])), 1110 * (1 + 1.25 * 1.1), 1e-6, 'zones add up, each with the coefficient at its top');
near(moment(zoned(['10,200,5', '12,100,11'], wind_area => undef)), 1700 * 2.1, 1e-6, '1700 Pa takes no coefficient');
like(finding(zoned(['101,10,100']), 'dock_heel')->{reason}, qr/101 m, above the table/, 'a zone above the table is not guessed at');
is(status(zoned([], windage_area => windage(1700, $_->[0])), 'dock_heel'), $_->[1], "an area with no zones, $_->[0]° at 1700 Pa") for [3, 'pass'], [5, 'not_assessed'];

for (['2020-03-26', 1100, 'letter', qr/1\.4\.6\.3/], ['2023-12-31', 1100, 'borrowed', qr/1\.4\.6\.3/], ['2024-01-01', 1110, 'edition', qr/waterline/]) {
    my ($date, $pressure, $wording, $datum) = @$_;
    my $result = zoned(['10,200,5'], contract_date => $date);
    near(moment($result), $pressure, 1e-9, "area 6 on $date");
    is(finding($result, 'dock_heel')->{wording}, $wording, "its wording is $wording");
    like(finding($result, 'gust_datum')->{reason}, $datum, 'and the datum of its windage lever is stated');
    like(finding(ship(type => 'berth_connected', contract_date => $date), 'gust_datum')->{reason}, $datum, 'for a berth-connected ship too');
}
is_deeply([@{ finding(ship(%DOCK, contract_date => '2020-03-25'), 'dock_heel') }{qw(status wording)}], [qw(not_assessed earlier)], 'before the letter there is no wording');
for (['2021-08-31', '2021-08-31', 'not_assessed', 'earlier wording, not on file'], ['2021-08-31', '2021-09-01', 'pass', 'letter 314-26-1611c, partly borrowed from 2024'],
    ['2021-08-31', undef, 'not_assessed', 'letter 314-26-1611c, partly borrowed from 2024'], ['2024-01-01', undef, 'pass', '2024 edition']) {
    my ($contract, $delivery, @wanted) = @$_;
    my $finding = finding(ship(type => 'passenger', speed => 10, contract_date => $contract, delivery_date => $delivery), 'turning_heel');
    is_deeply([@$finding{qw(status wording_label)}], \@wanted, "3.1.3 for a contract of $contract, delivered " . ($delivery // 'who knows when'));
}
is(finding(ship(type => 'supply', contract_date => $_->[0]), 'supply_towing')->{paragraph}, $_->[1], "towing is $_->[1] on $_->[0]")
  for ['2023-12-31', '3.11.9'], ['2024-01-01', '3.11.8'];
is(status(ship(type => 'supply', contract_date => $_), 'supply_anchors'), 'manual', "anchor handling is asked about on $_") for '2020-06-01', '2024-01-01';

my @ANGLES = qw(deck_immersion_angle fender_immersion_angle bilge_emergence_angle);
my %BERTH = (type => 'berth_connected', curve => undef, gm => 2, map { $_ => 'none' } @ANGLES);
sides('gm', '4.4.2.1', 'GM of 0.15 m', sub($gm) { (%BERTH, gm => $gm) }, 0.15, 0.149);
sides('berth_heel', '4.4.4', '10°', sub($heel) { (%BERTH, windage_area => windage(1700, $heel)) }, 9.99, 10.01);
for my $angle (@ANGLES, 'flooding_angle') {
    sides('berth_heel', '4.4.4', $angle, sub($limit) { (%BERTH, windage_area => windage(1700, 6), $angle => $limit) }, 6.01, 5.99);
}
is(ship(%BERTH)->{verdict}, 'compliant', 'a berth-connected ship needs no curve');
is(ship(%BERTH, fender_immersion_angle => undef)->{verdict}, 'incomplete', 'but every limit');
is(finding(ship(%BERTH, map { $_ => undef } @ANGLES), 'berth_heel')->{remedy}, 'Give ' . join(', ', @ANGLES) . '.', 'all that are missing are named at once');

# 0.67 · 1000 · 0.6 · 2 / 10
my %LIFT = (freeboard => 2, lifting_moment => 10, lifting_kg_rise => 0.5);
sides('lifting_threshold', '4.1.1.1.1', '80.4 t·m', sub($moment) { (%LIFT, lifting_moment => $moment) }, 80.4, 80.5, 'not_assessed');
sides('lifting_kg_rise', '4.1.1.1.2', '1 % of KG', sub($rise) { (%LIFT, lifting_kg_rise => $rise) }, 1, 1.01, 'not_assessed');

for (['3.4.3', type => 'tanker', spill_coamings => 'yes'], ['3.4.5', type => 'tanker', wide_cargo_tanks => 'no', deadweight => 5000], ['3.4.5', type => 'tanker'],
    ['3.6', type => 'special_purpose'], ['3.7', type => 'tug'], ['3.7', type => 'supply', towing => 'yes'], ['3.8', type => 'dredger'],
    ['3.13', type => 'fire_fighting'], ['4.1', type => 'crane'], ['4.1', lifting_operations => 'yes'],
    ['4.1', type => 'supply', anchor_handling => 'yes', contract_date => '2022-01-01'], ['4.2', type => 'pontoon']) {
    my ($paragraph, @ship) = @$_;
    ok((grep { $_->{paragraph} eq $paragraph && $_->{status} eq 'not_assessed' } @{ ship(@ship)->{findings} }), "$paragraph is named for @ship");
}
is_deeply([map { $_->{id} } grep { $_->{status} eq 'not_assessed' } @{ ship(type => 'tanker', spill_coamings => 'no', wide_cargo_tanks => 'no', deadweight => 4999)->{findings} }],
    ['loading_conditions'], 'a smaller tanker is outside the rest of 3.4');

all_tried('rs-sea-going', qr/^4\./);
done_testing;
