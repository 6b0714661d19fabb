#!/usr/bin/perl
# Small fishing vessels: each limit from both sides. The curves are height · sin(90° · heel / peak),
# so every expected figure has a closed form.
use v5.36;
use utf8;
use lib 't/lib';
use Keelmark;
use Test::More;

my $DEGREE = atan2(1, 1) / 45;

sub area($height, $peak, $to) { return $height * (1 - cos(90 / $peak * $to * $DEGREE)) * $peak / 90 }
sub lever($height, $peak, $heel) { return $height * sin(90 / $peak * $heel * $DEGREE) }

# One condition of a vessel that meets every limit, unless the arguments say otherwise.
sub vessel(%given) {
    my %ship = (height => 0.4, peak => 40, last => 80, type => 'fishing', fishing_group => 'I',
        contract_date => '2023-03-01', length => 18, breadth => 5.6, depth => 2.8, role => 'departure',
        gm => 0.9, flooding_angle => 'none', displacement => 100, %given);
    my ($height, $peak, $last) = delete @ship{qw(height peak last)};
    my $levers = join '', map { sprintf "%d,%.9f\n", $_, lever($height, $peak, $_) } 0 .. $last;
    return check_json(spew('levers.csv', "heel,A\n$levers"), %ship);
}

sub status($id, %ship) { return (finding(vessel(%ship), $id) // {})->{status} // 'absent' }

sub both_sides($name, $id, $key, $good, $bad, %ship) {
    local $Test::Builder::Level = $Test::Builder::Level + 1;
    is(status($id, %ship, $key => $good) . ' ' . status($id, %ship, $key => $bad), 'pass fail', $name);
}

sub about($height) { return (height => $height * 1.001, $height * 0.999) }

subtest 'the figures are those of the closed form' => sub {
    my $result = vessel();
    near(finding($result, 'area_30')->{actual}, area(0.4, 40, 30), 1e-7, 'the area to 30°');
    near(finding($result, 'area_30_40')->{actual}, area(0.4, 40, 40) - area(0.4, 40, 30), 1e-7, 'from 30° to 40°');
    near(finding($result, 'max_lever_angle')->{actual}, 40, 1e-3, 'the angle of the maximum');
    near(finding($result, 'lever_60')->{actual}, 0.4 * sqrt(0.5), 1e-8, 'the lever at 60°');
};

both_sides('2.2.1 asks for 0.055 m·rad to 30°', 'area_30', about(0.055 / area(1, 40, 30)));
both_sides('2.2.1 asks for 0.090 m·rad to 40°', 'area_40', about(0.090 / area(1, 40, 40)));
both_sides('2.2.1 asks for 0.030 m·rad between them', 'area_30_40', about(0.030 / (area(1, 40, 40) - area(1, 40, 30))));
both_sides('group I needs a lever of 0.23 m', 'max_lever', height => 0.23, 0.2299);
both_sides('group II needs a lever of 0.22 m', 'max_lever', height => 0.22, 0.2199, fishing_group => 'II');
both_sides("when $_, the lever must be over 0.2 m", 'max_lever', height => 0.2001, 0.2, role => $_) for qw(fishing hauling);
both_sides('the maximum must come past 30°', 'max_lever_angle', peak => 30.1, 29.9);
both_sides('group I needs 0.1 m at 60°', 'lever_60', about(0.1 / lever(1, 40, 60)));
both_sides('group II needs 0.05 m at 60°', 'lever_60', about(0.05 / lever(1, 40, 60)), fishing_group => 'II');
both_sides('a justified maximum may come at 25°', 'max_lever_angle', peak => 25.1, 24.9, last => 60, reduced_angle_justified => 'yes');
is(status('reduced_angle', reduced_angle_justified => 'yes'), 'manual', 'the justification goes to the surveyor');
both_sides('flooding may come at 40°', 'flooding_angle', flooding_angle => 40, 39.99);
both_sides('GM must be 0.5 m on passage', 'gm', gm => 0.5, 0.499);
both_sides('GM must be 0.35 m in the fishery', 'gm', gm => 0.35, 0.349, role => 'fishing');
both_sides('a condition with no role gets the ordinary GM', 'gm', gm => 0.5, 0.499, role => '');
is(finding(vessel(role => '3.5.1'), 'gm')->{paragraph}, '2.3.2', 'a role may be given by its paragraph');
is(status('gm', role => 'lightship', gm => 0.1), 'absent', 'the light ship is outside Section 2');
both_sides('an enclosure may be 1 m wide', 'enclosure_width', enclosure_width => 1, 1.01);
both_sides('a wider one needs the catch taken as a liquid', 'enclosure_width', fish_as_liquid => 'yes', 'no', enclosure_width => 2);
both_sides('the ice must be 40 kg/m²', 'ice_allowance', ice_allowance => 40, 39);
is(status($_), 'manual', "$_ is for the surveyor when it is not declared") for qw(enclosure_width ice_allowance navigation_area sea_state);

for ([14.99, 'R3', 'R2', 4], [15, 'R2', 'R1', 5], [20, 'R2', 'R1', 5], [20.01, 'R1', 'unrestricted', 6]) {
    my ($length, $area, $wider, $sea) = @$_;
    both_sides("at $length m the area is at most $area", 'navigation_area', navigation_area => $area, $wider, length => $length);
    both_sides("at $length m the sea state is at most $sea", 'sea_state', sea_state => $sea, $sea + 1, length => $length);
}

subtest 'a wide vessel' => sub {
    my %wide = (peak => 20, last => 60, breadth => 7.1);
    both_sides('B/D must be over 2.5', 'max_lever_angle', breadth => 7.001, 7, %wide);
    is(status('max_lever_angle', %wide, breadth => 6.9, depth => 2.76), 'fail', '6.9 / 2.76 is 2.5, whatever binary makes of it');
    both_sides('the maximum may come at 15°', 'max_lever_angle', peak => 15.1, 14.9, %wide, last => 40, flooding_angle => 40);
    both_sides('a maximum at 20° needs 0.065 m·rad', 'area_to_max', about(0.065 / area(1, 20, 20)), %wide);
    is(status('area_to_max', breadth => 7.1), 'absent', 'the relaxation is not used where it is not needed');
    is(status('max_lever_angle', %wide, depth => ''), 'not_assessed', 'with no depth it cannot be told');
    both_sides('it comes in on 15 May 2022', 'max_lever_angle', contract_date => '2022-05-15', '2022-05-14', %wide);
};

subtest 'the heel when hauling' => sub {
    my %hauling = (role => 'hauling', deck_immersion_angle => 12);
    my $at_ten = 100 * lever(0.4, 40, 10);
    both_sides('is at most 10°', 'hauling_heel', heeling_moment => $at_ten - 0.01, $at_ten + 0.01, %hauling);
    $hauling{heeling_moment} = 100 * lever(0.4, 40, 8);
    near(finding(vessel(%hauling), 'hauling_heel')->{actual}, 8, 1e-5, 'is where the curve meets the heeling lever');
    both_sides('keeps the deck dry', 'hauling_heel', deck_immersion_angle => 8.01, 7.99, %hauling);
    is(status('hauling_heel', %hauling, deck_immersion_angle => ''), 'not_assessed', 'cannot pass on 10° alone');
    is(status('hauling_heel', %hauling, deck_immersion_angle => '', heeling_moment => $at_ten + 1), 'fail', 'can fail on 10° alone');
    is(status('hauling_heel', %hauling, heeling_moment => 41), 'fail', 'fails where the curve never meets the lever');
};

subtest 'what is missing never passes' => sub {
    is(status('gm', gm => ''), 'not_assessed', 'GM');
    is(status('max_lever', fishing_group => ''), 'not_assessed', 'the group');
    is(status('area_30', flooding_angle => ''), 'not_assessed', 'the flooding angle, which would cut the curve');
    is(status('area_40', last => 39), 'not_assessed', 'the end of the table');
    is(status('max_lever_angle', last => 28), 'not_assessed', 'a maximum that may lie past the table');
    is(status('max_lever', last => 28), 'pass', 'though a lever that is already enough passes');
    like(finding(vessel(), 'loading_conditions')->{reason}, qr/3\.1\.2.*3\.1\.3.*3\.1\.4.*3\.5\.1.*3\.5\.2/, 'the other conditions');
    is(check_json('fixtures/seiner.csv', contract_date => '')->{exit}, 3, 'the date');
    is(keelmark('check', '--set', 'type=fishing', '--set', 'length=18', spew('ship.csv', "contract_date,2023-03-01\n"))->{exit}, 3, 'every condition');
    for my $outside ('length=24', 'type=cargo') {
        is(keelmark(qw(check fixtures/seiner.csv --rules rs-small-fishing --set), $outside)->{exit}, 3, "the Part's scope, with $outside");
    }
};

near(finding(vessel(flooding_angle => 35), 'area_40')->{actual}, area(0.4, 40, 35), 1e-7, 'an area ends at the flooding angle');
like(finding(vessel(flooding_angle => 45), 'lever_60')->{reason}, qr/Flooding comes before 60°/, 'the lever at 60° says when flooding comes first');
like(finding(vessel(gm => 0.49996), 'gm')->{reason}, qr/^0\.49996\sm is less than the required 0\.50000/, 'a near miss gets enough digits to show it');

subtest 'the edition and the letter' => sub {
    my ($before, $after, $later) = map { check_json('fixtures/seiner.csv', contract_date => $_) } qw(2022-05-14 2022-05-15 2023-01-01);
    is_deeply([map { $_->{exit} } $before, $after, $later], [1, 0, 0], 'the example seiner complies from 15 May 2022');
    is_deeply([map { letter($_, '314-26-1733c')->{status} } $before, $after, $later], [qw(not_applicable applies incorporated)], 'the letter');
    is_deeply([map { finding($_, 'flooding_angle')->{paragraph} } $before, $after, $later], [qw(2.2.3 2.2.4 2.2.4)], 'the flooding angle is renumbered');
    is_deeply([map { !!$_->{provisional} } $before, $after, $later], [!!1, !!1, !!0], 'only borrowed wording is provisional');
    is(finding($after, 'area_to_max')->{wording}, 'letter', 'the paragraph that the letter quotes is not borrowed');
    is(finding($later, 'application')->{amendments}[0]{in_force}, '2026-03-05', 'the editorial amendment is cited for its whole edition');
    is(finding($before, 'freeboard')->{status}, 'manual', 'an item for the surveyor stays one under its earlier wording');
    is(check_json('fixtures/seiner.csv', contract_date => '2021-12-31')->{verdict}, 'incomplete', 'nothing is assessed before 2022');
    is(keelmark(qw(check fixtures/seiner.csv --strict --set), "contract_date=$_->[0]")->{exit}, $_->[1], "--strict on $_->[0]")
      for ['2026-03-05', 0], ['2026-03-06', 3];
};

subtest 'every paragraph of the Part is accounted for' => sub {
    plan skip_all => 'the publication is not beside the source tree' unless $SHARED;
    my @published = slurp("$SHARED/publications/small-fishing-part-iv-2023.txt") =~ /^\*\*(\d+(?:\.\d+)+)\*\*/mg;
    my @accounted = map { $_->{paragraph} } @{ check_json('fixtures/seiner.csv')->{basis}[0]{paragraphs} };
    is_deeply(\@accounted, \@published, 'in its order');
};

done_testing;
