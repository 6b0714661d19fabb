#!/usr/bin/perl
# Cross curves, the limiting KG, the working and the blanks.
use v5.36;
use utf8;
use lib 't/lib';
use Keelmark;
use SeaGoing;
use Test::More;

my $COASTER = 'fixtures/coaster.csv';

{
    # KN = KM·sin θ, with KM from 5 m at 1000 t to 6 m at 2000 t.
    my @heels = map { 5 * $_ } 1 .. 12;
    my $file  = spew('kn.csv', "type,cargo\ncontract_date,2024-02-01\nlength,60\ndisplacement,1250\nkg,4\n\ncondition,flooding_angle\nA,60\n\n"
          . join(',', 'displacement', map { "KN $_" } @heels) . "\n"
          . join '', map { my $km = $_; join(',', 1000 * ($km - 4), map { sprintf '%.9f', $km * sin($_ * $DEGREE) } @heels) . "\n" } 5, 6);
    near(finding(check_json($file, displacement => $_->[0]), 'area_30')->{actual}, $_->[1] * (1 - cos(30 * $DEGREE)), 1e-6, "cross curves at $_->[0] t")
      for [1000, 1], [1250, 1.25], [2000, 2];
    for my $displacement (999.9, 2000.1) {
        my $result = check_json($file, displacement => $displacement);
        is($result->{exit}, 2, "$displacement t is an error");
        like($result->{err}, qr/'A', $displacement t, is outside the cross curves, which run from 1000 t to 2000 t/, 'that gives the range');
    }
    my $result = check_json($file, kg => '');
    is(status($result, 'area_30'), 'not_assessed', 'without KG there are no levers');
    like($result->{warnings}[0]{message}, qr/needs both displacement and kg/, 'and a warning says why');
}

sub limit(%ship) { my $condition = ship(%ship)->{conditions}[0]; return { %{ $condition->{limit} }, figure => $condition->{limiting_kg} } }
sub described($limit) { return join ' ', map { $_ // 'null' } @$limit{qw(status figure id)} }
sub floor_mm($metres) { return int($metres * 1000 + 1e-6) / 1000 }

# A rise of KG takes rise·(1 − cos θ) from the area up to θ.
my %CALM = (navigation_area => 'R3', gm_solid => 0.6);
is(described(limit(%CALM, curve => sine(1, 60))), 'found 4.45 gm', 'GM governs a tall curve');
{
    my $highest = 4 + (sine_area(0.4, 60, 30) - 0.055) / (1 - cos(30 * $DEGREE));
    my $limit   = limit(%CALM, curve => sine(0.4, 60));
    is(described($limit), 'found ' . floor_mm($highest) . ' area_30', 'the area governs a low one');
    near($limit->{margin}, floor_mm($highest) - 4, 1e-9, 'the margin is over her own KG');
    cmp_ok(limit(%CALM, curve => sine(0.28, 60))->{margin}, '<', 0, 'and is negative where she must come down');
}
{
    # 3.2.5 fails her for being too stiff, so only a band of KG complies.
    my $limit = limit(navigation_area => 'R3', kg => 2, gm => 8, gm_solid => 8, curve => sub($heel) { 8 * sin($heel * $DEGREE) + sine(1, 60)->($heel) });
    is(described($limit), 'found 9.85 gm', 'a ship that is too stiff has a limit far above her');
    ok($limit->{fails_below}, 'and is told that she fails below it');
}
is(described(limit(length => 20, flooding_angle => 39)), 'none null flooding_angle', 'no KG cures an early flooding angle');
is(described(limit(windage_area => 100000)), 'none null weather', 'nor a hopeless windage');
is(limit(windage_area => undef)->{status}, 'partial', 'a criterion that is not assessed leaves the limit open');
is(limit(type => 'tug')->{figure}, undef, 'and so does a chapter that is not encoded');
is(limit(type => 'passenger', speed => 10, heeling_moment => 10, contract_date => '2021-08-01')->{status}, 'partial', 'or a letter that is undetermined');
is(described(limit(curve => line(0.2), last => 25)), 'partial null max_lever_angle', 'a short table does not show that no KG complies');
is(limit(kg => undef)->{status}, 'unknown', 'without KG there is none');
is(limit(role => 'lightship')->{status}, 'unlimited', 'nothing limits a cargo ship’s light ship');
{
    my $limit = limit(%CALM, curve => sine(1, 60), freeboard => 2, lifting_moment => 0.67 * 1000 * 0.4 * 2 / 10, lifting_kg_rise => 0.5);
    is(described($limit), 'found 4.2 lifting_threshold', 'the limit stops where a chapter that is not encoded would begin');
    like($limit->{reason}, qr/may be higher/, 'and says that it is cautious');
}
is(described(limit(type => 'berth_connected', curve => undef, gm => 2, fender_immersion_angle => 'none', bilge_emergence_angle => 'none')),
    'found ' . floor_mm(6 - 2 * 1700 * 400 / 9.81e6 / sin(10 * $DEGREE)) . ' berth_heel', 'a ship with no curve has one too');

{
    # 504 · 395 · 5.9 / (1000 · 9.81 · 5240)
    my $result = keelmark('check', $COASTER, '--explain', 'weather');
    is($result->{exit}, 0, '--explain keeps the exit code');
    like($result->{out}, qr/steady_lever = 0\.02285 m .*2\.1\.4\.1\)\n\s+= wind_pressure \* windage_area/, 'it gives a value with its formula and paragraph');
    is(scalar(() = $result->{out} =~ /= wind_pressure \* windage_area/g), 1, 'the formula once');
    is(scalar(() = $result->{out} =~ /^\s+steady_lever = /mg), 6, 'and the value for each condition');
    like($result->{out}, qr/Wording: 2024 edition.*1\.4\.6\.3 replaced by circular letter 314-26-1611c/s, 'with the wording and the amendments');
    like(keelmark('check', $COASTER, '--explain', 'limiting_kg')->{out}, qr/Ballast arrival\n\s+Limiting KG 6\.280 m/, 'the limits too');
    $result = keelmark('check', $COASTER, '--explain', 'wether', '-o', scratch('no.pdf'));
    ok($result->{exit} == 2 && $result->{err} =~ /no finding 'wether'.*weather/s && !-e scratch('no.pdf'), 'an unknown id lists the known ones, and writes nothing');
}
{
    is(keelmark('check', $COASTER, '-o', scratch('coaster.pdf'))->{exit}, 0, 'the example coaster complies');
    my $text = pdf_text(scratch('coaster.pdf'));
    is(scalar(() = $text =~ /steady_lever = wind_pressure/g), 1, 'her report has each formula once');
    like($text, qr/steady_lever, m 0\.02285 0\.02456 /, 'with its values by condition');
    is(scalar(() = $text =~ /Area $_, 0\.\d{4} m·rad/g), 6, "area $_ is drawn for each condition") for qw(a b);
    like($text, qr/Ballast arrival 4\.620 6\.280 \+1\.660 2\.3\.1/, 'the limiting KG has its margin and paragraph');
    keelmark('check', $COASTER, '--set', 'contract_date=2022-02-01', '-o', scratch('coaster.pdf'));
    like(pdf_text(scratch('coaster.pdf')), qr/Weather criterion K ·\sborrowed from 2024/, 'a finding says whose wording it has');
}

# The number of conditions that the publications prescribe, or may. A blank has one row where there is none.
my %PRESCRIBED = (fishing => 7, cargo => 5, roro => 5, container => 11, timber => 7, tanker => 4, passenger => 7, supply => 6,
    fire_fighting => 4, other => 4, dock => 2, map { $_ => 1 } qw(tug dredger special_purpose crane pontoon berth_connected));
for my $type (sort keys %PRESCRIBED) {
    my $blank  = keelmark('new', $type)->{out};
    my $result = check_json(spew('blank.csv', $blank), length => 50, contract_date => '2024-02-01', navigation_area => 'unrestricted');
    my @unlisted = grep { $blank !~ /^# $_:/m } map { @{ $_->{working} ? $_->{working}{lacking} : [] } } @{ $result->{findings} };
    is_deeply([$result->{verdict}, scalar @{ $result->{conditions} }, status($result, 'loading_conditions') ne 'not_assessed', $result->{warnings}, \@unlisted],
        ['incomplete', $PRESCRIBED{$type}, 1, [], []], "the blank for $type has her conditions, and asks for all that she lacks");
}

done_testing;
