#!/usr/bin/perl
# Checking a folder of ships.
use v5.36;
use utf8;
use lib 't/lib';
use Keelmark;
use Encode qw(decode encode);
use JSON::PP;
use POSIX qw(mkfifo);
use Test::More;
use Text::ParseWords qw(parse_line);
use Time::HiRes qw(sleep);

my $good = slurp('fixtures/seiner.csv');
# Her curves peak before 30°, which only the letter in force from 15 May 2022 allows.
my $failing    = $good =~ s/2023-04-17/2022-05-14/r;
my $incomplete = $good =~ s/2023-04-17/1990-01-01/r;
my $bad        = $good =~ s/length,21.4/length,long/r;

sub fleet_of($folder, %files) {
    spew("$folder/$_", $files{$_}) for keys %files;
    return scratch($folder);
}

sub names_in($folder) {
    opendir my $listing, $folder or return [];
    return [ sort map { decode('UTF-8', $_) } grep { !/^\.\.?$/ } readdir $listing ];
}

sub csv_rows($text) {
    my ($head, @rows) = map { [ parse_line(',', 0, s/(?<=[^,])""(?=[^,])/\\"/gr) ] } split /\r?\n/, $text =~ s/^\x{FEFF}//r;
    return map { my %row; @row{@$head} = @$_; \%row } @rows;
}

my ($ship, $conditions, $levers) = split /\n\n/, $good;
my $mixed = fleet_of(
    'mixed',
    'a.csv' => $good, 'b.csv' => $bad, 'c.csv' => $failing, 'd.csv' => $incomplete,
    'e/ship.csv' => $ship, 'e/conditions.csv' => $conditions, 'e/levers.csv' => $levers, 'e/drawing.PDF' => '%PDF',
    'ё ж.csv' => $good =~ s/Example seiner/=1+1/r,
    map { $_ => 'litter' } '.hidden', '~$a.csv', 'a.csv~', 'Thumbs.db', 'e/.DS_Store');
my $out = scratch('new/reports');
my $run = keelmark('fleet', $mixed, '-o', $out);

subtest 'a mixed fleet' => sub {
    is($run->{exit}, 2, 'a bad file makes the exit code 2');
    like($run->{err}, qr{b\.csv:6: .*'length'.*\nhint: }, 'and is told with its row and a remedy');
    is_deeply(names_in($out), [ qw(a.pdf c.pdf d.pdf e.pdf summary.csv summary.json), 'ё ж.pdf' ],
        'every other ship gets her report');
    like($run->{out}, qr/^a\.csv +Example seiner +Complies\nb\.csv +Error +'length'/m, 'the table has a line a ship');
    like($run->{out}, qr/^c\.csv .*Does not comply.* not met: 2\.2\.2$/m, 'with what she fails');
    like($run->{out}, qr/Ships: 6\. Complying: 3\. Not complying: 1\. Incomplete: 1\. With errors: 1\./, 'and the counts');
    unlike("$run->{out}$run->{err}", qr/[\r\e]/, 'there is no progress bar off a terminal');

    my $summary = JSON::PP->new->decode(slurp("$out/summary.json"));
    my @verdicts = qw(compliant error non_compliant incomplete compliant compliant);
    is_deeply([ map { $_->{verdict} } @{ $summary->{ships} } ], \@verdicts, 'the JSON has the verdicts in order');
    ok($summary->{complete}, 'and says that it is complete');
    is_deeply($summary->{ships}[2]{counts}, check_json("$mixed/c.csv")->{counts}, "a row's counts are those of check");
    my @rows = csv_rows(slurp("$out/summary.csv"));
    is_deeply([ map { $_->{verdict} } @rows ], \@verdicts, 'so has the CSV');
    is("@{ $rows[2] }{qw(edition failed_paragraphs report)}", '2022 2.2.2 c.pdf', 'with the edition and the report');
    is($rows[5]{name}, "'=1+1", 'a name is never a formula');

    keelmark('check', "$mixed/c.csv", '-o', scratch('c.pdf'));
    ok(slurp("$out/c.pdf", 'raw') eq slurp(scratch('c.pdf'), 'raw'), 'a report is the one that check writes');
    is(keelmark('fleet', $mixed, '-o', $out, "--$_")->{out}, slurp("$out/summary.$_") =~ s/^\x{FEFF}//r, "--$_ prints that summary")
      for qw(csv json);
    like(keelmark('fleet', $mixed, '--lang', 'ru')->{out}, qr/Не соответствует.*Судов: 6/s, 'the table speaks Russian');
};

subtest 'the exit code is the worst' => sub {
    my $count = 0;
    for ([ 0, $good ], [ 3, $good, $incomplete ], [ 1, $failing, $incomplete, $good ], [ 2, $incomplete, $bad, $failing ]) {
        my ($code, @ships) = @$_;
        is(keelmark('fleet', fleet_of('codes' . $count++, map { ("$_.csv" => $ships[$_]) } keys @ships))->{exit},
            $code, "it is $code");
    }
    is(keelmark('fleet', scratch('codes0'), '--set', 'contract_date=2022-05-14')->{exit}, 1, '--set reaches each ship');
};

my $many = fleet_of('many', map { (sprintf('%03d.csv', $_) => ($good, $failing, $bad, $incomplete, $good)[ $_ % 5 ]) } 1 .. 60);

subtest 'the output does not depend on --jobs' => sub {
    my @outputs;
    for my $jobs (1, 7) {
        my $folder = scratch("jobs$jobs");
        my $result = keelmark('fleet', $many, '-o', $folder, '--jobs', $jobs);
        push @outputs, [ $result->{out} =~ s/jobs\d//r, $result->{err},
            map { $_ => slurp("$folder/$_", 'raw') } @{ names_in($folder) } ];
    }
    is(scalar @{ $outputs[0] }, 2 + 2 * (48 + 2), 'all the files are written');
    ok(eq_array(@outputs), 'and they, the table and the errors are the same');
};

subtest 'an interrupted run leaves only whole files' => sub {
    my $long = scratch('long');
    mkdir $long;
    symlink "$mixed/a.csv", "$long/$_.csv" or die $! for 1 .. 3000;
    for my $signal (qw(INT TERM KILL)) {
        my $folder = scratch("stopped by $signal");
        my $pid    = fork // die $!;
        if (!$pid) {
            local $SIG{INT} = 'DEFAULT';
            open STDOUT, '>', scratch('stopped.json') or die $!;
            open STDERR, '>', '/dev/null' or die $!;
            exec $PROGRAM, 'fleet', $long, '-o', $folder, '--json' or die $!;
        }
        for (1 .. 3000) { last if @{ names_in($folder) } >= 3; sleep 0.01 }
        kill $signal, $pid;
        waitpid $pid, 0;
        is($? & 127, POSIX->can("SIG$signal")->(), "it ends by SIG$signal");
        # Only a file system with no nameless files can be left with a hidden draft, and only by SIGKILL.
        my @left = grep { $signal ne 'KILL' || !/^\./ } @{ names_in($folder) };
        cmp_ok(scalar @left, '>', 0, 'some reports are written');
        is_deeply([ grep { !/^\d+\.pdf$/ || slurp("$folder/$_", 'raw') !~ /%%EOF\s*\z/ } @left ], [],
            'each is whole, and there is no summary');
        ok(!JSON::PP->new->decode(slurp(scratch('stopped.json')))->{complete}, 'the JSON says that it is not complete')
          if $signal ne 'KILL';
    }
};

subtest 'awkward folders' => sub {
    my $twins = fleet_of('twins', map { $_ => $good } 'a.csv', 'a.txt', 'a/all.csv', 'a (2).csv');
    my $own   = "$twins/reports";
    my @reports = map { $_->{report} } @{ keelmark_json('fleet', $twins, '-o', $own)->{ships} };
    is_deeply(\@reports, [ 'a (3).pdf', 'a (2).pdf', 'a.pdf', 'a.txt (2).pdf' ], 'no two ships share a report');
    is(keelmark_json('fleet', $twins)->{counts}{ships}, 4, "an earlier run's reports are no ship");

    spew('twins/a.csv', $bad);
    my ($row) = grep { $_->{file} eq 'a.csv' } @{ keelmark_json('fleet', $twins, '-o', $own)->{ships} };
    like($row->{warnings}[0]{message}, qr/earlier run/, 'a report that could not be renewed is pointed out');

    my $odd = fleet_of('odd', 'z.csv' => $good, 'deep/er/ship.csv' => $good, "\e[31m\n.csv" => '');
    mkdir "$odd/empty";
    mkfifo("$odd/pipe.csv", 0600) or die $!;
    symlink 'nowhere', "$odd/broken.csv";
    is_deeply([ map { $_->{verdict} } @{ keelmark_json('fleet', $odd)->{ships} } ], [ ('error') x 5, 'compliant' ],
        'a pipe, a broken link, an empty file and empty or nested folders are each an error');
    my $table = keelmark('fleet', $odd);
    unlike("$table->{out}$table->{err}", qr/\e/, "a file's name cannot steer the terminal");

    mkdir scratch('blocked');
    mkdir scratch('blocked/0.pdf');
    is_deeply([ map { $_->{verdict} } @{ keelmark_json('fleet', scratch('codes3'), '-o', scratch('blocked'))->{ships} } ],
        [qw(error error non_compliant)], 'a report that cannot be written is an error of that ship alone');
};

subtest 'bad usage' => sub {
    mkdir scratch('nothing');
    for ([ qr/holds no ship/, scratch('nothing') ], [ qr/No such file/, scratch('absent') ],
        [ qr/keelmark check/, "$mixed/a.csv" ], [ qr/among the ships/, $mixed, '-o', "$mixed/" ],
        [ qr/a file is in the way/, $mixed, '-o', "$mixed/a.csv" ], [ qr/no rules 'x'/, $mixed, '--rules', 'x' ],
        [ qr/cannot share/, $mixed, '--csv', '--json' ],
        map { [ qr/from 1 to/, $mixed, '--jobs', $_ ] } qw(0 -1 two 99999999999999999999))
    {
        my ($message, @arguments) = @$_;
        my $result = keelmark('fleet', @arguments);
        like("$result->{exit} [$result->{out}] $result->{err}", qr/^2 \[\] .*$message/s, "refused: $message");
    }
};

SKIP: {
    skip 'script is not installed', 1 unless -x '/usr/bin/script';
    local @ENV{qw(TERM SHELL PROGRAM SHIPS)} = ('xterm', '/bin/sh', $PROGRAM, $many);
    like(run('script', '-qec', '"$PROGRAM" fleet "$SHIPS"', '/dev/null')->{out}, qr{\r\[#+ *\] \d+/60 .*\r\e\[K.*Ships: 60}s,
        'a terminal gets a progress bar, which is erased');
}

done_testing;
