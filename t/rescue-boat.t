#!/usr/bin/perl
# Exemption from a rescue boat: Equipment Part II, 2.5.2 and Appendix 2.
use v5.36;
use utf8;
use lib 't/lib';
use Keelmark;
use SeaGoing;
use Test::More;

my $file = spew('rescue.csv', <<~'CSV');
    type,fishing
    contract_date,2022-06-01
    length,25
    breadth,8
    block_coefficient,0.625
    speed,10
    rescue_boat_exemption,yes
    water_temperature,4
    recovery_load,200
    tow_rope_length,50
    CSV
sub boat(%values) { return keelmark_json('check', $file, '--rules', 'rs-equipment', settings(%values)) }
sub both($id, $paragraph, $ship, $input, $met, $unmet) {
    tried(boat(%$ship, $input => $met), $id, $paragraph, 'pass', "$input of $met");
    tried(boat(%$ship, $input => $unmet), $id, $paragraph, 'fail', "$input of $unmet");
}

is(boat()->{verdict}, 'compliant', 'the example supports an exemption');
is_deeply([map { $_->{rules} } @{ check_json($file)->{basis} }], [qw(rs-equipment rs-sea-going)], 'asking for it brings the rules in');
is(boat(contract_date => '2022-05-31')->{verdict}, 'incomplete', 'before the letter nothing is on file');

both('exemption_size', '2.5.2.1.1', { type => 'cargo' }, gross_tonnage => 499, 500);
both('exemption_size', '2.5.2.1.2', { type => 'passenger' }, length => 29.99, 30);
both('exemption_size', '2.5.2.1.3', {}, length => 74.99, 75);
both('exemption_service', '2.5.2.1.1', { type => 'cargo' }, navigation_area => 'R3', 'R2');
both('exemption_service', '2.5.2.1.1', { type => 'tug', navigation_area => 'R1' }, length => 29.99, 30);
both('exemption_service', '2.5.2.1.2', { type => 'passenger' }, international_voyages => 'no', 'yes');
both('recovery_load', '2.5.2.2.3', {}, recovery_load => 200, 199);
is(status(boat(recovery_load => '', recovery_means => 'rescue_net'), 'recovery_load'), 'not_applicable', 'a rescue net has no load to meet');
both('tow_rope', '2.5.2.2.4', {}, tow_rope_length => 50, 49.9);
is(boat($_ => '')->{verdict}, 'incomplete', "without $_ nothing is supported") for qw(recovery_load tow_rope_length speed);

# Cb·B/L is 0.2. The turn in ballast is the longer.
my %DIAMETERS = (loaded => 0.263 * 25 * 0.2**-1.14, ballast => 0.353 * 25 * 0.2**-1.08);
sub knot_minutes($diameter) { return 4.5 * $diameter / ((1 - 0.0117 * 35) * 0.514 * 60) }
near(step(boat(), 'return_time', "${_}_return"), knot_minutes($DIAMETERS{$_}) / 10, 1e-9, "the $_ turn") for sort keys %DIAMETERS;
sub speed_for($minutes) { return knot_minutes($DIAMETERS{ballast}) / $minutes }
both('return_time', '2.5.2.6.1', {}, speed => speed_for(4.99), speed_for(5.01));
both('return_time', '2.5.2.6.1', { water_temperature => 10.1 }, speed => speed_for(9.99), speed_for(10.01));
is(status(boat(water_temperature => $_->[0], speed => speed_for($_->[1])), 'return_time'), $_->[2], "$_->[1] minutes in water of '$_->[0]' °C")
  for [10, 6, 'fail'], ['', 4, 'pass'], ['', 6, 'not_assessed'], ['', 11, 'fail'];
is(boat(rudder_angle => 10)->{exit}, 2, 'the helm is the letter’s 35°, and no input');

{
    my $result = boat(lifeboat_as_rescue_boat => 'yes', length => 80, tow_rope_length => '');
    is_deeply([$result->{verdict}, map { status($result, $_) } qw(lifeboat lifeboat_fitness return_time)],
        [qw(compliant pass manual absent)], 'a fit lifeboat needs no exemption');
}

is(finding(boat(water_temperature => $_->[0]), 'survival_time')->{actual}, $_->[1], "the time in water of $_->[0] °C")
  for [9, undef], [10, 3], [12, 10], [13, 20], [16, 30], [19, 40], [26, undef];
{
    my $result = boat(wind_force => 4);
    my %drift = (drift => [0.0715, -0.0021], drift_anchored => [0.0334, 0.0022], drift_ballasted => [0.044, -0.00005], drift_no_canopy => [0.0231, -0.0031]);
    near(finding($result, $_)->{actual}, $drift{$_}[0] * 0.836 * 8 + $drift{$_}[1], 1e-9, "$_ at force 4") for sort keys %drift;
    is($result->{verdict}, 'compliant', 'which decides nothing');
}

# 2.5.2.5 has no other side: without the lifeboat it does not apply.
all_tried('rs-equipment', qr/^(?!2\.5\.2\.5)/);
done_testing;
