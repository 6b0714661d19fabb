# Ships with curves of closed form, and a record of which criteria were tried on both sides.
package SeaGoing;

use v5.36;
use utf8;
use Exporter qw(import);
use Keelmark;
use Test::More;

our @EXPORT = qw($DEGREE sine sine_area line ship step status sides tried all_tried);

our $DEGREE = atan2(1, 1) / 45;

# A lever of `height` at `peak`, on a sine that goes on falling past zero; and its area from upright.
sub sine($height, $peak = 45) {
    return sub($heel) {
        my $phase = 90 * $DEGREE * $heel / $peak;
        return $height * ($heel <= 2 * $peak ? sin($phase) : 180 * $DEGREE - $phase);
    };
}
sub sine_area($height, $peak, $to) { return $height * $peak / 90 * (1 - cos(90 * $DEGREE * $to / $peak)) }
# A lever of `height` at 10°, on a straight line.
sub line($height) { return sub($heel) { $height * $heel / 10 } }

my %USUAL = (
    type => 'cargo', contract_date => '2024-02-01', length => 60, length_waterline => 60, breadth => 10,
    depth => 6, navigation_area => 'unrestricted', displacement => 1000, draught => 4, kg => 4, gm => 0.6,
    flooding_angle => 'none', deck_immersion_angle => 40, windage_area => 100, windage_lever => 4,
    block_coefficient => 0.7, curve => sine(0.5), last => 80, zones => [],
);

# Checks a ship with one condition. An undefined value is left out.
sub ship(%given) {
    my %ship = (%USUAL, %given);
    my ($curve, $last, $zones) = delete @ship{qw(curve last zones)};
    my $gm  = delete $ship{gm} // '';
    my $csv = join '', map { qq($_,"$ship{$_}"\n) } grep { defined $ship{$_} } sort keys %ship;
    $csv .= "\ncondition,gm\nA,$gm\n";
    $csv .= join '', "\nheel,A\n", map { sprintf "%d,%.9f\n", $_, $curve->($_) } 0 .. $last if $curve;
    $csv .= join '', "\ncondition,zone_top,zone_area,zone_lever\n", map { "A,$_\n" } @$zones if @$zones;
    my $result = check_json(spew('ship.csv', $csv));
    die $result->{err} if $result->{exit} == 2;
    return $result;
}

# A value in a finding's working.
sub step($result, $id, $name) {
    my ($step) = grep { $_->{name} eq $name } @{ finding($result, $id)->{working}{steps} };
    return $step->{value};
}

sub status($result, $id) { return (finding($result, $id) // { status => 'absent' })->{status} }

my %SIGNS = (at_least => '≥', more_than => '>', at_most => '≤', less_than => '<');
my %tried;

sub key_of($finding) {
    my $working = $finding->{working};
    my $test = $finding->{comparison} ? "$working->{actual} $SIGNS{$finding->{comparison}} $working->{required}" : $working->{required};
    return "$finding->{paragraph} $finding->{id} $test";
}

# Tests one side of a criterion, and gives its finding.
sub tried($result, $id, $paragraph, $status, $name) {
    local $Test::Builder::Level = $Test::Builder::Level + 1;
    my $finding = finding($result, $id) // {};
    is(join(' ', map { $_ // 'absent' } @$finding{qw(paragraph status)}), "$paragraph $status", "$paragraph: $name")
      and $finding->{working} and $tried{ key_of($finding) }{ $status eq 'pass' ? 'met' : 'unmet' } = 1;
    return $finding;
}

# `make` turns a value into a ship's values. Of the two values, the first must pass and the second not.
sub sides($id, $paragraph, $name, $make, $met, $unmet, $status = 'fail') {
    local $Test::Builder::Level = $Test::Builder::Level + 1;
    my $check = sub($value) { ship(ref $make ? $make->($value) : ($make => $value)) };
    my @findings = (
        tried($check->($met), $id, $paragraph, 'pass', "$name: met"),
        tried($check->($unmet), $id, $paragraph, $status, "$name: not met"));
    return @findings;
}

# Fails on each criterion of those paragraphs in the manual's table that was not tried on both sides.
# A relaxation in `sets` is judged with its paragraph's other limits, so a finding shows only one side.
sub all_tried($rules, $paragraphs, @sets) {
    my ($table) = slurp('docs/criteria.md') =~ /^## $rules\n.*?^### Criteria\n(.*?)^###/ms;
    my ($count, @untried) = (0);
    while ($table =~ /^\| (\S+) \| `(\w+)` \| .*? \| `(.*?)`(.*?)\|/mg) {
        my ($paragraph, $key, $marks) = ($1, "$1 $2 $3", $4);
        next unless $paragraph =~ $paragraphs;
        $count++;
        my $in_set = $marks =~ /relaxes/ && grep { index($paragraph, $_) == 0 } @sets;
        push @untried, $key if keys %{ $tried{$key} // {} } < ($in_set ? 1 : 2);
    }
    ok($count, "the manual lists criteria of $rules");
    is_deeply(\@untried, [], "all $count were tried on both sides") or diag(join "\n", @untried);
}

1;
