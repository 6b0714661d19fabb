#!/usr/bin/perl
# Random ships, each saved with a random mix of names, units, layouts, dialects and encodings, must
# be understood as they were made. ROUNDS=N tries more of them.
use v5.36;
use utf8;
use lib 't/lib';
use Encode qw(encode);
use Input;
use Keelmark;
use List::Util qw(max shuffle);
use Test::More;

sub pick(@choices) { return $choices[rand @choices] }
sub chance($share) { return rand() < $share }

my %SPELLINGS = (
    length         => ['Length', 'L', 'Длина'],
    breadth        => ['BEAM', 'Breadth B', 'Ширина'],
    condition      => ['condition', 'Loadcase', 'Случай загрузки'],
    displacement   => ['Displacement', 'displ.', 'Водоизмещение'],
    kg             => ['KG', 'VCG', 'zg'],
    gm             => ['GM', 'GMt', 'Метацентрическая высота'],
    flooding_angle => ['flooding_angle', 'Downflooding angle', 'Угол заливания'],
    heel           => ['heel', 'Heel to Starboard', 'Угол крена'],
    gz             => ['GZ', 'Righting arm', 'Плечо'],
);
my @LENGTHS = (['', 1], ['m', 1], ['м', 1], ['cm', 100], ['мм', 1000]);
my @ANGLES  = (['', 1], ['deg', 1], ['°', 1], ['град', 1]);
my %UNITS   = (displacement => [['', 1], ['t', 1], ['т', 1]], map { $_ => \@ANGLES } qw(heel flooding_angle));
my @FIELDS  = qw(displacement kg gm flooding_angle);

sub make_ship() {
    my @names = (shuffle 'Departure', 'Full load', 'LC 2', 'Ballast, 10 %', 'В грузу', 'Trim by stern')[0 .. rand 4];
    my $step  = pick(5, 7.5, 10);
    my @heels = map { $_ * $step } (chance(0.2) ? -2 : 0) .. 4 + rand 4;
    my @conditions = map {
        my $gm = 0.3 + int(rand 900) / 1000;
        +{  name => $_, gm => $gm, displacement => 900 + int(rand 9000) + 0.5, kg => 4 + int(rand 300) / 100,
            flooding_angle => 30 + int rand 40, levers => [map { 0 + sprintf '%.3f', $gm * sin($_ / 40) } @heels] }
    } @names;
    return { length => 80.5 + int rand 40, breadth => 12.25 + int rand 6, heels => \@heels, conditions => \@conditions };
}

sub quoted($text, $separator = ',') { return index($text, $separator) >= 0 ? qq("$text") : $text }

sub clean($ship) {
    my @conditions = @{ $ship->{conditions} };
    my @lines      = ("length,$ship->{length}", "breadth,$ship->{breadth}", '', join(',', 'condition,role', @FIELDS));
    push @lines, map { join ',', quoted($_->{name}), '', @$_{@FIELDS} } @conditions;
    push @lines, '', join ',', 'heel', map { quoted($_->{name}) } @conditions;
    for my $i (keys @{ $ship->{heels} }) {
        push @lines, join ',', $ship->{heels}[$i], map { $_->{levers}[$i] } @conditions;
    }
    return join '', map { "$_\n" } @lines;
}

sub measures($key, $values, $label = pick(@{ $SPELLINGS{$key} })) {
    my ($unit, $factor) = @{ pick(@{ $UNITS{$key} // \@LENGTHS }) };
    return { label => $label, unit => $unit, cells => [map { \($_ * $factor) } @$values] };
}

sub heading($column) {
    return $column->{unit} ? sprintf(pick('%s (%s)', '%s, %s', '%s [%s]'), @$column{qw(label unit)}) : $column->{label};
}

# Columns as rows of cells: down the page, or across it.
sub lay_out($may_turn, @columns) {
    my $units_row = chance(0.3) && grep { $_->{unit} } @columns;
    my @lines = map { [$units_row ? ($_->{label}, $_->{unit} || '-') : heading($_), @{ $_->{cells} }] } @columns;
    return @lines if $may_turn && chance(0.3);
    unshift @lines, ['No.', $units_row ? '-' : (), 1 .. @{ $columns[0]{cells} }] if chance(0.2);
    return map { my $i = $_; [map { $_->[$i] } @lines] } keys @{ $lines[0] };
}

sub tables($ship) {
    my @conditions = @{ $ship->{conditions} };
    my @order      = keys @{ $ship->{heels} };
    @order = shuffle @order if chance(0.2);
    my @heels = @{ $ship->{heels} }[@order];
    my sub names(@names) { return { label => pick(@{ $SPELLINGS{condition} }), cells => \@names } }
    my @keys = map { measures($_, [$ship->{$_}]) } qw(length breadth);
    my @values = map { my $key = $_; measures($key, [map { $_->{$key} } @conditions]) } shuffle @FIELDS;
    my @levers = chance(0.3)
      ? lay_out(0, shuffle names(map { ($_->{name}) x @heels } @conditions), measures('heel', [(@heels) x @conditions]),
        measures('gz', [map { @{ $_->{levers} }[@order] } @conditions]))
      : lay_out(1, measures('heel', \@heels), map { measures('gz', [@{ $_->{levers} }[@order]], $_->{name}) } shuffle @conditions);
    return shuffle [map { pick([heading($_), @{ $_->{cells} }], [$_->{label}, @{ $_->{cells} }, $_->{unit}]) } @keys],
      [lay_out(scalar @conditions > 1, names(map { $_->{name} } @conditions), @values)], \@levers;
}

sub save(@tables) {
    my ($separator, $end) = (pick(',', ';', "\t", ' '), pick("\n", "\r\n", "\r"));
    my ($comma, $format, $square) = (chance(0.5), pick('%.10g', '%.10g', '%.4f', '%.6E'), chance(0.3));
    my @rows = map { (chance(0.3) ? ['Stability calculation'] : (), @$_, []) } @tables;
    my $width = max map { scalar @$_ } @rows;
    my $text = '';
    for my $row (@rows) {
        my @cells = map { ref $_ ? sprintf($format, $$_) =~ s/\./$comma ? ',' : '.'/er : $_ } @$row;
        push @cells, '' while $square && @cells < $width;
        $text .= ($separator eq ' ' ? sprintf('%-34s' x @cells, @cells) : join $separator, map { quoted($_, $separator) } @cells) . $end;
    }
    return \pick(encode('UTF-8', $text), encode('UTF-8', "\x{FEFF}$text"), encode('UTF-16', $text), encode('cp1251', $text));
}

for my $seed (1 .. $ENV{ROUNDS} // ($ENV{KEELMARK_SANITIZED} ? 40 : 300)) {
    srand $seed;
    my $ship   = make_ship();
    my @tables = tables($ship);
    my @files  = chance(0.5) ? ('all.csv', save(@tables)) : map { ("part$_.csv", save($tables[$_])) } keys @tables;
    my $result = understood(\@files);
    is($result->{err} =~ s/.*It is read as Windows-1251.*\n//gr . $result->{out}, clean($ship), "ship $seed")
      or diag(map { ref $_ ? Encode::decode('UTF-8', $$_) =~ s/\r\n?/\n/gr : "$_:\n" } @files);
}

done_testing;
