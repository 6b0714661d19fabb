# What the tests of commands share. Each test file gets a scratch folder, an empty store, a fixed
# clock and a fixed locale. Tests run from the top of the source tree.
package Keelmark;

use v5.36;
use utf8;
use Cwd qw(abs_path);
use Encode qw(decode encode);
use Exporter qw(import);
use File::Basename qw(dirname);
use File::Path qw(make_path);
use File::Temp qw(tempdir);
use JSON::PP;
use Test::More;

our @EXPORT = qw($PROGRAM $SHARED scratch spew slurp run keelmark keelmark_json check_json settings
  finding letter near pdf_text edited);

our $PROGRAM = abs_path($ENV{KEELMARK} // 'build/keelmark');
# The publications and the reference cases, where they are at hand; otherwise undefined.
our $SHARED = -d '../shared/cases' ? abs_path('../shared') : undef;

my $scratch = tempdir(CLEANUP => 1);
$ENV{KEELMARK_STORE}    = "$scratch/store.db";
$ENV{SOURCE_DATE_EPOCH} = 1767225600;    # 1 January 2026
$ENV{LC_ALL}            = 'C';
# A sanitizer's report must never look like one of the program's exit codes.
$ENV{$_} = 'exitcode=99' for qw(ASAN_OPTIONS UBSAN_OPTIONS);
binmode(Test::More->builder->$_, ':encoding(UTF-8)') for qw(output failure_output todo_output);

sub scratch($name) { return "$scratch/$name" }

# Writes text as UTF-8, or with `raw` the bytes as they are, and gives the path.
sub spew($name, $content, $raw = 0) {
    my $path = scratch($name);
    make_path(dirname(encode('UTF-8', $path)));
    open my $file, '>:raw', encode('UTF-8', $path) or die "$path: $!";
    print {$file} $raw ? $content : encode('UTF-8', $content);
    close $file or die "$path: $!";
    return $path;
}

sub slurp($path, $raw = 0) {
    open my $file, '<:raw', encode('UTF-8', $path) or die "$path: $!";
    my $bytes = do { local $/; <$file> } // '';
    return $raw ? $bytes : decode('UTF-8', $bytes);
}

# A copy of a file, after `edit` has changed its text in $_. An edit that changes nothing is a fault.
sub edited($path, $edit, $name = 'edited.csv') {
    my $before = local $_ = slurp($path);
    $edit->();
    die "the edit left $path as it was" if $_ eq $before;
    return spew($name, $_);
}

# Runs a command with no shell. Gives {exit, out, err}; a signal is exit 128 and more.
sub run(@command) {
    my $pid = fork // die "fork: $!";
    if (!$pid) {
        open STDIN,  '<', '/dev/null'         or die $!;
        open STDOUT, '>', scratch(".out.$$") or die $!;
        open STDERR, '>', scratch(".err.$$") or die $!;
        exec { $command[0] } map { encode('UTF-8', $_) } @command or die "$command[0]: $!";
    }
    waitpid $pid, 0;
    my %result = (exit => $? & 127 ? 128 + ($? & 127) : $? >> 8);
    for my $stream (qw(out err)) {
        $result{$stream} = slurp(scratch(".$stream.$pid"));
        unlink scratch(".$stream.$pid");
    }
    return \%result;
}

# A crash ends the test file, whatever was expected.
sub keelmark(@arguments) {
    my $result = run($PROGRAM, @arguments);
    die "keelmark @arguments ended with $result->{exit}\n$result->{err}" if $result->{exit} > 3;
    return $result;
}

# The JSON that is printed, with `exit` and `err` added.
sub keelmark_json(@arguments) {
    my $result = keelmark(@arguments, '--json');
    return { %$result, length $result->{out} ? %{ JSON::PP->new->decode($result->{out}) } : () };
}

sub settings(%values) { return map { ('--set', "$_=$values{$_}") } sort keys %values }

sub check_json($path, %values) { return keelmark_json('check', $path, settings(%values)) }

# Undefined where there is no such finding. Without a condition, the first of that id.
sub finding($result, $id, $condition = undef) {
    my ($found) = grep { $_->{id} eq $id && (!defined $condition || ($_->{condition} // '') eq $condition) }
      @{ $result->{findings} };
    return $found;
}

sub letter($result, $number) {
    my ($found) = grep { $_->{number} eq $number } map { @{ $_->{letters} } } @{ $result->{basis} };
    return $found;
}

sub near($got, $expected, $tolerance, $name) {
    local $Test::Builder::Level = $Test::Builder::Level + 1;
    return ok(defined $got && abs($got - $expected) <= $tolerance, $name)
      || diag('got ' . ($got // 'nothing') . ", expected $expected ± $tolerance");
}

# On one line, so that wrapping does not matter. `options` go to pdftotext.
sub pdf_text($path, @options) {
    my $result = run('pdftotext', '-raw', @options, $path, '-');
    die "pdftotext complains of $path: $result->{err}" if $result->{exit} || length $result->{err};
    return $result->{out} =~ s/\s+/ /gr;
}

1;
